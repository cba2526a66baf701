"""Writing a workbook that holds no results, and reading a calculated one to the last bit.

Calc writes 15 digits of a number at most, where a double needs 17. So beside each result a formula
spells it, and also its lower 26 bits (Veltkamp's splitting). Together they settle every bit.
"""
import math
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

from every_function import stored_name

MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
SPACES = {name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:{version}" for name, version in (
    ("office", "1.0"), ("table", "1.0"), ("text", "1.0"), ("manifest", "1.0"), ("of", "1.2"))}
RESULTS, SPELLINGS = 12, 19  # their first columns


class Formula(NamedTuple):
    text: str
    rows: int = 1
    columns: int = 1


class Sheet(NamedTuple):
    name: str
    data: list
    formulas: list

    def blocks(self):
        """Each formula with its first row."""
        top = 0
        for formula in self.formulas:
            yield formula, top
            top += formula.rows


def formula_cell(text, spans=""):
    text = re.sub(r"\b([A-Z]\d+):([A-Z]\d+)\b|\b([A-Z]\d+)\b",
                  lambda at: f"[.{at[3]}]" if at[3] else f"[.{at[1]}:.{at[2]}]", text)
    text = text.replace("#REF!", "[$#REF!.A1:.D5]")
    text = re.sub(r"MDLK[.A-Z]*", lambda name: stored_name(name[0]), text)
    return f"<table:table-cell table:formula={quoteattr('of:' + text)} {spans}/>"


def value_cell(value):
    if value == "":
        return "<table:table-cell/>"
    if isinstance(value, Formula):
        return formula_cell(value.text)
    if isinstance(value, str):
        return (f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p>'
                "</table:table-cell>")
    return f'<table:table-cell office:value-type="float" office:value="{value!r}"/>'


def spelling_cell(row, column):
    x, minus = f"{chr(ord('A') + column)}{row + 1}", "ORG.LIBREOFFICE.RAWSUBTRACT"
    low_bits = f"{minus}({x};{minus}({x}*134217729;{minus}({x}*134217729;{x})))"
    digits = '"0.00000000000000E+0"'
    return formula_cell(f'=IF(ISNUMBER({x});TEXT({x};{digits})&"|"&TEXT({low_bits};{digits});"")')


def sheet_xml(sheet):
    cells = {(row, column): value_cell(value)
             for row, values in enumerate(sheet.data) for column, value in enumerate(values)}
    for formula, top in sheet.blocks():
        cells[top, RESULTS] = formula_cell(
            formula.text, f'table:number-matrix-rows-spanned="{formula.rows}" '
                          f'table:number-matrix-columns-spanned="{formula.columns}"')
        for row in range(top, top + formula.rows):
            for across in range(formula.columns):
                cells[row, SPELLINGS + across] = spelling_cell(row, RESULTS + across)
    height, width = (max(side) + 1 for side in zip(*cells))
    rows = ("".join(cells.get((row, column), value_cell("")) for column in range(width))
            for row in range(height))
    return (f'<table:table table:name="{sheet.name}">'
            + "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
            + "</table:table>")


def write(path, sheets):
    spaces = " ".join(f'xmlns:{name}="{space}"' for name, space in SPACES.items())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("mimetype", MEDIA_TYPE, zipfile.ZIP_STORED)
        book.writestr("META-INF/manifest.xml", f"""<manifest:manifest {spaces}>
            <manifest:file-entry manifest:full-path="/" manifest:media-type="{MEDIA_TYPE}"/>
            <manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/>
            </manifest:manifest>""")
        book.writestr("content.xml", f"""<office:document-content {spaces}>
            <office:body><office:spreadsheet>{"".join(map(sheet_xml, sheets))}
            </office:spreadsheet></office:body></office:document-content>""")


def attribute(element, space, name, default=None):
    return element.get(f"{{{SPACES[space]}}}{name}", default)


def text_of(cell):
    return "".join("".join(line.itertext()) for line in cell.findall("text:p", SPACES))


def repeated(elements, name):
    for element in elements:
        yield from [element] * min(int(attribute(element, "table", name, 1)), 1000)


def to_26_bits(number):
    fraction, exponent = math.frexp(number)
    return math.ldexp(round(math.ldexp(fraction, 26)), exponent - 26)


def exactly(shown, spelling):
    """The number, or else the text that shows, such as that of an error."""
    if not shown or not spelling:
        return shown
    whole, low_bits = map(float, spelling.split("|"))
    return to_26_bits(whole - low_bits) + to_26_bits(low_bits)


def read(path, sheets):
    """The rows of every result, by the names of the sheet and the formula."""
    with zipfile.ZipFile(path) as book:
        tables = ElementTree.fromstring(book.read("content.xml")).findall(".//table:table", SPACES)
    results = {}
    for sheet, table in zip(sheets, tables, strict=True):
        rows = repeated(table.findall("table:table-row", SPACES), "number-rows-repeated")
        for formula in sheet.formulas:
            block = [list(repeated(next(rows), "number-columns-repeated"))
                     for _ in range(formula.rows)]
            results[sheet.name, formula.text] = [
                [exactly(text_of(row[RESULTS + across]), text_of(row[SPELLINGS + across]))
                 for across in range(formula.columns)] for row in block]
    return results
