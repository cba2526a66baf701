#include "select/model/row_image.h"

/* The first variable whose parent is not before `total`. Presolve keeps the rows' order. */
static uint32_t find_child(const program *reduced, uint32_t total) {
    uint32_t first = reduced->items;
    for (uint32_t end = variable_count(reduced); first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (reduced->parent[middle] < total)
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}

row_image row_image_of(const program *whole, uint32_t row, const program *reduced) {
    row_image image = {row, find_child(reduced, whole->items + row), 0, 0};
    const row_image none = image;
    if (image.variable == variable_count(reduced))
        return none;
    const matrix *terms = &reduced->by_row;
    uint32_t next = terms->start[image.variable - reduced->items];
    const uint32_t end = terms->start[image.variable - reduced->items + 1];
    for (uint32_t k = whole->by_row.start[row]; k < whole->by_row.start[row + 1]; k++) {
        const int32_t place = reduced->place[whole->by_row.index[k]];
        const int64_t amount = whole->by_row.amount[k];
        if (place < 0 || amount == 0) {
            image.fixed += amount * (-1 - place);
            continue;
        }
        if (next == end || terms->index[next] != (uint32_t)place || amount % terms->amount[next])
            return none;
        const int64_t multiple = amount / terms->amount[next++];
        if (image.multiple != 0 && multiple != image.multiple)
            return none;
        image.multiple = multiple;
    }
    return next == end ? image : none;
}

bool row_image_limits(row_image image, const program *whole, int64_t limits[2]) {
    if (image.multiple == 0)
        return false;
    const int64_t least = whole->lower[whole->items + image.row] - image.fixed;
    const int64_t most = whole->upper[whole->items + image.row] - image.fixed;
    limits[0] = divide_up(image.multiple > 0 ? least : -most, size_of(image.multiple));
    limits[1] = divide_down(image.multiple > 0 ? most : -least, size_of(image.multiple));
    return true;
}
