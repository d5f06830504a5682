//! The robustness table: a row for each variant.

use engine::report::Robustness;
use foundation::message::say;
use foundation::text::format::Unit;

use crate::table::headings;
use crate::{Cell, Section, Table, Topic};

pub(super) fn section(rows: &[Robustness], is_panel: bool) -> Section {
    let mut columns = headings![say::VARIANT];
    columns.extend(match is_panel {
        true => headings![
            say::MEAN_PREMIUM_BP,
            say::BASE_ON_SAME_FITS,
            say::CHANGE_FROM_BASE,
            say::MEDIAN_PREMIUM_BP,
            say::RANK_CORRELATION,
            say::FITS
        ],
        false => headings![say::PREMIUM_BP],
    });
    let has_remarks = rows.iter().any(|row| row.has_no_effect || row.problem.is_some());
    columns.extend([say::DOUBTFUL_FITS.into()].into_iter().chain(has_remarks.then(|| say::REMARK.into())));

    let mut table = Table::new("robustness", say::ROBUSTNESS, columns);
    for row in rows {
        let is_doubtful = row.fits > 0 && 2 * row.doubtful >= row.fits;
        let premium = |value| Cell { is_doubtful, ..Cell::figure(value, Unit::BasisPoints) };
        let count = |count: usize| Cell::figure((row.fits > 0).then_some(count as f64), Unit::Count);

        let mut cells = vec![premium(row.premium_bp)];
        if is_panel {
            let agreement = Cell::figure(row.rank_correlation, Unit::Number);
            let change = row.premium_bp.zip(row.base_premium_bp).map(|(own, base)| own / base - 1.0);
            let change = Cell::figure(change.filter(|_| row.setting.is_some()), Unit::Percent);
            cells.extend([Cell::figure(row.base_premium_bp, Unit::BasisPoints), change]);
            cells.extend([premium(row.median_premium_bp), agreement, count(row.fits)]);
        }
        cells.push(count(row.doubtful));
        cells.extend(row.problem.clone().or(row.has_no_effect.then(|| say::VARIANT_IS_IDLE.into())).map(Cell::words));

        let variant = row.setting.zip(row.value.as_ref()).map(|(name, value)| say::verbatim(format!("{name}={value}")));
        table.push(variant.unwrap_or(say::BASE_VARIANT.into()), cells);
    }

    let table = Table {
        is_wide: true,
        ..table.noted(if is_panel { say::PANEL_ROBUSTNESS_NOTE } else { say::ROBUSTNESS_NOTE })
    };
    Topic::Others.tables(say::ROBUSTNESS, (!rows.is_empty()).then_some(table)).asked_for()
}
