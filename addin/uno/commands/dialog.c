#include "commands/dialog.h"

#include "commands/fill.h"
#include "commands/look.h"
#include "object.h"
#include "packed.h"
#include "saved_sheets.h"
#include "values.h"

#include <math.h>
#include <stdlib.h>

enum {
    POSITION_ONLY = 3, /* com.sun.star.awt.PosSize */
    ENDED_BY_OK = 1
};

/* Handles the dialog's events. The office may keep it after the dialog has closed. */
typedef struct form {
    object base;
    const command *run; /* NULL while closed, and while controls are being set */
    subject *chosen;
    any dialog;
} form;

/* What one event works with. */
typedef struct event {
    errand *job;
    const command *run;
    subject *chosen;
    any dialog;
} event;

static const char *const role_controls[ROLE_COUNT] = {"Name",     "Cost",   "Benefit",
                                                      "Division", "Status", "Needs"};
static const char *const ruling_controls[] = {[RULING_MUST] = "Must", [RULING_NEVER] = "Never"};

static any control(const event *now, const char *name) {
    return CALL(now->job, "awt.XControlContainer::getControl", now->dialog,
                a_string(now->job, name));
}

static any model_of(const event *now, const char *name) {
    return CALL(now->job, "awt.XControl::getModel", control(now, name));
}

static any text_in(const event *now, const char *name) {
    return CALL(now->job, "awt.XTextComponent::getText", control(now, name));
}

static bool is_ticked(const event *now, const char *name) {
    return long_of(get(now->job, model_of(now, name), "State")) == 1;
}

static void offer(const event *now, const char *name, size_t count, const any *items) {
    set(now->job, model_of(now, name), "StringItemList",
        count > 0 ? new_list(now->job, count, items)
                  : repeated(now->job, a_string(now->job, ""), 0));
}

static void pick(const event *now, const char *name, size_t item) {
    CALL(now->job, "awt.XListBox::selectItemPos", control(now, name), a_short(now->job, (int)item),
         a_bool(now->job, true));
}

static void show_status_words(const event *now) {
    subject *chosen = now->chosen;
    status_words *status = &chosen->choices.status;
    if (read_status_words(&chosen->list, &chosen->survey, chosen->choices.columns[ROLE_STATUS],
                          status) != OUTCOME_ANSWERED)
        status->count = 0;
    any words[MOST_WORDS];
    for (size_t i = 0; i < status->count; i++)
        words[i] = spelled(now->job, status->words[i]);
    for (ruling kind = RULING_MUST; kind <= RULING_NEVER; kind++) {
        offer(now, ruling_controls[kind], status->count, words);
        set(now->job, model_of(now, ruling_controls[kind]), "Enabled",
            a_bool(now->job, status->count > 0));
        for (size_t i = 0; i < status->count; i++)
            if (status->rulings[i] == kind)
                pick(now, ruling_controls[kind], i);
    }
}

/* The first item of each list is "none". */
static void show_columns(const event *now) {
    const list_survey *survey = &now->chosen->survey;
    any headings[MOST_HEADINGS + 1] = {text_for(now->job, SAY_NONE)};
    for (size_t i = 0; i < survey->count; i++)
        headings[i + 1] = spelled(now->job, survey->columns[i].heading);
    for (size_t part = 0; part < ROLE_COUNT; part++) {
        const size_t column = now->chosen->choices.columns[part];
        offer(now, role_controls[part], survey->count + 1, headings);
        pick(now, role_controls[part], column == NO_COLUMN ? 0 : column + 1);
    }
    show_status_words(now);
}

static void read_columns(const event *now) {
    plan_choices *choices = &now->chosen->choices;
    const size_t status = choices->columns[ROLE_STATUS];
    for (size_t part = 0; part < ROLE_COUNT; part++) {
        const int32_t item = long_of(
            CALL(now->job, "awt.XListBox::getSelectedItemPos", control(now, role_controls[part])));
        const bool is_column = item > 0 && (size_t)item <= now->chosen->survey.count;
        choices->columns[part] = is_column ? (size_t)item - 1 : NO_COLUMN;
    }
    if (choices->columns[ROLE_STATUS] != status)
        show_status_words(now);
}

/* A word that is marked in both lists keeps its newer mark. */
static void read_rulings(const event *now) {
    errand *job = now->job;
    status_words *status = &now->chosen->choices.status;
    bool is_marked[MOST_WORDS][RULING_NEVER + 1] = {{false}};
    for (ruling kind = RULING_MUST; kind <= RULING_NEVER; kind++) {
        const any items =
            CALL(job, "awt.XListBox::getSelectedItemsPos", control(now, ruling_controls[kind]));
        for (size_t i = 0; i < length_of(items); i++)
            is_marked[(size_t)long_of(element(job, items, i)) % MOST_WORDS][kind] = true;
    }
    for (size_t i = 0; i < status->count; i++) {
        const ruling older = status->rulings[i];
        if (is_marked[i][RULING_MUST] && is_marked[i][RULING_NEVER] && older != RULING_OPEN) {
            is_marked[i][older] = false;
            CALL(job, "awt.XListBox::selectItemPos", control(now, ruling_controls[older]),
                 a_short(job, (int)i), a_bool(job, false));
        }
        status->rulings[i] = is_marked[i][RULING_MUST]    ? RULING_MUST
                             : is_marked[i][RULING_NEVER] ? RULING_NEVER
                                                          : RULING_OPEN;
    }
}

/* The amount is read as if it were typed into a cell. NaN if that would be no number. */
static double typed_amount(const event *now) {
    errand trial = {0};
    errand *job = &trial;
    const any formatter = new_service(job, now->run->context, "com.sun.star.util.NumberFormatter");
    CALL(job, "util.XNumberFormatter::attachNumberFormatsSupplier", formatter, now->run->document);
    const cell amount = cell_in(CALL(job, "util.XNumberFormatter::convertStringToNumber", formatter,
                                     a_long(job, 0), text_in(now, "Amount")));
    return finish(job) && amount.kind == CELL_NUMBER ? amount.number : NAN;
}

static void read_choices(const event *now) {
    plan_choices *choices = &now->chosen->choices;
    read_columns(now);
    read_rulings(now);
    choices->has_target = is_ticked(now, "Target");
    choices->limit = typed_amount(now);
    choices->in_part = is_ticked(now, "InPart");
    now->chosen->adds_column = is_ticked(now, "AddColumn");
}

static bool is_complete(const subject *chosen) {
    return column_for(chosen, ROLE_COST) && isfinite(chosen->choices.limit);
}

static remark_kind what_to_ask(const subject *chosen) {
    if (chosen->survey.count == 0)
        return SAY_ASK_FOR_LIST;
    if (!column_for(chosen, ROLE_COST))
        return SAY_ASK_FOR_COST;
    return chosen->choices.has_target ? SAY_ASK_FOR_TARGET : SAY_ASK_FOR_BUDGET;
}

/* The list is read afresh, so that what was read does not pile up with every key. */
static any check_line(const event *now) {
    question_draft draft;
    draft_question(&now->chosen->list, &now->chosen->survey, &now->chosen->choices, &draft);
    errand reading = {0};
    sheet_host host;
    const reference list = refer_to(&reading, now->run->document, now->chosen->cells, &host);
    answer line = {0};
    const bool is_said = !reading.failed && check_draft(&list, &draft, &line) == OUTCOME_ANSWERED;
    const any text = is_said ? a_text(now->job, line.cells[0]) : a_string(now->job, "");
    answer_release(&line);
    finish(&reading);
    return text;
}

/* A fault in the list leaves OK enabled: it is easier to mend with the sheet's red line at hand. */
static void show_check(const event *now) {
    errand *job = now->job;
    const bool missing = !is_complete(now->chosen);
    const any text = missing ? text_for(job, what_to_ask(now->chosen)) : check_line(now);
    const bool has_plan = begins_with(cell_in(text), CHECK_OK);
    const any line = model_of(now, "Check");
    set(job, line, "Label", text);
    set(job, line, "BackgroundColor", a_long(job, WHITE)); /* whatever the theme */
    set(job, line, "TextColor", a_long(job, missing ? GREY : has_plan ? GREEN : RED));
    set(job, model_of(now, "OK"), "Enabled", a_bool(job, !missing));
}

static const char *handle(const invocation *call) {
    form *self = (form *)call->self;
    errand work = {0};
    const event now = {&work, self->run, self->chosen, self->dialog};
    *(sal_Bool *)call->result = sal_True;
    if (!now.run)
        return NULL;
    self->run = NULL; /* setting a control is an event too */
    if (string_is(*(rtl_uString **)call->arguments[2], "list")) {
        take_list(now.chosen, now.run->document, text_in(&now, "List"));
        show_columns(&now);
    }
    read_choices(&now);
    show_check(&now);
    self->run = now.run;
    finish(&work);
    return NULL;
}

static const char *list_no_names(const invocation *call) {
    return return_sequence(call, new_sequence(0, sizeof(rtl_uString *)));
}

static void destroy(object *self) {
    free(self);
}

static const char *const interfaces[] = {"com.sun.star.awt.XDialogEventHandler", NULL};
static const method methods[] = {
    {"callHandlerMethod", handle}, {"getSupportedMethodNames", list_no_names}, {NULL, NULL}};
static const object_class form_class = {interfaces, methods, NULL, destroy};

static any load_dialog(const command *run, form *handler) {
    errand *job = run->job;
    return CALL(job, "awt.XDialogProvider2::createDialogWithHandler",
                new_service(job, run->context, "com.sun.star.awt.DialogProvider2"),
                packed_file(job, "../dialogs/plan.xdl"),
                an_object(job, &handler->base.interface, "awt.XDialogEventHandler"));
}

static void centre(const event *now) {
    errand *job = now->job;
    const any around = CALL(job, "awt.XWindow::getPosSize",
                            CALL(job, "frame.XFrame::getContainerWindow", now->run->frame));
    const any own = CALL(job, "awt.XWindow::getPosSize", now->dialog);
    const int32_t beside = long_of(field(job, around, "Width")) - long_of(field(job, own, "Width"));
    const int32_t above =
        long_of(field(job, around, "Height")) - long_of(field(job, own, "Height"));
    CALL(job, "awt.XWindow::setPosSize", now->dialog, a_long(job, beside > 0 ? beside / 2 : 0),
         a_long(job, above > 0 ? above / 2 : 0), a_long(job, 0), a_long(job, 0),
         a_short(job, POSITION_ONLY));
}

bool ask_planner(command *run, subject *chosen, any address) {
    errand *job = run->job;
    form *self = calloc(1, sizeof *self);
    if (!self) {
        job->failed = true;
        return false;
    }
    object_init(&self->base, &form_class);
    self->chosen = chosen;
    self->dialog = load_dialog(run, self);
    const event now = {job, run, chosen, self->dialog};
    CALL(job, "awt.XTextComponent::setText", control(&now, "List"), address);
    show_columns(&now);
    read_choices(&now);
    show_check(&now);
    centre(&now);
    CALL(job, "awt.XWindow::setFocus", control(&now, "Amount"));
    self->run = run;
    const bool is_confirmed =
        long_of(CALL(job, "awt.XDialog::execute", self->dialog)) == ENDED_BY_OK;
    self->run = NULL;
    if (is_confirmed)
        read_choices(&now);
    errand closing = {0};
    CALL(&closing, "lang.XComponent::dispose", self->dialog);
    finish(&closing);
    self->base.interface.release(&self->base.interface);
    return is_confirmed && !job->failed && is_complete(chosen);
}
