/* Whole-item results, remembered by their full input. */
#ifndef SHEET_MEMO_H
#define SHEET_MEMO_H

#include "mdlk.h"
#include "sheet.h"

/* The oldest results go when either limit is passed; the newest always stays. */
enum {
    MEMO_ENTRIES = 32,
    MEMO_BYTES = 48 << 20
};

/* Fills `plan`, with its x, if the same search has been run. */
bool memo_recall(memo *recent, const mdlk_problem *problem, double effort, mdlk_binary_plan *plan);

/* Without memory for it, the result is simply not remembered. */
void memo_store(memo *recent, const mdlk_problem *problem, double effort,
                const mdlk_binary_plan *plan);

#endif
