// Counts the letters, digits, blanks and other characters in a file: census FILE
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

enumeration kind { letter, digit, blank, other }

static enum kind kind_of(int character)
{
    return isalpha(character) ? letter : isdigit(character) ? digit : isspace(character) ? blank : other;
}

int main(int count, char **arguments)
{
    assert(count == 2, count);
    FILE *file = fopen(arguments[1], "r");
    assert(file != NULL);
    defer { fclose(file); }
    long *totals = calloc(kind_count, sizeof *totals);
    assert(totals != NULL);
    defer { free(totals); }

    for (int character; (character = getc(file)) != EOF;)
        totals[kind_of(character)]++;
    const long *total = totals;
    foreach (const char *name in kind_names) {
        printf("%-6s %ld\n", name, *total++);
    }
}
