"""Rows drawn from the results of several storeys."""

import numpy as np

from equations.core.quantity import Quantity, Values


class Gathered(Quantity):
    """Elements of several quantities, none of which loses its steps.

    `which` picks among them: an index, or an array of indices.
    """

    def __init__(self, elements: list[tuple[Quantity, int]], which: Values) -> None:
        self._elements, self._which = elements, which
        picked = [elements[index] for index in np.ravel(which)]
        values = [np.ravel(quantity.base)[element] for quantity, element in picked]
        super().__init__(np.reshape(values, np.shape(which))[()], elements[0][0].magnitude)
        self.origin = elements[0][0].origin

    def row(self, index: int) -> Quantity:
        quantity, element = self._elements[int(np.ravel(self._which)[index])]
        return quantity.row(element)
