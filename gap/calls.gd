# Declares an operation twice: with and without a record of options as its last argument.
BindGlobal("CODECLASS_DeclareWithOptions", function(name, filters)
  DeclareOperation(name, filters);
  DeclareOperation(name, Concatenation(filters, [IsRecord]));
end);

# These are the GAP filters (argument types) for the length n, the dimension k, the minimum distance
# d and the field size q. They accept almost anything, because the methods check the values
# themselves and give a clearer message than GAP's "no method found".
BindGlobal("CODECLASS_ParameterFilters", MakeImmutable([IsObject, IsObject, IsInt, IsObject]));
