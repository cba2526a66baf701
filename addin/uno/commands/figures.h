/* Figures in the number formats of the list. Which figure a column of results holds depends on the
 * question, so its heading chooses the format, by conditions. */
#ifndef COMMANDS_FIGURES_H
#define COMMANDS_FIGURES_H

#include "commands/command.h"
#include "commands/look.h"
#include "commands/subject.h"

enum {
    MOST_FORMATS = 8,
    MOST_SHARING = 24 /* columns with one format */
};

typedef struct figure_format {
    any key;
    size_t count;
    any headings[MOST_SHARING];
    any ending; /* of the names of its styles */
} figure_format;

typedef struct figure_formats {
    any first[2]; /* the keys of the plan's first two figures, as long as the question stays */
    figure_format whole; /* for all other figures */
    figure_format fraction;
    size_t count;
    figure_format own[MOST_FORMATS];
} figure_formats;

/* Also adds all the styles that a plan needs. */
figure_formats collect_formats(const command *run, const subject *chosen);

/* The key of a column's format, or 0 for General. */
int32_t format_in_list(errand *job, const subject *chosen, const list_column *column);

/* For the cell `figure` under `heading`, where `also` holds. All three are parts of formulas.
 * One of the conditions applies wherever `also` does. */
void add_figure_conditions(errand *job, const conditions *list, const figure_formats *formats,
                           figure_look look, any figure, any heading, any also);

#endif
