ff_add_test(search_test
  SOURCES bounds_test.cc search_test.cc simplex_test.cc
  DEPENDS ff_contain ff_save ff_test_support)
