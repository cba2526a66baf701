"""what-if.ods: a sheet for each question about a plan in which projects may be funded in part."""
from . import columns
from .charts import add_curve_chart
from .columns import BOUNDS, ITEMS, MODEL, show_as_money
from .layout import Sheet, Value, Workbook, column_letters
from .long_table import PROJECT_HEADS, LongTable
from .look import AMOUNT, CHANGE, SHARE, TWO_PLACES
from .projects import project_rows

DIVISIONS: list[list[Value]] = [
    ["Roads", 100, 80], ["Water", 120, 100], ["Schools", 110, 90], ["Parks", 70, 40, "", 110],
    ["Housing", 130, 100]]
SCENARIOS = (("Lean", 450), ("Ambitious", 950), ("Parks first", 700))
BUDGETS = range(6000, 14000, 1000)
STEPS = 20
VERDICT_LINES = 3
LONGEST_BAR = 24  # characters
COST_HEAD, BENEFIT_HEAD = (f'=IFERROR(INDEX({name};ProjectsHead);"{name}")'
                           for name in ("Costs", "Benefits"))


def model(target: str, minimums: str = "Minimums") -> str:
    return f"{ITEMS};{target};{minimums};{BOUNDS}"


def fill_plan(sheet: Sheet) -> None:
    sheet.check_line(
        "A3:F3", f'=IF(Fault<>"";Fault;IFERROR(MDLK.CHECK({MODEL})&CONCAT(Notes);'
        '"A yellow cell holds an error, or the MDLK extension is missing."))', VERDICT_LINES)
    sheet.put("A5", [["Target", 700], ["Least cost"], ["Delivers"]])
    sheet.put("B6", [[f'=IFERROR(MDLK.COST({MODEL});"–")'],
                     [f'=IFERROR(INDEX(MDLK.DIVISIONS({MODEL});2;3);"–")']])
    sheet.style("A5:A7", "Label")
    sheet.style("B5", "Input", AMOUNT)
    sheet.style("B6:B7", "Key figure", TWO_PLACES)
    sheet.align_left("B5:B7")
    show_as_money(sheet, "B6")
    sheet.start_at("B5")

    table = LongTable(sheet, 10, [*PROJECT_HEADS, ("Division", None), ("Share", SHARE),
                                  (COST_HEAD, TWO_PLACES), (BENEFIT_HEAD, TWO_PLACES)])
    table.list_projects("FundedRows")
    table.fill("C", f'INDEX(Divisions;{table.cells("A")}/SIGN(DivisionsColumn))&""')
    table.pick_rows("D", f"MDLK({MODEL})")
    for letter, column in (("E", "Costs"), ("F", "Benefits")):
        table.pick_rows(letter, f'IFERROR(Shares*{column};"stored as text")')
    table.dress(shares="D", money="E")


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
        ("Budget", "Input", AMOUNT), (BENEFIT_HEAD, "Figure", TWO_PLACES),
        ("Against the present plan", "Figure", CHANGE), ("", "Figure", None)])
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
    table = LongTable(sheet, 7, [("Division", None), *(
        (head, TWO_PLACES) for head in ("Minimum", "Delivered", COST_HEAD, "Marginal cost",
                                        "Holds from", "Holds to")), ("█ minimum  ░ more", None)])
    result = f"MDLK.DIVISIONS({MODEL})"
    table.fill("AG", f"INDEX({result};{table.line}+1;{{1;2;3;4;5;6;7}})")
    table.tell_what_is_missing(f"ROWS({result})-1", "D")
    minimums, delivered = (f"OFFSET({letter}{table.first};1;0;{table.last - table.first})"
                           for letter in "BC")
    scale = f"{LONGEST_BAR}/MAX({delivered})"
    bars = f"H{table.first + 1}:H{table.last}"  # the first line is the total
    sheet.array(bars, f'=IFERROR(LEFT(REPT("█";ROUND({minimums}*{scale}))&REPT("░";{LONGEST_BAR});'
                      f'ROUND({delivered}*{scale}));"")')
    sheet.style(bars, "Bar")
    sheet.indent(f"H{table.head}:H{table.last}")
    table.dress(money="DE")


def fill_break_evens(sheet: Sheet) -> None:
    table = LongTable(sheet, 7, [
        *PROJECT_HEADS, (COST_HEAD, TWO_PLACES), ("Share", SHARE), ("Lowest cost", TWO_PLACES),
        ("Highest cost", TWO_PLACES), ("Tied", '"tied";;'), ("Cut to get in", "0%")])
    table.list_projects("ProjectRows")
    table.pick_rows("C", "Costs")
    table.pick_rows("DG", f"MDLK.ITEMS({MODEL})", ";{1;2;3;4}")
    costs, lowest = f'INDEX(Costs;{table.cells("A")})', table.cells("E")
    table.fill("H", f'(1-{lowest}/{costs})/({table.cells("D")}=0)/ISNUMBER({lowest})/({costs}>0)')
    table.dress(shares="D", money="CEF")


def fill_scenarios(sheet: Sheet) -> None:
    table = LongTable(sheet, 12, [*PROJECT_HEADS, *((f"={letter}5", SHARE) for letter in "CDEF")])
    table.list_projects("ProjectRows")
    sheet.put("A5", [["Scenario", "", "Present"], ["Target", "", "=Target"], ["Least cost"],
                     ["Against the present plan"]])
    sheet.style("A5:A8", "Label")
    for address, style, number in (
            ("C5:C6", "Figure", AMOUNT), ("D5:F6", "Input", AMOUNT),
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
        table.pick_rows(letter, f"MDLK({arguments})")
    sheet.line("A9:F9", f'=IF(ISTEXT(C7);"";{causes})', "Instruction")
    table.dress(shares="CDEF")
    show_as_money(sheet, "C7:F8")


QUESTIONS = (
    (fill_curve, "Cost of a target", "What would a higher target cost?",
     "The targets run from nothing to all that the projects can deliver. The curve is flat as long "
     "as the divisions' minimums meet the target anyway.", [40, 40, 6, 186]),
    (fill_reach, "Reach of a budget", "How far does my budget go?",
     "Type any budgets into the yellow cells. For more, copy the last row down.",
     [44, 44, 54, 130]),
    (fill_margins, "Marginal costs", "Which minimum is costing us money?",
     "The marginal cost is what one more unit on that minimum adds to the least cost. It holds "
     "while the minimum stays between Holds from and Holds to. It is blank if the minimum cannot "
     "be raised.", [56, *[27] * 6, 66]),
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
    for listed, widths, rows in ((columns.PROJECTS, [72, 38, 32, 26, 30], project_rows(4)),
                                 (columns.DIVISIONS, [56, *[30] * 4], DIVISIONS)):
        headings = [role.heading for role in listed.roles]
        sheet = book.add_list(listed.sheet, widths, [headings, *rows])
        sheet.highlight_headings("A1:Z1", f"{listed.sheet}Head")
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
