# make coverage   runs the tests in a build that counts lines, and reports what they left out

COVERED = $(BUILD)/coverage
# Threads share the counters, and one lost count makes gcov infer wrong ones for other lines.
COUNTING = --coverage -fprofile-update=atomic -DMACRAME_VERIFY

.PHONY: coverage

coverage: test-tools
	@tools/need.sh gcov:gcc
	@$(MAKE) -s $(PARALLEL) BUILD=$(COVERED) CFLAGS=-O0 FLAVOUR='$(COUNTING)' test-programs
	@find $(COVERED) -name '*.gcda' -delete
	tests/run.py --build $(COVERED) $(TESTS); status=$$?; tools/coverage.py $(COVERED) && exit $$status
