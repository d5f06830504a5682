//! How a bank is fitted, and the studies that can be made of a fit.

use engine::analysis::PricedDays;
use engine::estimate::Criterion;

use super::*;

/// The two sets of defaults that `method` chooses between.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Defaults {
    Robust,
    Plain,
}

/// What was changed to open work from an earlier release.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Upgrade {
    Defaults,
    PrintedLikelihood,
}

settings! {
    /// Every task that fits has these.
    group ESTIMATION;

    METHOD("method").of_method().default("robust").unless(Scenario::asks_for_published, "plain"): "Method",
        "The robust method suits real banks: it adds a weak prior and fat tails to the papers' model, and mends what \
        it can in the data. The plain one is the papers' own. Either only chooses the defaults of other settings, so \
        one that you give wins."
        => Defaults {
            "robust" => Defaults::Robust, "Robust";
            "plain" => Defaults::Plain, "Plain, as in the papers";
        };

    UPGRADED("upgraded").unlisted(): "Upgraded",
        "Marks work that an earlier release saved. It changes no figure."
        => Upgrade {
            "defaults" => Upgrade::Defaults, "Its defaults";
            "printed-likelihood" => Upgrade::PrintedLikelihood, "Its likelihood";
        };

    ESTIMATOR("estimator")
        .of_method()
        .default("penalised")
        .unless(Scenario::can_do_without_prior, "maximum-likelihood")
        .only_if(Scenario::estimates_garch)
        .also_spelled(&[("penalized", "penalised")]):
        "Estimator",
        "How GARCH is fitted. Plain maximum likelihood is the papers' method, but a year of data often leads it to \
        an absurd premium. The penalised estimator adds a weak prior, which prevents that. The published one is only \
        for repeating Liu, Li and Yuan's figures."
        => Criterion {
            "penalised" => Criterion::Penalised, say::CHOICE_PENALISED;
            "maximum-likelihood" => Criterion::MaximumLikelihood, say::CHOICE_MAXIMUM_LIKELIHOOD;
            "published" => Criterion::Published, say::CHOICE_PUBLISHED;
        };
}

settings! {
    DRAWS("draws", Whole(between(0.0, 20_000.0))).of_method().unit(say::UNIT_DRAWS).default("500").only_if(Scenario::has_posterior):
        "Posterior draws",
        "The effective draws from the posterior behind a penalised fit's intervals. With 0 they are its normal \
        approximation, which is quicker and rougher.",
        "500, or 4,000 for a figure to publish";
}

settings! {
    VARY("vary", Text): "Vary",
        "A setting and other values for it, for a robustness table with a row for each. Separate several settings \
        with semicolons. It fits again only where a value needs that.",
        "window=6,24; tails=normal";
}

pub const PANEL_DRAWS: Setting = DRAWS.default("0");

settings! {
    /// Those of `fit`.
    group OF_A_FIT;

    PATH("path").of_method().default("as-known").unless(Scenario::is_plain, "every-day"): "History",
        "As known, each day is priced from its own past. With hindsight, the one fit's \
        parameters price every day of its window. The last day alone makes the report far shorter."
        => PricedDays {
            "as-known" => PricedDays::AsKnown, "As known on each day";
            "every-day" => PricedDays::EveryDay, "With hindsight";
            "last-day" => PricedDays::LastDay, "The last day only";
        };

    /// Whether it starts at `from`.
    HISTORY_COVERS("history-covers")
        .of_method()
        .default("dates")
        .unless(Scenario::is_plain, "all-data")
        .only_if(|it| it.shows_history() && it.is_set(&FROM)):
        "History covers",
        "Whether a history as known starts on the first day that you chose, or goes back as far as the data allows."
        => bool {
            "dates" => true, "The chosen dates";
            "all-data" => false, "All the data";
        };

    COMPARE("compare").of_method().default("no"): "Compare every method",
        "Adds a table of every estimator's answer on the same data."
        => bool {
            "no" => false, say::CHOICE_NO;
            "yes" => true, say::CHOICE_YES;
        };

    REFIT("refit").of_method().default("no"): "Refit along forbearance",
        "Fits again at each forbearance from 90% to 100%, to show its cost with equity held fixed beside its cost \
        with assets held fixed."
        => bool {
            "no" => false, say::CHOICE_NO;
            "yes" => true, say::CHOICE_YES;
        };

    BOOTSTRAP("bootstrap", Whole(between(0.0, 10_000.0))).of_method().unit(say::UNIT_DRAWS).default("0"): "Bootstrap",
        "How many banks to simulate from the fit and fit again, for intervals that do not rely on a normal \
        approximation.",
        "200";
}
