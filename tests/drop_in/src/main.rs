//! Prints how many of the cases on standard input std's methods get wrong.

use std::io::Read;

use halfulp as _;
use halfulp_portable::{Number, cases, same};

fn main() -> std::io::Result<()> {
    let mut file = Vec::new();
    std::io::stdin().read_to_end(&mut file)?;
    println!("{}", wrong(&file, dependency::DOUBLE) + wrong(&file, dependency::SINGLE));
    Ok(())
}

fn wrong<T: Number>(file: &[u8], methods: &[dependency::Method<T>]) -> usize {
    let one = |&(name, method): &dependency::Method<T>| {
        let method = method?;
        let own = cases::of::<T>(file, name);
        assert!(own.clone().count() > 0, "{name} has no case");
        Some(own.filter(|case| !same(method(T::nearest(case.x)).into(), case.results[0])).count())
    };
    methods.iter().filter_map(one).sum()
}
