# A script: makes the template ARCHIVE from WORKBOOK. The two differ in their media type alone.

set(FOLDER ${ARCHIVE}.unpacked)
file(REMOVE_RECURSE ${FOLDER})
file(ARCHIVE_EXTRACT INPUT ${WORKBOOK} DESTINATION ${FOLDER})
foreach(file mimetype META-INF/manifest.xml)
  file(READ ${FOLDER}/${file} text)
  string(REGEX REPLACE "(opendocument\\.spreadsheet)(\"|$)" "\\1-template\\2" text "${text}")
  file(WRITE ${FOLDER}/${file} "${text}")
endforeach()

file(GLOB_RECURSE FILES RELATIVE ${FOLDER} ${FOLDER}/*)
list(REMOVE_ITEM FILES mimetype)
list(PREPEND FILES mimetype)
include(${CMAKE_CURRENT_LIST_DIR}/../zip.cmake)
file(REMOVE_RECURSE ${FOLDER})
