# From the user's arguments to the members of a request. The kernel judges names and values; this
# file checks only what JSON could not carry.

# GF(q), from q or the field itself.
BindGlobal("CODECLASS_Field", function(q)
  if IsField(q) and IsFFECollection(q) then
    q := Size(q);
  fi;
  if not (IsInt(q) and q in [2 .. 256] and IsPrimePowerInt(q)) then
    ErrorNoReturn("CodeClass: <q> must be a prime power up to 256, or such a field, not ", q);
  fi;
  return GF(q);
end);

BindGlobal("CODECLASS_FileName", function(file)
  if not IsString(file) or IsEmpty(file) then
    ErrorNoReturn("CodeClass: a file name must be a non-empty string");
  elif file = "-" then
    return "./-";  # to the kernel, - is the pipe
  fi;
  return UserHomeExpand(file);
end);

BindGlobal("CODECLASS_OptionValue", function(name, value)
  if name in ["checkpoint", "directory", "output"] then
    return CODECLASS_FileName(value);
  elif name = "q" then
    return Size(CODECLASS_Field(value));
  elif IsRangeRep(value) and Length(value) > 2 and value[2] = value[1] + 1 then
    return Concatenation(String(value[1]), "..", String(Last(value)));
  elif IsRangeRep(value) and Length(value) > 10^5 then
    ErrorNoReturn("CodeClass: ", name, " has too many values");
  elif IsInt(value) or value in [true, false] or CODECLASS_IsText(value) then
    return value;
  elif IsRat(value) or IsFloat(value) then
    return String(Float(value));
  elif IsDenseList(value) and ForAll(value, x -> IsInt(x) or CODECLASS_IsText(x)) then
    return value;
  fi;
  ErrorNoReturn("CodeClass: the option ", name, " cannot be ", value);
end);

BindGlobal("CODECLASS_Refuse", function(opts, names)
  local name;
  name := First(names, name -> IsBound(opts.(name)));
  if name <> fail then
    ErrorNoReturn("CodeClass: ", name, " is not an option of this function");
  fi;
end);

# The options of a request that writes a file: those of `opts`, and the function's own `arguments`.
BindGlobal("CODECLASS_FileOptions", function(opts, arguments)
  local options, given, name;
  CODECLASS_Refuse(opts, RecNames(arguments));
  options := rec();
  for given in [opts, arguments] do
    for name in RecNames(given) do
      options.(name) := CODECLASS_OptionValue(name, given.(name));
    od;
  od;
  return options;
end);

# The same for any other request. Its results must reach GAP, or they would read as none.
BindGlobal("CODECLASS_Options", function(opts, arguments)
  CODECLASS_Refuse(opts, ["output", "format"]);
  return CODECLASS_FileOptions(opts, arguments);
end);

BindGlobal("CODECLASS_Parameters", function(n, k, d, q)
  local isIntegers;
  isIntegers := x -> IsInt(x) or IsRangeRep(x) or (IsDenseList(x) and ForAll(x, IsInt));
  if not (isIntegers(n) and isIntegers(k)) then
    ErrorNoReturn("CodeClass: <n> and <k> must be integers or lists of integers");
  fi;
  return rec(n := n, k := k, d := d, q := q);
end);

# Installs `method`, whose last argument is a record of options, and a method without the record.
BindGlobal("CODECLASS_InstallWithOptions", function(operation, filters, method)
  InstallMethod(operation, "with options", Concatenation(filters, [IsRecord]), method);
  InstallMethod(operation, "with the default options", filters, function(arguments...)
    local result;
    result := CallFuncListWrap(operation, Concatenation(arguments, [rec()]));
    if not IsEmpty(result) then
      return result[1];
    fi;
  end);
end);
