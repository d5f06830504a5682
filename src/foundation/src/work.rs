//! The one limit on a job's size. A fit, a firm's row and a year of a simulated bank each hold about 10 kB.

use crate::message::{Problem, Result, say};

const MOST_FITS: usize = 250_000;

/// To be called before the work is begun, and before its memory is taken.
pub fn check(fits: usize) -> Result<()> {
    if fits <= MOST_FITS { Ok(()) } else { Err(refusal()) }
}

pub fn refusal() -> Problem {
    Problem::data(say::too_much_work(MOST_FITS))
}
