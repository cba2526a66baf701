add_library(test_support STATIC support/certificate.c support/sample.c)
target_include_directories(test_support PUBLIC support)
target_link_libraries(test_support PUBLIC mdlk_core m)

add_library(test_sheets STATIC support/sheets.c)
target_include_directories(test_sheets PUBLIC support ../addin/sheet)
target_link_libraries(test_sheets PUBLIC mdlk_sheet mdlk_core)

add_library(watched_heap OBJECT support/heap.c)
target_link_options(watched_heap INTERFACE
                    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)

if(MDLK_TESTS)
  find_package(Threads REQUIRED)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

  # add_unit_test(LAYER NAME [SOURCES...]) builds LAYER/test_NAME.c.
  function(add_unit_test layer name)
    add_executable(test_${name} ${layer}/test_${name}.c ${ARGN})
    target_link_libraries(test_${name} PRIVATE test_support watched_heap PkgConfig::CMOCKA)
    if(layer STREQUAL core)
      target_include_directories(test_${name} PRIVATE ../core)
    else()
      target_link_libraries(test_${name} PRIVATE test_sheets Threads::Threads)
    endif()
    add_test(NAME ${layer}/${name} COMMAND test_${name})
  endfunction()

  add_unit_test(core select)
  add_unit_test(core linear)
  add_unit_test(core whatif)
  add_unit_test(core binary core/oracles.c)
  add_unit_test(core out_of_memory)
  add_unit_test(sheet text)
  add_unit_test(sheet reader)
  add_unit_test(sheet variations)
  add_unit_test(sheet answers)
  add_unit_test(sheet memo)

  if(MDLK_ADDIN)
    find_program(UNO_PYTHON python3 HINTS /usr/bin DOC "A Python that has the uno module" REQUIRED)
    set(environment MDLK_EXTENSION=${PROJECT_BINARY_DIR}/mdlk.oxt
        PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts PYTHONDONTWRITEBYTECODE=1)
    foreach(name formulas files locale samples docs package)
      add_test(NAME calc/${name} COMMAND ${UNO_PYTHON} -m unittest test_${name}
               WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/calc)
      set_tests_properties(calc/${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 900)
    endforeach()
  endif()
endif()

# Always compiled, so that it is linted and cannot rot.
add_library(fuzz_target OBJECT fuzz/fuzz_reader.c)
target_link_libraries(fuzz_target PUBLIC test_sheets)
if(MDLK_FUZZ)
  add_executable(fuzz_reader)
  target_link_libraries(fuzz_reader PRIVATE fuzz_target)
  target_link_options(fuzz_reader PRIVATE -fsanitize=fuzzer)
endif()

if(MDLK_BENCH)
  add_subdirectory(bench)
endif()
