Each engine agrees with a plain model of it, in both dialects and with both libraries.

  $ python3 "$ROOT"/tests/transcripts/expand/models.py gpm 120
  120 texts agree
  $ python3 "$ROOT"/tests/transcripts/expand/models.py mg 120
  120 texts agree
