// The table that code.h declares.
#include "target/wasm/code.h"

#define WASM_OP_INFO(op, name, opcode, operand) [op] = {name, {opcode, sizeof(opcode) - 1}, operand},
const WasmOpInfo wasm_ops[WASM_OP_COUNT] = {WASM_OPS(WASM_OP_INFO)};
