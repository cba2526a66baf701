"""The solver of MDLK against Clp, a sort and a streaming pass, from the figures of linear.c."""
import subprocess

from tables import duration, figure, print_table


def measure(build):
    output = subprocess.check_output([build / "tests/bench/linear"], text=True)
    found = {name: float(value) for name, value in
             (line.split("\t") for line in output.splitlines())}
    small, large = found["ours at 100000"], found["ours at 1000000"]
    print_table("The linear problem, 100 divisions", ["Items", "MDLK", "Peer", "Ratio"], [
        ["100,000", duration(small), f"Clp dual simplex, {duration(found['clp'])}",
         f"{figure(found['clp'] / small)} times faster"],
        ["1,000,000", duration(large), f"greedy with qsort, {duration(found['sorting'])}",
         f"{figure(found['sorting'] / large)} times faster"],
        ["1,000,000", duration(large), f"one streaming pass, {duration(found['streaming'])}",
         f"{figure(large / found['streaming'])} times as long"]])
    print(f"\nAt 1,000,000 items the working memory is {figure(found['bytes'])} bytes an item, or "
          f"{figure(found['bytes with equal ratios'])} if all ratios are equal.")
    rows = []
    for ratios in ("random", "sorted", "reversed", "equal"):
        for divisions in ("1", "100", "n/2"):
            times = [found[f"{ratios} {divisions} {10**power}"] for power in (4, 5, 6)]
            rows.append([ratios, divisions, figure(times[1] / times[0]),
                         figure(times[2] / times[1]), duration(times[2])])
    print_table("Growth: the time for ten times the items",
                ["Ratios", "Divisions", "10,000 to 100,000", "100,000 to 1,000,000",
                 "At 1,000,000"], rows)
