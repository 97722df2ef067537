"""What Myosyn raises and warns with."""


class MyosynError(ValueError):
    """The input cannot be used. The message names the cause and the remedy, and counts channels from 1 as the app does."""

    __module__ = "myosyn"


class MyosynWarning(UserWarning):
    """Something to know before believing a result, such as a faulty channel."""

    __module__ = "myosyn"
