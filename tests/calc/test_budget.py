"""budget.ods, against plans worked out without the add-in."""
from office import struct
from planned import PlannedCase
from plans import Project, cheapest_shares, whole_outcomes

COST, BENEFIT = "Cost (000s)", "Benefit"
MINIMUMS = {"Roads": 60, "Water": 220, "Schools": 60, "Parks": 60, "Housing": 60}


class Budget(PlannedCase):
    template = "budget.ods"

    def listed(self):
        return [Project(*row.values()) for row in self.typed(self.projects, "Project")]

    def test_the_example_is_light_and_right(self):
        self.check_example()
        names = self.check_budget(self.listed(), (COST, BENEFIT), 9000, 2500, MINIMUMS)
        self.check_print(self.printed()["Plan"][1:], [*names, "Total", *self.left_out()])
        self.type(self.book.CurrentSelection, "7777")
        self.check_budget(self.listed(), (COST, BENEFIT), 7777, 2500, MINIMUMS)

    def test_the_least_cost_of_a_target_whole_and_in_part(self):
        projects, lines = self.listed(), self.question()
        divisions = {project.name: project.division for project in projects}
        lines[0:2, 0:6].DataArray = [["Least", COST, "", "", "", ""],
                                     ["Total", BENEFIT, "", "", 1500, ""]]
        self.command("ClearContents", lines[2, 0])  # the caps
        outcomes = whole_outcomes(projects, lambda name, _, benefit: benefit >= MINIMUMS[name])
        self.assertEqual(sum(own[COST] for own in self.funded(divisions).values()),
                         min(cost for cost, benefit in outcomes if benefit >= 1500))
        self.choose(lines[12, 0], "In part")
        lines[12, 2:4].DataArray = [["Status", "<>committed"]]
        funded = self.funded(divisions)
        self.assertEqual(funded["Fire door programme"]["Share"], 1)
        self.assertAlmostEqual(sum(own[COST] for own in funded.values()),
                               cheapest_shares(projects, MINIMUMS, 1500))

    def test_an_own_list_is_right_after_each_edit(self):
        self.check_own_list()

    def test_a_long_name_is_readable_and_no_sign_is_imposed(self):
        name = ("Replacement of the fire doors, frames and closers in all flats, with an asbestos "
                "survey and scaffolding")
        self.projects["A16"].String = name
        self.projects["C2:C61"].NumberFormat = self.book.NumberFormats.addNew(
            "#,##0 [$zł-415]", struct("lang.Locale", Language="en", Country="US"))
        text = " ".join(self.printed()["Plan"])
        self.assertLessEqual(set(name.split()), set(text.split()))
        self.assertGreater(max(self.printed_heights("Replacement")), 6)
        self.assertNotRegex(text, "[£$€]")
        self.select(self.projects["A2"])
        answer = self.office.dispatch(self.book, "org.mdlk:plan", Cost=COST, Benefit=BENEFIT,
                                      Budget=9000)
        self.assertEqual((answer.State, answer.Result), (1, ""))
        self.assertIn("390 zł", " ".join(self.printed()["Plan 2"]))
