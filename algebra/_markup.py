"""Escapes that keep text as text in LaTeX and Markdown."""

import re

_LATEX = {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # A row that started with a bracket would be read as an argument of the line break before it.
    "[": "{[}",
    "]": "{]}",
} | {character: "\\" + character for character in "&%$#_{}"}


def escape_latex(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in text)


def escape_markdown(text: str) -> str:
    return re.sub(r"[\\`*_|$~]|\](?=[(\[:])|<(?=[\w/!?])|&(?=[\w#])", r"\\\g<0>", " ".join(text.splitlines()))
