"""The one place that draws: progress on standard error, and tables on a terminal."""

import shutil
import sys
import textwrap
import time
from typing import Any

from algebra import Progress, Table
from algebra.progress import Listener, default_listener, ignore

#: Work that ends sooner than this draws nothing.
_QUIET_SECONDS = 0.7
_REDRAW_SECONDS = 0.1
#: Rich lays out a few hundred rows a second, so longer tables are plain text.
_MOST_RICH_ROWS = 600


def duration(seconds: float) -> str:
    for unit, size in (("years", 31_557_600), ("days", 86_400), ("hours", 3600), ("min", 60)):
        if seconds >= 2 * size:
            return f"{seconds / size:,.0f} {unit}" if seconds / size < 1e9 else "an age"
    return f"{seconds:.0f} s"


class ProgressBars:
    """A listener that draws one bar for each running task, and leaves nothing behind."""

    def __init__(self) -> None:
        self._started: dict[str, float] = {}
        self._drawn: dict[str, tuple[Any, float]] = {}
        self._bars: Any = None

    def _open(self) -> Any:
        from rich import progress
        from rich.console import Console

        name, detail = (
            progress.TextColumn(text, markup=False) for text in ("{task.description}", "{task.fields[detail]}")
        )
        bars = progress.Progress(
            name,
            progress.BarColumn(10),
            detail,
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        bars.start()
        return bars

    def __call__(self, report: Progress) -> None:
        now, task = time.monotonic(), report.task
        if report.finished:
            self._started.pop(task, None)
            if task in self._drawn:
                self._bars.remove_task(self._drawn.pop(task)[0])
            if self._bars and not self._drawn:
                self._bars.stop()
                self._bars = None
            return
        bar, last = self._drawn.get(task, (None, 0.0))
        if now - self._started.setdefault(task, now) < _QUIET_SECONDS or now - last < _REDRAW_SECONDS:
            return
        self._bars = self._bars or self._open()
        detail = report.detail + (f", about {duration(report.seconds_left)} left" if report.seconds_left else "")
        bar = self._bars.add_task(task, total=None, detail="") if bar is None else bar
        self._bars.update(bar, completed=report.done, total=report.total or None, detail=detail.lstrip(", "))
        self._drawn[task] = bar, now


def _in_notebook() -> bool:
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return hasattr(shell, "kernel")


def _is_watched() -> bool:
    return _in_notebook() or (sys.stderr is not None and sys.stderr.isatty())


def listening(progress: Listener | None) -> Listener:
    """What `progress=` means to an explorer: by default, bars whenever someone is there to see them."""
    if progress is not None:
        return progress
    chosen = default_listener.get()
    return ProgressBars() if chosen is ignore and _is_watched() else chosen


def show_progress_from_now_on() -> None:
    """Makes methods such as `minimum_distance` draw progress too, if someone is there to see it."""
    default_listener.set(listening(None))


def is_interactive() -> bool:
    return hasattr(sys, "ps1") or bool(sys.flags.interactive) or _in_notebook()


def print_text(text: str) -> None:
    """Sentences, broken between words if a terminal would otherwise break them anywhere."""
    width = shutil.get_terminal_size().columns
    print("\n".join(textwrap.fill(line, width) for line in text.splitlines()) if sys.stdout.isatty() else text)


def print_table(table: Table) -> None:
    """Fitted to the terminal if there is one, and otherwise as plain text with whole lines."""
    if not sys.stdout.isatty() or len(table) > _MOST_RICH_ROWS:
        print(table)
        return
    from rich import box
    from rich import table as rich_table
    from rich.console import Console
    from rich.text import Text

    drawn = rich_table.Table(
        box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, show_header=bool(table.header)
    )
    for index, name in enumerate(table.header or [""] * len(table[0])):
        widest = max(len(str(cell)) for cell in [name, *(row[index] for row in table)])
        drawn.add_column(Text(str(name)), overflow="fold", no_wrap=widest <= 16)
    for row in table:
        drawn.add_row(*(Text(str(cell)) for cell in row))
    Console().print(drawn)
