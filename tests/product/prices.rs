use crate::support::*;

const PROCESS: &str = "lambda=lam omega alpha gamma beta assets";

#[test]
fn garch_prices_match_the_oracle_however_small() {
    for case in list(&fixture("oracle.json")["garch_prices"]) {
        let inputs = flags(case, &format!("{PROCESS} next-variance=next_variance debt days forbearance"));
        let report = report(&format!("price --model garch {inputs}"), &[]);
        assert_relative(&report["premium_bp"], number(&case["premium_bp"]), 1e-8);
        assert_relative(&report["default_probability"], number(&case["default_probability"]), 1e-8);
    }
}

#[test]
fn options_match_foptions() {
    let peer = &fixture("published.json")["peers"]["heston_nandi"];
    for row in list(&peer["rows"]) {
        let inputs = flags(peer, &format!("{PROCESS} days rate")) + &flags(row, "debt=strike");
        let report = report(&format!("price --debt-is due --forbearance 1 {inputs}"), &[]);
        assert_relative(&report["premium_money"], number(&row["put"]), 1e-6);
        assert_relative(&report["equity"], number(&row["call"]), 1e-6);
    }
}

#[test]
fn seniority_matches_yuans_42_premiums() {
    let paper = &fixture("published.json")["yuan_2019_seniority"];
    for bank in list(&paper["banks"]) {
        let inputs = flags(bank, &format!("{PROCESS} next-variance=next_variance debt=debt_due_at_maturity rate"));
        let base = format!("price --debt-is due --forbearance 1 --days 250 --days-per-year 250 {inputs}");
        for row in list(&bank["rows"]) {
            let report = report(&(base.clone() + &flags(row, "senior subordinated")), &[]);
            assert_near(&report["premium_bp"], number(&row["premium_bp"]), 0.02);
        }
        let report = report(&format!("{base} --subordinated 5%"), &[]);
        assert_near(&report["default_probability"], number(&bank["default_probability"]), 2e-4);
        assert_near(
            &report["deposit_loss_probability"],
            number(&bank["deposit_loss_probability_with_5pct_subordinated"]),
            2e-4,
        );
    }
}

#[test]
fn black_scholes_matches_hulls_worked_example() {
    // Hull, Options, Futures and Other Derivatives: S = 42, K = 40, r = 10%, σ = 20%, half a year.
    let line = "price --model black-scholes --assets 42 --debt 40 --debt-is due --rate 10% --volatility 20% --days 126 --forbearance 1";
    let report = report(line, &[]);
    assert_near(&report["equity"], 4.76, 0.005);
    assert_near(&report["premium_money"], 0.81, 0.005);
    assert_near(&report["distance_to_default"], 0.6278, 5e-5);
    assert!(report["real_world"].is_null());
}

#[test]
fn the_insured_share_changes_the_money_and_not_the_rate() {
    let line = "price --model black-scholes --assets 104 --debt 100 --volatility 5% --senior 10% --subordinated 2%";
    let (whole, part) = (report(line, &[]), report(&format!("{line} --insured-share 60%"), &[]));
    assert_eq!(whole["premium_bp"], part["premium_bp"]);
    assert_relative(&part["premium_money"], number(&whole["premium_bp"]) / 1e4 * 0.6 * 88.0, 1e-12);
}

#[test]
fn the_table_gives_the_answer_in_words() {
    let text = output(
        "price --lambda 7.46 --omega 2.73e-8 --alpha 2.82e-6 --gamma 26.52 --beta 0.91 --next-variance 2.03e-5 --assets 104 --debt 100",
        &[],
    );
    assert!(text.starts_with("Insuring $10,000 of this bank's deposits for a year costs $185.04."), "{text}");
}
