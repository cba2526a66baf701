/* Dressing a plain list as an office would, with totals, merged labels and headers in any mix,
 * leaves the core's plan as it was, or gives the refusal that names the cause. */
#include "check.h"
#include "sample.h"
#include "sheets.h"
#include "text/message.h"

#include <string.h>

enum {
    MOST_GROUPS = 5,
    MOST_ITEMS = 4 * MOST_GROUPS,
    MOST_ROWS = MOST_ITEMS + 5 * MOST_GROUPS + 4
};

typedef enum labels {
    ON_EVERY_ROW,
    MERGED,
    ON_HEADING_ROWS,
    LEFT_OUT,
    LABEL_STYLES
} labels;

typedef enum totals {
    NO_TOTALS,
    WITH_A_WORD,
    WITH_NAME_AND_WORD,
    WITHOUT_LABEL,
    UNDER_OWN_NAME,
    TOTAL_STYLES
} totals;

typedef enum headers {
    NO_HEADER,
    ONE_HEADER,
    REPEATED,
    YEARS,
    HEADER_STYLES
} headers;

typedef struct office {
    labels labelled;
    totals subtotals;
    totals grand_total;
    headers headed;
    grid arguments[MOST_ARGUMENTS];
    size_t rows;
    size_t position[MOST_ITEMS];
    bool has_lone_item; /* in a group of its own */
} office;

static const char *const names[MOST_GROUPS] = {"North", "Süd", "東京", "4100", "Summer"};
static const char *const named_totals[MOST_GROUPS] = {"North Total", "Summe Süd", "東京小計",
                                                      "4100 Result", "Итого Summer"};

static void add_row(office *sheet, const char *name, cell cost, cell weight) {
    sheet->arguments[ARGUMENT_DIVISION].cells[sheet->rows] = text_cell(name);
    sheet->arguments[ARGUMENT_COSTS].cells[sheet->rows] = cost;
    sheet->arguments[ARGUMENT_WEIGHTS].cells[sheet->rows++] = weight;
}

static void add_header(office *sheet) {
    if (sheet->headed == YEARS)
        add_row(sheet, "Division", number_cell(2026), number_cell(2026));
    else
        add_row(sheet, "Division", text_cell("(€000)"), text_cell("Benefit"));
}

static void add_total(office *sheet, const char *name, const sample *made, size_t first,
                      size_t end) {
    double cost = 0;
    double weight = 0;
    for (size_t item = first; item < end; item++) {
        cost += made->cost[item];
        weight += made->weight[item];
    }
    add_row(sheet, name, number_cell(cost), number_cell(weight));
}

static size_t add_group(dice *die, office *sheet, const sample *made, size_t first) {
    const uint32_t group = made->division[first];
    const cell blank = text_cell("");
    if (first > 0 && sheet->headed == REPEATED)
        add_header(sheet);
    if (sheet->labelled == ON_HEADING_ROWS)
        add_row(sheet, names[group], blank, blank);
    size_t end = first;
    for (; end < made->problem.item_count && made->division[end] == group; end++) {
        const bool is_named =
            sheet->labelled == ON_EVERY_ROW || (sheet->labelled == MERGED && end == first);
        sheet->position[end] = sheet->rows;
        add_row(sheet, is_named ? names[group] : "", number_cell(made->cost[end]),
                number_cell(made->weight[end]));
    }
    sheet->has_lone_item |= end == first + 1;
    if (one_in(die, 4))
        add_row(sheet, "", text_cell("–"), blank);
    const char *const total_names[] = {[WITH_A_WORD] = "Total",
                                       [WITH_NAME_AND_WORD] = named_totals[group],
                                       [WITHOUT_LABEL] = "",
                                       [UNDER_OWN_NAME] = names[group]};
    if (sheet->subtotals != NO_TOTALS)
        add_total(sheet, total_names[sheet->subtotals], made, first, end);
    return end;
}

static grid minimums_of(dice *die, const sample *made) {
    const size_t count = made->problem.division_count;
    const grid table = blank_grid(count + 1, 2);
    for (size_t group = 0; group < count; group++) {
        table.cells[2 * group] = text_cell(names[group]);
        table.cells[2 * group + 1] = number_cell(made->minimum[group]);
    }
    if (one_in(die, 2)) {
        table.cells[2 * count] = text_cell(one_in(die, 2) ? "Total" : "");
        table.cells[2 * count + 1] = number_cell(made->problem.target);
    }
    return table;
}

static office dress(dice *die, sample *made) {
    office sheet = {0};
    sheet.labelled = (labels)roll_below(die, LABEL_STYLES);
    sheet.subtotals = (totals)roll_below(die, TOTAL_STYLES);
    sheet.grand_total = (totals)roll_below(die, UNDER_OWN_NAME);
    sheet.headed = (headers)roll_below(die, HEADER_STYLES);
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_DIVISION; which++)
        sheet.arguments[which] = blank_grid(MOST_ROWS, 1);
    if (sheet.headed != NO_HEADER && one_in(die, 2))
        add_row(&sheet, "Capital plan", text_cell(""), text_cell(""));
    if (sheet.headed != NO_HEADER)
        add_header(&sheet);
    for (size_t item = 0; item < made->problem.item_count;)
        item = add_group(die, &sheet, made, item);
    const char *const total_names[] = {
        [WITH_A_WORD] = "Total", [WITH_NAME_AND_WORD] = "Grand Total", [WITHOUT_LABEL] = ""};
    if (sheet.grand_total != NO_TOTALS)
        add_total(&sheet, total_names[sheet.grand_total], made, 0, made->problem.item_count);

    if (sheet.labelled != LEFT_OUT && one_in(die, 2))
        sheet.arguments[ARGUMENT_LIMITS] = minimums_of(die, made);
    else
        memset(made->minimum, 0, made->problem.division_count * sizeof *made->minimum);
    if (sheet.labelled == LEFT_OUT)
        sheet.arguments[ARGUMENT_DIVISION] = (grid){0};
    sheet.arguments[ARGUMENT_TARGET] = blank_grid(1, 1);
    sheet.arguments[ARGUMENT_TARGET].cells[0] = number_cell(made->problem.target);
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_DIVISION; which++)
        if (sheet.arguments[which].rows > 0 && one_in(die, 4))
            sheet.arguments[which] = (grid){1, MOST_ROWS, sheet.arguments[which].cells};
    return sheet;
}

/* Costs in cents, so that nothing adds up by chance. Two groups have several items. */
static sample in_groups(dice *die) {
    const size_t groups = 2 + roll_below(die, MOST_GROUPS - 1);
    const size_t large = roll_below(die, groups - 1);
    uint32_t division[MOST_ITEMS] = {0};
    size_t count = 0;
    for (uint32_t group = 0; group < groups; group++) {
        const size_t fewest = group == large || group == large + 1 ? 2 : 1;
        for (size_t left = fewest + roll_below(die, 5 - fewest); left > 0; left--)
            division[count++] = group;
    }
    sample made = sample_new(count, groups);
    for (size_t item = 0; item < count; item++) {
        made.cost[item] = roll(die, 1, 999999) / 100;
        made.weight[item] = roll(die, 3, 500);
        made.division[item] = division[item];
    }
    sample_set_targets(&made, die, 0.3);
    return made;
}

/* A part of the refusal that the sheet must get, or NULL. */
static const char *refusal_due(const office *sheet) {
    if (sheet->headed == YEARS && sheet->arguments[ARGUMENT_LIMITS].rows == 0)
        return "may be a header";
    if (sheet->labelled == LEFT_OUT)
        return NULL;
    if (sheet->subtotals == UNDER_OWN_NAME)
        return "write Total into";
    if (sheet->subtotals == WITHOUT_LABEL && sheet->has_lone_item)
        return sheet->labelled == ON_EVERY_ROW ? "has no division" : "may be a total";
    return NULL;
}

TEST(dressing_keeps_the_plan_or_is_refused_by_name) {
    size_t refused = 0;
    for (uint64_t seed = 0; seed < 8000; seed++) {
        dice die = {seed};
        sample made = in_groups(&die);
        const office sheet = dress(&die, &made);
        const char *refusal = refusal_due(&sheet);
        const char *check = call_with_grids("MDLK.CHECK", sheet.arguments);
        answer result;
        const outcome verdict = call_handler("MDLK", sheet.arguments, NULL, &result);
        check_at(verdict == (refusal ? OUTCOME_BAD_INPUT : OUTCOME_ANSWERED), check, seed,
                 __LINE__);
        check_at(!refusal || strstr(check, refusal), check, seed, __LINE__);
        refused += refusal != NULL;
        CHECK(seed, mdlk_solve(&made.problem, NULL, &(mdlk_plan){.x = made.x}, NULL) == MDLK_OK);
        for (size_t item = 0; !refusal && item < made.problem.item_count; item++) {
            cell *share = &result.cells[sheet.position[item]];
            CHECK(seed, share->kind == CELL_NUMBER && is_near(share->number, made.x[item]));
            share->kind = CELL_EMPTY;
        }
        for (size_t i = 0; i < result.rows * result.columns; i++)
            check_at(result.cells[i].kind == CELL_EMPTY, check, seed, __LINE__);
        answer_release(&result);
        sample_free(&made);
        sheets_forget();
    }
    assert_in_range(refused, 1000, 4000);
}

/* Numbers so round that rows add up all the time, in divisions of any size and order. */
TEST(an_item_that_adds_up_by_chance_is_never_skipped) {
    size_t refused = 0;
    for (uint64_t seed = 0; seed < 20000; seed++) {
        dice die = {seed};
        const size_t count = 3 + roll_below(&die, 5);
        const double unit = one_in(&die, 2) ? 1 : 1000;
        const grid costs = blank_grid(count, 1);
        const grid weights = blank_grid(count, 1);
        const grid divisions = blank_grid(count, 1);
        for (size_t item = 0; item < count; item++) {
            weights.cells[item] = number_cell(roll(&die, 1, 3));
            costs.cells[item] = number_cell(unit * weights.cells[item].number);
            divisions.cells[item] = text_cell(names[roll_below(&die, 2)]);
        }
        const grid choices[] = {divisions, parse_grid("1"), {0}};
        const grid arguments[MOST_ARGUMENTS] = {costs, weights, choices[seed % 3], parse_grid("0")};
        answer result;
        if (call_handler("MDLK", arguments, NULL, &result) != OUTCOME_ANSWERED) {
            CHECK(seed, strstr(call_with_grids("MDLK.CHECK", arguments), "Every group"));
            refused++;
        }
        for (size_t i = 0; i < result.rows; i++)
            CHECK(seed, result.cells[i].kind == CELL_NUMBER);
        answer_release(&result);
        sheets_forget();
    }
    assert_in_range(refused, 1, 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dressing_keeps_the_plan_or_is_refused_by_name),
        cmocka_unit_test(an_item_that_adds_up_by_chance_is_never_skipped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
