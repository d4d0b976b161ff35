# The run-time library of the MIPS target goes into the program as one text, in which each routine ends in an empty line.

MIPS_RUNTIME = $(addprefix src/target/mips/runtime/,start.s heap.s output.s write_float.s input.s read_float.s decode.s errors.s)

$(BUILD)/src/target/mips/library.o: $(BUILD)/embed/mips-library.s.inc

$(BUILD)/embed/mips-library.s.inc: $(BUILD)/mips-library.s
	$(embed)

$(BUILD)/mips-library.s: $(MIPS_RUNTIME)
	@mkdir -p $(@D)
	for file in $^; do cat $$file && echo; done >$@

$(BUILD)/src/target/mips/library.o: $(BUILD)/embed/src/target/mips/runtime/syscalls.s.inc
