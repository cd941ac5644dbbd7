import csv
import math
import signal
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from algebra import kernels

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

REFERENCE = Path(__file__).resolve().parents[2] / "shared" / "reference"


@pytest.fixture(scope="session")
def reference():
    """The path of a file of outside results, which are not part of the project."""

    def path(name):
        if not (REFERENCE / name).exists():
            pytest.skip(f"needs the reference data ../shared/reference/{name}")
        return REFERENCE / name

    return path


@pytest.fixture(scope="session")
def reference_rows(reference):
    return lambda name: list(csv.DictReader(reference(name).read_text().splitlines()))


@pytest.fixture(scope="session")
def cyclic_distances(reference_rows):
    """{(q, n): {generator: (k, d)}}, as computed by GUAVA."""
    table = {}
    for row in reference_rows("cyclic_distances.csv"):
        generator = tuple(map(int, row["generator"].split()))
        table.setdefault((int(row["q"]), int(row["n"])), {})[generator] = int(row["k"]), int(row["d"])
    return table


@pytest.fixture
def interruptible():
    """A run started in the background inherits an ignored SIGINT, and would pass that on to its children."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


@pytest.fixture(params=["numpy", "numba"])
def backend(request, monkeypatch):
    """Runs a test on each version of the kernels."""
    monkeypatch.setattr(kernels, "_in_use", set())
    monkeypatch.setattr(kernels, "PATIENCE_SECONDS", math.inf if request.param == "numpy" else -1)
