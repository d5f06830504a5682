//! The bill: what the banks would pay in all, and who subsidises whom under one rate.

use engine::report::{Bill, Figures, ImpliedForbearance, PanelReport, Subject};
use foundation::message::{Message, Value, say};
use foundation::numeric::statistics::{extent, sorted_by};
use foundation::text::format::{Unit, percent};

use super::layer::Layer;
use super::years::{self, period_name};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::table::headings;
use crate::{Cell, Section, Table, Topic, tone_of};

/// The bill of the period that the answer is about comes first. Each has a chart, which the page shows with it.
pub(super) fn section(first: Layer, period: Option<usize>) -> Section {
    let (report, is_shown) = (first.report, first.report.shown.contains(&Subject::Bill));
    let is_other = |bill: &Bill| period.is_none_or(|period| report.periods[period].label != bill.period);
    let bills = sorted_by(report.bills.iter().rev(), |bill| f64::from(is_other(bill)));
    let mut tables: Vec<Table> = bills.iter().map(|bill| by_bank(first, bill)).collect();
    tables.iter_mut().enumerate().for_each(|(place, table)| table.is_folded = place > 0 || !is_shown);
    tables.splice(
        tables.len().min(1)..tables.len().min(1),
        (tables.len() > 1).then(|| Table { is_folded: !is_shown, ..by_period(first) }),
    );
    let mut charts: Vec<Chart> = bills.iter().map(|bill| subsidies(first, bill)).collect();
    // Scripts know the first by this name.
    charts.iter_mut().take(1).for_each(|chart| chart.id = "subsidies".into());
    Section { charts, is_asked_for: is_shown, ..Topic::Bill.choice(say::THE_BILL, tables) }
}

/// The dearest first.
fn fits_of<'a>(layer: Layer<'a>, bill: &Bill) -> Vec<(&'a str, &'a Figures)> {
    let rows = layer.report.rows.iter().filter(|row| row.variant == 0 && row.period == bill.period && !row.has_left);
    sorted_by(rows.filter_map(|row| Some((row.bank.as_str(), row.fits[0].figures.as_ref()?))), |(_, fit)| {
        -fit.premium_bp
    })
}

fn id_of(bill: &Bill) -> String {
    format!("bill-{}", bill.period)
}

/// What the sums assume.
fn assumptions(report: &PanelReport) -> [Message; 2] {
    let cost = match report.resolution_cost > 0.0 {
        true => say::resolution_costs(report.resolution_cost),
        false => say::NO_RESOLUTION_COST.into(),
    };
    let fits = report.rows.iter().filter_map(|row| row.fits[0].figures.as_ref());
    let insured = match (report.insured_share, fits.clone().filter(|fit| fit.counts_all_debt).count()) {
        (Some(share), _) => say::insured_as_typed(share),
        (None, 0) => say::INSURED_FROM_DATA.into(),
        (None, some) if some == fits.count() => say::ALL_DEBT_COUNTS.into(),
        (None, _) => say::INSURED_WHERE_KNOWN.into(),
    };
    [insured, cost]
}

fn is_doubtful(bill: &Bill) -> bool {
    bill.doubtful_total > 0.25 * bill.total
}

/// The subsidy comes first, so that a phone shows it.
fn by_bank(layer: Layer, bill: &Bill) -> Table {
    let headings = headings![
        say::BANK,
        say::SUBSIDY,
        say::PREMIUM_BP,
        say::ROLE_INSURED_DEPOSITS,
        say::PREMIUM_MONEY,
        say::AT_THE_FLAT_RATE
    ];
    let bill_for = if layer.term() == 1.0 { say::bill_for } else { say::bill_from };
    let title = say::titled(bill_for(period_name(layer.report, &bill.period)), layer.label());
    let yearly = layer.odd_term().map(|_| say::YEARLY_PREMIUM_BP.into());
    let mut table = Table::new(id_of(bill), title, headings.into_iter().chain(yearly).collect());
    let row = |deposits: f64, premium_bp: f64, is_doubtful: bool| {
        let [fair, flat] = [premium_bp, bill.flat_rate_bp].map(|bp| bp * deposits / 1e4);
        let fitted = |value: f64, unit| Cell { is_doubtful, ..Cell::figure(value, unit) };
        let [deposits, charged] = [deposits, flat].map(|money| Cell::figure(money, Unit::Money));
        [
            fitted(fair - flat, Unit::Money),
            fitted(premium_bp, Unit::BasisPoints),
            deposits,
            fitted(fair, Unit::Money),
            charged,
        ]
        .into_iter()
        .chain(layer.odd_term().map(|_| fitted(premium_bp / layer.term(), Unit::BasisPoints)))
    };
    for (bank, fit) in fits_of(layer, bill) {
        table.push(say::verbatim(bank), row(fit.insured_deposits, fit.premium_bp, fit.doubt().is_some()));
    }
    table.push(say::ALL_BANKS, row(bill.insured_deposits, bill.flat_rate_bp, is_doubtful(bill)));
    let mut note = vec![say::bill_note(bill.flat_rate_bp, bill.transfer)];
    note.extend(layer.odd_term().map(|_| say::bill_a_year(bill.total / layer.term())));
    note.extend(assumptions(layer.report));
    note.extend((!bill.gone.is_empty()).then(|| say::gone_from_the_bill(Value::list(&bill.gone))));
    note.extend((!bill.unpriced.is_empty()).then(|| say::not_in_the_bill(Value::list(&bill.unpriced))));
    Table { is_wide: true, summary_rows: 1, ..table.noted(Message::sentences(note)) }
}

fn by_period(layer: Layer) -> Table {
    let headings = headings![
        say::PERIOD,
        say::BANKS_IN_SAMPLE,
        say::NOT_PRICED,
        say::ROLE_INSURED_DEPOSITS,
        say::PREMIUM_MONEY,
        say::FLAT_RATE_BP,
        say::PAID_FOR_OTHERS
    ];
    let mut table = Table::new("bills", say::titled(say::EVERY_BILL, layer.label()), headings);
    for bill in &layer.report.bills {
        let fitted = |value: f64, unit| Cell { is_doubtful: is_doubtful(bill), ..Cell::figure(value, unit) };
        let counts = [bill.banks, bill.unpriced.len()].map(|count| Cell::figure(count as f64, Unit::Count));
        let sums = [
            Cell::figure(bill.insured_deposits, Unit::Money),
            fitted(bill.total, Unit::Money),
            fitted(bill.flat_rate_bp, Unit::BasisPoints),
            fitted(bill.transfer, Unit::Money),
        ];
        table.push(say::verbatim(&bill.period), counts.into_iter().chain(sums));
    }
    years::down(layer.report, 0, table.noted(Message::sentences(assumptions(layer.report))))
}

/// Each bank is a step as wide as its share of insured deposits.
fn subsidies(layer: Layer, bill: &Bill) -> Chart {
    let (mut xs, mut premiums, mut reached) = (Vec::new(), Vec::new(), 0.0);
    for (_, fit) in fits_of(layer, bill) {
        let share = fit.insured_deposits / bill.insured_deposits;
        xs.extend([reached + 1e-6 * share, reached + share]);
        premiums.extend([fit.premium_bp; 2]);
        reached += share;
    }
    let flat = Line::new(say::FLAT_PREMIUM, Tone::NEUTRAL, vec![bill.flat_rate_bp; xs.len()]).drawn(Stroke::Dashed);
    let lines = vec![Line::new(say::FAIR_PREMIUM, tone_of(layer.profile().name), premiums).drawn(Stroke::Area), flat];
    let (x, y) = (Axis::new(say::DEPOSITS_DEAREST_FIRST, Unit::Percent), Axis::new(say::BASIS_POINTS, Unit::Decimal));
    let title = say::who_subsidises(period_name(layer.report, &bill.period));
    let chart = Chart::new(format!("subsidies-{}", bill.period), title, x, y, xs, lines).noted(say::SUBSIDIES_NOTE);
    Chart { table: Some(id_of(bill)), ..chart }
}

pub(super) fn implied_forbearance(report: &PanelReport, implied: &ImpliedForbearance) -> Section {
    let (low, high) = extent(implied.fair_rate_bp.iter().copied());
    let found = Value::list(implied.found.iter().map(|value| percent(*value)));
    let sentence = match (report.flat_premium_bp, implied.found.len()) {
        (None, _) => say::IMPLIED_NEEDS_FLAT.into(),
        (Some(flat), 0) => say::no_implied_forbearance(flat, low, high),
        (Some(flat), _) => say::implied_forbearance_is(flat, found),
    };
    let mut lines =
        vec![Line::new(say::FAIR_FLAT_RATE, tone_of(report.models[0]), implied.fair_rate_bp.iter().copied())];
    lines.extend(report.flat_premium_bp.map(|flat| {
        Line::new(say::FLAT_PREMIUM, Tone::NEUTRAL, vec![flat; implied.values.len()]).drawn(Stroke::Dashed)
    }));
    let (title, x) = (say::THE_IMPLIED_FORBEARANCE, Axis::new(say::FORBEARANCE, Unit::Percent));
    let chart = Chart::new(
        "implied-forbearance",
        title,
        x,
        Axis::new(say::BASIS_POINTS, Unit::BasisPoints),
        implied.values.clone(),
        lines,
    )
    .noted(say::implied_note(implied.fits, report.models[0].label));
    let table = Table { is_folded: false, ..Table::behind(&chart) };
    Topic::Bill.section(title, vec![chart], vec![table]).led_by([sentence]).asked_for()
}
