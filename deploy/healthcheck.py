"""The container's health check. It prints what /healthz says, which `docker inspect` then shows."""

import os
import sys
from http.client import HTTPConnection, HTTPException

port = os.environ.get("PORT", "").strip("\"' ") or "3000"
try:
    connection = HTTPConnection("127.0.0.1", int(port), timeout=8)  # Unlike urllib, this never asks a proxy.
    connection.request("GET", "/healthz")
    reply = connection.getresponse()
except (OSError, HTTPException) as error:
    sys.exit(f"The bot does not answer on port {port}: {error}")
print(reply.read().decode())
sys.exit(reply.status != 200)
