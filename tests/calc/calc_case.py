"""What the tests in a real Calc share. MDLK_EXTENSION names the .oxt."""
import contextlib
import os
import unittest
from pathlib import Path

from office import start_office

PROJECT = Path(__file__).resolve().parents[2]
EXTENSION = Path(os.environ.get("MDLK_EXTENSION", PROJECT / "build/mdlk.oxt"))
ERRORS = {502: "Err:502", 504: "Err:504", 519: "#VALUE!", 523: "Err:523", 525: "#NAME?",
          532: "#DIV/0!", 32767: "#N/A"}

SMALL = [["Project", "Division", "Cost", "Benefit", "", "Division", "Minimum"],
         ["Bridge", "North", 10, 10, "", "North", 5],
         ["Clinic", "North", 30, 10, "", "South", 15],
         ["Depot", "South", 40, 10, "", "", ""],
         ["School", "South", 100, 10, "", "", ""]]
ITEMS = "C2:C5;D2:D5;B2:B5"
MODEL = ITEMS + ";30;F2:G3"
PLAN = [[1], [0.5], [1], [0.5]]


def shown(cell):
    if cell.getError():
        return ERRORS.get(cell.getError(), f"error {cell.getError()}")
    value = cell.DataArray[0][0]
    return value if cell.String else ""


def values(cells):
    """Rows of numbers, texts and errors; an empty cell is ""."""
    return [[value or shown(cells[down, across]) for across, value in enumerate(row)]
            for down, row in enumerate(cells.DataArray)]


def enter(sheet, formula, rows=1, columns=1, top=0, left=10):
    cells = sheet[top:top + rows, left:left + columns]
    cells.ArrayFormula = formula
    return cells


def evaluate(sheet, formula, rows=1, columns=1):
    cells = enter(sheet, formula, rows, columns)
    result = values(cells)
    cells.ArrayFormula = ""
    return result


def small_sheet(book):
    book.Sheets[0]["A1:G5"].DataArray = SMALL
    return book.Sheets[0]


class CalcCase(unittest.TestCase):
    """One office for the class."""

    @classmethod
    def launch(cls):
        return start_office(EXTENSION)

    @classmethod
    def setUpClass(cls):
        stack = contextlib.ExitStack()
        cls.addClassCleanup(stack.close)
        cls.office = stack.enter_context(cls.launch())

    def open(self, path=None, **options):
        stack = contextlib.ExitStack()
        self.addCleanup(stack.close)
        return stack.enter_context(self.office.workbook(path, **options))

    def assert_close(self, actual, expected):
        def rounded(rows):
            return [[value if isinstance(value, str) else round(value, 8) for value in row]
                    for row in rows]
        self.assertEqual(rounded(actual), rounded(expected))
