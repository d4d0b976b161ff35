# Builds build/macrame and build/libmacrame.a. The other targets are in mk/, one topic a file.

BUILD ?= build
CFLAGS ?= -O2
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla -Wpedantic
# Flags of one flavour of the build, such as the sanitizers; each flavour has its own BUILD folder.
FLAVOUR ?=
# The folder of src/host that calls the operating system.
SYSTEM = posix
POSITION = -fPIE
ALL_CPPFLAGS = -D_GNU_SOURCE -Isrc -Iinclude -I$(BUILD)/embed $(CPPFLAGS)
ALL_CFLAGS = -std=c11 $(POSITION) -ffp-contract=off $(WARNINGS) $(CFLAGS) $(FLAVOUR)
ALL_LDFLAGS = $(SYSTEM_LDFLAGS) -pthread $(CFLAGS) $(FLAVOUR) $(LDFLAGS)

KERNEL := $(shell uname -s)
ifeq ($(KERNEL),Darwin)
LIBRARIES = -liconv
else
SYSTEM_LDFLAGS = -pie
endif

# A file named *_main.c is the start of a program of its own, and no part of the library.
SOURCES := $(sort $(shell find src -name '*.c' ! -name '*_main.c' ! -path 'src/host/*') \
	$(wildcard src/host/$(SYSTEM)/*.c))
CLI_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter src/cli/%,$(SOURCES)))
LIBRARY_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out src/cli/%,$(SOURCES)))

.PHONY: all objects clean
.DELETE_ON_ERROR:

all: $(BUILD)/macrame

objects: $(LIBRARY_OBJECTS) $(CLI_OBJECTS)

$(BUILD)/macrame: $(CLI_OBJECTS) $(LIBRARY_OBJECTS)
	$(CC) $(ALL_LDFLAGS) -o $@ $^ $(LIBRARIES)

$(BUILD)/libmacrame.a: $(LIBRARY_OBJECTS)
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CPPFLAGS) $(ALL_CFLAGS) -MMD -MP -c -o $@ $<

# A file's bytes as a C initializer list: `#include "lib/x.sdm.inc"` carries lib/x.sdm inside the program.
define embed
	@mkdir -p $(@D)
	od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' >$@
endef

$(BUILD)/embed/%.inc: %
	$(embed)

clean:
	rm -rf $(BUILD)

include $(sort $(wildcard mk/*.mk))
-include $(LIBRARY_OBJECTS:.o=.d) $(CLI_OBJECTS:.o=.d)
