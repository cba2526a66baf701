#include "read/model/divisions.h"

#include <stdlib.h>

uint32_t find_division(complaint *faults, division_list *divisions, cell written) {
    const uint32_t division = labels_find(&divisions->names, written);
    has_memory(faults, division != LABEL_NO_MEMORY);
    return division;
}

bool reserve_limits(complaint *faults, division_list *divisions, size_t extra) {
    divisions->limit = calloc(divisions->staffed_count + extra, sizeof *divisions->limit);
    divisions->listed = calloc(divisions->staffed_count + extra, sizeof *divisions->listed);
    return has_memory(faults, divisions->limit && divisions->listed);
}

void divisions_release(division_list *divisions) {
    labels_release(&divisions->names);
    free(divisions->limit);
    free(divisions->listed);
}
