ff_add_test(lp_test THREADS
  SOURCES linear_system_test.cc lp_test.cc
  DEPENDS ff_save ff_test_support)
