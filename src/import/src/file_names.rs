//! What a file's name, or its folder's, says of the bank that it is about.

use super::heading::{is_among, key, words};

/// Words that say what a file holds, and not whose it is.
const OF_THE_CONTENTS: &str = "price prices close closes closing quotes history historical daily weekly monthly quarterly annual \
    equity market value values cap marketcap mcap stock share shares balance sheet sheets balancesheet bs debt liabilities \
    statement statements financials fundamentals books data export download downloads copy csv file files table \
    股价 行情 市值 负债 资产负债表 财务数据";

#[derive(Clone)]
pub(super) struct FileName {
    /// The name for a bank that has no other.
    pub title: String,
    /// "Wells Fargo", from "Wells Fargo prices.csv" or from "Wells Fargo/prices.csv". It may be empty.
    pub label: String,
    /// Whether only its folder can tell whose it is.
    pub is_of_folder: bool,
    pub path: String,
    /// Those in the title.
    pub tickers: Vec<String>,
}

impl FileName {
    pub fn new(title: &str, path: &str) -> Self {
        let folder = path.rsplit(['/', '\\']).nth(1).unwrap_or_default();
        let (own, of_folder) = (own_words(stem(path)), own_words(folder));
        Self {
            title: title.into(),
            is_of_folder: own.is_empty() && own_words(title).is_empty() && !of_folder.is_empty(),
            label: if own.is_empty() { of_folder } else { own },
            path: path.into(),
            tickers: tickers_in(title),
        }
    }

    /// Whether both have a label, and the two have no word in common.
    pub fn is_unlike(&self, other: &Self) -> bool {
        let [own, theirs] = [self, other].map(|name| words(&name.label).into_iter().map(key).collect::<Vec<_>>());
        have_none_in_common(&own, &theirs)
    }
}

pub(super) fn tickers_in(title: &str) -> Vec<String> {
    let is_ticker = |word: &&str| word.len() <= 5 && word.bytes().all(|byte| byte.is_ascii_uppercase());
    words(title).into_iter().filter(is_ticker).map(String::from).collect()
}

/// False if either is empty, since that is no sign of another bank.
pub(super) fn have_none_in_common(one: &[String], other: &[String]) -> bool {
    !one.is_empty() && !other.is_empty() && !one.iter().any(|word| other.contains(word))
}

/// Without its folder and extension.
pub(super) fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default().trim_end_matches(".gz");
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// Those that may name a bank.
fn own_words(name: &str) -> String {
    let is_year_or_copy = |word: &str| word.len() <= 4 && word.bytes().all(|byte| byte.is_ascii_digit());
    let own = words(name).into_iter().filter(|word| !is_among(OF_THE_CONTENTS, &key(word)) && !is_year_or_copy(word));
    own.collect::<Vec<_>>().join(" ")
}
