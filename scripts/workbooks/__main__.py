"""Usage: python3 -m workbooks EXTENSION FOLDER [WORKBOOK]..."""
import shutil
import sys
from pathlib import Path

from office import start_office

from . import budget, paper, programme, what_if
from .layout import Workbook

BUILDERS = {"paper.ods": paper.build, "budget.ods": budget.build, "rules.ods": programme.build,
            "what-if.ods": what_if.build}


def main(extension: Path, folder: Path, names: list[str]) -> None:
    with start_office(extension) as office:
        for name in names or BUILDERS:
            with office.workbook(Hidden=False) as document:  # freezing panes needs a view
                book = Workbook(office, document)
                BUILDERS[name](book)
                book.finish()
                shutil.copyfile(office.save(document, name), folder / name)
            print(folder / name)


main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
