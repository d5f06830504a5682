//! The kinds of warning. Scripts and stored data know each by its name in kebab case, so rename none.

use serde::{Deserialize, Serialize};
use strum::{AsRefStr, EnumString};

/// Several wordings may share one code. A code has the fields that logic reads; the rest are in the message.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, AsRefStr, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum WarningCode {
    // Reading files.
    AssumedRole,
    BanksPaired,
    ClashingRows,
    ColumnsAdded,
    DateOrder,
    DebtHasEquity,
    DecimalMark,
    DepositaryReceipts,
    DerivedDebt,
    FileSkipped,
    FilesDisagree,
    FiscalDates,
    Intraday,
    LeftOutAsAsked,
    MissingValues,
    MixedCurrencies,
    NotPositive,
    PricesInPence,
    RateUnit,
    RepeatedHeading,
    RoleRefused,
    SharedBalanceSheet,
    SplitFound,
    TimeZone,
    Undated,
    UnreadableCells,
    UnreadableDates,
    Vendor,

    // One bank's data and terms.
    AdjustedPrices,
    BankEnded,
    ClosedDays,
    DebtMoves,
    DebtOverridden,
    DebtStartsLate,
    DebtSteps,
    DepositsAsDebt,
    EarlierMethod,
    Gaps,
    HighRate,
    HighVolatility,
    Jumps,
    LatestYear,
    LiabilitiesLeftOut,
    LongCountdown,
    LowForbearance,
    MissingDays,
    NoBills,
    NoDividends,
    NoEffect,
    NoRate,
    NoUninsured,
    OneShareClass,
    PartOfTheDebt,
    PossibleMerger,
    PossibleSplit,
    Repeats,
    ShareCount,
    ShareIssues,
    ShortRateHistory,
    ShortSample,
    Simulated,
    SpecialDividend,
    StaleDebt,
    StaleShares,
    TradingNoise,

    // The audit.
    CountUnbacked,
    DebtLeaps,
    LargeMove,
    PriceStep,
    PriceToBook,
    Slip,
    TooManyDays,

    // A fit.
    AtypicalPeak,
    ExtrapolatedTail,
    FatTails,
    FewDraws,
    FixedRejected,
    HingesOnFirstDays,
    JacobianBound,
    MadeForFirms,
    NoBootstrap,
    NoCreditRisk,
    NoGarchEffect,
    NoMeanReversion,
    NoStandardErrors,
    NotConverged,
    SearchBound,
    StartsDisagree,
    WorkLimit,

    // Questions about an answer.
    Hindsight,
    Unanswered,
    NoClasses,
    UnusedPreferred,
    UnusedMonths,
    UnpricedDays,

    // Many banks.
    AllDebtInsured,
    AssumedCorrelation,
    BankLeftOut,
    BanksLeftOut,
    CalmDate,
    DividendsExceedEquity,
    DoubtfulBanks,
    DoubtfulCells,
    EmptyPeriod,
    FailedCells,
    FailedFirms,
    FailedRepetitions,
    FittedOnly,
    NoDebt,
    NoSector,
    PriceIndexGaps,
    RoughSimulation,
    SimulationMissed,

    ImplausibleLeverage {
        /// The multipliers of the data's debt that would make it plausible, the likeliest first.
        debt_units: Vec<f64>,
    },

    /// One that was stored by a release with more codes than this.
    #[strum(default, transparent)]
    Unknown(String),
}

impl WarningCode {
    /// Whether it names some figures of a bank's that the user can check.
    pub fn is_of_some_figures(&self) -> bool {
        use WarningCode::*;
        matches!(
            self,
            ClashingRows | DebtHasEquity | DepositaryReceipts | FilesDisagree | MixedCurrencies | PricesInPence
        ) || matches!(self, CountUnbacked | DebtLeaps | PriceStep | PriceToBook | Slip | TooManyDays)
    }

    /// Whether it is a trouble in a finished search, which matters only if it may have led that to the wrong premium.
    pub fn is_of_the_search(&self) -> bool {
        matches!(self, Self::NoStandardErrors | Self::JacobianBound | Self::SearchBound)
    }
}
