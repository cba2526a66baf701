/* What a mistyped name was probably meant to be. */
#ifndef SHEET_SPELLING_H
#define SHEET_SPELLING_H

#include "cells/labels.h"
#include "text/message.h"

/* The label that is closest to `written`, or LABEL_UNKNOWN if none is close. */
uint32_t nearest_label(const label_set *set, cell written);

/* Appends ` Did you mean "Cost"?` if one of the labels is close to `written`. */
void say_nearest(message *line, const label_set *set, cell written);

#endif
