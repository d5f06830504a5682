//! A panel's variations. Each is a panel of its own, whose cells are worked out with the base's so as to share fits.

use std::collections::BTreeMap;

use foundation::message::{Message, Result};
use foundation::numeric::statistics::{rank_correlation, to_map};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Panel, PanelCell, PanelPlan};
use crate::analysis::variation::{SharedFits, Variation};
use crate::report::{PanelRow, Robustness};

pub(super) struct Varied {
    row: Robustness,
    panel: Result<Panel>,
    /// For each of the base's cells, those of this panel that go with it.
    shares: Vec<Vec<usize>>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct VariedCell {
    variation: usize,
    /// Whether it is of the same bank and day as the base's cell.
    is_twin: bool,
    /// The premium and whether it is Doubtful, or why there is none.
    outcome: std::result::Result<(f64, bool), Option<Message>>,
}

fn outcome_of(row: &PanelRow) -> std::result::Result<(f64, bool), Option<Message>> {
    let fit = &row.fits[0];
    fit.figures.as_ref().map(|figures| (figures.premium_bp, figures.doubt().is_some())).ok_or(fit.problem.clone())
}

impl Panel {
    fn bank_and_day(&self, index: usize) -> (&str, Date) {
        let (bank, period) = self.cells[index];
        (&self.banks[bank], self.periods[period].to)
    }

    pub(super) fn varied_by(&self, variation: Variation<PanelPlan>) -> Varied {
        let row = variation.row();
        let panel = variation.source.load().and_then(|(data, _)| Panel::new(variation.plan, data, Vec::new()));

        let twins: BTreeMap<_, _> = to_map((0..self.cells.len()).map(|index| (self.bank_and_day(index), index)));
        let mut shares = vec![Vec::new(); self.cells.len()];
        for panel in panel.iter().filter(|_| !self.cells.is_empty()) {
            for index in 0..panel.cells.len() {
                shares[twins.get(&panel.bank_and_day(index)).copied().unwrap_or(index % self.cells.len())].push(index);
            }
        }
        Varied { row, panel, shares }
    }

    pub(super) fn varied_cells(&self, base: usize, shared: &mut SharedFits) -> Vec<VariedCell> {
        let mut cells = Vec::new();
        for (variation, Varied { panel, shares, .. }) in self.varied.iter().enumerate() {
            let Ok(panel) = panel else { continue };
            cells.extend(shares[base].iter().map(|&index| VariedCell {
                variation,
                is_twin: panel.bank_and_day(index) == self.bank_and_day(base),
                outcome: outcome_of(&panel.own_cell(index, shared).rows[0]),
            }));
        }
        cells
    }

    pub(super) fn robustness(&self, cells: &[PanelCell]) -> Vec<Robustness> {
        if self.varied.is_empty() || cells.len() < self.cells.len() {
            return Vec::new();
        }
        let base: Vec<Option<(f64, bool)>> = cells.iter().map(|cell| outcome_of(&cell.rows[0]).ok()).collect();
        let premiums: Vec<Option<f64>> = base.iter().map(|fit| Some((*fit)?.0)).collect();
        let agreement = |other: &[Option<f64>]| rank_correlation(&premiums, other).filter(|value| value.is_finite());

        let row_of = |(variation, Varied { row, panel, .. }): (usize, &Varied)| {
            let own = |cell| of_variation(cell, variation);
            let twin = |cell| Some(own(cell).find(|varied| varied.is_twin)?.outcome.as_ref().ok()?.0);
            let outcomes = || cells.iter().flat_map(own).map(|varied| varied.outcome.clone());

            let row = row.clone().of_fits(outcomes().flatten());
            let failure = outcomes().find_map(|outcome| outcome.err()?).filter(|_| row.fits == 0);
            Robustness {
                rank_correlation: agreement(&cells.iter().map(twin).collect::<Vec<_>>()),
                problem: panel.as_ref().err().map(|problem| problem.message()).or(failure),
                ..row
            }
        };
        let first = Robustness { rank_correlation: agreement(&premiums), ..Robustness::default() };
        [first.of_fits(base.iter().flatten().copied())]
            .into_iter()
            .chain(self.varied.iter().enumerate().map(row_of))
            .collect()
    }
}

fn of_variation(cell: &PanelCell, variation: usize) -> impl Iterator<Item = &VariedCell> {
    cell.varied.iter().filter(move |varied| varied.variation == variation)
}
