SetPackageInfo(rec(

PackageName := "CodeClass",
Subtitle := "Classification, canonical forms and automorphism groups of linear codes",
Version := "1.1.0",
Date := "20/12/2026",
License := "GPL-2.0-or-later",
Status := "dev",

Persons := [
  rec(FirstNames := "The CodeClass",
      LastName := "developers",
      IsAuthor := true,
      IsMaintainer := true,
      Email := "codeclass@example.org")],

PackageWWWHome := "https://codeclass.example.org/",
README_URL := Concatenation(~.PackageWWWHome, "README.md"),
PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
ArchiveURL := Concatenation(~.PackageWWWHome, "codeclass-", ~.Version),
ArchiveFormats := ".tar.gz",
SourceRepository := rec(Type := "git", URL := "https://git.example.org/codeclass.git"),
IssueTrackerURL := Concatenation(~.PackageWWWHome, "issues"),

AbstractHTML := """
<span class="pkgname">CodeClass</span> lists the linear codes with given parameters, one for each
equivalence class, and computes canonical forms and automorphism groups of linear codes, over every
field with at most 256 elements.""",

Keywords := ["linear code", "classification", "canonical form", "automorphism group"],

PackageDoc := rec(
  BookName := "CodeClass",
  LongTitle := ~.Subtitle,
  ArchiveURLSubset := ["doc"],
  HTMLStart := "doc/chap0.html",
  PDFFile := "doc/manual.pdf",
  SixFile := "doc/manual.six"),

Dependencies := rec(
  GAP := ">= 4.12",
  NeededOtherPackages := [["GUAVA", ">= 3.17"], ["IO", ">= 4.8.0"]],
  SuggestedOtherPackages := [["json", ">= 2.1.0"]],
  NeededSystemPackages := rec(
    Ubuntu := [["cmake"], ["libgmp-dev"], ["libnauty-dev"], ["libhwy-dev"], ["libfplll-dev"],
               ["libmpfr-dev"], ["nlohmann-json3-dev"], ["libpcre2-dev"]],
    Homebrew := [["cmake"], ["gmp"], ["nauty"], ["highway"], ["fplll"], ["mpfr"],
                 ["nlohmann-json"], ["pcre2"]]),
  ExternalConditions := [
    "a C++20 compiler, CMake, GMP, nauty, Highway, fplll, nlohmann/json and PCRE2"]),

AvailabilityTest := function()
  if Filename(DirectoriesPackagePrograms("codeclass"), "codeclass") <> fail then
    return true;
  fi;
  LogPackageLoadingMessage(PACKAGE_WARNING,
    ["the kernel is not built: in the directory of the package, run",
     "./configure <the root directory of GAP> && make"]);
  return false;
end,

TestFile := "tst/testall.g",

AutoDoc := rec(TitlePage := rec(
  Abstract := """
&CodeClass; lists the linear codes with given parameters, one for each equivalence class, and
computes canonical forms and automorphism groups of linear codes, over every field with at most 256
elements. It works with the codes of &GUAVA;, and its kernel is also a command of its own.""",
  Copyright := """
&copyright; 2026 The CodeClass developers. &CodeClass; is free software under the GNU General Public
License, version 2 or any later version."""))));
