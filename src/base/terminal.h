// Text on a terminal: how wide it is, and what must not reach the terminal as it stands.
#ifndef MACRAME_BASE_TERMINAL_H
#define MACRAME_BASE_TERMINAL_H

#include "base/buffer.h"

// The character itself, or what stands for one that would steer the terminal, turn the line's direction, or not be
// seen.
uint32_t visible_code(uint32_t code);
// Appends the text with each character made visible. A file's name goes through this wherever it is printed.
void write_visible(Buffer *out, Text text);
Text visible_text(Arena *arena, Text text);
// The cells that a character takes.
size_t width_of(uint32_t code);

#endif
