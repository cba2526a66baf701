file(GLOB_RECURSE sheet_sources CONFIGURE_DEPENDS sheet/*.c)
include(po/catalogues.cmake)
write_catalogues(${CMAKE_CURRENT_BINARY_DIR}/catalogues.c)
add_library(mdlk_sheet STATIC ${sheet_sources} ${CMAKE_CURRENT_BINARY_DIR}/catalogues.c)
target_include_directories(mdlk_sheet PRIVATE sheet PUBLIC sheet/include)
target_link_libraries(mdlk_sheet PRIVATE mdlk_core)

if(MDLK_ADDIN)
  include(package/sdk.cmake)
  include(package/extension.cmake)
  include(package/extras/extras.cmake)
  set(staging ${CMAKE_CURRENT_BINARY_DIR}/mdlk_oxt)
  add_templates(${staging} budget rules what-if)
  add_commands(${staging})
  add_manual(${staging} getting-started guide commands plan reading instead templates languages
             functions rules what-if sheets tables traps)
  add_extension(mdlk MODULE org.mdlk IDL ${PROJECT_SOURCE_DIR}/idl/XFunctions.idl
                FUNCTIONS mdlk_sheet EXTRAS ${extras} OTHER_PLATFORMS ${MDLK_OTHER_PLATFORMS})
endif()
