"""MDLK.BINARY's solver on each kind of knapsack, and MDLK.FUND's against it."""
from library import Columns, Library
from problems import FAMILIES, generate_single
from tables import duration, print_table

SHARES = (0.1, 0.2, 0.35, 0.45, 0.55, 0.65, 0.8, 0.9)  # of all weight, as the target
MIRRORED = ("uncorrelated", "weak", "strong", "equal", "money", "almost")
ROUNDS = 5
LONG = 0.05  # seconds; what takes longer runs once


def fastest(calls):
    """Each call's fastest outcome. They take turns, so that the processor learns none by heart."""
    best = [call() for call in calls]
    for _ in range(ROUNDS - 1):
        best = [known if known.seconds > LONG else min(known, call(), key=lambda run: run.seconds)
                for known, call in zip(best, calls)]
    return best


def side_by_side(first, first_problems, second, second_problems):
    """The outcomes of two solvers, in pairs."""
    outcomes = fastest([lambda solve=solve, columns=columns: solve(columns)
                        for pair in zip(first_problems, second_problems)
                        for solve, columns in zip((first, second), pair)])
    return list(zip(outcomes[::2], outcomes[1::2]))


def mean_times(pairs):
    return [sum(pair[side].seconds for pair in pairs) / len(pairs) for side in (0, 1)]


def time_both(ours, title, problems, with_funding):
    if not with_funding:
        outcomes = fastest([lambda columns=columns: ours.binary(columns) for columns in problems])
        return [title, duration(sum(run.seconds for run in outcomes) / len(outcomes)), "", ""]
    mirrors = [columns.mirrored() for columns in problems]
    pairs = side_by_side(ours.binary, problems, ours.funding, mirrors)
    for columns, (dropped, funded) in zip(problems, pairs):
        whole = sum(columns.cost)
        if (dropped.status == funded.status == "optimal"
                and abs(dropped.value + funded.value - whole) > 1e-11 * whole):
            raise SystemExit(f"{title}: MDLK.FUND and MDLK.BINARY disagree.")
    binary, fund = mean_times(pairs)
    return [title, duration(binary), duration(fund), f"{fund / binary:.1f}"]


def measure(build, generated):
    kinds = {kind: [Columns.of(generate_single(kind, 10000, 10000, share, seed))
                    for seed, share in enumerate(SHARES)] for kind in FAMILIES}
    capped = [Columns.of(problem) for problem in generated if len(problem.minimums) > 1]
    ours = Library(build / "core/libmdlk.so")
    rows = [time_both(ours, kind, problems, kind in MIRRORED) for kind, problems in kinds.items()]
    rows.append(time_both(ours, f"all {len(capped)} generated ones with divisions", capped, True))
    print_table(f"One knapsack of 10,000 items: the mean of {len(SHARES)} problems",
                ["Kind", "MDLK.BINARY", "MDLK.FUND, mirrored", "Times as long"], rows)
