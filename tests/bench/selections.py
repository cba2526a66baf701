"""Problems for MDLK.SELECT: eleven kinds of question, made up from a seed or read from JSON.

A JSON file has the arguments of the formula: `table` (with its header row), `goal`, `rules` (rows
of five) and, where they are used, the columns' names `upper`, `needs` and `excludes`. It may have
the `optimum` too.
"""
import json
import random
from dataclasses import dataclass, fields


@dataclass
class Selection:
    name: str
    table: list
    goal: str
    rules: list
    upper: str = None
    needs: str = None
    excludes: str = None
    optimum: float = None

    @classmethod
    def read(cls, path):
        data = json.loads(path.read_text())
        return cls(path.stem, *(data.get(field.name) for field in fields(cls)[1:]))

    @property
    def size(self):
        return len(self.table) - 1

    @property
    def sign(self):
        """-1 where more is better."""
        return -1 if self.goal.startswith("max") else 1

    def column(self, name, blank=0):
        """Without a name, 1 for each item."""
        if not name:
            return [1] * self.size
        index = self.table[0].index(name)
        return [blank if row[index] is None else row[index] for row in self.table[1:]]

    def values(self):
        return self.column(self.goal.partition(" ")[2])

    def links(self, name):
        index = {row[0]: item for item, row in enumerate(self.table[1:])}
        for item, cell in enumerate(self.column(name, "") if name else []):
            yield from ((item, index[other.strip()]) for other in cell.split(";") if other)

    def rows(self):
        """Each is ({item: amount}, at least or None, at most or None)."""
        for total_of, where, value, least, most in self.rules:
            groups = {}
            for item, (amount, label) in enumerate(zip(self.column(total_of),
                                                       self.column(where, None))):
                if label is not None and value in (None, label):
                    groups.setdefault(label, {})[item] = amount
            yield from ((terms, least, most) for terms in groups.values())
        upper = self.column(self.upper, 1)
        yield from (({a: 1, b: -upper[a]}, None, 0) for a, b in self.links(self.needs))
        yield from (({a: 1, b: 1}, None, 1) for a, b in self.links(self.excludes))

    def text(self):
        """As solve_select.c reads it."""
        rows = list(self.rows())
        lines = [f"{self.size} {len(rows)} {int(self.sign < 0)}"]
        lines += [f"{value} {upper}"
                  for value, upper in zip(self.values(), self.column(self.upper, 1))]
        lines += [f"{len(terms)} {'-inf' if least is None else least} "
                  f"{'inf' if most is None else most} "
                  + " ".join(f"{item} {amount}" for item, amount in terms.items())
                  for terms, least, most in rows]
        return "\n".join(lines) + "\n"

    def as_lp(self):
        def total(terms):
            return "".join(f"\n {amount:+} x{item}" for item, amount in terms)
        lines = ["Maximize" if self.sign < 0 else "Minimize",
                 "goal:" + total(enumerate(self.values())), "Subject To"]
        for index, (terms, least, most) in enumerate(self.rows()):
            limits = [("=", least)] if least == most else [(">=", least), ("<=", most)]
            lines += [f"r{index}_{side}:{total(terms.items())} {sign} {limit}"
                      for side, (sign, limit) in enumerate(limits) if limit is not None]
        lines += ["Bounds", *(f"x{item} <= {upper}"
                              for item, upper in enumerate(self.column(self.upper, 1)))]
        return "\n".join([*lines, "Generals", *(f"x{item}" for item in range(self.size)), "End\n"])


def project(dice):
    """A cost in hundreds, and a benefit that roughly follows it."""
    cost = 100 * max(1, round(dice.lognormvariate(6.4, 0.9)))
    return cost, max(1, round(cost / 1000 * dice.lognormvariate(0, 0.5)))


def share_of(rows, column, share, where=None, label=None):
    return round(share * sum(row[column] for row in rows if where is None or row[where] == label))


def years(dice, size):
    heads = [f"Year {year}" for year in range(1, 4 + (size > 100) + (size > 300))]
    rows = []
    for item in range(size):
        scale = dice.lognormvariate(3.2, 1)
        spending = [round(scale * dice.uniform(0, 2)) * (dice.random() > 0.15) for _ in heads]
        gain = round((1 + sum(spending)) * dice.lognormvariate(-1, 0.5), 1)
        rows.append([f"P{item}", gain, *spending, dice.randint(1, 12)])
    heads.append("Staff")
    rules = [[head, None, None, None, share_of(rows, 2 + index, dice.uniform(0.3, 0.45))]
             for index, head in enumerate(heads)]
    return [["Project", "NPV", *heads], *rows], "max NPV", rules


def lineup(dice, size):
    rows = []
    for item in range(size):
        salary = round(dice.uniform(4, 13), 1)
        rows.append([f"P{item}", "GDDMMF"[item % 6], f"T{dice.randrange(20)}", salary,
                     round(salary * dice.lognormvariate(2.87, 0.18))])
    rules = [["Salary", None, None, None, 100], [None, None, None, 15, 15],
             [None, "Team", None, None, 2]]
    rules += [[None, "Position", *limits]
              for limits in (("G", 1, 2), ("D", 4, 6), ("M", 4, 6), ("F", 2, 4))]
    return [["Player", "Position", "Team", "Salary", "Points"], *rows], "max Points", rules


def districts(dice, size):
    count = min(20, max(3, size // 20))
    rows = [[f"P{item}", f"D{item % count}", f"T{dice.randrange(4)}", *project(dice)]
            for item in range(size)]
    budget = round(share_of(rows, 3, 0.3), -4)
    rules = [["Cost", None, None, None, budget],
             ["Cost", "District", None, round(0.8 * budget / count), round(1.2 * budget / count)],
             ["Cost", "Theme", None, budget / 5, None]]
    return [["Project", "District", "Theme", "Cost", "Votes"], *rows], "max Votes", rules


def counts(dice, size):
    count = min(20, max(2, size // 20))
    rows = [[f"P{item}", f"D{item % count}", *project(dice)] for item in range(size)]
    rules = [["Benefit", None, None, share_of(rows, 3, 0.5), None],
             [None, "Division", None, size // count // 5, size // count // 3]]
    rules += [["Benefit", "Division", f"D{division}",
               share_of(rows, 3, dice.uniform(0.2, 0.5), 1, f"D{division}"), None]
              for division in range(count)]
    return [["Project", "Division", "Cost", "Benefit"], *rows], "min Cost", rules


def options(dice, size):
    rows = []
    for site in range(size // 4):
        cost, benefit = project(dice)
        rows += [[f"S{site} design {design}", f"S{site}", f"R{site % 5}", design * cost,
                  round(benefit * design ** 0.7 * dice.lognormvariate(0, 0.15), 1)]
                 for design in range(1, 5)]
    rules = [["Cost", None, None, None, share_of(rows, 3, 0.1)], [None, "Site", None, None, 1]]
    rules += [["Benefit", "Region", f"R{region}", share_of(rows, 4, 0.13, 2, f"R{region}"), None]
              for region in range(5)]
    return [["Design", "Site", "Region", "Cost", "Benefit"], *rows], "max Benefit", rules


def linked(dice, size):
    rows = []
    for item in range(size):
        earlier = range(max(0, item - 12), item)
        others = dice.sample(earlier, min(len(earlier), dice.choice((0, 0, 0, 1, 1, 2))))
        rows.append([f"P{item}", *project(dice), "; ".join(f"P{other}" for other in others)])
    return ([["Project", "Cost", "Benefit", "Links"], *rows], "max Benefit",
            [["Cost", None, None, None, share_of(rows, 1, 0.3)]])


def prerequisites(dice, size):
    return *linked(dice, size), None, "Links"


def conflicts(dice, size):
    return *linked(dice, size), None, None, "Links"


def packs(dice, size):
    goods, suppliers = size // 5, max(3, size // 10)
    rows = [[f"Delivery {supplier}", None, f"S{supplier}", dice.randint(50, 150), 0, 1, None]
            for supplier in range(suppliers)]
    stock = [0] * goods
    for offer in range(size):
        units, supplier = dice.choice((1, 6, 10, 12, 24, 50)), dice.randrange(suppliers)
        rows.append([f"Offer {offer}", f"G{offer % goods}", f"S{supplier}",
                     round(2.5 * units ** 0.9 * dice.uniform(0.85, 1.15), 2), units,
                     dice.randint(3, 20), f"Delivery {supplier}"])
        stock[offer % goods] += units * rows[-1][5]
    rules = [["Units", "Good", f"G{good}", min(dice.randint(40, 400), stock[good] // 2), None]
             for good in range(goods)]
    head = ["Offer", "Good", "Supplier", "Price", "Units", "Stock", "Needs"]
    return ([head, *rows], "min Price", [*rules, ["Units", "Supplier", None, None, 1500]],
            "Stock", "Needs")


def invoices(dice, size):
    rows = [[f"N{item}", round(dice.lognormvariate(5.6, 0.9) * dice.choice((1, 1, 1, 1, -1)), 2)]
            for item in range(size)]
    payment = round(sum(row[1] for row in dice.sample(rows, dice.randint(5, 8))), 2)
    return [["Invoice", "Amount"], *rows], "min", [["Amount", None, None, payment, payment]]


def start_years(dice, size):
    """Each project starts in one of five years, under eight yearly budgets."""
    rows, spent = [], 0
    for item in range(size):
        spending = [dice.randint(50, 2000) for _ in range(dice.randint(1, 4))]
        value = sum(spending) * dice.uniform(0.2, 0.9)
        spent += sum(spending)
        rows += [[f"P{item} from {delay + 1}", f"P{item}", round(value / 1.08 ** delay, 2),
                  *([0] * delay + spending + [0] * 7)[:8]] for delay in range(5)]
    heads = [f"Year {year}" for year in range(1, 9)]
    rules = [[head, None, None, None, spent // 16] for head in heads]
    return ([["Option", "Project", "Value", *heads], *rows], "max Value",
            [[None, "Project", None, None, 1], *rules])


def funds(dice, size):
    """Each project is paid from one of those among eight funds that it qualifies for."""
    rows = []
    for item in range(size):
        cost = dice.randint(20, 900)
        benefit = round(cost * dice.uniform(0.8, 2.5))
        rows += [[f"P{item} by F{fund}", f"P{item}", f"F{fund}", 1000 * cost, benefit]
                 for fund in range(8) if dice.random() < 0.6]
    rules = [["Cost", "Fund", f"F{fund}", None, round(size * dice.uniform(16000, 46000), -4)]
             for fund in range(8)]
    return ([["Option", "Project", "Fund", "Cost", "Benefit"], *rows], "max Benefit",
            [[None, "Project", None, None, 1], *rules])


KINDS = {years: (30, 60, 150, 400), lineup: (150, 600), districts: (60, 120, 300, 1000),
         counts: (100, 300, 1000), options: (80, 400, 2000), prerequisites: (60, 300, 2000),
         conflicts: (60, 300, 2000), packs: (25, 60, 150), invoices: (20, 30, 40)}
HARDER_KINDS = {start_years: (60, 100), funds: (80, 150)}  # no solver here finishes these


def generate(kind, size, seed):
    name = f"{kind.__name__}_{size}_{seed}"
    return Selection(name, *kind(random.Random(name), size))


def generate_all(seeds, kinds=KINDS):
    return [generate(kind, size, seed)
            for kind, sizes in kinds.items() for size in sizes for seed in seeds]
