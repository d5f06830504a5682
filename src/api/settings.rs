//! How a bank is to be fitted.

/// Settings for a fit, named as on the command line. With none, the fit is the robust GARCH one that the page gives.
///
/// ```
/// use backstop::{Estimator, Settings};
///
/// let as_in_the_papers = Settings::new().with("method", "plain");
/// let two_years_of_merton = Settings::from(Estimator::BlackScholes).with("window", 24);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings(pub(super) Vec<(String, String)>);

impl Settings {
    /// Every setting at its default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets a setting by the name it has on the command line, without the dashes. It is checked when it is used.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.0.push((name.into(), value.to_string()));
        self
    }
}

/// Short for the [`Settings`] that choose a usual way to fit a bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Estimator {
    /// GARCH by likelihood times a weak prior, with posterior intervals. It is the default.
    PenalisedGarch,
    /// GARCH by plain maximum likelihood, under the plain method, as in the papers.
    Garch,
    /// Black-Scholes by Duan's maximum likelihood.
    BlackScholes,
    /// Black-Scholes by Ronn and Verma's two equations.
    RonnVerma,
    /// Black-Scholes by KMV's iteration.
    Kmv,
}

impl From<Estimator> for Settings {
    fn from(estimator: Estimator) -> Self {
        let (name, value) = match estimator {
            Estimator::PenalisedGarch => ("estimator", "penalised"),
            Estimator::Garch => ("method", "plain"),
            Estimator::BlackScholes => ("model", "black-scholes"),
            Estimator::RonnVerma => ("model", "ronn-verma"),
            Estimator::Kmv => ("model", "kmv"),
        };
        Self::new().with(name, value)
    }
}
