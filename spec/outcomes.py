#!/usr/bin/env python3
"""Prints what decoder.py makes of each file in a folder, as in the manifest's `expected` column."""

from __future__ import annotations

import argparse
import hashlib
import sys
from pathlib import Path

sys.dont_write_bytecode = True  # keeps __pycache__ out of the specification's folder

from decoder import (
    Dictionary,
    Refusal,
    Table,
    add_options,
    decode,
    read_dictionary,
    read_options,
    read_table,
)


def outcome(path: Path, table: Table | None, dictionaries: list[Dictionary]) -> str:
    """The SHA-256 of the decoded bytes, the id of a table or dictionary file, or the refusal."""
    data = path.read_bytes()
    try:
        if path.name.endswith(".hufftable"):
            return f"{read_table(data).id:08x}"
        if path.name.endswith(".huffdict"):
            return f"{read_dictionary(data).id:08x}"
        digest = hashlib.sha256()
        for decoded in decode(data, table, dictionaries):
            digest.update(decoded)
        return digest.hexdigest()
    except Refusal as refusal:
        return refusal.kind


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_options(parser)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    args = parser.parse_args()
    try:
        table, dictionaries = read_options(args)
        for name in sorted(path.name for path in args.folder.iterdir()):
            if name.endswith((".huff", ".hufftable", ".huffdict")):
                print(name, outcome(args.folder / name, table, dictionaries), sep="\t")
    except (Refusal, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
