//! The density of a day's shock in the likelihood. It has a mean of zero and a variance of one.

use foundation::numeric::matrix::dot;
use foundation::numeric::normal::LOG_ROOT_TAU;
use foundation::numeric::student::Student;
use foundation::numeric::sum_of_logs::SumOfLogs;

#[derive(Clone, Copy)]
pub(super) enum ShockDensity {
    Normal,
    Fat(Student),
}

impl ShockDensity {
    pub fn with_freedom(freedom: Option<f64>) -> Self {
        freedom.map_or(Self::Normal, |freedom| Self::Fat(Student::new(freedom)))
    }

    /// The sum of the log densities.
    pub fn ln_of_all(&self, shocks: &[f64]) -> f64 {
        let Self::Fat(student) = self else { return -(shocks.len() as f64 * LOG_ROOT_TAU + 0.5 * dot(shocks, shocks)) };
        let mut spreads = SumOfLogs::default();
        for shock in shocks {
            spreads.add(student.spread(*shock));
        }
        student.log_density_of_many(shocks.len(), spreads.total())
    }

    /// The derivatives of one shock's log density, by the shock and by the degrees of freedom.
    #[inline(always)]
    pub fn slopes(&self, shock: f64) -> (f64, f64) {
        match self {
            Self::Normal => (-shock, 0.0),
            Self::Fat(student) => student.log_density_slopes(shock),
        }
    }
}
