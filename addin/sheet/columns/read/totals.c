#include "columns/read/totals.h"

#include "columns/read/doubt.h"
#include "columns/read/lines.h"
#include "text/words.h"

#include <stdlib.h>

/* What a line's label says of it. */
typedef enum naming {
    NAMED_AS_TOTAL,
    NAMED_AS_ITEM,
    LEFT_BLANK,
    FILLED_DOWN, /* blank, like most items' labels on this sheet */
    UNLABELLED   /* no line has a label of its own */
} naming;

/* A line that adds up, and how many items. */
typedef struct sum_line {
    const sheet_row *row;
    size_t added;
} sum_line;

typedef struct findings {
    size_t totals;
    size_t of_several; /* totals of two or more items */
    size_t of_groups;  /* filled down, and before the end or after another */
    size_t most_added;
    const sheet_row *final_total; /* if the last line is one */
    sum_line pair;                /* filled down, and taken for a total of two round items */
    sum_line twin;   /* filled down, at its group's end, and equal to its only other item */
    sum_line chance; /* the item that adds up the most */
    sum_line guess;  /* the last total that only its numbers give away */
    sheet_row *echo; /* called a total, and equal to the one item above it, or to none */
} findings;

/* One pass down the lines. */
typedef struct walk {
    line_list lines;
    addend *addends;
    running_sums above;
    running_sums of_run; /* the latest items with one label */
    bool *has_items;     /* per label */
    size_t fewest;       /* on trial, unlabelled lines that add up so many are totals; or 0 */
    findings found;
} walk;

static naming naming_of(const walk *pass, item_line line) {
    const row_list *sheet = pass->lines.sheet;
    const sheet_row *row = line.members[0];
    for (size_t figure = 0; figure < FIGURES; figure++)
        if (row->reading[figure] == READ_WORDS &&
            has_word_for_total(figure_cell(sheet, row, figure)))
            return NAMED_AS_TOTAL;
    if (is_unlabelled(sheet->layout))
        return UNLABELLED;
    for (size_t i = 1; i < line.count; i++)
        if (line.members[i]->label != row->label && line.members[i]->label != LABEL_BLANK)
            return NAMED_AS_ITEM;
    if (row->is_filled)
        return FILLED_DOWN;
    if (!is_label(row->label))
        return row->label == LABEL_BLANK ? LEFT_BLANK : NAMED_AS_ITEM;
    return !pass->has_items[row->label] &&
                   has_word_for_total(sheet->labels.labels[row->label].written)
               ? NAMED_AS_TOTAL
               : NAMED_AS_ITEM;
}

static size_t lines_added(walk *pass, item_line line, bool dash_is_zero) {
    load_line(&pass->lines, line, dash_is_zero, pass->addends);
    const size_t added = sums_match(&pass->above, pass->addends);
    return added ? added : sums_match(&pass->of_run, pass->addends);
}

static bool is_all_zero(item_line line) {
    for (size_t i = 0; i < line.count; i++)
        for (size_t figure = 0; figure < FIGURES; figure++)
            if (fabs(line.members[i]->figure[figure]) > 0)
                return false;
    return true;
}

/* Nothing of the group follows, but perhaps a grand total. */
static bool ends_group(walk *pass, item_line line, size_t added) {
    const item_line next = line_after(&pass->lines, line);
    return next.count == 0 || !next.members[0]->is_filled ||
           next.members[0]->label != line.members[0]->label ||
           lines_added(pass, next, true) > added;
}

static bool is_filled_total(walk *pass, item_line line, size_t added) {
    const size_t items = added * line.count;
    const sum_line sum = {line.members[0], items};
    const bool may_be_chance = items == 2 && is_round(sum.row);
    if (!ends_group(pass, line, added))
        return added >= 2 && !may_be_chance;
    if (added == 1) {
        pass->found.twin = sum;
        return false;
    }
    if (may_be_chance)
        pass->found.pair = sum;
    pass->found.of_groups += pass->found.totals > 0 || line_after(&pass->lines, line).count > 0;
    return true;
}

static bool are_all_in_ratio(const line_list *lines, const sheet_row *row) {
    for (size_t i = 0; i < lines->member_count; i++) {
        const double *other = lines->members[i]->figure;
        const double product = other[ARGUMENT_COSTS] * row->figure[ARGUMENT_WEIGHTS];
        if (is_complete(lines->members[i]) &&
            !is_same_sum(other[ARGUMENT_WEIGHTS] * row->figure[ARGUMENT_COSTS], product,
                         fabs(product)))
            return false;
    }
    return true;
}

/* One label for all says that each line is an item, so a total then takes more evidence. It does
 * too if the weights are the costs over again in another unit, or if round figures cancel out. */
static bool convinces(const line_list *lines, const sheet_row *row, size_t items) {
    const row_list *sheet = lines->sheet;
    if (is_beyond_chance(sheet, row, items))
        return true;
    return sheet->layout == LABELS_OMITTED && items >= 3 &&
           !(sheet->has_negatives && is_round(row)) && !are_all_in_ratio(lines, row);
}

static bool is_unlabelled_total(walk *pass, item_line line, size_t added) {
    const sum_line sum = {line.members[0], added * line.count};
    const bool is_taken = pass->fewest > 0
                              ? added >= pass->fewest
                              : added >= 2 && line_after(&pass->lines, line).count == 0 &&
                                    convinces(&pass->lines, sum.row, sum.added);
    if (is_taken && !sum.row->is_ruled_out)
        pass->found.guess = sum;
    return is_taken;
}

static bool is_total(walk *pass, item_line line, size_t added) {
    const naming name = naming_of(pass, line);
    const sheet_row *row = line.members[0];
    if (name == NAMED_AS_TOTAL || (name == LEFT_BLANK && added >= 2))
        return true;
    if (name != NAMED_AS_ITEM && !is_complete(row))
        return added >= 2; /* as an item it would be refused */
    if (is_all_zero(line) || lines_added(pass, line, true) == 0)
        return false;
    if ((name == FILLED_DOWN && is_filled_total(pass, line, added)) ||
        (name == UNLABELLED && is_unlabelled_total(pass, line, added)))
        return true;
    if (added >= 2 && added * line.count > pass->found.chance.added && !row->is_ruled_out)
        pass->found.chance = (sum_line){row, added * line.count};
    return false;
}

/* The subtotal of a section that has no items yet. */
static bool is_total_of_nothing(const walk *pass, item_line line) {
    return pass->above.items[0] == 0 && has_number(line.members[0]) && is_all_zero(line) &&
           naming_of(pass, line) == NAMED_AS_TOTAL;
}

static void book(walk *pass, item_line line, size_t added, bool as_total) {
    if (added > 0) /* deciding may have loaded the next line */
        load_line(&pass->lines, line, false, pass->addends);
    if (as_total) {
        sums_add_total(&pass->above, pass->addends);
        pass->found.totals++;
        pass->found.of_several += added >= 2;
        if (added > pass->found.most_added)
            pass->found.most_added = added;
    } else {
        sums_add_item(&pass->above, pass->addends);
        sums_add_item(&pass->of_run, pass->addends);
    }
    pass->found.final_total = as_total ? line.members[0] : NULL;
    for (size_t i = 0; i < line.count; i++) {
        line.members[i]->role = as_total ? ROLE_TOTAL : ROLE_ITEM;
        if (!as_total && is_label(line.members[i]->label))
            pass->has_items[line.members[i]->label] = true;
    }
}

static findings walk_down(walk *pass, size_t fewest) {
    pass->fewest = fewest;
    pass->found = (findings){0};
    sums_clear(&pass->above);
    sums_clear(&pass->of_run);
    uint32_t run = LABEL_UNKNOWN;
    for (item_line line = first_line(&pass->lines); line.count > 0;
         line = line_after(&pass->lines, line)) {
        const size_t added = lines_added(pass, line, false);
        const bool as_total =
            added > 0 ? is_total(pass, line, added) : is_total_of_nothing(pass, line);
        if (as_total && added <= 1 && line.count == 1 && !pass->found.echo)
            pass->found.echo = line.members[0];
        if (as_total || line.members[0]->label != run)
            sums_clear(&pass->of_run);
        run = line.members[0]->label;
        book(pass, line, added, as_total);
    }
    return pass->found;
}

/* Without labels only the numbers tell: subtotals that run to the very end, or else one last line
 * that adds up enough. */
static findings walk_unlabelled(walk *pass) {
    for (size_t fewest = 1; fewest <= 2; fewest++) {
        const findings found = walk_down(pass, fewest);
        if (found.totals == 0 || (found.final_total && found.of_several >= 2 &&
                                  convinces(&pass->lines, found.final_total, found.most_added + 1)))
            return found;
    }
    return walk_down(pass, 0);
}

static void settle_doubts(complaint *faults, const walk *pass, findings found) {
    if (found.echo && is_label(found.echo->label) && pass->has_items[found.echo->label] &&
        !is_unlabelled(pass->lines.sheet->layout) && !found.echo->is_filled &&
        is_complete(found.echo))
        found.echo->role = ROLE_ITEM; /* the first of a real division called Total */
    if (found.pair.row && found.totals == 1)
        complain_of_doubt(faults, found.pair.row, found.pair.added);
    else if (found.twin.row && found.of_groups > 0)
        complain_of_doubt(faults, found.twin.row, found.twin.added);
    else if (found.guess.row && pass->lines.sheet->layout == LABEL_FOR_ALL)
        complain_of_doubt(faults, found.guess.row, found.guess.added); /* it has the items' label */
}

static sum_line mark_lines(complaint *faults, row_list *sheet, bool are_columns) {
    walk pass = {.has_items = calloc(sheet->labels.count + (size_t)1, sizeof *pass.has_items)};
    findings found = {0};
    if (lines_start(&pass.lines, sheet, are_columns))
        pass.addends = calloc(pass.lines.addend_count, sizeof *pass.addends);
    if (has_memory(faults, pass.has_items && pass.addends &&
                               sums_start(&pass.above, pass.lines.addend_count) &&
                               sums_start(&pass.of_run, pass.lines.addend_count))) {
        found = is_unlabelled(sheet->layout) ? walk_unlabelled(&pass) : walk_down(&pass, 0);
        settle_doubts(faults, &pass, found);
    }
    sums_release(&pass.of_run);
    sums_release(&pass.above);
    free(pass.addends);
    lines_release(&pass.lines);
    free(pass.has_items);
    return found.chance;
}

const sheet_row *mark_totals(complaint *faults, row_list *sheet) {
    sum_line chance = {0};
    if (sheet->layout != LABEL_PER_COLUMN)
        chance = mark_lines(faults, sheet, false);
    if (line_width(sheet->arguments) > 1 && sheet->layout != LABEL_PER_ROW && is_clean(faults)) {
        const sum_line across = mark_lines(faults, sheet, true);
        chance = across.added > chance.added ? across : chance;
    }
    if (is_unlabelled(sheet->layout) && chance.row &&
        is_beyond_chance(sheet, chance.row, chance.added))
        complain_of_doubt(faults, chance.row, chance.added);
    return chance.row;
}
