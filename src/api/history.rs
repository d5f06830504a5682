//! One bank's data, as slices.

use scenario::Arrays;

/// The market value of a bank's equity on each trading day, the earliest first, and what else is known of those days.
///
/// ```
/// use backstop::{Contract, Estimator, History};
///
/// let equity: Vec<f64> = (0..28).map(|day| 8000.0 + 150.0 * f64::from(day * day).sin()).collect();
/// let dates: Vec<String> = (1..=28).map(|day| format!("2023-02-{day:02}")).collect();
/// let debt: Vec<f64> = (0..28).map(|day| if day < 20 { 100_000.0 } else { 104_000.0 }).collect();
///
/// let history = History::new(&equity).dates(&dates).debt(&debt);
/// let fit = Contract::new(104_000.0).rate(0.02).fit(history, Estimator::BlackScholes)?;
/// println!("{:.2} bp", fit.price.premium_bp);
/// # Ok::<(), backstop::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct History<'a>(pub(super) Arrays<'a>);

impl<'a> History<'a> {
    /// Consecutive trading days, which warnings name as the weekdays from 2000-01-03.
    pub fn new(equity: &'a [f64]) -> Self {
        Self(Arrays { equity, ..Arrays::default() })
    }

    /// Each day's date, as `2008-12-31`. With these a fit can see gaps, and rows that are not daily.
    #[must_use]
    pub fn dates(mut self, dates: &'a [impl AsRef<str>]) -> Self {
        self.0.dates = Some(dates.iter().map(AsRef::as_ref).collect());
        self
    }

    /// Each day's liabilities, in place of one figure. The last day's are the ones that are insured.
    #[must_use]
    pub fn debt(mut self, debt: &'a [f64]) -> Self {
        self.0.debt = Some(debt);
        self
    }

    /// Each day's risk-free rate, yearly and continuously compounded, in place of one figure.
    #[must_use]
    pub fn rate(mut self, rate: &'a [f64]) -> Self {
        self.0.rate = Some(rate);
        self
    }
}

impl<'a, T: AsRef<[f64]> + ?Sized> From<&'a T> for History<'a> {
    fn from(equity: &'a T) -> Self {
        Self::new(equity.as_ref())
    }
}
