/* Never: items that no plan funds. */
#include "table/read/picks.h"
#include "table/read/sentences.h"

static void excuse_rows(table_reader *reader, const picked_line *found, void *context) {
    const item_rows *rows = context;
    for (size_t i = 0; i < found->picked.count; i++)
        reader->known[rows->row[member_of(found->picked, i)]] |= KNOWN_RULED_OUT;
}

/* Rows that are ruled out must raise no doubts in the recogniser. */
static void foresee_never(table_reader *reader, const line_kind *kind) {
    foresee_picks(reader, kind, excuse_rows);
}

static void rule_out(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    for (size_t i = 0; i < found->picked.count; i++)
        if (!is_overruled(reader, found->line, member_of(found->picked, i)))
            reader->problem->bounds.upper[member_of(found->picked, i)] = 0;
}

static void read_never(table_reader *reader, const line_kind *kind) {
    visit_picks(reader, kind, rule_out, NULL);
}

static void describe_never(message *text, const stated_line *stated) {
    say_of_picked(text, stated, N_("Never funded: {projects}."));
    say_how_to_pick(text, stated);
}

const line_kind never_line = {
    .word = NC_("line", "Never"),
    .takes = TAKES_PICK,
    .read[BEFORE_ROWS] = foresee_never,
    .read[WITH_OVERRULES] = mark_overruled,
    .read[WITH_EXCLUSIONS] = read_never,
    .describe = describe_never,
};
