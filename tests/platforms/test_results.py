"""Every platform's Calc gets from the package what this machine's does, bit for bit."""
import collections
import functools
import unittest

import ods
from calc_case import values
from office import start_office
from offices import PACKAGE, new_folder, resave_on_linux, resave_on_windows
from problems import KNOWN, SEEDS, known_sheets, seeded_sheets

SHEETS = known_sheets() + seeded_sheets()
EXPECTED = {(name, formula): rows
            for name, (_, results) in KNOWN.items() for formula, rows in results.items()}


@functools.cache
def blank_workbook():
    path = new_folder("problems") / "problems.ods"
    ods.write(path, SHEETS)
    return path


@functools.cache
def reference():
    """Taken from the cells themselves, so that it also checks the way through a file."""
    with start_office(PACKAGE) as office, office.workbook(blank_workbook()) as book:
        book.calculateAll()
        return {(sheet.name, formula.text): values(
            cells[top:top + formula.rows, ods.RESULTS:ods.RESULTS + formula.columns])
            for sheet, cells in zip(SHEETS, book.Sheets) for formula, top in sheet.blocks()}


class Results(unittest.TestCase):
    def check(self, saved):
        results = ods.read(saved, SHEETS)
        for key, rows in EXPECTED.items():
            self.assertEqual(results[key], rows, key)
        different = [key for key, rows in reference().items() if results[key] != rows]
        for key in different[:1]:
            self.assertEqual(results[key], reference()[key], f"{key}, of {len(different)} in all")


class Host(Results):
    def test_the_workbook(self):
        self.check(*resave_on_linux("host", [blank_workbook()]))

    def test_the_problems_end_in_every_way(self):
        endings = collections.Counter(
            (sheet.split()[0], rows[0][0]) for (sheet, formula), rows in reference().items()
            if ".INFO(" in formula)
        for kind in ("binary", "fund", "select"):
            self.assertGreater(endings[kind, "optimal"], SEEDS / 4, endings)
            for ending in ("within gap", "gave up", "#N/A"):
                self.assertGreater(endings[kind, ending], 0, endings)
            self.assertLess(endings[kind, "Err:502"], SEEDS / 20, endings)


class Windows(Results):
    def test_the_workbook(self):
        self.check(resave_on_windows(blank_workbook()))

    def test_without_the_library_nothing_calculates(self):
        path = new_folder("control") / "control.ods"
        sheets = known_sheets()[:1]
        ods.write(path, sheets)
        results = ods.read(resave_on_windows(path, with_library=False), sheets)
        self.assertEqual({rows[0][0] for rows in results.values()}, {"#NAME?"})


class Arm(Results):
    def test_the_workbook(self):
        self.check(*resave_on_linux("arm", [blank_workbook()]))


class Newest(Results):
    def test_the_workbook(self):
        self.check(*resave_on_linux("newest", [blank_workbook()]))
