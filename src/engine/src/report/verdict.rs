//! A plain judgement of a fit, to stand beside its number.

use foundation::message::{Coded, Message};
use serde::Serialize;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Verdict {
    /// The findings, one sentence after another.
    pub verdict: Message,
    pub findings: Vec<Coded>,
    /// The terms in them that the glossary explains.
    #[serde(skip)]
    pub terms: Vec<Message>,
}

impl Verdict {
    pub fn new(findings: Vec<Message>, terms: Vec<Message>) -> Self {
        Self {
            verdict: Message::sentences(findings.clone()),
            findings: findings.into_iter().map(Coded).collect(),
            terms,
        }
    }
}
