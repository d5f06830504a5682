//! What the robust method does with no setting given.

use foundation::calendar::weekdays_from;
use foundation::numeric::normal::cdf;
use foundation::numeric::random::Random;
use jiff::civil::{Date, date};
use serde_json::Value;

use crate::support::*;

const DAYS: usize = 253;
const MERGER: usize = 200;

fn days() -> Vec<Date> {
    weekdays_from(date(2022, 1, 3)).take(DAYS).collect()
}

/// Each day's equity for each unit of debt, from assets of 4% volatility, by the Black-Scholes formula.
fn equity(seed: u32) -> Vec<f64> {
    let (mut random, mut assets) = (Random::new(seed, 0), 1.06_f64);
    let call = |day: usize| {
        assets *= libm::exp(0.04 / 252_f64.sqrt() * random.normal());
        let deviation = 0.04 * (1.0 + (DAYS - 1 - day) as f64 / 252.0).sqrt();
        let upper = libm::log(assets / 0.97) / deviation + deviation / 2.0;
        assets * cdf(upper) - 0.97 * cdf(upper - deviation)
    };
    (0..DAYS).map(call).collect()
}

fn file(name: &str, header: &str, rows: impl Iterator<Item = String>) -> String {
    scratch(name, format!("{header}\n{}", rows.map(|row| row + "\n").collect::<String>()))
}

/// The bank is `size(day)` times as large as at first, and its debt says so from `reported` on.
fn values(seed: u32, size: impl Fn(usize) -> f64, reported: usize) -> String {
    let (days, equity) = (days(), equity(seed));
    let debt = |day: usize| if day >= reported { size(day) } else { 1.0 };
    let row = |day: usize| format!("{},{},{}", days[day], 1e5 * size(day) * equity[day], 1e5 * debt(day));
    file("values.csv", "date,equity,debt", (0..DAYS).map(row))
}

/// With a price and a count of shares on each day, and a constant debt.
fn counted(count: impl Fn(usize) -> f64) -> String {
    let (days, equity) = (days(), equity(1));
    let row = |day: usize| format!("{},{:.3},{}", days[day], 1e3 * equity[day], 100.0 * count(day));
    file("counted.csv", "date,price,shares", (0..DAYS).map(row))
}

fn doubles(day: usize) -> f64 {
    if day >= MERGER { 2.0 } else { 1.0 }
}

fn fit(flags: &str, files: &[&str]) -> Value {
    report(&format!("fit --rate 0 --path last-day --draws 0 {flags}"), files)
}

#[test]
fn the_prototypes_cases_match() {
    for case in list(&fixture("default.json")["cases"]) {
        let in_place = |word: &str| if word.ends_with(".csv") { real_data(word) } else { Some(word.into()) };
        let Some(words) = case["run"].as_str().unwrap().split(' ').map(in_place).collect::<Option<Vec<_>>>() else {
            return;
        };
        let found = serde_json::from_str::<Value>(&output(
            "",
            &[&as_strs(&words)[..], &["--path", "last-day", "--json"]].concat(),
        ));
        let found = found.unwrap();

        assert_relative(&found["premium_bp"], number(&case["mode_bp"]), 2e-3);
        assert_near(&found["distance_to_default"], number(&case["distance"]), 0.01);
        match case["theta"].as_f64() {
            Some(theta) => assert_near(&found["parameters"]["theta"]["estimate"], theta, 1e-3),
            None => assert_relative(&found["beside"][0]["premium_bp"], number(&case["black_scholes_bp"]), 2e-3),
        }
        assert!(!is_doubtful(&found), "{}", case["run"]);
    }
}

#[test]
fn a_bank_that_doubles_overnight_keeps_its_premium() {
    for (seed, model) in
        (1..=4).flat_map(|seed| ["garch", "merton", "kmv"].map(|model| (seed, format!("--model {model}"))))
    {
        let unmerged = fit(&format!("{model} --leave-out {}", days()[MERGER]), &[&values(seed, |_| 1.0, 0)]);

        let (days, equity) = (days(), equity(seed));
        let prices =
            file("prices.csv", "date,price", (0..DAYS).map(|day| format!("{},{:.3}", days[day], 1e3 * equity[day])));
        let books =
            scratch("books.csv", format!("date,shares,debt\n2021-12-31,100,1e5\n{},200,2e5\n", days[MERGER - 1]));
        let merged = [
            fit(&model, &[&prices, &books]),
            fit(&model, &[&values(seed, doubles, MERGER)]),
            fit(&model, &[&values(seed, doubles, MERGER + 40)]),
        ];
        for found in &merged {
            // Only that day's return is lost, and the prices are rounded.
            assert_relative(&found["premium_bp"], number(&unmerged["premium_bp"]), 1e-3);
            assert!(found["remedies"]["balance_sheet_days"] == 1 && !is_doubtful(found));
        }
        assert_eq!(merged[2]["remedies"]["mergers_dated"], 1);
    }
}

#[test]
fn the_plain_method_is_doubtful_across_a_merger_and_each_part_can_be_turned_off() {
    let merged = values(1, doubles, MERGER);
    assert_eq!(warning(&fit("--model merton --method plain", &[&merged]), "debt-moves").unwrap()["serious"], true);

    let plain = fit("--model merton --method plain", &[&merged]);
    let unmended = fit("--model merton --debt-path last-known --keep share-issues", &[&merged]);
    assert_eq!((&unmended["premium_bp"], &unmended["remedies"]), (&plain["premium_bp"], &plain["remedies"]));
    assert_eq!(fit("--model merton --leave-out none", &[&merged])["remedies"]["balance_sheet_days"], 0);
}

#[test]
fn an_issue_that_no_report_has_followed_is_priced_both_ways() {
    let found = fit("--model merton", &[&values(1, doubles, DAYS)]);
    let doubt = warning(&found, "possible-merger").unwrap();
    assert_eq!(doubt["serious"], true);
    let merged = fit("--model merton", &[&values(1, doubles, MERGER)]);
    assert_relative(&doubt["fields"]["merged_bp"], number(&merged["premium_bp"]), 0.25);
}

#[test]
fn a_count_that_cannot_be_real_is_a_fault_and_no_share_issue() {
    let faults: [fn(usize) -> f64; 4] = [
        |day| if day >= MERGER { 20.0 } else { 1.0 },
        |day| if day >= MERGER { 0.6 } else { 1.0 },
        |day| if (100..160).contains(&day) { 1.3 } else { 1.0 },
        |day| 1.0 + 0.05 * (day / 10 % 2) as f64,
    ];
    for count in faults {
        let found = fit("--model merton --debt 1e5 --slips mark", &[&counted(count)]);
        assert!(is_doubtful(&found) && found["remedies"]["balance_sheet_days"] == 0, "{}", found["warnings"]);
    }
    let raised = fit("--model merton --debt 1e5", &[&counted(|day| if day >= MERGER { 1.1 } else { 1.0 })]);
    assert!(!is_doubtful(&raised) && raised["remedies"]["balance_sheet_days"] == 1);
}

#[test]
fn debt_that_changes_daily_takes_one_figure_a_month() {
    let (days, equity) = (days(), equity(2));
    let row = |day: usize| format!("{},{},{}", days[day], 1e5 * equity[day], 1e5 + day as f64);
    let found = fit("--model merton", &[&file("daily.csv", "date,equity,debt", (0..DAYS).map(row))]);
    assert_eq!(
        (&found["remedies"]["monthly_debt"], &found["remedies"]["balance_sheet_days"]),
        (&true.into(), &11.into())
    );
    assert_eq!(found["terms"]["debt"], 100_252.0);
    assert_relative(&found["premium_bp"], number(&fit("--model merton", &[&values(2, |_| 1.0, 0)])["premium_bp"]), 0.2);
}

#[test]
fn noise_gaps_thin_trading_and_long_windows_are_mended_and_said_once() {
    let (days, equity) = (days(), equity(3));
    let some = |name, is_kept: fn(&usize) -> bool| {
        file(name, "date,equity", (0..DAYS).filter(is_kept).map(|day| format!("{},{}", days[day], 1e5 * equity[day])))
    };
    let cases = [
        (fixture_path("cases/bounce.csv"), "--debt 60000", "Allowed for trading noise.", "--trading-noise none"),
        (some("gap.csv", |day| !(90..150).contains(day)), "--debt 1e5", "Left out 1 gap in the dates.", "--keep gaps"),
        (some("thin.csv", |day| day % 5 != 4), "--debt 1e5", "Counted 210 days a year", "--days-per-year 252"),
        (
            traded_file("long.csv", wandering(1000)),
            "--debt 1e5 --window 36",
            "Held the maturity",
            "--maturity countdown",
        ),
    ];
    for (file, flags, words, off) in cases {
        let line = format!("fit --model merton --rate 0 {flags}");
        assert_eq!(prose(&line, &[&file]).matches(words).count(), 1, "{words}");
        assert!(!is_doubtful(&fit(&format!("--model merton {flags}"), &[&file])), "{words}");
        assert!(exported(&format!("{line} --path last-day"), &[&file])("figures")[0]["About"].contains(words));

        let [unmended, plain] =
            [off, "--method plain"].map(|other| fit(&format!("--model merton {flags} {other}"), &[&file]));
        assert_eq!(unmended["premium_bp"], plain["premium_bp"], "{words}");
    }
}

#[test]
fn the_cautious_prior_holds_back_only_a_negative_asymmetry() {
    let mut signs = [0, 0];
    for seed in 1..=8 {
        let [cautious, even] = ["cautious", "even"].map(|prior| {
            let found = report(
                &format!("fit --example calm --path last-day --draws 0 --seed {seed} --asymmetry-prior {prior}"),
                &[],
            );
            found["parameters"]["gamma"]["estimate"].clone()
        });
        signs[usize::from(number(&even) > 0.0)] += 1;
        if number(&even) > 0.0 {
            assert_relative(&cautious, number(&even), 1e-4);
        } else {
            assert!(number(&cautious) > 0.5 * number(&even), "{cautious} for {even}");
        }
    }
    assert!(signs[0] > 0 && signs[1] > 0);
}

#[test]
fn a_calm_years_interval_is_symmetric_on_the_scale_of_the_tail() {
    let found = fit(
        "--model merton --debt 20000",
        &[&equity_file("calm.csv", wandering(250).iter().map(|value| value + 8000.0))],
    );
    let ends = &found["intervals"]["premium_bp"];
    let [low, centre, high] = [&ends["low"], &found["premium_bp"], &ends["high"]]
        .map(|bp| libm::asinh(foundation::numeric::normal::quantile(number(bp) / 1e4)));
    assert!(number(&ends["high"]) < 1e-3);
    assert_near(&(high - centre).into(), centre - low, 1e-9);
}

#[test]
fn the_lab_sets_the_plain_method_beside_the_robust_one() {
    let study = report("simulate --preset realistic --draws 0", &[]);
    let coverage = |estimator: &Value| number(&estimator["quantities"][0]["coverage"]);
    let (robust, plain) = (&study["estimators"][0], list(&study["estimators"]).last().unwrap());
    assert!(plain["is_plain_twin"] == true && coverage(robust) >= 0.85 && coverage(plain) < 0.4);
}

#[test]
fn real_banks_are_seldom_doubtful_and_keep_their_tails() {
    let (Some(crisis), Some(files)) = (
        real_data("crisis_2008"),
        ["2009", "2014"]
            .map(|year| real_data(&format!("many_banks/banks_{year}.csv")))
            .into_iter()
            .collect::<Option<Vec<_>>>(),
    ) else {
        return;
    };
    let fits = files.iter().flat_map(|file| rows(&output("panel --model garch --tidy", &[file])));
    let full: Rows = fits.filter(|fit| fit["nobs"].parse::<u32>().is_ok_and(|days| days >= 240)).collect();
    let doubtful = full.iter().filter(|fit| fit["doubtful"] == "1").count();
    assert!(full.len() > 200 && 100 * doubtful <= 3 * full.len(), "{doubtful} of {}", full.len());

    let quarters = rows(&output("panel --every quarter --rate 1% --from 2004-01-01 --to 2007-12-31 --csv", &[&crisis]));
    for row in quarters.iter().filter(|row| !row["garch_problem"].contains("no balance sheet")) {
        let [garch, constant] =
            ["garch", "black_scholes"].map(|model| row[&format!("{model}_distance_to_default")].parse::<f64>());
        assert!(garch.unwrap() < constant.unwrap() + 4.0, "{} {}", row["bank"], row["date"]);
    }
}

#[test]
fn silicon_valley_banks_search_finishes() {
    let files = ["exports/yahoo_SIVB_last60.csv", "exports/investing_SIVB.csv", "exports/fred_DGS1.csv"];
    let Some(files) = files.into_iter().map(real_data).collect::<Option<Vec<_>>>() else { return };
    let found = report("fit --shares 59171883 --debt 195498e6 --path last-day --draws 0", &as_strs(&files));
    assert!(found["search"]["converged"] == true && found["intervals"]["premium_bp"].is_object());
}
