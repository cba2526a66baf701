# add_extension(NAME MODULE org.example IDL file FUNCTIONS library) builds NAME.oxt: the service
# org.example.AddIn, with the interface org.example.XFunctions and the library's sheet_functions.
function(add_extension name)
  cmake_parse_arguments(PARSE_ARGV 1 extension "" "MODULE;IDL;FUNCTIONS" "")
  set(package ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(uno ${package}/../uno)
  set(staging ${CMAKE_CURRENT_BINARY_DIR}/${name}_oxt)
  set(library ${name}_addin${CMAKE_SHARED_MODULE_SUFFIX})
  string(REGEX REPLACE "^i.86$" "x86" processor ${CMAKE_SYSTEM_PROCESSOR})
  string(TOLOWER ${CMAKE_SYSTEM_NAME}_${processor} platform)

  add_library(${name}_addin MODULE
              ${uno}/addin.c ${uno}/cells.c ${uno}/factory.c ${uno}/object.c ${uno}/values.c)
  target_link_libraries(${name}_addin PRIVATE ${extension_FUNCTIONS} libreoffice_uno)
  target_link_options(${name}_addin PRIVATE LINKER:--no-undefined)
  target_compile_definitions(${name}_addin PRIVATE ADDIN_SERVICE="${extension_MODULE}.AddIn"
                             ADDIN_INTERFACE="${extension_MODULE}.XFunctions")
  # LibreOffice has loaded its own libraries already, so no path of this machine is needed.
  set_target_properties(${name}_addin PROPERTIES PREFIX "" SKIP_BUILD_RPATH ON
                        LIBRARY_OUTPUT_DIRECTORY ${staging})

  configure_file(${package}/manifest.xml.in ${staging}/META-INF/manifest.xml @ONLY)
  configure_file(${package}/description.xml.in ${staging}/description.xml @ONLY)
  configure_file(${package}/addin.components.in ${staging}/addin.components @ONLY)
  configure_file(${package}/description.txt ${staging}/description.txt COPYONLY)
  configure_file(${package}/icon.png ${staging}/icon.png COPYONLY)
  add_custom_command(OUTPUT ${staging}/types.rdb DEPENDS ${extension_IDL} VERBATIM
                     COMMAND ${UNOIDL_WRITE} ${LIBREOFFICE_HOME}/program/types.rdb
                             ${LIBREOFFICE_HOME}/program/types/offapi.rdb ${extension_IDL}
                             ${staging}/types.rdb)

  set(files META-INF/manifest.xml description.xml description.txt icon.png addin.components
      types.rdb)
  list(TRANSFORM files PREPEND ${staging}/ OUTPUT_VARIABLE staged)
  set(archive ${PROJECT_BINARY_DIR}/${name}.oxt)
  add_custom_command(OUTPUT ${archive} DEPENDS ${name}_addin ${staged} VERBATIM
                     WORKING_DIRECTORY ${staging}
                     COMMAND ${CMAKE_COMMAND} -E tar cf ${archive} --format=zip ${files} ${library})
  add_custom_target(${name}_oxt ALL DEPENDS ${archive})
endfunction()
