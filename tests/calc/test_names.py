"""Files store some functions by long names. A planner sees and types only the short ones."""
import re

from calc_case import CalcCase
from every_function import CURRENT, formulas_of, write_every_function


def function_in(formula):
    return re.search(r"[.A-Z]*MDLK[.A-Z]*", formula)[0]


class Names(CalcCase):
    def check_names(self, book):
        typed = book.Sheets[0]["A20"]
        for index, formula in enumerate(formulas_of(CURRENT)):
            shown = book.Sheets[0][5 * index, 10].FormulaLocal
            self.assertEqual(function_in(shown), function_in(formula))
            typed.FormulaLocal = shown.strip("{}")
            self.assertEqual(typed.getError(), 0, shown)

    def test_in_every_format_and_with_english_function_names_on_or_off(self):
        for english in (False, True):
            self.office.configure("/org.openoffice.Office.Calc/Formula/Syntax",
                                  EnglishFunctionName=english)
            book = self.open()
            write_every_function(book)
            for name in ("saved.ods", "saved.xlsx", "saved.xls"):
                with self.subTest(name, english=english), \
                        self.office.workbook(self.office.save(book, name)) as reloaded:
                    self.check_names(reloaded)
