#include "columns/read/divisions.h"

#include <stdlib.h>

uint32_t find_division(complaint *faults, division_list *divisions, cell written) {
    const uint32_t division = labels_find(&divisions->names, written);
    has_memory(faults, division != LABEL_NO_MEMORY);
    return division;
}

bool reserve_limits(complaint *faults, const limit_kind *kind, division_list *divisions,
                    size_t extra) {
    const size_t room = divisions->staffed_count + extra;
    divisions->limit = calloc(room, sizeof *divisions->limit);
    divisions->listed = calloc(room, sizeof *divisions->listed);
    if (!has_memory(faults, divisions->limit && divisions->listed))
        return false;
    for (size_t division = 0; division < room; division++)
        divisions->limit[division] = kind->if_blank;
    return true;
}

void set_limit(division_list *divisions, uint32_t division, double limit) {
    divisions->limit[division] = limit;
    divisions->listed[divisions->listed_count++] = division;
}

void divisions_release(division_list *divisions) {
    labels_release(&divisions->names);
    free(divisions->limit);
    free(divisions->listed);
}
