add_subdirectory(search)
add_subdirectory(save)
add_subdirectory(contain)

ff_add_layer(ff_tree SOURCES solve.cc DEPENDS ff_contain ff_save)
