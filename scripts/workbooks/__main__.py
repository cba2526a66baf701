"""Usage: python3 -m workbooks EXTENSION FOLDER"""
import shutil
import sys
from pathlib import Path

from office import start_office

from . import budget, paper, what_if
from .layout import Workbook


def main(extension: Path, folder: Path) -> None:
    builders = {"paper.ods": paper.build, "budget.ods": budget.build, "what-if.ods": what_if.build}
    with start_office(extension) as office:
        for name, build in builders.items():
            with office.workbook(Hidden=False) as document:  # freezing panes needs a view
                book = Workbook(document)
                build(book)
                book.finish()
                shutil.copyfile(office.save(document, name), folder / name)
            print(folder / name)


main(Path(sys.argv[1]), Path(sys.argv[2]))
