/* Parts for people to read, with words in place of 1, 0 and errors. */
#include "table/plan/parts/parts.h"
#include "table/problem/phrases.h"
#include "text/words.h"

void word_errors(const table_problem *problem, answer *result) {
    for (cell *next = result->cells; next < result->cells + result->rows * result->columns; next++)
        if (next->kind == CELL_UNREACHABLE || next->kind == CELL_UNPROVED)
            *next = own_title(problem, next->kind == CELL_UNPROVED ? N_("not proved")
                                                                   : N_("no plan possible"));
}

/* A quantity above 1 stays a number. False if out of memory. */
static bool word_share(const table_problem *problem, answer *result, cell *share) {
    if (share->kind != CELL_NUMBER || share->number > 1)
        return true;
    if (share->number == 0 || share->number == 1) {
        *share = own_title(problem, share->number == 1 ? N_("yes") : N_("no"));
        return true;
    }
    message part = part_for(&problem->notes);
    say(&part, N_("{share}%"), VALUES(a_percentage(share->number)));
    return answer_keep(result, &part, share);
}

outcome show_items_in_words(solution *best, answer *result) {
    const outcome verdict = show_items(best, result);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    result->cells[1] = own_title(best->problem, NC_("heading", "Funded"));
    for (size_t row = 1; row < result->rows; row++)
        if (!word_share(best->problem, result, &result->cells[row * result->columns + 1]))
            return OUTCOME_NO_MEMORY;
    return verdict;
}

/* A row of delays has a title, where a row of shares has a project's name. */
static bool has_shares(const table_problem *problem, cell title) {
    bool is_name = !problem->delays.most;
    for (size_t item = 0; !is_name && item < problem->items.count; item++)
        is_name = read_alike(title, shown_name(problem, item));
    return is_name;
}

outcome show_top_in_words(solution *best, answer *result) {
    const outcome verdict = show_top(best, result);
    for (size_t row = 2; verdict == OUTCOME_ANSWERED && row + 1 < result->rows; row++) {
        cell *cells = result->cells + row * result->columns;
        const size_t end = has_shares(best->problem, *cells) ? result->columns : 0;
        for (size_t column = 1; column < end; column++)
            if (!word_share(best->problem, result, &cells[column]))
                return OUTCOME_NO_MEMORY;
    }
    return verdict;
}
