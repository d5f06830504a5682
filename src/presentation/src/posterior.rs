//! How a posterior is shown: the premium's, and each parameter's beside its prior.

use engine::report::{ASSETS, DEFAULT_PROBABILITY, Learned, ModelReport, PREMIUM, PosteriorReport, Summary};
use foundation::message::{Phrase, say};
use foundation::numeric::sampling::{Sampler, Weighted};
use foundation::numeric::statistics::{extent, sorted_by};
use foundation::text::format::Unit;
use libm::{exp, log, pow};

use super::table::headings;
use super::{Cell, Section, Table, Topic};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::tone_of;

const POINTS: usize = 97;
/// In logs: the chart of the premium spans at most twelve powers of ten.
const WIDEST_PREMIUMS: f64 = 27.6;

pub(super) fn sections(estimate: &ModelReport, constant: &ModelReport) -> Vec<Section> {
    let Some(posterior) = &estimate.posterior else { return Vec::new() };
    let (tone, effective) = (tone_of(estimate.answer.model), posterior.effective_draws);
    let plain = estimate.maximum_likelihood.as_deref().filter(|plain| !plain.is_doubtful());
    let plain = plain.map(|plain| (say::CHOICE_MAXIMUM_LIKELIHOOD, plain));
    let marked = [Some((say::CHOICE_PENALISED, estimate)), plain, Some((say::BLACK_SCHOLES.heading, constant))]
        .into_iter()
        .flatten();
    // From the left, so that no mark's line crosses the label of another.
    let marks = sorted_by(marked.map(|(label, estimate)| (label, estimate.answer.premium_bp)), |mark| mark.1);
    let parameters = posterior.learned.iter().map(|learned| parameter_chart(learned, effective, tone));
    vec![
        Topic::Trust.section(
            say::HOW_SURE,
            premium_chart(posterior, &marks, tone).into_iter().collect(),
            vec![table(estimate, posterior)],
        ),
        Topic::Trust.charts(say::WHAT_DATA_DECIDED, parameters),
    ]
}

/// Evenly spaced places along an axis, in logs if the axis is.
struct EvenPlaces {
    low: f64,
    high: f64,
    is_log: bool,
}

impl EvenPlaces {
    fn place(value: f64, is_log: bool) -> f64 {
        if is_log { log(value.max(f64::MIN_POSITIVE)) } else { value }
    }

    fn places(&self) -> impl Iterator<Item = f64> + '_ {
        (0..POINTS).map(|k| self.low + (self.high - self.low) * k as f64 / (POINTS - 1) as f64)
    }

    /// The draws smoothed by a normal kernel of Silverman's width, as a share of the whole at each place.
    fn curve(&self, draws: &Weighted, effective: f64) -> Vec<f64> {
        let place = |value| Self::place(value, self.is_log);
        let deviation = (place(draws.quantile(0.75)) - place(draws.quantile(0.25))) / 1.349;
        let spacing = (self.high - self.low) / (POINTS - 1) as f64;
        let width = (1.06 * deviation * pow(effective, -0.2)).max(spacing);
        let placed: Vec<(f64, f64)> = draws.pairs().iter().map(|(value, weight)| (place(*value), *weight)).collect();
        let height = |at: f64| {
            let near = placed.iter().filter(|(place, _)| (place - at).abs() < 4.0 * width);
            near.map(|(place, weight)| weight * exp(-0.5 * ((place - at) / width).powi(2))).sum::<f64>() / width
        };
        self.places().map(height).collect()
    }

    /// The tallest point of any line is drawn at one.
    fn chart(&self, id: String, title: Phrase, x: Axis, mut lines: Vec<Line>) -> Chart {
        let tallest = extent(lines.iter().flat_map(|line| line.values.iter().copied())).1;
        lines.iter_mut().flat_map(|line| &mut line.values).for_each(|value| *value /= tallest);
        let xs = self.places().map(|place| if self.is_log { exp(place) } else { place }).collect();
        Chart::new(
            id,
            title,
            Axis { is_log: self.is_log, ..x },
            Axis::new(say::RELATIVE_DENSITY, Unit::Decimal),
            xs,
            lines,
        )
    }
}

fn premium_chart(posterior: &PosteriorReport, marks: &[(Phrase, f64)], tone: Tone) -> Option<Chart> {
    let place = |value: f64| EvenPlaces::place(value, true);
    let [first, last] = [0.001, 0.999].map(|share| place(posterior.premiums_bp.quantile(share)));
    let first = first.max(last - WIDEST_PREMIUMS);
    // A mark that is far off would squeeze the curve into a spike, so it stands at the edge instead.
    let reach = Some(last - first).filter(|width| *width > 1e-6)?.max(2.3);
    let near = marks.iter().map(|mark| place(mark.1)).filter(|at| (first - reach..=last + reach).contains(at));
    let (low, high) = extent(near.chain([first, last]));
    let grid = EvenPlaces { low: low - 0.06 * (high - low), high: high + 0.06 * (high - low), is_log: true };

    let curve = grid.curve(&posterior.premiums_bp, posterior.effective_draws);
    let central = place(posterior.premium_bp.low)..=place(posterior.premium_bp.high);
    let inside = grid.places().zip(&curve).map(|(at, height)| central.contains(&at).then_some(*height));
    let inside = Line::new(say::CENTRAL_95, tone, inside).drawn(Stroke::Area);
    let x = Axis::new(say::log_scale(say::BASIS_POINTS), Unit::BasisPoints);
    let lines = vec![Line::new(say::POSTERIOR, tone, curve), inside];
    let chart = grid.chart("posterior-premium".into(), say::PREMIUM_POSTERIOR, x, lines);
    let (left, right) = (chart.xs[0], chart.xs[POINTS - 1]);
    let marked = marks.iter().fold(chart, |chart, &(label, value)| {
        let words = if (left..=right).contains(&value) {
            say::marked_premium(label, value)
        } else {
            say::marked_far_premium(label, value)
        };
        chart.marked(value.clamp(left, right), words)
    });
    Some(marked.noted(say::POSTERIOR_NOTE))
}

fn parameter_chart(learned: &Learned, effective: f64, tone: Tone) -> Chart {
    let Learned { quantity, is_log, .. } = *learned;
    let ends = [&learned.prior, &learned.posterior].map(|draws| [0.003, 0.997].map(|share| draws.quantile(share)));
    let (low, high) = extent(ends.into_iter().flatten().map(|end| EvenPlaces::place(end, is_log)));
    let grid = EvenPlaces { low, high, is_log };
    let lines = vec![
        Line::new(say::POSTERIOR, tone, grid.curve(&learned.posterior, effective)).drawn(Stroke::Area),
        Line::new(say::PRIOR, Tone::NEUTRAL, grid.curve(&learned.prior, effective)).drawn(Stroke::Dashed),
    ];
    let finding = match (learned.width, learned.shift.abs()) {
        (..0.5, _) => say::DATA_DECIDED,
        (..0.8, _) => say::DATA_NARROWED,
        (_, 0.5..) => say::DATA_MOVED,
        _ => say::PRIOR_DECIDES,
    };
    let x = if is_log { Axis::new(say::LOGARITHMIC, quantity.unit) } else { Axis::unlabelled(quantity.unit) };
    let chart = grid.chart(format!("posterior-{}", quantity.key.replace('_', "-")), quantity.label.heading, x, lines);
    chart.noted(say::learned_note(finding, 100.0 * learned.width))
}

fn table(estimate: &ModelReport, posterior: &PosteriorReport) -> Table {
    let mut table = Table::new(
        "posterior",
        say::THE_POSTERIOR,
        headings![say::FIGURE, say::MEDIAN, say::MEAN, say::LOW, say::HIGH],
    );
    let figures = [
        (PREMIUM, posterior.premium_bp),
        (DEFAULT_PROBABILITY, posterior.default_probability),
        (ASSETS, posterior.assets),
    ];
    for (name, summary @ Summary { median, mean, .. }) in figures.iter().chain(&posterior.parameters.0) {
        let (label, unit, interval) = (name.label, name.unit, summary.interval());
        let cells = [Some(*median), Some(*mean), interval.map(|i| i.low), interval.map(|i| i.high)];
        table.push(label, cells.map(|value| Cell::figure(value, unit)));
    }
    let sampler = match posterior.sampler {
        Sampler::Importance => say::IMPORTANCE_SAMPLING,
        Sampler::MarkovChain => say::MARKOV_CHAIN,
    };
    table.noted(say::draws_note(estimate.answer.premium_bp, posterior.effective_draws.floor(), sampler))
}
