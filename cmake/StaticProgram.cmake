# Links the library and its dependencies into the build tree's program. Loading
# some forty shared libraries otherwise takes longer than most solves.
#
# The shared library cannot do the same, because Debian's archives are not
# position-independent code. The program that gets installed is a second link of
# the same objects against the shared library, named by `ff_installed_program`.

# Sets `out` to the dependencies' archives, or to nothing if they do not link.
function(ff_find_archives out)
  set(${out} "" PARENT_SCOPE)
  get_target_property(abseil absl::status LOCATION)
  cmake_path(GET abseil PARENT_PATH abseil)
  file(GLOB archives "${abseil}/libabsl_*.a")
  # Expat, GLPK and what GLPK needs.
  foreach(name expat.a glpk.a amd.a colamd.a suitesparseconfig.a gmp.a z.a)
    unset(archive)
    find_library(archive NAMES lib${name} NO_CACHE)
    if(archive)
      list(APPEND archives "${archive}")
    endif()
  endforeach()

  # GLPK loads database drivers for its modelling language, which is never used.
  foreach(name init open sym error close exit)
    list(APPEND archives "-Wl,--defsym=lt_dl${name}=abort")
  endforeach()

  include(CheckCXXSourceCompiles)
  set(CMAKE_CXX_STANDARD 20)
  set(CMAKE_REQUIRED_INCLUDES "${GLPK_INCLUDE_DIR}")
  set(CMAKE_REQUIRED_LIBRARIES -static
    -Wl,--start-group ${archives} -Wl,--end-group Threads::Threads)
  check_cxx_source_compiles([[
    #include <absl/status/status.h>
    #include <glpk.h>
    int main() {
      glp_intopt(glp_create_prob(), nullptr);
      return glp_free_env() + absl::InternalError("").ToString().size();
    }]] FIREFIGHTER_ARCHIVES_LINK)
  if(FIREFIGHTER_ARCHIVES_LINK)
    set(${out} ${archives} PARENT_SCOPE)
  endif()
endfunction()

function(ff_link_program_statically)
  ff_find_archives(archives)
  if(NOT archives)
    message(STATUS "No usable static Abseil and GLPK: the program loads libfirefighter.so")
    return()
  endif()

  get_target_property(libraries firefighter_cli LINK_LIBRARIES)
  add_executable(firefighter_cli_shared $<TARGET_OBJECTS:firefighter_cli>)
  add_dependencies(firefighter_cli_shared firefighter_cli)
  target_link_libraries(firefighter_cli_shared PRIVATE ${libraries})
  set_target_properties(firefighter_cli_shared PROPERTIES
    LINKER_LANGUAGE CXX
    OUTPUT_NAME firefighter
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/shared")
  set(ff_installed_program firefighter_cli_shared PARENT_SCOPE)

  get_property(layers GLOBAL PROPERTY FIREFIGHTER_LAYERS)
  add_dependencies(firefighter_cli ${layers})
  list(TRANSFORM layers REPLACE ".+" "$<TARGET_FILE:\\0>")
  target_sources(firefighter_cli PRIVATE $<TARGET_OBJECTS:ff_capi>)
  set_property(TARGET firefighter_cli PROPERTY LINK_LIBRARIES
    -Wl,--start-group ${layers} ${archives} -Wl,--end-group Threads::Threads)
  target_include_directories(firefighter_cli PRIVATE "${PROJECT_SOURCE_DIR}/include")
  target_link_options(firefighter_cli PRIVATE -static LINKER:--gc-sections)
endfunction()
