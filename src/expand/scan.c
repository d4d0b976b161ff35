// Building a set of bytes, and the search for a set too large for vectors.
#include "expand/scan.h"

void byte_set_add(ByteSet *set, unsigned char byte)
{
    if (set->has[byte])
        return;
    set->has[byte] = true;
    if (set->count == 0)
        memset(set->lanes, byte, sizeof set->lanes);
    else if (set->count < BYTE_SET_LANES)
        memset(&set->lanes[set->count], byte, sizeof(ScanBlock));
    set->count++;
}

void byte_set_add_non_ascii(ByteSet *set)
{
    memset(&set->high, UINT8_MAX, sizeof set->high);
    for (unsigned byte = INT8_MAX + 1; byte <= UINT8_MAX; byte++)
        set->has[byte] = true;
}

const char *scan_by_table(const ByteSet *set, const char *at, const char *end)
{
    while (at < end && !set->has[(unsigned char)*at])
        at++;
    return at;
}
