/* Rectangles of a sheet as the office's cell ranges, and back. */
#ifndef ADDIN_PLACES_H
#define ADDIN_PLACES_H

#include "errand.h"

/* com.sun.star.sheet.CellFlags */
enum {
    TYPED_CELLS = 1 | 2 | 4, /* values, dates and texts */
    FORMULA_CELLS = 16,
    ALL_CELLS = TYPED_CELLS | FORMULA_CELLS
};

any cells_at(errand *job, any sheet, rectangle part);
any cell_at(errand *job, any sheet, size_t row, size_t column);

any address_of(errand *job, any cells);

/* The rectangle of a CellRangeAddress, and that of a range. */
rectangle rectangle_in(errand *job, any address);
rectangle place_of(errand *job, any cells);

/* The CellRangeAddresses of the cells with such contents. It calculates none. */
any find_contents(errand *job, any cells, int flags);

/* The row below the last cell of the part that is filled; 0 if none is. */
size_t end_of_contents(errand *job, any sheet, rectangle part);

/* The part of `whole`, from its first cell, beyond which it is blank. */
rectangle used_part(errand *job, any sheet, rectangle whole);

#endif
