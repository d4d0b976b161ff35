A seed gives the same program whichever compiler built the generator. gcc evaluates a call's arguments from the right,
and clang from the left, so two throws of the dice in one call would show here.

  $ cat >seeds.c <<'END'
  > #include <stdio.h>
  > #include "course/generate/generate.h"
  > int main(void) {
  >     Arena *arena = arena_create();
  >     for (int seed = 0; seed < 60; seed++, arena_reset(arena)) {
  >         StressProgram stress = generate_stress(arena, seed, seed % 5 ? STRESS_MIXED : STRESS_KERNELS, false);
  >         Sample fair = generate_fair(arena, seed % 2, seed, 0);
  >         printf("%s%s%s%s", stress.source.bytes, stress.inputs[stress.input_count - 1].bytes, fair.source.bytes, fair.input.bytes);
  >     }
  >     arena_free(arena);
  > }
  > END
  $ print_with() {
  >   "$1" -std=c11 -fPIE -I"$ROOT/src" -c seeds.c "$ROOT"/src/course/generate/{,model/}*.c &&
  >   cc ${MACRAME_SANITIZED:+-fsanitize=address,undefined} -pthread -o print *.o "$MACRAME_BUILD/libmacrame.a" && ./print
  > }
  $ print_with gcc >gcc.txt
  $ print_with clang | cmp - gcc.txt
  $ grep -c '^function main' gcc.txt
  60
