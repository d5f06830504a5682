//! A made-up banking sector, for trying the panel and the sector without a file.
//!
//! Assets follow GARCH with a common shock, and once a decade a crisis triples their volatility. Equity is priced
//! by Black-Scholes at the variance that GARCH expects, so it is like a bank's but is no model's exact truth.
//! Banks enter late, are taken over, and fail. The market index moves with the common shock.

use foundation::calendar;
use foundation::dataset::{Dataset, Record, Role, Series};
use foundation::numeric::normal::cdf;
use foundation::numeric::random::Random;
use jiff::civil::{Date, date};
use libm::{exp, log};

use crate::model::heston_nandi::Dynamics;
use crate::model::lognormal::call;

const LAST_YEAR: i16 = 2024;
const RATE: f64 = 0.03;
/// Variance in units of its long-run level.
const VARIANCE: Dynamics = Dynamics { risk_price: 0.0, omega: 0.01, shock: 0.265, skew: 0.15, beta: 0.8973 };
const COMMON_SHARE: f64 = 0.7;
const CLOSURE: f64 = 0.97;

/// What all banks share on one day.
struct CommonDay {
    date: Date,
    shock: f64,
    /// From 0 in calm times to 1 at the height of a crisis.
    stress: f64,
    ends_quarter: bool,
}

pub fn sector(banks: usize, years: i16, seed: u32) -> Dataset {
    let (random, first) = (&mut Random::new(seed, 0), date(LAST_YEAR + 1 - years, 1, 1));
    let dates: Vec<Date> = calendar::weekdays_from(first).take_while(|day| day.year() <= LAST_YEAR).collect();
    let day = |(index, &date): (usize, &Date)| {
        let years_from_crisis = (f64::from(calendar::days_between(first, date)) / 365.25).rem_euclid(10.0)
            - 0.58 * f64::from(years.min(10));
        let ends_quarter = dates.get(index + 1).is_none_or(|next| calendar::quarter(*next) > calendar::quarter(date));
        CommonDay {
            date,
            shock: random.normal(),
            stress: exp(-3.0 * years_from_crisis * years_from_crisis),
            ends_quarter,
        }
    };
    let days: Vec<CommonDay> = dates.iter().enumerate().map(day).collect();

    let mut data = Dataset::default();
    let monthly =
        |value: fn(&CommonDay) -> f64| days.iter().step_by(21).map(|day| (day.date, value(day))).collect::<Series>();
    *data.series_mut("", Role::Rate) = monthly(|day| RATE * (1.0 - 0.8 * day.stress));
    data.macro_series.insert("growth".into(), monthly(|day| 0.025 - 0.05 * day.stress + 0.004 * day.shock));
    let market = days.iter().scan(1000.0, |level, day| {
        *level *= exp(0.0003 + 0.008 * (1.0 + 2.0 * day.stress) * day.shock);
        Some((day.date, *level))
    });
    *data.series_mut("Market", Role::Price) = market.collect();
    let digits = banks.to_string().len();
    data.records.extend(
        (1..=banks).map(|number| {
            (format!("Sim {number:0digits$}"), bank(&days, number, &mut Random::new(seed, number as u32)))
        }),
    );
    data
}

fn bank(days: &[CommonDay], number: usize, random: &mut Random) -> Record {
    let somewhere = |share: f64| (share * days.len() as f64) as usize;
    let start = if number % 7 == 5 { somewhere(0.1 + 0.3 * cdf(random.normal())) } else { 0 };
    let end = if number % 7 == 6 { somewhere(0.7 + 0.2 * cdf(random.normal())) } else { days.len() };
    let (calm_volatility, capital) = (0.022 * exp(0.25 * random.normal()), 0.07 * exp(0.25 * random.normal()));
    let (mut debt, deposit_share) = (50_000.0 * exp(1.2 * random.normal()), 0.5 + 0.4 * cdf(random.normal()));
    let (mut assets, mut variance) = (debt * (1.0 + capital), 1.0_f64);

    let mut record = Record::new();
    for (index, day) in days[start..end].iter().enumerate() {
        let volatility = calm_volatility * (1.0 + 2.0 * day.stress);
        let shock = COMMON_SHARE.sqrt() * day.shock + (1.0 - COMMON_SHARE).sqrt() * random.normal();
        // Earnings rebuild thin capital, and payouts trim a surplus.
        let drift = 0.8 * (capital - log(assets / debt)) - 0.1 * day.stress;
        assets *= exp(drift / 252.0 + volatility * (variance / 252.0).sqrt() * shock);
        variance = VARIANCE.next_variance(variance, shock);
        if assets < 0.92 * debt {
            break;
        }
        let equity =
            CLOSURE * debt * call(log(assets / (CLOSURE * debt)), volatility * (0.95 + 0.05 * variance).sqrt());
        let mut note = |role: Role, date: Date, value: f64| record.entry(role).or_default().push(date, value);
        note(Role::Equity, day.date, equity);
        if day.ends_quarter || index == 0 {
            let growth = exp(0.004 + 0.002 * random.normal());
            (assets, debt) = (assets * growth, debt * growth);
            let reported = if day.ends_quarter { day.date.last_of_month() } else { day.date };
            let dividends = 0.06 * (assets - debt).max(0.0) / 4.0;
            let figures = [
                (Role::Debt, debt),
                (Role::Deposits, deposit_share * debt),
                (Role::BookAssets, debt * (1.0 + capital)),
                (Role::Dividends, dividends),
                (Role::ShortTermDebt, 0.4 * (1.0 - deposit_share) * debt),
                (Role::LongTermDebt, 0.5 * (1.0 - deposit_share) * debt),
            ];
            figures.into_iter().for_each(|(role, value)| note(role, reported, value));
        }
    }
    record
}
