"""rules.ods: the best plan under the planner's own rules, and the questions that follow it."""
from . import choice
from .choice import COMPARISON, PLAN, RULE_HEADINGS
from .formulas import amount, as_number, first_of, quote, say
from .layout import Sheet, Workbook, column_letters
from .limits_chart import CHARTED, add_limits_chart
from .lists import SEARCHED_COLUMNS
from .look import AMOUNT
from .portfolio import PROJECT_ROWS, name_in
from .report import GROUP, ITEM, TOTAL, Field, Report, sort_lines
from .workings import Workings

# The efforts for the plan, which follows every edit, and for the comparisons, which Calc works out
# only when their sheets are shown, printed or saved.
SEARCHES = {"quick": (0.1, 0.5), "thorough": (1, 2), "very thorough": (10, 10)}
SHOWN_COLUMNS, TOTAL_LINES, BEST_PLANS = 6, 300, 5
NOT_PROVED = quote("not proved")
LONGER = "Where it says not proved, choose a longer search on the sheet Plan."


def add_plan(workings: Workings) -> Report:
    report = Report(
        workings, "Plan", "Capital programme",
        "Type your own figures on the sheets Projects and Rules, and choose the goal in the yellow "
        "cells. The plan follows every edit.", [54, 25, 27, *[22] * (SHOWN_COLUMNS - 2), 4, 54, 54])
    report.make_presentable()
    report.setting("Direction", "Goal", "B5:C5", "maximise", choices='"maximise";"minimise"')
    report.setting("GoalColumn", "The total of", "B6:C6", "Benefit", choices=choice.COLUMN_CHOICES)
    report.setting("Search", "Search", "B7:C7", "quick", choices=";".join(map(quote, SEARCHES)))
    report.write("D7", "Choose a longer one only if a sheet asks for it.")
    report.sheet.style("D7", "Hint")
    report.sheet.keep_off_paper("D7")
    for index, name in enumerate(("Effort", "ComparisonEffort")):
        cases = ";".join(f"{quote(search)};{pair[index]}" for search, pair in SEARCHES.items())
        workings.cell(name, f"SWITCH(Search;{cases};{SEARCHES['quick'][index]})")
    report.key_figure("I5:I7", "=GoalName", "PlanValue")
    report.key_figure("J5:J7", "Projects chosen", "ChosenCount")
    report.sheet.heights({3: 14, 8: 2})  # rules that clash take many words
    list_chosen(report, 9)
    return report


def list_chosen(report: Report, head: int) -> None:
    """With the columns that the rules refer to, as far as they fit, and then that of the goal."""
    workings = report.workings

    def is_named_in(column: str) -> str:
        return ('AND(@ProjectsHeadings<>"";'
                f"SUMPRODUCT(LOWER(TRIM({column}))=LOWER(@ProjectsHeadings)))")

    workings.columns(
        SEARCHED_COLUMNS, IsSummed=f"OR(@Across=GoalAt;{is_named_in('TypedSummed')})",
        InRules=f"IF(AND(@Across<>GoalAt;@Across<>TypedProjectAt;"
                f'OR(@IsSummed;{is_named_in("TypedWhere")}));@Across;"")')
    workings.cell("GoalPlace", f"MIN(COUNT(InRules)+1;{SHOWN_COLUMNS})")
    workings.columns(SHOWN_COLUMNS, Shown=first_of(
        [("@Across<GoalPlace", "SMALL(InRules;@Across)"), ("@Across=GoalPlace", "GoalAt")], "0"))
    workings.columns(PROJECT_ROWS, ChosenRow='IF(HasPlan;IF(N(@Chosen)>0;@ProjectsRow;"");"")')
    workings.array("NthChosen", PROJECT_ROWS, "IFERROR(SMALL(ChosenRow;ProjectsRow);0)")

    fields = [Field("Chosen projects", name_in("@NthChosen"))]
    report.write(f"A{head + 1}", "Total")
    for place in range(1, SHOWN_COLUMNS + 1):
        at, letter = f"INDEX(Shown;{place})", column_letters(place)
        cell = f"OFFSET(ProjectsCorner;@NthChosen-1;{at}-1)"
        fields.append(Field(f'=IF({at};INDEX(ProjectsHeadings;{at});"")', first_of(
            [(f"{at}=0", '""'), (f"INDEX(IsSummed;{at})", as_number(cell))], f'{cell}&""'), AMOUNT))
        report.sheet.style(f"{letter}{head + 1}", "Group line", AMOUNT)
        figures = f"{letter}{head + 2}:{letter}{head + 1 + PROJECT_ROWS}"
        report.write(f"{letter}{head + 1}", f'=IF(AND(HasPlan;{at});IF(INDEX(IsSummed;{at});'
                                            f'SUM({figures});"");"")')
    report.sheet.style(f"A{head + 1}", "Group line")
    report.lines(head, PROJECT_ROWS, "(@NthChosen>0)", fields, first=head + 2)


def add_totals(workings: Workings, beside: dict[Sheet, str]) -> None:
    """A sheet with each rule and its total, and a chart of them in the areas of `beside`."""
    report = Report(workings, "Totals", "Each rule with its total",
                    "A rule for each value of a column has a line for each. Amber marks a total "
                    "that is at its limit.", [48, 42, 58, 30, 30, 30, 30])
    workings.array("Totals", TOTAL_LINES + 1, f"IF(HasPlan;MDLK.SELECT.RULES({PLAN});NA())", 6)
    cells = {name: f"INDEX(Totals;@ProjectsRow+1;{place})"
             for place, name in enumerate([*RULE_HEADINGS, "Total"], 1)}
    workings.columns(TOTAL_LINES, **{
        "Rule" + name: f'IFERROR(IF({cell}="";"";{cell});"")' for name, cell in cells.items()})
    workings.cell("RuleCount", "COUNT(RuleTotal)")
    summed = 'IF(@RuleSummed="";"Projects";@RuleSummed)'
    workings.columns(
        TOTAL_LINES,
        Room=first_of([('@RuleLeast&@RuleMost=""', '""'), ('@RuleLeast=""', "@RuleMost-@RuleTotal"),
                       ('@RuleMost=""', "@RuleTotal-@RuleLeast")],
                      "MIN(@RuleMost-@RuleTotal;@RuleTotal-@RuleLeast)"))
    last = f"@ProjectsRow={TOTAL_LINES}"
    report.lines(5, TOTAL_LINES, "ISNUMBER(@RuleTotal)", [
        Field("Total of", f'IF({last};"The rest is not listed.";{summed})'),
        *(Field(head, f'IF({last};"";@{column})', number) for head, column, number in (
            ("Where", "RuleWhere", None), ("Is", "RuleIs", None),
            ("At least", "RuleLeast", AMOUNT), ("At most", "RuleMost", AMOUNT),
            ("The plan's total", "RuleTotal", AMOUNT), ("To spare", "Room", AMOUNT)))],
        {"F": {'AND(G6<>"";G6=0)': "Part chosen"}})
    report.sheet.freeze(5)

    limits = first_of([('@RuleLeast&@RuleMost=""', '""'),
                       ('@RuleLeast=""', say(" (max {#@RuleMost})")),
                       ('@RuleMost=""', say(" (min {#@RuleLeast})"))],
                      say(" ({#@RuleLeast} to {#@RuleMost})"))
    workings.columns(
        CHARTED, RuleLimit='IF(@RuleMost="";N(@RuleLeast);@RuleMost)',
        RuleLine=f'IF(@RuleTotal="";"";{summed}&IF(@RuleIs="";"";", "&@RuleIs)&": "&'
                 f'{amount("@RuleTotal")}&{limits})',
        RuleUsed='IF(@RuleLimit>0;100*@RuleTotal/@RuleLimit;"")')
    add_limits_chart(
        workings, beside, "RuleCount", "INDEX(RuleLine;[])",
        {'"Total, in % of the limit"': "INDEX(RuleUsed;[])",
         '"Limit"': 'IF(INDEX(RuleLimit;[])>0;100;"")'})


def add_decisions(workings: Workings) -> None:
    report = Report(
        workings, "Decisions", "What each decision costs",
        "How much worse the goal gets if that one decision is reversed and the rest is planned "
        "anew. " + LONGER, [84, 34, 40, 110])
    workings.array("Reversals", PROJECT_ROWS,
                   f"IF(IsProved;MDLK.SELECT.ITEMS({COMPARISON});NA())", 2)
    workings.columns(PROJECT_ROWS, ItemRow='IF(AND(HasPlan;@IsItem);@ProjectsRow;"")')
    workings.array("NthItem", PROJECT_ROWS, "IFERROR(SMALL(ItemRow;ProjectsRow);0)")
    chosen, forced = "INDEX(Chosen;@NthItem)", "INDEX(Forced;@NthItem)"
    loss = "INDEX(Reversals;@NthItem;2)"
    same_plan = f"IFERROR(INDEX(Reversals;@NthItem;1)={chosen};0)"
    report.lines(5, PROJECT_ROWS, "(@NthItem>0)", [
        Field("Project", name_in("@NthItem")),
        Field("Decision", f'CHOOSE({forced}+2;"excluded";IF({chosen};"chosen";"left out");'
                          '"committed")'),
        Field("Reversing it loses", first_of(
            [(f"NOT({same_plan})", NOT_PROVED), (f"ISNA({loss})", '"no plan"')],
            f"IFERROR({loss};{NOT_PROVED})"), AMOUNT),
        Field("", first_of([
            ('C6="no plan"', f'"No plan can "&IF({chosen};"do without it.";"take it in.")'),
            ("NOT(ISNUMBER(C6))", '""'), ("C6=0", '"A tie: another plan is as good."'),
            ("C6<0", f'IF({chosen};"The commitment";"The exclusion")&' + say(" costs {#-C6}."))]))],
        {"B": {'OR(B6="chosen";B6="committed")': "Chosen"}})
    report.sheet.freeze(5)


def add_best_plans(workings: Workings) -> None:
    """Two lines of values, then the projects on which the plans differ, then those in all."""
    report = Report(workings, "Best plans", "The five best plans",
                    "Projects that are in none of them are not listed. " + LONGER,
                    [108, *[32] * BEST_PLANS])
    workings.array("Best", PROJECT_ROWS,
                   f"IF(IsProved;MDLK.SELECT.TOP({BEST_PLANS};{COMPARISON});NA())", BEST_PLANS)
    workings.cell("PlansFound", "IF(HasPlan;COUNT(INDEX(Best;ProjectsHead;0));0)")
    in_plans = "+".join(f"IFERROR(N(INDEX(Best;@ProjectsRow;{place}))*1;0)"
                        for place in range(1, BEST_PLANS + 1))
    workings.columns(PROJECT_ROWS, InPlans=f"IF(AND(@IsItem;PlansFound);{in_plans};0)")
    count = PROJECT_ROWS + 4
    extra = f"(@Line-{PROJECT_ROWS})"
    sort_lines(workings, count, first_of([
        ("NOT(HasPlan)", '""'),
        (f"{extra}<1", 'IF(@InPlans;IF(@InPlans<PlansFound;3;4)*10000+@Line;"")'),
        (f"OR({extra}<3;IF({extra}=3;DifferingCount;SharedCount))", f"{extra}*10000")]))
    workings.cells(SharedCount="IF(PlansFound;COUNTIF(InPlans;PlansFound);0)",
                   DifferingCount='COUNTIF(InPlans;">0")-SharedCount')
    workings.columns(count, LineKind=first_of(
        [("@SortedKey=0", "0"), ("@Place", str(ITEM)), ("@Section<3", str(TOTAL))], str(GROUP)))
    fields = [Field("Plan", f'IF(@Place;{name_in("@Place")};CHOOSE(@Section;GoalName;'
                            '"Against the best";"Where they differ";"In all of them"))')]
    for place in range(1, BEST_PLANS + 1):
        value = f"INDEX(Best;ProjectsHead;{place})"
        fields.append(Field(f"No. {place}", first_of([
            (f"ISERROR({value})",
             f'IF(@Section=1;IF(AND(IsProved;ISNA({value}));"no more plans";{NOT_PROVED});"")'),
            ("@Place", f'IF(INDEX(Best;@Place;{place});"yes";"–")'), ("@Section=1", value),
            ("@Section=2", f'IFERROR({value}-INDEX(Best;ProjectsHead;1);"")')]), AMOUNT))
    report.lines(5, count, "@LineKind", fields, {
        column_letters(place): {f'{column_letters(place)}6="yes"': "Chosen"}
        for place in range(1, BEST_PLANS + 1)})
    report.sheet.freeze(5)


def build(book: Workbook) -> None:
    book.describe("Plan under rules", "The best choice of projects under your own rules.")
    workings = Workings(book)
    plan = add_plan(workings)
    choice.add_projects(workings)
    rules = choice.add_rules(workings)
    choice.solve(workings)
    add_totals(workings, {plan.sheet: "I10:J32", rules: "G6:K30"})
    add_decisions(workings)
    add_best_plans(workings)
