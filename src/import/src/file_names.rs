//! What a file's name, or its folder's, says of the bank that it is about.

use super::heading::{is_among, key, words};

/// Words that say what a file holds, and not whose it is.
const OF_THE_CONTENTS: &str = "price prices close closes closing quotes history historical daily weekly monthly quarterly annual \
    equity market value values cap marketcap mcap stock share shares balance sheet sheets balancesheet bs debt liabilities \
    statement statements financials fundamentals books data export download downloads copy csv file files table \
    股价 行情 市值 负债 资产负债表 财务数据";

/// Without its folder and extension.
pub(super) fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default().trim_end_matches(".gz");
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// "Wells Fargo", from "Wells Fargo prices.csv" or from "Wells Fargo/prices.csv". It may be empty.
pub(super) fn bank_in(path: &str) -> String {
    let is_year_or_copy = |word: &str| word.len() <= 4 && word.bytes().all(|byte| byte.is_ascii_digit());
    let own_words = |name: &str| {
        let own =
            words(name).into_iter().filter(|word| !is_among(OF_THE_CONTENTS, &key(word)) && !is_year_or_copy(word));
        own.collect::<Vec<_>>().join(" ")
    };
    let folder = path.rsplit(['/', '\\']).nth(1).unwrap_or_default();
    Some(own_words(stem(path))).filter(|name| !name.is_empty()).unwrap_or_else(|| own_words(folder))
}
