/* The floor in Calc: an add-in that takes the arguments of MDLK, reads none of them, and returns a
 * column of zeros. It shares the UNO layer, and is never shipped. */
#include "sheet.h"

#include <stdlib.h>

static outcome do_nothing(const sheet_call *request, answer *result) {
    result->rows = request->arguments[0].rows;
    result->columns = 1;
    result->cells = malloc(result->rows * sizeof *result->cells);
    for (size_t row = 0; result->cells && row < result->rows; row++)
        result->cells[row] = (cell){.kind = CELL_NUMBER};
    return result->cells ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

static const argument_help ignored = {"ignored", {u"Not read."}};

const sheet_function sheet_functions[] = {
    {"idle",
     "IDLE",
     {u"Does nothing."},
     ARGUMENTS(&ignored, &ignored, &ignored, &ignored, &ignored),
     do_nothing},
};

const size_t sheet_function_count = 1;
