// Reads a class's names and marks, and ranks the students. Shows strings, arrays of records and var parameters.
record student {
  name:char[16];
  marks:int[3];
}

function total(s:student):int { return s.marks[0] + s.marks[1] + s.marks[2]; }

function alphabetical(a, b:char[16]):bool {
  var i:int := 0;
  while (a[i] = b[i] and a[i] <> '\0') i := i + 1;
  return a[i] < b[i];
}

function ranks_before(a, b:student):bool {
  if (total(a) <> total(b)) return total(a) > total(b);
  return alphabetical(a.name, b.name);
}

// Puts a student into the ranked part of the class, which has `count` students so far.
function insert(var class:student[50], count:int, newcomer:student) {
  var place:int := count;
  while (place > 0 and ranks_before(newcomer, class[place - 1])) {
    class[place] := class[place - 1];
    place := place - 1;
  }
  class[place] := newcomer;
}

function main() {
  var class:student[50];
  var size:int;
  var i:int := 0;
  input(size);
  while (i < size) {
    var s:student;
    input(s.name, s.marks[0], s.marks[1], s.marks[2]);
    insert(class, i, s);
    i := i + 1;
  }
  i := 0;
  while (i < size) {
    output(i + 1, ". ", class[i].name, ": ", total(class[i]), " points\n");
    i := i + 1;
  }
}
