# The settings of the base languages, which SDM carries inside the program.
$(BUILD)/src/expand/sdm/read/languages.o: $(patsubst %,$(BUILD)/embed/%.inc,$(wildcard lib/languages/*.sdm))
