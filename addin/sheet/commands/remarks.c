#include "remarks.h"

#include "results/result.h"

static const wording wordings[] = {
    [SAY_TITLE] = N_("Plan This List"),
    [SAY_NONE] = N_("(none)"),
    [SAY_ASK_FOR_LIST] =
        N_("Type the address of your list with its headings, such as Projects.A1:H200."),
    [SAY_ASK_FOR_COST] = N_("Choose the column with the costs."),
    [SAY_ASK_FOR_BENEFIT] =
        N_("Choose the column with the benefits, or the one that ranks the projects."),
    [SAY_ASK_FOR_MINIMUM] =
        N_("Type the minimum for each division as a number, or leave it empty."),
    [SAY_COUNT_PROJECTS] = N_("(none: count the projects)"),
    [SAY_NO_GAPS] = N_("Set aside the pr~ojects that have no number yet"),
    [SAY_ASK_FOR_BUDGET] = N_("Type the budget under Amount, as a number."),
    [SAY_ASK_FOR_TARGET] = N_("Type the benefit to reach under Amount, as a number."),
    [SAY_HOW_TO_ADD] = N_("To add a rule, choose its kind in the next yellow line. A budget, a cap "
                          "or a minimum is a Total. To switch a line off, clear its first cell."),
    [SAY_NO_WORKBOOK] = N_("Open a spreadsheet first."),
    [SAY_NO_RESTART] = N_("Calc does not know MDLK's functions yet. Close LibreOffice, start it "
                          "again, and try once more."),
    [SAY_FAILED] = N_("LibreOffice refused a step of this command ({step}), so nothing was made. "
                      "Save your work, open it again, and try once more."),
    [SAY_NO_LIST] = N_("There is no list at the cursor. Click a cell in your list of projects, "
                       "which needs a row of headings and a column of costs."),
    [SAY_NO_LIST_THERE] = N_("There is no list at {address}. Give the address of a table with a "
                             "row of headings and a column of costs."),
    [SAY_NO_COLUMN] =
        N_("The list has no column with the heading {heading}. Give a heading as the list has it."),
    [SAY_BAD_ARGUMENTS] = N_("Give a number as either Budget or Target. A Ranking needs a Budget, "
                             "and takes the place of Benefit."),
    [SAY_WHICH_COST] = N_("It is not clear which column has the costs. Give its heading as Cost. "
                          "The candidates are: {headings}."),
    [SAY_WHICH_BENEFIT] = N_("It is not clear which column has the benefits. Give its heading as "
                             "Benefit. The candidates are: {headings}."),
    [SAY_BAD_MINIMUM] = N_("Give Minimum as a number, and with it the heading Division."),
    [SAY_READ_ONLY] =
        N_("This workbook is read-only. Choose Edit > Edit Mode, or save it under another name."),
    [SAY_PROTECTED_WORKBOOK] = N_("No sheet can be added to this workbook. Switch off Tools > "
                                  "Protect Spreadsheet Structure."),
    [SAY_SHARED] = N_("A shared workbook would lose the formats and the chart of a plan. Switch "
                      "off Tools > Share Spreadsheet, or save it under another name."),
    [SAY_PREVIEW] = N_("No plan can be made in the print preview. Close the preview first."),
    [SAY_PROTECTED_SHEET] =
        N_("The plan is made, but the sheet {sheet} is protected, so the plan is not marked in "
           "your list. To have marks, switch off Tools > Protect Sheet and plan the list again."),
    [SAY_NOT_MARKED] = N_("The plan is made, but LibreOffice refused a step in marking your list "
                          "({step}). Go by the sheet of the plan, and not by marks in the list."),
    [SAY_NO_ROOM] = N_("The plan is made, but the column \"In plan\" has no room beside your list. "
                       "Insert two columns to the right of the list, and plan it again."),
    [SAY_MANUAL] = N_("AutoCalculate is off, so the plan follows an edit only when you press F9."),
    [SAY_ONE_SHEET] = N_("The format of this file cannot hold a plan. Save the workbook as .ods. "
                         "So that your list is not overwritten, Save now asks for a name."),
    [SAY_NO_HIGHLIGHT] = N_("The plan is made. Your list has conditional formats of its own, so "
                            "the funded projects are not highlighted in it."),
    [SAY_COPY_TITLE] = N_("Copy for Colleagues"),
    [SAY_COPY_NAME] = N_("{workbook} for colleagues"),
    [SAY_ODS] = N_("ODF Spreadsheet (.ods)"),
    [SAY_XLSX] = N_("Excel Workbook (.xlsx)"),
    [SAY_BAD_ENDING] = N_("Give the copy a name that ends in .ods or .xlsx."),
    [SAY_OPEN_FILE] = N_("That is the workbook itself, or another that is open, and it would lose "
                         "its formulas. Give the copy another name."),
    [SAY_NOT_SAVED] = N_("The copy could not be saved as {file}. Choose another name or folder."),
    [SAY_PASSWORD] = N_("The sheet {sheet} has a password, so its formulas or marks cannot be "
                        "turned into values. Switch off Tools > Protect Sheet for it."),
    [SAY_PASSWORD_LOST] = N_("The copy would lose a password of this workbook. Save both as "
                             "{ending}, or remove the password first."),
    [SAY_DIFFERS] = N_("The copy is not saved, because the cell {cell} would have another value in "
                       "it. Press Ctrl+Shift+F9 and try again. If that does not help, replace that "
                       "cell's formula by its value."),
    [SAY_FROZEN] = N_("Frozen copy: the figures on this sheet do not follow edits. To try another "
                      "plan, ask for the original workbook."),
    [SAY_CONDITIONS_LOST] = PLURAL(
        "The copy is saved, but without {count} conditional format that it cannot work out.",
        "The copy is saved, but without {count} conditional formats that it cannot work out."),

    [SAY_PLAN] = NC_("sheet", "Plan"),
    [SAY_WHAT_IF] = NC_("sheet", "What if"),
    [SAY_DECISIONS] = NC_("sheet", "Decisions"),
    [SAY_LINE] = NC_("heading", "Line"),
    [SAY_COLUMN] = NC_("heading", "Column"),
    [SAY_WHERE] = NC_("heading", "Where"),
    [SAY_IS] = NC_("heading", "Is"),
    [SAY_AT_LEAST] = NC_("heading", "At least"),
    [SAY_AT_MOST] = NC_("heading", "At most"),
    [SAY_SHARE] = NC_("heading", "Share"),
    [SAY_MUST] = NC_("line", "Must"),
    [SAY_QUESTION] = N_("The question"),
    [SAY_FUNDED] = N_("Funded projects"),
    [SAY_RULES] = N_("The rules"),
    [SAY_WORKINGS] = N_("The cells below serve the chart, and the marks in your list."),
    [SAY_CAPTION] = N_("At other limits:"),
    [SAY_THIS_PLAN] = N_("This plan"),
    [SAY_CURRENT] = N_("Current plan"),
    [SAY_CURRENT_HELP] = N_("How the sheet Plan differs from the plan that you have now."),
    [SAY_WHY_NOT] = N_("Why is my project not funded, and what would have to go for it? Choose it "
                       "in the yellow cell."),
    [SAY_TRY] = N_("Or try other lines"),
    [SAY_HOW_TO_TRY] =
        N_("A line joins the question, or replaces one with the same first four cells."),
    [SAY_CHANGES] = N_("What would change"),
    [SAY_LIMITS] = N_("Other limits"),
    [SAY_DECISIONS_COST] = N_("What each decision costs"),
    [SAY_LOSS_HELP] = N_("The loss is how much worse the best plan gets if a yes must be no, or a "
                         "no yes. A negative loss is a gain: the plan would be better without the "
                         "Must or Never on that project. The curve has the plans for 21 limits."),
    [SAY_BEST_PLANS] = N_("The best plans"),
    [SAY_BEST_PLANS_HELP] = N_("Only the projects on which they differ are listed."),
};

outcome say_remarks(const remark *remarks, size_t count, answer *line) {
    message said = {0};
    for (size_t i = 0; i < count; i++)
        say(&said, wordings[remarks[i].kind], VALUES(a_text(remarks[i].detail)));
    return answer_line(line, &said);
}
