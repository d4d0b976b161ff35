# make macos      cross-builds macrame for macOS with zig, to show that it compiles and links
# make portable   builds it for Linux on the paths that macOS takes, so that those can be run

ZIG ?= $(or $(shell command -v zig),$(abspath $(BUILD))/zig/bin/zig)
MACOS_CC = $(ZIG) cc -target aarch64-macos -L$(abspath tests/hosts/macos)

.PHONY: macos portable

macos:
	@tools/need-zig.sh "$(ZIG)"
	@$(MAKE) -s $(PARALLEL) BUILD=$(BUILD)/macos CC='$(MACOS_CC)' KERNEL=Darwin \
		CFLAGS='-O0 -g0 -fno-sanitize=undefined -Werror -Wno-unused-command-line-argument' all
	@echo '$(MACOS_CC)' >$(BUILD)/macos/compiler

portable:
	@$(MAKE) -s $(PARALLEL) BUILD=$(BUILD)/portable CPPFLAGS=-DMACRAME_PORTABLE CFLAGS=-O0 all

other-programs: macos portable
