import { quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { exceptions } from '../../model/habit.js';
import { regionName } from '../../model/model.js';
import type { ConnectedRoute } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected, setConnected } from '../subjects.js';
import { withoutDirection } from './names.js';

const SOUTH = 'tach;H3;;South Takoma;st.h003';

export const nameRegionCode: Rule = {
  id: 'name-region-code',
  offers: ['choice'],
  severity: 'notice',
  summary: "A Name is a region's code rather than its name.",
  explanation:
    'A route that is named after its region takes "Delaware", not "DE". A code after a city or an island, as in "Kingman, AZ", is fine.',
  example: connectedRows(
    ['tach;ST;H3;;;;st.h003;', 'tach;NT;H3;;;;nt.h003;'],
    [SOUTH, 'tach;H3;;NT;nt.h003'],
    [SOUTH, 'tach;H3;;North Takoma;nt.h003'],
  ),
  system({ connectedRoutes }, report, model) {
    const spelledOut = ({ name, pieces }: ConnectedRoute) => {
      const parts = pieces.some(({ region }) => region === name)
        ? [name]
        : name.split(/ - |(?<=^[A-Z]{2,3})-(?=[A-Z]{2,3}$)/);
      const names = parts.map((part) => {
        const code = withoutDirection(part);
        return pieces.some(({ region }) => region === code)
          ? part.slice(0, -code.length) + regionName(code, model)
          : part;
      });
      return names.some((part, at) => part !== parts[at]) ? names.join(' - ') : undefined;
    };
    const named = connectedRoutes.filter(({ name }) => name);
    for (const owner of exceptions(named, (other) => /[A-Z]{2}/.test(other.name) && spelledOut(other) !== undefined)) {
      const name = spelledOut(owner) as string;
      report({
        ...onConnected(owner, CONNECTED.name),
        message: `The Name ${quote(owner.name)} uses a region's code.`,
        advice: "Write the region's name.",
        offers: [saying(`Write ${quote(name)}.`, likely(setConnected(owner, { [CONNECTED.name]: name })))],
      });
    }
  },
};
