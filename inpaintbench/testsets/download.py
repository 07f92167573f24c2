"""Fetching source files. Archives are only read: nothing in them is built or run."""

import ast
import io
import logging
import os
import ssl
import subprocess
import sys
import tarfile
from functools import cached_property
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import httpx2
from unearth import PackageFinder
from unearth.auth import MultiDomainBasicAuth
from unearth.fetchers import PyPIClient

from inpaintbench.errors import in_one_line
from inpaintbench.testsets.manifest import Source, SourceFile, check_hash

TIMEOUT_SECONDS = 5.0


class Unreachable(Exception):
    """A source gave no file. The message says why."""


def pip_options() -> dict[str, str]:
    """How pip is set up to reach an index, such as a site's mirror."""
    command = [sys.executable, "-m", "pip", "config", "list"]
    listing = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    lines = dict(line.split("=", 1) for line in listing.splitlines() if "=" in line)
    options = {}
    for name in ("index-url", "cert", "trusted-host", "proxy"):
        keys = (f"{section}.{name}" for section in ("download", "install", "global"))
        written = next((ast.literal_eval(lines[key]) for key in keys if key in lines), "")
        # Read here, as an environment may have no pip.
        options[name] = os.environ.get(f"PIP_{name.upper().replace('-', '_')}") or written
    return options


def package_finder(**choices: Any) -> Any:
    """A finder whose `session` gets through wherever pip does."""
    options, trust = pip_options(), ssl.create_default_context()
    try:
        if options["cert"]:
            cert = Path(options["cert"]).expanduser()
            trust.load_verify_locations(*((None, cert) if cert.is_dir() else (cert,)))
    except OSError as error:
        raise Unreachable(f"pip's cert, {options['cert']}, cannot be read") from error
    try:
        client: Any = PyPIClient(
            timeout=TIMEOUT_SECONDS,
            follow_redirects=True,
            trusted_hosts=options["trusted-host"].split(),
            verify=trust if options["cert"] else True,
            proxy=options["proxy"] or None,
        )
    except (ImportError, ValueError, httpx2.InvalidURL) as error:
        raise Unreachable(f"the proxy that is set cannot be used ({in_one_line(error)})") from error
    client.auth = MultiDomainBasicAuth(prompting=False)
    # Its warnings repeat what Unreachable says.
    logging.getLogger("unearth").setLevel(logging.ERROR)
    index = options["index-url"].split()
    return PackageFinder(client, index_urls=index, ignore_compatibility=True, **choices)


class Downloader:
    """Fetches each archive once, and waits only once for a host that does not answer."""

    def __init__(self) -> None:
        self._archives: dict[Source, bytes] = {}
        self._dead_hosts: dict[str, str] = {}

    @cached_property
    def _finder(self) -> Any:
        return package_finder(no_binary=[":all:"])

    def fetch(self, file: SourceFile) -> bytes:
        """The checked content of `file`."""
        source = file.source
        host = urlsplit(source.url).netloc if source.url else "the package index"
        if host in self._dead_hosts:
            raise Unreachable(self._dead_hosts[host])
        try:
            content = self._get(f"{source.url}/{file.member}") if source.url else self._member(file)
        except httpx2.HTTPStatusError as error:
            raise Unreachable(f"{host} answered {error.response.status_code}") from error
        except httpx2.HTTPError as error:
            is_distrusted = "certificate" in str(error).lower()
            hint = "; its certificate is not trusted, so set pip's cert" if is_distrusted else ""
            self._dead_hosts[host] = f"{host} cannot be reached{hint}"
            raise Unreachable(self._dead_hosts[host]) from error
        check_hash(content, file.sha256, f"the download of {file.path}")
        return content

    def _get(self, url: str) -> bytes:
        return self._finder.session.get(url).raise_for_status().content

    def _member(self, file: SourceFile) -> bytes:
        source = file.source
        name, version = source.package.split("==")
        if source not in self._archives:
            package = self._finder.find_best_match(source.package).best
            if package is None:
                raise Unreachable(f"the package index does not offer {source.package}")
            content = self._get(package.link.url_without_fragment)
            check_hash(content, source.sha256, f"the download of {source.package}")
            self._archives[source] = content
        with tarfile.open(fileobj=io.BytesIO(self._archives[source])) as archive:
            member = archive.extractfile(f"{name}-{version}/{file.member}")
            return member.read() if member else b""
