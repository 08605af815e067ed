# This file reads and writes the JSON of the protocol between GAP and the kernel, the package's C++
# program. It knows objects, lists, strings, integers, true and false. Strings are sequences of
# bytes, as file names are, and need not be UTF-8.

# Tests use this record to replace parts of the package. Its component `kernel` replaces the path of
# the C++ program, `json` the JSON reader, and `memory` the number of bytes of GAP's memory that the
# results of one call may take. In normal use it is empty.
BindGlobal("CODECLASS_Overrides", rec());

# Returns whether a value is a string and not an empty list. In GAP "" = [], and only the
# representation tells them apart.
BindGlobal("CODECLASS_IsText",
  value -> IsStringRep(value) or (IsString(value) and not IsEmpty(value)));

BindGlobal("CODECLASS_WriteJsonString", function(out, string)
  local c;
  Add(out, '"');
  for c in string do
    if c in "\"\\" then
      Append(out, ['\\', c]);
    elif IntChar(c) < 32 then
      Append(out, Concatenation("\\u00", HexStringInt(256 + IntChar(c)){[2, 3]}));
    else
      Add(out, c);
    fi;
  od;
  Add(out, '"');
end);

# This record caches, for each name of a JSON member that has been written, the name in quotes and
# followed by a colon. It stays small, because requests to the C++ kernel use few different names.
BindGlobal("CODECLASS_JsonKeys", rec());

BindGlobal("CODECLASS_JsonKey", function(name)
  local key;
  if not IsBound(CODECLASS_JsonKeys.(name)) then
    key := "";
    CODECLASS_WriteJsonString(key, name);
    Add(key, ':');
    CODECLASS_JsonKeys.(name) := key;
  fi;
  return CODECLASS_JsonKeys.(name);
end);

# Entry i + 1 of this table is the text of the number i, followed by a comma. The table saves time
# in writing JSON, because most of a request to the C++ kernel consists of the entries of matrices.
BindGlobal("CODECLASS_SmallNumbers", List([0 .. 255], i -> Concatenation(String(i), ",")));

BindGlobal("CODECLASS_WriteJson", function(value)
  local out, write, close;
  out := "";

  # Ends a JSON list or object with `bracket`. Every item is written with a comma after it, so the
  # last comma is removed first.
  close := function(bracket)
    if Last(out) = ',' then
      Remove(out);
    fi;
    Add(out, bracket);
  end;

  write := function(value)
    local item;
    if IsSmallIntRep(value) or IsBool(value) then
      Append(out, String(value));
    elif IsInt(value) then
      # A large integer is written as a JSON string, because the C++ kernel would round it if it
      # were a JSON number.
      CODECLASS_WriteJsonString(out, String(value));
    elif IsRecord(value) then
      Add(out, '{');
      for item in Set(RecNames(value)) do
        Append(out, CODECLASS_JsonKey(item));
        write(value.(item));
        Add(out, ',');
      od;
      close('}');
    elif CODECLASS_IsText(value) then
      CODECLASS_WriteJsonString(out, value);
    else
      Add(out, '[');
      for item in value do
        if IsSmallIntRep(item) and 0 <= item and item <= 255 then
          Append(out, CODECLASS_SmallNumbers[item + 1]);
        else
          write(item);
          Add(out, ',');
        fi;
      od;
      close(']');
    fi;
  end;

  write(value);
  return out;
end);

# The functions below parse JSON. They share a cursor, a record with the `text` and the position
# `at` of the next character. Each starts at the first character of the value that it reads, and
# stops just past the last. None skips white space, because the C++ kernel writes none between
# tokens.
DeclareGlobalName("CODECLASS_ReadJsonValue");

BindGlobal("CODECLASS_JsonError", function(cursor)
  CODECLASS_Error("malformed JSON at character ", cursor.at);
end);

# If the next character of the JSON text at the cursor is c, moves the cursor past it and returns
# true. Otherwise returns false.
BindGlobal("CODECLASS_JsonSkips", function(cursor, c)
  if cursor.at > Length(cursor.text) then
    CODECLASS_JsonError(cursor);
  elif cursor.text[cursor.at] <> c then
    return false;
  fi;
  cursor.at := cursor.at + 1;
  return true;
end);

BindGlobal("CODECLASS_JsonExpect", function(cursor, c)
  if not CODECLASS_JsonSkips(cursor, c) then
    CODECLASS_JsonError(cursor);
  fi;
end);

# Returns the bytes for which the JSON escape \uXXXX with this hexadecimal number stands. The
# escapes from \udc80 to \udcff stand for single bytes that are not part of valid UTF-8 [PEP383].
BindGlobal("CODECLASS_EscapedBytes", function(number)
  if QuoInt(number, 256) = IntHexString("dc") then
    return [CharInt(number mod 256)];
  fi;
  return Encode(Unicode([number]));
end);

BindGlobal("CODECLASS_ReadJsonString", function(cursor)
  local stop, string;
  CODECLASS_JsonExpect(cursor, '"');
  stop := Position(cursor.text, '"', cursor.at - 1);
  if stop <> fail then
    string := cursor.text{[cursor.at .. stop - 1]};
    if Position(string, '\\') = fail then
      cursor.at := stop + 1;
      return CopyToStringRep(string);
    fi;
  fi;
  string := "";
  while not CODECLASS_JsonSkips(cursor, '"') do
    if not CODECLASS_JsonSkips(cursor, '\\') then
      Add(string, cursor.text[cursor.at]);
      cursor.at := cursor.at + 1;
    elif CODECLASS_JsonSkips(cursor, 'u') then
      Append(string, CODECLASS_EscapedBytes(IntHexString(cursor.text{cursor.at + [0 .. 3]})));
      cursor.at := cursor.at + 4;
    elif CODECLASS_JsonSkips(cursor, 'n') then
      Add(string, '\n');
    elif CODECLASS_JsonSkips(cursor, '"') then
      Add(string, '"');
    else
      CODECLASS_JsonExpect(cursor, '\\');
      Add(string, '\\');
    fi;
  od;
  return string;
end);

# Reads an integer, true or false from the JSON text at the cursor, and returns its value.
BindGlobal("CODECLASS_ReadJsonWord", function(cursor)
  local start, word;
  start := cursor.at;
  while cursor.at <= Length(cursor.text) and not cursor.text[cursor.at] in ",]}" do
    cursor.at := cursor.at + 1;
  od;
  word := cursor.text{[start .. cursor.at - 1]};
  if word = "true" or word = "false" then
    return word = "true";
  elif word = "" or Int(word) = fail then
    CODECLASS_JsonError(cursor);
  fi;
  return Int(word);
end);

# Reads and returns a JSON list of integers, such as a row of a matrix, whose opening bracket has
# been read. This is faster than reading the items one by one. If the list is of another kind, it
# returns fail and leaves the cursor unchanged.
BindGlobal("CODECLASS_ReadJsonIntegers", function(cursor)
  local stop, words, integers;
  stop := Position(cursor.text, ']', cursor.at);
  if stop = fail or not IsDigitChar(cursor.text[cursor.at]) or cursor.text[stop - 1] = ',' then
    return fail;
  fi;
  words := SplitString(cursor.text{[cursor.at .. stop - 1]}, ",");
  integers := List(words, Int);
  if fail in integers or "" in words then
    return fail;
  fi;
  cursor.at := stop + 1;
  return integers;
end);

BindGlobal("CODECLASS_ReadJsonList", function(cursor)
  local list;
  if CODECLASS_JsonSkips(cursor, ']') then
    return [];
  fi;
  list := CODECLASS_ReadJsonIntegers(cursor);
  if list = fail then
    list := [];
    repeat
      Add(list, CODECLASS_ReadJsonValue(cursor));
    until not CODECLASS_JsonSkips(cursor, ',');
    CODECLASS_JsonExpect(cursor, ']');
  fi;
  return list;
end);

BindGlobal("CODECLASS_ReadJsonObject", function(cursor)
  local object, name;
  object := rec();
  if not CODECLASS_JsonSkips(cursor, '}') then
    repeat
      name := CODECLASS_ReadJsonString(cursor);
      CODECLASS_JsonExpect(cursor, ':');
      object.(name) := CODECLASS_ReadJsonValue(cursor);
    until not CODECLASS_JsonSkips(cursor, ',');
    CODECLASS_JsonExpect(cursor, '}');
  fi;
  return object;
end);

BindGlobal("CODECLASS_ReadJsonValue", function(cursor)
  if CODECLASS_JsonSkips(cursor, '[') then
    return CODECLASS_ReadJsonList(cursor);
  elif CODECLASS_JsonSkips(cursor, '{') then
    return CODECLASS_ReadJsonObject(cursor);
  elif cursor.text[cursor.at] = '"' then
    return CODECLASS_ReadJsonString(cursor);
  fi;
  return CODECLASS_ReadJsonWord(cursor);
end);

BindGlobal("CODECLASS_ReadJson", function(text)
  local cursor, value;
  cursor := rec(text := text, at := 1);
  value := CODECLASS_ReadJsonValue(cursor);
  if cursor.at <= Length(text) then
    CODECLASS_JsonError(cursor);
  fi;
  return value;
end);

# Returns the JSON readers that are available, with the preferred one first.
BindGlobal("CODECLASS_JsonBackEnds", function()
  local ends;
  ends := [rec(name := "the built-in JSON reader", read := CODECLASS_ReadJson)];
  if IsPackageLoaded("json") then
    Add(ends, rec(name := "the json package", read := ValueGlobal("JsonStringToGap")), 1);
  fi;
  return ends;
end);

# This is the number of bytes of text that may still be parsed by the GAP package json in this GAP
# session. That package leaks memory for each number that it reads, up to 16 times the size of the
# text. Once the allowance is used up, CODECLASS_ReadJson parses instead, which bounds the leak.
BindGlobal("CODECLASS_JsonAllowance", rec(bytes := 2^18));

BindGlobal("CODECLASS_Parse", function(text)
  if PositionSublist(text, "\\udc") <> fail then
    # The GAP package json refuses the escapes \udc80 to \udcff, which stand for bytes that are not
    # valid UTF-8. So a text that has them is parsed by this package's own JSON reader.
    return CODECLASS_ReadJson(text);
  elif IsBound(CODECLASS_Overrides.json) then
    return CODECLASS_Overrides.json.read(text);
  elif Length(text) > CODECLASS_JsonAllowance.bytes or not IsBoundGlobal("JsonStringToGap") then
    return CODECLASS_ReadJson(text);
  fi;
  CODECLASS_JsonAllowance.bytes := CODECLASS_JsonAllowance.bytes - Length(text);
  return CODECLASS_JsonBackEnds()[1].read(text);
end);
