# Sets `result` to LibreOffice's name for the platform that is built for, such as linux_x86_64.
function(get_platform result)
  string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
  string(TOLOWER ${CMAKE_SYSTEM_PROCESSOR} processor)
  if(APPLE)
    set(system macosx)
    if(CMAKE_OSX_ARCHITECTURES)
      list(GET CMAKE_OSX_ARCHITECTURES 0 processor)
    endif()
  endif()
  string(REGEX REPLACE "^i.86$" x86 processor ${processor})
  string(REGEX REPLACE "^arm64$" aarch64 processor ${processor})
  string(REGEX REPLACE "^ppc64le$" powerpc64_le processor ${processor})
  string(REGEX REPLACE "^armv[5-8].*l$" arm_eabi processor ${processor})
  set(${result} ${system}_${processor} PARENT_SCOPE)
endfunction()

# What the SDK's own makefiles do on a Mac, and the signature without which no ARM Mac loads it.
function(prepare_for_macos target)
  string(REPEAT _ 50 padding)
  foreach(library libuno_sal.dylib.3 libuno_cppu.dylib.3)
    list(APPEND changes -change @${padding}URELIB/${library} @executable_path/urelibs/${library})
  endforeach()
  add_custom_command(TARGET ${target} POST_BUILD VERBATIM
                     COMMAND ${CMAKE_INSTALL_NAME_TOOL} ${changes} $<TARGET_FILE:${target}>
                     COMMAND codesign --force --sign - $<TARGET_FILE:${target}>)
endfunction()

# Builds the library, and the file that registers it, into `folder`. Sets `files` to their names.
function(add_component target module functions folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../uno/*.c)
  add_library(${target} MODULE ${sources})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../uno)
  target_link_libraries(${target} PRIVATE ${functions} libreoffice_uno)
  target_compile_definitions(${target} PRIVATE ADDIN_SERVICE="${module}.AddIn"
                             ADDIN_INTERFACE="${module}.XFunctions" MANUAL_SERVICE="${module}.Manual"
                             MENU_SERVICE="${module}.Menu")
  # LibreOffice has loaded its own libraries already, so no path of this machine is needed.
  set_target_properties(${target} PROPERTIES PREFIX "" SUFFIX ${CMAKE_SHARED_LIBRARY_SUFFIX}
                        SKIP_BUILD_RPATH ON LIBRARY_OUTPUT_DIRECTORY ${folder})
  if(APPLE)
    prepare_for_macos(${target})
  endif()
  set(library ${target}${CMAKE_SHARED_LIBRARY_SUFFIX})
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/addin.components.in
                 ${folder}/addin.components @ONLY)
  set(files ${library} addin.components PARENT_SCOPE)
endfunction()
