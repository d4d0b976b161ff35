# The built-in macro libraries, which the driver carries inside the program.

$(BUILD)/src/driver/macros.o: $(patsubst %,$(BUILD)/embed/%.inc,$(wildcard lib/*.sdm))
