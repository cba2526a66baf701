"""MDLK.SELECT.ITEMS against a solve per item, and MDLK.SELECT.TOP against one solve."""
import time
from statistics import geometric_mean, median

import selections
from cbc import is_less
from office import start_office
from select_cbc import ask
from tables import duration, figure, print_table

MOST_ITEMS = 100  # or twice as many, for a budget with caps
EDITS = 9
PLANS = 10


def is_small(problem):
    has_caps_only = all(rule[0] == problem.rules[0][0] and rule[3] is None
                        for rule in problem.rules) and len(problem.rules) > 1
    is_exact_sum = any(rule[0] and rule[3] == rule[4] for rule in problem.rules)
    return problem.size <= MOST_ITEMS * (2 if has_caps_only else 1) and not is_exact_sum


def in_library(build, problem):
    """The seconds for the plan, the reversals one by one and at once, and the best plans; then the
    count of entries that are not proved."""
    seconds, answers = zip(*(ask(build, problem, question)[:2]
                             for question in ("plan", "one-by-one", "reversals", "best")))
    for (proof, alone, _), (other_proof, loss, _) in zip(answers[1], answers[2], strict=True):
        if proof == other_proof == "optimal" and (is_less(alone, loss) or is_less(loss, alone)):
            raise SystemExit(f"{problem.name}: a reversal loses {loss}, but alone {alone}.")
    return seconds, sum(proof != "optimal" for proof, _, _ in answers[2] + answers[3])


class Columns:
    """Fills a sheet from the left."""

    def __init__(self, sheet):
        self.sheet, self.next = sheet, 0

    def take(self, rows, columns=1):
        self.next += columns
        return self.sheet.getCellRangeByPosition(self.next - columns, 0, self.next - 1, rows - 1)

    def put(self, rows):
        cells = self.take(len(rows), len(rows[0]))
        cells.DataArray = [["" if value is None else value for value in row] for row in rows]
        return cells


def lay_out(sheet, problem):
    """For each of the four questions, a cell with its effort and one that counts its answers."""
    columns, rows = Columns(sheet), problem.size + 1
    table, rules = (columns.put(part).AbsoluteName for part in (problem.table, problem.rules))
    efforts = [columns.put([[1]])[0, 0] for _ in range(4)]
    upper, needs, excludes = (f'"{name}"' if name else ""
                              for name in (problem.upper, problem.needs, problem.excludes))

    def choice(question, bounds=f";{upper}"):
        return (f'{table};"{problem.goal}";{rules};{bounds};{needs};{excludes};0;'
                f"{efforts[question].AbsoluteName}")

    results = [columns.take(rows, width) for width in (1, 1, 2, PLANS)]
    results[0].ArrayFormula = f"=MDLK.SELECT({choice(0)})"
    results[2].ArrayFormula = f"=MDLK.SELECT.ITEMS({choice(2)})"
    results[3].ArrayFormula = f"=MDLK.SELECT.TOP({PLANS};{choice(3)})"
    for item, (x,) in enumerate(results[0].DataArray[1:]):
        bounds = [[0, most] for most in problem.column(problem.upper, 1)]
        bounds[item] = [0, 0] if x else [1, bounds[item][1]]
        ranges = (columns.put([[None], *([pair[side]] for pair in bounds)]).AbsoluteName
                  for side in (0, 1))
        results[1][item, 0].Formula = f"=INDEX(MDLK.SELECT.INFO({choice(1, ';'.join(ranges))});2)"
    counts = [columns.take(1)[0, 0] for _ in results]
    for count, result in zip(counts, results):
        count.Formula = f"=COUNT({result.AbsoluteName})"
    return zip(efforts, counts)


def time_edit(effort, count, edit):
    """A new effort changes no answer, but is a problem that the add-in does not remember."""
    start = time.perf_counter()
    effort.setValue(1 + edit / 1000)
    if count.getValue() == 0:
        raise SystemExit(f"{count.Formula} finds no answer.")
    return time.perf_counter() - start


def in_calc(office, problem):
    with office.workbook() as book:
        questions = list(lay_out(book.Sheets[0], problem))
        times = [[time_edit(*cells, EDITS * index + edit) for index, cells in enumerate(questions)]
                 for edit in range(1, EDITS + 1)]
    return [median(column) for column in zip(*times)]


def row_of(title, times):
    plan, singly, reversals, best = map(geometric_mean, zip(*times))
    return [title, duration(plan), duration(reversals), figure(singly / reversals), duration(best),
            figure(best / plan)]


def measure(build, from_folder):
    rows, notes = [], []
    with start_office(build / "mdlk.oxt") as office:
        for title, problems in (("generated", selections.generate_all([0])),
                                ("the folder's", from_folder)):
            if problems := list(filter(is_small, problems)):
                times, unproved = zip(*(in_library(build, problem) for problem in problems))
                rows += [row_of(f"{len(problems)} {title}, in Calc",
                                [in_calc(office, problem) for problem in problems]),
                         row_of("the same, the library alone", times)]
                notes.append(f"{sum(unproved)} in {title}")
    print_table("What-if for whole items",
                ["Problems", "One solve", "ITEMS", "Times faster than a solve per item",
                 "The ten best", "Times one solve"], rows)
    print(f"\nEntries that are not proved: {', '.join(notes)}.")
