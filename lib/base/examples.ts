/** The apps that an empty workspace is offered. `bin/examples` writes their files into `public/examples`. */
export const examples = [
  {
    slug: 'car-insurance-quote',
    name: 'Car insurance quote',
    description: 'Four steps, a vehicle schedule and a chart, priced from hidden rate tables.',
  },
  {
    slug: 'order-form',
    name: 'Order form',
    description: 'Order lines from a price list, with volume discounts, shipping and tax.',
  },
] as const;
