//! One function in one of its forms on slices.

/// The second argument of a form on slices: its `type`, the `inputs` of a job, the job `in_place`, how to
/// `run` that, and the `text` of an example.
///
/// It is none, a slice, one whole number for all elements, or one number of the format that is `shared` likewise.
macro_rules! second {
    (type $float:ident) => {
        &[$float]
    };
    (type $float:ident i32) => {
        i32
    };
    (type $float:ident shared) => {
        $float
    };

    (inputs $x:ident) => {
        $x
    };
    (inputs $x:ident $y:ident) => {
        ($x, $y)
    };
    (inputs $x:ident $y:ident $kind:tt) => {
        ($x, $x)
    };

    (in_place $values:ident $y:ident) => {
        $crate::engine::vector::Job::in_place_with($values, $y)
    };
    (in_place $values:ident $($y:ident $kind:tt)?) => {
        $crate::engine::vector::Job::in_place($values)
    };

    (run $job:ident $n:ident i32) => {
        $crate::engine::vector::run_whole($job, $n)
    };
    (run $job:ident $y:ident shared) => {
        $crate::engine::vector::backend::run($job.sharing(&$crate::engine::vector::Shared::new($y)))
    };
    (run $job:ident $($y:ident)?) => {
        $crate::engine::vector::backend::run($job)
    };

    (text $example:literal) => {
        concat!(", &[", stringify!($example), "; 5]")
    };
    (text $example:literal $kind:tt) => {
        concat!(", ", stringify!($example))
    };
}

/// The type of a job for a function, in a format and a mode.
macro_rules! job {
    ($function:ty, $float:ident $mode:ident) => {
        $crate::engine::vector::Job<'_, $crate::engine::phases::Evaluation<$function, $float, $crate::rounding::mode::$mode>>
    };
}

/// As `scalar_form`, with the name of the form in place after the name.
macro_rules! slice_form {
    (
        (direction $path:literal $mode:ident $how:literal $result:literal) $name:ident $in_place:ident $function:ty, $float:ident
        ($x:ident $(, $y:ident $(: $kind:tt)?)?) $summary:literal $details:literal ($first:literal $(, $second:literal)?)
    ) => {
        #[doc = concat!($summary, " for each input, ", $how, ".\n\n", $details)]
        ///
        /// # Panics
        ///
        /// If the slices differ in length. Nothing has then been written.
        ///
        /// ```
        /// let mut output = [0.0; 5];
        #[doc = concat!("halfulp::slice::", $path, stringify!($name), "(&[", $first, "; 5]", $(second!(text $second $($kind)?),)? ", &mut output);")]
        #[doc = concat!("assert_eq!(output, [", $result, "; 5]);")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[track_caller]
        pub fn $name($x: &[$float], $($y: second!(type $float $($kind)?),)? output: &mut [$float]) {
            let job: job!($function, $float $mode) = $crate::engine::vector::Job::new(second!(inputs $x $($y $($kind)?)?), output);
            second!(run job $($y $($kind)?)?);
        }

        #[doc = concat!("As [`", stringify!($name), "`], replacing each value with its result.")]
        ///
        /// ```
        #[doc = concat!("let mut values = [", $first, "; 5];")]
        #[doc = concat!("halfulp::slice::", $path, stringify!($in_place), "(&mut values", $(second!(text $second $($kind)?),)? ");")]
        #[doc = concat!("assert_eq!(values, [", $result, "; 5]);")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[track_caller]
        pub fn $in_place(values: &mut [$float] $(, $y: second!(type $float $($kind)?))?) {
            let job: job!($function, $float $mode) = second!(in_place values $($y $($kind)?)?);
            second!(run job $($y $($kind)?)?);
        }
    };
    (
        (bounds $down:literal $up:literal) $name:ident $in_place:ident $function:ty, $float:ident
        ($x:ident $(, $y:ident $(: $kind:tt)?)?) $summary:literal $details:literal ($first:literal $(, $second:literal)?)
    ) => {
        #[doc = concat!($summary, " for each input, rounded down and up.\n\n", $details)]
        ///
        /// # Panics
        ///
        /// If the slices differ in length. Nothing has then been written.
        ///
        /// ```
        /// let (mut lower, mut upper) = ([0.0; 5], [0.0; 5]);
        #[doc = concat!("halfulp::slice::bounds::", stringify!($name), "(&[", $first, "; 5]", $(second!(text $second $($kind)?),)? ", &mut lower, &mut upper);")]
        #[doc = concat!("assert_eq!((lower, upper), ([", $down, "; 5], [", $up, "; 5]));")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[track_caller]
        pub fn $name($x: &[$float], $($y: second!(type $float $($kind)?),)? lower: &mut [$float], upper: &mut [$float]) {
            let inputs = second!(inputs $x $($y $($kind)?)?);
            let job: job!($function, $float Bounds) = $crate::engine::vector::Job::with_two(inputs, [lower, upper], ["lower", "upper"]);
            second!(run job $($y $($kind)?)?);
        }
    };
}
pub(super) use {job, second, slice_form};
