"""Give Numba kernels explicit vectors, so that their speed does not rest on the auto-vectoriser.

A vector holds LANES numbers, or half as many; LLVM maps it to the registers that there are.
Arithmetic works lane by lane on vectors, on tuples of vectors, and between those and scalars.
Loads and stores address a C-ordered array by flat position and check nothing: callers keep LANES
entries of room behind each position. All but the decorators exist only inside kernels.
"""

import hashlib
import operator
from collections.abc import Callable
from functools import reduce
from pathlib import Path
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.codegen import get_host_cpu_features
from numba.cpython.unsafe.tuple import tuple_setitem
from numba.extending import is_jitted, models, overload, register_model

from inpaintbench.kernels.compiling import compiled

LANES = 16

Vector = Any
Vectors = Any
Offsets = tuple[int, ...]

# Numba's type hints do not cover these uses.
_njit: Callable[..., Any] = numba.njit
intrinsic: Callable[..., Any] = numba.extending.intrinsic
replaced: Callable[..., Any] = tuple_setitem  # replaced(items, place, value) is a new tuple

_FUSABLE = ["contract"]  # a product and a sum may become one instruction


def kernel(function: Callable[..., Any]) -> Any:
    """Compile and cache `function`. It may use this module, and files that lend it a helper."""
    helpers = (each for each in function.__globals__.values() if is_jitted(each))
    files = {__file__, *(each.py_func.__code__.co_filename for each in helpers)}
    # Numba's cache watches only the function's own file; the name makes it watch these too.
    sources = b"".join(Path(file).read_bytes() for file in sorted(files))
    function.__qualname__ += f"_{hashlib.sha256(sources).hexdigest()[:8]}"
    return compiled(function, error_model="numpy")


def inlined(function: Callable[..., Any]) -> Any:
    """Compile a helper, which allocates nothing, into its callers: vectors stay in registers."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return _njit(forceinline=True, error_model="numpy", **options)(function)


class _VectorType(types.Type):
    def __init__(self, dtype: types.Type, lanes: int = LANES) -> None:
        self.dtype, self.lanes = dtype, lanes
        super().__init__(f"Vector({dtype} x {lanes})")


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: _VectorType) -> None:
        lane = manager.lookup(vector.dtype).get_value_type()
        super().__init__(manager, vector, ir.VectorType(lane, vector.lanes))


def _rank(kind: Any) -> int:
    """Return 2 for a tuple of vectors, 1 for a vector, and 0 for all else."""
    if isinstance(kind, types.UniTuple):
        return 2 * _rank(kind.dtype)
    return int(isinstance(kind, _VectorType))


# Memory


@inlined
def whole_vectors(count: int) -> int:
    """Round `count` up to a multiple of LANES."""
    return -(-count // LANES) * LANES


@_njit
def aligned_zeros(size: int, dtype: Any) -> Any:
    """Return zeros that start on a cache line.

    A vector that straddles two lines costs twice as much.
    """
    room = np.zeros(size + LANES, dtype)
    skip = (-np.int64(room.ctypes.data) % 64) // room.itemsize
    return room[skip : skip + size]


# These three stand for loops over a tuple. For Intel's processors LLVM does not unroll every such
# loop, and the tuple then passes through memory, which makes a kernel several times slower.


@intrinsic
def spaced(typing: Any, stride: Any, like: Any) -> Any:
    """Return (0, stride, 2 stride, ...), as long as the tuple `like`."""
    result = types.UniTuple(types.intp, len(like))

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        steps = [builder.mul(arguments[0], arguments[0].type(n)) for n in range(len(like))]
        return context.make_tuple(builder, result, steps)

    return result(types.intp, like), build


@intrinsic
def first_entries(typing: Any, array: Any, like: Any) -> Any:
    """Return the first entries of an array as a tuple that is as long as the tuple `like`."""
    result = types.UniTuple(array.dtype, len(like))

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start = context.make_array(array)(context, builder, arguments[0]).data
        places = (builder.gep(start, [ir.IntType(64)(n)]) for n in range(len(like)))
        return context.make_tuple(builder, result, list(map(builder.load, places)))

    return (result(array, like), build) if array.layout == "C" else None


@intrinsic
def dot(typing: Any, a: Any, b: Any) -> Any:
    """Sum the products of two tuples of vectors, lane by lane and from the first to the last."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        pairs = zip(*(cgutils.unpack_tuple(builder, each) for each in arguments), strict=True)
        terms = (builder.fmul(*pair, flags=_FUSABLE) for pair in pairs)
        return reduce(lambda total, term: builder.fadd(total, term, flags=_FUSABLE), terms)

    return a.dtype(a, a), build


def _addresses(context: Any, builder: Any, array: Any, vector: Any, arguments: Any) -> list[Any]:
    """Return pointers to vectors, given (array, position) or (array, position, offsets)."""
    start = builder.gep(
        context.make_array(array)(context, builder, arguments[0]).data, arguments[1:2]
    )
    offsets = cgutils.unpack_tuple(builder, arguments[2]) if arguments[2:] else [ir.IntType(64)(0)]
    pointer = context.get_value_type(vector).as_pointer()
    return [builder.bitcast(builder.gep(start, [offset]), pointer) for offset in offsets]


def _readers(lanes: int) -> tuple[Any, Any]:
    @intrinsic
    def load(typing: Any, array: Any, position: Any) -> Any:
        """Load the vector at `position`."""
        vector = _VectorType(array.dtype, lanes)

        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return builder.load(*_addresses(context, builder, array, vector, arguments), align=1)

        return (vector(array, types.intp), build) if array.layout == "C" else None

    @intrinsic
    def gather(typing: Any, array: Any, position: Any, offsets: Any) -> Any:
        """Load a tuple of vectors, one at `position` plus each of the tuple `offsets`."""
        vectors = types.UniTuple(_VectorType(array.dtype, lanes), len(offsets))

        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            addresses = _addresses(context, builder, array, vectors.dtype, arguments)
            values = [builder.load(address, align=1) for address in addresses]
            return context.make_tuple(builder, vectors, values)

        return (vectors(array, types.intp, offsets), build) if array.layout == "C" else None

    return load, gather


load, gather = _readers(LANES)
load_half, gather_halves = _readers(LANES // 2)
_FEATURES = vars(numba.config)["CPU_FEATURES"] or get_host_cpu_features()
# This width is for kernels that need all registers, and whose result does not depend on the width.
NATIVE_LANES = LANES if "+avx512f" in _FEATURES else LANES // 2
load_native, gather_native = _readers(NATIVE_LANES)


@intrinsic
def splat(typing: Any, array: Any, position: Any) -> Any:
    """Load the entry at `position` into every lane."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        (address,) = _addresses(context, builder, array, array.dtype, arguments)
        return _splat(builder, builder.load(address), LANES)

    return (_VectorType(array.dtype)(array, types.intp), build) if array.layout == "C" else None


@intrinsic
def prefetch(typing: Any, array: Any, position: Any) -> Any:
    """Ask for the cache line at `position`, which may lie outside the array."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        (address,) = _addresses(context, builder, array, types.int8, arguments)
        number = ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [address.type, number, number, number])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(function, [address, number(0), number(2), number(1)])  # to read; L2; data

    return types.none(array, types.intp), build


@intrinsic
def store(typing: Any, array: Any, position: Any, vector: Any) -> Any:
    """Write `vector` at `position`."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        (address,) = _addresses(context, builder, array, vector, arguments[:2])
        builder.store(arguments[2], address, align=1)

    fits = array.layout == "C" and array.dtype == vector.dtype
    return (types.none(array, types.intp, vector), build) if fits else None


@intrinsic
def scatter(typing: Any, array: Any, position: Any, offsets: Any, vectors: Any) -> Any:
    """Write `vectors` to where `gather` reads, in order."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        for n, address in enumerate(_addresses(context, builder, array, vectors.dtype, arguments)):
            builder.store(builder.extract_value(arguments[3], n), address, align=1)

    fits = array.layout == "C" and array.dtype == vectors.dtype.dtype
    return (types.none(array, types.intp, offsets, vectors), build) if fits else None


@intrinsic
def pick(typing: Any, array: Any, indices: Any, position: Any) -> Any:
    """Load half a vector of the entries that the unsigned `indices` name, from `position` on."""
    vector = _VectorType(array.dtype, LANES // 2)

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        entries, places = (
            context.make_array(kind)(context, builder, value).data
            for kind, value in zip((array, indices), arguments, strict=False)
        )
        first, wide = builder.gep(places, arguments[2:]), ir.IntType(64)
        value = context.get_value_type(vector)(ir.Undefined)
        for lane in range(vector.lanes):
            place = builder.zext(builder.load(builder.gep(first, [wide(lane)])), wide)
            entry = builder.load(builder.gep(entries, [place]))
            value = builder.insert_element(value, entry, ir.IntType(32)(lane))
        return value

    return vector(array, indices, types.intp), build


# Arithmetic


def lanewise(emit: Callable[..., Any]) -> Any:
    """Make an intrinsic of two operands from `emit(builder, a, b)`, which handles two vectors."""

    @intrinsic
    def apply(typing: Any, a: Any, b: Any) -> Any:
        result = max(a, b, key=_rank)
        vector = result.dtype if _rank(result) == 2 else result

        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            def spread(value: Any, kind: Any) -> list[Any]:
                if _rank(kind) == 2:
                    return cgutils.unpack_tuple(builder, value)
                if _rank(kind) == 0:
                    scalar = context.cast(builder, value, kind, vector.dtype)
                    value = _splat(builder, scalar, vector.lanes)
                return [value] * (len(result) if _rank(result) == 2 else 1)

            pairs = zip(*map(spread, arguments, signature.args), strict=True)
            values = [emit(builder, *pair) for pair in pairs]
            return context.make_tuple(builder, result, values) if _rank(result) == 2 else values[0]

        return result(a, b), build

    return apply


def _splat(builder: Any, scalar: Any, lanes: int) -> Any:
    blank, index = ir.Constant(ir.VectorType(scalar.type, lanes), ir.Undefined), ir.IntType(32)
    first = builder.insert_element(blank, scalar, index(0))
    return builder.shuffle_vector(first, blank, ir.VectorType(index, lanes)(None))


def _call(builder: Any, name: str, operand: Any) -> Any:
    bits = 32 if isinstance(operand.type.element, ir.FloatType) else 64
    signature = ir.FunctionType(operand.type, [operand.type])
    name = f"{name}.v{operand.type.count}f{bits}"
    function = cgutils.get_or_insert_function(builder.module, signature, name)
    return builder.call(function, [operand])


def _reaches(builder: Any, value: Any, limit: Any) -> Any:
    return builder.fcmp_ordered(">=", _call(builder, "llvm.fabs", value), limit)


add = lanewise(lambda builder, a, b: builder.fadd(a, b, flags=_FUSABLE))
minimum = lanewise(lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))
maximum = lanewise(lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
divide = lanewise(lambda builder, a, b: builder.fdiv(a, b))
over_root = lanewise(lambda builder, a, b: builder.fdiv(a, _call(builder, "llvm.sqrt", b)))
is_below = lanewise(lambda builder, a, b: builder.uitofp(builder.fcmp_ordered("<", a, b), a.type))
reaches = lanewise(lambda builder, a, limit: builder.uitofp(_reaches(builder, a, limit), a.type))
filled = lanewise(lambda builder, like, value: value)
hard_threshold = lanewise(
    lambda builder, a, limit: builder.select(_reaches(builder, a, limit), a, a.type(None))
)
is_nonzero = lanewise(
    lambda builder, a, one: builder.select(builder.fcmp_ordered("!=", a, a.type(None)), one, a)
)


@intrinsic
def lane_sum(typing: Any, vector: Any) -> Any:
    """Sum a vector's lanes, by halving it in a fixed order."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        value, index = arguments[0], ir.IntType(32)
        while (half := value.type.count // 2) > 0:
            masks = (ir.VectorType(index, half)(list(range(at, at + half))) for at in (0, half))
            value = builder.fadd(*(builder.shuffle_vector(value, value, mask) for mask in masks))
        return builder.extract_element(value, index(0))

    return vector.dtype(vector), build


@intrinsic
def lanes_below(typing: Any, a: Any, b: Any) -> Any:
    """Return a bit for each lane in which the vector `a` is less than `b`."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        bits = builder.bitcast(builder.fcmp_ordered("<", *arguments), ir.IntType(a.lanes))
        return builder.zext(bits, ir.IntType(64))

    return types.int64(a, a), build


@intrinsic
def turned(typing: Any, square: Any) -> Any:
    """Transpose a tuple of as many vectors as they have lanes."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        rows, size = cgutils.unpack_tuple(builder, arguments[0]), len(square)
        mask = ir.VectorType(ir.IntType(32), size)
        for gap in (size >> shift for shift in range(1, size.bit_length())):
            lanes = [k + (size - gap) * bool(k & gap) for k in range(size)]
            rows = [
                builder.shuffle_vector(
                    rows[i & ~gap], rows[i | gap], mask([k + (i & gap) for k in lanes])
                )
                for i in range(size)
            ]
        return context.make_tuple(builder, square, rows)

    return square(square), build


def _define(symbols: tuple[Any, ...], apply: Any, ranks: tuple[int, ...] = (1, 2)) -> None:
    for symbol in symbols:
        overload(symbol)(
            lambda a, b: (lambda a, b: apply(a, b)) if max(_rank(a), _rank(b)) in ranks else None
        )


# Between tuples, + keeps its meaning of joining them; `add` is their sum.
_define((operator.add, operator.iadd), add, ranks=(1,))
_define((operator.sub, operator.isub), lanewise(lambda at, a, b: at.fsub(a, b, flags=_FUSABLE)))
_define((operator.mul, operator.imul), lanewise(lambda at, a, b: at.fmul(a, b, flags=_FUSABLE)))
overload(operator.neg)(lambda a: (lambda a: a * -1) if _rank(a) else None)


def product(*choices: list[Any]) -> Any:
    """Make an intrinsic that multiplies a tuple of vectors by constant, sparse matrices.

    Each choice is a list of matrices to apply in turn; the tuple's length picks the choice.
    """

    @intrinsic
    def apply(typing: Any, vectors: Any) -> Any:
        (factors,) = (each for each in choices if each[0].shape[1] == len(vectors))
        result = types.UniTuple(vectors.dtype, len(factors[-1]))

        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            def combine(weights: Any, values: list[Any]) -> Any:
                terms = [
                    builder.fmul(value, value.type(float(weight)), flags=_FUSABLE)
                    for weight, value in zip(weights, values, strict=True)
                    if abs(weight) > 1e-12
                ]
                return reduce(lambda a, b: builder.fadd(a, b, flags=_FUSABLE), terms)

            values = cgutils.unpack_tuple(builder, arguments[0])
            for matrix in factors:
                values = [combine(row, values) for row in matrix]
            return context.make_tuple(builder, result, values)

        return result(vectors), build

    return apply


def butterflies(filters: Any) -> list[Any]:
    """Factor a matrix whose rows are even or odd, so that `product` has about half the work."""
    size = filters.shape[1]
    eye = np.eye(size)
    pairs = np.vstack([(eye + eye[::-1])[: (size + 1) // 2] > 0, (eye - eye[::-1])[: size // 2]])
    return [pairs, filters @ np.linalg.inv(pairs)]


def transposed(factors: list[Any]) -> list[Any]:
    """Return the factors of the transposed matrix."""
    return [matrix.T for matrix in reversed(factors)]
