"""This is the program of bench/python-calls. All its codes are binary [14,6] codes.

Processor time and memory are those of Python and the kernel together.
"""

import resource
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

import codeclass as cc
from codeclass import _process

CODES_PER_TRIAL = 3000
TRIALS = 5
CLASSES = 1000

Task = Callable[[list[cc.LinearCode]], object]

random = np.random.default_rng(0)


def random_matrices(count: int) -> list[NDArray[np.int64]]:
    return [
        np.hstack([np.eye(6, dtype=int), random.integers(2, size=(6, 8))]) for _ in range(count)
    ]


def usage() -> list[resource.struct_rusage]:
    """Returns what Python and its kernels have used. A kernel counts only once it has ended."""
    _process._stop_all()
    return [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]


def clocks() -> NDArray[np.float64]:
    return np.array([sum(used.ru_utime + used.ru_stime for used in usage()), time.perf_counter()])


def microseconds_per_code(function: Task, codes: list[cc.LinearCode]) -> NDArray[np.float64]:
    start = clocks()
    function(codes)
    return (clocks() - start) * 1e6 / len(codes)


def compare_calls() -> None:
    codes = [cc.LinearCode(matrix) for matrix in random_matrices(CODES_PER_TRIAL)]
    forms: list[Task] = [lambda codes: [c.canonical_form() for c in codes], cc.canonical_forms]
    times = [[microseconds_per_code(form, codes) for form in forms] for _ in range(TRIALS)]
    for clock, (single, batch) in zip(["processor", "elapsed"], np.median(times, axis=0).T):
        print(
            f"{clock} time: canonical_form {single:.0f} us, "
            f"canonical_forms {batch:.0f} us a code, ratio {single / batch:.1f}"
        )


def thin(count: int) -> None:
    """Thins codes that are random permutations of a fixed set, so that the classes stay few."""
    matrices = random_matrices(CLASSES)
    codes = (cc.LinearCode(matrices[i % CLASSES][:, random.permutation(14)]) for i in range(count))
    start = clocks()
    classes = sum(1 for _ in cc.unique(codes))
    seconds = (clocks() - start)[0]
    # macOS gives this figure in bytes, and Linux in kilobytes.
    unit = 2**20 if sys.platform == "darwin" else 2**10
    python, kernel = (used.ru_maxrss / unit for used in usage())
    print(
        f"unique: {count} codes, {classes} classes, {seconds:.1f} s of processor time, "
        f"peak {python:.0f} MB in Python and at most {kernel:.0f} MB in the kernel"
    )


# A peak of memory never falls, so the smallest run comes first.
thin(int(sys.argv[1]) // 100)
thin(int(sys.argv[1]))
compare_calls()
