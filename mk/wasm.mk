# The texts that the WebAssembly target carries: its run-time library, and the JavaScript that runs a module in Node.

# In an order in which each function is declared before it is used.
WASM_LIBRARY = $(addprefix src/target/wasm/library/,primitives.m output.m errors.m decode.m input.m floats.m heap.m)

TEST_PACKAGES += wasm-validate:wabt
BENCH_PACKAGES += node:nodejs clang:clang wasm-ld:lld wasi-libc libclang-rt-dev-wasm32

$(BUILD)/src/target/wasm/module.o: $(BUILD)/embed/wasm-library.m.inc
$(BUILD)/src/target/wasm/node.o: $(BUILD)/embed/wasm-runner.mjs.inc

$(BUILD)/embed/wasm-%.inc: $(BUILD)/wasm-%
	$(embed)

$(BUILD)/wasm-library.m: $(WASM_LIBRARY)
	@mkdir -p $(@D)
	cat $^ >$@

$(BUILD)/wasm-runner.mjs: src/target/wasm/js/wasi.mjs src/target/wasm/js/node.mjs
	@mkdir -p $(@D)
	cat $^ | grep -v "^import .* from './" >$@
