ff_add_layer(ff_model
  SOURCES course.cc deadline_tree.cc fires.cc instance.cc names.cc network.cc orient.cc plan.cc
    price_bound.cc real_time.cc rules.cc schedule.cc spread.cc supply.cc ticks.cc tree.cc
  DEPENDS ff_base)
