//! One model's figures, with one value for each of a report's dates.

use serde::Serialize;

use super::Interval;

/// Each day's premium is for a full term from that day.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Path {
    pub assets: Vec<f64>,
    pub volatility: Vec<f64>,
    pub premium_bp: Vec<f64>,
    pub default_probability: Vec<f64>,
    /// Null on a day when it is too far to be measured.
    #[serde(serialize_with = "null_unless_finite")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(number | null)[]"))]
    pub distance_to_default: Vec<f64>,
    pub bands: Option<Band>,
}

fn null_unless_finite<S: serde::Serializer>(values: &[f64], to: S) -> Result<S::Ok, S::Error> {
    to.collect_seq(values.iter().map(|value| value.is_finite().then_some(value)))
}

/// 95% intervals along the path, from the curvature at the estimate.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Band {
    pub assets: Vec<Option<Interval>>,
    pub volatility: Vec<Option<Interval>>,
    pub premium_bp: Vec<Option<Interval>>,
    pub default_probability: Vec<Option<Interval>>,
    pub distance_to_default: Vec<Option<Interval>>,
}

impl Path {
    /// Each day has its figures in the order of [`series`](Self::series).
    pub fn of(days: impl Iterator<Item = [f64; 5]> + Clone) -> Self {
        let [assets, volatility, premium_bp, default_probability, distance_to_default] =
            std::array::from_fn(|k| days.clone().map(|day| day[k]).collect());
        Self { assets, volatility, premium_bp, default_probability, distance_to_default, bands: None }
    }

    pub fn series(&self) -> [&Vec<f64>; 5] {
        [&self.assets, &self.volatility, &self.premium_bp, &self.default_probability, &self.distance_to_default]
    }
}

impl Band {
    pub fn of(series: [Vec<Option<Interval>>; 5]) -> Self {
        let [assets, volatility, premium_bp, default_probability, distance_to_default] = series;
        Self { assets, volatility, premium_bp, default_probability, distance_to_default }
    }

    pub fn series(&self) -> [&Vec<Option<Interval>>; 5] {
        [&self.assets, &self.volatility, &self.premium_bp, &self.default_probability, &self.distance_to_default]
    }
}
