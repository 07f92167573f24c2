"""Run a stack of 3x3 convolutions with ReLUs between them, in OpenCV's `dnn` module."""

import threading
from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np

from inpaintbench.kernels.arrays import Array

# Weights of outputs x inputs x 3 x 3, and a bias for each output.
Layer = tuple[Array, Array]
TILE = 512  # a layer of 64 channels then takes about 80 MB


class Network:
    """Run a stack of convolutions, each of which pads with zeros.

    A large input is run in overlapping tiles, which gives the same result.
    """

    def __init__(self, layers: Sequence[Layer]) -> None:
        self._model = np.frombuffer(_as_onnx(layers), np.uint8)
        self._reach, self._outputs = len(layers), len(layers[-1][1])
        self._of_thread = threading.local()  # OpenCV's networks cannot be shared

    def __call__(self, planes: Array) -> Array:
        """Map an array of inputs x height x width to one of outputs x height x width."""
        result = np.empty((self._outputs, *planes.shape[1:]), np.float32)
        for rows, columns in product(*map(self._tiles, planes.shape[1:])):
            (down, kept_down, to_down), (across, kept_across, to_across) = rows, columns
            tile = self._forward(planes[:, down, across])
            result[:, to_down, to_across] = tile[:, kept_down, kept_across]
        return result

    def _tiles(self, length: int) -> list[tuple[slice, slice, slice]]:
        """Split an axis into tiles: what each reads, what it keeps, and where that goes.

        All are equally long, since OpenCV sets a network up anew for each shape.
        """
        count = -(-length // TILE)
        step = -(-length // count)
        side, tiles = min(step + 2 * self._reach, length), []
        for start in range(0, length, step):
            first, stop = min(max(start - self._reach, 0), length - side), min(start + step, length)
            read, kept = slice(first, first + side), slice(start - first, stop - first)
            tiles.append((read, kept, slice(start, stop)))
        return tiles

    def compiled(self) -> Any:
        """Return this thread's OpenCV network, which is built when it is first asked for."""
        import cv2

        if not hasattr(self._of_thread, "net"):
            self._of_thread.net = cv2.dnn.readNetFromONNX(self._model)
        return self._of_thread.net

    def _forward(self, planes: Array) -> Array:
        net = self.compiled()
        net.setInput(np.ascontiguousarray(planes[None], np.float32))
        return net.forward()[0]


def _as_onnx(layers: Sequence[Layer]) -> bytes:
    """Write the layers as an ONNX file, since OpenCV takes a network only in that form.

    The numbers are those of the fields in onnx.proto.
    """
    nodes, tensors, last = [], [], "input"
    for k, (weights, bias) in enumerate(layers):
        if k:
            nodes.append(_message((1, last), (2, last := f"relu{k}"), (4, "Relu")))
        sizes = {"kernel_shape": [3, 3], "pads": [1, 1, 1, 1]}
        attributes = [
            (5, _message((1, name), *((8, n) for n in x), (20, 7))) for name, x in sizes.items()
        ]
        inputs = (1, last), (1, f"weights{k}"), (1, f"bias{k}")
        nodes.append(_message(*inputs, (2, last := f"conv{k}"), (4, "Conv"), *attributes))
        for name, values in ((f"weights{k}", weights), (f"bias{k}", bias)):
            shape = ((1, side) for side in values.shape)
            tensors.append(_message(*shape, (2, 1), (8, name), (9, values.astype("<f4").tobytes())))
    graph = _message(
        *((1, node) for node in nodes),
        (2, "network"),
        *((5, tensor) for tensor in tensors),
        (11, _planes("input", layers[0][0].shape[1])),
        (12, _planes(last, len(layers[-1][1]))),
    )
    return _message((1, 7), (7, graph), (8, _message((2, 13))))


def _planes(name: str, count: int) -> bytes:
    """Describe in ONNX one float image with `count` planes, of any size."""
    sides = (1, 1), (1, count), (2, "height"), (2, "width")
    shape = _message(*((1, _message(side)) for side in sides))
    return _message((1, name), (2, _message((1, _message((1, 1), (2, shape))))))


def _message(*fields: tuple[int, Any]) -> bytes:
    """Encode whole numbers, text and bytes as a protocol buffer."""
    parts = []
    for number, value in fields:
        if isinstance(value, int):
            parts += [_varint(number << 3), _varint(value)]
        else:
            content = value.encode() if isinstance(value, str) else value
            parts += [_varint(number << 3 | 2), _varint(len(content)), content]
    return b"".join(parts)


def _varint(value: int) -> bytes:
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + _varint(value >> 7)
