/* One run of a menu command. */
#ifndef COMMANDS_COMMAND_H
#define COMMANDS_COMMAND_H

#include "errand.h"

enum {
    MOST_REMARKS = 4
};

typedef struct command {
    errand *job;
    any context;
    any frame;
    any document;
    any arguments;
    const language *spoken; /* by the interface */
    bool is_silent;         /* a macro gave the arguments, so nothing is shown */
    size_t remark_count;
    saying remarks[MOST_REMARKS];
} command;

/* Adds to what the command says when it ends. */
void add_remark(command *run, wording words, any detail);

/* Makes this all that it says. Returns false, as a command does that did nothing. */
bool refuse(command *run, wording words, any detail);

/* The step at which an errand failed, for a message. */
any last_step(errand *job, const errand *failed);

any text_of(errand *job, const language *spoken, const saying *remarks, size_t count);
any text_for(errand *job, const language *spoken, wording words);

bool is_given(any argument);

bool has_part(cell text, cell part);

/* Both ignore case. */
bool begins_with(cell text, const char *ascii);
bool ends_with(cell text, const char *ascii);

bool is_protected(errand *job, any document_or_sheet);
bool is_calculated_manually(errand *job, any document);

/* What F9 does, if AutoCalculate is off. It can be an undo_step. */
void calculate_if_manual(errand *job, any document, any unused);

/* A service that belongs to a document, by its full name. */
any new_part(errand *job, any document, const char *service);

void close_document(any document);
any settings_of(errand *job, any document);
any sheets_of(errand *job, any document);
bool has_named(errand *job, any container, any name);
any named(errand *job, any container, any name);
size_t count_of(errand *job, any container);
any item_of(errand *job, any container, size_t index);

#endif
