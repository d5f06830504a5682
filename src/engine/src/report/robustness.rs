//! A row of the table that `vary` makes.

use foundation::message::Message;
use foundation::numeric::statistics::{mean, median};
use serde::Serialize;

#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Robustness {
    /// Both are null for the base.
    pub setting: Option<&'static str>,
    pub value: Option<String>,
    /// For a panel, the mean over the banks and periods that the base has too. If they share none, it is over its own.
    pub premium_bp: Option<f64>,
    pub median_premium_bp: Option<f64>,
    /// The base's mean over those same banks and periods. Null for one fit, or if they share none.
    pub base_premium_bp: Option<f64>,
    /// Spearman's with the base, over the banks and periods that both have. Null for one fit.
    pub rank_correlation: Option<f64>,
    /// The fits that these figures are of, and those of them that are Doubtful.
    pub fits: usize,
    pub doubtful: usize,
    pub has_no_effect: bool,
    /// Why it has no figures.
    pub problem: Option<Message>,
}

impl Robustness {
    /// From each fit's premium, and whether it is Doubtful.
    pub fn of_fits(self, fits: impl IntoIterator<Item = (f64, bool)>) -> Self {
        let (premiums, doubts): (Vec<f64>, Vec<bool>) = fits.into_iter().unzip();
        let summary = |average: fn(&[f64]) -> f64| (!premiums.is_empty()).then(|| average(&premiums));
        Self {
            premium_bp: summary(mean),
            median_premium_bp: summary(median),
            fits: premiums.len(),
            doubtful: doubts.into_iter().filter(|is_doubtful| *is_doubtful).count(),
            ..self
        }
    }
}
