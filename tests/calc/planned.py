"""A template that Plan This List has made. Everything is found by its heading."""
from own_list import BENEFIT, COST, DIVISION, NAME, STATUS, OwnListCase, areas
from planner import funded_rows, table_under, used_rows
from plans import whole_outcomes

KIND_TOTAL = 2
NO_PLAN = "no plan possible"
HEADS = ("Line", "Column", "Where", "Is", "At least", "At most")


class PlannedCase(OwnListCase):
    def question(self):
        """Its cells below the header."""
        top = [row[0] for row in self.plan["A1:A30"].DataArray].index(HEADS[0]) + 1
        end = top
        while self.plan[end, 0].CellStyle == "MDLK Input":
            end += 1
        return self.plan[top:end, 0:len(HEADS)]

    def ask(self, *lines):
        """Over the lines that are there, by the drop-downs where a cell has one."""
        cells = self.question()
        self.command("ClearContents", cells)
        for row, line in enumerate(lines):
            for column, entry in enumerate(line):
                if entry and isinstance(entry, str):
                    self.choose(cells[row, column], entry)
                elif entry:
                    self.type(cells[row, column], str(entry))

    def table(self, sheet, heading):
        return table_under(self.book.Sheets[sheet], heading)

    def key_figures(self):
        labels, figures = self.plan["J2:U3"].DataArray
        return {label: figure for label, figure in zip(labels, figures) if label}

    def left_out(self):
        return [row[0] for row in self.table("Plan", "Funded projects") if row[-1] == "no"]

    def rule_totals(self):
        """Of each Total and Count in turn: beside its line, or for each group below them all."""
        rows = self.plan["A7:I400"].DataArray
        groups = [[]]
        for *_, note, total, kind in rows:
            if kind == KIND_TOTAL:
                groups.append([] if total == "Total" else None)
            elif note and groups[-1] is not None and len(groups) > 1:
                groups[-1].append((note.split(":")[0], float(total.replace(",", ""))))
        below = filter(None, groups)
        return [[summed, where, group, least, most, total]
                for kind, summed, where, value, least, most, _, beside, _ in rows
                if kind in ("Total", "Count")
                for group, total in (next(below) if where and not value else [(value, beside)])]

    def funded(self, divisions):
        """By name, the figures of each project. The groups' totals and the total must add up."""
        header, *rows = funded_rows(self.plan)
        summed = [head for head in header[1:] if head not in ("Share", "Delay")]
        funded, group, totals = {}, None, {}
        for name, *cells in rows:
            figures = dict(zip(header[1:], cells))
            if name in divisions:
                self.assertEqual(divisions[name], group)
                funded[name] = figures
            elif name != "At most":
                group, totals[name] = name, figures
        self.assertEqual(set(totals), {"Total", *(divisions[name] for name in funded)})
        for name, figures in totals.items():
            for head in summed:
                self.assertAlmostEqual(figures[head], sum(
                    own[head] for project, own in funded.items()
                    if name in ("Total", divisions[project])))
        self.assertEqual(self.left_out(), [name for name in divisions if name not in funded])
        cards = self.key_figures()
        self.assertEqual(cards.pop("Projects funded"), f"{len(funded)} of {len(divisions)}")
        self.assertEqual(list(cards), summed)
        for head, figure in cards.items():
            self.assertAlmostEqual(figure, sum(own[head] for own in funded.values()))
        self.assertRegex(self.verdict(), f"^OK: (?!.*Note).* {len(funded)} of {len(divisions)} ")
        return funded

    def check_budget(self, projects, heads, budget, cap, minimums):
        """All three sheets, for the most benefit. Returns the funded projects' names."""
        def outcomes(projects):
            return whole_outcomes(projects, lambda division, cost, benefit:
                                  cost <= cap and benefit >= minimums[division])

        def best(possible, limit=budget):
            return max((benefit for cost, benefit in possible if cost <= limit), default=None)

        cost_head, benefit_head = heads
        funded = self.funded({project.name: project.division for project in projects})
        taken = [project for project in projects if project.name in funded]
        self.assertEqual(funded, {project.name: {cost_head: project.cost,
                                                 benefit_head: project.benefit}
                                  for project in taken})
        for project in projects:
            if project.status:
                self.assertEqual(project in taken, project.status == "committed")
        possible, value = outcomes(projects), sum(project.benefit for project in taken)
        self.assertEqual(value, best(possible))

        rules = self.rule_totals()
        self.assertGreater(len(rules), 2 * len(minimums))
        for head, _, division, least, most, total in rules:
            self.assertAlmostEqual(total, sum(funded[project.name][head] for project in taken
                                              if division in ("", project.division)))
            self.assertTrue((least or 0) <= total <= (most or total))
        curve = self.table("What-if", "Other limits")[1:]
        self.assertEqual(curve[10][0], budget)
        self.assertEqual([line[1] for line in curve],
                         [best(possible, line[0]) or NO_PLAN for line in curve])
        decisions = self.table("Decisions", "What each decision costs")[1:]
        self.assertEqual([line[:2] for line in decisions],
                         [[project.name, "yes" if project in taken else "no"]
                          for project in projects])
        project, line = next(pair for pair in zip(projects, decisions) if not pair[0].status)
        reversed_one = project._replace(status="excluded" if project in taken else "committed")
        rival = best(outcomes([reversed_one if other == project else other for other in projects]))
        self.assertEqual(line[2], value - rival if rival else NO_PLAN)
        return list(funded)

    def check_own_list(self):
        """With more rows and columns than the example, through a day's edits."""
        def check():
            return self.check_budget(self.own_projects(), (COST, BENEFIT), 9000, 3400,
                                     dict.fromkeys(areas(3), 100))

        self.paste_own_list(66, areas(3))
        self.assertRegex(self.verdict(), "^(?!OK).*Benefit")
        self.assertEqual(self.key_figures()["Projects funded"], "no plan")
        self.ask(["Most", BENEFIT], ["Total", COST, "", "", "", 9000],
                 ["Total", COST, DIVISION, "", "", 3400], ["Total", BENEFIT, DIVISION, "", 100],
                 ["Must", "", STATUS, "Approved"], ["Never", "", STATUS, "Rejected"],
                 ["Name", NAME], ["Group by", DIVISION])
        check()
        for edit in self.edits(areas(3)[1]):
            with self.subTest(edit):
                check()
        self.check_print(self.printed()["Plan"][1:], [*check(), "Total", *self.left_out()])

    def check_example(self):
        self.check_lightness()
        self.assertFalse([cell for row in self.projects["A1:Z99"].FormulaArray for cell in row
                          if cell.startswith("=")])
        self.assertNotIn("no", [line[3] for line in self.table("What-if", "Other limits")])
        self.assertNotIn("missing", str(used_rows(self.plan)))
