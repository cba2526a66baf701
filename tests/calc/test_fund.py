"""MDLK.FUND and its companions in a real Calc."""
import itertools
import random

from calc_case import CalcCase, enter, evaluate, values

PROJECTS = [["Project", "Division", "Cost", "Benefit", "", "Division", "Cap"],
            ["Bridge", "North", 60, 90, "", "North", ""],
            ["Clinic", "South", 50, 70, "", "South", 60],
            ["Depot", "South", 50, 68, "", "Budget", 100],
            ["School", "North", 30, 20, "", "", ""]]
PLAIN = "C2:C5;D2:D5;;G4"
EXPECTED = {
    f"=MDLK.FUND({PLAIN})": [[0], [1], [1], [0]],
    "=MDLK.FUND(C2:C5;D2:D5;B2:B5;G4;F1:G3;0;1;0;2)": [[1], [0], [0], [1]],
    f"=MDLK.FUND.INFO({PLAIN})": [["optimal"], [138], [138], [0]],
    f"=LEFT(MDLK.FUND.CHECK({PLAIN});2)": [["OK"]],
    f"=MDLK.FUND({PLAIN};;1)": [["#N/A"]],
    f"=MDLK.FUND({PLAIN};;;;-1)": [["Err:502"]],
}


class Fund(CalcCase):
    def test_every_format_reloads_and_follows_the_budget(self):
        book = self.open()
        book.Sheets[0]["A1:G5"].DataArray = PROJECTS
        for index, (formula, rows) in enumerate(EXPECTED.items()):
            enter(book.Sheets[0], formula, len(rows), top=5 * index)
        for name in ("fund.ods", "fund.xlsx", "fund.xls"):
            with self.subTest(name):
                saved = self.open(self.office.save(book, name))
                saved.calculateAll()
                sheet = saved.Sheets[0]
                for index, rows in enumerate(EXPECTED.values()):
                    self.assertEqual(values(sheet[5 * index:5 * index + len(rows), 10]), rows)
                sheet["G4"].Value = 110
                self.assertEqual(values(sheet["K1:K4"]), [[1], [1], [0], [0]])

    def test_a_budget_that_calc_adds_up_is_spent_to_the_cent(self):
        sheet = self.open().Sheets[0]
        dice = random.Random(12)
        for _ in range(20):
            items = [(dice.randint(1, 99999), dice.randint(1, 9)) for _ in range(8)]
            budget = sum(cents for cents, _ in items[:4]) - dice.randint(0, 1)
            sheet["A1:B8"].DataArray = [[cents / 100, benefit] for cents, benefit in items]
            sheet["C1"].Value = (budget + 4990000) / 100
            plan = evaluate(sheet, "=MDLK.FUND(A1:A8;B1:B8;;C1-49900)", 8)
            cost, benefit = (sum(x * item[k] for (x,), item in zip(plan, items)) for k in (0, 1))
            best = max(sum(benefit for _, benefit in chosen)
                       for count in range(9) for chosen in itertools.combinations(items, count)
                       if sum(cents for cents, _ in chosen) <= budget)
            self.assertLessEqual(cost, budget)
            self.assertEqual(benefit, best)

    def test_running_out_of_effort_is_explained(self):
        sheet = self.open().Sheets[0]
        dice = random.Random(1)
        sheet["A1:A60"].DataArray = [[dice.random()] for _ in range(60)]
        hard = "A1:A60;A1:A60;;10;;;;0;0.001"
        self.assertEqual(evaluate(sheet, f"=MDLK.FUND({hard})"), [["Err:523"]])
        self.assertEqual(evaluate(sheet, f"=MDLK.FUND.INFO({hard})"), [["gave up"]])
        (line,), = evaluate(sheet, f"=MDLK.FUND.CHECK({hard})")
        self.assertRegex(line, "^The search ran out of steps.*Raise effort")
