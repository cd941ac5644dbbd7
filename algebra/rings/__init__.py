"""Cyclotomic cosets, the rings F_q[x]/(x^n - c), and their ideals."""
