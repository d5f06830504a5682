//! The SEC's company facts, turned into a table with a row for each date and a column for each figure in use.

mod counts;
mod facts;

use std::collections::BTreeSet;

use facts::Facts;
use foundation::dataset::Series;
use foundation::message::{Problem, Result, say};
use jiff::civil::Date;
use serde_json::Value;

use super::Grid;

/// The yearly form of a foreign filer, which the heading of its share count then names.
pub(crate) const FOREIGN_FILER: &str = "20-F";

const COVER_COUNT: &str = "EntityCommonStockSharesOutstanding";
const SHEET_COUNT: &str = "CommonStockSharesOutstanding";

const TOTALS: [&str; 7] = [
    "Liabilities",
    "Assets",
    "LiabilitiesAndStockholdersEquity",
    "StockholdersEquityIncludingPortionAttributableToNoncontrollingInterest",
    "Equity",
    "StockholdersEquity",
    "DepositsFromCustomers",
];

/// The first may be only the par value, so the largest on each date is taken.
const PREFERRED: [&str; 5] = [
    "PreferredStockValue",
    "PreferredStockValueOutstanding",
    "PreferredStockIncludingAdditionalPaidInCapital",
    "PreferredStockIncludingAdditionalPaidInCapitalNetOfDiscount",
    "PreferredStockLiquidationPreferenceValue",
];

/// The best comes first.
const DIVIDENDS: [&str; 4] = [
    "DividendsCommonStockCash",
    "DividendsCommonStock",
    "PaymentsOfDividendsCommonStock",
    "PaymentsOfOrdinaryDividends",
];
const DIVIDENDS_PER_SHARE: [&str; 2] = ["CommonStockDividendsPerShareDeclared", "CommonStockDividendsPerShareCashPaid"];

/// `document` holds all of a company's facts, or one concept.
pub(super) fn table(document: &Value) -> Result<Grid> {
    let mut columns = columns(&Facts::of(document));
    columns.retain(|(_, series)| !series.is_empty());

    let dates: BTreeSet<Date> = columns.iter().flat_map(|(_, series)| series.dates.iter().copied()).collect();
    if dates.is_empty() {
        return Err(Problem::data(say::FACTS_WITHOUT_BALANCE));
    }
    let mut grid = Grid::default();
    grid.push_row(["end", "entityName"].into_iter().chain(columns.iter().map(|(heading, _)| heading.as_str())))?;
    for date in dates {
        grid.push_text(&date.to_string())?;
        grid.push_text(document["entityName"].as_str().unwrap_or_default())?;
        for (_, series) in &columns {
            match series.on(date) {
                Some(value) => grid.push_number(value)?,
                None => grid.push_text("")?,
            }
        }
        grid.end_row(grid.height() + 1)?;
    }
    Ok(grid)
}

/// Each with its heading, which the vendor's profile knows.
fn columns(facts: &Facts) -> Vec<(String, Series)> {
    let heading = |name: &str| match facts.get(name) {
        Some(counts) if counts.unit == "shares" && counts.is_filed_on(FOREIGN_FILER) => {
            format!("{name} (shares, {FOREIGN_FILER})")
        }
        Some(concept) if !concept.unit.contains('/') => format!("{name} ({})", concept.unit),
        _ => name.into(),
    };
    let flows = |names: &[&str]| {
        let all = names.iter().filter_map(|name| facts.get(name)).map(|concept| concept.quarterly_flows());
        all.fold(Series::default(), |better, other| better.or(&other))
    };
    let largest = |one: Series, other: Series| one.combined(&other, f64::max).or(&one).or(&other);

    let sizes = ["Assets", "Liabilities"].map(|name| facts.balances(name)).into_iter().max_by_key(Series::len);
    let (covers, on_sheets) = (facts.balances(COVER_COUNT), facts.balances(SHEET_COUNT));
    let counts = counts::paired(&covers, &on_sheets, &sizes.unwrap_or_default());
    let worked_out = [
        ("Deposits", deposits(facts)),
        (PREFERRED[0], PREFERRED.map(|name| facts.balances(name)).into_iter().fold(Series::default(), largest)),
        (DIVIDENDS[0], flows(&DIVIDENDS)),
        (DIVIDENDS_PER_SHARE[0], flows(&DIVIDENDS_PER_SHARE)),
        ("StockSplits", counts::splits(facts, &counts)),
        (if covers.is_empty() { SHEET_COUNT } else { COVER_COUNT }, counts),
    ];
    let stated = TOTALS.map(|name| (name, facts.balances(name)));
    stated.into_iter().chain(worked_out).map(|(name, series)| (heading(name), series)).collect()
}

/// Their total, or else the sum of their parts. Most banks have no foreign office.
fn deposits(facts: &Facts) -> Series {
    let add = |one: f64, other: f64| one + other;
    let in_all_offices = |name: &str| {
        let [whole, domestic, foreign] =
            ["", "Domestic", "Foreign"].map(|part| facts.balances(&format!("{name}{part}")));
        (whole, domestic.combined(&foreign, add).or(&domestic))
    };
    let [bearing, free] = ["InterestBearingDepositLiabilities", "NoninterestBearingDepositLiabilities"]
        .map(in_all_offices)
        .map(|(whole, by_office)| whole.or(&by_office));
    let (whole, by_office) = in_all_offices("Deposits");
    whole.or(&bearing.combined(&free, add)).or(&by_office)
}
