#include "cells/complaint.h"

#include "cells/range.h"

void say_cell(message *line, const range *cells, size_t position) {
    if (is_block(cells))
        say(line, "row {#}, column {#}",
            VALUES(count_cell(position / cells->columns + 1),
                   count_cell(position % cells->columns + 1)));
    else
        say(line, "cell {#}", VALUES(count_cell(position + 1)));
}

void say_column_letters(message *line, size_t column) {
    char letters[sizeof column * 2 + 1] = "";
    char *first = letters + sizeof letters - 1;
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        *--first = (char)('A' + (rest - 1) % 26);
    say(line, first, NULL);
}

void say_address(message *line, const reference *place, size_t row, size_t column) {
    bool has_space = false;
    for (size_t i = 0; i < place->sheet_name.length; i++)
        has_space |= place->sheet_name.text[i] == ' ' || place->sheet_name.text[i] == '.';
    say(line, has_space ? "'{w}'." : "{w}.", &place->sheet_name);
    say_column_letters(line, place->whole.left + column);
    say(line, "{#}", VALUES(count_cell(place->whole.top + row + 1)));
}

void say_place(complaint *faults, size_t which, size_t position) {
    const range *cells = &faults->arguments[which];
    say(&faults->line, faults->names[which], NULL);
    if (position != WHOLE_ARGUMENT && faults->places) {
        say(&faults->line, ", ", NULL);
        say_address(&faults->line, &faults->places[which], position / cells->columns,
                    position % cells->columns);
    } else if (position != WHOLE_ARGUMENT && cell_count(cells) > 1) {
        say(&faults->line, ", ", NULL);
        say_cell(&faults->line, cells, position);
    }
    say(&faults->line, ": ", NULL);
}

void say_more(message *line, size_t more) {
    if (more > 0)
        say(line, more == 1 ? " {} more like it follows." : " {} more like it follow.",
            VALUES(count_cell(more)));
}

bool complain(complaint *faults, size_t which, size_t position, const char *wording,
              const cell *values) {
    if (!is_clean(faults)) {
        faults->more += wording == faults->wording;
        return false;
    }
    faults->verdict = OUTCOME_BAD_INPUT;
    faults->wording = wording;
    say_place(faults, which, position);
    say(&faults->line, wording, values);
    return true;
}

void complain_of_number(complaint *faults, size_t which, size_t position, reading verdict) {
    static const char *const wordings[] = {
        [READ_BLANK] = "the number is missing. Fill it in, or clear the row's other figures to "
                       "skip the item.",
        [READ_WORDS] = "{} is not a number. Type one plain number there.",
        [READ_AMBIGUOUS] = "the text {} has two readings, as thousands or as a decimal. Retype it "
                           "as a number.",
        [READ_OUT_OF_RANGE] = "{} is out of range. Use 0 or a size from 1e-100 to 1e100.",
        [READ_ERROR] = "it holds an error. Mend the formula that computes it.",
    };
    complain(faults, which, position, wordings[verdict],
             VALUES(cell_of(&faults->arguments[which], position)));
}

void check_size(complaint *faults, size_t which) {
    const range *cells = &faults->arguments[which];
    if (cells->rows > 0 && cells->columns > MAX_CELLS / cells->rows)
        complain(faults, which, WHOLE_ARGUMENT,
                 "{} cells are more than the limit of {}. Select only the cells in use.",
                 VALUES(number_cell((double)cells->rows * (double)cells->columns),
                        count_cell(MAX_CELLS)));
}

reading read_optional(complaint *faults, size_t which, size_t position, cell_reader reader,
                      double *number) {
    const reading verdict = reader(cell_of(&faults->arguments[which], position), number);
    if (verdict != READ_NUMBER && verdict != READ_BLANK)
        complain_of_number(faults, which, position, verdict);
    return verdict;
}
