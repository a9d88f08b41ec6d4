//! The fixed-point logarithms.

use fastrand::Rng;
use halfulp::fixed::{log_q53, log_q117};
use halfulp_portable::special_values;
use halfulp_reference::inputs::{around, powers_of_two};
use halfulp_reference::oracle::{precisely, real};
use halfulp_reference::subjects::named;

#[test]
fn errors_are_within_two_units() {
    let (log, mut rng) = (named("log").unwrap(), Rng::with_seed(12));
    let edges = special_values::<f64>()
        .chain(powers_of_two())
        .chain((log.edges)())
        .flat_map(|x| around(x, 1));
    for x in edges.chain((0..50_000).map(|_| (log.sample)(&mut rng))) {
        for (result, bits) in [(log_q53(x).map(i128::from), 53), (log_q117(x), 117)] {
            assert_eq!(result.is_some(), x > 0.0 && x.is_finite(), "at {x:e}");
            if let Some(result) = result {
                let error = real(result) - (precisely(log.mpfr, x) << bits as u32);
                assert!(error.abs() <= 2, "Q{bits} at {x:e}");
            }
        }
    }
}

#[test]
fn the_logarithm_of_one_is_zero() {
    assert_eq!(const { (log_q53(1.0), log_q117(1.0)) }, (Some(0), Some(0)));
}
