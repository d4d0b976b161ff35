# The built-in macro libraries, which the driver carries inside the program.
$(BUILD)/src/driver/macros.o: $(patsubst %,$(BUILD)/embed/%.inc,$(wildcard lib/*.sdm))

# The library's test counts allocations, and makes them and two other calls fail.
$(BUILD)/tests/unit/library_test: ALL_LDFLAGS += -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free \
	-Wl,--wrap=x64_compile,--wrap=ir_verify
