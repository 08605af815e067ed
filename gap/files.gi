# This file reads and writes files of codes. The C++ kernel parses and formats them, so GAP never
# executes the contents of a file as GAP code.

CODECLASS_Install(ReadLinearCodes, [IsString],
rec(usage := "<file>", command := "convert", without := ["output", "format"],
    with := ["filter", "matrices"]),
function(file, opts)
  local request;
  request := rec(command := "convert", files := [CODECLASS_FileName(file)],
                 options := CODECLASS_Options(opts, rec()));
  return CODECLASS_Ask(request, CODECLASS_Decoder("code read from a file", 1, opts)).results;
end);

CODECLASS_Install(WriteLinearCodes, [IsString, IsListOrCollection],
rec(usage := "<file>, <codes>", command := "convert",
    without := ["output", "oneCode", "parityCheck", "from", "strict", "expect", "layout"]),
function(file, codes, opts)
  local spans, options;
  spans := CODECLASS_Spans(CODECLASS_CodeList(codes), opts);
  options := CODECLASS_Options(opts, rec(output := file));
  CODECLASS_Ask(CODECLASS_RequestOnCodes("convert", spans, options), ReturnFail);
end);
