// The C API of the rules of protection.
#include "src/model/rules.h"

#include <utility>
#include <vector>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/io/time/time_scale.h"

using firefighter::Invalid;
using firefighter::List;
using firefighter::Site;
using firefighter::capi::Guard;

static_assert(static_cast<int>(List::kUnprotectable) == FF_LIST_UNPROTECTABLE);

namespace {

absl::StatusOr<List> ListFromC(ff_list list) {
  if (list < FF_LIST_SOURCES || list > FF_LIST_UNPROTECTABLE)
    return Invalid("unknown list ", list);
  return static_cast<List>(list);
}

}  // namespace

ff_status ff_instance_set_protection(ff_instance* instance,
                                     ff_protection protection) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    if (protection != FF_PROTECTION_VERTICES &&
        protection != FF_PROTECTION_EDGES)
      return Invalid("unknown protection ", protection);
    return SetClosesEdges(protection == FF_PROTECTION_EDGES,
                          instance->instance);
  });
}

ff_status ff_instance_set_list(ff_instance* instance, ff_list list,
                               size_t count, const int32_t* tails,
                               const int32_t* vertices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE_ARRAY(vertices, count);
    FF_ASSIGN_OR_RETURN(const List kind, ListFromC(list));
    std::vector<Site> sites;
    sites.reserve(count);
    for (size_t i = 0; i < count; ++i)
      sites.push_back(
          {vertices[i], tails == nullptr ? firefighter::kNoVertex : tails[i]});
    return SetList(kind, std::move(sites), instance->instance);
  });
}

ff_status ff_instance_read_list(ff_instance* instance, ff_list list,
                                const char* path) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE(path);
    if (*path == '\0') return Invalid("path is empty");
    FF_ASSIGN_OR_RETURN(const List kind, ListFromC(list));
    std::string notices = instance->notices;
    if (!notices.empty()) notices += '\n';
    FF_ASSIGN_OR_RETURN(
        std::vector<Site> sites,
        firefighter::io::ReadListFile(instance->instance, kind, path, notices));
    FF_RETURN_IF_ERROR(SetList(kind, std::move(sites), instance->instance));
    if (!notices.empty()) notices.pop_back();
    instance->notices = std::move(notices);
    return absl::OkStatus();
  });
}

ff_status ff_instance_set_holds(ff_instance* instance, double length) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    return SetHolds(length, instance->instance);
  });
}

ff_status ff_instance_set_releases(ff_instance* instance, size_t count,
                                   const double* times, const int32_t* counts) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE_ARRAY(times, count);
    FF_ASSIGN_OR_RETURN(const std::vector<int32_t> checked,
                        firefighter::capi::BudgetsFromC(count, counts));
    return SetReleases({times, count}, checked, instance->instance);
  });
}

ff_status ff_instance_parse_time(const ff_instance* instance, const char* text,
                                 int32_t is_length, double* time) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE(text);
    FF_REQUIRE(time);
    if (*text == '\0') return Invalid("text is empty");
    const firefighter::io::TimeParser parse =
        instance->parse_time ? instance->parse_time
                             : firefighter::io::TimeScale().ParserFor(0);
    FF_ASSIGN_OR_RETURN(*time, parse(text, is_length != 0));
    return absl::OkStatus();
  });
}
