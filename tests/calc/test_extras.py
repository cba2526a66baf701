"""What the extension brings besides its functions: the templates and the manual."""
import re
import zipfile

from calc_case import EXTENSION, PROJECT, CalcCase, values
from office import properties, struct


def packed_by(command):
    """The names that the build gives to that command."""
    build = (PROJECT / "addin/CMakeLists.txt").read_text()
    return re.search(command + r"\(\S+([^)]*)\)", build)[1].split()


TEMPLATES = packed_by("add_templates")
PAGES = packed_by("add_manual")


def templates_of(office):
    """The URLs by title, of what File > New > Templates lists under MDLK."""
    store = office.service("frame.DocumentTemplates")
    store.update()
    broker = office.service("ucb.UniversalContentBroker")
    category = broker.queryContent(broker.createContentIdentifier(
        store.Content.getIdentifier().getContentIdentifier() + "/MDLK"))
    if not category:
        return {}
    columns = struct("ucb.OpenCommandArgument2", Properties=tuple(
        struct("beans.Property", Name=name, Handle=-1) for name in ("Title", "TargetURL")))
    rows = category.execute(struct("ucb.Command", Name="open", Handle=-1, Argument=columns),
                            0, None).StaticResultSet
    return {rows.getString(1): rows.getString(2) for _ in iter(rows.next, False)}


def open_manual(office, book):
    """Chooses Help > MDLK Manual in the workbook's window, and returns what that opens."""
    entries = office.settings("/org.openoffice.Office.Addons/AddonUI/OfficeHelp")
    entry, = (entries[name] for name in entries if entries[name].Title == "MDLK Manual")
    office.service("frame.DispatchHelper").executeDispatch(
        book.CurrentController.Frame, entry.URL, entry.Target, 0, ())
    manual, = (document for document in office.desktop.Components
               if document.URL.endswith("/manual.html"))
    return manual


def links_in(text):
    for block in text:
        if block.supportsService("com.sun.star.text.TextTable"):
            for name in block.CellNames:
                yield from links_in(block.getCellByName(name))
        else:
            yield from (portion.HyperLinkURL for portion in block if portion.HyperLinkURL)


class Templates(CalcCase):
    def test_each_is_listed_by_its_title_and_starts_a_workbook_like_the_sample(self):
        listed = templates_of(self.office)
        self.assertEqual(len(listed), len(TEMPLATES))
        for name in TEMPLATES:
            with self.subTest(name):
                sample = self.open(PROJECT / f"samples/{name}.ods")
                url = listed[sample.DocumentProperties.Title or name]
                expander = self.office.context.getByName(
                    "/singletons/com.sun.star.util.theMacroExpander")
                book = self.office.desktop.loadComponentFromURL(
                    expander.expandMacros(url.removeprefix("vnd.sun.star.expand:")), "_blank", 0,
                    properties(Hidden=True))
                self.addCleanup(book.close, True)
                self.assertEqual((book.URL, book.isReadonly()), ("", False))
                book.calculateAll()
                self.assertEqual(book.Sheets.ElementNames, sample.Sheets.ElementNames)
                for sheet in sample.Sheets:
                    self.assert_close(values(book.Sheets[sheet.Name]["A1:J12"]),
                                      values(sheet["A1:J12"]))

    def test_each_is_a_template_as_opendocument_defines_it(self):
        with zipfile.ZipFile(EXTENSION) as extension:
            for name in TEMPLATES:
                template = extension.read(f"templates/MDLK/{name}.ots")
                self.assertTrue(template[30:].startswith(
                    b"mimetypeapplication/vnd.oasis.opendocument.spreadsheet-templatePK"), name)


class Manual(CalcCase):
    def setUp(self):
        self.book = self.open()
        self.manual = open_manual(self.office, self.book)
        self.addCleanup(self.manual.close, True)
        self.markdown = "\n".join((PROJECT / f"docs/{page}.md").read_text() for page in PAGES)

    def test_it_opens_once_and_cannot_be_changed(self):
        self.assertTrue(self.manual.isReadonly())
        self.assertEqual(open_manual(self.office, self.book), self.manual)

    def test_it_has_the_headings_formulas_and_tables_of_the_docs(self):
        text = self.manual.Text.String
        headings = re.findall(r"^#+ (.*)", self.markdown, re.M)
        formulas = re.findall(r"`(=.*?)`", self.markdown)
        self.assertGreater(min(len(headings), len(formulas)), 15)
        for words in headings + formulas:
            self.assertIn(words.replace("`", "").replace("\\|", "|"), text)
        self.assertEqual(self.manual.TextTables.Count,
                         len(re.findall(r"^\| *:?---", self.markdown, re.M)))

    def test_every_link_leads_to_a_place_in_it(self):
        links = set(links_in(self.manual.Text))
        self.assertGreater(links, {"#" + page for page in PAGES})
        self.assertEqual(links - {"#" + name for name in self.manual.Bookmarks.ElementNames}, set())

    def test_it_needs_no_other_file(self):
        self.assertEqual(self.manual.GraphicObjects.Count, 0)
