#include "mdlk.h"

const char *mdlk_status_message(mdlk_status status) {
    switch (status) {
    case MDLK_OK:
        return "Solved.";
    case MDLK_OUT_OF_MEMORY:
        return "Out of memory.";
    case MDLK_BAD_ARGUMENT:
        return "An array is missing, or a count, the gap or the effort is out of range.";
    case MDLK_BAD_COST:
        return "A cost is out of range.";
    case MDLK_BAD_WEIGHT:
        return "A weight is negative or out of range.";
    case MDLK_BAD_DIVISION:
        return "An item belongs to no division.";
    case MDLK_BAD_BOUNDS:
        return "An item's bounds break 0 <= lower <= upper <= 1.";
    case MDLK_BAD_MINIMUM:
        return "A division's minimum is out of range.";
    case MDLK_BAD_TARGET:
        return "A target or budget is out of range.";
    case MDLK_DIVISION_SHORT:
        return "A division cannot reach its minimum.";
    case MDLK_TOTAL_SHORT:
        return "All items together cannot reach the target.";
    case MDLK_NO_WHOLE_SHARE:
        return "An item's bounds allow neither 0 nor 1.";
    case MDLK_BAD_CAP:
        return "A division's cap is out of range.";
    case MDLK_OVER_CAP:
        return "A division cannot keep its cap.";
    case MDLK_OVER_BUDGET:
        return "No plan keeps the budget.";
    case MDLK_BAD_VALUE:
        return "An item's value is out of range.";
    case MDLK_BAD_RULE:
        return "A rule names no item, or has an amount or a limit that is out of range.";
    case MDLK_IMPOSSIBLE:
        return "No plan keeps all the rules.";
    }
    return "Unknown status.";
}
