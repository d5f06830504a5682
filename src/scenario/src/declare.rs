//! How a setting is declared: its name, its kind, its default, when it applies and its English words, all in one place.

/// Declares settings as constants, and with `group NAME;` a list of them too.
///
/// ```text
/// SENIOR("senior", Share(between(0.0, 1.0))).default("0%"): "Label", "Explanation.", "usual size";
/// TAILS("tails", Text).default("fat").unless(Scenario::is_plain, "normal").only_if(Scenario::fits_garch): "…", "…";
/// PAYOUT("payout").default("at-closure"): "Label", "Explanation." => Payout {
///     "at-closure" => Payout::AtClosure, "At closure";
/// };
/// ```
///
/// Other catalogues know those words as `SENIOR_LABEL`, `SENIOR_HELP`, `SENIOR_SIZE` and `PAYOUT:at-closure`.
macro_rules! settings {
    ($(#[$about:meta])* group $group:ident; $($rest:tt)*) => {
        settings!(@each [$(#[$about])* $group] $($rest)*);
    };
    (@each [$($group:tt)*] $(
        $(#[$note:meta])*
        $name:ident($key:literal $(, $kind:expr)?) $(.$method:ident($($argument:expr),*))*:
        $($words:literal),+ $(=> $type:ty { $($choices:tt)+ })?;
    )*) => {
        $(setting!(
            $(#[$note])* $name($key $(, $kind)?) [$(.$method($($argument),*))*] [$($words),+] $($type { $($choices)+ })?
        );)*
        settings!(@list [$($group)*] $($name)*);
    };
    (@list [] $($name:ident)*) => {};
    (@list [$(#[$about:meta])* $group:ident] $($name:ident)*) => {
        $(#[$about])*
        pub const $group: &[$crate::Setting] = &[$($name.setting()),*];
    };
    ($($rest:tt)*) => {
        settings!(@each [] $($rest)*);
    };
}

macro_rules! setting {
    ($(#[$note:meta])* $name:ident($key:literal, $kind:expr) [$($calls:tt)*] [$($words:literal),+]) => {
        $(#[$note])*
        pub const $name: $crate::Setting = $crate::Setting::new($key, words!($name, $($words),+), $kind)$($calls)*;
    };
    (
        $(#[$note:meta])* $name:ident($key:literal) [$($calls:tt)*] [$($words:literal),+]
        $type:ty { $($choice:literal => $value:expr, $label:expr;)+ }
    ) => {
        $(#[$note])*
        pub const $name: $crate::Choice<$type> = {
            const CHOICES: &[$crate::setting::Labelled] = &[$(($choice, label!($name, $choice, $label))),+];
            let kind = $crate::Kind::OneOf($crate::setting::Choices::Fixed(CHOICES));
            $crate::Choice::new($crate::Setting::new($key, words!($name, $($words),+), kind)$($calls)*, &[$($value),+])
        };
    };
}

macro_rules! words {
    ($name:ident, $label:literal, $help:literal) => {
        $crate::setting::SettingWords {
            label: foundation::phrase!(concat!(stringify!($name), "_LABEL"), , $label),
            help: foundation::phrase!(concat!(stringify!($name), "_HELP"), , $help),
            typical: None,
        }
    };
    ($name:ident, $label:literal, $help:literal, $typical:literal) => {
        $crate::setting::SettingWords {
            typical: Some(foundation::phrase!(concat!(stringify!($name), "_SIZE"), , $typical)),
            ..words!($name, $label, $help)
        }
    };
}

/// A choice's label is its own words, or a phrase of the catalogue.
macro_rules! label {
    ($name:ident, $choice:literal, $words:literal) => {
        foundation::phrase!(concat!(stringify!($name), ":", $choice), , $words)
    };
    ($name:ident, $choice:literal, $phrase:expr) => {
        $phrase
    };
}
