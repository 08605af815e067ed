<Chapter Label="benchmarks">
<Heading>Benchmarks</Heading>

<F>bench/run</F> times the searches and the canonizer on one thread, and checks each result.
</Chapter>
