/* Rankings and aims, mixed with every other line, against trying every plan. All goals are counted
 * in whole numbers, so ties are exact. */
#include "check.h"
#include "random.h"
#include "small_questions.h"
#include "text/words.h"

#include <stdio.h>
#include <string.h>

enum {
    SEEDS = 900,
    UNIT = 100 * 27 * 27 * 10, /* of steps, of two periods at 8%, and of tenths */
    LIMITS_MULTIPLE = 2520,    /* of every limit, in tenths */
    TEXT = 400
};

/* In the order in which they count. Less is better. */
enum {
    MISSES,
    SHARES, /* one per place in the ranking */
    GAIN = SHARES + PROJECTS,
    CHANGES,
    DELAY,
    MARKS
};

typedef struct marks {
    int64_t by[MARKS];
} marks;

/* Limits are in tenths, and 0 is none. */
typedef struct goal_question {
    small_question rules;
    int gain_in_each_area;
    int least_count;
    int spend[2]; /* at least and at most, in the second period */
    bool has_aims;
    bool is_ranked;
    bool wants_gain;
    int order[PROJECTS];
    char lines[TEXT];
} goal_question;

#define APPEND(text, ...) (void)snprintf((text) + strlen(text), TEXT - strlen(text), __VA_ARGS__)

static int maybe_limit(dice *die) {
    static const int limits[] = {0, 0, 0, 0, 0, 0, 10, 15, 20, 30, 35, 40, 45, 60, 63, 70, 90, 120};
    return limits[roll_below(die, COUNT_OF(limits))];
}

static void append_limit(char *text, int tenths) {
    APPEND(text, ",");
    if (tenths > 0)
        APPEND(text, "%d.%d", tenths / 10, tenths % 10);
}

static void append_aim(char *text, const char *cells, int least, int most) {
    APPEND(text, "|%s,%s", least > 0 || most > 0 ? "Aim" : "", cells);
    append_limit(text, least);
    append_limit(text, most);
}

/* By the highest gain, then by the lowest spending in the first period if asked, then by row. */
static void rank_projects(goal_question *asked, bool then_by_spend) {
    const project *all = asked->rules.projects;
    for (int i = 0; i < PROJECTS; i++) {
        int place = 0;
        for (int other = 0; other < PROJECTS; other++) {
            const double lead = all[other].gain - all[i].gain;
            const double saving = then_by_spend ? all[i].spend[0] - all[other].spend[0] : 0;
            place += lead != 0 ? lead > 0 : saving != 0 ? saving > 0 : other < i;
        }
        asked->order[place] = i;
    }
}

static void invent_goals(goal_question *asked, uint64_t seed) {
    dice die = {~seed};
    *asked = (goal_question){.rules = invent_question(seed)};
    if (!one_in(&die, 3)) {
        asked->gain_in_each_area = maybe_limit(&die);
        asked->least_count = one_in(&die, 2) ? maybe_limit(&die) : 0;
        for (int side = 0; side < 2; side++)
            asked->spend[side] = one_in(&die, 2) ? maybe_limit(&die) : 0;
    }
    asked->has_aims =
        asked->gain_in_each_area + asked->least_count + asked->spend[0] + asked->spend[1] > 0;
    asked->is_ranked = !asked->has_aims || one_in(&die, 3);
    asked->wants_gain = !asked->is_ranked && !one_in(&die, 3);
    const bool then_by_spend = asked->is_ranked && one_in(&die, 2);
    rank_projects(asked, then_by_spend);
    APPEND(asked->lines, "%s,Gain,,,,|%s,Y1,,,,",
           asked->is_ranked    ? "Highest first"
           : asked->wants_gain ? "Most"
                               : "",
           then_by_spend ? "Lowest first" : "");
    append_aim(asked->lines, "Gain,Area,", asked->gain_in_each_area, 0);
    append_aim(asked->lines, ",,", asked->least_count, 0);
    append_aim(asked->lines, "Y2,,", asked->spend[0], asked->spend[1]);
    asked->rules.then_least_risk = false;
    asked->rules.goals = asked->lines;
}

static int64_t in_units(double figure) {
    assert_true(fabs(figure * UNIT - round(figure * UNIT)) < 1e-6);
    return llround(figure * UNIT);
}

/* `sign` is 1 for a minimum. The result is the fraction, times UNIT and LIMITS_MULTIPLE over 10. */
static int64_t miss_in_units(int64_t total, int limit, int sign) {
    const int64_t miss = sign * ((int64_t)limit * (UNIT / 10) - total);
    return limit > 0 && miss > 0 ? miss * (LIMITS_MULTIPLE / limit) : 0;
}

static double as_fraction(int64_t misses) {
    return 10.0 * (double)misses / UNIT / LIMITS_MULTIPLE;
}

static marks marks_of(const goal_question *asked, const small_plan *tried) {
    marks total = {{0}};
    int64_t gain[AREAS] = {0};
    int64_t count = 0;
    int64_t spend = 0;
    for (int i = 0; i < PROJECTS; i++) {
        gain[asked->rules.projects[i].area] += in_units(gain_of(&asked->rules, tried, i));
        count += in_units(ceil(tried->share[i]));
        spend += in_units(spend_in(&asked->rules, tried, i, 1));
        total.by[SHARES + i] = asked->is_ranked ? -in_units(tried->share[asked->order[i]]) : 0;
    }
    total.by[MISSES] = miss_in_units(gain[0], asked->gain_in_each_area, 1) +
                       miss_in_units(gain[1], asked->gain_in_each_area, 1) +
                       miss_in_units(count, asked->least_count, 1) +
                       miss_in_units(spend, asked->spend[0], 1) +
                       miss_in_units(spend, asked->spend[1], -1);
    total.by[GAIN] = asked->wants_gain ? -gain[0] - gain[1] : 0;
    total.by[CHANGES] = llround(score_of(&asked->rules, tried).by[BY_CHANGES]);
    total.by[DELAY] = llround(score_of(&asked->rules, tried).by[BY_DELAY]);
    return total;
}

static bool is_better(marks first, marks second) {
    for (int i = 0; i < MARKS; i++)
        if (first.by[i] != second.by[i])
            return first.by[i] < second.by[i];
    return false;
}

/* Of the plans that give `item` something or nothing, as `is_funded` says; or of all for -1. */
static marks best_marks(const goal_question *asked, int item, bool is_funded) {
    marks best = {{INT64_MAX}};
    small_plan tried = {{0}, {0}};
    do
        if ((item < 0 || (tried.share[item] > 0) == is_funded) &&
            keeps_rules(&asked->rules, &tried) && is_better(marks_of(asked, &tried), best))
            best = marks_of(asked, &tried);
    while (next_plan(&asked->rules, &tried));
    return best;
}

static bool shows_misses(cell value, int64_t misses, int64_t less, double noise) {
    return misses == INT64_MAX ? value.kind == CELL_UNREACHABLE
                               : value.kind == CELL_NUMBER &&
                                     fabs(value.number - as_fraction(misses - less)) < noise;
}

static small_plan check_plan(uint64_t seed, const goal_question *asked, marks best, memo *recent) {
    answer x;
    answer delay;
    answer info;
    small_plan found;
    double funded = 0;
    CHECK(seed, ask(&asked->rules, "x", recent, &x) == OUTCOME_ANSWERED);
    CHECK(seed, ask(&asked->rules, "delay", recent, &delay) == OUTCOME_ANSWERED);
    CHECK(seed, ask(&asked->rules, "info", recent, &info) == OUTCOME_ANSWERED);
    for (int i = 0; i < PROJECTS; i++) {
        found.share[i] = x.cells[i + 1].number;
        found.delay[i] = (int)delay.cells[i + 1].number;
        funded += found.share[i] > 0;
    }
    CHECK(seed, keeps_rules(&asked->rules, &found) && !is_better(best, marks_of(asked, &found)));
    CHECK(seed, is_one_of(info.cells[0], WORDS("optimal")));
    for (size_t row = 1; row <= 2; row++)
        CHECK(seed, asked->has_aims ? shows_misses(info.cells[row], best.by[MISSES], 0, 1e-13)
                                    : info.cells[row].number == funded);
    answer_release(&x);
    answer_release(&delay);
    answer_release(&info);
    return found;
}

/* The last column of `rules` has each miss, beside its limits and its total. */
static void check_rules(uint64_t seed, const goal_question *asked, marks best, memo *recent) {
    answer rules;
    CHECK(seed,
          ask(&asked->rules, "rules", recent, &rules) == OUTCOME_ANSWERED && rules.columns == 7);
    double misses = 0;
    for (size_t row = 1; row < rules.rows; row++) {
        const cell *cells = rules.cells + row * rules.columns;
        if (cells[6].kind == CELL_EMPTY)
            continue;
        const double under =
            cells[3].kind == CELL_EMPTY ? 0 : fmax(cells[3].number - cells[5].number, 0);
        const double over =
            cells[4].kind == CELL_EMPTY ? 0 : fmax(cells[5].number - cells[4].number, 0);
        CHECK(seed, fabs(under + over - cells[6].number) < NOISE);
        misses +=
            (under > 0 ? under / cells[3].number : 0) + (over > 0 ? over / cells[4].number : 0);
    }
    CHECK(seed, fabs(misses - as_fraction(best.by[MISSES])) < NOISE);
    answer_release(&rules);
}

static void check_items(uint64_t seed, const goal_question *asked, const small_plan *found,
                        memo *recent) {
    answer items;
    CHECK(seed, ask(&asked->rules, "items", recent, &items) == OUTCOME_ANSWERED);
    const cell *row = items.cells;
    for (int i = 0; i < PROJECTS; i++) {
        goal_question freed = *asked;
        freed.rules.must = freed.rules.must == i ? -1 : freed.rules.must;
        freed.rules.never = freed.rules.never == i ? -1 : freed.rules.never;
        if (i != asked->rules.unlisted)
            CHECK(seed, shows_misses((row += items.columns)[2],
                                     best_marks(&freed, i, found->share[i] == 0).by[MISSES],
                                     marks_of(asked, found).by[MISSES], 1e-8));
    }
    answer_release(&items);
}

static void check_curve(uint64_t seed, const goal_question *asked, memo *recent) {
    answer curve;
    CHECK(seed, ask(&asked->rules, "curve", recent, &curve) == OUTCOME_ANSWERED);
    for (size_t point = 0; point <= 20; point += 5) {
        goal_question varied = *asked;
        varied.rules.budget[0] *= 0.5 + 0.05 * (double)point;
        CHECK(seed, shows_misses(curve.cells[(point + 1) * curve.columns + 1],
                                 best_marks(&varied, -1, false).by[MISSES], 0, 1e-8));
    }
    answer_release(&curve);
}

TEST(rankings_and_aims_agree_with_enumeration) {
    size_t rankings = 0;
    size_t missed = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        goal_question asked;
        invent_goals(&asked, seed);
        const marks best = best_marks(&asked, -1, false);
        const bool has_plan = best.by[MISSES] != INT64_MAX;
        memo *recent = new_unshared_memo();
        answer result;
        const char *line = show_and_release(ask(&asked.rules, "check", recent, &result), &result);
        CHECK(seed, strstr(line, has_plan ? "OK" : "No plan keeps") == line &&
                        !strstr(line, "not proved"));
        if (has_plan) {
            const small_plan found = check_plan(seed, &asked, best, recent);
            CHECK(seed, (best.by[MISSES] > 0) == (strstr(line, " the aim in ") != NULL));
            if (asked.has_aims)
                check_rules(seed, &asked, best, recent);
            if (!asked.is_ranked && seed % 2 == 0)
                check_items(seed, &asked, &found, recent);
            rankings += asked.is_ranked;
            missed += best.by[MISSES] > 0;
        }
        if (!asked.is_ranked && seed % 5 == 0)
            check_curve(seed, &asked, recent);
        memo_free(recent);
        sheets_forget();
    }
    assert_true(rankings > SEEDS / 5 && missed > SEEDS / 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(rankings_and_aims_agree_with_enumeration)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
