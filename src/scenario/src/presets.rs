//! Ready-made designs for the simulation lab. A preset fills in the settings that are not given.

use foundation::message::Result;

use super::Scenario;
use super::models::is_plain_garch;
use super::settings::PRESET;

#[derive(Clone, Copy)]
pub enum Preset {
    Realistic,
    BlackScholes,
    Garch,
    DuanSimonato,
}

impl Preset {
    fn settings(self) -> &'static str {
        match self {
            // The process of the GARCH design, with the fat tails and the noise of a real bank's shares.
            Self::Realistic => {
                "model=garch assets=104 debt=100 rate=2% lambda=7.46 omega=2.73e-8 alpha=2.82e-6 gamma=26.52 beta=0.91 \
                 true-freedom=4.5 true-noise=1 repetitions=30"
            }
            Self::BlackScholes => {
                "model=black-scholes assets=104 debt=100 rate=2% volatility=5% drift=3% repetitions=500"
            }
            // China Construction Bank in 2008, from Yuan, Liu and Liu (2019).
            Self::Garch => {
                "model=garch assets=104 debt=100 rate=2% lambda=7.46 omega=2.73e-8 alpha=2.82e-6 gamma=26.52 beta=0.91"
            }
            // Their asset volatility of 5% and correlation of −0.5, as an elasticity and a credit risk.
            Self::DuanSimonato => {
                "model=rate-risk assets=100000 debt=90000 debt-step=2000 rate=10% rate-mean=10% rate-speed=0.2 \
                 rate-volatility=3% rate-risk-price=2 elasticity=-0.8333333 credit-risk=4.330127% drift=5% \
                 payout=any-shortfall observations=252 repetitions=500"
            }
        }
    }
}

impl Scenario {
    /// The same scenario with its preset written out.
    pub fn with_preset(&self) -> Result<Self> {
        let settings = self.optional_choice(&PRESET)?.map_or("", Preset::settings).split(' ');
        let is_given = |name: &str| {
            self.settings.contains_key(name)
                || (is_plain_garch(self) && ["omega", "alpha", "gamma", "beta"].contains(&name))
        };
        let missing = settings.filter_map(|pair| pair.split_once('=')).filter(|(name, _)| !is_given(name));
        Ok(missing.fold(self.clone(), |scenario, (name, value)| scenario.with(name, value)).with(PRESET.name, ""))
    }
}
