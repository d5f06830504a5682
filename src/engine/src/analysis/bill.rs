//! A panel's bill, and the forbearance that a flat premium implies (after Ronn and Verma).

use libm::log;

use super::study::Study;
use crate::estimate::EstimationMethod;
use crate::report::{Bill, Figures, ImpliedForbearance, PanelRow, Period};

/// 90% to 100%.
pub(super) fn forbearances() -> Vec<f64> {
    (90..=100).map(|percent| f64::from(percent) / 100.0).collect()
}

/// The premium at each of the [`forbearances`], each from its own fit.
pub(super) fn refitted(study: &Study, method: &dyn EstimationMethod) -> Option<Vec<f64>> {
    forbearances().into_iter().map(|forbearance| refitted_at(study, method, forbearance)).collect()
}

pub(super) fn refitted_at(study: &Study, method: &dyn EstimationMethod, forbearance: f64) -> Option<f64> {
    let terms = study.terms.with_forbearance(forbearance);
    let moved = Study::from_window(study.window.clone(), terms, study.maturity).ok()?;
    Some(moved.last_answer(method.profile().name, &method.solve(&moved.sample).ok()?).ok()?.premium_bp)
}

/// `missing` gives the banks of a period that have no row at all.
pub(super) fn bills<'a>(
    periods: impl Iterator<Item = &'a Period>,
    rows: &[PanelRow],
    missing: &dyn Fn(&Period) -> Vec<String>,
) -> Vec<Bill> {
    let bill = |period: &Period| {
        let (gone, rows): (Vec<_>, Vec<_>) =
            rows.iter().filter(|row| row.variant == 0 && row.period == period.label).partition(|row| row.has_left);
        let rows = || rows.iter();
        let failed = rows().filter(|row| row.fits[0].figures.is_none()).map(|row| row.bank.clone());
        let fits: Vec<&Figures> = rows().filter_map(|row| row.fits[0].figures.as_ref()).collect();
        let sum = |value: &dyn Fn(&Figures) -> f64| fits.iter().fold(0.0, |sum, fit| sum + value(fit));
        let (total, insured_deposits) = (sum(&Figures::premium_money), sum(&|fit| fit.insured_deposits));
        let flat_rate_bp = 1e4 * total / insured_deposits;
        (insured_deposits > 0.0).then(|| Bill {
            period: period.label.clone(),
            banks: fits.len(),
            unpriced: failed.chain(missing(period)).collect(),
            gone: gone.iter().map(|row| row.bank.clone()).collect(),
            insured_deposits,
            total,
            doubtful_total: sum(&|fit| fit.doubt().map_or(0.0, |_| fit.premium_money())),
            flat_rate_bp,
            transfer: sum(&|fit| fit.subsidy(flat_rate_bp).max(0.0)),
        })
    };
    periods.filter_map(bill).collect()
}

pub(super) fn implied_forbearance(rows: &[PanelRow], flat_bp: Option<f64>) -> Option<ImpliedForbearance> {
    let refitted = rows.iter().filter(|row| !row.refitted_bp.is_empty() && !row.has_left);
    let fits: Vec<(f64, &[f64])> = refitted
        .filter_map(|row| Some((row.fits[0].figures.as_ref()?.insured_deposits, &row.refitted_bp[..])))
        .collect();
    let (values, deposits) = (forbearances(), fits.iter().map(|fit| fit.0).sum::<f64>());
    let fair_rate = |k: usize| fits.iter().map(|(deposits, premiums)| deposits * premiums[k]).sum::<f64>() / deposits;
    let fair_rate_bp: Vec<f64> = (0..values.len()).map(fair_rate).collect();
    let gaps: Vec<f64> = fair_rate_bp.iter().filter_map(|fair| Some(log(fair / flat_bp?))).collect();
    (!fits.is_empty()).then(|| ImpliedForbearance {
        fits: fits.len(),
        found: zeros(&values, &gaps),
        values,
        fair_rate_bp,
    })
}

/// Where the cubic through the four nearest points crosses zero, between each two that have opposite signs.
fn zeros(xs: &[f64], ys: &[f64]) -> Vec<f64> {
    let zero = |k: usize| {
        let near = k.saturating_sub(2).min(xs.len() - 4)..k.saturating_sub(2).min(xs.len() - 4) + 4;
        // A premium that has underflowed has no log, and leaves only the two ends.
        let near = if near.clone().all(|i| ys[i].is_finite()) { near } else { k - 1..k + 1 };
        let weight =
            |i: usize, x: f64| near.clone().filter(|j| *j != i).map(|j| (x - xs[j]) / (xs[i] - xs[j])).product::<f64>();
        let (mut low, mut high) = (xs[k - 1], xs[k]);
        for _ in 0..40 {
            let middle = (low + high) / 2.0;
            let is_as_before =
                (near.clone().map(|i| ys[i] * weight(i, middle)).sum::<f64>() < 0.0) == (ys[k - 1] < 0.0);
            (low, high) = if is_as_before { (middle, high) } else { (low, middle) };
        }
        low
    };
    (1..ys.len()).filter(|&k| (ys[k - 1] < 0.0) != (ys[k] < 0.0)).map(zero).collect()
}
