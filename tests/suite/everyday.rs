//! The arguments that programs pass most are right, and stay off the slow path.

use fastrand::Rng;
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

const DRAWS: usize = 2000;

fn test<X: Tested>(subject: &Subject<X::Point>) {
    let (phases, mut rng) = (subject.phases::<X>(), Rng::with_seed(27));
    for (set, draw) in subject.everyday {
        let inputs: Vec<X> = (0..DRAWS).map(|_| X::near(draw(&mut rng))).collect();
        inputs.iter().take(DRAWS / 10).for_each(|&x| check(subject, x));

        // A set with few members may have one that is hard by chance.
        for quick in phases.scalar() {
            let is_slow = |&&x: &&X| {
                let results = (quick.results)(x);
                let is_exact = results[0].is_some_and(|nearest| (phases.is_exactly)(x, nearest));
                (phases.glance)(x).is_none() && results.iter().any(Option::is_none) && !is_exact
            };
            let count = inputs.iter().filter(is_slow).count();
            assert!(
                count < DRAWS / 25,
                "{} on {set}, {}: {count} are slow",
                subject.name,
                quick.name
            );
        }
    }
}

#[test]
fn doubles() {
    for_each_subject!(test in f64);
}

#[test]
fn singles() {
    for_each_subject!(test in f32);
}
