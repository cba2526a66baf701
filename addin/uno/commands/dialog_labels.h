#ifndef COMMANDS_DIALOG_LABELS_H
#define COMMANDS_DIALOG_LABELS_H

#include "commands/command.h"

/* Gives the dialog of Plan This List its texts, in the interface's language. */
void label_dialog(const command *run, any dialog);

any model_in(errand *job, any dialog, const char *control);

#endif
