"""A planner's own list, and a day's edits to it, for any template with a sheet Projects."""
import random

import uno
from office import struct
from planner import TemplateCase, used_rows
from plans import Project

HEADINGS = ["Ref", "Score", "Scheme", "Owner", "Price centre", "Price*", "Stage", "Area",
            *(f"Remark {number}" for number in range(22))]
NAME, DIVISION, COST, BENEFIT, STATUS = "Scheme", "Area", "Price*", "Score", "Stage"
STAGES = {"Approved": "committed", "Rejected": "excluded", "Proposed": "", "": ""}


def areas(count):
    return [f"District {number:02}" for number in range(count)]


def invented_rows(count, divisions):
    dice = random.Random(count)
    stages = ["Approved", "Rejected", "", *["Proposed"] * 10]
    return [[number, dice.randint(5, 90), f"Scheme {number:04}", "Works", dice.randint(1, 9),
             dice.randint(2000, 90000) / 100, stages[number % len(stages)],
             divisions[number % len(divisions)], *(f"{number}/{place}" for place in range(22))]
            for number in range(count)]


class OwnListCase(TemplateCase):
    def paste_own_list(self, count, divisions):
        self.command("ClearContents", self.projects["A1:Z100"])
        rows = invented_rows(count, divisions)
        self.paste(self.projects["A1"], [HEADINGS, *rows])
        self.entered = {}
        self.remember(rows)

    def remember(self, rows):
        self.entered |= {row[HEADINGS.index(NAME)]: dict(zip(HEADINGS, row)) for row in rows}

    def own_projects(self):
        rows = [row for row in self.typed(self.projects, NAME) if row[COST] != ""]
        for row in rows:  # no edit has torn a row apart
            self.assertEqual(row, {key: self.entered[row[NAME]].get(key, "") for key in row})
        return [Project(row[NAME], row[DIVISION], row[COST], row[BENEFIT], STAGES[row[STATUS]])
                for row in rows]

    def below(self, heading, down):
        """The cell that far below the heading."""
        head, row = next(pair for pair in enumerate(used_rows(self.projects)) if NAME in pair[1])
        return self.projects[head + down, row.index(heading)]

    def filter_by(self, heading, value):
        """Switches the headings' buttons on, and hides the other rows as one of them does."""
        cell = self.below(heading, 0)
        self.toggle_filter_buttons(cell)
        tables = self.book.getPropertyValue("UnnamedDatabaseRanges")
        table = tables.getByTable(cell.CellAddress.Sheet)
        self.assertEqual(table.DataArea.EndColumn, len(used_rows(self.projects)[0]) - 1)
        table.FilterDescriptor.FilterFields = [struct(
            "sheet.TableFilterField", StringValue=value,
            Operator=uno.Enum("com.sun.star.sheet.FilterOperator", "EQUAL"),
            Field=cell.CellAddress.Column - table.DataArea.StartColumn)]
        table.refresh()
        self.assertFalse(all(self.projects.Rows[row].IsVisible for row in range(12)))

    def edits(self, division):
        """Makes one after another on a pasted list of 12 to 90 rows, and yields what it was."""
        sheet, last = self.projects, len(used_rows(self.projects))
        new = [[number, 80, f"Scheme {number:04}", "", 1, 25, "", division, *[f"{number}/21"] * 22]
               for number in (9001, 9002)]
        self.remember(new)
        self.paste(sheet[last, 0], new[:1])
        yield "add a row at the end"
        self.insert_row(sheet, 2, *new[1])
        yield "insert a first row"
        self.command("DeleteRows", sheet["A2:A4"])
        yield "delete the first rows"
        self.command("SortAscending", self.below(COST, 3))
        yield "sort"
        self.command("Undo")
        yield "undo the sort"
        self.command("InsertColumnsBefore", sheet.Columns[0])
        yield "insert a first column"
        self.command("DeleteColumns", sheet.Columns[0])
        self.command("DeleteColumns", self.below("Owner", 0))
        yield "delete columns"
        self.move(self.below(COST, 0).Columns[0], sheet["AD1"])
        self.command("DeleteColumns", sheet.Columns[4])
        yield "cut the costs to the far end"
        self.move(sheet.Rows[4], sheet["A100"])
        yield "cut a row to far below"
        self.command("Undo")
        yield "undo the pasting"
        self.command("Undo")
        self.move(sheet["A1:AD99"], sheet["B3"])
        self.find_sheets()  # a sheet's object follows a cut
        self.type(self.projects["A1"], "Bids for next year")
        yield "cut the whole list to below a title"
        self.filter_by(DIVISION, division)
        yield "filter"
        self.toggle_filter_buttons(self.below(NAME, 0))
        for ending, cost in ((".ods", 3), (".xlsx", 950)):
            self.reopen(ending)
            self.type(self.below(COST, 5), str(cost))
            self.entered[self.below(NAME, 5).String][COST] = cost
            yield f"edit the reopened {ending}"
        self.command("SortDescending", self.below(BENEFIT, 1))
        yield "sort the .xlsx"
