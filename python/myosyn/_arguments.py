"""Checks of what the caller gives, and its conversion to what the compiled half takes."""

import operator
import os
from collections.abc import Iterable
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import MyosynError

Table: TypeAlias = dict[str, NDArray[Any]]
FilePath: TypeAlias = str | os.PathLike[str]
MOST_LABEL = 2**16 - 1

Scalar = TypeVar("Scalar", bound=np.generic)


def whole(name: str, value: int, least: int = 0, most: int = 2**64 - 1) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} has {value!r}; give a whole number") from None
    # True and False are most likely a mask, which would be misread as the indices 1 and 0.
    if isinstance(value, bool) or not least <= number <= most:
        limit = f"of {least} or more" if number < most else f"from {least} to {most}"
        raise MyosynError(f"{name} has {value}; give a whole number {limit}")
    return number


def expect(name: str, value: object, kind: type) -> None:
    if not isinstance(value, kind):
        raise TypeError(f"{name} is a {type(value).__name__}; give a {kind.__name__}, as from {kind.__name__}.load(path)")


def texts(values: str | Iterable[object]) -> list[str]:
    """One string is a list of itself, and not of its letters."""
    return [values] if isinstance(values, str) else [str(value) for value in values]


def numbers(name: str, values: ArrayLike) -> NDArray[np.float32]:
    """Any real numbers in the precision that Myosyn works in. What is masked or missing becomes NaN."""
    try:
        array = np.asanyarray(values)
        if array.dtype.kind in "fiuO":
            with np.errstate(over="ignore"):
                # Rust reads only aligned memory, which a view of packed bytes need not be.
                plain = np.asarray(array).astype(np.float32, copy=not array.flags.aligned)
            return np.where(array.mask, np.float32("nan"), plain) if isinstance(array, np.ma.MaskedArray) else plain
        cause = f"its type is {array.dtype}"
    except (TypeError, ValueError) as error:
        cause = str(error)
    raise MyosynError(f"{name} is no array of real numbers ({cause}); give floats or integers, and no other columns")


def samples(name: str, values: ArrayLike) -> NDArray[np.float32]:
    array = numbers(name, values)
    if array.ndim != 2:
        raise MyosynError(f"{name} has the shape {array.shape}; give two axes, samples by channels")
    return array


def trace(name: str, values: ArrayLike, sample_count: int) -> NDArray[np.float32]:
    """One value for each sample, as a vector, a row or a column."""
    array = numbers(name, values)
    if array.size != sample_count or array.squeeze().ndim > 1:
        raise MyosynError(f"{name} has the shape {array.shape}; give one value for each of the {sample_count} samples")
    return array.ravel()


def labels(name: str, values: ArrayLike, sample_count: int) -> NDArray[np.uint16]:
    array = trace(name, values, sample_count)
    wrong = ~((array >= 0) & (array <= MOST_LABEL) & (array == array.round()))
    if wrong.any():
        raise MyosynError(f"{name} has {array[wrong][0]:g}; give whole numbers from 0 to {MOST_LABEL}")
    return array.astype(np.uint16)


def read_only(array: NDArray[Scalar]) -> NDArray[Scalar]:
    """For a copy of what the compiled half holds: a change to it would silently have no effect."""
    array.flags.writeable = False
    return array
