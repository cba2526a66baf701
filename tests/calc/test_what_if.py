"""what-if.ods. It reads its lists as budget.ods does, where more edits are tried."""
import math

from plans import PlanCase, cheapest_shares


class WhatIf(PlanCase):
    template = "what-if.ods"

    def asked(self):
        return cheapest_shares, "Minimum", self.plan["B5"].Value

    def least_cost(self, target=None, projects=None, **minimums):
        return cheapest_shares(projects or self.own, {**self.minimums, **minimums},
                               self.target if target is None else target)

    def check_every_sheet(self):
        self.own, self.minimums = self.listed(), self.limits("Minimum")
        self.target = self.plan["B5"].Value
        self.check_plan()
        self.check_curve_and_reach()
        self.check_margins()
        self.check_break_evens()
        self.check_scenarios()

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
                self.assertAlmostEqual(change, benefit - self.target)

    def check_margins(self):
        step = 1e-3
        total, *divisions = self.lines("Marginal costs", 6, 5)
        self.assertEqual([line[:2] for line in divisions], list(self.minimums.items()))
        raised = [self.least_cost(self.target + step),
                  *(self.least_cost(**{name: minimum + step}) for name, minimum, *_ in divisions)]
        for line, cost in zip((total, *divisions), raised):
            self.assertAlmostEqual(line[4], (cost - self.least_cost()) / step, 4)

    def check_break_evens(self):
        """A project lowers the least cost just below its lowest cost, and not just above."""
        lines = self.lines("Break-even prices", 6, 8)
        self.assertEqual([line[:3] for line in lines], [project[:3] for project in self.own])
        left_out = [(project, line) for project, line in zip(self.own, lines)
                    if line[3] == 0 and not project.status]
        self.assertTrue(left_out)
        for project, (*_, lowest, _, _, cut) in left_out[:5]:
            below, above = (self.least_cost(projects=[
                other._replace(cost=lowest + change) if other == project else other
                for other in self.own]) for change in (-0.01, 0.01))
            self.assertLess(below, above - 1e-7)
            self.assertAlmostEqual(above, self.least_cost())
            self.assertAlmostEqual(cut, 1 - lowest / project.cost)

    def check_scenarios(self):
        costs, _, *lines = self.lines("Scenarios", 9, 5)
        shares = lines[len(self.minimums) + 2:]
        self.assertEqual([line[0] for line in shares], [project.name for project in self.own])
        targets = self.book.Sheets["Scenarios"]["B6:E6"].DataArray[0]
        for place, column in enumerate(("Minimum", "Scenario A", "Scenario B", "Scenario C"), 1):
            cost = self.least_cost(targets[place - 1], **{
                name: minimum for name, minimum in self.limits(column).items() if minimum != ""})
            if cost == math.inf:
                self.assertEqual(costs[place], "out of reach")
                continue
            self.assertAlmostEqual(costs[place], cost)
            self.assertAlmostEqual(sum(line[place] * project.cost
                                       for line, project in zip(shares, self.own)), cost)

    def test_the_example_and_edits_to_it(self):
        self.check_every_sheet()
        self.projects["A26:D26"].DataArray = [["A 21st project", "Parks", 10, 30]]
        self.insert_row(self.projects, 6, "Inserted", "Roads", 2000, 10, "committed")
        self.command("ClearContents", self.projects.Rows[9])
        self.move(self.projects.Rows[11], self.projects["A40"])
        self.move(self.divisions.Rows[6], self.divisions["A14"])
        self.type(self.projects["E8"], "excluded")
        self.type(self.book.Sheets["Scenarios"]["D6"], "5000")
        self.assertIn("A 21st project", self.check_plan())
        self.check_every_sheet()

    def test_a_list_of_the_full_size(self):
        self.command("ClearContents", self.divisions["A6:E10"])
        self.plan["B5"].Value = 900
        self.paste_own_list(1000, 30, 10)
        self.check_every_sheet()
        pages, names = self.printed(), [project.name for project in self.own]
        self.check_print(pages["Plan"], self.check_plan())
        self.check_print(pages["Break-even prices"], names)
        self.check_print(pages["Scenarios"], [*self.minimums, *names])
        self.check_print(pages["Marginal costs"], self.minimums)

    def test_no_sheet_shows_a_figure_without_a_plan(self):
        self.projects["C9"].Formula = "=1/0"
        self.check_refusal("row 9: the cost holds an error")
        for name, first in (("Cost of a target", 6), ("Marginal costs", 6), ("Scenarios", 9),
                            ("Break-even prices", 6)):
            self.assertEqual(self.book.Sheets[name]["A3"].String, self.verdict())
            self.assertEqual(self.lines(name, first, 4), [])
        self.assertEqual({line[1:] for line in self.lines("Reach of a budget", 6, 4)}, {("",) * 3})
