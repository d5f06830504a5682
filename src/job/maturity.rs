//! The picture at maturity: where assets may end, and who loses what there.

use libm::{exp, log};

use super::price::Case;
use crate::model::Measure;
use crate::numeric::statistics::distinct;
use crate::pricing::Pricer;
use crate::report::{AtMaturity, Density};

const POINTS: usize = 88;
const DEVIATIONS: f64 = 3.8;

pub(super) fn picture(case: &Case, pricers: &[Pricer]) -> AtMaturity {
    let (terms, contract, main) = (&case.terms, case.terms.contract, &case.views[0]);
    let deviation = (main.process.volatility_over_term(terms, &main.state) * terms.years().sqrt()).min(0.5);
    let cover = (main.state.assets - terms.dividends) / main.state.debt;
    let (first, last) = (cover * exp(-DEVIATIONS * deviation), cover * exp(DEVIATIONS * deviation));
    // The closure point stays in view, however unlikely it is.
    let low = first.min(contract.trigger() * exp(-0.5 * deviation));
    let high = last.max(contract.forbearance * exp(0.5 * deviation));
    let across = |low: f64, high: f64| (0..=POINTS).map(move |k| low + (high - low) * k as f64 / POINTS as f64);
    // Where the closure point is far off, most of the range is empty and needs few points.
    let remote = across(low, high).step_by(4).filter(|level| !(first..=last).contains(level));
    let levels = distinct(across(first, last).chain(remote).chain([contract.trigger()]));

    let densities = case.views.iter().zip(pricers).map(|(view, pricer)| {
        let below = |level: &f64| {
            pricer.with_assets(terms, &view.state, Measure::RiskNeutral, |assets, cover| {
                Ok(assets.tail(log(cover / level))?.below)
            })
        };
        let below: Vec<Option<f64>> = levels.iter().map(|level| below(level).ok()).collect();
        let density = |index: usize| {
            let (left, right) = (index.saturating_sub(1), (index + 1).min(levels.len() - 1));
            Some((below[right]? - below[left]?).max(0.0) / (levels[right] - levels[left]))
        };
        Density { model: view.model, values: (0..levels.len()).map(density).collect() }
    });
    AtMaturity { densities: densities.collect(), levels, contract }
}
