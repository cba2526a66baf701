"""resave.py EXTENSION FOLDER WORKBOOK... recalculates the workbooks, and saves them into FOLDER."""
import shutil
import sys
from pathlib import Path

from office import start_office

if __name__ == "__main__":
    extension, folder, *workbooks = map(Path, sys.argv[1:])
    with start_office(extension) as office:
        for path in workbooks:
            with office.workbook(path) as book:
                book.calculateAll()
                shutil.copyfile(office.save(book, "saved" + path.suffix), folder / path.name)
