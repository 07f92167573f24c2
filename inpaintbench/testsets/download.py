"""Fetching source files. Archives are only read: nothing in them is built or run."""

import ast
import io
import logging
import subprocess
import sys
import tarfile
from functools import cached_property
from typing import Any
from urllib.parse import urlsplit

import httpx2
from unearth import PackageFinder
from unearth.auth import MultiDomainBasicAuth
from unearth.fetchers import PyPIClient

from inpaintbench.testsets.manifest import Source, SourceFile, check_hash

TIMEOUT_SECONDS = 5.0


class Unreachable(Exception):
    """A source gave no file. The message says why."""


class Downloader:
    """Fetches each archive once, and waits only once for a host that does not answer."""

    def __init__(self) -> None:
        self._client: Any = PyPIClient(timeout=TIMEOUT_SECONDS, follow_redirects=True)
        self._client.auth = MultiDomainBasicAuth(prompting=False)
        self._archives: dict[Source, bytes] = {}
        self._dead_hosts: dict[str, str] = {}
        # Its warnings repeat what Unreachable says.
        logging.getLogger("unearth").setLevel(logging.ERROR)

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
            self._dead_hosts[host] = f"{host} cannot be reached"
            raise Unreachable(self._dead_hosts[host]) from error
        check_hash(content, file.sha256, f"the download of {file.path}")
        return content

    def _get(self, url: str) -> bytes:
        return self._client.get(url).raise_for_status().content

    def _member(self, file: SourceFile) -> bytes:
        source = file.source
        name, version = source.package.split("==")
        if source not in self._archives:
            finder = PackageFinder(
                self._client,
                index_urls=self._index_urls,
                no_binary=[name],
                ignore_compatibility=True,
            )
            package = finder.find_best_match(source.package).best
            if package is None:
                raise Unreachable(f"the package index does not offer {source.package}")
            content = self._get(package.link.url_without_fragment)
            check_hash(content, source.sha256, f"the download of {source.package}")
            self._archives[source] = content
        with tarfile.open(fileobj=io.BytesIO(self._archives[source])) as archive:
            member = archive.extractfile(f"{name}-{version}/{file.member}")
            return member.read() if member else b""

    @cached_property
    def _index_urls(self) -> list[str]:
        """The index that pip is set up to use, such as a site's mirror; none for the default."""
        command = [sys.executable, "-m", "pip", "config", "list"]
        listing = subprocess.run(command, capture_output=True, text=True, check=False).stdout
        options = dict(line.split("=", 1) for line in listing.splitlines() if "=" in line)
        for section in (":env:", "download", "install", "global"):
            if url := options.get(f"{section}.index-url"):
                return [ast.literal_eval(url)]
        return []
