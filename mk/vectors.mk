# The text that the C target adds to a program with vector loops.

$(BUILD)/src/target/c/vectors.o: $(BUILD)/embed/src/target/c/text/vectors.h.inc
