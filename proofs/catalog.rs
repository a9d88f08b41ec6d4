//! The crate's list of functions, each with the folder that proves it.
//!
//! The entry `family::Type` calls for `family::FAMILY` here, so no function can go without a proof.

#[path = "../src/api/catalog.rs"]
mod list;

use anyhow::{Context, Result};
use halfulp_internals::internals::functions;
use halfulp_reference::subjects::{Subject, named};

use crate::tools::family::Family;
use crate::tools::proof::Theorem;
use crate::tools::wiring::{Function, Kernel};

pub struct Entry {
    name: &'static str,
    family_name: &'static str,
    pub family: &'static Family,
    wiring: fn(&'static Subject) -> Function,
}

macro_rules! entries {
    ($($family:ident::$function:ident $method:ident $std:tt $docs:tt { f64 $name:ident $($forms:tt)* })*) => {
        pub static ENTRIES: &[Entry] = &[$(Entry {
            name: stringify!($name),
            family_name: stringify!($family),
            family: &crate::$family::FAMILY,
            wiring: Function::of::<functions::$family::$function>,
        }),*];
    };
}
list::catalog!(entries);

impl Entry {
    pub fn is_called(&self, name: &str) -> bool {
        name == self.name || name == self.family_name
    }

    pub fn function(&self) -> Function {
        (self.wiring)(named(self.name).expect("the subjects come from the same list"))
    }
}

/// The theorem on the kernel of the function `name` that stands where `kernel` does in its own.
pub fn theorem(name: &str, kernel: &Kernel) -> Result<Theorem> {
    let entry = ENTRIES.iter().find(|entry| entry.name == name).context("no such function")?;
    let mut kernels = entry.function().kernels.into_iter();
    let cited = kernels.find(|cited| (cited.role, cited.fused) == (kernel.role, kernel.fused));
    let cited = cited.with_context(|| format!("{name} has no such kernel"))?;
    (entry.family.proof)(&cited)?.prove().with_context(|| format!("the theorem on {name}"))
}
