# make agree    runs random programs on every target and at every level, and compares what they do
# AGREE='--first 5000 --count 200' chooses the programs; tests/agreement/agree.py --help has the other options.

AGREE ?= --count 20000

.PHONY: agree

agree:
	@tools/need.sh $(BUILD_PACKAGES) python3:python3 spim:spim clang:clang
	@$(MAKE) -s $(PARALLEL) all
	tests/agreement/agree.py --macrame $(BUILD)/macrame --finds $(BUILD)/agreement $(AGREE)
