Names and messages stay text in every report.

  $ mkdir -p 'tests/@a<b>' '=1+1' 'x, "y"' ' -z' $'line\nend\e[2J'
  $ echo 'function main() { output("]]>"); }' >'tests/@a<b>/p&q.m'; echo 'function main() { }' >tests/r.m
  $ cat >mine.sh <<'END'
  > grep -q output "$1" || exec macrame show tree "$1"
  > printf '\033]0;title\a\033[2J<script>&\r"\000\377\357\277\277\302\233\342\200\256\ntotal 2/2\n' >&2; exit 1
  > END
  $ grade() { macrame grade tests --compiler 'sh ../mine.sh {source}' "$@"; }
  $ grade =1+1
  FAIL tests/@a<b>/p&q.m
    the compiler refused a right program, with status 1
    messages:
        | ␛]0;title␇␛[2J<script>&␍"␀ÿ���
        | total 2/2
    program:
      1 | function main() { output("]]>"); }
  
  @a<b>    0/1  FAILED
  tests    1/1
  total    1/2  FAILED
  [1]
  $ class=(=1+1 'x, "y"' ' -z' line*); grade "${class[@]}" | tail -n 8
     1  @a<b>
     2  tests
  
  submission       total     1     2
  =1+1               1/2   0/1   1/1
  x, "y"             1/2   0/1   1/1
   -z                1/2   0/1   1/1
  line end␛[2J       1/2   0/1   1/1
  $ grade --format csv "${class[@]}"
  submission,passed,total,"'@a<b> (of 1)","tests (of 1)"
  '=1+1,1,2,0,1
  "x, ""y""",1,2,0,1
  "' -z",1,2,0,1
  "line end␛[2J",1,2,0,1
  [1]
  $ grade --format json =1+1 | python3 -m json.tool --no-ensure-ascii --compact | cat -v
  {"suite":"tests","submissions":[{"name":"=1+1","passed":1,"total":2,"topics":[{"name":"@a<b>","passed":0,"total":1},{"name":"tests","passed":1,"total":1}],"tests":[{"name":"@a<b>/p&q.m","topic":"@a<b>","passed":false,"verdict":"refused","reason":"the compiler refused a right program, with status 1","messages":"\u001b]0;title\u0007\u001b[2J<script>&\r\"M-bM-^PM-^@M-CM-?M-oM-?M-?M-BM-^[M-bM-^@M-.\ntotal 2/2","program":"function main() { output(\"]]>\"); }\n","input":""},{"name":"r.m","topic":"tests","passed":true,"verdict":"passed"}]}]}
  $ grade --format junit =1+1
  <?xml version="1.0" encoding="UTF-8"?>
  <testsuites name="macrame" tests="2" failures="1" errors="0">
    <testsuite name="@a&lt;b&gt;" tests="1" failures="1" errors="0">
      <testcase classname="@a&lt;b&gt;" name="@a&lt;b&gt;/p&amp;q.m">
        <failure type="refused" message="the compiler refused a right program, with status 1">  the compiler refused a right program, with status 1
    messages:
        | ␛]0;title␇␛[2J&lt;script&gt;&amp;␍&quot;␀ÿ���
        | total 2/2
    program:
      1 | function main() { output(&quot;]]&gt;&quot;); }
  </failure>
      </testcase>
    </testsuite>
    <testsuite name="tests" tests="1" failures="0" errors="0">
      <testcase classname="tests" name="r.m"/>
    </testsuite>
  </testsuites>
  [1]

JUnit's counts agree with its cases, and Gradescope's score with its tests.

  $ grade --format junit "${class[@]}" | python3 -c '
  > import sys, xml.etree.ElementTree as xml
  > for each in (root := xml.parse(sys.stdin).getroot()), *root:
  >     print(each.get("name"), each.get("tests"), len(each.findall(".//testcase")), each.get("failures"), len(each.findall(".//failure")))'
  macrame 8 8 4 4
  =1+1: @a<b> 1 1 1 1
  =1+1: tests 1 1 0 0
  x, "y": @a<b> 1 1 1 1
  x, "y": tests 1 1 0 0
   -z: @a<b> 1 1 1 1
   -z: tests 1 1 0 0
  line end␛[2J: @a<b> 1 1 1 1
  line end␛[2J: tests 1 1 0 0
  $ grade --format gradescope =1+1 | python3 -m json.tool --no-ensure-ascii
  {
      "score": 1,
      "output": "@a<b>    0/1  FAILED\ntests    1/1\ntotal    1/2  FAILED\n",
      "output_format": "text",
      "test_output_format": "text",
      "test_name_format": "text",
      "tests": [
          {
              "name": "@a<b>/p&q.m",
              "score": 0,
              "max_score": 1,
              "status": "failed",
              "output": "  the compiler refused a right program, with status 1\n  messages:\n      | ␛]0;title␇␛[2J<script>&␍\"␀ÿ���\n      | total 2/2\n  program:\n    1 | function main() { output(\"]]>\"); }\n",
              "name_format": "text",
              "output_format": "text"
          },
          {
              "name": "r.m",
              "score": 1,
              "max_score": 1,
              "status": "passed",
              "name_format": "text",
              "output_format": "text"
          }
      ]
  }

Long messages are cut.

  $ macrame grade 'tests/@a<b>' --compiler 'sh -c "seq 1000 >&2; exit 1"' | sed -n 3,12p
    messages:
        | 1
        | 2
        | 3
        | 4
        | 5
        | 6
        | 7
        | 8...
    program:
