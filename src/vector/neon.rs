//! Two lanes, with NEON.

use core::arch::aarch64::*;

use super::Job;
use super::driver::{self, Vector, arithmetic, intrinsics};
use crate::arithmetic::{Bits, Lanes};
use crate::format::Format;
use crate::function::Function;
use crate::rounding::Mode;

/// Does `job`. This module is compiled only for targets that have NEON.
#[inline(always)]
pub fn try_run<F: Function, T: Format, M: Mode>(job: &Job<'_, T, M>) -> bool {
    driver::run::<F, T, M, Doubles>(job);
    true
}

#[derive(Clone, Copy)]
struct Doubles(float64x2_t);

/// Also a mask, with all bits of a lane alike.
#[derive(Clone, Copy)]
struct Words(uint64x2_t);

arithmetic!(Doubles: vdupq_n_f64, vaddq_f64, vsubq_f64, vmulq_f64, vdivq_f64, |a, b, c| vfmaq_f64(c, a, b));

impl Bits for Words {
    intrinsics! {
        fn splat(value: u64) -> Self = Self(vdupq_n_u64(value));
        fn plus(self, other: Self) -> Self = Self(vaddq_u64(self.0, other.0));
        fn minus(self, other: Self) -> Self = Self(vsubq_u64(self.0, other.0));
        fn and(self, other: Self) -> Self = Self(vandq_u64(self.0, other.0));
        fn left(self, count: u32) -> Self = Self(vshlq_u64(self.0, vdupq_n_s64(count.into())));
        fn right(self, count: u32) -> Self = Self(vshlq_u64(self.0, vdupq_n_s64(-i64::from(count))));
    }
}

impl Words {
    intrinsics! {
        fn lanes(self) -> [u64; 2] = [vgetq_lane_u64::<0>(self.0), vgetq_lane_u64::<1>(self.0)];
    }
}

impl Doubles {
    intrinsics! {
        fn new(first: f64, second: f64) -> Self = Self(vsetq_lane_f64::<1>(second, vdupq_n_f64(first)));
    }
}

impl Lanes for Doubles {
    type Bits = Words;
    type Mask = Words;

    intrinsics! {
        fn to_bits(self) -> Words = Words(vreinterpretq_u64_f64(self.0));
        fn from_bits(bits: Words) -> Self = Self(vreinterpretq_f64_u64(bits.0));
        fn none_set(bits: Words, mask: u64) -> Words = Words(vceqzq_u64(bits.and(Words::splat(mask)).0));
        fn below(bits: Words, limit: u64) -> Words = Words(vcltq_u64(bits.0, vdupq_n_u64(limit)));
        fn equal(self, other: Self) -> Words = Words(vceqq_f64(self.0, other.0));
        fn both(a: Words, b: Words) -> Words = Words(vandq_u64(a.0, b.0));
        fn choose(mask: Words, chosen: Self, other: Self) -> Self = Self(vbslq_f64(mask.0, chosen.0, other.0));
    }

    #[inline(always)]
    fn gather<const N: usize>(column: &[f64; N], index: Words) -> Self {
        let [a, b] = index.lanes();
        Self::new(column[a as usize % N], column[b as usize % N])
    }
}

impl Vector for Doubles {
    const WIDTH: usize = 2;

    #[inline(always)]
    unsafe fn load(source: *const f64, count: usize) -> Self {
        // SAFETY: only the doubles that the caller vouches for are read.
        unsafe { if count == 2 { Self(vld1q_f64(source)) } else { Self::new(*source, 0.0) } }
    }

    #[inline(always)]
    unsafe fn store(self, destination: *mut f64, count: usize) {
        // SAFETY: only the doubles that the caller vouches for are written.
        unsafe {
            if count == 2 {
                vst1q_f64(destination, self.0)
            } else {
                vst1q_lane_f64::<0>(destination, self.0)
            }
        }
    }

    #[inline(always)]
    fn bitmask(mask: Words) -> u32 {
        let [a, b] = mask.lanes();
        (a & 1 | b & 2) as u32
    }

    intrinsics! {
        fn widen(singles: [f32; 8]) -> Self = Self(vcvt_f64_f32(vld1_f32(singles.as_ptr())));
        fn narrow(self) -> [f32; 8] = core::mem::transmute::<[float32x2_t; 4], _>([vcvt_f32_f64(self.0); 4]);
    }
}
