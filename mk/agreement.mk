# make agree     runs random programs, and compares what they do with what the reference interpreter does
# make planted   plants faults in the optimizer, one at a time, and says how many programs it takes to find each
# AGREE='--count 500 --configs O2,mips-O1' chooses programs and configurations; AGREE=--help lists the options.

AGREE ?= --count 20000
AGREE_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/agreement/*.c))
AGREE_PACKAGES = spim:spim tcc:tcc wasm-validate:wabt
TEST_PACKAGES += $(AGREE_PACKAGES)

.PHONY: agree planted

agree:
	@tools/need.sh $(BUILD_PACKAGES) $(AGREE_PACKAGES) node:nodejs clang:clang libclang-rt-dev
	@$(MAKE) -s $(PARALLEL) $(BUILD)/agree
	$(BUILD)/agree --jobs $(JOBS) --finds $(BUILD)/agreement $(AGREE)

planted:
	@tools/need.sh $(BUILD_PACKAGES) python3:python3
	@$(MAKE) -s $(PARALLEL) $(BUILD)/agree
	tests/agreement/plant.py --compile '$(CC) $(ALL_CPPFLAGS) $(ALL_CFLAGS) $(ALL_LDFLAGS)' \
		--link '$(AGREE_OBJECTS) $(BUILD)/libmacrame.a' $(FAULTS)

$(BUILD)/agree: $(AGREE_OBJECTS) $(BUILD)/libmacrame.a
	$(CC) $(ALL_LDFLAGS) -o $@ $^

test-programs: $(BUILD)/agree

-include $(AGREE_OBJECTS:.o=.d)
