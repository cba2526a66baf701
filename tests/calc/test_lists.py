"""Plan This List on awkward lists: what it finds and guesses, and how it marks them."""
import uno

from lists import write
from office import struct
from test_commands import BUDGET, CommandCase

SKIPPED_BLUE = 0xEAF1F8


class Marks(CommandCase):
    def test_a_skipped_row_has_a_mark_of_its_own(self):
        write(self.list, [["Total", "", 120, 135, ""]], top=7)
        self.plan(**BUDGET, AddColumn=True)
        self.assertEqual([row[0] for row in self.list["F4:F8"].DataArray],
                         ["yes", "no", "yes", "no", "skipped"])
        path = self.office.profile.folder / "skipped.ods"
        self.assertEqual(self.run_command("copy", URL=path.as_uri()), (1, ""))
        with self.office.workbook(path) as copy:
            sheet = copy.Sheets[0]
            self.assertEqual((sheet["C8"].CellBackColor, sheet["F8"].Formula,
                              sheet.ConditionalFormats.Length), (SKIPPED_BLUE, "skipped", 0))

    def check_the_column_joins(self, filtered):
        def state():
            return (filtered.DataArea.EndColumn, filtered.AutoFilter, self.list.Rows[5].IsVisible,
                    len(filtered.FilterDescriptor.FilterFields))
        filtered.FilterDescriptor.FilterFields = [struct(
            "sheet.TableFilterField", Field=1, StringValue="North",
            Operator=uno.Enum("com.sun.star.sheet.FilterOperator", "EQUAL"))]
        filtered.refresh()
        self.plan(**BUDGET, AddColumn=True)
        self.assertEqual(state(), (5, True, False, 1))
        self.book.UndoManager.undo()
        self.assertEqual(state(), (4, True, False, 1))
        self.book.UndoManager.redo()
        self.assertEqual(state(), (5, True, False, 1))

    def test_the_column_joins_an_autofilter(self):
        self.toggle_filter_buttons(self.list["B5"])
        self.check_the_column_joins(self.book.UnnamedDatabaseRanges.getByTable(0))

    def test_the_column_joins_that_of_a_database_range(self):
        self.book.DatabaseRanges.addNewByName("Bids", self.list["A3:E7"].RangeAddress)
        self.book.DatabaseRanges["Bids"].AutoFilter = True
        self.check_the_column_joins(self.book.DatabaseRanges["Bids"])
