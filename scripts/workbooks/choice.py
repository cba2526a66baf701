"""The sheets Projects and Rules of rules.ods, and the plan that MDLK.SELECT makes of them."""
from . import programme
from .formulas import all_notes, first_fault, first_of, quote, reworded, say
from .layout import Sheet
from .lists import ERROR, HEAD, SEARCHED_COLUMNS, Column, InputList, add_verdict
from .look import AMOUNT
from .portfolio import PROJECT_ROWS, STATUSES, UNKNOWN_STATUS, UNPRICED_NOTE, status_code
from .workings import Workings

RULE_ROWS = 100
RULE_HEADINGS = {"Summed": "Total of", "Where": "Where", "Is": "Is", "Least": "At least",
                 "Most": "At most"}
OPTIONAL = ("Needs", "Excludes", "Status")
COLUMN_CHOICES = "OFFSET(ProjectsHeadings;TypedProjectAt;0;MAX(1;TableWidth-1);1)"
CHOICE = "Table;Goal;RuleTable;Lower;Upper;TypedNeeds;TypedExcludes"
# An unproved plan within 1% is shown, and said to be so. Comparisons must be exact.
PLAN, COMPARISON = CHOICE + ";0.01;Effort", CHOICE + ";0;ComparisonEffort"
# MDLK.SELECT.CHECK speaks of its arguments, which the planner does not see here.
OUR_WORDS = {"The table, row": "Projects, row", "The rules, row": "Rules, row",
             "The prerequisites (needs), cell": "Projects, row",
             "The conflicts (excludes), cell": "Projects, row",
             "Select the rows that hold them": "Type your projects there",
             f'"{ERROR}" is not a number': "the cell holds an error",
             "rule the item out with upper": "set its status to excluded",
             "lower commits": "the status commits", "upper rules out": "the status excludes",
             "number of items": "number of projects", "Its items": "Its projects",
             "the items": "the projects", "no item has": "no project has",
             "two items": "two projects", "Name the item": "Name the project"}


def add_projects(workings: Workings) -> None:
    projects = InputList(
        workings, "Projects",
        "Type or paste your own list over ours, with any columns you like. Needs and Excludes name "
        "other projects, with semicolons between. Set a Status to force a project in or out.",
        [Column("Project", 53), Column("Division", 24), Column("Site", 27),
         *(Column(heading, 21, AMOUNT) for heading in ("Year 1", "Year 2", "Year 3", "Benefit")),
         Column("Needs", 48), Column("Excludes", 51), Column("Status", 22, choices=STATUSES)],
        PROJECT_ROWS)
    projects.fill(programme.PROJECTS)
    projects.read("TypedProject", "Project")
    for heading in OPTIONAL:
        projects.read("Typed" + heading, heading, needed=False)
    projects.check_layout(["GoalAt"], "Delete the blank rows, or shorten the list.")

    # The table has the rows of the sheet, so that the add-in's messages name the right ones. Those
    # above the headings are read from below the last row, where nothing is.
    workings.cell("TableWidth", 'MAX((ProjectsHeadings<>"")*Across)-TypedProjectAt+1', array=True)
    workings.count_to("Across", SEARCHED_COLUMNS)
    workings.array("Source", PROJECT_ROWS,
                   f"IF(ProjectsRow<ProjectsHead;{PROJECT_ROWS + 1};ProjectsRow-ProjectsHead+1)")
    cells = projects.area("ProjectsHead-1", "TypedProjectAt", PROJECT_ROWS + 1, "TableWidth")
    workings.book.define("Table", f"IFERROR(INDEX({cells};Source;"
                                  f"TRANSPOSE(OFFSET(Across;0;0;TableWidth;1)));{quote(ERROR)})")

    workings.columns(PROJECT_ROWS, ProjectName='TRIM(@TypedProject&"")',
                     Forced=status_code("@TypedStatus"),
                     Lower='IF(@Forced=1;1;"")', Upper='IF(@Forced=-1;0;"")')
    workings.check_rows(
        "ProjectFault", PROJECT_ROWS,
        '@TypedProject&@TypedStatus<>""', "Projects",
        [(f"@TypedProject={quote(ERROR)}", "the name holds an error. Mend that cell."),
         ('AND(@Forced=9;LOWER(@ProjectName)<>"project")', UNKNOWN_STATUS)])


def add_rules(workings: Workings) -> Sheet:
    values = ("OFFSET(ProjectsCorner;ProjectsHead;"
              f"MATCH($B{HEAD};ProjectsHeadings;0)-1;{PROJECT_ROWS};1)")
    rules = InputList(
        workings, "Rules",
        "A blank Total of counts the projects. A blank Where means all of them. A blank Is means "
        "each value of that column by itself. A blank limit is none.",
        [Column("Total of", 28, choices=COLUMN_CHOICES),
         Column("Where", 26, choices=COLUMN_CHOICES),
         Column("Is", 26, choices=values, sort_choices=True), Column("At least", 21, AMOUNT),
         Column("At most", 21, AMOUNT), Column("Notes", 56)], RULE_ROWS)
    rules.fill(programme.RULES)
    for name, heading in RULE_HEADINGS.items():
        rules.read("Typed" + name, heading)
    rules.check_layout(["TypedLeastAt", "TypedMostAt"], "A blank Is makes one rule of many.")
    columns = ";".join("Typed" + name for name in RULE_HEADINGS)
    workings.array("RuleTable", RULE_ROWS, f"CHOOSE({{1;2;3;4;5}};{columns})", 5)
    return rules.sheet


def solve(workings: Workings) -> None:
    workings.cells(
        GoalAt='IF(GoalColumn="";0;IFERROR(MATCH(TRIM(GoalColumn);ProjectsHeadings;0);0))',
        Goal='Direction&" "&GoalColumn', GoalName='IF(GoalColumn="";"Projects";GoalColumn)',
        InputFault=first_fault(
            "ProjectsLayout", "RulesLayout", "ProjectFault",
            ('ISNA(MATCH(Direction;{"maximise";"minimise"};0))',
             "Plan: choose maximise or minimise.")))
    workings.array("Chosen", PROJECT_ROWS, f'IF(InputFault="";MDLK.SELECT({PLAN});NA())')
    workings.array("Info", 4, f"IF(HasPlan;MDLK.SELECT.INFO({PLAN});NA())")
    workings.cell("Check", f'IF(InputFault="";MDLK.SELECT.CHECK({PLAN});"")', array=True)
    workings.array("IsItem", PROJECT_ROWS, 'IF(ISERROR(INDEX(Chosen;1));0;(Chosen<>"")*1)')
    workings.find_rows("Dropped", "(Forced=1)*(IsItem=0)")
    row = f"OFFSET(ProjectsCorner;@ProjectsRow-1;0;1;{SEARCHED_COLUMNS})"
    workings.columns(PROJECT_ROWS, LacksFigures=(
        'IF(OR(@IsItem;@Forced;@ProjectName="";LOWER(@ProjectName)="project");0;'
        f"SUMPRODUCT(IsSummed*ISNUMBER(TRANSPOSE({row})))=0)"))
    workings.find_rows("Unpriced", "LacksFigures")
    workings.cell("Cause", reworded("Check", OUR_WORDS))
    missing = "&".join(f'IF(Typed{heading}At;"";", {heading}")' for heading in OPTIONAL)
    workings.cells(
        PlanFault=first_fault(
            "InputFault",
            ("IFERROR(ERRORTYPE(INDEX(Chosen;1));0)=523",
             "No plan: the search ended before it had one within 1% of the best. Choose a longer "
             "search on the sheet Plan."),
            ("ISERROR(INDEX(Chosen;1))", "{Cause}"),
            ("DroppedRow", "Projects, row {DroppedRow}: the row is committed but has no figures. "
                           "Type them.")),
        HasPlan='IFERROR(PlanFault="";0)', ProjectCount="SUM(IsItem)", ChosenCount="SUM(Chosen)",
        PlanValue="INDEX(Info;2)", Unheaded=f"MID({missing};3;99)",
        Notes='IFERROR(MID(Check;FIND(" Note: ";Check);999);"")&' + all_notes(
            UNPRICED_NOTE, ('Unheaded<>""', "none of the columns is headed {Unheaded}.")),
        # Without the &"", Calc finds no text in an add-in's array equal to another.
        IsProved='IF(HasPlan;INDEX(Info;1)&""="optimal";0)',
        Proof=first_of([("IsProved", quote("No plan is better."))],
                       say("No plan beats {#INDEX(Info;3)}; a longer search may narrow that.")))
    add_verdict(workings, "PlanFault",
                "the plan chooses {#ChosenCount} of {#ProjectCount} projects and keeps every rule. "
                "{GoalName}: {#PlanValue}. {Proof}{Notes}")
