// A cache of the rows that can be added to a code, which the descendants of that code share.
//
// Let C' have one row and one column more than its parent C in the search tree. A row that
// lengthens C' by one column can be made zero in the last column of C' by adding a word, and then
// it lengthens C too. So the rows that lengthen C' are among those that lengthen C. Where rows are
// hard to find, those of one ancestor are listed once, and each descendant keeps the rows of its
// parent's list that give allowed weights with its own words.
//
// The stored form of a descendant says only how many steps back that ancestor is. So a thread or a
// resumed run that lacks the lists can make them again, with the same rows in the same order.
//
// Most of a list need not be tested. Let r be the last row of C', and let s be a row of the list of
// C. The child of C' with the row s has two points of multiplicity 1 at which it shortens to C
// lengthened by r and to C lengthened by s. Among the codes shortened at points of minimum
// multiplicity, the rule for the canonical parent prefers the one with fewer words of least weight.
// So s can give an accepted child of C' only if the coset s + C contributes at least as many such
// words as r + C. As C' has itself been accepted, r + C contributes more than most cosets do.
#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <vector>

#include "search/prices.hpp"
#include "search/rows/cache/row_list.hpp"
#include "search/rows/row_tree.hpp"

namespace codeclass {

class ExtensionCache {
 public:
  static constexpr int max_length = AgreementTest::max_columns;

  explicit ExtensionCache(const RowTree& tree)
      : tree_(tree),
        problem_(tree.problem),
        row_size_(std::min(tree.bounds->max_length(), max_length)),
        builder_(problem_) {}

  // Makes the list of the rows that lengthen the parent of `code` in the search tree, unless it is
  // still stored, as it is after a sibling of the code. It starts from the nearest ancestor whose
  // list is stored, or else from the one `depth` steps back. Returns false if that ancestor has too
  // many rows for a list. The estimated time that it reports to `sink` depends on which codes came
  // before.
  bool prepare(const PointMultiset& code, int depth, WorkSink& sink) {
    WorkMeter meter;
    meter.start(sink);
    code.expand(code_);
    ensure(code_.columns() <= row_size_, "a code that uses the cache fits its rows");
    const int k = code_.rows();
    if (lists_.size() <= k) lists_.resize(k + 1);
    int known = k - 1;
    for (; lists_[known].code != ancestor(known); --known) {
      if (known > k - depth) continue;
      list_rows(known, meter);
      break;
    }
    while (++known < k) filter_rows(known, meter);
    prepare_for_children(lists_[k - 1], meter);
    meter.flush();
    return lists_[k - 1].is_complete;
  }

  // Makes the list of the rows that lengthen the code last passed to prepare(), by filtering the
  // list for that code's parent in the search tree. Returns false if the new list is empty. Unless
  // `needs_all_rows`, it may leave out rows that give a code whose canonical parent is not this
  // code.
  bool make_own_list(bool needs_all_rows, WorkMeter& meter) {
    const int k = code_.rows();
    filter_rows(k, meter,
                needs_all_rows ? 0 : lists_[k - 1].rows.light_words_of(code_.row(k - 1).data()));
    return lists_[k].rows.size() > 0;
  }

  // Passes to `sink` the cached rows that can be added to a code under the conditions of `problem`,
  // in the normal form of row_problem.hpp, as a RowEnumerator would. The problem must have one new
  // column, and its parent must be the code last passed to prepare(). A row in normal form is zero
  // in the first copy of each unit vector among the columns, and exactly one vector of each coset
  // of the code has that property. So for each cached row only that vector and its scalar multiples
  // are tried.
  void enumerate(const RowProblem& problem, RowSink& sink) {
    const Parent& parent = *problem.parent;
    const Field& field = parent.field();
    const RowList& rows = lists_[code_.rows()].rows;
    parent.code().expand(basis_);
    row_.resize(parent.length());
    sources_.resize(parent.length());
    for (int given = 0, column = 0; given < parent.point_count(); ++given) {
      for (int& source : parent.at(parent.places()[given], std::span(sources_))) source = column++;
    }
    for (int number = 0; number < rows.size(); ++number) {
      std::ranges::transform(sources_, row_.begin(),
                             [from = rows[number]](int j) { return from[j]; });
      for (int i = 0; i < parent.dimension(); ++i) {
        add_multiple(field, row_, field.negate(row_[parent.start(i)]), basis_.row(i));
      }
      const int multiples = leading_position(row_) == row_.size() ? 1 : problem_.group.scalars;
      sink.charge(price::cached_row(parent.length(), parent.dimension(), multiples));
      for (int i = 0; i < multiples; ++i) {
        if (i > 0) scale(field, row_, field.exp(problem_.group.scalar_step(field)));
        if (has_normal_form(problem, row_)) sink.take(row_, nullptr);
      }
    }
  }

 private:
  // The list of the rows that lengthen a code is filtered for each child of that code. It can be
  // prepared for this in two ways (row_list.hpp): ranked by how many words of least weight each row
  // adds, and bit-sliced. Each is done only if the list has at least this many rows, since a
  // shorter one is filtered by too few children to repay it. These numbers affect only the speed,
  // and are not tuned. The second is half of the 512 rows that one slice holds.
  static constexpr int least_ranked_rows = 64;
  static constexpr int least_sliced_rows = 256;
  // Lists of rows are stored in bit-sliced form only over fields up to this size q, because that
  // form takes q / 8 times the memory of the rows.
  static constexpr int max_sliced_field = 16;

  struct List {
    // This is the generator matrix of the code that the `rows` lengthen. It is empty if rows were
    // left out, and also while the list is being made, so that a partial list is never reused.
    Matrix code;
    bool is_complete = false;
    RowList rows;
  };

  // Returns the generator matrix of the current code's ancestor of this dimension in the search
  // tree. It is a top left corner of code_, the current code's own matrix. The result is valid
  // until the next call.
  const Matrix& ancestor(int dimension) {
    ancestor_.reset(dimension, code_.columns() - code_.rows() + dimension);
    for (int i = 0; i < dimension; ++i)
      std::copy_n(code_.row(i).begin(), ancestor_.columns(), ancestor_.row(i).begin());
    return ancestor_;
  }

  // Lists, by backtracking, the rows that lengthen the current code's ancestor of this dimension in
  // the search tree by one column. Each column of the ancestor counts as a point of its own, since
  // equal columns may differ in its descendants.
  void list_rows(int dimension, WorkMeter& meter) {
    List& list = lists_[dimension];
    list.code.reset(0, 0);
    list.rows.reset(row_size_);
    const Matrix& code = ancestor(dimension);
    Parent parent(*problem_.field);
    parent.assign({code, std::vector<int>(code.columns(), 1)},
                  tree_.point_order({code.columns(), dimension}));

    struct TooManyRows {};
    RowCallback store(meter, [&](std::span<const Element> row, const Line* /*zeros*/) {
      if (list.rows.size() == released::max_cached_rows) throw TooManyRows();
      std::ranges::transform(parent.places(), list.rows.append(), [row](int j) { return row[j]; });
      meter.charge(price::elementary_steps(row_size_));
    });
    try {
      RowProblem& problem = builder_.build(parent, 1, {});
      problem.wants_zeros = false;
      enumerator_->enumerate(problem, store);
      list.is_complete = true;
    } catch (const TooManyRows&) {
      list.is_complete = false;
    }
    list.code = code;
  }

  void prepare_for_children(List& list, WorkMeter& meter) {
    list.rows.set_code(problem_, list.code, meter);
    const auto has_at_least = [&](int rows) {
      return list.is_complete &&
             (list.rows.size() >= rows || tree_.method.shortcuts == Shortcuts::always);
    };
    if (tree_.method.shortening == Shortening::at_min_multiplicity &&
        has_at_least(least_ranked_rows))
      list.rows.rank(meter);
    if (problem_.field->order() <= max_sliced_field && has_at_least(least_sliced_rows))
      list.rows.slice(meter);
  }

  // Lists the rows that lengthen the current code's ancestor of this dimension in the search tree
  // (or the code itself), by filtering the list of that ancestor's parent. It keeps the rows that
  // still give allowed weights and any required orthogonality, and that add at least
  // `least_light_words` words of the least allowed weight to that parent, up to scalars.
  void filter_rows(int dimension, WorkMeter& meter, int least_light_words = 0) {
    List& from = lists_[dimension - 1];
    List& list = lists_[dimension];
    list.code.reset(0, 0);
    list.rows.reset(row_size_);
    list.is_complete = from.is_complete;
    const Matrix& code = ancestor(dimension);
    const int length = code.columns();
    if (from.is_complete) {
      const std::optional<Form> form = problem_.constraints.self_orthogonal;
      const std::span<const Element> last_row = code.row(dimension - 1);
      from.rows.set_code(problem_, from.code, meter);
      for (const int number : from.rows.select(last_row.data(), least_light_words, meter)) {
        const std::span<const Element> row = from.rows[number].first(length);
        if (!form || inner_product(*problem_.field, *form, row, last_row) == 0)
          std::ranges::copy(row, list.rows.append());
      }
    }
    if (least_light_words == 0) list.code = code;
  }

  const RowTree& tree_;
  const Problem& problem_;
  int row_size_;
  RowProblemBuilder builder_;
  std::unique_ptr<RowEnumerator> enumerator_ = make_backtracking_enumerator();
  // lists_[k] holds the rows that lengthen the code of dimension k on the path from the root of the
  // search tree to the current code. A RowList contains pointers to its own members, so it must not
  // move; a deque keeps it in place as the path grows.
  std::deque<List> lists_;

  // This is the generator matrix of the code for which new rows are being sought, the one last
  // passed to prepare().
  Matrix code_;
  Matrix ancestor_;
  Matrix basis_;
  // The class Parent, which lays a code out for adding a row, reorders its columns. Entry j is the
  // index in code_, and so in a cached row, of the Parent's column j.
  std::vector<int> sources_;
  std::vector<Element> row_;
};

}  // namespace codeclass
