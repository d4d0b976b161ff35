// The binary format: a header, and sections that each start with an id and their size. Integers are in LEB128, which
// has seven bits in a byte, the lowest first, and sets the eighth in every byte but the last.
#include "base/hash.h"
#include "target/wasm/code.h"

typedef enum { TYPES = 1, IMPORTS, FUNCTIONS, MEMORY = 5, GLOBALS, EXPORTS, CODE = 10, DATA } SectionId;

enum { FUNCTION_TYPE = 0x60, KIND_FUNCTION = 0, KIND_MEMORY = 2, NO_MAXIMUM = 0, ACTIVE_SEGMENT = 0 };
enum { LEB_BITS = 7, LEB_MORE = 0x80, LEB_SIGN = 0x40 };

// The limits of the WebAssembly JavaScript Interface, which Node and the browsers enforce.
enum { MOST_FUNCTIONS = 1000000, MOST_PARAMETERS = 1000, LARGEST_BODY = 7654321 };

// Every section here is a vector: a count, and that many entries.
typedef struct {
    Buffer entries;
    uint32_t count;
} Section;

typedef struct {
    Arena *arena;
    Section sections[DATA + 1];
    VEC(Text) types;
    HashTable type_table; // of positions in `types`, counted from 1
    Buffer draft;
} Encoder;

static void put_unsigned(Buffer *out, uint64_t number)
{
    for (; number >= LEB_MORE; number >>= LEB_BITS)
        buffer_put(out, (char)(number | LEB_MORE));
    buffer_put(out, (char)number);
}

static void put_signed(Buffer *out, int64_t number)
{
    for (; number >= LEB_SIGN || number < -LEB_SIGN; number >>= LEB_BITS)
        buffer_put(out, (char)(number | LEB_MORE));
    buffer_put(out, (char)(number & ~LEB_MORE));
}

static void put_with_length(Buffer *out, Text text)
{
    put_unsigned(out, text.length);
    buffer_append(out, text.bytes, text.length);
}

static void put_instruction(Buffer *out, WasmOp op, int64_t operand)
{
    const WasmOpInfo *info = &wasm_ops[op];
    buffer_append(out, info->opcode.bytes, info->opcode.length);
    if (info->operand == WASM_INTEGER)
        put_signed(out, operand);
    else if (info->operand == WASM_REAL)
        for (size_t i = 0; i < sizeof(double); i++)
            buffer_put(out, (char)((uint64_t)operand >> 8 * i));
    else if (info->operand != WASM_PLAIN && info->operand != WASM_SCOPE)
        put_unsigned(out, (uint64_t)operand);
}

static void put_constant_expression(Buffer *out, uint64_t value)
{
    put_instruction(out, WASM_I32_CONST, (int64_t)value);
    put_instruction(out, WASM_END, 0);
}

static Buffer *new_entry(Encoder *encoder, SectionId id)
{
    Section *section = &encoder->sections[id];
    section->entries.arena = encoder->arena;
    section->count++;
    return &section->entries;
}

static Text encode_type(Buffer *out, const WasmFunction *function)
{
    out->length = 0;
    buffer_put(out, FUNCTION_TYPE);
    put_unsigned(out, function->param_count);
    for (uint32_t i = 0; i < function->param_count; i++)
        buffer_put(out, (char)function->locals.items[i].type);
    put_unsigned(out, function->result_count);
    for (uint32_t i = 0; i < function->result_count; i++)
        buffer_put(out, (char)function->results[i]);
    return buffer_text(out);
}

// The index of a function's type. Each type is listed once.
static uint32_t intern_type(Encoder *encoder, const WasmFunction *function)
{
    Text type = encode_type(&encoder->draft, function);
    uint32_t hash = hash_bytes(type.bytes, type.length);
    HashProbe probe = hash_probe(&encoder->type_table, hash);
    for (uint32_t id; (id = hash_next(&encoder->type_table, &probe));)
        if (text_equal(encoder->types.items[id - 1], type))
            return id - 1;
    buffer_append(new_entry(encoder, TYPES), type.bytes, type.length);
    vec_push(encoder->arena, &encoder->types, (Text){arena_copy(encoder->arena, type.bytes, type.length), type.length});
    hash_insert(encoder->arena, &encoder->type_table, hash, encoder->types.count);
    return encoder->types.count - 1;
}

static void add_import(Encoder *encoder, const WasmFunction *function)
{
    Buffer *entry = new_entry(encoder, IMPORTS);
    put_with_length(entry, text_of(WASI_MODULE));
    put_with_length(entry, text_of(function->name));
    buffer_put(entry, KIND_FUNCTION);
    put_unsigned(entry, intern_type(encoder, function));
}

static void add_export(Encoder *encoder, const char *name, char kind, uint32_t index)
{
    Buffer *entry = new_entry(encoder, EXPORTS);
    put_with_length(entry, text_of(name));
    buffer_put(entry, kind);
    put_unsigned(entry, index);
}

// Locals are declared in runs of one type.
static uint32_t end_of_run(const WasmFunction *function, uint32_t start)
{
    uint32_t end = start;
    while (end < function->locals.count && function->locals.items[end].type == function->locals.items[start].type)
        end++;
    return end;
}

static Text encode_body(Buffer *out, const WasmFunction *function)
{
    uint32_t runs = 0;
    for (uint32_t i = function->param_count; i < function->locals.count; i = end_of_run(function, i))
        runs++;
    out->length = 0;
    put_unsigned(out, runs);
    for (uint32_t i = function->param_count; i < function->locals.count; i = end_of_run(function, i)) {
        put_unsigned(out, end_of_run(function, i) - i);
        buffer_put(out, (char)function->locals.items[i].type);
    }
    vec_each (const WasmInstr, instr, &function->code)
        put_instruction(out, instr->op, instr->operand);
    put_instruction(out, WASM_END, 0);
    return buffer_text(out);
}

static const char *limit_message(Arena *arena, const WasmFunction *function, int limit, const char *things)
{
    return arena_printf(arena, "'%s' is too large for WebAssembly, where a function has at most %d %s", function->name,
                        limit, things);
}

// Returns NULL, or which limit the function passes.
static const char *add_function(Encoder *encoder, const WasmFunction *function, uint32_t index)
{
    uint32_t type = intern_type(encoder, function);
    put_unsigned(new_entry(encoder, FUNCTIONS), type);
    if (function->export_name)
        add_export(encoder, function->export_name, KIND_FUNCTION, index);
    Text body = encode_body(&encoder->draft, function);
    put_with_length(new_entry(encoder, CODE), body);
    if (function->param_count > MOST_PARAMETERS)
        return limit_message(encoder->arena, function, MOST_PARAMETERS, "parameters");
    return body.length > LARGEST_BODY ? limit_message(encoder->arena, function, LARGEST_BODY, "bytes of code") : NULL;
}

static void add_storage(Encoder *encoder, const WasmModule *module)
{
    Buffer *entry = new_entry(encoder, MEMORY);
    buffer_put(entry, NO_MAXIMUM);
    put_unsigned(entry, module->memory_size / WASM_PAGE_SIZE);
    add_export(encoder, "memory", KIND_MEMORY, 0);
    for (int i = 0; i < WASM_GLOBAL_COUNT; i++) {
        entry = new_entry(encoder, GLOBALS);
        buffer_put(entry, WASM_I32);
        buffer_put(entry, (char)(i == WASM_STACK_POINTER)); // whether it can change
        put_constant_expression(entry, module->globals[i]);
    }
    entry = new_entry(encoder, DATA);
    buffer_put(entry, ACTIVE_SEGMENT);
    put_constant_expression(entry, module->data_address);
    put_with_length(entry, buffer_text(&module->data));
}

static void put_section(Encoder *encoder, SectionId id, Buffer *out)
{
    const Section *section = &encoder->sections[id];
    Buffer *count = &encoder->draft;
    count->length = 0;
    put_unsigned(count, section->count);
    buffer_put(out, (char)id);
    put_unsigned(out, count->length + section->entries.length);
    buffer_append(out, count->bytes, count->length);
    buffer_append(out, section->entries.bytes, section->entries.length);
}

const char *wasm_encode(const WasmModule *module, Buffer *out)
{
    static const char header[] = {0, 'a', 's', 'm', 1, 0, 0, 0};
    Encoder encoder = {.arena = out->arena, .draft.arena = out->arena};
    const char *fault = NULL;
    if (module->memory_size > INT32_MAX || module->functions.count > MOST_FUNCTIONS)
        return "the program is too large for WebAssembly, where it has at most a million functions and 2 GiB of memory";
    add_storage(&encoder, module);
    for (uint32_t i = 0; i < module->import_count; i++)
        add_import(&encoder, &module->functions.items[i]);
    for (uint32_t i = module->import_count; i < module->functions.count && !fault; i++)
        fault = add_function(&encoder, &module->functions.items[i], i);
    buffer_append(out, header, sizeof header);
    for (SectionId id = TYPES; id <= DATA; id++)
        if (encoder.sections[id].count)
            put_section(&encoder, id, out);
    return fault;
}
