// Vector operations as C statements. The macros that the patterns use are in text/vectors.h.
#include "target/c/writer.h"

static const unsigned char vectors_text[] = {
#include "src/target/c/text/vectors.h.inc"
    0};

void c_write_vector_support(uint32_t vector_size, Buffer *out)
{
    buffer_printf(out, "#define VECTOR_SIZE %u\n%s\n", vector_size, (const char *)vectors_text);
}

static const char *comparison_pattern(const IrInstr *instr)
{
    return instr->relation == IR_EQ   ? "%v = VCOMPARE(%a, ==, %b);"
           : instr->relation == IR_GT ? "%v = VCOMPARE(%a, >, %b);"
                                      : "%v = VCOMPARE(%a, >=, %b);";
}

const char *c_vector_pattern(const IrInstr *instr)
{
    static const char *const for_floats[IR_OP_COUNT] = {
        [IR_VADD] = "%v = %a + %b;",
        [IR_VSUB] = "%v = %a - %b;",
        [IR_VMUL] = "%v = %a * %b;",
        [IR_VDIV] = "%v = %a / %b;",
    };
    static const char *const patterns[IR_OP_COUNT] = {
        [IR_HAS_VECTORS] = "%v = HAS_VECTORS;",
        [IR_DISTANCE] = "%v = DISTANCE(%a, %b);",
        [IR_VLANES] = "%v = VLANES;",
        [IR_VSPLAT] = "%v = VSPLAT(%t, %a);",
        [IR_VINSERT] = "VINSERT(%v, %a, %b, %1);",
        [IR_VFIRST] = "%v = VFIRST(%a);",
        [IR_VANY] = "%v = VANY(%a);",
        [IR_VSWAP] = "%v = VSWAP(%t, %a, %1);",
        [IR_VSHL] = "%v = VSHIFT(%a, <<, %1);",
        [IR_VSHR] = "%v = VSHIFT(%a, >>, %1);",
        [IR_VSAR] = "%v = %a >> %1;",
        [IR_VTO_FLOAT] = "%v = VTO_FLOAT(%a, %1);",
        [IR_VWIDEN] = "%v = VWIDEN(%a, %1);",
        [IR_VTO_INT] = "%v = VTO_INT(%a, %b);",
        [IR_VNARROW] = "%v = VNARROW(%a, %b);",
        [IR_VABS] = "%v = VABS(%a);",
        [IR_VADD] = "%v = VWRAP(%a, +, %b);",
        [IR_VSUB] = "%v = VWRAP(%a, -, %b);",
        [IR_VMUL] = "%v = VWRAP(%a, *, %b);",
        [IR_VMIN] = "%v = VMIN(%t, %a, %b);",
        [IR_VMAX] = "%v = VMAX(%t, %a, %b);",
        [IR_VMUL_HIGH] = "%v = VMUL_HIGH(%a, %b);",
        [IR_VAND] = "%v = %a & %b;",
        [IR_VOR] = "%v = %a | %b;",
        [IR_VXOR] = "%v = %a ^ %b;",
        [IR_VUNLESS] = "%v = ~%a & %b;",
        [IR_VSELECT] = "%v = VSELECT(%t, %a, %b, %c);",
    };
    if ((instr->op == IR_LOAD || instr->op == IR_STORE) && instr->access == IR_BYTES)
        return instr->op == IR_LOAD ? "%v = LOAD_BYTES(AT(%a, %1));" : "STORE_BYTES(AT(%a, %1), %b);";
    if (instr->op == IR_VCOMPARE)
        return comparison_pattern(instr);
    return instr->type == IR_FLOATS && for_floats[instr->op] ? for_floats[instr->op] : patterns[instr->op];
}
