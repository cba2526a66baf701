"""The look that the samples share: that of a plan, and number formats and pages."""
import functools
from typing import Any

import uno
from office import Office, struct

PART_CHOSEN = 0xFFDFA6  # a plan has no colour for this
WHOLE, TWO_PLACES = "#,##0", "#,##0.00"
AMOUNT = "#,##0.##"
CHANGE = "+#,##0.00;-#,##0.00;0.00"
SHARE = '0.#%;-0.#%;"–"'
FIGURE = '0.####;-0.####;"–"'
CURRENCIES = "£$€¥₹"


@functools.cache
def look_of_a_plan(office: Office) -> dict[str, dict[str, Any]]:
    """The extension's styles, by their names without "MDLK ", and its chart's "Curve"."""
    settings = ("CharHeight", "CharWeight", "CharColor", "CellBackColor", "BottomBorder")
    with office.workbook(Hidden=False) as document:
        document.Sheets[0]["A1:C2"].DataArray = [["Project", "Cost", "Benefit"], ["Roof", 1, 1]]
        office.dispatch(document, "org.mdlk:plan", Cost="Cost", Benefit="Benefit", Budget=1)
        look = {style.Name.removeprefix("MDLK "): {name: style.getPropertyValue(name)
                                                   for name in settings}
                for style in document.StyleFamilies["CellStyles"] if style.Name.startswith("MDLK ")}
        chart = document.Sheets["Plan"].Charts[0].EmbeddedObject
        curve = chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0].DataSeries[0]
        return {**look, "Curve": {"Color": curve.Color, "LineWidth": curve.LineWidth}}


def enum(kind: str, value: str) -> Any:
    return uno.Enum("com.sun.star." + kind, value)


def number_format(document: Any, code: str) -> int:
    formats = document.NumberFormats
    english = struct("lang.Locale", Language="en", Country="US")
    known = formats.queryKey(code, english, True)
    return int(known if known >= 0 else formats.addNew(code, english))


def cell_styles(look: dict[str, dict[str, Any]]) -> dict[str, dict[str, Any]]:
    def like(style: str, *settings: str) -> dict[str, Any]:
        return {name: look[style][name] for name in settings or ("CharColor", "CellBackColor")}

    lined = like("Line", "BottomBorder")
    head = like("Column head", "CharWeight", "CharColor", "CellBackColor")
    return {
        "Sheet title": like("Title", "CharHeight", "CharWeight", "CharColor"),
        "Instruction": {**like("Remark", "CharColor"), "IsTextWrapped": True},
        "Column head": {**head, "IsTextWrapped": True},
        "List head": head,
        "Input": {**like("Input"), **lined},
        "Computed": lined,
        "Name": {"CharHeight": 9, "IsTextWrapped": True},
        "Figure": {"ShrinkToFit": True, **lined},
        "Line": {"ShrinkToFit": True},
        "Bar": {"CharColor": look["Curve"]["Color"], "ShrinkToFit": True},
        "Label": {"CharWeight": 150},
        "Key figure": like("Key figure", "CharWeight", "CellBackColor"),
        "Verdict": {"IsTextWrapped": True},
        **{name: like(name) for name in ("All is well", "Take note", "Problem")},
        "Chosen": {**like("Funded", "CellBackColor"), **lined},
        "Part chosen": {"CellBackColor": PART_CHOSEN, **lined},
    }


def add_style(document: Any, name: str, parent: str, settings: dict[str, Any]) -> None:
    style = document.createInstance("com.sun.star.style.CellStyle")
    document.StyleFamilies["CellStyles"].insertByName(name, style)
    style.ParentStyle = parent
    for setting, value in settings.items():
        style.setPropertyValue(setting, value)


def add_cell_styles(document: Any, look: dict[str, dict[str, Any]]) -> None:
    styles = document.StyleFamilies["CellStyles"]
    default = styles["Default"]
    default.CharFontName = "Liberation Sans"
    default.VertJustify = 2  # centred
    default.ParaLeftMargin = default.ParaRightMargin = 120
    default.ParaTopMargin = default.ParaBottomMargin = 50
    for name, settings in cell_styles(look).items():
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
        cursor.CharHeight = 8
        cursor.CharColor = document.StyleFamilies["CellStyles"]["Instruction"].CharColor
    page.RightPageFooterContent = footer


def set_up_default_page(document: Any) -> None:
    page = document.StyleFamilies["PageStyles"]["Default"]
    set_up_page(page)
    page.ScaleToPagesX, page.ScaleToPagesY = 1, 0
    number_pages(document, page)
