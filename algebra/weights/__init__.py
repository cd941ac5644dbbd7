"""Weight enumerators, the MacWilliams transform, and bounds on codes."""
