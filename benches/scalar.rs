//! Criterion's view of the scalar functions: `cargo bench -- 'exp/.*halfulp'`.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use halfulp_benches::contender::Timed;
use halfulp_benches::functions::{Benchmark, SET_SIZE, doubles, singles};

fn scalar(criterion: &mut Criterion) {
    in_format(criterion, doubles());
    in_format(criterion, singles());
}

fn in_format<T: Timed>(criterion: &mut Criterion, benchmarks: Vec<Benchmark<T>>) {
    let mut outputs = vec![T::default(); 2 * SET_SIZE];
    for benchmark in benchmarks {
        for (set, inputs) in benchmark.sets() {
            let mut group = criterion.benchmark_group(format!("{}/{set}", benchmark.name));
            group.throughput(Throughput::Elements(SET_SIZE as u64)).sample_size(20);
            for contender in &benchmark.contenders {
                for (measure, run) in
                    [("throughput", &contender.throughput), ("latency", &contender.latency)]
                {
                    group.bench_function(format!("{}/{measure}", contender.name), |bencher| {
                        bencher.iter(|| run(&inputs, &mut outputs));
                    });
                }
            }
        }
    }
}

criterion_group!(benches, scalar);
criterion_main!(benches);
