//! The line that says what was done to the data.

use engine::series::Remedies;
use foundation::message::{Message, Value, say};

fn line(parts: impl IntoIterator<Item = Option<Message>>) -> Option<Message> {
    let mut parts = parts.into_iter().flatten();
    let first = parts.next()?;
    Some(say::what_was_done(parts.fold(first, say::and_then)))
}

fn counted(count: usize, words: fn(usize) -> Message) -> Option<Message> {
    (count > 0).then(|| words(count))
}

fn days(remedies: &[Remedies]) -> [Option<Message>; 5] {
    let total = |count: fn(&Remedies) -> usize| remedies.iter().map(count).sum();
    [
        counted(total(|done| done.slips_mended), say::mended_slips),
        counted(total(|done| done.balance_sheet_days), say::left_out_balance_sheet_days),
        counted(total(|done| done.gap_days), say::left_out_gaps),
        counted(total(|done| done.other_days), say::left_out_as_asked),
        counted(total(|done| done.mergers_dated), say::dated_mergers),
    ]
}

pub fn of_one(done: Remedies) -> Option<Message> {
    let others = [
        done.monthly_debt.then(|| say::TOOK_DEBT_MONTHLY.into()),
        done.trading_noise.then(|| say::ALLOWED_FOR_NOISE.into()),
        done.days_per_year.map(say::counted_own_days),
        done.constant_maturity.then(|| say::HELD_MATURITY.into()),
    ];
    line(days(&[done]).into_iter().chain(others))
}

/// Over all the fits of a panel or a fund.
pub(super) fn of_many(all: &[Remedies]) -> Option<Message> {
    let in_fits = |what, is_applied: fn(&Remedies) -> bool| {
        let fits = all.iter().filter(|done| is_applied(done)).count();
        (fits > 0).then(|| say::in_so_many_fits(Value::from(what), fits))
    };
    let others = [
        in_fits(say::TOOK_DEBT_MONTHLY, |done| done.monthly_debt),
        in_fits(say::ALLOWED_FOR_NOISE, |done| done.trading_noise),
        in_fits(say::COUNTED_DAYS, |done| done.days_per_year.is_some()),
        in_fits(say::HELD_MATURITY, |done| done.constant_maturity),
    ];
    line(days(all).into_iter().chain(others))
}
