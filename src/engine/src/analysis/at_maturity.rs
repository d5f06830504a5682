//! The picture at maturity: where assets may end, and who loses what there.

use foundation::message::Result;
use foundation::numeric::statistics::distinct;
use libm::{exp, log};

use super::given_bank::View;
use crate::contract::{Payoff, Pricer, Terms};
use crate::model::Measure;
use crate::report::{AtMaturity, Density};

const POINTS: usize = 64;
const DEVIATIONS: f64 = 3.8;
/// Half the width, in deviations, over which a density is taken from two tails.
const DIFFERENCE: f64 = 1e-4;

pub(super) fn picture(terms: &Terms, views: &[View], pricers: &[Pricer]) -> AtMaturity {
    let contract = terms.after_run();
    let span = |view: &View| {
        let deviation =
            (view.process.volatility_over_term(terms.tenor(), view.state.today) * terms.years().sqrt()).min(0.5);
        let cover = (view.state.assets - terms.dividends) / view.state.debt;
        (deviation, cover * exp(-DEVIATIONS * deviation), cover * exp(DEVIATIONS * deviation))
    };
    let (deviation, first, last) = span(&views[0]);
    // The closure point stays in view, however unlikely it is.
    let low = first.min(contract.trigger() * exp(-0.5 * deviation));
    let high = last.max(contract.forbearance * exp(0.5 * deviation));
    let across = |low: f64, high: f64| (0..=POINTS).map(move |k| low + (high - low) * k as f64 / POINTS as f64);
    // Where the closure point is far off, most of the range is empty and needs few points.
    let remote = across(low, high).step_by(4).filter(|level| !(first..=last).contains(level));
    // A much narrower peak beside the main one would fall between its points.
    let narrow = views.iter().map(span).filter(|other| other.0 < 0.5 * deviation);
    let peaks = narrow.flat_map(|(_, first, last)| across(first, last)).filter(|level| (low..=high).contains(level));
    let levels = distinct(across(first, last).chain(remote).chain(peaks).chain([contract.trigger()]));

    let densities = views.iter().zip(pricers).map(|(view, pricer)| {
        let step = (DIFFERENCE * span(view).0).max(1e-12);
        let density = |level: &f64| -> Result<f64> {
            let (assets, cover) = pricer.assets(terms, &view.state, Measure::RiskNeutral)?;
            let moneyness = log(cover / level);
            let (under, over) = (assets.tail(moneyness + step)?, assets.tail(moneyness - step)?);
            // The smaller tail has the more digits.
            let between = if over.below < 0.5 { over.below - under.below } else { under.above - over.above };
            Ok(between.max(0.0) / (2.0 * step * level))
        };
        Density { model: view.model, values: levels.iter().map(|level| density(level).ok()).collect() }
    });
    let is_costly = contract.resolution_cost > 0.0 || contract.senior_debt > terms.contract.senior_debt;
    let costless = is_costly.then_some(Payoff { resolution_cost: 0.0, ..terms.contract });
    AtMaturity { densities: densities.collect(), levels, contract, costless }
}
