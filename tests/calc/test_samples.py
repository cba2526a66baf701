"""The workbooks as they are saved. Each template has tests of its own."""
import zipfile

import test_locale
from calc_case import PROJECT, CalcCase, values
from office import named_cells
from planner import SAMPLES, WITH_ERRORS, used_rows

TEMPLATES = ("budget.ods", "rules.ods", "what-if.ods")
RELEASED = PROJECT / "tests/calc/workbooks-1.0.0"  # never to be saved over


def figures(book):
    return [[cell for cell in row if not isinstance(cell, str)]
            for sheet in book.Sheets if sheet.IsVisible for row in used_rows(sheet)]


class Samples(CalcCase):
    def check_recalculation(self, path):
        book = self.open(path)
        saved = figures(book)
        book.calculateAll()
        self.assert_close(figures(book), saved)
        for sheet in book.Sheets:
            if sheet.IsVisible:
                self.assertEqual(sheet.queryFormulaCells(WITH_ERRORS).Count, 0, sheet.Name)
        self.assertRegex(book.Sheets[0]["A3"].String, "^OK: ")
        return book

    def test_each_opens_with_its_results_and_has_no_macros(self):
        for name in ("paper.ods", *TEMPLATES):
            with self.subTest(name):
                with zipfile.ZipFile(SAMPLES / name) as archive:
                    self.assertFalse([entry for entry in archive.namelist()
                                      if entry.startswith(("Basic/", "Scripts/"))])
                self.check_recalculation(SAMPLES / name)

    def test_the_lists_hold_only_what_is_typed_and_the_results_are_protected(self):
        for name in TEMPLATES:
            book = self.open(SAMPLES / name)
            self.assertEqual(book.Sheets["Projects"]["A5"].String, "Project")
            for sheet in book.Sheets:
                is_list = sheet.Name in ("Projects", "Divisions", "Rules")
                self.assertEqual(sheet.isProtected(), not is_list)
                if is_list:
                    self.assertEqual(sheet.queryFormulaCells(7).RangeAddressesAsString,
                                     sheet.Name + ".A3")

    def test_those_of_the_first_release_still_calculate(self):
        for name in ("paper.ods", "budget.ods", "what-if.ods"):
            with self.subTest(name):
                book = self.check_recalculation(RELEASED / name)
                before = named_cells(book, "PlanCost").DataArray
                named_cells(book, "Total").getCellByPosition(0, 0).Value += 10
                self.assertGreater(named_cells(book, "PlanCost").DataArray, before)

    def test_the_paper_agrees_with_us(self):
        book = self.open(SAMPLES / "paper.ods")
        book.calculateAll()
        as_list, as_table = book.Sheets
        self.assertEqual(values(as_list["E6:E35"]), values(as_list["F6:F35"]))
        self.assert_close(values(as_list["L9:O9"]), [[4682 / 65] * 3 + [73]])
        self.assertEqual([[x] for row in values(as_table["C12:Q13"]) for x in row],
                         values(as_list["E6:E35"]))


class German(CalcCase):
    launch = test_locale.German.launch

    def test_the_templates_read_and_write_numbers_as_there(self):
        for name, cell, typed, shown in (("budget.ods", "C11", "609,50", "costs 14.434,50 and"),
                                         ("what-if.ods", "C11", "610,50", "costs 6.934,36 and"),
                                         ("rules.ods", "G13", "61,5", r"Benefit: 1\.1\d\d,50")):
            with self.subTest(name):
                book = self.open(SAMPLES / name)
                book.Sheets["Projects"][cell].String = typed
                self.assertRegex(book.Sheets["Plan"]["A3"].String, f"^OK: .*{shown}[^:]*$")
                for sheet in book.Sheets:
                    if sheet.IsVisible:
                        self.assertEqual(sheet.queryFormulaCells(WITH_ERRORS).Count, 0, sheet.Name)
