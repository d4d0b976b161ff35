// Exact arithmetic on fractions. Shows records as parameters and as results, and recursion.
record fraction { top, bottom:int; }

function gcd(a, b:int):int {
  if (b = 0) return a;
  return gcd(b, a mod b);
}

function reduced(top, bottom:int):fraction {
  const divisor:int := gcd(top, bottom);
  var f:fraction;
  f.top := top / divisor;
  f.bottom := bottom / divisor;
  return f;
}

function sum(f, g:fraction):fraction {
  return reduced(f.top * g.bottom + g.top * f.bottom, f.bottom * g.bottom);
}

function value(f:fraction):real {
  const top:real := f.top;
  return top / f.bottom;
}

function main() {
  var harmonic:fraction := reduced(0, 1);
  var n:int := 1;
  while (n <= 10) {
    harmonic := sum(harmonic, reduced(1, n));
    output("H(", n, ") = ", harmonic.top, '/', harmonic.bottom, " = ", value(harmonic), '\n');
    n := n + 1;
  }
}
