"""Plans worked out without the add-in, and the check of a sheet Plan against them."""
import itertools
import math
import random
import sys
from collections import namedtuple

from planner import TemplateCase

Project = namedtuple("Project", "name division cost benefit status")
FIRST_LINE = 11
NO_BAR = sys.float_info.min  # how a chart's data say that a value is missing


def undominated(outcomes):
    """Of pairs of cost and benefit."""
    best = []
    for cost, loss in sorted((cost, -benefit) for cost, benefit in outcomes):
        if not best or -loss > best[-1][1]:
            best.append((cost, -loss))
    return best


def whole_outcomes(projects, allows):
    """What plans of whole projects cost and deliver, if allows(division, cost, benefit) in each."""
    whole = [(0, 0)]
    for division in {project.division for project in projects}:
        own = [(0, 0)]
        for project in projects:
            if project.division == division and project.status != "excluded":
                taken = [(cost + project.cost, benefit + project.benefit) for cost, benefit in own]
                own = taken if project.status == "committed" else undominated(own + taken)
        own = [outcome for outcome in own if allows(division, *outcome)]
        whole = undominated((cost + more, benefit + gain)
                            for cost, benefit in whole for more, gain in own)
    return whole


def cheapest_whole(projects, minimums, target):
    outcomes = whole_outcomes(projects, lambda name, _, benefit: benefit >= (minimums[name] or 0))
    return min(cost for cost, benefit in outcomes if benefit >= target)


def most_benefit(projects, caps, budget):
    outcomes = whole_outcomes(projects,
                              lambda name, cost, _: caps[name] == "" or cost <= caps[name])
    return max(benefit for cost, benefit in outcomes if cost <= budget)


def cheapest_shares(projects, minimums, target):
    """By sorting. Infinite if the targets are out of reach."""
    shares = {project: float(project.status == "committed") for project in projects}
    for division, need in [*minimums.items(), (None, target)]:
        own = [project for project in projects
               if division in (None, project.division) and project.status != "excluded"]
        need = (need or 0) - sum(project.benefit * shares[project] for project in own)
        for project in sorted(own, key=lambda project: project.cost / project.benefit):
            extra = max(0, min(1 - shares[project], need / project.benefit))
            shares[project] += extra
            need -= extra * project.benefit
        if need > 1e-9:
            return math.inf
    return sum(project.cost * share for project, share in shares.items())


def written(amount):
    return f"{amount:,.2f}".removesuffix(".00")


def invented_projects(count, divisions):
    dice = random.Random(count)
    return [[f"Scheme {number:04}", divisions[number % len(divisions)], dice.randint(20, 900),
             dice.randint(1, 4)] for number in range(count)]


class PlanCase(TemplateCase):
    """For budget.ods. Subclasses say what is asked."""

    def setUp(self):
        super().setUp()
        self.divisions = self.book.Sheets["Divisions"]

    def asked(self):
        """The function above that answers, the column of limits, and the target or budget."""
        raise NotImplementedError

    def listed(self):
        return [Project(row["Project"], row["Division"] or "All projects", row["Cost"],
                        row["Benefit"], row["Status"])
                for row in self.typed(self.projects, "Project")
                if isinstance(row["Cost"], float)]

    def limits(self, column):
        return {row["Division"]: row[column] for row in self.typed(self.divisions, "Division")
                if row["Division"] != "Total"} or {"All projects": ""}

    def check_plan(self, projects=None, note=""):
        """Returns the names on the sheet Plan."""
        projects = projects or self.listed()
        solve, column, amount = self.asked()
        limits = self.limits(column)
        self.assertRegex(self.verdict(), f"^OK: .* of {len(projects):,} projects[^:]*{note}[^:]*$")
        *lines, total = self.lines("Plan", FIRST_LINE, 5)
        by_name = {project.name: project for project in projects}
        funded, headings = {}, {}
        for name, _, cost, benefit, limit in lines:
            if name in limits:
                division, headings[name] = name, (cost, benefit, limit)
                continue
            project = by_name[name]
            share = funded[project] = benefit / project.benefit
            self.assertEqual(project.division, division)
            self.assertAlmostEqual(cost, share * project.cost)
            self.assertTrue(share == 1 or (solve is cheapest_shares and 0 < share < 1))
        self.assertEqual(len(lines), len(funded) + len(limits))
        for project in projects:
            if project.status in ("committed", "excluded"):
                self.assertEqual(funded.get(project, 0), project.status == "committed")

        self.assertEqual(list(headings), list(limits))
        for division, shown in [*headings.items(), (None, total[2:])]:
            own = [(project, share) for project, share in funded.items()
                   if division in (None, project.division)]
            cost = sum(project.cost * share for project, share in own)
            benefit = sum(project.benefit * share for project, share in own)
            limit = limits.get(division, amount)
            self.assert_close([shown], [[cost, benefit, limit]])
            if limit != "":
                self.assertLess(cost - limit if solve is most_benefit else limit - benefit, 1e-9)
        self.assertAlmostEqual(benefit if solve is most_benefit else cost,
                               solve(projects, limits, amount))
        self.assert_close(self.plan["G6:I6"].DataArray, [[cost, benefit, len(funded)]])
        self.assertIn(f"funds {len(funded):,} of {len(projects):,} projects, costs {written(cost)} "
                      f"and delivers {written(benefit)}. ", self.verdict())
        return [line[0] for line in (*lines, total)]

    def check_chart(self):
        """Once drawn. A division's bar and that of its limit are each several thin ones."""
        solve, column, _ = self.asked()
        limits = self.limits(column)
        expected = {name: (cost if solve is most_benefit else benefit, limit)
                    for name, _, cost, benefit, limit in self.lines("Plan", FIRST_LINE, 5)
                    if name in limits}
        data = self.plan.Charts[0].EmbeddedObject.Data
        self.assertEqual([label for label in data.RowDescriptions if label], list(expected))
        for series in range(2):
            runs = itertools.groupby(bars[series] for bars in data.Data)
            self.assert_close([[bar for bar, _ in runs if bar > NO_BAR]],
                              [[pair[series] for pair in expected.values() if pair[series]]])

    def check_refusal(self, pattern, first_line=FIRST_LINE):
        super().check_refusal(pattern, first_line)
        self.assertEqual(self.plan["G6:I6"].DataArray, (("–",) * 3,))

    def paste_own_list(self, count, division_count, minimum):
        divisions = [f"District {number:02}" for number in range(division_count)]
        self.paste(self.divisions["A6"], [[name, minimum] for name in divisions])
        self.paste(self.projects["A6"], invented_projects(count, divisions))
