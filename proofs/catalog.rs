//! The crate's list of functions, each with the folder that proves it.
//!
//! The entry `family::Type` calls for `family::FAMILY` here, or with two arguments for `family::OF_PAIRS`.
//! So no function can go without a proof.

#[path = "../src/api/catalog.rs"]
mod list;

use anyhow::{Context, Result};
use halfulp_internals::internals::functions;
use halfulp_reference::point::Pair;
use halfulp_reference::subjects::{Subject, find};

use crate::tools::arguments::Arguments;
use crate::tools::family::Family;
use crate::tools::proof::Theorem;
use crate::tools::report::Report;
use crate::tools::wiring::{Function, Kernel};

/// A function's family, and how to find its wiring.
struct Proofs<P: Arguments>(&'static Family<P>, fn(&'static Subject<P>) -> Function<P>);

enum ByArity {
    One(Proofs<f64>),
    Two(Proofs<Pair>),
}

pub struct Entry {
    name: &'static str,
    family_name: &'static str,
    proofs: ByArity,
}

macro_rules! by_arity {
    (($x:ident) $family:ident $wiring:expr) => {
        ByArity::One(Proofs(&crate::$family::FAMILY, $wiring))
    };
    ($both:tt $family:ident $wiring:expr) => {
        ByArity::Two(Proofs(&crate::$family::OF_PAIRS, $wiring))
    };
}

macro_rules! entries {
    ($($family:ident::$function:ident $method:ident $arguments:tt $std:tt $docs:tt { f64 $name:ident $($forms:tt)* })*) => {
        pub static ENTRIES: &[Entry] = &[$(Entry {
            name: stringify!($name),
            family_name: stringify!($family),
            proofs: by_arity!($arguments $family Function::of::<functions::$family::$function>),
        }),*];
    };
}
list::catalog!(entries);

impl<P: Arguments> Proofs<P> {
    fn function(&self, name: &str) -> Function<P> {
        (self.1)(find(name).expect("the subjects come from the same list"))
    }
}

impl Entry {
    pub fn is_called(&self, name: &str) -> bool {
        name == self.name || name == self.family_name
    }

    /// As [`Family::check`].
    pub fn check(&self, report: &mut Report, sample: usize) {
        match &self.proofs {
            ByArity::One(proofs) => proofs.0.check(report, &proofs.function(self.name), sample),
            ByArity::Two(proofs) => proofs.0.check(report, &proofs.function(self.name), sample),
        }
    }
}

/// The theorem on the kernel of the function `name` that stands where `kernel` does in its own.
pub fn theorem(name: &str, kernel: &Kernel) -> Result<Theorem> {
    let proofs = ENTRIES.iter().find_map(|entry| match &entry.proofs {
        ByArity::One(proofs) if entry.name == name => Some(proofs),
        _ => None,
    });
    let proofs = proofs.context("no such function")?;
    let mut kernels = proofs.function(name).kernels.into_iter();
    let cited = kernels.find(|cited| (cited.role, cited.fused) == (kernel.role, kernel.fused));
    let cited = cited.with_context(|| format!("{name} has no such kernel"))?;
    (proofs.0.proof)(&cited)?.prove().with_context(|| format!("the theorem on {name}"))
}
