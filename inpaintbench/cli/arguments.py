"""Define the commands, their options and their help."""

import argparse
import json
from pathlib import Path
from typing import Any, NoReturn

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files.version import __version__
from inpaintbench.pictures import defaults

_MASK_RULE = """White marks what is missing: a pixel counts if its paint is more than a third as
strong as the mask's strongest. On a transparent layer paint is opacity, whatever the colour."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InpaintbenchError(f"{message} (see {self.prog} --help)")


def _setting(text: str) -> tuple[str, Any]:
    key, equals, value = text.partition("=")
    if not (key and equals):
        raise argparse.ArgumentTypeError(f"expected KEY=VALUE, not {text!r}")
    for read in (lambda text: json.loads(text.lower()), float):
        try:
            return key, read(value)
        except ValueError:
            continue
    return key, value


def parser() -> argparse.ArgumentParser:
    """Build the parser of all commands and their options."""
    top = _Parser(
        prog="inpaintbench", description="Repair pictures with methods from the literature."
    )
    top.add_argument("--version", action="version", version=__version__)
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, runs: str, summary: str, *examples: str, more: str = "") -> Any:
        added = commands.add_parser(
            name,
            help=summary,
            description=f"{summary}\n\n{more}".strip(),
            epilog="\n  ".join(
                ["examples:", *(f"inpaintbench {name} {each}" for each in examples)]
            ),
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        added.set_defaults(command=runs)
        return added

    def repairs(added: argparse.ArgumentParser, method: str) -> None:
        added.add_argument("source", metavar="IN", type=Path, help="the picture to repair")
        added.add_argument(
            "-o",
            "--output",
            metavar="OUT",
            type=Path,
            required=True,
            help="a .png, .tif, .webp, .bmp or .jpg",
        )
        added.add_argument(
            "--method",
            metavar="NAME",
            default=method,
            help=f"default: {method}; low_rank_fast is better, and low_rank best but slow",
        )
        added.add_argument(
            "--set",
            metavar="KEY=VALUE",
            dest="settings",
            type=_setting,
            action="append",
            default=[],
            help="a parameter of the method; may be repeated",
        )

    inpaint = command(
        "inpaint",
        "repairing.inpaint",
        "Fill the holes that a mask marks, or else the no-data value; and any NaN.",
        "photo.jpg --mask scratches.png -o repaired.png",
        "scan.tif --mask holes.png --noise 8 --method jlisd_sb --set beta=3 -o repaired.tif",
        more=_MASK_RULE,
    )
    repairs(inpaint, defaults.INPAINT)
    inpaint.add_argument("--mask", type=Path, help="a picture of the same size")
    inpaint.add_argument("--invert-mask", action="store_true", help="black marks what is missing")
    inpaint.add_argument("--fill-alpha", action="store_true", help="fill the holes in alpha too")
    inpaint.add_argument(
        "--noise", type=float, default=0.0, help="the deviation of noise to remove, in pixel values"
    )
    inpaint.add_argument("--data-range", type=float, help="black to white, if not that of the data")
    repairs(
        command(
            "remove-impulses",
            "repairing.remove_impulses",
            "Remove salt-and-pepper noise.",
            "speckled.png -o clean.png",
        ),
        defaults.REMOVE_IMPULSES,
    )
    repairs(
        command(
            "dejpeg",
            "repairing.dejpeg",
            "Decode a JPEG file with less blocking and ringing.",
            "blocky.jpg -o smooth.png",
            "blocky.jpg --set strength=2.5 -o smoother.png",
        ),
        defaults.DEJPEG,
    )
    listing = command("methods", "listing.methods", "List the methods, or describe one.", "", "fia")
    listing.add_argument("name", metavar="NAME", nargs="?", help="the method to describe")
    new = command(
        "new-method", "scaffolding.new_method", "Start a method in methods/.", "my_method"
    )
    new.add_argument("name", metavar="NAME", help="lower-case letters, digits and underscores")
    paper = command(
        "new-paper",
        "new_paper.new_paper",
        "Start a paper in papers/.",
        "my_paper",
        "my_paper --like li2012",
    )
    paper.add_argument("key", metavar="KEY", help="the name of its folder, and of its target")
    paper.add_argument(
        "--like", metavar="PAPER", help="copy this paper's experiments, figures and tables"
    )
    check = command(
        "check",
        "checking.check",
        "Try a method on small problems, or test a degradation's kind of problem.",
        "my_method",
    )
    check.add_argument("name", metavar="NAME", help="the method or the degradation")
    init = command("init", "scaffolding.init", "Make a folder to run the workflow in.", "study")
    init.add_argument("folder", metavar="DIR", type=Path, help="the folder to make or to add to")
    return top
