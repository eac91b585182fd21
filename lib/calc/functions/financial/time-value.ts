/**
 * The equation behind loans and savings: present × growth + payment × annuity factor + future = 0.
 * `due` is 1 for payments at the start of each period, and 0 for those at its end.
 */

/** (1 + rate) ^ periods - 1, without losing the digits of a small rate. */
function gain(rate: number, periods: number): number {
  return Math.abs(rate) < 1e-4 ? Math.expm1(periods * Math.log1p(rate)) : (1 + rate) ** periods - 1;
}

export function futureValue(
  rate: number,
  periods: number,
  payment: number,
  present: number,
  due: number,
): number {
  if (rate === 0) return -(present + payment * periods);
  return -(present * (1 + rate) ** periods + (payment * (1 + rate * due) * gain(rate, periods)) / rate);
}

export function presentValue(
  rate: number,
  periods: number,
  payment: number,
  future: number,
  due: number,
): number {
  return futureValue(rate, -periods, -payment, future, due);
}

export function paymentFor(
  rate: number,
  periods: number,
  present: number,
  future: number,
  due: number,
): number {
  if (rate === 0) return -(present + future) / periods;
  return (-(present + (present + future) / gain(rate, periods)) * rate) / (1 + rate * due);
}

/** The share of a loan that its first `paid` payments repay. It stays exact where growth over the term overflows. */
function repaidShare(rate: number, paid: number, periods: number): number {
  if (rate === 0) return paid / periods;
  if (rate < 0) return gain(rate, paid) / gain(rate, periods);
  return ((1 + rate) ** (paid - periods) * gain(rate, -paid)) / gain(rate, -periods);
}

/** What the payments from `first` to `last` repay of the amount, leaving the interest aside. */
export function principalPaid(
  rate: number,
  first: number,
  last: number,
  periods: number,
  present: number,
  future: number,
  due: number,
): number {
  if (due && first === 1) {
    const later = last > 1 ? principalPaid(rate, 2, last, periods, present, future, due) : 0;
    return paymentFor(rate, periods, present, future, due) + later;
  }
  const share = repaidShare(rate, last - first + 1, periods) * (1 + rate) ** (first - 1);
  return (-(present + future) * share) / (1 + rate * due);
}

export function interestPaid(
  rate: number,
  period: number,
  periods: number,
  present: number,
  future: number,
  due: number,
): number {
  if (due && period === 1) return 0;
  const balance = present - (present + future) * repaidShare(rate, period - 1, periods);
  return (-balance * rate) / (1 + rate * due);
}
