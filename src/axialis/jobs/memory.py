"""Python's search for reference cycles, which otherwise takes a tenth of a run."""

import atexit
import gc


def collect_cycles_seldom() -> None:
    """For a process of our own: it makes many short-lived objects, and need not tidy up as it exits."""
    gc.set_threshold(500_000, 20, 100)  # more than all the imports make
    atexit.register(gc.freeze)
