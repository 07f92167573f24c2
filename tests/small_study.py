"""A benchmark of three tiny pictures, whose one method counts its calls."""

import numpy as np
import yaml
from PIL import Image
from project import Project

METHOD = """import inpaintbench as ib
from helper import SHIFT

@ib.method(label="Mine", files=["offset.txt"])
def mine(problem):
    with open("calls", "a") as calls, open("offset.txt") as offset:
        calls.write("x")
        return problem.start() + SHIFT + float(offset.read()) + 0
"""
HALF = {"half": {"kind": "random_pixels", "share": 0.5}}
PICTURES = 3


class SmallStudy(Project):
    def __init__(self, path):
        super().__init__(path)
        (path / "photos").mkdir()
        for number in range(PICTURES):
            self.add_picture(number)
        self.write("methods/mine.py", METHOD)
        self.write("helper.py", "SHIFT = 0\n")
        self.write("offset.txt", "0")
        self.entry = {"images": "photos", "degradations": HALF, "methods": ["mine"], "draws": 1}
        self.configure()

    def copied(self, path):
        other = super().copied(path)
        other.entry = dict(self.entry)
        return other

    def configure(self, **changes):
        self.entry |= changes
        self.write("config/config.yaml", yaml.safe_dump({"benchmarks": {"mine": self.entry}}))

    def write(self, name, text):
        (self.path / name).write_text(text)

    def edit(self, name, old, new):
        self.write(name, (self.path / name).read_text().replace(old, new))

    def add_picture(self, number, seed=0):
        pixels = np.random.default_rng([number, seed]).integers(100, 110, (16, 16), np.uint8)
        Image.fromarray(pixels).save(self.path / f"photos/{number}.png")

    def add_second_batch(self):
        self.add_picture(3)
        assert self.solves("results/mine/scores.csv") == 1
        assert len(list(self.path.glob("results/images/batch*"))) == 2

    def solves(self, *arguments):
        """How many problems a call solves."""
        self.write("calls", "")
        self.snakemake(*(arguments or ["paper_figures/mine/table1.csv"]))
        return len((self.path / "calls").read_text())

    def table(self, column):
        return [row[column] for row in self.rows("paper_figures/mine/table1.csv")]

    def count(self):
        return len(self.rows("results/mine/scores.csv"))
