// Reaching the end of a function that has a result is an error at its closing brace.
function sign(n:int):int {
  if (n > 0) return 1;
}
function main() { output(sign(1), '\n'); output(sign(0)); }
