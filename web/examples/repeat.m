// M has no `times`: the tab Macros defines it.
// Steps and Expanded show what it becomes.

function main() {
  var power: int := 1;
  times (4) {
    power := power * 1000;
    output(power, "\n");
  }
}
