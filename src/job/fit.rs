//! `fit`: from one bank's equity to its process and premium.

use std::collections::BTreeMap;

use super::estimate::{Study, tail_warning};
use super::{Progress, inputs};
use crate::error::Result;
use crate::estimate::{Fit, Maturity, Sample, duan, garch};
use crate::pricing::{Process, Terms};
use crate::report::{Estimate, FitReport, Model, TermsSummary};
use crate::scenario::settings::{self, INSURED_SHARE};
use crate::scenario::{Scenario, Task};
use crate::series::Window;
use crate::text::format::{count, exact};
use crate::warning::Warning;

/// Fewer daily rows than this leave GARCH's five parameters barely determined.
const SHORT_SAMPLE: usize = 150;
const LONG_COUNTDOWN_YEARS: f64 = 2.5;

pub(super) fn run(scenario: &Scenario, progress: &mut dyn FnMut(Progress)) -> Result<FitReport> {
    let (data, mut warnings) = inputs::data(scenario)?;
    let window = inputs::window(scenario, &inputs::history(scenario, &data)?)?;
    let (model, maturity, terms) =
        (inputs::model(scenario)?, inputs::maturity(scenario)?, terms_for(scenario, &window)?);
    let sample = Sample::new(&window, &terms, maturity);
    let study = Study { window: &window, sample: &sample, terms: &terms };

    if model == Model::Garch {
        window.require_daily("garch")?;
    }
    let constant = duan::fit(&sample)?;
    let mut fits = vec![(Model::BlackScholes, constant)];
    if model == Model::Garch {
        let mut report = |fraction| progress(Progress { fraction, stage: "Fitting GARCH" });
        fits.insert(0, (model, garch::fit(&sample, &fits[0].1, inputs::garch_options(scenario)?, &mut report)?));
    }
    progress(Progress { fraction: 0.95, stage: "Pricing each day" });
    let mut estimates =
        fits.iter().map(|(model, fit)| study.estimate(*model, fit)).collect::<Result<Vec<Estimate>>>()?;

    let mut estimate = estimates.remove(0);
    warnings.extend(window.warnings.iter().cloned().chain(inputs::doubts(&terms, window.rate)));
    warnings.extend(window_warnings(&sample, maturity));
    let is_data_doubtful = warnings.iter().any(|warning| warning.serious);
    if model == Model::Garch {
        warnings.extend(tail_warning(estimate.answer.premium_bp, estimates[0].answer.premium_bp));
    }
    estimate.warnings.splice(0..0, warnings);
    let last = window.dates.len() - 1;
    Ok(FitReport {
        estimate,
        beside: estimates,
        is_data_doubtful,
        observations: window.dates.len(),
        terms: TermsSummary::new(&terms, window.debt[last], &study.state(&fits[0].1.solution, last)),
        price_settings: price_settings(scenario, &study, &fits),
        closure_point: sample.days.iter().map(|day| day.strike).collect(),
        bank: window.bank,
        debt_date: window.debt_date,
        flags: window.flags,
        dates: window.dates,
    })
}

/// The scenario's terms, with the insured share taken from the data's deposits if it is not set.
fn terms_for(scenario: &Scenario, window: &Window) -> Result<Terms> {
    let terms = inputs::terms(scenario)?;
    let from_data = window.deposit_share.filter(|share| *share > 0.0 && !scenario.is_set(&INSURED_SHARE));
    Ok(Terms {
        insured_share: from_data.map_or(terms.insured_share, |share| (share / terms.contract.deposits()).min(1.0)),
        ..terms
    })
}

fn window_warnings(sample: &Sample, maturity: Maturity) -> impl Iterator<Item = Warning> {
    let (rows, years) = (sample.days.len(), sample.days.iter().map(|day| day.step).sum::<f64>());
    let short = (rows < SHORT_SAMPLE).then(|| {
        Warning::serious(
            "short-sample",
            format!("The fit rests on only {}. The papers use a year of daily values.", count(rows, "observation")),
        )
    });
    let long = (maturity == Maturity::Countdown && years > LONG_COUNTDOWN_YEARS).then(|| {
        let message = format!(
            "The window is {years:.1} years long, so its first day's debt is taken to be due {:.1} years later. \
             For such windows it is usual to set `maturity` to constant.",
            sample.days[0].years_left
        );
        Warning::serious("long-countdown", message)
    });
    short.into_iter().chain(long)
}

fn price_settings(scenario: &Scenario, study: &Study, fits: &[(Model, Fit)]) -> BTreeMap<String, String> {
    let mut carried = scenario.settings.clone();
    carried.retain(|name, text| settings::named(Task::Price, name).is_some_and(|known| known.default != Some(text)));
    let last = study.window.dates.len() - 1;
    let state = study.state(&fits[0].1.solution, last);
    let mut values = vec![("assets", state.assets), ("debt", study.window.debt[last]), ("rate", state.rate)];
    values.extend((study.terms.insured_share < 1.0).then_some(("insured-share", study.terms.insured_share)));
    for (index, (_, fit)) in fits.iter().enumerate() {
        match fit.solution.process {
            Process::HestonNandi(garch) => values.extend([
                ("lambda", garch.lambda),
                ("omega", garch.omega),
                ("alpha", garch.alpha),
                ("gamma", garch.gamma),
                ("beta", garch.beta),
                ("next-variance", state.next_variance),
            ]),
            Process::Lognormal { volatility, drift } => {
                values.push(("volatility", volatility));
                values.extend(drift.map(|drift| ("drift", drift)));
                values.extend((index > 0).then(|| ("asset-ratio", fit.solution.assets[last] / state.assets)));
                break;
            }
        }
    }
    // Ten digits reproduce every figure shown, and still fit in a field.
    let rounded = |value: f64| exact(format!("{value:.9e}").parse().unwrap_or(value));
    carried.extend(values.into_iter().map(|(name, value)| (name.into(), rounded(value))));
    carried
}
