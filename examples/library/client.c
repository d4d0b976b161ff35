// A client of libmacrame: it checks two submissions as a grader would, and compiles the sound one.
//
//     cc client.c $(pkg-config --cflags --libs macrame) -o client
#include <macrame.h>
#include <stdio.h>

static void grade(const char *name, const char *source)
{
    MacrameInput program = {name, source, strlen(source)};
    MacrameInput library = {"control", NULL, 0};
    MacrameRequest request = macrame_request(&program, 1);
    request.macros = &library;
    request.macro_count = 1;
    request.target = MACRAME_TARGET_MIPS;

    const MacrameResult *result = macrame_compile(&request);
    if (result->status == MACRAME_OK)
        printf("%s: compiles to %zu bytes of assembly\n", name, result->output_length);
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        const MacrameDiagnostic *diagnostic = &result->diagnostics[i];
        printf("%s: line %u, column %u: %s\n", name, diagnostic->line, diagnostic->column, diagnostic->message);
    }
    macrame_free(result);
}

int main(void)
{
    grade("good.m", "function main() { var i:int; for (i := 0; i < 3; i := i + 1) { output(i); } }");
    grade("bad.m", "function main() { output(missing); }");
    return 0;
}
