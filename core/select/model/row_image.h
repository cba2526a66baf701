/* Where a row of the model lies in a reduced program, so that its limits can be narrowed there. */
#ifndef MDLK_ROW_IMAGE_H
#define MDLK_ROW_IMAGE_H

#include "select/model/program.h"

/* The row's total is `fixed` + `multiple` times the variable. */
typedef struct row_image {
    uint32_t row;
    uint32_t variable;
    int64_t fixed;
    int64_t multiple; /* 0 if presolve has dropped the row, or changed it in another way */
} row_image;

/* For a program that was reduced from the model's own. */
row_image row_image_of(const program *whole, uint32_t row, const program *reduced);

/* The row's present limits, as the least and the most of the variable. False if it has no image. */
bool row_image_limits(row_image image, const program *whole, int64_t limits[2]);

#endif
