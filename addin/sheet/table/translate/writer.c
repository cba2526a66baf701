#include "table/translate/writer.h"

#include "cells/room.h"

/* The array, which has moved if it needed room. */
static void *extended(rule_writer *writer, void *array, size_t count, size_t most, size_t *room,
                      size_t size) {
    if (writer->status != MDLK_OK)
        return array;
    void *moved = count < most ? with_room(array, count, room, size) : NULL;
    if (!moved)
        writer->status = count < most ? MDLK_OUT_OF_MEMORY : MDLK_BAD_ARGUMENT;
    return moved ? moved : array;
}

void open_rule(rule_writer *writer, double at_least, double at_most) {
    program *stated = writer->stated;
    const size_t count = stated->rule_count;
    stated->rules = extended(writer, stated->rules, count, MDLK_MAX_RULES, &writer->rule_room,
                             sizeof *stated->rules);
    stated->origin = extended(writer, stated->origin, count, MDLK_MAX_RULES, &writer->origin_room,
                              sizeof *stated->origin);
    if (writer->status != MDLK_OK)
        return;
    stated->origin[count] = writer->origin;
    stated->rules[stated->rule_count++] = (mdlk_rule){0, NULL, NULL, at_least, at_most};
}

void add_term(rule_writer *writer, uint32_t piece_index, double amount) {
    program *stated = writer->stated;
    const size_t count = stated->term_count;
    if (amount == 0)
        return;
    stated->item = extended(writer, stated->item, count, MDLK_MAX_TERMS, &writer->item_room,
                            sizeof *stated->item);
    stated->amount = extended(writer, stated->amount, count, MDLK_MAX_TERMS, &writer->amount_room,
                              sizeof *stated->amount);
    if (writer->status != MDLK_OK)
        return;
    stated->item[count] = piece_index;
    stated->amount[stated->term_count++] = amount;
    stated->rules[stated->rule_count - 1].term_count++;
}

void add_sum(rule_writer *writer, const item_sum *sum, double factor) {
    const piece_list *pieces = &writer->stated->pieces;
    for (size_t i = 0; i < sum->picked.count && writer->status == MDLK_OK; i++) {
        const uint32_t item = member_of(sum->picked, i);
        for (uint32_t index = pieces->first[item]; index < pieces->first[item + 1]; index++)
            add_term(writer, index,
                     factor * term_of(writer->problem, sum, item, portion_of(pieces->all[index])));
    }
}

mdlk_status finish_rules(rule_writer *writer) {
    program *stated = writer->stated;
    for (size_t i = 0, first = 0;
         writer->status == MDLK_OK && stated->item && i < stated->rule_count; i++) {
        stated->rules[i].item = stated->item + first;
        stated->rules[i].amount = stated->amount + first;
        first += stated->rules[i].term_count;
    }
    return writer->status;
}
