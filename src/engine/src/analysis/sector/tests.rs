use std::sync::Arc;

use foundation::dataset::{Dataset, Role};
use foundation::message::say;

use super::market::Market;
use super::*;
use crate::analysis::example::sector::sector;
use crate::report::Month;

const RULES: Rules = Rules { days_per_year: 252.0, volatility_months: 3, report_lag: 0, debt_unit: 1.0, rate: None };

fn months(data: &Arc<Dataset>, banks: &[String]) -> Vec<Month> {
    let market = Market::new(data.clone(), RULES, banks, Default::default(), &mut Vec::new()).unwrap();
    market.month_ends().map(|(day, _)| market.month(day)).collect()
}

fn names(data: &Dataset) -> Vec<String> {
    data.banks().iter().map(|bank| bank.name.into()).collect()
}

#[test]
fn leaving_one_out_equals_building_the_portfolio_without_it() {
    // One of these enters late, and one is taken over.
    let data = Arc::new(sector(7, 5, 3));
    let (whole, mut compared) = (months(&data, &names(&data)), 0);
    assert!(whole.iter().any(|month| month.members == 7) && whole.iter().any(|month| (1..7).contains(&month.members)));
    for name in names(&data) {
        let others: Vec<String> = names(&data).into_iter().filter(|other| *other != name).collect();
        for (month, without) in whole.iter().zip(months(&data, &others)) {
            let Some(bank) = month.banks.iter().find(|bank| bank.bank == name && bank.systemic_bp.is_some()) else {
                continue;
            };
            for (systemic, sector, rest) in [
                (bank.systemic_bp, month.sector_bp, without.sector_bp),
                (bank.systemic_stopper_bp, month.sector_stopper_bp, without.sector_stopper_bp),
            ] {
                let (sector, rest) = (sector.unwrap(), rest.unwrap());
                assert!((systemic.unwrap() - (sector - rest)).abs() <= 1e-9 * sector.max(rest));
                compared += 1;
            }
        }
    }
    assert!(compared > 400);
}

#[test]
fn dividends_beyond_the_equity_stop_only_that_bank() {
    let mut data = sector(3, 2, 1);
    let equity = data.own("Sim 1").get(Role::Equity).unwrap().values.iter().copied().fold(0.0, f64::max);
    data.series_mut("Sim 1", Role::Dividends).values.fill(0.3 * equity);
    let data = Arc::new(data);
    let last = months(&data, &names(&data)).pop().unwrap();
    assert_eq!(last.banks[0].remark, Some(say::DIVIDENDS_TOO_LARGE.into()));
    assert!(
        last.banks[0].stand_alone_bp.is_none()
            && last.banks[0].stand_alone_stopper_bp.is_some()
            && last.banks[1].stand_alone_bp.is_some()
    );
}
