#include "linear/workspace.h"

#include <stdlib.h>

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
