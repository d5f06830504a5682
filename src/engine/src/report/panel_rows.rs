//! A panel as CSV, with a row for each bank and period. Scripts know its columns by position, so new ones go last.

use foundation::dataset::tidy::guarded;
use foundation::message::Message;
use foundation::text::format::exact;

use super::rows::{cell, heading, written, yes_or_no};
use super::{Figures, IntervalMethod, PanelReport, PanelRow};
use crate::estimate::Criterion;
use crate::model::heston_nandi;

type CsvColumn = (&'static str, fn(&Figures) -> Option<f64>);

const FIGURES: [CsvColumn; 9] = [
    ("premium_bp", |figures| Some(figures.premium_bp)),
    ("premium_low_bp", |figures| Some(figures.premium_interval?.low)),
    ("premium_high_bp", |figures| Some(figures.premium_interval?.high)),
    ("default_probability", |figures| Some(figures.default_probability)),
    ("asset_volatility", |figures| Some(figures.asset_volatility)),
    ("assets", |figures| Some(figures.assets)),
    ("insured_deposits", |figures| Some(figures.insured_deposits)),
    ("log_likelihood", |figures| figures.log_likelihood),
    ("observations", |figures| Some(figures.observations as f64)),
];

/// These follow every model's other columns, which scripts may know by position.
const LATER_COLUMNS: [&str; 2] = ["interval_method", "doubtful"];

/// With the term before them and the standard errors after, these come next.
const LAST_FIGURES: [CsvColumn; 9] = [
    ("last_volatility", |figures| Some(figures.last_volatility)),
    ("deposit_loss_probability", |figures| Some(figures.deposit_loss_probability)),
    ("real_world_default_probability", |figures| figures.real_world_default_probability),
    ("real_world_deposit_loss_probability", |figures| figures.real_world_deposit_loss_probability),
    ("distance_to_default", |figures| figures.distance_to_default),
    ("assets_std_error", |figures| figures.assets_std_error),
    ("debt", |figures| Some(figures.debt)),
    ("share_left_out", |figures| figures.share_left_out),
    ("dividends", |figures| Some(figures.dividends)),
];

const OF_THE_BANK: [&str; 6] = ["equity", "market_leverage", "rate", "estimator", "window_from", "window_to"];

/// A model has each of these only if some fit has the figure.
const EXTRAS: [CsvColumn; 12] = [
    ("persistence", |figures| figures.estimate("persistence")),
    ("long_run_volatility", |figures| figures.estimate("long_run_volatility")),
    ("restriction_p_value", |figures| Some(figures.restriction?.p_value)),
    ("stressed_premium_bp", |figures| Some(figures.stressed.as_ref()?.answer.premium_bp)),
    ("stressed_default_probability", |figures| {
        Some(figures.stressed.as_ref()?.answer.risk_neutral.default_probability)
    }),
    ("capital_needed", |figures| figures.capital_needed),
    ("capital_needed_share", |figures| figures.capital_needed_share),
    ("stressed_capital_needed", |figures| figures.stressed.as_ref()?.capital.capital_needed),
    ("change_bp", |figures| figures.change.as_ref().map(|change| change.to_bp - change.from_bp)),
    ("change_leverage_bp", |figures| Some(figures.change.as_ref()?.leverage_bp)),
    ("change_volatility_bp", |figures| Some(figures.change.as_ref()?.volatility_bp)),
    ("change_terms_bp", |figures| Some(figures.change.as_ref()?.terms_bp)),
];

impl PanelReport {
    /// Each with the position of its model.
    fn extra_columns(&self) -> Vec<(usize, CsvColumn)> {
        let all = (0..self.models.len()).flat_map(|model| EXTRAS.map(|column| (model, column)));
        let has_figure = |(model, (_, value)): &(usize, CsvColumn)| {
            self.rows.iter().any(|row| row.fits[*model].figures.as_ref().and_then(value).is_some())
        };
        all.filter(has_figure).collect()
    }

    /// As the first model that has figures sees it.
    fn cells_of_the_bank(&self, row: &PanelRow) -> [String; 6] {
        let figures = row.fits.iter().find_map(|fit| fit.figures.as_ref());
        let criterion = self.profiles.iter().find_map(|profile| profile.criterion);
        let has_garch = self.models.contains(&heston_nandi::NAME);
        [
            cell(figures.map(|figures| figures.equity)),
            cell(figures.map(Figures::market_leverage)),
            cell(figures.map(|figures| figures.rate)),
            if has_garch { Some(self.estimator) } else { criterion }.map_or("", Criterion::name).into(),
            figures.map_or(row.from, |figures| figures.first_day).to_string(),
            row.date.to_string(),
        ]
    }

    /// The names of the parameters of the model at `position`.
    pub fn parameters(&self, position: usize) -> Vec<&str> {
        // Every fit of one model has the same.
        let first = self.rows.iter().find_map(|row| row.fits[position].figures.as_ref());
        first.iter().flat_map(|figures| figures.parameters.keys().map(String::as_str)).collect()
    }

    pub fn to_csv(&self) -> String {
        let parameters: Vec<_> = (0..self.models.len()).map(|position| self.parameters(position)).collect();
        let extras = self.extra_columns();
        let model_headings = self.models.iter().zip(&parameters).flat_map(|(model, parameters)| {
            let names = FIGURES
                .iter()
                .map(|column| column.0)
                .chain(self.flat_premium_bp.map(|_| "subsidy"))
                .chain(parameters.iter().copied());
            names.chain(["warnings", "problem"]).map(|name| heading(model, name))
        });
        let header = ["date", "bank", "period", "forbearance", "senior", "subordinated"]
            .map(String::from)
            .into_iter()
            .chain(model_headings)
            .chain(self.models.iter().flat_map(|model| LATER_COLUMNS.map(|name| heading(model, name))))
            .chain(["days".into()])
            .chain(self.models.iter().zip(&parameters).flat_map(|(model, parameters)| {
                let errors = parameters.iter().map(|name| heading(model, &format!("{name}_std_error")));
                LAST_FIGURES.iter().map(|column| heading(model, column.0)).chain(errors)
            }))
            .chain(OF_THE_BANK.map(String::from))
            .chain(extras.iter().map(|(model, (name, _))| heading(self.models[*model], name)));
        let rows = self.rows.iter().map(|row| {
            let variant = self.variants[row.variant];
            let mut cells = vec![row.date.to_string(), guarded(&row.bank).into(), row.period.clone()];
            cells.extend([variant.forbearance, variant.senior, variant.subordinated].map(exact));
            for (fit, parameters) in row.fits.iter().zip(&parameters) {
                let figures = fit.figures.as_ref();
                cells.extend(FIGURES.iter().map(|column| cell(figures.and_then(column.1))));
                cells.extend(self.flat_premium_bp.map(|flat| cell(figures.map(|figures| figures.subsidy(flat)))));
                cells.extend(
                    parameters
                        .iter()
                        .map(|name| cell(figures.and_then(|figures| figures.parameters.get(*name).copied()))),
                );
                let codes = figures.iter().flat_map(|figures| &figures.warnings).map(|warning| warning.code.as_ref());
                cells.extend([
                    codes.collect::<Vec<_>>().join(" "),
                    guarded(&fit.problem.as_ref().map(Message::words).unwrap_or_default()).into(),
                ]);
            }
            for figures in row.fits.iter().map(|fit| fit.figures.as_ref()) {
                let method = figures.and_then(|figures| figures.interval_method).map_or("", IntervalMethod::name);
                let is_doubtful = figures.map(|figures| yes_or_no(figures.doubt().is_some()));
                cells.extend([method, is_doubtful.unwrap_or_default()].map(String::from));
            }
            cells.push(variant.days.to_string());
            for (figures, parameters) in row.fits.iter().map(|fit| fit.figures.as_ref()).zip(&parameters) {
                cells.extend(LAST_FIGURES.iter().map(|column| cell(figures.and_then(column.1))));
                cells.extend(parameters.iter().map(|name| cell(figures.and_then(|figures| figures.std_error(name)))));
            }
            cells.extend(self.cells_of_the_bank(row));
            cells.extend(
                extras.iter().map(|(model, (_, value))| cell(row.fits[*model].figures.as_ref().and_then(value))),
            );
            cells
        });
        written(std::iter::once(header.collect()).chain(rows), self.done, self.planned)
    }
}
