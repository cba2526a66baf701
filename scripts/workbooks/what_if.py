"""what-if.ods: a sheet for each question about one set of projects."""
from .charts import add_curve_chart
from .layout import ONE_PLACE, SHARE, TWO_PLACES, WHOLE, Workbook
from .projects import project_rows

PROJECTS = project_rows(4)
COUNT = len(PROJECTS)
MINIMUMS = {"Roads": 100, "Water": 120, "Schools": 110, "Parks": 70, "Housing": 130}
SCENARIOS = {"Lean": [450, 80, 100, 90, 40, 100], "Ambitious": [950, 100, 120, 110, 70, 130],
             "Parks first": [700, 100, 120, 110, 110, 130]}
ITEMS = "Costs;Benefits;Divisions"
MODEL = ITEMS + ";Total;Minimums"


def add_projects(book: Workbook) -> None:
    sheet = book.add_sheet(
        "Projects", "Projects and targets",
        "Change any cell with blue text. The other sheets each answer one question about this "
        "plan, in which a project may be funded in part.", [56, 24, 24, 20, 20, 6, 26, 24])
    last = 5 + COUNT
    sheet.name(Divisions=f"B6:B{last}", Costs=f"C6:C{last}", Benefits=f"D6:D{last}",
               Minimums="G6:H10", Total="H11", PlanCost="H13")
    sheet.table("A5", COUNT, [
        ("Project", "Input", None), ("Division", "Input", None), ("Cost (000s)", "Input", WHOLE),
        ("Benefit", "Input", WHOLE), ("Share", "Computed", SHARE)])
    sheet.put("A6", PROJECTS)
    sheet.table("G5", 6, [("Division", "Computed", None), ("Minimum", "Input", WHOLE)])
    sheet.put("G6", [*MINIMUMS.items(), ("Total", 700)])
    sheet.put("G13", [["Least cost", f"=MDLK.COST({MODEL})"]])
    sheet.style("G13", "Key figure")
    sheet.style("H13", "Key figure", WHOLE)
    sheet.array(f"E6:E{last}", f"=MDLK({MODEL})")
    sheet.check_line("A3:H3", f"=MDLK.CHECK({MODEL})")
    sheet.highlight_plan(f"E6:E{last}", "E6")
    sheet.freeze(5)


def add_cost_curve(book: Workbook) -> None:
    sheet = book.add_sheet(
        "Cost of a target", "What would a higher target cost?",
        "The targets run from nothing to all that the projects can deliver. The curve is flat as "
        "long as the divisions' minimums meet the target anyway.", [28, 34, 6, 160])
    sheet.table("A4", 21, [("Total benefit", "Computed", WHOLE),
                           ("Least cost (000s)", "Computed", WHOLE)])
    sheet.fill("A5:A25", "=SUM(Benefits)*(ROW()-ROW($A$5))/20")
    sheet.array("B5:B25", f"=MDLK.COST({ITEMS};A5:A25;Minimums)")
    add_curve_chart(sheet, "D6:D25", sheet["A4:B25"], "Least cost against the target")
    sheet.freeze(4)


def add_reach(book: Workbook) -> None:
    sheet = book.add_sheet(
        "Reach of a budget", "How far does my budget go?",
        "Type any budgets. One that does not pay for the divisions' minimums shows #N/A.",
        [40, 40, 50])
    sheet.table("A4", 8, [("Budget (000s)", "Input", WHOLE), ("Total benefit", "Computed", WHOLE),
                          ("Against the present target", "Computed", "+#,##0;-#,##0;0")])
    sheet.put("A5", [[budget] for budget in range(6000, 14000, 1000)])
    sheet.array("B5:B12", f"=MDLK.REACH({ITEMS};A5:A12;Minimums)")
    sheet.fill("C5:C12", "=B5-Total")
    sheet["A14:B14"].merge(True)
    sheet.put("A14", [["The minimums alone cost", "", f"=MDLK.COST({ITEMS};0;Minimums)"]])
    sheet.style("A14", "Key figure")
    sheet.style("C14", "Key figure", WHOLE)
    sheet.freeze(4)


def add_margins(book: Workbook) -> None:
    sheet = book.add_sheet(
        "Marginal costs", "Which minimum is costing us money?",
        "The marginal cost is what one more point on that minimum adds to the least cost, in "
        "thousands. It holds while the minimum stays between the last two columns.",
        [30, 26, 26, 26, 30, 26, 26])
    formats = (None, WHOLE, WHOLE, WHOLE, TWO_PLACES, ONE_PLACE, ONE_PLACE)
    sheet.table("A4", 6, [("", "Computed", number) for number in formats])
    sheet.array("A4:G10", f"=MDLK.DIVISIONS({MODEL})")
    sheet.highlight("E6:E10", {"N(E6)>0": "Part chosen"})
    sheet.freeze(4)


def add_break_evens(book: Workbook) -> None:
    sheet = book.add_sheet(
        "Break-even prices", "How much cheaper must a project be to get in?",
        "The plan stays the best while a project's cost lies between its lowest and highest; a "
        "blank is no limit. Tied marks a project that an equally cheap plan treats differently.",
        [56, 24, 20, 26, 26, 16, 30])
    last = 4 + COUNT
    sheet.table("A4", COUNT, [
        ("Project", "Computed", None), ("Cost (000s)", "Computed", WHOLE),
        ("Share", "Computed", SHARE), ("Lowest cost", "Computed", WHOLE),
        ("Highest cost", "Computed", WHOLE), ("Tied", "Computed", '"yes";;"no"'),
        ("Cut to get in", "Computed", "0%")])
    sheet.fill(f"A5:A{last}", "=$Projects.A6")
    sheet.fill(f"B5:B{last}", "=$Projects.C6")
    sheet.array(f"C5:F{last}", f"=MDLK.ITEMS({MODEL})")
    sheet.fill(f"G5:G{last}", '=IF(AND(C5=0;B5>0);1-D5/B5;"")')
    sheet.highlight_plan(f"C5:C{last}", "C5")
    sheet.freeze(4)


def add_scenarios(book: Workbook) -> None:
    sheet = book.add_sheet(
        "Scenarios", "Scenarios side by side",
        "Each column is a plan of its own. The first follows the Projects sheet; change the "
        "targets of the others.", [56, 28, 28, 28, 28])
    last = 14 + COUNT
    sheet.table("A4", 6, [("Targets", "Computed", None), ("Present", "Computed", WHOLE),
                          *((name, "Input", WHOLE) for name in SCENARIOS)])
    sheet.put("A5", [["Total", "=Total"]])
    sheet.fill("A6:A10", "=$Projects.G6")
    sheet.fill("B6:B10", "=$Projects.H6")
    sheet.put("C5", list(zip(*SCENARIOS.values())))
    sheet.put("A11", [["Least cost (000s)"], ["Against the present plan"]])
    sheet.style("A11:A12", "Key figure")
    sheet.style("B11:E11", "Key figure", WHOLE)
    sheet.style("B12:E12", "Key figure", '+#,##0;-#,##0;"–"')
    sheet.table("A14", COUNT, [("Share of each project", "Computed", None),
                               *((f"={column}4", "Computed", SHARE) for column in "BCDE")])
    sheet.fill(f"A15:A{last}", "=$Projects.A6")
    for column in "BCDE":
        # CHOOSE sets the names beside this column's minimums, as one table.
        model = f"{ITEMS};{column}5;CHOOSE({{1;2}};$A6:$A10;{column}6:{column}10)"
        sheet.array(f"{column}11", f"=MDLK.COST({model})")
        sheet.put(f"{column}12", [[f"={column}11-$B11"]])
        sheet.array(f"{column}15:{column}{last}", f"=MDLK({model})")
    sheet.highlight_plan(f"B15:E{last}", "B15")
    sheet.freeze(4)


def build(book: Workbook) -> None:
    book.print_landscape(1)
    for add in (add_projects, add_cost_curve, add_reach, add_margins, add_break_evens,
                add_scenarios):
        add(book)
