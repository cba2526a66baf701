/* MDLK.PLAN against trying every plan, on seeded small questions with every kind of line. */
#include "check.h"
#include "random.h"
#include "workbook.h"

#include <stdio.h>
#include <string.h>

enum {
    SEEDS = 600,
    PROJECTS = 4,
    PERIODS = 3,
    AREAS = 2,
    LEAST_STEPS = 96, /* of the project in part, so that its shares are few */
    TEXT = 2000
};

typedef struct project {
    double gain;
    double risk;
    double spend[PERIODS];
    int area;
    int needs; /* or -1 */
    bool is_current;
} project;

/* A limit of NaN is no line. */
typedef struct question {
    project projects[PROJECTS];
    int must; /* these three are a project, or -1 */
    int never;
    int in_part;
    bool then_least_risk;
    bool has_current;
    double budget[PERIODS];
    double share_of_budget; /* at most, of the first period, in each area */
    double share_of_count;  /* at least, in the first area */
    double least_gain;      /* in each area */
    double average_risk;
    double most_changes;
    double most_delay;
    double rate;
} question;

typedef struct plan {
    double share[PROJECTS];
    int delay[PROJECTS];
} plan;

/* In the order in which they count. Less is better. */
enum {
    BY_GAIN,
    BY_RISK,
    BY_CHANGES,
    BY_DELAY,
    BY_SPEND,
    CRITERIA
};

typedef struct score {
    double by[CRITERIA];
} score;

#define NOISE 1e-9

static double maybe(dice *die, size_t chances, double limit) {
    return one_in(die, chances) ? limit : NAN;
}

static int maybe_project(dice *die, size_t chances) {
    return one_in(die, chances) ? (int)roll_below(die, PROJECTS) : -1;
}

static question invent(uint64_t seed) {
    dice die = {seed};
    question made = {0};
    for (int i = 0; i < PROJECTS; i++) {
        project *next = &made.projects[i];
        next->gain = roll(&die, -1, 6);
        next->risk = roll(&die, 1001, 1009) / 10;
        for (size_t period = 0, length = 1 + roll_below(&die, PERIODS); period < length; period++)
            next->spend[period] = roll(&die, 1, 7);
        next->area = i < AREAS ? i : (int)roll_below(&die, AREAS);
        next->needs = maybe_project(&die, 4);
        next->is_current = i == 0 || one_in(&die, 2);
    }
    made.must = maybe_project(&die, 3);
    made.never = maybe_project(&die, 3);
    made.never = made.never == made.must ? -1 : made.never;
    made.in_part = maybe_project(&die, 2);
    made.then_least_risk = one_in(&die, 3);
    made.has_current = one_in(&die, 2);
    for (int period = 0; period < PERIODS; period++)
        made.budget[period] = roll(&die, 30, 140) / 10;
    made.share_of_budget = maybe(&die, 4, roll(&die, 4, 9) / 10);
    made.share_of_count = maybe(&die, 4, roll(&die, 3, 7) / 10);
    made.least_gain = maybe(&die, 4, roll(&die, 1, 4));
    made.average_risk = maybe(&die, 4, roll(&die, 1003, 1007) / 10);
    made.most_changes = made.has_current ? maybe(&die, 2, roll(&die, 0, 2)) : NAN;
    made.most_delay = one_in(&die, 3) ? NAN : roll(&die, 1, 2);
    made.rate = isnan(made.most_delay) || one_in(&die, 2) ? 0 : 0.08;
    return made;
}

static double spend_in(const question *asked, const plan *tried, int item, int period) {
    const int planned = period - tried->delay[item];
    return planned < 0 ? 0 : tried->share[item] * asked->projects[item].spend[planned];
}

static double gain_of(const question *asked, const plan *tried, int item) {
    return tried->share[item] * asked->projects[item].gain /
           pow(1 + asked->rate, tried->delay[item]);
}

static score score_of(const question *asked, const plan *tried) {
    score total = {{0}};
    for (int i = 0; i < PROJECTS; i++) {
        total.by[BY_GAIN] -= gain_of(asked, tried, i);
        total.by[BY_RISK] += asked->then_least_risk * tried->share[i] * asked->projects[i].risk;
        total.by[BY_CHANGES] +=
            asked->has_current && (tried->share[i] > 0) != asked->projects[i].is_current;
        total.by[BY_DELAY] += tried->delay[i];
        total.by[BY_SPEND] += spend_in(asked, tried, i, 0);
    }
    return total;
}

static bool keeps_area(const question *asked, const plan *tried, int area) {
    double spend = 0;
    double gain = 0;
    double in_area = 0;
    double count = 0;
    double risk = 0;
    for (int i = 0; i < PROJECTS; i++) {
        const bool is_in = asked->projects[i].area == area;
        spend += is_in * spend_in(asked, tried, i, 0);
        gain += is_in * gain_of(asked, tried, i);
        in_area += is_in && tried->share[i] > 0;
        count += tried->share[i] > 0;
        risk += (tried->share[i] > 0) * asked->projects[i].risk;
    }
    return !(spend > asked->share_of_budget * asked->budget[0] + NOISE) &&
           !(gain < asked->least_gain - NOISE) && !(risk > asked->average_risk * count + NOISE) &&
           !(area == 0 && in_area < asked->share_of_count * count - NOISE);
}

static bool keeps_rules(const question *asked, const plan *tried) {
    double spend[PERIODS] = {0};
    for (int i = 0; i < PROJECTS; i++) {
        const int needed = asked->projects[i].needs;
        if (tried->share[i] > 0 ? i == asked->never : i == asked->must)
            return false;
        if (tried->share[i] > 0 && needed >= 0 &&
            (tried->share[needed] == 0 || tried->delay[needed] > tried->delay[i]))
            return false;
        for (int period = 0; period < PERIODS; period++) {
            spend[period] += spend_in(asked, tried, i, period);
            if (spend[period] > asked->budget[period] + NOISE ||
                (period + tried->delay[i] >= PERIODS && asked->projects[i].spend[period] > 0))
                return false;
        }
    }
    return keeps_area(asked, tried, 0) && keeps_area(asked, tried, 1) &&
           !(score_of(asked, tried).by[BY_CHANGES] > asked->most_changes);
}

/* False after the last plan. It starts from all zeros. */
static bool next_plan(const question *asked, plan *tried) {
    for (int i = 0; i < PROJECTS; i++) {
        if (tried->share[i] > 0 && tried->delay[i] < asked->most_delay) {
            tried->delay[i]++;
            return true;
        }
        tried->delay[i] = 0;
        if (tried->share[i] < 1) {
            const double steps =
                fmax(round(100 * tried->share[i]) + 1, i == asked->in_part ? LEAST_STEPS : 100);
            tried->share[i] = steps / 100;
            return true;
        }
        tried->share[i] = 0;
    }
    return false;
}

static int compare(score first, score second) {
    for (int i = 0; i < CRITERIA; i++)
        if (fabs(first.by[i] - second.by[i]) > NOISE)
            return first.by[i] < second.by[i] ? -1 : 1;
    return 0;
}

/* Its gain is -INFINITY if there is no plan. */
static score best_score(const question *asked) {
    score best = {{INFINITY}};
    plan tried = {{0}, {0}};
    do
        if (keeps_rules(asked, &tried) && compare(score_of(asked, &tried), best) < 0)
            best = score_of(asked, &tried);
    while (next_plan(asked, &tried));
    return best;
}

#define APPEND(text, ...) (void)snprintf((text) + strlen(text), TEXT - strlen(text), __VA_ARGS__)

static grid list_of(const question *asked) {
    char text[TEXT] = "Project,Area,Gain,Risk,Y1,Y2,Y3,After,Now";
    for (int i = 0; i < PROJECTS; i++) {
        const project *next = &asked->projects[i];
        APPEND(text, "|P%d,A%d,%g,%g,%g,%g,%g,", i, next->area, next->gain, next->risk,
               next->spend[0], next->spend[1], next->spend[2]);
        if (next->needs >= 0)
            APPEND(text, "P%d", next->needs);
        APPEND(text, ",%s", next->is_current ? "yes" : "");
    }
    return parse_grid(text);
}

/* The budgets are in F2:F4, and the least gain in E5. */
static grid lines_of(const question *asked) {
    char text[TEXT] = "Most,Gain,,,,";
    for (int period = 0; period < PERIODS; period++)
        APPEND(text, "|Total,Y%d,,,,%.15g", period + 1, asked->budget[period]);
    if (!isnan(asked->least_gain))
        APPEND(text, "|Total,Gain,Area,,%.15g,", asked->least_gain);
    APPEND(text, "|Needs,After,,,,|%s,Risk,,,,", asked->then_least_risk ? "Least" : "");
    APPEND(text, "|%s,,Project,P%d,,", asked->must < 0 ? "" : "Must", asked->must);
    APPEND(text, "|%s,,Project,P%d,,", asked->never < 0 ? "" : "Never", asked->never);
    APPEND(text, "|%s,,Project,P%d,%d%%,", asked->in_part < 0 ? "" : "In part", asked->in_part,
           LEAST_STEPS);
    if (!isnan(asked->share_of_budget))
        APPEND(text, "|Total,Y1,Area,,,%g%%", 100 * asked->share_of_budget);
    if (!isnan(asked->share_of_count))
        APPEND(text, "|Count,,Area,A0,%g%%,", 100 * asked->share_of_count);
    if (!isnan(asked->average_risk))
        APPEND(text, "|Average,Risk,,,,%g", asked->average_risk);
    if (!isnan(asked->most_delay))
        APPEND(text, "|Delay,Y1; Y2; Y3,,,,%g|Discount,Gain,,,,%g", asked->most_delay, asked->rate);
    APPEND(text, "|%s,,Now,,,", asked->has_current ? "Current" : "");
    if (!isnan(asked->most_changes))
        APPEND(text, "%g", asked->most_changes);
    return parse_grid(text);
}

static outcome ask(const question *asked, const char *part, memo *recent, answer *result) {
    fake_sheet list = {.cells = list_of(asked)};
    fake_sheet lines = {.cells = lines_of(asked)};
    return call_plan(&list, &lines, part, NULL, recent, result);
}

static bool shows(cell value, double expected) {
    return isfinite(expected) ? value.kind == CELL_NUMBER && fabs(value.number - expected) < NOISE
                              : value.kind == CELL_UNREACHABLE;
}

static plan check_plan(uint64_t seed, const question *asked, score best, memo *recent) {
    answer x;
    answer delay;
    plan found;
    CHECK(seed, ask(asked, "x", recent, &x) == OUTCOME_ANSWERED);
    CHECK(seed, ask(asked, "delay", recent, &delay) == OUTCOME_ANSWERED);
    for (int i = 0; i < PROJECTS; i++) {
        found.share[i] = x.cells[i + 1].number;
        found.delay[i] = (int)delay.cells[i + 1].number;
    }
    answer_release(&x);
    answer_release(&delay);
    CHECK(seed, keeps_rules(asked, &found) && compare(score_of(asked, &found), best) == 0);
    return found;
}

/* The best gain with the item's decision reversed, whatever Must or Never says of it. */
static double gain_if_reversed(question asked, int item, bool is_funded) {
    asked.must = asked.must == item ? -1 : asked.must;
    asked.never = asked.never == item ? -1 : asked.never;
    double best = -INFINITY;
    plan tried = {{0}, {0}};
    do
        if ((tried.share[item] > 0) != is_funded && keeps_rules(&asked, &tried))
            best = fmax(best, -score_of(&asked, &tried).by[BY_GAIN]);
    while (next_plan(&asked, &tried));
    return best;
}

static void check_items(uint64_t seed, const question *asked, const plan *found, memo *recent) {
    answer items;
    CHECK(seed, ask(asked, "items", recent, &items) == OUTCOME_ANSWERED);
    for (int i = 0; i < PROJECTS; i++)
        CHECK(seed, shows(items.cells[(size_t)(i + 1) * items.columns + 2],
                          -score_of(asked, found).by[BY_GAIN] -
                              gain_if_reversed(*asked, i, found->share[i] > 0)));
    answer_release(&items);
}

static void check_curve(uint64_t seed, const question *asked, memo *recent) {
    answer curve;
    CHECK(seed, ask(asked, "curve", recent, &curve) == OUTCOME_ANSWERED && curve.rows == 22);
    for (size_t point = 0; point <= 20; point++) {
        const cell *row = curve.cells + (point + 1) * curve.columns;
        question varied = *asked;
        varied.budget[0] *= 0.5 + 0.05 * (double)point;
        const score best = best_score(&varied);
        CHECK(seed, shows(row[0], varied.budget[0]) && shows(row[1], -best.by[BY_GAIN]));
        CHECK(seed, isinf(best.by[BY_GAIN]) || shows(row[2], best.by[BY_SPEND]));
    }
    answer_release(&curve);
}

/* Returns whether the line offers a limit for the cell, which must then be the nearest. */
static bool check_nearest(uint64_t seed, const question *asked, const char *line,
                          const char *address, int period) {
    const char *end = strstr(line, address);
    if (!end)
        return false;
    while (end[-1] != ' ')
        end--;
    question loosened = *asked;
    double *limit = period < PERIODS ? &loosened.budget[period] : &loosened.least_gain;
    *limit = strtod(end, NULL);
    CHECK(seed, isfinite(best_score(&loosened).by[BY_GAIN]));
    *limit += period < PERIODS ? -1e-4 : 1e-4;
    CHECK(seed, isinf(best_score(&loosened).by[BY_GAIN]));
    return true;
}

static size_t check_no_plan(uint64_t seed, const question *asked, memo *recent) {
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
        const question asked = invent(seed);
        const score best = best_score(&asked);
        memo *recent = new_unshared_memo();
        if (isfinite(best.by[BY_GAIN])) {
            const plan found = check_plan(seed, &asked, best, recent);
            check_items(seed, &asked, &found, recent);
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
