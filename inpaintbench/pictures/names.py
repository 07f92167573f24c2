"""Derive the names of a user's pictures from their files."""

import hashlib
import os
import re
import unicodedata
from pathlib import Path, PurePath

ENDINGS = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".webp")
ARRAY_ENDINGS = (".npy", ".mat")


def safe_name(path: Path, digits: int = 6) -> str:
    """Make a name that is safe in paths, and ends in a hash of `path`. It seeds the draws."""
    plain = unicodedata.normalize("NFKD", path.stem).encode("ascii", "ignore").decode().lower()
    digest = hashlib.sha256(bytes(path)).hexdigest()[:digits]
    return "_".join([*re.findall("[a-z0-9]+", plain[:40]), digest])


def readable(name: str | Path) -> str:
    """Return a file's name as text that any file can hold.

    A name that is not UTF-8 is read as Latin-1.
    """
    try:
        text = os.fsencode(name).decode()
    except UnicodeError:
        text = os.fsencode(name).decode("latin-1")
    return "".join(ascii(x)[1:-1] if unicodedata.category(x) == "Cc" else x for x in text)


def alike(name: str) -> str:
    """Normalise a name, so that names which some file systems confuse become equal."""
    return unicodedata.normalize("NFC", name).casefold()


def stem_of(title: str) -> str:
    """Return a picture's title without its file ending."""
    return title.removesuffix(PurePath(title).suffix)
