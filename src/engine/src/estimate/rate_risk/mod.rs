//! Assets that move with interest rates: the two estimators of Duan and Simonato (2002).

mod assets;
pub mod modified;
mod rates;
#[cfg(test)]
mod tests;
mod two_step;

pub use two_step::TwoStep;
