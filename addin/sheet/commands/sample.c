#include "commands/sample.h"

#include <stdlib.h>

static cell sampled(const void *source, size_t row, size_t column) {
    const sheet_sample *sample = source;
    return sample->cells[row * sample->place.columns + column];
}

bool take_sample(const reference *sheet, rectangle place, sheet_sample *sample) {
    *sample = (sheet_sample){place,
                             calloc(place.rows * place.columns + 1, sizeof(cell)),
                             {place.rows, place.columns, sample, sampled, NULL}};
    return sample->cells && sheet->access->read(sheet->host, place, sample->cells);
}
