"""The look that the samples share: colours, number formats, cell styles and pages."""
from typing import Any

import uno
from office import struct

NAVY, BLUE, ORANGE, GREY, WHITE = 0x1F4E79, 0x2E75B6, 0xF5A623, 0x595959, 0xFFFFFF
PALE_BLUE = 0xEAF1F8
WHOLE, TWO_PLACES = "#,##0", "#,##0.00"
AMOUNT = "#,##0.##"
CHANGE = "+#,##0.00;-#,##0.00;0.00"
SHARE = '0.#%;-0.#%;"–"'
FIGURE = '0.####;-0.####;"–"'
CURRENCIES = "£$€¥₹"
IN_CENTS = ", two decimals"  # after the name of a style


def rule(colour: int) -> Any:
    return struct("table.BorderLine2", Color=colour, LineWidth=18)


def enum(kind: str, value: str) -> Any:
    return uno.Enum("com.sun.star." + kind, value)


def locking(locked: bool) -> Any:
    return struct("util.CellProtection", IsLocked=locked)


def number_format(document: Any, code: str) -> int:
    formats = document.NumberFormats
    english = struct("lang.Locale", Language="en", Country="US")
    known = formats.queryKey(code, english, True)
    return int(known if known >= 0 else formats.addNew(code, english))


def cell_styles() -> dict[str, dict[str, Any]]:
    lined = {"BottomBorder": rule(0xD9D9D9)}
    head = {"CharWeight": 150, "CharColor": WHITE, "CellBackColor": NAVY}
    typed = {"CharColor": 0x0B3DA8, "CellBackColor": 0xFFF9E5, **lined}
    chosen, part_chosen = ({"CellBackColor": colour, **lined} for colour in (0xCDEBD2, 0xFFDFA6))
    card = {"CellBackColor": PALE_BLUE, "HoriJustify": enum("table.CellHoriJustify", "CENTER"),
            "ShrinkToFit": True}
    return {
        "Sheet title": {"CharHeight": 16, "CharWeight": 150, "CharColor": NAVY},
        "Instruction": {"CharColor": GREY, "IsTextWrapped": True},
        "Hint": {"CharColor": GREY},
        "Column head": {**head, "IsTextWrapped": True},
        "List head": head,
        "Input": typed,
        "Entry": {**typed, "CellProtection": locking(False)},
        "Not in use": {"CharColor": 0x8C8C8C, "CellBackColor": WHITE},
        "Computed": lined,
        "Name": {"CharHeight": 9, "IsTextWrapped": True, **lined},
        "Figure": {"ShrinkToFit": True, **lined},
        "Line": {"ShrinkToFit": True},
        "Group line": {"CharWeight": 150, "CharColor": NAVY, "CellBackColor": PALE_BLUE, **lined},
        "Total line": {"CharWeight": 150, "TopBorder": rule(NAVY), "BottomBorder": rule(NAVY)},
        "Label": {"CharWeight": 150},
        "Key figure": {"CharWeight": 150, "CellBackColor": PALE_BLUE},
        "Figure label": {"CharColor": GREY, **card},
        "Large figure": {"CharHeight": 18, "CharWeight": 150, "CharColor": NAVY, **card},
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
    # Cutting gives a cell the default style, and a cell to type in must not lock by that.
    default.CellProtection = locking(False)
    add_style(document, "Locked", "Default", {"CellProtection": locking(True)})
    for name, settings in cell_styles().items():
        add_style(document, name, "Locked", settings)
    styles["Large figure"].NumberFormat = number_format(document, AMOUNT)
    for name in ("Computed", "Group line", "Total line"):
        add_style(document, name + IN_CENTS, name,
                  {"NumberFormat": number_format(document, TWO_PLACES)})


def add_currency_styles(document: Any) -> None:
    for sign in CURRENCIES:
        add_style(document, "In " + sign, "Default",
                  {"NumberFormat": number_format(document, f"[${sign}]{TWO_PLACES}")})


def set_up_page(page: Any) -> None:
    page.IsLandscape, page.Width, page.Height = True, 29700, 21000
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
