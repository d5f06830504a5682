//! A panel's tables in the layouts of the papers.

use engine::model::{Quantity, heston_nandi, rate_risk};
use engine::report::{Figures, IntervalMethod, PanelReport};
use foundation::message::{Message, say};
use foundation::numeric::statistics::mean;
use foundation::text::format::Unit;

use super::layer::Layer;
use super::years;
use crate::journal::{Beneath, Estimate, daggered};
use crate::table::headings;
use crate::{Cell, Section, Table, Topic};

/// The width of a 95% interval, in standard errors.
const INTERVAL_WIDTH: f64 = 3.919_927_969;

/// `layers` are every model on every variant, and `base` those on the first.
pub(super) fn section(layers: &[Layer], base: &[Layer]) -> Section {
    let mut tables = Vec::new();
    for layer in base {
        tables.extend(Beneath::BOTH.map(|beneath| estimates(layer, beneath)));
        tables.extend((layer.profile().name == rate_risk::NAME).then(|| rate_estimates(layer)));
        tables.push(inputs(layer));
    }
    tables.extend([by_period(base), means_by_period(base)]);
    tables.extend(of_all_models(layers, base));

    let tables = tables.into_iter().map(|table| Table { is_wide: true, is_folded: true, ..table.with_dagger_note() });
    Topic::Figures.choice(say::AS_JOURNALS_PRINT, tables.collect())
}

fn listed_banks(report: &PanelReport) -> &[String] {
    if report.listed.is_empty() { &report.banks } else { &report.listed }
}

/// Each fit, with its bank and period as headings.
fn fits<'a>(layer: &Layer<'a>) -> Vec<([Message; 2], &'a Figures)> {
    let mut all = Vec::new();
    for bank in listed_banks(layer.report) {
        for (place, period) in layer.report.periods.iter().enumerate() {
            let Some(fit) = layer.fit(bank, place).and_then(|fit| fit.figures.as_ref()) else { continue };
            all.push(([say::verbatim(bank), daggered(say::verbatim(&period.label), fit.doubt().is_some())], fit));
        }
    }
    all
}

fn parameters(layer: &Layer) -> Vec<&'static Quantity> {
    layer.quantities().filter(|quantity| !quantity.is_derived).collect()
}

fn estimates_of(fit: &Figures, quantities: &[&Quantity]) -> Vec<Estimate> {
    let estimate = |it: &&Quantity| Estimate::parameter(fit.estimate(it.key), fit.std_error(it.key), it.unit);
    quantities.iter().map(estimate).collect()
}

fn labels(quantities: &[&Quantity]) -> Vec<Message> {
    quantities.iter().map(|quantity| quantity.label.into()).collect()
}

fn estimates(layer: &Layer, beneath: Beneath) -> Table {
    let (quantities, fits) = (parameters(layer), fits(layer));
    let is_restricted = fits.iter().any(|(_, fit)| fit.restriction.is_some());
    let mut columns = [headings![say::BANK, say::PERIOD], labels(&quantities)].concat();
    columns.extend(is_restricted.then(|| say::RESTRICTION_P.into()));

    let mut table = beneath.table(&layer.id("estimates"), say::model_parameters(layer.model_label()), columns);
    for (headings, fit) in fits {
        let mut estimates = estimates_of(fit, &quantities);
        let p_value = fit.restriction.map(|test| test.p_value);
        estimates.extend(is_restricted.then(|| Estimate::level(p_value, None, Unit::Number)));
        table.push_estimates(&headings, &estimates, beneath);
    }
    years::down(layer.report, 1, table)
}

/// Every bank of a period has the same.
fn rate_estimates(layer: &Layer) -> Table {
    let quantities =
        [rate_risk::RATE_MEAN, rate_risk::RATE_SPEED, rate_risk::RATE_VOLATILITY, rate_risk::RATE_RISK_PRICE];
    let columns = [headings![say::PERIOD], labels(&quantities)].concat();
    let mut table = Beneath::Error.table("rate-estimates", say::RATE_ESTIMATES.into(), columns);
    for (place, period) in layer.report.periods.iter().enumerate() {
        let whole = layer.report.banks.iter().filter_map(|bank| layer.row(bank, place)).filter(|row| !row.is_early);
        let Some(fit) = whole.into_iter().find_map(|row| row.fits[layer.model].figures.as_ref()) else { continue };
        table.push_estimates(&[say::verbatim(&period.label)], &estimates_of(fit, &quantities), Beneath::Error);
    }
    years::down(layer.report, 0, table)
}

/// What `price` needs to give each fit's premium.
fn inputs(layer: &Layer) -> Table {
    let quantities = parameters(layer);
    let others = headings![say::ASSETS, say::DAILY_VARIANCE, say::ROLE_DEBT, say::ROLE_RATE];
    let columns = [headings![say::BANK, say::PERIOD], labels(&quantities), others].concat();

    let mut table = Table::new(layer.id("inputs"), say::inputs_of(layer.model_label()), columns);
    for ([bank, period], fit) in fits(layer) {
        let variance = fit.last_volatility.powi(2) / layer.report.days_per_year;
        let state =
            [(fit.assets, Unit::Money), (variance, Unit::Number), (fit.debt, Unit::Money), (fit.rate, Unit::Percent)];
        let own = quantities.iter().map(|quantity| Cell::figure(fit.estimate(quantity.key), quantity.unit));
        table.push(
            bank,
            [Cell::words(period)].into_iter().chain(own).chain(state.map(|(it, unit)| Cell::figure(it, unit))),
        );
    }
    years::down(layer.report, 1, table)
}

/// A figure and its standard error.
type WithError = Box<dyn Fn(&Figures) -> (Option<f64>, Option<f64>)>;

struct JournalRow<'a> {
    layer: Layer<'a>,
    /// Whether it is that model's estimate, and not the bank's data.
    is_estimate: bool,
    label: Message,
    unit: Unit,
    figure: WithError,
}

impl JournalRow<'_> {
    fn full_label(&self) -> Message {
        if self.is_estimate { say::titled(self.layer.model_label(), self.label.clone()) } else { self.label.clone() }
    }
}

/// By the delta method, from an interval that was made by it in logits.
fn premium_error(fit: &Figures) -> Option<f64> {
    let interval = fit.premium_interval.filter(|_| fit.interval_method != Some(IntervalMethod::Posterior))?;
    let logit = |premium_bp: f64| libm::log(premium_bp / (1e4 - premium_bp));
    Some(fit.premium_bp * (1.0 - fit.premium_bp / 1e4) * (logit(interval.high) - logit(interval.low)) / INTERVAL_WIDTH)
}

/// Equity and debt, then each model's risks, assets and premium.
fn rows<'a>(base: &[Layer<'a>]) -> Vec<JournalRow<'a>> {
    let of_bank = |label: Message, figure: WithError| JournalRow {
        layer: base[0],
        is_estimate: false,
        label,
        unit: Unit::Money,
        figure,
    };
    let mut rows = vec![
        of_bank(say::ROLE_EQUITY.into(), Box::new(|fit| (Some(fit.equity), None))),
        of_bank(say::ROLE_DEBT.into(), Box::new(|fit| (Some(fit.debt), None))),
    ];
    for &layer in base {
        let mut add = |label: Message, unit, figure: WithError| {
            rows.push(JournalRow { layer, is_estimate: true, label, unit, figure });
        };
        if layer.quantities().any(|quantity| quantity == rate_risk::CREDIT_RISK) {
            for it in [rate_risk::CREDIT_RISK, rate_risk::ELASTICITY] {
                add(it.label.into(), it.unit, Box::new(|fit| (fit.estimate(it.key), fit.std_error(it.key))));
            }
        } else {
            let volatility = |fit: &Figures| (Some(fit.asset_volatility), fit.std_error("volatility"));
            add(say::ASSET_VOLATILITY.into(), Unit::Percent, Box::new(volatility));
        }
        add(say::ASSETS.into(), Unit::Money, Box::new(|fit| (Some(fit.assets), fit.assets_std_error)));
        add(say::PREMIUM_BP.into(), Unit::BasisPoints, Box::new(|fit| (Some(fit.premium_bp), premium_error(fit))));
    }
    rows
}

fn period_headings(report: &PanelReport) -> impl Iterator<Item = Message> {
    report.periods.iter().map(|period| say::verbatim(&period.label))
}

fn by_period(base: &[Layer]) -> Table {
    let (report, rows) = (base[0].report, rows(base));
    let banks = listed_banks(report);
    let title = match banks {
        [only] if !only.is_empty() => say::titled(say::verbatim(only), say::FIGURES_BY_PERIOD),
        _ => say::FIGURES_BY_PERIOD.into(),
    };
    let columns = [say::FIGURE.into()].into_iter().chain(period_headings(report));
    let mut table = Table::new("by-period", title, columns.collect());

    for bank in banks {
        if banks.len() > 1 {
            table.push(say::verbatim(bank), []);
        }
        for group in rows.chunk_by(|a, b| (a.is_estimate, a.layer.model) == (b.is_estimate, b.layer.model)) {
            if group[0].is_estimate {
                table.push(group[0].layer.model_label(), []);
            }
            group.iter().for_each(|row| push_row(&mut table, bank, row, banks.len() > 1));
        }
    }
    years::across(report, table.noted(say::ERRORS_BENEATH))
}

fn push_row(table: &mut Table, bank: &str, row: &JournalRow, is_one_of_many: bool) {
    let fits: Vec<_> =
        (0..row.layer.report.periods.len()).map(|it| row.layer.fit(bank, it)?.figures.as_ref()).collect();
    let estimate = |fit: &Option<&Figures>| {
        let (value, error) = fit.map(&row.figure).unwrap_or_default();
        Estimate::level(value, error, row.unit)
    };
    let place = table.rows.len();
    table.push_estimates(
        std::slice::from_ref(&row.label),
        &fits.iter().map(estimate).collect::<Vec<_>>(),
        Beneath::Error,
    );

    let name = if is_one_of_many { say::titled(bank, row.full_label()) } else { row.full_label() };
    table.rows[place][0].remark = Some(name.words());
    // This table has no stars, so it marks its doubts as the others do.
    for (cell, fit) in table.rows[place][1..].iter_mut().zip(fits) {
        cell.is_doubtful = row.unit == Unit::BasisPoints && fit.is_some_and(|fit| fit.doubt().is_some());
    }
}

fn means_by_period(base: &[Layer]) -> Table {
    let report = base[0].report;
    let columns = [say::FIGURE.into()].into_iter().chain(period_headings(report));
    let mut table = Table::new("means-by-period", say::MEANS_OVER_BANKS, columns.collect());
    for row in rows(base) {
        let (label, JournalRow { layer, unit, figure, .. }) = (row.full_label(), row);
        let cell = |(period, mean): (usize, Option<f64>)| Cell {
            is_doubtful: unit == Unit::BasisPoints && mean.is_some() && layer.is_mostly_doubtful(period),
            ..Cell::figure(mean, unit)
        };
        table.push(label, layer.across_banks(&|fit| figure(fit).0, mean).into_iter().enumerate().map(cell));
    }
    years::across(report, table)
}

/// One figure of a model, and what sets it apart from the others of a table.
type JournalColumn = (Option<Message>, Unit, Box<dyn Fn(&Figures) -> Option<f64>>);

fn of_all_models(layers: &[Layer], base: &[Layer]) -> [Table; 5] {
    let one = |unit, figure: fn(&Figures) -> f64| -> Vec<JournalColumn> {
        vec![(None, unit, Box::new(move |fit| Some(figure(fit))))]
    };
    let liu_volatility = |layer: &Layer| -> Vec<JournalColumn> {
        let (label, days) = match layer.profile().name == heston_nandi::NAME {
            true => (say::DAILY_FIGURE, layer.report.days_per_year),
            false => (say::YEARLY_FIGURE, 1.0),
        };
        vec![(Some(label.into()), Unit::Number, Box::new(move |fit| Some(fit.last_volatility / days.sqrt())))]
    };
    let probabilities = |_: &Layer| -> Vec<JournalColumn> {
        vec![
            (Some(say::OF_DEFAULT.into()), Unit::Percent, Box::new(|fit| Some(fit.default_probability))),
            (Some(say::OF_DEPOSIT_LOSS.into()), Unit::Percent, Box::new(|fit| Some(fit.deposit_loss_probability))),
        ]
    };
    [
        side_by_side("premium", say::PREMIUM_BP.into(), layers, &|_| one(Unit::BasisPoints, |fit| fit.premium_bp)),
        side_by_side("volatility", say::LAST_VOLATILITY.into(), base, &|_| {
            one(Unit::Percent, |fit| fit.last_volatility)
        }),
        side_by_side("daily-volatility", say::LAST_VOLATILITY.into(), base, &liu_volatility),
        side_by_side("default", say::DEFAULT_PROBABILITY.into(), base, &|_| {
            one(Unit::Percent, |fit| fit.default_probability)
        }),
        side_by_side("probabilities", say::BOTH_PROBABILITIES.into(), base, &probabilities),
    ]
}

/// A row for each bank, and a column for each layer in each period.
fn side_by_side(id: &str, subject: Message, layers: &[Layer], of: &dyn Fn(&Layer) -> Vec<JournalColumn>) -> Table {
    let report = layers[0].report;
    let mut columns = Vec::new();
    for period in 0..report.periods.len() {
        columns.extend(layers.iter().flat_map(|layer| of(layer).into_iter().map(move |it| (period, layer, it))));
    }
    let has_variants = layers.iter().any(|layer| layer.variant > 0);
    let label = |layer: &Layer, part: &Option<Message>| {
        let terms = layer.terms().into_iter().filter(|_| has_variants);
        layer.profile().name.label().qualified(terms.chain(part.clone()))
    };
    let headings = columns
        .iter()
        .map(|(period, layer, (part, ..))| say::titled(&report.periods[*period].label, label(layer, part)));

    let title = say::models_side_by_side(subject);
    let mut table = Table::new(format!("models-{id}"), title, [say::BANK.into()].into_iter().chain(headings).collect());
    for (place, (period, layer, (part, ..))) in columns.iter().enumerate() {
        table.subhead(place + 1, &report.periods[*period].label, label(layer, part));
    }
    for bank in listed_banks(report) {
        let cells = columns.iter().map(|(period, layer, (_, unit, figure))| layer.cell(bank, *period, *unit, figure));
        table.push(say::verbatim(bank), cells);
    }
    table
}
