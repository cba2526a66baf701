/* gap and effort, which every search for whole items takes. */
#ifndef SHEET_SETTINGS_H
#define SHEET_SETTINGS_H

#include "cells/complaint.h"

typedef struct search_settings {
    double gap;
    double effort;
} search_settings;

/* Reads the argument `gap_argument` and the one after it, or complains. */
search_settings read_settings(complaint *faults, size_t gap_argument, double default_gap);

#endif
