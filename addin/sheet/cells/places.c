#include "cells/places.h"

#include "cells/range.h"
#include "text/characters.h"

static bool find_format(const reference *place, size_t row, size_t column, number_format *format) {
    return place->access->format(place->host, place->whole.top + row, place->whole.left + column,
                                 format);
}

cell as_displayed(const complaint *faults, size_t which, size_t row, size_t column) {
    const cell value = cell_in(&faults->arguments[which], row, column);
    if (!faults->places || value.kind != CELL_NUMBER)
        return value;
    if (isnan(value.number))
        return (cell)LITERAL(u"(error)");
    const reference *place = &faults->places[which];
    number_format format = FORMAT_PLAIN;
    cell shown;
    const bool has_text = find_format(place, row, column, &format) && format >= FORMAT_DATE &&
                          place->access->shown(place->host, place->whole.top + row,
                                               place->whole.left + column, &shown);
    return has_text && !is_blank(shown) ? shown : value;
}

bool is_percentage(complaint *faults, size_t which, size_t row, size_t column) {
    if (!faults->places)
        return false;
    const cell value = cell_in(&faults->arguments[which], row, column);
    for (size_t i = 0; value.kind == CELL_TEXT && i < value.length; i++)
        if (narrow_form(value.text[i]) == '%')
            return true;
    number_format format = FORMAT_PLAIN;
    return value.kind == CELL_NUMBER &&
           has_memory(faults, find_format(&faults->places[which], row, column, &format)) &&
           format == FORMAT_PERCENT;
}
