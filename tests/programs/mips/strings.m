// Bytes that SPIM misreads between quotes, and strings longer than a line of assembly.
function main() {
  output("back\\slash \\n \"quoted\" # no comment\ttab\n");
  output("déjà vu, 漢字\n", "", '\\', '#', '\'', "\n");
  output("0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\n");
}
