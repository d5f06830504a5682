//! One model's fits under one variant of a panel's terms.

use std::collections::BTreeMap;

use engine::estimate::{Criterion, Profile};
use engine::model::Quantity;
use engine::report::{Figures, PanelFit, PanelReport, PanelRow};
use foundation::message::{Message, Problem, say};
use foundation::text::format::{Unit, exact};

use super::years;
use crate::answer::term_of;
use crate::{Cell, Table, headline, matrix};

#[derive(Clone, Copy)]
pub(super) struct Layer<'a> {
    pub report: &'a PanelReport,
    /// By bank, period and variant.
    pub rows: &'a BTreeMap<(&'a str, &'a str, usize), &'a PanelRow>,
    pub model: usize,
    pub variant: usize,
}

pub(super) type Figure<'a> = &'a dyn Fn(&Figures) -> Option<f64>;

impl<'a> Layer<'a> {
    pub fn figures(&self, period: usize) -> impl Iterator<Item = &'a Figures> + '_ {
        self.report.banks.iter().filter_map(move |bank| self.fit(bank, period)?.figures.as_ref())
    }

    /// Those of the banks that are still there to pay, or to raise capital.
    pub fn of_open_banks(&self, period: usize) -> impl Iterator<Item = &'a Figures> + '_ {
        let rows = self.report.banks.iter().filter_map(move |bank| self.row(bank, period));
        rows.filter(|row| !row.has_left).filter_map(|row| row.fits[self.model].figures.as_ref())
    }

    /// In years.
    pub fn term(&self) -> f64 {
        self.report.variants[self.variant].days as f64 / self.report.days_per_year
    }

    /// The term in words, unless it is a year.
    pub fn odd_term(&self) -> Option<Message> {
        (self.term() != 1.0).then(|| term_of(self.report.variants[self.variant].days, self.report.days_per_year))
    }

    pub fn is_mostly_doubtful(&self, period: usize) -> bool {
        2 * self.figures(period).filter(|fit| fit.doubt().is_some()).count() >= self.figures(period).count()
    }

    pub fn profile(&self) -> &'a Profile {
        &self.report.profiles[self.model]
    }

    /// The parameters and derived figures that its fits have.
    pub fn quantities(&self) -> impl Iterator<Item = &'static Quantity> + use<'a> {
        let first = (0..self.report.periods.len()).find_map(|period| self.figures(period).next());
        let is_reported =
            move |quantity: &&Quantity| first.is_some_and(|figures| figures.estimate(quantity.key).is_some());
        self.profile().quantities.iter().copied().filter(is_reported)
    }

    pub fn model_label(&self) -> Message {
        let profile = self.profile();
        match profile.criterion {
            Some(Criterion::MaximumLikelihood) | None => profile.name.label(),
            Some(criterion) => headline::fitted_by(profile.name, criterion),
        }
    }

    pub fn label(&self) -> Message {
        self.model_label().qualified(self.terms())
    }

    /// The terms that set this variant apart from the others, or from a year's insurance.
    pub fn terms(&self) -> Vec<Message> {
        let (all, own) = (&self.report.variants, self.report.variants[self.variant]);
        let days = all.iter().any(|other| other.days != own.days).then(|| say::trading_days(own.days));
        let days = days.or_else(|| self.odd_term().map(say::for_term));
        let forbearance =
            all.iter().any(|other| other.forbearance != own.forbearance).then(|| say::at_forbearance(own.forbearance));
        let classes = all
            .iter()
            .any(|other| (other.senior, other.subordinated) != (own.senior, own.subordinated))
            .then(|| say::with_classes(own.senior, own.subordinated));
        [days, forbearance, classes].into_iter().flatten().collect()
    }

    pub fn id(&self, subject: &str) -> String {
        format!(
            "{}-{subject}{}",
            self.profile().name.key,
            if self.variant > 0 { format!("-{}", self.variant + 1) } else { String::new() }
        )
    }

    pub fn fit(&self, bank: &str, period: usize) -> Option<&'a PanelFit> {
        self.row(bank, period).map(|row| &row.fits[self.model])
    }

    pub fn row(&self, bank: &str, period: usize) -> Option<&'a PanelRow> {
        self.rows.get(&(bank, self.report.periods[period].label.as_str(), self.variant)).copied()
    }

    /// One bank's, period by period.
    pub fn history(&self, bank: &str, value: Figure) -> Vec<Option<f64>> {
        (0..self.report.periods.len()).map(|period| value(self.fit(bank, period)?.figures.as_ref()?)).collect()
    }

    /// None for a period in which some banks are still to be fitted.
    pub fn across_banks(&self, value: Figure, average: fn(&[f64]) -> f64) -> Vec<Option<f64>> {
        let of_period = |period: usize| {
            self.figures(period).filter(|_| self.report.finished[period]).filter_map(value).collect::<Vec<_>>()
        };
        (0..self.report.periods.len()).map(of_period).map(|all| (!all.is_empty()).then(|| average(&all))).collect()
    }

    /// A figure, or the reason that there is none, with the way to open its fit.
    pub fn cell(&self, bank: &str, period: usize, unit: Unit, value: Figure) -> Cell {
        let Some(row) = self.row(bank, period) else { return Cell::default() };
        let fit = &row.fits[self.model];
        let doubt = fit.figures.as_ref().and_then(Figures::doubt);
        let shown = match (&fit.figures, &fit.reason) {
            (Some(figures), _) => Cell { is_doubtful: doubt.is_some(), ..Cell::figure(value(figures), unit) },
            (None, reason) => reason.as_ref().map(|reason| Cell::words(reason.brief())).unwrap_or_default(),
        };
        let absent = (shown.value.is_none()).then(|| say::FIT_LACKS_FIGURE.into());
        let remark = fit.reason.as_ref().map(Problem::message).or(absent).or(doubt.map(|doubt| doubt.message.clone()));
        let remark = remark.or_else(|| row.is_early.then(|| say::cell_priced_on(row.date)));
        Cell { link: Some(self.link(row, period)), remark: remark.as_ref().map(Message::words), ..shown }
    }

    fn link(&self, row: &PanelRow, period: usize) -> String {
        let (terms, period) = (self.report.variants[self.variant], &self.report.periods[period]);
        let own = [
            ("bank", row.bank.clone()),
            ("from", row.from.to_string()),
            ("to", period.to.to_string()),
            ("model", self.profile().name.key.into()),
        ];
        let days = (terms.days != self.report.variants[0].days).then_some(("days", terms.days as f64));
        let terms =
            [("forbearance", terms.forbearance), ("senior", terms.senior), ("subordinated", terms.subordinated)];
        let terms =
            terms.into_iter().filter(|_| self.variant > 0).chain(days).map(|(name, value)| (name, exact(value)));
        form_urlencoded::Serializer::new(String::new()).extend_pairs(own.into_iter().chain(terms)).finish()
    }

    pub fn table(&self, quantity: &Quantity, value: Figure) -> Table {
        self.table_of(quantity.key, quantity.label.into(), quantity.unit, value)
    }

    pub fn table_of(&self, key: &str, label: Message, unit: Unit, value: Figure) -> Table {
        let periods: Vec<String> = self.report.periods.iter().map(|period| period.label.clone()).collect();
        let row = |bank: &'a String| {
            (bank.as_str(), (0..periods.len()).map(|period| self.cell(bank, period, unit, value)).collect())
        };
        let rows = self.report.banks.iter().map(row).collect();
        let title = say::titled(label.clone(), self.label());
        let mut table = matrix::table(self.id(key), title, (label, unit), &periods, rows);
        for summary in &mut table.rows[self.report.banks.len()..] {
            let unfinished = summary[1..].iter_mut().zip(&self.report.finished).filter(|(_, is_done)| !**is_done);
            unfinished.for_each(|(cell, _)| *cell = Cell::default());
        }
        if !self.report.listed.is_empty() {
            let (banks, mut all) = (&self.report.banks, std::mem::take(&mut table.rows));
            let summaries = all.split_off(banks.len());
            let row_of = |bank| Some(all[banks.iter().position(|known| known == bank)?].clone());
            table.rows = self.report.listed.iter().filter_map(row_of).chain(summaries).collect();
            table = table.noted(say::summaries_of_all(banks.len()));
        }
        years::across(self.report, table)
    }
}
