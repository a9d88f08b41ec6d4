//! Whether one listing keeps the promises of another.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};

/// Prints what `current` adds to `released` and what it loses, and fails at a loss.
pub fn report(released: &str, current: &str) -> Result<()> {
    let released: BTreeSet<&str> = released.lines().collect();
    let current: BTreeSet<&str> = current.lines().collect();
    ensure!(!released.is_empty(), "the released listing is empty");

    // A `const fn` serves wherever a plain one did.
    let plain: BTreeSet<String> =
        current.iter().map(|line| line.replace("pub const fn", "pub fn")).collect();
    let lost: Vec<&str> =
        released.difference(&current).copied().filter(|&line| !plain.contains(line)).collect();

    current.difference(&released).for_each(|line| println!("added: {line}"));
    lost.iter().for_each(|line| println!("LOST:  {line}"));
    ensure!(lost.is_empty(), "{} of the {} released lines are lost", lost.len(), released.len());
    println!("all {} lines of the released API still hold", released.len());
    Ok(())
}
