"""MDLK.BINARY's solver against CBC and against release 1.0.0."""
import re
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

import release
from problems import FAMILIES, Problem, generate, generate_hard
from tables import duration, figure, print_table

CAP = 5  # seconds


@dataclass
class Result:
    status: str
    cost: float
    bound: float
    process_seconds: float
    solve_seconds: float = 0


def generated_problems():
    for index, family in enumerate(FAMILIES):
        shapes = ([(100, 5), (1000, 50), (10000, 200)] if index < 6
                  else [(1000, 1, 10000), (1000, 20)])
        yield from (generate(family, *shape) for shape in shapes)
    for digits, groups in ((6, 14), (8, 6), (8, 10), (10, 10)):
        yield generate_hard(800, digits, groups, 0.2, 0.001, 100)


def as_lp(problem):
    def terms(column, division=None):
        return "\n".join(f" + {item[column]!r} x{index}" for index, item in enumerate(problem.items)
                         if division in (None, item[2])).replace("+ -", "- ")
    rows = [f"total: {terms(1)} >= {problem.target!r}"]
    rows += [f"division{division}: {terms(1, division)} >= {minimum!r}"
             for division, minimum in enumerate(problem.minimums, 1) if minimum > 0]
    names = "\n".join(f" x{index}" for index in range(len(problem.items)))
    return "\n".join(["Minimize", f"cost: {terms(0)}", "Subject To", *rows, "Binaries", names,
                      "End\n"])


def timed(command, **options):
    start = time.perf_counter()
    output = subprocess.check_output(command, text=True, **options)
    return output, time.perf_counter() - start


def run_cbc(problem):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.lp")
        path.write_text(as_lp(problem))
        output, seconds = timed(["cbc", path, "seconds", str(CAP), "solve"])
    found = re.search(r"Objective value:\s+(\S+)", output)
    proved = "Result - Optimal solution found" in output
    return Result("optimal" if proved else "unproved", float(found[1]) if found else float("inf"),
                  0, min(seconds, CAP))


def run_ours(build, problem):
    with tempfile.TemporaryFile("w+") as file:
        file.write(problem.text())
        file.seek(0)
        output, seconds = timed([build / "tests/bench/solve_whole"], stdin=file)
    status, cost, bound, solve_seconds, _ = output.split()
    return Result(status.replace("-", " "), float(cost), float(bound), seconds,
                  float(solve_seconds))


def is_less(cost, other):
    """CBC prints eight decimals."""
    return cost < other - 1e-12 * abs(cost) - 1e-6


def disagreement(ours, cbc):
    """Our plan was checked, so CBC is wrong if it proves more; if it pays less, one of us is."""
    if is_less(cbc.cost, ours.bound):
        return f"CBC finds {cbc.cost}, below our bound {ours.bound}"
    if cbc.status == "optimal" and is_less(ours.cost, cbc.cost):
        return f"CBC calls {cbc.cost} optimal, but our checked plan costs {ours.cost}"
    return None


def compare(build, title, problems):
    runs = [(problem.name, run_ours(build, problem), run_cbc(problem)) for problem in problems]
    for name, ours, cbc in runs:
        if complaint := disagreement(ours, cbc):
            raise SystemExit(f"{name}: {complaint}.")
    proved = [ours for _, ours, _ in runs if ours.status == "optimal"]
    peer = geometric_mean(cbc.process_seconds for _, _, cbc in runs)
    means = {"solve time": geometric_mean(ours.solve_seconds for _, ours, _ in runs),
             "whole process": geometric_mean(ours.process_seconds for _, ours, _ in runs)}
    print_table(title, ["", "MDLK", "CBC, whole process"], [
        [f"Proved optimal, of {len(runs)}", len(proved),
         sum(cbc.status == "optimal" for _, _, cbc in runs)],
        ["Longest proof", duration(max((ours.solve_seconds for ours in proved), default=0)), ""],
        *([f"Geometric mean, our {what}", f"{duration(mean)}: {figure(peer / mean)} times faster",
           duration(peer)] for what, mean in means.items())])
    print()
    wins = [(name, ours, cbc) for name, ours, cbc in runs
            if is_less(cbc.cost, ours.cost)
            or (cbc.status == "optimal" and cbc.process_seconds < ours.process_seconds)]
    for name, ours, cbc in wins:
        print(f"- CBC wins on `{name}`: {cbc.status} in {duration(cbc.process_seconds)}, against "
              f"{ours.status} in {duration(ours.process_seconds)}.")
    if not wins:
        print("- CBC wins on none: it is never faster to a proof, nor cheaper.")
    for name, ours, _ in runs:
        if ours.status != "optimal":
            print(f"- `{name}` ends {ours.status} after {duration(ours.solve_seconds)}, "
                  f"with a gap of {1 - ours.bound / ours.cost:.1e}.")


def measure(build, folder):
    sets = {"generated": list(generated_problems())}
    paths = list(filter(Problem.is_in, sorted(folder.rglob("*.txt")))) if folder else []
    if paths:
        sets["the folder's"] = [
            Problem.read(path, path.relative_to(folder).with_suffix("").as_posix())
            for path in paths]
    for title, problems in sets.items():
        compare(build, f"Whole items: {title} problems", problems)
    release.measure(build, sets)
