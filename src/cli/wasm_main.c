// What the WebAssembly build offers to JavaScript. host/wasm/js/macrame.mjs calls it.
#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(#name))) exported_##name
#else
#define EXPORT(name) exported_##name // for the linters
#endif

int main(int argc, char **argv);

int EXPORT(perform)(int count, char **words);

int exported_perform(int count, char **words)
{
    return main(count, words);
}
