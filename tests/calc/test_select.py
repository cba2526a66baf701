"""MDLK.SELECT and its companions, as Calc passes their arguments and shows their results."""
import random
import zipfile

from calc_case import CalcCase, enter, evaluate, values

SHEET = [["Capital plan", "", "", "", "", ""],
         ["Project", "Area", "Cost", "Gain", "Needs", "Must"],
         ["Road", "North", 4, 10, "", ""],
         ["Depot", "North", 4, 9, "", ""],
         ["Clinic", "South", 4, 8, "", ""],
         ["School", "South", 5, 6, "Road;\nDepot", "no"],
         ["Total", "", 17, 33, "", ""]]
RULES = [["Total of", "Where", "Is", "At least", "At most"],
         ["Cost", "", "", "", 13],
         ["", "Area", "", 1, ""]]
CHOICE = 'A1:F7;"max Gain";A10:E12;"Must";;"Needs"'
EXPECTED = {
    f"=MDLK.SELECT({CHOICE})": [[""], [""], [1], [1], [1], [0], [""]],
    f"=MDLK.SELECT.INFO({CHOICE};;0;2)": [["optimal"], [27], [27], [0]],
    f"=LEFT(MDLK.SELECT.CHECK({CHOICE});2)": [["OK"]],
    f"=MDLK.SELECT.RULES({CHOICE})": [
        [*RULES[0], "Total"], ["Cost", "", "", "", 13, 12], ["", "Area", "North", 1, "", 2],
        ["", "Area", "South", 1, "", 1]],
    f"=MDLK.SELECT.ITEMS({CHOICE})": [
        ["", ""], ["", ""], [1, 10], [1, 9], [1, 2], [0, 2], ["", ""]],
    f"=MDLK.SELECT.TOP(5;{CHOICE})": [
        ["", "", "", "", "#N/A"], [27, 25, 18, 17, "#N/A"], [1, 1, 1, 0, "#N/A"],
        [1, 1, 0, 1, "#N/A"], [1, 0, 1, 1, "#N/A"], [0, 1, 0, 0, "#N/A"]],
}


def fill(sheet):
    sheet["A1:F7"].DataArray = SHEET
    sheet["A10:E12"].DataArray = RULES
    return sheet


class Select(CalcCase):
    def setUp(self):
        self.book = self.open()
        self.sheet = fill(self.book.Sheets[0])

    def check_results(self, sheet):
        for index, rows in enumerate(EXPECTED.values()):
            self.assertEqual(
                values(sheet[10 * index:10 * index + len(rows), 10:10 + len(rows[0])]), rows)

    def test_results_survive_saving_and_follow_edits(self):
        for index, (formula, rows) in enumerate(EXPECTED.items()):
            enter(self.sheet, formula, len(rows), len(rows[0]), top=10 * index)
        self.check_results(self.sheet)
        for name in ("rules.ods", "rules.xlsx", "rules.xls"):
            with self.subTest(name):
                book = self.open(self.office.save(self.book, name))
                book.calculateAll()
                self.check_results(book.Sheets[0])
                book.Sheets[0]["F6"].String = "yes"
                self.assertEqual(values(book.Sheets[0]["K3:K6"]), [[1], [1], [0], [1]])

    def test_xlsx_holds_the_name_that_every_version_reads(self):
        enter(self.sheet, f"=MDLK.SELECT.INFO({CHOICE})", 4)
        with zipfile.ZipFile(self.office.save(self.book, "name.xlsx")) as saved:
            self.assertIn(b"ORG.MDLK.ADDIN.SELECTINFO(", saved.read("xl/worksheets/sheet1.xml"))

    def test_errors(self):
        for arguments, error in [('A1:F7;"max Gian";A10:E12', "Err:502"),
                                 ('A1:F7;"max Gain";A10:E12;1', "#N/A"),
                                 ('A1:F7;"max Gain";A10:E12;;;;;0;1E-12', "Err:523")]:
            self.sheet["E11"].Value = 11
            self.assertEqual(evaluate(self.sheet, f"=MDLK.SELECT({arguments})"), [[error]])

    def test_inline_and_computed_arguments(self):
        formula = '=MDLK.SELECT(A2:D6;{"max";"Gain"};{"Cost";"";"";"";13};A2:A6="School")'
        self.assertEqual(evaluate(self.sheet, formula, 5), [[""], [1], [1], [0], [1]])

    def test_whole_columns(self):
        self.sheet["A10:E12"].DataArray = [[""] * 5] * 3
        self.sheet["M1:Q3"].DataArray = RULES
        formula = '=SUMPRODUCT(MDLK.SELECT(A:D;"max Gain";M1:Q99);ROW(A:A))'
        self.assertEqual(evaluate(self.sheet, formula), [[3 + 4 + 5]])

    def test_an_unproved_entry_is_an_error_by_itself(self):
        draw = random.Random(1).randint
        self.sheet["A21:E101"].DataArray = [["Item", "A", "B", "C", "Gain"]] + [
            [item, *(draw(10000, 99999) for _ in range(4))] for item in range(80)]
        self.sheet["A10:E12"].DataArray = [[name, "", "", "", 1.5e6] for name in "ABC"]
        for effort in (2**power for power in range(-16, 1)):
            rows = evaluate(self.sheet, '=MDLK.SELECT.ITEMS(A21:E101;"max Gain";A10:E12;;;;;0;'
                                        f"{effort:.9f})", 81, 2)[1:]
            if rows[0][0] != "Err:523":
                break
        self.assertEqual({x for x, _ in rows}, {0, 1})
        self.assertIn("Err:523", [loss for _, loss in rows])
