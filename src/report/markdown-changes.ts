import { count, listed, shorten } from '../common/words.js';
import type { SystemSummary } from '../findings/result.js';
import { code, folded, wordsIn } from './markdown-text.js';

const MAX_SYSTEMS = 40;
const MAX_NAMES = 8;
const OPEN_WORDS = 70;

const name = (text: string) => code(shorten(text, 40));

function statusOf({ kind, level = '', joins }: NonNullable<SystemSummary['status']>): string {
  if (joins) return `makes the system part of ${name(joins)}`;
  if (kind === 'new-level') return level === 'active' ? 'activates the system' : `puts the system in ${name(level)}`;
  const words = {
    added: 'adds the system',
    removed: 'removes the system',
    'switched-on': 'switches the system on',
    'switched-off': 'switches the system off',
  };
  return words[kind] + (level ? `, as ${name(level)}` : '');
}

const growth = (miles: number) =>
  Math.abs(miles) < 0.05 ? '' : ` (${miles > 0 ? '+' : '−'}${Math.abs(miles).toFixed(1)} mi)`;

function lineFor({ system, status, added, removed, renamed, split, lengths }: SystemSummary): string {
  const told = (verb: string, items: string[]) => (items.length ? [`${verb} ${listed(items, MAX_NAMES)}`] : []);
  const pairs = (verb: string, joiner: string, how?: string) =>
    told(
      verb,
      renamed.filter((route) => route.how === how).map(({ from, to }) => `${name(from)} ${joiner} ${name(to)}`),
    );
  const fresh = added.filter((route) => !split.some(({ to }) => to === route));
  const edits = lengths.toSorted((a, b) => Math.abs(b.miles) - Math.abs(a.miles));
  const parts = [
    ...(status ? [statusOf(status)] : []),
    ...(status && fresh.length > MAX_NAMES ? [`adds ${count(fresh.length, 'route')}`] : told('adds', fresh.map(name))),
    ...told('removes', removed.map(name)),
    ...pairs('renames', 'to'),
    ...pairs('moves', 'to', 'moved'),
    ...pairs('merges', 'into', 'merged'),
    ...told(
      'splits',
      split.map(({ from, to }) => `${name(to)} from ${name(from)}`),
    ),
    ...told(
      'edits',
      edits.map(({ route, miles }) => name(route) + growth(miles)),
    ),
  ];
  return parts.length ? `- ${name(system)}: ${parts.join('; ')}` : '';
}

export function whatItDoes(changes: readonly SystemSummary[]): string[] {
  const ordered = changes.toSorted((a, b) => +!a.status - +!b.status);
  const lines = ordered.slice(0, MAX_SYSTEMS).map(lineFor).filter(Boolean);
  if (changes.length > MAX_SYSTEMS) lines.push(`- and ${count(changes.length - MAX_SYSTEMS, 'more system')}`);
  if (!lines.length) return [];
  const over = lines.findIndex((_, at) => wordsIn(lines.slice(0, at + 1).join(' ')) > OPEN_WORDS);
  const [open, rest] = over < 0 ? [lines, []] : [lines.slice(0, over), lines.slice(over)];
  const title = `${open.length ? 'And in' : 'In'} ${count(changes.length - open.length, open.length ? 'more system' : 'system')}`;
  return ['### What this change does', open.join('\n'), ...folded(title, rest.length ? [rest.join('\n')] : [])].filter(
    Boolean,
  );
}
