"""Check that each pin of requirements.lock installs without a compiler on each supported system.

    ./run python tools/check_wheels.py

It asks the package index which files exist, and downloads none of them.
"""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path

from packaging import tags
from packaging.requirements import Requirement
from packaging.utils import parse_wheel_filename

from inpaintbench.testsets.download import package_finder

ROOT = Path(__file__).parents[1]
# Keep these in step with `run` and docs/your-machine.md.
PYTHONS = (11, 12, 13)
_GLIBC = range(28, 4, -1)
SYSTEMS = {
    "Linux x86_64": [*(f"manylinux_2_{n}_x86_64" for n in _GLIBC), "manylinux2014_x86_64"],
    "Darwin arm64": list(tags.mac_platforms((14, 0), "arm64")),
}
# These have no wheel at all, and are plain Python.
WITHOUT_WHEELS = {"connection-pool"}


def lacking(pin: Requirement, files: list[str]) -> Iterator[str]:
    """Yield the systems that need `pin`, and for which none of its `files` is a wheel that fits."""
    offered = {tag for x in files if x.endswith(".whl") for tag in parse_wheel_filename(x)[3]}
    for (system, platforms), minor in product(SYSTEMS.items(), PYTHONS):
        name, machine = system.split()
        setting = {"sys_platform": name.lower(), "platform_machine": machine}
        setting |= {"python_version": f"3.{minor}", "python_full_version": f"3.{minor}.0"}
        fitting = [
            *tags.cpython_tags((3, minor), [f"cp3{minor}"], platforms),
            *tags.compatible_tags((3, minor), f"cp3{minor}", platforms),
        ]
        if (not pin.marker or pin.marker.evaluate(setting)) and offered.isdisjoint(fitting):
            yield f"{system} with Python 3.{minor}"


def main() -> int:
    pins = [*map(Requirement, (ROOT / "requirements.lock").read_text().splitlines())]
    pins, finder = [pin for pin in pins if pin.name not in WITHOUT_WHEELS], package_finder()

    def problems(pin: Requirement) -> list[str]:
        files = [x.link.filename for x in finder.find_matches(f"{pin.name}{pin.specifier}")]
        return list(lacking(pin, files))

    with ThreadPoolExecutor(8) as pool:
        found = {
            pin: systems
            for pin, systems in zip(pins, pool.map(problems, pins), strict=True)
            if systems
        }
    for pin, systems in found.items():
        print(f"{pin.name}{pin.specifier} has no wheel for {', '.join(systems)}")
    print(f"{len(pins) - len(found)} of {len(pins)} pins have wheels for every supported system.")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
