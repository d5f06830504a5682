//! The stretch of one bank's data that a fit uses: its equity, with debt and rates matched to it.

mod balance_sheets;
mod bills;
mod classes;
mod default_point;
mod dividends;
mod equity;
mod flags;
mod issues;
mod remedies;
mod selection;
mod span;
mod window;

pub use balance_sheets::PossibleMerger;
pub use classes::Classes;
pub use default_point::DefaultPoint;
pub use dividends::Payer;
pub use equity::{Counting, EquityHistory};
pub use flags::{Days, Flag, FlagKind, LeaveOut};
pub use issues::SPLIT;
pub use remedies::Remedies;
pub use selection::{DebtPath, Selection};
pub use span::{Span, YEAR};
pub use window::Window;
