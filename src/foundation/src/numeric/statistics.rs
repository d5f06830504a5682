//! Summaries of a sample.

use std::collections::BTreeMap;

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The sample covariance, with n − 1 in the denominator.
pub fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let (mean_a, mean_b) = (mean(a), mean(b));
    a.iter().zip(b).map(|(a, b)| (a - mean_a) * (b - mean_b)).sum::<f64>() / (a.len() as f64 - 1.0)
}

pub fn standard_deviation(values: &[f64]) -> f64 {
    covariance(values, values).sqrt()
}

/// Pearson's, of two samples of one length. Its sums share their passes, since a sector needs one for each bank and month.
pub fn correlation(a: &[f64], b: &[f64]) -> f64 {
    let (count, pairs) = (a.len() as f64, a.iter().zip(b));
    let (sum_a, sum_b) = pairs.clone().fold((0.0, 0.0), |sums, (a, b)| (sums.0 + a, sums.1 + b));
    let (mean_a, mean_b) = (sum_a / count, sum_b / count);
    let (mut both, mut of_a, mut of_b) = (0.0, 0.0, 0.0);
    for (a, b) in pairs {
        let (a, b) = (a - mean_a, b - mean_b);
        (both, of_a, of_b) = (both + a * b, of_a + a * a, of_b + b * b);
    }
    both / (count - 1.0) / ((of_a / (count - 1.0)).sqrt() * (of_b / (count - 1.0)).sqrt())
}

/// In rising order of `key`; ties keep their order. Every sort goes through the one below, which keeps the
/// WebAssembly small: the standard library's is compiled anew for each kind of item and each comparison.
pub fn sorted_by<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let (keys, mut items): (Vec<f64>, Vec<Option<T>>) = items.into_iter().map(|item| (key(&item), Some(item))).unzip();
    order_of(&keys).into_iter().filter_map(|position| items[position].take()).collect()
}

#[inline(never)]
fn order_of(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by(|a, b| keys[*a].total_cmp(&keys[*b]));
    order
}

/// `collect` would sort first, with another copy of the standard library's sort.
pub fn to_map<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut map = BTreeMap::new();
    map.extend(entries);
    map
}

/// In rising order, each once.
pub fn distinct(values: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut values = sorted_by(values, |value| *value);
    values.dedup();
    values
}

/// Interpolates linearly between order statistics, as R and NumPy do. `values` must not be empty.
pub fn quantile(values: &[f64], probability: f64) -> f64 {
    let (position, mut values) = (probability * (values.len() - 1) as f64, values.to_vec());
    let (_, &mut below, higher) = values.select_nth_unstable_by(position.floor() as usize, f64::total_cmp);
    let above = higher.iter().copied().min_by(f64::total_cmp).filter(|_| position.fract() > 0.0).unwrap_or(below);
    below + (above - below) * position.fract()
}

pub fn median(values: &[f64]) -> f64 {
    quantile(values, 0.5)
}

/// The least and the greatest value; (∞, −∞) if there are none.
pub fn extent(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
}

/// The probability that a χ² variable exceeds `value`.
pub fn chi_squared_tail(value: f64, degrees: usize) -> f64 {
    let half = value.max(0.0) / 2.0;
    // Each two degrees of freedom add one term to the tail of one degree, or of none.
    let (first, base) = if degrees % 2 == 1 { (0.5, libm::erfc(half.sqrt())) } else { (0.0, 0.0) };
    let term = |k: usize| libm::pow(half, first + k as f64) * libm::exp(-half - libm::lgamma(first + k as f64 + 1.0));
    (base + (0..degrees / 2).map(term).sum::<f64>()).min(1.0)
}

/// Each one's place among `all`, the highest first. Ties share the mean of their places.
pub fn ranks(all: &[Option<f64>]) -> Vec<Option<f64>> {
    let sorted = sorted_by(all.iter().flatten().copied(), |value| -value);
    let rank = |value: f64| {
        (1 + sorted.partition_point(|other| *other > value) + sorted.partition_point(|other| *other >= value)) as f64
            / 2.0
    };
    all.iter().map(|value| value.map(rank)).collect()
}

/// Spearman's, over the places at which both have a value.
pub fn rank_correlation(one: &[Option<f64>], other: &[Option<f64>]) -> Option<f64> {
    let both = one.iter().zip(other).filter(|(one, other)| one.is_some() && other.is_some());
    let (one, other): (Vec<Option<f64>>, Vec<Option<f64>>) = both.map(|(one, other)| (*one, *other)).unzip();
    let [one, other] = [one, other].map(|values| ranks(&values).into_iter().flatten().collect::<Vec<f64>>());
    (one.len() > 2).then(|| correlation(&one, &other))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_five_percent_points_of_chi_squared_are_the_tabled_ones() {
        for (degrees, point) in [(1, 3.841_459), (2, 5.991_465), (3, 7.814_728), (4, 9.487_729), (10, 18.307_038)] {
            assert!((chi_squared_tail(point, degrees) - 0.05).abs() < 1e-7);
        }
    }
}
