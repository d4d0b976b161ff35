// All programs are made, and the right ones judged fair, before the first file is written.
#include "course/suite/suite.h"

#include <errno.h>

#include "base/files.h"
#include "course/generate/generate.h"
#include "course/interpret/fairness.h"
#include "course/suite/templates.h"
#include "host/folders.h"
#include "host/signals.h"

enum { RANDOM_PROGRAMS = 20, MOST_DRAWS = 10 };

typedef struct {
    const char *topic, *name;
    Sample sample;
} SuiteFile;

typedef VEC(SuiteFile) SuiteFiles;

// Returns NULL, or why no choice of its numbers was fair.
static const char *draw(Arena *arena, const Template *template, Dice *dice, Sample *sample)
{
    const char *reason = "";
    for (int i = 0; reason && i < MOST_DRAWS; i++) {
        sample->source = fill_template(arena, template->source, dice);
        sample->input = fill_template(arena, template->input, dice);
        Arena *scratch = arena_child(arena);
        reason = template->is_faulty ? NULL : judge_fairness(scratch, sample).reason;
        reason = reason ? arena_printf(arena, "%s", reason) : NULL;
        arena_free(scratch);
    }
    return reason;
}

static Trouble make_files(Arena *arena, const SuitePlan *plan, SuiteFiles *files)
{
    Dice dice = {plan->seed};
    Templates templates = read_templates(arena, plan->language);
    vec_each (const Template, template, &templates) {
        Dice own = {dice_bits(&dice)}; // so that what is left out changes no other template's numbers
        for (unsigned i = 1; template->is_generated && i <= RANDOM_PROGRAMS; i++) {
            Sample sample = generate_fair(arena, plan->language, dice_bits(&own), plan->without);
            sample.source = text_of(arena_printf(arena, "%s A random program that mixes features.\n%.*s",
                                                 plan->language == LANGUAGE_MACRO ? "--" : "//",
                                                 (int)sample.source.length, sample.source.bytes));
            const char *name = arena_printf(arena, "%s-%02u", template->name, i);
            vec_push(arena, files, (SuiteFile){template->topic, name, sample});
        }
        if (template->is_generated || template->features & plan->without)
            continue;
        SuiteFile file = {template->topic, template->name, {.language = plan->language}};
        const char *reason = draw(arena, template, &own, &file.sample);
        if (reason)
            return (Trouble){arena_printf(arena, "the test %s/%s is not fair: %s", file.topic, file.name, reason),
                             "this is a fault in macrame"};
        vec_push(arena, files, file);
    }
    return (Trouble){0};
}

static bool write_shared_file(const char *path, Text text)
{
    int file = file_open(path, FILE_WRITE);
    return file != NO_FILE && close_after(file, write_all(file, text));
}

static bool write_files(Arena *arena, const SuiteFiles *files, const char *folder)
{
    vec_each (const SuiteFile, file, files) {
        const char *topic = arena_printf(arena, "%s/%s", folder, file->topic);
        const char *extension = file->sample.language == LANGUAGE_MACRO ? "macro" : "m";
        if ((!folder_make(topic) && errno != EEXIST) ||
            !write_shared_file(arena_printf(arena, "%s/%s.%s", topic, file->name, extension), file->sample.source) ||
            (file->sample.input.length &&
             !write_shared_file(arena_printf(arena, "%s/%s.in", topic, file->name), file->sample.input)))
            return false;
    }
    return true;
}

static void note_entry(void *has_entries, const char *name)
{
    (void)name;
    *(bool *)has_entries = true;
}

// Makes the folders on the way to it too. Returns the outermost one that it made, or NULL with the cause in errno.
static const char *make_folders(Arena *arena, const char *path)
{
    const char *outermost = NULL;
    for (size_t end = 1; end <= strlen(path); end++) {
        const char *start = !path[end] || path[end] == '/' ? arena_copy(arena, path, end) : NULL;
        if (start && folder_make(start) && !outermost)
            outermost = start;
    }
    return outermost;
}

static Trouble cannot_write(Arena *arena, const char *folder)
{
    const char *cause = error_text(arena, errno);
    return (Trouble){.message = arena_printf(arena, "cannot write '%s': %s", folder, cause)};
}

static Trouble fill_folder(Arena *arena, const SuiteFiles *files, const char *folder)
{
    bool has_entries = false;
    if (!folder_list(folder, note_entry, &has_entries))
        return cannot_write(arena, folder);
    if (has_entries)
        return (Trouble){arena_printf(arena, "'%s' is not empty", folder), "a suite goes into a new or empty folder"};
    if (write_files(arena, files, folder))
        return (Trouble){0};
    Trouble trouble = cannot_write(arena, folder);
    vec_each (const SuiteFile, file, files)
        folder_remove(arena_printf(arena, "%s/%s", folder, file->topic));
    return trouble;
}

Trouble write_suite(Arena *arena, const SuitePlan *plan, const char *folder, uint32_t *count)
{
    SuiteFiles files = {0};
    Trouble trouble = make_files(arena, plan, &files);
    if (trouble.message)
        return trouble;
    *count = files.count;
    HeldSignals held = signals_hold();
    const char *made = make_folders(arena, folder);
    trouble = !made && errno != EEXIST ? cannot_write(arena, folder) : fill_folder(arena, &files, folder);
    if (trouble.message && made)
        folder_remove(made);
    signals_release(&held);
    return trouble;
}
