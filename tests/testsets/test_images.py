import hashlib
import io
import os
import shutil
import socket
import ssl
import subprocess
import tarfile
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from unittest.mock import Mock

import numpy as np
import pytest
import yaml
from PIL import Image

from inpaintbench import InpaintbenchError
from inpaintbench.testsets import download
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import ImageEntry, Manifest
from inpaintbench.testsets.recipes import prepare


def sha256(content):
    return hashlib.sha256(content).hexdigest()


def png(pixels):
    buffer = io.BytesIO()
    Image.fromarray(np.array(pixels, np.uint8)).save(buffer, "png")
    return buffer.getvalue()


PICTURE = png([[1, 2], [3, 4]])


def self_signed(folder):
    if not shutil.which("openssl"):
        pytest.skip("OpenSSL is not installed")
    command = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=a"
    command += " -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(folder / "cert.pem", folder / "key.pem")
    return context


@pytest.fixture
def site(tmp_path, monkeypatch, request):
    """A loopback server with a folder of files and a package index, and a manifest of both."""
    root, requests, faults = tmp_path / "site", [], []
    (root / "simple/demo").mkdir(parents=True)
    (root / "a.png").write_bytes(PICTURE)
    archive = root / "simple/demo/demo-1.0.tar.gz"
    with tarfile.open(archive, "w:gz") as tar:
        tar.add(root / "a.png", "demo-1.0/data/a.png")
    archive_hash = sha256(archive.read_bytes())

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            requests.append(self.path)

        def do_GET(self):
            """The next of the `faults`: a status with its headers, or a way to spoil the answer."""
            fault = faults.pop(0) if faults else None
            if fault == "slow":
                time.sleep(0.5)
            elif fault == "cut":
                self.answer(200, {"Content-Length": 99}, b"x")
            elif fault == "gzip":
                self.answer(200, {"Content-Encoding": "gzip"}, archive.read_bytes())
            elif fault:
                self.answer(*fault, b"")
            else:
                super().do_GET()

        def answer(self, status, headers, body):
            self.send_response(status)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body)

    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=root))
    scheme = getattr(request, "param", "http")
    if scheme == "https":
        server.socket = self_signed(tmp_path).wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    address = f"{scheme}://127.0.0.1:{server.server_port}"
    monkeypatch.setenv("PIP_INDEX_URL", f"{address}/simple")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.delenv("INPAINTBENCH_OFFLINE")
    monkeypatch.setattr(download, "RETRIES", download.RETRIES.new(backoff_factor=0))

    def finder(url=address, folders=()):
        places = dict.fromkeys(["web", "web2", "web3"], "a.png")
        places |= dict.fromkeys(["index", "index2"], "data/a.png")
        facts = {"sha256": sha256(PICTURE), "licence": "CC0"}
        manifest = {
            "sources": {
                "web": {"url": url},
                "index": {"package": "demo==1.0", "sha256": archive_hash},
            },
            "files": {
                f"{name}.png": {"source": name.rstrip("23"), "member": member, **facts}
                for name, member in places.items()
            },
            "images": {
                "free": {"title": "Free", "drawing": "ramps"},
                **{n: {"title": n, "file": f"{n}.png", "stand_in": "free"} for n in places},
            },
        }
        (tmp_path / "manifest.yaml").write_text(yaml.safe_dump(manifest))
        return ImageFinder(Manifest(tmp_path / "manifest.yaml"), folders)

    yield SimpleNamespace(
        root=root, archive=archive, requests=requests, faults=faults, finder=finder
    )
    server.shutdown()
    server.server_close()


@pytest.mark.parametrize("name", ["web", "index"])
def test_a_download_is_cached(site, name):
    finder = site.finder()
    entry = finder.resolve(name)
    assert prepare(entry, finder.local_file(entry)).tolist() == [[1, 2], [3, 4]]
    site.requests.clear()
    assert site.finder().resolve(name) == entry
    assert not site.requests


@pytest.mark.parametrize("site", ["https"], indirect=True)
@pytest.mark.parametrize("option", ["cert", "trusted-host"])
def test_a_mirror_that_pip_trusts_is_trusted(site, option, tmp_path, monkeypatch, capsys):
    monkeypatch.delenv("PIP_CERT", raising=False)
    assert site.finder().resolve("web").name == "free"
    assert "its certificate is not trusted" in capsys.readouterr().err
    value = tmp_path / "cert.pem" if option == "cert" else "127.0.0.1"
    (tmp_path / "pip.conf").write_text(f"[download]\n{option} = {value}")
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "pip.conf"))
    assert [site.finder().resolve(name).name for name in ("web", "index")] == ["web", "index"]


@pytest.mark.parametrize("scheme", ["socks5", "socks4"])
def test_a_proxy_that_cannot_be_used_means_a_stand_in(site, scheme, monkeypatch, capsys):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("ALL_PROXY", f"{scheme}://127.0.0.1:{closed.getsockname()[1]}")
        assert site.finder().resolve("web").name == "free"
    assert len(capsys.readouterr().err.splitlines()) == 1


def test_an_archive_is_fetched_once_for_all_its_images(site):
    finder = site.finder()
    assert [finder.resolve(name).name for name in ("index", "index2")] == ["index", "index2"]
    assert sum(path.endswith(".tar.gz") for path in site.requests) == 1


def test_the_data_folder_comes_first_and_is_not_written_to(site, tmp_path, monkeypatch):
    site.finder().resolve("web")
    (tmp_path / "data").mkdir()
    (tmp_path / "data/web.png").write_bytes(PICTURE)
    monkeypatch.setenv("INPAINTBENCH_DATA", str(tmp_path / "data"))
    finder = site.finder()
    assert finder.local_file(finder.resolve("web")) == tmp_path / "data/web.png"
    assert finder.resolve("index").name == "index"
    assert len(list((tmp_path / "data").iterdir())) == 1


def test_offline_means_a_stand_in_said_once_until_the_image_turns_up(site, monkeypatch, capsys):
    monkeypatch.setenv("INPAINTBENCH_OFFLINE", "1")
    finder = site.finder()
    assert finder.resolve("web").name == finder.resolve("web").name == "free"
    assert capsys.readouterr().err.count("stand-in") == 1
    assert not site.requests
    monkeypatch.setenv("INPAINTBENCH_OFFLINE", "0")
    assert site.finder().resolve("web").name == "web"


def test_a_silent_host_is_waited_for_on_one_image_only(site, monkeypatch, capsys):
    monkeypatch.setattr(download, "TIMEOUT_SECONDS", 0.2)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        finder = site.finder(f"http://127.0.0.1:{silent.getsockname()[1]}")
        assert finder.resolve("web").name == finder.resolve("web2").name == "free"
        silent.setblocking(False)
        for _ in ("the first try", "the second"):
            silent.accept()[0].close()
        with pytest.raises(BlockingIOError):
            silent.accept()
    assert "cannot be reached" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["web", "index"])
@pytest.mark.parametrize("fault", [(429, {}), (503, {"Retry-After": "soon"}), "slow", "cut"])
def test_one_bad_answer_loses_no_image(site, name, fault, monkeypatch):
    monkeypatch.setattr(download, "TIMEOUT_SECONDS", 0.4)
    site.faults.append(fault)
    assert site.finder().resolve(name).name == name


def test_retry_after_is_honoured(site, monkeypatch):
    monkeypatch.setattr(time, "sleep", (waits := []).append)
    site.faults.append((429, {"Retry-After": 7}))
    assert (site.finder().resolve("web").name, waits) == ("web", [7])


@pytest.mark.parametrize(
    ("name", "faults", "cause"),
    [
        ("index", [(401, {})], "the package index answered 401"),
        ("index", [(503, {})] * 4, "the package index answered 503"),
        ("web", ["cut"] * 2, "was cut off"),
    ],
)
def test_a_lasting_fault_is_named_and_costs_only_its_image(site, name, faults, cause, capsys):
    site.faults.extend(faults)
    finder = site.finder()
    assert [finder.resolve(each).name for each in (name, f"{name}2")] == ["free", f"{name}2"]
    assert cause in capsys.readouterr().err


def test_an_archive_that_is_served_as_gzip_encoded_keeps_its_hash(site):
    site.faults.extend([None, "gzip", "gzip"])
    assert site.finder().resolve("index").name == "index"


def test_a_source_that_lost_the_file_means_a_stand_in(site):
    (site.root / "a.png").unlink()
    site.archive.unlink()
    finder = site.finder()
    assert finder.resolve("web").name == finder.resolve("index").name == "free"


@pytest.mark.parametrize("name", ["web", "index"])
def test_a_download_with_a_wrong_hash_is_an_error_and_is_not_kept(site, tmp_path, name):
    (site.root / "a.png").write_bytes(b"other")
    site.archive.write_bytes(b"other")
    with pytest.raises(InpaintbenchError, match="wrong hash"):
        site.finder().resolve(name)
    assert not (tmp_path / "cache").exists()


def test_a_local_file_with_a_wrong_hash_is_an_error(site, tmp_path):
    (tmp_path / "web.png").write_bytes(b"other")
    with pytest.raises(InpaintbenchError, match=r"web\.png has the wrong hash"):
        site.finder(folders=[str(tmp_path)]).resolve("web")


def test_a_missing_folder_is_named(site):
    with pytest.raises(InpaintbenchError, match="image_folders names 'nowhere'"):
        site.finder(folders=["nowhere"])


@pytest.mark.parametrize(
    ("recipe", "expected"),
    [
        (["luma"], [[76, 150], [29, 255]]),
        (["luma", "halve"], [[128]]),
        (["luma", "decimate"], [[76]]),
        (["luma", "crop 1 0 1 2"], [[29, 255]]),
    ],
)
def test_recipes(tmp_path, recipe, expected):
    path = tmp_path / "a.png"
    path.write_bytes(png([[[255, 0, 0], [0, 255, 0]], [[0, 0, 255], [255, 255, 255]]]))
    assert prepare(ImageEntry("a", "A", recipe, file="a.png"), path).tolist() == expected


def test_every_image_is_free_or_has_a_free_stand_in():
    manifest = Manifest()
    for entry in manifest.images.values():
        free = manifest.image(entry.stand_in or entry.name)
        assert free.licence
        assert not entry.file or manifest.files[entry.file].licence
        assert prepare(free).std() > 10


def test_a_host_that_has_answered_is_not_given_up_for_one_refused_connection(site, monkeypatch):
    finder = site.finder()
    assert finder.resolve("web").name == "web"
    with monkeypatch.context() as patch:
        patch.setattr(socket.socket, "connect", Mock(side_effect=ConnectionRefusedError))
        assert finder.resolve("web2").name == "free"
    assert finder.resolve("web3").name == "web3"


@pytest.mark.parametrize("headers", [{}, {"Retry-After": 3600}])
def test_a_host_that_stays_busy_is_waited_for_on_one_image_only(site, headers, capsys):
    site.faults += [(429, headers)] * 99
    finder = site.finder()
    assert finder.resolve("web").name == "free"
    site.requests.clear()
    assert (finder.resolve("web2").name, site.requests) == ("free", [])
    assert "stays busy" in capsys.readouterr().err


def test_a_trusted_host_is_still_reached_through_pips_proxy(site, monkeypatch):
    address = os.environ["PIP_INDEX_URL"].removesuffix("/simple")
    monkeypatch.setenv("PIP_PROXY", address)
    monkeypatch.setenv("PIP_TRUSTED_HOST", "127.0.0.1")
    site.finder().resolve("web")
    assert site.requests[0] == f"{address}/a.png"  # only a proxy is told the whole address
