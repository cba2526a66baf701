/* The arguments that MDLK.SELECT and its companions share, as a front on the reader. */
#ifndef SELECT_ARGUMENTS_H
#define SELECT_ARGUMENTS_H

#include "table/read/reader.h"

/* Release the choice whatever the outcome. */
outcome read_arguments(choice *read, const range *arguments, double default_gap);

#endif
