#include "cells.h"

#include "values.h"

#include <math.h>
#include <string.h>

#define TABLE_TYPE "[][]any"
#define ROW_TYPE "[]any"

/* Calc keeps an error as a NaN with the error's number in its low bits. */
#define NAN_BITS UINT64_C(0x7ff8000000000000)
enum {
    ERROR_ILLEGAL_ARGUMENT = 502,
    ERROR_NO_CONVERGENCE = 523,
    ERROR_NOT_AVAILABLE = 32767
};

static uno_Sequence **rows_of(const uno_Sequence *table) {
    return (uno_Sequence **)(void *)table->elements;
}

static uno_Any *cells_of(const uno_Sequence *row) {
    return (uno_Any *)(void *)row->elements;
}

/* Calc sends doubles. Macros and scripts that call a function may send any kind of number. */
static double widen_to_double(const uno_Any *value) {
    double number = NAN;
    if (value->pType->eTypeClass == typelib_TypeClass_BOOLEAN)
        return *(const sal_Bool *)value->pData != 0;
    uno_type_assignData(&number, simple_type(typelib_TypeClass_DOUBLE), value->pData, value->pType,
                        NULL, NULL, NULL);
    return number;
}

cell cell_from(const uno_Any *value) {
    switch (value->pType->eTypeClass) {
    case typelib_TypeClass_DOUBLE:
        return (cell){.kind = CELL_NUMBER, .number = *(const double *)value->pData};
    case typelib_TypeClass_STRING: {
        const rtl_uString *string = *(rtl_uString *const *)value->pData;
        return (cell){CELL_TEXT, (uint32_t)string->length, {.text = string->buffer}};
    }
    case typelib_TypeClass_VOID:
        return (cell){.kind = CELL_EMPTY};
    default:
        return (cell){.kind = CELL_NUMBER, .number = widen_to_double(value)};
    }
}

static cell single_cell(const void *source, size_t row, size_t column) {
    (void)row;
    (void)column;
    return cell_from(source);
}

static cell table_cell(const void *source, size_t row, size_t column) {
    const uno_Sequence *cells = rows_of(source)[row];
    if (column >= (size_t)cells->nElements)
        return (cell){.kind = CELL_EMPTY};
    return cell_from(&cells_of(cells)[column]);
}

bool range_of(const uno_Any *value, range *cells) {
    *cells = (range){0};
    if (value->pType->eTypeClass == typelib_TypeClass_VOID)
        return true;
    if (value->pType->eTypeClass != typelib_TypeClass_SEQUENCE) {
        *cells = (range){1, 1, value, single_cell, NULL};
        return true;
    }
    if (!string_is(value->pType->pTypeName, TABLE_TYPE))
        return false;
    const uno_Sequence *table = *(uno_Sequence *const *)value->pData;
    if (table->nElements > 0)
        *cells = (range){(size_t)table->nElements, (size_t)rows_of(table)[0]->nElements, table,
                         table_cell, NULL};
    return true;
}

static bool construct_cell(uno_Any *slot, cell value) {
    if (value.kind == CELL_EMPTY) {
        uno_type_any_construct(slot, NULL, NULL, NULL);
    } else if (value.kind == CELL_TEXT) {
        rtl_uString *string = new_string(value.text, value.length);
        if (!string)
            return false;
        uno_type_any_construct(slot, &string, simple_type(typelib_TypeClass_STRING), NULL);
        rtl_uString_release(string);
    } else {
        static const uint64_t errors[] = {[CELL_UNREACHABLE] = ERROR_NOT_AVAILABLE,
                                          [CELL_UNPROVED] = ERROR_NO_CONVERGENCE,
                                          [CELL_REFUSED] = ERROR_ILLEGAL_ARGUMENT};
        const uint64_t error = NAN_BITS | errors[value.kind];
        if (value.kind != CELL_NUMBER)
            memcpy(&value.number, &error, sizeof value.number);
        uno_type_any_construct(slot, &value.number, simple_type(typelib_TypeClass_DOUBLE), NULL);
    }
    return true;
}

static uno_Sequence *new_row(const cell *cells, size_t count) {
    uno_Sequence *row = new_sequence(count, sizeof(uno_Any));
    for (size_t i = 0; row && i < count; i++) {
        if (!construct_cell(&cells_of(row)[i], cells[i])) {
            destroy_sequence(row, ROW_TYPE);
            return NULL;
        }
        row->nElements++;
    }
    return row;
}

/* Nearly every row of a plan is a lone 0, 1 or blank, and equal rows can be one object. */
typedef enum common_row {
    ROW_ZERO,
    ROW_ONE,
    ROW_EMPTY,
    ROW_UNCOMMON
} common_row;

static common_row classify(const cell *cells, size_t count) {
    if (count != 1)
        return ROW_UNCOMMON;
    if (cells->kind != CELL_NUMBER)
        return cells->kind == CELL_EMPTY ? ROW_EMPTY : ROW_UNCOMMON;
    const bool is_one = cells->number == 1;
    return cells->number == is_one ? (common_row)is_one : ROW_UNCOMMON;
}

/* As in the long tail of a result for whole columns. */
static bool is_same_row(const cell *first, const cell *second, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (first[i].kind != second[i].kind || first[i].kind == CELL_TEXT ||
            (first[i].kind == CELL_NUMBER && first[i].number != second[i].number))
            return false;
    return true;
}

static uno_Sequence *new_table(const answer *table) {
    uno_Sequence *shared[ROW_UNCOMMON] = {NULL};
    uno_Sequence *rows = new_sequence(table->rows, sizeof(uno_Sequence *));
    for (size_t i = 0; rows && i < table->rows; i++) {
        const cell *cells = table->cells + i * table->columns;
        const common_row kind = classify(cells, table->columns);
        uno_Sequence *row = kind == ROW_UNCOMMON ? NULL : shared[kind];
        if (!row && i > 0 && is_same_row(cells - table->columns, cells, table->columns))
            row = rows_of(rows)[i - 1];
        if (row)
            row->nRefCount++; /* no other thread has seen it yet */
        else
            row = new_row(cells, table->columns);
        if (!row) {
            destroy_sequence(rows, TABLE_TYPE);
            return NULL;
        }
        if (kind != ROW_UNCOMMON)
            shared[kind] = row;
        rows_of(rows)[rows->nElements++] = row;
    }
    return rows;
}

bool construct_answer(uno_Any *result, const answer *table) {
    /* A lone value is no array, which Goal Seek and Multiple Operations need. A lone blank stays
     * one, as void would mean #N/A. */
    if (table->rows * table->columns == 1 && table->cells->kind != CELL_EMPTY)
        return construct_cell(result, *table->cells);
    uno_Sequence *rows = new_table(table);
    if (!rows)
        return false;
    uno_type *type = type_named(typelib_TypeClass_SEQUENCE, TABLE_TYPE);
    uno_type_any_construct(result, &rows, type, NULL);
    uno_type_destructData(&rows, type, NULL);
    typelib_typedescriptionreference_release(type);
    return true;
}
