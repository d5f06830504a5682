//! The panel and the sector.

use engine::report::Subject;

use super::*;

settings! {
    /// Which of many banks to use.
    group MANY_BANKS;

    SECTOR_EXAMPLE("example"): "Simulated example",
        "Simulated data to use in place of files."
        => () {
            "sector" => (), "Simulated sector";
        };

    EXAMPLE_BANKS("example-banks", Whole(between(1.0, 500.0)))
        .unit(say::UNIT_BANKS)
        .default("8")
        .only_if(Scenario::is_example):
        "Simulated banks",
        "How many banks the simulated sector has.",
        "8 to 300";

    EXAMPLE_YEARS("example-years", Whole(between(1.0, 50.0)))
        .unit(say::UNIT_YEARS)
        .default("8")
        .only_if(Scenario::is_example):
        "Simulated years",
        "How many years the simulated sector runs for.",
        "5 to 40";

    BANKS("bank", Text): "Only these banks",
        "The banks to use, separated by commas. Left out, it is all of them.";
}

settings! {
    /// The dates of a panel or a sector.
    group MANY_DATES;

    BANKS_FROM("from", Date): "From",
        "The first day of data to use. A panel's year is priced on the data of the year before, so 2008-01-01 \
        starts at 2009.";

    BANKS_TO("to", Date): "To",
        "The last day of data to use.";
}

settings! {
    /// Those of `panel`.
    group OF_A_PANEL;

    /// In months.
    EVERY("every").of_method().default("year"): "Price every",
        "How often each bank is fitted and priced."
        => i32 {
            "year" => 12, "Year";
            "quarter" => 3, "Quarter";
            "month" => 1, "Month";
        };

    WINDOW("window", Whole(between(1.0, 240.0))).of_method().unit(say::UNIT_MONTHS).default("12"): "Window",
        "The months of data behind each fit.",
        "12";

    FLAT_PREMIUM("flat-premium", Number(between(0.0, 1e4))).unit(say::UNIT_BP): "Flat premium",
        "A premium that every bank pays alike, in basis points, to set beside the fair ones as a subsidy or an \
        overcharge.",
        "3 to 30";

    IMPLIED_FORBEARANCE("implied-forbearance").default("no"): "Find the implied forbearance",
        "Fits every bank again at each forbearance from 90% to 100%, to find the one at which the flat premium \
        would be fair. It takes some ten times as long."
        => bool {
            "no" => false, say::CHOICE_NO;
            "yes" => true, say::CHOICE_YES;
        };

    MORE_FORBEARANCE("more-forbearance", Text).of_method(): "Also at forbearance",
        "More values of forbearance to fit at, separated by commas.",
        "95%, 100%";

    MORE_CLASSES("more-classes", Text): "Also with classes",
        "More debt structures to price, each as senior/subordinated, separated by commas.",
        "10%/0%, 5%/5%";

    MORE_DAYS("more-days", Text).of_method(): "More terms",
        "Other lengths of the term, in trading days, at which to fit and price as well, such as 63, 126.";

    PERIOD("period", Text): "Period",
        "The period that the answer, the bill, the shock and the capital are about, such as 2009 or 2008-09. Left \
        out, it is the dearest.";

    LIST("list", Text): "List only",
        "The banks that have rows in the tables, separated by commas. Means and medians are still of all banks.";

    SHOW("show").of_method().as_list(): "First tables",
        "The tables of banks by period that come first. The command line prints only these, and exports all."
        => Subject {
            "premium" => Subject::Premium, say::PREMIUM_BP.heading;
            "intervals" => Subject::Intervals, say::INTERVAL.heading;
            "default-probability" => Subject::DefaultProbability, say::DEFAULT_PROBABILITY.heading;
            "deposit-loss" => Subject::DepositLoss, say::DEPOSIT_LOSS.heading;
            "real-world" => Subject::RealWorld, say::REAL_DEFAULT.heading;
            "distance" => Subject::Distance, say::DISTANCE.heading;
            "asset-volatility" => Subject::AssetVolatility, say::ASSET_VOLATILITY.heading;
            "last-volatility" => Subject::LastVolatility, say::LAST_VOLATILITY.heading;
            "assets" => Subject::Assets, say::ASSETS.heading;
            "dividends" => Subject::Dividends, say::DIVIDENDS_IN_TERM.heading;
            "parameters" => Subject::Parameters, say::PARAMETERS_BY_PERIOD;
            "std-errors" => Subject::StdErrors, say::STD_ERROR.heading;
            "t-statistics" => Subject::TStatistics, say::T_STATISTIC.heading;
            "side-by-side" => Subject::SideBySide, say::SIDE_BY_SIDE;
            "bill" => Subject::Bill, say::THE_BILL;
        };
}

settings! {
    /// Those of `sector`.
    group OF_A_SECTOR;

    /// In months.
    VOLATILITY_FROM("volatility-from").of_method().default("quarter"): "A bank's volatility",
        "The returns behind a stand-alone premium. The paper's text says a year, but its tables follow the latest \
        quarter."
        => i32 {
            "quarter" => 3, "Latest quarter";
            "year" => 12, "Latest year";
        };

    SECTOR_REPORT_LAG("report-lag", REPORT_LAG.kind).unit(say::UNIT_DAYS).default("0"): "Reports are known after",
        "Calendar days from a balance sheet's date until it may be used. With none, each quarter's end has its own \
        report, as in the paper.",
        "0 to 45";

    PERIODS("periods", Text): "Periods",
        "The periods for the tables of means and the cross-sections, with commas between them, such as 2005-2007, \
        2008-09..2009-06, 2010.";

    /// Whether they are of the ends of quarters.
    MEANS_OF("means-of").of_method().default("months"): "Means are of",
        "Whether the tables average every month, or only the ends of quarters, as the paper does."
        => bool {
            "months" => false, "Every month";
            "quarter-ends" => true, "The ends of quarters";
        };

    MARKET("market", Text): "Market index",
        "The series that is the market, for marginal expected shortfall and SRISK. Left out, it is the one named as \
        an index, such as SPX.";

    PRICE_INDEX("price-index", Text): "Price index",
        "A macro series, such as consumer prices, that turns book assets into the last month's money. It then stays \
        out of the regressions on the economy.";
}
