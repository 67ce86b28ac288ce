cmake_minimum_required(VERSION 3.22)
project(firefighter
  VERSION 1.0.0
  DESCRIPTION "Firefighter and RMFC solvers for trees, with proven bounds"
  LANGUAGES C CXX)

option(FIREFIGHTER_BUILD_PROGRAM "Build the firefighter program" ${PROJECT_IS_TOP_LEVEL})
option(FIREFIGHTER_BUILD_TESTS "Build the tests" OFF)
option(FIREFIGHTER_WARNINGS_AS_ERRORS "Fail on compiler warnings" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Targets)

find_package(Threads REQUIRED)
find_package(absl REQUIRED)
find_package(GLPK REQUIRED)

foreach(layer model lp search save contain io)
  if(EXISTS "${PROJECT_SOURCE_DIR}/src/${layer}/CMakeLists.txt")
    add_subdirectory(src/${layer})
  endif()
endforeach()
if(EXISTS "${PROJECT_SOURCE_DIR}/capi/CMakeLists.txt")
  add_subdirectory(capi)
endif()
if(FIREFIGHTER_BUILD_PROGRAM AND EXISTS "${PROJECT_SOURCE_DIR}/src/cli/CMakeLists.txt")
  add_subdirectory(src/cli)
endif()
if(FIREFIGHTER_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
