"""Sheets as Calc's own commands leave them, and the traps that the docs describe."""
import uno
from calc_case import ITEMS, MODEL, PLAN, CalcCase, evaluate, small_sheet
from office import struct

NINE = [["Division", "Cost", "Benefit"],
        ["North", 120, 30], ["North", 80, 25], ["North", 200, 35],
        ["South", 300, 60], ["South", 50, 10], ["South", 90, 28],
        ["West", 400, 70], ["West", 150, 40], ["West", 60, 12]]
LEAST_COST = "=MDLK.COST(B1:B30;C1:C30;A1:A30;190;40)"


class OfficeSheets(CalcCase):
    def setUp(self):
        self.book = self.open()
        self.sheet = self.book.Sheets[0]

    def test_the_subtotals_of_the_data_menu(self):
        self.sheet["A1:C10"].DataArray = NINE
        self.assertEqual(evaluate(self.sheet, LEAST_COST), [[775]])
        add_up = uno.Enum("com.sun.star.sheet.GeneralFunction", "SUM")
        subtotals = self.sheet["A1:C10"].createSubTotalDescriptor(True)
        subtotals.addNew([struct("sheet.SubTotalColumn", Column=column, Function=add_up)
                          for column in (1, 2)], 0)
        self.sheet["A1:C10"].applySubTotals(subtotals, True)
        self.assertEqual(self.sheet["B14"].Value, 1450)
        self.assertEqual(evaluate(self.sheet, LEAST_COST), [[775]])

    def test_merged_cells_over_a_total(self):
        self.sheet["A1:C10"].DataArray = NINE
        for top in (2, 5, 8):
            self.sheet[f"A{top + 1}:A{top + 2}"].DataArray = [[""], [""]]
            self.sheet[f"A{top}:A{top + 2}"].merge(True)
        self.sheet["B11:C11"].FormulaArray = [["=SUM(B2:B10)", "=SUM(C2:C10)"]]
        self.assertEqual(evaluate(self.sheet, LEAST_COST), [[775]])

    def test_a_target_that_is_a_difference(self):
        self.assertEqual(evaluate(self.sheet, "=MDLK.BINARY({5|50};{10.1|20};;5000.1-4990)", 2),
                         [[1], [0]])

    def test_a_plan_over_whole_columns_multiplies_out(self):
        small_sheet(self.book)
        self.sheet["J1"].Formula = "=SUMPRODUCT(C:C;MDLK(C:C;D:D;B:B;30;F1:G3))"
        self.assertEqual(self.sheet["J1"].Value, 115)

    def test_hidden_rows_count(self):
        small_sheet(self.book)
        self.sheet.Rows[2].IsVisible = False
        self.assertEqual(evaluate(self.sheet, f"=MDLK({MODEL})", 4), PLAN)
        self.sheet["E2:E5"].FormulaArray = [[f"=SUBTOTAL(103;C{row})"] for row in range(2, 6)]
        self.assertEqual(evaluate(self.sheet, f"=MDLK({ITEMS};25;F2:G3;;E2:E5)", 4),
                         [[1], [0], [1], [0.5]])

    def test_a_range_across_sheets_is_its_first_sheet(self):
        small_sheet(self.book)
        self.book.Sheets.copyByName("Sheet1", "Next", 1)
        costs, weights = (f"$Sheet1.{column}2:$Next.{column}5" for column in "CD")
        self.assertEqual(evaluate(self.sheet, f"=SUM({costs})"), [[360]])
        self.assertRegex(evaluate(self.sheet, f"=MDLK.CHECK({costs};{weights};;0)")[0][0],
                         "^OK: 4 items")

    def test_text_in_an_array_result_is_found_only_as_a_copy(self):
        small_sheet(self.book)
        self.sheet["A11:G14"].ArrayFormula = f"=MDLK.DIVISIONS({MODEL})"
        self.assertEqual(evaluate(self.sheet, '=INDEX(D11:D14;MATCH("South";A11:A14&"";0))'),
                         [[90]])

    def test_an_error_cell_can_be_found(self):
        small_sheet(self.book)
        self.sheet["C4"].Formula = "=1/0"
        (line,), = evaluate(self.sheet, '=MDLK.CHECK(IFERROR(C1:C5;"error");D1:D5;B1:B5;30)')
        self.assertIn('The costs, cell 4: "error"', line)
