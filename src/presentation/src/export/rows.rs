//! A report as CSV, with a row for each bank and date.

use engine::model::Name;
use engine::report::{Answer, Body, Firm, FirmsReport, FundReport, Path, PathKind, Report, SectorReport, Timeline};
use engine::series::Remedies;
use foundation::dataset::tidy::guarded;
use foundation::message::{Language, Message, Warning, WarningCode};
use foundation::text::format::exact;
use jiff::civil::Date;

use super::panel_rows;
use super::write_csv;

/// As `--csv` prints it. `None` for a task that has no such rows.
pub fn of(report: &Report) -> Option<String> {
    report.language.during(|| match &report.body {
        Body::Fit(fit) => Some(of_history(&fit.timeline(), &fit.bank)),
        Body::Panel(panel) => Some(panel_rows::wide(panel)),
        Body::Sector(sector) => Some(of_sector(sector)),
        Body::Fund(fund) => Some(of_fund(fund)),
        Body::Firms(firms) => Some(of_firms(firms)),
        Body::Price(_) | Body::Simulate(_) => None,
    })
}

fn cell(value: Option<f64>) -> String {
    value.map(exact).unwrap_or_default()
}

pub(super) fn heading(model: &Name, name: &str) -> String {
    format!("{}_{name}", model.key.replace('-', "_"))
}

/// What the rows themselves cannot show: that the run was cut short, or that the user left banks out.
pub(super) struct Note {
    pub column: &'static str,
    pub meaning: &'static str,
    text: String,
}

pub(super) fn notes(done: usize, planned: usize, warnings: &[Warning]) -> Vec<Note> {
    let left_out = warnings.iter().find(|warning| warning.code == WarningCode::LeftOutAsAsked).map(|warning| Note {
        column: "banks_left_out",
        meaning: "The banks of the files that were left out on request.",
        text: Language::ENGLISH.during(|| warning.message.words()),
    });
    let unfinished = (done < planned).then(|| Note {
        column: "unfinished",
        meaning: "How much of the work was done when it was stopped.",
        text: format!("{done} of {planned} done"),
    });
    left_out.into_iter().chain(unfinished).collect()
}

/// Each note is one more column.
pub(super) fn written(rows: impl Iterator<Item = Vec<String>>, notes: &[Note]) -> String {
    write_csv(rows.enumerate().map(|(place, mut row)| {
        row.extend(notes.iter().map(|note| if place == 0 { note.column.into() } else { note.text.clone() }));
        row
    }))
}

pub(super) fn yes_or_no(is_so: bool) -> &'static str {
    if is_so { "yes" } else { "no" }
}

const REMEDIES: [&str; 2] = ["remedies", "days_left_out"];

fn cells_of(remedies: Remedies) -> [String; 2] {
    [remedies.codes(), remedies.days_left_out().to_string()]
}

/// Each figure that has an interval: its place among a path's series, and its three columns.
const WITH_INTERVALS: [(usize, [&str; 3]); 3] = [
    (2, ["premium_bp", "premium_low_bp", "premium_high_bp"]),
    (3, ["default_probability", "default_probability_low", "default_probability_high"]),
    (4, ["distance_to_default", "distance_to_default_low", "distance_to_default_high"]),
];

fn with_intervals(path: &Path, t: usize) -> impl Iterator<Item = String> {
    WITH_INTERVALS.into_iter().flat_map(move |(k, _)| {
        let interval = path.bands.as_ref().and_then(|bands| bands.series()[k][t]);
        let figure = Some(path.series()[k][t]).filter(|figure| figure.is_finite());
        [figure, interval.map(|ends| ends.low), interval.map(|ends| ends.high)].map(cell)
    })
}

pub fn of_history(timeline: &Timeline, bank: &str) -> String {
    let (path, beside) = (&timeline.paths[0].1, &timeline.paths[1..]);
    let figures = || WITH_INTERVALS.into_iter().flat_map(|(_, names)| names);
    let own = ["date", "bank", "path"].into_iter().chain(figures());
    let own = own.chain(["assets", "volatility", "closure_point", "doubtful"]).map(String::from);
    let others = beside.iter().flat_map(|(model, _)| figures().map(|name| heading(model, name)));
    let header = own.chain(others).chain(REMEDIES.map(String::from)).collect();

    let kind = if timeline.as_known.is_some() { PathKind::AsKnown } else { PathKind::Hindsight };
    let row = |(t, date): (usize, &Date)| {
        let mut cells = vec![date.to_string(), guarded(bank).into(), kind.name().into()];
        cells.extend(with_intervals(path, t));
        cells.extend([path.assets[t], path.volatility[t], timeline.closure_point[t]].map(exact));
        cells.push(yes_or_no(timeline.doubtful[t]).into());
        cells.extend(beside.iter().flat_map(|(_, other)| with_intervals(other, t)));
        cells.extend(cells_of(timeline.remedies[t]));
        cells
    };
    let (done, planned) = timeline.as_known.as_ref().map_or((0, 0), |known| (known.done, known.planned));
    written(std::iter::once(header).chain(timeline.dates.iter().enumerate().map(row)), &notes(done, planned, &[]))
}

fn of_sector(sector: &SectorReport) -> String {
    let header = "date,bank,stand_alone_bp,systemic_bp,sector_bp,stand_alone_money,systemic_money,stand_alone_stopper_bp,\
            systemic_stopper_bp,sector_stopper_bp,equity,debt,dividends,book_assets,deposits,equity_volatility,asset_volatility,\
            implied_capital,remark,mes,srisk,srisk_share,tier1_ratio,own_measure,market_remark";
    let rows = sector.months.iter().flat_map(|month| {
        month.banks.iter().map(move |bank| {
            let premiums = [
                bank.stand_alone_bp,
                bank.systemic_bp,
                month.sector_bp,
                bank.in_money(bank.stand_alone_bp),
                bank.in_money(bank.systemic_bp),
            ];
            let stopped = [bank.stand_alone_stopper_bp, bank.systemic_stopper_bp, month.sector_stopper_bp];
            let facts = [
                Some(bank.equity),
                bank.debt,
                bank.dividends,
                bank.book_assets,
                bank.deposits,
                bank.equity_volatility,
                bank.asset_volatility,
                bank.implied_capital,
            ];
            let figures = premiums.into_iter().chain(stopped).chain(facts).map(cell);
            [month.date.to_string(), guarded(&bank.bank).into()]
                .into_iter()
                .chain(figures)
                .chain([bank.remark.as_ref().map(Message::words).unwrap_or_default()])
                .chain([bank.mes, bank.srisk, bank.srisk_share, bank.tier1_ratio, bank.own_measure].map(cell))
                .chain([bank.market_remark.as_ref().map(Message::words).unwrap_or_default()])
                .collect()
        })
    });
    written(
        std::iter::once(header.split(',').map(String::from).collect()).chain(rows),
        &notes(sector.done, sector.planned, &sector.warnings),
    )
}

/// A bank that is left out has a row too, with the reason.
fn of_fund(fund: &FundReport) -> String {
    let header = "bank,source,insured_deposits,default_probability,loss_given_default,expected_loss,contribution,\
            contribution_std_error,tail_share,remark";
    let shocked = ["stressed_default_probability", "stressed_expected_loss", "stressed_contribution"];
    let shocked = shocked.into_iter().filter(|_| fund.stressed.is_some());
    let row = |bank: &str, source: &str, figures: [Option<f64>; 7], remark: Option<&Message>, remedies: Remedies| {
        let remark = guarded(&remark.map(Message::words).unwrap_or_default()).into();
        let cells = [guarded(bank).into(), source.into()].into_iter().chain(figures.map(cell)).chain([remark]);
        cells
            .chain(fund.stressed.iter().flat_map(|stressed| figures_of(stressed, bank).map(cell)))
            .chain(cells_of(remedies))
            .collect()
    };
    let members = fund.banks.iter().map(|bank| {
        let figures = [
            Some(bank.insured_deposits),
            Some(bank.default_probability),
            bank.loss_given_default,
            Some(bank.expected_loss),
            bank.contribution,
            bank.contribution_std_error,
            bank.tail_share,
        ];
        row(
            &bank.bank,
            if bank.is_fitted { "fitted" } else { "table" },
            figures,
            bank.doubt.as_ref().map(|doubt| &doubt.message),
            bank.remedies,
        )
    });
    let others = fund.left_out.iter().map(|bank| {
        row(
            &bank.bank,
            "left-out",
            std::array::from_fn(|k| bank.insured_deposits.filter(|_| k == 0)),
            Some(&bank.reason),
            Remedies::default(),
        )
    });
    written(
        std::iter::once(header.split(',').chain(shocked).chain(REMEDIES).map(String::from).collect())
            .chain(members)
            .chain(others),
        &notes(fund.done, fund.planned, &fund.warnings),
    )
}

fn figures_of(fund: &FundReport, name: &str) -> [Option<f64>; 3] {
    let bank = fund.banks.iter().find(|bank| bank.bank == name);
    bank.map_or([None; 3], |bank| [Some(bank.default_probability), Some(bank.expected_loss), bank.contribution])
}

fn of_firms(report: &FirmsReport) -> String {
    let header = "firm,date,equity,equity_volatility,debt,rate,assets,asset_volatility,distance_to_default,\
            default_probability,premium_bp,doubtful,problem,doubt,maturity";
    let row = |firm: &Firm| {
        let found = |figure: fn(&Answer) -> Option<f64>| cell(firm.answer.as_ref().and_then(figure));
        let mut cells = vec![guarded(&firm.firm).into(), firm.date.map(|date| date.to_string()).unwrap_or_default()];
        cells.extend([firm.equity, firm.equity_volatility, firm.debt, firm.rate].map(cell));
        cells.extend([
            found(|answer| Some(answer.assets)),
            found(|answer| Some(answer.asset_volatility)),
            found(|answer| answer.risk_neutral.distance_to_default),
            found(|answer| Some(answer.risk_neutral.default_probability)),
            found(|answer| Some(answer.premium_bp)),
            firm.answer.as_ref().map_or("", |_| yes_or_no(firm.doubt.is_some())).into(),
            guarded(&firm.problem.as_ref().map(Message::words).unwrap_or_default()).into(),
            guarded(&firm.doubt.as_ref().map(|doubt| doubt.message.words()).unwrap_or_default()).into(),
            cell(firm.maturity),
        ]);
        cells
    };
    write_csv(std::iter::once(header.split(',').map(String::from).collect()).chain(report.firms.iter().map(row)))
}
