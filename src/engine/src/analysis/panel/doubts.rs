//! What the warnings of a panel's cells add up to.

use foundation::message::{Message, Warning, WarningCode, say};

use crate::analysis::study::missing_rates;
use crate::report::{Figures, PanelFit};

/// So many cells are enough to agree on the unit of debt.
const ADVISERS: usize = 500;

pub(super) fn of(fits: &[&PanelFit]) -> Vec<Warning> {
    let priced: Vec<&Figures> = fits.iter().filter_map(|fit| fit.figures.as_ref()).collect();
    let doubts: Vec<&Warning> = priced.iter().filter_map(|figures| figures.doubt()).collect();
    let count = |code: &WarningCode| {
        priced.iter().filter(|figures| figures.warnings.iter().any(|warning| warning.code == *code)).count()
    };
    let note = |code, cells: usize, words: fn(usize) -> Message| (cells > 0).then(|| Warning::mild(code, words(cells)));
    let note_on_those_with = |code: WarningCode, words| note(code.clone(), count(&code), words);

    let notes = [
        note(WarningCode::FailedCells, fits.len() - priced.len(), say::failed_cells),
        wrong_units(&doubts, fits.len()),
        note(WarningCode::DoubtfulCells, doubts.len(), say::doubtful_cells),
        note_on_those_with(WarningCode::TradingNoise, say::cells_with_noise),
        note_on_those_with(WarningCode::FatTails, say::cells_with_fat_tails),
        note_on_those_with(WarningCode::LiabilitiesLeftOut, say::cells_leave_out),
        note_on_those_with(WarningCode::NoDividends, say::cells_without_dividends),
        note_on_those_with(WarningCode::NoUninsured, say::cells_without_uninsured),
        missing_rates(count(&WarningCode::NoRate), priced.len()),
    ];
    notes.into_iter().flatten().collect()
}

/// Wrong units spoil most cells alike, and deserve more than a mark in each. One bank's odd year may call for another
/// multiplier, so the advice is that which suits the most cells.
fn wrong_units(doubts: &[&Warning], fits: usize) -> Option<Warning> {
    let mut advice: Vec<(&Warning, &[f64])> = Vec::new();
    for warning in doubts {
        if let WarningCode::ImplausibleLeverage { debt_units } = &warning.code {
            advice.push((warning, debt_units));
        }
    }
    if 2 * advice.len() <= fits {
        return None;
    }
    advice.truncate(ADVISERS);
    let votes = |units: &[f64]| advice.iter().filter(|(_, other)| !units.is_empty() && *other == units).count();
    advice.iter().max_by_key(|(_, units)| votes(units)).map(|(warning, _)| (*warning).clone())
}
