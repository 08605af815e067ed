# This file converts vectors, matrices and codes to and from the JSON text that GAP exchanges
# with the C++ kernel. It is written for speed, because most of the time for receiving a long list
# of codes is spent here.

# Returns the tables that convert between elements of GF(q) and the numbers 0 to q - 1 by which the
# C++ kernel denotes them. The base-p digits of a number are the coefficients of the element in
# powers of Z(q), where p is the characteristic. elements[i + 1] is the element with number i, and
# logs[i] is its logarithm to the base Z(q). numbers[j + 1] is the number of Z(q)^j. For q <= 10,
# ofByte[b] is the element whose number is the digit with the character code b.
BindGlobal("CODECLASS_Numbering", MemoizePosIntFunction(function(q)
  local p, powers, elements, ofByte;
  p := SmallestRootInt(q);
  powers := List([LogInt(q, p) - 1, LogInt(q, p) - 2 .. 0], j -> Z(q)^j);
  elements := List(Cartesian(List(powers, x -> [0 .. p - 1])), digits -> digits * powers);
  ofByte := [];
  ofByte{IntChar('0') + [0 .. q - 1]} := elements;
  return rec(elements := elements, ofByte := ofByte,
             logs := List(elements{[2 .. q]}, x -> LogFFE(x, Z(q))),
             numbers := List([0 .. q - 2], j -> Position(elements, Z(q)^j) - 1));
end));

BindGlobal("CODECLASS_DecodeVector", function(numbers, q)
  local vector;
  vector := CODECLASS_Numbering(q).elements{numbers + 1};
  ConvertToVectorRepNC(vector, q);
  return vector;
end);

BindGlobal("CODECLASS_EncodeVector", function(vector, q)
  local numbers, root;
  if IsPrimeInt(q) then
    return IntVecFFE(vector);
  fi;
  numbers := CODECLASS_Numbering(q).numbers;
  root := Z(q);
  return List(vector, function(x)
    if IsZero(x) then
      return 0;
    fi;
    return numbers[LogFFE(x, root) + 1];
  end);
end);

# Converts a number in a reply of the C++ kernel, or nested lists of such numbers, to GAP integers.
# The kernel sends large numbers as strings of decimal digits.
DeclareGlobalName("CODECLASS_DecodeNumbers");
BindGlobal("CODECLASS_DecodeNumbers", function(value)
  if IsInt(value) or CODECLASS_IsText(value) then
    return Int(value);
  fi;
  return List(value, CODECLASS_DecodeNumbers);
end);

# Returns the GAP types that GUAVA's GeneratorMatCode gives to a code over GF(q) and to its
# codewords, so that CODECLASS_Code can build such objects directly, which is faster. It returns
# fail if this version of GUAVA stores other components in those objects than CODECLASS_Code fills
# in.
BindGlobal("CODECLASS_GuavaTypes", MemoizePosIntFunction(function(q)
  local C, word;
  C := GeneratorMatCode([[1, 0, 1], [0, 1, 1]] * Z(q)^0, GF(q));
  word := GeneratorsOfLeftModule(C)[1];
  if Set(NamesOfComponents(word)) <> ["VectorCodeword", "WordLength", "treatAsPoly"] or
     Set(NamesOfComponents(C)) <> ["GeneratorMat", "GeneratorsOfLeftOperatorAdditiveGroup",
                                   "LeftActingDomain", "WordLength", "name"] then
    return fail;
  fi;
  return rec(code := TypeObj(C), word := TypeObj(word), field := GF(q));
end));

# Returns the GUAVA code of length n over GF(q) that these linearly independent rows generate, and
# makes the rows immutable. It is the object that GeneratorMatCode would make, but is built without
# the checks and the immediate methods that take most of that function's time.
BindGlobal("CODECLASS_Code", function(rows, n, q, name)
  local types, words, row, word, C;
  types := CODECLASS_GuavaTypes(q);
  if Length(rows) = 0 then
    return NullCode(n, GF(q));
  elif IsBool(types) then
    return GeneratorMatCode(rows, ShallowCopy(name), GF(q));
  fi;
  words := [];
  for row in MakeImmutable(rows) do
    word := rec(VectorCodeword := row, WordLength := n, treatAsPoly := false);
    SET_TYPE_COMOBJ(word, types.word);
    Add(words, word);
  od;
  C := rec(GeneratorMat := rows, GeneratorsOfLeftOperatorAdditiveGroup := MakeImmutable(words),
           LeftActingDomain := types.field, WordLength := n, name := ShallowCopy(name));
  SET_TYPE_COMOBJ(C, types.code);
  return C;
end);

# Turns the rows of a generator matrix, which are compressed vectors of length n over GF(q), into a
# compressed GAP matrix and returns it. If there are no rows, as for the zero code, the matrix gets
# one zero row, so that it still shows n.
BindGlobal("CODECLASS_Matrix", function(rows, n, q)
  if Length(rows) = 0 then
    rows := [CODECLASS_DecodeVector(0 * [1 .. n], q)];
  fi;
  if q = 2 then
    CONV_GF2MAT(rows);
  else
    CONV_MAT8BIT(rows, q);
  fi;
  return rows;
end);

BindGlobal("CODECLASS_AdditiveTypes", CallFuncList(function(family)
  return rec(stabilizer := NewType(family, IsStabilizerCode and IsAttributeStoringRep),
             css := NewType(family, IsCSSCode and IsAttributeStoringRep),
             additive := NewType(family, IsAdditiveCode and IsAttributeStoringRep));
end, [NewFamily("AdditiveCodesFamily")]));

BindGlobal("CODECLASS_RowLength", function(family, n)
  if family.isQuantum then
    return 2 * n;
  fi;
  return n;
end);

# Returns the stabilizer, CSS or additive code of length n over GF(q) that these rows generate. They
# are compressed vectors, which may be dependent, and which become immutable. The object has the
# components `family` (see families.gd) and q. Its attribute GeneratorMat keeps the rows as they
# are, because the C++ kernel is much faster on sparse rows.
BindGlobal("CODECLASS_AdditiveCode", {family, rows, n, q} -> ObjectifyWithAttributes(
  rec(family := family, q := q), CODECLASS_AdditiveTypes.(family.kind), WordLength, n,
  GeneratorMat, MakeImmutable(CODECLASS_Matrix(rows, CODECLASS_RowLength(family, n), q))));

# Returns a "layout": a record that says where the entries of the generator matrix stand in a line
# on which the C++ kernel has sent a code. The format of such a line is fixed up to the end of the
# matrix, so the entries can be picked out without parsing JSON. One layout serves all lines that
# start with the same `head`, which has the form {"q":..,"n":..,"k":..,"generator":[. For the
# other families of codes it has the member "kind", and another name for the matrix. A layout stores
# that `head`, and has these further components:
#   q, n, k     are the field size, the length and the dimension;
#   family      is the family of the codes (see families.gd);
#   width       is the number of entries in a row;
#   rows        lists, for each row, the positions of its entries in the line;
#   stop        is the position of the bracket that closes the matrix.
# The last two are bound only for linear codes with q <= 10. Otherwise an entry may have several
# digits, or the matrix may have any number of dependent rows.
BindGlobal("CODECLASS_NewLayout", function(line)
  local head, members, n, layout;
  head := line{[1 .. Position(line, '[')]};
  members := CODECLASS_Parse(Concatenation(head, "]}"));
  n := members.n;
  layout := rec(head := head, q := members.q, n := n, k := members.k,
                family := CODECLASS_FamilyOfRecord(members),
                numbering := CODECLASS_Numbering(members.q));
  layout.width := CODECLASS_RowLength(layout.family, n);
  if layout.family.kind = "linear" and layout.q <= 10 then
    layout.rows := List(Length(head) + 2 + (2 * n + 2) * [0 .. layout.k - 1],
                        first -> [first, first + 2 .. first + 2 * n - 2]);
    layout.stop := Length(head) + Maximum((2 * n + 2) * layout.k, 1);
  fi;
  return layout;
end);

# This caches the last 64 results of CODECLASS_NewLayout, and the one used last. Each says where the
# matrix entries stand in the text of an [n, k] code over GF(q), for one triple q, n, k. Caching
# only one would not suffice, because codes of different lengths and dimensions may arrive in turn
# from the C++ kernel.
BindGlobal("CODECLASS_Layouts", rec(recent := [], last := rec(head := "")));

BindGlobal("CODECLASS_Layout", function(line)
  local known, head, layout;
  known := CODECLASS_Layouts;
  head := line{[1 .. Position(line, '[')]};
  if head <> known.last.head then
    layout := Last(known.recent, layout -> layout.head = head);
    if layout = fail then
      layout := CODECLASS_NewLayout(line);
      Add(known.recent, layout);
      if Length(known.recent) > 64 then
        Remove(known.recent, 1);
      fi;
    fi;
    known.last := layout;
  fi;
  return known.last;
end);

BindGlobal("CODECLASS_EndOfMatrix", function(line, layout)
  if IsBound(layout.stop) then
    return layout.stop;
  elif line[Length(layout.head) + 1] = ']' then
    return Length(layout.head) + 1;
  fi;
  return PositionSublist(line, "]]", Length(layout.head)) + 1;
end);

# Returns the rows of the generator matrix, as compressed vectors, from a line on which the C++
# kernel has sent a code. `layout` says where the entries stand in that line.
BindGlobal("CODECLASS_DecodeRows", function(line, layout)
  local numbers, elements, places, rows, positions, row;
  if IsBound(layout.stop) then
    numbers := INTLIST_STRING(line, 1);
    elements := layout.numbering.ofByte;
    places := layout.rows;
  else
    numbers := line{[Length(layout.head) .. CODECLASS_EndOfMatrix(line, layout)]};
    numbers := List(SplitString(numbers, "", "[],"), INT_STRING) + 1;
    elements := layout.numbering.elements;
    places := List([1 .. Length(numbers) / layout.width],
                   i -> [(i - 1) * layout.width + 1 .. i * layout.width]);
  fi;
  rows := EmptyPlist(Length(places));
  for positions in places do
    row := elements{numbers{positions}};
    if layout.q = 2 then
      CONV_GF2VEC(row);
    else
      CONV_VEC8BIT(row, layout.q);
    fi;
    Add(rows, row);
  od;
  return rows;
end);

# The C++ kernel sends a code as a JSON object on one line. This returns, as a record, the members
# of that object that follow the generator matrix, such as invariants or an isometry.
BindGlobal("CODECLASS_FurtherMembers", function(line, layout)
  local text;
  text := line{[CODECLASS_EndOfMatrix(line, layout) + 1 .. Length(line)]};
  if text = "}" then
    return rec();
  fi;
  text[1] := '{';
  return CODECLASS_Parse(text);
end);

BindGlobal("CODECLASS_DecodeCode", function(line, layout, name)
  local C;
  if layout.family.kind = "linear" then
    return CODECLASS_Code(CODECLASS_DecodeRows(line, layout), layout.n, layout.q, name);
  fi;
  C := CODECLASS_AdditiveCode(layout.family, CODECLASS_DecodeRows(line, layout), layout.n, layout.q);
  SetDimension(C, layout.k);
  return C;
end);

BindGlobal("CODECLASS_DecodeMatrix", function(line)
  local layout;
  layout := CODECLASS_Layout(line);
  return CODECLASS_Matrix(CODECLASS_DecodeRows(line, layout), layout.width, layout.q);
end);

BindGlobal("CODECLASS_CodeOfLine", line -> CODECLASS_DecodeCode(line, CODECLASS_Layout(line), "code"));
