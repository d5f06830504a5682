//! Histograms, as outlines that can overlap.

use foundation::message::{Message, Phrase, say};
use foundation::numeric::statistics::{extent, quantile};
use foundation::text::format::Unit;

use crate::chart::{Axis, Chart, Line, Stroke, Tone};

/// One outline for each sample, on bins that they share. The furthest 2% at each end are gathered in the end bins.
pub(super) fn chart(id: String, title: Phrase, x: Axis, samples: &[(Message, Tone, &[f64])]) -> Option<Chart> {
    let samples: Vec<_> = samples.iter().filter(|(.., values)| values.len() > 1).collect();
    let (low, high) = extent(samples.iter().flat_map(|(.., values)| [quantile(values, 0.02), quantile(values, 0.98)]));
    let bins = ((samples.first()?.2.len() as f64).sqrt() as usize * 3 / 2).clamp(8, 36);
    let width = Some((high - low) / bins as f64).filter(|width| *width > 0.0)?;
    // Each bin has both its edges, a hair apart from its neighbours', so that the outline steps.
    let xs = (0..bins).flat_map(|bin| [0.0, 0.999].map(|part| low + width * (bin as f64 + part))).collect();
    let lines = samples.iter().map(|(label, tone, values)| {
        let mut shares = vec![0.0; bins];
        values
            .iter()
            .for_each(|value| shares[(((value - low) / width) as usize).min(bins - 1)] += 1.0 / values.len() as f64);
        Line::new(label.clone(), *tone, shares.into_iter().flat_map(|share| [share, share])).drawn(Stroke::Area)
    });
    Some(Chart::new(id, title, x, Axis::new(say::SHARE_OF_DRAWS, Unit::Percent), xs, lines.collect()))
}
