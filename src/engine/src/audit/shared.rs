//! Many banks' remarks, with each kind given once.

use foundation::message::{Value, Warning, say};

/// The first of each kind, after its bank's name, and then the other banks that have that kind.
pub fn once_each<'a>(remarks: impl IntoIterator<Item = (&'a str, Warning)>) -> Vec<Warning> {
    let mut kinds: Vec<(Warning, Vec<&str>)> = Vec::new();
    for (bank, warning) in remarks {
        let is_alike =
            |known: &Warning| known.code.as_ref() == warning.code.as_ref() && known.serious == warning.serious;
        match kinds.iter_mut().find(|(known, _)| is_alike(known)) {
            Some((_, banks)) => banks.extend((banks.last() != Some(&bank)).then_some(bank)),
            None => kinds.push((warning, vec![bank])),
        }
    }
    let told = |(first, banks): (Warning, Vec<&str>)| {
        // A file that is named after its bank has said whose it is.
        let is_named = first.message.words().starts_with(banks[0]);
        let message = if is_named { first.message } else { say::from_origin(banks[0], first.message) };
        let others = Value::list(banks[1..].iter().copied());
        let message = if banks.len() > 1 { say::and_other_banks(message, others) } else { message };
        Warning { message, ..first }
    };
    kinds.into_iter().map(told).collect()
}
