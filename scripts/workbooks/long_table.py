"""A table of what-if.ods with a line per project or division. Its columns are array formulas."""
from collections.abc import Sequence

from .columns import show_as_money
from .layout import Sheet, column_letters

LINES = 1200
PROJECT_HEADS = (("Row", "0"), ("Project", None))
PAGE_WIDTH = 18400  # in hundredths of a millimetre, between the margins of upright A4
SPACES = '"        "'


class LongTable:
    def __init__(self, sheet: Sheet, head: int, heads: Sequence[tuple[str, str | None]]) -> None:
        """Each head comes with its column's number format, if it has figures."""
        self.sheet, self.head, self.width = sheet, head, len(heads)
        self.first, self.last = head + 1, head + LINES
        self.line = f"$B${head - 2}+ROW()-ROW($A${self.first})"
        sheet.table(f"A{head}", LINES,
                    [(text, "Line" if number else "Name", number) for text, number in heads])
        sheet[self.cells("A")].Rows.Height = 780  # room for a name in two lines
        sheet.put(f"A{head - 2}", [["Start at line", 1]])
        sheet.style(f"A{head - 2}", "Label")
        sheet.style(f"B{head - 2}", "Input")
        sheet.align_left(f"B{head - 2}")
        self.print_used_lines()

    def cells(self, letters: str) -> str:
        """From the first letter's column to the last one's."""
        return f"{letters[0]}{self.first}:{letters[-1]}{self.last}"

    def fill(self, letters: str, formula: str) -> None:
        """The formula gives an error where a line has nothing to show."""
        self.sheet.array(self.cells(letters), f'=IFERROR({formula};"")')

    def pick_rows(self, letters: str, result: str, across: str = "") -> None:
        """Of a result that lines up with the list."""
        self.fill(letters, f'INDEX({result};{self.cells("A")}{across})')

    def list_projects(self, rows: str) -> None:
        """The first two columns: the projects' rows in the list, and their names."""
        self.fill("A", f"SMALL({rows};{self.line})")
        self.fill("B", f'INDEX(Names;{self.cells("A")})&""')
        self.sheet.indent(f"B{self.head}:B{self.last}")
        self.tell_what_is_missing(f"SUMPRODUCT(ISNUMBER({rows})*1)", "A")

    def tell_what_is_missing(self, count: str, counted: str) -> None:
        """`counted` is a column with a number in each line."""
        shown = f"COUNT({self.cells(counted)})"
        address = f"A{self.head - 1}:{column_letters(self.width - 1)}{self.head - 1}"
        self.sheet.line(address, (
            f'=IFERROR(IF({shown}<{count};"Only "&{shown}&" of "&{count}&" lines are shown. Start '
            'at another line to see the rest.";"");"")'), "Verdict")
        self.sheet.highlight(address, {f'$A${self.head - 1}<>""': "Take note"})

    def dress(self, shares: str = "", money: str = "") -> None:
        """The letters of such columns. Only the lines in use are ruled."""
        for letter in map(column_letters, range(self.width)):
            if letter in shares:
                self.sheet.highlight_plan(self.cells(letter), f"{letter}{self.first}")
            if letter in money:
                show_as_money(self.sheet, self.cells(letter))
            self.sheet.highlight(self.cells(letter), {f"LEN($A{self.first})": "Computed"})

    def print_used_lines(self) -> None:
        """By the means that addin/uno/commands/printing.c explains."""
        sheet = self.sheet
        last, marks, printed = (column_letters(self.width + step) for step in (-1, 0, 1))
        sheet[f"{marks}1:{printed}1"].Columns.Width = 100
        sheet.put(f"{marks}2", [[SPACES.strip('"')]])
        sheet[self.cells(marks)].NumberFormat = sheet.book.number_format(SPACES)
        sheet.array(self.cells(marks), f'=IF(LEN(OFFSET({self.cells("A")};0;0));{SPACES};0)')
        sheet.print_only(f"{printed}2:{printed}{self.last}", self.head)
        sheet.sheet.setTitleColumns(sheet[f"A1:{last}1"].RangeAddress)
        sheet.book.print_upright(sheet, 100 * PAGE_WIDTH // sheet[f"A1:{last}1"].Size.Width)
