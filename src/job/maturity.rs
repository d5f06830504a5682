//! The picture at maturity: where assets may end, and who loses what there.

use libm::{exp, log};

use super::price::Case;
use crate::model::Measure;
use crate::pricing::Pricer;
use crate::report::{AtMaturity, Density};

const POINTS: usize = 100;
const DEVIATIONS: f64 = 3.8;

pub(super) fn picture(case: &Case, pricers: &[Pricer]) -> AtMaturity {
    let (terms, contract, main) = (&case.terms, case.terms.contract, &case.views[0]);
    let deviation = (main.process.volatility_over_term(terms, &main.state) * terms.years().sqrt()).min(0.5);
    let cover = (main.state.assets - terms.dividends) / main.state.debt;
    // The closure point stays in view, however unlikely it is.
    let low = (cover * exp(-DEVIATIONS * deviation)).min(contract.trigger() * exp(-0.5 * deviation));
    let high = (cover * exp(DEVIATIONS * deviation)).max(contract.forbearance * exp(0.5 * deviation));
    let across = |low: f64, high: f64| (0..=POINTS).map(move |k| low + (high - low) * k as f64 / POINTS as f64);
    let mut levels: Vec<f64> = across(low, high)
        .chain(across(cover * exp(-DEVIATIONS * deviation), cover * exp(DEVIATIONS * deviation)).step_by(4))
        .chain([contract.trigger()])
        .collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();

    let densities = case.views.iter().zip(pricers).map(|(view, pricer)| {
        let density = |level: &f64| {
            let step = 1e-3 * deviation * level;
            pricer.with_assets(terms, &view.state, Measure::RiskNeutral, |assets, cover| {
                let [lower, upper] = [level - step, level + step].map(|level| assets.tail(log(cover / level)));
                Ok((upper?.below - lower?.below).max(0.0) / (2.0 * step))
            })
        };
        Density { model: view.model, values: levels.iter().map(|level| density(level).ok()).collect() }
    });
    AtMaturity { densities: densities.collect(), levels, contract }
}
