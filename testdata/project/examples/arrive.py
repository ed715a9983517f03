import harbour


def arrive(name):
    boat = harbour.Boat(name, draught=1.5)
    return boat.moor(harbour.find_berth(boat))


def leave(boat):
    boat.cast_off()
