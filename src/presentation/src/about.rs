//! What an export says of itself, so that it can be told apart from others once it has left the page.

use std::collections::BTreeMap;

use engine::estimate::Criterion;
use engine::model::black_scholes::title_of;
use engine::report::{Body, ModelReport, PriceReport};
use foundation::message::{Message, Value, say};

use super::headline::fitted_by;

pub(super) fn price_models(report: &PriceReport) -> Message {
    let answers = std::iter::once(&report.answer).chain(&report.beside);
    say::priced_by(Value::list(answers.map(|answer| title_of(answer.model))))
}

/// The banks, dates, models and estimators that a report's context does not name.
pub(super) fn source(body: &Body) -> Vec<Message> {
    match body {
        Body::Price(report) => vec![price_models(report)],
        Body::Fit(report) => {
            let named = |estimate: &ModelReport| {
                let usual = estimate.log_likelihood.map(|_| Criterion::MaximumLikelihood);
                let model = estimate.answer.model;
                estimate.estimator.or(usual).map_or_else(|| model.label(), |criterion| fitted_by(model, criterion))
            };
            std::iter::once(&report.estimate).chain(&report.beside).map(named).map(say::priced_by).collect()
        }
        Body::Panel(report) => {
            let dates = report.periods.first().zip(report.periods.last());
            let banks =
                dates.map(|(first, last)| say::banks_and_dates(Value::list(&report.banks), first.from, last.to));
            let models = report.profiles.iter().map(|profile| match profile.criterion {
                Some(criterion) => fitted_by(profile.name, criterion),
                None => profile.name.label(),
            });
            banks.into_iter().chain(models.map(say::priced_by)).collect()
        }
        Body::Sector(report) => {
            let dates = report.months.first().zip(report.months.last());
            let banks =
                dates.map(|(first, last)| say::banks_and_dates(Value::list(&report.banks), first.date, last.date));
            banks.into_iter().chain([say::SECTOR_METHOD.into()]).collect()
        }
        Body::Firms(_) => vec![say::priced_by(say::MERTON_FROM_EQUITY)],
        Body::Simulate(_) | Body::Fund(_) => Vec::new(),
    }
}

pub(super) fn whole(
    context: Message,
    source: Vec<Message>,
    is_doubtful: bool,
    settings: &BTreeMap<String, String>,
) -> Message {
    let given: Vec<String> = settings.iter().map(|(name, text)| format!("{name}={text}")).collect();
    let made = match given.is_empty() {
        true => say::made_with_defaults(foundation::PROGRAM),
        false => say::made_with(Value::list(given), foundation::PROGRAM),
    };
    let doubt = is_doubtful.then(|| say::ASTERISK_NOTE.into());
    Message::sentences([context].into_iter().chain(source).chain(doubt).chain([made]))
}
