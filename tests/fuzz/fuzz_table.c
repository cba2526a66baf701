/* A libFuzzer target: bytes become a table, a goal and rules. Besides the sanitizers, it holds
 * MDLK.SELECT and its companions to one verdict and one plan, and CHECK to explaining it. */
#include "sheets.h"
#include "stream.h"
#include "text/message.h"

#include <math.h>
#include <string.h>

enum {
    TABLE,
    GOAL,
    RULES,
    LOWER,
    EXCLUDES = LOWER + 3,
    GAP,
    EFFORT
};

/* The columns' names come first. Whole words get further than single letters would. */
static const char *const words[] = {
    "Item",  "a",   "b",       "c",        "d",       "e",      "f",     "g",
    "",      "-",   "Total",   "Subtotal", "tbd",     "yes",    "no",    "x",
    "P",     "Q",   "R",       "P; Q",     "P,Q\nR",  "max",    "min",   "1,5",
    "1,234", "(2)", " \u200b", "合計",     "Average", "Median", "£1,200"};
#define WORD_COUNT (sizeof words / sizeof *words)

static cell next_raw_text(stream *input, uint32_t length) {
    uint16_t *text = (uint16_t *)(void *)blank_grid(1, length).cells;
    for (size_t i = 0; i < length; i++) {
        text[i] = next_byte(input);
        if (text[i] >= 0x80)
            text[i] = (uint16_t)((text[i] & 0x7fU) << 9 ^ next_byte(input));
    }
    return (cell){CELL_TEXT, length, {.text = text}};
}

/* A byte of 0 gives `usual`, so that the empty input is nearly a sound choice. */
static cell next_cell(stream *input, cell usual) {
    static const double odd[] = {2026, 1e9, 1e100, 1e-100, 1e101, NAN, 1.0 / 3, 3.0000000000001};
    const uint8_t kind = next_byte(input);
    if (kind < 0x30)
        return usual;
    if (kind < 0x80)
        return number_cell(kind < 0x60 ? kind % 12 : (kind - 0x6a) / 10.0);
    if (kind < 0xe0)
        return text_cell(words[kind % WORD_COUNT]);
    if (kind < 0xf0)
        return next_raw_text(input, kind % 16U);
    if (kind < 0xf8)
        return number_cell(odd[kind % 8]);
    return kind == 0xff ? number_cell(ldexp(next_byte(input) - 128, 40))
                        : (cell){CELL_EMPTY, 0, {0}};
}

static grid next_table(stream *input) {
    const uint8_t shape = next_byte(input);
    const grid table = blank_grid(2 + shape % 10U, 1 + (shape / 10U + 3) % 8);
    for (size_t i = 0; i < table.rows * table.columns; i++)
        table.cells[i] = next_cell(input, i < table.columns ? text_cell(words[i])
                                                            : count_cell(i / table.columns));
    return table;
}

static grid next_range(stream *input, size_t rows, size_t columns) {
    const grid made = blank_grid(rows, columns);
    for (size_t i = 0; i < rows * columns; i++)
        made.cells[i] = next_cell(input, text_cell(""));
    return made;
}

static void read_arguments(stream *input, grid *arguments) {
    const uint8_t shapes = next_byte(input);
    const uint8_t rules = next_byte(input);
    arguments[GOAL] = next_range(input, 1, 1 + (rules < 0xc0));
    arguments[GOAL].cells[0] = next_cell(input, text_cell("max"));
    arguments[RULES] = next_range(input, 1 + rules % 4U, rules == 0xff ? 4 : 5);
    arguments[TABLE] = next_table(input);
    const size_t heights[] = {0, 1, arguments[TABLE].rows, arguments[TABLE].rows};
    for (size_t which = LOWER; which <= EXCLUDES; which++)
        arguments[which] = next_range(input, heights[shapes >> 2 * (which - LOWER) & 3U], 1);
    arguments[GAP] = parse_grid("0");
    arguments[EFFORT] = parse_grid("0.0002");
}

/* Whether the first column of `other` has the plan's x wherever it has a number. */
static bool shows_plan(const answer *plan, const answer *other) {
    for (size_t row = 0; row < plan->rows; row++) {
        const cell shown = other->cells[row * other->columns];
        if (plan->cells[row].kind == CELL_NUMBER && shown.kind == CELL_NUMBER &&
            shown.number != plan->cells[row].number)
            return false;
    }
    return plan->rows == other->rows;
}

static void check_companion(const char *name, const grid *arguments, memo *recent, outcome of_plan,
                            const answer *plan) {
    answer result;
    const outcome verdict = call_handler(name, arguments, recent, &result);
    for (size_t i = 0; verdict == OUTCOME_ANSWERED && i < result.rows * result.columns; i++)
        require(result.cells[i].kind != CELL_NUMBER || isfinite(result.cells[i].number));
    if (strstr(name, "CHECK")) {
        require(verdict == OUTCOME_ANSWERED && result.cells->length > 2);
        require((result.cells->text[0] == 'O') == (of_plan == OUTCOME_ANSWERED));
    } else if (of_plan == OUTCOME_GAVE_UP || verdict == OUTCOME_GAVE_UP) {
        require(verdict != OUTCOME_BAD_INPUT && of_plan != OUTCOME_BAD_INPUT);
    } else {
        const bool lines_up = strstr(name, "ITEMS") || strstr(name, "TOP");
        const bool is_unproved = verdict == OUTCOME_ANSWERED && result.cells->kind == CELL_UNPROVED;
        require(verdict == of_plan || (is_unproved && of_plan == OUTCOME_UNREACHABLE));
        require(of_plan != OUTCOME_ANSWERED || !lines_up || shows_plan(plan, &result));
    }
    answer_release(&result);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const companions[] = {"MDLK.SELECT.INFO", "MDLK.SELECT.CHECK",
                                             "MDLK.SELECT.RULES", "MDLK.SELECT.ITEMS"};
    stream input = {data, size};
    grid with_count[MOST_ARGUMENTS + 1] = {parse_grid("3")};
    grid *arguments = with_count + 1;
    read_arguments(&input, arguments);

    memo *recent = new_unshared_memo();
    answer plan;
    const outcome of_plan = call_handler("MDLK.SELECT", arguments, recent, &plan);
    require(of_plan != OUTCOME_NO_MEMORY);
    for (size_t i = 0; i < sizeof companions / sizeof *companions; i++)
        check_companion(companions[i], arguments, recent, of_plan, &plan);
    check_companion("MDLK.SELECT.TOP", with_count, recent, of_plan, &plan);
    answer_release(&plan);
    memo_free(recent);
    sheets_forget();
    return 0;
}
