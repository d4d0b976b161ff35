// Describes a function's frame for people to read. The function is compiled for it, since spills depend on the code.
#include "target/x64/generate/generator.h"
#include "target/x64/x64.h"

static void add_part(Arena *arena, FrameLayout *layout, const char *name, uint64_t offset, uint64_t size)
{
    if (size)
        vec_push(arena, &layout->parts, (FramePart){arena_copy(arena, name, strlen(name)), (int64_t)offset, size});
}

// Adds a word at the top of the frame so far.
static void add_pushed(Arena *arena, FrameLayout *layout, const char *name)
{
    add_part(arena, layout, name, layout->size, WORD_SIZE);
    layout->size += WORD_SIZE;
}

FrameLayout x64_frame_layout(Arena *arena, const IrModule *module, FunctionId function)
{
    Arena *scratch = arena_child(arena);
    DataLayout data = x64_lay_out_data(scratch, module, USUAL_DATA_ADDRESS);
    const IrBody *body = ir_module_body(module, function, scratch);
    Frame frame = x64_generate(&(Assembler){.code = {.arena = scratch}}, &data, body);

    FrameLayout layout = {.base = "rsp", .size = frame.size};
    add_part(arena, &layout, "(arguments of calls)", 0, frame.spills);
    add_part(arena, &layout, "(spilled values)", frame.spills, frame.spills_size);
    for (uint32_t i = 0; i < body->slots.count; i++) {
        const IrVariable *slot = &body->slots.items[i];
        add_part(arena, &layout, slot->name ? slot->name : "(a temporary)", frame.slots[i], slot->size);
    }
    for (Register saved = R15; saved > RAX; saved--) {
        if (!(frame.saved & REGISTER_BIT(saved)))
            continue;
        Buffer name = {.arena = scratch};
        print_register(&name, saved, WORD_SIZE);
        add_pushed(arena, &layout, arena_printf(scratch, "(saved %s)", buffer_string(&name)));
    }
    add_pushed(arena, &layout, "(return address)");
    arena_free(scratch);
    return layout;
}
