"""Note the files that a job's methods, degradations and metrics really load.

An audit hook sees the code that Python executes, the files that it opens, and the scripts that it
starts. It does not see what compiled code or another process opens; a part declares those `files`.
"""

import hashlib
import os
import shlex
import sys
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FrameType
from typing import Any

from inpaintbench.files.locations import METHODS, PACKAGE, is_installed
from inpaintbench.suite.fingerprint import digest_of, meaning_of
from inpaintbench.suite.imports import closure

# Stands for the digest of a file that changed while it was in use.
CHANGED = "changed"
_SYSTEM = ("/bin", "/dev", "/etc", "/lib", "/lib64", "/proc", "/run", "/sys", "/usr", "/System")
_CACHES = (".pyc", ".nbi", ".nbc")
_EVENTS = {
    *("open", "os.rename", "os.remove", "exec", "import", "ctypes.dlopen"),
    *("subprocess.Popen", "os.system"),
}
Stamp = tuple[int, int, int] | None


def current_digest(name: str) -> str:
    """Digest a file that a job has loaded, by the name that it noted. One that is gone has none."""
    with suppress(OSError):
        return meaning_of(Path(name).absolute())[:16]
    return ""


def is_current(metadata: Mapping[str, Any]) -> bool:
    """Tell whether all that was loaded for a stored record is still the same."""
    return all(current_digest(x) == digest for x, digest in metadata.get("loaded", {}).items())


class Watcher:
    """Watch one job's files: the `sources` that its keys cover, and those that it loads."""

    def __init__(self) -> None:
        self.sources: dict[str, str] = {}
        self._home, self._started, self._is_on = Path.cwd(), 0, False
        self._stamps: dict[Path, Stamp] = {}
        self._loaded: dict[Path, str] = {}
        self._declared, self._ignored, self._arguments = set[Path](), set[Path](), set[Path]()

    @contextmanager
    def recording(self) -> Iterator[None]:
        """Note what is loaded within the block."""
        if not self._started:
            self._started = time.time_ns()
            sys.addaudithook(self._hear)
        before, self._is_on = self._is_on, True
        try:
            yield
        finally:
            self._is_on = before

    def declare(self, files: Iterable[Path]) -> None:
        """Take the state of files that the keys cover, so that a change during the job shows."""
        for file in filter(self._is_tracked, map(self._absolute, files)):
            if file not in self._declared:
                self._declared.add(file)
                self._stamps[file] = _stamp(file)
                digest_of(file)
                self.sources[self._name(file)] = meaning_of(file)[:16]

    def ignore(self, file: Path) -> None:
        """Pass over a file that belongs to one picture, and is in that picture's key."""
        self._ignored.add(self._absolute(file))

    def loaded(self) -> dict[str, str]:
        """Return the digests of the files loaded so far, and mark any that has changed."""
        for file, stamp in list(self._stamps.items()):
            is_digested = file in self._loaded or file in self._declared
            if file in self._ignored and file not in self._declared:
                self._loaded.pop(file, None)
            elif _stamp(file) == stamp:
                if not is_digested:
                    self._digest(file)
            elif file in self._arguments and not is_digested:  # it was the program's output
                self._ignored.add(file)
            elif is_digested and _is_only_touched(file):
                self._stamps[file] = _stamp(file)
            elif file not in self._ignored:
                self._loaded[file] = CHANGED
        return {self._name(file): digest for file, digest in self._loaded.items()}

    def python_files(self) -> list[Path]:
        """List the user's code that the job has declared or loaded."""
        return [file for file in self._stamps if file.suffix == ".py" and file.exists()]

    def _digest(self, file: Path) -> None:
        with suppress(OSError):  # it could not be opened for the part either
            digest_of(file)
            self._loaded[file] = meaning_of(file)[:16]

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if not self._is_on or event not in _EVENTS:
            return
        match event, arguments:
            case "open", (str() | bytes() | os.PathLike() as name, _, flags):
                self._opened(self._absolute(name), flags & (os.O_WRONLY | os.O_RDWR))
            case "exec", (code,):
                self._note(getattr(code, "co_filename", ""), is_code=True)
            case ("import", (_, str() as name, *_)) | ("ctypes.dlopen", (str() as name,)):
                self._note(name, is_code=True)
            case "subprocess.Popen", (_, words, folder, _):
                self._started_with(words, folder)
            case "os.system", (command,):
                self._started_with([command], None)
            case ("os.rename", (_, name, *_)) | ("os.remove", (name, *_)):
                self._ignored.add(self._absolute(name))

    def _opened(self, file: Path, is_written: int) -> None:
        if is_written:
            self._ignored.add(file)
        elif file.suffix == ".pyc":
            is_import = sys._getframe(2).f_code.co_filename.startswith("<frozen importlib")
            if is_import and file.parent.name == "__pycache__" and self._is_tracked(file):
                # Python then compiles the source. Its bytecode would miss an edit that keeps the
                # size and date.
                raise FileNotFoundError(file)
        elif self._is_data(file) and _is_for_a_part(sys._getframe(2)):
            self._note(file)

    def _started_with(self, words: Any, folder: Any) -> None:
        """Note the files among a program's arguments, and what a Python script of them imports."""
        texts = [os.fsdecode(x) for x in (words if isinstance(words, list | tuple) else [words])]
        with suppress(ValueError):  # a command for a shell is one argument
            texts += shlex.split(texts[-1])
        named = (self._absolute(Path(os.fsdecode(folder or ""), text)) for text in texts)
        files = [file for file in named if self._is_data(file) and _stamp(file)]
        self._arguments.update(file for file in files if file not in self._stamps)
        self._is_on = False
        try:
            files += closure(file for file in files if file.suffix == ".py")
        finally:
            self._is_on = True
        for file in files:
            self._note(file)

    def _note(self, name: str | Path, is_code: bool = False) -> None:
        file = self._absolute(name)
        if file in self._stamps or not self._is_tracked(file) or not (stamp := _stamp(file)):
            return
        # What has appeared since the job began is its own scratch, unless it is source code.
        if stamp[-1] < self._started or (is_code and file.suffix == ".py"):
            self._stamps[file] = stamp

    def _is_tracked(self, file: Path) -> bool:
        is_ours = file.is_relative_to(METHODS) and not METHODS.is_relative_to(self._home)
        is_system = any(map(file.is_relative_to, _SYSTEM)) and not self._is_near(file)
        return not (is_installed(file) or is_ours or is_system)

    def _is_data(self, file: Path) -> bool:
        """Tell a file that a part may depend on from the settings and caches of its libraries."""
        parts = Path(os.path.relpath(file, self._home)).parent.parts
        is_hidden = any(part.startswith(".") and part != ".." for part in parts)
        is_of_python = file.is_relative_to(sys.prefix) and not self._home.is_relative_to(sys.prefix)
        return self._is_tracked(file) and not (is_hidden or is_of_python or file.suffix in _CACHES)

    def _is_near(self, file: Path) -> bool:
        """Tell whether a file is in the study folder or beside it."""
        around = self._home.parent if len(self._home.parents) > 2 else self._home
        return file.is_relative_to(around) and around != Path("/")

    def _name(self, file: Path) -> str:
        """Name a file from the study folder if it is near, so that the two may move together."""
        relative = os.path.relpath(file, self._home)
        return str(file) if relative.startswith("../../../") else relative

    @staticmethod
    def _absolute(name: Any) -> Path:
        # Links are not resolved, so that one which is pointed elsewhere counts as a change.
        return Path(os.path.abspath(os.fsdecode(name)))  # noqa: PTH100


def _is_for_a_part(frame: FrameType | None) -> bool:
    """Tell whether the user's code opens a file, and not our library, whose keys cover its own."""
    while frame:
        name = frame.f_code.co_filename
        if name.startswith(f"{PACKAGE}{os.sep}"):
            return False
        if not name.startswith("<frozen") and not is_installed(Path(name)):
            return True
        frame = frame.f_back
    return False


def _stamp(file: Path) -> Stamp:
    with suppress(OSError, ValueError):
        if file.is_file():
            status = file.stat()
            return status.st_ino, status.st_size, status.st_ctime_ns
    return None


def _is_only_touched(file: Path) -> bool:
    with suppress(OSError), file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest() == digest_of(file)
    return False


WATCHER = Watcher()
