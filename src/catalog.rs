//! The list of functions. Every public form of a function follows from its entry here.
//!
//! An example gives an argument, then the results to nearest, down and up.

crate::forms::functions! {
    exp::Exp {
        names: [exp / exp_in_place],
        method: cr_exp,
        symbol: exp,
        summary: "The exponential eˣ",
        details: "e⁰ is exactly 1. The result overflows above 709.78 and is subnormal below −708.39.",
        example: 0.5 => [1.6487212707001282, 1.648721270700128, 1.6487212707001282],
    }
    log::Log {
        names: [log / log_in_place, ln / ln_in_place],
        method: cr_ln,
        symbol: log,
        summary: "The natural logarithm",
        details: "ln 1 is +0, ln ±0 is −∞, and a negative argument gives NaN.",
        example: 3.0 => [1.0986122886681098, 1.0986122886681096, 1.0986122886681098],
    }
}
