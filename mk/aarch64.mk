# make test-aarch64    cross-builds macrame for aarch64, and runs the test programs with it under qemu-user
# On that host `native` goes through the C compiler. TESTS=PATH... chooses the programs.

AARCH64 = $(BUILD)/aarch64

.PHONY: test-aarch64

test-aarch64:
	@tools/need.sh python3:python3 qemu-aarch64:qemu-user aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	@$(MAKE) -s $(PARALLEL) BUILD=$(AARCH64) CC=aarch64-linux-gnu-gcc all
	@mkdir -p $(AARCH64)/emulated
	cp tests/aarch64/emulate.sh $(AARCH64)/emulated/macrame
	tests/run.py --build $(AARCH64)/emulated --only native-O $(or $(TESTS),tests/programs examples)
