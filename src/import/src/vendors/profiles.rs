//! One profile for each vendor. Headings are written as `heading::key` leaves them.

use foundation::dataset::Role::{self, *};
use foundation::message::say;

use super::{Joins, Vendor, VendorField};
use crate::quote::Quote;
use crate::synonyms::Identifier::{Code, Name};
use crate::synonyms::Meaning::{self, Bank, Date, Figure, Macro, Other, RestatedShares, Volume};

/// The first that fits is taken.
pub(super) const ALL: &[&Vendor] = &[
    &FDIC_FAILURES,
    &FDIC,
    &FR_Y9C,
    &CALL_REPORT,
    &EDGAR,
    &CRSP,
    &COMPUSTAT,
    &CSMAR,
    &WIND,
    &TUSHARE_DAILY,
    &TUSHARE_STATEMENT,
    &BLOOMBERG,
    &FED,
    &TREASURY,
    &FAMA_FRENCH,
    &STOCKPUP,
    &YAHOO_STATEMENT,
    &ALPHA_VANTAGE,
    &TIINGO,
    &YAHOO,
    &OLD_YAHOO,
    &YFINANCE,
    &NASDAQ,
    &INVESTING,
    &BSE,
    &EURONEXT,
];

const fn layout(name: &'static str, marks: &'static [&'static str], fields: &'static [VendorField]) -> Vendor {
    Vendor {
        name,
        marks,
        fields,
        has_own_codes: false,
        others: None,
        adjustment: None,
        restates_shares: false,
        currency: None,
        caution: None,
        refusal: None,
        has_appendix: false,
        is_dated_by_name: false,
    }
}

const fn codes(name: &'static str, marks: &'static [&'static str], fields: &'static [VendorField]) -> Vendor {
    Vendor { has_own_codes: true, ..layout(name, marks, fields) }
}

const fn is(keys: &'static str, meaning: Meaning) -> VendorField {
    VendorField::new(keys, meaning)
}

const fn figure(keys: &'static str, role: Role, unit: f64) -> VendorField {
    VendorField { unit: Some(unit), ..is(keys, Figure(role)) }
}

/// In percent.
const fn rate(keys: &'static str, quote: Quote, demotion: usize) -> VendorField {
    VendorField { quote, demotion, ..figure(keys, Rate, 0.01) }
}

/// US regulators count in thousands of dollars, and have used several codes for one item.
const fn reported(keys: &'static str, role: Role) -> VendorField {
    VendorField { joins: Joins::FillsGaps, ..figure(keys, role, 1e3) }
}

const fn part_of_deposits(keys: &'static str) -> VendorField {
    VendorField { joins: Joins::Adds, ..figure(keys, Deposits, 1e3) }
}

const fn fact(keys: &'static str, role: Role) -> VendorField {
    VendorField { joins: Joins::FillsGaps, ..figure(keys, role, 1.0) }
}

const FDIC_FAILURES: Vendor = Vendor { refusal: Some(say::FDIC_FAILURES), ..layout("FDIC", &["faildate"], &[]) };

const FDIC: Vendor = Vendor {
    others: Some(Other),
    caution: Some(say::BANK_NOT_GROUP),
    ..layout(
        "FDIC",
        &["repdte"],
        &[
            is("cert", Bank(Code)),
            is("id", Bank(Code)),
            is("name namefull", Bank(Name)),
            reported("liab", Debt),
            reported("asset", BookAssets),
            reported("eqtot", BookEquity),
            reported("eq", BookEquity),
            reported("dep", Deposits),
            reported("depins", InsuredDeposits),
            reported("depunins", UninsuredDeposits),
            VendorField { quote: Quote::ZeroIfUnreported, ..reported("depuna", UninsuredDeposits) },
            // Those two leave out deposits in foreign offices, which are not insured.
            VendorField { joins: Joins::Adds, quote: Quote::ZeroIfUnreported, ..reported("depfor", UninsuredDeposits) },
            reported("subnd", SubordinatedDebt),
            reported("eqpp", Preferred),
            figure("idt1rwajr rbc1rwaj", Tier1Ratio, 0.01),
        ],
    )
};

const FR_Y9C: Vendor = Vendor {
    others: Some(Other),
    ..codes(
        "FR Y-9C",
        &["bhck2170", "bhck2948"],
        &[
            is("rssd9999", Date),
            is("rssd9001", Bank(Code)),
            is("rssd9017 rssd9010", Bank(Name)),
            reported("bhck2948", Debt),
            reported("bhck2170", BookAssets),
            reported("bhckg105", BookEquity),
            reported("bhck3210", BookEquity),
            reported("bhck4062", SubordinatedDebt),
            reported("bhck3283", Preferred),
            part_of_deposits("bhdm6631 bhdm6636 bhfn6631 bhfn6636"),
        ],
    )
};

/// RCFD is the whole bank. One with no foreign office files only RCON.
const CALL_REPORT: Vendor = Vendor {
    others: Some(Other),
    caution: Some(say::BANK_NOT_GROUP),
    is_dated_by_name: true,
    ..codes(
        "FFIEC",
        &["rcfd2170", "rcon2170", "rcfd2948", "rcon2948"],
        &[
            is("reportingperiodenddate", Date),
            is("idrssd", Bank(Code)),
            is("financialinstitutionname", Bank(Name)),
            reported("rcfd2948", Debt),
            reported("rcon2948", Debt),
            reported("rcfd2170", BookAssets),
            reported("rcon2170", BookAssets),
            reported("rcfdg105", BookEquity),
            reported("rcong105", BookEquity),
            reported("rcfd3210", BookEquity),
            reported("rcon3210", BookEquity),
            reported("rcfd3200", SubordinatedDebt),
            reported("rcon3200", SubordinatedDebt),
            reported("rcfd3838", Preferred),
            reported("rcon3838", Preferred),
            part_of_deposits("rcon2200 rcfn2200"),
        ],
    )
};

const EDGAR: Vendor = layout(
    "EDGAR",
    &["end entityname"],
    &[
        is("entityname", Bank(Name)),
        fact("liabilities", Debt),
        fact("assets", BookAssets),
        fact("liabilitiesandstockholdersequity", BookAssets),
        fact("stockholdersequityincludingportionattributabletononcontrollinginterest equity", BookEquity),
        fact("stockholdersequity", BookEquity),
        fact("deposits depositsfromcustomers", Deposits),
        fact("subordinateddebt", SubordinatedDebt),
        fact("preferredstockvalue", Preferred),
        figure("dividendscommonstockcash", Dividends, 1.0),
        figure("commonstockdividendspersharedeclared", DividendPerShare, 1.0),
        figure("entitycommonstocksharesoutstanding", Shares, 1.0),
        figure("commonstocksharesoutstanding", Shares, 1.0),
    ],
);

pub(crate) const CRSP: Vendor = codes(
    "CRSP",
    &["permno", "shrout"],
    &[
        VendorField { quote: Quote::Signed, ..is("prc dlyprc priceorbidaskaverage", Figure(Price)) },
        is("dlyclose", Figure(Price)),
        figure("shrout", Shares, 1e3),
        figure("dlycap mthcap", Equity, 1e3),
        is("securitynm issuernm", Bank(Name)),
        VendorField { quote: Quote::CodedIfMissing, ..is("ret dlyret", Figure(Return)) },
        VendorField { quote: Quote::CodedIfMissing, demotion: 20, ..is("retx dlyretx", Figure(Return)) },
        is("cfacpr cfacshr facpr facshr altprc openprc bidlo askhi", Other),
        is("dlyopen dlyhigh dlylow dlybid dlyask dlyprevprc dlyprevcap dlyprcvol dlyreti", Other),
        is("dlyfacprc dlycumfacpr dlycumfacshr dlyorddivamt dlynonorddivamt", Other),
    ],
);

const COMPUSTAT: Vendor = codes(
    "Compustat",
    &["gvkey", "datadate"],
    &[
        is("prccd prccq prccm prccf", Figure(Price)),
        figure("cshoc", Shares, 1.0),
        figure("cshoq csho", Shares, 1e6),
        figure("mkvaltq mkvalt", Equity, 1e6),
        figure("ltq lt liabilitiestotal", Debt, 1e6),
        figure("atq at assetstotal", BookAssets, 1e6),
        figure("teqq seqq teq seq", BookEquity, 1e6),
        figure("ceqq ceq", BookEquity, 1e6),
        figure("pstkq pstk", Preferred, 1e6),
        figure("capr1q capr1", Tier1Ratio, 0.01),
        figure("dptcq dptc", Deposits, 1e6),
        figure("dlcq dlc", ShortTermDebt, 1e6),
        figure("dlttq dltt", LongTermDebt, 1e6),
        figure("dvcq dvc", Dividends, 1e6),
    ],
);

const CSMAR: Vendor = codes(
    "CSMAR",
    &["stkcd", "typrep"],
    &[
        figure("dsmvtll msmvttl", Equity, 1e3),
        figure("a002000000", Debt, 1.0),
        figure("a001000000", BookAssets, 1.0),
        figure("a003000000", BookEquity, 1.0),
        // Paid-in capital. A Chinese bank's share has a par value of one yuan.
        figure("a003101000", Shares, 1.0),
        rate("nrrdata", Quote::Yearly, 0),
    ],
);

/// Wind's database, and Tushare, which follows it.
const WIND: Vendor = codes(
    "Wind",
    &["sinfowindcode"],
    &[
        is("sdqclose", Figure(Price)),
        figure("svalmv totalmv", Equity, 1e4),
        figure("mktcapard", Equity, 1.0),
        figure("totliab", Debt, 1.0),
        figure("totassets", BookAssets, 1.0),
        is("tradedt reportperiod", Date),
        is("sinfowindcode", Bank(Code)),
    ],
);

/// Its daily tables count shares in ten thousands, and its statements one by one.
const TUSHARE_DAILY: Vendor = layout("Tushare", &["tscode tradedate"], &[figure("totalshare", Shares, 1e4)]);
const TUSHARE_STATEMENT: Vendor = layout("Tushare", &["tscode enddate"], &[figure("totalshare", Shares, 1.0)]);

const BLOOMBERG: Vendor = Vendor {
    adjustment: Some(say::FOR_SPLITS),
    restates_shares: true,
    ..codes(
        "Bloomberg",
        &["pxlast", "curmktcap"],
        &[
            is("pxlast", Figure(Price)),
            figure("curmktcap historicalmarketcap", Equity, 1e6),
            figure("eqyshout bsshout", Shares, 1e6),
            figure("bstotliab2 bstotalliabilities", Debt, 1e6),
            figure("bstotasset", BookAssets, 1e6),
            figure("bscustomerdeposits", Deposits, 1e6),
            figure("bspfdeqy", Preferred, 1e6),
            figure("bsstborrow", ShortTermDebt, 1e6),
            figure("bsltborrow", LongTermDebt, 1e6),
        ],
    )
};

/// FRED and the Federal Reserve's H.15.
const FED: Vendor = Vendor {
    others: Some(Macro),
    ..codes(
        "FRED",
        &["observationdate"],
        &[
            rate("dgs1 gs1 wgs1yr riflgfcy01nb riflgfcy01nm", Quote::BondYield, 0),
            rate("dtb1yr", Quote::Discount, 99),
            rate("dgs6mo dgs3mo", Quote::BondYield, 99),
            rate("dff fedfunds sofr", Quote::Overnight, 99),
            figure("dtb3 tb3ms wtb3ms rifsgfsm03nb", BillRate, 0.01),
            is("dgs2 dgs3 dgs5 dgs7 dgs10 dgs20 dgs30 gs10 vixcls cpiaucsl unrate", Macro),
        ],
    )
};

const TREASURY: Vendor =
    Vendor { others: Some(Other), ..layout("US Treasury", &["6mo 1yr"], &[rate("1yr", Quote::BondYield, 0)]) };

const FAMA_FRENCH: Vendor = Vendor {
    others: Some(Other),
    has_appendix: true,
    ..layout("Fama-French", &["mktrf"], &[rate("rf", Quote::PerPeriod, 0)])
};

const STOCKPUP: Vendor =
    layout("Stockpup", &["shares sharessplitadjusted"], &[is("sharessplitadjusted", RestatedShares)]);

const YAHOO_STATEMENT: Vendor = Vendor {
    restates_shares: true,
    ..layout(
        "Yahoo Finance",
        &["ordinarysharesnumber", "totalliabilitiesnetminorityinterest"],
        &[
            is("ordinarysharesnumber", Figure(Shares)),
            is("totalcapitalization shareissued treasurysharesnumber", Other),
        ],
    )
};

const ALPHA_VANTAGE: Vendor = layout("Alpha Vantage", &["dividendamount splitcoefficient"], &[]);
const TIINGO: Vendor = layout(
    "Tiingo",
    &["divcash splitfactor"],
    &[is("splitfactor", Figure(Split)), is("divcash", Figure(DividendPerShare))],
);

const YAHOO: Vendor =
    Vendor { adjustment: Some(say::FOR_SPLITS), ..layout("Yahoo Finance", &["low close adjclose volume"], &[]) };
/// Until 2017 its close was as traded, and its columns came in this order.
const OLD_YAHOO: Vendor = layout("Yahoo Finance", &["low close volume adjclose"], &[]);
const YFINANCE: Vendor = Vendor {
    adjustment: Some(say::FOR_SPLITS_AND_DIVIDENDS),
    ..layout("yfinance", &["close volume dividends stocksplits", "price close high low open volume"], &[])
};
const NASDAQ: Vendor =
    Vendor { currency: Some("USD"), adjustment: Some(say::FOR_SPLITS), ..layout("Nasdaq", &["closelast volume"], &[]) };
const INVESTING: Vendor = Vendor {
    adjustment: Some(say::FOR_SPLITS),
    ..layout(
        "Investing.com",
        &["price open high low vol change", "terakhir pembukaan tertinggi terendah", "şimdi acılış yuksek duşuk"],
        &[],
    )
};

const BSE: Vendor = layout("BSE", &["wap noofshares"], &[is("noofshares", Volume)]);
const EURONEXT: Vendor = layout("Euronext", &["numberofshares numberoftrades"], &[is("numberofshares", Volume)]);
