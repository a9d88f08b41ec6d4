//! The arguments that programs pass most are right, and stay off the slow path.

use fastrand::Rng;
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

const DRAWS: usize = 2000;

fn in_format<T: Tested>(subject: &Subject) {
    let (phases, mut rng) = (subject.phases::<T>(), Rng::with_seed(27));
    for (set, draw) in subject.everyday {
        let inputs: Vec<T> = (0..DRAWS).map(|_| T::nearest(draw(&mut rng))).collect();
        inputs.iter().take(DRAWS / 10).for_each(|&x| check(subject, x));

        // The scalar kernels come first. A set with few members may have one that is hard by chance.
        for quick in phases.quick().take(2) {
            let is_slow = |&&x: &&T| {
                (phases.glance)(x).is_none() && (quick.results)(x).iter().any(Option::is_none)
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
    for_each_subject(in_format::<f64>);
}

#[test]
fn singles() {
    for_each_subject(in_format::<f32>);
}
