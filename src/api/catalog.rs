//! The list of functions. Every public form follows from it.
//!
//! So do the tests, the proofs, the benchmarks and the example `round`, which include this file.

/// Calls the macro `$then` with an entry for each function.
///
/// An entry gives the function's type, its method, its arguments, std's nearest thing in a format `T`,
/// and its docs. Then each format has a line with the C symbol, the names, and an example: the
/// arguments, and the positive results to nearest, down and up.
macro_rules! catalog {
    ($then:ident) => {
        $then! {
            exp::Exp cr_exp (x) (T::exp) ("The exponential eˣ", "Only e⁰ = 1 is exact.") {
                f64 exp [exp / exp_in_place] (0.5 => 1.6487212707001282, 1.648721270700128, 1.6487212707001282)
                f32 expf [expf / expf_in_place] (0.5 => 1.6487212, 1.6487212, 1.6487213)
            }
            exp::Exp2 cr_exp2 (x) (T::exp2) ("The power of two 2ˣ", "The power is exact for an integer x within range.") {
                f64 exp2 [exp2 / exp2_in_place] (0.5 => 1.4142135623730951, 1.414213562373095, 1.4142135623730951)
                f32 exp2f [exp2f / exp2f_in_place] (0.5 => 1.4142135, 1.4142135, 1.4142137)
            }
            exp::Exp10 cr_exp10 (x) (|x| T::powf(10.0, x)) ("The power of ten 10ˣ", "The power is exact for the small natural numbers.") {
                f64 exp10 [exp10 / exp10_in_place] (0.5 => 3.1622776601683795, 3.162277660168379, 3.1622776601683795)
                f32 exp10f [exp10f / exp10f_in_place] (0.5 => 3.1622777, 3.1622775, 3.1622777)
            }
            exp::Expm1 cr_exp_m1 (x) (T::exp_m1) ("eˣ − 1", "Keeps its precision for small x, and the sign of a zero.") {
                f64 expm1 [expm1 / expm1_in_place] (0.5 => 0.6487212707001282, 0.6487212707001281, 0.6487212707001282)
                f32 expm1f [expm1f / expm1f_in_place] (0.5 => 0.6487213, 0.6487212, 0.6487213)
            }
            log::Log cr_ln (x) (T::ln) ("The natural logarithm", "ln 1 is +0, ln ±0 is −∞, and a negative x gives NaN.") {
                f64 log [log / log_in_place, ln / ln_in_place] (3.0 => 1.0986122886681098, 1.0986122886681096, 1.0986122886681098)
                f32 logf [logf / logf_in_place] (3.0 => 1.0986123, 1.0986122, 1.0986123)
            }
            log::Log2 cr_log2 (x) (T::log2) ("The logarithm to base 2", "Exact at powers of two. Zero gives −∞, and a negative x NaN.") {
                f64 log2 [log2 / log2_in_place] (3.0 => 1.584962500721156, 1.584962500721156, 1.5849625007211563)
                f32 log2f [log2f / log2f_in_place] (3.0 => 1.5849625, 1.5849625, 1.5849626)
            }
            log::Log10 cr_log10 (x) (T::log10) ("The logarithm to base 10", "Exact at powers of ten. Zero gives −∞, and a negative x NaN.") {
                f64 log10 [log10 / log10_in_place] (3.0 => 0.47712125471966244, 0.47712125471966244, 0.4771212547196625)
                f32 log10f [log10f / log10f_in_place] (3.0 => 0.47712126, 0.47712123, 0.47712126)
            }
            log::Log1p cr_ln_1p (x) (T::ln_1p) ("ln(1 + x)", "Keeps its precision for small x. −1 gives −∞, and anything below it NaN.") {
                f64 log1p [log1p / log1p_in_place] (0.5 => 0.4054651081081644, 0.40546510810816433, 0.4054651081081644)
                f32 log1pf [log1pf / log1pf_in_place] (0.5 => 0.4054651, 0.4054651, 0.40546513)
            }
            trig::Sin cr_sin (x) (T::sin) ("The sine", "x is in radians, and may be of any size. An infinity gives NaN.") {
                f64 sin [sin / sin_in_place] (0.5 => 0.479425538604203, 0.47942553860420295, 0.479425538604203)
                f32 sinf [sinf / sinf_in_place] (0.5 => 0.47942555, 0.47942552, 0.47942555)
            }
            trig::Cos cr_cos (x) (T::cos) ("The cosine", "x is in radians, and may be of any size. An infinity gives NaN.") {
                f64 cos [cos / cos_in_place] (0.5 => 0.8775825618903728, 0.8775825618903726, 0.8775825618903728)
                f32 cosf [cosf / cosf_in_place] (0.5 => 0.87758255, 0.87758255, 0.8775826)
            }
            trig::Tan cr_tan (x) (T::tan) ("The tangent", "x is in radians, and may be of any size. An infinity gives NaN.") {
                f64 tan [tan / tan_in_place] (0.5 => 0.5463024898437905, 0.5463024898437905, 0.5463024898437906)
                f32 tanf [tanf / tanf_in_place] (0.5 => 0.5463025, 0.54630244, 0.5463025)
            }
            atan::Atan cr_atan (x) (T::atan) ("The arctangent", "The result is in radians. An infinity gives ±π/2, rounded.") {
                f64 atan [atan / atan_in_place] (0.5 => 0.4636476090008061, 0.4636476090008061, 0.46364760900080615)
                f32 atanf [atanf / atanf_in_place] (0.5 => 0.4636476, 0.4636476, 0.46364763)
            }
            pow::Pow cr_powf (x, y) (T::powf) ("The power xʸ", "x⁰ and 1ʸ are 1, even for a quiet NaN. A negative x gives NaN unless y is whole.") {
                f64 pow [pow / pow_in_place] (2.0, 0.5 => 1.4142135623730951, 1.414213562373095, 1.4142135623730951)
                f32 powf [powf / powf_in_place] (2.0, 0.5 => 1.4142135, 1.4142135, 1.4142137)
            }
            pow::Powi cr_powi (x, n: i32) (T::powi) ("The power xⁿ", "It is rounded once, for every n. x⁰ is 1, even for a quiet NaN.") {
                f64 powi [powi / powi_in_place] (10.0, -1 => 0.1, 0.09999999999999999, 0.1)
                f32 powif [powif / powif_in_place] (10.0, -1 => 0.1, 0.099999994, 0.1)
            }
            log::LogBase cr_log (x, base) (T::log) ("The logarithm to any base", "It is ln x / ln base, rounded once, with the special values of that quotient.") {
                f64 log_base [log_base / log_base_in_place] (3.0, 2.0 => 1.584962500721156, 1.584962500721156, 1.5849625007211563)
                f32 log_basef [log_basef / log_basef_in_place] (3.0, 2.0 => 1.5849625, 1.5849625, 1.5849626)
            }
            root::Cbrt cr_cbrt (x) (T::cbrt) ("The cube root", "Keeps the sign, and is exact for a cube.") {
                f64 cbrt [cbrt / cbrt_in_place] (2.0 => 1.2599210498948732, 1.259921049894873, 1.2599210498948732)
                f32 cbrtf [cbrtf / cbrtf_in_place] (2.0 => 1.2599211, 1.259921, 1.2599211)
            }
            root::Rsqrt cr_rsqrt (x) (|x| T::sqrt(x).recip()) ("The reciprocal square root 1/√x", "Exact at powers of four. ±0 gives ±∞, and a negative x NaN.") {
                f64 rsqrt [rsqrt / rsqrt_in_place] (3.0 => 0.5773502691896257, 0.5773502691896257, 0.5773502691896258)
                f32 rsqrtf [rsqrtf / rsqrtf_in_place] (3.0 => 0.57735026, 0.57735026, 0.5773503)
            }
            root::Hypot cr_hypot (x, y) (T::hypot) ("The hypotenuse √(x² + y²)", "No square overflows or underflows. An infinity gives +∞, even beside a quiet NaN.") {
                f64 hypot [hypot / hypot_in_place] (1.0, 2.0 => 2.23606797749979, 2.2360679774997894, 2.23606797749979)
                f32 hypotf [hypotf / hypotf_in_place] (1.0, 2.0 => 2.236068, 2.2360678, 2.236068)
            }
        }
    };
}
pub(crate) use catalog;
