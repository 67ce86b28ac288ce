// Scores each pair of columns that may hold the edges. All weighing of headers
// and places against the data is here; docs/formats.md states the rule.
#ifndef FIREFIGHTER_SRC_IO_TABLE_CANDIDATES_H_
#define FIREFIGHTER_SRC_IO_TABLE_CANDIDATES_H_

#include <optional>
#include <vector>

#include "src/io/read.h"
#include "src/io/table/evidence.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/framing.h"
#include "src/io/table/headers.h"

namespace firefighter::io {

struct Candidate {
  size_t parent;
  size_t child;
  Pairing pairing = Pairing::kNone;
  // Whether these are the table's first two columns, but for an index.
  bool leading = false;
  Fit fit;
  double score = 0;

  // Whether the headers alone say that the columns hold edges.
  bool is_named() const { return pairing >= Pairing::kNumberedEnds; }
  // Whether the cells do.
  bool is_supported() const { return fit.overlap > 0 || fit.star; }
};

struct Ranking {
  std::vector<Candidate> candidates;  // The best first.
  bool has_winner = false;
  // A pair whose headers name edges just as well as the winner's.
  std::optional<Candidate> twin;
  // Without a winner: the pair that the cells speak for, if there is one.
  std::optional<Candidate> advised;
};

Ranking RankColumns(const Sample& sample, const Framing& framing,
                    const ReadOptions& options);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_CANDIDATES_H_
