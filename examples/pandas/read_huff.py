"""Reads a .csv.huff into pandas through a pipe. Usage: python3 read_huff.py FILE.csv.huff"""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

import pandas

CLOSED_PIPE = 141


@contextmanager
def open_huff(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """Gives a file's content. Leaving the block raises OSError if huff has failed.

    A pipe just ends when huff meets damage, so pandas alone would return the rows before it.
    """
    command = ["huff", "-dc", "--", os.fspath(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as huff:
        assert huff.stdout and huff.stderr
        try:
            yield huff.stdout
        finally:
            # The reader may have stopped early, as with nrows.
            huff.stdout.close()
            message = huff.stderr.read().decode(errors="replace").strip()
            if huff.wait() not in (0, CLOSED_PIPE):
                raise OSError(message or f"huff exited with {huff.returncode}")


if __name__ == "__main__":
    with open_huff(sys.argv[1]) as content:
        table = pandas.read_csv(content)
    print(len(table), "rows")
