"""Tools for the worktop, each in a module."""
