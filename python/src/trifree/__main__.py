"""The ``trifree`` command."""

import os
import signal
import subprocess
import sys

from ._launcher import launcher


def main() -> None:
    """Hand this process over to the launcher."""
    command = [*launcher(), *sys.argv[1:]]
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    else:
        # Python ignores this signal, and the programs that trifree runs would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        os.execv(command[0], command)


if __name__ == "__main__":
    main()
