/* Each kind is defined in a file of this folder, with its word, its cells and its handlers. */
#include "table/lines/kinds.h"

extern const line_kind aim_line, average_line, only_line, keep_line, quantity_line, delay_line,
    discount_line, current_line;

const line_kind *const line_kinds[] = {
    &most_line,     &least_line,    &highest_first_line, &lowest_first_line,
    &aim_line,      &total_line,    &count_line,         &average_line,
    &must_line,     &never_line,    &only_line,          &keep_line,
    &needs_line,    &excludes_line, &quantity_line,      &in_part_line,
    &delay_line,    &discount_line, &current_line,       &name_line,
    &group_by_line, &search_line,   &language_line,      NULL};
