#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "tests/io/client.h"

namespace firefighter::test {
namespace {

using Case = std::pair<std::string, std::string>;  // Content and result.

constexpr const char* kTree = R"(parent,child
r,a
r,1
r,2
a,"b, c"
a,"#d"
a,=e
a,'f
a,"NA"
a,007
a," g "
a,g
a,"h""
i"
)";

// The error without the path of the file, which must be in it.
std::string ErrorIn(const File& file) {
  const std::string error = ff_last_error();
  const std::string prefix = absl::StrCat(file.path(), ": ");
  EXPECT_TRUE(error.starts_with(prefix)) << error;
  return error.substr(prefix.size());
}

std::string Targets(const std::string& content) {
  const auto instance = Read(kTree).instance;
  const File file(content);
  if (ff_instance_read_targets(instance.get(), file.path()) != FF_OK) {
    return ErrorIn(file);
  }
  std::vector<int32_t> targets(ff_instance_target_count(instance.get()));
  ff_instance_get_targets(instance.get(), targets.size(), targets.data());
  std::string names;
  for (const int32_t target : targets) {
    absl::StrAppend(&names, "<",
                    ff_instance_vertex_name(instance.get(), target), ">");
  }
  return names;
}

std::string Moves(const std::string& content) {
  const auto instance = Read(kTree).instance;
  const File file(content);
  ff_plan* plan = nullptr;
  if (ff_plan_read_file(instance.get(), file.path(), &plan) != FF_OK) {
    return ErrorIn(file);
  }
  std::vector<int32_t> steps(ff_plan_move_count(plan));
  std::vector<int32_t> vertices(steps.size());
  ff_plan_get_moves(plan, steps.size(), steps.data(), vertices.data());
  ff_plan_destroy(plan);
  std::string moves;
  for (size_t i = 0; i < steps.size(); ++i) {
    absl::StrAppend(&moves, steps[i], "<",
                    ff_instance_vertex_name(instance.get(), vertices[i]), ">");
  }
  return moves;
}

TEST(Weights, ComeFromASecondTable) {
  const std::string tree = "parent,child,weight\n1,2,9\n1,3,9\n";
  const auto from = [](const char* table) { return Flags{{"weights", table}}; };
  const std::string shape = "1 1>2:5 1>3:2.5";
  const Accepted cases[] = {
      {tree, shape, "", from("2,5\n3,2.5\n")},
      {tree, shape, "", from("2 5\n3 2,5\n")},
      {tree, shape, "", from("2;5,0\n3;2,5\n")},
      {tree, shape, "", from("Loads\n# kW\nBus;Load\n2.0;5\n3.0;2,5\n")},
      {tree, shape, "", from("id,load\n,kW\n2,5\n3,2.5\nTotal,7.5\n")},
      {tree, shape, "", from("town,people\n2,5\n3,2.5\n")},
      {tree, shape, "", from("weight,x,name\n5,1,2\n2.5,1,3\n")},
      {tree, shape, "", from("# weight id\n5 2\n2.5 3\n")},
      {tree,
       shape,
       "",
       {{"weights", "id,p,q\n2,1,5\n3,1,2.5\n"}, {"weight", "q"}}},
      {tree, "1 1>2:5 1>3:0", "such as \"3\"", from("2,5\n")},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
  const Refused errors[] = {
      {tree, "line 2: unknown vertex \"4\"", from("2,5\n4,1\n")},
      {tree, "line 1: unknown vertex \"x\"", from("x,5\n2,1\n")},
      {tree, "line 2: the weight -1 of vertex \"3\"", from("2,5\n3,-1\n")},
      {tree, "line 2: the weight 6 of vertex \"2\" contradicts",
       from("2,5\n2,6\n")},
      {tree, "line 2: the row has 3 cells", from("id,weight\n2,5,5\n")},
      {tree, "name it with the weight column option", from("id,p,q\n2,1,5\n")},
      {tree, "two columns", from("2\n3\n")},
      {tree, "no weights", from("id,weight\n")},
  };
  for (const Refused& refused : errors) Expect(refused);
}

TEST(Targets, AreLinesOrAColumn) {
  const Case cases[] = {
      {"a\r\n\r\n 1 \r\na\r\n", "<a><1>"},
      {"# critical\nb, c\n#d\n", "<b, c><#d>"},
      {"vertex\n\"b, c\"\n'=e\n'007\n", "<b, c><=e><007>"},
      {"Target\n1.0\n", "<1>"},
      {"vertex\n", ""},
      {"a,1,2\n", "<a><1><2>"},
      {"a;first\n2;second\n", "<a><2>"},
      {"rank,name\n1,a\n2,g\n", "<a><g>"},
      {"node,target\n1,0\n2,1\na,yes\n", "<a><2>"},
      {"zz\na\n", "line 1: unknown target \"zz\": no vertex has that name"},
      {"a\nx y\n", "line 2: unknown target \"x y\": no vertex has that name"},
      {"", "the file is empty"},
  };
  for (const auto& [content, result] : cases) {
    EXPECT_EQ(Targets(content), result) << content;
  }
}

TEST(Plan, IsATableOfStepsAndVertices) {
  const Case cases[] = {
      {"step,vertex\n1,a\n2,1\n", "1<a>2<1>"},
      {"1 a\n# then\n2\t2\n", "1<a>2<2>"},
      {"1, a\n2.0, 1.0\n", "1<a>2<1>"},
      {"My plan\nNode;Time\nb, c;1\n#d;2\n", "1<b, c>2<#d>"},
      {"1;b, c\n", "1<b, c>"},
      {"when,where\n1,a\n", "1<a>"},
      {"a,1\n", "1<a>"},
      {"1E+00,a\n#2,g\n", "1<a>"},
      {"step,vertex\n#REF!,a\n",
       "line 2: the step \"#REF!\" of vertex \"a\" is not a whole number below "
       "2^31"},
      {"step,vertex\n", ""},
      {"step,vertex\r\n1,'=e\r\n1,''f\r\n1,'f\r\n1,'007\r\n1,NA\r\n1,#d\r\n",
       "1<=e>1<'f>1<'f>1<007>1<NA>1<#d>"},
      {"step,vertex\n1, g \n1,\" g \"\n1,g\n1,\"h\"\"\ni\"\n",
       "1< g >1< g >1<g>1<h\"\ni>"},
      {"vertex,fate,step\nr,burnt,0\na,protected,1\ng,saved,1\n", "1<a>"},
      {"1,a\n2,zz\n",
       "line 2: unknown vertex \"zz\": the graph has none of that name"},
      {"1.5,a\n",
       "line 1: the step \"1.5\" of vertex \"a\" is not a whole number below "
       "2^31"},
      {"step,vertex\n1,a,g\n",
       "line 2: the row has more than a step and a vertex; put quotes around a "
       "name that holds the delimiter"},
  };
  for (const auto& [content, result] : cases) {
    EXPECT_EQ(Moves(content), result) << content;
  }
}

TEST(Plan, IsTheProgramsJson) {
  const Case cases[] = {
      {R"({"plan": [{"step": 1, "vertex": "'f", "x": {"step": 9}}, {"vertex": 2, "step": 2}]})",
       "1<'f>2<2>"},
      {R"({"objective": null, "stats": {"bound": "x", "plan": 1}, "plan": []})",
       ""},
      {R"({"plan": 3, "format": 4})",
       "line 1: the plan has format 4, which is newer than this version reads "
       "(3); upgrade the library"},
      {R"({"format": 1})", "the JSON has no list \"plan\""},
      {R"({"plan": [{"step": 1}]})",
       R"(line 1: "plan" must be a list of objects with "step" and "vertex", or "from" and "to")"},
      {R"({"problem": "flow"})",
       R"(line 1: "problem" must be "firefighter" or "rmfc")"},
      {R"({"bound": "7"})", R"(line 1: "bound" must be a number or null)"},
      {R"({"prices": [-1]})",
       R"(line 1: "prices" must be a list of numbers that are not negative)"},
      {R"({"budgets": 2})", R"(line 1: "budgets" must be a list)"},
  };
  for (const auto& [content, result] : cases) {
    EXPECT_EQ(Moves(content), result) << content;
  }
}

TEST(Plan, KeepsItsClaimsExactly) {
  const File file(
      R"({"format": 1, "problem": "rmfc", "objective": 2, "bound": null,
      "budgets": [0, 3], "prices": [0.30000000000000004, 1e+22], "plan": []})");
  ff_plan* plan = nullptr;
  ASSERT_EQ(ff_plan_read_file(Read(kTree).instance.get(), file.path(), &plan),
            FF_OK);
  EXPECT_EQ(ff_plan_problem(plan), FF_PROBLEM_RMFC);
  EXPECT_EQ(ff_plan_objective(plan), 2);
  EXPECT_TRUE(std::isnan(ff_plan_bound(plan)));
  std::vector<double> prices(ff_plan_price_count(plan));
  std::vector<int32_t> budgets(ff_plan_budget_count(plan));
  ff_plan_get_prices(plan, prices.size(), prices.data());
  ff_plan_get_budgets(plan, budgets.size(), budgets.data());
  EXPECT_EQ(prices, (std::vector{0.1 + 0.2, 1e22}));
  EXPECT_EQ(budgets, (std::vector{0, 3}));
  ff_plan_destroy(plan);
}

}  // namespace
}  // namespace firefighter::test
