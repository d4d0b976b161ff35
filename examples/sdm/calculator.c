// A calculator in reverse Polish notation, written with the statements of foreach.sdm: calculator 3 4 plus 2 times
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEPTH = 64 };

int main(int count, char **arguments)
{
    const char *operators[] = {"plus", "minus", "times"};
    double stack[DEPTH + 2] = {0}, *top = stack + 1;

    foreach (const char *word in arguments + 1, count - 1) {
        match (word) {
            when "plus", "+" { top--; *top += top[1]; }
            when "minus", "-" { top--; *top -= top[1]; }
            when "times", "x" { top--; *top *= top[1]; }
            when "help" {
                foreach (const char *name in operators) { puts(name); }
                return 0;
            }
            when "stop" { break; }
            otherwise { *++top = strtod(word, NULL); }
        }
        if (top <= stack + 1 || top == stack + DEPTH + 1) {
            fprintf(stderr, "the stack does not match \"%s\"\n", word);
            return 1;
        }
    }
    printf("%g\n", *top);
    return 0;
}
