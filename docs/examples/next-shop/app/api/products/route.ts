import type { Product, Stock } from '../../../store/stock'

const products: Product[] = [
  {
    id: 'sencha',
    name: 'Sencha',
    notes: 'Grassy and bright',
    colour: '#5f8f5a',
    cents: 850,
    stock: 3,
  },
  {
    id: 'assam',
    name: 'Assam',
    notes: 'Malty and strong',
    colour: '#a65b3b',
    cents: 620,
    stock: 12,
  },
  {
    id: 'oolong',
    name: 'Oolong',
    notes: 'Roasted, with honey',
    colour: '#c9973a',
    cents: 1140,
    stock: 0,
  },
]

export function GET(): Response {
  return Response.json({ asOf: Date.now(), products } satisfies Stock)
}
