// The C API of options and cancel tokens.
#include "capi/barrier.h"
#include "capi/handles.h"

using firefighter::Algorithm;
using firefighter::Invalid;
using firefighter::capi::Create;
using firefighter::capi::Guard;

static_assert(std::atomic<bool>::is_always_lock_free,
              "a cancel must be safe in a signal handler");
static_assert(static_cast<int>(Algorithm::kEnum) == FF_ALGORITHM_ENUM);

ff_status ff_cancel_token_create(ff_cancel_token** out) {
  return Create(out, [] { return ff_cancel_token(); });
}

void ff_cancel_token_destroy(ff_cancel_token* token) { delete token; }

void ff_cancel_token_cancel(ff_cancel_token* token) {
  if (token != nullptr) *token->cancelled = true;
}

ff_status ff_options_create(ff_options** out) {
  return Create(out, [] { return ff_options(); });
}

void ff_options_destroy(ff_options* options) { delete options; }

ff_status ff_options_set_algorithm(ff_options* options,
                                   ff_algorithm algorithm) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    if (algorithm < FF_ALGORITHM_AUTO || algorithm > FF_ALGORITHM_ENUM) {
      return Invalid("unknown algorithm ", algorithm);
    }
    options->algorithm = static_cast<Algorithm>(algorithm);
    return absl::OkStatus();
  });
}

ff_status ff_options_set_time_limit(ff_options* options, double seconds) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    if (!(seconds >= 0)) {
      return Invalid("the time limit must be 0 seconds or more, not ", seconds);
    }
    options->limits.seconds = seconds;
    return absl::OkStatus();
  });
}

ff_status ff_options_set_threads(ff_options* options, int32_t threads) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    FF_RETURN_IF_ERROR(firefighter::capi::CheckThreads(threads));
    options->limits.threads = threads;
    return absl::OkStatus();
  });
}

ff_status ff_options_set_progress_callback(ff_options* options,
                                           ff_progress_callback callback,
                                           void* user_data) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    if (callback == nullptr) {
      options->limits.progress = nullptr;
    } else {
      options->limits.progress = [=](double elapsed, double objective,
                                     double bound) {
        return callback(user_data, elapsed, objective, bound) != 0;
      };
    }
    return absl::OkStatus();
  });
}

ff_status ff_options_set_cancel_token(ff_options* options,
                                      const ff_cancel_token* token) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    options->cancelled = token == nullptr ? nullptr : token->cancelled;
    options->limits.cancel = options->cancelled.get();
    return absl::OkStatus();
  });
}

ff_status ff_options_set_samples(ff_options* options, int32_t count) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    if (count < 0) return Invalid("the number of samples is negative: ", count);
    options->sampling.count = count;
    return absl::OkStatus();
  });
}

ff_status ff_options_set_seed(ff_options* options, int32_t seed) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    options->sampling.seed = seed;
    return absl::OkStatus();
  });
}

ff_status ff_options_set_holdout(ff_options* options, double share) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    if (!(share >= 0 && share < 1))
      return Invalid("the holdout is a share from 0 to below 1, not ", share);
    options->sampling.holdout = share;
    return absl::OkStatus();
  });
}
