#include "cells/lists.h"

#include "text/parts.h"

typedef struct list_probe {
    label_set *values;
    bool *is_part; /* per value, or NULL */
    bool out_of_memory;
    cell whole;
    uint32_t first_known;
    bool has_second;
} list_probe;

static uint32_t look_up(list_probe *probe, cell text) {
    const uint32_t found = labels_find(probe->values, text);
    probe->out_of_memory |= found == LABEL_NO_MEMORY;
    return found;
}

static bool stands_alone(void *context, cell text) {
    list_probe *probe = context;
    return text.length < probe->whole.length && is_label(look_up(probe, text));
}

static void count_part(void *context, cell part) {
    list_probe *probe = context;
    const uint32_t found = look_up(probe, part);
    if (!is_label(found))
        return;
    if (probe->is_part)
        probe->is_part[found] = true;
    probe->has_second |= is_label(probe->first_known) && found != probe->first_known;
    probe->first_known = found;
}

static bool is_list(list_probe *probe, uint32_t value) {
    probe->whole = probe->values->labels[value].written;
    probe->first_known = LABEL_UNKNOWN;
    probe->has_second = false;
    if (has_separator(probe->whole))
        visit_parts(probe->whole, (part_visitor){stands_alone, count_part, probe});
    return probe->has_second;
}

bool find_lists(label_set *values, bool *is_name, bool *out_of_memory) {
    list_probe probe = {.values = values, .is_part = is_name};
    bool has_list = false;
    for (uint32_t value = 0; value < values->count; value++)
        has_list |= is_list(&probe, value);
    probe.is_part = NULL;
    for (uint32_t value = 0; is_name && value < values->count; value++)
        is_name[value] = is_name[value] && !is_list(&probe, value);
    *out_of_memory = probe.out_of_memory;
    return has_list;
}

bool holds_lists(label_set *values, bool *out_of_memory) {
    return find_lists(values, NULL, out_of_memory);
}
