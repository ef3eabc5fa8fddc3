# SPDX-License-Identifier: GPL-2.0-only
"""The host's side: directories, locks, packages and long-running commands."""

import contextlib
import fcntl
import functools
import hashlib
import math
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable, Iterator, Sequence, TextIO

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(
    os.environ.get("LINEDISP_CACHE")
    or Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "linedisp"
).resolve()
JOBS = len(os.sched_getaffinity(0))
PROGRESS_SECONDS = 30
KEEP_SECONDS = 14 * 24 * 3600

# Where long steps report. The tests change it, since pytest captures standard error.
progress: TextIO = sys.stderr

Command = Sequence[str | Path]


class Error(Exception):
    """A failure whose message is all that the user needs."""


def say(message: str) -> None:
    print(message, file=progress, flush=True)


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:10]


# What is built from this checkout; everything else in the cache is shared.
BUILD = CACHE / "checkouts" / f"{ROOT.name}-{digest(str(ROOT))}"


@functools.cache
def need(*packages: str) -> None:
    if subprocess.run([ROOT / "scripts/need", *packages], stderr=progress).returncode:
        raise Error(f"cannot install {' '.join(packages)}")


def environment() -> dict[str, str]:
    """Ours, less what a calling make would pass on to the kernel's."""
    dropped = ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "MAKEOVERRIDES", "ARCH", "CROSS_COMPILE")
    kept = {name: value for name, value in os.environ.items() if name not in dropped}
    return kept | {"LC_ALL": "C", "PATH": os.environ["PATH"] + ":/usr/sbin:/sbin"}


def run(command: Command, cwd: Path | None = None) -> str:
    """Run a short command and return its output."""
    done = subprocess.run(command, cwd=cwd, env=environment(), text=True,
                          stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode:
        raise Error(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def _progress(seconds: float, done: int, steps: int) -> str:
    if not 0 < done < steps:
        return f"{seconds:.0f} s so far"
    left = math.ceil(seconds * (steps - done) / done / 60)
    return f"{done / steps:.0%} after {seconds:.0f} s, about {left} min to go"


def run_long(title: str, usually: str, command: Command, log: Path, steps: int = 0) -> None:
    """Run a command that prints about `steps` lines into a file, and show how it is getting on."""
    say(f"{title} (once; on two cores about {usually}) ...")
    start = time.monotonic()
    with log.open("w") as output, subprocess.Popen(
        command, env=environment(), stdin=subprocess.DEVNULL, stdout=output, stderr=output
    ) as process:
        while process.returncode is None:
            try:
                process.wait(PROGRESS_SECONDS)
            except subprocess.TimeoutExpired:
                done = log.read_bytes().count(b"\n")
                say(f"  {title}: {_progress(time.monotonic() - start, done, steps)}")
    if process.returncode:
        tail = "\n".join(log.read_text(errors="replace").splitlines()[-30:])
        raise Error(f"{tail}\n{title} failed; the whole log is {log}")


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other processes away from path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(f"{path}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def cached(directory: Path, fill: Callable[[Path], None]) -> Path:
    """Have fill() make the directory's contents, once for all processes."""
    stamp = directory / ".complete"
    if not stamp.exists():
        with locked(directory):
            if not stamp.exists():
                shutil.rmtree(directory, ignore_errors=True)
                directory.mkdir()
                fill(directory)
                stamp.touch()
    return directory


def product(kind: str, inputs: object, fill: Callable[[Path], None]) -> Path:
    """Like cached(), for what changes with the sources: unused ones are dropped in time."""
    def prune_and_fill(directory: Path) -> None:
        for stamp in directory.parent.glob("*/.complete"):
            with contextlib.suppress(FileNotFoundError):
                if stamp.stat().st_mtime < time.time() - KEEP_SECONDS:
                    stamp.unlink()
                    shutil.rmtree(stamp.parent)
        fill(directory)

    directory = cached(CACHE / kind / digest(inputs), prune_and_fill)
    (directory / ".complete").touch()
    return directory
