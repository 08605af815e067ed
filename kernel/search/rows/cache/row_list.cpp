#include "search/rows/cache/row_list.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

#include "base/bits.hpp"
#include "base/integers.hpp"
#include "field/simd/bit_slices.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// The list of the rows that lengthen a code is filtered for each child, a code with one more row.
// There 512 rows at once are compared with a batch of words_per_batch of the child's words, to rule
// out rows that give too low a weight. Once a batch rules out fewer than least_gain_of_batch rows,
// it is faster to test the remaining rows one by one. These numbers affect only the speed. On the
// [22,6,13] codes over GF(4) and the ternary [22,8,10] codes, half or twice these values did no
// better.
constexpr int words_per_batch = 16;
constexpr int least_gain_of_batch = 6;

using ChunkRows = std::array<std::uint64_t, cases_per_line / 64>;

void add_vectors(const Field& field, std::span<const Element> a, const Element* b,
                 Element* __restrict sum) {
  for (int j = 0; j < a.size(); ++j) sum[j] = field.add(a[j], b[j]);
}

}  // namespace

void RowList::reset(int row_size) {
  rows_.reset(0, row_size);
  field_ = nullptr;
  ranking_.clear();
  slices_per_chunk_ = 0;
}

void RowList::set_code(const Problem& problem, const Matrix& code, WorkMeter& meter) {
  if (field_ != nullptr) return;
  field_ = problem.field;
  length_ = code.columns();
  basis_ = code;
  information_set_.clear();
  other_columns_.clear();
  words_.assign(*field_, code);
  counter_.assign(*field_, words_, std::vector(length_, 1));
  test_ = {words_.entries(0), words_.lanes(), length_, words_.lanes(), {}};
  least_weight_ = length_ + 3;
  for (int weight = length_ + 2; weight > 0; --weight) {
    if (problem.constraints.allows_weight(weight)) {
      least_weight_ = weight;
    } else if (weight >= 2) {
      test_.forbid(length_ + 2 - weight);
    }
  }
  meter.add(price::cached_list(length_, code.rows(), words_.lanes()));
}

// Sorts the indices of the rows into ranking_, by descending number of words of the least allowed
// weight that a row adds to the code. This is a counting sort. ranking_ is filled last, so an
// interrupted call leaves the list unranked.
void RowList::rank(WorkMeter& meter) {
  if (ranking_.size() == size()) return;
  light_words_.resize(size());
  for (int row = 0; row < size(); ++row) {
    light_words_[row] = count_light_words((*this)[row].data());
    meter.charge(price::coset_count(length_, counter_.lines()));
  }
  std::vector<int> ends(std::ranges::max(light_words_) + 1);
  for (const int words : light_words_) ++ends[words];
  std::partial_sum(ends.rbegin(), ends.rend(), ends.rbegin());
  ranking_.resize(size());
  for (int row = size(); row-- > 0;) ranking_[--ends[light_words_[row]]] = row;
}

// Returns how many words row + w, for w in the code, have the least allowed weight once the code is
// lengthened by this row and one column. Each is non-zero in the new column, so it has weight
// least_weight_ - 1 on the old columns.
int RowList::count_light_words(const Element* row) {
  const Line* const zeros = counter_.count(std::span(row, length_), zeros_);
  return counter_.words_with(zeros, length_ - (least_weight_ - 1));
}

// Reorders the table of the code's words so that those most likely to rule out a row of the list of
// candidates for lengthening come first. It chooses an information set among the columns in which
// all rows of the list are zero, and sorts the words by their weights on it. The first words agree
// with a row most often there, and so are the most likely to give a low weight in the row's coset.
void RowList::sort_words() {
  for (int j = 0; j < length_; ++j) {
    const bool is_zero = rows_.find_pivot(0, j) == size();
    const bool is_pivot = is_zero && try_pivot(*field_, basis_, information_set_.size(), j);
    (is_pivot ? information_set_ : other_columns_).push_back(j);
  }
  ensure(information_set_.size() == basis_.rows(), "the rows are zero on an information set");

  // With the systematic matrix basis_, the entries of word number u on the information set are the
  // base-q digits of u. So the order of the words by their weights there depends on the number of
  // words alone, and is kept for the next code. The table words_ keeps its place in memory, to
  // which test_ and counter_ point.
  words_.assign(*field_, basis_);
  if (word_order_.size() != words_.word_count()) {
    const int q = field_->order();
    std::vector<int> weights(words_.word_count());
    for (int u = 1; u < weights.size(); ++u) weights[u] = weights[u / q] + (u % q != 0 ? 1 : 0);
    word_order_.resize(weights.size());
    std::iota(word_order_.begin(), word_order_.end(), 0);
    std::ranges::stable_sort(word_order_, {}, [&](int u) { return weights[u]; });
  }
  words_.reorder(word_order_);
}

// Stores the listed rows in bit-sliced form. All are zero on one information set of the code. For
// each chunk of 512 rows, each column outside that set and each field element a, it records the set
// of the rows with the entry a there. The entries of a chunk are first gathered by column, so that
// vector instructions can compare them.
void RowList::slice(WorkMeter& meter) {
  if (slices_per_chunk_ != 0 || size() == 0) return;
  if (information_set_.empty()) {
    sort_words();
    meter.add(price::elementary_steps(Work(length_) * words_.word_count() / 2));
  }

  const int q = field_->order();
  const std::span<const int> columns = other_columns_;
  const CounterKernels& bytes = counter_kernels(q - 1);
  std::vector<Element> by_column(columns.size() * cases_per_line);
  Line* slice = room_for(slices_, columns.size() * q * divide_up(size(), cases_per_line));
  for (int first = 0; first < size(); first += cases_per_line) {
    for (int i = 0; i < std::min(cases_per_line, size() - first); ++i) {
      const Element* const row = (*this)[row_at(first + i)].data();
      for (int j = 0; j < columns.size(); ++j) by_column[j * cases_per_line + i] = row[columns[j]];
    }
    for (int j = 0; j < columns.size(); ++j) {
      for (int a = 0; a < q; ++a) {
        ChunkRows marks;
        bytes.mark_equal(&by_column[j * cases_per_line], a, cases_per_line, marks.data());
        std::memcpy(slice++, marks.data(), sizeof marks);
      }
    }
    meter.charge(price::row_slices(columns.size(), q));
  }
  slices_per_chunk_ = columns.size() * q;
}

const std::vector<int>& RowList::select(const Element* last_row, int least_light_words,
                                        WorkMeter& meter) {
  multiples_.reset(field_->order() - 1, length_);
  std::copy_n(last_row, length_, multiples_.row(0).begin());
  // `last_row`, the row that was added to the code, is replaced by the vector of its coset modulo
  // the code that is zero on information_set_, as all rows of the list are.
  const std::span<Element> reduced = multiples_.row(0);
  for (int i = 0; i < information_set_.size(); ++i)
    add_multiple(*field_, reduced, field_->negate(reduced[information_set_[i]]), basis_.row(i));
  for (int c = 2; c < field_->order(); ++c)
    add_multiple(*field_, multiples_.row(c - 1), c, reduced);
  meter.charge(price::cached_child(length_, field_->order() + information_set_.size()));
  slice_numbers_.clear();
  most_agreements_.clear();

  const auto has_enough = [&](int row) { return light_words_[row] >= least_light_words; };
  const auto end = static_cast<int>(
      ranking_.empty() ? size()
                       : std::ranges::partition_point(ranking_, has_enough) - ranking_.begin());
  selected_.clear();
  int place = 0;
  for (; slices_per_chunk_ != 0 && end - place > words_per_batch; place += cases_per_line)
    select_from_slices(place, std::min(place + cases_per_line, end), meter);
  for (; place < end; ++place) select_if_passes(row_at(place), meter);
  if (!ranking_.empty()) std::ranges::sort(selected_);
  return selected_;
}

// Prepares the first `count` words c r + u for comparison with the bit-sliced list of rows, where r
// is a row that was added to the code, c != 0, and u is in the code. For each word and each column,
// slice_numbers_ gets the index of the bit set of the listed rows that agree with it there, and
// most_agreements_ gets the most agreements that the minimum distance allows. Every listed row is
// zero on information_set_, so it agrees with the word wherever that is zero there. Those
// agreements are subtracted in advance.
void RowList::list_sliced_words(int count, WorkMeter& meter) {
  const Field& field = *field_;
  const int q = field.order();
  const std::span<const int> columns = other_columns_;
  std::size_t place = slice_numbers_.size();
  slice_numbers_.resize(std::max(place, count * columns.size()));
  for (auto word = static_cast<int>(most_agreements_.size()); word < count; ++word) {
    const int u = word / (q - 1);
    const std::span<const Element> multiple = multiples_.row(word % (q - 1));
    for (int first_slice = 0; const int j : columns) {
      slice_numbers_[place++] = first_slice + field.add(words_.entries(j)[u], multiple[j]);
      first_slice += q;
    }
    int most = length_ + 2 - least_weight_;
    for (const int j : information_set_) most -= words_.entries(j)[u] == 0 ? 1 : 0;
    most_agreements_.push_back(std::max(most, 0));
    meter.add(price::elementary_steps(length_));
  }
}

void RowList::select_from_slices(int first, int end, WorkMeter& meter) {
  const Line* const chunk = &slices_[first / cases_per_line * slices_per_chunk_];
  const std::size_t columns = other_columns_.size();
  const int word_count = words_.word_count() * (field_->order() - 1);
  ChunkRows left;
  for (int i = 0; i < left.size(); ++i) {
    const int rows = std::clamp(end - first - 64 * i, 0, 64);
    left[i] = rows == 64 ? ~std::uint64_t{0} : bit(rows) - 1;
  }
  Line ruled_out{};
  for (int word = 0, count = end - first; word < word_count; word += words_per_batch) {
    const int size = std::min(words_per_batch, word_count - word);
    list_sliced_words(word + size, meter);
    const SlicedWords batch = {static_cast<int>(columns),
                               std::span(slice_numbers_).subspan(word * columns, size * columns),
                               std::span(most_agreements_).subspan(word, size)};
    rule_out_vectors(chunk, batch, ruled_out);
    meter.charge(price::sliced_rows_test(columns, size));
    int gain = 0;
    for (int i = 0; const std::uint64_t rows : std::bit_cast<ChunkRows>(ruled_out)) {
      gain += std::popcount(left[i] & rows);
      left[i++] &= ~rows;
    }
    count -= gain;
    if (std::min(gain, count) < least_gain_of_batch) break;
  }
  for (int i = 0; i < left.size(); ++i) {
    for (const int offset : Bits(left[i])) select_if_passes(row_at(first + 64 * i + offset), meter);
  }
}

void RowList::select_if_passes(int row, WorkMeter& meter) {
  std::array<Element, AgreementTest::max_columns> sum;
  bool passes = true;
  for (int i = 0; passes && i < multiples_.rows(); ++i) {
    add_vectors(*field_, multiples_.row(i), (*this)[row].data(), sum.data());
    int lines = 0;
    passes = passes_(test_, sum.data(), lines);
    meter.charge(price::cached_row_test(length_, lines + 2));
  }
  if (passes) selected_.push_back(row);
}

}  // namespace codeclass
