#include "packed.h"

any packed_file(errand *job, const char *path) {
    const any relative = a_string(job, path);
    const any library = a_string(job, "");
    const any url = a_string(job, "");
    const any complaint = a_string(job, "");
    job->failed =
        job->failed ||
        !osl_getModuleURLFromFunctionAddress((oslGenericFunction)packed_file, library->pData) ||
        !rtl_uriConvertRelToAbs(*(rtl_uString **)library->pData, *(rtl_uString **)relative->pData,
                                url->pData, complaint->pData);
    return url;
}
