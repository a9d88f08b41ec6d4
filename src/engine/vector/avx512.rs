//! Eight lanes, with AVX-512.

use core::arch::x86_64::*;

use super::register::{
    Carries, Vector, arithmetic, carries_singles, each_lane, intrinsics, vector,
};
use crate::arithmetic::{Arithmetic, Bits, Lanes, binary64};

/// A register of doubles.
#[derive(Clone, Copy)]
pub struct Doubles(__m512d);

/// Their encodings.
#[derive(Clone, Copy)]
pub struct Words(__m512i);

arithmetic!(Doubles: _mm512_set1_pd, _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd, _mm512_div_pd, _mm512_fmadd_pd);

impl Bits for Words {
    intrinsics! {
        fn splat(value: u64) -> Self = Self(_mm512_set1_epi64(value as i64));
        fn plus(self, other: Self) -> Self = Self(_mm512_add_epi64(self.0, other.0));
        fn minus(self, other: Self) -> Self = Self(_mm512_sub_epi64(self.0, other.0));
        fn and(self, other: Self) -> Self = Self(_mm512_and_si512(self.0, other.0));
        fn left(self, count: u32) -> Self = Self(_mm512_sllv_epi64(self.0, Self::splat(count.into()).0));
        fn right(self, count: u32) -> Self = Self(_mm512_srlv_epi64(self.0, Self::splat(count.into()).0));
    }
}

impl Lanes for Doubles {
    type Format = f64;
    type Bits = Words;
    type Mask = __mmask8;

    each_lane!(f64);

    intrinsics! {
        fn to_bits(self) -> Words = Words(_mm512_castpd_si512(self.0));
        fn from_bits(bits: Words) -> Self = Self(_mm512_castsi512_pd(bits.0));
        fn none_set(bits: Words, mask: u64) -> __mmask8 = _mm512_testn_epi64_mask(bits.0, Words::splat(mask).0);
        fn any_set(bits: Words, mask: u64) -> __mmask8 = _mm512_test_epi64_mask(bits.0, Words::splat(mask).0);
        fn below(bits: Words, limit: u64) -> __mmask8 = _mm512_cmplt_epu64_mask(bits.0, Words::splat(limit).0);
        fn equal(self, other: Self) -> __mmask8 = _mm512_cmp_pd_mask::<_CMP_EQ_OQ>(self.0, other.0);
        fn both(a: __mmask8, b: __mmask8) -> __mmask8 = _kand_mask8(a, b);
        fn choose(mask: __mmask8, chosen: Self, other: Self) -> Self = Self(_mm512_mask_blend_pd(mask, other.0, chosen.0));

        fn exponent(self) -> Self = Self(_mm512_getexp_pd(self.0));
        fn times_power(self, shifted: Self, index_bits: u32) -> Self =
            Self(_mm512_scalef_pd(self.0, (shifted - Self::constant(binary64::rounder(index_bits))).0));
    }

    #[inline(always)]
    fn gather<const N: usize>(column: &[f64; N], index: Words) -> Self {
        let column = column.as_ptr();
        // SAFETY: the processor has the instructions, and every row that is read is below N.
        Self(unsafe {
            if N == 16 {
                _mm512_permutex2var_pd(
                    _mm512_loadu_pd(column),
                    index.0,
                    _mm512_loadu_pd(column.add(8)),
                )
            } else {
                let last = Words::splat(N as u64 - 1);
                let row = if N.is_power_of_two() {
                    index.and(last).0
                } else {
                    _mm512_min_epu64(index.0, last.0)
                };
                _mm512_i64gather_pd::<8>(row, column)
            }
        })
    }
}

impl Carries<f64> for Doubles {
    #[inline(always)]
    unsafe fn load(source: *const f64, count: usize) -> Self {
        // SAFETY: the mask keeps to the doubles that the caller vouches for.
        Self(unsafe {
            if count == 8 {
                _mm512_loadu_pd(source)
            } else {
                _mm512_maskz_loadu_pd((1 << count) - 1, source)
            }
        })
    }

    #[inline(always)]
    unsafe fn store(self, destination: *mut f64, count: usize) {
        // SAFETY: the mask keeps to the doubles that the caller vouches for.
        unsafe {
            if count == 8 {
                _mm512_storeu_pd(destination, self.0)
            } else {
                _mm512_mask_storeu_pd(destination, (1 << count) - 1, self.0)
            }
        }
    }
}

vector!(Doubles: [f64; 8], needs ["avx512f", "avx512dq", "avx2", "fma"], |mask| _cvtmask8_u32(mask));
carries_singles!(Doubles: |singles| _mm512_cvtps_pd(_mm256_loadu_ps(singles.as_ptr())), |doubles| _mm512_cvtpd_ps(doubles));
