# make test          installs what the C program's tests need, and runs them in the plain build and with sanitizers
# make test-others   does the same for the browser, the editors and the other hosts, in the plain build
# make test-all      does both
# make check         runs the C program's tests in the plain build only, and installs nothing
# make run           builds macrame and runs an example
# TESTS=PATH... chooses tests. Another topic's file may add to TEST_PACKAGES, and prerequisites to test-programs;
# or for test-others, to OTHER_PACKAGES and other-programs.

JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
# Goes on with all cores, unless make was given a number of jobs.
PARALLEL = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))

BUILD_PACKAGES = cc:gcc libc6-dev
# Debian 12 has Node.js 18, so package.json holds Playwright at a version that runs on it.
NODE_PACKAGES = node:nodejs npm:npm
TEST_PACKAGES += $(BUILD_PACKAGES) node:nodejs python3:python3 libcmocka-dev spim:spim clang:clang \
	libclang-rt-dev gdb:gdb gfortran:gfortran dot:graphviz pkg-config:pkg-config
OTHER_PACKAGES += $(BUILD_PACKAGES) $(NODE_PACKAGES) python3:python3 spim:spim dot:graphviz chromium:chromium vim:vim

SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer -g1 \
	-DMACRAME_SANITIZE -DMACRAME_VERIFY
SANITIZED = BUILD=$(BUILD)/sanitize CFLAGS=-O1 FLAVOUR='$(SANITIZERS)'

UNIT_SOURCES := $(wildcard tests/unit/*_test.c)
UNIT_TESTS := $(UNIT_SOURCES:%.c=$(BUILD)/%)
# The other C files of tests/unit are helpers, which every unit test may use.
UNIT_HELPERS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out $(UNIT_SOURCES),$(wildcard tests/unit/*.c)))
CHOSEN_UNIT_TESTS = $(if $(TESTS),$(filter $(addprefix $(BUILD)/,$(addsuffix %,$(TESTS:.c=))),$(UNIT_TESTS)),$(UNIT_TESTS))

.PHONY: test test-others test-all check run test-tools test-programs other-programs

test: test-tools
	@$(MAKE) -s $(PARALLEL) test-programs
	@$(MAKE) -s $(PARALLEL) $(SANITIZED) test-programs
	tests/run.py --build $(BUILD) --sanitized $(BUILD)/sanitize $(TESTS)

test-others:
	@tools/need.sh $(OTHER_PACKAGES)
	@$(MAKE) -s node_modules/.package-lock.json
	@$(MAKE) -s $(PARALLEL) other-programs
	tests/run.py --build $(BUILD) --others $(TESTS)

test-all:
	@$(MAKE) --no-print-directory test
	@$(MAKE) --no-print-directory test-others

check: test-programs
	tests/run.py --build $(BUILD) $(TESTS)

run:
	@tools/need.sh $(BUILD_PACKAGES)
	@$(MAKE) -s $(PARALLEL) all
	$(BUILD)/macrame run examples/macro/queens.macro

test-tools:
	@tools/need.sh $(TEST_PACKAGES)

# npm would empty the folder that a symbolic link leads to, which may be another checkout's.
node_modules/.package-lock.json: package.json package-lock.json
	@[ ! -L node_modules ] || rm node_modules
	npm ci --no-audit --no-fund --loglevel=error

test-programs: $(BUILD)/macrame $(BUILD)/libmacrame.a $(CHOSEN_UNIT_TESTS)

other-programs: $(BUILD)/macrame

$(UNIT_TESTS): %: %.o $(UNIT_HELPERS) $(BUILD)/libmacrame.a
	$(CC) $(ALL_LDFLAGS) -o $@ $(filter %.o,$^) $(BUILD)/libmacrame.a -lcmocka -lm $(LIBRARIES)

-include $(UNIT_TESTS:=.d) $(UNIT_HELPERS:.o=.d)
