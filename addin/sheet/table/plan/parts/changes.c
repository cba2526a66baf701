#include "table/plan/parts/changes.h"

#include "results/result.h"
#include "saved_sheets.h"
#include "table/problem/phrases.h"

/* In the order in which they are listed. */
typedef enum change_kind {
    ADDED,
    DROPPED,
    RAISED,
    CUT,
    MOVED,
    UNCHANGED
} change_kind;

/* One row of the list in both plans. Starts zeroed but for the first two. */
typedef struct row_change {
    const solution *best;
    const earlier_plan *before;
    size_t next_old; /* items */
    size_t next_new;
    bool is_old; /* the earlier problem has the row */
    bool is_new;
    decision from;
    decision to;
    change_kind kind;
} row_change;

static change_kind kind_of(const row_change *change) {
    const double more = change->to.share - change->from.share;
    if (change->from.share == 0 || change->to.share == 0)
        return more > 0 ? ADDED : more < 0 ? DROPPED : UNCHANGED;
    if (fabs(more) > 1e-9 && (more < 0 || change->before->has_quantities))
        return more > 0 ? RAISED : CUT;
    return change->from.delay != change->to.delay ? MOVED : UNCHANGED;
}

/* False after the last row. */
static bool next_row(row_change *change) {
    const item_rows *earlier = &change->before->problem->items;
    const item_rows *later = &change->best->problem->items;
    const uint32_t old_row =
        change->next_old < earlier->count ? earlier->row[change->next_old] : NONE;
    const uint32_t new_row = change->next_new < later->count ? later->row[change->next_new] : NONE;
    if (old_row == NONE && new_row == NONE)
        return false;
    change->is_old = old_row <= new_row;
    change->is_new = new_row <= old_row;
    change->from = change->is_old && change->before->plan ? change->before->plan[change->next_old]
                                                          : (decision){0};
    change->to = change->is_new ? change->best->plan[change->next_new] : (decision){0};
    change->next_old += change->is_old;
    change->next_new += change->is_new;
    change->kind = kind_of(change);
    return true;
}

static size_t count_changes(const solution *best, const earlier_plan *before,
                            size_t counts[UNCHANGED + 1]) {
    size_t rows = 0;
    for (row_change change = {.best = best, .before = before}; next_row(&change); rows++) {
        counts[change.kind]++;
        counts[MOVED] +=
            (change.kind == RAISED || change.kind == CUT) && change.from.delay != change.to.delay;
    }
    return rows - counts[UNCHANGED];
}

/* The sum that the earlier problem has in place of a goal's or a rule's, or NULL. */
static const item_sum *earlier_sum(const earlier_plan *before, const item_sum *sum) {
    const table_problem *problem = before->problem;
    if (!before->as_here)
        return before->plan ? sum : NULL;
    const item_sum *goal = &main_goal(problem)->sum;
    if (sum->line && goal->line && ask_alike(sum->line, goal->line))
        return goal;
    return sum->line && problem->varied && ask_alike(sum->line, problem->varied->sum.line)
               ? &problem->varied->sum
               : NULL;
}

static double earlier_total(const solution *best, const earlier_plan *before, const item_sum *sum) {
    const item_sum *own = earlier_sum(before, sum);
    return own ? total_of(before->problem, before->plan, own)
               : total_of(best->problem, before->as_here, sum);
}

static void say_gain(message *line, const solution *best, const earlier_plan *before) {
    const table_problem *problem = best->problem;
    const table_goal *goal = main_goal(problem);
    partial_sum gain = {0};
    partial_add(&gain, (addend){.number = total_of(problem, best->plan, &goal->sum)});
    partial_add(&gain, (addend){.number = -earlier_total(best, before, &goal->sum)});
    const double more = tidy_sum(gain);
    const message amount = amount_phrase(problem, a_figure(problem, goal->sum.slot, fabs(more)),
                                         figure_title(problem, goal->sum.slot));
    say(line,
        more == 0        ? N_("Against that, this plan gains nothing.")
        : goal->maximise ? (more > 0 ? N_("Against that, this plan gains {amount}.")
                                     : N_("Against that, this plan loses {amount}."))
                         : (more < 0 ? N_("Against that, this plan saves {amount}.")
                                     : N_("Against that, this plan takes a further {amount}.")),
        VALUES(a_message(&amount)));
}

void note_unreadable(message *line, const table_problem *problem, const decision *plan) {
    for (size_t item = 0; item < problem->items.count; item++)
        if (plan[item].share > 0 && problem->bounds.is_unreadable[item]) {
            note(line, N_("The comparison leaves out what cannot be read of {project}."),
                 VALUES(a_name(shown_name(problem, item))));
            return;
        }
}

void say_changes(message *line, const solution *best, earlier_plan before) {
    static const wording sentences[UNCHANGED] = {
        [RAISED] =
            PLURAL("It gives more to {count} project.", "It gives more to {count} projects."),
        [CUT] = PLURAL("It cuts {count} project to a smaller part.",
                       "It cuts {count} projects to a smaller part."),
        [MOVED] = PLURAL("It moves {count} project to another start.",
                         "It moves {count} projects to another start.")};
    size_t counts[UNCHANGED + 1] = {0};
    if (count_changes(best, &before, counts) == 0) {
        say(line, N_("The two plans are the same."), NULL);
        return;
    }
    if (main_goal(best->problem)->sum.what == OF_FIGURES)
        say_gain(line, best, &before);

    say(line, N_("It adds {added} and drops {dropped}."),
        VALUES(a_count(counts[ADDED]), a_count(counts[DROPPED])));
    for (change_kind kind = RAISED; kind < UNCHANGED; kind++)
        if (counts[kind] > 0)
            say(line, sentences[kind], VALUES(a_count(counts[kind])));
    note_unreadable(line, best->problem, before.as_here ? before.as_here : before.plan);
}

/* What comes with the change, or what goes with a drop, a cut or a delay. */
static cell changed_figure(const row_change *change, const item_sum *sum) {
    const table_problem *problem = change->best->problem;
    const earlier_plan *before = change->before;
    const item_sum *own = earlier_sum(before, sum);
    const size_t item = change->next_new - 1;
    if (sum->what == OF_MISSES ||
        (!own && (!change->is_new || problem->bounds.is_unreadable[item])))
        return (cell){0};
    const double from =
        change->from.share == 0 ? 0
        : own ? planned_figure(before->problem, change->next_old - 1, own->slot, change->from)
              : planned_figure(problem, item, sum->slot, before->as_here[item]);
    const double to =
        change->to.share == 0 ? 0 : planned_figure(problem, item, sum->slot, change->to);
    const bool is_advanced = change->kind == MOVED && change->to.delay < change->from.delay;
    return number_cell(change->kind == ADDED || change->kind == RAISED || is_advanced ? to - from
                                                                                      : from - to);
}

static bool write_change(const row_change *change, answer *result, cell *row) {
    const table_problem *problem = change->best->problem;
    const double later = change->to.delay - change->from.delay;
    const bool is_share = change->is_new && is_in_part(problem, change->next_new - 1);
    message title = part_for(&problem->notes);
    if (change->kind <= DROPPED)
        say(&title, change->kind == ADDED ? NC_("change", "Add") : NC_("change", "Drop"), NULL);
    else if (change->kind != MOVED)
        say(&title,
            change->kind == RAISED ? NC_("change", "Raise to {share}")
                                   : NC_("change", "Cut to {share}"),
            VALUES(is_share ? a_phrase(N_("{share}%"), VALUES(a_percentage(change->to.share)))
                            : a_result(change->to.share)));
    if (change->kind > DROPPED && later != 0)
        say_listed(&title, ',',
                   a_phrase(later > 0 ? NC_("change", "Delay by {periods}")
                                      : NC_("change", "Bring forward by {periods}"),
                            VALUES(an_amount(fabs(later)))));
    row[CHANGES_NAME_COLUMN] = change->is_new
                                   ? shown_name(problem, change->next_new - 1)
                                   : shown_name(change->before->problem, change->next_old - 1);
    row[CHANGES_VALUE_COLUMN] = changed_figure(change, &main_goal(problem)->sum);
    if (problem->varied)
        row[CHANGES_USED_COLUMN] = changed_figure(change, &problem->varied->sum);
    return answer_keep(result, &title, row);
}

static void write_totals(const solution *best, const earlier_plan *before, const item_sum *sum,
                         cell *column) {
    column[(size_t)CHANGES_BEFORE_ROW * CHANGES_COLUMNS] =
        before->plan ? number_cell(earlier_total(best, before, sum))
                     : (cell){.kind = CELL_UNREACHABLE};
    column[(size_t)CHANGES_AFTER_ROW * CHANGES_COLUMNS] =
        number_cell(total_of(best->problem, best->plan, sum));
}

outcome show_changes_from(const solution *best, earlier_plan before, wording title,
                          answer *result) {
    const table_problem *problem = best->problem;
    size_t counts[UNCHANGED + 1] = {0};
    if (answer_table(result, CHANGES_AFTER_ROW + 1 + count_changes(best, &before, counts),
                     CHANGES_COLUMNS) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    cell *row = result->cells;
    row[CHANGES_NAME_COLUMN] = names_title(problem);
    const item_sum *goal = &main_goal(problem)->sum;
    row[CHANGES_VALUE_COLUMN] =
        goal->what == OF_MISSES ? goal_title(problem) : total_title(problem, goal->slot);
    write_totals(best, &before, goal, row + CHANGES_VALUE_COLUMN);
    if (problem->varied) {
        row[CHANGES_USED_COLUMN] = total_title(problem, problem->varied->sum.slot);
        write_totals(best, &before, &problem->varied->sum, row + CHANGES_USED_COLUMN);
    }
    *row = own_title(problem, NC_("heading", "Change"));
    *(row += CHANGES_COLUMNS) = own_title(problem, before.title);
    *(row += CHANGES_COLUMNS) = own_title(problem, title);
    for (change_kind kind = ADDED; kind < UNCHANGED; kind++)
        for (row_change change = {.best = best, .before = &before}; next_row(&change);)
            if (change.kind == kind && !write_change(&change, result, row += CHANGES_COLUMNS))
                return OUTCOME_NO_MEMORY;
    return OUTCOME_ANSWERED;
}
