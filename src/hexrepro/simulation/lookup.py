"""Looking up a small constant table in every lane: the one processor-specific operation."""

from collections.abc import Callable, Sequence
from typing import Any

from llvmlite import ir
from numba.core.cgutils import get_or_insert_function

from hexrepro.simulation.compilation import FEATURES
from hexrepro.simulation.lanes import INT32, Lowering, VectorType, primitive, shuffle

Rows = Sequence[tuple[int, int]]


def _call(builder: Any, name: str, *vectors: Any) -> Any:
    kind = ir.FunctionType(vectors[0].type, [vector.type for vector in vectors])
    return builder.call(get_or_insert_function(builder.module, kind, name), vectors)


def _permute(builder: Any, instruction: str, entries: Sequence[int], index: Any) -> Any:
    """Apply an x86 permutation, which takes one register, to each register's worth of lanes."""
    size = len(entries)
    table = ir.VectorType(INT32, size)(list(entries))
    parts = [
        _call(builder, instruction, table, shuffle(builder, index, index, range(i, i + size)))
        for i in range(0, index.type.count, size)
    ]
    while len(parts) > 1:
        pairs = zip(parts[::2], parts[1::2], strict=True)
        parts = [shuffle(builder, low, high, range(2 * low.type.count)) for low, high in pairs]
    return parts[0]


def _with_avx512(builder: Any, rows: Rows, row: Any, sign: Any) -> Any:
    index = _call(builder, f"llvm.fshl.v{row.type.count}i32", row, sign, row.type(1))
    entries = [entry for pair in rows for entry in pair]
    return _permute(builder, "llvm.x86.avx512.permvar.si.512", entries, index)


def _with_avx2(builder: Any, rows: Rows, row: Any, sign: Any) -> Any:
    columns = zip(*rows, strict=True)
    first, second = (_permute(builder, "llvm.x86.avx2.permd", column, row) for column in columns)
    return builder.select(builder.icmp_signed("<", sign, sign.type(0)), second, first)


def _with_selects(builder: Any, rows: Rows, row: Any, sign: Any) -> Any:
    options = [row.type(entry) for pair in rows for entry in pair]
    for bit in (sign, *(builder.shl(row, row.type(31 - place)) for place in range(3))):
        is_set = builder.icmp_signed("<", bit, bit.type(0))
        pairs = zip(options[::2], options[1::2], strict=True)
        options = [builder.select(is_set, second, first) for first, second in pairs]
    return options[0]


if "avx512f" in FEATURES:
    INSTRUCTION_SET, REGISTER_LANES, _emit = "AVX-512", 16, _with_avx512
elif "avx2" in FEATURES:
    INSTRUCTION_SET, REGISTER_LANES, _emit = "AVX2", 8, _with_avx2
else:
    INSTRUCTION_SET, REGISTER_LANES, _emit = "generic", 4, _with_selects


def table(rows: Rows) -> Callable[..., Any]:
    """A compiled function of lanes, ``(row, sign) -> rows[row & 7][sign < 0]``."""
    # Repeating the last rows, where padding with zeros would not, lets LLVM drop their selects.
    padded = [*rows, *rows[2 * len(rows) - 8 :]]

    def look_up(typing: Any, row: VectorType, sign: VectorType) -> Lowering:
        return row(row, sign), lambda context, builder, _, values: _emit(builder, padded, *values)

    return primitive(look_up)
