//! The best step of a quadratic model under linear limits, by a primal active-set method.

use super::matrix::{Matrix, add_scaled, dot};

/// normal · step ≤ room, where room ≥ 0 so that no step at all is feasible.
pub(super) struct Limit {
    pub normal: Vec<f64>,
    pub room: f64,
}

pub(super) struct QuadraticSolution {
    pub step: Vec<f64>,
    /// One for each limit; zero where it does not bind.
    pub multipliers: Vec<f64>,
}

/// Maximises gradient · step − ½ step' curvature step. `None` unless the curvature is positive definite.
pub(super) fn solve(curvature: &Matrix, gradient: &[f64], limits: &[Limit]) -> Option<QuadraticSolution> {
    let inverse = curvature.inverse()?;
    let free_optimum = inverse.times(gradient);
    let pulls: Vec<Vec<f64>> = limits.iter().map(|limit| inverse.times(&limit.normal)).collect();
    let mut solution = QuadraticSolution { step: vec![0.0; gradient.len()], multipliers: vec![0.0; limits.len()] };
    let mut active: Vec<usize> = Vec::new();

    for _ in 0..4 * limits.len() + 1 {
        let coupling = Matrix::from_fn(active.len(), |i, j| dot(&limits[active[i]].normal, &pulls[active[j]]));
        let excess: Vec<f64> = active.iter().map(|&k| dot(&limits[k].normal, &free_optimum) - limits[k].room).collect();
        // Dependent limits leave the step found so far, which is feasible and uphill.
        let Some(coupling_inverse) = coupling.inverse() else { break };
        let multipliers = coupling_inverse.times(&excess);
        let target =
            active.iter().zip(&multipliers).fold(free_optimum.clone(), |sum, (&k, m)| add_scaled(&sum, -m, &pulls[k]));
        let direction = add_scaled(&target, -1.0, &solution.step);

        let first_met = (0..limits.len())
            .filter(|k| !active.contains(k))
            .filter_map(|k| {
                let approach = dot(&limits[k].normal, &direction);
                let left = (limits[k].room - dot(&limits[k].normal, &solution.step)).max(0.0);
                (approach > left + 1e-13).then(|| (k, left / approach))
            })
            .min_by(|a, b| a.1.total_cmp(&b.1));
        if let Some((limit, fraction)) = first_met {
            solution.step = add_scaled(&solution.step, fraction, &direction);
            active.push(limit);
            continue;
        }
        solution.step = target;
        match (0..active.len())
            .filter(|&i| multipliers[i] < 0.0)
            .min_by(|&i, &j| multipliers[i].total_cmp(&multipliers[j]))
        {
            Some(released) => {
                active.remove(released);
            }
            None => {
                active.iter().zip(multipliers).for_each(|(&k, multiplier)| solution.multipliers[k] = multiplier);
                break;
            }
        }
    }
    Some(solution)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn solves_nocedal_and_wrights_example_16_4() {
        // min (x − 1)² + (y − 2.5)² over their pentagon is at (1.4, 1.7).
        let limits =
            [([-1.0, 2.0], 2.0), ([1.0, 2.0], 6.0), ([1.0, -2.0], 2.0), ([-1.0, 0.0], 0.0), ([0.0, -1.0], 0.0)]
                .map(|(normal, room)| Limit { normal: normal.to_vec(), room });
        let curvature = Matrix::from_fn(2, |i, j| if i == j { 2.0 } else { 0.0 });
        let solution = solve(&curvature, &[2.0, 5.0], &limits).unwrap();
        assert!((solution.step[0] - 1.4).abs() < 1e-12 && (solution.step[1] - 1.7).abs() < 1e-12);
        assert!((solution.multipliers[0] - 0.8).abs() < 1e-12);
    }
}
