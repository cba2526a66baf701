"""A template in a planner's hands: edits by Calc's own commands, and what then shows or prints."""
import contextlib
import itertools
import re
import subprocess
import zipfile

from calc_case import PROJECT, CalcCase
from office import properties

SAMPLES = PROJECT / "samples"
TEMPLATES = ("budget.ods", "rules.ods", "what-if.ods")
WITH_ERRORS = 4  # FormulaResult


def released(release, name):
    """A sample as that release saved it, and never to be saved over."""
    return PROJECT / f"tests/calc/workbooks-{release}" / name


def used_rows(sheet):
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(True)
    return cursor.DataArray


def shown_cells(book):
    return {sheet.Name: used_rows(sheet) for sheet in book.Sheets if sheet.IsVisible}


def table_under(sheet, heading):
    """The rows in use of the array below that heading. An error is None."""
    top, left = next((down + 1, row.index(heading))
                     for down, row in enumerate(sheet["A1:Z200"].DataArray) if heading in row)
    cells = sheet.createCursorByRange(sheet[top + (not sheet[top, left].ArrayFormula), left])
    cells.collapseToCurrentArray()
    rows = [row for row in cells.DataArray if any(cell != "" for cell in row)]
    width = len([head for head in rows[0][:12] if head != ""])
    return [list(row[:width]) for row in rows]


def funded_rows(sheet):
    """From the header to the last total, without the column that says yes."""
    return [row[:-1] for row in itertools.takewhile(lambda row: row[0] != "Not funded",
                                                    table_under(sheet, "Funded projects"))]


def words(text):
    return " ".join(text.split())


class PlannerCase(CalcCase):
    """Edits to `book`, which must have a view. Nothing here forces a recalculation."""
    saves = 0

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.office.configure("/org.openoffice.Office.Calc/Input", ReplaceCellsWarning=False)

    def select(self, cells):
        self.book.CurrentController.setActiveSheet(cells.Spreadsheet)
        self.book.CurrentController.select(cells)

    def command(self, name, cells=None, **arguments):
        if cells is not None:
            self.select(cells)
        self.office.service("frame.DispatchHelper").executeDispatch(
            self.book.CurrentController.Frame, ".uno:" + name, "", 0, properties(**arguments))

    def toggle_filter_buttons(self, cell):
        """With the cursor in the cell. Selected, it would stand for its own column alone."""
        self.command("GoToCell", ToPoint=cell.AbsoluteName)
        self.command("Deselect")
        self.command("DataFilterAutoFilter")

    def type(self, cell, text):
        self.command("EnterString", cell, StringName=text)

    def move(self, cells, corner):
        self.command("Cut", cells)
        self.command("Paste", corner)

    def paste(self, corner, rows):
        """From a workbook of the planner's own."""
        with self.office.workbook(Hidden=False) as source:
            cells = source.Sheets[0][0:len(rows), 0:len(rows[0])]
            cells.DataArray = rows
            source.CurrentController.select(cells)
            self.select(corner)
            self.book.CurrentController.insertTransferable(
                source.CurrentController.getTransferable())

    def insert_row(self, sheet, row, *cells):
        self.command("InsertRowsBefore", sheet.Rows[row - 1])
        if cells:
            sheet[row - 1:row, 0:len(cells)].DataArray = [cells]

    def reopen(self, ending):
        self.saves += 1
        self.book = self.open(self.office.save(self.book, f"saved {self.saves}{ending}"),
                              Hidden=False)

    @contextlib.contextmanager
    def mistake(self, cell, content):
        before, cell.Formula = cell.Formula, content
        try:
            yield
        finally:
            cell.Formula = before


class TemplateCase(PlannerCase):
    template = None

    def setUp(self):
        self.book = self.open(SAMPLES / self.template, Hidden=False)
        self.find_sheets()

    def reopen(self, ending):
        super().reopen(ending)
        self.find_sheets()

    def find_sheets(self):
        self.plan, self.projects = self.book.Sheets["Plan"], self.book.Sheets["Projects"]

    def check_lightness(self):
        with zipfile.ZipFile(SAMPLES / self.template) as archive:  # an array formula is one
            self.assertLessEqual(archive.read("content.xml").count(b"table:formula="), 1500)
        self.assertLessEqual((SAMPLES / self.template).stat().st_size, 150_000)
        self.assertEqual([sheet.Name for sheet in self.book.Sheets if not sheet.IsVisible], [])

    def choose(self, cell, entry):
        """From the cell's drop-down, which must offer it."""
        source = re.sub(r"(?<=\$C)\d+", str(cell.CellAddress.Row + 1), cell.Validation.Formula1)
        scratch = cell.Spreadsheet["BZ1"]
        offered = "{%s}" % source if source.startswith('"') else source
        scratch.ArrayFormula = f'=SUM(({offered})="{entry}")'
        self.assertGreater(scratch.Value, 0, entry)
        scratch.ArrayFormula = ""
        self.type(cell, entry)

    def verdict(self):
        return self.plan["A3"].String

    def typed(self, sheet, key):
        """The rows below the headings, as dictionaries by the headings' first part."""
        rows = used_rows(sheet)
        head = next(index for index, row in enumerate(rows) if key in row)
        headings = [str(heading).split(" (")[0] for heading in rows[head]]
        return [dict(zip(headings, row)) for row in rows[head + 1:]
                if any(cell != "" for cell in row)]

    def lines(self, name, first, width):
        """The lines of a report that show anything, from that row on."""
        sheet = self.book.Sheets[name]
        self.assertEqual(sheet.queryFormulaCells(WITH_ERRORS).RangeAddressesAsString, "")
        return [row[:width] for row in used_rows(sheet)[first - 1:]
                if any(cell != "" for cell in row[:width])]

    def printed(self):
        """The text of each page of the PDF, by the sheet's name in its footer."""
        pdf = self.office.save(self.book, "plan.pdf")
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
        pages = {}
        for page in text.split("\f")[:-1]:
            body, footer = page.rstrip().rsplit("\n", 1)
            pages.setdefault(re.split(r"\s{2,}", footer.strip())[0], []).append(words(body))
        return pages

    def printed_heights(self, word):
        """In points, wherever the last PDF has that word."""
        boxes = subprocess.check_output(
            ["pdftotext", "-bbox", self.office.profile.folder / "plan.pdf", "-"], text=True)
        return [float(bottom) - float(top) for top, bottom
                in re.findall(rf'yMin="([\d.]+)" \S+ yMax="([\d.]+)">{word}<', boxes)]

    def check_print(self, pages, names):
        """Every name is there, in order, and no page is without one."""
        text, place = " ".join(pages), 0
        for name in names:
            place = text.index(name + " ", place)
        for page in pages:
            self.assertTrue(any(name in page for name in names), page)
