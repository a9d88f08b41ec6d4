//! One addition of doubles. It needs no `core`, so it compiles for any target.

#![feature(lang_items, no_core)]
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
