#include "commands/dialog.h"

#include "commands/dialog_labels.h"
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
    return model_in(now->job, now->dialog, name);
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

static int32_t picked_in(const event *now, const char *name) {
    return long_of(CALL(now->job, "awt.XListBox::getSelectedItemPos", control(now, name)));
}

static void enable(const event *now, const char *name, bool is_enabled) {
    set(now->job, model_of(now, name), "Enabled", a_bool(now->job, is_enabled));
}

static void label(const event *now, const char *name, any text) {
    set(now->job, model_of(now, name), "Label", text);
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
        enable(now, ruling_controls[kind], status->count > 0);
        for (size_t i = 0; i < status->count; i++)
            if (status->rulings[i] == kind)
                pick(now, ruling_controls[kind], i);
    }
}

/* The first item of each list is for no column. It is empty where the planner has to choose, and
 * the last of the benefits is the choice to have none. */
static void show_columns(const event *now) {
    errand *job = now->job;
    const list_survey *survey = &now->chosen->survey;
    any headings[MOST_HEADINGS + 2];
    for (size_t i = 0; i < survey->count; i++)
        headings[i + 1] = spelled(job, survey->columns[i].heading);
    headings[survey->count + 1] = text_for(job, now->run->spoken, N_("(none: count the projects)"));
    for (size_t part = 0; part < ROLE_COUNT; part++) {
        const size_t column = now->chosen->choices.columns[part];
        headings[0] = part == ROLE_COST || part == ROLE_BENEFIT
                          ? a_string(job, "")
                          : text_for(job, now->run->spoken, N_("(none)"));
        offer(now, role_controls[part], survey->count + 1 + (part == ROLE_BENEFIT), headings);
        pick(now, role_controls[part], column == NO_COLUMN ? 0 : column + 1);
    }
    show_status_words(now);
}

static void show_extent(const event *now) {
    const subject *chosen = now->chosen;
    errand reading = {0};
    answer line = {0};
    bool is_said = chosen->survey.count > 0;
    if (is_said) {
        sheet_host host;
        const reference sheet = refer_to(&reading, now->run->document, chosen->host.sheet, &host);
        is_said = !reading.failed && describe_extent(now->run->spoken, &sheet, &chosen->list,
                                                     &chosen->survey, &line) == OUTCOME_ANSWERED;
    }
    label(now, "Rows", is_said ? a_text(now->job, line.cells[0]) : a_string(now->job, ""));
    answer_release(&line);
    finish(&reading);
}

static void read_columns(const event *now) {
    plan_choices *choices = &now->chosen->choices;
    const size_t status = choices->columns[ROLE_STATUS];
    for (size_t part = 0; part < ROLE_COUNT; part++) {
        const int32_t item = picked_in(now, role_controls[part]);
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

/* NaN if it is no amount. */
static double typed_amount(const event *now, const char *name) {
    errand *job = now->job;
    const any formatter = new_service(job, now->run->context, "com.sun.star.util.NumberFormatter");
    CALL(job, "util.XNumberFormatter::attachNumberFormatsSupplier", formatter, now->run->document);
    const any half = CALL(job, "util.XNumberFormatter::convertNumberToString", formatter,
                          a_long(job, 0), a_double(job, 0.5));
    return read_typed_amount(cell_in(text_in(now, name)), is_text(half, "0,5"));
}

static void read_choices(const event *now) {
    plan_choices *choices = &now->chosen->choices;
    read_columns(now);
    read_rulings(now);
    choices->has_target = is_ticked(now, "Target");
    choices->is_ranked = is_ticked(now, "Ranking");
    choices->is_lowest_first = is_ticked(now, "LowestFirst");
    choices->limit = typed_amount(now, "Amount");
    const bool has_minimum =
        column_for(now->chosen, ROLE_DIVISION) && is_given(text_in(now, "Minimum"));
    choices->minimum = has_minimum ? typed_amount(now, "Minimum") : 0;
    choices->sets_aside = is_ticked(now, "SetAside");
    choices->in_part = is_ticked(now, "InPart");
    now->chosen->adds_column = is_ticked(now, "AddColumn");
}

/* The first control that OK waits for, or NULL. */
typedef struct open_choice {
    const char *control;
    wording prompt;
} open_choice;

static open_choice first_open(const event *now) {
    const subject *chosen = now->chosen;
    if (chosen->survey.count == 0)
        return (open_choice){
            "List",
            N_("Type the address of your list with its headings, such as Projects.A1:H200.")};
    if (!column_for(chosen, ROLE_COST))
        return (open_choice){"Cost", N_("Choose the column with the costs.")};
    if (!column_for(chosen, ROLE_BENEFIT) &&
        (chosen->choices.is_ranked || picked_in(now, "Benefit") <= 0))
        return (open_choice){
            "Benefit",
            N_("Choose the column with the benefits, or the one that ranks the projects.")};
    if (isnan(chosen->choices.limit))
        return (open_choice){"Amount",
                             chosen->choices.has_target
                                 ? N_("Type the benefit to reach under Amount, as a number.")
                                 : N_("Type the budget under Amount, as a number.")};
    return (open_choice){isnan(chosen->choices.minimum) ? "Minimum" : NULL,
                         N_("Type the minimum for each division as a number, or leave it empty.")};
}

static void show_figures(const event *now, const reference *list) {
    static const char *const controls[PREVIEW_CELLS] = {"Costs", "Benefits", "AmountRead",
                                                        "SetAside"};
    subject *chosen = now->chosen;
    answer preview = {0};
    const bool is_read =
        chosen->survey.count > 0 &&
        preview_figures(list, &chosen->survey, &chosen->choices, &preview) == OUTCOME_ANSWERED;
    const bool has_gaps = is_read && preview.cells[PREVIEW_GAPS].length > 0;
    for (size_t i = 0; i < PREVIEW_CELLS; i++)
        label(now, controls[i],
              i == PREVIEW_GAPS && !has_gaps
                  ? text_for(now->job, now->run->spoken,
                             N_("Set aside the pr~ojects that have no number yet"))
              : is_read ? a_text(now->job, preview.cells[i])
                        : a_string(now->job, ""));
    enable(now, "SetAside", has_gaps);
    answer_release(&preview);
}

static any check_line(const event *now, const reference *list) {
    question_draft draft;
    draft_question(list, &now->chosen->survey, &now->chosen->choices, &draft);
    answer line = {0};
    const bool is_said = check_draft(list, &draft, &line) == OUTCOME_ANSWERED;
    const any text = is_said ? a_text(now->job, line.cells[0]) : a_string(now->job, "");
    answer_release(&line);
    return text;
}

/* A fault in the list leaves OK enabled: it is easier to mend with the sheet's red line at hand. */
static void show_check(const event *now, const reference *list) {
    errand *job = now->job;
    const open_choice open = first_open(now);
    any text = open.control ? text_for(job, now->run->spoken, open.prompt) : check_line(now, list);
    const cell said = cell_in(text);
    const int32_t ink =
        open.control                   ? GREY
        : !begins_with(said, CHECK_OK) ? RED
        : has_part(said, cell_in(text_for(job, now->chosen->choices.spoken, N_("Note: {remark}"))))
            ? AMBER
            : GREEN;
    const plan_choices *choices = &now->chosen->choices;
    if (ink == RED && !choices->sets_aside &&
        (choices->has_gaps[ROLE_COST] || choices->has_gaps[ROLE_BENEFIT]))
        text = FILL(
            job, "{0} {1}",
            text_for(job, now->run->spoken,
                     N_("To plan without the projects that have no number, tick the box above.")),
            text);
    label(now, "Check", text);
    set(job, model_of(now, "Check"), "BackgroundColor",
        a_long(job, WHITE)); /* whatever the theme */
    set(job, model_of(now, "Check"), "TextColor", a_long(job, ink));
    enable(now, "OK", !open.control);
}

/* The list is read afresh, so that what was read does not pile up with every key. */
static void follow_choices(const event *now) {
    read_choices(now);
    errand reading = {0};
    sheet_host host;
    const reference list = now->chosen->survey.count > 0
                               ? refer_to(&reading, now->run->document, now->chosen->cells, &host)
                               : (reference){0};
    host.context = now->run->context;
    show_figures(now, &list);
    show_check(now, &list);
    finish(&reading);
    enable(now, "LowestFirst", now->chosen->choices.is_ranked);
    enable(now, "Minimum", column_for(now->chosen, ROLE_DIVISION) != NULL);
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
        show_extent(&now);
    }
    follow_choices(&now);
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
                packed_file(job, "../plan.xdl"),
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
    label_dialog(run, self->dialog);
    const event now = {job, run, chosen, self->dialog};
    CALL(job, "awt.XTextComponent::setText", control(&now, "List"), address);
    show_columns(&now);
    show_extent(&now);
    follow_choices(&now);
    centre(&now);
    const open_choice open = first_open(&now);
    CALL(job, "awt.XWindow::setFocus", control(&now, open.control ? open.control : "OK"));
    self->run = run;
    const bool is_confirmed =
        long_of(CALL(job, "awt.XDialog::execute", self->dialog)) == ENDED_BY_OK;
    self->run = NULL;
    if (is_confirmed)
        read_choices(&now);
    const bool is_complete = !first_open(&now).control;
    errand closing = {0};
    CALL(&closing, "lang.XComponent::dispose", self->dialog);
    finish(&closing);
    self->base.interface.release(&self->base.interface);
    return is_confirmed && !job->failed && is_complete;
}
