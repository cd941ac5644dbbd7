"""Keeps bounds in an SQLite file as they are found, so that an interrupted run can go on."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from algebra import GF, AlgebraError, CyclicRing, Ideal, InputTypeError, Polynomial, Word
from explorers.survey.candidates import Outcome, derived

FORMAT = 1
APPLICATION_ID = int.from_bytes(b"CYCL", "big")

_SCHEMA = """
CREATE TABLE bounds (
    q TEXT NOT NULL, modulus TEXT NOT NULL, n INTEGER NOT NULL, twist TEXT NOT NULL, generator TEXT NOT NULL,
    change INTEGER NOT NULL, lower INTEGER NOT NULL, upper INTEGER NOT NULL, witness TEXT NOT NULL,
    reason TEXT NOT NULL, enumerated INTEGER NOT NULL,
    PRIMARY KEY (q, modulus, n, twist, generator, change)
)"""
# Two runs may write the same code; each side of the bracket keeps the better of the two.
_MERGE = """
INSERT INTO bounds VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
ON CONFLICT (q, modulus, n, twist, generator, change) DO UPDATE SET
    lower = max(lower, excluded.lower),
    reason = CASE WHEN excluded.lower > lower THEN excluded.reason ELSE reason END,
    enumerated = CASE WHEN excluded.lower > lower THEN excluded.enumerated ELSE enumerated END,
    upper = min(upper, excluded.upper),
    witness = CASE WHEN excluded.upper < upper THEN excluded.witness ELSE witness END"""
_FIND = """
SELECT lower, upper, witness, reason, enumerated FROM bounds
WHERE q = ? AND modulus = ? AND n = ? AND twist = ? AND generator = ? AND change = ?"""


class StoreError(AlgebraError, OSError):
    """A store cannot be opened, read or written. What it already holds is left as it was."""


def _text(labels: Any) -> str:
    return " ".join(map(str, labels))


def _key(ideal: Ideal, change: int) -> tuple[Any, ...]:
    ring = ideal.ring
    modulus, generator = _text(ring.field._scalars.modulus), _text(ideal.generator.coefficients)
    return str(ring.q), modulus, ring.n, str(ring.twist.label), generator, change


def ideal_of(key: tuple[Any, ...], rings: dict[tuple[Any, ...], CyclicRing]) -> Ideal:
    """The ideal that a stored key names. `rings` remembers those made so far."""
    q, modulus, n, twist, generator = key[:5]
    if key[:4] not in rings:
        rings[key[:4]] = CyclicRing(n, GF(int(q), list(map(int, modulus.split())) or None), int(twist))
    ring = rings[key[:4]]
    polynomial = Polynomial(list(map(int, generator.split())), ring.field)
    if (ideal := ring.ideal(polynomial)).generator != polynomial:
        raise ValueError("the generator does not divide x^n - twist")
    return ideal


def outcome_of(ideal: Ideal, change: int, fields: tuple[Any, ...]) -> Outcome:
    """A stored outcome, after checking its witness; `ValueError` says what is wrong with it."""
    lower, upper, text, reason, enumerated = fields
    witness = Word(list(map(int, text.split())), ideal.ring.field)
    if witness not in derived(ideal, change):
        raise ValueError("the witness is not a codeword")
    if witness.weight() != upper:
        raise ValueError(f"the witness has weight {witness.weight()}, not {upper}")
    if not (isinstance(lower, int) and 1 <= lower <= upper):
        raise ValueError(f"the lower bound {lower} does not lie between 1 and the witness's weight {upper}")
    return Outcome(lower, upper, np.asarray(witness._array), str(reason), bool(enumerated))


class Store:
    def __init__(self, path: Any, create: bool = True) -> None:
        if not isinstance(path, str | os.PathLike):
            raise InputTypeError(f"store must be the path of a file, not a {type(path).__name__}.")
        self.path = Path(path).expanduser()
        self._unwritten: dict[tuple[Any, ...], tuple[Any, ...]] = {}
        self._check_header(create)
        with self._errors():
            self._connection = sqlite3.connect(self.path.absolute(), 120, isolation_level=None, check_same_thread=False)
            try:
                self._prepare(create)
            except BaseException:
                self._connection.close()
                raise

    def _require_ours(self, application: int, version: int) -> None:
        if application != APPLICATION_ID or version < 1:
            raise StoreError(f"{self.path} is not a Cyclotome store, so it was left untouched. Name another file.")
        if version > FORMAT:
            raise StoreError(
                f"{self.path} has format {version}, from a newer Cyclotome; this one reads format {FORMAT}. "
                "It was left untouched."
            )

    def _check_header(self, create: bool) -> None:
        """Reads the bytes directly, since SQLite may write to a database just by opening it."""
        try:
            with self.path.open("rb") as file:
                header = file.read(100)
        except OSError as error:
            if create and isinstance(error, FileNotFoundError) and self.path.parent.is_dir():
                return
            raise StoreError(f"Cannot open the store {self.path}: {error.strerror}.") from None
        if header or not create:
            application = int.from_bytes(header[68:72], "big") if header.startswith(b"SQLite format 3\0") else 0
            self._require_ours(application, int.from_bytes(header[60:64], "big"))

    def _prepare(self, create: bool) -> None:
        def ask(query: str) -> int:
            return int(self._connection.execute(query).fetchone()[0])

        if create and not ask("SELECT count(*) FROM sqlite_master"):
            with self._transaction():
                # Another run may have got here first.
                if not ask("SELECT count(*) FROM sqlite_master"):
                    self._connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                    self._connection.execute(f"PRAGMA user_version = {FORMAT}")
                    self._connection.execute(_SCHEMA)
        self._require_ours(ask("PRAGMA application_id"), ask("PRAGMA user_version"))

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            raise StoreError(
                f"Cannot use the store {self.path}: {error}. What it held is kept; once the cause is mended, the same "
                "command goes on from there."
            ) from None

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        self._connection.execute("BEGIN IMMEDIATE")
        with self._connection:
            yield

    def get(self, ideal: Ideal, change: int) -> Outcome | None:
        key = _key(ideal, change)
        with self._errors():
            fields = self._unwritten.get(key) or next(iter(self._connection.execute(_FIND, key).fetchall()), None)
        try:
            return outcome_of(ideal, change, fields) if fields else None
        except (ValueError, AttributeError) as error:
            raise StoreError(f"{self.path} is damaged: for {ideal}, {error}. Run cyclotome verify on it.") from None

    def put(self, ideal: Ideal, change: int, outcome: Outcome) -> None:
        lower, upper, witness, reason, enumerated = outcome
        self._unwritten[_key(ideal, change)] = lower, upper, _text(witness.tolist()), reason, int(enumerated)

    def flush(self) -> None:
        if self._unwritten:
            with self._errors(), self._transaction():
                self._connection.executemany(_MERGE, (key + fields for key, fields in self._unwritten.items()))
            self._unwritten = {}

    def records(self) -> Iterator[tuple[Any, ...]]:
        """Every row, a page at a time, so that a run sharing the file is not kept waiting."""
        last = -1
        with self._errors():
            query = "SELECT rowid, * FROM bounds WHERE rowid > ? ORDER BY rowid LIMIT 500"
            while page := self._connection.execute(query, (last,)).fetchall():
                last = page[-1][0]
                yield from (row[1:] for row in page)

    def count(self) -> int:
        with self._errors():
            if (problem := self._connection.execute("PRAGMA quick_check").fetchone()[0]) != "ok":
                raise StoreError(f"{self.path} is damaged: {problem}.")
            return int(self._connection.execute("SELECT count(*) FROM bounds").fetchone()[0])

    def close(self) -> None:
        with closing(self._connection):
            self.flush()


@contextmanager
def opened(path: Any) -> Iterator[Store | None]:
    """The store that a `store=` argument names, if any."""
    if path is None:
        yield None
        return
    with closing(Store(path)) as store:
        yield store
