"""what-if.ods: a sheet for each question about a plan in which projects may be funded in part."""
from collections.abc import Sequence

from . import columns
from .charts import add_curve_chart
from .columns import BOUNDS, ITEMS, MODEL, show_as_money
from .layout import Sheet, Value, Workbook, column_letters
from .look import AMOUNT, CHANGE, SHARE, TWO_PLACES
from .projects import project_rows

DIVISIONS: list[list[Value]] = [
    ["Roads", 100, 80], ["Water", 120, 100], ["Schools", 110, 90], ["Parks", 70, 40, "", 110],
    ["Housing", 130, 100]]
STATUSES = {"Twelve new flats": "excluded", "Fire door programme": "committed"}
SCENARIOS = (("Lean", 450), ("Ambitious", 950), ("Parks first", 700))
BUDGETS = range(6000, 14000, 1000)
STEPS = 20
LINES = 40  # of a long table, which fill one printed page
VERDICT_LINES = 3
COST_HEAD, BENEFIT_HEAD = (f'=IFERROR(INDEX({name};ProjectsHead);"{name}")'
                           for name in ("Costs", "Benefits"))


def model(target: str, minimums: str = "Minimums") -> str:
    return f"{ITEMS};{target};{minimums};{BOUNDS}"


class LongTable:
    """A page of lines. It starts at any line, and a copy pasted below it goes on where it ends."""

    def __init__(self, sheet: Sheet, head: int,
                 heads: Sequence[tuple[str, str, str | None]]) -> None:
        self.sheet, self.head = sheet, head
        self.first, self.last = head + 1, head + LINES
        self.last_letter = column_letters(len(heads) - 1)
        self.line = f"$B${head - 2}+ROW()-ROW($A${head})"  # 2 in the first line of all
        sheet.table(f"A{head}", LINES, heads)
        sheet[self.cells("A")].Rows.Height = 780  # room for a name in two lines
        sheet.put(f"A{head - 2}", [["Start at line", 1]])
        sheet.style(f"A{head - 2}", "Label")
        sheet.style(f"B{head - 2}", "Entry")
        sheet.align_left(f"B{head - 2}")
        sheet.sheet.setTitleRows(sheet[f"A{head}"].RangeAddress)
        sheet.book.print_upright(sheet)

    def cells(self, left: str, right: str = "") -> str:
        return f"{left}{self.first}:{right or left}{self.last}"

    def tell_what_is_missing(self, count: str, counted: str) -> None:
        """`counted` is a column with a number in each line."""
        shown = f"COUNT({counted}{self.head}:{counted}1048576)"
        address = f"A{self.head - 1}:{self.last_letter}{self.head - 1}"
        self.sheet.line(address, (
            f'=IFERROR(IF({shown}<{count};"Only "&{shown}&" of "&{count}&" lines are shown. Start '
            f'at a later line, or copy the first {LINES} rows of the table and paste them below '
            'it, as often as needed.";"");"")'), "Verdict")
        self.sheet.highlight(address, {f'$A${self.head - 1}<>""': "Take note"})

    def list_projects(self, rows: str) -> None:
        """The first two columns: the projects' rows in the list, and their names."""
        self.sheet.array(self.cells("A"), f'=IFERROR(SMALL({rows};{self.line}-1);"")')
        self.each_project("B", 'INDEX(Names;A#)&""')
        self.sheet.indent(f"B{self.head}:B{self.last}")
        self.tell_what_is_missing(f"SUMPRODUCT(ISNUMBER({rows})*1)", "A")

    def each_project(self, letter: str, formula: str) -> None:
        """In the formula, # stands for the number of its own row."""
        self.sheet.fill(self.cells(letter),
                        f'=IF(A#="";"";{formula})'.replace("#", str(self.first)))

    def pick_rows(self, address: str, result: str, across: str = "") -> None:
        """Of a result that lines up with the list."""
        self.sheet.array(address, f'=IFERROR(INDEX({result};{self.cells("A")}{across});"")')


PROJECT_HEADS = (("Row", "Figure", "0"), ("Project", "Name", None))


def part_of(column: str) -> str:
    """MDLK.COST of a single item reads a number stored as text, as the plan did."""
    cell = f"INDEX({column};A#)"
    return (f"IF(ISNUMBER({cell});D#*{cell};"
            f'IFERROR(D#*MDLK.COST({cell};1;1;1);FIXED(100*D#;1)&"% of "&{cell}))')


def fill_plan(sheet: Sheet) -> None:
    sheet.check_line(
        "A3:F3", f'=IF(Fault<>"";Fault;IFERROR(MDLK.CHECK({MODEL})&CONCAT(Notes);'
        '"A yellow cell holds an error, or the MDLK extension is missing."))', VERDICT_LINES)
    sheet.put("A5", [["Target", 700], ["Least cost"], ["Delivers"]])
    sheet.put("B6", [[f'=IFERROR(MDLK.COST({MODEL});"–")'],
                     [f'=IFERROR(INDEX(MDLK.DIVISIONS({MODEL});2;3);"–")']])
    sheet.style("A5:A7", "Label")
    sheet.style("B5", "Entry", AMOUNT)
    sheet.style("B6:B7", "Key figure", TWO_PLACES)
    sheet.align_left("B5:B7")
    show_as_money(sheet, "B6")
    sheet.start_at("B5")

    table = LongTable(sheet, 10, [
        *PROJECT_HEADS, ("Division", "Name", None), ("Share", "Figure", SHARE),
        (COST_HEAD, "Figure", TWO_PLACES), (BENEFIT_HEAD, "Figure", TWO_PLACES)])
    table.list_projects("FundedRows")
    table.each_project("C", 'IF(DivisionsColumn;INDEX(Divisions;A#)&"";"")')
    table.pick_rows(table.cells("D"), f"MDLK({MODEL})")
    table.each_project("E", part_of("Costs"))
    table.each_project("F", part_of("Benefits"))
    sheet.highlight_plan(table.cells("D"), f"D{table.first}")
    show_as_money(sheet, table.cells("E"))


def fill_curve(sheet: Sheet) -> None:
    last = 6 + STEPS
    sheet.table("A5", STEPS + 1, [(BENEFIT_HEAD, "Figure", TWO_PLACES),
                                  (COST_HEAD, "Figure", TWO_PLACES)])
    sheet.array(f"A6:A{last}",
                f'=IFERROR(MDLK.REACH({model("1E+99")})*((ROW()-ROW($A$6))/{STEPS});"")')
    sheet.array(f"B6:B{last}", f'=IFERROR(MDLK.COST({model(f"A6:A{last}")});"")')
    show_as_money(sheet, f"B6:B{last}")
    sheet.book.finally_do(lambda: add_curve_chart(
        sheet, f"D5:D{last}", sheet[f"A5:B{last}"], "Least cost against the target",
        ("Total benefit", "Least cost")))


def fill_reach(sheet: Sheet) -> None:
    last = 5 + len(BUDGETS)
    sheet.table("A5", len(BUDGETS), [
        ("Budget", "Entry", AMOUNT), (BENEFIT_HEAD, "Figure", TWO_PLACES),
        ("Against the present plan", "Figure", CHANGE), ("", "Name", None)])
    sheet.put("A6", [[budget] for budget in BUDGETS])
    sheet.fill(f"B6:B{last}", f'=IF(A6="";"";IFERROR(MDLK.REACH({model("A6")});""))')
    sheet.fill(f"C6:C{last}", '=IF(COUNT(B6;PlanBenefit)=2;B6-PlanBenefit;"")')
    sheet.fill(f"D6:D{last}", '=IF(OR(A6="";B6<>"");"";IF(ISTEXT(A6);"Type one plain number.";'
                              'IFERROR("Too little: the minimums and commitments cost "&'
                              f'FIXED(MDLK.COST({model("0")}))&".";"")))')
    sheet.indent(f"D6:D{last}")
    show_as_money(sheet, f"A6:A{last}")
    sheet.start_at("A6")


def fill_margins(sheet: Sheet) -> None:
    table = LongTable(sheet, 7, [("Division", "Name", None), *(
        (head, "Figure", TWO_PLACES)
        for head in ("Minimum", "Delivered", COST_HEAD, "Marginal cost", "Holds from",
                     "Holds to"))])
    result = f"MDLK.DIVISIONS({MODEL})"
    sheet.array(table.cells("A", "G"),
                f'=IFERROR(INDEX({result};{table.line};{{1;2;3;4;5;6;7}});"")')
    table.tell_what_is_missing(f"ROWS({result})-1", "D")
    show_as_money(sheet, table.cells("D", "E"))


def fill_break_evens(sheet: Sheet) -> None:
    table = LongTable(sheet, 7, [
        *PROJECT_HEADS, (COST_HEAD, "Figure", TWO_PLACES), ("Share", "Figure", SHARE),
        ("Lowest cost", "Figure", TWO_PLACES), ("Highest cost", "Figure", TWO_PLACES),
        ("Tied", "Figure", '"tied";;'), ("Cut to get in", "Figure", "0%")])
    table.list_projects("ProjectRows")
    table.each_project("C", "INDEX(Costs;A#)")
    table.pick_rows(table.cells("D", "G"), f"MDLK.ITEMS({MODEL})", ";{1;2;3;4}")
    table.each_project("H", 'IF(AND(D#=0;ISNUMBER(E#);N(C#)>0);1-E#/INDEX(Costs;A#);"")')
    sheet.highlight_plan(table.cells("D"), f"D{table.first}")
    for address in (table.cells("C"), table.cells("E", "F")):
        show_as_money(sheet, address)


def fill_scenarios(sheet: Sheet) -> None:
    table = LongTable(sheet, 12, [*PROJECT_HEADS, *((f"={letter}5", "Figure", SHARE)
                                                    for letter in "CDEF")])
    table.list_projects("ProjectRows")
    sheet.put("A5", [["Scenario", "", "Present"], ["Target", "", "=Target"], ["Least cost"],
                     ["Against the present plan"]])
    sheet.style("A5:A8", "Label")
    for address, style, number in (
            ("C5:C6", "Figure", AMOUNT), ("D5:F6", "Entry", AMOUNT),
            ("C7:F7", "Key figure", TWO_PLACES), ("C8:F8", "Figure", TWO_PLACES)):
        sheet.style(address, style, number)
    sheet["C5:F8"].ShrinkToFit = True
    models, causes = {"C": MODEL}, '""'
    for letter, scenario, (name, target) in zip("DEF", columns.SCENARIOS, SCENARIOS):
        models[letter] = model(f'IF({letter}$6="";Target;{letter}$6)', f"Minimums{scenario}")
        sheet.put(f"{letter}5", [[name], [target]])
        sheet.put(f"{letter}8", [[f'=IF(COUNT($C7;{letter}7)=2;{letter}7-$C7;"")']])
        causes = f'IF(ISTEXT({letter}7);{letter}5&": "&MDLK.CHECK({models[letter]});{causes})'
    for letter, arguments in models.items():
        sheet.put(f"{letter}7", [[f'=IFERROR(MDLK.COST({arguments});"no plan")']])
        table.pick_rows(table.cells(letter), f"MDLK({arguments})")
    sheet.line("A9:F9", f'=IF(ISTEXT(C7);"";{causes})', "Instruction")
    sheet.highlight_plan(table.cells("C", "F"), f"C{table.first}")
    show_as_money(sheet, "C7:F8")


def add_list(book: Workbook, listed: columns.InputList, widths: Sequence[int],
             figures: str, rows: Sequence[Sequence[Value]]) -> None:
    """Nothing but the list, and no database range, as Sort would move only the cells inside it."""
    sheet = book.add_bare_sheet(listed.sheet, widths)
    sheet.put("A1", [[role.heading for role in listed.roles], *rows])
    sheet.style(figures, "Default", "General")
    # A row inserted below the headings copies their style, but not what a condition adds.
    book.once_named(lambda: sheet.highlight(
        "A1:Z1", {f'AND(ROW()={listed.sheet}Head;A1<>"")': "List head"}))
    sheet.sheet.setTitleRows(sheet["A1"].RangeAddress)
    sheet.freeze(1)
    sheet.keep_grid()


QUESTIONS = (
    (fill_curve, "Cost of a target", "What would a higher target cost?",
     "The targets run from nothing to all that the projects can deliver. The curve is flat as long "
     "as the divisions' minimums meet the target anyway.", [40, 40, 6, 186]),
    (fill_reach, "Reach of a budget", "How far does my budget go?",
     "Type any budgets into the yellow cells. For more, copy the last row down.",
     [44, 44, 54, 130]),
    (fill_margins, "Marginal costs", "Which minimum is costing us money?",
     "The marginal cost is what one more unit on that minimum adds to the least cost. It holds "
     "while the minimum stays between the last two columns. It is blank if the minimum cannot be "
     "raised.", [74, *[33] * 6]),
    (fill_break_evens, "Break-even prices", "How much cheaper must a project be to get in?",
     "The plan stays the best while a project's cost lies between its lowest and highest; a blank "
     "is no limit. Tied marks a project that an equally cheap plan treats differently.",
     [24, 110, 31, 16, 31, 31, 12, 17]),
    (fill_scenarios, "Scenarios", "Scenarios side by side",
     "Name each scenario and type its target here, and its minimums on the sheet Divisions. "
     "Whatever you leave blank stays as in the present plan. The table has each project's share.",
     [24, 112, *[34] * 4]))


def build(book: Workbook) -> None:
    book.describe("What-if questions", "Targets, budgets, marginal costs and break-even prices.")
    book.document.IgnoreCase = True  # as in an .xlsx
    plan = book.add_sheet(
        "Plan", "The cheapest plan that delivers the target",
        "Put your own lists on the sheets Projects and Divisions, choose their headings on the "
        "sheet Columns, and type the benefit to deliver as the target. The table has what is "
        "funded, perhaps in part. Each further sheet answers a question about this plan.",
        [24, 112, 52, 18, 35, 31])
    add_list(book, columns.PROJECTS, [72, 38, 32, 26, 30], "C1:D1",
             [(*row, STATUSES.get(row[0], "")) for row in project_rows(4)])
    add_list(book, columns.DIVISIONS, [56, *[30] * 4], "B1:E1", DIVISIONS)
    pointers = book.add_sheet(
        "Columns", "Which of your columns holds what?",
        "Choose each heading from its list, or clear it if you have no such column. The other "
        "sheets' formulas call your columns by the names given here, and so can your own.",
        columns.WIDTHS)
    plan.name(Verdict="A3", Target="B5", PlanBenefit="B7")
    columns.define_names(pointers)
    columns.fill(pointers)
    pointers.check_line("A3:G3", "=Verdict", VERDICT_LINES)
    fill_plan(plan)
    for fill, name, title, instruction, widths in QUESTIONS:
        sheet = book.add_sheet(name, title, instruction, widths)
        sheet.check_line(f"A3:{column_letters(len(widths) - 1)}3", "=Verdict", VERDICT_LINES)
        fill(sheet)
