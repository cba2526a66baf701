"""MDLK.BINARY's solver against CBC."""
from statistics import geometric_mean

import one_knapsack
from cbc import Result, print_exceptions, second_opinion, timed
from problems import FAMILIES, Problem, generate, generate_hard
from tables import duration, figure, print_table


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


def run_both(build, problem):
    output, seconds = timed([build / "tests/bench/solve_whole"], problem.text())
    status, cost, bound, solve_seconds, _ = output.split()
    ours = Result(status.replace("-", " "), float(cost), float(bound), seconds,
                  float(solve_seconds))
    return problem.name, ours, second_opinion(problem.name, ours, as_lp(problem))


def compare(build, title, problems):
    runs = [run_both(build, problem) for problem in problems]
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
    print_exceptions([(name, 1, ours, cbc) for name, ours, cbc in runs])


def measure(build, folder):
    sets = {"generated": list(generated_problems())}
    paths = list(filter(Problem.is_in, sorted(folder.rglob("*.txt")))) if folder else []
    if paths:
        sets["the folder's"] = [
            Problem.read(path, path.relative_to(folder).with_suffix("").as_posix())
            for path in paths]
    for title, problems in sets.items():
        compare(build, f"Whole items: {title} problems", problems)
    one_knapsack.measure(build, sets["generated"])
