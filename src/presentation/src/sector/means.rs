//! A sector's tables of means: the sample, the rankings, and each measure by bank and by size.

use std::collections::BTreeSet;

use engine::report::{BankMonth, Period};
use foundation::message::{Message, Phrase, say};
use foundation::numeric::statistics::{ranks, sorted_by};
use foundation::text::format::Unit;

use super::measures::{self, Averaged, SectorMeasure, by_size, mean_of, months_in, rank_cell};
use crate::table::headings;
use crate::{Cell, Table, matrix};

const MOST_PERIODS: i16 = 8;
const QUARTILES: [Phrase; 4] = [say::LARGEST_QUARTER, say::SECOND_QUARTER, say::THIRD_QUARTER, say::SMALLEST_QUARTER];

/// A row a bank, with each measure's mean and rank. The banks are in the order of the measure at `order`.
pub(super) fn ranked(
    averaged: &Averaged,
    period: &Period,
    shown: &[SectorMeasure],
    order: usize,
    (id, title): (String, Message),
) -> Table {
    let banks = averaged.banks_in(period);
    let columns: Vec<(Vec<Cell>, Vec<Option<f64>>)> = (shown.iter())
        .map(|measure| {
            let cells: Vec<Cell> = banks.iter().map(|(_, months)| measure.cell(months)).collect();
            let ranks = ranks(&cells.iter().map(|cell| cell.value).collect::<Vec<_>>());
            (cells, ranks)
        })
        .collect();
    let mut headings = headings![say::BANK, say::MONTHS];
    headings.extend(shown.iter().flat_map(|measure| headings![measure.label, say::RANK]));
    let mut table = Table::new(id, title, headings);
    for row in sorted_by(0..banks.len(), |row| columns[order].1[*row].unwrap_or(f64::INFINITY)) {
        let cells = columns.iter().flat_map(|(cells, ranks)| [cells[row].clone(), rank_cell(ranks[row])]);
        table.push(
            say::verbatim(banks[row].0),
            [Cell::figure(banks[row].1.len() as f64, Unit::Count)].into_iter().chain(cells),
        );
    }
    Table { is_wide: true, ..table }
}

pub(super) fn rankings(averaged: &Averaged) -> Vec<Table> {
    let shown = [measures::STAND_ALONE, measures::SYSTEMIC, measures::STAND_ALONE_MONEY, measures::SYSTEMIC_MONEY];
    let table = |(suffix, period): (String, &Period)| {
        let name = (format!("rankings{suffix}"), say::means_over(&period.label));
        ranked(averaged, period, &shown, 1, name).noted(averaged.note([say::RANKING_NOTE.into()]))
    };
    let by_stand_alone = |(suffix, period): (String, &Period)| {
        let name =
            (format!("stand-alone-rankings{suffix}"), say::by_stand_alone_premium(say::means_over(&period.label)));
        Table { is_folded: true, ..ranked(averaged, period, &shown, 0, name).noted(averaged.note([])) }
    };
    averaged.episodes().map(table).chain(averaged.episodes().map(by_stand_alone)).collect()
}

pub(super) fn by_bank(averaged: &Averaged, measure: &SectorMeasure) -> Table {
    let periods = averaged.columns(1);
    let rows = (averaged.histories.iter()).map(|(bank, history)| {
        (*bank, periods.iter().map(|period| measure.cell(months_in(history, period))).collect())
    });
    let id = format!("{}-by-{}", measure.id, if averaged.report.periods.is_empty() { "year" } else { "period" });
    let labels: Vec<String> = periods.iter().map(|period| period.label.clone()).collect();
    matrix::table(id, measure.label.into(), (measure.label.into(), measure.unit), &labels, rows.collect())
        .noted(averaged.note([say::CELLS_ARE_MEANS.into()]))
}

fn few_periods(averaged: &Averaged) -> Vec<Period> {
    averaged.columns((averaged.whole.to.year() - averaged.whole.from.year()) / MOST_PERIODS + 1)
}

/// For each quarter of the banks by size, its bank-months in each period.
fn quartiles<'a>(averaged: &Averaged<'a>, periods: &[Period]) -> [Vec<Vec<&'a BankMonth>>; 4] {
    let mut groups: [Vec<Vec<&BankMonth>>; 4] = std::array::from_fn(|_| vec![Vec::new(); periods.len()]);
    for (column, period) in periods.iter().enumerate() {
        for banks in averaged.within(period).map(by_size) {
            banks.iter().enumerate().for_each(|(rank, bank)| groups[4 * rank / banks.len()][column].push(bank));
        }
    }
    groups
}

/// Every measure by period: for all banks, and for each quarter of them by size.
pub(super) fn of_every_measure(averaged: &Averaged, measures: &[SectorMeasure]) -> [Table; 2] {
    let periods = few_periods(averaged);
    let labels = || periods.iter().map(|period| say::verbatim(&period.label));
    let cells = |measure: &SectorMeasure, groups: &[Vec<&BankMonth>]| -> Vec<Cell> {
        let mean = |banks: &Vec<&BankMonth>| mean_of(banks.iter().copied().map(measure.value));
        groups.iter().map(|banks| Cell::figure(mean(banks), measure.unit)).collect()
    };

    let all: Vec<Vec<&BankMonth>> =
        periods.iter().map(|period| averaged.within(period).flat_map(|month| &month.banks).collect()).collect();
    let mut whole =
        Table::new("means", say::MEANS_BY_PERIOD, [say::MEASURE.into()].into_iter().chain(labels()).collect());
    measures.iter().for_each(|measure| whole.push(measure.label, cells(measure, &all)));

    let headings = headings![say::SIZE, say::MEASURE].into_iter().chain(labels());
    let mut sized = Table::new("means-by-size", say::MEANS_BY_SIZE, headings.collect());
    for (name, groups) in QUARTILES.into_iter().zip(quartiles(averaged, &periods)) {
        for measure in measures {
            sized.push(name, [Cell::words(measure.label)].into_iter().chain(cells(measure, &groups)));
        }
    }
    [whole.noted(averaged.note([])), sized.noted(averaged.note([say::QUARTILE_NOTE.into()]))].map(|table| Table {
        is_wide: true,
        is_folded: true,
        ..table
    })
}

pub(super) fn by_quartile(averaged: &Averaged, measures: &[SectorMeasure]) -> Vec<Table> {
    let periods = few_periods(averaged);
    let groups = quartiles(averaged, &periods);
    let table = |measure: &SectorMeasure| {
        let headings = [say::SIZE.into()].into_iter().chain(periods.iter().map(|period| say::verbatim(&period.label)));
        let mut table = Table::new(format!("{}-by-size", measure.id), measure.label, headings.collect())
            .explaining(&measure.label.into());
        for (name, periods) in QUARTILES.into_iter().zip(&groups) {
            let means = periods.iter().map(|banks| mean_of(banks.iter().copied().map(measure.value)));
            table.push(name, means.map(|mean| Cell::figure(mean, measure.unit)));
        }
        Table { is_wide: true, ..table.noted(averaged.note([say::QUARTILE_NOTE.into()])) }
    };
    measures.iter().map(table).collect()
}

/// For each year, and for each of the user's periods.
pub(super) fn sample(averaged: &Averaged) -> Table {
    let report = averaged.report;
    let mut headings = headings![say::PERIOD, say::BANKS_IN_SAMPLE, say::BANK_MONTHS, say::MEAN_ASSETS];
    headings.extend((!report.price_levels.is_empty()).then(|| say::MEAN_REAL_ASSETS.into()));
    headings.extend(headings![say::TIER1_RATIO, say::STAND_ALONE, say::SYSTEMIC]);
    let mut table = Table::new("sample", say::THE_SAMPLE, headings);
    let assets = |bank: &BankMonth| bank.book_assets.filter(|_| bank.has_book_assets);
    for period in averaged.years(1).iter().chain(&report.periods) {
        let rows: Vec<(Option<f64>, &BankMonth)> = (averaged.within(period))
            .flat_map(|month| {
                let level = report.price_levels.get(report.months.partition_point(|earlier| earlier.date < month.date));
                month
                    .banks
                    .iter()
                    .filter(|bank| bank.stand_alone_stopper_bp.is_some())
                    .map(move |bank| (level.copied().flatten(), bank))
            })
            .collect();
        let mean = |unit, value: &dyn Fn(Option<f64>, &BankMonth) -> Option<f64>| {
            let mean = mean_of(rows.iter().map(|(level, bank)| value(*level, bank)));
            Cell { remark: mean.is_none().then(|| say::NOT_IN_THE_DATA.words().into()), ..Cell::figure(mean, unit) }
        };
        let banks = rows.iter().map(|(_, bank)| &bank.bank).collect::<BTreeSet<_>>().len();
        let mut cells = vec![
            Cell::figure(banks as f64, Unit::Count),
            Cell::figure(rows.len() as f64, Unit::Count),
            mean(Unit::Money, &|_, bank| assets(bank)),
        ];
        cells.extend(
            (!report.price_levels.is_empty()).then(|| mean(Unit::Money, &|level, bank| Some(assets(bank)? / level?))),
        );
        cells.push(mean(Unit::Percent, &|_, bank| bank.tier1_ratio));
        cells.extend(
            [measures::STAND_ALONE, measures::SYSTEMIC]
                .map(|premium| mean(premium.unit, &|_, bank| (premium.value)(bank))),
        );
        table.push(say::verbatim(&period.label), cells);
    }
    let note = say::SAMPLE_NOTE.into();
    Table { is_wide: true, ..table.noted(averaged.note([note])) }
}
