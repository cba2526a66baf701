"""The sheets Projects and Divisions of budget.ods.

The workings sort out the rows and name each fault by its row, so the add-in gets clean columns, and
the reports add up the very numbers that it planned with. A division is known by its row.
"""
from collections.abc import Sequence

from .formulas import (all_notes, as_number, first_fault, first_of, is_words, one_of, quote, tidy)
from .layout import Value
from .lists import ERROR, Column, InputList
from .look import AMOUNT
from .workings import Workings

PROJECT_ROWS, DIVISION_ROWS = 1200, 50
ITEMS = "Costs;Benefits;Divisions"
BOUNDS = "Lower;Upper"
STATUSES = '"committed";"excluded";"open"'
UNKNOWN_STATUS = "the status “{@TypedStatus}” is unknown. Choose committed, excluded or open."
# What a row of the list is. A blank one, or a repeated header, is 0.
PROJECT, ROW_OF_TOTALS, NO_FIGURES = 1, 2, 3
TOTAL_WORDS = ("total totals subtotal sub-total sum result summe gesamt gesamtsumme zwischensumme "
               "ergebnis somme sous-total totale subtotale totaal subtotaal suma razem итого 合计 "
               "合計 小计 小計").split()


def is_total(name: str) -> str:
    """Of a name in lower case that no project would have."""
    bare = f'TRIM(SUBSTITUTE({name};":";""))'
    return f'OR(RIGHT({bare};5)="total";LEFT({name};8)="subtotal";{one_of(bare, TOTAL_WORDS)})'


def has_total_word(text: str) -> str:
    words = "|".join(TOTAL_WORDS)
    pattern = quote(rf"\b({words})\b")
    return f"ISTEXT(REGEX({text};{pattern}))"


def status_code(typed: str) -> str:
    """1 if committed, -1 if excluded, 0 if open, and 9 for anything else."""
    codes = '"committed";1;"excluded";-1;"open";0;"";0;9'
    return f'IF({typed}="";0;SWITCH(LOWER({tidy(typed)});{codes}))'


def add_projects(workings: Workings, rows: Sequence[Sequence[Value]]) -> None:
    projects = InputList(
        workings, "Projects",
        "Type or paste your own list over ours. Insert, delete, move and sort rows freely. Set a "
        "Status to force a project in or out.",
        [Column("Project", 72),
         Column("Division", 38, choices="OFFSET(ListedNames;0;0;DivisionCount;1)"),
         Column("Cost (000s)", 32, AMOUNT), Column("Benefit", 26, AMOUNT),
         Column("Status", 30, choices=STATUSES), Column("Notes", 62)], PROJECT_ROWS)
    projects.fill(rows)
    for heading in ("Project", "Division", "Cost", "Benefit", "Status"):
        projects.read("Typed" + heading, heading)
    projects.check_layout(["TypedCostAt"], "Delete the blank rows, or shorten the list.")
    sort_out_rows(workings)
    place_in_divisions(workings)
    check_projects(workings)


def sort_out_rows(workings: Workings) -> None:
    workings.array("InUse", PROJECT_ROWS,
                   'TypedProject&TypedDivision&TypedCost&TypedBenefit&TypedStatus<>""')
    workings.cell("HasDivisions", 'SUMPRODUCT(TypedDivision&""<>"")>0')

    def equals(total: str) -> str:
        return f"ABS(@Checksum-{total})<ABS(@Checksum)*1E-9"

    named_total = first_of([('@ProjectName=""', has_total_word("@Label"))],
                           is_total("@BareName"))
    adds_up = 'OR(' + has_total_word('LOWER(@ProjectName)&" "&@Label') + (
        ';AND(@AddsUp>1;@Label="";OR(HasDivisions;@ProjectName="")))')
    formulas = {
        "ProjectName": 'TRIM(@TypedProject&"")',
        "Label": f"LOWER({tidy('@TypedDivision')})",
        "BareName": 'TRIM(SUBSTITUTE(" "&LOWER(@ProjectName)&" ";" "&@Label&" ";" "))',
        "OwnCost": as_number("@TypedCost"),
        "OwnBenefit": first_of([("ISNUMBER(@TypedBenefit)", "@TypedBenefit"), (
            f'AND(ISNUMBER(@OwnCost);{one_of("TRIM(@TypedBenefit)", "-–—")})', "0")],
            as_number("@TypedBenefit")),
        "Forced": status_code("@TypedStatus"),
        # One number for both figures: a row of totals has the sum of those above it.
        "Checksum": "N(@OwnCost)+PI()*N(@OwnBenefit)",
        "AddsUp": first_of([(equals("@^SumSince"), "@^CountSince"), (equals("@^SumAbove"), "2")],
                           "0"),
        "RowKind": first_of([
            ('@OwnCost&@OwnBenefit=""', f'IF(AND(@ProjectName="";@Forced=0);0;{NO_FIGURES})'),
            ('IF(@BareName="project";AND(LOWER(LEFT(@OwnCost;4))="cost";'
             'LOWER(LEFT(@OwnBenefit;7))="benefit");0)', "0"),
            (named_total, str(ROW_OF_TOTALS)),
            (f"IF(@AddsUp;{adds_up};0)", str(ROW_OF_TOTALS))], str(PROJECT))}
    texts = ("ProjectName", "Label", "BareName", "OwnCost", "OwnBenefit")
    workings.columns(PROJECT_ROWS, **{
        name: first_of([("@InUse", formula)], '""' if name in texts else "0")
        for name, formula in formulas.items()})
    workings.columns(
        PROJECT_ROWS,
        SumAbove=f"@^SumAbove+IF(@RowKind={PROJECT};@Checksum;0)",
        SumSince="CHOOSE(@RowKind+1;@^SumSince;@^SumSince+@Checksum;0;@^SumSince)*1",
        CountSince="CHOOSE(@RowKind+1;@^CountSince;@^CountSince+1;0;@^CountSince)*1")


def place_in_divisions(workings: Workings) -> None:
    """As in the add-in, a division written once for its group holds for the rows below."""
    def of_projects(formula: str) -> str:
        return f'IF(@RowKind={PROJECT};{formula};"")'

    workings.cells(
        ProjectCount=f"COUNTIF(RowKind;{PROJECT})",
        Unlabelled=f'SUMPRODUCT((RowKind={PROJECT})*(Label=""))',
        FillsDown="AND(Unlabelled>1;MAX(TimesWritten)=1)")
    workings.columns(
        PROJECT_ROWS,
        Written=f'IF(OR(@Label="";@RowKind={ROW_OF_TOTALS});"";'
                "IFERROR(MATCH(@Label;DivisionLabel;0);0))",
        Home=first_of([('@Written<>""', "@Written"), ("FillsDown", "N(@^Home)")], "NoneListed*1"),
        Costs=of_projects("N(@OwnCost)"),
        Benefits=of_projects("IF(@Forced<0;MAX(N(@OwnBenefit);0);N(@OwnBenefit))"),
        Divisions=of_projects('IF(@Home;INDEX(DivisionName;@Home);"")'),
        Lower=of_projects("(@Forced=1)*1"),
        Upper=of_projects("(@Forced>=0)*1"))


def check_projects(workings: Workings) -> None:
    planned = f"AND(@RowKind={PROJECT};@Forced>=0)"
    faults = [(f'@Typed{heading}={quote(ERROR)}', f"the {what} holds an error. Mend that cell.")
              for heading, what in (("Project", "name"), ("Division", "division"),
                                    ("Status", "status"))]
    faults += [("@Forced=9", UNKNOWN_STATUS),
               (f"AND(@RowKind={NO_FIGURES};@Forced=1)",
                "the row is committed but has no figures. Type its cost and benefit.")]
    for column, what in (("@OwnCost", "cost"), ("@OwnBenefit", "benefit")):
        faults += [(f"IF(ISNUMBER({column});0;AND({planned};{condition}))", sentence)
                   for condition, sentence in (
            (f"{column}={quote(ERROR)}", f"the {what} holds an error. Mend that cell."),
            (f'{column}=""', f"the {what} is missing. Type it, or set the status to excluded."),
            ("1", f"the {what} “{{{column}}}” is not one plain number. Type it again."))]
    faults += [(f'AND(@Label<>"";@Written=0;OR(@RowKind={PROJECT};FillsDown))',
                "the division “{@TypedDivision}” is not on the sheet Divisions. Add it there, or "
                "mend the spelling."),
               (f"AND(@RowKind={PROJECT};@Home=0)", "the division is missing. Choose one.")]
    workings.check_rows("ProjectFault", PROJECT_ROWS, f"AND(@InUse;@RowKind<>{ROW_OF_TOTALS};"
                        'OR(@RowKind;LOWER(@ProjectName)<>"project"))', "Projects", faults)
    for name, condition in {
            "Skipped": f"(RowKind={ROW_OF_TOTALS})",
            "Unpriced": f'(RowKind={NO_FIGURES})*(Forced=0)',
            "Suspect": f"(RowKind={PROJECT})*(AddsUp>1)"}.items():
        workings.find_rows(name, condition)


def add_divisions(workings: Workings, instruction: str, limits: dict[str, str],
                  rows: Sequence[Sequence[Value]]) -> None:
    """`limits` has the headings of the columns of figures, by their names in the workings."""
    divisions = InputList(workings, "Divisions", instruction, [
        Column("Division", 56), *(Column(heading, 34, AMOUNT) for heading in limits.values()),
        Column("Notes", 204 - 34 * len(limits))], DIVISION_ROWS)
    divisions.fill(rows)
    divisions.read("TypedName", "Division")
    for name, heading in limits.items():
        divisions.read("Typed" + name, heading)
    divisions.check_layout([f"Typed{name}At" for name in limits], "Merge some divisions.")

    # Row 1 is never in the list. It stands for the one division of a planner who has none.
    workings.cells(NoneListed='SUMPRODUCT(DivisionLabel<>"")=0', DivisionCount="COUNT(Listed)")
    label = f"LOWER({tidy('@TypedName')})"
    workings.columns(
        DIVISION_ROWS,
        DivisionLabel=f'IF({is_total(label)};"";{label})',
        DivisionName=first_of([('@DivisionLabel<>""', tidy("@TypedName")),
                               ("AND(NoneListed;@DivisionsRow=1)", '"All projects"')]),
        Listed='IF(@DivisionName="";"";@DivisionsRow)',
        ListedRows='IFERROR(SMALL(Listed;@DivisionsRow);0)',
        ListedNames='IF(@ListedRows;INDEX(DivisionName;@ListedRows);"")',
        TimesWritten='IF(@DivisionName="";0;COUNTIF(Written;@DivisionsRow))',
        **{name: f'IF(@DivisionName="";"";{as_number("@Typed" + name)})' for name in limits})
    faults = [(f"@TypedName={quote(ERROR)}", "the name holds an error. Mend that cell."),
              (f'{label}=""', "the division has no name. Type one, or Total for a row of totals."),
              ('IF(@DivisionLabel="";0;MATCH(@DivisionLabel;DivisionLabel;0)<@DivisionsRow)',
               "“{@TypedName}” is listed twice. Keep one of its rows.")]
    for name, column in limits.items():
        faults += [(f"@{name}={quote(ERROR)}", f"the cell under {column} holds an error. Mend it."),
                   (is_words(f"@{name}"),
                    f"“{{@{name}}}” under {column} is not one plain number. Type it again.")]
    typed = "&".join(f"@Typed{name}" for name in ("Name", *limits))
    workings.check_rows("DivisionFault", DIVISION_ROWS, f'TRIM({typed})<>""', "Divisions", faults)


def name_in(row: str) -> str:
    return f'IF(INDEX(ProjectName;{row})="";"Row "&{row};INDEX(ProjectName;{row}))'


def by_division(figures: str) -> str:
    """A table of names and figures, in an array formula."""
    return f"CHOOSE({{1;2}};DivisionName;{figures})"


def more(count: str) -> str:
    return f'{{IF({count}>1;" and "&({count}-1)&" more";"")}}'


LIST_FAULT = first_fault("ProjectsLayout", "DivisionsLayout", "DivisionFault", "ProjectFault",
                         ("ProjectCount=0", "Projects: the list is empty. Type your projects below "
                                            "the headings."))
UNPRICED_NOTE = ("UnpricedCount",
                 f"left out for lack of figures: row {{UnpricedRow}}{more('UnpricedCount')}.")
LIST_NOTES = all_notes(
    UNPRICED_NOTE,
    ("SkippedCount", f"skipped as totals: row {{SkippedRow}}{more('SkippedCount')}."),
    ("SuspectCount", "row {SuspectRow} adds up the rows above it, but counts as a project. If it "
                     "is a total, call it Total."),
    ("FillsDown", "{Unlabelled} projects take the division written above them."))
