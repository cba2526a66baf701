/* A ranking, as the pieces that the core raises one after another. */
#ifndef TABLE_TURNS_H
#define TABLE_TURNS_H

#include "table/translate/writer.h"

/* Fills the program's turns. It takes at most one spare piece per item. */
void state_turns(rule_writer *writer);

#endif
