//! How a fund is shown.

use engine::estimate::Criterion;
use engine::report::{CorrelationSource, FundBank, FundPoint, FundReport};
use foundation::message::{Message, Term, Value, Warning, say};
use foundation::numeric::statistics::to_map;
use foundation::text::format::{Unit, exact, rounded};

use super::table::headings;
use super::{Card, CardFigure, Cell, Presentation, Section, Table, Topic, headline, paragraph};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};

/// The CSV has them all.
const MOST_ROWS: usize = 500;
const MOST_BARS: usize = 10;
const MOST_NAMED: usize = 3;

pub(super) fn present(report: &FundReport) -> Presentation {
    let Some(share) = report.value_at_risk_share else {
        let sentence = say::fund_unfinished(report.done, report.planned);
        return Presentation::new(sentence, Vec::new(), report.warnings.clone(), Vec::new());
    };
    let years = exact(rounded(100.0 * report.confidence, 10));
    let finding = match share > 0.0 {
        true => say::fund_survives(100.0 * share, years),
        false => say::no_fund_needed(years),
    };
    let banks_in_fund = say::count_of_banks(report.banks.len());
    let mut sentence =
        vec![say::subject_and_finding(report.date.into_iter().fold(banks_in_fund, say::bank_on_date), finding)];
    sentence.extend(is_doubtful(report).then(|| say::FUND_UNSOUND.into()));
    let charts = [distribution(report), by_confidence(report), by_correlation(report)];
    let mut charts = charts.into_iter().filter(|chart| chart.xs.len() > 1);
    let parts = Some(contributors(report)).filter(|chart| chart.xs.len() > 1).into_iter().collect();
    let mut sections = vec![
        Topic::Picture.charts(say::LOSS_DISTRIBUTION, charts.next()),
        Topic::Figures.tables(say::THE_LOSSES, [summary(report)]),
        Topic::Inputs.charts(say::THE_TAIL, charts),
        Topic::Banks.section(
            say::BANKS_IN_SAMPLE,
            parts,
            left_out(report).into_iter().chain([banks(report)]).collect(),
        ),
    ];
    sections.extend(report.stressed.as_deref().map(|stressed| shock(report, stressed)));

    let run_out = report.fund_size.zip(report.run_out_probability).zip(report.run_out_probability_std_error);
    let mut remarks = vec![match report.value_at_risk.filter(|fund| *fund > 0.0) {
        Some(fund) => say::fund_in_money(fund),
        None => say::rarer_losses(report.expected_shortfall.unwrap_or(0.0)),
    }];
    if share > 0.0 && report.banks.len() > 1 {
        let parts = contributing(report).take(MOST_NAMED).map(|(bank, share)| say::banks_part(&bank.bank, share));
        remarks.push(say::largest_parts(Value::list(parts)));
    }
    remarks.extend(run_out.map(|((size, chance), error)| say::fund_runs_out(size, chance, error)));
    Presentation {
        method: method(report),
        remedies: crate::remedies::of_many(&report.banks.iter().map(|bank| bank.remedies).collect::<Vec<_>>()),
        cards: vec![card(report)],
        remark: paragraph(remarks),
        implied: to_map([("correlation".into(), exact(rounded(100.0 * report.correlation, 3)) + "%")]),
        ..Presentation::new(Message::sentences(sentence), context(report), report.warnings.clone(), sections)
    }
}

fn is_doubtful(report: &FundReport) -> bool {
    report.warnings.iter().any(|warning| warning.serious)
}

fn card(report: &FundReport) -> Card {
    let figures = vec![
        CardFigure::new("fund-needed", say::VALUE_AT_RISK, report.value_at_risk, Unit::Money),
        CardFigure::new("expected-loss", say::EXPECTED_LOSS, Some(report.expected_loss), Unit::Money),
    ];
    Card::headline(say::losses_at(report.confidence), Tone(0), figures, is_doubtful(report))
}

fn shock(calm: &FundReport, stressed: &FundReport) -> Section {
    let shock = say::shock_of(stressed.equity_shock, stressed.volatility_shock);
    let mut table = Table::new("shock", say::THE_SHOCK, headings![say::FIGURE, say::BEFORE, say::AFTER]);
    for (before, after) in losses(calm).into_iter().zip(losses(stressed)) {
        table.push(before.0, [before.1, after.1].map(|money| Cell::figure(money, Unit::Money)));
    }

    let [before, after] = [calm, stressed].map(|fund| fund.value_at_risk_share.unwrap_or(0.0));
    let mut lead = vec![say::shock_moves_fund(shock.clone(), before, after, stressed.value_at_risk.unwrap_or(0.0))];
    let unshocked = calm.banks.iter().filter(|bank| !bank.is_fitted).count();
    lead.extend((unshocked > 0).then(|| say::banks_not_shocked(unshocked)));
    lead.extend(stressed.warnings.iter().find(|warning| warning.serious).map(Warning::labelled));

    let notes = [say::shock_note(shock)].into_iter().chain(lead[1..].iter().cloned());
    let table = table.noted(Message::sentences(notes)).doubtful_if(is_doubtful(stressed));
    Topic::Shock.tables(say::THE_SHOCK, [table]).led_by(lead)
}

/// Each measure of loss, in money, with its standard error.
fn losses(report: &FundReport) -> [(Term, Option<f64>, Option<f64>); 3] {
    [
        (say::EXPECTED_LOSS, Some(report.expected_loss), None),
        (say::VALUE_AT_RISK, report.value_at_risk, report.value_at_risk_std_error),
        (say::EXPECTED_SHORTFALL, report.expected_shortfall, report.expected_shortfall_std_error),
    ]
}

/// The banks that have a share of the tail, the largest first.
fn contributing(report: &FundReport) -> impl Iterator<Item = (&FundBank, f64)> {
    report.banks.iter().filter_map(|bank| Some((bank, bank.tail_share.filter(|share| *share > 0.0)?)))
}

fn context(report: &FundReport) -> Vec<Message> {
    let (fitted, correlation) = (report.banks.iter().filter(|bank| bank.is_fitted).count(), report.correlation);
    let model = match report.estimator {
        Some(criterion) if criterion != Criterion::MaximumLikelihood => headline::fitted_by(report.model, criterion),
        _ => report.model.label(),
    };
    let mut sentences = vec![say::fund_covers(report.banks.len(), report.insured_deposits)];
    sentences.extend(report.date.filter(|_| fitted > 0).map(|date| match fitted == report.banks.len() {
        true => say::each_is_fitted(model, date),
        false => say::fund_fits(model, date, fitted),
    }));
    sentences.push(match report.correlation_source {
        CorrelationSource::Estimated => say::correlation_found(correlation),
        _ => say::correlation_taken(correlation),
    });
    sentences
}

fn method(report: &FundReport) -> Option<Message> {
    let mut sentences = vec![say::FUND_LIMITS.into()];
    if report.banks.iter().any(|bank| bank.is_fitted) {
        sentences.push(say::NEUTRAL_IS_CAUTIOUS.into());
        sentences.extend(headline::allowed_for(report.allows_for));
        sentences.push(match report.resolution_cost > 0.0 {
            true => say::resolution_costs(report.resolution_cost),
            false => say::NO_RESOLUTION_COST.into(),
        });
    }
    paragraph(sentences)
}

fn summary(report: &FundReport) -> Table {
    let headings = headings![say::FIGURE, say::MONEY, say::OF_INSURED_DEPOSITS, say::SIMULATION_ERROR];
    let mut table = Table::new("fund", say::losses_at(report.confidence), headings);
    for (label, money, error) in losses(report) {
        let share = money.map(|money| money / report.insured_deposits);
        table.push(
            label,
            [Cell::figure(money, Unit::Money), Cell::figure(share, Unit::Percent), Cell::figure(error, Unit::Money)],
        );
    }
    Table { is_wide: true, ..table.noted(say::fund_note(report.seed)) }
}

fn banks(report: &FundReport) -> Table {
    let headings = headings![
        say::BANK,
        say::TAIL_SHARE,
        say::PART_OF_FUND,
        say::ROLE_INSURED_DEPOSITS,
        say::DEPOSIT_LOSS,
        say::LOSS_GIVEN_DEFAULT,
        say::EXPECTED_LOSS,
        say::CONTRIBUTION,
        say::SIMULATION_ERROR
    ];
    let mut table = Table::new("contributions", say::EACH_BANKS_SHARE, headings);
    for bank in report.banks.iter().take(MOST_ROWS) {
        let figures = [
            (bank.tail_share, Unit::Percent),
            (bank.tail_share.zip(report.value_at_risk).map(|(share, fund)| share * fund), Unit::Money),
            (Some(bank.default_probability), Unit::Percent),
            (bank.loss_given_default, Unit::Percent),
            (Some(bank.expected_loss), Unit::Money),
            (bank.contribution, Unit::Money),
            (bank.contribution_std_error, Unit::Money),
        ];
        let remark = bank.doubt.as_ref().map(|doubt| doubt.message.words());
        let mut cells = Vec::from(figures.map(|(value, unit)| Cell {
            is_doubtful: remark.is_some(),
            remark: remark.clone(),
            ..Cell::figure(value, unit)
        }));
        // The deposits come from the data, so no doubt about the fit touches them.
        cells.insert(2, Cell::figure(bank.insured_deposits, Unit::Money));
        table.push(say::verbatim(&bank.bank), cells);
    }
    let cut = (report.banks.len() > MOST_ROWS).then(|| say::largest_rows(MOST_ROWS));
    table.noted(Message::sentences([say::PARTS_NOTE.into()].into_iter().chain(cut)))
}

fn left_out(report: &FundReport) -> Option<Table> {
    let headings = headings![say::BANK, say::ROLE_INSURED_DEPOSITS, say::OF_INSURED_DEPOSITS, say::WHY_LEFT_OUT];
    let mut table = Table::new("left-out", say::BANKS_LEFT_OUT, headings);
    for bank in &report.left_out {
        let cells = [
            Cell::figure(bank.insured_deposits, Unit::Money),
            Cell::figure(bank.share_of_deposits, Unit::Percent),
            Cell::words(bank.reason.clone()),
        ];
        table.push(say::verbatim(&bank.bank), cells);
    }
    (!report.left_out.is_empty()).then_some(Table { is_wide: true, ..table })
}

/// A line, with a band of two standard errors.
fn banded(label: impl Into<Message>, tone: usize, points: Vec<(f64, f64)>) -> Line {
    let edge = |side: f64| points.iter().map(|(value, error)| (value + 2.0 * side * error).max(0.1 * value)).collect();
    Line { lows: edge(-1.0), highs: edge(1.0), ..Line::new(label, Tone(tone), points.iter().map(|point| point.0)) }
}

fn distribution(report: &FundReport) -> Chart {
    let levels = &report.loss_distribution;
    let line = banded(say::verbatim(""), 0, levels.iter().map(|level| (level.probability, level.std_error)).collect());
    let (x, y) = (Axis::new(say::LOSS_OVER_DEPOSITS, Unit::Percent), Axis::new(say::CHANCE_OF_MORE, Unit::Percent));
    let xs = levels.iter().map(|level| level.loss / report.insured_deposits).collect();
    Chart::new("loss-distribution", say::LOSS_DISTRIBUTION, x, y, xs, vec![line])
        .marked(report.value_at_risk_share.unwrap_or(0.0), say::VALUE_AT_RISK)
        .noted(say::TWO_ERRORS)
}

fn fund_chart(
    report: &FundReport,
    id: &str,
    title: Message,
    points: &[FundPoint],
    (x, place): (Axis, fn(&FundPoint) -> f64),
) -> Chart {
    let shares = |value: fn(&FundPoint) -> (f64, f64)| {
        points
            .iter()
            .map(value)
            .map(|(money, error)| (money / report.insured_deposits, error / report.insured_deposits))
            .collect()
    };
    let lines = vec![
        banded(say::VALUE_AT_RISK, 0, shares(|point| (point.value_at_risk, point.value_at_risk_std_error))),
        banded(
            say::EXPECTED_SHORTFALL,
            1,
            shares(|point| (point.expected_shortfall, point.expected_shortfall_std_error)),
        )
        .drawn(Stroke::Dashed),
    ];
    Chart::new(
        id,
        title,
        x,
        Axis::new(say::OF_INSURED_DEPOSITS, Unit::Percent),
        points.iter().map(place).collect(),
        lines,
    )
    .noted(say::TWO_ERRORS)
}

fn by_confidence(report: &FundReport) -> Chart {
    let x = Axis { is_log: true, ..Axis::new(say::ONE_YEAR_IN, Unit::Count) };
    let title = say::FUND_BY_CONFIDENCE.into();
    fund_chart(
        report,
        "fund-by-confidence",
        title,
        &report.by_confidence,
        (x, |point| rounded(1.0 / (1.0 - point.confidence), 9)),
    )
    .marked(1.0 / (1.0 - report.confidence), say::THIS_FUND)
}

fn by_correlation(report: &FundReport) -> Chart {
    let (x, title) = (Axis::new(say::BANKS_CORRELATION, Unit::Percent), say::FUND_BY_CORRELATION.into());
    fund_chart(report, "fund-by-correlation", title, &report.by_correlation, (x, |point| point.correlation))
        .marked(report.correlation, say::THIS_FUND)
}

fn contributors(report: &FundReport) -> Chart {
    let banks: Vec<_> = contributing(report).take(MOST_BARS).map(|(bank, _)| bank).collect();
    let lines = vec![
        Line::new(say::TAIL_SHARE, Tone(0), banks.iter().map(|bank| bank.tail_share)).drawn(Stroke::Dots),
        Line::new(
            say::OF_INSURED_DEPOSITS,
            Tone::NEUTRAL,
            banks.iter().map(|bank| bank.insured_deposits / report.insured_deposits),
        )
        .drawn(Stroke::Dots),
    ];
    let names = banks.iter().enumerate().map(|(rank, bank)| say::ranked_bank(rank + 1, &bank.bank));
    let (x, xs) = Axis::of_names(say::BANK, banks.iter().map(|bank| bank.bank.clone()).collect());
    Chart::new("contributors", say::LARGEST_CONTRIBUTORS, x, Axis::unlabelled(Unit::Percent), xs, lines)
        .noted(say::banks_by_rank(Value::list(names)))
}
