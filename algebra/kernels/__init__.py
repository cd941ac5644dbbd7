"""Loops over packed words. Each has a Numba version and a NumPy twin that returns exactly the same result.

The twins answer small questions without importing Numba or waiting for its compiler.
"""

from types import ModuleType

from algebra.kernels import interpreted

#: Work that the NumPy twins are expected to finish in this many seconds never starts the compiler.
PATIENCE_SECONDS = 0.6


def compiled() -> ModuleType:
    from algebra.kernels import loops  # Deferred, because it imports Numba.

    return loops


_in_use: set[tuple[str, bool]] = set()
_ready: set[tuple[str, bool]] = set()


def choose(kernel: str, binary: bool, interpreted_seconds: float) -> ModuleType:
    """The Numba loops if the work is long or `kernel` has run already, and otherwise their twins."""
    if (kernel, binary) in _in_use or interpreted_seconds > PATIENCE_SECONDS:
        _in_use.add((kernel, binary))
        return compiled()
    return interpreted


def is_ready(kernel: str, binary: bool) -> bool:
    """Whether a call to a Numba kernel would start at once."""
    if (kernel, binary) in _in_use and (kernel, binary) not in _ready and compiled().is_compiled(kernel, binary):
        _ready.add((kernel, binary))
    return (kernel, binary) in _ready
