"""rules.ods, against a plain enumeration. Its lists have their headings in row 5."""
import heapq
import math
import random

from planner import TemplateCase

FIRST_LINE = 10


def amount(project, column):
    return (project[column] or 0) if column else 1


def expand(rules, projects):
    """A rule for each value becomes several. Each has what every project adds to it."""
    for summed, where, value, least, most in (
            [rule[head] for head in ("Total of", "Where", "Is", "At least", "At most")]
            for rule in rules):
        groups = dict.fromkeys(project[where] for project in projects if project[where]) \
            if where and not value else [value]
        for group in groups:
            yield ((summed or "Projects", where, group, least, most),
                   [amount(project, summed) * (not where or project[where] == group)
                    for project in projects])


def plans(projects, rules):
    """Every set of names that keeps the rules and links, whatever the statuses."""
    limits = [(least or 0, math.inf if most == "" else most) for (*_, least, most), _ in rules]

    def extend(index, chosen, totals):
        if index < len(projects):
            yield from extend(index + 1, chosen, totals)
            totals = [total + amounts[index] for total, (_, amounts) in zip(totals, rules)]
            if all(total <= most for total, (_, most) in zip(totals, limits)):
                yield from extend(index + 1, chosen | {projects[index]["Project"]}, totals)
        elif all(total >= least for total, (least, _) in zip(totals, limits)) and all(
                project["Needs"] in chosen | {""} and project["Excludes"] not in chosen
                for project in projects if project["Project"] in chosen):
            yield chosen
    return list(extend(0, frozenset(), [0] * len(rules)))


class Rules(TemplateCase):
    template = "rules.ods"

    def setUp(self):
        super().setUp()
        self.rules = self.book.Sheets["Rules"]

    def shorten(self):
        """To Roads and Water, of which all plans can be listed."""
        self.command("DeleteRows", self.projects["A20:A35"])
        self.command("DeleteRows", self.rules["A10"])
        self.rules["E6:E8"].DataArray = [[2200], [2600], [2000]]

    def check_plan(self):
        """That the sheets agree with the lists. Returns the projects, rules and chosen names."""
        projects = [row for row in self.typed(self.projects, "Project")
                    if row["Project"] != "Total"]
        rules = list(expand(self.typed(self.rules, "Total of"), projects))
        self.assertRegex(self.verdict(), f"^OK: .* of {len(projects):,} projects")
        heads, total, *lines = self.lines("Plan", FIRST_LINE - 1, 7)
        chosen = {line[0] for line in lines}
        taken = [project for project in projects if project["Project"] in chosen]
        self.assertEqual(lines, [tuple(project.get(head, "") for head in ("Project", *heads[1:]))
                                 for project in taken])
        goal = self.plan["B6"].String
        self.assertEqual(total[1:], tuple(
            sum(amount(project, head) for project in taken)
            if head == "Benefit" or head.startswith("Year") else "" for head in heads[1:]))
        self.assertEqual(self.plan["I6:J6"].DataArray, ((total[heads.index(goal)], len(taken)),))
        totals = [(*rule, sum(part for part, project in zip(amounts, projects) if project in taken))
                  for rule, amounts in rules]
        self.assertEqual(self.lines("Totals", 6, 6), totals)
        for *_, least, most, reached in totals:
            self.assertTrue((least or 0) <= reached and (most == "" or reached <= most))
        return projects, rules, chosen

    def check_every_sheet(self):
        projects, rules, chosen = self.check_plan()
        sign, goal = (1 if self.plan["B5"].String == "maximise" else -1), self.plan["B6"].String
        worth = {plan: sign * sum(amount(project, goal) for project in projects
                                  if project["Project"] in plan) for plan in plans(projects, rules)}

        def values(**forced):
            forced = {**{project["Project"]: project["Status"] == "committed"
                         for project in projects if project["Status"]}, **forced}
            return [value for plan, value in worth.items()
                    if all((name in plan) == wanted for name, wanted in forced.items())]

        best = heapq.nlargest(5, values())
        self.assertEqual(worth[frozenset(chosen)], best[0])
        self.assertIn("No plan is better", self.verdict())
        decisions = []
        for project in projects:
            name = project["Project"]
            others = values(**{name: name not in chosen})
            decision = project["Status"] or ("chosen" if name in chosen else "left out")
            decisions.append((name, decision, best[0] - max(others) if others else "no plan"))
        self.assertEqual(self.lines("Decisions", 6, 3), decisions)

        shown, _, *lines = self.lines("Best plans", 6, 6)
        self.assertEqual(shown, (goal, *(sign * value for value in best)))
        listed = [frozenset(line[0] for line in lines if line[place] == "yes")
                  for place in range(1, 6)]
        self.assertEqual([worth[plan] for plan in listed], best)
        self.assertEqual((len(set(listed)), listed[0]), (5, chosen))

    def test_the_example_is_proved_and_printed(self):
        projects, _, chosen = self.check_plan()
        self.assertTrue(self.verdict().endswith("No plan is better."))
        pages = self.printed()
        self.assertNotIn("not proved", str(self.lines("Decisions", 6, 3)))
        self.assertNotIn("not proved", str(self.lines("Best plans", 6, 6)))
        names = [project["Project"] for project in projects]
        self.check_print(pages["Plan"], [name for name in names if name in chosen])
        self.check_print(pages["Decisions"], names)
        self.assertIn(f"Projects: {len(chosen)} (max 16)", pages["Rules"][0], "in the chart")

    def test_edits_to_the_projects(self):
        self.shorten()
        self.check_every_sheet()
        self.command("ClearContents", self.projects.Rows[14])
        self.move(self.projects.Rows[6], self.projects["A30"])
        self.insert_row(self.projects, 6, "New", "Water", "", 900, "", "", 5, "", "", "committed")
        self.type(self.projects["J14"], "excluded")
        self.command("DeleteRows", self.projects["A1"])
        self.check_every_sheet()
        self.assertIn("The commitment costs", self.lines("Decisions", 6, 4)[0][3])

    def test_edits_to_the_rules_and_the_goal(self):
        self.shorten()
        self.insert_row(self.rules, 6, "Year 2", "Division", "Water", 300, 900)
        self.assertEqual(self.rules["C6"].Validation.Type.value, "LIST")
        self.move(self.rules.Rows[6], self.rules["A20"])
        self.insert_row(self.rules, 1)
        self.command("SortDescending", self.projects["G8"])
        self.assertEqual(self.projects["A6"].String, "Mill Bridge replacement")
        self.check_every_sheet()
        self.type(self.plan["B5"], "minimise")
        self.type(self.plan["B6"], "Year 1")
        self.insert_row(self.rules, 8, "Benefit", "", "", 450)
        self.type(self.plan["B7"], "thorough")
        self.check_every_sheet()

    def test_a_table_of_the_full_size(self):
        dice = random.Random(1)
        self.command("DeleteRows", self.rules["A9:A12"])
        self.rules["E6:E8"].DataArray = [[60000]] * 3
        self.command("ClearContents", self.projects)
        self.paste(self.projects["A1"], [
            ["Project", "Benefit", "Year 1", "Year 2", "Year 3"],
            *([f"Scheme {number:04}", *(dice.randint(1, 900) for _ in range(4))]
              for number in range(1000))])
        projects, _, chosen = self.check_plan()
        self.assertIn("Note: none of the columns is headed Needs, Excludes, Status", self.verdict())
        self.check_print(self.printed()["Plan"], sorted(chosen))
        self.assertEqual(len(self.lines("Decisions", 6, 3)), len(projects))
        self.projects["A1201"].String = "One too many"
        self.check_refusal("below row 1,200", FIRST_LINE + 1)

    def test_each_mistake_is_named_by_its_row(self):
        for sheet, address, typo, message in (
                (self.projects, "D9", "=1/0", "^Projects, row 9.* holds an error"),
                (self.projects, "G9", "tbd", "^Projects, row 9.*tbd"),
                (self.projects, "H7", "Quary Lane", "^Projects, row 7.*Quary Lane"),
                (self.projects, "J9", "comitted", "row 9: the status .comitted. is unknown"),
                (self.projects, "J50", "committed", "row 50: .* committed but has no figures"),
                (self.rules, "A7", "Yaer 2", "^Rules, row 7.*Yaer 2"),
                (self.rules, "E7", "=NA()", "^Rules, row 7.* holds an error"),
                (self.rules, "D10", "9000", "row 10 of the rules.*Its projects give at most 215"),
                (self.plan, "B6", "Votes", "Votes")):
            with self.subTest(message), self.mistake(sheet[address], typo):
                self.check_refusal(message, FIRST_LINE + 1)
                for name in ("Totals", "Decisions", "Best plans"):
                    self.assertEqual(self.lines(name, 6, 4), [])
        self.projects["A36:G36"].FormulaArray = [
            ["Total", "", "", *(f"=SUM({column}6:{column}35)" for column in "DEFG")]]
        self.check_plan()
        self.assertRegex(self.verdict(), "Note: .*row 36")
        self.assertNotIn("lack of figures", self.verdict())
        self.projects["A38:A39"].DataArray = [["An idea"], ["Another"]]
        self.assertRegex(self.verdict(), "^OK.*left out for lack of figures: row 38 and 1 more")
