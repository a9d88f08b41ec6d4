//! The delicate logarithms to any base.

use fastrand::Rng;
use rug::ops::Pow;

use super::Grid;
use crate::oracle::real;
use crate::point::Pair;

/// Those of `log_base`.
pub fn log_base(grid: Grid) -> Vec<Pair> {
    let kinds = [rational, nearly_rational, extreme];
    kinds.into_iter().flat_map(|kind| kind(grid, &mut Rng::with_seed(42))).collect()
}

/// The logarithm of cᵐ to the base cⁿ is m/n, which is exact only if its denominator is a power of two.
fn rational(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let power = |c: f64, n: i32| grid.exactly(&real(c).pow(n));
    let mut pairs = Vec::new();
    for m in grid.least..grid.limit {
        let exponents = [1, -1 << rng.u32(..=grid.limit.ilog2()), rng.i32(grid.least..grid.limit)];
        pairs.extend(exponents.into_iter().filter_map(|n| power(2.0, m).zip(power(2.0, n))));
    }

    let mut roots = vec![3.0, 5.0, 6.0, 7.0, 10.0, 12.0, 15.0, 1.5, 0.75, 0.625, 1.0625];
    roots.extend((0..150).map(|_| {
        let (bits, reach) = (rng.i32(2..=grid.precision / 2), grid.limit >> rng.u32(1..8));
        f64::from(rng.u32(..1 << bits) | 3) * 2_f64.powi(rng.i32(-reach..=reach) - bits)
    }));
    for c in roots {
        let powers = Vec::from_iter((1..).map_while(|n| power(c, n)));
        pairs.extend(powers.iter().flat_map(|&x| powers.iter().map(move |&base| (x, base))));
        // These have the odd parts of a rational case, but not its exponents.
        pairs.extend(powers.iter().flat_map(|&x| [(2.0 * x, c), (x, 0.5 * c)]));
    }
    pairs
}

/// Rounded powers of the base, whose logarithms lie very near a short number.
fn nearly_rational(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let power = |base: f64, y: f64| (grid.nearest(&real(base).pow(y)), base);
    let mut pairs = Vec::from_iter((grid.least / 3..grid.limit / 3).map(|n| power(10.0, n.into())));
    for _ in 0..200 {
        let base = grid.nearest(&real(grid.any(rng)));
        pairs.extend([1.0, -1.0, 0.5, 2.0, -0.375].map(|y| power(base, y)));
    }
    pairs
}

/// The least and the greatest logarithms, over each other. Those of numbers near 1 have nearly rational quotients.
fn extreme(grid: Grid, _: &mut Rng) -> Vec<Pair> {
    let near_one = (-16..=16).chain([-1024, 1024]).map(|steps| grid.beside_one(steps));
    let far = grid.ends().map(|end| grid.nearest(&end));
    let all = Vec::from_iter(near_one.chain(far).chain([0.5, 2.0, 10.0]));
    all.iter().flat_map(|&x| all.iter().map(move |&base| (x, base))).collect()
}
