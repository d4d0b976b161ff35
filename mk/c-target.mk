# The text that the C target carries: its own two pieces, and the run-time library as one file.

# In an order in which each function is defined before it is used.
RUNTIME_TEXT = $(addprefix src/runtime/,state.h system.c signals.c errors.c decode.c output.c input.c floats.c heap.c run.c)

$(BUILD)/runtime.txt: $(RUNTIME_TEXT)
	@mkdir -p $(@D)
	for file in $^; do grep -v '^#include "' $$file; echo; done | cat -s >$@

$(BUILD)/embed/runtime.inc: $(BUILD)/runtime.txt
	$(embed)

$(BUILD)/src/target/c/library.o: $(BUILD)/embed/runtime.inc \
	$(patsubst %,$(BUILD)/embed/%.inc,$(wildcard src/target/c/text/*.h))

TEST_PACKAGES += tcc:tcc
