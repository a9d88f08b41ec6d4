//! One addition of doubles, and on request a fused multiply-add. It needs no `core`, so it compiles for any target.

#![feature(intrinsics, lang_items, no_core)]
#![no_core]

#[lang = "pointee_sized"]
trait PointeeSized {}
#[lang = "meta_sized"]
trait MetaSized: PointeeSized {}
#[lang = "sized"]
trait Sized: MetaSized {}
#[lang = "copy"]
trait Copy {}
impl Copy for f64 {}

#[lang = "add"]
trait Add<Other = Self> {
    type Output;
    fn add(self, other: Other) -> Self::Output;
}

impl Add for f64 {
    type Output = f64;
    fn add(self, other: f64) -> f64 {
        self + other
    }
}

#[cfg(fused)]
impl Copy for f32 {}

#[cfg(fused)]
#[rustc_intrinsic]
fn fmaf32(a: f32, b: f32, c: f32) -> f32;

#[cfg(fused)]
pub fn fused(a: f32, b: f32, c: f32) -> f32 {
    fmaf32(a, b, c)
}
