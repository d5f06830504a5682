//! Roots of functions of one variable.

/// A root of an increasing function within `limits`, searched outward from `start` in steps that
/// begin at `stride`. `None` if there is no change of sign, or the function gives up.
pub fn of_increasing(
    mut function: impl FnMut(f64) -> Option<f64>,
    start: f64,
    mut stride: f64,
    limits: (f64, f64),
    tolerance: f64,
) -> Option<f64> {
    let start = start.clamp(limits.0, limits.1);
    let mut near = (start, function(start)?);
    loop {
        if near.1 == 0.0 {
            return Some(near.0);
        }
        let x = (near.0 - stride.copysign(near.1)).clamp(limits.0, limits.1);
        if x == near.0 || x.is_nan() {
            return None;
        }
        let far = (x, function(x)?);
        if (far.1 > 0.0) != (near.1 > 0.0) {
            return within_bracket(function, near, far, tolerance);
        }
        near = far;
        stride *= 2.0;
    }
}

/// The Anderson-Björck form of false position, which keeps the bracket and converges superlinearly.
fn within_bracket(
    mut function: impl FnMut(f64) -> Option<f64>,
    mut older: (f64, f64),
    mut newer: (f64, f64),
    tolerance: f64,
) -> Option<f64> {
    for _ in 0..200 {
        let x = newer.0 - newer.1 * (newer.0 - older.0) / (newer.1 - older.1);
        if (x - newer.0).abs() <= tolerance {
            return Some(x);
        }
        let value = function(x).filter(|value| value.is_finite())?;
        if (value > 0.0) == (newer.1 > 0.0) {
            let shrink = 1.0 - value / newer.1;
            older.1 *= if shrink > 0.0 { shrink } else { 0.5 };
        } else {
            older = newer;
        }
        newer = (x, value);
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_on_either_side_and_reports_none_beyond_the_limits() {
        let cube = |x: f64| Some(x * x * x - 8.0);
        for start in [-5.0, 1.9, 30.0] {
            assert!((of_increasing(cube, start, 0.1, (-50.0, 50.0), 1e-14).unwrap() - 2.0).abs() < 1e-12);
        }
        assert_eq!(of_increasing(cube, 0.0, 0.1, (-1.0, 1.0), 1e-14), None);
    }
}
