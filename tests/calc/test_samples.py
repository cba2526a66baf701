"""The workbooks as they are saved. Each template has tests of its own."""
import re
import zipfile

import test_locale
from calc_case import PROJECT, SMALL, CalcCase, shown, small_sheet, values
from office import named_cells
from planner import SAMPLES, TEMPLATES, WITH_ERRORS, PlannerCase, released, used_rows

TYPED_NUMBERS = 1


def figures(book):
    return [[cell for cell in row if isinstance(cell, float)]
            for sheet in book.Sheets if sheet.IsVisible for row in used_rows(sheet)]


def faults(book):
    """The cells with an error, but for the #N/A that says that there is no such plan."""
    return [cell.AbsoluteName for sheet in book.Sheets if sheet.IsVisible
            for cell in sheet.queryFormulaCells(WITH_ERRORS).Cells
            if sheet.Name not in ("What-if", "Decisions") or shown(cell) != "#N/A"]


class Samples(CalcCase):
    def check_recalculation(self, path):
        book = self.open(path)
        saved = figures(book)
        book.calculateAll()
        self.assert_close(figures(book), saved)
        self.assertEqual(faults(book), [])
        self.assertRegex(book.Sheets[0]["A3"].String, "^OK: ")
        return book

    def test_each_opens_with_its_results_and_has_no_macros(self):
        for name in ("paper.ods", *TEMPLATES):
            with self.subTest(name):
                with zipfile.ZipFile(SAMPLES / name) as archive:
                    self.assertFalse([entry for entry in archive.namelist()
                                      if entry.startswith(("Basic/", "Scripts/"))])
                self.check_recalculation(SAMPLES / name)

    def test_those_of_the_first_release_still_calculate(self):
        for name in ("paper.ods", "budget.ods", "what-if.ods"):
            with self.subTest(name):
                book = self.check_recalculation(released("1.0.0", name))
                before = named_cells(book, "PlanCost").DataArray
                named_cells(book, "Total").getCellByPosition(0, 0).Value += 10
                self.assertGreater(named_cells(book, "PlanCost").DataArray, before)

    def test_those_of_the_second_release_still_calculate(self):
        """A project of the plan becomes free."""
        for name, cell, result in (("paper.ods", "List.C8", "List.L9"),
                                   ("budget.ods", "Projects.C11", "Plan.G6"),
                                   ("what-if.ods", "Projects.C11", "Plan.G6")):
            with self.subTest(name):
                book = self.check_recalculation(released("1.1.0", name))
                (cost,), (total,) = map(book.Sheets.getCellRangesByName, (cell, result))
                less = total.DataArray[0][0] - cost.DataArray[0][0]
                cost.DataArray = [[0]]
                self.assertAlmostEqual(total.DataArray[0][0], less)

    def test_the_rules_of_the_second_release_still_calculate(self):
        book = self.check_recalculation(released("1.1.0", "rules.ods"))
        plan, projects = book.Sheets["Plan"], book.Sheets["Projects"]
        before = plan["I6"].Value
        row = [row[0] for row in used_rows(projects)].index(plan["A11"].String)
        projects[row, 6].Value += 10
        self.assertEqual(plan["I6"].Value, before + 10)

    def test_those_of_the_third_release_still_calculate(self):
        self.check_recalculation(released("1.2.0", "paper.ods"))
        for name in TEMPLATES:
            with self.subTest(name):
                book = self.check_recalculation(released("1.2.0", name))
                line, projects = book.Sheets["Plan"]["A3"], book.Sheets["Projects"]
                before = line.String
                for figure in projects.queryContentCells(TYPED_NUMBERS).Cells:
                    if figure.CellAddress.Row > 5:
                        figure.Value *= 1.01
                self.assertRegex(line.String, "^OK: ")
                self.assertNotEqual(line.String, before)

    def test_the_paper_agrees_with_us(self):
        book = self.open(SAMPLES / "paper.ods")
        book.calculateAll()
        as_list, as_table = book.Sheets
        self.assertEqual(values(as_list["E6:E35"]), values(as_list["F6:F35"]))
        self.assert_close(values(as_list["L9:O9"]), [[4682 / 65] * 3 + [73]])
        self.assertEqual([[x] for row in values(as_table["C12:Q13"]) for x in row],
                         values(as_list["E6:E35"]))


class Traps(PlannerCase):
    """What docs/traps.md says of a sheet of one's own."""
    TRAPS = (PROJECT / "docs/traps.md").read_text()

    def check_edits(self, formula):
        """Each project delivers 10, so the cheapest three meet the target of 30.

        With four projects, as in the docs, even an INDEX of the array would pass.
        """
        for edit in (lambda rows: self.command("ClearContents", rows[1]),
                     lambda rows: self.command("ClearContents", rows[2]),
                     lambda rows: self.command("Cut", rows[2]),
                     lambda rows: self.move(rows[2], sheet["A4"]),
                     lambda rows: self.command("DeleteRows", rows[2]),
                     lambda rows: self.command("SortDescending", sheet["C3"])):
            self.book = self.open(Hidden=False)
            sheet = self.book.Sheets[0]
            sheet["A1:D9"].DataArray = [
                SMALL[0][:4], *([f"Scheme {cost}", "North", cost, 10] for cost in range(1, 9))]
            self.book.Sheets.insertNewByName("Shares", 1)
            self.book.Sheets["Shares"]["A1:A20"].ArrayFormula = (
                "=MDLK(Sheet1.C1:C20;Sheet1.D1:D20;Sheet1.B1:B20;30)")
            sheet["E2"].Formula = formula
            self.command("FillDown", sheet["E2:E9"])
            self.assertEqual(values(sheet["E2:E9"]), [[1]] * 3 + [[0]] * 5)
            edit(sheet.Rows)
            rows = [row for row in values(sheet["C2:E9"]) if row[0] != ""]
            self.assertEqual([share for *_, share in sorted(rows)],
                             [1] * 3 + [0] * (len(rows) - 3))

    def test_fetched_from_another_sheet(self):
        self.check_edits("=" + re.search(r"`(OFFSET\(.*?)`", self.TRAPS)[1])

    def test_solved_in_each_row(self):
        formula = re.search(r"`(=INDEX\(MDLK.*?)`", self.TRAPS)[1]
        self.check_edits(formula.replace("; F$2:G$3", "").replace("$5", "$9"))

    def test_a_sum_of_the_plan_follows_the_first_edit_of_an_xlsx(self):
        self.book = self.open(Hidden=False)
        sheet = small_sheet(self.book)
        self.book.Sheets.insertNewByName("Shares", 1)
        self.book.Sheets["Shares"]["A1:A5"].ArrayFormula = (
            "=MDLK(Sheet1.C1:C5;Sheet1.D1:D5;Sheet1.B1:B5;30)")
        sheet["I1"].Formula = "=" + re.search(r"`(SUM\(OFFSET.*?)`", self.TRAPS)[1]
        self.assertEqual(sheet["I1"].Value, 3)
        self.reopen(".xlsx")
        self.type(self.book.Sheets[0]["D2"], "20")
        self.assertEqual(self.book.Sheets[0]["I1"].Value, 2)

    def test_plain_enter_cuts_a_computed_argument_down_to_its_own_row(self):
        sheet = small_sheet(self.open())
        formula = '=MDLK.COST(C2:C5;D2:D5;B2:B5;10;;;A2:A5<>"Bridge")'
        sheet["I3"].Formula = sheet["I9"].Formula = sheet["J3"].ArrayFormula = formula
        self.assertEqual(values(sheet["I3:J3"]) + values(sheet["I9"]), [[10, 30], ["#VALUE!"]])


class German(CalcCase):
    launch = test_locale.German.launch

    def test_the_templates_read_and_write_numbers_as_there(self):
        for name, cell, typed, figure in (("budget.ods", "C16", "389,50", r"\d\.5 "),
                                          ("what-if.ods", "C7", "610,50", "6934.36"),
                                          ("rules.ods", "I29", "57,5", r"\d\.5 ")):
            with self.subTest(name):
                book = self.open(SAMPLES / name)
                book.Sheets["Projects"][cell].String = typed
                self.assertRegex(book.Sheets["Plan"]["A3"].String, f"^OK: .*{figure}")
                self.assertEqual(faults(book), [])
