// DWARF debugging information for the globals. The launcher may be loaded anywhere, but the data's address is fixed,
// and gdb moves every symbol along with the launcher. So each global also gets an entry whose place is a constant.
//
// .debug_info is a tree of entries. Each starts with the number of its shape, which .debug_abbrev defines.
#include "target/x64/elf/file.h"

enum { END, UNIT, SCALAR, ARRAY, LENGTH, VARIABLE }; // the shapes

// clang-format off
static const unsigned char shapes[] = {
    // The shape, its tag, whether it has children; then each attribute with its form.
    UNIT,     0x11, 1, 0x13, 0x0B,                                  END, END, // language
    SCALAR,   0x24, 0, 0x03, 0x08, 0x0B, 0x0B, 0x3E, 0x0B,          END, END, // name, size, encoding
    ARRAY,    0x01, 1, 0x49, 0x13,                                  END, END, // type
    LENGTH,   0x21, 0, 0x37, 0x06,                                  END, END, // count
    VARIABLE, 0x34, 0, 0x03, 0x08, 0x49, 0x13, 0x3F, 0x19, 0x02, 0x18, END, END, // name, type, external, location
    END};
// clang-format on

enum { LANGUAGE_C99 = 12, PUSH_CONSTANT = 0x0C };
enum { ENCODING_ADDRESS = 1, ENCODING_FLOAT = 4, ENCODING_SIGNED = 5, ENCODING_UNSIGNED = 7 };

static void put_word(Buffer *out, uint32_t word)
{
    buffer_append(out, &word, sizeof word);
}

// Sets, by IrType, where the entry of each is. A record shows as its bytes.
static void describe_scalars(Buffer *out, uint32_t *entries)
{
    static const struct {
        const char *name;
        uint8_t encoding;
    } scalars[] = {[IR_INT] = {"int", ENCODING_SIGNED},
                   [IR_FLOAT] = {"double", ENCODING_FLOAT},
                   [IR_POINTER] = {"address", ENCODING_ADDRESS},
                   [IR_BYTE] = {"byte", ENCODING_UNSIGNED}};
    for (IrType type = IR_INT; type <= IR_BYTE; type++) {
        entries[type] = (uint32_t)out->length;
        buffer_printf(out, "%c%s%c%c%c", SCALAR, scalars[type].name, 0, (int)ir_type_size(type),
                      scalars[type].encoding);
    }
}

static void describe_global(Buffer *out, const uint32_t *scalars, const IrVariable *global, uint32_t address)
{
    IrType scalar = global->scalar == IR_VOID ? IR_BYTE : global->scalar;
    uint32_t type = scalars[scalar], count = global->size / ir_type_size(scalar);
    if (count != 1) {
        type = (uint32_t)out->length;
        buffer_put(out, ARRAY);
        put_word(out, scalars[scalar]);
        buffer_put(out, LENGTH);
        put_word(out, count);
        buffer_put(out, END);
    }
    buffer_put(out, VARIABLE);
    buffer_append(out, global->name, strlen(global->name) + 1);
    put_word(out, type);
    buffer_put(out, 1 + sizeof address);
    buffer_put(out, PUSH_CONSTANT);
    put_word(out, address);
}

static void add_section(ElfFile *file, const char *name, const void *bytes, size_t size)
{
    uint64_t offset = elf_start_table(file);
    buffer_append(&file->tables, bytes, size);
    elf_add_section(file, name, offset, false);
}

void elf_describe_globals(ElfFile *file, const DataLayout *data)
{
    static const unsigned char head[] = {0, 0, 0, 0, 4,    0,           0,
                                         0, 0, 0, 8, UNIT, LANGUAGE_C99}; // length, version, shapes, address size
    const IrModule *module = file->image->module;
    Buffer info = {.arena = file->arena};
    uint32_t scalars[IR_BYTE + 1];
    buffer_append(&info, head, sizeof head);
    describe_scalars(&info, scalars);
    for (uint32_t i = 0; i < module->globals.count; i++)
        describe_global(&info, scalars, &module->globals.items[i], data->globals[i]);
    buffer_put(&info, END);
    uint32_t length = (uint32_t)(info.length - sizeof length);
    memcpy(info.bytes, &length, sizeof length);
    add_section(file, ".debug_abbrev", shapes, sizeof shapes);
    add_section(file, ".debug_info", info.bytes, info.length);
}
