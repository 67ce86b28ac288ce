# Takes nullable annotations and init accessors out, which Mono's compiler lacks.
s/\b(string|object|ff_instance|Forecast|ReadOptions|SolveOptions)\? /\1 /g
s/(\[\]|<SolveProgress>|<int>|Head\)>)\? /\1 /g
s/ init( => [^;]*)?; \}/ }/
