//! The estimators beside each other, and what the terms do to their estimates: Duan and Simonato's Tables 2 and 5.

use engine::model::Quantity;
use engine::report::Figures;
use foundation::message::{Message, Value, say};
use foundation::numeric::statistics::mean;
use foundation::text::format::Unit;

use super::layer::Layer;
use super::years;
use crate::table::headings;
use crate::{Cell, Table};

type FigureOf = Box<dyn Fn(&Figures) -> Option<f64>>;

struct ModelColumn {
    model: usize,
    heading: Message,
    unit: Unit,
    is_error: bool,
    value: FigureOf,
}

/// For each model of `base`: the parameters that it shares with another, or else its volatility, then assets and premium.
fn columns(base: &[Layer]) -> Vec<ModelColumn> {
    let is_shared = |quantity: &&Quantity| {
        base.iter().filter(|layer| layer.quantities().any(|own| own == *quantity)).count() >= base.len().min(2)
    };
    let mut columns = Vec::new();
    for layer in base {
        let mut add = |label: Message, unit, is_error, value: FigureOf| {
            let mut fits = layer.report.rows.iter().filter_map(|row| row.fits[layer.model].figures.as_ref());
            let heading = if is_error { label } else { say::titled(layer.model_label(), label) };
            if fits.any(|fit| value(fit).is_some()) {
                columns.push(ModelColumn { model: layer.model, heading, unit, is_error, value });
            }
        };
        for quantity in layer.quantities().filter(is_shared) {
            add(quantity.label.into(), quantity.unit, false, Box::new(|fit| fit.estimate(quantity.key)));
            add(say::STD_ERROR.into(), quantity.unit, true, Box::new(|fit| fit.std_error(quantity.key)));
        }
        if !layer.quantities().any(|quantity| is_shared(&quantity)) {
            add(say::ASSET_VOLATILITY.into(), Unit::Percent, false, Box::new(|fit| Some(fit.asset_volatility)));
        }
        add(say::ASSETS.into(), Unit::Money, false, Box::new(|fit| Some(fit.assets)));
        add(say::STD_ERROR.into(), Unit::Money, true, Box::new(|fit| fit.assets_std_error));
        add(say::PREMIUM_BP.into(), Unit::BasisPoints, false, Box::new(|fit| Some(fit.premium_bp)));
        add(say::PENALISED_PREMIUM.into(), Unit::BasisPoints, false, Box::new(|fit| fit.penalised_premium_bp));
    }
    columns
}

pub(super) fn tables(base: &[Layer]) -> Vec<Table> {
    let columns = columns(base);
    let effect =
        (base[0].report.variants.len() > 1 && base[0].report.is_whole()).then(|| effect_of_terms(base[0], &columns));
    [by_bank_and_period(base[0], &columns)].into_iter().chain(effect).collect()
}

fn terms_of(layer: Layer) -> Message {
    say::list_of_terms(Value::list(layer.terms()))
}

fn by_bank_and_period(first: Layer, columns: &[ModelColumn]) -> Table {
    let (report, has_variants) = (first.report, first.report.variants.len() > 1);
    let mut headings = headings![say::BANK, say::PERIOD];
    headings.extend(has_variants.then(|| say::TERMS_OF_ROW.into()));
    headings.extend(columns.iter().map(|column| column.heading.clone()));
    let mut table = Table::new("side-by-side", say::SIDE_BY_SIDE, headings);
    for row in &report.rows {
        let Some(period) = report.periods.iter().position(|period| period.label == row.period) else { continue };
        let layer = |model| Layer { model, variant: row.variant, ..first };
        let cells =
            columns.iter().map(|column| layer(column.model).cell(&row.bank, period, column.unit, &column.value));
        let terms = has_variants.then(|| Cell::words(terms_of(layer(0))));
        table.push(say::verbatim(&row.bank), [Cell::text(&row.period)].into_iter().chain(terms).chain(cells));
    }
    Table { is_wide: true, ..years::down(report, 1, table) }
}

fn effect_of_terms(first: Layer, columns: &[ModelColumn]) -> Table {
    let (report, columns) = (first.report, columns.iter().filter(|column| !column.is_error));
    let headings = [say::TERMS_OF_ROW.into()].into_iter().chain(columns.clone().map(|column| column.heading.clone()));
    let mut table = Table::new("effect-of-terms", say::EFFECT_OF_TERMS, headings.collect());
    // The rows of one bank and period stand together, one for each variant.
    let complete: Vec<_> = (report.rows.chunks(report.variants.len()))
        .filter(|rows| rows.iter().flat_map(|row| &row.fits).all(|fit| fit.figures.is_some()))
        .collect();
    for variant in 0..report.variants.len() {
        let cell = |column: &ModelColumn| {
            let fits = complete.iter().filter_map(|rows| rows[variant].fits[column.model].figures.as_ref());
            let values: Vec<f64> = fits.clone().filter_map(&column.value).collect();
            let is_doubtful = 2 * fits.filter(|fit| fit.doubt().is_some()).count() > values.len();
            Cell { is_doubtful, ..Cell::figure((!values.is_empty()).then(|| mean(&values)), column.unit) }
        };
        table.push(terms_of(Layer { variant, ..first }), columns.clone().map(cell));
    }
    Table { is_wide: true, ..table.noted(say::effect_note(complete.len())) }
}
