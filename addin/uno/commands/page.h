/* One of a plan's sheets while it is laid out. */
#ifndef COMMANDS_PAGE_H
#define COMMANDS_PAGE_H

#include "commands/figures.h"

typedef struct page {
    errand *job;
    any context;
    any document;
    const figure_formats *formats;
    any list; /* the addresses that MDLK.PLAN is given */
    any question;
    any name;
    any sheet;
    int name_width; /* lengths are in millimetres */
    int width;
    size_t columns;
} page;

enum {
    TITLE_ROW = 1, /* the print range of printing.c cannot start in the first row */
    CHECK_ROW = 2,
    FIRST_FREE_ROW = 4
};

/* Gives the sheet its columns, whose widths end in 0, and a title. */
void start_page(page *on, const char *title, const int *widths);

/* The line that says whether there is a plan, in green, amber or red. */
void put_check_line(const page *on, any formula);

/* Sets a property that Calc's Redo would miss or get wrong. A part without columns stands for its
 * rows, and one without rows too for the sheet itself. */
void set_for_redo(const page *on, rectangle part, const char *property, any value);

void set_heights(const page *on, size_t top, size_t rows, double height);
any styled(const page *on, rectangle part, const char *style);
void align(const page *on, rectangle part, const char *side); /* "LEFT" or "RIGHT" */

/* One styled cell, merged if the part has several. */
any box(const page *on, rectangle part, const char *style);

void put_text(const page *on, any target, const char *ascii);
void put_formula(const page *on, any target, any formula);
void put_array(const page *on, rectangle part, any formula);

/* A number, or a text that stays one. */
void put_value(const page *on, size_t row, size_t column, cell value);

/* $B$7, with no sheet, so that in a duplicate of the sheet it means the duplicate's cell. */
any address_on(const page *on, size_t row, size_t column);

/* "B" and "7" of B7. */
any letter_of(const page *on, size_t column);
any number_of(const page *on, size_t row);

conditions conditions_at(const page *on, rectangle part);

#endif
