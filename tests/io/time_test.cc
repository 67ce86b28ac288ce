// Delays and dates in each format, and the rules for untidy records.
#include <gtest/gtest.h>

#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "tests/io/client.h"

namespace firefighter::test {
namespace {

std::string Cases(const char* a, const char* b, const char* c) {
  return absl::StrCat("id;parent;t\na;;", a, "\nb;a;", b, "\nc;b;", c, "\n");
}

TEST(Delays, ComeFromEveryFormat) {
  for (
      const char* content :
      {"from,to,length\na,b,2.5\nb,c,1.5\n",
       "from;to;length\na;b;2,5\nb;c;1,5\n", "((c:1.5)b:2.5e0:99)a:7;",
       "a b {'length': 2.5}\nb c {'length': 1.5}\n",
       R"(<graphml><key id="k" for="edge" attr.name="length"><default>1.5</default></key><graph>
           <edge source="a" target="b"><data key="k">2.5</data></edge><edge source="b" target="c"/></graph></graphml>)",
       R"(graph [ directed 1 edge [ source "a" target "b" length 2.5 ] edge [ source "b" target "c" length 1.5 ] ])",
       R"({"links": [{"source": "a", "target": "b", "length": 2.5}, {"length": 1.5, "source": "b", "target": "c"}]})",
       R"({"name": "a", "children": [{"name": "b", "length": 2.5, "children": [{"name": "c", "length": 1.5}]}]})"}) {
    ExpectSteps({content, "a0 b2 c4", "", {{"delay", "length"}}});
    ExpectSteps({content, "a0 b1 c2", "the delay option ("});
  }
  ExpectSteps({"%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 7\n",
               "10 27",
               "",
               {{"delay", "value"}}});
}

TEST(Times, AreReadAsPeopleWriteThem) {
  for (const std::string& content :
       {Cases("2020-03-09", "2020-03-11", "2020-03-14"),
        Cases("2020-03-09T10:00:00Z", "2020-03-11 12:00+02:00",
              "2020-03-14T05:00:00.5-05:00"),
        Cases("09-Mar-2020", "March 11 2020", "14 March 2020"),
        Cases("9/3/2020", "11/3/2020", "14/3/2020"),
        Cases("3/9/20", "3/11/20", "3/14/20"), Cases("43899", "43901", "43904"),
        Cases("2020-03-09", "43901", "2020-03-14"),
        Cases("20200228", "20200301", "20200304"),
        Cases("2020022823", "2020030123", "2020030423"),
        Cases("202002282359", "202003012359", "202003042359"),
        Cases("20200228235901", "20200301235901", "20200304235901"),
        Cases("14MAR2022:00:00:00", "16MAR22:00:00:00", "19MAR2022"),
        Cases("13/03/20", "15/03/20", "18/03/20"),
        Cases("1583712000", "1583884800", "1584144000"),
        Cases("1583712000000", "1583884800000", "1584144000000"),
        Cases("2020.1", "2022.1", "2025.1")}) {
    ExpectSteps({content, "a0 b2 c5", "", {{"time", "t"}}});
  }
  const std::string doubtful = Cases("1/2/2020", "1/3/2020", "1/4/2020");
  ExpectSteps({doubtful, "a0 b29 c60", "", {{"time", "t"}, {"order", "day"}}});
  ExpectSteps({doubtful, "a0 b1 c2", "", {{"time", "t"}, {"order", "month"}}});
  ExpectSteps({doubtful, "a0 b1 c2", "the time option (3) would use \"t\""});
  ExpectSteps(
      {R"({"nodes": [{"id": "a", "t": 4}, {"id": "b", "t": 7}], "directed": false,
                   "links": [{"source": "b", "target": "a"}]})",
       "a0 b3",
       "",
       {{"time", "t"}, {"source", "a"}}});
}

TEST(Times, MayBeHoursAndMinutes) {
  ExpectSteps({Cases("", "2:00:00", "26:30"),
               "a0 b4 c57",
               "",
               {{"delay", "t"}, {"step-length", "30m"}}});
  const std::string day = Cases("11:00 AM", "13:00", "4:00:00.5 PM");
  ExpectSteps({day, "a0 b2 c5", "", {{"time", "t"}, {"step-length", "1h"}}});
  ExpectSteps({day,
               "a1 b3",
               "",
               {{"time", "t"},
                {"step-length", "1:00"},
                {"start", "10:00"},
                {"horizon", "4h"}}});
}

TEST(Times, OfASpreadsheetAreAsFineAsTheirDigits) {
  ExpectSteps({Cases("45352.5", "45352.50000115741", "45352.50000462963"),
               "a0 b1 c4",
               "",
               {{"time", "t"}, {"step-length", "100ms"}}});
  ExpectSteps({Cases("45352", "45352.04167", "45352.08333"),
               "a0 b1 c2",
               "",
               {{"time", "t"}, {"step-length", "1h"}}});
}

TEST(Times, ThatCountThroughTheRangeOfUnixTimesStayNumbers) {
  ExpectSteps({Cases("0", "1000000000", "2000000000"),
               "a0 b1 c2",
               "",
               {{"time", "t"}, {"step-length", "1e9"}}});
}

TEST(Times, KeepTheirLastDigitsFarFromZero) {
  const std::pair<std::string, const char*> cases[] = {
      {Cases("1583712000000000", "1583712000000009", "1583712000000020"), "10"},
      {Cases("2020-03-09T00:00:00Z", "2020-03-09T00:00:00.999999Z",
             "2020-03-09T00:00:02Z"),
       "1s"},
      {Cases("1583712000.000007", "1583712000.100006", "1583712000.200007"),
       "0.1"},
      {Cases("123456789.0007", "123456789.100699", "123456789.2007"), "0.1"}};
  for (const auto& [content, step] : cases)
    ExpectSteps(
        {content, "a0 b0 c2", "", {{"time", "t"}, {"step-length", step}}});
}

TEST(Times, MeetALateStepBesideVeryShortDelays) {
  for (int step = 300'001; step < 300'020; ++step) {
    const std::string late = absl::StrCat(step / 10, ".", step % 10);
    ExpectSteps({Cases("0", "0.00123456789012345", late.c_str()) +
                     "d;a;0.00314159265358979\n",
                 absl::StrCat("a0 b0 c", step, " d0"),
                 "",
                 {{"time", "t"}, {"step-length", "0.1"}}});
  }
}

TEST(Times, AreOfferedOnlyWhereTheyWouldServe) {
  const Accepted cases[] = {
      {"id,parent,dob,seen,onset\na,,1970-01-01,2020-04-01,2020-03-09\nb,a,"
       "1980-05-05,2020-04-01,2020-03-11\n",
       "a0 b1", "(5) would use \"onset\""},
      {"parent,child,time\na,b,08:00\nb,c,09:00\n", "a0 b1 c2"},
      {"((c:1)b)a;", "a0 b1 c2"}};
  for (const Accepted& accepted : cases) ExpectSteps(accepted);
}

TEST(Times, FollowTheSettings) {
  const std::string dated = Cases("2020-03-09", "2020-03-11", "2020-03-14");
  const std::pair<Flags::value_type, const char*> cases[] = {
      {{"step-length", "12h"}, "a0 b4 c10"},
      {{"step-length", "2 days"}, "a0 b1 c2"},
      {{"step-length", "2"}, "a0 b1 c2"},
      {{"step-length", "1s"}, "a0 b172800 c432000"},
      {{"start", "2020-03-07"}, "a2 b4 c7"},
      {{"start", "2020-03-12"}, "a0 b0 c2"},
      {{"horizon", "2020-03-11"}, "a0 b2"},
      {{"horizon", "20200311"}, "a0 b2"},
      {{"start", "2020030700"}, "a2 b4 c7"},
      {{"horizon", "5d"}, "a0 b2 c5"},
      {{"horizon", "+4"}, "a0 b2"}};
  for (const auto& [flag, steps] : cases)
    ExpectSteps({dated, steps, "", {{"time", "t"}, flag}});
  ExpectSteps(
      {"a,b\nb,c\n", "a0 b2", "", {{"step-length", "0.5"}, {"horizon", "1"}}});
}

TEST(Times, OfAnUntidyRecordFollowTheRules) {
  const Flags flags = {{"time", "t"}};
  const Accepted cases[] = {
      {Cases("5", "3", "9"), "a0 b0 c4",
       "line 3: the time is before the parent's", flags},
      {Cases("5", "NA", "9"), "a0 b0 c4", "line 3: the time is missing", flags},
      {Cases("", "7", "9"), "a0 b1 c3", "no time is given for 1 source", flags},
      {Cases("5", "7", "9") + "d;;8\ne;d;10\n", "a0 b2 c4 d3 e5", "", flags},
      // A simulator's rows: the earliest way into a vertex counts.
      {"1,2,1,.5\n1,3,2,.7\n2,3,4,.1\n3,4,5,.2\n2,4,3,.9\n",
       "10 21 32 43",
       "1 source",
       {{"time", "3"}, {"directed", ""}}},
  };
  for (const Accepted& accepted : cases) ExpectSteps(accepted);
}

TEST(Times, NameTheCauseAndThePlace) {
  const Flags time = {{"time", "t"}};
  const Flags delay = {{"delay", "t"}};
  const Refused cases[] = {
      {Cases("", "-1", "2"), "line 3: the delay \"-1\" is negative", delay},
      {Cases("", "1", "soon"), "line 4: the delay \"soon\" is not a number",
       delay},
      {Cases("", "1", "inf"), "line 4: the delay \"inf\" is not a number",
       delay},
      {Cases("", "", "2"), "line 3: the edge has no delay", delay},
      {Cases("", "1.250", "2"), "the decimal mark option", delay},
      {Cases("", "1e300", "2"), "limit", delay, FF_LIMIT_EXCEEDED},
      {Cases("1/2/2020", "1/3/2020", "1/4/2020"),
       "the date order option (day first)", time},
      {Cases("13/2/2020", "2/14/2020", ""),
       "line 3: \"2/14/2020\" has another order", time},
      {Cases("2020-02-30", "", ""), "line 2: the time \"2020-02-30\"", time},
      {Cases("2020-02-03", "7", ""), "line 3: the time \"7\" is not a date",
       time},
      {Cases("20200228", "20200301", "99999999"), "line 4: the time", time},
      {Cases("20200230", "20200301", "20200302"), "line 2: the time", time},
      {Cases("2020030923", "2020031025", "2020031101"), "line 3: the time",
       time},
      {Cases("0", "1583712000", "1583884800"), "line 2: the time", time},
      {Cases("2020-03-09", "43901", "12"), "line 4: the time", time},
      {"id,parent,date\na,,12\nb,a,45002\nc,b,45003\n",
       "line 2: the time",
       {{"time", "date"}}},
      {"id,parent,date\na,,240229\nb,a,240301\n",
       "no known form",
       {{"time", "date"}}},
      {Cases("24/03/01", "24/03/02", "24/04/01"),
       "\"24/03/01\" may begin with its year", time},
      {Cases("11.12.30", "12.01.02", "12.01.03"), "may begin with its year",
       time},
      {Cases("2024-03-01", "2024-03-02", ""),
       "two ways",
       {{"time", "t"}, {"start", "24/03/01"}}},
      {Cases("2020-02-03", "2020-02-04", ""),
       "does not suit",
       {{"time", "t"}, {"horizon", "20200230"}}},
      {Cases("", "2:00", "3"), "line 4: \"3\" is another kind", delay},
      {Cases("", "2:00", "3:00"), "with its unit", delay},
      {Cases("23:50", "0:10", "0:20"),
       "midnight",
       {{"time", "t"}, {"step-length", "5m"}}},
      {Cases("", "", ""), "there are no times", time},
      {Cases("1", "2", "3"),
       "plain number",
       {{"time", "t"}, {"step-length", "12h"}}},
      {Cases("1", "2", "3"), "above 0", {{"time", "t"}, {"step-length", "0"}}},
      {Cases("5", "6", "7"),
       "before the first source",
       {{"time", "t"}, {"horizon", "2"}}},
      {"(a:1,b)r;", "the branch to \"b\" has no length", {{"delay", "length"}}},
      {"(a:1,b:2)r;", "with the delays \"length\"", time},
  };
  for (const Refused& refused : cases) Expect(refused);
}

}  // namespace
}  // namespace firefighter::test
