/* Usage: solve_plan LIST QUESTION ROUNDS
 *
 * Times MDLK.PLAN without Calc, on two files in the notation of parse_grid. Prints three lines: the
 * least processor seconds to read them and to give the check line, that line, and the part `x`. */
#include "table/plan/read/references.h"
#include "workbook.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    MOST_BYTES = 1 << 22
};

static fake_sheet load_sheet(const char *path) {
    static char text[MOST_BYTES];
    FILE *file = fopen(path, "r");
    const size_t length = file ? fread(text, 1, sizeof text, file) : 0;
    if (!file || fclose(file) != 0 || length == sizeof text)
        abort();
    text[length] = '\0';
    return (fake_sheet){.cells = parse_grid(text)};
}

static double seconds_since(clock_t start) {
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

static double time_reading(fake_sheet *list, fake_sheet *lines) {
    const sheet_call request = plan_call_of(list, lines, (grid[MOST_ARGUMENTS]){{0}}, NULL);
    const clock_t start = clock();
    plan_input input;
    const outcome verdict = read_references(
        &input, (plan_source){.list = &request.references[0], .question = &request.references[1]});
    plan_input_release(&input);
    if (verdict != OUTCOME_ANSWERED)
        abort();
    return seconds_since(start);
}

static const char *part_of(fake_sheet *list, fake_sheet *lines, const char *part, memo *recent) {
    answer result;
    return show_and_release(call_plan(list, lines, part, NULL, recent, &result), &result);
}

int main(int count, char **words) {
    if (count != 4)
        return EXIT_FAILURE;
    fake_sheet list = load_sheet(words[1]);
    fake_sheet lines = load_sheet(words[2]);
    double to_read = INFINITY;
    double to_answer = INFINITY;
    for (long rounds = strtol(words[3], NULL, 10); rounds > 0; rounds--) {
        memo *recent = new_unshared_memo();
        const clock_t start = clock();
        const char *line = part_of(&list, &lines, "check", recent);
        to_answer = fmin(to_answer, seconds_since(start));
        to_read = fmin(to_read, time_reading(&list, &lines));
        if (rounds == 1)
            printf("%g %g\n%s\n%s\n", to_read, to_answer, line,
                   part_of(&list, &lines, "x", recent));
        memo_free(recent);
    }
    sheets_forget();
    return EXIT_SUCCESS;
}
