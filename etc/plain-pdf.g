# The body of a function that prints the text version of the manual to doc/manual.pdf, for
# machines without LaTeX.
local linesPerPage, escaped, lines, chapter, pages, objects, page, stream, pdf, offsets, start, i;

linesPerPage := 66;

escaped := function(line)
  line := Encode(SimplifiedUnicodeString(Unicode(StripEscapeSequences(line)), "ASCII"));
  return Concatenation(List(line, function(c)
    if c in "()\\" then
      return ['\\', c];
    fi;
    return [c];
  end));
end;

pages := [];
for chapter in List([0 .. 99], i -> StringFormatted("doc/chap{}.txt", i)) do
  if IsReadableFile(chapter) then
    lines := List(SplitString(StringFile(chapter), "\n"), escaped);
    Append(pages, List([0 .. QuoInt(Length(lines) - 1, linesPerPage)] * linesPerPage,
                       i -> lines{[i + 1 .. Minimum(i + linesPerPage, Length(lines))]}));
  fi;
od;

# Objects 1 to 3 are the catalogue, the list of pages and the font; then each page and its text.
objects := ["<</Type/Catalog/Pages 2 0 R>>",
  StringFormatted("<</Type/Pages/Count {}/MediaBox[0 0 595 842]/Kids[{}]>>", Length(pages),
    Concatenation(List([1 .. Length(pages)], i -> StringFormatted("{} 0 R ", 2 * i + 2)))),
  "<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>"];
for page in pages do
  stream := Concatenation("BT /F 9 Tf 11 TL 70 790 Td\n",
    Concatenation(List(page, line -> Concatenation("(", line, ")'\n"))), "ET");
  Add(objects, StringFormatted(
    "<</Type/Page/Parent 2 0 R/Resources<</Font<</F 3 0 R>>>>/Contents {} 0 R>>",
    Length(objects) + 2));
  Add(objects, StringFormatted("<</Length {}>>\nstream\n{}\nendstream", Length(stream), stream));
od;

pdf := "%PDF-1.4\n";
offsets := [];
for i in [1 .. Length(objects)] do
  Add(offsets, Concatenation(String(10^10 + Length(pdf)){[2 .. 11]}, " 00000 n \n"));
  Append(pdf, Concatenation(String(i), " 0 obj\n", objects[i], "\nendobj\n"));
od;
start := Length(pdf);
Append(pdf, StringFormatted("xref\n0 {}\n0000000000 65535 f \n", Length(objects) + 1));
Append(pdf, Concatenation(offsets));
Append(pdf, StringFormatted("trailer\n<</Size {}/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n",
                            Length(objects) + 1, start));
FileString("doc/manual.pdf", pdf);
