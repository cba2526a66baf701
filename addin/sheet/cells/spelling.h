/* What a mistyped name was probably meant to be. */
#ifndef SHEET_SPELLING_H
#define SHEET_SPELLING_H

#include "cells/labels.h"
#include "text/message.h"

/* Appends ` Did you mean "Cost"?` if one of the labels is close to `written`. */
void say_nearest(message *line, const label_set *set, cell written);

#endif
