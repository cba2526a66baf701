"""rules.ods, against a plain enumeration."""
import itertools
import math

from planned import NO_PLAN, PlannedCase

YEARS = [f"Year {number}" for number in range(1, 5)]


def starts(project):
    """How late it may start. None is never."""
    delays = [0, 1] if project["Status"] == "Can wait" else [0]
    return delays if project["Status"] == "Under way" else [None, *delays]


def figures(project, delay):
    spending = [0] * delay + [project[year] for year in YEARS]
    return {"Benefit": project["Benefit"], **dict(zip(YEARS, spending)), "Delay": delay}


class Rules(PlannedCase):
    template = "rules.ods"

    def read(self):
        self.listed = {row["Project"]: row for row in self.typed(self.projects, "Project")}
        self.rules = [
            (summed, where, group, least, most)
            for kind, summed, where, value, least, most in self.question().DataArray
            if kind in ("Total", "Count")
            for group in ([value] if value or not where else
                          dict.fromkeys(row[where] for row in self.listed.values() if row[where]))]

    def total(self, plan, summed, where="", group=""):
        """A plan has the delay of each funded project, by name."""
        return sum(figures(self.listed[name], delay)[summed] if summed else 1
                   for name, delay in plan.items()
                   if not where or self.listed[name][where] == group)

    def is_allowed(self, plan):
        for name, delay in plan.items():
            needs, excludes = self.listed[name]["Needs"], self.listed[name]["Excludes"]
            if excludes in plan or (needs and plan.get(needs, math.inf) > delay):
                return False
        return all((least or 0) <= self.total(plan, *rule) <= (most or math.inf)
                   for *rule, least, most in self.rules)

    def ranked(self, dropped=""):
        """The benefit and the names of every plan. One project under way may be dropped."""
        choices = [[None] if name == dropped else starts(row) for name, row in self.listed.items()]
        plans = ({name: delay for name, delay in zip(self.listed, delays) if delay is not None}
                 for delays in itertools.product(*choices))
        return sorted(((self.total(plan, "Benefit"), list(plan)) for plan in plans
                       if self.is_allowed(plan)), reverse=True)

    def check_plan(self):
        """That the sheets agree with the list and the question. Returns the plan."""
        self.read()
        funded = self.funded({name: row["Division"] for name, row in self.listed.items()})
        plan = {name: int(own["Delay"]) for name, own in funded.items()}
        self.assertEqual(funded, {name: figures(self.listed[name], delay)
                                  for name, delay in plan.items()})
        self.assertTrue(self.is_allowed(plan))
        for name, row in self.listed.items():
            self.assertIn(plan.get(name), starts(row))
        self.assertEqual(self.rule_totals(),
                         [[*rule, self.total(plan, *rule[:3])] for rule in self.rules])
        current = {name for name, row in self.listed.items() if row["Current plan"] == "yes"}
        self.assertEqual({(change, name)
                          for change, name, *_ in self.table("What-if", "Current plan")
                          if change in ("Add", "Drop")},
                         {("Add" if name in plan else "Drop", name)
                          for name in current ^ set(plan)})
        return plan

    def test_the_example_is_light_keeps_its_rules_and_delays_some(self):
        self.check_example()
        plan = self.check_plan()
        self.assertEqual(set(plan.values()), {0, 1})
        summary, *pages = self.printed()["Plan"]
        self.assertIn("Each Site", summary)
        self.check_print(pages, [*plan, "Total", "At most", *self.left_out()])

    def test_the_best_plans_and_each_decisions_cost(self):
        """Of Roads and Water, whose plans can all be listed."""
        self.command("DeleteRows", self.projects["A16:A31"])
        self.question()[1:5, 5].DataArray = [[1700], [2300], [2100], [900]]
        self.command("ClearContents", self.question()[6, 0])  # the promise to Parks
        plan = self.check_plan()
        best, ranked = self.total(plan, "Benefit"), self.ranked()
        self.assertEqual(best, ranked[0][0])
        self.assertEqual(self.table("Decisions", "The best plans")[1],
                         ["Benefit", *(benefit for benefit, _ in ranked[:5])])
        ranked += self.ranked(dropped="Lead pipe removal")[:1]
        self.assertEqual(
            [line[:3] for line in self.table("Decisions", "What each decision costs")[1:]],
            [[name, "yes" if name in plan else "no",
              next((best - benefit for benefit, names in ranked
                    if (name in names) != (name in plan)), NO_PLAN)]
             for name in self.listed])

    def test_an_own_list_is_right_after_each_edit(self):
        self.check_own_list()
