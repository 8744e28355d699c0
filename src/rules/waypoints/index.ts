import type { Family } from '../rule.js';
import { duplicateLabel } from './duplicate-label.js';
import { forbiddenCharacter } from './forbidden-character.js';
import { hiddenTerminus } from './hidden-terminus.js';
import { labelInvalidChar } from './label-invalid-char.js';
import { labelTooLong } from './label-too-long.js';
import { malformedLat, malformedLon } from './malformed-coordinate.js';
import { malformedUrl } from './malformed-url.js';
import { repeatedLines } from './repeated-lines.js';
import { singleFieldLine } from './single-field-line.js';
import { tooFewPoints } from './too-few-points.js';

export const waypoints: Family = {
  title: 'Waypoint lines',
  rules: [
    duplicateLabel,
    forbiddenCharacter,
    hiddenTerminus,
    labelInvalidChar,
    labelTooLong,
    malformedLat,
    malformedLon,
    malformedUrl,
    repeatedLines,
    singleFieldLine,
    tooFewPoints,
  ],
};
