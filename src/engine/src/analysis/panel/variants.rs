//! A panel's variants. Each is a panel of its own, whose cells are worked out with the base's so as to share fits.

use std::collections::BTreeMap;

use foundation::message::Result;
use foundation::numeric::statistics::{mean, rank_correlation, to_map};
use foundation::work;
use jiff::civil::Date;

use super::cell::PricedRow;
use super::{Panel, PanelCell, PanelPlan};
use crate::analysis::source::Source;
use crate::analysis::variant::{Purpose, SharedFits, Variant};
use crate::report::{PanelRow, Robustness, VariantTerms};

pub(super) struct VariedPanel {
    purpose: Purpose,
    terms: VariantTerms,
    panel: Result<Panel>,
    /// For each of the base's cells, those of this panel that go with it.
    companions: Vec<Vec<usize>>,
}

impl PanelPlan {
    fn variant_terms(&self) -> VariantTerms {
        let (contract, days) = (self.assumptions.terms.contract, self.assumptions.terms.days);
        let (senior, subordinated) = (contract.senior_debt, contract.subordinated_debt);
        VariantTerms { forbearance: contract.forbearance, senior, subordinated, days }
    }
}

/// The first model's premium, and whether it is Doubtful.
fn outcome(row: &PanelRow) -> Option<(f64, bool)> {
    row.fits[0].figures.as_ref().map(|figures| (figures.premium_bp, figures.doubt().is_some()))
}

impl Panel {
    fn bank_and_day(&self, index: usize) -> (&str, Date) {
        let (bank, period) = self.cells[index];
        (&self.banks[bank], self.periods[period].to)
    }

    pub fn new(mut plan: PanelPlan, source: Source) -> Result<Self> {
        let asked = std::mem::take(&mut plan.variants);
        let others = asked.iter().map(|variant| &variant.source).filter(|other| !other.is_same_as(&source));
        let simulated: usize = others.chain([&source]).map(Source::simulated_bank_years).sum();
        work::check(simulated)?;

        let (data, warnings) = source.clone().load()?;
        let base = Self::alone(plan, data, warnings)?;
        // Until a variant is planned, it is taken to be as large as the base.
        let mut fits = simulated.saturating_add(base.cells.len().saturating_mul(1 + asked.len()));
        work::check(fits)?;

        let mut variants = Vec::new();
        for Variant { purpose, plan, source: own } in asked {
            let data = if own.is_same_as(&source) { Ok(base.data.clone()) } else { own.load().map(|(data, _)| data) };
            let terms = plan.variant_terms();
            let panel = data.and_then(|data| Self::alone(plan, data, Vec::new()));
            fits = fits - base.cells.len() + panel.as_ref().map_or(0, |panel| panel.cells.len());
            work::check(fits)?;
            variants.push(base.beside(purpose, terms, panel));
        }
        let panel = Self { variants, forecasts: base.planned_forecasts(), ..base };
        work::check(fits + panel.forecast_count())?;
        Ok(panel)
    }

    fn beside(&self, purpose: Purpose, terms: VariantTerms, panel: Result<Panel>) -> VariedPanel {
        let twins: BTreeMap<_, _> = to_map((0..self.cells.len()).map(|index| (self.bank_and_day(index), index)));
        let mut companions = vec![Vec::new(); self.cells.len()];
        for panel in panel.iter().filter(|_| !self.cells.is_empty()) {
            for index in 0..panel.cells.len() {
                let twin = twins.get(&panel.bank_and_day(index)).copied();
                companions[twin.unwrap_or(index % self.cells.len())].push(index);
            }
        }
        VariedPanel { purpose, terms, panel, companions }
    }

    /// The terms of the panel and of each variant that has rows in its tables. Those variants come first.
    pub(super) fn tabulated_terms(&self) -> Vec<VariantTerms> {
        let tabulated = self.variants.iter().filter(|variant| matches!(variant.purpose, Purpose::Tables));
        [self.plan.variant_terms()].into_iter().chain(tabulated.map(|variant| variant.terms)).collect()
    }

    pub(super) fn rows_of_variants(&self, base: usize, shared: &mut SharedFits) -> Vec<PricedRow> {
        let mut rows = Vec::new();
        for (variant, VariedPanel { panel, companions, .. }) in (1..).zip(&self.variants) {
            let Ok(panel) = panel else { continue };
            for &index in &companions[base] {
                let mut priced = panel.priced_row(index, shared);
                priced.row.variant = variant;
                priced.is_twin = panel.bank_and_day(index) == self.bank_and_day(base);
                rows.push(priced);
            }
        }
        rows
    }

    pub(super) fn robustness(&self, cells: &[PanelCell]) -> Vec<Robustness> {
        let base: Vec<Option<f64>> = cells.iter().map(|cell| Some(outcome(cell.own())?.0)).collect();
        let summary = |variant: usize, row: Robustness| {
            let rows = || cells.iter().flat_map(|cell| rows_of(cell, variant)).map(|priced| &priced.row);
            let twin = |cell| outcome(&rows_of(cell, variant).find(|priced| priced.is_twin)?.row);
            let twins: Vec<Option<f64>> = cells.iter().map(|cell| Some(twin(cell)?.0)).collect();
            let (of_base, shared): (Vec<f64>, Vec<_>) =
                base.iter().zip(cells).filter_map(|(base, cell)| base.zip(twin(cell))).unzip();

            let row = match shared.is_empty() {
                true => row.of_fits(rows().filter_map(outcome)),
                false => Robustness { base_premium_bp: Some(mean(&of_base)), ..row.of_fits(shared) },
            };
            let failure = rows().find_map(|row| row.fits[0].reason.as_ref()).filter(|_| row.fits == 0);
            Robustness {
                rank_correlation: rank_correlation(&base, &twins).filter(|value| value.is_finite()),
                problem: row.problem.clone().or(failure.map(|problem| problem.message())),
                ..row
            }
        };

        let varied = (1..).zip(&self.variants).filter_map(|(variant, VariedPanel { purpose, panel, .. })| {
            let problem = panel.as_ref().err().map(|problem| problem.message());
            Some(summary(variant, Robustness { problem, ..purpose.robustness_row()? }))
        });
        let mut rows: Vec<Robustness> = varied.filter(|_| cells.len() == self.cells.len()).collect();
        if !rows.is_empty() {
            rows.insert(0, summary(0, Robustness::default()));
        }
        rows
    }
}

fn rows_of(cell: &PanelCell, variant: usize) -> impl Iterator<Item = &PricedRow> {
    cell.0.iter().filter(move |priced| priced.row.variant == variant)
}
