function main() {
  var b:bool;
  output("é", 1 + b);
}
