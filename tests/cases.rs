//! Writes the cases for other targets to standard output, with MPFR's results.

use std::io::Write;

use fastrand::Rng;
use halfulp::Round;
use halfulp_portable::cases::Case;
use halfulp_portable::forms::FORMS;
use halfulp_portable::special_values;
use halfulp_tests::hard_cases::{constructed, published};
use halfulp_tests::oracle::Expected;
use halfulp_tests::subjects::named;

fn main() -> std::io::Result<()> {
    let mut rng = Rng::with_seed(10);
    let mut bytes = Vec::new();
    for (function, forms) in (0..).zip(FORMS) {
        let subject = named(forms.name).expect("every function is tested");
        let mut inputs: Vec<f64> = special_values().chain(constructed(subject, 150)).collect();
        inputs.extend(published(subject).into_iter().flatten().take(200));
        inputs.extend(rng.choose_multiple((subject.edges)(), 100));
        inputs.extend((0..400).map(|_| (subject.sample)(&mut rng)));
        for x in inputs {
            let expected = Expected::new(subject.mpfr, x);
            let results =
                [Round::Nearest, Round::Up, Round::Down].map(|round| expected.value(round));
            let exact = expected.rounded(Round::Up).ordering.is_eq();
            bytes.extend(Case { function, exact, x, results }.encode());
        }
    }
    std::io::stdout().write_all(&bytes)
}
