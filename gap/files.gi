# Files of codes. The kernel reads and writes them, so GAP never evaluates their text.

CODECLASS_InstallWithOptions(ReadLinearCodes, [IsString], function(file, opts)
  local request;
  request := rec(command := "convert", files := [CODECLASS_FileName(file)],
                 options := CODECLASS_Options(opts, rec()));
  return CODECLASS_Ask(request,
                       record -> CODECLASS_DecodeCode(record, "code read from a file")).results;
end);

CODECLASS_InstallWithOptions(WriteLinearCodes, [IsString, IsListOrCollection],
function(file, codes, opts)
  local options;
  options := CODECLASS_FileOptions(opts, rec(output := file));
  CODECLASS_Ask(CODECLASS_RequestOnCodes("convert", codes, options), IdFunc);
end);
