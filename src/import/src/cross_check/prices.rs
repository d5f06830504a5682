//! The close against what stands beside it: the previous close, the adjusted close, the return, and the money traded.

use foundation::calendar::is_daily;
use foundation::dataset::{Record, Role, Series, splits};
use foundation::message::{Value, Warning, WarningCode, say};
use foundation::numeric::statistics::median;
use foundation::text::format::rounded;
use libm::{log, log10};

/// In logs: more than a cash dividend takes off a price.
const LEAST_SPLIT: f64 = 0.08;
/// The days over which a close is set against the price at which shares were traded.
const STRETCH: usize = 60;

/// The days on which a share's value held up while its price did not, with new shares for each old one.
///
/// `share_growth` gives what a share grew by into the close at a position.
pub(crate) fn hidden_splits(close: &Series, share_growth: &dyn Fn(usize) -> Option<f64>) -> Series {
    let found = (1..close.len()).filter_map(|t| {
        let growth = close.values[t] / close.values[t - 1];
        if (0.97..1.3).contains(&growth) {
            return None;
        }
        let true_growth = share_growth(t)?;
        let ratio = true_growth / growth;
        let is_split =
            ratio.is_finite() && log(ratio).abs() > LEAST_SPLIT && log(true_growth).abs() < log(growth).abs();
        is_split.then(|| (close.dates[t], rounded(ratio, 4)))
    });
    // A witness that often differs is in some other unit, or of some other share.
    let found: Series = found.collect();
    if is_daily(&close.dates) && found.len() <= 2 + close.len() / 200 { found } else { Series::default() }
}

/// Lists the `suspected` splits that the bank's counts bear out. With no counts, one will be typed, and all are listed:
/// then even a spin-off is better taken for a split than for a loss.
pub(crate) fn take_splits(record: &mut Record, unnamed: &Record, suspected: &Series) -> Option<Warning> {
    let listed = record.get(&Role::Split).cloned().unwrap_or_default();
    let is_new = |date| listed.dates.iter().all(|known| !splits::are_near(*known, date));
    let is_borne_out = |date, ratio| {
        record
            .get(&Role::Shares)
            .or(unnamed.get(&Role::Shares))
            .is_none_or(|counts| splits::is_in_counts(counts, splits::Split { date, ratio }))
    };
    let taken: Series = suspected.points().filter(|&(date, ratio)| is_new(date) && is_borne_out(date, ratio)).collect();
    if taken.is_empty() || record.get(&Role::Equity).is_some_and(|equity| is_daily(&equity.dates)) {
        return None;
    }
    record.insert(Role::Split, listed.or(&taken));
    Some(Warning::mild(WarningCode::SplitFound, say::splits_found(Value::list(taken.dates))))
}

/// Whether the close is, for some stretch, steadily away from the money traded over the shares traded.
/// Those two may be in lots and thousands, so only the distance from a power of ten counts.
pub(crate) fn is_adjusted(close: &Series, turnover: &Series, volume: &Series) -> bool {
    let traded = turnover.combined(volume, |money, shares| money / shares);
    let pairs = close.points().filter_map(|(date, close)| Some((log10(close), log10(traded.on(date)?))));
    let pairs: Vec<(f64, f64)> = pairs.filter(|(close, traded)| (close + traded).is_finite()).collect();

    pairs.chunks(STRETCH).filter(|stretch| 2 * stretch.len() >= STRETCH).any(|stretch| {
        let usual_move = |part: fn(&(f64, f64)) -> f64| {
            median(&stretch.windows(2).map(|days| (part(&days[1]) - part(&days[0])).abs()).collect::<Vec<_>>())
        };
        let gaps: Vec<f64> = stretch.iter().map(|(close, traded)| close - traded).collect();
        let gap = median(&gaps);
        let spread = median(&gaps.iter().map(|each| (each - gap).abs()).collect::<Vec<_>>());
        // A "turnover" that is a share of the stock gives a ratio that stands still.
        let is_a_price = usual_move(|day| day.1) > 0.3 * usual_move(|day| day.0) && spread < 0.005;
        is_a_price && (gap - gap.round()).abs() > 0.013
    })
}
