#include "commands/plan.h"

#include "commands/dialog.h"
#include "commands/fill.h"
#include "commands/highlight.h"
#include "commands/layout.h"

#include <math.h>
#include <stdlib.h>

static bool is_protected(errand *job, any document_or_sheet) {
    return is_true(CALL(job, "util.XProtectable::isProtected", document_or_sheet));
}

static bool may_add_sheets(command *run) {
    errand *job = run->job;
    if (is_true(CALL(job, "frame.XStorable::isReadonly", run->document)))
        return refuse(run, "ReadOnly", nothing(job));
    return !is_protected(job, run->document) || refuse(run, "ProtectedWorkbook", nothing(job));
}

static bool may_mark_list(command *run, const subject *chosen) {
    return !is_protected(run->job, chosen->host.sheet) ||
           refuse(run, "ProtectedSheet", a_text(run->job, chosen->list.sheet_name));
}

static bool take_column(command *run, subject *chosen, role part, const char *argument) {
    const any heading = option_in(run->job, run->arguments, argument);
    if (!is_given(heading))
        return (part != ROLE_COST && part != ROLE_BENEFIT) ||
               refuse(run, "BadArguments", nothing(run->job));
    chosen->choices.columns[part] = column_headed(&chosen->survey, cell_in(heading));
    return column_for(chosen, part) || refuse(run, "NoColumn", heading);
}

/* Of a macro's choices only the names are guessed, as they do not change the plan. */
static bool take_arguments(command *run, subject *chosen) {
    errand *job = run->job;
    plan_choices *choices = &chosen->choices;
    const cell budget = cell_in(option_in(job, run->arguments, "Budget"));
    const cell target = cell_in(option_in(job, run->arguments, "Target"));
    choices->has_target = budget.kind == CELL_EMPTY;
    const cell limit = choices->has_target ? target : budget;
    if (limit.kind != CELL_NUMBER || !isfinite(limit.number) ||
        (!choices->has_target && target.kind != CELL_EMPTY))
        return refuse(run, "BadArguments", nothing(job));
    choices->limit = limit.number;
    choices->in_part = is_true(option_in(job, run->arguments, "InPart"));
    chosen->adds_column = is_true(option_in(job, run->arguments, "AddColumn"));
    choices->columns[ROLE_DIVISION] = NO_COLUMN;
    choices->columns[ROLE_STATUS] = NO_COLUMN;
    choices->columns[ROLE_NEEDS] = NO_COLUMN;
    return take_column(run, chosen, ROLE_COST, "Cost") &&
           take_column(run, chosen, ROLE_BENEFIT, "Benefit") &&
           take_column(run, chosen, ROLE_NAME, "Name") &&
           take_column(run, chosen, ROLE_DIVISION, "Division");
}

static bool choose(command *run, subject *chosen) {
    const any given = option_in(run->job, run->arguments, "List");
    const any address = is_given(given) ? given : address_at_cursor(run->job, run->document);
    if (!take_list(chosen, run->document, address))
        return refuse(run, is_given(given) ? "NoListThere" : "NoList", address);
    return may_mark_list(run, chosen) &&
           (run->is_silent ? take_arguments(run, chosen)
                           : ask_planner(run, chosen, address) && may_mark_list(run, chosen));
}

/* Undo is thorough, but may be switched off, and crashes Calc if it takes a sheet from a workbook
 * that was opened hidden. */
static void take_back(const command *run, any undo, any title, const plan_names *names) {
    errand trial = {0};
    errand *job = &trial;
    const bool is_hidden =
        is_true(option_in(job, CALL(job, "frame.XModel::getArgs", run->document), "Hidden"));
    const cell latest =
        cell_in(CALL(job, "document.XUndoManager::getCurrentUndoActionTitle", undo));
    const bool has_begun = has_named(job, sheets_of(job, run->document), names->sheets[SHEET_PLAN]);
    if (!job->failed && !is_hidden && has_begun &&
        rtl_ustr_compare(latest.text, cell_in(title).text) == 0) {
        CALL(job, "document.XUndoManager::undo", undo);
        CALL(job, "document.XUndoManager::clearRedo", undo);
    }
    finish(job);
    remove_plan(run->document, names);
}

/* The frame of the work has an errand of its own, so that it is closed whatever failed inside. */
static bool make_in_one_step(command *run, const subject *chosen) {
    errand framing = {0};
    errand *job = &framing;
    const plan_names names = choose_names(run->job, run->document);
    const any title = text_for(run->job, run->context, "Title");
    if (run->job->failed)
        return false;
    const any undo = CALL(job, "document.XUndoManagerSupplier::getUndoManager", run->document);
    CALL(job, "document.XUndoManager::enterUndoContext", undo, title);
    CALL(job, "frame.XModel::lockControllers", run->document);
    run->job->failed = job->failed;
    const plan_cells made = lay_out_plan(run, chosen, &names);
    if (!mark_list(run->job, run->document, chosen, made.marks) && !run->job->failed)
        run->remark = "NoHighlight";
    put_in_order(run, &names);

    CALL(job, "frame.XModel::unlockControllers", run->document);
    CALL(job, "document.XUndoManager::leaveUndoContext", undo);
    if (run->job->failed)
        take_back(run, undo, title, &names);
    else
        CALL(job, "view.XSelectionSupplier::select",
             CALL(job, "frame.XFrame::getController", run->frame), made.limit);
    return finish(job);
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
    return is_done;
}
