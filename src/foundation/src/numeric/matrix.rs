//! Square matrices of a few rows: enough for Hessians and normal equations.

use std::ops::{Index, IndexMut};

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// a + scale · b.
pub fn add_scaled(a: &[f64], scale: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + scale * b).collect()
}

#[derive(Clone, Debug)]
pub struct Matrix {
    size: usize,
    entries: Vec<f64>,
}

impl Matrix {
    pub fn from_fn(size: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        Self { size, entries: (0..size * size).map(|k| entry(k / size, k % size)).collect() }
    }

    pub fn zeros(size: usize) -> Self {
        Self { size, entries: vec![0.0; size * size] }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * self.size..][..self.size]
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        (0..self.size).map(|row| dot(self.row(row), vector)).collect()
    }

    /// a' M b.
    pub fn form(&self, a: &[f64], b: &[f64]) -> f64 {
        dot(a, &self.times(b))
    }

    /// Adds scale · v v'. It runs for every observation, and a build for size would not inline a zip.
    #[inline]
    pub fn add_outer(&mut self, scale: f64, vector: &[f64]) {
        let vector = &vector[..vector.len().min(self.size)];
        for i in 0..vector.len() {
            for j in 0..vector.len() {
                self.entries[i * self.size + j] += scale * vector[i] * vector[j];
            }
        }
    }

    /// The inverse of a symmetric matrix; `None` unless it is positive definite to working precision.
    pub fn inverse(&self) -> Option<Self> {
        let mut swept = self.clone();
        for k in 0..self.size {
            let pivot = swept[(k, k)];
            if !(pivot > 0.0 && pivot > 1e-13 * self[(k, k)]) {
                return None;
            }
            let row = swept.row(k).to_vec();
            swept.add_outer(-1.0 / pivot, &row);
            for (j, entry) in row.iter().enumerate() {
                swept[(k, j)] = entry / pivot;
                swept[(j, k)] = entry / pivot;
            }
            swept[(k, k)] = -1.0 / pivot;
        }
        // Sweeping on every pivot leaves minus the inverse.
        Some(Self::from_fn(self.size, |i, j| -swept[(i, j)]))
    }

    /// The lower triangular L with L L' equal to this symmetric matrix; `None` unless it is positive definite.
    pub fn cholesky(&self) -> Option<Self> {
        let mut root = Self::zeros(self.size);
        for i in 0..self.size {
            for j in 0..=i {
                let rest = self[(i, j)] - dot(&root.row(i)[..j], &root.row(j)[..j]);
                root[(i, j)] = if i == j { Some(rest).filter(|rest| *rest > 0.0)?.sqrt() } else { rest / root[(j, j)] };
            }
        }
        Some(root)
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.entries[row * self.size + column]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.entries[row * self.size + column]
    }
}

/// Orthonormal directions in `size` dimensions that are perpendicular to every one of `normals`.
pub fn null_space(size: usize, normals: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let mut basis: Vec<Vec<f64>> = Vec::new();
    let extend = |basis: &mut Vec<Vec<f64>>, vector: Vec<f64>| {
        let original = dot(&vector, &vector).sqrt();
        let rest = basis.iter().fold(vector, |rest, unit| add_scaled(&rest, -dot(&rest, unit), unit));
        let length = dot(&rest, &rest).sqrt();
        if length > 1e-6 * original {
            basis.push(rest.iter().map(|entry| entry / length).collect());
        }
    };
    normals.iter().for_each(|normal| extend(&mut basis, normal.clone()));
    let constrained = basis.len();
    (0..size).for_each(|axis| extend(&mut basis, unit_vector(size, axis)));
    basis.split_off(constrained)
}

pub fn unit_vector(size: usize, axis: usize) -> Vec<f64> {
    (0..size).map(|k| if k == axis { 1.0 } else { 0.0 }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inverts_the_hilbert_matrix_and_refuses_an_indefinite_one() {
        let inverse = Matrix::from_fn(3, |i, j| 1.0 / (i + j + 1) as f64).inverse().unwrap();
        let exact = [9.0, -36.0, 30.0, -36.0, 192.0, -180.0, 30.0, -180.0, 180.0];
        assert!(inverse.entries.iter().zip(exact).all(|(got, exact)| (got - exact).abs() < 1e-10));
        assert!(Matrix::from_fn(2, |i, j| if i == j { 1.0 } else { 2.0 }).inverse().is_none());
    }

    #[test]
    fn null_space_ignores_a_repeated_normal() {
        let normal = vec![1.0, 1.0, 0.0];
        let basis = null_space(3, &[normal.clone(), normal.clone()]);
        assert_eq!(basis.len(), 2);
        assert!(basis.iter().all(|direction| dot(direction, &normal).abs() < 1e-15));
    }
}
