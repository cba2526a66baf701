"""From an edit to the new plan in a real Calc."""
import time
from statistics import median

import uno
from office import start_office, struct
from problems import generate
from tables import duration, figure, print_table, require_agreement


def load_problem(office, problem):
    """Cost, weight, number and name in columns A to D; E to H are tables of minimums by number and
    by name."""
    path = office.profile.folder / "problem.csv"
    minimums = [f",{number},{minimum},Division {number},{minimum}"
                for number, minimum in enumerate(problem.minimums, 1)]
    minimums += [""] * (len(problem.items) - len(minimums))
    path.write_text("".join(f"{cost},{weight},{division},Division {division}{minimum}\n"
                            for (cost, weight, division), minimum in zip(problem.items, minimums)))
    return office.workbook(path, FilterName="Text - txt - csv (StarCalc)", FilterOptions="44,34,76")


def model(problem, labels, target):
    items, divisions = len(problem.items), len(problem.minimums)
    label, table = ("C", "E1:F") if labels == "numbers" else ("D", "G1:H")
    return f"A1:A{items};B1:B{items};{label}1:{label}{items};{target};{table}{divisions}"


def time_edits(pairs, rounds):
    """For each (input, result), the median time from changing the input to reading the result."""
    times = [[] for _ in pairs]
    for turn in range(rounds):
        for index, (source, result) in enumerate(pairs):
            value = source.Value + (-1) ** turn
            start = time.perf_counter()
            source.setValue(value)
            result.getValue()
            times[index].append(time.perf_counter() - start)
            if result.getError():
                raise SystemExit(f"{result.AbsoluteName} shows {result.String}.")
    return [median(each) for each in times]


def least_cost(problem):
    """By sorting, and independent of the add-in."""
    lack, total_lack, cost, rest = list(problem.minimums), problem.target, 0, []
    for price, weight, division in sorted(problem.items, key=lambda item: item[0] / item[1]):
        taken = min(weight, lack[division - 1])
        lack[division - 1] -= taken
        total_lack -= taken
        cost += taken * price / weight
        rest.append((price / weight, weight - taken))
    for ratio, amount in rest:
        cost += ratio * max(0, min(amount, total_lack))
        total_lack -= amount
    return cost


def plan_cost(sheet, column, count):
    cell = sheet["N1"]
    cell.Formula = f"=SUMPRODUCT(A1:A{count};{column}1:{column}{count})"
    cost = cell.Value
    cell.Formula = ""
    return cost


def against_idle(office, count, rounds):
    problem = generate("uncorrelated", count, 100)
    optimum = least_cost(problem)
    for labels in ("numbers", "names"):
        with load_problem(office, problem) as book:
            sheet = book.Sheets[0]
            sheet["I1:I2"].DataArray = [[problem.target]] * 2
            sheet[f"J1:J{count}"].ArrayFormula = f"=MDLK({model(problem, labels, 'I1')})"
            sheet[f"K1:K{count}"].ArrayFormula = f"=IDLE({model(problem, labels, 'I2')})"
            require_agreement(plan_cost(sheet, "J", count), optimum, "In Calc")
            ours, idle = time_edits([(sheet["I1"], sheet[f"J{count}"]),
                                     (sheet["I2"], sheet[f"K{count}"])], rounds)
        yield [f"{count:,} rows, {labels} as labels", duration(ours),
               f"an idle add-in, {duration(idle)}", f"{figure(ours / idle)} times as long"]


def many_targets(office):
    problem = generate("uncorrelated", 100000, 100)
    with load_problem(office, problem) as book:
        sheet = book.Sheets[0]
        sheet["I1:I1001"].DataArray = [[problem.target + 1000 * step] for step in (0, *range(1000))]
        sheet["J1"].Formula = f"=MDLK.COST({model(problem, 'names', 'I1')})"
        sheet["J2:J1001"].ArrayFormula = f"=MDLK.COST({model(problem, 'names', 'I2:I1001')})"
        for address in ("J1", "J2"):
            require_agreement(sheet[address].Value, least_cost(problem), "MDLK.COST")
        one, many = time_edits([(sheet["I1"], sheet["J1"]), (sheet["I2"], sheet["J1001"])], 15)
    return ["MDLK.COST, 1,000 targets, 100,000 rows", duration(many),
            f"one target, {duration(one)}", f"{figure(many / one)} times as long"]


def run_solver(office, book, count, limits):
    """Column K holds the variables, L1 the cost, and the cells below it what must reach a limit."""
    sheet = book.Sheets[0]

    def constraint(address, operator, limit):
        return struct("sheet.SolverConstraint", Left=sheet[address].CellAddress, Right=float(limit),
                      Operator=uno.Enum("com.sun.star.sheet.SolverConstraintOperator", operator))

    solver = office.service("comp.Calc.CoinMPSolver")
    solver.Document, solver.Objective, solver.Maximize = book, sheet["L1"].CellAddress, False
    solver.Variables = [sheet[row, 10].CellAddress for row in range(count)]
    solver.Constraints = (
        [constraint(f"L{row}", "GREATER_EQUAL", limit) for row, limit in enumerate(limits, 2)]
        + [constraint(f"K{row + 1}", "LESS_EQUAL", 1) for row in range(count)])
    solver.NonNegative = True
    start = time.perf_counter()
    solver.solve()
    return time.perf_counter() - start, solver.ResultValue


def against_solver(office):
    count = 1000
    problem = generate("uncorrelated", count, 10)
    with load_problem(office, problem) as book:
        sheet = book.Sheets[0]
        sheet["I1"].Value = problem.target
        sheet[f"J1:J{count}"].ArrayFormula = f"=MDLK({model(problem, 'numbers', 'I1')})"
        shares = f"K1:K{count}"
        sheet["L1:L12"].FormulaArray = [
            [f"=SUMPRODUCT(A1:A{count};{shares})"], [f"=SUMPRODUCT(B1:B{count};{shares})"],
            *([f"=SUMPRODUCT((C1:C{count}=E{row})*B1:B{count}*{shares})"] for row in range(1, 11))]
        seconds, cost = run_solver(office, book, count, [problem.target, *problem.minimums])
        require_agreement(plan_cost(sheet, "J", count), cost, "Calc's Solver")
        reading, _ = run_solver(office, book, count, [0] * 11)
        ours, = time_edits([(sheet["I1"], sheet[f"J{count}"])], 201)
    return [["1,000 rows, 10 divisions", duration(ours), f"Calc's Solver, {duration(seconds)}",
             f"{figure(seconds / ours)} times faster"],
            ["The same with every target 0", "", f"Calc's Solver, {duration(reading)}", ""]]


def whole_columns(office):
    """Four items under a header. Each formula has a target of its own, so an edit starts one."""
    def call(function, row):
        return f"{function}(A:A;B:B;C:C;D{row};5)"

    with office.workbook() as book:
        sheet = book.Sheets[0]
        sheet["A1:D5"].DataArray = [["Cost", "Benefit", "Division", 30], [10, 10, "North", 30],
                                    [30, 10, "North", 30], [40, 10, "South", 30],
                                    [100, 10, "South", 30]]
        sheet["F1"].Formula = "=" + call("MDLK.COST", 1)
        sheet["G1:G5"].ArrayFormula = "=" + call("MDLK", 2)
        sheet["H1"].Formula = f"=SUMPRODUCT(A:A;{call('MDLK', 3)})"
        sheet["I1:I5"].ArrayFormula = "=MDLK.FUND(A:A;B:B;C:C;D4;50)"
        sheet["J1:M5"].ArrayFormula = "=" + call("MDLK.ITEMS", 5)
        require_agreement(sheet["H1"].Value, sheet["F1"].Value, "SUMPRODUCT over whole columns")
        results = {"MDLK.COST": "F1", "MDLK": "G5", "SUMPRODUCT of the costs and MDLK": "H1",
                   "MDLK.FUND": "I5", "MDLK.ITEMS": "J5"}
        times = time_edits([(sheet[f"D{row}"], sheet[address])
                            for row, address in enumerate(results.values(), 1)], 3)
    return [[name, duration(seconds), figure(seconds / times[0])]
            for name, seconds in zip(results, times)]


def empty_cells(office, count):
    """A plan without empty cells, one with every other row blank, and MDLK.ITEMS, which has about
    one empty cell in each row."""
    problem = generate("uncorrelated", count, 100)
    with load_problem(office, problem) as book:
        sheet = book.Sheets[0]
        sheet["I1:I3"].DataArray = [[problem.target], [count], [problem.target]]
        sheet[f"P1:Q{count}"].DataArray = [("", "") if row % 2 == 0 else item[:2]
                                           for row, item in enumerate(problem.items)]
        sheet[f"J1:J{count}"].ArrayFormula = f"=MDLK({model(problem, 'names', 'I1')})"
        sheet[f"K1:K{count}"].ArrayFormula = f"=MDLK(P1:P{count};Q1:Q{count};D1:D{count};I2)"
        sheet[f"L1:O{count}"].ArrayFormula = f"=MDLK.ITEMS({model(problem, 'names', 'I3')})"
        require_agreement(plan_cost(sheet, "L", count), least_cost(problem), "MDLK.ITEMS")
        times = time_edits([(sheet[f"I{row}"], sheet[f"{column}{count}"])
                            for row, column in enumerate("JKL", 1)], 3)
    return [f"{count:,}", *map(duration, times)]


def measure(build):
    with start_office(build / "mdlk.oxt", build / "idle.oxt") as office:
        print_table("In Calc, from an edit to the new result", ["Sheet", "MDLK", "Peer", "Ratio"],
                    [*against_solver(office), many_targets(office),
                     *against_idle(office, 100000, 31), *against_idle(office, 1000000, 7)])
        print_table("Whole columns that hold four items",
                    ["Formula", "Time", "Times as long as MDLK.COST"], whole_columns(office))
        print_table("Empty cells in a result",
                    ["Rows", "MDLK", "MDLK, every other row blank", "MDLK.ITEMS"],
                    [empty_cells(office, count) for count in (10000, 30000, 100000)])
