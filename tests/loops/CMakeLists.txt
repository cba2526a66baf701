find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
set(find_loop ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/find_loop.py ${CMAKE_NM})

add_test(NAME loops/none COMMAND_EXPAND_LISTS
         COMMAND ${find_loop} $<TARGET_OBJECTS:mdlk_core> $<TARGET_OBJECTS:mdlk_sheet>
                 $<$<BOOL:${MDLK_ADDIN}>:$<TARGET_OBJECTS:mdlk_addin>>)

set(links rock paper scissors)
set(next_links paper scissors rock)
foreach(own next IN ZIP_LISTS links next_links)
  add_library(${own}_link OBJECT link.c)
  target_compile_definitions(${own}_link PRIVATE OWN=${own} NEXT=${next})
  list(APPEND planted $<TARGET_OBJECTS:${own}_link>)
endforeach()
add_test(NAME loops/planted_is_named COMMAND ${find_loop} ${planted})
set_tests_properties(loops/planted_is_named PROPERTIES
                     PASS_REGULAR_EXPRESSION "in a loop:.*paper_link[^\n]* uses scissors")
add_test(NAME loops/planted_fails COMMAND ${find_loop} ${planted})
set_tests_properties(loops/planted_fails PROPERTIES WILL_FAIL ON)

limit_time()
