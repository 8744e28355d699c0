import type { Family } from '../rule.js';
import { codeForm } from './code-form.js';
import { duplicateGraph } from './duplicate-graph.js';
import { duplicateSystem } from './duplicate-system.js';
import { incompleteGraph } from './incomplete-graph.js';
import { systemCountry } from './system-country.js';
import { unknownCode } from './unknown-code.js';
import { unknownColor } from './unknown-color.js';

export const listings: Family = {
  title: 'Top-level listings and graphs',
  rules: [codeForm, duplicateGraph, duplicateSystem, incompleteGraph, systemCountry, unknownCode, unknownColor],
};
