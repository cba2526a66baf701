/* needs and excludes: from names in cells to pairs of items. */
#ifndef TABLE_LINKS_H
#define TABLE_LINKS_H

#include "table/read/choice_arguments.h"

typedef struct item_link {
    uint32_t item;
    uint32_t named; /* NONE for a prerequisite that is not in the list, and so is never funded */
    uint32_t named_row;
} item_link;

/* Starts zeroed. */
typedef struct link_list {
    size_t count;
    size_t need_count; /* the needs come first */
    item_link *links;
} link_list;

void read_links(choice *read);
void link_list_release(link_list *list);

#endif
