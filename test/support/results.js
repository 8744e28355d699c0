export const resultOf = (findings, more) => ({
  scope: 'change',
  findings: findings.map((finding) => ({ choices: [], ...finding })),
  datachecks: [],
  older: 0,
  changes: [],
  crashes: [],
  notes: [],
  ...more,
});
export const many = (n) =>
  Array.from({ length: n }, (_, at) => ({
    rule: 'sharp-angle',
    severity: at < 3 ? 'error' : at < 50 ? 'warning' : 'notice',
    file: `a/${at}.wpt`,
    line: 1,
    message: 'Größe '.repeat(9),
    keys: ['k'],
    system: `s${at % 7}`,
  }));
