"""MDLK.PLAN reads the document in the middle of a recalculation, and never changes it."""
import zipfile

from calc_case import CalcCase, enter, values

LIST = [["Project", "Division", "Cost", "Benefit"], ["Roof", "North", 30, 40],
        ["Gate", "North", 20, 21], ["Pump", "South", 45, 50], ["Park", "South", 25, 24]]
LINES = [["Most", "Benefit", "", "", "", ""], ["Total", "Cost", "", "", "", 75]]
LOGICAL = 1024  # com.sun.star.util.NumberFormat
CALL = "MDLK.PLAN($Projects.$A:$Z;$Ask.$A$1:$F$9"


class Plan(CalcCase):
    def setUp(self):
        self.book = self.open()
        self.list = self.book.Sheets[0]
        self.list.Name = "Projects"
        self.list["A1:D5"].DataArray = LIST
        self.book.Sheets.insertNewByName("Ask", 1)
        self.ask = self.book.Sheets[1]
        self.ask["A1:F2"].DataArray = LINES
        self.ask["H1"].Formula = f"={CALL})"

    def assert_says(self, words, book=None):
        self.assertIn(words, (book or self.book).Sheets["Ask"]["H1"].String)

    def part(self, name, rows, columns=1):
        return enter(self.ask, f'={CALL};"{name}";{rows})', rows, columns)

    def contents(self, book):
        with zipfile.ZipFile(self.office.save(book, "contents.ods")) as saved:
            return saved.read("content.xml")

    def test_it_follows_the_list_as_it_changes(self):
        self.assert_says('90 of Benefit')
        self.list["A5000:D5000"].DataArray = [["Dock", "West", 75, 333]]
        self.assert_says('333 of Benefit')
        self.list.Columns.insertByIndex(2, 3)
        self.list.Rows.insertByIndex(0, 2)
        self.list.Name = "My list"
        self.list["F6"].String = "tbd"
        self.assert_says("'My list'.F6: \"tbd\" is not a number")

    def test_dirty_cells_are_calculated_also_in_a_long_chain(self):
        length = 3000
        self.list[f"H1:H{length}"].FormulaArray = [
            [f"=H{row + 1}"] for row in range(1, length)] + [["50"]]
        self.list["D4"].Formula = "=H1"
        self.assert_says('90 of Benefit')
        self.list[f"H{length}"].Value = 77
        self.assert_says('117 of Benefit')

    def test_other_columns_may_show_the_plan_or_hold_errors(self):
        self.part("x", 9)
        self.list["E1:F1"].DataArray = [["Funded", "Ratio"]]
        self.list["E2:F5"].FormulaArray = [["=OFFSET($Ask.$K$1;ROW()-1;0)", "=1/0"]] * 4
        self.list["C6"].Formula = "=SUMPRODUCT(C2:C5;E2:E5)"
        enter(self.list, f'={CALL};"x")', 5, left=7)
        self.list["D3"].Value = 51
        for _ in range(2):
            self.assertEqual(values(self.list["E2:E5"]), [[1], [1], [0], [1]])
            self.assertEqual(values(self.list["H1:H5"]), [[""], [1], [1], [0], [1]])
            self.assertEqual(values(self.list["C6"]), [[75]])
            self.book.calculateAll()

    def test_a_true_circle_gives_no_plan_and_can_be_undone(self):
        self.part("x", 9)
        self.list["D2"].Formula = "=40+$Ask.K2"
        self.book.calculateAll()
        self.assertTrue(self.list["D2"].getError())
        self.assertFalse(self.ask["H1"].String.startswith("OK"))
        self.list["D2"].Value = 40
        self.assert_says('90 of Benefit')

    def test_a_deleted_sheet_is_an_error(self):
        self.book.Sheets.removeByName("Projects")
        self.assertTrue(self.ask["H1"].getError())

    def test_what_is_no_range_is_an_error(self):
        for arguments in ("", "{1|2};A1:F2", "A1:F2", "$Projects.A1:$Ask.D5;A1:F2"):
            self.ask["H2"].Formula = f"=MDLK.PLAN({arguments})"
            self.assertFalse(self.ask["H2"].String.startswith("OK"), arguments)

    def test_formulas_merged_cells_formats_and_filters_are_seen(self):
        self.list["A6:D6"].FormulaArray = [["Shown", "", "=SUBTOTAL(109;C2:C5)", "=AVERAGE(D2:D5)"]]
        self.list["A2:A4"].Rows.IsVisible = False
        self.list["B2:B3"].FormulaArray = [["=45999+1"], [""]]
        self.list["B2:B3"].merge(True)
        date = self.book.NumberFormats.addNew("DD.MM.YY", self.book.CharLocale)
        self.list["B2"].NumberFormat = date
        self.ask["F3"].NumberFormat = 10
        self.ask["A3:F3"].DataArray = [["Total", "Cost", "Division", "", "", 1]]
        self.assertEqual(values(self.part("rules", 5, 6))[2:], [
            ["Cost", "Division", "09.12.25", "", 75, 30], ["Cost", "Division", "South", "", 75, 45],
            [""] * 6])

    def test_named_ranges_and_logical_cells_are_seen(self):
        corner = self.list["A1"].CellAddress
        self.book.NamedRanges.addNewByName("Costs", "$Projects.$C$2:$C$5", corner, 0)
        self.book.NamedRanges.addNewByName("Other", "$Ask.$C$20:$C$25", corner, 0)
        self.book.NamedRanges.addNewByName("Rate", "1", corner, 0)
        self.list["A6:D6"].FormulaArray = [["Typical", "", "=AVERAGE(Costs)", 999]]
        self.list["C2"].Formula = "=SUM(Other;Rate;29)"
        self.list["B2"].Formula = "=TRUE()"
        self.list["B2"].NumberFormat = self.book.NumberFormats.getStandardFormat(
            LOGICAL, self.book.CharLocale)
        self.ask["A3:B3"].DataArray = [["Group by", "Division"]]
        self.assertEqual(values(self.part("plan", 9, 2))[1:4],
                         [["TRUE", ""], ["Roof", 40], ["Total TRUE", 40]])

    def test_the_totals_of_a_table_are_skipped(self):
        self.book.DatabaseRanges.addNewByName("Table1", self.list["A1:D5"].RangeAddress)
        self.list["A6:D6"].FormulaArray = [["Typical", "", "=MIN(Table1[Cost])", 999]]
        self.assert_says('90 of Benefit and 75 of Cost. It is proved best. It read rows')

    def test_it_is_calculated_on_loading_and_changes_nothing(self):
        self.list["B2:B3"].merge(True)
        self.ask["A3:B3"].DataArray = [["Group by", "Division"]]
        table = values(self.part("plan", 9, 3))
        for name in ("plan.ods", "plan.xlsx"):
            book = self.open(self.office.save(self.book, name))
            before = self.contents(book)
            book.calculateAll()
            self.assertEqual(values(book.Sheets["Ask"]["K1:M9"]), table)
            self.assertFalse(book.UndoManager.isUndoPossible())
            self.assertEqual(self.contents(book), before)
            book.Sheets["Projects"]["D3"].Value = 51
            self.assert_says('115 of Benefit', book)
