//! The settings' units, and the labels that more than one setting or chart has.

phrases! {
    UNIT_BANKS = "banks";
    UNIT_YEARS = "years";
    UNIT_MONTHS = "months";
    UNIT_BP = "bp";
    UNIT_SHARES = "shares";
    UNIT_DAYS = "days";
    UNIT_TRADING_DAYS = "trading days";
    CHOICE_PENALISED = "Penalised";
    CHOICE_MAXIMUM_LIKELIHOOD = "Maximum likelihood";
    UNIT_DRAWS = "draws";
    UNIT_MONEY = "money";
    UNIT_DAILY = "daily";
    UNIT_A_YEAR = "a year";
    CHOICE_NO = "No";
    CHOICE_YES = "Yes";
    UNIT_PERCENT = "%";
    LEVERAGE_AXIS = "Leverage: debt as a share of assets";
    TERM_AXIS = "Term: trading days";
    SENIOR_SHARE = "Senior share";
    SUBORDINATED_SHARE = "Subordinated share";
    DEPOSIT_SHARE = "Deposit-class share";
    FIXED_TOTAL_AXIS = "Senior share: at a fixed total";
    CHOICE_NOTHING = "Nothing";
    CHOICE_PUBLISHED = "As in Liu, Li and Yuan";
}
