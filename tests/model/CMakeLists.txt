ff_add_test(model_test THREADS
  SOURCES model_test.cc parallel_test.cc ticks_test.cc
  DEPENDS ff_test_support)
