// The C file as a whole: the library, data, sites of errors, prototypes, main, and last the program's functions, so
// that their #line marks cover nothing else.
#include "base/terminal.h"
#include "target/c/c_target.h"
#include "target/c/library.h"
#include "target/c/writer.h"

static const char PROGRAM_START[] = "// The program's data.\n";

Text c_library_part(Text file)
{
    const char *start = memmem(file.bytes, file.length, PROGRAM_START, sizeof PROGRAM_START - 1);
    return (Text){file.bytes, (size_t)(start - file.bytes)};
}

static void write_data(const CWriter *writer, Buffer *out)
{
    const IrModule *module = writer->module;
    buffer_puts(out, PROGRAM_START);
    for (uint32_t i = 0; i < module->globals.count; i++)
        if (writer->survey.globals[i] != SHAPE_UNUSED) {
            buffer_puts(out, "static ");
            c_write_declaration(out, module->globals.items[i], writer->survey.globals[i], C_GLOBAL, i);
            buffer_puts(out, ";\n");
        }
    for (uint32_t i = 0; i < module->strings.count; i++)
        if (writer->survey.strings[i] != SHAPE_UNUSED)
            c_write_text_definition(out, "string", i, module->strings.items[i]);
}

// Defines each file's name and each call's notes where a site first needs them, and puts the table after those.
static void write_sites(const CWriter *writer, Buffer *out)
{
    const Sources *sources = writer->module->sources;
    Buffer table = {.arena = writer->arena}, notes = {.arena = writer->arena};
    bool *has_notes = arena_array(writer->arena, bool, sources->calls.count + 1);
    PositionCursor cursor = {0};
    buffer_puts(out, "\n// Where its run-time errors can happen.\n");
    vec_each (Place, place, &writer->sites) {
        Position position = sources_position(sources, *place, &cursor);
        if (position.call && !has_notes[position.call]) {
            has_notes[position.call] = true;
            notes.length = 0;
            sources_write_call_notes(sources, position.call, &notes);
            c_write_text_definition(out, "notes", position.call, buffer_text(&notes));
        }
        buffer_puts(&table, "    {");
        if (position.file)
            c_write_string_literal(&table, visible_text(table.arena, text_of(position.file)));
        buffer_printf(&table, "%s, %u, %u, ", position.file ? "" : "NULL", position.line, position.column);
        if (position.call)
            buffer_printf(&table, "(const char *)notes_%u},\n", position.call);
        else
            buffer_puts(&table, "NULL},\n");
    }
    buffer_puts(out, "static const RuntimeSite sites[] = {\n");
    buffer_append(out, table.bytes, table.length);
    buffer_puts(out, "    {NULL, 0, 0, NULL},\n};\n\n"
                     "static RuntimeSite locate(void *context, uint32_t site)\n{\n    return sites[site];\n}\n\n");
}

static void write_prototype(const CWriter *writer, FunctionId function, Buffer *out)
{
    const IrFunction *header = &writer->module->functions.items[function];
    if (header->result_count > 1) {
        c_write_result_type(writer, function, out);
        buffer_puts(out, " {");
        for (uint32_t i = 0; i < header->result_count; i++)
            buffer_printf(out, " %s result%u;", c_type_name(header->results[i]), i);
        buffer_puts(out, " };\n");
    }
    c_write_function_header(writer, function, out);
    buffer_puts(out, ";\n");
}

static void write_main(CWriter *writer, Buffer *out)
{
    FunctionId entry = writer->module->entry;
    const CFunction *facts = &writer->survey.functions[entry];
    buffer_printf(out,
                  "\nstatic int32_t start(Runtime *state)\n{\n"
                  "    uintptr_t limit = state->stack_limit;\n"
                  "    CHECK_STACK(STACK_HERE, %u, ",
                  (uint32_t)facts->stack_need);
    c_write_stack_site(writer, entry, out);
    buffer_puts(out, "\n    return ");
    c_write_name(out, writer->module->functions.items[entry].name, C_FUNCTION, entry);
    buffer_puts(out, facts->takes_limit ? "(limit);\n}\n" : "();\n}\n");
    buffer_puts(out, "\nint main(void)\n{\n"
                     "    prefer_huge_pages();\n"
                     "    runtime.locate = locate;\n"
                     "    return runtime_run_on_large_stack(&runtime, start);\n}\n");
}

void c_write_program(Arena *arena, const IrModule *module, Buffer *out)
{
    Arena *own = arena_child(arena), *scratch = arena_child(own);
    CWriter writer = {.arena = own, .module = module, .survey = c_survey(own, module)};
    writer.lines.listing = listing_create(own, module->sources);
    writer.out = &writer.lines.listing.text;
    Buffer prototypes = {.arena = own};
    for (FunctionId function = 0; function < module->functions.count; function++)
        if (writer.survey.functions[function].finish) {
            write_prototype(&writer, function, &prototypes);
            c_write_function(&writer, ir_module_body(module, function, scratch));
            arena_reset(scratch);
        }

    write_main(&writer, &prototypes);
    c_write_library(own, writer.survey.routines, out);
    if (writer.uses_vectors)
        c_write_vector_support(module->vector_size, out);
    write_data(&writer, out);
    write_sites(&writer, out);
    buffer_append(out, prototypes.bytes, prototypes.length);
    buffer_append(out, writer.out->bytes, writer.out->length);
    arena_free(own);
}
