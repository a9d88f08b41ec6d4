//! A library that has never heard of halfulp.

/// A function's name, and a call of std's method.
pub type Method = (&'static str, fn(f64) -> f64);

/// The methods that `replace-libm` takes over.
pub const METHODS: &[Method] = &[("exp", exp), ("log", f64::ln)];

/// Compiled here, whatever the caller does.
#[inline(never)]
fn exp(x: f64) -> f64 {
    x.exp()
}
