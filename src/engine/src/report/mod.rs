//! The answer to a scenario. Scripts read its JSON fields by name.

mod agreement;
mod answer;
mod bill;
mod firms;
mod fit;
mod forecast_test;
mod fund;
mod interval;
mod named;
mod panel;
mod path;
mod posterior;
mod price;
mod robustness;
mod sector;
mod simulation;
mod timeline;
mod verdict;
mod what_if;

use std::collections::BTreeMap;

pub use agreement::{NEGLIGIBLE_BP, agree, factor_between};
pub use answer::{ASSETS, Answer, DEFAULT_PROBABILITY, PREMIUM, Risk, TermsSummary};
pub use bill::{Bill, ImpliedForbearance};
pub use firms::{Firm, FirmsReport};
pub use fit::{
    Bootstrap, Compared, DefaultPointReport, FitReport, ForbearanceCurve, ForbearanceEffect, LastDay, ModelReport,
    ParameterReport, Search,
};
pub use forecast_test::{ForecastRow, ForecastTest, LEAST_FORECAST_MONTHS};
use foundation::message::{Language, Warning};
pub use fund::{CorrelationSource, FundBank, FundPoint, FundReport, LeftOutBank, LossLevel};
pub use interval::{INNER_LEVELS, Interval, IntervalMethod, Intervals};
pub use named::Named;
pub use panel::{Figures, PanelFit, PanelReport, PanelRow, Period, Subject, VariantTerms};
pub use path::{Band, Path};
pub use posterior::{ENOUGH_DRAWS, Learned, PosteriorReport, Summary};
pub use price::{AtMaturity, Curve, Density, Input, Level, PriceReport, Sweep, Working};
pub use robustness::Robustness;
pub use sector::{BankMonth, CrossSection, Forecast, MeanTerm, Month, SectorReport, Slope};
use serde::{Serialize, Serializer};
pub use simulation::{EstimatorSummary, Marks, Misses, QuantitySummary, SimulationReport};
pub use timeline::{Knowledge, PathKind, Timeline};
pub use verdict::Verdict;
pub use what_if::{Capital, Change, Circumstances, GivenEquity, ShockGrid, Stressed, WhatIf};

/// Everything that a task found.
#[derive(Clone)]
pub struct Report {
    pub body: Body,
    /// Those that the user gave, for exports to name.
    pub settings: BTreeMap<String, String>,
    /// The names of the banks that are kept under a code.
    pub fuller_names: BTreeMap<String, String>,
    pub language: Language,
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Signed<'a> {
            program: &'static str,
            #[serde(flatten)]
            body: &'a Body,
        }
        self.language.during(|| Signed { program: foundation::PROGRAM, body: &self.body }.serialize(serializer))
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum Body {
    Price(Box<PriceReport>),
    Fit(Box<FitReport>),
    Simulate(Box<SimulationReport>),
    Panel(Box<PanelReport>),
    Sector(Box<SectorReport>),
    Fund(Box<FundReport>),
    /// `price` with a table of firms.
    Firms(Box<FirmsReport>),
}

impl Report {
    pub fn new(body: Body) -> Self {
        Self { body, settings: BTreeMap::new(), fuller_names: BTreeMap::new(), language: Language::spoken() }
    }

    pub fn answer(&self) -> Option<&Answer> {
        match &self.body {
            Body::Price(report) => Some(&report.answer),
            Body::Fit(report) => Some(&report.estimate.answer),
            _ => None,
        }
    }

    pub fn warnings(&self) -> &[Warning] {
        match &self.body {
            Body::Price(report) => &report.warnings,
            Body::Fit(report) => &report.estimate.warnings,
            Body::Simulate(report) => &report.warnings,
            Body::Panel(report) => &report.warnings,
            Body::Sector(report) => &report.warnings,
            Body::Fund(report) => &report.warnings,
            Body::Firms(report) => &report.warnings,
        }
    }

    pub fn warnings_mut(&mut self) -> &mut Vec<Warning> {
        match &mut self.body {
            Body::Price(report) => &mut report.warnings,
            Body::Fit(report) => &mut report.estimate.warnings,
            Body::Simulate(report) => &mut report.warnings,
            Body::Panel(report) => &mut report.warnings,
            Body::Sector(report) => &mut report.warnings,
            Body::Fund(report) => &mut report.warnings,
            Body::Firms(report) => &mut report.warnings,
        }
    }
}
