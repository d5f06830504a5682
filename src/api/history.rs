//! One bank's data, as slices.

use engine::series::{DebtPath, FlagKind, Selection};
use foundation::dataset::{Dataset, Role};
use foundation::message::Result;
use scenario::settings::{DEBT, EQUITY};

/// The market value of a bank's equity on each trading day, the earliest first, and what else is known of those days.
///
/// ```
/// use backstop::{Contract, Estimator, History};
///
/// let equity: Vec<f64> = (0..28).map(|day| 8000.0 + 150.0 * f64::from(day * day).sin()).collect();
/// let dates: Vec<String> = (1..=28).map(|day| format!("2023-02-{day:02}")).collect();
/// let debt: Vec<f64> = (0..28).map(|day| if day < 20 { 100_000.0 } else { 104_000.0 }).collect();
///
/// let history = History::new(&equity).dates(&dates).debt(&debt).without_debt_steps();
/// let fit = Contract::new(104_000.0).rate(0.02).try_fit(history, Estimator::BlackScholes)?;
/// println!("{:.2} bp", fit.price.premium_bp);
/// # Ok::<(), backstop::Problem>(())
/// ```
#[derive(Clone, Debug)]
pub struct History<'a> {
    equity: &'a [f64],
    dates: Option<Vec<&'a str>>,
    debt: Option<&'a [f64]>,
    leaves_out_debt_steps: bool,
}

impl<'a> History<'a> {
    /// Consecutive trading days, which warnings name as the weekdays from 2000-01-03.
    pub fn new(equity: &'a [f64]) -> Self {
        Self { equity, dates: None, debt: None, leaves_out_debt_steps: false }
    }

    /// Each day's date, as `2008-12-31`. With these a fit can see gaps, and rows that are not daily.
    #[must_use]
    pub fn dates(mut self, dates: &'a [impl AsRef<str>]) -> Self {
        self.dates = Some(dates.iter().map(AsRef::as_ref).collect());
        self
    }

    /// Each day's liabilities, in place of the contract's one figure. The last day's are the ones that are insured.
    #[must_use]
    pub fn debt(mut self, debt: &'a [f64]) -> Self {
        self.debt = Some(debt);
        self
    }

    /// Leaves out the days on which debt steps to a new report, which would look like large returns on the assets.
    #[must_use]
    pub fn without_debt_steps(mut self) -> Self {
        self.leaves_out_debt_steps = true;
        self
    }

    pub(super) fn dataset(&self) -> Result<Dataset> {
        let mut columns = vec![(EQUITY.name, Role::Equity, self.equity)];
        columns.extend(self.debt.map(|debt| (DEBT.name, Role::Debt, debt)));
        Dataset::of_arrays(self.dates.as_deref(), &columns)
    }

    pub(super) fn selection(&self, contracts_debt: f64) -> Selection {
        let mut selection = match self.debt {
            Some(_) => Selection { debt_path: Some(DebtPath::Stepped), report_lag: 0, ..Selection::default() },
            None => Selection { debt: Some(contracts_debt), ..Selection::default() },
        };
        if self.leaves_out_debt_steps {
            selection.leave_out.kinds.push(FlagKind::DebtSteps);
        }
        selection
    }
}

impl<'a, T: AsRef<[f64]> + ?Sized> From<&'a T> for History<'a> {
    fn from(equity: &'a T) -> Self {
        Self::new(equity.as_ref())
    }
}
