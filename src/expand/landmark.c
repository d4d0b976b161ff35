// All text that is streamed passes through here once, so line ends are counted in vectors, and characters are counted
// only on the last line.
#include "expand/landmark.h"

#include "base/utf8.h"
#include "expand/scan.h"

static bool ends_line(const char *at)
{
    return at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
}

static uint64_t count_line_ends(const char *at, const char *end)
{
    uint64_t count = 0;
    while (end - at >= SCAN_WIDTH) {
        ScanBlock counts = {0};
        for (int i = 0; i < UINT8_MAX && end - at >= SCAN_WIDTH; i++, at += SCAN_WIDTH) {
            ScanBlock block = scan_load(at), after = scan_load(at + 1);
            counts -= (ScanBlock)((block == '\n') | ((block == '\r') & ~(after == '\n'))); // true is all ones
        }
        for (int i = 0; i < SCAN_WIDTH; i++)
            count += counts[i];
    }
    for (; at < end; at++)
        count += ends_line(at);
    return count;
}

Landmark landmark_advance(Landmark from, const char *bytes, Origin to)
{
    if (to <= from.origin)
        return from;
    const char *at = bytes, *end = bytes + (to - from.origin);
    uint64_t line_ends = count_line_ends(at, end), column = from.column;
    if (line_ends) {
        for (at = end; !ends_line(at - 1);)
            at--;
        column = 1;
    }
    while (at < end) {
        size_t ascii = ascii_prefix((Text){at, (size_t)(end - at)});
        at += ascii ? ascii : utf8_first((Text){at, UTF8_MAX_LENGTH}).length;
        column += ascii ? ascii : 1;
    }
    return (Landmark){from.origin + (Origin)(at - bytes), from.line + line_ends, column};
}
