import type { Family } from '../rule.js';
import { connectedOrder } from './connected-order.js';
import { rowOrder } from './row-order.js';

export const order: Family = { title: 'Row order', rules: [connectedOrder, rowOrder] };
