"""Every platform's Calc gets from the package what this machine's does, bit for bit."""
import collections
import functools
import unittest

import ods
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
    return ods.read(*resave_on_linux("host", [blank_workbook()]), SHEETS)


class Results(unittest.TestCase):
    def check_known(self, results):
        for key, rows in EXPECTED.items():
            self.assertEqual(results[key], rows, key)

    def check(self, saved):
        results = ods.read(saved, SHEETS)
        self.check_known(results)
        different = [key for key, rows in reference().items() if results[key] != rows]
        for key in different[:1]:
            self.assertEqual(results[key], reference()[key], f"{key}, of {len(different)} in all")


class Host(Results):
    def test_the_workbook(self):
        self.check_known(reference())

    def test_no_bit_is_lost_on_the_way_through_a_file(self):
        sheets = [sheet for sheet in SHEETS if sheet.name.startswith("linear")]
        path = new_folder("linear") / "linear.ods"
        ods.write(path, sheets)
        with start_office(PACKAGE) as office, office.workbook(path) as book:
            book.calculateAll()
            in_cells = [
                value for sheet in sheets for formula, top in sheet.blocks()
                for row in book.Sheets[sheet.name][
                    top:top + formula.rows, ods.RESULTS:ods.RESULTS + formula.columns].DataArray
                for value in row if isinstance(value, float)]
            in_file = [value for rows in ods.read(office.save(book, "saved.ods"), sheets).values()
                       for row in rows for value in row if isinstance(value, float)]
        self.assertGreater(sum(float(f"{value:.15g}") != value for value in in_cells), 500)
        self.assertTrue(list(filter(None, in_file)) == list(filter(None, in_cells)))

    def test_the_problems_end_in_every_way(self):
        endings = collections.Counter(
            (sheet.split()[0], rows[0][0]) for (sheet, formula), rows in reference().items()
            if ".INFO(" in formula)
        for kind in ("binary", "fund", "select"):
            self.assertGreater(endings[kind, "optimal"], SEEDS / 4, endings)
            for ending in ("within gap", "gave up", "#N/A"):
                self.assertGreater(endings[kind, ending], 0, endings)
            self.assertLess(endings[kind, "Err:502"], SEEDS / 20, endings)
        lines = [rows[0][0] for (_, formula), rows in reference().items() if '"check"' in formula]
        for ending in ("It is proved best", "It is not proved best", "There is a plan with"):
            self.assertGreater(sum(ending in line for line in lines), 2, ending)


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
