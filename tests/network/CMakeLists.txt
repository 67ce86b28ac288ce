ff_add_test(network_test
  SOURCES cases.cc parts_test.cc rank_test.cc pruning_test.cc rounding_test.cc
          routes_test.cc solve_test.cc time_test.cc
  DEPENDS ff_solve ff_test_support)

ff_add_test(network_threads_test THREADS
  SOURCES cases.cc threads_test.cc
  DEPENDS ff_solve ff_test_support)
