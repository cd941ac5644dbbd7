"""Proofs and searches that settle a minimum distance. They take matrices and ideals, never codes."""
