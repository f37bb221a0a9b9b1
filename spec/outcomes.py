#!/usr/bin/env python3
"""Prints what decoder.py makes of each file in a folder, as in the manifest's `expected` column."""

from __future__ import annotations

import argparse
import hashlib
import sys
from pathlib import Path

sys.dont_write_bytecode = True  # keeps __pycache__ out of the specification's folder

from decoder import Refusal, Table, decode, read_table


def outcome(path: Path, table: Table | None) -> str:
    """The SHA-256 of the decoded bytes, a table file's id, or the refusal."""
    data = path.read_bytes()
    try:
        if path.name.endswith(".hufftable"):
            return f"{read_table(data).id:08x}"
        digest = hashlib.sha256()
        for decoded in decode(data, table):
            digest.update(decoded)
        return digest.hexdigest()
    except Refusal as refusal:
        return refusal.kind


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--table", type=Path, help="a trained table file")
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    args = parser.parse_args()
    try:
        table = read_table(args.table.read_bytes()) if args.table else None
        for name in sorted(path.name for path in args.folder.iterdir()):
            if name.endswith((".huff", ".hufftable")):
                print(name, outcome(args.folder / name, table), sep="\t")
    except (Refusal, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
