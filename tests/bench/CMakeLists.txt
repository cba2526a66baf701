add_executable(solve_whole solve_whole.c)
target_link_libraries(solve_whole PRIVATE test_support watched_heap)

find_package(PkgConfig REQUIRED)
pkg_check_modules(CLP REQUIRED IMPORTED_TARGET clp)
add_executable(linear linear.c linear_peers.c)
target_link_libraries(linear PRIVATE test_support watched_heap PkgConfig::CLP)

if(MDLK_ADDIN)
  # As an object, its table of functions takes the place of the one in mdlk_sheet.
  add_library(idle_function OBJECT idle.c)
  target_link_libraries(idle_function PUBLIC mdlk_sheet)
  add_extension(idle MODULE org.mdlkbench IDL ${CMAKE_CURRENT_SOURCE_DIR}/idle.idl
                FUNCTIONS idle_function)
endif()
