//! Lists halfulp's public API, a promise a line, and tells whether a listing keeps another's.

mod cargo;
mod compare;
mod items;
mod listing;

use std::fs::read_to_string;
use std::path::Path;

use anyhow::{Result, bail};

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<&str>>()[..] {
        ["list", checkout] => {
            listing::of(Path::new(checkout))?.iter().for_each(|line| println!("{line}"));
            Ok(())
        }
        ["compare", released, current] => {
            compare::report(&read_to_string(released)?, &read_to_string(current)?)
        }
        _ => bail!("usage: halfulp-api list CHECKOUT | compare RELEASED CURRENT"),
    }
}
