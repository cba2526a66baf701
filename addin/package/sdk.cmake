# Finds the LibreOffice SDK, and offers its C interface as the target libreoffice_uno.

file(GLOB vendor_installs /opt/libreoffice*)
find_path(LIBREOFFICE_HOME program/types/offapi.rdb
          PATHS /usr/lib/libreoffice /usr/lib64/libreoffice ${vendor_installs} NO_DEFAULT_PATH
          DOC "The folder that holds LibreOffice's program and sdk folders")
set(sdk ${LIBREOFFICE_HOME}/sdk)
find_program(UNOIDL_WRITE unoidl-write HINTS ${sdk}/bin)
find_path(UNO_HEADERS uno/dispatcher.h HINTS ${sdk}/include PATH_SUFFIXES libreoffice)
find_path(UNO_PLATFORM_HEADERS sal/typesizes.h HINTS ${sdk}/include PATH_SUFFIXES libreoffice)
find_library(UNO_CPPU uno_cppu HINTS ${sdk}/lib)
find_library(UNO_SAL uno_sal HINTS ${sdk}/lib)

set(missing "")
foreach(part LIBREOFFICE_HOME UNOIDL_WRITE UNO_HEADERS UNO_PLATFORM_HEADERS UNO_CPPU UNO_SAL)
  if(NOT ${part})
    string(APPEND missing " ${part}")
  endif()
endforeach()
if(LIBREOFFICE_HOME AND NOT EXISTS ${LIBREOFFICE_HOME}/program/types/offapi.rdb)
  string(APPEND missing " ${LIBREOFFICE_HOME}/program/types/offapi.rdb")
endif()
if(missing)
  message(FATAL_ERROR
          "The extension needs LibreOffice and its SDK. Not found:${missing}.\n"
          "On Debian or Ubuntu: sudo apt-get install libreoffice-calc libreoffice-dev\n"
          "Elsewhere, set -DLIBREOFFICE_HOME to the folder that holds program/ and sdk/.\n"
          "To build the core library alone, set -DMDLK_ADDIN=OFF.")
endif()
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(FATAL_ERROR "The extension is packaged for Linux only. Set -DMDLK_ADDIN=OFF.")
endif()

add_library(libreoffice_uno INTERFACE)
target_include_directories(libreoffice_uno SYSTEM INTERFACE ${UNO_HEADERS} ${UNO_PLATFORM_HEADERS})
target_compile_definitions(libreoffice_uno INTERFACE LINUX UNX)
target_compile_options(libreoffice_uno INTERFACE $<$<C_COMPILER_ID:Clang>:-Wno-keyword-macro>)
target_link_libraries(libreoffice_uno INTERFACE ${UNO_CPPU} ${UNO_SAL})
