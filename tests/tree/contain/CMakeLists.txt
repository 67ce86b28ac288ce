ff_add_test(contain_test
  SOURCES algorithms_test.cc cuts_oracle.cc lemmas_test.cc
  DEPENDS ff_contain ff_test_support)
