import random
import subprocess

import uno
from calc_case import ITEMS, MODEL, PLAN, PROJECT, CalcCase, enter, evaluate, small_sheet, values
from office import struct
from workbooks.paper import COSTS, WEIGHTS


class Formulas(CalcCase):
    def setUp(self):
        self.book = self.open()
        self.sheet = small_sheet(self.book)

    def test_the_papers_example(self):
        self.sheet["A11:O14"].DataArray = COSTS + WEIGHTS
        self.assert_close(evaluate(self.sheet, "=MDLK(A11:O12;A13:O14;{1|2};150;{110|14})", 2, 15),
                          [[0, 0, 1, 0, 1, 1, 1, 1, 1, 0.52, 0, 1, 0, 0, 0],
                           [0] * 7 + [1, 2 / 13] + [0] * 6])

    def test_the_plan_follows_edits_into_errors_and_back(self):
        plan = enter(self.sheet, f"=MDLK({MODEL})", 4)
        total = enter(self.sheet, "=SUM(K1:K4)", left=11)
        self.assertEqual(values(plan), PLAN)
        for address, value, expected in [("C5", 20, [1, 0.5, 0.5, 1]), ("G3", 21, ["#N/A"] * 4),
                                         ("G3", "tbd", ["Err:502"] * 4), ("G3", 20, [1, 0, 1, 1])]:
            self.sheet[address].DataArray = [[value]]
            self.assertEqual(values(plan), [[x] for x in expected])
            self.assertEqual(values(total), [[expected[0] if isinstance(expected[0], str) else 3]])

    def test_errors_in_the_input_are_passed_on(self):
        self.assertEqual(evaluate(self.sheet, "=MDLK(C2:C5/{1|0|1|1};D2:D5;B2:B5;30;F2:G3)"),
                         [["#DIV/0!"]])
        self.assertEqual(evaluate(self.sheet, "=MDLK()"), [["Err:502"]])
        self.sheet["C3"].Formula = "=1/0"
        self.assertEqual(evaluate(self.sheet, f"=MDLK({MODEL})"), [["Err:504"]])

    def test_named_ranges_and_other_sheets(self):
        self.book.NamedRanges.addNewByName("Costs", self.sheet["C2:C5"].AbsoluteName,
                                           struct("table.CellAddress"), 0)
        self.book.Sheets.insertNewByName("Other", 1)
        formula = "=MDLK(Costs;$Sheet1.D2:D5;$Sheet1.B2:B5;30;$Sheet1.F2:G3)"
        plan = enter(self.book.Sheets[1], formula, 4)
        self.assertEqual(values(plan), PLAN)
        self.sheet["C2"].Value = 35
        self.assertEqual(values(plan), [[0.5], [1], [1], [0.5]])

    def test_whole_columns(self):
        self.assertEqual(evaluate(self.sheet, "=MDLK(C:C;D:D;B:B;30;F:G)", 6), [[""], *PLAN, [""]])

    def test_running_out_of_effort(self):
        dice = random.Random(1)
        self.sheet["A11:A70"].DataArray = [[dice.random()] for _ in range(60)]
        hard = "A11:A70;A11:A70;1;10;0;;;"
        self.assertEqual(evaluate(self.sheet, f"=MDLK.BINARY({hard}0;0.001)"), [["Err:523"]])
        (status,), (cost,), (bound,), (gap,) = evaluate(
            self.sheet, f"=MDLK.BINARY.INFO({hard}0;0.001)", 4)
        self.assertEqual(status, "gave up")
        self.assertTrue(9.99 < bound <= 10 < cost)
        self.assertEqual(gap, (cost - bound) / cost)
        self.assert_close(evaluate(self.sheet, f"=SUMPRODUCT(A11:A70;MDLK.BINARY({hard};0.001))"),
                          [[cost]])

    def test_one_unreachable_target_fails_alone(self):
        self.assertEqual(evaluate(self.sheet, f'=MDLK.COST({ITEMS};{{30|41|""}};F2:G3)', 3),
                         [[115], ["#N/A"], [""]])

    def test_labels_come_back_as_text(self):
        for address, label in (("B2", "=1+1"), ("B3", "007"), ("B4", " Süd 𐐀")):
            self.sheet[address].String = label
        self.sheet["B5"].Value = 4100
        table = evaluate(self.sheet, f"=MDLK.DIVISIONS({ITEMS};0;1)", 6, 7)
        self.assertEqual([row[0] for row in table[2:]], ["=1+1", "007", " Süd 𐐀", "4100"])

    def test_goal_seek_and_multiple_operations(self):
        self.sheet["A8"].Value = 26
        self.sheet["B8"].Formula = f"=MDLK.COST({ITEMS};A8;F2:G3)"
        target, cost = self.sheet["A8"].CellAddress, self.sheet["B8"].CellAddress
        self.assertAlmostEqual(self.book.seekGoal(cost, target, "115").Result, 30, 5)
        self.sheet["A10:A13"].DataArray = [[0], [30], [40], [41]]
        self.sheet["A10:B13"].setTableOperation(
            self.sheet["B8"].RangeAddress,
            uno.Enum("com.sun.star.sheet.TableOperationMode", "COLUMN"), target, target)
        self.assertEqual(values(self.sheet["B10:B13"]), [[95], [115], [180], ["#N/A"]])

    def test_every_function_and_argument_is_described(self):
        entries = [{field.Name: field.Value for field in entry}
                   for entry in self.office.service("sheet.FunctionDescriptions")]
        ours = {entry["Name"]: entry for entry in entries if entry["Name"].startswith("MDLK")}
        self.assertEqual(len(ours), (PROJECT / "idl/XFunctions.idl").read_text().count("raises"))
        self.assertIn("Ctrl+Shift+Enter", ours["MDLK"]["Description"])
        self.assertEqual([argument.Name for argument in ours["MDLK.BINARY"]["Arguments"]],
                         "costs weights division b0 bi lower upper gap effort".split())
        for entry in ours.values():
            self.assertTrue(all(argument.Description for argument in entry["Arguments"]))

    def resident_kilobytes(self):
        sizes = subprocess.check_output(["ps", "-o", "rss=", "-g", str(self.office.process.pid)])
        return sum(map(int, sizes.split()))

    def test_memory_stays_flat_over_ten_thousand_recalculations(self):
        """Each has eleven calls, so one small block lost in one function would be 300 kB."""
        model = f"{ITEMS};A8;F2:G3"
        formulas = [f"=MDLK{name}({model})" for name in (
            "", ".CHECK", ".BINARY", ".BINARY.INFO", ".COST", ".REACH", ".DIVISIONS", ".ITEMS")]
        formulas += ["=MDLK(A2:A5;D2:D5;B2:B5;A8;F2:G3)", f"=MDLK({ITEMS};A8;99)",
                     f"=MDLK.BINARY({model};;;0;1E-9)"]
        for index, formula in enumerate(formulas):
            enter(self.sheet, formula, 4, 2, top=5 * index)
        results, target = self.sheet[0:5 * len(formulas), 10], self.sheet["A8"]
        self.book.UndoManager.lock()
        sizes = []
        for count in (2000, 10000):
            for step in range(count):
                target.Value = 20 + step % 97 / 4
                self.book.calculate()
            sizes.append(self.resident_kilobytes())
        self.assertIn(["Err:523"], values(results))
        self.assertLess(sizes[1] - sizes[0], 250)
