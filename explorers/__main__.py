"""`python -m explorers` is the `cyclotome` command."""

import sys

from explorers.cli import main

if __name__ == "__main__":
    sys.exit(main())
