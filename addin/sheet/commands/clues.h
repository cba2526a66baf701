/* What the words of a heading tell of its column, in the main European languages. */
#ifndef COMMANDS_CLUES_H
#define COMMANDS_CLUES_H

#include "sheet.h"

enum {
    CLUE_COST = 1 << 0,
    CLUE_REQUEST = 1 << 1, /* what is asked of a fund, or granted by it */
    CLUE_BENEFIT = 1 << 2,
    CLUE_TOTAL = 1 << 3,
    CLUE_YEAR = 1 << 4,
    CLUE_IDENTIFIER = 1 << 5,
    CLUE_RUNNING = 1 << 6,      /* a running total */
    CLUE_OTHER_FIGURE = 1 << 7, /* a ratio, a risk, or money that is not to be spent */
    CLUE_NAME = 1 << 8,
    CLUE_DETAIL = 1 << 9, /* words about a project that are not its name */
    CLUE_DIVISION = 1 << 10,
    CLUE_GROUP = 1 << 11, /* that may serve as a division */
    CLUE_STATUS = 1 << 12,
    CLUE_NEEDS = 1 << 13,
    CLUE_COUNT = 1 << 14, /* "Number of votes" is no identifier */
    CLUE_MONEY = 1 << 15  /* which a format gives, and no word */
};

unsigned clues_in(cell heading);

/* Those that two headings give by the same word. */
unsigned clues_in_both(cell first, cell second);

#endif
