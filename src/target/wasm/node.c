// The command that runs a module under Node. It carries the files of js/ as one argument, so nothing is installed.
#include "target/wasm/wasm.h"

#include "base/json.h"

static const unsigned char runner[] = {
#include "wasm-runner.mjs.inc"
    0};

// A data URL makes a text a module, and gives it an address by which its worker can load it again.
static const char START[] = "import('data:text/javascript,' + encodeURIComponent(process.argv[2]))"
                            ".then(({ runInNode }) => runInNode(require('fs').readFileSync(process.argv[1])))"
                            ".then(process.exit)";

const char **wasm_node_command(Arena *arena, const char *path)
{
    const char *words[] = {"node", "--eval", START, "--", path, (const char *)runner, NULL};
    return memcpy(arena_alloc(arena, sizeof words), words, sizeof words);
}

Text wasm_node_script(Arena *arena, Text module)
{
    Buffer script = {.arena = arena};
    buffer_puts(&script, "#!/usr/bin/env node\n// macrame wrote this program.\nconst runner = ");
    json_write_string(&script, text_of((const char *)runner));
    buffer_puts(&script, ";\nconst program = '");
    for (size_t i = 0; i < module.length; i++)
        buffer_printf(&script, "%02x", (unsigned char)module.bytes[i]);
    buffer_puts(&script, "';\nimport('data:text/javascript,' + encodeURIComponent(runner))"
                         ".then(({ runInNode }) => runInNode(Buffer.from(program, 'hex'))).then(process.exit);\n");
    return buffer_text(&script);
}
