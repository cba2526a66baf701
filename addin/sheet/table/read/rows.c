#include "table/read/rows.h"

#include "table/read/total_rows.h"
#include "text/heading.h"

#include <stdlib.h>

typedef struct row_sorter {
    complaint *faults;
    const range *table;
    size_t header_top;
    size_t header;
    uint32_t name_column;
    const unsigned char *known;
    const column_set *details;
    const uint32_t *columns; /* the figures, or a witness in their place */
    size_t column_count;
    bool has_figures; /* which a goal and rules that only count items have not */
    addend *addends;  /* of the row at hand */
} row_sorter;

/* What a row holds in the sorter's columns. */
typedef struct tally {
    size_t numbers;
    size_t zeros;
    size_t years;
    size_t dashes;
    size_t words;
    size_t mistyped; /* "12k", "tbd" or an error */
} tally;

static bool has_any(const range *table, size_t row, const column_set *set) {
    for (size_t slot = 0; slot < set->count; slot++)
        if (!is_blank_or_dash(cell_in(table, row, set->column[slot])))
            return true;
    return false;
}

static size_t end_of_rows(const range *table, size_t header, uint32_t name_column,
                          const column_set *figures, const column_set *details) {
    size_t end = table->rows;
    while (end > header + 1 && is_blank(cell_in(table, end - 1, name_column)) &&
           !has_any(table, end - 1, figures) && !has_any(table, end - 1, details))
        end--;
    return end;
}

/* With nothing to add up, any column of numbers still tells items from headings and totals. */
static uint32_t find_witness(const range *table, const item_rows *items,
                             const column_set *details) {
    for (uint32_t column = 0; column < table->columns; column++) {
        size_t named = 0;
        size_t numbers = 0;
        for (size_t row = items->header + 1; row < items->end; row++) {
            named += !is_blank(cell_in(table, row, items->name_column));
            numbers += cell_in(table, row, column).kind == CELL_NUMBER;
        }
        if (2 * numbers > named && !details->successor[column] && column != items->name_column)
            return column;
    }
    return NONE;
}

static tally read_addends(const row_sorter *sorter, size_t row) {
    tally held = {0};
    for (size_t slot = 0; slot < sorter->column_count; slot++) {
        const cell value = cell_in(sorter->table, row, sorter->columns[slot]);
        double number = NAN;
        const reading verdict = read_number(value, &number);
        sorter->addends[slot] =
            (addend){verdict == READ_NUMBER ? number : NAN, value.kind == CELL_TEXT};
        if (verdict == READ_NUMBER) {
            held.numbers++;
            held.zeros += number == 0;
            held.years += is_year(number);
        } else if (is_dash(value)) {
            held.dashes++;
        } else if (verdict != READ_BLANK) {
            const bool is_word = verdict == READ_WORDS && !is_failed_number(value);
            held.words += is_word;
            held.mistyped += !is_word;
        }
    }
    return held;
}

static bool repeats_name(const row_sorter *sorter, size_t row, size_t header, size_t column) {
    return read_alike(cell_in(sorter->table, row, column), cell_in(sorter->table, header, column));
}

/* The first cell may differ, as "South" over the second division, unless the names are numbers. */
static bool repeats_header(const row_sorter *sorter, size_t row, size_t header, tally held) {
    const uint32_t *columns = sorter->has_figures ? sorter->columns : sorter->details->column;
    const size_t count = sorter->has_figures ? sorter->column_count : sorter->details->count;
    for (size_t slot = 0; slot < count; slot++)
        if (!repeats_name(sorter, row, header, columns[slot]))
            return false;
    return (sorter->has_figures && held.numbers < count) ||
           repeats_name(sorter, row, header, sorter->name_column);
}

static bool has_beyond_name(const row_sorter *sorter, size_t row, bool only_numbers) {
    const range *table = sorter->table;
    for (size_t column = 0; column < table->columns; column++) {
        if (column == sorter->name_column)
            continue;
        const cell value = cell_in(table, row, column);
        if (only_numbers ? value.kind == CELL_NUMBER && value.number != 0
                         : !is_blank_or_dash(value))
            return true;
    }
    return false;
}

/* A named row without figures is a heading, or an item whose figures are missing. */
static bool is_heading(const row_sorter *sorter, size_t row) {
    const cell name = cell_in(sorter->table, row, sorter->name_column);
    const bool is_worded = has_word_for_total(name);
    for (size_t slot = 0; slot < sorter->details->count; slot++) {
        const uint32_t column = sorter->details->column[slot];
        const cell value = cell_in(sorter->table, row, column);
        if (column != sorter->name_column && !is_blank_or_dash(value) &&
            !(sorter->has_figures && (is_worded || read_alike(value, name))))
            return false;
    }
    if (sorter->column_count > 1 || is_worded)
        return true;
    /* One blank cell says too little, so the rest of the row is heard. */
    return sorter->column_count == 1 && !has_beyond_name(sorter, row, sorter->has_figures);
}

/* An item here may yet prove to be a row of totals. */
static row_kind kind_of(const row_sorter *sorter, size_t row, bool is_first) {
    const tally held = read_addends(sorter, row);
    const bool is_named = !is_blank_or_dash(cell_in(sorter->table, row, sorter->name_column));
    if (!is_named && held.numbers == held.zeros && held.mistyped == 0)
        return ROW_NO_FIGURES; /* formulas filled down too far, a row of units, or a heading */
    if (repeats_header(sorter, row, sorter->header, held) ||
        (sorter->header_top < sorter->header && held.numbers + held.words > 0 &&
         repeats_header(sorter, row, sorter->header_top, held)) ||
        (!is_named && is_first && held.numbers == held.years + held.zeros))
        return ROW_HEADER;
    if (held.numbers + held.words + held.mistyped > 0)
        return ROW_ITEM;
    if (held.dashes > 0 && held.dashes == sorter->column_count)
        return held.dashes > 1 ? ROW_NO_FIGURES : ROW_ITEM;
    return is_heading(sorter, row) ? ROW_NO_FIGURES : ROW_ITEM;
}

static void sort_rows(item_rows *items, const row_sorter *sorter, total_watch *totals) {
    complaint *faults = sorter->faults;
    items->kind[sorter->header_top] = items->kind[items->header] = ROW_HEADER;
    for (size_t row = items->header + 1; row < items->end && is_clean(faults); row++) {
        row_kind kind = kind_of(sorter, row, items->count == 0);
        if (sorter->known && sorter->known[row] & KNOWN_SUMMARY) {
            kind = ROW_TOTALS;
            totals_skip(totals, row, sorter->addends);
        } else if (kind == ROW_NO_FIGURES)
            totals_pass_heading(totals, row);
        else if (kind == ROW_ITEM && is_row_of_totals(totals, row, sorter->addends))
            kind = ROW_TOTALS;
        items->kind[row] = (unsigned char)kind;
        if (kind == ROW_ITEM)
            items->row[items->count++] = (uint32_t)row;
    }
}

static void check_count(const item_rows *items, complaint *faults) {
    if (items->count == 0)
        complain(faults, CHOICE_TABLE, WHOLE_ARGUMENT,
                 "there are no items under the header, row {#}. Select the rows that hold them.",
                 VALUES(row_number(faults, CHOICE_TABLE, items->header)));
    else if (items->count > MDLK_MAX_SELECT_ITEMS)
        complain(faults, CHOICE_TABLE, WHOLE_ARGUMENT, "{} items are more than the limit of {}.",
                 VALUES(count_cell(items->count), count_cell(MDLK_MAX_SELECT_ITEMS)));
}

/* Where nothing is added up, or the row has numbers elsewhere, a heading may well be an item. */
static void note_doubtful_heading(const item_rows *items, const row_sorter *sorter,
                                  message *notes) {
    for (size_t row = items->header + 1; row < items->end; row++) {
        const cell name = cell_in(sorter->table, row, sorter->name_column);
        if (items->kind[row] == ROW_NO_FIGURES && !is_blank_or_dash(name) &&
            (!sorter->has_figures || has_beyond_name(sorter, row, true)) &&
            !has_word_for_total(name)) {
            say(notes, " Note: {#} in row {#} has no figures, so it is skipped as a heading.",
                VALUES(name, row_number(sorter->faults, CHOICE_TABLE, row)));
            return;
        }
    }
}

/* One figure is too often a year by chance. */
static void review_first_item(const item_rows *items, const row_sorter *sorter, message *notes,
                              total_watch *totals) {
    const size_t row = items->row[0];
    const cell name = cell_in(sorter->table, row, sorter->name_column);
    const tally held = read_addends(sorter, row);
    if (held.years > 1 && held.years == held.numbers && !totals_rules_out(totals, row))
        complain(sorter->faults, CHOICE_TABLE, row * sorter->table->columns + sorter->name_column,
                 "the figures of {#} look like years, so this row may be a header. If it is, clear "
                 "its first cell. If it is an item, move it below another.",
                 VALUES(name));
    else if (sorter->has_figures && held.years == sorter->column_count)
        say(notes, " Note: the first item, {#} in row {#}, looks like a header of years.",
            VALUES(name, row_number(sorter->faults, CHOICE_TABLE, row)));
    totals_conclude(totals, notes, row, sorter->addends);
}

void find_items(item_rows *items, complaint *faults, message *notes, row_sources from) {
    const size_t header = from.header;
    const column_set *figures = from.figures;
    const column_set *details = from.details;
    items->name_column = from.name_column;
    const range *table = &faults->arguments[CHOICE_TABLE];
    items->header = header;
    items->end = end_of_rows(table, header, from.name_column, figures, details);
    const size_t columns = (size_t)figures->count + details->count;
    if (columns > MDLK_MAX_TERMS / (items->end - items->header)) {
        complain(faults, CHOICE_TABLE, WHOLE_ARGUMENT,
                 "{} rows in the {} columns in use are more than the limit of {} cells.",
                 VALUES(count_cell(items->end - items->header), count_cell(columns),
                        count_cell(MDLK_MAX_TERMS)));
        return;
    }
    const uint32_t witness = figures->count > 0 ? NONE : find_witness(table, items, details);
    const row_sorter sorter = {
        .faults = faults,
        .table = table,
        .header_top = from.header_top,
        .header = header,
        .name_column = from.name_column,
        .known = from.known,
        .details = details,
        .columns = witness == NONE ? figures->column : &witness,
        .column_count = witness == NONE ? figures->count : 1,
        .has_figures = figures->count > 0,
        .addends = calloc(figures->count + 1U, sizeof *sorter.addends),
    };
    total_watch *totals = totals_new(faults, sorter.column_count, from);
    items->kind = calloc(items->end, sizeof *items->kind);
    items->row = calloc(items->end, sizeof *items->row);
    if (has_memory(faults, sorter.addends && totals && items->kind && items->row)) {
        sort_rows(items, &sorter, totals);
        check_count(items, faults);
    }
    if (is_clean(faults)) {
        review_first_item(items, &sorter, notes, totals);
        note_doubtful_heading(items, &sorter, notes);
    }
    totals_free(totals);
    free(sorter.addends);
}

void item_rows_release(item_rows *items) {
    free(items->kind);
    free(items->row);
}
