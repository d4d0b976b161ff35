# make lint    checks the format and style of everything, or of FILES=PATH... (files or folders)
# A C file that passed is not checked again until it or a header of its changes.

LINT_PACKAGES = $(BUILD_PACKAGES) $(NODE_PACKAGES) python3:python3 libcmocka-dev gcc:gcc clang:clang \
	clang-format:clang-format clang-tidy:clang-tidy mypy:mypy flake8:flake8 shellcheck:shellcheck

LINTED = $(sort $(shell find $(or $(FILES),$(wildcard src include web tests bench tools examples editors packaging .ci)) -type f))
# C under examples/ is input for the macro processors, unless a topic's file adds it to EXAMPLE_C.
LINTED_C = $(filter %.c %.h,$(filter-out examples/%,$(LINTED)) $(filter $(EXAMPLE_C),$(LINTED)))
LINTED_PYTHON = $(filter %.py,$(LINTED))
LINTED_SHELL = $(filter %.sh %.bash .ci/run,$(LINTED))
LINTED_WEB = $(filter %.js %.mjs %.css %.html,$(LINTED))
LINT_FLAGS = $(ALL_CPPFLAGS) -DMACRAME_VERIFY -std=c11 $(WARNINGS) -Werror
LINT_PARTS = lint-format lint-c lint-includes lint-python lint-shell lint-web

.PHONY: lint $(LINT_PARTS)

lint:
	@tools/need.sh $(LINT_PACKAGES)
	@$(MAKE) -s -k --output-sync $(PARALLEL) $(LINT_PARTS)
	@echo "lint: clean"

lint-format:
	$(if $(LINTED_C),clang-format --dry-run --Werror $(LINTED_C))

ifneq ($(filter lint-c,$(MAKECMDGOALS)),)
lint-c: $(patsubst %.c,$(BUILD)/lint/%.passed,$(filter %.c,$(LINTED_C)))
.SECONDARY:
endif

# The object stands for the source, its headers and the files that it embeds. Some of gcc's warnings need -O2.
$(BUILD)/lint/%.passed: $(BUILD)/%.o .clang-tidy
	gcc $(LINT_FLAGS) -O2 -S -o /dev/null $*.c
	clang $(LINT_FLAGS) -fsyntax-only $*.c
	clang-tidy --quiet $*.c -- $(LINT_FLAGS) -fno-caret-diagnostics
	mkdir -p $(@D) && touch $@

lint-includes:
	$(if $(filter src/%,$(LINTED_C)),tools/check_includes.py)

# A script imports from its own folder, so mypy takes one folder at a time.
lint-python:
	$(if $(LINTED_PYTHON),flake8 $(LINTED_PYTHON))
	for folder in $(sort $(dir $(LINTED_PYTHON))); do mypy --no-error-summary $$folder*.py || exit; done

lint-shell:
	$(if $(LINTED_SHELL),shellcheck $(LINTED_SHELL))

lint-web:
	$(if $(LINTED_WEB),$(MAKE) node_modules/.package-lock.json && npm run --silent --if-present lint)
