import type { Family } from '../rule.js';
import { badSettings } from './bad-settings.js';
import { damagedNearMisses } from './damaged-near-misses.js';
import { fileFormat } from './file-format.js';
import { misreadFile } from './misread-file.js';
import { missingFile } from './missing-file.js';
import { missingHeader } from './missing-header.js';
import { noRows } from './no-rows.js';
import { notUtf8 } from './not-utf8.js';

export const files: Family = {
  title: 'Files and their format',
  rules: [badSettings, damagedNearMisses, fileFormat, misreadFile, missingFile, missingHeader, noRows, notUtf8],
};
