#include "canon/native/reduced_code.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>
#include <utility>

#include "base/hash.hpp"
#include "code/point_multiset.hpp"
#include "field/simd/ranker.hpp"

namespace codeclass {

void ReducedCode::assign(const LinearCode& code, IsometryGroup group,
                         std::span<const int> colours) {
  const int n = code.length();
  field_ = &code.field();
  group_ = group;
  scalar_step_ = group.scalar_step(*field_);
  entries_ = code.generator().entries().data();
  scratch_.assign(n, 0);
  rank_keys(colours, scratch_);

  bundles_.resize(n);
  members_.clear();
  rows_.clear();
  columns_.clear();
  for (int j = 0; j < n; ++j) {
    bundles_[j] = {scratch_[j], 1, 0, 0};
    if (rows_.size() < code.dimension() && entries_[rows_.size() * n + j] != 0) {
      rows_.push_back({rows_.size() * n, j});
    } else {
      columns_.push_back({static_cast<std::size_t>(j), j});
    }
  }
  merge_twins(false);
  bool in_dual = true;
  while (merge_twins(in_dual)) in_dual = !in_dual;
  if (!supports_are_connected((in_dual ? columns_ : rows_).size())) return find_components();
  components_.resize(1);
  components_[0].resize(rows_.size() + columns_.size());
  std::iota(components_[0].begin(), components_[0].end(), 0);
}

ReducedCode::Shape ReducedCode::shape_of(const Line& line, std::span<const Line> across) const {
  Shape shape{0, 0, 1, 0, 0};
  for (int i = static_cast<int>(across.size()) - 1; i >= 0; --i) {
    const bool is_set = entry(line, across[i]) != 0;
    shape.weight += is_set;
    shape.leader = is_set ? i : shape.leader;
    shape.support = std::rotl(shape.support, 1) ^ is_set;
  }
  std::uint64_t hash = shape.support;
  if (field_->order() > 2 && shape.weight > 0) {
    shape.unit = allowed_part(*field_, scalar_step_, entry(line, across[shape.leader]));
    const Element factor = field_->invert(shape.unit);
    for (const Line& other : across)
      hash = hash * 257 + field_->multiply(factor, entry(line, other));
  }
  shape.hash = scramble(hash);
  return shape;
}

bool ReducedCode::are_twins(int a, int b, std::span<const Line> lines,
                            std::span<const Line> across) const {
  if (shapes_[a].hash != shapes_[b].hash) return false;
  const Element ratio = field_->divide(shapes_[a].unit, shapes_[b].unit);
  return std::all_of(across.begin(), across.end(), [&](const Line& other) {
    return entry(lines[a], other) == field_->multiply(ratio, entry(lines[b], other));
  });
}

// Merges the coordinates whose columns differ by a scalar that the equivalence allows, and returns
// whether there were any. The columns are those of the generator matrix (I | A), or, if `in_dual`
// is set, those of the parity-check matrix (-A^T | I). `lines` holds the columns of A or its rows,
// respectively, and proportional ones are found by a hash table. A line of weight 1 is also a
// multiple of a column of I, so it may be merged into the coordinate of that column.
bool ReducedCode::merge_twins(bool in_dual) {
  check_stop();
  std::vector<Line>& lines = in_dual ? rows_ : columns_;
  std::vector<Line>& across = in_dual ? columns_ : rows_;
  const int table_bits = static_cast<int>(std::bit_width(lines.size())) + 3;
  std::vector<int>& table = scratch_;
  table.assign(std::size_t{1} << table_bits, -1);
  shapes_.resize(lines.size());
  twins_.clear();
  const auto add_twin = [&](Line& survivor, const Line& twin, Element factor) {
    const Element ratio = in_dual ? field_->invert(factor) : factor;
    twins_.push_back({&survivor, bundles_[twin.bundle].colour, {twin.bundle, ratio}});
  };

  int kept = 0;
  for (const Line line : lines) {
    lines[kept] = line;
    const Shape& shape = shapes_[kept] = shape_of(line, across);
    if (shape.weight == 1) {
      const Element value = entry(line, across[shape.leader]);
      const Element factor = in_dual ? field_->negate(value) : value;
      if (group_.has_scalar(*field_, factor)) {
        add_twin(across[shape.leader], line, factor);
        continue;
      }
    }
    if (shape.weight > 0) {
      std::size_t slot = shape.hash >> (32 - table_bits);
      while (table[slot] >= 0 && !are_twins(kept, table[slot], lines, across)) {
        slot = (slot + 1) & (table.size() - 1);
      }
      if (table[slot] >= 0) {
        add_twin(lines[table[slot]], line, field_->divide(shape.unit, shapes_[table[slot]].unit));
        continue;
      }
      table[slot] = kept;
    }
    ++kept;
  }
  lines.resize(kept);
  if (twins_.empty()) return false;
  bundle_twins();
  return true;
}

// Carries out the merges listed in twins_. For each coordinate that is kept while others with
// proportional columns are merged into it, this makes a new Bundle, the record of a set of merged
// coordinates. Its members are the old bundles of the kept coordinate and of the others.
void ReducedCode::bundle_twins() {
  std::sort(twins_.begin(), twins_.end(), [](const Twin& a, const Twin& b) {
    return std::tie(a.survivor->bundle, a.colour, a.member.bundle) <
           std::tie(b.survivor->bundle, b.colour, b.member.bundle);
  });
  const int first_new = static_cast<int>(bundles_.size());
  for (auto twin = twins_.begin(); twin != twins_.end();) {
    Line* survivor = twin->survivor;
    const Bundle own = bundles_[survivor->bundle];
    Bundle merged{0, own.size, static_cast<int>(members_.size()), 1};
    int own_place = merged.first_member;
    for (; twin != twins_.end() && twin->survivor == survivor; ++twin) {
      members_.push_back(twin->member);
      merged.size += bundles_[twin->member.bundle].size;
      ++merged.member_count;
      own_place += twin->colour <= own.colour;
    }
    members_.insert(members_.begin() + own_place, {survivor->bundle, 1});
    survivor->bundle = static_cast<int>(bundles_.size());
    bundles_.push_back(merged);
  }
  colour_bundles_from(first_new);
}

// Gives colours to bundles_[first], bundles_[first + 1], ..., the sets of coordinates that have
// just been formed by merging. They are ranked by their number of members, and then by the list of
// the colours of their members. Bundles that agree in both get the same colour, and no colour of an
// older bundle is used again.
void ReducedCode::colour_bundles_from(int first) {
  const auto colour_of = [this](BundleMember member) { return bundles_[member.bundle].colour; };
  const auto precedes = [&](int a, int b) {
    const auto left = members(bundles_[a]);
    const auto right = members(bundles_[b]);
    if (left.size() != right.size()) return left.size() < right.size();
    return std::ranges::lexicographical_compare(left, right, {}, colour_of, colour_of);
  };
  std::vector<int>& order = scratch_;
  order.resize(bundles_.size() - first);
  std::iota(order.begin(), order.end(), first);
  std::sort(order.begin(), order.end(), precedes);
  for (int i = 0, rank = 0; i < order.size(); ++i) {
    if (i > 0 && precedes(order[i - 1], order[i])) rank = i;
    bundles_[order[i]].colour = first + rank;
  }
}

// This is a quick test that most indecomposable codes pass, and no other code does. It takes the
// rows of A, or its columns, whichever shapes_ describes, and each has this many `entries`.
// Starting from the support of the first, it goes through them twice and adds each support that
// meets the union so far. The test is passed if all supports are added, and their union has every
// position.
bool ReducedCode::supports_are_connected(std::size_t entries) const {
  if (shapes_.empty() || entries > 64) return false;
  std::uint64_t reached = shapes_[0].support;
  bool all_meet = true;
  for (int pass = 0; pass < 2; ++pass) {
    all_meet = true;
    for (const Shape& shape : shapes_) {
      const bool meets = (shape.support & reached) != 0;
      reached |= meets ? shape.support : 0;
      all_meet &= meets;
    }
  }
  return all_meet && std::popcount(reached) == entries;
}

// Splits the code generated by (I | A) into indecomposable direct summands. They are the connected
// components of the bipartite graph in which row i and column j of A are adjacent if A_ij != 0.
void ReducedCode::find_components() {
  const int rows = static_cast<int>(rows_.size());
  const int size = rows + static_cast<int>(columns_.size());
  sets_.reset(size);
  int row_sets = rows;
  for (int j = rows; j < size; ++j) {
    // For the generator matrix (I | A), this puts the column of A numbered `j - rows` into one
    // connected component with each row in which it is not zero. Once all rows are in one
    // component, the first such row is enough.
    bool is_joined = false;
    for (int i = 0; i < rows && !(is_joined && row_sets == 1); ++i) {
      if (entry(rows_[i], columns_[j - rows]) != 0 && sets_.unite(i, j))
        row_sets -= std::exchange(is_joined, true);
    }
  }
  std::vector<int>& component_of = scratch_;
  component_of.resize(size);
  int count = 0;
  for (int line = 0; line < size; ++line) {
    const int first = sets_.find(line);
    component_of[line] = first == line ? count++ : component_of[first];
  }
  components_.resize(count);
  for (std::vector<int>& lines : components_) lines.clear();
  for (int line = 0; line < size; ++line) components_[component_of[line]].push_back(line);
}

void ReducedCode::extract(int index, Component& component) const {
  const int* lines = components_[index].data();
  const int size = static_cast<int>(components_[index].size());
  const int rows = static_cast<int>(rows_.size());
  const int k = static_cast<int>(std::lower_bound(lines, lines + size, rows) - lines);
  component.bundles.resize(size);
  component.colours.resize(size);
  for (int point = 0; point < size; ++point) {
    const int bundle = (point < k ? rows_[lines[point]] : columns_[lines[point] - rows]).bundle;
    component.bundles[point] = bundle;
    component.colours[point] = bundles_[bundle].colour;
  }

  // If the direct summand is generated by (I | A), then `basis` becomes that matrix, or the
  // generator matrix (-A^T | I) of its dual if that has fewer rows.
  component.is_dual = 2 * k > size;
  PaddedMatrix& basis = component.basis;
  basis.reset(*field_, component.is_dual ? size - k : k, size);
  for (int i = 0; i < basis.rows(); ++i) {
    Element* row = basis.row(i).data();
    if (component.is_dual) {
      const Line column = columns_[lines[k + i] - rows];
      for (int j = 0; j < k; ++j) row[j] = field_->negate(entry(rows_[lines[j]], column));
      row[k + i] = 1;
    } else {
      const Element* source = entries_ + rows_[lines[i]].offset;
      const Line* columns = columns_.data();
      for (int j = k; j < size; ++j) row[j] = source[columns[lines[j] - rows].offset];
      row[i] = 1;
    }
  }
}

}  // namespace codeclass
