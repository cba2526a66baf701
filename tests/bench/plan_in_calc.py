"""MDLK.PLAN in a real Calc: its reading against MDLK.SELECT's, and its parts and delays."""
import random
import re
import subprocess
import time
from pathlib import Path
from statistics import median

from office import start_office
from tables import duration, figure, print_table, require_agreement

SEEDS = range(1, 6)
CHECK_LINE = "=MDLK.PLAN(List.A:AZ;A1:F2)"


def load_list(office, rows):
    path = office.profile.folder / "list.csv"
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return office.workbook(path, FilterName="Text - txt - csv (StarCalc)", FilterOptions="44,34,76")


def ask(book, lines):
    """The question goes on a second sheet, from A1."""
    book.Sheets[0].Name = "List"
    book.Sheets.insertNewByName("Ask", 1)
    book.Sheets[1][:len(lines), :6].DataArray = [[*line, *[""] * (6 - len(line))] for line in lines]
    return book.Sheets[1]


def wide_list(count, columns):
    die = random.Random(count)
    return [["Project", "Cost", "Benefit", *(f"Other {n}" for n in range(3, columns))],
            *([f"Project {item}", die.randint(100, 9999), die.randint(10, 999),
               *(die.randint(0, 99) if n % 2 else f"Word {die.randrange(50)}"
                 for n in range(3, columns))] for item in range(count))]


def process_of(office):
    """The folder in /proc of the office itself, which its launcher has started."""
    found = subprocess.check_output(["pgrep", "-g", str(office.process.pid), "soffice.bin"])
    return Path("/proc", str(int(found)))


def peak_memory(office):
    """In MB, since the last call."""
    process = process_of(office)
    peak = int(re.search(r"VmHWM:\s+(\d+)", (process / "status").read_text())[1])
    (process / "clear_refs").write_text("5")
    return peak / 1024


def time_check(office, rows, formula, rounds):
    """Each edit gives a cost a new value, so that no search is remembered."""
    with load_list(office, rows) as book:
        budget = sum(row[1] for row in rows[1:]) // 3
        sheet = ask(book, [["Most", "Benefit"], ["Total", "Cost", "", "", "", budget]])
        check, cost, times = sheet["H1"], book.Sheets[0]["B2"], []
        peak_memory(office)  # that of loading
        before = peak_memory(office)
        check.Formula = formula
        for turn in range(rounds):
            start = time.perf_counter()
            cost.setValue(100 + turn)
            line = check.String
            times.append(time.perf_counter() - start)
        value = re.search(r'"Benefit" (?:of )?([\d,]*\d)', line)[1]
        return median(times), float(value.replace(",", "")), peak_memory(office) - before


def against_select(office, count, columns, rounds):
    rows = wide_list(count, columns)
    ours, value, _ = time_check(office, rows, CHECK_LINE, rounds)
    last = chr(ord("A") + (columns - 1) % 26).rjust(1 + (columns > 26), "A")
    theirs, expected, _ = time_check(
        office, rows, f'=MDLK.SELECT.CHECK(List.A1:{last}{count + 1};"max Benefit";B2:F2)', rounds)
    require_agreement(value, expected, "MDLK.PLAN")
    return [f"{count:,} rows of {columns} columns", duration(ours), duration(theirs),
            figure(ours / theirs)]


def growth(build, count):
    with start_office(build / "mdlk.oxt") as office:
        seconds, _, memory = time_check(office, wide_list(count, 3), CHECK_LINE, 5)
    return [f"{count:,}", duration(seconds), f"{memory:.0f} MB"]


def with_delays(die):
    """100 projects of one to four years under 8 yearly budgets."""
    years = [f"Year {n}" for n in range(1, 9)]
    spending = [[die.randint(50, 999) for _ in range(die.randint(1, 4))] for _ in range(100)]
    budget = sum(map(sum, spending)) // 14
    return ([["Project", "Benefit", *years],
             *([f"P{item}", round(sum(costs) * die.uniform(0.8, 1.8)), *costs]
               for item, costs in enumerate(spending))],
            [["Most", "Benefit"], *(["Total", year, "", "", "", budget] for year in years),
             ["Delay", "; ".join(years), "", "", "", 4], ["Discount", "Benefit", "", "", "", 0.08]])


def with_parts(die):
    """1,000 projects, every other one in part from 50%, under a budget and ten caps."""
    costs = [die.randint(1000, 99999) for _ in range(1000)]
    return ([["Project", "Division", "Kind", "Cost", "Benefit"],
             *([f"P{item}", f"D{die.randrange(10)}", "Grant" if item % 2 else "Works", cost,
                round(cost * die.uniform(0.5, 2))] for item, cost in enumerate(costs))],
            [["Most", "Benefit"], ["Total", "Cost", "", "", "", sum(costs) // 3],
             ["Total", "Cost", "Division", "", "", sum(costs) // 29],
             ["In part", "", "Kind", "Grant", 0.5]])


def gaps_of(office, invent):
    gaps, times = [], []
    for seed in SEEDS:
        rows, lines = invent(random.Random(seed))
        with load_list(office, rows) as book:
            info = ask(book, lines)["H1:H4"]
            start = time.perf_counter()
            info.ArrayFormula = f'=MDLK.PLAN(List.A:Z;A1:F{len(lines)};"info")'
            gaps.append(info.DataArray[3][0])
            times.append(time.perf_counter() - start)
    return [invent.__doc__, str(gaps.count(0)), f"{max(gaps):.3%}", duration(max(times))]


def measure(build):
    with start_office(build / "mdlk.oxt") as office:
        print_table("From an edit to the check line, with three columns in use",
                    ["List", "MDLK.PLAN on whole columns", "MDLK.SELECT.CHECK", "Times as long"],
                    [against_select(office, 1000, 3, 51), against_select(office, 1000, 10, 51),
                     against_select(office, 20000, 30, 11)])
        print_table(f"Parts and delays, {len(SEEDS)} seeds of each",
                    ["Question", "Proved", "Largest gap", "Longest"],
                    [gaps_of(office, with_delays), gaps_of(office, with_parts)])
    print_table("MDLK.PLAN as the list grows", ["Rows", "An edit", "Further memory"],
                [growth(build, count) for count in (20000, 200000)])
