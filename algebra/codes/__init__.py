"""Block, linear and cyclic codes, their families, constructions and equivalence."""
