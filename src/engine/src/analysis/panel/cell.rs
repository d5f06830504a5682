//! One bank in one period: its fits, and their figures in the panel and in each variant of it.

use std::rc::Rc;

use foundation::message::{Problem, Result};
use foundation::numeric::statistics::to_map;
use serde::{Deserialize, Serialize};

use super::{Panel, periods};
use crate::analysis::bill;
use crate::analysis::study::Study;
use crate::analysis::variant::SharedFits;
use crate::contract::Position;
use crate::estimate::{Candidates, EstimationMethod};
use crate::model::Quantity;
use crate::report::{Figures, ModelReport, PanelFit, PanelRow, ParameterReport};
use crate::series::Span;

struct Fitted {
    study: Study,
    fits: Rc<Candidates>,
}

/// The panel's own row, then those of its variants that go with it.
#[derive(Serialize, Deserialize)]
pub struct PanelCell(pub(super) Vec<PricedRow>);

#[derive(Serialize, Deserialize)]
pub(super) struct PricedRow {
    pub row: PanelRow,
    /// The bank as each model sees it.
    pub positions: Vec<Option<Position>>,
    /// Whether it is of the same bank and day as the cell's first.
    pub is_twin: bool,
}

impl PanelCell {
    pub(super) fn own(&self) -> &PanelRow {
        &self.0[0].row
    }
}

impl Panel {
    pub fn cell(&self, index: usize) -> PanelCell {
        let mut shared = SharedFits::default();
        let own = self.priced_row(index, &mut shared);
        PanelCell([own].into_iter().chain(self.rows_of_variants(index, &mut shared)).collect())
    }

    pub(super) fn priced_row(&self, index: usize, shared: &mut SharedFits) -> PricedRow {
        let (bank, period) = self.cells[index];
        let (name, period, methods) = (&self.banks[bank], &self.periods[period], &self.plan.methods);
        let history = self.plan.assumptions.history(self.data.own(name));
        let has_left = history.as_ref().is_ok_and(|history| periods::has_left(&history.series, period));
        let (period, is_early) = match &history {
            Ok(history) => periods::of_bank(&self.plan, period, &history.series),
            Err(_) => (period.clone(), false),
        };
        let span = Span::between(period.from, period.to);
        let last_day = history.as_ref().ok().and_then(|history| history.series.as_of(period.to));

        let mut fit = |method: &dyn EstimationMethod| {
            let study = Study::new(&self.plan.assumptions, history.as_ref().map_err(Problem::clone)?, span, method)?;
            Ok(Fitted { fits: shared.fit(method, &study.sample).map_err(|problem| study.explain(problem))?, study })
        };
        let fitted: Vec<Result<Fitted>> = methods.iter().map(|method| fit(&**method)).collect();
        let first = fitted[0].as_ref().ok().filter(|_| self.plan.implies_forbearance);
        let refitted_bp = first.and_then(|first| bill::refitted(&first.study, &*methods[0])).unwrap_or_default();

        let (fits, positions) = methods.iter().zip(fitted).map(|(method, fit)| self.price(&**method, fit)).unzip();
        let row = PanelRow {
            bank: name.clone(),
            period: period.label,
            date: last_day.map_or(period.to, |(date, _)| date),
            from: period.from,
            is_early,
            has_left,
            variant: 0,
            fits,
            refitted_bp,
        };
        PricedRow { row, positions, is_twin: true }
    }

    fn price(&self, method: &dyn EstimationMethod, fitted: Result<Fitted>) -> (PanelFit, Option<Position>) {
        let priced = fitted.and_then(|Fitted { study, fits }| {
            let estimate = study.last_estimate(method, &fits, self.plan.sampling.clone())?;
            Ok((figures(&study, method, &fits, estimate), study.position(method, &fits.chosen.solution)))
        });
        let reason = priced.as_ref().err().cloned();
        let (figures, position) = priced.ok().unzip();
        let model = method.profile().name.key.into();
        (PanelFit { model, reason, figures }, position)
    }
}

fn figures(study: &Study, method: &dyn EstimationMethod, fits: &Candidates, estimate: ModelReport) -> Figures {
    let observations = study.window.dates.len();
    let state = study.state(&fits.chosen.solution, observations - 1);
    let by_key = |list: &[&(&Quantity, ParameterReport)], value: fn(&ParameterReport) -> Option<f64>| {
        to_map(list.iter().filter_map(|(name, parameter)| Some((name.key.to_string(), value(parameter)?))))
    };
    let (own, derived): (Vec<_>, Vec<_>) =
        (estimate.parameters.0.iter().collect(), estimate.derived.0.iter().collect());
    let (risk, real_world) = (&estimate.answer.risk_neutral, estimate.answer.real_world.as_ref());
    Figures {
        deposit_loss_probability: risk.deposit_loss_probability,
        real_world_default_probability: real_world.map(|risk| risk.default_probability),
        real_world_deposit_loss_probability: real_world.map(|risk| risk.deposit_loss_probability),
        distance_to_default: risk.distance_to_default,
        last_volatility: estimate.path.volatility[0],
        assets_std_error: estimate.assets_std_error,
        debt: study.window.debt[observations - 1],
        share_left_out: study.window.share_left_out,
        senior: study.terms.contract.senior_debt,
        subordinated: study.terms.contract.subordinated_debt,
        dividends: study.terms.dividends,
        derived: by_key(&derived, |parameter| Some(parameter.estimate).filter(|value| value.is_finite())),
        std_errors: by_key(&[own.as_slice(), &derived].concat(), |parameter| parameter.std_error),
        premium_bp: estimate.answer.premium_bp,
        yearly_premium_bp: estimate.answer.yearly_premium_bp,
        premium_interval: estimate.intervals.and_then(|intervals| intervals.premium_bp),
        interval_method: estimate.interval_method,
        penalised_premium_bp: estimate.penalised.map(|penalised| penalised.answer.premium_bp),
        default_probability: estimate.answer.risk_neutral.default_probability,
        asset_volatility: estimate.answer.asset_volatility,
        assets: estimate.answer.assets,
        insured_deposits: study.terms.insured_deposits(&state),
        counts_all_debt: study.terms.insured_deposits(&state) == state.debt,
        equity: study.window.equity[observations - 1],
        rate: state.today.rate,
        first_day: study.window.dates[0],
        log_likelihood: estimate.log_likelihood,
        restriction: estimate.restriction,
        observations,
        parameters: by_key(&own, |parameter| Some(parameter.estimate)),
        warnings: [study.warnings_after(method, fits), estimate.warnings].concat(),
        remedies: study.remedies(method, &fits.chosen.solution),
        capital_needed: None,
        capital_needed_share: None,
        stressed: None,
        change: None,
    }
}
