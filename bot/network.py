"""The way out to Slack and Tedee: which proxy to go through, and whose certificates to trust."""

import os
import re
import ssl
from base64 import b64encode
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import certifi

# The name and password in an address.
CREDENTIALS_PATTERN = r"(?<=://)[^\s/]+(?=@)"
_PROXY = re.compile(
    r"(?:(?P<scheme>\w+)://)?(?:(?P<user>[^:]*)(?::(?P<password>.*))?@)?"
    r"(?P<host>(?:[a-z0-9_-]{1,63}\.)*[a-z0-9_-]{1,63}\.?|\[[0-9a-f:]+\])(?::(?P<port>[0-9]{1,5}))?/?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Proxy:
    address: str
    user: str = ""
    password: str = field(default="", repr=False)

    @classmethod
    def parse(cls, text: str) -> "Proxy":
        """A password may be written as it is, or percent-encoded. No error quotes the text."""
        parts = _PROXY.fullmatch(text)
        if not parts or not 0 < int(parts["port"] or 80) < 65536:
            raise ValueError("should look like http://proxy.example.com:3128, with any NAME:PASSWORD@ before the host.")
        if (parts["scheme"] or "http").lower() != "http":
            raise ValueError("should start with http://. The traffic that goes through the proxy is still encrypted.")
        address = f"{parts['host']}:{parts['port'] or 80}"
        return cls(address, unquote(parts["user"] or ""), unquote(parts["password"] or ""))

    @property
    def url(self) -> str:
        credentials = f"{quote(self.user, safe='')}:{quote(self.password, safe='')}@" if self.user else ""
        return f"http://{credentials}{self.address}"

    @property
    def headers(self) -> dict[str, str]:
        basic = b64encode(f"{self.user}:{self.password}".encode()).decode()
        return {"Proxy-Authorization": f"Basic {basic}"} if self.user else {}


@dataclass(frozen=True)
class Network:
    """`no_proxy` holds hosts and domains, each with or without a port, or `*` for all."""

    https_proxy: Proxy | None = None
    http_proxy: Proxy | None = None
    no_proxy: tuple[str, ...] = ()
    ca_file: Path | None = None
    ca_folder: Path | None = None

    def proxy_for(self, url: str, *, either: bool = False) -> Proxy | None:
        """With `either`, the other scheme's proxy serves if this one has none, as is the custom of Slack's SDK."""
        parts = urlsplit(url)
        secure = parts.scheme in ("https", "wss")
        host, port = parts.hostname or "", parts.port or (443 if secure else 80)
        names = (f".{host}", f".{host}:{port}")
        if any(one == "*" or name.endswith(f".{one}") for one in self.no_proxy for name in names):
            return None
        own, other = (self.https_proxy, self.http_proxy) if secure else (self.http_proxy, self.https_proxy)
        return own or (other if either else None)

    @property
    def tls(self) -> ssl.SSLContext:
        return _trusting(self.ca_file, self.ca_folder)


DIRECT = Network()


def exempt_hosts(text: str) -> tuple[str, ...]:
    """The entries of NO_PROXY, in which `.example.com` and `*.example.com` both mean the domain."""
    return tuple(re.sub(r"^\w+://|^\*?\.|[\[\]]|/$", "", one) for one in re.findall(r"[^\s,;]+", text.lower()))


def forget_proxies() -> None:
    """Take them out of the environment, where each library would read them by rules of its own."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]


def cause_of(error: BaseException) -> str:
    """Why a call got no answer, without the error's own text, which may hold an address with a secret in it."""
    link: BaseException | None = error
    while link:
        if isinstance(link, ssl.SSLCertVerificationError):
            return f"untrusted certificate: {link.verify_message.rstrip('.')}; see SSL_CERT_FILE"
        if refusal := re.match(r"(?:Tunnel connection failed: )?([45][0-9]{2})\b", str(link)):
            return f"the proxy answered {refusal[1]}; see HTTPS_PROXY"
        if isinstance(link, OSError) and link.strerror:
            return link.strerror
        link = link.__cause__ or link.__context__
    return type(error).__name__


@cache  # Reading the authorities takes tens of milliseconds, which Slack's SDK would spend on every call.
def _trusting(ca_file: Path | None, ca_folder: Path | None) -> ssl.SSLContext:
    """The office's own authorities add to the public ones, since a proxy often inspects only some hosts."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where(), ca_folder)
    if ca_file:
        context.load_verify_locations(cadata=read_certificates(ca_file))
    return context


def read_certificates(path: Path) -> str | bytes:
    """Windows exports a certificate as DER, and editors leave marks and names around PEM."""
    raw = path.read_bytes()
    blocks = re.findall(
        rb"-----BEGIN CERTIFICATE-----[\sA-Za-z0-9+/=]+-----END CERTIFICATE-----", raw.replace(b"\0", b"")
    )
    return b"\n".join(blocks).decode() or raw
