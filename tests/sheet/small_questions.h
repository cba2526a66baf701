/* Seeded questions with every kind of line, small enough to try every plan. */
#ifndef TESTS_SMALL_QUESTIONS_H
#define TESTS_SMALL_QUESTIONS_H

#include "workbook.h"

enum {
    PROJECTS = 4,
    PERIODS = 3,
    AREAS = 2,
    LEAST_STEPS = 96 /* of the project in part, so that its shares are few */
};

typedef struct project {
    double gain;
    double risk;
    double spend[PERIODS];
    int area;
    int needs; /* these two are a project, or -1 */
    int excludes;
    bool is_current;
} project;

/* A limit of NaN is no line. */
typedef struct small_question {
    project projects[PROJECTS];
    int must; /* these five are a project, or -1 */
    int never;
    int in_part;
    int unlisted;
    int twice; /* it has a Quantity of 2 */
    bool is_named;
    bool is_grouped;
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
    const char *goals;   /* lines in place of Most Gain, or NULL; the scores know nothing of them */
    const char *instead; /* lines for MDLK.WHATIF, or NULL; nor do they know these */

} small_question;

typedef struct small_plan {
    double share[PROJECTS];
    int delay[PROJECTS];
} small_plan;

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

small_question invent_question(uint64_t seed);

double spend_in(const small_question *asked, const small_plan *tried, int item, int period);
double gain_of(const small_question *asked, const small_plan *tried, int item);
score score_of(const small_question *asked, const small_plan *tried);
int compare_scores(score first, score second);
bool keeps_rules(const small_question *asked, const small_plan *tried);

/* False after the last plan. It starts from all zeros. */
bool next_plan(const small_question *asked, small_plan *tried);

/* Its first criterion is infinite if there is no plan. */
score best_score(const small_question *asked);

/* One part of MDLK.PLAN. The budgets are in Ask.F2:F4, and the least gain in Ask.E5. */
outcome ask(const small_question *asked, const char *part, memo *recent, answer *result);

#endif
