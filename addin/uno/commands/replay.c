#include "commands/replay.h"

#include "commands/command.h"
#include "object.h"
#include "places.h"

#include <stdlib.h>

enum {
    MOST_SETTINGS = 64
};

typedef struct setting {
    any sheet_name;
    rectangle part;
    const char *property;
    any value;
} setting;

struct replay {
    object base;
    errand kept;
    any document; /* it lets go of its Undo, and so of this, when it is closed */
    size_t count;
    setting settings[MOST_SETTINGS];
};

static void apply(errand *job, any document, const setting *one) {
    any target = named(job, sheets_of(job, document), one->sheet_name);
    if (one->part.columns > 0)
        target = cells_at(job, target, one->part);
    else if (one->part.rows > 0)
        target = CALL(job, "table.XColumnRowRange::getRows",
                      cells_at(job, target, (rectangle){one->part.top, 0, one->part.rows, 1}));
    set(job, target, one->property, one->value);
}

/* A failure costs only looks, where an exception would cost the user all their Undo. */
static const char *redo(const invocation *call) {
    const replay *record = (const replay *)call->self;
    errand again = {0};
    for (size_t i = 0; i < record->count; i++)
        apply(&again, record->document, &record->settings[i]);
    finish(&again);
    return NULL;
}

/* The settings go with their sheets. */
static const char *undo(const invocation *call) {
    (void)call;
    return NULL;
}

static const char *get_title(const invocation *call) {
    return return_string(call, "");
}

static void destroy(object *base) {
    finish(&((replay *)base)->kept);
    free(base);
}

static const char *const interfaces[] = {"com.sun.star.document.XUndoAction", NULL};
static const method methods[] = {
    {"redo", redo}, {"undo", undo}, {"Title", get_title}, {NULL, NULL}};
static const object_class replay_class = {interfaces, methods, NULL, destroy};

replay *start_replay(errand *job, any document) {
    replay *record = calloc(1, sizeof *record);
    if (record) {
        object_init(&record->base, &replay_class);
        record->document = held(&record->kept, document);
    }
    job->failed |= !record;
    return record;
}

void set_and_keep(errand *job, replay *record, any sheet_name, rectangle part, const char *property,
                  any value) {
    job->failed |= !record || record->count == MOST_SETTINGS;
    if (!record || job->failed)
        return;
    setting *one = &record->settings[record->count++];
    *one = (setting){held(&record->kept, sheet_name), part, property, held(&record->kept, value)};
    apply(job, record->document, one);
}

void end_replay(errand *job, replay *record) {
    if (!record)
        return;
    CALL(job, "document.XUndoManager::addUndoAction",
         CALL(job, "document.XUndoManagerSupplier::getUndoManager", record->document),
         an_object(job, &record->base.interface, "document.XUndoAction"));
    record->base.interface.release(&record->base.interface);
}
