//! Shocks, capital and the causes of change for a panel's cells, from the fits that it already has.

use std::collections::BTreeMap;

use foundation::message::{Warning, WarningCode, say};

use super::Panel;
use super::cell::PricedRow;
use crate::analysis::change::{self, Snapshot};

impl Panel {
    /// `rows` are in the order of their periods. It gives a note on any that could not be shocked.
    pub(super) fn answer_questions(&self, rows: &mut [PricedRow]) -> Option<Warning> {
        let plan = &self.plan;
        if plan.what_if.is_empty() && !plan.explains_changes {
            return None;
        }
        // By bank, variant and model: the last period that had a fit, and the bank then.
        let mut earlier: BTreeMap<(String, usize, usize), (usize, Snapshot)> = BTreeMap::new();
        let mut unshocked = 0;

        for PricedRow { row, positions, .. } in rows {
            let period = self.periods.iter().position(|period| period.label == row.period).unwrap_or_default();
            for (model, (fit, position)) in row.fits.iter_mut().zip(&*positions).enumerate() {
                let (Some(figures), Some(position)) = (&mut fit.figures, position) else { continue };
                let what_if = plan.what_if.run(plan.methods[model].profile().name, position, &position.pricer(), false);
                unshocked += usize::from(what_if.failure.is_some());
                figures.stressed = what_if.stressed;
                figures.capital_needed = what_if.capital.capital_needed;
                figures.capital_needed_share = what_if.capital.capital_needed_share;

                if plan.explains_changes {
                    let now =
                        Snapshot { date: row.date, position: position.clone(), is_doubtful: figures.doubt().is_some() };
                    let before = earlier.insert((row.bank.clone(), row.variant, model), (period, now.clone()));
                    let before = before.filter(|(its_period, _)| its_period + 1 == period);
                    figures.change = before.and_then(|(_, before)| change::between(&before, &now).ok()).map(Box::new);
                }
            }
        }
        (unshocked > 0).then(|| Warning::mild(WarningCode::Unanswered, say::cells_not_shocked(unshocked)))
    }
}
