"""The parts of tests/run.py: one module for each kind of test, and what they share."""
