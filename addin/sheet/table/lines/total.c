/* Total, Count and Average: limits on what the funded items come to. */
#include "table/read/columns.h"
#include "table/read/rules.h"
#include "table/read/sentences.h"

static void take_average(table_reader *reader, question_line *line) {
    take_figures(reader, line);
    line->is_average = true;
}

static void state_total(table_reader *reader, const question_line *line) {
    add_rules(reader, (item_sum){.line = line,
                                 .what = line->is_average ? OF_WHOLE_FIGURES : OF_FIGURES,
                                 .slot = line->figure});
}

/* The first overall amount that holds the goal back is the budget, or the target. */
static void find_varied(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    const limit_side side = binding_side(problem);
    for (size_t i = 0; i < problem->rule_count && !problem->varied; i++) {
        const question_line *line = problem->rules[i].sum.line;
        if (line->kind == kind && line->where == NONE && isfinite(line->limit[side]) &&
            line->basis[side] == LIMIT_AMOUNT)
            problem->varied = &problem->rules[i];
    }
}

static void describe_total(message *text, const stated_line *stated) {
    if (is_blank(stated->line->column_name) && stated->line->kind->takes & TAKES_COLUMN &&
        !has_limit(stated->line))
        say(text, N_("Under Column, choose the column of your list that is to be added up."), NULL);
    else
        say_rule(text, stated, N_("{who} gets {amount}."));
}

const line_kind total_line = {
    .word = NC_("line", "Total"),
    .takes = TAKES_COLUMN | TAKES_PICK | TAKES_LIMITS,
    .is_rule = true,
    .takes_shares = true,
    .take_column = take_total,
    .read[AFTER_FIGURES] = find_varied,
    .state = state_total,
    .describe = describe_total,
};

const line_kind count_line = {
    .word = NC_("line", "Count"),
    .takes = TAKES_PICK | TAKES_LIMITS,
    .is_rule = true,
    .takes_shares = true,
    .take_column = take_figures,
    .state = state_total,
    .describe = describe_total,
};

static void describe_average(message *text, const stated_line *stated) {
    say_rule(text, stated, N_("{who} has on average {amount} per funded project."));
}

const line_kind average_line = {
    .word = NC_("line", "Average"),
    .column_prompt =
        N_("Under Column, choose the column of your list whose average is to be limited."),
    .takes = TAKES_COLUMN | TAKES_PICK | TAKES_LIMITS,
    .needs = TAKES_COLUMN,
    .is_rule = true,
    .take_column = take_average,
    .state = state_total,
    .describe = describe_average,
};
