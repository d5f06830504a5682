//! What the warnings of a panel's cells add up to.

use foundation::message::{Message, Warning, WarningCode, say};

use crate::analysis::study::{missing_rates, notes_on_classes};
use crate::audit::{leverage, once_each};
use crate::report::{Figures, PanelFit, PanelRow};

/// What the reader and the audit said of the cells' figures. A cell bears its own mark, so here they are only notes.
pub(super) fn on_the_data(rows: &[PanelRow]) -> Vec<Warning> {
    let remarks = rows.iter().flat_map(|row| {
        let warnings = row.fits[0].figures.iter().flat_map(|figures| &figures.warnings);
        let told = warnings.filter(|warning| warning.code.is_of_some_figures());
        told.map(|warning| (row.bank.as_str(), warning.clone()))
    });
    once_each(remarks).into_iter().map(|warning| Warning { serious: false, ..warning }).collect()
}

/// `planned` counts the fits that are yet to be made too, since the first few may not be like the rest.
pub(super) fn of(fits: &[&PanelFit], planned: usize) -> Vec<Warning> {
    let priced: Vec<&Figures> = fits.iter().filter_map(|fit| fit.figures.as_ref()).collect();
    let doubts: Vec<&Warning> = priced.iter().filter_map(|figures| figures.doubt()).collect();
    let count = |code: &WarningCode| {
        priced.iter().filter(|figures| figures.warnings.iter().any(|warning| warning.code == *code)).count()
    };
    let note = |code, cells: usize, words: fn(usize) -> Message| (cells > 0).then(|| Warning::mild(code, words(cells)));
    let note_on_those_with = |code: WarningCode, words| note(code.clone(), count(&code), words);

    let notes = [
        note(WarningCode::FailedCells, fits.len() - priced.len(), say::failed_cells),
        leverage::common_doubt(&doubts, planned),
        note(WarningCode::DoubtfulCells, doubts.len(), say::doubtful_cells),
        note_on_those_with(WarningCode::TradingNoise, say::cells_with_noise),
        note_on_those_with(WarningCode::FatTails, say::cells_with_fat_tails),
        note_on_those_with(WarningCode::LiabilitiesLeftOut, say::cells_leave_out),
        note_on_those_with(WarningCode::NoDividends, say::cells_without_dividends),
        note_on_those_with(WarningCode::NoUninsured, say::cells_without_uninsured),
        missing_rates(count(&WarningCode::NoRate), priced.len()),
    ];
    notes.into_iter().flatten().chain(notes_on_classes(&|code| count(&code))).collect()
}
