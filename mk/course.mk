# The templates of `macrame suite`, which the program carries, and the test of its suites against planted faults.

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
