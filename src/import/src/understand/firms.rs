//! A table with a row for each firm: its equity, the volatility of that, and its debt.

use std::collections::BTreeSet;

use foundation::calendar::is_daily;
use foundation::dataset::Role;
use foundation::message::say;
use jiff::civil::Date;

use super::{Column, ColumnUnit};
use crate::heading::{is_among, key, words};
use crate::synonyms::Meaning;

/// Words that say too little anywhere else.
const VOLATILITY: &str = "volatility vol sigma σ volatilitat volatilitaet aktienvolatilitat eigenkapitalvolatilitat \
    volatilite volatilidad volatilita volatilidade volatiliteit 波动率 波动性 股票波动率 权益波动率 年化波动率 波動率 股權波動率 \
    ボラティリティ 株価ボラティリティ 변동성 주가변동성 волатильность";
const OF_OTHER_THINGS: &str = "asset assets firm debt rate vermogen actif actifs activo activos attivo ativo";
const MATURITY: &str = "maturity t horizon term tenor years laufzeit restlaufzeit echeance maturite vencimiento plazo \
    scadenza prazo vencimento looptijd 期限 到期期限 债务期限 満期 만기 срок";
const EQUITY: &str = "e 股权 权益 股權 權益 株式価値 자본 капитал patrimonio";
const DEBT: &str = "d f 負債 債務 부채 долг schuld";
const BOOK: [&str; 5] = ["book", "buch", "comptable", "contable", "账面"];

/// A month of trading days makes a series, and no table.
const LEAST_DAYS_OF_A_SERIES: usize = 20;

fn has_word(heading: &str, list: &str) -> bool {
    words(&heading.to_lowercase()).iter().any(|word| is_among(list, &key(word)))
}

pub(super) fn is_bare_volatility(heading: &str) -> bool {
    has_word(heading, VOLATILITY) && !has_word(heading, OF_OTHER_THINGS)
}

fn has(columns: &[Column], role: Role) -> bool {
    columns.iter().any(|column| column.role() == Some(role))
}

/// Gives `role` to the only column that `suits` it, unless another has it.
fn give(columns: &mut [Column], role: Role, suits: impl Fn(&Column) -> bool) {
    if has(columns, role) {
        return;
    }
    let mut open = columns.iter_mut().filter(|column| column.has_figures && !column.is_corrected && suits(column));
    if let (Some(only), None) = (open.next(), open.next()) {
        only.revise(Meaning::Figure(role), say::IN_A_TABLE_OF_FIRMS);
        (only.is_guess, only.is_one_of_many, only.bank) = (false, false, String::new());
    }
}

/// Whether the columns are those of such a table. There "equity" is a market value, even with no dates.
pub(super) fn recognise(columns: &mut [Column], is_undated: bool) -> bool {
    let is_headed = |list: &'static str| move |column: &Column| is_among(list, &key(&column.label));
    let has_equity =
        has(columns, Role::Equity) || has(columns, Role::BookEquity) || columns.iter().any(is_headed(EQUITY));
    if is_undated && has_equity {
        give(columns, Role::EquityVolatility, |column| is_bare_volatility(&column.label));
    }
    if !has(columns, Role::EquityVolatility) {
        return false;
    }

    let is_plain_equity = |column: &Column| {
        column.role() == Some(Role::BookEquity) && !BOOK.iter().any(|word| key(&column.label).contains(word))
    };
    give(columns, Role::Equity, |column| is_plain_equity(column) || is_headed(EQUITY)(column));
    give(columns, Role::Debt, is_headed(DEBT));
    give(columns, Role::Maturity, |column| {
        column.role() == Some(Role::BillDays) || column.role().is_none() && has_word(&column.label, MATURITY)
    });
    columns.iter_mut().filter(|column| column.role() == Some(Role::Maturity)).for_each(count_in_years);
    true
}

fn count_in_years(column: &mut Column) {
    let units = [("days day tage jours dias giorni 天", 365.0), ("months month monate mois meses mesi 月", 12.0)];
    let stated = units.into_iter().find(|(names, _)| has_word(&column.label, names));
    if !matches!(column.unit, ColumnUnit::Given(_)) {
        column.unit = ColumnUnit::Settled(stated.map_or(1.0, |(_, in_a_year)| 1.0 / in_a_year));
    }
}

/// Whether each row is to be priced by itself. A bank's daily series may have a column of volatility too.
pub(super) fn are_in_rows(columns: &[Column], days: &[Option<Date>]) -> bool {
    let dates = || days.iter().flatten().copied().collect::<BTreeSet<_>>().into_iter().collect::<Vec<_>>();
    let is_a_series = |dates: Vec<Date>| dates.len() >= LEAST_DAYS_OF_A_SERIES && is_daily(&dates);
    has(columns, Role::EquityVolatility) && !is_a_series(dates())
}
