"""The formulas and messages in the docs are those of the product."""
import re

from calc_case import PROJECT, CalcCase, evaluate

PAGES = {path.name: path.read_text() for path in (PROJECT / "docs").glob("*.md")}
INLINE = re.compile(r"^\| `(=.*?)` \| (.*?) \|", re.M)
ABOVE_A_TABLE = re.compile(r"^`(=.*)`\n\n((?:\|.*\n)+)", re.M)
GRID = re.compile(r"^\| \| A \|.*\n((?:\|.*\n)+)", re.M)


def cell(text):
    return float(text) if re.fullmatch(r"-?[\d.]+", text) else text


def table_rows(markdown):
    """Without the rule, and without a head in brackets, which is the docs' own."""
    return [[cell(text.strip()) for text in line.split("|")[1:-1]]
            for line in markdown.splitlines() if not line.startswith(("| ---", "| ("))]


def type_grid(sheet, markdown):
    """A table under column letters, with a row's number in its first cell."""
    for number, *row in table_rows(markdown):
        sheet[int(number) - 1:int(number), :len(row)].DataArray = [row]


def steps_of(page):
    """In the order of reading: grids to type in, and examples as (formula, rows)."""
    steps = {found.start(): found[1] for found in GRID.finditer(page)}
    steps |= {found.start(): GRID.search(PAGES["rules.md"])[1]
              for found in re.finditer(r"\(rules\.md#the-example\)", page)}
    steps |= {found.start(): (found[1], table_rows(found[2]))
              for found in ABOVE_A_TABLE.finditer(page)}
    steps |= {found.start(): (found[1], [[found[2]]] if re.search("CHECK|PLAN|WHATIF", found[1])
                              else [[cell(text)] for text in found[2].split(", ")])
              for found in INLINE.finditer(page)}
    return [steps[start] for start in sorted(steps)]


class Docs(CalcCase):
    def new_sheet(self):
        sheet = self.open().Sheets[0]
        type_grid(sheet, GRID.search(PAGES["getting-started.md"])[1])
        sheet["I2:J5"].DataArray = [[20, 90], [30, 95], [40, 115], [41, 200]]
        return sheet

    def result_of(self, sheet, formula, rows, columns):
        if table := re.match(r"=MDLK\.SELECT\((.*?);", formula):
            names = [row[0] for row in sheet[table[1]].DataArray]
            return [[name if x == 1 else f"{x:g} × {name}"]
                    for name, (x,) in zip(names, evaluate(sheet, formula, len(names))) if x]
        if "ROW()" not in formula:
            return evaluate(sheet, formula, rows, columns)
        sheet["E2"].Formula = formula
        return [[sheet["E2"].Value]]

    def test_every_formula_gives_the_result_beside_it(self):
        for name, page in PAGES.items():
            steps = steps_of(page)
            self.assertEqual(sum(isinstance(step, tuple) for step in steps),
                             len(re.findall(r"`=\w", page)), name)
            sheet = steps and self.new_sheet()
            for step in steps:
                if isinstance(step, str):
                    type_grid(sheet, step)
                    continue
                formula, rows = step
                with self.subTest(formula):
                    self.assert_close(self.result_of(sheet, formula, len(rows), len(rows[0])), rows)

    def test_every_function_has_an_example(self):
        for entry in self.office.service("sheet.FunctionDescriptions"):
            name = next(field.Value for field in entry if field.Name == "Name")
            if name.startswith("MDLK"):
                self.assertIn(f"`={name}(", "".join(PAGES.values()))

    def test_every_kind_of_line_has_an_example_in_the_guide(self):
        source = "".join(path.read_text()
                         for path in (PROJECT / "addin/sheet/table/lines").glob("*.c"))
        kinds = set(re.findall(r'NC_\("line", "(.*?)"', source))
        shown = {row[1] for grid in GRID.findall(PAGES["guide.md"]) for row in table_rows(grid)}
        self.assertGreater(len(kinds), 20)
        self.assertEqual(kinds - shown, set())

    def test_quoted_messages_are_in_the_source(self):
        source = "".join(path.read_text() for path in (PROJECT / "addin/sheet").rglob("*.c"))
        source = re.sub(r'"\s+"', "", source)
        causes = re.findall(r"^\| `(?:Err:502|#N/A)` \| (.*?) \|",
                            PAGES["sheets.md"] + PAGES["tables.md"], re.M)
        quotes = re.findall("`(.*?)`", "".join(causes))
        self.assertGreater(len(quotes), 20)
        for quote in quotes:
            self.assertIn(quote, source)
