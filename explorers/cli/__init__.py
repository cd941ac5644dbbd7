"""The `cyclotome` command. Data goes to standard output; progress and notes go to standard error."""

import os
import sys
from collections.abc import Sequence
from importlib import metadata

from algebra import AlgebraError
from explorers.cli import describing, drawing, questions, repl, surveying
from explorers.cli.arguments import Parser
from explorers.display import show_progress_from_now_on


def _parser() -> Parser:
    parser = Parser(prog="cyclotome", description="Exact algebraic coding theory. Try: cyclotome census 23")
    parser.add_argument("--version", action="version", version=f"cyclotome {metadata.version('cyclotome')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for module in (surveying, describing, questions, drawing, repl):
        module.register(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Exits with 0 on success, 1 if `verify` finds a fault, 2 on bad input and 130 after Ctrl-C."""
    parser = _parser()
    options = parser.parse_args(arguments)
    if "run" not in options:
        parser.print_help()
        return 0
    # Exact counts can have more digits than Python prints by default; typed numbers have a limit of their own.
    sys.set_int_max_str_digits(0)
    show_progress_from_now_on()
    try:
        status = options.run(options) or 0
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (AlgebraError, OSError) as error:
        print(f"cyclotome: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("cyclotome: interrupted", file=sys.stderr, flush=True)
        sys.stdout.flush()
        if arguments is None:
            os._exit(130)  # A normal exit would wait for a thread that may be in the middle of compiling.
        return 130
    return int(status)
