import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./src/failure.ts
/** The check could not be carried out. The message is one line that says why, and what to do. */
class failure_CannotRun extends Error {
}
const reasonOf = (error) => (error instanceof Error ? error.message : String(error));
/** A workflow knows which repository its routecheck comes from. Elsewhere, the volunteers' own forum has to do. */
function whereToReport() {
    const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: host } = process.env;
    return server && host ? `${server}/${host}/issues` : 'https://forum.travelmapping.net';
}
/** The line to show for anything thrown. */
const explainFailure = (error) => error instanceof failure_CannotRun
    ? error.message
    : `This is a fault in routecheck, not in your data. Please report it at ${whereToReport()} with this: ${reasonOf(error)}`;
/** What was asked for would do harm. Nothing is wrong with routecheck or with the way it is set up. */
class Refused extends (/* unused pure expression or super */ null && (failure_CannotRun)) {
}

;// CONCATENATED MODULE: ./src/model/track.ts
function withRoom(array, length) {
    if (length <= array.length)
        return array;
    const larger = new array.constructor(length * 2);
    larger.set(array);
    return larger;
}
/** Collects points in arrays that are kept from one use to the next. */
class PointPacker {
    coordinates = new Float64Array(0);
    positions = new Uint32Array(2);
    labels = new Uint8Array(0);
    size = 0;
    add({ text, points }) {
        let end = this.positions[this.size + 1];
        this.coordinates = withRoom(this.coordinates, this.size + points.length * 2);
        this.positions = withRoom(this.positions, this.size + points.length * 2 + 2);
        this.labels = withRoom(this.labels, end + text.length);
        for (const { lat, lon, line, label, altLabels } of points) {
            const all = altLabels.length ? [label, ...altLabels].join(' ') : label;
            for (let at = 0; at < all.length; at++)
                this.labels[end++] = all.charCodeAt(at);
            // Adding zero turns -0 into 0: the two are one place.
            this.coordinates[this.size] = lat + 0;
            this.coordinates[this.size + 1] = lon + 0;
            this.positions[this.size] = line;
            this.size += 2;
            this.positions[this.size + 1] = end;
        }
    }
    /** The points added since the last call. */
    finish() {
        const { size } = this;
        this.size = 0;
        const labels = Buffer.from(this.labels.buffer).toString('latin1', 0, this.positions[size + 1]);
        return { coordinates: this.coordinates.slice(0, size), positions: this.positions.slice(0, size + 2), labels };
    }
}
/** The points of one .wpt file, by index from 0. */
class Track {
    packed;
    start;
    length;
    constructor(packed, start, length) {
        this.packed = packed;
        this.start = start;
        this.length = length;
    }
    lat(index) {
        return this.packed.coordinates[(this.start + index) * 2];
    }
    lon(index) {
        return this.packed.coordinates[(this.start + index) * 2 + 1];
    }
    line(index) {
        return this.packed.positions[(this.start + index) * 2];
    }
    /** A point's label and its alternate ones, with spaces between them. */
    labels(index) {
        return this.packed.labels.slice(this.labelStart(index), this.labelStart(index + 1));
    }
    /** The points whose labels may hold `text`; none that does is left out. */
    withText(text) {
        const start = this.labelStart(0);
        const all = this.packed.labels.slice(start, this.labelStart(this.length));
        const found = [];
        for (let index = 0, at = all.indexOf(text); at >= 0 && index < this.length; index++) {
            const end = this.labelStart(index + 1) - start;
            if (at >= end)
                continue;
            found.push(index);
            at = all.indexOf(text, end);
        }
        return found;
    }
    hidden(index) {
        return this.packed.labels[this.labelStart(index)] === '+';
    }
    labelStart(index) {
        return this.packed.positions[(this.start + index) * 2 + 1];
    }
}
/** The points of a file that no route lists. */
const spotsOn = (track) => Array.from({ length: track.length }, (_, at) => ({
    lat: track.lat(at),
    lon: track.lon(at),
    place: `${track.lat(at)},${track.lon(at)}`,
    label: track.labels(at).split(' ', 1).join(''),
}));

;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/api/CsvError.js
class CsvError extends Error {
  constructor(code, message, options, ...contexts) {
    if (Array.isArray(message)) message = message.join(" ").trim();
    super(message);
    if (Error.captureStackTrace !== undefined) {
      Error.captureStackTrace(this, CsvError);
    }
    this.code = code;
    for (const context of contexts) {
      for (const key in context) {
        const value = context[key];
        this[key] = Buffer.isBuffer(value)
          ? value.toString(options.encoding)
          : value == null
            ? value
            : JSON.parse(JSON.stringify(value));
      }
    }
  }
}



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/utils/is_object.js
const is_object = function (obj) {
  return typeof obj === "object" && obj !== null && !Array.isArray(obj);
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/api/normalize_columns_array.js



const normalize_columns_array = function (columns) {
  const normalizedColumns = [];
  for (let i = 0, l = columns.length; i < l; i++) {
    const column = columns[i];
    if (column === undefined || column === null || column === false) {
      normalizedColumns[i] = { disabled: true };
    } else if (typeof column === "string" || typeof column === "number") {
      normalizedColumns[i] = { name: `${column}` };
    } else if (is_object(column)) {
      if (typeof column.name !== "string") {
        throw new CsvError("CSV_OPTION_COLUMNS_MISSING_NAME", [
          "Option columns missing name:",
          `property "name" is required at position ${i}`,
          "when column is an object literal",
        ]);
      }
      normalizedColumns[i] = column;
    } else {
      throw new CsvError("CSV_INVALID_COLUMN_DEFINITION", [
        "Invalid column definition:",
        "expect a string or a literal object,",
        `got ${JSON.stringify(column)} at position ${i}`,
      ]);
    }
  }
  return normalizedColumns;
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/utils/ResizeableBuffer.js
class ResizeableBuffer {
  constructor(size = 100) {
    this.size = size;
    this.length = 0;
    this.buf = Buffer.allocUnsafe(size);
  }
  prepend(val) {
    if (Buffer.isBuffer(val)) {
      const length = this.length + val.length;
      if (length >= this.size) {
        this.resize();
        if (length >= this.size) {
          throw Error("INVALID_BUFFER_STATE");
        }
      }
      const buf = this.buf;
      this.buf = Buffer.allocUnsafe(this.size);
      val.copy(this.buf, 0);
      buf.copy(this.buf, val.length);
      this.length += val.length;
    } else {
      const length = this.length++;
      if (length === this.size) {
        this.resize();
      }
      const buf = this.clone();
      this.buf[0] = val;
      buf.copy(this.buf, 1, 0, length);
    }
  }
  append(val) {
    const length = this.length++;
    if (length === this.size) {
      this.resize();
    }
    this.buf[length] = val;
  }
  clone() {
    return Buffer.from(this.buf.slice(0, this.length));
  }
  resize() {
    const length = this.length;
    this.size = this.size * 2;
    const buf = Buffer.allocUnsafe(this.size);
    this.buf.copy(buf, 0, 0, length);
    this.buf = buf;
  }
  toString(encoding) {
    if (encoding) {
      return this.buf.toString(encoding, 0, this.length);
    } else {
      return Uint8Array.prototype.slice.call(this.buf.slice(0, this.length));
    }
  }
  toJSON() {
    return this.toString("utf8");
  }
  reset() {
    this.length = 0;
  }
}

/* harmony default export */ const utils_ResizeableBuffer = (ResizeableBuffer);

;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/api/init_state.js


const init_state = function (options) {
  // ECMAScript WhiteSpace + LineTerminator codepoints, encoded under
  // `options.encoding`. Aligns trimming with `String.prototype.trim()`.
  // https://tc39.es/ecma262/#sec-white-space
  // https://tc39.es/ecma262/#sec-line-terminators
  //
  // Codepoints unrepresentable in the target encoding are dropped: Node's
  // Buffer substitutes them with `?` (0x3F), and including those would cause
  // literal `?` bytes in the input to be trimmed under `latin1`/`ascii`.
  const timchars = [
    // Basic Latin
    0x0020, // [Space](https://www.fileformat.info/info/unicode/char/0020/index.htm)
    0x0009, // [CHARACTER TABULATION (HT)](https://www.fileformat.info/info/unicode/char/0009/index.htm)
    0x000a, // [LINE FEED (LF)](https://www.fileformat.info/info/unicode/char/000a/index.htm)
    0x000d, // [CARRIAGE RETURN (CR)](https://www.fileformat.info/info/unicode/char/000d/index.htm)
    0x000c, // [FORM FEED (FF)](https://www.fileformat.info/info/unicode/char/000c/index.htm)
    0x000b, // [LINE TABULATION (VT)](https://www.fileformat.info/info/unicode/char/000b/index.htm)
    // Latin-1 Supplement
    0x00a0, // [NO-BREAK SPACE (NBSP)](https://www.fileformat.info/info/unicode/char/00a0/index.htm)
    // Ogham
    0x1680, // [OGHAM SPACE MARK](https://www.fileformat.info/info/unicode/char/1680/index.htm)
    // General Punctuation
    0x2000, // [EN QUAD](https://www.fileformat.info/info/unicode/char/2000/index.htm)
    0x2001, // [EM QUAD](https://www.fileformat.info/info/unicode/char/2001/index.htm)
    0x2002, // [EN SPACE](https://www.fileformat.info/info/unicode/char/2002/index.htm)
    0x2003, // [EM SPACE](https://www.fileformat.info/info/unicode/char/2003/index.htm)
    0x2004, // [THREE-PER-EM SPACE](https://www.fileformat.info/info/unicode/char/2004/index.htm)
    0x2005, // [FOUR-PER-EM SPACE](https://www.fileformat.info/info/unicode/char/2005/index.htm)
    0x2006, // [SIX-PER-EM SPACE](https://www.fileformat.info/info/unicode/char/2006/index.htm)
    0x2007, // [FIGURE SPACE](https://www.fileformat.info/info/unicode/char/2007/index.htm)
    0x2008, // [PUNCTUATION SPACE](https://www.fileformat.info/info/unicode/char/2008/index.htm)
    0x2009, // [THIN SPACE](https://www.fileformat.info/info/unicode/char/2009/index.htm)
    0x200a, // [HAIR SPACE](https://www.fileformat.info/info/unicode/char/200a/index.htm)
    0x2028, // [LINE SEPARATOR](https://www.fileformat.info/info/unicode/char/2028/index.htm)
    0x2029, // [PARAGRAPH SEPARATOR](https://www.fileformat.info/info/unicode/char/2029/index.htm)
    0x202f, // [NARROW NO-BREAK SPACE (NNBSP)](https://www.fileformat.info/info/unicode/char/202f/index.htm)
    0x205f, // [MEDIUM MATHEMATICAL SPACE (MMSP)](https://www.fileformat.info/info/unicode/char/205f/index.htm)
    0x3000, // [IDEOGRAPHIC SPACE](https://www.fileformat.info/info/unicode/char/3000/index.htm)
    0xfeff, // [ZERO WIDTH NO-BREAK SPACE (BOM)](https://www.fileformat.info/info/unicode/char/feff/index.htm)
  ].reduce((acc, codepoint) => {
    const encoded = Buffer.from(
      String.fromCharCode(codepoint),
      options.encoding,
    );
    if (codepoint !== 0x3f && encoded.length === 1 && encoded[0] === 0x3f) {
      return acc;
    }
    acc.push(encoded);
    return acc;
  }, []);
  // First-byte lookup table for `__isCharTrimable`. Non-whitespace bytes
  // (the common case) bail out in O(1) without scanning every timchar.
  const timcharFirstBytes = new Uint8Array(256);
  for (const t of timchars) timcharFirstBytes[t[0]] = 1;
  return {
    bomSkipped: false,
    bufBytesStart: 0,
    castField: options.cast_function,
    commenting: false,
    delimiterBufPrevious: undefined,
    delimiterDiscovered: false,
    // Current error encountered by a record
    error: undefined,
    enabled: options.from_line === 1,
    escaping: false,
    escapeIsQuote:
      Buffer.isBuffer(options.escape) &&
      Buffer.isBuffer(options.quote) &&
      Buffer.compare(options.escape, options.quote) === 0,
    // columns can be `false`, `true`, `Array`
    expectedRecordLength: Array.isArray(options.columns)
      ? options.columns.length
      : undefined,
    field: new utils_ResizeableBuffer(20),
    firstLineToHeaders: options.cast_first_line_to_header,
    needMoreDataSize: Math.max(
      // Skip if the remaining buffer smaller than comment
      options.comment !== null ? options.comment.length : 0,
      // Skip if the remaining buffer can be delimiter
      ...(options.delimiter
        ? options.delimiter.map((delimiter) => delimiter.length)
        : []),
      // Auto discovery of delimiter is limited to 1 character
      options.delimiter_auto ? 1 : 0,
      // Skip if the remaining buffer can be escape sequence
      options.quote !== null ? options.quote.length : 0,
      // Skip if the remaining buffer can be a multi-byte trim character
      ...timchars.map((t) => t.length),
    ),
    previousBuf: undefined,
    quoting: false,
    stop: false,
    rawBuffer: new utils_ResizeableBuffer(100),
    record: [],
    recordHasError: false,
    record_length: 0,
    recordDelimiterMaxLength:
      options.record_delimiter.length === 0
        ? 0
        : Math.max(...options.record_delimiter.map((v) => v.length)),
    trimChars: [
      Buffer.from(" ", options.encoding)[0],
      Buffer.from("\t", options.encoding)[0],
    ],
    wasQuoting: false,
    wasRowDelimiter: false,
    timchars: timchars,
    timcharFirstBytes: timcharFirstBytes,
  };
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/utils/underscore.js
const underscore = function (str) {
  return str.replace(/([A-Z])/g, function (_, match) {
    return "_" + match.toLowerCase();
  });
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/api/normalize_options.js





const normalize_options = function (opts) {
  const options = {};
  // Merge with user options
  for (const opt in opts) {
    options[underscore(opt)] = opts[opt];
  }
  // Normalize option `encoding`
  // Note: defined first because other options depends on it
  // to convert chars/strings into buffers.
  if (options.encoding === undefined || options.encoding === true) {
    options.encoding = "utf8";
  } else if (options.encoding === null || options.encoding === false) {
    options.encoding = null;
  } else if (
    typeof options.encoding !== "string" &&
    options.encoding !== null
  ) {
    throw new CsvError(
      "CSV_INVALID_OPTION_ENCODING",
      [
        "Invalid option encoding:",
        "encoding must be a string or null to return a buffer,",
        `got ${JSON.stringify(options.encoding)}`,
      ],
      options,
    );
  }
  // Normalize option `bom`
  if (
    options.bom === undefined ||
    options.bom === null ||
    options.bom === false
  ) {
    options.bom = false;
  } else if (options.bom !== true) {
    throw new CsvError(
      "CSV_INVALID_OPTION_BOM",
      [
        "Invalid option bom:",
        "bom must be true,",
        `got ${JSON.stringify(options.bom)}`,
      ],
      options,
    );
  }
  // Normalize option `cast`
  options.cast_function = null;
  if (
    options.cast === undefined ||
    options.cast === null ||
    options.cast === false ||
    options.cast === ""
  ) {
    options.cast = undefined;
  } else if (typeof options.cast === "function") {
    options.cast_function = options.cast;
    options.cast = true;
  } else if (options.cast !== true) {
    throw new CsvError(
      "CSV_INVALID_OPTION_CAST",
      [
        "Invalid option cast:",
        "cast must be true or a function,",
        `got ${JSON.stringify(options.cast)}`,
      ],
      options,
    );
  }
  // Normalize option `cast_date`
  if (
    options.cast_date === undefined ||
    options.cast_date === null ||
    options.cast_date === false ||
    options.cast_date === ""
  ) {
    options.cast_date = false;
  } else if (options.cast_date === true) {
    options.cast_date = function (value) {
      const date = Date.parse(value);
      return !isNaN(date) ? new Date(date) : value;
    };
  } else if (typeof options.cast_date !== "function") {
    throw new CsvError(
      "CSV_INVALID_OPTION_CAST_DATE",
      [
        "Invalid option cast_date:",
        "cast_date must be true or a function,",
        `got ${JSON.stringify(options.cast_date)}`,
      ],
      options,
    );
  }
  // Normalize option `columns`
  options.cast_first_line_to_header = undefined;
  if (options.columns === true) {
    // Fields in the first line are converted as-is to columns
    options.cast_first_line_to_header = undefined;
  } else if (typeof options.columns === "function") {
    options.cast_first_line_to_header = options.columns;
    options.columns = true;
  } else if (Array.isArray(options.columns)) {
    options.columns = normalize_columns_array(options.columns);
  } else if (
    options.columns === undefined ||
    options.columns === null ||
    options.columns === false
  ) {
    options.columns = false;
  } else {
    throw new CsvError(
      "CSV_INVALID_OPTION_COLUMNS",
      [
        "Invalid option columns:",
        "expect an array, a function or true,",
        `got ${JSON.stringify(options.columns)}`,
      ],
      options,
    );
  }
  // Normalize option `group_columns_by_name`
  if (
    options.group_columns_by_name === undefined ||
    options.group_columns_by_name === null ||
    options.group_columns_by_name === false
  ) {
    options.group_columns_by_name = false;
  } else if (options.group_columns_by_name !== true) {
    throw new CsvError(
      "CSV_INVALID_OPTION_GROUP_COLUMNS_BY_NAME",
      [
        "Invalid option group_columns_by_name:",
        "expect an boolean,",
        `got ${JSON.stringify(options.group_columns_by_name)}`,
      ],
      options,
    );
  } else if (options.columns === false) {
    throw new CsvError(
      "CSV_INVALID_OPTION_GROUP_COLUMNS_BY_NAME",
      [
        "Invalid option group_columns_by_name:",
        "the `columns` mode must be activated.",
      ],
      options,
    );
  }
  // Normalize option `comment`
  if (
    options.comment === undefined ||
    options.comment === null ||
    options.comment === false ||
    options.comment === ""
  ) {
    options.comment = null;
  } else {
    if (typeof options.comment === "string") {
      options.comment = Buffer.from(options.comment, options.encoding);
    }
    if (!Buffer.isBuffer(options.comment)) {
      throw new CsvError(
        "CSV_INVALID_OPTION_COMMENT",
        [
          "Invalid option comment:",
          "comment must be a buffer or a string,",
          `got ${JSON.stringify(options.comment)}`,
        ],
        options,
      );
    }
  }
  // Normalize option `comment_no_infix`
  if (
    options.comment_no_infix === undefined ||
    options.comment_no_infix === null ||
    options.comment_no_infix === false
  ) {
    options.comment_no_infix = false;
  } else if (options.comment_no_infix !== true) {
    throw new CsvError(
      "CSV_INVALID_OPTION_COMMENT",
      [
        "Invalid option comment_no_infix:",
        "value must be a boolean,",
        `got ${JSON.stringify(options.comment_no_infix)}`,
      ],
      options,
    );
  }
  // Normalize option `delimiter_auto`
  if (
    options.delimiter_auto === undefined ||
    options.delimiter_auto === null ||
    options.delimiter_auto === false
  ) {
    options.delimiter_auto = false;
  } else if (options.delimiter_auto === true) {
    options.delimiter_auto = {};
  } else if (!is_object(options.delimiter_auto)) {
    throw new CsvError(
      "CSV_INVALID_OPTION_DELIMITER_AUTO",
      [
        "Invalid option delimiter_auto:",
        "delimiter_auto must be a boolean or a configuration object,",
        `got ${JSON.stringify(options.delimiter_auto)}`,
      ],
      options,
    );
  }
  if (options.delimiter_auto) {
    if (options.delimiter_auto.preferred === undefined)
      options.delimiter_auto.preferred = {
        [",".charCodeAt(0)]: 1.8,
        ["\t".charCodeAt(0)]: 1.8,
        [";".charCodeAt(0)]: 1.6,
        [" ".charCodeAt(0)]: 1.6,
        [":".charCodeAt(0)]: 1.5,
        [".".charCodeAt(0)]: 1.4,
        ["/".charCodeAt(0)]: 1.4,
      };
    else if (!is_object(options.delimiter_auto.preferred)) {
      throw new CsvError(
        "CSV_INVALID_OPTION_DELIMITER_AUTO",
        [
          "Invalid option delimiter_auto:",
          "preferred must be an object,",
          `got ${JSON.stringify(options.delimiter_auto.preferred)}`,
        ],
        options,
      );
    }
    if (options.delimiter_auto.score === undefined)
      options.delimiter_auto.score = (info, options) => {
        return (
          (info.total - info.std) * (options.preferred[info.char_code] || 1)
        );
      };
    else if (typeof options.delimiter_auto.score !== "function") {
      throw new CsvError(
        "CSV_INVALID_OPTION_DELIMITER_AUTO",
        [
          "Invalid option delimiter_auto:",
          "score must be a function,",
          `got ${JSON.stringify(options.delimiter_auto.score)}`,
        ],
        options,
      );
    }
    if (options.delimiter_auto.size === undefined)
      options.delimiter_auto.size = 2048;
    else if (typeof options.delimiter_auto.size !== "number") {
      throw new CsvError(
        "CSV_INVALID_OPTION_DELIMITER_AUTO",
        [
          "Invalid option delimiter_auto:",
          "size must be a number,",
          `got ${JSON.stringify(options.delimiter_auto.size)}`,
        ],
        options,
      );
    }
  }
  // Normalize option `delimiter`
  const delimiter_json = JSON.stringify(options.delimiter);
  if (options.delimiter_auto !== false) {
    options.delimiter = [];
  }
  if (!Array.isArray(options.delimiter)) {
    if (
      options.delimiter === undefined ||
      options.delimiter === null ||
      options.delimiter === false
    ) {
      options.delimiter = Buffer.from(",", options.encoding);
    }
    options.delimiter = [options.delimiter];
  }
  options.delimiter = options.delimiter.map(function (delimiter) {
    if (typeof delimiter === "string") {
      delimiter = Buffer.from(delimiter, options.encoding);
    }
    if (!Buffer.isBuffer(delimiter) || delimiter.length === 0) {
      throw new CsvError(
        "CSV_INVALID_OPTION_DELIMITER",
        [
          "Invalid option delimiter:",
          "delimiter must be a non empty string or buffer or array of string|buffer,",
          `got ${delimiter_json}`,
        ],
        options,
      );
    }
    return delimiter;
  });
  // Normalize option `escape`
  if (options.escape === undefined || options.escape === true) {
    options.escape = Buffer.from('"', options.encoding);
  } else if (typeof options.escape === "string") {
    options.escape = Buffer.from(options.escape, options.encoding);
  } else if (options.escape === null || options.escape === false) {
    options.escape = null;
  }
  if (options.escape !== null) {
    if (!Buffer.isBuffer(options.escape)) {
      throw new Error(
        `Invalid Option: escape must be a buffer, a string or a boolean, got ${JSON.stringify(options.escape)}`,
      );
    }
  }
  // Normalize option `from`
  if (options.from === undefined || options.from === null) {
    options.from = 1;
  } else {
    if (typeof options.from === "string" && /\d+/.test(options.from)) {
      options.from = parseInt(options.from);
    }
    if (Number.isInteger(options.from)) {
      if (options.from < 0) {
        throw new Error(
          `Invalid Option: from must be a positive integer, got ${JSON.stringify(opts.from)}`,
        );
      }
    } else {
      throw new Error(
        `Invalid Option: from must be an integer, got ${JSON.stringify(options.from)}`,
      );
    }
  }
  // Normalize option `from_line`
  if (options.from_line === undefined || options.from_line === null) {
    options.from_line = 1;
  } else {
    if (
      typeof options.from_line === "string" &&
      /\d+/.test(options.from_line)
    ) {
      options.from_line = parseInt(options.from_line);
    }
    if (Number.isInteger(options.from_line)) {
      if (options.from_line <= 0) {
        throw new Error(
          `Invalid Option: from_line must be a positive integer greater than 0, got ${JSON.stringify(opts.from_line)}`,
        );
      }
    } else {
      throw new Error(
        `Invalid Option: from_line must be an integer, got ${JSON.stringify(opts.from_line)}`,
      );
    }
  }
  // Normalize options `ignore_last_delimiters`
  if (
    options.ignore_last_delimiters === undefined ||
    options.ignore_last_delimiters === null
  ) {
    options.ignore_last_delimiters = false;
  } else if (typeof options.ignore_last_delimiters === "number") {
    options.ignore_last_delimiters = Math.floor(options.ignore_last_delimiters);
    if (options.ignore_last_delimiters === 0) {
      options.ignore_last_delimiters = false;
    }
  } else if (typeof options.ignore_last_delimiters !== "boolean") {
    throw new CsvError(
      "CSV_INVALID_OPTION_IGNORE_LAST_DELIMITERS",
      [
        "Invalid option `ignore_last_delimiters`:",
        "the value must be a boolean value or an integer,",
        `got ${JSON.stringify(options.ignore_last_delimiters)}`,
      ],
      options,
    );
  }
  if (options.ignore_last_delimiters === true && options.columns === false) {
    throw new CsvError(
      "CSV_IGNORE_LAST_DELIMITERS_REQUIRES_COLUMNS",
      [
        "The option `ignore_last_delimiters`",
        "requires the activation of the `columns` option",
      ],
      options,
    );
  }
  // Normalize option `info`
  if (
    options.info === undefined ||
    options.info === null ||
    options.info === false
  ) {
    options.info = false;
  } else if (options.info !== true) {
    throw new Error(
      `Invalid Option: info must be true, got ${JSON.stringify(options.info)}`,
    );
  }
  // Normalize option `max_record_size`
  if (
    options.max_record_size === undefined ||
    options.max_record_size === null ||
    options.max_record_size === false
  ) {
    options.max_record_size = 0;
  } else if (
    Number.isInteger(options.max_record_size) &&
    options.max_record_size >= 0
  ) {
    // Great, nothing to do
  } else if (
    typeof options.max_record_size === "string" &&
    /\d+/.test(options.max_record_size)
  ) {
    options.max_record_size = parseInt(options.max_record_size);
  } else {
    throw new Error(
      `Invalid Option: max_record_size must be a positive integer, got ${JSON.stringify(options.max_record_size)}`,
    );
  }
  // Normalize option `objname`
  if (
    options.objname === undefined ||
    options.objname === null ||
    options.objname === false
  ) {
    options.objname = undefined;
  } else if (Buffer.isBuffer(options.objname)) {
    if (options.objname.length === 0) {
      throw new Error(`Invalid Option: objname must be a non empty buffer`);
    }
    if (options.encoding === null) {
      // Don't call `toString`, leave objname as a buffer
    } else {
      options.objname = options.objname.toString(options.encoding);
    }
  } else if (typeof options.objname === "string") {
    if (options.objname.length === 0) {
      throw new Error(`Invalid Option: objname must be a non empty string`);
    }
    // Great, nothing to do
  } else if (typeof options.objname === "number") {
    // if(options.objname.length === 0){
    //   throw new Error(`Invalid Option: objname must be a non empty string`);
    // }
    // Great, nothing to do
  } else {
    throw new Error(
      `Invalid Option: objname must be a string or a buffer, got ${options.objname}`,
    );
  }
  if (options.objname !== undefined) {
    if (typeof options.objname === "number") {
      if (options.columns !== false) {
        throw Error(
          "Invalid Option: objname index cannot be combined with columns or be defined as a field",
        );
      }
    } else {
      // A string or a buffer
      if (options.columns === false) {
        throw Error(
          "Invalid Option: objname field must be combined with columns or be defined as an index",
        );
      }
    }
  }
  // Normalize option `on_record`
  if (options.on_record === undefined || options.on_record === null) {
    options.on_record = undefined;
  } else if (typeof options.on_record !== "function") {
    throw new CsvError(
      "CSV_INVALID_OPTION_ON_RECORD",
      [
        "Invalid option `on_record`:",
        "expect a function,",
        `got ${JSON.stringify(options.on_record)}`,
      ],
      options,
    );
  }
  // Normalize option `on_skip`
  // options.on_skip ??= (err, chunk) => {
  //   this.emit('skip', err, chunk);
  // };
  if (
    options.on_skip !== undefined &&
    options.on_skip !== null &&
    typeof options.on_skip !== "function"
  ) {
    throw new Error(
      `Invalid Option: on_skip must be a function, got ${JSON.stringify(options.on_skip)}`,
    );
  }
  // Normalize option `quote`
  if (
    options.quote === null ||
    options.quote === false ||
    options.quote === ""
  ) {
    options.quote = null;
  } else {
    if (options.quote === undefined || options.quote === true) {
      options.quote = Buffer.from('"', options.encoding);
    } else if (typeof options.quote === "string") {
      options.quote = Buffer.from(options.quote, options.encoding);
    }
    if (!Buffer.isBuffer(options.quote)) {
      throw new Error(
        `Invalid Option: quote must be a buffer or a string, got ${JSON.stringify(options.quote)}`,
      );
    }
  }
  // Normalize option `raw`
  if (
    options.raw === undefined ||
    options.raw === null ||
    options.raw === false
  ) {
    options.raw = false;
  } else if (options.raw !== true) {
    throw new Error(
      `Invalid Option: raw must be true, got ${JSON.stringify(options.raw)}`,
    );
  }
  // Normalize option `record_delimiter`
  if (options.record_delimiter === undefined) {
    options.record_delimiter = [];
  } else if (
    typeof options.record_delimiter === "string" ||
    Buffer.isBuffer(options.record_delimiter)
  ) {
    if (options.record_delimiter.length === 0) {
      throw new CsvError(
        "CSV_INVALID_OPTION_RECORD_DELIMITER",
        [
          "Invalid option `record_delimiter`:",
          "value must be a non empty string or buffer,",
          `got ${JSON.stringify(options.record_delimiter)}`,
        ],
        options,
      );
    }
    options.record_delimiter = [options.record_delimiter];
  } else if (!Array.isArray(options.record_delimiter)) {
    throw new CsvError(
      "CSV_INVALID_OPTION_RECORD_DELIMITER",
      [
        "Invalid option `record_delimiter`:",
        "value must be a string, a buffer or array of string|buffer,",
        `got ${JSON.stringify(options.record_delimiter)}`,
      ],
      options,
    );
  }
  options.record_delimiter = options.record_delimiter.map(function (rd, i) {
    if (typeof rd !== "string" && !Buffer.isBuffer(rd)) {
      throw new CsvError(
        "CSV_INVALID_OPTION_RECORD_DELIMITER",
        [
          "Invalid option `record_delimiter`:",
          "value must be a string, a buffer or array of string|buffer",
          `at index ${i},`,
          `got ${JSON.stringify(rd)}`,
        ],
        options,
      );
    } else if (rd.length === 0) {
      throw new CsvError(
        "CSV_INVALID_OPTION_RECORD_DELIMITER",
        [
          "Invalid option `record_delimiter`:",
          "value must be a non empty string or buffer",
          `at index ${i},`,
          `got ${JSON.stringify(rd)}`,
        ],
        options,
      );
    }
    if (typeof rd === "string") {
      rd = Buffer.from(rd, options.encoding);
    }
    return rd;
  });
  // Normalize option `relax_column_count`
  if (typeof options.relax_column_count === "boolean") {
    // Great, nothing to do
  } else if (
    options.relax_column_count === undefined ||
    options.relax_column_count === null
  ) {
    options.relax_column_count = false;
  } else {
    throw new Error(
      `Invalid Option: relax_column_count must be a boolean, got ${JSON.stringify(options.relax_column_count)}`,
    );
  }
  if (typeof options.relax_column_count_less === "boolean") {
    // Great, nothing to do
  } else if (
    options.relax_column_count_less === undefined ||
    options.relax_column_count_less === null
  ) {
    options.relax_column_count_less = false;
  } else {
    throw new Error(
      `Invalid Option: relax_column_count_less must be a boolean, got ${JSON.stringify(options.relax_column_count_less)}`,
    );
  }
  if (typeof options.relax_column_count_more === "boolean") {
    // Great, nothing to do
  } else if (
    options.relax_column_count_more === undefined ||
    options.relax_column_count_more === null
  ) {
    options.relax_column_count_more = false;
  } else {
    throw new Error(
      `Invalid Option: relax_column_count_more must be a boolean, got ${JSON.stringify(options.relax_column_count_more)}`,
    );
  }
  // Normalize option `relax_quotes`
  if (typeof options.relax_quotes === "boolean") {
    // Great, nothing to do
  } else if (
    options.relax_quotes === undefined ||
    options.relax_quotes === null
  ) {
    options.relax_quotes = false;
  } else {
    throw new Error(
      `Invalid Option: relax_quotes must be a boolean, got ${JSON.stringify(options.relax_quotes)}`,
    );
  }
  // Normalize option `skip_empty_lines`
  if (typeof options.skip_empty_lines === "boolean") {
    // Great, nothing to do
  } else if (
    options.skip_empty_lines === undefined ||
    options.skip_empty_lines === null
  ) {
    options.skip_empty_lines = false;
  } else {
    throw new Error(
      `Invalid Option: skip_empty_lines must be a boolean, got ${JSON.stringify(options.skip_empty_lines)}`,
    );
  }
  // Normalize option `skip_records_with_empty_values`
  if (typeof options.skip_records_with_empty_values === "boolean") {
    // Great, nothing to do
  } else if (
    options.skip_records_with_empty_values === undefined ||
    options.skip_records_with_empty_values === null
  ) {
    options.skip_records_with_empty_values = false;
  } else {
    throw new Error(
      `Invalid Option: skip_records_with_empty_values must be a boolean, got ${JSON.stringify(options.skip_records_with_empty_values)}`,
    );
  }
  // Normalize option `skip_records_with_error`
  if (typeof options.skip_records_with_error === "boolean") {
    // Great, nothing to do
  } else if (
    options.skip_records_with_error === undefined ||
    options.skip_records_with_error === null
  ) {
    options.skip_records_with_error = false;
  } else {
    throw new Error(
      `Invalid Option: skip_records_with_error must be a boolean, got ${JSON.stringify(options.skip_records_with_error)}`,
    );
  }
  // Normalize option `rtrim`
  if (
    options.rtrim === undefined ||
    options.rtrim === null ||
    options.rtrim === false
  ) {
    options.rtrim = false;
  } else if (options.rtrim !== true) {
    throw new Error(
      `Invalid Option: rtrim must be a boolean, got ${JSON.stringify(options.rtrim)}`,
    );
  }
  // Normalize option `ltrim`
  if (
    options.ltrim === undefined ||
    options.ltrim === null ||
    options.ltrim === false
  ) {
    options.ltrim = false;
  } else if (options.ltrim !== true) {
    throw new Error(
      `Invalid Option: ltrim must be a boolean, got ${JSON.stringify(options.ltrim)}`,
    );
  }
  // Normalize option `trim`
  if (
    options.trim === undefined ||
    options.trim === null ||
    options.trim === false
  ) {
    options.trim = false;
  } else if (options.trim !== true) {
    throw new Error(
      `Invalid Option: trim must be a boolean, got ${JSON.stringify(options.trim)}`,
    );
  }
  // Normalize options `trim`, `ltrim` and `rtrim`
  if (options.trim === true && opts.ltrim !== false) {
    options.ltrim = true;
  } else if (options.ltrim !== true) {
    options.ltrim = false;
  }
  if (options.trim === true && opts.rtrim !== false) {
    options.rtrim = true;
  } else if (options.rtrim !== true) {
    options.rtrim = false;
  }
  // Normalize option `to`
  if (options.to === undefined || options.to === null) {
    options.to = -1;
  } else if (options.to !== -1) {
    if (typeof options.to === "string" && /\d+/.test(options.to)) {
      options.to = parseInt(options.to);
    }
    if (Number.isInteger(options.to)) {
      if (options.to <= 0) {
        throw new Error(
          `Invalid Option: to must be a positive integer greater than 0, got ${JSON.stringify(opts.to)}`,
        );
      }
    } else {
      throw new Error(
        `Invalid Option: to must be an integer, got ${JSON.stringify(opts.to)}`,
      );
    }
  }
  // Normalize option `to_line`
  if (options.to_line === undefined || options.to_line === null) {
    options.to_line = -1;
  } else if (options.to_line !== -1) {
    if (typeof options.to_line === "string" && /\d+/.test(options.to_line)) {
      options.to_line = parseInt(options.to_line);
    }
    if (Number.isInteger(options.to_line)) {
      if (options.to_line <= 0) {
        throw new Error(
          `Invalid Option: to_line must be a positive integer greater than 0, got ${JSON.stringify(opts.to_line)}`,
        );
      }
    } else {
      throw new Error(
        `Invalid Option: to_line must be an integer, got ${JSON.stringify(opts.to_line)}`,
      );
    }
  }
  return options;
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/utils/delimiter_discover.js



// Discussed in [issue #400](https://github.com/adaltas/node-csv/issues/400)
// See https://github.com/python/cpython/blob/ea1b1c579f600cc85d145c60862b2e6b98701b24/Lib/csv.py#L349
const delimiter_discover = function (records, options) {
  // Normalize the configuration
  if (!options) {
    ({ delimiter_auto: options } = normalize_options({ delimiter_auto: true }));
  }
  // Convert String to Buffer
  if (typeof records === "string") {
    records = Buffer.from(records);
  }
  // Convert Buffer to an array of records
  if (Buffer.isBuffer(records)) {
    records = ((data) => {
      const records = [];
      const parser = transform({ delimiter: [] });
      const push = (record) => records.push(record);
      const close = () => {};
      const error = parser.parse(data, true, push, close);
      if (error !== undefined) throw error;
      return records;
    })(records);
  }
  // Info array initialization, 127 entries, one per char code
  const info = Array(127)
    .fill()
    .map(() => ({ lines: [] }));
  // Traverse each records, count occurences per char code
  records.map(([record], line) => {
    for (let i = 0, l = record.length; i < l; i++) {
      // Count the character frequency
      const code = record.charCodeAt(i);
      if (info[code].lines[line] === undefined) info[code].lines[line] = 0;
      info[code].lines[line]++;
    }
  });
  // Traverse each char code, compute the score
  info.map((info, i) => {
    info.char_code = i;
    info.std = std(info.lines);
    info.total = info.lines.reduce((acc, val) => acc + val, 0);
    info.preferred = !!options.preferred[i];
    info.score = options.score(info, options);
  });
  // Extract the dominant character
  const result = info.reduce(
    (acc, info) => (acc.score > info.score ? acc : info),
    {},
  );
  return String.fromCharCode(result.char_code);
};

const std = function (array) {
  const n = array.length;
  if (n === 0) return 0;
  const mean = array.reduce((a, b) => a + b) / n;
  return Math.sqrt(
    array.map((x) => Math.pow(x - mean, 2)).reduce((a, b) => a + b) / n,
  );
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/api/index.js






const isRecordEmpty = function (record) {
  return record.every(
    (field) =>
      field == null || (field.toString && field.toString().trim() === ""),
  );
};

const cr = 13; // `\r`, carriage return, 0x0D in hexadécimal, 13 in decimal
const nl = 10; // `\n`, newline, 0x0A in hexadecimal, 10 in decimal

const boms = {
  // Note, the following are equals:
  // Buffer.from("\ufeff")
  // Buffer.from([239, 187, 191])
  // Buffer.from('EFBBBF', 'hex')
  utf8: Buffer.from([239, 187, 191]),
  // Note, the following are equals:
  // Buffer.from "\ufeff", 'utf16le
  // Buffer.from([255, 254])
  utf16le: Buffer.from([255, 254]),
};

const transform = function (original_options = {}) {
  const info = {
    bytes: 0,
    bytes_records: 0,
    comment_lines: 0,
    empty_lines: 0,
    invalid_field_length: 0,
    lines: 1,
    records: 0,
  };
  const options = normalize_options(original_options);
  return {
    info: info,
    original_options: original_options,
    options: options,
    state: init_state(options),
    __needMoreData: function (i, bufLen, end) {
      if (end) return false;
      const { encoding, escape, quote } = this.options;
      const { quoting, needMoreDataSize, recordDelimiterMaxLength } =
        this.state;
      const numOfCharLeft = bufLen - i - 1;
      const requiredLength = Math.max(
        needMoreDataSize,
        // Skip if the remaining buffer smaller than record delimiter
        // If "record_delimiter" is yet to be discovered:
        // 1. It is equals to `[]` and "recordDelimiterMaxLength" equals `0`
        // 2. We set the length to windows line ending in the current encoding
        // Note, that encoding is known from user or bom discovery at that point
        // recordDelimiterMaxLength,
        recordDelimiterMaxLength === 0
          ? Buffer.from("\r\n", encoding).length
          : recordDelimiterMaxLength,
        // Skip if remaining buffer can be an escaped quote
        quoting ? (escape === null ? 0 : escape.length) + quote.length : 0,
        // Skip if remaining buffer can be record delimiter following the closing quote
        quoting ? quote.length + recordDelimiterMaxLength : 0,
      );
      return numOfCharLeft < requiredLength;
    },
    // Central parser implementation
    parse: function (nextBuf, end, push, close) {
      const {
        bom,
        comment_no_infix,
        delimiter_auto,
        encoding,
        from_line,
        ltrim,
        max_record_size,
        raw,
        relax_quotes,
        rtrim,
        skip_empty_lines,
        to,
        to_line,
      } = this.options;
      let { comment, escape, quote, record_delimiter } = this.options;
      const {
        bomSkipped,
        delimiterDiscovered,
        delimiterBufPrevious,
        rawBuffer,
        escapeIsQuote,
      } = this.state;
      // Automatic delimiter discovery
      if (!delimiterDiscovered && delimiter_auto) {
        let delimiterBuf;
        if (delimiterBufPrevious === undefined) {
          delimiterBuf = nextBuf;
        } else if (
          delimiterBufPrevious !== undefined &&
          nextBuf === undefined
        ) {
          delimiterBuf = delimiterBufPrevious;
        } else {
          delimiterBuf = Buffer.concat([delimiterBufPrevious, nextBuf]);
        }
        // Ensure that nextBuf is not concatenated a second time during buffer reconciliation
        nextBuf = undefined;
        // this.delimiterBufPrevious = delimiterBuf;
        if (end || delimiterBuf.length > delimiter_auto.size) {
          this.options.delimiter = [
            Buffer.from(
              delimiter_discover(delimiterBuf, this.options.delimiter_auto),
            ),
          ];
          this.state.previousBuf = delimiterBuf;
          this.state.delimiterBufPrevious = undefined;
          this.state.delimiterDiscovered = true;
        } else {
          this.state.delimiterBufPrevious = delimiterBuf;
          return;
        }
      }
      // Previous buffers reconciliation
      const { previousBuf } = this.state;
      let buf;
      if (previousBuf === undefined) {
        if (nextBuf === undefined) {
          // Handle empty string
          close();
          return;
        } else {
          buf = nextBuf;
        }
      } else if (previousBuf !== undefined && nextBuf === undefined) {
        buf = previousBuf;
      } else {
        buf = Buffer.concat([previousBuf, nextBuf]);
      }
      // Handle UTF BOM
      if (bomSkipped === false) {
        if (bom === false) {
          this.state.bomSkipped = true;
        } else if (buf.length < 3) {
          // No enough data
          if (end === false) {
            // Wait for more data
            this.state.previousBuf = buf;
            return;
          }
        } else {
          for (const encoding in boms) {
            if (boms[encoding].compare(buf, 0, boms[encoding].length) === 0) {
              // Skip BOM
              const bomLength = boms[encoding].length;
              this.state.bufBytesStart += bomLength;
              buf = buf.slice(bomLength);
              // Renormalize original options with the new encoding
              const options = normalize_options({
                ...this.original_options,
                encoding: encoding,
              });
              // Properties are merged with the existing options instance
              for (const key in options) {
                this.options[key] = options[key];
              }
              // Options will re-evaluate the Buffer with the new encoding
              ({ comment, escape, quote } = this.options);
              break;
            }
          }
          this.state.bomSkipped = true;
        }
      }
      const bufLen = buf.length;
      let pos;
      for (pos = 0; pos < bufLen; pos++) {
        // Ensure we get enough space to look ahead
        // There should be a way to move this out of the loop
        if (this.__needMoreData(pos, bufLen, end)) {
          break;
        }
        if (this.state.wasRowDelimiter === true) {
          this.info.lines++;
          this.state.wasRowDelimiter = false;
        }
        if (to_line !== -1 && this.info.lines > to_line) {
          this.state.stop = true;
          close();
          return;
        }
        // Auto discovery of record_delimiter, unix, mac and windows supported
        if (this.state.quoting === false && record_delimiter.length === 0) {
          const record_delimiterCount = this.__autoDiscoverRecordDelimiter(
            buf,
            pos,
          );
          if (record_delimiterCount) {
            record_delimiter = this.options.record_delimiter;
          }
        }
        const chr = buf[pos];
        if (raw === true) {
          rawBuffer.append(chr);
        }
        if (
          (chr === cr || chr === nl) &&
          this.state.wasRowDelimiter === false
        ) {
          this.state.wasRowDelimiter = true;
        }
        // Previous char was a valid escape char
        // treat the current char as a regular char
        if (this.state.escaping === true) {
          this.state.escaping = false;
        } else {
          // Escape is only active inside quoted fields
          // We are quoting, the char is an escape chr and there is a chr to escape
          // if(escape !== null && this.state.quoting === true && chr === escape && pos + 1 < bufLen){
          if (
            escape !== null &&
            this.state.quoting === true &&
            this.__isEscape(buf, pos, chr) &&
            pos + escape.length < bufLen
          ) {
            if (escapeIsQuote) {
              if (this.__isQuote(buf, pos + escape.length)) {
                this.state.escaping = true;
                pos += escape.length - 1;
                continue;
              }
            } else {
              this.state.escaping = true;
              pos += escape.length - 1;
              continue;
            }
          }
          // Not currently escaping and chr is a quote
          // TODO: need to compare bytes instead of single char
          if (this.state.commenting === false && this.__isQuote(buf, pos)) {
            if (this.state.quoting === true) {
              const nextChr = buf[pos + quote.length];
              const isNextChrTrimable =
                rtrim && this.__isCharTrimable(buf, pos + quote.length);
              const isNextChrComment =
                comment !== null &&
                this.__compareBytes(comment, buf, pos + quote.length, nextChr);
              const isNextChrDelimiter = this.__isDelimiter(
                buf,
                pos + quote.length,
                nextChr,
              );
              const isNextChrRecordDelimiter =
                record_delimiter.length === 0
                  ? this.__autoDiscoverRecordDelimiter(buf, pos + quote.length)
                  : this.__isRecordDelimiter(nextChr, buf, pos + quote.length);
              // Escape a quote
              // Treat next char as a regular character
              if (
                escape !== null &&
                this.__isEscape(buf, pos, chr) &&
                this.__isQuote(buf, pos + escape.length)
              ) {
                pos += escape.length - 1;
              } else if (
                !nextChr ||
                isNextChrDelimiter ||
                isNextChrRecordDelimiter ||
                isNextChrComment ||
                isNextChrTrimable
              ) {
                this.state.quoting = false;
                this.state.wasQuoting = true;
                pos += quote.length - 1;
                continue;
              } else if (relax_quotes === false) {
                const err = this.__error(
                  new CsvError(
                    "CSV_INVALID_CLOSING_QUOTE",
                    [
                      "Invalid Closing Quote:",
                      `got "${String.fromCharCode(nextChr)}"`,
                      `at line ${this.info.lines}`,
                      "instead of delimiter, record delimiter, trimable character",
                      "(if activated) or comment",
                    ],
                    this.options,
                    this.__infoField(),
                  ),
                );
                if (err !== undefined) return err;
              } else {
                this.state.quoting = false;
                this.state.wasQuoting = true;
                this.state.field.prepend(quote);
                pos += quote.length - 1;
              }
            } else {
              if (this.state.field.length !== 0) {
                // In relax_quotes mode, treat opening quote preceded by chrs as regular
                if (relax_quotes === false) {
                  const info = this.__infoField();
                  const bom = Object.keys(boms)
                    .map((b) =>
                      boms[b].equals(this.state.field.toString()) ? b : false,
                    )
                    .filter(Boolean)[0];
                  const err = this.__error(
                    new CsvError(
                      "INVALID_OPENING_QUOTE",
                      [
                        "Invalid Opening Quote:",
                        `a quote is found on field ${JSON.stringify(info.column)} at line ${info.lines}, value is ${JSON.stringify(this.state.field.toString(encoding))}`,
                        bom ? `(${bom} bom)` : undefined,
                      ],
                      this.options,
                      info,
                      {
                        field: this.state.field,
                      },
                    ),
                  );
                  if (err !== undefined) return err;
                }
              } else {
                this.state.quoting = true;
                pos += quote.length - 1;
                continue;
              }
            }
          }
          if (this.state.quoting === false) {
            const recordDelimiterLength = this.__isRecordDelimiter(
              chr,
              buf,
              pos,
            );
            if (recordDelimiterLength !== 0) {
              // Do not emit comments which take a full line
              const skipCommentLine =
                this.state.commenting &&
                this.state.wasQuoting === false &&
                this.state.record.length === 0 &&
                this.state.field.length === 0;
              if (skipCommentLine) {
                this.info.comment_lines++;
                // Skip full comment line
              } else {
                // Activate records emission if above from_line
                if (
                  this.state.enabled === false &&
                  this.info.lines +
                    (this.state.wasRowDelimiter === true ? 1 : 0) >=
                    from_line
                ) {
                  this.state.enabled = true;
                  this.__resetField();
                  this.__resetRecord();
                  pos += recordDelimiterLength - 1;
                  continue;
                }
                // Skip if line is empty and skip_empty_lines activated
                if (
                  skip_empty_lines === true &&
                  this.state.wasQuoting === false &&
                  this.state.record.length === 0 &&
                  this.state.field.length === 0
                ) {
                  this.info.empty_lines++;
                  pos += recordDelimiterLength - 1;
                  continue;
                }
                this.info.bytes = this.state.bufBytesStart + pos;
                const errField = this.__onField();
                if (errField !== undefined) return errField;
                this.info.bytes =
                  this.state.bufBytesStart + pos + recordDelimiterLength;
                const errRecord = this.__onRecord(push);
                if (errRecord !== undefined) return errRecord;
                if (to !== -1 && this.info.records >= to) {
                  this.state.stop = true;
                  close();
                  return;
                }
              }
              this.state.commenting = false;
              pos += recordDelimiterLength - 1;
              continue;
            }
            if (this.state.commenting) {
              continue;
            }
            if (
              comment !== null &&
              (comment_no_infix === false ||
                (this.state.record.length === 0 &&
                  this.state.field.length === 0))
            ) {
              const commentCount = this.__compareBytes(comment, buf, pos, chr);
              if (commentCount !== 0) {
                this.state.commenting = true;
                continue;
              }
            }
            const delimiterLength = this.__isDelimiter(buf, pos, chr);
            if (delimiterLength !== 0) {
              this.info.bytes = this.state.bufBytesStart + pos;
              const errField = this.__onField();
              if (errField !== undefined) return errField;
              pos += delimiterLength - 1;
              continue;
            }
          }
        }
        if (this.state.commenting === false) {
          if (
            max_record_size !== 0 &&
            this.state.record_length + this.state.field.length > max_record_size
          ) {
            return this.__error(
              new CsvError(
                "CSV_MAX_RECORD_SIZE",
                [
                  "Max Record Size:",
                  "record exceed the maximum number of tolerated bytes",
                  `of ${max_record_size}`,
                  `at line ${this.info.lines}`,
                ],
                this.options,
                this.__infoField(),
              ),
            );
          }
        }
        const lappend =
          ltrim === false ||
          this.state.quoting === true ||
          this.state.field.length !== 0 ||
          !this.__isCharTrimable(buf, pos);
        // rtrim in non quoting is handle in __onField
        const rappend = rtrim === false || this.state.wasQuoting === false;
        if (lappend === true && rappend === true) {
          this.state.field.append(chr);
        } else if (rtrim === true && !this.__isCharTrimable(buf, pos)) {
          return this.__error(
            new CsvError(
              "CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE",
              [
                "Invalid Closing Quote:",
                "found non trimable byte after quote",
                `at line ${this.info.lines}`,
              ],
              this.options,
              this.__infoField(),
            ),
          );
        } else {
          if (lappend === false) {
            pos += this.__isCharTrimable(buf, pos) - 1;
          }
          continue;
        }
      }
      if (end === true) {
        // Ensure we are not ending in a quoting state
        if (this.state.quoting === true) {
          const err = this.__error(
            new CsvError(
              "CSV_QUOTE_NOT_CLOSED",
              [
                "Quote Not Closed:",
                `the parsing is finished with an opening quote at line ${this.info.lines}`,
              ],
              this.options,
              this.__infoField(),
            ),
          );
          if (err !== undefined) return err;
        } else {
          // Skip last line if it has no characters
          if (
            this.state.wasQuoting === true ||
            this.state.record.length !== 0 ||
            this.state.field.length !== 0
          ) {
            this.info.bytes = this.state.bufBytesStart + pos;
            const errField = this.__onField();
            if (errField !== undefined) return errField;
            const errRecord = this.__onRecord(push);
            if (errRecord !== undefined) return errRecord;
          } else if (this.state.wasRowDelimiter === true) {
            this.info.empty_lines++;
          } else if (this.state.commenting === true) {
            this.info.comment_lines++;
          }
        }
      } else {
        this.state.bufBytesStart += pos;
        this.state.previousBuf = buf.slice(pos);
      }
      if (this.state.wasRowDelimiter === true) {
        this.info.lines++;
        this.state.wasRowDelimiter = false;
      }
    },
    __onRecord: function (push) {
      const {
        columns,
        group_columns_by_name,
        encoding,
        info,
        from,
        relax_column_count,
        relax_column_count_less,
        relax_column_count_more,
        raw,
        skip_records_with_empty_values,
      } = this.options;
      const { enabled, record } = this.state;
      if (enabled === false) {
        return this.__resetRecord();
      }
      // Convert the first line into column names
      const recordLength = record.length;
      if (columns === true) {
        if (skip_records_with_empty_values === true && isRecordEmpty(record)) {
          this.__resetRecord();
          return;
        }
        return this.__firstLineToColumns(record);
      }
      if (columns === false && this.info.records === 0) {
        this.state.expectedRecordLength = recordLength;
      }
      if (recordLength !== this.state.expectedRecordLength) {
        const err =
          columns === false
            ? new CsvError(
                "CSV_RECORD_INCONSISTENT_FIELDS_LENGTH",
                [
                  "Invalid Record Length:",
                  `expect ${this.state.expectedRecordLength},`,
                  `got ${recordLength} on line ${this.info.lines}`,
                ],
                this.options,
                this.__infoField(),
                {
                  record: record,
                },
              )
            : new CsvError(
                "CSV_RECORD_INCONSISTENT_COLUMNS",
                [
                  "Invalid Record Length:",
                  `columns length is ${columns.length},`, // rename columns
                  `got ${recordLength} on line ${this.info.lines}`,
                ],
                this.options,
                this.__infoField(),
                {
                  record: record,
                },
              );
        if (
          relax_column_count === true ||
          (relax_column_count_less === true &&
            recordLength < this.state.expectedRecordLength) ||
          (relax_column_count_more === true &&
            recordLength > this.state.expectedRecordLength)
        ) {
          this.info.invalid_field_length++;
          this.state.error = err;
          // Error is undefined with skip_records_with_error
        } else {
          const finalErr = this.__error(err);
          if (finalErr) return finalErr;
        }
      }
      if (skip_records_with_empty_values === true && isRecordEmpty(record)) {
        this.__resetRecord();
        return;
      }
      if (this.state.recordHasError === true) {
        this.__resetRecord();
        this.state.recordHasError = false;
        return;
      }
      this.info.records++;
      if (from === 1 || this.info.records >= from) {
        const { objname } = this.options;
        // With columns, records are object
        if (columns !== false) {
          const obj = {};
          // Transform record array to an object
          for (let i = 0, l = record.length; i < l; i++) {
            if (columns[i] === undefined || columns[i].disabled) continue;
            // Turn duplicate columns into an array
            if (
              group_columns_by_name === true &&
              Object.hasOwn(obj, columns[i].name)
            ) {
              if (Array.isArray(obj[columns[i].name])) {
                obj[columns[i].name] = obj[columns[i].name].concat(record[i]);
              } else {
                obj[columns[i].name] = [obj[columns[i].name], record[i]];
              }
            } else {
              Object.defineProperty(obj, columns[i].name, {
                value: record[i],
                enumerable: true,
                writable: true,
                configurable: true,
              });
            }
          }
          // Without objname (default)
          if (raw === true || info === true) {
            const extRecord = Object.assign(
              { record: obj },
              raw === true
                ? { raw: this.state.rawBuffer.toString(encoding) }
                : {},
              info === true ? { info: this.__infoRecord() } : {},
            );
            const err = this.__push(
              objname === undefined ? extRecord : [obj[objname], extRecord],
              push,
            );
            if (err) {
              return err;
            }
          } else {
            const err = this.__push(
              objname === undefined ? obj : [obj[objname], obj],
              push,
            );
            if (err) {
              return err;
            }
          }
          // Without columns, records are array
        } else {
          if (raw === true || info === true) {
            const extRecord = Object.assign(
              { record: record },
              raw === true
                ? { raw: this.state.rawBuffer.toString(encoding) }
                : {},
              info === true ? { info: this.__infoRecord() } : {},
            );
            const err = this.__push(
              objname === undefined ? extRecord : [record[objname], extRecord],
              push,
            );
            if (err) {
              return err;
            }
          } else {
            const err = this.__push(
              objname === undefined ? record : [record[objname], record],
              push,
            );
            if (err) {
              return err;
            }
          }
        }
      }
      this.__resetRecord();
    },
    __firstLineToColumns: function (record) {
      const { firstLineToHeaders } = this.state;
      try {
        const headers =
          firstLineToHeaders === undefined
            ? record
            : firstLineToHeaders.call(null, record);
        if (!Array.isArray(headers)) {
          return this.__error(
            new CsvError(
              "CSV_INVALID_COLUMN_MAPPING",
              [
                "Invalid Column Mapping:",
                "expect an array from column function,",
                `got ${JSON.stringify(headers)}`,
              ],
              this.options,
              this.__infoField(),
              {
                headers: headers,
              },
            ),
          );
        }
        const normalizedHeaders = normalize_columns_array(headers);
        this.state.expectedRecordLength = normalizedHeaders.length;
        this.options.columns = normalizedHeaders;
        this.__resetRecord();
        return;
      } catch (err) {
        return err;
      }
    },
    __resetRecord: function () {
      if (this.options.raw === true) {
        this.state.rawBuffer.reset();
      }
      this.state.error = undefined;
      this.state.record = [];
      this.state.record_length = 0;
    },
    __onField: function () {
      const { cast, encoding, rtrim, max_record_size } = this.options;
      const { enabled, wasQuoting } = this.state;
      // Short circuit for the from_line options
      if (enabled === false) {
        return this.__resetField();
      }
      let field = this.state.field.toString(encoding);
      if (rtrim === true && wasQuoting === false) {
        field = field.trimRight();
      }
      if (cast === true) {
        const [err, f] = this.__cast(field);
        if (err !== undefined) return err;
        field = f;
      }
      this.state.record.push(field);
      // Increment record length if record size must not exceed a limit
      if (max_record_size !== 0 && typeof field === "string") {
        this.state.record_length += field.length;
      }
      this.__resetField();
    },
    __resetField: function () {
      this.state.field.reset();
      this.state.wasQuoting = false;
    },
    __push: function (record, push) {
      const { on_record } = this.options;
      if (on_record !== undefined) {
        const info = this.__infoRecord();
        try {
          record = on_record.call(null, record, info);
        } catch (err) {
          return err;
        }
        if (record === undefined || record === null) {
          return;
        }
      }
      this.info.bytes_records += this.info.bytes;
      push(record);
    },
    // Return a tuple with the error and the casted value
    __cast: function (field) {
      const { columns, relax_column_count } = this.options;
      const isColumns = Array.isArray(columns);
      // Dont loose time calling cast
      // because the final record is an object
      // and this field can't be associated to a key present in columns
      if (
        isColumns === true &&
        relax_column_count &&
        this.options.columns.length <= this.state.record.length
      ) {
        return [undefined, undefined];
      }
      if (this.state.castField !== null) {
        try {
          const info = this.__infoField();
          return [undefined, this.state.castField.call(null, field, info)];
        } catch (err) {
          return [err];
        }
      }
      if (this.__isFloat(field)) {
        return [undefined, parseFloat(field)];
      } else if (this.options.cast_date !== false) {
        const info = this.__infoField();
        return [undefined, this.options.cast_date.call(null, field, info)];
      }
      return [undefined, field];
    },
    __compareBytes: function (sourceBuf, targetBuf, targetPos, firstByte) {
      if (sourceBuf[0] !== firstByte) return 0;
      const sourceLength = sourceBuf.length;
      for (let i = 1; i < sourceLength; i++) {
        if (sourceBuf[i] !== targetBuf[targetPos + i]) return 0;
      }
      return sourceLength;
    },
    // Helper to test if a character is trimable
    __isCharTrimable: function (buf, pos) {
      const { timchars, timcharFirstBytes } = this.state;
      // Fast bail-out: non-whitespace bytes (the common case) are rejected
      // without scanning the full timchar list.
      const first = buf[pos];
      if (first === undefined || timcharFirstBytes[first] === 0) return 0;
      loop1: for (let i = 0; i < timchars.length; i++) {
        const timchar = timchars[i];
        for (let j = 0; j < timchar.length; j++) {
          if (timchar[j] !== buf[pos + j]) continue loop1;
        }
        return timchar.length;
      }
      return 0;
    },
    __isDelimiter: function (buf, pos, chr) {
      const { delimiter, ignore_last_delimiters } = this.options;
      if (
        ignore_last_delimiters === true &&
        this.state.record.length === this.options.columns.length - 1
      ) {
        return 0;
      } else if (
        ignore_last_delimiters !== false &&
        typeof ignore_last_delimiters === "number" &&
        this.state.record.length === ignore_last_delimiters - 1
      ) {
        return 0;
      }
      loop1: for (let i = 0; i < delimiter.length; i++) {
        const del = delimiter[i];
        if (del[0] === chr) {
          for (let j = 1; j < del.length; j++) {
            if (del[j] !== buf[pos + j]) continue loop1;
          }
          return del.length;
        }
      }
      return 0;
    },
    __isEscape: function (buf, pos, chr) {
      const { escape } = this.options;
      if (escape === null) return false;
      const l = escape.length;
      if (escape[0] === chr) {
        for (let i = 0; i < l; i++) {
          if (escape[i] !== buf[pos + i]) {
            return false;
          }
        }
        return true;
      }
      return false;
    },
    __isFloat: function (value) {
      return value - parseFloat(value) + 1 >= 0; // Borrowed from jquery
    },
    // Keep it in case we implement the `cast_int` option
    // __isInt(value){
    //   // return Number.isInteger(parseInt(value))
    //   // return !isNaN( parseInt( obj ) );
    //   return /^(\-|\+)?[1-9][0-9]*$/.test(value)
    // }
    __isQuote: function (buf, pos) {
      const { quote } = this.options;
      if (quote === null) return false;
      const l = quote.length;
      for (let i = 0; i < l; i++) {
        if (quote[i] !== buf[pos + i]) {
          return false;
        }
      }
      return true;
    },
    __isRecordDelimiter: function (chr, buf, pos) {
      const { record_delimiter } = this.options;
      const recordDelimiterLength = record_delimiter.length;
      loop1: for (let i = 0; i < recordDelimiterLength; i++) {
        const rd = record_delimiter[i];
        const rdLength = rd.length;
        if (rd[0] !== chr) {
          continue;
        }
        for (let j = 1; j < rdLength; j++) {
          if (rd[j] !== buf[pos + j]) {
            continue loop1;
          }
        }
        return rd.length;
      }
      return 0;
    },
    __autoDiscoverRecordDelimiter: function (buf, pos) {
      const { encoding } = this.options;
      // Note, we don't need to cache this information in state,
      // It is only called on the first line until we find out a suitable
      // record delimiter.
      const rds = [
        // Important, the windows line ending must be before mac os 9
        Buffer.from("\r\n", encoding),
        Buffer.from("\n", encoding),
        Buffer.from("\r", encoding),
      ];
      loop: for (let i = 0; i < rds.length; i++) {
        const l = rds[i].length;
        for (let j = 0; j < l; j++) {
          if (rds[i][j] !== buf[pos + j]) {
            continue loop;
          }
        }
        this.options.record_delimiter.push(rds[i]);
        this.state.recordDelimiterMaxLength = rds[i].length;
        return rds[i].length;
      }
      return 0;
    },
    __error: function (msg) {
      const { encoding, raw, skip_records_with_error } = this.options;
      const err = typeof msg === "string" ? new Error(msg) : msg;
      if (skip_records_with_error) {
        this.state.recordHasError = true;
        if (this.options.on_skip !== undefined) {
          try {
            this.options.on_skip(
              err,
              raw ? this.state.rawBuffer.toString(encoding) : undefined,
            );
          } catch (err) {
            return err;
          }
        }
        // this.emit('skip', err, raw ? this.state.rawBuffer.toString(encoding) : undefined);
        return undefined;
      } else {
        return err;
      }
    },
    __infoDataSet: function () {
      return {
        ...this.info,
        columns: this.options.columns,
      };
    },
    __infoRecord: function () {
      const { columns, raw, encoding } = this.options;
      return {
        ...this.__infoDataSet(),
        bytes_records: this.info.bytes,
        error: this.state.error,
        header: columns === true,
        index: this.state.record.length,
        raw: raw ? this.state.rawBuffer.toString(encoding) : undefined,
      };
    },
    __infoField: function () {
      const { columns } = this.options;
      const isColumns = Array.isArray(columns);
      // Bytes records are only incremented when all records'fields are parsed
      const bytes_records = this.info.bytes_records;
      return {
        ...this.__infoRecord(),
        bytes_records: bytes_records,
        column:
          isColumns === true
            ? columns.length > this.state.record.length
              ? columns[this.state.record.length].name
              : null
            : this.state.record.length,
        quoting: this.state.wasQuoting,
      };
    },
  };
};



;// CONCATENATED MODULE: ./node_modules/csv-parse/lib/sync.js



const parse = function (data, opts = {}) {
  if (typeof data === "string") {
    data = Buffer.from(data);
  }
  const records = opts && opts.objname ? Object.create(null) : [];
  const parser = transform(opts);
  const push = (record) => {
    if (parser.options.objname === undefined) records.push(record);
    else {
      records[record[0]] = record[1];
    }
  };
  const close = () => {};
  const error = parser.parse(data, true, push, close);
  if (error !== undefined) throw error;
  return records;
};



;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/parse/encoding.ts

/** Windows-1252 for bytes 0x80 to 0x9f. Some Node versions decode that label as Latin-1, hence the table. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const BOM = '\ufeff';
/** Decodes a string of one character per byte: as UTF-8 where it is valid, as Windows-1252 where it is not. */
function fromBytes(bytes) {
    return bytes.replace(UTF8_OR_STRAY, (run) => run.length > 1 ? Buffer.from(run, 'latin1').toString() : (WINDOWS_1252[run.charCodeAt(0) - 0x80] ?? run));
}
const toBytes = (text) => Buffer.from(text).toString('latin1');
const linesWithEnds = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
/** The text of a UTF-16 file, with or without its byte order mark. */
function fromUtf16(bytes) {
    if (bytes.length < 4)
        return undefined;
    const littleEndian = bytes.readUInt16LE(0) === 0xfeff || (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0);
    const bigEndian = bytes.readUInt16BE(0) === 0xfeff || (bytes[1] !== 0 && bytes[0] === 0 && bytes[2] === 0);
    if (!littleEndian && !bigEndian)
        return undefined;
    const even = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    const text = (bigEndian ? even.swap16() : even).toString('utf16le').replace(/^\ufeff/, '');
    return text.includes('\0') ? undefined : text;
}
/** What a file is, when it is not plain text. */
function documentKind(bytes) {
    const start = bytes.toString('latin1', 0, 400);
    if (/^(PK\x03\x04|\xd0\xcf\x11\xe0)/.test(start))
        return 'a spreadsheet or word processor document';
    if (start.startsWith('{\\rtf'))
        return 'a rich text document';
    if (/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|gpx)/i.test(start))
        return 'a web page or XML document';
    if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(start))
        return 'UTF-32 text';
    return undefined;
}
function decodeLines(bytes) {
    const legacyLines = new Set();
    const lines = (0,external_node_buffer_namespaceObject.isUtf8)(bytes)
        ? bytes.toString().split('\n')
        : bytes
            .toString('latin1')
            .split('\n')
            .map((line, index) => {
            if (!(0,external_node_buffer_namespaceObject.isUtf8)(Buffer.from(line, 'latin1')))
                legacyLines.add(index + 1);
            return fromBytes(line);
        });
    if (lines[0]?.startsWith(BOM))
        lines[0] = lines[0].slice(1);
    if (lines.at(-1) === '')
        lines.pop();
    return { lines, legacyLines };
}
/** The lines as an editor shows them. */
function encoding_displayLines(bytes) {
    const lines = fromUtf16(bytes)?.split('\n') ?? decodeLines(bytes).lines;
    return lines.length === 1 ? lines[0].split('\r') : lines.map((line) => line.replace(/\r+$/, ''));
}
/**
 * Undoes UTF-8 that was read as Windows-1252 and saved again: KÃ¶ln becomes Köln. Undefined for sound text.
 * Real names can decode by chance (Úš is one Arabic letter), so a lone letter counts only if it is a Latin one.
 */
function undoDoubleEncoding(text) {
    if (!/[\xc2-\xf4][^\x00-\x7f]/.test(text))
        return undefined;
    const bytes = text.replace(/[^\x00-\xff]/g, (char) => {
        const index = WINDOWS_1252.indexOf(char);
        return index < 0 ? '\xff' : String.fromCharCode(0x80 + index);
    });
    const buffer = Buffer.from(bytes, 'latin1');
    if (!(0,external_node_buffer_namespaceObject.isUtf8)(buffer))
        return undefined;
    const repaired = buffer.toString();
    if (!/[\xa0-\u017f\u0218-\u021b\u1e00-\u20ff]|[^\x00-\x7f]{2}/.test(repaired))
        return undefined;
    return undoDoubleEncoding(repaired) ?? repaired;
}

;// CONCATENATED MODULE: ./src/parse/rows.ts
class rows_Row {
    line;
    text;
    cells;
    constructor(line, 
    /** The line as it stands in the file, without its line end. */
    text, cells) {
        this.line = line;
        this.text = text;
        this.cells = cells;
    }
}
const withoutCr = (line) => (line.endsWith('\r') ? line.slice(0, -1) : line);
function stripped(line, strips) {
    if (strips === 'nothing')
        return line;
    if (strips === 'cr')
        return withoutCr(line);
    let end = line.length;
    while (end > 0 && (line[end - 1] === ' ' || line[end - 1] === '\r' || line[end - 1] === '\t'))
        end--;
    return strips === 'both' ? line.slice(0, end).replace(/^[ \t]+/, '') : line.slice(0, end);
}
/** The fields that the site update finds in a line, or undefined for a line that it passes over. */
function cellsOf(line, schema) {
    const content = stripped(line, schema.strips);
    if (schema.skips ? schema.skips(line) : content === '')
        return undefined;
    const cells = content.split(';');
    return schema.collapses ? cells.filter(Boolean) : cells;
}
/** The rows as the site update reads them: the first line is skipped whatever it holds. */
function splitRows(lines, schema) {
    const rows = [];
    for (let index = 1; index < lines.length; index++) {
        const line = lines[index];
        const cells = cellsOf(line, schema);
        if (cells)
            rows.push(new rows_Row(index + 1, withoutCr(line), cells));
    }
    return rows;
}
const rows_cell = (row, column) => row.cells[column] ?? '';
const keyOf = (cells, schema) => schema.key.map((column) => cells[column] ?? '').join(';');

;// CONCATENATED MODULE: ./src/parse/recovery.ts

/** A file on its way back to plain form. A line keeps its number; a dropped line is undefined. */
class Recovery {
    original;
    lines;
    remedies = new Map();
    certainty = 'safe';
    /** The line end to write when the whole file has to be written again. */
    rewriteWith;
    constructor(lines) {
        this.original = lines.map(withoutCr);
        this.lines = [...this.original];
    }
    get found() {
        return this.remedies.size > 0;
    }
    note(cause, remedy) {
        this.remedies.set(cause, remedy);
    }
    rewrite(cause, remedy, lineEnd = '\n') {
        this.note(cause, remedy);
        this.rewriteWith = lineEnd;
    }
    doubt(certainty = 'likely') {
        if (this.certainty !== 'none')
            this.certainty = certainty;
    }
    /** Line edits keep bytes that are not UTF-8 as they are, but writing the whole file would have to guess their meaning. */
    doubtCodePage() {
        this.doubt(this.rewriteWith ? 'none' : 'likely');
    }
    /** Offers each remaining line to `repair`, and notes the cause if any line changes. */
    mend(cause, remedy, repair) {
        this.lines.forEach((line, index) => {
            if (line === undefined)
                return;
            this.lines[index] = repair(line, index);
            if (this.lines[index] !== line)
                this.note(cause, remedy);
        });
    }
    /** Keeps the lines of both sides. Where the sides disagree about one entry, only a person can choose. */
    resolveConflicts(identify, orderMatters) {
        const isMarker = (line) => /^(<{7}|>{7}|\|{7})( |$)|^={7}\s*$/.test(line);
        const ours = new Map();
        let side = '';
        this.mend('still holds the markers of a merge conflict', 'Keep the lines you want and delete the <<<<<<<, ======= and >>>>>>> lines', (line) => {
            if (isMarker(line)) {
                side = line.charAt(0);
                if (side === '<')
                    ours.clear();
                this.doubt();
                return undefined;
            }
            if (side === '<')
                ours.set(identify(line), line);
            if (side === '|')
                return undefined;
            if (side !== '=' || !ours.size)
                return line;
            const rival = ours.get(identify(line));
            if (rival !== line && (rival !== undefined || orderMatters))
                this.doubt('none');
            return rival === undefined ? line : undefined;
        });
    }
    problem(file, aborts) {
        const changed = this.lines.flatMap((line, index) => (line === this.original[index] ? [] : [index + 1]));
        const edits = this.rewriteWith
            ? [
                {
                    kind: 'write',
                    file,
                    text: this.lines.map((line) => (line === undefined ? '' : line + this.rewriteWith)).join(''),
                },
            ]
            : changed.map((line) => ({
                kind: 'lines',
                file,
                line,
                removed: this.original.slice(line - 1, line),
                added: this.lines.slice(line - 1, line).filter((text) => text !== undefined),
            }));
        return {
            causes: [...this.remedies.keys()],
            remedies: [...new Set(this.remedies.values())],
            lines: this.rewriteWith ? [] : changed,
            aborts,
            fix: this.certainty === 'none' ? undefined : { safe: this.certainty === 'safe', edits },
        };
    }
}
function fromUtf16Text(text, remedy) {
    const recovery = new Recovery(text.replace(/\r?\n$|\r$/, '').split(/\r?\n|\r/));
    recovery.rewrite('is saved as UTF-16 ("Unicode" in Notepad and Excel)', remedy, text.includes('\r\n') ? '\r\n' : '\n');
    return recovery;
}
const notPlainText = (kind, remedy, aborts) => ({
    causes: [`is really ${kind}`],
    remedies: [remedy],
    lines: [],
    aborts,
});

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/words.ts

const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\u00a0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/gu;
/** Spells out the characters that a reader could not see and a terminal might obey. */
function printable(text) {
    if (!/[^ -~]/.test(text))
        return text;
    return text.replace(INVISIBLE, (char) => char === '\t' ? '<tab>' : `<U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`);
}
/** One printable line in which a GitHub runner finds no workflow command. */
function logLine(text) {
    return printable(text)
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1: ');
}
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** How every value from the data enters a message. Markdown reports turn the quotes into a code span. */
const words_quote = (value) => `“${shorten(printable(value), 200)}”`;
const quoteOrBlank = (value) => (value ? words_quote(value) : 'blank');
const figure = (n) => String(n).replace(/\B(?=(\d{3})+$)/g, ',');
const words_count = (n, one, many = `${one}s`) => `${figure(n)} ${n === 1 ? one : many}`;
/** "a, b and c", or "a, b and 5 more" past `most` items. */
function listed(items, most = 5, joiner = 'and') {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}
/** The choice that is spelled most like `word`. */
const nearest = (word, choices) => closest(word, choices);
/** The one choice that `word` is a slip for, if a single one is that close. */
function words_slipFor(word, choices) {
    const typed = word.trim().toLowerCase();
    const near = [];
    for (const choice of choices) {
        const edits = (0,mod/* distance */.Io)(typed, choice.toLowerCase());
        if (edits === 0)
            return choice;
        if (edits <= (typed.length > 5 ? 2 : 1))
            near.push(choice);
    }
    return near.length === 1 ? near[0] : undefined;
}
const LETTERS = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' };
const words_escapePattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const isAscii = (text) => !/[^\x00-\x7f]/.test(text);
const words_capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** Köln becomes Koln. Letters of other scripts stay. */
function words_withoutAccents(text) {
    if (isAscii(text))
        return text;
    return text
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/[^\x00-\x7f]/g, (char) => {
        const plain = LETTERS[char.toLowerCase()];
        if (plain === undefined)
            return char;
        return char === char.toLowerCase() ? plain : words_capitalised(plain);
    })
        .normalize('NFC');
}
/** The site update changes the case of ASCII letters only. */
const words_lower = (text) => /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text;
const upper = (text) => isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());
/** A field as it appears in a root: lower-case letters and digits only. */
function words_squash(text) {
    if (text === '')
        return text;
    if (/^-\d+$/.test(text))
        return text.slice(1);
    const small = text.toLowerCase();
    return /[^a-z\d]/.test(small) ? words_withoutAccents(small).replace(/[^a-z\d]/g, '') : small;
}

;// CONCATENATED MODULE: ./src/limits.ts


const LIMITS = {
    fileBytes: 32 * 1024 * 1024,
    lineLength: 100_000,
    files: 2_000_000,
    points: 20_000,
    otherLines: 100_000,
};
function checkFileSize(file, bytes) {
    if (bytes <= LIMITS.fileBytes)
        return;
    throw new failure_CannotRun(`${words_quote(file)} is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB. Check that it is the right file.`);
}
function checkLineLength(file, line, length) {
    if (length <= LIMITS.lineLength)
        return;
    throw new failure_CannotRun(`Line ${line} of ${words_quote(file)} is longer than the limit of ${words_count(LIMITS.lineLength, 'character')}. Check that it is the right file.`);
}
function checkFileCount(files) {
    if (files <= LIMITS.files)
        return;
    throw new CannotRun(`The data holds more than the limit of ${count(LIMITS.files, 'file')}. Check that this is the right folder.`);
}
/** `otherLines` are the lines of a .wpt file that are neither blank nor a point. */
function checkPointCount(file, points, otherLines) {
    if (points <= LIMITS.points && otherLines <= LIMITS.otherLines)
        return;
    const limit = points > LIMITS.points ? words_count(LIMITS.points, 'point') : `${words_count(LIMITS.otherLines, 'line')} that are no points`;
    throw new failure_CannotRun(`${words_quote(file)} has more than the limit of ${limit}. Check that it is the right file.`);
}

;// CONCATENATED MODULE: ./src/parse/waypoints.ts

const MAX_LABEL = 26;
const PLAIN_LABEL = /^\+?\*?[\w()./-]+$/;
const [TAB, SPACE, AMPERSAND, MINUS, DOT, ZERO] = [9, 32, 38, 45, 46, 48];
const NO_LABELS = [];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => 10 ** power);
/** Reads a number that ends at `&` or `end`. Up to 15 digits, one division rounds exactly as a full parse does. */
function numberAt(bytes, start, end) {
    const negative = bytes[start] === MINUS;
    let value = 0;
    let digits = 0;
    let decimals = -1;
    let at = negative ? start + 1 : start;
    for (; at < end && bytes[at] !== AMPERSAND; at++) {
        const digit = bytes[at] - ZERO;
        if (digit >= 0 && digit <= 9) {
            value = value * 10 + digit;
            digits++;
            if (decimals >= 0)
                decimals++;
        }
        else if (bytes[at] === DOT && decimals < 0)
            decimals = 0;
        else
            return Number.NaN;
    }
    if (at === start)
        return Number.NaN;
    if (digits > 15)
        return Number.parseFloat(bytes.toString('latin1', start, at));
    if (decimals > 0)
        value /= POWERS_OF_TEN[decimals];
    return negative ? -value : value;
}
const isBlank = (byte) => byte === SPACE || byte === TAB;
/** `text` is the line alone, without blanks at its ends, and starts at `start` in `bytes`. */
function readLine(bytes, text, line, start) {
    const space = text.indexOf(' ');
    const url = space >= 0 && text.includes(' ', space + 1) ? text.lastIndexOf(' ') + 1 : space + 1;
    const end = start + text.length;
    const latAt = url ? text.indexOf('lat=', url) : -1;
    const lonAt = url ? text.indexOf('lon=', url) : -1;
    return {
        line,
        start,
        urlStart: start + url,
        end,
        label: url ? text.slice(0, space) : text,
        altLabels: space + 1 < url ? text.slice(space, url).split(' ').filter(Boolean) : NO_LABELS,
        lat: latAt < 0 ? Number.NaN : numberAt(bytes, start + latAt + 4, end),
        lon: lonAt < 0 ? Number.NaN : numberAt(bytes, start + lonAt + 4, end),
    };
}
const hasOneField = (entry) => entry.urlStart === entry.start;
const isHidden = (label) => label.charCodeAt(0) === 43;
const isUsable = ({ label, lat, lon }) => label.length <= MAX_LABEL && !Number.isNaN(lat) && !Number.isNaN(lon);
const isOdd = (label) => !PLAIN_LABEL.test(label);
/** Reads a .wpt file as the site update does: CR or LF ends a line, spaces part the fields, and NUL ends the file. */
function parseWaypoints(file, bytes) {
    const whole = bytes.toString('latin1');
    const text = whole.includes('\0') ? whole.slice(0, whole.indexOf('\0')) : whole;
    const parsed = { text, points: [], skipped: [], oddLines: [] };
    const lineEnd = text.includes('\n') ? '\n' : '\r';
    const breaks = text.includes('\r') ? text.replaceAll('\r', '\n') : text;
    for (let from = 0, line = 1; from < text.length;) {
        const found = breaks.indexOf('\n', from);
        const stop = found < 0 ? text.length : found;
        checkLineLength(file, line, stop - from);
        let end = stop;
        while (from < end && isBlank(bytes[from]))
            from++;
        while (end > from && isBlank(bytes[end - 1]))
            end--;
        if (from < end) {
            const entry = readLine(bytes, text.slice(from, end), line, from);
            (isUsable(entry) ? parsed.points : parsed.skipped).push(entry);
            checkPointCount(file, parsed.points.length, parsed.skipped.length);
            if (!hasOneField(entry) && (isOdd(entry.label) || entry.altLabels.some(isOdd)))
                parsed.oddLines.push(entry);
        }
        if (found >= 0 && text[stop] === lineEnd)
            line++;
        from = stop + 1;
    }
    return parsed;
}
/** A label as travellers' lists match it: they ignore case, and a leading + or *. */
const waypoints_canonical = (label) => (label.charCodeAt(0) < 44 ? label.replace(/^[+*]+/, '') : label).toUpperCase();
/** The character that stops the site update in a label, if there is one. */
function fatalCharacter(label, primary) {
    if (primary && /^[+*]\*?$/.test(label))
        return label;
    return (primary ? /[^(-[\]-~]/ : /[^!-[\]-~]/).exec(label)?.[0];
}
const hasFatalLabel = (entry) => fatalCharacter(entry.label, true) !== undefined || entry.altLabels.some((label) => fatalCharacter(label, false));

;// CONCATENATED MODULE: ./src/parse/waypoint-file.ts




/** Whether anything is amiss with the file's format, the form of a line or the number of points. */
const isFlawed = ({ points, skipped, oddLines, format }) => points.length < 2 || skipped.length > 0 || oddLines.length > 0 || format !== undefined;
const SAVE_AS_TEXT = 'Save it as plain text, in UTF-8 without a byte order mark';
const SEPARATORS = { '\t': 'tabs', ',': 'commas', ';': 'semicolons', '\u00a0': 'non-breaking spaces' };
const USE_SPACES = 'Put a plain space between each label and the URL';
function unquoted(line) {
    if (!/^"[^"]*"|"\s*$/.test(line) || !/lat=/.test(line))
        return line;
    try {
        return (parse(line.trim(), { delimiter: [' ', ...Object.keys(SEPARATORS)] })[0]
            ?.join(' ')
            .trim() ?? line);
    }
    catch {
        return line;
    }
}
function recover(bytes) {
    const utf16 = fromUtf16(bytes);
    const recovery = utf16 === undefined ? new Recovery(decodeLines(bytes).lines) : fromUtf16Text(utf16, SAVE_AS_TEXT);
    const marked = bytes.toString('utf8', 0, 3) === BOM;
    if (marked) {
        recovery.original[0] = BOM + (recovery.original[0] ?? '');
        recovery.note('starts with a byte order mark, an invisible character that some editors add', SAVE_AS_TEXT);
    }
    recovery.resolveConflicts((line) => line.split(' ', 1).join(''), true);
    recovery.mend('starts with a "sep=" line, which only Excel understands', 'Delete that line', (line, index) => index === 0 && /^sep=.?$/i.test(line) ? undefined : line);
    recovery.mend('puts quotation marks around fields', 'Remove the quotation marks', unquoted);
    for (const [separator, name] of Object.entries(SEPARATORS)) {
        const beforeUrl = new RegExp(`${separator} *http`);
        recovery.mend(`separates its fields with ${name}`, USE_SPACES, (line) => beforeUrl.test(line.trimStart())
            ? line
                .split(separator)
                .map((field) => field.trim())
                .filter(Boolean)
                .join(' ')
            : line);
    }
    return recovery;
}
/** Parses a .wpt file. Where its format would abort the site update, the points are those that were meant. */
function parseWaypointFile(file, bytes) {
    const asRead = parseWaypoints(file, bytes);
    if (!isFlawed(asRead))
        return asRead;
    const { points, oddLines } = asRead;
    const aborts = points.length < 2 || oddLines.some(hasFatalLabel);
    const kind = documentKind(bytes);
    if (kind && aborts)
        return {
            text: '',
            points: [],
            skipped: [],
            oddLines: [],
            format: notPlainText(kind, SAVE_AS_TEXT, true),
            unreadable: true,
        };
    const recovery = recover(bytes);
    if (!recovery.found)
        return asRead;
    const format = recovery.problem(file, aborts);
    if (!aborts)
        return { ...asRead, format };
    return { ...parseWaypoints(file, Buffer.from(recovery.lines.map((line) => line ?? '').join('\n'))), format };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/snapshot/git.ts


class GitFailure extends failure_CannotRun {
    output;
    constructor(message, 
    /** All that git wrote to standard error. */
    output = '') {
        super(message);
        this.output = output;
    }
}
const MAX_OUTPUT = 1024 * 1024 * 1024;
const optionsFor = (repository) => ({
    cwd: repository.dir,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...repository.env },
    maxBuffer: MAX_OUTPUT,
});
const NO_GIT = 'git was not found. Install git and make sure that it is on the PATH.';
function failure(args, stderr) {
    const isProgress = (line) => /^(remote: )?(\w+ (objects|deltas):|Total \d|Delta compression)/.test(line);
    const lines = stderr.split(/[\r\n]/).filter((line) => line.trim() && !isProgress(line));
    const reason = lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? 'it gave no reason';
    return new GitFailure(`git ${args[0]} failed: ${reason}`, lines.join('\n'));
}
/** Why a command gave no answer: git is missing, said too much, or failed. */
function noAnswer(args, stderr, error) {
    if (error?.code === 'ENOENT')
        return new failure_CannotRun(NO_GIT);
    if (error?.code === 'ENOBUFS' || error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
        return new failure_CannotRun('The files are too large to read. Check that they are the right ones.');
    return failure(args, String(stderr || error?.message || ''));
}
function gitBytes(repository, args, input) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)('git', args, { ...optionsFor(repository), input });
    if (status === 0 && error?.code !== 'ENOBUFS')
        return stdout;
    throw noAnswer(args, stderr, error);
}
/** Runs a local command while other work goes on. */
const gitMeanwhile = (repository, ...args) => new Promise((resolve, reject) => {
    execFile('git', args, optionsFor(repository), (error, stdout, stderr) => error ? reject(noAnswer(args, stderr, error)) : resolve(stdout));
});
/** A server reports progress every second or so. After this long without a word it is taken to be down. */
const SILENCE = 25_000;
/** Fetching every file of HighwayData takes well under a minute. */
const TIME_LIMIT = 180_000;
/** Runs a command that talks to a server, while other work goes on. It has to be one that shows its progress. */
function gitOnline(repository, args, input = '') {
    return new Promise((resolve, reject) => {
        const child = spawn('git', args, optionsFor(repository));
        const said = { stdout: '', stderr: '' };
        const settle = (error) => {
            for (const timer of timers)
                clearTimeout(timer);
            // The helper that git starts for HTTP may outlive it, and must not hold us up.
            for (const stream of child.stdio)
                stream?.destroy();
            child.kill();
            if (error)
                reject(error);
            else
                resolve(said.stdout);
        };
        const giveUp = () => settle(new GitFailure(`git ${args[0]} timed out`));
        const timers = [setTimeout(giveUp, SILENCE), setTimeout(giveUp, TIME_LIMIT)];
        for (const name of ['stdout', 'stderr'])
            child[name].setEncoding('utf8').on('data', (text) => {
                said[name] += text;
                timers[0].refresh();
            });
        child.on('error', () => settle(new CannotRun(NO_GIT)));
        child.on('close', (status) => settle(status === 0 ? undefined : failure(args, said.stderr)));
        child.stdin.on('error', () => { }).end(input);
    });
}
const git = (repository, ...args) => gitBytes(repository, args).toString();
/** For questions that git answers with its exit code. */
function gitOrNothing(repository, ...args) {
    try {
        return git(repository, ...args).trim();
    }
    catch (error) {
        if (error instanceof GitFailure)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/snapshot/snapshot.ts






/** The id of a content that exists only in memory starts with this. */
const EDITED = 'edited-';
const SETTINGS_FILE = '.github/routecheck.yml';
const isDataPath = (path) => /^(?:(?:hwy_data|data|graphs)(?:\/|$)|[^/]+\.(?:csv|wpt)(?:\.txt)?$|nmpfps\.log$)/.test(path) ||
    path === SETTINGS_FILE;
/** A file outside the data that looks as if it were meant for it. Such files are only listed where a change touches them. */
const isStray = (path) => !isDataPath(path) && /^[^.\n][^\n]*\.(csv|wpt)$/.test(path);
/**
 * Gives the content of any of `entries` by its id. git is asked for them all in one go. Bytes from the disk are only
 * valid until the next read.
 */
function readerOf(store, entries) {
    const blobs = store.kind === 'git' ? fetchBlobs(store, entries()) : undefined;
    return (id) => {
        const held = store.inMemory.get(id);
        if (held)
            return Buffer.from(held.buffer, held.byteOffset, held.length);
        return blobs?.get(id) ?? readFromDisk(store.dir, id);
    };
}
const scratch = Buffer.allocUnsafeSlow(256 * 1024);
function readFromDisk(dir, path) {
    let descriptor;
    try {
        descriptor = (0,external_node_fs_namespaceObject.openSync)(`${dir}/${path}`, 'r');
        const length = (0,external_node_fs_namespaceObject.readSync)(descriptor, scratch, 0, scratch.length, 0);
        if (length < scratch.length)
            return scratch.subarray(0, length);
        checkFileSize(path, (0,external_node_fs_namespaceObject.fstatSync)(descriptor).size);
        return (0,external_node_fs_namespaceObject.readFileSync)(descriptor);
    }
    catch (error) {
        throw error instanceof failure_CannotRun ? error : new failure_CannotRun(`${words_quote(path)} could not be read: ${reasonOf(error)}`);
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
/** Those of the objects that are not in memory, by id. */
function fetchBlobs(store, entries) {
    const wanted = new Map(entries.filter(([, id]) => !store.inMemory.has(id)).map(([path, id]) => [id, path]));
    const blobs = new Map();
    if (!wanted.size)
        return blobs;
    const output = gitBytes(store, ['cat-file', '--batch', '--buffer'], `${[...wanted.keys()].join('\n')}\n`);
    let at = 0;
    for (const [id, path] of wanted) {
        const start = output.indexOf(10, at) + 1;
        const [, type, size] = output.toString('latin1', at, start - 1).split(' ');
        if (type !== 'blob' && type !== 'tree')
            throw new failure_CannotRun(`git has no content for ${words_quote(path)}. Fetch the repository again.`);
        if (type === 'blob')
            checkFileSize(path, Number(size));
        at = start + Number(size) + 1;
        blobs.set(id, output.subarray(start, at - 1));
    }
    return blobs;
}
/** The contents of blobs or trees that the repository has, given as path and id. */
function readBlobs({ dir, env }, objects) {
    const blobs = fetchBlobs({ kind: 'git', dir, env, inMemory: new Map() }, objects);
    return objects.map(([, id]) => blobs.get(id));
}
/** Brings those of the files that exist into memory, with one download and one process for each repository. */
async function load(...requests) {
    for (const [store, same] of groupBy(requests, ([snapshot]) => snapshot.store)) {
        const entries = same
            .flatMap(([{ files }, paths]) => [...paths].map((path) => [path, files.get(path)]))
            .filter((entry) => entry[1] !== undefined && !store.inMemory.has(entry[1]));
        await same[0]?.[0].download?.(entries.map(([, id]) => id));
        const read = readerOf(store, () => entries);
        for (const [, id] of entries) {
            const bytes = read(id);
            store.inMemory.set(id, bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes);
        }
    }
}
/** A file was asked for that has not been loaded. */
class NotLoaded extends Error {
    file;
    constructor(file) {
        super(`${words_quote(file)} was not loaded.`);
        this.file = file;
    }
}
/** A file's content, from memory alone. Gives nothing if there is no such file. */
function contentOf({ files, store }, file) {
    const id = files.get(file);
    if (id === undefined)
        return undefined;
    const held = store.inMemory.get(id);
    if (!held)
        throw new NotLoaded(file);
    return held;
}

;// CONCATENATED MODULE: ./src/parallel/batch.ts



const packer = new PointPacker();
const entriesOf = ({ folder, names, ids }) => names.map((name) => `${folder}/${name}`).map((path, at) => [path, ids[at] || path]);
/** Takes the next batch, reads it and runs the rules for single files. Undefined when none is left. */
function takeBatch({ store, batches, next }, runner) {
    const index = Atomics.add(next, 0, 1);
    const batch = batches[index];
    if (!batch)
        return undefined;
    const read = readerOf(store, () => batch.flatMap(entriesOf));
    // A batch that failed may have left points behind.
    packer.finish();
    const folders = batch.map((files) => {
        const { system, level, country, longStretches } = files.context;
        const counts = entriesOf(files).map(([file, id], at) => {
            const parsed = parseWaypointFile(file, read(id));
            const { text, points, skipped, oddLines, format, unreadable } = parsed;
            const root = files.names[at]?.slice(0, -'.wpt'.length) ?? '';
            // Spreading the two objects would be slower, on this many files.
            runner.run('waypoints', {
                file,
                root,
                system,
                level,
                country,
                longStretches,
                text,
                points,
                skipped,
                oddLines,
                format,
                unreadable,
            });
            packer.add(parsed);
            return points.length;
        });
        return { counts, findings: runner.findings.splice(0) };
    });
    return { index, points: packer.finish(), folders, crashes: [...runner.crashes.values()] };
}

;// CONCATENATED MODULE: ./src/collections.ts
function collections_append(map, key, value) {
    const list = map.get(key);
    if (list)
        list.push(value);
    else
        map.set(key, [value]);
}
function collections_groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        collections_append(groups, keyOf(item), item);
    return groups;
}
/** Like `flat`, which V8 runs slowly. */
function joined(lists) {
    const all = [];
    for (const list of lists)
        for (const item of list)
            all.push(item);
    return all;
}
/** A set that counts repeats. */
class collections_Bag {
    counts = new Map();
    constructor(items = []) {
        for (const item of items)
            this.add(item);
    }
    add(item) {
        this.counts.set(item, this.count(item) + 1);
    }
    count(item) {
        return this.counts.get(item) ?? 0;
    }
    /** Removes one copy, and tells whether there was one. */
    take(item) {
        const left = this.count(item);
        if (left)
            this.counts.set(item, left - 1);
        return left > 0;
    }
}
/** The item with the highest score; the first of them in a tie. */
function collections_best(items, score) {
    let winner;
    let top = Number.NEGATIVE_INFINITY;
    for (const item of items) {
        const points = score(item);
        if (points > top)
            [winner, top] = [item, points];
    }
    return winner;
}
/** The first position below `length` that passes a test which all later ones pass too, or else `length`. */
function firstWhere(length, test) {
    let [low, high] = [0, length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (test(middle))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
const collections_only = (items) => (items.length === 1 ? items[0] : undefined);
/** Orders text by code unit, the same in every locale. */
const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** Computes once per object. */
function memoized(compute) {
    const known = new WeakMap();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Computes at most once, when first asked. */
function once(compute) {
    let known;
    return () => {
        known ??= { value: compute() };
        return known.value;
    };
}
/** Cuts items into runs, each of which ends once it has reached a size. */
function inBatches(items, size, sizeOf) {
    const batches = [];
    let room = 0;
    for (const item of items) {
        if (room <= 0) {
            batches.push([]);
            room = size;
        }
        batches.at(-1)?.push(item);
        room -= sizeOf(item);
    }
    return batches;
}
/** The sum of the weights of the signs that hold. */
function weigh(weights, signs) {
    let sum = 0;
    for (const sign in weights)
        if (signs[sign])
            sum += weights[sign];
    return sum;
}
const collections_isMost = (part, whole) => part * 2 > whole;

;// CONCATENATED MODULE: ./src/parse/near-misses.ts


const NEAR_MISS_FILE = 'nmpfps.log';
const POINT = String.raw `\S+ \S+ \([-\d.e]+,[-\d.e]+\)`;
const ENTRY = new RegExp(`^${POINT} NMP(?: ${POINT})+$`);
/** The lines of nmpfps.log as the site update compares them, by their numbers less one. */
const nearMissEntries = (bytes) => (bytes ? entriesIn(bytes) : []);
const entriesIn = memoized((bytes) => encoding_displayLines(bytes).map((line) => line.trimEnd().replace(/ \[(LOOKS|SOME LOOK) INTENTIONAL\]$/, '')));
const isNearMissEntry = (line) => line.length < 10_000 && ENTRY.test(line);

;// CONCATENATED MODULE: ./src/parse/schema.ts

const LEVELS = ['active', 'preview', 'devel'];
const C_NUMBER = /^\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|0x[\da-f]+\.?[\da-f]*(?:p[-+]?\d+)?|inf(?:inity)?|nan)$/i;
const number = { test: (value) => value === '' || C_NUMBER.test(value), wanted: 'a number such as 42.7' };
const radius = {
    test: (value) => value === '' || (C_NUMBER.test(value) && !(Number(value) <= 0)),
    wanted: 'a number of miles above 0',
};
const tier = {
    test: (value) => /^\s*\+?\d+$/.test(value) && (Number(value) << 16) >> 16 >= 1,
    wanted: 'a whole number from 1 up',
};
const level = {
    test: (value) => LEVELS.some((known) => known === value),
    wanted: 'active, preview or devel',
    choices: LEVELS,
};
const date = { test: (value) => /^\d{4}-[01]\d-[0-3]\d$/.test(value), wanted: 'a date written YYYY-MM-DD' };
const code = (name, bytes) => ({ name, bytes, sql: 'raw' });
const schema_text = (name, bytes) => ({ name, bytes, sql: 'escaped' });
const reference = (name) => ({ name, reference: true });
const CHOPPED = { system: 0, region: 1, route: 2, banner: 3, abbrev: 4, city: 5, root: 6, altNames: 7 };
const CONNECTED = { system: 0, route: 1, banner: 2, name: 3, roots: 4 };
const UPDATE = { date: 0, region: 1, route: 2, root: 3, description: 4 };
/** The most UTF-8 bytes that the fields of a system's files hold. */
const BYTES = { route: 16, banner: 6, abbrev: 3, city: 100, root: 32 };
const schema_chopped = {
    columns: [
        reference('System'),
        reference('Region'),
        code('Route', BYTES.route),
        code('Banner', BYTES.banner),
        code('Abbreviation', BYTES.abbrev),
        schema_text('City', BYTES.city),
        { ...code('Root', BYTES.root), reference: true },
        { name: 'Alt Route Names' },
    ],
    key: [CHOPPED.root],
    prose: CHOPPED.city,
    strips: 'end',
    header: 'System;Region;Route;Banner;Abbrev;City;Root;AltRouteNames',
    headerShape: /^\W*system ?[a-z]*\W+region\b/i,
};
const schema_connected = {
    columns: [
        reference('System'),
        code('Route', BYTES.route),
        code('Banner', BYTES.banner),
        schema_text('Name', BYTES.city),
        reference('Roots'),
    ],
    key: [CONNECTED.roots],
    prose: CONNECTED.name,
    strips: 'end',
    header: 'System;Route;Banner;Name;Roots',
    headerShape: /^\W*system ?[a-z]*\W+route\b/i,
};
const codesAndNames = (name) => ({
    columns: [code('Code', 3), name],
    key: [0],
    prose: 1,
    strips: 'cr',
    header: 'code;name',
    headerShape: /^\W*code\W+name\b/i,
});
const graph = (header, ...columns) => ({
    columns,
    key: [1],
    prose: 0,
    strips: 'nothing',
    collapses: true,
    header,
    headerShape: /^\W*description\W+title\b/i,
});
const graphName = [schema_text('Description', 100), code('Title', 18)];
const circle = [
    { name: 'Latitude', form: number },
    { name: 'Longitude', form: number },
    { name: 'Radius', form: radius },
];
/** The files outside the systems' folder, by path. */
const schema_TOP_LEVEL = {
    'systems.csv': {
        columns: [
            code('System', 10),
            reference('Country'),
            schema_text('Name', 60),
            code('Color', 16),
            { name: 'Tier', form: tier },
            { name: 'Level', form: level },
        ],
        key: [0],
        prose: 2,
        strips: 'cr',
        skips: (line) => line === '' || line.startsWith('#'),
        header: 'System;CountryCode;Name;Color;Tier;Level',
        headerShape: /^\W*system ?[a-z]*\W+country/i,
    },
    'regions.csv': {
        ...codesAndNames(schema_text('Name', 48)),
        columns: [code('Code', 8), schema_text('Name', 48), reference('Country'), reference('Continent'), code('Type', 32)],
        header: 'code;name;country;continent;regionType',
    },
    'countries.csv': codesAndNames(schema_text('Name', 32)),
    'continents.csv': codesAndNames(code('Name', 15)),
    'updates.csv': {
        columns: [
            { name: 'Date', form: date },
            schema_text('Region', 83),
            { ...schema_text('Route', 80), form: { test: (value) => value !== '', wanted: "the route's name" } },
            code('Root', BYTES.root),
            schema_text('Description', 1024),
        ],
        key: [0, 1, 2],
        prose: 4,
        strips: 'end',
        header: 'date;region;route;root;description',
        headerShape: /^\W*date\W+region\b/i,
    },
    'systemupdates.csv': {
        columns: [code('Date', 10), schema_text('Region', 83), code('System', 10), schema_text('Description', 60), code('Status', 16)],
        key: [0, 2, 4],
        prose: 3,
        strips: 'cr',
        header: 'date;region;systemName;description;statusChange',
        headerShape: /^\W*date\W+region\b/i,
    },
    'datacheckfps.csv': {
        columns: ['Root', 'Waypoint 1', 'Waypoint 2', 'Waypoint 3', 'Error', 'Info'].map((name) => ({ name })),
        key: [0, 1, 2, 3, 4],
        prose: 5,
        strips: 'both',
        header: 'route;Waypoint1;Waypoint2;Waypoint3;Error;Info',
        headerShape: /^\W*ro\w+\W+waypoint ?1/i,
    },
    'graphs/areagraphs.csv': {
        ...graph('description;title;lat;lng;radius', { name: 'Description', sql: 'escaped' }, { name: 'Title', sql: 'raw' }, ...circle),
        key: [1, 4],
    },
    'graphs/multiregion.csv': graph('description;title;regionlist', ...graphName, reference('Regions')),
    'graphs/multisystem.csv': graph('description;title;systemlist', ...graphName, reference('Systems')),
    'graphs/fullcustom.csv': {
        ...graph('description;title;lat;lng;radius;regionlist;systemlist', ...graphName, ...circle, reference('Regions'), reference('Systems')),
        collapses: false,
    },
    'graphs/systemgraphs.csv': {
        columns: [reference('System')],
        key: [0],
        prose: 0,
        strips: 'nothing',
        skips: () => false,
        header: 'system',
        headerShape: /^\W*system\W*$/i,
    },
};
const TOP_LEVEL_FILES = Object.keys(schema_TOP_LEVEL);
const fitsColumn = (column, value) => column.bytes === undefined || value.length * 3 <= column.bytes || Buffer.byteLength(value) <= column.bytes;
/** A filename root has a region, a dot and a name. */
const schema_looksLikeRoot = (value) => /^\s*[a-z][a-z-]+\.[^\s,.][^\s,]*\s*$/.test(value);
/** The files whose rows each stand alone, and which no other row refers to. */
const LOGS = new Set([
    'updates.csv',
    'systemupdates.csv',
    'datacheckfps.csv',
    NEAR_MISS_FILE,
]);
/** Whether a file's last field is a list of codes, as in some graphs. */
const schema_endsWithList = ({ columns }) => /^(Regions|Systems)$/.test(columns.at(-1)?.name ?? '');
const schema_isListOfCodes = (text) => /^,?[\w-]+(,[\w-]+)*,?\s*$/.test(text);

;// CONCATENATED MODULE: ./src/rules/example.ts
const H1 = 'NT/tach/nt.h001.wpt';
const H2 = 'NT/tach/nt.h002.wpt';
const H1_ROW = 'tach;NT;H1;;;;nt.h001;';
const H2_ROW = 'tach;NT;H2;;;;nt.h002;';
const point = (labels, lat, lon = -100) => `${labels} http://www.openstreetmap.org/?lat=${lat}&lon=${lon}`;
/** Points a short way apart, from south to north. */
const northward = (...labels) => labels.map((label, at) => point(label, `40.0${at + 1}`));
const rowsIn = (file, bad, good) => ({
    bad: { [file]: [bad].flat() },
    good: { [file]: [good].flat() },
});
const choppedRows = (bad, good) => rowsIn('tach.csv', bad, good);
const connectedRows = (chopped, bad, good) => ({
    bad: { 'tach.csv': chopped, 'tach_con.csv': [bad].flat() },
    good: { 'tach_con.csv': [good].flat() },
});
/** An example in which only the middle line of a file is wrong. */
const middleLine = (bad, good) => rowsIn(H1, [point('MainSt', 40.01), bad, point('OakAve', 40.03)], [point('MainSt', 40.01), good, point('OakAve', 40.03)]);
const middleLabel = (bad, good) => middleLine(point(bad, 40.02), point(good, 40.02));

;// CONCATENATED MODULE: ./src/parse/line-ends.ts

const DATE = /\d{4}-\d\d-\d\d$/;
/** Where, in a text that ends with the first field of a row, that field starts. */
function rowStartIn(text, schema, { system, regionOfRoot }) {
    if (schema === chopped || schema === connected)
        return system && text.endsWith(system) ? text.length - system.length : -1;
    if (schema === TOP_LEVEL['updates.csv'] || schema === TOP_LEVEL['systemupdates.csv'])
        return text.search(DATE);
    if (schema === TOP_LEVEL['systems.csv'])
        return text.search(/(?<=^(active|preview|devel)[\s,]*)#?[a-z][a-z\d]+$/);
    if (schema !== TOP_LEVEL['datacheckfps.csv'])
        return text.search(/(?<=[\sa-z]|^)[A-Z]{2}[A-Z\d-]*$/);
    const tail = text.slice(-64).search(/[a-z]+\.[\w-]+$/);
    for (let at = Math.max(0, text.length - 64) + tail; tail >= 0 && text[at] !== '.'; at++)
        if (regionOfRoot(text.slice(at)))
            return at;
    return -1;
}
/** The rows that run together in one line. Undefined unless it holds several, and each is whole. */
function line_ends_splitRunTogether(cells, schema, starts) {
    const width = schema.columns.length;
    const rows = [];
    let rest = [...cells];
    while (width > 1 && rest.length > width) {
        // With a semicolon for its line end, a row is followed by a field that holds nothing but the next one's start.
        const last = rest[width - 1];
        const [glued, apart] = [rowStartIn(last, schema, starts), rowStartIn(rest[width], schema, starts) === 0];
        if (glued < 0 && !apart)
            return undefined;
        rows.push([...rest.slice(0, width - 1), apart ? last : last.slice(0, glued).replace(/[\s,:]+$/, '')]);
        rest = [...(apart ? [] : [last.slice(glued)]), ...rest.slice(width)];
    }
    return rows.length && rest.length === width ? [...rows, rest] : undefined;
}
/** Whether a line has a second row in it, so that no reading as one row can be right. */
const line_ends_holdsTwoRows = (cells, schema, starts) => cells.length >= schema.columns.length * 2 - 3 &&
    cells
        .slice(2, -2)
        .some((value) => rowStartIn(value, schema, starts) >= 0 &&
        (starts.system !== undefined || cells.length > schema.columns.length + 1));
/** The one row that a line end has cut in two. The line end may stand in place of a separator. */
function line_ends_joinBroken(first, second, schema, starts) {
    const width = schema.columns.length;
    if (endsWithList(schema) && first.length === width && second.length === 1 && isListOfCodes(second.join('')))
        return [...first.slice(0, -1), [first.at(-1), ...second].join(',').replace(/,+/g, ',').replace(/^,/, '')];
    if (rowStartIn(first[0] ?? '', schema, starts) !== 0 && first.length > 1)
        return undefined;
    const lacksStart = second[0] === '' && rowStartIn(first[0] ?? '', schema, starts) === 0;
    if (rowStartIn(second[0] ?? '', schema, starts) === 0 || (second.length >= width && !lacksStart))
        return undefined;
    if (first.length + second.length === width)
        return [...first, ...second];
    if (first.length + second.length !== width + 1)
        return undefined;
    const [end, start] = [first.at(-1), second[0]];
    // Within a field, nothing shows whether the line end took the place of a space or a comma.
    const betweenRoots = schema === connected && first.length === width && starts.regionOfRoot(start) !== undefined && start.includes('.');
    if (end && start && !/,$/.test(end) && !/^[ ,]/.test(start) && !betweenRoots)
        return undefined;
    if (first.length === width && schema === chopped && looksLikeRoot(start))
        return undefined;
    const glue = betweenRoots && end && !end.endsWith(',') ? ',' : '';
    return [...first.slice(0, -1), end + glue + start, ...second.slice(1)];
}

;// CONCATENATED MODULE: ./src/parse/realign.ts



/** Finds the roots in a row, even where the semicolon before them was lost. */
function splitAtRoots(cells, region = '') {
    const index = cells.findLastIndex((value, at) => at > 1 && looksLikeRoot(value.split(',', 1).join('')));
    const prefix = region ? `${squash(region)}.` : undefined;
    const found = cells[index];
    if (found !== undefined && !(prefix && found.indexOf(prefix) > 0 && !found.includes(','))) {
        return { before: cells.slice(0, index), roots: found, after: cells.slice(index + 1) };
    }
    for (const [at, value] of [...cells.entries()].slice(2).reverse()) {
        const cut = prefix && value.includes(prefix) ? value.indexOf(prefix) : value.search(/(?<=[\s:,])[a-z]{2,}\.[a-z\d]/);
        if (cut > 0) {
            const before = [...cells.slice(0, at), value.slice(0, cut).replace(/[\s:,]+$/, '')];
            return { before, roots: value.slice(cut), after: cells.slice(at + 1) };
        }
    }
    return undefined;
}
/** Joins the pieces of a text that a stray semicolon cut up. */
const rejoin = (pieces) => pieces.reduce((text, piece) => text + (text && !/^,/.test(piece) && !/,\s*$/.test(text) ? ',' : '') + piece, '');
const isShortCode = (value, length) => value.length <= length && !value.includes(' ');
/** Deals the fields between Route and Root out to Banner, Abbreviation and City; the root is the witness. */
function dealMiddle(middle, root) {
    const values = middle
        .flatMap((value) => (middle.length < 3 ? value.split(/(?<=^[\w-]{0,6}):/) : value))
        .filter(Boolean);
    const inRoot = (value) => root.toLowerCase().slice(root.indexOf('.')).includes(squash(value));
    const readings = [0, 1].flatMap((banners) => [0, 1].flatMap((abbrevs) => {
        if (banners + abbrevs > values.length)
            return [];
        const [banner = '', abbrev = ''] = [banners ? values[0] : '', abbrevs ? values[banners] : ''];
        const city = values.slice(banners + abbrevs);
        const cells = [banner, abbrev, rejoin(city)];
        const score = (banner ? (isShortCode(banner, 6) ? (inRoot(banner) ? 2 : -1) : -9) : 0) +
            (abbrev
                ? isShortCode(abbrev, 3) && !abbrev.startsWith('-')
                    ? root.endsWith(squash(abbrev))
                        ? 2
                        : -1
                    : -9
                : 0) +
            (abbrev && city.length && squash(city.join('')).includes(squash(abbrev)) ? 1 : 0) -
            Math.max(0, city.length - 1) * 2 +
            cells.filter((value, at) => value && value === middle[at]).length;
        return [{ cells, score }];
    }));
    const winner = best(readings, (reading) => reading.score);
    return {
        cells: winner.cells,
        certain: readings.every((other) => other === winner || other.score <= winner.score - 1),
    };
}
const ANY = '[;,:.\\t ]*';
const fieldsPattern = (...values) => values.map((value) => escapePattern(value) + ANY).join('');
/** What a root has after its row's Route and Banner. Undefined if it does not show them. */
function abbreviationIn(root, route, banner) {
    const name = squash(route).replace(/^\D*0*(?=\d)/, '') + squash(banner);
    const body = /^[^.]*\.(.*)/.exec(root.replace(/[-_]/g, ''))?.[1];
    const showsName = (start) => start.endsWith(name) && /^\D*0*$/.test(start.slice(0, start.length - name.length));
    return [0, 1, 2, 3]
        .flatMap((length) => (body !== undefined && length <= body.length ? body.slice(body.length - length) : []))
        .find((tail) => /^([a-z][a-z\d]*)?$/.test(tail) && showsName(body?.slice(0, body.length - tail.length) ?? ''));
}
/** Reads a chopped row by what its connected row and its root say that it holds, whatever stands between the fields. */
function byWitnesses(text, hints) {
    const words = [...text.matchAll(/(?=([a-z]+\.[a-z\d_-]+))/g)].filter(([, word = '']) => hints.connectedRows().has(word));
    const [index, root] = [words[0]?.index ?? 0, words[0]?.[1] ?? ''];
    const [known, region] = [hints.connectedRows().get(root), hints.regionOfRoot(root)];
    if (!known || !region || !hints.system)
        return undefined;
    const start = new RegExp(`^;*${fieldsPattern(hints.system, region, known.route, known.banner)}`).exec(text)?.[0];
    const tail = abbreviationIn(root, known.route, known.banner);
    const altNames = text.slice(index + root.length).replace(/^[;,:.\t ]+|;+$/g, '');
    if (start === undefined || start.length > index || tail === undefined || altNames.includes(';'))
        return undefined;
    const middle = text.slice(start.length, index).replace(/[;,:\t ]+$/, '');
    const typed = tail &&
        middle.toLowerCase().startsWith(tail) &&
        !/^\p{Ll}/u.test(middle.slice(tail.length)) &&
        middle.length > tail.length;
    const city = typed ? middle.slice(tail.length).replace(/^[;,:.\t ]+/, '') : middle;
    if (city.includes(';') || city.endsWith('.') || (squash(city) === tail && tail !== '' && !typed))
        return undefined;
    // An Abbreviation that only the root shows has capitals that nobody typed.
    const abbrev = typed ? middle.slice(0, tail.length) : capitalised(tail);
    return {
        cells: [hints.system, region, known.route, known.banner, abbrev, city, root, altNames],
        certain: Boolean(typed) || !tail,
    };
}
function realignChopped(cells, hints) {
    const witnessed = hints.extraColumn || looksLikeRoot(cells[6] ?? '') ? undefined : byWitnesses(cells.join(';'), hints);
    if (witnessed)
        return witnessed;
    const parts = splitAtRoots(cells, hints.isRegion(cells[1] ?? '') ? cells[1] : '');
    if (!parts)
        return undefined;
    const [root = '', ...glued] = parts.roots.split(',');
    const after = hints.extraColumn ? parts.after.slice(0, 1) : parts.after;
    const altNames = [...glued, ...after].filter(Boolean).join(',');
    const complete = parts.after.slice(after.length).every((value) => !value);
    if (parts.before.length === 6)
        return { cells: [...parts.before, root, altNames], certain: complete, lossy: !complete };
    const fields = parts.before.flatMap((value, at) => (at < 2 ? value.split(/[:,]/) : value));
    const takeNext = () => fields.splice(0, fields.findIndex(Boolean) + 1).at(-1) ?? '';
    const system = takeNext();
    const typed = hints.isRegion(fields.find(Boolean) ?? '');
    const region = typed ? takeNext() : hints.regionOfRoot(root);
    const route = takeNext();
    if (!region || !route)
        return undefined;
    const middle = dealMiddle(fields, root);
    const [banner = '', abbrev = ''] = middle.cells;
    const shown = abbreviationIn(root, route, banner);
    const rootAgrees = shown === squash(abbrev);
    if (shown && !abbrev)
        middle.cells[1] = capitalised(shown);
    return {
        cells: [system, region, route, ...middle.cells, root, altNames],
        certain: complete && typed && rootAgrees && middle.certain,
        lossy: !complete,
    };
}
/** Parts a Name from a known root that is glued to it. */
function unglued(value, hints) {
    const start = [...value.matchAll(/(?=([a-z]{2,12}\.[a-z\d_-]+))/g)].find(([, root = '']) => hints.choppedRow(root))?.index;
    return start && /[^\s,:]/.test(value.charAt(start - 1)) && !value.slice(0, start).includes('.')
        ? [value.slice(0, start), value.slice(start)]
        : [value];
}
function realignConnected(cells, hints) {
    const parts = splitAtRoots(cells.length === 4 ? [...cells.slice(0, 3), ...unglued(cells[3], hints)] : cells);
    if (!parts)
        return undefined;
    const { before, after } = parts;
    const roots = [parts.roots];
    while (before.length > 2 && looksLikeRoot(before.at(-1)?.split(',', 1).join('') ?? ''))
        roots.unshift(before.pop());
    const complete = after.every((value) => !value);
    if (before.length === 4)
        return { cells: [...before, roots.join(',')], certain: complete, lossy: !complete };
    const piece = hints.choppedRow(roots[0].split(',', 1).join('').trim());
    const start = piece &&
        hints.system &&
        new RegExp(`^;*${fieldsPattern(hints.system, piece.route, piece.banner)}`).exec(before.join(';'))?.[0];
    const name = start ? before.join(';').slice(start.length).replace(/;+$/, '') : ';';
    if (piece && complete && !name.includes(';') && !/^[\da-z]/.test(name) && (!piece.abbrev || name !== piece.abbrev))
        return { cells: [hints.system ?? '', piece.route, piece.banner, name, roots.join(',')], certain: true };
    // Such a row is often a copy of the chopped row, with its Region or Abbreviation left in.
    const first = roots[0].split(',', 1).join('').trim();
    const [system = '', ...values] = before.flatMap((value, at) => (at ? value : value.split(/[:,]/))).filter(Boolean);
    if (values.length > 1 && values[0] === hints.regionOfRoot(first))
        values.shift();
    const route = values.shift();
    if (!route)
        return undefined;
    const known = hints.choppedRow(first);
    const isBanner = (value = '') => known ? value === known.banner : isShortCode(value, 6) && first.includes(squash(value)) && before[2] === value;
    const banner = isBanner(values[0]) ? (values.shift() ?? '') : '';
    if (values.length > 1 && (known ? values[0] === known.abbrev : isShortCode(values[0] ?? '', 3)))
        values.shift();
    return {
        cells: [system, route, banner, rejoin(values), roots.join(',')],
        certain: complete && known?.banner === banner && known.route === route && values.length < 2,
        lossy: !complete,
    };
}
function realignOther(cells, schema, hints) {
    const width = schema.columns.length;
    const surplus = cells.length - width;
    if (surplus > 0 && cells.slice(width).every((value) => !value.trim()))
        return { cells: cells.slice(0, width), certain: true };
    if (schema === TOP_LEVEL['datacheckfps.csv']) {
        const code = cells.findIndex((value) => /^[A-Z]+(_[A-Z]+)+$/.test(value));
        const labels = cells.slice(1, code).filter(Boolean);
        const isGlued = !looksLikeRoot(cells[0] ?? '') || /[A-Z:]/.test(cells[0] ?? '') || labels.some((label) => /[,:\s]/.test(label));
        if (code < 1 || labels.length > 3 || isGlued || cells.slice(code + 1).filter(Boolean).length > 1)
            return undefined;
        const [first = '', second = '', third = ''] = labels;
        const info = cells.slice(code + 1).join('');
        return { cells: [cells[0], first, second, third, cells[code], info], certain: true };
    }
    if (schema === TOP_LEVEL['updates.csv'] && surplus === -1) {
        const [date = '', region = '', route = '', last = ''] = cells;
        const [, name, root] = /^(.*?)[\s,:]*([a-z]{2,}\.[a-z\d_-]+)$/.exec(route) ?? [];
        if (root)
            return name ? { cells: [date, region, name, root, last], certain: false } : undefined;
        const [, first = '', description = last] = /^([a-z]{2,}\.[a-z\d_-]+)[\s,:]*(.*)$/.exec(last) ?? [];
        return route ? { cells: [date, region, route, first, description], certain: false } : undefined;
    }
    if (surplus < 0 || width === 1)
        return undefined;
    const list = cells
        .slice(width - 1)
        .filter(Boolean)
        .join(',');
    if (endsWithList(schema) && list.split(',').every((code) => hints.isRegion(code) || hints.isSystem(code)))
        return { cells: [...cells.slice(0, width - 1), list], certain: false };
    const filled = cells.filter(Boolean);
    if (filled.length === width)
        return { cells: filled, certain: false };
    const end = schema.prose + surplus + 1;
    const prose = rejoin(cells.slice(schema.prose, end).filter(Boolean));
    return { cells: [...cells.slice(0, schema.prose), prose, ...cells.slice(end)], certain: false };
}
function realign_realign(cells, schema, hints) {
    if (schema === chopped)
        return realignChopped(cells, hints);
    if (schema === connected)
        return realignConnected(cells, hints);
    const guess = realignOther(cells, schema, hints);
    const sound = schema.columns.every((column, at) => column.form?.test(guess?.cells[at] ?? '') !== false);
    return sound ? guess : undefined;
}

;// CONCATENATED MODULE: ./src/model/table.ts





/** No real system has a quarter as many rows. Later rows that do not fit are reported without working out what they meant. */
const MAX_REALIGNED = 20_000;
function table_fitRows(parsed, hints) {
    const { schema, file, header } = parsed;
    const width = schema.columns.length;
    const table = { ...parsed, name: file.slice(file.lastIndexOf('/') + 1), system: hints.system, misfits: [] };
    const headerCells = header.trimEnd().split(';');
    const inHeader = hints.system && splitRunTogether(headerCells, schema, hints);
    if (!inHeader && parsed.rows.every((row) => row.cells.length === width))
        return table;
    const extraColumn = Boolean(headerCells[width]) && !inHeader;
    const rows = inHeader ? [new Row(1, header, headerCells), ...parsed.rows] : parsed.rows;
    const misfitOf = (row, next) => {
        const joined = next?.line === row.line + 1 && joinBroken(row.cells, next.cells, schema, hints);
        if (joined)
            return { row, meant: { cells: joined, certain: row.cells.length < width || schema === connected }, rest: next };
        if (row.cells.length === width)
            return undefined;
        if (table.misfits.length >= MAX_REALIGNED)
            return { row };
        const [cells, ...runOn] = splitRunTogether(row.cells, schema, hints) ?? [];
        if (cells)
            return { row, meant: { cells, certain: true }, runOn };
        const meant = holdsTwoRows(row.cells, schema, hints)
            ? undefined
            : realign(row.cells, schema, { ...hints, extraColumn });
        // Beside another broken line, it may be half of a row.
        const isAlone = !next || next.cells.length >= width - 2 || next.line > row.line + 1;
        return { row, meant: meant && { ...meant, lossy: meant.lossy || !isAlone } };
    };
    table.rows = rows.flatMap((row, at) => {
        if (table.misfits.at(-1)?.rest === row)
            return [];
        const misfit = misfitOf(row, rows[at + 1]);
        if (!misfit)
            return [row];
        table.misfits.push(misfit);
        const meant = misfit.meant ? [misfit.meant.cells, ...(misfit.runOn ?? [])] : [];
        return meant.slice(row.line === 1 ? 1 : 0).map((cells) => new Row(row.line, row.text, cells));
    });
    return table;
}
/** The rows whose text matches. A rule that starts with this costs next to nothing on the other rows. */
const rowsWith = (table, pattern) => table.rows.filter((row) => pattern.test(row.text));
/** The rows of which nothing can be told. */
const table_lostRows = (table) => table.misfits.flatMap(({ row, meant }) => (meant ? [] : [row]));
/** Where a row is, or one of its fields, or `length` characters at `offset` within that field. */
function table_locate(table, row, column, offset = 0, length) {
    const place = { file: table.file, line: row.line };
    if (column === undefined || !row.text.startsWith(row.cells.join(';')))
        return place;
    const start = row.cells.slice(0, column).reduce((sum, value) => sum + value.length + 1, offset + 1);
    const first = Math.min(start, row.text.length);
    return { ...place, column: first, endColumn: Math.max(first, start + (length ?? rows_cell(row, column).length) - 1) };
}
function table_replaceRow(table, row, ...added) {
    return { kind: 'lines', file: table.file, line: row.line, removed: [row.text], added };
}
const table_deleteRow = (table, row) => table_replaceRow(table, row);
/** Changes fields by column and keeps the rest of the line, blanks at its end included. */
function setCells(table, row, values) {
    const joined = row.cells.join(';');
    const tail = row.text.startsWith(joined) ? row.text.slice(joined.length).replaceAll(';', '') : '';
    return table_replaceRow(table, row, row.cells.map((value, column) => values[column] ?? value).join(';') + tail);
}
function table_insertAbove(table, line, ...added) {
    return { kind: 'lines', file: table.file, line, removed: [], added };
}
/** Whether the line that the site update skips holds a root, a date or a level, as only a real row does. */
function routeInHeader({ header, schema, rows }) {
    const cells = header.trimEnd().split(';');
    const isData = (value) => schema_looksLikeRoot(value.split(',', 1).join('')) || /^(\d{4}-\d\d-\d\d|active|preview|devel)$/.test(value);
    return (cells.length === schema.columns.length &&
        cells.some(isData) &&
        !header.startsWith('#') &&
        !rows.some((row) => row.text === header));
}
/** Whether a route's row is the file's first line, which the site update skips. */
const table_isInHeader = (table, root) => table !== undefined && routeInHeader(table) && words_lower(table.header).trimEnd().split(/[;,]/).includes(root);

;// CONCATENATED MODULE: ./src/rules/subjects.ts




/* The opening of an observation: where the finding is, whose it is and what identifies it. */
const onRoute = (route, column) => ({
    ...route.at(column),
    system: route.system.code,
    root: route.root,
    subject: `${route.system.code} ${route.root}`,
});
const onConnected = (owner, column) => ({
    ...owner.at(column),
    system: owner.system.code,
    root: owner.firstRoot,
    subject: `${owner.system.code} ${owner.route};${owner.banner};${owner.name}`,
});
const onListing = (listing) => ({
    ...listing.at(),
    system: listing.owner.system.code,
    root: listing.root,
    subject: `${listing.owner.system.code} ${listing.root}`,
});
function rootIn(table, row) {
    const column = table.schema.columns.findIndex(({ name }) => name.startsWith('Root'));
    return column < 0 ? undefined : words_lower(rows_cell(row, column).split(',', 1).join(''));
}
const onCell = (table, row, column) => ({
    ...table_locate(table, row, column),
    system: table.system ?? (table.name === 'systems.csv' ? rows_cell(row, CHOPPED.system) : undefined),
    root: rootIn(table, row),
    within: table.system ? rootIn(table, row) : undefined,
    subject: `${table.name} ${column} ${rows_cell(row, column)}`,
});
const isSystemTable = (table) => table.schema === schema_chopped || table.schema === schema_connected;
const safe = (...edits) => ({ safe: true, edits });
const subjects_likely = (...edits) => ({ safe: false, edits });
const setRoute = (route, values) => setCells(route.system.chopped, route.row, values);
const setConnected = (owner, values) => setCells(owner.system.connected, owner.row, values);
/** Gives a route more alternate names. They take the place of an old root that was typed for one. */
function addAltNames(route, names, oldRoot) {
    const kept = route.altNames.filter((name) => words_lower(name) !== oldRoot);
    return setRoute(route, { [CHOPPED.altNames]: [...kept, ...names].join(',') });
}

;// CONCATENATED MODULE: ./src/model/habit.ts
/** So many rows make a habit. Fewer do only when no row of theirs differs, and one or two follow the manual. */
const HABIT_ROWS = 5;
/** The share of the rows concerned that makes a departure from the manual the system's own way. */
const HABIT_SHARE = 0.2;
const UNANIMOUS_ROWS = 3;
const isHabit = (departing, concerned) => departing >= HABIT_ROWS
    ? departing >= concerned * HABIT_SHARE
    : departing >= UNANIMOUS_ROWS && departing === concerned;
/** Those of the rows that depart from the manual, unless so many do that it is the system's habit. */
function exceptions(concerned, departs) {
    const departing = concerned.filter(departs);
    return isHabit(departing.length, concerned.length) ? [] : departing;
}

;// CONCATENATED MODULE: ./src/rules/chopped/abbrev-no-city.ts





/** The site update counts rows rather than lines, so blank lines do not count. */
const loggedRow = ({ root, system, index }) => [
    { root, info: `${system.code}.csv#L${index + 2}` },
];
const abbrevNoCity = {
    id: 'abbrev-no-city',
    severity: 'warning',
    datacheck: 'always',
    summary: 'A chopped row has an Abbreviation but no City.',
    explanation: 'The Abbreviation is short for the City, which the site shows in full. A banner typed one field too far has the same effect.',
    example: choppedRows('tach;NT;H1;Bus;Ely;;nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'),
    system({ routes }, report) {
        const abbreviated = routes.filter(({ abbrev }) => abbrev);
        const departing = abbreviated.filter(({ city }) => !city);
        const minor = isHabit(departing.length, abbreviated.length);
        for (const route of departing) {
            const owner = route.listing?.owner;
            const name = owner?.listings.length === 1 ? owner.name : '';
            report({
                ...onRoute(route, CHOPPED.city),
                logged: loggedRow(route),
                minor,
                message: `The City is blank, but the Abbreviation is ${words_quote(route.abbrev)}. Enter the place that it stands for${name ? `; the connected row says ${words_quote(name)}` : ''}.`,
                fix: name ? subjects_likely(setRoute(route, { [CHOPPED.city]: name })) : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/renaming.ts



/** Changes the Route or Banner of a chopped row, and of its connected row where that says the same. */
function rename(route, field, value) {
    const owner = route.listing?.owner;
    const follows = owner && owner[field] === rows_cell(route.row, CHOPPED[field]);
    return [
        setRoute(route, { [CHOPPED[field]]: value }),
        ...(follows ? [setConnected(owner, { [CONNECTED[field]]: value })] : []),
    ];
}
/** Gives a route another root in all three places. */
function reroot(route, root, fields = {}) {
    const { listing, system, region, file } = route;
    const edits = [setRoute(route, { ...fields, [CHOPPED.root]: root })];
    if (listing && root !== route.root) {
        const roots = listing.owner.listings.map((other) => (other === listing ? root : other.text));
        edits.push(setConnected(listing.owner, { [CONNECTED.roots]: roots.join(',') }));
    }
    const to = system.tree.waypointFile(fields[CHOPPED.region] ?? region, system.code, root);
    return system.tree.has(file) && !system.tree.has(to) ? [...edits, { kind: 'move', file, to }] : edits;
}

;// CONCATENATED MODULE: ./src/rules/chopped/abbrev-as-chop-banner.ts






const abbrevAsChopBanner = {
    id: 'abbrev-as-chop-banner',
    severity: 'warning',
    datacheck: 'always',
    summary: "A chopped row's Banner looks like the Abbreviation of its City.",
    explanation: 'The Banner is the fourth field and the Abbreviation the fifth. A Banner that is the start of the City is usually one field too early.',
    example: choppedRows('tach;NT;H1;She;;Shelbyville;nt.h001she;', 'tach;NT;H1;;She;Shelbyville;nt.h001she;'),
    system({ routes }, report) {
        for (const route of routes) {
            const { banner, abbrev, city } = route;
            if (abbrev || !banner || !city.startsWith(banner))
                continue;
            const moved = setRoute(route, { [CHOPPED.banner]: '', [CHOPPED.abbrev]: banner });
            report({
                ...onRoute(route, CHOPPED.banner),
                logged: loggedRow(route),
                message: `The Banner ${words_quote(banner)} is the start of the City ${words_quote(city)}, and the Abbreviation is blank. If it is the abbreviation, move it one field to the right.`,
                fix: Buffer.byteLength(banner) <= 3 ? subjects_likely(moved, ...rename(route, 'banner', '').slice(1)) : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/model/geometry.ts
const RADIANS = Math.PI / 180;
const EARTH_DIAMETER_MILES = 7926.2;
/** Travel Mapping lengthens every distance by this much, for the curves that waypoints cut off. */
const CURVE_ALLOWANCE = 1.02112;
const samePlace = (a, b) => a.lat === b.lat && a.lon === b.lon;
const isWithin = (a, b, degrees) => Math.abs(a.lat - b.lat) <= degrees && Math.abs(a.lon - b.lon) <= degrees;
function straightMiles(a, b) {
    const north = Math.sin((b.lat * RADIANS - a.lat * RADIANS) / 2);
    const east = Math.sin((b.lon * RADIANS - a.lon * RADIANS) / 2);
    const haversine = north * north + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * (east * east);
    return Math.asin(Math.sqrt(haversine)) * EARTH_DIAMETER_MILES;
}
/** The length of a segment as the site counts it. */
const miles = (a, b) => straightMiles(a, b) * CURVE_ALLOWANCE;
const milesAlong = (points) => points.reduce((sum, point, at) => sum + miles(points[at - 1] ?? point, point), 0);
/** Never less than `miles`, and free of trigonometry: most segments are too short to need the real figure. */
const milesAtMost = (a, b) => (Math.abs(b.lat - a.lat) + Math.abs(b.lon - a.lon)) * 70.7;
const geometry_metres = (a, b) => straightMiles(a, b) * 1609.344;
/** How far a point lies from a path, on a flat map around the point. */
function metresOff(point, path) {
    const squeeze = Math.cos(point.lat * RADIANS);
    const flat = path.map(({ lat, lon }) => ({ x: (lon - point.lon) * squeeze, y: lat - point.lat }));
    const degrees = flat.map((to, at) => {
        const from = flat[at - 1] ?? to;
        const [dx, dy] = [to.x - from.x, to.y - from.y];
        const share = Math.min(1, Math.max(0, -(from.x * dx + from.y * dy) / (dx * dx + dy * dy) || 0));
        return Math.hypot(from.x + share * dx, from.y + share * dy);
    });
    return degrees.reduce((least, off) => Math.min(least, off), Number.POSITIVE_INFINITY) * 111_195;
}
function distanceInWords(a, b) {
    const apart = geometry_metres(a, b);
    if (apart < 1)
        return 'less than 1 m';
    return apart < 1000 ? `${Math.round(apart)} m` : `${(apart / 1000).toFixed(1)} km`;
}
function onUnitSphere({ lat, lon }) {
    const radius = Math.cos(lat * RADIANS);
    return { x: Math.cos(lon * RADIANS) * radius, y: Math.sin(lon * RADIANS) * radius, z: Math.sin(lat * RADIANS) };
}
/** By how many degrees the route turns at `via`: 0 is straight on and 180 is straight back. */
function turn(from, via, to) {
    const [a, b, c] = [onUnitSphere(from), onUnitSphere(via), onUnitSphere(to)];
    const into = { x: b.x - a.x, y: b.y - a.y, z: b.z - a.z };
    const out = { x: c.x - b.x, y: c.y - b.y, z: c.z - b.z };
    const dot = (u, v) => u.x * v.x + u.y * v.y + u.z * v.z;
    return (Math.acos(dot(out, into) / Math.sqrt(dot(out, out) * dot(into, into))) * 180) / Math.PI;
}
/** False only where the route surely turns by less than a right angle or so, judged on a flat map. */
function mayTurnBack(from, via, to) {
    if (Math.abs(via.lat) > 80 || milesAtMost(from, via) + milesAtMost(via, to) > 100)
        return true;
    const squeeze = Math.cos(via.lat * RADIANS) ** 2;
    return (via.lat - from.lat) * (to.lat - via.lat) + (via.lon - from.lon) * (to.lon - via.lon) * squeeze <= 0;
}
const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];
/** The direction from one point to another, as the nearest of so many points of the compass. */
function direction(from, to, points = 8) {
    const turns = Math.atan2((to.lon - from.lon) * Math.cos(from.lat * RADIANS), to.lat - from.lat) / (2 * Math.PI);
    return COMPASS[((Math.round(turns * points) + points) % points) * (COMPASS.length / points)] ?? '';
}
/** Points that differ by one in the sixth decimal were set apart on purpose. */
const INTENTIONAL = 0.0000015;
const isIntentional = (a, b) => Math.abs(a.lat - b.lat) < INTENTIONAL && Math.abs(a.lon - b.lon) < INTENTIONAL;

;// CONCATENATED MODULE: ./src/model/conventions.ts




/*
 * The habits of a whole repository. They are learned from a fixed sample of it, so that the check of a change, which
 * reads little else, comes to the same view as an audit.
 */
const SAMPLE = { files: 120, systems: 30 };
/** The share of the sampled files, and of the sampled systems, that makes a habit. */
const FILE_SHARE = 0.08;
const SYSTEM_SHARE = 0.3;
const spread = (items, size) => items.length <= size
    ? [...items]
    : Array.from({ length: size }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / size)]);
function sampleFiles(tree) {
    const folders = spread([...tree.systemFolders.values()].flat(), SAMPLE.files);
    const waypointsIn = (folder) => tree
        .namesIn(folder)
        .filter((name) => name.endsWith('.wpt'))
        .sort();
    return folders.flatMap((folder) => spread(waypointsIn(folder), Math.floor(SAMPLE.files / folders.length)).map((name) => `${folder}/${name}`));
}
const sampleSystems = (tree) => spread(tree
    .namesIn(tree.csvFolder)
    .filter((name) => name.endsWith('_con.csv'))
    .sort(), SAMPLE.systems).map((name) => name.slice(0, -'_con.csv'.length));
/** The word with which a hidden point's label says why it is hidden, such as SKIP in +SKIP_Ely. */
const markOf = (label) => /^\+([A-Z]{2,})(?:_|\d|$)/.exec(label)?.[1];
const MAX_VISIBLE_MILES = 10;
/** The stretches that are longer than that and have no visible point. */
function longStretches(points) {
    const found = [];
    let from = points[0];
    let distance = 0;
    for (let at = 1; at < points.length; at++) {
        const to = points[at];
        distance += miles(points[at - 1], to);
        if (isHidden(to.label) && at < points.length - 1)
            continue;
        if (distance > MAX_VISIBLE_MILES)
            found.push({ from, to, distance });
        from = to;
        distance = 0;
    }
    return found;
}
function pointsIn({ source }, file) {
    const bytes = source.bytes(file);
    try {
        return parseWaypoints(file, bytes).points;
    }
    catch {
        // A file that is past the limits shows no habit.
        return [];
    }
}
/** The marks that hidden points commonly have, and whether points are hidden by design and so commonly far apart. */
const pointHabits = memoized((model) => {
    const files = sampleFiles(model.tree).map((file) => pointsIn(model, file));
    const isCommon = (n) => n >= UNANIMOUS_ROWS && n >= files.length * FILE_SHARE;
    const uses = new collections_Bag(files.flatMap((points) => [...new Set(points.flatMap(({ label }) => markOf(label) ?? []))]));
    const marks = new Set([...uses.counts].flatMap(([mark, n]) => (isCommon(n) ? mark : [])));
    return {
        marks,
        longStretches: marks.size > 0 && isCommon(files.filter((points) => longStretches(points).length).length),
    };
});
const isMarked = ({ label }, model) => {
    const mark = markOf(label);
    return mark !== undefined && pointHabits(model).marks.has(mark);
};
/** Whether a departure from the manual is common among the systems. `rows` gives, for each row concerned, whether it departs. */
const commonAmongSystems = (rows) => memoized((model) => {
    const concerned = model
        .systems(sampleSystems(model.tree))
        .map(rows)
        .filter(({ length }) => length);
    const departing = concerned.filter((all) => all.filter(Boolean).length * HABIT_ROWS >= all.length);
    return departing.length >= UNANIMOUS_ROWS && departing.length >= concerned.length * SYSTEM_SHARE;
});

;// CONCATENATED MODULE: ./src/model/system.ts





/** A row of the chopped file: one route within one region. */
class Route {
    system;
    index;
    region;
    route;
    banner;
    abbrev;
    city;
    /** In lower case, as the site update uses it. */
    root;
    altField;
    constructor(system, row, 
    /** Its position among the system's chopped rows. */
    index) {
        this.system = system;
        this.index = index;
        this.region = rows_cell(row, CHOPPED.region);
        this.route = rows_cell(row, CHOPPED.route);
        this.banner = rows_cell(row, CHOPPED.banner);
        this.abbrev = rows_cell(row, CHOPPED.abbrev);
        this.city = rows_cell(row, CHOPPED.city);
        this.root = words_lower(rows_cell(row, CHOPPED.root));
        this.altField = rows_cell(row, CHOPPED.altNames);
    }
    get row() {
        return this.system.chopped?.rows[this.index];
    }
    /** The first place where the connected file lists it. */
    get listing() {
        return this.system.rows.firstListings[this.index];
    }
    /** Its points, if the check reads its file. */
    get track() {
        return this.system.source.tracks.get(this);
    }
    /** The path that its .wpt file has to have. */
    get file() {
        return this.system.tree.waypointFile(this.region, this.system.code, this.root);
    }
    /** The name that travellers write after the region. */
    get name() {
        return this.route + this.banner + this.abbrev;
    }
    get listName() {
        return `${this.region} ${this.name}`;
    }
    /** An alternate name with a space brings its own region. */
    listNameOf(altName) {
        return altName.includes(' ') ? altName : `${this.region} ${altName}`;
    }
    get hasFile() {
        const { system } = this;
        return inventory(system).present[this.index] === 1 || system.tree.has(this.file);
    }
    get altNames() {
        return this.altField ? this.altField.replace(/,$/, '').split(',') : [];
    }
    at(column) {
        return table_locate(this.system.chopped, this.row, column);
    }
}
/** One root in the Roots field of a connected row. */
class Listing {
    owner;
    text;
    index;
    root;
    /** The system's first chopped row with this root. */
    route;
    constructor(owner, text, index, byRoot) {
        this.owner = owner;
        this.text = text;
        this.index = index;
        this.route = byRoot.get(text) ?? byRoot.get(words_lower(text));
        this.root = this.route?.root ?? words_lower(text);
    }
    at() {
        const { system, row, listings } = this.owner;
        const offset = listings.slice(0, this.index).reduce((sum, { text }) => sum + text.length + 1, 0);
        return table_locate(system.connected, row, CONNECTED.roots, offset, this.text.length);
    }
}
/** A row of the connected file: one route from end to end. */
class ConnectedRoute {
    system;
    row;
    index;
    route;
    banner;
    name;
    listings;
    constructor(system, row, index, byRoot) {
        this.system = system;
        this.row = row;
        this.index = index;
        const roots = rows_cell(row, CONNECTED.roots);
        this.listings = (roots.includes(',') ? roots.split(',') : [roots]).map((text, at) => new Listing(this, text, at, byRoot));
        this.route = rows_cell(row, CONNECTED.route);
        this.banner = rows_cell(row, CONNECTED.banner);
        this.name = rows_cell(row, CONNECTED.name);
    }
    /** Its chopped routes in order, as far as they are known. */
    get pieces() {
        const pieces = [];
        for (const { route } of this.listings)
            if (route)
                pieces.push(route);
        return pieces;
    }
    /** What identifies it from one commit to the next. */
    get firstRoot() {
        return this.listings[0]?.root ?? '';
    }
    at(column) {
        return table_locate(this.system.connected, this.row, column);
    }
}
/** What a system's two files hold. */
class Rows {
    chopped;
    byRoot = new Map();
    connected;
    connectedRoutes;
    firstListings;
    /** What `perSystem` has worked out. */
    known = new Map();
    constructor(system, chopped) {
        this.chopped = chopped;
        const { byRoot } = this;
        for (const route of system.routes)
            if (route.root && !byRoot.has(route.root))
                byRoot.set(route.root, route);
        this.connected = system.source.connected(byRoot);
        this.connectedRoutes = (this.connected?.rows ?? []).map((row, at) => new ConnectedRoute(system, row, at, byRoot));
        this.firstListings = system.routes.map(() => undefined);
        for (const { listings } of this.connectedRoutes)
            for (const listing of listings)
                if (listing.route)
                    this.firstListings[listing.route.index] ??= listing;
    }
}
class system_System {
    declaration;
    tree;
    source;
    code;
    routes;
    /** The chopped file has rows, and each has the right number of fields. */
    isWhole;
    /** The chopped file's first line is a row, which the site update skips. */
    lacksHeader;
    parsed;
    constructor(declaration, tree, source) {
        this.declaration = declaration;
        this.tree = tree;
        this.source = source;
        const chopped = source.chopped();
        this.code = declaration.code;
        this.routes = (chopped?.rows ?? []).map((row, index) => new Route(this, row, index));
        this.isWhole = this.routes.length > 0 && !chopped?.misfits.length;
        this.lacksHeader = chopped !== undefined && routeInHeader(chopped);
        this.parsed = new Rows(this, chopped);
    }
    get rows() {
        this.parsed ??= new Rows(this, this.source.chopped());
        return this.parsed;
    }
    /** Frees the memory of the rows. They are parsed again if they are asked for. */
    unload() {
        this.parsed = undefined;
    }
    get chopped() {
        return this.rows.chopped;
    }
    get connected() {
        return this.rows.connected;
    }
    get byRoot() {
        return this.rows.byRoot;
    }
    get connectedRoutes() {
        return this.rows.connectedRoutes;
    }
    /** The route that a file in one of the system's folders belongs to. */
    routeOfFile(region, name) {
        const route = name.endsWith('.wpt') ? this.byRoot.get(name.slice(0, -4)) : undefined;
        return route?.region === region ? route : undefined;
    }
    routeAt(row) {
        return routesByRow(this).get(row);
    }
    get tables() {
        return [this.chopped, this.connected].filter((table) => table !== undefined);
    }
    get listings() {
        return this.connectedRoutes.flatMap((owner) => owner.listings);
    }
}
/** Computes once per system. */
const perSystem = (compute) => (system) => {
    const { known } = system.rows;
    if (!known.has(compute))
        known.set(compute, compute(system));
    return known.get(compute);
};
const routesByRow = perSystem((system) => new Map(system.routes.map((route) => [route.row, route])));
/** The start of a root that names its region, dot included. */
const prefixOf = (root) => words_lower(root.slice(0, root.indexOf('.') + 1 || undefined)).trim();
/** The rest of a root. */
const bodyOf = (root) => root.slice(root.indexOf('.') + 1);
const designation = (route) => route.banner ? `${route.route};${route.banner}` : route.route;
/** The chopped rows that share a Route and Banner. */
const namesakes = perSystem((system) => collections_groupBy(system.routes, designation));
const spansRegions = (routes) => routes.some(({ region }) => region !== routes[0]?.region);
/** The chopped rows whose Route and Banner also occur in another region. */
const borderCrossers = (system) => spansRegions(system.routes) ? [...namesakes(system).values()].filter(spansRegions).flat() : [];
const connectedNamesakes = perSystem((system) => collections_groupBy(system.connectedRoutes, designation));
/** A banner that starts with a hyphen is a department or district, and `x` marks a system that is not active yet. */
const isBannered = ({ banner }) => banner !== '' && banner !== 'x' && banner[0] !== '-';
/** Matches the files in a system's folders with its rows, in one pass. */
const inventory = perSystem((system) => {
    const { tree, code, routes } = system;
    const present = new Uint8Array(routes.length);
    const unlisted = [];
    for (const folder of tree.systemFolders.get(code) ?? []) {
        const region = tree.regionOf(folder);
        for (const name of tree.namesIn(folder)) {
            const route = system.routeOfFile(region, name);
            if (route)
                present[route.index] = 1;
            else
                unlisted.push(`${folder}/${name}`);
        }
    }
    return { present, unlisted: unlisted.sort() };
});
/** The files in the system's folders that none of its rows asks for. */
const unlistedFiles = (system) => inventory(system).unlisted;
/** The route as signs and labels name it: with its Banner, unless that is a department or district. */
const signedName = (route) => route.banner.startsWith('-') ? route.route : route.route + route.banner;
/** Whether a system's chopped file is missing, or plainly has no rows. */
const isRowless = (system) => !system.routes.length && !system.lacksHeader && !system.chopped?.misfits.length && !system.chopped?.format;

;// CONCATENATED MODULE: ./src/model/root-formula.ts





const MANUAL_DIGITS = 3;
/** No Route is made of more words, or more letters of one. These bound the search for how it is spelled. */
const [MAX_WORDS, MAX_LETTERS] = [4, 10];
const PADDINGS = [MANUAL_DIGITS, 1, 2, 4, 5];
const isDigit = (code) => code >= 48 && code <= 57;
function numberStart(route) {
    let start = 0;
    while (start < route.length && !isDigit(route.charCodeAt(start)))
        start++;
    return start;
}
/** Splits a Route at its first number: I-80BL is `I-`, `80` and `BL`. */
function splitRoute(route) {
    const start = numberStart(route);
    let end = start;
    while (end < route.length && isDigit(route.charCodeAt(end)))
        end++;
    return { prefix: route.slice(0, start), number: route.slice(start, end), suffix: route.slice(end) };
}
/** A root or name without the zeros that pad its number. */
const withoutPadding = (text) => text.replace(/(?<!\d)0+(?=\d)/, '');
const unpadded = (number) => (number[0] === '0' ? number.replace(/^0+(?=\d)/, '') : number);
/** What a row's root shows of the style: its letters, and how many digits its number has and is written with. */
function observe(route) {
    const { number, suffix } = splitRoute(route.route);
    const body = bodyOf(route.root);
    const written = splitRoute(body);
    const digits = unpadded(number);
    const width = body.length - written.prefix.length - words_squash(suffix + route.banner + route.abbrev).length;
    const agrees = number !== '' && width > 0 && unpadded(written.number.slice(0, width)) === digits;
    return agrees ? { letters: written.prefix, needed: number.length, width } : undefined;
}
/** The padding that explains most rows, if enough rows speak against the fallback to make a habit. */
function paddingOf(seen, fallback) {
    const explains = (digits) => seen.reduce((sum, { needed, width }) => sum + +(Math.max(needed, digits) === width), 0);
    const usual = explains(fallback);
    if (usual === seen.length)
        return fallback;
    const winner = collections_best([fallback, ...PADDINGS], explains);
    const habit = explains(winner) - usual >= HABIT_ROWS || (usual === 0 && explains(winner) >= UNANIMOUS_ROWS);
    return habit ? winner : fallback;
}
/** The manual's formula for roots, adjusted to a system's own padding and prefixes. */
class RootFormula {
    styles = new Map();
    digits;
    /** Rows come in runs of one region. */
    latest = { region: '', start: '.' };
    constructor(system) {
        const groups = [...collections_groupBy(system.routes, ({ route }) => route.slice(0, numberStart(route)))].map(([prefix, routes]) => ({
            prefix,
            seen: routes.map(observe).filter((observation) => observation !== undefined),
        }));
        this.digits = paddingOf(joined(groups.map(({ seen }) => seen)), MANUAL_DIGITS);
        for (const { prefix, seen } of groups) {
            const spellings = new collections_Bag(seen.map(({ letters }) => letters));
            const [common, rows] = collections_best(spellings.counts, ([, uses]) => uses) ?? ['', 0];
            const letters = rows >= HABIT_ROWS || (rows >= UNANIMOUS_ROWS && rows === seen.length) ? common : words_squash(prefix);
            this.styles.set(prefix, { letters, digits: paddingOf(seen, this.digits) });
        }
    }
    rootOf({ region, route, banner, abbrev }) {
        const { prefix, number, suffix } = splitRoute(route);
        const style = this.styles.get(prefix) ?? { letters: words_squash(prefix), digits: this.digits };
        if (region !== this.latest.region)
            this.latest = { region, start: `${words_squash(region)}.` };
        const name = number ? style.letters + number.padStart(style.digits, '0') : words_squash(prefix);
        return this.latest.start + name + words_squash(suffix + banner + abbrev);
    }
    /** The formula backwards: the one field that would have to change for a row to have this root. */
    fieldsFor(parts, root) {
        const { region, route, banner, abbrev, city } = parts;
        const between = (start, end) => root.startsWith(start) && root.endsWith(end) && root.length >= start.length + end.length
            ? root.slice(start.length, root.length - end.length)
            : undefined;
        const guesses = [{}];
        const ending = between(this.rootOf({ region, route, banner, abbrev: '' }), '');
        if (ending !== undefined && /^([a-z][a-z\d]{1,2})?$/.test(ending))
            guesses.push({ abbrev: spelledAs(ending, city) });
        const { prefix, suffix } = splitRoute(route);
        const name = splitRoute(between(`${words_squash(region)}.`, words_squash(banner + abbrev)) ?? '');
        if (name.number && name.suffix.length <= Math.max(2, suffix.length)) {
            const letters = /[a-z]/.test(suffix) ? name.suffix : name.suffix.toUpperCase();
            for (const start of [prefix, name.prefix.toUpperCase()])
                guesses.push({ route: start + unpadded(name.number) + letters });
        }
        const spelled = name.number ? undefined : spelledName(name.prefix, city);
        if (spelled)
            guesses.push({ route: spelled });
        const middle = between(this.rootOf({ region, route, banner: '', abbrev: '' }), words_squash(abbrev));
        if (middle !== undefined && /^([a-z]{3}){0,2}$/.test(middle))
            guesses.push({ banner: middle.replace(/.{3}/g, words_capitalised) });
        return guesses.find((guess) => this.rootOf({ region, route, banner, abbrev, ...guess }) === root);
    }
}
/** A named route is made of the first letters of its City's words, and some others of each: `birtpk` is BirTpk for Birch Turnpike. */
function spelledName(name, city) {
    const words = city
        .split(/[\s-]+/)
        .map(words_squash)
        .filter(Boolean);
    if (words.length < 2 || words.length > MAX_WORDS)
        return undefined;
    const shortForms = words.map((word) => `(${word[0]}${word.slice(1, MAX_LETTERS).replace(/./g, '$&?')})`);
    return new RegExp(`^${shortForms.join('')}$`).exec(name)?.slice(1).map(words_capitalised).join('');
}
/** Capitalises an abbreviation after the words of its city: `stl` for St Louis is StL. */
function spelledAs(abbrev, city) {
    const letters = words_withoutAccents(city).replace(/[^A-Za-z]/g, '');
    return letters.toLowerCase().startsWith(abbrev) ? words_capitalised(letters.slice(0, abbrev.length)) : words_capitalised(abbrev);
}
/** A root is in lower case, so it takes the City to show how an Abbreviation is capitalised. */
const isSpelledBy = (abbrev, city) => abbrev === '' || (/^[A-Z][a-z]+$/.test(abbrev) && withoutAccents(city).startsWith(abbrev));
const formulaOf = perSystem((system) => new RootFormula(system));
/** The abbreviation that the manual would give a city. */
function abbreviate(city) {
    const letters = words_withoutAccents(/\(([^)]+)\)/.exec(city)?.[1] ?? city).replace(/[^A-Za-z]/g, '');
    return letters.length >= 3 ? words_capitalised(letters.slice(0, 3)) : undefined;
}
/** A root that can safely be written into a row and used as a file name. */
const isUsableRoot = (root) => root.length <= BYTES.root && /^[a-z\d][\w-]*\.[\w-]+(?:\.[\w-]+)*$/.test(root) && !root.endsWith('.wpt');

;// CONCATENATED MODULE: ./src/rules/chopped/abbrev-form.ts







const departs = ({ abbrev }) => !/^[A-Za-z\d]{3,}$/.test(abbrev);
const isUsual = commonAmongSystems(({ routes }) => routes.filter(({ abbrev }) => abbrev).map(departs));
const abbrevForm = {
    id: 'abbrev-form',
    severity: 'notice',
    summary: 'An Abbreviation does not have three letters.',
    explanation: "The Abbreviation is three letters of the City, like Pit for Pittsburgh. A City with a shorter name may stand as it is. No fix is offered, because the Abbreviation is part of the root and of the name in travellers' lists.",
    example: choppedRows('tach;NT;H1;Bus;Sp;Springfield;nt.h001bussp;', 'tach;NT;H1;Bus;Spr;Springfield;nt.h001busspr;'),
    system({ routes }, report, model) {
        const abbreviated = routes.filter(({ abbrev }) => abbrev && abbrev.trim() === abbrev && isAscii(abbrev));
        for (const route of exceptions(abbreviated, departs)) {
            const better = abbreviate(route.city);
            if ((route.city && !better) || isUsual(model))
                continue;
            report({
                ...onRoute(route, CHOPPED.abbrev),
                message: `The Abbreviation ${words_quote(route.abbrev)} is not three letters. Use three letters of the City${better ? `, such as ${words_quote(better)}` : ''}, here and in the root.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/abbrev-missing.ts







const abbrevMissing = {
    id: 'abbrev-missing',
    severity: 'notice',
    summary: 'A bannered route has a City but no Abbreviation.',
    explanation: 'A route can have many bannered variants, so each one is named after its city from the start. A variant that crosses a border is left alone, and so are systems that commonly do without, and unusual banners that never have one.',
    example: choppedRows('tach;NT;H1;Bus;;Springfield;nt.h001bus;', 'tach;NT;H1;Bus;Spr;Springfield;nt.h001busspr;'),
    system({ routes }, report) {
        const local = routes.filter((route) => isBannered(route) && route.listing?.owner.listings.length === 1);
        const repeatable = new Set([
            'Alt',
            'Bus',
            'Byp',
            'Trk',
            ...local.flatMap(({ banner, abbrev }) => (abbrev ? banner : [])),
        ]);
        for (const route of exceptions(local, ({ abbrev }) => !abbrev).filter(({ banner }) => repeatable.has(banner))) {
            const abbrev = abbreviate(route.city);
            if (!abbrev || route.city === '(Main)' || route.city.startsWith(route.banner))
                continue;
            report({
                ...onRoute(route, CHOPPED.abbrev),
                message: `The bannered route ${words_quote(route.listName)} has no Abbreviation. Add one for ${words_quote(route.city)}, such as ${words_quote(abbrev)}, here and at the end of the root.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/edit.ts
/* Edits to the data, and the fixes and drafts that are made of them. */
const createsFile = (edit) => edit.kind === 'lines' && edit.creates === true;
const saying = (says, fix) => fix && { ...fix, says };

;// CONCATENATED MODULE: ./src/rules/chopped/alt-name-form.ts







/** A region that has since been split or renamed still looks like a region code. */
function startsWithRegion(name, model) {
    const [region = '', ...rest] = name.toUpperCase().split(' ');
    return (rest.length === 1 &&
        (model.regions.has(region) || model.codesIn('countries.csv').has(region.split('-', 1).join(''))));
}
function flaw(name, route, model) {
    if (!name.trim())
        return { problem: 'has an empty entry', right: '', safe: true };
    if (name !== name.trim())
        return { problem: 'has a space beside a comma, so that name matches no list', right: name.trim(), safe: true };
    if (name.includes(' ') && !startsWithRegion(name, model))
        return {
            problem: 'has a name with a space that does not follow a region code',
            right: name.replaceAll(' ', ''),
            safe: false,
        };
    const prefix = `${words_squash(route.region)}.`;
    if (!name.toLowerCase().startsWith(prefix))
        return undefined;
    const right = withoutPadding(name.slice(prefix.length)).toUpperCase();
    return { problem: "has a root where it needs the name from travellers' lists", right, safe: false };
}
const altNameForm = {
    id: 'alt-name-form',
    severity: 'warning',
    summary: 'Alt Route Names is not a plain list of old names.',
    explanation: 'Each alternate name is an old Route, Banner and Abbreviation in one word, such as I-22FutTup, with a comma and no space between names. A name from another region has that region and a space in front: DEU A95.',
    example: choppedRows('tach;NT;H1;;;;nt.h001;H7, H8', 'tach;NT;H1;;;;nt.h001;H7,H8'),
    system({ routes }, report, model) {
        for (const route of routes) {
            const field = rows_cell(route.row, CHOPPED.altNames);
            if (!field)
                continue;
            const names = field.trim().split(',');
            const flaws = names.map((name) => flaw(name, route, model));
            const first = flaws.find(Boolean);
            if (!first)
                continue;
            const right = names
                .map((name, at) => flaws[at]?.right ?? name)
                .filter(Boolean)
                .join(',');
            report({
                ...onRoute(route, CHOPPED.altNames),
                message: `Alt Route Names ${words_quote(field)} ${first.problem}.`,
                fix: saying(right ? `Write ${words_quote(right)}.` : 'Leave it blank.', {
                    safe: flaws.every((found) => found?.safe ?? true),
                    edits: [setRoute(route, { [CHOPPED.altNames]: right })],
                }),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/route-form.ts









const NEEDLESS_MARK = /(?<!\d[A-Za-z]?)[-/]|[-/](?!\d)/g;
const isInterstate = ({ route, system }) => system.declaration.country === 'USA' && /^I-/.test(route);
const hasNeedlessMark = (route) => route.route.search(NEEDLESS_MARK) >= 0 &&
    !isInterstate(route) &&
    !(route.region === 'QC' && /^A-\d/.test(route.route));
const routeForm = {
    id: 'route-form',
    severity: 'warning',
    summary: 'A Route is blank, or holds a space or a needless hyphen or slash.',
    explanation: "Spaces part the fields of travellers' lists, so a Route cannot hold one. Hyphens and slashes are left out, except between two numbers (M22-1), in US Interstates and Quebec Autoroutes, and where the system's routes with that prefix commonly have them.",
    example: choppedRows('tach;NT;H-1;;;;nt.h001;', H1_ROW),
    system({ code, routes }, report) {
        const complain = (route, problem) => {
            const right = route.route.replace(/\s/g, '').replace(hasNeedlessMark(route) ? NEEDLESS_MARK : /$^/, '');
            report({
                ...onRoute(route, CHOPPED.route),
                message: `The Route ${words_quote(route.route)} ${problem}.`,
                fix: saying(`Write ${words_quote(right)}.`, subjects_likely(...rename(route, 'route', right))),
                group: `${code} ${problem}`,
            });
        };
        let marked = false;
        for (const route of routes) {
            if (!route.route)
                report({
                    ...onRoute(route, CHOPPED.route),
                    message: "The Route is blank. Enter the route's name, such as US34.",
                });
            else if (/\S\s+\S/.test(route.route))
                complain(route, "holds a space, so travellers' lists cannot name it");
            else
                marked ||= /[-/]/.test(route.route);
        }
        if (!marked)
            return;
        const numbered = routes.filter(({ route }) => !/\s/.test(route));
        for (const kin of collections_groupBy(numbered, ({ route }) => /\d/.test(route) ? words_squash(splitRoute(route).prefix) : '').values()) {
            for (const route of exceptions(kin, hasNeedlessMark))
                complain(route, 'has a hyphen or slash that does not part two numbers');
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/banner-form.ts










const ONE_OR_TWO_CODES = /^([A-Z][a-z]{2}|Lp)(?!\1)([A-Z][a-z]{2}|Lp)?$/;
const SPELLED_OUT = {
    loop: 'Lp',
    truck: 'Trk',
    spur: 'Spr',
    bypass: 'Byp',
    scenic: 'Sce',
    future: 'Fut',
};
function corrected(banner) {
    const letters = banner.toLowerCase().replace(/[^a-z]/g, '');
    const codes = Object.hasOwn(SPELLED_OUT, letters) ? SPELLED_OUT[letters] : letters.replace(/lp|.{3}/g, words_capitalised);
    return codes && ONE_OR_TWO_CODES.test(codes) ? codes : undefined;
}
const bannerForm = {
    id: 'banner-form',
    severity: 'notice',
    summary: 'A Banner is not one or two three-letter codes.',
    explanation: 'Banners are written like Bus, Alt, Spr or Lp, and a double banner like AltBus. Also accepted: BL and BS on Interstates, a department or district after a hyphen (-84), x for a system that is not active yet, and whatever the system commonly uses.',
    example: choppedRows('tach;NT;H1;BUS;Ely;Ely;nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'),
    system({ code, routes }, report) {
        const bannered = routes.filter((route) => isBannered(route) && isAscii(route.banner) && route.banner.trim() === route.banner);
        const uses = new collections_Bag(bannered.map(({ banner }) => banner));
        const departs = (route) => !ONE_OR_TWO_CODES.test(route.banner) &&
            uses.count(route.banner) < HABIT_ROWS &&
            !(isInterstate(route) && /^B[LS]$/.test(route.banner));
        for (const route of exceptions(bannered, departs)) {
            const right = corrected(route.banner);
            report({
                ...onRoute(route, CHOPPED.banner),
                message: `The Banner ${words_quote(route.banner)} is not a three-letter code such as Bus, Alt or Spr, nor two of them such as AltBus.`,
                advice: 'Use such a code, or make it part of the Route.',
                fix: saying(`Write ${words_quote(right ?? '')}.`, right
                    ? { safe: right.toLowerCase() === route.banner.toLowerCase(), edits: rename(route, 'banner', right) }
                    : undefined),
                group: `${code} ${route.banner}`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/city-missing.ts








const OTHER = 'tach;NT;H4;;She;Shelbyville;nt.h004she;';
const isWhole = (route) => route.listing?.owner.listings.length === 1;
const cityMissing = {
    id: 'city-missing',
    severity: 'notice',
    summary: 'A bannered route, or one of several separate pieces in a region, has no City.',
    explanation: 'The City is shown below the shield and tells such routes apart. The longest piece may have (Main). Systems that commonly leave it blank are left alone.',
    example: choppedRows(['tach;NT;H4;;;;nt.h004;', OTHER], ['tach;NT;H4;;;Springfield;nt.h004;', OTHER]),
    system(system, report) {
        const complain = (concerned, reason) => {
            for (const route of exceptions(concerned, ({ city, abbrev }) => !city && !abbrev)) {
                const name = isWhole(route) ? route.listing?.owner.name : undefined;
                report({
                    ...onRoute(route, CHOPPED.city),
                    message: `${words_quote(route.listName)} ${reason}, but has no City.`,
                    advice: 'Enter the place that it serves.',
                    fix: saying(`Its connected row calls it ${words_quote(name ?? '')}.`, name ? subjects_likely(setRoute(route, { [CHOPPED.city]: name })) : undefined),
                });
            }
        };
        complain(system.routes.filter((route) => isBannered(route) && isWhole(route)), 'is bannered');
        const mainPieces = [...namesakes(system).values()]
            .filter((group) => group.length > 1 && !isBannered(group[0]))
            .flatMap((group) => [...collections_groupBy(group, ({ region }) => region).values()])
            .filter((pieces) => pieces.some((piece) => piece.listing?.owner !== pieces[0]?.listing?.owner))
            .flatMap((pieces) => pieces.filter(({ abbrev }) => !abbrev));
        complain(mainPieces, 'is one of several pieces in its region');
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/international-characters.ts







const PLAIN_COLUMNS = [CHOPPED.route, CHOPPED.banner, CHOPPED.abbrev, CHOPPED.root, CHOPPED.altNames];
function edits(route, column, plain) {
    if (column === CHOPPED.route)
        return rename(route, 'route', plain);
    if (column === CHOPPED.banner)
        return rename(route, 'banner', plain);
    return column === CHOPPED.root ? reroot(route, plain.toLowerCase()) : [setRoute(route, { [column]: plain })];
}
const internationalCharacters = {
    id: 'international-characters',
    severity: 'warning',
    summary: 'A field other than City holds an accented or non-Latin letter.',
    explanation: "Route, Banner, Abbreviation, Root and alternate names are typed in travellers' lists and used in file names. They take the nearest plain letter: Kol for Köln. City and Name keep the local spelling.",
    example: choppedRows('tach;NT;Südring;;;Südring;nt.sudring;', 'tach;NT;Sudring;;;Südring;nt.sudring;'),
    system({ routes }, report) {
        for (const route of routes.filter(({ row }) => !isAscii(row.text))) {
            for (const column of PLAIN_COLUMNS) {
                const value = rows_cell(route.row, column).trim();
                if (isAscii(value))
                    continue;
                const plain = words_withoutAccents(value);
                report({
                    ...onRoute(route, column),
                    subject: `${route.system.code} ${route.root} ${column}`,
                    message: `The ${schema_chopped.columns[column]?.name} ${words_quote(value)} holds an international character, which only City and Name may.`,
                    // An alternate name has to stay as travellers typed it.
                    advice: 'Use the letters A to Z.',
                    fix: saying(`Write ${words_quote(plain)}.`, isAscii(plain) && column !== CHOPPED.altNames ? subjects_likely(...edits(route, column, plain)) : undefined),
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/root-case.ts







const rootCase = {
    id: 'root-case',
    severity: 'warning',
    summary: 'A root has capital letters.',
    explanation: 'Roots are in lower case. The site update lowers them before it looks for the file, so the row no longer shows the real name.',
    example: choppedRows('tach;NT;H1;;;;NT.H001;', H1_ROW),
    table(table, report) {
        const column = table.schema === schema_chopped ? CHOPPED.root : CONNECTED.roots;
        for (const row of isSystemTable(table) ? table.rows.filter((other) => /[A-Z]/.test(rows_cell(other, column))) : []) {
            const value = rows_cell(row, column);
            report({
                ...onCell(table, row, column),
                message: `${words_quote(value)} has capital letters, but roots are in lower case.`,
                fix: saying(`Write ${words_quote(words_lower(value))}.`, safe(setCells(table, row, { [column]: words_lower(value) }))),
                group: table.system,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/root-formula.ts









const kindOf = ({ route }) => (/\d/.test(route) ? splitRoute(route).prefix : ' named');
/** The manual does not say what becomes of a Route's own zeros, hyphens, slashes or dots, so any root with the rest will do. */
function differsInMarksOnly({ route, root }, expected) {
    const bare = (text) => text.replace(/[-_./0]/g, '');
    const { number, suffix } = splitRoute(route);
    return (/^(0|$)/.test(number) || /[-_./]/.test(suffix)) && bare(root) === bare(expected);
}
function root_formula_departs(route) {
    const expected = formulaOf(route.system).rootOf(route);
    return (route.root !== expected &&
        route.root !== '' &&
        route.route !== '' &&
        isAscii(route.root + route.route) &&
        !differsInMarksOnly(route, expected));
}
const root_formula_isUsual = commonAmongSystems(({ routes }) => routes.map(root_formula_departs));
/** Where systems commonly have roots of their own making, it takes so many regular rows to show up one that is not. */
const LONE = 30;
const rootFormula = {
    id: 'root-formula',
    severity: 'notice',
    summary: 'A root does not follow from the rest of its row.',
    explanation: 'A root is the Region without hyphens, a dot, the Route with its number padded to three digits, the Banner and the Abbreviation, all in lower case. A system may have its own padding or prefix, which is learned from its rows. Where many routes of one prefix follow no formula, none is flagged, and where many systems follow none, only a lone row in a large one is.',
    example: choppedRows('tach;NT;H1;;;;nt.h01;', H1_ROW),
    system(system, report, model) {
        const formula = formulaOf(system);
        const departing = system.routes.filter(root_formula_departs);
        if (!departing.length || isHabit(departing.length, system.routes.length))
            return;
        if (departing.length * LONE > system.routes.length && root_formula_isUsual(model))
            return;
        const kinds = collections_groupBy(system.routes, kindOf);
        for (const [kind, routes] of collections_groupBy(departing, kindOf)) {
            for (const route of isHabit(routes.length, kinds.get(kind)?.length ?? 0) ? [] : routes) {
                const expected = formula.rootOf(route);
                const [field, value] = Object.entries(formula.fieldsFor(route, route.root) ?? {})[0] ?? [];
                const alternative = field ? `, or change the ${words_capitalised(field)} to ${quoteOrBlank(value ?? '')}` : '';
                const free = !system.byRoot.has(expected) &&
                    !system.tree.has(system.tree.waypointFile(route.region, system.code, expected));
                const hasFix = free && withoutPadding(expected) === withoutPadding(route.root);
                const remedy = `Change the root in both CSV files and rename the .wpt file${alternative}.`;
                report({
                    ...onRoute(route, CHOPPED.root),
                    message: `The root of ${words_quote(route.listName)} is ${words_quote(route.root)}, but its row gives ${words_quote(expected)}.`,
                    advice: remedy,
                    fix: hasFix ? subjects_likely(...reroot(route, expected)) : undefined,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/stray-space.ts






const straySpace = {
    id: 'stray-space',
    severity: 'warning',
    suppressesAdvice: true,
    explains: ['con-route-mismatch', 'con-banner-mismatch'],
    summary: 'A field starts or ends with a space, or holds nothing else.',
    explanation: "The site update keeps such spaces. A field that only looks blank counts as filled in, and a space in Route, Banner or Abbreviation becomes part of the name in travellers' lists.",
    example: choppedRows('tach;NT;H1; ;;;nt.h001;', H1_ROW),
    table(table, report) {
        for (const row of isSystemTable(table) ? rowsWith(table, /\s[;\s]|;\s/) : []) {
            for (const [at, { name, reference }] of table.schema.columns.entries()) {
                const value = rows_cell(row, at);
                const tidy = value.trim().replace(/ {2,}/g, ' ');
                if (reference || tidy === value)
                    continue;
                report({
                    ...onCell(table, row, at),
                    message: tidy
                        ? `The ${name} ${words_quote(value)} has a stray space.`
                        : `The ${name} looks blank, but holds a space.`,
                    fix: saying(tidy ? `Write ${words_quote(tidy)}.` : 'Leave nothing between the semicolons.', safe(setCells(table, row, { [at]: tidy }))),
                    group: `${table.file} ${at} ${tidy === ''}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/index.ts












const chopped_chopped = {
    title: 'The chopped file',
    rules: [
        abbrevAsChopBanner,
        abbrevForm,
        abbrevMissing,
        abbrevNoCity,
        altNameForm,
        bannerForm,
        cityMissing,
        internationalCharacters,
        rootCase,
        rootFormula,
        routeForm,
        straySpace,
    ],
};

;// CONCATENATED MODULE: ./src/rules/connected/con-route-mismatch.ts





/** The root is the third witness: the row whose value gives it is right. */
function settle(route, owner, field) {
    const formula = formulaOf(route.system);
    if (formula.rootOf(route) !== route.root && formula.rootOf({ ...route, [field]: owner[field] }) === route.root)
        return subjects_likely(setRoute(route, { [CHOPPED[field]]: owner[field] }));
    const unanimous = owner.pieces.every((piece) => piece[field] === route[field]);
    return unanimous &&
        formula.rootOf(route) === route.root &&
        formula.rootOf({ ...route, [field]: owner[field] }) !== route.root
        ? subjects_likely(setConnected(owner, { [CONNECTED[field]]: route[field] }))
        : undefined;
}
function disagreement(route, owner, field, info) {
    return {
        ...onConnected(owner, CONNECTED[field]),
        root: route.root,
        logged: [{ root: route.root, info }],
        message: `The ${words_capitalised(field)} is ${quoteOrBlank(owner[field])} here, but ${quoteOrBlank(route[field])} in the chopped row of ${words_quote(route.root)}. Make them the same.`,
        related: [{ ...route.at(CHOPPED[field]), note: 'its chopped row' }],
        fix: settle(route, owner, field),
        group: `${route.system.code} ${owner.index}`,
    };
}
const conRouteMismatch = {
    id: 'con-route-mismatch',
    severity: 'warning',
    datacheck: 'always',
    suppressesAdvice: true,
    summary: "A connected row's Route differs from that of its chopped rows.",
    explanation: 'All pieces of a connected route have the same Route as the connected row, in the same case.',
    example: connectedRows([H1_ROW], 'tach;H7;;;nt.h001', 'tach;H1;;;nt.h001'),
    system({ routes }, report) {
        for (const route of routes) {
            const owner = route.listing?.owner;
            if (owner && owner.route !== route.route)
                report(disagreement(route, owner, 'route', `${route.route} <-> ${owner.route}`));
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/abbrev-as-con-banner.ts







const hasAbbrevAsBanner = (route, owner) => route.abbrev !== '' && owner.banner === route.abbrev && owner.banner !== route.banner;
const abbrevAsConBanner = {
    id: 'abbrev-as-con-banner',
    severity: 'warning',
    datacheck: 'always',
    summary: "A connected row has the chopped row's Abbreviation as its Banner.",
    explanation: 'The connected file has no Abbreviation field. Its third field is the Banner, and is blank unless the chopped rows have one.',
    example: connectedRows(['tach;NT;H1;;Ely;Ely;nt.h001ely;'], 'tach;H1;Ely;Ely;nt.h001ely', 'tach;H1;;Ely;nt.h001ely'),
    system({ code, routes }, report) {
        const abbreviated = routes.filter(({ abbrev }) => abbrev);
        const departing = abbreviated.filter((route) => route.listing && hasAbbrevAsBanner(route, route.listing.owner));
        const minor = isHabit(departing.length, abbreviated.length);
        for (const route of departing) {
            const owner = route.listing?.owner;
            if (!owner)
                continue;
            const unanimous = owner.pieces.every(({ banner }) => banner === route.banner);
            report({
                ...disagreement(route, owner, 'banner', `${code},${route.index + 2},${owner.index + 2}`),
                message: `The Banner ${words_quote(owner.banner)} is the Abbreviation of ${words_quote(route.root)}, which does not belong in the connected file.`,
                minor,
                advice: 'Give it the Banner of the chopped row.',
                fix: saying(route.banner ? `Write ${words_quote(route.banner)}.` : 'Leave the Banner blank.', unanimous && !minor ? subjects_likely(setConnected(owner, { [CONNECTED.banner]: route.banner })) : undefined),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/con-banner-mismatch.ts



const conBannerMismatch = {
    id: 'con-banner-mismatch',
    severity: 'warning',
    datacheck: 'always',
    suppressesAdvice: true,
    summary: "A connected row's Banner differs from that of its chopped rows.",
    explanation: 'All pieces of a connected route have the same Banner as the connected row, or all have none.',
    example: connectedRows(['tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'], 'tach;H1;;Ely;nt.h001busely', 'tach;H1;Bus;Ely;nt.h001busely'),
    system({ routes }, report) {
        for (const route of routes) {
            const owner = route.listing?.owner;
            if (!owner || owner.banner === route.banner || hasAbbrevAsBanner(route, owner))
                continue;
            report(disagreement(route, owner, 'banner', `${route.banner || '(blank)'} <-> ${owner.banner || '(blank)'}`));
        }
    },
};

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./src/model/file-tree.ts


/** A file's name without folder, case or the endings that a save or an upload may have given it. */
function file_tree_stemOf(path) {
    return path
        .slice(path.lastIndexOf('/') + 1)
        .toLowerCase()
        .replace(/(?: ?\(\d+\)|\.(?:wpt|txt|wtp|wp|csv)|[. ]){1,4}$/, '');
}
/** The names of the data files, in either layout. */
class FileTree {
    files;
    dataDir;
    /** The folders that hold files, sorted. */
    folders;
    /** The REGION/SYSTEM folders of each system. */
    systemFolders = new Map();
    byStem;
    constructor(files) {
        this.files = files;
        this.folders = files.folders().sort();
        const holds = (top) => this.folders.some((name) => name.startsWith(`${top}/`));
        this.dataDir = files.namesIn('data/_systems').length || (holds('data') && !holds('hwy_data')) ? 'data' : 'hwy_data';
        for (const name of this.folders) {
            const system = this.systemOf(`${name}/`);
            if (system !== undefined)
                append(this.systemFolders, system, name);
        }
    }
    has(path) {
        return this.files.has(path);
    }
    /** In no particular order. */
    namesIn(folder) {
        return this.files.namesIn(folder);
    }
    filesIn(folder) {
        return this.namesIn(folder)
            .toSorted()
            .map((name) => (folder ? `${folder}/${name}` : name));
    }
    /** HighwayData keeps its files in hwy_data/, and RailwayData in data/. */
    get isRailway() {
        return this.dataDir === 'data';
    }
    get csvFolder() {
        return `${this.dataDir}/_systems`;
    }
    choppedFile(system) {
        return `${this.csvFolder}/${system}.csv`;
    }
    connectedFile(system) {
        return `${this.csvFolder}/${system}_con.csv`;
    }
    waypointFile(region, system, root) {
        const path = `${this.dataDir}/${region}/${system}/${root}.wpt`;
        return root.includes('/') ? posix.normalize(path) : path;
    }
    /** The system that a path belongs to by its place: a system's CSV file, or a file in REGION/SYSTEM/. */
    systemOf(path) {
        const [top, region = '', name = '', ...rest] = path.split('/');
        if (top !== this.dataDir)
            return undefined;
        if (region === '_systems')
            return rest.length ? undefined : /^(.+?)(_con)?\.csv$/.exec(name)?.[1];
        return rest.length === 1 && !region.startsWith('_') ? name : undefined;
    }
    regionOf(path) {
        return /^[^/]*\/([^/]*)/.exec(path)?.[1] ?? '';
    }
    /** The files with this stem, wherever they are. */
    named(stem) {
        this.byStem ??= groupBy(this.files.paths(), file_tree_stemOf);
        return this.byStem.get(stem)?.sort() ?? [];
    }
}

;// CONCATENATED MODULE: ./src/model/model.ts








/** The site update adds a region, country and continent with this code to those in the files. */
const BUILT_IN_CODE = 'error';
/** One state of the data. Systems are read on demand, so that a change can be checked without most of them. */
class Model {
    tree;
    source;
    today;
    regions = new Map();
    declared = new Map();
    regionsByPrefix = new Map();
    tables = new Map();
    loaded = new Map();
    codes = new Map();
    constructor(tree, source, 
    /** The day of the check, as YYYY-MM-DD. */
    today, 
    /** The systems to read although they are not switched on. */
    dormant = []) {
        this.tree = tree;
        this.source = source;
        this.today = today;
        for (const { cells } of this.rowsOf('regions.csv')) {
            const [code = '', name = '', country = '', continent = ''] = cells;
            this.regions.set(code, { code, name, country, continent });
            this.regionsByPrefix.set(squash(code), code);
        }
        for (const row of this.rowsAndLostRows('systems.csv')) {
            const [typed = '', country = '', name = ''] = row.cells;
            const code = this.meantCode(typed);
            const known = row.cells.length === 6 || tree.has(tree.choppedFile(code));
            if (known && !this.declared.has(code))
                this.declared.set(code, { code, country, name, level: row.cells.at(-1) ?? '', row });
        }
        for (const code of dormant)
            if (this.isDormant(code))
                this.declared.set(code, this.asIfDeclared(code));
    }
    /** Whether a system has files, and no line that switches it on. */
    isDormant(code) {
        const { tree } = this;
        const hasRows = [tree.choppedFile(code), tree.connectedFile(code)].some((file) => tree.has(file));
        return !this.declared.has(code) && (hasRows || tree.systemFolders.has(code));
    }
    asIfDeclared(code) {
        const [folder = ''] = this.tree.systemFolders.get(code) ?? [];
        const country = this.regions.get(this.tree.regionOf(folder))?.country ?? '';
        const line = ([...this.declared.values()].at(-1)?.row.line ?? 1) + 1;
        return { code, country, name: code, level: 'devel', row: new Row(line, '', [code, country]), isDormant: true };
    }
    /**
     * A code with no files at all is a slip if it is nearly that of a system which has both files, says so in its rows,
     * and has no line. The system is then checked as it was meant.
     */
    meantCode(typed) {
        const { tree } = this;
        const filesOf = (code) => [tree.choppedFile(code), tree.connectedFile(code)];
        if (filesOf(typed).some((file) => tree.has(file)) || tree.systemFolders.has(typed))
            return typed;
        const hasLine = (code) => this.typedCodesIn('systems.csv').has(code) || this.table('systems.csv')?.switchedOff.has(code);
        const spare = [...tree.systemFolders.keys()].filter((code) => !hasLine(code) && filesOf(code).every((file) => tree.has(file)));
        const meant = slipFor(typed, spare);
        return meant && this.systemNamedIn(tree.choppedFile(meant)) === meant ? meant : typed;
    }
    /** The system that most rows of a file name in their first field. */
    systemNamedIn(file) {
        const rows = displayLines(this.source.bytes(file) ?? Buffer.alloc(0))
            .slice(1)
            .filter(Boolean);
        return best(new Bag(rows.map((row) => /[\w-]+/.exec(row)?.[0])).counts, ([, n]) => n)?.[0];
    }
    table(file) {
        if (!this.tables.has(file)) {
            const parsed = this.source.table(file, TOP_LEVEL[file]);
            this.tables.set(file, parsed && fitRows(parsed, this.hints()));
        }
        return this.tables.get(file);
    }
    rowsOf(file) {
        return this.table(file)?.rows ?? [];
    }
    rowsAndLostRows(file) {
        const table = this.table(file);
        return table ? [...table.rows, ...lostRows(table)] : [];
    }
    /** The codes that a file lists in its first column. Those of systems are as they were meant. */
    codesIn(file) {
        const typed = this.typedCodesIn(file);
        return file === 'systems.csv' ? new Set([...typed, ...this.declared.keys()]) : typed;
    }
    typedCodesIn(file) {
        const codes = this.codes.get(file) ?? new Set(this.rowsAndLostRows(file).map((row) => cell(row, 0)));
        this.codes.set(file, codes);
        return codes;
    }
    /** A file that is missing or unreadable has its own finding, and lacks nothing. */
    lacks(file, code) {
        if (this.codesIn(file).has(code))
            return false;
        const table = this.table(file);
        return table !== undefined && !table.unreadable && (code !== BUILT_IN_CODE || file === 'systems.csv');
    }
    regionOfRoot(root) {
        return this.regionsByPrefix.get(lower(root).split('.', 1).join(''));
    }
    /** Those of the systems that are switched on, in the order of systems.csv. */
    systems(codes) {
        return [...new Set(codes)]
            .flatMap((code) => this.system(code) ?? [])
            .sort((a, b) => a.declaration.row.line - b.declaration.row.line);
    }
    system(code) {
        const declaration = this.declared.get(code);
        if (declaration && !this.loaded.has(code))
            this.loaded.set(code, this.source.system(declaration, () => this.build(declaration)));
        return this.loaded.get(code);
    }
    /** The route that lists a file. */
    routeOf(file) {
        const route = this.system(this.tree.systemOf(file) ?? '')?.byRoot.get(stemOf(file));
        return route?.file === file ? route : undefined;
    }
    /** The .wpt files with this root, in the folders of the region that it starts with. */
    filesFor(root) {
        const region = `${this.tree.dataDir}/${this.regionOfRoot(root)}/`;
        const paths = this.tree.folders
            .filter((folder) => folder.startsWith(region))
            .map((folder) => `${folder}/${root}.wpt`);
        return paths.filter((path) => this.tree.has(path));
    }
    /** The system that has a chopped row and a .wpt file for this root. */
    ownerOf(root) {
        const codes = this.filesFor(root).map((file) => this.tree.systemOf(file) ?? '');
        return codes.find((code) => this.system(code)?.byRoot.has(root));
    }
    hints(system, byRoot) {
        let known;
        const readConnected = () => {
            const rows = this.source.table(this.tree.connectedFile(system ?? ''), connected)?.rows ?? [];
            const whole = rows.filter(({ cells }) => cells.length === connected.columns.length);
            return new Map(whole.flatMap(({ cells: [, route = '', banner = '', , roots = ''] }) => roots.split(',').map((root) => [root, { route, banner }])));
        };
        return {
            system,
            isRegion: (region) => this.regions.has(region),
            isSystem: (code) => this.declared.has(code),
            regionOfRoot: (root) => this.regionOfRoot(root),
            choppedRow: (root) => byRoot?.get(lower(root)),
            connectedRows: () => (known ??= readConnected()),
        };
    }
    build(declaration) {
        const { code } = declaration;
        const fit = (file, schema, byRoot) => {
            const table = this.source.table(file, schema);
            return table && fitRows(table, this.hints(code, byRoot));
        };
        return new System(declaration, this.tree, {
            chopped: () => fit(this.tree.choppedFile(code), chopped),
            connected: (byRoot) => fit(this.tree.connectedFile(code), connected, byRoot),
            tracks: this.source.tracks,
        });
    }
}
const regionName = (code, model) => model.regions.get(code)?.name ?? code;
/** The countries in which a system has files. */
const countriesOf = (system, { tree, regions }) => [
    ...new Set((tree.systemFolders.get(system) ?? []).flatMap((folder) => regions.get(tree.regionOf(folder))?.country ?? [])),
];

;// CONCATENATED MODULE: ./src/rules/connected/name-city-mismatch.ts






const pieceOf = (owner) => owner.listings[0]?.route;
const wordsOf = (text) => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
const withoutRemarks = (city) => city.replace(/\([^)]*\)/g, '').trim();
/** Whether `text` has all the words of `part`. */
const adds = (text, part) => wordsOf(part).every((word) => wordsOf(text).includes(word));
const nameCityMismatch = {
    id: 'name-city-mismatch',
    severity: 'notice',
    summary: "A one-piece route's Name is not its City.",
    explanation: 'The two usually name the same place, and drift apart when only one is corrected. Either may add to the other, as in "Kingman, AZ". A region, an island with its region code, "From - To" and "(Main)" are accepted as the Name.',
    example: connectedRows(['tach;NT;H1;Bus;She;Shelbyville;nt.h001busshe;'], 'tach;H1;Bus;Shelbyvile;nt.h001busshe', 'tach;H1;Bus;Shelbyville;nt.h001busshe'),
    system({ connectedRoutes }, report, model) {
        const concerned = connectedRoutes.filter((owner) => owner.name && owner.listings.length === 1 && owner.listings[0]?.route?.city);
        const departs = (owner) => {
            const { city, region } = pieceOf(owner);
            if (owner.name === city)
                return false;
            const [name, place] = [owner.name.trim().normalize(), city.trim().normalize()];
            const isIslandOrSpan = /, [A-Z]{3}$| - /.test(name);
            return (!adds(name, name.includes('(') ? place : withoutRemarks(place) || place) &&
                !adds(place, name) &&
                !name.includes(regionName(region, model)) &&
                !isIslandOrSpan &&
                ![name, place].includes('(Main)'));
        };
        for (const owner of exceptions(concerned, departs)) {
            const piece = pieceOf(owner);
            report({
                ...onConnected(owner, CONNECTED.name),
                message: `The Name is ${words_quote(owner.name)}, but the City of its chopped row is ${words_quote(piece.city)}. Nothing shows which is right, so please make them agree.`,
                related: [{ ...piece.at(CHOPPED.city), note: 'its chopped row' }],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/names.ts



const connectedTitle = ({ route, banner, name }) => `${route}${banner}${name && ` (${name})`}`;
/** The connected rows with the same Route and Banner, this one included. */
const namesakesOf = (owner) => connectedNamesakes(owner.system).get(designation(owner)) ?? [];
const withoutDirection = (name) => name.replace(/^(?:[NS][EW]?|[EWC])\. /, '');
/** The Name that the manual gives a route that needs one. */
function derivedName(owner, model) {
    const { pieces } = owner;
    const [first, last] = [pieces[0]?.region, pieces.at(-1)?.region];
    const others = namesakesOf(owner)
        .slice(0, 50)
        .filter((other) => other !== owner);
    if (!first || !last)
        return undefined;
    const aloneInRegion = others.length > 0 && others.every((other) => other.pieces.every(({ region }) => region !== first));
    const byRegions = first === last
        ? aloneInRegion
            ? regionName(first, model)
            : undefined
        : `${regionName(first, model)} - ${regionName(last, model)}`;
    const name = collections_only([...new Set(pieces.map(({ city }) => city))]) || byRegions;
    return others.some((other) => other.name === name) ? undefined : name;
}

;// CONCATENATED MODULE: ./src/rules/connected/name-missing.ts








const name_missing_isBlank = ({ name }) => name === '';
const nameMissing = {
    id: 'name-missing',
    severity: 'notice',
    summary: 'A repeated or bannered connected route has no Name.',
    explanation: 'The Name tells routes with the same Route and Banner apart. A short or bannered route takes its City, a long one its region, and one across regions "First - Last". The longest of several pieces in one region may be "(Main)". Systems that commonly leave it blank are left alone.',
    example: connectedRows(['tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'], 'tach;H1;Bus;;nt.h001busely', 'tach;H1;Bus;Ely;nt.h001busely'),
    system(system, report, model) {
        const complain = (owner, reason) => {
            const name = derivedName(owner, model);
            report({
                ...onConnected(owner, CONNECTED.name),
                message: `${words_quote(connectedTitle(owner))} ${reason}, but has no Name.`,
                advice: `Enter the place that it serves${isBannered(owner) ? '' : ', or (Main) for the longest piece'}.`,
                fix: saying(`Call it ${words_quote(name ?? '')}.`, name ? subjects_likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined),
            });
        };
        for (const owner of exceptions(system.connectedRoutes.filter(isBannered), name_missing_isBlank))
            complain(owner, 'is bannered');
        const repeated = [...connectedNamesakes(system).values()].filter((group) => group.length > 1 && !group.some(isBannered));
        for (const owner of exceptions(repeated, (group) => group.some(name_missing_isBlank))
            .flat()
            .filter(name_missing_isBlank))
            complain(owner, 'is one of several routes with that number');
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/name-not-needed.ts






/** An Abbreviation on its only piece marks a kind of route that can be repeated. */
const isRepeatable = (owner) => isBannered(owner) || owner.listings.every(({ route }) => route?.abbrev);
const nameNotNeeded = {
    id: 'name-not-needed',
    severity: 'notice',
    summary: 'A numbered route that is the only one of its number has a Name.',
    explanation: 'The Name is for telling routes apart, and is often left behind when two pieces are joined. Named and bannered routes keep theirs, and so do the routes of systems that commonly carry a local name.',
    example: connectedRows([H1_ROW], 'tach;H1;;Springfield;nt.h001', 'tach;H1;;;nt.h001'),
    system(system, report) {
        const unique = [];
        for (const [owner, other] of connectedNamesakes(system).values()) {
            if (owner && !other && !isRepeatable(owner))
                unique.push(owner);
        }
        // Named routes count towards the habit: among them, a numbered one carries its name as they do.
        for (const owner of exceptions(unique, ({ name }) => name.trim() !== '')) {
            if (!/^\D*\d[^a-z]*[a-z]?$/.test(owner.route) || /[a-z][A-Z]/.test(owner.route))
                continue;
            report({
                ...onConnected(owner, CONNECTED.name),
                message: `There is only one ${words_quote(owner.route + owner.banner)} in this system, so it needs no Name. Remove ${words_quote(owner.name)}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/name-region-code.ts








const SOUTH = 'tach;H3;;South Takoma;st.h003';
const nameRegionCode = {
    id: 'name-region-code',
    severity: 'notice',
    summary: "A Name is a region's code rather than its name.",
    explanation: 'A route that is named after its region takes "Delaware", not "DE". A code after a city or an island, as in "Kingman, AZ", is fine.',
    example: connectedRows(['tach;ST;H3;;;;st.h003;', 'tach;NT;H3;;;;nt.h003;'], [SOUTH, 'tach;H3;;NT;nt.h003'], [SOUTH, 'tach;H3;;North Takoma;nt.h003']),
    system({ connectedRoutes }, report, model) {
        const spelledOut = ({ name, pieces }) => {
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
            const name = spelledOut(owner);
            report({
                ...onConnected(owner, CONNECTED.name),
                message: `The Name ${words_quote(owner.name)} uses a region's code.`,
                advice: "Write the region's name.",
                fix: saying(`Write ${words_quote(name)}.`, subjects_likely(setConnected(owner, { [CONNECTED.name]: name }))),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/name-region-order.ts








/** The Name that the route should have, if its present one is made of the names of its regions. */
function byRegions({ name, pieces }, model) {
    const regions = pieces.map(({ region }) => regionName(region, model));
    const [first = '', last = ''] = [regions[0], regions.at(-1)];
    const ownRegions = (parts) => parts.length > 1 && parts.every((part) => regions.includes(withoutDirection(part)));
    const parts = [name.split(' - '), name.split(/ ?[-–/] ?/)].find(ownRegions);
    if (!parts || first === last)
        return undefined;
    const asTyped = (region) => parts.find((part) => withoutDirection(part) === region) ?? region;
    return `${asTyped(first)} - ${asTyped(last)}`;
}
const NORTH = 'tach;H3;;North Takoma;nt.h003';
const nameRegionOrder = {
    id: 'name-region-order',
    severity: 'notice',
    summary: 'A Name made of regions is not "First - Last" in the order of the roots.',
    explanation: 'A route across regions is named after the regions at its two ends, in the order of its roots, with a space on each side of the hyphen. A direction before a region is kept.',
    example: connectedRows(['tach;ST;H3;;;;st.h003;', 'tach;CT;H3;;;;ct.h003;', 'tach;NT;H3;;;;nt.h003;'], ['tach;H3;;Central Takoma - South Takoma;st.h003,ct.h003', NORTH], ['tach;H3;;South Takoma - Central Takoma;st.h003,ct.h003', NORTH]),
    system({ connectedRoutes }, report, model) {
        const concerned = connectedRoutes.filter((owner) => owner.name && owner.listings.length > 1 && byRegions(owner, model));
        for (const owner of exceptions(concerned, (other) => byRegions(other, model) !== other.name)) {
            const name = byRegions(owner, model);
            report({
                ...onConnected(owner, CONNECTED.name),
                message: `The Name ${words_quote(owner.name)} does not give the first and the last region in the order of the roots.`,
                // In another order, the roots may be the ones that are wrong.
                advice: 'Put the Name, or the roots, in the right order.',
                fix: saying(`Write ${words_quote(name)}.`, words_squash(name) === words_squash(owner.name) ? subjects_likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/name-repeated.ts







const FIRST = 'tach;H4;;Springfield;nt.h004';
const nameRepeated = {
    id: 'name-repeated',
    severity: 'notice',
    summary: 'Two connected routes with one Route and Banner are not told apart by their Names.',
    explanation: 'Each needs a Name of its own. A region that appears in two of the Names takes a direction in each, as in "Ohio - W. Pennsylvania" and "E. Pennsylvania". A piece on a large island may take the island and the region code, as in "Corse, FRA".',
    example: connectedRows(['tach;NT;H4;;;Springfield;nt.h004;', 'tach;NT;H4;;She;Shelbyville;nt.h004she;'], [FIRST, 'tach;H4;;Springfield;nt.h004she'], [FIRST, 'tach;H4;;Shelbyville;nt.h004she']),
    system(system, report, model) {
        for (const group of connectedNamesakes(system).values()) {
            if (group.length < 2)
                continue;
            const firstUse = new Map();
            for (const owner of group.filter(({ name }) => name)) {
                const regions = owner.name
                    .split(' - ')
                    .filter((part) => owner.pieces.some(({ region }) => regionName(region, model) === part));
                const shared = [owner.name.normalize(), ...regions].find((part) => firstUse.has(part));
                const other = shared === undefined ? undefined : firstUse.get(shared);
                for (const part of [owner.name.normalize(), ...regions])
                    if (!firstUse.has(part))
                        firstUse.set(part, owner);
                if (!other || !shared)
                    continue;
                const same = other.name.normalize() === owner.name.normalize();
                const name = same ? derivedName(owner, model) : undefined;
                const title = words_quote(owner.route + owner.banner);
                report({
                    ...onConnected(owner, CONNECTED.name),
                    message: same
                        ? `Two routes ${title} have the Name ${words_quote(owner.name)}. ${name ? `Call this one ${words_quote(name)}.` : 'Give each its own, with another place or a direction.'}`
                        : `${words_quote(shared)} is in the Names of two routes ${title}. Add a direction to it in each, such as W. and E.`,
                    related: [{ ...other.at(CONNECTED.name), note: 'the other route' }],
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/index.ts









const connected_connected = {
    title: 'The connected file',
    rules: [
        abbrevAsConBanner,
        conBannerMismatch,
        conRouteMismatch,
        nameCityMismatch,
        nameMissing,
        nameNotNeeded,
        nameRegionCode,
        nameRegionOrder,
        nameRepeated,
    ],
};

;// CONCATENATED MODULE: ./src/rules/fields/bad-value.ts





/** 2026/3/5 and 25.12.2026 have one reading; 01/02/2026 has two, and gets no fix. */
function isoDate(value) {
    const parts = /^(\d{1,4})[-./](\d{1,2})[-./](\d{1,4})$/.exec(value)?.slice(1);
    const [a = '', b = '', c = ''] = parts?.map((part) => part.padStart(2, '0')) ?? [];
    if (a.length === 4)
        return `${a}-${b}-${c}`;
    if (c.length !== 4)
        return undefined;
    if (Number(a) > 12 || a === b)
        return `${c}-${b}-${a}`;
    return Number(b) > 12 ? `${c}-${a}-${b}` : undefined;
}
function repair(table, row, at) {
    const form = table.schema.columns[at]?.form;
    const trimmed = rows_cell(row, at).trim();
    const readings = [
        trimmed,
        trimmed.toLowerCase(),
        isoDate(trimmed),
        trimmed.replace(',', '.'),
        words_slipFor(trimmed, form?.choices ?? []),
    ];
    const reading = readings.findIndex((value) => value && form?.test(value));
    if (reading < 0)
        return undefined;
    return { safe: reading < 3, edits: [setCells(table, row, { [at]: readings[reading] })] };
}
const badValue = {
    id: 'bad-value',
    severity: 'error',
    summary: 'A field of a top-level file does not have the form that it needs.',
    explanation: 'In systems.csv the tier is a whole number from 1, the level is active, preview or devel, and no double quote is allowed. An entry in updates.csv needs a YYYY-MM-DD date and a route name. In graphs/, coordinates are numbers and a radius is above 0.',
    example: rowsIn('systems.csv', 'tach;TAK;Takoma H Routes;TMblue;1;Active', 'tach;TAK;Takoma H Routes;TMblue;1;active'),
    table(table, report) {
        for (const [at, { name, form }] of table.schema.columns.entries()) {
            for (const row of form ? table.rows : []) {
                if (form?.test(rows_cell(row, at)))
                    continue;
                report({
                    ...onCell(table, row, at),
                    message: `The ${name} is ${quoteOrBlank(rows_cell(row, at))}, but has to be ${form?.wanted}.`,
                    fix: repair(table, row, at),
                    group: `${table.file} ${name}`,
                });
            }
        }
        for (const row of table.name === 'systems.csv' && !table.system ? table.rows : []) {
            const at = row.cells.findIndex((value) => value.includes('"'));
            if (at < 0)
                continue;
            report({
                ...onCell(table, row, at),
                message: `${words_quote(rows_cell(row, at))} holds a double quote, which systems.csv does not allow. Use single quotes.`,
                fix: table.schema.prose === at ? subjects_likely(table_replaceRow(table, row, row.text.replaceAll('"', "'"))) : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/lines.ts



function lineStart({ text }, entry) {
    let start = entry.start;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r')
        start--;
    return start;
}
const urlOf = (file, entry) => file.text.slice(entry.urlStart, entry.end);
/** The opening of an observation that points at a part of the line: by default, its label. */
function onLine(file, entry, part = entry.label, from = entry.start) {
    const column = fromBytes(file.text.slice(lineStart(file, entry), file.text.indexOf(part, from))).length + 1;
    const endColumn = column + Math.max(0, fromBytes(part).length - 1);
    const position = Number.isNaN(entry.lat + entry.lon) ? undefined : { lat: entry.lat, lon: entry.lon };
    return { file: file.file, line: entry.line, column, endColumn, system: file.system, root: file.root, position };
}
/** A fix that rewrites one line or, when `change` gives nothing, deletes it. */
function editLine(file, entry, safe, change) {
    const [start, lf] = [lineStart(file, entry), file.text.indexOf('\n', entry.end)];
    const line = fromBytes(file.text.slice(start, lf < 0 ? undefined : lf)).replace(/\r$/, '');
    if (line.includes('\r') || file.text[start - 1] === '\r')
        return undefined;
    const added = [change(line)].flat().filter(Boolean);
    return { safe, edits: [{ kind: 'lines', file: file.file, line: entry.line, removed: [line], added }] };
}
const usersIn = memoized((points) => collections_groupBy(points.flatMap((entry) => [entry.label, ...entry.altLabels].map((label) => ({ label, entry }))), ({ label }) => waypoints_canonical(label)));
/** An old label that lists would no longer match is kept as a hidden alternate. */
function relabel(file, entry, label, keepOld = true) {
    const same = waypoints_canonical(label) === waypoints_canonical(entry.label);
    const taken = usersIn(file.points)
        .get(waypoints_canonical(label))
        ?.some((use) => use.entry !== entry);
    if (taken || !/[A-Za-z\d]/.test(label))
        return undefined;
    const kept = keepOld && !same && file.level !== 'devel' ? ` +${entry.label.replace(/^\*/, '')}` : '';
    return editLine(file, entry, same && label[0] !== '+', (line) => line.replace(fromBytes(entry.label), () => label + kept));
}

;// CONCATENATED MODULE: ./src/rules/waypoints/logged-label.ts

/** The site update cuts what does not fit its database, and datacheck lines have to match its own. */
const KEPT = MAX_LABEL - 3;
const MAX_INFO = 59;
const startOfLabel = (label) => (label.length > MAX_LABEL ? label.slice(0, KEPT) : label);
const endOfLabel = (label) => (label.length > MAX_LABEL ? `...${label.slice(-KEPT)}` : label);
const startOfInfo = (info) => info.length > MAX_INFO ? `${info.slice(0, MAX_INFO - 3)}...` : info;
const isBareUrl = (label) => label.length > MAX_LABEL && label.startsWith('http');
/** C's %.15g. */
function logged_label_figure(value) {
    if (Math.abs(value) >= 1e-4 && String(value).length <= 15)
        return String(value);
    const rounded = Number(value.toPrecision(15));
    const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e15);
    return plain ? String(rounded) : rounded.toExponential().replace(/(e[-+])(\d)$/, '$10$2');
}
const loggedCoordinates = ({ lat, lon }) => `(${logged_label_figure(lat)},${logged_label_figure(lon)})`;

;// CONCATENATED MODULE: ./src/rules/fields/breaks-sql.ts









function hazard(value, { sql }) {
    if (sql === 'raw' && value.includes("'"))
        return { what: 'holds an apostrophe', without: value.replaceAll("'", '') };
    if (sql && value.endsWith('\\'))
        return { what: 'ends with a backslash', without: value.replace(/(?<!\\)\\+$/, '') };
    if (sql && value.replaceAll('\\\\', '').includes("\\'"))
        return { what: 'has a backslash before an apostrophe', without: value.replaceAll("\\'", "'") };
    return undefined;
}
const breaksSql = {
    id: 'breaks-sql',
    severity: 'error',
    summary: 'A character would break the loading of the database.',
    explanation: "The site update's own check passes, but the SQL that it writes is then quoted wrongly. An apostrophe is not allowed in Route, Banner, Abbreviation, a root, a code or a waypoint's alternate label; it is fine in City, Name and descriptions. No field may end with a backslash, or have one before an apostrophe.",
    example: choppedRows("tach;NT;O'Hare;;;;nt.ohare;", 'tach;NT;OHare;;;;nt.ohare;'),
    table(table, report) {
        for (const row of rowsWith(table, /\\|'/)) {
            for (const [at, column] of table.schema.columns.entries()) {
                const found = hazard(rows_cell(row, at), column);
                if (!found)
                    continue;
                const renamesFile = column.reference;
                report({
                    ...onCell(table, row, at),
                    message: `The ${column.name} ${words_quote(rows_cell(row, at))} ${found.what}, which would break the loading of the site's database.`,
                    advice: `Leave it out${renamesFile ? ' here, in the connected file and in the name of the .wpt file' : ''}.`,
                    fix: saying(`Write ${words_quote(found.without)}.`, renamesFile ? undefined : subjects_likely(setCells(table, row, { [at]: found.without }))),
                    group: `${table.system ?? table.file} ${rows_cell(row, at)}`,
                });
            }
        }
    },
    waypoints(file, report) {
        // The site update logs such a label as a datacheck, and writes that to the database as it stands.
        const logged = [
            ...file.oddLines.flatMap((entry) => entry.altLabels.filter((label) => endOfLabel(label).includes("'")).map((label) => ({ entry, label }))),
            ...file.skipped
                .filter((entry) => hasOneField(entry) && entry.label.includes("'") && !isBareUrl(entry.label))
                .map((entry) => ({ entry, label: entry.label })),
        ];
        for (const { entry, label } of logged) {
            const without = label.replaceAll("'", '');
            report({
                ...onLine(file, entry, label),
                subject: `${file.root} ${label}`,
                message: `The label ${words_quote(label)} holds an apostrophe, which would break the loading of the site's database.`,
                advice: 'Leave it out.',
                fix: saying(`Write ${words_quote(without)}.`, editLine(file, entry, false, (line) => line.replace(label, () => without))),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/control-character.ts






/** A carriage return at the end of a line is a Windows line end, and blanks are stray-space's. */
const CONTROL = /[\0-\x08\x0e-\x1f\x7f]|(?<=\S)[\t-\r](?=\S)/g;
const controlCharacter = {
    id: 'control-character',
    severity: 'warning',
    suppressesAdvice: true,
    summary: 'A field holds a tab or another invisible control character.',
    explanation: 'Such characters come along when text is pasted. The site update keeps them, and the site shows them as a box or not at all.',
    example: connectedRows(['tach;NT;H1;Bus;Ely;Ely Park;nt.h001busely;'], 'tach;H1;Bus;Ely\tPark;nt.h001busely', 'tach;H1;Bus;Ely Park;nt.h001busely'),
    table(table, report) {
        for (const row of rowsWith(table, /[\0-\x1f\x7f]/)) {
            for (const [at, { name, reference }] of table.schema.columns.entries()) {
                const value = rows_cell(row, at);
                const tidy = value.replace(CONTROL, (char) => (/\s/.test(char) ? ' ' : ''));
                if (reference || tidy === value)
                    continue;
                report({
                    ...onCell(table, row, at),
                    message: `The ${name} ${words_quote(value)} holds an invisible character.`,
                    fix: saying(`Write ${quoteOrBlank(tidy)}.`, subjects_likely(setCells(table, row, { [at]: tidy }))),
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/field-count.ts






/** The rows of the system's other file that the site update would complain of as well. */
function counterparts(table, { row, meant, runOn = [] }, system) {
    const words = words_lower([meant?.cells ?? row.cells, ...runOn].flat().join(';')).split(/[;,:\s]+/);
    const inChopped = table.schema === schema_chopped;
    return words.flatMap((word) => {
        const route = system?.byRoot.get(word);
        const place = inChopped ? route?.listing?.at() : route?.at(CHOPPED.root);
        return place ? [{ ...place, note: inChopped ? 'its connected row' : 'its chopped row' }] : [];
    });
}
const fieldsOf = ({ schema }) => `The fields are ${listed(schema.columns.map(({ name }) => name), 8)}, with a semicolon between them.`;
/** What to do, and the kind of slip, by which a repeated one is recognised. */
function advice(table, { row, meant, runOn, rest }) {
    const names = table.schema.columns.map(({ name }) => name);
    const [typed, wanted] = [row.cells.join(';'), meant?.cells.join(';')];
    const everyRow = table.misfits.length > 1 && table.misfits.length >= table.rows.length;
    if (runOn)
        return {
            kind: 'run on',
            remedy: `${words_count(runOn.length + 1, 'row')} have run together: start a new line at ${words_quote(runOn[0]?.join(';') ?? '')}.`,
        };
    if (rest)
        return { kind: 'broken', remedy: `It is broken over two lines: join them as ${words_quote(wanted ?? '')}.` };
    if (wanted === undefined)
        return { kind: 'lost', remedy: fieldsOf(table) };
    if (wanted === `${typed};`) {
        const remedy = `Add a semicolon at the end, for the empty ${names.at(-1)} field.`;
        return {
            kind: 'short',
            remedy: everyRow ? `The file has only the old ${names.length - 1} columns. ${remedy}` : remedy,
        };
    }
    if (typed.startsWith(`${wanted};`)) {
        const surplus = typed.slice(wanted.length);
        const remedy = `Remove the ${surplus === ';' ? 'semicolon' : words_quote(surplus)} at the end.`;
        return { kind: 'long', remedy: everyRow ? `The file has an extra column. ${remedy}` : remedy };
    }
    return { kind: 'moved', remedy: `It should ${meant?.certain ? '' : 'probably '}read ${words_quote(wanted)}.` };
}
const fieldCount = {
    id: 'field-count',
    severity: 'error',
    reshapes: 'row',
    summary: 'A row has too many or too few semicolons.',
    explanation: 'Every row has a fixed number of fields, empty ones included: 8 in a chopped file and 5 in a connected file. A chopped row therefore ends with a semicolon unless it has alternate names, and a connected row never does. No field can hold a semicolon of its own.',
    example: choppedRows('tach;NT;H1;;;nt.h001;', H1_ROW),
    table(table, report, model) {
        const width = table.schema.columns.length;
        for (const misfit of table.misfits) {
            const { row, meant, runOn = [], rest } = misfit;
            const blank = withoutCr(row.text).trim() === '';
            const { kind, remedy } = advice(table, misfit);
            const root = meant && rootIn(table, new rows_Row(row.line, row.text, meant.cells));
            const lines = meant && !meant.lossy ? [meant.cells, ...runOn].map((cells) => cells.join(';')) : undefined;
            const edit = blank ? table_replaceRow(table, row) : lines && table_replaceRow(table, row, ...lines);
            if (rest)
                edit?.removed.push(rest.text);
            report({
                file: table.file,
                line: row.line,
                system: table.system,
                root,
                subject: `${table.name} ${(table.system && root) || row.text}`,
                message: blank
                    ? `This line looks empty, but holds blanks or a Windows line end, which ${words_quote(table.name)} does not allow. Delete it.`
                    : `${rest && row.cells.length === width ? 'The next line' : 'This row'} has ${words_count((rest && row.cells.length === width ? rest : row).cells.length, 'field')}, but needs ${width}.`,
                advice: blank ? undefined : edit ? fieldsOf(table) : remedy,
                related: [
                    ...(rest ? [{ file: table.file, line: rest.line, note: 'the rest of the row' }] : []),
                    ...(table.system ? counterparts(table, misfit, model.system(table.system)) : []),
                ],
                fix: edit && { safe: blank || Boolean(meant?.certain), edits: [edit], says: blank ? undefined : remedy },
                group: `${table.file} ${row.cells.length} ${kind}`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/field-too-long.ts





/** An area graph's radius becomes part of its description and of its file name. */
const AREA_LIMITS = [87, 13];
const AREA_RADIUS = 4;
/** In the graph files where runs of semicolons count as one, the site update still counts the spare ones as text. */
function graphLimit(table, row, at, declared) {
    const [leading = '', ...after] = row.text.split(/[^;]+/);
    const spare = Math.max(0, (after[at]?.length ?? 1) - 1);
    if (table.schema !== schema_TOP_LEVEL['graphs/areagraphs.csv'])
        return declared && declared - spare;
    const limit = AREA_LIMITS[at];
    return limit && limit - rows_cell(row, AREA_RADIUS).length - spare - leading.length - (after.at(-1)?.length ?? 0);
}
const tooLong = ({ rows }, column, at) => rows.filter((row) => !fitsColumn(column, rows_cell(row, at)));
const fieldTooLong = {
    id: 'field-too-long',
    severity: 'error',
    summary: 'A field is longer than the database allows.',
    explanation: 'Limits are in UTF-8 bytes, so an accented letter counts twice. In the system files: Route 16, Banner 6, Abbreviation 3, City and Name 100, Root 32. The message gives the limit for the other files.',
    example: choppedRows('tach;NT;H1;;Springfield;;nt.h001;', 'tach;NT;H1;;;Springfield;nt.h001;'),
    table(table, report, model) {
        const { columns, collapses } = table.schema;
        for (const [at, declared] of columns.entries()) {
            if (!collapses && declared.bytes === undefined)
                continue;
            for (const row of collapses ? table.rows : tooLong(table, declared, at)) {
                const column = collapses ? { ...declared, bytes: graphLimit(table, row, at, declared.bytes) } : declared;
                const value = rows_cell(row, at);
                if (fitsColumn(column, value))
                    continue;
                const size = `${Buffer.byteLength(value)} ${isAscii(value) ? 'characters long' : 'bytes long (an accented letter counts as two or more)'}`;
                const system = table.system === undefined ? undefined : model.system(table.system);
                report({
                    ...onCell(table, row, at),
                    message: `The ${column.name} ${words_quote(value)} is ${size}, but at most ${column.bytes} fit. Shorten it.`,
                    about: system?.routeAt(row),
                    group: `${table.system ?? table.file} ${column.name} ${value}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/wrong-system.ts






const wrongSystem = {
    id: 'wrong-system',
    severity: 'error',
    summary: "A row's System is not that of its file.",
    explanation: "The first field of every row repeats the system's code, exactly as in the file's name. Rows copied from another system often keep the old one.",
    example: choppedRows('tacs;NT;H1;;;;nt.h001;', H1_ROW),
    table(table, report, model) {
        const code = table.system;
        if (code === undefined)
            return;
        for (const row of table.rows) {
            const typed = rows_cell(row, 0);
            if (typed === code)
                continue;
            const place = onCell(table, row, 0);
            // With its .wpt file in the other system's folder, the row itself may be in the wrong file.
            const route = model.system(code)?.byRoot.get(place.root ?? '');
            const livesThere = route &&
                !model.tree.has(route.file) &&
                model.tree.has(model.tree.waypointFile(route.region, typed, route.root));
            const switchedOff = typed.startsWith('#');
            report({
                ...place,
                subject: `${place.subject} ${place.root}`,
                message: switchedOff
                    ? `A # switches a line off only in systems.csv. Here it is read as the System ${words_quote(typed)}. Remove the #, or delete the row.`
                    : `The System is ${quoteOrBlank(typed)}, but this file belongs to ${words_quote(code)}.`,
                fix: saying(`Write ${words_quote(code)}.`, switchedOff ? undefined : { safe: !livesThere, edits: [setCells(table, row, { 0: code })] }),
                group: `${code} ${typed}`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/index.ts






const fields = {
    title: 'Fields',
    rules: [badValue, breaksSql, controlCharacter, fieldCount, fieldTooLong, wrongSystem],
};

;// CONCATENATED MODULE: ./src/rules/files/bad-settings.ts

const badSettings = {
    id: 'bad-settings',
    severity: 'warning',
    summary: "A change brings a mistake into routecheck's settings.",
    explanation: "A change's own settings do not apply to it, but after the merge a mistake in them is passed over, and named in every report.",
    example: { before: {}, bad: { [SETTINGS_FILE]: 'rule: {}\n' }, good: { [SETTINGS_FILE]: 'rules: {}\n' } },
    change(_, report, { newSlips = [] }) {
        for (const message of newSlips)
            report({ file: SETTINGS_FILE, subject: message, message });
    },
};

;// CONCATENATED MODULE: ./src/rules/files/damaged-near-misses.ts



const file = NEAR_MISS_FILE;
const damaged_near_misses_ENTRY = 'nt.h001 MainSt (40.01,-100) NMP nt.h002 MainSt (40.0101,-100)';
const MARKER = /^(<{7}|>{7}|={7})( |$)/;
/** A clean-up takes out some entries. An old or cut copy loses most. */
const FEW = 100;
const damagedNearMisses = {
    id: 'damaged-nmpfps',
    severity: 'warning',
    summary: 'A change damages nmpfps.log.',
    explanation: 'The site update passes over any line that is not exactly one of nearmisspoints.log, so the near-miss points that it was meant to accept come back. Merge conflict markers, lines that run together or are cut off, UTF-16, and the loss of most entries all count.',
    example: {
        before: { [file]: '' },
        bad: { [file]: `<<<<<<< HEAD\n${damaged_near_misses_ENTRY}\n=======\n>>>>>>> master\n` },
        good: { [file]: `${damaged_near_misses_ENTRY}\n` },
    },
    change({ base, head, files }, report) {
        if (!files.has(file))
            return;
        const bytes = head.model.source.bytes(file) ?? Buffer.alloc(0);
        const [before, after, typed] = [
            new Set(nearMissEntries(base.model.source.bytes(file))),
            nearMissEntries(bytes),
            encoding_displayLines(bytes),
        ];
        if (fromUtf16(bytes) !== undefined)
            return report({
                file,
                subject: 'utf-16',
                message: `${file} is saved as UTF-16, so none of its entries match. Save it as UTF-8.`,
            });
        if (before.size > FEW && after.length * 2 < before.size)
            report({
                file,
                subject: 'cut',
                message: `${file} loses ${words_count(before.size - after.length, 'entry', 'entries')} of its ${before.size}. Unless you mean that, start again from the present file.`,
            });
        for (const [at, entry] of after.entries()) {
            if (!entry || before.has(entry) || isNearMissEntry(entry))
                continue;
            const isMarker = MARKER.test(entry);
            const parts = entry
                .replace(/ \[MARKED FP\]$/, '')
                .split(/(?<=\))\s*(?=\S+ \S+ \S+ NMP )/)
                .map((part) => part.trim());
            const added = isMarker ? [] : parts.every(isNearMissEntry) ? parts : undefined;
            report({
                file,
                line: at + 1,
                subject: entry,
                message: isMarker
                    ? `${file} still holds the markers of a merge conflict. Delete the <<<<<<<, ======= and >>>>>>> lines.`
                    : `${words_quote(entry)} is not one line of nearmisspoints.log, so it accepts nothing. Copy it again from there.`,
                fix: added && {
                    safe: true,
                    edits: [{ kind: 'lines', file, line: at + 1, removed: typed.slice(at, at + 1), added }],
                },
                group: String(isMarker),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/files/format-problem.ts

/** The hooks that report a file's format: those that abort the site update, or those that do not. */
function formatHooks(aborts, outcome) {
    const describe = (file, format, report, system, root) => {
        if (format?.aborts !== aborts)
            return;
        const name = file.slice(file.lastIndexOf('/') + 1);
        const [line = 1, ...more] = format.lines;
        report({
            file,
            line,
            system,
            root,
            subject: `${system ?? ''} ${name}`,
            message: `${words_quote(name)} ${listed(format.causes)}, ${outcome}. ${format.remedies.join('. ')}.`,
            related: more.length ? more.map((other) => ({ file, line: other })) : undefined,
            fix: format.fix,
        });
    };
    return {
        table: ({ file, format, system }, report) => describe(file, format, report, system),
        waypoints: ({ file, format, system, root }, report) => describe(file, format, report, system, root),
    };
}

;// CONCATENATED MODULE: ./src/rules/files/file-format.ts


const fileFormat = {
    id: 'file-format',
    severity: 'error',
    reshapes: 'file',
    summary: 'A file is saved in a form that the site update cannot read.',
    explanation: 'The site update reads plain UTF-8 text. It splits CSV files at semicolons and .wpt files at spaces, skips exactly one header line and knows no quoting. Spreadsheets and editors often save something else: commas or tabs, quoted fields, a sep= line, a title, a repeated header, rows of bare semicolons, CR line ends, UTF-16, a byte order mark in a .wpt file, or a document that is only named .csv. Merge conflict markers count too. Where the content can be recovered, the fix rewrites it and the recovered rows are checked as usual.',
    example: choppedRows('tach,NT,H1,,,,nt.h001,', H1_ROW),
    ...formatHooks(true, 'so the site update cannot read it'),
};

;// CONCATENATED MODULE: ./src/rules/files/misread-file.ts


const misreadFile = {
    id: 'misread-file',
    severity: 'warning',
    suppressesAdvice: true,
    summary: 'The site update accepts a file, but does not read all of it as meant.',
    explanation: 'The causes are those of file-format, in a place where they stop nothing: quotation marks around a City are shown on the site, a waypoint line with a tab for its space is dropped, and an updates.csv with CR line ends has no entries.',
    example: choppedRows('tach;NT;H1;Bus;Ely;"Ely, NT";nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely, NT;nt.h001busely;'),
    ...formatHooks(false, 'so the site update will not read it as you meant'),
};

;// CONCATENATED MODULE: ./src/rules/files/missing-file.ts








const REQUIRED = ['systems.csv', 'regions.csv', 'countries.csv', 'continents.csv'];
/** The same file in another folder or case, or a file of no known system whose name is a slip for it. Its rows have to agree. */
function misplaced(file, system, model) {
    const { tree, declared } = model;
    const known = (path) => {
        const code = tree.systemOf(path) ?? '';
        return declared.has(code) || model.table('systems.csv')?.switchedOff.has(code);
    };
    const strays = tree.filesIn(tree.csvFolder).filter((path) => !known(path));
    const near = words_slipFor(external_node_path_namespaceObject.posix.basename(file), strays.map((path) => external_node_path_namespaceObject.posix.basename(path)));
    const alike = strays.find((path) => external_node_path_namespaceObject.posix.basename(path) === near);
    return tree.named(file_tree_stemOf(file))[0] ?? (alike && model.systemNamedIn(alike) === system ? alike : undefined);
}
const missingFile = {
    id: 'missing-file',
    severity: 'error',
    summary: 'A CSV file that the site update needs is not there.',
    explanation: 'Every system that systems.csv switches on needs CODE.csv and CODE_con.csv in the _systems folder. The top of the repository needs systems.csv, regions.csv, countries.csv and continents.csv.',
    example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': null }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
    repository({ model }, report) {
        for (const file of REQUIRED.filter((name) => !model.table(name))) {
            report({ file, subject: file, message: `${words_quote(file)} is missing, and the site update needs it. Put it back.` });
        }
    },
    system({ code, tree, declaration }, report, model) {
        const [table, typed] = [model.table('systems.csv'), rows_cell(declaration.row, 0)];
        if (typed !== code)
            report({
                ...table_locate(table, declaration.row, 0),
                system: code,
                subject: `${typed}.csv`,
                message: `The system ${words_quote(typed)} has no files, but ${words_quote(code)} has files and no line here.`,
                fix: saying(`If that is the one you mean, write ${words_quote(code)}.`, subjects_likely(setCells(table, declaration.row, { 0: code }))),
            });
        const [files, { isDormant }] = [[tree.choppedFile(code), tree.connectedFile(code)], declaration];
        for (const file of files.filter((own) => !tree.has(own))) {
            const found = /^[\w-]+$/.test(code) ? misplaced(file, code, model) : undefined;
            const fix = found ? subjects_likely({ kind: 'move', file: found, to: file }) : undefined;
            report({
                ...(isDormant
                    ? { file: files.find((own) => own !== file), line: 1 }
                    : table_locate(table, declaration.row, 0)),
                system: code,
                subject: external_node_path_namespaceObject.posix.basename(file),
                message: `${isDormant ? '' : `The system ${words_quote(code)} is switched on, but `}${words_quote(file)} does not exist.`,
                related: [{ file, note: 'the missing file' }],
                group: fix ? undefined : code,
                advice: `Add the file${isDormant ? '' : ', or put a # at the start of this line until the system is ready'}.`,
                fix: saying(`${words_quote(found ?? '')} looks like it: give it that name.`, fix),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/files/missing-header.ts



const addHeader = (table) => ({ safe: true, edits: [table_insertAbove(table, 1, table.schema.header)] });
const missingHeader = {
    id: 'missing-header',
    severity: 'warning',
    harms: 'travellers',
    summary: 'The first line of a CSV file is a row, not a header.',
    explanation: 'The site update skips the first line whatever it holds, so a row in that place is lost without a word. The wording of a header does not matter.',
    example: {
        bad: { 'tach.csv': `${H1_ROW}\n${H2_ROW}\n`, 'tach_con.csv': 'tach;H1;;;nt.h001\ntach;H2;;;nt.h002\n' },
        good: { 'tach.csv': [H1_ROW, H2_ROW], 'tach_con.csv': ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'] },
    },
    table(table, report) {
        if (!routeInHeader(table))
            return;
        report({
            file: table.file,
            line: 1,
            system: table.system,
            subject: table.name,
            // A system's two headers have to come back together, or one file lists a route that the other lacks.
            group: table.system,
            message: `The first line is always skipped as the header, so the row ${words_quote(table.header)} never reaches the site. Add a header above it.`,
            // The row comes into force, and with it whatever is wrong with it.
            fix: { ...addHeader(table), safe: false },
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/files/no-rows.ts





const noRows = {
    id: 'no-rows',
    severity: 'error',
    summary: "A system's CSV file has no rows.",
    explanation: 'The site update stops when the chopped or the connected file of a system has nothing below its first line.',
    example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': [] }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
    table(table, report) {
        if (!isSystemTable(table) || table.rows.length || table.misfits.length || table.format)
            return;
        const headless = routeInHeader(table);
        const remedy = headless
            ? 'The first line is always skipped: add a header above the route.'
            : "Add the system's routes, or put a # before its line in systems.csv until it has some.";
        report({
            file: table.file,
            line: 1,
            system: table.system,
            subject: table.name,
            message: `${words_quote(table.name)} has no rows below its first line. ${remedy}`,
            fix: headless ? addHeader(table) : undefined,
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/files/not-utf8.ts





function damage(table, row) {
    const { cells } = row;
    if (table.legacyLines.has(row.line)) {
        const column = Math.max(0, cells.findIndex((value) => !isAscii(value)));
        return {
            kind: 'legacy',
            column,
            message: 'This line is saved in an old code page and not as UTF-8, so the site would show garbled letters. Save the file as UTF-8.',
        };
    }
    const repaired = cells.map((value) => undoDoubleEncoding(value) ?? value);
    const twice = repaired.findIndex((value, at) => value !== cells[at]);
    if (twice >= 0) {
        const message = `${words_quote(cells[twice] ?? '')} was converted to UTF-8 twice, and the site would show it like that.`;
        return {
            kind: 'twice',
            column: twice,
            message,
            fix: saying(`Type ${words_quote(repaired[twice] ?? '')}.`, safe(setCells(table, row, repaired))),
        };
    }
    const lost = cells.findIndex((value) => value.includes('\ufffd'));
    if (lost < 0)
        return undefined;
    const message = `${words_quote(cells[lost] ?? '')} lost a letter when the file was opened in the wrong encoding. Type it again and save the file as UTF-8.`;
    return { kind: 'lost', column: lost, message };
}
const notUtf8 = {
    id: 'not-utf8',
    severity: 'error',
    summary: 'Text is not in UTF-8, or was encoded twice.',
    explanation: 'The site update lets such text through, and the site then shows strange symbols in place of the letters. A fix is offered where the base or the other file of the system shows which code page was used.',
    example: {
        bad: { 'tach.csv': ['tach;NT;H1;Bus;Kol;KÃ¶ln;nt.h001buskol;'] },
        good: { 'tach.csv': ['tach;NT;H1;Bus;Kol;Köln;nt.h001buskol;'] },
    },
    table(table, report) {
        const suspicious = table.legacyLines.size ? /[^\x00-\x7f]/ : /[\xc2-\xf4][^\x00-\x7f]|\ufffd/;
        for (const row of rowsWith(table, suspicious)) {
            const found = damage(table, row);
            if (!found)
                continue;
            const { kind, column, message, fix } = found;
            report({ ...onCell(table, row, column), message, fix, group: `${table.system ?? table.file} ${kind}` });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/files/index.ts








const files = {
    title: 'Files and their format',
    rules: [badSettings, damagedNearMisses, fileFormat, misreadFile, missingFile, missingHeader, noRows, notUtf8],
};

;// CONCATENATED MODULE: ./src/rules/geometry/bends.ts
const NONE = [];
/** The runs of three consecutive points that pass a test. */
function bends(points, test) {
    let found;
    for (let at = 2; at < points.length; at++) {
        if (!test(points[at - 2], points[at - 1], points[at]))
            continue;
        found ??= [];
        found.push(points.slice(at - 2, at + 1));
    }
    return found ?? NONE;
}

;// CONCATENATED MODULE: ./src/rules/geometry/bad-angle.ts





const standsStill = (from, via, to) => samePlace(from, via) || samePlace(via, to);
const badAngle = {
    id: 'bad-angle',
    severity: 'warning',
    datacheck: 'always',
    summary: 'Two consecutive points have the same coordinates.',
    explanation: 'The route has no direction there. One place with two names is one line, with the second name as an alternate label.',
    example: middleLine(point('ElmSt', 40.01), point('ElmSt', 40.02)),
    waypoints(file, report) {
        for (const [from, via, to] of bends(file.points, standsStill)) {
            const [first, second] = samePlace(from, via) ? [from, via] : [via, to];
            report({
                ...onLine(file, second),
                logged: [{ root: file.root, labels: [from.label, via.label, to.label] }],
                message: `${words_quote(second.label)} has the same coordinates as ${words_quote(first.label)} just before it. Correct one, or make them one line with both labels.`,
                group: `${file.file} ${second.line}`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/long-segment.ts




const MAX_MILES = 20;
const longSegment = {
    id: 'long-segment',
    severity: 'warning',
    datacheck: 'excusable',
    summary: `Two consecutive points are more than ${MAX_MILES} miles apart.`,
    explanation: 'So long a straight line usually means a wrong coordinate, points out of order, or missing shaping points.',
    example: rowsIn(H1, [point('MainSt', 40.01), point('OakAve', 41.02)], [point('MainSt', 40.01), point('OakAve', 40.02)]),
    waypoints(file, report) {
        for (let at = 1; at < file.points.length; at++) {
            const from = file.points[at - 1];
            const to = file.points[at];
            if (milesAtMost(from, to) <= MAX_MILES || !(miles(from, to) > MAX_MILES))
                continue;
            const info = miles(from, to).toFixed(2);
            report({
                ...onLine(file, to),
                logged: [{ root: file.root, labels: [from.label, to.label], info }],
                message: `It is ${info} miles in a straight line from ${words_quote(from.label)} to ${words_quote(to.label)}, more than the usual ${MAX_MILES}. Check both coordinates, or add points between them.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/out-of-bounds.ts




const outOfBounds = {
    id: 'out-of-bounds',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'A waypoint lies outside the map.',
    explanation: 'Latitudes run from -90 to 90 and longitudes from -180 to 180. A map that was dragged once around the world gives longitudes that are 360 off. A route across the date line may do this on purpose.',
    example: middleLine(point('ElmSt', 40.02, 260), point('ElmSt', 40.02)),
    waypoints(file, report) {
        for (const entry of file.points) {
            const { lat, lon, label } = entry;
            if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180)
                continue;
            const wrapped = Number((lon - Math.round(lon / 360) * 360).toFixed(6));
            report({
                ...onLine(file, entry, urlOf(file, entry), entry.urlStart),
                logged: [{ root: file.root, labels: [label], info: loggedCoordinates(entry) }],
                message: `The point ${words_quote(label)} is at ${loggedCoordinates(entry)}, outside the map. Latitudes end at 90 and longitudes at 180: correct its coordinates.`,
                fix: Math.abs(lat) <= 90
                    ? editLine(file, entry, false, (line) => line.replace(/lon=[-\d.]+/, `lon=${wrapped}`))
                    : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/sharp-angle.ts





const MAX_DEGREES = 135;
const isSharp = (from, via, to) => mayTurnBack(from, via, to) && turn(from, via, to) > MAX_DEGREES;
const sharpAngle = {
    id: 'sharp-angle',
    severity: 'warning',
    datacheck: 'excusable',
    summary: `A route turns by more than ${MAX_DEGREES} degrees at one point.`,
    explanation: 'A route that doubles back usually has points out of order or a wrong coordinate. A real hairpin is a false positive.',
    example: rowsIn(H1, [point('MainSt', 40.01), point('OakAve', 40.03), point('ElmSt', 40.02, -100.001)], northward('MainSt', 'ElmSt', 'OakAve')),
    waypoints(file, report) {
        for (const [from, via, to] of bends(file.points, isSharp)) {
            const info = turn(from, via, to).toFixed(2);
            report({
                ...onLine(file, via),
                logged: [{ root: file.root, labels: [from.label, via.label, to.label], info }],
                message: `The route turns back by ${info} degrees at ${words_quote(via.label)}, between ${words_quote(from.label)} and ${words_quote(to.label)}. Check the order and the coordinates of these points.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/visible-distance.ts




const visibleDistance = {
    id: 'visible-distance',
    severity: 'warning',
    inChange: 'notice',
    datacheck: 'excusable',
    summary: `A route runs more than ${MAX_VISIBLE_MILES} miles without a visible point.`,
    explanation: 'Travellers need points where they may have joined or left the route. Often there is no junction to add, so a change only gets a notice. This is not checked in active systems, and is a notice in data that commonly hides points by design and has such stretches.',
    example: {
        bad: {
            'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'],
            [H1]: [point('MainSt', 40), point('+X1', 40.1), point('OakAve', 40.2)],
        },
        good: { [H1]: [point('MainSt', 40), point('ElmSt', 40.1), point('OakAve', 40.2)] },
    },
    waypoints(file, report) {
        for (const { from, to, distance } of file.level === 'active' ? [] : longStretches(file.points)) {
            const info = distance.toFixed(2);
            report({
                ...onLine(file, to),
                logged: [{ root: file.root, labels: [from.label, to.label], info }],
                message: `There is no visible point for ${info} miles between ${words_quote(from.label)} and ${words_quote(to.label)}. Add one at a junction, if there is any.`,
                minor: file.longStretches,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/index.ts





const geometry = {
    title: "A route's shape",
    rules: [badAngle, longSegment, outOfBounds, sharpAngle, visibleDistance],
};

;// CONCATENATED MODULE: ./src/model/point.ts

/** A waypoint of a route whose file has been read. */
class point_Point {
    route;
    track;
    index;
    constructor(route, track, index) {
        this.route = route;
        this.track = track;
        this.index = index;
    }
    get lat() {
        return this.track.lat(this.index);
    }
    get lon() {
        return this.track.lon(this.index);
    }
    get label() {
        const all = this.track.labels(this.index);
        return all.includes(' ') ? all.slice(0, all.indexOf(' ')) : all;
    }
    /** Its label, then its alternate ones. */
    get labels() {
        return this.track.labels(this.index).split(' ');
    }
    get hidden() {
        return this.track.hidden(this.index);
    }
    get line() {
        return this.track.line(this.index);
    }
    /** How the site update names a point in its logs. */
    get id() {
        return `${this.route.root}@${this.label}`;
    }
    /** Equal for points at the same coordinates. */
    get place() {
        return `${this.lat},${this.lon}`;
    }
    /** The points before and after it on its route. */
    get neighbours() {
        return [this.previous, this.next].filter((point) => point !== undefined);
    }
    get previous() {
        return this.index > 0 ? new point_Point(this.route, this.track, this.index - 1) : undefined;
    }
    get next() {
        return this.index + 1 < this.track.length ? new point_Point(this.route, this.track, this.index + 1) : undefined;
    }
    meets(other) {
        return this.lat === other.lat && this.lon === other.lon;
    }
    at() {
        return {
            file: this.route.file,
            line: this.line,
            column: 1,
            endColumn: fromBytes(this.label).length,
        };
    }
}
function point_pointsOf(route) {
    const { track } = route;
    return track ? Array.from({ length: track.length }, (_, index) => new point_Point(route, track, index)) : [];
}
/** Undefined unless the route has been read and has two points. */
function endsOf(route) {
    const { track } = route;
    return track && track.length > 1
        ? [new point_Point(route, track, 0), new point_Point(route, track, track.length - 1)]
        : undefined;
}

;// CONCATENATED MODULE: ./src/change/points.ts



/** Within this many metres two points mark the same junction, whatever their labels. */
const SAME_JUNCTION = 100;
/** Within this many, a point that goes and one that comes are taken for one. Shaping points have no name to go by. */
const SAME_SPOT = 400;
/** Past this many comparisons, a rewritten file's points are paired by place and label alone. */
const MAX_COMPARISONS = 1_000_000;
const nameOf = ({ label }) => canonical(label);
/** Pairs the points of two versions of a route, by the strongest evidence first. Unchanged points are paired too. */
function points_pairPoints(before, after) {
    const [older, newer] = [new Set(before), new Set(after)];
    const origins = new Map();
    const pair = (old, point) => {
        if (point && older.has(old) && newer.delete(point) && older.delete(old))
            origins.set(point, old);
    };
    const byKey = (keyOf, fits = () => true) => {
        const candidates = groupBy([...newer].reverse(), keyOf);
        for (const old of older) {
            const same = candidates.get(keyOf(old)) ?? [];
            const at = same.findLastIndex((point) => fits(old, point));
            if (at >= 0)
                pair(old, same.splice(at, 1)[0]);
        }
    };
    const byDistance = (limit, fits) => {
        if (older.size * newer.size > MAX_COMPARISONS)
            return;
        const offers = [...older].flatMap((old) => [...newer]
            .filter((point) => metres(old, point) < limit && fits(old, point))
            .map((point) => [old, point]));
        for (const [old, point] of offers.sort((a, b) => metres(...a) - metres(...b)))
            pair(old, point);
    };
    const keepsLabel = (old, point) => point.labels.map(canonical).includes(nameOf(old));
    byKey((point) => `${point.place} ${nameOf(point)}`);
    byKey(({ place }) => place);
    byKey(nameOf, (old, point) => metres(old, point) < SAME_SPOT);
    byDistance(SAME_JUNCTION, (old, point) => old.hidden === point.hidden);
    byDistance(Number.POSITIVE_INFINITY, (old, point) => !old.hidden && keepsLabel(old, point));
    // Nearness alone counts only where order does not speak against it: both lie between the same paired points.
    const successors = new Map([...origins].map(([point, old]) => [old.index, point.index]));
    const paired = new Set(successors.values());
    const around = (index, length, isPaired) => [-1, 1].map((step) => {
        let at = index;
        while (at >= 0 && at < length && !isPaired(at))
            at += step;
        return at;
    });
    const inOrder = (old, point) => around(old.index, before.length, (at) => successors.has(at))
        .map((at) => successors.get(at) ?? -1)
        .sort()
        .join() ===
        around(point.index, after.length, (at) => paired.has(at))
            .map((at) => (paired.has(at) ? at : -1))
            .sort()
            .join();
    byDistance(SAME_SPOT, (old, point) => metres(old, point) < SAME_JUNCTION || (old.hidden === point.hidden && inOrder(old, point)));
    return [
        ...after.map((point) => {
            const old = origins.get(point);
            return {
                before: old,
                after: point,
                moved: !!old && !old.meets(point),
                relabelled: !!old && old.label !== point.label,
            };
        }),
        ...[...older].map((old) => ({ before: old, moved: false, relabelled: false })),
    ];
}

;// CONCATENATED MODULE: ./src/change/routes.ts




/** Where a label was used twice, its first point counts. */
const labelsAfter = memoized(({ points }) => new Map(points.toReversed().map(({ before, after }) => [before?.label, after?.label])));
/** The label that a point of the base has after a change. */
const routes_labelAfter = (route, label) => labelsAfter(route).get(label) ?? label;
const identity = (route) => `${route.system.code} ${route.root}`;
/** For each of the rows that come or go, where it stands: after which row that stays, and as the how manyth. */
function slotsOf(routes) {
    const slots = new Map();
    for (const route of routes) {
        const above = route.system.routes[route.index - 1];
        slots.set(route, `${(above && slots.get(above)) ?? `${route.system.code} ${above?.root}`} ${route.region}`);
    }
    return slots;
}
/** Which routes have a point at each place that their other version lacks. They hold the ends that such points join on to as well. */
function placesOnlyIn(routes, others, changed) {
    const places = new Map();
    for (const [id, route] of routes) {
        const other = others.get(id);
        if (other?.region === route.region && !changed.has(route.file))
            continue;
        const shared = new Set((other ? pointsOf(other) : []).map(({ place }) => place));
        const isOwn = ({ place }) => !shared.has(place);
        const own = pointsOf(route).filter((point) => isOwn(point) || point.neighbours.some(isOwn));
        for (const place of new Set(own.map((point) => point.place)))
            append(places, place, route);
    }
    return places;
}
/** One shared point is a junction, and shows nothing. */
const MIN_SHARED = 2;
/** No more routes are counted at one place, so that a heap of identical files stays quick. */
const MAX_AT_PLACE = 20;
/** The route that has most of the points of `route`. Of two that have as many, it is the one in the same system. */
function holderOfPoints(route, holders) {
    const points = pointsOf(route);
    const shares = [...new Bag(points.flatMap((point) => holders.get(point.place)?.slice(0, MAX_AT_PLACE) ?? [])).counts];
    const ownFirst = [...shares.filter(([other]) => other.system.code === route.system.code), ...shares];
    const [holder, share = 0] = best(ownFirst, ([, n]) => n) ?? [];
    return isMost(share, points.length) && share >= MIN_SHARED ? holder : undefined;
}
function carriedOn(before, after, kind) {
    const moved = before.region !== after.region || before.system.code !== after.system.code;
    const renamed = before.root !== after.root || lower(before.listName) !== lower(after.listName);
    const points = pairPoints(pointsOf(before), pointsOf(after));
    return { kind: kind ?? (moved ? 'moved' : renamed ? 'renamed' : 'edited'), before, after, points };
}
/** Pairs the base's routes with the head's, by their names and by the points that they share. */
function routes_pairRoutes(before, after, changed) {
    const [old, current] = [new Map(before.map((r) => [identity(r), r])), new Map(after.map((r) => [identity(r), r]))];
    const changes = [];
    const added = new Set();
    for (const [id, route] of current) {
        const former = old.get(id);
        if (!former)
            added.add(route);
        else if (changed.has(route.file) ||
            (former.listName !== route.listName && lower(former.listName) !== lower(route.listName)))
            changes.push(carriedOn(former, route));
    }
    const gone = [...old.values()].filter((route) => !current.has(identity(route)));
    if (!gone.length && !added.size)
        return changes;
    const byName = new Map(after.flatMap((r) => [r.name, ...r.altNames].map((name) => [lower(r.listNameOf(name)), r])));
    const byRoot = groupBy(added, ({ root }) => root);
    const [gained, lost] = [placesOnlyIn(current, old, changed), placesOnlyIn(old, current, changed)];
    // Without a .wpt file to go by, a row that took another's place is taken for its new form.
    const bySlot = new Map([...slotsOf([...added])].flatMap(([route, slot]) => (route.hasFile ? [] : [[slot, route]])));
    const slots = slotsOf(gone);
    for (const route of gone) {
        const successor = byName.get(lower(route.listName)) ??
            byRoot.get(route.root)?.[0] ??
            holderOfPoints(route, gained) ??
            bySlot.get(slots.get(route));
        if (successor)
            changes.push(carriedOn(route, successor, added.delete(successor) ? undefined : 'merged'));
        else
            changes.push({ kind: 'removed', before: route, points: pairPoints(pointsOf(route), []) });
    }
    for (const route of added) {
        const origin = holderOfPoints(route, lost);
        if (origin)
            changes.push(carriedOn(origin, route, 'split'));
        else
            changes.push({ kind: 'added', after: route, points: pairPoints([], pointsOf(route)) });
    }
    return changes;
}

;// CONCATENATED MODULE: ./src/change/change.ts




const rowsNotIn = memoized((ours) => memoized((theirs) => {
    const present = new collections_Bag(theirs.map((row) => row.text));
    return ours.filter((row) => !present.take(row.text));
}));
/** The rows that `model` has in a file and `other` has not. */
function rowsOnlyIn(model, other, file) {
    const [ours, theirs] = [model.rowsOf(file), other.rowsOf(file)];
    return ours === theirs ? [] : rowsNotIn(ours)(theirs);
}
function pairSystems(base, head) {
    const isOff = (model, code) => model.table('systems.csv')?.switchedOff.has(code);
    return [...new Set([...head.declared.keys(), ...base.declared.keys()])].flatMap((code) => {
        const [before, after] = [base.declared.get(code), head.declared.get(code)];
        if (!before)
            return [{ kind: isOff(base, code) ? 'switched-on' : 'added', code, after }];
        if (!after)
            return [{ kind: isOff(head, code) ? 'switched-off' : 'removed', code, before }];
        return before.level === after.level ? [] : [{ kind: 'new-level', code, before, after }];
    });
}
function withHeir(system, routes, base) {
    if (system.after)
        return system;
    const heirs = routes.flatMap(({ before, after }) => (before?.system.code === system.code && after?.system.code) || []);
    const [joins] = best(new Bag(heirs).counts, ([, n]) => n) ?? [];
    return isMost(heirs.length, base.system(system.code)?.routes.length ?? 0) ? { ...system, joins } : system;
}
function pairFiles(base, head, files) {
    const onlyIn = (model, other) => [...files].filter((file) => !file.endsWith('.csv') && model.tree.has(file) && !other.tree.has(file));
    const placesIn = ({ source }, file) => source
        .bytes(file)
        ?.toString('latin1')
        .match(/lat=[-\d.]+&lon=[-\d.]+/g) ?? [];
    const deleted = onlyIn(base, head);
    const added = deleted.length ? onlyIn(head, base) : [];
    const holders = new Map(added.flatMap((file) => placesIn(head, file).map((place) => [place, file])));
    const moves = new Map();
    for (const file of holders.size ? deleted : []) {
        const places = placesIn(base, file);
        const [to, shared = 0] = best(new Bag(places.flatMap((place) => holders.get(place) ?? [])).counts, ([, n]) => n) ?? [];
        if (to && isMost(shared, places.length))
            moves.set(file, to);
    }
    return moves;
}
function describeChange(base, head, files, days) {
    const day = days?.last ?? head.model.today;
    const routesOf = ({ systems }) => systems.flatMap((system) => [...system.byRoot.values()]);
    const isDeleted = ({ system: { code }, root }) => head.model.declared.has(code) && !isInHeader(head.model.system(code)?.chopped, root);
    const routes = pairRoutes(routesOf(base), routesOf(head), files).filter(({ kind, before }) => kind !== 'removed' || isDeleted(before));
    const formerly = new Map(routes.flatMap(({ kind, before, after }) => (kind === 'renamed' || kind === 'moved' ? [[after, before]] : [])));
    const systems = pairSystems(base.model, head.model).map((system) => withHeir(system, routes, base.model));
    const movedFiles = pairFiles(base.model, head.model, files);
    const byOldRoot = groupBy(routes, ({ before }) => before?.root ?? '');
    return { base, head, files, firstDay: days?.first ?? day, day, systems, routes, byOldRoot, formerly, movedFiles };
}
/**
 * Whether a slip explains why a route of the base has no row: its line is now the header, or cannot be read, or is all
 * that is gone while its file and its connected row stay.
 */
function isRowLost({ system: { code }, root, file }, { head: { model } }) {
    const system = model.system(code);
    if (!system)
        return false;
    const isStillListed = model.tree.has(file) && system.listings.some((listing) => listing.root === root);
    return isStillListed || table_isInHeader(system.chopped, root) || isUnreadIn(system.chopped, root);
}
const isUnreadIn = (table, root) => !table || Boolean(table.unreadable) || table_lostRows(table).some(({ text }) => words_lower(text).includes(root));

;// CONCATENATED MODULE: ./src/rules/history/deleted-system.ts


const [TACH, TACS] = ['tach;TAK;Takoma H Routes;TMblue;1;active', 'tacs;TAK;Takoma S Routes;TMbrown;4;active'];
const deletedSystem = {
    id: 'deleted-system',
    severity: 'warning',
    harms: 'travellers',
    summary: 'An active system is deleted, and nothing tells travellers.',
    explanation: 'Its routes leave the site, and with them the travels on them. It does not count if most of the routes move to another system, or if systemupdates.csv gains an entry for it.',
    example: {
        before: { 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'], 'systemupdates.csv': [] },
        bad: { 'systems.csv': [TACH], 'tacs.csv': null },
        good: { 'systemupdates.csv': ['2026-03-02;Takoma;tacs;Takoma S Routes;removed'] },
    },
    change({ base, head, systems, routes }, report) {
        const { tree } = head.model;
        // With its files still there, it is a row that has vanished from systems.csv.
        for (const { code, joins } of systems.filter(({ kind, code, before }) => kind === 'removed' && before?.level === 'active' && !tree.has(tree.choppedFile(code)))) {
            const size = base.model.system(code)?.routes.length ?? 0;
            const moved = routes.filter(({ before }) => before?.system.code === code).length;
            const announced = rowsOnlyIn(head.model, base.model, 'systemupdates.csv').some(({ cells }) => cells[2] === code);
            if (announced || joins)
                continue;
            report({
                file: 'systems.csv',
                system: code,
                subject: code,
                message: `This change deletes the active system ${words_quote(code)} and its ${words_count(size - moved, 'route')}, so travellers lose them. If you mean to, say so in systemupdates.csv. If not, put its line and its files back.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/model/updates.ts





/* What the entries of updates.csv show of a region. */
/** The latest so many entries of a region show its habits. */
const LATEST = 25;
const entriesByPrefix = memoized((model) => collections_groupBy(model.rowsOf('updates.csv'), (row) => prefixOf(rows_cell(row, UPDATE.root))));
/** The entries with a root in a region. A region's block has its latest first. */
const updates_entriesIn = (region, model) => entriesByPrefix(model).get(`${words_squash(region)}.`) ?? [];
/** The commonest of some values from a region's entries, the latest first. */
const usual = (values) => collections_best(new collections_Bag(values.slice(0, LATEST)).counts, ([, n]) => n)?.[0];
const countryName = (code, model) => model.rowsOf('countries.csv').find((row) => rows_cell(row, 0) === code)?.cells[1];
/** The region as its other entries write it, or else as "Country" or "(Country) Region". */
function regionLabel(code, model) {
    const earlier = usual(updates_entriesIn(code, model)
        .slice(0, LATEST)
        .map((entry) => rows_cell(entry, UPDATE.region)));
    if (earlier)
        return earlier;
    const { name = code, country = code } = model.regions.get(code) ?? {};
    const within = countryName(country, model);
    return country === code || !within ? name : `(${within}) ${name}`;
}

;// CONCATENATED MODULE: ./src/rules/history/system-update-entry.ts







const [SYSTEM, NAME, STATUS] = [2, 3, 4];
const PREVIEW = '2026-01-15;Takoma;tach;Takoma H Routes;preview';
/**
 * The new entries of systemupdates.csv that announce a level which their system does not have. `meant` is the one system
 * that does get that level with no entry.
 */
const unfoundedEntries = memoized(({ base, head, files, systems }) => {
    const entries = files.has('systemupdates.csv') ? rowsOnlyIn(head.model, base.model, 'systemupdates.csv') : [];
    const edited = new Set((entries.length ? rowsOnlyIn(base.model, head.model, 'systemupdates.csv') : []).map((row) => rows_cell(row, 0)));
    return entries.flatMap((entry) => {
        const [code, status] = [rows_cell(entry, SYSTEM), rows_cell(entry, STATUS)];
        const level = head.model.declared.get(code)?.level;
        const isLatest = !head.model
            .rowsOf('systemupdates.csv')
            .some((other) => rows_cell(other, SYSTEM) === code && rows_cell(other, 0) > rows_cell(entry, 0));
        if (!/^(active|preview)$/.test(status) || edited.has(rows_cell(entry, 0)) || !isLatest)
            return [];
        const untold = systems.flatMap(({ after }) => after?.level === status && !entries.some((other) => rows_cell(other, SYSTEM) === after.code) ? after : []);
        const meant = untold.find(({ name }) => name === rows_cell(entry, NAME));
        return level !== status || (meant && !systems.some((system) => system.code === code))
            ? [{ entry, level, meant }]
            : [];
    });
});
const systemUpdateEntry = {
    id: 'system-update-entry',
    severity: 'warning',
    summary: 'A new entry in systemupdates.csv does not agree with systems.csv.',
    explanation: "The entry only tells travellers. A system's level is set in systems.csv. An entry that was copied from another may still have that system's code.",
    example: {
        before: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'], 'systemupdates.csv': [PREVIEW] },
        bad: { 'systemupdates.csv': ['2026-03-02;Takoma;tach;Takoma H Routes;active', PREVIEW] },
        good: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active'] },
    },
    change(change, report) {
        for (const { entry, level, meant } of unfoundedEntries(change)) {
            const [table, code] = [change.head.model.table('systemupdates.csv'), rows_cell(entry, SYSTEM)];
            const disagreement = `This entry announces ${words_quote(code)} as ${rows_cell(entry, STATUS)}, but ${level ? `systems.csv has it as ${words_quote(level)}` : 'it is not switched on in systems.csv'}.`;
            report({
                ...onCell(table, entry, SYSTEM),
                system: meant?.code ?? code,
                message: meant
                    ? `This entry has the code ${words_quote(code)}, but the name of ${words_quote(meant.code)}, which this change makes ${meant.level}.`
                    : `${disagreement} Change it there, or correct the entry.`,
                fix: meant && saying(`Write ${words_quote(meant.code)}.`, subjects_likely(setCells(table, entry, { [SYSTEM]: meant.code }))),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/missing-system-update.ts









const [REGION, missing_system_update_SYSTEM, missing_system_update_STATUS, LEVEL] = [1, 2, 4, 5];
const missing_system_update_PREVIEW = '2026-01-15;Takoma;tach;Takoma H Routes;preview';
/** A system's country, unless it is named after a territory that is a region of its own, as "(France) Martinique". */
function placeOf({ code, country }, model) {
    const named = code.slice(0, country.length).toUpperCase();
    const isTerritory = named !== country && model.system(code)?.routes[0]?.region === named;
    return isTerritory ? regionLabel(named, model) : (countryName(country, model) ?? country);
}
const missingSystemUpdate = {
    id: 'missing-system-update',
    severity: 'warning',
    summary: "A system's level changes with no entry in systemupdates.csv.",
    explanation: 'The updates page lists every system that goes into preview or becomes active. New entries go at the top. It is a notice in data where most systems have no entry.',
    example: {
        before: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'], 'systemupdates.csv': [missing_system_update_PREVIEW] },
        bad: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active'] },
        good: { 'systemupdates.csv': ['2026-03-02;Takoma;tach;Takoma H Routes;active', missing_system_update_PREVIEW] },
    },
    change(change, report) {
        const [base, head, { systems }] = [change.base.model, change.head.model, change];
        if (!systems.length)
            return;
        const table = head.table('systemupdates.csv');
        if (!table || table.unreadable)
            return;
        const announced = new Set(rowsOnlyIn(head, base, 'systemupdates.csv').map((row) => rows_cell(row, missing_system_update_SYSTEM)));
        for (const { meant } of unfoundedEntries(change))
            announced.add(meant?.code ?? '');
        const listed = new Set(base.rowsOf('systemupdates.csv').map((row) => rows_cell(row, missing_system_update_SYSTEM)));
        const shown = [...base.declared.values()].filter(({ level }) => level !== 'devel');
        const unlisted = shown.filter(({ code }) => !listed.has(code)).length;
        const minor = unlisted >= HABIT_ROWS && unlisted * 2 > shown.length;
        for (const { before, after } of systems) {
            if (!after)
                continue;
            const { code, level, name, row } = after;
            if ((before?.level ?? 'devel') === level || announced.has(code) || !/^(active|preview|devel)$/.test(level))
                continue;
            // An entry with a semicolon too few has a finding of its own.
            if (table_lostRows(table).some(({ text }) => text.includes(code)))
                continue;
            const latest = table.rows.find((entry) => rows_cell(entry, missing_system_update_SYSTEM) === code);
            if (latest && rows_cell(latest, missing_system_update_STATUS) === level)
                continue;
            const region = latest?.cells[REGION] ?? placeOf(after, head);
            const entry = [head.today, region, code, name, level].join(';');
            report({
                ...table_locate(head.table('systems.csv'), row, LEVEL),
                system: code,
                subject: code,
                message: `${before ? `The level of ${words_quote(code)} becomes` : `The system ${words_quote(code)} comes in at the level`} ${level}, but systemupdates.csv has no entry for that.`,
                minor,
                fix: saying(`Add ${words_quote(entry)}.`, subjects_likely(table_insertAbove(table, 2, entry))),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/days.ts
/** In milliseconds. */
const DAY = 24 * 60 * 60 * 1000;
const daysBetween = (earlier, later) => (Date.parse(later) - Date.parse(earlier)) / DAY;

;// CONCATENATED MODULE: ./src/change/entries.ts









/* Reads the entries of updates.csv: which route each is about. */
/** The entries that a change adds to updates.csv. */
const newEntries = memoized(({ base, head, files }) => files.has('updates.csv') ? rowsOnlyIn(head.model, base.model, 'updates.csv') : []);
/** A number with the letters around it, such as "US 11" or "A5a". Words such as "Route" and "Highway" may stand for the letters. */
const NUMBERED = /([a-z]*)[ -]*(\d+(?:[-/.]\d+)*[a-z]{0,2})(?![a-z\d])/gi;
const LONGEST_PREFIX = 3;
/** How titles write the common Banners. */
const BANNER_WORDS = {
    Bus: /bus/i,
    Alt: /alt/i,
    Trk: /tr(uc)?k/i,
    Byp: /byp/i,
    Spr: /spu?r/i,
    Con: /con/i,
    Lp: /loop/i,
};
/** Whether the route field of an entry, such as "US 11 Business (Scranton)", names a route. */
function namesRoute(title, { route, banner, city }) {
    const { prefix, number, suffix } = splitRoute(route);
    if (!number)
        return [route, city.replace(/ *\(.*/, '')].some((name) => words_squash(name) && words_squash(title).includes(words_squash(name)));
    const name = title.replace(/\(.*?\)/g, ' ');
    const banners = Object.entries(BANNER_WORDS).flatMap(([code, word]) => (word.test(name) ? code : []));
    const hasBanner = banners.length > 0;
    if (hasBanner && Object.hasOwn(BANNER_WORDS, banner) && !banners.includes(banner))
        return false;
    if (isBannered({ banner })
        ? !hasBanner && !words_squash(name).includes(words_squash(banner))
        : hasBanner && !/[a-z]{2}/i.test(suffix + prefix.slice(2)))
        return false;
    return [...name.replace(banner.length === BYTES.abbrev ? banner : /$^/, ' ').matchAll(NUMBERED)].some(([, letters = '', digits = '']) => withoutPadding(words_squash(digits)) === withoutPadding(words_squash(number + suffix)) &&
        (!letters || letters.length > LONGEST_PREFIX || words_squash(prefix).endsWith(words_squash(letters))));
}
/** An entry is about a route if its root says so or, where it has no root that is in use, its region and route do. */
function isAbout(entry, route, { model, names }) {
    const root = words_lower(rows_cell(entry, UPDATE.root)).trim();
    if (root === route.root)
        return true;
    const [region, own] = [rows_cell(entry, UPDATE.region), model.regions.get(route.region)?.name ?? route.region];
    const inRegion = prefixOf(root) === prefixOf(route.root) || region === regionLabel(route.region, model) || region.endsWith(own);
    // A route that is gone has no root for an entry to give, which then has that of the route that took its place.
    const hasOtherRoute = root !== '' && names.withRoot(root) !== undefined && names.withRoot(route.root) !== undefined;
    return inRegion && !hasOtherRoute && namesRoute(rows_cell(entry, UPDATE.route), route);
}
/** The entries of a change about a route, under its old name or its new one. */
function entriesAbout(route, change) {
    const forms = [
        route,
        change.formerly.get(route),
        ...(change.byOldRoot.get(route.root) ?? []).map(({ kind, after }) => (kind === 'split' ? undefined : after)),
    ];
    return newEntries(change).filter((entry) => forms.some((form) => form && isAbout(entry, form, change.head)));
}
const isAnnounced = (route, change) => entriesAbout(route, change).length > 0;
/** How long before a change its entry may be dated. */
const NEWS_DAYS = 42;
/** The entries that the base got in the weeks before a change, or since. */
const recentEntries = memoized(({ base, firstDay }) => base.model.rowsOf('updates.csv').filter((entry) => daysBetween(rows_cell(entry, UPDATE.date), firstDay) <= NEWS_DAYS));
const datesOfLostEntries = memoized(({ base, head }) => new Set(rowsOnlyIn(base.model, head.model, 'updates.csv').map((entry) => rows_cell(entry, UPDATE.date))));
/** Whether a new row takes the place of an old entry of the same day. */
const isOnlyEdited = (entry, change) => datesOfLostEntries(change).has(rows_cell(entry, UPDATE.date));

;// CONCATENATED MODULE: ./src/model/labels.ts



const usesOf = memoized((route) => collections_groupBy(point_pointsOf(route).flatMap((point) => point.labels.map((label) => ({ label, point }))), ({ label }) => waypoints_canonical(label)));
/** Each use of a label in a route, as travellers' lists match it. A list can only name a point by a label with one use. */
const labels_labelUses = (route, label) => (route.track && usesOf(route).get(waypoints_canonical(label))) ?? [];

;// CONCATENATED MODULE: ./src/parse/lists.ts



/** Only a comment makes a line longer than this. */
const MAX_LINE = 4000;
function lineNumbers(text) {
    let starts;
    return (offset) => {
        starts ??= [...text.matchAll(/\r\n?|\n/g)].map(({ index }) => index);
        return firstWhere(starts.length, (at) => starts?.[at] >= offset) + 1;
    };
}
function lists_endsOf(line) {
    const fields = line
        .replace(/(?:^|[ \t])#.*/s, '')
        .split(/[ \t]+/)
        .filter(Boolean)
        .map(fromBytes);
    const [region, route, label = ''] = fields;
    const from = { name: upper(`${region} ${route}`), label };
    if (fields.length === 4)
        return [from, { ...from, label: fields[3] }];
    return fields.length === 6
        ? [from, { name: upper(`${fields[3]} ${fields[4]}`), label: fields[5] }]
        : undefined;
}
/** A NUL ends a file for the site update, so it reads nothing of one in UTF-16. */
const textOf = (bytes) => bytes.toString('latin1', 0, bytes.includes(0) ? bytes.indexOf(0) : bytes.length);
const withoutMark = (line) => line.replace(/^\xef\xbb\xbf/, '');
/** Both ends of every line of a list. */
const endsIn = (bytes) => withoutMark(textOf(bytes))
    .split(/[\r\n]+/)
    .flatMap((line) => lists_endsOf(line.slice(0, MAX_LINE)) ?? []);
const searched = new WeakMap();
/** The lines that use any of some list names. Asking again for no more than those names costs no search. */
function lists_linesUsing(names, lists) {
    let latest = searched.get(lists) ?? { names: new Set(), lines: [] };
    if ([...names].some((name) => !latest.names.has(name))) {
        const all = new Set([...latest.names, ...names]);
        latest = { names: all, lines: search(all, lists) };
        searched.set(lists, latest);
    }
    return latest.lines.filter(({ ends }) => ends.some(({ name }) => names.has(name)));
}
function search(names, lists) {
    const regions = [...new Set([...names].map((name) => words_escapePattern(toBytes(name.split(' ', 1).join('')))))];
    const mention = new RegExp(`(?:${regions.join('|')})[ \\t]+(?=([^ \\t\\r\\n]{1,64}))`, 'gi');
    const routes = new Set([...names].map((name) => toBytes(name.slice(name.indexOf(' ') + 1)).toUpperCase()));
    const found = [];
    for (const [list, bytes] of lists) {
        const text = textOf(bytes);
        const numberAt = lineNumbers(text);
        const isBreak = (at) => text[at] === '\n' || text[at] === '\r';
        mention.lastIndex = 0;
        for (let match = mention.exec(text); match; match = mention.exec(text)) {
            if (!routes.has(match[1].toUpperCase()))
                continue;
            let [start, end] = [match.index, mention.lastIndex];
            while (start > 0 && !isBreak(start - 1))
                start--;
            while (end < text.length && !isBreak(end))
                end++;
            mention.lastIndex = end;
            const line = text.slice(start, Math.min(end, start + MAX_LINE));
            const ends = lists_endsOf(start ? line : withoutMark(line));
            if (ends?.some(({ name }) => names.has(name)))
                found.push({ list, line: () => numberAt(start), ends });
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/change/travels.ts






/** A label that goes further than this marks another junction, and not the same one placed better. */
const SHIFT_METRES = 800;
function resolve({ name, label }, { names }) {
    const route = names.named(name);
    if (!route)
        return 'unknown-name';
    if (route.system.declaration.level === 'devel')
        return 'devel';
    const uses = labelUses(route, label);
    return only(uses)?.point ?? (uses.length ? 'duplicate-label' : 'unknown-label');
}
function faultBetween(from, to) {
    if (from.route === to.route)
        return from.index === to.index ? 'one-point' : undefined;
    return from.route.listing && from.route.listing.owner === to.route.listing?.owner ? undefined : 'not-connected';
}
const namesOf = (route) => [route.name, ...route.altNames].map((name) => upper(route.listNameOf(name)));
const hasTravellers = (route) => route.system.declaration.level !== 'devel';
/** Whether the head's rows put every line on a route of the base at risk, whatever becomes of its points. */
function rowsEndanger(route, head) {
    if (!hasTravellers(route))
        return false;
    const successor = head.named(route.listName);
    if (!successor || !hasTravellers(successor) || successor.file !== route.file)
        return true;
    const pieces = route.listing?.owner.pieces ?? [];
    return ((route.altNames.length > 0 &&
        namesOf(route).some((name) => head.listNames.of(name).some((use) => use.route !== successor) || !head.named(name))) ||
        pieces.some((piece) => piece !== route && head.named(piece.listName)?.listing?.owner !== successor.listing?.owner));
}
/** The labels of a route that stop naming one point of its successor, or come to name another place. */
function labelsAtRisk(route, successor) {
    const taken = new Map();
    return pointsOf(route).flatMap((point) => point.labels.filter((label) => {
        if (labelUses(route, label).length > 1)
            return false;
        const now = only(labelUses(successor, label))?.point;
        if (!now || metres(point, now) > SHIFT_METRES || (taken.get(now.index) ?? point) !== point)
            return true;
        taken.set(now.index, point);
        return false;
    }));
}
/** The ends that a line has to use for the change to break or shift it. Only routes whose points are read can have any. */
function endsAtRisk(routes, head) {
    return routes.filter(hasTravellers).flatMap((route) => {
        const successor = head.named(route.listName);
        const labels = rowsEndanger(route, head)
            ? pointsOf(route).flatMap((point) => point.labels)
            : labelsAtRisk(route, successor);
        return namesOf(route).flatMap((name) => labels.map((label) => ({ name, label })));
    });
}
/** The lines that the site update reads at the base on the routes of some ends, and what becomes of each. */
function travelsOn(ends, lists, { base, head }) {
    return linesUsing(new Set(ends.map(({ name }) => name)), lists).flatMap((line) => {
        const [from, to] = line.ends.map((end) => resolve(end, base));
        if (typeof from !== 'object' || typeof to !== 'object' || faultBetween(from, to))
            return [];
        const [first, second] = line.ends.map((end, at) => {
            const now = resolve(end, head);
            return { ...end, before: at ? to : from, ...(typeof now === 'string' ? { fault: now } : { after: now }) };
        });
        const fault = first.after && second.after ? faultBetween(first.after, second.after) : second.fault;
        return [{ line, ends: [first, { ...second, fault }], broken: Boolean(first.fault ?? fault) }];
    });
}

;// CONCATENATED MODULE: ./src/change/course.ts





/* Tells a route that takes another course from one that is only drawn better. Distances are in metres. */
/** An end that grows or shrinks by less than this has been placed better. */
const END_SHIFT = 400;
/** An end that keeps its label is the same junction unless it goes this far, and so is one that moves sideways. */
const END_RECENTRED = 600;
/** A route has left a junction that now lies this far from it. */
const JUNCTION_LEFT = 250;
/** The old line may have cut corners, so a new junction has to lie further off it. Shaping points are placed more loosely still. */
const NEW_JUNCTION_OFF = 700;
const SHAPING_OFF = 1200;
/** A point within this distance of the other version's line lies on it. */
const ON_LINE = 60;
/** Past this many comparisons of a point with a segment, only the ends are looked at. */
const course_MAX_COMPARISONS = 20_000_000;
/** The points from one end of a version up to where it lies on the other, that one included. */
function tail(points, other) {
    const joins = points.findIndex((point) => metresOff(point, other) <= ON_LINE);
    return points.slice(0, joins < 0 ? undefined : joins + 1);
}
const firstVisible = (points) => (points.find(({ hidden }) => !hidden) ?? points[0]);
/** What became of one end. Both versions start at it. */
function atEnd(old, now) {
    const [from, to] = [old[0], now[0]];
    const [lost, gained] = [metresOff(from, now), metresOff(to, old)];
    const isSideways = Math.min(lost, gained) * 2 > Math.max(lost, gained);
    if (Math.max(lost, gained) < (isSideways || from.label === to.label ? END_RECENTRED : END_SHIFT))
        return undefined;
    const [gone, added] = [tail(old, now), tail(now, old)];
    const length = Math.max(milesAlong(gone), milesAlong(added));
    if (!isSideways)
        return {
            kind: gained > lost ? 'extended' : 'truncated',
            from: firstVisible(old),
            to: firstVisible(now),
            miles: length,
        };
    return { kind: 'relocated', from: firstVisible(now.slice(added.length - 1)), to, oldEnd: from, miles: length };
}
/** The positions of the points that lie between the two tails, which are what `atEnd` looks at. */
function betweenTails(side, other) {
    const [start, end] = [tail(side, other).length, side.length - tail(side.toReversed(), other).length];
    return new Set(side.slice(start, end).map(({ index }) => index));
}
/** The edited points that lie too far from the other version to be the same road drawn better. */
function departures(points, old, now) {
    const [oldMiddle, nowMiddle] = [betweenTails(old, now), betweenTails(now, old)];
    const offNew = (point) => (oldMiddle.has(point.index) ? metresOff(point, now) : 0);
    const offOld = (point) => (nowMiddle.has(point.index) ? metresOff(point, old) : 0);
    return points.filter(({ before, after, moved }) => {
        if (!before)
            return after && !after.hidden && offOld(after) >= NEW_JUNCTION_OFF;
        const limit = before.hidden ? SHAPING_OFF : JUNCTION_LEFT;
        return after ? moved && Math.min(offNew(before), offOld(after)) >= limit : offNew(before) >= limit;
    });
}
/** For each departure, the stretch between the nearest junctions on either side that stay where they were. */
function spansAround(departed, points, last) {
    const stays = points.flatMap(({ before, after }) => before && after && !after.hidden && geometry_metres(before, after) <= ON_LINE ? { before, after } : []);
    const inOrder = { after: stays, before: stays.toSorted((a, b) => a.before.index - b.before.index) };
    return departed.map((departure) => {
        const side = departure.after ? 'after' : 'before';
        const { index } = departure[side];
        const below = inOrder[side].findLast((pair) => pair[side].index < index)?.after.index ?? 0;
        const above = inOrder[side].find((pair) => pair[side].index > index)?.after.index ?? last;
        return [Math.min(below, above), Math.max(below, above)];
    });
}
/** Joins the spans that overlap or touch. */
function merged(spans) {
    const apart = [];
    for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
        const previous = apart.at(-1);
        if (previous && from <= previous[1])
            previous[1] = Math.max(previous[1], to);
        else
            apart.push([from, to]);
    }
    return apart;
}
/** Each stretch between the ends where the route takes a new road. Taking points out draws no new road, so it is none. */
function relocations({ points }, old, now) {
    if (old.length * now.length > course_MAX_COMPARISONS)
        return [];
    return merged(spansAround(departures(points, old, now), points, now.length - 1)).flatMap(([from, to]) => {
        const stretch = now.slice(from, to + 1);
        const isRedrawn = from < to && stretch.some((point) => metresOff(point, old) > ON_LINE);
        return isRedrawn
            ? { kind: 'relocated', from: now[from], to: now[to], miles: milesAlong(stretch) }
            : [];
    });
}
/** How the course of a route differs from what it was. A file that is only reversed has the same one. */
const deviations = memoized((route) => {
    if (!route.before || !route.after || route.points.every(({ before, after, moved }) => before && after && !moved))
        return [];
    const [typed, now] = [point_pointsOf(route.before), point_pointsOf(route.after)];
    if (typed.length < 2 || now.length < 2)
        return [];
    const order = route.points.flatMap(({ before, after }) => (before && after ? before.index : []));
    const apart = (side) => geometry_metres(side[0], now[0]) + geometry_metres(side.at(-1), now.at(-1));
    const isReversed = order.length > 1 ? order[0] > order.at(-1) : apart(typed.toReversed()) < apart(typed);
    const old = isReversed ? typed.toReversed() : typed;
    return [atEnd(old, now), ...relocations(route, old, now), atEnd(old.toReversed(), now.toReversed())].filter((found) => found !== undefined);
});
/**
 * The points whose label is another now, where their old label has gone to a different point. New suffixes are no news.
 * Nor is a label that was used twice, which no list could use, or one that follows the route that it names, one of
 * `changedNames`.
 */
function shiftedLabels({ points, after: route }, changedNames) {
    const stem = ({ label }) => label.replace(/_.*|(?<=\d)[a-z]$/i, '');
    const follows = ({ label }) => changedNames.has(label.replace(/[/(_].*/, ''));
    return points.flatMap(({ before, after, relabelled }) => {
        if (!relabelled || !route || !before || !after || before.hidden || after.hidden)
            return [];
        const taker = collections_only(labels_labelUses(before.route, before.label)) && collections_only(labels_labelUses(route, before.label))?.point;
        return taker && stem(before) !== stem(after) && !follows(before) && geometry_metres(before, taker) > SHIFT_METRES
            ? { from: before.label, to: after.label }
            : [];
    });
}

;// CONCATENATED MODULE: ./src/change/news.ts




/* Tells what the manual wants travellers to hear of a change. */
/** An end that moves by less than about a mile may only have been placed better. */
const PLAIN_MILES = 1;
/** A label without its marks and its suffix. */
const junctionOf = ({ label }) => label.replace(/^[+*]+|_.*/g, '');
/** Whether the data alone shows that an entry is due, and all that it has to say. */
function isPlain(news) {
    if (news.kind === 'ends')
        return (news.ends.every(({ from, to }) => junctionOf(from) !== junctionOf(to)) && totalMiles(news.ends) > PLAIN_MILES);
    return news.kind !== 'relocated' && news.kind !== 'relabelled';
}
const totalMiles = (ends) => ends.reduce((sum, end) => sum + end.miles, 0);
/** The words for what has happened, such as "extended". */
const kindsOf = (news) => news.kind === 'ends' ? [...new Set(news.ends.map(({ kind }) => kind))] : [news.kind];
const staysActive = (route, { base, head }) => [base, head].every(({ model }) => model.declared.get(route.system.code)?.level === 'active');
/** The names of the routes that come, go or take another course. */
const reroutedNames = memoized(({ routes }) => new Set(routes
    .filter((edit) => edit.kind !== 'edited' || deviations(edit).length)
    .flatMap(({ before, after }) => [before, after].flatMap((route) => (route ? signedName(route) : [])))));
/** What is new of a route that was active before and still is. */
function newsOfCourse(edit, before, route, change) {
    const found = deviations(edit);
    const ends = found.filter(({ kind }) => kind !== 'relocated');
    // A named route is known by its City, and its Route is only short for that.
    const keepsTitle = !/\d/.test(route.route) && route.city !== '' && route.city === before.city;
    if (signedName(before) !== signedName(route) && !keepsTitle)
        return [{ kind: 'renamed', route, formerly: before, ends }];
    if (!found.length) {
        const labels = shiftedLabels(edit, reroutedNames(change));
        return labels.length ? [{ kind: 'relabelled', route, labels }] : [];
    }
    const splitOff = (change.byOldRoot.get(before.root) ?? []).flatMap((other) => other.kind === 'split' ? other.after : []);
    return [
        ...(ends.length ? [{ kind: 'ends', route, ends, splitOff }] : []),
        ...found.flatMap((stretch) => (stretch.kind === 'relocated' ? { kind: 'relocated', route, stretch } : [])),
    ];
}
function newsOf(edit, change) {
    const { kind, before, after } = edit;
    if (!staysActive(after ?? before, change) || kind === 'merged')
        return [];
    if (!after)
        return isRowLost(before, change) ? [] : [{ kind: 'deleted', route: before }];
    if (before?.system.declaration.level === 'active')
        return kind === 'split'
            ? [{ kind: 'added', route: after, splitFrom: before }]
            : newsOfCourse(edit, before, after, change);
    // systemupdates.csv tells of a whole system that becomes part of an active one.
    const comesWithSystem = change.systems.some(({ code, joins }) => joins && code === before?.system.code);
    return comesWithSystem ? [] : [{ kind: 'added', route: after }];
}
const newsIn = memoized((change) => change.routes.flatMap((edit) => newsOf(edit, change)));

;// CONCATENATED MODULE: ./src/change/entry-slips.ts







const touchedBy = memoized(({ routes }) => new Set(routes.flatMap(({ after }) => after ?? [])));
/** Whether the change touches a route, and has no other entry for it. */
const wants = (route, entry, change) => touchedBy(change).has(route) && entriesAbout(route, change).every((other) => other === entry);
/** A root that no route has is meant for the touched route that the entry names, or else for the one spelt nearly so. */
function deadRoot(entry, root, change) {
    const { base, head } = change;
    const isKnownDead = head.names.prefixes?.has(prefixOf(root)) !== false && head.systems.every(({ isWhole }) => isWhole);
    // A route that is gone had this root, and one that has only its file is about to get it.
    if (!isKnownDead || base.names.withRoot(root) || head.model.filesFor(root).length)
        return undefined;
    const open = [...touchedBy(change)].filter((route) => wants(route, entry, change));
    const named = collections_only(open.filter((route) => isAbout(entry, route, head)));
    const spelt = words_slipFor(root, open.map((route) => route.root));
    return {
        entry,
        meant: named ?? open.find((route) => route.root === spelt && namesRoute(rows_cell(entry, UPDATE.route), route)),
    };
}
/** A blank root is right for a route that is gone. Otherwise the entry is for the route with news that it names. */
function blankRoot(entry, change) {
    const named = new Set(newsIn(change).flatMap(({ route }) => (isAbout(entry, route, change.head) ? route : [])));
    const tellsOfLoss = /delet|remov|decommis|merg|renam|renumb/i.test(rows_cell(entry, UPDATE.description));
    const meant = tellsOfLoss ? undefined : collections_only([...named]);
    return meant && wants(meant, entry, change) ? { entry, meant } : undefined;
}
function otherRoot(entry, rooted, change) {
    const title = rows_cell(entry, UPDATE.route);
    if (!/\d/.test(title))
        return undefined;
    const others = () => rooted.system.routes.filter((other) => other !== rooted && other.region === rooted.region && namesRoute(title, other));
    // An entry may name the route as it was, or one that it has taken in.
    const forms = change.routes.flatMap(({ before, after }) => (before && after === rooted ? before : []));
    if ([rooted, ...forms].some((form) => namesRoute(title, form))) {
        // Its title fits every piece with that number, so only the piece that has news can show that another was meant.
        const hasNews = (route) => newsIn(change).some((news) => news.route === route);
        const named = touchedBy(change).has(rooted)
            ? undefined
            : collections_only(others().filter((other) => hasNews(other) && wants(other, entry, change)));
        return named && { entry, rooted, named, meant: named };
    }
    const rivals = others().filter((other) => other.route !== rooted.route);
    const named = rivals.find((other) => touchedBy(change).has(other)) ?? rivals[0];
    return named && { entry, rooted, named, meant: collections_only([rooted, named].filter((route) => wants(route, entry, change))) };
}
const entrySlips = memoized((change) => newEntries(change).flatMap((entry) => {
    const root = words_lower(rows_cell(entry, UPDATE.root));
    const rooted = change.head.names.withRoot(root);
    if (rooted)
        return otherRoot(entry, rooted, change) ?? [];
    if (isOnlyEdited(entry, change))
        return [];
    return (root ? deadRoot(entry, root, change) : blankRoot(entry, change)) ?? [];
}));

;// CONCATENATED MODULE: ./src/drafts/house-style.ts







/* How a region's entries in updates.csv write its routes. */
const BANNERS = {
    Alt: 'Alternate',
    Bus: 'Business',
    Byp: 'Bypass',
    Con: 'Connector',
    Spr: 'Spur',
    Trk: 'Truck',
};
const CITY = / *\(.*/;
const titleOf = (entry) => rows_cell(entry, UPDATE.route).trim();
/** The entries of a route's region whose title is that of the route with their root, the latest first. */
const titledIn = (region, { model, names }) => updates_entriesIn(region, model).flatMap((entry) => {
    const route = names.withRoot(rows_cell(entry, UPDATE.root));
    return route && namesRoute(titleOf(entry), route) ? { route, title: titleOf(entry) } : [];
});
/** What a title has before and after its route's number, without the City: "TX Loop " and "", or "D" and "-94". */
function frameOf({ route, title }) {
    const { number, suffix } = splitRoute(route.route);
    const pattern = new RegExp(`^(\\D*)${words_escapePattern(number + suffix)}(?![\\dA-Za-z])(.*)$`);
    return pattern.exec(title.replace(CITY, ''))?.slice(1) ?? [];
}
/** What the region's entries have between the letters of a route and its number. */
function gapAfter(letters, region, model) {
    const starts = updates_entriesIn(region, model).map((entry) => /^([A-Za-z]+)( ?)\d/.exec(titleOf(entry)) ?? []);
    const [alike, all] = [starts.filter(([, own]) => own === letters), starts.filter(({ length }) => length)];
    return usual((alike.length ? alike : all).map(([, , gap = '']) => gap)) ?? '';
}
/** A numbered route's name, written as those of its neighbours with the same prefix are. */
function numberedName(route, base) {
    const { prefix, number, suffix } = splitRoute(route.route);
    const alike = titledIn(route.region, base).filter((other) => splitRoute(other.route.route).prefix === prefix);
    const usualFrame = (neighbours) => usual(neighbours.map((other) => frameOf(other).join(';')).filter(Boolean))?.split(';');
    const twin = usualFrame(alike.filter((other) => other.route.banner === route.banner));
    if (twin)
        return twin.join(number + suffix);
    const gap = /^[A-Za-z]+$/.test(prefix) ? gapAfter(prefix, route.region, base.model) : '';
    const lead = usualFrame(alike.filter((other) => !isBannered(other.route)))?.[0] ?? prefix + gap;
    const banner = route.banner === 'x' ? '' : route.banner;
    const spelled = /[ -]$/.test(lead) ? banner.replace(/[A-Z][a-z]+/g, (word) => ` ${BANNERS[word] ?? word}`) : banner;
    return lead + number + suffix + spelled;
}
/** The route as its own earlier entries write it, or else as its neighbours' would: "D240-94", "US 11 Business (Scranton)". */
function routeTitle(route, base) {
    const own = titledIn(route.region, base).find((other) => other.route.root === route.root && other.route.name === route.name);
    if (own)
        return own.title;
    if (!/\d/.test(route.route))
        return route.city || route.route;
    const city = route.abbrev || isBannered(route) ? route.city.replace(/ *\(/g, ', ').replaceAll(')', '') : '';
    return numberedName(route, base) + (city && ` (${city})`);
}
/** A junction as a traveller would call it: "exit 47", or "US 25" where the region writes routes so. */
function pointTitle(junction, { region }, { model }) {
    if (/^\d+[A-Z]?$/.test(junction))
        return `exit ${junction}`;
    const crossing = junction.replace(/\(.*/, '');
    if (/^\d/.test(crossing))
        return `exit ${junction}`;
    return crossing.replace(/^[A-Z]+(?=\d)/, (letters) => letters + gapAfter(letters, region, model));
}
const descriptionsIn = ({ region }, { model }) => updates_entriesIn(region, model).map((entry) => rows_cell(entry, UPDATE.description).trim());
/** The region's way to say "Route added" or "Route deleted". */
function phraseFor(deed, route, base) {
    const said = usual(descriptionsIn(route, base).filter((text) => /^(route added|added route)\.?$/i.test(text)));
    const added = said ?? 'Route added';
    return words_capitalised(added.replace(/added/i, deed));
}
/** "Extended", or "Route extended" where the region's entries start so. */
function verbFor(deed, route, base) {
    const leads = descriptionsIn(route, base).flatMap((text) => /^(Route |)(?:extended|truncated)\b/i.exec(text)?.[1] ?? []);
    return words_capitalised((usual(leads) ?? '') + deed);
}

;// CONCATENATED MODULE: ./src/drafts/entries.ts










/* Drafts entries for updates.csv. */
const MAX_LABELS = 4;
/** The end of its route that a point is nearest to, such as "north". */
function sideOf({ route, index }) {
    const [start, end] = endsOf(route);
    return index * 2 < end.index ? direction(end, start, 4) : direction(start, end, 4);
}
/** Two points in words. Suffixes are kept only where nothing else tells them apart. */
function inWords(from, to, base) {
    const [first, second] = [from, to].map((point) => pointTitle(junctionOf(point), point.route, base));
    return first === second ? [from.label, to.label] : [first, second];
}
function sentenceFor({ kind, from, to, oldEnd }, base) {
    const [start, end] = inWords(from, to, base);
    if (kind === 'relocated' && !oldEnd)
        return `Relocated between ${start} and ${end}`;
    const atEnd = `at ${sideOf(to)} end`;
    if (!oldEnd) {
        const where = start === end ? `, which is still at ${end}` : ` from ${start} to ${end}`;
        return `${verbFor(kind, to.route, base)} ${atEnd}${where}`;
    }
    if (oldEnd.label === to.label)
        return `Relocated ${atEnd} between ${start} and ${end}`;
    return `Relocated ${atEnd}: truncated from ${inWords(oldEnd, from, base)[0]} to ${start}, and extended from there to ${end}`;
}
function sentencesFor(news, base) {
    const told = (ends) => ends.map((end) => sentenceFor(end, base));
    switch (news.kind) {
        case 'deleted':
            return [phraseFor('deleted', news.route, base)];
        case 'added':
            return [
                news.splitFrom
                    ? `Route added, split from ${routeTitle(news.splitFrom, base)}`
                    : phraseFor('added', news.route, base),
            ];
        case 'renamed':
            return [`Route added, renamed from ${routeTitle(news.formerly, base)}`, ...told(news.ends)];
        case 'ends': {
            const rest = listed(news.splitOff.map((route) => routeTitle(route, base)));
            return [...told(news.ends), ...(rest ? [`Route split: the rest is now ${rest}`] : [])];
        }
        case 'relocated':
            return told([news.stretch]);
        case 'relabelled':
            return [
                news.labels.length > MAX_LABELS
                    ? 'Reentered route with changed waypoint labels'
                    : `Changed waypoint labels ${listed(news.labels.map(({ from, to }) => `${from} to ${to}`))}`,
            ];
    }
}
/** An entry for a route, first in its region's block. Undefined unless its system stays active and the file can be read. */
function draftEntry(news, change) {
    const [{ route }, { base, head }] = [news, change];
    const table = staysActive(route, change) ? head.model.table('updates.csv') : undefined;
    if (!table || table.unreadable || table_lostRows(table).length)
        return undefined;
    const region = regionLabel(route.region, base.model);
    const root = news.kind === 'deleted' ? '' : route.root;
    const description = sentencesFor(news, base).join('. ').replaceAll(';', ',');
    const text = [head.model.today, region, routeTitle(route, base), root, description].join(';');
    const last = table.rows.at(-1)?.line ?? 1;
    const line = firstLines(table).get(region) ?? last + 1;
    const draft = { edits: [table_insertAbove(table, line, text)], asksFor: 'description' };
    return {
        text,
        at: { file: table.file, line: Math.min(line, last) },
        draft,
        fix: { safe: false, edits: draft.edits },
    };
}
const firstLines = memoized(({ rows }) => new Map(rows.toReversed().map((row) => [rows_cell(row, UPDATE.region), row.line])));

;// CONCATENATED MODULE: ./src/rules/places/points.ts

/** The opening of an observation that points at a waypoint's label. */
const onPoint = (point) => ({
    ...point.at(),
    system: point.route.system.code,
    root: point.route.root,
    position: { lat: point.lat, lon: point.lon },
});
const seeAlso = (point, note) => [{ ...point.at(), note }];
const pointName = (point) => `${words_quote(point.label)} of ${words_quote(point.route.listName)}`;

;// CONCATENATED MODULE: ./src/rules/history/missing-update.ts











/** The words by which an entry tells of each kind of news. */
const TELLS_OF = {
    added: /\b(add|new|split)/i,
    deleted: /\b(delet|remov|decommis)/i,
    extended: /\bexten/i,
    truncated: /\b(truncat|shorten)/i,
    relocated: /\b(reloc|re-?rout|realign|moved|removed from)/i,
    renamed: /\b(renam|renumb|redesig|add|new)/i,
    relabelled: /label|exit/i,
};
/** A recent entry of the base counts, unless it plainly tells of something else that happened to the route. */
function wasAnnounced(news, change) {
    const [{ route }, kinds] = [news, kindsOf(news)];
    const tells = (entry, kind) => TELLS_OF[kind]?.test(rows_cell(entry, UPDATE.description));
    return recentEntries(change).some((entry) => isAbout(entry, route, change.head) &&
        (kinds.some((kind) => tells(entry, kind)) || !Object.keys(TELLS_OF).some((kind) => tells(entry, kind))));
}
function problemOf(news) {
    const name = words_quote(news.route.listName);
    if (news.kind === 'relabelled')
        return `${name} has labels that now mark other points. If travellers need to know`;
    if (news.kind === 'relocated')
        return `${name} takes another course between ${words_quote(news.stretch.from.label)} and ${words_quote(news.stretch.to.label)}. If the road itself has moved`;
    const deed = `${name} is ${listed(kindsOf(news))}`;
    return isPlain(news) ? deed : `${deed}. Unless its end is only placed better`;
}
/** The point where the course changes, or else the route's row. */
function whereIs(news) {
    if (news.kind === 'relocated')
        return onPoint(news.stretch.from);
    if (news.kind === 'ends')
        return onPoint(news.ends[0].to);
    return news.kind === 'relabelled' ? { file: news.route.file, line: 1 } : news.route.at(CHOPPED.route);
}
const missing_update_ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';
const missingUpdate = {
    id: 'missing-update',
    severity: 'warning',
    harms: 'travellers',
    summary: 'A route of an active system changes with no entry in updates.csv.',
    explanation: "Travellers learn from the updates page what has happened to a route. Where the facts are plain it is a warning, and the fix adds the entry first in its region's block: a route is added, deleted or renamed, or an end moves to another junction by more than a mile. A relocation, a label that has gone to another point and a smaller move of an end are notices with a draft, for you to commit in your own words. Better shaping, fewer points, a recentred point and a reversed file need no entry, and nor do preview and devel systems. An entry from the six weeks before counts, and one may also follow in a pull request of its own.",
    example: {
        before: { 'tach.csv': [H1_ROW], 'updates.csv': [missing_update_ENTRY] },
        bad: { 'tach.csv': [H1_ROW, H2_ROW] },
        good: { 'updates.csv': ['2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added', missing_update_ENTRY] },
    },
    change(change, report, { travels = [] }) {
        // Where a deletion breaks lists, that finding asks for the entry.
        const travelled = new Set(travels.flatMap(({ ends }) => ends.flatMap(({ before, fault }) => (fault ? before.route : []))));
        const misnamed = new Set(entrySlips(change).map(({ named, meant }) => meant ?? named));
        const untold = newsIn(change).filter((news) => !travelled.has(news.route) &&
            !misnamed.has(news.route) &&
            !isAnnounced(news.route, change) &&
            !wasAnnounced(news, change));
        for (const news of untold) {
            const { route, kind } = news;
            const entry = draftEntry(news, change);
            if (!entry)
                continue;
            const plain = isPlain(news);
            report({
                ...(kind === 'deleted' ? entry.at : whereIs(news)),
                system: route.system.code,
                root: route.root,
                subject: kind === 'relocated' ? `${route.root} ${news.stretch.from.label}` : route.root,
                message: plain
                    ? `${problemOf(news)}, but updates.csv has no entry to tell travellers.`
                    : `${problemOf(news)}, say so in updates.csv. Here is a draft: ${words_quote(entry.text)}.`,
                entries: [entry.text],
                draft: entry.draft,
                fix: saying(`Add ${words_quote(entry.text)}.`, plain ? subjects_likely(...entry.draft.edits) : undefined),
                group: kind === 'added' || kind === 'deleted' ? kind : undefined,
                minor: !plain,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/change/crossings.ts








/* Finds the labels that still name a route which has left their point, and what they would be now. */
/** A route that still passes within this many metres has only had its point moved. */
const STILL_THERE = 60;
/** A point that moves less than this has parted from its junction, and has not gone to another. */
const crossings_SAME_JUNCTION = 250;
/** One or two routes with a slash between them, and then perhaps an exit number or a suffix. */
const LABEL = /^([^*+/(_]+)(?:\/([^/(_]+))?([(_].*)?$/;
/** Whether a part of a label names a route, perhaps with its Abbreviation. The second part may lack its prefix. */
function partNames(part, route, isSecond) {
    const name = signedName(route);
    const form = isSecond && /^\d/.test(part) ? name.slice(splitRoute(name).prefix.length) : name;
    return form !== '' && (part === form || part === form + route.abbrev);
}
/** Whether a route runs along the old one on a side where the crossing route does not. */
const takesRoad = (other, old, crossing) => other.neighbours.some((next) => old.neighbours.some((own) => own.meets(next)) && !crossing.neighbours.some((own) => own.meets(next)));
/** The column of systems.csv, and the tier from which routes are tourist routes and the like, which labels do not name. */
const [TIER, TOURIST_TIER] = [4, 5];
const tierOf = ({ route }) => Number(route.system.declaration.row.cells[TIER]);
/**
 * The route whose name takes the place of one that has left a junction: the one that is new there, or else the one
 * that ran along with it. Labels name the country's own numbered routes, and of several the one of the highest rank.
 */
function successorAt(old, crossing, { base, head, formerly }) {
    const had = new Set(base.places.at(old)?.map(({ route }) => signedName(route)));
    const others = (head.places.at(old) ?? []).filter(({ route }) => signedName(route) !== signedName(crossing.route));
    const renamed = others.find(({ route }) => formerly.get(route) === old.route);
    if (renamed)
        return renamed.route;
    const country = head.model.regions.get(crossing.route.region)?.country;
    const peers = others.filter(({ route }) => /\d/.test(route.route) && route.system.declaration.country === country);
    const newcomers = peers.filter(({ route }) => !had.has(signedName(route)));
    const onItsRoad = (points) => points.filter((other) => takesRoad(other, old, crossing));
    const companions = onItsRoad(peers).filter((other) => tierOf(other) < TOURIST_TIER || tierOf(old) >= TOURIST_TIER);
    const candidates = [onItsRoad(newcomers), newcomers, companions].find(({ length }) => length) ?? [];
    const highest = candidates.filter((other) => candidates.every((rival) => tierOf(rival) >= tierOf(other)));
    return collections_only([...new Map(highest.map(({ route }) => [signedName(route), route])).values()]);
}
/** A label that the route has already gets a suffix that tells on which side of the other point it lies. */
function unique(label, point) {
    const rival = (name) => labels_labelUses(point.route, name).find((use) => use.point.index !== point.index)?.point;
    const other = rival(label);
    const chosen = other ? `${label.replace(/_.*/, '')}_${direction(other, point, 4).charAt(0).toUpperCase()}` : label;
    return rival(chosen) || chosen.length > MAX_LABEL ? undefined : chosen;
}
/** The manual drops the second prefix if it is longer than a letter. A label that dropped a short one shared it with the first. */
function withSlash(first, second, wasShort) {
    const { prefix } = splitRoute(second);
    const drops = /\d/.test(second) && wasShort && (prefix.length > 1 || prefix === splitRoute(first).prefix);
    return `${first}/${drops ? second.slice(prefix.length) : second}`;
}
function staleAt(point, gone, change) {
    const [, first, second, ending = ''] = LABEL.exec(point.label) ?? [];
    const here = change.head.places.at(point)?.filter((other) => other.route !== point.route) ?? [];
    const parts = [first, second].flatMap((text, at) => {
        if (!text)
            return [];
        const names = ({ route }) => partNames(text, route, at > 0);
        const old = here.some(names) ? undefined : gone.find(names);
        const successor = old && successorAt(old, point, change);
        const city = old && text.endsWith(old.route.abbrev || '\n') ? successor?.abbrev : '';
        const whole = here.find(names)?.route;
        const kept = at > 0 && whole && /^\d/.test(text) ? splitRoute(whole.route).prefix + text : text;
        return { old, name: old ? successor && signedName(successor) + city : kept };
    });
    const left = parts.find(({ old }) => old)?.old?.route;
    if (!left)
        return undefined;
    const [one, other] = new Set(parts.flatMap(({ name }) => name ?? []));
    const label = one && !/^\d/.test(one) ? (other ? withSlash(one, other, /^\d/.test(second ?? '')) : one) + ending : undefined;
    return { point, left, label: label && unique(label, point) };
}
/** Whether only the chopped row has a new Route or Banner. That may be a slip, which no label should follow. */
function isRenameInDoubt({ before, after }) {
    if (!before || !after?.listing || before.root !== after.root)
        return false;
    return signedName(after) !== signedName(before) && signedName(after.listing.owner) === signedName(before);
}
const staleLabels = memoized((change) => {
    const { head, routes } = change;
    const current = collections_groupBy(routes.flatMap(({ after }) => after ?? []), signedName);
    const departures = routes.flatMap((edit) => {
        const { kind, before, after, points } = edit;
        if (!before || kind === 'split' || isRenameInDoubt(edit))
            return [];
        const paths = (current.get(signedName(before)) ?? []).map(point_pointsOf);
        // A route whose file is missing has not left anything.
        if (paths.some(({ length }) => length < 2))
            return [];
        const places = new Set(paths.flat().map(({ place }) => place));
        const isAlone = (point) => (head.places.at(point)?.length ?? 0) < 2;
        const keepsName = after && signedName(after) === signedName(before);
        return points.flatMap(({ before: old, after: now }) => {
            if (!old || places.has(old.place))
                return [];
            const hasParted = keepsName && now && geometry_metres(old, now) < crossings_SAME_JUNCTION && isAlone(now);
            return !hasParted && paths.every((path) => metresOff(old, path) > STILL_THERE) ? [old] : [];
        });
    });
    return [...collections_groupBy(departures, ({ place }) => place).values()].flatMap((gone) => (head.places.at(gone[0]) ?? []).flatMap((point) => staleAt(point, gone, change) ?? []));
});
/** The ways in which a traveller's list may name a point by its label. */
const endsNaming = ({ route, label }) => namesOf(route).map((name) => ({ name, label }));

;// CONCATENATED MODULE: ./src/model/point-lines.ts



/* Reads and edits the line of a waypoint. */
const linesOf = memoized((model) => memoized(({ file }) => decodeLines(model.source.bytes(file) ?? Buffer.alloc(0)).lines));
/** A point's line. Undefined where the file is not saved as plain lines. */
function lineOf(point, model) {
    const text = withoutCr(linesOf(model)(point.route)[point.line - 1] ?? '');
    return text.trimStart().startsWith(`${point.label} `) && !/[\r\0]/.test(text) ? text : undefined;
}
function editPoint(point, model, change) {
    const [text, { file, line = 1 }] = [lineOf(point, model), point.at()];
    return text === undefined ? undefined : { kind: 'lines', file, line, removed: [text], added: [change(text)].flat() };
}

;// CONCATENATED MODULE: ./src/rules/history/stale-label.ts












const CROSSING = (label) => [point('ElmSt', 40.02, -100.01), point(label, 40.02)];
const ROAD = northward('MainSt', 'H2', 'OakAve');
const stale_label_PREVIEW = { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'] };
/** The labels, each with its route's name, that lists use. Without lists, any may be in use. */
function usage(stale, lists) {
    const idOf = ({ name, label }) => `${name} ${waypoints_canonical(label)}`;
    const names = new Set(stale.flatMap(({ point: own }) => namesOf(own.route)));
    const used = lists && new Set(lists_linesUsing(names, lists).flatMap(({ ends }) => ends.map(idOf)));
    return (own) => own.route.system.declaration.level !== 'devel' && (!used || endsNaming(own).some((end) => used.has(idOf(end))));
}
const staleLabel = {
    id: 'stale-label',
    severity: 'notice',
    summary: 'Labels still name a route that has left their junction.',
    explanation: 'When a route is renumbered, deleted or moved, the routes that cross it still call the point by its name. Where another route took over, the fix writes its name and keeps any suffix. The old label stays as an alternate if a list uses it, or if there are no lists to tell. With no successor, the point needs the name of the road, which only you can know.',
    example: {
        before: { ...stale_label_PREVIEW, 'tach.csv': [H1_ROW, H2_ROW], [H1]: ROAD, [H2]: CROSSING('H1') },
        bad: { 'tach.csv': [H2_ROW, 'tach;NT;H3;;;;nt.h003;H1'], [H1]: null, 'NT/tach/nt.h003.wpt': ROAD },
        good: { [H2]: CROSSING('H3 +H1') },
    },
    change(change, report, { lists }) {
        const all = staleLabels(change);
        if (!all.length)
            return;
        const isUsed = usage(all, lists);
        const rewrite = ({ point: own, label }) => {
            if (!label)
                return [];
            const others = own.labels.slice(1).filter((alternate) => waypoints_canonical(alternate) !== waypoints_canonical(label));
            const labels = [label, ...(isUsed(own) ? [`+${own.label}`] : []), ...others].join(' ');
            return editPoint(own, change.head.model, (line) => line.replace(/\S.*?(?= +\S+\s*$)/, () => labels)) ?? [];
        };
        for (const stale of collections_groupBy(all, ({ left }) => `${left.region} ${signedName(left)}`).values()) {
            const [first, ...others] = stale;
            const edits = stale.flatMap(rewrite);
            const problem = `${words_quote(first.left.listName)} is no longer at ${words_count(stale.length, 'point')} whose label names it: ${listed(stale.map(({ point: own }) => pointName(own)), 3)}.`;
            const offers = [
                ...new Set(stale.flatMap(({ point: own, label }) => (label ? `${words_quote(label)} for ${words_quote(own.label)}` : []))),
            ];
            const naming = 'Name each after the road that is there now, and keep the old label after a + if travellers use it.';
            report({
                ...onPoint(first.point),
                subject: first.left.root,
                message: problem,
                advice: naming,
                related: others.map(({ point: own }) => ({ ...own.at(), note: `the label ${words_quote(own.label)}` })),
                relabels: stale.map(({ point: own, label }) => ({ file: own.route.file, from: own.label, to: label })),
                fix: edits.length
                    ? saying(`Write ${listed(offers, 3)}.${edits.length < stale.length ? ' Name the others after the road that is there now.' : ''}`, subjects_likely(...edits))
                    : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/runner.ts


const runner_codeOf = (rule) => rule.id.toUpperCase().replaceAll('-', '_');
function findingOf(rule, said) {
    const { file, line, column, endColumn, message, system, root, related, fix, group, about, against } = said;
    const keys = said.logged
        ? said.logged.map(({ root, labels = [] }) => [root, labels[0], labels[1], labels[2], runner_codeOf(rule)].join(';'))
        : [`${rule.id} ${said.subject}`];
    const datachecks = said.logged?.map(({ info = '' }, at) => `${keys[at]};${info}`);
    const falsePositive = rule.datacheck === 'excusable' ? datachecks?.[0] : undefined;
    const severity = said.minor ? 'notice' : rule.severity;
    return {
        rule: rule.id,
        severity,
        minor: said.minor,
        keys,
        file,
        line,
        column,
        endColumn,
        message,
        system,
        root,
        related,
        fix,
        group,
        about,
        against,
        draft: said.draft,
        advice: said.advice,
        within: said.within,
        breaks: said.breaks,
        entries: said.entries,
        rows: said.rows,
        relabels: said.relabels,
        nearMisses: said.nearMisses,
        position: said.position,
        datachecks,
        falsePositive,
    };
}
/** Calls rules and collects what they find. A rule that throws is recorded, and the others go on. */
class Runner {
    rules;
    findings = [];
    crashes = new Map();
    bound = {};
    constructor(rules) {
        this.rules = rules;
    }
    run(name, subject, context) {
        this.bound[name] ??= this.rules
            .filter((rule) => rule[name])
            .map((rule) => ({ rule, hook: rule[name], report: this.reportFor(rule) }));
        for (const { rule, hook, report } of this.bound[name] ?? []) {
            try {
                hook(subject, report, context);
            }
            catch (error) {
                this.crashed(rule, error);
            }
        }
    }
    reportFor(rule) {
        return (said) => void this.findings.push(findingOf(rule, said));
    }
    crashed({ id, severity }, error) {
        if (error instanceof failure_CannotRun || error instanceof NotLoaded)
            throw error;
        if (!this.crashes.has(id))
            this.crashes.set(id, { rule: id, decisive: severity === 'error', reason: reasonOf(error) });
    }
}

;// CONCATENATED MODULE: ./src/rules/history/unmatched-false-positive.ts









const unmatchedFalsePositive = {
    id: 'unmatched-false-positive',
    severity: 'notice',
    inChange: 'warning',
    summary: 'An entry in datacheckfps.csv matches no datacheck.',
    explanation: 'An entry has to match a datacheck in all six fields. Where a route is renamed or a point is relabelled or moved, the datacheck is reported instead, with a fix that rewrites the entry. When the cause is gone, so can the entry be. Only 12 of the 39 datachecks can be marked as false positives.',
    example: {
        bad: {
            [H1]: [point('MainSt', 40), point('OakAve', 40.1)],
            'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;68.20'],
        },
        good: { 'datacheckfps.csv': [] },
    },
};
const [ROOT, LABELS, INFO] = [[0], [1, 2, 3], [5]];
const without = (cells, columns) => cells.map((value, at) => (columns.includes(at) ? '*' : value)).join(';');
/** The roots of the files of systems that are switched off. Their entries will be needed again. */
const rootsSwitchedOff = (model) => new Set([...(model.table('systems.csv')?.switchedOff ?? [])]
    .flatMap((code) => (model.declared.has(code) ? [] : (model.tree.systemFolders.get(code) ?? [])))
    .flatMap((folder) => model.tree.namesIn(folder).map((name) => name.replace(/\.wpt$/, ''))));
/** What an entry may have become: by the change, or else with another figure, other labels or another root. */
function readings({ cells }, isLive, change) {
    const followed = (change?.byOldRoot.get(cells[0] ?? '') ?? []).map((route) => cells.map((value, at) => at === 0 ? (route.after?.root ?? value) : LABELS.includes(at) ? labelAfter(route, value) : value));
    const guessed = cells[5] ? [without(cells, LABELS)] : [];
    return [
        ...[...followed, cells].map((entry) => without(entry, INFO)),
        ...guessed,
        ...(isLive ? [] : [without(cells, ROOT)]),
    ];
}
/** This rule looks at what the others have found, so it is given the entries that none of that matches. */
function reportUnmatched(rows, runner, { model, names, places }, change) {
    if (!rows.length)
        return;
    const [table, report] = [model.table('datacheckfps.csv'), runner.reportFor(unmatchedFalsePositive)];
    const open = runner.findings.filter(({ falsePositive }) => falsePositive);
    const lookups = [INFO, LABELS, ROOT].map((columns) => groupBy(open, ({ falsePositive = '' }) => without(falsePositive.split(';'), columns)));
    const codes = new Set(runner.rules.filter(({ datacheck }) => datacheck === 'excusable').map(codeOf));
    // A route whose file is missing or unreadable has that finding, and nothing can be said of its entries.
    const broken = new Set(runner.findings.flatMap(({ severity, root }) => (severity === 'error' ? root : [])));
    const switchedOff = rootsSwitchedOff(model);
    const neighbours = new Set(names.prefixes ? places.routes.map(({ root }) => root) : []);
    const rewritten = new Map();
    for (const row of rows) {
        const [root, code, entry] = [cell(row, 0), cell(row, 4), row.cells.join(';')];
        const isLive = neighbours.has(root) || names.withRoot(root) !== undefined;
        if (broken.has(root) || (!isLive && switchedOff.has(root)))
            continue;
        const successor = readings(row, isLive, change)
            .flatMap((key) => lookups.flatMap((lookup) => lookup.get(key) ?? []))
            .find((finding) => !rewritten.has(finding));
        if (successor) {
            rewritten.set(successor, { ...successor, ...rewriting(successor, table, row, change) });
            continue;
        }
        const routeIsGone = change?.byOldRoot.get(root)?.every(({ kind }) => kind === 'removed');
        report({
            ...locate(table, row),
            root,
            subject: entry,
            message: codes.has(code)
                ? `The false positive ${quote(entry)} matches no datacheck. Delete it, or correct it.`
                : `${quote(code)} is not a datacheck that can be marked as a false positive, so this entry does nothing. Delete it.`,
            fix: routeIsGone ? likely(deleteRow(table, row)) : undefined,
            group: root,
        });
    }
    runner.findings = runner.findings.map((finding) => rewritten.get(finding) ?? finding);
}
/** A datacheck and the entry that was meant for it are one finding. It is safe to follow a rename that changes no figure. */
function rewriting(finding, table, row, change) {
    const { related = [], falsePositive = '' } = finding;
    const safe = change?.byOldRoot.has(cell(row, 0)) === true && falsePositive.endsWith(`;${cell(row, 5)}`);
    return {
        message: `${wholeMessage({ ...finding, fix: undefined })} datacheckfps.csv has an entry for this that no longer matches.`,
        advice: undefined,
        related: [{ ...locate(table, row), note: 'its entry' }, ...related],
        fix: {
            safe,
            edits: [replaceRow(table, row, falsePositive)],
            says: `If it is still a false positive, change its entry to ${quote(falsePositive)}.`,
        },
        falsePositive: undefined,
    };
}

;// CONCATENATED MODULE: ./src/rules/history/update-date.ts










function exists(date) {
    if (/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(date))
        return true;
    const time = Date.parse(date);
    return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === date;
}
/** Whether an entry tells of this very change. Otherwise it may have been written late, and rightly has an old date. */
const tellsOf = (entry, file, change) => file === 'updates.csv'
    ? change.routes.some(({ before, after }) => entriesAbout(after ?? before, change).includes(entry))
    : change.systems.some(({ code }) => code === entry.cells[2]);
const updateDate = {
    id: 'update-date',
    severity: 'warning',
    summary: 'An entry in updates.csv or systemupdates.csv has an impossible, future or stale date.',
    explanation: "An entry is dated the day that the data changes, as YYYY-MM-DD. The updates page sorts by date, so a future entry stays on top, and a new one with last year, or with the date of an old row beside it, is never seen. That is judged by the days of the change's commits, and only an entry whose route the change touches is redated. Tomorrow is accepted, for the sake of time zones.",
    example: rowsIn('updates.csv', '2026-02-30;Takoma;H1;nt.h001;Route added', '2026-02-28;Takoma;H1;nt.h001;Route added'),
    table(table, report, model) {
        if (table.system || !table.name.endsWith('updates.csv'))
            return;
        const tomorrow = new Date(Date.parse(model.today) + DAY).toISOString().slice(0, 10);
        for (const row of table.rows) {
            const date = rows_cell(row, UPDATE.date);
            if (date <= tomorrow && exists(date))
                continue;
            report({
                ...onCell(table, row, UPDATE.date),
                message: `The date is ${quoteOrBlank(date)}, which ${exists(date) ? 'is in the future' : 'does not exist'}. Write the day of the change as year, month and day.`,
                group: `${table.name} ${date}`,
            });
        }
    },
    change(change, report) {
        const { base, head, files, firstDay, day } = change;
        for (const file of ['updates.csv', 'systemupdates.csv']) {
            const table = files.has(file) ? head.model.table(file) : undefined;
            if (!table)
                continue;
            const edited = new Set(rowsOnlyIn(base.model, head.model, file).map((row) => rows_cell(row, UPDATE.date)));
            const added = new Set(rowsOnlyIn(head.model, base.model, file));
            for (const [at, row] of table.rows.entries()) {
                const date = rows_cell(row, UPDATE.date);
                if (!added.has(row) || edited.has(date) || !(daysBetween(date, firstDay) > NEWS_DAYS))
                    continue;
                const thisYear = date.replace(/^\d+/, (year) => String(Number(year) + 1));
                const isLastYear = daysBetween(thisYear, day) >= -1 && daysBetween(thisYear, firstDay) <= NEWS_DAYS;
                const isCopied = [table.rows[at - 1], table.rows[at + 1]].some((other) => other && !added.has(other) && rows_cell(other, UPDATE.date) === date);
                const [meant, isOwn] = [isLastYear ? thisYear : day, tellsOf(row, file, change)];
                if (!isLastYear && !(isCopied && isOwn))
                    continue;
                report({
                    ...onCell(table, row, UPDATE.date),
                    message: `This new entry is dated ${words_quote(date)}, ${isLastYear ? 'a year ago' : 'like the older row beside it'}, so travellers will not see it among the latest updates.`,
                    advice: 'Unless it tells of a change from back then, write the day of this change.',
                    fix: saying(`Write ${words_quote(meant)}.`, isOwn ? subjects_likely(setCells(table, row, { [UPDATE.date]: meant })) : undefined),
                    group: `${table.name} ${date}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/update-entry.ts











/** No sentence ends with one of these words. */
const UNFINISHED = /(?:^|,|\b(?:from|to|and|between|at|of|onto|the|with|via|along|near))\s*$/;
function aboutSlip({ entry, rooted, named, meant }, table, { base }) {
    const [title, root] = [words_quote(rows_cell(entry, UPDATE.route)), words_quote(rows_cell(entry, UPDATE.root))];
    const rewritten = (column, value, as = '') => saying(`Write ${words_quote(value)}${as}.`, subjects_likely(setCells(table, entry, { [column]: value })));
    if (!rooted || !named)
        return {
            message: rows_cell(entry, UPDATE.root)
                ? `No route has the root ${root}, so this new entry links nowhere.`
                : 'This new entry has no root, so it links nowhere.',
            advice: 'Correct it, or leave it blank if the route is gone.',
            fix: meant && rewritten(UPDATE.root, meant.root),
        };
    const changing = meant === named ? `, and it is ${words_quote(named.listName)} that changes` : '';
    return {
        message: `This entry names the route ${title}, but its root ${root} is that of ${words_quote(rooted.listName)}${changing}.`,
        advice: 'Correct the route or the root.',
        fix: meant === named
            ? rewritten(UPDATE.root, named.root, ' as the root')
            : meant && rewritten(UPDATE.route, routeTitle(rooted, base), ' as the route'),
    };
}
const update_entry_ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';
const updateEntry = {
    id: 'update-entry',
    severity: 'warning',
    explains: ['update-root'],
    summary: 'A new entry in updates.csv has a slip.',
    explanation: 'Entries are often made by copying another. The root has to be that of the route that it names, the region has to be spelt as in its other entries, and the description has to be whole. An entry for a system that is not active is a notice, as only active systems need them.',
    example: {
        before: { 'updates.csv': [update_entry_ENTRY] },
        bad: { 'updates.csv': ['2026-03-02;(Takoma) North Takoma;H1;nt.h001;Extended north from', update_entry_ENTRY] },
        good: {
            'updates.csv': [
                '2026-03-02;(Takoma) North Takoma;H1;nt.h001;Extended north from Main Street to Oak Avenue',
                update_entry_ENTRY,
            ],
        },
    },
    change(change, report) {
        const { base, head } = change;
        if (!newEntries(change).length)
            return;
        const table = head.model.table('updates.csv');
        const spellings = new Set(base.model.rowsOf('updates.csv').map((entry) => rows_cell(entry, UPDATE.region)));
        const respells = rowsOnlyIn(base.model, head.model, 'updates.csv').length > 0;
        const on = (entry, column) => ({
            ...onCell(table, entry, column),
            subject: `${column} ${entry.text}`,
        });
        for (const slip of entrySlips(change))
            report({ ...on(slip.entry, slip.rooted ? UPDATE.route : UPDATE.root), ...aboutSlip(slip, table, change) });
        for (const entry of newEntries(change).filter((row) => !isOnlyEdited(row, change))) {
            const [region, description] = [rows_cell(entry, UPDATE.region), rows_cell(entry, UPDATE.description)];
            const route = head.names.withRoot(words_lower(rows_cell(entry, UPDATE.root)));
            if (UNFINISHED.test(description))
                report({
                    ...on(entry, UPDATE.description),
                    message: `${description ? `The description ${words_quote(description)} breaks off` : 'This entry has no description'}. Say what has changed, and between which points.`,
                });
            if (route && !spellings.has(region) && updates_entriesIn(route.region, base.model).length) {
                const usual = regionLabel(route.region, base.model);
                report({
                    ...on(entry, UPDATE.region),
                    message: `The region is ${quoteOrBlank(region)} here, but ${words_quote(usual)} in its other entries. Write it the same way.`,
                    // Where the old entries are respelt too, the new spelling is meant.
                    fix: respells ? undefined : subjects_likely(setCells(table, entry, { [UPDATE.region]: usual })),
                    group: region,
                });
            }
            if (route &&
                route.system.declaration.level !== 'active' &&
                change.formerly.get(route)?.system.declaration.level !== 'active')
                report({
                    ...on(entry, UPDATE.root),
                    message: `${words_quote(route.listName)} is in ${words_quote(route.system.code)}, which is not active. Only changes to active systems need an entry.`,
                    group: route.system.code,
                    minor: true,
                });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/unread.ts



/** Everything in the lost rows that could be a root, whatever is glued to its start. */
const lostWords = memoized((table) => new Set(table_lostRows(table).flatMap(({ text }) => [
    ...words_lower(text).split(/[;,:\s"]+/),
    ...[...words_lower(text).matchAll(/(?=([a-z]{2,12}\.[\w-]{1,40}))/g)].map(([, root]) => root),
])));
/** Whether a root may well be in a part of the file that could not be read. That part has its own finding. */
function mayHold(table, root) {
    return !table || (!table.rows.length && !table.misfits.length) || lostWords(table).has(root);
}
/** Whether a root's chopped row may be there, in a line that is skipped or cannot be read. */
const isUnread = ({ chopped }, root) => mayHold(chopped, root) || table_isInHeader(chopped, root);

;// CONCATENATED MODULE: ./src/rules/history/update-root.ts










/** The live root that an entry means: the route that has the dead root's name as its own or as an alternate one. */
function meantRoot(row, { model, names }) {
    const root = words_lower(rows_cell(row, UPDATE.root))
        .trim()
        .replace(/\.wpt$/, '');
    if (names.withRoot(root))
        return root;
    const region = model.regionOfRoot(root);
    const name = withoutPadding(bodyOf(root));
    return region && names.named(`${region} ${name}`)?.root;
}
const updateRoot = {
    id: 'update-root',
    severity: 'notice',
    summary: 'An entry in updates.csv has a root that no route has.',
    explanation: "The updates page links each entry to the route with its root, so a wrong root makes a dead link. An entry for a deleted route has a blank root. When a root changes, the route's older entries need the new one.",
    example: rowsIn('updates.csv', '2026-01-15;Takoma;H1;nt.h01;Route added', '2026-01-15;Takoma;H1;nt.h001;Route added'),
    repository(data, report) {
        const { model, names, systems } = data;
        const table = names.prefixes?.size === 0 ? undefined : model.table('updates.csv');
        const unread = systems.filter(({ isWhole, lacksHeader }) => !isWhole || lacksHeader);
        for (const row of table?.rows ?? []) {
            const root = rows_cell(row, UPDATE.root);
            if (!table || !root || names.prefixes?.has(prefixOf(root)) === false || names.withRoot(words_lower(root)))
                continue;
            if (unread.some((system) => isUnread(system, root)))
                continue;
            const meant = meantRoot(row, data);
            report({
                ...onCell(table, row, UPDATE.root),
                message: `No route has the root ${words_quote(root)}, so this entry links nowhere.`,
                advice: 'Correct it, or leave it blank if the route is gone.',
                fix: saying(`Write ${words_quote(meant ?? '')}.`, meant ? subjects_likely(setCells(table, row, { [UPDATE.root]: meant })) : undefined),
                group: root,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/vanished-rows.ts






/** An edited row still shares one of these: all fields but one, or any two of its date, root and description. */
function traits({ cells }) {
    const [date, , , root, description] = cells;
    const allButOne = cells.map((_, skipped) => cells.map((value, at) => (at === skipped ? '*' : value.trim())).join(';'));
    return [...allButOne, `${date} ${description}`, ...(root ? [`${root} ${date}`, `${root} ${description}`] : [])];
}
const DAYS_OF_NEWS = 90;
/** An old copy lacks what was added lately, and is uploaded for the sake of a row of its own. */
function looksStale({ base, head }, file, lost) {
    const timeOf = (row) => Date.parse(rows_cell(row, 0)) || 0;
    const newest = base.model.rowsOf(file).reduce((time, row) => Math.max(time, timeOf(row)), 0);
    const isRecent = (row) => file === 'systems.csv' || newest - timeOf(row) < DAYS_OF_NEWS * DAY;
    return rowsOnlyIn(head.model, base.model, file).length > 0 && lost.every(isRecent);
}
function vanished(change, table, file) {
    const [base, head] = [change.base.model, change.head.model];
    const gone = rowsOnlyIn(base, head, file);
    if (!gone.length)
        return [];
    const edits = new Set(rowsOnlyIn(head, base, file).flatMap(traits));
    const present = new Set(table.rows.map((row) => row.text));
    const changedSystems = new Set(change.systems.map(({ code }) => code));
    const joinsAnother = (code) => change.systems.some((system) => system.code === code && system.joins);
    /** The rest of the change accounts for it: its system is switched off or goes, or its route does. Only active systems need entries. */
    const isExplained = ({ cells: [code = '', , system = '', root = ''] }) => {
        if (file === 'systemupdates.csv')
            return changedSystems.has(system);
        if (file === 'systems.csv')
            return (head.declared.has(code) ||
                joinsAnother(code) ||
                table.switchedOff.has(code) ||
                !head.tree.has(head.tree.choppedFile(code)));
        const home = change.base.names.withRoot(root.toLowerCase())?.system;
        return ((home && (changedSystems.has(home.code) || home.declaration.level !== 'active')) ||
            change.byOldRoot.get(root.toLowerCase())?.some(({ kind }) => root && kind !== 'edited'));
    };
    return gone.filter((row) => !present.has(row.text) && !traits(row).some((trait) => edits.has(trait)) && !isExplained(row));
}
const [OLD, THEIRS, MINE] = [
    '2026-01-15;Takoma;H1;nt.h001;Route added',
    '2026-02-20;Takoma;H7;;Route deleted',
    '2026-03-02;Takoma;H1;nt.h001;Extended north to Oak Avenue',
];
const vanishedRows = {
    id: 'vanished-rows',
    severity: 'warning',
    summary: 'A change removes rows from updates.csv, systemupdates.csv or systems.csv.',
    explanation: 'Uploading an old copy of a shared file silently deletes what others have added since. A row that is edited or moved does not count, nor one whose route or system the change deletes, renames or switches off, nor an entry for a system that is not active. The fix is offered only where the file also gains a row and the lost ones are recent.',
    example: {
        before: { 'updates.csv': [THEIRS, OLD] },
        bad: { 'updates.csv': [MINE, OLD] },
        good: { 'updates.csv': [MINE, THEIRS, OLD] },
    },
    change(change, report) {
        for (const file of ['updates.csv', 'systemupdates.csv', 'systems.csv']) {
            if (!change.files.has(file))
                continue;
            const [before, table] = [change.base.model.rowsOf(file), change.head.model.table(file)];
            if (!table && before.length && file !== 'systems.csv')
                report({
                    file,
                    subject: file,
                    message: `This change deletes ${file} and all its entries. Put it back unless you mean to.`,
                });
            if (!table || table.format || table_lostRows(table).length)
                continue;
            const lost = new Set(vanished(change, table, file));
            const lineOf = new Map(lost.size ? table.rows.map((row) => [row.text, row.line]) : []);
            const isStale = lost.size > 0 && looksStale(change, file, [...lost]);
            let above = 1;
            for (const row of lost.size ? before : []) {
                above = lineOf.get(row.text) ?? above;
                if (!lost.has(row))
                    continue;
                report({
                    file,
                    line: above,
                    subject: `${file} ${row.text}`,
                    message: `This change removes the row ${words_quote(row.text)}. That happens when an old copy of the file is uploaded. Put it back unless you mean to remove it.`,
                    fix: isStale ? subjects_likely(table_insertAbove(table, above + 1, row.text)) : undefined,
                    group: file,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/index.ts










const history_history = {
    title: 'Changes and their records',
    rules: [
        deletedSystem,
        missingSystemUpdate,
        missingUpdate,
        staleLabel,
        systemUpdateEntry,
        unmatchedFalsePositive,
        updateDate,
        updateEntry,
        updateRoot,
        vanishedRows,
    ],
};

;// CONCATENATED MODULE: ./src/rules/labels/label-rule.ts





const patterns = [];
let anyPattern;
let latest = { suspects: [] };
/** The visible points to whose labels some rule objects. One pass serves all the rules, as nearly every label is fine. */
function suspectsIn(file) {
    anyPattern ??= new RegExp(patterns.join('|'));
    if (latest.file !== file)
        latest = { file, suspects: file.points.filter(({ label }) => !isHidden(label) && anyPattern?.test(label)) };
    return latest.suspects;
}
/** A datacheck that looks at one visible label at a time. */
function labelRule({ pattern, problem, corrected, remedy, info, country, labels, ...description }) {
    patterns.push(pattern.source);
    anyPattern = undefined;
    const example = middleLabel(...labels);
    if (country)
        example.bad['systems.csv'] = [`tach;${country};Takoma H Routes;TMblue;1;active`];
    return {
        ...description,
        severity: 'warning',
        example,
        waypoints(file, report) {
            if (country && file.country !== country)
                return;
            for (const entry of suspectsIn(file)) {
                const { label } = entry;
                if (!pattern.test(label))
                    continue;
                const right = corrected?.(label);
                const fix = right && right !== label ? relabel(file, entry, right) : undefined;
                report({
                    ...onLine(file, entry),
                    logged: [{ root: file.root, labels: [label], info: info?.(label) }],
                    message: `The label ${words_quote(label)} ${problem}.`,
                    advice: remedy ?? 'Choose another label.',
                    fix: saying(`Write ${words_quote(right ?? '')}.`, fix),
                });
            }
        },
    };
}

;// CONCATENATED MODULE: ./src/rules/labels/bus-with-i.ts

const busWithI = labelRule({
    id: 'bus-with-i',
    datacheck: 'excusable',
    summary: 'An Interstate in a label has the banner Bus.',
    explanation: 'Business Interstates are loops or spurs, written BL and BS. This is checked in systems of the USA.',
    pattern: /^\*?I-\d+[EWCNSewcns]?[Bb][Uu][Ss]/,
    problem: 'gives an Interstate the banner Bus',
    remedy: 'Write BL for a business loop or BS for a business spur.',
    country: 'USA',
    labels: ['I-80Bus', 'I-80BL'],
});

;// CONCATENATED MODULE: ./src/rules/labels/interstate-no-hyphen.ts

const interstateNoHyphen = labelRule({
    id: 'interstate-no-hyphen',
    datacheck: 'always',
    summary: 'An Interstate in a label lacks its hyphen.',
    explanation: 'Interstates are written I-80, not I80. This is checked in systems of the USA.',
    pattern: /^\*?(?:To)?I\d/,
    problem: 'names an Interstate without its hyphen',
    corrected: (label) => label.replace('I', 'I-'),
    country: 'USA',
    labels: ['I80', 'I-80'],
});

;// CONCATENATED MODULE: ./src/rules/labels/invalid-final-char.ts

const invalidFinalChar = labelRule({
    id: 'invalid-final-char',
    datacheck: 'always',
    summary: 'A label ends with _ or /.',
    explanation: 'An underscore comes before a suffix, and a slash before a second route, so neither can be the last character.',
    pattern: /[_/]$/,
    problem: 'ends with a character that needs something after it',
    corrected: (label) => label.replace(/[_/]+$/, ''),
    info: (label) => label.slice(-1),
    labels: ['ElmSt_', 'ElmSt'],
});

;// CONCATENATED MODULE: ./src/rules/labels/invalid-first-char.ts

const invalidFirstChar = labelRule({
    id: 'invalid-first-char',
    datacheck: 'always',
    summary: 'A label starts with _, / or (.',
    explanation: 'After the * of a closed point, a label starts with a letter or a digit.',
    pattern: /^\**[_/(]/,
    problem: 'starts with a character that belongs inside a label',
    corrected: (label) => label.replace(/^(\**)[_/]+/, '$1'),
    remedy: 'Start it with a letter or a digit.',
    info: (label) => label.replace(/^\*+/, '').charAt(0),
    labels: ['_ElmSt', 'ElmSt'],
});

;// CONCATENATED MODULE: ./src/rules/labels/label-looks-hidden.ts

const labelLooksHidden = labelRule({
    id: 'label-looks-hidden',
    datacheck: 'excusable',
    summary: 'A visible label looks like that of a hidden point.',
    explanation: 'An X and six digits is how shaping points are named. Without a + in front, the point is shown to travellers.',
    pattern: /^X\d{6}$/,
    problem: 'looks like a shaping point, but has no + to hide it',
    corrected: (label) => `+${label}`,
    labels: ['X123456', '+X123456'],
});

;// CONCATENATED MODULE: ./src/rules/labels/label-lowercase.ts

/** Points that wait for a name are often lettered a, b, … aa, ab. A capital would only hide that. */
const PLACEHOLDER = /^\*?(?:[a-z]{1,2}|([a-z])\1+)$/;
const labelLowercase = labelRule({
    id: 'label-lowercase',
    datacheck: 'always',
    summary: 'A label starts with a lower-case letter.',
    explanation: "Labels start with a capital or a digit. Travellers' lists ignore case, so the correction breaks none. A placeholder such as n or ab gets no fix, since it needs a real name.",
    pattern: /^\*?[a-z]/,
    problem: 'starts with a lower-case letter',
    corrected: (label) => (PLACEHOLDER.test(label) ? label : label.replace(/[a-z]/, (letter) => letter.toUpperCase())),
    remedy: 'Name the point after the road that it meets, starting with a capital.',
    labels: ['elmSt', 'ElmSt'],
});

;// CONCATENATED MODULE: ./src/rules/labels/label-parens.ts

const labelParens = labelRule({
    id: 'label-parens',
    datacheck: 'always',
    summary: "A label's parentheses do not pair up.",
    explanation: 'A label has at most one pair of parentheses, and the opening one comes first.',
    pattern: /\([^)]*(?:$|\()|^[^(]*\)|\).*[()]/,
    problem: 'does not have one matching pair of parentheses',
    corrected: (label) => label.replace(/^([^()]+\([^()_]+)(_[^()]*)?$/, '$1)$2'),
    remedy: 'Use one ( and then one ).',
    labels: ['H2(14', 'H2(14)'],
});

;// CONCATENATED MODULE: ./src/rules/labels/label-slashes.ts

const labelSlashes = labelRule({
    id: 'label-slashes',
    datacheck: 'always',
    summary: 'A label has more than one slash.',
    explanation: 'A label names at most two routes of a junction.',
    pattern: /\/.*\//,
    problem: 'has more than one slash',
    remedy: 'Name only the two most important routes.',
    labels: ['H2/H3/H4', 'H2/H3'],
});

;// CONCATENATED MODULE: ./src/rules/labels/label-underscores.ts

const labelUnderscores = labelRule({
    id: 'label-underscores',
    datacheck: 'always',
    summary: 'A label has more than one underscore.',
    explanation: 'A label takes one suffix at most.',
    pattern: /_.*_/,
    problem: 'has more than one underscore',
    remedy: 'Keep one suffix.',
    labels: ['H2_N_A', 'H2_N'],
});

;// CONCATENATED MODULE: ./src/rules/labels/lacks-generic.ts

const lacksGeneric = labelRule({
    id: 'lacks-generic',
    datacheck: 'excusable',
    summary: 'A label has Old and a number, but no kind of road.',
    explanation: 'A former route is named with its kind, as in OldUS30 or OldHwy30.',
    pattern: /^\*?[Oo][Ll][Dd]\d/,
    problem: 'does not say what kind of road the old one was',
    remedy: 'Put the kind before the number, as in OldUS30 or OldHwy30.',
    labels: ['Old30', 'OldH30'],
});

;// CONCATENATED MODULE: ./src/rules/labels/long-underscore.ts

const longUnderscore = labelRule({
    id: 'long-underscore',
    datacheck: 'always',
    summary: "A label's suffix is too long.",
    explanation: 'After the underscore come at most three characters, or four when the last is a capital. U-turn suffixes such as _U100 may be longer.',
    pattern: /^[^_]*_(?!U\d)(?:.{5,}|.{3}[^A-Z])$/,
    problem: 'has too long a suffix',
    remedy: 'Use at most three characters after the underscore.',
    labels: ['H2_Springfield', 'H2_Spr'],
});

;// CONCATENATED MODULE: ./src/rules/labels/lowercase-suffix.ts

const lowercaseSuffix = labelRule({
    id: 'lowercase-suffix',
    datacheck: 'always',
    summary: "A label's suffix starts with a lower-case letter.",
    explanation: "Suffixes start with a capital. Travellers' lists ignore case, so the correction breaks none.",
    pattern: /^[^_]*_[a-z]/,
    problem: 'has a suffix that starts with a lower-case letter',
    corrected: (label) => label.replace(/_[a-z]/, (start) => start.toUpperCase()),
    labels: ['H2_n', 'H2_N'],
});

;// CONCATENATED MODULE: ./src/rules/labels/nonterminal-underscore.ts

const nonterminalUnderscore = labelRule({
    id: 'nonterminal-underscore',
    datacheck: 'always',
    summary: 'A label has a suffix before its slash.',
    explanation: 'The suffix goes at the end, after both routes.',
    pattern: /^[^/_]*_[^/]*\//,
    problem: 'has its suffix before the slash',
    corrected: (label) => label.replace(/^([^/_]+)(_[^/_]+)(\/[^_]+)$/, '$1$3$2'),
    remedy: 'Put one suffix at the end.',
    labels: ['H2_N/H3', 'H2/H3_N'],
});

;// CONCATENATED MODULE: ./src/rules/labels/us-letter.ts

const usLetter = labelRule({
    id: 'us-letter',
    datacheck: 'always',
    summary: 'A US highway in a label has A or B for a banner.',
    explanation: 'Banners are written with three letters: US30Alt, US30Bus or US30Byp. This is checked in systems of the USA.',
    pattern: /^\*?US\d+[AB](?:$|[/_(]|[A-Z][a-z]{2}$|(?:[A-Z][a-z]{0,2}|[[-~])[/_(])/,
    problem: 'shortens a banner to one letter',
    corrected: (label) => label.replace(/^(\*?US\d+)A/, '$1Alt'),
    remedy: 'Write the banner with three letters: Alt, Bus or Byp.',
    country: 'USA',
    labels: ['US30A', 'US30Alt'],
});

;// CONCATENATED MODULE: ./src/rules/labels/index.ts














const labels = {
    title: 'Waypoint labels',
    rules: [
        busWithI,
        interstateNoHyphen,
        invalidFinalChar,
        invalidFirstChar,
        labelLooksHidden,
        labelLowercase,
        labelParens,
        labelSlashes,
        labelUnderscores,
        lacksGeneric,
        longUnderscore,
        lowercaseSuffix,
        nonterminalUnderscore,
        usLetter,
    ],
};

;// CONCATENATED MODULE: ./src/rules/links/duplicate-list-name.ts




const columnOf = ({ altName }) => (altName === undefined ? CHOPPED.route : CHOPPED.altNames);
const role = ({ route, altName }) => `${altName === undefined ? 'the name' : 'an alternate name'} of ${words_quote(route.root)}`;
const MAIN = 'tach;NT;H4;;;Springfield;nt.h004;';
const duplicateListName = {
    id: 'duplicate-list-name',
    severity: 'error',
    summary: "Two routes would have the same name in travellers' lists.",
    explanation: 'Travellers name a route by Region, Route, Banner and Abbreviation, such as PA US19TrkPit. That name and every alternate name must be unique across all systems, whatever their case. A second piece of a route in one region needs an Abbreviation.',
    example: choppedRows([MAIN, 'tach;NT;H4;;;Shelbyville;nt.h004she;'], [MAIN, 'tach;NT;H4;;She;Shelbyville;nt.h004she;']),
    repository({ names }, report) {
        for (const [name, uses] of names.listNames.shared) {
            const first = uses[0];
            for (const use of uses.slice(1)) {
                const { route, altName } = use;
                const remedy = altName === undefined && first.altName === undefined
                    ? 'Correct the Route or Banner of one, or give it an Abbreviation.'
                    : 'Remove the alternate name, or give the route another name.';
                report({
                    ...onRoute(route, columnOf(use)),
                    subject: name,
                    message: `${words_quote(route.listNameOf(altName ?? route.name))} is ${role(use)} and also ${role(first)}, so travellers' lists could not tell them apart. ${remedy}`,
                    related: [{ ...first.route.at(columnOf(first)), note: 'the other use' }],
                    about: route,
                    against: first.route,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/duplicate-root.ts




const duplicateRoot = {
    id: 'duplicate-root',
    severity: 'error',
    summary: 'Two chopped rows have the same Root.',
    explanation: 'A root names one route in the whole project, whatever its case and system. The usual cause is a copied row whose Root was not updated.',
    example: {
        bad: {
            'tach.csv': [H1_ROW, 'tach;NT;H2;;;;nt.h001;'],
            'tach_con.csv': ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'],
            [H2]: northward('MainSt', 'OakAve'),
        },
        good: { 'tach.csv': [H1_ROW, H2_ROW] },
    },
    repository({ names }, report) {
        for (const [root, uses] of names.roots.shared) {
            const users = uses.map(({ route }) => route);
            const first = users[0];
            for (const route of users.slice(1)) {
                report({
                    ...onRoute(route, CHOPPED.root),
                    subject: root,
                    message: `The root ${words_quote(root)} is used for ${words_quote(route.listName)} in ${words_quote(route.system.code)} and for ${words_quote(first.listName)} in ${words_quote(first.system.code)}. Give one of them a root and a .wpt file of its own, or delete its row.`,
                    related: [{ ...first.at(CHOPPED.root), note: 'the other row' }],
                    about: route,
                    against: first,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/empty-root.ts




const emptyRoot = {
    id: 'empty-root',
    severity: 'error',
    summary: 'A chopped row has no Root.',
    explanation: "The seventh field is the name of the route's .wpt file without the extension.",
    example: {
        bad: {
            'tach.csv': ['tach;NT;H1;;;;;'],
            'tach_con.csv': ['tach;H1;;;nt.h001'],
            [H1]: northward('MainSt', 'OakAve'),
        },
        good: { 'tach.csv': [H1_ROW] },
    },
    system({ code, routes }, report) {
        for (const route of routes) {
            if (route.root)
                continue;
            report({
                ...onRoute(route, CHOPPED.root),
                subject: `${code} ${route.listName}`,
                message: `The row for ${words_quote(route.listName)} has no Root. Put the name of its .wpt file, without the extension, in the seventh field.`,
                about: route,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/missing-wpt.ts




const missingWpt = {
    id: 'missing-wpt',
    severity: 'error',
    summary: "A chopped row's .wpt file is not where the site update looks for it.",
    explanation: 'The file is REGION/SYSTEM/root.wpt in the data folder, with the root and the extension in lower case. routecheck looks for it under other names and in other folders. It offers to delete the rows only when the change deleted the file.',
    example: {
        bad: { 'tach.csv': [H1_ROW], [H1]: null, 'NT/tach/NT.H001.wpt': northward('MainSt', 'OakAve') },
        good: { [H1]: northward('MainSt', 'OakAve'), 'NT/tach/NT.H001.wpt': null },
    },
    system({ code, routes }, report) {
        for (const route of routes) {
            if (!route.root || route.hasFile)
                continue;
            report({
                ...onRoute(route, CHOPPED.root),
                message: `${words_quote(route.listName)} has no waypoint file. Add ${words_quote(route.file)}.`,
                about: route,
                group: code,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/root-listed-twice.ts



const rootListedTwice = {
    id: 'root-listed-twice',
    severity: 'error',
    summary: 'The connected file lists a root twice.',
    explanation: 'Every chopped route is part of exactly one connected route, once.',
    example: connectedRows([H1_ROW, H2_ROW], ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h001'], ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002']),
    system({ connectedRoutes }, report) {
        for (const { listings } of connectedRoutes) {
            for (const listing of listings) {
                const first = listing.route?.listing;
                if (!first || first === listing)
                    continue;
                report({
                    ...onListing(listing),
                    message: `The root ${words_quote(listing.text)} is listed twice, but can be part of only one connected route. Remove or correct one of the two.`,
                    related: [{ ...first.at(), note: 'also listed here' }],
                    about: listing,
                    against: first,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/unconnected-route.ts





const unconnectedRoute = {
    id: 'unconnected-route',
    severity: 'error',
    summary: 'A chopped route is in no connected row.',
    explanation: 'Every root of the chopped file also appears in the connected file: in a row of its own, or in the row of the route that it continues.',
    example: connectedRows([H1_ROW, H2_ROW], 'tach;H1;;;nt.h001', ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002']),
    system({ code, byRoot, connected }, report) {
        for (const route of byRoot.values()) {
            if (route.listing || mayHold(connected, route.root))
                continue;
            report({
                ...onRoute(route, CHOPPED.root),
                message: `The root ${words_quote(route.root)} is in no row of ${words_quote(`${code}_con.csv`)}. Add a row for it there.`,
                about: route,
                group: code,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/unknown-region.ts




const unknownRegion = {
    id: 'unknown-region',
    severity: 'error',
    summary: "A chopped row's Region is not in regions.csv.",
    explanation: 'The Region is a code from regions.csv, in the same case. It also names the folder that holds the .wpt file.',
    example: choppedRows('tach;nt;H1;;;;nt.h001;', H1_ROW),
    system({ routes }, report, model) {
        for (const route of routes) {
            if (!model.lacks('regions.csv', route.region))
                continue;
            report({
                ...onRoute(route, CHOPPED.region),
                message: `The Region is ${quoteOrBlank(route.region)}, which is not in regions.csv. Use a code from that file, or add the region to it.`,
                about: route,
                group: route.region,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/unknown-root.ts




const unknownRoot = {
    id: 'unknown-root',
    severity: 'error',
    summary: 'A connected row lists a root that no chopped row of its system has.',
    explanation: "Roots is a list of roots from the same system's chopped file, with a comma between them and no spaces. Look for a typo, a rename or deletion that reached only one file, or a missing chopped row.",
    example: connectedRows([H1_ROW], 'tach;H1;;;nt.h01', 'tach;H1;;;nt.h001'),
    system({ code, chopped, connectedRoutes }, report, model) {
        for (const { listings } of connectedRoutes) {
            for (const listing of listings) {
                if (listing.route || (listing.root && mayHold(chopped, listing.root.trim())))
                    continue;
                const elsewhere = model.ownerOf(listing.root);
                const problem = elsewhere
                    ? `The root ${words_quote(listing.text)} belongs to the system ${words_quote(elsewhere)}, and a connected route can only hold routes of its own system. Remove it here.`
                    : `No row of ${words_quote(`${code}.csv`)} has the root ${words_quote(listing.text)}. Correct the root, add its chopped row and .wpt file, or remove it here.`;
                report({
                    ...onListing(listing),
                    message: listing.root
                        ? problem
                        : 'Roots has an empty entry. List the roots of the route, with one comma between them.',
                    about: listing,
                    group: code,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/index.ts








const links = {
    title: 'Chopped rows, connected rows and .wpt files against each other',
    rules: [
        duplicateListName,
        duplicateRoot,
        emptyRoot,
        missingWpt,
        rootListedTwice,
        unconnectedRoute,
        unknownRegion,
        unknownRoot,
    ],
};

;// CONCATENATED MODULE: ./src/rules/listings/code-form.ts




const FORMS = [
    ['systems.csv', /^[a-z][a-z\d]*$/, 'A system code is made of lower-case letters and digits, like usaoh.'],
    [
        'regions.csv',
        /^(?:[A-Z]{2,3}|[A-Z]{3}-[A-Z\d]+)$/,
        'A region code is in capitals without spaces: a country (LUX), a US or Canadian state (FL), or country, hyphen and subdivision (DEU-TH).',
    ],
];
const codeForm = {
    id: 'code-form',
    severity: 'warning',
    summary: 'A system or region code is not in the usual form.',
    explanation: 'System codes are in lower case. Region codes are in capitals. Every row has to repeat these codes exactly, so their form is judged once, where systems.csv and regions.csv introduce them.',
    example: rowsIn('regions.csv', ['NT;North Takoma;TAK;NA;State', 'Tak wt;West Takoma;TAK;NA;State'], ['NT;North Takoma;TAK;NA;State', 'TAK-WT;West Takoma;TAK;NA;State']),
    repository({ model }, report) {
        for (const [file, form, wanted] of FORMS) {
            const table = model.table(file);
            for (const row of table?.rows ?? []) {
                if (table && !form.test(rows_cell(row, 0)))
                    report({
                        ...onCell(table, row, 0),
                        message: `The code ${words_quote(rows_cell(row, 0))} is not in the usual form. ${wanted}`,
                    });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/duplicate-graph.ts





const title = (row) => rows_cell(row, 1);
const NAMES = [
    ['graphs/multisystem.csv', title],
    ['graphs/systemgraphs.csv', (row) => `${rows_cell(row, 0)}-system`],
    ['graphs/multiregion.csv', title],
    ['graphs/fullcustom.csv', title],
    ['graphs/areagraphs.csv', (row) => `${rows_cell(row, 1)}${rows_cell(row, 4)}-area`],
];
/** The site update makes a graph for each region and continent with routes, and each country with two such regions. */
function isAutomatic(name, model) {
    const [, code, kind] = /^(.*)-(region|country|continent)$/.exec(name) ?? [];
    if (!kind)
        return name === 'tm-master';
    const shown = model.systems(model.declared.keys()).filter(({ declaration }) => declaration.level !== 'devel');
    const used = new Set(shown.flatMap((system) => system.routes.map((route) => route.region)));
    const regions = [...model.regions.values()].filter((region) => used.has(region.code));
    if (kind === 'country')
        return regions.filter((region) => region.country === code).length > 1;
    return regions.some((region) => (kind === 'region' ? region.code : region.continent) === code);
}
const duplicateGraph = {
    id: 'duplicate-graph',
    severity: 'error',
    summary: 'Two graphs would have the same file name.',
    explanation: "A graph's title is its file name, so it must differ from every other title in graphs/ and from the graphs that the site update makes by itself, such as tm-master and NT-region. Area graphs may share a title if their radius differs.",
    example: rowsIn('graphs/multiregion.csv', ['North;takoma;NT,CT', 'South;takoma;CT,ST'], ['North;north;NT,CT', 'South;south;CT,ST']),
    repository({ model }, report) {
        const seen = new Map();
        for (const [file, nameOf] of NAMES) {
            const table = model.table(file);
            for (const row of table?.rows ?? []) {
                if (!table)
                    continue;
                const [name, place] = [nameOf(row), table_locate(table, row, Math.min(1, row.cells.length - 1))];
                const first = seen.get(name);
                if (!first)
                    seen.set(name, { place, text: row.text });
                if (!first && !isAutomatic(name, model))
                    continue;
                report({
                    ...place,
                    subject: name,
                    message: `There is already a graph named ${words_quote(name)}. Give this one another title.`,
                    related: first && [{ ...first.place, note: 'the other graph' }],
                    fix: first?.text === row.text ? safe(table_deleteRow(table, row)) : undefined,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/duplicate-system.ts






const ACTIVE = 'tach;TAK;Takoma H Routes;TMblue;1;active';
const duplicateSystem = {
    id: 'duplicate-system',
    severity: 'error',
    summary: 'systems.csv lists a code twice.',
    explanation: 'Each system has one line. When its level changes, edit or move that line rather than adding another.',
    example: rowsIn('systems.csv', [ACTIVE, 'tach;TAK;Takoma H Routes;TMblue;1;preview'], ACTIVE),
    repository({ model }, report) {
        const table = model.table('systems.csv');
        if (!table)
            return;
        for (const [code, [first, ...repeats]] of collections_groupBy(table.rows, (row) => rows_cell(row, 0))) {
            for (const row of repeats) {
                report({
                    ...onCell(table, row, 0),
                    message: `The system ${words_quote(code)} has two lines. Keep one and delete the other.`,
                    related: first && [{ ...table_locate(table, first, 0), note: 'its other line' }],
                    fix: row.text === first?.text ? safe(table_deleteRow(table, row)) : undefined,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/incomplete-graph.ts




const incompleteGraph = {
    id: 'incomplete-graph',
    severity: 'error',
    summary: 'A custom graph has half an area, or no limits at all.',
    explanation: 'In graphs/fullcustom.csv, latitude, longitude and radius are either all filled in or all blank. A graph without an area needs regions or systems.',
    example: rowsIn('graphs/fullcustom.csv', 'Capital;capital;40.1;-100.2;;;', 'Capital;capital;40.1;-100.2;25;;'),
    table(table, report) {
        for (const row of table.schema === schema_TOP_LEVEL['graphs/fullcustom.csv'] ? table.rows : []) {
            const filled = row.cells.slice(2, 5).filter(Boolean).length;
            if (filled === 3 || (filled === 0 && row.cells.slice(5).some(Boolean)))
                continue;
            report({
                ...table_locate(table, row),
                subject: rows_cell(row, 1),
                message: filled
                    ? 'Only part of the area is given. Fill in latitude, longitude and radius, or leave all three blank.'
                    : 'This graph would hold everything, as the master graph does. Give it an area, regions or systems.',
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/system-country.ts








const system_country_TACS = (country) => `tacs;${country};Takoma S Routes;TMbrown;4;devel`;
const system_country_TACH = 'tach;TAK;Takoma H Routes;TMblue;1;active';
const ORBIA = {
    'countries.csv': ['TAK;Takoma', 'ORB;Orbia'],
    'regions.csv': ['NT;North Takoma;TAK;NA;State', 'ORB;Orbia;ORB;NA;Country'],
};
/** The one country of a system's routes, if `named` is another that has regions. A continent's code has none. */
function countryInstead(named, system, model) {
    const own = collections_only(countriesOf(system, model));
    return own !== named && [...model.regions.values()].some(({ country }) => country === named) ? own : undefined;
}
const systemCountry = {
    id: 'system-country',
    severity: 'warning',
    summary: 'A system, or its new entry in systemupdates.csv, names a country where it has no routes.',
    explanation: 'New rows are often copied from those of another system. Nothing is said of a system with routes in several countries, or of one that is listed under a continent.',
    example: {
        before: { ...ORBIA, 'systems.csv': [system_country_TACH] },
        bad: { 'systems.csv': [system_country_TACH, system_country_TACS('ORB')], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'] },
        good: { 'systems.csv': [system_country_TACH, system_country_TACS('TAK')] },
    },
    change({ base, head: { model }, files }, report) {
        const nameOf = (code) => countryName(code, model) ?? code;
        const complain = (file, row, system, typed, right) => report({
            ...onCell(model.table(file), row, 1),
            system,
            subject: `${file} ${system}`,
            message: `This row of ${file} puts ${words_quote(system)} in ${words_quote(typed)}, where it has no routes.`,
            fix: saying(`They are all in ${words_quote(right)}: write that.`, subjects_likely(setCells(model.table(file), row, { 1: right }))),
        });
        for (const { code, country, row, isDormant } of files.has('systems.csv') ? model.declared.values() : []) {
            const isNew = !isDormant && base.model.declared.get(code)?.country !== country;
            const own = isNew && countryInstead(country, code, model);
            if (own)
                complain('systems.csv', row, code, country, own);
        }
        for (const row of files.has('systemupdates.csv') ? rowsOnlyIn(model, base.model, 'systemupdates.csv') : []) {
            const [, place = '', system = ''] = row.cells;
            const named = model.rowsOf('countries.csv').find(({ cells: [, name] }) => name === place)?.cells[0];
            // A state may have the name of a country, as Georgia does.
            const isAtHome = model.tree.systemFolders
                .get(system)
                ?.some((folder) => regionName(model.tree.regionOf(folder), model) === place);
            const own = !isAtHome && countryInstead(named, system, model);
            if (own)
                complain('systemupdates.csv', row, system, place, nameOf(own));
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/unknown-code.ts








/** The file that has to list the values of a column, by the column's name. */
const LISTED_IN = {
    Country: 'countries.csv',
    Continent: 'continents.csv',
    Regions: 'regions.csv',
    Systems: 'systems.csv',
    System: 'systems.csv',
};
function complaint(code, source, model) {
    if (model.lacks(source, code))
        return `The code ${quoteOrBlank(code)} is not ${source === 'systems.csv' ? 'switched on ' : ''}in ${source}.`;
    const isDevel = source === 'systems.csv' && model.declared.get(code)?.level === 'devel';
    return isDevel
        ? `The system ${words_quote(code)} is at the level devel, and a graph can only show active and preview systems.`
        : undefined;
}
/** The codes that the rest of the data speaks for. Undefined where it says nothing, and the spelling has to decide. */
function witnessed(code, column, table, row, model) {
    const regions = [...model.regions.values()];
    const own = rows_cell(row, 0);
    const orNothing = (codes) => (codes.length ? [...new Set(codes)] : undefined);
    if (column === 'Country' && table.name === 'systems.csv')
        return (orNothing(countriesOf(own, model)) ??
            orNothing(regions.filter((region) => region.code === code).map(({ country }) => country)));
    if (column === 'Country')
        return orNothing([own.split('-', 1).join(''), model.regions.get(code)?.country ?? ''].filter((known) => model.codesIn('countries.csv').has(known)));
    if (column === 'Continent') {
        const country = model.regions.get(own)?.country;
        return orNothing(regions
            .filter((region) => region.country === country && region.continent !== code)
            .map(({ continent }) => continent));
    }
    // A country's code is no slip for a region that is spelt like it, nor is that of a system which is not switched on.
    if (column === 'Regions')
        return orNothing(regions.filter(({ country }) => country === code).map((region) => region.code));
    return model.isDormant(code) || model.table('systems.csv')?.switchedOff.has(code) ? [] : undefined;
}
/** What the data says comes before the spelling, except for the case of the letters. */
function meantBy(code, known, witnesses) {
    const spelt = words_slipFor(code, known);
    if (!witnesses || words_lower(spelt ?? '') === words_lower(code.trim()))
        return spelt;
    return collections_only(witnesses) ?? words_slipFor(code, witnesses);
}
const unknownCode = {
    id: 'unknown-code',
    severity: 'error',
    summary: 'A top-level file names a country, continent, region or system that it cannot use.',
    explanation: 'Countries in systems.csv and regions.csv come from countries.csv, and continents from continents.csv. A graph may name the regions of regions.csv, and the active and preview systems of systems.csv. Case matters.',
    example: rowsIn('systems.csv', 'tach;Tak;Takoma H Routes;TMblue;1;active', 'tach;TAK;Takoma H Routes;TMblue;1;active'),
    table(table, report, model) {
        for (const [at, { name, reference }] of table.system ? [] : table.schema.columns.entries()) {
            const source = reference ? LISTED_IN[name] : undefined;
            if (!source)
                continue;
            for (const row of table.rows) {
                const parts = name.endsWith('s') ? rows_cell(row, at).split(',').filter(Boolean) : [rows_cell(row, at)];
                for (const code of parts) {
                    const problem = complaint(code, source, model);
                    if (!problem)
                        continue;
                    const meant = model.lacks(source, code)
                        ? meantBy(code, model.codesIn(source), witnessed(code, name, table, row, model))
                        : undefined;
                    const usable = meant && !complaint(meant, source, model) ? meant : undefined;
                    const corrected = parts.map((part) => (part === code ? usable : part)).join(',');
                    report({
                        ...onCell(table, row, at),
                        subject: `${table.name} ${at} ${code}`,
                        message: problem,
                        advice: `Correct it here or in ${source}.`,
                        fix: saying(`Did you mean ${words_quote(usable ?? '')}?`, usable
                            ? {
                                safe: usable.toLowerCase() === code.trim().toLowerCase(),
                                edits: [setCells(table, row, { [at]: corrected })],
                            }
                            : undefined),
                        group: `${source} ${code}`,
                    });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/unknown-color.ts





/** The names that the site's maps know, from lib/tmjsfuncs.js in TravelMapping/Web. */
const COLORS = [
    'black',
    'blue',
    'brown',
    'darkgreen',
    'gray',
    'green',
    'lightsalmon',
    'magenta',
    'orange',
    'purple',
    'red',
    'teal',
    'yellow',
].map((color) => `TM${color}`);
const COLOR = 3;
const unknownColor = {
    id: 'unknown-color',
    severity: 'warning',
    summary: 'A system has a colour that the site does not know.',
    explanation: `The maps then draw its routes in grey, and travelled stretches in pink. Capitals count. The colours are ${listed(COLORS, COLORS.length)}.`,
    example: rowsIn('systems.csv', 'tach;TAK;Takoma H Routes;TMBlue;1;active', 'tach;TAK;Takoma H Routes;TMblue;1;active'),
    table(table, report) {
        for (const row of table.name === 'systems.csv' && !table.system ? table.rows : []) {
            const typed = rows_cell(row, COLOR);
            if (COLORS.includes(typed))
                continue;
            const meant = words_slipFor(typed, COLORS) ?? words_slipFor(`TM${typed}`, COLORS);
            report({
                ...onCell(table, row, COLOR),
                subject: `${rows_cell(row, 0)} ${typed}`,
                message: `The site does not know the Color ${quoteOrBlank(typed)}, so it would draw this system in grey.`,
                advice: `Choose ${listed(COLORS, COLORS.length, 'or')}.`,
                fix: meant
                    ? {
                        safe: words_lower(meant) === words_lower(typed.trim()),
                        edits: [setCells(table, row, { [COLOR]: meant })],
                        says: `Write ${words_quote(meant)}.`,
                    }
                    : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/index.ts







const listings = {
    title: 'Top-level listings and graphs',
    rules: [codeForm, duplicateGraph, duplicateSystem, incompleteGraph, systemCountry, unknownCode, unknownColor],
};

;// CONCATENATED MODULE: ./src/rules/order/disorder.ts




/** The fewest items whose removal leaves the rest in order: those outside a longest ordered subsequence. */
function strays(items, compare) {
    if (items.every((item, index) => index === 0 || compare(items[index - 1], item) <= 0))
        return [];
    const tails = [];
    const previous = items.map((item, index) => {
        const length = firstWhere(tails.length, (at) => compare(items[tails[at]], item) > 0);
        tails[length] = index;
        return tails[length - 1] ?? -1;
    });
    const kept = new Set();
    for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index])
        kept.add(items[index]);
    const ordered = [...kept].reverse();
    return items
        .filter((item) => !kept.has(item))
        .map((item) => {
        const position = firstWhere(ordered.length, (at) => compare(ordered[at], item) > 0);
        return { item, side: position ? 'after' : 'before', anchor: ordered[Math.max(0, position - 1)] };
    });
}
/** Leaves out what is the file's own arrangement: disorder throughout, or a section of rows that stand together. */
function slips(found, total) {
    if (isHabit(found.length, total))
        return [];
    const runs = [];
    for (const stray of found) {
        const run = runs.at(-1);
        if (run && run.at(-1)?.item.index === stray.item.index - 1)
            run.push(stray);
        else
            runs.push([stray]);
    }
    return runs.filter((run) => run.length < HABIT_ROWS).flat();
}
function move(table, { item, side, anchor }) {
    return subjects_likely(table_deleteRow(table, item.row), table_insertAbove(table, anchor.row.line + (side === 'after' ? 1 : 0), item.row.text));
}

;// CONCATENATED MODULE: ./src/rules/order/row-order.ts









const padded = (digits) => digits.padStart(6, '0');
function ranked(route) {
    const { prefix, number, suffix } = splitRoute(route.route);
    const natural = suffix?.toLowerCase().replace(/\d+/g, padded);
    const banner = isBannered(route) ? route.banner.toLowerCase() : '';
    return {
        route,
        index: route.index,
        row: route.row,
        // L012 is in another series than L12.
        prefix: number[0] === '0' && number.length > 2 ? `${prefix}0` : prefix,
        number: number ? Number(number) : -1,
        suffix: natural,
        banner,
    };
}
const compare = (a, b) => a.number - b.number || byText(a.suffix, b.suffix) || byText(a.banner, b.banner);
/** Whether the system commonly lets the banners, or the suffixes, of one number follow the road instead of the alphabet. */
function goesByGeography(rows, part) {
    let changes = 0;
    let descents = 0;
    rows.forEach((row, at) => {
        const above = row[part] ? rows[at - 1] : undefined;
        if (!above?.[part] || above[part] === row[part] || above.number !== row.number)
            return;
        if (part === 'banner' && above.suffix !== row.suffix)
            return;
        changes++;
        if (above[part] > row[part])
            descents++;
    });
    return isHabit(descents, changes);
}
/** The slips among the routes of one prefix, in whichever arrangement the file keeps best. */
function slipsOfPrefix(rows) {
    const overall = strays(rows, compare);
    if (!overall.length)
        return [];
    const regions = [...collections_groupBy(rows, ({ route }) => route.region).values()].map((part) => ({
        part,
        found: strays(part, compare),
    }));
    const byRegion = regions.reduce((sum, { found }) => sum + found.length, 0) * 2 < overall.length && overall.length >= UNANIMOUS_ROWS;
    const found = byRegion
        ? regions.flatMap(({ part, found: within }) => slips(within, part.length))
        : slips(overall, rows.length);
    // Some systems put a branch after the route whose number it extends: 53, 5311, 55.
    const numbers = new Set(rows.map(({ number }) => number));
    const isBranch = ({ item }) => item.number >= 1000 && numbers.has(Math.floor(item.number / 100));
    // Some put a suffixed route among the pieces of the plain one, where it leaves the road: 44, 44E, 44.
    const plain = found.length < UNANIMOUS_ROWS
        ? []
        : rows.filter(({ suffix }) => !suffix).map(({ number, index }) => [number, index]);
    const [lastPlain, firstPlain] = [new Map(plain), new Map(plain.toReversed())];
    const isAlongside = ({ item }) => item.suffix !== '' &&
        item.index < (lastPlain.get(item.number) ?? -1) &&
        item.index > (firstPlain.get(item.number) ?? item.index);
    return [isBranch, isAlongside].reduce((left, isCustom) => left.filter(isCustom).length >= UNANIMOUS_ROWS ? left.filter((stray) => !isCustom(stray)) : left, found);
}
const misplacedRoutes = perSystem((system) => {
    // A piece that goes by another number than its connected route stands with that route.
    const rows = system.routes
        .filter(({ route, listing }) => !listing || listing.owner.listings.length === 1 || listing.owner.route === route)
        .map(ranked)
        .filter(({ number }) => number >= 0);
    if (goesByGeography(rows, 'banner'))
        for (const row of rows)
            row.banner &&= 'any';
    if (goesByGeography(rows, 'suffix'))
        for (const row of rows)
            row.suffix = '';
    return [...collections_groupBy(rows, ({ prefix }) => prefix).values()].flatMap(slipsOfPrefix);
});
function principle(item, neighbour) {
    if (item.number !== neighbour?.number)
        return 'Route numbers ascend.';
    return item.suffix === neighbour.suffix
        ? 'The plain route comes first, then its banners in alphabetical order.'
        : 'A number and its bannered routes come before that number with a suffix, and suffixes ascend.';
}
/** Moves the chopped row, and the connected row with it if that is the route's alone and has strayed in the same way. */
function moveRows(stray, system, misplaced) {
    const { item, side, anchor } = stray;
    const chopped = move(system.chopped, stray);
    const step = anchor.index < item.index ? -1 : 1;
    let at = item.index + step;
    while (misplaced.has(system.routes[at]))
        at += step;
    const [own, passed, target] = [item.route, system.routes[at], anchor.route].map((route) => route?.listing?.owner);
    if (own?.listings.length !== 1 || !passed || !target || Math.sign(passed.index - own.index) !== step)
        return chopped;
    return subjects_likely(...chopped.edits, ...move(system.connected, { item: own, side, anchor: target }).edits);
}
const rowOrder = {
    id: 'row-order',
    severity: 'notice',
    summary: 'A chopped row is out of order.',
    explanation: 'The site shows routes in the order of the file. Numbers ascend. Within a number come the plain route, its bannered routes by banner, each doubly bannered route after its single banner, and then the suffixed routes. Pieces of one route go by geography and are not judged. Each prefix is judged on its own, and each region too if the file goes by region. A system may put different banners or suffixes in the order of the road, or a branch after the number that it extends. The fewest rows that explain a disorder are flagged.',
    example: choppedRows([H2_ROW, 'tach;NT;H3;;;;nt.h003;', H1_ROW], [H1_ROW, H2_ROW, 'tach;NT;H3;;;;nt.h003;']),
    system(system, report) {
        const misplaced = new Set(misplacedRoutes(system).map(({ item }) => item.route));
        for (const stray of misplacedRoutes(system).toSorted((a, b) => compare(a.item, b.item))) {
            const { item, side, anchor } = stray;
            const neighbour = system.routes[item.index + (anchor.index < item.index ? -1 : 1)];
            report({
                ...onRoute(item.route, CHOPPED.route),
                message: `${words_quote(item.route.listName)} is out of order: it belongs ${side} ${words_quote(anchor.route.listName)}. ${principle(item, neighbour && ranked(neighbour))}`,
                related: [{ ...anchor.route.at(), note: `move it ${side} this row` }],
                fix: moveRows(stray, system, misplaced),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/order/connected-order.ts







const [ONE, TWO] = ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'];
/** The position of its first piece after `last` in the chopped file, or else of its first; none if a piece has a finding of its own. */
function rankOf(owner, last, misplaced) {
    let first;
    let next;
    for (const { route } of owner.listings) {
        if (!route)
            continue;
        if (route.listing?.owner !== owner || (misplaced.size > 0 && misplaced.has(route)))
            return undefined;
        first = Math.min(first ?? route.index, route.index);
        if (route.index > last)
            next = Math.min(next ?? route.index, route.index);
    }
    return next ?? first;
}
function connected_order_ranked(owners, misplaced) {
    const rows = [];
    let last = -1;
    for (const owner of owners) {
        const rank = rankOf(owner, last, misplaced);
        if (rank === undefined)
            continue;
        rows.push({ owner, index: owner.index, row: owner.row, rank });
        last = rank;
    }
    return rows;
}
const connectedOrder = {
    id: 'connected-order',
    severity: 'notice',
    summary: 'A connected row is not in the order of the chopped file.',
    explanation: 'Both files list the routes in the same order. A connected route may stand at the place of any of its pieces. Where the chopped row is the one out of order, only that is reported.',
    example: connectedRows([H1_ROW, H2_ROW], [TWO, ONE], [ONE, TWO]),
    system(system, report) {
        const misplaced = new Set(misplacedRoutes(system).map(({ item }) => item.route));
        const rows = connected_order_ranked(system.connectedRoutes, misplaced);
        const found = slips(strays(rows, (a, b) => a.rank - b.rank), rows.length);
        for (const stray of found.sort((a, b) => a.item.rank - b.item.rank)) {
            const { item, side, anchor } = stray;
            report({
                ...onConnected(item.owner, CONNECTED.route),
                message: `${words_quote(connectedTitle(item.owner))} is not in the order of the chopped file, where it comes ${side} ${words_quote(connectedTitle(anchor.owner))}. Move the row in one of the two files.`,
                related: [{ ...anchor.owner.at(), note: `move it ${side} this row` }],
                fix: move(system.connected, stray),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/order/index.ts


const order = { title: 'Row order', rules: [connectedOrder, rowOrder] };

;// CONCATENATED MODULE: ./src/change/partings.ts

/** Gives, for a point of the base, what it is in the head. */
function follower(change) {
    const pairs = new Map();
    for (const { kind, points } of change.routes)
        for (const pair of kind === 'split' ? [] : points)
            if (pair.before)
                pairs.set(`${pair.before.route.root} ${pair.before.index}`, pair);
    return (point) => {
        const pair = pairs.get(`${point.route.root} ${point.index}`);
        if (pair)
            return pair.after;
        return change.head.places
            .at(point)
            ?.find(({ route, index }) => route.root === point.route.root && index === point.index);
    };
}
const samePath = (a, b) => a.length === b.length && a.every((point, at) => point.meets(b[at]));
/** The run of points from `start`, in either direction, that lies at the places of `path`. */
function runAlong(start, path) {
    const runs = ['next', 'previous'].map((step) => {
        const run = [start];
        for (let point = start[step]; point && run.length < path.length; point = point[step])
            run.push(point);
        return run;
    });
    return runs.find((run) => samePath(run, path));
}
function between(from, to) {
    const run = [from];
    for (let point = from; point.index !== to.index; run.push(point))
        point = (from.index < to.index ? point.next : point.previous);
    return run;
}
const segmentsOf = (path) => path.slice(1).map((point, at) => [path[at], point]);
function findPartings(change) {
    const follow = follower(change);
    const pointsAt = (point) => change.base.places.at(point) ?? [];
    const partings = [];
    for (const { kind, points } of change.routes) {
        const kept = kind === 'split' ? [] : points.filter(({ before, after }) => before && after);
        for (const [at, { before, after, moved }] of kept.entries()) {
            for (const other of moved ? pointsAt(before) : []) {
                const left = follow(other);
                // Where both have moved apart, the one that has moved further is the one that left.
                if (!left || left.meets(after) || left.route === after.route || geometry_metres(other, left) >= geometry_metres(before, after))
                    continue;
                const shared = before.neighbours.filter((point) => other.neighbours.some((own) => own.meets(point)));
                partings.push({
                    kind: 'moved',
                    before: [before],
                    after: [after],
                    left: [left],
                    shared: shared.map((point) => [before, point]),
                });
            }
            const next = kept[at + 1];
            if (!next)
                continue;
            const [old, current] = [between(before, next.before), between(after, next.after)];
            if ((old.length === 2 && current.length === 2) || old.slice(1, -1).some(follow))
                continue;
            for (const other of pointsAt(before)) {
                const left = runAlong(other, old)?.map(follow) ?? [undefined];
                if (!left.every((point) => point !== undefined))
                    continue;
                const [first, last] = [left[0], left.at(-1)];
                if (first.route === after.route)
                    continue;
                const [theirs, shared] = [between(first, last), segmentsOf(old)];
                if (theirs.length === left.length)
                    partings.push({ kind: 'reshaped', before: old, after: current, left, shared });
                else if (current.length === theirs.length &&
                    !samePath(current.slice(1, -1), theirs.slice(1, -1)) &&
                    after.route.root < first.route.root)
                    partings.push({ kind: 'diverged', before: old, after: current, left: theirs, shared });
            }
        }
    }
    return partings;
}

;// CONCATENATED MODULE: ./src/change/parting-verdicts.ts








/* Tells a slip from a route that was rerouted, cut back or joined elsewhere on purpose. Distances are in metres. */
/** The width of a road. Two points this near are the same spot, clicked again. */
const parting_verdicts_ROAD = 15;
/** The width of a junction. */
const JUNCTION = 100;
/** Further from its old course than this, a route has taken another road. */
const ELSEWHERE = 500;
const inner = (points) => points.slice(1, -1);
const tellsOfNewCourse = (entry) => /\b(removed from|moved (off|from|onto)|relocat|re-?rout|realign)/i.test(rows_cell(entry, UPDATE.description));
const isNudged = (a, b) => !a.meets(b) && isIntentional(a, b);
const isEnd = ({ previous, next }) => !previous || !next;
const joinsThird = (point, { head }) => (head.places.at(point)?.length ?? 0) > 1;
function judgeMove({ before, after, left, shared }, change) {
    const [old, point, other] = [before[0], after[0], left[0]];
    const distance = geometry_metres(old, point);
    if (distance >= ELSEWHERE)
        return undefined;
    // Where the other route's point has moved as well, and onto a third route, each was put in its place on purpose.
    const bothPlaced = !other.meets(old) && joinsThird(other, change);
    if (isEnd(point) && isEnd(other) && point.route.region !== other.route.region)
        return { rule: 'border', sure: !bothPlaced };
    // Under a new label it marks another junction. A shaping point's label says nothing.
    const isSameJunction = old.label === point.label || old.hidden;
    if (!isSameJunction || bothPlaced)
        return { rule: 'point', sure: false };
    if (joinsThird(point, change))
        return { rule: 'point', sure: distance < (shared.length ? JUNCTION : parting_verdicts_ROAD) };
    // An end that slides a long way along the other route is a route that was extended or cut back.
    const staysOnRoad = !isEnd(point) && metresOff(point, point_pointsOf(other.route)) < parting_verdicts_ROAD;
    return { rule: 'point', sure: distance < JUNCTION || staysOnRoad };
}
/** Whether an entry tells of a new course, and the route has no relocation elsewhere that the entry is about. */
function isToldOf(start, end, change) {
    if (!entriesAbout(start.route, change).some(tellsOfNewCourse))
        return false;
    const [low, high] = [Math.min(start.index, end.index), Math.max(start.index, end.index)];
    const edit = change.routes.find(({ after }) => after === start.route);
    const relocations = (edit ? deviations(edit) : []).filter(({ kind }) => kind === 'relocated');
    const isHere = ({ from, to }) => Math.min(from.index, to.index) < high && Math.max(from.index, to.index) > low;
    return !relocations.length || relocations.some(isHere);
}
/** Whether one point is all that changes in the two routes. */
function isOnlyEdit(edited, other, { routes, files }) {
    const points = routes.find(({ after }) => after === edited)?.points ?? [];
    return points.filter(({ before, after, moved }) => moved || !before || !after).length === 1 && !files.has(other.file);
}
function judgeStretch({ before, after, left }, change) {
    const [gone, added] = [inner(before), inner(after)];
    const [start, end, otherStart, otherEnd] = [after[0], after.at(-1), left[0], left.at(-1)];
    const offsets = [...added.map((point) => metresOff(point, before)), ...gone.map((point) => metresOff(point, after))];
    const off = offsets.reduce((most, own) => Math.max(most, own), 0);
    const staysJoined = start.meets(otherStart) && end.meets(otherEnd);
    const isTold = isToldOf(start, end, change) || isToldOf(otherStart, otherEnd, change);
    if (off >= ELSEWHERE)
        return staysJoined && !isTold && !added.length && gone.length > 1
            ? { rule: 'stretch', sure: true, linesLost: true }
            : undefined;
    const isVisible = ({ hidden }) => !hidden;
    // A hidden point on the straight line shapes nothing. It is how a false concurrency is broken.
    if (!gone.length && !added.some(isVisible) && off < parting_verdicts_ROAD)
        return undefined;
    // One new point may mark a bend that the old line cut off. Several that far off draw another course.
    const keepsToRoad = off < JUNCTION || (added.length <= 1 && !isTold);
    // Shaping points and deletions are mostly how a new course is drawn, and a junction that goes has been left.
    const isTouchUp = !gone.some(isVisible) && (added.some(isVisible) || isOnlyEdit(start.route, otherStart.route, change));
    return { rule: 'stretch', sure: staysJoined && keepsToRoad && isTouchUp };
}
/** Points that both routes gain were meant to be the same if each lies within a junction of its like. */
function judgeDivergence({ after, left }) {
    const gaps = after.map((point, at) => isNudged(point, left[at]) ? Number.POSITIVE_INFINITY : geometry_metres(point, left[at]));
    return gaps.every((gap) => gap < JUNCTION) ? { rule: 'stretch', sure: true } : undefined;
}
const JUDGES = { moved: judgeMove, reshaped: judgeStretch, diverged: judgeDivergence };
const judgedPartings = memoized((change) => findPartings(change).flatMap((parting) => {
    const { kind, after, left } = parting;
    const routes = [after[0], left[0]].map((point) => point.route);
    const fresh = kind === 'moved' ? after : inner(after);
    // A point that lands on the other route has been joined to it there.
    if (fresh.some((point) => change.head.places.at(point)?.some(({ route }) => route === routes[1])))
        return [];
    const verdict = JUDGES[kind](parting, change);
    const hasTravellers = routes.every(({ system }) => system.declaration.level !== 'devel');
    return verdict ? [{ ...parting, ...verdict, sure: verdict.sure && hasTravellers }] : [];
}));

;// CONCATENATED MODULE: ./src/drafts/shared-points.ts





const ADDRESS = /\S+(?=\s*$)/;
/** A label for a point that is new to a route. It is neither in use there nor the name of the route itself. */
function labelFor(point, route, taken) {
    const own = new RegExp(`^\\*?${words_escapePattern(route.route + route.banner)}(?![\\dA-Za-z])`);
    const label = own.test(point.label) || /^\d+[A-Z]?$/.test(point.label) ? foreignLabel(point) : point.label;
    const stem = label.replace(/_.*/, '').slice(0, MAX_LABEL - 4);
    const isFree = (candidate) => !labels_labelUses(route, candidate).length && !taken.has(`${route.root} ${waypoints_canonical(candidate)}`);
    let chosen = label.slice(0, MAX_LABEL);
    for (let n = 0; !isFree(chosen); n++)
        chosen =
            point.hidden || n > 25 ? `${stem}${point.hidden ? '' : '_'}${n + 1}` : `${stem}_${String.fromCharCode(65 + n)}`;
    taken.add(`${route.root} ${waypoints_canonical(chosen)}`);
    return chosen;
}
/** An exit number belongs to its own route, and on another is written after that route's name. */
const foreignLabel = ({ route, label }) => (/^\d/.test(label) ? `${route.route}(${label})` : route.route);
function editsFor({ kind, after, left }, model, taken) {
    const urlOf = (point) => ADDRESS.exec(lineOf(point, model) ?? '')?.[0];
    const [first, last] = [left[0], left.at(-1)];
    if (kind === 'moved') {
        const url = urlOf(after[0]);
        return [url ? editPoint(first, model, (line) => line.replace(ADDRESS, () => url)) : undefined];
    }
    // Only a shaping point can go: any other may be in a traveller's list.
    const deletions = inner(left).map((point) => /^\+X\d*$/i.test(point.labels.join(' ')) ? editPoint(point, model, () => []) : undefined);
    const fresh = first.index < last.index ? inner(after) : inner(after).reverse();
    if (!fresh.length)
        return deletions;
    const added = fresh.map((point) => `${labelFor(point, first.route, taken)} ${urlOf(point)}`);
    const isPlain = fresh.every(urlOf) && lineOf(first, model) !== undefined;
    return [
        ...deletions,
        isPlain
            ? { kind: 'lines', file: first.route.file, line: Math.max(first.line, last.line), removed: [], added }
            : undefined,
    ];
}
/** The edits that give the routes left behind what the others got. Undefined unless all of them can have it. */
function carry(partings, model, taken) {
    const places = new Map(partings.map((parting) => [
        `${parting.kind} ${parting.left.map(({ route, index }) => `${route.root} ${index}`).sort()}`,
        parting,
    ]));
    const edits = [...places.values()].flatMap((parting) => editsFor(parting, model, taken));
    return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

;// CONCATENATED MODULE: ./src/finding.ts
const SEVERITIES = (/* unused pure expression or super */ null && (['error', 'warning', 'notice']));
const finding_placeOf = ({ file, line }) => `${file}:${line}`;
/** All that a reader is told of a finding: what is wrong, and what to do. */
const finding_wholeMessage = ({ message, advice, fix }) => [message, fix?.says ?? advice].filter(Boolean).join(' ');
/** The same finding, with what to do made part of its message for good. */
const spelledOut = (finding) => ({
    ...finding,
    message: finding_wholeMessage(finding),
    advice: undefined,
    fix: finding.fix && { safe: finding.fix.safe, edits: finding.fix.edits },
});
const isError = ({ severity }) => severity === 'error';
/** Whether a line in datacheckfps.csv or nmpfps.log can say that the data is right as it is. */
const isAcceptable = ({ falsePositive, nearMisses }) => Boolean(falsePositive ?? nearMisses);
function tally(findings) {
    const counts = { error: 0, warning: 0, notice: 0 };
    for (const finding of findings)
        counts[finding.severity]++;
    return counts;
}

;// CONCATENATED MODULE: ./src/rules/partings/report.ts









/** Partings belong together if they are at one place, or follow one another along a shared stretch. */
function together(partings) {
    const parents = new Map();
    const rootOf = (key) => {
        let root = key;
        while (parents.has(root))
            root = parents.get(root);
        if (root !== key)
            parents.set(key, root);
        return root;
    };
    const keysOf = ({ kind, before, shared, left }) => [
        `${kind} ${before.map(({ place }) => place).sort()}`,
        ...shared.map((segment) => `${left[0]?.route.root} ${segment.map(({ place }) => place).sort()}`),
    ];
    for (const parting of partings) {
        const [first, ...others] = keysOf(parting).map(rootOf);
        for (const other of others)
            if (other !== first)
                parents.set(other, first);
    }
    return [...collections_groupBy(partings, (parting) => rootOf(keysOf(parting)[0])).values()];
}
const groupsOf = memoized((change) => {
    const all = judgedPartings(change);
    return [...together(all.filter(({ sure }) => sure)), ...together(all.filter(({ sure }) => !sure))];
});
const labelsTaken = memoized((_) => new Set());
const edited = ({ kind, after }) => ((kind !== 'moved' && inner(after)[0]) || after[0]);
const distinct = (items, keyOf) => [
    ...new Map(items.map((item) => [keyOf(item), item])).values(),
];
const report_namesOf = (points, most) => listed([...new Set(points.map(({ route }) => words_quote(route.listName)))], most);
function deed(group) {
    const labels = (points) => listed([...new Set(distinct(points, ({ place }) => place).map(({ label }) => words_quote(label)))], 3);
    const [moves, stretches] = ['moved', 'reshaped'].map((kind) => group.filter((parting) => parting.kind === kind));
    const [move] = moves;
    const isOne = move && moves.every(({ after }) => after[0]?.meets(move.after[0]));
    const distance = isOne ? ` by ${distanceInWords(move.left[0], move.after[0])}` : '';
    const [added, gone] = [
        stretches.flatMap(({ after }) => inner(after)),
        stretches.flatMap(({ before }) => inner(before)),
    ];
    const parts = [
        move && `moves ${labels(moves.map(edited))}${distance}`,
        added.length && `adds ${labels(added)}`,
        gone.length && `removes ${labels(gone)}`,
    ];
    return listed(parts.filter((part) => typeof part === 'string'));
}
function divergence({ after, left }) {
    const at = after.findIndex((point, index) => index > 0 && !point.meets(left[index]));
    const [ours, theirs] = [after[at], left[at]];
    return `adds ${pointName(ours)} and ${pointName(theirs)}, which are ${distanceInWords(ours, theirs)} apart`;
}
function cost(group, { head }) {
    const segments = distinct(group.flatMap(({ shared }) => shared), (segment) => segment
        .map(({ place }) => place)
        .sort()
        .join());
    const length = segments.reduce((sum, [from, to]) => sum + miles(from, to), 0);
    if (!segments.length)
        return group[0]?.rule === 'border' ? 'They no longer meet at the border.' : 'They no longer meet there.';
    return `The routes no longer count as one ${head.model.tree.isRailway ? 'line' : 'road'} for ${length < 0.1 ? 'a short way' : `${length.toFixed(1)} miles`}.`;
}
/** Where both routes were edited, nothing shows which edit is the right one. */
const isTwoSided = ({ kind, before, left }) => kind === 'diverged' || (kind === 'moved' && !before[0]?.meets(left[0]));
const canBeCopied = (parting) => !isTwoSided(parting) && !parting.linesLost;
const CANNOT_BE_COPIED = 'If they are still one there, give them the same points. The edit cannot just be copied, as that would bring another problem.';
function remedyFor(group) {
    if (!group[0]?.sure)
        return 'That is fine if they really part there.';
    if (group.some(isTwoSided))
        return 'Give them the same coordinates.';
    if (group.some(({ linesLost }) => linesLost))
        return 'Nothing new is drawn there. If these lines were lost by accident, put them back.';
    const files = new Set(group.map(({ left }) => left[0]?.route)).size;
    return `Make the same edit in the ${files === 1 ? 'other file' : `${files} other files`}, or take it back.`;
}
/** The hook of the rule for one kind of parting. A place with several kinds goes by its first. */
const reportPartings = (kind) => (change, report) => {
    for (const group of groupsOf(change)) {
        const [first] = group;
        if (first?.rule !== kind)
            continue;
        const [movers, left] = [group.map(edited), group.map((parting) => parting.left[0])];
        const edits = first.sure && group.every(canBeCopied) ? carry(group, change.head.model, labelsTaken(change)) : undefined;
        const problem = `This change ${first.kind === 'diverged' ? divergence(first) : `${deed(group)} in ${report_namesOf(movers, 3)}, but not in ${report_namesOf(left, 12)}`}. ${cost(group, change)}`;
        const places = [
            ...left.map((point) => ({ ...point.at(), note: 'left behind' })),
            ...movers.map((point) => ({ ...point.at(), note: 'edited too' })),
        ];
        report({
            ...onPoint(edited(first)),
            subject: `${first.sure} ${first.before.map(({ place }) => place)}`,
            message: problem,
            advice: edits ? CANNOT_BE_COPIED : remedyFor(group),
            related: distinct(places, finding_placeOf).filter((place) => finding_placeOf(place) !== finding_placeOf(edited(first).at())),
            fix: edits && saying(remedyFor(group), subjects_likely(...edits)),
            minor: !first.sure,
        });
    }
};

;// CONCATENATED MODULE: ./src/rules/partings/index.ts


const COMMON = {
    severity: 'warning',
    harms: 'travellers',
    explains: ['hidden-junction', 'near-miss', 'disconnected-route', 'label-selfref'],
};
const SHARED = {
    'tach.csv': [H1_ROW, H2_ROW],
    [H1]: northward('MainSt', 'ElmSt', 'OakAve'),
    [H2]: northward('MainSt', 'ElmSt', 'OakAve'),
};
const MOVED = [point('MainSt', 40.01), point('ElmSt', 40.0202), point('OakAve', 40.03)];
const ADDED = [point('MainSt', 40.01), point('AshRd', 40.015), point('ElmSt', 40.02), point('OakAve', 40.03)];
const [partings_SOUTH, partings_NORTH] = ['CT/tach/ct.h001.wpt', [point('CT/NT', 40.021), point('OakAve', 40.03)]];
const partedPoint = {
    id: 'parted-point',
    ...COMMON,
    summary: 'A point that routes share is moved in only some of them.',
    explanation: 'Routes meet, and travel on one counts for another, only where their coordinates are exactly the same. It is a warning while the point keeps its label and still marks the same junction: within 100 m, or 15 m if it leaves a crossing for a third route, or anywhere along the road of the other route. Otherwise, or where a system is in devel, it is a notice. There is no fix where both points have moved. A move of 500 m, or onto a point of the other route, is taken as meant.',
    example: { before: SHARED, bad: { [H1]: MOVED }, good: { [H2]: MOVED } },
    change: reportPartings('point'),
};
const partedStretch = {
    id: 'parted-stretch',
    ...COMMON,
    summary: 'A point is added to or removed from a shared stretch in only some of its routes.',
    explanation: 'Routes count as one only between points that follow one another in both. It is a warning for a new junction on the shared road, for a single point that is all that changes, and where both routes gain points within 100 m of each other. It is a notice where a visible point goes, where several points or an entry in updates.csv draw a course over 100 m away, or where a system is in devel. A course that lies 500 m from the old one is taken as meant, unless lines are only lost. So is a hidden point on the straight line. The fix deletes no point but a shaping point.',
    example: { before: SHARED, bad: { [H1]: ADDED }, good: { [H2]: ADDED } },
    change: reportPartings('stretch'),
};
const partedBorder = {
    id: 'parted-border',
    ...COMMON,
    summary: 'A border point is moved on one side only.',
    explanation: 'Routes of two regions meet at one point, which is the end of both. A move of 500 m is taken as meant.',
    example: {
        before: {
            'tach.csv': ['tach;CT;H1;;;;ct.h001;', H1_ROW],
            'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'],
            [partings_SOUTH]: northward('MainSt', 'CT/NT'),
            [H1]: [point('CT/NT', 40.02), point('OakAve', 40.03)],
        },
        bad: { [H1]: partings_NORTH },
        good: { [partings_SOUTH]: [point('MainSt', 40.01), point('CT/NT', 40.021)] },
    },
    change: reportPartings('border'),
};
const partings = {
    title: 'Routes that a change parts',
    rules: [partedBorder, partedPoint, partedStretch],
};

;// CONCATENATED MODULE: ./src/rules/places/duplicate-coords.ts





const duplicateCoords = {
    id: 'duplicate-coords',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'A route has two points at the same coordinates.',
    explanation: 'Usually a URL was pasted twice. A ring road, or a route that crosses itself, is a false positive.',
    example: rowsIn(H1, [...northward('MainSt', 'ElmSt'), point('OakAve', 40.01)], northward('MainSt', 'ElmSt', 'OakAve')),
    place(place, report, model) {
        for (let at = 1; at < place.length; at++) {
            const later = place[at];
            for (let back = 1; place[at - back]?.route === later.route; back++) {
                const earlier = place[at - back];
                report({
                    ...onPoint(later),
                    logged: [{ root: later.route.root, labels: [earlier.label, later.label], info: loggedCoordinates(later) }],
                    message: `${words_quote(later.label)} has the same coordinates as ${words_quote(earlier.label)}. Unless the route really comes back to this spot, correct one of them.`,
                    minor: isMarked(later, model) && isMarked(earlier, model),
                    related: seeAlso(earlier, 'the other point'),
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/model/places.ts


/** The order in which the site update keeps the points of a place. */
const byId = (place) => (place.length < 2 ? place : place.toSorted((a, b) => byText(a.id, b.id)));
const inOrder = ({ route: a, index: i }, { route: b, index: j }) => a.system.declaration.row.line - b.system.declaration.row.line || a.index - b.index || i - j;
/** A cell is about 400 m high and holds a place or two. Within it, a position is one of 1,024 steps each way. */
const stepOf = (degrees) => Math.floor(degrees * 256 * 1024) | 0;
const digestOf = (row, column) => Math.imul(Math.imul(row, 0x9e3779b1) ^ column, 0x85ebca6b);
const sketchOf = (digest, y, x) => (digest << 20) | ((y & 1023) << 10) | (x & 1023);
/** The site update takes points that differ by less than this many degrees each way for a near miss. */
const NEAR_MISS = 0.0005;
const NEAR_STEPS = stepOf(NEAR_MISS) + 1;
/** A heap of distinct points would otherwise give a pair for every two of them. */
const MAX_NEAR = 40;
/** Many times what real data has. Every pair takes memory. */
const MAX_NEAR_PAIRS = 200_000;
/** A route that comes to one place more often than this has a line repeated. Its further points there are left out. */
const MAX_VISITS = 20;
const ahead = new Int32Array(1024);
/**
 * Finds the points that share their coordinates, or nearly. It is a hash table of map cells in typed arrays, because a Map of 1.5
 * million coordinates would take longer than the rest of an audit. A point is known by its running number, from 1.
 */
class PlaceIndex {
    isWhole;
    routes = [];
    /** For each route, its points and the number of the first. */
    tracks = [];
    firstOf = [];
    size = 0;
    /** For each place, a sketch of its cell and position, and its latest point. The places of a cell follow one another. */
    slots = new Int32Array(0);
    /** For each point, the position of its route, and the point before it at its place or 0. */
    routeOf = new Int32Array(0);
    earlier = new Int32Array(0);
    /** The slots of the places that are more than a plain junction. */
    notable = new Set();
    /** The slots of places that may be near misses, two by two. */
    near = [];
    /** `isWhole` tells whether all the routes through a point's place will be added. Other places are never given out. */
    constructor(expectedPoints, isWhole = () => true) {
        this.isWhole = isWhole;
        this.rebuild(expectedPoints);
    }
    /** Adds a route, if it has been read. The order of adding makes no difference. */
    add(route) {
        const { track } = route;
        if (!track)
            return;
        if (this.size + track.length >= this.routeOf.length)
            this.rebuild((this.size + track.length) * 2);
        const { slots, routeOf, earlier } = this;
        this.routes.push(route);
        this.tracks.push(track);
        this.firstOf.push(this.size + 1);
        this.prefetch(track);
        for (let index = 0; index < track.length; index++) {
            const id = ++this.size;
            const slot = this.slotOf(track.lat(index), track.lon(index));
            const other = slots[slot + 1];
            routeOf[id] = this.routes.length - 1;
            if (other && this.visitsUpTo(other) >= MAX_VISITS)
                continue;
            slots[slot + 1] = id;
            earlier[id] = other;
            if (!other)
                this.noteNear(slot, stepOf(track.lat(index)), stepOf(track.lon(index)));
            else if (track.hidden(index) || this.standsOut(other, route))
                this.notable.add(slot);
        }
    }
    /** The places with several points, except plain junctions: visible points of different routes in one region. */
    *notablePlaces() {
        for (const slot of this.notable) {
            const place = this.placeIn(slot);
            if (this.isWhole(place[0]))
                yield place;
        }
    }
    /** All points at the coordinates of this one. */
    at(point) {
        return this.isWhole(point) ? this.placeIn(this.slotOf(point.lat, point.lon)) : undefined;
    }
    /** Each two places that are a near miss, whole or not. A place is the same object in all its pairs. */
    nearMisses() {
        const places = new Map();
        const placeIn = (slot) => places.get(slot) ?? places.set(slot, this.placeIn(slot)).get(slot);
        const pairs = [];
        for (let at = 0; at < this.near.length; at += 2) {
            const pair = [placeIn(this.near[at]), placeIn(this.near[at + 1])];
            const [a, b] = [pair[0][0], pair[1][0]];
            if (Math.abs(a.lat - b.lat) < NEAR_MISS && Math.abs(a.lon - b.lon) < NEAR_MISS)
                pairs.push(pair);
        }
        return pairs;
    }
    /** How often the route that is being added has come to the place whose latest point is `id`. */
    visitsUpTo(id) {
        const first = this.firstOf.at(-1);
        let visits = 0;
        for (let at = id; at >= first; at = this.earlier[at])
            visits++;
        return visits;
    }
    /** Pairs a new place with those whose sketches lie near it, in its own cell and any that it borders on. */
    noteNear(own, y, x) {
        const { slots, near } = this;
        const full = Math.min(near.length + MAX_NEAR * 2, MAX_NEAR_PAIRS * 2);
        for (let row = (y - NEAR_STEPS) >> 10; row <= (y + NEAR_STEPS) >> 10; row++) {
            for (let column = (x - NEAR_STEPS) >> 10; column <= (x + NEAR_STEPS) >> 10; column++) {
                const digest = digestOf(row, column);
                for (let slot = this.homeOf(digest); slots[slot + 1] && near.length < full; slot = (slot + 2) & (slots.length - 1)) {
                    const sketch = slots[slot];
                    if (slot === own || sketch >> 20 !== (digest << 20) >> 20)
                        continue;
                    const north = (row << 10) + ((sketch >> 10) & 1023) - y;
                    const east = (column << 10) + (sketch & 1023) - x;
                    if (Math.abs(north) <= NEAR_STEPS && Math.abs(east) <= NEAR_STEPS)
                        near.push(slot, own);
                }
            }
        }
    }
    homeOf(digest) {
        return (digest >>> Math.clz32(this.slots.length - 1)) & ~1;
    }
    /** Touches a track's slots in one tight loop, so that they come from memory side by side instead of one by one. */
    prefetch(track) {
        const length = Math.min(track.length, ahead.length);
        for (let at = 0; at < length; at++)
            ahead[at] = this.homeOf(digestOf(stepOf(track.lat(at)) >> 10, stepOf(track.lon(at)) >> 10));
        for (let at = 0; at < length; at++)
            ahead[at] = this.slots[ahead[at]];
    }
    /** The slot of a place, or the free one where it belongs. */
    slotOf(lat, lon) {
        const { slots } = this;
        const y = stepOf(lat);
        const x = stepOf(lon);
        const digest = digestOf(y >> 10, x >> 10);
        const sketch = sketchOf(digest, y, x);
        let slot = this.homeOf(digest);
        while (slots[slot + 1] && !(slots[slot] === sketch && this.isAt(slots[slot + 1], lat, lon)))
            slot = (slot + 2) & (slots.length - 1);
        slots[slot] = sketch;
        return slot;
    }
    isAt(id, lat, lon) {
        const at = this.routeOf[id];
        const track = this.tracks[at];
        const index = id - this.firstOf[at];
        return track.lat(index) === lat && track.lon(index) === lon;
    }
    point(id) {
        const at = this.routeOf[id];
        return new Point(this.routes[at], this.tracks[at], id - this.firstOf[at]);
    }
    placeIn(slot) {
        const place = [];
        for (let id = this.slots[slot + 1]; id; id = this.earlier[id])
            place.push(this.point(id));
        place.reverse();
        return place.every((point, at) => !at || inOrder(place[at - 1], point) < 0) ? place : place.sort(inOrder);
    }
    standsOut(id, from) {
        const { route, hidden } = this.point(id);
        return hidden || route === from || route.region !== from.region;
    }
    rebuild(points) {
        const { routes } = this;
        const capacity = Math.ceil(points) + 64;
        // Writing fresh memory first halves the page faults of reading it first.
        this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(capacity * 1.2))).fill(0);
        [this.routeOf, this.earlier] = [new Int32Array(capacity), new Int32Array(capacity)];
        [this.routes, this.tracks, this.firstOf, this.size, this.notable, this.near] = [[], [], [], 0, new Set(), []];
        for (const route of routes)
            this.add(route);
    }
}

;// CONCATENATED MODULE: ./src/rules/places/segments.ts

/** The stretches of road that leave a place, each with the segments of all routes that share it. */
function stretchesFrom(place) {
    const segments = place.flatMap((here) => here.neighbours.filter((there) => there.index > here.index || !there.meets(here)).map((there) => ({ here, there })));
    return [...collections_groupBy(segments, ({ there }) => there.place).values()];
}

;// CONCATENATED MODULE: ./src/rules/places/hidden-junction.ts






/** The usual case, and quick to see: every route comes from one point and goes on to another. */
function runsThrough(place) {
    const { previous: a, next: b } = place[0];
    if (!a || !b || a.meets(b))
        return false;
    return place.every(({ previous: c, next: d }) => c && d && ((c.meets(a) && d.meets(b)) || (c.meets(b) && d.meets(a))));
}
const branch = (label) => [...northward('MainSt', label), point('ElmSt', 40.03, -100.01)];
const hiddenJunction = {
    id: 'hidden-junction',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'Routes part at a hidden point.',
    explanation: 'Routes that run together need the same points all along it. When they part at a hidden point, either one of them lacks a point or has a moved one, or the place is a real junction and should be visible. It is a notice where the label has a mark that the data commonly uses, such as +DIV.',
    example: {
        bad: { 'tach.csv': [H1_ROW, H2_ROW], [H1]: northward('MainSt', '+X1', 'OakAve'), [H2]: branch('+X1') },
        good: { [H1]: northward('MainSt', 'H2', 'OakAve'), [H2]: branch('H1') },
    },
    place(place, report, model) {
        if (!place.every((member) => member.hidden) || runsThrough(place))
            return;
        const stretches = stretchesFrom(place).map((segments) => segments
            .map(({ here }) => here.route.root)
            .sort()
            .join(' '));
        if (stretches.length < 2 || (stretches.length === 2 && stretches[0] === stretches[1]))
            return;
        const [first, ...others] = byId(place);
        const routes = [...new Set(place.map(({ route }) => words_quote(route.listName)))];
        report({
            ...onPoint(first),
            logged: [{ root: first.route.root, labels: [first.label], info: String(stretches.length) }],
            message: `${listed(routes)} ${routes.length > 1 ? 'share' : 'has'} the hidden point ${words_quote(first.label)}, but not the same points on both sides of it. If it is one road there, give them the same points. At a real junction, make the point visible.`,
            minor: place.some((member) => isMarked(member, model)),
            related: others.map((other) => ({ ...other.at(), note: 'the same point' })),
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/places/label-selfref.ts






const REMEDIES = {
    NO_COLOC: 'but no other part of that route has a point here. Name what it meets, or give both the same coordinates.',
    NO_SUFFIX: 'where the route meets itself. Add a suffix, such as _N or _S.',
    NO_ABBREV: "where it meets another piece of that route. Add that piece's abbreviation.",
    TRUE_ERROR: 'with its own abbreviation. Name what it meets here.',
    FULL_MATCH: 'with its own abbreviation at the start. Name what it meets here.',
};
const isDistrict = ({ banner }) => banner.startsWith('-');
const fromFirstDigit = (name) => name.replace(/^\D+/, '');
const beforeSuffix = (text) => text.split('_', 1).join('');
/** How a label names its own route, if that is not explained by the other routes at its place. */
function selfReference(label, own, route, others) {
    const namesake = others.find((other) => signedName(other) === own);
    const afterSlash = label.includes('/') ? label.slice(label.indexOf('/') + 1) : undefined;
    if (afterSlash !== undefined && !label.startsWith('Old')) {
        const [second, number] = [beforeSuffix(afterSlash), fromFirstDigit(own)];
        const numberMet = others.some((other) => fromFirstDigit(other.route) + (isDistrict(other) ? other.banner : '') === number);
        if ((number && second === beforeSuffix(number) && !numberMet) || (second === beforeSuffix(own) && !namesake))
            return 'NO_COLOC';
    }
    if (!label.startsWith(own))
        return undefined;
    const rest = label.slice(own.length);
    const variants = others.filter((other) => other.route === route.route);
    if (rest === '' || rest.startsWith('_')) {
        if (/^_U\d*$/.test(rest))
            return undefined;
        if (!namesake)
            return 'NO_COLOC';
        if (rest === '' && namesake === route)
            return 'NO_SUFFIX';
        return namesake.abbrev ? 'NO_ABBREV' : undefined;
    }
    if (rest.startsWith('/')) {
        const second = beforeSuffix(afterSlash?.slice(1) ?? '');
        const namesVariant = own === route.route && variants.some(({ banner }) => banner && second.includes(banner));
        return namesake || namesVariant ? undefined : 'NO_COLOC';
    }
    const { abbrev } = route;
    if (!abbrev || !rest.startsWith(abbrev) || variants.some(({ banner }) => banner === abbrev))
        return undefined;
    if (rest !== abbrev && others.includes(route))
        return undefined;
    return /^([_/]|$)/.test(rest.slice(abbrev.length)) ? 'TRUE_ERROR' : 'FULL_MATCH';
}
const withoutStar = (label) => (label[0] === '*' ? label.slice(1) : label);
/** The visible points that would be wrong if no other route were there. The others at a place can only excuse them. */
function suspects(route) {
    const track = route.track;
    const own = signedName(route);
    return track
        .withText(fromFirstDigit(own) || own)
        .map((at) => new point_Point(route, track, at))
        .filter(({ hidden, label }) => !hidden && selfReference(withoutStar(label), own, route, []));
}
function examine(member, place, report) {
    const { route, label: typed } = member;
    const own = signedName(route);
    const others = byId(place.filter((other) => other.route !== route || other.index !== member.index)).map((other) => other.route);
    const kind = selfReference(withoutStar(typed), own, route, others);
    if (!kind)
        return;
    report({
        ...onPoint(member),
        logged: [{ root: route.root, labels: [typed], info: kind }],
        message: `The label ${words_quote(typed)} names its own route ${words_quote(own)}, ${REMEDIES[kind]}`,
    });
}
const labelSelfref = {
    id: 'label-selfref',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'A label names the route that it is on.',
    explanation: 'A label names the road that the route meets. It may name the route itself only where another piece or a bannered variant of it has a point at the same coordinates.',
    example: middleLabel('H1', 'H2'),
    repository({ places }, report) {
        for (const route of places.routes) {
            for (const point of suspects(route)) {
                const place = places.at(point);
                if (place)
                    examine(point, place, report);
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/places/multi-region-overlap.ts




const multi_region_overlap_inOrder = ({ here, there }) => here.index < there.index ? [here, there] : [there, here];
const entry = (segment, other) => ({
    root: segment.here.route.root,
    labels: multi_region_overlap_inOrder(segment).map((end) => end.label),
    info: other.here.route.root,
});
const multiRegionOverlap = {
    id: 'multi-region-overlap',
    severity: 'warning',
    datacheck: 'always',
    summary: 'Routes of different regions share a stretch.',
    explanation: 'A stretch is counted for one region. Routes are chopped at the border, where they share one point and no more.',
    example: {
        bad: {
            'tach.csv': [H1_ROW, 'tach;CT;H2;;;;ct.h002;'],
            [H1]: northward('MainSt', 'CT/NT'),
            'CT/tach/ct.h002.wpt': northward('MainSt', 'CT/NT', 'OakAve'),
        },
        good: { 'CT/tach/ct.h002.wpt': [point('CT/NT', 40.02), point('OakAve', 40.03)] },
    },
    place(place, report) {
        const region = place[0]?.route.region;
        if (place.every(({ route }) => route.region === region))
            return;
        for (const [first, ...others] of stretchesFrom(place)) {
            // A stretch is seen from both ends. It is reported from the one where its first route enters it.
            if (first.there.index < first.here.index)
                continue;
            for (const other of others) {
                const [ours, theirs] = [first.here.route, other.here.route];
                if (ours.region === theirs.region)
                    continue;
                report({
                    ...onPoint(first.here),
                    logged: [entry(first, other), entry(other, first)],
                    message: `From ${words_quote(first.here.label)} to ${words_quote(first.there.label)}, ${words_quote(ours.listName)} runs together with ${words_quote(theirs.listName)} of another region. Chop both at the border, so that the stretch is in one region.`,
                    related: seeAlso(multi_region_overlap_inOrder(other)[0], 'the other route'),
                    group: `${ours.root} ${theirs.root}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/places/near-miss.ts









/** Gives a place's lines as nearmisspoints.log has them. */
function logOf(pairs) {
    const near = new Map();
    for (const [a, b] of pairs) {
        collections_append(near, a, b);
        collections_append(near, b, a);
    }
    const written = (point) => `${point.route.root} ${point.label} ${loggedCoordinates(point)}`;
    return (place) => {
        const others = near.get(place) ?? [];
        const rest = byId(others.length > 1 ? others.flat() : others[0])
            .map(written)
            .join(' ');
        return place.map((point) => `${written(point)} NMP ${rest}`);
    };
}
/** An entry without its roots and labels. */
function coordinatesIn(entry) {
    const [own, ...others] = entry.split(' ').filter((word) => /^\([-\d.e]+,[-\d.e]+\)$/.test(word));
    return [own, ...others.sort()].join();
}
/** The entries of nmpfps.log as a set, and their positions by the coordinates of their first point. */
const indexOf = memoized((entries) => ({
    accepted: new Set(entries),
    byPlace: once(() => collections_groupBy(entries.keys(), (at) => firstPlaceIn(entries[at]))),
}));
const firstPlaceIn = (entry) => entry.split(' ', 3)[2];
/** Finds the entry that a line is the new form of. Each entry is given out once. */
function rewriter(bytes, entries) {
    const typed = once(() => (bytes ? encoding_displayLines(bytes) : []));
    const taken = new Set();
    return (line, current) => {
        const isFree = (at) => !taken.has(at) && !current.includes(entries[at]);
        const free = (indexOf(entries).byPlace().get(firstPlaceIn(line)) ?? []).filter((at) => isFree(at) && coordinatesIn(entries[at]) === coordinatesIn(line));
        const at = free.find((other) => entries[other]?.startsWith(line.slice(0, line.indexOf(' ') + 1))) ?? free[0];
        if (at === undefined)
            return undefined;
        taken.add(at);
        return { kind: 'lines', file: NEAR_MISS_FILE, line: at + 1, removed: typed().slice(at, at + 1), added: [line] };
    };
}
const nearMiss = {
    id: 'near-miss',
    severity: 'notice',
    inChange: 'warning',
    summary: 'Two points are almost at the same place.',
    explanation: `They differ by less than ${NEAR_MISS} degrees each way, which is what the site update lists in nearmisspoints.log. If they mark one junction they need the same coordinates, or the routes do not meet there. If not, their lines go into nmpfps.log. Points that differ only by one in the sixth decimal count as intentional. Where a point is relabelled or its route renamed, the fix rewrites the entries. In a devel system it is always a notice. A check looks at no more than ${words_count(MAX_NEAR_PAIRS, 'pair')}.`,
    example: {
        bad: {
            'tach.csv': [H1_ROW, H2_ROW],
            [H1]: northward('MainSt', 'H2'),
            [H2]: [point('H1', 40.0201), point('ElmSt', 40.02, -100.01)],
        },
        good: { [H2]: [point('H1', 40.02), point('ElmSt', 40.02, -100.01)] },
    },
    repository({ model, places }, report) {
        const pairs = places.nearMisses();
        const linesOf = logOf(pairs);
        const bytes = pairs.length ? model.source.bytes(NEAR_MISS_FILE) : undefined;
        const entries = nearMissEntries(bytes);
        const [{ accepted }, rewrite] = [indexOf(entries), rewriter(bytes, entries)];
        for (const pair of pairs) {
            if (pair[0][0].id > pair[1][0].id)
                pair.reverse();
            const [here, there] = [pair[0][0], pair[1][0]];
            if ((isIntentional(here, there) && !entries.length) || !(places.isWhole(here) || places.isWhole(there)))
                continue;
            const current = linesOf(pair[0]).concat(linesOf(pair[1]));
            const lines = entries.length ? current.filter((line) => !accepted.has(line)) : current;
            if (!lines.length)
                continue;
            const edits = entries.length ? lines.flatMap((line) => rewrite(line, current) ?? []) : [];
            const follows = edits.length === lines.length;
            if (!follows && isIntentional(here, there))
                continue;
            const { file, line, column, endColumn } = here.at();
            report({
                file,
                line,
                column,
                endColumn,
                system: here.route.system.code,
                root: here.route.root,
                position: { lat: here.lat, lon: here.lon },
                // Entries that fail to accept it are a problem of their own, which a change can bring to an old near miss.
                subject: [...[here.place, there.place].sort(), ...(follows ? ['entries'] : [])].join(' '),
                message: follows
                    ? `nmpfps.log accepts the near miss of ${pointName(here)} and ${pointName(there)} under other names. Bring its entries up to date.`
                    : `${pointName(here)} is ${distanceInWords(here, there)} from ${pointName(there)}. If they are one place, give both “lat=${there.lat}&lon=${there.lon}”.`,
                related: [...pair[1], ...pair[0].slice(1)].map((other) => ({ file: other.route.file, line: other.line })),
                fix: follows ? { safe: true, edits } : undefined,
                minor: [here, there].some(({ route }) => route.system.declaration.level === 'devel'),
                nearMisses: follows ? undefined : lines,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/places/visible-hidden-coloc.ts




const visible_hidden_coloc_isHidden = (member) => member.hidden;
const isVisible = (member) => !member.hidden;
const visibleHiddenColoc = {
    id: 'visible-hidden-coloc',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'A point is visible on one route and hidden on another.',
    explanation: 'Where routes share a point, travellers should be able to use it on all of them or on none. It is a notice where the hidden label has a mark that the data commonly uses, such as +SKIP.',
    example: {
        bad: {
            'tach.csv': [H1_ROW, H2_ROW],
            [H1]: northward('MainSt', '+X1', 'OakAve'),
            [H2]: [point('H1', 40.02), point('ElmSt', 40.02, -100.01)],
        },
        good: { [H1]: northward('MainSt', 'H2', 'OakAve') },
    },
    place(place, report, model) {
        if (!place.some(visible_hidden_coloc_isHidden) || !place.some(isVisible))
            return;
        const sorted = byId(place);
        const [visible, hidden] = [sorted.find(isVisible), sorted.find(visible_hidden_coloc_isHidden)];
        report({
            ...onPoint(visible),
            logged: [{ root: visible.route.root, labels: [visible.label], info: hidden.id }],
            message: `The visible point ${pointName(visible)} is at the same place as the hidden point ${pointName(hidden)}. Show or hide both.`,
            minor: place.filter(visible_hidden_coloc_isHidden).every((member) => isMarked(member, model)),
            related: seeAlso(hidden, 'the hidden point'),
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/places/index.ts






const places = {
    title: 'Points that routes share',
    rules: [duplicateCoords, hiddenJunction, labelSelfref, multiRegionOverlap, nearMiss, visibleHiddenColoc],
};

;// CONCATENATED MODULE: ./src/rules/travels/mending.ts









const breaksIn = (travels) => travels.flatMap((travel) => travel.ends.filter(({ fault }) => fault).map((end) => ({ travel, end })));
const placesOf = (breaks) => [...new Set(breaks.map(({ travel }) => travel.line))].map(({ list, line }) => ({ list, line: line() }));
/** "1 traveller uses", "3 travellers use". */
function travellers(breaks, one, many) {
    const { size } = new Set(breaks.map(({ travel }) => travel.line.list));
    return `${words_count(size, 'traveller')} ${size === 1 ? one : many}`;
}
const successors = memoized((change) => {
    const pairs = change.routes.flatMap(({ points }) => points).filter(({ before, after }) => before && after);
    return collections_groupBy(pairs, ({ before }) => `${before?.route.root} ${before?.index}`);
});
/** The points that a point of the base has become: one in each route that carries on a part of its own. */
function successorsOf(point, change) {
    return (successors(change)
        .get(`${point.route.root} ${point.index}`)
        ?.map(({ after }) => after) ?? []);
}
/** The route of the head that carries on a route of the base. */
const successorOf = (route, { byOldRoot, head }) => byOldRoot.get(route.root)?.find(({ kind }) => kind !== 'split')?.after ??
    head.model.system(route.system.code)?.byRoot.get(route.root);
/** Within this many metres a point under a new label is surely the same junction. */
const mending_SAME_JUNCTION = 150;
/** The end of a route that stands for a point which was cut off with it, or was its end before. */
function endInPlaceOf(old, route, change) {
    const all = point_pointsOf(old.route);
    const stays = (point) => successorsOf(point, change).some((successor) => successor.route === route);
    const isOutermost = !all.slice(0, old.index).some(stays) || !all.slice(old.index + 1).some(stays);
    const end = isOutermost ? collections_best(endsOf(route) ?? [], (point) => -geometry_metres(old, point)) : undefined;
    return end && geometry_metres(old, end) <= SHIFT_METRES ? end : undefined;
}
/** The point of `route` that an end has to name for its line to mean what it did. */
function meantPoint({ before, label }, route, change) {
    const uses = labels_labelUses(route, label);
    const sharesLabel = (point) => point.labels.some((own) => before.labels.map(waypoints_canonical).includes(waypoints_canonical(own)));
    const point = uses.length
        ? collections_only(uses)?.point
        : successorsOf(before, change).find((successor) => successor.route === route);
    if (point && geometry_metres(before, point) <= (sharesLabel(point) ? SHIFT_METRES : mending_SAME_JUNCTION))
        return point;
    const end = uses.length ? undefined : endInPlaceOf(before, route, change);
    return point && point.index !== end?.index ? undefined : end;
}
/** Two alternate labels of a point that are one label with a space in it. */
const spacedOut = ({ labels }, label) => labels
    .map((own, at) => `${own} ${labels[at + 1]}`)
    .find((pair, at) => at > 0 && waypoints_canonical(pair.replace(' ', '')) === waypoints_canonical(label));
const asTyped = ({ before, label }) => (collections_only(labels_labelUses(before.route, label))?.label ?? label).replace(/^[+*]+/, '');
function oldName({ before: { route }, name }, successor) {
    const old = [route.name, ...route.altNames].map((own) => route.listNameOf(own)).find((own) => upper(own) === name) ?? name;
    return old.startsWith(`${successor.region} `) ? old.slice(successor.region.length + 1) : old;
}
/**
 * Keeps old labels and names as alternates of `route` and its points. Undefined unless most lines then mean the stretch
 * that they did, and none means another. It is safe where the points have not moved at all.
 */
function keeping(breaks, route, change) {
    const labels = new Map();
    const names = new Set();
    let [safe, mended] = [true, 0];
    for (const { travel, end } of breaks) {
        const point = meantPoint(end, route, change);
        const other = travel.ends.find((candidate) => candidate !== end);
        const partner = other.after ??
            meantPoint(other, other.name === end.name ? route : (change.head.names.named(other.name) ?? route), change);
        const misleads = point
            ? partner && geometry_metres(other.before, partner) > SHIFT_METRES
            : collections_only(labels_labelUses(route, end.label));
        if (misleads)
            return undefined;
        if (!point || (partner && faultBetween(point, partner)))
            continue;
        mended++;
        safe &&= point.meets(end.before) && end.fault === 'unknown-label';
        if (end.fault === 'unknown-name')
            names.add(oldName(end, route));
        if (labels_labelUses(route, end.label).length)
            continue;
        const { kept = new Map() } = labels.get(point.index) ?? {};
        labels.set(point.index, { point, kept: kept.set(waypoints_canonical(end.label), asTyped(end)) });
    }
    const withLabel = (point) => (line, label) => {
        const spaced = spacedOut(point, label);
        return spaced
            ? line.replace(spaced, () => spaced.replace(' ', ''))
            : line.replace(/ +(?=\S+\s*$)/, () => ` +${label} `);
    };
    const withLabels = (point, kept, model) => editPoint(point, model, (line) => kept.reduce(withLabel(point), line));
    const edits = [
        ...(names.size ? [addAltNames(route, names, breaks[0]?.end.before.route.root ?? '')] : []),
        ...[...labels.values()].map(({ point, kept }) => withLabels(point, [...kept.values()], change.head.model)),
    ];
    return collections_isMost(mended, breaks.length) && edits.length && edits.every((edit) => edit !== undefined)
        ? { safe: safe && mended === breaks.length, edits }
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/travels/breaks-lists.ts















const labelsOf = (breaks) => listed([
    ...new Set(breaks.map(({ end }) => words_quote(labels_labelUses(end.before.route, end.label)[0]?.label.replace(/^\+/, '') ?? end.label))),
], 4);
function systemCause({ code }, change) {
    const { base, head } = change;
    const { kind, after } = change.systems.find((system) => system.code === code) ?? {};
    if (!kind || (after && after.level !== 'devel'))
        return undefined;
    const lines = head.model.source.bytes('systems.csv')?.toString().split('\n') ?? [];
    const line = after?.row.line ?? (lines.findIndex((text) => text.replace(/^#+\s*/, '').startsWith(`${code};`)) + 1 || undefined);
    const verb = after ? 'sends back to devel' : kind === 'removed' ? 'removes' : 'switches off';
    return {
        key: `system ${code}`,
        at: { file: 'systems.csv', line },
        tell: () => ({ what: `routes of ${words_quote(code)}, which this change ${verb}.` }),
        announced: rowsOnlyIn(head.model, base.model, 'systemupdates.csv').some(({ cells }) => cells[2] === code),
    };
}
function deletion(route, change) {
    const { file, rows = [] } = change.head.model.system(route.system.code)?.chopped ?? { file: 'systems.csv' };
    if (isRowLost(route, change))
        return {
            key: `route ${route.root}`,
            at: { file },
            tell: () => ({ what: `${words_quote(route.listName)}, whose row the site update no longer reads.` }),
        };
    const entry = isAnnounced(route, change) ? undefined : draftEntry({ kind: 'deleted', route }, change);
    return {
        key: `route ${route.root}`,
        at: { file, line: Math.min(route.row.line, rows.at(-1)?.line ?? 1) },
        tell: () => ({
            what: `${words_quote(route.listName)}, which this change deletes.`,
            fix: entry && saying(`Tell them in updates.csv: ${words_quote(entry.text)}.`, subjects_likely(...entry.draft.edits)),
            draft: entry?.draft,
            entries: entry && [entry.text],
        }),
    };
}
/** Points that leave a route: deleted, cut off with an end, or gone to another route. A run of them is one cause. */
function lostPoint(old, route, change) {
    const successorIn = (candidate) => successorsOf(candidate, change).find((successor) => successor.route === route);
    const all = point_pointsOf(old.route);
    const [above, below] = [all.slice(0, old.index).findLast(successorIn), all.slice(old.index).find(successorIn)];
    const anchor = (below && successorIn(below)) ?? (above && successorIn(above)) ?? point_pointsOf(route)[0];
    const taker = successorsOf(old, change)[0]?.route;
    const end = above && below ? undefined : anchor;
    const from = `from ${words_quote(route.listName)}`;
    const advice = !end && !taker ? ' If the route still passes there, keep the point, with a + to hide it.' : '';
    return {
        key: `points ${route.root} ${above?.label}`,
        at: anchor ? onPoint(anchor) : { file: route.file },
        tell(breaks) {
            const what = `${labelsOf(breaks)}, which this change ${taker ? `moves ${from} to ${words_quote(taker.listName)}` : `removes ${from}`}.`;
            const fix = keeping(breaks, route, change);
            if (fix)
                return {
                    what,
                    fix: saying('The route now ends a short way from there: keep the old label as an alternate on its new end.', fix),
                };
            return { what: what + advice };
        },
    };
}
function breaks_lists_relabel(successor, { end }, change) {
    const wasAlternate = waypoints_canonical(end.before.label) !== waypoints_canonical(end.label);
    return {
        key: `label ${successor.route.root} ${end.before.label}`,
        at: onPoint(successor),
        tell(breaks) {
            const fix = keeping(breaks, successor.route, change);
            const name = words_quote(successor.route.listName);
            const what = wasAlternate && successor.label === end.before.label
                ? `${labelsOf(breaks)}, an alternate label that this change removes from ${pointName(successor)}.`
                : `${labelsOf(breaks)}, which this change renames to ${words_quote(successor.label)} on ${name}.`;
            const spaced = spacedOut(successor, end.label);
            if (spaced)
                return {
                    what: `${labelsOf(breaks)}, which is written ${words_quote(spaced)} on ${name}. A space makes two labels of it.`,
                    fix,
                    advice: 'Take the space out.',
                };
            const moved = `The point has moved ${distanceInWords(end.before, successor)}, so the old label would change their travels.`;
            return {
                what,
                fix: saying('Keep it as an alternate label.', fix),
                advice: fix || successor.meets(end.before) ? undefined : moved,
            };
        },
    };
}
function causeOf(item, change) {
    const { fault, before, after, name, label } = item.end;
    const old = before.route;
    const route = change.head.names.named(name);
    const says = (key, at, what) => ({
        key: `${fault} ${key}`,
        at,
        tell: () => ({ what }),
    });
    if (!route) {
        // A name that its route has lost is missing-alt-name.
        return successorOf(old, change) ? undefined : (systemCause(old.system, change) ?? deletion(old, change));
    }
    // A file that is missing or has no points is an error of its own, which says all that is known.
    if (fault === 'unknown-label' && !endsOf(route))
        return undefined;
    if (fault === 'devel')
        return (systemCause(route.system, change) ??
            says(route.root, route.at(), `${words_quote(old.listName)}, which this change moves to ${words_quote(route.system.code)}, a system in devel.`));
    const other = item.travel.ends[0].after;
    if (fault === 'not-connected')
        return says([route, other?.route]
            .map((piece) => piece?.listing?.owner.firstRoot)
            .sort()
            .join(), route.listing?.owner.at(CONNECTED.roots) ?? route.at(CHOPPED.root), `lines that run from ${words_quote(other?.route.listName ?? '')} to ${words_quote(route.listName)}, which this change puts in different connected routes.`);
    if (after)
        return says(after.id, onPoint(after), `the stretch from ${words_quote(item.travel.ends[0].label)} to ${words_quote(label)}, but after this change both labels are on the same point of ${words_quote(route.listName)}, so that stretch is gone.`);
    const uses = labels_labelUses(route, label);
    const newcomer = uses.find((use) => !use.point.meets(before)) ?? uses.at(-1);
    if (newcomer)
        return says(
        // Lines that are pasted twice are one cause, however many labels they have.
        `${route.root} ${newcomer.point.meets(before) ? 'repeated' : waypoints_canonical(label)}`, onPoint(newcomer.point), `${labelsOf([item])}, which this change has twice on ${words_quote(route.listName)}. Give this point another label.`);
    const successor = successorsOf(before, change).find((candidate) => candidate.route === route);
    return successor ? breaks_lists_relabel(successor, item, change) : lostPoint(before, route, change);
}
const breaksLists = {
    id: 'breaks-lists',
    severity: 'warning',
    harms: 'travellers',
    summary: "Lines of travellers' lists stop working.",
    explanation: 'The site update reads these lines now, and would pass over them after the change: a label is renamed, removed or used twice, a route is split, deleted or taken out of its connected route, or a system is switched off or sent back to devel. A label that is in use stays on its point as an alternate, after a +, or goes to the new end of a route that is cut back a short way. Where the stretch is gone, an active system tells travellers in updates.csv, and a break that has such an entry, and cannot be avoided, is a notice. Labels may also be dropped on purpose. It needs the lists.',
    example: {
        before: { [H1]: northward('MainSt', 'OakSt') },
        list: ['NT H1 MainSt OakSt'],
        bad: { [H1]: northward('MainSt', 'OakAve') },
        good: { [H1]: [point('MainSt', 40.01), point('OakAve +OakSt', 40.02)] },
    },
    change(change, report, { travels = [] }) {
        const causes = new Map();
        const keyed = breaksIn(travels).flatMap((item) => {
            const { fault, name, label, after } = item.end;
            const id = [fault, name, waypoints_canonical(label), after && item.travel.ends[0].name + item.travel.ends[0].label].join(' ');
            if (!causes.has(id))
                causes.set(id, causeOf(item, change));
            const cause = causes.get(id);
            return cause ? [{ ...item, cause }] : [];
        });
        for (const [subject, breaks] of collections_groupBy(keyed, ({ cause }) => cause.key)) {
            const { cause, end } = breaks[0];
            const { what, fix, advice, entries, draft } = cause.tell(breaks);
            const problem = `${travellers(breaks, 'uses', 'use')} ${what}`;
            const { route } = end.before;
            report({
                system: route.system.code,
                root: cause.announced === undefined ? route.root : undefined,
                ...cause.at,
                subject,
                message: problem,
                advice,
                fix,
                entries,
                draft,
                breaks: placesOf(breaks),
                // A break that could be avoided is a warning, announced or not.
                minor: !fix &&
                    (cause.announced ??
                        [route, change.head.names.named(end.name) ?? route].some((own) => isAnnounced(own, change))),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/travels/missing-alt-name.ts








const POINTS = northward('MainSt', 'ElmSt', 'OakAve');
function reportNamesInUse(travels, change, report) {
    const unknown = breaksIn(travels).filter(({ end }) => end.fault === 'unknown-name');
    for (const [from, breaks] of collections_groupBy(unknown, ({ end }) => end.before.route)) {
        const to = successorOf(from, change);
        if (!to)
            continue;
        const used = [from.name, ...from.altNames]
            .map((name) => from.listNameOf(name))
            .filter((name) => breaks.some(({ end }) => end.name === upper(name)));
        const fix = to.system.declaration.level === 'devel' ? undefined : keeping(breaks, to, change);
        const verb = from.listName === to.listName
            ? 'removes from the alternate names of'
            : change.formerly.get(to) === from
                ? 'renames to'
                : 'merges into';
        const problem = `${travellers(breaks, 'uses', 'use')} ${listed(used.map(words_quote))}, which this change ${verb} ${words_quote(to.listName)}.`;
        report({
            ...onRoute(to, CHOPPED.altNames),
            subject: from.listName,
            message: problem,
            advice: fix ? undefined : 'An alternate name would not bring all their lines back as they were.',
            fix: saying('Keep it in Alt Route Names.', fix),
            breaks: placesOf(breaks),
            minor: !fix && [from, to].some((route) => isAnnounced(route, change)),
        });
    }
}
const missingAltName = {
    id: 'missing-alt-name',
    severity: 'warning',
    harms: 'travellers',
    explains: ['alt-name-form'],
    summary: "A route is renamed, merged or moved, and its old name no longer works in travellers' lists.",
    explanation: 'In an active or preview system, the old Route, Banner and Abbreviation go into Alt Route Names of the route that carries on, with the old region in front if that changes. A rename is recognised by the root or by the points. If nobody uses the old name it may be left out, so with the lists this is only said of names that are in use, alternate ones included.',
    example: {
        before: { 'tach.csv': [H1_ROW], [H1]: POINTS },
        bad: { 'tach.csv': [H2_ROW], [H1]: null, [H2]: POINTS },
        good: { 'tach.csv': [`${H2_ROW}H1`] },
    },
    change(change, report, { travels }) {
        if (travels)
            return reportNamesInUse(travels, change, report);
        const { head, routes } = change;
        for (const { kind, before: from, after: to } of routes) {
            if (kind !== 'renamed' && kind !== 'moved' && kind !== 'merged')
                continue;
            if (from.system.declaration.level === 'devel' || head.names.named(from.listName) || /\s/.test(from.name))
                continue;
            const altName = from.region === to.region ? from.name : from.listName;
            report({
                ...onRoute(to, CHOPPED.altNames),
                subject: from.listName,
                message: `${words_quote(from.listName)} ${kind === 'merged' ? 'is now part of' : 'becomes'} ${words_quote(to.listName)}, which breaks the lists of travellers who use the old name.`,
                fix: saying(`Add ${words_quote(altName)} to Alt Route Names, unless nobody does.`, subjects_likely(addAltNames(to, [altName], from.root))),
                group: to.system.code,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/travels/moved-label.ts









const movedLabel = {
    id: 'moved-label',
    severity: 'notice',
    harms: 'travellers',
    summary: 'A label that travellers use now marks another place.',
    explanation: `Their lines are still read, so no log tells them that their travels have changed. It happens when exits are renumbered or two labels are swapped. A move of up to ${SHIFT_METRES} m does not count. Maintainers seldom take such a change back. If the settings raise this rule, it stays a notice where updates.csv announces it, or the old place is no longer on the route, since the label has then followed its junction. It needs the lists.`,
    example: {
        before: { [H1]: northward('1', '2', '3') },
        list: ['NT H1 1 2'],
        bad: { [H1]: northward('1', '1A', '2') },
        good: { [H1]: [point('1', 40.01), point('2', 40.02), point('4 +3', 40.03)] },
    },
    change(change, report, { travels = [] }) {
        const shifts = travels.flatMap((travel) => {
            const [from, to] = travel.ends;
            const isShifted = (before, after) => after !== undefined && geometry_metres(before, after) > SHIFT_METRES;
            // A line whose two labels have changed places covers the same stretch.
            if (travel.broken || (!isShifted(from.before, to.after) && !isShifted(to.before, from.after)))
                return [];
            return travel.ends.flatMap(({ before, after, label }) => after && isShifted(before, after) ? [{ travel, label, before, after }] : []);
        });
        for (const [route, moves] of collections_groupBy(shifts, ({ after }) => after.route)) {
            const distinct = [...collections_groupBy(moves, ({ after }) => after.index).values()]
                .map(([first]) => first)
                .sort((a, b) => a.after.index - b.after.index);
            const [first, ...others] = distinct;
            const formerPlace = (old) => successorsOf(old, change).find((successor) => successor.route === route && geometry_metres(old, successor) <= SHIFT_METRES);
            const milesMoved = ({ before, after }) => {
                const stays = formerPlace(before);
                return stays
                    ? milesAlong(point_pointsOf(route).slice(Math.min(stays.index, after.index), Math.max(stays.index, after.index) + 1))
                    : miles(before, after);
            };
            const most = distinct.reduce((far, move) => Math.max(far, milesMoved(move)), 0).toFixed(1);
            const [was, announced] = [formerPlace(first.before), isAnnounced(route, change)];
            report({
                ...onPoint(first.after),
                subject: route.root,
                message: `${travellers(moves, 'uses', 'use')} ${listed(distinct.map(({ label }) => words_quote(label)), 4)} on ${words_quote(route.listName)}, which this change moves by ${others.length ? 'up to ' : ''}${most} miles. Their travels change by as much${announced ? '' : ', and nothing tells them'}.${was ? ` The old ${words_quote(first.label)} is now ${words_quote(was.label)}.` : ''}`,
                related: others.map(({ after }) => ({ ...after.at(), note: 'moved too' })),
                minor: announced || !distinct.some(({ before }) => formerPlace(before)),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/travels/unused-alternates.ts









const ON_REQUEST = 'An audit only looks for them if it has the lists and --rules names this rule.';
/** A message names so many, and its fix shows the rest. */
const MAX_NAMED = 8;
const unusedAltLabel = {
    id: 'unused-alt-label',
    severity: 'notice',
    summary: 'A route has alternate labels that no traveller uses.',
    explanation: `The manual says that they can safely be removed. They are those of the site update's unusedaltlabels.log. ${ON_REQUEST}`,
    example: {
        list: ['NT H1 MainSt OakSt'],
        ...rowsIn(H1, [point('MainSt +MainRd', 40.01), point('OakAve +OakSt', 40.02)], [point('MainSt', 40.01), point('OakAve +OakSt', 40.02)]),
    },
    usage({ routes, usesLabel }, report, model) {
        for (const route of routes) {
            const unusedAt = ({ labels }) => labels.slice(1).filter((label) => !usesLabel(route, label));
            const [first, ...others] = point_pointsOf(route).filter((own) => unusedAt(own).length);
            if (!first)
                continue;
            const points = [first, ...others];
            const edits = points.flatMap((own) => {
                const kept = own.labels.filter((label, at) => at === 0 || usesLabel(route, label)).map(fromBytes);
                return editPoint(own, model, (line) => line.replace(/\S.*?(?= +\S+\s*$)/, () => kept.join(' '))) ?? [];
            });
            const labels = points.flatMap(unusedAt);
            report({
                ...onPoint(first),
                subject: route.root,
                message: `No traveller uses the alternate ${labels.length > 1 ? 'labels' : 'label'} ${listed(labels.map(words_quote), MAX_NAMED, 'or')} of ${words_quote(route.listName)}.`,
                related: others.map((own) => own.at()),
                fix: edits.length === points.length
                    ? saying(`Remove ${labels.length > 1 ? 'them' : 'it'}.`, subjects_likely(...edits))
                    : undefined,
            });
        }
    },
};
const unusedAltName = {
    id: 'unused-alt-name',
    severity: 'notice',
    summary: 'A route has alternate names that no traveller uses.',
    explanation: `The manual says that they can safely be removed. They are those of the site update's unusedaltroutenames.log. ${ON_REQUEST}`,
    example: { list: ['NT H7 MainSt OakAve'], ...choppedRows('tach;NT;H1;;;;nt.h001;H7,H8', 'tach;NT;H1;;;;nt.h001;H7') },
    usage({ routes, usesName }, report) {
        for (const route of routes) {
            const unused = route.altNames.filter((name) => !usesName(route, name));
            if (!unused.length)
                continue;
            const kept = route.altNames.filter((name) => !unused.includes(name));
            report({
                ...onRoute(route, CHOPPED.altNames),
                message: `No traveller uses the alternate ${unused.length > 1 ? 'names' : 'name'} ${listed(unused.map(words_quote), MAX_NAMED, 'or')} of ${words_quote(route.listName)}.`,
                fix: saying(`Remove ${unused.length > 1 ? 'them' : 'it'}.`, subjects_likely(setRoute(route, { [CHOPPED.altNames]: kept.join() }))),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/travels/index.ts




const travels = {
    title: "Travellers' lists",
    rules: [breaksLists, missingAltName, movedLabel, unusedAltLabel, unusedAltName],
};

;// CONCATENATED MODULE: ./src/rules/tree/case-clash.ts



const caseClash = {
    id: 'case-clash',
    severity: 'warning',
    summary: 'Two files or folders have names that differ only in case.',
    explanation: 'Windows and macOS cannot hold both, so contributors there see a change that they did not make, and may upload the wrong one.',
    example: {
        bad: { [H1]: northward('MainSt', 'OakAve'), 'NT/tach/NT.H001.wpt': northward('MainSt', 'ElmSt') },
        good: { 'NT/tach/NT.H001.wpt': null },
    },
    repository({ model: { tree }, folders }, report) {
        const compare = (paths, fileFor) => {
            for (const same of collections_groupBy(paths, (path) => path.toLowerCase()).values()) {
                const [kept = '', ...others] = same.length > 1 ? same.sort().reverse() : [];
                for (const path of others) {
                    report({
                        file: fileFor(path),
                        system: tree.systemOf(fileFor(path)),
                        subject: path.toLowerCase().slice(tree.dataDir.length),
                        message: `${words_quote(path)} and ${words_quote(kept)} differ only in case, and Windows and macOS cannot hold both. Keep one.`,
                        related: [{ file: fileFor(kept), note: 'the other one' }],
                    });
                }
            }
        };
        compare(tree.folders, (folder) => tree.filesIn(folder)[0] ?? folder);
        for (const folder of folders)
            if (/[A-Z]/.test(tree.namesIn(folder).join('')))
                compare(tree.filesIn(folder), (path) => path);
    },
};

;// CONCATENATED MODULE: ./src/model/joints.ts


const flipped = ([start, end]) => [end, start];
/**
 * Follows pieces in order. Each may run in either direction, but is held to the direction in which it met the one
 * before. These are the site update's choices, so the gaps are the ones that it logs.
 */
function follow(pieces) {
    const facing = pieces.map(endsOf);
    const gaps = [];
    let loose = true;
    for (let index = 1; index < facing.length; index++) {
        const [previous, piece, after] = [facing[index - 1], facing[index], facing[index + 1]];
        const mayTurnPrevious = loose;
        loose = false;
        if (!previous || !piece || previous[1].meets(piece[0]))
            continue;
        const meetsBehind = (point) => mayTurnPrevious && previous[0].meets(point);
        if (previous[1].meets(piece[1])) {
            // Two pieces that form a ring meet at both ends; the piece after them decides which one to turn.
            if (meetsBehind(piece[0]) && after?.some((end) => end.meets(piece[1])))
                facing[index - 1] = flipped(previous);
            else
                facing[index] = flipped(piece);
        }
        else if (meetsBehind(piece[1]))
            facing.splice(index - 1, 2, flipped(previous), flipped(piece));
        else if (meetsBehind(piece[0]))
            facing[index - 1] = flipped(previous);
        else {
            gaps.push({ from: previous[1], to: piece[0] });
            loose = true;
        }
    }
    return { gaps, start: facing[0]?.[0], end: facing.at(-1)?.[1] };
}
/** Strings pieces together by their shared ends. Where more than two ends meet, no way on is the obvious one. */
function chains(pieces, mayJoin = () => true) {
    const meeting = collections_groupBy(pieces.flatMap((piece) => endsOf(piece) ?? []), (point) => point.place);
    const used = new Set();
    const extend = (from) => {
        const run = [];
        for (let end = from; end;) {
            const here = end;
            const others = meeting.get(here.place)?.filter((point) => point.route !== here.route) ?? [];
            const entry = others.length === 1 ? others[0] : undefined;
            if (!entry || used.has(entry.route) || !mayJoin(here.route, entry.route))
                break;
            used.add(entry.route);
            run.push(entry.route);
            end = endsOf(entry.route)?.[entry.index === 0 ? 1 : 0];
        }
        return run;
    };
    return pieces.flatMap((piece) => {
        if (used.has(piece))
            return [];
        used.add(piece);
        const onward = extend(endsOf(piece)?.[1]);
        return [[...extend(endsOf(piece)?.[0]).reverse(), piece, ...onward]];
    });
}

;// CONCATENATED MODULE: ./src/rules/tree/concurrency.ts
/** The manual's four cases, for the explanations of the rules on what is one route and what is two. */
const CONCURRENCY = 'Whether two stretches are one route is a judgement. A route is continuous where it shares a road with another and is merely not signed there. It is separate routes where a new road has bypassed it and left pieces, where a road changes number back and forth, and where unrelated roads have the same number.';

;// CONCATENATED MODULE: ./src/rules/tree/combine-con-routes.ts









function termini(owner) {
    const { start, end } = follow(owner.pieces);
    return [start && { owner, point: start, isStart: true }, end && { owner, point: end, isStart: false }].filter((found) => found !== undefined);
}
function merge(first, second) {
    const [own, added] = [first, second].map(({ owner }) => owner.listings.map(({ text }) => text));
    if (first.isStart === second.isStart)
        added.reverse();
    const roots = first.isStart ? [...added, ...own] : [...own, ...added];
    const table = first.owner.system.connected;
    return subjects_likely(setConnected(first.owner, { [CONNECTED.roots]: roots.join(',') }), table_deleteRow(table, second.owner.row));
}
const MAX_MEETING = 20;
const combineConRoutes = {
    id: 'combine-con-routes',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'Two connected routes meet at a border and could be one.',
    explanation: `They have the same Route and Banner, and one ends exactly where the other ends in another region. ${CONCURRENCY}`,
    example: {
        bad: {
            'tach.csv': ['tach;CT;H1;;;;ct.h001;', 'tach;NT;H1;;;;nt.h001;'],
            'tach_con.csv': ['tach;H1;;Central Takoma;ct.h001', 'tach;H1;;North Takoma;nt.h001'],
            'CT/tach/ct.h001.wpt': northward('MainSt', 'CT/NT'),
            [H1]: [point('CT/NT', 40.02), point('OakAve', 40.03)],
        },
        good: { 'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'] },
    },
    joints(system, report) {
        const owners = new Set(borderCrossers(system).flatMap(({ listing }) => listing?.owner ?? []));
        const ends = [...owners].sort((a, b) => a.index - b.index).flatMap(termini);
        for (const meeting of collections_groupBy(ends, ({ point: end }) => `${end.place} ${designation(end.route)}`).values()) {
            meeting.slice(0, MAX_MEETING).forEach((first, at) => {
                for (const second of meeting.slice(at + 1, MAX_MEETING)) {
                    const [here, there] = [first.point, second.point];
                    if (first.owner === second.owner || here.route.region === there.route.region)
                        continue;
                    report({
                        ...onConnected(first.owner, CONNECTED.roots),
                        root: here.route.root,
                        logged: [{ root: here.route.root, labels: [here.label], info: there.id }],
                        message: `${words_quote(here.route.root)} meets ${words_quote(there.route.root)} at ${words_quote(here.label)}, but they are in different connected routes. If they are one route, join the two rows.`,
                        related: [{ ...second.owner.at(CONNECTED.roots), note: 'the other row' }],
                        fix: meeting.length === 2 ? merge(first, second) : undefined,
                    });
                }
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/copied-route.ts




const copiedRoute = {
    id: 'copied-route',
    severity: 'warning',
    summary: "A new route's file is a copy of another route's.",
    explanation: 'It has the same points and labels as another route of its system, from end to end. That happens when a file is copied as a start and uploaded unchanged. It is a notice where the two have different numbers, as they may share their whole way.',
    example: {
        before: { [H1]: northward('MainSt', 'OakAve') },
        bad: {
            'tach.csv': [H1_ROW, 'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'],
            'NT/tach/nt.h001busely.wpt': northward('MainSt', 'OakAve'),
        },
        good: { 'NT/tach/nt.h001busely.wpt': [point('H1', 40.01), point('ElmSt', 40.01, -100.01)] },
    },
    change({ head, routes }, report) {
        const contentOf = (route) => point_pointsOf(route)
            .map(({ label, place }) => `${label} ${place}`)
            .join();
        const added = new Set(routes.flatMap(({ kind, after }) => (kind === 'added' ? after : [])));
        for (const route of added) {
            const [start] = endsOf(route) ?? [];
            const original = (start && head.places.at(start))
                ?.map((other) => other.route)
                .find((other) => other.system === route.system &&
                (!added.has(other) || other.index < route.index) &&
                contentOf(other) === contentOf(route));
            if (!start || !original)
                continue;
            report({
                ...onPoint(start),
                subject: route.root,
                message: `The new route ${words_quote(route.listName)} has exactly the points of ${words_quote(original.listName)}. Unless they are one road from end to end, upload its own file.`,
                related: [{ file: original.file, note: 'the other route' }],
                minor: original.route !== route.route,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/disconnected-route.ts










/** The one order in which all pieces join up, if there is one. */
function workingOrder(pieces) {
    const [chain, ...rest] = chains(pieces);
    return chain && !rest.length && !follow(chain).gaps.length ? chain : undefined;
}
function explain(owner, { from, to }, order) {
    const [a, b] = [words_quote(from.route.root), words_quote(to.route.root)];
    if (order) {
        const roots = order.map(({ root }) => root).join(',');
        const fix = {
            safe: false,
            edits: [setConnected(owner, { [CONNECTED.roots]: roots })],
            says: `They join up as ${words_quote(roots)}.`,
        };
        return {
            message: `${a} does not meet ${b}, because the roots are out of order.`,
            fix,
            ends: [],
        };
    }
    const pairs = (endsOf(from.route) ?? []).flatMap((end) => (endsOf(to.route) ?? []).map((other) => [end, other]));
    const [near, far] = collections_best(pairs, ([end, other]) => -miles(end, other)) ?? [from, to];
    const message = near.meets(far)
        ? `${b} meets ${a} at the end where the route has already come in. A connected route cannot branch: give one branch a row of its own.`
        : `${a} does not meet ${b}: ${pointName(near)} and ${pointName(far)} are ${distanceInWords(near, far)} apart. ${miles(near, far) < 1 ? 'Give both the same coordinates.' : 'Add the missing piece, or make them separate connected routes.'}`;
    return { message, ends: [near, far] };
}
const disconnectedRoute = {
    id: 'disconnected-route',
    severity: 'warning',
    datacheck: 'always',
    harms: 'travellers',
    summary: 'Consecutive roots of a connected route do not meet.',
    explanation: `Each piece ends at exactly the coordinates where the next one starts; a piece may run in either direction. Either the roots are out of order, or the border points differ, or the pieces are not one route. ${CONCURRENCY}`,
    example: {
        bad: {
            'tach.csv': ['tach;CT;H1;;;;ct.h001;', 'tach;NT;H1;;;;nt.h001;'],
            'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'],
            'CT/tach/ct.h001.wpt': northward('MainSt', 'CT/NT'),
            [H1]: [point('CT/NT', 40.0201), point('OakAve', 40.03)],
        },
        good: { [H1]: [point('CT/NT', 40.02), point('OakAve', 40.03)] },
    },
    joints({ code, connectedRoutes }, report) {
        for (const owner of connectedRoutes) {
            // A root that is unknown or listed twice is an error, and the gap that it leaves would be a knock-on.
            if (owner.listings.length < 2 || owner.listings.some((listing) => listing.route?.listing !== listing))
                continue;
            const { pieces } = owner;
            const { gaps } = follow(pieces);
            const order = gaps.length ? workingOrder(pieces) : undefined;
            for (const gap of gaps) {
                const { from, to } = gap;
                const { message, fix, ends } = explain(owner, gap, order);
                report({
                    ...onListing(to.route.listing),
                    logged: [
                        { root: from.route.root, labels: [from.label], info: to.id },
                        { root: to.route.root, labels: [to.label], info: from.id },
                    ],
                    message,
                    related: ends.map((end) => ({ ...end.at(), note: `the end of ${words_quote(end.route.root)}` })),
                    fix,
                    group: order && `${code} ${owner.index}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/misplaced-upload.ts







const withoutCopyMark = (file) => file_tree_stemOf(file.replace(/(?:[ _-]+copy(?: ?\(?\d\)?)?| \d)(?=\.\w+$)|(?<=^|\/)copy of /i, ''));
/** The file that the site update reads under this file's name. */
function counterpart(file, model) {
    const { tree } = model;
    const stem = withoutCopyMark(file);
    if (/\.csv(\.txt)?$/i.test(file)) {
        const own = model.declared.has(stem.replace(/_con$/, '')) ? [`${tree.csvFolder}/${stem}.csv`] : [];
        return [...own, ...TOP_LEVEL_FILES].find((path) => external_node_path_namespaceObject.posix.basename(path) === `${stem}.csv` && tree.has(path));
    }
    return model.filesFor(stem).find((path) => model.routeOf(path));
}
/** Whether a file has at least half of another's lines or points. */
function isVersionOf({ head: { model } }, file, live) {
    const partsOf = (path) => model.source
        .bytes(path)
        ?.toString('latin1')
        .match(live.endsWith('.csv') ? /[^\r\n]+/g : /lat=[-\d.]+&lon=[-\d.]+/g) ?? [];
    const [ours, theirs] = [new Set(partsOf(file)), partsOf(live)];
    return theirs.filter((part) => ours.has(part)).length * 2 >= theirs.length;
}
const misplacedUpload = {
    id: 'misplaced-upload',
    severity: 'warning',
    harms: 'travellers',
    suppressesAdvice: true,
    summary: 'A new version of a file is saved where the site update does not read it.',
    explanation: "Nothing aborts, but the work never reaches the site. It happens when a file is uploaded to the top folder, the region's folder, another system or the archive, or under the numbered name that a browser gave it. A file in a system that is not switched on is work in progress.",
    example: {
        before: { [H1]: northward('MainSt', 'ElmSt') },
        bad: { 'NT/tach/nt.h001 (1).wpt': northward('MainSt', 'ElmSt', 'OakAve') },
        good: { 'NT/tach/nt.h001 (1).wpt': null, [H1]: northward('MainSt', 'ElmSt', 'OakAve') },
    },
    change(change, report) {
        const { base, head: { model }, files, } = change;
        for (const file of files) {
            const system = model.tree.systemOf(file);
            const inProgress = file.endsWith('.wpt') && system !== undefined && !model.declared.has(system);
            if (!model.tree.has(file) || inProgress || model.routeOf(file) || !/\.(wpt|csv|txt)$/i.test(file))
                continue;
            const live = counterpart(file, model);
            if (!live || live === file)
                continue;
            const [isNew, isVersion] = [!base.model.tree.has(file), isVersionOf(change, file, live)];
            // Another system's folder may hold a different route of the same name that has no row yet.
            if (system !== undefined && system !== model.tree.systemOf(live) && live.endsWith('.wpt') && !isVersion)
                continue;
            const mayReplace = isNew && isVersion && !files.has(live);
            report({
                file,
                system: model.tree.systemOf(live),
                root: model.routeOf(live)?.root,
                subject: file,
                message: `The site update does not read ${words_quote(file)}, so this work would not reach the site. It reads ${words_quote(live)}.`,
                related: [{ file: live, note: 'the file that is read' }],
                advice: 'Make the change there.',
                fix: saying('Put this file in its place.', mayReplace ? subjects_likely({ kind: 'move', file, to: live, replaces: true }) : undefined),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/parse/dialect.ts




const DELIMITERS = { '\t': 'tabs', ',': 'commas', '|': 'vertical bars' };
const QUOTED_FIELD = /(?:^|;)"(?:[^"]|"")*"(?:;|\s*$)/;
const MAX_TITLE_LINES = 10;
function parseLine(line, delimiter) {
    if (!line.includes('"'))
        return line.split(delimiter);
    try {
        return parse(line.trimEnd(), { delimiter, relax_quotes: true })[0];
    }
    catch {
        return undefined;
    }
}
/** Commas that were not quoted split the fields that hold commas of their own. This joins those again. */
function rejoined(cells, schema) {
    const width = schema.columns.length;
    const listsRoots = schema === schema_chopped || schema === schema_connected;
    const proseEnd = listsRoots
        ? cells.findIndex((value, index) => index > schema.prose && schema_looksLikeRoot(value))
        : schema.prose + 1 + cells.length - width;
    if (cells.length <= width || proseEnd < 0)
        return cells;
    const joined = [
        ...cells.slice(0, schema.prose),
        cells.slice(schema.prose, proseEnd).join(','),
        ...cells.slice(proseEnd),
    ];
    return [
        ...joined.slice(0, width - 1),
        joined
            .slice(width - 1)
            .filter(Boolean)
            .join(','),
    ];
}
function dropStrayLines(recovery, schema) {
    recovery.mend('starts with a "sep=" line, which only Excel understands', 'Delete the "sep=" line', (line, index) => index === 0 && /^"?sep=/i.test(line) ? undefined : line);
    const isHeader = (line = '') => schema.headerShape.test(line) && !schema.skips?.(line);
    const top = recovery.lines.slice(0, MAX_TITLE_LINES);
    const header = top.findIndex(isHeader);
    const holdsRow = (line = '') => line.split(/[;\t]/).filter(Boolean).length >= Math.min(3, schema.columns.length);
    const title = header > 0 && !top.slice(0, header).some(holdsRow) ? header : 0;
    recovery.mend('has a title or an empty line above its header', 'Make the header the first line', (line, index) => index < title ? undefined : line);
    const first = recovery.lines.findIndex((line) => line !== undefined);
    recovery.mend('repeats its header further down', 'Delete the repeated header', (line, index) => index > first && isHeader(line) ? undefined : line);
    recovery.mend('has the ``` lines of a code block', 'Delete those lines', (line) => /^```\w*\s*$/.test(line) ? undefined : line);
    recovery.mend('has rows with nothing but separators', 'Delete those rows', (line, index) => index > first && /[;,]/.test(line) && /^[\s;,"]+$/.test(line) ? undefined : line);
}
function restoreSemicolons(recovery, schema) {
    const width = schema.columns.length;
    const join = (cells) => {
        if (cells.some((value) => value.includes(';')))
            recovery.doubt();
        return cells.map((value) => value.replaceAll(';', ',')).join(';');
    };
    const isInSemicolons = (line) => line.split(';').length > Math.max(1, width / 2);
    const rows = recovery.lines
        .slice(1)
        .filter((line) => Boolean(line?.trim()) && !schema.skips?.(line ?? ''));
    const isMixed = rows.some(isInSemicolons);
    for (const [delimiter, name] of width > 1 ? Object.entries(DELIMITERS) : []) {
        recovery.mend(`separates its fields with ${name}`, 'Use semicolons between the fields', (line) => {
            if (schema.skips?.(line) || isInSemicolons(line))
                return line;
            // Among rows with semicolons, a bare list of codes is the rest of the row above.
            if (isMixed && schema_endsWithList(schema) && schema_isListOfCodes(line))
                return line;
            const cells = parseLine(line, delimiter);
            if (!cells || cells.length < (schema === schema_chopped ? CHOPPED.altNames : width))
                return line;
            if (isMixed)
                recovery.doubt();
            while (cells.length < width)
                cells.push('');
            return join(delimiter === ',' ? rejoined(cells, schema) : cells);
        });
    }
    recovery.mend('puts quotation marks around fields', 'Remove them: the site update keeps them as text', (line) => {
        const cells = QUOTED_FIELD.test(line) && !schema.skips?.(line) ? parseLine(line, ';') : undefined;
        if (!cells)
            return line;
        return cells.length === 1 ? cells.join('') : join(cells);
    });
}
/** A line break in a spreadsheet's cell leaves a quoted field open until the next line. */
function joinBrokenFields(recovery) {
    const { lines } = recovery;
    lines.forEach((line, index) => {
        const next = lines[index + 1];
        if (line === undefined || next === undefined || !/[;,]"[^";]*$/.test(line) || !/^[^";]*"([;,]|$)/.test(next))
            return;
        lines.splice(index, 2, `${line} ${next}`, undefined);
        recovery.note('has a line break inside a field', 'Keep each row on one line');
        recovery.doubt();
    });
}
/** Where a header shows spaces after its semicolons, or the columns in another order, its rows have them too. */
function followHeader(recovery, schema) {
    const header = recovery.lines.find((line) => line !== undefined) ?? '';
    if (header.includes('; ') && !/;\S/.test(header)) {
        recovery.mend('has a space after each semicolon', 'Remove those spaces', (line) => /;\S/.test(line) ? line : line.replace(/; +/g, ';'));
    }
    const namesOf = (line) => line
        .toLowerCase()
        .split(';')
        .map((name) => name.trim().slice(0, 3));
    const given = namesOf(header);
    const order = namesOf(schema.header).map((name) => given.indexOf(name));
    const width = order.length;
    const [, firstRow = ''] = recovery.lines.filter((line) => line !== undefined);
    const isShuffled = given.length === width &&
        new Set(order).size === width &&
        !order.includes(-1) &&
        order.some((from, to) => from !== to);
    // A header that is merely mislabelled is skipped like any other, so the rows have to bear it out.
    const root = schema.columns.findIndex(({ name }) => name.startsWith('Root'));
    if (!isShuffled ||
        root < 0 ||
        order[root] === root ||
        !schema_looksLikeRoot(firstRow.split(';')[order[root]]?.split(',')[0] ?? ''))
        return;
    recovery.mend('has its columns in another order', `Put them in the order ${schema.header}`, (line) => {
        const cells = line.split(';');
        return cells.length === width ? order.map((from) => cells[from]).join(';') : line;
    });
}
/** Starts the recovery of a CSV file, taking a lone CR as the line end that it was meant to be. */
function fromCsvLines(lines, schema) {
    const loneCr = lines.some((line) => /\r[^\r]/.test(line));
    const recovery = new Recovery(loneCr ? lines.flatMap((line) => line.replace(/\r$/, '').split('\r')) : lines);
    const remedy = 'Save it with Unix (LF) line ends';
    if (loneCr)
        recovery.rewrite('ends its lines with CR alone, as old Macs did', remedy);
    else if (schema.strips === 'nothing' && lines.slice(1).some((line) => line.endsWith('\r')))
        recovery.rewrite('has Windows (CRLF) line ends, which are not allowed in graphs/', remedy);
    return recovery;
}
function recoverCsv(recovery, schema) {
    recovery.resolveConflicts((line) => keyOf(line.split(';'), schema), false);
    joinBrokenFields(recovery);
    dropStrayLines(recovery, schema);
    restoreSemicolons(recovery, schema);
    followHeader(recovery, schema);
}

;// CONCATENATED MODULE: ./src/parse/table.ts






const SAVE_AS_CSV = 'Save it as CSV text: UTF-8, with semicolons between the fields and no quotation marks';
/** Whether these rows, read the site update's way, stop it whatever the other files hold. */
function abortsAsRead({ file, rows, schema }, meant = []) {
    const isSystemFile = schema === schema_chopped || schema === schema_connected;
    if (!rows.length)
        return isSystemFile;
    const hasReferences = schema.columns.some((column) => column.reference);
    // A row that the format leaves as it was meant may be wrong as well, but that is a finding of its own.
    const unharmed = new Set(meant.map(({ cells }) => cells.join(';')));
    return rows
        .filter(({ cells }) => !unharmed.has(cells.join(';')))
        .some(({ text, cells }) => (isSystemFile && !file.endsWith(`/${cells[0]}${schema === schema_chopped ? '' : '_con'}.csv`)) ||
        cells.length !== schema.columns.length ||
        (schema === schema_TOP_LEVEL['systems.csv'] && text.includes('"')) ||
        (hasReferences && (schema.headerShape.test(text) || cells.every((value) => value === ''))) ||
        schema.columns.some((column, index) => {
            const value = cells[index];
            return (!fitsColumn(column, value) ||
                column.form?.test(value) === false ||
                (column.reference && /^[" ]|[\r\0]/.test(value)));
        }));
}
function recoveredRows(recovery, schema) {
    const header = recovery.lines.findIndex((line) => line !== undefined);
    return recovery.lines.flatMap((line, index) => {
        const cells = line === undefined || index === header ? undefined : cellsOf(line, schema);
        return cells ? [new rows_Row(index + 1, recovery.original[index], cells)] : [];
    });
}
/** A quick test that spares sound files the search for a dialect. */
function looksPlain({ rows, schema, header }, bytes) {
    const width = schema.columns.length;
    return (rows.length > 0 &&
        schema.headerShape.test(header) &&
        !header.includes('; ') &&
        !(schema.strips === 'nothing' && bytes.includes('\r')) &&
        rows.every(({ text, cells }) => cells.length === width && !/^\W|;"[^;]*"(?:;|\s*$)|\r/.test(text) && !schema.headerShape.test(text)));
}
function parseTable(file, bytes, schema) {
    const { lines, legacyLines } = decodeLines(bytes);
    const rows = splitRows(lines, schema);
    const comments = schema.skips?.('#') ? lines.filter((line) => line.startsWith('#')) : [];
    const switchedOff = new Set(comments.map((line) => line.replace(/^#+\s*|;.*/gs, '')));
    const table = { file, schema, header: withoutCr(lines[0] ?? ''), rows, legacyLines, switchedOff };
    const kind = documentKind(bytes);
    if (kind && abortsAsRead(table))
        return { ...table, header: '', rows: [], format: notPlainText(kind, SAVE_AS_CSV, true), unreadable: true };
    const utf16 = fromUtf16(bytes);
    const plain = utf16 === undefined && looksPlain(table, bytes);
    const recovery = plain
        ? undefined
        : utf16 === undefined
            ? fromCsvLines(lines, schema)
            : fromUtf16Text(utf16, 'Save it as UTF-8');
    (recovery?.original ?? lines).forEach((line, index) => {
        checkLineLength(file, index + 1, line.length);
    });
    if (!recovery)
        return table;
    recoverCsv(recovery, schema);
    if (!recovery.found)
        return table;
    if (legacyLines.size && utf16 === undefined)
        recovery.doubtCodePage();
    const meant = recoveredRows(recovery, schema);
    // A header in another dialect is skipped like any other, and harms nothing.
    if (JSON.stringify(meant.map((row) => row.cells)) === JSON.stringify(rows.map((row) => row.cells)))
        return table;
    const format = recovery.problem(file, abortsAsRead(table, meant));
    if (!format.aborts)
        return { ...table, format };
    const header = recovery.lines.find((line) => line !== undefined) ?? '';
    return {
        ...table,
        header,
        rows: meant,
        format,
        legacyLines: utf16 === undefined && format.lines.length ? legacyLines : new Set(),
    };
}

;// CONCATENATED MODULE: ./src/drafts/connected-rows.ts
/* Works out the rows of a connected file from the chopped rows and the ends of their .wpt files. */






/** Border points that are at most this many metres apart were meant to be one. A datacheck then tells of the gap. */
const BORDER_GAP = 1200;
/** Where several pieces end at one border point, these tell which two belong together. */
const KINSHIP = { sameCity: 2, headToTail: 1 };
/** A route is compared with at most so many others of its Route and Banner. */
const MAX_NAMESAKES = 500;
/** Two towns near a border may each have a route of their own, so an Abbreviation has to agree. */
const nearlyMeet = (a, b) => geometry_metres(a, b) <= BORDER_GAP && (a.route.abbrev === b.route.abbrev || !isBannered(a.route));
/** Each two ends that could be a border crossing, the surest first. */
function crossings(pieces) {
    const ends = pieces.slice(0, MAX_NAMESAKES).flatMap((piece) => endsOf(piece) ?? []);
    const kinship = ([a, b]) => weigh(KINSHIP, { sameCity: a.route.city === b.route.city, headToTail: (a.index === 0) !== (b.index === 0) });
    const rowsApart = ([a, b]) => Math.abs(a.route.index - b.route.index);
    return ends
        .flatMap((a, at) => ends
        .slice(at + 1)
        .filter((b) => a.route.region !== b.route.region && (a.meets(b) || nearlyMeet(a, b)))
        .map((b) => [a, b]))
        .sort((p, q) => geometry_metres(...p) - geometry_metres(...q) || kinship(q) - kinship(p) || rowsApart(p) - rowsApart(q));
}
const reversed = (chain) => chain.map(([entry, exit]) => [exit, entry]).reverse();
const isSame = (a, b) => a?.route === b.route && a.index === b.index;
/**
 * A file may be reversed, so a route runs the way that most of its files do, and in a tie the way of its rows. A ring
 * starts at its first row.
 */
function facingForward(chain) {
    const [[start], [, end]] = [chain[0], chain.at(-1)];
    const lead = chain.reduce((sum, [entry]) => sum + (entry.index === 0 ? 1 : -1), 0);
    const isForward = lead ? lead > 0 : start.route.index < end.route.index;
    const pieces = (isForward ? chain : reversed(chain)).map(([{ route }]) => route);
    const first = start.meets(end) ? pieces.indexOf(collections_best(pieces, ({ index }) => -index)) : 0;
    return [...pieces.slice(first), ...pieces.slice(0, first)];
}
function joinAtBorders(pieces) {
    const chainOf = new Map(pieces.map((piece) => [piece, [endsOf(piece)].filter((ends) => ends !== undefined)]));
    const leadingTo = (end) => {
        const chain = chainOf.get(end.route);
        return [chain, reversed(chain)].find((way) => isSame(way.at(-1)?.[1], end));
    };
    for (const [a, b] of crossings(pieces)) {
        const [first, second] = [leadingTo(a), leadingTo(b)];
        if (!first || !second || chainOf.get(a.route) === chainOf.get(b.route))
            continue;
        const whole = [...first, ...reversed(second)];
        for (const [{ route }] of whole)
            chainOf.set(route, whole);
    }
    return [...collections_groupBy(pieces, (piece) => chainOf.get(piece))].map(([chain, alone]) => chain.length ? facingForward(chain) : alone);
}
/** The pieces of each route from end to end, in the order of the chopped file. */
function connectedPieces(routes) {
    const firstRow = (chain) => Math.min(...chain.map(({ index }) => index));
    return [...collections_groupBy(routes, designation).values()].flatMap(joinAtBorders).sort((a, b) => firstRow(a) - firstRow(b));
}
/** Whether the system gives a City even to routes that need none, as one does whose roads have names. */
const carriesNames = perSystem((system) => {
    const unique = [...namesakes(system).values()].flatMap((same) => collections_only(same) ?? []).filter((route) => !route.abbrev);
    return isHabit(unique.filter(({ city }) => city).length, unique.length);
});
const middleOf = (pieces) => {
    const ends = pieces.flatMap((piece) => endsOf(piece) ?? []);
    const mean = (axis) => ends.reduce((sum, point) => sum + point[axis], 0) / ends.length;
    return ends.length ? { lat: mean('lat'), lon: mean('lon') } : undefined;
};
/** A region that is at an end of another route of the same number too takes a direction. */
function regionAt(piece, rivals, model) {
    const others = rivals.flatMap((chain) => [chain[0], chain.at(-1)]);
    const [here, there] = [[piece], others.filter(({ region }) => region === piece.region)].map(middleOf);
    const side = here && there ? `${direction(there, here, 4).charAt(0).toUpperCase()}. ` : '';
    return side + regionName(piece.region, model);
}
/** The Name that the manual gives a route. `rivals` are the other routes with its Route and Banner. */
function nameByManual(chain, rivals, model) {
    const [first, last] = [chain[0], chain.at(-1)];
    const city = collections_only([...new Set(chain.map((piece) => piece.city))]) ?? '';
    const isRepeatable = isBannered(first) || !/\d/.test(first.route) || chain.every(({ abbrev }) => abbrev);
    if (!rivals.length)
        return isRepeatable || carriesNames(first.system) ? city || first.city : '';
    if (city)
        return city;
    const isNamedByRegion = (other) => other.length > 1 || !other[0]?.city;
    const regional = rivals.filter(isNamedByRegion);
    if (first.region !== last.region)
        return [first, last].map((piece) => regionAt(piece, regional, model)).join(' - ');
    const isAlone = rivals.every((other) => other.some(({ region }) => region !== first.region));
    return isAlone ? regionAt(first, regional, model) : '(Main)';
}

;// CONCATENATED MODULE: ./src/drafts/root-reading.ts







/** How likely each part is in a system that shows no habit, from how often it occurs in the data as a whole. */
const USUALLY = { bannered: 0.02, abbreviated: { plain: 0.1, bannered: 0.7 }, suffix: [1, 0.1, 0.003, 0.0005] };
/** So many times likelier is a reading that a label or an entry bears out, or a second piece of a route that exists. */
const BORNE_OUT = 30;
const SECOND_PIECE = 5;
/** So many times less likely is an Abbreviation that happens to spell a Banner. */
const COINCIDENCE = 1000;
/** A row in the same region counts for so many elsewhere. */
const AT_HOME = 10;
/** A reading has to be so many times likelier than the next, or both are given. */
const CLEAR = 2;
const COMMON_BANNERS = [...Object.keys(BANNERS), 'Lp', 'His', 'Sce', 'Fut', 'BL', 'BS'];
/** A stem with its digits and its suffix's letters made alike: `d0012a` becomes `d0099a`. */
const shapeOf = (stem) => stem.replace(/(?<=\d.*)[a-z]/g, 'a').replace(/(?<=[1-9].*)\d|[1-9]/g, '9');
const looseShapeOf = (stem) => shapeOf(stem).replaceAll('0', '9');
/** What a root has between its region and its Banner. */
function stemIn({ root, banner, abbrev }) {
    const [body, ending] = [bodyOf(root), words_squash(banner + abbrev)];
    return body.endsWith(ending) ? body.slice(0, body.length - ending.length) : '';
}
const habitsOf = perSystem(({ routes }) => ({
    byShape: collections_groupBy(routes, (route) => looseShapeOf(stemIn(route))),
    byLetters: collections_groupBy(routes, (route) => splitRoute(stemIn(route)).prefix),
    byBanner: collections_groupBy(routes, ({ banner }) => banner),
}));
/** The Route for a stem, spelt as another's is whose stem has the same shape. */
function spelledLike(stem, { route }) {
    const { prefix, number, suffix } = splitRoute(route);
    const end = stem.length - words_squash(suffix).length;
    const rest = [...stem.slice(end)];
    const own = suffix.replace(/[A-Za-z\d]/g, (char) => (/[A-Z]/.test(char) ? upper : words_lower)(rest.shift() ?? ''));
    const digits = withoutPadding(splitRoute(stem.slice(0, end)).number);
    return prefix + digits.padStart(number.startsWith('0') ? number.length : 0, '0') + own;
}
/** The start of a label that spells a name, whatever its capitals, its hyphens and the zeros before its number. */
function spellingIn(label, name) {
    const starts = [...label].map((_, at) => label.slice(0, at + 1));
    return starts.find((start) => withoutPadding(words_squash(start)) === withoutPadding(name));
}
class Reader {
    system;
    evidence;
    habits;
    constructor(system, evidence) {
        this.system = system;
        this.evidence = evidence;
        this.habits = habitsOf(system);
    }
    weightOf(routes = []) {
        return routes.reduce((sum, { region }) => sum + (region === this.evidence.region ? AT_HOME : 1), 0);
    }
    /** The share of some rows that a part of them makes up. With few rows it stays near what is usual. */
    share(part, whole, usually) {
        return (this.weightOf(part) + usually) / (this.weightOf(whole) + 1);
    }
    /** The ways to spell a stem as a Route, each with how likely it is. */
    routesFor(stem, ending) {
        const { prefix, number, suffix } = splitRoute(stem);
        const { routes } = this.system;
        const named = this.evidence.labels.flatMap((label) => {
            const spelling = spellingIn(label, stem);
            return spelling && ending.startsWith(words_squash(label.slice(spelling.length))) ? spelling : [];
        });
        const ways = new Map();
        const add = (route, weight) => ways.set(route, (ways.get(route) ?? 0) + weight / (this.weightOf(routes) + 1));
        const alike = number ? (this.habits.byShape.get(looseShapeOf(stem)) ?? []) : [];
        const twins = alike.filter((other) => shapeOf(stemIn(other)) === shapeOf(stem));
        for (const other of twins.length ? twins : alike)
            add(spelledLike(stem, other), this.weightOf([other]));
        const usually = USUALLY.suffix[suffix.length] ?? 0;
        if (!ways.size && number) {
            const kin = this.habits.byLetters.get(prefix)?.map(({ route }) => splitRoute(route).prefix) ?? [];
            const plain = (usual(kin) ?? upper(prefix)) + withoutPadding(number) + upper(suffix);
            add((!kin.length && usual(named)) || plain, usually);
        }
        else if (!number) {
            const spelling = usual(named) ?? spelledName(stem, this.evidence.title ?? '');
            if (spelling)
                add(spelling, 1);
        }
        return ways;
    }
    chanceOfEnding(stemAndBanner, banner, abbrev, isOwnBanner) {
        const { routes, tree, code } = this.system;
        const alike = this.habits.byBanner.get(banner);
        const ofBanner = this.share(alike, routes, banner && !isOwnBanner ? USUALLY.bannered : 1);
        const usually = USUALLY.abbreviated[isBannered({ banner }) ? 'bannered' : 'plain'];
        const abbreviated = this.share(alike?.filter((route) => route.abbrev), alike, usually);
        if (!abbrev)
            return ofBanner * (1 - abbreviated);
        const first = tree.waypointFile(this.evidence.region, code, `${words_squash(this.evidence.region)}.${stemAndBanner}`);
        const isBanner = [...COMMON_BANNERS, ...this.habits.byBanner.keys()].some((known) => words_squash(known) === abbrev);
        return (ofBanner * abbreviated * (tree.has(first) ? SECOND_PIECE : 1)) / (isBanner ? COINCIDENCE : 1);
    }
    isBorneOut(reading) {
        const { labels, title } = this.evidence;
        const names = [signedName(reading), signedName(reading) + reading.abbrev].map(words_squash);
        const fitsTitle = title !== undefined && namesRoute(title, { ...reading, city: '' });
        return fitsTitle || labels.some((label) => names.includes(words_squash(label)));
    }
    /** Every way to cut the root, with how likely it is. */
    weighed(body) {
        // A system for one department has its number at the end of its code, and as the Banner of its routes.
        const department = /\d+[a-z]*$/.exec(this.system.code)?.[0];
        const ownBanner = department && !this.system.routes.length ? `-${upper(department)}` : '';
        const banners = new Set(['', ownBanner, ...this.habits.byBanner.keys(), ...COMMON_BANNERS]);
        const abbrevs = ['', ...(/[a-z][a-z\d]{2}$/.exec(body) ?? [])];
        return abbrevs.flatMap((abbrev) => [...banners].flatMap((banner) => {
            const ending = words_squash(banner) + abbrev;
            const stem = body.slice(0, body.length - ending.length);
            if (!body.endsWith(ending) || !stem)
                return [];
            const ofEnding = this.chanceOfEnding(stem + words_squash(banner), banner, abbrev, banner === ownBanner) *
                (banner && banner === ownBanner ? BORNE_OUT : 1);
            return [...this.routesFor(stem, ending)].map(([route, ofRoute]) => {
                const reading = { route, banner, abbrev: words_capitalised(abbrev) };
                return { reading, chance: ofRoute * ofEnding * (this.isBorneOut(reading) ? BORNE_OUT : 1) };
            });
        }));
    }
}
/** The one reading of a root that the evidence favours, or the few between which it cannot choose. */
function readingsOf(root, system, evidence) {
    const all = new Reader(system, evidence).weighed(bodyOf(root)).sort((a, b) => b.chance - a.chance);
    return all.filter(({ chance }) => chance * CLEAR > (all[0]?.chance ?? 0)).map(({ reading }) => reading);
}

;// CONCATENATED MODULE: ./src/drafts/rows.ts
/* Drafts the chopped and connected rows of .wpt files that have none. */














/** The routes that a label names. After a slash, a route may leave out the letters of the one before. */
function namesIn(label) {
    const [first = '', ...others] = label.replace(/^[+*]+|[(_].*/g, '').split('/');
    return [first, ...others.map((name) => (/^\d/.test(name) ? splitRoute(first).prefix + name : name))];
}
/** Gives the names that listed routes, and the other files, have for the points of a file. */
function labeller(files, { model, places }) {
    const pointsIn = (file) => spotsOn(model.source.trackIn(file)).map((point) => ({ ...point, file }));
    const unlisted = collections_groupBy(files.flatMap(pointsIn), ({ place }) => place);
    return (file) => pointsIn(file)
        .flatMap((point) => [
        ...(places.at(point) ?? []),
        ...(unlisted.get(point.place) ?? []).filter((other) => other.file !== file),
    ])
        .flatMap(({ label }) => namesIn(label));
}
/** The City comes from the route's entry, or from another row with that Abbreviation in the region. */
function withCity(reading, region, system, title = '') {
    const sibling = system.routes.find((other) => other.region === region && other.city && other.abbrev && words_lower(other.abbrev) === words_lower(reading.abbrev));
    const city = /\d/.test(reading.route) ? /\((.*)\)/.exec(title)?.[1] : title;
    if (city)
        return { ...reading, abbrev: spelledAs(words_lower(reading.abbrev), city), city };
    return { ...reading, abbrev: sibling?.abbrev ?? reading.abbrev, city: sibling?.city ?? '' };
}
/** A system that has only these rows, so that its routes can be compared and joined like any others. */
function systemOfRows(rows, { declaration, tree, code }, { source }) {
    const parsed = parseTable(tree.choppedFile(code), Buffer.from([schema_chopped.header, ...rows].join('\n')), schema_chopped);
    const tracks = new Map();
    const table = { ...parsed, name: `${code}.csv`, system: code, misfits: [] };
    const drafted = new system_System(declaration, tree, { chopped: () => table, connected: () => undefined, tracks });
    for (const route of drafted.routes)
        tracks.set(route, source.trackIn(route.file));
    return drafted;
}
function sortKeyOf({ route, banner, abbrev }) {
    const { prefix, number, suffix } = splitRoute(route);
    return words_lower([prefix, number.padStart(9, '0'), suffix, banner, abbrev].join(' '));
}
/** The listed route that a new one follows in the chopped file: the last one before it, in its own region if the file goes by regions. */
function routeAbove(route, { routes }) {
    const regionChanges = routes.filter(({ region }, at) => region !== routes[at - 1]?.region).length;
    const goesByRegions = regionChanges === new Set(routes.map(({ region }) => region)).size;
    const own = routes.filter(({ region }) => region === route.region);
    const peers = goesByRegions && own.length ? own : routes;
    const earlier = peers.filter((other) => sortKeyOf(other) <= sortKeyOf(route));
    const nearest = earlier.toSorted((a, b) => byText(sortKeyOf(a), sortKeyOf(b))).at(-1);
    return nearest ?? routes[(peers[0]?.index ?? 0) - 1];
}
/** Whether new pieces belong before the listed one that they meet, in its connected row. */
function comesFirst(meeting, { owner, index }) {
    const meetsHere = (step) => owner.listings[index + step]?.route;
    const nearestEnd = (other) => collections_best(endsOf(meeting.route) ?? [], (end) => -Math.min(...(endsOf(other) ?? []).map((far) => geometry_metres(end, far))));
    const [previous, next] = [meetsHere(-1), meetsHere(1)];
    if (previous)
        return nearestEnd(previous)?.index === meeting.index;
    return next ? nearestEnd(next)?.index !== meeting.index : meeting.index === 0;
}
/** Where new pieces continue a listed route beyond a border: their chopped rows beside its row, and their roots in its connected row. */
function joining(chain, system, { places }) {
    const { start, end } = follow(chain);
    for (const own of [start, end].filter((point) => point !== undefined)) {
        const meeting = places
            .at(own)
            ?.find(({ route, previous, next }) => route.system === system &&
            route.region !== own.route.region &&
            designation(route) === designation(own.route) &&
            !(previous && next));
        const listing = meeting?.route.listing;
        if (!meeting || !listing)
            continue;
        const offset = comesFirst(meeting, listing) ? 0 : 1;
        const inOrder = (own === start) === (offset === 1) ? chain : chain.toReversed();
        const roots = listing.owner.listings
            .map(({ text }) => text)
            .toSpliced(listing.index + offset, 0, ...inOrder.map(({ root }) => root));
        const edit = setCells(system.connected, listing.owner.row, { [CONNECTED.roots]: roots.join() });
        return { line: meeting.route.row.line + offset, edit };
    }
    return undefined;
}
const insertion = (file, line, row) => ({
    kind: 'lines',
    file,
    line,
    removed: [],
    added: [row],
});
/** The rows for one connected route that is new, or for new pieces of a listed one. */
function rowsOfChain(chain, rivals, system, part) {
    const [first, { tree, code }] = [chain[0], system];
    const above = routeAbove(first, system);
    const lacksCity = (route) => !route.city && (route.abbrev !== '' || !/\d/.test(route.route) || (isBannered(route) && chain.length === 1));
    const name = chain.every(lacksCity) ? '' : nameByManual(chain, rivals, part.model);
    const text = [code, first.route, first.banner, name, chain.map(({ root }) => root).join()].join(';');
    const { line, edit } = joining(chain, system, part) ?? {
        line: (above?.row.line ?? 1) + 1,
        edit: insertion(tree.connectedFile(code), (above?.listing?.owner.row.line ?? 1) + 1, text),
    };
    return chain.map((route) => ({
        file: route.file,
        route,
        first,
        lacksCity: lacksCity(route),
        edits: [insertion(tree.choppedFile(code), line, route.row.text), ...(route === first ? [edit] : [])],
    }));
}
/** Whether a file has a name and a place that a row could give it, and a root that no route has. */
function canHaveRows(file, { model, names }) {
    const [root, region] = [external_node_path_namespaceObject.posix.basename(file, '.wpt'), model.tree.regionOf(file)];
    return (isUsableRoot(root) &&
        model.regionOfRoot(root) === region &&
        !names.withRoot(root) &&
        model.filesFor(root).length === 1);
}
/** The rows for some files of one system, in the order in which they belong. `titleOf` gives the route field of a root's entry. */
function draftRows(files, system, part, titleOf) {
    const labelsOf = labeller(files, part);
    const [rows, unclear] = [[], []];
    for (const file of files) {
        const [root, region] = [external_node_path_namespaceObject.posix.basename(file, '.wpt'), system.tree.regionOf(file)];
        const choices = readingsOf(root, system, { region, labels: labelsOf(file), title: titleOf(root) });
        const reading = collections_only(choices);
        if (!reading)
            unclear.push({ file, choices });
        else {
            const { route, banner, abbrev, city } = withCity(reading, region, system, titleOf(root));
            rows.push({
                key: sortKeyOf(reading),
                text: [system.code, region, route, banner, abbrev, city, root, ''].join(';'),
            });
        }
    }
    const texts = rows.sort((a, b) => byText(a.key, b.key)).map(({ text }) => text);
    const chains = connectedPieces(systemOfRows(texts, system, part.model).routes);
    const namesakes = collections_groupBy([...chains, ...system.connectedRoutes.map(({ pieces }) => pieces).filter(({ length }) => length)], ([first]) => designation(first));
    const rivalsOf = (chain) => (namesakes.get(designation(chain[0])) ?? []).slice(0, MAX_NAMESAKES).filter((other) => other !== chain);
    return [...chains.flatMap((chain) => rowsOfChain(chain, rivalsOf(chain), system, part)), ...unclear];
}

;// CONCATENATED MODULE: ./src/drafts/new-routes.ts









/* Says what is drafted for the .wpt files that have no rows. */
/** The entry that announces a root: one of the change, or of the weeks before. */
const entryFor = (root, change) => change &&
    [...newEntries(change), ...recentEntries(change)].find((entry) => words_lower(rows_cell(entry, UPDATE.root)).trim() === root);
/** The rows for the files of a system that a change brings or announces, or for all if it has no rows yet. */
function new_routes_rowsIn(system, part, change) {
    const moved = new Set(change?.movedFiles.values());
    const listed = new Set(system.listings.map(({ root }) => root));
    const isConcerned = (file) => isRowless(system) ||
        (change &&
            (!change.base.model.tree.has(file) || newEntries(change).includes(entryFor(file_tree_stemOf(file), change))));
    // A file that was only renamed, or that a connected row lists, has an error whose fix knows more.
    const files = unlistedFiles(system).filter((file) => file.endsWith('.wpt') &&
        isConcerned(file) &&
        !moved.has(file) &&
        !listed.has(file_tree_stemOf(file)) &&
        canHaveRows(file, part));
    const titleOf = (root) => entryFor(root, change)?.cells[UPDATE.route]?.trim();
    return files.length ? draftRows(files, system, part, titleOf) : [];
}
const drafted = memoized((_) => new Map());
/** By file, the rows that are drafted for a system. Rows that a change has lost are not drafted anew. */
function newRows(system, part, change) {
    const known = drafted(part);
    if (!known.has(system)) {
        const isNew = isRowless(system) && !change?.base.model.system(system.code)?.routes.length;
        const canDraft = isNew || (system.isWhole && system.connected !== undefined);
        known.set(system, new Map((canDraft ? new_routes_rowsIn(system, part, change) : []).map((rows) => [rows.file, rows])));
    }
    return known.get(system);
}
const rowsOfEdits = (edits) => edits.flatMap(({ file, added }) => added.map((text) => ({ file, text })));
const new_routes_inWords = ({ route, banner, abbrev }) => `the Route ${listed([words_quote(route), banner && `the Banner ${words_quote(banner)}`, abbrev && `the Abbreviation ${words_quote(abbrev)}`].filter(Boolean))}`;
/** The draft for one file and the sentence that offers it, or else the choices. */
function offerOf(rows) {
    if (!rows?.route) {
        const choices = rows?.choices.map(new_routes_inWords) ?? [];
        return choices.length
            ? { advice: `Its name may stand for ${choices.join(', or for ')}. Add the rows that you mean.` }
            : {};
    }
    const ask = rows.lacksCity ? ' It still needs its City, which only you know.' : '';
    return {
        draft: { edits: rows.edits, asksFor: 'City' },
        rows: rowsOfEdits(rows.edits),
        advice: `Its chopped row would be ${words_quote(rows.route.row.text)}.${ask}`,
    };
}
/** Both files of a system that has no rows and, if systems.csv has no line for it, one that is commented out. */
function draftOfSystem(system, part, change) {
    const { tree, code, declaration } = system;
    const all = [...newRows(system, part, change).values()].flatMap((rows) => (rows.route ? rows.edits : []));
    if (!all.length || system.connectedRoutes.length)
        return undefined;
    const whole = (file, { header }, table) => {
        const rows = all.filter((edit) => edit.file === file).flatMap(({ added }) => added);
        if (table?.header.trim())
            return { kind: 'lines', file, line: 2, removed: [], added: rows };
        return { kind: 'lines', file, line: 1, removed: [], added: [header, ...rows], ...(!table && { creates: true }) };
    };
    const edits = [
        whole(tree.choppedFile(code), chopped, system.chopped),
        whole(tree.connectedFile(code), connected, system.connected),
    ];
    const systems = part.model.table('systems.csv');
    if (systems && declaration.isDormant && !systems.switchedOff.has(code))
        edits.push(insertAbove(systems, (systems.rows.at(-1)?.line ?? 1) + 1, `#${code};${declaration.country};;;;devel`));
    return { edits };
}

;// CONCATENATED MODULE: ./src/rules/tree/missing-rows.ts










const missing_rows_ENTRY = '2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added';
const missingRows = {
    id: 'missing-rows',
    severity: 'warning',
    harms: 'travellers',
    suppressesAdvice: true,
    summary: 'A route is announced and has its .wpt file, but no rows.',
    explanation: 'An entry in updates.csv shows that the route is meant to be on the site, which shows it only once it has a chopped row and a place in the connected file. The fix writes both from the name of the file, the habits of the system, the labels of the routes that cross it, and the entry.',
    example: {
        before: { 'tach.csv': [H1_ROW], 'updates.csv': [] },
        bad: { [H2]: northward('MainSt', 'OakAve'), 'updates.csv': [missing_rows_ENTRY] },
        good: { 'tach.csv': [H1_ROW, H2_ROW] },
    },
    change(change, report) {
        const { head, files } = change;
        const announced = newEntries(change).flatMap((entry) => head.model.filesFor(words_lower(rows_cell(entry, UPDATE.root)).trim()));
        for (const file of new Set([...files, ...announced])) {
            const entry = file.endsWith('.wpt') ? entryFor(file_tree_stemOf(file), change) : undefined;
            const system = entry && head.model.system(head.model.tree.systemOf(file) ?? '');
            const rows = system?.isWhole ? newRows(system, head, change).get(file) : undefined;
            if (!entry || !system || !rows)
                continue;
            const line = head.model.rowsOf('updates.csv').find(({ text }) => text === entry.text)?.line;
            const fix = rows.route && !rows.lacksCity
                ? saying(`Add the row ${words_quote(rows.route.row.text)}, and its connected row.`, subjects_likely(...rows.edits))
                : undefined;
            report({
                file,
                line: 1,
                system: system.code,
                root: file_tree_stemOf(file),
                subject: file_tree_stemOf(file),
                message: `updates.csv announces ${words_quote(rows_cell(entry, UPDATE.route))}, but no row of ${words_quote(`${system.code}.csv`)} lists ${words_quote(external_node_path_namespaceObject.posix.basename(file))}, so it would never reach the site.`,
                related: [
                    { file: 'updates.csv', line, note: 'its entry' },
                    { file, note: 'its .wpt file' },
                ],
                ...offerOf(rows),
                ...(fix && { advice: 'Add its chopped and its connected row.' }),
                fix,
                group: rows.route && rows.first.root,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/overwritten-route.ts





const MOST = 0.8;
const OWN = [point('BayDr', 41.01), point('PineRd', 41.02)];
const overwrittenRoute = {
    id: 'overwritten-route',
    severity: 'warning',
    harms: 'travellers',
    summary: "A route's file is overwritten with that of another route.",
    explanation: 'The file has lost nearly all its points, and has nearly all those of another route, labels and all. That happens when a file is saved or uploaded under the wrong name. Routes that swap their numbers do not count, nor does a change that updates.csv announces.',
    example: {
        before: { 'tach.csv': [H1_ROW, H2_ROW], [H1]: OWN, [H2]: northward('MainSt', 'OakAve') },
        bad: { [H1]: northward('MainSt', 'OakAve') },
        good: { [H1]: OWN },
    },
    change(change, report) {
        const { head, routes } = change;
        for (const { kind, before, after, points } of routes) {
            if (kind !== 'edited' || isAnnounced(after, change))
                continue;
            const kept = points.filter((pair) => pair.before && pair.after && pair.before.meets(pair.after));
            if (kept.length > point_pointsOf(before).length * (1 - MOST))
                continue;
            const own = point_pointsOf(after);
            const twinsOf = (one) => head.places.at(one)?.filter(({ route, label }) => route !== after && label === one.label) ?? [];
            const [other, shared = 0] = collections_best(new collections_Bag(own.flatMap(twinsOf).map(({ route }) => route)).counts, ([, n]) => n) ?? [];
            if (!other ||
                shared < 2 ||
                shared < Math.min(own.length, point_pointsOf(other).length) * MOST ||
                shared * 2 <= own.length)
                continue;
            // Routes that are redrawn together share their new points on purpose.
            if (shared * 2 <= point_pointsOf(other).length ||
                routes.some((route) => route.after === other && route.points.some(({ moved, before }) => moved || !before)))
                continue;
            report({
                file: after.file,
                line: 1,
                system: after.system.code,
                root: after.root,
                subject: after.root,
                message: `${words_quote(after.listName)} has lost its own points, and now has those of ${words_quote(other.listName)}. If this file was meant to be ${words_quote(other.file)}, move it there and put the old one back.`,
                related: [{ file: other.file, note: 'the other route' }],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/unknown-system-files.ts


const unknownSystemFiles = {
    id: 'unknown-system-files',
    severity: 'notice',
    summary: 'Files belong to a system that systems.csv does not know.',
    explanation: 'The site update reads only the systems that systems.csv lists. A line that starts with # counts as known: that system is switched off on purpose. The files of one system are reported together.',
    example: {
        bad: { 'NT/tacs/nt.s001.wpt': northward('MainSt', 'OakAve') },
        good: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active', '#tacs;TAK;Takoma S Routes;TMbrown;4;devel'] },
    },
    repository({ model, folders }, report) {
        const { tree, declared } = model;
        const table = model.table('systems.csv');
        if (!table?.rows.length)
            return;
        const isUnknown = (code) => code !== undefined && !declared.has(code) && !table.switchedOff.has(code);
        const csvFiles = folders.includes(tree.csvFolder) ? tree.filesIn(tree.csvFolder) : [];
        const waypointFiles = folders
            .filter((folder) => isUnknown(tree.systemOf(`${folder}/`)))
            .flatMap((folder) => tree.filesIn(folder).filter((file) => file.endsWith('.wpt')));
        const guesses = new Map();
        for (const file of [...csvFiles.filter((path) => isUnknown(tree.systemOf(path))), ...waypointFiles]) {
            const system = tree.systemOf(file);
            if (!guesses.has(system))
                guesses.set(system, words_slipFor(system, declared.keys()));
            const guess = guesses.get(system) ?? '';
            // Codes of different countries are often one letter apart.
            const isAtHome = file.endsWith('.csv') ||
                tree.systemFolders.get(guess)?.some((folder) => tree.regionOf(folder) === tree.regionOf(file));
            const meant = isAtHome ? guess : undefined;
            report({
                file,
                system,
                subject: file.slice(tree.dataDir.length),
                message: `systems.csv has no system ${words_quote(system)}, so this file is not read. Add the system when it is ready${meant ? `, unless you meant ${words_quote(meant)}` : ''}.`,
                group: system,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/unlisted-split.ts












/** One shared point is a junction, and shows nothing. */
const MIN_TAKEN = 2;
/** For each route that carries on, the places that it has lost, and those at which it now ends. */
const cutsIn = memoized(({ routes }) => routes.flatMap(({ before, after }) => {
    const ends = after && endsOf(after);
    if (!before || !ends)
        return [];
    const kept = new Set(point_pointsOf(after).map(({ place }) => place));
    const lost = new Set(point_pointsOf(before).flatMap(({ place }) => (kept.has(place) ? [] : place)));
    return { route: after, lost, ends: ends.map(({ place }) => place) };
}));
/** The route that has given up most of these points. */
function originOf(points, change) {
    const places = points.map(({ lat, lon }) => `${lat},${lon}`);
    const origins = cutsIn(change).filter(({ lost, ends }) => {
        const taken = places.filter((place) => lost.has(place) || ends.includes(place));
        return taken.length >= MIN_TAKEN && collections_isMost(taken.length, places.length) && taken.some((place) => lost.has(place));
    });
    return collections_only(origins)?.route;
}
/** The rows and the entry for a file. */
function offerFor(rows, origin, change) {
    if (!rows?.route)
        return offerOf(rows);
    const isTold = entryFor(rows.route.root, change) !== undefined;
    const entry = isTold ? undefined : draftEntry({ kind: 'added', route: rows.route, splitFrom: origin }, change);
    const edits = [...rows.edits, ...(entry?.draft.edits ?? [])];
    return {
        ...(rows.lacksCity ? offerOf(rows) : { rows: rowsOfEdits(rows.edits) }),
        draft: { edits, asksFor: 'City' },
        entries: entry && [entry.text],
        fix: rows.lacksCity ? undefined : saying('The fix adds them.', subjects_likely(...edits)),
    };
}
const WHOLE = northward('MainSt', 'ElmSt', 'OakAve');
const unlistedSplit = {
    id: 'unlisted-split',
    severity: 'warning',
    harms: 'travellers',
    suppressesAdvice: true,
    explains: ['missing-rows'],
    summary: 'A part of a route is moved to a new .wpt file that has no rows.',
    explanation: "Until it has a chopped row and a place in the connected file, that stretch is gone from the site. The fix makes both from the file's name, and in an active system an entry for updates.csv. A piece in another region with the same number joins the connected row of the route that it came from.",
    example: {
        before: { 'tach.csv': [H1_ROW], [H1]: WHOLE },
        bad: { [H1]: WHOLE.slice(0, 2), [H2]: WHOLE.slice(1) },
        good: { 'tach.csv': [H1_ROW, H2_ROW] },
    },
    change(change, report) {
        const { base, head, files } = change;
        const { tree, source } = head.model;
        for (const file of files) {
            const system = head.model.system(tree.systemOf(file) ?? '');
            const isNew = file.endsWith('.wpt') && tree.has(file) && !base.model.tree.has(file);
            if (!isNew || !system?.isWhole || system.byRoot.has(file_tree_stemOf(file)))
                continue;
            const { points } = parseWaypointFile(file, source.bytes(file));
            const origin = originOf(points, change);
            if (origin?.system !== system)
                continue;
            const offer = offerFor(newRows(system, head, change).get(file), origin, change);
            const problem = `${words_quote(external_node_path_namespaceObject.posix.basename(file))} has taken over a part of ${words_quote(origin.listName)}, but has no rows, so that stretch would leave the site.`;
            report({
                file,
                line: 1,
                system: system.code,
                root: file_tree_stemOf(file),
                subject: file_tree_stemOf(file),
                message: problem,
                advice: `Add them to ${words_quote(`${system.code}.csv`)} and ${words_quote(`${system.code}_con.csv`)}.`,
                related: [
                    ...(endsOf(origin) ?? []).flatMap((end) => seeAlso(end, 'an end of the route that it came from')),
                    { file, note: 'its .wpt file' },
                ],
                ...offer,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/unlisted-wpt.ts





const unlistedWpt = {
    id: 'unlisted-wpt',
    severity: 'notice',
    summary: 'A .wpt file is in no chopped row, so the site does not show it.',
    explanation: 'This is normal for work in progress. Otherwise the rows are missing, the file was left behind by a deletion or a rename, or it is in the wrong folder or has the wrong extension. The files of one folder are reported together. Systems that are switched off are not looked at.',
    example: {
        bad: { 'tach.csv': [H1_ROW], [H2]: northward('MainSt', 'OakAve') },
        good: { 'tach.csv': [H1_ROW, H2_ROW] },
    },
    system(system, report) {
        const { code, tree, routes } = system;
        for (const file of routes.length ? unlistedFiles(system) : []) {
            const name = external_node_path_namespaceObject.posix.basename(file);
            const isWpt = name.endsWith('.wpt');
            if (isUnread(system, name.slice(0, -4)))
                continue;
            if (!isWpt && !name.toLowerCase().startsWith(`${words_squash(tree.regionOf(file))}.`))
                continue;
            report({
                file,
                system: code,
                root: isWpt ? name.slice(0, -4) : undefined,
                subject: file.slice(tree.dataDir.length),
                message: isWpt
                    ? `No row of ${words_quote(`${code}.csv`)} lists ${words_quote(name)}, so the site does not show it. Add its rows when it is ready, or delete it if it is left over.`
                    : `${words_quote(name)} is named like a route, but does not end in .wpt, so the site cannot use it. Rename or delete it.`,
                group: external_node_path_namespaceObject.posix.dirname(file),
            });
        }
    },
    repository({ model: { tree }, folders }, report) {
        for (const folder of folders) {
            const inData = folder === '' || (`${folder}/`.startsWith(`${tree.dataDir}/`) && !folder.includes('/_boundaries'));
            if (!inData || tree.systemOf(`${folder}/`) !== undefined)
                continue;
            for (const file of tree.filesIn(folder).filter((path) => path.endsWith('.wpt'))) {
                report({
                    file,
                    subject: file.slice(tree.dataDir.length),
                    message: `${words_quote(external_node_path_namespaceObject.posix.basename(file))} is not in a folder of the form REGION/SYSTEM, so no row can list it. Move it when it is ready.`,
                    group: folder,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/index.ts










const tree = {
    title: 'The waypoint tree',
    rules: [
        caseClash,
        combineConRoutes,
        copiedRoute,
        disconnectedRoute,
        misplacedUpload,
        overwrittenRoute,
        unknownSystemFiles,
        unlistedSplit,
        missingRows,
        unlistedWpt,
    ],
};

;// CONCATENATED MODULE: ./src/rules/waypoints/duplicate-label.ts




/** Only a repeat that adds nothing can go: the whole line again, or a label twice on one line. */
function removal(file, entry, first, label) {
    if (first === entry) {
        return editLine(file, entry, true, (line) => {
            const at = line.lastIndexOf(` ${label} `);
            return line.slice(0, at) + line.slice(at + label.length + 1);
        });
    }
    const same = file.text.slice(entry.start, entry.end) === file.text.slice(first.start, first.end);
    return same && entry.line === first.line + 1 && file.points.length > 2
        ? editLine(file, entry, true, () => '')
        : undefined;
}
const seenIn = new Uint32Array(1 << 14);
let round = 0;
let duplicate_label_latest = { points: [], repeats: false };
/** Hashes a label as `canonical` would spell it, and tells whether this round has had that hash already. */
function seenBefore(label) {
    let hash = 0;
    for (let at = 0; at < label.length; at++) {
        const code = label.charCodeAt(at);
        if (code > 43)
            hash = Math.imul(hash ^ (code | 32), 0x9e3779b1);
    }
    const seen = seenIn[hash >>> 18] === round;
    seenIn[hash >>> 18] = round;
    return seen;
}
/** Never false for a file with a repeated label, and far quicker than finding it. */
function mayRepeat(points) {
    if (points === duplicate_label_latest.points)
        return duplicate_label_latest.repeats;
    round++;
    const repeats = points.some(({ label, altLabels }) => seenBefore(label) || (altLabels.length > 0 && altLabels.some(seenBefore)));
    duplicate_label_latest = { points, repeats };
    return repeats;
}
const duplicateLabel = {
    id: 'duplicate-label',
    severity: 'warning',
    datacheck: 'always',
    harms: 'travellers',
    summary: 'A route uses a label twice.',
    explanation: "Travellers' lists name points by label, ignoring case and a leading + or *. Within a route every label, alternate ones included, has to be unique. Tell two junctions with one road apart by suffixes such as _N and _S.",
    example: middleLabel('MainSt', 'MainSt_N'),
    waypoints(file, report) {
        if (!mayRepeat(file.points))
            return;
        const firstUse = new Map();
        const check = (entry, label, primary) => {
            const name = waypoints_canonical(label);
            const first = firstUse.get(name);
            if (!first) {
                firstUse.set(name, entry);
                return;
            }
            const loggedAs = primary ? label : waypoints_canonical(first.label) === name ? first.label : name;
            report({
                ...onLine(file, entry, label, primary ? entry.start : entry.start + entry.label.length),
                logged: [{ root: file.root, labels: [loggedAs] }],
                message: `The label ${words_quote(label)} is used twice in this route, so travellers cannot name either point. Rename or remove one.`,
                related: first === entry ? undefined : [{ file: file.file, line: first.line, note: 'its first use' }],
                fix: removal(file, entry, first, label),
            });
        };
        for (const entry of file.points) {
            check(entry, entry.label, true);
            for (const label of entry.altLabels)
                check(entry, label, false);
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/forbidden-character.ts






const forbiddenCharacter = {
    id: 'forbidden-character',
    severity: 'error',
    summary: 'A waypoint label holds a character that stops the site update.',
    explanation: 'No label may hold an accented or other non-ASCII letter, a control character such as a tab, or a backslash. The first label of a line may not hold any of ! " # $ % & \' either, nor be just a + or *.',
    example: middleLabel("O'NeilRd", 'ONeilRd'),
    waypoints(file, report) {
        for (const entry of file.oddLines) {
            for (const [at, bytes] of [entry.label, ...entry.altLabels].entries()) {
                const label = fromBytes(bytes);
                const character = fatalCharacter(label, at === 0);
                if (character === undefined)
                    continue;
                const plain = words_withoutAccents(label)
                    .replace(/\s/g, ' ')
                    .replace(/[^ (-[\]-~]/g, '');
                const usable = /^[+*]*[A-Za-z\d]/.test(plain) && (plain.includes(' ') || plain.length <= MAX_LABEL);
                const problem = character === label ? 'has no name' : `holds ${words_quote(character)}`;
                report({
                    ...onLine(file, entry, bytes),
                    subject: `${file.root} ${bytes}`,
                    message: `The label ${words_quote(label)} ${problem}, which stops the site update.`,
                    advice: 'Use plain letters and digits.',
                    fix: saying(`Write ${words_quote(plain)}.`, usable ? editLine(file, entry, false, (line) => line.replace(label, () => plain)) : undefined),
                    group: `${file.file} ${character}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/hidden-terminus.ts




const hiddenTerminus = {
    id: 'hidden-terminus',
    severity: 'warning',
    datacheck: 'always',
    harms: 'travellers',
    summary: 'A route starts or ends at a hidden point.',
    explanation: 'Travellers can only claim a whole route if they can see both of its ends.',
    example: rowsIn(H1, northward('MainSt', '+OakAve'), northward('MainSt', 'OakAve')),
    waypoints(file, report) {
        const { points } = file;
        for (const entry of points.length > 1 ? [points[0], points.at(-1)] : []) {
            if (!entry || !isHidden(entry.label))
                continue;
            const fix = /^\+X/i.test(entry.label) ? undefined : relabel(file, entry, entry.label.slice(1));
            report({
                ...onLine(file, entry),
                logged: [{ root: file.root, labels: [entry.label] }],
                message: `The route ${entry === points[0] ? 'starts' : 'ends'} at the hidden point ${words_quote(entry.label)}, so travellers cannot claim all of it. Give that point a label without the +.`,
                fix: fix && { ...fix, safe: false },
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/label-invalid-char.ts





/** The end of a URL that another waypoint follows. A label that starts with a digit cannot be told from the longitude. */
const LOST_LINE_END = /(?<=lon=-?[\d.]*\d)(?:[\s,;]+|(?=[+*A-Z]))(?=\S+ .*lat=)/;
const splitLines = (file, entry) => {
    const fix = editLine(file, entry, false, (line) => line.split(LOST_LINE_END));
    return fix?.edits.some((edit) => edit.kind === 'lines' && edit.added.length > 1) ? fix : undefined;
};
const labelInvalidChar = {
    id: 'label-invalid-char',
    severity: 'warning',
    datacheck: 'always',
    summary: 'A label holds a character that labels do not use.',
    explanation: 'Labels are made of letters, digits and ( ) - . / _, after an optional + and then an optional *.',
    example: middleLabel('Elm,St', 'ElmSt'),
    waypoints(file, report) {
        for (const entry of file.oddLines) {
            for (const [at, label] of [entry.label, ...entry.altLabels].entries()) {
                if (PLAIN_LABEL.test(label) || fatalCharacter(label, at === 0))
                    continue;
                const marks = /^[+*]*/.exec(label)?.[0] ?? '';
                const plain = (marks.includes('+') ? '+' : '') + (marks.includes('*') ? '*' : '') + label.replace(/[^\w()./-]/g, '');
                const isUrl = label.includes('://');
                report({
                    ...onLine(file, entry, label),
                    logged: [{ root: file.root, labels: [endOfLabel(label)] }],
                    message: isUrl
                        ? 'This line has something after its URL, so the URL is taken for a label. Put each waypoint on a line of its own, with the URL last.'
                        : `The label ${words_quote(label)} holds a character that labels do not use. Keep to letters, digits and ( ) - . / _`,
                    fix: isUrl ? splitLines(file, entry) : at === 0 ? relabel(file, entry, plain, false) : undefined,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/label-too-long.ts






const labelTooLong = {
    id: 'label-too-long',
    severity: 'warning',
    datacheck: 'always',
    summary: `A label is longer than ${MAX_LABEL} characters.`,
    explanation: 'The label does not fit the database, so the site update leaves the point out.',
    example: middleLabel('MartinLutherKingJuniorBoulevard', 'MLKBlvd'),
    waypoints(file, report) {
        for (const entry of file.skipped) {
            const { label } = entry;
            if (label.length <= MAX_LABEL || (hasOneField(entry) && isBareUrl(label)))
                continue;
            report({
                ...onLine(file, entry),
                logged: [
                    { root: file.root, labels: [`${startOfLabel(label)}...`], info: startOfInfo(`...${label.slice(KEPT)}`) },
                ],
                message: `The label ${words_quote(fromBytes(label))} is longer than ${MAX_LABEL} characters, so this point is left out. Shorten it.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/malformed-url.ts






const hasBothArguments = (url) => url.includes('lat=') && url.includes('lon=');
/** The address bar of openstreetmap.org gives the centre of the map in this form. */
const MAP_LINK = /https?:\S*#map=\d+\/(-?[\d.]+)\/(-?[\d.]+)\S*/;
const malformedUrl = {
    id: 'malformed-url',
    severity: 'warning',
    datacheck: 'always',
    summary: "A waypoint's URL lacks lat= or lon=.",
    explanation: 'The last field of a line is read as its URL. Without both lat= and lon=, the site update leaves the point out.',
    example: middleLine('ElmSt https://www.openstreetmap.org/#map=17/40.02/-100', point('ElmSt', 40.02)),
    waypoints(file, report) {
        for (const entry of file.skipped) {
            const url = urlOf(file, entry);
            if (hasOneField(entry) || hasBothArguments(url))
                continue;
            const info = /^[^\\'"\x00-\x1f\x7f]{1,22}$/.test(url) ? fromBytes(url) : 'MISSING_ARG(S)';
            report({
                ...onLine(file, entry, url, entry.urlStart),
                logged: [{ root: file.root, labels: [startOfLabel(entry.label)], info }],
                message: `This line ends with ${words_quote(fromBytes(url))}, which is not a URL with lat= and lon=, so the point is left out. Copy the line again from the waypoint editor.`,
                fix: MAP_LINK.test(url)
                    ? editLine(file, entry, false, (line) => line.replace(MAP_LINK, 'http://www.openstreetmap.org/?lat=$1&lon=$2'))
                    : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/malformed-coordinate.ts







function malformed(axis, name, badLine) {
    return {
        id: `malformed-${axis}`,
        severity: 'warning',
        datacheck: 'always',
        summary: `A waypoint's ${name} is not a number.`,
        explanation: `After ${axis}= come digits with at most one decimal point, and perhaps a minus sign in front. Otherwise the site update leaves the point out.`,
        example: middleLine(badLine, point('ElmSt', 40.02, -100.001)),
        waypoints(file, report) {
            for (const entry of file.skipped) {
                const url = urlOf(file, entry);
                if (hasOneField(entry) || !hasBothArguments(url) || !Number.isNaN(entry[axis]))
                    continue;
                const argument = url
                    .slice(url.indexOf(`${axis}=`))
                    .split('&', 1)
                    .join('');
                const value = fromBytes(argument.slice(4));
                const number = /^(-?\d+)[.,]+(\d+)[^\d=]*$/.exec(value);
                report({
                    ...onLine(file, entry, argument, entry.urlStart),
                    logged: [{ root: file.root, labels: [startOfLabel(entry.label)], info: startOfInfo(value) }],
                    message: `The ${name} is ${quoteOrBlank(value)}, which is not a number, so this point is left out. Write it like 40.123456.`,
                    fix: number
                        ? editLine(file, entry, false, (line) => line.replace(`${axis}=${value}`, `${axis}=${number[1]}.${number[2]}`))
                        : undefined,
                });
            }
        },
    };
}
const malformedLat = malformed('lat', 'latitude', point('ElmSt', '40,02', -100.001));
const malformedLon = malformed('lon', 'longitude', point('ElmSt', 40.02, '-100..001'));

;// CONCATENATED MODULE: ./src/rules/waypoints/repeated-lines.ts




/** A single line twice is duplicate-label's. */
const MIN_RUN = 2;
const repeatedLines = {
    id: 'repeated-lines',
    severity: 'warning',
    harms: 'travellers',
    explains: [
        'duplicate-label',
        'duplicate-coords',
        'sharp-angle',
        'bad-angle',
        'long-segment',
        'visible-distance',
        'hidden-junction',
        'label-selfref',
    ],
    summary: 'Several lines of a .wpt file are there twice.',
    explanation: 'It happens when points are pasted twice, or a file into itself. The route doubles back, and travellers can name none of those points. The datachecks that follow from it are left out.',
    example: rowsIn(H1, [...northward('MainSt', 'OakAve'), ...northward('MainSt', 'OakAve')], northward('MainSt', 'OakAve')),
    waypoints(file, report) {
        if (!mayRepeat(file.points))
            return;
        const textOf = ({ start, end }) => file.text.slice(start, end);
        const texts = file.points.map(textOf);
        const firstUse = new Map([...texts.entries()].reverse().map(([at, text]) => [text, at]));
        for (let at = 0, length = 0; at < texts.length; at += Math.max(1, length)) {
            const from = firstUse.get(texts[at]);
            for (length = 0; from + length < at && texts[from + length] === texts[at + length];)
                length++;
            if (length < MIN_RUN)
                continue;
            const [first, ...rest] = file.points.slice(at, at + length);
            const edits = [first, ...rest].flatMap((entry) => editLine(file, entry, false, () => '')?.edits ?? []);
            report({
                ...onLine(file, first),
                subject: `${file.root} ${first.label}`,
                message: `The ${length} lines from ${words_quote(first.label)} to ${words_quote(rest.at(-1)?.label ?? '')} are in this file twice. Delete one of the two sets.`,
                related: [
                    { file: file.file, line: file.points[from]?.line, note: 'the first set' },
                    ...rest.map(({ line }) => ({ file: file.file, line })),
                ],
                // Elsewhere than right after the first set, either may be the one in the right place.
                fix: from + length === at && edits.length === length ? { safe: false, edits } : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/single-field-line.ts




const singleFieldLine = {
    id: 'single-field-line',
    severity: 'warning',
    datacheck: 'always',
    summary: 'A waypoint line has only a label or only a URL.',
    explanation: 'A line needs a label, a space and a URL. The site update leaves any other line out.',
    example: middleLine(point('ElmSt', 40.02).replace(' ', ''), point('ElmSt', 40.02)),
    waypoints(file, report) {
        for (const entry of file.skipped.filter(hasOneField)) {
            const { label } = entry;
            const urlAt = label.search(/https?:\/\//);
            const remedy = urlAt > 0
                ? 'Put a space before the URL.'
                : urlAt === 0
                    ? 'Put a label before the URL.'
                    : 'Add its URL, or delete the line.';
            const separable = urlAt > 0 && /^\+?\*?[\w()./-]+$/.test(label.slice(0, urlAt));
            report({
                ...onLine(file, entry),
                logged: [{ root: file.root, labels: [isBareUrl(label) ? endOfLabel(label) : startOfLabel(label)] }],
                message: `This line does not have both a label and a URL, so it is left out. ${remedy}`,
                fix: separable ? editLine(file, entry, true, (line) => line.replace(/https?:\/\//, ' $&')) : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/too-few-points.ts


const tooFewPoints = {
    id: 'too-few-points',
    severity: 'error',
    summary: 'A .wpt file has fewer than two readable points.',
    explanation: 'A route needs a start and an end. A line counts when it has a label of at most 26 characters, a space, and a URL with lat= and lon=.',
    example: rowsIn(H1, northward('MainSt'), northward('MainSt', 'OakAve')),
    waypoints({ file, root, system, points, skipped, unreadable }, report) {
        if (points.length >= 2 || unreadable)
            return;
        const [first, ...others] = skipped.map(({ line }) => ({ file, line }));
        const remedy = first
            ? 'Each line needs a label, a space, and a URL with lat= and lon=.'
            : 'Add the missing waypoints, or upload the complete file.';
        report({
            ...(first ?? { file, line: 1 }),
            system,
            root,
            subject: root,
            message: `This file has ${words_count(points.length, 'readable point')}, but a route needs at least 2. ${remedy}`,
            related: others.length ? others : undefined,
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/index.ts










const waypoints = {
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

;// CONCATENATED MODULE: ./src/rules/index.ts















const FAMILIES = [
    files,
    fields,
    listings,
    links,
    chopped_chopped,
    connected_connected,
    order,
    tree,
    history_history,
    travels,
    waypoints,
    labels,
    geometry,
    places,
    partings,
];
const RULES = FAMILIES.flatMap((family) => family.rules);
const rules_byId = new Map(RULES.map((rule) => [rule.id, rule]));
const ruleWithId = (id) => rules_byId.get(id);

;// CONCATENATED MODULE: ./src/worker/main.ts





const runner = new Runner(RULES);
try {
    for (let result = takeBatch(external_node_worker_threads_namespaceObject.workerData, runner); result; result = takeBatch(external_node_worker_threads_namespaceObject.workerData, runner))
        external_node_worker_threads_namespaceObject.parentPort?.postMessage(result, [result.points.coordinates.buffer, result.points.positions.buffer]);
}
catch (error) {
    external_node_worker_threads_namespaceObject.parentPort?.postMessage(reasonOf(error));
}

