# This file tells which family of codes (see families.gd) a call or a code belongs to, and refuses a
# code that was given to a function for another family.

# Returns whether x is a code of any family, as opposed to a matrix or a list of codes.
BindGlobal("CODECLASS_IsCode", x -> IsCode(x) or IsAdditiveOrStabilizerCode(x));

BindGlobal("CODECLASS_FamilyOfOptions", function(opts)
  local kind;
  for kind in CODECLASS_FamilyOptions do
    if IsBound(opts.(kind)) and opts.(kind) = true then
      return CODECLASS_Families.(kind);
    fi;
  od;
  return CODECLASS_Families.linear;
end);

# Returns a copy of the options that selects this family, which must not be that of linear codes.
BindGlobal("CODECLASS_WithFamily", function(opts, family)
  opts := ShallowCopy(opts);
  opts.(family.kind) := true;
  return opts;
end);

# Returns the family that a JSON record of the C++ kernel names. Linear codes are never named.
BindGlobal("CODECLASS_FamilyOfRecord", function(record)
  if IsBound(record.kind) then
    return CODECLASS_Families.(record.kind);
  fi;
  return CODECLASS_Families.linear;
end);

# Raises an error because the function that the user called is not for the codes of this family. The
# message names the function that is, if there is one.
BindGlobal("CODECLASS_RefuseFamily", function(family)
  local signature;
  signature := CODECLASS_Caller().signature;
  if IsBound(signature.linearName) then
    CODECLASS_Error("for ", family.noun, "s, use ",
                    CODECLASS_NameFor(signature.linearName, family));
  fi;
  CODECLASS_Error("this function is not for ", family.noun, "s");
end);

# Raises an error unless the argument x can stand for a code of this family. Any stabilizer code can
# stand for a CSS code, because the C++ kernel checks that it is one.
BindGlobal("CODECLASS_CheckFamily", function(x, family)
  if IsAdditiveOrStabilizerCode(x) then
    if family.member <> x!.family.member then
      CODECLASS_RefuseFamily(x!.family);
    fi;
  elif family.kind = "linear" then
    return;
  elif IsCode(x) then
    CODECLASS_RefuseFamily(CODECLASS_Families.linear);
  else
    CODECLASS_UsageError("each code must be an object such as ", family.word, "Code returns");
  fi;
end);

# Returns the greatest k that a code of this family and of length n over GF(q) can have. An additive
# code has p^k words, where p is the characteristic, so its k may exceed n.
BindGlobal("CODECLASS_GreatestDimension", function(family, n, q)
  if family.kind = "additive" then
    return n * LogInt(q, SmallestRootInt(q));
  fi;
  return n;
end);

# Returns "[n,k]", "[[n,k]]" or "(n,p^k)", whichever is usual for the codes of this family.
BindGlobal("CODECLASS_ParametersText", function(family, n, k, q)
  if family.isQuantum then
    return StringFormatted("[[{},{}]]", n, k);
  elif family.kind = "additive" then
    return StringFormatted("({},{}^{})", n, SmallestRootInt(q), k);
  fi;
  return StringFormatted("[{},{}]", n, k);
end);
