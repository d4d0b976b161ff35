// What is stored before a loop is not what the loop's later rounds load.
var total:int;

function main() {
  total := 5;
  var i:int;
  while (i <> 4) {
    total := total + 1;
    i := i + 1;
  }
  output(total, "\n");
}
