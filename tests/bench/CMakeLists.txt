find_package(benchmark REQUIRED)
if(NOT TARGET ff_test_support)
  add_subdirectory(../support support)
endif()
if(NOT TARGET differential)
  add_subdirectory(../differential differential)
endif()

add_executable(passes_benchmark passes.cc)
ff_configure_target(passes_benchmark)
target_link_libraries(passes_benchmark PRIVATE ff_search ff_test_support benchmark::benchmark_main)

add_executable(calls_benchmark calls.cc)
ff_configure_target(calls_benchmark)
target_link_libraries(calls_benchmark PRIVATE firefighter ff_test_support Threads::Threads)

add_executable(rank_benchmark rank.cc)
ff_configure_target(rank_benchmark)
target_link_libraries(rank_benchmark PRIVATE firefighter)
