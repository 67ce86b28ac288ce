#include "src/lp/simplex.h"

#include <glpk.h>

#include <algorithm>
#include <array>
#include <csetjmp>
#include <cstring>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/lp/thread.h"

namespace firefighter::lp {
namespace {

int BoundType(const Variable& variable) {
  if (variable.upper == kUnbounded) return GLP_LO;
  return variable.lower == variable.upper ? GLP_FX : GLP_DB;
}

int ToGlpk(Rest rest) {
  if (rest == Rest::kBasic) return GLP_BS;
  return rest == Rest::kAtLower ? GLP_NL : GLP_NU;
}

// A fixed variable stays on the side where it was, for when its bounds open.
Rest FromGlpk(int status, const Variable& variable) {
  if (status == GLP_BS) return Rest::kBasic;
  const bool fixed_high = status == GLP_NS && variable.lower > 0;
  return status == GLP_NU || fixed_high ? Rest::kAtUpper : Rest::kAtLower;
}

}  // namespace

// One GLPK problem, with the guard that turns GLPK's abort into a status.
class Session {
 public:
  Session() = default;
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    if (problem_ != nullptr) glp_delete_prob(problem_);
  }

  absl::Status Load(const Program& program) {
    // Any other first call would abort if it could not allocate.
    if (glp_init_env() > 1) {
      return absl::ResourceExhaustedError("out of memory in GLPK");
    }
    return Guarded([&] {
      problem_ = glp_create_prob();
      glp_add_rows(problem_, Size(program.rows));
      glp_add_cols(problem_, Size(program.columns));
      for (int i = 1; const Variable& row : program.rows) {
        glp_set_row_bnds(problem_, i, BoundType(row), row.lower, row.upper);
        glp_set_row_stat(problem_, i++, ToGlpk(row.rest));
      }
      for (int j = 1; const Variable& column : program.columns) {
        glp_set_col_bnds(problem_, j, BoundType(column), column.lower,
                         column.upper);
        glp_set_obj_coef(problem_, j, column.cost);
        glp_set_col_stat(problem_, j++, ToGlpk(column.rest));
      }
      glp_load_matrix(problem_, Size(program.entry_row_) - 1,
                      program.entry_row_.data(), program.entry_column_.data(),
                      program.entry_value_.data());
    });
  }

  // Returns the code of glp_simplex.
  absl::StatusOr<int> Iterate(const glp_smcp& settings) {
    int code = 0;
    FF_RETURN_IF_ERROR(Guarded([&] {
      glp_set_it_cnt(problem_, 0);
      code = glp_simplex(problem_, &settings);
      if (code == GLP_EBADB || code == GLP_ESING || code == GLP_ECOND) {
        glp_std_basis(problem_);
        code = glp_simplex(problem_, &settings);
      }
    }));
    return code;
  }

  int iterations() const { return glp_get_it_cnt(problem_); }

  Ending Finish(Program& program) const {
    const int status = glp_get_status(problem_);
    if (status == GLP_NOFEAS) return Ending::kInfeasible;
    if (status != GLP_OPT) return Ending::kNumericalTrouble;
    for (int i = 1; Variable & row : program.rows) {
      row.rest = FromGlpk(glp_get_row_stat(problem_, i), row);
      row.result = glp_get_row_dual(problem_, i++);
    }
    for (int j = 1; Variable & column : program.columns) {
      column.rest = FromGlpk(glp_get_col_stat(problem_, j), column);
      column.result = glp_get_col_prim(problem_, j++);
    }
    return Ending::kOptimal;
  }

 private:
  // An error jumps out of `calls`, so they may own nothing with a destructor.
  absl::Status Guarded(absl::FunctionRef<void()> calls) {
    glp_term_hook(&Session::Record, this);
    glp_error_hook(&Session::Escape, this);
    if (setjmp(recovery_) == 0) {
      calls();
      glp_error_hook(nullptr, nullptr);
      glp_term_hook(nullptr, nullptr);
      return absl::OkStatus();
    }
    problem_ = nullptr;
    glp_free_env();
    const absl::string_view said = absl::StripAsciiWhitespace(said_.data());
    if (absl::StrContains(said, "memory")) {
      return absl::ResourceExhaustedError(
          absl::StrCat("out of memory in GLPK: ", said));
    }
    return absl::InternalError(absl::StrCat("GLPK failed: ", said));
  }

  static int Record(void* self, const char* text) {
    auto& said = static_cast<Session*>(self)->said_;
    std::strncat(said.data(), text, said.size() - 1 - std::strlen(said.data()));
    return 1;  // Suppresses the output.
  }

  [[noreturn]] static void Escape(void* self) {
    std::longjmp(static_cast<Session*>(self)->recovery_, 1);
  }

  glp_prob* problem_ = nullptr;
  std::jmp_buf recovery_ = {};
  std::array<char, 256> said_ = {};
};

absl::StatusOr<Ending> Minimize(Program& program,
                                absl::FunctionRef<bool(int)> proceed) {
  if (!IsLpThread()) return absl::InternalError("GLPK called off its thread");
  Session session;
  FF_RETURN_IF_ERROR(session.Load(program));

  // The simplex has no callback, so it runs in slices. They are counted and
  // not timed, which keeps the result the same on every run.
  constexpr int kSliceWork = 4'000'000;
  const int size = Size(program.rows) + Size(program.columns);
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.tol_dj = 1e-9;
  settings.it_lim = std::clamp(kSliceWork / size, 20, 10 * size + 100);
  // Far more than a solve needs, unless it cycles.
  for (int64_t left = int64_t{50} * size + 1000; left > 0;
       left -= settings.it_lim) {
    FF_ASSIGN_OR_RETURN(const int code, session.Iterate(settings));
    const bool go_on = proceed(session.iterations());
    if (code == 0) return session.Finish(program);
    if (code != GLP_EITLIM) break;
    if (!go_on) return Ending::kStopped;
  }
  return Ending::kNumericalTrouble;
}

}  // namespace firefighter::lp
