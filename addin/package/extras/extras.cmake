# What planners get besides the functions. Each function here makes its files in `staging`, and adds
# their names to the list `extras`.

# add_templates(STAGING NAME...) offers samples/NAME.ods under File > New > Templates.
function(add_templates staging)
  set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  configure_file(${here}/Paths.xcu ${staging}/Paths.xcu COPYONLY)
  list(APPEND extras Paths.xcu)
  foreach(name ${ARGN})
    set(workbook ${PROJECT_SOURCE_DIR}/samples/${name}.ods)
    set(template templates/MDLK/${name}.ots) # the folder's name is the category
    add_custom_command(OUTPUT ${staging}/${template} VERBATIM
                       DEPENDS ${workbook} ${here}/template.cmake ${here}/../zip.cmake
                       COMMAND ${CMAKE_COMMAND} -DZIP=${ZIP} -DWORKBOOK=${workbook}
                               -DARCHIVE=${staging}/${template} -P ${here}/template.cmake)
    list(APPEND extras ${template})
  endforeach()
  set(extras ${extras} PARENT_SCOPE)
endfunction()

# add_commands(STAGING) offers Tools > MDLK.
function(add_commands staging)
  in_all_languages("~Plan This List…" plan_titles)
  in_all_languages("~Copy for Colleagues…" copy_titles)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Menu.xcu.in ${staging}/Menu.xcu @ONLY)
  set(files ProtocolHandler.xcu plan.xdl)
  foreach(file ${files})
    configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${file} ${staging}/${file} COPYONLY)
  endforeach()
  set(extras ${extras} Menu.xcu ${files} PARENT_SCOPE)
endfunction()

# add_manual(STAGING PAGE...) offers docs/PAGE.md as one document, under Help > MDLK Manual.
function(add_manual staging)
  find_program(CMARK cmark-gfm)
  if(NOT CMARK)
    message(WARNING "Without cmark-gfm, the extension is built without its manual.")
    return()
  endif()
  set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(docs ${PROJECT_SOURCE_DIR}/docs)
  in_all_languages("MDLK Manual" manual_titles)
  configure_file(${here}/Addons.xcu.in ${staging}/Addons.xcu @ONLY)
  list(TRANSFORM ARGN REPLACE "(.+)" "${docs}/\\1.md" OUTPUT_VARIABLE sources)
  add_custom_command(OUTPUT ${staging}/manual/manual.html VERBATIM
                     DEPENDS ${sources} ${here}/manual.cmake ${here}/manual.html.in
                     COMMAND ${CMAKE_COMMAND} -DCMARK=${CMARK} -DDOCS=${docs} "-DPAGES=${ARGN}"
                             -DVERSION=${PROJECT_VERSION} -DMANUAL=${staging}/manual/manual.html
                             -P ${here}/manual.cmake)
  list(APPEND extras Addons.xcu manual/manual.html)
  set(extras ${extras} PARENT_SCOPE)
endfunction()
