import contextlib

from calc_case import EXTENSION, ITEMS, MODEL, PLAN, evaluate, small_sheet
from office import new_profile
from test_commands import CommandCase


class German(CommandCase):
    @classmethod
    @contextlib.contextmanager
    def launch(cls):
        with new_profile([EXTENSION]) as profile:
            with profile.start() as office:
                office.configure("/org.openoffice.Setup/L10N", ooSetupSystemLocale="de-DE",
                                 ooLocale="de")
                office.configure("/org.openoffice.Office.Linguistic/General", UILocale="de")
                office.desktop.terminate()
                office.process.wait()
            with profile.start() as office:
                yield office

    def setUp(self):
        super().setUp()
        self.sheet = small_sheet(self.open())

    def test_the_office_is_german(self):
        self.sheet["A8"].Formula = "=SUM(0.5)"
        self.assertEqual(self.sheet["A8"].FormulaLocal, "=SUMME(0,5)")

    def test_text_is_read_as_everywhere(self):
        self.sheet["C2:C5"].DataArray = [["10.0"], ["30,0"], ["$40.00"], ["1.000,50"]]
        self.assertEqual(evaluate(self.sheet, f"=MDLK({MODEL})", 4), PLAN)
        self.assertIn("565.25", evaluate(self.sheet, f"=MDLK.CHECK({MODEL})")[0][0])
        self.sheet["C5"].String = "1.000"
        self.assertEqual(evaluate(self.sheet, f"=MDLK({MODEL})"), [["Err:502"]])

    def test_a_typed_formula(self):
        self.sheet["A8"].FormulaLocal = f"=MDLK.COST({ITEMS};30,5;F2:G3)"
        self.assertEqual(self.sheet["A8"].String, "116,5")

    def test_plan_knows_formulas_and_shares(self):
        self.sheet["A11:C13"].DataArray = [["Name", "Kosten", "Nutzen"], ["Dach", 1.5, 4],
                                           ["Tor", 2.5, 5]]
        self.sheet["A14:C14"].DataArray = [["Typisch", 2, 99]]
        self.sheet["B14"].FormulaLocal = "=RUNDEN(MITTELWERT(B12:B13);1)"
        self.sheet["A16:F18"].DataArray = [["Most", "Nutzen", "", "", "", ""],
                                           ["Total", "Kosten", "", "", "", 4],
                                           ["Total", "Kosten", "Kosten", ">1,5", "", ""]]
        self.sheet["F18"].FormulaLocal = "62,4%"
        self.assertEqual(evaluate(self.sheet, '=MDLK.PLAN(A11:C14;A16:F18;"x")', 4),
                         [[""], [1], [0], [""]])

    def test_plan_this_list_is_undone_and_redone(self):
        self.check_undo_and_redo()
