//! Each setting's label, its explanation, and its usual size.

use crate::message::SettingWords;

macro_rules! settings {
    ($($name:ident: $label:literal, $help:literal $(, $typical:literal)?;)*) => {
        $(pub const $name: SettingWords = SettingWords {
            label: phrase!(concat!(stringify!($name), "_LABEL"), , $label),
            help: phrase!(concat!(stringify!($name), "_HELP"), , $help),
            typical: settings!(@typical $name $($typical)?),
        };)*

        pub(super) const ALL: &[SettingWords] = &[$($name),*];
    };
    (@typical $name:ident) => { None };
    (@typical $name:ident $typical:literal) => { Some(phrase!(concat!(stringify!($name), "_SIZE"), , $typical)) };
}

settings! {
    MODEL: "Model",
        "How the bank's assets move, and how that is estimated. GARCH lets their volatility change from day to day; \
        Black-Scholes holds it constant; rate risk lets interest rates move too. The others are older ways to \
        estimate those last two, with no standard errors.";
    MODELS: "Models",
        "The models to fit. The first gives the headline.";
    SWEEP: "Sweep",
        "An input to move while the rest stay, for a chart and a table of the answers along it.";
    BANKS_FROM: "From",
        "The first day of data to use. A panel's year is priced on the data of the year before, so 2008-01-01 starts \
        at 2009.";
    BANKS_TO: "To",
        "The last day of data to use.";
    SECTOR_REPORT_LAG: "Reports are known after",
        "Calendar days from a balance sheet's date until it may be used. With none, each quarter's end has its own \
        report, as in the paper.",
        "0 to 45";
    EXAMPLE_BANKS: "Simulated banks",
        "How many banks the simulated sector has.",
        "8 to 300";
    EXAMPLE_YEARS: "Simulated years",
        "How many years the simulated sector runs for.",
        "5 to 40";
    BANKS: "Only these banks",
        "The banks to use, separated by commas. Left out, it is all of them.";
    EVERY: "Price every",
        "How often each bank is fitted and priced.";
    WINDOW: "Window",
        "The months of data behind each fit.",
        "12";
    MORE_FORBEARANCE: "Also at forbearance",
        "More values of forbearance to fit at, separated by commas.",
        "95%, 100%";
    MORE_CLASSES: "Also with classes",
        "More debt structures to price, each as senior/subordinated, separated by commas.",
        "10%/0%, 5%/5%";
    FLAT_PREMIUM: "Flat premium",
        "A premium that every bank pays alike, in basis points, to set beside the fair ones as a subsidy or an \
        overcharge.",
        "3 to 30";
    VOLATILITY_FROM: "A bank's volatility",
        "The returns behind a stand-alone premium. The paper's text says a year, but its tables follow the latest \
        quarter.";
    EXAMPLE: "Simulated example",
        "Simulated data to use in place of files.";
    SEED: "Seed",
        "The same seed always gives the same random numbers.";
    BANK: "Bank",
        "Which bank to use, when the data has several.";
    SHARES: "Shares",
        "The number of shares outstanding, which turns share prices into market values. If debt is in millions, give \
        this in millions too.",
        "millions to billions";
    FROM: "From",
        "The first day of data to use.",
        "a year before the last";
    TO: "To",
        "The last day of data to use, which is the day that the insurance is priced.";
    DEBT_UNIT: "Multiply the data's debt by",
        "Brings the balance sheet in the data to the unit of equity: 1000000 if debt is in millions and equity is \
        not.",
        "1, 1000 or 1000000";
    DEBT_PATH: "Debt through the window",
        "The papers hold debt at its last known figure, or step it under a quarterly reset. Letting it move makes \
        each change look like a return on assets.";
    REPORT_LAG: "Reports are known after",
        "Calendar days from a balance sheet's date until it may be used. One day keeps the year-end report out of a \
        year-end price, as in the papers.",
        "1 to 45";
    SPLITS: "Splits",
        "Splits that the data does not list, separated by commas: the first day at the new price, and new shares for \
        old, as 2011-05-09=1:10. A ratio of 1 says that a day had none.";
    LEAVE_OUT: "Leave out",
        "Days whose returns the fit should ignore, separated by commas: dates, or any of share-issues, debt-steps, \
        jumps, gaps and repeats.";
    ESTIMATOR: "Estimator",
        "How GARCH is fitted. Plain maximum likelihood is the papers' method, but a year of data often leads it to \
        an absurd premium. The penalised estimator adds a weak prior, which prevents that.";
    DRAWS: "Posterior draws",
        "The effective draws from the posterior behind a penalised fit's intervals. With 0 they are its normal \
        approximation, which is quicker and rougher.",
        "500, or 4,000 for a figure to publish";
    MATURITY: "Maturity",
        "In the papers the debt falls due one term after the last observation, so earlier days are further from it. \
        The rate-risk paper instead resets it each quarter. A constant maturity suits windows of several years.";
    LIKELIHOOD: "Likelihood",
        "The GARCH likelihood as printed by Liu, Li and Yuan leaves out two terms, and can have false optima. Use it \
        only to replicate their paper.";
    FIRST_VARIANCE: "First variance",
        "Whether GARCH starts the window at its long-run variance, or at a sixth parameter.";
    PATH: "Price",
        "Whether to price every day of the window, or only the last, which makes the report far shorter.";
    COMPARE: "Compare every method",
        "Adds a table of every estimator's answer on the same data.";
    REFIT: "Refit along forbearance",
        "Fits again at each forbearance from 90% to 100%, to show its cost with equity held fixed beside its cost \
        with assets held fixed.";
    BOOTSTRAP: "Bootstrap",
        "How many banks to simulate from the fit and fit again, for intervals that do not rely on a normal \
        approximation.",
        "200";
    SWEEP_FROM: "Sweep from",
        "Where the sweep starts. End a percentage with a % sign.";
    SWEEP_TO: "Sweep to",
        "Where the sweep ends. End a percentage with a % sign.";
    PRESET: "Preset",
        "A ready-made design, which fills in the settings that are not given.";
    OBSERVATIONS: "Sample size",
        "Trading days of equity for each simulated bank.",
        "253";
    REPETITIONS: "Repetitions",
        "How many banks to simulate and fit.",
        "100 to 1,000";
    RATE_DAYS: "Bill history",
        "Trading days of bill prices for each simulated bank.",
        "2,520, which is ten years";
    DEBT_STEP: "Debt step",
        "What is added to the debt at the start of each quarter.",
        "0 to 2% of the debt";
    LAMBDA: "Price of risk λ",
        "The expected daily return above the interest rate, per unit of daily variance.",
        "−20 to 20";
    OMEGA: "Floor ω",
        "The constant part of each day's variance.",
        "0 to 1e-6";
    ALPHA: "Reaction α",
        "How strongly a day's shock raises the next day's variance.",
        "1e-7 to 1e-5";
    GAMMA: "Asymmetry γ",
        "Above zero, falls raise variance more than rises do.",
        "−100 to 300";
    BETA: "Memory β",
        "The share of today's variance that carries over to tomorrow.",
        "0.75 to 0.95";
    LONG_RUN_VOLATILITY: "Long-run volatility",
        "The yearly volatility that the assets tend back to. With persistence and asymmetry, it gives GARCH without \
        its Greek letters.",
        "2% to 8%";
    PERSISTENCE: "Persistence",
        "The share of a shock to variance that is left the next day: β + αγ². At 0.98, half of it has gone in 34 days.",
        "0.9 to 0.99";
    ASYMMETRY: "Asymmetry",
        "How much more a fall in assets raises volatility than a rise does, from −1 to 1. At 0 they act alike. It is \
        γ√(α / persistence). Left out, it is 0.",
        "0 to 0.6";
    REACTION_SHARE: "Share from shocks",
        "How much of each day's new variance comes from that day's shock, and not from a constant: α / (ω + α). At \
        0% volatility is constant. Left out, it is 100%.",
        "50% to 100%";
    VOLATILITY_NOW: "Volatility now",
        "The yearly volatility of the assets as they stand today. Left out, it is the long-run volatility.",
        "2% to 15%";
    LANG: "Language",
        "The language of results and messages. Names of settings, JSON fields and CSV columns stay as they are.";
    NEXT_VARIANCE: "Next variance",
        "The variance of tomorrow's return on assets. Left out, it is the long-run variance.",
        "1e-6 to 1e-4";
    VOLATILITY: "Asset volatility",
        "The yearly standard deviation of returns on assets. Left out beside GARCH, it matches GARCH's variance over \
        the term.",
        "1% to 4% in calm years, 10% in a crisis";
    DRIFT: "Asset drift",
        "The expected yearly return on assets. Only real-world probabilities use it; the premium never does.",
        "0% to 8%";
    ASSET_RATIO: "Relative assets",
        "The assets that Black-Scholes sees when it stands beside another model, as a share of that model's. Two \
        fits of the same equity imply slightly different assets.",
        "98% to 100%";
    EQUITY: "Equity",
        "The market value of all the bank's shares, in the same unit as its debt.",
        "2% to 30% of the debt";
    EQUITY_VOLATILITY: "Equity volatility",
        "The yearly standard deviation of returns on the shares. With a series of equity, it is otherwise measured \
        from that.",
        "20% to 40%, and over 100% in a crisis";
    ELASTICITY: "Rate elasticity φ",
        "The return on assets for a unit rise in the short rate: minus their duration in years. One-year debt has \
        about −0.9.",
        "−4 to 0";
    CREDIT_RISK: "Credit risk ψ",
        "The yearly volatility of assets that interest rates do not explain.",
        "1% to 10%";
    RATE_SPEED: "Rate's speed q",
        "How fast the short rate is pulled back to its mean.",
        "0.1 to 0.5";
    RATE_VOLATILITY: "Rate's volatility v",
        "The yearly standard deviation of changes in the short rate.",
        "1% to 3%";
    RATE_MEAN: "Rate's mean m",
        "The level that the short rate reverts to. If it is given, the interest rate is taken as the short rate; if \
        not, as the yield over the term.",
        "3% to 10%";
    RATE_RISK_PRICE: "Price of rate risk",
        "The extra return that bonds earn for each unit of rate risk. Left out, it is zero; but a fit estimates it \
        if the data gives each bill's days to maturity.",
        "0 to 2";
    ASSETS: "Assets",
        "The market value of the bank's assets today, in the same unit as its debt.",
        "1 to 1.2 times the debt";
    DEBT: "Debt",
        "All that the bank owes, deposits included, in the same unit as its equity and assets.",
        "3 to 50 times the market value of equity";
    DEBT_IS: "Debt is",
        "Whether the figure for debt is its value today, which grows at the interest rate, or the amount due at \
        maturity.";
    RATE: "Interest rate",
        "The risk-free rate a year, continuously compounded. Left out, it is the data's mean rate, or else zero.",
        "0% to 6%";
    DAYS: "Term",
        "Trading days until the debt is due and the bank is examined. Left out, it is one year.",
        "252, which is one year";
    DAYS_PER_YEAR: "Days a year",
        "Trading days in a year.",
        "250 or 252";
    FORBEARANCE: "Forbearance",
        "The bank is closed if its assets end below this share of its debt. At 100% regulators show no patience.",
        "95% to 100%";
    SENIOR: "Senior debt",
        "The share of debt that is repaid before deposits, such as secured borrowing.",
        "0% to 20%";
    SUBORDINATED: "Subordinated debt",
        "The share of debt that is repaid after deposits, and so takes losses first.",
        "0% to 10%";
    PAYOUT: "The insurer pays",
        "Whether the insurer pays only when the bank is closed, or whenever assets fall short of what depositors are \
        owed.";
    INSURED_SHARE: "Insured share",
        "The insured part of deposits and the debt that ranks with them. It changes the premium in money, not its \
        rate. Left out, it is all of them, or the deposits in the data.",
        "40% to 70%";
    DIVIDENDS: "Dividends",
        "The present value of dividends paid during the term. They leave the bank before depositors are paid.",
        "up to 5% of equity";
    OTHER_SHARE: "Share of other liabilities",
        "The share of deposits and other liabilities that the CRI model counts in its default point. For banks the \
        Credit Research Initiative found 69% in 2009 and 54% in 2014.",
        "50% to 70%";
    DEFAULT_POINT: "Default point",
        "What equity is struck at: all liabilities, or KMV's short-term debt plus half of long-term debt, which \
        leaves out a bank's deposits. The CRI model has a default point of its own.";
    DIVIDENDS_FROM: "Dividends from",
        "Whether the term's dividends are the typed figure, or each bank's latest dividend in the data, paid again \
        each quarter.";
    MORE_DAYS: "More terms",
        "Other lengths of the term, in trading days, at which to fit and price as well, such as 63, 126.";
    SHOW: "First tables",
        "The tables of banks by period that come first. The command line prints only these, and exports all.";
    PERIODS: "Periods",
        "The periods for the tables of means and the cross-sections, with commas between them, such as 2005-2007, \
        2008-09..2009-06, 2010.";
    MEANS_OF: "Means are of",
        "Whether the tables average every month, or only the ends of quarters, as the paper does.";
    MARKET: "Market index",
        "The series that is the market, for marginal expected shortfall and SRISK. Left out, it is the one named as \
        an index, such as SPX.";
    PRICE_INDEX: "Price index",
        "A macro series, such as consumer prices, that turns book assets into the last month's money. It then stays \
        out of the regressions on the economy.";
    RESOLUTION_COST: "Resolution cost",
        "The share of a closed bank's assets that is lost in winding it up. With none, deposits lose only a few \
        percent when they lose at all; but the US failures of 2008 to 2013 cost a median 23.5% of assets, and 10.1% \
        weighted by size.",
        "10% to 25%";
    UNINSURED_RUN: "Run by the uninsured",
        "The share of uninsured deposits that is paid in full before the bank is closed, which leaves more of the \
        loss to the insurer. It needs an insured share below 100%.",
        "0% to 50%";
    IMPLIED_FORBEARANCE: "Find the implied forbearance",
        "Fits every bank again at each forbearance from 90% to 100%, to find the one at which the flat premium would \
        be fair. It takes some ten times as long.";
    FUND_CORRELATION: "Correlation",
        "Between any two banks' asset returns. Left out, it is the mean among the fitted banks, or 25% if fewer than \
        two are fitted.",
        "15% to 70%";
    CONFIDENCE: "Confidence",
        "The share of years that the fund must survive.",
        "99% to 99.9%";
    FUND_SIZE: "Size of the fund",
        "A fund in money, for the chance that a year's losses exceed it.",
        "1% to 2% of insured deposits";
    FUND_DATE: "Date",
        "The day on which the fund is priced. Each bank is fitted on the window up to it. Left out, it is the last \
        day in the data.";
    EFFORT: "Simulation effort",
        "Multiplies the simulated years. Four times as many halve the standard errors.",
        "1 to 4";
}
