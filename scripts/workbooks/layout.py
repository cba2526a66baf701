"""The look that the samples share, and short ways to fill a sheet in it."""
from collections.abc import Sequence
from typing import Any

import uno
from office import properties, struct

NAVY, BLUE, ORANGE, GREY, WHITE = 0x1F4E79, 0x2E75B6, 0xF5A623, 0x595959, 0xFFFFFF
WHOLE, ONE_PLACE, TWO_PLACES = "#,##0", "#,##0.0", "#,##0.00"
SHARE = '0%;-0%;"–"'
FIGURE = '0.####;-0.####;"–"'

Value = str | float


def rule(colour: int) -> Any:
    return struct("table.BorderLine2", Color=colour, LineWidth=18)


def enum(kind: str, value: str) -> Any:
    return uno.Enum("com.sun.star." + kind, value)


def cell_styles() -> dict[str, dict[str, Any]]:
    lined = {"BottomBorder": rule(0xD9D9D9)}
    return {
        "Sheet title": {"CharHeight": 16, "CharWeight": 150, "CharColor": NAVY},
        "Instruction": {"CharColor": GREY, "IsTextWrapped": True},
        "Column head": {"CharWeight": 150, "CharColor": WHITE, "CellBackColor": NAVY,
                        "IsTextWrapped": True},
        "Input": {"CharColor": 0x0B3DA8, "CellBackColor": 0xFFF9E5, **lined},
        "Computed": lined,
        "Label": {"CharWeight": 150},
        "Key figure": {"CharWeight": 150, "CellBackColor": 0xEAF1F8},
        "All is well": {"CharColor": 0x1E6B34, "CellBackColor": 0xEDF7EE, "IsTextWrapped": True},
        "Problem": {"CharColor": 0xA61C1C, "CellBackColor": 0xFDE7E7, "IsTextWrapped": True},
        "Chosen": {"CellBackColor": 0xCDEBD2},
        "Part chosen": {"CellBackColor": 0xFFDFA6},
    }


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

    def check_line(self, address: str, formula: str) -> None:
        self.line(address, formula, "Problem", 2)
        column, row = address[0], address[1:address.index(":")]
        self.highlight(address, {f'LEFT(${column}${row};2)="OK"': "All is well"})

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

    def drop_down(self, address: str, source: str, hint: str) -> None:
        cells = self[address]
        validation = cells.Validation
        validation.Type = enum("sheet.ValidationType", "LIST")
        validation.setFormula1(source)
        validation.ShowErrorMessage = True
        validation.ErrorMessage = hint
        cells.Validation = validation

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
    def __init__(self, document: Any) -> None:
        self.document = document
        self.sheet_count = 0
        styles = document.StyleFamilies["CellStyles"]
        default = styles["Default"]
        default.CharFontName = "Liberation Sans"
        default.VertJustify = 2  # centred
        default.ParaLeftMargin = default.ParaRightMargin = 120
        default.ParaTopMargin = default.ParaBottomMargin = 50
        for name, settings in cell_styles().items():
            style = document.createInstance("com.sun.star.style.CellStyle")
            styles.insertByName(name, style)
            style.ParentStyle = "Default"
            for setting, value in settings.items():
                style.setPropertyValue(setting, value)
        page = document.StyleFamilies["PageStyles"]["Default"]
        page.Width, page.Height = 21000, 29700
        page.HeaderIsOn = False
        page.TopMargin = page.BottomMargin = page.LeftMargin = page.RightMargin = 1200
        page.ScaleToPagesX, page.ScaleToPagesY = 1, 0

    def add_sheet(self, name: str, title: str, instruction: str, widths: Sequence[int]) -> Sheet:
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
        last = chr(ord("A") + len(widths) - 1)
        sheet.line(f"A1:{last}1", title, "Sheet title", 2)
        sheet.line(f"A2:{last}2", instruction, "Instruction", 2)
        return sheet

    def print_landscape(self, pages_tall: int) -> None:
        page = self.document.StyleFamilies["PageStyles"]["Default"]
        page.IsLandscape, page.Width, page.Height = True, 29700, 21000
        page.ScaleToPagesY = pages_tall

    def define(self, name: str, content: str) -> None:
        self.document.NamedRanges.addNewByName(name, content, struct("table.CellAddress"), 0)

    def number_format(self, code: str) -> int:
        formats = self.document.NumberFormats
        english = struct("lang.Locale", Language="en", Country="US")
        known = formats.queryKey(code, english, True)
        return int(known if known >= 0 else formats.addNew(code, english))

    def finish(self) -> None:
        self.document.calculateAll()
        view = self.document.CurrentController
        for sheet in reversed(list(self.document.Sheets)):
            view.setActiveSheet(sheet)
            view.ShowGrid = view.ShowPageBreaks = False
