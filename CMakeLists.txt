cmake_minimum_required(VERSION 3.18)
project(mdlk VERSION 1.3.0 LANGUAGES C
        DESCRIPTION "The cheapest plan that meets a total and a minimum for each division")

option(MDLK_ADDIN "Build the LibreOffice extension, which needs the SDK" ON)
option(MDLK_TESTS "Build the tests, which need cmocka" OFF)
option(MDLK_BENCH "Build the benchmarks" OFF)
option(MDLK_FUZZ "Build the fuzz target, which needs clang" OFF)
option(MDLK_SANITIZE "Check addresses and undefined behaviour at run time" OFF)
option(MDLK_STRICT "Treat warnings as errors" OFF)
set(MDLK_OTHER_PLATFORMS "" CACHE STRING "Cross-built libraries to pack too; see scripts/package")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Without contraction into fused multiply-adds, every processor rounds alike.
if(MSVC)
  add_compile_options(/W4 /fp:strict $<$<BOOL:${MDLK_STRICT}>:/WX>)
else()
  add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wconversion -Wshadow
                      -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wvla
                      $<$<BOOL:${MDLK_STRICT}>:-Werror>)
endif()
if(MDLK_TESTS OR MDLK_FUZZ)
  add_compile_options($<IF:$<C_COMPILER_ID:MSVC>,/UNDEBUG,-UNDEBUG>) # assert the invariants
endif()
if(MINGW)
  add_compile_options(-Wno-float-conversion) # its own isnan and isfinite would warn
endif()
if(MDLK_SANITIZE OR MDLK_FUZZ)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -g $<$<BOOL:${MDLK_FUZZ}>:-fsanitize=fuzzer-no-link>)
  add_link_options(${sanitizers})
endif()

add_subdirectory(core)
add_subdirectory(addin)
if(MDLK_TESTS OR MDLK_BENCH OR MDLK_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
