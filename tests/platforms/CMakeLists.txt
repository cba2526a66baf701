# Always compiled, so that it is linted. Only Windows is sure to have the locale.
add_executable(decimal_comma test_decimal_comma.c)
target_link_libraries(decimal_comma PRIVATE test_support test_sheets PkgConfig::CMOCKA)
if(WIN32)
  add_test(NAME platforms/decimal_comma COMMAND decimal_comma)
endif()

# Only so that it is linted: offices.py builds the library.
add_library(wine_mutex OBJECT wine_mutex.c)

limit_time()
