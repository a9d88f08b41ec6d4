//! What the tests, proofs and benchmarks share: the MPFR oracle, the list of functions, and inputs.

pub mod backends;
pub mod check;
pub mod command;
pub mod exhaustion;
pub mod hard_cases;
pub mod inputs;
pub mod oracle;
pub mod phases;
pub mod shared;
pub mod subjects;
