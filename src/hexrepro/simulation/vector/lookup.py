"""Looking up a small constant table in every lane: the one processor-specific operation."""

from collections.abc import Callable, Sequence
from typing import Any

from llvmlite import ir
from numba.core.cgutils import get_or_insert_function

from hexrepro.simulation.vector.compilation import FEATURES
from hexrepro.simulation.vector.lanes import INT32, Lowering, VectorType, primitive, shuffle

Rows = Sequence[tuple[int, int]]


def _call(builder: Any, name: str, *vectors: Any) -> Any:
    kind = ir.FunctionType(vectors[0].type, [vector.type for vector in vectors])
    return builder.call(get_or_insert_function(builder.module, kind, name), vectors)


def _permute(builder: Any, instruction: str, table: Any, index: Any) -> Any:
    """Apply an x86 permutation, which takes one register, to each register's worth of lanes."""
    size = table.type.count
    parts = [
        _call(builder, instruction, table, shuffle(builder, index, index, range(i, i + size)))
        for i in range(0, index.type.count, size)
    ]
    while len(parts) > 1:
        pairs = zip(parts[::2], parts[1::2], strict=True)
        parts = [shuffle(builder, low, high, range(2 * low.type.count)) for low, high in pairs]
    return builder.bitcast(parts[0], index.type)


def _by_top_bit(builder: Any, bit: Any, first: Any, second: Any) -> Any:
    return builder.select(builder.icmp_signed("<", bit, bit.type(0)), second, first)


def _with_avx512(builder: Any, rows: Rows, row: Any, sign: Any) -> Any:
    index = _call(builder, f"llvm.fshl.v{row.type.count}i32", row, sign, row.type(1))
    entries = ir.VectorType(INT32, 16)([entry for pair in rows for entry in pair] * 2)
    return _permute(builder, "llvm.x86.avx512.permvar.si.512", entries, index)


def _with_avx2(builder: Any, rows: Rows, row: Any, sign: Any) -> Any:
    # Four rows fit in each half of a register. Permuting across the halves is slow on AMD.
    def look_up(column: Sequence[int]) -> Any:
        entries = ir.VectorType(INT32, 8)([*column] * 2)
        as_floats = builder.bitcast(entries, ir.VectorType(ir.FloatType(), 8))
        return _permute(builder, "llvm.x86.avx.vpermilvar.ps.256", as_floats, row)

    return _by_top_bit(builder, sign, *map(look_up, zip(*rows, strict=True)))


def _with_selects(builder: Any, rows: Rows, row: Any, sign: Any) -> Any:
    options = [row.type(entry) for pair in rows for entry in pair]
    for bit in (sign, *(builder.shl(row, row.type(31 - place)) for place in range(2))):
        pairs = zip(options[::2], options[1::2], strict=True)
        options = [_by_top_bit(builder, bit, *pair) for pair in pairs]
    return options[0]


if "avx512f" in FEATURES:
    INSTRUCTION_SET, REGISTER_LANES, _emit = "AVX-512", 16, _with_avx512
elif "avx2" in FEATURES:
    INSTRUCTION_SET, REGISTER_LANES, _emit = "AVX2", 8, _with_avx2
else:
    INSTRUCTION_SET, REGISTER_LANES, _emit = "generic", 4, _with_selects


def tables(*pages: Rows) -> Callable[..., Any]:
    """A compiled function of lanes, ``(page, row, sign) -> pages[page][row & 3][sign < 0]``.

    There are two pages of three rows. LLVM drops the other page when ``page`` is a constant.
    """

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        page, row, sign = values
        # Repeating the last row, where padding with zeros would not, lets LLVM drop its selects.
        found = [_emit(builder, [*rows, rows[-1]], row, sign) for rows in pages]
        return builder.select(builder.icmp_signed("==", page, page.type(0)), *found)

    def look_up(typing: Any, page: Any, row: VectorType, sign: VectorType) -> Lowering:
        return row(page, row, sign), lower

    return primitive(look_up)
