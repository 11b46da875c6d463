"""NumPy's 64-bit integers, with an error where they would wrap around without a word."""

from __future__ import annotations

import operator
from typing import Any, Callable

from attain_function import Mistake

GROWING = ("add", "subtract", "multiply", "power", "square", "matmul")
PRODUCTS = ("dot", "vdot", "inner", "outer", "tensordot", "einsum", "kron", "polyval")


def checked_integers(numpy: Any, advice: str) -> Callable[[Any], Any]:
    """Makes arrays whose arithmetic is checked, as is that of their items and their results."""
    overflow = f"a whole number outgrew the 64 bits of NumPy's integers; {advice}"
    integer, ndarray = numpy.int64, numpy.ndarray

    def checked(value: Any) -> Any:
        if type(value) is integer:
            return Integer(value)
        return value.view(Integers) if type(value) is ndarray and value.dtype == integer else value

    def plain(value: Any) -> Any:
        return value.view(ndarray) if isinstance(value, Integers) else value

    def apply(_: Any, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        call = getattr(ufunc, method)
        inputs = tuple(map(plain, inputs))
        if ufunc.__name__ in GROWING and method in ("__call__", "reduce", "accumulate", "outer"):
            if all(numpy.asarray(each).dtype.kind in "bi" for each in inputs):
                with numpy.errstate(all="ignore"):
                    rough = call(*inputs, **{**options, "dtype": float, "out": None})
                if options.get("dtype") in (None, int, integer) and (abs(rough) >= 2**63).any():
                    raise Mistake(overflow)
        if "out" in options:
            options["out"] = tuple(map(plain, options["out"]))
        return checked(call(*inputs, **options))

    def product(array: Any, function: Any, types: Any, inputs: Any, options: Any) -> Any:
        result = ndarray.__array_function__(array, function, types, inputs, options)
        if function.__name__ in PRODUCTS and numpy.asarray(result).dtype == integer:
            if not any(isinstance(x, Integers) for x in inputs):
                return result
            floats = [plain(x).astype(float) if isinstance(x, Integers) else x for x in inputs]
            rough = function(*floats, **{key: options[key] for key in options if key != "out"})
            if numpy.any(abs(rough) >= 2**63):
                raise Mistake(overflow)
            return checked(result)
        return result

    def arithmetic(name: str, reflected: bool) -> Callable[[Any, Any], Any]:
        own = getattr(integer, f"__{'r' * reflected}{name}__")

        def method(self: Any, other: Any) -> Any:
            if isinstance(other, (int, integer)) and name in ("add", "sub", "mul", "pow"):
                a, b = (int(other), int(self)) if reflected else (int(self), int(other))
                # No higher power can fit, and it would take long to compute.
                exact = a ** max(0, min(b, 64)) if name == "pow" else getattr(operator, name)(a, b)
                if abs(exact) >= 2**63:
                    raise Mistake(overflow)
            return checked(own(integer(self), other))

        return method

    Integer = type(
        "int64",
        (integer,),
        {
            f"__{'r' * reflected}{name}__": arithmetic(name, reflected)
            for name in ("add", "sub", "mul", "pow", "floordiv", "mod")
            for reflected in (False, True)
        },
    )
    Integers: Any = type(
        "array",
        (ndarray,),
        {
            "__array_ufunc__": apply,
            "__array_function__": product,
            "dot": lambda self, *others: numpy.dot(self, *others),
            "__getitem__": lambda self, key: checked(plain(self)[key]),
            "__reduce_ex__": lambda self, protocol: plain(self).__reduce_ex__(protocol),
        },
    )
    return lambda numbers: checked(numbers.astype(integer))
