import { labelRule } from './label-rule.js';

export const usLetter = labelRule({
  id: 'us-letter',
  offers: ['likely'],
  datacheck: 'always',
  summary: 'A US highway in a label has A or B for a banner.',
  explanation:
    'Banners are written with three letters: US30Alt, US30Bus or US30Byp. This is checked in systems of the USA.',
  pattern: /^\*?US\d+[AB](?:$|[/_(]|[A-Z][a-z]{2}$|(?:[A-Z][a-z]{0,2}|[[-~])[/_(])/,
  problem: 'shortens a banner to one letter',
  corrected: (label) => label.replace(/^(\*?US\d+)A/, '$1Alt'),
  remedy: 'Write the banner with three letters: Alt, Bus or Byp.',
  country: 'USA',
  labels: ['US30A', 'US30Alt'],
});
