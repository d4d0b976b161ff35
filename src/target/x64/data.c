// Gives each string and each global its address.
#include "target/x64/data.h"

// Small globals come first, so that they share pages and cache lines. A large one starts a line.
static uint64_t place_globals(const IrModule *module, DataLayout *data, uint64_t end, bool large_ones)
{
    for (uint32_t i = 0; i < module->globals.count; i++) {
        const IrVariable *global = &module->globals.items[i];
        if ((global->size >= CACHE_LINE) != large_ones)
            continue;
        end = align_up(end, large_ones ? CACHE_LINE : global->alignment);
        data->globals[i] = (uint32_t)end;
        end += global->size;
    }
    return end;
}

DataLayout x64_lay_out_data(Arena *arena, const IrModule *module, uint32_t address)
{
    DataLayout data = {
        .address = address,
        .strings = arena_array(arena, uint32_t, module->strings.count),
        .globals = arena_array(arena, uint32_t, module->globals.count),
    };
    uint64_t end = address + sizeof(Environment);
    for (uint32_t i = 0; i < module->strings.count; i++) {
        data.strings[i] = (uint32_t)end;
        end += module->strings.items[i].length + 1;
    }
    end = place_globals(module, &data, end, false);
    data.size = place_globals(module, &data, end, true) - address;
    return data;
}
