// The IR as text. A value is %N, a block bN, a slot $NAME.N and a global or a string @NAME.N; constants stand in
// line. A phi is shown as textbooks show it, with the value that each predecessor brings.
#include "ir/print.h"

#include <stdlib.h>

#include "base/utf8.h"
#include "ir/cfg.h"

typedef struct {
    const IrBody *body;
    const Cfg *cfg;
    Buffer *out;
} Printer;

static const char *const type_names[] = {"void", "int", "float", "pointer", "byte", "ints", "floats", "bytes"};
static const char *const relation_names[] = {"==", "!=", "<", "<=", ">", ">="};

static void print_variable_name(Buffer *out, char sigil, const IrVariable *variable, uint32_t index)
{
    buffer_printf(out, "%c%s.%u", sigil, variable->name ? variable->name : "temp", index);
}

static void print_variable(Buffer *out, const char *kind, char sigil, const IrVariable *variable, uint32_t index)
{
    buffer_puts(out, kind);
    print_variable_name(out, sigil, variable, index);
    buffer_printf(out, ": size %u, align %u\n", variable->size, variable->alignment);
}

// In the usual digits if they give the number back, else in all of them.
static void print_float(Buffer *out, double real)
{
    size_t start = out->length;
    buffer_printf(out, "%.15g", real);
    if (strtod(buffer_string(out) + start, NULL) != real) {
        out->length = start;
        buffer_printf(out, "%.17g", real);
    }
    if (!strpbrk(buffer_string(out) + start, ".en"))
        buffer_puts(out, ".0");
}

static void print_value(const Printer *p, Value value)
{
    const IrInstr *instr = ir_at(p->body, value);
    if (instr->op == IR_INT_CONST)
        buffer_printf(p->out, "%d", instr->integer);
    else if (instr->op == IR_FLOAT_CONST)
        print_float(p->out, ir_float_value(instr));
    else if (instr->op == IR_NULL)
        buffer_puts(p->out, "null");
    else if (instr->op == IR_SLOT)
        print_variable_name(p->out, '$', &p->body->slots.items[instr->index], instr->index);
    else if (instr->op == IR_GLOBAL)
        print_variable_name(p->out, '@', &p->body->module->globals.items[instr->index], instr->index);
    else if (instr->op == IR_STRING)
        buffer_printf(p->out, "@string.%u", instr->index);
    else
        buffer_printf(p->out, "%%%u", value);
}

static void print_values(const Printer *p, const char *before_first, ValueList values)
{
    for (uint32_t i = 0; i < values.count; i++) {
        buffer_puts(p->out, i ? ", " : before_first);
        print_value(p, values.items[i]);
    }
}

static void print_phi(const Printer *p, const IrInstr *phi)
{
    cfg_each (predecessor, p->cfg->nodes[phi->block].predecessors) {
        buffer_printf(p->out, " [b%u: ", predecessor);
        print_value(p, ir_operands(p->body, ir_terminator(p->body, predecessor)).items[phi->index]);
        buffer_put(p->out, ']');
    }
}

static void print_access(const Printer *p, const IrInstr *instr)
{
    buffer_printf(p->out, ".%s [", type_names[instr->access]);
    print_value(p, instr->a);
    if (instr->offset)
        buffer_printf(p->out, " %c %lld", instr->offset < 0 ? '-' : '+', llabs(instr->offset));
    buffer_put(p->out, ']');
    if (instr->op == IR_STORE) {
        buffer_puts(p->out, ", ");
        print_value(p, instr->b);
    }
}

static void print_call(const Printer *p, IrInstr *call)
{
    const IrModule *module = p->body->module;
    const char *name =
        call->op == IR_CALL ? module->functions.items[call->callee].name : ir_routines[call->callee].name;
    buffer_printf(p->out, " %s(", name);
    print_values(p, "", ir_operands(p->body, call));
    buffer_put(p->out, ')');
}

// The fields that are not values.
static void print_details(Buffer *out, const IrInstr *instr)
{
    if (instr->op == IR_PARAM || instr->op == IR_RESULT)
        buffer_printf(out, " %u", instr->index);
    else if (instr->op == IR_SCALE)
        buffer_printf(out, ", %u >> %u", instr->multiplier, instr->shift);
    else if (instr->op == IR_OFFSET || instr->op == IR_VINSERT || (instr->op >= IR_VSWAP && instr->op <= IR_VWIDEN))
        buffer_printf(out, ", %d", instr->offset);
    else if (instr->op == IR_ELEMENT && instr->count)
        buffer_printf(out, ", from %d, stride %d, count %u", instr->low, instr->stride, instr->count);
    else if (instr->op == IR_ELEMENT)
        buffer_printf(out, ", from %d, stride %d", instr->low, instr->stride);
    else if (instr->op == IR_COPY || instr->op == IR_ZERO)
        buffer_printf(out, ", size %u", instr->size);
    else if (instr->op == IR_CHECK_INDEX)
        buffer_printf(out, " in %d..%d", instr->low, instr->high);
    else if (instr->op == IR_BRANCH)
        buffer_printf(out, " ? b%u : b%u", instr->targets[0], instr->targets[1]);
}

static void print_operands(const Printer *p, IrInstr *instr)
{
    switch (instr->op) {
    case IR_PHI:
        print_phi(p, instr);
        break;
    case IR_LOAD:
    case IR_STORE:
        print_access(p, instr);
        break;
    case IR_CALL:
    case IR_RUNTIME:
        print_call(p, instr);
        break;
    case IR_COMPARE:
    case IR_VCOMPARE:
        print_values(p, " ", (ValueList){&instr->a, 1});
        buffer_printf(p->out, " %s", relation_names[instr->relation]);
        print_values(p, " ", (ValueList){&instr->b, 1});
        break;
    case IR_CHECK_BOUNDS:
        print_values(p, " ", (ValueList){&instr->a, 1});
        print_values(p, " in ", (ValueList){&instr->b, 1});
        print_values(p, "..", (ValueList){&instr->c, 1});
        break;
    case IR_JUMP:
        buffer_printf(p->out, " b%u", instr->targets[0]);
        break;
    default:
        print_values(p, " ", ir_operands(p->body, instr));
        print_details(p->out, instr);
    }
}

static void print_pointee(Buffer *out, IrPointee pointee)
{
    if (pointee.extent)
        buffer_printf(out, ", to %u bytes", pointee.extent);
    if (pointee.region == IR_FRAMES)
        buffer_puts(out, ", in a frame");
    else if (pointee.region == IR_ANY_HEAP)
        buffer_puts(out, ", in the heap");
    else if (pointee.region >= IR_HEAP_VARIABLE)
        buffer_printf(out, ", in heap variable %u", pointee.region - IR_HEAP_VARIABLE);
}

static void print_instruction(const Printer *p, Value value)
{
    static const char *const flag_names[] = {".checked", ".exact", ".nonzero", ".natural", ".speculative"};
    IrInstr *instr = ir_at(p->body, value);
    buffer_puts(p->out, "    ");
    if (instr->type != IR_VOID)
        buffer_printf(p->out, "%%%u: %s = ", value, type_names[instr->type]);
    buffer_puts(p->out, ir_ops[instr->op].name);
    for (size_t bit = 0; bit < COUNT_OF(flag_names); bit++)
        if (instr->flags >> bit & 1)
            buffer_puts(p->out, flag_names[bit]);
    print_operands(p, instr);
    print_pointee(p->out, ir_pointee(instr));
    buffer_put(p->out, '\n');
}

static void print_label(const Printer *p, BlockId block)
{
    const char *loop = cfg_loop_headed_by(p->cfg, block) ? " loop" : "";
    buffer_printf(p->out, "b%u:%s%s\n", block, loop, ir_block(p->body, block)->is_cold ? " cold" : "");
}

static void print_header(const IrFunction *function, Buffer *out)
{
    buffer_printf(out, "function %s(", function->name);
    for (uint32_t i = 0; i < function->param_count; i++) {
        const IrParam *param = &function->params[i];
        buffer_printf(out, "%s%s: %s", i ? ", " : "", param->name ? param->name : "_", type_names[param->type]);
    }
    buffer_put(out, ')');
    for (uint32_t i = 0; i < function->result_count; i++)
        buffer_printf(out, "%s%s", i ? ", " : " -> ", type_names[function->results[i]]);
}

static void print_quoted(Buffer *out, Text text)
{
    buffer_put(out, '"');
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        if (byte == '\n')
            buffer_puts(out, "\\n");
        else if (byte < ' ' || byte > '~')
            buffer_printf(out, "\\x%02x", byte);
        else
            buffer_printf(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
    buffer_put(out, '"');
}

void ir_print_data(const IrModule *module, Listing *out)
{
    listing_mark(out, NO_PLACE);
    for (uint32_t i = 0; i < module->globals.count; i++)
        print_variable(&out->text, "global ", '@', &module->globals.items[i], i);
    for (uint32_t i = 0; i < module->strings.count; i++) {
        buffer_printf(&out->text, "string @string.%u: ", i);
        print_quoted(&out->text, module->strings.items[i]);
        buffer_put(&out->text, '\n');
    }
}

void ir_print_body(const IrBody *body, Listing *out)
{
    Arena *scratch = arena_child(body->arena);
    Printer printer = {body, cfg_analyze(body, scratch), &out->text};
    listing_mark(out, ir_function(body)->place);
    print_header(ir_function(body), &out->text);
    buffer_puts(&out->text, " {\n");
    listing_mark(out, NO_PLACE);
    for (uint32_t i = 0; i < body->slots.count; i++)
        if (body->slots.items[i].size)
            print_variable(&out->text, "    slot ", '$', &body->slots.items[i], i);
    ir_each_block (body, block) {
        print_label(&printer, block);
        ir_each_value (body, block, value) {
            listing_mark(out, ir_at(body, value)->place);
            print_instruction(&printer, value);
        }
        listing_mark(out, NO_PLACE);
    }
    buffer_puts(&out->text, "}\n");
    arena_free(scratch);
}

// A Graphviz string, whose lines are set flush left. dot refuses 16 KB on one line, so a long one is cut.
static void print_dot_string(Buffer *out, Text text)
{
    enum { MAX_COLUMNS = 400 };
    buffer_put(out, '"');
    for (size_t i = 0, column = 0; i < text.length; i++) {
        column = text.bytes[i] == '\n' ? 0 : column + !utf8_is_continuation(text.bytes[i]);
        if (column > MAX_COLUMNS) {
            buffer_puts(out, column == MAX_COLUMNS + 1 ? "..." : "");
            continue;
        }
        if (text.bytes[i] == '\n' || text.bytes[i] == '"' || text.bytes[i] == '\\')
            buffer_put(out, '\\');
        buffer_put(out, (char)(text.bytes[i] == '\n' ? 'l' : text.bytes[i]));
    }
    buffer_put(out, '"');
}

static void print_edges(const IrBody *body, uint32_t graph, BlockId block, Buffer *out)
{
    static const char *const branch_labels[] = {" [label=true]", " [label=false]"};
    const IrInstr *terminator = ir_terminator(body, block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++)
        buffer_printf(out, "    g%u_b%u -> g%u_b%u%s;\n", graph, block, graph, terminator->targets[i],
                      terminator->op == IR_BRANCH ? branch_labels[i] : "");
}

void ir_print_cfg(const IrBody *body, uint32_t graph, const char *pass, Buffer *out)
{
    Arena *scratch = arena_child(body->arena);
    Buffer label = {.arena = scratch};
    Printer printer = {body, cfg_analyze(body, scratch), &label};
    buffer_printf(out, "subgraph cluster_%u {\n    label=", graph);
    buffer_printf(&label, "%s%s%s", ir_function(body)->name, pass ? " after " : "", pass ? pass : "");
    print_dot_string(out, buffer_text(&label));
    buffer_puts(out, ";\n    node [shape=box, fontname=monospace];\n");
    ir_each_block (body, block) {
        label.length = 0;
        print_label(&printer, block);
        ir_each_value (body, block, value)
            print_instruction(&printer, value);
        buffer_printf(out, "    g%u_b%u [label=", graph, block);
        print_dot_string(out, buffer_text(&label));
        buffer_puts(out, "];\n");
        print_edges(body, graph, block, out);
    }
    buffer_puts(out, "}\n");
    arena_free(scratch);
}
