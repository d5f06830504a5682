//! A bank's figures day by day: as they were known, or with the hindsight of one fit.

use engine::report::{Band, Interval, Knowledge, Path, Timeline};
use foundation::calendar::day_number;
use foundation::message::{Message, Phrase, say};
use foundation::numeric::statistics::sorted_by;
use foundation::text::format::Unit;

use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::{Section, Topic, tone_of};

type DailySeries = fn(&Path) -> &Vec<f64>;
type Edges = fn(&Band) -> &Vec<Option<Interval>>;

/// The days along a chart: each with its place in the timeline, or with none if it has no figure.
struct Days<'a> {
    timeline: &'a Timeline,
    all: Vec<(f64, Option<usize>)>,
}

impl<'a> Days<'a> {
    fn of(timeline: &'a Timeline) -> Self {
        let priced = timeline.dates.iter().enumerate().map(|(t, date)| (date, Some(t)));
        let unpriced = timeline.as_known.iter().flat_map(|known| &known.unpriced).map(|date| (date, None));
        let all = priced.chain(unpriced).map(|(date, t)| (f64::from(day_number(*date)), t));
        Self { timeline, all: sorted_by(all, |day| day.0) }
    }

    fn along(&self, figure: impl Fn(usize) -> Option<f64>) -> Vec<f64> {
        self.all.iter().map(|(_, t)| t.and_then(&figure).unwrap_or(f64::NAN)).collect()
    }

    /// With hindsight the whole fit is Doubtful or none of it is, and the answer says which.
    fn doubtful(&self) -> Vec<(f64, f64)> {
        let is_doubtful = |day: &(f64, Option<usize>)| day.1.is_some_and(|t| self.timeline.doubtful[t]);
        let stretches = self.all.split(|day| !is_doubtful(day)).filter(|_| self.timeline.as_known.is_some());
        stretches.filter_map(|stretch| Some((stretch.first()?.0, stretch.last()?.0))).collect()
    }

    fn chart(&self, id: &str, subject: impl Into<Message>, y: Axis, (figures, edges): (DailySeries, Edges)) -> Chart {
        let lines = self.timeline.paths.iter().enumerate().map(|(place, (model, path))| {
            let line = Line::new(model.label, tone_of(model), self.along(|t| Some(figures(path)[t])));
            // Over years, a second band would hide the first.
            let Some(band) = path.bands.as_ref().filter(|_| place == 0 || self.timeline.as_known.is_none()) else {
                return line;
            };
            let (lows, highs) = (self.along(|t| Some(edges(band)[t]?.low)), self.along(|t| Some(edges(band)[t]?.high)));
            Line { lows, highs, ..line }
        });
        let title = match &self.timeline.as_known {
            None => say::with_hindsight(subject.into()),
            Some(known) if known.done == known.planned => say::as_known(subject.into()),
            Some(known) => say::unfinished_title(say::as_known(subject.into()), known.done, known.planned),
        };
        let xs = self.all.iter().map(|day| day.0).collect();
        Chart { doubtful: self.doubtful(), ..Chart::new(id, title, Axis::dates(), y, xs, lines.collect()) }
    }
}

fn note(timeline: &Timeline) -> Message {
    let shading = if timeline.is_penalised { say::APPROXIMATE_BAND } else { say::BAND };
    let band = timeline.paths[0].1.bands.as_ref().map(|_| say::shading_is(shading));
    let Some(known) = &timeline.as_known else {
        return Message::sentences([say::HINDSIGHT_NOTE.into()].into_iter().chain(band));
    };
    let doubts = timeline.doubtful.contains(&true).then(|| say::DOUBTFUL_STRETCHES.into());
    Message::sentences([say::as_known_note(known.window)].into_iter().chain(band).chain(doubts).chain(cautions(known)))
}

fn cautions(known: &Knowledge) -> impl Iterator<Item = Message> {
    let all = [
        known.has_typed_debt.then(|| say::TYPED_DEBT_THROUGHOUT.into()),
        known.has_typed_shares.then(|| say::TYPED_SHARES_THROUGHOUT.into()),
        known.differs_from_answer.then(|| say::ANSWER_HAS_OTHER_WINDOW.into()),
        known.awaits_debt_since.map(say::history_awaits_debt),
        known.gaps().map(|warning| warning.message),
    ];
    all.into_iter().flatten()
}

pub(super) fn sections(timeline: &Timeline) -> Vec<Section> {
    let days = Days::of(timeline);
    let premium = days.chart(
        "premium",
        say::PREMIUM,
        Axis::new(say::BASIS_POINTS, Unit::BasisPoints),
        (|path| &path.premium_bp, |band| &band.premium_bp),
    );
    let default = days.chart(
        "default",
        say::DEFAULT_PROBABILITY,
        Axis::new(say::RISK_NEUTRAL, Unit::Percent),
        (|path| &path.default_probability, |band| &band.default_probability),
    );
    let distance = days.chart(
        "distance",
        say::DISTANCE,
        Axis::new(say::DEVIATIONS, Unit::Decimal),
        (|path| &path.distance_to_default, |band| &band.distance_to_default),
    );
    let volatility = days.chart(
        "volatility",
        say::ASSET_VOLATILITY,
        Axis::new(say::YEARLY, Unit::Percent),
        (|path| &path.volatility, |band| &band.volatility),
    );

    let money = Axis::new(say::MONEY, Unit::Money);
    let mut assets = days.chart("assets", say::ASSETS_AND_CLOSURE, money, (|path| &path.assets, |band| &band.assets));
    let closure = days.along(|t| Some(timeline.closure_point[t]));
    assets.lines.push(Line::new(say::CLOSURE_POINT, Tone::NEUTRAL, closure).drawn(Stroke::Dashed));

    let after = |first: Phrase| Message::sentences([first.into(), note(timeline)]);
    let pictures = [
        premium.noted(note(timeline)),
        default.noted(after(say::DEFAULT_PATH_NOTE)),
        distance.noted(after(say::DISTANCE_PATH_NOTE)),
    ];
    vec![
        Section { is_choice: true, ..Topic::Picture.charts(say::PREMIUM, pictures) },
        Topic::Time.charts(say::THROUGH_TIME, [assets.noted(say::ASSETS_NOTE), volatility.noted(say::VOLATILITY_NOTE)]),
    ]
}
