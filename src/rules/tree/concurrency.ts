/** The manual's four cases, for the explanations of the rules on what is one route and what is two. */
export const CONCURRENCY =
  'Whether two stretches are one route is a judgement. A route is continuous where it shares a road with another and is merely not signed there. It is separate routes where a new road has bypassed it and left pieces, where a road changes number back and forth, and where unrelated roads have the same number.';
