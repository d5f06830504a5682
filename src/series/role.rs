//! What a series of numbers measures.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Role {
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
    Preferred,
    BookAssets,
    BookEquity,
    Dividends,
    DividendPerShare,
    Rate,
    BillRate,
    BillDays,
}

impl Role {
    /// Each role, its column in tidy data, and its name on the page.
    pub const ALL: [(Self, &str, &str); 19] = [
        (Self::Equity, "equity", "Market value of equity"),
        (Self::Value, "value", "Market value, or price if shares are given"),
        (Self::Price, "price", "Share price"),
        (Self::AdjustedPrice, "adjusted_price", "Adjusted share price"),
        (Self::Shares, "shares", "Number of shares"),
        (Self::Split, "split", "Split ratio"),
        (Self::Return, "return", "Daily return"),
        (Self::Closed, "closed", "No trading (1)"),
        (Self::Debt, "debt", "Debt (total liabilities)"),
        (Self::Deposits, "deposits", "Deposits"),
        (Self::Borrowings, "borrowings", "Borrowings (added to deposits)"),
        (Self::Preferred, "preferred", "Preferred stock"),
        (Self::BookAssets, "book_assets", "Book assets"),
        (Self::BookEquity, "book_equity", "Book equity (taken from assets)"),
        (Self::Dividends, "dividends", "Dividends paid"),
        (Self::DividendPerShare, "dividend_per_share", "Dividend per share"),
        (Self::Rate, "rate", "One-year interest rate"),
        (Self::BillRate, "bill_rate", "Three-month bill discount rate"),
        (Self::BillDays, "bill_days", "Bill's days to maturity"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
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
    }

    /// Whether it describes the economy and not one bank.
    pub fn is_rate(self) -> bool {
        matches!(self, Self::Rate | Self::BillRate | Self::BillDays)
    }
}
