/* Small random choices, typed as offices type them, against a count through all their plans. The
 * count works in cents on the meaning of the rules, and knows nothing of rows or of the core. */
#include "check.h"
#include "random.h"
#include "sheets.h"
#include "text/message.h"

#include <stdio.h>
#include <string.h>

enum {
    SEEDS = 3000,
    MOST_ITEMS = 6,
    MOST_RULES = 4,
    FIGURES = 3,
    AREAS = 3,
    MOST_PLANS = 4096,
    TOP_COUNT = 4,
    MOST_ROWS = 4 * MOST_ITEMS + 4,
    NO_LIMIT = 1000000,
    COUNTED = FIGURES, /* in place of a figure: 100 cents for each item */
    EACH_AREA = AREAS,
    ANYWHERE,
    NO_AREA = ANYWHERE
};

typedef struct planned_item {
    int cents[FIGURES + 1];
    int area;
    int lower;
    int upper;
    unsigned needs; /* a bit per item */
    unsigned excludes;
    size_t row;
} planned_item;

typedef struct planned_rule {
    int figure;
    int area;
    int at_least;
    int at_most;
} planned_rule;

typedef struct scenario {
    int item_count;
    planned_item items[MOST_ITEMS];
    int rule_count;
    planned_rule rules[MOST_RULES];
    int goal;
    int sign; /* 1 to maximise */
    size_t header_row;
} scenario;

static int pick(dice *die, int low, int high) {
    return (int)roll(die, low, high);
}

static void invent_items(dice *die, scenario *made) {
    made->item_count = pick(die, 2, MOST_ITEMS);
    for (int i = 0; i < made->item_count; i++) {
        planned_item *item = &made->items[i];
        for (int figure = 0; figure < FIGURES; figure++)
            item->cents[figure] = pick(die, -2, 9) * (figure ? 110 : 100);
        item->cents[COUNTED] = 100;
        item->area = i > 0 && one_in(die, 6) ? NO_AREA : pick(die, 0, AREAS - 1);
        item->upper = one_in(die, 4) ? pick(die, 0, 3) : 1;
        item->lower = one_in(die, 8) ? pick(die, 0, item->upper) : 0;
    }
    for (int links = pick(die, 0, 4); links > 0; links--) {
        const int from = pick(die, 0, made->item_count - 1);
        const int to = pick(die, 0, made->item_count - 1);
        if (made->items[from].upper > 1 || made->items[to].upper > 1 || one_in(die, 2))
            made->items[from].needs |= 1U << to;
        else
            made->items[from].excludes |= 1U << to;
    }
}

static scenario invent(dice *die) {
    scenario made = {.sign = one_in(die, 2) ? 1 : -1};
    invent_items(die, &made);
    made.goal = pick(die, 0, COUNTED);
    made.rule_count = pick(die, 1, MOST_RULES);
    for (int i = 0; i < made.rule_count; i++) {
        planned_rule *rule = &made.rules[i];
        rule->figure = pick(die, 0, i == 0 ? FIGURES - 1 : COUNTED);
        rule->area = one_in(die, 4) ? made.items[0].area : pick(die, EACH_AREA, ANYWHERE);
        const int step = rule->figure == COUNTED ? 100 : 330;
        rule->at_least = one_in(die, 2) ? -NO_LIMIT : step * pick(die, -1, 2);
        rule->at_most =
            rule->at_least > -NO_LIMIT && one_in(die, 2) ? NO_LIMIT : step * pick(die, 1, 5);
    }
    return made;
}

static int total_of(const scenario *made, const int *x, int figure, int area) {
    int total = 0;
    for (int i = 0; i < made->item_count; i++)
        if (area == ANYWHERE || made->items[i].area == area)
            total += x[i] * made->items[i].cents[figure];
    return total;
}

static bool keeps(const scenario *made, const int *x, planned_rule rule, int area) {
    const int total = total_of(made, x, rule.figure, area);
    return rule.at_least <= total && total <= rule.at_most;
}

static bool is_allowed(const scenario *made, const int *x) {
    unsigned chosen = 0;
    for (int i = 0; i < made->item_count; i++)
        chosen |= (unsigned)(x[i] > 0) << i;
    for (int i = 0; i < made->item_count; i++) {
        const planned_item *item = &made->items[i];
        if (x[i] < item->lower || x[i] > item->upper ||
            (x[i] > 0 && (item->needs & ~chosen || item->excludes & chosen & ~(1U << i))))
            return false;
        for (int r = 0; r < made->rule_count; r++) {
            const int area = made->rules[r].area == EACH_AREA ? item->area : made->rules[r].area;
            if ((made->rules[r].area != EACH_AREA || item->area != NO_AREA) &&
                !keeps(made, x, made->rules[r], area))
                return false;
        }
    }
    return true;
}

/* In cents, and the more the better. */
static int merit(const scenario *made, const int *x) {
    return made->sign * total_of(made, x, made->goal, ANYWHERE);
}

static int by_merit(const void *left, const void *right) {
    return *(const int *)right - *(const int *)left;
}

static size_t list_merits(const scenario *made, int merits[MOST_PLANS]) {
    int x[MOST_ITEMS] = {0};
    size_t count = 0;
    for (int carry = 0; carry < made->item_count;) {
        if (is_allowed(made, x))
            merits[count++] = merit(made, x);
        for (carry = 0; carry < made->item_count && ++x[carry] > made->items[carry].upper; carry++)
            x[carry] = 0;
    }
    qsort(merits, count, sizeof *merits, by_merit);
    return count;
}

enum {
    NAME,
    FIRST_FIGURE,
    AREA = FIRST_FIGURE + FIGURES,
    LOWER,
    UPPER,
    NEEDS,
    EXCLUDES,
    COLUMNS
};

#define HEADER "Item,Cost,Gain,Staff,Area,Must,May,Needs,Not with"
static const char *const figure_names[] = {"cost", "GAIN", " Staff", ""};
static const char *const area_names[] = {"North", "South", "West", "", ""};

static cell names_of(dice *die, unsigned items) {
    static const char *const separators[] = {";", ", ", "\n"};
    char text[8 * MOST_ITEMS] = "";
    size_t length = 0;
    for (int i = 0; i < MOST_ITEMS; i++)
        if (items >> i & 1)
            length += (size_t)snprintf(text + length, sizeof text - length, "%sp%d",
                                       length ? separators[pick(die, 0, 2)] : "", i);
    return text_cell(text);
}

static void write_item(dice *die, const planned_item *item, int index, cell *row) {
    row[NAME] = names_of(die, 1U << index);
    for (int figure = 0; figure < FIGURES; figure++)
        row[FIRST_FIGURE + figure] = number_cell(item->cents[figure] / 100.0);
    row[AREA] = text_cell(item->area == NO_AREA ? "-" : area_names[item->area]);
    row[LOWER] = item->lower > 1 ? number_cell(item->lower) : text_cell(item->lower ? "x" : "");
    row[UPPER] = item->upper > 1 ? number_cell(item->upper) : text_cell(item->upper ? "" : "No");
    row[NEEDS] = names_of(die, item->needs);
    row[EXCLUDES] = names_of(die, item->excludes);
}

/* As Calc would add them, in binary. */
static void write_total(const scenario *made, int first, int end, cell *row) {
    row[NAME] = text_cell(first ? "Subtotal" : "Total");
    row[UPPER] = number_cell(0);
    for (int i = first; i < end; i++)
        row[UPPER].number += made->items[i].upper;
    for (int figure = 0; figure < FIGURES; figure++) {
        row[FIRST_FIGURE + figure] = number_cell(0);
        for (int i = first; i < end; i++)
            row[FIRST_FIGURE + figure].number += made->items[i].cents[figure] / 100.0;
    }
}

static grid write_table(dice *die, scenario *made) {
    const grid table = blank_grid(MOST_ROWS, COLUMNS);
    const grid header = parse_grid(HEADER);
    size_t row = made->header_row = (size_t)pick(die, 0, 2);
    table.cells[0] = text_cell("Capital plan");
    memcpy(table.cells + row++ * COLUMNS, header.cells, COLUMNS * sizeof(cell));
    for (int i = 0, since = 0; i < made->item_count; i++) {
        if (one_in(die, 5))
            table.cells[row++ * COLUMNS] = text_cell(one_in(die, 2) ? "A heading" : "");
        if (one_in(die, 8))
            memcpy(table.cells + row++ * COLUMNS, header.cells, COLUMNS * sizeof(cell));
        made->items[i].row = row;
        write_item(die, &made->items[i], i, table.cells + row++ * COLUMNS);
        if (one_in(die, 5)) {
            write_total(made, since, i + 1, table.cells + row++ * COLUMNS);
            since = i + 1;
        }
    }
    if (one_in(die, 2))
        write_total(made, 0, made->item_count, table.cells + row * COLUMNS);
    return table;
}

/* Some limits are computed, and so are off in their last digits. */
static cell limit_cell(dice *die, int cents) {
    if (abs(cents) == NO_LIMIT)
        return text_cell("");
    return number_cell(cents != 0 && one_in(die, 3) ? cents / 100.0 + 4990.1 - 4990.1
                                                    : cents / 100.0);
}

static grid write_rules(dice *die, const scenario *made) {
    const grid rules = blank_grid((size_t)made->rule_count, 5);
    for (int i = 0; i < made->rule_count; i++) {
        const planned_rule rule = made->rules[i];
        cell *row = rules.cells + (size_t)i * rules.columns;
        row[0] = text_cell(figure_names[rule.figure]);
        row[1] = text_cell(rule.area == ANYWHERE ? "" : "area");
        row[2] = text_cell(area_names[rule.area]);
        row[3] = limit_cell(die, rule.at_least);
        row[4] = limit_cell(die, rule.at_most);
    }
    return rules;
}

static void read_plan(uint64_t seed, const scenario *made, const answer *result, size_t column,
                      int *x) {
    size_t numbers = 0;
    for (size_t row = made->header_row + 1; row < result->rows; row++)
        numbers += result->cells[row * result->columns + column].kind != CELL_EMPTY;
    CHECK(seed, result->rows == MOST_ROWS && numbers == (size_t)made->item_count);
    for (int i = 0; i < made->item_count; i++) {
        const cell value = result->cells[made->items[i].row * result->columns + column];
        CHECK(seed, value.kind == CELL_NUMBER && value.number == floor(value.number));
        x[i] = (int)value.number;
    }
    CHECK(seed, is_allowed(made, x));
}

static void check_items(uint64_t seed, const scenario *made, const answer *result, const int *x) {
    static int merits[MOST_PLANS];
    for (int i = 0; i < made->item_count; i++) {
        const cell *row = result->cells + made->items[i].row * 2;
        scenario reversed = *made;
        planned_item *item = &reversed.items[i];
        item->lower = x[i] == 0;
        item->upper = x[i] > 0 ? 0 : item->upper + (item->upper == 0);
        CHECK(seed, row[0].number == x[i]);
        if (list_merits(&reversed, merits) == 0)
            CHECK(seed, row[1].kind == CELL_UNREACHABLE);
        else
            CHECK(seed, row[1].kind == CELL_NUMBER &&
                            is_near(row[1].number, (merit(made, x) - merits[0]) / 100.0));
    }
}

static void check_top(uint64_t seed, const scenario *made, const answer *result, const int *best,
                      const int *merits, size_t plans) {
    int x[TOP_COUNT][MOST_ITEMS] = {{0}};
    for (size_t plan = 0; plan < TOP_COUNT; plan++) {
        const cell value = result->cells[made->header_row * TOP_COUNT + plan];
        CHECK(seed, value.kind == (plan < plans ? CELL_NUMBER : CELL_UNREACHABLE));
        if (plan >= plans)
            continue;
        read_plan(seed, made, result, plan, x[plan]);
        CHECK(seed, merit(made, x[plan]) == merits[plan]);
        CHECK(seed, is_near(value.number, made->sign * merits[plan] / 100.0));
        for (size_t earlier = 0; earlier < plan; earlier++)
            CHECK(seed, memcmp(x[earlier], x[plan], sizeof *x) != 0);
    }
    CHECK(seed, memcmp(x[0], best, sizeof *x) == 0);
}

static void check_rules(uint64_t seed, const scenario *made, const answer *result, const int *x) {
    size_t row = 1;
    for (int r = 0; r < made->rule_count; r++) {
        const planned_rule rule = made->rules[r];
        unsigned shown = 1U << NO_AREA;
        for (int i = 0; i < (rule.area == EACH_AREA ? made->item_count : 1); i++) {
            const int area = rule.area == EACH_AREA ? made->items[i].area : rule.area;
            if (rule.area == EACH_AREA && shown >> area & 1)
                continue;
            shown |= 1U << area;
            CHECK(seed,
                  row < result->rows && is_near(result->cells[6 * row++ + 5].number,
                                                total_of(made, x, rule.figure, area) / 100.0));
        }
    }
    CHECK(seed, row == result->rows);
}

static void check_none_needless(uint64_t seed, const scenario *named) {
    static int merits[MOST_PLANS];
    for (int r = 0; r < named->rule_count; r++) {
        scenario fewer = *named;
        fewer.rules[r] = fewer.rules[--fewer.rule_count];
        CHECK(seed, list_merits(&fewer, merits) > 0);
    }
}

/* The rows that the line names must clash without the others. */
static void check_clash(uint64_t seed, const scenario *made, const char *line) {
    static int merits[MOST_PLANS];
    scenario named = *made;
    named.rule_count = 0;
    for (int r = 0; r < made->rule_count; r++) {
        char place[32];
        (void)snprintf(place, sizeof place, "(row %d of the rules)", r + 1);
        if (strstr(line, place))
            named.rules[named.rule_count++] = made->rules[r];
    }
    for (int i = 0; i < made->item_count; i++) {
        planned_item *item = &named.items[i];
        item->needs *= strstr(line, " needs ") != NULL;
        item->excludes *= strstr(line, " excludes ") != NULL;
        item->lower *= strstr(line, "lower commits") != NULL;
        item->upper += item->upper == 0 && !strstr(line, "upper rules out");
    }
    CHECK(seed, strncmp(line, "No plan", 7) == 0 && list_merits(&named, merits) == 0);
    if (!strstr(line, "where") && !strstr(line, "\"p"))
        check_none_needless(seed, &named);
}

/* Returns whether there is a plan. */
static bool try_seed(uint64_t seed, memo *recent) {
    static int merits[MOST_PLANS];
    dice die = {seed};
    scenario made = invent(&die);
    const size_t plans = list_merits(&made, merits);
    grid arguments[MOST_ARGUMENTS + 1] = {blank_grid(1, 1),
                                          write_table(&die, &made),
                                          parse_grid(made.sign > 0 ? "max," : "min,"),
                                          {0},
                                          parse_grid("Must"),
                                          parse_grid("May"),
                                          parse_grid("Needs"),
                                          parse_grid("Not with")};
    CHECK(seed, arguments[0].cells && arguments[2].cells);
    arguments[0].cells[0] = count_cell(TOP_COUNT);
    arguments[2].cells[1] = text_cell(figure_names[made.goal]);
    arguments[3] = write_rules(&die, &made);

    const char *const names[] = {"MDLK.SELECT", "MDLK.SELECT.ITEMS", "MDLK.SELECT.RULES",
                                 "MDLK.SELECT.TOP"};
    answer results[COUNT_OF(names)];
    for (size_t i = 0; i < COUNT_OF(names); i++)
        CHECK(seed, call_handler(names[i], arguments + (i < 3), recent, &results[i]) ==
                        (plans ? OUTCOME_ANSWERED : OUTCOME_UNREACHABLE));
    if (plans) {
        int x[MOST_ITEMS] = {0};
        read_plan(seed, &made, &results[0], 0, x);
        CHECK(seed, merit(&made, x) == merits[0]);
        check_items(seed, &made, &results[1], x);
        check_rules(seed, &made, &results[2], x);
        check_top(seed, &made, &results[3], x, merits, plans);
    } else {
        check_clash(seed, &made, call_with_grids("MDLK.SELECT.CHECK", arguments + 1));
    }
    for (size_t i = 0; i < COUNT_OF(names); i++)
        answer_release(&results[i]);
    sheets_forget();
    return plans > 0;
}

TEST(every_function_agrees_with_enumeration) {
    memo *recent = new_unshared_memo();
    size_t possible = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++)
        possible += try_seed(seed, recent);
    memo_free(recent);
    assert_in_range(possible, SEEDS / 4, SEEDS - SEEDS / 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_function_agrees_with_enumeration)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
