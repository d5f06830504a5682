//! Which data to use, and how to treat it.

use engine::analysis::example::Example;
use engine::estimate::MaturityRule;
use engine::sample::Maturity;
use engine::series::{DebtPath, DefaultPoint};

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DividendSource {
    Typed,
    Data,
}

settings! {
    /// What a fit of one bank is made on.
    group ONE_BANK;

    EXAMPLE("example"): "Simulated example",
        "Simulated data to use in place of files."
        => Example {
            "crisis" => Example::Crisis, "Simulated crisis";
            "calm" => Example::Calm, "Simulated calm";
            "rate-risk" => Example::RateRisk, "Simulated rate risk";
        };

    SEED("seed", Whole(between(0.0, 4_294_967_295.0))).default("1").only_if(Scenario::is_random): "Seed",
        "The same seed always gives the same random numbers.";

    BANK("bank", Text): "Bank",
        "Which bank to use, when the data has several.";

    SHARES("shares", Number(MONEY)).unit(say::UNIT_SHARES).only_if(Scenario::may_have_prices): "Shares",
        "The number of shares outstanding, which turns share prices into market values. If debt is in millions, \
        give this in millions too.",
        "millions to billions";

    SPLITS("splits", Text).only_if(Scenario::may_have_prices): "Splits",
        "Splits that the data does not list, separated by commas: the first day at the new price, and new shares \
        for old, as 2011-05-09=1:10. A ratio of 1 says that a day had none.";

    FROM("from", Date): "From",
        "The first day of data to use.",
        "a year before the last";

    FIT_WINDOW("window", WINDOW.kind).of_method().unit(say::UNIT_MONTHS).only_if(|it| !it.is_set(&FROM) || it.looks_back()):
        "Window",
        "The months of data behind the fit, if no first day is given, and behind each day of its history.",
        "12";

    WHOLE_UP_TO("whole-up-to", Whole(between(0.0, 365_000.0)))
        .unit(say::UNIT_DAYS)
        .default("550")
        .only_if(|it| !it.is_set(&FROM) && !it.is_set(&FIT_WINDOW) && !it.is_example()):
        "Fit whole up to",
        "With no first day or window, a history of up to this many calendar days is fitted whole. Of a longer daily \
        one, the latest twelve months are fitted.",
        "550, which is 18 months";

    TO("to", Date): "To",
        "The last day of data to use, which is the day that the insurance is priced.";
}

settings! {
    /// Every task that fits a bank's data has these.
    group TREATMENT;

    DEBT_UNIT("debt-unit", Number(MONEY)).default("1").only_if(Scenario::reads_reports):
        "Multiply the data's debt by",
        "Brings the balance sheet in the data to the unit of equity: 1000000 if debt is in millions and equity is \
        not.",
        "1, 1000 or 1000000";

    DEBT_PATH("debt-path").of_method().default("stepped").unless(Scenario::takes_data_as_it_is, "auto").only_if(Scenario::reads_debt):
        "Debt through the window",
        "Stepped, each day has the debt that was known then. The papers hold it at its last known figure, which \
        is wrong across a merger, or step it under a quarterly reset."
        => Option<DebtPath> {
            "auto" => None, "As in the paper";
            "last-known" => Some(DebtPath::LastKnown), "Last known";
            "stepped" => Some(DebtPath::Stepped), "Stepped";
            "interpolated" => Some(DebtPath::Interpolated), "Interpolated";
        };

    REPORT_LAG("report-lag", Whole(between(0.0, 366.0)))
        .unit(say::UNIT_DAYS)
        .default("1")
        .only_if(Scenario::reads_reports):
        "Reports are known after",
        "Calendar days from a balance sheet's date until it may be used. One day keeps the year-end report out of a \
        year-end price, as in the papers.",
        "1 to 45";

    LEAVE_OUT("leave-out", Text): "Leave out",
        "Days whose returns the fit should ignore, separated by commas: dates, or any of share-issues, debt-steps, \
        jumps, gaps and repeats. The robust method also leaves out some by itself, unless this says none.";

    KEEP("keep", Text).only_if(|it| !it.takes_data_as_it_is() || it.confirms_dates()): "Keep",
        "Dates whose figures are right as they stand, separated by commas. They are not mended, doubted or left out. \
        To keep a whole kind of day in the fit, give share-issues, debt-steps, gaps or all.";

    SLIPS("slips").of_method().default("mend").unless(Scenario::is_plain, "mark").only_if(|it| !it.is_example()):
        "Slips in the data",
        "Whether a figure that the rest of the data plainly corrects, such as one count of shares in thousands, is put \
        right or only marks the answer Doubtful."
        => bool {
            "mend" => true, "Mend, and say so";
            "mark" => false, "Only mark";
        };

    MATURITY("maturity").of_method().default("by-window").unless(Scenario::takes_data_as_it_is, "auto"): "Maturity",
        "In the papers the debt falls due one term after the last observation, so earlier days are further from it. \
        The rate-risk paper instead resets it each quarter. A constant maturity suits windows of several years."
        => MaturityRule {
            "by-window" => MaturityRule::ByWindow, "Constant if over 18 months";
            "auto" => MaturityRule::AsInThePaper, "As in the paper";
            "countdown" => MaturityRule::Given(Maturity::Countdown), "Counts down";
            "constant" => MaturityRule::Given(Maturity::Constant), "Constant";
            "quarterly-reset" => MaturityRule::Given(Maturity::QuarterlyReset), "Quarterly reset";
        };

    DEFAULT_POINT("default-point").of_method().default("all"): "Default point",
        "What equity is struck at: all liabilities, or KMV's short-term debt plus half of long-term debt, which \
        leaves out a bank's deposits. The CRI model has a default point of its own."
        => Option<DefaultPoint> {
            "all" => None, "All liabilities";
            "kmv" => Some(DefaultPoint::KMV), "KMV: short + half of long";
        };

    CLASSES_FROM("classes-from").default("typed").only_if(|it| it.choice(&DEFAULT_POINT) == Ok(None)): "Classes from",
        "Whether senior and subordinated debt are the typed shares, or each bank's own in the data. The data's \
        preferred stock then joins the debt, as its most junior class."
        => bool {
            "typed" => false, "As typed";
            "data" => true, "The data";
        };

    DIVIDENDS_FROM("dividends-from").default("typed"): "Dividends from",
        "Whether the term's dividends are the typed figure, or each bank's latest dividend in the data, paid again \
        each quarter."
        => DividendSource {
            "typed" => DividendSource::Typed, "As typed";
            "data" => DividendSource::Data, "The data";
        };
}
