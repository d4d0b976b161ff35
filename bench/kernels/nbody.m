// Bodies that attract each other in inverse proportion to their distance: reals in nested records.
record vector { x, y, z:real; }
record planet { position, speed:vector; mass:real; }
var planets:planet[100];

function difference(v, w:vector):vector {
  var d:vector;
  d.x := v.x - w.x; d.y := v.y - w.y; d.z := v.z - w.z;
  return d;
}

function add_scaled(var v:vector, w:vector, factor:real) {
  v.x := v.x + w.x * factor;
  v.y := v.y + w.y * factor;
  v.z := v.z + w.z * factor;
}

function advance(count:int, dt:real) {
  var i:int;
  while (i < count) {
    var j:int := i + 1;
    while (j < count) {
      const d:vector := difference(planets[j].position, planets[i].position);
      const pull:real := dt / (d.x * d.x + d.y * d.y + d.z * d.z + 0.01);
      add_scaled(planets[i].speed, d, planets[j].mass * pull);
      add_scaled(planets[j].speed, d, -planets[i].mass * pull);
      j := j + 1;
    }
    add_scaled(planets[i].position, planets[i].speed, dt);
    i := i + 1;
  }
}

function main() {
  var count, steps, k:int;
  input(count, steps);
  while (k < count) {
    planets[k].position.x := k;
    planets[k].position.y := k * k mod 7;
    planets[k].position.z := k mod 3;
    planets[k].mass := 1.0 + k / 10.0;
    k := k + 1;
  }
  while (steps > 0) { advance(count, 0.001); steps := steps - 1; }
  output(planets[0].position.x, " ", planets[0].speed.y, "\n");
}
