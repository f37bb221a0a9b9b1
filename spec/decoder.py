#!/usr/bin/env python3
"""A decoder for huff version 1, written from format.md alone and laid out like it.

It shows that the specification is complete, so it puts clarity before speed.
"""

from __future__ import annotations

import argparse
import heapq
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Callable, Container, Dict, Iterator, NamedTuple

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

    def index(self) -> int:
        return self.position // 8

    def remaining(self) -> int:
        return len(self.data) - self.index()

    def take(self, n: int) -> bytes:
        must(n <= self.remaining(), "a field passes the end", self.at_end)
        self.position += 8 * n
        return self.data[self.index() - n : self.index()]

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


def binary(value: int, k: int) -> str:
    """bits(k) as text. Unlike format(), this is empty for k = 0."""
    return bin(1 << k | value)[3:]


# 2 Members

MAGIC = bytes.fromhex("89 C8 F5 C6 E6 8D 00")
END, SYNC = 0x01, 0x89


def decode(data: bytes, table: Table | None = None) -> Iterator[bytes]:
    """Yields the bytes of each block once it has passed its checks, or raises Refusal.

    A caller limits the output by stopping early.
    """
    r = Reader(data, TRUNCATED)
    marker(r, MAGIC, NOT_HUFF)
    yield from member(r, table)
    while r.remaining():
        marker(r, MAGIC, CORRUPT)
        yield from member(r, table)


def marker(r: Reader, magic: bytes, otherwise: str) -> None:
    for byte in magic:  # one by one, since only a proper prefix is truncated
        must(r.u8() == byte, "wrong magic", otherwise)
    must(r.u8() == 1, "unknown version", UNSUPPORTED)


def member(r: Reader, table: Table | None) -> Iterator[bytes]:
    total = chain = 0
    after_sync = False
    while True:
        tag = r.u8()
        if tag == END:
            must(not after_sync, "a sync record stands before the end record")
            must(r.varint() == total, "wrong total in the end record")
            must(r.unsigned(4) == chain, "wrong chain in the end record")
            return
        if tag == SYNC:
            must(total > 0, "a sync record stands before the first block")
            must(not after_sync, "a sync record follows another")
            marker(r, MAGIC[1:], CORRUPT)
            must(r.u8() == 0x02, "wrong tag in a sync record")
            must(r.unsigned(4) == chain, "wrong chain in a sync record")
        else:
            must(0x03 <= tag <= 0x7F, "invalid record tag")
            must(0x10 <= tag <= 0x1F, "unknown record tag", UNSUPPORTED)
            head, decoded = block(r, tag, total, table)
            total += len(decoded)
            chain = crc(chain.to_bytes(4, "little") + head)
            yield decoded
        after_sync = tag == SYNC


# 3 Blocks

HAS_OFFSET, STORED, MASKED = 1, 2, 4


def block(r: Reader, tag: int, total: int, table: Table | None) -> tuple[bytes, bytes]:
    """Returns the head and the decoded bytes of the block whose tag was just read."""
    start = r.index() - 1
    offset = r.varint() if tag & HAS_OFFSET else 0
    size = r.varint()
    body_length = size if tag & STORED else r.varint()
    first_mask = r.varint() if tag & MASKED else None
    checksum = r.unsigned(4)
    head_check = crc(r.data[start : r.index()]) & 0x7F7F
    must(r.unsigned(2) == head_check, "wrong head check")
    head = r.data[start : r.index()]
    must(offset == total, "wrong offset")
    must(offset != 0 or not tag & HAS_OFFSET, "an offset is present and 0")
    must(size >= 1, "a size is 0")
    must(size <= 4_194_304, "a size is above 4 MiB")
    must(body_length >= 1, "a body length is 0")
    must(body_length <= 8_388_608, "a body length is above 8 MiB")
    must(offset + size < 2**63, "a member reaches 2^63 bytes")

    body = unmask(r.take(body_length), first_mask)
    if tag & STORED:
        decoded = body
    else:
        inside = Reader(body)
        decoded = segments(inside, size, table)
        must(inside.remaining() == 0, "the segments do not use up the body")
    must(crc(decoded) == checksum, "wrong checksum")
    return head, decoded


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


# 4 Segments

MATCHES = 0x08  # not in SEGMENT_KINDS, since it alone needs the bytes before it
SIMPLE = (0x01, 0x02, 0x03, 0x04)
BIG_ENDIAN, SECOND_ORDER, CROSS_CHANNEL = 1, 2, 4


def segments(r: Reader, n: int, table: Table | None, only: Container[int] | None = None) -> bytes:
    decoded = bytearray()
    while len(decoded) < n:
        kind = r.u8()
        must(kind in SEGMENT_KINDS or kind == MATCHES, "unknown segment kind", UNSUPPORTED)
        must(only is None or kind in only, "a sequence or residuals hold a kind that they may not")
        if kind == MATCHES:
            matches_segment(r, n - len(decoded), table, decoded)
        else:
            decoded += SEGMENT_KINDS[kind](r, n - len(decoded), table)
    return bytes(decoded)


def sequence(r: Reader, n: int, table: Table | None) -> bytes:
    return segments(r, n, table, only=SIMPLE)


def segment_length(length: int, lacking: int) -> int:
    must(length >= 1, "a segment is empty")
    must(length <= lacking, "a segment is longer than what its block, sequence or residuals lack")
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


def matches_segment(r: Reader, lacking: int, table: Table | None, decoded: bytearray) -> None:
    """Appends to `decoded`, the block or residuals so far: a copy would take quadratic time."""
    form = r.u8()
    must(form <= 1, "a literal form is neither plain nor relative")
    give_literals = relative_literals if form == 1 else plain_literals
    length = segment_length(r.varint(), lacking)
    counts = [r.varint() for _ in range(5)]
    must(max(counts) <= length, "a count of a matches segment is above its length")
    must(sum(counts) <= 524_288, "the sequences of a matches segment pass 512 KiB")
    literals, tokens, run_extras, length_extras, offset_codes = [
        Reader(sequence(r, count, table)) for count in counts
    ]

    end = len(decoded) + length
    recent = [1, 2, 4]
    r.low_first = True
    for token in tokens.data:
        run = with_extra(token & 3, 3, run_extras)
        copied = with_extra(token >> 2 & 15, 15, length_extras) + 2
        # Checked first, since an extra can ask for far more than a block holds.
        must(len(decoded) + run + copied <= end, "the matches give too many bytes")
        give_literals(decoded, literals.take(run), recent[0])
        s = token >> 6
        offset = new_offset(r, offset_codes.u8()) if s == 3 else recent.pop(s)
        recent = [offset] + recent[:2]
        must(offset >= 1, "a match's offset is 0")
        must(offset <= len(decoded), "a match starts before its block or residuals")
        copy_match(decoded, offset, copied)
    r.padding()
    r.low_first = False

    give_literals(decoded, literals.take(literals.remaining()), recent[0])
    must(len(decoded) <= end, "the last literals give too many bytes")
    must(len(decoded) >= end, "the literals and matches give too few bytes")
    must(run_extras.remaining() == 0, "the tokens do not use up the run extras")
    must(length_extras.remaining() == 0, "the tokens do not use up the length extras")
    must(offset_codes.remaining() == 0, "the tokens do not use up the offset codes")


def with_extra(part: int, largest: int, extras: Reader) -> int:
    if part < largest:
        return part
    extra = extras.u8()
    return part + (extras.unsigned(3) if extra == 0xFF else extra)


def new_offset(r: Reader, c: int) -> int:
    must(c < 160, "an offset code is above 159")
    n = c // 8
    return 8 * ((1 << n) - 1 + r.bits_low_first(n)) + c % 8


def copy_match(decoded: bytearray, offset: int, n: int) -> None:
    """Gives what a copy of one byte at a time would, but by slices, so long matches are quick."""
    start = len(decoded) - offset
    period = decoded[start : start + min(offset, n)]
    whole, spare = divmod(n, len(period))
    decoded += period * whole + period[:spare]


def plain_literals(decoded: bytearray, values: bytes, offset: int) -> None:
    decoded += values


def relative_literals(decoded: bytearray, values: bytes, offset: int) -> None:
    # The offset is the initial 1 or has passed a match's check, so only the very first byte
    # has nothing that far before it.
    for value in values:
        decoded.append((value + (decoded[-offset] if decoded else 0)) % 256)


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
    # segments() starts from no bytes, so a match in the residuals cannot reach the block.
    residuals = segments(r, n * f, table, only=(*SIMPLE, MATCHES))
    return lead_bytes + frames(residuals, n, w, channels, flags) + tail_bytes


def frames(residuals: bytes, n: int, w: int, channels: int, flags: int) -> bytes:
    modulus = 1 << 8 * w
    slopes, values = [0] * channels, [0] * channels
    decoded = bytearray()
    for i in range(n):
        element = 0  # so CROSS_CHANNEL adds nothing to channel 0
        for c in range(channels):
            z = sum(residuals[(c * w + b) * n + i] << 8 * b for b in range(w))
            d = -(z + 1) // 2 if z % 2 else z // 2
            slopes[c] = (d + (slopes[c] if flags & SECOND_ORDER else 0)) % modulus
            values[c] = (values[c] + slopes[c]) % modulus
            element = (values[c] + (element if flags & CROSS_CHANNEL else 0)) % modulus
            decoded += element.to_bytes(w, "big" if flags & BIG_ENDIAN else "little")
    return bytes(decoded)


SEGMENT_KINDS = {
    0x01: stored_segment,
    0x02: run_segment,
    0x03: bytes_segment,
    0x04: trained_segment,
    0x05: bits_segment,
    0x06: words_segment,
    0x07: planes_segment,
    0x09: differences_segment,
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


# 9 Table files

TABLE_MAGIC = bytes.fromhex("89 48 55 46 54")


class Table(NamedTuple):
    id: int
    code: Code


def read_table(data: bytes) -> Table:
    """Reads a table file, or raises Refusal."""
    marker(Reader(data, TRUNCATED), TABLE_MAGIC, NOT_HUFF)
    must(len(data) >= 10, "a table file has fewer than 10 bytes", TRUNCATED)
    must(len(data) <= 1024, "a table file has more than 1,024 bytes")
    checksum = int.from_bytes(data[-4:], "little")
    must(crc(data[:-4]) == checksum, "wrong checksum in a table file")
    r = Reader(data[6:-4])
    code, count = code_and_count(r, Numbers(8))
    must(len(code) == 256, "a trained table does not have 256 leaves")
    must(count == 256, "a trained table's count is not 256")
    must(r.remaining() == 0, "a table file has bytes between its count and its checksum")
    return Table(checksum, code)


# Command line


def main() -> None:
    parser = argparse.ArgumentParser(description="Decode a huff file to standard output.")
    parser.add_argument("--table", type=Path, help="a trained table file")
    parser.add_argument("file", type=Path, metavar="FILE")
    args = parser.parse_args()
    try:
        table = read_table(args.table.read_bytes()) if args.table else None
        # A refused file writes nothing, and the output can be far larger than memory.
        with tempfile.SpooledTemporaryFile(1 << 26) as held:
            for decoded in decode(args.file.read_bytes(), table):
                held.write(decoded)
            held.seek(0)
            with open(sys.stdout.fileno(), "wb", closefd=False) as out:
                shutil.copyfileobj(held, out)
    except (Refusal, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
