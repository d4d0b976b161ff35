# make install     installs the program, the library and their companions under $(DESTDIR)$(PREFIX)
# make uninstall   removes them again
# make deb         builds a Debian package in $(DEB_FOLDER)

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
ZSH_COMPLETIONS ?= $(DATADIR)/zsh/site-functions
DEB_FOLDER ?= $(BUILD)
OBJCOPY ?= objcopy

# sh and zsh leave the ~ of PREFIX=~/.local as it is.
$(foreach folder,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR ZSH_COMPLETIONS DEB_FOLDER, \
	$(if $(filter ~%,$(firstword $($(folder)))), \
		$(eval override $(folder) := $$(shell packaging/expand-tilde.sh "$$($(folder))"))))

VERSION = $(shell sed -n 's/^.define MACRAME_VERSION "\(.*\)"/\1/p' include/macrame.h)
PUBLIC_LIBRARY = $(BUILD)/public/libmacrame.a
SHARED_FILES = $(wildcard README.md LICENSE docs editors examples lib)
INSTALL_FILE = VERSION=$(VERSION) LIBRARIES="$(LIBRARIES:%= %)" PREFIX="$(PREFIX)" LIBDIR="$(LIBDIR)" INCLUDEDIR="$(INCLUDEDIR)" DATADIR="$(DATADIR)" \
	packaging/install-file.sh
TEST_PACKAGES += dpkg-deb:dpkg groff:groff-base zsh:zsh fish:fish locales
EXAMPLE_C += examples/library/client.c

# Calls a command with the mode, the source and the destination of each file that is installed.
define each_installed_file
	$(1) 755 $(BUILD)/macrame "$(DESTDIR)$(BINDIR)/macrame"
	$(1) 644 $(PUBLIC_LIBRARY) "$(DESTDIR)$(LIBDIR)/libmacrame.a"
	$(1) 644 include/macrame.h "$(DESTDIR)$(INCLUDEDIR)/macrame.h"
	$(1) 644 packaging/macrame.pc.in "$(DESTDIR)$(LIBDIR)/pkgconfig/macrame.pc"
	$(1) 644 packaging/macrame.1.in "$(DESTDIR)$(DATADIR)/man/man1/macrame.1"
	$(1) 644 packaging/completion/macrame.bash "$(DESTDIR)$(DATADIR)/bash-completion/completions/macrame"
	$(1) 644 packaging/completion/macrame.zsh "$(DESTDIR)$(ZSH_COMPLETIONS)/_macrame"
	$(1) 644 packaging/completion/macrame.fish "$(DESTDIR)$(DATADIR)/fish/vendor_completions.d/macrame.fish"
endef

.PHONY: install uninstall deb

install: $(BUILD)/macrame $(PUBLIC_LIBRARY)
	$(call each_installed_file,@$(INSTALL_FILE))
	@umask 022 && mkdir -p "$(DESTDIR)$(DATADIR)/macrame" && cp -R $(SHARED_FILES) "$(DESTDIR)$(DATADIR)/macrame"
	@chmod -R u+w,go+rX "$(DESTDIR)$(DATADIR)/macrame"
	@echo "Installed $(DESTDIR)$(BINDIR)/macrame"

uninstall:
	$(call each_installed_file,@sh -c 'rm -f "$$2"')
	@rm -rf "$(DESTDIR)$(DATADIR)/macrame"

deb: $(BUILD)/macrame $(PUBLIC_LIBRARY)
	MAKE="$(MAKE)" packaging/build-deb.sh $(VERSION) "$(DEB_FOLDER)"

# All of the library in one object, in which only the names of macrame.h stay visible to a client's linker.
# The tests build their clients with the flags in `flavour`.
$(PUBLIC_LIBRARY): $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
ifeq ($(KERNEL),Darwin)
	$(CC) $(CFLAGS) -r -nostdlib -Wl,-exported_symbol,'_macrame_*' -o $(@D)/macrame.o $^
else
	$(CC) $(CFLAGS) -r -nostdlib -o $(@D)/macrame.o $^
	$(OBJCOPY) --wildcard --keep-global-symbol='macrame_*' $(@D)/macrame.o
endif
	rm -f $@ && $(AR) rcs $@ $(@D)/macrame.o
	@echo '$(FLAVOUR)' >$(@D)/flavour

# These use variables of the C library, which would keep a client from linking them into a shared object.
$(BUILD)/src/runtime/%.o $(BUILD)/src/host/posix/%.o: POSITION := $(POSITION:-fPIE=-fPIC)

test-programs: $(PUBLIC_LIBRARY)
