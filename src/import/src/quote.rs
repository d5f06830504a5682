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
    /// A return that is missing is written as −66, −77, −88 or −99.
    CodedIfMissing,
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
    /// What a cell means by the number that it has; `None` if that stands for no figure.
    pub fn meant(self, written: f64) -> Option<f64> {
        match (self, written) {
            (Self::Signed | Self::ZeroIfUnreported, 0.0) | (Self::CodedIfMissing, -66.0 | -77.0 | -88.0 | -99.0) => {
                None
            }
            (Self::Signed, price) => Some(price.abs()),
            _ => Some(written),
        }
    }

    /// `rate` as a continuously compounded one.
    pub fn continuous(self, rate: f64) -> f64 {
        const YEAR: f64 = 365.0 / 360.0;
        let exact = match self {
            Self::BondYield => 2.0 * libm::log1p(rate / 2.0),
            Self::MoneyMarket => libm::log1p(rate * YEAR),
            Self::Overnight => rate * YEAR,
            Self::Discount => -libm::log1p(-rate * YEAR),
            Self::Yearly => libm::log1p(rate),
            _ => return rate,
        };
        // Further digits mean nothing, and would lengthen links.
        (exact * 1e8).round() / 1e8
    }

    pub fn changes_rates(self) -> bool {
        matches!(self, Self::BondYield | Self::MoneyMarket | Self::Overnight | Self::Discount | Self::Yearly)
    }
}
