// Long arguments that are passed on into other arguments. Copying them would make n nested calls take n * n steps.
//
// So such an argument becomes a rope: a block that holds its own bytes, and refers to the ropes that were in it. On a
// stack a rope is a fold: its first GPM_FOLD_SIZE bytes stand for it, which is more than a trace or a message shows.
// It is written out when it reaches the output, a name, or a built-in macro.
#include "expand/gpm/machine.h"

struct GpmRope {
    Storage storage;
    GpmRope *older, *newer; // among those that are alive
    uint64_t length;        // of all its text
    CallId call;            // in whose arguments it was typed
    Text bytes;             // without its folds, whose offsets are into these
    uint32_t fold_count, piece_count;
    GpmFold *folds;
    Piece pieces[];
};

static GpmFolds *folds_on(Gpm *gpm, const MappedText *stack)
{
    return &gpm->folds[stack - gpm->stacks];
}

// The index of the first fold at or after an offset.
static uint32_t first_fold(const GpmFolds *folds, size_t offset)
{
    uint32_t low = 0, high = folds->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (folds->items[middle].offset < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Adds the bytes between two offsets of a stack, with their pieces.
static void add_stretch(GpmRope *rope, char *bytes, const MappedText *stack, size_t start, size_t end)
{
    PieceRange range = pieces_between(stack->pieces.items, stack->pieces.count, start, end - start);
    for (uint32_t i = 0; i < range.count; i++) {
        Piece *piece = &rope->pieces[rope->piece_count++];
        *piece = piece_clip(range.first[i], start, end);
        piece->offset += rope->bytes.length;
    }
    memcpy(bytes + rope->bytes.length, stack->bytes + start, end - start);
    rope->bytes.length += end - start;
    rope->length += end - start;
}

static GpmRope *create_rope(Gpm *gpm, const GpmCall *call, uint32_t number, const GpmFold *folds, uint32_t fold_count)
{
    const MappedText *stack = call->stack;
    size_t start = call->bounds[number], end = call->bounds[number + 1];
    size_t pieces_size =
        pieces_between(stack->pieces.items, stack->pieces.count, start, end - start).count * sizeof(Piece);
    size_t size = sizeof(GpmRope) + pieces_size + fold_count * sizeof(GpmFold) + (end - start) -
                  (size_t)fold_count * GPM_FOLD_SIZE;
    GpmRope *rope = storage_create(&gpm->definitions, size, 0);
    *rope =
        (GpmRope){.storage = rope->storage, .older = gpm->newest_rope, .call = call->record, .fold_count = fold_count};
    rope->folds = (GpmFold *)((char *)rope->pieces + pieces_size);
    char *bytes = (char *)(rope->folds + fold_count);
    rope->bytes.bytes = bytes;
    for (uint32_t i = 0; i < fold_count; i++) {
        add_stretch(rope, bytes, stack, start, folds[i].offset);
        start = folds[i].offset + GPM_FOLD_SIZE;
        rope->folds[i] = (GpmFold){rope->bytes.length, folds[i].rope, folds[i].call};
        rope->length += folds[i].rope->length;
        folds[i].rope->storage.users++;
    }
    add_stretch(rope, bytes, stack, start, end);
    if (gpm->newest_rope)
        gpm->newest_rope->newer = rope;
    return gpm->newest_rope = rope;
}

// An argument as one fold, whose rope has one more user.
static GpmFold fold_argument(Gpm *gpm, const GpmCall *call, uint32_t number)
{
    const GpmFolds *folds = folds_on(gpm, call->stack);
    uint32_t first = first_fold(folds, call->bounds[number]),
             count = first_fold(folds, call->bounds[number + 1]) - first;
    GpmFold fold =
        count == 1 && gpm_argument(call, number).length == GPM_FOLD_SIZE
            ? folds->items[first]
            : (GpmFold){0, create_rope(gpm, call, number, count ? folds->items + first : NULL, count), call->record};
    fold.rope->storage.users++;
    return fold;
}

// Ropes nest as deeply as calls do, so this and the next function keep a stack of their own.
static void release_rope(Gpm *gpm, GpmRope *rope)
{
    Arena *arena = gpm->expander->arena;
    vec_push(arena, &gpm->walk, (GpmRopeWalk){.rope = rope});
    while (gpm->walk.count) {
        rope = vec_pop(&gpm->walk).rope;
        if (--rope->storage.users)
            continue;
        for (uint32_t i = 0; i < rope->fold_count; i++)
            vec_push(arena, &gpm->walk, (GpmRopeWalk){.rope = rope->folds[i].rope});
        *(rope->newer ? &rope->newer->older : &gpm->newest_rope) = rope->older;
        if (rope->older)
            rope->older->newer = rope->newer;
        storage_destroy(&gpm->definitions, &rope->storage);
    }
}

static void write_stretch(Gpm *gpm, MappedText *target, const GpmRopeWalk *walk, size_t start, size_t end)
{
    Expander *expander = gpm->expander;
    const GpmRope *rope = walk->rope;
    mapped_append(expander, target, rope->bytes.bytes + start, end - start);
    bool wants_places = expander->tracks_origins || target != &expander->output;
    PieceRange range = pieces_between(rope->pieces, wants_places ? rope->piece_count : 0, start, end - start);
    for (uint32_t i = 0; i < range.count; i++) {
        Piece piece = piece_clip(range.first[i], start, end);
        piece.offset += target->length - (end - start);
        piece.call = piece.call == rope->call ? walk->call : piece.call;
        mapped_add_piece(expander, target, piece);
    }
}

// Uses up the fold's share of its rope.
static void write_out(Gpm *gpm, MappedText *target, GpmFold fold)
{
    Arena *arena = gpm->expander->arena;
    vec_push(arena, &gpm->walk, (GpmRopeWalk){fold.rope, fold.call, 0});
    while (gpm->walk.count) {
        GpmRopeWalk walk = vec_pop(&gpm->walk);
        const GpmRope *rope = walk.rope;
        const GpmFold *next = walk.done < rope->fold_count ? &rope->folds[walk.done] : NULL;
        write_stretch(gpm, target, &walk, walk.done ? rope->folds[walk.done - 1].offset : 0,
                      next ? next->offset : rope->bytes.length);
        if (next) {
            vec_push(arena, &gpm->walk, (GpmRopeWalk){walk.rope, walk.call, walk.done + 1});
            vec_push(arena, &gpm->walk,
                     (GpmRopeWalk){next->rope, next->call == rope->call ? walk.call : next->call, 0});
        }
    }
    release_rope(gpm, fold.rope);
}

bool gpm_pass_long_parameter(Gpm *gpm, uint32_t number)
{
    const GpmCall *reader = gpm->reader;
    const GpmFolds *own = folds_on(gpm, reader->stack);
    bool stays_folded = gpm_is_collecting(gpm) && gpm->collector->argument_count > 0;
    if (!number ||
        (!stays_folded && first_fold(own, reader->bounds[number]) == first_fold(own, reader->bounds[number + 1])))
        return false;
    GpmFold fold = fold_argument(gpm, reader, number);
    if (fold.call == reader->record) // text that is handed on has come through one more call
        fold.call = gpm->top->record;
    if (!stays_folded) {
        write_out(gpm, gpm->target, fold);
        return true;
    }
    fold.offset = gpm->target->length;
    mapped_append_from(gpm->expander, gpm->target, reader->stack, reader->bounds[number], GPM_FOLD_SIZE);
    vec_push(gpm->expander->arena, folds_on(gpm, gpm->target), fold);
    expander_hold(gpm->expander, (size_t)fold.rope->length - GPM_FOLD_SIZE);
    return true;
}

void gpm_drop_folds(Gpm *gpm, const GpmCall *call)
{
    GpmFolds *folds = folds_on(gpm, call->stack);
    while (folds->count && vec_last(folds).offset >= call->bounds[0]) {
        GpmRope *rope = vec_pop(folds).rope;
        gpm->expander->held -= rope->length - GPM_FOLD_SIZE;
        release_rope(gpm, rope);
    }
}

void gpm_unfold_arguments(Gpm *gpm, GpmCall *call)
{
    const GpmFolds *folds = folds_on(gpm, call->stack);
    if (!folds->count || vec_last(folds).offset < call->bounds[0])
        return;
    GpmFold arguments[GPM_PARAMETERS];
    for (uint32_t i = 1; i < call->argument_count; i++)
        arguments[i] = fold_argument(gpm, call, i);
    gpm_drop_folds(gpm, call);
    mapped_truncate(call->stack, call->bounds[1]);
    for (uint32_t i = 1; i < call->argument_count; i++) {
        write_out(gpm, call->stack, arguments[i]);
        call->bounds[i + 1] = call->stack->length;
    }
}

void gpm_keep_ropes(const Gpm *gpm, Input *input)
{
    for (const GpmRope *rope = gpm->newest_rope; rope; rope = rope->older)
        pieces_keep(rope->pieces, rope->piece_count, input);
}
