"""Let jobs take turns with a stored file."""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO


@contextmanager
def locked(path: Path, ending: str, is_shared: bool = False) -> Iterator[None]:
    """Hold the lock of `path` that has this `ending`: alone, or with others that share it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    lock = path.with_name(f".{path.name}.{ending}")
    while True:
        with lock.open("a+") as file:
            # POSIX locks reach across a cluster where those of flock may not.
            with suppress(OSError):  # some network file systems have neither
                fcntl.lockf(file, fcntl.LOCK_SH if is_shared else fcntl.LOCK_EX)
            if not _is_at(file, lock):  # its last holder has removed it
                continue
            try:
                yield
            finally:
                with suppress(OSError):  # another job still shares it
                    fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    lock.unlink()
            return


def _is_at(file: IO[str], path: Path) -> bool:
    with suppress(FileNotFoundError):
        return os.path.samestat(os.fstat(file.fileno()), path.stat())
    return False
