include(${CMAKE_CURRENT_LIST_DIR}/component.cmake)

function(add_manifest_entry path type)
  string(APPEND entries "\n  <manifest:file-entry manifest:full-path=\"${path}\""
         "\n    manifest:media-type=\"application/vnd.sun.star.${type}\"/>")
  set(entries "${entries}" PARENT_SCOPE)
endfunction()

# add_extension(NAME MODULE org.example IDL file FUNCTIONS library) builds NAME.oxt: the service
# org.example.AddIn, with the interface org.example.XFunctions and the library's sheet_functions.
# It is put together in the folder NAME_oxt, where each platform has a folder of its own.
#   OTHER_PLATFORMS  such folders from cross-builds, to be packed as well
#   EXTRAS           further files in NAME_oxt, of which those that end in .xcu are settings
function(add_extension name)
  cmake_parse_arguments(PARSE_ARGV 1 extension "" "MODULE;IDL;FUNCTIONS" "OTHER_PLATFORMS;EXTRAS")
  set(package ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(staging ${CMAKE_CURRENT_BINARY_DIR}/${name}_oxt)

  get_platform(platforms)
  add_component(${name}_addin ${extension_MODULE} ${extension_FUNCTIONS} ${staging}/${platforms})
  list(TRANSFORM files PREPEND ${platforms}/)
  foreach(folder ${extension_OTHER_PLATFORMS})
    get_filename_component(platform ${folder} NAME)
    list(APPEND platforms ${platform})
    file(GLOB parts RELATIVE ${folder} ${folder}/*)
    foreach(part ${parts})
      configure_file(${folder}/${part} ${staging}/${platform}/${part} COPYONLY)
      list(APPEND files ${platform}/${part})
    endforeach()
  endforeach()

  set(entries "")
  foreach(platform ${platforms})
    add_manifest_entry(${platform}/addin.components "uno-components;platform=${platform}")
  endforeach()
  foreach(extra ${extension_EXTRAS})
    if(extra MATCHES "\\.xcu$")
      add_manifest_entry(${extra} configuration-data)
    endif()
  endforeach()
  list(JOIN platforms , platforms)
  configure_file(${package}/manifest.xml.in ${staging}/META-INF/manifest.xml @ONLY)
  configure_file(${package}/description.xml.in ${staging}/description.xml @ONLY)
  configure_file(${package}/description.txt ${staging}/description.txt COPYONLY)
  configure_file(${package}/icon.png ${staging}/icon.png COPYONLY)
  get_target_property(write_types libreoffice_uno INTERFACE_WRITE_TYPES)
  add_custom_command(OUTPUT ${staging}/types.rdb DEPENDS ${extension_IDL} VERBATIM
                     COMMAND ${write_types} ${extension_IDL} ${staging}/types.rdb)

  list(APPEND files META-INF/manifest.xml description.xml description.txt icon.png types.rdb
       ${extension_EXTRAS})
  list(TRANSFORM files PREPEND ${staging}/ OUTPUT_VARIABLE staged)
  list(REMOVE_AT staged 0) # the library, which is a target
  set(archive ${PROJECT_BINARY_DIR}/${name}.oxt)
  add_custom_command(OUTPUT ${archive} DEPENDS ${name}_addin ${staged} ${package}/zip.cmake VERBATIM
                     COMMAND ${CMAKE_COMMAND} -DZIP=${ZIP} -DFOLDER=${staging} "-DFILES=${files}"
                             -DARCHIVE=${archive} -P ${package}/zip.cmake)
  add_custom_target(${name}_oxt ALL DEPENDS ${archive})
endfunction()
