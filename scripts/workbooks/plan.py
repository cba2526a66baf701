"""The sheet Plan of budget.ods: what is funded, by division."""
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from .formulas import all_notes, as_number, first_fault, first_of, quote, reworded, say
from .limits_chart import add_limits_chart
from .lists import add_verdict
from .look import AMOUNT
from .portfolio import (BOUNDS, DIVISION_ROWS, ITEMS, LIST_FAULT, LIST_NOTES, PROJECT, PROJECT_ROWS,
                        by_division, name_in)
from .report import GAP, GROUP, ITEM, TOTAL, Field, Report, has_cents, sort_lines
from .workings import Workings

HEAD = 10
TARGETS = f"{ITEMS};Target;{by_division('Minimum')};{BOUNDS}"
FUNDING = f"{ITEMS};Budget;{by_division('Cap')};{BOUNDS}"
# For the few faults that only the add-in finds. The planner does not see its arguments here.
OUR_WORDS = {"The costs, cell": "Projects, row", "The benefits (weights), cell": "Projects, row",
             "The divisions (division), cell": "Projects, row",
             "write Total into its label": "call it Total"}


@dataclass(frozen=True)
class Question:
    """Apart from the title, these are formulas."""
    title: str
    amount_fault: str
    plan: str
    proof: str
    why_not: str  # if the plan is an error
    limit: str  # a division's minimum or cap
    overall_limit: str
    limit_head: str
    limited: str  # the division's figure that the limit applies to
    limited_head: str


def proof(info: str, optimal: str, bounded: str) -> str:
    return f'IF(INDEX({info};1)="optimal";{say(optimal)};{say(bounded)}&' \
           f'FIXED(INDEX({info};3);2)&".")'


def first_division(condition: str) -> str:
    return f'IFERROR(MATCH(1;(DivisionName<>"")*({condition});0);0)'


CHEAPEST_SHARES = Question(
    title="Least cost, funding projects in part",
    amount_fault=first_fault(("NOT(ISNUMBER(Target))", "Plan: type the benefit to deliver as a "
                              "number. With 0, only the divisions' minimums count.")),
    plan=f"MDLK({TARGETS})",
    proof=quote("No plan is cheaper."),
    why_not=first_fault(
        ("MIN(Benefits)<0", "Projects, row {MATCH(MIN(Benefits);Benefits;0)}: the benefit is "
                            "negative. To reach a target, it must be 0 or more."),
        ("ShortRow", "Divisions, row {ShortRow}: {INDEX(DivisionName;ShortRow)} must deliver "
                     "{#INDEX(Minimum;ShortRow)}, but its projects give at most "
                     "{#INDEX(Available;ShortRow)}. Lower its minimum, or add projects."),
        ("Target>SUM(Available)", "Plan: the benefit to deliver is {#Target}, but all projects "
                                  "give at most {#SUM(Available)}. Lower it, or add projects."),
        otherwise=reworded(f"MDLK.CHECK({TARGETS})", OUR_WORDS)),
    limit="@Minimum", overall_limit="Target", limit_head=quote("Minimum benefit"),
    limited="@Delivered", limited_head=quote("Benefit delivered"))
CHEAPEST = replace(
    CHEAPEST_SHARES, title="Least cost for a target", plan=f"MDLK.BINARY({TARGETS})",
    proof=proof(f"MDLK.BINARY.INFO({TARGETS})", "No plan is cheaper.", "No plan costs less than "))
MOST_BENEFIT = Question(
    title="Most benefit for a budget",
    amount_fault=first_fault(("NOT(ISNUMBER(Budget))", "Plan: type the budget as a number.")),
    plan=f"MDLK.FUND({FUNDING})",
    proof=proof(f"MDLK.FUND.INFO({FUNDING})", "No plan delivers more.",
                "No plan delivers more than "),
    why_not=first_fault(
        ("OverRow", "Divisions, row {OverRow}: the cap of {INDEX(DivisionName;OverRow)} is "
                    "{#INDEX(Cap;OverRow)}, but its committed projects cost "
                    "{#INDEX(Committed;OverRow)}. Raise the cap, or commit less."),
        ("SUM(Committed)>Budget", "Plan: the budget is {#Budget}, but the committed projects cost "
                                  "{#SUM(Committed)}. Raise it, or commit less."),
        otherwise=reworded(f"MDLK.FUND.CHECK({FUNDING})", OUR_WORDS)),
    limit="@Cap", overall_limit="Budget", limit_head=quote("Cap on cost"),
    limited="@Spent", limited_head=quote("Cost"))

Chooser = Callable[[Callable[[Question], str]], str]


def chooser(questions: Sequence[Question]) -> Chooser:
    """Makes the formula that gives a part of the question that is asked."""
    def choose(part: Callable[[Question], str]) -> str:
        parts = [part(question) for question in questions]
        return f"CHOOSE(MAX(Asked;1);{';'.join(parts)})"
    return choose


def of_division(formula: str) -> str:
    return f'IF(@DivisionName="";"";{formula})'


def solve(workings: Workings, choose: Chooser) -> None:
    workings.array("Shares", PROJECT_ROWS,
                   f'IF(InputFault="";{choose(lambda asked: asked.plan)};NA())')
    workings.cell("PlanFault", first_fault(
        "InputFault",
        ("IFERROR(ERRORTYPE(INDEX(Shares;1));0)=523",
         "No plan: the search ran out of time. Round the figures, or commit or exclude some "
         "projects."),
        otherwise=first_of([("ISERROR(INDEX(Shares;1))", choose(lambda asked: asked.why_not))],
                           first_fault(("UnplannedRow", "Projects, row {UnplannedRow}: the figures "
                                        "look like a total or a header. Move the row.")))),
        array=True)
    workings.cell("UnplannedRow", f'IFERROR(MATCH(1;(RowKind={PROJECT})*(Shares&""="");0);0)',
                  array=True)
    workings.cell("ShortRow", first_division('(Minimum<>"")*(Minimum>Available)'), array=True)
    workings.cell("Proof", choose(lambda asked: asked.proof), array=True)
    workings.columns(
        PROJECT_ROWS,
        Share=f"IF(AND(HasPlan;@RowKind={PROJECT});@Shares;0)",
        Paid="IF(@Share;@Share*@Costs;0)", Gained="IF(@Share;@Share*@Benefits;0)")
    workings.columns(
        DIVISION_ROWS,
        Available=of_division("SUMIFS(Benefits;Home;@DivisionsRow;Upper;1)"),
        Size=of_division(f"COUNTIFS(Home;@DivisionsRow;RowKind;{PROJECT})"),
        Funded=of_division('COUNTIFS(Home;@DivisionsRow;Share;">0")'),
        Spent=of_division("SUMIF(Home;@DivisionsRow;Paid)"),
        Delivered=of_division("SUMIF(Home;@DivisionsRow;Gained)"),
        Limit=choose(lambda asked: asked.limit), Limited=choose(lambda asked: asked.limited))
    workings.cells(
        ListFault=LIST_FAULT, HasPlan='IFERROR(PlanFault="";0)',
        PlanCost='IF(HasPlan;SUM(Paid);NA())', PlanBenefit="IF(HasPlan;SUM(Gained);NA())",
        FundedCount="SUM(Funded)", CostHasCents=has_cents("Paid"),
        BenefitHasCents=has_cents("Gained"),
        Notes=LIST_NOTES + "&" + all_notes((
            "AND(MAX(Limit)>0;MAX(Limit)<=1;SUM(Limited)>100)",
            "the divisions' figures look like percentages, but count as amounts.")))


def list_by_division(report: Report, choose: Chooser) -> None:
    workings = report.workings
    total, gap, left_out = 97, 98, 100  # the sections after those of the divisions
    count = PROJECT_ROWS + DIVISION_ROWS + 3
    extra = f"(@Line-{PROJECT_ROWS})"
    workings.cell("ShowsAll", 'AND(LOWER(Listing)="all projects";FundedCount<ProjectCount)')
    sort_lines(workings, count, first_of([
        ("NOT(HasPlan)", '""'),
        (f"@Line<={PROJECT_ROWS}", first_of([
            ("@Share", "@Home*10000+@Line"),
            (f"AND(ShowsAll;@RowKind={PROJECT})", f"({left_out}+@Home)*10000+@Line")])),
        (f"{extra}<={DIVISION_ROWS}", f'IF(INDEX(DivisionName;{extra})="";"";{extra}*10000)'),
        (f"@Line={count}", f"{total}*10000"),
        ("ShowsAll", f"IF(@Line={count - 1};{gap};{left_out})*10000")]))
    workings.columns(
        count,
        LineKind=first_of([("@SortedKey=0", "0"), ("@Place", str(ITEM)),
                           (f"@Section={total}", str(TOTAL)), (f"@Section={gap}", str(GAP))],
                          str(GROUP)))

    def by_line(funded: str, unfunded: str, division: str, overall: str, rest: str = '""') -> str:
        def at(formula: str, place: str) -> str:
            return formula.replace("[]", f";{place})").replace("[", "INDEX(")
        return first_of([
            ("@Place", f"IF(@Section<{total};{at(funded, '@Place')};{at(unfunded, '@Place')})"),
            (f"@Section<{total}", at(division, "@Section")),
            (f"@Section={total}", overall), (f"@Section={left_out}", rest)])

    name = name_in("@Place")
    report.lines(HEAD, count, "@LineKind", [
        Field("Funded projects", by_line(name, name, "[DivisionName[]", '"Total"', '"Not funded"')),
        Field("", by_line(
            first_of([("[Forced[]=1", '"committed"'),
                      ("[Share[]<1", 'FIXED(100*[Share[];1)&"% of it"')]),
            'IF([Forced[]<0;"excluded";[Divisions[])', '[Funded[]&" of "&[Size[]',
            say("{#FundedCount} of {#ProjectCount}"),
            say("{#ProjectCount-FundedCount} of {#ProjectCount}"))),
        Field('=IF(TypedCostAt;INDEX(ProjectsHeadings;TypedCostAt);"Cost")',
              by_line("[Paid[]", "[OwnCost[]", "[Spent[]", "PlanCost"), AMOUNT, "CostHasCents"),
        Field('=IF(TypedBenefitAt;INDEX(ProjectsHeadings;TypedBenefitAt);"Benefit")',
              by_line("[Gained[]", "[OwnBenefit[]", "[Delivered[]", "PlanBenefit"), AMOUNT,
              "BenefitHasCents"),
        Field("=" + choose(lambda asked: asked.limit_head),
              by_line('""', '""', "[Limit[]", choose(lambda asked: asked.overall_limit)), AMOUNT)])


def add_plan(workings: Workings, title: str, instruction: str,
             questions: Sequence[Question], remark: str = "") -> Report:
    """The caller adds the settings in rows 5 to 8, and the cell InputFault."""
    report = Report(workings, "Plan", title, instruction, [68, 30, 27, 23, 33, 5, 34, 34, 34])
    report.make_presentable()
    choose = chooser(questions)
    workings.cell("AmountFault", choose(lambda asked: asked.amount_fault))
    solve(workings, choose)
    add_verdict(workings, "PlanFault", "the plan funds {#FundedCount} of {#ProjectCount} projects, "
                "costs {#PlanCost} and delivers {#PlanBenefit}. {Proof}" + remark + "{Notes}")
    list_by_division(report, choose)
    report.key_figure("G5:G7", "=C10", "PlanCost")
    report.key_figure("H5:H7", "=D10", "PlanBenefit")
    report.key_figure("I5:I7", "Projects funded", "FundedCount")
    report.sheet.heights({HEAD - 1: 2})
    add_limits_chart(
        workings, {report.sheet: f"G{HEAD + 1}:I{HEAD + 21}"}, "IF(HasPlan;DivisionCount;0)",
        "INDEX(ListedNames;[])",
        {choose(lambda asked: asked.limited_head): "INDEX(Limited;INDEX(ListedRows;[]))",
         choose(lambda asked: asked.limit_head): "INDEX(Limit;INDEX(ListedRows;[]))"})
    return report


def add_amount(report: Report, name: str, label: str, row: int, value: float) -> None:
    report.setting("Typed" + name, label, f"B{row}", value, AMOUNT)
    report.workings.cell(name, as_number("Typed" + name))


def add_listing(report: Report, row: int) -> None:
    report.setting("Listing", "List", f"B{row}", "funded projects",
                   choices='"funded projects";"all projects"')


def explain_caps(workings: Workings) -> None:
    workings.columns(DIVISION_ROWS,
                     Committed=of_division("SUMIFS(Costs;Home;@DivisionsRow;Lower;1)"))
    workings.cell("OverRow", first_division('(Cap<>"")*(Cap<Committed)'), array=True)
