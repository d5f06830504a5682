//! Days whose return is probably not a return on the bank's assets.

use foundation::calendar::days_between;
use foundation::dataset::{Bank, Role, Series};
use foundation::message::{Phrase, Value, Warning, WarningCode, say};
use jiff::civil::Date;
use libm::log;
use serde::Serialize;

use super::issues::Issue;

/// Just short of a fall of a third or a rise of a half, as in a three-for-two split.
const JUMP_RATIO: f64 = 1.46;
/// A smaller step is worth no word, unless steps are being left out anyway.
const DEBT_STEP: f64 = 0.005;
/// On this share of its usual volume, a share that closes unchanged was not halted.
const BRISK_VOLUME: f64 = 0.25;
/// Calendar days: longer than any exchange's holidays.
pub(super) const GAP: i32 = 12;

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
        matches!(kind, FlagKind::ShareIssues | FlagKind::DebtSteps | FlagKind::Gaps) && !self.kept.kinds.contains(&kind)
    }
}

/// A window's days, as far as they are known before any is left out.
pub(super) struct Seen<'a> {
    pub bank: Bank<'a>,
    pub equity: &'a Series,
    pub debt: &'a [f64],
    pub issues: &'a [Issue],
    pub is_daily: bool,
    /// Whether the debt is constant between its reports, so that the least change in it is a step.
    pub is_stepped: bool,
}

pub(super) fn find(Seen { bank, equity, debt, issues, is_daily, is_stepped }: Seen, leave_out: &LeaveOut) -> Vec<Flag> {
    let least_step = if is_stepped && leave_out.mends(FlagKind::DebtSteps) { 0.0 } else { DEBT_STEP };
    let was_traded =
        |date| bank.get(Role::RelativeVolume).and_then(|it| it.on(date)).is_some_and(|it| it >= BRISK_VOLUME);
    let (mut flags, mut issues) = (Vec::new(), issues.iter().peekable());
    for t in 1..equity.len() {
        let (before, date) = (equity.dates[t - 1], equity.dates[t]);
        let (growth, debt_growth) = (equity.values[t] / equity.values[t - 1], debt[t] / debt[t - 1]);
        let issue = issues.next_if(|issue| issue.day == t);
        let is_jump = issue.is_none() && !(1.0 / JUMP_RATIO..=JUMP_RATIO).contains(&growth);
        let seen = [
            (FlagKind::ShareIssues, issue.map(|issue| issue.growth)),
            (FlagKind::DebtSteps, ((debt_growth - 1.0).abs() > least_step).then_some(debt_growth)),
            (FlagKind::Jumps, (is_daily && is_jump).then_some(growth)),
            (FlagKind::Gaps, (is_daily && days_between(before, date) > GAP).then_some(growth)),
            (FlagKind::Repeats, (is_daily && growth == 1.0 && !was_traded(date)).then_some(growth)),
        ];
        for (kind, growth) in seen {
            let Some(growth) = growth else { continue };
            let is_fault = kind == FlagKind::ShareIssues && issue.is_some_and(|issue| !issue.is_possible);
            let is_mended = leave_out.mends(kind) && !leave_out.kept.has(kind, date) && !is_fault;
            flags.push(Flag {
                date,
                kind,
                change: growth - 1.0,
                left_out: is_mended || leave_out.listed.has(kind, date),
            });
        }
    }
    flags
}

pub(super) fn are_many_repeats(repeats: usize, observations: usize) -> bool {
    10 * repeats > observations
}

/// One warning for each kind of flagged day that is still in the fit.
pub(super) fn warnings(flags: &[Flag], observations: usize, leave_out: &LeaveOut) -> impl Iterator<Item = Warning> {
    FlagKind::ALL.into_iter().filter_map(move |(kind, name, description)| {
        let is_out = |date: Date| flags.iter().any(|flag| flag.left_out && flag.date == date);
        let kept: Vec<&Flag> = flags.iter().filter(|flag| flag.kind == kind && !is_out(flag.date)).collect();
        if !kind.is_notable(kept.len(), observations) {
            return None;
        }
        let largest = kept.iter().map(|flag| log(1.0 + flag.change).abs()).reduce(f64::max)?;
        let serious = match kind {
            FlagKind::ShareIssues => largest > 0.2,
            FlagKind::DebtSteps => largest > 0.02,
            FlagKind::Jumps => largest > 1.5,
            FlagKind::Gaps => false,
            // Where days are mended, the fit itself weighs these.
            FlagKind::Repeats => are_many_repeats(kept.len(), observations) && !leave_out.mends(FlagKind::Gaps),
        };
        let dates = Value::list(kept.iter().map(|flag| flag.date));
        let message = say::flagged_days(description, kept.len(), dates, name);
        Some(Warning::new(kind.warning_code(), message, serious))
    })
}
