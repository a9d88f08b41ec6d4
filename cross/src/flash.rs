//! A symbol for each function, to nearest. `measure` links one at a time, and sees what comes with it.

#![no_std]

#[path = "../../src/api/catalog.rs"]
mod catalog;
mod types;

macro_rules! symbol {
    ($family:ident $float:ident $symbol:ident ($($x:ident $(: $type:ident)?),+)) => {
        #[unsafe(export_name = concat!("measured_", stringify!($family), "_", stringify!($symbol)))]
        extern "C" fn $symbol($($x: types::type_of!($float $($type)?)),+) -> $float {
            halfulp::$symbol($($x),+)
        }
    };
}

macro_rules! symbols {
    ($($family:ident::$type:ident $method:ident $arguments:tt $std:tt $docs:tt {
        $($float:ident $symbol:ident $names:tt $example:tt)+
    })*) => {$($(symbol!($family $float $symbol $arguments);)+)*};
}
catalog::catalog!(symbols);

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
