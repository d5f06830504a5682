//! Marginal expected shortfall (Acharya, Pedersen, Philippon and Richardson) and SRISK (Acharya, Engle and Richardson).

use std::ops::Range;

use foundation::message::say;
use foundation::numeric::statistics::{mean, sorted_by};
use libm::exp;

use crate::report::BankMonth;

/// The worst 5% of days.
const ONE_DAY_IN: usize = 20;
const LARGE_FALL: f64 = -0.02;
/// From the mean loss on such days to the loss in a crisis of six months.
const CRISIS_MULTIPLE: f64 = 18.0;
const PRUDENT_CAPITAL: f64 = 0.08;

/// A year's days with the market's return on each, the worst first.
pub(super) struct BadDays {
    days: Vec<(usize, f64)>,
    least: usize,
}

impl BadDays {
    /// `None` if there is no index. A bank needs `least` returns on its days.
    pub fn of(index_returns: &[f64], year: Range<usize>, least: usize) -> Option<Self> {
        let days = year.clone().zip(index_returns.get(year)?.iter().copied()).filter(|day| !day.1.is_nan());
        Some(Self { days: sorted_by(days, |day| day.1), least })
    }

    pub fn measure(&self, returns: &[f64], row: &mut BankMonth) {
        let shared = || self.days.iter().filter(|day| !returns[day.0].is_nan());
        let count = shared().count();
        if count < self.least {
            row.market_remark = Some(say::too_few_market_days(count, self.least));
            return;
        }
        let mean_loss = |days: usize| -mean(&shared().take(days).map(|day| returns[day.0]).collect::<Vec<_>>());
        row.mes = Some(mean_loss(count.div_ceil(ONE_DAY_IN)));
        match (shared().take_while(|day| day.1 < LARGE_FALL).count(), row.debt) {
            (0, _) => row.market_remark = Some(say::NO_LARGE_FALL.into()),
            (_, None) => row.market_remark = Some(say::NO_RECENT_DEBT.into()),
            (falls, Some(debt)) => {
                let equity_left = row.equity * exp(-CRISIS_MULTIPLE * mean_loss(falls));
                row.srisk = Some(PRUDENT_CAPITAL * debt - (1.0 - PRUDENT_CAPITAL) * equity_left)
                    .filter(|srisk| srisk.is_finite());
            }
        }
    }
}

/// Gives each bank its share of the shortfalls. One with a surplus has none.
pub(super) fn share_out(banks: &mut [BankMonth]) {
    let total: f64 = banks.iter().filter_map(|bank| bank.srisk).filter(|srisk| *srisk > 0.0).sum();
    for bank in banks {
        bank.srisk_share = bank.srisk.map(|srisk| if srisk > 0.0 { srisk / total } else { 0.0 });
    }
}
