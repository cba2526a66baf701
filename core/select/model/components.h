/* The parts of a program that no row joins. Each can be planned by itself. */
#ifndef MDLK_COMPONENTS_H
#define MDLK_COMPONENTS_H

#include "select/model/program.h"

/* Sets `component`, per item, to the first item of its part. */
void find_components(const program *ip, uint32_t *component, allowance *allowed);

#endif
