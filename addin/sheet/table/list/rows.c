#include "table/list/rows.h"

#include "cells/rows/recognise.h"
#include "text/characters.h"

#include <stdlib.h>

/* The table from its header down, as a list for the recogniser. */
typedef struct table_rows {
    row_list list;
    row_sources from;
    cell *figures;    /* of the row in hand */
    bool has_figures; /* which a goal and rules that only count items have not */
} table_rows;

static bool has_any(const range *table, size_t row, const column_set *set) {
    for (size_t slot = 0; slot < set->count; slot++)
        if (!is_blank_or_dash(cell_in(table, row, set->column[slot])))
            return true;
    return false;
}

static bool is_blank_row(const range *table, size_t row, row_sources from) {
    return is_blank(cell_in(table, row, from.name_column)) && !has_any(table, row, from.figures) &&
           !has_any(table, row, from.details);
}

/* With nothing to add up, any column of numbers still tells items from headings and totals. */
static uint32_t find_witness(const range *table, size_t end, row_sources from) {
    size_t named = 0;
    for (size_t row = from.header + 1; row < end; row++)
        named += !is_blank(cell_in(table, row, from.name_column));
    for (uint32_t column = 0; column < table->columns; column++) {
        if (column == from.name_column || from.details->successor[column])
            continue;
        size_t numbers = 0;
        for (size_t row = from.header + 1; row < end; row++)
            numbers += cell_in(table, row, column).kind == CELL_NUMBER;
        if (2 * numbers > named)
            return column;
    }
    return NONE;
}

static bool has_beyond_name(const row_list *list, const list_row *row, bool only_numbers) {
    for (size_t column = 0; column < list->cells.columns; column++) {
        const cell value = cell_in(&list->cells, row->place, column);
        if (column != list->name_column &&
            (only_numbers ? value.kind == CELL_NUMBER && value.number != 0
                          : !is_blank_or_dash(value)))
            return true;
    }
    return false;
}

/* A named row without figures is a heading, or an item whose figures are missing. */
static bool is_heading(const table_rows *table, const list_row *row) {
    const row_list *list = &table->list;
    const cell name = name_cell(list, row);
    const bool is_worded = is_word_for_total(row->word);
    for (size_t slot = 0; slot < table->from.details->count; slot++) {
        const uint32_t column = table->from.details->column[slot];
        const cell value = cell_in(&list->cells, row->place, column);
        if (column != list->name_column && !is_blank_or_dash(value) &&
            !(table->has_figures && (is_worded || read_alike(value, name))))
            return false;
    }
    if (list->width > 1 || is_worded)
        return true;
    /* One blank cell says too little, so the rest of the row is heard. */
    return list->width == 1 && !has_beyond_name(list, row, table->has_figures);
}

static bool has_no_figures(const table_rows *table, const list_row *row) {
    if (row->name == LABEL_BLANK) /* formulas filled down too far, a row of units, or a heading */
        return !(row->forms & (FORMS_NOT_ZERO | FORM_MISTYPED | FORM_FAULTY));
    if (row->forms == FORM_DASH)
        return table->list.width > 1;
    return !(row->forms & ~(FORM_BLANK | FORM_DASH)) && is_heading(table, row);
}

static void add_row(table_rows *table, size_t place) {
    row_list *list = &table->list;
    const row_sources *from = &table->from;
    const cell written = cell_in(&list->cells, place, from->name_column);
    const uint32_t name = is_blank_or_dash(written) ? LABEL_BLANK
                          : summary_word_in(written) == WORD_NONE
                              ? LABEL_UNKNOWN
                              : labels_add(list->names, written, place);
    has_memory(list->faults, name != LABEL_NO_MEMORY);
    const unsigned known = (from->known ? from->known[place] : 0U) |
                           (rules_out(field_cell(from->upper, place)) ? KNOWN_RULED_OUT : 0U);
    for (size_t figure = 0; figure < list->width; figure++)
        table->figures[figure] = cell_in(&list->cells, place, list->figure_columns[figure]);
    list_row *row = rows_add(list, place, name, known, table->figures);
    if (place <= from->header)
        row->kind = ROW_HEADER;
    else if (row->kind == ROW_ITEM && has_no_figures(table, row))
        row->kind = ROW_NO_FIGURES;
}

/* Rows at the end, below a blank one, that have words but no number, nor anything in place of one.
 * Returns the first of them that could pass for an item, or NULL. */
static const list_row *skip_footnotes(table_rows *table) {
    row_list *list = &table->list;
    list_row *gap = rows_end(list);
    for (list_row *row = rows_end(list) - 1; table->has_figures && row->kind != ROW_HEADER; row--) {
        if (row->kind == ROW_ITEM &&
            (row->forms & ~(FORM_BLANK | FORM_WORD) || has_beyond_name(list, row, true)))
            break;
        if (is_blank_row(&list->cells, row->place, table->from))
            gap = row;
    }
    const list_row *first = NULL;
    for (list_row *row = gap; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && !row->is_excused) {
            row->kind = ROW_NO_FIGURES;
            first = first ? first : row;
        }
    return first;
}

static filling number_of(const row_list *list, const list_row *row) {
    return row_number(&list->cells, row->place);
}

static void note_row(const row_list *list, message *notes, wording words, const list_row *row) {
    if (row)
        note(notes, words, VALUES(a_name(name_cell(list, row)), number_of(list, row)));
}

static void note_rows(const table_rows *table, message *notes, const list_row *sum) {
    const row_list *list = &table->list;
    const list_row *item = NULL;
    const list_row *total = NULL; /* that is only known by its look */
    const list_row *worded = NULL;
    const list_row *heading = NULL; /* which may well be an item */
    size_t totals = 0;
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        if (!item && row->kind == ROW_ITEM)
            item = row;
        if (row->kind == ROW_TOTALS && !row->is_known_summary && totals++ == 0)
            total = row;
        if (!worded && row->kind == ROW_ITEM && row->word != WORD_NONE && !row->is_excused)
            worded = row;
        if (!heading && row->kind == ROW_NO_FIGURES && row->name != LABEL_BLANK &&
            !is_word_for_total(row->word) &&
            (!table->has_figures || has_beyond_name(list, row, true)))
            heading = row;
    }
    if (item && table->has_figures && item->forms == FORM_YEAR)
        note_row(list, notes,
                 N_("The first project, {name} in row {row}, looks like a header of years."), item);
    if (total)
        note(notes,
             PLURAL("{count} row of totals is skipped, row {row}.",
                    "{count} rows of totals are skipped, from row {row}."),
             VALUES(a_count(totals), number_of(list, total)));
    note_row(list, notes,
             N_("{name} in row {row} is planned as a project, not skipped as a total."), worded);
    if (sum && !worded)
        note(notes, N_("Row {row} adds up the projects above it, but is planned as a project."),
             VALUES(number_of(list, sum)));
    note_row(list, notes, N_("{name} in row {row} has no figures, so it is skipped as a heading."),
             heading);
}

static void recognise(table_rows *table, message *notes) {
    row_list *list = &table->list;
    mark_headers(list, NULL);
    const list_row *footnote = skip_footnotes(table);
    const list_row *sum = is_clean(list->faults) ? mark_totals(list) : NULL;
    if (is_clean(list->faults))
        review_rows(list);
    if (is_clean(list->faults))
        note_rows(table, notes, sum);
    note_row(list, notes, N_("{name} in row {row} has no number, so it is skipped as a footnote."),
             footnote);
}

void check_item_count(complaint *faults, const item_rows *items) {
    if (items->count > MDLK_MAX_SELECT_ITEMS)
        complain(faults, TABLE_LIST, WHOLE_ARGUMENT,
                 N_("{projects} projects are more than the limit of {most}."),
                 VALUES(a_count(items->count), a_count(MDLK_MAX_SELECT_ITEMS)));
}

static void collect(item_rows *items, row_list *list) {
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        items->kind[row->place] = row->kind;
        items->formula_totals += row->is_known_summary;
        if (row->kind == ROW_ITEM)
            items->row[items->count++] = row->place;
    }
    items->marks = list->marks;
    list->marks = NULL;
    if (items->count == 0)
        complain(list->faults, TABLE_LIST, WHOLE_ARGUMENT,
                 N_("There are no projects under the header, row {row}. Select the rows that hold "
                    "them."),
                 VALUES(row_number(&list->cells, items->header)));
    check_item_count(list->faults, items);
}

void find_items(item_rows *items, complaint *faults, message *notes, row_sources from) {
    range cells = faults->arguments[TABLE_LIST];
    while (cells.rows > from.header + 1 && is_blank_row(&cells, cells.rows - 1, from))
        cells.rows--;
    *items = (item_rows){.header = from.header, .name_column = from.name_column, .end = cells.rows};
    const size_t columns = (size_t)from.figures->count + from.details->count;
    if (columns > MDLK_MAX_TERMS / (items->end - items->header)) {
        complain(
            faults, TABLE_LIST, WHOLE_ARGUMENT,
            N_("{rows} rows by the {columns} columns in use are more than the limit of {most} "
               "cells."),
            VALUES(a_count(items->end - items->header), a_count(columns), a_count(MDLK_MAX_TERMS)));
        return;
    }
    const uint32_t witness =
        from.figures->count > 0 ? NONE : find_witness(&cells, items->end, from);
    label_set names = {0};
    table_rows table = {.from = from, .has_figures = from.figures->count > 0};
    table.list = (row_list){
        .faults = faults,
        .argument = TABLE_LIST,
        .stride = cells.columns,
        .offset = from.name_column,
        .cells = cells,
        .header_rows = from.header - from.header_top + 1,
        .named_by = OWN_NAMES,
        .names = &names,
        .name_column = from.name_column,
        .figure_columns = witness == NONE ? from.figures->column : &witness,
        .width = witness == NONE ? from.figures->count : 1,
    };
    table.figures = calloc(table.list.width + 1, sizeof *table.figures);
    items->kind = calloc(items->end, sizeof *items->kind);
    items->row = calloc(items->end, sizeof *items->row);
    if (has_memory(faults, table.figures && items->kind && items->row) &&
        rows_start(&table.list, items->end - from.header_top))
        for (size_t place = from.header_top; place < items->end && is_clean(faults); place++)
            add_row(&table, place);
    if (is_clean(faults))
        recognise(&table, notes);
    if (is_clean(faults))
        collect(items, &table.list);
    free(table.figures);
    rows_release(&table.list);
    labels_release(&names);
}

void item_rows_release(item_rows *items) {
    free(items->kind);
    free(items->row);
    free(items->marks);
}
