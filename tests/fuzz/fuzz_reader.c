/* A libFuzzer target: bytes become the arguments of every function. Besides the sanitizers, it
 * holds the functions to one verdict, and MDLK.CHECK to explaining it. */
#include "sheets.h"
#include "text/message.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct stream {
    const uint8_t *next;
    size_t left;
} stream;

static uint8_t next_byte(stream *input) {
    if (input->left == 0)
        return 0;
    input->left--;
    return *input->next++;
}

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

static cell next_cell(stream *input) {
    const uint8_t kind = next_byte(input);
    if (kind < 0x80)
        return number_cell(kind < 0x40 ? kind : (kind - 0x48) / 10.0);
    if (kind < 0xe0)
        return next_text(input, kind < 0xdf ? kind % 16U : 2U * next_byte(input));
    if (kind >= 0xf0)
        return (cell){.kind = CELL_EMPTY};
    uint8_t bytes[sizeof(double)];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = next_byte(input);
    cell number = number_cell(0);
    memcpy(&number.number, bytes, sizeof bytes);
    return number;
}

/* Mostly the shape of the argument before, as that is what gets past the first checks. */
static grid next_grid(stream *input, grid before) {
    const uint8_t shape = next_byte(input);
    const grid made = shape < 0x80 ? blank_grid(before.rows, before.columns)
                                   : blank_grid(shape & 7U, 1 + (shape >> 3 & 3U));
    for (size_t i = 0; i < made.rows * made.columns; i++)
        made.cells[i] = next_cell(input);
    return made;
}

static void require(bool condition) {
    if (!condition)
        abort();
}

static void check_function(const char *name, const grid *arguments, outcome of_shares,
                           memo *recent) {
    answer result;
    const outcome verdict = call_handler(name, arguments, recent, &result);
    for (size_t i = 0; verdict == OUTCOME_ANSWERED && i < result.rows * result.columns; i++)
        require(result.cells[i].kind != CELL_NUMBER || !isnan(result.cells[i].number));
    if (strcmp(name, "MDLK.CHECK") == 0) {
        require(verdict == OUTCOME_ANSWERED && result.cells->length < MESSAGE_ROOM);
        require((result.cells->text[0] == 'O') == (of_shares == OUTCOME_ANSWERED));
    } else if (strstr(name, "BINARY")) {
        require((verdict == OUTCOME_BAD_INPUT) == (of_shares == OUTCOME_BAD_INPUT));
        require(verdict != OUTCOME_ANSWERED || of_shares == OUTCOME_ANSWERED);
    } else if (!strstr(name, "COST") && !strstr(name, "REACH")) {
        require(verdict == of_shares);
    }
    answer_release(&result);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    stream input = {data, size};
    grid arguments[MOST_ARGUMENTS] = {{0}};
    grid before = {3, 1, NULL};
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_UPPER; which++) {
        arguments[which] =
            next_grid(&input, which == ARGUMENT_TARGET ? (grid){1, 1, NULL} : before);
        before = arguments[ARGUMENT_COSTS];
    }
    arguments[ARGUMENT_EFFORT] = parse_grid("0.0001");

    answer plan;
    const outcome of_shares = call_handler("MDLK", arguments, NULL, &plan);
    answer_release(&plan);
    memo *recent = new_unshared_memo();
    for (size_t i = 0; i < sheet_function_count; i++)
        check_function(sheet_functions[i].name, arguments, of_shares, recent);
    memo_free(recent);
    sheets_forget();
    return 0;
}
