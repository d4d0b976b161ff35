// A body's control flow as WebAssembly's nested scopes.
#ifndef MACRAME_TARGET_WASM_SCOPES_H
#define MACRAME_TARGET_WASM_SCOPES_H

#include "ir/cfg.h"

// A branch to a `loop` goes to its start, and a branch to a `block` to its end.
typedef struct WasmScope {
    BlockId target; // where a branch to it leads
    bool is_loop;
    uint32_t start, end;           // it holds the blocks at these positions of the order, but for the last
    const struct WasmScope *inner; // the next that starts at the same position
} WasmScope;

// By position in the graph's order, from 0: the outermost scope that starts there, or NULL.
const WasmScope **wasm_plan_scopes(const Cfg *cfg, Arena *arena);

#endif
