//! The public items in rustdoc's JSON, in words that depend on no private module.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use anyhow::{Context, Result};
use public_api::{Builder, PublicItem};
use serde_json::Value;

/// Auto traits that stable Rust cannot name, and that come and go with the compiler.
const UNSTABLE_TRAITS: [&str; 2] = ["core::marker::Freeze", "core::marker::UnsafeUnpin"];

/// A line for each item, implementation and member.
pub fn in_file(path: &Path) -> Result<BTreeSet<String>> {
    let mut json: Value = serde_json::from_slice(&std::fs::read(path)?)?;
    hide_private_modules(&mut json)?;
    let hidden = path.with_extension("public.json");
    std::fs::write(&hidden, json.to_string())?;
    let api =
        Builder::from_rustdoc_json(hidden).omit_blanket_impls(true).build().context(format!(
            "the locked version of public-api cannot read rustdoc's format {}",
            json["format_version"]
        ))?;

    let implementations: HashMap<u32, String> = api
        .items()
        .filter(|item| entry(&json, item)["inner"]["impl"].is_object())
        .map(|item| (item.id().0, item.to_string()))
        .collect();
    let describe = |item: &PublicItem| {
        // A member is there only under the bounds and the trait of its `impl`.
        let header = item.parent_id().and_then(|parent| implementations.get(&parent.0));
        match (header, exhaustive_members(&json, entry(&json, item))) {
            (Some(header), _) => format!("{header}: {item}"),
            (_, Some(members)) => format!("{item} {{ {} }}", members.join(", ")),
            _ => item.to_string(),
        }
    };
    let is_stable = |line: &String| !UNSTABLE_TRAITS.iter().any(|name| line.contains(name));
    Ok(api.items().map(describe).filter(is_stable).collect())
}

fn entry<'a>(json: &'a Value, item: &PublicItem) -> &'a Value {
    &json["index"][item.id().0.to_string()]
}

/// Shortens the paths where items are defined, which `public-api` prints for want of a public one.
///
/// `halfulp::forms::Sealed` becomes `Sealed`, and `core::ops::arith::Add` becomes `core::ops::Add`.
fn hide_private_modules(json: &mut Value) -> Result<()> {
    for summary in json["paths"].as_object_mut().context("rustdoc lists no paths")?.values_mut() {
        let kept = if summary["crate_id"] == 0 { 0 } else { 2 };
        let path = summary["path"].as_array_mut().context("a path is no list")?;
        if path.len() > kept {
            path.drain(kept..path.len() - 1);
        }
    }
    Ok(())
}

/// The variants or fields, if a program may match on them all, so that one more would break it.
fn exhaustive_members<'a>(json: &'a Value, entry: &Value) -> Option<Vec<&'a str>> {
    let shapes = ["/inner/enum", "/inner/struct/kind/plain", "/inner/variant/kind/struct"];
    let shape = shapes.into_iter().find_map(|pointer| entry.pointer(pointer))?;
    let members = shape["variants"].as_array().or(shape["fields"].as_array())?;
    let is_open = shape["has_stripped_fields"] == true
        || shape["has_stripped_variants"] == true
        || entry["attrs"].to_string().contains("non_exhaustive");
    let name = |id: &Value| json["index"][id.to_string()]["name"].as_str();
    if is_open { None } else { members.iter().map(name).collect() }
}
