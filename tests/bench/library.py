"""Calls the whole-item solvers of the shared library."""
import ctypes
import time
from array import array
from ctypes import byref, c_double, c_int, c_size_t, c_void_p
from dataclasses import dataclass

PROOFS = ("optimal", "within gap", "gave up")
DEFAULT_GAP = 1e-4


class Input(ctypes.Structure):
    """mdlk_problem and mdlk_funding, which are laid out alike."""
    _fields_ = [("item_count", c_size_t), ("cost", c_void_p), ("weight", c_void_p),
                ("division", c_void_p), ("lower", c_void_p), ("upper", c_void_p),
                ("division_count", c_size_t), ("limits", c_void_p), ("total", c_double)]


class BinaryPlan(ctypes.Structure):
    _fields_ = [("x", c_void_p), ("proof", c_int), ("value", c_double), ("bound", c_double),
                ("gap", c_double)]


class FundedPlan(ctypes.Structure):
    _fields_ = [("x", c_void_p), ("proof", c_int), ("cost", c_double), ("value", c_double),
                ("bound", c_double), ("gap", c_double)]


@dataclass
class Columns:
    """A problem as the library takes it. `limits` are minimums, or caps or None."""
    cost: array
    weight: array
    division: array
    division_count: int
    limits: array | None
    total: float

    @staticmethod
    def of(problem):
        cost, weight, division = zip(*problem.items)
        return Columns(array("d", cost), array("d", weight), array("I", (d - 1 for d in division)),
                       len(problem.minimums), array("d", problem.minimums), problem.target)

    def mirrored(self):
        """The budget problem whose best plan is what this one's leaves out. For whole weights."""
        caps = array("d", (-minimum for minimum in self.limits))
        for weight, division in zip(self.weight, self.division):
            caps[division] += weight
        return Columns(self.weight, self.cost, self.division, self.division_count,
                       caps if any(self.limits) else None, sum(self.weight) - self.total)


@dataclass
class Outcome:
    status: str
    value: float
    bound: float
    x: array
    seconds: float


def address(numbers):
    return numbers.buffer_info()[0] if numbers else None


class Library:
    def __init__(self, path):
        self.functions = ctypes.CDLL(str(path))

    def binary(self, columns, effort=1.0):
        return self._call(self.functions.mdlk_solve_binary, BinaryPlan, columns, effort)

    def funding(self, columns, effort=1.0):
        return self._call(self.functions.mdlk_solve_funding, FundedPlan, columns, effort)

    @staticmethod
    def _call(function, plan_type, columns, effort):
        x = array("d", columns.cost)
        plan = plan_type(x=address(x))
        given = Input(len(x), address(columns.cost), address(columns.weight),
                      address(columns.division), None, None, columns.division_count,
                      address(columns.limits), columns.total)
        arguments = byref(given), c_double(DEFAULT_GAP), c_double(effort), byref(plan), None
        start = time.thread_time()
        status = function(*arguments)
        seconds = time.thread_time() - start
        if status != 0:
            raise SystemExit(f"{function.__name__} fails with status {status}.")
        return Outcome(PROOFS[plan.proof], plan.value, plan.bound, x, seconds)
