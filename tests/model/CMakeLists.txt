ff_add_test(model_test
  SOURCES model_test.cc ticks_test.cc
  DEPENDS ff_test_support)
