"""What breaking ties adds to a solve, and the curve against a solve per point."""
from math import isnan
from statistics import geometric_mean

import selections
from cbc import is_less
from select_cbc import ask
from tables import duration, figure, print_table

LONGEST_CURVE = 0.005  # seconds of one solve; slower problems use up an allowance at many points


def has_budget(problem):
    """Whether the first rule limits a column's total, from one side."""
    column, where, _, least, most = problem.rules[0]
    return column and not where and (least is None) != (most is None)


def compare(build, problem, plain, question):
    """The seconds of both, and how many answers of each are not proved."""
    (before, expected, _), (after, answers, _) = (ask(build, problem, asked)
                                                  for asked in (plain, question))
    for (proof, value, _), (other_proof, other, _) in zip(expected, answers):
        differ = is_less(value, other) or is_less(other, value) or isnan(value) != isnan(other)
        if proof == other_proof == "optimal" and differ:
            raise SystemExit(f"{problem.name}: {question} finds {other}, but {plain} {value}.")
    return before, after, *(sum(answer[0] != "optimal" for answer in given)
                            for given in (expected, answers))


def row_of(title, runs):
    before, after, unproved_before, unproved = zip(*runs)
    ratios = [late / early for early, late in zip(before, after)]
    return [title, len(runs), duration(geometric_mean(after)), f"{geometric_mean(ratios):.2f}",
            f"{figure(min(ratios))} to {figure(max(ratios))}",
            f"{sum(unproved)}, against {sum(unproved_before)}"]


def measure(build, from_folder):
    rows = []
    for title, given in (("generated", selections.generate_all([0])), ("folder", from_folder)):
        if problems := list(filter(has_budget, given)):
            ties = [compare(build, problem, "plan", "ties") for problem in problems]
            curves = [compare(build, problem, "point-by-point", "curve")
                      for problem, run in zip(problems, ties) if run[0] < LONGEST_CURVE]
            rows += [row_of(f"Ties, {title}", ties), row_of(f"Curve, {title}", curves)]
    print_table("Ties against one solve, and the curve against 21",
                ["Question", "Problems", "Time", "Times as long", "Range", "Not proved"], rows)
