/* One run of a menu command. */
#ifndef COMMANDS_COMMAND_H
#define COMMANDS_COMMAND_H

#include "errand.h"

typedef struct command {
    errand *job;
    any context;
    any frame;
    any document;
    any arguments;
    bool is_silent;     /* a macro gave the arguments, so nothing is shown */
    const char *remark; /* what it has to say, as a key of the .properties file; or NULL */
    any detail;         /* for the {0} in that */
} command;

/* Returns false, as a command does that did nothing. */
bool refuse(command *run, const char *remark, any detail);

/* The text of that key, in the user's language if there is one. */
any text_for(errand *job, any context, const char *key);

bool is_given(any argument);

/* A service that belongs to a document, by its full name. */
any new_part(errand *job, any document, const char *service);

any sheets_of(errand *job, any document);
bool has_named(errand *job, any container, any name);
any named(errand *job, any container, any name);
size_t count_of(errand *job, any container);
any item_of(errand *job, any container, size_t index);

#endif
