# The launcher, which is the start of every executable that `build` writes. It is the same in every flavour.

LAUNCHER_SOURCES = src/target/x64/launcher_main.c src/target/x64/launch.c src/host/posix/memory.c $(wildcard src/runtime/*.c)

TEST_PACKAGES += mold:mold

$(BUILD)/launcher.o: $(LAUNCHER_SOURCES) $(wildcard src/runtime/*.h) src/target/x64/launch.h src/ir/ops.h
	@mkdir -p $(@D)
	$(CC) $(ALL_CPPFLAGS) -std=c11 -O2 -fPIE -ffp-contract=off $(WARNINGS) -r -nostdlib -o $@ $(LAUNCHER_SOURCES)

# The build id makes sure of a note, whose program header executable.c takes over.
$(BUILD)/launcher: $(BUILD)/launcher.o
	$(CC) -pie -pthread -Wl,--build-id=sha1 -o $@ $<

$(BUILD)/src/target/x64/elf/executable.o: $(BUILD)/embed/launcher.inc

# Any other host leaves executables to its C compiler.
ifneq ($(shell $(CC) $(ALL_CPPFLAGS) -E -dM src/target/x64/x64.h 2>/dev/null | grep 'X64_IS_HOST 1'),)
$(BUILD)/embed/launcher.inc: $(BUILD)/launcher
	$(embed)
else
$(BUILD)/embed/launcher.inc:
	@mkdir -p $(@D)
	echo 0 >$@
endif
