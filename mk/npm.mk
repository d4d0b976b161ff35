# make wasm   builds macrame itself as WebAssembly, with the JavaScript that calls it, in $(PACKAGE)
# make npm    packs that as $(BUILD)/macrame-VERSION.tgz

PACKAGE = $(BUILD)/npm
WASM_PACKAGES = emcc:emscripten clang:clang
# longjmp becomes a WebAssembly exception, and so needs no JavaScript of Emscripten's.
EMSCRIPTEN_FLAGS = -sSUPPORT_LONGJMP=wasm
# emcc takes longer to start than a file takes to compile, so the files go straight to its clang.
WASM_CC = $(shell em-config LLVM_ROOT)/clang $(shell emcc --cflags $(EMSCRIPTEN_FLAGS))
FOR_WASM = -s $(PARALLEL) BUILD=$(BUILD)/wasm SYSTEM=wasm CC='$(WASM_CC)' CFLAGS=-Os POSITION=
PACKAGED = $(wildcard src/host/wasm/js/*.mjs src/target/wasm/js/*.mjs) packaging/npm/command.mjs packaging/npm/README.md LICENSE

.PHONY: wasm npm

wasm:
	@tools/need.sh $(WASM_PACKAGES)
	@$(MAKE) $(FOR_WASM) $(BUILD)/wasm/macrame.wasm
	@rm -rf $(PACKAGE) && mkdir -p $(PACKAGE)
	@cp $(BUILD)/wasm/macrame.wasm $(PACKAGED) $(PACKAGE)
	@sed 's/@VERSION@/$(VERSION)/' packaging/npm/package.json.in >$(PACKAGE)/package.json

npm: wasm
	@tools/need.sh $(NODE_PACKAGES)
	@cd $(PACKAGE) && npm pack --silent --pack-destination .. | sed 's|^|Built $(BUILD)/|'

# The C library has its own iconv. The playground's module goes without that, and without the commands for a course.
$(BUILD)/macrame.wasm: $(CLI_OBJECTS) $(BUILD)/src/host/posix/encodings.o
$(BUILD)/playground.wasm: $(filter-out %/course.o,$(CLI_OBJECTS)) $(BUILD)/src/cli/playground_main.o
$(BUILD)/macrame.wasm $(BUILD)/playground.wasm: $(LIBRARY_OBJECTS) $(BUILD)/src/cli/wasm_main.o
	emcc -Os $(EMSCRIPTEN_FLAGS) --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB \
		-sEXPORTED_FUNCTIONS=_malloc,_free -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0 -o $@ $^

OTHER_PACKAGES += $(WASM_PACKAGES)
other-programs: npm

-include $(BUILD)/src/cli/wasm_main.d $(BUILD)/src/cli/playground_main.d
