"""budget.ods: the least cost for a target, or the most benefit for a budget."""
from . import plan, portfolio
from .formulas import first_fault, quote
from .layout import Workbook
from .projects import project_rows
from .workings import Workings

QUESTIONS = (plan.CHEAPEST, plan.MOST_BENEFIT, plan.CHEAPEST_SHARES)
DIVISIONS = [("Roads", 260, 3000), ("Water", 320, 3500), ("Schools", 280, 3000),
             ("Parks", 150, 1500), ("Housing", 300, 3500)]


def build(book: Workbook) -> None:
    book.describe("Budget plan", "The least cost for a target, or the most benefit for a budget.")
    workings = Workings(book)
    report = plan.add_plan(
        workings, "Capital budget",
        "Type your own figures on the sheets Projects and Divisions, and into the yellow cells. "
        "The plan follows every edit.", QUESTIONS, "{Unused}")
    titles = ";".join(quote(question.title) for question in QUESTIONS)
    report.setting("Question", "Question", "B5:D5", QUESTIONS[0].title, choices=titles)
    plan.add_amount(report, "Target", "Benefit to deliver", 6, 1500)
    plan.add_amount(report, "Budget", "Budget", 7, 12000)
    plan.add_listing(report, 8)
    plan.explain_caps(workings)
    for_budget = f"Asked={1 + QUESTIONS.index(plan.MOST_BENEFIT)}"
    for row, unused in ((6, for_budget), (7, f"NOT({for_budget})")):
        report.write(f"C{row}", f'=IF({unused};"not used for this question";"")')
        report.sheet.style(f"C{row}", "Hint")
        report.highlight(f"A{row}:B{row}", {unused: "Not in use"})
    workings.cells(
        Unused=first_fault(
            (f"AND({for_budget};MAX(Minimum)>0)", " The minimums do not apply to this question."),
            (f"AND(NOT({for_budget});COUNT(Cap))", " The caps do not apply to this question.")),
        Asked=f"IFERROR(MATCH(Question;{{{titles}}};0);0)",
        InputFault=first_fault("ListFault", ("Asked=0", "Plan: choose a question from the list."),
                               "AmountFault"))

    portfolio.add_projects(workings, project_rows(12))
    portfolio.add_divisions(
        workings, "A minimum is the benefit that a division must deliver toward a target. A cap is "
        "the most that it may spend of a budget. A blank is none.",
        {"Minimum": "Minimum", "Cap": "Cap"}, DIVISIONS)
