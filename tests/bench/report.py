"""Usage: report.py BUILD [--only PART]... [FOLDER]

Measures MDLK beside its peers and prints the tables of docs/benchmarks.md. FOLDER holds further
whole-item problems, as *.txt in the format of problems.py or *.json in that of selections.py.
Those in a folder named `harder` are not expected to be proved.
"""
import argparse
import os
import re
import subprocess
from pathlib import Path

import in_calc
import large_tables
import linear
import plan_goals
import plan_in_calc
import programmes
import select_cbc
import select_goals
import select_stages
import select_what_if
import templates
import whole_items
from selections import Selection


def describe_machine():
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    versions = [subprocess.check_output([tool, "--version"], text=True).splitlines()[0]
                for tool in ("cc", "soffice")]
    print(f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores; "
          + "; ".join(versions))


def read_selections(folder, are_harder):
    return [Selection.read(path) for path in (sorted(folder.rglob("*.json")) if folder else [])
            if (path.parent.name == "harder") == are_harder]


def main():
    parts = ("linear", "calc", "plan", "goals", "programmes", "templates", "whole", "rules",
             "stages", "harder", "tables")
    parser = argparse.ArgumentParser(prog="scripts/bench")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("folder", type=Path, nargs="?", help="more whole-item problems")
    parser.add_argument("--only", choices=parts, action="append")
    options = parser.parse_intermixed_args()
    if options.folder and not any(path.suffix in (".txt", ".json")
                                  for path in options.folder.rglob("*")):
        parser.error(f"{options.folder} holds no *.txt or *.json")
    chosen = options.only or parts
    describe_machine()
    if "linear" in chosen:
        linear.measure(options.build)
    if "calc" in chosen:
        in_calc.measure(options.build)
    if "plan" in chosen:
        plan_in_calc.measure(options.build)
    if "goals" in chosen:
        plan_goals.measure(options.build)
    if "programmes" in chosen:
        programmes.measure(options.build)
    if "templates" in chosen:
        templates.measure(options.build)
    if "whole" in chosen:
        whole_items.measure(options.build, options.folder)
    if "rules" in chosen:
        for part in (select_cbc, select_what_if, select_goals):
            part.measure(options.build, read_selections(options.folder, are_harder=False))
    if "stages" in chosen:
        select_stages.measure(options.build)
    if "harder" in chosen:
        select_cbc.measure_harder(options.build, read_selections(options.folder, are_harder=True))
    if "tables" in chosen:
        large_tables.measure(options.build)


main()
