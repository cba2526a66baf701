"""budget.ods: the most benefit for a budget, or the least cost for a target."""
from .layout import Value, Workbook
from .planned import ask, plan_list
from .projects import HEADINGS, project_rows

BUDGET = 9000
QUESTION: list[list[Value]] = [
    ["Most", "Benefit"],
    ["Total", "Cost (000s)", "", "", "", BUDGET],
    ["Total", "Cost (000s)", "Division", "", "", 2500],
    ["Total", "Benefit", "Division", "", 60],
    ["Total", "Benefit", "Division", "Water", 220],
    ["Must", "", "Status", "committed"],
    ["Never", "", "Status", "excluded"],
    ["Name", "Project"],
    ["Group by", "Division"],
]


def build(book: Workbook) -> None:
    book.describe("Budget plan", "The most benefit for a budget, or the least cost for a target.")
    plan = plan_list(book, [72, 38, 32, 26, 30], [HEADINGS, *project_rows(12)],
                     Cost="Cost (000s)", Benefit="Benefit", Budget=BUDGET, Division="Division")
    ask(plan, "Capital budget", QUESTION,
        "Paste your list over Projects, and choose your headings below. For a target, ask for "
        "Least cost and a Total benefit. For shares, add In part, Where Status, Is <>committed.")
