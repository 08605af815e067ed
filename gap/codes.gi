# This file reads the codes that the user passes as arguments, as GUAVA codes or as generator
# matrices. It also implements the functions for the minimal codewords of a code, and for the
# projective points that its columns form.
#
# A code and a matrix are both turned into a "span": a record with the `family` of the code (see
# families.gd), the field size q, the length n and `rows` that span the code. The rows may be
# linearly dependent, and there may be none.

BindGlobal("CODECLASS_IsMatrix", function(x)
  if IsCode(x) or not IsList(x) then
    return IsMatrixObj(x);
  fi;
  return IsBound(x[1]) and (IsCodeword(x[1]) or
    (IsList(x[1]) and IsBound(x[1][1]) and (IsFFE(x[1][1]) or IsRat(x[1][1]))));
end);

BindGlobal("CODECLASS_RowsOfMatrix", function(M)
  local rows;
  if not IsList(M) then
    rows := Unpack(M);
  elif IsDenseList(M) and ForAll(M, IsCodeword) then
    rows := List(M, VectorCodeword);
  else
    rows := M;
  fi;
  if not (IsDenseList(rows) and
          ForAll(rows, row -> IsDenseList(row) and Length(row) = Length(rows[1]))) then
    CODECLASS_Error("the rows of a matrix must be lists of one length");
  fi;
  return rows;
end);

# Returns the order of the least field that contains the entries of the vectors. If GAP stores a
# vector in its compressed form over GF(q) with q > 2, the result is the order of a field that
# contains GF(q), even if the entries lie in a subfield. DefaultFieldOfMatrix does the same.
BindGlobal("CODECLASS_OrderOfEntries", function(vectors)
  local p, degree;
  if not ForAll(vectors, IsFFECollection) or Length(Set(vectors, Characteristic)) > 1 then
    CODECLASS_Error("the entries do not lie in one finite field: for integers, give the option q");
  fi;
  p := Characteristic(vectors[1]);
  degree := function(vector)
    if Is8BitVectorRep(vector) then
      return LogInt(Q_VEC8BIT(vector), p);
    fi;
    return DegreeFFE(vector);
  end;
  return CODECLASS_FieldOrder(p^Lcm(List(vectors, degree)));
end);

BindGlobal("CODECLASS_LiesIn", {vector, q} -> IsFFECollection(vector) and
  q mod Characteristic(vector) = 0 and LogInt(q, Characteristic(vector)) mod DegreeFFE(vector) = 0);

# Returns a compressed copy of the vector over GF(q). Integers are reduced modulo q if q is prime.
# Otherwise the only integers accepted are 0 and 1, since programs disagree on which element of
# GF(q) the integer 2 denotes.
BindGlobal("CODECLASS_VectorOver", function(vector, q)
  if IsCyclotomicCollection(vector) and ForAll(vector, IsInt) and
     (IsPrimeInt(q) or IsSubset([0, 1], vector)) then
    vector := vector * Z(q)^0;
  elif not CODECLASS_LiesIn(vector, q) then
    CODECLASS_Error("the entries of the matrix must be elements of GF(", q, ")");
  fi;
  vector := List(vector, IdFunc);
  ConvertToVectorRepNC(vector, q);
  return vector;
end);

# Returns the span of the rows of a matrix. They are taken over GF(opts.q) if that option is given,
# and otherwise over the field of their entries.
BindGlobal("CODECLASS_SpanOfMatrix", function(M, opts)
  local rows, q;
  rows := CODECLASS_RowsOfMatrix(M);
  if IsBound(opts.q) then
    q := CODECLASS_FieldOrder(opts.q);
  else
    q := CODECLASS_OrderOfEntries(rows);
  fi;
  return rec(family := CODECLASS_Families.linear, q := q, n := Length(rows[1]),
             rows := List(rows, row -> CODECLASS_VectorOver(row, q)));
end);

# Returns the span of x, which must be a code of the family that the options select. A linear code
# may also be given by a generator matrix. A code keeps its own field, whatever the option q says.
BindGlobal("CODECLASS_Span", function(x, opts)
  local family;
  family := CODECLASS_FamilyOfOptions(opts);
  CODECLASS_CheckFamily(x, family);
  if IsAdditiveOrStabilizerCode(x) then
    return rec(family := family, q := x!.q, n := WordLength(x), rows := GeneratorMat(x));
  elif IsCode(x) and IsLinearCode(x) then
    return rec(family := family, q := CODECLASS_FieldOrder(LeftActingDomain(x)), n := WordLength(x),
               rows := GeneratorMat(x));
  elif not CODECLASS_IsMatrix(x) then
    CODECLASS_UsageError("each code must be a linear code of GUAVA or a generator matrix");
  fi;
  return CODECLASS_SpanOfMatrix(x, opts);
end);

BindGlobal("CODECLASS_IsOneCode", x -> CODECLASS_IsCode(x) or CODECLASS_IsMatrix(x));

# Returns the argument as a list of codes. A single code C becomes [C].
BindGlobal("CODECLASS_CodeList", function(codes)
  if CODECLASS_IsOneCode(codes) then
    return [codes];
  elif not IsDenseList(codes) then
    CODECLASS_UsageError("expected a code, a matrix, or a list of them without holes");
  fi;
  return codes;
end);

# Converts each GUAVA code or generator matrix in the list to a record with its field size q, its
# length n and its `rows`. If the entries of a matrix lie in a proper subfield of the field of
# another code in the list, the matrix may be meant over either field. Unless the option q decides,
# that is an error, because a guess could give a wrong answer.
BindGlobal("CODECLASS_Spans", function(codes, opts)
  local spans, orders, i, larger;
  spans := List(codes, x -> CODECLASS_Span(x, opts));
  if IsBound(opts.q) or ForAll(codes, CODECLASS_IsCode) then
    return spans;
  fi;
  orders := Set(spans, span -> span.q);
  for i in PositionsProperty(codes, x -> not IsCode(x)) do
    larger := First(orders, q -> q > spans[i].q and spans[i].q^LogInt(q, spans[i].q) = q);
    if larger <> fail then
      CODECLASS_Error("matrix ", i, " may be over GF(", spans[i].q, ") or GF(", larger,
                      "): give the option q");
    fi;
  od;
  return spans;
end);

# Returns the JSON record of a code for a request. Its member `kind` tells the C++ kernel that the
# rows of a stabilizer code have the form X|Z.
BindGlobal("CODECLASS_RecordOfSpan", function(span)
  local record;
  record := rec(q := span.q, n := span.n);
  record.(span.family.member) := List(span.rows, row -> CODECLASS_EncodeVector(row, span.q));
  if span.family.isQuantum then
    record.kind := span.family.kind;
  fi;
  return record;
end);

BindGlobal("CODECLASS_RequestOnCodes", {command, spans, options} ->
  rec(command := command, options := options, codes := List(spans, CODECLASS_RecordOfSpan)));

# These options of the C++ kernel say how to read or write files of codes. A GAP function that gets
# its codes as arguments does not take them.
BindGlobal("CODECLASS_FileOptionNames", MakeImmutable(
  ["parityCheck", "oneCode", "from", "strict", "expect", "layout", "output", "format"]));

# Returns the basis in reduced echelon form of the span of the rows, which must be mutable and
# compressed, and are overwritten.
BindGlobal("CODECLASS_EchelonBasis", function(rows)
  if not IsEmpty(rows) then
    TriangulizeMat(rows);
  fi;
  return Filtered(rows, row -> not IsZero(row));
end);

CODECLASS_Install(MinimalCodewords, [IsListOrCollection],
rec(usage := "<C>", command := "minimal", without := CODECLASS_FileOptionNames),
function(C, opts)
  local span, request, words;
  span := CODECLASS_Span(C, opts);
  request := CODECLASS_RequestOnCodes("minimal", [span], CODECLASS_Options(opts, rec()));
  words := CODECLASS_Ask(request, CODECLASS_Parse).results[1].words;
  return Set(words, word -> Codeword(CODECLASS_DecodeVector(word, span.q), span.n, GF(span.q)));
end);

CODECLASS_Install(PointsOfLinearCode, [IsListOrCollection], rec(usage := "<C>", with := ["q"]),
function(C, opts)
  local span, rows;
  span := CODECLASS_Span(C, opts);
  rows := List(span.rows, row -> CODECLASS_VectorOver(row, span.q));
  if not IsEmpty(rows) and RankMat(rows) < Length(rows) then
    rows := CODECLASS_EchelonBasis(rows);
  fi;
  if IsEmpty(rows) then
    CODECLASS_Error("the zero code has no points");
  fi;
  return List(TransposedMat(rows), column -> CODECLASS_VectorOver(NormedRowVector(column), span.q));
end);

CODECLASS_Install(LinearCodeOfPoints, [IsListOrCollection], rec(usage := "<points>", with := ["q"]),
function(points, opts)
  local span, rows;
  if not CODECLASS_IsMatrix(points) then
    CODECLASS_UsageError("<points> must be a non-empty list of vectors");
  fi;
  span := CODECLASS_Span(points, opts);
  rows := List(TransposedMat(span.rows), row -> CODECLASS_VectorOver(row, span.q));
  if RankMat(rows) < Length(rows) then
    rows := CODECLASS_EchelonBasis(rows);
  fi;
  return CODECLASS_Code(rows, Length(span.rows), span.q, "code of a multiset of points");
end);
