"""An example list, and what Plan This List makes of it."""
from collections.abc import Sequence
from typing import Any

from .layout import Sheet, Value, Workbook, column_letters
from .look import lay_a4_on_its_side

LINE_WIDTH = 6
A4_WIDTH = 29700  # on its side


def plan_list(book: Workbook, widths: Sequence[int], rows: Sequence[Sequence[Value]],
              **arguments: Any) -> Sheet:
    """The list has no number formats, as the plan would keep their signs for a pasted one."""
    projects = book.add_list("Projects", widths, rows)
    book.command("GoToCell", ToPoint="A2")
    answer = book.office.dispatch(book.document, "org.mdlk:plan", **arguments)
    if answer.State != 1 or answer.Result:
        raise RuntimeError(f"Plan This List says: {answer.Result}")
    for address in (f"A1:{column_letters(len(widths) - 1)}1", f"{column_letters(len(widths))}1:Z1"):
        projects.highlight_headings(address, "1")
    sheets, limit = book.document.Sheets, book.document.CurrentSelection.AbsoluteName
    sheets.moveByName("Plan", 0)
    for name in ("Plan", "What-if", "Decisions"):
        page = book.document.StyleFamilies["PageStyles"][sheets[name].PageStyle]
        page.PageScale = page.PageScale * A4_WIDTH // page.Width
        lay_a4_on_its_side(page)
    plan = Sheet(book, sheets["Plan"])
    plan.start_at(limit)
    return plan


def ask(plan: Sheet, title: str, lines: Sequence[Sequence[Value]], hint: str) -> None:
    """Types over the title, the question and the hint above it, as a planner would."""
    firsts = [row[0] for row in plan["A1:A40"].DataArray]
    plan.sheet[firsts.index("Plan"), 0].String = title
    top = firsts.index("Line") + 1
    plan.sheet[top - 2, 2].String = hint
    plan.sheet[top:top + len(lines), 0:LINE_WIDTH].DataArray = [
        [*line, *[""] * (LINE_WIDTH - len(line))] for line in lines]
