#include "table/translate/turns.h"

#include <stdlib.h>

/* The sum of an item's pieces grows with its share, whenever it starts. */
static uint32_t add_sum_of_pieces(rule_writer *writer, uint32_t item) {
    piece_list *pieces = &writer->stated->pieces;
    double most = 0;
    writer->origin = (rule_origin){FROM_PIECES, item};
    open_rule(writer, 0, 0);
    for (uint32_t index = pieces->first[item]; index < pieces->first[item + 1]; index++) {
        add_term(writer, index, 1);
        most += pieces->all[index].delay == 0 ? pieces->upper[index] : 0;
    }
    const uint32_t sum = add_spare_piece(pieces, most);
    add_term(writer, sum, -1);
    return sum;
}

void state_turns(rule_writer *writer) {
    program *stated = writer->stated;
    const piece_list *pieces = &stated->pieces;
    stated->turns = calloc(pieces->count + 1, sizeof *stated->turns);
    if (!stated->turns)
        writer->status = MDLK_OUT_OF_MEMORY;
    for (size_t rank = 0; stated->turns && rank < writer->problem->items.count; rank++) {
        const uint32_t item = writer->problem->ranking[rank];
        const uint32_t end = pieces->first[item + 1];
        if (pieces->all[end - 1].delay > 0)
            stated->turns[stated->turn_count++] = add_sum_of_pieces(writer, item);
        else
            for (uint32_t index = pieces->first[item]; index < end; index++)
                stated->turns[stated->turn_count++] = index;
    }
}
