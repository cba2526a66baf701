#include "commands/plan.h"

#include "commands/dialog.h"
#include "commands/files.h"
#include "commands/layout.h"
#include "commands/look.h"
#include "commands/marks.h"
#include "commands/names.h"
#include "commands/question.h"
#include "commands/undo.h"

#include <math.h>
#include <stdlib.h>

/* Saving a shared workbook merges only its cells, and would lose the formats and the chart. */
static bool may_add_sheets(command *run) {
    errand *job = run->job;
    if (!offers(job, CALL(job, "frame.XFrame::getController", run->frame),
                "sheet.XSpreadsheetView"))
        return refuse(run, N_("No plan can be made in the print preview. Close the preview first."),
                      nothing(job));
    if (is_true(CALL(job, "frame.XStorable::isReadonly", run->document)))
        return refuse(run,
                      N_("This workbook is read-only. Choose Edit > Edit Mode, or save it under "
                         "another name."),
                      nothing(job));
    if (is_true(get(job, settings_of(job, run->document), "IsDocumentShared")))
        return refuse(run,
                      N_("A shared workbook would lose the formats and the chart of a plan. Switch "
                         "off Tools > Share Spreadsheet, or save it under another name."),
                      nothing(job));
    return !is_protected(job, run->document) ||
           refuse(run,
                  N_("No sheet can be added to this workbook. Switch off Tools > Protect "
                     "Spreadsheet Structure."),
                  nothing(job));
}

static bool take_column(command *run, subject *chosen, role part, const char *argument) {
    const any heading = option_in(run->job, run->arguments, argument);
    if (!is_given(heading))
        return true;
    chosen->choices.columns[part] = column_headed(&chosen->survey, cell_in(heading));
    return column_for(chosen, part) || refuse(run,
                                              N_("The list has no column with the heading "
                                                 "{heading}. Give a heading as the list has it."),
                                              heading);
}

/* The heading that was given, or else the guess, unless that column is `other`. */
static bool take_figures(command *run, subject *chosen, role part, const char *argument,
                         size_t other) {
    if (is_given(option_in(run->job, run->arguments, argument)))
        return take_column(run, chosen, part, argument);
    if (column_for(chosen, part) && chosen->choices.columns[part] != other)
        return true;
    answer line = {0};
    run->job->failed |=
        name_candidates(run->spoken, &chosen->survey, other, &line) != OUTCOME_ANSWERED;
    refuse(run,
           part == ROLE_COST ? N_("It is not clear which column has the costs. Give its heading as "
                                  "Cost. The candidates are: {headings}.")
                             : N_("It is not clear which column has the benefits. Give its heading "
                                  "as Benefit. The candidates are: {headings}."),
           run->job->failed ? nothing(run->job) : a_text(run->job, line.cells[0]));
    answer_release(&line);
    return false;
}

static bool take_question(command *run, plan_choices *choices) {
    errand *job = run->job;
    const cell budget = cell_in(option_in(job, run->arguments, "Budget"));
    const cell target = cell_in(option_in(job, run->arguments, "Target"));
    const cell minimum = cell_in(option_in(job, run->arguments, "Minimum"));
    choices->has_target = budget.kind == CELL_EMPTY;
    choices->is_ranked = is_given(option_in(job, run->arguments, "Ranking"));
    const cell limit = choices->has_target ? target : budget;
    if (limit.kind != CELL_NUMBER || !isfinite(limit.number) ||
        (!choices->has_target && target.kind != CELL_EMPTY) ||
        (choices->is_ranked &&
         (choices->has_target || is_given(option_in(job, run->arguments, "Benefit")))))
        return refuse(run,
                      N_("Give a number as either Budget or Target. A Ranking needs a Budget, and "
                         "takes the place of Benefit."),
                      nothing(job));
    if (minimum.kind != CELL_EMPTY && (minimum.kind != CELL_NUMBER || !isfinite(minimum.number) ||
                                       !is_given(option_in(job, run->arguments, "Division"))))
        return refuse(run, N_("Give Minimum as a number, and with it the heading Division."),
                      nothing(job));
    choices->limit = limit.number;
    choices->minimum = minimum.kind == CELL_NUMBER ? minimum.number : 0;
    choices->is_lowest_first = is_true(option_in(job, run->arguments, "LowestFirst"));
    choices->in_part = is_true(option_in(job, run->arguments, "InPart"));
    choices->sets_aside = is_true(option_in(job, run->arguments, "SetAside"));
    choices->has_gaps[ROLE_COST] = choices->has_gaps[ROLE_BENEFIT] = true; /* now or later */
    return true;
}

/* A macro gets no rule that it has not asked for, so the columns of rules are not guessed. */
static bool take_arguments(command *run, subject *chosen) {
    errand *job = run->job;
    size_t *columns = chosen->choices.columns;
    if (!take_question(run, &chosen->choices))
        return false;
    chosen->adds_column = is_true(option_in(job, run->arguments, "AddColumn"));
    columns[ROLE_DIVISION] = columns[ROLE_STATUS] = columns[ROLE_NEEDS] = NO_COLUMN;
    const char *benefit = chosen->choices.is_ranked ? "Ranking" : "Benefit";
    return take_column(run, chosen, ROLE_BENEFIT, benefit) &&
           take_figures(run, chosen, ROLE_COST, "Cost", columns[ROLE_BENEFIT]) &&
           take_figures(run, chosen, ROLE_BENEFIT, benefit, columns[ROLE_COST]) &&
           take_column(run, chosen, ROLE_NAME, "Name") &&
           take_column(run, chosen, ROLE_DIVISION, "Division");
}

static bool choose(command *run, subject *chosen) {
    const any code = option_in(run->job, run->arguments, "Language");
    chosen->choices.spoken = run->spoken;
    if (is_given(code) && !find_language(cell_in(code), &chosen->choices.spoken))
        return refuse(
            run, N_("MDLK has no language with the code {code}. Give one such as en or de."), code);
    const any given = option_in(run->job, run->arguments, "List");
    const any address = is_given(given) ? given : address_at_cursor(run->job, run->document);
    if (!take_list(chosen, run->document, address))
        return refuse(run,
                      is_given(given)
                          ? N_("There is no list at {address}. Give the address of a table with a "
                               "row of headings and a column of costs.")
                          : N_("There is no list at the cursor. Click a cell in your list of "
                               "projects, which needs a row of headings and a column of costs."),
                      address);
    return run->is_silent ? take_arguments(run, chosen) : ask_planner(run, chosen, address);
}

/* What a workbook had before the command. */
typedef struct workbook_before {
    size_t sheets;
    any styles;
    any free_name; /* which the plan will define */
    bool can_undo;
} workbook_before;

/* Undo also takes back what Record Changes has noted. Removing a sheet that it has noted would
 * take minutes, so without Undo it notes nothing. */
static void take_back(any document, any title, const workbook_before *before) {
    errand trial = {0};
    errand *job = &trial;
    const any manager = undo_manager_of(job, document);
    if (before->can_undo &&
        are_equal(CALL(job, "document.XUndoManager::getCurrentUndoActionTitle", manager), title)) {
        CALL(job, "document.XUndoManager::undo", manager);
        CALL(job, "document.XUndoManager::clearRedo", manager);
    }
    job->failed = false; /* inside a macro's own undo context, the rest must do */
    const any sheets = sheets_of(job, document);
    for (size_t i = count_of(job, sheets); i > before->sheets; i--)
        CALL(job, "container.XNameContainer::removeByName", sheets,
             CALL(job, "container.XNamed::getName", item_of(job, sheets, i - 1)));
    remove_new_styles(job, document, before->styles);
    if (is_defined(job, document, before->free_name))
        CALL(job, "sheet.XNamedRanges::removeByName", get(job, document, "NamedRanges"),
             before->free_name);
    finish(job);
}

/* Returns the cell with the budget or the target. */
static any make_plan(command *run, const subject *chosen, const workbook_before *before) {
    errand *job = run->job;
    take_step(job, run->document, NULL, remove_new_styles, before->styles);
    const any limit = lay_out_plan(run, chosen);
    const any sheet = CALL(job, "sheet.XSheetCellRange::getSpreadsheet", limit);
    mark_list(run, chosen, sheet);
    errand finishing = {.failed = job->failed}; /* the list is marked, so the plan must stay */
    wake_conditions(&finishing, sheet);
    take_step(&finishing, run->document, calculate_if_manual, NULL, nothing(&finishing));
    record_step(&finishing, run->document, keep_headings_in_view, NULL, nothing(&finishing));
    finish(&finishing);
    return limit;
}

/* The frame of the work has an errand of its own, so that it is closed whatever failed inside. */
static bool make_in_one_step(command *run, const subject *chosen) {
    const any document = run->document;
    const workbook_before before = {
        count_of(run->job, sheets_of(run->job, document)), style_names(run->job, document),
        free_name(run->job, document, document, HEADINGS_NAME), can_undo(document)};
    const any selection = CALL(run->job, "frame.XModel::getCurrentSelection", document);
    const any title = text_for(run->job, run->spoken, N_("Plan This List"));
    if (run->job->failed)
        return false;
    errand framing = {0};
    errand *job = &framing;
    const bool is_paused = !before.can_undo && pause_undo(document);
    CALL(job, "document.XUndoManager::enterUndoContext", undo_manager_of(job, document), title);
    CALL(job, "frame.XModel::lockControllers", document);
    const any limit = make_plan(run, chosen, &before);
    CALL(job, "frame.XModel::unlockControllers", document);
    CALL(job, "document.XUndoManager::leaveUndoContext", undo_manager_of(job, document));
    job->failed = false; /* no context was open if a macro has locked Undo */
    if (run->job->failed)
        take_back(document, title, &before);
    else
        keep_headings_in_view(job, document, NULL);
    CALL(job, "view.XSelectionSupplier::select",
         CALL(job, "frame.XFrame::getController", run->frame),
         run->job->failed ? selection : limit);
    resume_undo(document, is_paused);
    finish(job);
    return !run->job->failed;
}

static void warn(command *run) {
    errand *job = run->job;
    if (is_calculated_manually(job, run->document))
        add_remark(run,
                   N_("AutoCalculate is off, so the plan follows an edit only when you press F9."),
                   nothing(job));
    if (has_one_sheet_file(job, run->document)) {
        make_save_ask(job, run->document);
        add_remark(run,
                   N_("The format of this file cannot hold a plan. Save the workbook as .ods. So "
                      "that your list is not overwritten, Save now asks for a name."),
                   nothing(job));
    }
}

bool plan_this_list(command *run) {
    subject *chosen = calloc(1, sizeof *chosen);
    if (!chosen) {
        run->job->failed = true;
        return false;
    }
    const bool is_done =
        may_add_sheets(run) && choose(run, chosen) && make_in_one_step(run, chosen);
    finish(&chosen->reading);
    free(chosen);
    if (is_done)
        warn(run);
    return is_done;
}
