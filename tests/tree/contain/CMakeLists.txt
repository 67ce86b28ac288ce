ff_add_test(contain_test
  SOURCES contain_test.cc cuts_oracle.cc
  DEPENDS ff_contain ff_test_support)
