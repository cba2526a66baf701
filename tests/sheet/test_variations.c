/* However a sheet is laid out and spelled, it gives the core's plan for the same numbers, or a
 * refusal that the rules name. */
#include "check.h"
#include "sample.h"
#include "sheets.h"

#include <stdio.h>
#include <string.h>

enum {
    MOST_ITEMS = 12,
    DIVISIONS = 4
};

static const char *const spellings[DIVISIONS][3] = {{"12", " 12", "１２"},
                                                    {"Été", "ÉTÉ ", "e\u0301té"},
                                                    {"Süd Ost", "SÜD\u00a0OST", " süd ost"},
                                                    {"Юг", "ЮГ", "юг\u00a0"}};

typedef struct variation {
    grid arguments[MOST_ARGUMENTS];
    size_t position[MOST_ITEMS];
    size_t style[MOST_ARGUMENTS];
    bool has_two_readings[MOST_ARGUMENTS];
    bool shows_decimals[MOST_ARGUMENTS];
    bool is_unclear_list;
} variation;

/* A whole number of cents, as a number or as text in some country's style. */
static cell spell_amount(dice *die, double cents, variation *sheet, argument which) {
    static const char *const marks[][2] = {{",", "."}, {".", ","}, {" ", ","}, {"'", "."}};
    if (!one_in(die, 4))
        return (cell){.kind = CELL_NUMBER, .number = cents / 100};
    const char *const *mark = marks[sheet->style[which] % COUNT_OF(marks)];
    const int whole = (int)(cents / 100);
    const int decimals = (int)cents % 100;
    char text[48];
    int length = whole < 1000 ? snprintf(text, 24, "%d", whole)
                              : snprintf(text, 24, "%d%s%03d", whole / 1000, mark[0], whole % 1000);
    if (decimals)
        length += snprintf(text + length, 8, "%s%02d", mark[1], decimals);
    else if (whole >= 1000 && strchr(",.", *mark[0]))
        sheet->has_two_readings[which] = true;
    sheet->shows_decimals[which] |= decimals != 0;
    (void)snprintf(text + length, 8, "%s", one_in(die, 3) ? " €" : "");
    return text_cell(text);
}

static cell spell_label(dice *die, size_t division) {
    if (division == 0 && one_in(die, 2))
        return (cell){.kind = CELL_NUMBER, .number = 12};
    return text_cell(spellings[division][roll_below(die, 3)]);
}

static void maybe_transpose(dice *die, grid *cells) {
    if (one_in(die, 2))
        return;
    const grid turned = blank_grid(cells->columns, cells->rows);
    for (size_t i = 0; i < cells->rows * cells->columns; i++)
        turned.cells[i % cells->columns * cells->rows + i / cells->columns] = cells->cells[i];
    *cells = turned;
}

static void shuffle(dice *die, size_t *order, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const size_t other = roll_below(die, i + 1);
        order[i] = i;
        order[i] = order[other];
        order[other] = i;
    }
}

static void lay_out_items(dice *die, const sample *made, variation *sheet) {
    size_t order[2 * MOST_ITEMS] = {0};
    const size_t rows = made->problem.item_count + roll_below(die, MOST_ITEMS);
    const size_t header = one_in(die, 2);
    shuffle(die, order, rows);
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_DIVISION; which++) {
        sheet->arguments[which] = blank_grid(header + rows, 1);
        sheet->arguments[which].cells[0] = text_cell(header ? "Heading" : "");
    }
    size_t seen = 0;
    for (size_t row = 0; row < rows; row++) {
        const size_t item = order[row];
        if (item >= made->problem.item_count)
            continue;
        const size_t position = sheet->position[item] = header + row;
        sheet->arguments[ARGUMENT_COSTS].cells[position] =
            spell_amount(die, made->cost[item], sheet, ARGUMENT_COSTS);
        sheet->arguments[ARGUMENT_WEIGHTS].cells[position] =
            spell_amount(die, made->weight[item], sheet, ARGUMENT_WEIGHTS);
        sheet->arguments[ARGUMENT_DIVISION].cells[position] =
            spell_label(die, made->division[item]);
        sheet->is_unclear_list |= made->division[item] > seen;
        seen += made->division[item] == seen;
    }
}

static void lay_out_minimums(dice *die, const sample *made, variation *sheet) {
    const size_t count = made->problem.division_count;
    const size_t rows = count + roll_below(die, 3);
    const bool is_list = one_in(die, 4);
    size_t order[DIVISIONS + 3] = {0};
    shuffle(die, order, rows);
    const grid cells = sheet->arguments[ARGUMENT_LIMITS] = blank_grid(rows, is_list ? 1 : 2);
    for (size_t row = 0, next = 0; row < rows; row++) {
        if (order[row] >= count)
            continue;
        const size_t division = is_list ? next++ : order[row];
        cells.cells[row * cells.columns] = spell_label(die, division);
        cells.cells[(row + 1) * cells.columns - 1] =
            spell_amount(die, made->minimum[division], sheet, ARGUMENT_LIMITS);
    }
    sheet->is_unclear_list &= is_list;
}

static sample in_cents(dice *die) {
    const size_t divisions = 2 + roll_below(die, DIVISIONS - 1);
    sample made = sample_new(divisions + roll_below(die, MOST_ITEMS - divisions), divisions);
    for (size_t item = 0; item < made.problem.item_count; item++) {
        made.cost[item] = roll(die, 1, 40000) * 25;
        made.weight[item] = roll(die, 1000, 90000);
        made.division[item] = (uint32_t)(item % divisions);
    }
    sample_set_targets(&made, die, 0.3);
    return made;
}

/* The other costs or weights may show what the marks mean. */
static bool is_unsettled(const variation *sheet) {
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_LIMITS; which++)
        if (sheet->has_two_readings[which] &&
            (which > ARGUMENT_WEIGHTS || !sheet->shows_decimals[which]))
            return true;
    return false;
}

TEST(variations_keep_the_plan_or_are_refused_by_rule) {
    size_t refused = 0;
    for (uint64_t seed = 0; seed < 6000; seed++) {
        dice die = {seed};
        sample made = in_cents(&die);
        variation sheet = {0};
        for (size_t which = 0; which < MOST_ARGUMENTS; which++)
            sheet.style[which] = roll_below(&die, 100);
        lay_out_items(&die, &made, &sheet);
        lay_out_minimums(&die, &made, &sheet);
        sheet.arguments[ARGUMENT_TARGET] = blank_grid(1, 1);
        sheet.arguments[ARGUMENT_TARGET].cells[0] =
            spell_amount(&die, made.problem.target, &sheet, ARGUMENT_TARGET);
        for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_LIMITS; which++)
            maybe_transpose(&die, &sheet.arguments[which]);

        answer result;
        const outcome verdict = call_handler("MDLK", sheet.arguments, NULL, &result);
        if (is_unsettled(&sheet) || sheet.is_unclear_list) {
            const char *check = call_with_grids("MDLK.CHECK", sheet.arguments);
            CHECK(seed, verdict == OUTCOME_BAD_INPUT);
            CHECK(seed, strstr(check, is_unsettled(&sheet) ? "two readings" : "the names too"));
            refused++;
        } else {
            CHECK(seed, verdict == OUTCOME_ANSWERED);
            CHECK(seed,
                  mdlk_solve(&made.problem, NULL, &(mdlk_plan){.x = made.x}, NULL) == MDLK_OK);
            for (size_t item = 0; item < made.problem.item_count; item++) {
                cell *share = &result.cells[sheet.position[item]];
                CHECK(seed, share->kind == CELL_NUMBER && is_near(share->number, made.x[item]));
                share->kind = CELL_EMPTY;
            }
            for (size_t i = 0; i < result.rows * result.columns; i++)
                CHECK(seed, result.cells[i].kind == CELL_EMPTY);
        }
        answer_release(&result);
        sample_free(&made);
        sheets_forget();
    }
    assert_in_range(refused, 500, 3000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variations_keep_the_plan_or_are_refused_by_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
