#include "commands/compare.h"

#include "cells.h"
#include "commands/notice.h"
#include "places.h"

#include <math.h>
#include <string.h>

/* A file keeps 15 digits, and a difference of large amounts fewer. */
#define RELATIVE_TOLERANCE 1e-12
#define ABSOLUTE_TOLERANCE 1e-7

/* A blank is an empty text here. Errors are CELL_EMPTY, and all count as one. */
static bool is_same_value(cell first, cell second) {
    if (first.kind != second.kind)
        return false;
    if (first.kind == CELL_NUMBER)
        return fabs(first.number - second.number) <=
               ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * fabs(first.number);
    return first.length == second.length &&
           (first.length == 0 ||
            !memcmp(first.text, second.text, first.length * sizeof *first.text));
}

/* A cell that shows nothing may be an empty result, which is read as 0. It or a title may get the
 * notice. */
static bool may_differ(errand *job, const language *spoken, any own, cell value, cell copied) {
    const bool is_cleared = value.kind == CELL_NUMBER && value.number == 0 &&
                            copied.kind == CELL_TEXT && copied.length == 0;
    const bool is_notice = is_same_value(copied, cell_in(text_for(job, spoken, FROZEN)));
    return ((is_cleared || is_notice) && !is_given(CALL(job, "text.XTextRange::getString", own))) ||
           (is_notice && is_title(job, own));
}

/* `found` gets the first cell that differs. */
static bool differ_in(const command *run, const any sheets[2], rectangle block, any *found) {
    errand *job = run->job;
    errand brief = {0};
    range values[2] = {{0}};
    for (size_t i = 0; i < 2; i++) {
        const any data =
            CALL(&brief, "sheet.XCellRangeData::getDataArray", cells_at(&brief, sheets[i], block));
        brief.failed = brief.failed || !range_of(data, &values[i]) || values[i].rows != block.rows;
    }
    const holding *mark = brief.latest;
    for (size_t i = 0; !brief.failed && !*found && i < block.rows * block.columns; i++) {
        const size_t down = i / block.columns;
        const size_t across = i % block.columns;
        const cell value = values[0].cell_at(values[0].source, down, across);
        const cell copied = values[1].cell_at(values[1].source, down, across);
        if (is_same_value(value, copied))
            continue;
        const any own = cell_at(&brief, sheets[0], block.top + down, block.left + across);
        if (!may_differ(&brief, run->spoken, own, value, copied))
            *found = held(job, own);
        release_since(&brief, mark);
    }
    job->failed |= !finish(&brief);
    return *found != NULL;
}

any first_difference(const command *run, any copy) {
    errand *job = run->job;
    const any workbook = run->document;
    any found = NULL;
    for (size_t i = 0; i < count_of(job, sheets_of(job, workbook)); i++) {
        const any sheets[] = {item_of(job, sheets_of(job, workbook), i),
                              item_of(job, sheets_of(job, copy), i)};
        for (size_t side = 0; side < 2; side++) {
            const any filled = find_contents(job, sheets[side], ALL_CELLS);
            for (size_t j = 0; j < length_of(filled) && !job->failed; j++)
                if (differ_in(run, sheets, rectangle_in(job, element(job, filled, j)), &found))
                    return found;
        }
    }
    return nothing(job);
}
