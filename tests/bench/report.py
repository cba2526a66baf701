"""Usage: report.py BUILD [--only PART]... [FOLDER]

Measures MDLK beside its peers and prints the tables of docs/benchmarks.md. FOLDER holds further
whole-item problems, as *.txt in the format of problems.py.
"""
import argparse
import os
import re
import subprocess
from pathlib import Path

import in_calc
import large_tables
import whole_items
from tables import duration, print_table, verdict


def linear(build):
    output = subprocess.check_output([build / "tests/bench/linear"], text=True)
    figure = {name: float(value) for name, value in
              (line.split("\t") for line in output.splitlines())}
    small, large = figure["ours at 100000"], figure["ours at 1000000"]
    print_table("The linear problem, 100 divisions", ["Items", "MDLK", "Peer", "Ratio", "Target"], [
        ["100,000", duration(small), f"Clp dual simplex, {duration(figure['clp'])}",
         *verdict(figure["clp"] / small, "times faster", at_least=100)],
        ["1,000,000", duration(large), f"greedy with qsort, {duration(figure['sorting'])}",
         *verdict(figure["sorting"] / large, "times faster", at_least=15)],
        ["1,000,000", duration(large), f"one streaming pass, {duration(figure['streaming'])}",
         *verdict(large / figure["streaming"], "times as long", at_most=20)],
        ["1,000,000", "working memory", "",
         *verdict(figure["bytes"], "bytes an item", at_most=40)],
        ["1,000,000", "the same, all ratios equal", "",
         *verdict(figure["bytes with equal ratios"], "bytes an item", at_most=40)]])
    rows = []
    for ratios in ("random", "sorted", "reversed", "equal"):
        for divisions in ("1", "100", "n/2"):
            times = [figure[f"{ratios} {divisions} {10**power}"] for power in (4, 5, 6)]
            steps = [times[1] / times[0], times[2] / times[1]]
            rows.append([ratios, divisions, *(f"{step:.1f}" for step in steps), duration(times[2]),
                         verdict(max(steps), "", at_most=13)[1]])
    print_table("Growth: the time for ten times the items",
                ["Ratios", "Divisions", "10,000 to 100,000", "100,000 to 1,000,000",
                 "At 1,000,000", "Target"], rows)


def describe_machine():
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    versions = [subprocess.check_output([tool, "--version"], text=True).splitlines()[0]
                for tool in ("cc", "soffice")]
    print(f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores; "
          + "; ".join(versions))


def main():
    parts = ("linear", "calc", "whole", "tables")
    parser = argparse.ArgumentParser(prog="scripts/bench")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("folder", type=Path, nargs="?", help="more whole-item problems, as *.txt")
    parser.add_argument("--only", choices=parts, action="append")
    options = parser.parse_intermixed_args()
    if options.folder and not any(options.folder.rglob("*.txt")):
        parser.error(f"{options.folder} holds no *.txt")
    chosen = options.only or parts
    describe_machine()
    if "linear" in chosen:
        linear(options.build)
    if "calc" in chosen:
        in_calc.measure(options.build)
    if "whole" in chosen:
        whole_items.measure(options.build, options.folder)
    if "tables" in chosen:
        large_tables.measure(options.build)


main()
