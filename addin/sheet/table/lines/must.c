/* Must: items that every plan funds. */
#include "table/read/picks.h"
#include "table/read/sentences.h"

static void commit(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    table_problem *problem = reader->problem;
    for (size_t i = 0; i < found->picked.count; i++) {
        const uint32_t item = member_of(found->picked, i);
        if (is_overruled(reader, found->line, item))
            continue;
        problem->bounds.lower[item] = 1;
        if (problem->bounds.upper[item] == 0)
            complain_of_line(&reader->faults, found->line, UNDER_WHERE,
                             reader->has_quantity && reader->has_quantity[item]
                                 ? N_("{project}, in row {row}, is under Must but its Quantity is "
                                      "0. Change one.")
                                 : N_("{project}, in row {row}, is under both Must and Never. Take "
                                      "it out of one."),
                             VALUES(a_name(shown_name(problem, item)),
                                    row_number(reader->table, problem->items.row[item])));
    }
}

static void read_must(table_reader *reader, const line_kind *kind) {
    visit_picks(reader, kind, commit, NULL);
}

static void describe_must(message *text, const stated_line *stated) {
    say_of_picked(text, stated, N_("Always funded: {projects}."));
    say_how_to_pick(text, stated);
}

const line_kind must_line = {
    .word = NC_("line", "Must"),
    .takes = TAKES_PICK,
    .read[WITH_OVERRULES] = mark_overruled,
    .read[WITH_COMMITMENTS] = read_must,
    .describe = describe_must,
};
