//! What a series of numbers measures.

use serde::{Deserialize, Serialize};

use crate::message::{Phrase, say};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Equity,
    /// A figure with no heading to explain it: a price if there is a share count, else the market value.
    Value,
    Price,
    AdjustedPrice,
    Shares,
    /// New shares for each old one, on the day of a split.
    Split,
    Return,
    /// 1 on a day that repeats the last price because the market or the share did not trade.
    Closed,
    Debt,
    Deposits,
    /// Debt other than deposits.
    Borrowings,
    /// The debt that is repaid before deposits, and that which is repaid after them.
    SeniorDebt,
    SubordinatedDebt,
    Preferred,
    BookAssets,
    BookEquity,
    Dividends,
    DividendPerShare,
    Rate,
    BillRate,
    BillDays,
    ShortTermDebt,
    LongTermDebt,
    /// All that is neither short-term nor long-term debt, deposits included.
    OtherLiabilities,
    Tier1Ratio,
    /// Any measure of a bank's risk, to be ranked beside the sector's.
    OwnMeasure,
    InsuredDeposits,
    UninsuredDeposits,
    /// For a bank that has no shares: the chance that it fails in a year, and the share of insured deposits then lost.
    DefaultProbability,
    LossGivenDefault,
    /// Yearly, in a table with a row for each firm.
    EquityVolatility,
    /// In such a table: the years until a firm's debt is due, and the place of its row.
    Maturity,
    TableRow,
    /// Shares traded over the usual number. It is kept only for days on which the price moves much, or not at all.
    RelativeVolume,
}

impl Role {
    /// Each role, its column in tidy data, and its name on the page.
    pub const ALL: [(Self, &str, Phrase); 34] = [
        (Self::Equity, "equity", say::ROLE_EQUITY),
        (Self::Value, "value", say::ROLE_VALUE),
        (Self::Price, "price", say::ROLE_PRICE),
        (Self::AdjustedPrice, "adjusted_price", say::ROLE_ADJUSTED_PRICE),
        (Self::Shares, "shares", say::ROLE_SHARES),
        (Self::Split, "split", say::ROLE_SPLIT),
        (Self::Return, "return", say::ROLE_RETURN),
        (Self::Closed, "closed", say::ROLE_CLOSED),
        (Self::Debt, "debt", say::ROLE_DEBT),
        (Self::Deposits, "deposits", say::ROLE_DEPOSITS),
        (Self::Borrowings, "borrowings", say::ROLE_BORROWINGS),
        (Self::SeniorDebt, "senior_debt", say::ROLE_SENIOR_DEBT),
        (Self::SubordinatedDebt, "subordinated_debt", say::ROLE_SUBORDINATED_DEBT),
        (Self::Preferred, "preferred", say::ROLE_PREFERRED),
        (Self::BookAssets, "book_assets", say::ROLE_BOOK_ASSETS),
        (Self::BookEquity, "book_equity", say::ROLE_BOOK_EQUITY),
        (Self::Dividends, "dividends", say::ROLE_DIVIDENDS),
        (Self::DividendPerShare, "dividend_per_share", say::ROLE_DIVIDEND_PER_SHARE),
        (Self::Rate, "rate", say::ROLE_RATE),
        (Self::BillRate, "bill_rate", say::ROLE_BILL_RATE),
        (Self::BillDays, "bill_days", say::ROLE_BILL_DAYS),
        (Self::ShortTermDebt, "short_term_debt", say::ROLE_SHORT_TERM_DEBT),
        (Self::LongTermDebt, "long_term_debt", say::ROLE_LONG_TERM_DEBT),
        (Self::OtherLiabilities, "other_liabilities", say::ROLE_OTHER_LIABILITIES),
        (Self::Tier1Ratio, "tier1_ratio", say::ROLE_TIER1_RATIO),
        (Self::OwnMeasure, "own_measure", say::ROLE_OWN_MEASURE),
        (Self::InsuredDeposits, "insured_deposits", say::ROLE_INSURED_DEPOSITS),
        (Self::UninsuredDeposits, "uninsured_deposits", say::ROLE_UNINSURED_DEPOSITS),
        (Self::DefaultProbability, "default_probability", say::ROLE_DEFAULT_PROBABILITY),
        (Self::LossGivenDefault, "loss_given_default", say::ROLE_LOSS_GIVEN_DEFAULT),
        (Self::EquityVolatility, "equity_volatility", say::ROLE_EQUITY_VOLATILITY),
        (Self::Maturity, "maturity", say::ROLE_MATURITY),
        (Self::TableRow, "table_row", say::ROLE_TABLE_ROW),
        (Self::RelativeVolume, "relative_volume", say::ROLE_RELATIVE_VOLUME),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn label(self) -> Phrase {
        Self::ALL[self as usize].2
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.1 == name).map(|entry| entry.0)
    }

    /// Whether it can give the market value of equity, by itself or with a share count.
    pub fn is_market_data(self) -> bool {
        matches!(self, Self::Equity | Self::Value | Self::Price | Self::AdjustedPrice)
    }

    /// Whether it is an amount for the whole bank, which a statement may give in thousands or millions.
    pub fn is_money(self) -> bool {
        use Role::*;
        matches!(self, Equity | Value | Debt | Deposits | Borrowings | Preferred | BookAssets | BookEquity | Dividends)
            || matches!(self, ShortTermDebt | LongTermDebt | OtherLiabilities | InsuredDeposits | UninsuredDeposits)
            || matches!(self, SeniorDebt | SubordinatedDebt)
    }

    /// Whether the reader makes it, and no user need know of it.
    pub fn is_worked_out(self) -> bool {
        matches!(self, Self::TableRow | Self::RelativeVolume)
    }

    /// Whether it must lie from 0 to 1.
    pub fn is_fraction(self) -> bool {
        matches!(self, Self::DefaultProbability | Self::LossGivenDefault)
    }

    pub fn can_be_percent(self) -> bool {
        self.is_fraction()
            || matches!(self, Self::Rate | Self::BillRate | Self::Return | Self::Tier1Ratio | Self::EquityVolatility)
    }

    /// Whether it describes the economy and not one bank.
    pub fn is_rate(self) -> bool {
        matches!(self, Self::Rate | Self::BillRate | Self::BillDays)
    }
}
