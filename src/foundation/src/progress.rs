//! What a long job reports while it runs.

use crate::message::Phrase;

/// How far a job has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// From 0 to 1, within the stage.
    pub fraction: f64,
    /// What is being done now, in words for the user.
    pub stage: &'static str,
}

impl Progress {
    #[doc(hidden)]
    pub fn new(fraction: f64, stage: Phrase) -> Self {
        Self { fraction, stage: stage.words() }
    }
}

/// Tells `progress` of the share of one stage that is done.
pub fn during(stage: Phrase, progress: &mut dyn FnMut(Progress)) -> impl FnMut(f64) {
    move |done| progress(Progress::new(done, stage))
}
