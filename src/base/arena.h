// Arenas: memory that is freed by lifetime, not piece by piece.
//
// Arenas form a tree, and freeing one frees its children. Allocation never returns NULL: when memory runs out,
// control leaves through the nearest arena_guard, so nothing leaks and no caller has to check.
// An arena belongs to one thread at a time, and so does the making and freeing of its children.
#ifndef MACRAME_BASE_ARENA_H
#define MACRAME_BASE_ARENA_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index, first_argument) __attribute__((format(printf, format_index, first_argument)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct Arena Arena;

// A root arena, or NULL when memory has run out.
Arena *arena_create(void);
Arena *arena_child(Arena *parent);
void arena_free(Arena *arena);
// Frees all that the arena holds, its children too, but keeps the arena and the chunks for reuse.
void arena_reset(Arena *arena);

// Runs work(context). False if memory ran out in this arena, or in a descendant with no guard of its own.
bool arena_guard(Arena *arena, void (*work)(void *context), void *context);
// Leaves through the nearest guard, as a failed allocation does.
_Noreturn void arena_out_of_memory(Arena *arena);

void *arena_alloc(Arena *arena, size_t size);
void *arena_zeroed(Arena *arena, size_t size);
// Changes the size of a block, which may be NULL. Large blocks move without leaving a copy behind.
void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size);
// Gives a large block back early. A small one stays until the arena is reset.
void arena_release(Arena *arena, void *block, size_t size);

#define arena_new(arena, Type) ((Type *)arena_zeroed(arena, sizeof(Type)))
#define arena_array(arena, Type, count) ((Type *)arena_zeroed(arena, sizeof(Type) * (size_t)(count)))

// These three end their result with a zero byte.
char *arena_copy(Arena *arena, const char *bytes, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vprintf(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

#endif
