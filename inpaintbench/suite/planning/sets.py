"""Find the named sets of a benchmark's pictures, and the folders that belong to each."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from inpaintbench.errors import require
from inpaintbench.pictures.pairing import Companions
from inpaintbench.suite.describing.pictures import Pictures
from inpaintbench.suite.running.saved import subfolder


def case_in_set(case: Mapping[str, Any], name: str) -> Mapping[str, Any]:
    """Point a case's `file` at the subfolder that is named like the set, if it has one."""
    if name and isinstance(file := case.get("file"), str):
        own = subfolder(Path(file), name)
        if own.expanduser().is_dir():
            return {**case, "file": str(own)}
    return case


def check_sets(where: str, sets: Mapping[str, Pictures]) -> None:
    """Check that no two sets have the same pictures, or would have the same subfolders."""
    owners: dict[object, str] = {}
    for name, pictures in sets.items():
        require(name.isprintable(), f"{where}: the name {name!r} has a line break or the like")
        for key in (subfolder(Path(), name.casefold()), *pictures.files):
            other = owners.setdefault(key, name)
            shared = "are too alike in name" if isinstance(key, Path) else "are the same folder"
            require(other == name, f"{where}: the sets {other} and {name} {shared}")


def check_own_files(where: str, case: Mapping[str, Any], sets: Mapping[str, Pictures]) -> None:
    """Check that no file is paired by its name with the pictures of two sets."""
    owners: dict[Path, str] = {}
    for name, pictures in sets.items() if case.get("pairing", "name") == "name" else ():
        files = Companions(case_in_set(case, name)["file"])
        titles = (each.title for each in pictures.files.values() if files.is_folder)
        for file in (x for title in titles for x in files.named_like(title)):
            both = (
                f"{file} is named like a picture of {owners.setdefault(file, name)} and of {name}"
            )
            remedy = f"give each set a subfolder, such as {subfolder(Path(case['file']), name)}"
            require(owners[file] == name, f"{where}: {both}; {remedy}")
