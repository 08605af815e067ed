#include "problem/bounds/literature.hpp"

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace codeclass {
namespace {

// Each pair has a regular expression and a citation. A deduction that matches the first uses a
// theorem that is found at the second.
constexpr std::pair<const char*, const char*> cited_theorems[] = {
    {"Singleton bound|sphere-packing bound", "MS77, Chapter 1"},
    {"Griesmer bound", "Griesmer60"},
    {"sphere-covering bound", "HP03, Chapter 11"},
    {"its weights being multiples of|multiples of \\d+, because", "HP03, Section 1.4"},
    {"code of length \\d+ has dimension at most|too large for a self-orth", "HP03, Chapter 9"},
    {"its residual would be a [^[,]*\\[|on a residual code", "HP03, Section 2.7"},
    // Shortening a code on the support of a dual word is known as Construction Y1.
    {"shortening there", "MS77, Chapter 18"},
    {"repeats each column|has effective length", "Ward81"},
    {"has effective length", "KK20"},
    {"Ward's theorem|its residual would be a \\d+-divisible", "Ward98"},
    {"Ward's bound", "Kurz21"},
    {"of the words would not have such a weight", "Ward90"},
    {"MacWilliams", "MacWilliams63"},
    {"MacWilliams identities (have no|rule out)", "Delsarte73"},
    {"Brouwer's argument", "Brouwer93"},
    {"split at the support", "Jaffe00"},
    {"a minimal code", "ABNR22"},
    {"by the dimension of its square", "MZ15"},
    {"lies in a self-dual code of distance", "Pless72"},
    {"Cadambe and Mazumdar", "CM15"},
    {"those generalized weights", "HKLY95"},
    {"Knill and Laflamme", "CRSS98"},
    {"Shor and Laflamme", "SL97"},
    {"the shadow of Rains", "Rains99"},
};

constexpr std::string_view cited_works[] = {
    "[ABNR22] G. N. Alfarano, M. Borello, A. Neri and A. Ravagnani, Three combinatorial "
    "perspectives on minimal codes, SIAM J. Discrete Math. 36 (2022), 461-489",
    "[Brouwer93] A. E. Brouwer, The linear programming bound for binary linear codes, IEEE Trans. "
    "Inform. Theory 39 (1993), 677-680",
    "[CM15] V. R. Cadambe and A. Mazumdar, Bounds on the size of locally recoverable codes, IEEE "
    "Trans. Inform. Theory 61 (2015), 5787-5794",
    "[CRSS98] A. R. Calderbank, E. M. Rains, P. W. Shor and N. J. A. Sloane, Quantum error "
    "correction via "
    "codes over GF(4), IEEE Trans. Inform. Theory 44 (1998), 1369-1387",
    "[Delsarte73] P. Delsarte, An algebraic approach to the association schemes of coding theory, "
    "Philips Res. Rep. Suppl. 10 (1973)",
    "[Griesmer60] J. H. Griesmer, A bound for error-correcting codes, IBM J. Res. Develop. 4 "
    "(1960), 532-542",
    "[HKLY95] T. Helleseth, T. Klove, V. I. Levenshtein and O. Ytrehus, Bounds on the minimum "
    "support weights, IEEE Trans. Inform. Theory 41 (1995), 432-440",
    "[HP03] W. C. Huffman and V. Pless, Fundamentals of Error-Correcting Codes, Cambridge "
    "University Press (2003)",
    "[Jaffe00] D. B. Jaffe, Optimal binary linear codes of length <= 30, Discrete Math. 223 "
    "(2000), 135-155",
    "[KK20] M. Kiermaier and S. Kurz, On the lengths of divisible codes, arXiv:1707.00650 (2020)",
    "[Kurz21] S. Kurz, Divisible codes, arXiv:2112.11763 (2021)",
    "[MacWilliams63] F. J. MacWilliams, A theorem on the distribution of weights in a systematic "
    "code, Bell System Tech. J. 42 (1963), 79-94",
    "[MS77] F. J. MacWilliams and N. J. A. Sloane, The Theory of Error-Correcting Codes, "
    "North-Holland (1977)",
    "[MZ15] D. Mirandola and G. Zemor, Critical pairs for the product Singleton bound, IEEE Trans. "
    "Inform. Theory 61 (2015), 4928-4937",
    "[Pless72] V. Pless, A classification of self-orthogonal codes over GF(2), Discrete Math. 3 "
    "(1972), 209-246",
    "[Rains99] E. M. Rains, Quantum shadow enumerators, IEEE Trans. Inform. Theory 45 (1999), "
    "2361-2366",
    "[SL97] P. Shor and R. Laflamme, Quantum analog of the MacWilliams identities for classical "
    "coding theory, "
    "Phys. Rev. Lett. 78 (1997), 1600-1602",
    "[Ward81] H. N. Ward, Divisible codes, Arch. Math. 36 (1981), 485-494",
    "[Ward90] H. N. Ward, Weight polarization and divisibility, Discrete Math. 83 (1990), 315-326",
    "[Ward98] H. N. Ward, Divisibility of codes meeting the Griesmer bound, J. Combin. Theory Ser. "
    "A 83 (1998), 79-93",
};

}  // namespace

std::string with_citations(const std::string& deduction) {
  std::string line = deduction;
  for (const auto& [wording, citation] : cited_theorems) {
    if (first_match(deduction, wording)) line += text(" [", citation, ']');
  }
  return line;
}

std::string references_cited_in(const std::string& deductions) {
  std::string lines;
  for (const std::string_view work : cited_works) {
    if (deductions.find(work.substr(0, work.find(']'))) != work.npos) lines += text(work, '\n');
  }
  return lines;
}

}  // namespace codeclass
