# The page of `macrame explain` goes into the program as one text: its HTML, with the style sheet and the modules of the
# script in place of the lines that name them. A module comes after those that it imports.

WEB = src/explain/web
WEB_MODULES = $(patsubst %,$(WEB)/%.js,dom model selection scroller rows texts code drawings tree flow syntax layouts steps views frame main)

$(BUILD)/src/explain/page.o: $(BUILD)/embed/explain-page.html.inc

$(BUILD)/embed/explain-page.html.inc: $(BUILD)/explain-page.html
	$(embed)

$(BUILD)/explain-page.html: $(WEB)/page.html $(WEB)/page.css $(WEB_MODULES)
	@mkdir -p $(@D)
	{ sed '/"page.css"/,$$d' $<; \
	  echo '<style>'; cat $(WEB)/page.css; echo '</style>'; \
	  sed -e '1,/"page.css"/d' -e '/"main.js"/,$$d' $<; \
	  echo '<script type="module">'; \
	  sed -e '/^import .*;$$/d' -e '/^import /,/;$$/d' -e 's/^export //' $(WEB_MODULES); echo '</script>'; \
	  sed '1,/"main.js"/d' $<; } >$@
