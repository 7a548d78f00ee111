"""When a request reached this machine. In the rush before a deadline, that is long before its turn comes."""

import socket
import struct
import sys
import time
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

if TYPE_CHECKING:
    from _typeshed.wsgi import StartResponse, WSGIApplication, WSGIEnvironment

ARRIVED = "axialis.arrived"  # the key of that time in a request's WSGI environment

_SINCE_LAST_DATA = struct.Struct("52xI")  # tcpi_last_data_recv in Linux's struct tcp_info, in milliseconds


class _Connection(socket.socket):
    """Notes when its latest bytes came. Waitress reads no further until a request has been answered."""

    last_data: float | None = None

    def recv(self, size: int, flags: int = 0, /) -> bytes:
        data = super().recv(size, flags)
        if data:
            self.last_data = time.time() - self._seconds_unread()
        return data

    def _seconds_unread(self) -> float:
        """Linux says how long the bytes lay waiting. Elsewhere the time of reading has to do."""
        if sys.platform != "linux":
            return 0.0
        info = self.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _SINCE_LAST_DATA.size)
        return float(_SINCE_LAST_DATA.unpack(info)[0] / 1000) if len(info) == _SINCE_LAST_DATA.size else 0.0


class TimingListener(socket.socket):
    """Takes the place of a listening socket, and times the requests that come through it."""

    def __init__(self, listener: socket.socket) -> None:
        super().__init__(listener.family, listener.type, fileno=listener.detach())
        self._connections: WeakValueDictionary[tuple[str, str], _Connection] = WeakValueDictionary()

    def accept(self) -> tuple[socket.socket, Any]:
        """The next connection, as one that keeps the time."""
        plain, address = super().accept()
        connection = _Connection(plain.family, plain.type, fileno=plain.detach())
        self._connections[address[0], str(address[1])] = connection
        return connection, address

    def timed(self, site: "WSGIApplication") -> "WSGIApplication":
        """The same site, whose requests carry the time at which their last byte arrived."""

        def application(environ: "WSGIEnvironment", start_response: "StartResponse") -> Iterable[bytes]:
            connection = self._connections.get((environ["REMOTE_ADDR"], environ["REMOTE_PORT"]))
            if connection and connection.last_data:
                environ[ARRIVED] = datetime.fromtimestamp(connection.last_data, UTC)
            return site(environ, start_response)

        return application
