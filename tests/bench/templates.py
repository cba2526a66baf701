"""The templates in a window, with 1,000 projects, against release 1.2.0 and its templates."""
import contextlib
import os
import random
import subprocess
import time
from pathlib import Path
from statistics import median

from office import new_profile, virtual_screen
from programmes import release_sources
from tables import duration, print_table, require_agreement

PROJECT = Path(__file__).resolve().parents[2]
FOLDERS = {"1.2.0": PROJECT / "tests/calc/workbooks-1.2.0", "now": PROJECT / "samples"}
COUNT, EDITS, RISES = 1000, 3, (7, 11, 13)
SCREEN = (1366, 768)
DIVISIONS = [f"District {number}" for number in range(30)]
YEARS = ["Year 1", "Year 2", "Year 3"]
TARGET, MINIMUM, BUDGET, MOST_EACH = 25000, 600, 60000, 12
PLACE_AND_SIZE = 15  # com.sun.star.awt.PosSize
QUIET = 0.5  # seconds without work, after which Calc has drawn and calculated all that it will


def write(sheet, rows):
    """In place of the example's rows."""
    sheet[1:71, 0:12].clearContents(7)
    sheet[1:1 + len(rows), 0:len(rows[0])].DataArray = rows


def write_projects(book, row_of):
    dice = random.Random(1)
    write(book.Sheets["Projects"],
          [[f"Scheme {number}", DIVISIONS[number % len(DIVISIONS)],
            *row_of([dice.randint(20, 900) for _ in YEARS], dice.randint(5, 99))]
           for number in range(COUNT)])


def ask(book, *lines):
    """Returns the cell of the first rule's limit."""
    plan = book.Sheets["Plan"]
    top = [row[0] for row in plan["A1:A30"].DataArray].index("Line") + 1
    lines = [*lines, ["Group by", "Division"], *[[]] * (15 - len(lines))]
    plan[top:top + 16, 0:6].DataArray = [[*line, *[""] * (6 - len(line))] for line in lines]
    return plan[top + 1, len(lines[1]) - 1]


def goal_cell(is_old):
    return "C6" if is_old else "K3"


def fill_for_target(book, name, is_old):
    """Returns the addresses of the limit and of the goal's value."""
    write_projects(book, lambda costs, benefit: [costs[0], benefit])
    if name == "budget.ods":
        limit = ask(book, ["Least", "Cost"], ["Total", "Benefit", "", "", TARGET],
                    ["Total", "Benefit", "Division", "", MINIMUM])
        return limit.AbsoluteName, goal_cell(is_old)
    write(book.Sheets["Divisions"], [[division, MINIMUM] for division in DIVISIONS])
    limit = book.Sheets["Plan"]["B5"]
    limit.Value = TARGET
    return limit.AbsoluteName, "B6"


def fill_for_rules(book, _, is_old):
    write_projects(book, lambda costs, benefit: ["", "", *costs, 0, benefit])
    limit = ask(book, ["Most", "Benefit"], *(["Total", year, "", "", "", BUDGET] for year in YEARS),
                ["Count", "", "Division", "", "", MOST_EACH], ["Search", "", "", "", "", 0.1])
    return limit.AbsoluteName, goal_cell(is_old)


def processor_time(office):
    """Of all its processes, as user and system."""
    processes = subprocess.check_output(["ps", "-o", "pid=", "-s", str(office.process.pid)],
                                        text=True).split()
    ticks = sum(int(field) for process in processes for field
                in Path("/proc", process, "stat").read_text().rsplit(")", 1)[1].split()[11:13])
    return ticks / os.sysconf("SC_CLK_TCK")


def come_to_rest(office):
    """Returns the processor time by then."""
    before, now = 0, processor_time(office)
    while now - before > QUIET / 30:
        time.sleep(QUIET)
        before, now = now, processor_time(office)
    return now


@contextlib.contextmanager
def timed(office, times):
    """Adds the seconds until the block ends, and the processor's until Calc rests."""
    used, start = come_to_rest(office), time.perf_counter()
    yield
    times.append((time.perf_counter() - start, come_to_rest(office) - used))


def read_check_line(book):
    line = book.Sheets["Plan"]["A3"].String
    if not line.startswith("OK"):
        raise SystemExit(line)


def time_round(office, path, limit, rise, times):
    """Each round has a rise of its own, as the add-in remembers its answers."""
    with contextlib.ExitStack() as stack:
        with timed(office, times["Opening"]):
            book = stack.enter_context(office.workbook(path, Hidden=False))
            read_check_line(book)
        book.CurrentController.Frame.ContainerWindow.setPosSize(0, 0, *SCREEN, PLACE_AND_SIZE)
        projects = book.Sheets["Projects"]
        figure = [type(cell) for cell in projects["A9:L9"].DataArray[0]].index(float)
        for step, cell in (("Editing a cost", projects[8, figure]),
                           ("Editing the limit", book.Sheets.getCellRangesByName(limit)[0])):
            book.CurrentController.setActiveSheet(cell.Spreadsheet)
            book.CurrentController.select(cell)
            for _ in range(EDITS):
                with timed(office, times[step]):
                    office.dispatch(book, ".uno:EnterString",
                                    StringName=f"{cell.DataArray[0][0] + rise:.0f}")
                    read_check_line(book)


def compare(offices, name, fill):
    saved, goals = {}, []
    for release, folder in FOLDERS.items():
        office = offices[release]
        with office.workbook(folder / name, Hidden=False) as book:
            limit, goal = fill(book, name, release != "now")
            goals.append(book.Sheets["Plan"][goal].Value)
            saved[release] = office.save(book, f"{release} {name}"), limit
    require_agreement(*goals, name)
    steps = ("Opening", "Editing a cost", "Editing the limit")
    times = {release: {step: [] for step in steps} for release in FOLDERS}
    for rise in RISES:
        for release in FOLDERS:
            time_round(offices[release], *saved[release], rise, times[release])
    for step in steps:
        yield [name, step, *(duration(median(pair[kind] for pair in times[release][step]))
                             for kind in range(2) for release in FOLDERS)]


def release_extension(build):
    folder = release_sources(build)
    extension = folder / "whole/mdlk.oxt"
    if not extension.exists():
        for command in (["cmake", "-B", "whole"], ["cmake", "--build", "whole"]):
            subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
    return extension


def measure(build):
    """Each release has an office and a screen of its own."""
    with contextlib.ExitStack() as stack:
        offices = {}
        for release, extension in zip(FOLDERS, (release_extension(build), build / "mdlk.oxt")):
            display = stack.enter_context(virtual_screen(*SCREEN))
            profile = stack.enter_context(new_profile([extension]))
            offices[release] = office = stack.enter_context(profile.start(display))
            office.configure("/org.openoffice.Office.Common/Misc", ShowTipOfTheDay=False)
        print_table("The templates with 1,000 projects",
                    ["Template", "Step", "Wait, 1.2.0", "Now", "Processor, 1.2.0", "Now"],
                    [row for name, fill in (("budget.ods", fill_for_target),
                                            ("rules.ods", fill_for_rules),
                                            ("what-if.ods", fill_for_target))
                     for row in compare(offices, name, fill)])
