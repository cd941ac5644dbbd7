"""GF(q), towers of fields, polynomials, words, matrices, and the reading of typed notation."""
