/* The rows that are in the list: those that the recogniser calls items, as far as Only picks them.
 */
#ifndef TABLE_LISTED_H
#define TABLE_LISTED_H

#include "table/read/choice_arguments.h"

void read_listed_rows(choice *read);

#endif
