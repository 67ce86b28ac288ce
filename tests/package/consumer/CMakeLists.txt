# A user's project. It takes the library from a git repository, from a source
# directory or, by default, from an installation.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES C)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(firefighter GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${REVISION}")
  FetchContent_MakeAvailable(firefighter)
elseif(SUBDIRECTORY)
  add_subdirectory("${SUBDIRECTORY}" firefighter)
else()
  find_package(firefighter ${WANTED_VERSION} REQUIRED)
endif()

add_executable(solve solve.c)
target_link_libraries(solve PRIVATE firefighter::firefighter)
