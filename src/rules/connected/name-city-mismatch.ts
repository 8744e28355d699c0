import { quote } from '../../common/words.js';
import { exceptions } from '../../model/habit.js';
import { regionName } from '../../model/model.js';
import type { ConnectedRoute, Route } from '../../model/system.js';
import { CHOPPED, CONNECTED } from '../../parse/schema.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected } from '../subjects.js';

const pieceOf = (owner: ConnectedRoute) => owner.listings[0]?.route as Route;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

const withoutRemarks = (city: string) => city.replace(/\([^)]*\)/g, '').trim();

/** Whether `text` has all the words of `part`. */
const adds = (text: string, part: string) => wordsOf(part).every((word) => wordsOf(text).includes(word));

export const nameCityMismatch: Rule = {
  id: 'name-city-mismatch',
  severity: 'notice',
  summary: "A one-piece route's Name is not its City.",
  explanation:
    'The two usually name the same place, and drift apart when only one is corrected. Either may add to the other, as in "Kingman, AZ". A region, an island with its region code, "From - To" and "(Main)" are accepted as the Name.',
  example: connectedRows(
    ['tach;NT;H1;Bus;She;Shelbyville;nt.h001busshe;'],
    'tach;H1;Bus;Shelbyvile;nt.h001busshe',
    'tach;H1;Bus;Shelbyville;nt.h001busshe',
  ),
  system({ connectedRoutes }, report, model) {
    const concerned = connectedRoutes.filter(
      (owner) => owner.name && owner.listings.length === 1 && owner.listings[0]?.route?.city,
    );
    const departs = (owner: ConnectedRoute) => {
      const { city, region } = pieceOf(owner);
      if (owner.name === city) return false;
      const [name, place] = [owner.name.trim().normalize(), city.trim().normalize()];
      const isIslandOrSpan = /, [A-Z]{3}$| - /.test(name);
      return (
        !adds(name, name.includes('(') ? place : withoutRemarks(place) || place) &&
        !adds(place, name) &&
        !name.includes(regionName(region, model)) &&
        !isIslandOrSpan &&
        ![name, place].includes('(Main)')
      );
    };
    for (const owner of exceptions(concerned, departs)) {
      const piece = pieceOf(owner);
      report({
        ...onConnected(owner, CONNECTED.name),
        message: `The Name is ${quote(owner.name)}, but the City of its chopped row is ${quote(piece.city)}. Nothing shows which is right, so please make them agree.`,
        related: [{ ...piece.at(CHOPPED.city), note: 'its chopped row' }],
      });
    }
  },
};
