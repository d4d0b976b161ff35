The MIPS and WebAssembly targets have libraries of their own. They must agree with the native one, in their messages too.
One Node.js process runs a module on each input, and gives it the bytes a few at a time.

  $ cat >each.mjs <<END
  > import { readFileSync, writeFileSync } from 'node:fs';
  > import { runModule } from '$ROOT/src/target/wasm/js/wasi.mjs';
  > const module = new WebAssembly.Module(readFileSync('reader.wasm'));
  > for (const name of process.argv.slice(2)) {
  >   let input = readFileSync(name);
  >   const read = (room) => { const count = input.copy(room, 0, 0, 3); input = input.subarray(count); return count; };
  >   const written = [[], [], []];
  >   runModule(module, { read, write: (file, bytes) => written[file].push(bytes.slice()) });
  >   writeFileSync(name + '.wasm', Buffer.concat(written.flat()));
  > }
  > END
  $ agree() {
  >   rm -f input*; local i=0
  >   for target in native mips wasm; do macrame build -w --target $target "$1" || return; done
  >   for text in "${@:2}"; do printf -- "$text" >input$((i += 1)); done
  >   node each.mjs input*
  >   for input in input*.wasm; do input=${input%.wasm}
  >     ./reader <$input >native 2>&1
  >     timeout 20 spim -file reader.s <$input 2>&1 | sed '0,/^Loaded: /d' | cmp -s - native || echo "MIPS differs: $(cat $input)"
  >     cmp -s $input.wasm native || echo "WebAssembly differs: $(cat $input)"
  >   done
  > }
  $ reader() { echo "function main() { var v:$1; while (true) { input(v); output(v, \"|\"); } }" >reader.m; }

  $ reader int
  $ agree reader.m '' '0 +7 -0 007\t2147483647\n-2147483648' 2147483648 -2147483649 99999999999 42949672960 99999999999x "1%0300d" + - 1x 1.0 '1\x01' "%0300dx"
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

Floats are read and written with correct rounding. Beside each go the last of its 53 bits, which 15 digits do not show.

  $ cat >reader.m <<'END'
  > function main() {
  >   var v:real;
  >   while (true) {
  >     input(v);
  >     output(v, " ");
  >     const high:real := v * 134217729;
  >     output(v - (high - (high - v)), "\n");
  >   }
  > }
  > END
  $ agree reader.m '5. -0 +3e0 .5e1' . e5 1e 1e+ 1.2.3 inf nan 0x10 1e309 -1e400 1e400x 1.7976931348623159e308 "$(python3 <<'END'
  > import random, struct
  > random.seed(1)
  > words = "0.1 1e23 9007199254740993 9007199254740993.0000000001 4.9e-324 2.4703282292062327e-324 1e-400".split()
  > words += "1e15 999999999999999.4 999999999999999.5 0.0001 0.00009999999999999999 1e-5 123456789012345.5".split()
  > words += "123456789012344.5 0.5000000000000005 1000000000000005 1000000000000015 1e100 -12.5 1e-9 1e-8".split()
  > words += ["2.2250738585072011e-308", "1.7976931348623157e308", "0." + "0" * 900 + "1e901", "1" * 900 + "e-890"]
  > words += [f"{random.randrange(10 ** random.randint(1, 25))}e{random.randint(-40, 20)}" for _ in range(150)]
  > words += [f"{random.randrange(10 ** 14, 10 ** 15)}5e{random.randint(-20, 0)}" for _ in range(50)]
  > words += [repr(struct.unpack("d", struct.pack("Q", random.randrange(2047 << 52)))[0]) for _ in range(10)]
  > print(*words)
  > END
  > )"
  $ ./reader <input14 2>/dev/null | wc -l
  236
