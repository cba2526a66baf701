# add_stand_in(NAME LIBRARY) gives a cross-build something to link to, in place of the other
# platform's LibreOffice: empty functions under the names of those in this machine's LIBRARY.
function(add_stand_in name library)
  find_program(HOST_NM nm REQUIRED)
  execute_process(COMMAND ${HOST_NM} --dynamic --defined-only ${library} OUTPUT_VARIABLE symbols)
  string(REGEX MATCHALL " T (osl|rtl|typelib|uno)_[A-Za-z0-9_]+" functions "${symbols}")
  list(TRANSFORM functions REPLACE " T (.*)" "void \\1(void) {}\n")
  list(JOIN functions "" source)
  file(GENERATE OUTPUT stand_in_${name}.c CONTENT "${source}")

  add_library(${name} SHARED ${CMAKE_CURRENT_BINARY_DIR}/stand_in_${name}.c)
  set_target_properties(${name} PROPERTIES COMPILE_OPTIONS -w C_VISIBILITY_PRESET default)
  if(WIN32)
    set_target_properties(${name} PROPERTIES PREFIX "" OUTPUT_NAME ${name}3)
  else()
    set_target_properties(${name} PROPERTIES OUTPUT_NAME uno_${name} SOVERSION 3)
  endif()
endfunction()
