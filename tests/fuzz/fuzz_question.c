/* A libFuzzer target: bytes become a list and a question. Besides the sanitizers, it holds the
 * parts of MDLK.PLAN to one verdict, and `check` to explaining it. */
#include "stream.h"
#include "text/message.h"
#include "workbook.h"

#include <math.h>
#include <string.h>

static const char *const kinds[] = {
    "Most",    "Least",   "Total", "Total",    "Count",    "Average",  "Must",
    "Never",   "Only",    "Needs", "Excludes", "Quantity", "Name",     "Group by",
    "Current", "In part", "Delay", "Discount", "Keep",     "Language", ""};

/* The columns' names come first. */
static const char *const words[] = {"Item",
                                    "a",
                                    "b",
                                    "c",
                                    "d",
                                    "e",
                                    "a; b",
                                    "b;c;d",
                                    "",
                                    "",
                                    "-",
                                    "Total",
                                    "tbd",
                                    "yes",
                                    "P",
                                    "Q",
                                    "P, Q",
                                    ">3",
                                    "<>P",
                                    "<Q",
                                    "=",
                                    "50%",
                                    "0%",
                                    "100%",
                                    "@46000",
                                    "^",
                                    "<",
                                    "=SUM(B2:B3)>5",
                                    "=C2+C3>nan",
                                    "=X1>a",
                                    "=SUM(B5:B9)>3",
                                    "1,234",
                                    "a to c",
                                    "b-d",
                                    "not a number",
                                    "de"};

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Often a formula, for the parser's sake. Its value is never the one that must not be read. */
static cell next_raw_text(stream *input, uint32_t length) {
    uint16_t *text = (uint16_t *)(void *)blank_grid(1, length).cells;
    for (size_t i = 0; i < length; i++) {
        text[i] = next_byte(input);
        text[i] = text[i] == '!' ? 0x2264 : text[i];
    }
    return (cell){CELL_TEXT, length, {.text = text}};
}

/* A byte of 0 gives `usual`, so that the empty input is a sound question. */
static cell next_cell(stream *input, cell usual) {
    static const double odd[] = {2026, 1e9, 1e100, 1e-100, 1e101, NAN, 1.0 / 3, -1e100};
    const uint8_t kind = next_byte(input);
    if (kind < 0x30)
        return usual;
    if (kind < 0x70)
        return number_cell(kind < 0x58 ? kind % 12 : (kind - 0x60) / 10.0);
    if (kind < 0xe0)
        return text_cell(words[kind % COUNT_OF(words)]);
    return kind < 0xf8 ? next_raw_text(input, kind - 0xe0U) : number_cell(odd[kind % 8]);
}

static grid next_question(stream *input) {
    const grid question = blank_grid(2 + next_byte(input) % 6U, 6);
    memcpy(question.cells, parse_grid("Search,,,,,0.0002").cells, 6 * sizeof(cell));
    for (size_t i = 6; i < question.rows * question.columns; i++)
        question.cells[i] =
            next_cell(input, text_cell(i % 6 ? "" : kinds[next_byte(input) % COUNT_OF(kinds)]));
    return question;
}

static grid next_list(stream *input) {
    const uint8_t shape = next_byte(input);
    const grid list = blank_grid(2 + shape % 8U, 1 + (shape / 8U + 4) % 6);
    for (size_t i = 0; i < list.rows * list.columns; i++)
        list.cells[i] =
            next_cell(input, i < list.columns ? text_cell(words[i]) : count_cell(i / list.columns));
    return list;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const parts[] = {"x",       "check", "delay", "rules", "plan",
                                        "info",    "items", "top",   "curve", "changes",
                                        "skipped", "lines", "level", "header"};
    enum {
        PLAIN_PARTS = 5
    };
    stream input = {data, size};
    const char *rows = next_byte(&input) > 0xf0 ? "4" : NULL;
    fake_sheet question = {.cells = next_question(&input)};
    fake_sheet list = {.cells = next_list(&input)};
    memo *recent = new_unshared_memo();
    outcome of_plan = OUTCOME_ANSWERED;
    for (size_t part = 0; part < COUNT_OF(parts); part++) {
        answer result;
        const outcome verdict = call_plan(&list, &question, parts[part],
                                          part < PLAIN_PARTS ? NULL : rows, recent, &result);
        require(verdict != OUTCOME_NO_MEMORY);
        if (part == 0)
            of_plan = verdict;
        else if (part == 1)
            require(verdict == OUTCOME_ANSWERED &&
                    (result.cells->text[0] == 'O') == (of_plan == OUTCOME_ANSWERED));
        else if (part < PLAIN_PARTS)
            require(verdict == of_plan);
        answer_release(&result);
    }
    memo_free(recent);
    sheets_forget();
    return 0;
}
