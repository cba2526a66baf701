"""Pieces of Calc formulas that mean the same in every locale."""
import re
from collections.abc import Iterable

Case = tuple[str, str]


def quote(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def amount(number: str) -> str:
    """As text. TEXT would not do: its format codes depend on the locale."""
    return f"FIXED({number};IF(ROUND({number};2)=ROUND({number});0;2))"


def say(sentence: str) -> str:
    """A text in which {formula} stands for its result, and {#formula} for an amount."""
    parts = re.split(r"\{(.*?)\}", sentence)
    return "&".join(quote(part) if index % 2 == 0
                    else amount(part[1:]) if part.startswith("#") else f"({part})"
                    for index, part in enumerate(parts) if part)


def first_of(cases: Iterable[Case], otherwise: str = '""') -> str:
    """The result beside the first condition that holds. Unlike IFS, it evaluates no other."""
    for condition, result in reversed(list(cases)):
        otherwise = f"IF({condition};{result};{otherwise})"
    return otherwise


def first_fault(*cases: Case | str, otherwise: str = '""') -> str:
    """Each case is a condition and a sentence, or the name of a cell with another fault or ""."""
    return first_of([(f'{case}<>""', case) if isinstance(case, str) else (case[0], say(case[1]))
                     for case in cases], otherwise)


def all_notes(*cases: Case) -> str:
    return "&".join(f'IF({condition};{say(" Note: " + sentence)};"")'
                    for condition, sentence in cases)


def reworded(text: str, replacements: dict[str, str]) -> str:
    for theirs, ours in replacements.items():
        text = f"SUBSTITUTE({text};{quote(theirs)};{quote(ours)})"
    return text


def one_of(value: str, words: Iterable[str]) -> str:
    return f'ISNUMBER(MATCH({value};{{{";".join(map(quote, words))}}};0))'


def tidy(text: str) -> str:
    """Without stray spaces, also those that do not break."""
    return f'TRIM(SUBSTITUTE({text}&"";UNICHAR(160);" "))'


def as_number(cell: str) -> str:
    """A number, "" for a blank or a dash, or else the text as it is.

    The add-in reads a number stored as text: it is the least cost of one item with that cost.
    """
    return first_of([(f"ISNUMBER({cell})", cell), (f'TRIM({cell})=""', '""'),
                     (one_of(f"TRIM({cell})", "-–—"), '""')],
                    f"IFERROR(MDLK.COST({cell};1;1;1;0);{cell})")


def is_words(number: str) -> str:
    """Of a result of as_number."""
    return f'AND(ISTEXT({number});{number}<>"")'
