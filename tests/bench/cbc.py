"""The peer for whole items: CBC with its default settings, as a process."""
import re
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from tables import duration

CAP = 5  # seconds


@dataclass
class Result:
    status: str
    value: float  # NaN without a plan
    bound: float
    process_seconds: float
    solve_seconds: float = 0


def timed(command, text=""):
    """The output of a process that reads `text`, and its time."""
    with tempfile.TemporaryFile("w+") as file:
        file.write(text)
        file.seek(0)
        start = time.perf_counter()
        output = subprocess.check_output(command, text=True, stdin=file)
        return output, time.perf_counter() - start


def run_cbc(lp_text, cap, *settings):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.lp")
        path.write_text(lp_text)
        output, seconds = timed(["cbc", path, "seconds", str(cap), *settings, "solve"])
    found = re.search(r"Objective value:\s+(\S+)", output)
    status = ("optimal" if "Result - Optimal solution found" in output else
              "impossible" if re.search(r"(is|says|proven) infeasible", output) else "unproved")
    return Result(status, float(found[1] if found else "nan"), 0, min(seconds, cap))


def is_less(cost, other):
    """CBC prints eight decimals."""
    return cost < other - 1e-12 * abs(cost) - 1e-6


def disagreement(ours, cbc, sign=1):
    """Our plan was checked, so CBC is wrong if it proves more; if it does better, one of us is.
    `sign` is -1 where more is better."""
    if {ours.status, cbc.status} == {"impossible", "optimal"}:
        return f"CBC calls it {cbc.status}, and we {ours.status}"
    if is_less(sign * cbc.value, sign * ours.bound):
        return f"CBC finds {cbc.value}, beyond our bound {ours.bound}"
    if cbc.status == "optimal" and is_less(sign * ours.value, sign * cbc.value):
        return f"CBC calls {cbc.value} optimal, but our checked plan has {ours.value}"
    return None


def second_opinion(name, ours, lp_text, sign=1, cap=CAP):
    """CBC's result; stops if it contradicts ours. Its cuts sometimes cut off the optimum, so where
    it proves a worse one, it may prove ours without them instead."""
    cbc = run_cbc(lp_text, cap)
    if complaint := disagreement(ours, cbc, sign):
        is_worse = is_less(sign * ours.value, sign * cbc.value)
        again = run_cbc(lp_text, cap, "cuts", "off") if is_worse else cbc
        if again.status != "optimal" or disagreement(ours, again, sign):
            raise SystemExit(f"{name}: {complaint}.")
        print(f"\n`{name}`: {complaint}. Without its cuts, it agrees.")
    return cbc


def is_proved(result):
    return result.status in ("optimal", "impossible")


def print_exceptions(runs):
    """Where CBC wins, and where we prove nothing. A run is (name, sign, ours, CBC's)."""
    wins = [f"- CBC wins on `{name}`: {cbc.status} in {duration(cbc.process_seconds)}, "
            f"against {ours.status} in {duration(ours.process_seconds)}."
            for name, sign, ours, cbc in runs if is_less(sign * cbc.value, sign * ours.value)
            or (is_proved(cbc) and cbc.process_seconds < ours.process_seconds)]
    never = "- CBC wins on none: it is never faster to a proof, nor finds a better plan."
    print("", *wins or [never], sep="\n")
    for name, _, ours, _ in runs:
        if not is_proved(ours):
            print(f"- `{name}` ends {ours.status} after {duration(ours.solve_seconds)}, "
                  f"with a gap of {abs(1 - ours.bound / ours.value):.1e}.")
