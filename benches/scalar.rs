//! Criterion's view of the scalar functions: `cargo bench -- 'exp/.*halfulp'`.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use halfulp_benches::benchmark::Benchmark;
use halfulp_benches::contender::Timed;
use halfulp_benches::functions::{Visitor, visit_all};
use halfulp_benches::set::SET_SIZE;

struct Groups<'a>(&'a mut Criterion);

impl Visitor for Groups<'_> {
    fn visit<X: Timed>(&mut self, benchmark: Benchmark<X>) {
        let mut outputs = vec![Default::default(); 2 * SET_SIZE];
        for set in benchmark.sets() {
            let mut group = self.0.benchmark_group(format!("{}/{}", benchmark.name, set.name));
            group.throughput(Throughput::Elements(SET_SIZE as u64)).sample_size(20);
            for contender in &benchmark.contenders {
                for (measure, run) in
                    [("throughput", &contender.throughput), ("latency", &contender.latency)]
                {
                    group.bench_function(format!("{}/{measure}", contender.name), |bencher| {
                        bencher.iter(|| run(set.columns(), &mut outputs));
                    });
                }
            }
        }
    }
}

fn scalar(criterion: &mut Criterion) {
    visit_all(&mut Groups(criterion));
}

criterion_group!(benches, scalar);
criterion_main!(benches);
