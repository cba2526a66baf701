"""Whole-item problems: seeded families from the knapsack literature, and a text format.

The format has the items, divisions and target on line 1, the minimums on line 2, and then an item
a line: cost, weight and division, counted from 1.
"""
import math
import random
from dataclasses import dataclass


@dataclass
class Problem:
    name: str
    target: float
    minimums: list
    items: list

    def text(self):
        lines = [(len(self.items), len(self.minimums), self.target), self.minimums, *self.items]
        return "".join(" ".join(map(repr, line)) + "\n" for line in lines)

    @staticmethod
    def is_in(path):
        """Whether the file starts as a problem does, unlike notes that lie beside them."""
        with path.open() as lines:
            head = lines.readline().split()
        return len(head) == 3 and head[0].isdigit()

    @staticmethod
    def read(path, name):
        head, minimums, *items = [line.split() for line in path.read_text().splitlines()]
        return Problem(name, float(head[2]), [float(word) for word in minimums],
                       [(float(cost), float(weight), int(division))
                        for cost, weight, division in filter(None, items)])


def by_weight(cost_of):
    def family(dice, size):
        while True:
            weight = dice.randint(1, size)
            yield cost_of(dice, size, weight), weight
    return family


def spanner(base):
    """Multiples of two small items."""
    def family(dice, size):
        source = base(dice, size)
        span = [[math.ceil(number / 5) for number in next(source)] for _ in range(2)]
        while True:
            factor = dice.randint(1, 10)
            yield tuple(factor * number for number in dice.choice(span))
    return family


def inverse(dice, size):
    for cost, weight in strong(dice, size):
        yield weight, cost


def similar(dice, _size):
    while True:
        yield dice.randint(1, 1000), dice.randint(100000, 100100)


def doubles(dice, size):
    while True:
        yield dice.random(), dice.random() * size


uncorrelated = by_weight(lambda dice, size, weight: dice.randint(1, size))
weak = by_weight(lambda dice, size, weight: max(1, weight + dice.randint(-size // 10, size // 10)))
strong = by_weight(lambda dice, size, weight: weight + size // 10)

# After Pisinger, "Where are the hard knapsack problems?", with money and arbitrary doubles added.
FAMILIES = {
    "uncorrelated": uncorrelated,
    "weak": weak,
    "strong": strong,
    "equal": by_weight(lambda dice, size, weight: weight),
    "money": by_weight(
        lambda dice, size, weight: round(weight * dice.lognormvariate(5.5, 0.5), 2)),
    "doubles": doubles,
    "inverse": inverse,
    "almost": by_weight(lambda dice, size, weight:
                        weight + size // 10 + dice.randint(-size // 500, size // 500)),
    "similar": similar,
    "span-uncorrelated": spanner(uncorrelated),
    "span-weak": spanner(weak),
    "span-strong": spanner(strong),
    "multiple": by_weight(
        lambda dice, size, weight: weight + (2 if weight % 6 else 3) * size // 10),
    "ceiling": by_weight(lambda dice, size, weight: 3 * math.ceil(weight / 3)),
    "circle": by_weight(
        lambda dice, size, weight: int(math.sqrt(4 * size**2 - (weight - 2 * size)**2) * 200 / 3)),
}


def generate(family, item_count, division_count, size=1000, seed=0, share=0.15):
    """Minimums are 20% to 70% of a division; the target asks `share` of the rest on top."""
    name = f"{family}_{item_count}_{division_count}"
    dice = random.Random(f"{name} {seed}")
    source = FAMILIES[family](dice, size)
    items = [(*next(source), index % division_count + 1) for index in range(item_count)]
    dice.shuffle(items)
    weights = [0] * division_count
    for _, weight, division in items:
        weights[division - 1] += weight
    minimums = [int(weight * dice.uniform(0.2, 0.7)) for weight in weights]
    return Problem(name, int(sum(minimums) + share * (sum(weights) - sum(minimums))), minimums,
                   items)


def generate_single(family, item_count, size, share, seed):
    """One knapsack, whose target is `share` of all weight."""
    items = generate(family, item_count, 1, size, seed).items
    return Problem(f"{family}_{item_count}", int(share * sum(weight for _, weight, _ in items)),
                   [0], items)


def generate_hard(item_count, digits, groups, small_share, offset, spread, seed=0):
    """The class of Jooken, Leyman and De Causmaecker (2022), as the items to leave out."""
    name = f"hard_{item_count}_1e{digits}_{groups}"
    dice = random.Random(f"{name} {seed}")
    capacity = 10**digits
    per_group = int(item_count * (1 - small_share)) // (groups - 1)
    bases = [int(capacity * (0.5**group + offset))
             for group in range(1, groups) for _ in range(per_group)]
    bases += [0] * (item_count - len(bases))
    items = [(base + dice.randint(1, spread), base + dice.randint(1, spread), 1) for base in bases]
    return Problem(name, sum(weight for _, weight, _ in items) - capacity, [0], items)
