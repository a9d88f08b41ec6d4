//! The peers over slices: glibc's libmvec, and SLEEF with its error bound of one ulp.

use halfulp_portable::forms::OverSlices;

/// The peers that use one instruction set.
pub struct Peers<T> {
    /// The name of halfulp's back end for the set.
    pub backend: &'static str,
    pub libmvec: OverSlices<T>,
    pub sleef: OverSlices<T>,
}

/// A loop around a C function on vectors, as a vectorising compiler writes it.
///
/// Stable Rust cannot pass a vector to C, so the call is made in assembly.
#[cfg(target_arch = "x86_64")]
macro_rules! vector_loop {
    ($library:literal $symbol:expr, $float:ident $tail:expr, $feature:tt $register:tt $vector:ident $width:literal) => {{
        #[link(name = $library)]
        unsafe extern "C" {
            #[link_name = $symbol]
            fn function();
        }

        #[target_feature(enable = $feature)]
        fn run(input: &[$float], output: &mut [$float]) {
            use std::arch::x86_64::$vector;
            let ((xs, x_tail), (ys, y_tail)) = (input.as_chunks::<$width>(), output.as_chunks_mut::<$width>());
            for (x, y) in xs.iter().zip(ys) {
                // SAFETY: the function takes and returns one vector, in this register.
                unsafe {
                    let mut vector: $vector = std::mem::transmute(*x);
                    std::arch::asm!("call {}", in(reg) function, inout($register) vector, clobber_abi("C"));
                    *y = std::mem::transmute::<$vector, [$float; $width]>(vector);
                }
            }
            x_tail.iter().zip(y_tail).for_each(|(&x, y)| *y = $tail(x));
        }
        // SAFETY: a peer is timed only beside a back end that the processor has.
        |input, output| unsafe { run(input, output) }
    }};
}
#[cfg(target_arch = "x86_64")]
pub(crate) use vector_loop;

/// The [`Peers`] of a function, for each instruction set.
macro_rules! vector_peers {
    (f64 $name:ident $sleef:ident, $std:expr) => {
        vector_peers!(f64 $name $sleef, $std, "d" 8 4)
    };
    (f32 $name:ident $sleef:ident, $std:expr) => {
        vector_peers!(f32 $name $sleef, $std, "f" 16 8)
    };
    ($float:ident $name:ident $sleef:ident, $std:expr, $letter:literal $wide:literal $narrow:literal) => {
        vec![
            #[cfg(target_arch = "x86_64")]
            vector_peers!($float $name $sleef, $std, $letter "Avx512" "eN" "avx512f" "zmm0" __m512d $wide),
            #[cfg(target_arch = "x86_64")]
            vector_peers!($float $name $sleef, $std, $letter "Avx2" "dN" "avx2" "ymm0" __m256d $narrow),
        ]
    };
    (
        $float:ident $name:ident $sleef:ident, $std:expr,
        $letter:literal $backend:literal $abi:literal $feature:tt $register:tt $vector:ident $width:literal
    ) => {
        $crate::vectors::Peers {
            backend: $backend,
            libmvec: $crate::vectors::vector_loop!(
                "mvec" concat!("_ZGV", $abi, $width, "v_", stringify!($name)),
                $float $std, $feature $register $vector $width
            ),
            sleef: $crate::vectors::vector_loop!(
                "sleef" concat!("Sleef_", stringify!($sleef), $letter, $width, "_u10", $feature),
                $float $std, $feature $register $vector $width
            ),
        }
    };
}
pub(crate) use vector_peers;
