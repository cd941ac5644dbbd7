"""Which patterns of non-zero symbols a search must visit, how to split them into tables, and what that costs.

A pattern puts `weight` non-zero symbols on a window of places, the i-th of them between first[i] and last[i]. It is
cut into a low part, a middle and a high part. The sums for all low parts and all high parts are tabulated, so that
those on either side of a given middle are a prefix of each table, and the kernels compare the two prefixes.

Nothing here depends on a particular code, so plans are shared by all codes of the same shape. Costs are estimates in
seconds on one core; they steer the choice of method and never affect a result's truth.
"""

import bisect
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from algebra.kernels.lanes import Lanes

#: Patterns heavier than this are out of reach of any method here.
MAX_PATTERN_WEIGHT = 60
MAX_TABLE_WORDS = 1 << 23
MAX_BUCKET_BITS = 22
#: The length of one row of work, which is the grain of early stopping and of interruption.
ROW_SECONDS = 0.005

#: Keys of up to this many bits number the buckets of both tables; longer ones are hashed.
_DIRECT_KEY_BITS = 14
#: So few patterns that choosing the best way to split them would take longer than visiting them.
_FEW_PATTERNS = 100_000
_PLAIN_TABLE_WORDS, _SORTED_TABLE_WORDS = 1 << 19, 1 << 22
# Measured seconds for a kernel call, a row, a table entry, an outer step and a comparison; then for sorting an entry
# and pairing two buckets; then, with hashing, for an insertion, a probe, a match and a bucket.
_CALL, _ROW, _ENTRY, _OUTER, _COMPARISON = 2e-5, 5e-8, 2.5e-9, 1.2e-8, 2.6e-10
_SORTING, _PAIRING = 1e-8, 2.5e-8
_INSERTION, _PROBE, _MATCH, _BUCKET = 2e-8, 2.5e-8, 2e-9, 1e-9


def _counts(multiples: int, length: int, first: Sequence[int], last: Sequence[int]) -> list[list[int]]:
    """counts[i][p]: the ways to set the first i symbols on places before p."""
    counts = [[1] * (length + 1)]
    for start, end in zip(first, last, strict=True):
        sums = list(itertools.accumulate(counts[-1][start : end + 1]))
        sums = sums if multiples == 1 else [total * multiples for total in sums]
        counts.append([0] * (start + 1) + sums + sums[-1:] * (length - end - 1))
    return counts


def _totals(counts: list[list[int]]) -> list[float]:
    return [float(min(row[-1], 10**100)) for row in counts]


@dataclass(frozen=True)
class Layout:
    """A window of k information places followed by `keys` check places, which a pattern must match exactly."""

    lanes: Lanes
    k: int
    checks: int
    keys: int = 0

    @property
    def length(self) -> int:
        return self.k + self.keys

    @cached_property
    def key_start(self) -> int:
        """Keys are packed after the other check symbols, in a word of their own if they would straddle two."""
        rest, per_word = self.checks - self.keys, self.lanes.per_word
        return rest if rest % per_word + self.keys <= per_word else rest + -rest % per_word

    @cached_property
    def words(self) -> int:
        return self.lanes.words(self.key_start + self.keys)

    @cached_property
    def key_shift(self) -> int:
        return self.key_start % self.lanes.per_word * self.lanes.bits

    @cached_property
    def key_mask(self) -> int:
        return (1 << self.keys * self.lanes.bits) - 1 << self.key_shift

    @cached_property
    def is_hashed(self) -> bool:
        return self.keys * self.lanes.bits > _DIRECT_KEY_BITS

    @property
    def packing_cost(self) -> float:
        return self.length * self.checks * (self.lanes.q - 1) * (1e-9 if self.lanes.q == 2 else 1e-8)

    def screen(self, limit: int) -> int:
        """The cheapest screen, as `loops.closest` names them, that a random vector fails by four sigma."""
        if self.words == 1:
            return 1
        zero, per_word, symbols = 1 / self.lanes.q, self.lanes.per_word, self.checks - self.keys

        def rejects(single: int, double: int = 0) -> bool:
            chances = (single, 1 - zero), (double, 1 - zero * zero)
            return sum(n * p for n, p in chances) - 4 * math.sqrt(sum(n * p * (1 - p) for n, p in chances)) > limit

        if symbols <= per_word or rejects(per_word):
            return 1
        if rejects(max(0, 2 * per_word - symbols), min(symbols - per_word, per_word)):
            return 0
        return next((words for words in range(2, self.words) if rejects(words * per_word)), self.words)


class Patterns:
    """The patterns of one weight, up to a scalar: the first symbol of the middle is always 1."""

    def __init__(self, layout: Layout, first: tuple[int, ...], last: tuple[int, ...], limit: int) -> None:
        self.layout, self.first, self.last, self.weight = layout, first, last, len(first)
        self.multiples = layout.lanes.q - 1
        length = layout.length
        self._before = _counts(self.multiples, length, first, last)
        mirrored = [tuple(length - 1 - place for place in reversed(places)) for places in (last, first)]
        self._after = _counts(self.multiples, length, *mirrored)
        self._lows, self._highs = _totals(self._before), _totals(self._after)
        self.count = self._lows[-1] / self.multiples
        self._comparison = _COMPARISON * {0: 1.25, 1: 1}.get(screen := layout.screen(limit - self.weight), 1.3 * screen)
        highs = range(self.weight) if self.count > _FEW_PATTERNS else [self.weight // 2]
        self.cost, self.low_size, self.high_size = min(map(self._split, highs))

    def _split(self, high: int) -> tuple[float, int, int]:
        """(cost, symbols in the low part, symbols in the high part), given the last."""
        layout, lows, highs = self.layout, self._lows, self._highs
        room = MAX_TABLE_WORDS if layout.is_hashed else _SORTED_TABLE_WORDS if layout.keys else _PLAIN_TABLE_WORDS
        if max(highs[: high + 1]) * layout.words > room:
            return math.inf, 0, 0
        left = self.weight - high
        low = next(i for i in range(left) if i + 1 == left or lows[i + 1] * layout.words > room)
        places = self.last[left - 1] - self.first[low] + 1
        middles = min(math.comb(places, left - low) * self.multiples ** (left - low - 1), 10**100)
        cost = _CALL + _ENTRY * layout.words * (sum(lows[: low + 1]) + sum(highs[: high + 1]))
        cost += middles * (_ROW if low + 1 == left else 2e-6)
        prefixes, values = lows[left] / self.multiples, layout.lanes.q**layout.keys
        if layout.is_hashed:
            buckets = 1 << self._bucket_bits(highs[high])
            cost += _INSERTION * highs[high] + _BUCKET * buckets + _PROBE * prefixes
            return cost + _MATCH * self.count / min(buckets, values), low, high
        if layout.keys:
            cost += _SORTING * layout.words * (lows[low] + highs[high])
            cost += _PAIRING * middles * 2 ** (layout.keys * layout.lanes.bits)
        # Each row steps through the shorter of its two prefixes.
        suffixes = highs[high + 1] / self.multiples if low + 1 == left else highs[high] * middles
        return cost + self._comparison * self.count / values + _OUTER * min(prefixes, suffixes) / 4, low, high

    def _bucket_bits(self, entries: float) -> int:
        bits = self.layout.keys * self.layout.lanes.bits
        return min(bits, int(entries).bit_length() + 1, MAX_BUCKET_BITS) if self.layout.is_hashed else bits

    @cached_property
    def low_counts(self) -> np.ndarray:
        return np.array(self._before[: self.low_size + 1], dtype=np.int64)

    @cached_property
    def high_counts(self) -> np.ndarray:
        return np.array(self._after[: self.high_size + 1], dtype=np.int64)

    @cached_property
    def hashing(self) -> tuple[np.uint64, ...]:
        """(mask, multiplier, shift). A key that fits is its own bucket; a longer one is hashed by the golden ratio."""
        mask, bits = self.layout.key_mask, self._bucket_bits(self.high_counts[-1, -1])
        multiplier = 1 << 64 - mask.bit_length() if bits == mask.bit_count() else 0x9E3779B97F4A7C15
        if bits < mask.bit_count():
            # Only the multiplier's low bits would reach a key near the top of the word, so move the others down.
            multiplier = multiplier >> mask.bit_length() - mask.bit_count() | 1
        return np.uint64(mask), np.uint64(multiplier), np.uint64(64 - bits)

    @cached_property
    def interpreted_seconds(self) -> float:
        """The time that the NumPy twins would take. They test every pair, keys or no keys."""
        per_word = 4e-9 if self.multiples == 1 else 8e-9
        return float(self.count * self.layout.words * per_word + 3e-5 * self.layout.length * self.weight)

    def _rows(self) -> Iterator[tuple[tuple[int, ...], float]]:
        """(first low index, end of low, end of high, middle columns...) for the kernels, each with its cost."""
        layout, multiples = self.layout, self.multiples
        lows, highs = self._before[self.low_size], self._after[self.high_size]
        ranks = range(self.low_size, self.weight - self.high_size)
        if layout.is_hashed:
            per_low, per_pair = _PROBE, _MATCH / min(1 << 64 - int(self.hashing[2]), layout.lanes.q**layout.keys)
        else:
            per_low, per_pair = 0.0, self._comparison / layout.lanes.q**layout.keys
        for places in self._placements(ranks, 0):
            low_stop, high_stop = lows[places[0]], highs[layout.length - 1 - places[-1]]
            each = per_low + per_pair * high_stop
            step = max(1, int(ROW_SECONDS / each))
            choices = [range(place * multiples, (place + 1) * multiples) for place in places[1:]]
            for columns in itertools.product([places[0] * multiples], *choices):
                for start in range(0, low_stop, step):
                    stop = min(low_stop, start + step)
                    yield (start, stop, high_stop, *columns), _ROW + each * (stop - start)

    def _placements(self, ranks: range, start: int) -> Iterator[tuple[int, ...]]:
        for place in range(max(start, self.first[ranks[0]]), self.last[ranks[0]] + 1):
            if len(ranks) == 1:
                yield (place,)
            else:
                yield from ((place, *rest) for rest in self._placements(ranks[1:], place + 1))

    def batches(self, seconds: float) -> Iterator[tuple[np.ndarray, float]]:
        """The rows in order, grouped into pieces of about this length."""
        if self.cost <= seconds:
            yield self._all_rows, self.cost
            return
        batch, cost = [], 0.0
        for row, each in self._rows():
            batch.append(row)
            cost += each
            if cost >= seconds or len(batch) >= 20_000:
                yield np.array(batch), cost
                batch, cost = [], 0.0
        if batch:
            yield np.array(batch), cost

    @cached_property
    def _all_rows(self) -> np.ndarray:
        if self.cost < ROW_SECONDS and self.low_size + self.high_size + 1 == self.weight:
            # No row needs cutting, and a census of short codes makes thousands of such plans.
            places = np.arange(self.first[self.low_size], self.last[self.low_size] + 1)
            stops = self.low_counts[-1, places], self.high_counts[-1, self.layout.length - 1 - places]
            return np.array([0 * places, *stops, places * self.multiples]).T.copy()
        return np.array([row for row, _ in self._rows()])

    def symbols(self, row: list[int], low_index: int, high_index: int) -> Iterator[tuple[int, int, bool]]:
        """(place, label, whether it is subtracted) for each symbol of the pattern that a kernel reported."""
        for column in row[3:]:
            yield column // self.multiples, column % self.multiples + 1, False
        sides = (self._before, self.low_size, low_index, False), (self._after, self.high_size, high_index, True)
        for counts, size, index, high in sides:
            for level in range(size, 0, -1):
                place = bisect.bisect(counts[level], index) - 1
                multiple, index = divmod(index - counts[level][place], counts[level - 1][place])
                yield self.layout.length - 1 - place if high else place, multiple + 1, high


def _patterns(layout: Layout, first: tuple[int, ...], limit: int) -> Patterns:
    return Patterns(layout, first, tuple(range(layout.length - len(first), layout.length)), limit)


@lru_cache(maxsize=1024)
def all_of_weight(layout: Layout, weight: int, limit: int) -> Patterns:
    """Every pattern of one weight. `limit`, the heaviest codeword of interest, only tunes the cost."""
    return _patterns(layout, tuple(range(weight)), limit)


def earliest_places(n: int, weight: int, cyclic: bool) -> tuple[int, ...]:
    """How early the 1st, 2nd, ... non-zero symbol of a word of at most this weight need be sought.

    Cycle lemma: start a word of weight w where (non-zeros so far) - w (places so far)/n is greatest. Then each prefix
    of j places has at most jw/n non-zeros, so the i-th is not among the first ceil(in/w) - 1 places.
    """
    count = min(weight, MAX_PATTERN_WEIGHT + 1)
    return tuple(-(-i * n // weight) - 1 for i in range(1, count + 1)) if cyclic else tuple(range(count))


class Sweep:
    """Patterns on one window that between them meet every codeword up to some weight, or one of its shifts."""

    def __init__(self, layout: Layout, weight: int, cyclic: bool) -> None:
        self.layout, self.weight = layout, weight
        first = earliest_places(layout.k + layout.checks, weight, cyclic)
        self.first = first = tuple(place for place in first if place < layout.length)
        multiples = layout.lanes.q - 1
        if len(first) > MAX_PATTERN_WEIGHT or layout.length * multiples * layout.words > 4 * MAX_TABLE_WORDS:
            self.cost = math.inf
        elif not first:
            self.cost = _CALL
        else:
            # Most sweeps are only ever priced, so plan the largest part alone and scale its cost.
            counts = _totals(_counts(multiples, layout.length, first, [layout.length - 1] * len(first))[1:])
            largest = _patterns(layout, first[: counts.index(max(counts)) + 1], weight).cost - _CALL
            self.cost = layout.packing_cost + _CALL * len(first) + largest * sum(counts) / max(counts)

    @cached_property
    def parts(self) -> tuple[Patterns, ...]:
        """One for each weight. Lighter ones are too few to pay for many keys, and may use a shorter window.

        That loses nothing: with windows that lengthen with w, a word's weight on the w-th window is an increasing
        function of w into the same range, so it equals w for some w.
        """
        layout, parts = self.layout, list[Patterns]()
        for count in range(len(self.first), 0, -1):
            options = [_patterns(layout, self.first[:count], self.weight)]
            if parts and layout.keys:
                balanced = int(math.log(1 + options[0].count / 1000, layout.lanes.q) / 2)
                shorter = (replace(layout, keys=keys) for keys in sorted({0, balanced}) if keys < layout.keys)
                fitting = (other for other in shorter if self.first[count - 1] < other.length)
                options += [_patterns(other, self.first[:count], self.weight) for other in fitting]
            parts.append(min(options, key=lambda part: part.cost))
            layout = parts[-1].layout
        return tuple(reversed(parts))

    @cached_property
    def interpreted_seconds(self) -> float:
        return sum(part.interpreted_seconds for part in self.parts)


@lru_cache(maxsize=2048)
def cheapest_sweep(lanes: Lanes, n: int, k: int, weight: int, cyclic: bool) -> Sweep:
    """The best number of keys. Each one divides the pairs to compare by q, but lengthens the window."""
    best = Sweep(Layout(lanes, k, n - k), weight, cyclic)
    if best.cost < 5e-4:
        return best
    most = min(n - k, lanes.per_word, max(1, math.ceil(32 / math.log2(lanes.q))))
    direct = min(most, _DIRECT_KEY_BITS // lanes.bits)
    options = {direct, direct - 2, direct - 4, direct - 5, direct // 2}
    if best.cost > 0.02:
        # With hashing, the best windows end just before one more non-zero symbol would fit.
        options |= {most, *(place - k for place in earliest_places(n, weight, cyclic) if cyclic), *range(16, most, 4)}
    sweeps = (Sweep(Layout(lanes, k, n - k, keys), weight, cyclic) for keys in sorted(options) if 0 < keys <= most)
    return min((best, *sweeps), key=lambda sweep: sweep.cost)
