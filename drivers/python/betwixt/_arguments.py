"""Checks of plain arguments."""

import operator
import os


def whole(name: str, value: int, least: int = 0, most: int = 2**32 - 1) -> int:
    """Raises TypeError or ValueError unless `value` is a whole number within the limits."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be a whole number, not {value!r}") from None
    if not least <= number <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {number}")
    return number


def checked_seed(seed: int) -> int:
    return whole("seed", seed, 0, 2**64 - 1)


def thread_limit(threads: int | None = None) -> int:
    return len(os.sched_getaffinity(0)) if threads is None else whole("threads", threads, 1, 4096)
