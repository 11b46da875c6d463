class Error(Exception):
    """A study could not be finished."""

    __module__ = "attain"


class InputError(Error, ValueError):
    """A keyword or a file has a mistake."""

    __module__ = "attain"
