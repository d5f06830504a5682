//! One line on a terminal that says how far a long run has come.

use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

use foundation::progress::Progress;
use foundation::text::lines::width;

/// A quick run shows nothing.
const FIRST_PAUSE: Duration = Duration::from_millis(500);
const PAUSE: Duration = Duration::from_millis(100);

/// It is wiped when it is dropped.
pub(super) struct ProgressLine {
    /// `None` if standard error is a file or a pipe.
    next_due: Option<Instant>,
    shown_width: usize,
}

impl ProgressLine {
    pub fn new() -> Self {
        Self { next_due: stderr().is_terminal().then(|| Instant::now() + FIRST_PAUSE), shown_width: 0 }
    }

    pub fn show(&mut self, Progress { fraction, stage, .. }: Progress) {
        if self.next_due.is_some_and(|due| Instant::now() >= due) {
            self.next_due = Some(Instant::now() + PAUSE);
            self.overwrite(&format!("{stage} {:.0}%", 100.0 * fraction));
        }
    }

    fn overwrite(&mut self, line: &str) {
        let rest = " ".repeat(self.shown_width.saturating_sub(width(line)));
        self.shown_width = width(line);
        write!(stderr(), "{line}{rest}\r").unwrap_or_default();
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.shown_width > 0 {
            self.overwrite("");
        }
    }
}
