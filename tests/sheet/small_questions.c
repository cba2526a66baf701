#include "small_questions.h"

#include "random.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    TEXT = 2000
};

static double maybe(dice *die, size_t chances, double limit) {
    return one_in(die, chances) ? limit : NAN;
}

static int maybe_project(dice *die, size_t chances) {
    return one_in(die, chances) ? (int)roll_below(die, PROJECTS) : -1;
}

small_question invent_question(uint64_t seed) {
    dice die = {seed};
    small_question made = {0};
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
    made.unlisted = one_in(&die, 4) ? AREAS + (int)roll_below(&die, PROJECTS - AREAS) : -1;
    made.must = made.must == made.unlisted ? -1 : made.must;
    made.twice = maybe_project(&die, 3);
    made.twice = made.twice == made.in_part || made.twice == made.never ? -1 : made.twice;
    for (int i = 0; i < PROJECTS; i++) {
        const int rival = maybe_project(&die, 6);
        made.projects[i].excludes = i == made.twice || rival == made.twice ? -1 : rival;
        made.projects[i].is_current &= i != made.unlisted;
    }
    made.is_named = one_in(&die, 2);
    made.is_grouped = one_in(&die, 2);
    return made;
}

double spend_in(const small_question *asked, const small_plan *tried, int item, int period) {
    const int planned = period - tried->delay[item];
    return planned < 0 ? 0 : tried->share[item] * asked->projects[item].spend[planned];
}

double gain_of(const small_question *asked, const small_plan *tried, int item) {
    return tried->share[item] * asked->projects[item].gain /
           pow(1 + asked->rate, tried->delay[item]);
}

score score_of(const small_question *asked, const small_plan *tried) {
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

static bool keeps_area(const small_question *asked, const small_plan *tried, int area) {
    double spend = 0;
    double gain = 0;
    double in_area = 0;
    double count = 0;
    double risk = 0;
    for (int i = 0; i < PROJECTS; i++) {
        const bool is_in = asked->projects[i].area == area;
        spend += is_in * spend_in(asked, tried, i, 0);
        gain += is_in * gain_of(asked, tried, i);
        in_area += is_in * ceil(tried->share[i]);
        count += ceil(tried->share[i]);
        risk += ceil(tried->share[i]) * asked->projects[i].risk;
    }
    return !(spend > asked->share_of_budget * asked->budget[0] + NOISE) &&
           !(gain < asked->least_gain - NOISE) && !(risk > asked->average_risk * count + NOISE) &&
           !(area == 0 && in_area < asked->share_of_count * count - NOISE);
}

bool keeps_rules(const small_question *asked, const small_plan *tried) {
    double spend[PERIODS] = {0};
    for (int i = 0; i < PROJECTS; i++) {
        const int needed = asked->projects[i].needs;
        const int rival = asked->projects[i].excludes;
        if (tried->share[i] > 0 ? i == asked->never || i == asked->unlisted : i == asked->must)
            return false;
        if (tried->share[i] > 0 && rival >= 0 && rival != i && tried->share[rival] > 0)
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

bool next_plan(const small_question *asked, small_plan *tried) {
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
        if (i == asked->twice && tried->share[i] == 1) {
            tried->share[i] = 2;
            return true;
        }
        tried->share[i] = 0;
    }
    return false;
}

int compare_scores(score first, score second) {
    for (int i = 0; i < CRITERIA; i++)
        if (fabs(first.by[i] - second.by[i]) > NOISE)
            return first.by[i] < second.by[i] ? -1 : 1;
    return 0;
}

score best_score(const small_question *asked) {
    score best = {{INFINITY}};
    small_plan tried = {{0}, {0}};
    do
        if (keeps_rules(asked, &tried) && compare_scores(score_of(asked, &tried), best) < 0)
            best = score_of(asked, &tried);
    while (next_plan(asked, &tried));
    return best;
}

#define APPEND(text, ...) (void)snprintf((text) + strlen(text), TEXT - strlen(text), __VA_ARGS__)

static grid list_of(const small_question *asked) {
    char text[TEXT] = "Code,Project,Area,Gain,Risk,Y1,Y2,Y3,After,Now,Stock,Rival";
    for (int i = 0; i < PROJECTS; i++) {
        const project *next = &asked->projects[i];
        APPEND(text, "|C%d,P%d,A%d,%g,%g,%g,%g,%g,", i, i, next->area, next->gain, next->risk,
               next->spend[0], next->spend[1], next->spend[2]);
        if (next->needs >= 0)
            APPEND(text, "P%d", next->needs);
        APPEND(text, ",%s,%d,", next->is_current ? "yes" : "", 1 + (i == asked->twice));
        if (next->excludes >= 0)
            APPEND(text, "P%d", next->excludes);
    }
    return parse_grid(text);
}

static grid lines_of(const small_question *asked) {
    char text[TEXT] = "";
    APPEND(text, "%s", asked->goals ? asked->goals : "Most,Gain,,,,");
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
    APPEND(text, "|Excludes,Rival,,,,|Search,,,,,2|%s,Stock,,,,",
           asked->twice < 0 ? "" : "Quantity");
    APPEND(text, "|%s,,Project,<>P%d,,", asked->unlisted < 0 ? "" : "Only", asked->unlisted);
    APPEND(text, "|%s,Project,,,,", asked->is_named ? "Name" : "");
    APPEND(text, "|%s,Area,,,,", asked->is_grouped ? "Group by" : "");
    APPEND(text, "|%s,,Now,,,", asked->has_current ? "Current" : "");
    if (!isnan(asked->most_changes))
        APPEND(text, "%g", asked->most_changes);
    return parse_grid(text);
}

outcome ask(const small_question *asked, const char *part, memo *recent, answer *result) {
    fake_sheet list = {.cells = list_of(asked)};
    fake_sheet instead = {.cells = parse_grid(asked->instead ? asked->instead : "")};
    fake_sheet lines = {.cells = lines_of(asked), .instead = asked->instead ? &instead : NULL};

    return call_plan(&list, &lines, part, NULL, recent, result);
}
