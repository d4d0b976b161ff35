// Finding the next special byte, sixteen bytes at a time.
#ifndef MACRAME_EXPAND_SCAN_H
#define MACRAME_EXPAND_SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

// For the loop of a scanner or an interpreter: all that it calls is put in line, so that its state stays in registers.
#define FLATTENED __attribute__((flatten))

// A text that is scanned must be followed by SCAN_WIDTH readable bytes, whatever they hold.
enum { SCAN_WIDTH = 16, BYTE_SET_LANES = 8 };

typedef unsigned char ScanBlock __attribute__((vector_size(SCAN_WIDTH)));

// A zeroed set is empty. Up to BYTE_SET_LANES members are searched for with vectors, and more through the table.
typedef struct {
    ScanBlock lanes[BYTE_SET_LANES]; // each holds one member in all its bytes; spare ones repeat the first
    uint32_t count;
    bool has[UINT8_MAX + 1];
} ByteSet;

void byte_set_add(ByteSet *set, unsigned char byte);

static inline bool is_white_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static inline bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool is_name_byte(char byte)
{
    return is_digit(byte) || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

static inline ScanBlock scan_load(const char *at)
{
    ScanBlock block;
    memcpy(&block, at, sizeof block);
    return block;
}

// Bit i is set if byte i of the block has its top bit set, as the result of a comparison has.
static inline unsigned scan_mask(ScanBlock block)
{
#ifdef __SSE2__
    return (unsigned)_mm_movemask_epi8((__m128i)block);
#else
    unsigned mask = 0;
    for (unsigned i = 0; i < SCAN_WIDTH; i++)
        mask |= (unsigned)(block[i] > INT8_MAX) << i;
    return mask;
#endif
}

// The length of the run of ASCII letters, digits and `_` at `at`. Some other byte must end it.
static inline size_t scan_name_length(const char *at)
{
    for (size_t length = 0;; length += SCAN_WIDTH) {
        ScanBlock block = scan_load(at + length), folded = block | ('a' - 'A');
        ScanBlock members = (ScanBlock)((folded - 'a' <= 'z' - 'a') | (block - '0' <= '9' - '0') | (block == '_'));
        unsigned others = scan_mask(~members);
        if (others)
            return length + (size_t)__builtin_ctz(others);
    }
}

unsigned scan_by_table(const ByteSet *set, const char *at);

// Bit i is set if at[i] is a member.
static inline unsigned scan_members(const ByteSet *set, const char *at)
{
    const ScanBlock *lanes = set->lanes;
    ScanBlock block = scan_load(at);
    ScanBlock hits = (ScanBlock)((block == lanes[0]) | (block == lanes[1]) | (block == lanes[2]) | (block == lanes[3]));
    if (set->count - 1 < BYTE_SET_LANES / 2)
        return scan_mask(hits);
    hits |= (ScanBlock)((block == lanes[4]) | (block == lanes[5]) | (block == lanes[6]) | (block == lanes[7]));
    return set->count - 1 < BYTE_SET_LANES ? scan_mask(hits) : scan_by_table(set, at);
}

// The same, without the bits at and after `end`.
static inline unsigned scan_members_before(const ByteSet *set, const char *at, const char *end)
{
    unsigned members = scan_members(set, at);
    return end - at < SCAN_WIDTH ? members & ((1U << (end - at)) - 1) : members;
}

// The first member of the set from `at` on, or `end`.
static inline const char *scan_for(const ByteSet *set, const char *at, const char *end)
{
    for (; at < end; at += SCAN_WIDTH) {
        unsigned members = scan_members(set, at);
        if (members) {
            at += __builtin_ctz(members);
            break;
        }
    }
    return at < end ? at : end;
}

#endif
