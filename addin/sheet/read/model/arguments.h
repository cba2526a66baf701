/* The arguments of the functions that take their items as parallel ranges. */
#ifndef SHEET_ARGUMENTS_H
#define SHEET_ARGUMENTS_H

typedef enum argument {
    ARGUMENT_COSTS,
    ARGUMENT_WEIGHTS,
    ARGUMENT_DIVISION,
    ARGUMENT_TARGET,
    ARGUMENT_MINIMUMS,
    ARGUMENT_LOWER,
    ARGUMENT_UPPER,
    ARGUMENT_GAP,
    ARGUMENT_EFFORT,
    ARGUMENT_COUNT
} argument;

#endif
