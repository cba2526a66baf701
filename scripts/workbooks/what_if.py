"""what-if.ods: a sheet for each question about a plan in which projects may be funded in part."""
from . import plan, portfolio
from .charts import add_curve_chart
from .formulas import as_number, first_fault, first_of, is_words, quote
from .layout import Value, Workbook
from .look import AMOUNT, CHANGE, SHARE, TWO_PLACES, WHOLE
from .portfolio import (BOUNDS, DIVISION_ROWS, ITEMS, PROJECT, PROJECT_ROWS, by_division)
from .projects import project_rows
from .report import GROUP, ITEM, TOTAL, Field, Report
from .workings import Workings

DIVISIONS: list[list[Value]] = [
    ["Roads", 100, 80], ["Water", 120, 100], ["Schools", 110, 90], ["Parks", 70, 40, "", 110],
    ["Housing", 130, 100]]
SCENARIOS = {"A": ("Lean", 450), "B": ("Ambitious", 950), "C": ("Parks first", 700)}
BUDGETS = range(6000, 14000, 1000)
STEPS = 20
COST_HEAD = "=$Plan.$C$10"


def model(target: str, minimums: str = "Minimum") -> str:
    return f"{ITEMS};{target};{by_division(minimums)};{BOUNDS}"


def if_planned(formula: str) -> str:
    return f"IF(HasPlan;{formula};NA())"


def blank_if_empty(cell: str) -> str:
    return f'IF({cell}="";"";{cell})'


def add_cost_curve(workings: Workings) -> None:
    report = Report(
        workings, "Cost of a target", "What would a higher target cost?",
        "The targets run from nothing to all that the projects can deliver. The curve is flat as "
        "long as the divisions' minimums meet the target anyway.", [36, 36, 6, 190])
    workings.columns(STEPS + 1, Step=f"SUM(Available)*((@Line-1)/{STEPS})")
    workings.array("StepCost", STEPS + 1, if_planned(f"MDLK.COST({model('Step')})"))
    report.lines(5, STEPS + 1, "HasPlan*1", [Field("Total benefit", "@Step", TWO_PLACES),
                                             Field("Least cost", "@StepCost", TWO_PLACES)])
    workings.book.finally_do(lambda: add_curve_chart(
        report.sheet, "D5:D26", report.sheet["A5:B26"], "Least cost against the target"))


def add_reach(workings: Workings) -> None:
    report = Report(workings, "Reach of a budget", "How far does my budget go?",
                    "Type any budgets into the yellow cells.", [40, 40, 54, 110])
    count = len(BUDGETS)
    report.entries("TypedBudgets", f"A6:A{5 + count}", list(BUDGETS), AMOUNT)
    workings.columns(count, ReadBudgets=as_number("@TypedBudgets"),
                     Budgets='IF(ISNUMBER(@ReadBudgets);@ReadBudgets;"")')
    workings.array("Reach", count, if_planned(f"MDLK.REACH({model('Budgets')})"))
    workings.cell("Floor", if_planned(f"MDLK.COST({model('0')})"), array=True)

    def if_reached(formula: str) -> str:
        return f'IF(AND(@Budgets<>"";ISNUMBER(@Reach));{formula};"")'

    report.lines(5, count, "HasPlan*1", [
        Field("Budget", None, AMOUNT),
        Field("Total benefit", if_reached("@Reach"), TWO_PLACES),
        Field("Against the present target", if_reached("@Reach-Target"), CHANGE),
        Field("", first_fault(
            (is_words("@ReadBudgets"), "Type one plain number."),
            ('AND(@Budgets<>"";ISERROR(@Reach))',
             "Too little: the minimums and commitments alone cost {#Floor}.")))])


def add_margins(workings: Workings) -> None:
    report = Report(
        workings, "Marginal costs", "Which minimum is costing us money?",
        "The marginal cost is what one more point on that minimum adds to the least cost. It holds "
        "while the minimum stays between the last two columns. It is blank if the minimum cannot "
        "be raised.",
        [70, 33, 33, 33, 33, 33, 33])
    workings.array("Margins", DIVISION_ROWS + 2, if_planned(f"MDLK.DIVISIONS({plan.TARGETS})"), 7)
    workings.columns(DIVISION_ROWS + 1, MarginKind=first_of(
        [("ISERROR(INDEX(Margins;@Line+1;1))", "0"), ("@Line=1", str(GROUP))], str(ITEM)))
    columns = {"Division": None, "Minimum": AMOUNT, "Delivered": TWO_PLACES, "Cost": TWO_PLACES,
               "Marginal cost": TWO_PLACES, "Holds from": TWO_PLACES, "Holds to": TWO_PLACES}
    report.lines(5, DIVISION_ROWS + 1, "@MarginKind", [
        Field(head, blank_if_empty(f"INDEX(Margins;@Line+1;{place})"), number)
        for place, (head, number) in enumerate(columns.items(), 1)],
        {"E": {f"AND(@MarginKind={ITEM};N(E6)>0)": "Part chosen"}})


def add_break_evens(workings: Workings) -> None:
    report = Report(
        workings, "Break-even prices", "How much cheaper must a project be to get in?",
        "The plan stays the best while a project's cost lies between its lowest and highest; a "
        "blank is no limit. Tied marks a project that an equally cheap plan treats differently.",
        [76, 36, 27, 22, 29, 29, 20, 29])
    workings.array("Ranges", PROJECT_ROWS, if_planned(f"MDLK.ITEMS({plan.TARGETS})"), 4)
    lowest, highest, tied = (f"INDEX(Ranges;@NthProject;{place})" for place in (2, 3, 4))
    cost, share = "INDEX(OwnCost;@NthProject)", "INDEX(Share;@NthProject)"
    report.lines(5, PROJECT_ROWS, "(@NthProject>0)", [
        Field("Project", portfolio.name_in("@NthProject")),
        Field("Division", "INDEX(Divisions;@NthProject)"),
        Field(COST_HEAD, cost, AMOUNT), Field("Share", share, SHARE),
        Field("Lowest cost", blank_if_empty(lowest), TWO_PLACES),
        Field("Highest cost", blank_if_empty(highest), TWO_PLACES),
        Field("Tied", f'IF({tied}=1;"tied";"")', WHOLE),
        Field("Cut to get in",
              f'IF(AND({share}=0;{lowest}<>"";N({cost})>0);1-{lowest}/{cost};"")', "0%")],
        {"D": {"N(D6)=1": "Chosen", "N(D6)>0": "Part chosen"}})
    report.sheet.freeze(5)


def add_scenarios(workings: Workings) -> None:
    """Below the costs come a heading, the divisions' minimums, a heading and the projects."""
    report = Report(
        workings, "Scenarios", "Scenarios side by side",
        "Name each scenario and type its target here, and its minimums on the sheet Divisions. "
        "Whatever you leave blank stays as in the present plan.", [108, 40, 40, 40, 40])
    count = PROJECT_ROWS + DIVISION_ROWS + 4
    workings.count_to("ScenarioLine", count)
    workings.columns(
        count, AfterDivisions="@ScenarioLine-4-DivisionCount",
        ScenarioKind=first_of([
            ("NOT(HasPlan)", "0"), ("@ScenarioLine<3", str(TOTAL)),
            ("OR(@ScenarioLine=3;@AfterDivisions=0)", str(GROUP))],
            f"(@AfterDivisions<=ProjectCount)*{ITEM}"))

    def by_line(cost: str, change: str, division: str, project: str,
                headings: tuple[str, str] = ('""', '""')) -> str:
        return first_of([
            ("@AfterDivisions>0", project.replace("[]", "INDEX(NthProject;@AfterDivisions)")),
            ("@AfterDivisions=0", headings[1]), ("@ScenarioLine=1", cost),
            ("@ScenarioLine=2", change), ("@ScenarioLine=3", headings[0])],
            division.replace("[]", "INDEX(ListedRows;@ScenarioLine-3)"))

    fields = [
        Field("Scenario", by_line('"Least cost"', '"Against the present plan"',
                                  "INDEX(DivisionName;[])", portfolio.name_in("[]"),
                                  ('"Minimums"', '"Share of each project"'))),
        Field("Present", by_line("PlanCost", '""', "INDEX(Minimum;[])", "INDEX(Share;[])"), AMOUNT)]
    for row, label in ((5, "Name"), (6, "Benefit to deliver")):
        report.sheet.put(f"A{row}", [[label]])
        report.sheet.style(f"A{row}", "Label")
    report.write("B6", "=Target")
    report.sheet.style("B6", "Computed", AMOUNT)
    for column, (letter, (name, target)) in zip("CDE", SCENARIOS.items()):
        report.entry(f"Name{letter}", f"{column}5", name, "General")
        report.entry(f"TypedTarget{letter}", f"{column}6", target, AMOUNT)
        workings.cell(f"Target{letter}",
                      f'IF(TypedTarget{letter}="";Target;{as_number("TypedTarget" + letter)})')
        workings.columns(DIVISION_ROWS, **{
            f"Minimum{letter}": f'IF(@Scenario{letter}="";@Minimum;@Scenario{letter})'})
        arguments = model(f"Target{letter}", f"Minimum{letter}")
        workings.array(f"Shares{letter}", PROJECT_ROWS, if_planned(f"MDLK({arguments})"))
        workings.cell(f"Cost{letter}", if_planned(f"MDLK.COST({arguments})"), array=True)
        no_plan = f'IF(ISNUMBER(Target{letter});"out of reach";"type a number")'
        fields.append(Field(f"={quote(letter + ': ')}&Name{letter}", by_line(
            f"IFERROR(Cost{letter};{no_plan})", f'IFERROR(Cost{letter}-PlanCost;"")',
            f"INDEX(Minimum{letter};[])", f'IFERROR(INDEX(Shares{letter};[]);"")'), AMOUNT))
    report.sheet.heights({7: 2})
    is_share = "AND(@ScenarioKind;@AfterDivisions>0)"
    report.lines(8, count, "@ScenarioKind", fields, {column: {
        f"AND({is_share};N({column}9)=1)": "Whole share",
        f"AND({is_share};N({column}9)>0)": "Part share", is_share: "No share"}
        for column in "BCDE"})
    # After the columns are filled down, which copies the format of their first line.
    workings.book.once_named(lambda: report.sheet.style("B9:E9", "Line", TWO_PLACES))
    workings.book.once_named(lambda: report.sheet.style("B10:E10", "Line", CHANGE))
    report.sheet.freeze(8)


def build(book: Workbook) -> None:
    book.describe("What-if questions", "Targets, budgets, marginal costs and break-even prices.")
    workings = Workings(book)
    report = plan.add_plan(
        workings, "Plan for the what-if questions",
        "Type your own figures on the sheets Projects and Divisions, and into the yellow cells. "
        "Each further sheet answers a question about this plan, which may fund part of a project.",
        [plan.CHEAPEST_SHARES])
    plan.add_amount(report, "Target", "Benefit to deliver", 5, 700)
    plan.add_listing(report, 6)
    workings.cell("InputFault", first_fault("ListFault", "AmountFault"))
    portfolio.add_projects(workings, project_rows(4))
    scenarios = {f"Scenario{letter}": f"Scenario {letter}" for letter in SCENARIOS}
    portfolio.add_divisions(
        workings, "A minimum is the benefit that a division must deliver. In a scenario, a blank "
        "stays as under Minimum. Clear our figures before you paste yours.",
        {"Minimum": "Minimum", **scenarios}, DIVISIONS)
    workings.columns(PROJECT_ROWS, ProjectRow=f'IF(AND(HasPlan;@RowKind={PROJECT});@Line;"")')
    workings.array("NthProject", PROJECT_ROWS, "IFERROR(SMALL(ProjectRow;ProjectsRow);0)")
    for add in (add_cost_curve, add_reach, add_margins, add_break_evens, add_scenarios):
        add(workings)
