import contextlib

from calc_case import EXTENSION, ITEMS, MODEL, PLAN, evaluate, small_sheet
from lists import FOUR, write
from office import new_profile, start_office
from test_commands import BUDGET, CommandCase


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
        self.check_undo_and_redo("Diese Liste planen")

    def test_the_wizard_the_menu_and_the_messages_are_german(self):
        entry = {field.Name: field.Value
                 for field in self.office.service("sheet.FunctionDescriptions")["MDLK.PLAN"]}
        self.assertIn("Strg+Umschalt+Eingabe", entry["Description"])
        self.assertRegex(entry["Arguments"][0].Description, "^Erforderlich. Ihre Liste")
        menu = self.office.settings("/org.openoffice.Office.Addons/AddonUI/OfficeMenuBarMerging")
        self.assertEqual(menu["org.mdlk"]["tools"].MenuItems["mdlk"].Submenu["1"].Title,
                         "Diese ~Liste planen…")
        self.assertIn("keine Spalte", self.run_command("plan", Cost="Preis", Budget=1)[1])

    def test_the_sheets_speak_the_interfaces_language_or_the_one_asked_for(self):
        plan = self.plan(**BUDGET, AddColumn=True)
        self.assertEqual(self.book.Sheets.ElementNames[1:], ("Plan", "Varianten", "Entscheidungen"))
        self.assertEqual([row[:2] for row in plan["A7:B9"].DataArray],
                         [("Maximieren", "Benefit"), ("Summe", "Cost"), ("Sprache", "de")])
        self.assertEqual(self.list["F3:F5"].DataArray, (("Im Plan",), ("ja",), ("nein",)))
        self.select(self.list["B5"])
        self.assertRegex(self.plan(**BUDGET, Language="en")["A3"].String, "^OK: the plan funds")
        self.assertEqual(self.list["G3"].String, "")
        self.assertIn("tlh", self.run_command("plan", **BUDGET, Language="tlh")[1])

    def test_workbooks_go_to_an_english_office_and_back(self):
        self.plan()
        with start_office(EXTENSION) as english:
            for ending in (".ods", ".xlsx"):
                with english.workbook(self.office.save(self.book, "plan" + ending)) as book:
                    book.Sheets["Plan"]["F8"].Value = 100
                    self.assertRegex(book.Sheets["Plan"]["A3"].String, "^OK: Der Plan .* 114")
            with english.workbook(Hidden=False) as book:
                write(book.Sheets[0], FOUR)
                english.dispatch(book, "org.mdlk:plan", **BUDGET, List="Sheet1.A3:D7")
                for ending in (".ods", ".xlsx"):
                    plan = self.open(english.save(book, "plan" + ending)).Sheets["Plan"]
                    plan["F8"].Value = 100
                    self.assertRegex(plan["A3"].String, "^OK: the plan .* 114")
