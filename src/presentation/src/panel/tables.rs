//! A panel's tables of banks by period.

use engine::model::Quantity;
use engine::report::{Figures, IntervalMethod, Subject};
use foundation::message::{Message, Term, say};
use foundation::text::format::Unit;

use super::layer::Layer;
use crate::Table;
use crate::diagnostics::description_of;

const SUBSIDY: &Quantity = &Quantity::new("subsidy", say::SUBSIDY, Unit::Money);

type Listed = (Subject, &'static str, Term, Unit, fn(&Figures) -> Option<f64>);

const FIGURES: [Listed; 14] = [
    (Subject::Premium, "premium_bp", say::PREMIUM_BP, Unit::BasisPoints, |fit| Some(fit.premium_bp)),
    (Subject::Premium, "yearly_premium_bp", say::YEARLY_PREMIUM_BP, Unit::BasisPoints, |fit| fit.yearly_premium_bp),
    (Subject::DefaultProbability, "default_probability", say::DEFAULT_PROBABILITY, Unit::Percent, |fit| {
        Some(fit.default_probability)
    }),
    (Subject::AssetVolatility, "asset_volatility", say::ASSET_VOLATILITY, Unit::Percent, |fit| {
        Some(fit.asset_volatility)
    }),
    (Subject::LastVolatility, "last_volatility", say::LAST_VOLATILITY, Unit::Percent, |fit| Some(fit.last_volatility)),
    (Subject::Distance, "distance_to_default", say::DISTANCE, Unit::Decimal, |fit| fit.distance_to_default),
    (Subject::DepositLoss, "deposit_loss_probability", say::DEPOSIT_LOSS, Unit::Percent, |fit| {
        Some(fit.deposit_loss_probability)
    }),
    (Subject::RealWorld, "real_world_default_probability", say::REAL_DEFAULT, Unit::Percent, |fit| {
        fit.real_world_default_probability
    }),
    (Subject::RealWorld, "real_world_deposit_loss_probability", say::REAL_DEPOSIT_LOSS, Unit::Percent, |fit| {
        fit.real_world_deposit_loss_probability
    }),
    (Subject::Assets, "assets", say::ASSETS, Unit::Money, |fit| Some(fit.assets)),
    (Subject::Assets, "assets_std_error", say::ASSETS_ERROR, Unit::Money, |fit| fit.assets_std_error),
    (Subject::Dividends, "dividends", say::DIVIDENDS_IN_TERM, Unit::Money, |fit| Some(fit.dividends)),
    (Subject::Intervals, "premium_low_bp", say::LOW_END, Unit::BasisPoints, |fit| Some(fit.premium_interval?.low)),
    (Subject::Intervals, "premium_high_bp", say::HIGH_END, Unit::BasisPoints, |fit| Some(fit.premium_interval?.high)),
];

fn all_figures<'a>(layer: &Layer<'a>) -> Vec<&'a Figures> {
    (0..layer.report.periods.len()).flat_map(|period| layer.figures(period)).collect()
}

/// A table that would be empty, or all zeros of dividends, is left out unless it was asked for.
pub(super) fn of_figures(layers: &[Layer]) -> Vec<(Subject, Table)> {
    let mut tables = Vec::new();
    for (subject, key, label, unit, value) in FIGURES {
        for layer in layers {
            let fits = all_figures(layer);
            let is_news = |figure: f64| subject != Subject::Dividends || figure > 0.0;
            let is_wanted = key == "premium_bp" || subject != Subject::Premium && layer.report.shown.contains(&subject);
            if !is_wanted && !fits.iter().any(|fit| value(fit).is_some_and(is_news)) {
                continue;
            }
            let table = layer.table_of(key, label.into(), unit, &value);
            // Any fit whose sampling failed says so itself.
            let methods =
                || fits.iter().filter_map(|fit| fit.interval_method).filter(|_| subject == Subject::Intervals);
            let method = methods().find(|method| *method == IntervalMethod::Posterior).or(methods().next());
            tables.push((
                subject,
                match method {
                    Some(method) => table.noted(description_of(method)),
                    None => table,
                },
            ));
        }
    }
    tables
}

pub(super) fn of_parameters(layers: &[Layer]) -> Vec<(Subject, Table)> {
    let mut tables = Vec::new();
    for layer in layers {
        let fits = all_figures(layer);
        for quantity in layer.quantities() {
            let (key, label) = (quantity.key, quantity.label);
            tables.push((Subject::Parameters, layer.table(quantity, &|fit| fit.estimate(key))));
            if fits.iter().any(|fit| fit.std_error(key).is_some()) {
                let error = layer.table_of(&format!("{key}_std_error"), say::error_of(label), quantity.unit, &|fit| {
                    fit.std_error(key)
                });
                let ratio = |fit: &Figures| Some(fit.estimate(key)? / fit.std_error(key)?);
                let ratio =
                    layer.table_of(&format!("{key}_t_statistic"), say::t_statistic_of(label), Unit::Decimal, &ratio);
                let note = say::ERRORS_NOTE;
                tables.extend([(Subject::StdErrors, error.noted(note)), (Subject::TStatistics, ratio.noted(note))]);
            }
        }
    }
    tables
}

pub(super) fn of_subsidies(layer: &Layer, flat_bp: f64) -> Table {
    let report = layer.report;
    let payers = (0..report.periods.len()).flat_map(|period| layer.of_open_banks(period));
    let total: f64 = payers.map(|fit| fit.subsidy(flat_bp)).sum();
    // Each cell is for a whole term, of which only the part before the next cell is its own.
    let own_part = f64::from(report.step) / 12.0 / layer.term();
    let sum = match own_part {
        _ if !report.is_whole() => None,
        ..1.0 => Some(say::overlapping_subsidies(total * own_part)),
        _ => Some(say::subsidies_add_up(total)),
    };
    let note = Message::sentences([say::subsidy_note(flat_bp)].into_iter().chain(sum));
    layer.table(SUBSIDY, &|fit| Some(fit.subsidy(flat_bp))).noted(note)
}
