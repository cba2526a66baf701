include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)

# mdlk is the library that is installed. mdlk_core goes inside the extension and exports nothing.
add_library(mdlk SHARED ${sources})
add_library(mdlk_core STATIC ${sources})
foreach(library mdlk mdlk_core)
  target_include_directories(${library} PRIVATE . PUBLIC
                             $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  if(UNIX)
    target_link_libraries(${library} PRIVATE m)
  endif()
endforeach()
target_compile_definitions(mdlk PRIVATE MDLK_BUILD_SHARED)
set_target_properties(mdlk PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mdlk)
install(TARGETS mdlk EXPORT mdlk INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES include/mdlk.h TYPE INCLUDE)
install(EXPORT mdlk NAMESPACE mdlk:: FILE mdlkConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(mdlkConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mdlkConfigVersion.cmake DESTINATION ${package_folder})

# Paths relative to mdlk.pc stay right under `cmake --install --prefix`.
file(RELATIVE_PATH headers_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(mdlk.pc.in mdlk.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mdlk.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
