#include "table/plan/parts/padding.h"

#include "results/result.h"

#include <stdlib.h>

outcome pad_answer(answer *result, size_t used_rows, size_t rows, size_t columns) {
    static const cell empty_text = LITERAL(u"");
    const answer table = *result;
    const size_t kept = used_rows > rows ? rows - 1 : used_rows;
    columns = table.columns > columns ? table.columns : columns;
    const outcome verdict = rows > MOST_PADDED_ROWS
                                ? answer_lined_up(result, rows, columns, kept, rows)
                                : answer_table(result, rows, columns);
    for (size_t row = 0; verdict == OUTCOME_ANSWERED && row < rows; row++)
        for (size_t column = 0; column < columns; column++) {
            cell *padded = &result->cells[row * columns + column];
            if (row < kept && column < table.columns)
                *padded = table.cells[row * table.columns + column];
            if (padded->kind == CELL_EMPTY)
                *padded = empty_text;
        }
    free(table.cells);
    if (verdict != OUTCOME_ANSWERED || used_rows <= rows)
        return verdict;
    message line = {0};
    say(&line,
        N_("{difference} more rows are missing here. Extend this formula, and give it {rows} rows "
           "or more."),
        VALUES(a_count(used_rows - kept), a_name(count_cell(used_rows))));
    return answer_keep(result, &line, &result->cells[kept * columns]) ? verdict : OUTCOME_NO_MEMORY;
}
