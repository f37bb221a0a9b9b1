#!/usr/bin/env python3
"""A decoder for huff version 2, written from format.md alone and laid out like it.

It shows that the specification is complete, so it puts clarity before speed.
It also reads version 1. Each difference is marked "section 13", with the number of its rule.
"""

from __future__ import annotations

import argparse
import hashlib
import heapq
import re
import shutil
import sys
import tempfile
import zlib
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import Callable, Container, Dict, Iterable, Iterator, NamedTuple, Sequence

NOT_HUFF, TRUNCATED, UNSUPPORTED, CORRUPT = "not-huff", "truncated", "unsupported", "corrupt"


class Refusal(Exception):
    """The input breaks a rule. `kind` is one of the four refusals."""

    def __init__(self, kind: str, reason: str) -> None:
        super().__init__(f"{kind}: {reason}")
        self.kind = kind


def must(holds: bool, reason: str, kind: str = CORRUPT) -> None:
    if not holds:
        raise Refusal(kind, reason)


# 1 Notation


class Reader:
    """Reads the types of section 1. To need a bit past the end is the refusal `at_end`."""

    def __init__(self, data: bytes, at_end: str = CORRUPT) -> None:
        self.data = data
        self.at_end = at_end
        self.position = 0  # in bits
        self.low_first = False  # only in the streams of layout 2 and the raw bits of matches
        self.version = 2  # of the member, in the reader of a body, which nested segments share

    def index(self) -> int:
        return self.position // 8

    def remaining(self) -> int:
        return len(self.data) - self.index()

    def take(self, n: int) -> bytes:
        must(n <= self.remaining(), "a field passes the end", self.at_end)
        self.position += 8 * n
        return self.data[self.index() - n : self.index()]

    def take_until(self, byte: int) -> bytes:
        """Returns the bytes before the next `byte`, which is taken and dropped."""
        found = self.data.find(byte, self.index())
        must(found >= 0, "a field has no end", self.at_end)
        return self.take(found + 1 - self.index())[:-1]

    def u8(self) -> int:
        return self.take(1)[0]

    def unsigned(self, n: int) -> int:
        return int.from_bytes(self.take(n), "little")

    def varint(self) -> int:
        groups = [self.u8()]
        while groups[-1] >= 0x80:
            must(len(groups) < 9, "a varint has more than 9 bytes")
            groups.append(self.u8())
        must(len(groups) == 1 or groups[-1] != 0, "a varint ends in 0")
        return sum((group & 0x7F) << 7 * i for i, group in enumerate(groups))

    def bit(self) -> int:
        index, used = divmod(self.position, 8)
        must(index < len(self.data), "a bit lies past the end", self.at_end)
        self.position += 1
        return self.data[index] >> (used if self.low_first else 7 - used) & 1

    def bits(self, k: int) -> int:
        value = 0
        for _ in range(k):
            value = 2 * value + self.bit()
        return value

    def bits_low_first(self, k: int) -> int:
        return sum(self.bit() << i for i in range(k))

    def gamma(self) -> int:
        z = 0
        while self.bit() == 0:
            z += 1
            must(z <= 16, "a gamma has more than 16 zeros")
        return 1 << z | self.bits(z)

    def padding(self) -> None:
        must(self.bits(-self.position % 8) == 0, "padding is not 0")


def crc_of_byte(value: int) -> int:
    for _ in range(8):
        value = value >> 1 ^ (0x82F63B78 if value & 1 else 0)
    return value


CRC_TABLE = [crc_of_byte(value) for value in range(256)]


def crc(data: bytes) -> int:
    value = 0xFFFFFFFF
    for byte in data:
        value = CRC_TABLE[(value ^ byte) & 0xFF] ^ value >> 8
    return value ^ 0xFFFFFFFF


def checksum(data: bytes) -> int:
    return crc(data) ^ zlib.crc32(data)


def binary(value: int, k: int) -> str:
    """bits(k) as text. Unlike format(), this is empty for k = 0."""
    return bin(1 << k | value)[3:]


def signed(z: int) -> int:
    """The difference d of 4.5 and 4.6: 0, 1, 2, 3 and 4 stand for 0, -1, 1, -2 and 2."""
    return -(z + 1) // 2 if z % 2 else z // 2


# 2 Members

MAGIC = bytes.fromhex("89 C8 F5 C6 E6 8D 00")
VERSIONS = (2, 1)
END, INDEXED_END, ADDITION, SYNC = 0x01, 0x04, 0x05, 0x89
BLOCK_TAGS = range(0x10, 0x60)


def decode(
    data: bytes, table: Table | None = None, dictionaries: Iterable[Dictionary] = ()
) -> Iterator[bytes]:
    """Yields the bytes of each block once it has passed its checks, or raises Refusal.

    A caller limits the output by stopping early.
    """
    at_hand = {dictionary.id: dictionary for dictionary in dictionaries}
    r = Reader(data, TRUNCATED)
    yield from member(r, marker(r, MAGIC, NOT_HUFF, VERSIONS), table, at_hand)
    while r.remaining():
        yield from member(r, marker(r, MAGIC, CORRUPT, VERSIONS), table, at_hand)


def marker(r: Reader, magic: bytes, otherwise: str, versions: Container[int]) -> int:
    """Returns the version."""
    for byte in magic:  # one by one, since only a proper prefix is truncated
        must(r.u8() == byte, "wrong magic", otherwise)
    version = r.u8()
    must(version in versions, f"version {version} is not supported here", UNSUPPORTED)
    return version


def member(
    r: Reader, version: int, table: Table | None, at_hand: dict[int, Dictionary]
) -> Iterator[bytes]:
    """Reads the member whose marker was just read."""
    indexed_tag, block_starts = INDEXED_END, {ADDITION, *BLOCK_TAGS}
    if version == 1:  # section 13, rules 3 to 5
        indexed_tag, block_starts = 0x03, {*BLOCK_TAGS, *range(0x60, 0x7F)}
    start = r.index() - len(MAGIC) - 1
    total = chain = blocks = 0
    group = None  # of the record before, if that is a block
    after_sync = False
    while True:
        position, tag = r.index() - start, r.u8()
        if tag in (END, indexed_tag):
            must(not after_sync, "a sync record stands before the end record")
            if tag == END:
                end_fields(r, total, chain)
            else:
                indexed_end(r, version, tag, position, blocks, total, chain)
            return
        if tag == SYNC:
            must(total > 0, "a sync record stands before the first block")
            must(not after_sync, "a sync record follows another")
            marker(r, MAGIC[1:], CORRUPT, [version])
            must(r.u8() == 0x02, "wrong tag in a sync record")
            must(r.unsigned(4) == chain, "wrong chain in a sync record")
            group = None
        else:
            must(0x03 <= tag <= 0x7F, "invalid record tag")
            must(tag in block_starts, "unknown record tag", UNSUPPORTED)
            head = block_head(r, tag, total)
            group = group_of(head, group, at_hand)
            decoded = block_body(r, version, head, group, table)
            total += head.size
            chain = next_chain(version, chain, head.data)
            blocks += 1
            yield decoded
        after_sync = tag == SYNC


def next_chain(version: int, chain: int, head: bytes) -> int:
    if version == 1:  # section 13, rule 2
        return crc(chain.to_bytes(4, "little") + head)
    return (chain + crc(head[:-2])) * 0x9E3779BB % 2**32


def end_fields(r: Reader, total: int, chain: int) -> None:
    """The two fields that close both kinds of end record."""
    must(r.varint() == total, "wrong total in the end record")
    must(r.unsigned(4) == chain, "wrong chain in the end record")


def indexed_end(
    r: Reader, version: int, tag: int, position: int, blocks: int, total: int, chain: int
) -> None:
    """Reads the record whose tag was just read."""
    start = r.index() - 1
    length = r.unsigned(4)
    chain_bytes = 4
    if version == 1:  # section 13, rule 4
        chain_bytes = 0
        must(length >= 2, "an index has fewer than 2 bytes")
    must(length <= 1_048_576, "an index is above 1 MiB")
    index = Reader(r.take(length))
    must(r.unsigned(4) == length, "the two lengths of an index differ")
    before = r.data[start : r.index()]
    check = r.unsigned(4)
    after = r.index()
    must(r.u8() == tag, "wrong second tag in an indexed end record")
    end_fields(r, total, chain)
    must(crc(before + r.data[after : r.index()]) == check, "wrong check in an indexed end record")

    index.take(chain_bytes)  # the first chain, which is only a hint
    must(index.varint() == position, "wrong position in an index")
    must(index.varint() == blocks, "wrong count of blocks in an index")
    entry_position = entry_offset = 0
    while index.remaining():  # a false hint is valid, so no entry is held against a sync record
        index.take(chain_bytes)
        position_step, offset_step = index.varint(), index.varint()
        must(position_step >= 1, "a position step is 0")
        must(offset_step >= 1, "an offset step is 0")
        entry_position += position_step
        entry_offset += offset_step
        must(entry_position < position, "an entry's position is not below the record's")
        must(entry_offset < total, "an entry's offset is not below the total")


# 3 Blocks

HAS_OFFSET, STORED, MASKED = 1, 2, 4
LINKED = 0x20  # this and those below are tags without their flags
BOUND = (0x60, 0x70)  # section 13, rule 5
WITH_DICTIONARY, WITH_REACH = (0x40, 0x50, *BOUND), (0x30, 0x50, 0x70)
PREPARED = 0x01  # the id of an addition


class Head(NamedTuple):
    data: bytes  # as it stands in the file, for the chain
    additions: dict[int, int]
    linked: bool
    bound: bool  # only the first block of a group says so
    stored: bool
    dictionary_id: int | None
    reach: int | None
    size: int
    body_length: int
    first_mask: int | None
    checksum: int  # with no total in it, but still with any binding


def block_head(r: Reader, first: int, total: int) -> Head:
    """Reads the head whose first byte, `first`, was just read."""
    start = r.index() - 1
    added, tag = additions(r, first)
    linked, bound, stored = tag & 0xF0 == LINKED, tag & 0xF0 in BOUND, bool(tag & STORED)
    dictionary_id = r.unsigned(4) if tag & 0xF0 in WITH_DICTIONARY else None
    reach = r.varint() if tag & 0xF0 in WITH_REACH else None
    offset = r.varint() if tag & HAS_OFFSET else total if linked else 0
    size = r.varint()
    body_length = size if stored else r.varint()
    first_mask = r.varint() if tag & MASKED else None
    stated = r.unsigned(4)
    if linked and not tag & HAS_OFFSET:
        stated ^= total & 0xFFFFFFFF
    head_check = crc(r.data[start : r.index()]) & 0x7F7F
    must(r.unsigned(2) == head_check, "wrong head check")
    must(set(added) <= {PREPARED}, "unknown addition", UNSUPPORTED)
    must(not stored or PREPARED not in added, "a prepared block is stored")
    must(reach is None or reach >= 4096, "a reach is below 4,096")
    must(reach is None or reach <= 2**30, "a reach is above 1 GiB")
    must(offset == total, "wrong offset")
    must(offset != 0 or not tag & HAS_OFFSET, "an offset is present and 0")
    must(size >= 1, "a size is 0")
    must(size <= 4_194_304, "a size is above 4 MiB")
    must(body_length >= 1, "a body length is 0")
    must(body_length <= 8_388_608, "a body length is above 8 MiB")
    must(offset + size < 2**63, "a member reaches 2^63 bytes")
    return Head(
        r.data[start : r.index()],
        added,
        linked,
        bound,
        stored,
        dictionary_id,
        reach,
        size,
        body_length,
        first_mask,
        stated,
    )


def block_body(r: Reader, version: int, head: Head, group: Group, table: Table | None) -> bytes:
    """Returns the decoded bytes. The window gets them too, but with no range undone."""
    body = unmask(r.take(head.body_length), head.first_mask)
    if head.stored:
        decoded = body
        group.history.window.extend(decoded)
    else:
        inside = Reader(body)
        inside.version = version
        addition = head.additions.get(PREPARED)
        front = None if addition is None else read_front(inside, addition, table)
        decoded = segments(inside, head.size, table, group.history)
        must(inside.remaining() == 0, "the segments do not use up the body")
        if front is not None:
            decoded = undo_ranges(front, decoded)
    if version == 1:  # section 13, rules 1 and 5
        must(crc(decoded) ^ group.binding == head.checksum, "wrong checksum")
    else:
        must(checksum(decoded) == head.checksum, "wrong checksum")
    return decoded


def unmask(masked: bytes, index: int | None) -> bytes:
    must(MAGIC not in masked, "a body contains the magic")
    body = bytearray(masked)
    while index is not None:
        must(index + 7 <= len(body), "a mask passes the body")
        must(body[index : index + 3] == MAGIC[:3], "a mask does not start as the magic does")
        groups = body[index + 3 : index + 7]
        must(max(groups) < 0x80, "a link has a high byte")
        link = sum(group << 7 * i for i, group in enumerate(groups))
        body[index + 3 : index + 7] = MAGIC[3:]
        index = index + link if link else None
    return bytes(body)


class History:
    """A dictionary's content, and then the window."""

    def __init__(self, dictionary: Dictionary | None = None) -> None:
        self.content = dictionary.content if dictionary else b""
        self.window = bytearray()  # grows as bytes are given, so a reach alone takes no memory
        self.short_codes = dictionary.codes if dictionary and dictionary.codes else STOCK_CODES

    def back(self, offset: int, n: int) -> bytes:
        """The n bytes that start `offset` before the end, where n is at most `offset`."""
        start = len(self.window) - offset
        if start >= 0:
            return self.window[start : start + n]
        start += len(self.content)
        of_content = self.content[start : start + n]
        return of_content + self.window[: n - len(of_content)]


class Group(NamedTuple):
    reach: int | None
    history: History
    binding: int = 0  # section 13, rule 5; 0 leaves the checksums of other groups as they are


def group_of(head: Head, before: Group | None, at_hand: dict[int, Dictionary]) -> Group:
    """Returns a block's group, with its window ready for that block."""
    if head.linked:
        if before is None or before.reach is None:
            raise Refusal(CORRUPT, "a linked block follows no block of a group with a reach")
        group = before
    elif head.dictionary_id is None:
        group = Group(head.reach, History())
    elif head.dictionary_id in at_hand:
        dictionary = at_hand[head.dictionary_id]
        group = Group(head.reach, History(dictionary), dictionary.binding if head.bound else 0)
    else:
        raise Refusal(UNSUPPORTED, f"dictionary {head.dictionary_id:08x} is not at hand")
    if group.reach is not None:
        half, window = group.reach // 2, group.history.window
        must(head.size <= half, "a size is above half the reach")
        if len(window) + head.size > group.reach:
            del window[:-half]
    return group


def additions(r: Reader, byte: int) -> tuple[dict[int, int], int]:
    """Returns the values by id, and the tag, of the head whose first byte was just read."""
    added: dict[int, int] = {}
    while byte == ADDITION:
        must(len(added) < 4, "a head has a fifth addition")
        new_id = r.u8()
        must(0x01 <= new_id <= 0x7F, "an addition's id is not from 01 to 7F")
        must(new_id > max(added, default=0), "an addition's id is not above the one before")
        added[new_id] = r.varint()
        byte = r.u8()
    must(not added or byte in BLOCK_TAGS, "no block's tag follows an addition")
    return added, byte


# 3.4 Prepared blocks

APART, X86_64, ARM64 = 0x01, 0x02, 0x03
OPCODES = bytes.fromhex(
    "03 0B 10 11 28 29 2B 2E 2F 33 38 39 3A 3B 54 57 58 59 5C 5E"
    "63 6F 7E 7F 80 81 83 85 88 89 8A 8B 8D B6 B7 C6 C7 D6 F6 FF"
)
AFTER_OPCODE = bytes(byte for byte in range(256) if byte & 0xC7 == 0x05)
# A site with any opcode, then its operand, and three more bytes so that i + 8 fits.
# Matches never overlap, so no byte of an operand is taken for an opcode.
SITE = re.compile(
    rb"(\xE8|[%b][%b])(....)(?=...)" % (re.escape(OPCODES), re.escape(AFTER_OPCODE)), re.DOTALL
)


def read_front(body: Reader, addition: int, table: Table | None) -> bytes:
    length, stated = divmod(addition, 2**32)
    must(length >= 1, "a front length is 0")
    must(length < body.remaining(), "a front length is not below the body length")
    r = Reader(body.take(length))
    p = r.varint()
    must(p >= 1, "a front is empty")
    must(p <= 4_194_304, "a front is above 4 MiB")
    front = read_residuals(r, p, table)
    must(r.remaining() == 0, "a front does not fill its length")
    must(checksum(front) == stated, "wrong front checksum")
    return front


def undo_ranges(front: bytes, prepared: bytes) -> bytes:
    r = Reader(front)
    decoded = bytearray(prepared)
    apart = []  # their bytes come only after the list
    end = 0
    while kind := r.u8():
        must(kind in (APART, X86_64, ARM64), "unknown range kind", UNSUPPORTED)
        start = end + r.varint()
        end = start + r.varint()
        must(end > start, "a range is empty")
        must(end <= len(prepared), "a range passes the end of its block")
        if kind == APART:
            apart.append((start, end))
        else:
            address = r.varint()
            must(address < 2**28, "an address is not below 2^28")
            undo = undo_x86_64 if kind == X86_64 else undo_arm64
            decoded[start:end] = undo(prepared[start:end], address)
    for start, end in apart:
        decoded[start:end] = r.take(end - start)
    must(r.remaining() == 0, "the ranges do not use up the front")
    return bytes(decoded)


def undo_x86_64(code: bytes, address: int) -> bytes:
    def undo(site: re.Match[bytes]) -> bytes:
        v = int.from_bytes(site[2], "big", signed=True)
        if -(2**24) <= v < 2**24:
            v = (v - address - site.end() + 2**24) % 2**25 - 2**24  # the match ends at i + 5
        return site[1] + v.to_bytes(4, "little", signed=True)

    return SITE.sub(undo, code)


def undo_arm64(code: bytes, address: int) -> bytes:
    undone = bytearray(code)
    for i in range(0, len(code) - 3, 4):
        w = int.from_bytes(code[i : i + 4], "little")
        if w & 0xFC000000 == 0x94000000:  # BL
            number = w & 0x03FFFFFF
            w = w & 0xFC000000 | (number - (address + i) // 4) % 2**26
        elif w & 0x9F000000 == 0x90000000:  # ADRP
            number = (w >> 5 & 0x7FFFF) << 2 | w >> 29 & 3
            high, low = divmod((number - (address + i) // 4096) % 2**21, 4)
            w = w & 0x9F00001F | high << 5 | low << 29
        undone[i : i + 4] = w.to_bytes(4, "little")
    return bytes(undone)


# 4 Segments

SIMPLE = (0x01, 0x02, 0x03, 0x04)
MATCHES, SORTED, DEALT = 0x08, 0x0C, 0x0D
RELATIVE, BY_PLACE = 1, 2
BIG_ENDIAN, SECOND_ORDER, CROSS_CHANNEL = 1, 2, 4


def segments(
    r: Reader, n: int, table: Table | None, history: History, only: Container[int] | None = None
) -> bytes:
    """Returns n bytes, and adds them to the window."""
    window = history.window
    start, end = len(window), len(window) + n
    while len(window) < end:
        kind = r.u8()
        must(kind in (*SEGMENT_KINDS, *COPYING_KINDS, SORTED), "unknown segment kind", UNSUPPORTED)
        if r.version == 1:  # section 13, rule 3
            must(kind != DEALT, "a dealt segment in version 1", UNSUPPORTED)
        must(only is None or kind in only, "a segment holds a kind that it may not")
        if kind in COPYING_KINDS:
            COPYING_KINDS[kind](r, end - len(window), table, history)
        elif kind == SORTED:  # of all that nest segments, only columns let it come this far
            window += sorted_segment(r, end - len(window), table, in_columns=only is not None)
        else:
            window += SEGMENT_KINDS[kind](r, end - len(window), table)
    return bytes(window[start:])


def sequence(r: Reader, n: int, table: Table | None) -> bytes:
    return segments(r, n, table, History(), only=SIMPLE)


def part(r: Reader, n: int, table: Table | None) -> bytes:
    """Its history is new, so a match can copy nothing outside it."""
    return segments(r, n, table, History(), only=(*SIMPLE, MATCHES, DEALT, SORTED))


def read_residuals(r: Reader, n: int, table: Table | None) -> bytes:
    return segments(r, n, table, History(), only=(*SIMPLE, MATCHES, DEALT))


def segment_length(length: int, lacking: int) -> int:
    must(length >= 1, "a segment is empty")
    must(length <= lacking, "a segment is longer than what its block, sequence or part lacks")
    return length


def stored_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    return r.take(segment_length(r.varint(), lacking))


def run_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    length = segment_length(r.varint(), lacking)
    return r.take(1) * length


def bytes_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    code, count = code_and_count(r, Numbers(8))
    return b"".join(payload(r, code, segment_length(count, lacking), of_bytes=True))


def trained_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    table_id = r.unsigned(4)
    length = segment_length(r.varint(), lacking)
    if table is None or table.id != table_id:
        raise Refusal(UNSUPPORTED, f"trained table {table_id:08x} is not at hand")
    return b"".join(payload(r, table.code, length, of_bytes=True))


def bits_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    k = r.u8()
    must(k >= 1, "K is 0")
    must(k <= 16, "K is above 16")
    length = segment_length(r.varint(), lacking)
    whole, spare = divmod(8 * length, k)
    leftover = binary(r.bits(spare), spare)
    r.padding()
    code, count = code_and_count(r, Numbers(k))
    must(count == whole, "the count of a bits segment does not fit its length")
    digits = {label: binary(int.from_bytes(label, "big"), k) for label in code.values()}
    symbols = "".join(digits[label] for label in payload(r, code, count))
    return int(symbols + leftover, 2).to_bytes(length, "big")


def words_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    length = segment_length(r.varint(), lacking)
    code, count = code_and_count(r, Words(length, table))
    decoded = bytearray()
    for word in payload(r, code, count):
        decoded += word
        must(len(decoded) <= length, "the words give too many bytes")
    must(len(decoded) >= length, "the words give too few bytes")
    return bytes(decoded)


def planes_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    n = r.u8()
    must(n >= 2, "N is below 2")
    must(n <= 16, "N is above 16")
    length = segment_length(r.varint(), lacking)
    decoded = bytearray(length)
    for p in range(min(n, length)):
        decoded[p::n] = sequence(r, (length - p + n - 1) // n, table)
    return bytes(decoded)


class Hands:
    """Reads n literals or tokens with their deal (4.9). Those that are not dealt are one hand."""

    def __init__(self, r: Reader, n: int, table: Table | None, dealt: bool) -> None:
        h = r.u8() if dealt else 1
        must(h >= 1, "a deal has no hand")
        must(h <= 16, "a deal has more than 16 hands")
        self.map = sequence(r, 256, table) if h > 1 else bytes(256)
        must(max(self.map) < h, "a map names a hand that is not there")
        counts = [r.varint() for _ in range(h - 1)]
        must(sum(counts) <= n, "the hands are longer than their sequence")
        cards = Reader(sequence(r, n, table))
        self.hands = [iter(cards.take(count)) for count in (*counts, n - sum(counts))]
        self.left = n  # no hand can be overdrawn, so at 0 each is used up exactly

    def take(self, context: int) -> int:
        byte = next(self.hands[self.map[context]], -1)
        must(byte >= 0, "the literals or tokens of a context run out")
        self.left -= 1
        return byte


def matches_segment(
    r: Reader, lacking: int, table: Table | None, history: History, dealt: bool = False
) -> None:
    window = history.window
    form = r.u8()
    must(form <= (RELATIVE + BY_PLACE if dealt else RELATIVE), "a literal form is too high")
    length = segment_length(r.varint(), lacking)
    counts = [r.varint() for _ in range(5)]
    must(max(counts) <= length, "a count of a matches segment is above its length")
    must(sum(counts) <= 524_288, "the sequences of a matches segment pass 512 KiB")
    literals, tokens = [Hands(r, count, table, dealt) for count in counts[:2]]
    run_extras, length_extras, offset_codes = [
        Reader(sequence(r, count, table)) for count in counts[2:]
    ]
    start, end = len(window), len(window) + length

    def give_literals(n: int, offset: int) -> None:
        if not dealt and not form & RELATIVE and n <= literals.left:  # only for speed
            window.extend(islice(literals.hands[0], n))
            literals.left -= n
            return
        for _ in range(n):  # neither a context nor a base is ever a byte of a dictionary
            before = window[-1] if window else 0
            value = literals.take((len(window) - start) % 16 if form & BY_PLACE else before)
            base = window[-offset] if form & RELATIVE and offset <= len(window) else 0
            window.append((value + base) % 256)

    recent = [1, 2, 4]
    token = 0
    r.low_first = True
    while tokens.left:
        token = tokens.take(token)
        run = with_extra(token & 3, 3, run_extras)
        copied = with_extra(token >> 2 & 15, 15, length_extras) + 2
        # Checked first, since an extra can ask for far more than a block holds.
        must(len(window) + run + copied <= end, "the matches give too many bytes")
        give_literals(run, recent[0])
        s = token >> 6
        offset = new_offset(offset_codes.u8(), r.bits_low_first) if s == 3 else recent.pop(s)
        recent = [offset] + recent[:2]
        copy_match(history, offset, copied)
    r.padding()
    r.low_first = False

    give_literals(literals.left, recent[0])
    must(len(window) <= end, "the last literals give too many bytes")
    must(len(window) >= end, "the literals and matches give too few bytes")
    must(run_extras.remaining() == 0, "the tokens do not use up the run extras")
    must(length_extras.remaining() == 0, "the tokens do not use up the length extras")
    must(offset_codes.remaining() == 0, "the tokens do not use up the offset codes")


def dealt_segment(r: Reader, lacking: int, table: Table | None, history: History) -> None:
    matches_segment(r, lacking, table, history, dealt=True)


def with_extra(value: int, largest: int, extras: Reader) -> int:
    if value < largest:
        return value
    extra = extras.u8()
    return value + (extras.unsigned(3) if extra == 0xFF else extra)


def new_offset(c: int, raw_bits: Callable[[int], int]) -> int:
    must(c < 224, "an offset code is above 223")
    n = c // 8
    return 8 * ((1 << n) - 1 + raw_bits(n)) + c % 8


def copy_match(history: History, offset: int, n: int) -> None:
    """Gives what a copy of one byte at a time would, but by slices, so long matches are quick."""
    must(offset >= 1, "a match's offset is 0")
    must(offset <= len(history.content) + len(history.window), "a match starts before its history")
    period = history.back(offset, min(offset, n))
    whole, spare = divmod(n, len(period))
    history.window += period * whole + period[:spare]


def differences_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    w, channels, flags, lead = r.take(4)
    must(w in (1, 2, 4, 8), "W is not 1, 2, 4 or 8")
    must(channels >= 1, "C is 0")
    must(channels <= 32, "C is above 32")
    must(flags <= 7, "the flags of a differences segment are above 7")
    f = w * channels
    must(lead < f, "a lead is not shorter than a frame")
    length = segment_length(r.varint(), lacking)
    must(lead <= length, "a lead is longer than its segment")
    n, tail = divmod(length - lead, f)
    lead_bytes, tail_bytes = r.take(lead), r.take(tail)
    residuals = read_residuals(r, n * f, table)
    return lead_bytes + frames(residuals, n, w, channels, flags) + tail_bytes


def frames(residuals: bytes, n: int, w: int, channels: int, flags: int) -> bytes:
    modulus = 1 << 8 * w
    slopes, values = [0] * channels, [0] * channels
    decoded = bytearray()
    for i in range(n):
        element = 0  # so CROSS_CHANNEL adds nothing to channel 0
        for c in range(channels):
            z = sum(residuals[(c * w + b) * n + i] << 8 * b for b in range(w))
            d = signed(z)
            slopes[c] = (d + (slopes[c] if flags & SECOND_ORDER else 0)) % modulus
            values[c] = (values[c] + slopes[c]) % modulus
            element = (values[c] + (element if flags & CROSS_CHANNEL else 0)) % modulus
            decoded += element.to_bytes(w, "big" if flags & BIG_ENDIAN else "little")
    return bytes(decoded)


# 4.6 Columns

MARK = 0x01
TEXT, POSITIONS, PICTURES, DICTIONARY = 0x00, 0x01, 0x02, 0x03
NOT_DIGITS = bytes(byte for byte in range(256) if byte not in b"0123456789")


class Template(NamedTuple):
    fixed: list[bytes]  # the text before each hole, and then that after the last
    holes: list[int]  # the number of each hole's column


class Column(NamedTuple):
    values: list[bytes]
    ids: list[int] | None = None  # only those that may group: of the rows or a dictionary column


class Bound:
    """One of the two sums that hold a columns segment's memory and time."""

    def __init__(self, what: str, length: int, most: int) -> None:
        self.what = what
        self.left = min(2 * length, most)

    def admit(self, n: int) -> int:
        self.left -= n
        must(self.left >= 0, f"a columns segment has too many {self.what}")
        return n


def columns_segment(r: Reader, lacking: int, table: Table | None) -> bytes:
    length = segment_length(r.varint(), lacking)
    return ColumnsReader(r, length, table).segment()


class ColumnsReader:
    """Reads the fields of one columns segment after its length."""

    def __init__(self, r: Reader, length: int, table: Table | None) -> None:
        self.r = r
        self.length = length
        self.table = table
        self.sum_of_counts = Bound("values", length, 750_000)
        self.sum_of_bytes = Bound("bytes", length, 4_193_280)
        self.text = Reader(b"")
        self.columns: list[Column] = []  # those read to their end, with the rows as column 0

    def segment(self) -> bytes:
        row_count, t = self.admit_count(self.r.varint()), self.sum_of_bytes.admit(self.r.varint())
        self.text = Reader(part(self.r, t, self.table))
        rows, entries = self.ids(row_count)
        self.columns.append(Column([], rows))
        templates = self.templates(self.sum_of_counts.admit(entries))

        counts: Counter[int] = Counter()
        given = 0
        for template_id, uses in Counter(rows).items():
            given += uses * sum(map(len, templates[template_id].fixed))
            for k in templates[template_id].holes:
                counts[k] += uses
        for k in range(1, max(counts, default=0) + 1):
            self.columns.append(self.column(counts[k]))
            given += sum(map(len, self.columns[k].values))
        must(self.text.remaining() == 0, "the templates and columns do not use up the text")
        # Checked first, since templates and entries can repeat to far more than a block holds.
        must(given <= self.length, "the rows give too many bytes")
        must(given >= self.length, "the rows give too few bytes")

        values = [iter(column.values) for column in self.columns]
        decoded = bytearray()
        for template_id in rows:
            fixed, holes = templates[template_id]
            for text, k in zip(fixed, holes):
                decoded += text + next(values[k])
            decoded += fixed[-1]
        return bytes(decoded)

    def admit_count(self, n: int) -> int:
        must(n >= 1, "there are no rows, or a column has no values")
        must(n <= 131_072, "there are more than 131,072 rows, or values in a column")
        return self.sum_of_counts.admit(n)

    def templates(self, n: int) -> list[Template]:
        templates: list[Template] = []
        fixed: list[bytes] = []
        holes: list[int] = []
        text = bytearray()
        marks = 0
        while len(templates) < n:
            text += self.text.take_until(MARK)
            marks += 1
            must(marks <= 65_536, "the templates have more than 65,536 marks")
            meaning = self.text.varint()
            must(meaning <= 4097, "a hole names a column above 4,096")
            if meaning == 1:
                text.append(MARK)
                continue
            fixed.append(bytes(text))
            text.clear()
            if meaning == 0:
                templates.append(Template(fixed, holes))
                fixed, holes = [], []
            else:
                holes.append(meaning - 1)
        return templates

    def column(self, n: int, holder: int | None = None) -> Column:
        """Reads a column of n values. For a nested one, `holder` is the form that holds it."""
        self.admit_count(n)
        form = self.r.u8()
        must(form <= DICTIONARY, "unknown column form", UNSUPPORTED)
        must(holder is None or form < holder, "a nested column's form is not below its holder's")
        if form == TEXT:
            return Column(self.text_values(n))
        if form == POSITIONS:
            return Column(self.positions(n))
        ids, entry_count = self.ids(n)
        entries = self.column(entry_count, holder=form).values
        if form == PICTURES:
            self.sum_of_bytes.admit(sum(len(entries[entry]) for entry in ids))
            return Column(self.digits(ids, entries))
        return Column([entries[entry] for entry in ids], ids)

    def text_values(self, n: int) -> list[bytes]:
        values = [self.text.take_until(MARK) for _ in range(n)]
        check_value_length(max(map(len, values)))
        return values

    def positions(self, n: int) -> list[bytes]:
        lengths = self.numbers(n)
        check_value_length(max(lengths))
        self.sum_of_bytes.admit(sum(lengths))
        values = [bytearray() for _ in range(n)]
        longer = list(range(n))
        for p in range(max(lengths)):
            longer = [i for i in longer if lengths[i] > p]
            for i, byte in zip(longer, part(self.r, len(longer), self.table)):
                values[i].append(byte)
        return [bytes(value) for value in values]

    def numbers(self, n: int) -> list[int]:
        numbers = [0] * n
        going_on = list(range(n))
        for p in range(9):
            if not going_on:
                break
            plane, scale = part(self.r, len(going_on), self.table), 100**p
            must(all(byte & 0x7F <= 99 for byte in set(plane)), "a pair of digits is above 99")
            for i, byte in zip(going_on, plane):
                numbers[i] += (byte & 0x7F) * scale
            going_on = [i for i, byte in zip(going_on, plane) if byte & 0x80]
        must(not going_on, "a number goes on past the ninth plane")
        return numbers

    def keyed_column(self, key: int) -> Column:
        """Column k of the key 3 + 2k or 4 + 2k."""
        k = (key - 3) // 2
        must(k < len(self.columns), "a key names a column that has not been read to its end")
        return self.columns[k]

    def groups(self, key: int, indexes: Iterable[int]) -> list[int]:
        """The group that the key 3 + 2k gives to the value at each index."""
        ids = self.keyed_column(key).ids
        if ids is None:
            raise Refusal(CORRUPT, "a key groups by neither a dictionary column nor the rows")
        return [ids[same_row(i, ids)] for i in indexes]

    def grouped_numbers(self, groups: list[int]) -> list[int]:
        """Reads the two lists, and returns their numbers in the order of `groups`."""
        members: dict[int, list[int]] = {}  # in the order in which the groups occur
        for i, group in enumerate(groups):
            members.setdefault(group, []).append(i)
        firsts = [indexes[0] for indexes in members.values()]
        others = [i for group in sorted(members) for i in members[group][1:]]
        numbers = [0] * len(groups)
        for indexes in firsts, others:
            for i, number in zip(indexes, self.numbers(len(indexes))):
                numbers[i] = number
        return numbers

    def ids(self, n: int) -> tuple[list[int], int]:
        """Returns n ids, and the count of their entries."""
        key = self.r.varint()
        must(key <= 2 or key % 2 == 1, "ids have a key of 4 + 2k")
        groups = self.groups(key, range(n)) if key >= 3 else []
        symbols = self.grouped_numbers(groups) if key >= 3 else self.numbers(n)
        ids: list[int] = []
        entries = before = 0
        # The latest id in each context: its group, or under key 2 the id that it followed.
        latest: dict[int, int] = {}
        for i, symbol in enumerate(symbols):
            context = groups[i] if key >= 3 else before
            if symbol == 0:
                entry = entries
                entries += 1
                must(entries <= 65_536, "a list of ids has more than 65,536 entries")
            elif symbol == 1:
                must(key != 0, "an id is guessed under key 0")
                must(i > 0, "the first id is guessed")
                entry = latest.get(context, before)
            else:
                entry = symbol - 2
                must(entry < entries, "an id is no entry yet")
            if key >= 3 or (key == 2 and i > 0):  # the first id follows none
                latest[context] = entry
            ids.append(entry)
            before = entry
        return ids, entries

    def digits(self, ids: list[int], pictures: list[bytes]) -> list[bytes]:
        """Returns the picture of each id, with its digits put in."""
        key, base, unit = self.r.varint(), self.r.varint(), self.r.varint()
        must(base < 10**16, "a base is not below 10^16")
        must(unit >= 1, "a unit is 0")
        must(unit < 10**16, "a unit is not below 10^16")
        places = [places_of(picture) for picture in pictures]
        numbered = [i for i, entry in enumerate(ids) if places[entry]]
        groups = near = None
        if key == 2:
            groups = [ids[i] for i in numbered]
        elif key >= 3 and key % 2 == 1:
            groups = self.groups(key, numbered)
        elif key >= 4:
            must(key != 4, "digits are predicted by the number of the rows")
            near = self.keyed_column(key).values
        steps = self.numbers(len(numbered)) if groups is None else self.grouped_numbers(groups)

        values = [pictures[entry] for entry in ids]
        number = base  # the number before
        latest: dict[int, int] = {}  # of each group
        for j, (i, x) in enumerate(zip(numbered, steps)):
            if key == 0:
                number = base + unit * x
            elif near is not None:
                number = base + number_of(near[same_row(i, near)]) + unit * signed(x)
            elif groups is not None:
                number = latest[groups[j]] = latest.get(groups[j], number) + unit * signed(x)
            else:
                number += unit * signed(x)
            values[i] = with_digits(values[i], places[ids[i]], number)
        return values


def check_value_length(length: int) -> None:
    must(length <= 1023, "a value has more than 1,023 bytes")


def same_row(i: int, column: Sequence[object]) -> int:
    return min(i, len(column) - 1)


def places_of(picture: bytes) -> list[int]:
    return [i for i in range(len(picture))[-64:] if picture[i] == 0x30][-16:]


def number_of(value: bytes) -> int:
    return int(value[-64:].translate(None, NOT_DIGITS)[-16:] or b"0")


def with_digits(picture: bytes, places: list[int], number: int) -> bytes:
    must(number >= 0, "a number is below 0")
    must(number < 10 ** len(places), "a number has more digits than its picture has places")
    value = bytearray(picture)
    for place, digit in zip(places, b"%0*d" % (len(places), number)):
        value[place] = digit
    return bytes(value)


# 4.7 Short matches


def short_segment(r: Reader, lacking: int, table: Table | None, history: History) -> None:
    literals, tokens, run_extras, length_extras, offset_codes = history.short_codes

    def read(code: Code) -> int:
        return read_symbol(r, code)[0]

    def extra(code: Code) -> int:
        byte = read(code)
        return r.bits(24) if byte == 0xFF else byte

    window = history.window
    start, end = len(window), len(window) + lacking
    recent = [1, 2, 4]
    while True:
        token = read(tokens)
        run, copied, s = token & 3, token >> 2 & 15, token >> 6
        if run == 3:
            run += extra(run_extras)
        must(len(window) + run <= end, "a short segment's literals pass its block")
        window += b"".join(read_symbol(r, literals) for _ in range(run))
        if s == 3 and copied == 0:
            break
        copied += 2 + (extra(length_extras) if copied == 15 else 0)
        must(len(window) + copied <= end, "a short segment's match passes its block")
        offset = new_offset(read(offset_codes), r.bits) if s == 3 else recent.pop(s)
        recent = [offset] + recent[:2]
        copy_match(history, offset, copied)
    r.padding()
    segment_length(len(window) - start, lacking)


# 4.8 Sorted


def sorted_segment(r: Reader, lacking: int, table: Table | None, in_columns: bool) -> bytes:
    n = segment_length(r.varint(), lacking)
    must(n <= 1_048_576, "a sorted segment is above 1 MiB")
    must(n <= 720_896 or not in_columns, "a sorted segment in columns is above 704 KiB")
    starts = [r.varint() for _ in range(1 if n < 65_536 else 8)]
    must(max(starts) < n, "a start is not below its segment's length")
    counts = [r.varint() for _ in range(6)]
    must(sum(counts) <= n, "the sequences of a sorted segment pass its length")
    return chains(runs([Reader(sequence(r, count, table)) for count in counts], n), starts)


def runs(sequences: list[Reader], n: int) -> bytes:
    """Returns the transform of n bytes."""
    *tokens, rank_extras, length_extras = sequences
    mean, recent = 0, [0, *range(256)]
    transform = bytearray()
    while len(transform) < n:
        token = tokens[min(mean // 128, 3)].u8()
        must(token < 64, "a token of a sorted segment is above 63")
        rank_part, length_part = divmod(token, 4)
        rank = rank_part + (rank_extras.u8() if rank_part == 15 else 0)
        must(rank <= 15 + 240, "a rank extra is above 240")
        run = with_extra(length_part, 3, length_extras) + 1
        must(len(transform) + run <= n, "the runs give too many bytes")
        recent.insert(0, recent.pop(rank + 1))
        transform += bytes(recent[:1]) * run
        mean += 12 * rank_part.bit_length() + 6 * (3 - length_part) - mean // 8
    must(not any(map(Reader.remaining, tokens)), "the runs do not use up the tokens")
    must(rank_extras.remaining() == 0, "the runs do not use up the rank extras")
    must(length_extras.remaining() == 0, "the runs do not use up the length extras")
    return bytes(transform)


def chains(transform: bytes, starts: list[int]) -> bytes:
    n, s = len(transform), starts[0]
    next_rows = [0] * n
    ascending = sorted(range(n), key=transform.__getitem__)  # equal bytes keep their order
    for next_row, i in enumerate(ascending):
        next_rows[i] = next_row
    edges = [c * (n // len(starts)) for c in range(len(starts))] + [n]
    decoded = bytearray(n)
    for c, start in enumerate(starts):
        row = starts[(c + 1) % len(starts)]
        for index in reversed(range(edges[c], edges[c + 1])):
            i = row + 1 if row < s else 0 if row == s else row
            decoded[index], row = transform[i], next_rows[i]
        must(row == start, "a chain does not end at its start")
    return bytes(decoded)


# These kinds return their bytes.
SEGMENT_KINDS = {
    0x01: stored_segment,
    0x02: run_segment,
    0x03: bytes_segment,
    0x04: trained_segment,
    0x05: bits_segment,
    0x06: words_segment,
    0x07: planes_segment,
    0x09: differences_segment,
    0x0A: columns_segment,
}

# These add their bytes to the window as they go, since they copy from it.
COPYING_KINDS: dict[int, Callable[[Reader, int, Table | None, History], None]] = {
    MATCHES: matches_segment,
    0x0B: short_segment,
    DEALT: dealt_segment,
}

# 5 Codes

Code = Dict[str, bytes]  # from each leaf's codeword, such as "0110", to its label


def code_and_count(r: Reader, alphabet: Alphabet) -> tuple[Code, int]:
    """Reads coded symbols up to their payload."""
    header_format = r.u8()
    must(header_format in HEADER_FORMATS, "unknown header format", UNSUPPORTED)
    code = HEADER_FORMATS[header_format](r, alphabet)
    r.padding()
    count = postorder_count(r) if header_format == 0x08 else r.varint()
    must(count >= 1, "a count is 0")
    must(len(code) >= 2, "a tree has fewer than 2 leaves")
    must(len(code) <= max(256, count), "a tree has more leaves than 256 and than its count")
    must(len(set(code.values())) == len(code), "two leaves have the same label")
    return code, count


# Each header format checks these two limits as it reads, so that no tree outgrows them.
def check_leaves(n: int, w: int) -> None:
    must(n <= 1 << w, "a tree has more than 2^W leaves")


def check_level(level: int) -> None:
    must(level <= 32, "a tree is deeper than 32")


def canonical_shape(w: int, leaves_of: Callable[[int], int]) -> list[int]:
    """Returns each leaf's level, from left to right. leaves_of(T) reads one level's count."""
    levels: list[int] = []
    level, t = 1, 2
    while t:
        check_level(level)
        check_leaves(len(levels) + t, w)  # each node is a leaf or has some below it
        c = leaves_of(t)
        must(c <= t, "a level has more leaves than nodes")
        levels += [level] * c
        level, t = level + 1, 2 * (t - c)
    return levels


def canonical_codewords(levels: list[int]) -> list[str]:
    result = []
    value = previous = 0
    for level in levels:
        value <<= level - previous
        result.append(binary(value, level))
        value, previous = value + 1, level
    return result


def huffman_lengths(weights: dict[int, int]) -> dict[int, int]:
    lengths = dict.fromkeys(weights, 0)
    # The tuples sort by the tie rules: weight, leaf (0) before join (1), then symbol or age.
    trees = [(weight, 0, symbol, [symbol]) for symbol, weight in weights.items()]
    heapq.heapify(trees)
    for age in range(len(trees) - 1):
        left, right = heapq.heappop(trees), heapq.heappop(trees)
        symbols = left[3] + right[3]
        for symbol in symbols:
            lengths[symbol] += 1
        heapq.heappush(trees, (left[0] + right[0], 1, age, symbols))
    return lengths


# 6 Header formats


def with_labels(r: Reader, alphabet: Alphabet, leaves: list[str]) -> Code:
    return {codeword: alphabet.label(r) for codeword in leaves}


def leaf_codewords(root: int, children: dict[int, tuple[int, int]]) -> dict[int, str]:
    """Maps each leaf to its codeword. `children` has the inner nodes."""
    leaves = {}
    pending = [(root, "")]
    while pending:
        node, path = pending.pop()
        check_level(len(path))
        if node in children:
            pending += zip(children[node], (path + "0", path + "1"))
        else:
            leaves[node] = path
    return leaves


def child_array(r: Reader, alphabet: Alphabet) -> Code:
    w = alphabet.w
    n = r.bits(w) or 1 << w
    children = {}
    for parent in range(n, 2 * n - 1):
        children[parent] = r.bits(w + 1), r.bits(w + 1)
        must(max(children[parent]) < parent, "a child's index is not below its parent's")
    indexes = [index for pair in children.values() for index in pair]
    must(len(set(indexes)) == len(indexes), "an index occurs twice")
    leaves = leaf_codewords(2 * n - 2, children)
    return with_labels(r, alphabet, [leaves[index] for index in range(n)])


def schwartz_kallick(r: Reader, alphabet: Alphabet) -> Code:
    def leaves_of(t: int) -> int:
        c = r.bits(alphabet.w)
        return t if c == 0 and t == 1 << alphabet.w else c

    return with_labels(r, alphabet, canonical_codewords(canonical_shape(alphabet.w, leaves_of)))


def base1(r: Reader, alphabet: Alphabet) -> Code:
    def leaves_of(t: int) -> int:
        c = 0
        while c < t and r.bit() == 0:
            c += 1
        return c

    return with_labels(r, alphabet, canonical_codewords(canonical_shape(alphabet.w, leaves_of)))


def base2_shape(r: Reader, w: int) -> list[int]:
    def leaves_of(t: int) -> int:
        k = (t - 1).bit_length()
        c = r.bits(k)
        return c + r.bit() if t == 1 << k and c == t - 1 else c

    return canonical_shape(w, leaves_of)


def base2(r: Reader, alphabet: Alphabet) -> Code:
    return with_labels(r, alphabet, canonical_codewords(base2_shape(r, alphabet.w)))


def codewords(r: Reader, alphabet: Alphabet) -> Code:
    n = r.gamma()
    check_leaves(n, alphabet.w)
    labels = alphabet.plain_list(r, n)
    leaves = []
    for _ in labels:
        length = r.gamma()
        check_level(length)
        leaves.append(binary(r.bits(length), length))
    ordered = sorted(leaves)  # a codeword then comes straight before one that it begins
    for first, second in zip(ordered, ordered[1:]):
        must(not second.startswith(first), "a codeword equals or begins another")
    must(sum(2**32 >> len(leaf) for leaf in leaves) >= 2**32, "the codewords leave a gap")
    return dict(zip(leaves, labels))


def preorder_leaves(r: Reader, w: int) -> Iterator[str]:
    """Yields each leaf's codeword straight after its 1 bit."""
    n = 0
    pending = [""]
    while pending:
        path = pending.pop()
        check_level(len(path))
        if r.bit() == 0:
            pending += [path + "1", path + "0"]
        else:
            n += 1
            check_leaves(n, w)
            yield path


def preorder(r: Reader, alphabet: Alphabet) -> Code:
    return with_labels(r, alphabet, list(preorder_leaves(r, alphabet.w)))


def preorder_inline(r: Reader, alphabet: Alphabet) -> Code:
    return {codeword: alphabet.label(r) for codeword in preorder_leaves(r, alphabet.w)}


def postorder(r: Reader, alphabet: Alphabet) -> Code:
    labels: dict[int, bytes] = {}  # a node is known by the index of its byte
    children = {}
    stack: list[int] = []
    while True:
        node, byte = r.index(), r.u8()
        must(byte in b"01", "a postorder node is neither 0 nor 1")
        if byte == ord("1"):
            check_leaves(len(labels) + 1, alphabet.w)
            labels[node] = alphabet.label(r)
            r.padding()
        elif len(stack) >= 2:
            right, left = stack.pop(), stack.pop()
            children[node] = left, right
        else:
            break
        stack.append(node)
    must(len(stack) == 1, "a postorder table has no leaf")
    return {path: labels[leaf] for leaf, path in leaf_codewords(stack[0], children).items()}


def postorder_count(r: Reader) -> int:
    digits = b""
    while (byte := r.take(1)) != b"\n":
        digits += byte
        must(byte.isdigit(), "a postorder count has a byte that is no digit")
        must(len(digits) <= 8, "a postorder count has more than 8 digits")
    must(digits != b"", "a postorder count has no digit")
    must(digits[:1] != b"0", "a postorder count starts with 0")
    return int(digits)


def compact(r: Reader, alphabet: Alphabet) -> Code:
    levels = base2_shape(r, alphabet.w)
    labels = alphabet.packed_list(r, len(levels))
    counts = Counter(levels)
    lengths = huffman_lengths(counts)  # a lone level gets the empty codeword, which takes no bit
    order = sorted(counts, key=lambda level: (lengths[level], level))
    level_codewords = canonical_codewords([lengths[level] for level in order])
    level_code = {codeword: bytes([level]) for codeword, level in zip(level_codewords, order)}
    named: dict[int, list[bytes]] = {level: [] for level in counts}
    for label in labels:
        level = read_symbol(r, level_code)[0]
        named[level].append(label)
        must(len(named[level]) <= counts[level], "a level is named more often than it has leaves")
    left_to_right = [label for level in sorted(named) for label in named[level]]
    return dict(zip(canonical_codewords(levels), left_to_right))


HEADER_FORMATS = {
    0x01: child_array,
    0x02: schwartz_kallick,
    0x03: base1,
    0x04: base2,
    0x05: codewords,
    0x06: preorder,
    0x07: preorder_inline,
    0x08: postorder,
    0x09: compact,
}

# 7 Labels


class Alphabet:
    w: int

    def label(self, r: Reader) -> bytes:
        raise NotImplementedError

    def plain_list(self, r: Reader, n: int) -> list[bytes]:
        raise NotImplementedError

    def packed_list(self, r: Reader, n: int) -> list[bytes]:
        raise NotImplementedError


class Numbers(Alphabet):
    """A number is held as big-endian bytes, so that labels of both alphabets have one type."""

    def __init__(self, w: int) -> None:
        self.w = w

    def as_label(self, value: int) -> bytes:
        return value.to_bytes((self.w + 7) // 8, "big")

    def label(self, r: Reader) -> bytes:
        return self.as_label(r.bits(self.w))

    def plain_list(self, r: Reader, n: int) -> list[bytes]:
        labels: list[bytes] = []
        p = -1
        while len(labels) < n:
            start = p + r.gamma()
            p = start + r.gamma()
            must(len(labels) + p - start <= n, "the runs hold more than n values")
            must(p <= 1 << self.w, "a run reaches 2^W")
            labels += map(self.as_label, range(start, p))
        return labels

    def packed_list(self, r: Reader, n: int) -> list[bytes]:
        return self.plain_list(r, n)


class Words(Alphabet):
    w = 16

    def __init__(self, length: int, table: Table | None) -> None:
        self.length = length  # of the segment
        self.table = table  # a packed list may hold trained segments
        self.used = 0

    def admit(self, word_length: int) -> int:
        self.used += word_length
        must(word_length <= 255, "a word has more than 255 bytes")
        must(self.used <= 1_048_576, "a table's words pass 1 MiB")
        must(self.used <= self.length, "a table's words pass the segment's length")
        return word_length

    def label(self, r: Reader) -> bytes:
        return bytes(r.bits(8) for _ in range(self.admit(r.gamma())))

    def plain_list(self, r: Reader, n: int) -> list[bytes]:
        return [self.label(r) for _ in range(n)]

    def packed_list(self, r: Reader, n: int) -> list[bytes]:
        r.padding()
        prefix_lengths = sequence(r, n, self.table)
        suffix_lengths = sequence(r, n, self.table)
        for prefix_length, suffix_length in zip(prefix_lengths, suffix_lengths):
            must(suffix_length >= 1, "a suffix is empty")
            self.admit(prefix_length + suffix_length)  # before the suffixes take memory
        suffixes = Reader(sequence(r, sum(suffix_lengths), self.table))
        words = []
        word = b""
        for prefix_length, suffix_length in zip(prefix_lengths, suffix_lengths):
            must(prefix_length <= len(word), "a prefix is longer than the word before")
            suffix = suffixes.take(suffix_length)
            if prefix_length < len(word):
                must(suffix[0] > word[prefix_length], "a suffix does not start above the last word")
            word = word[:prefix_length] + suffix
            words.append(word)
        return words


# 8 Payloads


def payload(r: Reader, code: Code, count: int, of_bytes: bool = False) -> Iterator[bytes]:
    layout = r.u8()
    must(layout in (1, 2, 3), "unknown payload layout", UNSUPPORTED)
    if layout == 1:
        return stream(r, code, count)
    if layout == 2:
        must(of_bytes, "four streams in a bits or words segment")
        return four_streams(r, code, count)
    must(of_bytes, "lanes in a bits or words segment")
    return lanes(r, code, count)


def read_symbol(r: Reader, code: Code) -> bytes:
    path = ""
    while path not in code:  # every tree is full, so each path meets a leaf
        path += "01"[r.bit()]
    return code[path]


def stream(r: Reader, code: Code, count: int) -> Iterator[bytes]:
    for _ in range(count):
        yield read_symbol(r, code)
    r.padding()


def four_streams(r: Reader, code: Code, count: int) -> Iterator[bytes]:
    must(max(map(len, code)) <= 11, "four streams with a tree deeper than 11")
    lengths = [r.unsigned(3) for _ in range(3)]
    r.low_first = True
    for s in range(4):
        start = r.index()
        yield from stream(r, code, (s + 1) * count // 4 - s * count // 4)
        must(s == 3 or r.index() - start == lengths[s], "a stream does not take its stated length")
    r.low_first = False


def lanes(r: Reader, code: Code, count: int) -> Iterator[bytes]:
    levels = [len(codeword) for codeword in sorted(code)]  # from left to right
    # Leaves lie left of inner nodes on every level just when these never fall.
    must(levels == sorted(levels), "lanes with a tree that is not canonical")
    must(max(levels) <= 11, "lanes with a tree deeper than 11")
    must(count >= 256, "lanes with fewer than 256 symbols")

    def word() -> str:
        must(r.remaining() >= 2, "a lane's word passes the end")
        return binary(r.unsigned(2), 16)

    queues = []
    for _ in range(128):
        _, one, rest = word().partition("1")
        must(one == "1", "a lane's first word is 0")
        queues.append(rest)
    queues = [queue + word() for queue in queues]
    for i in range(count - 256):
        queue = queues[i % 128]
        level = 1
        while queue[:level] not in code:  # a queue has 16 bits or more, so it holds a codeword
            level += 1
        yield code[queue[:level]]
        queue = queue[level:]
        queues[i % 128] = queue + word() if len(queue) < 16 else queue
    for queue in queues:
        must(len(queue) == 16, "a lane does not end with exactly 16 bits")
        low, high = int(queue, 2).to_bytes(2, "little")
        yield from (bytes([low]), bytes([high]))


# 9 Table and dictionary files

TABLE_MAGIC = bytes.fromhex("89 48 55 46 54")
DICTIONARY_MAGIC = bytes.fromhex("89 48 55 46 44")


class Table(NamedTuple):
    id: int
    code: Code


def read_table(data: bytes) -> Table:
    """Reads a table file, or raises Refusal."""
    marker(Reader(data, TRUNCATED), TABLE_MAGIC, NOT_HUFF, [1])
    must(len(data) >= 10, "a table file has fewer than 10 bytes", TRUNCATED)
    must(len(data) <= 1024, "a table file has more than 1,024 bytes")
    table_id = int.from_bytes(data[-4:], "little")
    must(crc(data[:-4]) == table_id, "wrong checksum in a table file")
    r = Reader(data[6:-4])
    code = code_of_all_bytes(r)
    must(r.remaining() == 0, "a table file has bytes between its count and its checksum")
    return Table(table_id, code)


def code_of_all_bytes(r: Reader) -> Code:
    code, count = code_and_count(r, Numbers(8))
    must(len(code) == 256, "a table of a file does not have 256 leaves")
    must(count == 256, "the count after a table of a file is not 256")
    return code


class Dictionary(NamedTuple):
    id: int
    content: bytes
    codes: list[Code] | None  # its own short codes
    binding: int  # section 13, rule 5; kept here so that the content is hashed only once


def read_dictionary(data: bytes) -> Dictionary:
    """Reads a dictionary file, or raises Refusal."""
    r = Reader(data, TRUNCATED)
    marker(r, DICTIONARY_MAGIC, NOT_HUFF, [1])
    codes_length, content_length = r.unsigned(2), r.unsigned(4)
    must(codes_length <= 4096, "a dictionary's codes have more than 4,096 bytes")
    must(content_length >= 1, "a dictionary has no content")
    must(content_length <= 2**30, "a dictionary's content is above 1 GiB")
    codes, content, dictionary_id = r.take(codes_length), r.take(content_length), r.unsigned(4)
    must(r.remaining() == 0, "a dictionary file has bytes after its checksum")
    must(crc(data[:-4]) == dictionary_id, "wrong checksum in a dictionary file")
    binding = Reader(hashlib.sha256(content).digest()).unsigned(4)
    return Dictionary(dictionary_id, content, short_codes(codes) if codes else None, binding)


def short_codes(data: bytes) -> list[Code]:
    r = Reader(data)
    codes = []
    for _ in range(5):
        codes.append(code_of_all_bytes(r))
        must(max(map(len, codes[-1])) <= 11, "a short code's tree is deeper than 11")
    must(r.remaining() == 0, "the five tables do not fill a dictionary's codes")
    return codes


STOCK_TABLES = """
    09 00 90 91 8F 1C 05 39 00 80 7E 01 B8 C0 00 04 DD B6 DB 6D BB A7 7D F7 BD EF 7B DE F7 6D B6 DA
    DB 6D B6 DB 6D B6 DB 6D B6 ED B7 69 DD D3 BA 4B 64 92 59 24 92 CB B6 C0 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 1F 80 80 02 09 00 96 52 6B 16 3D 19 00 80 3A 6B A6 A4 E4 9C 97 92 F2 DE 5B
    15 15 15 05 14 51 5F DC A5 A5 A5 A5 14 00 00 00 00 03 A5 EA 50 00 00 00 00 00 00 09 6C CF EE 06
    7F 73 3F B9 9B B9 FD DF FF 7B FF DE FE F7 6E F4 DD E9 BD 26 F4 BD D2 F7 4B DE CC F0 80 02 09 29
    19 0C 48 B2 59 10 08 07 DF FF CE 77 BD F7 BD EC CC CC CD DD DD DD DD 92 49 24 92 5B 6D B6 DB 6D
    B6 DA 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 80 02 09 00 54
    6A 66 53 B7 BD 00 80 7B FF FF FF FF FF FD DD DD DD DD DD DD 24 92 49 24 92 49 24 B6 DB 6D B6 DB
    6D B6 DB 6D BB 6D B6 DB 6D B6 DB 6D B6 DB 6D B6 DB 6D B6 00 00 00 00 00 00 00 00 00 00 00 00 00
    01 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 55 7E 80 02 09 00 00 74 59
    17 0B 84 02 01 DB 6D B6 DB 6D B6 DB 6D B6 AA AA AA AA AA AA AA AA AA AA AA AA AA AA AA AA AF 7B
    DE F7 BD EF 7B DE F7 B6 DB 6D B6 DB 55 FF F7 77 77 77 77 77 77 77 77 77 77 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 80 02
"""
STOCK_CODES = short_codes(bytes.fromhex(STOCK_TABLES))


# Command line


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--table", type=Path, help="a trained table file")
    parser.add_argument(
        "--dictionary",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="a dictionary file; may be repeated",
    )


def read_options(args: argparse.Namespace) -> tuple[Table | None, list[Dictionary]]:
    table = read_table(args.table.read_bytes()) if args.table else None
    return table, [read_dictionary(path.read_bytes()) for path in args.dictionary]


def main() -> None:
    parser = argparse.ArgumentParser(description="Decode a huff file to standard output.")
    add_options(parser)
    parser.add_argument("file", type=Path, metavar="FILE")
    args = parser.parse_args()
    try:
        table, dictionaries = read_options(args)
        # A refused file writes nothing, and the output can be far larger than memory.
        with tempfile.SpooledTemporaryFile(1 << 26) as held:
            for decoded in decode(args.file.read_bytes(), table, dictionaries):
                held.write(decoded)
            held.seek(0)
            with open(sys.stdout.fileno(), "wb", closefd=False) as out:
                shutil.copyfileobj(held, out)
    except (Refusal, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
