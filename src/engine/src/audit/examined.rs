//! One bank under audit: its figures as they are mended so far, and what has been found.

use std::ops::Range;

use foundation::calendar::{add_days, is_daily};
use foundation::dataset::splits::{self, Shown};
use foundation::dataset::{Bank, Origin, Record, Role, Series};
use foundation::message::{Message, Warning, WarningCode, say};
use jiff::civil::Date;

use super::Auditor;

pub(super) const PRICES: [Role; 3] = [Role::Price, Role::Value, Role::AdjustedPrice];
pub(super) const MARKET: [Role; 4] = [Role::Price, Role::Value, Role::AdjustedPrice, Role::Equity];

/// A report may come this long before the first price, and still be judged by it.
const DAYS_BEFORE_PRICES: i32 = 400;

pub(super) struct Examined<'a> {
    pub auditor: &'a Auditor,
    pub bank: Bank<'a>,
    pub mended: Record,
    pub remarks: Vec<Warning>,
    pub splits: Vec<Shown>,
}

/// Something that is wrong with one column.
pub(super) struct Finding {
    role: Role,
    /// The one by which the user knows it.
    date: Date,
    /// The first and the last of those that it bears on.
    span: (Date, Date),
    words: Message,
}

impl Finding {
    pub fn new(role: Role, date: Date, words: impl Into<Message>) -> Self {
        Self { role, date, span: (date, date), words: words.into() }
    }

    pub fn since(self, first: Date) -> Self {
        Self { span: (first, self.span.1), ..self }
    }

    pub fn until(self, last: Date) -> Self {
        Self { span: (self.span.0, last), ..self }
    }
}

/// `words` after the file and the column that they are about, if those are known.
pub(super) fn sourced(bank: Bank, role: Role, date: Date, words: Message) -> Message {
    let of_prices = || PRICES.into_iter().filter(|_| role == Role::Equity).find_map(|role| bank.origin(role, date));
    match bank.origin(role, date).or_else(of_prices) {
        Some(Origin { file, sheet, column, .. }) => say::from_origin(Origin::words(file, sheet, column), words),
        None => words,
    }
}

impl<'a> Examined<'a> {
    pub fn new(auditor: &'a Auditor, bank: Bank<'a>) -> Self {
        let prices = PRICES.into_iter().find_map(|role| bank.get(role));
        let splits = prices.map(|prices| splits::shown(bank, prices, &auditor.splits)).unwrap_or_default();
        Self { auditor, bank, mended: Record::new(), remarks: Vec::new(), splits }
    }

    pub fn get(&self, role: Role) -> Option<&Series> {
        self.mended.get(&role).or(self.bank.get(role)).filter(|series| !series.is_empty())
    }

    pub fn daily(&self, role: Role) -> Option<&Series> {
        self.get(role).filter(|series| is_daily(&series.dates))
    }

    /// The figure in force, or the first if that is soon to come.
    pub fn near(&self, role: Role, date: Date) -> Option<f64> {
        let series = self.get(role)?;
        let first = || series.points().next().filter(|(first, _)| *first <= add_days(date, DAYS_BEFORE_PRICES));
        series.as_of(date).or_else(first).map(|(_, value)| value).filter(|value| *value > 0.0)
    }

    /// The counts of shares as they would be after every split.
    pub fn restated_counts(&self) -> Option<Series> {
        let factor = |date: Date| {
            let later = self.splits.iter().filter(|shown| shown.new_counts_from.is_some_and(|from| date < from));
            later.map(|shown| shown.split.ratio).product::<f64>()
        };
        let counts = self.get(Role::Shares).filter(|_| self.auditor.shares.is_none())?;
        Some(counts.points().map(|(date, count)| (date, count * factor(date))).collect())
    }

    /// The price as it would be after every split.
    pub fn restated_price(&self, date: Date) -> Option<f64> {
        let later = self.splits.iter().filter(|shown| shown.is_in_prices && date < shown.split.date);
        let price = PRICES.into_iter().find_map(|role| self.near(role, date))?;
        Some(price / later.map(|shown| shown.split.ratio).product::<f64>())
    }

    pub fn last_priced(&self) -> Option<Date> {
        PRICES.into_iter().find_map(|role| self.get(role))?.dates.last().copied()
    }

    /// Roughly, for a witness.
    pub fn market_value(&self, date: Date) -> Option<f64> {
        let of_shares = || {
            let (counted, count) = self.get(Role::Shares)?.as_of(date)?;
            let price = PRICES.into_iter().find_map(|role| self.near(role, date))?;
            Some(price * count * self.splits.iter().map(|shown| shown.factor(date, counted)).product::<f64>())
        };
        match self.auditor.shares {
            Some(shares) => Some(shares * self.restated_price(date)?),
            None => self.near(Role::Equity, date).or_else(of_shares).or_else(|| self.near(Role::Value, date)),
        }
    }

    /// In the unit of equity.
    pub fn debt(&self, date: Date) -> Option<f64> {
        self.auditor.debt.or_else(|| Some(self.near(Role::Debt, date)? * self.auditor.debt_unit))
    }

    fn is_confirmed(&self, finding: &Finding) -> bool {
        self.auditor.confirmed.contains(&finding.date)
    }

    fn remark(&mut self, Finding { role, date, span, words }: Finding, code: WarningCode, is_serious: bool) {
        let warning = Warning::new(code, sourced(self.bank, role, date, words), is_serious);
        self.remarks.push(warning.about(role).dated(span.0, span.1));
    }

    pub fn note(&mut self, code: WarningCode, finding: Finding) {
        if !self.is_confirmed(&finding) {
            self.remark(finding, code, false);
        }
    }

    /// For a figure whose right value only the user can know.
    pub fn doubt(&mut self, code: WarningCode, finding: Finding) {
        if !self.is_confirmed(&finding) {
            let words = say::finding_in_doubt(finding.words, finding.date);
            self.remark(Finding { words, ..finding }, code, true);
        }
    }

    /// `action` says what `apply` does.
    pub fn mend(&mut self, finding: Finding, action: impl Into<Message>, apply: impl FnOnce(&mut Self)) {
        if self.is_confirmed(&finding) {
            return;
        }
        apply(self);
        let words = match self.auditor.mends {
            true => say::finding_mended(finding.words, action.into(), finding.date),
            false => say::finding_marked(finding.words, finding.date),
        };
        self.remark(Finding { words, ..finding }, WarningCode::Slip, !self.auditor.mends);
    }

    /// Makes a `change`, and carries it into any market value that is a price times a count.
    pub fn change(&mut self, role: Role, change: impl FnOnce(&mut Series)) {
        let product =
            |bank: &Self, date: Date| Some(bank.get(Role::Price)?.on(date)? * bank.get(Role::Shares)?.as_of(date)?.1);
        let equity = self.get(Role::Equity).filter(|_| matches!(role, Role::Price | Role::Shares));
        let days = equity.iter().flat_map(|equity| equity.points()).map(|(date, value)| {
            (date, value, product(self, date).filter(|product| (product - value).abs() <= 0.01 * value))
        });
        let days: Vec<(Date, f64, Option<f64>)> = days.collect();

        let bank = self.bank;
        change(self.mended.entry(role).or_insert_with(|| bank.get(role).cloned().unwrap_or_default()));

        let changed = |(date, value, before): (Date, f64, Option<f64>)| match before {
            Some(0.0) => Some((date, product(self, date)?)),
            Some(before) => Some((date, value * (product(self, date)? / before))),
            None => Some((date, value)),
        };
        if !days.is_empty() {
            let equity = days.into_iter().filter_map(changed).collect();
            self.mended.insert(Role::Equity, equity);
        }
    }

    pub fn scale(&mut self, role: Role, places: Range<usize>, factor: f64) {
        self.change(role, |series| series.values[places].iter_mut().for_each(|value| *value *= factor));
    }

    pub fn drop_days(&mut self, role: Role, is_dropped: impl Fn(Date) -> bool) {
        if self.get(role).is_some() {
            self.change(role, |series| *series = series.points().filter(|(date, _)| !is_dropped(*date)).collect());
        }
    }
}
