# Builds the manual: gap makedoc.g. Package tools read this file in the user's session, perhaps
# before the kernel is built, so it neither quits nor loads the package.
if LoadPackage("AutoDoc", ">= 2022.10.20", false) = fail then
  ErrorNoReturn("the manual needs AutoDoc 2022.10.20 or later");
fi;

# Debian's GAPDoc makes this link, and complains if it is there already.
RemoveFile("doc/mathjax");

# Read directly, a BibTeX file would show the TeX of its accents in text and HTML.
WriteBibXMLextFile("doc/_bibliography.xml",
  ParseBibStrings(HeuristicTranslationsLaTeX2XML.Apply(StringFile("doc/codeclass.bib"))));

# The PDF file is made only where pdflatex is installed. The usual typewriter font would be a bitmap.
AutoDoc(rec(
  gapdoc := rec(main := "_main",
                LaTeXOptions := rec(LateExtraPreamble := "\\renewcommand{\\ttdefault}{txtt}")),
  scaffold := rec(
    includes := ["introduction.xml", "installation.xml", "tutorial.xml", "dictionary.xml",
                 "citing.xml", "reference.xml", "commands.xml", "formats.xml", "additive.xml",
                 "longruns.xml", "limits.xml", "protocol.xml", "algorithms.xml", "results.xml",
                 "benchmarks.xml", "glossary.xml"],
    entities := rec(GUAVA := "<Package>GUAVA</Package>"),
    bib := "_bibliography.xml")));
