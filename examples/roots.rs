//! Encloses every real root of an equation, with certainty, by the interval Newton method.
//!
//! ```sh
//! cargo run --example roots
//! ```

use halfulp::Interval;

/// f(x) = 0, with f and its derivative over intervals.
struct Equation {
    text: &'static str,
    f: fn(Interval) -> Interval,
    slope: fn(Interval) -> Interval,
}

fn point(x: f64) -> Interval {
    Interval::point(x).expect("a finite number")
}

const EQUATIONS: [Equation; 3] = [
    Equation {
        text: "x·e^x = 2",
        f: |x| x * x.exp() - point(2.0),
        slope: |x| (x + point(1.0)) * x.exp(),
    },
    Equation {
        text: "x·e^x = -1/4",
        f: |x| x * x.exp() + point(0.25),
        slope: |x| (x + point(1.0)) * x.exp(),
    },
    Equation {
        text: "x·e^x = -1/2",
        f: |x| x * x.exp() + point(0.5),
        slope: |x| (x + point(1.0)) * x.exp(),
    },
];

impl Equation {
    /// Intervals that together hold every root in `domain`, and whether each is proved to hold exactly one.
    fn roots(&self, domain: Interval) -> Vec<(Interval, bool)> {
        let (mut pending, mut found) = (vec![(domain, false)], Vec::new());
        while let Some((x, is_proved)) = pending.pop() {
            if !(self.f)(x).contains(0.0) {
                continue;
            }
            let (middle, slope) = (x.midpoint(), (self.slope)(x));
            // By the mean value theorem, any root in x lies in this.
            let step = if slope.contains(0.0) {
                Interval::ENTIRE
            } else {
                point(middle) - (self.f)(point(middle)) / slope
            };
            // If that lies within x, there is a root, and f is monotonic.
            let is_proved = is_proved || !slope.contains(0.0) && step.is_subset(x);
            let next = x.intersection(step);
            let halves = [(x.lo(), middle), (middle, x.hi())]
                .map(|(lo, hi)| Interval::new(lo, hi).filter(|&half| half != x));
            match halves {
                _ if next != x => pending.push((next, is_proved)),
                [Some(left), Some(right)] if !is_proved => {
                    pending.extend([(right, false), (left, false)])
                }
                _ => found.push((x, is_proved)),
            }
        }
        found
    }
}

fn main() {
    let domain: Interval = "[-1e300, 1e300]".parse().expect("an interval");
    for equation in EQUATIONS {
        let roots = equation.roots(domain);
        println!(
            "{}, for |x| ≤ 1e300:{}",
            equation.text,
            if roots.is_empty() { " no root" } else { "" }
        );
        for (root, is_proved) in roots {
            println!(
                "  {} in {root}",
                if is_proved { "exactly one root" } else { "perhaps a root" }
            );
        }
    }
}
