/* A libFuzzer target: bytes become the arguments of every function. Besides the sanitizers, it
 * holds the functions to one verdict, and MDLK.CHECK to explaining it. */
#include "sheets.h"
#include "stream.h"
#include "text/message.h"

#include <math.h>
#include <string.h>

/* Most units come from the alphabet of numbers, so that its grammar is explored. */
static cell next_text(stream *input, size_t length) {
    static const uint16_t alphabet[] = u"0123456789.,' -+()%$e€EURkr\u00a0\u200b１ßİ\u0301";
    uint16_t *text = (uint16_t *)(void *)blank_grid(1, length).cells;
    for (size_t i = 0; i < length; i++) {
        const uint8_t byte = next_byte(input);
        text[i] = alphabet[byte % (sizeof alphabet / sizeof *alphabet)];
        if (byte >= 0xf0) {
            text[i] = next_byte(input);
            text[i] |= (uint16_t)(next_byte(input) << 8);
        }
    }
    return (cell){CELL_TEXT, (uint32_t)length, {.text = text}};
}

static cell next_word(stream *input) {
    static const char *const words[] = {"Total", "N Sum",  "合 计",   "N",      "S",     "Cost",
                                        "Votes", "tbd",    "-",       "€000",   "yes",   "no",
                                        "Mean",  "Median", "Minimum", "£1,200", "1,200", "12.5"};
    return text_cell(words[next_byte(input) % (sizeof words / sizeof *words)]);
}

/* Of the latest cells above or before this one: chance alone would hardly make a row of totals. */
static cell next_sum(stream *input, grid made, size_t position) {
    const uint8_t choice = next_byte(input);
    const size_t step = choice & 0x80 ? made.columns : 1;
    double sum = 0;
    for (size_t back = 1; back <= (choice & 15U) && back * step <= position; back++)
        if (made.cells[position - back * step].kind == CELL_NUMBER)
            sum += made.cells[position - back * step].number;
    return number_cell(sum);
}

static cell next_cell(stream *input, grid made, size_t position) {
    const uint8_t kind = next_byte(input);
    if (kind < 0x60)
        return number_cell(kind < 0x40 ? kind : (kind - 0x48) / 10.0);
    if (kind < 0x68)
        return number_cell(2026 + (kind & 1));
    if (kind < 0x80)
        return next_sum(input, made, position);
    if (kind < 0xa0)
        return next_word(input);
    if (kind < 0xc0)
        return next_text(input, kind < 0xbf ? kind % 16U : 2U * next_byte(input));
    if (kind >= 0xd0)
        return (cell){.kind = CELL_EMPTY};
    uint8_t bytes[sizeof(double)];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = next_byte(input);
    cell number = number_cell(0);
    memcpy(&number.number, bytes, sizeof bytes);
    return number;
}

/* Mostly the usual shape, as that is what gets past the first checks. */
static grid next_grid(stream *input, grid usual) {
    const uint8_t shape = next_byte(input);
    const grid made = shape < 0x80 ? blank_grid(usual.rows, usual.columns)
                                   : blank_grid(shape & 15U, 1 + (shape >> 4 & 3U));
    for (size_t i = 0; i < made.rows * made.columns; i++)
        made.cells[i] = next_cell(input, made, i);
    return made;
}

/* `of_plan` is the outcome of MDLK, or of MDLK.FUND for its companions. */
static void check_function(const char *name, const grid *arguments, outcome of_plan, memo *recent) {
    answer result;
    const outcome verdict = call_handler(name, arguments, recent, &result);
    for (size_t i = 0; verdict == OUTCOME_ANSWERED && i < result.rows * result.columns; i++)
        require(result.cells[i].kind != CELL_NUMBER || !isnan(result.cells[i].number));
    if (strstr(name, "CHECK")) {
        require(verdict == OUTCOME_ANSWERED && result.cells->length < MESSAGE_ROOM);
        require((result.cells->text[0] == 'O') == (of_plan == OUTCOME_ANSWERED));
    } else if (strstr(name, "FUND.INFO")) {
        require(verdict == (of_plan == OUTCOME_GAVE_UP ? OUTCOME_ANSWERED : of_plan));
    } else if (strstr(name, "BINARY")) {
        require((verdict == OUTCOME_BAD_INPUT) == (of_plan == OUTCOME_BAD_INPUT));
        require(verdict != OUTCOME_ANSWERED || of_plan == OUTCOME_ANSWERED);
    } else if (!strstr(name, "COST") && !strstr(name, "REACH")) {
        require(verdict == of_plan);
    }
    answer_release(&result);
}

static outcome outcome_of_call(const char *name, const grid *arguments, memo *recent) {
    answer plan;
    const outcome verdict = call_handler(name, arguments, recent, &plan);
    answer_release(&plan);
    return verdict;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    stream input = {data, size};
    grid arguments[MOST_ARGUMENTS] = {{0}};
    arguments[ARGUMENT_COSTS] = next_grid(&input, (grid){7, 1, NULL});
    for (argument which = ARGUMENT_WEIGHTS; which <= ARGUMENT_UPPER; which++) {
        const bool is_single = which == ARGUMENT_TARGET || which == ARGUMENT_LIMITS;
        arguments[which] =
            next_grid(&input, is_single ? (grid){1, 1, NULL} : arguments[ARGUMENT_COSTS]);
    }
    arguments[ARGUMENT_EFFORT] = parse_grid("0.0001");

    memo *recent = new_unshared_memo();
    const outcome of_shares = outcome_of_call("MDLK", arguments, recent);
    const outcome of_funding = outcome_of_call("MDLK.FUND", arguments, recent);
    for (size_t i = 0; i < sheet_function_count; i++) {
        const char *name = sheet_functions[i].name;
        if (!strstr(name, "SELECT") && !strstr(name, "PLAN"))
            check_function(name, arguments, strstr(name, "FUND") ? of_funding : of_shares, recent);
    }
    memo_free(recent);
    sheets_forget();
    return 0;
}
