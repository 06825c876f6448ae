"""An office's proxy on loopback. It wants a password, and opens TLS with a certificate of its own."""

import base64
import select
import socket
import ssl
import subprocess
import threading
from contextlib import suppress
from socketserver import BaseRequestHandler, ThreadingTCPServer
from urllib.parse import urlsplit

PASSWORD = "p@ss/w0rd#1"


class OfficeProxy(ThreadingTCPServer):
    """The simulators speak no TLS, so an https address of theirs can be reached only through here."""

    daemon_threads = True

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Visit)
        self.certificate, key = folder / "office.pem", folder / "office.key"
        new = "openssl req -x509 -nodes -newkey rsa:2048 -subj /CN=office -addext subjectAltName=IP:127.0.0.1"
        subprocess.run([*new.split(), "-keyout", key, "-out", self.certificate], check=True, capture_output=True)
        self.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.tls.load_cert_chain(self.certificate, key)
        self.url = f"http://bot:{PASSWORD}@127.0.0.1:{self.server_address[1]}"
        # The first line of each request that it passed on, and the ports to which it opens tunnels, if not all.
        self.passed, self.ports = [], None
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class _Visit(BaseRequestHandler):
    def handle(self):
        with suppress(OSError, ValueError):
            self._serve(self.request, self.server)

    def _serve(self, client, proxy):
        head = client.recv(65536)
        while b"\r\n\r\n" not in head and (more := client.recv(65536)):
            head += more
        method, target, _ = head.decode().split(" ", 2)
        goal = urlsplit(f"//{target}" if method == "CONNECT" else target)
        if base64.b64encode(f"bot:{PASSWORD}".encode()) not in head:
            client.sendall(b"HTTP/1.1 407 Proxy Authentication Required\r\n\r\n")
        elif goal.hostname != "127.0.0.1" or (proxy.ports is not None and goal.port not in proxy.ports):
            client.sendall(b"HTTP/1.1 403 Forbidden\r\n\r\n")
        elif method == "CONNECT":
            client.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
            client = proxy.tls.wrap_socket(client, server_side=True)
            self._relay(client, client.recv(65536), goal.port)
        else:
            self._relay(client, head, goal.port)

    def _relay(self, client, head, port):
        self.server.passed.append(head.decode().partition("\r\n")[0])
        with client, socket.create_connection(("127.0.0.1", port)) as server:
            server.sendall(head)
            other = {client: server, server: client}
            while data := (ready := select.select(list(other), [], [])[0][0]).recv(65536):
                other[ready].sendall(data)
