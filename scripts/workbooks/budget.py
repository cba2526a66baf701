"""budget.ods, the template.

Calc cannot insert a row through an array formula, so the plan lives on a sheet of its own. The
ranges run from row 1 to a fixed row: the plan keeps its size whatever is inserted or deleted, and
the "cell 23" of MDLK.CHECK is row 23.
"""
from .charts import add_minimums_chart
from .layout import SHARE, WHOLE, Sheet, Workbook, enum
from .projects import project_rows

LAST_ROW = 500
HEAD, FIRST, LAST_READY = 7, 8, 87
DIVISION_ROWS = 8
MINIMUMS = {"Roads": 260, "Water": 320, "Schools": 280, "Parks": 150, "Housing": 300}
STATUSES = {"Mill Bridge deck repair": "committed", "Rooftop solar": "excluded",
            "Heat pumps, three schools": "excluded"}
ITEMS = "Costs;Benefits;Divisions;Total;Minimums"
MODEL = ITEMS + ";Lower;Upper"


def total_at(row: str, column: int) -> str:
    """With both bounds at the plan, MDLK.DIVISIONS adds it up, reading cells as the plan does."""
    totals = f"MDLK.DIVISIONS({ITEMS};Shares;Shares)"
    return f"IF(ISERROR(SUM(Shares));SUM(Shares);INDEX({totals};{row};{column}))"


def name_ranges(book: Workbook, budget: Sheet, divisions: Sheet, workings: Sheet) -> None:
    for name, column in zip(("Projects", "Divisions", "Costs", "Benefits", "Statuses"), "ABCDE"):
        book.define(name, f"$Budget.${column}$1:INDEX($Budget.${column}:${column};{LAST_ROW})")
    budget.name(Total="B4", Funding="B5", PlanCost="F4")
    divisions.name(Minimums=f"A4:B{5 + DIVISION_ROWS}")
    last = 4 + LAST_ROW
    workings.name(Lower=f"C5:C{last}", Upper=f"D5:D{last}", Shares=f"E5:E{last}")


def fill_workings(sheet: Sheet) -> None:
    last = 4 + LAST_ROW
    sheet.table("A4", LAST_ROW, [("Row", "Computed", WHOLE), ("Project", "Computed", None),
                                 ("At least", "Computed", SHARE), ("At most", "Computed", SHARE),
                                 ("Share", "Computed", SHARE)])
    sheet.fill(f"A5:A{last}", "=ROW()-ROW($A$4)")
    is_project = f"AND(A5>ROW($Budget.$A${HEAD});COUNTA(INDEX(Projects;A5);INDEX(Costs;A5)))"
    status = "TRIM(INDEX(Statuses;A5))"
    sheet.fill(f"B5:B{last}", f'=IF({is_project};""&INDEX(Projects;A5);"")')
    # An unknown status is passed on as text, for MDLK.CHECK to point at.
    sheet.fill(f"C5:C{last}", f'=IF({is_project};SWITCH(LOWER({status});"committed";1;"open";0;'
                              f'"excluded";0;"";0;"status "&{status});"")')
    sheet.fill(f"D5:D{last}", f'=IF({is_project};IF(LOWER({status})="excluded";0;1);"")')
    sheet.array(f"E5:E{last}", f'=IF(Funding="shares";MDLK({MODEL});MDLK.BINARY({MODEL}))')
    sheet.freeze(4)
    sheet.print_only(f"A1:E{4 + LAST_READY}", 4)


def fill_divisions(sheet: Sheet) -> None:
    last = 4 + DIVISION_ROWS
    sheet.table("A4", DIVISION_ROWS, [
        ("Division", "Input", None), ("Minimum", "Input", WHOLE), ("Delivered", "Computed", WHOLE),
        ("Above minimum", "Computed", WHOLE), ("Cost (000s)", "Computed", WHOLE)])
    sheet.put("A5", list(MINIMUMS.items()))
    for column, formula in {"C": total_at("1+COUNTA(A$4:A5)", 3), "D": "C5-B5",
                            "E": total_at("1+COUNTA(A$4:A5)", 4)}.items():
        sheet.fill(f"{column}5:{column}{last}", f'=IF(A5="";"";{formula})')
    total = last + 2
    sheet.style(f"A{total}", "Key figure")
    sheet.style(f"B{total}:E{total}", "Key figure", WHOLE)
    sheet.put(f"A{total}", [["All together", "=Total", "=" + total_at("2", 3),
                             f"=C{total}-B{total}", "=PlanCost"]])
    sheet.freeze(4)
    sheet.print_only(f"A1:E{total}")


def fill_top(sheet: Sheet) -> None:
    beyond = "COUNTA($C:$C)>COUNTA(Costs)"
    sheet.check_line("A3:H3", f'=IF({beyond};"Projects below row {LAST_ROW} are left out of the '
                              f'plan. Move them up.";MDLK.CHECK({MODEL}))')
    sheet.put("A4", [["Total benefit to deliver", 1500], ["Fund", "whole projects"]])
    sheet.style("A4:A5", "Label")
    sheet.style("B4:B5", "Input", WHOLE)
    sheet.drop_down("B5", '"whole projects";"shares"', "Choose whole projects or shares.")
    sheet.put("E4", [["Plan cost", "=" + total_at("2", 4)], ["Delivers", "=" + total_at("2", 3)]])
    sheet.style("E4:E5", "Key figure")
    sheet.style("F4:F5", "Key figure", WHOLE)
    unshown = f"COUNT(Costs)-COUNT($F${HEAD}:$F${LAST_ROW})"
    sheet.line("A6:H6", (
        f'=IF(ISERROR(PlanCost);"No plan: see the line above.";IF({unshown}>0;"New rows are in the '
        'plan. To show their share too, press Ctrl+D in the empty Share cell.";'
        f'IF(Funding="shares";"Green rows are funded in full, amber rows in part.";'
        f'"Green rows are funded. Result of the search: "&INDEX(MDLK.BINARY.INFO({MODEL});1)&".")))'
    ), "Instruction")


def fill_projects(sheet: Sheet) -> None:
    sheet.table(f"A{HEAD}", LAST_READY - HEAD, [
        ("Project", "Input", None), ("Division", "Input", None), ("Cost (000s)", "Input", WHOLE),
        ("Benefit", "Input", WHOLE), ("Status", "Input", None), ("Share", "Computed", SHARE)])
    sheet.put(f"A{FIRST}", [(*row, STATUSES.get(row[0], "open")) for row in project_rows(12)])
    sheet.fill(f"F{FIRST}:F{LAST_READY}", f'=IF(COUNTA(C{FIRST}:D{FIRST});INDEX(Shares;ROW());"")')
    sheet.drop_down(f"B{FIRST}:B{LAST_ROW}", f"$Divisions.$A$5:$A${5 + DIVISION_ROWS}",
                    "Add the division on the Divisions sheet first.")
    sheet.drop_down(f"E{FIRST}:E{LAST_ROW}", '"open";"committed";"excluded"',
                    "Choose open, committed or excluded.")
    sheet.highlight_plan(f"A{HEAD}:F{LAST_ROW}", "INDEX(Shares;ROW())")
    statuses = sheet[f"E{HEAD}:E{LAST_READY}"]
    statuses.HoriJustify = enum("table.CellHoriJustify", "LEFT")
    statuses.ParaIndent = 300  # clear of the numbers beside them
    tables = sheet.book.document.DatabaseRanges
    tables.addNewByName("ProjectList", sheet[f"A{HEAD}:F{LAST_READY}"].RangeAddress)
    tables["ProjectList"].AutoFilter = True
    sheet.freeze(HEAD)
    sheet.print_only(f"A1:H{LAST_READY}", HEAD)


def build(book: Workbook) -> None:
    budget = book.add_sheet(
        "Budget", "Capital budget",
        "Type over the cells with blue text: the cheapest plan follows. Insert and delete project "
        "rows freely, and sort with the arrows. The divisions' minimums are on the next sheet.",
        [56, 32, 30, 24, 28, 22, 4, 108])
    divisions = book.add_sheet(
        "Divisions", "Minimum benefit per division",
        "To add a division, type its name and minimum in a free row. If none is left, insert a row "
        "above the last and press Ctrl+D in its other three cells.", [44, 28, 28, 32, 28])
    workings = book.add_sheet(
        "Workings", "The plan, row by row",
        f"Nothing to type here. One array formula in the Share column plans rows 1 to {LAST_ROW} "
        "of the Budget sheet, new rows included.", [16, 62, 24, 24, 24])
    name_ranges(book, budget, divisions, workings)
    fill_projects(budget)
    fill_workings(workings)
    fill_divisions(divisions)
    fill_top(budget)
    book.document.calculateAll()
    add_minimums_chart(budget, f"H{FIRST + 1}:H{FIRST + 20}", divisions[f"A4:C{4 + DIVISION_ROWS}"])
