// The frontier is the list of what is left to do in a search, in depth-first order. It holds the
// nodes of the search tree whose children have yet to be found. Between them it holds the codes
// that have been found, but cannot be output because an earlier node is unfinished. Codes are
// output only from the front, so their order does not depend on which thread expands which node.
#pragma once

#include <list>
#include <optional>
#include <string>

#include "plan/pending_node.hpp"

namespace codeclass {

struct EncodedCodes {
  std::string bytes;
  // `bytes` holds several codes one after another, in their output format. Code i ends at the
  // offset ends[i].
  std::vector<std::size_t> ends;
  // Some searches can find the same class more than once. For a code from such a search, this list
  // has its canonical form (canonical_key), by which repeats are later dropped. For any other code
  // it has an empty string, and the whole list is empty if all codes are of that kind. A run that
  // only counts the classes also queues these canonical forms, with nothing in `bytes`.
  std::vector<std::string> keys = {};

  bool empty() const { return ends.empty(); }
  void append(const EncodedCodes& later);
  // Marks the end of the code that has just been appended to `bytes`. `key` is its canonical form,
  // if that is needed to drop repeats of its class.
  void end_code(std::string key = {});
};

class Frontier {
 public:
  // A segment is one entry of the list of what is left to do in a search. It holds either codes
  // that wait for output, or nodes of the search tree whose children have yet to be found.
  struct Segment {
    EncodedCodes codes;
    // These nodes of the search tree form a stack: the last one comes first in depth-first order,
    // and its children are found first.
    std::vector<PendingNode> nodes;
    bool claimed = false;
  };
  // A claim points to one entry of the shared list of unfinished nodes of the search tree. One
  // thread has reserved the nodes of that entry, and is searching below them. The nodes stay in the
  // list until that thread is done. So the list can be saved at any moment, and a run that resumes
  // from it loses no node.
  using Claim = std::list<Segment>::iterator;

  Frontier() = default;
  explicit Frontier(std::list<Segment> segments) : segments_(std::move(segments)) {}

  const std::list<Segment>& segments() const { return segments_; }
  bool empty() const { return segments_.empty(); }

  // Reserves for the calling thread some of the first unfinished nodes of the search tree that no
  // other thread has reserved. Of the consecutive nodes of one depth it takes about the fraction
  // 1 / `sharers`, and at least one. Returns nothing if no node is free, or if more than `backlog`
  // bytes of codes are waiting for output before the first free node.
  std::optional<Claim> claim(std::size_t sharers, std::size_t backlog);
  std::size_t bytes_before(Claim claim) const;

  // Queues for output the codes that a thread has found below the nodes of the search tree that it
  // has reserved, its `claim`. They are put just before those nodes in the depth-first list of
  // unfinished nodes and waiting codes.
  void add_codes(Claim claim, EncodedCodes codes);
  // Ends a thread's reservation of some nodes of the search tree. The first `untouched` of them,
  // which the thread did not reach, stay in the list of unfinished nodes. The others are replaced
  // by `descendants`, the unfinished nodes that were found below them, from which the search will
  // continue first.
  void release(Claim claim, std::size_t untouched, std::vector<PendingNode> descendants);

  // This object lists unfinished nodes of the search tree and waiting codes in depth-first order.
  // If the list begins with codes, this removes and returns them. They are ready for output, since
  // no unfinished node precedes them.
  EncodedCodes take_front_codes();

 private:
  void join_codes_before(Claim segment);

  std::list<Segment> segments_;
};

}  // namespace codeclass
