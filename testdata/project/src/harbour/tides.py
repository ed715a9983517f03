"""The height of the water through the day."""


def height(hour):
    """Give the height of the water at an hour.

    Parameters
    ----------
    hour : float
        The hours that have passed since high water.

    Returns
    -------
    float
        The height above the chart's datum, in metres.
    """
    return 0.0


def rising(hour):
    """Tell whether the tide is coming in."""
    return hour % 12 > 6
