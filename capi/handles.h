// What the opaque types of the C API hold.
#ifndef FIREFIGHTER_CAPI_HANDLES_H_
#define FIREFIGHTER_CAPI_HANDLES_H_

#include <atomic>
#include <memory>
#include <string>

#include "include/firefighter.h"
#include "src/io/read.h"
#include "src/model/fires.h"
#include "src/model/instance.h"
#include "src/model/plan.h"
#include "src/run/control.h"
#include "src/run/solution.h"

struct ff_instance {
  firefighter::Instance instance;
  std::string description = {};
  std::string notices = {};
  firefighter::io::TimeParser parse_time = {};
};

struct ff_cancel_token {
  // Shared with the options, which may outlive the token.
  std::shared_ptr<std::atomic<bool>> cancelled =
      std::make_shared<std::atomic<bool>>(false);
};

struct ff_options {
  firefighter::Algorithm algorithm = firefighter::Algorithm::kAuto;
  firefighter::Limits limits;
  firefighter::Sampling sampling;
  std::shared_ptr<const std::atomic<bool>> cancelled;
};

struct ff_solution {
  firefighter::Instance instance;
  firefighter::Problem problem;
  firefighter::Algorithm algorithm;
  firefighter::Solution solution;
};

struct ff_curve {
  firefighter::Instance instance;
  firefighter::Curve curve;
};

struct ff_ranking {
  firefighter::Instance instance;
  firefighter::Ranking ranking;
};

struct ff_check {
  firefighter::Instance instance;
  firefighter::Verdict verdict;
};

struct ff_forecast {
  firefighter::Instance instance;
  firefighter::StoredPlan plan;
  firefighter::Forecast forecast;
};

struct ff_text {
  std::string text;
};

struct ff_replay {
  firefighter::Instance instance;
  firefighter::Plan plan;
  firefighter::Outcome outcome;
};

struct ff_plan {
  firefighter::StoredPlan stored;
};

#endif  // FIREFIGHTER_CAPI_HANDLES_H_
