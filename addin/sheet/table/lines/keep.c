/* Keep: rows that are items, whatever they look like. */
#include "table/read/picks.h"
#include "table/read/sentences.h"

static void keep_rows(table_reader *reader, const picked_line *found, void *context) {
    const item_rows *rows = context;
    for (size_t i = 0; rows && i < found->picked.count; i++)
        reader->known[rows->row[member_of(found->picked, i)]] |= KNOWN_KEPT;
}

static void foresee_keep(table_reader *reader, const line_kind *kind) {
    foresee_picks(reader, kind, keep_rows);
}

/* Only this second look finds fault with a value that no row has. */
static void check_keep(table_reader *reader, const line_kind *kind) {
    visit_picks(reader, kind, keep_rows, NULL);
}

static void describe_keep(message *text, const stated_line *stated) {
    say_of_picked(text, stated,
                  N_("Taken for projects, even if they look like totals: {projects}."));
    say_how_to_pick(text, stated);
}

const line_kind keep_line = {
    .word = NC_("line", "Keep"),
    .takes = TAKES_PICK,
    .read[BEFORE_ROWS] = foresee_keep,
    .read[WITH_COMMITMENTS] = check_keep,
    .describe = describe_keep,
};
