"""The wait for a whole sheet of MDLK.PLAN on capital programmes, against release 1.2.0."""
import random
import subprocess
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from tables import duration, print_table

PROJECT = Path(__file__).resolve().parents[2]
RELEASE = "1925244"
PARTS = ("info", "curve", "items", "top")  # "info" waits for the same search as the check line
SIZES = (100, 200, 500, 2000)
EXTRAS = ((), ("caps", "links"), ("caps", "links", "delays", "parts"))
DIVISIONS = 8
FUNDED_SHARE = 0.4


def invent(size, years, extras):
    """A list and its question. Projects run for up to four years, and most are small."""
    dice = random.Random(f"{size} {years} {extras}")
    periods, rows = [f"Year {year + 1}" for year in range(years)], []
    for item in range(size):
        yearly = dice.lognormvariate(4.6, 0.8)
        spending = [round(1 + yearly * dice.triangular(0.3, 1.7))
                    for _ in range(dice.randint(1, 4))]
        spending = ([0] * dice.randrange(years - len(spending)) + spending + [0] * years)[:years]
        rows.append([f"P{item}", f"D{dice.randrange(DIVISIONS)}", sum(spending),
                     round(sum(spending) * dice.lognormvariate(0.3, 0.45)),
                     f"P{dice.randrange(item)}" if item % 9 == 8 else "",
                     "Grant" if dice.random() < 0.25 else "Works", *spending])
    money = FUNDED_SHARE * sum(row[2] for row in rows)
    lines = {"": [["Most", "Benefit"], *(["Total", period, "", "", "", round(money / years)]
                                         for period in periods)],
             "caps": [["Total", "Cost", "Division", "", "", round(1.05 * money / DIVISIONS)]],
             "links": [["Needs", "After"]],
             # parse_grid reads a plain semicolon as a comma.
             "delays": [["Delay", "\N{FULLWIDTH SEMICOLON}".join(periods), "", "", "", 2],
                        ["Discount", "Benefit", "", "", "", "6%"]],
             "parts": [["In part", "", "Kind", "Grant", "50%"]]}
    return ([["Project", "Division", "Cost", "Benefit", "After", "Kind", *periods], *rows],
            [[*line, *[""] * (6 - len(line))] for extra in ("", *extras) for line in lines[extra]])


def number_or_none(text):
    try:
        return float(text)
    except ValueError:
        return None


@dataclass
class Sheet:
    seconds: float
    plans: list  # (value or None, whether it is proved): the plan, and then the curve's
    proofs: int
    errors: int  # Err:523 in the curve and the losses

    @classmethod
    def calculate(cls, program, grids):
        text = "\n".join("|".join(",".join(map(str, row)) for row in grid) for grid in grids)
        lines = subprocess.check_output([program, *PARTS], input=text.encode()).decode("latin-1")
        parts = [line.split("|") for line in lines.splitlines()]
        info, curve, items, top = ([row.split("\t") for row in part[1:]] for part in parts)
        plans = [(number_or_none(info[1][0]), info[0][0] == "optimal"),
                 *((number_or_none(row[1]), row[3] == "yes") for row in curve[1:])]
        losses = [row[2] for row in items[1:]] or ["Err:523"] * (len(grids[0]) - 1)
        return cls(sum(float(part[0]) for part in parts), plans,
                   sum(is_proved for _, is_proved in plans)
                   + sum(loss == "#N/A" or number_or_none(loss) is not None for loss in losses)
                   + sum(row.count("yes") for row in top),
                   losses.count("Err:523") + sum(row[1] == "Err:523" for row in curve))


def changes(old, new):
    """Per plan: 1 if the new one is better, and -1 if it is worse. Stops if a proof is beaten."""
    for (before, was_proved), (after, is_proved) in zip(old.plans, new.plans, strict=True):
        gain = (after or 0) - (before or 0)
        change = (gain > 1e-6) - (gain < -1e-6)
        if (change > 0 and was_proved) or (change < 0 and is_proved):
            raise SystemExit(f"The release finds {before}, and we {after}, against a proof.")
        yield change


def release_sources(build):
    """From the project's history."""
    folder = build / "release"
    if not (folder / "CMakeLists.txt").exists():
        folder.mkdir(exist_ok=True)
        sources = subprocess.check_output(["git", "-C", PROJECT, "archive", RELEASE])
        subprocess.run(["tar", "-x"], cwd=folder, input=sources, check=True)
    return folder


def build_release(build):
    """The same driver on the release's own sources."""
    folder = release_sources(build)
    if not (folder / "plan_parts").exists():
        for command in (
                ["cmake", "-B", "made", "-DMDLK_ADDIN=OFF", "-DMDLK_BENCH=ON"],
                ["cmake", "--build", "made", "--target", "test_sheets"],
                ["cc", "-O2", "-o", "plan_parts", PROJECT / "tests/bench/plan_parts.c",
                 "-Itests/support", "-Iaddin/sheet", "-Iaddin/sheet/include", "-Icore/include",
                 "made/tests/libtest_sheets.a", "made/addin/libmdlk_sheet.a",
                 "made/core/libmdlk_core.a", "-lm"]):
            subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
    return folder / "plan_parts"


def row_of(title, runs):
    old, new = zip(*runs)
    gains = [list(changes(*run)) for run in runs]
    ratios = [after.seconds / before.seconds for before, after in runs]

    def totals(name, show):
        return [show(sum(getattr(sheet, name) for sheet in sheets)) for sheets in (new, old)]

    def tally(signs):
        return f"{signs.count(1)} / {signs.count(-1)}"
    return [title, *totals("seconds", lambda total: duration(total / len(runs))),
            f"{geometric_mean(ratios):.2f}", f"{max(ratios):.2f}",
            *totals("proofs", "{:,}".format), *totals("errors", "{:,}".format),
            tally([gain[0] for gain in gains]), tally(sum((gain[1:] for gain in gains), []))]


def measure(build):
    programs = build_release(build), build / "tests/bench/plan_parts"
    runs = {size: [[Sheet.calculate(program, invent(size, years, extras)) for program in programs]
                   for years in (5, 10) for extras in EXTRAS] for size in SIZES}
    print_table("Programmes: the check line, curve, items and top together",
                ["Projects", "Mean time", "1.2.0", "Ratio", "Largest", "Proofs", "1.2.0", "Err:523",
                 "1.2.0", "Plan better / worse", "Curve better / worse"],
                [*(row_of(f"{size:,}", own) for size, own in runs.items()),
                 row_of("all", sum(runs.values(), []))])
