"""what-if.ods, against plans worked out by sorting."""
import math

from office import struct
from own_list import BENEFIT, COST, DIVISION, NAME, STATUS, OwnListCase, areas
from planner import words
from plans import Project, cheapest_shares

FIRST_LINES = {"Plan": 11, "Marginal costs": 8, "Break-even prices": 8, "Scenarios": 13}


class WhatIfCase(OwnListCase):
    template = "what-if.ods"

    def find_sheets(self):
        super().find_sheets()
        self.pointers, self.divisions = self.book.Sheets["Columns"], self.book.Sheets["Divisions"]

    def listed(self):
        return [Project(*(row[key] for key in ("Project", "Division", "Cost", "Benefit", "Status")))
                for row in self.typed(self.projects, "Project") if isinstance(row["Cost"], float)]

    def limits(self, column):
        return {row["Division"]: row[column] for row in self.typed(self.divisions, "Division")}

    def table(self, name, width):
        return self.lines(name, FIRST_LINES[name], width)

    def notice(self, name):
        return self.book.Sheets[name][FIRST_LINES[name] - 3, 0].String

    def least_cost(self, target=None, projects=None, **minimums):
        return cheapest_shares(projects or self.own, {**self.minimums, **minimums},
                               self.target if target is None else target)

    def check_every_sheet(self, projects=None):
        self.own, self.minimums = projects or self.listed(), self.limits("Minimum")
        self.target = self.plan["B5"].Value
        self.assertRegex(self.verdict(), "^OK: (?!.*Note)")
        self.assertEqual({self.notice(name) for name in FIRST_LINES}, {""})
        self.check_plan()
        self.check_curve_and_reach()
        self.check_margins()
        self.check_break_evens()
        self.check_scenarios()

    def check_shares(self, shares, cost, target, minimums):
        """That they are a plan, and cost that much."""
        taken = [(project, shares.get(project.name, 0)) for project in self.own]
        self.assertAlmostEqual(sum(project.cost * share for project, share in taken), cost)
        for division, least in [*minimums.items(), (None, target)]:
            self.assertGreater(sum(project.benefit * share for project, share in taken
                                   if division in (None, project.division)), (least or 0) - 1e-7)
        for project, share in taken:
            self.assertTrue(
                (project.status == "committed") <= share <= (project.status != "excluded"))

    def check_plan(self):
        lines = self.table("Plan", 6)
        self.shares = {line[1]: line[3] for line in lines}
        self.check_shares(self.shares, self.least_cost(), self.target, self.minimums)
        self.assert_close([line[1:] for line in lines], [
            (name, division, share, share * cost, share * benefit)
            for name, division, cost, benefit, _ in self.own if (share := self.shares.get(name))])
        self.delivered = sum(line[5] for line in lines)
        self.assert_close(self.plan["B6:B7"].DataArray, [[self.least_cost()], [self.delivered]])

    def check_curve_and_reach(self):
        curve = self.lines("Cost of a target", 6, 2)
        self.assertEqual(curve[-1][0], sum(project.benefit for project in self.own
                                           if project.status != "excluded"))
        self.assert_close(curve, [(target, self.least_cost(target)) for target, _ in curve])
        for budget, benefit, change, remark in self.lines("Reach of a budget", 6, 4):
            if budget < self.least_cost(0):
                self.assertEqual((benefit, remark[:10]), ("", "Too little"))
            else:
                self.assertAlmostEqual(self.least_cost(benefit), min(budget, curve[-1][1]))
                self.assertAlmostEqual(change, benefit - self.delivered)

    def check_margins(self):
        step, cost = 1e-3, self.least_cost()
        total, *divisions = self.table("Marginal costs", 8)
        self.assertAlmostEqual(total[4], (self.least_cost(self.target + step) - cost) / step, 4)
        self.assertEqual([line[:2] for line in divisions], list(self.minimums.items()) or
                         [("All", 0)])
        most = max(line[2] for line in divisions)
        for name, minimum, delivered, _, marginal, *_, bar in divisions if self.minimums else ():
            self.assertAlmostEqual(len(bar), 24 * delivered / most, delta=0.51)
            self.assertAlmostEqual(bar.count("█"), 24 * minimum / most, delta=0.51)
            self.assertAlmostEqual(delivered, sum(
                project.benefit * self.shares.get(project.name, 0) for project in self.own
                if project.division == name))
            self.assertAlmostEqual(
                marginal, (self.least_cost(**{name: minimum + step}) - cost) / step, 4)

    def check_break_evens(self):
        """A project lowers the least cost just below its lowest cost, and not just above."""
        lines = self.table("Break-even prices", 8)
        self.assertEqual([line[1:4] for line in lines], [
            (project.name, project.cost, self.shares.get(project.name, 0)) for project in self.own])
        left_out = [(project, line) for project, line in zip(self.own, lines)
                    if line[3] == 0 and not project.status]
        self.assertTrue(left_out)
        for project, (*_, lowest, _, _, cut) in left_out[-5:]:
            below, above = (self.least_cost(projects=[
                other._replace(cost=lowest + change) if other == project else other
                for other in self.own]) for change in (-0.01, 0.01))
            self.assertLess(below, above - 1e-7)
            self.assertAlmostEqual(above, self.least_cost())
            self.assertAlmostEqual(cut, 1 - lowest / project.cost)

    def check_scenarios(self):
        lines = self.table("Scenarios", 6)
        self.assertEqual([line[1] for line in lines], [project.name for project in self.own])
        figures = zip(*self.book.Sheets["Scenarios"]["C6:F8"].DataArray)
        for place, column, (target, cost, change) in zip(
                range(2, 6), ("Minimum", "Scenario A", "Scenario B", "Scenario C"), figures):
            target = self.target if target == "" else target
            minimums = {name: self.minimums[name] if minimum == "" else minimum
                        for name, minimum in self.limits(column).items()}
            least = self.least_cost(target, **minimums)
            if least == math.inf:
                self.assertEqual((cost, change, lines[0][place]), ("no plan", "", ""))
                continue
            self.assertAlmostEqual(cost, least)
            self.assertAlmostEqual(change or 0, least - self.least_cost())
            self.check_shares({line[1]: line[place] for line in lines}, least, target, minimums)

    def bring_own_list(self, count, division_count, target):
        self.paste_own_list(count, areas(division_count))
        self.command("ClearContents", self.divisions["A2:E6"])
        self.paste(self.divisions["A2"], [[name, 100, 60] for name in areas(division_count)])
        self.type(self.plan["B5"], str(target))
        self.check_refusal("no column is headed “Project”")
        for row, entry in (*enumerate((NAME, DIVISION, COST, BENEFIT, STATUS), 6),
                           *enumerate(("Approved", "Rejected", "Proposed"), 22)):
            self.choose(self.pointers[f"B{row}"], entry)

    def check_refusal(self, pattern):
        """Every sheet says why, and none has a figure."""
        self.assertRegex(self.verdict(), f"^(?!OK).*{pattern}")
        for name in FIRST_LINES:
            self.assertEqual(self.book.Sheets[name]["A3"].String, self.verdict())
            self.assertEqual(self.table(name, 6), [])
        self.assertEqual(self.plan["B6:B7"].DataArray, (("–",),) * 2)
        self.assertEqual(self.lines("Cost of a target", 6, 2), [])
        self.assertEqual({line[1:] for line in self.lines("Reach of a budget", 6, 4)}, {("",) * 3})


class Example(WhatIfCase):
    def test_it_is_light_right_and_prints_a_page_a_sheet(self):
        self.check_lightness()
        self.check_every_sheet()
        self.assertEqual([len(pages) for pages in self.printed().values()], [1] * 9)
        self.type(self.book.Sheets["Scenarios"]["E6"], "5000")
        self.type(self.book.Sheets["Scenarios"]["F6"], "")
        self.check_every_sheet()
        self.assertRegex(self.book.Sheets["Scenarios"]["A9"].String, "^Ambitious: .*5000")

    def test_the_divisions_can_be_edited_or_done_without(self):
        self.command("SortDescending", self.divisions["B3"])
        self.command("InsertColumnsBefore", self.divisions.Columns[1])
        self.move(self.divisions.Rows[2], self.divisions["A12"])
        self.check_every_sheet()
        self.command("DeleteRows", self.divisions["A2:A12"])
        self.command("ClearContents", self.pointers["B7"])
        self.check_every_sheet([project._replace(division="") for project in self.listed()])

    def test_a_formula_of_ones_own_is_right_with_plain_enter(self):
        self.type(self.projects["E2"], " Committed ")
        self.type(self.plan["H5"],
                  "=MDLK.COST(Costs;Benefits;Divisions;Target;Minimums;Committed;Allowed)")
        self.projects["E2"].String = "committed"
        self.assertAlmostEqual(self.plan["H5"].Value,
                               cheapest_shares(self.listed(), self.limits("Minimum"), 700))

    def test_faults_are_named_and_leave_no_figure(self):
        for cell, content, pattern in (
                (self.projects["C9"], "=1/0", "row 9: the cost holds an error"),
                (self.projects["C9"], "tbd", "cell 9.*tbd"),
                (self.projects["B9"], "Scools", "Scools"),
                (self.projects["G1"], "Benefit", "several columns are headed “Benefit”"),
                (self.projects["G1"], "=1/0", "one holds an error"),
                (self.projects["C5000"], "5", "over 1000 rows have no cost"),
                (self.divisions["B1"], "Least", "no column is headed “Minimum”"),
                (self.pointers["B8"], "", "Choose the heading of the cost")):
            with self.subTest(pattern), self.mistake(cell, content):
                self.check_refusal(pattern)
        self.insert_row(self.projects, 1, "", "", 16210, 1333)
        self.check_refusal("figures above the headings")

    def test_what_may_not_be_meant_is_noted(self):
        for cell, content, pattern in (
                ("E9", "comitted", "row 9 of Projects has a status that is not"),
                ("A30", "Idea", "row 30 of Projects has no figures"),
                ("A20", "Grand total", "row 20 of Projects counts as a project")):
            with self.subTest(pattern), self.mistake(self.projects[cell], content):
                self.assertRegex(self.verdict(), f"^OK: .* Note: {pattern}[^:]*$")
        self.projects["C9:D9"].DataArray = [["-", "-"]]
        self.reopen(".xlsx")
        self.type(self.projects["C2"], "1")
        self.assertIn("Note: row 9 of Projects has no figures", self.verdict())

    def test_totals_are_skipped_and_numbers_stored_as_text_are_read(self):
        lines = self.table("Plan", 6)
        self.projects["A22:D22"].FormulaArray = [["Total", "", "=SUM(C2:C21)", "=SUM(D2:D21)"]]
        self.assertEqual(self.table("Plan", 6), lines)
        self.command("DeleteRows", self.projects["A22"])
        self.projects["C14"].String = "1.520,00 €"
        self.assert_close(self.table("Plan", 6), [
            (*line[:4], "stored as text", line[5]) if line[0] == 14 else line
            for line in lines])

    def test_currencies_keep_their_sign_and_long_names_their_size(self):
        name = ("Replacement of the roof, gutters and rainwater goods at North primary school, "
                "with asbestos survey and scaffolding")
        self.projects["A4"].String = name
        self.projects["C2:C21"].NumberFormat = self.book.NumberFormats.addNew(
            "[$£-809]#,##0", struct("lang.Locale", Language="en", Country="US"))
        self.type(self.projects["C4"], "541")
        self.assertIn("Note: choose the sign", self.verdict())
        self.type(self.pointers["B26"], "£")
        self.reopen(".xlsx")
        self.check_every_sheet()
        pages = self.printed()
        for sheet, amount in (("Plan", "£541.00"), ("Cost of a target", "£14,111.00"),
                              ("Reach of a budget", "£6,000.00"), ("Marginal costs", "£6,934.86"),
                              ("Break-even prices", "£541.00"), ("Scenarios", "£6,934.86")):
            self.assertIn(amount, pages[sheet][0])
        self.assertLessEqual(set(name.split()), set(words(pages["Plan"][0]).split()))
        self.assertGreater(min(self.printed_heights("scaffolding")), 6.5)


class OwnList(WhatIfCase):
    def test_every_figure_is_right_after_each_edit(self):
        self.bring_own_list(36, 3, 900)
        self.check_every_sheet(self.own_projects())
        for edit in self.edits(areas(3)[1]):
            with self.subTest(edit):
                self.check_every_sheet(self.own_projects())
        pages = self.printed()
        self.check_print(pages["Plan"], self.shares)
        self.check_print(pages["Scenarios"], [project.name for project in self.own])

    def test_a_long_list_is_shown_whole_or_says_what_is_not(self):
        self.bring_own_list(1200, 45, 20000)
        self.check_every_sheet(self.own_projects())
        self.paste(self.projects["A1202"], [[1200, 5, "One more", "", 1, 900, "", areas(1)[0]]])
        self.assertRegex(self.notice("Break-even prices"), "^Only 1200 of 1201 lines")
        self.type(self.book.Sheets["Scenarios"]["B10"], "1200")
        self.assertEqual([line[:2] for line in self.table("Scenarios", 2)],
                         [(1201, "Scheme 1199"), (1202, "One more")])
