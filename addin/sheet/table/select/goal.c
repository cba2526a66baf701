#include "table/select/goal.h"

#include "table/lines/kinds.h"

/* Cuts the first word off `text`, with the spaces around it. */
static cell take_word(cell *text) {
    if (text->kind != CELL_TEXT)
        return *text;
    const uint16_t *next = text->text;
    const uint16_t *end = next + text->length;
    while (next < end && (is_space(*next) || is_invisible(*next)))
        next++;
    const uint16_t *first = next;
    while (next < end && !is_space(*next))
        next++;
    const cell word = {CELL_TEXT, (uint32_t)(next - first), {.text = first}};
    while (next < end && is_space(*next))
        next++;
    *text = (cell){CELL_TEXT, (uint32_t)(end - next), {.text = next}};
    return word;
}

void read_goal(question *asked, complaint *faults) {
    const range *cells = &faults->arguments[TABLE_GOAL];
    if (cell_count(cells) > 2) {
        complain(faults, TABLE_GOAL, WHOLE_ARGUMENT,
                 N_("The range has {count} cells. Give one text such as \"max Benefit\", or its "
                    "two words in two cells."),
                 VALUES(a_count(cell_count(cells))));
        return;
    }
    cell name = cell_of(cells, 0);
    const cell direction = take_word(&name);
    const bool maximise = is_one_of(direction, WORDS("max", "maximise", "maximize"));
    if (!maximise && !is_one_of(direction, WORDS("min", "minimise", "minimize")))
        complain(faults, TABLE_GOAL, 0,
                 N_("{goal} does not start with max or min. Write it as in \"max Benefit\" or "
                    "\"min Cost\"."),
                 VALUES(a_name(cell_of(cells, 0))));
    const size_t last = cell_count(cells) - 1;
    const bool is_apart = last == 1 && !is_blank(cell_of(cells, 1));
    if (is_apart && !is_blank(name))
        complain(faults, TABLE_GOAL, WHOLE_ARGUMENT,
                 N_("The goal names both {first} and {second}. Name one column."),
                 VALUES(a_name(name), a_name(cell_of(cells, 1))));
    question_add(asked, maximise ? &most_line : &least_line, faults, TABLE_GOAL, last)
        ->column_name = is_apart ? cell_of(cells, 1) : name;
}
