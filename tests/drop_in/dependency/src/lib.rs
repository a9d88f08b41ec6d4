//! A library that has never heard of halfulp.

/// A function's name, and a call of std's method.
pub type Method<T> = (&'static str, fn(T) -> T);

macro_rules! methods {
    ($suffix:literal: $($name:literal $method:ident),*) => {
        &[
            $((concat!($name, $suffix), |x| x.$method()),)*
            // The compiler merges these two calls into one of `sincos`.
            (concat!("cos", $suffix), |x| std::hint::black_box((x.sin(), x.cos())).1),
        ]
    };
    ($suffix:literal) => {
        methods!($suffix: "exp" exp, "exp2" exp2, "expm1" exp_m1, "log" ln, "log2" log2, "log10" log10, "log1p" ln_1p,
            "sin" sin, "cos" cos, "tan" tan, "atan" atan)
    };
}

/// The methods of `f64` that `replace-libm` takes over.
pub static DOUBLE: &[Method<f64>] = methods!("");
/// Those of `f32`.
pub static SINGLE: &[Method<f32>] = methods!("f");
