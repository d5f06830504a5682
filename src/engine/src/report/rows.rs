//! A fit, a panel, a sector or a fund as CSV, with a row for each bank and date.

use foundation::dataset::tidy::{guarded, write_csv};
use foundation::message::Message;
use foundation::text::format::exact;
use jiff::civil::Date;

use super::{
    Band, Figures, FitReport, FundReport, Interval, IntervalMethod, PanelReport, PathKind, SectorReport, Timeline,
};
use crate::model::Name;

pub(super) fn cell(value: Option<f64>) -> String {
    value.map(exact).unwrap_or_default()
}

pub(super) fn heading(model: &Name, name: &str) -> String {
    format!("{}_{name}", model.key.replace('-', "_"))
}

/// The rows of a run that was cut short have one more column, which says so.
pub(super) fn written(mut rows: impl Iterator<Item = Vec<String>>, done: usize, planned: usize) -> String {
    let with = |mut row: Vec<String>, last: &str| {
        row.extend((done < planned).then(|| last.into()));
        row
    };
    let (header, label) = (rows.next().map(|header| with(header, "unfinished")), format!("{done} of {planned} done"));
    write_csv(header.into_iter().chain(rows.map(|row| with(row, &label))))
}

pub(super) fn yes_or_no(is_so: bool) -> &'static str {
    if is_so { "yes" } else { "no" }
}

impl Timeline {
    /// Black-Scholes, if it stands beside the model, has the last column.
    pub fn to_csv(&self, bank: &str) -> String {
        let header = "date,bank,path,premium_bp,premium_low_bp,premium_high_bp,default_probability,\
            default_probability_low,default_probability_high,assets,volatility,closure_point,doubtful";
        let beside = self.paths[1..].iter().map(|(model, _)| heading(model, "premium_bp"));
        let header = header.split(',').map(String::from).chain(beside).collect();

        let kind = if self.as_known.is_some() { PathKind::AsKnown } else { PathKind::Hindsight };
        let path = &self.paths[0].1;
        let row = |(t, date): (usize, &Date)| {
            let ends = |band: fn(&Band) -> &Vec<Option<Interval>>| {
                let interval = path.bands.as_ref().and_then(|bands| band(bands)[t]);
                [interval.map(|ends| ends.low), interval.map(|ends| ends.high)].map(cell)
            };
            let mut cells = vec![date.to_string(), guarded(bank).into(), kind.name().into(), exact(path.premium_bp[t])];
            cells.extend(ends(|bands| &bands.premium_bp));
            cells.push(exact(path.default_probability[t]));
            cells.extend(ends(|bands| &bands.default_probability));
            cells.extend([path.assets[t], path.volatility[t], self.closure_point[t]].map(exact));
            cells.push(yes_or_no(self.doubtful[t]).into());
            cells.extend(self.paths[1..].iter().map(|(_, other)| exact(other.premium_bp[t])));
            cells
        };
        let (done, planned) = self.as_known.as_ref().map_or((0, 0), |known| (known.done, known.planned));
        written(std::iter::once(header).chain(self.dates.iter().enumerate().map(row)), done, planned)
    }
}

impl FitReport {
    pub fn to_csv(&self) -> String {
        self.timeline().to_csv(&self.bank)
    }
}

impl SectorReport {
    pub fn to_csv(&self) -> String {
        let header = "date,bank,stand_alone_bp,systemic_bp,sector_bp,stand_alone_money,systemic_money,stand_alone_stopper_bp,\
            systemic_stopper_bp,sector_stopper_bp,equity,debt,dividends,book_assets,deposits,equity_volatility,asset_volatility,\
            implied_capital,remark,mes,srisk,srisk_share,tier1_ratio,own_measure,market_remark";
        let rows = self.months.iter().flat_map(|month| {
            month.banks.iter().map(move |bank| {
                let premiums = [
                    bank.stand_alone_bp,
                    bank.systemic_bp,
                    month.sector_bp,
                    bank.in_money(bank.stand_alone_bp),
                    bank.in_money(bank.systemic_bp),
                ];
                let stopped = [bank.stand_alone_stopper_bp, bank.systemic_stopper_bp, month.sector_stopper_bp];
                let facts = [
                    Some(bank.equity),
                    bank.debt,
                    bank.dividends,
                    bank.book_assets,
                    bank.deposits,
                    bank.equity_volatility,
                    bank.asset_volatility,
                    bank.implied_capital,
                ];
                let figures = premiums.into_iter().chain(stopped).chain(facts).map(cell);
                [month.date.to_string(), guarded(&bank.bank).into()]
                    .into_iter()
                    .chain(figures)
                    .chain([bank.remark.as_ref().map(Message::words).unwrap_or_default()])
                    .chain([bank.mes, bank.srisk, bank.srisk_share, bank.tier1_ratio, bank.own_measure].map(cell))
                    .chain([bank.market_remark.as_ref().map(Message::words).unwrap_or_default()])
                    .collect()
            })
        });
        written(std::iter::once(header.split(',').map(String::from).collect()).chain(rows), self.done, self.planned)
    }
}

impl FundReport {
    /// A bank that is left out has a row too, with the reason.
    pub fn to_csv(&self) -> String {
        let header = "bank,source,insured_deposits,default_probability,loss_given_default,expected_loss,contribution,\
            contribution_std_error,tail_share,remark";
        let row = |bank: &str, source: &str, figures: [Option<f64>; 7], remark: Option<&Message>| {
            let remark = guarded(&remark.map(Message::words).unwrap_or_default()).into();
            [guarded(bank).into(), source.into()].into_iter().chain(figures.map(cell)).chain([remark]).collect()
        };
        let members = self.banks.iter().map(|bank| {
            let figures = [
                Some(bank.insured_deposits),
                Some(bank.default_probability),
                bank.loss_given_default,
                Some(bank.expected_loss),
                bank.contribution,
                bank.contribution_std_error,
                bank.tail_share,
            ];
            row(
                &bank.bank,
                if bank.is_fitted { "fitted" } else { "table" },
                figures,
                bank.doubt.as_ref().map(|doubt| &doubt.message),
            )
        });
        let others = self.left_out.iter().map(|bank| {
            row(
                &bank.bank,
                "left-out",
                std::array::from_fn(|k| bank.insured_deposits.filter(|_| k == 0)),
                Some(&bank.reason),
            )
        });
        written(
            std::iter::once(header.split(',').map(String::from).collect()).chain(members).chain(others),
            self.done,
            self.planned,
        )
    }
}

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

/// With the term before them and the standard errors after, these come last.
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

impl PanelReport {
    /// The names of the parameters of the model at `position`.
    pub fn parameters(&self, position: usize) -> Vec<&str> {
        // Every fit of one model has the same.
        let first = self.rows.iter().find_map(|row| row.fits[position].figures.as_ref());
        first.iter().flat_map(|figures| figures.parameters.keys().map(String::as_str)).collect()
    }

    pub fn to_csv(&self) -> String {
        let parameters: Vec<_> = (0..self.models.len()).map(|position| self.parameters(position)).collect();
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
            }));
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
            cells
        });
        written(std::iter::once(header.collect()).chain(rows), self.done, self.planned)
    }
}
