//! The inputs that a sweep can move.

use engine::analysis::sweep::SweepPlan;
use engine::model::heston_nandi as garch;
use engine::report::Input;
use foundation::message::{Phrase, Result, say};
use foundation::text::format::Unit;

use super::models::MODELS;
use super::models::garch::{ASYMMETRY, LONG_RUN_VOLATILITY, PERSISTENCE};
use super::setting::Kind::{self, Share};
use super::setting::{Labelled, Setting, SettingWords, between, up_to};
use super::settings::*;

/// A larger number with no percent sign was surely meant to have one.
const LARGEST_BARE_SHARE: f64 = 5.0;

/// An input that is no setting itself, described as one.
const fn derived(name: &'static str, label: Phrase, kind: Kind) -> Setting {
    Setting::new(name, SettingWords { label, help: label, typical: None }, kind)
}

const fn labelled(setting: Setting, label: Phrase) -> Setting {
    Setting { words: SettingWords { label, ..setting.words }, ..setting }
}

const OF_THE_BANK: &[(Setting, Input)] = &[
    (derived("leverage", say::LEVERAGE_AXIS, Share(up_to(1e100))), Input::Leverage),
    (labelled(DAYS, say::TERM_AXIS), Input::Days),
    (RATE, Input::Rate),
    (FORBEARANCE, Input::Forbearance),
    (labelled(SENIOR, say::SENIOR_SHARE), Input::Senior),
    (labelled(SUBORDINATED, say::SUBORDINATED_SHARE), Input::Subordinated),
    (derived("deposit-share", say::DEPOSIT_SHARE, Share(between(0.0, 1.0))), Input::DepositShare),
    (derived("senior-at-fixed-total", say::FIXED_TOTAL_AXIS, SENIOR.kind), Input::SeniorAtFixedTotal),
    (
        derived("deposits-at-fixed-senior", say::FIXED_SENIOR_AXIS, Share(between(0.0, 1.0))),
        Input::DepositsAtFixedSenior,
    ),
    (DIVIDENDS, Input::Dividends),
    (RESOLUTION_COST, Input::ResolutionCost),
    (UNINSURED_RUN, Input::UninsuredRun),
    (VOLATILITY, Input::Volatility),
    (EQUITY_VOLATILITY, Input::EquityVolatility),
    (NEXT_VARIANCE, Input::NextVariance),
    (LONG_RUN_VOLATILITY, Input::Parameter(garch::LONG_RUN_VOLATILITY)),
    (PERSISTENCE, Input::Parameter(garch::PERSISTENCE)),
    (ASYMMETRY, Input::Parameter(garch::RELATIVE_ASYMMETRY)),
];

pub(crate) fn choices() -> Vec<Labelled> {
    [("none", say::CHOICE_NOTHING)].into_iter().chain(all().map(|sweep| (sweep.name, sweep.label))).collect()
}

/// The inputs whose ranges are percentages.
pub fn in_percent() -> Vec<&'static str> {
    all().filter(|sweep| sweep.unit == Unit::Percent).map(|sweep| sweep.name).collect()
}

fn inputs() -> impl Iterator<Item = (&'static Setting, Input)> {
    let parameters =
        MODELS.iter().flat_map(|model| model.parameters).filter(|(setting, _)| setting.name != VOLATILITY.name);
    let parameters = parameters.map(|(setting, parameter)| (setting, Input::Parameter(parameter)));
    OF_THE_BANK.iter().map(|(setting, input)| (setting, *input)).chain(parameters)
}

/// One `end` of the range of the input of this `name`, read as that input's own field would read it. It may lie
/// beyond what the input allows, as a volatility of zero does, since those points are left out.
pub(super) fn read_end(end: &Setting, name: &str, text: &str) -> Result<f64> {
    let kind = inputs().find(|(setting, _)| setting.name == name).map_or(end.kind, |(setting, _)| setting.kind);
    let field = Setting::new(end.name, end.words, kind);
    let (value, is_percent) = field.read_figure(text)?;

    let is_bare_share = matches!(kind, Share(_)) && !is_percent;
    let is_meant_in_percent = !field.allowed().contains(&value) && field.allowed().contains(&(value / 100.0));
    if is_bare_share && (value > LARGEST_BARE_SHARE || value != 0.0 && is_meant_in_percent) {
        return Err(end.error(say::limit_lacks_percent_sign(text.trim(), value)));
    }
    if value.abs() < 1e100 { Ok(value) } else { Err(end.error(say::not_a_number(text))) }
}

/// Each input with its usual range, as a sweep that nobody has chosen.
pub(super) fn all() -> impl Iterator<Item = SweepPlan> {
    inputs().map(|(setting, input)| SweepPlan {
        input,
        name: setting.name,
        label: setting.words.label,
        unit: match setting.kind {
            Kind::Whole(_) => Unit::Count,
            Kind::Share(_) => Unit::Percent,
            _ => Unit::Number,
        },
        allowed: setting.allowed(),
        from: None,
        to: None,
        steps: None,
        is_chosen: false,
    })
}
