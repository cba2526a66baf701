# A script: packs the FILES in FOLDER into ARCHIVE, in their order, with the program ZIP.
# The bytes depend on the contents alone, and not on dates, owners or permissions.

set(copies ${ARCHIVE}.parts)
file(REMOVE_RECURSE ${copies} ${ARCHIVE})
foreach(file ${FILES})
  get_filename_component(subfolder ${file} DIRECTORY)
  file(COPY ${FOLDER}/${file} DESTINATION ${copies}/${subfolder}
       FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
endforeach()
execute_process(COMMAND touch -t 200001011200 ${FILES} WORKING_DIRECTORY ${copies})
# OpenDocument wants its mimetype file uncompressed.
execute_process(COMMAND ${ZIP} -q -X -n mimetype:.png ${ARCHIVE} ${FILES}
                WORKING_DIRECTORY ${copies} RESULT_VARIABLE failure)
file(REMOVE_RECURSE ${copies})
if(failure)
  message(FATAL_ERROR "${ARCHIVE} could not be packed.")
endif()
