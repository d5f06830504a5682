//! What was done to a bank's data before and during its fit.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Remedies {
    /// The days that are left out because debt stepped or shares were issued, after a gap, and for any other reason.
    pub balance_sheet_days: usize,
    pub gap_days: usize,
    pub other_days: usize,
    /// The rises in debt that were dated to an earlier share issue.
    pub mergers_dated: usize,
    /// The figures, or stretches of them, that the audit put right. Each has a note of its own.
    pub slips_mended: usize,
    /// Whether debt that changed more often took one figure a month.
    pub monthly_debt: bool,
    /// Whether trading noise was allowed for because the data showed it.
    pub trading_noise: bool,
    /// The series' own, if it lacks many days or has six in a week.
    pub days_per_year: Option<f64>,
    /// Whether the maturity was held constant because the window is long.
    pub constant_maturity: bool,
}

impl Remedies {
    pub fn days_left_out(&self) -> usize {
        self.balance_sheet_days + self.gap_days + self.other_days
    }

    /// For a cell of CSV: a name for each that was applied.
    pub fn codes(&self) -> String {
        let all = [
            ("balance-sheet-days", self.balance_sheet_days > 0),
            ("gap-days", self.gap_days > 0),
            ("other-days", self.other_days > 0),
            ("mergers-dated", self.mergers_dated > 0),
            ("slips-mended", self.slips_mended > 0),
            ("monthly-debt", self.monthly_debt),
            ("trading-noise", self.trading_noise),
            ("days-per-year", self.days_per_year.is_some()),
            ("constant-maturity", self.constant_maturity),
        ];
        all.into_iter().filter_map(|(code, is_applied)| is_applied.then_some(code)).collect::<Vec<_>>().join(" ")
    }
}
