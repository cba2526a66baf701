"""How MDLK.SELECT's reading and set-up grow with the table."""
import subprocess
from pathlib import Path

from tables import duration, figure, print_table

KINDS = {"counts": "a budget and five count limits",
         "links": "the same, and a site limit and a prerequisite for every five items"}


def run(build: Path, items: int, kind: str) -> list[str]:
    program = build / "tests/bench/large_tables"
    return subprocess.check_output([program, str(items), kind], text=True).strip().split("|")


def measure(build: Path) -> None:
    rows = []
    for kind, rules in KINDS.items():
        small, large = run(build, 10000, kind), run(build, 100000, kind)
        growth = [f"{duration(float(after))}, {figure(float(after) / float(before))} times"
                  for before, after in zip(small[:3], large[:3])]
        status, gap = large[3], large[6]
        rows.append([rules, *growth,
                     status if gap in ("0", "#N/A") else f"{status}: {float(gap):.1e}"])
    print_table("MDLK.SELECT on 100,000 items: processor time, and its growth from 10,000",
                ["Rules", "Reading", "Reading and set-up", "The whole call", "Result"], rows)
