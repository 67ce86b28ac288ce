ff_add_test(save_test
  SOURCES algorithms_test.cc lemmas_test.cc reductions_test.cc trees.cc
  DEPENDS ff_contain ff_save ff_test_support firefighter)
