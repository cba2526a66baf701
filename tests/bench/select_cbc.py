"""MDLK.SELECT's solver against CBC. As a program, given the build folder, it checks that they agree
on the quicker problems."""
import sys
from pathlib import Path
from statistics import geometric_mean, mean

import selections
from cbc import (CAP, Result, disagreement, is_less, is_proved, print_exceptions, second_opinion,
                 timed)
from tables import duration, figure, print_table

HARDER_CAP = 10  # seconds
SLOW_FOR_CBC = {("packs", 150), ("years", 150), ("invoices", 20), ("invoices", 30),
                ("invoices", 40)}


def ask(build, problem, question, *more):
    """The seconds of one call, its answers as (proof, value, bound), and the process's seconds."""
    output, seconds = timed([build / "tests/bench/solve_select", question, *more], problem.text())
    first, *lines = map(str.split, output.splitlines())
    return (float(first[0]), [(proof.replace("-", " "), float(value), float(bound))
                              for proof, value, bound in lines], seconds)


def run_both(build, problem, cap=CAP):
    solve_seconds, [answer], seconds = ask(build, problem, "plan", "once")
    ours = Result(*answer, seconds, solve_seconds)
    if problem.optimum is not None and disagreement(
            ours, Result("optimal", problem.optimum, 0, 0), problem.sign):
        raise SystemExit(f"{problem.name}: we find {ours.value}, not {problem.optimum}.")
    return (problem.name, problem.sign, ours,
            second_opinion(problem.name, ours, problem.as_lp(), problem.sign, cap))


def summary(title, runs, repeated):
    _, _, ours, cbc = zip(*runs)
    call = geometric_mean(result.solve_seconds for result in ours)
    peer = geometric_mean(result.process_seconds for result in cbc)
    return [title, len(runs), sum(map(is_proved, ours)), sum(map(is_proved, cbc)), duration(call),
            duration(max(result.solve_seconds for result in ours)), duration(peer),
            figure(peer / call), figure(peer / geometric_mean(repeated[run[0]] for run in runs)),
            figure(peer / geometric_mean(result.process_seconds for result in ours))]


def measure(build, from_folder):
    invented = selections.generate_all(range(4))
    generated = [run_both(build, problem) for problem in invented]
    given = [run_both(build, problem) for problem in from_folder]
    # A first call also waits for the system to hand out fresh memory.
    repeated = {problem.name: ask(build, problem, "plan")[0] for problem in invented + from_folder}
    rows = [summary(kind.__name__, [run for run in generated
                                    if run[0].startswith(kind.__name__)], repeated)
            for kind in selections.KINDS]
    rows += [summary(title, runs, repeated) for title, runs in
             (("all generated", generated), ("the folder's", given)) if runs]
    print_table("Rules: against CBC", ["Problems", "Count", "We prove", "CBC proves", "Our call",
                                       "Our longest", "CBC's process", "Times faster",
                                       "A repeated call", "As a process too"], rows)
    print_exceptions(generated + given)


def harder_summary(title, runs):
    def percent(share):
        return f"{figure(100 * share)}%"
    gaps = [abs(ours.bound / ours.value - 1) for _, _, ours, _ in runs]
    return [title, len(runs), duration(max(ours.solve_seconds for _, _, ours, _ in runs)),
            percent(mean(gaps)), percent(max(gaps)),
            percent(mean(abs(ours.bound / cbc.value - 1) for _, _, ours, cbc in runs)),
            sum(is_less(sign * cbc.value, sign * ours.value) for _, sign, ours, cbc in runs)]


def measure_harder(build, from_folder):
    sets = {kind.__name__: selections.generate_all(range(2), {kind: sizes})
            for kind, sizes in selections.HARDER_KINDS.items()} | {"the folder's": from_folder}
    print_table("Rules: where the search cannot finish",
                ["Problems", "Count", "Our longest", "Our mean gap", "Our widest",
                 "CBC's plan from our bound", "CBC's plan is better"],
                [harder_summary(title, [run_both(build, problem, HARDER_CAP)
                                        for problem in problems])
                 for title, problems in sets.items() if problems])


def check(build):
    problems = [selections.generate(kind, size, seed) for kind, sizes in selections.KINDS.items()
                for size in sizes if size <= 300 and (kind.__name__, size) not in SLOW_FOR_CBC
                for seed in (10, 11, 12)]
    for problem in problems:
        _, _, ours, cbc = run_both(build, problem, cap=600)
        if not (is_proved(ours) and is_proved(cbc)):
            raise SystemExit(f"{problem.name}: we end {ours.status}, and CBC {cbc.status}.")
    print(f"CBC agrees on {len(problems)} problems.")


if __name__ == "__main__":
    check(Path(sys.argv[1]))
