"""Plan This List on awkward lists: what it finds and guesses, and how it marks them."""
import uno

from lists import write
from office import struct
from test_commands import BUDGET, CommandCase

SKIPPED_BLUE = 0xEAF1F8


class Guesses(CommandCase):
    def funded_for(self, **arguments):
        self.select(self.list["A4"])
        return self.funded(self.plan(**arguments))

    def test_the_list_is_found_from_its_title_and_its_columns_are_guessed(self):
        self.select(self.list["A1"])
        self.assertEqual(self.funded(self.plan(Budget=75)), ["Roof", "Pump"])

    def test_without_evidence_the_candidates_are_named(self):
        self.list["C3:D3"].DataArray = [["Alpha", "Beta"]]
        state, said = self.run_command("plan", Budget=75)
        self.assertEqual((state, self.book.Sheets.Count), (0, 1))
        self.assertRegex(said, 'as Cost.*"Alpha", "Beta"')
        self.list["C4:C7"].NumberFormat = self.book.NumberFormats.addNew(
            "0 [$zł-415]", struct("lang.Locale", Language="en", Country="US"))
        self.assertRegex(self.run_command("plan", Budget=75)[1], 'as Benefit.*: "Beta"')
        self.assertEqual(self.funded_for(Budget=75, Benefit="Beta"), ["Roof", "Pump"])

    def test_a_ranking(self):
        self.assertEqual(self.funded_for(Budget=70, Ranking="Benefit"), ["Pump", "Park"])
        self.assertEqual(self.funded_for(Budget=70, Ranking="Benefit", LowestFirst=True),
                         ["Gate", "Park"])
        self.assertEqual(self.run_command("plan", Target=70, Ranking="Benefit")[0], 0)

    def test_a_minimum_for_each_division(self):
        def names(**arguments):
            return {"Roof", "Gate", "Pump", "Park"} & set(self.funded_for(**arguments))
        self.assertEqual(names(Target=40, Division="Division"), {"Roof"})
        self.assertEqual(names(Target=40, Division="Division", Minimum=22), {"Roof", "Park"})
        self.assertEqual(names(Budget=50, Division="Division", Minimum=20), {"Gate", "Park"})
        self.assertRegex(self.run_command("plan", Target=45, Minimum=22)[1], "heading Division")

    def test_projects_without_a_number_are_set_aside(self):
        self.list["C4"].String = "TBD"
        self.assertEqual(self.funded_for(Budget=70, SetAside=True), ["Pump", "Park"])
        self.assertRegex(self.book.Sheets["Plan"]["A3"].String, "^OK(?!.*Note)")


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
        unnamed = self.book.getPropertyValue("UnnamedDatabaseRanges")
        self.check_the_column_joins(unnamed.getByTable(0))

    def test_the_column_joins_that_of_a_database_range(self):
        self.book.DatabaseRanges.addNewByName("Bids", self.list["A3:E7"].RangeAddress)
        self.book.DatabaseRanges["Bids"].AutoFilter = True
        self.check_the_column_joins(self.book.DatabaseRanges["Bids"])
