import os
import socket

import numpy as np
import pytest
from hypothesis import settings
from project import Project
from small_study import PICTURES, SmallStudy

settings.register_profile("quick", max_examples=25, deadline=None, derandomize=True, database=None)
settings.load_profile("quick")


@pytest.fixture(autouse=True, scope="session")
def isolated(tmp_path_factory):
    """No image of this machine, no download, and no connection but to the loopback address."""
    connect = socket.socket.connect

    def loopback_only(self, address):
        assert isinstance(address, str) or address[0] == "127.0.0.1", address
        return connect(self, address)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(socket.socket, "connect", loopback_only)
        for name in list(os.environ):
            if name.lower().endswith("_proxy") or name.startswith("INPAINTBENCH_"):
                patch.delenv(name)
        # Or each of the many calls of Snakemake would compile the whole library anew.
        patch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
        patch.setenv("INPAINTBENCH_OFFLINE", "1")
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def previewed(tmp_path_factory):
    """A project after `preview`. Its users are in the xdist group "preview", so it is made once."""
    project = Project(tmp_path_factory.mktemp("work") / "my suite")
    project.printed = project.snakemake("preview")
    return project


@pytest.fixture(scope="session")
def solved_study(tmp_path_factory):
    study = SmallStudy(tmp_path_factory.mktemp("small") / "my suite")
    assert study.solves("mine") == PICTURES
    return study


@pytest.fixture
def study(solved_study, tmp_path):
    """A copy in another place, which by itself has nothing to do."""
    return solved_study.copied(tmp_path / "moved")


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@pytest.fixture
def picture():
    """A 48x64 detail of a photograph, in grey levels."""
    from skimage.data import camera

    return camera()[100:196:2, 170:298:2].astype(np.float32)


@pytest.fixture(scope="session")
def report(previewed, tmp_path_factory):
    """A report that has been moved away from the results that it was made of."""
    from reports import written

    root = tmp_path_factory.mktemp("report")
    written(previewed, root)()
    return (root / "results/report").rename(tmp_path_factory.mktemp("moved") / "a copy")
