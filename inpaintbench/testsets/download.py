"""Fetch source files. Archives are only read: nothing in them is built or run."""

import ast
import hashlib
import io
import logging
import os
import ssl
import subprocess
import sys
import tarfile
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

import httpx2
from unearth import PackageFinder
from unearth.auth import MultiDomainBasicAuth
from unearth.fetchers import PyPIClient
from urllib3 import HTTPResponse, Retry
from urllib3.exceptions import InvalidHeader, MaxRetryError, ProtocolError

from inpaintbench.errors import in_one_line
from inpaintbench.testsets.manifest import Source, SourceFile, check_hash

TIMEOUT_SECONDS, LONGEST_WAIT_SECONDS = 5.0, 60.0
# A connection that cannot be made is not tried again, so that a machine without one learns it soon.
RETRIES = Retry(total=3, read=1, backoff_factor=0.5, status_forcelist=(429, 500, 502, 503, 504))


class Unreachable(Exception):
    """Signal that a source gave no file. The message says why."""


class _Client(PyPIClient):
    """Retry after a busy, slow or cut-off answer, and remember the last status."""

    last_status = 0

    def send(self, request: httpx2.Request, **options: Any) -> httpx2.Response:
        retry = RETRIES
        while True:
            try:
                response = super().send(request, **options)
            except (httpx2.ReadTimeout, httpx2.ReadError, httpx2.RemoteProtocolError) as error:
                try:
                    retry = retry.increment(request.method, error=ProtocolError(error))
                except MaxRetryError:
                    raise error from None
                retry.sleep()
                # The next attempt may take longer.
                request.extensions["timeout"] |= {"read": 2 * TIMEOUT_SECONDS}
                continue
            self.last_status = status = response.status_code
            answer = HTTPResponse(status=status, headers=dict(response.headers))
            if not retry.total or not retry.is_retry(request.method, status):
                return response
            try:
                wait = retry.get_retry_after(answer) or 0
            except InvalidHeader:
                answer, wait = HTTPResponse(status=status), 0
            if wait > LONGEST_WAIT_SECONDS:
                return response
            response.close()
            retry = retry.increment(request.method, response=answer)
            retry.sleep(answer)


def pip_options() -> dict[str, str]:
    """Read how pip is set up to reach an index, such as a site's mirror."""
    command = [sys.executable, "-m", "pip", "config", "list"]
    listing = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    lines = dict(line.split("=", 1) for line in listing.splitlines() if "=" in line)
    options = {}
    for name in ("index-url", "cert", "trusted-host", "proxy"):
        keys = (f"{section}.{name}" for section in ("download", "install", "global"))
        written = next((ast.literal_eval(lines[key]) for key in keys if key in lines), "")
        # The environment variables are read here, as pip may not be installed to report them.
        options[name] = os.environ.get(f"PIP_{name.upper().replace('-', '_')}") or written
    return options


def package_finder(**choices: Any) -> Any:
    """Make a finder of packages whose `session` gets through wherever pip does."""
    options, trust = pip_options(), ssl.create_default_context()
    try:
        if options["cert"]:
            cert = Path(options["cert"]).expanduser()
            trust.load_verify_locations(*((None, cert) if cert.is_dir() else (cert,)))
    except OSError as error:
        raise Unreachable(f"pip's cert, {options['cert']}, cannot be read") from error
    try:
        client: Any = _Client(
            mounts=_through_proxy(options["trusted-host"].split(), options["proxy"]),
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


def _through_proxy(trusted_hosts: list[str], proxy: str) -> dict[str, httpx2.BaseTransport]:
    """Route the trusted hosts through the proxy, as pip does. unearth would go round it."""
    mounts: dict[str, httpx2.BaseTransport] = {}
    for host, scheme in product(trusted_hosts, ("http", "https")):
        named = {} if proxy_bypass(host) else getproxies()
        if used := proxy or named.get(scheme) or named.get("all"):
            address = used if "://" in used else f"http://{used}"
            mounts[f"{scheme}://{host}"] = httpx2.HTTPTransport(verify=False, proxy=address)
    return mounts


class Downloader:
    """Fetch each archive once. A host is given up if it has never answered, or stays busy."""

    def __init__(self) -> None:
        self._archives: dict[Source, bytes] = {}
        self._dead_hosts: dict[str, str] = {}
        self._answered: set[str] = set()

    @cached_property
    def _finder(self) -> Any:
        return package_finder(no_binary=[":all:"])

    def fetch(self, file: SourceFile) -> bytes:
        """Download a file, and return its content once its hash is checked."""
        source = file.source
        host = urlsplit(source.url).netloc if source.url else "the package index"
        if host in self._dead_hosts:
            raise Unreachable(self._dead_hosts[host])
        try:
            if source.url:
                content = self._get(f"{source.url}/{file.member}", file.sha256)
            else:
                content = self._member(file)
        except httpx2.HTTPStatusError as error:
            self._answered.add(host)
            raise self._refusal(host, error.response.status_code) from error
        except (httpx2.ReadError, httpx2.RemoteProtocolError, httpx2.DecodingError) as error:
            raise Unreachable(f"the answer of {host} was cut off") from error
        except httpx2.HTTPError as error:
            if host in self._answered:
                is_slow = isinstance(error, httpx2.ReadTimeout)
                fault = "took too long to answer" if is_slow else "could not be reached just now"
                raise Unreachable(f"{host} {fault}") from error
            is_distrusted = "certificate" in str(error).lower()
            hint = "; its certificate is not trusted, so set pip's cert" if is_distrusted else ""
            hint = "; it does not answer" if isinstance(error, httpx2.ReadTimeout) else hint
            self._dead_hosts[host] = f"{host} cannot be reached{hint}"
            raise Unreachable(self._dead_hosts[host]) from error
        self._answered.add(host)
        check_hash(content, file.sha256, f"the download of {file.path}")
        return content

    def _refusal(self, host: str, status: int) -> Unreachable:
        """Explain a status. A host that is still busy after all tries is not waited for again."""
        if status == 429:
            self._dead_hosts[host] = f"{host} answered 429, and stays busy; try again later"
        return Unreachable(self._dead_hosts.get(host, f"{host} answered {status}"))

    def _get(self, url: str, sha256: str) -> bytes:
        response = self._finder.session.get(url).raise_for_status()
        is_right = hashlib.sha256(response.content).hexdigest() == sha256
        if is_right or "content-encoding" not in response.headers:
            return response.content
        # Some servers call an archive's own compression an encoding, which the client then undoes.
        with self._finder.session.stream("GET", url) as again:
            return b"".join(again.raise_for_status().iter_raw())

    def _member(self, file: SourceFile) -> bytes:
        source = file.source
        name, version = source.package.split("==")
        if source not in self._archives:
            package = self._finder.find_best_match(source.package).best
            if package is None:
                if (status := self._finder.session.last_status) >= 400 and status != 404:
                    raise self._refusal("the package index", status)
                raise Unreachable(f"the package index does not offer {source.package}")
            content = self._get(package.link.url_without_fragment, source.sha256)
            check_hash(content, source.sha256, f"the download of {source.package}")
            self._archives[source] = content
        with tarfile.open(fileobj=io.BytesIO(self._archives[source])) as archive:
            member = archive.extractfile(f"{name}-{version}/{file.member}")
            return member.read() if member else b""
