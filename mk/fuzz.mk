# make fuzz   runs libFuzzer on each of FUZZERS for FUZZ_SECONDS. make test replays what it has found in the past.

FUZZERS ?= macro m gpm mg sdm lsp
FUZZ_SECONDS ?= 600
FUZZ_CC ?= clang
FUZZED = $(BUILD)/fuzz

.PHONY: fuzz

fuzz:
	@tools/need.sh $(BUILD_PACKAGES) python3:python3 clang:clang libclang-rt-dev llvm-symbolizer:llvm
	@$(MAKE) -s $(PARALLEL) CC='$(FUZZ_CC)' BUILD=$(FUZZED) CFLAGS=-O1 FLAVOUR='$(SANITIZERS) -fsanitize=fuzzer-no-link' \
		$(FUZZED)/fuzzer
	tests/fuzz.py --build $(FUZZED) --seconds $(FUZZ_SECONDS) $(FUZZERS)

$(BUILD)/fuzzer: $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/fuzz/*.c)) $(BUILD)/libmacrame.a
	$(CC) $(ALL_LDFLAGS) -fsanitize=fuzzer -o $@ $^

$(BUILD)/tests/unit/fuzz_replay_test: $(BUILD)/tests/fuzz/exercise.o $(BUILD)/tests/fuzz/session.o

-include $(wildcard $(BUILD)/tests/fuzz/*.d)
