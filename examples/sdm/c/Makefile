# Builds census from C with macros. The file of --depfile makes it again when any definition changes.

MACRAME ?= macrame

census: census.plain.c
	$(CC) $(CFLAGS) -o $@ $<

%.plain.c: %.c
	$(MACRAME) expand --line-directives -I . -I .. --macros prelude.sdm --depfile $@.d -o $@ $<

.PHONY: clean
clean:
	rm -f census *.plain.c *.d

-include $(wildcard *.d)
