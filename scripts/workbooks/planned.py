"""An example list, and what Plan This List makes of it."""
from collections.abc import Sequence
from typing import Any

from .layout import Sheet, Value, Workbook, column_letters
from .look import lay_a4_on_its_side

LINE_WIDTH = 6
SPARE_LINES = 2
PRINT_SCALE = 80  # percent, at which the first page holds a longer question too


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
        lay_a4_on_its_side(page)
        page.PageScale = PRINT_SCALE
    plan = Sheet(book, sheets["Plan"])
    plan.start_at(limit)
    return plan


def ask(plan: Sheet, title: str, lines: Sequence[Sequence[Value]], hint: str) -> None:
    """Types over the title, the question and the hint below it, as a planner would."""
    firsts = [row[0] for row in plan["A1:A40"].DataArray]
    plan.sheet[firsts.index("Plan"), 0].String = title
    top = firsts.index("Line") + 1
    end = next(row for row in range(top, top + 99) if plan.sheet[row, 0].CellStyle != "MDLK Input")
    plan.sheet[end, 1].String = hint
    missing = top + len(lines) + SPARE_LINES - end
    if missing > 0:
        plan.sheet.Rows.insertByIndex(end - missing, missing)
    plan.sheet[top:top + len(lines), 0:LINE_WIDTH].DataArray = [
        [*line, *[""] * (LINE_WIDTH - len(line))] for line in lines]
