//! Days whose return is probably not a return on the bank's assets.

use foundation::calendar::days_between;
use foundation::dataset::{Bank, Series};
use foundation::message::{Phrase, Value, Warning, WarningCode, say};
use jiff::civil::Date;
use libm::log;
use serde::Serialize;

/// In logs: more than a dividend explains.
const PARTING: f64 = 0.03;
/// Just short of a fall of a third or a rise of a half, as in a three-for-two split.
const JUMP_RATIO: f64 = 1.46;
/// In logs: a price that moves this much more than equity does has been split.
pub const SPLIT: f64 = 0.19;
const DEBT_STEP: f64 = 0.005;
/// Calendar days: longer than any exchange's holidays.
const GAP: i32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum FlagKind {
    ShareIssues,
    DebtSteps,
    Jumps,
    Gaps,
    Repeats,
}

impl FlagKind {
    /// Each kind, its name in `leave-out`, and what is seen on such a day.
    pub const ALL: [(Self, &str, Phrase); 5] = [
        (Self::ShareIssues, "share-issues", say::SHARE_ISSUE),
        (Self::DebtSteps, "debt-steps", say::DEBT_STEPS),
        (Self::Jumps, "jumps", say::EQUITY_JUMPS),
        (Self::Gaps, "gaps", say::LONG_GAP),
        (Self::Repeats, "repeats", say::EQUITY_REPEATS),
    ];

    fn warning_code(self) -> WarningCode {
        match self {
            Self::ShareIssues => WarningCode::ShareIssues,
            Self::DebtSteps => WarningCode::DebtSteps,
            Self::Jumps => WarningCode::Jumps,
            Self::Gaps => WarningCode::Gaps,
            Self::Repeats => WarningCode::Repeats,
        }
    }

    /// Whether this many such days deserve a word. Nearly every share closes unchanged now and then.
    pub fn is_notable(self, days: usize, observations: usize) -> bool {
        days > 0 && (self != Self::Repeats || (days > 1 && 30 * days > observations))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Flag {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub date: Date,
    pub kind: FlagKind,
    /// The relative change in equity; for a share issue, beyond the price's; for a debt step, in debt.
    pub change: f64,
    pub left_out: bool,
}

/// Whole kinds of day, and single dates.
#[derive(Clone, Debug, Default)]
pub struct Days {
    pub kinds: Vec<FlagKind>,
    pub dates: Vec<Date>,
}

impl Days {
    pub fn all() -> Self {
        Self { kinds: FlagKind::ALL.map(|(kind, ..)| kind).into(), dates: Vec::new() }
    }

    fn has(&self, kind: FlagKind, date: Date) -> bool {
        self.kinds.contains(&kind) || self.dates.contains(&date)
    }
}

/// The days whose returns stay out of the likelihood.
#[derive(Clone, Debug)]
pub struct LeaveOut {
    pub listed: Days,
    /// Those that would be left out unasked, and are not to be.
    pub kept: Days,
}

impl LeaveOut {
    pub fn nothing() -> Self {
        Self { listed: Days::default(), kept: Days::all() }
    }

    /// Whether days of this kind are left out unasked.
    pub fn mends(&self, kind: FlagKind) -> bool {
        kind == FlagKind::ShareIssues && !self.kept.kinds.contains(&kind)
    }

    fn has(&self, kind: FlagKind, date: Date) -> bool {
        self.listed.has(kind, date) || (self.mends(kind) && !self.kept.has(kind, date))
    }
}

pub(super) fn find(bank: Bank, equity: &Series, debt: &[f64], is_daily: bool, leave_out: &LeaveOut) -> Vec<Flag> {
    let mut flags = Vec::new();
    for t in 1..equity.len() {
        let (before, date) = (equity.dates[t - 1], equity.dates[t]);
        let growth = equity.values[t] / equity.values[t - 1];
        let share_growth = bank.share_growth(before, date, is_daily);
        // At a split only the price jumps, and equity is sound.
        let has_parted = share_growth
            .is_some_and(|share| log(growth / share).abs() > PARTING && log(share).abs() - log(growth).abs() < SPLIT);
        let debt_growth = debt[t] / debt[t - 1];
        let seen = [
            (FlagKind::ShareIssues, has_parted),
            (FlagKind::DebtSteps, (debt_growth - 1.0).abs() > DEBT_STEP),
            (FlagKind::Jumps, is_daily && !has_parted && !(1.0 / JUMP_RATIO..=JUMP_RATIO).contains(&growth)),
            (FlagKind::Gaps, is_daily && days_between(before, date) > GAP),
            (FlagKind::Repeats, is_daily && growth == 1.0),
        ];
        flags.extend(seen.into_iter().filter(|(_, is_seen)| *is_seen).map(|(kind, _)| Flag {
            date,
            kind,
            change: match kind {
                FlagKind::DebtSteps => debt_growth,
                FlagKind::ShareIssues => growth / share_growth.unwrap_or(1.0),
                _ => growth,
            } - 1.0,
            left_out: leave_out.has(kind, date),
        }));
    }
    flags
}

/// One warning for each kind of flagged day that is still in the fit.
pub(super) fn warnings(flags: &[Flag], observations: usize) -> impl Iterator<Item = Warning> + '_ {
    FlagKind::ALL.into_iter().filter_map(move |(kind, name, description)| {
        let kept: Vec<&Flag> = flags.iter().filter(|flag| flag.kind == kind && !flag.left_out).collect();
        if !kind.is_notable(kept.len(), observations) {
            return None;
        }
        let largest = kept.iter().map(|flag| log(1.0 + flag.change).abs()).reduce(f64::max)?;
        let serious = match kind {
            FlagKind::ShareIssues => largest > 0.2,
            FlagKind::DebtSteps => largest > 0.02,
            FlagKind::Jumps => largest > 1.5,
            FlagKind::Gaps => false,
            FlagKind::Repeats => 10 * kept.len() > observations,
        };
        let dates = Value::list(kept.iter().map(|flag| flag.date));
        let message = say::flagged_days(description, kept.len(), dates, name);
        Some(Warning::new(kind.warning_code(), message, serious))
    })
}
