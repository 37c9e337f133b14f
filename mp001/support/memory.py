"""Makes room for the arrays of a long file. It changes no result, only the time."""

import numpy as np

_BLOCK = 30 * 2**20
"""Just under the most that glibc will keep (see mallopt(3))."""


def reserve() -> None:
    """Otherwise glibc gives each freed array back, and taking it again costs more than filling it.

    Freeing a first block teaches it to keep smaller ones. For the next two NumPy asks for huge
    pages, which later arrays inherit. No block is touched, and other allocators ignore all this.
    """
    np.empty(_BLOCK, np.uint8)
    blocks = [np.empty(_BLOCK - 2**20, np.uint8) for _ in range(2)]
    blocks.clear()
