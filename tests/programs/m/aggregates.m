// Arrays and records as values, results and references.
record point { x, y:int; }
record shape { corners:point[10]; scale:real; }
var shared:point;
function flip(p:point):point { var q:point; q.x := p.y; q.y := p.x; return q; }
function twice(p:point):point { return flip(flip(p)); }
function grown(s:shape):shape { var t:shape := s; t.scale := s.scale + 1; return t; }
function total(a, b:shape):real { return a.scale * 10 + b.scale; }
function watch(p:point) { shared.x := 9; output(p.x, ' '); }
function add(var a, b:int) { a := a + 1; b := b + 1; if (a > 0) return; output("never"); }
function main() {
  shared.x := 1; shared.y := 2;
  shared := flip(shared);
  const before:point := twice(shared);
  watch(shared);
  add(shared.y, shared.y);
  output(before.x, before.y, ' ', shared.y, '\n');
  var s:shape;
  grown(s);
  s.corners[9] := before;
  output(total(grown(s), grown(grown(s))), ' ', total(s, grown(s)), '\n');
  var a, b:shape := grown(s);
  a.scale := 5;
  output(b.scale, ' ', b.corners[9].x, '\n');
}
