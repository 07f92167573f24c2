"""No picture is dropped or mispaired without a word."""

from itertools import count
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import inpaintbench as ib
from inpaintbench.pictures.names import safe_name
from inpaintbench.suite.describing.pictures import pictures_in


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def save(*names):
    for path in map(Path, names):
        path.parent.mkdir(parents=True, exist_ok=True)
        Image.new("L", (16, 16)).save(path)


def places_in(folder):
    found = pictures_in(Path(folder), None, None, subfolders=True)
    return {file.title: found.places[name] for name, file in found.files.items()}


def test_two_pictures_whose_short_names_collide_are_both_kept():
    seen, paths = {}, (Path(f"photos/{number:05}/gt.png") for number in count())
    second = next(path for path in paths if seen.setdefault(safe_name(path), path) != path)
    save(seen[safe_name(second)], second)
    assert len(places_in("photos")) == 2


def test_a_link_to_a_folder_is_followed_unless_it_leads_in_a_circle(capsys):
    save("photos/own/a.png", "store/b.png")
    Path("photos/theirs").symlink_to("../store")
    Path("photos/own/back").symlink_to("..")
    Path("photos/gone.png").symlink_to("nowhere")
    assert set(places_in("photos")) == {"own/a.png", "theirs/b.png"}
    said = capsys.readouterr().err
    assert "skipping photos/own/back: it links to a folder that it lies in" in said
    assert "skipping photos/gone.png" in said


def test_an_unreadable_picture_keeps_its_place():
    save("photos/b.png", "photos/c.png")
    Path("photos/a.png").touch()
    assert places_in("photos") == {"b.png": 1, "c.png": 2}


@pytest.mark.parametrize("orientation", [3, 6])
def test_a_paired_file_is_turned_as_the_clean_picture_is(picture, orientation):
    @ib.degradation
    def paired(clean, rng, *, file):
        return ib.MissingPixels(np.asarray(Image.open(file), float), np.zeros(clean.shape, bool))

    tags = Image.Exif()
    tags[274] = orientation
    stored = np.rot90(picture, {3: 2, 6: 1}[orientation])
    Image.fromarray(stored.astype(np.uint8)).save("damaged.png", exif=tags)
    assert np.array_equal(ib.degrade(picture, paired, file="damaged.png").observed, picture)
