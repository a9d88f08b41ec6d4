//! The delicate roots.

use fastrand::Rng;
use rug::Float;
use rug::ops::Pow;

use super::Grid;
use crate::inputs::in_binades;
use crate::oracle::real;
use crate::point::Pair;

/// Cubes of every length and size. A cube root is never a tie.
pub fn cbrt(grid: Grid) -> Vec<f64> {
    rounded_powers(grid, 3)
}

/// Reciprocals of squares. Only the powers of four are exact.
pub fn rsqrt(grid: Grid) -> Vec<f64> {
    rounded_powers(grid, -2)
}

/// Each power of two, and the nearest numbers to `degree`-th powers of short numbers.
fn rounded_powers(grid: Grid, degree: i32) -> Vec<f64> {
    let mut rng = Rng::with_seed(43);
    let mut powers = Vec::from_iter((grid.least..grid.limit).map(|e| real(1) << e));
    for bits in (2..=grid.precision / 3 + 2).cycle().take(1500) {
        let power = real(rng.u32(..1 << bits) | 1).pow(degree);
        let (step, length) = (degree.abs(), power.get_exp().expect("a power is no zero"));
        let [bottom, top] = [grid.least, grid.limit - length.max(0)].map(|end| end / step);
        powers.extend([0, bottom, rng.i32(bottom..=top)].map(|s| power.clone() << (step * s)));
    }
    powers.iter().map(|x| grid.nearest(x)).collect()
}

/// Those of `hypot`, in either order.
pub fn hypot(grid: Grid) -> Vec<Pair> {
    let kinds = [triples, slender, at_the_ends];
    let pairs = kinds.into_iter().flat_map(|kind| kind(grid, &mut Rng::with_seed(44)));
    pairs.enumerate().map(|(i, (x, y))| if i % 2 == 0 { (x, y) } else { (y, x) }).collect()
}

/// Euclid's triples k·(m² − n², 2mn, m² + n²). An odd hypotenuse with one bit too many is a tie.
fn triples(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for _ in 0..4000 {
        let bits = if rng.bool() { grid.precision + 1 } else { rng.i32(8..=grid.precision) };
        let k = [1, 1, 3, 7][rng.usize(..4)];
        let greatest = ((1_u64 << bits) / k).isqrt();
        let m = rng.u64(greatest / 2..greatest);
        let n = rng.u64(1..m);
        let (legs, hypotenuse) = ([m * m - n * n, 2 * m * n], k * (m * m + n * n));
        let top = grid.limit - 1 - hypotenuse.ilog2() as i32;
        let scale = [0, grid.least, top, top + 1, rng.i32(grid.least..top)][rng.usize(..5)];
        let [x, y] = legs.map(|leg| grid.exactly(&(real(k * leg) << scale)));
        pairs.extend(x.zip(y));
    }
    pairs
}

/// A short leg that brings the hypotenuse to one of the first boundaries beyond the long one, or that is negligible.
fn slender(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for (i, halves) in (1..=4).cycle().take(1000).enumerate() {
        let x = real(grid.nearest(&real(grid.any(rng))));
        let Some(binade) = x.get_exp() else { continue };
        let x = if i % 5 == 0 { real(0.5) << binade } else { x };
        let boundary = (real(halves) << ((binade - grid.precision).max(grid.least) - 1)) + &x;
        let shorter = real(in_binades(rng, -2 * grid.precision..=-grid.precision / 2 + 2)) * &x;
        let x = grid.nearest(&x);
        pairs.extend([(x, other_leg(grid, boundary, x)), (x, grid.nearest(&shorter))]);
    }
    pairs
}

/// Both sides of overflow and of underflow, and the least numbers.
fn at_the_ends(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let least = |count: i32| grid.nearest(&(real(count) << grid.least));
    let mut pairs = Vec::from_iter((0..400).map(|i| (least(i / 20), least(i % 20))));
    for end in grid.ends().into_iter().take(7) {
        for _ in 0..100 {
            let x = grid.nearest(&((1 - real(in_binades(rng, -grid.precision..=-1))) * &end));
            pairs.push((x, other_leg(grid, end.clone(), x)));
        }
    }
    pairs
}

fn other_leg(grid: Grid, hypotenuse: Float, leg: f64) -> f64 {
    grid.nearest(&(hypotenuse.square() - real(leg).square()).abs().sqrt())
}
