/* needs and excludes: from names in cells to pairs of items. */
#ifndef TABLE_LINKS_H
#define TABLE_LINKS_H

#include "table/read/field.h"
#include "table/read/quantities.h"

typedef struct item_link {
    uint32_t item;
    uint32_t named;
} item_link;

/* Starts zeroed. */
typedef struct link_list {
    size_t count;
    size_t need_count; /* the needs come first */
    item_link *links;
} link_list;

void read_links(link_list *list, complaint *faults, const item_rows *items, quantities *bounds,
                const field *needs, const field *excludes);
void link_list_release(link_list *list);

#endif
