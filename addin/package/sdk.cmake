# Finds the LibreOffice SDK, and offers its C interface as the target libreoffice_uno.

file(GLOB vendor_installs /opt/libreoffice*)
find_path(LIBREOFFICE_HOME NAMES program/types/offapi.rdb Contents/Resources/types/offapi.rdb
          PATHS /usr/lib/libreoffice /usr/lib64/libreoffice ${vendor_installs}
                /Applications/LibreOffice.app NO_DEFAULT_PATH
          DOC "The folder that holds LibreOffice's program folder; on a Mac, LibreOffice.app")
if(APPLE)
  file(GLOB sdks /Applications/LibreOffice*_SDK $ENV{HOME}/LibreOffice*_SDK)
  set(office_libraries ${LIBREOFFICE_HOME}/Contents/Frameworks)
  set(office_types ${LIBREOFFICE_HOME}/Contents/Resources/ure/share/misc/types.rdb
                   ${LIBREOFFICE_HOME}/Contents/Resources/types/offapi.rdb)
  set(uno_sal ${office_libraries}/libuno_sal.dylib.3)
  set(uno_cppu ${office_libraries}/libuno_cppu.dylib.3)
else()
  set(sdks ${LIBREOFFICE_HOME}/sdk)
  set(office_libraries ${LIBREOFFICE_HOME}/program)
  set(office_types ${office_libraries}/types.rdb ${office_libraries}/types/offapi.rdb)
  set(uno_sal ${office_libraries}/libuno_sal.so.3)
  set(uno_cppu ${office_libraries}/libuno_cppu.so.3)
endif()
set(LIBREOFFICE_SDK "" CACHE PATH "The SDK's folder, if it is in no usual place")
list(PREPEND sdks ${LIBREOFFICE_SDK})
find_program(UNOIDL_WRITE unoidl-write HINTS ${sdks} PATH_SUFFIXES bin)
find_path(UNO_HEADERS uno/dispatcher.h HINTS ${sdks} PATH_SUFFIXES include libreoffice)
find_path(UNO_PLATFORM_HEADERS sal/typesizes.h HINTS ${sdks} PATH_SUFFIXES include libreoffice)
find_program(ZIP zip)

set(missing "")
foreach(part LIBREOFFICE_HOME UNOIDL_WRITE UNO_HEADERS UNO_PLATFORM_HEADERS ZIP)
  if(NOT ${part})
    string(APPEND missing " ${part}")
  endif()
endforeach()
foreach(file ${office_types} ${uno_sal} ${uno_cppu})
  if(LIBREOFFICE_HOME AND NOT EXISTS ${file})
    string(APPEND missing " ${file}")
  endif()
endforeach()
if(missing)
  message(FATAL_ERROR
          "The extension needs LibreOffice, its SDK and zip. Not found:${missing}.\n"
          "On Debian or Ubuntu: sudo apt-get install libreoffice-calc libreoffice-dev zip\n"
          "Elsewhere, set -DLIBREOFFICE_HOME and -DLIBREOFFICE_SDK to their folders.\n"
          "To build the core library alone, set -DMDLK_ADDIN=OFF.")
endif()

add_library(libreoffice_uno INTERFACE)
target_include_directories(libreoffice_uno SYSTEM INTERFACE ${UNO_HEADERS} ${UNO_PLATFORM_HEADERS})
target_compile_options(libreoffice_uno INTERFACE $<$<C_COMPILER_ID:Clang,AppleClang>:-Wno-keyword-macro>)
set(write_types ${UNOIDL_WRITE} ${office_types})

if(APPLE)
  target_compile_definitions(libreoffice_uno INTERFACE MACOSX UNX)
  list(PREPEND write_types ${CMAKE_COMMAND} -E env DYLD_LIBRARY_PATH=${office_libraries})
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_compile_definitions(libreoffice_uno INTERFACE LINUX UNX)
  target_link_options(libreoffice_uno INTERFACE LINKER:--no-undefined)
elseif(MINGW AND CMAKE_CROSSCOMPILING)
  # The headers take every compiler but Microsoft's for a Unix one, and long has 4 bytes here.
  target_compile_definitions(libreoffice_uno INTERFACE SAL_UNX)
  file(READ ${UNO_PLATFORM_HEADERS}/sal/typesizes.h sizes)
  string(REPLACE "SIZEOFLONG 8" "SIZEOFLONG 4" sizes "${sizes}")
  file(GENERATE OUTPUT windows/sal/typesizes.h CONTENT "${sizes}")
  target_include_directories(libreoffice_uno SYSTEM BEFORE INTERFACE
                             ${CMAKE_CURRENT_BINARY_DIR}/windows)
else()
  message(FATAL_ERROR "The extension is built on Linux or macOS; for Windows by scripts/package. "
                      "To build the core library alone, set -DMDLK_ADDIN=OFF.")
endif()

if(CMAKE_CROSSCOMPILING AND NOT APPLE)
  include(${CMAKE_CURRENT_LIST_DIR}/stand_in.cmake)
  add_stand_in(sal ${uno_sal})
  add_stand_in(cppu ${uno_cppu})
  target_link_libraries(libreoffice_uno INTERFACE cppu sal)
else()
  target_link_libraries(libreoffice_uno INTERFACE ${uno_cppu} ${uno_sal})
endif()
set_target_properties(libreoffice_uno PROPERTIES INTERFACE_WRITE_TYPES "${write_types}")
