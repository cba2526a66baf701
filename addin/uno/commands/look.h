/* The look of a plan: cell styles, and the conditions that apply them. */
#ifndef COMMANDS_LOOK_H
#define COMMANDS_LOOK_H

#include "errand.h"

enum {
    NAVY = 0x1F4E79,
    BLUE = 0x2E75B6,
    ORANGE = 0xE08A00,
    GREEN = 0x1E6B34,
    AMBER = 0x6B4A00,
    PALE_AMBER = 0xFFF0CC,
    RED = 0xA61C1C,
    WHITE = 0xFFFFFF,
    GREY = 0x595959,
    LIGHT_GREY = 0xD9D9D9
};

typedef enum figure_look {
    AS_LINE,
    AS_TOTAL,
    AS_KEY_FIGURE,
    AS_INPUT,
    LOOK_COUNT
} figure_look;

/* Adds the styles "MDLK ..." that the workbook lacks. Those that it has are the planner's.
 * `formats` has NamedValues, each with the ending of its figure_styles and a number format. */
void add_styles(errand *job, any context, any document, any formats);
any figure_style(errand *job, figure_look look, any ending);

/* Given what style_names returned earlier, removes the styles that a plan has added since. */
any style_names(errand *job, any document);
void remove_new_styles(errand *job, any document, any older);

/* A style of that family ("Cell" or "Page"), made if there is none. */
any style_called(errand *job, any document, const char *family, any name);

/* The key of a format in English notation. */
any number_format_of(errand *job, any document, const char *code);

/* The sequence of a sheet's conditional formats. */
any formats_of(errand *job, any sheet);

/* Conditions of a range, of which the first that holds applies. Their formulas are written for the
 * range's first cell. */
typedef struct conditions {
    any cells;
    any entries;
    any origin;
} conditions;

/* `cells` is one range, or several. */
conditions start_conditions(errand *job, any cells, any first_cell);
void add_condition(errand *job, const conditions *list, any formula, any style);
void apply_conditions(errand *job, const conditions *list);

#endif
