// Recovery from syntax errors, by repairing the tokens.
//
// The parsers stop at the first syntax error. Recovery then reads all the tokens and walks them through the grammar.
// Wherever the walk gets stuck it tries many small repairs, keeps the best, and reports it as the one mistake. What
// comes out is a text without syntax errors, which the parser reads again to find the other errors.
//
//     recovery.c    the loop: walk, choose a repair, report it, make it
//     graph.c       a grammar, as a syntax graph        macro_syntax.c, m_syntax.c  the grammars and the habits
//     walk.c        a step in it, and the indentation   habits.c                    matching a habit
//     suspects.c    where repairs are tried             candidates.c, pieces.c      which are tried there
//     trial.c       how far one gets                    judge.c                     which is best
//     report.c      its message                         fix.c                       its edits
//     names.c       the same job for a name that is not declared
#ifndef MACRAME_LANG_RECOVERY_RECOVERY_H
#define MACRAME_LANG_RECOVERY_RECOVERY_H

#include "lang/parser.h"

// Scans the texts of `words`, a program that has only its predefined names, and reports their lexical and syntax
// errors.
Replay recover(Program *words, Diagnostics *diagnostics);

#endif
