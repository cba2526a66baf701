"""MDLK.BINARY's solver against that of release 1.0.0, and MDLK.FUND's against MDLK.BINARY's."""
import subprocess
from pathlib import Path
from statistics import geometric_mean

from library import Columns, Library
from problems import FAMILIES, generate_single
from tables import duration, figure, print_table

COMMIT = "8d264b3af3f637a87d5f2ab3d8f34c99c0fc690e"
PROJECT = Path(__file__).resolve().parents[2]
SHARES = (0.1, 0.2, 0.35, 0.45, 0.55, 0.65, 0.8, 0.9)  # of all weight, as the target
ROUNDS = 5
LONG = 0.05  # seconds; what takes longer runs once


def build_release(build):
    """Its library, or None without the history to build it from."""
    folder = build / "release-1.0.0"
    try:
        archive = subprocess.check_output(["git", "-C", PROJECT, "archive", COMMIT],
                                          stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return None
    folder.mkdir(exist_ok=True)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    for arguments in (["-S", folder, "-B", folder / "build", "-DMDLK_ADDIN=OFF"],
                      ["--build", folder / "build", "--target", "mdlk"]):
        subprocess.run(["cmake", *arguments], stdout=subprocess.DEVNULL, check=True)
    return Library(folder / "build/core/libmdlk.so")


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


def against_release(release, ours, name, problems):
    pairs = side_by_side(release.binary, problems, ours.binary, problems)
    for old, new in pairs:
        if max(old.bound, new.bound) > min(old.value, new.value) + 1e-12 * abs(old.value):
            raise SystemExit(f"{name}: 1.0.0 finds {old.value}, and this build {new.value}.")
        if old.status == "optimal" != new.status:
            raise SystemExit(f"{name}: 1.0.0 proves its plan, and this build does not.")
    return pairs


def mean_times(pairs):
    return [sum(pair[side].seconds for pair in pairs) / len(pairs) for side in (0, 1)]


def compare_kinds(release, ours, kinds):
    rows = []
    for kind, problems in kinds.items():
        old, new = mean_times(against_release(release, ours, kind, problems))
        rows.append([kind, duration(old), duration(new), figure(old / new)])
    print_table(f"One knapsack of 10,000 items: the mean of {len(SHARES)} problems",
                ["Kind", "Release 1.0.0", "Now", "Times faster"], rows)


def compare_sets(release, ours, sets):
    rows, slower = [], []
    for title, problems in sets.items():
        pairs = {name: against_release(release, ours, name, [columns])[0]
                 for name, columns in problems.items()}
        ratios = {name: old.seconds / new.seconds for name, (old, new) in pairs.items()}
        proved = [sum(pair[side].status == "optimal" for pair in pairs.values()) for side in (0, 1)]
        rows.append([f"{title}, {len(pairs)}", *proved, figure(geometric_mean(ratios.values()))])
        slower += [f"- `{name}` is slower: {duration(new.seconds)} against {duration(old.seconds)}."
                   for name, (old, new) in pairs.items() if ratios[name] < 0.8]
    print_table("Other problems", ["Problems", "Proved by 1.0.0", "Proved now",
                                   "Times faster, geometric mean"], rows)
    print("", *slower or ["- None takes a quarter longer than it did."], sep="\n")


def compare_funding(ours, groups):
    rows = []
    for title, problems in groups.items():
        mirrors = [columns.mirrored() for columns in problems]
        pairs = side_by_side(ours.binary, problems, ours.funding, mirrors)
        for columns, (dropped, funded) in zip(problems, pairs):
            whole = sum(columns.cost)
            if (dropped.status == funded.status == "optimal"
                    and abs(dropped.value + funded.value - whole) > 1e-11 * whole):
                raise SystemExit(f"{title}: MDLK.FUND and MDLK.BINARY disagree.")
        binary, fund = mean_times(pairs)
        rows.append([title, duration(binary), duration(fund), f"{fund / binary:.1f}"])
    print_table("MDLK.FUND, and MDLK.BINARY on the mirrored problem",
                ["Problems", "MDLK.BINARY", "MDLK.FUND", "Times as long"], rows)


def measure(build, sets):
    """`sets` maps titles to lists of problems, the generated ones first."""
    ours = Library(build / "core/libmdlk.so")
    kinds = {kind: [Columns.of(generate_single(kind, 10000, 10000, share, seed))
                    for seed, share in enumerate(SHARES)] for kind in FAMILIES}
    sets = {title: {problem.name: Columns.of(problem) for problem in problems}
            for title, problems in sets.items()}
    if release := build_release(build):
        compare_kinds(release, ours, kinds)
        compare_sets(release, ours, sets)
    else:
        print("\nRelease 1.0.0 is not in a git history here, so the comparison with it is skipped.")
    capped = [columns for columns in next(iter(sets.values())).values()
              if columns.division_count > 1]
    compare_funding(ours, {**{f"{kind}, 10,000 items": kinds[kind] for kind in
                              ("uncorrelated", "weak", "strong", "equal", "money", "almost")},
                           f"all {len(capped)} generated ones with divisions": capped})
