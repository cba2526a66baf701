"""Rankings against the time to read their lists, and aims against CBC."""
import random
import subprocess
import tempfile
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from cbc import run_cbc
from office import start_office
from plan_in_calc import ask, load_list
from tables import duration, figure, print_table

DIVISIONS = 30
ROUNDS = 15
CBC_SECONDS = 10
GOAL_SCALE = 10000  # CBC prints eight decimals, and ignores gains below 1e-5


@dataclass
class Run:
    reading_seconds: float
    seconds: float
    line: str
    x: list

    def proof(self):
        return "no" if "not proved" in self.line else "yes"


def solve(build, rows, lines, rounds=1):
    lines = [[*line, *[""] * (6 - len(line))] for line in lines]
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("list", "question")]
        for path, cells in zip(paths, (rows, lines)):
            path.write_text("|".join(",".join(map(str, row)) for row in cells))
        times, line, x = subprocess.check_output(
            [build / "tests/bench/solve_plan", *paths, str(rounds)], text=True).splitlines()
    if not line.startswith("OK"):
        raise SystemExit(line)
    return Run(*map(float, times.split()), line, [float(share) for share in x.split("|")[1:]])


def invent_list(count, seed, spread=(0.5, 2)):
    die = random.Random(seed)
    costs = [die.randint(1000, 99999) for _ in range(count)]
    return [["Project", "Division", "Cost", "Benefit", "Votes"],
            *([f"P{item}", f"D{die.randrange(DIVISIONS)}", cost,
               round(cost * die.uniform(*spread) / 100), die.randint(1, 5000)]
              for item, cost in enumerate(costs))]


def down_the_ranking(projects, budget, cap):
    x, spent = [0] * len(projects), {}
    for item in sorted(range(len(projects)), key=lambda item: -projects[item][4]):
        _, division, cost, _, _ = projects[item]
        if cost <= min(budget, cap - spent.get(division, 0)):
            x[item], budget, spent[division] = 1, budget - cost, spent.get(division, 0) + cost
    return x


def ranking_question(rows):
    budget = sum(row[2] for row in rows[1:]) // 3
    return [["Highest first", "Votes"], ["Total", "Cost", "", "", "", budget],
            ["Total", "Cost", "Division", "", "", budget * 21 // 20 // DIVISIONS]]


def ranking_row(name, reading_seconds, seconds):
    return [name, duration(reading_seconds), duration(seconds), figure(seconds / reading_seconds)]


def ranking_without_calc(build, rows):
    lines = ranking_question(rows)
    run = solve(build, rows, lines, ROUNDS)
    if run.x != down_the_ranking(rows[1:], lines[1][5], lines[2][5]) or run.proof() != "yes":
        raise SystemExit("The ranking is not proved, or differs from a plain loop's.")
    return ranking_row("Without Calc", run.reading_seconds, run.seconds)


def ranking_in_calc(build, rows):
    """The part `skipped` reads all and searches nothing. No edit repeats, so none is remembered."""
    times = {"skipped": [], "check": []}
    with start_office(build / "mdlk.oxt") as office, load_list(office, rows) as book:
        result, cost = ask(book, ranking_question(rows))["H1"], book.Sheets[0]["C2"]
        for turn, part in enumerate([*times] * ROUNDS):
            result.Formula = f'=MDLK.PLAN(List.A:E;A1:F3;"{part}")'
            start = time.perf_counter()
            cost.setValue(1000 + turn)
            line = result.String
            times[part].append(time.perf_counter() - start)
    if "It is proved" not in line:
        raise SystemExit(line)
    return ranking_row("In Calc", min(times["skipped"]), min(times["check"]))


def ranking_with_minimums(build, count):
    """Each division must get 90% of the benefit that an even spread of the budget would buy."""
    rows = invent_list(count, count)
    least = sum(row[3] for row in rows[1:]) * 3 // 10 // DIVISIONS
    run = solve(build, rows,
                [*ranking_question(rows)[:2], ["Total", "Benefit", "Division", "", least]])
    return [f"{count:,}", duration(run.seconds), run.proof()]


def aims_as_lp(projects, budget, aims):
    def total(column, division=None):
        return " ".join(f"+ {row[column]} x{item}" for item, row in enumerate(projects)
                        if division in (None, row[1]))

    return "\n".join(["Minimize", " ".join(f"+ {GOAL_SCALE / aim!r} m{division}"
                                           for division, aim in aims.items()),
                      "Subject To", f"{total(2)} <= {budget}",
                      *(f"{total(3, division)} + m{division} >= {aim}"
                        for division, aim in aims.items()),
                      "Binary", *(f"x{item}" for item in range(len(projects))), "End", ""])


def aims(build, seed, budget_share, spread):
    """Each division aims at 40% to 60% of all its benefit."""
    rows = invent_list(1000, seed, spread)
    projects, die = rows[1:], random.Random(seed)
    budget = int(sum(row[2] for row in projects) * budget_share)
    wanted = {division: round(die.uniform(0.4, 0.6) * sum(row[3] for row in projects
                                                          if row[1] == division))
              for division in sorted({row[1] for row in projects})}
    run = solve(build, rows, [["Total", "Cost", "", "", "", budget],
                              *(["Aim", "Benefit", "Division", *aim] for aim in wanted.items())])
    funded = [row for row, share in zip(projects, run.x) if share]
    if sum(row[2] for row in funded) > budget:
        raise SystemExit(f"The plan for the aims of seed {seed} is over its budget.")
    ours = float(sum(max(0, 1 - Fraction(sum(row[3] for row in funded if row[1] == division), aim))
                     for division, aim in wanted.items()))
    cbc = run_cbc(aims_as_lp(projects, budget, wanted), CBC_SECONDS).value / GOAL_SCALE
    if cbc < ours - 1e-9 and run.proof() == "yes":
        raise SystemExit(f"CBC finds {cbc} for the aims of seed {seed}, below our proved {ours}.")
    return [f"{budget_share:.0%}", f"{spread[0]} to {spread[1]}", f"{ours:.6f}", run.proof(),
            duration(run.seconds), f"{cbc:.6f}", "no" if cbc < ours - 1e-9 else "yes"]


def measure(build):
    rows = invent_list(20000, 1)
    print_table(f"A ranking of 20,000 projects under a budget and {DIVISIONS} caps",
                ["Where", "Reading", "With the plan", "Times as long"],
                [ranking_in_calc(build, rows), ranking_without_calc(build, rows)])
    print_table(f"A ranking under a budget and {DIVISIONS} minimums",
                ["Projects", "Time", "Proved"],
                [ranking_with_minimums(build, count) for count in (1000, 5000)])
    cases = [(share, spread) for spread in ((0.5, 2), (0.9, 1.1)) for share in (0.15, 0.25, 0.35)]
    print_table(f"Aims for {DIVISIONS} divisions on 1,000 projects",
                ["Budget", "Benefit per cost", "Misses", "Proved", "Time",
                 f"CBC in {CBC_SECONDS} s", "No worse"],
                [aims(build, seed, *case) for seed, case in enumerate(cases)])
