#include "cells/complaint.h"

#include "cells/range.h"

void say_place(complaint *faults, size_t which, size_t position) {
    const range *cells = &faults->arguments[which];
    const filling name = a_phrase(faults->names[which], NULL);
    if (position == WHOLE_ARGUMENT || (!cells->place && cell_count(cells) <= 1)) {
        say(&faults->line, N_("{argument}:"), &name);
    } else {
        const message place = cell_label(cells, position);
        say(&faults->line, N_("{argument}, {cell}:"), VALUES(name, a_message(&place)));
    }
}

void say_more(message *line, size_t more) {
    if (more > 0)
        say(line, PLURAL("{count} more like it follows.", "{count} more like it follow."),
            VALUES(a_count(more)));
}

void conclude(complaint *faults) {
    faults->end_of_explanation = faults->line.length;
    say_more(&faults->line, faults->more);
}

bool complain(complaint *faults, size_t which, size_t position, wording words,
              const filling *values) {
    if (!is_clean(faults)) {
        faults->more += words == faults->words;
        return false;
    }
    faults->verdict = OUTCOME_BAD_INPUT;
    faults->words = words;
    faults->argument = which;
    faults->position = position;
    say_place(faults, which, position);
    faults->explanation = faults->line.length + 1;
    say(&faults->line, words, values);
    return true;
}

void complain_of_number(complaint *faults, size_t which, size_t position, reading verdict) {
    static const wording wordings[] = {
        [READ_BLANK] =
            N_("The number is missing. Fill it in, or clear the row's other figures to skip it."),
        [READ_WORDS] = N_("{text} is not a number. Type one plain number there."),
        [READ_AMBIGUOUS] = N_("The text {text} has two readings, as thousands or as a decimal. "
                              "Retype it as a number."),
        [READ_OUT_OF_RANGE] = N_("{number} is out of range. Use 0 or a size from 1e-100 to 1e100."),
        [READ_ERROR] = N_("The cell holds an error. Mend the formula that computes it."),
    };
    complain(faults, which, position, wordings[verdict],
             VALUES(a_value(cell_of(&faults->arguments[which], position))));
}

void check_size(complaint *faults, size_t which) {
    const range *cells = &faults->arguments[which];
    if (cells->rows > 0 && cells->columns > MAX_CELLS / cells->rows)
        complain(
            faults, which, WHOLE_ARGUMENT,
            N_("{cells} cells are more than the limit of {most}. Select only the cells in use."),
            VALUES(an_amount((double)cells->rows * (double)cells->columns), a_count(MAX_CELLS)));
}

reading read_optional(complaint *faults, size_t which, size_t position, cell_reader reader,
                      double *number) {
    const reading verdict = reader(cell_of(&faults->arguments[which], position), number);
    if (verdict != READ_NUMBER && verdict != READ_BLANK)
        complain_of_number(faults, which, position, verdict);
    return verdict;
}
