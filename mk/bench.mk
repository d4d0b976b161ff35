# make bench   measures macrame beside its peers. PARTS and OPTIONS go to bench/run.py.

BENCH_PACKAGES += $(BUILD_PACKAGES) python3:python3 gcc:gcc clang:clang hyperfine:hyperfine tcc:tcc m4:m4 gnatmake:gnat time \
	spim:spim chromium:chromium

.PHONY: bench

bench:
	@tools/need.sh $(BENCH_PACKAGES)
	@$(MAKE) -s $(PARALLEL) all
	@bench/run.py --build $(BUILD) $(PARTS) $(OPTIONS)
