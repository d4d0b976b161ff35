# make web     writes the playground to $(BUILD)/web, as static files that any web server can serve
# make serve   shows it at http://localhost:$(PORT)

PORT ?= 8000

.PHONY: web serve

web: wasm
	@tools/need.sh $(NODE_PACKAGES)
	@$(MAKE) -s node_modules/.package-lock.json
	@$(MAKE) $(FOR_WASM) $(BUILD)/wasm/playground.wasm
	@node web/build.mjs $(BUILD)/wasm/playground.wasm $(BUILD)/web

serve: web
	@tools/need.sh python3:python3
	@echo "The playground is at http://localhost:$(PORT)/"
	@python3 -m http.server --bind 127.0.0.1 --directory $(BUILD)/web $(PORT)

other-programs: web
