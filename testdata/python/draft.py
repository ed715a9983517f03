"""A module whose docstrings need work."""


def scale(shape, factor):
    """Make a shape larger

    :param shape: A shape, such as :func:`unit_sqare` gives.
    :param ratio: How many times larger.
    """


def unit_square():
    pass
