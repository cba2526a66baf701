#include "commands/undo.h"

#include "object.h"

#include <stdlib.h>

any undo_manager_of(errand *job, any document) {
    return CALL(job, "document.XUndoManagerSupplier::getUndoManager", document);
}

/* With no steps allowed in the options, an undo context does not open, and so cannot be left.
 * Calc crashes if Undo takes a sheet from a workbook that was opened hidden. */
bool can_undo(any document) {
    errand trial = {0};
    errand *job = &trial;
    const any manager = undo_manager_of(job, document);
    const bool is_barred =
        is_true(CALL(job, "util.XLockable::isLocked", manager)) ||
        is_true(option_in(job, CALL(job, "frame.XModel::getArgs", document), "Hidden"));
    CALL(job, "document.XUndoManager::enterUndoContext", manager, a_string(job, ""));
    CALL(job, "document.XUndoManager::leaveUndoContext", manager);
    return finish(job) && !is_barred;
}

/* Switching Undo off empties the innermost context, so it gets an empty one. Switching Record
 * Changes off instead would delete the changes. */
bool pause_undo(any document) {
    errand trial = {0};
    errand *job = &trial;
    const any manager = undo_manager_of(job, document);
    const bool is_on = !is_true(CALL(job, "util.XLockable::isLocked", manager));
    if (is_on) {
        CALL(job, "document.XUndoManager::enterUndoContext", manager, a_string(job, ""));
        set(job, document, "IsUndoEnabled", a_bool(job, false));
    }
    return finish(job) && is_on;
}

void resume_undo(any document, bool is_paused) {
    if (!is_paused)
        return;
    errand trial = {0};
    set(&trial, document, "IsUndoEnabled", a_bool(&trial, true));
    CALL(&trial, "document.XUndoManager::leaveUndoContext", undo_manager_of(&trial, document));
    finish(&trial);
}

typedef struct undo_action {
    object base;
    errand kept;
    any document; /* it lets go of its Undo, and so of this, when it is closed */
    any arguments;
    undo_step forward;
    undo_step back;
} undo_action;

/* Calc would record what the step does as new edits. A failure costs only looks, where an
 * exception would cost the user all their Undo. */
static const char *run_step(const undo_action *action, undo_step step) {
    if (!step)
        return NULL;
    errand locking = {0};
    const any manager = undo_manager_of(&locking, action->document);
    const bool is_recording = !is_true(CALL(&locking, "util.XLockable::isLocked", manager));
    if (is_recording)
        CALL(&locking, "util.XLockable::lock", manager);
    errand trial = {0};
    step(&trial, action->document, action->arguments);
    finish(&trial);
    if (is_recording)
        CALL(&locking, "util.XLockable::unlock", manager);
    finish(&locking);
    return NULL;
}

static const char *redo(const invocation *call) {
    const undo_action *action = (const undo_action *)call->self;
    return run_step(action, action->forward);
}

static const char *undo(const invocation *call) {
    const undo_action *action = (const undo_action *)call->self;
    return run_step(action, action->back);
}

static const char *get_title(const invocation *call) {
    return return_string(call, "");
}

static void destroy(object *base) {
    finish(&((undo_action *)base)->kept);
    free(base);
}

static const char *const interfaces[] = {"com.sun.star.document.XUndoAction", NULL};
static const method methods[] = {
    {"redo", redo}, {"undo", undo}, {"Title", get_title}, {NULL, NULL}};
static const object_class action_class = {interfaces, methods, NULL, destroy};

void record_step(errand *job, any document, undo_step forward, undo_step back, any arguments) {
    undo_action *action = job->failed ? NULL : malloc(sizeof *action);
    job->failed = !action;
    if (!action)
        return;
    *action = (undo_action){.forward = forward, .back = back};
    object_init(&action->base, &action_class);
    action->document = held(&action->kept, document);
    action->arguments = held(&action->kept, arguments);
    job->failed = action->kept.failed;
    CALL(job, "document.XUndoManager::addUndoAction", undo_manager_of(job, document),
         an_object(job, &action->base.interface, "document.XUndoAction"));
    action->base.interface.release(&action->base.interface);
}

void take_step(errand *job, any document, undo_step forward, undo_step back, any arguments) {
    if (forward && !job->failed)
        forward(job, document, arguments);
    record_step(job, document, forward, back, arguments);
}
