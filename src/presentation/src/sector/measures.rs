//! What is measured of each bank, and the months over which it is averaged.

use std::collections::BTreeMap;

use engine::report::{BankMonth, Month, Period, SectorReport};
use foundation::message::{Message, Term, say};
use foundation::numeric::statistics::sorted_by;
use foundation::text::format::{Unit, exact};
use jiff::civil::{Date, date};

use crate::Cell;

#[derive(Clone, Copy)]
pub(super) struct SectorMeasure {
    pub id: &'static str,
    pub label: Term,
    pub unit: Unit,
    pub value: fn(&BankMonth) -> Option<f64>,
    /// Why a month may have none.
    remark: fn(&BankMonth) -> Option<Message>,
}

const fn measure(id: &'static str, label: Term, unit: Unit, value: fn(&BankMonth) -> Option<f64>) -> SectorMeasure {
    SectorMeasure { id, label, unit, value, remark: |bank| bank.remark.clone() }
}

pub(super) const STAND_ALONE: SectorMeasure =
    measure("stand-alone", say::STAND_ALONE, Unit::BasisPoints, |bank| bank.stand_alone_bp);
pub(super) const SYSTEMIC: SectorMeasure =
    measure("systemic", say::SYSTEMIC, Unit::Contribution, |bank| bank.systemic_bp);
pub(super) const STAND_ALONE_MONEY: SectorMeasure =
    measure("stand-alone-money", say::STAND_ALONE_MONEY, Unit::Money, |bank| bank.in_money(bank.stand_alone_bp));
pub(super) const SYSTEMIC_MONEY: SectorMeasure =
    measure("systemic-money", say::SYSTEMIC_MONEY, Unit::Money, |bank| bank.in_money(bank.systemic_bp));
pub(super) const CAPITAL: SectorMeasure =
    measure("capital", say::IMPLIED_CAPITAL, Unit::Percent, |bank| bank.implied_capital);
pub(super) const VOLATILITY: SectorMeasure =
    measure("volatility", say::ASSET_VOLATILITY, Unit::Percent, |bank| bank.asset_volatility);
pub(super) const MES: SectorMeasure = measure("mes", say::MES, Unit::Percent, |bank| bank.mes).of_the_market();
pub(super) const SRISK: SectorMeasure = measure("srisk", say::SRISK, Unit::Money, |bank| bank.srisk).of_the_market();
pub(super) const SRISK_SHARE: SectorMeasure =
    measure("srisk-share", say::SRISK_SHARE, Unit::Percent, |bank| bank.srisk_share).of_the_market();
pub(super) const OWN: SectorMeasure = SectorMeasure {
    remark: |bank| bank.own_measure.is_none().then(|| say::NOT_IN_YOUR_COLUMN.into()),
    ..measure("own", say::OWN_MEASURE, Unit::Number, |bank| bank.own_measure)
};

/// Those that have tables of means.
pub(super) fn tabulated(report: &SectorReport) -> Vec<SectorMeasure> {
    let mut all = vec![
        STAND_ALONE,
        SYSTEMIC,
        STAND_ALONE_MONEY,
        SYSTEMIC_MONEY,
        measure("stand-alone-stopper", say::STAND_ALONE_STOPPED, Unit::BasisPoints, |bank| bank.stand_alone_stopper_bp),
        measure("systemic-stopper", say::SYSTEMIC_STOPPED, Unit::Contribution, |bank| bank.systemic_stopper_bp),
        CAPITAL,
        VOLATILITY,
    ];
    all.extend(report.market.iter().flat_map(|_| [MES, SRISK]));
    all
}

impl SectorMeasure {
    const fn of_the_market(self) -> Self {
        Self { remark: |bank| bank.market_remark.clone(), ..self }
    }

    /// The mean of some of a bank's months, with the last one's remark.
    pub fn cell(&self, months: &[(Date, &BankMonth)]) -> Cell {
        let Some((_, last)) = months.last() else { return Cell::default() };
        let mean = mean_of(months.iter().map(|(_, bank)| (self.value)(bank)));
        Cell { remark: (self.remark)(last).as_ref().map(Message::words), ..Cell::figure(mean, self.unit) }
    }
}

pub(super) fn mean_of(values: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    let (sum, count) = values.flatten().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// Those that have a size, the largest first.
pub(super) fn by_size(month: &Month) -> Vec<&BankMonth> {
    sorted_by(month.banks.iter().filter(|bank| bank.book_assets.is_some()), |bank| {
        -bank.book_assets.unwrap_or_default()
    })
}

/// The months that the tables average.
pub(super) struct Averaged<'a> {
    pub report: &'a SectorReport,
    pub months: Vec<&'a Month>,
    /// Each bank's, in order.
    pub histories: BTreeMap<&'a str, Vec<(Date, &'a BankMonth)>>,
    /// From the report's first month to its last.
    pub whole: Period,
}

impl<'a> Averaged<'a> {
    /// `None` if the report has no month.
    pub fn of(report: &'a SectorReport) -> Option<Self> {
        let (from, to) = (report.months.first()?.date, report.months.last()?.date);
        let months: Vec<&Month> =
            report.months.iter().filter(|month| month.is_quarter_end() || !report.averages_quarter_ends).collect();
        let mut histories = BTreeMap::<&str, Vec<_>>::new();
        for month in &months {
            month.banks.iter().for_each(|bank| histories.entry(&bank.bank).or_default().push((month.date, bank)));
        }
        let label = say::ALL_MONTHS.words().into();
        Some(Self { report, months, histories, whole: Period { label, from, to } })
    }

    /// Runs of `length` calendar years.
    pub fn years(&self, length: i16) -> Vec<Period> {
        let period = |first: i16| {
            let last = (first + length - 1).min(self.whole.to.year());
            let label = if first == last { first.to_string() } else { format!("{first}–{last}") };
            Period { label, from: date(first, 1, 1), to: date(last, 12, 31) }
        };
        (self.whole.from.year()..=self.whole.to.year()).step_by(length as usize).map(period).collect()
    }

    /// The user's periods, or else runs of `length` years.
    pub fn columns(&self, length: i16) -> Vec<Period> {
        if self.report.periods.is_empty() { self.years(length) } else { self.report.periods.clone() }
    }

    /// The user's periods and then the whole, each with what sets its tables' ids apart.
    pub fn episodes(&self) -> impl Iterator<Item = (String, &Period)> {
        self.report.periods.iter().map(|period| (suffix(&period.label), period)).chain([(String::new(), &self.whole)])
    }

    pub fn within<'b>(&'b self, period: &'b Period) -> impl Iterator<Item = &'a Month> + Clone + 'b {
        self.months.iter().copied().filter(|month| period.holds(month.date))
    }

    /// The banks that have a month in `period`, each with those months.
    pub fn banks_in(&self, period: &Period) -> Vec<(&'a str, &[(Date, &'a BankMonth)])> {
        let all = self.histories.iter().map(|(bank, history)| (*bank, months_in(history, period)));
        all.filter(|(_, months)| !months.is_empty()).collect()
    }

    /// What a table's means are of, after any other `note`.
    pub fn note(&self, note: impl IntoIterator<Item = Message>) -> Message {
        let basis = if self.report.averages_quarter_ends { say::OF_QUARTER_ENDS } else { say::OF_EVERY_MONTH };
        Message::sentences(note.into_iter().chain([basis.into()]))
    }
}

pub(super) fn months_in<'a, T>(history: &'a [(Date, T)], period: &Period) -> &'a [(Date, T)] {
    &history
        [history.partition_point(|month| month.0 < period.from)..history.partition_point(|month| month.0 <= period.to)]
}

/// A period's label as the end of a file's name.
pub(super) fn suffix(label: &str) -> String {
    format!("-{}", label.replace(' ', "").replace('–', "-to-"))
}

pub(super) fn rank_cell(rank: Option<f64>) -> Cell {
    let cell = Cell::figure(rank, Unit::Count);
    rank.map_or(cell.clone(), |rank| Cell { text: exact(rank), ..cell })
}
