"""The sheet Columns of what-if.ods, which points at the planner's lists and names their columns.

A list is known as its whole sheet, a reference that no insertion, deletion or cut can alter. Each
column is an OFFSET into that. So Calc works out anew whatever uses one after every edit, and no
such cell can go stale, not even in a freshly loaded .xlsx.
"""
from dataclasses import dataclass

from .layout import Sheet
from .look import CURRENCIES, add_currency_styles

ITEMS, BOUNDS = "Costs;Benefits;Divisions", "Committed;Allowed"
MODEL = f"{ITEMS};Target;Minimums;{BOUNDS}"
SCENARIOS = "ABC"
WIDTHS = [62, 52, 36, 18, 19, 25, 60]
SEARCHED_ROWS, SEARCHED_COLUMNS = 50, 256  # for the headings
LONGEST_GAP = 1000  # rows


@dataclass(frozen=True)
class Role:
    """What a column of a list holds."""
    what: str
    heading: str  # in the example
    name: str  # in formulas
    is_optional: bool = True


@dataclass(frozen=True)
class InputList:
    sheet: str
    top: int  # the row of its first role on the sheet Columns
    roles: tuple[Role, ...]
    fullest: int  # the role that nearly every row fills in
    fewest_headings: int

    @property
    def bottom(self) -> int:
        """The row below its roles, which says where the headings are."""
        return self.top + len(self.roles)

    def column(self, number: str, height: str, above: str = "0") -> str:
        return f"OFFSET({self.sheet}Sheet;{above};{number}-1;{height};1)"


PROJECTS = InputList("Projects", 6, (
    Role("name", "Project", "Names", False), Role("division", "Division", "Divisions"),
    Role("cost", "Cost (000s)", "Costs", False), Role("benefit", "Benefit", "Benefits", False),
    Role("status", "Status", "Statuses")), fullest=2, fewest_headings=3)
DIVISIONS = InputList("Divisions", 14, (
    Role("name", "Division", "DivisionNames"), Role("minimum", "Minimum", "Minimum"),
    *(Role(f"minimum in scenario {letter}", f"Scenario {letter}", f"Minimum{letter}")
      for letter in SCENARIOS)), fullest=0, fewest_headings=2)


def whole_array(formula: str) -> str:
    """Plain Enter would otherwise cut it down to the cell in the formula's own row."""
    return f"TRANSPOSE(TRANSPOSE({formula}))"


def define_places(sheet: Sheet, listed: InputList) -> None:
    name, define = listed.sheet, sheet.book.define
    define(f"{name}Sheet", f"${name}.$1:$1048576")
    sheet.name(**{f"{name}Head": f"B{listed.bottom}", f"{name}End": f"E{listed.bottom}"},
               **{f"{role.name}Column": f"D{row}"
                  for row, role in enumerate(listed.roles, listed.top)})
    define(f"{name}Top", f"OFFSET({name}Sheet;0;0;{SEARCHED_ROWS};{SEARCHED_COLUMNS})")
    define(f"{name}Headings", f"OFFSET({name}Sheet;{name}Head-1;0;1;{SEARCHED_COLUMNS})")
    define(f"{name}Depth", f"COUNTA(INDEX({name}Sheet;0;{listed.roles[listed.fullest].name}Column))"
                           f"+{LONGEST_GAP}")


def define_names(sheet: Sheet) -> None:
    """The projects' columns start in row 1, so that a cell's number in a message is its row."""
    define = sheet.book.define
    sheet.name(CommittedWord="B22", ExcludedWord="B23", OpenWord="B24", Currency="B26",
               Fault="B28", Notes="B29:B32")
    for listed, height, above in ((PROJECTS, "ProjectsEnd", "0"),
                                  (DIVISIONS, "DivisionsEnd-DivisionsHead", "DivisionsHead")):
        define_places(sheet, listed)
        for role in listed.roles:
            cells = listed.column(f"{role.name}Column", height, above)
            instead = '"All"' if role.name == "Divisions" else '""'
            define(role.name,
                   f"IF({role.name}Column;{cells};{instead})" if role.is_optional else cells)
    for name, test, word, otherwise in (("Committed", "=", "CommittedWord", 0),
                                        ("Allowed", "<>", "ExcludedWord", 1)):
        define(name, whole_array(f'IF({word}="";{otherwise};(TRIM(Statuses){test}TRIM({word}))*1)'))
    for letter in ("", *SCENARIOS):
        figures = 'IF(Minimum="";"";Minimum)'
        if letter:
            figures = f'IF(Minimum{letter}="";{figures};Minimum{letter})'
        table = whole_array(f'CHOOSE({{1;2}};DivisionNames&"";{figures})')
        define(f"Minimums{letter}", f"IF(DivisionsEnd>DivisionsHead;{table};0)")
    define("Shares", f"MDLK({MODEL})")
    # Dividing by 0 drops a row. An IF would work out the rows' numbers again for each of them.
    define("ProjectRows", 'IFERROR(ROW(Costs)/ISNUMBER(Shares);"")')
    define("FundedRows", 'IFERROR(ROW(Costs)/SIGN(Shares);"")')


def role_formulas(listed: InputList, role: Role, row: int) -> list[str]:
    """The column's number, its last row, a row with an error, and the fault or ""."""
    name = listed.sheet
    searched, used = (listed.column(f"D{row}", height) for height in (f"{name}Depth", f"E{row}"))
    choose = f"Choose the heading of the {role.what} on the sheet Columns" + (
        ", or clear it there." if role.is_optional else ".")
    unchosen = "" if role.is_optional else choose
    return [
        f'=IF(B{row}="";0;SUMPRODUCT(({name}Headings=B{row})*COLUMN({name}Headings)))',
        f"=IF(D{row};SUMPRODUCT(MAX(NOT(ISBLANK({searched}))*ROW({searched})));0)",
        f"=IF(E{row};SUMPRODUCT(MAX(ISERROR({used})*ROW({used})));0)",
        f'=IF(B{row}="";"{unchosen}";IFERROR('
        f'IF(SUMPRODUCT(({name}Headings=B{row})*1)<>1;"{name}, row "&{name}Head&": "&'
        f'IF(D{row};"several columns are";"no column is")&" headed “"&B{row}&"”. {choose}";'
        f'IF(F{row};"{name}, row "&F{row}&": the {role.what} holds an error. Mend that cell.";'
        f"IF(COUNTA(INDEX({name}Sheet;0;D{row}))>COUNTA({used});"
        f'"{name}: over {LONGEST_GAP} rows have no {listed.roles[listed.fullest].what}, and more '
        'follows below them. Delete those rows.";"")));'
        f'"{name}: the headings are missing, or one holds an error. Put them back."))']


def point_at(sheet: Sheet, listed: InputList) -> None:
    name, bottom = listed.sheet, listed.bottom
    sheet.table(f"A{listed.top - 1}", len(listed.roles) + 1, [
        (f"On the sheet {name}", "Computed", None), ("Heading", "Input", None),
        ("Name in formulas", "Computed", None),
        *((head, "Computed", "0;;") for head in ("Column", "Last row", "Error in row")),
        ("", "Figure", None)])
    for row, role in enumerate(listed.roles, listed.top):
        label = f"The {role.what}" + (", if any" if role.is_optional else "")
        sheet.put(f"A{row}", [[label, role.heading, role.name, *role_formulas(listed, role, row)]])
    sheet.drop_down(f"B{listed.top}:B{bottom - 1}", f"{name}Headings")
    # Titles above the headings have fewer cells than a row of headings.
    sheet.put(f"A{bottom}", [[
        "The headings are in row",
        f"=SUMPRODUCT(SMALL(ROW({name}Top)+ISBLANK({name}Top)*{SEARCHED_ROWS};"
        f"{listed.fewest_headings}))", "", "",
        f'=IF(Fault="";MAX(E{listed.top}:E{bottom - 1});NA())']])
    sheet.align_left(f"B{listed.top}:B{bottom}")
    sheet[f"B{listed.top}:B{bottom}"].ShrinkToFit = True


def add_settings(sheet: Sheet) -> None:
    sheet.table("A21", 3, [("A project is", "Computed", None), ("If its status is", "Input", None)])
    sheet.put("A22", [["forced in", "committed"], ["kept out", "excluded"],
                      ["open, as with no status", "open"]])
    sheet.drop_down("B22:B24", PROJECTS.column("StatusesColumn", "ProjectsEnd", "ProjectsHead"),
                    sort=True)
    sheet.put("A26", [["Currency sign of the results"]])
    sheet.style("A26", "Label")
    sheet.style("B26", "Input")
    sheet.drop_down("B26", ";".join(f'"{sign}"' for sign in (*CURRENCIES, "none")),
                    "Choose from the list. For another currency, choose none, and name it in the "
                    "heading of your costs.")
    add_currency_styles(sheet.book.document)


def add_checks(sheet: Sheet) -> None:
    """What the add-in cannot know, as it sees neither the names nor the sheet."""
    above = ";".join(PROJECTS.column(f"{name}Column", "ProjectsHead-1")
                     for name in ("Costs", "Benefits"))
    sheet.put(f"G{PROJECTS.bottom}", [[
        f'=IF(IFERROR(COUNT({above});0);"Projects: there are figures above the headings. Move '
        'them into the list, or clear them.";"")']])
    faults = f"G{PROJECTS.top}:G{DIVISIONS.bottom}"
    sheet.put("A28", [["The first fault"], ["Notes"]])
    sheet.style("A28:A29", "Label")
    sheet.put("B28", [[f'=IFERROR(INDEX({faults};MATCH(1;SIGN(LEN({faults}));0));"")']])
    below = "(ROW(Costs)>ProjectsHead)"
    notes = {
        f'{below}*(Names<>"")*(Shares&""="")*NOT(ISNUMBER(Costs))*Allowed':
            "has no figures, and is left out.",
        'ISNUMBER(SEARCH("total";Names))*ISNUMBER(Shares)*Allowed':
            "counts as a project. If it is a total, delete it.",
        f'{below}*(TRIM(Statuses)<>"")*(TRIM(Statuses)<>TRIM(OpenWord))*(1-Committed)*Allowed':
            "has a status that is not on the sheet Columns, and is open."}
    for row, (condition, remark) in enumerate(notes.items(), 29):
        sheet.put(f"B{row}", [[
            f'=IFERROR(" Note: row "&MATCH(1;{condition};0)&" of Projects {remark}"&'
            f'IF(SUMPRODUCT({condition})>1;" There are more like it.";"");"")']])
    sheet.put("B32", [[
        '=IFERROR(IF(AND(Currency="";LEFT(CELL("format";INDEX(Costs;ProjectsHead+1)))="C");'
        '" Note: choose the sign of your currency on the sheet Columns.";"");"")']])
    for row in range(28, 33):
        sheet[f"B{row}:G{row}"].merge(True)
    sheet.style("B28:B32", "Line")


def fill(sheet: Sheet) -> None:
    point_at(sheet, PROJECTS)
    point_at(sheet, DIVISIONS)
    add_settings(sheet)
    add_checks(sheet)
    sheet.start_at(f"B{PROJECTS.top}")
    sheet.print_only("A1:G26")


def show_as_money(sheet: Sheet, address: str) -> None:
    """No formula can read a cell's currency sign, so the planner chooses it."""
    first = address.split(":")[0]
    sheet.highlight(address, {f'AND(Currency="{sign}";ISNUMBER({first}))': "In " + sign
                              for sign in CURRENCIES})
