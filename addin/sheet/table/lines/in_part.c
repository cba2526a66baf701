/* In part: items of which a plan may fund a share. */
#include "table/read/picks.h"
#include "table/read/sentences.h"

static void check_share(complaint *faults, const question_line *line) {
    const double least = line->limit[AT_LEAST];
    if (isfinite(least) && (least < 0 || least > 1))
        complain_of_line(faults, line, UNDER_AT_LEAST,
                         N_("{number} is no share. Use 0% to 100%, or leave it blank."),
                         VALUES(an_amount(least)));
}

/* Of several lines that pick an item, the largest least share holds. */
static void allow_part(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    table_problem *problem = reader->problem;
    const double share = fmax(found->line->limit[AT_LEAST], 0);
    const unsigned char steps = (unsigned char)fmax(ceil(as_shown(share * STEPS)), 1);
    problem->has_least_share |= share > 0;
    for (size_t i = 0; i < found->picked.count; i++) {
        const uint32_t item = member_of(found->picked, i);
        if (problem->bounds.upper[item] > 1)
            complain_of_line(
                &reader->faults, found->line, UNDER_WHERE,
                N_("{project} has a Quantity of {quantity}, so it cannot also be funded in part. "
                   "Pick other projects here, or give it a Quantity of 1."),
                VALUES(a_name(shown_name(problem, item)), an_amount(problem->bounds.upper[item])));
        if (steps > problem->least_steps[item])
            problem->least_steps[item] = steps;
    }
}

static void note_small_commitment(table_problem *problem) {
    for (size_t item = 0; item < problem->items.count; item++)
        if (problem->bounds.lower[item] > 0 && problem->least_steps[item] == 1) {
            note(&problem->notes,
                 N_("{project} is in part with no least share, so Must gives it at least 1%."),
                 VALUES(a_name(shown_name(problem, item))));
            return;
        }
}

static void read_parts(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    problem->least_steps = new_per_item(problem, sizeof *problem->least_steps);
    if (!has_memory(&reader->faults, problem->least_steps != NULL))
        return;
    visit_picks(reader, kind, allow_part, NULL);
    note_small_commitment(problem);
}

static void describe_in_part(message *text, const stated_line *stated) {
    say_of_picked(text, stated, N_("May be funded in part: {projects}."));
    if (stated->line->limit[AT_LEAST] > 0)
        say(text, N_("Each gets at least {share}%, or nothing."),
            VALUES(a_result(100 * stated->line->limit[AT_LEAST])));
}

const line_kind in_part_line = {
    .word = NC_("line", "In part"),
    .takes = TAKES_PICK | TAKES_AT_LEAST,
    .check = check_share,
    .read[AFTER_FIGURES] = read_parts,
    .describe = describe_in_part,
};
