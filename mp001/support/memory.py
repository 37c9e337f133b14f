"""Keeps memory from going back and forth to the system. It changes no result, only the time."""

from collections.abc import Callable

_BLOCK = 30 * 2**20
"""Just under the most that glibc will keep (see mallopt(3))."""
_STACK = 2**15


def keep_freed_arrays() -> None:
    """Once glibc has freed a block this large, it reuses smaller ones instead of giving them back.

    The block is never touched, and other allocators ignore it.
    """
    bytes(_BLOCK)


def with_room_for_frames(work: Callable[[], int]) -> int:
    """CPython maps and frees a piece of its stack each time a call crosses the end of the last.

    Importing sympy does so over a thousand times. Under one large frame, the piece is large too.
    """

    def caller() -> int:
        return work()

    caller.__code__ = caller.__code__.replace(co_stacksize=_STACK)
    return caller()
