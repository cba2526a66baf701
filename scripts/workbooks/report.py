"""A protected sheet of results, which prints as many pages as it has lines."""
from collections.abc import Sequence
from dataclasses import dataclass

from .formulas import quote
from .layout import Value, column_letters
from .lists import ERROR
from .look import IN_CENTS, WHOLE
from .workings import Workings

# What a line is. One that is not in use is 0.
ITEM, GROUP, TOTAL, GAP = 1, 2, 3, 4
LINE_STYLES = {ITEM: "Computed", GROUP: "Group line", TOTAL: "Total line"}
PAGE_WIDTH = 272  # millimetres between the margins, less the two columns that steer the printing
LARGEST_PRINT = 92  # percent; at 100, the last lines of the examples get pages of their own


@dataclass
class Field:
    """A column of a report. The head is a text, or a formula with its =."""
    head: str
    formula: str
    number: str | None = None
    in_cents: str | None = None  # the condition for showing two decimals in every line


def has_cents(figures: str) -> str:
    return f"SUMPRODUCT(ROUND({figures};2)<>ROUND({figures}))>0"


def sort_lines(workings: Workings, count: int, key: str) -> None:
    """`key` is a section times 10,000 plus a place, or "", for each Line. The columns Section and
    Place then have them in order, and 0 after the last."""
    workings.count_to("Line", count)
    workings.columns(count, Key=key)
    workings.array("SortedKey", count, "IFERROR(SMALL(Key;Line);0)")
    workings.columns(count, Section="INT(@SortedKey/10000)", Place="MOD(@SortedKey;10000)")


class Report:
    def __init__(self, workings: Workings, name: str, title: str, instruction: str,
                 widths: Sequence[int]) -> None:
        self.workings, self.book = workings, workings.book
        self.width = len(widths)
        self.sheet = self.book.add_bare_sheet(name, widths)
        self.book.print_at(self.sheet, min(LARGEST_PRINT, 100 * PAGE_WIDTH // sum(widths)))
        self.sheet.style(f"A:{column_letters(self.width + 1)}", "Locked")
        self.sheet.heights({1: 1})
        last = column_letters(self.width - 1)
        verdict = f"A3:{last}3"
        self.sheet.line(f"A2:{last}2", title, "Sheet title", 2)
        self.sheet.line(verdict, "", "Verdict", 2)
        self.sheet.line(f"A4:{last}4", instruction, "Instruction", 2)
        workings.fill(self.sheet, "A3", "Verdict")
        self.book.once_named(lambda: self.sheet.highlight_verdict(verdict))
        self.book.finally_do(self.sheet.protect)

    def make_presentable(self) -> None:
        """For a sheet that is handed round: with the planner's own title, and no instruction."""
        last = column_letters(self.width - 1)
        self.sheet.unlock(f"A2:{last}2")
        self.sheet.keep_off_paper(f"A4:{last}4")

    def write(self, address: str, content: str) -> None:
        self.book.once_named(lambda: self.sheet.put(address, [[content]]))

    def typed_in(self, address: str) -> str:
        """Found from a locked cell, so that cutting an entry cannot take the reference along."""
        place = self.sheet[address].RangeAddress
        cell = (f"OFFSET({self.sheet['A3'].AbsoluteName};"
                f"{place.StartRow - 2};{place.StartColumn})")
        return f'IFERROR(IF(ISBLANK({cell});"";{cell});{quote(ERROR)})'

    def entry(self, name: str, address: str, value: Value, number: str | None = None,
              choices: str | None = None) -> None:
        if ":" in address:
            self.sheet[address].merge(True)
        self.sheet.style(address, "Entry", number)
        self.sheet.start_at(address)
        self.sheet.put(address, [[value]])
        if choices:
            self.sheet.drop_down(address, choices, "Choose from the list.")
        self.workings.cell(name, self.typed_in(address))

    def setting(self, name: str, label: str, address: str, value: Value,
                number: str | None = None, choices: str | None = None) -> None:
        """An entry with its label in the first column."""
        row = self.sheet[address].RangeAddress.StartRow + 1
        self.sheet.put(f"A{row}", [[label]])
        self.sheet.style(f"A{row}", "Label")
        self.entry(name, address, value, number, choices)

    def key_figure(self, address: str, label: str, formula: str) -> None:
        """A label in the first row of `address`, above a large figure."""
        place = self.sheet[address].RangeAddress
        left, right = column_letters(place.StartColumn), column_letters(place.EndColumn)
        top = place.StartRow + 1
        for cells, style, content in (
                (f"{left}{top}:{right}{top}", "Figure label", label),
                (f"{left}{top + 1}:{right}{place.EndRow + 1}", "Large figure",
                 f'=IF(HasPlan;{formula};"–")')):
            self.sheet[cells].merge(True)
            self.sheet.style(cells, style)
            self.write(cells, content)

    def lines(self, head: int, count: int, kind: str, fields: Sequence[Field],
              highlights: dict[str, dict[str, str]] | None = None, first: int = 0) -> None:
        """`kind` and the fields are formulas as in a column of the workings.

        `highlights` has, by column letter, conditions and styles that go before those of the kinds.
        """
        first = first or head + 1
        last = first + count - 1
        self.sheet[f"A{first}:A{last}"].Rows.Height = 500
        for index, field in enumerate(fields):
            letter = column_letters(index)
            cells = f"{letter}{first}:{letter}{last}"
            self.write(f"{letter}{head}", field.head)
            self.sheet.style(f"{letter}{head}", "Column head", field.number and WHOLE)
            self.sheet.style(cells, "Line", field.number)
            if index > 0 and fields[index - 1].number and not field.number:
                self.sheet.indent(f"{letter}{head}:{letter}{last}")
            self.workings.fill(self.sheet, cells, f'IF({kind};{field.formula};"")')
            styles = dict((highlights or {}).get(letter, {}))
            for code, style in LINE_STYLES.items():
                if field.in_cents:
                    styles[f"AND(({kind})={code};{field.in_cents})"] = style + IN_CENTS
                styles[f"({kind})={code}"] = style
            self.highlight(cells, styles)
        self.print_used_lines(head, first, last, kind)

    def highlight(self, address: str, styles: dict[str, str]) -> None:
        self.book.once_named(lambda: self.sheet.highlight(address, {
            self.workings.resolve(condition): style for condition, style in styles.items()}))

    def print_used_lines(self, head: int, first: int, last: int, kind: str) -> None:
        """Calc prints every page that has a formula, even one that shows nothing.

        It does skip a page of empty cells, unless a text runs into them from the left. So the print
        range is an empty column, beside one with spaces in the lines in use, and the report itself
        is the columns to repeat on each page. The 0 of an unused line is shown as the same spaces,
        so that a text width which Calc remembers is never too short. The range starts in row 2,
        because Calc cuts a long empty one short if it starts in row 1.
        """
        marks, printed = column_letters(self.width), column_letters(self.width + 1)
        spaces = '"        "'
        self.sheet[f"{marks}1:{printed}1"].Columns.Width = 100
        self.sheet.put(f"{marks}2", [["=" + spaces]])
        self.sheet[f"{marks}{first}:{marks}{last}"].NumberFormat = self.book.number_format(
            spaces)
        self.workings.fill(self.sheet, f"{marks}{first}:{marks}{last}",
                           f"IF({kind};{spaces};0)")
        self.sheet.print_only(f"{printed}2:{printed}{last}", head)
        self.sheet.sheet.setTitleColumns(
            self.sheet[f"A1:{column_letters(self.width - 1)}1"].RangeAddress)
