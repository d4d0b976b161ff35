A sample of `make planted-course`: the suites catch faults in two compilers that share nothing with macrame, and give
their right variants full marks. With sanitizers, fewer.

  $ python3 -B "$ROOT/tests/course/plant.py" --macrame "$MACRAME_BUILD/macrame" --every $((${MACRAME_SANITIZED:-0} * 176 + 59)) |
  >   sed -E 's/ ([1-9][0-9]*) of \1 / all /'
  macro: all faults are caught
  macro: all variants get full marks
  m: all faults are caught
  m: all variants get full marks
