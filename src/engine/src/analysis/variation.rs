//! The same job with one setting changed, and the fits that such jobs can share.

use std::rc::Rc;

use foundation::message::Result;

use super::source::Source;
use crate::estimate::{Candidates, EstimationMethod};
use crate::report::Robustness;
use crate::sample::Sample;

#[derive(Clone)]
pub struct Variation<Plan> {
    pub setting: &'static str,
    pub value: String,
    /// Whether the setting has no effect on such a job.
    pub is_idle: bool,
    pub plan: Plan,
    pub source: Source,
}

impl<Plan> Variation<Plan> {
    /// Its row, as yet with no figures.
    pub(super) fn row(&self) -> Robustness {
        let (setting, value) = (Some(self.setting), Some(self.value.clone()));
        Robustness { setting, value, has_no_effect: self.is_idle, ..Robustness::default() }
    }
}

/// A fit depends only on its estimator and its sample, so a setting that changes neither needs no new one.
#[derive(Default)]
pub(super) struct SharedFits(Vec<(String, Sample, Result<Rc<Candidates>>)>);

impl SharedFits {
    pub fn fit(&mut self, method: &dyn EstimationMethod, sample: &Sample) -> Result<Rc<Candidates>> {
        let options = format!("{method:?}");
        if let Some((.., fits)) = self.0.iter().find(|(known, fitted, _)| *known == options && fitted == sample) {
            return fits.clone();
        }
        let fits = method.fit_judged(sample, &mut |_| {}).map(Rc::new);
        self.0.push((options, sample.clone(), fits.clone()));
        fits
    }

    pub fn of_one(method: &dyn EstimationMethod, sample: &Sample, fits: Candidates) -> Self {
        Self(vec![(format!("{method:?}"), sample.clone(), Ok(Rc::new(fits)))])
    }
}
