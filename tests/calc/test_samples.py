import zipfile

import uno
from calc_case import PROJECT, CalcCase, values
from office import named_cells, properties, struct

SAMPLES = PROJECT / "samples"


def used_values(book):
    rows = []
    for sheet in book.Sheets:
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        rows += cursor.DataArray
    return rows


class Samples(CalcCase):
    def test_saved_results_are_those_of_a_recalculation(self):
        for name in ("paper.ods", "budget.ods", "what-if.ods"):
            with self.subTest(name):
                with zipfile.ZipFile(SAMPLES / name) as archive:
                    self.assertFalse([entry for entry in archive.namelist()
                                      if entry.startswith(("Basic/", "Scripts/"))])
                book = self.open(SAMPLES / name)
                saved = used_values(book)
                book.calculateAll()
                self.assert_close(used_values(book), saved)
                with_errors = 4  # FormulaResult.ERROR
                for sheet in book.Sheets:
                    self.assertEqual(sheet.queryFormulaCells(with_errors).Count, 0, sheet.Name)

    def test_the_paper_agrees_with_us(self):
        book = self.open(SAMPLES / "paper.ods")
        book.calculateAll()
        as_list, as_table = book.Sheets
        self.assertEqual(values(as_list["E6:E35"]), values(as_list["F6:F35"]))
        self.assert_close(values(as_list["L9:O9"]), [[4682 / 65] * 3 + [73]])
        self.assertEqual([[x] for row in values(as_table["C12:Q13"]) for x in row],
                         values(as_list["E6:E35"]))

    def test_what_if_sheets_agree_with_each_other(self):
        book = self.open(SAMPLES / "what-if.ods")
        cost = named_cells(book, "PlanCost")
        before, margins = cost.DataArray[0][0], book.Sheets["Marginal costs"]
        slope = margins["E5"].Value
        named_cells(book, "Total").getCellByPosition(0, 0).Value += 1
        after = cost.DataArray[0][0]
        self.assertAlmostEqual(after - before, slope)
        self.assertAlmostEqual(book.Sheets["Scenarios"]["B11"].Value, after)
        book.Sheets["Reach of a budget"]["A5"].Value = after
        self.assertAlmostEqual(book.Sheets["Reach of a budget"]["C5"].Value, 0)


def cheapest_whole(projects, minimums, total):
    """By tables of the least cost for each benefit."""
    whole = {0: 0}
    for division, minimum in minimums.items():
        own = {0: 0}
        for _, _, cost, benefit, status in (row for row in projects if row[1] == division):
            taken = {before + benefit: paid + cost for before, paid in own.items()}
            if status == "committed":
                own = taken
            elif status != "excluded":
                own = {key: min(own.get(key, 1e99), taken.get(key, 1e99)) for key in own | taken}
        merged = {}
        for benefit, cost in ((key, paid) for key, paid in own.items() if key >= minimum):
            for before, paid in whole.items():
                key = min(before + benefit, total)
                merged[key] = min(merged.get(key, 1e99), paid + cost)
        whole = merged
    return whole[total]


def cheapest_shares(projects, minimums, total):
    """By sorting."""
    shares = {row: float(row[4] == "committed") for row in projects}
    for division, need in [*minimums.items(), (None, total)]:
        rows = [row for row in projects if division in (None, row[1]) and row[4] != "excluded"]
        need -= sum(row[3] * shares[row] for row in rows)
        for row in sorted(rows, key=lambda row: row[2] / row[3]):
            extra = max(0, min(1 - shares[row], need / row[3]))
            shares[row] += extra
            need -= extra * row[3]
    return sum(row[2] * share for row, share in shares.items())


class BudgetTemplate(CalcCase):
    def setUp(self):
        self.book = self.open(SAMPLES / "budget.ods")
        self.budget, self.divisions, _ = self.book.Sheets
        self.first_cost = self.budget["F4"].Value

    def check_plan(self):
        rows = [(row, share) for row, (share,) in zip(
            self.budget["A8:F200"].DataArray, named_cells(self.book, "Shares").DataArray[7:])
            if row[0]]
        projects = [row[:5] for row, _ in rows]
        table = [row for row in self.divisions["A5:C20"].DataArray
                 if row[0] not in ("", "All together")]
        minimums = {name: minimum for name, minimum, _ in table}
        total = self.budget["B4"].Value
        solve = cheapest_shares if self.budget["B5"].String == "shares" else cheapest_whole
        optimum = solve(projects, minimums, total)

        self.assertRegex(self.budget["A3"].String, f"^OK: {len(rows)} items in {len(table)} div")
        self.assertAlmostEqual(self.budget["F4"].Value, optimum)
        self.assertAlmostEqual(sum(row[2] * share for row, share in rows), optimum)
        self.assertGreater(sum(row[3] * share for row, share in rows), total - 1e-9)
        for name, minimum, delivered in table:
            self.assertAlmostEqual(sum(row[3] * share for row, share in rows if row[1] == name),
                                   delivered)
            self.assertGreaterEqual(delivered, minimum)
        for row, share in rows:
            self.assertIn(row[5], (share, ""))
            self.assertEqual(share, {"committed": 1, "excluded": 0}.get(row[4], share))

    def insert_project(self, row, *cells):
        self.budget.Rows.insertByIndex(row - 1, 1)
        self.budget[f"A{row}:E{row}"].DataArray = [cells]

    def test_the_switch_and_the_statuses(self):
        self.check_plan()
        self.budget["B5"].String = "shares"
        self.check_plan()
        self.assertLess(self.budget["F4"].Value, self.first_cost)
        self.budget["E9:E10"].DataArray = [["committed"], ["excluded"]]
        self.check_plan()

    def test_inserting_rows_at_the_top_in_the_middle_and_at_the_end(self):
        for row in (8, 30, 70):
            self.insert_project(row, f"New {row}", "Parks", 10, 30, "")
            self.check_plan()
        self.assertLess(self.budget["F4"].Value, self.first_cost)
        self.assertIn("Ctrl+D", self.budget["A6"].String)

    def test_deleting_the_first_the_last_and_other_rows(self):
        for row, count in ((67, 1), (20, 5), (8, 1)):
            self.budget.Rows.removeByIndex(row - 1, count)
            self.check_plan()

    def test_sorting(self):
        table = self.book.DatabaseRanges["ProjectList"].ReferredCells
        by_cost = struct("table.TableSortField", Field=2, IsAscending=True)
        fields = uno.Any("[]com.sun.star.table.TableSortField", (by_cost,))
        table.sort(properties(SortFields=fields, ContainsHeader=True))
        self.assertEqual(self.budget["A8"].String, "Community gardens")
        self.check_plan()
        self.assertEqual(self.budget["F4"].Value, self.first_cost)
        self.assertNotIn("", [row[0] for row in self.budget["F8:F67"].DataArray])

    def test_adding_a_division(self):
        self.divisions["A10:B10"].DataArray = [["Culture", 20]]
        self.budget["A68:E69"].DataArray = [["Museum roof", "Culture", 900, 15, "open"],
                                            ["Theatre seats", "Culture", 700, 12, "open"]]
        self.check_plan()
        self.assertEqual(values(self.budget["F68:F69"]), [[1], [1]])

    def test_mistakes_are_found_by_their_row(self):
        for address, typo in (("B23", "Raods"), ("C23", "tbd"), ("E23", "comitted")):
            before = self.budget[address].DataArray
            self.budget[address].String = typo
            self.assertRegex(self.budget["A3"].String, f"cell 23: .*{typo}")
            self.assertEqual(values(self.budget["F4"]), [["Err:502"]])
            self.budget[address].DataArray = before
        self.budget["C501"].Value = 1
        self.assertIn("below row 500", self.budget["A3"].String)
