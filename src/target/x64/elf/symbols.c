// The symbol table: the launcher's symbols, which name the run-time library, and then the program's functions, the
// thunks through which it calls that library, and its globals.
#include "target/x64/assemble/print.h"
#include "target/x64/elf/file.h"

typedef struct {
    ElfFile *file;
    Buffer names;
} SymbolWriter;

static void add_symbol(SymbolWriter *writer, Elf64_Sym symbol, const char *name)
{
    symbol.st_name = (uint32_t)writer->names.length;
    buffer_append(&writer->names, name, strlen(name) + 1);
    buffer_append(&writer->file->tables, &symbol, sizeof symbol);
}

// The name `main` is left to the program.
static void add_launcher_symbols(SymbolWriter *writer, Text symbols, Text names)
{
    buffer_append(&writer->names, names.bytes, names.length);
    for (size_t at = 0; at < symbols.length; at += sizeof(Elf64_Sym)) {
        Elf64_Sym symbol;
        memcpy(&symbol, symbols.bytes + at, sizeof symbol);
        if (strcmp(names.bytes + symbol.st_name, "main") == 0)
            add_symbol(writer, symbol, "launcher_main");
        else
            buffer_append(&writer->file->tables, &symbol, sizeof symbol);
    }
}

// The thunks come first in the code, and their symbols last.
static void add_code_symbols(SymbolWriter *writer)
{
    const X64Image *image = writer->file->image;
    uint32_t functions = image->module->functions.count, count = functions + ROUTINE_COUNT;
    Buffer thunk = {.arena = writer->file->arena};
    for (Symbol symbol = 0; symbol < count; symbol++) {
        uint32_t end = symbol + 1 == functions ? image->header.code_size : image->symbols[(symbol + 1) % count];
        thunk.length = 0;
        if (symbol >= functions)
            print_symbol(&thunk, image->module, symbol);
        add_symbol(writer,
                   (Elf64_Sym){.st_info = STB_GLOBAL | STT_FUNC,
                               .st_shndx = writer->file->program,
                               .st_value = elf_symbol_address(writer->file, symbol),
                               .st_size = end - image->symbols[symbol]},
                   symbol < functions ? image->module->functions.items[symbol].name : buffer_string(&thunk));
    }
}

static void add_data_symbols(SymbolWriter *writer, const DataLayout *data)
{
    const X64Image *image = writer->file->image;
    for (uint32_t i = 0; i < image->module->globals.count; i++) {
        const IrVariable *global = &image->module->globals.items[i];
        Elf64_Sym symbol = {.st_info = STB_GLOBAL | STT_OBJECT,
                            .st_shndx = SHN_ABS,
                            .st_value = data->globals[i],
                            .st_size = global->size};
        add_symbol(writer, symbol, global->name);
    }
}

void elf_add_symbols(ElfFile *file, const DataLayout *data)
{
    SymbolWriter writer = {file, {.arena = file->arena}};
    Elf64_Shdr *symbols = elf_find_section(file, ".symtab"), *names = &file->sections.items[symbols->sh_link];
    if (!symbols->sh_size) // the C compiler was told to strip what it links
        return;
    uint64_t start = elf_start_table(file);
    add_launcher_symbols(&writer, elf_launcher_bytes(file, symbols), elf_launcher_bytes(file, names));
    add_code_symbols(&writer);
    add_data_symbols(&writer, data);
    symbols->sh_offset = start;
    names->sh_offset = elf_start_table(file);
    symbols->sh_size = names->sh_offset - start;
    names->sh_size = writer.names.length;
    buffer_append(&file->tables, writer.names.bytes, writer.names.length);
}
