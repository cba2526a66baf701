/* The look of a plan: cell styles, and the conditions that apply them. */
#ifndef COMMANDS_LOOK_H
#define COMMANDS_LOOK_H

#include "errand.h"

enum {
    NAVY = 0x1F4E79,
    BLUE = 0x2E75B6,
    ORANGE = 0xE08A00,
    GREEN = 0x1E6B34,
    RED = 0xA61C1C,
    WHITE = 0xFFFFFF,
    GREY = 0x595959,
    LIGHT_GREY = 0xD9D9D9
};

/* Adds the styles "MDLK ..." that the workbook lacks. Those that it has are the planner's. */
void add_styles(errand *job, any document);

/* A style of that family ("Cell" or "Page"), made if there is none. */
any style_called(errand *job, any document, const char *family, any name);

/* The key of a format in English notation. */
any number_format_of(errand *job, any document, const char *code);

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
