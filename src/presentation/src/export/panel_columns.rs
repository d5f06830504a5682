//! A panel's columns. The wide CSV, the long one and its dictionary are all made from this table.
//!
//! Like every CSV heading, the names and their meanings are the same in every language.

use engine::estimate::Criterion;
use engine::model::heston_nandi;
use engine::report::{Figures, IntervalMethod, PanelFit, PanelReport, PanelRow, VariantTerms};

use Read::{Figure, Flag, Number, Text};

/// One model's fit on one row of a panel.
#[derive(Clone, Copy)]
pub(super) struct Fit<'a> {
    pub report: &'a PanelReport,
    pub row: &'a PanelRow,
    pub model: usize,
}

impl<'a> Fit<'a> {
    /// The fit that speaks for a whole row: that of GARCH if it has figures, or else the first that has.
    pub fn leading(report: &'a PanelReport, row: &'a PanelRow) -> Self {
        let rank = |model: &usize| (row.fits[*model].figures.is_none(), report.models[*model] != heston_nandi::NAME);
        Self { report, row, model: (0..row.fits.len()).min_by_key(rank).unwrap_or(0) }
    }

    fn outcome(self) -> &'a PanelFit {
        &self.row.fits[self.model]
    }

    pub fn figures(self) -> Option<&'a Figures> {
        self.outcome().figures.as_ref()
    }

    fn terms(self) -> VariantTerms {
        self.report.variants[self.row.variant]
    }
}

#[derive(Clone, Copy)]
pub(super) enum Read {
    Text(fn(Fit) -> Option<String>),
    Number(fn(Fit) -> Option<f64>),
    /// A number that a fit has only if it succeeded.
    Figure(fn(&Figures) -> Option<f64>),
    Flag(fn(&Figures) -> bool),
}

pub(super) struct Column {
    /// In the wide form, where a model's own columns start with its name.
    pub name: &'static str,
    /// In the long form. Stata allows 32 characters.
    pub short_name: &'static str,
    pub unit: &'static str,
    pub meaning: &'static str,
    pub read: Read,
}

const fn column(
    [name, short_name]: [&'static str; 2],
    unit: &'static str,
    meaning: &'static str,
    read: Read,
) -> Column {
    Column { name, short_name, unit, meaning, read }
}

const fn same(name: &'static str) -> [&'static str; 2] {
    [name, name]
}

const BP: &str = "basis points";
const YEARLY: &str = "yearly fraction";

/// Which bank and day a row is of.
#[rustfmt::skip]
pub(super) const KEYS: &[Column] = &[
    column(same("bank"), "text", "The bank, as the data names it.",
        Text(|fit| Some(fit.row.bank.clone()))),
    column(same("date"), "date", "The day that is priced, which is the window's last.",
        Text(|fit| Some(fit.row.date.to_string()))),
];

/// The wide form names the model in its headings instead.
pub(super) const MODEL: Column =
    column(same("model"), "text", "The model.", Text(|fit| Some(fit.report.models[fit.model].key.into())));

/// The wide form has each of these once.
#[rustfmt::skip]
pub(super) const OF_THE_ROW: &[Column] = &[
    column(same("year"), "year", "The year of that day. Merge other data on this.",
        Number(|fit| Some(fit.row.date.year().into()))),
    column(same("period"), "text", "The tables' column. A year here is the one insured, after that of the data.",
        Text(|fit| Some(fit.row.period.clone()))),
    column(same("estimator"), "text", "What was maximised. Empty for a method with no likelihood.",
        Text(|fit| fit.report.profiles[fit.model].criterion.map(Criterion::name).map(String::from))),
    column(same("window_from"), "date", "The window's first day.",
        Text(|fit| Some(fit.figures().map_or(fit.row.from, |figures| figures.first_day).to_string()))),
    column(same("window_to"), "date", "The window's last day.",
        Text(|fit| Some(fit.row.date.to_string()))),
    column(same("variant"), "count", "0 for the base terms, and 1 and up for those of the more-… settings.",
        Number(|fit| Some(fit.row.variant as f64))),
    column(same("forbearance"), "fraction", "The closure point as a share of debt, unless the model sets its own.",
        Number(|fit| Some(fit.terms().forbearance))),
    column(same("senior"), "fraction", "Debt that ranks above deposits.",
        Number(|fit| Some(fit.figures().map_or(fit.terms().senior, |own| own.senior)))),
    column(["subordinated", "subord"], "fraction", "Debt that ranks below deposits.",
        Number(|fit| Some(fit.figures().map_or(fit.terms().subordinated, |own| own.subordinated)))),
    column(same("days"), "trading days", "The term of the insurance.",
        Number(|fit| Some(fit.terms().days as f64))),
    column(same("equity"), "money", "The market value of the shares.",
        Figure(|fit| Some(fit.equity))),
    column(["market_leverage", "leverage"], "fraction", "Market leverage: debt / (debt + equity).",
        Figure(|fit| Some(fit.market_leverage()))),
    column(same("rate"), YEARLY, "The interest rate, continuously compounded.",
        Figure(|fit| Some(fit.rate))),
];

/// The wide form has each of these for every model.
#[rustfmt::skip]
pub(super) const OF_A_MODEL: &[Column] = &[
    column(same("premium_bp"), BP, "The fair premium for the term.",
        Figure(|fit| Some(fit.premium_bp))),
    column(["premium_low_bp", "premium_lo"], BP, "The low end of its 95% interval.",
        Figure(|fit| Some(fit.premium_interval?.low))),
    column(["premium_high_bp", "premium_hi"], BP, "The high end of its 95% interval.",
        Figure(|fit| Some(fit.premium_interval?.high))),
    column(same("interval_method"), "text", "How that interval was made.",
        Text(|fit| fit.figures()?.interval_method.map(IntervalMethod::name).map(String::from))),
    column(same("doubtful"), "0 or 1", "1 if the fit has a serious warning.",
        Flag(|fit| fit.doubt().is_some())),
    column(same("warnings"), "text", "The codes of its warnings, serious or not.",
        Text(|fit| Some(warning_codes(fit.figures()?)))),
    column(same("remedies"), "text", "What was done to the data, as in the report's field of that name.",
        Text(|fit| Some(fit.figures()?.remedies.codes()))),
    column(same("days_left_out"), "count", "The days of the window whose returns were not fitted.",
        Figure(|fit| Some(fit.remedies.days_left_out() as f64))),
    column(same("problem"), "text", "Why the fit has no figures.",
        Text(|fit| Some(fit.outcome().reason.as_ref()?.message().words()))),
    column(["default_probability", "pd"], "fraction", "The risk-neutral default probability.",
        Figure(|fit| Some(fit.default_probability))),
    column(["real_world_default_probability", "pd_real"], "fraction", "The same with the fitted drift.",
        Figure(|fit| fit.real_world_default_probability)),
    column(["deposit_loss_probability", "p_loss"], "fraction", "The risk-neutral probability of a loss to deposits.",
        Figure(|fit| Some(fit.deposit_loss_probability))),
    column(["real_world_deposit_loss_probability", "p_loss_real"], "fraction", "The same with the fitted drift.",
        Figure(|fit| fit.real_world_deposit_loss_probability)),
    column(["distance_to_default", "dd"], "deviations", "The distance to default.",
        Figure(|fit| fit.distance_to_default)),
    column(["asset_volatility", "asset_vol"], YEARLY, "Asset volatility over the term.",
        Figure(|fit| Some(fit.asset_volatility))),
    column(["last_volatility", "last_vol"], YEARLY, "Asset volatility on the day.",
        Figure(|fit| Some(fit.last_volatility))),
    column(same("assets"), "money", "The market value of assets, as estimated.",
        Figure(|fit| Some(fit.assets))),
    column(["assets_std_error", "assets_se"], "money", "The standard error of assets.",
        Figure(|fit| fit.assets_std_error)),
    column(same("debt"), "money", "All liabilities, or the default point.",
        Figure(|fit| Some(fit.debt))),
    column(same("share_left_out"), "fraction", "The share of all liabilities that a default point leaves out.",
        Figure(|fit| fit.share_left_out)),
    column(["insured_deposits", "insured"], "money", "Insured deposits.",
        Figure(|fit| Some(fit.insured_deposits))),
    column(same("dividends"), "money", "The present value of the term's dividends.",
        Figure(|fit| Some(fit.dividends))),
    column(["observations", "nobs"], "count", "The observations in the window.",
        Figure(|fit| Some(fit.observations as f64))),
    column(["log_likelihood", "loglik"], "number", "The log-likelihood, without any prior.",
        Figure(|fit| fit.log_likelihood)),
    column(["restriction_p_value", "fix_p"], "fraction", "With fix: the p-value of the likelihood ratio.",
        Figure(|fit| Some(fit.restriction?.p_value))),
];

/// These answer questions, so each is there only if some fit has its figure.
#[rustfmt::skip]
pub(super) const ASKED_FOR: &[Column] = &[
    column(same("subsidy"), "money", "The fair premium less the flat one.",
        Number(|fit| Some(fit.figures()?.subsidy(fit.report.flat_premium_bp?)))),
    column(same("yearly_premium_bp"), BP, "The fair premium over the years of a term that is not a year.",
        Figure(|fit| fit.yearly_premium_bp)),
    column(same("stressed_premium_bp"), BP, "The premium after the shock.",
        Figure(|fit| Some(fit.stressed.as_ref()?.answer.premium_bp))),
    column(["stressed_default_probability", "stressed_pd"], "fraction", "The default probability after the shock.",
        Figure(|fit| Some(fit.stressed.as_ref()?.answer.risk_neutral.default_probability))),
    column(same("capital_needed"), "money", "The capital that brings the premium to the target.",
        Figure(|fit| fit.capital_needed)),
    column(same("capital_needed_share"), "fraction", "The same over the assets.",
        Figure(|fit| fit.capital_needed_share)),
    column(same("stressed_capital_needed"), "money", "The capital needed after the shock.",
        Figure(|fit| fit.stressed.as_ref()?.capital.capital_needed)),
    column(same("change_bp"), BP, "The change in the premium since the period before.",
        Figure(|fit| fit.change.as_ref().map(|change| change.to_bp - change.from_bp))),
    column(same("change_leverage_bp"), BP, "The part of it that is due to leverage.",
        Figure(|fit| Some(fit.change.as_ref()?.leverage_bp))),
    column(same("change_volatility_bp"), BP, "The part of it that is due to volatility.",
        Figure(|fit| Some(fit.change.as_ref()?.volatility_bp))),
    column(same("change_terms_bp"), BP, "The part of it that is due to the terms.",
        Figure(|fit| Some(fit.change.as_ref()?.terms_bp))),
];

fn warning_codes(figures: &Figures) -> String {
    figures.warnings.iter().map(|warning| warning.code.as_ref()).collect::<Vec<_>>().join(" ")
}
