// The data segment: globals, strings, floats, and the places that run-time errors name.
//
// SPIM's segment has 64 KiB unless it is told more, and the heap can grow. So large globals lie on the heap, and so do
// all others once a part of the segment is full.
#include "base/terminal.h"
#include "target/mips/writer.h"

enum {
    LARGE_GLOBAL_SIZE = 4096,
    GLOBALS_ROOM = 24 << 10,
    PLACE_SIZE = 6 * WORD_SIZE,
    PIECE_LENGTH = 96, // bytes of a string on one line
};

void mips_plan_data(MipsWriter *writer)
{
    const IrModule *module = writer->module;
    MipsData *data = &writer->data;
    *data = (MipsData){.words = {.arena = writer->arena},
                       .on_heap = arena_array(writer->arena, bool, module->globals.count),
                       .string_is_used = arena_array(writer->arena, bool, module->strings.count),
                       .name_is_used = arena_array(writer->arena, bool, module->functions.count),
                       .call_is_used = arena_array(writer->arena, bool, module->sources->calls.count)};
    for (uint32_t i = 0; i < module->globals.count; i++) {
        uint32_t size = module->globals.items[i].size;
        data->on_heap[i] = size > LARGE_GLOBAL_SIZE || (size > DOUBLE_SIZE && data->size + size > GLOBALS_ROOM);
        data->size += (data->on_heap[i] ? WORD_SIZE : size) + DOUBLE_SIZE;
    }
}

const char *mips_string_label(MipsWriter *writer, uint32_t string)
{
    writer->data.string_is_used[string] = true;
    return arena_printf(writer->function.arena, "string.%u", string);
}

// The bits are written as words, which no assembler can round.
const char *mips_float_label(MipsWriter *writer, Value constant)
{
    const char **label = &writer->function.float_labels[constant];
    if (*label)
        return *label;
    *label = mips_new_label(writer, "float");
    double value = ir_float_value(ir_at(writer->function.body, constant));
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    buffer_printf(&writer->data.words, "%s: .word 0x%08x, 0x%08x # %.15g\n", *label, (uint32_t)bits,
                  (uint32_t)(bits >> WORD_BITS), value);
    writer->data.size += DOUBLE_SIZE;
    return *label;
}

static uint32_t file_number(MipsWriter *writer, const char *file)
{
    MipsData *data = &writer->data;
    for (uint32_t i = data->files.count; i-- > 0;)
        if (data->files.items[i] == file)
            return i;
    vec_push(writer->arena, &data->files, file);
    return data->files.count - 1;
}

// Each has an even number of words, so that the floats among them stay aligned.
const char *mips_place_label(MipsWriter *writer, Value instruction)
{
    MipsData *data = &writer->data;
    const IrBody *body = writer->function.body;
    const IrInstr *instr = ir_at(body, instruction);
    Position position =
        sources_position(writer->module->sources, instruction ? instr->place : ir_function(body)->place, &data->cursor);
    const char *label = mips_new_label(writer, "place");
    buffer_printf(&data->words, "%s: .word file.%u, %u, %u, ", label,
                  file_number(writer, position.file ? position.file : ""), position.line, position.column);
    if (position.call) {
        data->call_is_used[position.call] = true;
        buffer_puts(&data->words, "notes.");
    }
    buffer_printf(&data->words, "%u", position.call);
    if (instr->op == IR_CHECK_INDEX)
        buffer_printf(&data->words, ", %d, %d", instr->low, instr->high);
    else if (instr->flags & IR_CHECKED)
        buffer_printf(&data->words, ", %u, 0", overflow_report(instr).how);
    else if (!instruction)
        buffer_printf(&data->words, ", name.%u, 0", body->function);
    data->name_is_used[body->function] |= !instruction;
    buffer_put(&data->words, '\n');
    data->size += PLACE_SIZE;
    return label;
}

// Whether both simulators read the byte rightly between quotes.
static bool can_be_quoted(char byte)
{
    return (byte >= ' ' && byte <= '~' && byte != '\\') || byte == '\n' || byte == '\t';
}

static void write_quoted(Buffer *out, Text piece)
{
    buffer_put(out, '"');
    for (size_t i = 0; i < piece.length; i++) {
        char byte = piece.bytes[i];
        if (byte == '"' || byte == '\n' || byte == '\t')
            buffer_put(out, '\\');
        buffer_put(out, (char)(byte == '\n' ? 'n' : byte == '\t' ? 't' : byte));
    }
    buffer_put(out, '"');
}

static void write_string(MipsWriter *writer, const char *kind, uint32_t number, Text text)
{
    Buffer *out = &writer->out->text;
    buffer_printf(out, "%s.%u: ", kind, number);
    writer->data.size += text.length + 1;
    for (;;) {
        bool is_quoted = text.length == 0 || can_be_quoted(text.bytes[0]);
        Text piece = {text.bytes, 0};
        while (piece.length < text.length && piece.length < PIECE_LENGTH &&
               can_be_quoted(text.bytes[piece.length]) == is_quoted)
            piece.length++;
        bool is_last = is_quoted && piece.length == text.length;
        buffer_puts(out, is_last ? ".asciiz " : is_quoted ? ".ascii " : ".byte ");
        if (is_quoted)
            write_quoted(out, piece);
        for (size_t i = 0; !is_quoted && i < piece.length; i++)
            buffer_printf(out, "%s%d", i ? ", " : "", (signed char)piece.bytes[i]); // MARS warns of one over 127
        buffer_put(out, '\n');
        if (is_last)
            return;
        buffer_puts(out, INDENT);
        text = (Text){text.bytes + piece.length, text.length - piece.length};
    }
}

static void write_globals(MipsWriter *writer)
{
    Buffer *out = &writer->out->text;
    for (uint32_t i = 0; i < writer->module->globals.count; i++) {
        const IrVariable *global = &writer->module->globals.items[i];
        const char *label = mips_global_label(writer, i);
        if (writer->data.on_heap[i])
            buffer_printf(out, "%s: .word 0, 0 # points to its %u bytes on the heap\n", label, global->size);
        else
            buffer_printf(out, "%s: .space %u\n", label, mips_padded_size(global));
    }
}

static void write_strings(MipsWriter *writer)
{
    const IrModule *module = writer->module;
    const MipsData *data = &writer->data;
    for (uint32_t i = 0; i < module->strings.count; i++)
        if (data->string_is_used[i])
            write_string(writer, "string", i, module->strings.items[i]);
    for (uint32_t i = 0; i < data->files.count; i++)
        write_string(writer, "file", i, visible_text(writer->arena, text_of(data->files.items[i])));
    for (FunctionId i = 0; i < module->functions.count; i++)
        if (data->name_is_used[i])
            write_string(
                writer, "name", i,
                text_of(arena_printf(writer->arena, "%.*s", RUNTIME_QUOTE_SIZE, module->functions.items[i].name)));
    Buffer notes = {.arena = writer->arena};
    for (CallId call = 0; call < module->sources->calls.count; call++) {
        if (!data->call_is_used[call])
            continue;
        notes.length = 0;
        sources_write_call_notes(module->sources, call, &notes);
        write_string(writer, "notes", call, buffer_text(&notes));
    }
}

void mips_write_data(MipsWriter *writer)
{
    Buffer *out = &writer->out->text;
    buffer_printf(out, "\n# Global variables, floats, %sand strings.\n",
                  writer->runtime == MIPS_LIBRARY ? "the places of checks (file, line, column, notes, details), " : "");
    buffer_puts(out, INDENT ".data\n" INDENT ".align  3\n");
    write_globals(writer);
    buffer_append(out, writer->data.words.bytes, writer->data.words.length);
    write_strings(writer);
}
