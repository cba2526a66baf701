"""Workbooks that go from this machine's LibreOffice to the newest one, and come back."""
from calc_case import PROJECT, values
from every_function import write_every_function
from office import start_office
from offices import PACKAGE, new_folder, resave_on_linux
from test_files import FORMATS, WorkbookCase


class Moves(WorkbookCase):
    @classmethod
    def launch(cls):
        return start_office(PACKAGE)

    def test_every_function_in_every_format(self):
        book, folder = self.open(), new_folder("every function")
        write_every_function(book)
        sent = [folder / ("moved" + ending) for ending in FORMATS]
        for path in sent:
            path.write_bytes(self.office.save(book, path.name).read_bytes())
        for path in resave_on_linux("newest", sent):
            with self.subTest(path.suffix):
                self.check_workbook(path, from_newer_office=True)

    def test_the_samples(self):
        samples = [path.relative_to(PROJECT) for path in (PROJECT / "samples").glob("*.ods")]
        self.assertGreater(len(samples), 2)
        for sample, returned in zip(samples, resave_on_linux("newest", samples)):
            with self.subTest(sample.name):
                before = self.first_pages(sample)
                for actual, expected in zip(self.first_pages(returned), before, strict=True):
                    self.assert_close(actual, expected)

    def first_pages(self, path):
        with self.office.workbook(path) as book:
            book.calculateAll()
            return [values(sheet["A1:L40"]) for sheet in book.Sheets]
