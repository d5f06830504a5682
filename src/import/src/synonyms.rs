//! The table of headings. Each is written as [`key`](super::heading::key) leaves it: lower case, with no
//! accents, spaces or punctuation. A heading that means something only in one vendor's files is in `vendors`.

use Meaning::{Bank, Date, Figure, Other, PreviousClose, Time, Turnover, Volume};
use foundation::dataset::Role::{self, *};

use super::quote::Quote;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Meaning {
    Date,
    /// The time of day, in a column of its own.
    Time,
    Bank(Identifier),
    Figure(Role),
    /// Shares traded, which shows when there was no trading.
    Volume,
    /// These three are read only to check the close: the money traded, the exchange's own figure for the day before,
    /// and an adjusted price that stands beside it.
    Turnover,
    PreviousClose,
    AdjustedBeside,
    /// Share counts restated for later splits, which show when those were.
    RestatedShares,
    /// An economy-wide series for the sector's regressions.
    Macro,
    /// Known, and of no use here.
    Other,
}

impl Meaning {
    /// Whether it only bears witness to other columns, and is no part of the data.
    pub fn is_witness(self) -> bool {
        matches!(self, Volume | Turnover | PreviousClose | Self::AdjustedBeside)
    }
}

/// From the steadiest way to tell banks apart to the least steady.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Identifier {
    Code,
    Ticker,
    Name,
}

/// Within a meaning, earlier headings are preferred.
pub(super) const SYNONYMS: &[(Meaning, &str)] = &[
    (
        Date,
        "date datadate namesdate trddt accper dlycaldt caldt tradedate tradingdate tradingday observationdate timestamp datetime dates day \
         time timeperiod period periodend periodending quarterend fiscaldateending enddate reportdate asofdate repdte datum \
         handelstag stichtag fecha data jour seance end 年月日 日付 날짜 일자 기준일 결산일 дата 日期 交易日期 交易日 时间 截止日期 统计截止日期 报告期 会计期间 \
         datacqtr quarter quartal trimestre month year jahr annee 年份 fyear tanggal tarih",
    ),
    (Time, "hour uhrzeit heure hora ora время 時間 時刻"),
    (
        Bank(Identifier::Code),
        "permno gvkey globalcompanykey stkcd stockid tscode windcode isin cusip rssd rssdid cert permco secid stockcode bankid firmid code id \
         代码 证券代码 股票代码 證券代碼 證券代號 股票代號 代碼 コード 銘柄コード 종목코드 cik wkn",
    ),
    (
        Bank(Identifier::Ticker),
        "bank ticker tickersymbol tic symbol ric security instrument stock firm banque banco banca 银行 銀行 тикер банк",
    ),
    (
        Bank(Identifier::Name),
        "name bankname company companyname comnam conm stockname institution issuer entity unternehmen societe nom nombre \
         empresa nome societa naam firma entreprise bedrijf azienda 公司 企业 公司名称 会社 企業 기업 회사 компания 简称 名称 证券简称 股票简称 股票名称 银行名称 簡稱 名稱 銘柄名 종목명",
    ),
    (
        Figure(Equity),
        "marketvalueofequity marketcapitalization marketcapitalisation marketcap marketvalue marketequity equityvalue \
         equitymarketvalue mktcap mcap mktval mve mv me stockvalue totalmarketvalue capitalization capitalisation \
         capitalizations capitalisations marketcaps marketvalues cap equity 总市值 市值 股权市值 股权价值 日个股总市值 總市值 時価総額 시가총액 капитализация \
         marktkapitalisierung borsenwert boersenwert marktwert capitalisationboursiere valeurboursiere valeurdemarche \
         capitalizacionbursatil capitalizacion valordemercado capitalizzazionedimercato capitalizzazione valoredimercato \
         capitalizacaobolsista marktkapitalisatie beurswaarde marktwaarde",
    ),
    (
        Figure(Price),
        "close closelast closeprice closingprice priceclose closep pricepershare clsprc lastprice last shareprice stockprice price prices \
         closing 收盘价 收盘 日收盘价 股价 收盤價 收盤 終値 株価 종가 закрытие цена ценазакрытия schlusskurs schluss zuletzt letzter kurs aktienkurs cloture coursdecloture dernier \
         cours cierre preciodecierre ultimo precio cotizacion chiusura prezzodichiusura prezzo fechamento fecho preco \
         slotkoers slot laatste koers zamkniecie terakhir penutupan şimdi kapanış",
    ),
    (
        Figure(AdjustedPrice),
        "adjclose adjustedclose closeadj adjustedprice adjprice adjustedclosingprice adjusted closeadjusted priceadjusted adjprcwd 調整後終値 수정종가 复权收盘价 前复权收盘价 \
         后复权收盘价 复权价 收盘价前复权 收盘价后复权 bereinigterschlusskurs clotureajustee cierreajustado chiusuraaggiustata",
    ),
    (
        Figure(Shares),
        "sharesoutstanding commonsharesoutstanding commonstocksharesoutstanding outstandingshares numberofshares \
         ordinarysharesnumber sharesout commonshares totalshares sharecount shares nosh 总股本 股本 总股数 流通在外股數 発行済株式数 상장주식수 aktienanzahl anzahlaktien anzahlderaktien \
         nombredactions actionsencirculation numerodeacciones accionesencirculacion acciones numerodiazioni azioni \
         numerodeacoes aantalaandelen",
    ),
    (Figure(Split), "splitcoefficient stocksplits splitratio split"),
    (
        Figure(Return),
        "dretwd totalreturn dailyreturn return returns dretnd pctchg changepercent changepct 收益率 日收益率 \
         涨跌幅 rendite rendement rentabilidad rendimento",
    ),
    (Figure(Closed), "closed"),
    (
        Figure(Debt),
        "totalliabilities totalliabilitiesnetminorityinterest totalliab liabilities liab debt bookliabilities bookvalueofliabilities defaultpoint wc03351 负债合计 总负债 \
         负债总额 负债总计 负债 债务 負債總額 負債總計 負債合計 부채총계 обязательства итогообязательств gesamtverbindlichkeiten summeverbindlichkeiten verbindlichkeiten fremdkapital schulden \
         totaldesdettes dettestotales dettes dette pasivototal totalpasivo pasivos pasivo deuda totalepassivita \
         passivita debiti debito passivototal totaldopassivo passivo divida totaleverplichtingen verplichtingen",
    ),
    (
        Figure(Deposits),
        "totaldeposits deposits customerdeposits depositsfromcustomers deposit dep 吸收存款 客户存款 存款总额 存款 預金 예수부채 kundeneinlagen einlagen depots \
         depositos depositi",
    ),
    (
        Figure(Borrowings),
        "totaldebt totalborrowings borrowings otherborrowings borrowedfunds interestbearingdebt financialdebt deudatotal 借款 \
         有息负债 emprunts",
    ),
    (
        Figure(ShortTermDebt),
        "shorttermdebt shortdebt stdebt currentdebt shorttermborrowings std sd shorttermliabilities currentliabilities totalcurrentliabilities 短期负债 流动负债 流动负债合计",
    ),
    (
        Figure(LongTermDebt),
        "longtermdebt longdebt ltdebt longtermborrowings ltd ld longtermliabilities noncurrentliabilities totalnoncurrentliabilities 长期负债 非流动负债 非流动负债合计",
    ),
    (
        Figure(Tier1Ratio),
        "tier1ratio tier1capitalratio tier1riskbasedcapitalratio tier1riskbasedratio 一级资本充足率 kernkapitalquote",
    ),
    (Figure(InsuredDeposits), "insureddeposits estimatedinsureddeposits covereddeposits 受保存款 被保险存款"),
    (Figure(UninsuredDeposits), "uninsureddeposits estimateduninsureddeposits"),
    (Figure(DefaultProbability), "defaultprobability probabilityofdefault pd 违约概率"),
    (
        Figure(EquityVolatility),
        "equityvolatility equityvol volatilityofequity stockvolatility sigmae sigmaequity σe vole 股权波动率 股价波动率",
    ),
    (Figure(TableRow), "tablerow"),
    (Figure(RelativeVolume), "relativevolume"),
    (Figure(LossGivenDefault), "lossgivendefault lgd 违约损失率"),
    (Figure(OwnMeasure), "ownmeasure stresstestshortfall capitalshortfall shortfall"),
    (Figure(OtherLiabilities), "otherliabilities otherliab 其他负债"),
    (Figure(SeniorDebt), "seniordebt seniorliabilities senior 优先债务 优先级债务 优先债"),
    (
        Figure(SubordinatedDebt),
        "subordinateddebt subordinatedliabilities subordinatednotes subordinatednotesanddebentures subdebt juniordebt \
         subordinated 次级债务 次级债 应付次级债券 nachrangigeverbindlichkeiten dettessubordonnees",
    ),
    (
        Figure(Preferred),
        "preferredstock preferredequity preferredshares preferred 优先股 vorzugsaktien actionsdepreference",
    ),
    (
        Figure(BookAssets),
        "totalassets bookassets assets asset 资产总计 总资产 资产总额 資產總額 資產總計 資産合計 総資産 자산총계 активы bilanzsumme gesamtvermogen totalactif actiftotal totaldelactif \
         activototal totalactivo activos totaleattivo totaleattivita ativototal balanstotaal",
    ),
    (
        Figure(BookEquity),
        "totalequity totalshareholdersequity totalstockholdersequity totalshareholderequity shareholdersequity \
         stockholdersequity bookequity bookvalueofequity bookvalue commonstockequity commonequity totalequitygrossminorityinterest equitycapital totalequitycapital 權益總額 純資産 자본총계 所有者权益合计 股东权益合计 股东权益 净资产 \
         eigenkapital capitauxpropres fondspropres patrimonioneto patrimonionetto patrimonioliquido eigenvermogen",
    ),
    (
        Figure(Dividends),
        "commondividends dividendspaid cashdividendspaid cashdividends dividends dividend 股利 现金股利 分红 dividenden dividende \
         dividendes dividendos dividendi",
    ),
    (
        Figure(DividendPerShare),
        "dividendpershare dividendspershare dps dividendamount divamt dvpsxq dvpspq 每股股利 每股分红",
    ),
    (
        Figure(Rate),
        "rate oneyearrate 1yearrate 1year 1yr 1y 12m riskfreerate riskfree rf rfyear rfannual interestrate interest r yield 52wk euribor \
         shibor libor 利率 无风险利率 一年期利率 zinssatz zins zinsen tauxdinteret tauxsansrisque taux tipodeinteres tasadeinteres \
         tasa tassodiinteresse tasso taxadejuros taxa rente rates",
    ),
    (Figure(BillRate), "billrate tbillrate discountrate tbill"),
    (Figure(BillDays), "billdays daystomaturity"),
    (Figure(Value), "value valeur valor valore wert"),
    (
        Volume,
        "volume vol dlyvol pxvolume dnshrtrd volumes 成交量 成交股數 出来高 거래량 объем sharestraded volumen umsatz stuck volumi hac hacim",
    ),
    (Turnover, "turnover amount 成交额 成交金额 成交金額 売買代金 거래대금"),
    (PreviousClose, "preclose prevclose previousclose 前收盘价 前收盘 昨收 昨收价"),
    (
        Other,
        "open high low bid ask change var vwap unnamed index row obs currency adjprcnd sprtrn vwretd ewretd \
         splitfactor filed fy fp 開盤價 最高價 最低價 始値 高値 安値 시가 고가 저가 开盘价 最高价 最低价 涨跌 pembukaan tertinggi terendah perubahan acılış yuksek duşuk fark apertura maximo minimo eroffnung hoch tief ouverture massimo",
    ),
];

/// Short and long classes that between them are all liabilities, where "debt" would be only borrowings.
pub(super) const CLASSES_OF_LIABILITIES: &str = "currentliabilities totalcurrentliabilities noncurrentliabilities totalnoncurrentliabilities \
    sd ld shorttermliabilities longtermliabilities 短期负债 长期负债 流动负债 \
    非流动负债 流动负债合计 非流动负债合计";

/// Anywhere in the long titles that central banks give their series, these mark an interest rate.
pub(super) const RATE_PHRASES: [(&str, Quote); 4] = [
    ("euribor", Quote::MoneyMarket),
    ("yieldcurve", Quote::Plain),
    ("zinsstrukturkurve", Quote::Plain),
    ("treasuryyield", Quote::BondYield),
];

/// Beside a known heading, any of these words makes it a part, a ratio, another thing or another day's figure.
pub(super) const QUALIFIERS: &str = "open opening high highest low lowest bid ask offer prev previous prior pre average avg mean \
    change chg growth ratio to per and current noncurrent other net non controlling minority float free intangible tangible \
    cumulative payout turnover split log alternate ln lag lagged diff delta spread on yield expense income target margin deferred \
    tax exchange fx unemployment inflation volatility short long st subordinated senior trading traded trade trades derivative \
    insured uninsured brokered foreign domestic weighted diluted treasury issued authorized authorised strike option bond cds \
    index oil gold earnings book excess abnormal enterprise ttm ytd forecast predicted min max class risk";

/// These add nothing to a heading. Any word that is in neither list leaves it in doubt.
pub(super) const PLAIN_WORDS: &str = "total totals all the consolidated group bank banks company daily quarterly annual yearly \
    reported outstanding common ordinary share stock equity end ending eop period quarter day value amount closing last \
    official unadjusted raw px bs";
/// The same for an interest rate.
pub(super) const PLAIN_WORDS_OF_RATES: &str = "1 one 12 52 1y 12m 1yr year years yr month months week weeks annual annualised \
    annualized yearly pa per cent annum daily risk free riskless treasury government govt bill bond constant maturity rate \
    interest nominal spot market";

/// A price in hundredths of the currency, as London, Johannesburg and Tel Aviv quote it. Case tells GBp from GBP.
pub(super) const HUNDREDTHS: &str = "GBp GBX GBx gbx pence Pence ZAc ZAC cents Cents USc ILA ILa agorot";
/// How tickers end on those exchanges.
pub(super) const TICKERS_IN_HUNDREDTHS: [&str; 4] = [".L", ".LON", ".JO", ".TA"];

pub(super) const UNIT_WORDS: [(&str, f64); 11] = [
    ("in en of usd eur gbp chf cny rmb jpy us dollars euros yuan 元 股 円 원 руб", 1.0),
    ("percent pct prozent pourcent", 0.01),
    ("k thousand thousands thous 000 000s tsd teur tausend milliers miles migliaia 千元 千股 仟元 千円 тыс", 1e3),
    ("万 万元 万股", 1e4),
    ("lakh lakhs", 1e5),
    (
        "百萬 百萬元 百万円 млн m mm mn mln mil mill million millions mio millionen millones milioni milhoes miljoen 百万 百万元",
        1e6,
    ),
    ("crore crores", 1e7),
    ("亿 亿元 亿股", 1e8),
    ("b bn bln bil billion billions mrd milliarden milliard milliards md mds mld miliardi miljard bilhoes 十亿", 1e9),
    ("tn trillion trillions 万亿 兆円", 1e12),
    ("bp bps", 1e-4),
];

pub(super) const CURRENCIES: &str = "USD EUR GBP CHF CNY JPY CAD AUD HKD INR BRL SEK NOK DKK KRW SGD MXN ZAR ARS CLP COP PEN TWD \
    IDR THB MYR PHP TRY PLN CZK HUF ILS RUB NZD SAR AED";
pub(super) const CURRENCY_HEADINGS: &str =
    "currency currencycode reportedcurrency ccy crncy curcd curcdd curcdq 币种 货币 wahrung devise moneda moeda";
/// The sign before or after a figure, and the currencies that use it.
pub(super) const CURRENCY_SIGNS: [(&str, &str); 7] = [
    ("R$", "BRL"),
    ("$", "USD CAD AUD HKD SGD MXN ARS CLP COP TWD NZD"),
    ("€", "EUR"),
    ("£", "GBP"),
    ("¥", "JPY CNY"),
    ("₹", "INR"),
    ("₩", "KRW"),
];

/// What stands for "no value", as [`folded`](super::heading::folded) leaves it.
pub(super) const MISSING: [&str; 27] = [
    "-", "--", "---", "–", "—", ".", "..", "...", "?", "na", "n/a", "n.a.", "n.a", "nan", "nd", "n.d.", "n/d", "nc",
    "nm", "null", "none", "nil", "missing", "<na>", "k.a.", "\\n", "无",
];
