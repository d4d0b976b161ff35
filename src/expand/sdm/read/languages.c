// The program carries the files of lib/languages.
#include "expand/sdm/read/languages.h"

static const unsigned char ada[] = {
#include "lib/languages/ada.sdm.inc"
};
static const unsigned char c[] = {
#include "lib/languages/c.sdm.inc"
};
static const unsigned char fortran[] = {
#include "lib/languages/fortran.sdm.inc"
};
static const unsigned char javascript[] = {
#include "lib/languages/javascript.sdm.inc"
};
static const unsigned char m[] = {
#include "lib/languages/m.sdm.inc"
};
static const unsigned char macro[] = {
#include "lib/languages/macro.sdm.inc"
};
static const unsigned char pascal[] = {
#include "lib/languages/pascal.sdm.inc"
};
static const unsigned char python[] = {
#include "lib/languages/python.sdm.inc"
};
static const unsigned char sql[] = {
#include "lib/languages/sql.sdm.inc"
};
static const unsigned char text[] = {
#include "lib/languages/text.sdm.inc"
};

#define LANGUAGE(name)                                                                                                 \
    {                                                                                                                  \
#name,                                                                                                         \
        {                                                                                                              \
            (const char *)(name), sizeof(name)                                                                         \
        }                                                                                                              \
    }

const BaseLanguage sdm_languages[LANGUAGE_COUNT] = {
    LANGUAGE(ada),   LANGUAGE(c),      LANGUAGE(fortran), LANGUAGE(javascript), LANGUAGE(m),
    LANGUAGE(macro), LANGUAGE(pascal), LANGUAGE(python),  LANGUAGE(sql),        LANGUAGE(text),
};

const char *sdm_list_languages(Arena *arena)
{
    Buffer list = {.arena = arena};
    for (int i = 0; i < LANGUAGE_COUNT; i++)
        buffer_printf(&list, "%s%s", !i ? "" : i + 1 < LANGUAGE_COUNT ? ", " : " or ", sdm_languages[i].name);
    return buffer_string(&list);
}
