//! Why a premium changed.

use engine::report::{Change, Circumstances};
use foundation::message::{Message, Phrase, say};
use foundation::numeric::statistics::sorted_by;
use foundation::text::format::{SMALLEST_PREMIUM_BP, Unit, basis_points};

use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::table::headings;
use crate::{Cell, Section, Table, Topic};

const CAUSES: [Phrase; 3] = [say::LEVERAGE, say::CAUSE_VOLATILITY, say::CAUSE_TERMS];

type CauseRow = (Phrase, fn(&Circumstances) -> f64);

/// A premium, the parts of its change in the order of [`CAUSES`], and the premium that they lead to.
pub(super) struct Steps(pub [f64; 5]);

impl Steps {
    pub fn of(change: &Change) -> Self {
        Self([change.from_bp, change.leverage_bp, change.volatility_bp, change.terms_bp, change.to_bp])
    }

    /// A cause that is the same on both days has a part of rounding error.
    pub fn tidied(&self) -> [f64; 5] {
        let size = self.0[0].max(self.0[4]);
        std::array::from_fn(|k| if (1..4).contains(&k) && self.0[k].abs() < 1e-7 * size { 0.0 } else { self.0[k] })
    }

    /// Those that matter, the largest first: "93 from leverage and −11 from volatility".
    pub fn parts(&self) -> Option<Message> {
        let parts = self.0[1..4].iter().zip(CAUSES).filter(|(part, _)| part.abs() >= SMALLEST_PREMIUM_BP / 2.0);
        let worded = sorted_by(parts, |(part, _)| -part.abs())
            .into_iter()
            .map(|(part, cause)| say::part_from(basis_points(*part).replace('-', "−"), cause));
        let mut worded: Vec<Message> = worded.collect();
        let last = worded.pop()?;
        Some(worded.into_iter().reduce(say::qualified).into_iter().fold(last, |last, rest| say::two_parts(rest, last)))
    }

    pub fn waterfall(&self, before: String, after: String) -> Chart {
        let names = [before].into_iter().chain(CAUSES.map(|cause| cause.words().into())).chain([after]).collect();
        let (x, xs) = Axis::of_names(say::verbatim(""), names);
        let bars = Line::new(say::verbatim(""), Tone::NEUTRAL, self.tidied()).drawn(Stroke::Waterfall);
        let y = Axis::new(say::BASIS_POINTS, Unit::Contribution);
        Chart::new("change", say::WHY_IT_CHANGED, x, y, xs, vec![bars]).noted(say::CAUSES_NOTE)
    }
}

pub(super) fn section(change: &Change) -> Section {
    let (steps, &Change { from_bp, to_bp, .. }, date) = (Steps::of(change), change, change.before.date);
    let finding = match steps.parts() {
        None => say::premium_held(date, from_bp, to_bp),
        Some(parts) if to_bp >= from_bp => say::premium_rose(date, from_bp, to_bp, parts),
        Some(parts) => say::premium_fell(date, from_bp, to_bp, parts),
    };
    let doubt = change.is_doubtful().then(|| Message::from(say::CHANGE_IS_DOUBTFUL));

    let chart = steps.parts().map(|_| {
        let chart = steps.waterfall(date.to_string(), change.after.date.to_string());
        chart.noted(Message::sentences([say::CAUSES_NOTE.into()].into_iter().chain(doubt.clone())))
    });
    let section = Topic::Change.section(say::WHY_IT_CHANGED, chart.into_iter().collect(), vec![table(change)]);
    section.led_by([finding].into_iter().chain(doubt))
}

fn table(change: &Change) -> Table {
    let [before, after] = [&change.before, &change.after].map(|day| say::verbatim(day.date));
    // The effect comes first, since a phone may have no room for the last column.
    let mut table = Table::new("causes", say::THE_CAUSES, headings![say::CAUSE, say::EFFECT_BP, before, after]);
    let parts = Steps::of(change).tidied();
    let rows: [CauseRow; 3] = [
        (say::LEVERAGE_ROW, |day| day.equity_over_debt),
        (say::VOLATILITY_ROW, |day| day.asset_volatility),
        (say::TERMS_ROW, |day| day.rate),
    ];
    for ((label, figure), part) in rows.into_iter().zip(&parts[1..]) {
        let [then, now] = [&change.before, &change.after].map(|day| Cell::figure(figure(day), Unit::Percent));
        table.push(label, [Cell::figure(*part, Unit::Contribution), then, now]);
    }
    let [then, now] = [change.from_bp, change.to_bp].map(|premium| Cell::figure(premium, Unit::BasisPoints));
    table.push(say::PREMIUM_BP, [Cell::figure(change.to_bp - change.from_bp, Unit::Contribution), then, now]);

    let doubts = [change.is_doubtful(), change.before.is_doubtful, change.after.is_doubtful];
    table.rows.iter_mut().flat_map(|row| row[1..].iter_mut().zip(doubts)).for_each(|(cell, it)| cell.is_doubtful = it);
    Table { summary_rows: 1, ..table }
}
