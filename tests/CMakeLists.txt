# Gives each test of the calling folder a time limit, so that one that hangs fails.
function(limit_time)
  get_property(tests DIRECTORY PROPERTY TESTS)
  foreach(test ${tests})
    if(CMAKE_CROSSCOMPILING) # and so run by an emulator
      set_tests_properties(${test} PROPERTIES TIMEOUT 3600)
    else()
      set_tests_properties(${test} PROPERTIES TIMEOUT 900)
    endif()
  endforeach()
endfunction()

add_library(test_support STATIC support/certificate.c support/sample.c)
target_include_directories(test_support PUBLIC support)
target_link_libraries(test_support PUBLIC mdlk_core m)

add_library(test_sheets STATIC support/sheets.c support/workbook.c)
target_include_directories(test_sheets PUBLIC support ../addin/sheet)
target_link_libraries(test_sheets PUBLIC mdlk_sheet mdlk_core)

add_library(watched_heap OBJECT support/heap.c)
target_link_options(watched_heap INTERFACE
                    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)

if(MDLK_TESTS)
  find_package(Threads REQUIRED)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

  # Every LAYER/test_NAME.c is a test. The other sources in that folder serve all its tests.
  foreach(layer core sheet)
    file(GLOB helpers CONFIGURE_DEPENDS ${layer}/*.c)
    set(programs ${helpers})
    list(FILTER programs INCLUDE REGEX "/test_[^/]*$")
    list(REMOVE_ITEM helpers ${programs})
    set(libraries test_support PkgConfig::CMOCKA)
    if(layer STREQUAL sheet)
      list(APPEND libraries test_sheets Threads::Threads)
    endif()
    if(helpers)
      add_library(${layer}_test_helpers STATIC ${helpers})
      target_link_libraries(${layer}_test_helpers PUBLIC ${libraries})
      list(PREPEND libraries ${layer}_test_helpers)
    endif()
    foreach(source ${programs})
      get_filename_component(program ${source} NAME_WE)
      string(REGEX REPLACE "^test_" "" name ${program})
      add_executable(${layer}_${name} ${source})
      target_link_libraries(${layer}_${name} PRIVATE ${libraries} watched_heap)
      if(layer STREQUAL core)
        target_include_directories(${layer}_${name} PRIVATE ../core)
      endif()
      add_test(NAME ${layer}/${name} COMMAND ${layer}_${name})
    endforeach()
  endforeach()

  add_subdirectory(platforms)
  if(NOT CMAKE_CROSSCOMPILING)
        add_subdirectory(loops)
    add_test(NAME translations COMMAND ${PROJECT_SOURCE_DIR}/scripts/translations --check)

  endif()

  if(MDLK_ADDIN)
    find_program(UNO_PYTHON python3 HINTS /usr/bin DOC "A Python that has the uno module" REQUIRED)
    set(environment MDLK_EXTENSION=${PROJECT_BINARY_DIR}/mdlk.oxt
        PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts PYTHONDONTWRITEBYTECODE=1)
    file(GLOB modules CONFIGURE_DEPENDS calc/test_*.py)
    foreach(module ${modules})
      string(REGEX REPLACE ".*/test_(.*)\\.py$" "\\1" name ${module})
      add_test(NAME calc/${name} COMMAND ${UNO_PYTHON} -m unittest test_${name}
               WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/calc)
      set_tests_properties(calc/${name} PROPERTIES ENVIRONMENT "${environment}")
    endforeach()
  endif()
endif()

# Always compiled, so that they are linted and cannot rot.
foreach(name fuzz_reader fuzz_table fuzz_question)
  add_library(${name}_target OBJECT fuzz/${name}.c)
  target_link_libraries(${name}_target PUBLIC test_sheets)
  if(MDLK_FUZZ)
    add_executable(${name})
    target_link_libraries(${name} PRIVATE ${name}_target)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()

if(MDLK_BENCH)
  add_subdirectory(bench)
endif()

limit_time()
