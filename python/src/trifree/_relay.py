"""The program that trifree starts in place of a function: ``python _relay.py SOCKET NUMBER``.

It hands its three streams to the host, which forks a copy of the function onto them. Then it waits
to exit as that copy does. If it is killed, the host sees that, and kills the copy.
"""

import _socket  # The module socket would double the time to start.
import struct
import sys

if __name__ == "__main__":
    host = _socket.socket(_socket.AF_UNIX)
    host.connect(sys.argv[1])
    streams = (_socket.SOL_SOCKET, _socket.SCM_RIGHTS, struct.pack("3i", 0, 1, 2))
    host.sendmsg([sys.argv[2].encode()], [streams])
    sys.exit(int(host.recv(16) or 1))
