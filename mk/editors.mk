# make vsix   packages the extension for VS Code, with the WebAssembly build in it, as $(BUILD)/macrame-VERSION.vsix

EXTENSION = $(BUILD)/vscode

.PHONY: vsix

# vsce's one native module is only for publishing, so no install script need run.
$(EXTENSION)/node_modules/.package-lock.json: editors/vscode/package.json editors/vscode/package-lock.json
	@tools/need.sh $(NODE_PACKAGES)
	@mkdir -p $(EXTENSION) && cp $^ $(EXTENSION)
	cd $(EXTENSION) && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error

vsix: wasm $(EXTENSION)/node_modules/.package-lock.json
	@rm -rf $(EXTENSION)/server && cp -R $(PACKAGE) $(EXTENSION)/server
	@cp -R editors/vscode/. LICENSE $(EXTENSION) && touch $(EXTENSION)/node_modules/.package-lock.json
	@cd $(EXTENSION) && node_modules/.bin/vsce package --allow-missing-repository -o ../macrame-$(VERSION).vsix >log 2>&1 \
		|| { cat log; exit 1; }
	@echo "Built $(BUILD)/macrame-$(VERSION).vsix"

OTHER_PACKAGES += nvim:neovim
other-programs: vsix
