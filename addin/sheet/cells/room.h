/* Arrays that grow. */
#ifndef SHEET_ROOM_H
#define SHEET_ROOM_H

#include <stdint.h>
#include <stdlib.h>

/* The array of `count` elements, with room for one more. NULL if out of memory; the array is then
 * as it was. */
static inline void *with_room(void *array, size_t count, size_t *room, size_t size) {
    if (count < *room)
        return array;
    const size_t larger = count + count / 2 + 16;
    void *moved = larger <= SIZE_MAX / size ? realloc(array, larger * size) : NULL;
    if (moved)
        *room = larger;
    return moved;
}

#endif
