"""What holds for every template, whatever it asks and however it is laid out."""
import random

from planner import SAMPLES, TEMPLATES, PlannerCase, released, shown_cells, used_rows


class ListCase(PlannerCase):
    def start(self, path):
        """`head` is the row of the headings on the sheet Projects, counted from 0."""
        self.book = self.open(path, Hidden=False)
        self.projects = self.book.Sheets["Projects"]
        self.head = [row[0] for row in used_rows(self.projects)].index("Project")

    def check_sort(self):
        """Of a list with more rows and columns than the example."""
        dice = random.Random(1)
        headings = [*used_rows(self.projects)[self.head][:4], *(f"Own {n}" for n in range(10))]
        rows = [(f"Scheme {number}", "Roads", *(dice.randint(1, 10**6) for _ in headings[2:]))
                for number in range(90)]
        self.paste(self.projects[self.head, 0], [headings, *rows])
        for command, column in (("SortAscending", 3), ("SortDescending", 12)):
            self.command(command, self.projects[self.head + 2, column])
            rows.sort(key=lambda row: row[column], reverse=command == "SortDescending")
            self.assertEqual([row[:14] for row in used_rows(self.projects)[self.head + 1:]], rows)

    def stale_sheets(self):
        """Those that a first edit leaves otherwise than a full recalculation does.

        The edit makes the first project's figures 1, and nothing is read before it.
        """
        self.type(self.projects[self.head + 1, self.first_figure], "1")
        followed = shown_cells(self.book)
        self.book.calculateAll()
        return [name for name, cells in shown_cells(self.book).items() if cells != followed[name]]

    def reopen_as_xlsx(self, in_view):
        figures = used_rows(self.projects)[self.head + 1]
        self.first_figure = [isinstance(cell, float) for cell in figures].index(True)
        self.select(self.book.Sheets[in_view]["A1"])
        self.reopen(".xlsx")
        self.projects = self.book.Sheets["Projects"]


class Templates(ListCase):
    def test_the_sort_buttons_move_whole_rows_of_a_larger_list(self):
        for name in TEMPLATES:
            with self.subTest(name):
                self.start(SAMPLES / name)
                self.check_sort()

    def test_every_sheet_follows_the_first_edit_of_an_xlsx(self):
        for name, in_view in zip(TEMPLATES * 2, ("Plan", "Projects") * 3):
            with self.subTest(name, in_view=in_view):
                self.start(SAMPLES / name)
                before = shown_cells(self.book)["Plan"]
                self.reopen_as_xlsx(in_view)
                self.assertEqual(self.stale_sheets(), [])
                self.assertNotEqual(shown_cells(self.book)["Plan"], before)


class MadeSafe(ListCase):
    """What docs/templates.md tells the owners of a workbook from 1.1.0."""

    def test_without_the_database_range_it_sorts_whole_rows(self):
        for name in TEMPLATES:
            with self.subTest(name):
                self.start(released("1.1.0", name))
                self.toggle_filter_buttons(self.projects["A5"])
                self.book.DatabaseRanges.removeByName("ProjectsList")
                self.check_sort()

    def test_recalculated_once_an_xlsx_follows_edits(self):
        for name in TEMPLATES:
            with self.subTest(name):
                self.start(released("1.1.0", name))
                self.reopen_as_xlsx("Projects")
                self.command("CalculateHard")
                self.assertEqual(self.stale_sheets(), [])
