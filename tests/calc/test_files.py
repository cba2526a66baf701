"""Workbooks that were saved, now or by an earlier release, open whole and still calculate."""
from calc_case import PROJECT, CalcCase, values
from every_function import (ADDED_IN, CURRENT, formulas_of, functions_left_out,
                            recalculate_every_function, write_every_function)

FORMATS = (".ods", ".xlsx", ".xls")


class WorkbookCase(CalcCase):
    def check_workbook(self, path, release=CURRENT, from_newer_office=False):
        book = self.open(path)
        results = recalculate_every_function(book, release)
        if from_newer_office and path.suffix == ".xlsx" and self.office.version <= (7, 4):
            # Later versions store the functions of 1.0.0 by names that this one cannot read.
            self.assertEqual({results.pop(formula)[0][0] for formula in ADDED_IN["1.0.0"]},
                             {"#NAME?"})
        else:
            book.Sheets[0]["C5"].Value = 20
            self.assertEqual(values(book.Sheets[0]["K1:K4"]), [[1], [0.5], [0.5], [1]])
        for formula, rows in results.items():
            self.assert_close(rows, formulas_of(release)[formula])


class Files(WorkbookCase):
    def test_no_function_is_left_out(self):
        self.assertEqual(functions_left_out(formulas_of(CURRENT)), set())

    def test_save_and_reload(self):
        book = self.open()
        write_every_function(book)
        for ending in FORMATS:
            with self.subTest(ending):
                self.check_workbook(self.office.save(book, "saved" + ending))

    def test_workbooks_of_every_release(self):
        """RELEASE.ods was saved by LibreOffice 7.4, and RELEASE-on-26.8.ods by that version."""
        fixtures = sorted((PROJECT / "tests/calc/fixtures").iterdir())
        self.assertLessEqual({release + ending for release in ADDED_IN for ending in FORMATS},
                             {path.name for path in fixtures})
        for path in fixtures:
            with self.subTest(path.name):
                release, _, office = path.stem.partition("-on-")
                self.check_workbook(path, release, from_newer_office=bool(office))
