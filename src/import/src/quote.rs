//! The conventions by which prices and interest rates are quoted.

/// How a figure is written, beyond its unit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Quote {
    #[default]
    Plain,
    /// A negative price is the midpoint of the quotes, and zero is no price.
    Signed,
    /// A figure that was not reported is written as zero.
    ZeroIfUnreported,
    /// A bond's yield, compounded twice a year.
    BondYield,
    /// Simple interest for a year, counted in days over 360.
    MoneyMarket,
    /// The same for one night.
    Overnight,
    /// A one-year bill's discount.
    Discount,
    /// Compounded once a year.
    Yearly,
    /// Interest for the time from one row to the next.
    PerPeriod,
}

impl Quote {
    /// `rate` as a continuously compounded one.
    pub fn continuous(self, rate: f64) -> f64 {
        const YEAR: f64 = 365.0 / 360.0;
        let exact = match self {
            Self::Plain | Self::Signed | Self::ZeroIfUnreported | Self::PerPeriod => return rate,
            Self::BondYield => 2.0 * libm::log1p(rate / 2.0),
            Self::MoneyMarket => libm::log1p(rate * YEAR),
            Self::Overnight => rate * YEAR,
            Self::Discount => -libm::log1p(-rate * YEAR),
            Self::Yearly => libm::log1p(rate),
        };
        // Further digits mean nothing, and would lengthen links.
        (exact * 1e8).round() / 1e8
    }

    pub fn changes_rates(self) -> bool {
        !matches!(self, Self::Plain | Self::Signed | Self::ZeroIfUnreported | Self::PerPeriod)
    }
}
