// Input and output. The C library converts the numbers.
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "course/interpret/interpreter.h"
#include "lang/tables.h"

#define BLANKS " \t\n\v\f\r"
#define DIGITS "0123456789"

enum { BYTES_IN_STEP = 16, LONGEST_QUOTE = 200 };

static bool is_blank(char byte)
{
    return byte && strchr(BLANKS, byte);
}

void write_output(Interpreter *in, Text text, bool is_number)
{
    if (!text.length)
        return;
    Buffer *output = &in->output;
    bool touches = output->length && !is_blank(output->bytes[output->length - 1]) && !is_blank(text.bytes[0]);
    if (touches && (is_number || in->follows_number))
        note_incident(in, INCIDENT_RUN_ON, in->statement);
    in->follows_number = is_number;
    count_steps(in, text.length / BYTES_IN_STEP);
    buffer_append(output, text.bytes, text.length);
}

static void write_scalar(Interpreter *in, TypeId type, double value)
{
    char text[sizeof "-1.23456789012345e-308.0"] = {0};
    if (type == TYPE_STRING) {
        write_output(in, text_of(value != 0 ? string_value(in->program, value - 1).bytes : ""), false);
    } else if (type == TYPE_CHAR) {
        text[0] = (char)(unsigned char)value;
        write_output(in, (Text){text, 1}, false);
    } else if (type == TYPE_BOOL) {
        note_incident(in, INCIDENT_BOOLEAN, in->statement);
        write_output(in, text_of(value != 0 ? "true" : "false"), false);
    } else {
        int length = type == TYPE_INT ? snprintf(text, sizeof text, "%ld", (long)value)
                                      : snprintf(text, sizeof text, "%.15g", value);
        if (type == TYPE_REAL && strspn(text, "-" DIGITS) == (size_t)length)
            memcpy(text + length, ".0", sizeof ".0");
        write_output(in, text_of(isnan(value) ? "nan" : text), true);
    }
}

static void write_cells(Interpreter *in, TypeId type, const Cell *cells)
{
    if (type < BASIC_TYPE_COUNT) {
        write_scalar(in, type, cells->value);
        return;
    }
    for (uint64_t i = 0; i < shape_of(in, type).cells && load_cell(in, &cells[i]) != 0; i++)
        write_scalar(in, TYPE_CHAR, cells[i].value);
}

// From right to left, all items are evaluated before the first is written, as the arguments of a call are.
static void write_reversed(Interpreter *in, Tree items)
{
    typedef struct {
        Tree tree;
        TypeId type;
        const Cell *cells;
    } Item;
    VEC(Item) list = {0};
    tree_each (in->program, item, items)
        vec_push(in->pool.arena, &list,
                 (Item){item->left, full_type(in->program, tree_type(in->program, item->left)), NULL});
    for (uint32_t i = list.count; i-- > 0;)
        list.items[i].cells = evaluate_cells(in, list.items[i].tree, list.items[i].type);
    vec_each (Item, item, &list)
        write_cells(in, item->type, item->cells);
}

void write_items(Interpreter *in, Tree items)
{
    if (has_variant(in, VARIANT_RIGHT_TO_LEFT)) {
        write_reversed(in, items);
        return;
    }
    tree_each (in->program, item, items) {
        TypeId type = full_type(in->program, tree_type(in->program, item->left));
        write_cells(in, type, evaluate_cells(in, item->left, type));
    }
}

// The rest of the input, from its next word on. It is empty at the end.
static const char *skip_blanks(Interpreter *in)
{
    const char *input = buffer_string(&in->input);
    in->input_position += strspn(input + in->input_position, BLANKS);
    return input + in->input_position;
}

static const char *const expectations[] = {[WANTED_INTEGER] = "an integer",
                                           [WANTED_FLOAT] = "a number",
                                           [WANTED_BOOLEAN] = "true or false",
                                           [WANTED_CHARACTER] = "a character",
                                           [WANTED_WORD] = "a word"};

static const char *take_word(Interpreter *in, Place place, Wanted wanted, size_t longest)
{
    if (!*skip_blanks(in) && in->rules->supply)
        in->rules->supply(in->rules->context, &in->input, wanted, longest);
    const char *word = skip_blanks(in);
    if (!*word)
        stop_with_error(in, INCIDENT_INPUT, place, "end of input: expected %s", expectations[wanted]);
    size_t length = wanted == WANTED_CHARACTER ? 1 : strcspn(word, BLANKS);
    vec_push(in->arena, &in->result->readings,
             (Reading){place - in->program->texts[0]->base, in->input_position, length});
    in->input_position += length;
    return arena_copy(in->pool.arena, word, length);
}

static const char *quoted(Interpreter *in, const char *word)
{
    return arena_printf(in->pool.arena, "%.*s%s", LONGEST_QUOTE, word, strlen(word) > LONGEST_QUOTE ? "..." : "");
}

static _Noreturn void refuse_word(Interpreter *in, Place place, const char *expected, const char *word)
{
    stop_with_error(in, INCIDENT_INPUT, place, "invalid input: expected %s, found \"%s\"", expected, quoted(in, word));
}

static double read_number(Interpreter *in, Place place, Wanted wanted)
{
    bool is_float = wanted == WANTED_FLOAT;
    const char *word = take_word(in, place, wanted, 0);
    char *end = NULL;
    double value = strtod(word, &end);
    if (*end || word[strspn(word, is_float ? "+-.eE" DIGITS : "+-" DIGITS)])
        refuse_word(in, place, expectations[wanted], word);
    if (is_float ? value < -DBL_MAX || value > DBL_MAX : value < INT32_MIN || value > INT32_MAX)
        stop_with_error(in, INCIDENT_INPUT, place, "invalid input: %s is out of range for %s", quoted(in, word),
                        is_float ? "a float" : "an integer");
    return is_float ? round_to_precision(in, value) : (int32_t)value;
}

static double read_boolean(Interpreter *in, Place place)
{
    const char *word = take_word(in, place, WANTED_BOOLEAN, 0);
    if (strcmp(word, "true") != 0 && strcmp(word, "false") != 0)
        refuse_word(in, place, expectations[WANTED_BOOLEAN], word);
    return word[0] == 't';
}

static void read_word(Interpreter *in, Place place, Cell *cells, size_t count)
{
    const char *word = take_word(in, place, WANTED_WORD, count - 1);
    size_t length = strlen(word);
    if (length >= count)
        refuse_word(in, place, arena_printf(in->pool.arena, "a word of at most %zu bytes", count - 1), word);
    for (size_t i = 0; i < count; i++)
        cells[i].value = i < length ? (unsigned char)word[i] : 0;
}

void read_items(Interpreter *in, Tree items)
{
    tree_each (in->program, item, items) {
        TypeId type = full_type(in->program, tree_type(in->program, item->left));
        Cell *cells = locate_cells(in, item->left);
        if (type == TYPE_INT || type == TYPE_REAL)
            cells->value = read_number(in, item->place, type == TYPE_INT ? WANTED_INTEGER : WANTED_FLOAT);
        else if (type == TYPE_BOOL)
            cells->value = read_boolean(in, item->place);
        else if (type == TYPE_CHAR)
            cells->value = (unsigned char)*take_word(in, item->place, WANTED_CHARACTER, 0);
        else
            read_word(in, item->place, cells, (size_t)shape_of(in, type).cells);
    }
}

void skip_input_line(Interpreter *in)
{
    const char *rest = buffer_string(&in->input) + in->input_position;
    in->input_position += strcspn(rest, "\n") + (strchr(rest, '\n') != NULL);
}
