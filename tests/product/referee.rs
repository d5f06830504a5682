//! The published procedure, fixed parameters, the prior's width, robustness tables and the naive distance to default.

use serde_json::Value;

use crate::support::*;

const FIT: &str = "fit --method plain --example crisis --draws 0 --path last-day";
const PANEL: &str = "panel --example sector --example-banks 5 --example-years 3";
const NAMES: [&str; 5] = ["lambda", "omega", "alpha", "gamma", "beta"];

fn estimate(fit: &Value, name: &str) -> f64 {
    number(&fit["parameters"][name]["estimate"])
}

#[test]
fn the_published_procedure_gives_the_oracles_premiums() {
    let Some(file) = real_data("us_banks_daily.csv") else { return };
    for case in list(&fixture("replication.json")["as_published"]) {
        let (bank, year) = (case["bank"].as_str().unwrap(), &case["year"]);
        let window = format!("--bank {bank} --from {year}-01-01 --to {year}-12-31{}", flags(case, "debt rate"));
        let fit = report(&format!("fit --estimator published --path last-day {window}"), &[&file]);
        assert_relative(&fit["premium_bp"], number(&case["premium_bp"]), 0.02);
    }
}

#[test]
fn the_published_procedure_keeps_its_signs_and_gives_the_sound_estimate_beside_it() {
    for seed in 1..5 {
        let line = format!("{FIT} --seed {seed} --tails fat");
        let fit = report(&format!("{line} --estimator published"), &[]);
        assert!(estimate(&fit, "lambda") >= 0.0 && estimate(&fit, "gamma") >= 0.0);
        assert_eq!(fit["search"]["starts"], 1);
        assert_eq!(fit["penalised"]["premium_bp"], report(&format!("{line} --estimator penalised"), &[])["premium_bp"]);
    }
    assert!(prose(&format!("{FIT} --estimator published"), &[]).contains("For replication only"));
}

#[test]
fn yuans_parameters_give_their_volatilities() {
    let files = ["exports/china_market_caps_gbk.csv", "exports/china_debt_gbk.csv"];
    let Some(files) = files.into_iter().map(real_data).collect::<Option<Vec<_>>>() else { return };
    let paper = &fixture("replication.json")["yuan_2019_parameters"];
    for case in list(&paper["fits"]) {
        let (bank, year) = (case["bank"].as_str().unwrap(), &case["year"]);
        let fixed = NAMES.map(|name| format!("{name}={}", case[name.replace("lambda", "lam")])).join(",");
        let line = format!(
            "fit --debt-is due --days-per-year 250 --forbearance 1 --debt-unit 10000 --path last-day --fix {fixed} \
            --bank {bank} --from {year}-01-01 --to {year}-12-31 --rate {}",
            if year == 2008 { 0.0393 } else { 0.0225 }
        );
        let volatility = &report(&line, &as_strs(&files))["path"]["volatility"][0];
        assert_relative(
            volatility,
            number(&case["last_volatility"]),
            number(&paper["tolerance"]["volatility_relative"]),
        );
    }
}

#[test]
fn fixing_parameters_at_their_estimates_changes_nothing() {
    let line = format!("{FIT} --seed 3");
    let free = report(&line, &[]);
    for names in [&NAMES[..1], &NAMES[1..2], &NAMES[2..3], &NAMES[3..4], &NAMES[4..], &NAMES[2..], &NAMES[..]] {
        let fixed: Vec<_> = names.iter().map(|name| format!("{name}={}", estimate(&free, name))).collect();
        let held = report(&format!("{line} --fix {}", fixed.join(",")), &[]);
        assert_relative(&held["premium_bp"], number(&free["premium_bp"]), 2e-3);
        assert_near(&held["restriction"]["statistic"], 0.0, 1e-3);
        assert_eq!(held["restriction"]["degrees_of_freedom"], names.len());
        assert!(names.iter().all(|name| held["parameters"][name]["status"] == "fixed"));
    }
}

#[test]
fn the_likelihood_ratio_is_against_the_free_fit() {
    let [free, held] = ["", "--fix lambda=0 --fix gamma=0"].map(|fix| report(&format!("{FIT} {fix}"), &[]));
    let ratio = 2.0 * (number(&free["log_likelihood"]) - number(&held["log_likelihood"]));
    assert_eq!([estimate(&held, "lambda"), estimate(&held, "gamma")], [0.0; 2]);
    assert_near(&held["restriction"]["statistic"], ratio, 1e-4);
    // With two degrees of freedom the tail of χ² has a closed form.
    assert_relative(&held["restriction"]["p_value"], libm::exp(-ratio / 2.0), 1e-4);
}

#[test]
fn with_no_reaction_to_shocks_garch_is_black_scholes() {
    let held = report(&format!("{FIT} --fix alpha=0"), &[]);
    assert_near(&held["log_likelihood"], number(&held["beside"][0]["log_likelihood"]), 1e-4);
    assert_relative(&held["premium_bp"], number(&held["beside"][0]["premium_bp"]), 1e-3);
}

#[test]
fn the_penalised_estimator_fixes_what_it_can_and_explains_the_rest() {
    let line = "fit --method plain --example crisis --estimator penalised --path last-day";
    let held = report(&format!("{line} --fix lambda=2,gamma=0"), &[]);
    assert_eq!([estimate(&held, "lambda"), estimate(&held, "gamma")], [2.0, 0.0]);
    assert_eq!(held["interval_method"], "posterior");
    assert_near(
        &held["restriction"]["statistic"],
        number(&held["maximum_likelihood"]["restriction"]["statistic"]),
        1e-4,
    );

    assert_refused(
        &format!("{line} --fix beta=0.9"),
        &[],
        &["--fix", "only lambda, or gamma at 0", "maximum-likelihood"],
    );
    let whole = report(&format!("{line} --fix lambda=7.46,omega=2.73e-8,alpha=2.82e-6,gamma=26.52,beta=0.91"), &[]);
    assert!(whole["intervals"].is_null() && warning(&whole, "no-effect").is_some());
}

#[test]
fn a_wider_prior_leaves_more_to_the_data() {
    let at = |width: &str| report(&format!("{FIT} --estimator penalised --prior-width {width}"), &[]);
    let likelihoods = ["0.1", "0.5", "1", "2", "10"].map(|width| number(&at(width)["log_likelihood"]));
    assert!(likelihoods.is_sorted(), "{likelihoods:?}");
    // The prior's mean persistence is 0.998 / (1 + e^−2.7).
    assert_near(&at("0.1")["derived"]["persistence"]["estimate"], 0.9352, 0.01);
    assert!(warning(&report(&format!("{FIT} --prior-width 2"), &[]), "no-effect").is_some());
}

#[test]
fn each_row_of_a_fits_robustness_table_is_a_separate_run() {
    let line = format!("{FIT} --estimator penalised");
    let varied = "--vary window=7,9 --vary tails=fat;senior=10% --vary estimator=maximum-likelihood,published --vary fix=gamma=0";
    let table = report(&format!("{line} {varied}"), &[]);
    assert_eq!(list(&table["robustness"]).len(), 8);
    assert_eq!(table["robustness"][0]["premium_bp"], table["premium_bp"]);

    for row in &list(&table["robustness"])[1..] {
        let separate =
            report(&format!("{line} --{} {}", row["setting"].as_str().unwrap(), row["value"].as_str().unwrap()), &[]);
        assert_eq!(row["premium_bp"], separate["premium_bp"], "{row}");
        assert_eq!(row["doubtful"], usize::from(is_doubtful(&separate)), "{row}");
    }
}

/// Each premium of the first model, with its bank and day.
fn premiums(panel: &Value) -> Vec<(String, f64, bool)> {
    let of_row = |row: &Value| {
        let figures = &row["fits"][0]["figures"];
        Some((format!("{} {}", row["bank"], row["date"]), figures["premium_bp"].as_f64()?, is_doubtful(figures)))
    };
    list(&panel["rows"]).iter().filter_map(of_row).collect()
}

#[test]
fn each_row_of_a_panels_robustness_table_is_a_separate_run() {
    let line = format!("{PANEL} --model black-scholes,kmv");
    let table =
        report(&format!("{line} --vary window=6,24;every=quarter;model=ronn-verma;subordinated=5%;seed=2"), &[]);
    let base = premiums(&table);

    for row in &list(&table["robustness"])[1..] {
        let own = premiums(&report(
            &format!("{line} --{} {}", row["setting"].as_str().unwrap(), row["value"].as_str().unwrap()),
            &[],
        ));
        let shared: Vec<_> = own.iter().filter(|it| base.iter().any(|other| other.0 == it.0)).collect();
        let doubtful = shared.iter().filter(|it| it.2).count();
        assert_eq!((&row["fits"], &row["doubtful"]), (&shared.len().into(), &doubtful.into()));

        let pairs: Vec<[f64; 2]> =
            base.iter().filter_map(|it| Some([it.1, own.iter().find(|other| other.0 == it.0)?.1])).collect();
        for (side, mean) in ["base_premium_bp", "premium_bp"].into_iter().enumerate() {
            assert_relative(&row[mean], pairs.iter().map(|pair| pair[side]).sum::<f64>() / pairs.len() as f64, 1e-12);
        }

        // Spearman's own formula, which holds where there are no ties.
        let rank = |pair: &[f64; 2], side: usize| pairs.iter().filter(|other| other[side] < pair[side]).count() as f64;
        let (squares, n) =
            (pairs.iter().map(|pair| (rank(pair, 0) - rank(pair, 1)).powi(2)).sum::<f64>(), pairs.len() as f64);
        assert_near(&row["rank_correlation"], 1.0 - 6.0 * squares / (n * (n * n - 1.0)), 1e-12);
    }
}

#[test]
fn what_cannot_be_fixed_or_varied_is_told_with_what_can() {
    assert_refused(&format!("{FIT} --fix delta=1"), &[], &["--fix", "delta", "lambda", "beta"]);
    assert_refused(&format!("{FIT} --fix beta=1.5"), &[], &["--fix", "beta", "from 0 to 1"]);
    assert_refused(&format!("{FIT} --fix alpha=1e-4,gamma=100,beta=0.5"), &[], &["--fix", "explosive"]);
    assert_refused(
        &format!("{FIT} --vary colour=red"),
        &[],
        &["--vary", "colour", "maturity", "prior-width", "window"],
    );
    assert_refused(&format!("{FIT} --vary tails=thin"), &[], &["--vary", "thin", "fat", "normal"]);
    assert_refused(&format!("{PANEL} --vary window"), &[], &["--vary", "window=A,B"]);

    let idle = report(&format!("{FIT} --model kmv --vary tails=fat"), &[]);
    assert_eq!(idle["robustness"][1]["has_no_effect"], true);
}

#[test]
fn all_variants_together_have_one_limit() {
    let ten = |value: fn(usize) -> String| (1..=10).map(value).collect::<Vec<_>>().join(",");
    let (days, shares) = (ten(|k| (20 * k).to_string()), ten(|k| format!("{}%", 80 + k)));
    assert_refused(&format!("{PANEL} --more-days {days} --more-forbearance {shares}"), &[], &["121", "limit is 100"]);
}

#[test]
fn the_naive_distance_is_bharath_and_shumways() {
    let equity = wandering(253);
    let returns: Vec<f64> = equity.windows(2).map(|pair| libm::log(pair[1] / pair[0])).collect();
    let mean = returns.iter().sum::<f64>() / 252.0;
    let equity_volatility = (252.0 * returns.iter().map(|it| (it - mean).powi(2)).sum::<f64>() / 251.0).sqrt();

    let (last, debt) = (equity[252], 100_000.0);
    let volatility = (last * equity_volatility + debt * (0.05 + 0.25 * equity_volatility)) / (last + debt);
    let distance =
        (libm::log((last + debt) / debt) + last / equity[0] - 1.0 - volatility * volatility / 2.0) / volatility;

    let file = equity_file("bank.csv", equity);
    let naive = report("fit --model naive --debt 100000 --rate 3%", &[&file]);
    assert_relative(&naive["distance_to_default"], distance, 1e-9);
    assert!(warning(&naive, "made-for-firms").is_some());

    let compared = report("fit --model black-scholes --debt 100000 --rate 3% --compare", &[&file]);
    assert_relative(&list(&compared["comparison"]).last().unwrap()["asset_volatility"], volatility, 1e-9);
}
