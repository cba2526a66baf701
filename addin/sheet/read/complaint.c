#include "read/complaint.h"

#include "read/range.h"

static const char *const argument_names[ARGUMENT_COUNT] = {
    "costs", "weights", "division", "b0", "bi", "lower", "upper", "gap", "effort"};

void say_place(message *line, const range *arguments, argument which, size_t position) {
    const range *cells = &arguments[which];
    say(line, argument_names[which], NULL);
    if (position != WHOLE_ARGUMENT && is_block(cells))
        say(line, ", row {}, column {}",
            VALUES(count_cell(position / cells->columns + 1),
                   count_cell(position % cells->columns + 1)));
    else if (position != WHOLE_ARGUMENT && cell_count(cells) > 1)
        say(line, ", cell {}", VALUES(count_cell(position + 1)));
    say(line, ": ", NULL);
}

void say_more(message *line, size_t more) {
    if (more > 0)
        say(line, more == 1 ? " {} more like it follows." : " {} more like it follow.",
            VALUES(count_cell(more)));
}

void complain(complaint *faults, argument which, size_t position, const char *wording,
              const cell *values) {
    if (!is_clean(faults)) {
        faults->more += wording == faults->wording;
        return;
    }
    faults->verdict = OUTCOME_BAD_INPUT;
    faults->wording = wording;
    say_place(&faults->line, faults->arguments, which, position);
    say(&faults->line, wording, values);
}

void complain_of_number(complaint *faults, argument which, size_t position, reading verdict) {
    static const char *const wordings[] = {
        [READ_BLANK] = "the number is missing. Fill it in, or clear both the cost and the weight "
                       "to skip the item.",
        [READ_WORDS] = "{} is not a number. Type one plain number there.",
        [READ_AMBIGUOUS] = "the text {} has two readings, as thousands or as a decimal. Retype it "
                           "as a number.",
        [READ_OUT_OF_RANGE] = "{} is out of range. Use 0 or a size from 1e-100 to 1e100.",
        [READ_ERROR] = "it holds an error. Mend the formula that computes it.",
    };
    complain(faults, which, position, wordings[verdict],
             VALUES(cell_of(&faults->arguments[which], position)));
}

reading read_optional(complaint *faults, argument which, size_t position, double *number) {
    const reading verdict = read_number(cell_of(&faults->arguments[which], position), number);
    if (verdict != READ_NUMBER && verdict != READ_BLANK)
        complain_of_number(faults, which, position, verdict);
    return verdict;
}
