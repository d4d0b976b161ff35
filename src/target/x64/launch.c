// Starts a program: maps its data, hands it the run-time library, and tells the library where an error happened.
// The launcher of executables links this file with the run-time library alone.
#include "target/x64/launch.h"

#include <string.h>

#include "host/memory.h"
#include "runtime/runtime.h"

Environment *x64_map_data(uint32_t address, uint32_t size)
{
    void *data = pages_map(address, size);
    // Large arrays are faster in large pages. The first is left out, so that a short run does not pay for clearing it.
    if (data && size >= 2 * HUGE_PAGE_SIZE)
        prefer_huge_pages((char *)data + HUGE_PAGE_SIZE, size - HUGE_PAGE_SIZE);
    return data;
}

static const char *code_of(const ImageHeader *image)
{
    return (const char *)(image + 1);
}

static uint32_t take_number(const char **table)
{
    uint32_t number = 0;
    for (unsigned shift = 0;; shift += NUMBER_BITS) {
        unsigned char byte = (unsigned char)*(*table)++;
        number |= (uint32_t)(byte % NUMBER_CONTINUES) << shift;
        if (byte < NUMBER_CONTINUES)
            return number;
    }
}

static const char *take_text(const char **table)
{
    const char *text = *table;
    *table += strlen(text) + 1;
    return *text ? text : NULL;
}

// A site is the low half of a return address.
static RuntimeSite find_site(const ImageHeader *image, uint32_t site, const char **function)
{
    const char *table = code_of(image) + image->code_size + image->strings_size;
    uint32_t wanted = site - (uint32_t)(uintptr_t)code_of(image);
    RuntimeSite entry = {0};
    for (uint32_t offset = 0; offset < wanted;) {
        uint32_t step = take_number(&table);
        offset += step / 2;
        if (step % 2) {
            entry.file = take_text(&table);
            entry.notes = take_text(&table);
            entry.line = 0;
        }
        uint32_t lines = take_number(&table);
        entry.line = lines % 2 ? entry.line - lines / 2 : entry.line + lines / 2;
        uint32_t column = take_number(&table);
        entry.column = column / 2;
        *function = column % 2 ? take_text(&table) : "";
    }
    return entry;
}

static RuntimeSite locate(void *context, uint32_t site)
{
    const char *function;
    return find_site(context, site, &function);
}

static void fail_stack(Runtime *runtime, uint32_t site)
{
    const char *function = "";
    find_site(runtime->context, site, &function);
    runtime_fail_stack(runtime, site, function);
}

int x64_launch(const ImageHeader *image, Environment *environment)
{
    typedef void (*Routine)(void);
    const Routine routines[ROUTINE_COUNT] = {
        [IR_WRITE_INT] = (Routine)runtime_write_int,
        [IR_WRITE_FLOAT] = (Routine)runtime_write_float,
        [IR_WRITE_BOOL] = (Routine)runtime_write_bool,
        [IR_WRITE_CHAR] = (Routine)runtime_write_char,
        [IR_WRITE_STRING] = (Routine)runtime_write_string,
        [IR_WRITE_CHARS] = (Routine)runtime_write_chars,
        [IR_READ_INT] = (Routine)runtime_read_int,
        [IR_READ_FLOAT] = (Routine)runtime_read_float,
        [IR_READ_BOOL] = (Routine)runtime_read_bool,
        [IR_READ_CHAR] = (Routine)runtime_read_char,
        [IR_READ_WORD] = (Routine)runtime_read_word,
        [IR_SKIP_LINE] = (Routine)runtime_skip_line,
        [IR_MEASURE] = (Routine)runtime_measure,
        [IR_ALLOCATE] = (Routine)runtime_allocate,
        [IR_RELEASE] = (Routine)runtime_release,
        [IR_MOVE] = (Routine)runtime_move,
        [IR_CLEAR] = (Routine)runtime_clear,
        [ROUTINE_FAIL_INDEX] = (Routine)runtime_fail_index,
        [ROUTINE_FAIL_OVERFLOW] = (Routine)runtime_fail_overflow,
        [ROUTINE_FAIL_DIVISION] = (Routine)runtime_fail_division,
        [ROUTINE_FAIL_NO_RETURN] = (Routine)runtime_fail_no_return,
        [ROUTINE_FAIL_STACK] = (Routine)fail_stack,
    };
    memcpy(environment->routines, routines, sizeof routines);
    memcpy(environment + 1, code_of(image) + image->code_size, image->strings_size);
    environment->runtime.locate = locate;
    environment->runtime.context = (void *)image;
    return runtime_run_on_large_stack(&environment->runtime, (int32_t(*)(Runtime *))(uintptr_t)code_of(image));
}
