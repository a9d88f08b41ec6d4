//! The delicate powers.

use fastrand::Rng;
use rug::ops::Pow;
use rug::{Float, Integer};

use super::Grid;
use crate::inputs::{in_binades, signed};
use crate::oracle::real;
use crate::point::Pair;

/// Those of `pow`.
pub fn pow(grid: Grid) -> Vec<Pair> {
    let kinds = [of_two, of_odd_numbers, near_one, hugging_one, at_the_ends, of_either_parity];
    kinds.into_iter().flat_map(|kind| kind(grid, &mut Rng::with_seed(40))).collect()
}

/// Those of `powi`.
pub fn powi(grid: Grid) -> Vec<Pair> {
    let mut pairs = pow(grid);
    pairs.retain(|&(_, y)| y == f64::from(y as i32));
    pairs.extend(large_exponents(grid).into_iter().map(|(x, n)| (x, n.into())));
    pairs
}

/// Integers up to the ends of `i32`, odd and even, with bases whose powers are in range or nearly so.
pub fn large_exponents(grid: Grid) -> Vec<(f64, i32)> {
    let mut rng = Rng::with_seed(41);
    let mut exponents = vec![i32::MIN, i32::MIN + 1, i32::MAX - 1, i32::MAX];
    for bits in 8..31 {
        let sizes = [
            (1 << bits) - 1,
            1 << bits,
            (1 << bits) + 1,
            (1 << bits) + (rng.i32(0..1 << bits) | 1),
        ];
        exponents.extend(sizes.into_iter().flat_map(|n| [n, -n]));
    }
    let with_bases = |n: i32| {
        let results = grid.ends().into_iter().step_by(3).chain([real(1e-20), real(3)]);
        let roots = results.map(move |result| grid.nearest(&result.pow(real(n).recip())));
        roots.chain([0.0, 1.0, 2.0, f64::INFINITY]).map(move |x| (x, n))
    };
    exponents.into_iter().flat_map(with_bases).collect()
}

/// (2ᵉ)ʸ is exact where e·y is an integer. Half the least subnormal number is a tie.
fn of_two(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let Grid { least, limit, .. } = grid;
    let ends = [least - 2, least - 1, least, grid.normal(), -1, 1, limit - 1, limit];
    let mut pairs = Vec::new();
    for e in (least..limit).filter(|&e| e != 0) {
        let odd = e >> e.trailing_zeros();
        let mut products = vec![rng.i32(least..limit) / odd * odd];
        products.extend(ends.into_iter().filter(|end| end % odd == 0 || e % 50 == 0));
        let x = grid.nearest(&(real(1) << e));
        pairs.extend(products.into_iter().map(|product| (x, grid.nearest(&(real(product) / e)))));
    }
    pairs
}

/// For an odd a, x = (a·2ˢ)^(2ᵏ) and y = n/2ᵏ give aⁿ·2ˢⁿ. That is a tie if aⁿ has one bit too many, or if
/// its last bit is half the least subnormal number.
fn of_odd_numbers(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let root =
        |bits: i32, degree: i32| (Integer::from(1) << bits).root(degree as u32).to_u64_wrapping();
    let mut pairs = Vec::new();
    for (k, n) in (0..=5).flat_map(|k| (1..=35).map(move |n| (k, n))) {
        if k > 0 && n % 2 == 0 {
            continue;
        }
        let greatest = root(grid.precision, 1 << k).min(root(grid.precision + 1, n)).max(3);
        let mut odds = vec![3, greatest - 1, greatest + 1];
        odds.extend((0..12).map(|_| rng.u64(greatest - greatest / n as u64 / 2 - 1..=greatest)));
        odds.extend((0..12).map(|_| rng.u64(..=greatest) >> rng.u32(..greatest.ilog2())));
        odds.iter_mut().for_each(|a| *a |= 1);
        odds.sort_unstable();
        odds.dedup();

        let y = f64::from(n) / f64::from(1 << k);
        for a in odds {
            let length = real(a).pow(n).get_exp().expect("a power is no zero");
            let [bottom, top] = [(grid.least - 1) / n, (grid.limit - length) / n];
            let scales =
                [0, 1, rng.i32(bottom..=top), bottom - 1, bottom, bottom + 1, top, top + 1];
            let bases = scales.map(|s| grid.exactly(&(real(a) << s).pow(1 << k)));
            pairs.extend(bases.into_iter().flatten().map(|x| (x, y)));
            pairs.extend(bases[0].map(|x| (x, -y)));
        }
    }
    pairs
}

/// Bases within a few places of 1, with exponents from the least to the greatest.
fn near_one(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for x in [-16, -8, -3, -2, -1, 1, 2, 3, 4, 1000].map(|steps| grid.beside_one(steps)) {
        let is_tried = |e: &i32| (-8..grid.precision + 12).contains(e) || e % 61 == 0;
        for e in (grid.least..grid.limit).filter(is_tried).chain([grid.least, grid.limit - 1]) {
            let mantissa = [1.0, 1.5, grid.beside_one(-5), in_binades(rng, 0..=0)][rng.usize(..4)];
            pairs.push((x, grid.nearest(&(real(signed(rng, mantissa)) << e))));
        }
        pairs.extend(grid.ends().map(|end| (x, exponent_for(grid, x, end))));
    }
    pairs
}

/// Exponents so small that the result is at one of the first boundaries beside 1, or short of those.
fn hugging_one(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for eighths in (-24..=48).cycle().take(600) {
        let (x, tiny) = (grid.nearest(&real(grid.any(rng))), grid.any(rng).min(1e-20));
        let result = (real(eighths) >> (grid.precision + 3)) + 1;
        pairs.extend([(x, exponent_for(grid, x, result)), (x, signed(rng, tiny))]);
    }
    pairs
}

/// Both sides of overflow and of underflow. With a small exponent, the last place of x decides.
fn at_the_ends(grid: Grid, rng: &mut Rng) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for end in grid.ends() {
        for _ in 0..40 {
            let bases = [grid.any(rng), in_binades(rng, -3..=3)].map(|x| grid.nearest(&real(x)));
            pairs.extend(bases.map(|x| (x, exponent_for(grid, x, end.clone()))));
        }
        let random = (0..40).map(|_| grid.nearest(&real(in_binades(rng, -1..=1))));
        for y in (1..=12).map(f64::from).chain([1.5]).chain(random).flat_map(|y| [y, -y]) {
            pairs.push((grid.nearest(&end.clone().pow(real(y).recip())), y));
        }
    }
    pairs
}

/// Negative bases, with exponents around each size at which a test of parity could go wrong.
fn of_either_parity(grid: Grid, _: &mut Rng) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for bits in (0..=65).chain([grid.limit - 1]) {
        for y in [-1.0, 0.0, 0.5, 1.0, 2.0].map(|step| grid.nearest(&((real(1) << bits) + step))) {
            let bases = [0.0, 1.0, grid.beside_one(2), 3.0, f64::INFINITY];
            pairs.extend(bases.into_iter().flat_map(|x| [(-x, y), (-x, -y)]));
        }
    }
    pairs
}

/// The exponent that brings the power of `x` nearest to `result`.
fn exponent_for(grid: Grid, x: f64, result: Float) -> f64 {
    grid.nearest(&(result.ln() / real(x).ln()))
}
