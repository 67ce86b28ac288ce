ff_add_test(base_test THREADS SOURCES parallel_test.cc DEPENDS ff_base)
ff_add_test(portable_math_test SOURCES portable_math_test.cc DEPENDS ff_base)
