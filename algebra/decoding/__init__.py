"""Decoders. Each is built from plain algebraic data, and finds the error in a received word."""
