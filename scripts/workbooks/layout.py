"""Short ways to lay out a workbook and fill its sheets."""
from collections.abc import Callable, Sequence
from typing import Any

from office import Office, properties, struct

from .look import (add_cell_styles, enum, look_of_a_plan, number_format, set_up_default_page,
                   set_up_page)

Value = str | float


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class Sheet:
    def __init__(self, book: "Workbook", sheet: Any) -> None:
        self.book = book
        self.sheet = sheet

    def __getitem__(self, address: str) -> Any:
        return self.sheet.getCellRangeByName(address)

    def style(self, address: str, style: str, number: str | None = None) -> None:
        """Cells with a number format, and the heads above them, go to the right."""
        cells = self[address]
        cells.CellStyle = style
        if number:
            cells.NumberFormat = self.book.number_format(number)
            cells.HoriJustify = enum("table.CellHoriJustify", "RIGHT")

    def align_left(self, address: str) -> None:
        self[address].HoriJustify = enum("table.CellHoriJustify", "LEFT")

    def indent(self, address: str) -> None:
        """Keep texts clear of the numbers to their left."""
        self.align_left(address)
        self[address].ParaIndent = 300

    def start_at(self, address: str) -> None:
        """Where the cursor is when the workbook opens. The first call counts."""
        self.book.first_cells.setdefault(self.sheet.Name, address.split(":")[0])

    def put(self, address: str, rows: Sequence[Sequence[Value]]) -> None:
        """Write rows from that cell on. A text that starts with = is a formula."""
        corner = self[address].RangeAddress
        for down, row in enumerate(rows):
            for across, value in enumerate(row):
                cell = self.sheet[corner.StartRow + down, corner.StartColumn + across]
                if not isinstance(value, str):
                    cell.Value = value
                elif value.startswith("="):
                    cell.Formula = value
                else:
                    cell.String = value

    def fill(self, address: str, formula: str) -> None:
        """Copy a formula down a column."""
        self.put(address, [[formula]])
        if ":" in address:
            self[address].fillAuto(enum("sheet.FillDirection", "TO_BOTTOM"), 1)

    def array(self, address: str, formula: str) -> None:
        self[address].ArrayFormula = formula

    def table(self, corner: str, rows: int, columns: Sequence[tuple[str, str, str | None]]) -> None:
        """Write column heads, and style the rows below: (head, style, number format)."""
        left, top = ord(corner[0]), int(corner[1:])
        for offset, (head, style, number) in enumerate(columns):
            letter = chr(left + offset)
            self.put(f"{letter}{top}", [[head]])
            self.style(f"{letter}{top}", "Column head", number and "General")
            self.style(f"{letter}{top + 1}:{letter}{top + rows}", style, number)

    def line(self, address: str, text: str, style: str, lines: int = 1) -> None:
        """A text across several columns."""
        self[address].merge(True)
        self.style(address, style)
        self.put(address, [[text]])
        self[address].Rows.Height = 170 + 430 * lines

    def check_line(self, address: str, formula: str, lines: int = 2) -> None:
        self.line(address, formula, "Verdict", lines)
        cell = "$" + address.split(":")[0]
        is_ok = f'LEFT({cell};3)="OK:"'
        self.highlight(address, {f'AND({is_ok};ISNUMBER(FIND(" Note: ";{cell})))': "Take note",
                                 f"AND({is_ok};ISFORMULA({cell}))": "All is well",
                                 f"ISFORMULA({cell})": "Problem"})

    def highlight(self, address: str, styles: dict[str, str]) -> None:
        """Apply the style of the first formula that holds, as seen from the first cell."""
        cells = self[address]
        entries = cells.ConditionalFormat
        for formula, style in styles.items():
            entries.addNew(properties(
                Operator=enum("sheet.ConditionOperator", "FORMULA"), Formula1=formula,
                StyleName=style, SourcePosition=cells.getCellByPosition(0, 0).CellAddress))
        cells.ConditionalFormat = entries

    def highlight_plan(self, address: str, share: str) -> None:
        self.highlight(address, {f"N({share})=1": "Chosen", f"N({share})>0": "Part chosen"})

    def highlight_headings(self, address: str, row: str) -> None:
        """A row inserted below them would copy their style, but not what a condition adds."""
        first = address.split(":")[0]
        self.book.once_named(
            lambda: self.highlight(address, {f'AND(ROW()={row};{first}<>"")': "List head"}))

    def drop_down(self, address: str, source: str, refusal: str = "", sort: bool = False) -> None:
        """Without a refusal, anything may be typed. Only a sorted list is free of repeats."""
        def add() -> None:
            cells = self[address]
            validation = cells.Validation
            validation.Type = enum("sheet.ValidationType", "LIST")
            validation.setFormula1(source)
            validation.setSourcePosition(cells.getCellByPosition(0, 0).CellAddress)
            validation.ShowList = 2 if sort else 1
            validation.ShowErrorMessage = bool(refusal)
            validation.ErrorMessage = refusal
            cells.Validation = validation
        self.book.once_named(add)

    def name(self, **addresses: str) -> None:
        for name, address in addresses.items():
            self.book.define(name, self[address].AbsoluteName)

    def freeze(self, rows: int) -> None:
        view = self.book.document.CurrentController
        view.setActiveSheet(self.sheet)
        view.freezeAtPosition(0, rows)

    def print_only(self, address: str, head_row: int | None = None) -> None:
        self.sheet.setPrintAreas((self[address].RangeAddress,))
        if head_row:
            self.sheet.setTitleRows(self[f"A{head_row}"].RangeAddress)


class Workbook:
    def __init__(self, office: Office, document: Any) -> None:
        self.office, self.document = office, document
        self.sheet_count = 0
        self.with_grid: set[str] = set()
        self.first_cells: dict[str, str] = {}
        self.after_names: list[Callable[[], None]] = []
        self.after_calculating: list[Callable[[], None]] = []
        document.Wildcards = document.RegularExpressions = False  # a name such as R* is only a name
        document.LookUpLabels = False
        self.look = look_of_a_plan(office)
        add_cell_styles(document, self.look)
        set_up_default_page(document)

    def describe(self, title: str, description: str) -> None:
        """The title is the name under File > New > Templates."""
        self.document.DocumentProperties.Title = title
        self.document.DocumentProperties.Description = description

    def once_named(self, write: Callable[[], None]) -> None:
        """Calc takes a name in a formula only if it is defined, so such formulas wait."""
        self.after_names.append(write)

    def finally_do(self, step: Callable[[], None]) -> None:
        self.after_calculating.append(step)

    def add_bare_sheet(self, name: str, widths: Sequence[int] = ()) -> Sheet:
        """Widths are in millimetres."""
        sheets = self.document.Sheets
        if self.sheet_count == 0:
            sheets[0].Name = name
        else:
            sheets.insertNewByName(name, self.sheet_count)
        self.sheet_count += 1
        sheet = Sheet(self, sheets[name])
        for index, width in enumerate(widths):
            sheet.sheet.Columns[index].Width = 100 * width
        return sheet

    def add_sheet(self, name: str, title: str, instruction: str, widths: Sequence[int]) -> Sheet:
        sheet = self.add_bare_sheet(name, widths)
        last = column_letters(len(widths) - 1)
        sheet.sheet.Rows[0].Height = 100  # a long table's printing cannot start in the first row
        sheet.line(f"A2:{last}2", title, "Sheet title", 2)
        sheet.line(f"A4:{last}4", instruction, "Instruction", 2)
        return sheet

    def add_list(self, name: str, widths: Sequence[int], rows: Sequence[Sequence[Value]]) -> Sheet:
        """Nothing but the list, and no database range, as Sort would move only the cells in it."""
        sheet = self.add_bare_sheet(name, widths)
        sheet.put("A1", rows)
        for column in range(len(rows[0])):
            cells = [row[column] for row in rows[1:] if column < len(row)]
            if not any(isinstance(cell, str) and cell for cell in cells):
                sheet.style(f"{column_letters(column)}1", "Default", "General")
        sheet.sheet.setTitleRows(sheet["A1"].RangeAddress)
        sheet.freeze(1)
        self.with_grid.add(name)
        return sheet

    def print_on_one_page(self) -> None:
        self.document.StyleFamilies["PageStyles"]["Default"].ScaleToPagesY = 1

    def print_upright(self, sheet: Sheet, percent: int) -> None:
        page = self.document.createInstance("com.sun.star.style.PageStyle")
        self.document.StyleFamilies["PageStyles"].insertByName(sheet.sheet.Name, page)
        set_up_page(page)
        page.IsLandscape, page.Width, page.Height = False, page.Height, page.Width
        page.PageScale = percent
        page.RightPageFooterContent = (
            self.document.StyleFamilies["PageStyles"]["Default"].RightPageFooterContent)
        sheet.sheet.PageStyle = sheet.sheet.Name

    def define(self, name: str, content: str) -> None:
        self.document.NamedRanges.addNewByName(name, content, struct("table.CellAddress"), 0)

    def number_format(self, code: str) -> int:
        return number_format(self.document, code)

    def finish(self) -> None:
        self.document.enableAutomaticCalculation(False)
        for write in self.after_names:
            write()
        self.document.enableAutomaticCalculation(True)
        self.document.calculateAll()
        for step in self.after_calculating:
            step()
        view = self.document.CurrentController
        for sheet in reversed(list(self.document.Sheets)):
            view.setActiveSheet(sheet)
            view.ShowPageBreaks = False
            if sheet.Name not in self.with_grid:
                self.command("ToggleSheetGrid")  # the API has only one switch for all sheets
            self.command("GoToCell", ToPoint=self.first_cells.get(sheet.Name, "A1"))

    def command(self, name: str, **arguments: Any) -> None:
        url = struct("util.URL", Complete=".uno:" + name, Main=".uno:" + name, Protocol=".uno:",
                     Path=name)
        self.document.CurrentController.queryDispatch(url, "", 0).dispatch(
            url, properties(SynchronMode=True, **arguments))
