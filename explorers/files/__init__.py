"""Reads the files that people save: matrices, and tables of best-known bounds."""
