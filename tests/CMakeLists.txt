find_package(GTest REQUIRED)

# Builds the tests that carry the label `threads`.
add_custom_target(threaded_tests)

file(GLOB suites CONFIGURE_DEPENDS "*/CMakeLists.txt")
list(FILTER suites EXCLUDE REGEX "/bench/CMakeLists.txt$")
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH directory)
  add_subdirectory("${directory}")
endforeach()
