//! The last line of defence: whether a bank's figures are believable, wherever they came from.
//!
//! [`Auditor::pass`] sets each series against itself and the others, once for all of a job's data. Where the witnesses
//! agree it mends the figure, and elsewhere it doubts it. Either leaves a remark on that column and those dates.
//! [`of_window`] then takes up the remarks that one answer rests on, and checks what depends on its window.
//!
//! A slip is judged with the help of later data too. That is no hindsight, since the market never saw the slip.

mod basis;
mod calendar;
mod counts;
mod examined;
mod figures_used;
pub mod leverage;
mod prices;
mod proportions;
mod reports;
mod shared;
mod units;
mod window;

use std::sync::Arc;

use examined::Examined;
pub use figures_used::{FigureSource, FiguresUsed};
use foundation::dataset::splits::Split;
use foundation::dataset::{Bank, Dataset, Remark};
use jiff::civil::Date;
pub use proportions::of_given;
pub use shared::once_each;
pub use window::{of_span, of_window};

/// What the user has said, as far as it bears on the data.
#[derive(Clone, Default, PartialEq)]
pub struct Auditor {
    /// Whether a slip is mended, or only marked.
    pub mends: bool,
    /// The dates whose figures are right as they stand.
    pub confirmed: Vec<Date>,
    /// The only one that matters, if one is chosen.
    pub bank: Option<String>,
    pub shares: Option<f64>,
    pub splits: Vec<Split>,
    pub debt: Option<f64>,
    pub debt_unit: f64,
}

impl Auditor {
    /// The data with its slips mended and remarked on. Sound data is not copied.
    pub fn pass(&self, mut data: Arc<Dataset>) -> Arc<Dataset> {
        let banks = data.bank(self.bank.as_deref()).map_or_else(|_| data.banks(), |only| vec![only]);
        let examined = banks.into_iter().map(|bank| self.examine(bank)).filter(|it| !it.remarks.is_empty());
        let outcomes: Vec<_> = examined.map(|it| (it.bank.name.to_string(), it.mended, it.remarks)).collect();

        for (bank, mended, remarks) in outcomes {
            let data = Arc::make_mut(&mut data);
            if self.mends {
                data.records.entry(bank.clone()).or_default().extend(mended);
            }
            data.remarks.extend(remarks.into_iter().map(|warning| Remark { bank: bank.clone(), warning }));
        }
        data
    }

    /// Each check sees the figures as those before it have mended them.
    fn examine<'a>(&'a self, bank: Bank<'a>) -> Examined<'a> {
        let mut bank = Examined::new(self, bank);
        calendar::drop_filled_days(&mut bank);
        calendar::drop_frozen_days(&mut bank);
        units::of_market_series(&mut bank);
        prices::drop_spikes(&mut bank);
        prices::check_returns(&mut bank);
        reports::check_totals(&mut bank);
        counts::fill_zeros(&mut bank);
        units::of_counts(&mut bank);
        units::of_books(&mut bank);
        reports::check_leaps(&mut bank);
        proportions::settle_bare_values(&mut bank);
        counts::check(&mut bank);
        prices::check_steps(&mut bank);
        bank
    }
}
