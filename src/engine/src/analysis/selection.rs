//! The banks of a panel or a sector.

use foundation::dataset::{Bank, Dataset, Role};
use foundation::message::{Problem, Result, Value, Warning, WarningCode, say};

/// The names that market indices go by, in lower case and without punctuation.
const INDICES: &str = "market marketindex index spx gspc sp500 sp500index spxindex spy vwretd ftse ftse100 ukx dax gdaxi cac40 \
    stoxx600 sxxp stoxx50e nikkei225 n225 topix hsi csi300 沪深300 上证指数";

pub(super) fn is_index(name: &str) -> bool {
    let key: String = name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    INDICES.split(' ').any(|known| known == key)
}

/// `wanted` is a list of names with commas. A bank with none of the roles that are `needed` is passed over, with a
/// note unless it is an index or the `market`.
pub(super) fn banks(
    data: &Dataset,
    wanted: Option<&str>,
    needed: Option<&[Role]>,
    market: Option<&str>,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<String>> {
    let wanted = wanted.map(|list| data.names_of(list)).transpose()?;
    let chosen = data
        .banks()
        .into_iter()
        .filter(|bank| wanted.as_ref().is_none_or(|names| names.iter().any(|name| name == bank.name)));
    let has_debt = |bank: &Bank| needed.is_none_or(|roles| roles.iter().any(|role| bank.get(*role).is_some()));
    let (banks, mut others): (Vec<_>, Vec<_>) = chosen.partition(has_debt);
    others.retain(|other| !is_index(other.name) && Some(other.name) != market);
    warnings.extend(data.warnings(|name| banks.iter().any(|bank| bank.name == name)));
    if banks.is_empty() {
        return Err(Problem::data(say::NO_BANK_HAS_DEBT));
    }
    if !others.is_empty() {
        warnings.push(Warning::mild(
            WarningCode::NoDebt,
            say::banks_without_debt(Value::list(others.iter().map(|bank| bank.name))),
        ));
    }
    Ok(banks.iter().map(|bank| bank.name.into()).collect())
}
