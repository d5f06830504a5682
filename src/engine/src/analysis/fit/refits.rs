//! The same bank fitted again: by other methods, with a setting changed, or at other values of forbearance.

use foundation::message::{Result, say};
use foundation::numeric::statistics::distinct;
use foundation::progress::Progress;

use super::FitPlan;
use crate::analysis::bill;
use crate::analysis::study::Study;
use crate::analysis::variant::{SharedFits, Variant};
use crate::contract::Pricer;
use crate::estimate::{Estimation, EstimationMethod};
use crate::model::Measure;
use crate::report::{Compared, ForbearanceCurve, ForbearanceEffect, ModelReport, Robustness};
use crate::series::EquityHistory;

/// A method that cannot be used gives its reason.
pub(super) fn compare(plan: &FitPlan, history: &EquityHistory, progress: &mut dyn FnMut(Progress)) -> Vec<Compared> {
    // All price one contract, which is the chosen estimator's if it has its own.
    let assumptions = plan.method.assumed(&plan.assumptions);
    let estimate = |method: &dyn EstimationMethod| {
        let study = Study::new(&assumptions, history, plan.span, method)?;
        let fits = method.fit_judged(&study.sample, &mut |_| {})?;
        let mut estimate = study.last_estimate(method, &fits, plan.sampling())?;
        estimate.warnings.extend(study.trading_noise(method, &fits));
        Ok(estimate)
    };

    let mut rows = Vec::new();
    for method in &plan.compared {
        progress(Progress::new(rows.len() as f64 / plan.compared.len() as f64, say::COMPARING));
        rows.push(Compared::new(&**method, estimate(&**method)));
    }
    rows
}

pub(super) fn robustness(
    variants: &[Variant<FitPlan>],
    base: &ModelReport,
    mut shared: SharedFits,
    progress: &mut dyn FnMut(Progress),
) -> Vec<Robustness> {
    let mut outcome = |Variant { plan, source, .. }: &Variant<FitPlan>| -> Result<(f64, bool)> {
        let (method, (data, _)) = (&*plan.method, source.clone().load()?);
        let history = plan.history(&data)?;
        let study = Study::new(&plan.assumptions, &history, plan.span, method)?;
        let fits = shared.fit(method, &study.sample)?;

        let estimate = study.last_estimate(method, &fits, plan.sampling())?;
        let warnings = [data.warnings(|bank| bank == history.bank.name), study.warnings_after(method, &fits)].concat();
        Ok((estimate.answer.premium_bp, estimate.is_doubtful() || warnings.iter().any(|warning| warning.serious)))
    };

    let mut rows = vec![Robustness::default().of_fits([(base.answer.premium_bp, base.is_doubtful())])];
    for (done, variant) in variants.iter().enumerate() {
        progress(Progress::new(done as f64 / variants.len() as f64, say::VARYING));
        rows.extend(variant.purpose.robustness_row().map(|row| match outcome(variant) {
            Ok(fit) => row.of_fits([fit]),
            Err(problem) => Robustness { problem: Some(problem.message()), ..row },
        }));
    }
    rows
}

/// More forbearance with assets held fixed only delays closure. With equity held fixed it also means fewer assets.
pub(super) fn forbearance_effect(
    study: &Study,
    shown: &[(&dyn EstimationMethod, &Estimation)],
    progress: &mut dyn FnMut(Progress),
) -> ForbearanceEffect {
    let values = distinct(bill::forbearances().into_iter().chain([study.terms.contract.forbearance]));
    let mut curves: Vec<ForbearanceCurve> = Vec::new();

    for &(method, fit) in shown {
        let pricer = Pricer::new(&fit.solution.process, &study.terms);
        let state = study.state(&fit.solution, study.window.dates.len() - 1);
        let (mut assets_fixed_bp, mut equity_fixed_bp) = (Vec::new(), Vec::new());

        for (index, &forbearance) in values.iter().enumerate() {
            // Black-Scholes, which comes second, takes no time to speak of.
            if curves.is_empty() {
                progress(Progress::new(index as f64 / values.len() as f64, say::REFITTING));
            }
            let valuation = pricer.value(&study.terms.with_forbearance(forbearance), &state, Measure::RiskNeutral);
            assets_fixed_bp.push(valuation.ok().map(|valuation| valuation.basis_points()));
            equity_fixed_bp.push(bill::refitted_at(study, method, forbearance));
        }
        curves.push(ForbearanceCurve { model: method.profile().name, assets_fixed_bp, equity_fixed_bp });
    }
    ForbearanceEffect { values, curves }
}
