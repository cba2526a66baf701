#include "table/read/latitude.h"

#include "table/read/choice.h"
#include "table/read/picks.h"
#include "text/parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct period_list {
    choice *read;
    const question_line *line;
    uint32_t *slots;
    size_t count;
} period_list;

static bool is_period(void *context, cell name) {
    choice *read = ((period_list *)context)->read;
    return is_column_name(&read->header, &read->faults, name);
}

static void add_period(void *context, cell name) {
    period_list *list = context;
    choice *read = list->read;
    const uint32_t slot = columns_add(
        &read->figure_columns, column_named(&read->header, &read->faults, list->line->argument,
                                            list->line->position, name));
    for (size_t i = 0; i < list->count && slot != NONE; i++)
        if (list->slots[i] == slot)
            complain_of_line(&read->faults, list->line, PART_COLUMN,
                             "{#} is named twice. Name each period once, in their order.", &name);
    if (list->count == MOST_PERIODS)
        complain_of_line(&read->faults, list->line, PART_COLUMN,
                         "there are more than the limit of {} periods. Name fewer.",
                         VALUES(count_cell(MOST_PERIODS)));
    else
        list->slots[list->count++] = slot;
}

size_t read_periods(choice *read, const question_line *line, uint32_t slots[MOST_PERIODS]) {
    period_list list = {read, line, slots, 0};
    visit_parts(line->column_name, (part_visitor){is_period, add_period, &list});
    if (list.count < 2)
        complain_of_line(&read->faults, line, PART_COLUMN,
                         "Delay needs two periods or more. Name their columns in order, as in "
                         "2027; 2028; 2029.",
                         NULL);
    return list.count;
}

/* Of several lines that pick an item, the largest least share holds. */
static void allow_part(choice *read, const picked_line *found, void *context) {
    (void)context;
    const double share = fmax(found->line->limit[AT_LEAST], 0);
    const unsigned char steps = (unsigned char)fmax(ceil(as_shown(share * STEPS)), 1);
    read->leeway.has_least_share |= share > 0;
    for (size_t i = 0; i < found->picked.count; i++) {
        const uint32_t item = member_of(found->picked, i);
        if (read->bounds.upper[item] > 1)
            complain_of_line(&read->faults, found->line, PART_WHERE,
                             "{#} has a Quantity of {}, so it cannot also be funded in part. Pick "
                             "other items here, or give it a Quantity of 1.",
                             VALUES(shown_name(read, item), number_cell(read->bounds.upper[item])));
        if (steps > read->leeway.least_steps[item])
            read->leeway.least_steps[item] = steps;
    }
}

static void chain_periods(choice *read, const question_line *line, const uint32_t *slots,
                          size_t count) {
    uint32_t *earlier = read->leeway.earlier;
    for (size_t i = 1; i < count; i++) {
        if (earlier[slots[i]] != NONE && earlier[slots[i]] != slots[i - 1])
            complain_of_line(&read->faults, line, PART_COLUMN,
                             "{#} follows {#} here, but {#} in another line. Name the periods in "
                             "one order.",
                             VALUES(figure_title(read, slots[i]), figure_title(read, slots[i - 1]),
                                    figure_title(read, earlier[slots[i]])));
        earlier[slots[i]] = slots[i - 1];
    }
}

/* Until all lines are read, an item that none picks has this delay. */
enum {
    UNPICKED = MOST_PERIODS + 1
};

static void allow_delay(choice *read, const picked_line *found, void *context) {
    size_t *longest = context;
    latitude *leeway = &read->leeway;
    uint32_t slots[MOST_PERIODS];
    const size_t count = read_periods(read, found->line, slots);
    chain_periods(read, found->line, slots, is_clean(&read->faults) ? count : 0);
    *longest = count > *longest ? count : *longest;
    for (size_t i = 0; i < found->picked.count && is_clean(&read->faults); i++) {
        const uint32_t item = member_of(found->picked, i);
        double most =
            fmin(fmin(found->line->limit[AT_MOST], MOST_PERIODS), leeway->most_delay[item]);
        for (size_t period = 1; period <= count; period++) {
            const size_t entry = slots[period - 1] * read->items.count + item;
            if (period > leeway->period[entry])
                leeway->period[entry] = (unsigned char)period;
            if (read->amounts[entry] != 0)
                most = fmin(most, (double)(count - period));
        }
        leeway->most_delay[item] = (unsigned char)as_shown(most);
    }
}

static void discount(choice *read, const picked_line *found, void *context) {
    (void)context;
    double *rates = read->leeway.rate + found->line->figure * read->items.count;
    for (size_t i = 0; i < found->picked.count; i++) {
        double *rate = &rates[member_of(found->picked, i)];
        *rate += found->line->limit[AT_MOST];
        if (*rate <= -1)
            complain_of_line(&read->faults, found->line, PART_AT_MOST,
                             "the rate comes to {~}%. Use more than -100%.",
                             VALUES(number_cell(100 * *rate)));
    }
}

static void read_delays(choice *read) {
    latitude *leeway = &read->leeway;
    const size_t items = read->items.count;
    const size_t slots = read->figure_columns.count;
    leeway->most_delay = new_per_item(read, sizeof *leeway->most_delay);
    leeway->earlier = calloc(slots, sizeof *leeway->earlier);
    leeway->period = new_per_item(read, slots * sizeof *leeway->period);
    leeway->rate = new_per_item(read, slots * sizeof *leeway->rate);
    if (!has_memory(&read->faults,
                    leeway->most_delay && leeway->earlier && leeway->period && leeway->rate))
        return;
    memset(leeway->most_delay, UNPICKED, items);
    for (size_t slot = 0; slot < slots; slot++)
        leeway->earlier[slot] = NONE;
    size_t longest = 1;
    visit_picks(read, LINE_DELAY, allow_delay, &longest);
    visit_picks(read, LINE_DISCOUNT, discount, NULL);
    bool can_move = false;
    for (size_t item = 0; item < items; item++) {
        unsigned char *most = &leeway->most_delay[item];
        if (*most >= longest)
            *most = *most == UNPICKED ? 0 : (unsigned char)(longest - 1);
        can_move |= *most > 0;
    }
    if (!can_move)
        say(&read->notes,
            " Note: no item can be delayed. The columns under Delay must still hold all its "
            "figures.",
            NULL);
}

static void note_small_commitment(choice *read) {
    for (size_t item = 0; item < read->items.count; item++)
        if (read->bounds.lower[item] > 0 && read->leeway.least_steps[item] == 1) {
            say(&read->notes,
                " Note: {#} is in part with no least share, so Must gives it at least 1%.",
                VALUES(shown_name(read, item)));
            return;
        }
}

void read_latitude(choice *read) {
    if (read->asked.of_kind[LINE_IN_PART] > 0) {
        read->leeway.least_steps = new_per_item(read, sizeof *read->leeway.least_steps);
        if (!has_memory(&read->faults, read->leeway.least_steps != NULL))
            return;
        visit_picks(read, LINE_IN_PART, allow_part, NULL);
        note_small_commitment(read);
    }
    if (read->asked.of_kind[LINE_DELAY] > 0)
        read_delays(read);
    else if (read->asked.of_kind[LINE_DISCOUNT] > 0)
        say(&read->notes, " Note: Discount changes nothing without a line Delay.", NULL);
}

void latitude_release(latitude *leeway) {
    free(leeway->least_steps);
    free(leeway->most_delay);
    free(leeway->earlier);
    free(leeway->period);
    free(leeway->rate);
}
