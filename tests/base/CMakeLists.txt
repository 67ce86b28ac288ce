ff_add_test(base_test THREADS SOURCES parallel_test.cc DEPENDS ff_base)
