// Prices and fits from numbers, with no files:  node arrays.mjs

import { fit, price } from "backstop";

const terms = { debt: 100, rate: 0.03 };
const known = await price({ model: "black-scholes", assets: 108, volatility: 0.05, ...terms });
console.log(`${known.premium_bp.toFixed(2)} bp`);

const equity = Array.from({ length: 253 }, (_, day) => 8 + Math.sin(day / 9) + 0.2 * Math.sin(day * day));
const fitted = await fit({ equity, ...terms });
console.log(`${fitted.premium_bp.toFixed(2)} bp`);
