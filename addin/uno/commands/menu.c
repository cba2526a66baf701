/* Takes the URLs org.mdlk:NAME, runs that command, and tells the user or the macro how it went. */
#include "commands/menu.h"

#include "commands/copy.h"
#include "commands/plan.h"
#include "interface_language.h"
#include "values.h"

#include <stdlib.h>

typedef struct menu {
    object base;
    errand kept; /* owns the context and the frame */
    any context;
    any frame;
} menu;

typedef bool (*command_body)(command *run);

static command_body command_at(const invocation *call) {
    const rtl_uString *url = *(rtl_uString **)call->arguments[0]; /* the first field of a URL */
    if (string_is(url, "org.mdlk:plan"))
        return plan_this_list;
    return string_is(url, "org.mdlk:copy") ? copy_for_colleagues : NULL;
}

/* Between installing and restarting there is the menu, but Calc does not know the functions. */
static bool may_run(command *run) {
    errand *job = run->job;
    if (!offers(job, run->document, "sheet.XSpreadsheetDocument"))
        return refuse(run, N_("Open a spreadsheet first."), nothing(job));
    return has_named(job, new_service(job, run->context, "com.sun.star.sheet.FunctionDescriptions"),
                     a_string(job, "MDLK.PLAN")) ||
           refuse(run,
                  N_("Calc does not know MDLK's functions yet. Close LibreOffice, start it again, "
                     "and try once more."),
                  nothing(job));
}

/* A cell that is still being typed would be entered later, on whatever sheet is then in view. The
 * first of these commands enters a formula, and the second anything else. */
static void bring_up_to_date(const command *run) {
    static const char *const entering[] = {".uno:AcceptFormula", ".uno:Deselect"};
    errand *job = run->job;
    for (size_t i = 0; i < 2; i++)
        CALL(job, "frame.XDispatchHelper::executeDispatch",
             new_service(job, run->context, "com.sun.star.frame.DispatchHelper"), run->frame,
             a_string(job, entering[i]), a_string(job, ""), a_long(job, 0), nothing(job));
    calculate_if_manual(job, run->document, nothing(job));
}

static void show(errand *job, const command *run, any sentence) {
    const any box = CALL(job, "awt.XMessageBoxFactory::createMessageBox",
                         new_service(job, run->context, "com.sun.star.awt.Toolkit"),
                         CALL(job, "frame.XFrame::getContainerWindow", run->frame),
                         an_enum(job, "awt.MessageBoxType", "INFOBOX"), a_long(job, 1) /* OK */,
                         a_string(job, "MDLK"), sentence);
    CALL(job, "awt.XMessageBox::execute", box);
}

/* A caller that listens waits until it is told, so it is told even if all else failed. */
static void report(const command *run, bool is_done, uno_Interface *listener) {
    errand words = {0};
    const saying failure = {N_("LibreOffice refused a step of this command ({step}), so nothing "
                               "was made. Save your work, open it again, and try once more."),
                            cell_in(last_step(&words, run->job))};
    const any sentence = run->job->failed
                             ? text_of(&words, run->spoken, &failure, 1)
                             : text_of(&words, run->spoken, run->remarks, run->remark_count);
    errand telling = {0};
    errand *job = &telling;
    const any event = STRUCT(job, "frame.DispatchResultEvent", a_short(job, is_done),
                             words.failed ? nothing(job) : sentence);
    if (is_given(sentence) && !run->is_silent)
        show(&words, run, sentence);
    if (listener)
        CALL(job, "frame.XDispatchResultListener::dispatchFinished",
             an_object(job, listener, "frame.XDispatchResultListener"), event);
    finish(job);
    finish(&words);
}

static const char *run_command(const invocation *call, uno_Interface *listener) {
    const menu *self = (const menu *)call->self;
    const command_body body = command_at(call);
    errand work = {0};
    errand *job = &work;
    command run = {job, self->context, self->frame,
                   .arguments =
                       a_sequence(job, call->arguments[1], "[]com.sun.star.beans.PropertyValue")};
    run.spoken = interface_language(self->context);
    run.document = CALL(job, "frame.XController::getModel",
                        CALL(job, "frame.XFrame::getController", self->frame));
    static const char *const telling[] = {"Cost", "Benefit", "Budget", "Target", "URL"};
    for (size_t i = 0; i < sizeof telling / sizeof *telling; i++)
        run.is_silent |= cell_in(option_in(job, run.arguments, telling[i])).kind != CELL_EMPTY;
    const bool can_start = body && may_run(&run);
    if (can_start)
        bring_up_to_date(&run);
    report(&run, can_start && body(&run) && !job->failed, listener);
    finish(job);
    return NULL;
}

static const char *dispatch(const invocation *call) {
    return run_command(call, NULL);
}

static const char *dispatch_and_tell(const invocation *call) {
    return run_command(call, *(uno_Interface **)call->arguments[2]);
}

static const char *initialize(const invocation *call) {
    menu *self = (menu *)call->self;
    self->frame = element(&self->kept, a_sequence(&self->kept, call->arguments[0], "[]any"), 0);
    return self->kept.failed ? RUNTIME_EXCEPTION : NULL;
}

static const char *query_dispatch(const invocation *call) {
    uno_Interface *found = command_at(call) ? &call->self->interface : NULL;
    if (found)
        found->acquire(found);
    *(uno_Interface **)call->result = found;
    return NULL;
}

/* The commands are always enabled, so there is no status to tell of. */
static const char *ignore(const invocation *call) {
    (void)call;
    return NULL;
}

static void destroy(object *base) {
    finish(&((menu *)base)->kept);
    free(base);
}

static const char *const interfaces[] = {
    "com.sun.star.lang.XInitialization", "com.sun.star.frame.XDispatchProvider",
    "com.sun.star.frame.XDispatch", "com.sun.star.frame.XNotifyingDispatch", NULL};

static const method methods[] = {
    {"initialize", initialize},
    {"queryDispatch", query_dispatch},
    {"dispatch", dispatch},
    {"dispatchWithNotification", dispatch_and_tell},
    {"addStatusListener", ignore},
    {"removeStatusListener", ignore},
    {NULL, NULL},
};

static const object_class menu_class = {interfaces, methods, NULL, destroy};

object *menu_new(uno_Interface *context) {
    menu *self = calloc(1, sizeof *self);
    if (!self)
        return NULL;
    object_init(&self->base, &menu_class);
    self->context = an_object(&self->kept, context, "uno.XComponentContext");
    self->frame = nothing(&self->kept);
    if (!self->kept.failed)
        return &self->base;
    destroy(&self->base);
    return NULL;
}
