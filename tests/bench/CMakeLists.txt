add_executable(solve_whole solve_whole.c)
target_link_libraries(solve_whole PRIVATE test_support watched_heap)

add_executable(solve_select solve_select.c)
target_link_libraries(solve_select PRIVATE mdlk_core m)
if(MDLK_TESTS)
  find_package(Python3 REQUIRED)
  add_test(NAME core/select_against_cbc COMMAND Python3::Interpreter -B
           ${CMAKE_CURRENT_SOURCE_DIR}/select_cbc.py ${PROJECT_BINARY_DIR})
endif()

add_executable(large_tables large_tables.c)
target_link_libraries(large_tables PRIVATE test_sheets m)

add_executable(solve_plan solve_plan.c)
target_link_libraries(solve_plan PRIVATE test_sheets m)

add_executable(plan_parts plan_parts.c)
target_link_libraries(plan_parts PRIVATE test_sheets m)

# The linker sends the calls of each stage through stages_off.c, so the core needs no switches.
add_executable(solve_without solve_select.c stages_off.c)
target_include_directories(solve_without PRIVATE ../../core)
target_link_libraries(solve_without PRIVATE mdlk_core m)
foreach(stage repair_to_plan has_narrow_row root_cut neighbourhood_of dense_start deepening_start)
  target_link_options(solve_without PRIVATE LINKER:--wrap=${stage})
endforeach()

# Not by pkg-config, whose answer names libraries that Clp's package does not bring.
find_library(CLP_LIBRARY Clp REQUIRED)
find_path(CLP_HEADERS Clp_C_Interface.h PATH_SUFFIXES coin coin-or REQUIRED)
add_executable(linear linear.c linear_peers.c)
target_include_directories(linear SYSTEM PRIVATE ${CLP_HEADERS})
target_link_libraries(linear PRIVATE test_support watched_heap ${CLP_LIBRARY})

if(MDLK_ADDIN)
  # As an object, its table of functions takes the place of the one in mdlk_sheet.
  add_library(idle_function OBJECT idle.c)
  target_link_libraries(idle_function PUBLIC mdlk_sheet)
  add_extension(idle MODULE org.mdlkbench IDL ${CMAKE_CURRENT_SOURCE_DIR}/idle.idl
                FUNCTIONS idle_function)
endif()

limit_time()
