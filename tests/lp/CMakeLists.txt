ff_add_test(lp_test THREADS
  SOURCES lp_test.cc
  DEPENDS ff_save ff_test_support)
