// Lines of assembly, and the labels in them.
//
// A label made from a user's name ends in a number: `NAME_3` is function 3, `NAME_g3` is global 3, and the labels
// inside a function add `.PURPOSE` and a number to its own. No mnemonic or other label has one of those forms.
#include "target/mips/writer.h"

enum {
    OPERAND_COLUMN = 16,
    COMMENT_COLUMN = 40,
    LONGEST_NAME = 64, // a longer one is cut
};

const char *mips_register_name(Register reg)
{
    static const char *const integers[] = {"$t0", "$t1", "$t2", "$t3", "$t4", "$t5", "$t6",   "$t7", "$a0",
                                           "$a1", "$a2", "$a3", "$s0", "$s1", "$s2", "$s3",   "$s4", "$s5",
                                           "$s6", "$s7", "$v0", "$v1", "$t8", "$t9", "$zero", "$sp", "$ra"};
    static const char *const floats[] = {"$f4",  "$f6",  "$f8",  "$f10", "$f12", "$f14", "$f20", "$f22",
                                         "$f24", "$f26", "$f28", "$f30", "$f0",  "$f2",  "$f16", "$f18"};
    return reg < FIRST_FLOAT_REGISTER ? integers[reg] : floats[reg - FIRST_FLOAT_REGISTER];
}

static void pad_to(Buffer *text, size_t line_start, size_t column)
{
    size_t width = text->length - line_start;
    buffer_repeat(text, ' ', width < column ? column - width : 1);
}

void mips_quote_place(MipsWriter *writer)
{
    if (writer->function.place)
        listing_quote_line(writer->out, writer->function.place, QUOTE_PREFIX);
}

void mips_emit(MipsWriter *writer, const char *format, ...)
{
    mips_quote_place(writer);
    Buffer *text = &writer->out->text;
    size_t line_start = text->length;
    const char *first_blank = strchr(format, ' ');
    bool may_expand = strstr(format, ", %s") || strncmp(format, "li ", strlen("li ")) == 0;
    writer->function.words += may_expand ? LONGEST_EXPANSION : 1;

    va_list arguments;
    va_start(arguments, format);
    buffer_puts(text, INDENT);
    for (const char *at = format; *at; at++) {
        if (at == first_blank)
            pad_to(text, line_start, OPERAND_COLUMN);
        else if (at[0] == ' ' && at[1] == '#')
            pad_to(text, line_start, COMMENT_COLUMN);
        else if (*at != '%')
            buffer_put(text, *at);
        else if (*++at == 'd')
            buffer_printf(text, "%d", va_arg(arguments, int32_t));
        else if (*at == 'r')
            buffer_puts(text, mips_register_name((Register)va_arg(arguments, int)));
        else
            buffer_puts(text, va_arg(arguments, const char *));
    }
    va_end(arguments);
    buffer_put(text, '\n');
}

void mips_emit_label(MipsWriter *writer, const char *label)
{
    buffer_printf(&writer->out->text, "%s:\n", label);
}

static const char *opposite_branch(const char *mnemonic)
{
    static const char *const pairs[] = {"beq",  "bne",  "blt",  "bge",  "ble",  "bgt",  "bleu", "bgtu",
                                        "beqz", "bnez", "bltz", "bgez", "blez", "bgtz", "bc1t", "bc1f"};
    size_t index = 0;
    while (index + 1 < COUNT_OF(pairs) && strcmp(pairs[index], mnemonic) != 0)
        index++;
    return pairs[index ^ 1];
}

void mips_emit_branch(MipsWriter *writer, const char *mnemonic, const char *operands, const char *label)
{
    const char *format = *operands ? "%s %s, %s" : "%s %s%s";
    if (!writer->function.is_long) {
        mips_emit(writer, format, mnemonic, operands, label);
        return;
    }
    const char *past = mips_new_label(writer, "skip");
    mips_emit(writer, format, opposite_branch(mnemonic), operands, past);
    mips_emit(writer, "j %s", label);
    mips_emit_label(writer, past);
}

const char *mips_operands(MipsWriter *writer, Register first, Register second)
{
    if (second == NO_REGISTER)
        return mips_register_name(first);
    return arena_printf(writer->function.arena, "%s, %s", mips_register_name(first), mips_register_name(second));
}

static const char *user_label(const MipsWriter *writer, const char *name, const char *kind, uint32_t number)
{
    char *label = arena_printf(writer->function.arena, "%.*s_%s%u", LONGEST_NAME, name ? name : "", kind, number);
    for (char *at = label; *at; at++) {
        bool is_letter = (*at >= 'a' && *at <= 'z') || (*at >= 'A' && *at <= 'Z');
        bool may_follow = (*at >= '0' && *at <= '9') || *at == '.';
        if (!is_letter && (at == label || !may_follow))
            *at = '_';
    }
    return label;
}

const char *mips_function_label(const MipsWriter *writer, FunctionId function)
{
    return user_label(writer, writer->module->functions.items[function].name, "", function);
}

const char *mips_global_label(const MipsWriter *writer, uint32_t global)
{
    return user_label(writer, writer->module->globals.items[global].name, "g", global);
}

const char *mips_new_label(MipsWriter *writer, const char *purpose)
{
    MipsFunction *function = &writer->function;
    return arena_printf(function->arena, "%s.%s%u", function->label, purpose, ++function->label_count);
}
