The MIPS library has readers of its own. They must agree with the native ones, in their messages too.

  $ agree() {
  >   macrame build --target mips "$1" -o reader.s && macrame build "$1" -o reader || return
  >   for text in "${@:2}"; do
  >     printf -- "$text" >input
  >     ./reader <input >native.out 2>native.err
  >     timeout 20 spim -file reader.s <input 2>mips.err | tail -n +6 >mips.out
  >     cmp -s native.out mips.out && cmp -s native.err mips.err || echo "differs: $text"
  >   done
  > }
  $ reader() { echo "function main() { var v:$1; while (true) { input(v); output(v, \"|\"); } }" >reader.m; }

  $ reader int
  $ agree reader.m '' '0 +7 -0 007\t2147483647\n-2147483648' 2147483648 -2147483649 99999999999 + - 1x 1.0 '1\x01' "%0300dx"
  $ reader bool
  $ agree reader.m 'true false' tru truer True 0
  $ reader char
  $ agree reader.m ' a\n\fb\xc3\xa9'

Words, as people save them: marks, UTF-16 with and without one, Windows-1252, broken UTF-8, line ends and Ctrl-Z.

  $ reader 'char[9]'
  $ agree reader.m '12345678 1 123456789' '\xef\xbb\xbfa\r\nb\rc\x1a' 'a\x1ab' '\xef\xbbx' '\n\nx' '\xef' \
  >   '\xff\xfea\0 \0\xe9\0\xac\x20\xa0\0\x3d\xd8\x00\xde\x1a\0' '\xfe\xff\0a\0\r\0\n\xd8\x3d\0b\0' 'a\0b\0' '\0a\0b' '\n\0a\0' \
  >   'caf\xe9 \x80\x9f \xa0x\xc2\xa0y' '\xe2\x82\xac \xf0\x9f\x98\x80 \xc2\x80 \xe0\xa0\x80 \xf0\x90\x80\x80' \
  >   '\xc0\x80 \xc1\xbf \xe0\x9f\xbf \xf0\x8f\xbf\xbf \xf8\x88 \xe2\x82' "%254s\xe2\x82\xac%252s\xf0\x9f\x98\x80"

Floats are rounded correctly. SPIM prints 18 digits, which tell any two apart.

  $ reader real
  $ agree reader.m '5. -0 +3e0 .5e1' . e5 1e 1e+ 1.2.3 inf nan 0x10 1e309 1.7976931348623159e308
  $ macrame build --target mips reader.m && python3 <<'END'
  > import random, subprocess
  > random.seed(1)
  > words = "0.1 1e23 9007199254740993 9007199254740993.0000000001 4.9e-324 2.4703282292062327e-324 1e-400".split()
  > words += ["2.2250738585072011e-308", "1.7976931348623157e308", "0." + "0" * 900 + "1e901", "1" * 900 + "e-890"]
  > words += [f"{random.randrange(10 ** random.randint(1, 25))}e{random.randint(-40, 40)}" for _ in range(60)]
  > run = subprocess.run(["spim", "-file", "reader.s"], input=" ".join(words), text=True, capture_output=True, timeout=60)
  > read = run.stdout.splitlines()[-1].split("|")[:-1]
  > print(len(read), [word for word, value in zip(words, read) if float(word) != float(value)])
  > END
  71 []
