/* Search: how long to look for a better plan or a proof. */
#include "table/read/sentences.h"
#include "table/read/state.h"

static void check_effort(complaint *faults, const question_line *line) {
    const double effort = line->limit[AT_MOST];
    if (effort <= 0 || !isfinite(effort) || as_shown(effort) > MDLK_MAX_EFFORT)
        complain_of_line(faults, line, UNDER_AT_MOST,
                         N_("{number} is no length of search. Use more than 0 and at most 1000; 1 "
                            "is up to 3 seconds."),
                         VALUES(an_amount(effort)));
}

static void set_effort(table_reader *reader, const question_line *line) {
    reader->problem->settings.effort = fmin(line->limit[AT_MOST], MDLK_MAX_EFFORT);
    reader->problem->has_search_line = true;
}

static void describe_search(message *text, const stated_line *stated) {
    say(text, N_("The search may take up to about {seconds} seconds, instead of 3."),
        VALUES(a_result(3 * stated->line->limit[AT_MOST])));
}

const line_kind search_line = {
    .word = NC_("line", "Search"),
    .takes = TAKES_AT_MOST,
    .needs = TAKES_AT_MOST,
    .most_lines = 1,
    .check = check_effort,
    .state = set_effort,
    .describe = describe_search,
};
