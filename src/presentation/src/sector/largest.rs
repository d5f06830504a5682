//! The largest banks: their tenth of the sector through time, and each one's maxima.

use engine::report::{BankMonth, Month, Period};
use foundation::calendar::day_number;
use foundation::message::say;
use foundation::numeric::statistics::sorted_by;
use foundation::text::format::Unit;
use jiff::civil::Date;

use super::measures::{self, Averaged, SectorMeasure, by_size, mean_of};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::table::headings;
use crate::{Cell, Table};

const MOST_BANKS: usize = 30;

pub(super) fn charts(months: &[Month]) -> Vec<Chart> {
    let days: Vec<f64> = months.iter().map(|month| day_number(month.date).into()).collect();
    let sized: Vec<Vec<&BankMonth>> = months.iter().map(by_size).collect();
    let chart = |measure: SectorMeasure| {
        let means = |parts: usize| {
            sized
                .iter()
                .map(move |banks| mean_of(banks[..banks.len().div_ceil(parts)].iter().copied().map(measure.value)))
        };
        let lines = vec![
            Line::new(say::LARGEST_TENTH, Tone(3), means(10)),
            Line::new(say::ALL_BANKS, Tone::NEUTRAL, means(1)).drawn(Stroke::Dashed),
        ];
        let y = Axis::new(say::MEAN, if measure.unit == Unit::Percent { Unit::Percent } else { Unit::Decimal });
        Chart::new(format!("largest-{}", measure.id), measure.label, Axis::dates(), y, days.clone(), lines)
    };
    [measures::STAND_ALONE, measures::SYSTEMIC, measures::CAPITAL, measures::VOLATILITY].map(chart).into()
}

fn peak(months: &[(Date, &BankMonth)], value: fn(&BankMonth) -> Option<f64>) -> Option<(Date, f64)> {
    months.iter().filter_map(|(date, bank)| Some((*date, value(bank)?))).max_by(|a, b| a.1.total_cmp(&b.1))
}

pub(super) fn maxima(averaged: &Averaged) -> Vec<Table> {
    let shown = [measures::STAND_ALONE, measures::SYSTEMIC, measures::STAND_ALONE_MONEY, measures::SYSTEMIC_MONEY];
    let table = |(suffix, period): (String, &Period)| {
        let banks = averaged.banks_in(period).into_iter();
        let sized = banks.filter_map(|(bank, months)| Some((bank, months, peak(months, |bank| bank.book_assets)?.1)));
        let mut headings = headings![say::BANK, say::ROLE_BOOK_ASSETS];
        headings.extend(shown.iter().flat_map(|measure| headings![measure.label, say::DATE]));
        let mut table = Table::new(format!("largest-banks{suffix}"), say::maxima_over(&period.label), headings);
        for (bank, months, assets) in sorted_by(sized, |bank| -bank.2).into_iter().take(MOST_BANKS) {
            let cells = shown.iter().flat_map(|measure| match peak(months, measure.value) {
                Some((date, value)) => [Cell::figure(value, measure.unit), Cell::text(date.to_string())],
                None => [measure.cell(months), Cell::default()],
            });
            table.push(say::verbatim(bank), [Cell::figure(assets, Unit::Money)].into_iter().chain(cells));
        }
        Table { is_wide: true, ..table.noted(averaged.note([say::maxima_note(MOST_BANKS)])) }
    };
    averaged.episodes().map(table).collect()
}
