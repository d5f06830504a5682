//! The settings with which a report leads on to another task: a fit to `price`, a panel's cell to `fit`, and a
//! price to the same bank given in another way.

use std::collections::BTreeMap;

use engine::report::{Body, FitReport, FundReport, PriceReport, Report};
use foundation::message::{Value, Warning, WarningCode, say};
use foundation::text::format::{exact, rounded};

use super::settings::*;
use super::{Kind, Scenario, Task, estimators, models, table};

impl Scenario {
    /// Completes this scenario's report.
    pub fn with_onward_settings(&self, mut report: Report) -> Report {
        let (settings, idle) = self.named_settings();
        report.warnings_mut().extend(self.note_on_upgrade().into_iter().chain(idle));
        report.settings = settings;
        report.fuller_names = self.data.as_ref().map(|data| data.names_of_codes()).unwrap_or_default();
        match &mut report.body {
            Body::Price(price) => price.other_settings = other_settings(price),
            Body::Fit(fit) => {
                fit.price_settings = self.price_settings(fit);
                fit.fuller_name = report.fuller_names.get(&fit.bank).cloned();
            }
            Body::Panel(panel) => panel.fit_settings = self.cell_settings(),
            Body::Fund(fund) => fund.warnings.extend(self.note_on_mixed_fund(fund)),
            Body::Simulate(_) | Body::Sector(_) | Body::Firms(_) => {}
        }
        report
    }

    /// In a fund of both kinds of bank, the terms that a table's figures do not follow.
    fn note_on_mixed_fund(&self, fund: &FundReport) -> Option<Warning> {
        let (changed, _) = self.named_settings();
        let terms = TERMS.iter().filter(|setting| setting.name != RATE.name && changed.contains_key(setting.name));
        let terms: Vec<_> = terms.map(|setting| say::setting_named(setting.name)).collect();
        let is_mixed = fund.planned > 0 && fund.banks.iter().any(|bank| !bank.is_fitted);
        (is_mixed && !terms.is_empty())
            .then(|| Warning::mild(WarningCode::FittedOnly, say::only_for_fitted(Value::list(terms))))
    }

    fn price_settings(&self, fit: &FitReport) -> BTreeMap<String, String> {
        let mut carried = self.settings.clone();
        carried.retain(|name, text| TERMS.iter().any(|known| known.name == name && known.default != Some(text)));
        let (day, terms, assets) = (&fit.last_day, &fit.terms, fit.estimate.answer.assets);
        let model = day.process.name().key;
        let mut values = vec![
            (&ASSETS, Some(assets)),
            (&DEBT, Some(terms.debt)),
            (&RATE, Some(terms.rate)),
            (&INSURED_SHARE, Some(terms.insured_share).filter(|share| *share < 1.0)),
            (&NEXT_VARIANCE, day.next_variance),
            (&DRIFT, Some(day.drift)),
            (&VOLATILITY, day.benchmark.map(|(volatility, _)| volatility)),
            (&ASSET_RATIO, day.benchmark.map(|(_, its_assets)| its_assets / assets)),
        ];
        values.push((
            &DIVIDENDS,
            Some(terms.dividends).filter(|_| self.choice(&DIVIDENDS_FROM) == Ok(DividendSource::Data)),
        ));
        if self.choice(&CLASSES_FROM) == Ok(true) {
            values.extend([(&SENIOR, Some(terms.senior)), (&SUBORDINATED, Some(terms.subordinated))]);
        }
        if estimators::chosen(self).any(|estimator| !estimator.imposed.is_empty()) {
            values.extend([
                (&FORBEARANCE, Some(terms.forbearance)),
                (&DAYS, Some(terms.days as f64)),
                (&DAYS_PER_YEAR, Some(terms.days_per_year)),
            ]);
            carried.insert(DEBT_IS.name.into(), DEBT_IS.text_of(terms.debt_is).into());
        }
        if fit.remedies.days_per_year.is_some() {
            values.extend([(&DAYS, Some(terms.days as f64)), (&DAYS_PER_YEAR, Some(terms.days_per_year))]);
        }
        let parameters = models::named(model).into_iter().flat_map(|model| model.parameters);
        values.extend(parameters.map(|(setting, parameter)| (setting, day.process.parameter(parameter))));
        for (setting, value) in values {
            // Ten digits reproduce every figure shown, and still fit in a field.
            carried.extend(value.map(|value| (setting.name.into(), exact(rounded(value, 10)))));
        }
        carried.insert(table::PRICE_MODEL.name.into(), model.into());
        carried
    }

    fn cell_settings(&self) -> BTreeMap<String, String> {
        // With draws, the seed gives a cell's own fit the same interval. Without, that fit should get its usual draws.
        let has_draws = self.number(&PANEL_DRAWS).is_ok_and(|draws| draws > 0.0);
        let unused = if has_draws { &[EXAMPLE.name][..] } else { &[EXAMPLE.name, SEED.name, DRAWS.name] };
        let mut shared = self.settings.clone();
        shared.retain(|name, _| table::named(Task::Fit, name).is_some() && !unused.contains(&name.as_str()));
        // A cell's fit is given its dates, so the panel's window would have no effect there.
        shared.remove(WINDOW.name);
        // Some of what a panel can vary, a fit cannot.
        shared.remove(VARY.name);
        shared
    }
}

/// A price's bank by its assets, by its equity, and in both of GARCH's notations, as far as each applies.
pub fn other_settings(report: &PriceReport) -> BTreeMap<String, String> {
    let (answer, (process, next_variance)) = (&report.answer, &report.process);
    let mut values = vec![(&ASSETS, answer.assets), (&VOLATILITY, answer.asset_volatility), (&EQUITY, answer.equity)];
    values.extend(report.working.iter().map(|working| (&EQUITY_VOLATILITY, working.equity_volatility)));
    values.extend(models::in_both_notations(process, *next_variance, report.terms.days_per_year));
    let mut settings = BTreeMap::new();
    for (setting, value) in values.into_iter().filter(|(_, value)| value.is_finite()) {
        let (scale, sign) = if matches!(setting.kind, Kind::Share(_)) { (100.0, "%") } else { (1.0, "") };
        settings.insert(setting.name.into(), exact(rounded(scale * value, 8)) + sign);
    }
    settings
}
