/* One of a plan's sheets while it is laid out. */
#ifndef COMMANDS_PAGE_H
#define COMMANDS_PAGE_H

#include "commands/figures.h"
#include "saved_sheets.h"

#define LINE_HEIGHT 6.6 /* millimetres: two lines of small type */

/* These name the sheets too, so they have none of the signs that Calc forbids there. */
#define PLAN_TITLE NC_("sheet", "Plan")
#define WHAT_IF_TITLE NC_("sheet", "What-if")
#define DECISIONS_TITLE NC_("sheet", "Decisions")

typedef struct page {
    errand *job;
    any context;
    any document;
    const figure_formats *formats;
    const language *spoken;
    any list;     /* its address */
    any headings; /* the name for the list's header */
    any call;     /* of MDLK.PLAN or MDLK.WHATIF, up to the argument `part` */
    any name;
    any sheet;
} page;

/* What the sheets have in common. */
enum {
    TITLE_ROW = 1, /* the print range of printing.c cannot start in the first row */
    CHECK_ROW = 2,
    HEADER_ROW = 5,
    ANSWER_LEFT = LINE_WIDTH + NOTES_COLUMNS,
    SHORT_TABLE = 400, /* rows */
    SHORT_NAME = 28    /* characters that fit in one line of the answer */
};

/* Gives the sheet a title and its columns, whose widths are in millimetres and end in 0. */
void start_page(const page *on, wording title, const int *widths);

/* The line that says whether there is a plan. Its level, in the next cell, makes it green, amber
 * or red. Both are formulas. */
void put_check_line(const page *on, rectangle line, any check, any level);

/* Sets a property that Calc's Redo would miss or get wrong. A part without columns stands for its
 * rows, and one without rows too for the sheet itself. */
void set_for_redo(const page *on, rectangle part, const char *property, any value);

void set_heights(const page *on, size_t top, size_t rows, double height);
any styled(const page *on, rectangle part, const char *style);
void align(const page *on, rectangle part, const char *side); /* "LEFT" or "RIGHT" */

/* One styled cell, merged if the part has several. */
any box(const page *on, rectangle part, const char *style);

/* For cells that only formats and formulas read. */
void hide(const page *on, rectangle part);

void put_text(const page *on, any target, const char *ascii);
void put_words(const page *on, any target, wording words);
void put_heading(const page *on, size_t row, size_t column, wording words);
void put_formula(const page *on, any target, any formula);
void put_array(const page *on, rectangle part, any formula);

/* A number, or a text that stays one. */
void put_value(const page *on, size_t row, size_t column, cell value);

/* $B$7, with no sheet, so that in a duplicate of the sheet it means the duplicate's cell. */
any address_on(const page *on, size_t row, size_t column);
any area_on(const page *on, rectangle part);

/* With the sheet, for another sheet's formula. */
any name_of(const page *on, rectangle part);

/* The page's call, for one part. */
any part_of(const page *on, const char *part);

/* "B" and "7" of B7. */
any letter_of(const page *on, size_t column);
any number_of(const page *on, size_t row);

conditions conditions_at(const page *on, rectangle part);

#endif
