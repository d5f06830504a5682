//! The same job with some settings changed, and the fits that such jobs can share.

use std::rc::Rc;

use foundation::message::Result;

use super::source::Source;
use crate::estimate::{Candidates, EstimationMethod};
use crate::report::Robustness;
use crate::sample::Sample;

#[derive(Clone)]
pub struct Variant<Plan> {
    pub purpose: Purpose,
    pub plan: Plan,
    pub source: Source,
}

/// Where a variant's figures go.
#[derive(Clone)]
pub enum Purpose {
    /// Among a panel's own rows. Only its terms differ, so it has the same banks and periods.
    Tables,
    /// Into this row of the robustness table.
    Robustness(Robustness),
}

impl Purpose {
    pub(super) fn robustness_row(&self) -> Option<Robustness> {
        if let Self::Robustness(row) = self { Some(row.clone()) } else { None }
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
