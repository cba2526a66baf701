"""The look that the samples share: colours, number formats, cell styles and pages."""
from typing import Any

import uno
from office import struct

NAVY, BLUE, GREY, WHITE = 0x1F4E79, 0x2E75B6, 0x595959, 0xFFFFFF
PALE_BLUE = 0xEAF1F8
WHOLE, TWO_PLACES = "#,##0", "#,##0.00"
AMOUNT = "#,##0.##"
CHANGE = "+#,##0.00;-#,##0.00;0.00"
SHARE = '0.#%;-0.#%;"–"'
FIGURE = '0.####;-0.####;"–"'
CURRENCIES = "£$€¥₹"


def rule(colour: int) -> Any:
    return struct("table.BorderLine2", Color=colour, LineWidth=18)


def enum(kind: str, value: str) -> Any:
    return uno.Enum("com.sun.star." + kind, value)


def number_format(document: Any, code: str) -> int:
    formats = document.NumberFormats
    english = struct("lang.Locale", Language="en", Country="US")
    known = formats.queryKey(code, english, True)
    return int(known if known >= 0 else formats.addNew(code, english))


def cell_styles() -> dict[str, dict[str, Any]]:
    lined = {"BottomBorder": rule(0xD9D9D9)}
    head = {"CharWeight": 150, "CharColor": WHITE, "CellBackColor": NAVY}
    chosen, part_chosen = ({"CellBackColor": colour, **lined} for colour in (0xCDEBD2, 0xFFDFA6))
    return {
        "Sheet title": {"CharHeight": 16, "CharWeight": 150, "CharColor": NAVY},
        "Instruction": {"CharColor": GREY, "IsTextWrapped": True},
        "Column head": {**head, "IsTextWrapped": True},
        "List head": head,
        "Input": {"CharColor": 0x0B3DA8, "CellBackColor": 0xFFF9E5, **lined},
        "Computed": lined,
        "Name": {"CharHeight": 9, "IsTextWrapped": True},
        "Figure": {"ShrinkToFit": True, **lined},
        "Line": {"ShrinkToFit": True},
        "Bar": {"CharColor": BLUE, "ShrinkToFit": True},
        "Label": {"CharWeight": 150},
        "Key figure": {"CharWeight": 150, "CellBackColor": PALE_BLUE},
        "Verdict": {"IsTextWrapped": True},
        "All is well": {"CharColor": 0x1E6B34, "CellBackColor": 0xEDF7EE},
        "Take note": {"CharColor": 0x6B4A00, "CellBackColor": 0xFFF0CC},
        "Problem": {"CharColor": 0xA61C1C, "CellBackColor": 0xFDE7E7},
        "Chosen": chosen,
        "Part chosen": part_chosen,
    }


def add_style(document: Any, name: str, parent: str, settings: dict[str, Any]) -> None:
    style = document.createInstance("com.sun.star.style.CellStyle")
    document.StyleFamilies["CellStyles"].insertByName(name, style)
    style.ParentStyle = parent
    for setting, value in settings.items():
        style.setPropertyValue(setting, value)


def add_cell_styles(document: Any) -> None:
    styles = document.StyleFamilies["CellStyles"]
    default = styles["Default"]
    default.CharFontName = "Liberation Sans"
    default.VertJustify = 2  # centred
    default.ParaLeftMargin = default.ParaRightMargin = 120
    default.ParaTopMargin = default.ParaBottomMargin = 50
    for name, settings in cell_styles().items():
        add_style(document, name, "Default", settings)


def add_currency_styles(document: Any) -> None:
    for sign in CURRENCIES:
        add_style(document, "In " + sign, "Computed",
                  {"NumberFormat": number_format(document, f"[${sign}]{TWO_PLACES}")})


def lay_a4_on_its_side(page: Any) -> None:
    page.IsLandscape, page.Width, page.Height = True, 29700, 21000


def set_up_page(page: Any) -> None:
    lay_a4_on_its_side(page)
    page.HeaderIsOn = False
    page.FirstPageNumber = 0  # go on from the sheet before
    page.TopMargin = 1200
    page.BottomMargin = 800
    page.LeftMargin = page.RightMargin = 1100


def number_pages(document: Any, page: Any) -> None:
    footer = page.RightPageFooterContent
    footer.CenterText.String = ""
    for text, words, name in ((footer.LeftText, "", "SheetName"),
                              (footer.RightText, "Page ", "PageNumber"),
                              (footer.RightText, " of ", "PageCount")):
        field = document.createInstance("com.sun.star.text.TextField." + name)
        cursor = text.createTextCursor()
        cursor.gotoEnd(False)
        cursor.String = words
        cursor.collapseToEnd()
        text.insertTextContent(cursor, field, False)
    for text in (footer.LeftText, footer.RightText):
        cursor = text.createTextCursor()
        cursor.gotoEnd(True)
        cursor.CharHeight, cursor.CharColor = 8, GREY
    page.RightPageFooterContent = footer


def set_up_default_page(document: Any) -> None:
    page = document.StyleFamilies["PageStyles"]["Default"]
    set_up_page(page)
    page.ScaleToPagesX, page.ScaleToPagesY = 1, 0
    number_pages(document, page)
