//! The line under a fit's answer that gives the figures it was made from.

use engine::audit::FiguresUsed;
use engine::report::FitReport;
use foundation::dataset::Origin;
use foundation::message::{Message, Phrase, say};
use foundation::text::format::rounded;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiguresShown {
    pub line: Message,
    pub sources: Vec<SourceShown>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SourceShown {
    pub figure: Phrase,
    /// The file and the column.
    pub place: Message,
}

pub(super) fn of(report: &FitReport) -> FiguresShown {
    let FiguresUsed { market_value, price, shares, shares_date, debt, leverage, price_to_book, sources } =
        &report.figures_used;
    let of_report = |words, date: Option<_>| date.into_iter().fold(words, say::as_reported);
    let value = match price.zip(*shares) {
        Some((price, shares)) => {
            of_report(say::value_of_shares(*market_value, rounded(price, 6), shares), *shares_date)
        }
        None => say::market_value_is(*market_value),
    };
    let debt = of_report(
        say::debt_is_times(*debt, rounded(*leverage, 3)),
        report.debt_date.filter(|date| *date < report.to && Some(*date) != *shares_date),
    );
    let parts = [Some(value), Some(debt), price_to_book.map(say::price_to_book_is)];

    let shown = sources.iter().map(|source| SourceShown {
        figure: source.role.label(),
        place: Origin::words(&source.file, &source.sheet, &source.column),
    });
    FiguresShown {
        line: Message::sentences(parts.into_iter().flatten().map(say::what_was_done)),
        sources: shown.collect(),
    }
}
