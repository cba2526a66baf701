"""What each stage of MDLK.SELECT's search pays: the same problems, with one stage switched off."""
import os
import subprocess
from math import isnan
from statistics import geometric_mean, mean

import selections
from tables import figure, print_table

STAGES = ("repair", "meet in the middle", "cuts", "neighbourhoods", "those around the plan",
          "dense tableaus", "deepening")  # as stages_off.c knows them
EFFORT = 0.1
SEEDS = range(4, 6)
UNPROVED = {"Gap, harder": selections.HARDER_KINDS, "Gap, 500 offers": {selections.packs: (500,)},
            "Gap, 2,000 projects": {selections.years: (2000,)}}


def solve(build, text, without):
    """The seconds of a call, whether it proves its plan, and the gap; 1 without a plan."""
    seconds, proof, value, bound = subprocess.check_output(
        [build / "tests/bench/solve_without", "plan"], input=text, text=True,
        env=os.environ | {"WITHOUT": without, "EFFORT": str(EFFORT)}).split()
    is_proved = proof in ("optimal", "impossible")
    gap = 0 if is_proved else abs(float(bound) / float(value) - 1)
    return float(seconds), is_proved, 1 if isnan(gap) else gap


def run_all(build, problems):
    """Per stage that is off, or "nothing". Each problem's runs follow one another."""
    runs = {stage: {} for stage in ("nothing", *STAGES)}
    for problem in problems:
        text = problem.text()
        for stage, own in runs.items():
            own[problem.name] = solve(build, text, stage)
    return runs


def row_of(stage, usual, unproved):
    ratios = {name: run[0] / usual["nothing"][name][0] for name, run in usual[stage].items()}
    by_kind = {kind.__name__: geometric_mean(ratio for name, ratio in ratios.items()
                                             if name.startswith(kind.__name__))
               for kind in selections.KINDS}
    kind = max(by_kind, key=by_kind.get)
    return [stage, figure(geometric_mean(ratios.values())),
            "" if stage == "nothing" else f"{figure(by_kind[kind])}, {kind}",
            sum(not is_proved for _, is_proved, _ in usual[stage].values()),
            *(f"{figure(100 * mean(gap for _, _, gap in runs[stage].values()))}%"
              for runs in unproved)]


def measure(build):
    usual = run_all(build, selections.generate_all(SEEDS))
    unproved = [run_all(build, selections.generate_all(SEEDS, kinds))
                for kinds in UNPROVED.values()]
    print_table(f"The stages, at an effort of {EFFORT}",
                ["Without", "Times as long", "At most, on", "Not proved", *UNPROVED],
                [row_of(stage, usual, unproved) for stage in usual])
