//! All that a checkout promises to a program: items, features and C symbols.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, bail};

use crate::cargo::Package;
use crate::items;

/// The promises of the package in `checkout`, in order.
pub fn of(checkout: &Path) -> Result<BTreeSet<String>> {
    let package = Package::open(checkout)?;
    let always = items::in_file(&package.document("")?)?;
    let mut lines = always.clone();
    for (feature, enabled) in &package.features {
        let with = items::in_file(&package.document(feature)?)?;
        if let Some(line) = always.difference(&with).next() {
            bail!("the feature {feature} takes away {line}");
        }
        let items = with.difference(&always).map(|item| format!("has {item}"));
        let enabled = enabled.iter().map(|other| format!("enables {other}"));
        let symbols = package.symbols(feature)?.into_iter().map(|name| format!("exports {name}"));
        lines.insert(format!("feature {feature}"));
        lines.extend(
            items.chain(enabled).chain(symbols).map(|effect| format!("feature {feature} {effect}")),
        );
    }
    Ok(lines)
}
