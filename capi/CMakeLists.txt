file(GLOB sources CONFIGURE_DEPENDS "*.cc")
add_library(ff_capi OBJECT ${sources})
ff_configure_target(ff_capi)
target_compile_definitions(ff_capi PRIVATE FIREFIGHTER_VERSION="${PROJECT_VERSION}")
target_link_libraries(ff_capi PUBLIC ff_solve ff_io ff_draw)

set(version_script "${PROJECT_SOURCE_DIR}/cmake/firefighter.map")
add_library(firefighter SHARED)
add_library(firefighter::firefighter ALIAS firefighter)
ff_configure_target(firefighter)
target_link_libraries(firefighter PRIVATE ff_capi)
target_include_directories(firefighter INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_link_options(firefighter PRIVATE "LINKER:--version-script=${version_script}")
set_target_properties(firefighter PROPERTIES
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}
  LINK_DEPENDS "${version_script}")
