//! A sector's charts through time.

use engine::report::{BankMonth, Month};
use foundation::calendar::day_number;
use foundation::message::{Phrase, say};
use foundation::text::format::Unit;

use super::measures::mean_of;
use crate::chart::{Axis, Chart, Line, Stroke, Tone};

fn stand_alone_by_debt(month: &Month) -> Option<f64> {
    let priced = month.banks.iter().filter_map(|bank| bank.stand_alone_bp.zip(bank.debt));
    let (cost, debt) = priced.fold((0.0, 0.0), |sums, (premium, debt)| (sums.0 + premium * debt, sums.1 + debt));
    (debt > 0.0).then(|| cost / debt)
}

pub(super) fn charts(months: &[Month]) -> Vec<Chart> {
    let days: Vec<f64> = months.iter().map(|month| day_number(month.date).into()).collect();
    let sector = |label: Phrase, value: fn(&Month) -> Option<f64>| Line::new(label, Tone(5), months.iter().map(value));
    let banks = |label: Phrase, value: fn(&BankMonth) -> Option<f64>| {
        Line::new(label, Tone(2), months.iter().map(|month| mean_of(month.banks.iter().map(value))))
    };
    let chart = |id: &str, title: Phrase, y: Phrase, unit: Unit, lines| {
        Chart::new(id, title, Axis::dates(), Axis::new(y, unit), days.clone(), lines)
    };
    let premiums = |id: &str, title: Phrase, lines| chart(id, title, say::BASIS_POINTS, Unit::Decimal, lines);
    let (paid, stopped) = (say::DIVIDENDS_PAID, say::WITH_STOPPER);
    let policies = |id: &str, title: Phrase, paid: Line, stopped: Line| {
        premiums(id, title, vec![paid, stopped.drawn(Stroke::Dashed)])
    };
    let alone = Line::new(say::ONE_BY_ONE, Tone(2), months.iter().map(stand_alone_by_debt));
    let mut charts = vec![
        premiums("together-and-alone", say::TOGETHER_AND_ALONE, vec![sector(say::AS_ONE_BANK, |m| m.sector_bp), alone])
            .noted(say::POOLING_NOTE),
        policies(
            "sector",
            say::SECTORS_PREMIUM,
            sector(paid, |m| m.sector_bp),
            sector(stopped, |m| m.sector_stopper_bp),
        )
        .noted(say::STOPPER_NOTE),
        policies(
            "stand-alone-mean",
            say::MEAN_STAND_ALONE,
            banks(paid, |b| b.stand_alone_bp),
            banks(stopped, |b| b.stand_alone_stopper_bp),
        ),
        policies(
            "systemic-mean",
            say::MEAN_SYSTEMIC,
            banks(paid, |b| b.systemic_bp),
            banks(stopped, |b| b.systemic_stopper_bp),
        )
        .noted(say::SYSTEMIC_NOTE),
        chart(
            "capital",
            say::IMPLIED_CAPITAL.heading,
            say::EQUITY_OVER_ASSETS,
            Unit::Percent,
            vec![sector(say::SECTOR, |m| m.implied_capital), banks(say::MEAN_BANK, |b| b.implied_capital)],
        ),
        chart(
            "volatility",
            say::ASSET_VOLATILITY.heading,
            say::YEARLY,
            Unit::Percent,
            vec![sector(say::SECTOR, |m| m.asset_volatility), banks(say::MEAN_BANK, |b| b.asset_volatility)],
        ),
        chart(
            "correlation",
            say::BANKS_CORRELATION,
            say::CORRELATION_AXIS,
            Unit::Number,
            vec![sector(say::SECTOR, |m| m.correlation)],
        ),
        chart(
            "concentration",
            say::CONCENTRATION,
            say::CONCENTRATION_AXIS,
            Unit::Number,
            vec![sector(say::SECTOR, |m| m.herfindahl)],
        ),
    ];
    let tier1 = Some(banks(say::MEAN_BANK, |b| b.tier1_ratio)).filter(|line| line.values.iter().any(|v| v.is_finite()));
    charts.extend(tier1.map(|line| chart("tier1", say::TIER1_RATIO.heading, say::MEAN, Unit::Percent, vec![line])));
    charts
}
