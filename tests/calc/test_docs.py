"""The formulas and messages in the docs are those of the product."""
import re

from calc_case import PROJECT, CalcCase, evaluate

PAGES = {path.name: path.read_text() for path in (PROJECT / "docs").glob("*.md")}
INLINE = re.compile(r"^\| `(=.*?)` \| (.*?) \|", re.M)
ABOVE_A_TABLE = re.compile(r"^`(=.*)`\n\n((?:\|.*\n)+)", re.M)


def cell(text):
    return float(text) if re.fullmatch(r"[\d.]+", text) else text


def table_rows(markdown):
    """Without the rule, and without a head in brackets, which is the docs' own."""
    return [[cell(text.strip()) for text in line.split("|")[1:-1]]
            for line in markdown.splitlines() if not line.startswith(("| ---", "| ("))]


class Docs(CalcCase):
    def setUp(self):
        self.sheet = self.open().Sheets[0]
        example = re.search(r"^\| 1 \|.*\n(?:\|.*\n)+", PAGES["getting-started.md"], re.M)[0]
        self.sheet["A1:G5"].DataArray = [row[1:] for row in table_rows(example)]
        self.sheet["I2:J5"].DataArray = [[20, 90], [30, 95], [40, 115], [41, 200]]

    def result_of(self, formula, rows, columns):
        if "ROW()" not in formula:
            return evaluate(self.sheet, formula, rows, columns)
        self.sheet["E2"].Formula = formula
        return [[self.sheet["E2"].Value]]

    def test_every_formula_gives_the_result_beside_it(self):
        for name, page in PAGES.items():
            examples = [(formula, table_rows(table))
                        for formula, table in ABOVE_A_TABLE.findall(page)]
            examples += [(formula, [[result]] if "CHECK" in formula
                          else [[cell(text)] for text in result.split(", ")])
                         for formula, result in INLINE.findall(page)]
            self.assertEqual(len(examples), page.count("`="), name)
            for formula, rows in examples:
                with self.subTest(formula):
                    self.assert_close(self.result_of(formula, len(rows), len(rows[0])), rows)

    def test_every_function_has_an_example(self):
        for entry in self.office.service("sheet.FunctionDescriptions"):
            name = next(field.Value for field in entry if field.Name == "Name")
            if name.startswith("MDLK"):
                self.assertIn(f"`={name}(", PAGES["functions.md"] + PAGES["what-if.md"])

    def test_quoted_messages_are_in_the_source(self):
        source = "".join(path.read_text() for path in (PROJECT / "addin/sheet").rglob("*.c"))
        source = re.sub(r'"\s+"', "", source)
        quotes = re.findall(r"^\| `(?:Err:502|#N/A)` \| (.*?) \|", PAGES["sheets.md"], re.M)
        self.assertGreater(len(quotes), 20)
        for quote in re.findall("`(.*?)`", "".join(quotes)):
            self.assertIn(quote, source)
