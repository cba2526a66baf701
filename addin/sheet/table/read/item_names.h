/* The items by name, for links. */
#ifndef TABLE_ITEM_NAMES_H
#define TABLE_ITEM_NAMES_H

#include "cells/labels.h"
#include "table/read/state.h"

/* The names' own column, and then the first three, which may have names beside codes. */
enum {
    NAME_SOURCES = 4
};

typedef struct named_row {
    size_t row;    /* 0 if there is none */
    size_t twin;   /* a second row that has the name, or 0 */
    uint32_t item; /* NONE for a row that is not in the list */
} named_row;

/* Starts zeroed but for `reader`. A source is read when it is first needed. */
typedef struct item_names {
    table_reader *reader;
    struct name_source {
        bool is_read;
        label_set names;
        named_row *rows; /* per name */
    } sources[NAME_SOURCES];
} item_names;

named_row find_named(item_names *directory, cell name);

/* Appends ` Did you mean "Road"?` if a name is close. */
void say_nearest_name(message *line, const item_names *directory, cell name);

void item_names_release(item_names *directory);

#endif
