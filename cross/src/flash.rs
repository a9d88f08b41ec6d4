//! A symbol for each function, to nearest. `measure` links one at a time, and sees what comes with it.

#![no_std]

#[path = "../../src/api/catalog.rs"]
mod catalog;

macro_rules! symbols {
    ($($family:ident::$type:ident $method:ident $std:tt $docs:tt {
        $($float:ident $symbol:ident $names:tt $example:tt)+
    })*) => {$($(
        #[unsafe(export_name = concat!("measured_", stringify!($family), "_", stringify!($symbol)))]
        extern "C" fn $symbol(x: $float) -> $float {
            halfulp::$symbol(x)
        }
    )+)*};
}
catalog::catalog!(symbols);

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
