#include "linear/workspace.h"

#include <stdlib.h>
#include <string.h>

void *buffer_reserve(buffer *memory, size_t count, size_t size) {
    if (count > SIZE_MAX / size)
        return NULL;
    const size_t bytes = count ? count * size : 1;
    if (bytes > memory->bytes) {
        free(memory->data);
        memory->data = malloc(bytes);
        memory->bytes = memory->data ? bytes : 0;
    }
    return memory->data;
}

void *buffer_zeroed(buffer *memory, size_t count, size_t size) {
    void *data = buffer_reserve(memory, count, size);
    return data ? memset(data, 0, count * size) : NULL;
}

void workspace_release(mdlk_workspace *workspace) {
    free(workspace->bands.data);
    free(workspace->cells.data);
    free(workspace->divisions.data);
    free(workspace->candidates.data);
}

mdlk_workspace *mdlk_workspace_new(void) {
    return calloc(1, sizeof(mdlk_workspace));
}

void mdlk_workspace_free(mdlk_workspace *workspace) {
    if (workspace)
        workspace_release(workspace);
    free(workspace);
}
