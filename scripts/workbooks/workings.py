"""The hidden sheet on which a template does all its calculating, in named cells and columns."""
import re
from collections.abc import Sequence

from .formulas import Case, first_of, say
from .layout import Sheet, Workbook, column_letters

FIRST_ROW = 3  # below the names, and an empty row from which running sums start


class Workings:
    """In the formula of a column, @Cost is that row's cell of Cost, and @^Cost the one above."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.sheet = book.add_bare_sheet("Workings")
        self.cell_count = 0
        self.column_count = 3  # the single cells come first
        self.letters: dict[str, str] = {}
        self.arrays: set[str] = set()
        self.sheet.put("A1", [["Name", "Value"]])
        self.sheet.sheet.Columns.Width = 3600
        self.sheet.sheet.Rows.Height = 480
        self.sheet.style("A:ZZ", "Locked")
        self.sheet.style("A1:ZZ1", "Label")
        book.finally_do(self.put_away)

    def put_away(self) -> None:
        self.book.document.Sheets.moveByName("Workings", self.book.sheet_count)
        self.sheet.protect()
        self.sheet.sheet.IsVisible = False

    def cell(self, name: str, formula: str, array: bool = False) -> None:
        row = FIRST_ROW + self.cell_count
        self.cell_count += 1
        self.sheet.put(f"A{row}", [[name]])
        self.sheet.name(**{name: f"B{row}"})
        write = self.sheet.array if array else self.sheet.fill
        self.book.once_named(lambda: write(f"B{row}", "=" + formula))

    def cells(self, **formulas: str) -> None:
        for name, formula in formulas.items():
            self.cell(name, formula)

    def reserve(self, name: str, rows: int, width: int = 1) -> str:
        left = column_letters(self.column_count)
        self.column_count += width
        address = f"{left}{FIRST_ROW}:{column_letters(self.column_count - 1)}{FIRST_ROW + rows - 1}"
        self.letters[name] = left
        self.sheet.put(f"{left}1", [[name]])
        self.book.define(name, self.reading(name, self.sheet[address].AbsoluteName))
        return address

    def reading(self, name: str, cells: str) -> str:
        """In a freshly loaded .xlsx an array passes no change on, but OFFSET looks every time."""
        return f"OFFSET({cells};0;0)" if name in self.arrays else cells

    def resolve(self, formula: str) -> str:
        """As it reads in the first row of a column."""
        return re.sub(r"@(\^?)(\w+)", lambda found: self.reading(
            found[2], f"$Workings.${self.letters[found[2]]}{FIRST_ROW - len(found[1])}"),
            formula)

    def fill(self, sheet: Sheet, address: str, formula: str) -> None:
        own = "$Workings." if sheet is self.sheet else ""
        self.book.once_named(
            lambda: sheet.fill(address, "=" + self.resolve(formula).replace(own, "")))

    def columns(self, rows: int, **formulas: str) -> None:
        for name, formula in formulas.items():
            self.fill(self.sheet, self.reserve(name, rows), formula)

    def array(self, name: str, rows: int, formula: str, width: int = 1) -> None:
        self.arrays.add(name)
        address = self.reserve(name, rows, width)
        self.book.once_named(lambda: self.sheet.array(address, "=" + formula))

    def count_to(self, name: str, rows: int) -> None:
        self.sheet[self.reserve(name, rows)].DataArray = [[row + 1] for row in range(rows)]

    def find_rows(self, name: str, condition: str) -> None:
        """The cells `name`Count and `name`Row: how often it holds, and where first, or 0."""
        self.cell(f"{name}Count", f"SUMPRODUCT({condition}*1)")
        self.cell(f"{name}Row", f"IFERROR(MATCH(1;{condition}*1;0);0)", array=True)

    def check_rows(self, name: str, rows: int, only_if: str, place: str,
                   faults: Sequence[Case]) -> None:
        """The cell `name` gets the sentence for the first row at fault, or ""."""
        code = first_of((f"{condition}", str(number))
                        for number, (condition, _) in enumerate(faults, 1))
        self.columns(rows, **{f"{name}Code": f'IF({only_if};{code};"")'})
        self.cell(f"{name}Row", f"IFERROR(MATCH(1;ISNUMBER({name}Code)*1;0);0)", array=True)
        sentences = re.sub(r"@(\w+)", rf"INDEX(\1;{name}Row)",
                           ";".join(say(sentence) for _, sentence in faults))
        others = f"COUNT({name}Code)-1"
        self.cell(name, f'IF({name}Row=0;"";{say(f"{place}, row {{{name}Row}}: ")}'
                        f"&CHOOSE(INDEX({name}Code;{name}Row);{sentences})"
                        f'&IF({others}>0;{say(f" Further rows to mend: {{{others}}}.")};""))')
