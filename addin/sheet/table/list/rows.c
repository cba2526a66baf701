#include "table/list/rows.h"

#include "cells/rows/recognise.h"
#include "text/characters.h"

#include <stdlib.h>

/* The table from its header down, as a list for the recogniser. */
typedef struct table_rows {
    row_list list;
    row_sources from;
    unsigned char *remarks; /* per row of the table */
    cell *figures;          /* of the row in hand */
    bool has_figures;       /* which a goal and rules that only count items have not */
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

unsigned known_of(const row_sources *from, size_t row) {
    return (from->known ? from->known[row] : 0U) |
           (rules_out(field_cell(from->upper, row)) ? KNOWN_RULED_OUT : 0U);
}

/* Under the header, a row of words may describe the columns or give their units. */
static bool describes_columns(const row_list *list, const list_row *row) {
    return row[-1].kind == ROW_HEADER && (row->forms & ~FORM_BLANK) == FORM_WORD &&
           !row->is_excused && !has_beyond_name(list, row, true);
}

/* A first item could say "pending" in every column too, but hardly two different things. */
static bool has_different_words(const row_list *list, const list_row *row) {
    for (size_t figure = 1; figure < list->width && row->forms == FORM_WORD; figure++)
        if (!read_alike(figure_cell(list, row, 0), figure_cell(list, row, figure)))
            return true;
    return false;
}

static void add_row(table_rows *table, size_t place) {
    row_list *list = &table->list;
    const row_sources *from = &table->from;
    const cell written = cell_in(&list->cells, place, from->name_column);
    unsigned known = known_of(from, place);
    if (known & KNOWN_KEPT && is_blank_row(&list->cells, place, *from))
        known -= KNOWN_KEPT;
    const uint32_t name = is_blank_or_dash(written) ? LABEL_BLANK
                          : known & KNOWN_KEPT || summary_word_in(written) == WORD_NONE
                              ? LABEL_UNKNOWN
                              : labels_add(list->names, written, place);
    has_memory(list->faults, name != LABEL_NO_MEMORY);

    for (size_t figure = 0; figure < list->width; figure++)
        table->figures[figure] = cell_in(&list->cells, place, list->figure_columns[figure]);
    list_row *row = rows_add(list, place, name, known, table->figures);
    if (place <= from->header) {
        row->kind = ROW_HEADER;
    } else if (row->kind == ROW_ITEM && !row->is_kept && has_no_figures(table, row)) {
        row->kind = ROW_NO_FIGURES;
    } else if (row->kind == ROW_ITEM && describes_columns(list, row)) {
        row->kind = ROW_HEADER;
        table->remarks[place] = has_different_words(list, row) ? NO_REMARK : SKIPPED_DESCRIPTION;
    }
}

/* Rows at the end, below a blank one, that have words but no number, nor anything in place of one.
 */
static void skip_footnotes(table_rows *table) {
    row_list *list = &table->list;
    list_row *gap = rows_end(list);
    for (list_row *row = rows_end(list) - 1; table->has_figures && row->kind != ROW_HEADER; row--) {
        if (row->kind == ROW_ITEM &&
            (row->forms & ~(FORM_BLANK | FORM_WORD) || has_beyond_name(list, row, true)))
            break;
        if (is_blank_row(&list->cells, row->place, table->from))
            gap = row;
    }

    for (list_row *row = gap; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && !row->is_excused) {
            row->kind = ROW_NO_FIGURES;
            table->remarks[row->place] = SKIPPED_FOOTNOTE;
        }
}

static row_remark remark_on(const table_rows *table, const list_row *row) {
    const row_list *list = &table->list;
    const bool is_named = row->name != LABEL_BLANK;
    if (row->place <= table->from.header)
        return NO_REMARK;
    if (row->kind == ROW_TOTALS)
        return row->is_known_summary              ? SKIPPED_FORMULA
               : is_word_for_statistic(row->word) ? SKIPPED_STATISTIC
                                                  : SKIPPED_TOTAL;
    if (row->kind == ROW_HEADER)
        return row->forms & FORMS_NOT_ZERO ? SKIPPED_HEADER : NO_REMARK;
    if (row->kind == ROW_ITEM)
        return row->word != WORD_NONE ? PLANNED_NAMED_TOTAL
               : table->has_figures && row->forms == FORM_YEAR && row[-1].kind != ROW_ITEM &&
                       (list->width > 1 || row[-1].kind == ROW_HEADER)
                   ? PLANNED_YEARS
                   : NO_REMARK;
    return is_named && !is_word_for_total(row->word) &&
                   (!table->has_figures || has_beyond_name(list, row, true))
               ? SKIPPED_HEADING
               : NO_REMARK;
}

static void recognise(table_rows *table) {
    row_list *list = &table->list;
    mark_headers(list, NULL);
    skip_footnotes(table);
    const list_row *sum = is_clean(list->faults) ? mark_totals(list) : NULL;
    if (is_clean(list->faults))
        review_rows(list);
    if (list->faults->verdict == OUTCOME_BAD_INPUT && list->cells.place)
        say(&list->faults->line,
            N_("Or pick the row in a line: Keep if it is a project, and Never if it is not."),
            NULL);
    /* MDLK.SELECT notes any such row. MDLK.PLAN leaves those that are likely to be chance. */
    if (sum && sum->kind == ROW_ITEM && !list->cells.place)
        table->remarks[sum->place] = PLANNED_HIDDEN_TOTAL;
    for (list_row *row = list->rows; row < rows_end(list); row++) {
        if (row->is_kept && row->place > table->from.header)
            row->kind = ROW_ITEM;
        if (table->remarks[row->place] == NO_REMARK)
            table->remarks[row->place] = (unsigned char)remark_on(table, row);
    }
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

void find_items(item_rows *items, complaint *faults, row_sources from) {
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
    table.remarks = items->remark = calloc(items->end, sizeof *items->remark);
    if (has_memory(faults, table.figures && items->kind && items->remark && items->row) &&
        rows_start(&table.list, items->end - from.header_top))
        for (size_t place = from.header_top; place < items->end && is_clean(faults); place++)
            add_row(&table, place);
    if (is_clean(faults))
        recognise(&table);
    if (is_clean(faults))
        collect(items, &table.list);
    free(table.figures);
    rows_release(&table.list);
    labels_release(&names);
}

void item_rows_release(item_rows *items) {
    free(items->kind);
    free(items->remark);
    free(items->row);
    free(items->marks);
}
