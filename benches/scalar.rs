//! Criterion's view of the scalar functions: `cargo bench -- 'exp/.*halfulp'`.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use halfulp_benches::functions::{SET_SIZE, benchmarks};

fn scalar(criterion: &mut Criterion) {
    let mut outputs = vec![0.0; 2 * SET_SIZE];
    for benchmark in benchmarks() {
        for (set, inputs) in benchmark.sets() {
            let mut group = criterion.benchmark_group(format!("{}/{set}", benchmark.subject.name));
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
