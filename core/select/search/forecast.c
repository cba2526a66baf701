#include "select/search/forecast.h"

#include "common/key.h"
#include "common/sort.h"

#include <math.h>

#define LEAST_VARIANCE 0.25 /* of a whole-number total */
#define CLOSE_FIT 0.3       /* standard deviations */
#define LINK_WEIGHT 0.5
#define UNLIKELY 1e-9

enum {
    TRIANGLE = MOST_BUDGETS * (MOST_BUDGETS + 1) / 2,
    MOST_NEWTON_STEPS = 30,
    SQUARINGS = 6,
    STEPS_PER_OPTION = 20
};

typedef struct moments {
    double mean[MOST_BUDGETS];
    double covariance[TRIANGLE]; /* its lower triangle, by rows */
} moments;

typedef struct forecaster {
    const staged_program *staged;
    allowance *allowed;
    forecast *made;
    uint32_t size;
    double multiplier[MOST_BUDGETS];
    double *linked_cost; /* per option: with the links priced in */
    double *chance;      /* per option */
    double *mean;        /* per stage and budget */
} forecaster;

static size_t first_option(const forecaster *work, uint32_t index) {
    return (size_t)(work->staged->stages[index].options - work->staged->stages->options);
}

/* Near exp(-x), which differs among platforms. */
static double decay(double x) {
    double power = 1 / (1 + x / (1 << SQUARINGS));
    for (int squaring = 0; squaring < SQUARINGS; squaring++)
        power = power > UNLIKELY * UNLIKELY ? power * power : power * UNLIKELY;
    return power;
}

/* Sets a stage's reduced costs, chances and mean. Returns what it adds to the bound. */
static double price_stage(forecaster *work, uint32_t index) {
    const stage *own = &work->staged->stages[index];
    const size_t first = first_option(work, index);
    double *reduced_cost = work->made->reduced_cost + first;
    double *chance = work->chance + first;
    double least = INFINITY;
    for (uint32_t k = 0; k < own->count; k++) {
        double cost = work->linked_cost[first + k];
        for (uint32_t row = 0; row < work->size; row++)
            cost -= work->multiplier[row] * own->options[k].amount[row];
        reduced_cost[k] = cost;
        least = cost < least ? cost : least;
    }
    double all = 0;
    for (uint32_t k = 0; k < own->count; k++) {
        reduced_cost[k] -= least;
        all += chance[k] = decay(reduced_cost[k] / work->made->temperature);
    }
    double *mean = work->mean + (size_t)index * work->size;
    memset(mean, 0, work->size * sizeof *mean);
    for (uint32_t k = 0; k < own->count; k++) {
        chance[k] /= all;
        for (uint32_t row = 0; row < work->size; row++)
            mean[row] += chance[k] * own->options[k].amount[row];
    }
    spend(work->allowed, own->count, STEPS_PER_OPTION + work->size);
    return least;
}

/* The option's amounts less its stage's mean. */
static void deviation_of(const forecaster *work, uint32_t index, uint32_t k, double *deviation) {
    for (uint32_t row = 0; row < work->size; row++)
        deviation[row] = work->staged->stages[index].options[k].amount[row] -
                         work->mean[(size_t)index * work->size + row];
}

static void take_stage(const forecaster *work, uint32_t index, moments *left) {
    const double *chance = work->chance + first_option(work, index);
    for (uint32_t row = 0; row < work->size; row++)
        left->mean[row] -= work->mean[(size_t)index * work->size + row];
    for (uint32_t k = 0; k < work->staged->stages[index].count; k++) {
        if (chance[k] < UNLIKELY)
            continue;
        double deviation[MOST_BUDGETS];
        deviation_of(work, index, k, deviation);
        double *line = left->covariance;
        size_t steps = work->size;
        for (uint32_t row = 0; row < work->size; line += ++row) {
            const double weighted = chance[k] * deviation[row];
            for (uint32_t other = 0; weighted != 0 && other <= row; other++)
                line[other] += weighted * deviation[other];
            steps += weighted != 0 ? row + 4 : 1;
        }
        spend(work->allowed, steps, 1);
    }
}

/* Of the totals themselves, which a logarithmic barrier keeps from their limits. */
static void start_moments(const forecaster *work, moments *left) {
    const double temperature = work->made->temperature;
    double *line = left->covariance;
    for (uint32_t row = 0; row < work->size; line += ++row) {
        const staged_row *limits = &work->staged->rows[row];
        const double half = (limits->upper - limits->lower) / 2;
        const double pull = work->multiplier[row] * half / temperature;
        const double root = sqrt(1 + pull * pull);
        left->mean[row] = limits->lower + half - half * pull / (1 + root);
        memset(line, 0, row * sizeof *line);
        line[row] = half * half / (root * (1 + root)) + LEAST_VARIANCE;
    }
}

static void factorise(const forecaster *work, const moments *left, double *factor) {
    const double *given = left->covariance;
    double *line = factor;
    for (uint32_t row = 0; row < work->size; row++, line += row, given += row) {
        memcpy(line, given, row * sizeof *line);
        whiten(factor, row, line);
        double rest = given[row];
        for (uint32_t k = 0; k < row; k++)
            rest -= line[k] * line[k];
        line[row] = 1 / sqrt(fmax(rest, 1e-12 * given[row]));
    }
    spend(work->allowed, (size_t)work->size * work->size, work->size / 6 + 4);
}

static double squared_length(const double *vector, uint32_t size) {
    double length = 0;
    for (uint32_t k = 0; k < size; k++)
        length += vector[k] * vector[k];
    return length;
}

/* Damped Newton steps, until the stages' means add up to the totals'. */
static void fit_multipliers(forecaster *work) {
    for (int step = 0; !has_run_out(work->allowed); step++) {
        moments left = {0};
        double factor[TRIANGLE];
        start_moments(work, &left);
        work->made->bound = work->staged->base_cost;
        for (uint32_t index = 0; index < work->staged->stage_count; index++) {
            work->made->bound += price_stage(work, index);
            take_stage(work, index, &left);
        }
        factorise(work, &left, factor);
        whiten(factor, work->size, left.mean);
        const double miss = sqrt(squared_length(left.mean, work->size));
        if (!(miss > CLOSE_FIT) || step == MOST_NEWTON_STEPS)
            return;
        for (uint32_t row = work->size; row-- > 0;) {
            const double *line = factor + row * (row + 1) / 2;
            const double change = left.mean[row] * line[row];
            for (uint32_t k = 0; k < row; k++)
                left.mean[k] -= line[k] * change;
            work->multiplier[row] += work->made->temperature * change / (1 + miss);
        }
    }
}

/* How much a stage widens the distribution, for the choice that it brings. Links take choices
 * away that the forecast counts on, so such stages should not come last. */
static double coarseness(const forecaster *work, uint32_t index, const double *factor, int haste) {
    const double *chance = work->chance + first_option(work, index);
    const uint32_t count = work->staged->stages[index].count;
    double spread = UNLIKELY;
    double choice = UNLIKELY * UNLIKELY;
    for (uint32_t k = 0; k < count; k++) {
        if (chance[k] < UNLIKELY)
            continue;
        double deviation[MOST_BUDGETS];
        deviation_of(work, index, k, deviation);
        whiten(factor, work->size, deviation);
        spread += chance[k] * squared_length(deviation, work->size);
        choice += chance[k] * (1 - chance[k]);
        spend(work->allowed, work->size, work->size / 2 + 3);
    }
    spread *= 1 + LINK_WEIGHT * work->staged->stages[index].links;
    const double root = sqrt(choice);
    return spread / (haste == 0 ? root * sqrt(root) : haste == 1 ? choice : choice * root);
}

/* From the last turn backwards, the finest of the stages that are left. */
static void order_stages(forecaster *work, ranked *waiting, int haste) {
    const uint32_t count = work->staged->stage_count;
    moments left = {0};
    start_moments(work, &left);
    for (uint32_t done = 0, sorted_until = 0; done < count && !has_run_out(work->allowed); done++) {
        const normal *wanted = &work->made->wanted[count - 1 - done];
        memcpy(wanted->mean, left.mean, work->size * sizeof *left.mean);
        factorise(work, &left, wanted->factor);
        if (done == sorted_until) {
            for (ranked *next = waiting + done; next < waiting + count; next++)
                next->key = key_of(coarseness(work, next->index, wanted->factor, haste));
            sort_ranked(waiting + done, waiting + count, count - done);
            spend(work->allowed, count - done, STEPS_PER_OPTION);
            sorted_until += 1 + done / 4;
        }
        work->made->order[count - 1 - done] = waiting[done].index;
        take_stage(work, waiting[done].index, &left);
    }
}

bool forecast_make(forecast *made, const staged_program *staged, double temperature, int haste,
                   arena *memory) {
    const uint32_t size = staged->budgets;
    const size_t numbers = size + size * (size + 1) / 2;
    forecaster work = {staged, memory->allowed, made, size, .chance = NULL};
    ranked *waiting;
    double *normals;
    made->temperature = temperature;
    TAKE(memory, made->reduced_cost, staged->option_count);
    TAKE(memory, made->order, staged->stage_count);
    TAKE(memory, made->wanted, staged->stage_count);
    TAKE(memory, normals, staged->stage_count * numbers);
    TAKE(memory, waiting, 2 * (size_t)staged->stage_count);
    TAKE(memory, work.linked_cost, staged->option_count);
    TAKE(memory, work.chance, staged->option_count);
    TAKE(memory, work.mean, (size_t)staged->stage_count * size);
    if (!spend(work.allowed, staged->option_count, staged->row_count))
        return false;
    for (uint32_t index = 0; index < staged->stage_count; index++, normals += numbers) {
        made->wanted[index] = (normal){normals, normals + size};
        waiting[index].index = index;
    }
    for (uint32_t k = 0; k < staged->option_count; k++) {
        const option *own = &staged->stages->options[k];
        work.linked_cost[k] = own->cost;
        for (uint32_t row = size; row < staged->row_count; row++)
            work.linked_cost[k] -= staged->rows[row].multiplier * own->amount[row];
    }
    for (uint32_t row = 0; row < size; row++)
        work.multiplier[row] = staged->rows[row].multiplier;
    fit_multipliers(&work);
    for (uint32_t row = 0; row < staged->row_count; row++) {
        const staged_row *limits = &staged->rows[row];
        const double multiplier = row < size ? work.multiplier[row] : limits->multiplier;
        made->bound += multiplier * (multiplier > 0 ? limits->lower : limits->upper);
    }
    order_stages(&work, waiting, haste);
    return !has_run_out(work.allowed);
}
