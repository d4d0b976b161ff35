// Small blocks are cut from chunks. A large block is a malloc of its own, so that it can grow and be freed alone.
#include "base/arena.h"

#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/memory.h"

// Under a sanitizer every block is large, so that an overrun meets a red zone.
#ifdef MACRAME_SANITIZE
enum { LARGE_SIZE = 1 };
#else
enum { LARGE_SIZE = 64 * 1024 };
#endif
enum { CHUNK_SIZE = 112 * 1024, ALIGNMENT = 16 };

// The header of a chunk or of a large block.
typedef struct Link {
    _Alignas(ALIGNMENT) struct Link *next;
    struct Link **incoming; // the pointer that leads here
} Link;

struct Arena {
    char *free, *end; // the unused part of the current chunk
    Link *chunks, *current_chunk, *large_blocks;
    Arena *parent, *first_child, *next_sibling;
    Arena *first_spare; // children from before a reset, which keep their chunks for the next ones
    jmp_buf *guard;
};

static void link_in(Link **at, Link *link)
{
    *link = (Link){.next = *at, .incoming = at};
    if (link->next)
        link->next->incoming = &link->next;
    *at = link;
}

static void link_out(Link *link)
{
    *link->incoming = link->next;
    if (link->next)
        link->next->incoming = link->incoming;
}

static void free_links(Link *link)
{
    for (Link *next; link; link = next) {
        next = link->next;
        free(link);
    }
}

Arena *arena_create(void)
{
    return calloc(1, sizeof(Arena));
}

Arena *arena_child(Arena *parent)
{
    Arena *child = parent->first_spare ? parent->first_spare : arena_create();
    if (!child)
        arena_out_of_memory(parent);
    parent->first_spare = child->next_sibling;
    child->guard = NULL;
    child->parent = parent;
    child->next_sibling = parent->first_child;
    parent->first_child = child;
    return child;
}

static void destroy(Arena *arena)
{
    arena_reset(arena);
    for (Arena *spare = arena->first_spare, *next; spare; spare = next) {
        next = spare->next_sibling;
        destroy(spare);
    }
    free_links(arena->chunks);
    free(arena);
}

void arena_reset(Arena *arena)
{
    for (Arena *child = arena->first_child, *next; child; child = next) {
        next = child->next_sibling;
        arena_reset(child);
        child->next_sibling = arena->first_spare;
        arena->first_spare = child;
    }
    free_links(arena->large_blocks);
    arena->first_child = NULL;
    arena->large_blocks = arena->current_chunk = NULL;
    arena->free = arena->end = NULL;
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    if (arena->parent) {
        Arena **at = &arena->parent->first_child;
        while (*at != arena)
            at = &(*at)->next_sibling;
        *at = arena->next_sibling;
    }
    destroy(arena);
}

bool arena_guard(Arena *arena, void (*work)(void *context), void *context)
{
    jmp_buf guard;
    jmp_buf *outer = arena->guard;
    if (setjmp(guard)) {
        arena->guard = outer;
        return false;
    }
    arena->guard = &guard;
    work(context);
    arena->guard = outer;
    return true;
}

_Noreturn void arena_out_of_memory(Arena *arena)
{
    for (; arena; arena = arena->parent)
        if (arena->guard)
            longjmp(*arena->guard, 1);
    abort(); // allocating outside every guard is a bug in the caller
}

static size_t aligned(size_t size)
{
    return (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
}

static void *adopt_large(Arena *arena, Link *link, size_t size)
{
    if (!link)
        arena_out_of_memory(arena);
    prefer_huge_pages(link, sizeof(Link) + size);
    link_in(&arena->large_blocks, link);
    return link + 1;
}

static void next_chunk(Arena *arena)
{
    Link **at = arena->current_chunk ? &arena->current_chunk->next : &arena->chunks;
    if (!*at) {
        Link *chunk = malloc(sizeof(Link) + CHUNK_SIZE);
        if (!chunk)
            arena_out_of_memory(arena);
        link_in(at, chunk);
    }
    arena->current_chunk = *at;
    arena->free = (char *)(*at + 1);
    arena->end = arena->free + CHUNK_SIZE;
}

void *arena_alloc(Arena *arena, size_t size)
{
    if (size >= LARGE_SIZE)
        return adopt_large(arena, size < PTRDIFF_MAX / 2 ? malloc(sizeof(Link) + size) : NULL, size);
    size = aligned(size);
    if ((uintptr_t)arena->end - (uintptr_t)arena->free <= size)
        next_chunk(arena);
    void *block = arena->free;
    arena->free += size;
    return block;
}

void *arena_zeroed(Arena *arena, size_t size)
{
    if (size >= LARGE_SIZE)
        return adopt_large(arena, size < PTRDIFF_MAX / 2 ? calloc(1, sizeof(Link) + size) : NULL, size);
    return memset(arena_alloc(arena, size), 0, size);
}

static void *resize_large(Arena *arena, Link *link, size_t size)
{
    link_out(link);
    Link *moved = size < PTRDIFF_MAX / 2 ? realloc(link, sizeof(Link) + size) : NULL;
    if (!moved)
        link_in(&arena->large_blocks, link);
    return adopt_large(arena, moved, size);
}

void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size)
{
    if (!block)
        return arena_alloc(arena, new_size);
    if (old_size >= LARGE_SIZE && new_size >= LARGE_SIZE)
        return resize_large(arena, (Link *)block - 1, new_size);
    void *moved = memcpy(arena_alloc(arena, new_size), block, old_size < new_size ? old_size : new_size);
    arena_release(arena, block, old_size);
    return moved;
}

void arena_release(Arena *arena, void *block, size_t size)
{
    (void)arena;
    if (!block || size < LARGE_SIZE)
        return;
    Link *link = (Link *)block - 1;
    link_out(link);
    free(link);
}

char *arena_copy(Arena *arena, const char *bytes, size_t length)
{
    char *copy = arena_alloc(arena, length + 1);
    if (length)
        memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0)
        arena_out_of_memory(arena);
    char *text = arena_alloc(arena, (size_t)length + 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}
