"""budget.ods. Its lists have their headings in row 5."""
import uno
from office import struct
from planner import words
from plans import (FIRST_LINE, PlanCase, cheapest_shares, cheapest_whole, invented_projects,
                   most_benefit)

TARGET, BUDGET, PARTS = ("Least cost for a target", "Most benefit for a budget",
                         "Least cost, funding projects in part")
SUM = uno.Enum("com.sun.star.sheet.GeneralFunction", "SUM")


class BudgetCase(PlanCase):
    template = "budget.ods"

    def asked(self):
        target, budget = self.plan["B6"].Value, self.plan["B7"].Value
        return {TARGET: (cheapest_whole, "Minimum", target), BUDGET: (most_benefit, "Cap", budget),
                PARTS: (cheapest_shares, "Minimum", target)}[self.plan["B5"].String]

    def check_every_question(self):
        for question in (PARTS, BUDGET, TARGET):
            self.type(self.plan["B5"], question)
            self.assertEqual(self.plan["B5"].String, question)
            self.check_plan()


class Edits(BudgetCase):
    def test_the_questions_and_the_statuses(self):
        self.assertIn("High Street resurfacing", self.check_plan())
        self.type(self.projects["E6"], "committed")
        self.type(self.projects["E11"], "excluded")
        self.divisions["B7"].String = self.divisions["C8"].String = ""
        self.check_every_question()
        self.assertEqual(self.projects["A3"].String, self.verdict())
        self.assertTrue(self.verdict().endswith("The caps do not apply to this question."))

        funded = self.check_plan()
        self.type(self.plan["B8"], "all projects")
        lines = self.lines("Plan", FIRST_LINE, 4)[len(funded):]
        self.assertEqual(lines[0][0], "Not funded")
        self.assertCountEqual(lines[1:], [
            (name, status or division, cost, benefit)
            for name, division, cost, benefit, status in self.listed() if name not in funded])

    def test_clearing_cutting_and_undoing(self):
        rows = self.projects.Rows
        self.command("ClearContents", rows[7])
        self.assertEqual(len(self.listed()), 59)
        self.check_print(self.printed()["Plan"], self.check_plan())
        self.check_chart()
        for cells, corner in ((rows[8], "A70"), (self.projects["A6:E7"], "A8"),
                              (self.projects["A6:F80"], "A20")):
            self.move(cells, self.projects[corner])
            self.check_plan()
        self.assertEqual(self.projects["A22"].String, "Mill Bridge deck repair")
        self.projects["A6:D6"].DataArray = [["In the cut row", "Parks", 10, 30]]
        self.assertIn("In the cut row", self.check_plan())
        for _ in range(1 + 2 * 3 + 1):
            self.command("Undo")
        self.assertEqual(len(self.listed()), 60)
        self.check_plan()

    def test_inserting_and_deleting_rows(self):
        for row in (66, 30, 6):
            self.insert_row(self.projects, row, f"New {row}", "Parks", 10, 30)
            self.assertIn(f"New {row}", self.check_plan())
        for look in ("CellStyle", "CellBackColor", "CharWeight", "NumberFormat"):
            self.assertEqual(*(self.projects[cell].getPropertyValue(look) for cell in ("C6", "C7")))
        self.assertEqual(self.projects["B6"].Validation.Type.value, "LIST")
        for cells in ("A68", "A20:A24", "A6"):
            self.command("DeleteRows", self.projects[cells])
            self.check_plan()
        self.assertEqual(len(self.listed()), 56)

    def test_editing_the_title_and_the_headings(self):
        for sheet in (self.projects, self.divisions):
            self.insert_row(sheet, 1, "Draft")
            self.check_plan()
            self.command("DeleteRows", sheet["A2"])
            self.check_plan()
            self.command("DeleteRows", sheet["A1:A4"])
            self.check_plan()
        self.command("DeleteRows", self.projects["A1"])
        self.check_refusal("Projects: the row of headings is missing")
        self.insert_row(self.projects, 1, "Project", "Division", "Price", "Benefit", "Status")
        self.check_refusal("row 1: no column is headed Cost")
        self.type(self.projects["C1"], "Cost (€)")
        self.check_plan()
        self.insert_row(self.projects, 1, "Astray", "Parks", 10, 30)
        self.check_refusal("figures above the headings in row 2")

    def test_inserting_and_moving_columns(self):
        for cell, heading in (("C5", "Cost centre"), ("A5", "Number")):
            self.command("InsertColumnsBefore", self.projects[cell])
            self.type(self.projects[cell], heading)
            self.check_plan()
        self.move(self.projects.Columns[4], self.projects["J1"])
        self.assertEqual(self.projects["J5"].String, "Cost (000s)")
        self.check_plan()
        self.type(self.projects["D5"], "Cost 2030")
        self.check_refusal("two columns are headed Cost")

    def test_sorting(self):
        for command, cell, first in (("SortAscending", "C9", "Community gardens"),
                                     ("SortDescending", "D9", "Twelve new flats"),
                                     ("SortDescending", "E9", "Twelve new flats")):
            self.command(command, self.projects[cell])
            self.assertEqual(self.projects["A6"].String, first)
            self.check_plan()
        self.command("SortAscending", self.divisions["A7"])
        self.assertEqual(self.check_plan()[0], "Housing")

    def test_moving_inserting_and_deleting_divisions(self):
        self.move(self.divisions["A6:C6"], self.divisions["A13"])
        self.assertEqual(self.check_plan()[0], "Water")
        self.insert_row(self.divisions, 6, "Arts (R*)", 20, 1000)
        self.check_refusal(r"Divisions, row 6: Arts \(R\*\) must deliver 20, but .* at most 0")
        self.projects["A66:D67"].DataArray = [["Museum roof", "Arts (R*)", 900, 15],
                                              ["Theatre seats", "Arts (R*)", 700, 12]]
        self.divisions["A16:B16"].DataArray = [["Total", 1330]]
        self.check_every_question()
        self.command("DeleteRows", self.divisions["A6"])
        self.check_refusal("row 66: the division .Arts.* is not on the sheet Divisions.*mend: 1")

    def test_starting_afresh(self):
        own = [["Division", "Project", "Benefit", "Cost", "Status"],
               *([division, name, benefit, cost, ""]
                 for name, division, cost, benefit in invented_projects(12, [""]))]
        self.command("DeleteRows", self.divisions["A6:A10"])
        self.plan["B6"].Value = 10
        self.book.Sheets.insertNewByName("Old", 3)
        for clear in (lambda: self.move(self.projects, self.book.Sheets["Old"]["A1"]),
                      lambda: self.command("DeleteRows", self.projects),
                      lambda: self.command("DeleteColumns", self.projects["A1:AZ1"])):
            clear()
            self.projects = self.book.Sheets["Projects"]  # the old object follows a cut
            self.check_refusal("headings is missing")
            self.paste(self.projects["A1"], own)
            self.check_every_question()
        self.book = self.open(self.office.save(self.book, "afresh.ods"), Hidden=False)
        self.plan, self.projects, self.divisions = list(self.book.Sheets)[:3]
        self.projects["D2"].Value = 1
        self.check_plan()

    def test_renaming_and_deleting_a_sheet(self):
        self.projects.Name = "Bids 2030"
        self.projects["C6"].Value = 1
        self.assertIn("Mill Bridge deck repair", self.check_plan())
        self.book.Sheets.removeByName("Bids 2030")
        self.check_refusal("no sheet called Projects")

    def test_cutting_the_target(self):
        self.move(self.plan["B6"], self.projects["F6"])
        self.check_refusal("type the benefit to deliver")
        self.type(self.plan["B6"], "1600")
        self.check_plan()
        self.assertEqual(self.plan["B6"].Value, 1600)


class Lists(BudgetCase):
    def test_a_longer_list_is_planned_and_printed_whole(self):
        self.plan["B6"].Value = 230
        self.paste_own_list(100, 5, 10)
        self.assertEqual({project.status for project in self.listed()}, {""})
        names, pages = self.check_plan(), self.printed()
        self.assertGreater(len(names), 90)
        self.assertEqual(list(pages), ["Plan", "Projects", "Divisions"])
        self.check_print(pages["Plan"], names)
        self.assertIn(words(" ".join(self.plan[FIRST_LINE + len(names) - 2, column].String
                                     for column in range(5))), pages["Plan"][-1])
        self.assertEqual(pages["Plan"][0].count("District 04"), 1, "in the chart")
        self.assertNotIn("Type your own", pages["Plan"][0])
        self.assertGreater(min(self.printed_heights("Scheme")), 9)
        self.plan["B6"].Value = 0
        self.check_print(self.printed()["Plan"], self.check_plan())

    def test_the_full_size_and_beyond(self):
        self.plan["B6"].Value, self.plan["B7"].Value = 1500, 60000
        self.paste_own_list(1000, 30, 30)
        self.check_every_question()
        self.check_print(self.printed()["Plan"], self.check_plan())
        self.check_chart()
        self.projects["A1200:D1200"].DataArray = [["The last", "District 29", 1, 4]]
        self.assertIn("The last", self.check_plan())
        self.insert_row(self.projects, 500)
        self.check_refusal("Projects: the list goes on below row 1,200")
        self.command("Undo")
        self.divisions["A50"].String = "The last division"
        self.assertIn("Benefit delivered (first 30)", self.printed()["Plan"][0])
        self.divisions["A51"].String = "One too many"
        self.check_refusal("Divisions: the list goes on below row 50")

    def test_totals_are_not_funded(self):
        self.command("SortAscending", self.projects["B9"])
        projects = self.listed()
        for row, name, division, first in ((66, "Total", "", 6), (54, "Roads subtotal", "", 42),
                                           (42, "Subtotal", "Schools", 30), (30, "", "", 18),
                                           (18, "Summe Wohnen", "Housing", 6)):
            self.insert_row(self.projects, row, name, division)
            self.projects[f"C{row}:D{row}"].FormulaArray = [
                [f"=SUBTOTAL(9;{column}{first}:{column}{row - 1})" for column in "CD"]]
        self.check_plan(projects, "Note: skipped as totals: row 18 and 4 more")
        self.projects["A31"].String = "Subtotal"
        self.projects["A18"].String = "All of them"
        self.check_refusal("^Projects, row 18: the row adds up 12 items.* call it Total")
        self.projects["A18"].String = "Total"
        self.insert_row(self.projects, 8, "The two above", "Housing",
                        *(sum(figures) for figures in zip(*self.projects["C6:D7"].DataArray)))
        self.assertRegex(self.verdict(), "^OK.*Note: row 8 adds up the rows above it")

    def test_a_list_as_offices_keep_it(self):
        self.command("SortAscending", self.projects["B9"])
        self.projects["A6"].String = "Total station survey kit"
        self.projects["C6:D6"].DataArray = [[1150, 209]]
        projects = self.listed()
        self.projects["C6:D6"].DataArray = [["$1,150.00", " 209"]]
        self.projects["B6"].String = "HOUSING\u00a0"
        self.insert_row(self.projects, 30, *self.projects["A5:E5"].DataArray[0])
        self.check_plan(projects)
        for first in (7, 19, 32, 44, 56):
            self.command("ClearContents", self.projects[f"B{first}:B{first + 10}"])
        self.check_plan(projects, "Note: 55 projects take the division written above them")
        self.projects["C30:E30"].DataArray = [["Benefit", "Cost", ""]]
        self.check_refusal("row 30: the cost .Benefit. is not one plain number")

    def test_calcs_own_subtotals(self):
        projects, table = self.listed(), self.projects["A5:F65"]
        subtotals = table.createSubTotalDescriptor(True)
        subtotals.addNew([struct("sheet.SubTotalColumn", Column=column, Function=SUM)
                          for column in (2, 3)], 1)
        subtotals.EnableSort = True
        table.applySubTotals(subtotals, True)
        self.check_plan(projects, "Note: skipped as totals: row 18 and 5 more")

    def test_each_mistake_is_named_by_its_row(self):
        for sheet, address, typo, message in (
                (self.projects, "C23", "=1/0", "Projects, row 23: the cost holds an error"),
                (self.projects, "A23", "=NA()", "row 23: the name holds an error"),
                (self.projects, "B23", "Raods", "row 23: the division .Raods. is not on"),
                (self.projects, "B23", "", "row 23: the division is missing"),
                (self.projects, "C23", "tbd", "row 23: the cost .tbd. is not one plain number"),
                (self.projects, "D23", "", "row 23: the benefit is missing"),
                (self.projects, "D23", "-5", "row 23: the benefit is negative"),
                (self.projects, "D23", "1E300", "^Projects, row 23: 1e300 is out of range"),
                (self.projects, "E23", "comitted", "row 23: the status .comitted. is unknown"),
                (self.projects, "E70", "committed", "row 70: .* committed but has no figures"),
                (self.divisions, "B7", "=1/0", "Divisions, row 7: .* Minimum holds an error"),
                (self.divisions, "C7", "lots", "row 7: .lots. under Cap is not"),
                (self.divisions, "A7", "roads", "row 7: .roads. is listed twice"),
                (self.divisions, "A7", "", "row 7: the division has no name"),
                (self.divisions, "B7", "9000", "row 7: Water must deliver 9,000, .* at most 671"),
                (self.plan, "B6", "9000", "deliver is 9,000, but all projects give at most 2,868"),
                (self.plan, "B5", "", "choose a question")):
            with self.subTest(message), self.mistake(sheet[address], typo):
                self.check_refusal(message)
        self.projects["A70"].String = "An idea"
        self.projects["C23:E23"].DataArray = [["tbd", "", "excluded"]]
        self.assertRegex(self.verdict(), "^OK.*Note: left out for lack of figures: row 70")

        self.plan["B5"].String = BUDGET
        self.projects["E6"].String = "committed"
        self.plan["B7"].Value = 1000
        self.check_refusal("the budget is 1,000, but the committed projects cost 1,240")
        self.divisions["C6"].Value = 0
        self.check_refusal("row 6: the cap of Roads is 0, but its committed projects cost 1,240")
