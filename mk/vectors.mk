# The text that the C target adds to a program with vector loops, and the processor without them that tests use.

$(BUILD)/src/target/c/vectors.o: $(BUILD)/embed/src/target/c/text/vectors.h.inc

TEST_PACKAGES += qemu-x86_64:qemu-user
