//! The density of a day's shock in the likelihood. It has a mean of zero and a variance of one.

use foundation::numeric::normal::LOG_ROOT_TAU;
use foundation::numeric::student::Student;

#[derive(Clone, Copy)]
pub(super) enum ShockDensity {
    Normal,
    Fat(Student),
}

impl ShockDensity {
    pub fn with_freedom(freedom: Option<f64>) -> Self {
        freedom.map_or(Self::Normal, |freedom| Self::Fat(Student::new(freedom)))
    }

    #[inline(always)]
    pub fn ln(&self, shock: f64) -> f64 {
        match self {
            Self::Normal => -(LOG_ROOT_TAU + 0.5 * shock * shock),
            Self::Fat(student) => student.log_density(shock),
        }
    }

    /// The derivatives of [`ln`](Self::ln), by the shock and by the degrees of freedom.
    #[inline(always)]
    pub fn slopes(&self, shock: f64) -> (f64, f64) {
        match self {
            Self::Normal => (-shock, 0.0),
            Self::Fat(student) => student.log_density_slopes(shock),
        }
    }
}
