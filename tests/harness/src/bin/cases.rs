//! Writes the cases for other targets to standard output, with MPFR's results.

use std::io::Write;

use fastrand::Rng;
use halfulp::Round;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::expected::Expected;
use halfulp_portable::cases::Case;
use halfulp_portable::special_values;
use halfulp_reference::hard_cases::{BEYOND_TWO_WORDS, TINY_SINGLES, constructed, published};
use halfulp_reference::subjects::{Subject, named};

fn main() -> std::io::Result<()> {
    let doubles = cases(|subject| {
        let mut inputs = constructed(subject, 60);
        inputs.extend(published(subject).into_iter().flatten().take(100));
        inputs.extend(Rng::with_seed(10).choose_multiple((subject.edges)(), 60));
        inputs.extend(BEYOND_TWO_WORDS.map(|case| case.1));
        inputs
    });
    let singles = cases(|subject| [subject.refused_singles(50), TINY_SINGLES.into()].concat());
    std::io::stdout().write_all(&[doubles, singles].concat())
}

/// The records of special, everyday, `hard` and random arguments of every function.
fn cases<T: Tested>(hard: impl Fn(&Subject) -> Vec<T>) -> Vec<u8> {
    let mut rng = Rng::with_seed(10);
    let mut bytes = Vec::new();
    for (function, forms) in (0..).zip(T::forms()) {
        let subject = named(forms.name).expect("every function is tested");
        let everyday = subject.everyday.iter().flat_map(|set| [set.1; 6]);
        let everyday = Vec::from_iter(everyday.map(|draw| T::nearest(draw(&mut rng))));
        for x in special_values()
            .chain(everyday)
            .chain(hard(subject))
            .chain((0..150).map(|_| T::sample(subject, &mut rng)))
        {
            let expected = Expected::new(subject.mpfr, x);
            let results = [Round::Nearest, Round::Up, Round::Down]
                .map(|round| expected.value::<T>(round).into());
            let exact = expected.rounded::<T>(Round::Up).ordering.is_eq();
            bytes.extend(
                Case { precision: T::PRECISION as u8, function, exact, x: x.into(), results }
                    .encode(),
            );
        }
    }
    bytes
}
