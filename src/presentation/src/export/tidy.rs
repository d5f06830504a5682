//! A panel in long form, for regressions: a row for each bank, date and model, under short names.
//!
//! Like every CSV heading, its names and its dictionary are the same in every language.

use engine::estimate::Criterion;
use engine::model::Quantity;
use engine::report::{Figures, PanelReport, PanelRow};
use foundation::dataset::tidy::{guarded, write_csv};
use foundation::message::{Language, Message};
use foundation::text::format::exact;

/// One model's fit on one row of a panel.
#[derive(Clone, Copy)]
struct BankPeriod<'a> {
    report: &'a PanelReport,
    row: &'a PanelRow,
    model: usize,
}

impl BankPeriod<'_> {
    fn figures(&self) -> Option<&Figures> {
        self.row.fits[self.model].figures.as_ref()
    }

    fn figure(&self, value: impl Fn(&Figures) -> Option<f64>) -> String {
        self.figures().and_then(value).filter(|value| value.is_finite()).map(exact).unwrap_or_default()
    }
}

/// Each has a name, a unit, a meaning, and the way to its value.
type Variable<Value> = (&'static str, &'static str, &'static str, Value);

type ReadKey = fn(BankPeriod) -> String;

const KEYS: [Variable<ReadKey>; 13] = [
    ("bank", "text", "The bank, as the data names it.", |fit| guarded(&fit.row.bank).into()),
    ("date", "date", "The day that is priced, which is the window's last.", |fit| fit.row.date.to_string()),
    ("model", "text", "The model.", |fit| fit.report.models[fit.model].key.into()),
    ("year", "year", "The year of that day. Merge other data on this.", |fit| fit.row.date.year().to_string()),
    ("period", "text", "The tables' column. A year here is the one insured, after that of the data.", |fit| {
        fit.row.period.clone()
    }),
    ("estimator", "text", "What was maximised. Empty for a method with no likelihood.", |fit| {
        fit.report.profiles[fit.model].criterion.map_or("", Criterion::name).into()
    }),
    ("window_from", "date", "The window's first day.", |fit| {
        fit.figures().map_or(fit.row.from, |figures| figures.first_day).to_string()
    }),
    ("variant", "count", "0 for the base terms, and 1 and up for those of the more-… settings.", |fit| {
        fit.row.variant.to_string()
    }),
    ("forbearance", "fraction", "The closure point as a share of debt, unless the model sets its own.", |fit| {
        exact(fit.report.variants[fit.row.variant].forbearance)
    }),
    ("senior", "fraction", "Debt that ranks above deposits.", |fit| exact(fit.report.variants[fit.row.variant].senior)),
    ("subord", "fraction", "Debt that ranks below deposits.", |fit| {
        exact(fit.report.variants[fit.row.variant].subordinated)
    }),
    ("days", "trading days", "The term of the insurance.", |fit| fit.report.variants[fit.row.variant].days.to_string()),
    ("problem", "text", "Why the fit has no figures.", |fit| {
        guarded(&fit.row.fits[fit.model].problem.as_ref().map(Message::words).unwrap_or_default()).into()
    }),
];

type ReadFigure = fn(&Figures) -> Option<f64>;

const FIGURES: [Variable<ReadFigure>; 18] = [
    ("doubtful", "0 or 1", "1 if the fit has a serious warning.", |fit| Some(fit.doubt().map_or(0.0, |_| 1.0))),
    ("premium_bp", "basis points", "The fair premium for the term.", |fit| Some(fit.premium_bp)),
    ("premium_lo", "basis points", "The low end of its 95% interval.", |fit| Some(fit.premium_interval?.low)),
    ("premium_hi", "basis points", "The high end of its 95% interval.", |fit| Some(fit.premium_interval?.high)),
    ("pd", "fraction", "The risk-neutral default probability.", |fit| Some(fit.default_probability)),
    ("pd_real", "fraction", "The same with the fitted drift.", |fit| fit.real_world_default_probability),
    ("dd", "deviations", "The distance to default.", |fit| fit.distance_to_default),
    ("asset_vol", "yearly fraction", "Asset volatility over the term.", |fit| Some(fit.asset_volatility)),
    ("last_vol", "yearly fraction", "Asset volatility on the day.", |fit| Some(fit.last_volatility)),
    ("assets", "money", "The market value of assets, as estimated.", |fit| Some(fit.assets)),
    ("equity", "money", "The market value of the shares.", |fit| Some(fit.equity)),
    ("debt", "money", "All liabilities, or the default point.", |fit| Some(fit.debt)),
    ("insured", "money", "Insured deposits.", |fit| Some(fit.insured_deposits)),
    ("leverage", "fraction", "Market leverage: debt / (debt + equity).", |fit| Some(fit.market_leverage())),
    ("rate", "yearly fraction", "The interest rate, continuously compounded.", |fit| Some(fit.rate)),
    ("nobs", "count", "The observations in the window.", |fit| Some(fit.observations as f64)),
    ("loglik", "number", "The log-likelihood, without any prior.", |fit| fit.log_likelihood),
    ("fix_p", "fraction", "With fix: the p-value of the likelihood ratio.", |fit| Some(fit.restriction?.p_value)),
];

fn fits(report: &PanelReport) -> impl Iterator<Item = BankPeriod<'_>> {
    report.rows.iter().flat_map(move |row| (0..report.models.len()).map(move |model| BankPeriod { report, row, model }))
}

/// Those that some fit has, each once.
fn quantities(report: &PanelReport) -> Vec<&'static Quantity> {
    let mut found = Vec::new();
    for quantity in report.profiles.iter().flat_map(|profile| profile.quantities) {
        let is_reported = || fits(report).any(|fit| fit.figures().and_then(|it| it.estimate(quantity.key)).is_some());
        found.extend((!found.contains(quantity) && is_reported()).then_some(*quantity));
    }
    found
}

/// Each column's name, unit and meaning.
fn described(report: &PanelReport) -> Vec<Vec<String>> {
    let fixed = KEYS.map(|(name, unit, meaning, _)| [name, unit, meaning]).into_iter();
    let fixed = fixed.chain(FIGURES.map(|(name, unit, meaning, _)| [name, unit, meaning]));
    let mut all: Vec<Vec<String>> = fixed.map(|texts| texts.map(String::from).into()).collect();
    for Quantity { key, label, .. } in quantities(report) {
        let label = Language::ENGLISH.during(|| label.heading.words());
        all.push(vec![(*key).into(), "number".into(), format!("{label}. Empty for a model that does not have it.")]);
        all.push(vec![format!("{key}_se"), "number".into(), format!("The standard error of {key}.")]);
    }
    all
}

pub fn csv(report: &PanelReport) -> String {
    let quantities = quantities(report);
    let row = |fit: BankPeriod| {
        let mut cells: Vec<String> = KEYS.iter().map(|column| column.3(fit)).collect();
        cells.extend(FIGURES.iter().map(|column| fit.figure(column.3)));
        for Quantity { key, .. } in &quantities {
            cells.extend([fit.figure(|figures| figures.estimate(key)), fit.figure(|figures| figures.std_error(key))]);
        }
        cells
    };
    let header = described(report).into_iter().map(|mut column| column.remove(0)).collect();
    write_csv(std::iter::once(header).chain(fits(report).map(row)))
}

pub fn dictionary(report: &PanelReport) -> String {
    write_csv(std::iter::once(["name", "unit", "meaning"].map(String::from).into()).chain(described(report)))
}
