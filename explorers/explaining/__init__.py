"""Worked steps, taken from the computations that give the answers."""
