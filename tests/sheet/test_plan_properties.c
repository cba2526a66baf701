/* Every part of MDLK.PLAN, and the plans of MDLK.WHATIF, against trying every plan. */
#include "check.h"
#include "small_questions.h"
#include "text/words.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum {
    SEEDS = 600,
    TOP_PLANS = 5
};

static bool shows(cell value, double expected) {
    return isfinite(expected) ? value.kind == CELL_NUMBER && fabs(value.number - expected) < NOISE
                              : value.kind == CELL_UNREACHABLE;
}

static bool names(const small_question *asked, cell value, int item) {
    return value.length == 2 && value.text[0] == (asked->is_named ? 'P' : 'C') &&
           value.text[1] == '0' + item;
}

static small_plan plan_of(uint64_t seed, const small_question *asked, memo *recent) {
    answer x;
    answer delay;
    small_plan found;
    CHECK(seed, ask(asked, "x", recent, &x) == OUTCOME_ANSWERED);
    CHECK(seed, ask(asked, "delay", recent, &delay) == OUTCOME_ANSWERED);
    for (int i = 0; i < PROJECTS; i++) {
        found.share[i] = x.cells[i + 1].number;
        found.delay[i] = (int)delay.cells[i + 1].number;
    }
    answer_release(&x);
    answer_release(&delay);
    return found;
}

static bool is_as_good(score first, score second) {
    return fabs(first.by[BY_GAIN] - second.by[BY_GAIN]) < NOISE &&
           fabs(first.by[BY_RISK] - second.by[BY_RISK]) < NOISE;
}

/* With another first budget, and with the question's Never turned into a Must. */
static void check_what_if(uint64_t seed, small_question asked, const small_plan *original,
                          memo *recent) {
    small_question amended = asked;
    amended.budget[0] += (double)(seed % 7) - 3;
    const bool overrules = asked.must < 0 && asked.never >= 0 && asked.never != asked.unlisted;
    if (overrules) {
        amended.must = asked.never;
        amended.never = -1;
    }
    char lines[100];
    (void)snprintf(lines, sizeof lines, "Total,Y1,,,,%.15g|%s,,Project,P%d,,", amended.budget[0],
                   overrules ? "Must" : "", asked.never);
    asked.instead = lines;
    const score best = best_score(&amended);
    if (isinf(best.by[BY_GAIN])) {
        answer none;
        CHECK(seed, ask(&asked, "x", recent, &none) == OUTCOME_UNREACHABLE);
        return;
    }
    const small_plan found = plan_of(seed, &asked, recent);
    CHECK(seed, keeps_rules(&amended, &found) && is_as_good(score_of(&amended, &found), best));
    if (keeps_rules(&amended, original) && is_as_good(score_of(&amended, original), best))
        for (int i = 0; i < PROJECTS; i++)
            CHECK(seed,
                  found.share[i] == original->share[i] && found.delay[i] == original->delay[i]);
}

/* The best gain with the item's decision reversed, whatever Must or Never says of it. */
static double gain_if_reversed(small_question asked, int item, bool is_funded) {
    asked.must = asked.must == item ? -1 : asked.must;
    asked.never = asked.never == item ? -1 : asked.never;
    double best = -INFINITY;
    small_plan tried = {{0}, {0}};
    do
        if ((tried.share[item] > 0) != is_funded && keeps_rules(&asked, &tried))
            best = fmax(best, -score_of(&asked, &tried).by[BY_GAIN]);
    while (next_plan(&asked, &tried));
    return best;
}

static void check_items(uint64_t seed, const small_question *asked, const small_plan *found,
                        memo *recent) {
    answer items;
    CHECK(seed, ask(asked, "items", recent, &items) == OUTCOME_ANSWERED);
    const cell *row = items.cells;
    for (int i = 0; i < PROJECTS; i++) {
        if (i == asked->unlisted)
            continue;
        row += items.columns;
        CHECK(seed, names(asked, row[0], i) && shows(row[1], found->share[i]));
        CHECK(seed, shows(row[2], -score_of(asked, found).by[BY_GAIN] -
                                      gain_if_reversed(*asked, i, found->share[i] > 0)));
    }
    answer_release(&items);
}

static void check_info(uint64_t seed, const small_question *asked, score best, memo *recent) {
    answer info;
    CHECK(seed, ask(asked, "info", recent, &info) == OUTCOME_ANSWERED);
    CHECK(seed, is_one_of(info.cells[0], WORDS("optimal")) && shows(info.cells[3], 0));
    CHECK(seed, shows(info.cells[1], -best.by[BY_GAIN]) && shows(info.cells[2], -best.by[BY_GAIN]));
    answer_release(&info);
}

static void check_rules(uint64_t seed, const small_question *asked, const small_plan *found,
                        memo *recent) {
    answer rules;
    CHECK(seed, ask(asked, "rules", recent, &rules) == OUTCOME_ANSWERED);
    const cell *row = rules.cells + rules.columns;
    for (int period = 0; period < PERIODS; period++, row += rules.columns) {
        double spend = 0;
        for (int i = 0; i < PROJECTS; i++)
            spend += spend_in(asked, found, i, period);
        CHECK(seed, shows(row[4], asked->budget[period]) && shows(row[5], spend));
    }
    for (; row < rules.cells + rules.rows * rules.columns; row += rules.columns) {
        const bool has_total = row[5].kind == CELL_NUMBER; /* an average of nothing has none */
        CHECK(seed,
              !has_total || row[3].kind == CELL_EMPTY || row[5].number > row[3].number - NOISE);
        CHECK(seed,
              !has_total || row[4].kind == CELL_EMPTY || row[5].number < row[4].number + NOISE);
        if (is_one_of(row[0], WORDS("changes")))
            CHECK(seed, shows(row[5], score_of(asked, found).by[BY_CHANGES]));
    }
    answer_release(&rules);
}

/* The rows of the funded projects in one area, or in all for -1. Returns the row after them. */
static const cell *check_funded_rows(uint64_t seed, const small_question *asked,
                                     const small_plan *found, int area, const cell *row,
                                     size_t columns) {
    const cell *first = row;
    double gain = 0;
    for (int i = 0; i < PROJECTS; i++) {
        if (found->share[i] == 0 || (area >= 0 && asked->projects[i].area != area))
            continue;
        row += area >= 0 && row == first ? columns : 0; /* the area's heading */
        CHECK(seed, names(asked, row[0], i) && shows(row[1], gain_of(asked, found, i)));
        CHECK(seed, shows(row[3], spend_in(asked, found, i, 1)));
        gain += gain_of(asked, found, i);
        row += columns;
    }
    if (area < 0 || row == first)
        return row;
    CHECK(seed, is_one_of(row[0], WORDS(area ? "total a1" : "total a0")) && shows(row[1], gain));
    return row + columns;
}

static void check_funded(uint64_t seed, const small_question *asked, const small_plan *found,
                         memo *recent) {
    answer table;
    CHECK(seed, ask(asked, "plan", recent, &table) == OUTCOME_ANSWERED);
    const cell *row = table.cells + table.columns;
    for (int area = asked->is_grouped ? 0 : -1; area < (asked->is_grouped ? AREAS : 0); area++)
        row = check_funded_rows(seed, asked, found, area, row, table.columns);
    CHECK(seed,
          is_one_of(row[0], WORDS("total")) && shows(row[1], -score_of(asked, found).by[BY_GAIN]));
    answer_release(&table);
}

/* The plan in one column of `top`, whose rows say where it differs from the plan shown. */
static small_plan plan_in_column(const small_question *asked, small_plan shown, const answer *top,
                                 size_t column) {
    for (const cell *row = top->cells + 2 * top->columns;
         row < top->cells + (top->rows - 1) * top->columns; row += top->columns)
        for (int i = 0; i < PROJECTS; i++) {
            cell name = row[0];
            name.length = 2; /* a row of delays has more after the name */
            if (names(asked, name, i) && row[0].length == 2)
                shown.share[i] = row[column].number;
            else if (names(asked, name, i))
                shown.delay[i] = (int)row[column].number;
        }
    return shown;
}

/* Only the goals count: the criteria after them are mere preferences. */
static score goals_of(const small_question *asked, const small_plan *tried) {
    const score all = score_of(asked, tried);
    return (score){{[BY_GAIN] = all.by[BY_GAIN], [BY_RISK] = all.by[BY_RISK]}};
}

static void check_top(uint64_t seed, const small_question *asked, const small_plan *found,
                      memo *recent) {
    score best[TOP_PLANS + 1];
    size_t count = 0;
    small_plan tried = {{0}, {0}};
    do {
        if (!keeps_rules(asked, &tried))
            continue;
        size_t rank = count;
        for (; rank > 0 && compare_scores(goals_of(asked, &tried), best[rank - 1]) < 0; rank--)
            best[rank] = best[rank - 1];
        best[rank] = goals_of(asked, &tried);
        count += count < TOP_PLANS;
    } while (next_plan(asked, &tried));
    answer top;
    CHECK(seed, ask(asked, "top", recent, &top) == OUTCOME_ANSWERED);
    for (size_t rank = 0; rank < TOP_PLANS; rank++) {
        const small_plan listed = plan_in_column(asked, *found, &top, rank + 1);
        CHECK(seed, shows(top.cells[top.columns + 1 + rank],
                          rank < count ? -best[rank].by[BY_GAIN] : INFINITY));
        CHECK(seed, rank >= count || (keeps_rules(asked, &listed) &&
                                      compare_scores(goals_of(asked, &listed), best[rank]) == 0));
    }
    answer_release(&top);
}

static void check_changes(uint64_t seed, const small_question *asked, const small_plan *found,
                          memo *recent) {
    small_plan current = {{0}, {0}};
    for (int i = 0; i < PROJECTS; i++)
        current.share[i] = asked->projects[i].is_current;
    answer changes;
    CHECK(seed, ask(asked, "changes", recent, &changes) ==
                    (asked->has_current ? OUTCOME_ANSWERED : OUTCOME_BAD_INPUT));
    if (!asked->has_current)
        return;
    const size_t columns = changes.columns;
    CHECK(seed, shows(changes.cells[columns + 2], -score_of(asked, &current).by[BY_GAIN]));
    CHECK(seed, shows(changes.cells[2 * columns + 2], -score_of(asked, found).by[BY_GAIN]));
    const cell *row = changes.cells + 3 * columns;
    for (int is_dropped = 0; is_dropped <= 1; is_dropped++)
        for (int i = 0; i < PROJECTS; i++)
            if (current.share[i] == is_dropped && (found->share[i] == 0) == is_dropped) {
                CHECK(seed, is_one_of(row[0], WORDS(is_dropped ? "drop" : "add")) &&
                                names(asked, row[1], i));
                row += columns;
            }
    for (int is_whole = 0; is_whole <= 1; is_whole++)
        for (int i = 0; i < PROJECTS; i++)
            if (current.share[i] > 0 && found->share[i] > 0 &&
                (is_whole ? found->share[i] >= 1 && found->delay[i] > 0 : found->share[i] < 1)) {
                CHECK(seed, row[0].text[0] == (is_whole ? 'D' : 'C') && names(asked, row[1], i));
                CHECK(seed, shows(row[2], gain_of(asked, &current, i) - gain_of(asked, found, i)));
                row += columns;
            }
    CHECK(seed, row == changes.cells + changes.rows * columns);
    answer_release(&changes);
}

static void check_curve(uint64_t seed, const small_question *asked, memo *recent) {
    answer curve;
    CHECK(seed, ask(asked, "curve", recent, &curve) == OUTCOME_ANSWERED && curve.rows == 22);
    for (size_t point = 0; point <= 20; point++) {
        const cell *row = curve.cells + (point + 1) * curve.columns;
        small_question varied = *asked;
        varied.budget[0] *= 0.5 + 0.05 * (double)point;
        const score best = best_score(&varied);
        CHECK(seed, shows(row[0], varied.budget[0]) && shows(row[1], -best.by[BY_GAIN]));
        CHECK(seed, isinf(best.by[BY_GAIN]) || shows(row[2], best.by[BY_SPEND]));
    }
    answer_release(&curve);
}

/* Returns whether the line offers a limit for the cell, which must then be the nearest. */
static bool check_nearest(uint64_t seed, const small_question *asked, const char *line,
                          const char *address, int period) {
    const char *end = strstr(line, address);
    if (!end || isdigit((unsigned char)end[strlen(address)]))
        return false;
    while (end[-1] != ' ')
        end--;
    small_question loosened = *asked;
    double *limit = period < PERIODS ? &loosened.budget[period] : &loosened.least_gain;
    *limit = strtod(end, NULL);
    CHECK(seed, isfinite(best_score(&loosened).by[BY_GAIN]));
    *limit += period < PERIODS ? -1e-4 : 1e-4;
    CHECK(seed, isinf(best_score(&loosened).by[BY_GAIN]));
    return true;
}

static size_t check_no_plan(uint64_t seed, const small_question *asked, memo *recent) {
    static const char *const addresses[] = {" in Ask.F2", " in Ask.F3", " in Ask.F4", " in Ask.E5"};
    answer result;
    const char *line = show_and_release(ask(asked, "check", recent, &result), &result);
    CHECK(seed, strncmp(line, "No plan keeps", strlen("No plan keeps")) == 0);
    const char *offers = strstr(line, "There is a plan");
    size_t count = 0;
    for (int period = 0; offers && period < PERIODS + !isnan(asked->least_gain); period++)
        count += check_nearest(seed, asked, offers, addresses[period], period);
    return count;
}

TEST(every_part_agrees_with_enumeration) {
    size_t plans = 0;
    size_t offers = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        const small_question asked = invent_question(seed);
        const score best = best_score(&asked);
        memo *recent = new_unshared_memo();
        if (isfinite(best.by[BY_GAIN])) {
            const small_plan found = plan_of(seed, &asked, recent);
            CHECK(seed, keeps_rules(&asked, &found));
            CHECK(seed, compare_scores(score_of(&asked, &found), best) == 0);

            check_items(seed, &asked, &found, recent);
            check_info(seed, &asked, best, recent);
            check_rules(seed, &asked, &found, recent);
            check_funded(seed, &asked, &found, recent);
            check_top(seed, &asked, &found, recent);
            check_changes(seed, &asked, &found, recent);
            check_what_if(seed, asked, &found, recent);

            plans++;
        } else {
            offers += check_no_plan(seed, &asked, recent);
        }
        if (seed % 3 == 0)
            check_curve(seed, &asked, recent);
        memo_free(recent);
        sheets_forget();
    }
    assert_true(plans > SEEDS / 3 && offers > SEEDS / 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_part_agrees_with_enumeration)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
