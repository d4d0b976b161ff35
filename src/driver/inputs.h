// Reading a request's inputs: whole, for a compiler, or as a stream, for a macro processor.
#ifndef MACRAME_DRIVER_INPUTS_H
#define MACRAME_DRIVER_INPUTS_H

#include "driver/job.h"
#include "expand/expand.h"

// As messages show it.
const char *input_name(const MacrameInput *input);
// The part of the name after its last dot, or "".
const char *input_extension(const char *name);

// The request's unsaved text of a file, or NULL.
const MacrameInput *input_unsaved(const Job *job, const char *name);

// The input's bytes as they are. `out` is empty, and in the job's scratch arena.
bool input_read(Job *job, const MacrameInput *input, Buffer *out);
// Adds a decoded text to the sources. NULL on failure.
SourceText *input_add(Job *job, const char *name, Buffer *text);
// Reports that the text is cut short because the bytes after it break the encoding.
void input_report_broken_end(Job *job, const SourceText *text, const char *encoding);
// Reports that the input's bytes break the encoding, and returns false.
bool input_fail_to_decode(Job *job, const MacrameInput *input, const char *encoding);
// Reports rich text, by its decoded start. It is an error, and the result is false, for a program or definitions:
// `is_code`, or the name, says so. Other text may be meant to be rich, and gets a warning unless it is named *.rtf.
bool input_check_plain(Job *job, const MacrameInput *input, Text start, bool is_code);

typedef struct Stream Stream;

// NULL if the input cannot be read. A file is opened only when it is first read, and closed at its end.
Stream *stream_create(Job *job, const MacrameInput *input);
ExpandInput stream_as_input(Stream *stream);
// The start of a stream that has not been read: at least its first line, unless that is very long. It is read again.
Text stream_peek(Stream *stream);
// If reading the stream has failed, reports why and returns false.
bool stream_check(Stream *stream);

#endif
