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

unsigned scan_by_table(const ByteSet *set, const char *at)
{
    unsigned members = 0;
    for (unsigned i = 0; i < SCAN_WIDTH; i++)
        members |= (unsigned)set->has[(unsigned char)at[i]] << i;
    return members;
}
