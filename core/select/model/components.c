#include "select/model/components.h"

enum {
    STEPS_PER_TERM = 6
};

static uint32_t first_of(uint32_t *component, uint32_t item) {
    for (; component[item] != item; item = component[item])
        component[item] = component[component[item]];
    return item;
}

void find_components(const program *ip, uint32_t *component, allowance *allowed) {
    const matrix *terms = &ip->by_row;
    for (uint32_t item = 0; item < ip->items; item++)
        component[item] = item;
    for (uint32_t row = 0; row < ip->rows; row++)
        for (uint32_t k = terms->start[row] + 1; k < terms->start[row + 1]; k++) {
            const uint32_t own = first_of(component, terms->index[k]);
            const uint32_t other = first_of(component, terms->index[k - 1]);
            component[larger(own, other)] = (uint32_t)smaller(own, other);
        }
    for (uint32_t item = 0; item < ip->items; item++)
        component[item] = component[component[item]];
    spend(allowed, (size_t)term_count(ip) + ip->items, STEPS_PER_TERM);
}
