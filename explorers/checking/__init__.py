"""Verifies claimed answers, and says why a wrong one is wrong."""
