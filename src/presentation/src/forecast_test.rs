//! Which model forecast better.

use engine::report::{ForecastTest, LEAST_FORECAST_MONTHS};
use foundation::calendar::day_number;
use foundation::message::{Message, say};
use foundation::text::format::Unit;

use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::table::headings;
use crate::{Cell, Section, Table, Topic};

pub(super) fn section(test: &ForecastTest) -> Section {
    Topic::Forecasts
        .section(say::FORECASTS, vec![chart(test)], vec![table(test)])
        .led_by([finding(test), say::ONLY_TOMORROW.into()])
}

/// What the row at `to` gains over the one at `from`.
fn gain(test: &ForecastTest, from: usize, to: usize) -> f64 {
    test.rows[to].log_score - test.rows[from].log_score
}

fn finding(test: &ForecastTest) -> Message {
    let verdict = match (test.t_statistic, test.favours) {
        (None, _) => say::too_few_months_to_tell(LEAST_FORECAST_MONTHS),
        (Some(t), None) => say::gain_could_be_chance(t),
        (Some(t), Some(_)) if t > 0.0 => say::volatility_clearly_gains(t),
        (Some(t), Some(_)) => say::volatility_clearly_loses(t),
    };
    let (whole, tails, volatility) = (gain(test, 0, 2), gain(test, 0, 1), gain(test, 1, 2));
    let side = if whole < 0.0 { say::SCORED_BELOW } else { say::SCORED_ABOVE };
    match test.has_fat_tails {
        true => say::forecasts_found(test.months, whole.abs(), side, tails, volatility, verdict),
        false => say::forecasts_found_without_tails(test.months, whole.abs(), side, verdict),
    }
}

fn chart(test: &ForecastTest) -> Chart {
    let running = |from: usize, to: usize| {
        let days = test.rows[to].daily_scores.iter().zip(&test.rows[from].daily_scores);
        days.scan(0.0, |sum, (better, simpler)| {
            *sum += better - simpler;
            Some(*sum)
        })
    };
    let mut lines = vec![Line::new(say::FROM_VARYING_VOLATILITY, Tone(0), running(1, 2))];
    if test.has_fat_tails {
        lines.push(Line::new(say::FROM_FAT_TAILS, Tone(2), running(0, 1)));
        lines.push(Line::new(say::WHOLE_GAIN, Tone::NEUTRAL, running(0, 2)).drawn(Stroke::Dashed));
    }
    let days = test.dates.iter().map(|date| f64::from(day_number(*date))).collect();
    let y = Axis::new(say::POINTS_OF_SCORE, Unit::Decimal);
    Chart::new("forecast-gain", say::RUNNING_GAIN, Axis::dates(), y, days, lines).noted(say::RUNNING_GAIN_NOTE)
}

fn table(test: &ForecastTest) -> Table {
    let columns = headings![say::FORECASTER, say::LOG_SCORE, say::GAIN_ON_ROW_ABOVE, say::FALLS, say::EXPECTED_FALLS];
    let mut table = Table::new("forecast-test", say::FORECASTS, columns);
    let labels = [say::CONSTANT_AND_NORMAL, say::CONSTANT_WITH_FAT_TAILS, say::VARYING_VOLATILITY];
    for (k, (label, row)) in labels.into_iter().zip(&test.rows).enumerate() {
        let step = k.checked_sub(1).map(|above| gain(test, above, k));
        let falls = [Cell::figure(row.falls as f64, Unit::Count), Cell::figure(test.expected_falls, Unit::Decimal)];
        table.push(
            label,
            [row.log_score.into(), step].map(|it| Cell::figure(it, Unit::Decimal)).into_iter().chain(falls),
        );
    }

    let span = test.dates.first().zip(test.dates.last());
    let notes = [
        span.map(|(first, last)| say::days_scored(test.days, *first, *last)),
        (test.unscored_days > 0).then(|| say::days_unscored(test.unscored_days)),
        (test.doubtful_days > 0).then(|| say::days_from_doubtful_fits(test.doubtful_days)),
        (!test.has_fat_tails).then(|| say::NO_TAILS_FITTED.into()),
    ];
    Table { is_wide: true, ..table.noted(Message::sentences(notes.into_iter().flatten())) }
}
