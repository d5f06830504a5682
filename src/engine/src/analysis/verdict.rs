//! What a fit's verdict finds.

use foundation::message::{Message, Value, WarningCode, say};

use crate::estimate::{Standing, naive};
use crate::report::{ModelReport, Verdict};

/// `constant_bic` is that of the Black-Scholes fit.
pub(super) fn of(estimate: &ModelReport, constant_bic: Option<f64>) -> Verdict {
    let search = match (estimate.search.converged, estimate.log_likelihood, estimate.search.starts) {
        _ if estimate.is_only_filtered() => say::ONLY_FILTERED,
        (false, ..) => say::DID_NOT_CONVERGE,
        (true, None, _) => say::SOLVED,
        (true, _, 1) => say::SEARCH_CONVERGED,
        _ if estimate.warnings.iter().any(|warning| warning.code == WarningCode::StartsDisagree) => {
            say::RIVAL_DISAGREES
        }
        _ => say::NO_RIVAL,
    };
    let mut findings: Vec<Message> = vec![search.into()];
    let mut terms = Vec::from_iter(
        (estimate.search.converged && estimate.search.parameter_count > 0).then(|| say::CONVERGED.into()),
    );

    let standing = |wanted: Standing| {
        let all = estimate.parameters.0.iter().chain(&estimate.derived.0);
        let symbols: Vec<_> =
            all.filter(|(_, parameter)| parameter.status == wanted).filter_map(|(name, _)| name.symbol).collect();
        (!symbols.is_empty()).then(|| Value::list(symbols))
    };
    if let Some(parameters) = standing(Standing::OnBound) {
        findings.push(say::parameters_on_bound(parameters));
        terms.push(say::ON_A_BOUND.into());
    }
    if let Some(parameters) = standing(Standing::NotIdentified) {
        findings.push(say::parameters_not_identified(parameters));
        terms.push(say::NOT_IDENTIFIED.into());
    }
    if let (Some(test), Some(bic), Some(constant_bic)) = (estimate.likelihood_ratio, estimate.bic, constant_bic) {
        let model = estimate.answer.model.label;
        findings.push(match (test.p_value < 0.05, bic < constant_bic) {
            (true, true) => say::earns_parameters(model),
            (false, false) => say::does_not_earn_parameters(model),
            _ => say::may_earn_parameters(model),
        });
    }
    findings.extend(estimate.restriction.map(|test| match test.p_value < 0.05 {
        true => say::fixing_fits_worse(test.statistic, test.p_value),
        false => say::fixing_fits_as_well(test.statistic, test.p_value),
    }));
    if estimate.answer.model == naive::NAME {
        findings = vec![say::NAIVE_VERDICT.into()];
    }
    if estimate.diagnostics.as_ref().is_some_and(|found| found.ljung_box_squared.p_value < 0.01) {
        findings.push(say::MISSES_CLUSTERS.into());
    }
    Verdict::new(findings, terms)
}
