//! Checks the cases on the host.

fn main() -> std::fmt::Result {
    let mut report = String::new();
    halfulp_cross::full::check(&mut report)?;
    print!("{report}");
    Ok(())
}
