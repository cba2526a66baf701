"""The sheets that every platform calculates: a few with known results, and many seeded ones."""
import random

from calc_case import ITEMS, MODEL, PLAN, SMALL
from every_function import CURRENT, LINES, RULES, formulas_of
from ods import Formula, Sheet

SEEDS = 100  # of each of the five kinds
LABELS = ["North", "Север", "Οδός", "영업", "北区", "شمال", "𐐨𐐩"]

FOREIGN = [["Проект", "Отдел", "비용", "効果", "", "Отдел", "Минимум"],
           ["Мост", "Север", "10,00 €", "１０", "", "СЕВЕР", "5"],
           ["Κλινική", "север ", "$30.00", "١٠", "", "ΟΔΌΣ𐐀", "1.5e1"],
           ["倉庫", "οδός𐐨", "4E1", "10.0", "", "", ""],
           ["مدرسة", "Οδός𐐨", "1 000,25", "1000%", "", "", ""], [], [],
           ["効果", "", "", "30,0", ""], ["効果", "ОТДЕЛ", "ΟΔΌΣ𐐀", 15, ""]]

# Nothing has a value yet when MDLK.PLAN first reads it. The column E shows the plan, and in the
# second list a benefit depends on it.
LIVE = [["Project", "Cost", "Benefit", "Ratio", "Funded", "", "Project", "Cost", "Benefit"],
        ["Roof", Formula("=B3+10"), 40, Formula("=1/0"), Formula("=M2"), "", "Roof", 30,
         Formula("=40+M7")],
        ["Gate", Formula("=B4-25"), 21, "", Formula("=M3")],
        ["Pump", 45, 50, "", Formula("=M4")],
        ["All", Formula("=SUM(B2:B4)"), Formula("=SUMPRODUCT(C2:C4;E2:E4)")], [],
        ["Most", "Benefit"], ["Total", "Cost", "", "", "", 75]]

# By sheet: its cells, and its formulas with their results.
KNOWN = {
    "every function": (SMALL + [[], []] + RULES + [[]] + LINES, formulas_of(CURRENT)),
    "errors": (SMALL, {
        f"=MDLK({ITEMS};41;F2:G3)": [["#N/A"]],
        "=MDLK(C2:C5;D2:D4;B2:B5;30;F2:G3)": [["Err:502"]],
        f"=MDLK.FUND({ITEMS};5;;1)": [["#N/A"]],
        '=MDLK.SELECT(A1:D5;"max Benefti";{"Cost";"";"";"";45})': [["Err:502"]],
        f'=ISNUMBER(FIND("0.25 short";MDLK.CHECK({ITEMS};40.25;F2:G3)))+0': [[1]]}),
    "a list that is being calculated": (LIVE, {
        '=MDLK.PLAN(A1:E5;A7:F8;"x")': [[""], [1], [0], [1], [""]],
        '=IFERROR(MDLK.PLAN(G1:I2;A7:F8;"x");"circle")': [["circle"], ["circle"]],
        "=ISERROR(MDLK.PLAN(#REF!;A7:F8))+0": [[1]],
        "=C5": [[90]]}),
    "text numbers and scripts": (FOREIGN, {
        f"=MDLK({MODEL})": PLAN,
        f"=MDLK.COST({MODEL})": [[565.125]],
        f"=MDLK.DIVISIONS({MODEL})": [["Division"], ["Total"], ["СЕВЕР"], ["ΟΔΌΣ𐐀"]],
        '=MDLK.SELECT.INFO(A1:D5;"min 비용";A8:E9)': [["optimal"], [1050.25]]}),
}


def amounts(dice, count):
    """Pairs of cost and benefit, in one of the styles that take different paths in the solvers."""
    unit = dice.choice([1, 1, 100, 3, 7e-5, 1e6])
    largest = dice.choice([9, 1000, 10 ** 7])
    markup = dice.choice([None, 0, largest // 10])
    for _ in range(count):
        benefit = dice.randint(1, largest)
        cost = dice.randint(-largest // 20, largest) if markup is None else benefit + markup
        yield cost / unit, benefit / unit


def as_typed(dice, number):
    """Now and then as text, with a decimal comma and all 17 digits."""
    return f"{number:.16e}".replace(".", ",") if dice.random() < 0.1 else number


def divisional(dice, count, limit_share):
    """Items in A to E, and a limit for each division in F and G. Returns the cells and ranges."""
    labels = LABELS[:dice.randint(1, len(LABELS))]
    items = [(labels[row % len(labels)], *pair) for row, pair in enumerate(amounts(dice, count))]
    data = [[label, as_typed(dice, cost), benefit, int(dice.random() < 0.03), "", "", ""]
            for label, cost, benefit in items]
    for row, label in enumerate(labels):
        benefits = sum(benefit for own, _, benefit in items if own == label)
        data[row][5:7] = label.upper(), limit_share() * benefits
    total = dice.uniform(0.3, 1.03) * sum(benefit for _, _, benefit in items)
    return data, (f"B1:B{count};C1:C{count};A1:A{count};{total!r};F1:G{len(labels)};D1:D{count};1")


def search_limits(dice):
    """Gap and effort. A small allowance shows whether every platform stops at the same step."""
    return f"{dice.choice([0, 1e-4, 1000])};{dice.choice([0.00001, 0.0003, 0.01])}"


def linear(dice):
    count = dice.randint(7, 40)
    data, model = divisional(dice, count, lambda: dice.uniform(0, 0.6))
    return data, [Formula(f"=MDLK({model})", count), Formula(f"=MDLK.CHECK({model})"),
                  Formula(f"=MDLK.COST({model})"), Formula(f"=MDLK.REACH({model})"),
                  Formula(f"=MDLK.DIVISIONS({model})", 3, 7),
                  Formula(f"=MDLK.ITEMS({model})", count, 4)]


def binary(dice):
    count = dice.choice([10, 40, 200])
    data, model = divisional(dice, count, lambda: dice.uniform(0, 0.6))
    model += ";" + search_limits(dice)
    return data, [Formula(f"=MDLK.BINARY({model})", count),
                  Formula(f"=MDLK.BINARY.INFO({model})", 4)]


def fund(dice):
    count = dice.choice([10, 40, 200])
    data, model = divisional(dice, count, lambda: dice.uniform(0.3, 1))
    model += ";" + search_limits(dice)
    return data, [Formula(f"=MDLK.FUND({model})", count), Formula(f"=MDLK.FUND.INFO({model})", 4),
                  Formula(f"=MDLK.FUND.CHECK({model})")]


def select(dice):
    count = dice.choice([10, 25, 60])
    data = [["Name", "Site", "Cost", "Benefit", "Staff", "Most", "Needs"]]
    for row, (cost, benefit) in enumerate(amounts(dice, count)):
        data.append([f"№{row}", dice.choice(LABELS), cost, benefit, dice.randint(0, 90) / 3,
                     dice.choice([1, 1, 1, 4]),
                     f"№{dice.randrange(count)}" if dice.random() < 0.1 else ""])
    costs, benefits, staff = (sum(row[column] for row in data[1:]) for column in (2, 3, 4))
    rules = [["Cost", "", "", "", dice.uniform(0.3, 0.6) * costs],
             ["Benefit", "", "", dice.uniform(0.1, 0.5) * benefits, ""]]
    rules += dice.sample([["Staff", "", "", "", round(0.4 * staff)],
                          ["", "Site", "", "", 2 + count // 10],
                          ["", "", "", count // 3, count // 2],
                          ["Benefit", "Site", data[1][1], data[1][3], ""]], dice.randint(0, 3))
    for row, rule in zip(data, rules):
        row += rule
    choice = (f'A1:G{count + 1};"{dice.choice(["max Benefit", "min Cost"])}";H1:L{len(rules)};0;'
              f'"Most";"Needs";;{search_limits(dice)}')
    return data, [Formula(f"=MDLK.SELECT({choice})", count + 1),
                  Formula(f"=MDLK.SELECT.INFO({choice})", 4),
                  Formula(f"=MDLK.SELECT.CHECK({choice})"),
                  Formula(f"=MDLK.SELECT.RULES({choice})", 3, 6),
                  Formula(f"=MDLK.SELECT.ITEMS({choice})", count + 1, 2),
                  Formula(f"=MDLK.SELECT.TOP(3;{choice})", count + 1, 3)]


def plan(dice):
    count = dice.choice([10, 25, 60])
    data = [["Name", "Site", "Benefit", "Y1", "Y2", "Needs"]]
    for row, (cost, benefit) in enumerate(amounts(dice, count)):
        data.append([f"№{row}", ", ".join(dice.sample(LABELS[:4], dice.choice([1, 1, 2]))), benefit,
                     cost, dice.choice([0, 0, cost / 2]),
                     f"№{dice.randrange(count)}" if dice.random() < 0.1 else ""])
    costs = sum(row[3] for row in data[1:])
    lines = [["Most", "Benefit"], ["Search", "", "", "", "", dice.choice([0.00001, 0.0003, 0.003])],
             *(["Total", year, "", "", "", dice.uniform(0.1, 0.4) * costs]
               for year in ("Y1", "Y2"))]
    lines += dice.sample([
        ["Least"], ["Needs", "Needs"], ["Group by", "Site"], ["Total", "Y1", "Site", "", "", "45%"],
        ["Average", "Benefit", "", "", data[1][2]], ["Count", "", "", "", count - 2],
        ["Current", "", "Site", data[1][1], "", count // 2], ["Delay", "Y1; Y2"],
        ["Discount", "Benefit", "", "", "", 0.08],
        ["In part", "", "", "", dice.choice(["", 0.5])]], 5)
    for row, line in zip(data, lines):
        row += line
    call = f"=MDLK.PLAN(A1:F{count + 1};G1:L{len(lines)};"
    return data, [Formula(call + '"check")'), Formula(call + '"x")', count + 1),
                  *(Formula(f'{call}"{part}";12)', 12, 5)
                    for part in ("plan", "rules", "items", "top", "curve", "changes"))]


def known_sheets():
    return [Sheet(name, data, [Formula(text, len(rows), len(rows[0]))
                               for text, rows in results.items()])
            for name, (data, results) in KNOWN.items()]


def seeded_sheets():
    names = ((kind, f"{kind.__name__} {seed}")
             for kind in (linear, binary, fund, select, plan) for seed in range(SEEDS))
    return [Sheet(name, *kind(random.Random(name))) for kind, name in names]
