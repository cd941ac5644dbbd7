import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from multiprocessing import get_context
from pathlib import Path

import brute
import pytest

import algebra as al
from algebra.distance import search as engine
from explorers import StoreError, census, search, verify
from explorers.survey.candidates import Candidate

COMMAND = [sys.executable, "-m", "explorers"]
FIXTURE = Path(__file__).parent / "fixtures" / "store-format-1.sqlite"


def sql(path, statement):
    with closing(sqlite3.connect(path, timeout=60)) as connection, connection:
        return connection.execute(statement).fetchall()


def forbid_work(monkeypatch):
    monkeypatch.setattr(Candidate, "search", lambda self: pytest.fail("the store should have had this"))


def test_a_second_run_repeats_nothing(tmp_path, monkeypatch):
    path = tmp_path / "it's a store?.db"

    def run():
        return census(45, store=path).to_json(witnesses=True), list(
            search(12, 3, 5, 4, twist="all", extended=True, shortened=1, store=path)
        )

    first = run()
    forbid_work(monkeypatch)
    assert run() == first and first[1]


def test_the_format_1_fixture_opens_whole(tmp_path, monkeypatch):
    path = shutil.copy(FIXTURE, tmp_path)
    result = verify(path, full=True)
    assert (
        result
        and not result.not_repeated
        and result.by_theorem + result.by_enumeration == sql(path, "SELECT count(*) FROM bounds")[0][0]
    )
    forbid_work(monkeypatch)
    assert [row.d for row in census(23, store=path)] == [1, 2, 7, 7, 8, 8, 23, None]
    assert [row.d for row in census(5, 4, twist=2, store=path)] == [1, 2, 3, 3, 4, 4, 5, None]
    assert [row.parameters for row in search(24, 2, 12, 8, extended=True, one_per_class=True, store=path)] == [
        "[24,12,8]"
    ]


def test_foreign_and_newer_files_are_left_untouched(tmp_path):
    text, foreign, newer = (tmp_path / name for name in ("notes.txt", "other.db", "newer.db"))
    text.write_text("my notes")
    sql(foreign, "CREATE TABLE bounds (x)")
    shutil.copy(FIXTURE, newer)
    sql(newer, "PRAGMA user_version = 2")
    for path, message in ((text, "not a Cyclotome store"), (foreign, "not a Cyclotome store"), (newer, "newer")):
        before = path.read_bytes()
        for attempt in (lambda path=path: census(7, store=path), lambda path=path: verify(path)):
            with pytest.raises(StoreError, match=message):
                attempt()
        assert path.read_bytes() == before
    with pytest.raises(StoreError, match="No such file"):
        verify(tmp_path / "absent.db")
    assert len(list(tmp_path.iterdir())) == 3


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("witness = '1' || substr(witness, 2, 43) || '1' || ' 1'", "length"),
        ("witness = replace(witness, '0', '1')", "weight 23"),
        ("lower = 9", "does not lie between"),
        ("generator = '1 0 1'", "does not divide"),
        ("lower = 23, upper = 23, witness = replace(witness, '0', '1')", "there is a codeword"),
    ],
)
def test_verify_catches_tampering(tmp_path, change, message):
    path = shutil.copy(FIXTURE, tmp_path)
    sql(path, f"UPDATE bounds SET {change} WHERE n = 23 AND upper = 7")
    result = verify(path)
    assert not result and message in result.wrong[0]


def test_verify_names_what_it_did_not_repeat(tmp_path):
    census(103, k=52, store=tmp_path / "s.db")
    assert "d >= 19" in verify(tmp_path / "s.db").not_repeated[0]
    assert verify(tmp_path / "s.db", full=True).by_enumeration == 1


def stored(path):
    try:
        return sql(path, "SELECT count(*) FROM bounds")[0][0] if path.exists() else 0
    except sqlite3.OperationalError:
        return 0


def test_kill_9_then_two_runs_at_once(tmp_path):
    path = tmp_path / "s.db"
    arguments = [*COMMAND, "census", "105", "--k", "40..46", "--format", "csv", "--store", str(path)]
    with subprocess.Popen(arguments, stdout=subprocess.DEVNULL) as victim:
        while victim.poll() is None and stored(path) < 20:
            time.sleep(0.02)
        victim.kill()
    assert victim.returncode == -signal.SIGKILL and stored(path) >= 20
    runs = [subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    assert [run.communicate()[0] for run in runs] == [census(105, k=range(40, 47)).to_csv()] * 2
    assert verify(path)


def test_a_full_disk_loses_nothing(tmp_path):
    resource, path = pytest.importorskip("resource"), tmp_path / "s.db"
    census(7, store=path)
    room = path.stat().st_size + 12_000
    arguments = [*COMMAND, "census", "51", "--store", str(path)]
    full = subprocess.run(
        arguments,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        check=False,
    )
    assert full.returncode == 2 and "Cannot use the store" in full.stderr and "Traceback" not in full.stderr
    assert stored(path) >= 5 and census(51, store=path) == census(51) and verify(path)


def test_a_process_pool():
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert census(26, 3, executor=pool) == census(26, 3)


def test_dask_with_a_worker_killed_midway(monkeypatch, tmp_path):
    distributed = pytest.importorskip("distributed")
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
        "local_directory": str(tmp_path),
    }
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        victim, submitted = min(client.run(os.getpid).values()), []
        pool = client.get_executor(pure=False)

        class Sabotaged:
            def submit(self, task):
                submitted.append(task)
                if len(submitted) == 10:
                    os.kill(victim, signal.SIGKILL)
                return pool.submit(task)

        assert census(73, executor=Sabotaged()) == census(73) and len(submitted) > 10
        assert list(search(63, 2, 30, 12, executor=client)) == list(search(63, 2, 30, 12))
        printed = subprocess.run(
            [*COMMAND, "census", "31", "--format", "csv", "--scheduler", cluster.scheduler_address],
            capture_output=True,
            text=True,
            check=True,
        )
        assert printed.stdout == census(31).to_csv()

        monkeypatch.setattr(engine, "_REMOTE_PIECE", 0.002)
        rows, before = brute.random_rows(1, 60, 120, 2), len(submitted)
        assert al.LinearCode(rows).distance_bounds(executor=Sabotaged()) == al.LinearCode(rows).distance_bounds()
        assert len(submitted) > before + 2
