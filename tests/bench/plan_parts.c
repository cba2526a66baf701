/* Usage: plan_parts PART...
 *
 * Reads a list and a question from standard input, a line each in the notation of parse_grid, and
 * asks MDLK.PLAN for those parts with one memo, as a sheet does. Prints a line per part: the
 * processor's seconds and the answer. It compiles against earlier releases too. */
#include "workbook.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static fake_sheet read_sheet(void) {
    static char line[1 << 22];
    if (scanf(" %4194303[^\n]", line) != 1)
        exit(EXIT_FAILURE);
    return (fake_sheet){.cells = parse_grid(line)};
}

/* As show_and_release has it, but with all digits. */
static void print_cell(cell value) {
    if (value.kind == CELL_NUMBER)
        printf("%.15g", value.number);
    else if (value.kind == CELL_TEXT)
        for (uint32_t i = 0; i < value.length; i++)
            putchar(value.text[i]);
    else if (value.kind != CELL_EMPTY)
        printf(value.kind == CELL_UNREACHABLE ? "#N/A" : "Err:523");
}

int main(int count, char **parts) {
    fake_sheet list = read_sheet();
    fake_sheet question = read_sheet();
    memo *recent = new_unshared_memo();
    for (int part = 1; part < count; part++) {
        answer result;
        const clock_t start = clock();
        const outcome verdict = call_plan(&list, &question, parts[part], NULL, recent, &result);
        printf("%g", (double)(clock() - start) / CLOCKS_PER_SEC);
        for (size_t i = 0; verdict == OUTCOME_ANSWERED && i < result.rows * result.columns; i++) {
            putchar(i % result.columns ? '\t' : '|');
            print_cell(result.cells[i]);
        }
        putchar('\n');
        answer_release(&result);
    }
    memo_free(recent);
    sheets_forget();
    return EXIT_SUCCESS;
}
