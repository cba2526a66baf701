"""Tools > MDLK, by dispatch."""
import os
import re
import subprocess
import zipfile

import uno

from calc_case import MODEL, enter, values
from every_function import CURRENT, formulas_of, write_every_function
from lists import FOUR, write, write_messy_list
from office import FILTERS, properties, struct
from planner import SAMPLES, PlannerCase, funded_rows, released, table_under, used_rows

BUDGET = {"Cost": "Cost", "Benefit": "Benefit", "Budget": 75}
FUNDED_GREEN = 0xCDEBD2


def contents(book):
    """Below these rows, the plan of a short list has only padding, which is slow to fetch."""
    return {sheet.Name: sheet["A1:AZ60"].DataArray for sheet in book.Sheets}


def looks(book):
    return [(sheet.PageStyle, sheet.ConditionalFormats.Length, sheet["E8"].CellStyle,
             sheet["B7"].Validation.Formula1, [sheet.Rows[row].Height for row in (2, 99)])
            for sheet in book.Sheets]


def add_condition(cells, formula):
    entries = cells.ConditionalFormat
    entries.addNew(properties(Operator=uno.Enum("com.sun.star.sheet.ConditionOperator", "FORMULA"),
                              Formula1=formula, StyleName="Good"))
    cells.ConditionalFormat = entries


def conditions(cell):
    return [entry.Formula1 for entry in cell.ConditionalFormat]


class CommandCase(PlannerCase):
    def setUp(self):
        self.book = self.open(Hidden=False)
        self.list = write(self.book.Sheets[0], FOUR)
        self.select(self.list["B5"])

    def run_command(self, name, **arguments):
        answer = self.office.dispatch(self.book, "org.mdlk:" + name, **arguments)
        return answer.State, answer.Result

    def plan(self, **arguments):
        self.assertEqual(self.run_command("plan", **(arguments or BUDGET)), (1, ""))
        return self.book.CurrentController.ActiveSheet

    def funded(self, sheet):
        return [row[0] for row in funded_rows(sheet)[1:-1]]

    def check_undo_and_redo(self, title="Plan This List"):
        before = contents(self.book)
        self.book.UndoManager.clear()
        plan = self.plan(**{**BUDGET, "Budget": 75.5}, Division="Division", AddColumn=True)
        self.assertEqual(plan["K3"].Value, 90)
        after = contents(self.book), looks(self.book)
        self.book.UndoManager.undo()
        self.assertFalse(self.book.UndoManager.isUndoPossible())
        self.assertEqual(contents(self.book), before)
        self.assertEqual((conditions(self.list["A4"]), self.book.NamedRanges.Count), ([], 0))
        self.book.UndoManager.redo()
        self.assertEqual((contents(self.book), looks(self.book)), after)
        self.assertEqual(self.book.UndoManager.AllUndoActionTitles, (title,))
        self.assertEqual(self.book.CurrentController.SplitRow, 6)
        self.assertEqual(len(conditions(self.list["A4"])), 3)
        self.list["D5"].Value = 77
        plan = self.book.Sheets["Plan"]
        self.assertEqual(plan["K3"].Value, 141)
        self.assertEqual(self.charted(plan)[1:], [[(75.5,), (141,)], [(75.5,), ("-",)]])

    def charted(self, plan):
        """The limits and values of each series."""
        system, = plan.Charts[0].EmbeddedObject.FirstDiagram.CoordinateSystems
        return [[data.Values.Data for data in series.DataSequences]
                for series in system.ChartTypes[0].DataSeries]


class Basics(CommandCase):
    """Also run on the platforms that are slow to test."""

    def test_a_budget(self):
        before = used_rows(self.list)
        plan = self.plan()
        self.assertRegex(plan["A3"].String, "^OK.* 90")
        self.assertEqual([plan[cell].String for cell in ("J3", "K2", "K3", "L2", "L3")],
                         ["2 of 4", "Benefit", "90", "Cost", "75"])
        self.assertEqual(self.funded(plan), ["Roof", "Pump"])
        self.assertEqual(used_rows(self.list), before)
        self.book.CurrentSelection.Value = 50
        self.assertEqual(self.funded(plan), ["Roof", "Gate"])
        for sheet in self.book.Sheets:
            self.assertEqual(sheet.queryFormulaCells(4).RangeAddressesAsString, "")

    def test_undo_and_redo(self):
        self.check_undo_and_redo()

    def test_a_copy_has_values_for_every_function(self):
        write_every_function(self.book)
        self.list["H1"].Formula = "=K1+1"
        self.list.protect("")
        for name in ("copy.ods", "copy.xlsx"):
            path = self.office.profile.folder / name
            self.assertEqual(self.run_command("copy", URL=path.as_uri()), (1, ""))
            sheet = self.open(path).Sheets[0]
            self.assertNotIn("MDLK", str(sheet["A1:Z200"].FormulaArray))
            self.assertEqual((sheet["H1"].Formula, sheet.isProtected()), ("=K1+1", True))
            for index, rows in enumerate(formulas_of(CURRENT).values()):
                self.assertEqual(
                    values(sheet[5 * index:5 * index + len(rows), 10:10 + len(rows[0])]), rows)
        self.assertIn("MDLK", self.list["K1"].Formula)


class PlanThisList(CommandCase):
    def check_refusal(self, words, **arguments):
        before = contents(self.book)
        self.book.UndoManager.clear()
        state, sentence = self.run_command("plan", **(arguments or BUDGET))
        self.assertEqual(state, 0)
        self.assertIn(words, sentence)
        self.assertEqual((contents(self.book), self.book.UndoManager.isUndoPossible()),
                         (before, False))

    def test_a_list_as_long_as_the_largest_table(self):
        self.list["A20000:D20000"].DataArray = [["Dock", "West", 75, 333]]
        self.assertEqual(self.funded(self.plan(**BUDGET, List="A1:D20000")), ["Dock"])

    def marks(self):
        rows = used_rows(self.list)
        return {row[0]: row[5] for row in rows[3:] if row[0]}

    def test_what_stands_in_the_way_is_named(self):
        self.check_refusal("heading Price", **{**BUDGET, "Cost": "Price"})
        self.check_refusal("either Budget or Target", **BUDGET, Target=5)
        self.check_refusal("no list at Nowhere.A1", **BUDGET, List="Nowhere.A1:B2")
        self.select(self.list["K20"])
        self.check_refusal("no list at the cursor")

    def test_a_target_in_part_with_a_minimum_for_each_division(self):
        plan = self.plan(Cost="Cost", Benefit="Benefit", Target=60, Division="Division",
                         InPart=True, List="A3:E7")
        self.assertAlmostEqual(plan["K3"].Value, 30 + 20 * 45 / 50)
        plan["E9"].Value = 25
        self.assertAlmostEqual(plan["K3"].Value, 35 * 30 / 40 + 25 * 45 / 50)

    def test_a_second_plan_gets_other_names_and_takes_over_the_marks(self):
        self.plan(**BUDGET, AddColumn=True)
        self.book = self.open(self.office.save(self.book, "first.xlsx"), Hidden=False)
        self.list = self.book.Sheets[0]
        self.select(self.list["B5"])
        self.assertEqual(self.plan(**{**BUDGET, "Budget": 20}, AddColumn=True).Name, "Plan 2")
        self.assertEqual(self.marks(), {"Roof": "no", "Gate": "yes", "Pump": "no", "Park": "no"})
        self.book.UndoManager.undo()
        self.assertEqual(self.marks()["Roof"], "yes")
        self.assertRegex(conditions(self.list["A4"])[0], '^Plan_Mark="2"')

    def funded_marks(self):
        return {name for name, mark in self.marks().items() if mark == "yes"}

    def test_a_duplicate_of_the_plan_is_a_whole_scenario(self):
        plan = self.plan(**BUDGET, AddColumn=True)
        self.book.Sheets.moveByName("Plan", 0)
        self.command("DuplicateSheet", plan["A1"])
        richer = self.book.Sheets["Plan_2"]
        richer["F8"].Value = 100
        self.assertEqual([(sheet["J3"].String, sheet["K3"].Value, self.charted(sheet)[1])
                          for sheet in (plan, richer)],
                         [("2 of 4", 90, [(75,), (90,)]), ("3 of 4", 114, [(100,), (114,)])])
        self.assertEqual(self.funded(richer), ["Roof", "Pump", "Park"])
        self.assertEqual(values(enter(richer, "=" + richer["B7"].Validation.Formula1, left=60)),
                         [["Project"]])
        self.assertEqual(self.funded_marks(), {"Roof", "Pump"})
        self.select(self.list["B5"])
        self.book.Sheets.removeByName(self.plan(**{**BUDGET, "Budget": 20}).Name)
        self.assertEqual(self.funded_marks(), {"Roof", "Pump"})

    def test_a_duplicate_of_the_list_claims_nothing_until_it_is_planned(self):
        self.plan(**BUDGET, AddColumn=True)
        self.book.Sheets.copyByName("Sheet1", "Variant", 1)
        first, self.list = self.list, self.book.Sheets["Variant"]
        self.assertEqual(set(self.marks().values()), {"no plan"})
        self.select(self.list["B5"])
        self.plan(**{**BUDGET, "Budget": 20})
        self.assertEqual(self.funded_marks(), {"Gate"})
        self.assertRegex(conditions(self.list["A4"])[0], "^Plan_Mark.*Variant")
        self.list = first
        self.assertEqual(self.funded_marks(), {"Roof", "Pump"})

    def test_the_marks_outlive_other_sheets_and_say_when_no_plan_is_left(self):
        self.plan(**BUDGET, AddColumn=True)
        self.book.Sheets.removeByName("What-if")
        for ending in (".ods", ".xlsx"):
            self.select(self.list["B5"])
            second = self.plan(**{**BUDGET, "Budget": 20})
            self.assertEqual(self.funded_marks(), {"Gate"})
            self.book.Sheets.removeByName(second.Name)
            self.reopen(ending)
            self.book.calculateAll()
            self.list = self.book.Sheets[0]
            self.assertEqual(self.funded_marks(), {"Roof", "Pump"})
        self.book.Sheets.removeByName("Plan")
        self.assertEqual(set(self.marks().values()), {"no plan"})

    def test_projects_join_the_list_down_to_another_table(self):
        write(self.list, [["Source", "Amount"], ["Bond", 5], ["Grant", 6]], 10)
        plan = self.plan(**BUDGET, AddColumn=True)
        self.assertEqual(self.list["F7:F9"].FormulaArray[1:], (("",), ("",)))
        write(self.list, [[name, "West", 75, 1] for name in ("Weir", "Pier")]
              + [["Dock", "West", 75, 333]], 7)
        self.assertEqual(self.funded(plan), ["Dock"])
        self.insert_row(self.list, 11, "Quay", "West", 75, 444)
        self.assertEqual((self.funded(plan), self.list["F4"].String), (["Quay"], "no"))
        self.assertEqual(values(enter(plan, "=" + plan["B7"].Validation.Formula1, left=60)),
                         [["Project"]])
        self.list.Rows.removeByIndex(11, 3)
        self.assertEqual(self.funded(plan), ["Quay"])
        self.reopen(".xlsx")
        self.book.Sheets[0]["D4"].Value = 555
        self.assertEqual(self.funded(self.book.Sheets["Plan"]), ["Roof", "Pump"])

    def test_the_column_does_not_join_the_list_to_a_table_beside_it(self):
        self.list["G3:H4"].DataArray = [["Division", "Cap"], ["North", 5]]
        state, said = self.run_command("plan", **BUDGET, AddColumn=True)
        self.assertEqual((state, "no room" in said, self.list["F3"].String), (1, True, ""))

    def test_a_workbook_of_1_2_0_is_mended_by_a_new_plan(self):
        """The upgrade step of docs/commands.md."""
        self.book = self.open(released("1.2.0", "planned.ods"), Hidden=False)
        self.list = self.book.Sheets[0]
        self.assertEqual(self.funded_marks(), {"Roof", "Pump"})
        self.select(self.list["B5"])
        self.plan(**{**BUDGET, "Budget": 20})
        for name in ("Plan", "What-if", "Decisions", "What-if 2"):
            self.book.Sheets.removeByName(name)
        self.assertEqual(self.funded_marks(), {"Gate"})
        self.assertEqual([formula[:12] for formula in conditions(self.list["A4"])],
                         ["Plan_Mark_2="] * 3)

    def test_headings_stay_text(self):
        self.list["C3"].String, self.list["D3"].String = "=1+1", 'a"b{0}'
        self.list["C4:D7"].NumberFormat = 4
        plan = self.plan(Cost="=1+1", Benefit='a"b{0}', Budget=75)
        self.assertEqual([plan[cell].String for cell in ("B7", "B8", "K3", "L3")],
                         ['a"b{0}', "=1+1", "90.00", "75.00"])

    def test_the_planners_own_conditional_formats_stay(self):
        add_condition(self.list["C4:C7"], "1>0")
        self.plan()
        self.assertEqual([len(conditions(self.list[3, column])) for column in range(6)],
                         [3, 3, 1, 3, 3, 0])

    def test_a_pasted_list_gets_the_highlight_back_from_a_new_plan(self):
        self.plan()
        self.paste(self.list["A1"], FOUR)
        self.select(self.list["B5"])
        self.plan()
        self.assertEqual([formula.split("=")[0] for cell in ("A4", "E7", "A99")
                          for formula in conditions(self.list[cell])], ["Plan_Mark_2"] * 9)

    def test_the_marks_follow_edits_also_in_an_xlsx(self):
        self.plan(**BUDGET, AddColumn=True)
        self.book = self.open(self.office.save(self.book, "plan.xlsx"), Hidden=False)
        self.list, plan = self.book.Sheets[0], self.book.Sheets["Plan"]
        edits = [lambda: self.type(self.list["D5"], "77"),
                 lambda: self.command("SortAscending", self.list["C4"]),
                 lambda: self.command("DeleteRows", self.list.Rows[3]),
                 lambda: self.insert_row(self.list, 1),
                 lambda: self.command("ClearContents", self.list["A6:F6"])]
        for edit, funded in zip(edits, ({"Roof", "Gate", "Park"}, {"Roof", "Gate", "Park"},
                                        {"Roof", "Pump"}, {"Roof", "Pump"}, {"Pump", "Park"})):
            edit()
            self.assertEqual({name for name, mark in self.marks().items() if mark == "yes"}, funded)
            self.assertEqual(set(self.funded(plan)), funded)

    def test_the_marks_outlast_an_xls(self):
        self.plan(**BUDGET, AddColumn=True)
        self.reopen(".xls")
        self.book.calculateAll()
        self.list = self.book.Sheets[0]
        self.assertEqual(self.marks(), {"Roof": "yes", "Gate": "no", "Pump": "yes", "Park": "no"})

    def test_no_result_can_change_its_cells_format(self):
        """Calc does that to a formula in General, and 7.4 crashes if it is painting just then."""
        self.plan(**BUDGET, Division="Division")
        for name in ("Plan", "What-if", "Decisions"):
            parts = self.book.Sheets[name].queryContentCells(16)
            keys = {group.NumberFormat for part in parts for group in part.UniqueCellFormatRanges}
            self.assertGreater(len(keys), 1)
            self.assertNotIn(0, keys)

    def test_a_row_far_below_is_marked(self):
        self.plan(**BUDGET, AddColumn=True)
        write(self.list, [["Dock", "West", 75, 333]], 39999)
        self.list["F40000"].Formula = self.list["F4"].Formula
        self.assertEqual((self.list["F40000"].String, self.list["F4"].String), ("yes", "no"))
        self.assertEqual(conditions(self.list["A40000"]), conditions(self.list["A4"]))

    def test_the_drop_downs_have_the_headings_of_a_pasted_list(self):
        plan = self.plan()
        write(self.list, [["Bid", "Area", "Price", "Votes", "Risk", "Year"],
                          *([f"B{i}", f"A{i % 2}", i, 9, 1, 2027] for i in range(9))])
        plan["C12"].String = "Area"
        offered = [values(enter(plan, "=" + plan[cell].Validation.Formula1.replace("$C7", "$C12"),
                                *size, top=top, left=60))
                   for cell, size, top in (("B7", (1, 3), 0), ("D7", (2, 1), 1))]
        self.assertEqual(offered, [[["Bid", "Area", "Price"]], [["A0"], ["A1"]]])

    def test_the_chart_marks_the_current_plan(self):
        plan = self.plan()
        plan["A12:D12"].DataArray = [["Current", "", "Status", "Proposed"]]
        curve, best, own = self.charted(plan)
        self.assertEqual([axis[10] for axis in curve], [75, 90])
        self.assertEqual((best, own), ([(75,), (90,)], [(55,), (64,)]))
        plan["A13:E13"].DataArray = [["Aim", "Benefit", "", "", 100]]  # the curve shows misses
        self.assertEqual(self.charted(plan)[2][1], ("-",))

    def test_each_line_has_its_sentence_or_its_fault_and_the_colour_follows_the_level(self):
        write(self.list, [["Total", "", 120, 135, ""]], 7)
        plan = self.plan()
        self.assertEqual((self.book.CurrentController.SplitRow, plan["I3"].Value), (6, 0))
        self.assertRegex(plan["G8"].String, "at most 75 of Cost")
        self.assertEqual([plan[cell].String for cell in ("H8", "G12", "H12")],
                         ["75", '"Total": a total of other rows', "8"])
        plan["A45:B46"].DataArray = [["Needs", ""], ["Most", "Gian"]]
        self.assertRegex(plan["G45"].String, "^Under Column, choose")
        self.assertRegex(plan["G46"].String, "no column .Gian")
        self.assertEqual((plan["I3"].Value, plan["J3"].String), (2, "no plan"))

    def test_one_choice_says_what_would_have_to_go_for_a_project(self):
        plan = self.plan()
        for ending in (".ods", ".xlsx"):
            self.reopen(ending)
            trial = self.book.Sheets["What-if"]
            offered = enter(trial, "=" + trial["A4"].Validation.Formula1, 2, left=60)
            self.assertEqual(values(offered), [["Gate"], ["Park"]])
            self.type(trial["A4"], "Gate")
            self.assertEqual(table_under(trial, "What would change")[3:],
                             [["Add", "Gate", 21, 20], ["Add", "Park", 24, 25],
                              ["Drop", "Pump", 50, 45]])
            self.assertEqual(trial["L5:M5"].DataArray, ((-5, 0),))
            trial["A7:F7"].DataArray = [["Total", "Cost", "", "", "", 95]]
            self.assertEqual((trial["H7"].Value, trial["L5"].Value), (95, 21))
            self.assertEqual(self.book.Sheets["Plan"]["K3"].Value, plan["K3"].Value)
            self.command("ClearContents", trial["A4"])
            self.command("ClearContents", trial["A7:F7"])

    def test_a_messy_list_prints_whole_and_without_a_blank_page(self):
        self.list["A1:E7"].clearContents(7)
        projects = write_messy_list(self.book, 200)
        plan = self.plan(Cost="Capital cost", Benefit="Benefit score", Budget=2e7,
                         Division="Directorate", AddColumn=True)
        rows = used_rows(self.list)
        funded = [rows[row] for row in projects if rows[row][7] == "yes"]
        self.assertEqual(plan["L3"].String, f"£{sum(row[3] for row in funded):,.0f}")
        pdf = self.office.profile.folder / "plan.pdf"
        self.book.storeToURL(pdf.as_uri(), properties(FilterName="calc_pdf_Export"))
        pages = [page for page in subprocess.check_output(
            ["pdftotext", "-layout", pdf, "-"], text=True).split("\f")
            if re.search(r"\n *Plan +\d+\s*$", page)]
        self.assertIn("The rules", pages[0])
        for page in pages:
            self.assertIn("£", page)
            self.assertNotRegex(page, "Group by|At least|#")
        for row in funded:
            self.assertRegex("".join(pages), rf"\b{row[4]:.0f} +£{row[3]:,.0f} +yes\n")


class CopyForColleagues(CommandCase):
    def setUp(self):
        super().setUp()
        self.list_book = self.book

    def copy(self, name="copy.ods"):
        return self.run_command("copy", URL=(self.office.profile.folder / name).as_uri())

    def test_a_plan_keeps_its_figures_marks_and_chart(self):
        self.plan(**BUDGET, AddColumn=True)
        self.assertEqual(self.copy(), (1, ""))
        path = self.office.profile.folder / "copy.ods"
        self.assertNotIn(b"ORG.MDLK", zipfile.ZipFile(path).read("content.xml").upper())
        copy = self.open(path)
        copy.calculateAll()
        for sheet in self.book.Sheets:
            frozen = copy.Sheets[sheet.Name]
            used = [row for row in used_rows(sheet) if any(row)]
            if sheet.Name != "Sheet1":
                self.assertTrue(frozen.isProtected())
                self.assertRegex(frozen["A1"].String, "^Frozen")
                used.insert(0, used_rows(frozen)[0])
            self.assertEqual([row for row in used_rows(frozen) if any(row)], used)
        self.assertEqual([copy.Sheets["Plan"][cell].String for cell in ("F8", "C5")], ["75", ""])
        self.assertEqual(conditions(copy.Sheets["Plan"]["A20"]), [])
        self.assertEqual(self.charted(copy.Sheets["Plan"]), self.charted(self.book.Sheets["Plan"]))
        area, = copy.Sheets["Plan"].PrintAreas
        self.assertEqual(copy.Sheets["Plan"][area.EndRow, area.StartColumn].String, "Park")

    def test_a_past_that_the_copy_must_allow_for(self):
        self.book.DatabaseRanges.addNewByName("Bids", self.list["A3:E7"].RangeAddress)
        plan = self.plan(**BUDGET, AddColumn=True)
        plan["A1"].String = "Draft"
        self.book.Sheets["Decisions"].Rows.insertByIndex(0, 2)
        self.select(self.list["B5"])
        self.book.Sheets.removeByName(self.plan().Name)
        self.assertIn("deleted plan", self.copy()[1])
        for name in ("What-if 2", "Decisions 2"):
            self.book.Sheets.removeByName(name)
        self.assertEqual(self.copy(), (1, ""))
        copy = self.open(self.office.profile.folder / "copy.ods")
        for name, cell in (("Plan", "A2"), ("Decisions", "A3")):
            self.assertRegex(copy.Sheets[name][cell].String, "^Frozen")
            self.assertTrue(copy.Sheets[name].isProtected())
        self.assertEqual([book.DatabaseRanges["Bids"].DataArea.EndColumn
                          for book in (self.book, copy)], [4, 5])

    def test_a_folder_is_never_made(self):
        path = self.office.save(self.book, "mine.ods")
        self.book = self.office.desktop.loadComponentFromURL(path.as_uri(), "_blank", 0, ())
        self.addCleanup(self.book.close, True)
        before = path.read_bytes()
        state, _ = self.run_command("copy", URL=path.parent.as_uri() + "/new/../mine.ods")
        self.assertEqual((state, path.read_bytes()), (0, before))

    def test_names_and_conditions(self):
        write_every_function(self.book, "1.0.0")
        model = re.sub(r"([A-Z])(\d)", r"$Sheet1.$\1$\2", MODEL)
        for owner, name, content in ((self.book, "Outlay", f"ORG.MDLK.ADDIN.COST({model})"),
                                     (self.book, "Doubled", "2*Outlay"), (self.book, "Two", "2"),
                                     (self.list, "Own", "Doubled+Two")):
            owner.NamedRanges.addNewByName(name, content, struct("table.CellAddress"), 0)
        self.list["H1:I1"].FormulaArray = [["=Own", '=Two&"MDLK(1)"']]
        for formula in ("Doubled>0", "Two>0", f"ORG.MDLK.ADDIN.COST({model})>0"):
            add_condition(self.list["H1"], formula)
        state, sentence = self.copy()
        self.assertEqual((state, "without 2 conditional" in sentence), (1, True))
        path = self.office.profile.folder / "copy.ods"
        self.assertNotIn(b"ORG.MDLK", zipfile.ZipFile(path).read("content.xml").upper())
        sheet = self.open(path).Sheets[0]
        self.assertEqual(sheet["H1:I1"].FormulaArray, (("232", '=Two&"MDLK(1)"'),))
        self.assertEqual(conditions(sheet["H1"]), ["0", "Two>0", "0"])

    def copies(self):
        """As each format, opened and worked out anew."""
        for ending in (".ods", ".xlsx"):
            self.assertEqual(self.copy("sent" + ending), (1, ""))
            with self.office.workbook(self.office.profile.folder / ("sent" + ending),
                                      Hidden=False) as copy:
                copy.calculateAll()
                yield copy

    def check_marks_move_with_their_rows(self):
        for copy in self.copies():
            sheet = copy.Sheets[0]
            sheet.Rows.insertByIndex(2, 1)
            copy.CurrentController.select(sheet["C5"])
            self.office.dispatch(copy, ".uno:SortAscending")
            self.assertEqual([(sheet[row, 0].String, sheet[row, 5].Formula,
                               sheet[row, 2].CellBackColor == FUNDED_GREEN) for row in range(4, 8)],
                             [("Gate", "no", False), ("Park", "no", False),
                              ("Roof", "yes", True), ("Pump", "yes", True)])
            self.assertEqual(sheet.ConditionalFormats.Length, 0)
            self.assertRegex(copy.Sheets["Plan"]["A1"].String, "^Frozen")

    def test_the_marks_are_plain_values_and_formats(self):
        self.plan(**BUDGET, AddColumn=True)
        self.check_marks_move_with_their_rows()

    def test_so_are_those_of_1_2_0(self):
        self.book = self.open(released("1.2.0", "planned.ods"), Hidden=False)
        self.check_marks_move_with_their_rows()

    def test_what_reads_a_result_keeps_its_value(self):
        sheet = self.list
        sheet.Annotations.insertNew(sheet["F5"].CellAddress, "Ask the board")
        sheet["F4:F7"].ArrayFormula = "=MDLK.FUND(C4:C7;D4:D7;;75)"
        sheet["F4:F7"].NumberFormat = self.book.NumberFormats.addNew("0;-0;", self.book.CharLocale)
        sheet["A10:D12"].FormulaArray = [
            ["100", "30", "", "=AVERAGE(F4:F7)"],
            ["=MDLK.COST(C4:C7;D4:D7;;A10)", "60", "", '=IF(MDLK.COST(C4:C7;D4:D7;;1);"")'],
            ["=RAND()", "90", "", "=ISTEXT(D11)"]]
        sheet["B10:C12"].setTableOperation(
            sheet["A11"].RangeAddress, uno.Enum("com.sun.star.sheet.TableOperationMode", "COLUMN"),
            sheet["A10"].CellAddress, sheet["A10"].CellAddress)
        for copy in self.copies():
            self.assert_close(copy.Sheets[0]["A4:F12"].DataArray, sheet["A4:F12"].DataArray)
            self.assertEqual(copy.Sheets[0]["F5"].Annotation.String, "Ask the board")

    def test_the_templates_pass_the_check(self):
        for name in ("budget.ods", "what-if.ods"):
            self.book = self.open(SAMPLES / name)
            self.assertEqual(self.copy(name.replace(".", " copy.")), (1, ""))

    def check_not_copied(self, name, words):
        state, said = self.copy(name)
        self.assertEqual(state, 0)
        self.assertIn(words, said)
        self.assertFalse((self.office.profile.folder / name).exists())
        self.assertEqual([book for book in self.office.desktop.Components if not book.URL],
                         [self.list_book])

    def test_a_copy_that_would_differ_is_not_written(self):
        self.list["H1:H2"].FormulaArray = [["=MDLK.COST(C4:C7;D4:D7;;50)"], ["=ISFORMULA(H1)"]]
        self.check_not_copied("other.ods", "$Sheet1.$H$2")

    def test_no_password_is_lost(self):
        self.plan()
        for locked, name, words in ((self.book.Sheets["Plan"], "a.ods", "Plan has a password"),
                                    (self.list, "a.ods", "Sheet1 has a password"),
                                    (self.book, "a.xlsx", "lose a password")):
            locked.protect("secret")
            self.check_not_copied(name, words)
            locked.unprotect("secret")
        for ending in (".ods", ".xlsx"):
            path = self.office.profile.folder / ("locked" + ending)
            self.list_book.storeToURL(
                path.as_uri(), properties(FilterName=FILTERS[ending], Password="secret"))
            self.book = self.open(path, Password="secret")
            self.check_not_copied("a.xlsx", "lose a password")

    def test_the_workbook_is_not_overwritten_by_any_name(self):
        own = self.office.save(self.book, "own.ods")
        self.book, saved, url = self.open(own), own.read_bytes(), own.as_uri()
        own.with_name("link.ods").symlink_to(own)
        own.with_name("far.ods").symlink_to("link.ods")
        own.with_name("twin.ods").hardlink_to(own)
        os.utime(own, (0, 0))  # a link has a time of its own
        stems = ("own", "link", "far", "twin", "%6Fwn", "profile/../own")
        for name in (*(url.replace("own.", stem + ".") for stem in stems),
                     url.replace("file://", "FILE://localhost"), str(own),
                     "vnd.sun.star.expand:" + url.replace("%", "%25")):
            self.assertIn("itself", self.run_command("copy", URL=name)[1], name)
        for name in (url + "#a.ods", url + "?a.ods"):
            self.run_command("copy", URL=name)
        self.assertEqual(own.read_bytes(), saved)
        other = self.office.save(self.book, "other of that size.ods")
        other.write_bytes(saved[:-1] + b"x")
        self.assertEqual(self.copy(other.name), (1, ""))

    def test_a_name_that_will_not_do(self):
        self.office.save(self.book, "file.ods")
        self.check_not_copied("a.csv", ".xlsx")
        self.check_not_copied("file.ods/a.ods", "could not be saved")
