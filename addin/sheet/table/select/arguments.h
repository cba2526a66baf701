/* The arguments that MDLK.SELECT and its companions share, as a front on the reader. */
#ifndef SELECT_ARGUMENTS_H
#define SELECT_ARGUMENTS_H

#include "table/problem/problem.h"

/* Fills the problem, or leaves a complaint in `line`. Release the problem whatever the outcome. */
outcome read_arguments(table_problem *problem, message *line, const range *arguments,
                       double default_gap);

#endif
