"""A sheet that holds only what the planner types, and how the workings read it.

No edit can break the reading, because it holds on to no cell. The sheet is found by its name, the
list by its row of headings, and each column by its heading.
"""
from collections.abc import Sequence
from dataclasses import dataclass

from .formulas import Case, first_fault, quote, say
from .layout import Value, column_letters
from .workings import Workings

HEAD = 5
SEARCHED_ROWS, SEARCHED_COLUMNS = 50, 26  # for the headings
VERDICT = "VerdictInLines"
ERROR = "#error"  # stands for a cell that holds one, as Calc would call no function with it


def add_verdict(workings: Workings, fault: str, sentence: str) -> None:
    """The line on top of every sheet. A list has no merged cells in which it could wrap."""
    workings.cells(**{
        "Verdict": first_fault(fault, otherwise=say("OK: " + sentence)),
        VERDICT: 'IF(LEN(Verdict)>160;REGEX(Verdict;"^(.{1,160}) ";"$1"&CHAR(10));Verdict)'})


@dataclass
class Column:
    heading: str
    width: int
    number: str | None = None
    choices: str | None = None  # a formula for the drop-down
    sort_choices: bool = False


class InputList:
    """For a sheet Projects, the workings get:

    ProjectsRow, which counts the rows; ProjectsHead, the row of the headings, or 0; a column for
    each call of `read`, row for row as on the sheet; and ProjectsLayout, a fault or "".
    """

    def __init__(self, workings: Workings, name: str, instruction: str, columns: Sequence[Column],
                 last_row: int) -> None:
        self.workings, self.name, self.last_row = workings, name, last_row
        self.key = columns[0].heading
        self.faults: list[Case] = []
        self.sheet = workings.book.add_bare_sheet(name, [column.width for column in columns])
        self.lay_out(instruction, columns)
        self.find_headings()

    def lay_out(self, instruction: str, columns: Sequence[Column]) -> None:
        sheet, book = self.sheet, self.workings.book
        for index, column in enumerate(columns):
            letter = column_letters(index)
            cells = f"{letter}{HEAD}:{letter}{self.last_row}"
            sheet.style(cells, "Default", column.number)
            if index > 0 and columns[index - 1].number and not column.number:
                sheet.indent(cells)
            if column.choices:
                sheet.drop_down(cells, column.choices, sort=column.sort_choices)
        sheet.put("A1", [[self.name], [instruction]])
        sheet.style("A1", "Sheet title")
        sheet.style("A2", "Hint")
        sheet.put(f"A{HEAD}", [[column.heading for column in columns]])
        sheet.heights({1: 10, 3: 10, 4: 2})
        self.workings.fill(sheet, "A3", VERDICT)
        # An inserted row copies the style of the row above it, but not what a condition adds.
        book.once_named(lambda: sheet.highlight_verdict("A3:Z3"))
        book.once_named(lambda: sheet.highlight(f"A{HEAD}:Z{HEAD}", {
            f'AND(ROW()={self.name}Head;A{HEAD}<>"")': "List head"}))
        sheet.freeze(HEAD)
        sheet.sheet.setTitleRows(sheet[f"A{HEAD}"].RangeAddress)
        sheet.keep_grid()
        sheet.start_at(f"A{HEAD + 1}")

    def fill(self, rows: Sequence[Sequence[Value]]) -> None:
        """With no database range, as Sort would move only the cells inside it."""
        self.sheet.put(f"A{HEAD + 1}", rows)

    def area(self, rows_above: str, column: str, height: str | int, width: str | int = 1) -> str:
        return f"OFFSET({self.name}Corner;{rows_above};{column}-1;{height};{width})"

    def find_headings(self) -> None:
        name, workings = self.name, self.workings
        # A reference would follow a cut and die with a deletion, so it serves only after renaming.
        by_name = f"INDIRECT(ADDRESS(1;1;1;1;{quote(name)}))"
        workings.book.define(f"{name}Corner",
                             f"IF(ISREF({by_name});{by_name};INDEX(${name}.$A:$Z;1;1))")
        workings.count_to(f"{name}Row", self.last_row)
        # The search starts below the verdict, which would otherwise depend on itself.
        top = self.area("0", "1", SEARCHED_ROWS, SEARCHED_COLUMNS)
        workings.cell(f"{name}Top", f'IFERROR(MAX((IFERROR(FORMULA({top});"")="={VERDICT}")'
                                    f"*ROW({top}));0)", array=True)
        rest = self.area(f"{name}Top", "1", SEARCHED_ROWS, SEARCHED_COLUMNS)
        workings.cell(f"{name}Head", (
            f'IFERROR(ROUND(1/MAX((LOWER(TRIM(IFERROR({rest}&"";"")))={quote(self.key.lower())})'
            f"/ROW({rest})));0)"), array=True)
        headings = self.area(f"{name}Head-1", "1", 1, SEARCHED_COLUMNS)
        workings.array(f"{name}Headings", SEARCHED_COLUMNS,
                       f'IF({name}Head;TRIM(IFERROR(TRANSPOSE({headings})&"";""));"")')

    def find(self, column: str, heading: str, needed: bool = True) -> None:
        """`column`At is its place, or 0. A unit may follow the heading, as in Cost (000s)."""
        name = self.name
        pattern = quote(f"^{heading.lower()}s? *([^a-z ].*)?$")
        fits = f"(ISTEXT(REGEX(LOWER({name}Headings);{pattern}))*1)"
        self.workings.cell(f"{column}At", f"IFERROR(MATCH(1;{fits};0);0)", array=True)
        self.workings.cell(f"{column}Found", f"SUM({fits})", array=True)
        if needed:
            self.faults.append((f"{column}At=0", f"{name}, row {{{name}Head}}: no column is headed "
                                                 f"{heading}. Type that heading above its column."))
        self.faults.append((f"{column}Found>1", f"{name}, row {{{name}Head}}: two columns are "
                                                f"headed {heading}. Rename one of them."))

    def read(self, column: str, heading: str, needed: bool = True) -> None:
        self.find(column, heading, needed)
        self.copy(column, f"{column}At")

    def copy(self, column: str, place: str) -> None:
        """Blanks become "", and errors ERROR. The rows down to the headings are blank."""
        name, rows = self.name, self.last_row
        self.workings.array(f"{column}Below", rows,
                            f'IF({place};{self.area(f"{name}Head", place, rows)};"")')
        cell = f"INDEX({column}Below;@{name}Row-{name}Head)"
        self.workings.columns(rows, **{column: (
            f'IF(@{name}Row>{name}Head;IFERROR(IF({cell}="";"";{cell});{quote(ERROR)});"")')})

    def check_layout(self, figures: Sequence[str], room: str) -> None:
        """`figures` are the places of columns in which a number above the headings is astray."""
        name, last = self.name, self.last_row
        astray = "+".join(f'IF({place};COUNT({self.area("0", place, f"{name}Head")});0)'
                          for place in figures)
        beyond = self.area(str(last), "1", 2**20 - last, SEARCHED_COLUMNS)
        self.workings.cell(f"{name}Layout", first_fault(
            (f"NOT(ISREF({name}Corner))", f"There is no sheet called {name}. Undo its deletion, or "
                                          "give that name to the sheet with your list."),
            (f"{name}Head=0", f"{name}: the row of headings is missing. Put it back above the "
                              f"list, starting with {self.key}."),
            *self.faults,
            (f"{astray}>0", f"{name}: there are figures above the headings in row {{{name}Head}}. "
                            "Move them into the list, or clear them."),
            (f"COUNTA({beyond})>0", f"{name}: the list goes on below row {{#{last}}}, which is the "
                                    f"last that this workbook reads. {room}")))
