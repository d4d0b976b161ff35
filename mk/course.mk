# make planted-course   tries the suites of `macrame suite` on compilers with planted faults. OPTIONS=--help says more.
# The rules before it put the suites' templates into the program.

SUITE_LANGUAGES = macro m

$(BUILD)/src/course/suite/templates.o: $(SUITE_LANGUAGES:%=$(BUILD)/embed/suite-%.txt.inc)

$(BUILD)/embed/suite-%.txt.inc: $(BUILD)/suite-%.txt
	$(embed)

# A file is a topic, and its name becomes a heading.
$(BUILD)/suite-macro.txt: $(sort $(wildcard src/course/suite/macro/*.txt))
$(BUILD)/suite-m.txt: $(sort $(wildcard src/course/suite/m/*.txt))
$(SUITE_LANGUAGES:%=$(BUILD)/suite-%.txt):
	@mkdir -p $(@D)
	for file in $^; do echo "### $$(basename $$file .txt)" && cat $$file; done >$@

.PHONY: planted-course

planted-course:
	@tools/need.sh $(BUILD_PACKAGES) python3:python3 spim:spim
	@$(MAKE) -s $(PARALLEL) all
	python3 -B tests/course/plant.py --macrame $(BUILD)/macrame $(OPTIONS)
