"""Vectors of 32-bit integers for numba, held in registers.

numba's own integers widen to 64 bits and leave vectorising to chance. These map straight onto
LLVM's vector type, which LLVM splits to fit any processor. Arithmetic wraps, ``>>`` and ``//``
are unsigned, comparisons are signed and give masks, and a plain integer stands for that value in
every lane.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias, cast

from llvmlite import ir
from numba import types
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

Lanes: TypeAlias = Any  # these exist only in compiled code, where mypy cannot follow
Mask: TypeAlias = Any
Lowering: TypeAlias = tuple[Any, Callable[..., Any]]

INT32 = ir.IntType(32)


class VectorType(types.Type):  # type: ignore[misc]
    """numba's type for lanes (32 bits each) and masks (1 bit each)."""

    def __init__(self, width: int, bits: int) -> None:
        self.width, self.bits = width, bits
        self.llvm = ir.VectorType(ir.IntType(bits), width)
        super().__init__(name=f"Vector({width} x i{bits})")


register_model(VectorType)(
    lambda manager, vector: models.PrimitiveModel(manager, vector, vector.llvm)
)


def primitive(typer: Callable[..., Lowering]) -> Callable[..., Any]:
    """Declare a function that is written as LLVM instructions."""
    return cast(Callable[..., Any], intrinsic(prefer_literal=True)(typer))


def shuffle(builder: Any, first: Any, second: Any, picks: range | list[int]) -> Any:
    """LLVM for the chosen lanes of two vectors laid end to end."""
    return builder.shuffle_vector(first, second, ir.VectorType(INT32, len(picks))(list(picks)))


def _as_vectors(context: Any, builder: Any, kinds: Any, values: Any, vector: Any) -> list[Any]:
    """The values as vectors, with each plain integer copied into every lane."""

    def spread(kind: Any, value: Any) -> Any:
        scalar = context.cast(builder, value, kind, types.int32)
        single = builder.insert_element(vector.llvm(ir.Undefined), scalar, INT32(0))
        return shuffle(builder, single, single, [0] * vector.width)

    pairs = zip(kinds, values, strict=True)
    return [value if kind == vector else spread(kind, value) for kind, value in pairs]


def _define(symbol: Callable[..., Any], emit: Callable[..., Any], compares: bool = False) -> None:
    """Teach numba a binary operator on lanes. ``emit`` writes its LLVM instruction."""

    def typer(left: Any, right: Any) -> VectorType | None:
        for vector, other in ((left, right), (right, left)):
            fits = other == vector or isinstance(other, types.Integer)
            if isinstance(vector, VectorType) and fits:
                return VectorType(vector.width, 1) if compares else vector
        return None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = next(kind for kind in signature.args if isinstance(kind, VectorType))
        return emit(builder, *_as_vectors(context, builder, signature.args, values, vector))

    type_callable(symbol)(lambda context: typer)
    lower_builtin(symbol, VectorType, VectorType)(lower)
    lower_builtin(symbol, VectorType, types.Integer)(lower)
    lower_builtin(symbol, types.Integer, VectorType)(lower)


def _comparison(sign: str) -> Callable[..., Any]:
    return lambda builder, left, right: builder.icmp_signed(sign, left, right)


for _name, _instruction in {
    "add": "add", "sub": "sub", "mul": "mul", "floordiv": "udiv",
    "and": "and_", "or": "or_", "xor": "xor", "rshift": "lshr",
}.items():  # fmt: skip
    for _form in (f"__{_name}__", f"__i{_name}__"):
        _define(getattr(operator, _form), getattr(ir.IRBuilder, _instruction))
for _name, _sign in {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "==", "ne": "!="}.items():
    _define(getattr(operator, _name), _comparison(_sign), compares=True)

type_callable(operator.invert)(lambda context: lambda a: a if isinstance(a, VectorType) else None)
lower_builtin(operator.invert, VectorType)(lambda context, builder, _, a: builder.not_(a[0]))


@primitive
def where(typing: Any, mask: Any, chosen: Any, otherwise: Any) -> Lowering:
    """``chosen`` in the lanes where the mask is set, and ``otherwise`` in the rest."""
    lanes = VectorType(mask.width, 32)

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        options = _as_vectors(context, builder, signature.args[1:], values[1:], lanes)
        return builder.select(values[0], *options)

    return lanes(mask, chosen, otherwise), lower


def _address(context: Any, builder: Any, signature: Any, values: Any, lanes: VectorType) -> Any:
    array = context.make_array(signature.args[0])(context, builder, values[0])
    return builder.bitcast(builder.gep(array.data, [values[1]]), lanes.llvm.as_pointer())


@primitive
def load(typing: Any, array: Any, first: Any, width: Any) -> Lowering:
    """``array[first : first + width]`` as lanes, for a contiguous int32 array. Unchecked."""
    lanes = VectorType(width.literal_value, 32)

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values, lanes), align=4)

    return lanes(array, types.intp, width), lower


@primitive
def store(typing: Any, array: Any, first: Any, lanes: Any) -> Lowering:
    """Write lanes into a contiguous int32 array, from ``array[first]`` on. Unchecked."""

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _address(context, builder, signature, values, lanes), align=4)

    return types.void(array, types.intp, lanes), lower


@primitive
def read_shared(typing: Any, array: Any) -> Lowering:
    """The first entry of an int32 array that another thread may change, read afresh."""

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, values[0]).data
        return builder.load_atomic(data, "monotonic", align=4)

    return types.int32(array), lower


@primitive
def mask_bits(typing: Any, mask: Any, first: Any) -> Lowering:
    """Up to 64 lanes of a mask, from lane ``first`` on, as the bits of an integer."""

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        wide = ir.IntType(max(mask.width, 64))
        bits = builder.zext(builder.bitcast(values[0], ir.IntType(mask.width)), wide)
        return builder.trunc(builder.lshr(bits, builder.zext(values[1], wide)), ir.IntType(64))

    return types.int64(mask, types.int64), lower


@primitive
def align_stack(typing: Any) -> Lowering:
    """Start the calling function's stack on a cache line.

    Vectors that find no free register wait on the stack. LLVM does not align them, and one that
    lies across two lines is slow to write and to read back.
    """

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> None:
        attributes = builder.function.attributes
        attributes.add("noinline")  # llvmlite writes no alignment if it is the only attribute
        attributes.alignstack = 64

    return types.void(), lower
