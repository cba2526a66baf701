#include "cells/places.h"

#include "cells/range.h"
#include "text/characters.h"
#include "text/heading.h"
#include "text/parts.h"

#include <math.h>

enum {
    LETTERS = 26
};

message column_label(const range *cells, size_t column) {
    message label = {0};
    if (!cells->place) {
        label.length = spell_number((double)column + 1, label.text);
        return label;
    }
    column += cells->place->whole.left + 1;
    for (size_t rest = column; rest > 0; rest = (rest - 1) / LETTERS)
        label.length++;
    for (size_t letter = label.length; letter-- > 0; column = (column - 1) / LETTERS)
        label.text[letter] = (uint16_t)('A' + (column - 1) % LETTERS);
    return label;
}

static bool needs_quotes(cell sheet_name) {
    for (size_t i = 0; i < sheet_name.length; i++)
        if (sheet_name.text[i] == ' ' || sheet_name.text[i] == '.')
            return true;
    return false;
}

message cell_label(const range *cells, size_t position) {
    const message column = column_label(cells, position % cells->columns);
    const filling row = row_number(cells, position / cells->columns);
    message label = {0};
    if (cells->place)
        say(&label,
            needs_quotes(cells->place->sheet_name) ? u"'{sheet}'.{column}{row}"
                                                   : u"{sheet}.{column}{row}",
            VALUES(a_text(cells->place->sheet_name), a_message(&column), row));
    else if (is_block(cells))
        say(&label, N_("row {row}, column {column}"), VALUES(row, a_message(&column)));
    else
        say(&label, N_("cell {number}"), VALUES(a_name(count_cell(position + 1))));
    return label;
}

static bool find_format(const reference *place, size_t row, size_t column, number_format *format) {
    return place->access->format(place->host, place->whole.top + row, place->whole.left + column,
                                 format);
}

cell as_displayed(const range *cells, size_t row, size_t column) {
    const cell value = cell_in(cells, row, column);
    if (!cells->place || value.kind != CELL_NUMBER)
        return value;
    if (isnan(value.number))
        return (cell)LITERAL(u"(error)");
    const reference *place = cells->place;
    number_format format = FORMAT_PLAIN;
    cell shown;
    const bool has_text = find_format(place, row, column, &format) && format >= FORMAT_DATE &&
                          place->access->shown(place->host, place->whole.top + row,
                                               place->whole.left + column, &shown);
    return has_text && !is_blank(shown) ? shown : value;
}

cell in_format_of(const range *cells, size_t row, size_t column, double number) {
    const reference *place = cells->place;
    cell text = {0};
    const bool is_spelt = place && place->access->spell && isfinite(number) &&
                          place->access->spell(place->host, place->whole.top + row,
                                               place->whole.left + column, number, &text);
    /* Some formats hide a zero, or show a dash for it. */
    return is_spelt && has_digit(text) ? trimmed(text.text, text.text + text.length)
                                       : number_cell(number);
}

bool is_percentage(const range *cells, size_t row, size_t column, bool *has_failed) {
    if (!cells->place)
        return false;
    const cell value = cell_in(cells, row, column);
    for (size_t i = 0; value.kind == CELL_TEXT && i < value.length; i++)
        if (narrow_form(value.text[i]) == '%')
            return true;
    number_format format = FORMAT_PLAIN;
    *has_failed |= value.kind == CELL_NUMBER && !find_format(cells->place, row, column, &format);
    return format == FORMAT_PERCENT;
}
