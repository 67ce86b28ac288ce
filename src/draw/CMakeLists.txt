ff_add_layer(ff_draw
  SOURCES canvas.cc dot_text.cc map.cc network_picture.cc network_spots.cc plot.cc scene.cc
    shown_vertices.cc tree_picture.cc
  DEPENDS ff_model)
