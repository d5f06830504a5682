//! The mean correlation between banks' asset returns.

use foundation::numeric::statistics::{correlation, mean};
use serde::{Deserialize, Serialize};

/// The pairs grow with the square of the banks, and a mean needs no more than these.
const MOST_BANKS: usize = 250;
const LEAST_SHARED_RETURNS: usize = 20;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Return {
    /// The numbers of its first and last days. Only returns over the same days are compared.
    pub days: (i32, i32),
    pub value: f64,
}

/// `None` if no two banks share enough days.
pub(super) fn mean_among(banks: &[&[Return]]) -> Option<f64> {
    let chosen: Vec<&[Return]> = banks.iter().copied().step_by(banks.len().div_ceil(MOST_BANKS).max(1)).collect();
    let pairs = chosen.iter().enumerate().flat_map(|(k, one)| chosen[..k].iter().map(move |other| (one, other)));
    let all: Vec<f64> = pairs.filter_map(|(one, other)| between(one, other)).collect();
    (!all.is_empty()).then(|| mean(&all))
}

fn between(one: &[Return], other: &[Return]) -> Option<f64> {
    let mut others = other.iter().peekable();
    let shared = one.iter().filter_map(|own| {
        while others.next_if(|other| other.days < own.days).is_some() {}
        Some((own.value, others.next_if(|other| other.days == own.days)?.value))
    });
    let (one, other): (Vec<f64>, Vec<f64>) = shared.unzip();
    (one.len() >= LEAST_SHARED_RETURNS).then(|| correlation(&one, &other)).filter(|correlation| correlation.is_finite())
}
