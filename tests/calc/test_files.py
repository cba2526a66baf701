"""Workbooks that were saved, now or by an earlier release, open whole and still calculate."""
from calc_case import ITEMS, MODEL, PROJECT, CalcCase, enter, small_sheet, values

EXPECTED = {
    f"=MDLK({MODEL})": [[1], [0.5], [1], [0.5]],
    f"=MDLK({MODEL};;{{0.5|1|1|1}})": [[0.5], [1], [1], [0.5]],
    f"=LEFT(MDLK.CHECK({MODEL});2)": [["OK"]],
    f"=MDLK.BINARY({MODEL};0;1;0.01;2)": [[1], [0], [1], [1]],
    f"=MDLK.BINARY.INFO({MODEL})": [["optimal"], [150], [150], [0]],
    f"=MDLK.COST({ITEMS};{{30|41}};F2:G3)": [[115], ["#N/A"]],
    f"=MDLK.REACH({ITEMS};115;F2:G3)": [[30]],
    f"=MDLK.DIVISIONS({MODEL})": [
        ["Division", "Minimum", "Delivered", "Cost", "Marginal cost", "Holds from", "Holds to"],
        ["Total", 30, 30, 115, 3, 25, 35], ["North", 5, 15, 25, 0, 0, 15],
        ["South", 15, 15, 90, 7, 10, 20]],
    f"=MDLK.ITEMS({MODEL})": [[1, "", 30, 0], [0.5, 10, 100, 0], [1, "", 100, 0], [0.5, 40, "", 0]],
}


def write_every_function(book):
    sheet = small_sheet(book)
    for index, (formula, rows) in enumerate(EXPECTED.items()):
        enter(sheet, formula, len(rows), len(rows[0]), top=5 * index)


class Files(CalcCase):
    def check_workbook(self, path):
        book = self.open(path)
        sheet = book.Sheets[0]
        book.calculateAll()
        for index, rows in enumerate(EXPECTED.values()):
            self.assert_close(
                values(sheet[5 * index:5 * index + len(rows), 10:10 + len(rows[0])]), rows)
        sheet["C5"].Value = 20
        self.assertEqual(values(sheet["K1:K4"]), [[1], [0.5], [0.5], [1]])

    def test_save_and_reload(self):
        book = self.open()
        write_every_function(book)
        for name in ("saved.ods", "saved.xlsx", "saved.xls"):
            with self.subTest(name):
                self.check_workbook(self.office.save(book, name))

    def test_workbooks_of_every_release(self):
        fixtures = sorted((PROJECT / "tests/calc/fixtures").iterdir())
        self.assertGreaterEqual(len(fixtures), 3)
        for path in fixtures:
            with self.subTest(path.name):
                self.check_workbook(path)
