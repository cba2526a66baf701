/* Delay and Discount: items that may start later, and what they lose by that. */
#include "table/read/columns.h"
#include "table/read/picks.h"
#include "table/read/sentences.h"
#include "table/read/several.h"

#include <stdlib.h>
#include <string.h>

/* Until all lines are read, an item that none picks has this delay. */
enum {
    UNPICKED = MOST_PERIODS + 1
};

static void take_periods(table_reader *reader, question_line *line) {
    const combination periods = take_several(reader, line);
    if (periods.count < 2)
        complain_of_line(
            &reader->faults, line, UNDER_COLUMN,
            N_("Delay needs two periods or more. Name their columns in order, as in 2027 to 2029."),
            NULL);
    for (size_t i = 0; i < periods.count; i++)
        *uses_of(reader, periods.slots[i]) |= USE_ADDED | USE_PERIOD;
}

static void chain_periods(table_reader *reader, const question_line *line, const uint32_t *slots,
                          size_t count) {
    const table_problem *problem = reader->problem;
    uint32_t *earlier = problem->delays.earlier;
    for (size_t i = 1; i < count; i++) {
        if (earlier[slots[i]] != NONE && earlier[slots[i]] != slots[i - 1])
            complain_of_line(&reader->faults, line, UNDER_COLUMN,
                             N_("{period} follows {earlier} here, but {other} in another line. "
                                "Name the periods in one order."),
                             VALUES(a_name(figure_title(problem, slots[i])),
                                    a_name(figure_title(problem, slots[i - 1])),
                                    a_name(figure_title(problem, earlier[slots[i]]))));
        earlier[slots[i]] = slots[i - 1];
    }
}

static void allow_delay(table_reader *reader, const picked_line *found, void *context) {
    size_t *longest = context;
    table_problem *problem = reader->problem;
    schedule *delays = &problem->delays;
    const combination periods = take_several(reader, found->line);
    const uint32_t *slots = periods.slots;
    const size_t count = periods.count;
    chain_periods(reader, found->line, slots, is_clean(&reader->faults) ? count : 0);
    *longest = count > *longest ? count : *longest;
    for (size_t i = 0; i < found->picked.count && is_clean(&reader->faults); i++) {
        const uint32_t item = member_of(found->picked, i);
        double most = fmin(fmin(found->line->limit[AT_MOST], MOST_PERIODS), delays->most[item]);
        for (size_t period = 1; period <= count; period++) {
            const size_t entry = slots[period - 1] * problem->items.count + item;
            if (period > delays->period[entry])
                delays->period[entry] = (unsigned char)period;
            if (problem->amounts[entry] != 0)
                most = fmin(most, (double)(count - period));
        }
        delays->most[item] = (unsigned char)as_shown(most);
    }
}

static void read_delays(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    schedule *delays = &problem->delays;
    const size_t slots = problem->figure_columns.count;
    delays->most = new_per_item(problem, sizeof *delays->most);
    delays->earlier = calloc(slots, sizeof *delays->earlier);
    delays->period = new_per_item(problem, slots * sizeof *delays->period);
    if (!has_memory(&reader->faults, delays->most && delays->earlier && delays->period))
        return;
    memset(delays->most, UNPICKED, problem->items.count);
    for (size_t slot = 0; slot < slots; slot++)
        delays->earlier[slot] = NONE;
    size_t longest = 1;
    visit_picks(reader, kind, allow_delay, &longest);
    bool can_move = false;
    for (size_t item = 0; item < problem->items.count; item++) {
        unsigned char *most = &delays->most[item];
        if (*most >= longest)
            *most = *most == UNPICKED ? 0 : (unsigned char)(longest - 1);
        can_move |= *most > 0;
    }
    if (!can_move)
        note(&problem->notes,
             N_("No project can be delayed. The columns under Delay must still hold all its "
                "figures."),
             NULL);
}

static void describe_delay(message *text, const stated_line *stated) {
    say_of_picked(text, stated,
                  N_("May start later: {projects}. Their figures then move within {columns}."));
    if (has_limit(stated->line))
        say(text,
            PLURAL("The delay is at most {count} period.", "The delay is at most {count} periods."),
            VALUES(an_amount(stated->line->limit[AT_MOST])));
}

const line_kind delay_line = {
    .word = NC_("line", "Delay"),
    .column_prompt =
        N_("Under Column, type the first and the last of your list's periods, as in 2027 to 2029."),
    .takes = TAKES_COLUMN | TAKES_PICK | TAKES_AT_MOST,
    .needs = TAKES_COLUMN,
    .takes_periods = true,
    .check = check_count,
    .take_column = take_periods,
    .read[AFTER_FIGURES] = read_delays,
    .describe = describe_delay,
};

static void check_rate(complaint *faults, const question_line *line) {
    const double rate = line->limit[AT_MOST];
    if (isfinite(rate) && as_shown(rate) >= 1 && !is_typed_as_percentage(faults, line, AT_MOST))
        complain_of_line(faults, line, UNDER_AT_MOST,
                         N_("{number} is no rate. Type it with a percent sign, as in 8%."),
                         VALUES(an_amount(rate)));
}

static void take_discounted(table_reader *reader, question_line *line) {
    line->figure =
        columns_add(&reader->problem->figure_columns, find_column(reader, line, UNDER_COLUMN));
}

static void add_rate(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    double *rates =
        reader->problem->delays.rate + found->line->figure * reader->problem->items.count;
    for (size_t i = 0; i < found->picked.count; i++) {
        double *rate = &rates[member_of(found->picked, i)];
        *rate += found->line->limit[AT_MOST];
        if (*rate <= -1)
            complain_of_line(&reader->faults, found->line, UNDER_AT_MOST,
                             N_("The rate comes to {rate}%. Use more than -100%."),
                             VALUES(a_result(100 * *rate)));
    }
}

static void read_discounts(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    if (count_lines(&problem->asked, &delay_line) == 0) {
        note(&problem->notes, N_("Discount changes nothing without a line Delay."), NULL);
        return;
    }
    problem->delays.rate =
        new_per_item(problem, problem->figure_columns.count * sizeof *problem->delays.rate);
    if (has_memory(&reader->faults, problem->delays.rate != NULL))
        visit_picks(reader, kind, add_rate, NULL);
}

static void describe_discount(message *text, const stated_line *stated) {
    const message projects = picked_phrase(stated);
    say(text, N_("For {projects}: {column} is discounted by {rate}% for each period of delay."),
        VALUES(a_message(&projects), a_title(line_title(stated)),
               a_result(100 * stated->line->limit[AT_MOST])));
}

const line_kind discount_line = {
    .word = NC_("line", "Discount"),
    .column_prompt =
        N_("Under Column, choose the column of your list that loses value with a delay."),
    .takes = TAKES_COLUMN | TAKES_PICK | TAKES_AT_MOST,
    .needs = TAKES_COLUMN | TAKES_AT_MOST,
    .check = check_rate,
    .take_column = take_discounted,
    .read[AFTER_FIGURES] = read_discounts,
    .describe = describe_discount,
};
