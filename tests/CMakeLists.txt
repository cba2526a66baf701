add_library(test_support STATIC support/certificate.c support/sample.c)
target_include_directories(test_support PUBLIC support)
target_link_libraries(test_support PUBLIC mdlk_core m)

add_library(watched_heap OBJECT support/heap.c)
target_link_options(watched_heap INTERFACE
                    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)

if(MDLK_TESTS)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

  # add_unit_test(LAYER NAME [SOURCES...]) builds LAYER/test_NAME.c.
  function(add_unit_test layer name)
    add_executable(test_${name} ${layer}/test_${name}.c ${ARGN})
    target_link_libraries(test_${name} PRIVATE test_support watched_heap PkgConfig::CMOCKA)
    if(layer STREQUAL core)
      target_include_directories(test_${name} PRIVATE ../core)
    else()
      target_link_libraries(test_${name} PRIVATE test_sheets)
    endif()
    add_test(NAME ${layer}/${name} COMMAND test_${name})
  endfunction()

  add_unit_test(core select)
  add_unit_test(core linear)
  add_unit_test(core whatif)
  add_unit_test(core binary core/oracles.c)
  add_unit_test(core out_of_memory)
endif()

if(MDLK_BENCH)
  add_subdirectory(bench)
endif()
