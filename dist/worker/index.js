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


/***/ }),

/***/ 978:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


var Buffer = (__nccwpck_require__(803).Buffer)

// Multibyte codec. In this scheme, a character is represented by 1 or more bytes.
// Our codec supports UTF-16 surrogates, extensions for GB18030 and unicode sequences.
// To save memory and loading time, we read table files only when requested.

exports._dbcs = DBCSCodec

var UNASSIGNED = -1
var GB18030_CODE = -2
var SEQ_START = -10
var NODE_START = -1000
var UNASSIGNED_NODE = new Array(0x100)
var DEF_CHAR = -1

for (var i = 0; i < 0x100; i++) { UNASSIGNED_NODE[i] = UNASSIGNED }

// Class DBCSCodec reads and initializes mapping tables.
function DBCSCodec (codecOptions, iconv) {
  this.encodingName = codecOptions.encodingName
  if (!codecOptions) { throw new Error("DBCS codec is called without the data.") }
  if (!codecOptions.table) { throw new Error("Encoding '" + this.encodingName + "' has no data.") }

  // Load tables.
  var mappingTable = codecOptions.table()

  // Decode tables: MBCS -> Unicode.

  // decodeTables is a trie, encoded as an array of arrays of integers. Internal arrays are trie nodes and all have len = 256.
  // Trie root is decodeTables[0].
  // Values: >=  0 -> unicode character code. can be > 0xFFFF
  //         == UNASSIGNED -> unknown/unassigned sequence.
  //         == GB18030_CODE -> this is the end of a GB18030 4-byte sequence.
  //         <= NODE_START -> index of the next node in our trie to process next byte.
  //         <= SEQ_START  -> index of the start of a character code sequence, in decodeTableSeq.
  this.decodeTables = []
  this.decodeTables[0] = UNASSIGNED_NODE.slice(0) // Create root node.

  // Sometimes a MBCS char corresponds to a sequence of unicode chars. We store them as arrays of integers here.
  this.decodeTableSeq = []

  // Actual mapping tables consist of chunks. Use them to fill up decode tables.
  for (var i = 0; i < mappingTable.length; i++) { this._addDecodeChunk(mappingTable[i]) }

  // Load & create GB18030 tables when needed.
  if (typeof codecOptions.gb18030 === "function") {
    this.gb18030 = codecOptions.gb18030() // Load GB18030 ranges.

    // Add GB18030 common decode nodes.
    var commonThirdByteNodeIdx = this.decodeTables.length
    this.decodeTables.push(UNASSIGNED_NODE.slice(0))

    var commonFourthByteNodeIdx = this.decodeTables.length
    this.decodeTables.push(UNASSIGNED_NODE.slice(0))

    // Fill out the tree
    var firstByteNode = this.decodeTables[0]
    for (var i = 0x81; i <= 0xFE; i++) {
      var secondByteNode = this.decodeTables[NODE_START - firstByteNode[i]]
      for (var j = 0x30; j <= 0x39; j++) {
        if (secondByteNode[j] === UNASSIGNED) {
          secondByteNode[j] = NODE_START - commonThirdByteNodeIdx
        } else if (secondByteNode[j] > NODE_START) {
          throw new Error("gb18030 decode tables conflict at byte 2")
        }

        var thirdByteNode = this.decodeTables[NODE_START - secondByteNode[j]]
        for (var k = 0x81; k <= 0xFE; k++) {
          if (thirdByteNode[k] === UNASSIGNED) {
            thirdByteNode[k] = NODE_START - commonFourthByteNodeIdx
          } else if (thirdByteNode[k] === NODE_START - commonFourthByteNodeIdx) {
            continue
          } else if (thirdByteNode[k] > NODE_START) {
            throw new Error("gb18030 decode tables conflict at byte 3")
          }

          var fourthByteNode = this.decodeTables[NODE_START - thirdByteNode[k]]
          for (var l = 0x30; l <= 0x39; l++) {
            if (fourthByteNode[l] === UNASSIGNED) { fourthByteNode[l] = GB18030_CODE }
          }
        }
      }
    }
  }

  this.defaultCharUnicode = iconv.defaultCharUnicode

  // Encode tables: Unicode -> DBCS.

  // `encodeTable` is array mapping from unicode char to encoded char. All its values are integers for performance.
  // Because it can be sparse, it is represented as array of buckets by 256 chars each. Bucket can be null.
  // Values: >=  0 -> it is a normal char. Write the value (if <=256 then 1 byte, if <=65536 then 2 bytes, etc.).
  //         == UNASSIGNED -> no conversion found. Output a default char.
  //         <= SEQ_START  -> it's an index in encodeTableSeq, see below. The character starts a sequence.
  this.encodeTable = []

  // `encodeTableSeq` is used when a sequence of unicode characters is encoded as a single code. We use a tree of
  // objects where keys correspond to characters in sequence and leafs are the encoded dbcs values. A special DEF_CHAR key
  // means end of sequence (needed when one sequence is a strict subsequence of another).
  // Objects are kept separately from encodeTable to increase performance.
  this.encodeTableSeq = []

  // Some chars can be decoded, but need not be encoded.
  var skipEncodeChars = {}
  if (codecOptions.encodeSkipVals) {
    for (var i = 0; i < codecOptions.encodeSkipVals.length; i++) {
      var val = codecOptions.encodeSkipVals[i]
      if (typeof val === "number") { skipEncodeChars[val] = true } else {
        for (var j = val.from; j <= val.to; j++) { skipEncodeChars[j] = true }
      }
    }
  }

  // Use decode trie to recursively fill out encode tables.
  this._fillEncodeTable(0, 0, skipEncodeChars)

  // Add more encoding pairs when needed.
  if (codecOptions.encodeAdd) {
    for (var uChar in codecOptions.encodeAdd) {
      if (Object.prototype.hasOwnProperty.call(codecOptions.encodeAdd, uChar)) { this._setEncodeChar(uChar.charCodeAt(0), codecOptions.encodeAdd[uChar]) }
    }
  }

  this.defCharSB = this.encodeTable[0][iconv.defaultCharSingleByte.charCodeAt(0)]
  if (this.defCharSB === UNASSIGNED) this.defCharSB = this.encodeTable[0]["?"]
  if (this.defCharSB === UNASSIGNED) this.defCharSB = "?".charCodeAt(0)
}

DBCSCodec.prototype.encoder = DBCSEncoder
DBCSCodec.prototype.decoder = DBCSDecoder

// Decoder helpers
DBCSCodec.prototype._getDecodeTrieNode = function (addr) {
  var bytes = []
  for (; addr > 0; addr >>>= 8) { bytes.push(addr & 0xFF) }
  if (bytes.length == 0) { bytes.push(0) }

  var node = this.decodeTables[0]
  for (var i = bytes.length - 1; i > 0; i--) { // Traverse nodes deeper into the trie.
    var val = node[bytes[i]]

    if (val == UNASSIGNED) { // Create new node.
      node[bytes[i]] = NODE_START - this.decodeTables.length
      this.decodeTables.push(node = UNASSIGNED_NODE.slice(0))
    } else if (val <= NODE_START) { // Existing node.
      node = this.decodeTables[NODE_START - val]
    } else { throw new Error("Overwrite byte in " + this.encodingName + ", addr: " + addr.toString(16)) }
  }
  return node
}

DBCSCodec.prototype._addDecodeChunk = function (chunk) {
  // First element of chunk is the hex mbcs code where we start.
  var curAddr = parseInt(chunk[0], 16)

  // Choose the decoding node where we'll write our chars.
  var writeTable = this._getDecodeTrieNode(curAddr)
  curAddr = curAddr & 0xFF

  // Write all other elements of the chunk to the table.
  for (var k = 1; k < chunk.length; k++) {
    var part = chunk[k]
    if (typeof part === "string") { // String, write as-is.
      for (var l = 0; l < part.length;) {
        var code = part.charCodeAt(l++)
        if (code >= 0xD800 && code < 0xDC00) { // Decode surrogate
          var codeTrail = part.charCodeAt(l++)
          if (codeTrail >= 0xDC00 && codeTrail < 0xE000) { writeTable[curAddr++] = 0x10000 + (code - 0xD800) * 0x400 + (codeTrail - 0xDC00) } else { throw new Error("Incorrect surrogate pair in " + this.encodingName + " at chunk " + chunk[0]) }
        } else if (code > 0x0FF0 && code <= 0x0FFF) { // Character sequence (our own encoding used)
          var len = 0xFFF - code + 2
          var seq = []
          for (var m = 0; m < len; m++) { seq.push(part.charCodeAt(l++)) } // Simple variation: don't support surrogates or subsequences in seq.

          writeTable[curAddr++] = SEQ_START - this.decodeTableSeq.length
          this.decodeTableSeq.push(seq)
        } else { writeTable[curAddr++] = code } // Basic char
      }
    } else if (typeof part === "number") { // Integer, meaning increasing sequence starting with prev character.
      var charCode = writeTable[curAddr - 1] + 1
      for (var l = 0; l < part; l++) { writeTable[curAddr++] = charCode++ }
    } else { throw new Error("Incorrect type '" + typeof part + "' given in " + this.encodingName + " at chunk " + chunk[0]) }
  }
  if (curAddr > 0xFF) { throw new Error("Incorrect chunk in " + this.encodingName + " at addr " + chunk[0] + ": too long" + curAddr) }
}

// Encoder helpers
DBCSCodec.prototype._getEncodeBucket = function (uCode) {
  var high = uCode >> 8 // This could be > 0xFF because of astral characters.
  if (this.encodeTable[high] === undefined) {
    this.encodeTable[high] = UNASSIGNED_NODE.slice(0)
  } // Create bucket on demand.
  return this.encodeTable[high]
}

DBCSCodec.prototype._setEncodeChar = function (uCode, dbcsCode) {
  var bucket = this._getEncodeBucket(uCode)
  var low = uCode & 0xFF
  if (bucket[low] <= SEQ_START) { this.encodeTableSeq[SEQ_START - bucket[low]][DEF_CHAR] = dbcsCode } // There's already a sequence, set a single-char subsequence of it.
  else if (bucket[low] == UNASSIGNED) { bucket[low] = dbcsCode }
}

DBCSCodec.prototype._setEncodeSequence = function (seq, dbcsCode) {
  // Get the root of character tree according to first character of the sequence.
  var uCode = seq[0]
  var bucket = this._getEncodeBucket(uCode)
  var low = uCode & 0xFF

  var node
  if (bucket[low] <= SEQ_START) {
    // There's already a sequence with  - use it.
    node = this.encodeTableSeq[SEQ_START - bucket[low]]
  } else {
    // There was no sequence object - allocate a new one.
    node = {}
    if (bucket[low] !== UNASSIGNED) node[DEF_CHAR] = bucket[low] // If a char was set before - make it a single-char subsequence.
    bucket[low] = SEQ_START - this.encodeTableSeq.length
    this.encodeTableSeq.push(node)
  }

  // Traverse the character tree, allocating new nodes as needed.
  for (var j = 1; j < seq.length - 1; j++) {
    var oldVal = node[uCode]
    if (typeof oldVal === "object") { node = oldVal } else {
      node = node[uCode] = {}
      if (oldVal !== undefined) { node[DEF_CHAR] = oldVal }
    }
  }

  // Set the leaf to given dbcsCode.
  uCode = seq[seq.length - 1]
  node[uCode] = dbcsCode
}

DBCSCodec.prototype._fillEncodeTable = function (nodeIdx, prefix, skipEncodeChars) {
  var node = this.decodeTables[nodeIdx]
  var hasValues = false
  var subNodeEmpty = {}
  for (var i = 0; i < 0x100; i++) {
    var uCode = node[i]
    var mbCode = prefix + i
    if (skipEncodeChars[mbCode]) { continue }

    if (uCode >= 0) {
      this._setEncodeChar(uCode, mbCode)
      hasValues = true
    } else if (uCode <= NODE_START) {
      var subNodeIdx = NODE_START - uCode
      if (!subNodeEmpty[subNodeIdx]) {  // Skip empty subtrees (they are too large in gb18030).
        var newPrefix = (mbCode << 8) >>> 0  // NOTE: '>>> 0' keeps 32-bit num positive.
        if (this._fillEncodeTable(subNodeIdx, newPrefix, skipEncodeChars)) { hasValues = true } else { subNodeEmpty[subNodeIdx] = true }
      }
    } else if (uCode <= SEQ_START) {
      this._setEncodeSequence(this.decodeTableSeq[SEQ_START - uCode], mbCode)
      hasValues = true
    }
  }
  return hasValues
}

// == Encoder ==================================================================

function DBCSEncoder (options, codec) {
  // Encoder state
  this.leadSurrogate = -1
  this.seqObj = undefined

  // Static data
  this.encodeTable = codec.encodeTable
  this.encodeTableSeq = codec.encodeTableSeq
  this.defaultCharSingleByte = codec.defCharSB
  this.gb18030 = codec.gb18030
}

DBCSEncoder.prototype.write = function (str) {
  var newBuf = Buffer.alloc(str.length * (this.gb18030 ? 4 : 3))
  var leadSurrogate = this.leadSurrogate
  var seqObj = this.seqObj
  var nextChar = -1
  var i = 0; var j = 0

  while (true) {
    // 0. Get next character.
    if (nextChar === -1) {
      if (i == str.length) break
      var uCode = str.charCodeAt(i++)
    } else {
      var uCode = nextChar
      nextChar = -1
    }

    // 1. Handle surrogates.
    if (uCode >= 0xD800 && uCode < 0xE000) { // Char is one of surrogates.
      if (uCode < 0xDC00) { // We've got lead surrogate.
        if (leadSurrogate === -1) {
          leadSurrogate = uCode
          continue
        } else {
          leadSurrogate = uCode
          // Double lead surrogate found.
          uCode = UNASSIGNED
        }
      } else { // We've got trail surrogate.
        if (leadSurrogate !== -1) {
          uCode = 0x10000 + (leadSurrogate - 0xD800) * 0x400 + (uCode - 0xDC00)
          leadSurrogate = -1
        } else {
          // Incomplete surrogate pair - only trail surrogate found.
          uCode = UNASSIGNED
        }
      }
    } else if (leadSurrogate !== -1) {
      // Incomplete surrogate pair - only lead surrogate found.
      nextChar = uCode; uCode = UNASSIGNED // Write an error, then current char.
      leadSurrogate = -1
    }

    // 2. Convert uCode character.
    var dbcsCode = UNASSIGNED
    if (seqObj !== undefined && uCode != UNASSIGNED) { // We are in the middle of the sequence
      var resCode = seqObj[uCode]
      if (typeof resCode === "object") { // Sequence continues.
        seqObj = resCode
        continue
      } else if (typeof resCode === "number") { // Sequence finished. Write it.
        dbcsCode = resCode
      } else if (resCode == undefined) { // Current character is not part of the sequence.
        // Try default character for this sequence
        resCode = seqObj[DEF_CHAR]
        if (resCode !== undefined) {
          dbcsCode = resCode // Found. Write it.
          nextChar = uCode // Current character will be written too in the next iteration.
        } else {
          // TODO: What if we have no default? (resCode == undefined)
          // Then, we should write first char of the sequence as-is and try the rest recursively.
          // Didn't do it for now because no encoding has this situation yet.
          // Currently, just skip the sequence and write current char.
        }
      }
      seqObj = undefined
    } else if (uCode >= 0) {  // Regular character
      var subtable = this.encodeTable[uCode >> 8]
      if (subtable !== undefined) { dbcsCode = subtable[uCode & 0xFF] }

      if (dbcsCode <= SEQ_START) { // Sequence start
        seqObj = this.encodeTableSeq[SEQ_START - dbcsCode]
        continue
      }

      if (dbcsCode == UNASSIGNED && this.gb18030) {
        // Use GB18030 algorithm to find character(s) to write.
        var idx = findIdx(this.gb18030.uChars, uCode)
        if (idx != -1) {
          var dbcsCode = this.gb18030.gbChars[idx] + (uCode - this.gb18030.uChars[idx])
          newBuf[j++] = 0x81 + Math.floor(dbcsCode / 12600); dbcsCode = dbcsCode % 12600
          newBuf[j++] = 0x30 + Math.floor(dbcsCode / 1260); dbcsCode = dbcsCode % 1260
          newBuf[j++] = 0x81 + Math.floor(dbcsCode / 10); dbcsCode = dbcsCode % 10
          newBuf[j++] = 0x30 + dbcsCode
          continue
        }
      }
    }

    // 3. Write dbcsCode character.
    if (dbcsCode === UNASSIGNED) { dbcsCode = this.defaultCharSingleByte }

    if (dbcsCode < 0x100) {
      newBuf[j++] = dbcsCode
    } else if (dbcsCode < 0x10000) {
      newBuf[j++] = dbcsCode >> 8   // high byte
      newBuf[j++] = dbcsCode & 0xFF // low byte
    } else if (dbcsCode < 0x1000000) {
      newBuf[j++] = dbcsCode >> 16
      newBuf[j++] = (dbcsCode >> 8) & 0xFF
      newBuf[j++] = dbcsCode & 0xFF
    } else {
      newBuf[j++] = dbcsCode >>> 24
      newBuf[j++] = (dbcsCode >>> 16) & 0xFF
      newBuf[j++] = (dbcsCode >>> 8) & 0xFF
      newBuf[j++] = dbcsCode & 0xFF
    }
  }

  this.seqObj = seqObj
  this.leadSurrogate = leadSurrogate
  return newBuf.slice(0, j)
}

DBCSEncoder.prototype.end = function () {
  if (this.leadSurrogate === -1 && this.seqObj === undefined) { return } // All clean. Most often case.

  var newBuf = Buffer.alloc(10); var j = 0

  if (this.seqObj) { // We're in the sequence.
    var dbcsCode = this.seqObj[DEF_CHAR]
    if (dbcsCode !== undefined) { // Write beginning of the sequence.
      if (dbcsCode < 0x100) {
        newBuf[j++] = dbcsCode
      } else {
        newBuf[j++] = dbcsCode >> 8   // high byte
        newBuf[j++] = dbcsCode & 0xFF // low byte
      }
    } else {
      // See todo above.
    }
    this.seqObj = undefined
  }

  if (this.leadSurrogate !== -1) {
    // Incomplete surrogate pair - only lead surrogate found.
    newBuf[j++] = this.defaultCharSingleByte
    this.leadSurrogate = -1
  }

  return newBuf.slice(0, j)
}

// Export for testing
DBCSEncoder.prototype.findIdx = findIdx

// == Decoder ==================================================================

function DBCSDecoder (options, codec) {
  // Decoder state
  this.nodeIdx = 0
  this.prevBytes = []

  // Static data
  this.decodeTables = codec.decodeTables
  this.decodeTableSeq = codec.decodeTableSeq
  this.defaultCharUnicode = codec.defaultCharUnicode
  this.gb18030 = codec.gb18030
}

DBCSDecoder.prototype.write = function (buf) {
  var newBuf = Buffer.alloc(buf.length * 2)
  var nodeIdx = this.nodeIdx
  var prevBytes = this.prevBytes; var prevOffset = this.prevBytes.length
  var seqStart = -this.prevBytes.length // idx of the start of current parsed sequence.
  var uCode

  for (var i = 0, j = 0; i < buf.length; i++) {
    var curByte = (i >= 0) ? buf[i] : prevBytes[i + prevOffset]

    // Lookup in current trie node.
    var uCode = this.decodeTables[nodeIdx][curByte]

    if (uCode >= 0) {
      // Normal character, just use it.
    } else if (uCode === UNASSIGNED) { // Unknown char.
      // TODO: Callback with seq.
      uCode = this.defaultCharUnicode.charCodeAt(0)
      i = seqStart // Skip one byte ('i' will be incremented by the for loop) and try to parse again.
    } else if (uCode === GB18030_CODE) {
      if (i >= 3) {
        var ptr = (buf[i - 3] - 0x81) * 12600 + (buf[i - 2] - 0x30) * 1260 + (buf[i - 1] - 0x81) * 10 + (curByte - 0x30)
      } else {
        var ptr = (prevBytes[i - 3 + prevOffset] - 0x81) * 12600 +
                          (((i - 2 >= 0) ? buf[i - 2] : prevBytes[i - 2 + prevOffset]) - 0x30) * 1260 +
                          (((i - 1 >= 0) ? buf[i - 1] : prevBytes[i - 1 + prevOffset]) - 0x81) * 10 +
                          (curByte - 0x30)
      }
      var idx = findIdx(this.gb18030.gbChars, ptr)
      uCode = this.gb18030.uChars[idx] + ptr - this.gb18030.gbChars[idx]
    } else if (uCode <= NODE_START) { // Go to next trie node.
      nodeIdx = NODE_START - uCode
      continue
    } else if (uCode <= SEQ_START) { // Output a sequence of chars.
      var seq = this.decodeTableSeq[SEQ_START - uCode]
      for (var k = 0; k < seq.length - 1; k++) {
        uCode = seq[k]
        newBuf[j++] = uCode & 0xFF
        newBuf[j++] = uCode >> 8
      }
      uCode = seq[seq.length - 1]
    } else { throw new Error("iconv-lite internal error: invalid decoding table value " + uCode + " at " + nodeIdx + "/" + curByte) }

    // Write the character to buffer, handling higher planes using surrogate pair.
    if (uCode >= 0x10000) {
      uCode -= 0x10000
      var uCodeLead = 0xD800 | (uCode >> 10)
      newBuf[j++] = uCodeLead & 0xFF
      newBuf[j++] = uCodeLead >> 8

      uCode = 0xDC00 | (uCode & 0x3FF)
    }
    newBuf[j++] = uCode & 0xFF
    newBuf[j++] = uCode >> 8

    // Reset trie node.
    nodeIdx = 0; seqStart = i + 1
  }

  this.nodeIdx = nodeIdx
  this.prevBytes = (seqStart >= 0)
    ? Array.prototype.slice.call(buf, seqStart)
    : prevBytes.slice(seqStart + prevOffset).concat(Array.prototype.slice.call(buf))

  return newBuf.slice(0, j).toString("ucs2")
}

DBCSDecoder.prototype.end = function () {
  var ret = ""

  // Try to parse all remaining chars.
  while (this.prevBytes.length > 0) {
    // Skip 1 character in the buffer.
    ret += this.defaultCharUnicode
    var bytesArr = this.prevBytes.slice(1)

    // Parse remaining as usual.
    this.prevBytes = []
    this.nodeIdx = 0
    if (bytesArr.length > 0) { ret += this.write(bytesArr) }
  }

  this.prevBytes = []
  this.nodeIdx = 0
  return ret
}

// Binary search for GB18030. Returns largest i such that table[i] <= val.
function findIdx (table, val) {
  if (table[0] > val) { return -1 }

  var l = 0; var r = table.length
  while (l < r - 1) { // always table[l] <= val < table[r]
    var mid = l + ((r - l + 1) >> 1)
    if (table[mid] <= val) { l = mid } else { r = mid }
  }
  return l
}


/***/ }),

/***/ 802:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



// Description of supported double byte encodings and aliases.
// Tables are not require()-d until they are needed to speed up library load.
// require()-s are direct to support Browserify.

module.exports = {

  // == Japanese/ShiftJIS ====================================================
  // All japanese encodings are based on JIS X set of standards:
  // JIS X 0201 - Single-byte encoding of ASCII + ¥ + Kana chars at 0xA1-0xDF.
  // JIS X 0208 - Main set of 6879 characters, placed in 94x94 plane, to be encoded by 2 bytes.
  //              Has several variations in 1978, 1983, 1990 and 1997.
  // JIS X 0212 - Supplementary plane of 6067 chars in 94x94 plane. 1990. Effectively dead.
  // JIS X 0213 - Extension and modern replacement of 0208 and 0212. Total chars: 11233.
  //              2 planes, first is superset of 0208, second - revised 0212.
  //              Introduced in 2000, revised 2004. Some characters are in Unicode Plane 2 (0x2xxxx)

  // Byte encodings are:
  //  * Shift_JIS: Compatible with 0201, uses not defined chars in top half as lead bytes for double-byte
  //               encoding of 0208. Lead byte ranges: 0x81-0x9F, 0xE0-0xEF; Trail byte ranges: 0x40-0x7E, 0x80-0x9E, 0x9F-0xFC.
  //               Windows CP932 is a superset of Shift_JIS. Some companies added more chars, notably KDDI.
  //  * EUC-JP:    Up to 3 bytes per character. Used mostly on *nixes.
  //               0x00-0x7F       - lower part of 0201
  //               0x8E, 0xA1-0xDF - upper part of 0201
  //               (0xA1-0xFE)x2   - 0208 plane (94x94).
  //               0x8F, (0xA1-0xFE)x2 - 0212 plane (94x94).
  //  * JIS X 208: 7-bit, direct encoding of 0208. Byte ranges: 0x21-0x7E (94 values). Uncommon.
  //               Used as-is in ISO2022 family.
  //  * ISO2022-JP: Stateful encoding, with escape sequences to switch between ASCII,
  //                0201-1976 Roman, 0208-1978, 0208-1983.
  //  * ISO2022-JP-1: Adds esc seq for 0212-1990.
  //  * ISO2022-JP-2: Adds esc seq for GB2313-1980, KSX1001-1992, ISO8859-1, ISO8859-7.
  //  * ISO2022-JP-3: Adds esc seq for 0201-1976 Kana set, 0213-2000 Planes 1, 2.
  //  * ISO2022-JP-2004: Adds 0213-2004 Plane 1.
  //
  // After JIS X 0213 appeared, Shift_JIS-2004, EUC-JISX0213 and ISO2022-JP-2004 followed, with just changing the planes.
  //
  // Overall, it seems that it's a mess :( http://www8.plala.or.jp/tkubota1/unicode-symbols-map2.html

  shiftjis: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(679) },
    encodeAdd: { "\u00a5": 0x5C, "\u203E": 0x7E },
    encodeSkipVals: [{ from: 0xED40, to: 0xF940 }]
  },
  csshiftjis: "shiftjis",
  mskanji: "shiftjis",
  sjis: "shiftjis",
  windows31j: "shiftjis",
  ms31j: "shiftjis",
  xsjis: "shiftjis",
  windows932: "shiftjis",
  ms932: "shiftjis",
  932: "shiftjis",
  cp932: "shiftjis",

  eucjp: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(406) },
    encodeAdd: { "\u00a5": 0x5C, "\u203E": 0x7E }
  },

  // TODO: KDDI extension to Shift_JIS
  // TODO: IBM CCSID 942 = CP932, but F0-F9 custom chars and other char changes.
  // TODO: IBM CCSID 943 = Shift_JIS = CP932 with original Shift_JIS lower 128 chars.

  // == Chinese/GBK ==========================================================
  // http://en.wikipedia.org/wiki/GBK
  // We mostly implement W3C recommendation: https://www.w3.org/TR/encoding/#gbk-encoder

  // Oldest GB2312 (1981, ~7600 chars) is a subset of CP936
  gb2312: "cp936",
  gb231280: "cp936",
  gb23121980: "cp936",
  csgb2312: "cp936",
  csiso58gb231280: "cp936",
  euccn: "cp936",

  // Microsoft's CP936 is a subset and approximation of GBK.
  windows936: "cp936",
  ms936: "cp936",
  936: "cp936",
  cp936: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(488) }
  },

  // GBK (~22000 chars) is an extension of CP936 that added user-mapped chars and some other.
  gbk: {
    type: "_dbcs",
    table: function () { return (__nccwpck_require__(488).concat)(__nccwpck_require__(914)) }
  },
  xgbk: "gbk",
  isoir58: "gbk",

  // GB18030 is an algorithmic extension of GBK.
  // Main source: https://www.w3.org/TR/encoding/#gbk-encoder
  // http://icu-project.org/docs/papers/gb18030.html
  // http://source.icu-project.org/repos/icu/data/trunk/charset/data/xml/gb-18030-2000.xml
  // http://www.khngai.com/chinese/charmap/tblgbk.php?page=0
  gb18030: {
    type: "_dbcs",
    table: function () { return (__nccwpck_require__(488).concat)(__nccwpck_require__(914)) },
    gb18030: function () { return __nccwpck_require__(129) },
    encodeSkipVals: [0x80],
    encodeAdd: { "€": 0xA2E3 }
  },

  chinese: "gb18030",

  // == Korean ===============================================================
  // EUC-KR, KS_C_5601 and KS X 1001 are exactly the same.
  windows949: "cp949",
  ms949: "cp949",
  949: "cp949",
  cp949: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(166) }
  },

  cseuckr: "cp949",
  csksc56011987: "cp949",
  euckr: "cp949",
  isoir149: "cp949",
  korean: "cp949",
  ksc56011987: "cp949",
  ksc56011989: "cp949",
  ksc5601: "cp949",

  // == Big5/Taiwan/Hong Kong ================================================
  // There are lots of tables for Big5 and cp950. Please see the following links for history:
  // http://moztw.org/docs/big5/  http://www.haible.de/bruno/charsets/conversion-tables/Big5.html
  // Variations, in roughly number of defined chars:
  //  * Windows CP 950: Microsoft variant of Big5. Canonical: http://www.unicode.org/Public/MAPPINGS/VENDORS/MICSFT/WINDOWS/CP950.TXT
  //  * Windows CP 951: Microsoft variant of Big5-HKSCS-2001. Seems to be never public. http://me.abelcheung.org/articles/research/what-is-cp951/
  //  * Big5-2003 (Taiwan standard) almost superset of cp950.
  //  * Unicode-at-on (UAO) / Mozilla 1.8. Falling out of use on the Web. Not supported by other browsers.
  //  * Big5-HKSCS (-2001, -2004, -2008). Hong Kong standard.
  //    many unicode code points moved from PUA to Supplementary plane (U+2XXXX) over the years.
  //    Plus, it has 4 combining sequences.
  //    Seems that Mozilla refused to support it for 10 yrs. https://bugzilla.mozilla.org/show_bug.cgi?id=162431 https://bugzilla.mozilla.org/show_bug.cgi?id=310299
  //    because big5-hkscs is the only encoding to include astral characters in non-algorithmic way.
  //    Implementations are not consistent within browsers; sometimes labeled as just big5.
  //    MS Internet Explorer switches from big5 to big5-hkscs when a patch applied.
  //    Great discussion & recap of what's going on https://bugzilla.mozilla.org/show_bug.cgi?id=912470#c31
  //    In the encoder, it might make sense to support encoding old PUA mappings to Big5 bytes seq-s.
  //    Official spec: http://www.ogcio.gov.hk/en/business/tech_promotion/ccli/terms/doc/2003cmp_2008.txt
  //                   http://www.ogcio.gov.hk/tc/business/tech_promotion/ccli/terms/doc/hkscs-2008-big5-iso.txt
  //
  // Current understanding of how to deal with Big5(-HKSCS) is in the Encoding Standard, http://encoding.spec.whatwg.org/#big5-encoder
  // Unicode mapping (http://www.unicode.org/Public/MAPPINGS/OBSOLETE/EASTASIA/OTHER/BIG5.TXT) is said to be wrong.

  windows950: "cp950",
  ms950: "cp950",
  950: "cp950",
  cp950: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(324) }
  },

  // Big5 has many variations and is an extension of cp950. We use Encoding Standard's as a consensus.
  big5: "big5hkscs",
  big5hkscs: {
    type: "_dbcs",
    table: function () { return (__nccwpck_require__(324).concat)(__nccwpck_require__(267)) },
    encodeSkipVals: [
      // Although Encoding Standard says we should avoid encoding to HKSCS area (See Step 1 of
      // https://encoding.spec.whatwg.org/#index-big5-pointer), we still do it to increase compatibility with ICU.
      // But if a single unicode point can be encoded both as HKSCS and regular Big5, we prefer the latter.
      0x8e69, 0x8e6f, 0x8e7e, 0x8eab, 0x8eb4, 0x8ecd, 0x8ed0, 0x8f57, 0x8f69, 0x8f6e, 0x8fcb, 0x8ffe,
      0x906d, 0x907a, 0x90c4, 0x90dc, 0x90f1, 0x91bf, 0x92af, 0x92b0, 0x92b1, 0x92b2, 0x92d1, 0x9447, 0x94ca,
      0x95d9, 0x96fc, 0x9975, 0x9b76, 0x9b78, 0x9b7b, 0x9bc6, 0x9bde, 0x9bec, 0x9bf6, 0x9c42, 0x9c53, 0x9c62,
      0x9c68, 0x9c6b, 0x9c77, 0x9cbc, 0x9cbd, 0x9cd0, 0x9d57, 0x9d5a, 0x9dc4, 0x9def, 0x9dfb, 0x9ea9, 0x9eef,
      0x9efd, 0x9f60, 0x9fcb, 0xa077, 0xa0dc, 0xa0df, 0x8fcc, 0x92c8, 0x9644, 0x96ed,

      // Step 2 of https://encoding.spec.whatwg.org/#index-big5-pointer: Use last pointer for U+2550, U+255E, U+2561, U+256A, U+5341, or U+5345
      0xa2a4, 0xa2a5, 0xa2a7, 0xa2a6, 0xa2cc, 0xa2ce
    ]
  },

  cnbig5: "big5hkscs",
  csbig5: "big5hkscs",
  xxbig5: "big5hkscs"
}


/***/ }),

/***/ 585:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var mergeModules = __nccwpck_require__(336)

// Update this array if you add/rename/remove files in this directory.
// We support Browserify by skipping automatic module discovery and requiring modules directly.
var modules = [
  __nccwpck_require__(356),
  __nccwpck_require__(21),
  __nccwpck_require__(771),
  __nccwpck_require__(231),
  __nccwpck_require__(473),
  __nccwpck_require__(83),
  __nccwpck_require__(487),
  __nccwpck_require__(978),
  __nccwpck_require__(802)
]

// Put all encoding/alias/codec definitions to single object and export it.
for (var i = 0; i < modules.length; i++) {
  var module = modules[i]
  mergeModules(exports, module)
}


/***/ }),

/***/ 356:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


var Buffer = (__nccwpck_require__(803).Buffer)

// Export Node.js internal encodings.

module.exports = {
  // Encodings
  utf8: { type: "_internal", bomAware: true },
  cesu8: { type: "_internal", bomAware: true },
  unicode11utf8: "utf8",

  ucs2: { type: "_internal", bomAware: true },
  utf16le: "ucs2",

  binary: { type: "_internal" },
  base64: { type: "_internal" },
  hex: { type: "_internal" },

  // Codec.
  _internal: InternalCodec
}

// ------------------------------------------------------------------------------

function InternalCodec (codecOptions, iconv) {
  this.enc = codecOptions.encodingName
  this.bomAware = codecOptions.bomAware

  if (this.enc === "base64") { this.encoder = InternalEncoderBase64 } else if (this.enc === "utf8") { this.encoder = InternalEncoderUtf8 } else if (this.enc === "cesu8") {
    this.enc = "utf8" // Use utf8 for decoding.
    this.encoder = InternalEncoderCesu8

    // Add decoder for versions of Node not supporting CESU-8
    if (Buffer.from("eda0bdedb2a9", "hex").toString() !== "💩") {
      this.decoder = InternalDecoderCesu8
      this.defaultCharUnicode = iconv.defaultCharUnicode
    }
  }
}

InternalCodec.prototype.encoder = InternalEncoder
InternalCodec.prototype.decoder = InternalDecoder

// ------------------------------------------------------------------------------

// We use node.js internal decoder. Its signature is the same as ours.
var StringDecoder = (__nccwpck_require__(193).StringDecoder)

function InternalDecoder (options, codec) {
  this.decoder = new StringDecoder(codec.enc)
}

InternalDecoder.prototype.write = function (buf) {
  if (!Buffer.isBuffer(buf)) {
    buf = Buffer.from(buf)
  }

  return this.decoder.write(buf)
}

InternalDecoder.prototype.end = function () {
  return this.decoder.end()
}

// ------------------------------------------------------------------------------
// Encoder is mostly trivial

function InternalEncoder (options, codec) {
  this.enc = codec.enc
}

InternalEncoder.prototype.write = function (str) {
  return Buffer.from(str, this.enc)
}

InternalEncoder.prototype.end = function () {
}

// ------------------------------------------------------------------------------
// Except base64 encoder, which must keep its state.

function InternalEncoderBase64 (options, codec) {
  this.prevStr = ""
}

InternalEncoderBase64.prototype.write = function (str) {
  str = this.prevStr + str
  var completeQuads = str.length - (str.length % 4)
  this.prevStr = str.slice(completeQuads)
  str = str.slice(0, completeQuads)

  return Buffer.from(str, "base64")
}

InternalEncoderBase64.prototype.end = function () {
  return Buffer.from(this.prevStr, "base64")
}

// ------------------------------------------------------------------------------
// CESU-8 encoder is also special.

function InternalEncoderCesu8 (options, codec) {
}

InternalEncoderCesu8.prototype.write = function (str) {
  var buf = Buffer.alloc(str.length * 3); var bufIdx = 0
  for (var i = 0; i < str.length; i++) {
    var charCode = str.charCodeAt(i)
    // Naive implementation, but it works because CESU-8 is especially easy
    // to convert from UTF-16 (which all JS strings are encoded in).
    if (charCode < 0x80) { buf[bufIdx++] = charCode } else if (charCode < 0x800) {
      buf[bufIdx++] = 0xC0 + (charCode >>> 6)
      buf[bufIdx++] = 0x80 + (charCode & 0x3f)
    } else { // charCode will always be < 0x10000 in javascript.
      buf[bufIdx++] = 0xE0 + (charCode >>> 12)
      buf[bufIdx++] = 0x80 + ((charCode >>> 6) & 0x3f)
      buf[bufIdx++] = 0x80 + (charCode & 0x3f)
    }
  }
  return buf.slice(0, bufIdx)
}

InternalEncoderCesu8.prototype.end = function () {
}

// ------------------------------------------------------------------------------
// CESU-8 decoder is not implemented in Node v4.0+

function InternalDecoderCesu8 (options, codec) {
  this.acc = 0
  this.contBytes = 0
  this.accBytes = 0
  this.defaultCharUnicode = codec.defaultCharUnicode
}

InternalDecoderCesu8.prototype.write = function (buf) {
  var acc = this.acc; var contBytes = this.contBytes; var accBytes = this.accBytes
  var res = ""
  for (var i = 0; i < buf.length; i++) {
    var curByte = buf[i]
    if ((curByte & 0xC0) !== 0x80) { // Leading byte
      if (contBytes > 0) { // Previous code is invalid
        res += this.defaultCharUnicode
        contBytes = 0
      }

      if (curByte < 0x80) { // Single-byte code
        res += String.fromCharCode(curByte)
      } else if (curByte < 0xE0) { // Two-byte code
        acc = curByte & 0x1F
        contBytes = 1; accBytes = 1
      } else if (curByte < 0xF0) { // Three-byte code
        acc = curByte & 0x0F
        contBytes = 2; accBytes = 1
      } else { // Four or more are not supported for CESU-8.
        res += this.defaultCharUnicode
      }
    } else { // Continuation byte
      if (contBytes > 0) { // We're waiting for it.
        acc = (acc << 6) | (curByte & 0x3f)
        contBytes--; accBytes++
        if (contBytes === 0) {
          // Check for overlong encoding, but support Modified UTF-8 (encoding NULL as C0 80)
          if (accBytes === 2 && acc < 0x80 && acc > 0) {
            res += this.defaultCharUnicode
          } else if (accBytes === 3 && acc < 0x800) {
            res += this.defaultCharUnicode
          } else {
            // Actually add character.
            res += String.fromCharCode(acc)
          }
        }
      } else { // Unexpected continuation byte
        res += this.defaultCharUnicode
      }
    }
  }
  this.acc = acc; this.contBytes = contBytes; this.accBytes = accBytes
  return res
}

InternalDecoderCesu8.prototype.end = function () {
  var res = 0
  if (this.contBytes > 0) { res += this.defaultCharUnicode }
  return res
}

// ------------------------------------------------------------------------------
// check the chunk boundaries for surrogate pair

function InternalEncoderUtf8 (options, codec) {
  this.highSurrogate = ""
}

InternalEncoderUtf8.prototype.write = function (str) {
  if (this.highSurrogate) {
    str = this.highSurrogate + str
    this.highSurrogate = ""
  }

  if (str.length > 0) {
    var charCode = str.charCodeAt(str.length - 1)
    if (charCode >= 0xd800 && charCode < 0xdc00) {
      this.highSurrogate = str[str.length - 1]
      str = str.slice(0, str.length - 1)
    }
  }

  return Buffer.from(str, this.enc)
}

InternalEncoderUtf8.prototype.end = function () {
  if (this.highSurrogate) {
    var str = this.highSurrogate
    this.highSurrogate = ""
    return Buffer.from(str, this.enc)
  }
}


/***/ }),

/***/ 473:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


var Buffer = (__nccwpck_require__(803).Buffer)

// Single-byte codec. Needs a 'chars' string parameter that contains 256 or 128 chars that
// correspond to encoded bytes (if 128 - then lower half is ASCII).

exports._sbcs = SBCSCodec
function SBCSCodec (codecOptions, iconv) {
  if (!codecOptions) {
    throw new Error("SBCS codec is called without the data.")
  }

  // Prepare char buffer for decoding.
  if (!codecOptions.chars || (codecOptions.chars.length !== 128 && codecOptions.chars.length !== 256)) {
    throw new Error("Encoding '" + codecOptions.type + "' has incorrect 'chars' (must be of len 128 or 256)")
  }

  if (codecOptions.chars.length === 128) {
    var asciiString = ""
    for (var i = 0; i < 128; i++) {
      asciiString += String.fromCharCode(i)
    }
    codecOptions.chars = asciiString + codecOptions.chars
  }

  this.decodeBuf = Buffer.from(codecOptions.chars, "ucs2")

  // Encoding buffer.
  var encodeBuf = Buffer.alloc(65536, iconv.defaultCharSingleByte.charCodeAt(0))

  for (var i = 0; i < codecOptions.chars.length; i++) {
    encodeBuf[codecOptions.chars.charCodeAt(i)] = i
  }

  this.encodeBuf = encodeBuf
}

SBCSCodec.prototype.encoder = SBCSEncoder
SBCSCodec.prototype.decoder = SBCSDecoder

function SBCSEncoder (options, codec) {
  this.encodeBuf = codec.encodeBuf
}

SBCSEncoder.prototype.write = function (str) {
  var buf = Buffer.alloc(str.length)
  for (var i = 0; i < str.length; i++) {
    buf[i] = this.encodeBuf[str.charCodeAt(i)]
  }

  return buf
}

SBCSEncoder.prototype.end = function () {
}

function SBCSDecoder (options, codec) {
  this.decodeBuf = codec.decodeBuf
}

SBCSDecoder.prototype.write = function (buf) {
  // Strings are immutable in JS -> we use ucs2 buffer to speed up computations.
  var decodeBuf = this.decodeBuf
  var newBuf = Buffer.alloc(buf.length * 2)
  var idx1 = 0; var idx2 = 0
  for (var i = 0; i < buf.length; i++) {
    idx1 = buf[i] * 2; idx2 = i * 2
    newBuf[idx2] = decodeBuf[idx1]
    newBuf[idx2 + 1] = decodeBuf[idx1 + 1]
  }
  return newBuf.toString("ucs2")
}

SBCSDecoder.prototype.end = function () {
}


/***/ }),

/***/ 487:
/***/ ((module) => {



// Generated data for sbcs codec. Don't edit manually. Regenerate using generation/gen-sbcs.js script.
module.exports = {
  "437": "cp437",
  "737": "cp737",
  "775": "cp775",
  "850": "cp850",
  "852": "cp852",
  "855": "cp855",
  "856": "cp856",
  "857": "cp857",
  "858": "cp858",
  "860": "cp860",
  "861": "cp861",
  "862": "cp862",
  "863": "cp863",
  "864": "cp864",
  "865": "cp865",
  "866": "cp866",
  "869": "cp869",
  "874": "windows874",
  "922": "cp922",
  "1046": "cp1046",
  "1124": "cp1124",
  "1125": "cp1125",
  "1129": "cp1129",
  "1133": "cp1133",
  "1161": "cp1161",
  "1162": "cp1162",
  "1163": "cp1163",
  "1250": "windows1250",
  "1251": "windows1251",
  "1252": "windows1252",
  "1253": "windows1253",
  "1254": "windows1254",
  "1255": "windows1255",
  "1256": "windows1256",
  "1257": "windows1257",
  "1258": "windows1258",
  "28591": "iso88591",
  "28592": "iso88592",
  "28593": "iso88593",
  "28594": "iso88594",
  "28595": "iso88595",
  "28596": "iso88596",
  "28597": "iso88597",
  "28598": "iso88598",
  "28599": "iso88599",
  "28600": "iso885910",
  "28601": "iso885911",
  "28603": "iso885913",
  "28604": "iso885914",
  "28605": "iso885915",
  "28606": "iso885916",
  "windows874": {
    "type": "_sbcs",
    "chars": "€����…�����������‘’“”•–—�������� กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  },
  "win874": "windows874",
  "cp874": "windows874",
  "windows1250": {
    "type": "_sbcs",
    "chars": "€�‚�„…†‡�‰Š‹ŚŤŽŹ�‘’“”•–—�™š›śťžź ˇ˘Ł¤Ą¦§¨©Ş«¬­®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"
  },
  "win1250": "windows1250",
  "cp1250": "windows1250",
  "windows1251": {
    "type": "_sbcs",
    "chars": "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—�™љ›њќћџ ЎўЈ¤Ґ¦§Ё©Є«¬­®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
  },
  "win1251": "windows1251",
  "cp1251": "windows1251",
  "windows1252": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "win1252": "windows1252",
  "cp1252": "windows1252",
  "windows1253": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡�‰�‹�����‘’“”•–—�™�›���� ΅Ά£¤¥¦§¨©�«¬­®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ�ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ�"
  },
  "win1253": "windows1253",
  "cp1253": "windows1253",
  "windows1254": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰Š‹Œ����‘’“”•–—˜™š›œ��Ÿ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ"
  },
  "win1254": "windows1254",
  "cp1254": "windows1254",
  "windows1255": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰�‹�����‘’“”•–—˜™�›���� ¡¢£₪¥¦§¨©×«¬­®¯°±²³´µ¶·¸¹÷»¼½¾¿ְֱֲֳִֵֶַָֹֺֻּֽ־ֿ׀ׁׂ׃װױײ׳״�������אבגדהוזחטיךכלםמןנסעףפץצקרשת��‎‏�"
  },
  "win1255": "windows1255",
  "cp1255": "windows1255",
  "windows1256": {
    "type": "_sbcs",
    "chars": "€پ‚ƒ„…†‡ˆ‰ٹ‹Œچژڈگ‘’“”•–—ک™ڑ›œ‌‍ں ،¢£¤¥¦§¨©ھ«¬­®¯°±²³´µ¶·¸¹؛»¼½¾؟ہءآأؤإئابةتثجحخدذرزسشصض×طظعغـفقكàلâمنهوçèéêëىيîïًٌٍَôُِ÷ّùْûü‎‏ے"
  },
  "win1256": "windows1256",
  "cp1256": "windows1256",
  "windows1257": {
    "type": "_sbcs",
    "chars": "€�‚�„…†‡�‰�‹�¨ˇ¸�‘’“”•–—�™�›�¯˛� �¢£¤�¦§Ø©Ŗ«¬­®Æ°±²³´µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž˙"
  },
  "win1257": "windows1257",
  "cp1257": "windows1257",
  "windows1258": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰�‹Œ����‘’“”•–—˜™�›œ��Ÿ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂĂÄÅÆÇÈÉÊË̀ÍÎÏĐÑ̉ÓÔƠÖ×ØÙÚÛÜỮßàáâăäåæçèéêë́íîïđṇ̃óôơö÷øùúûüư₫ÿ"
  },
  "win1258": "windows1258",
  "cp1258": "windows1258",
  "iso88591": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "cp28591": "iso88591",
  "iso88592": {
    "type": "_sbcs",
    "chars": " Ą˘Ł¤ĽŚ§¨ŠŞŤŹ­ŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"
  },
  "cp28592": "iso88592",
  "iso88593": {
    "type": "_sbcs",
    "chars": " Ħ˘£¤�Ĥ§¨İŞĞĴ­�Ż°ħ²³´µĥ·¸ışğĵ½�żÀÁÂ�ÄĊĈÇÈÉÊËÌÍÎÏ�ÑÒÓÔĠÖ×ĜÙÚÛÜŬŜßàáâ�äċĉçèéêëìíîï�ñòóôġö÷ĝùúûüŭŝ˙"
  },
  "cp28593": "iso88593",
  "iso88594": {
    "type": "_sbcs",
    "chars": " ĄĸŖ¤ĨĻ§¨ŠĒĢŦ­Ž¯°ą˛ŗ´ĩļˇ¸šēģŧŊžŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎĪĐŅŌĶÔÕÖ×ØŲÚÛÜŨŪßāáâãäåæįčéęëėíîīđņōķôõö÷øųúûüũū˙"
  },
  "cp28594": "iso88594",
  "iso88595": {
    "type": "_sbcs",
    "chars": " ЁЂЃЄЅІЇЈЉЊЋЌ­ЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ"
  },
  "cp28595": "iso88595",
  "iso88596": {
    "type": "_sbcs",
    "chars": " ���¤�������،­�������������؛���؟�ءآأؤإئابةتثجحخدذرزسشصضطظعغ�����ـفقكلمنهوىيًٌٍَُِّْ�������������"
  },
  "cp28596": "iso88596",
  "iso88597": {
    "type": "_sbcs",
    "chars": " ‘’£€₯¦§¨©ͺ«¬­�―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ�ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ�"
  },
  "cp28597": "iso88597",
  "iso88598": {
    "type": "_sbcs",
    "chars": " �¢£¤¥¦§¨©×«¬­®¯°±²³´µ¶·¸¹÷»¼½¾��������������������������������‗אבגדהוזחטיךכלםמןנסעףפץצקרשת��‎‏�"
  },
  "cp28598": "iso88598",
  "iso88599": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ"
  },
  "cp28599": "iso88599",
  "iso885910": {
    "type": "_sbcs",
    "chars": " ĄĒĢĪĨĶ§ĻĐŠŦŽ­ŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ"
  },
  "cp28600": "iso885910",
  "iso885911": {
    "type": "_sbcs",
    "chars": " กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  },
  "cp28601": "iso885911",
  "iso885913": {
    "type": "_sbcs",
    "chars": " ”¢£¤„¦§Ø©Ŗ«¬­®Æ°±²³“µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž’"
  },
  "cp28603": "iso885913",
  "iso885914": {
    "type": "_sbcs",
    "chars": " Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ­®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ"
  },
  "cp28604": "iso885914",
  "iso885915": {
    "type": "_sbcs",
    "chars": " ¡¢£€¥Š§š©ª«¬­®¯°±²³Žµ¶·ž¹º»ŒœŸ¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "cp28605": "iso885915",
  "iso885916": {
    "type": "_sbcs",
    "chars": " ĄąŁ€„Š§š©Ș«Ź­źŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ"
  },
  "cp28606": "iso885916",
  "cp437": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm437": "cp437",
  "csibm437": "cp437",
  "cp737": {
    "type": "_sbcs",
    "chars": "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■ "
  },
  "ibm737": "cp737",
  "csibm737": "cp737",
  "cp775": {
    "type": "_sbcs",
    "chars": "ĆüéāäģåćłēŖŗīŹÄÅÉæÆōöĢ¢ŚśÖÜø£Ø×¤ĀĪóŻżź”¦©®¬½¼Ł«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀ÓßŌŃõÕµńĶķĻļņĒŅ’­±“¾¶§÷„°∙·¹³²■ "
  },
  "ibm775": "cp775",
  "csibm775": "cp775",
  "cp850": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´­±‗¾¶§÷¸°¨·¹³²■ "
  },
  "ibm850": "cp850",
  "csibm850": "cp850",
  "cp852": {
    "type": "_sbcs",
    "chars": "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´­˝˛ˇ˘§÷¸°¨˙űŘř■ "
  },
  "ibm852": "cp852",
  "csibm852": "cp852",
  "cp855": {
    "type": "_sbcs",
    "chars": "ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№­ыЫзЗшШэЭщЩчЧ§■ "
  },
  "ibm855": "cp855",
  "csibm855": "cp855",
  "cp856": {
    "type": "_sbcs",
    "chars": "אבגדהוזחטיךכלםמןנסעףפץצקרשת�£�×����������®¬½¼�«»░▒▓│┤���©╣║╗╝¢¥┐└┴┬├─┼��╚╔╩╦╠═╬¤���������┘┌█▄¦�▀������µ�������¯´­±‗¾¶§÷¸°¨·¹³²■ "
  },
  "ibm856": "cp856",
  "csibm856": "cp856",
  "cp857": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ�ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ�×ÚÛÙìÿ¯´­±�¾¶§÷¸°¨·¹³²■ "
  },
  "ibm857": "cp857",
  "csibm857": "cp857",
  "cp858": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈ€ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´­±‗¾¶§÷¸°¨·¹³²■ "
  },
  "ibm858": "cp858",
  "csibm858": "cp858",
  "cp860": {
    "type": "_sbcs",
    "chars": "ÇüéâãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm860": "cp860",
  "csibm860": "cp860",
  "cp861": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèÐðÞÄÅÉæÆôöþûÝýÖÜø£Ø₧ƒáíóúÁÍÓÚ¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm861": "cp861",
  "csibm861": "cp861",
  "cp862": {
    "type": "_sbcs",
    "chars": "אבגדהוזחטיךכלםמןנסעףפץצקרשת¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm862": "cp862",
  "csibm862": "cp862",
  "cp863": {
    "type": "_sbcs",
    "chars": "ÇüéâÂà¶çêëèïî‗À§ÉÈÊôËÏûù¤ÔÜ¢£ÙÛƒ¦´óú¨¸³¯Î⌐¬½¼¾«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm863": "cp863",
  "csibm863": "cp863",
  "cp864": {
    "type": "_sbcs",
    "chars": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$٪&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~°·∙√▒─│┼┤┬├┴┐┌└┘β∞φ±½¼≈«»ﻷﻸ��ﻻﻼ� ­ﺂ£¤ﺄ��ﺎﺏﺕﺙ،ﺝﺡﺥ٠١٢٣٤٥٦٧٨٩ﻑ؛ﺱﺵﺹ؟¢ﺀﺁﺃﺅﻊﺋﺍﺑﺓﺗﺛﺟﺣﺧﺩﺫﺭﺯﺳﺷﺻﺿﻁﻅﻋﻏ¦¬÷×ﻉـﻓﻗﻛﻟﻣﻧﻫﻭﻯﻳﺽﻌﻎﻍﻡﹽّﻥﻩﻬﻰﻲﻐﻕﻵﻶﻝﻙﻱ■�"
  },
  "ibm864": "cp864",
  "csibm864": "cp864",
  "cp865": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm865": "cp865",
  "csibm865": "cp865",
  "cp866": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№¤■ "
  },
  "ibm866": "cp866",
  "csibm866": "cp866",
  "cp869": {
    "type": "_sbcs",
    "chars": "������Ά�·¬¦‘’Έ―ΉΊΪΌ��ΎΫ©Ώ²³ά£έήίϊΐόύΑΒΓΔΕΖΗ½ΘΙ«»░▒▓│┤ΚΛΜΝ╣║╗╝ΞΟ┐└┴┬├─┼ΠΡ╚╔╩╦╠═╬ΣΤΥΦΧΨΩαβγ┘┌█▄δε▀ζηθικλμνξοπρσςτ΄­±υφχ§ψ΅°¨ωϋΰώ■ "
  },
  "ibm869": "cp869",
  "csibm869": "cp869",
  "cp922": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§¨©ª«¬­®‾°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŠÑÒÓÔÕÖ×ØÙÚÛÜÝŽßàáâãäåæçèéêëìíîïšñòóôõö÷øùúûüýžÿ"
  },
  "ibm922": "cp922",
  "csibm922": "cp922",
  "cp1046": {
    "type": "_sbcs",
    "chars": "ﺈ×÷ﹱ■│─┐┌└┘ﹹﹻﹽﹿﹷﺊﻰﻳﻲﻎﻏﻐﻶﻸﻺﻼ ¤ﺋﺑﺗﺛﺟﺣ،­ﺧﺳ٠١٢٣٤٥٦٧٨٩ﺷ؛ﺻﺿﻊ؟ﻋءآأؤإئابةتثجحخدذرزسشصضطﻇعغﻌﺂﺄﺎﻓـفقكلمنهوىيًٌٍَُِّْﻗﻛﻟﻵﻷﻹﻻﻣﻧﻬﻩ�"
  },
  "ibm1046": "cp1046",
  "csibm1046": "cp1046",
  "cp1124": {
    "type": "_sbcs",
    "chars": " ЁЂҐЄЅІЇЈЉЊЋЌ­ЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђґєѕіїјљњћќ§ўџ"
  },
  "ibm1124": "cp1124",
  "csibm1124": "cp1124",
  "cp1125": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёҐґЄєІіЇї·√№¤■ "
  },
  "ibm1125": "cp1125",
  "csibm1125": "cp1125",
  "cp1129": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§œ©ª«¬­®¯°±²³Ÿµ¶·Œ¹º»¼½¾¿ÀÁÂĂÄÅÆÇÈÉÊË̀ÍÎÏĐÑ̉ÓÔƠÖ×ØÙÚÛÜỮßàáâăäåæçèéêë́íîïđṇ̃óôơö÷øùúûüư₫ÿ"
  },
  "ibm1129": "cp1129",
  "csibm1129": "cp1129",
  "cp1133": {
    "type": "_sbcs",
    "chars": " ກຂຄງຈສຊຍດຕຖທນບປຜຝພຟມຢຣລວຫອຮ���ຯະາຳິີຶືຸູຼັົຽ���ເແໂໃໄ່້໊໋໌ໍໆ�ໜໝ₭����������������໐໑໒໓໔໕໖໗໘໙��¢¬¦�"
  },
  "ibm1133": "cp1133",
  "csibm1133": "cp1133",
  "cp1161": {
    "type": "_sbcs",
    "chars": "��������������������������������่กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู้๊๋€฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛¢¬¦ "
  },
  "ibm1161": "cp1161",
  "csibm1161": "cp1161",
  "cp1162": {
    "type": "_sbcs",
    "chars": "€…‘’“”•–— กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  },
  "ibm1162": "cp1162",
  "csibm1162": "cp1162",
  "cp1163": {
    "type": "_sbcs",
    "chars": " ¡¢£€¥¦§œ©ª«¬­®¯°±²³Ÿµ¶·Œ¹º»¼½¾¿ÀÁÂĂÄÅÆÇÈÉÊË̀ÍÎÏĐÑ̉ÓÔƠÖ×ØÙÚÛÜỮßàáâăäåæçèéêë́íîïđṇ̃óôơö÷øùúûüư₫ÿ"
  },
  "ibm1163": "cp1163",
  "csibm1163": "cp1163",
  "maccroatian": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®Š™´¨≠ŽØ∞±≤≥∆µ∂∑∏š∫ªºΩžø¿¡¬√ƒ≈Ć«Č… ÀÃÕŒœĐ—“”‘’÷◊�©⁄¤‹›Æ»–·‚„‰ÂćÁčÈÍÎÏÌÓÔđÒÚÛÙıˆ˜¯πË˚¸Êæˇ"
  },
  "maccyrillic": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ†°¢£§•¶І®©™Ђђ≠Ѓѓ∞±≤≥іµ∂ЈЄєЇїЉљЊњјЅ¬√ƒ≈∆«»… ЋћЌќѕ–—“”‘’÷„ЎўЏџ№Ёёяабвгдежзийклмнопрстуфхцчшщъыьэю¤"
  },
  "macgreek": {
    "type": "_sbcs",
    "chars": "Ä¹²É³ÖÜ΅àâä΄¨çéèêë£™îï•½‰ôö¦­ùûü†ΓΔΘΛΞΠß®©ΣΪ§≠°·Α±≤≥¥ΒΕΖΗΙΚΜΦΫΨΩάΝ¬ΟΡ≈Τ«»… ΥΧΆΈœ–―“”‘’÷ΉΊΌΎέήίόΏύαβψδεφγηιξκλμνοπώρστθωςχυζϊϋΐΰ�"
  },
  "maciceland": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûüÝ°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤ÐðÞþý·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macroman": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macromania": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ĂŞ∞±≤≥¥µ∂∑∏π∫ªºΩăş¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤‹›Ţţ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macthai": {
    "type": "_sbcs",
    "chars": "«»…“”�•‘’� กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู﻿​–—฿เแโใไๅๆ็่้๊๋์ํ™๏๐๑๒๓๔๕๖๗๘๙®©����"
  },
  "macturkish": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸĞğİıŞş‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙ�ˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macukraine": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ†°Ґ£§•¶І®©™Ђђ≠Ѓѓ∞±≤≥іµґЈЄєЇїЉљЊњјЅ¬√ƒ≈∆«»… ЋћЌќѕ–—“”‘’÷„ЎўЏџ№Ёёяабвгдежзийклмнопрстуфхцчшщъыьэю¤"
  },
  "koi8r": {
    "type": "_sbcs",
    "chars": "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "koi8u": {
    "type": "_sbcs",
    "chars": "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷═║╒ёє╔ії╗╘╙╚╛ґ╝╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪Ґ╬©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "koi8ru": {
    "type": "_sbcs",
    "chars": "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷═║╒ёє╔ії╗╘╙╚╛ґў╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪ҐЎ©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "koi8t": {
    "type": "_sbcs",
    "chars": "қғ‚Ғ„…†‡�‰ҳ‹ҲҷҶ�Қ‘’“”•–—�™�›�����ӯӮё¤ӣ¦§���«¬­®�°±²Ё�Ӣ¶·�№�»���©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "armscii8": {
    "type": "_sbcs",
    "chars": " �և։)(»«—.՝,-֊…՜՛՞ԱաԲբԳգԴդԵեԶզԷէԸըԹթԺժԻիԼլԽխԾծԿկՀհՁձՂղՃճՄմՅյՆնՇշՈոՉչՊպՋջՌռՍսՎվՏտՐրՑցՒւՓփՔքՕօՖֆ՚�"
  },
  "rk1048": {
    "type": "_sbcs",
    "chars": "ЂЃ‚ѓ„…†‡€‰Љ‹ЊҚҺЏђ‘’“”•–—�™љ›њқһџ ҰұӘ¤Ө¦§Ё©Ғ«¬­®Ү°±Ііөµ¶·ё№ғ»әҢңүАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
  },
  "tcvn": {
    "type": "_sbcs",
    "chars": "\u0000ÚỤ\u0003ỪỬỮ\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010ỨỰỲỶỸÝỴ\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~ÀẢÃÁẠẶẬÈẺẼÉẸỆÌỈĨÍỊÒỎÕÓỌỘỜỞỠỚỢÙỦŨ ĂÂÊÔƠƯĐăâêôơưđẶ̀̀̉̃́àảãáạẲằẳẵắẴẮẦẨẪẤỀặầẩẫấậèỂẻẽéẹềểễếệìỉỄẾỒĩíịòỔỏõóọồổỗốộờởỡớợùỖủũúụừửữứựỳỷỹýỵỐ"
  },
  "georgianacademy": {
    "type": "_sbcs",
    "chars": "‚ƒ„…†‡ˆ‰Š‹Œ‘’“”•–—˜™š›œŸ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰჱჲჳჴჵჶçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "georgianps": {
    "type": "_sbcs",
    "chars": "‚ƒ„…†‡ˆ‰Š‹Œ‘’“”•–—˜™š›œŸ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿აბგდევზჱთიკლმნჲოპჟრსტჳუფქღყშჩცძწჭხჴჯჰჵæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "pt154": {
    "type": "_sbcs",
    "chars": "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
  },
  "viscii": {
    "type": "_sbcs",
    "chars": "\u0000\u0001Ẳ\u0003\u0004ẴẪ\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013Ỷ\u0015\u0016\u0017\u0018Ỹ\u001a\u001b\u001c\u001dỴ\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~ẠẮẰẶẤẦẨẬẼẸẾỀỂỄỆỐỒỔỖỘỢỚỜỞỊỎỌỈỦŨỤỲÕắằặấầẩậẽẹếềểễệốồổỗỠƠộờởịỰỨỪỬơớƯÀÁÂÃẢĂẳẵÈÉÊẺÌÍĨỳĐứÒÓÔạỷừửÙÚỹỵÝỡưàáâãảăữẫèéêẻìíĩỉđựòóôõỏọụùúũủýợỮ"
  },
  "iso646cn": {
    "type": "_sbcs",
    "chars": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#¥%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}‾��������������������������������������������������������������������������������������������������������������������������������"
  },
  "iso646jp": {
    "type": "_sbcs",
    "chars": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_`abcdefghijklmnopqrstuvwxyz{|}‾��������������������������������������������������������������������������������������������������������������������������������"
  },
  "hproman8": {
    "type": "_sbcs",
    "chars": " ÀÂÈÊËÎÏ´ˋˆ¨˜ÙÛ₤¯Ýý°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöüÅîØÆåíøæÄìÖÜÉïßÔÁÃãÐðÍÌÓÒÕõŠšÚŸÿÞþ·µ¶¾—¼½ªº«■»±�"
  },
  "macintosh": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "ascii": {
    "type": "_sbcs",
    "chars": "��������������������������������������������������������������������������������������������������������������������������������"
  },
  "tis620": {
    "type": "_sbcs",
    "chars": "���������������������������������กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  }
}

/***/ }),

/***/ 83:
/***/ ((module) => {



// Manually added data to be used by sbcs codec in addition to generated one.

module.exports = {
  // Not supported by iconv, not sure why.
  10029: "maccenteuro",
  maccenteuro: {
    type: "_sbcs",
    chars: "ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅņŃ¬√ńŇ∆«»… ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ"
  },

  808: "cp808",
  ibm808: "cp808",
  cp808: {
    type: "_sbcs",
    chars: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№€■ "
  },

  mik: {
    type: "_sbcs",
    chars: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя└┴┬├─┼╣║╚╔╩╦╠═╬┐░▒▓│┤№§╗╝┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },

  cp720: {
    type: "_sbcs",
    chars: "\x80\x81éâ\x84à\x86çêëèïî\x8d\x8e\x8f\x90\u0651\u0652ô¤ـûùءآأؤ£إئابةتثجحخدذرزسشص«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ضطظعغفµقكلمنهوىي≡\u064b\u064c\u064d\u064e\u064f\u0650≈°∙·√ⁿ²■\u00a0"
  },

  // Aliases of generated encodings.
  ascii8bit: "ascii",
  usascii: "ascii",
  ansix34: "ascii",
  ansix341968: "ascii",
  ansix341986: "ascii",
  csascii: "ascii",
  cp367: "ascii",
  ibm367: "ascii",
  isoir6: "ascii",
  iso646us: "ascii",
  iso646irv: "ascii",
  us: "ascii",

  latin1: "iso88591",
  latin2: "iso88592",
  latin3: "iso88593",
  latin4: "iso88594",
  latin5: "iso88599",
  latin6: "iso885910",
  latin7: "iso885913",
  latin8: "iso885914",
  latin9: "iso885915",
  latin10: "iso885916",

  csisolatin1: "iso88591",
  csisolatin2: "iso88592",
  csisolatin3: "iso88593",
  csisolatin4: "iso88594",
  csisolatincyrillic: "iso88595",
  csisolatinarabic: "iso88596",
  csisolatingreek: "iso88597",
  csisolatinhebrew: "iso88598",
  csisolatin5: "iso88599",
  csisolatin6: "iso885910",

  l1: "iso88591",
  l2: "iso88592",
  l3: "iso88593",
  l4: "iso88594",
  l5: "iso88599",
  l6: "iso885910",
  l7: "iso885913",
  l8: "iso885914",
  l9: "iso885915",
  l10: "iso885916",

  isoir14: "iso646jp",
  isoir57: "iso646cn",
  isoir100: "iso88591",
  isoir101: "iso88592",
  isoir109: "iso88593",
  isoir110: "iso88594",
  isoir144: "iso88595",
  isoir127: "iso88596",
  isoir126: "iso88597",
  isoir138: "iso88598",
  isoir148: "iso88599",
  isoir157: "iso885910",
  isoir166: "tis620",
  isoir179: "iso885913",
  isoir199: "iso885914",
  isoir203: "iso885915",
  isoir226: "iso885916",

  cp819: "iso88591",
  ibm819: "iso88591",

  cyrillic: "iso88595",

  arabic: "iso88596",
  arabic8: "iso88596",
  ecma114: "iso88596",
  asmo708: "iso88596",

  greek: "iso88597",
  greek8: "iso88597",
  ecma118: "iso88597",
  elot928: "iso88597",

  hebrew: "iso88598",
  hebrew8: "iso88598",
  iso88598i: "iso88598",
  iso88598e: "iso88598",

  turkish: "iso88599",
  turkish8: "iso88599",

  thai: "iso885911",
  thai8: "iso885911",

  celtic: "iso885914",
  celtic8: "iso885914",
  isoceltic: "iso885914",

  tis6200: "tis620",
  tis62025291: "tis620",
  tis62025330: "tis620",

  10000: "macroman",
  10006: "macgreek",
  10007: "maccyrillic",
  10079: "maciceland",
  10081: "macturkish",

  cspc8codepage437: "cp437",
  cspc775baltic: "cp775",
  cspc850multilingual: "cp850",
  cspcp852: "cp852",
  cspc862latinhebrew: "cp862",
  cpgr: "cp869",

  msee: "cp1250",
  mscyrl: "cp1251",
  msansi: "cp1252",
  msgreek: "cp1253",
  msturk: "cp1254",
  mshebr: "cp1255",
  msarab: "cp1256",
  winbaltrim: "cp1257",

  cp20866: "koi8r",
  20866: "koi8r",
  ibm878: "koi8r",
  cskoi8r: "koi8r",

  cp21866: "koi8u",
  21866: "koi8u",
  ibm1168: "koi8u",

  strk10482002: "rk1048",

  tcvn5712: "tcvn",
  tcvn57121: "tcvn",

  gb198880: "iso646cn",
  cn: "iso646cn",

  csiso14jisc6220ro: "iso646jp",
  jisc62201969ro: "iso646jp",
  jp: "iso646jp",

  cshproman8: "hproman8",
  r8: "hproman8",
  roman8: "hproman8",
  xroman8: "hproman8",
  ibm1051: "hproman8",

  mac: "macintosh",
  csmacintosh: "macintosh"
}


/***/ }),

/***/ 771:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


var Buffer = (__nccwpck_require__(803).Buffer)

// Note: UTF16-LE (or UCS2) codec is Node.js native. See encodings/internal.js

// == UTF16-BE codec. ==========================================================

exports.utf16be = Utf16BECodec
function Utf16BECodec () {
}

Utf16BECodec.prototype.encoder = Utf16BEEncoder
Utf16BECodec.prototype.decoder = Utf16BEDecoder
Utf16BECodec.prototype.bomAware = true

// -- Encoding

function Utf16BEEncoder () {
}

Utf16BEEncoder.prototype.write = function (str) {
  var buf = Buffer.from(str, "ucs2")
  for (var i = 0; i < buf.length; i += 2) {
    var tmp = buf[i]; buf[i] = buf[i + 1]; buf[i + 1] = tmp
  }
  return buf
}

Utf16BEEncoder.prototype.end = function () {
}

// -- Decoding

function Utf16BEDecoder () {
  this.overflowByte = -1
}

Utf16BEDecoder.prototype.write = function (buf) {
  if (buf.length == 0) { return "" }

  var buf2 = Buffer.alloc(buf.length + 1)
  var i = 0; var j = 0

  if (this.overflowByte !== -1) {
    buf2[0] = buf[0]
    buf2[1] = this.overflowByte
    i = 1; j = 2
  }

  for (; i < buf.length - 1; i += 2, j += 2) {
    buf2[j] = buf[i + 1]
    buf2[j + 1] = buf[i]
  }

  this.overflowByte = (i == buf.length - 1) ? buf[buf.length - 1] : -1

  return buf2.slice(0, j).toString("ucs2")
}

Utf16BEDecoder.prototype.end = function () {
  this.overflowByte = -1
}

// == UTF-16 codec =============================================================
// Decoder chooses automatically from UTF-16LE and UTF-16BE using BOM and space-based heuristic.
// Defaults to UTF-16LE, as it's prevalent and default in Node.
// http://en.wikipedia.org/wiki/UTF-16 and http://encoding.spec.whatwg.org/#utf-16le
// Decoder default can be changed: iconv.decode(buf, 'utf16', {defaultEncoding: 'utf-16be'});

// Encoder uses UTF-16LE and prepends BOM (which can be overridden with addBOM: false).

exports.utf16 = Utf16Codec
function Utf16Codec (codecOptions, iconv) {
  this.iconv = iconv
}

Utf16Codec.prototype.encoder = Utf16Encoder
Utf16Codec.prototype.decoder = Utf16Decoder

// -- Encoding (pass-through)

function Utf16Encoder (options, codec) {
  options = options || {}
  if (options.addBOM === undefined) { options.addBOM = true }
  this.encoder = codec.iconv.getEncoder("utf-16le", options)
}

Utf16Encoder.prototype.write = function (str) {
  return this.encoder.write(str)
}

Utf16Encoder.prototype.end = function () {
  return this.encoder.end()
}

// -- Decoding

function Utf16Decoder (options, codec) {
  this.decoder = null
  this.initialBufs = []
  this.initialBufsLen = 0

  this.options = options || {}
  this.iconv = codec.iconv
}

Utf16Decoder.prototype.write = function (buf) {
  if (!this.decoder) {
    // Codec is not chosen yet. Accumulate initial bytes.
    this.initialBufs.push(buf)
    this.initialBufsLen += buf.length

    if (this.initialBufsLen < 16) // We need more bytes to use space heuristic (see below)
    { return "" }

    // We have enough bytes -> detect endianness.
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }

  return this.decoder.write(buf)
}

Utf16Decoder.prototype.end = function () {
  if (!this.decoder) {
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    var trail = this.decoder.end()
    if (trail) { resStr += trail }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }
  return this.decoder.end()
}

function detectEncoding (bufs, defaultEncoding) {
  var b = []
  var charsProcessed = 0
  // Number of ASCII chars when decoded as LE or BE.
  var asciiCharsLE = 0
  var asciiCharsBE = 0

  outerLoop:
  for (var i = 0; i < bufs.length; i++) {
    var buf = bufs[i]
    for (var j = 0; j < buf.length; j++) {
      b.push(buf[j])
      if (b.length === 2) {
        if (charsProcessed === 0) {
          // Check BOM first.
          if (b[0] === 0xFF && b[1] === 0xFE) return "utf-16le"
          if (b[0] === 0xFE && b[1] === 0xFF) return "utf-16be"
        }

        if (b[0] === 0 && b[1] !== 0) asciiCharsBE++
        if (b[0] !== 0 && b[1] === 0) asciiCharsLE++

        b.length = 0
        charsProcessed++

        if (charsProcessed >= 100) {
          break outerLoop
        }
      }
    }
  }

  // Make decisions.
  // Most of the time, the content has ASCII chars (U+00**), but the opposite (U+**00) is uncommon.
  // So, we count ASCII as if it was LE or BE, and decide from that.
  if (asciiCharsBE > asciiCharsLE) return "utf-16be"
  if (asciiCharsBE < asciiCharsLE) return "utf-16le"

  // Couldn't decide (likely all zeros or not enough data).
  return defaultEncoding || "utf-16le"
}


/***/ }),

/***/ 21:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Buffer = (__nccwpck_require__(803).Buffer)

// == UTF32-LE/BE codec. ==========================================================

exports._utf32 = Utf32Codec

function Utf32Codec (codecOptions, iconv) {
  this.iconv = iconv
  this.bomAware = true
  this.isLE = codecOptions.isLE
}

exports.utf32le = { type: "_utf32", isLE: true }
exports.utf32be = { type: "_utf32", isLE: false }

// Aliases
exports.ucs4le = "utf32le"
exports.ucs4be = "utf32be"

Utf32Codec.prototype.encoder = Utf32Encoder
Utf32Codec.prototype.decoder = Utf32Decoder

// -- Encoding

function Utf32Encoder (options, codec) {
  this.isLE = codec.isLE
  this.highSurrogate = 0
}

Utf32Encoder.prototype.write = function (str) {
  var src = Buffer.from(str, "ucs2")
  // src.length * 2 covers this chunk's code units (4 bytes each); the extra 4 bytes leave room for a
  // high surrogate held over from a previous chunk, which is flushed ahead of this chunk's units.
  var dst = Buffer.alloc(src.length * 2 + 4)
  var write32 = this.isLE ? dst.writeUInt32LE : dst.writeUInt32BE
  var offset = 0

  for (var i = 0; i < src.length; i += 2) {
    var code = src.readUInt16LE(i)
    var isHighSurrogate = (code >= 0xD800 && code < 0xDC00)
    var isLowSurrogate = (code >= 0xDC00 && code < 0xE000)

    if (this.highSurrogate) {
      if (isHighSurrogate || !isLowSurrogate) {
        // There shouldn't be two high surrogates in a row, nor a high surrogate which isn't followed by a low
        // surrogate. If this happens, keep the pending high surrogate as a stand-alone semi-invalid character
        // (technically wrong, but expected by some applications, like Windows file names).
        write32.call(dst, this.highSurrogate, offset)
        offset += 4
      } else {
        // Create 32-bit value from high and low surrogates;
        var codepoint = (((this.highSurrogate - 0xD800) << 10) | (code - 0xDC00)) + 0x10000

        write32.call(dst, codepoint, offset)
        offset += 4
        this.highSurrogate = 0

        continue
      }
    }

    if (isHighSurrogate) { this.highSurrogate = code } else {
      // Even if the current character is a low surrogate, with no previous high surrogate, we'll
      // encode it as a semi-invalid stand-alone character for the same reasons expressed above for
      // unpaired high surrogates.
      write32.call(dst, code, offset)
      offset += 4
      this.highSurrogate = 0
    }
  }

  if (offset < dst.length) { dst = dst.slice(0, offset) }

  return dst
}

Utf32Encoder.prototype.end = function () {
  // Treat any leftover high surrogate as a semi-valid independent character.
  if (!this.highSurrogate) { return }

  var buf = Buffer.alloc(4)

  if (this.isLE) { buf.writeUInt32LE(this.highSurrogate, 0) } else { buf.writeUInt32BE(this.highSurrogate, 0) }

  this.highSurrogate = 0

  return buf
}

// -- Decoding

function Utf32Decoder (options, codec) {
  this.isLE = codec.isLE
  this.badChar = codec.iconv.defaultCharUnicode.charCodeAt(0)
  this.overflow = []
}

Utf32Decoder.prototype.write = function (src) {
  if (src.length === 0) { return "" }

  var i = 0
  var codepoint = 0
  var dst = Buffer.alloc(src.length + 4)
  var offset = 0
  var isLE = this.isLE
  var overflow = this.overflow
  var badChar = this.badChar

  if (overflow.length > 0) {
    for (; i < src.length && overflow.length < 4; i++) { overflow.push(src[i]) }

    if (overflow.length === 4) {
      // NOTE: codepoint is a signed int32 and can be negative.
      // NOTE: We copied this block from below to help V8 optimize it (it works with array, not buffer).
      if (isLE) {
        codepoint = overflow[0] | (overflow[1] << 8) | (overflow[2] << 16) | (overflow[3] << 24)
      } else {
        codepoint = overflow[3] | (overflow[2] << 8) | (overflow[1] << 16) | (overflow[0] << 24)
      }
      overflow.length = 0

      offset = _writeCodepoint(dst, offset, codepoint, badChar)
    }
  }

  // Main loop. Should be as optimized as possible.
  for (; i < src.length - 3; i += 4) {
    // NOTE: codepoint is a signed int32 and can be negative.
    if (isLE) {
      codepoint = src[i] | (src[i + 1] << 8) | (src[i + 2] << 16) | (src[i + 3] << 24)
    } else {
      codepoint = src[i + 3] | (src[i + 2] << 8) | (src[i + 1] << 16) | (src[i] << 24)
    }
    offset = _writeCodepoint(dst, offset, codepoint, badChar)
  }

  // Keep overflowing bytes.
  for (; i < src.length; i++) {
    overflow.push(src[i])
  }

  return dst.slice(0, offset).toString("ucs2")
}

function _writeCodepoint (dst, offset, codepoint, badChar) {
  // NOTE: codepoint is signed int32 and can be negative. We keep it that way to help V8 with optimizations.
  if (codepoint < 0 || codepoint > 0x10FFFF) {
    // Not a valid Unicode codepoint
    codepoint = badChar
  }

  // Ephemeral Planes: Write high surrogate.
  if (codepoint >= 0x10000) {
    codepoint -= 0x10000

    var high = 0xD800 | (codepoint >> 10)
    dst[offset++] = high & 0xff
    dst[offset++] = high >> 8

    // Low surrogate is written below.
    var codepoint = 0xDC00 | (codepoint & 0x3FF)
  }

  // Write BMP char or low surrogate.
  dst[offset++] = codepoint & 0xff
  dst[offset++] = codepoint >> 8

  return offset
};

Utf32Decoder.prototype.end = function () {
  if (this.overflow.length === 0) { return }

  // A leftover, incomplete 4-byte code unit at the end of the input is ill-formed. Substitute a
  // single U+FFFD (Unicode Standard conformance clause C10) instead of silently dropping the bytes.
  this.overflow.length = 0
  return String.fromCharCode(this.badChar)
}

// == UTF-32 Auto codec =============================================================
// Decoder chooses automatically from UTF-32LE and UTF-32BE using BOM and space-based heuristic.
// Defaults to UTF-32LE. http://en.wikipedia.org/wiki/UTF-32
// Encoder/decoder default can be changed: iconv.decode(buf, 'utf32', {defaultEncoding: 'utf-32be'});

// Encoder prepends BOM (which can be overridden with (addBOM: false}).

exports.utf32 = Utf32AutoCodec
exports.ucs4 = "utf32"

function Utf32AutoCodec (options, iconv) {
  this.iconv = iconv
}

Utf32AutoCodec.prototype.encoder = Utf32AutoEncoder
Utf32AutoCodec.prototype.decoder = Utf32AutoDecoder

// -- Encoding

function Utf32AutoEncoder (options, codec) {
  options = options || {}

  if (options.addBOM === undefined) {
    options.addBOM = true
  }

  this.encoder = codec.iconv.getEncoder(options.defaultEncoding || "utf-32le", options)
}

Utf32AutoEncoder.prototype.write = function (str) {
  return this.encoder.write(str)
}

Utf32AutoEncoder.prototype.end = function () {
  return this.encoder.end()
}

// -- Decoding

function Utf32AutoDecoder (options, codec) {
  this.decoder = null
  this.initialBufs = []
  this.initialBufsLen = 0
  this.options = options || {}
  this.iconv = codec.iconv
}

Utf32AutoDecoder.prototype.write = function (buf) {
  if (!this.decoder) {
    // Codec is not chosen yet. Accumulate initial bytes.
    this.initialBufs.push(buf)
    this.initialBufsLen += buf.length

    if (this.initialBufsLen < 32) // We need more bytes to use space heuristic (see below)
    { return "" }

    // We have enough bytes -> detect endianness.
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }

  return this.decoder.write(buf)
}

Utf32AutoDecoder.prototype.end = function () {
  if (!this.decoder) {
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    var trail = this.decoder.end()
    if (trail) { resStr += trail }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }

  return this.decoder.end()
}

function detectEncoding (bufs, defaultEncoding) {
  var b = []
  var charsProcessed = 0
  var invalidLE = 0; var invalidBE = 0   // Number of invalid chars when decoded as LE or BE.
  var bmpCharsLE = 0; var bmpCharsBE = 0 // Number of BMP chars when decoded as LE or BE.

  outerLoop:
  for (var i = 0; i < bufs.length; i++) {
    var buf = bufs[i]
    for (var j = 0; j < buf.length; j++) {
      b.push(buf[j])
      if (b.length === 4) {
        if (charsProcessed === 0) {
          // Check BOM first.
          if (b[0] === 0xFF && b[1] === 0xFE && b[2] === 0 && b[3] === 0) {
            return "utf-32le"
          }
          if (b[0] === 0 && b[1] === 0 && b[2] === 0xFE && b[3] === 0xFF) {
            return "utf-32be"
          }
        }

        if (b[0] !== 0 || b[1] > 0x10) invalidBE++
        if (b[3] !== 0 || b[2] > 0x10) invalidLE++

        if (b[0] === 0 && b[1] === 0 && (b[2] !== 0 || b[3] !== 0)) bmpCharsBE++
        if ((b[0] !== 0 || b[1] !== 0) && b[2] === 0 && b[3] === 0) bmpCharsLE++

        b.length = 0
        charsProcessed++

        if (charsProcessed >= 100) {
          break outerLoop
        }
      }
    }
  }

  // Make decisions.
  if (bmpCharsBE - invalidBE > bmpCharsLE - invalidLE) return "utf-32be"
  if (bmpCharsBE - invalidBE < bmpCharsLE - invalidLE) return "utf-32le"

  // Couldn't decide (likely all zeros or not enough data).
  return defaultEncoding || "utf-32le"
}


/***/ }),

/***/ 231:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


var Buffer = (__nccwpck_require__(803).Buffer)

// UTF-7 codec, according to https://tools.ietf.org/html/rfc2152
// See also below a UTF-7-IMAP codec, according to http://tools.ietf.org/html/rfc3501#section-5.1.3

exports.utf7 = Utf7Codec
exports.unicode11utf7 = "utf7" // Alias UNICODE-1-1-UTF-7
function Utf7Codec (codecOptions, iconv) {
  this.iconv = iconv
};

Utf7Codec.prototype.encoder = Utf7Encoder
Utf7Codec.prototype.decoder = Utf7Decoder
Utf7Codec.prototype.bomAware = true

// -- Encoding

// Why scape ()?./?
// eslint-disable-next-line no-useless-escape
var nonDirectChars = /[^A-Za-z0-9'\(\),-\.\/:\? \n\r\t]+/g

function Utf7Encoder (options, codec) {
  this.iconv = codec.iconv
}

Utf7Encoder.prototype.write = function (str) {
  // Naive implementation.
  // Non-direct chars are encoded as "+<base64>-"; single "+" char is encoded as "+-".
  return Buffer.from(str.replace(nonDirectChars, function (chunk) {
    return "+" + (chunk === "+"
      ? ""
      : this.iconv.encode(chunk, "utf16-be").toString("base64").replace(/=+$/, "")) +
            "-"
  }.bind(this)))
}

Utf7Encoder.prototype.end = function () {
}

// -- Decoding

function Utf7Decoder (options, codec) {
  this.iconv = codec.iconv
  this.inBase64 = false
  this.base64Accum = ""
}

// Why scape /?
// eslint-disable-next-line no-useless-escape
var base64Regex = /[A-Za-z0-9\/+]/
var base64Chars = []
for (var i = 0; i < 256; i++) { base64Chars[i] = base64Regex.test(String.fromCharCode(i)) }

var plusChar = "+".charCodeAt(0)
var minusChar = "-".charCodeAt(0)
var andChar = "&".charCodeAt(0)

Utf7Decoder.prototype.write = function (buf) {
  var res = ""; var lastI = 0
  var inBase64 = this.inBase64
  var base64Accum = this.base64Accum

  // The decoder is more involved as we must handle chunks in stream.

  for (var i = 0; i < buf.length; i++) {
    if (!inBase64) { // We're in direct mode.
      // Write direct chars until '+'
      if (buf[i] == plusChar) {
        res += this.iconv.decode(buf.slice(lastI, i), "ascii") // Write direct chars.
        lastI = i + 1
        inBase64 = true
      }
    } else { // We decode base64.
      if (!base64Chars[buf[i]]) { // Base64 ended.
        if (i == lastI && buf[i] == minusChar) { // "+-" -> "+"
          res += "+"
        } else {
          var b64str = base64Accum + this.iconv.decode(buf.slice(lastI, i), "ascii")
          res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
        }

        if (buf[i] != minusChar) // Minus is absorbed after base64.
        { i-- }

        lastI = i + 1
        inBase64 = false
        base64Accum = ""
      }
    }
  }

  if (!inBase64) {
    res += this.iconv.decode(buf.slice(lastI), "ascii") // Write direct chars.
  } else {
    var b64str = base64Accum + this.iconv.decode(buf.slice(lastI), "ascii")

    var canBeDecoded = b64str.length - (b64str.length % 8) // Minimal chunk: 2 quads -> 2x3 bytes -> 3 chars.
    base64Accum = b64str.slice(canBeDecoded) // The rest will be decoded in future.
    b64str = b64str.slice(0, canBeDecoded)

    res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
  }

  this.inBase64 = inBase64
  this.base64Accum = base64Accum

  return res
}

Utf7Decoder.prototype.end = function () {
  var res = ""
  if (this.inBase64 && this.base64Accum.length > 0) { res = this.iconv.decode(Buffer.from(this.base64Accum, "base64"), "utf16-be") }

  this.inBase64 = false
  this.base64Accum = ""
  return res
}

// UTF-7-IMAP codec.
// RFC3501 Sec. 5.1.3 Modified UTF-7 (http://tools.ietf.org/html/rfc3501#section-5.1.3)
// Differences:
//  * Base64 part is started by "&" instead of "+"
//  * Direct characters are 0x20-0x7E, except "&" (0x26)
//  * In Base64, "," is used instead of "/"
//  * Base64 must not be used to represent direct characters.
//  * No implicit shift back from Base64 (should always end with '-')
//  * String must end in non-shifted position.
//  * "-&" while in base64 is not allowed.

exports.utf7imap = Utf7IMAPCodec
function Utf7IMAPCodec (codecOptions, iconv) {
  this.iconv = iconv
};

Utf7IMAPCodec.prototype.encoder = Utf7IMAPEncoder
Utf7IMAPCodec.prototype.decoder = Utf7IMAPDecoder
Utf7IMAPCodec.prototype.bomAware = true

// -- Encoding

function Utf7IMAPEncoder (options, codec) {
  this.iconv = codec.iconv
  this.inBase64 = false
  this.base64Accum = Buffer.alloc(6)
  this.base64AccumIdx = 0
}

Utf7IMAPEncoder.prototype.write = function (str) {
  var inBase64 = this.inBase64
  var base64Accum = this.base64Accum
  var base64AccumIdx = this.base64AccumIdx
  var buf = Buffer.alloc(str.length * 5 + 10); var bufIdx = 0

  for (var i = 0; i < str.length; i++) {
    var uChar = str.charCodeAt(i)
    if (uChar >= 0x20 && uChar <= 0x7E) { // Direct character or '&'.
      if (inBase64) {
        if (base64AccumIdx > 0) {
          bufIdx += buf.write(base64Accum.slice(0, base64AccumIdx).toString("base64").replace(/\//g, ",").replace(/=+$/, ""), bufIdx)
          base64AccumIdx = 0
        }

        buf[bufIdx++] = minusChar // Write '-', then go to direct mode.
        inBase64 = false
      }

      if (!inBase64) {
        buf[bufIdx++] = uChar // Write direct character

        if (uChar === andChar)  // Ampersand -> '&-'
        { buf[bufIdx++] = minusChar }
      }
    } else { // Non-direct character
      if (!inBase64) {
        buf[bufIdx++] = andChar // Write '&', then go to base64 mode.
        inBase64 = true
      }
      if (inBase64) {
        base64Accum[base64AccumIdx++] = uChar >> 8
        base64Accum[base64AccumIdx++] = uChar & 0xFF

        if (base64AccumIdx == base64Accum.length) {
          bufIdx += buf.write(base64Accum.toString("base64").replace(/\//g, ","), bufIdx)
          base64AccumIdx = 0
        }
      }
    }
  }

  this.inBase64 = inBase64
  this.base64AccumIdx = base64AccumIdx

  return buf.slice(0, bufIdx)
}

Utf7IMAPEncoder.prototype.end = function () {
  var buf = Buffer.alloc(10); var bufIdx = 0
  if (this.inBase64) {
    if (this.base64AccumIdx > 0) {
      bufIdx += buf.write(this.base64Accum.slice(0, this.base64AccumIdx).toString("base64").replace(/\//g, ",").replace(/=+$/, ""), bufIdx)
      this.base64AccumIdx = 0
    }

    buf[bufIdx++] = minusChar // Write '-', then go to direct mode.
    this.inBase64 = false
  }

  return buf.slice(0, bufIdx)
}

// -- Decoding

function Utf7IMAPDecoder (options, codec) {
  this.iconv = codec.iconv
  this.inBase64 = false
  this.base64Accum = ""
}

var base64IMAPChars = base64Chars.slice()
base64IMAPChars[",".charCodeAt(0)] = true

Utf7IMAPDecoder.prototype.write = function (buf) {
  var res = ""; var lastI = 0
  var inBase64 = this.inBase64
  var base64Accum = this.base64Accum

  // The decoder is more involved as we must handle chunks in stream.
  // It is forgiving, closer to standard UTF-7 (for example, '-' is optional at the end).

  for (var i = 0; i < buf.length; i++) {
    if (!inBase64) { // We're in direct mode.
      // Write direct chars until '&'
      if (buf[i] == andChar) {
        res += this.iconv.decode(buf.slice(lastI, i), "ascii") // Write direct chars.
        lastI = i + 1
        inBase64 = true
      }
    } else { // We decode base64.
      if (!base64IMAPChars[buf[i]]) { // Base64 ended.
        if (i == lastI && buf[i] == minusChar) { // "&-" -> "&"
          res += "&"
        } else {
          var b64str = base64Accum + this.iconv.decode(buf.slice(lastI, i), "ascii").replace(/,/g, "/")
          res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
        }

        if (buf[i] != minusChar) // Minus may be absorbed after base64.
        { i-- }

        lastI = i + 1
        inBase64 = false
        base64Accum = ""
      }
    }
  }

  if (!inBase64) {
    res += this.iconv.decode(buf.slice(lastI), "ascii") // Write direct chars.
  } else {
    var b64str = base64Accum + this.iconv.decode(buf.slice(lastI), "ascii").replace(/,/g, "/")

    var canBeDecoded = b64str.length - (b64str.length % 8) // Minimal chunk: 2 quads -> 2x3 bytes -> 3 chars.
    base64Accum = b64str.slice(canBeDecoded) // The rest will be decoded in future.
    b64str = b64str.slice(0, canBeDecoded)

    res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
  }

  this.inBase64 = inBase64
  this.base64Accum = base64Accum

  return res
}

Utf7IMAPDecoder.prototype.end = function () {
  var res = ""
  if (this.inBase64 && this.base64Accum.length > 0) { res = this.iconv.decode(Buffer.from(this.base64Accum, "base64"), "utf16-be") }

  this.inBase64 = false
  this.base64Accum = ""
  return res
}


/***/ }),

/***/ 250:
/***/ ((__unused_webpack_module, exports) => {



var BOMChar = "\uFEFF"

exports.PrependBOM = PrependBOMWrapper
function PrependBOMWrapper (encoder, options) {
  this.encoder = encoder
  this.addBOM = true
}

PrependBOMWrapper.prototype.write = function (str) {
  if (this.addBOM) {
    str = BOMChar + str
    this.addBOM = false
  }

  return this.encoder.write(str)
}

PrependBOMWrapper.prototype.end = function () {
  return this.encoder.end()
}

// ------------------------------------------------------------------------------

exports.StripBOM = StripBOMWrapper
function StripBOMWrapper (decoder, options) {
  this.decoder = decoder
  this.pass = false
  this.options = options || {}
}

StripBOMWrapper.prototype.write = function (buf) {
  var res = this.decoder.write(buf)
  if (this.pass || !res) { return res }

  if (res[0] === BOMChar) {
    res = res.slice(1)
    if (typeof this.options.stripBOM === "function") { this.options.stripBOM() }
  }

  this.pass = true
  return res
}

StripBOMWrapper.prototype.end = function () {
  return this.decoder.end()
}


/***/ }),

/***/ 336:
/***/ ((module) => {



var hasOwn = typeof Object.hasOwn === "undefined" ? Function.call.bind(Object.prototype.hasOwnProperty) : Object.hasOwn

function mergeModules (target, module) {
  for (var key in module) {
    if (hasOwn(module, key)) {
      target[key] = module[key]
    }
  }
}

module.exports = mergeModules


/***/ }),

/***/ 748:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



var Buffer = (__nccwpck_require__(803).Buffer)

var bomHandling = __nccwpck_require__(250)
var mergeModules = __nccwpck_require__(336)

// All codecs and aliases are kept here, keyed by encoding name/alias.
// They are lazy loaded in `iconv.getCodec` from `encodings/index.js`.
// Cannot initialize with { __proto__: null } because Boolean({ __proto__: null }) === true
module.exports.encodings = null

// Characters emitted in case of error.
module.exports.defaultCharUnicode = "�"
module.exports.defaultCharSingleByte = "?"

// Public API.
module.exports.encode = function encode (str, encoding, options) {
  str = "" + (str || "") // Ensure string.

  var encoder = module.exports.getEncoder(encoding, options)

  var res = encoder.write(str)
  var trail = encoder.end()

  return (trail && trail.length > 0) ? Buffer.concat([res, trail]) : res
}

module.exports.decode = function decode (buf, encoding, options) {
  if (typeof buf === "string") {
    if (!module.exports.skipDecodeWarning) {
      console.error("Iconv-lite warning: decode()-ing strings is deprecated. Refer to https://github.com/ashtuchkin/iconv-lite/wiki/Use-Buffers-when-decoding")
      module.exports.skipDecodeWarning = true
    }

    buf = Buffer.from("" + (buf || ""), "binary") // Ensure buffer.
  }

  var decoder = module.exports.getDecoder(encoding, options)

  var res = decoder.write(buf)
  var trail = decoder.end()

  return trail ? (res + trail) : res
}

module.exports.encodingExists = function encodingExists (enc) {
  try {
    module.exports.getCodec(enc)
    return true
  } catch (e) {
    return false
  }
}

// Legacy aliases to convert functions
module.exports.toEncoding = module.exports.encode
module.exports.fromEncoding = module.exports.decode

// Search for a codec in iconv.encodings. Cache codec data in iconv._codecDataCache.
module.exports._codecDataCache = { __proto__: null }

module.exports.getCodec = function getCodec (encoding) {
  if (!module.exports.encodings) {
    var raw = __nccwpck_require__(585)
    // TODO: In future versions when old nodejs support is removed can use object.assign
    module.exports.encodings = { __proto__: null } // Initialize as empty object.
    mergeModules(module.exports.encodings, raw)
  }

  // Canonicalize encoding name: strip all non-alphanumeric chars and appended year.
  var enc = module.exports._canonicalizeEncoding(encoding)

  // Traverse iconv.encodings to find actual codec.
  var codecOptions = {}
  while (true) {
    var codec = module.exports._codecDataCache[enc]

    if (codec) { return codec }

    var codecDef = module.exports.encodings[enc]

    switch (typeof codecDef) {
      case "string": // Direct alias to other encoding.
        enc = codecDef
        break

      case "object": // Alias with options. Can be layered.
        for (var key in codecDef) { codecOptions[key] = codecDef[key] }

        if (!codecOptions.encodingName) { codecOptions.encodingName = enc }

        enc = codecDef.type
        break

      case "function": // Codec itself.
        if (!codecOptions.encodingName) { codecOptions.encodingName = enc }

        // The codec function must load all tables and return object with .encoder and .decoder methods.
        // It'll be called only once (for each different options object).
        //
        codec = new codecDef(codecOptions, module.exports)

        module.exports._codecDataCache[codecOptions.encodingName] = codec // Save it to be reused later.
        return codec

      default:
        throw new Error("Encoding not recognized: '" + encoding + "' (searched as: '" + enc + "')")
    }
  }
}

module.exports._canonicalizeEncoding = function (encoding) {
  // Canonicalize encoding name: strip all non-alphanumeric chars and appended year.
  return ("" + encoding).toLowerCase().replace(/:\d{4}$|[^0-9a-z]/g, "")
}

module.exports.getEncoder = function getEncoder (encoding, options) {
  var codec = module.exports.getCodec(encoding)
  var encoder = new codec.encoder(options, codec)

  if (codec.bomAware && options && options.addBOM) { encoder = new bomHandling.PrependBOM(encoder, options) }

  return encoder
}

module.exports.getDecoder = function getDecoder (encoding, options) {
  var codec = module.exports.getCodec(encoding)
  var decoder = new codec.decoder(options, codec)

  if (codec.bomAware && !(options && options.stripBOM === false)) { decoder = new bomHandling.StripBOM(decoder, options) }

  return decoder
}

// Streaming API
// NOTE: Streaming API naturally depends on 'stream' module from Node.js. Unfortunately in browser environments this module can add
// up to 100Kb to the output bundle. To avoid unnecessary code bloat, we don't enable Streaming API in browser by default.
// If you would like to enable it explicitly, please add the following code to your app:
// > iconv.enableStreamingAPI(require('stream'));
module.exports.enableStreamingAPI = function enableStreamingAPI (streamModule) {
  if (module.exports.supportsStreams) { return }

  // Dependency-inject stream module to create IconvLite stream classes.
  var streams = __nccwpck_require__(281)(streamModule)

  // Not public API yet, but expose the stream classes.
  module.exports.IconvLiteEncoderStream = streams.IconvLiteEncoderStream
  module.exports.IconvLiteDecoderStream = streams.IconvLiteDecoderStream

  // Streaming API.
  module.exports.encodeStream = function encodeStream (encoding, options) {
    return new module.exports.IconvLiteEncoderStream(module.exports.getEncoder(encoding, options), options)
  }

  module.exports.decodeStream = function decodeStream (encoding, options) {
    return new module.exports.IconvLiteDecoderStream(module.exports.getDecoder(encoding, options), options)
  }

  module.exports.supportsStreams = true
}

// Enable Streaming API automatically if 'stream' module is available and non-empty (the majority of environments).
var streamModule
try {
  streamModule = __nccwpck_require__(203)
} catch (e) {}

if (streamModule && streamModule.Transform) {
  module.exports.enableStreamingAPI(streamModule)
} else {
  // In rare cases where 'stream' module is not available by default, throw a helpful exception.
  module.exports.encodeStream = module.exports.decodeStream = function () {
    throw new Error("iconv-lite Streaming API is not enabled. Use iconv.enableStreamingAPI(require('stream')); to enable it.")
  }
}

// Some environments, such as browsers, may not load JavaScript files as UTF-8
// eslint-disable-next-line no-constant-condition
if (false) {}


/***/ }),

/***/ 281:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



var Buffer = (__nccwpck_require__(803).Buffer)

// NOTE: Due to 'stream' module being pretty large (~100Kb, significant in browser environments),
// we opt to dependency-inject it instead of creating a hard dependency.
module.exports = function (streamModule) {
  var Transform = streamModule.Transform

  // == Encoder stream =======================================================

  function IconvLiteEncoderStream (conv, options) {
    this.conv = conv
    options = options || {}
    options.decodeStrings = false // We accept only strings, so we don't need to decode them.
    Transform.call(this, options)
  }

  IconvLiteEncoderStream.prototype = Object.create(Transform.prototype, {
    constructor: { value: IconvLiteEncoderStream }
  })

  IconvLiteEncoderStream.prototype._transform = function (chunk, encoding, done) {
    if (typeof chunk !== "string") {
      return done(new Error("Iconv encoding stream needs strings as its input."))
    }

    try {
      var res = this.conv.write(chunk)
      if (res && res.length) this.push(res)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteEncoderStream.prototype._flush = function (done) {
    try {
      var res = this.conv.end()
      if (res && res.length) this.push(res)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteEncoderStream.prototype.collect = function (cb) {
    var chunks = []
    this.on("error", cb)
    this.on("data", function (chunk) { chunks.push(chunk) })
    this.on("end", function () {
      cb(null, Buffer.concat(chunks))
    })
    return this
  }

  // == Decoder stream =======================================================

  function IconvLiteDecoderStream (conv, options) {
    this.conv = conv
    options = options || {}
    options.encoding = this.encoding = "utf8" // We output strings.
    Transform.call(this, options)
  }

  IconvLiteDecoderStream.prototype = Object.create(Transform.prototype, {
    constructor: { value: IconvLiteDecoderStream }
  })

  IconvLiteDecoderStream.prototype._transform = function (chunk, encoding, done) {
    if (!Buffer.isBuffer(chunk) && !(chunk instanceof Uint8Array)) { return done(new Error("Iconv decoding stream needs buffers as its input.")) }
    try {
      var res = this.conv.write(chunk)
      if (res && res.length) this.push(res, this.encoding)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteDecoderStream.prototype._flush = function (done) {
    try {
      var res = this.conv.end()
      if (res && res.length) this.push(res, this.encoding)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteDecoderStream.prototype.collect = function (cb) {
    var res = ""
    this.on("error", cb)
    this.on("data", function (chunk) { res += chunk })
    this.on("end", function () {
      cb(null, res)
    })
    return this
  }

  return {
    IconvLiteEncoderStream: IconvLiteEncoderStream,
    IconvLiteDecoderStream: IconvLiteDecoderStream
  }
}


/***/ }),

/***/ 803:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/* eslint-disable node/no-deprecated-api */



var buffer = __nccwpck_require__(181)
var Buffer = buffer.Buffer

var safer = {}

var key

for (key in buffer) {
  if (!buffer.hasOwnProperty(key)) continue
  if (key === 'SlowBuffer' || key === 'Buffer') continue
  safer[key] = buffer[key]
}

var Safer = safer.Buffer = {}
for (key in Buffer) {
  if (!Buffer.hasOwnProperty(key)) continue
  if (key === 'allocUnsafe' || key === 'allocUnsafeSlow') continue
  Safer[key] = Buffer[key]
}

safer.Buffer.prototype = Buffer.prototype

if (!Safer.from || Safer.from === Uint8Array.from) {
  Safer.from = function (value, encodingOrOffset, length) {
    if (typeof value === 'number') {
      throw new TypeError('The "value" argument must not be of type number. Received type ' + typeof value)
    }
    if (value && typeof value.length === 'undefined') {
      throw new TypeError('The first argument must be one of type string, Buffer, ArrayBuffer, Array, or Array-like Object. Received type ' + typeof value)
    }
    return Buffer(value, encodingOrOffset, length)
  }
}

if (!Safer.alloc) {
  Safer.alloc = function (size, fill, encoding) {
    if (typeof size !== 'number') {
      throw new TypeError('The "size" argument must be of type number. Received type ' + typeof size)
    }
    if (size < 0 || size >= 2 * (1 << 30)) {
      throw new RangeError('The value "' + size + '" is invalid for option "size"')
    }
    var buf = Buffer(size)
    if (!fill || fill.length === 0) {
      buf.fill(0)
    } else if (typeof encoding === 'string') {
      buf.fill(fill, encoding)
    } else {
      buf.fill(fill)
    }
    return buf
  }
}

if (!safer.kStringMaxLength) {
  try {
    safer.kStringMaxLength = process.binding('buffer').kStringMaxLength
  } catch (e) {
    // we can't determine kStringMaxLength in environments where process.binding
    // is unsupported, so let's not set it
  }
}

if (!safer.constants) {
  safer.constants = {
    MAX_LENGTH: safer.kMaxLength
  }
  if (safer.kStringMaxLength) {
    safer.constants.MAX_STRING_LENGTH = safer.kStringMaxLength
  }
}

module.exports = safer


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 267:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["8740","䏰䰲䘃䖦䕸𧉧䵷䖳𧲱䳢𧳅㮕䜶䝄䱇䱀𤊿𣘗𧍒𦺋𧃒䱗𪍑䝏䗚䲅𧱬䴇䪤䚡𦬣爥𥩔𡩣𣸆𣽡晍囻"],["8767","綕夝𨮹㷴霴𧯯寛𡵞媤㘥𩺰嫑宷峼杮薓𩥅瑡璝㡵𡵓𣚞𦀡㻬"],["87a1","𥣞㫵竼龗𤅡𨤍𣇪𠪊𣉞䌊蒄龖鐯䤰蘓墖靊鈘秐稲晠権袝瑌篅枂稬剏遆㓦珄𥶹瓆鿇垳䤯呌䄱𣚎堘穲𧭥讏䚮𦺈䆁𥶙箮𢒼鿈𢓁𢓉𢓌鿉蔄𣖻䂴鿊䓡𪷿拁灮鿋"],["8840","㇀",4,"𠄌㇅𠃑𠃍㇆㇇𠃋𡿨㇈𠃊㇉㇊㇋㇌𠄎㇍㇎ĀÁǍÀĒÉĚÈŌÓǑÒ࿿Ê̄Ế࿿Ê̌ỀÊāáǎàɑēéěèīíǐìōóǒòūúǔùǖǘǚ"],["88a1","ǜü࿿ê̄ế࿿ê̌ềêɡ⏚⏛"],["8940","𪎩𡅅"],["8943","攊"],["8946","丽滝鵎釟"],["894c","𧜵撑会伨侨兖兴农凤务动医华发变团声处备夲头学实実岚庆总斉柾栄桥济炼电纤纬纺织经统缆缷艺苏药视设询车轧轮"],["89a1","琑糼緍楆竉刧"],["89ab","醌碸酞肼"],["89b0","贋胶𠧧"],["89b5","肟黇䳍鷉鸌䰾𩷶𧀎鸊𪄳㗁"],["89c1","溚舾甙"],["89c5","䤑马骏龙禇𨑬𡷊𠗐𢫦两亁亀亇亿仫伷㑌侽㹈倃傈㑽㒓㒥円夅凛凼刅争剹劐匧㗇厩㕑厰㕓参吣㕭㕲㚁咓咣咴咹哐哯唘唣唨㖘唿㖥㖿嗗㗅"],["8a40","𧶄唥"],["8a43","𠱂𠴕𥄫喐𢳆㧬𠍁蹆𤶸𩓥䁓𨂾睺𢰸㨴䟕𨅝𦧲𤷪擝𠵼𠾴𠳕𡃴撍蹾𠺖𠰋𠽤𢲩𨉖𤓓"],["8a64","𠵆𩩍𨃩䟴𤺧𢳂骲㩧𩗴㿭㔆𥋇𩟔𧣈𢵄鵮頕"],["8a76","䏙𦂥撴哣𢵌𢯊𡁷㧻𡁯"],["8aa1","𦛚𦜖𧦠擪𥁒𠱃蹨𢆡𨭌𠜱"],["8aac","䠋𠆩㿺塳𢶍"],["8ab2","𤗈𠓼𦂗𠽌𠶖啹䂻䎺"],["8abb","䪴𢩦𡂝膪飵𠶜捹㧾𢝵跀嚡摼㹃"],["8ac9","𪘁𠸉𢫏𢳉"],["8ace","𡃈𣧂㦒㨆𨊛㕸𥹉𢃇噒𠼱𢲲𩜠㒼氽𤸻"],["8adf","𧕴𢺋𢈈𪙛𨳍𠹺𠰴𦠜羓𡃏𢠃𢤹㗻𥇣𠺌𠾍𠺪㾓𠼰𠵇𡅏𠹌"],["8af6","𠺫𠮩𠵈𡃀𡄽㿹𢚖搲𠾭"],["8b40","𣏴𧘹𢯎𠵾𠵿𢱑𢱕㨘𠺘𡃇𠼮𪘲𦭐𨳒𨶙𨳊閪哌苄喹"],["8b55","𩻃鰦骶𧝞𢷮煀腭胬尜𦕲脴㞗卟𨂽醶𠻺𠸏𠹷𠻻㗝𤷫㘉𠳖嚯𢞵𡃉𠸐𠹸𡁸𡅈𨈇𡑕𠹹𤹐𢶤婔𡀝𡀞𡃵𡃶垜𠸑"],["8ba1","𧚔𨋍𠾵𠹻𥅾㜃𠾶𡆀𥋘𪊽𤧚𡠺𤅷𨉼墙剨㘚𥜽箲孨䠀䬬鼧䧧鰟鮍𥭴𣄽嗻㗲嚉丨夂𡯁屮靑𠂆乛亻㔾尣彑忄㣺扌攵歺氵氺灬爫丬犭𤣩罒礻糹罓𦉪㓁"],["8bde","𦍋耂肀𦘒𦥑卝衤见𧢲讠贝钅镸长门𨸏韦页风飞饣𩠐鱼鸟黄歯龜丷𠂇阝户钢"],["8c40","倻淾𩱳龦㷉袏𤅎灷峵䬠𥇍㕙𥴰愢𨨲辧釶熑朙玺𣊁𪄇㲋𡦀䬐磤琂冮𨜏䀉橣𪊺䈣蘏𠩯稪𩥇𨫪靕灍匤𢁾鏴盙𨧣龧矝亣俰傼丯众龨吴綋墒壐𡶶庒庙忂𢜒斋"],["8ca1","𣏹椙橃𣱣泿"],["8ca7","爀𤔅玌㻛𤨓嬕璹讃𥲤𥚕窓篬糃繬苸薗龩袐龪躹龫迏蕟駠鈡龬𨶹𡐿䁱䊢娚"],["8cc9","顨杫䉶圽"],["8cce","藖𤥻芿𧄍䲁𦵴嵻𦬕𦾾龭龮宖龯曧繛湗秊㶈䓃𣉖𢞖䎚䔶"],["8ce6","峕𣬚諹屸㴒𣕑嵸龲煗䕘𤃬𡸣䱷㥸㑊𠆤𦱁諌侴𠈹妿腬顖𩣺弻"],["8d40","𠮟"],["8d42","𢇁𨥭䄂䚻𩁹㼇龳𪆵䃸㟖䛷𦱆䅼𨚲𧏿䕭㣔𥒚䕡䔛䶉䱻䵶䗪㿈𤬏㙡䓞䒽䇭崾嵈嵖㷼㠏嶤嶹㠠㠸幂庽弥徃㤈㤔㤿㥍惗愽峥㦉憷憹懏㦸戬抐拥挘㧸嚱"],["8da1","㨃揢揻搇摚㩋擀崕嘡龟㪗斆㪽旿晓㫲暒㬢朖㭂枤栀㭘桊梄㭲㭱㭻椉楃牜楤榟榅㮼槖㯝橥橴橱檂㯬檙㯲檫檵櫔櫶殁毁毪汵沪㳋洂洆洦涁㳯涤涱渕渘温溆𨧀溻滢滚齿滨滩漤漴㵆𣽁澁澾㵪㵵熷岙㶊瀬㶑灐灔灯灿炉𠌥䏁㗱𠻘"],["8e40","𣻗垾𦻓焾𥟠㙎榢𨯩孴穉𥣡𩓙穥穽𥦬窻窰竂竃燑𦒍䇊竚竝竪䇯咲𥰁笋筕笩𥌎𥳾箢筯莜𥮴𦱿篐萡箒箸𥴠㶭𥱥蒒篺簆簵𥳁籄粃𤢂粦晽𤕸糉糇糦籴糳糵糎"],["8ea1","繧䔝𦹄絝𦻖璍綉綫焵綳緒𤁗𦀩緤㴓緵𡟹緥𨍭縝𦄡𦅚繮纒䌫鑬縧罀罁罇礶𦋐駡羗𦍑羣𡙡𠁨䕜𣝦䔃𨌺翺𦒉者耈耝耨耯𪂇𦳃耻耼聡𢜔䦉𦘦𣷣𦛨朥肧𨩈脇脚墰𢛶汿𦒘𤾸擧𡒊舘𡡞橓𤩥𤪕䑺舩𠬍𦩒𣵾俹𡓽蓢荢𦬊𤦧𣔰𡝳𣷸芪椛芳䇛"],["8f40","蕋苐茚𠸖𡞴㛁𣅽𣕚艻苢茘𣺋𦶣𦬅𦮗𣗎㶿茝嗬莅䔋𦶥莬菁菓㑾𦻔橗蕚㒖𦹂𢻯葘𥯤葱㷓䓤檧葊𣲵祘蒨𦮖𦹷𦹃蓞萏莑䒠蒓蓤𥲑䉀𥳀䕃蔴嫲𦺙䔧蕳䔖枿蘖"],["8fa1","𨘥𨘻藁𧂈蘂𡖂𧃍䕫䕪蘨㙈𡢢号𧎚虾蝱𪃸蟮𢰧螱蟚蠏噡虬桖䘏衅衆𧗠𣶹𧗤衞袜䙛袴袵揁装睷𧜏覇覊覦覩覧覼𨨥觧𧤤𧪽誜瞓釾誐𧩙竩𧬺𣾏䜓𧬸煼謌謟𥐰𥕥謿譌譍誩𤩺讐讛誯𡛟䘕衏貛𧵔𧶏貫㜥𧵓賖𧶘𧶽贒贃𡤐賛灜贑𤳉㻐起"],["9040","趩𨀂𡀔𤦊㭼𨆼𧄌竧躭躶軃鋔輙輭𨍥𨐒辥錃𪊟𠩐辳䤪𨧞𨔽𣶻廸𣉢迹𪀔𨚼𨔁𢌥㦀𦻗逷𨔼𧪾遡𨕬𨘋邨𨜓郄𨛦邮都酧㫰醩釄粬𨤳𡺉鈎沟鉁鉢𥖹銹𨫆𣲛𨬌𥗛"],["90a1","𠴱錬鍫𨫡𨯫炏嫃𨫢𨫥䥥鉄𨯬𨰹𨯿鍳鑛躼閅閦鐦閠濶䊹𢙺𨛘𡉼𣸮䧟氜陻隖䅬隣𦻕懚隶磵𨫠隽双䦡𦲸𠉴𦐐𩂯𩃥𤫑𡤕𣌊霱虂霶䨏䔽䖅𤫩灵孁霛靜𩇕靗孊𩇫靟鐥僐𣂷𣂼鞉鞟鞱鞾韀韒韠𥑬韮琜𩐳響韵𩐝𧥺䫑頴頳顋顦㬎𧅵㵑𠘰𤅜"],["9140","𥜆飊颷飈飇䫿𦴧𡛓喰飡飦飬鍸餹𤨩䭲𩡗𩤅駵騌騻騐驘𥜥㛄𩂱𩯕髠髢𩬅髴䰎鬔鬭𨘀倴鬴𦦨㣃𣁽魐魀𩴾婅𡡣鮎𤉋鰂鯿鰌𩹨鷔𩾷𪆒𪆫𪃡𪄣𪇟鵾鶃𪄴鸎梈"],["91a1","鷄𢅛𪆓𪈠𡤻𪈳鴹𪂹𪊴麐麕麞麢䴴麪麯𤍤黁㭠㧥㴝伲㞾𨰫鼂鼈䮖鐤𦶢鼗鼖鼹嚟嚊齅馸𩂋韲葿齢齩竜龎爖䮾𤥵𤦻煷𤧸𤍈𤩑玞𨯚𡣺禟𨥾𨸶鍩鏳𨩄鋬鎁鏋𨥬𤒹爗㻫睲穃烐𤑳𤏸煾𡟯炣𡢾𣖙㻇𡢅𥐯𡟸㜢𡛻𡠹㛡𡝴𡣑𥽋㜣𡛀坛𤨥𡏾𡊨"],["9240","𡏆𡒶蔃𣚦蔃葕𤦔𧅥𣸱𥕜𣻻𧁒䓴𣛮𩦝𦼦柹㜳㰕㷧塬𡤢栐䁗𣜿𤃡𤂋𤄏𦰡哋嚞𦚱嚒𠿟𠮨𠸍鏆𨬓鎜仸儫㠙𤐶亼𠑥𠍿佋侊𥙑婨𠆫𠏋㦙𠌊𠐔㐵伩𠋀𨺳𠉵諚𠈌亘"],["92a1","働儍侢伃𤨎𣺊佂倮偬傁俌俥偘僼兙兛兝兞湶𣖕𣸹𣺿浲𡢄𣺉冨凃𠗠䓝𠒣𠒒𠒑赺𨪜𠜎剙劤𠡳勡鍮䙺熌𤎌𠰠𤦬𡃤槑𠸝瑹㻞璙琔瑖玘䮎𤪼𤂍叐㖄爏𤃉喴𠍅响𠯆圝鉝雴鍦埝垍坿㘾壋媙𨩆𡛺𡝯𡜐娬妸銏婾嫏娒𥥆𡧳𡡡𤊕㛵洅瑃娡𥺃"],["9340","媁𨯗𠐓鏠璌𡌃焅䥲鐈𨧻鎽㞠尞岞幞幈𡦖𡥼𣫮廍孏𡤃𡤄㜁𡢠㛝𡛾㛓脪𨩇𡶺𣑲𨦨弌弎𡤧𡞫婫𡜻孄蘔𧗽衠恾𢡠𢘫忛㺸𢖯𢖾𩂈𦽳懀𠀾𠁆𢘛憙憘恵𢲛𢴇𤛔𩅍"],["93a1","摱𤙥𢭪㨩𢬢𣑐𩣪𢹸挷𪑛撶挱揑𤧣𢵧护𢲡搻敫楲㯴𣂎𣊭𤦉𣊫唍𣋠𡣙𩐿曎𣊉𣆳㫠䆐𥖄𨬢𥖏𡛼𥕛𥐥磮𣄃𡠪𣈴㑤𣈏𣆂𤋉暎𦴤晫䮓昰𧡰𡷫晣𣋒𣋡昞𥡲㣑𣠺𣞼㮙𣞢𣏾瓐㮖枏𤘪梶栞㯄檾㡣𣟕𤒇樳橒櫉欅𡤒攑梘橌㯗橺歗𣿀𣲚鎠鋲𨯪𨫋"],["9440","銉𨀞𨧜鑧涥漋𤧬浧𣽿㶏渄𤀼娽渊塇洤硂焻𤌚𤉶烱牐犇犔𤞏𤜥兹𤪤𠗫瑺𣻸𣙟𤩊𤤗𥿡㼆㺱𤫟𨰣𣼵悧㻳瓌琼鎇琷䒟𦷪䕑疃㽣𤳙𤴆㽘畕癳𪗆㬙瑨𨫌𤦫𤦎㫻"],["94a1","㷍𤩎㻿𤧅𤣳釺圲鍂𨫣𡡤僟𥈡𥇧睸𣈲眎眏睻𤚗𣞁㩞𤣰琸璛㺿𤪺𤫇䃈𤪖𦆮錇𥖁砞碍碈磒珐祙𧝁𥛣䄎禛蒖禥樭𣻺稺秴䅮𡛦䄲鈵秱𠵌𤦌𠊙𣶺𡝮㖗啫㕰㚪𠇔𠰍竢婙𢛵𥪯𥪜娍𠉛磰娪𥯆竾䇹籝籭䈑𥮳𥺼𥺦糍𤧹𡞰粎籼粮檲緜縇緓罎𦉡"],["9540","𦅜𧭈綗𥺂䉪𦭵𠤖柖𠁎𣗏埄𦐒𦏸𤥢翝笧𠠬𥫩𥵃笌𥸎駦虅驣樜𣐿㧢𤧷𦖭騟𦖠蒀𧄧𦳑䓪脷䐂胆脉腂𦞴飃𦩂艢艥𦩑葓𦶧蘐𧈛媆䅿𡡀嬫𡢡嫤𡣘蚠蜨𣶏蠭𧐢娂"],["95a1","衮佅袇袿裦襥襍𥚃襔𧞅𧞄𨯵𨯙𨮜𨧹㺭蒣䛵䛏㟲訽訜𩑈彍鈫𤊄旔焩烄𡡅鵭貟賩𧷜妚矃姰䍮㛔踪躧𤰉輰轊䋴汘澻𢌡䢛潹溋𡟚鯩㚵𤤯邻邗啱䤆醻鐄𨩋䁢𨫼鐧𨰝𨰻蓥訫閙閧閗閖𨴴瑅㻂𤣿𤩂𤏪㻧𣈥随𨻧𨹦𨹥㻌𤧭𤩸𣿮琒瑫㻼靁𩂰"],["9640","桇䨝𩂓𥟟靝鍨𨦉𨰦𨬯𦎾銺嬑譩䤼珹𤈛鞛靱餸𠼦巁𨯅𤪲頟𩓚鋶𩗗釥䓀𨭐𤩧𨭤飜𨩅㼀鈪䤥萔餻饍𧬆㷽馛䭯馪驜𨭥𥣈檏騡嫾騯𩣱䮐𩥈馼䮽䮗鍽塲𡌂堢𤦸"],["96a1","𡓨硄𢜟𣶸棅㵽鑘㤧慐𢞁𢥫愇鱏鱓鱻鰵鰐魿鯏𩸭鮟𪇵𪃾鴡䲮𤄄鸘䲰鴌𪆴𪃭𪃳𩤯鶥蒽𦸒𦿟𦮂藼䔳𦶤𦺄𦷰萠藮𦸀𣟗𦁤秢𣖜𣙀䤭𤧞㵢鏛銾鍈𠊿碹鉷鑍俤㑀遤𥕝砽硔碶硋𡝗𣇉𤥁㚚佲濚濙瀞瀞吔𤆵垻壳垊鴖埗焴㒯𤆬燫𦱀𤾗嬨𡞵𨩉"],["9740","愌嫎娋䊼𤒈㜬䭻𨧼鎻鎸𡣖𠼝葲𦳀𡐓𤋺𢰦𤏁妔𣶷𦝁綨𦅛𦂤𤦹𤦋𨧺鋥珢㻩璴𨭣𡢟㻡𤪳櫘珳珻㻖𤨾𤪔𡟙𤩦𠎧𡐤𤧥瑈𤤖炥𤥶銄珦鍟𠓾錱𨫎𨨖鎆𨯧𥗕䤵𨪂煫"],["97a1","𤥃𠳿嚤𠘚𠯫𠲸唂秄𡟺緾𡛂𤩐𡡒䔮鐁㜊𨫀𤦭妰𡢿𡢃𧒄媡㛢𣵛㚰鉟婹𨪁𡡢鍴㳍𠪴䪖㦊僴㵩㵌𡎜煵䋻𨈘渏𩃤䓫浗𧹏灧沯㳖𣿭𣸭渂漌㵯𠏵畑㚼㓈䚀㻚䡱姄鉮䤾轁𨰜𦯀堒埈㛖𡑒烾𤍢𤩱𢿣𡊰𢎽梹楧𡎘𣓥𧯴𣛟𨪃𣟖𣏺𤲟樚𣚭𦲷萾䓟䓎"],["9840","𦴦𦵑𦲂𦿞漗𧄉茽𡜺菭𦲀𧁓𡟛妉媂𡞳婡婱𡤅𤇼㜭姯𡜼㛇熎鎐暚𤊥婮娫𤊓樫𣻹𧜶𤑛𤋊焝𤉙𨧡侰𦴨峂𤓎𧹍𤎽樌𤉖𡌄炦焳𤏩㶥泟勇𤩏繥姫崯㷳彜𤩝𡟟綤萦"],["98a1","咅𣫺𣌀𠈔坾𠣕𠘙㿥𡾞𪊶瀃𩅛嵰玏糓𨩙𩐠俈翧狍猐𧫴猸猹𥛶獁獈㺩𧬘遬燵𤣲珡臶㻊県㻑沢国琙琞琟㻢㻰㻴㻺瓓㼎㽓畂畭畲疍㽼痈痜㿀癍㿗癴㿜発𤽜熈嘣覀塩䀝睃䀹条䁅㗛瞘䁪䁯属瞾矋売砘点砜䂨砹硇硑硦葈𥔵礳栃礲䄃"],["9940","䄉禑禙辻稆込䅧窑䆲窼艹䇄竏竛䇏両筢筬筻簒簛䉠䉺类粜䊌粸䊔糭输烀𠳏総緔緐緽羮羴犟䎗耠耥笹耮耱联㷌垴炠肷胩䏭脌猪脎脒畠脔䐁㬹腖腙腚"],["99a1","䐓堺腼膄䐥膓䐭膥埯臁臤艔䒏芦艶苊苘苿䒰荗险榊萅烵葤惣蒈䔄蒾蓡蓸蔐蔸蕒䔻蕯蕰藠䕷虲蚒蚲蛯际螋䘆䘗袮裿褤襇覑𧥧訩訸誔誴豑賔賲贜䞘塟跃䟭仮踺嗘坔蹱嗵躰䠷軎転軤軭軲辷迁迊迌逳駄䢭飠鈓䤞鈨鉘鉫銱銮銿"],["9a40","鋣鋫鋳鋴鋽鍃鎄鎭䥅䥑麿鐗匁鐝鐭鐾䥪鑔鑹锭関䦧间阳䧥枠䨤靀䨵鞲韂噔䫤惨颹䬙飱塄餎餙冴餜餷饂饝饢䭰駅䮝騼鬏窃魩鮁鯝鯱鯴䱭鰠㝯𡯂鵉鰺"],["9aa1","黾噐鶓鶽鷀鷼银辶鹻麬麱麽黆铜黢黱黸竈齄𠂔𠊷𠎠椚铃妬𠓗塀铁㞹𠗕𠘕𠙶𡚺块煳𠫂𠫍𠮿呪吆𠯋咞𠯻𠰻𠱓𠱥𠱼惧𠲍噺𠲵𠳝𠳭𠵯𠶲𠷈楕鰯螥𠸄𠸎𠻗𠾐𠼭𠹳尠𠾼帋𡁜𡁏𡁶朞𡁻𡂈𡂖㙇𡂿𡃓𡄯𡄻卤蒭𡋣𡍵𡌶讁𡕷𡘙𡟃𡟇乸炻𡠭𡥪"],["9b40","𡨭𡩅𡰪𡱰𡲬𡻈拃𡻕𡼕熘桕𢁅槩㛈𢉼𢏗𢏺𢜪𢡱𢥏苽𢥧𢦓𢫕覥𢫨辠𢬎鞸𢬿顇骽𢱌"],["9b62","𢲈𢲷𥯨𢴈𢴒𢶷𢶕𢹂𢽴𢿌𣀳𣁦𣌟𣏞徱晈暿𧩹𣕧𣗳爁𤦺矗𣘚𣜖纇𠍆墵朎"],["9ba1","椘𣪧𧙗𥿢𣸑𣺹𧗾𢂚䣐䪸𤄙𨪚𤋮𤌍𤀻𤌴𤎖𤩅𠗊凒𠘑妟𡺨㮾𣳿𤐄𤓖垈𤙴㦛𤜯𨗨𩧉㝢𢇃譞𨭎駖𤠒𤣻𤨕爉𤫀𠱸奥𤺥𤾆𠝹軚𥀬劏圿煱𥊙𥐙𣽊𤪧喼𥑆𥑮𦭒釔㑳𥔿𧘲𥕞䜘𥕢𥕦𥟇𤤿𥡝偦㓻𣏌惞𥤃䝼𨥈𥪮𥮉𥰆𡶐垡煑澶𦄂𧰒遖𦆲𤾚譢𦐂𦑊"],["9c40","嵛𦯷輶𦒄𡤜諪𤧶𦒈𣿯𦔒䯀𦖿𦚵𢜛鑥𥟡憕娧晉侻嚹𤔡𦛼乪𤤴陖涏𦲽㘘襷𦞙𦡮𦐑𦡞營𦣇筂𩃀𠨑𦤦鄄𦤹穅鷰𦧺騦𦨭㙟𦑩𠀡禃𦨴𦭛崬𣔙菏𦮝䛐𦲤画补𦶮墶"],["9ca1","㜜𢖍𧁋𧇍㱔𧊀𧊅銁𢅺𧊋錰𧋦𤧐氹钟𧑐𠻸蠧裵𢤦𨑳𡞱溸𤨪𡠠㦤㚹尐秣䔿暶𩲭𩢤襃𧟌𧡘囖䃟𡘊㦡𣜯𨃨𡏅熭荦𧧝𩆨婧䲷𧂯𨦫𧧽𧨊𧬋𧵦𤅺筃祾𨀉澵𪋟樃𨌘厢𦸇鎿栶靝𨅯𨀣𦦵𡏭𣈯𨁈嶅𨰰𨂃圕頣𨥉嶫𤦈斾槕叒𤪥𣾁㰑朶𨂐𨃴𨄮𡾡𨅏"],["9d40","𨆉𨆯𨈚𨌆𨌯𨎊㗊𨑨𨚪䣺揦𨥖砈鉕𨦸䏲𨧧䏟𨧨𨭆𨯔姸𨰉輋𨿅𩃬筑𩄐𩄼㷷𩅞𤫊运犏嚋𩓧𩗩𩖰𩖸𩜲𩣑𩥉𩥪𩧃𩨨𩬎𩵚𩶛纟𩻸𩼣䲤镇𪊓熢𪋿䶑递𪗋䶜𠲜达嗁"],["9da1","辺𢒰边𤪓䔉繿潖檱仪㓤𨬬𧢝㜺躀𡟵𨀤𨭬𨮙𧨾𦚯㷫𧙕𣲷𥘵𥥖亚𥺁𦉘嚿𠹭踎孭𣺈𤲞揞拐𡟶𡡻攰嘭𥱊吚𥌑㷆𩶘䱽嘢嘞罉𥻘奵𣵀蝰东𠿪𠵉𣚺脗鵞贘瘻鱅癎瞹鍅吲腈苷嘥脲萘肽嗪祢噃吖𠺝㗎嘅嗱曱𨋢㘭甴嗰喺咗啲𠱁𠲖廐𥅈𠹶𢱢"],["9e40","𠺢麫絚嗞𡁵抝靭咔賍燶酶揼掹揾啩𢭃鱲𢺳冚㓟𠶧冧呍唞唓癦踭𦢊疱肶蠄螆裇膶萜𡃁䓬猄𤜆宐茋𦢓噻𢛴𧴯𤆣𧵳𦻐𧊶酰𡇙鈈𣳼𪚩𠺬𠻹牦𡲢䝎𤿂𧿹𠿫䃺"],["9ea1","鱝攟𢶠䣳𤟠𩵼𠿬𠸊恢𧖣𠿭"],["9ead","𦁈𡆇熣纎鵐业丄㕷嬍沲卧㚬㧜卽㚥𤘘墚𤭮舭呋垪𥪕𠥹"],["9ec5","㩒𢑥獴𩺬䴉鯭𣳾𩼰䱛𤾩𩖞𩿞葜𣶶𧊲𦞳𣜠挮紥𣻷𣸬㨪逈勌㹴㙺䗩𠒎癀嫰𠺶硺𧼮墧䂿噼鮋嵴癔𪐴麅䳡痹㟻愙𣃚𤏲"],["9ef5","噝𡊩垧𤥣𩸆刴𧂮㖭汊鵼"],["9f40","籖鬹埞𡝬屓擓𩓐𦌵𧅤蚭𠴨𦴢𤫢𠵱"],["9f4f","凾𡼏嶎霃𡷑麁遌笟鬂峑箣扨挵髿篏鬪籾鬮籂粆鰕篼鬉鼗鰛𤤾齚啳寃俽麘俲剠㸆勑坧偖妷帒韈鶫轜呩鞴饀鞺匬愰"],["9fa1","椬叚鰊鴂䰻陁榀傦畆𡝭駚剳"],["9fae","酙隁酜"],["9fb2","酑𨺗捿𦴣櫊嘑醎畺抅𠏼獏籰𥰡𣳽"],["9fc1","𤤙盖鮝个𠳔莾衂"],["9fc9","届槀僭坺刟巵从氱𠇲伹咜哚劚趂㗾弌㗳"],["9fdb","歒酼龥鮗頮颴骺麨麄煺笔"],["9fe7","毺蠘罸"],["9feb","嘠𪙊蹷齓"],["9ff0","跔蹏鸜踁抂𨍽踨蹵竓𤩷稾磘泪詧瘇"],["a040","𨩚鼦泎蟖痃𪊲硓咢贌狢獱謭猂瓱賫𤪻蘯徺袠䒷"],["a055","𡠻𦸅"],["a058","詾𢔛"],["a05b","惽癧髗鵄鍮鮏蟵"],["a063","蠏賷猬霡鮰㗖犲䰇籑饊𦅙慙䰄麖慽"],["a073","坟慯抦戹拎㩜懢厪𣏵捤栂㗒"],["a0a1","嵗𨯂迚𨸹"],["a0a6","僙𡵆礆匲阸𠼻䁥"],["a0ae","矾"],["a0b0","糂𥼚糚稭聦聣絍甅瓲覔舚朌聢𧒆聛瓰脃眤覉𦟌畓𦻑螩蟎臈螌詉貭譃眫瓸蓚㘵榲趦"],["a0d4","覩瑨涹蟁𤀑瓧㷛煶悤憜㳑煢恷"],["a0e2","罱𨬭牐惩䭾删㰘𣳇𥻗𧙖𥔱𡥄𡋾𩤃𦷜𧂭峁𦆭𨨏𣙷𠃮𦡆𤼎䕢嬟𦍌齐麦𦉫"],["a3c0","␀",31,"␡"],["c6a1","①",9,"⑴",9,"ⅰ",9,"丶丿亅亠冂冖冫勹匸卩厶夊宀巛⼳广廴彐彡攴无疒癶辵隶¨ˆヽヾゝゞ〃仝々〆〇ー［］✽ぁ",23],["c740","す",58,"ァアィイ"],["c7a1","ゥ",81,"А",5,"ЁЖ",4],["c840","Л",26,"ёж",25,"⇧↸↹㇏𠃌乚𠂊刂䒑"],["c8a1","龰冈龱𧘇"],["c8cd","￢￤＇＂㈱№℡゛゜⺀⺄⺆⺇⺈⺊⺌⺍⺕⺜⺝⺥⺧⺪⺬⺮⺶⺼⺾⻆⻊⻌⻍⻏⻖⻗⻞⻣"],["c8f5","ʃɐɛɔɵœøŋʊɪ"],["f9fe","￭"],["fa40","𠕇鋛𠗟𣿅蕌䊵珯况㙉𤥂𨧤鍄𡧛苮𣳈砼杄拟𤤳𨦪𠊠𦮳𡌅侫𢓭倈𦴩𧪄𣘀𤪱𢔓倩𠍾徤𠎀𠍇滛𠐟偽儁㑺儎顬㝃萖𤦤𠒇兠𣎴兪𠯿𢃼𠋥𢔰𠖎𣈳𡦃宂蝽𠖳𣲙冲冸"],["faa1","鴴凉减凑㳜凓𤪦决凢卂凭菍椾𣜭彻刋刦刼劵剗劔効勅簕蕂勠蘍𦬓包𨫞啉滙𣾀𠥔𣿬匳卄𠯢泋𡜦栛珕恊㺪㣌𡛨燝䒢卭却𨚫卾卿𡖖𡘓矦厓𨪛厠厫厮玧𥝲㽙玜叁叅汉义埾叙㪫𠮏叠𣿫𢶣叶𠱷吓灹唫晗浛呭𦭓𠵴啝咏咤䞦𡜍𠻝㶴𠵍"],["fb40","𨦼𢚘啇䳭启琗喆喩嘅𡣗𤀺䕒𤐵暳𡂴嘷曍𣊊暤暭噍噏磱囱鞇叾圀囯园𨭦㘣𡉏坆𤆥汮炋坂㚱𦱾埦𡐖堃𡑔𤍣堦𤯵塜墪㕡壠壜𡈼壻寿坃𪅐𤉸鏓㖡够梦㛃湙"],["fba1","𡘾娤啓𡚒蔅姉𠵎𦲁𦴪𡟜姙𡟻𡞲𦶦浱𡠨𡛕姹𦹅媫婣㛦𤦩婷㜈媖瑥嫓𦾡𢕔㶅𡤑㜲𡚸広勐孶斈孼𧨎䀄䡝𠈄寕慠𡨴𥧌𠖥寳宝䴐尅𡭄尓珎尔𡲥𦬨屉䣝岅峩峯嶋𡷹𡸷崐崘嵆𡺤岺巗苼㠭𤤁𢁉𢅳芇㠶㯂帮檊幵幺𤒼𠳓厦亷廐厨𡝱帉廴𨒂"],["fc40","廹廻㢠廼栾鐛弍𠇁弢㫞䢮𡌺强𦢈𢏐彘𢑱彣鞽𦹮彲鍀𨨶徧嶶㵟𥉐𡽪𧃸𢙨釖𠊞𨨩怱暅𡡷㥣㷇㘹垐𢞴祱㹀悞悤悳𤦂𤦏𧩓璤僡媠慤萤慂慈𦻒憁凴𠙖憇宪𣾷"],["fca1","𢡟懓𨮝𩥝懐㤲𢦀𢣁怣慜攞掋𠄘担𡝰拕𢸍捬𤧟㨗搸揸𡎎𡟼撐澊𢸶頔𤂌𥜝擡擥鑻㩦携㩗敍漖𤨨𤨣斅敭敟𣁾斵𤥀䬷旑䃘𡠩无旣忟𣐀昘𣇷𣇸晄𣆤𣆥晋𠹵晧𥇦晳晴𡸽𣈱𨗴𣇈𥌓矅𢣷馤朂𤎜𤨡㬫槺𣟂杞杧杢𤇍𩃭柗䓩栢湐鈼栁𣏦𦶠桝"],["fd40","𣑯槡樋𨫟楳棃𣗍椁椀㴲㨁𣘼㮀枬楡𨩊䋼椶榘㮡𠏉荣傐槹𣙙𢄪橅𣜃檝㯳枱櫈𩆜㰍欝𠤣惞欵歴𢟍溵𣫛𠎵𡥘㝀吡𣭚毡𣻼毜氷𢒋𤣱𦭑汚舦汹𣶼䓅𣶽𤆤𤤌𤤀"],["fda1","𣳉㛥㳫𠴲鮃𣇹𢒑羏样𦴥𦶡𦷫涖浜湼漄𤥿𤂅𦹲蔳𦽴凇沜渝萮𨬡港𣸯瑓𣾂秌湏媑𣁋濸㜍澝𣸰滺𡒗𤀽䕕鏰潄潜㵎潴𩅰㴻澟𤅄濓𤂑𤅕𤀹𣿰𣾴𤄿凟𤅖𤅗𤅀𦇝灋灾炧炁烌烕烖烟䄄㷨熴熖𤉷焫煅媈煊煮岜𤍥煏鍢𤋁焬𤑚𤨧𤨢熺𨯨炽爎"],["fe40","鑂爕夑鑃爤鍁𥘅爮牀𤥴梽牕牗㹕𣁄栍漽犂猪猫𤠣𨠫䣭𨠄猨献珏玪𠰺𦨮珉瑉𤇢𡛧𤨤昣㛅𤦷𤦍𤧻珷琕椃𤨦琹𠗃㻗瑜𢢭瑠𨺲瑇珤瑶莹瑬㜰瑴鏱樬璂䥓𤪌"],["fea1","𤅟𤩹𨮏孆𨰃𡢞瓈𡦈甎瓩甞𨻙𡩋寗𨺬鎅畍畊畧畮𤾂㼄𤴓疎瑝疞疴瘂瘬癑癏癯癶𦏵皐臯㟸𦤑𦤎皡皥皷盌𦾟葢𥂝𥅽𡸜眞眦着撯𥈠睘𣊬瞯𨥤𨥨𡛁矴砉𡍶𤨒棊碯磇磓隥礮𥗠磗礴碱𧘌辸袄𨬫𦂃𢘜禆褀椂禀𥡗禝𧬹礼禩渪𧄦㺨秆𩄍秔"]]');

/***/ }),

/***/ 488:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127,"€"],["8140","丂丄丅丆丏丒丗丟丠両丣並丩丮丯丱丳丵丷丼乀乁乂乄乆乊乑乕乗乚乛乢乣乤乥乧乨乪",5,"乲乴",9,"乿",6,"亇亊"],["8180","亐亖亗亙亜亝亞亣亪亯亰亱亴亶亷亸亹亼亽亾仈仌仏仐仒仚仛仜仠仢仦仧仩仭仮仯仱仴仸仹仺仼仾伀伂",6,"伋伌伒",4,"伜伝伡伣伨伩伬伭伮伱伳伵伷伹伻伾",4,"佄佅佇",5,"佒佔佖佡佢佦佨佪佫佭佮佱佲併佷佸佹佺佽侀侁侂侅來侇侊侌侎侐侒侓侕侖侘侙侚侜侞侟価侢"],["8240","侤侫侭侰",4,"侶",8,"俀俁係俆俇俈俉俋俌俍俒",4,"俙俛俠俢俤俥俧俫俬俰俲俴俵俶俷俹俻俼俽俿",11],["8280","個倎倐們倓倕倖倗倛倝倞倠倢倣値倧倫倯",10,"倻倽倿偀偁偂偄偅偆偉偊偋偍偐",4,"偖偗偘偙偛偝",7,"偦",5,"偭",8,"偸偹偺偼偽傁傂傃傄傆傇傉傊傋傌傎",20,"傤傦傪傫傭",4,"傳",6,"傼"],["8340","傽",17,"僐",5,"僗僘僙僛",10,"僨僩僪僫僯僰僱僲僴僶",4,"僼",9,"儈"],["8380","儉儊儌",5,"儓",13,"儢",28,"兂兇兊兌兎兏児兒兓兗兘兙兛兝",4,"兣兤兦內兩兪兯兲兺兾兿冃冄円冇冊冋冎冏冐冑冓冔冘冚冝冞冟冡冣冦",4,"冭冮冴冸冹冺冾冿凁凂凃凅凈凊凍凎凐凒",5],["8440","凘凙凚凜凞凟凢凣凥",5,"凬凮凱凲凴凷凾刄刅刉刋刌刏刐刓刔刕刜刞刟刡刢刣別刦刧刪刬刯刱刲刴刵刼刾剄",5,"剋剎剏剒剓剕剗剘"],["8480","剙剚剛剝剟剠剢剣剤剦剨剫剬剭剮剰剱剳",9,"剾劀劃",4,"劉",6,"劑劒劔",6,"劜劤劥劦劧劮劯劰労",9,"勀勁勂勄勅勆勈勊勌勍勎勏勑勓勔動勗務",5,"勠勡勢勣勥",10,"勱",7,"勻勼勽匁匂匃匄匇匉匊匋匌匎"],["8540","匑匒匓匔匘匛匜匞匟匢匤匥匧匨匩匫匬匭匯",9,"匼匽區卂卄卆卋卌卍卐協単卙卛卝卥卨卪卬卭卲卶卹卻卼卽卾厀厁厃厇厈厊厎厏"],["8580","厐",4,"厖厗厙厛厜厞厠厡厤厧厪厫厬厭厯",6,"厷厸厹厺厼厽厾叀參",4,"収叏叐叒叓叕叚叜叝叞叡叢叧叴叺叾叿吀吂吅吇吋吔吘吙吚吜吢吤吥吪吰吳吶吷吺吽吿呁呂呄呅呇呉呌呍呎呏呑呚呝",4,"呣呥呧呩",7,"呴呹呺呾呿咁咃咅咇咈咉咊咍咑咓咗咘咜咞咟咠咡"],["8640","咢咥咮咰咲咵咶咷咹咺咼咾哃哅哊哋哖哘哛哠",4,"哫哬哯哰哱哴",5,"哻哾唀唂唃唄唅唈唊",4,"唒唓唕",5,"唜唝唞唟唡唥唦"],["8680","唨唩唫唭唲唴唵唶唸唹唺唻唽啀啂啅啇啈啋",4,"啑啒啓啔啗",4,"啝啞啟啠啢啣啨啩啫啯",5,"啹啺啽啿喅喆喌喍喎喐喒喓喕喖喗喚喛喞喠",6,"喨",8,"喲喴営喸喺喼喿",4,"嗆嗇嗈嗊嗋嗎嗏嗐嗕嗗",4,"嗞嗠嗢嗧嗩嗭嗮嗰嗱嗴嗶嗸",4,"嗿嘂嘃嘄嘅"],["8740","嘆嘇嘊嘋嘍嘐",7,"嘙嘚嘜嘝嘠嘡嘢嘥嘦嘨嘩嘪嘫嘮嘯嘰嘳嘵嘷嘸嘺嘼嘽嘾噀",11,"噏",4,"噕噖噚噛噝",4],["8780","噣噥噦噧噭噮噯噰噲噳噴噵噷噸噹噺噽",7,"嚇",6,"嚐嚑嚒嚔",14,"嚤",10,"嚰",6,"嚸嚹嚺嚻嚽",12,"囋",8,"囕囖囘囙囜団囥",5,"囬囮囯囲図囶囷囸囻囼圀圁圂圅圇國",6],["8840","園",9,"圝圞圠圡圢圤圥圦圧圫圱圲圴",4,"圼圽圿坁坃坄坅坆坈坉坋坒",4,"坘坙坢坣坥坧坬坮坰坱坲坴坵坸坹坺坽坾坿垀"],["8880","垁垇垈垉垊垍",4,"垔",6,"垜垝垞垟垥垨垪垬垯垰垱垳垵垶垷垹",8,"埄",6,"埌埍埐埑埓埖埗埛埜埞埡埢埣埥",7,"埮埰埱埲埳埵埶執埻埼埾埿堁堃堄堅堈堉堊堌堎堏堐堒堓堔堖堗堘堚堛堜堝堟堢堣堥",4,"堫",4,"報堲堳場堶",7],["8940","堾",5,"塅",6,"塎塏塐塒塓塕塖塗塙",4,"塟",5,"塦",4,"塭",16,"塿墂墄墆墇墈墊墋墌"],["8980","墍",4,"墔",4,"墛墜墝墠",7,"墪",17,"墽墾墿壀壂壃壄壆",10,"壒壓壔壖",13,"壥",5,"壭壯壱売壴壵壷壸壺",7,"夃夅夆夈",4,"夎夐夑夒夓夗夘夛夝夞夠夡夢夣夦夨夬夰夲夳夵夶夻"],["8a40","夽夾夿奀奃奅奆奊奌奍奐奒奓奙奛",4,"奡奣奤奦",12,"奵奷奺奻奼奾奿妀妅妉妋妌妎妏妐妑妔妕妘妚妛妜妝妟妠妡妢妦"],["8a80","妧妬妭妰妱妳",5,"妺妼妽妿",6,"姇姈姉姌姍姎姏姕姖姙姛姞",4,"姤姦姧姩姪姫姭",11,"姺姼姽姾娀娂娊娋娍娎娏娐娒娔娕娖娗娙娚娛娝娞娡娢娤娦娧娨娪",6,"娳娵娷",4,"娽娾娿婁",4,"婇婈婋",9,"婖婗婘婙婛",5],["8b40","婡婣婤婥婦婨婩婫",8,"婸婹婻婼婽婾媀",17,"媓",6,"媜",13,"媫媬"],["8b80","媭",4,"媴媶媷媹",4,"媿嫀嫃",5,"嫊嫋嫍",4,"嫓嫕嫗嫙嫚嫛嫝嫞嫟嫢嫤嫥嫧嫨嫪嫬",4,"嫲",22,"嬊",11,"嬘",25,"嬳嬵嬶嬸",7,"孁",6],["8c40","孈",7,"孒孖孞孠孡孧孨孫孭孮孯孲孴孶孷學孹孻孼孾孿宂宆宊宍宎宐宑宒宔宖実宧宨宩宬宭宮宯宱宲宷宺宻宼寀寁寃寈寉寊寋寍寎寏"],["8c80","寑寔",8,"寠寢寣實寧審",4,"寯寱",6,"寽対尀専尃尅將專尋尌對導尐尒尓尗尙尛尞尟尠尡尣尦尨尩尪尫尭尮尯尰尲尳尵尶尷屃屄屆屇屌屍屒屓屔屖屗屘屚屛屜屝屟屢層屧",6,"屰屲",6,"屻屼屽屾岀岃",4,"岉岊岋岎岏岒岓岕岝",4,"岤",4],["8d40","岪岮岯岰岲岴岶岹岺岻岼岾峀峂峃峅",5,"峌",5,"峓",5,"峚",6,"峢峣峧峩峫峬峮峯峱",9,"峼",4],["8d80","崁崄崅崈",5,"崏",4,"崕崗崘崙崚崜崝崟",4,"崥崨崪崫崬崯",4,"崵",7,"崿",7,"嵈嵉嵍",10,"嵙嵚嵜嵞",10,"嵪嵭嵮嵰嵱嵲嵳嵵",12,"嶃",21,"嶚嶛嶜嶞嶟嶠"],["8e40","嶡",21,"嶸",12,"巆",6,"巎",12,"巜巟巠巣巤巪巬巭"],["8e80","巰巵巶巸",4,"巿帀帄帇帉帊帋帍帎帒帓帗帞",7,"帨",4,"帯帰帲",4,"帹帺帾帿幀幁幃幆",5,"幍",6,"幖",4,"幜幝幟幠幣",14,"幵幷幹幾庁庂広庅庈庉庌庍庎庒庘庛庝庡庢庣庤庨",4,"庮",4,"庴庺庻庼庽庿",6],["8f40","廆廇廈廋",5,"廔廕廗廘廙廚廜",11,"廩廫",8,"廵廸廹廻廼廽弅弆弇弉弌弍弎弐弒弔弖弙弚弜弝弞弡弢弣弤"],["8f80","弨弫弬弮弰弲",6,"弻弽弾弿彁",14,"彑彔彙彚彛彜彞彟彠彣彥彧彨彫彮彯彲彴彵彶彸彺彽彾彿徃徆徍徎徏徑従徔徖徚徛徝從徟徠徢",5,"復徫徬徯",5,"徶徸徹徺徻徾",4,"忇忈忊忋忎忓忔忕忚忛応忞忟忢忣忥忦忨忩忬忯忰忲忳忴忶忷忹忺忼怇"],["9040","怈怉怋怌怐怑怓怗怘怚怞怟怢怣怤怬怭怮怰",4,"怶",4,"怽怾恀恄",6,"恌恎恏恑恓恔恖恗恘恛恜恞恟恠恡恥恦恮恱恲恴恵恷恾悀"],["9080","悁悂悅悆悇悈悊悋悎悏悐悑悓悕悗悘悙悜悞悡悢悤悥悧悩悪悮悰悳悵悶悷悹悺悽",7,"惇惈惉惌",4,"惒惓惔惖惗惙惛惞惡",4,"惪惱惲惵惷惸惻",4,"愂愃愄愅愇愊愋愌愐",4,"愖愗愘愙愛愜愝愞愡愢愥愨愩愪愬",18,"慀",6],["9140","慇慉態慍慏慐慒慓慔慖",6,"慞慟慠慡慣慤慥慦慩",6,"慱慲慳慴慶慸",18,"憌憍憏",4,"憕"],["9180","憖",6,"憞",8,"憪憫憭",9,"憸",5,"憿懀懁懃",4,"應懌",4,"懓懕",16,"懧",13,"懶",8,"戀",5,"戇戉戓戔戙戜戝戞戠戣戦戧戨戩戫戭戯戰戱戲戵戶戸",4,"扂扄扅扆扊"],["9240","扏扐払扖扗扙扚扜",6,"扤扥扨扱扲扴扵扷扸扺扻扽抁抂抃抅抆抇抈抋",5,"抔抙抜抝択抣抦抧抩抪抭抮抯抰抲抳抴抶抷抸抺抾拀拁"],["9280","拃拋拏拑拕拝拞拠拡拤拪拫拰拲拵拸拹拺拻挀挃挄挅挆挊挋挌挍挏挐挒挓挔挕挗挘挙挜挦挧挩挬挭挮挰挱挳",5,"挻挼挾挿捀捁捄捇捈捊捑捒捓捔捖",7,"捠捤捥捦捨捪捫捬捯捰捲捳捴捵捸捹捼捽捾捿掁掃掄掅掆掋掍掑掓掔掕掗掙",6,"採掤掦掫掯掱掲掵掶掹掻掽掿揀"],["9340","揁揂揃揅揇揈揊揋揌揑揓揔揕揗",6,"揟揢揤",4,"揫揬揮揯揰揱揳揵揷揹揺揻揼揾搃搄搆",4,"損搎搑搒搕",5,"搝搟搢搣搤"],["9380","搥搧搨搩搫搮",5,"搵",4,"搻搼搾摀摂摃摉摋",6,"摓摕摖摗摙",4,"摟",7,"摨摪摫摬摮",9,"摻",6,"撃撆撈",8,"撓撔撗撘撚撛撜撝撟",4,"撥撦撧撨撪撫撯撱撲撳撴撶撹撻撽撾撿擁擃擄擆",6,"擏擑擓擔擕擖擙據"],["9440","擛擜擝擟擠擡擣擥擧",24,"攁",7,"攊",7,"攓",4,"攙",8],["9480","攢攣攤攦",4,"攬攭攰攱攲攳攷攺攼攽敀",4,"敆敇敊敋敍敎敐敒敓敔敗敘敚敜敟敠敡敤敥敧敨敩敪敭敮敯敱敳敵敶數",14,"斈斉斊斍斎斏斒斔斕斖斘斚斝斞斠斢斣斦斨斪斬斮斱",7,"斺斻斾斿旀旂旇旈旉旊旍旐旑旓旔旕旘",7,"旡旣旤旪旫"],["9540","旲旳旴旵旸旹旻",4,"昁昄昅昇昈昉昋昍昐昑昒昖昗昘昚昛昜昞昡昢昣昤昦昩昪昫昬昮昰昲昳昷",4,"昽昿晀時晄",6,"晍晎晐晑晘"],["9580","晙晛晜晝晞晠晢晣晥晧晩",4,"晱晲晳晵晸晹晻晼晽晿暀暁暃暅暆暈暉暊暋暍暎暏暐暒暓暔暕暘",4,"暞",8,"暩",4,"暯",4,"暵暶暷暸暺暻暼暽暿",25,"曚曞",7,"曧曨曪",5,"曱曵曶書曺曻曽朁朂會"],["9640","朄朅朆朇朌朎朏朑朒朓朖朘朙朚朜朞朠",5,"朧朩朮朰朲朳朶朷朸朹朻朼朾朿杁杄杅杇杊杋杍杒杔杕杗",4,"杝杢杣杤杦杧杫杬杮東杴杶"],["9680","杸杹杺杻杽枀枂枃枅枆枈枊枌枍枎枏枑枒枓枔枖枙枛枟枠枡枤枦枩枬枮枱枲枴枹",7,"柂柅",9,"柕柖柗柛柟柡柣柤柦柧柨柪柫柭柮柲柵",7,"柾栁栂栃栄栆栍栐栒栔栕栘",4,"栞栟栠栢",6,"栫",6,"栴栵栶栺栻栿桇桋桍桏桒桖",5],["9740","桜桝桞桟桪桬",7,"桵桸",8,"梂梄梇",7,"梐梑梒梔梕梖梘",9,"梣梤梥梩梪梫梬梮梱梲梴梶梷梸"],["9780","梹",6,"棁棃",5,"棊棌棎棏棐棑棓棔棖棗棙棛",4,"棡棢棤",9,"棯棲棳棴棶棷棸棻棽棾棿椀椂椃椄椆",4,"椌椏椑椓",11,"椡椢椣椥",7,"椮椯椱椲椳椵椶椷椸椺椻椼椾楀楁楃",16,"楕楖楘楙楛楜楟"],["9840","楡楢楤楥楧楨楩楪楬業楯楰楲",4,"楺楻楽楾楿榁榃榅榊榋榌榎",5,"榖榗榙榚榝",9,"榩榪榬榮榯榰榲榳榵榶榸榹榺榼榽"],["9880","榾榿槀槂",7,"構槍槏槑槒槓槕",5,"槜槝槞槡",11,"槮槯槰槱槳",9,"槾樀",9,"樋",11,"標",5,"樠樢",5,"権樫樬樭樮樰樲樳樴樶",6,"樿",4,"橅橆橈",7,"橑",6,"橚"],["9940","橜",4,"橢橣橤橦",10,"橲",6,"橺橻橽橾橿檁檂檃檅",8,"檏檒",4,"檘",7,"檡",5],["9980","檧檨檪檭",114,"欥欦欨",6],["9a40","欯欰欱欳欴欵欶欸欻欼欽欿歀歁歂歄歅歈歊歋歍",11,"歚",7,"歨歩歫",13,"歺歽歾歿殀殅殈"],["9a80","殌殎殏殐殑殔殕殗殘殙殜",4,"殢",7,"殫",7,"殶殸",6,"毀毃毄毆",4,"毌毎毐毑毘毚毜",4,"毢",7,"毬毭毮毰毱毲毴毶毷毸毺毻毼毾",6,"氈",4,"氎氒気氜氝氞氠氣氥氫氬氭氱氳氶氷氹氺氻氼氾氿汃汄汅汈汋",4,"汑汒汓汖汘"],["9b40","汙汚汢汣汥汦汧汫",4,"汱汳汵汷汸決汻汼汿沀沄沇沊沋沍沎沑沒沕沖沗沘沚沜沝沞沠沢沨沬沯沰沴沵沶沷沺泀況泂泃泆泇泈泋泍泎泏泑泒泘"],["9b80","泙泚泜泝泟泤泦泧泩泬泭泲泴泹泿洀洂洃洅洆洈洉洊洍洏洐洑洓洔洕洖洘洜洝洟",5,"洦洨洩洬洭洯洰洴洶洷洸洺洿浀浂浄浉浌浐浕浖浗浘浛浝浟浡浢浤浥浧浨浫浬浭浰浱浲浳浵浶浹浺浻浽",4,"涃涄涆涇涊涋涍涏涐涒涖",4,"涜涢涥涬涭涰涱涳涴涶涷涹",5,"淁淂淃淈淉淊"],["9c40","淍淎淏淐淒淓淔淕淗淚淛淜淟淢淣淥淧淨淩淪淭淯淰淲淴淵淶淸淺淽",7,"渆渇済渉渋渏渒渓渕渘渙減渜渞渟渢渦渧渨渪測渮渰渱渳渵"],["9c80","渶渷渹渻",7,"湅",7,"湏湐湑湒湕湗湙湚湜湝湞湠",10,"湬湭湯",14,"満溁溂溄溇溈溊",4,"溑",6,"溙溚溛溝溞溠溡溣溤溦溨溩溫溬溭溮溰溳溵溸溹溼溾溿滀滃滄滅滆滈滉滊滌滍滎滐滒滖滘滙滛滜滝滣滧滪",5],["9d40","滰滱滲滳滵滶滷滸滺",7,"漃漄漅漇漈漊",4,"漐漑漒漖",9,"漡漢漣漥漦漧漨漬漮漰漲漴漵漷",6,"漿潀潁潂"],["9d80","潃潄潅潈潉潊潌潎",9,"潙潚潛潝潟潠潡潣潤潥潧",5,"潯潰潱潳潵潶潷潹潻潽",6,"澅澆澇澊澋澏",12,"澝澞澟澠澢",4,"澨",10,"澴澵澷澸澺",5,"濁濃",5,"濊",6,"濓",10,"濟濢濣濤濥"],["9e40","濦",7,"濰",32,"瀒",7,"瀜",6,"瀤",6],["9e80","瀫",9,"瀶瀷瀸瀺",17,"灍灎灐",13,"灟",11,"灮灱灲灳灴灷灹灺灻災炁炂炃炄炆炇炈炋炌炍炏炐炑炓炗炘炚炛炞",12,"炰炲炴炵炶為炾炿烄烅烆烇烉烋",12,"烚"],["9f40","烜烝烞烠烡烢烣烥烪烮烰",6,"烸烺烻烼烾",10,"焋",4,"焑焒焔焗焛",10,"焧",7,"焲焳焴"],["9f80","焵焷",13,"煆煇煈煉煋煍煏",12,"煝煟",4,"煥煩",4,"煯煰煱煴煵煶煷煹煻煼煾",5,"熅",4,"熋熌熍熎熐熑熒熓熕熖熗熚",4,"熡",6,"熩熪熫熭",5,"熴熶熷熸熺",8,"燄",9,"燏",4],["a040","燖",9,"燡燢燣燤燦燨",5,"燯",9,"燺",11,"爇",19],["a080","爛爜爞",9,"爩爫爭爮爯爲爳爴爺爼爾牀",6,"牉牊牋牎牏牐牑牓牔牕牗牘牚牜牞牠牣牤牥牨牪牫牬牭牰牱牳牴牶牷牸牻牼牽犂犃犅",4,"犌犎犐犑犓",11,"犠",11,"犮犱犲犳犵犺",6,"狅狆狇狉狊狋狌狏狑狓狔狕狖狘狚狛"],["a1a1","　、。·ˉˇ¨〃々—～‖…‘’“”〔〕〈",7,"〖〗【】±×÷∶∧∨∑∏∪∩∈∷√⊥∥∠⌒⊙∫∮≡≌≈∽∝≠≮≯≤≥∞∵∴♂♀°′″℃＄¤￠￡‰§№☆★○●◎◇◆□■△▲※→←↑↓〓"],["a2a1","ⅰ",9],["a2b1","⒈",19,"⑴",19,"①",9],["a2e5","㈠",9],["a2f1","Ⅰ",11],["a3a1","！＂＃￥％",88,"￣"],["a4a1","ぁ",82],["a5a1","ァ",85],["a6a1","Α",16,"Σ",6],["a6c1","α",16,"σ",6],["a6e0","︵︶︹︺︿﹀︽︾﹁﹂﹃﹄"],["a6ee","︻︼︷︸︱"],["a6f4","︳︴"],["a7a1","А",5,"ЁЖ",25],["a7d1","а",5,"ёж",25],["a840","ˊˋ˙–―‥‵℅℉↖↗↘↙∕∟∣≒≦≧⊿═",35,"▁",6],["a880","█",7,"▓▔▕▼▽◢◣◤◥☉⊕〒〝〞"],["a8a1","āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜüêɑ"],["a8bd","ńň"],["a8c0","ɡ"],["a8c5","ㄅ",36],["a940","〡",8,"㊣㎎㎏㎜㎝㎞㎡㏄㏎㏑㏒㏕︰￢￤"],["a959","℡㈱"],["a95c","‐"],["a960","ー゛゜ヽヾ〆ゝゞ﹉",9,"﹔﹕﹖﹗﹙",8],["a980","﹢",4,"﹨﹩﹪﹫"],["a996","〇"],["a9a4","─",75],["aa40","狜狝狟狢",5,"狪狫狵狶狹狽狾狿猀猂猄",5,"猋猌猍猏猐猑猒猔猘猙猚猟猠猣猤猦猧猨猭猯猰猲猳猵猶猺猻猼猽獀",8],["aa80","獉獊獋獌獎獏獑獓獔獕獖獘",7,"獡",10,"獮獰獱"],["ab40","獲",11,"獿",4,"玅玆玈玊玌玍玏玐玒玓玔玕玗玘玙玚玜玝玞玠玡玣",5,"玪玬玭玱玴玵玶玸玹玼玽玾玿珁珃",4],["ab80","珋珌珎珒",6,"珚珛珜珝珟珡珢珣珤珦珨珪珫珬珮珯珰珱珳",4],["ac40","珸",10,"琄琇琈琋琌琍琎琑",8,"琜",5,"琣琤琧琩琫琭琯琱琲琷",4,"琽琾琿瑀瑂",11],["ac80","瑎",6,"瑖瑘瑝瑠",12,"瑮瑯瑱",4,"瑸瑹瑺"],["ad40","瑻瑼瑽瑿璂璄璅璆璈璉璊璌璍璏璑",10,"璝璟",7,"璪",15,"璻",12],["ad80","瓈",9,"瓓",8,"瓝瓟瓡瓥瓧",6,"瓰瓱瓲"],["ae40","瓳瓵瓸",6,"甀甁甂甃甅",7,"甎甐甒甔甕甖甗甛甝甞甠",4,"甦甧甪甮甴甶甹甼甽甿畁畂畃畄畆畇畉畊畍畐畑畒畓畕畖畗畘"],["ae80","畝",7,"畧畨畩畫",6,"畳畵當畷畺",4,"疀疁疂疄疅疇"],["af40","疈疉疊疌疍疎疐疓疕疘疛疜疞疢疦",4,"疭疶疷疺疻疿痀痁痆痋痌痎痏痐痑痓痗痙痚痜痝痟痠痡痥痩痬痭痮痯痲痳痵痶痷痸痺痻痽痾瘂瘄瘆瘇"],["af80","瘈瘉瘋瘍瘎瘏瘑瘒瘓瘔瘖瘚瘜瘝瘞瘡瘣瘧瘨瘬瘮瘯瘱瘲瘶瘷瘹瘺瘻瘽癁療癄"],["b040","癅",6,"癎",5,"癕癗",4,"癝癟癠癡癢癤",6,"癬癭癮癰",7,"癹発發癿皀皁皃皅皉皊皌皍皏皐皒皔皕皗皘皚皛"],["b080","皜",7,"皥",8,"皯皰皳皵",9,"盀盁盃啊阿埃挨哎唉哀皑癌蔼矮艾碍爱隘鞍氨安俺按暗岸胺案肮昂盎凹敖熬翱袄傲奥懊澳芭捌扒叭吧笆八疤巴拔跋靶把耙坝霸罢爸白柏百摆佰败拜稗斑班搬扳般颁板版扮拌伴瓣半办绊邦帮梆榜膀绑棒磅蚌镑傍谤苞胞包褒剥"],["b140","盄盇盉盋盌盓盕盙盚盜盝盞盠",4,"盦",7,"盰盳盵盶盷盺盻盽盿眀眂眃眅眆眊県眎",10,"眛眜眝眞眡眣眤眥眧眪眫"],["b180","眬眮眰",4,"眹眻眽眾眿睂睄睅睆睈",7,"睒",7,"睜薄雹保堡饱宝抱报暴豹鲍爆杯碑悲卑北辈背贝钡倍狈备惫焙被奔苯本笨崩绷甭泵蹦迸逼鼻比鄙笔彼碧蓖蔽毕毙毖币庇痹闭敝弊必辟壁臂避陛鞭边编贬扁便变卞辨辩辫遍标彪膘表鳖憋别瘪彬斌濒滨宾摈兵冰柄丙秉饼炳"],["b240","睝睞睟睠睤睧睩睪睭",11,"睺睻睼瞁瞂瞃瞆",5,"瞏瞐瞓",11,"瞡瞣瞤瞦瞨瞫瞭瞮瞯瞱瞲瞴瞶",4],["b280","瞼瞾矀",12,"矎",8,"矘矙矚矝",4,"矤病并玻菠播拨钵波博勃搏铂箔伯帛舶脖膊渤泊驳捕卜哺补埠不布步簿部怖擦猜裁材才财睬踩采彩菜蔡餐参蚕残惭惨灿苍舱仓沧藏操糙槽曹草厕策侧册测层蹭插叉茬茶查碴搽察岔差诧拆柴豺搀掺蝉馋谗缠铲产阐颤昌猖"],["b340","矦矨矪矯矰矱矲矴矵矷矹矺矻矼砃",5,"砊砋砎砏砐砓砕砙砛砞砠砡砢砤砨砪砫砮砯砱砲砳砵砶砽砿硁硂硃硄硆硈硉硊硋硍硏硑硓硔硘硙硚"],["b380","硛硜硞",11,"硯",7,"硸硹硺硻硽",6,"场尝常长偿肠厂敞畅唱倡超抄钞朝嘲潮巢吵炒车扯撤掣彻澈郴臣辰尘晨忱沉陈趁衬撑称城橙成呈乘程惩澄诚承逞骋秤吃痴持匙池迟弛驰耻齿侈尺赤翅斥炽充冲虫崇宠抽酬畴踌稠愁筹仇绸瞅丑臭初出橱厨躇锄雏滁除楚"],["b440","碄碅碆碈碊碋碏碐碒碔碕碖碙碝碞碠碢碤碦碨",7,"碵碶碷碸確碻碼碽碿磀磂磃磄磆磇磈磌磍磎磏磑磒磓磖磗磘磚",9],["b480","磤磥磦磧磩磪磫磭",4,"磳磵磶磸磹磻",5,"礂礃礄礆",6,"础储矗搐触处揣川穿椽传船喘串疮窗幢床闯创吹炊捶锤垂春椿醇唇淳纯蠢戳绰疵茨磁雌辞慈瓷词此刺赐次聪葱囱匆从丛凑粗醋簇促蹿篡窜摧崔催脆瘁粹淬翠村存寸磋撮搓措挫错搭达答瘩打大呆歹傣戴带殆代贷袋待逮"],["b540","礍",5,"礔",9,"礟",4,"礥",14,"礵",4,"礽礿祂祃祄祅祇祊",8,"祔祕祘祙祡祣"],["b580","祤祦祩祪祫祬祮祰",6,"祹祻",4,"禂禃禆禇禈禉禋禌禍禎禐禑禒怠耽担丹单郸掸胆旦氮但惮淡诞弹蛋当挡党荡档刀捣蹈倒岛祷导到稻悼道盗德得的蹬灯登等瞪凳邓堤低滴迪敌笛狄涤翟嫡抵底地蒂第帝弟递缔颠掂滇碘点典靛垫电佃甸店惦奠淀殿碉叼雕凋刁掉吊钓调跌爹碟蝶迭谍叠"],["b640","禓",6,"禛",11,"禨",10,"禴",4,"禼禿秂秄秅秇秈秊秌秎秏秐秓秔秖秗秙",5,"秠秡秢秥秨秪"],["b680","秬秮秱",6,"秹秺秼秾秿稁稄稅稇稈稉稊稌稏",4,"稕稖稘稙稛稜丁盯叮钉顶鼎锭定订丢东冬董懂动栋侗恫冻洞兜抖斗陡豆逗痘都督毒犊独读堵睹赌杜镀肚度渡妒端短锻段断缎堆兑队对墩吨蹲敦顿囤钝盾遁掇哆多夺垛躲朵跺舵剁惰堕蛾峨鹅俄额讹娥恶厄扼遏鄂饿恩而儿耳尔饵洱二"],["b740","稝稟稡稢稤",14,"稴稵稶稸稺稾穀",5,"穇",9,"穒",4,"穘",16],["b780","穩",6,"穱穲穳穵穻穼穽穾窂窅窇窉窊窋窌窎窏窐窓窔窙窚窛窞窡窢贰发罚筏伐乏阀法珐藩帆番翻樊矾钒繁凡烦反返范贩犯饭泛坊芳方肪房防妨仿访纺放菲非啡飞肥匪诽吠肺废沸费芬酚吩氛分纷坟焚汾粉奋份忿愤粪丰封枫蜂峰锋风疯烽逢冯缝讽奉凤佛否夫敷肤孵扶拂辐幅氟符伏俘服"],["b840","窣窤窧窩窪窫窮",4,"窴",10,"竀",10,"竌",9,"竗竘竚竛竜竝竡竢竤竧",5,"竮竰竱竲竳"],["b880","竴",4,"竻竼竾笀笁笂笅笇笉笌笍笎笐笒笓笖笗笘笚笜笝笟笡笢笣笧笩笭浮涪福袱弗甫抚辅俯釜斧脯腑府腐赴副覆赋复傅付阜父腹负富讣附妇缚咐噶嘎该改概钙盖溉干甘杆柑竿肝赶感秆敢赣冈刚钢缸肛纲岗港杠篙皋高膏羔糕搞镐稿告哥歌搁戈鸽胳疙割革葛格蛤阁隔铬个各给根跟耕更庚羹"],["b940","笯笰笲笴笵笶笷笹笻笽笿",5,"筆筈筊筍筎筓筕筗筙筜筞筟筡筣",10,"筯筰筳筴筶筸筺筼筽筿箁箂箃箄箆",6,"箎箏"],["b980","箑箒箓箖箘箙箚箛箞箟箠箣箤箥箮箯箰箲箳箵箶箷箹",7,"篂篃範埂耿梗工攻功恭龚供躬公宫弓巩汞拱贡共钩勾沟苟狗垢构购够辜菇咕箍估沽孤姑鼓古蛊骨谷股故顾固雇刮瓜剐寡挂褂乖拐怪棺关官冠观管馆罐惯灌贯光广逛瑰规圭硅归龟闺轨鬼诡癸桂柜跪贵刽辊滚棍锅郭国果裹过哈"],["ba40","篅篈築篊篋篍篎篏篐篒篔",4,"篛篜篞篟篠篢篣篤篧篨篩篫篬篭篯篰篲",4,"篸篹篺篻篽篿",7,"簈簉簊簍簎簐",5,"簗簘簙"],["ba80","簚",4,"簠",5,"簨簩簫",12,"簹",5,"籂骸孩海氦亥害骇酣憨邯韩含涵寒函喊罕翰撼捍旱憾悍焊汗汉夯杭航壕嚎豪毫郝好耗号浩呵喝荷菏核禾和何合盒貉阂河涸赫褐鹤贺嘿黑痕很狠恨哼亨横衡恒轰哄烘虹鸿洪宏弘红喉侯猴吼厚候后呼乎忽瑚壶葫胡蝴狐糊湖"],["bb40","籃",9,"籎",36,"籵",5,"籾",9],["bb80","粈粊",6,"粓粔粖粙粚粛粠粡粣粦粧粨粩粫粬粭粯粰粴",4,"粺粻弧虎唬护互沪户花哗华猾滑画划化话槐徊怀淮坏欢环桓还缓换患唤痪豢焕涣宦幻荒慌黄磺蝗簧皇凰惶煌晃幌恍谎灰挥辉徽恢蛔回毁悔慧卉惠晦贿秽会烩汇讳诲绘荤昏婚魂浑混豁活伙火获或惑霍货祸击圾基机畸稽积箕"],["bc40","粿糀糂糃糄糆糉糋糎",6,"糘糚糛糝糞糡",6,"糩",5,"糰",7,"糹糺糼",13,"紋",5],["bc80","紑",14,"紡紣紤紥紦紨紩紪紬紭紮細",6,"肌饥迹激讥鸡姬绩缉吉极棘辑籍集及急疾汲即嫉级挤几脊己蓟技冀季伎祭剂悸济寄寂计记既忌际妓继纪嘉枷夹佳家加荚颊贾甲钾假稼价架驾嫁歼监坚尖笺间煎兼肩艰奸缄茧检柬碱硷拣捡简俭剪减荐槛鉴践贱见键箭件"],["bd40","紷",54,"絯",7],["bd80","絸",32,"健舰剑饯渐溅涧建僵姜将浆江疆蒋桨奖讲匠酱降蕉椒礁焦胶交郊浇骄娇嚼搅铰矫侥脚狡角饺缴绞剿教酵轿较叫窖揭接皆秸街阶截劫节桔杰捷睫竭洁结解姐戒藉芥界借介疥诫届巾筋斤金今津襟紧锦仅谨进靳晋禁近烬浸"],["be40","継",12,"綧",6,"綯",42],["be80","線",32,"尽劲荆兢茎睛晶鲸京惊精粳经井警景颈静境敬镜径痉靖竟竞净炯窘揪究纠玖韭久灸九酒厩救旧臼舅咎就疚鞠拘狙疽居驹菊局咀矩举沮聚拒据巨具距踞锯俱句惧炬剧捐鹃娟倦眷卷绢撅攫抉掘倔爵觉决诀绝均菌钧军君峻"],["bf40","緻",62],["bf80","縺縼",4,"繂",4,"繈",21,"俊竣浚郡骏喀咖卡咯开揩楷凯慨刊堪勘坎砍看康慷糠扛抗亢炕考拷烤靠坷苛柯棵磕颗科壳咳可渴克刻客课肯啃垦恳坑吭空恐孔控抠口扣寇枯哭窟苦酷库裤夸垮挎跨胯块筷侩快宽款匡筐狂框矿眶旷况亏盔岿窥葵奎魁傀"],["c040","繞",35,"纃",23,"纜纝纞"],["c080","纮纴纻纼绖绤绬绹缊缐缞缷缹缻",6,"罃罆",9,"罒罓馈愧溃坤昆捆困括扩廓阔垃拉喇蜡腊辣啦莱来赖蓝婪栏拦篮阑兰澜谰揽览懒缆烂滥琅榔狼廊郎朗浪捞劳牢老佬姥酪烙涝勒乐雷镭蕾磊累儡垒擂肋类泪棱楞冷厘梨犁黎篱狸离漓理李里鲤礼莉荔吏栗丽厉励砾历利傈例俐"],["c140","罖罙罛罜罝罞罠罣",4,"罫罬罭罯罰罳罵罶罷罸罺罻罼罽罿羀羂",7,"羋羍羏",4,"羕",4,"羛羜羠羢羣羥羦羨",6,"羱"],["c180","羳",4,"羺羻羾翀翂翃翄翆翇翈翉翋翍翏",4,"翖翗翙",5,"翢翣痢立粒沥隶力璃哩俩联莲连镰廉怜涟帘敛脸链恋炼练粮凉梁粱良两辆量晾亮谅撩聊僚疗燎寥辽潦了撂镣廖料列裂烈劣猎琳林磷霖临邻鳞淋凛赁吝拎玲菱零龄铃伶羚凌灵陵岭领另令溜琉榴硫馏留刘瘤流柳六龙聋咙笼窿"],["c240","翤翧翨翪翫翬翭翯翲翴",6,"翽翾翿耂耇耈耉耊耎耏耑耓耚耛耝耞耟耡耣耤耫",5,"耲耴耹耺耼耾聀聁聄聅聇聈聉聎聏聐聑聓聕聖聗"],["c280","聙聛",13,"聫",5,"聲",11,"隆垄拢陇楼娄搂篓漏陋芦卢颅庐炉掳卤虏鲁麓碌露路赂鹿潞禄录陆戮驴吕铝侣旅履屡缕虑氯律率滤绿峦挛孪滦卵乱掠略抡轮伦仑沦纶论萝螺罗逻锣箩骡裸落洛骆络妈麻玛码蚂马骂嘛吗埋买麦卖迈脉瞒馒蛮满蔓曼慢漫"],["c340","聾肁肂肅肈肊肍",5,"肔肕肗肙肞肣肦肧肨肬肰肳肵肶肸肹肻胅胇",4,"胏",6,"胘胟胠胢胣胦胮胵胷胹胻胾胿脀脁脃脄脅脇脈脋"],["c380","脌脕脗脙脛脜脝脟",12,"脭脮脰脳脴脵脷脹",4,"脿谩芒茫盲氓忙莽猫茅锚毛矛铆卯茂冒帽貌贸么玫枚梅酶霉煤没眉媒镁每美昧寐妹媚门闷们萌蒙檬盟锰猛梦孟眯醚靡糜迷谜弥米秘觅泌蜜密幂棉眠绵冕免勉娩缅面苗描瞄藐秒渺庙妙蔑灭民抿皿敏悯闽明螟鸣铭名命谬摸"],["c440","腀",5,"腇腉腍腎腏腒腖腗腘腛",4,"腡腢腣腤腦腨腪腫腬腯腲腳腵腶腷腸膁膃",4,"膉膋膌膍膎膐膒",5,"膙膚膞",4,"膤膥"],["c480","膧膩膫",7,"膴",5,"膼膽膾膿臄臅臇臈臉臋臍",6,"摹蘑模膜磨摩魔抹末莫墨默沫漠寞陌谋牟某拇牡亩姆母墓暮幕募慕木目睦牧穆拿哪呐钠那娜纳氖乃奶耐奈南男难囊挠脑恼闹淖呢馁内嫩能妮霓倪泥尼拟你匿腻逆溺蔫拈年碾撵捻念娘酿鸟尿捏聂孽啮镊镍涅您柠狞凝宁"],["c540","臔",14,"臤臥臦臨臩臫臮",4,"臵",5,"臽臿舃與",4,"舎舏舑舓舕",5,"舝舠舤舥舦舧舩舮舲舺舼舽舿"],["c580","艀艁艂艃艅艆艈艊艌艍艎艐",7,"艙艛艜艝艞艠",7,"艩拧泞牛扭钮纽脓浓农弄奴努怒女暖虐疟挪懦糯诺哦欧鸥殴藕呕偶沤啪趴爬帕怕琶拍排牌徘湃派攀潘盘磐盼畔判叛乓庞旁耪胖抛咆刨炮袍跑泡呸胚培裴赔陪配佩沛喷盆砰抨烹澎彭蓬棚硼篷膨朋鹏捧碰坯砒霹批披劈琵毗"],["c640","艪艫艬艭艱艵艶艷艸艻艼芀芁芃芅芆芇芉芌芐芓芔芕芖芚芛芞芠芢芣芧芲芵芶芺芻芼芿苀苂苃苅苆苉苐苖苙苚苝苢苧苨苩苪苬苭苮苰苲苳苵苶苸"],["c680","苺苼",4,"茊茋茍茐茒茓茖茘茙茝",9,"茩茪茮茰茲茷茻茽啤脾疲皮匹痞僻屁譬篇偏片骗飘漂瓢票撇瞥拼频贫品聘乒坪苹萍平凭瓶评屏坡泼颇婆破魄迫粕剖扑铺仆莆葡菩蒲埔朴圃普浦谱曝瀑期欺栖戚妻七凄漆柒沏其棋奇歧畦崎脐齐旗祈祁骑起岂乞企启契砌器气迄弃汽泣讫掐"],["c740","茾茿荁荂荄荅荈荊",4,"荓荕",4,"荝荢荰",6,"荹荺荾",6,"莇莈莊莋莌莍莏莐莑莔莕莖莗莙莚莝莟莡",6,"莬莭莮"],["c780","莯莵莻莾莿菂菃菄菆菈菉菋菍菎菐菑菒菓菕菗菙菚菛菞菢菣菤菦菧菨菫菬菭恰洽牵扦钎铅千迁签仟谦乾黔钱钳前潜遣浅谴堑嵌欠歉枪呛腔羌墙蔷强抢橇锹敲悄桥瞧乔侨巧鞘撬翘峭俏窍切茄且怯窃钦侵亲秦琴勤芹擒禽寝沁青轻氢倾卿清擎晴氰情顷请庆琼穷秋丘邱球求囚酋泅趋区蛆曲躯屈驱渠"],["c840","菮華菳",4,"菺菻菼菾菿萀萂萅萇萈萉萊萐萒",5,"萙萚萛萞",5,"萩",7,"萲",5,"萹萺萻萾",7,"葇葈葉"],["c880","葊",6,"葒",4,"葘葝葞葟葠葢葤",4,"葪葮葯葰葲葴葷葹葻葼取娶龋趣去圈颧权醛泉全痊拳犬券劝缺炔瘸却鹊榷确雀裙群然燃冉染瓤壤攘嚷让饶扰绕惹热壬仁人忍韧任认刃妊纫扔仍日戎茸蓉荣融熔溶容绒冗揉柔肉茹蠕儒孺如辱乳汝入褥软阮蕊瑞锐闰润若弱撒洒萨腮鳃塞赛三叁"],["c940","葽",4,"蒃蒄蒅蒆蒊蒍蒏",7,"蒘蒚蒛蒝蒞蒟蒠蒢",12,"蒰蒱蒳蒵蒶蒷蒻蒼蒾蓀蓂蓃蓅蓆蓇蓈蓋蓌蓎蓏蓒蓔蓕蓗"],["c980","蓘",4,"蓞蓡蓢蓤蓧",4,"蓭蓮蓯蓱",10,"蓽蓾蔀蔁蔂伞散桑嗓丧搔骚扫嫂瑟色涩森僧莎砂杀刹沙纱傻啥煞筛晒珊苫杉山删煽衫闪陕擅赡膳善汕扇缮墒伤商赏晌上尚裳梢捎稍烧芍勺韶少哨邵绍奢赊蛇舌舍赦摄射慑涉社设砷申呻伸身深娠绅神沈审婶甚肾慎渗声生甥牲升绳"],["ca40","蔃",8,"蔍蔎蔏蔐蔒蔔蔕蔖蔘蔙蔛蔜蔝蔞蔠蔢",8,"蔭",9,"蔾",4,"蕄蕅蕆蕇蕋",10],["ca80","蕗蕘蕚蕛蕜蕝蕟",4,"蕥蕦蕧蕩",8,"蕳蕵蕶蕷蕸蕼蕽蕿薀薁省盛剩胜圣师失狮施湿诗尸虱十石拾时什食蚀实识史矢使屎驶始式示士世柿事拭誓逝势是嗜噬适仕侍释饰氏市恃室视试收手首守寿授售受瘦兽蔬枢梳殊抒输叔舒淑疏书赎孰熟薯暑曙署蜀黍鼠属术述树束戍竖墅庶数漱"],["cb40","薂薃薆薈",6,"薐",10,"薝",6,"薥薦薧薩薫薬薭薱",5,"薸薺",6,"藂",6,"藊",4,"藑藒"],["cb80","藔藖",5,"藝",6,"藥藦藧藨藪",14,"恕刷耍摔衰甩帅栓拴霜双爽谁水睡税吮瞬顺舜说硕朔烁斯撕嘶思私司丝死肆寺嗣四伺似饲巳松耸怂颂送宋讼诵搜艘擞嗽苏酥俗素速粟僳塑溯宿诉肃酸蒜算虽隋随绥髓碎岁穗遂隧祟孙损笋蓑梭唆缩琐索锁所塌他它她塔"],["cc40","藹藺藼藽藾蘀",4,"蘆",10,"蘒蘓蘔蘕蘗",15,"蘨蘪",13,"蘹蘺蘻蘽蘾蘿虀"],["cc80","虁",11,"虒虓處",4,"虛虜虝號虠虡虣",7,"獭挞蹋踏胎苔抬台泰酞太态汰坍摊贪瘫滩坛檀痰潭谭谈坦毯袒碳探叹炭汤塘搪堂棠膛唐糖倘躺淌趟烫掏涛滔绦萄桃逃淘陶讨套特藤腾疼誊梯剔踢锑提题蹄啼体替嚏惕涕剃屉天添填田甜恬舔腆挑条迢眺跳贴铁帖厅听烃"],["cd40","虭虯虰虲",6,"蚃",6,"蚎",4,"蚔蚖",5,"蚞",4,"蚥蚦蚫蚭蚮蚲蚳蚷蚸蚹蚻",4,"蛁蛂蛃蛅蛈蛌蛍蛒蛓蛕蛖蛗蛚蛜"],["cd80","蛝蛠蛡蛢蛣蛥蛦蛧蛨蛪蛫蛬蛯蛵蛶蛷蛺蛻蛼蛽蛿蜁蜄蜅蜆蜋蜌蜎蜏蜐蜑蜔蜖汀廷停亭庭挺艇通桐酮瞳同铜彤童桶捅筒统痛偷投头透凸秃突图徒途涂屠土吐兔湍团推颓腿蜕褪退吞屯臀拖托脱鸵陀驮驼椭妥拓唾挖哇蛙洼娃瓦袜歪外豌弯湾玩顽丸烷完碗挽晚皖惋宛婉万腕汪王亡枉网往旺望忘妄威"],["ce40","蜙蜛蜝蜟蜠蜤蜦蜧蜨蜪蜫蜬蜭蜯蜰蜲蜳蜵蜶蜸蜹蜺蜼蜽蝀",6,"蝊蝋蝍蝏蝐蝑蝒蝔蝕蝖蝘蝚",5,"蝡蝢蝦",7,"蝯蝱蝲蝳蝵"],["ce80","蝷蝸蝹蝺蝿螀螁螄螆螇螉螊螌螎",4,"螔螕螖螘",6,"螠",4,"巍微危韦违桅围唯惟为潍维苇萎委伟伪尾纬未蔚味畏胃喂魏位渭谓尉慰卫瘟温蚊文闻纹吻稳紊问嗡翁瓮挝蜗涡窝我斡卧握沃巫呜钨乌污诬屋无芜梧吾吴毋武五捂午舞伍侮坞戊雾晤物勿务悟误昔熙析西硒矽晰嘻吸锡牺"],["cf40","螥螦螧螩螪螮螰螱螲螴螶螷螸螹螻螼螾螿蟁",4,"蟇蟈蟉蟌",4,"蟔",6,"蟜蟝蟞蟟蟡蟢蟣蟤蟦蟧蟨蟩蟫蟬蟭蟯",9],["cf80","蟺蟻蟼蟽蟿蠀蠁蠂蠄",5,"蠋",7,"蠔蠗蠘蠙蠚蠜",4,"蠣稀息希悉膝夕惜熄烯溪汐犀檄袭席习媳喜铣洗系隙戏细瞎虾匣霞辖暇峡侠狭下厦夏吓掀锨先仙鲜纤咸贤衔舷闲涎弦嫌显险现献县腺馅羡宪陷限线相厢镶香箱襄湘乡翔祥详想响享项巷橡像向象萧硝霄削哮嚣销消宵淆晓"],["d040","蠤",13,"蠳",5,"蠺蠻蠽蠾蠿衁衂衃衆",5,"衎",5,"衕衖衘衚",6,"衦衧衪衭衯衱衳衴衵衶衸衹衺"],["d080","衻衼袀袃袆袇袉袊袌袎袏袐袑袓袔袕袗",4,"袝",4,"袣袥",5,"小孝校肖啸笑效楔些歇蝎鞋协挟携邪斜胁谐写械卸蟹懈泄泻谢屑薪芯锌欣辛新忻心信衅星腥猩惺兴刑型形邢行醒幸杏性姓兄凶胸匈汹雄熊休修羞朽嗅锈秀袖绣墟戌需虚嘘须徐许蓄酗叙旭序畜恤絮婿绪续轩喧宣悬旋玄"],["d140","袬袮袯袰袲",4,"袸袹袺袻袽袾袿裀裃裄裇裈裊裋裌裍裏裐裑裓裖裗裚",4,"裠裡裦裧裩",6,"裲裵裶裷裺裻製裿褀褁褃",5],["d180","褉褋",4,"褑褔",4,"褜",4,"褢褣褤褦褧褨褩褬褭褮褯褱褲褳褵褷选癣眩绚靴薛学穴雪血勋熏循旬询寻驯巡殉汛训讯逊迅压押鸦鸭呀丫芽牙蚜崖衙涯雅哑亚讶焉咽阉烟淹盐严研蜒岩延言颜阎炎沿奄掩眼衍演艳堰燕厌砚雁唁彦焰宴谚验殃央鸯秧杨扬佯疡羊洋阳氧仰痒养样漾邀腰妖瑶"],["d240","褸",8,"襂襃襅",24,"襠",5,"襧",19,"襼"],["d280","襽襾覀覂覄覅覇",26,"摇尧遥窑谣姚咬舀药要耀椰噎耶爷野冶也页掖业叶曳腋夜液一壹医揖铱依伊衣颐夷遗移仪胰疑沂宜姨彝椅蚁倚已乙矣以艺抑易邑屹亿役臆逸肄疫亦裔意毅忆义益溢诣议谊译异翼翌绎茵荫因殷音阴姻吟银淫寅饮尹引隐"],["d340","覢",30,"觃觍觓觔觕觗觘觙觛觝觟觠觡觢觤觧觨觩觪觬觭觮觰觱觲觴",6],["d380","觻",4,"訁",5,"計",21,"印英樱婴鹰应缨莹萤营荧蝇迎赢盈影颖硬映哟拥佣臃痈庸雍踊蛹咏泳涌永恿勇用幽优悠忧尤由邮铀犹油游酉有友右佑釉诱又幼迂淤于盂榆虞愚舆余俞逾鱼愉渝渔隅予娱雨与屿禹宇语羽玉域芋郁吁遇喻峪御愈欲狱育誉"],["d440","訞",31,"訿",8,"詉",21],["d480","詟",25,"詺",6,"浴寓裕预豫驭鸳渊冤元垣袁原援辕园员圆猿源缘远苑愿怨院曰约越跃钥岳粤月悦阅耘云郧匀陨允运蕴酝晕韵孕匝砸杂栽哉灾宰载再在咱攒暂赞赃脏葬遭糟凿藻枣早澡蚤躁噪造皂灶燥责择则泽贼怎增憎曾赠扎喳渣札轧"],["d540","誁",7,"誋",7,"誔",46],["d580","諃",32,"铡闸眨栅榨咋乍炸诈摘斋宅窄债寨瞻毡詹粘沾盏斩辗崭展蘸栈占战站湛绽樟章彰漳张掌涨杖丈帐账仗胀瘴障招昭找沼赵照罩兆肇召遮折哲蛰辙者锗蔗这浙珍斟真甄砧臻贞针侦枕疹诊震振镇阵蒸挣睁征狰争怔整拯正政"],["d640","諤",34,"謈",27],["d680","謤謥謧",30,"帧症郑证芝枝支吱蜘知肢脂汁之织职直植殖执值侄址指止趾只旨纸志挚掷至致置帜峙制智秩稚质炙痔滞治窒中盅忠钟衷终种肿重仲众舟周州洲诌粥轴肘帚咒皱宙昼骤珠株蛛朱猪诸诛逐竹烛煮拄瞩嘱主著柱助蛀贮铸筑"],["d740","譆",31,"譧",4,"譭",25],["d780","讇",24,"讬讱讻诇诐诪谉谞住注祝驻抓爪拽专砖转撰赚篆桩庄装妆撞壮状椎锥追赘坠缀谆准捉拙卓桌琢茁酌啄着灼浊兹咨资姿滋淄孜紫仔籽滓子自渍字鬃棕踪宗综总纵邹走奏揍租足卒族祖诅阻组钻纂嘴醉最罪尊遵昨左佐柞做作坐座"],["d840","谸",8,"豂豃豄豅豈豊豋豍",7,"豖豗豘豙豛",5,"豣",6,"豬",6,"豴豵豶豷豻",6,"貃貄貆貇"],["d880","貈貋貍",6,"貕貖貗貙",20,"亍丌兀丐廿卅丕亘丞鬲孬噩丨禺丿匕乇夭爻卮氐囟胤馗毓睾鼗丶亟鼐乜乩亓芈孛啬嘏仄厍厝厣厥厮靥赝匚叵匦匮匾赜卦卣刂刈刎刭刳刿剀剌剞剡剜蒯剽劂劁劐劓冂罔亻仃仉仂仨仡仫仞伛仳伢佤仵伥伧伉伫佞佧攸佚佝"],["d940","貮",62],["d980","賭",32,"佟佗伲伽佶佴侑侉侃侏佾佻侪佼侬侔俦俨俪俅俚俣俜俑俟俸倩偌俳倬倏倮倭俾倜倌倥倨偾偃偕偈偎偬偻傥傧傩傺僖儆僭僬僦僮儇儋仝氽佘佥俎龠汆籴兮巽黉馘冁夔勹匍訇匐凫夙兕亠兖亳衮袤亵脔裒禀嬴蠃羸冫冱冽冼"],["da40","贎",14,"贠赑赒赗赟赥赨赩赪赬赮赯赱赲赸",8,"趂趃趆趇趈趉趌",4,"趒趓趕",9,"趠趡"],["da80","趢趤",12,"趲趶趷趹趻趽跀跁跂跅跇跈跉跊跍跐跒跓跔凇冖冢冥讠讦讧讪讴讵讷诂诃诋诏诎诒诓诔诖诘诙诜诟诠诤诨诩诮诰诳诶诹诼诿谀谂谄谇谌谏谑谒谔谕谖谙谛谘谝谟谠谡谥谧谪谫谮谯谲谳谵谶卩卺阝阢阡阱阪阽阼陂陉陔陟陧陬陲陴隈隍隗隰邗邛邝邙邬邡邴邳邶邺"],["db40","跕跘跙跜跠跡跢跥跦跧跩跭跮跰跱跲跴跶跼跾",6,"踆踇踈踋踍踎踐踑踒踓踕",7,"踠踡踤",4,"踫踭踰踲踳踴踶踷踸踻踼踾"],["db80","踿蹃蹅蹆蹌",4,"蹓",5,"蹚",11,"蹧蹨蹪蹫蹮蹱邸邰郏郅邾郐郄郇郓郦郢郜郗郛郫郯郾鄄鄢鄞鄣鄱鄯鄹酃酆刍奂劢劬劭劾哿勐勖勰叟燮矍廴凵凼鬯厶弁畚巯坌垩垡塾墼壅壑圩圬圪圳圹圮圯坜圻坂坩垅坫垆坼坻坨坭坶坳垭垤垌垲埏垧垴垓垠埕埘埚埙埒垸埴埯埸埤埝"],["dc40","蹳蹵蹷",4,"蹽蹾躀躂躃躄躆躈",6,"躑躒躓躕",6,"躝躟",11,"躭躮躰躱躳",6,"躻",7],["dc80","軃",10,"軏",21,"堋堍埽埭堀堞堙塄堠塥塬墁墉墚墀馨鼙懿艹艽艿芏芊芨芄芎芑芗芙芫芸芾芰苈苊苣芘芷芮苋苌苁芩芴芡芪芟苄苎芤苡茉苷苤茏茇苜苴苒苘茌苻苓茑茚茆茔茕苠苕茜荑荛荜茈莒茼茴茱莛荞茯荏荇荃荟荀茗荠茭茺茳荦荥"],["dd40","軥",62],["dd80","輤",32,"荨茛荩荬荪荭荮莰荸莳莴莠莪莓莜莅荼莶莩荽莸荻莘莞莨莺莼菁萁菥菘堇萘萋菝菽菖萜萸萑萆菔菟萏萃菸菹菪菅菀萦菰菡葜葑葚葙葳蒇蒈葺蒉葸萼葆葩葶蒌蒎萱葭蓁蓍蓐蓦蒽蓓蓊蒿蒺蓠蒡蒹蒴蒗蓥蓣蔌甍蔸蓰蔹蔟蔺"],["de40","轅",32,"轪辀辌辒辝辠辡辢辤辥辦辧辪辬辭辮辯農辳辴辵辷辸辺辻込辿迀迃迆"],["de80","迉",4,"迏迒迖迗迚迠迡迣迧迬迯迱迲迴迵迶迺迻迼迾迿逇逈逌逎逓逕逘蕖蔻蓿蓼蕙蕈蕨蕤蕞蕺瞢蕃蕲蕻薤薨薇薏蕹薮薜薅薹薷薰藓藁藜藿蘧蘅蘩蘖蘼廾弈夼奁耷奕奚奘匏尢尥尬尴扌扪抟抻拊拚拗拮挢拶挹捋捃掭揶捱捺掎掴捭掬掊捩掮掼揲揸揠揿揄揞揎摒揆掾摅摁搋搛搠搌搦搡摞撄摭撖"],["df40","這逜連逤逥逧",5,"逰",4,"逷逹逺逽逿遀遃遅遆遈",4,"過達違遖遙遚遜",5,"遤遦遧適遪遫遬遯",4,"遶",6,"遾邁"],["df80","還邅邆邇邉邊邌",4,"邒邔邖邘邚邜邞邟邠邤邥邧邨邩邫邭邲邷邼邽邿郀摺撷撸撙撺擀擐擗擤擢攉攥攮弋忒甙弑卟叱叽叩叨叻吒吖吆呋呒呓呔呖呃吡呗呙吣吲咂咔呷呱呤咚咛咄呶呦咝哐咭哂咴哒咧咦哓哔呲咣哕咻咿哌哙哚哜咩咪咤哝哏哞唛哧唠哽唔哳唢唣唏唑唧唪啧喏喵啉啭啁啕唿啐唼"],["e040","郂郃郆郈郉郋郌郍郒郔郕郖郘郙郚郞郟郠郣郤郥郩郪郬郮郰郱郲郳郵郶郷郹郺郻郼郿鄀鄁鄃鄅",19,"鄚鄛鄜"],["e080","鄝鄟鄠鄡鄤",10,"鄰鄲",6,"鄺",8,"酄唷啖啵啶啷唳唰啜喋嗒喃喱喹喈喁喟啾嗖喑啻嗟喽喾喔喙嗪嗷嗉嘟嗑嗫嗬嗔嗦嗝嗄嗯嗥嗲嗳嗌嗍嗨嗵嗤辔嘞嘈嘌嘁嘤嘣嗾嘀嘧嘭噘嘹噗嘬噍噢噙噜噌噔嚆噤噱噫噻噼嚅嚓嚯囔囗囝囡囵囫囹囿圄圊圉圜帏帙帔帑帱帻帼"],["e140","酅酇酈酑酓酔酕酖酘酙酛酜酟酠酦酧酨酫酭酳酺酻酼醀",4,"醆醈醊醎醏醓",6,"醜",5,"醤",5,"醫醬醰醱醲醳醶醷醸醹醻"],["e180","醼",10,"釈釋釐釒",9,"針",8,"帷幄幔幛幞幡岌屺岍岐岖岈岘岙岑岚岜岵岢岽岬岫岱岣峁岷峄峒峤峋峥崂崃崧崦崮崤崞崆崛嵘崾崴崽嵬嵛嵯嵝嵫嵋嵊嵩嵴嶂嶙嶝豳嶷巅彳彷徂徇徉後徕徙徜徨徭徵徼衢彡犭犰犴犷犸狃狁狎狍狒狨狯狩狲狴狷猁狳猃狺"],["e240","釦",62],["e280","鈥",32,"狻猗猓猡猊猞猝猕猢猹猥猬猸猱獐獍獗獠獬獯獾舛夥飧夤夂饣饧",5,"饴饷饽馀馄馇馊馍馐馑馓馔馕庀庑庋庖庥庠庹庵庾庳赓廒廑廛廨廪膺忄忉忖忏怃忮怄忡忤忾怅怆忪忭忸怙怵怦怛怏怍怩怫怊怿怡恸恹恻恺恂"],["e340","鉆",45,"鉵",16],["e380","銆",7,"銏",24,"恪恽悖悚悭悝悃悒悌悛惬悻悱惝惘惆惚悴愠愦愕愣惴愀愎愫慊慵憬憔憧憷懔懵忝隳闩闫闱闳闵闶闼闾阃阄阆阈阊阋阌阍阏阒阕阖阗阙阚丬爿戕氵汔汜汊沣沅沐沔沌汨汩汴汶沆沩泐泔沭泷泸泱泗沲泠泖泺泫泮沱泓泯泾"],["e440","銨",5,"銯",24,"鋉",31],["e480","鋩",32,"洹洧洌浃浈洇洄洙洎洫浍洮洵洚浏浒浔洳涑浯涞涠浞涓涔浜浠浼浣渚淇淅淞渎涿淠渑淦淝淙渖涫渌涮渫湮湎湫溲湟溆湓湔渲渥湄滟溱溘滠漭滢溥溧溽溻溷滗溴滏溏滂溟潢潆潇漤漕滹漯漶潋潴漪漉漩澉澍澌潸潲潼潺濑"],["e540","錊",51,"錿",10],["e580","鍊",31,"鍫濉澧澹澶濂濡濮濞濠濯瀚瀣瀛瀹瀵灏灞宀宄宕宓宥宸甯骞搴寤寮褰寰蹇謇辶迓迕迥迮迤迩迦迳迨逅逄逋逦逑逍逖逡逵逶逭逯遄遑遒遐遨遘遢遛暹遴遽邂邈邃邋彐彗彖彘尻咫屐屙孱屣屦羼弪弩弭艴弼鬻屮妁妃妍妩妪妣"],["e640","鍬",34,"鎐",27],["e680","鎬",29,"鏋鏌鏍妗姊妫妞妤姒妲妯姗妾娅娆姝娈姣姘姹娌娉娲娴娑娣娓婀婧婊婕娼婢婵胬媪媛婷婺媾嫫媲嫒嫔媸嫠嫣嫱嫖嫦嫘嫜嬉嬗嬖嬲嬷孀尕尜孚孥孳孑孓孢驵驷驸驺驿驽骀骁骅骈骊骐骒骓骖骘骛骜骝骟骠骢骣骥骧纟纡纣纥纨纩"],["e740","鏎",7,"鏗",54],["e780","鐎",32,"纭纰纾绀绁绂绉绋绌绐绔绗绛绠绡绨绫绮绯绱绲缍绶绺绻绾缁缂缃缇缈缋缌缏缑缒缗缙缜缛缟缡",6,"缪缫缬缭缯",4,"缵幺畿巛甾邕玎玑玮玢玟珏珂珑玷玳珀珉珈珥珙顼琊珩珧珞玺珲琏琪瑛琦琥琨琰琮琬"],["e840","鐯",14,"鐿",43,"鑬鑭鑮鑯"],["e880","鑰",20,"钑钖钘铇铏铓铔铚铦铻锜锠琛琚瑁瑜瑗瑕瑙瑷瑭瑾璜璎璀璁璇璋璞璨璩璐璧瓒璺韪韫韬杌杓杞杈杩枥枇杪杳枘枧杵枨枞枭枋杷杼柰栉柘栊柩枰栌柙枵柚枳柝栀柃枸柢栎柁柽栲栳桠桡桎桢桄桤梃栝桕桦桁桧桀栾桊桉栩梵梏桴桷梓桫棂楮棼椟椠棹"],["e940","锧锳锽镃镈镋镕镚镠镮镴镵長",7,"門",42],["e980","閫",32,"椤棰椋椁楗棣椐楱椹楠楂楝榄楫榀榘楸椴槌榇榈槎榉楦楣楹榛榧榻榫榭槔榱槁槊槟榕槠榍槿樯槭樗樘橥槲橄樾檠橐橛樵檎橹樽樨橘橼檑檐檩檗檫猷獒殁殂殇殄殒殓殍殚殛殡殪轫轭轱轲轳轵轶轸轷轹轺轼轾辁辂辄辇辋"],["ea40","闌",27,"闬闿阇阓阘阛阞阠阣",6,"阫阬阭阯阰阷阸阹阺阾陁陃陊陎陏陑陒陓陖陗"],["ea80","陘陙陚陜陝陞陠陣陥陦陫陭",4,"陳陸",12,"隇隉隊辍辎辏辘辚軎戋戗戛戟戢戡戥戤戬臧瓯瓴瓿甏甑甓攴旮旯旰昊昙杲昃昕昀炅曷昝昴昱昶昵耆晟晔晁晏晖晡晗晷暄暌暧暝暾曛曜曦曩贲贳贶贻贽赀赅赆赈赉赇赍赕赙觇觊觋觌觎觏觐觑牮犟牝牦牯牾牿犄犋犍犏犒挈挲掰"],["eb40","隌階隑隒隓隕隖隚際隝",9,"隨",7,"隱隲隴隵隷隸隺隻隿雂雃雈雊雋雐雑雓雔雖",9,"雡",6,"雫"],["eb80","雬雭雮雰雱雲雴雵雸雺電雼雽雿霂霃霅霊霋霌霐霑霒霔霕霗",4,"霝霟霠搿擘耄毪毳毽毵毹氅氇氆氍氕氘氙氚氡氩氤氪氲攵敕敫牍牒牖爰虢刖肟肜肓肼朊肽肱肫肭肴肷胧胨胩胪胛胂胄胙胍胗朐胝胫胱胴胭脍脎胲胼朕脒豚脶脞脬脘脲腈腌腓腴腙腚腱腠腩腼腽腭腧塍媵膈膂膑滕膣膪臌朦臊膻"],["ec40","霡",8,"霫霬霮霯霱霳",4,"霺霻霼霽霿",18,"靔靕靗靘靚靜靝靟靣靤靦靧靨靪",7],["ec80","靲靵靷",4,"靽",7,"鞆",4,"鞌鞎鞏鞐鞓鞕鞖鞗鞙",4,"臁膦欤欷欹歃歆歙飑飒飓飕飙飚殳彀毂觳斐齑斓於旆旄旃旌旎旒旖炀炜炖炝炻烀炷炫炱烨烊焐焓焖焯焱煳煜煨煅煲煊煸煺熘熳熵熨熠燠燔燧燹爝爨灬焘煦熹戾戽扃扈扉礻祀祆祉祛祜祓祚祢祗祠祯祧祺禅禊禚禧禳忑忐"],["ed40","鞞鞟鞡鞢鞤",6,"鞬鞮鞰鞱鞳鞵",46],["ed80","韤韥韨韮",4,"韴韷",23,"怼恝恚恧恁恙恣悫愆愍慝憩憝懋懑戆肀聿沓泶淼矶矸砀砉砗砘砑斫砭砜砝砹砺砻砟砼砥砬砣砩硎硭硖硗砦硐硇硌硪碛碓碚碇碜碡碣碲碹碥磔磙磉磬磲礅磴礓礤礞礴龛黹黻黼盱眄眍盹眇眈眚眢眙眭眦眵眸睐睑睇睃睚睨"],["ee40","頏",62],["ee80","顎",32,"睢睥睿瞍睽瞀瞌瞑瞟瞠瞰瞵瞽町畀畎畋畈畛畲畹疃罘罡罟詈罨罴罱罹羁罾盍盥蠲钅钆钇钋钊钌钍钏钐钔钗钕钚钛钜钣钤钫钪钭钬钯钰钲钴钶",4,"钼钽钿铄铈",6,"铐铑铒铕铖铗铙铘铛铞铟铠铢铤铥铧铨铪"],["ef40","顯",5,"颋颎颒颕颙颣風",37,"飏飐飔飖飗飛飜飝飠",4],["ef80","飥飦飩",30,"铩铫铮铯铳铴铵铷铹铼铽铿锃锂锆锇锉锊锍锎锏锒",4,"锘锛锝锞锟锢锪锫锩锬锱锲锴锶锷锸锼锾锿镂锵镄镅镆镉镌镎镏镒镓镔镖镗镘镙镛镞镟镝镡镢镤",8,"镯镱镲镳锺矧矬雉秕秭秣秫稆嵇稃稂稞稔"],["f040","餈",4,"餎餏餑",28,"餯",26],["f080","饊",9,"饖",12,"饤饦饳饸饹饻饾馂馃馉稹稷穑黏馥穰皈皎皓皙皤瓞瓠甬鸠鸢鸨",4,"鸲鸱鸶鸸鸷鸹鸺鸾鹁鹂鹄鹆鹇鹈鹉鹋鹌鹎鹑鹕鹗鹚鹛鹜鹞鹣鹦",6,"鹱鹭鹳疒疔疖疠疝疬疣疳疴疸痄疱疰痃痂痖痍痣痨痦痤痫痧瘃痱痼痿瘐瘀瘅瘌瘗瘊瘥瘘瘕瘙"],["f140","馌馎馚",10,"馦馧馩",47],["f180","駙",32,"瘛瘼瘢瘠癀瘭瘰瘿瘵癃瘾瘳癍癞癔癜癖癫癯翊竦穸穹窀窆窈窕窦窠窬窨窭窳衤衩衲衽衿袂袢裆袷袼裉裢裎裣裥裱褚裼裨裾裰褡褙褓褛褊褴褫褶襁襦襻疋胥皲皴矜耒耔耖耜耠耢耥耦耧耩耨耱耋耵聃聆聍聒聩聱覃顸颀颃"],["f240","駺",62],["f280","騹",32,"颉颌颍颏颔颚颛颞颟颡颢颥颦虍虔虬虮虿虺虼虻蚨蚍蚋蚬蚝蚧蚣蚪蚓蚩蚶蛄蚵蛎蚰蚺蚱蚯蛉蛏蚴蛩蛱蛲蛭蛳蛐蜓蛞蛴蛟蛘蛑蜃蜇蛸蜈蜊蜍蜉蜣蜻蜞蜥蜮蜚蜾蝈蜴蜱蜩蜷蜿螂蜢蝽蝾蝻蝠蝰蝌蝮螋蝓蝣蝼蝤蝙蝥螓螯螨蟒"],["f340","驚",17,"驲骃骉骍骎骔骕骙骦骩",6,"骲骳骴骵骹骻骽骾骿髃髄髆",4,"髍髎髏髐髒體髕髖髗髙髚髛髜"],["f380","髝髞髠髢髣髤髥髧髨髩髪髬髮髰",8,"髺髼",6,"鬄鬅鬆蟆螈螅螭螗螃螫蟥螬螵螳蟋蟓螽蟑蟀蟊蟛蟪蟠蟮蠖蠓蟾蠊蠛蠡蠹蠼缶罂罄罅舐竺竽笈笃笄笕笊笫笏筇笸笪笙笮笱笠笥笤笳笾笞筘筚筅筵筌筝筠筮筻筢筲筱箐箦箧箸箬箝箨箅箪箜箢箫箴篑篁篌篝篚篥篦篪簌篾篼簏簖簋"],["f440","鬇鬉",5,"鬐鬑鬒鬔",10,"鬠鬡鬢鬤",10,"鬰鬱鬳",7,"鬽鬾鬿魀魆魊魋魌魎魐魒魓魕",5],["f480","魛",32,"簟簪簦簸籁籀臾舁舂舄臬衄舡舢舣舭舯舨舫舸舻舳舴舾艄艉艋艏艚艟艨衾袅袈裘裟襞羝羟羧羯羰羲籼敉粑粝粜粞粢粲粼粽糁糇糌糍糈糅糗糨艮暨羿翎翕翥翡翦翩翮翳糸絷綦綮繇纛麸麴赳趄趔趑趱赧赭豇豉酊酐酎酏酤"],["f540","魼",62],["f580","鮻",32,"酢酡酰酩酯酽酾酲酴酹醌醅醐醍醑醢醣醪醭醮醯醵醴醺豕鹾趸跫踅蹙蹩趵趿趼趺跄跖跗跚跞跎跏跛跆跬跷跸跣跹跻跤踉跽踔踝踟踬踮踣踯踺蹀踹踵踽踱蹉蹁蹂蹑蹒蹊蹰蹶蹼蹯蹴躅躏躔躐躜躞豸貂貊貅貘貔斛觖觞觚觜"],["f640","鯜",62],["f680","鰛",32,"觥觫觯訾謦靓雩雳雯霆霁霈霏霎霪霭霰霾龀龃龅",5,"龌黾鼋鼍隹隼隽雎雒瞿雠銎銮鋈錾鍪鏊鎏鐾鑫鱿鲂鲅鲆鲇鲈稣鲋鲎鲐鲑鲒鲔鲕鲚鲛鲞",5,"鲥",4,"鲫鲭鲮鲰",7,"鲺鲻鲼鲽鳄鳅鳆鳇鳊鳋"],["f740","鰼",62],["f780","鱻鱽鱾鲀鲃鲄鲉鲊鲌鲏鲓鲖鲗鲘鲙鲝鲪鲬鲯鲹鲾",4,"鳈鳉鳑鳒鳚鳛鳠鳡鳌",4,"鳓鳔鳕鳗鳘鳙鳜鳝鳟鳢靼鞅鞑鞒鞔鞯鞫鞣鞲鞴骱骰骷鹘骶骺骼髁髀髅髂髋髌髑魅魃魇魉魈魍魑飨餍餮饕饔髟髡髦髯髫髻髭髹鬈鬏鬓鬟鬣麽麾縻麂麇麈麋麒鏖麝麟黛黜黝黠黟黢黩黧黥黪黯鼢鼬鼯鼹鼷鼽鼾齄"],["f840","鳣",62],["f880","鴢",32],["f940","鵃",62],["f980","鶂",32],["fa40","鶣",62],["fa80","鷢",32],["fb40","鸃",27,"鸤鸧鸮鸰鸴鸻鸼鹀鹍鹐鹒鹓鹔鹖鹙鹝鹟鹠鹡鹢鹥鹮鹯鹲鹴",9,"麀"],["fb80","麁麃麄麅麆麉麊麌",5,"麔",8,"麞麠",5,"麧麨麩麪"],["fc40","麫",8,"麵麶麷麹麺麼麿",4,"黅黆黇黈黊黋黌黐黒黓黕黖黗黙黚點黡黣黤黦黨黫黬黭黮黰",8,"黺黽黿",6],["fc80","鼆",4,"鼌鼏鼑鼒鼔鼕鼖鼘鼚",5,"鼡鼣",8,"鼭鼮鼰鼱"],["fd40","鼲",4,"鼸鼺鼼鼿",4,"齅",10,"齒",38],["fd80","齹",5,"龁龂龍",11,"龜龝龞龡",4,"郎凉秊裏隣"],["fe40","兀嗀﨎﨏﨑﨓﨔礼﨟蘒﨡﨣﨤﨧﨨﨩"]]');

/***/ }),

/***/ 166:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127],["8141","갂갃갅갆갋",4,"갘갞갟갡갢갣갥",6,"갮갲갳갴"],["8161","갵갶갷갺갻갽갾갿걁",9,"걌걎",5,"걕"],["8181","걖걗걙걚걛걝",18,"걲걳걵걶걹걻",4,"겂겇겈겍겎겏겑겒겓겕",6,"겞겢",5,"겫겭겮겱",6,"겺겾겿곀곂곃곅곆곇곉곊곋곍",7,"곖곘",7,"곢곣곥곦곩곫곭곮곲곴곷",4,"곾곿괁괂괃괅괇",4,"괎괐괒괓"],["8241","괔괕괖괗괙괚괛괝괞괟괡",7,"괪괫괮",5],["8261","괶괷괹괺괻괽",6,"굆굈굊",5,"굑굒굓굕굖굗"],["8281","굙",7,"굢굤",7,"굮굯굱굲굷굸굹굺굾궀궃",4,"궊궋궍궎궏궑",10,"궞",5,"궥",17,"궸",7,"귂귃귅귆귇귉",6,"귒귔",7,"귝귞귟귡귢귣귥",18],["8341","귺귻귽귾긂",5,"긊긌긎",5,"긕",7],["8361","긝",18,"긲긳긵긶긹긻긼"],["8381","긽긾긿깂깄깇깈깉깋깏깑깒깓깕깗",4,"깞깢깣깤깦깧깪깫깭깮깯깱",6,"깺깾",5,"꺆",5,"꺍",46,"꺿껁껂껃껅",6,"껎껒",5,"껚껛껝",8],["8441","껦껧껩껪껬껮",5,"껵껶껷껹껺껻껽",8],["8461","꼆꼉꼊꼋꼌꼎꼏꼑",18],["8481","꼤",7,"꼮꼯꼱꼳꼵",6,"꼾꽀꽄꽅꽆꽇꽊",5,"꽑",10,"꽞",5,"꽦",18,"꽺",5,"꾁꾂꾃꾅꾆꾇꾉",6,"꾒꾓꾔꾖",5,"꾝",26,"꾺꾻꾽꾾"],["8541","꾿꿁",5,"꿊꿌꿏",4,"꿕",6,"꿝",4],["8561","꿢",5,"꿪",5,"꿲꿳꿵꿶꿷꿹",6,"뀂뀃"],["8581","뀅",6,"뀍뀎뀏뀑뀒뀓뀕",6,"뀞",9,"뀩",26,"끆끇끉끋끍끏끐끑끒끖끘끚끛끜끞",29,"끾끿낁낂낃낅",6,"낎낐낒",5,"낛낝낞낣낤"],["8641","낥낦낧낪낰낲낶낷낹낺낻낽",6,"냆냊",5,"냒"],["8661","냓냕냖냗냙",6,"냡냢냣냤냦",10],["8681","냱",22,"넊넍넎넏넑넔넕넖넗넚넞",4,"넦넧넩넪넫넭",6,"넶넺",5,"녂녃녅녆녇녉",6,"녒녓녖녗녙녚녛녝녞녟녡",22,"녺녻녽녾녿놁놃",4,"놊놌놎놏놐놑놕놖놗놙놚놛놝"],["8741","놞",9,"놩",15],["8761","놹",18,"뇍뇎뇏뇑뇒뇓뇕"],["8781","뇖",5,"뇞뇠",7,"뇪뇫뇭뇮뇯뇱",7,"뇺뇼뇾",5,"눆눇눉눊눍",6,"눖눘눚",5,"눡",18,"눵",6,"눽",26,"뉙뉚뉛뉝뉞뉟뉡",6,"뉪",4],["8841","뉯",4,"뉶",5,"뉽",6,"늆늇늈늊",4],["8861","늏늒늓늕늖늗늛",4,"늢늤늧늨늩늫늭늮늯늱늲늳늵늶늷"],["8881","늸",15,"닊닋닍닎닏닑닓",4,"닚닜닞닟닠닡닣닧닩닪닰닱닲닶닼닽닾댂댃댅댆댇댉",6,"댒댖",5,"댝",54,"덗덙덚덝덠덡덢덣"],["8941","덦덨덪덬덭덯덲덳덵덶덷덹",6,"뎂뎆",5,"뎍"],["8961","뎎뎏뎑뎒뎓뎕",10,"뎢",5,"뎩뎪뎫뎭"],["8981","뎮",21,"돆돇돉돊돍돏돑돒돓돖돘돚돜돞돟돡돢돣돥돦돧돩",18,"돽",18,"됑",6,"됙됚됛됝됞됟됡",6,"됪됬",7,"됵",15],["8a41","둅",10,"둒둓둕둖둗둙",6,"둢둤둦"],["8a61","둧",4,"둭",18,"뒁뒂"],["8a81","뒃",4,"뒉",19,"뒞",5,"뒥뒦뒧뒩뒪뒫뒭",7,"뒶뒸뒺",5,"듁듂듃듅듆듇듉",6,"듑듒듓듔듖",5,"듞듟듡듢듥듧",4,"듮듰듲",5,"듹",26,"딖딗딙딚딝"],["8b41","딞",5,"딦딫",4,"딲딳딵딶딷딹",6,"땂땆"],["8b61","땇땈땉땊땎땏땑땒땓땕",6,"땞땢",8],["8b81","땫",52,"떢떣떥떦떧떩떬떭떮떯떲떶",4,"떾떿뗁뗂뗃뗅",6,"뗎뗒",5,"뗙",18,"뗭",18],["8c41","똀",15,"똒똓똕똖똗똙",4],["8c61","똞",6,"똦",5,"똭",6,"똵",5],["8c81","똻",12,"뙉",26,"뙥뙦뙧뙩",50,"뚞뚟뚡뚢뚣뚥",5,"뚭뚮뚯뚰뚲",16],["8d41","뛃",16,"뛕",8],["8d61","뛞",17,"뛱뛲뛳뛵뛶뛷뛹뛺"],["8d81","뛻",4,"뜂뜃뜄뜆",33,"뜪뜫뜭뜮뜱",6,"뜺뜼",7,"띅띆띇띉띊띋띍",6,"띖",9,"띡띢띣띥띦띧띩",6,"띲띴띶",5,"띾띿랁랂랃랅",6,"랎랓랔랕랚랛랝랞"],["8e41","랟랡",6,"랪랮",5,"랶랷랹",8],["8e61","럂",4,"럈럊",19],["8e81","럞",13,"럮럯럱럲럳럵",6,"럾렂",4,"렊렋렍렎렏렑",6,"렚렜렞",5,"렦렧렩렪렫렭",6,"렶렺",5,"롁롂롃롅",11,"롒롔",7,"롞롟롡롢롣롥",6,"롮롰롲",5,"롹롺롻롽",7],["8f41","뢅",7,"뢎",17],["8f61","뢠",7,"뢩",6,"뢱뢲뢳뢵뢶뢷뢹",4],["8f81","뢾뢿룂룄룆",5,"룍룎룏룑룒룓룕",7,"룞룠룢",5,"룪룫룭룮룯룱",6,"룺룼룾",5,"뤅",18,"뤙",6,"뤡",26,"뤾뤿륁륂륃륅",6,"륍륎륐륒",5],["9041","륚륛륝륞륟륡",6,"륪륬륮",5,"륶륷륹륺륻륽"],["9061","륾",5,"릆릈릋릌릏",15],["9081","릟",12,"릮릯릱릲릳릵",6,"릾맀맂",5,"맊맋맍맓",4,"맚맜맟맠맢맦맧맩맪맫맭",6,"맶맻",4,"먂",5,"먉",11,"먖",33,"먺먻먽먾먿멁멃멄멅멆"],["9141","멇멊멌멏멐멑멒멖멗멙멚멛멝",6,"멦멪",5],["9161","멲멳멵멶멷멹",9,"몆몈몉몊몋몍",5],["9181","몓",20,"몪몭몮몯몱몳",4,"몺몼몾",5,"뫅뫆뫇뫉",14,"뫚",33,"뫽뫾뫿묁묂묃묅",7,"묎묐묒",5,"묙묚묛묝묞묟묡",6],["9241","묨묪묬",7,"묷묹묺묿",4,"뭆뭈뭊뭋뭌뭎뭑뭒"],["9261","뭓뭕뭖뭗뭙",7,"뭢뭤",7,"뭭",4],["9281","뭲",21,"뮉뮊뮋뮍뮎뮏뮑",18,"뮥뮦뮧뮩뮪뮫뮭",6,"뮵뮶뮸",7,"믁믂믃믅믆믇믉",6,"믑믒믔",35,"믺믻믽믾밁"],["9341","밃",4,"밊밎밐밒밓밙밚밠밡밢밣밦밨밪밫밬밮밯밲밳밵"],["9361","밶밷밹",6,"뱂뱆뱇뱈뱊뱋뱎뱏뱑",8],["9381","뱚뱛뱜뱞",37,"벆벇벉벊벍벏",4,"벖벘벛",4,"벢벣벥벦벩",6,"벲벶",5,"벾벿볁볂볃볅",7,"볎볒볓볔볖볗볙볚볛볝",22,"볷볹볺볻볽"],["9441","볾",5,"봆봈봊",5,"봑봒봓봕",8],["9461","봞",5,"봥",6,"봭",12],["9481","봺",5,"뵁",6,"뵊뵋뵍뵎뵏뵑",6,"뵚",9,"뵥뵦뵧뵩",22,"붂붃붅붆붋",4,"붒붔붖붗붘붛붝",6,"붥",10,"붱",6,"붹",24],["9541","뷒뷓뷖뷗뷙뷚뷛뷝",11,"뷪",5,"뷱"],["9561","뷲뷳뷵뷶뷷뷹",6,"븁븂븄븆",5,"븎븏븑븒븓"],["9581","븕",6,"븞븠",35,"빆빇빉빊빋빍빏",4,"빖빘빜빝빞빟빢빣빥빦빧빩빫",4,"빲빶",4,"빾빿뺁뺂뺃뺅",6,"뺎뺒",5,"뺚",13,"뺩",14],["9641","뺸",23,"뻒뻓"],["9661","뻕뻖뻙",6,"뻡뻢뻦",5,"뻭",8],["9681","뻶",10,"뼂",5,"뼊",13,"뼚뼞",33,"뽂뽃뽅뽆뽇뽉",6,"뽒뽓뽔뽖",44],["9741","뾃",16,"뾕",8],["9761","뾞",17,"뾱",7],["9781","뾹",11,"뿆",5,"뿎뿏뿑뿒뿓뿕",6,"뿝뿞뿠뿢",89,"쀽쀾쀿"],["9841","쁀",16,"쁒",5,"쁙쁚쁛"],["9861","쁝쁞쁟쁡",6,"쁪",15],["9881","쁺",21,"삒삓삕삖삗삙",6,"삢삤삦",5,"삮삱삲삷",4,"삾샂샃샄샆샇샊샋샍샎샏샑",6,"샚샞",5,"샦샧샩샪샫샭",6,"샶샸샺",5,"섁섂섃섅섆섇섉",6,"섑섒섓섔섖",5,"섡섢섥섨섩섪섫섮"],["9941","섲섳섴섵섷섺섻섽섾섿셁",6,"셊셎",5,"셖셗"],["9961","셙셚셛셝",6,"셦셪",5,"셱셲셳셵셶셷셹셺셻"],["9981","셼",8,"솆",5,"솏솑솒솓솕솗",4,"솞솠솢솣솤솦솧솪솫솭솮솯솱",11,"솾",5,"쇅쇆쇇쇉쇊쇋쇍",6,"쇕쇖쇙",6,"쇡쇢쇣쇥쇦쇧쇩",6,"쇲쇴",7,"쇾쇿숁숂숃숅",6,"숎숐숒",5,"숚숛숝숞숡숢숣"],["9a41","숤숥숦숧숪숬숮숰숳숵",16],["9a61","쉆쉇쉉",6,"쉒쉓쉕쉖쉗쉙",6,"쉡쉢쉣쉤쉦"],["9a81","쉧",4,"쉮쉯쉱쉲쉳쉵",6,"쉾슀슂",5,"슊",5,"슑",6,"슙슚슜슞",5,"슦슧슩슪슫슮",5,"슶슸슺",33,"싞싟싡싢싥",5,"싮싰싲싳싴싵싷싺싽싾싿쌁",6,"쌊쌋쌎쌏"],["9b41","쌐쌑쌒쌖쌗쌙쌚쌛쌝",6,"쌦쌧쌪",8],["9b61","쌳",17,"썆",7],["9b81","썎",25,"썪썫썭썮썯썱썳",4,"썺썻썾",5,"쎅쎆쎇쎉쎊쎋쎍",50,"쏁",22,"쏚"],["9c41","쏛쏝쏞쏡쏣",4,"쏪쏫쏬쏮",5,"쏶쏷쏹",5],["9c61","쏿",8,"쐉",6,"쐑",9],["9c81","쐛",8,"쐥",6,"쐭쐮쐯쐱쐲쐳쐵",6,"쐾",9,"쑉",26,"쑦쑧쑩쑪쑫쑭",6,"쑶쑷쑸쑺",5,"쒁",18,"쒕",6,"쒝",12],["9d41","쒪",13,"쒹쒺쒻쒽",8],["9d61","쓆",25],["9d81","쓠",8,"쓪",5,"쓲쓳쓵쓶쓷쓹쓻쓼쓽쓾씂",9,"씍씎씏씑씒씓씕",6,"씝",10,"씪씫씭씮씯씱",6,"씺씼씾",5,"앆앇앋앏앐앑앒앖앚앛앜앟앢앣앥앦앧앩",6,"앲앶",5,"앾앿얁얂얃얅얆얈얉얊얋얎얐얒얓얔"],["9e41","얖얙얚얛얝얞얟얡",7,"얪",9,"얶"],["9e61","얷얺얿",4,"엋엍엏엒엓엕엖엗엙",6,"엢엤엦엧"],["9e81","엨엩엪엫엯엱엲엳엵엸엹엺엻옂옃옄옉옊옋옍옎옏옑",6,"옚옝",6,"옦옧옩옪옫옯옱옲옶옸옺옼옽옾옿왂왃왅왆왇왉",6,"왒왖",5,"왞왟왡",10,"왭왮왰왲",5,"왺왻왽왾왿욁",6,"욊욌욎",5,"욖욗욙욚욛욝",6,"욦"],["9f41","욨욪",5,"욲욳욵욶욷욻",4,"웂웄웆",5,"웎"],["9f61","웏웑웒웓웕",6,"웞웟웢",5,"웪웫웭웮웯웱웲"],["9f81","웳",4,"웺웻웼웾",5,"윆윇윉윊윋윍",6,"윖윘윚",5,"윢윣윥윦윧윩",6,"윲윴윶윸윹윺윻윾윿읁읂읃읅",4,"읋읎읐읙읚읛읝읞읟읡",6,"읩읪읬",7,"읶읷읹읺읻읿잀잁잂잆잋잌잍잏잒잓잕잙잛",4,"잢잧",4,"잮잯잱잲잳잵잶잷"],["a041","잸잹잺잻잾쟂",5,"쟊쟋쟍쟏쟑",6,"쟙쟚쟛쟜"],["a061","쟞",5,"쟥쟦쟧쟩쟪쟫쟭",13],["a081","쟻",4,"젂젃젅젆젇젉젋",4,"젒젔젗",4,"젞젟젡젢젣젥",6,"젮젰젲",5,"젹젺젻젽젾젿졁",6,"졊졋졎",5,"졕",26,"졲졳졵졶졷졹졻",4,"좂좄좈좉좊좎",5,"좕",7,"좞좠좢좣좤"],["a141","좥좦좧좩",18,"좾좿죀죁"],["a161","죂죃죅죆죇죉죊죋죍",6,"죖죘죚",5,"죢죣죥"],["a181","죦",14,"죶",5,"죾죿줁줂줃줇",4,"줎　、。·‥…¨〃­―∥＼∼‘’“”〔〕〈",9,"±×÷≠≤≥∞∴°′″℃Å￠￡￥♂♀∠⊥⌒∂∇≡≒§※☆★○●◎◇◆□■△▲▽▼→←↑↓↔〓≪≫√∽∝∵∫∬∈∋⊆⊇⊂⊃∪∩∧∨￢"],["a241","줐줒",5,"줙",18],["a261","줭",6,"줵",18],["a281","쥈",7,"쥒쥓쥕쥖쥗쥙",6,"쥢쥤",7,"쥭쥮쥯⇒⇔∀∃´～ˇ˘˝˚˙¸˛¡¿ː∮∑∏¤℉‰◁◀▷▶♤♠♡♥♧♣⊙◈▣◐◑▒▤▥▨▧▦▩♨☏☎☜☞¶†‡↕↗↙↖↘♭♩♪♬㉿㈜№㏇™㏂㏘℡€®"],["a341","쥱쥲쥳쥵",6,"쥽",10,"즊즋즍즎즏"],["a361","즑",6,"즚즜즞",16],["a381","즯",16,"짂짃짅짆짉짋",4,"짒짔짗짘짛！",58,"￦］",32,"￣"],["a441","짞짟짡짣짥짦짨짩짪짫짮짲",5,"짺짻짽짾짿쨁쨂쨃쨄"],["a461","쨅쨆쨇쨊쨎",5,"쨕쨖쨗쨙",12],["a481","쨦쨧쨨쨪",28,"ㄱ",93],["a541","쩇",4,"쩎쩏쩑쩒쩓쩕",6,"쩞쩢",5,"쩩쩪"],["a561","쩫",17,"쩾",5,"쪅쪆"],["a581","쪇",16,"쪙",14,"ⅰ",9],["a5b0","Ⅰ",9],["a5c1","Α",16,"Σ",6],["a5e1","α",16,"σ",6],["a641","쪨",19,"쪾쪿쫁쫂쫃쫅"],["a661","쫆",5,"쫎쫐쫒쫔쫕쫖쫗쫚",5,"쫡",6],["a681","쫨쫩쫪쫫쫭",6,"쫵",18,"쬉쬊─│┌┐┘└├┬┤┴┼━┃┏┓┛┗┣┳┫┻╋┠┯┨┷┿┝┰┥┸╂┒┑┚┙┖┕┎┍┞┟┡┢┦┧┩┪┭┮┱┲┵┶┹┺┽┾╀╁╃",7],["a741","쬋",4,"쬑쬒쬓쬕쬖쬗쬙",6,"쬢",7],["a761","쬪",22,"쭂쭃쭄"],["a781","쭅쭆쭇쭊쭋쭍쭎쭏쭑",6,"쭚쭛쭜쭞",5,"쭥",7,"㎕㎖㎗ℓ㎘㏄㎣㎤㎥㎦㎙",9,"㏊㎍㎎㎏㏏㎈㎉㏈㎧㎨㎰",9,"㎀",4,"㎺",5,"㎐",4,"Ω㏀㏁㎊㎋㎌㏖㏅㎭㎮㎯㏛㎩㎪㎫㎬㏝㏐㏓㏃㏉㏜㏆"],["a841","쭭",10,"쭺",14],["a861","쮉",18,"쮝",6],["a881","쮤",19,"쮹",11,"ÆÐªĦ"],["a8a6","Ĳ"],["a8a8","ĿŁØŒºÞŦŊ"],["a8b1","㉠",27,"ⓐ",25,"①",14,"½⅓⅔¼¾⅛⅜⅝⅞"],["a941","쯅",14,"쯕",10],["a961","쯠쯡쯢쯣쯥쯦쯨쯪",18],["a981","쯽",14,"찎찏찑찒찓찕",6,"찞찟찠찣찤æđðħıĳĸŀłøœßþŧŋŉ㈀",27,"⒜",25,"⑴",14,"¹²³⁴ⁿ₁₂₃₄"],["aa41","찥찦찪찫찭찯찱",6,"찺찿",4,"챆챇챉챊챋챍챎"],["aa61","챏",4,"챖챚",5,"챡챢챣챥챧챩",6,"챱챲"],["aa81","챳챴챶",29,"ぁ",82],["ab41","첔첕첖첗첚첛첝첞첟첡",6,"첪첮",5,"첶첷첹"],["ab61","첺첻첽",6,"쳆쳈쳊",5,"쳑쳒쳓쳕",5],["ab81","쳛",8,"쳥",6,"쳭쳮쳯쳱",12,"ァ",85],["ac41","쳾쳿촀촂",5,"촊촋촍촎촏촑",6,"촚촜촞촟촠"],["ac61","촡촢촣촥촦촧촩촪촫촭",11,"촺",4],["ac81","촿",28,"쵝쵞쵟А",5,"ЁЖ",25],["acd1","а",5,"ёж",25],["ad41","쵡쵢쵣쵥",6,"쵮쵰쵲",5,"쵹",7],["ad61","춁",6,"춉",10,"춖춗춙춚춛춝춞춟"],["ad81","춠춡춢춣춦춨춪",5,"춱",18,"췅"],["ae41","췆",5,"췍췎췏췑",16],["ae61","췢",5,"췩췪췫췭췮췯췱",6,"췺췼췾",4],["ae81","츃츅츆츇츉츊츋츍",6,"츕츖츗츘츚",5,"츢츣츥츦츧츩츪츫"],["af41","츬츭츮츯츲츴츶",19],["af61","칊",13,"칚칛칝칞칢",5,"칪칬"],["af81","칮",5,"칶칷칹칺칻칽",6,"캆캈캊",5,"캒캓캕캖캗캙"],["b041","캚",5,"캢캦",5,"캮",12],["b061","캻",5,"컂",19],["b081","컖",13,"컦컧컩컪컭",6,"컶컺",5,"가각간갇갈갉갊감",7,"같",4,"갠갤갬갭갯갰갱갸갹갼걀걋걍걔걘걜거걱건걷걸걺검겁것겄겅겆겉겊겋게겐겔겜겝겟겠겡겨격겪견겯결겸겹겻겼경곁계곈곌곕곗고곡곤곧골곪곬곯곰곱곳공곶과곽관괄괆"],["b141","켂켃켅켆켇켉",6,"켒켔켖",5,"켝켞켟켡켢켣"],["b161","켥",6,"켮켲",5,"켹",11],["b181","콅",14,"콖콗콙콚콛콝",6,"콦콨콪콫콬괌괍괏광괘괜괠괩괬괭괴괵괸괼굄굅굇굉교굔굘굡굣구국군굳굴굵굶굻굼굽굿궁궂궈궉권궐궜궝궤궷귀귁귄귈귐귑귓규균귤그극근귿글긁금급긋긍긔기긱긴긷길긺김깁깃깅깆깊까깍깎깐깔깖깜깝깟깠깡깥깨깩깬깰깸"],["b241","콭콮콯콲콳콵콶콷콹",6,"쾁쾂쾃쾄쾆",5,"쾍"],["b261","쾎",18,"쾢",5,"쾩"],["b281","쾪",5,"쾱",18,"쿅",6,"깹깻깼깽꺄꺅꺌꺼꺽꺾껀껄껌껍껏껐껑께껙껜껨껫껭껴껸껼꼇꼈꼍꼐꼬꼭꼰꼲꼴꼼꼽꼿꽁꽂꽃꽈꽉꽐꽜꽝꽤꽥꽹꾀꾄꾈꾐꾑꾕꾜꾸꾹꾼꿀꿇꿈꿉꿋꿍꿎꿔꿜꿨꿩꿰꿱꿴꿸뀀뀁뀄뀌뀐뀔뀜뀝뀨끄끅끈끊끌끎끓끔끕끗끙"],["b341","쿌",19,"쿢쿣쿥쿦쿧쿩"],["b361","쿪",5,"쿲쿴쿶",5,"쿽쿾쿿퀁퀂퀃퀅",5],["b381","퀋",5,"퀒",5,"퀙",19,"끝끼끽낀낄낌낍낏낑나낙낚난낟날낡낢남납낫",4,"낱낳내낵낸낼냄냅냇냈냉냐냑냔냘냠냥너넉넋넌널넒넓넘넙넛넜넝넣네넥넨넬넴넵넷넸넹녀녁년녈념녑녔녕녘녜녠노녹논놀놂놈놉놋농높놓놔놘놜놨뇌뇐뇔뇜뇝"],["b441","퀮",5,"퀶퀷퀹퀺퀻퀽",6,"큆큈큊",5],["b461","큑큒큓큕큖큗큙",6,"큡",10,"큮큯"],["b481","큱큲큳큵",6,"큾큿킀킂",18,"뇟뇨뇩뇬뇰뇹뇻뇽누눅눈눋눌눔눕눗눙눠눴눼뉘뉜뉠뉨뉩뉴뉵뉼늄늅늉느늑는늘늙늚늠늡늣능늦늪늬늰늴니닉닌닐닒님닙닛닝닢다닥닦단닫",4,"닳담답닷",4,"닿대댁댄댈댐댑댓댔댕댜더덕덖던덛덜덞덟덤덥"],["b541","킕",14,"킦킧킩킪킫킭",5],["b561","킳킶킸킺",5,"탂탃탅탆탇탊",5,"탒탖",4],["b581","탛탞탟탡탢탣탥",6,"탮탲",5,"탹",11,"덧덩덫덮데덱덴델뎀뎁뎃뎄뎅뎌뎐뎔뎠뎡뎨뎬도독돈돋돌돎돐돔돕돗동돛돝돠돤돨돼됐되된될됨됩됫됴두둑둔둘둠둡둣둥둬뒀뒈뒝뒤뒨뒬뒵뒷뒹듀듄듈듐듕드득든듣들듦듬듭듯등듸디딕딘딛딜딤딥딧딨딩딪따딱딴딸"],["b641","턅",7,"턎",17],["b661","턠",15,"턲턳턵턶턷턹턻턼턽턾"],["b681","턿텂텆",5,"텎텏텑텒텓텕",6,"텞텠텢",5,"텩텪텫텭땀땁땃땄땅땋때땍땐땔땜땝땟땠땡떠떡떤떨떪떫떰떱떳떴떵떻떼떽뗀뗄뗌뗍뗏뗐뗑뗘뗬또똑똔똘똥똬똴뙈뙤뙨뚜뚝뚠뚤뚫뚬뚱뛔뛰뛴뛸뜀뜁뜅뜨뜩뜬뜯뜰뜸뜹뜻띄띈띌띔띕띠띤띨띰띱띳띵라락란랄람랍랏랐랑랒랖랗"],["b741","텮",13,"텽",6,"톅톆톇톉톊"],["b761","톋",20,"톢톣톥톦톧"],["b781","톩",6,"톲톴톶톷톸톹톻톽톾톿퇁",14,"래랙랜랠램랩랫랬랭랴략랸럇량러럭런럴럼럽럿렀렁렇레렉렌렐렘렙렛렝려력련렬렴렵렷렸령례롄롑롓로록론롤롬롭롯롱롸롼뢍뢨뢰뢴뢸룀룁룃룅료룐룔룝룟룡루룩룬룰룸룹룻룽뤄뤘뤠뤼뤽륀륄륌륏륑류륙륜률륨륩"],["b841","퇐",7,"퇙",17],["b861","퇫",8,"퇵퇶퇷퇹",13],["b881","툈툊",5,"툑",24,"륫륭르륵른를름릅릇릉릊릍릎리릭린릴림립릿링마막만많",4,"맘맙맛망맞맡맣매맥맨맬맴맵맷맸맹맺먀먁먈먕머먹먼멀멂멈멉멋멍멎멓메멕멘멜멤멥멧멨멩며멱면멸몃몄명몇몌모목몫몬몰몲몸몹못몽뫄뫈뫘뫙뫼"],["b941","툪툫툮툯툱툲툳툵",6,"툾퉀퉂",5,"퉉퉊퉋퉌"],["b961","퉍",14,"퉝",6,"퉥퉦퉧퉨"],["b981","퉩",22,"튂튃튅튆튇튉튊튋튌묀묄묍묏묑묘묜묠묩묫무묵묶문묻물묽묾뭄뭅뭇뭉뭍뭏뭐뭔뭘뭡뭣뭬뮈뮌뮐뮤뮨뮬뮴뮷므믄믈믐믓미믹민믿밀밂밈밉밋밌밍및밑바",4,"받",4,"밤밥밧방밭배백밴밸뱀뱁뱃뱄뱅뱉뱌뱍뱐뱝버벅번벋벌벎범법벗"],["ba41","튍튎튏튒튓튔튖",5,"튝튞튟튡튢튣튥",6,"튭"],["ba61","튮튯튰튲",5,"튺튻튽튾틁틃",4,"틊틌",5],["ba81","틒틓틕틖틗틙틚틛틝",6,"틦",9,"틲틳틵틶틷틹틺벙벚베벡벤벧벨벰벱벳벴벵벼벽변별볍볏볐병볕볘볜보복볶본볼봄봅봇봉봐봔봤봬뵀뵈뵉뵌뵐뵘뵙뵤뵨부북분붇불붉붊붐붑붓붕붙붚붜붤붰붸뷔뷕뷘뷜뷩뷰뷴뷸븀븃븅브븍븐블븜븝븟비빅빈빌빎빔빕빗빙빚빛빠빡빤"],["bb41","틻",4,"팂팄팆",5,"팏팑팒팓팕팗",4,"팞팢팣"],["bb61","팤팦팧팪팫팭팮팯팱",6,"팺팾",5,"퍆퍇퍈퍉"],["bb81","퍊",31,"빨빪빰빱빳빴빵빻빼빽뺀뺄뺌뺍뺏뺐뺑뺘뺙뺨뻐뻑뻔뻗뻘뻠뻣뻤뻥뻬뼁뼈뼉뼘뼙뼛뼜뼝뽀뽁뽄뽈뽐뽑뽕뾔뾰뿅뿌뿍뿐뿔뿜뿟뿡쀼쁑쁘쁜쁠쁨쁩삐삑삔삘삠삡삣삥사삭삯산삳살삵삶삼삽삿샀상샅새색샌샐샘샙샛샜생샤"],["bc41","퍪",17,"퍾퍿펁펂펃펅펆펇"],["bc61","펈펉펊펋펎펒",5,"펚펛펝펞펟펡",6,"펪펬펮"],["bc81","펯",4,"펵펶펷펹펺펻펽",6,"폆폇폊",5,"폑",5,"샥샨샬샴샵샷샹섀섄섈섐섕서",4,"섣설섦섧섬섭섯섰성섶세섹센셀셈셉셋셌셍셔셕션셜셤셥셧셨셩셰셴셸솅소속솎손솔솖솜솝솟송솥솨솩솬솰솽쇄쇈쇌쇔쇗쇘쇠쇤쇨쇰쇱쇳쇼쇽숀숄숌숍숏숑수숙순숟술숨숩숫숭"],["bd41","폗폙",7,"폢폤",7,"폮폯폱폲폳폵폶폷"],["bd61","폸폹폺폻폾퐀퐂",5,"퐉",13],["bd81","퐗",5,"퐞",25,"숯숱숲숴쉈쉐쉑쉔쉘쉠쉥쉬쉭쉰쉴쉼쉽쉿슁슈슉슐슘슛슝스슥슨슬슭슴습슷승시식신싣실싫심십싯싱싶싸싹싻싼쌀쌈쌉쌌쌍쌓쌔쌕쌘쌜쌤쌥쌨쌩썅써썩썬썰썲썸썹썼썽쎄쎈쎌쏀쏘쏙쏜쏟쏠쏢쏨쏩쏭쏴쏵쏸쐈쐐쐤쐬쐰"],["be41","퐸",7,"푁푂푃푅",14],["be61","푔",7,"푝푞푟푡푢푣푥",7,"푮푰푱푲"],["be81","푳",4,"푺푻푽푾풁풃",4,"풊풌풎",5,"풕",8,"쐴쐼쐽쑈쑤쑥쑨쑬쑴쑵쑹쒀쒔쒜쒸쒼쓩쓰쓱쓴쓸쓺쓿씀씁씌씐씔씜씨씩씬씰씸씹씻씽아악안앉않알앍앎앓암압앗았앙앝앞애액앤앨앰앱앳앴앵야약얀얄얇얌얍얏양얕얗얘얜얠얩어억언얹얻얼얽얾엄",6,"엌엎"],["bf41","풞",10,"풪",14],["bf61","풹",18,"퓍퓎퓏퓑퓒퓓퓕"],["bf81","퓖",5,"퓝퓞퓠",7,"퓩퓪퓫퓭퓮퓯퓱",6,"퓹퓺퓼에엑엔엘엠엡엣엥여역엮연열엶엷염",5,"옅옆옇예옌옐옘옙옛옜오옥온올옭옮옰옳옴옵옷옹옻와왁완왈왐왑왓왔왕왜왝왠왬왯왱외왹왼욀욈욉욋욍요욕욘욜욤욥욧용우욱운울욹욺움웁웃웅워웍원월웜웝웠웡웨"],["c041","퓾",5,"픅픆픇픉픊픋픍",6,"픖픘",5],["c061","픞",25],["c081","픸픹픺픻픾픿핁핂핃핅",6,"핎핐핒",5,"핚핛핝핞핟핡핢핣웩웬웰웸웹웽위윅윈윌윔윕윗윙유육윤율윰윱윳융윷으윽은을읊음읍읏응",7,"읜읠읨읫이익인일읽읾잃임입잇있잉잊잎자작잔잖잗잘잚잠잡잣잤장잦재잭잰잴잼잽잿쟀쟁쟈쟉쟌쟎쟐쟘쟝쟤쟨쟬저적전절젊"],["c141","핤핦핧핪핬핮",5,"핶핷핹핺핻핽",6,"햆햊햋"],["c161","햌햍햎햏햑",19,"햦햧"],["c181","햨",31,"점접젓정젖제젝젠젤젬젭젯젱져젼졀졈졉졌졍졔조족존졸졺좀좁좃종좆좇좋좌좍좔좝좟좡좨좼좽죄죈죌죔죕죗죙죠죡죤죵주죽준줄줅줆줌줍줏중줘줬줴쥐쥑쥔쥘쥠쥡쥣쥬쥰쥴쥼즈즉즌즐즘즙즛증지직진짇질짊짐집짓"],["c241","헊헋헍헎헏헑헓",4,"헚헜헞",5,"헦헧헩헪헫헭헮"],["c261","헯",4,"헶헸헺",5,"혂혃혅혆혇혉",6,"혒"],["c281","혖",5,"혝혞혟혡혢혣혥",7,"혮",9,"혺혻징짖짙짚짜짝짠짢짤짧짬짭짯짰짱째짹짼쨀쨈쨉쨋쨌쨍쨔쨘쨩쩌쩍쩐쩔쩜쩝쩟쩠쩡쩨쩽쪄쪘쪼쪽쫀쫄쫌쫍쫏쫑쫓쫘쫙쫠쫬쫴쬈쬐쬔쬘쬠쬡쭁쭈쭉쭌쭐쭘쭙쭝쭤쭸쭹쮜쮸쯔쯤쯧쯩찌찍찐찔찜찝찡찢찧차착찬찮찰참찹찻"],["c341","혽혾혿홁홂홃홄홆홇홊홌홎홏홐홒홓홖홗홙홚홛홝",4],["c361","홢",4,"홨홪",5,"홲홳홵",11],["c381","횁횂횄횆",5,"횎횏횑횒횓횕",7,"횞횠횢",5,"횩횪찼창찾채책챈챌챔챕챗챘챙챠챤챦챨챰챵처척천철첨첩첫첬청체첵첸첼쳄쳅쳇쳉쳐쳔쳤쳬쳰촁초촉촌촐촘촙촛총촤촨촬촹최쵠쵤쵬쵭쵯쵱쵸춈추축춘출춤춥춧충춰췄췌췐취췬췰췸췹췻췽츄츈츌츔츙츠측츤츨츰츱츳층"],["c441","횫횭횮횯횱",7,"횺횼",7,"훆훇훉훊훋"],["c461","훍훎훏훐훒훓훕훖훘훚",5,"훡훢훣훥훦훧훩",4],["c481","훮훯훱훲훳훴훶",5,"훾훿휁휂휃휅",11,"휒휓휔치칙친칟칠칡침칩칫칭카칵칸칼캄캅캇캉캐캑캔캘캠캡캣캤캥캬캭컁커컥컨컫컬컴컵컷컸컹케켁켄켈켐켑켓켕켜켠켤켬켭켯켰켱켸코콕콘콜콤콥콧콩콰콱콴콸쾀쾅쾌쾡쾨쾰쿄쿠쿡쿤쿨쿰쿱쿳쿵쿼퀀퀄퀑퀘퀭퀴퀵퀸퀼"],["c541","휕휖휗휚휛휝휞휟휡",6,"휪휬휮",5,"휶휷휹"],["c561","휺휻휽",6,"흅흆흈흊",5,"흒흓흕흚",4],["c581","흟흢흤흦흧흨흪흫흭흮흯흱흲흳흵",6,"흾흿힀힂",5,"힊힋큄큅큇큉큐큔큘큠크큭큰클큼큽킁키킥킨킬킴킵킷킹타탁탄탈탉탐탑탓탔탕태택탠탤탬탭탯탰탱탸턍터턱턴털턺텀텁텃텄텅테텍텐텔템텝텟텡텨텬텼톄톈토톡톤톨톰톱톳통톺톼퇀퇘퇴퇸툇툉툐투툭툰툴툼툽툿퉁퉈퉜"],["c641","힍힎힏힑",6,"힚힜힞",5],["c6a1","퉤튀튁튄튈튐튑튕튜튠튤튬튱트특튼튿틀틂틈틉틋틔틘틜틤틥티틱틴틸팀팁팃팅파팍팎판팔팖팜팝팟팠팡팥패팩팬팰팸팹팻팼팽퍄퍅퍼퍽펀펄펌펍펏펐펑페펙펜펠펨펩펫펭펴편펼폄폅폈평폐폘폡폣포폭폰폴폼폽폿퐁"],["c7a1","퐈퐝푀푄표푠푤푭푯푸푹푼푿풀풂품풉풋풍풔풩퓌퓐퓔퓜퓟퓨퓬퓰퓸퓻퓽프픈플픔픕픗피픽핀필핌핍핏핑하학한할핥함합핫항해핵핸핼햄햅햇했행햐향허헉헌헐헒험헙헛헝헤헥헨헬헴헵헷헹혀혁현혈혐협혓혔형혜혠"],["c8a1","혤혭호혹혼홀홅홈홉홋홍홑화확환활홧황홰홱홴횃횅회획횐횔횝횟횡효횬횰횹횻후훅훈훌훑훔훗훙훠훤훨훰훵훼훽휀휄휑휘휙휜휠휨휩휫휭휴휵휸휼흄흇흉흐흑흔흖흗흘흙흠흡흣흥흩희흰흴흼흽힁히힉힌힐힘힙힛힝"],["caa1","伽佳假價加可呵哥嘉嫁家暇架枷柯歌珂痂稼苛茄街袈訶賈跏軻迦駕刻却各恪慤殼珏脚覺角閣侃刊墾奸姦干幹懇揀杆柬桿澗癎看磵稈竿簡肝艮艱諫間乫喝曷渴碣竭葛褐蝎鞨勘坎堪嵌感憾戡敢柑橄減甘疳監瞰紺邯鑑鑒龕"],["cba1","匣岬甲胛鉀閘剛堈姜岡崗康强彊慷江畺疆糠絳綱羌腔舡薑襁講鋼降鱇介价個凱塏愷愾慨改槪漑疥皆盖箇芥蓋豈鎧開喀客坑更粳羹醵倨去居巨拒据據擧渠炬祛距踞車遽鉅鋸乾件健巾建愆楗腱虔蹇鍵騫乞傑杰桀儉劍劒檢"],["cca1","瞼鈐黔劫怯迲偈憩揭擊格檄激膈覡隔堅牽犬甄絹繭肩見譴遣鵑抉決潔結缺訣兼慊箝謙鉗鎌京俓倞傾儆勁勍卿坰境庚徑慶憬擎敬景暻更梗涇炅烱璟璥瓊痙硬磬竟競絅經耕耿脛莖警輕逕鏡頃頸驚鯨係啓堺契季屆悸戒桂械"],["cda1","棨溪界癸磎稽系繫繼計誡谿階鷄古叩告呱固姑孤尻庫拷攷故敲暠枯槁沽痼皐睾稿羔考股膏苦苽菰藁蠱袴誥賈辜錮雇顧高鼓哭斛曲梏穀谷鵠困坤崑昆梱棍滾琨袞鯤汨滑骨供公共功孔工恐恭拱控攻珙空蚣貢鞏串寡戈果瓜"],["cea1","科菓誇課跨過鍋顆廓槨藿郭串冠官寬慣棺款灌琯瓘管罐菅觀貫關館刮恝括适侊光匡壙廣曠洸炚狂珖筐胱鑛卦掛罫乖傀塊壞怪愧拐槐魁宏紘肱轟交僑咬喬嬌嶠巧攪敎校橋狡皎矯絞翹膠蕎蛟較轎郊餃驕鮫丘久九仇俱具勾"],["cfa1","區口句咎嘔坵垢寇嶇廐懼拘救枸柩構歐毆毬求溝灸狗玖球瞿矩究絿耉臼舅舊苟衢謳購軀逑邱鉤銶駒驅鳩鷗龜國局菊鞠鞫麴君窘群裙軍郡堀屈掘窟宮弓穹窮芎躬倦券勸卷圈拳捲權淃眷厥獗蕨蹶闕机櫃潰詭軌饋句晷歸貴"],["d0a1","鬼龜叫圭奎揆槻珪硅窺竅糾葵規赳逵閨勻均畇筠菌鈞龜橘克剋劇戟棘極隙僅劤勤懃斤根槿瑾筋芹菫覲謹近饉契今妗擒昑檎琴禁禽芩衾衿襟金錦伋及急扱汲級給亘兢矜肯企伎其冀嗜器圻基埼夔奇妓寄岐崎己幾忌技旗旣"],["d1a1","朞期杞棋棄機欺氣汽沂淇玘琦琪璂璣畸畿碁磯祁祇祈祺箕紀綺羈耆耭肌記譏豈起錡錤飢饑騎騏驥麒緊佶吉拮桔金喫儺喇奈娜懦懶拏拿癩",5,"那樂",4,"諾酪駱亂卵暖欄煖爛蘭難鸞捏捺南嵐枏楠湳濫男藍襤拉"],["d2a1","納臘蠟衲囊娘廊",4,"乃來內奈柰耐冷女年撚秊念恬拈捻寧寗努勞奴弩怒擄櫓爐瑙盧",5,"駑魯",10,"濃籠聾膿農惱牢磊腦賂雷尿壘",7,"嫩訥杻紐勒",5,"能菱陵尼泥匿溺多茶"],["d3a1","丹亶但單團壇彖斷旦檀段湍短端簞緞蛋袒鄲鍛撻澾獺疸達啖坍憺擔曇淡湛潭澹痰聃膽蕁覃談譚錟沓畓答踏遝唐堂塘幢戇撞棠當糖螳黨代垈坮大對岱帶待戴擡玳臺袋貸隊黛宅德悳倒刀到圖堵塗導屠島嶋度徒悼挑掉搗桃"],["d4a1","棹櫂淘渡滔濤燾盜睹禱稻萄覩賭跳蹈逃途道都鍍陶韜毒瀆牘犢獨督禿篤纛讀墩惇敦旽暾沌焞燉豚頓乭突仝冬凍動同憧東桐棟洞潼疼瞳童胴董銅兜斗杜枓痘竇荳讀豆逗頭屯臀芚遁遯鈍得嶝橙燈登等藤謄鄧騰喇懶拏癩羅"],["d5a1","蘿螺裸邏樂洛烙珞絡落諾酪駱丹亂卵欄欒瀾爛蘭鸞剌辣嵐擥攬欖濫籃纜藍襤覽拉臘蠟廊朗浪狼琅瑯螂郞來崍徠萊冷掠略亮倆兩凉梁樑粮粱糧良諒輛量侶儷勵呂廬慮戾旅櫚濾礪藜蠣閭驢驪麗黎力曆歷瀝礫轢靂憐戀攣漣"],["d6a1","煉璉練聯蓮輦連鍊冽列劣洌烈裂廉斂殮濂簾獵令伶囹寧岺嶺怜玲笭羚翎聆逞鈴零靈領齡例澧禮醴隷勞怒撈擄櫓潞瀘爐盧老蘆虜路輅露魯鷺鹵碌祿綠菉錄鹿麓論壟弄朧瀧瓏籠聾儡瀨牢磊賂賚賴雷了僚寮廖料燎療瞭聊蓼"],["d7a1","遼鬧龍壘婁屢樓淚漏瘻累縷蔞褸鏤陋劉旒柳榴流溜瀏琉瑠留瘤硫謬類六戮陸侖倫崙淪綸輪律慄栗率隆勒肋凜凌楞稜綾菱陵俚利厘吏唎履悧李梨浬犁狸理璃異痢籬罹羸莉裏裡里釐離鯉吝潾燐璘藺躪隣鱗麟林淋琳臨霖砬"],["d8a1","立笠粒摩瑪痲碼磨馬魔麻寞幕漠膜莫邈万卍娩巒彎慢挽晩曼滿漫灣瞞萬蔓蠻輓饅鰻唜抹末沫茉襪靺亡妄忘忙望網罔芒茫莽輞邙埋妹媒寐昧枚梅每煤罵買賣邁魅脈貊陌驀麥孟氓猛盲盟萌冪覓免冕勉棉沔眄眠綿緬面麵滅"],["d9a1","蔑冥名命明暝椧溟皿瞑茗蓂螟酩銘鳴袂侮冒募姆帽慕摸摹暮某模母毛牟牡瑁眸矛耗芼茅謀謨貌木沐牧目睦穆鶩歿沒夢朦蒙卯墓妙廟描昴杳渺猫竗苗錨務巫憮懋戊拇撫无楙武毋無珷畝繆舞茂蕪誣貿霧鵡墨默們刎吻問文"],["daa1","汶紊紋聞蚊門雯勿沕物味媚尾嵋彌微未梶楣渼湄眉米美薇謎迷靡黴岷悶愍憫敏旻旼民泯玟珉緡閔密蜜謐剝博拍搏撲朴樸泊珀璞箔粕縛膊舶薄迫雹駁伴半反叛拌搬攀斑槃泮潘班畔瘢盤盼磐磻礬絆般蟠返頒飯勃拔撥渤潑"],["dba1","發跋醱鉢髮魃倣傍坊妨尨幇彷房放方旁昉枋榜滂磅紡肪膀舫芳蒡蚌訪謗邦防龐倍俳北培徘拜排杯湃焙盃背胚裴裵褙賠輩配陪伯佰帛柏栢白百魄幡樊煩燔番磻繁蕃藩飜伐筏罰閥凡帆梵氾汎泛犯範范法琺僻劈壁擘檗璧癖"],["dca1","碧蘗闢霹便卞弁變辨辯邊別瞥鱉鼈丙倂兵屛幷昞昺柄棅炳甁病秉竝輧餠騈保堡報寶普步洑湺潽珤甫菩補褓譜輔伏僕匐卜宓復服福腹茯蔔複覆輹輻馥鰒本乶俸奉封峯峰捧棒烽熢琫縫蓬蜂逢鋒鳳不付俯傅剖副否咐埠夫婦"],["dda1","孚孵富府復扶敷斧浮溥父符簿缶腐腑膚艀芙莩訃負賦賻赴趺部釜阜附駙鳧北分吩噴墳奔奮忿憤扮昐汾焚盆粉糞紛芬賁雰不佛弗彿拂崩朋棚硼繃鵬丕備匕匪卑妃婢庇悲憊扉批斐枇榧比毖毗毘沸泌琵痺砒碑秕秘粃緋翡肥"],["dea1","脾臂菲蜚裨誹譬費鄙非飛鼻嚬嬪彬斌檳殯浜濱瀕牝玭貧賓頻憑氷聘騁乍事些仕伺似使俟僿史司唆嗣四士奢娑寫寺射巳師徙思捨斜斯柶査梭死沙泗渣瀉獅砂社祀祠私篩紗絲肆舍莎蓑蛇裟詐詞謝賜赦辭邪飼駟麝削數朔索"],["dfa1","傘刪山散汕珊産疝算蒜酸霰乷撒殺煞薩三參杉森渗芟蔘衫揷澁鈒颯上傷像償商喪嘗孀尙峠常床庠廂想桑橡湘爽牀狀相祥箱翔裳觴詳象賞霜塞璽賽嗇塞穡索色牲生甥省笙墅壻嶼序庶徐恕抒捿敍暑曙書栖棲犀瑞筮絮緖署"],["e0a1","胥舒薯西誓逝鋤黍鼠夕奭席惜昔晳析汐淅潟石碩蓆釋錫仙僊先善嬋宣扇敾旋渲煽琁瑄璇璿癬禪線繕羨腺膳船蘚蟬詵跣選銑鐥饍鮮卨屑楔泄洩渫舌薛褻設說雪齧剡暹殲纖蟾贍閃陝攝涉燮葉城姓宬性惺成星晟猩珹盛省筬"],["e1a1","聖聲腥誠醒世勢歲洗稅笹細說貰召嘯塑宵小少巢所掃搔昭梳沼消溯瀟炤燒甦疏疎瘙笑篠簫素紹蔬蕭蘇訴逍遡邵銷韶騷俗屬束涑粟續謖贖速孫巽損蓀遜飡率宋悚松淞訟誦送頌刷殺灑碎鎖衰釗修受嗽囚垂壽嫂守岫峀帥愁"],["e2a1","戍手授搜收數樹殊水洙漱燧狩獸琇璲瘦睡秀穗竪粹綏綬繡羞脩茱蒐蓚藪袖誰讐輸遂邃酬銖銹隋隧隨雖需須首髓鬚叔塾夙孰宿淑潚熟琡璹肅菽巡徇循恂旬栒楯橓殉洵淳珣盾瞬筍純脣舜荀蓴蕣詢諄醇錞順馴戌術述鉥崇崧"],["e3a1","嵩瑟膝蝨濕拾習褶襲丞乘僧勝升承昇繩蠅陞侍匙嘶始媤尸屎屍市弑恃施是時枾柴猜矢示翅蒔蓍視試詩諡豕豺埴寔式息拭植殖湜熄篒蝕識軾食飾伸侁信呻娠宸愼新晨燼申神紳腎臣莘薪藎蜃訊身辛辰迅失室實悉審尋心沁"],["e4a1","沈深瀋甚芯諶什十拾雙氏亞俄兒啞娥峨我牙芽莪蛾衙訝阿雅餓鴉鵝堊岳嶽幄惡愕握樂渥鄂鍔顎鰐齷安岸按晏案眼雁鞍顔鮟斡謁軋閼唵岩巖庵暗癌菴闇壓押狎鴨仰央怏昻殃秧鴦厓哀埃崖愛曖涯碍艾隘靄厄扼掖液縊腋額"],["e5a1","櫻罌鶯鸚也倻冶夜惹揶椰爺耶若野弱掠略約若葯蒻藥躍亮佯兩凉壤孃恙揚攘敭暘梁楊樣洋瀁煬痒瘍禳穰糧羊良襄諒讓釀陽量養圄御於漁瘀禦語馭魚齬億憶抑檍臆偃堰彦焉言諺孼蘖俺儼嚴奄掩淹嶪業円予余勵呂女如廬"],["e6a1","旅歟汝濾璵礖礪與艅茹輿轝閭餘驪麗黎亦力域役易曆歷疫繹譯轢逆驛嚥堧姸娟宴年延憐戀捐挻撚椽沇沿涎涓淵演漣烟然煙煉燃燕璉硏硯秊筵緣練縯聯衍軟輦蓮連鉛鍊鳶列劣咽悅涅烈熱裂說閱厭廉念捻染殮炎焰琰艶苒"],["e7a1","簾閻髥鹽曄獵燁葉令囹塋寧嶺嶸影怜映暎楹榮永泳渶潁濚瀛瀯煐營獰玲瑛瑩瓔盈穎纓羚聆英詠迎鈴鍈零霙靈領乂倪例刈叡曳汭濊猊睿穢芮藝蘂禮裔詣譽豫醴銳隸霓預五伍俉傲午吾吳嗚塢墺奧娛寤悟惡懊敖旿晤梧汚澳"],["e8a1","烏熬獒筽蜈誤鰲鼇屋沃獄玉鈺溫瑥瘟穩縕蘊兀壅擁瓮甕癰翁邕雍饔渦瓦窩窪臥蛙蝸訛婉完宛梡椀浣玩琓琬碗緩翫脘腕莞豌阮頑曰往旺枉汪王倭娃歪矮外嵬巍猥畏了僚僥凹堯夭妖姚寥寮尿嶢拗搖撓擾料曜樂橈燎燿瑤療"],["e9a1","窈窯繇繞耀腰蓼蟯要謠遙遼邀饒慾欲浴縟褥辱俑傭冗勇埇墉容庸慂榕涌湧溶熔瑢用甬聳茸蓉踊鎔鏞龍于佑偶優又友右宇寓尤愚憂旴牛玗瑀盂祐禑禹紆羽芋藕虞迂遇郵釪隅雨雩勖彧旭昱栯煜稶郁頊云暈橒殞澐熉耘芸蕓"],["eaa1","運隕雲韻蔚鬱亐熊雄元原員圓園垣媛嫄寃怨愿援沅洹湲源爰猿瑗苑袁轅遠阮院願鴛月越鉞位偉僞危圍委威尉慰暐渭爲瑋緯胃萎葦蔿蝟衛褘謂違韋魏乳侑儒兪劉唯喩孺宥幼幽庾悠惟愈愉揄攸有杻柔柚柳楡楢油洧流游溜"],["eba1","濡猶猷琉瑜由留癒硫紐維臾萸裕誘諛諭踰蹂遊逾遺酉釉鍮類六堉戮毓肉育陸倫允奫尹崙淪潤玧胤贇輪鈗閏律慄栗率聿戎瀜絨融隆垠恩慇殷誾銀隱乙吟淫蔭陰音飮揖泣邑凝應膺鷹依倚儀宜意懿擬椅毅疑矣義艤薏蟻衣誼"],["eca1","議醫二以伊利吏夷姨履已弛彛怡易李梨泥爾珥理異痍痢移罹而耳肄苡荑裏裡貽貳邇里離飴餌匿溺瀷益翊翌翼謚人仁刃印吝咽因姻寅引忍湮燐璘絪茵藺蚓認隣靭靷鱗麟一佚佾壹日溢逸鎰馹任壬妊姙恁林淋稔臨荏賃入卄"],["eda1","立笠粒仍剩孕芿仔刺咨姉姿子字孜恣慈滋炙煮玆瓷疵磁紫者自茨蔗藉諮資雌作勺嚼斫昨灼炸爵綽芍酌雀鵲孱棧殘潺盞岑暫潛箴簪蠶雜丈仗匠場墻壯奬將帳庄張掌暲杖樟檣欌漿牆狀獐璋章粧腸臟臧莊葬蔣薔藏裝贓醬長"],["eea1","障再哉在宰才材栽梓渽滓災縡裁財載齋齎爭箏諍錚佇低儲咀姐底抵杵楮樗沮渚狙猪疽箸紵苧菹著藷詛貯躇這邸雎齟勣吊嫡寂摘敵滴狄炙的積笛籍績翟荻謫賊赤跡蹟迪迹適鏑佃佺傳全典前剪塡塼奠專展廛悛戰栓殿氈澱"],["efa1","煎琠田甸畑癲筌箋箭篆纏詮輾轉鈿銓錢鐫電顚顫餞切截折浙癤竊節絶占岾店漸点粘霑鮎點接摺蝶丁井亭停偵呈姃定幀庭廷征情挺政整旌晶晸柾楨檉正汀淀淨渟湞瀞炡玎珽町睛碇禎程穽精綎艇訂諪貞鄭酊釘鉦鋌錠霆靖"],["f0a1","靜頂鼎制劑啼堤帝弟悌提梯濟祭第臍薺製諸蹄醍除際霽題齊俎兆凋助嘲弔彫措操早晁曺曹朝條棗槽漕潮照燥爪璪眺祖祚租稠窕粗糟組繰肇藻蚤詔調趙躁造遭釣阻雕鳥族簇足鏃存尊卒拙猝倧宗從悰慫棕淙琮種終綜縱腫"],["f1a1","踪踵鍾鐘佐坐左座挫罪主住侏做姝胄呪周嗾奏宙州廚晝朱柱株注洲湊澍炷珠疇籌紂紬綢舟蛛註誅走躊輳週酎酒鑄駐竹粥俊儁准埈寯峻晙樽浚準濬焌畯竣蠢逡遵雋駿茁中仲衆重卽櫛楫汁葺增憎曾拯烝甑症繒蒸證贈之只"],["f2a1","咫地址志持指摯支旨智枝枳止池沚漬知砥祉祗紙肢脂至芝芷蜘誌識贄趾遲直稙稷織職唇嗔塵振搢晉晋桭榛殄津溱珍瑨璡畛疹盡眞瞋秦縉縝臻蔯袗診賑軫辰進鎭陣陳震侄叱姪嫉帙桎瓆疾秩窒膣蛭質跌迭斟朕什執潗緝輯"],["f3a1","鏶集徵懲澄且侘借叉嗟嵯差次此磋箚茶蹉車遮捉搾着窄錯鑿齪撰澯燦璨瓚竄簒纂粲纘讚贊鑽餐饌刹察擦札紮僭參塹慘慙懺斬站讒讖倉倡創唱娼廠彰愴敞昌昶暢槍滄漲猖瘡窓脹艙菖蒼債埰寀寨彩採砦綵菜蔡采釵冊柵策"],["f4a1","責凄妻悽處倜刺剔尺慽戚拓擲斥滌瘠脊蹠陟隻仟千喘天川擅泉淺玔穿舛薦賤踐遷釧闡阡韆凸哲喆徹撤澈綴輟轍鐵僉尖沾添甛瞻簽籤詹諂堞妾帖捷牒疊睫諜貼輒廳晴淸聽菁請靑鯖切剃替涕滯締諦逮遞體初剿哨憔抄招梢"],["f5a1","椒楚樵炒焦硝礁礎秒稍肖艸苕草蕉貂超酢醋醮促囑燭矗蜀觸寸忖村邨叢塚寵悤憁摠總聰蔥銃撮催崔最墜抽推椎楸樞湫皺秋芻萩諏趨追鄒酋醜錐錘鎚雛騶鰍丑畜祝竺筑築縮蓄蹙蹴軸逐春椿瑃出朮黜充忠沖蟲衝衷悴膵萃"],["f6a1","贅取吹嘴娶就炊翠聚脆臭趣醉驟鷲側仄厠惻測層侈値嗤峙幟恥梔治淄熾痔痴癡稚穉緇緻置致蚩輜雉馳齒則勅飭親七柒漆侵寢枕沈浸琛砧針鍼蟄秤稱快他咤唾墮妥惰打拖朶楕舵陀馱駝倬卓啄坼度托拓擢晫柝濁濯琢琸託"],["f7a1","鐸呑嘆坦彈憚歎灘炭綻誕奪脫探眈耽貪塔搭榻宕帑湯糖蕩兌台太怠態殆汰泰笞胎苔跆邰颱宅擇澤撑攄兎吐土討慟桶洞痛筒統通堆槌腿褪退頹偸套妬投透鬪慝特闖坡婆巴把播擺杷波派爬琶破罷芭跛頗判坂板版瓣販辦鈑"],["f8a1","阪八叭捌佩唄悖敗沛浿牌狽稗覇貝彭澎烹膨愎便偏扁片篇編翩遍鞭騙貶坪平枰萍評吠嬖幣廢弊斃肺蔽閉陛佈包匍匏咆哺圃布怖抛抱捕暴泡浦疱砲胞脯苞葡蒲袍褒逋鋪飽鮑幅暴曝瀑爆輻俵剽彪慓杓標漂瓢票表豹飇飄驃"],["f9a1","品稟楓諷豊風馮彼披疲皮被避陂匹弼必泌珌畢疋筆苾馝乏逼下何厦夏廈昰河瑕荷蝦賀遐霞鰕壑學虐謔鶴寒恨悍旱汗漢澣瀚罕翰閑閒限韓割轄函含咸啣喊檻涵緘艦銜陷鹹合哈盒蛤閤闔陜亢伉姮嫦巷恒抗杭桁沆港缸肛航"],["faa1","行降項亥偕咳垓奚孩害懈楷海瀣蟹解該諧邂駭骸劾核倖幸杏荇行享向嚮珦鄕響餉饗香噓墟虛許憲櫶獻軒歇險驗奕爀赫革俔峴弦懸晛泫炫玄玹現眩睍絃絢縣舷衒見賢鉉顯孑穴血頁嫌俠協夾峽挾浹狹脅脇莢鋏頰亨兄刑型"],["fba1","形泂滎瀅灐炯熒珩瑩荊螢衡逈邢鎣馨兮彗惠慧暳蕙蹊醯鞋乎互呼壕壺好岵弧戶扈昊晧毫浩淏湖滸澔濠濩灝狐琥瑚瓠皓祜糊縞胡芦葫蒿虎號蝴護豪鎬頀顥惑或酷婚昏混渾琿魂忽惚笏哄弘汞泓洪烘紅虹訌鴻化和嬅樺火畵"],["fca1","禍禾花華話譁貨靴廓擴攫確碻穫丸喚奐宦幻患換歡晥桓渙煥環紈還驩鰥活滑猾豁闊凰幌徨恍惶愰慌晃晄榥況湟滉潢煌璜皇篁簧荒蝗遑隍黃匯回廻徊恢悔懷晦會檜淮澮灰獪繪膾茴蛔誨賄劃獲宖橫鐄哮嚆孝效斅曉梟涍淆"],["fda1","爻肴酵驍侯候厚后吼喉嗅帿後朽煦珝逅勛勳塤壎焄熏燻薰訓暈薨喧暄煊萱卉喙毁彙徽揮暉煇諱輝麾休携烋畦虧恤譎鷸兇凶匈洶胸黑昕欣炘痕吃屹紇訖欠欽歆吸恰洽翕興僖凞喜噫囍姬嬉希憙憘戱晞曦熙熹熺犧禧稀羲詰"]]');

/***/ }),

/***/ 324:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127],["a140","　，、。．‧；：？！︰…‥﹐﹑﹒·﹔﹕﹖﹗｜–︱—︳╴︴﹏（）︵︶｛｝︷︸〔〕︹︺【】︻︼《》︽︾〈〉︿﹀「」﹁﹂『』﹃﹄﹙﹚"],["a1a1","﹛﹜﹝﹞‘’“”〝〞‵′＃＆＊※§〃○●△▲◎☆★◇◆□■▽▼㊣℅¯￣＿ˍ﹉﹊﹍﹎﹋﹌﹟﹠﹡＋－×÷±√＜＞＝≦≧≠∞≒≡﹢",4,"～∩∪⊥∠∟⊿㏒㏑∫∮∵∴♀♂⊕⊙↑↓←→↖↗↙↘∥∣／"],["a240","＼∕﹨＄￥〒￠￡％＠℃℉﹩﹪﹫㏕㎜㎝㎞㏎㎡㎎㎏㏄°兙兛兞兝兡兣嗧瓩糎▁",7,"▏▎▍▌▋▊▉┼┴┬┤├▔─│▕┌┐└┘╭"],["a2a1","╮╰╯═╞╪╡◢◣◥◤╱╲╳０",9,"Ⅰ",9,"〡",8,"十卄卅Ａ",25,"ａ",21],["a340","ｗｘｙｚΑ",16,"Σ",6,"α",16,"σ",6,"ㄅ",10],["a3a1","ㄐ",25,"˙ˉˊˇˋ"],["a3e1","€"],["a440","一乙丁七乃九了二人儿入八几刀刁力匕十卜又三下丈上丫丸凡久么也乞于亡兀刃勺千叉口土士夕大女子孑孓寸小尢尸山川工己已巳巾干廾弋弓才"],["a4a1","丑丐不中丰丹之尹予云井互五亢仁什仃仆仇仍今介仄元允內六兮公冗凶分切刈勻勾勿化匹午升卅卞厄友及反壬天夫太夭孔少尤尺屯巴幻廿弔引心戈戶手扎支文斗斤方日曰月木欠止歹毋比毛氏水火爪父爻片牙牛犬王丙"],["a540","世丕且丘主乍乏乎以付仔仕他仗代令仙仞充兄冉冊冬凹出凸刊加功包匆北匝仟半卉卡占卯卮去可古右召叮叩叨叼司叵叫另只史叱台句叭叻四囚外"],["a5a1","央失奴奶孕它尼巨巧左市布平幼弁弘弗必戊打扔扒扑斥旦朮本未末札正母民氐永汁汀氾犯玄玉瓜瓦甘生用甩田由甲申疋白皮皿目矛矢石示禾穴立丞丟乒乓乩亙交亦亥仿伉伙伊伕伍伐休伏仲件任仰仳份企伋光兇兆先全"],["a640","共再冰列刑划刎刖劣匈匡匠印危吉吏同吊吐吁吋各向名合吃后吆吒因回囝圳地在圭圬圯圩夙多夷夸妄奸妃好她如妁字存宇守宅安寺尖屹州帆并年"],["a6a1","式弛忙忖戎戌戍成扣扛托收早旨旬旭曲曳有朽朴朱朵次此死氖汝汗汙江池汐汕污汛汍汎灰牟牝百竹米糸缶羊羽老考而耒耳聿肉肋肌臣自至臼舌舛舟艮色艾虫血行衣西阡串亨位住佇佗佞伴佛何估佐佑伽伺伸佃佔似但佣"],["a740","作你伯低伶余佝佈佚兌克免兵冶冷別判利刪刨劫助努劬匣即卵吝吭吞吾否呎吧呆呃吳呈呂君吩告吹吻吸吮吵吶吠吼呀吱含吟听囪困囤囫坊坑址坍"],["a7a1","均坎圾坐坏圻壯夾妝妒妨妞妣妙妖妍妤妓妊妥孝孜孚孛完宋宏尬局屁尿尾岐岑岔岌巫希序庇床廷弄弟彤形彷役忘忌志忍忱快忸忪戒我抄抗抖技扶抉扭把扼找批扳抒扯折扮投抓抑抆改攻攸旱更束李杏材村杜杖杞杉杆杠"],["a840","杓杗步每求汞沙沁沈沉沅沛汪決沐汰沌汨沖沒汽沃汲汾汴沆汶沍沔沘沂灶灼災灸牢牡牠狄狂玖甬甫男甸皂盯矣私秀禿究系罕肖肓肝肘肛肚育良芒"],["a8a1","芋芍見角言谷豆豕貝赤走足身車辛辰迂迆迅迄巡邑邢邪邦那酉釆里防阮阱阪阬並乖乳事些亞享京佯依侍佳使佬供例來侃佰併侈佩佻侖佾侏侑佺兔兒兕兩具其典冽函刻券刷刺到刮制剁劾劻卒協卓卑卦卷卸卹取叔受味呵"],["a940","咖呸咕咀呻呷咄咒咆呼咐呱呶和咚呢周咋命咎固垃坷坪坩坡坦坤坼夜奉奇奈奄奔妾妻委妹妮姑姆姐姍始姓姊妯妳姒姅孟孤季宗定官宜宙宛尚屈居"],["a9a1","屆岷岡岸岩岫岱岳帘帚帖帕帛帑幸庚店府底庖延弦弧弩往征彿彼忝忠忽念忿怏怔怯怵怖怪怕怡性怩怫怛或戕房戾所承拉拌拄抿拂抹拒招披拓拔拋拈抨抽押拐拙拇拍抵拚抱拘拖拗拆抬拎放斧於旺昔易昌昆昂明昀昏昕昊"],["aa40","昇服朋杭枋枕東果杳杷枇枝林杯杰板枉松析杵枚枓杼杪杲欣武歧歿氓氛泣注泳沱泌泥河沽沾沼波沫法泓沸泄油況沮泗泅泱沿治泡泛泊沬泯泜泖泠"],["aaa1","炕炎炒炊炙爬爭爸版牧物狀狎狙狗狐玩玨玟玫玥甽疝疙疚的盂盲直知矽社祀祁秉秈空穹竺糾罔羌羋者肺肥肢肱股肫肩肴肪肯臥臾舍芳芝芙芭芽芟芹花芬芥芯芸芣芰芾芷虎虱初表軋迎返近邵邸邱邶采金長門阜陀阿阻附"],["ab40","陂隹雨青非亟亭亮信侵侯便俠俑俏保促侶俘俟俊俗侮俐俄係俚俎俞侷兗冒冑冠剎剃削前剌剋則勇勉勃勁匍南卻厚叛咬哀咨哎哉咸咦咳哇哂咽咪品"],["aba1","哄哈咯咫咱咻咩咧咿囿垂型垠垣垢城垮垓奕契奏奎奐姜姘姿姣姨娃姥姪姚姦威姻孩宣宦室客宥封屎屏屍屋峙峒巷帝帥帟幽庠度建弈弭彥很待徊律徇後徉怒思怠急怎怨恍恰恨恢恆恃恬恫恪恤扁拜挖按拼拭持拮拽指拱拷"],["ac40","拯括拾拴挑挂政故斫施既春昭映昧是星昨昱昤曷柿染柱柔某柬架枯柵柩柯柄柑枴柚查枸柏柞柳枰柙柢柝柒歪殃殆段毒毗氟泉洋洲洪流津洌洱洞洗"],["aca1","活洽派洶洛泵洹洧洸洩洮洵洎洫炫為炳炬炯炭炸炮炤爰牲牯牴狩狠狡玷珊玻玲珍珀玳甚甭畏界畎畋疫疤疥疢疣癸皆皇皈盈盆盃盅省盹相眉看盾盼眇矜砂研砌砍祆祉祈祇禹禺科秒秋穿突竿竽籽紂紅紀紉紇約紆缸美羿耄"],["ad40","耐耍耑耶胖胥胚胃胄背胡胛胎胞胤胝致舢苧范茅苣苛苦茄若茂茉苒苗英茁苜苔苑苞苓苟苯茆虐虹虻虺衍衫要觔計訂訃貞負赴赳趴軍軌述迦迢迪迥"],["ada1","迭迫迤迨郊郎郁郃酋酊重閂限陋陌降面革韋韭音頁風飛食首香乘亳倌倍倣俯倦倥俸倩倖倆值借倚倒們俺倀倔倨俱倡個候倘俳修倭倪俾倫倉兼冤冥冢凍凌准凋剖剜剔剛剝匪卿原厝叟哨唐唁唷哼哥哲唆哺唔哩哭員唉哮哪"],["ae40","哦唧唇哽唏圃圄埂埔埋埃堉夏套奘奚娑娘娜娟娛娓姬娠娣娩娥娌娉孫屘宰害家宴宮宵容宸射屑展屐峭峽峻峪峨峰島崁峴差席師庫庭座弱徒徑徐恙"],["aea1","恣恥恐恕恭恩息悄悟悚悍悔悌悅悖扇拳挈拿捎挾振捕捂捆捏捉挺捐挽挪挫挨捍捌效敉料旁旅時晉晏晃晒晌晅晁書朔朕朗校核案框桓根桂桔栩梳栗桌桑栽柴桐桀格桃株桅栓栘桁殊殉殷氣氧氨氦氤泰浪涕消涇浦浸海浙涓"],["af40","浬涉浮浚浴浩涌涊浹涅浥涔烊烘烤烙烈烏爹特狼狹狽狸狷玆班琉珮珠珪珞畔畝畜畚留疾病症疲疳疽疼疹痂疸皋皰益盍盎眩真眠眨矩砰砧砸砝破砷"],["afa1","砥砭砠砟砲祕祐祠祟祖神祝祗祚秤秣秧租秦秩秘窄窈站笆笑粉紡紗紋紊素索純紐紕級紜納紙紛缺罟羔翅翁耆耘耕耙耗耽耿胱脂胰脅胭胴脆胸胳脈能脊胼胯臭臬舀舐航舫舨般芻茫荒荔荊茸荐草茵茴荏茲茹茶茗荀茱茨荃"],["b040","虔蚊蚪蚓蚤蚩蚌蚣蚜衰衷袁袂衽衹記訐討訌訕訊託訓訖訏訑豈豺豹財貢起躬軒軔軏辱送逆迷退迺迴逃追逅迸邕郡郝郢酒配酌釘針釗釜釙閃院陣陡"],["b0a1","陛陝除陘陞隻飢馬骨高鬥鬲鬼乾偺偽停假偃偌做偉健偶偎偕偵側偷偏倏偯偭兜冕凰剪副勒務勘動匐匏匙匿區匾參曼商啪啦啄啞啡啃啊唱啖問啕唯啤唸售啜唬啣唳啁啗圈國圉域堅堊堆埠埤基堂堵執培夠奢娶婁婉婦婪婀"],["b140","娼婢婚婆婊孰寇寅寄寂宿密尉專將屠屜屝崇崆崎崛崖崢崑崩崔崙崤崧崗巢常帶帳帷康庸庶庵庾張強彗彬彩彫得徙從徘御徠徜恿患悉悠您惋悴惦悽"],["b1a1","情悻悵惜悼惘惕惆惟悸惚惇戚戛扈掠控捲掖探接捷捧掘措捱掩掉掃掛捫推掄授掙採掬排掏掀捻捩捨捺敝敖救教敗啟敏敘敕敔斜斛斬族旋旌旎晝晚晤晨晦晞曹勗望梁梯梢梓梵桿桶梱梧梗械梃棄梭梆梅梔條梨梟梡梂欲殺"],["b240","毫毬氫涎涼淳淙液淡淌淤添淺清淇淋涯淑涮淞淹涸混淵淅淒渚涵淚淫淘淪深淮淨淆淄涪淬涿淦烹焉焊烽烯爽牽犁猜猛猖猓猙率琅琊球理現琍瓠瓶"],["b2a1","瓷甜產略畦畢異疏痔痕疵痊痍皎盔盒盛眷眾眼眶眸眺硫硃硎祥票祭移窒窕笠笨笛第符笙笞笮粒粗粕絆絃統紮紹紼絀細紳組累終紲紱缽羞羚翌翎習耜聊聆脯脖脣脫脩脰脤舂舵舷舶船莎莞莘荸莢莖莽莫莒莊莓莉莠荷荻荼"],["b340","莆莧處彪蛇蛀蚶蛄蚵蛆蛋蚱蚯蛉術袞袈被袒袖袍袋覓規訪訝訣訥許設訟訛訢豉豚販責貫貨貪貧赧赦趾趺軛軟這逍通逗連速逝逐逕逞造透逢逖逛途"],["b3a1","部郭都酗野釵釦釣釧釭釩閉陪陵陳陸陰陴陶陷陬雀雪雩章竟頂頃魚鳥鹵鹿麥麻傢傍傅備傑傀傖傘傚最凱割剴創剩勞勝勛博厥啻喀喧啼喊喝喘喂喜喪喔喇喋喃喳單喟唾喲喚喻喬喱啾喉喫喙圍堯堪場堤堰報堡堝堠壹壺奠"],["b440","婷媚婿媒媛媧孳孱寒富寓寐尊尋就嵌嵐崴嵇巽幅帽幀幃幾廊廁廂廄弼彭復循徨惑惡悲悶惠愜愣惺愕惰惻惴慨惱愎惶愉愀愒戟扉掣掌描揀揩揉揆揍"],["b4a1","插揣提握揖揭揮捶援揪換摒揚揹敞敦敢散斑斐斯普晰晴晶景暑智晾晷曾替期朝棺棕棠棘棗椅棟棵森棧棹棒棲棣棋棍植椒椎棉棚楮棻款欺欽殘殖殼毯氮氯氬港游湔渡渲湧湊渠渥渣減湛湘渤湖湮渭渦湯渴湍渺測湃渝渾滋"],["b540","溉渙湎湣湄湲湩湟焙焚焦焰無然煮焜牌犄犀猶猥猴猩琺琪琳琢琥琵琶琴琯琛琦琨甥甦畫番痢痛痣痙痘痞痠登發皖皓皴盜睏短硝硬硯稍稈程稅稀窘"],["b5a1","窗窖童竣等策筆筐筒答筍筋筏筑粟粥絞結絨絕紫絮絲絡給絢絰絳善翔翕耋聒肅腕腔腋腑腎脹腆脾腌腓腴舒舜菩萃菸萍菠菅萋菁華菱菴著萊菰萌菌菽菲菊萸萎萄菜萇菔菟虛蛟蛙蛭蛔蛛蛤蛐蛞街裁裂袱覃視註詠評詞証詁"],["b640","詔詛詐詆訴診訶詖象貂貯貼貳貽賁費賀貴買貶貿貸越超趁跎距跋跚跑跌跛跆軻軸軼辜逮逵週逸進逶鄂郵鄉郾酣酥量鈔鈕鈣鈉鈞鈍鈐鈇鈑閔閏開閑"],["b6a1","間閒閎隊階隋陽隅隆隍陲隄雁雅雄集雇雯雲韌項順須飧飪飯飩飲飭馮馭黃黍黑亂傭債傲傳僅傾催傷傻傯僇剿剷剽募勦勤勢勣匯嗟嗨嗓嗦嗎嗜嗇嗑嗣嗤嗯嗚嗡嗅嗆嗥嗉園圓塞塑塘塗塚塔填塌塭塊塢塒塋奧嫁嫉嫌媾媽媼"],["b740","媳嫂媲嵩嵯幌幹廉廈弒彙徬微愚意慈感想愛惹愁愈慎慌慄慍愾愴愧愍愆愷戡戢搓搾搞搪搭搽搬搏搜搔損搶搖搗搆敬斟新暗暉暇暈暖暄暘暍會榔業"],["b7a1","楚楷楠楔極椰概楊楨楫楞楓楹榆楝楣楛歇歲毀殿毓毽溢溯滓溶滂源溝滇滅溥溘溼溺溫滑準溜滄滔溪溧溴煎煙煩煤煉照煜煬煦煌煥煞煆煨煖爺牒猷獅猿猾瑯瑚瑕瑟瑞瑁琿瑙瑛瑜當畸瘀痰瘁痲痱痺痿痴痳盞盟睛睫睦睞督"],["b840","睹睪睬睜睥睨睢矮碎碰碗碘碌碉硼碑碓硿祺祿禁萬禽稜稚稠稔稟稞窟窠筷節筠筮筧粱粳粵經絹綑綁綏絛置罩罪署義羨群聖聘肆肄腱腰腸腥腮腳腫"],["b8a1","腹腺腦舅艇蒂葷落萱葵葦葫葉葬葛萼萵葡董葩葭葆虞虜號蛹蜓蜈蜇蜀蛾蛻蜂蜃蜆蜊衙裟裔裙補裘裝裡裊裕裒覜解詫該詳試詩詰誇詼詣誠話誅詭詢詮詬詹詻訾詨豢貊貉賊資賈賄貲賃賂賅跡跟跨路跳跺跪跤跦躲較載軾輊"],["b940","辟農運遊道遂達逼違遐遇遏過遍遑逾遁鄒鄗酬酪酩釉鈷鉗鈸鈽鉀鈾鉛鉋鉤鉑鈴鉉鉍鉅鈹鈿鉚閘隘隔隕雍雋雉雊雷電雹零靖靴靶預頑頓頊頒頌飼飴"],["b9a1","飽飾馳馱馴髡鳩麂鼎鼓鼠僧僮僥僖僭僚僕像僑僱僎僩兢凳劃劂匱厭嗾嘀嘛嘗嗽嘔嘆嘉嘍嘎嗷嘖嘟嘈嘐嗶團圖塵塾境墓墊塹墅塽壽夥夢夤奪奩嫡嫦嫩嫗嫖嫘嫣孵寞寧寡寥實寨寢寤察對屢嶄嶇幛幣幕幗幔廓廖弊彆彰徹慇"],["ba40","愿態慷慢慣慟慚慘慵截撇摘摔撤摸摟摺摑摧搴摭摻敲斡旗旖暢暨暝榜榨榕槁榮槓構榛榷榻榫榴槐槍榭槌榦槃榣歉歌氳漳演滾漓滴漩漾漠漬漏漂漢"],["baa1","滿滯漆漱漸漲漣漕漫漯澈漪滬漁滲滌滷熔熙煽熊熄熒爾犒犖獄獐瑤瑣瑪瑰瑭甄疑瘧瘍瘋瘉瘓盡監瞄睽睿睡磁碟碧碳碩碣禎福禍種稱窪窩竭端管箕箋筵算箝箔箏箸箇箄粹粽精綻綰綜綽綾綠緊綴網綱綺綢綿綵綸維緒緇綬"],["bb40","罰翠翡翟聞聚肇腐膀膏膈膊腿膂臧臺與舔舞艋蓉蒿蓆蓄蒙蒞蒲蒜蓋蒸蓀蓓蒐蒼蓑蓊蜿蜜蜻蜢蜥蜴蜘蝕蜷蜩裳褂裴裹裸製裨褚裯誦誌語誣認誡誓誤"],["bba1","說誥誨誘誑誚誧豪貍貌賓賑賒赫趙趕跼輔輒輕輓辣遠遘遜遣遙遞遢遝遛鄙鄘鄞酵酸酷酴鉸銀銅銘銖鉻銓銜銨鉼銑閡閨閩閣閥閤隙障際雌雒需靼鞅韶頗領颯颱餃餅餌餉駁骯骰髦魁魂鳴鳶鳳麼鼻齊億儀僻僵價儂儈儉儅凜"],["bc40","劇劈劉劍劊勰厲嘮嘻嘹嘲嘿嘴嘩噓噎噗噴嘶嘯嘰墀墟增墳墜墮墩墦奭嬉嫻嬋嫵嬌嬈寮寬審寫層履嶝嶔幢幟幡廢廚廟廝廣廠彈影德徵慶慧慮慝慕憂"],["bca1","慼慰慫慾憧憐憫憎憬憚憤憔憮戮摩摯摹撞撲撈撐撰撥撓撕撩撒撮播撫撚撬撙撢撳敵敷數暮暫暴暱樣樟槨樁樞標槽模樓樊槳樂樅槭樑歐歎殤毅毆漿潼澄潑潦潔澆潭潛潸潮澎潺潰潤澗潘滕潯潠潟熟熬熱熨牖犛獎獗瑩璋璃"],["bd40","瑾璀畿瘠瘩瘟瘤瘦瘡瘢皚皺盤瞎瞇瞌瞑瞋磋磅確磊碾磕碼磐稿稼穀稽稷稻窯窮箭箱範箴篆篇篁箠篌糊締練緯緻緘緬緝編緣線緞緩綞緙緲緹罵罷羯"],["bda1","翩耦膛膜膝膠膚膘蔗蔽蔚蓮蔬蔭蔓蔑蔣蔡蔔蓬蔥蓿蔆螂蝴蝶蝠蝦蝸蝨蝙蝗蝌蝓衛衝褐複褒褓褕褊誼諒談諄誕請諸課諉諂調誰論諍誶誹諛豌豎豬賠賞賦賤賬賭賢賣賜質賡赭趟趣踫踐踝踢踏踩踟踡踞躺輝輛輟輩輦輪輜輞"],["be40","輥適遮遨遭遷鄰鄭鄧鄱醇醉醋醃鋅銻銷鋪銬鋤鋁銳銼鋒鋇鋰銲閭閱霄霆震霉靠鞍鞋鞏頡頫頜颳養餓餒餘駝駐駟駛駑駕駒駙骷髮髯鬧魅魄魷魯鴆鴉"],["bea1","鴃麩麾黎墨齒儒儘儔儐儕冀冪凝劑劓勳噙噫噹噩噤噸噪器噥噱噯噬噢噶壁墾壇壅奮嬝嬴學寰導彊憲憑憩憊懍憶憾懊懈戰擅擁擋撻撼據擄擇擂操撿擒擔撾整曆曉暹曄曇暸樽樸樺橙橫橘樹橄橢橡橋橇樵機橈歙歷氅濂澱澡"],["bf40","濃澤濁澧澳激澹澶澦澠澴熾燉燐燒燈燕熹燎燙燜燃燄獨璜璣璘璟璞瓢甌甍瘴瘸瘺盧盥瞠瞞瞟瞥磨磚磬磧禦積穎穆穌穋窺篙簑築篤篛篡篩篦糕糖縊"],["bfa1","縑縈縛縣縞縝縉縐罹羲翰翱翮耨膳膩膨臻興艘艙蕊蕙蕈蕨蕩蕃蕉蕭蕪蕞螃螟螞螢融衡褪褲褥褫褡親覦諦諺諫諱謀諜諧諮諾謁謂諷諭諳諶諼豫豭貓賴蹄踱踴蹂踹踵輻輯輸輳辨辦遵遴選遲遼遺鄴醒錠錶鋸錳錯錢鋼錫錄錚"],["c040","錐錦錡錕錮錙閻隧隨險雕霎霑霖霍霓霏靛靜靦鞘頰頸頻頷頭頹頤餐館餞餛餡餚駭駢駱骸骼髻髭鬨鮑鴕鴣鴦鴨鴒鴛默黔龍龜優償儡儲勵嚎嚀嚐嚅嚇"],["c0a1","嚏壕壓壑壎嬰嬪嬤孺尷屨嶼嶺嶽嶸幫彌徽應懂懇懦懋戲戴擎擊擘擠擰擦擬擱擢擭斂斃曙曖檀檔檄檢檜櫛檣橾檗檐檠歜殮毚氈濘濱濟濠濛濤濫濯澀濬濡濩濕濮濰燧營燮燦燥燭燬燴燠爵牆獰獲璩環璦璨癆療癌盪瞳瞪瞰瞬"],["c140","瞧瞭矯磷磺磴磯礁禧禪穗窿簇簍篾篷簌篠糠糜糞糢糟糙糝縮績繆縷縲繃縫總縱繅繁縴縹繈縵縿縯罄翳翼聱聲聰聯聳臆臃膺臂臀膿膽臉膾臨舉艱薪"],["c1a1","薄蕾薜薑薔薯薛薇薨薊虧蟀蟑螳蟒蟆螫螻螺蟈蟋褻褶襄褸褽覬謎謗謙講謊謠謝謄謐豁谿豳賺賽購賸賻趨蹉蹋蹈蹊轄輾轂轅輿避遽還邁邂邀鄹醣醞醜鍍鎂錨鍵鍊鍥鍋錘鍾鍬鍛鍰鍚鍔闊闋闌闈闆隱隸雖霜霞鞠韓顆颶餵騁"],["c240","駿鮮鮫鮪鮭鴻鴿麋黏點黜黝黛鼾齋叢嚕嚮壙壘嬸彝懣戳擴擲擾攆擺擻擷斷曜朦檳檬櫃檻檸櫂檮檯歟歸殯瀉瀋濾瀆濺瀑瀏燻燼燾燸獷獵璧璿甕癖癘"],["c2a1","癒瞽瞿瞻瞼礎禮穡穢穠竄竅簫簧簪簞簣簡糧織繕繞繚繡繒繙罈翹翻職聶臍臏舊藏薩藍藐藉薰薺薹薦蟯蟬蟲蟠覆覲觴謨謹謬謫豐贅蹙蹣蹦蹤蹟蹕軀轉轍邇邃邈醫醬釐鎔鎊鎖鎢鎳鎮鎬鎰鎘鎚鎗闔闖闐闕離雜雙雛雞霤鞣鞦"],["c340","鞭韹額顏題顎顓颺餾餿餽餮馥騎髁鬃鬆魏魎魍鯊鯉鯽鯈鯀鵑鵝鵠黠鼕鼬儳嚥壞壟壢寵龐廬懲懷懶懵攀攏曠曝櫥櫝櫚櫓瀛瀟瀨瀚瀝瀕瀘爆爍牘犢獸"],["c3a1","獺璽瓊瓣疇疆癟癡矇礙禱穫穩簾簿簸簽簷籀繫繭繹繩繪羅繳羶羹羸臘藩藝藪藕藤藥藷蟻蠅蠍蟹蟾襠襟襖襞譁譜識證譚譎譏譆譙贈贊蹼蹲躇蹶蹬蹺蹴轔轎辭邊邋醱醮鏡鏑鏟鏃鏈鏜鏝鏖鏢鏍鏘鏤鏗鏨關隴難霪霧靡韜韻類"],["c440","願顛颼饅饉騖騙鬍鯨鯧鯖鯛鶉鵡鵲鵪鵬麒麗麓麴勸嚨嚷嚶嚴嚼壤孀孃孽寶巉懸懺攘攔攙曦朧櫬瀾瀰瀲爐獻瓏癢癥礦礪礬礫竇競籌籃籍糯糰辮繽繼"],["c4a1","纂罌耀臚艦藻藹蘑藺蘆蘋蘇蘊蠔蠕襤覺觸議譬警譯譟譫贏贍躉躁躅躂醴釋鐘鐃鏽闡霰飄饒饑馨騫騰騷騵鰓鰍鹹麵黨鼯齟齣齡儷儸囁囀囂夔屬巍懼懾攝攜斕曩櫻欄櫺殲灌爛犧瓖瓔癩矓籐纏續羼蘗蘭蘚蠣蠢蠡蠟襪襬覽譴"],["c540","護譽贓躊躍躋轟辯醺鐮鐳鐵鐺鐸鐲鐫闢霸霹露響顧顥饗驅驃驀騾髏魔魑鰭鰥鶯鶴鷂鶸麝黯鼙齜齦齧儼儻囈囊囉孿巔巒彎懿攤權歡灑灘玀瓤疊癮癬"],["c5a1","禳籠籟聾聽臟襲襯觼讀贖贗躑躓轡酈鑄鑑鑒霽霾韃韁顫饕驕驍髒鬚鱉鰱鰾鰻鷓鷗鼴齬齪龔囌巖戀攣攫攪曬欐瓚竊籤籣籥纓纖纔臢蘸蘿蠱變邐邏鑣鑠鑤靨顯饜驚驛驗髓體髑鱔鱗鱖鷥麟黴囑壩攬灞癱癲矗罐羈蠶蠹衢讓讒"],["c640","讖艷贛釀鑪靂靈靄韆顰驟鬢魘鱟鷹鷺鹼鹽鼇齷齲廳欖灣籬籮蠻觀躡釁鑲鑰顱饞髖鬣黌灤矚讚鑷韉驢驥纜讜躪釅鑽鑾鑼鱷鱸黷豔鑿鸚爨驪鬱鸛鸞籲"],["c940","乂乜凵匚厂万丌乇亍囗兀屮彳丏冇与丮亓仂仉仈冘勼卬厹圠夃夬尐巿旡殳毌气爿丱丼仨仜仩仡仝仚刌匜卌圢圣夗夯宁宄尒尻屴屳帄庀庂忉戉扐氕"],["c9a1","氶汃氿氻犮犰玊禸肊阞伎优伬仵伔仱伀价伈伝伂伅伢伓伄仴伒冱刓刉刐劦匢匟卍厊吇囡囟圮圪圴夼妀奼妅奻奾奷奿孖尕尥屼屺屻屾巟幵庄异弚彴忕忔忏扜扞扤扡扦扢扙扠扚扥旯旮朾朹朸朻机朿朼朳氘汆汒汜汏汊汔汋"],["ca40","汌灱牞犴犵玎甪癿穵网艸艼芀艽艿虍襾邙邗邘邛邔阢阤阠阣佖伻佢佉体佤伾佧佒佟佁佘伭伳伿佡冏冹刜刞刡劭劮匉卣卲厎厏吰吷吪呔呅吙吜吥吘"],["caa1","吽呏呁吨吤呇囮囧囥坁坅坌坉坋坒夆奀妦妘妠妗妎妢妐妏妧妡宎宒尨尪岍岏岈岋岉岒岊岆岓岕巠帊帎庋庉庌庈庍弅弝彸彶忒忑忐忭忨忮忳忡忤忣忺忯忷忻怀忴戺抃抌抎抏抔抇扱扻扺扰抁抈扷扽扲扴攷旰旴旳旲旵杅杇"],["cb40","杙杕杌杈杝杍杚杋毐氙氚汸汧汫沄沋沏汱汯汩沚汭沇沕沜汦汳汥汻沎灴灺牣犿犽狃狆狁犺狅玕玗玓玔玒町甹疔疕皁礽耴肕肙肐肒肜芐芏芅芎芑芓"],["cba1","芊芃芄豸迉辿邟邡邥邞邧邠阰阨阯阭丳侘佼侅佽侀侇佶佴侉侄佷佌侗佪侚佹侁佸侐侜侔侞侒侂侕佫佮冞冼冾刵刲刳剆刱劼匊匋匼厒厔咇呿咁咑咂咈呫呺呾呥呬呴呦咍呯呡呠咘呣呧呤囷囹坯坲坭坫坱坰坶垀坵坻坳坴坢"],["cc40","坨坽夌奅妵妺姏姎妲姌姁妶妼姃姖妱妽姀姈妴姇孢孥宓宕屄屇岮岤岠岵岯岨岬岟岣岭岢岪岧岝岥岶岰岦帗帔帙弨弢弣弤彔徂彾彽忞忥怭怦怙怲怋"],["cca1","怴怊怗怳怚怞怬怢怍怐怮怓怑怌怉怜戔戽抭抴拑抾抪抶拊抮抳抯抻抩抰抸攽斨斻昉旼昄昒昈旻昃昋昍昅旽昑昐曶朊枅杬枎枒杶杻枘枆构杴枍枌杺枟枑枙枃杽极杸杹枔欥殀歾毞氝沓泬泫泮泙沶泔沭泧沷泐泂沺泃泆泭泲"],["cd40","泒泝沴沊沝沀泞泀洰泍泇沰泹泏泩泑炔炘炅炓炆炄炑炖炂炚炃牪狖狋狘狉狜狒狔狚狌狑玤玡玭玦玢玠玬玝瓝瓨甿畀甾疌疘皯盳盱盰盵矸矼矹矻矺"],["cda1","矷祂礿秅穸穻竻籵糽耵肏肮肣肸肵肭舠芠苀芫芚芘芛芵芧芮芼芞芺芴芨芡芩苂芤苃芶芢虰虯虭虮豖迒迋迓迍迖迕迗邲邴邯邳邰阹阽阼阺陃俍俅俓侲俉俋俁俔俜俙侻侳俛俇俖侺俀侹俬剄剉勀勂匽卼厗厖厙厘咺咡咭咥哏"],["ce40","哃茍咷咮哖咶哅哆咠呰咼咢咾呲哞咰垵垞垟垤垌垗垝垛垔垘垏垙垥垚垕壴复奓姡姞姮娀姱姝姺姽姼姶姤姲姷姛姩姳姵姠姾姴姭宨屌峐峘峌峗峋峛"],["cea1","峞峚峉峇峊峖峓峔峏峈峆峎峟峸巹帡帢帣帠帤庰庤庢庛庣庥弇弮彖徆怷怹恔恲恞恅恓恇恉恛恌恀恂恟怤恄恘恦恮扂扃拏挍挋拵挎挃拫拹挏挌拸拶挀挓挔拺挕拻拰敁敃斪斿昶昡昲昵昜昦昢昳昫昺昝昴昹昮朏朐柁柲柈枺"],["cf40","柜枻柸柘柀枷柅柫柤柟枵柍枳柷柶柮柣柂枹柎柧柰枲柼柆柭柌枮柦柛柺柉柊柃柪柋欨殂殄殶毖毘毠氠氡洨洴洭洟洼洿洒洊泚洳洄洙洺洚洑洀洝浂"],["cfa1","洁洘洷洃洏浀洇洠洬洈洢洉洐炷炟炾炱炰炡炴炵炩牁牉牊牬牰牳牮狊狤狨狫狟狪狦狣玅珌珂珈珅玹玶玵玴珫玿珇玾珃珆玸珋瓬瓮甮畇畈疧疪癹盄眈眃眄眅眊盷盻盺矧矨砆砑砒砅砐砏砎砉砃砓祊祌祋祅祄秕种秏秖秎窀"],["d040","穾竑笀笁籺籸籹籿粀粁紃紈紁罘羑羍羾耇耎耏耔耷胘胇胠胑胈胂胐胅胣胙胜胊胕胉胏胗胦胍臿舡芔苙苾苹茇苨茀苕茺苫苖苴苬苡苲苵茌苻苶苰苪"],["d0a1","苤苠苺苳苭虷虴虼虳衁衎衧衪衩觓訄訇赲迣迡迮迠郱邽邿郕郅邾郇郋郈釔釓陔陏陑陓陊陎倞倅倇倓倢倰倛俵俴倳倷倬俶俷倗倜倠倧倵倯倱倎党冔冓凊凄凅凈凎剡剚剒剞剟剕剢勍匎厞唦哢唗唒哧哳哤唚哿唄唈哫唑唅哱"],["d140","唊哻哷哸哠唎唃唋圁圂埌堲埕埒垺埆垽垼垸垶垿埇埐垹埁夎奊娙娖娭娮娕娏娗娊娞娳孬宧宭宬尃屖屔峬峿峮峱峷崀峹帩帨庨庮庪庬弳弰彧恝恚恧"],["d1a1","恁悢悈悀悒悁悝悃悕悛悗悇悜悎戙扆拲挐捖挬捄捅挶捃揤挹捋捊挼挩捁挴捘捔捙挭捇挳捚捑挸捗捀捈敊敆旆旃旄旂晊晟晇晑朒朓栟栚桉栲栳栻桋桏栖栱栜栵栫栭栯桎桄栴栝栒栔栦栨栮桍栺栥栠欬欯欭欱欴歭肂殈毦毤"],["d240","毨毣毢毧氥浺浣浤浶洍浡涒浘浢浭浯涑涍淯浿涆浞浧浠涗浰浼浟涂涘洯浨涋浾涀涄洖涃浻浽浵涐烜烓烑烝烋缹烢烗烒烞烠烔烍烅烆烇烚烎烡牂牸"],["d2a1","牷牶猀狺狴狾狶狳狻猁珓珙珥珖玼珧珣珩珜珒珛珔珝珚珗珘珨瓞瓟瓴瓵甡畛畟疰痁疻痄痀疿疶疺皊盉眝眛眐眓眒眣眑眕眙眚眢眧砣砬砢砵砯砨砮砫砡砩砳砪砱祔祛祏祜祓祒祑秫秬秠秮秭秪秜秞秝窆窉窅窋窌窊窇竘笐"],["d340","笄笓笅笏笈笊笎笉笒粄粑粊粌粈粍粅紞紝紑紎紘紖紓紟紒紏紌罜罡罞罠罝罛羖羒翃翂翀耖耾耹胺胲胹胵脁胻脀舁舯舥茳茭荄茙荑茥荖茿荁茦茜茢"],["d3a1","荂荎茛茪茈茼荍茖茤茠茷茯茩荇荅荌荓茞茬荋茧荈虓虒蚢蚨蚖蚍蚑蚞蚇蚗蚆蚋蚚蚅蚥蚙蚡蚧蚕蚘蚎蚝蚐蚔衃衄衭衵衶衲袀衱衿衯袃衾衴衼訒豇豗豻貤貣赶赸趵趷趶軑軓迾迵适迿迻逄迼迶郖郠郙郚郣郟郥郘郛郗郜郤酐"],["d440","酎酏釕釢釚陜陟隼飣髟鬯乿偰偪偡偞偠偓偋偝偲偈偍偁偛偊偢倕偅偟偩偫偣偤偆偀偮偳偗偑凐剫剭剬剮勖勓匭厜啵啶唼啍啐唴唪啑啢唶唵唰啒啅"],["d4a1","唌唲啥啎唹啈唭唻啀啋圊圇埻堔埢埶埜埴堀埭埽堈埸堋埳埏堇埮埣埲埥埬埡堎埼堐埧堁堌埱埩埰堍堄奜婠婘婕婧婞娸娵婭婐婟婥婬婓婤婗婃婝婒婄婛婈媎娾婍娹婌婰婩婇婑婖婂婜孲孮寁寀屙崞崋崝崚崠崌崨崍崦崥崏"],["d540","崰崒崣崟崮帾帴庱庴庹庲庳弶弸徛徖徟悊悐悆悾悰悺惓惔惏惤惙惝惈悱惛悷惊悿惃惍惀挲捥掊掂捽掽掞掭掝掗掫掎捯掇掐据掯捵掜捭掮捼掤挻掟"],["d5a1","捸掅掁掑掍捰敓旍晥晡晛晙晜晢朘桹梇梐梜桭桮梮梫楖桯梣梬梩桵桴梲梏桷梒桼桫桲梪梀桱桾梛梖梋梠梉梤桸桻梑梌梊桽欶欳欷欸殑殏殍殎殌氪淀涫涴涳湴涬淩淢涷淶淔渀淈淠淟淖涾淥淜淝淛淴淊涽淭淰涺淕淂淏淉"],["d640","淐淲淓淽淗淍淣涻烺焍烷焗烴焌烰焄烳焐烼烿焆焓焀烸烶焋焂焎牾牻牼牿猝猗猇猑猘猊猈狿猏猞玈珶珸珵琄琁珽琇琀珺珼珿琌琋珴琈畤畣痎痒痏"],["d6a1","痋痌痑痐皏皉盓眹眯眭眱眲眴眳眽眥眻眵硈硒硉硍硊硌砦硅硐祤祧祩祪祣祫祡离秺秸秶秷窏窔窐笵筇笴笥笰笢笤笳笘笪笝笱笫笭笯笲笸笚笣粔粘粖粣紵紽紸紶紺絅紬紩絁絇紾紿絊紻紨罣羕羜羝羛翊翋翍翐翑翇翏翉耟"],["d740","耞耛聇聃聈脘脥脙脛脭脟脬脞脡脕脧脝脢舑舸舳舺舴舲艴莐莣莨莍荺荳莤荴莏莁莕莙荵莔莩荽莃莌莝莛莪莋荾莥莯莈莗莰荿莦莇莮荶莚虙虖蚿蚷"],["d7a1","蛂蛁蛅蚺蚰蛈蚹蚳蚸蛌蚴蚻蚼蛃蚽蚾衒袉袕袨袢袪袚袑袡袟袘袧袙袛袗袤袬袌袓袎覂觖觙觕訰訧訬訞谹谻豜豝豽貥赽赻赹趼跂趹趿跁軘軞軝軜軗軠軡逤逋逑逜逌逡郯郪郰郴郲郳郔郫郬郩酖酘酚酓酕釬釴釱釳釸釤釹釪"],["d840","釫釷釨釮镺閆閈陼陭陫陱陯隿靪頄飥馗傛傕傔傞傋傣傃傌傎傝偨傜傒傂傇兟凔匒匑厤厧喑喨喥喭啷噅喢喓喈喏喵喁喣喒喤啽喌喦啿喕喡喎圌堩堷"],["d8a1","堙堞堧堣堨埵塈堥堜堛堳堿堶堮堹堸堭堬堻奡媯媔媟婺媢媞婸媦婼媥媬媕媮娷媄媊媗媃媋媩婻婽媌媜媏媓媝寪寍寋寔寑寊寎尌尰崷嵃嵫嵁嵋崿崵嵑嵎嵕崳崺嵒崽崱嵙嵂崹嵉崸崼崲崶嵀嵅幄幁彘徦徥徫惉悹惌惢惎惄愔"],["d940","惲愊愖愅惵愓惸惼惾惁愃愘愝愐惿愄愋扊掔掱掰揎揥揨揯揃撝揳揊揠揶揕揲揵摡揟掾揝揜揄揘揓揂揇揌揋揈揰揗揙攲敧敪敤敜敨敥斌斝斞斮旐旒"],["d9a1","晼晬晻暀晱晹晪晲朁椌棓椄棜椪棬棪棱椏棖棷棫棤棶椓椐棳棡椇棌椈楰梴椑棯棆椔棸棐棽棼棨椋椊椗棎棈棝棞棦棴棑椆棔棩椕椥棇欹欻欿欼殔殗殙殕殽毰毲毳氰淼湆湇渟湉溈渼渽湅湢渫渿湁湝湳渜渳湋湀湑渻渃渮湞"],["da40","湨湜湡渱渨湠湱湫渹渢渰湓湥渧湸湤湷湕湹湒湦渵渶湚焠焞焯烻焮焱焣焥焢焲焟焨焺焛牋牚犈犉犆犅犋猒猋猰猢猱猳猧猲猭猦猣猵猌琮琬琰琫琖"],["daa1","琚琡琭琱琤琣琝琩琠琲瓻甯畯畬痧痚痡痦痝痟痤痗皕皒盚睆睇睄睍睅睊睎睋睌矞矬硠硤硥硜硭硱硪确硰硩硨硞硢祴祳祲祰稂稊稃稌稄窙竦竤筊笻筄筈筌筎筀筘筅粢粞粨粡絘絯絣絓絖絧絪絏絭絜絫絒絔絩絑絟絎缾缿罥"],["db40","罦羢羠羡翗聑聏聐胾胔腃腊腒腏腇脽腍脺臦臮臷臸臹舄舼舽舿艵茻菏菹萣菀菨萒菧菤菼菶萐菆菈菫菣莿萁菝菥菘菿菡菋菎菖菵菉萉萏菞萑萆菂菳"],["dba1","菕菺菇菑菪萓菃菬菮菄菻菗菢萛菛菾蛘蛢蛦蛓蛣蛚蛪蛝蛫蛜蛬蛩蛗蛨蛑衈衖衕袺裗袹袸裀袾袶袼袷袽袲褁裉覕覘覗觝觚觛詎詍訹詙詀詗詘詄詅詒詈詑詊詌詏豟貁貀貺貾貰貹貵趄趀趉跘跓跍跇跖跜跏跕跙跈跗跅軯軷軺"],["dc40","軹軦軮軥軵軧軨軶軫軱軬軴軩逭逴逯鄆鄬鄄郿郼鄈郹郻鄁鄀鄇鄅鄃酡酤酟酢酠鈁鈊鈥鈃鈚鈦鈏鈌鈀鈒釿釽鈆鈄鈧鈂鈜鈤鈙鈗鈅鈖镻閍閌閐隇陾隈"],["dca1","隉隃隀雂雈雃雱雰靬靰靮頇颩飫鳦黹亃亄亶傽傿僆傮僄僊傴僈僂傰僁傺傱僋僉傶傸凗剺剸剻剼嗃嗛嗌嗐嗋嗊嗝嗀嗔嗄嗩喿嗒喍嗏嗕嗢嗖嗈嗲嗍嗙嗂圔塓塨塤塏塍塉塯塕塎塝塙塥塛堽塣塱壼嫇嫄嫋媺媸媱媵媰媿嫈媻嫆"],["dd40","媷嫀嫊媴媶嫍媹媐寖寘寙尟尳嵱嵣嵊嵥嵲嵬嵞嵨嵧嵢巰幏幎幊幍幋廅廌廆廋廇彀徯徭惷慉慊愫慅愶愲愮慆愯慏愩慀戠酨戣戥戤揅揱揫搐搒搉搠搤"],["dda1","搳摃搟搕搘搹搷搢搣搌搦搰搨摁搵搯搊搚摀搥搧搋揧搛搮搡搎敯斒旓暆暌暕暐暋暊暙暔晸朠楦楟椸楎楢楱椿楅楪椹楂楗楙楺楈楉椵楬椳椽楥棰楸椴楩楀楯楄楶楘楁楴楌椻楋椷楜楏楑椲楒椯楻椼歆歅歃歂歈歁殛嗀毻毼"],["de40","毹毷毸溛滖滈溏滀溟溓溔溠溱溹滆滒溽滁溞滉溷溰滍溦滏溲溾滃滜滘溙溒溎溍溤溡溿溳滐滊溗溮溣煇煔煒煣煠煁煝煢煲煸煪煡煂煘煃煋煰煟煐煓"],["dea1","煄煍煚牏犍犌犑犐犎猼獂猻猺獀獊獉瑄瑊瑋瑒瑑瑗瑀瑏瑐瑎瑂瑆瑍瑔瓡瓿瓾瓽甝畹畷榃痯瘏瘃痷痾痼痹痸瘐痻痶痭痵痽皙皵盝睕睟睠睒睖睚睩睧睔睙睭矠碇碚碔碏碄碕碅碆碡碃硹碙碀碖硻祼禂祽祹稑稘稙稒稗稕稢稓"],["df40","稛稐窣窢窞竫筦筤筭筴筩筲筥筳筱筰筡筸筶筣粲粴粯綈綆綀綍絿綅絺綎絻綃絼綌綔綄絽綒罭罫罧罨罬羦羥羧翛翜耡腤腠腷腜腩腛腢腲朡腞腶腧腯"],["dfa1","腄腡舝艉艄艀艂艅蓱萿葖葶葹蒏蒍葥葑葀蒆葧萰葍葽葚葙葴葳葝蔇葞萷萺萴葺葃葸萲葅萩菙葋萯葂萭葟葰萹葎葌葒葯蓅蒎萻葇萶萳葨葾葄萫葠葔葮葐蜋蜄蛷蜌蛺蛖蛵蝍蛸蜎蜉蜁蛶蜍蜅裖裋裍裎裞裛裚裌裐覅覛觟觥觤"],["e040","觡觠觢觜触詶誆詿詡訿詷誂誄詵誃誁詴詺谼豋豊豥豤豦貆貄貅賌赨赩趑趌趎趏趍趓趔趐趒跰跠跬跱跮跐跩跣跢跧跲跫跴輆軿輁輀輅輇輈輂輋遒逿"],["e0a1","遄遉逽鄐鄍鄏鄑鄖鄔鄋鄎酮酯鉈鉒鈰鈺鉦鈳鉥鉞銃鈮鉊鉆鉭鉬鉏鉠鉧鉯鈶鉡鉰鈱鉔鉣鉐鉲鉎鉓鉌鉖鈲閟閜閞閛隒隓隑隗雎雺雽雸雵靳靷靸靲頏頍頎颬飶飹馯馲馰馵骭骫魛鳪鳭鳧麀黽僦僔僗僨僳僛僪僝僤僓僬僰僯僣僠"],["e140","凘劀劁勩勫匰厬嘧嘕嘌嘒嗼嘏嘜嘁嘓嘂嗺嘝嘄嗿嗹墉塼墐墘墆墁塿塴墋塺墇墑墎塶墂墈塻墔墏壾奫嫜嫮嫥嫕嫪嫚嫭嫫嫳嫢嫠嫛嫬嫞嫝嫙嫨嫟孷寠"],["e1a1","寣屣嶂嶀嵽嶆嵺嶁嵷嶊嶉嶈嵾嵼嶍嵹嵿幘幙幓廘廑廗廎廜廕廙廒廔彄彃彯徶愬愨慁慞慱慳慒慓慲慬憀慴慔慺慛慥愻慪慡慖戩戧戫搫摍摛摝摴摶摲摳摽摵摦撦摎撂摞摜摋摓摠摐摿搿摬摫摙摥摷敳斠暡暠暟朅朄朢榱榶槉"],["e240","榠槎榖榰榬榼榑榙榎榧榍榩榾榯榿槄榽榤槔榹槊榚槏榳榓榪榡榞槙榗榐槂榵榥槆歊歍歋殞殟殠毃毄毾滎滵滱漃漥滸漷滻漮漉潎漙漚漧漘漻漒滭漊"],["e2a1","漶潳滹滮漭潀漰漼漵滫漇漎潃漅滽滶漹漜滼漺漟漍漞漈漡熇熐熉熀熅熂熏煻熆熁熗牄牓犗犕犓獃獍獑獌瑢瑳瑱瑵瑲瑧瑮甀甂甃畽疐瘖瘈瘌瘕瘑瘊瘔皸瞁睼瞅瞂睮瞀睯睾瞃碲碪碴碭碨硾碫碞碥碠碬碢碤禘禊禋禖禕禔禓"],["e340","禗禈禒禐稫穊稰稯稨稦窨窫窬竮箈箜箊箑箐箖箍箌箛箎箅箘劄箙箤箂粻粿粼粺綧綷緂綣綪緁緀緅綝緎緄緆緋緌綯綹綖綼綟綦綮綩綡緉罳翢翣翥翞"],["e3a1","耤聝聜膉膆膃膇膍膌膋舕蒗蒤蒡蒟蒺蓎蓂蒬蒮蒫蒹蒴蓁蓍蒪蒚蒱蓐蒝蒧蒻蒢蒔蓇蓌蒛蒩蒯蒨蓖蒘蒶蓏蒠蓗蓔蓒蓛蒰蒑虡蜳蜣蜨蝫蝀蜮蜞蜡蜙蜛蝃蜬蝁蜾蝆蜠蜲蜪蜭蜼蜒蜺蜱蜵蝂蜦蜧蜸蜤蜚蜰蜑裷裧裱裲裺裾裮裼裶裻"],["e440","裰裬裫覝覡覟覞觩觫觨誫誙誋誒誏誖谽豨豩賕賏賗趖踉踂跿踍跽踊踃踇踆踅跾踀踄輐輑輎輍鄣鄜鄠鄢鄟鄝鄚鄤鄡鄛酺酲酹酳銥銤鉶銛鉺銠銔銪銍"],["e4a1","銦銚銫鉹銗鉿銣鋮銎銂銕銢鉽銈銡銊銆銌銙銧鉾銇銩銝銋鈭隞隡雿靘靽靺靾鞃鞀鞂靻鞄鞁靿韎韍頖颭颮餂餀餇馝馜駃馹馻馺駂馽駇骱髣髧鬾鬿魠魡魟鳱鳲鳵麧僿儃儰僸儆儇僶僾儋儌僽儊劋劌勱勯噈噂噌嘵噁噊噉噆噘"],["e540","噚噀嘳嘽嘬嘾嘸嘪嘺圚墫墝墱墠墣墯墬墥墡壿嫿嫴嫽嫷嫶嬃嫸嬂嫹嬁嬇嬅嬏屧嶙嶗嶟嶒嶢嶓嶕嶠嶜嶡嶚嶞幩幝幠幜緳廛廞廡彉徲憋憃慹憱憰憢憉"],["e5a1","憛憓憯憭憟憒憪憡憍慦憳戭摮摰撖撠撅撗撜撏撋撊撌撣撟摨撱撘敶敺敹敻斲斳暵暰暩暲暷暪暯樀樆樗槥槸樕槱槤樠槿槬槢樛樝槾樧槲槮樔槷槧橀樈槦槻樍槼槫樉樄樘樥樏槶樦樇槴樖歑殥殣殢殦氁氀毿氂潁漦潾澇濆澒"],["e640","澍澉澌潢潏澅潚澖潶潬澂潕潲潒潐潗澔澓潝漀潡潫潽潧澐潓澋潩潿澕潣潷潪潻熲熯熛熰熠熚熩熵熝熥熞熤熡熪熜熧熳犘犚獘獒獞獟獠獝獛獡獚獙"],["e6a1","獢璇璉璊璆璁瑽璅璈瑼瑹甈甇畾瘥瘞瘙瘝瘜瘣瘚瘨瘛皜皝皞皛瞍瞏瞉瞈磍碻磏磌磑磎磔磈磃磄磉禚禡禠禜禢禛歶稹窲窴窳箷篋箾箬篎箯箹篊箵糅糈糌糋緷緛緪緧緗緡縃緺緦緶緱緰緮緟罶羬羰羭翭翫翪翬翦翨聤聧膣膟"],["e740","膞膕膢膙膗舖艏艓艒艐艎艑蔤蔻蔏蔀蔩蔎蔉蔍蔟蔊蔧蔜蓻蔫蓺蔈蔌蓴蔪蓲蔕蓷蓫蓳蓼蔒蓪蓩蔖蓾蔨蔝蔮蔂蓽蔞蓶蔱蔦蓧蓨蓰蓯蓹蔘蔠蔰蔋蔙蔯虢"],["e7a1","蝖蝣蝤蝷蟡蝳蝘蝔蝛蝒蝡蝚蝑蝞蝭蝪蝐蝎蝟蝝蝯蝬蝺蝮蝜蝥蝏蝻蝵蝢蝧蝩衚褅褌褔褋褗褘褙褆褖褑褎褉覢覤覣觭觰觬諏諆誸諓諑諔諕誻諗誾諀諅諘諃誺誽諙谾豍貏賥賟賙賨賚賝賧趠趜趡趛踠踣踥踤踮踕踛踖踑踙踦踧"],["e840","踔踒踘踓踜踗踚輬輤輘輚輠輣輖輗遳遰遯遧遫鄯鄫鄩鄪鄲鄦鄮醅醆醊醁醂醄醀鋐鋃鋄鋀鋙銶鋏鋱鋟鋘鋩鋗鋝鋌鋯鋂鋨鋊鋈鋎鋦鋍鋕鋉鋠鋞鋧鋑鋓"],["e8a1","銵鋡鋆銴镼閬閫閮閰隤隢雓霅霈霂靚鞊鞎鞈韐韏頞頝頦頩頨頠頛頧颲餈飺餑餔餖餗餕駜駍駏駓駔駎駉駖駘駋駗駌骳髬髫髳髲髱魆魃魧魴魱魦魶魵魰魨魤魬鳼鳺鳽鳿鳷鴇鴀鳹鳻鴈鴅鴄麃黓鼏鼐儜儓儗儚儑凞匴叡噰噠噮"],["e940","噳噦噣噭噲噞噷圜圛壈墽壉墿墺壂墼壆嬗嬙嬛嬡嬔嬓嬐嬖嬨嬚嬠嬞寯嶬嶱嶩嶧嶵嶰嶮嶪嶨嶲嶭嶯嶴幧幨幦幯廩廧廦廨廥彋徼憝憨憖懅憴懆懁懌憺"],["e9a1","憿憸憌擗擖擐擏擉撽撉擃擛擳擙攳敿敼斢曈暾曀曊曋曏暽暻暺曌朣樴橦橉橧樲橨樾橝橭橶橛橑樨橚樻樿橁橪橤橐橏橔橯橩橠樼橞橖橕橍橎橆歕歔歖殧殪殫毈毇氄氃氆澭濋澣濇澼濎濈潞濄澽澞濊澨瀄澥澮澺澬澪濏澿澸"],["ea40","澢濉澫濍澯澲澰燅燂熿熸燖燀燁燋燔燊燇燏熽燘熼燆燚燛犝犞獩獦獧獬獥獫獪瑿璚璠璔璒璕璡甋疀瘯瘭瘱瘽瘳瘼瘵瘲瘰皻盦瞚瞝瞡瞜瞛瞢瞣瞕瞙"],["eaa1","瞗磝磩磥磪磞磣磛磡磢磭磟磠禤穄穈穇窶窸窵窱窷篞篣篧篝篕篥篚篨篹篔篪篢篜篫篘篟糒糔糗糐糑縒縡縗縌縟縠縓縎縜縕縚縢縋縏縖縍縔縥縤罃罻罼罺羱翯耪耩聬膱膦膮膹膵膫膰膬膴膲膷膧臲艕艖艗蕖蕅蕫蕍蕓蕡蕘"],["eb40","蕀蕆蕤蕁蕢蕄蕑蕇蕣蔾蕛蕱蕎蕮蕵蕕蕧蕠薌蕦蕝蕔蕥蕬虣虥虤螛螏螗螓螒螈螁螖螘蝹螇螣螅螐螑螝螄螔螜螚螉褞褦褰褭褮褧褱褢褩褣褯褬褟觱諠"],["eba1","諢諲諴諵諝謔諤諟諰諈諞諡諨諿諯諻貑貒貐賵賮賱賰賳赬赮趥趧踳踾踸蹀蹅踶踼踽蹁踰踿躽輶輮輵輲輹輷輴遶遹遻邆郺鄳鄵鄶醓醐醑醍醏錧錞錈錟錆錏鍺錸錼錛錣錒錁鍆錭錎錍鋋錝鋺錥錓鋹鋷錴錂錤鋿錩錹錵錪錔錌"],["ec40","錋鋾錉錀鋻錖閼闍閾閹閺閶閿閵閽隩雔霋霒霐鞙鞗鞔韰韸頵頯頲餤餟餧餩馞駮駬駥駤駰駣駪駩駧骹骿骴骻髶髺髹髷鬳鮀鮅鮇魼魾魻鮂鮓鮒鮐魺鮕"],["eca1","魽鮈鴥鴗鴠鴞鴔鴩鴝鴘鴢鴐鴙鴟麈麆麇麮麭黕黖黺鼒鼽儦儥儢儤儠儩勴嚓嚌嚍嚆嚄嚃噾嚂噿嚁壖壔壏壒嬭嬥嬲嬣嬬嬧嬦嬯嬮孻寱寲嶷幬幪徾徻懃憵憼懧懠懥懤懨懞擯擩擣擫擤擨斁斀斶旚曒檍檖檁檥檉檟檛檡檞檇檓檎"],["ed40","檕檃檨檤檑橿檦檚檅檌檒歛殭氉濌澩濴濔濣濜濭濧濦濞濲濝濢濨燡燱燨燲燤燰燢獳獮獯璗璲璫璐璪璭璱璥璯甐甑甒甏疄癃癈癉癇皤盩瞵瞫瞲瞷瞶"],["eda1","瞴瞱瞨矰磳磽礂磻磼磲礅磹磾礄禫禨穜穛穖穘穔穚窾竀竁簅簏篲簀篿篻簎篴簋篳簂簉簃簁篸篽簆篰篱簐簊糨縭縼繂縳顈縸縪繉繀繇縩繌縰縻縶繄縺罅罿罾罽翴翲耬膻臄臌臊臅臇膼臩艛艚艜薃薀薏薧薕薠薋薣蕻薤薚薞"],["ee40","蕷蕼薉薡蕺蕸蕗薎薖薆薍薙薝薁薢薂薈薅蕹蕶薘薐薟虨螾螪螭蟅螰螬螹螵螼螮蟉蟃蟂蟌螷螯蟄蟊螴螶螿螸螽蟞螲褵褳褼褾襁襒褷襂覭覯覮觲觳謞"],["eea1","謘謖謑謅謋謢謏謒謕謇謍謈謆謜謓謚豏豰豲豱豯貕貔賹赯蹎蹍蹓蹐蹌蹇轃轀邅遾鄸醚醢醛醙醟醡醝醠鎡鎃鎯鍤鍖鍇鍼鍘鍜鍶鍉鍐鍑鍠鍭鎏鍌鍪鍹鍗鍕鍒鍏鍱鍷鍻鍡鍞鍣鍧鎀鍎鍙闇闀闉闃闅閷隮隰隬霠霟霘霝霙鞚鞡鞜"],["ef40","鞞鞝韕韔韱顁顄顊顉顅顃餥餫餬餪餳餲餯餭餱餰馘馣馡騂駺駴駷駹駸駶駻駽駾駼騃骾髾髽鬁髼魈鮚鮨鮞鮛鮦鮡鮥鮤鮆鮢鮠鮯鴳鵁鵧鴶鴮鴯鴱鴸鴰"],["efa1","鵅鵂鵃鴾鴷鵀鴽翵鴭麊麉麍麰黈黚黻黿鼤鼣鼢齔龠儱儭儮嚘嚜嚗嚚嚝嚙奰嬼屩屪巀幭幮懘懟懭懮懱懪懰懫懖懩擿攄擽擸攁攃擼斔旛曚曛曘櫅檹檽櫡櫆檺檶檷櫇檴檭歞毉氋瀇瀌瀍瀁瀅瀔瀎濿瀀濻瀦濼濷瀊爁燿燹爃燽獶"],["f040","璸瓀璵瓁璾璶璻瓂甔甓癜癤癙癐癓癗癚皦皽盬矂瞺磿礌礓礔礉礐礒礑禭禬穟簜簩簙簠簟簭簝簦簨簢簥簰繜繐繖繣繘繢繟繑繠繗繓羵羳翷翸聵臑臒"],["f0a1","臐艟艞薴藆藀藃藂薳薵薽藇藄薿藋藎藈藅薱薶藒蘤薸薷薾虩蟧蟦蟢蟛蟫蟪蟥蟟蟳蟤蟔蟜蟓蟭蟘蟣螤蟗蟙蠁蟴蟨蟝襓襋襏襌襆襐襑襉謪謧謣謳謰謵譇謯謼謾謱謥謷謦謶謮謤謻謽謺豂豵貙貘貗賾贄贂贀蹜蹢蹠蹗蹖蹞蹥蹧"],["f140","蹛蹚蹡蹝蹩蹔轆轇轈轋鄨鄺鄻鄾醨醥醧醯醪鎵鎌鎒鎷鎛鎝鎉鎧鎎鎪鎞鎦鎕鎈鎙鎟鎍鎱鎑鎲鎤鎨鎴鎣鎥闒闓闑隳雗雚巂雟雘雝霣霢霥鞬鞮鞨鞫鞤鞪"],["f1a1","鞢鞥韗韙韖韘韺顐顑顒颸饁餼餺騏騋騉騍騄騑騊騅騇騆髀髜鬈鬄鬅鬩鬵魊魌魋鯇鯆鯃鮿鯁鮵鮸鯓鮶鯄鮹鮽鵜鵓鵏鵊鵛鵋鵙鵖鵌鵗鵒鵔鵟鵘鵚麎麌黟鼁鼀鼖鼥鼫鼪鼩鼨齌齕儴儵劖勷厴嚫嚭嚦嚧嚪嚬壚壝壛夒嬽嬾嬿巃幰"],["f240","徿懻攇攐攍攉攌攎斄旞旝曞櫧櫠櫌櫑櫙櫋櫟櫜櫐櫫櫏櫍櫞歠殰氌瀙瀧瀠瀖瀫瀡瀢瀣瀩瀗瀤瀜瀪爌爊爇爂爅犥犦犤犣犡瓋瓅璷瓃甖癠矉矊矄矱礝礛"],["f2a1","礡礜礗礞禰穧穨簳簼簹簬簻糬糪繶繵繸繰繷繯繺繲繴繨罋罊羃羆羷翽翾聸臗臕艤艡艣藫藱藭藙藡藨藚藗藬藲藸藘藟藣藜藑藰藦藯藞藢蠀蟺蠃蟶蟷蠉蠌蠋蠆蟼蠈蟿蠊蠂襢襚襛襗襡襜襘襝襙覈覷覶觶譐譈譊譀譓譖譔譋譕"],["f340","譑譂譒譗豃豷豶貚贆贇贉趬趪趭趫蹭蹸蹳蹪蹯蹻軂轒轑轏轐轓辴酀鄿醰醭鏞鏇鏏鏂鏚鏐鏹鏬鏌鏙鎩鏦鏊鏔鏮鏣鏕鏄鏎鏀鏒鏧镽闚闛雡霩霫霬霨霦"],["f3a1","鞳鞷鞶韝韞韟顜顙顝顗颿颽颻颾饈饇饃馦馧騚騕騥騝騤騛騢騠騧騣騞騜騔髂鬋鬊鬎鬌鬷鯪鯫鯠鯞鯤鯦鯢鯰鯔鯗鯬鯜鯙鯥鯕鯡鯚鵷鶁鶊鶄鶈鵱鶀鵸鶆鶋鶌鵽鵫鵴鵵鵰鵩鶅鵳鵻鶂鵯鵹鵿鶇鵨麔麑黀黼鼭齀齁齍齖齗齘匷嚲"],["f440","嚵嚳壣孅巆巇廮廯忀忁懹攗攖攕攓旟曨曣曤櫳櫰櫪櫨櫹櫱櫮櫯瀼瀵瀯瀷瀴瀱灂瀸瀿瀺瀹灀瀻瀳灁爓爔犨獽獼璺皫皪皾盭矌矎矏矍矲礥礣礧礨礤礩"],["f4a1","禲穮穬穭竷籉籈籊籇籅糮繻繾纁纀羺翿聹臛臙舋艨艩蘢藿蘁藾蘛蘀藶蘄蘉蘅蘌藽蠙蠐蠑蠗蠓蠖襣襦覹觷譠譪譝譨譣譥譧譭趮躆躈躄轙轖轗轕轘轚邍酃酁醷醵醲醳鐋鐓鏻鐠鐏鐔鏾鐕鐐鐨鐙鐍鏵鐀鏷鐇鐎鐖鐒鏺鐉鏸鐊鏿"],["f540","鏼鐌鏶鐑鐆闞闠闟霮霯鞹鞻韽韾顠顢顣顟飁飂饐饎饙饌饋饓騲騴騱騬騪騶騩騮騸騭髇髊髆鬐鬒鬑鰋鰈鯷鰅鰒鯸鱀鰇鰎鰆鰗鰔鰉鶟鶙鶤鶝鶒鶘鶐鶛"],["f5a1","鶠鶔鶜鶪鶗鶡鶚鶢鶨鶞鶣鶿鶩鶖鶦鶧麙麛麚黥黤黧黦鼰鼮齛齠齞齝齙龑儺儹劘劗囃嚽嚾孈孇巋巏廱懽攛欂櫼欃櫸欀灃灄灊灈灉灅灆爝爚爙獾甗癪矐礭礱礯籔籓糲纊纇纈纋纆纍罍羻耰臝蘘蘪蘦蘟蘣蘜蘙蘧蘮蘡蘠蘩蘞蘥"],["f640","蠩蠝蠛蠠蠤蠜蠫衊襭襩襮襫觺譹譸譅譺譻贐贔趯躎躌轞轛轝酆酄酅醹鐿鐻鐶鐩鐽鐼鐰鐹鐪鐷鐬鑀鐱闥闤闣霵霺鞿韡顤飉飆飀饘饖騹騽驆驄驂驁騺"],["f6a1","騿髍鬕鬗鬘鬖鬺魒鰫鰝鰜鰬鰣鰨鰩鰤鰡鶷鶶鶼鷁鷇鷊鷏鶾鷅鷃鶻鶵鷎鶹鶺鶬鷈鶱鶭鷌鶳鷍鶲鹺麜黫黮黭鼛鼘鼚鼱齎齥齤龒亹囆囅囋奱孋孌巕巑廲攡攠攦攢欋欈欉氍灕灖灗灒爞爟犩獿瓘瓕瓙瓗癭皭礵禴穰穱籗籜籙籛籚"],["f740","糴糱纑罏羇臞艫蘴蘵蘳蘬蘲蘶蠬蠨蠦蠪蠥襱覿覾觻譾讄讂讆讅譿贕躕躔躚躒躐躖躗轠轢酇鑌鑐鑊鑋鑏鑇鑅鑈鑉鑆霿韣顪顩飋饔饛驎驓驔驌驏驈驊"],["f7a1","驉驒驐髐鬙鬫鬻魖魕鱆鱈鰿鱄鰹鰳鱁鰼鰷鰴鰲鰽鰶鷛鷒鷞鷚鷋鷐鷜鷑鷟鷩鷙鷘鷖鷵鷕鷝麶黰鼵鼳鼲齂齫龕龢儽劙壨壧奲孍巘蠯彏戁戃戄攩攥斖曫欑欒欏毊灛灚爢玂玁玃癰矔籧籦纕艬蘺虀蘹蘼蘱蘻蘾蠰蠲蠮蠳襶襴襳觾"],["f840","讌讎讋讈豅贙躘轤轣醼鑢鑕鑝鑗鑞韄韅頀驖驙鬞鬟鬠鱒鱘鱐鱊鱍鱋鱕鱙鱌鱎鷻鷷鷯鷣鷫鷸鷤鷶鷡鷮鷦鷲鷰鷢鷬鷴鷳鷨鷭黂黐黲黳鼆鼜鼸鼷鼶齃齏"],["f8a1","齱齰齮齯囓囍孎屭攭曭曮欓灟灡灝灠爣瓛瓥矕礸禷禶籪纗羉艭虃蠸蠷蠵衋讔讕躞躟躠躝醾醽釂鑫鑨鑩雥靆靃靇韇韥驞髕魙鱣鱧鱦鱢鱞鱠鸂鷾鸇鸃鸆鸅鸀鸁鸉鷿鷽鸄麠鼞齆齴齵齶囔攮斸欘欙欗欚灢爦犪矘矙礹籩籫糶纚"],["f940","纘纛纙臠臡虆虇虈襹襺襼襻觿讘讙躥躤躣鑮鑭鑯鑱鑳靉顲饟鱨鱮鱭鸋鸍鸐鸏鸒鸑麡黵鼉齇齸齻齺齹圞灦籯蠼趲躦釃鑴鑸鑶鑵驠鱴鱳鱱鱵鸔鸓黶鼊"],["f9a1","龤灨灥糷虪蠾蠽蠿讞貜躩軉靋顳顴飌饡馫驤驦驧鬤鸕鸗齈戇欞爧虌躨钂钀钁驩驨鬮鸙爩虋讟钃鱹麷癵驫鱺鸝灩灪麤齾齉龘碁銹裏墻恒粧嫺╔╦╗╠╬╣╚╩╝╒╤╕╞╪╡╘╧╛╓╥╖╟╫╢╙╨╜║═╭╮╰╯▓"]]');

/***/ }),

/***/ 406:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127],["8ea1","｡",62],["a1a1","　、。，．・：；？！゛゜´｀¨＾￣＿ヽヾゝゞ〃仝々〆〇ー―‐／＼～∥｜…‥‘’“”（）〔〕［］｛｝〈",9,"＋－±×÷＝≠＜＞≦≧∞∴♂♀°′″℃￥＄￠￡％＃＆＊＠§☆★○●◎◇"],["a2a1","◆□■△▲▽▼※〒→←↑↓〓"],["a2ba","∈∋⊆⊇⊂⊃∪∩"],["a2ca","∧∨￢⇒⇔∀∃"],["a2dc","∠⊥⌒∂∇≡≒≪≫√∽∝∵∫∬"],["a2f2","Å‰♯♭♪†‡¶"],["a2fe","◯"],["a3b0","０",9],["a3c1","Ａ",25],["a3e1","ａ",25],["a4a1","ぁ",82],["a5a1","ァ",85],["a6a1","Α",16,"Σ",6],["a6c1","α",16,"σ",6],["a7a1","А",5,"ЁЖ",25],["a7d1","а",5,"ёж",25],["a8a1","─│┌┐┘└├┬┤┴┼━┃┏┓┛┗┣┳┫┻╋┠┯┨┷┿┝┰┥┸╂"],["ada1","①",19,"Ⅰ",9],["adc0","㍉㌔㌢㍍㌘㌧㌃㌶㍑㍗㌍㌦㌣㌫㍊㌻㎜㎝㎞㎎㎏㏄㎡"],["addf","㍻〝〟№㏍℡㊤",4,"㈱㈲㈹㍾㍽㍼≒≡∫∮∑√⊥∠∟⊿∵∩∪"],["b0a1","亜唖娃阿哀愛挨姶逢葵茜穐悪握渥旭葦芦鯵梓圧斡扱宛姐虻飴絢綾鮎或粟袷安庵按暗案闇鞍杏以伊位依偉囲夷委威尉惟意慰易椅為畏異移維緯胃萎衣謂違遺医井亥域育郁磯一壱溢逸稲茨芋鰯允印咽員因姻引飲淫胤蔭"],["b1a1","院陰隠韻吋右宇烏羽迂雨卯鵜窺丑碓臼渦嘘唄欝蔚鰻姥厩浦瓜閏噂云運雲荏餌叡営嬰影映曳栄永泳洩瑛盈穎頴英衛詠鋭液疫益駅悦謁越閲榎厭円園堰奄宴延怨掩援沿演炎焔煙燕猿縁艶苑薗遠鉛鴛塩於汚甥凹央奥往応"],["b2a1","押旺横欧殴王翁襖鴬鴎黄岡沖荻億屋憶臆桶牡乙俺卸恩温穏音下化仮何伽価佳加可嘉夏嫁家寡科暇果架歌河火珂禍禾稼箇花苛茄荷華菓蝦課嘩貨迦過霞蚊俄峨我牙画臥芽蛾賀雅餓駕介会解回塊壊廻快怪悔恢懐戒拐改"],["b3a1","魁晦械海灰界皆絵芥蟹開階貝凱劾外咳害崖慨概涯碍蓋街該鎧骸浬馨蛙垣柿蛎鈎劃嚇各廓拡撹格核殻獲確穫覚角赫較郭閣隔革学岳楽額顎掛笠樫橿梶鰍潟割喝恰括活渇滑葛褐轄且鰹叶椛樺鞄株兜竃蒲釜鎌噛鴨栢茅萱"],["b4a1","粥刈苅瓦乾侃冠寒刊勘勧巻喚堪姦完官寛干幹患感慣憾換敢柑桓棺款歓汗漢澗潅環甘監看竿管簡緩缶翰肝艦莞観諌貫還鑑間閑関陥韓館舘丸含岸巌玩癌眼岩翫贋雁頑顔願企伎危喜器基奇嬉寄岐希幾忌揮机旗既期棋棄"],["b5a1","機帰毅気汽畿祈季稀紀徽規記貴起軌輝飢騎鬼亀偽儀妓宜戯技擬欺犠疑祇義蟻誼議掬菊鞠吉吃喫桔橘詰砧杵黍却客脚虐逆丘久仇休及吸宮弓急救朽求汲泣灸球究窮笈級糾給旧牛去居巨拒拠挙渠虚許距鋸漁禦魚亨享京"],["b6a1","供侠僑兇競共凶協匡卿叫喬境峡強彊怯恐恭挟教橋況狂狭矯胸脅興蕎郷鏡響饗驚仰凝尭暁業局曲極玉桐粁僅勤均巾錦斤欣欽琴禁禽筋緊芹菌衿襟謹近金吟銀九倶句区狗玖矩苦躯駆駈駒具愚虞喰空偶寓遇隅串櫛釧屑屈"],["b7a1","掘窟沓靴轡窪熊隈粂栗繰桑鍬勲君薫訓群軍郡卦袈祁係傾刑兄啓圭珪型契形径恵慶慧憩掲携敬景桂渓畦稽系経継繋罫茎荊蛍計詣警軽頚鶏芸迎鯨劇戟撃激隙桁傑欠決潔穴結血訣月件倹倦健兼券剣喧圏堅嫌建憲懸拳捲"],["b8a1","検権牽犬献研硯絹県肩見謙賢軒遣鍵険顕験鹸元原厳幻弦減源玄現絃舷言諺限乎個古呼固姑孤己庫弧戸故枯湖狐糊袴股胡菰虎誇跨鈷雇顧鼓五互伍午呉吾娯後御悟梧檎瑚碁語誤護醐乞鯉交佼侯候倖光公功効勾厚口向"],["b9a1","后喉坑垢好孔孝宏工巧巷幸広庚康弘恒慌抗拘控攻昂晃更杭校梗構江洪浩港溝甲皇硬稿糠紅紘絞綱耕考肯肱腔膏航荒行衡講貢購郊酵鉱砿鋼閤降項香高鴻剛劫号合壕拷濠豪轟麹克刻告国穀酷鵠黒獄漉腰甑忽惚骨狛込"],["baa1","此頃今困坤墾婚恨懇昏昆根梱混痕紺艮魂些佐叉唆嵯左差査沙瑳砂詐鎖裟坐座挫債催再最哉塞妻宰彩才採栽歳済災采犀砕砦祭斎細菜裁載際剤在材罪財冴坂阪堺榊肴咲崎埼碕鷺作削咋搾昨朔柵窄策索錯桜鮭笹匙冊刷"],["bba1","察拶撮擦札殺薩雑皐鯖捌錆鮫皿晒三傘参山惨撒散桟燦珊産算纂蚕讃賛酸餐斬暫残仕仔伺使刺司史嗣四士始姉姿子屍市師志思指支孜斯施旨枝止死氏獅祉私糸紙紫肢脂至視詞詩試誌諮資賜雌飼歯事似侍児字寺慈持時"],["bca1","次滋治爾璽痔磁示而耳自蒔辞汐鹿式識鴫竺軸宍雫七叱執失嫉室悉湿漆疾質実蔀篠偲柴芝屡蕊縞舎写射捨赦斜煮社紗者謝車遮蛇邪借勺尺杓灼爵酌釈錫若寂弱惹主取守手朱殊狩珠種腫趣酒首儒受呪寿授樹綬需囚収周"],["bda1","宗就州修愁拾洲秀秋終繍習臭舟蒐衆襲讐蹴輯週酋酬集醜什住充十従戎柔汁渋獣縦重銃叔夙宿淑祝縮粛塾熟出術述俊峻春瞬竣舜駿准循旬楯殉淳準潤盾純巡遵醇順処初所暑曙渚庶緒署書薯藷諸助叙女序徐恕鋤除傷償"],["bea1","勝匠升召哨商唱嘗奨妾娼宵将小少尚庄床廠彰承抄招掌捷昇昌昭晶松梢樟樵沼消渉湘焼焦照症省硝礁祥称章笑粧紹肖菖蒋蕉衝裳訟証詔詳象賞醤鉦鍾鐘障鞘上丈丞乗冗剰城場壌嬢常情擾条杖浄状畳穣蒸譲醸錠嘱埴飾"],["bfa1","拭植殖燭織職色触食蝕辱尻伸信侵唇娠寝審心慎振新晋森榛浸深申疹真神秦紳臣芯薪親診身辛進針震人仁刃塵壬尋甚尽腎訊迅陣靭笥諏須酢図厨逗吹垂帥推水炊睡粋翠衰遂酔錐錘随瑞髄崇嵩数枢趨雛据杉椙菅頗雀裾"],["c0a1","澄摺寸世瀬畝是凄制勢姓征性成政整星晴棲栖正清牲生盛精聖声製西誠誓請逝醒青静斉税脆隻席惜戚斥昔析石積籍績脊責赤跡蹟碩切拙接摂折設窃節説雪絶舌蝉仙先千占宣専尖川戦扇撰栓栴泉浅洗染潜煎煽旋穿箭線"],["c1a1","繊羨腺舛船薦詮賎践選遷銭銑閃鮮前善漸然全禅繕膳糎噌塑岨措曾曽楚狙疏疎礎祖租粗素組蘇訴阻遡鼠僧創双叢倉喪壮奏爽宋層匝惣想捜掃挿掻操早曹巣槍槽漕燥争痩相窓糟総綜聡草荘葬蒼藻装走送遭鎗霜騒像増憎"],["c2a1","臓蔵贈造促側則即息捉束測足速俗属賊族続卒袖其揃存孫尊損村遜他多太汰詑唾堕妥惰打柁舵楕陀駄騨体堆対耐岱帯待怠態戴替泰滞胎腿苔袋貸退逮隊黛鯛代台大第醍題鷹滝瀧卓啄宅托択拓沢濯琢託鐸濁諾茸凧蛸只"],["c3a1","叩但達辰奪脱巽竪辿棚谷狸鱈樽誰丹単嘆坦担探旦歎淡湛炭短端箪綻耽胆蛋誕鍛団壇弾断暖檀段男談値知地弛恥智池痴稚置致蜘遅馳築畜竹筑蓄逐秩窒茶嫡着中仲宙忠抽昼柱注虫衷註酎鋳駐樗瀦猪苧著貯丁兆凋喋寵"],["c4a1","帖帳庁弔張彫徴懲挑暢朝潮牒町眺聴脹腸蝶調諜超跳銚長頂鳥勅捗直朕沈珍賃鎮陳津墜椎槌追鎚痛通塚栂掴槻佃漬柘辻蔦綴鍔椿潰坪壷嬬紬爪吊釣鶴亭低停偵剃貞呈堤定帝底庭廷弟悌抵挺提梯汀碇禎程締艇訂諦蹄逓"],["c5a1","邸鄭釘鼎泥摘擢敵滴的笛適鏑溺哲徹撤轍迭鉄典填天展店添纏甜貼転顛点伝殿澱田電兎吐堵塗妬屠徒斗杜渡登菟賭途都鍍砥砺努度土奴怒倒党冬凍刀唐塔塘套宕島嶋悼投搭東桃梼棟盗淘湯涛灯燈当痘祷等答筒糖統到"],["c6a1","董蕩藤討謄豆踏逃透鐙陶頭騰闘働動同堂導憧撞洞瞳童胴萄道銅峠鴇匿得徳涜特督禿篤毒独読栃橡凸突椴届鳶苫寅酉瀞噸屯惇敦沌豚遁頓呑曇鈍奈那内乍凪薙謎灘捺鍋楢馴縄畷南楠軟難汝二尼弐迩匂賑肉虹廿日乳入"],["c7a1","如尿韮任妊忍認濡禰祢寧葱猫熱年念捻撚燃粘乃廼之埜嚢悩濃納能脳膿農覗蚤巴把播覇杷波派琶破婆罵芭馬俳廃拝排敗杯盃牌背肺輩配倍培媒梅楳煤狽買売賠陪這蝿秤矧萩伯剥博拍柏泊白箔粕舶薄迫曝漠爆縛莫駁麦"],["c8a1","函箱硲箸肇筈櫨幡肌畑畠八鉢溌発醗髪伐罰抜筏閥鳩噺塙蛤隼伴判半反叛帆搬斑板氾汎版犯班畔繁般藩販範釆煩頒飯挽晩番盤磐蕃蛮匪卑否妃庇彼悲扉批披斐比泌疲皮碑秘緋罷肥被誹費避非飛樋簸備尾微枇毘琵眉美"],["c9a1","鼻柊稗匹疋髭彦膝菱肘弼必畢筆逼桧姫媛紐百謬俵彪標氷漂瓢票表評豹廟描病秒苗錨鋲蒜蛭鰭品彬斌浜瀕貧賓頻敏瓶不付埠夫婦富冨布府怖扶敷斧普浮父符腐膚芙譜負賦赴阜附侮撫武舞葡蕪部封楓風葺蕗伏副復幅服"],["caa1","福腹複覆淵弗払沸仏物鮒分吻噴墳憤扮焚奮粉糞紛雰文聞丙併兵塀幣平弊柄並蔽閉陛米頁僻壁癖碧別瞥蔑箆偏変片篇編辺返遍便勉娩弁鞭保舗鋪圃捕歩甫補輔穂募墓慕戊暮母簿菩倣俸包呆報奉宝峰峯崩庖抱捧放方朋"],["cba1","法泡烹砲縫胞芳萌蓬蜂褒訪豊邦鋒飽鳳鵬乏亡傍剖坊妨帽忘忙房暴望某棒冒紡肪膨謀貌貿鉾防吠頬北僕卜墨撲朴牧睦穆釦勃没殆堀幌奔本翻凡盆摩磨魔麻埋妹昧枚毎哩槙幕膜枕鮪柾鱒桝亦俣又抹末沫迄侭繭麿万慢満"],["cca1","漫蔓味未魅巳箕岬密蜜湊蓑稔脈妙粍民眠務夢無牟矛霧鵡椋婿娘冥名命明盟迷銘鳴姪牝滅免棉綿緬面麺摸模茂妄孟毛猛盲網耗蒙儲木黙目杢勿餅尤戻籾貰問悶紋門匁也冶夜爺耶野弥矢厄役約薬訳躍靖柳薮鑓愉愈油癒"],["cda1","諭輸唯佑優勇友宥幽悠憂揖有柚湧涌猶猷由祐裕誘遊邑郵雄融夕予余与誉輿預傭幼妖容庸揚揺擁曜楊様洋溶熔用窯羊耀葉蓉要謡踊遥陽養慾抑欲沃浴翌翼淀羅螺裸来莱頼雷洛絡落酪乱卵嵐欄濫藍蘭覧利吏履李梨理璃"],["cea1","痢裏裡里離陸律率立葎掠略劉流溜琉留硫粒隆竜龍侶慮旅虜了亮僚両凌寮料梁涼猟療瞭稜糧良諒遼量陵領力緑倫厘林淋燐琳臨輪隣鱗麟瑠塁涙累類令伶例冷励嶺怜玲礼苓鈴隷零霊麗齢暦歴列劣烈裂廉恋憐漣煉簾練聯"],["cfa1","蓮連錬呂魯櫓炉賂路露労婁廊弄朗楼榔浪漏牢狼篭老聾蝋郎六麓禄肋録論倭和話歪賄脇惑枠鷲亙亘鰐詫藁蕨椀湾碗腕"],["d0a1","弌丐丕个丱丶丼丿乂乖乘亂亅豫亊舒弍于亞亟亠亢亰亳亶从仍仄仆仂仗仞仭仟价伉佚估佛佝佗佇佶侈侏侘佻佩佰侑佯來侖儘俔俟俎俘俛俑俚俐俤俥倚倨倔倪倥倅伜俶倡倩倬俾俯們倆偃假會偕偐偈做偖偬偸傀傚傅傴傲"],["d1a1","僉僊傳僂僖僞僥僭僣僮價僵儉儁儂儖儕儔儚儡儺儷儼儻儿兀兒兌兔兢竸兩兪兮冀冂囘册冉冏冑冓冕冖冤冦冢冩冪冫决冱冲冰况冽凅凉凛几處凩凭凰凵凾刄刋刔刎刧刪刮刳刹剏剄剋剌剞剔剪剴剩剳剿剽劍劔劒剱劈劑辨"],["d2a1","辧劬劭劼劵勁勍勗勞勣勦飭勠勳勵勸勹匆匈甸匍匐匏匕匚匣匯匱匳匸區卆卅丗卉卍凖卞卩卮夘卻卷厂厖厠厦厥厮厰厶參簒雙叟曼燮叮叨叭叺吁吽呀听吭吼吮吶吩吝呎咏呵咎呟呱呷呰咒呻咀呶咄咐咆哇咢咸咥咬哄哈咨"],["d3a1","咫哂咤咾咼哘哥哦唏唔哽哮哭哺哢唹啀啣啌售啜啅啖啗唸唳啝喙喀咯喊喟啻啾喘喞單啼喃喩喇喨嗚嗅嗟嗄嗜嗤嗔嘔嗷嘖嗾嗽嘛嗹噎噐營嘴嘶嘲嘸噫噤嘯噬噪嚆嚀嚊嚠嚔嚏嚥嚮嚶嚴囂嚼囁囃囀囈囎囑囓囗囮囹圀囿圄圉"],["d4a1","圈國圍圓團圖嗇圜圦圷圸坎圻址坏坩埀垈坡坿垉垓垠垳垤垪垰埃埆埔埒埓堊埖埣堋堙堝塲堡塢塋塰毀塒堽塹墅墹墟墫墺壞墻墸墮壅壓壑壗壙壘壥壜壤壟壯壺壹壻壼壽夂夊夐夛梦夥夬夭夲夸夾竒奕奐奎奚奘奢奠奧奬奩"],["d5a1","奸妁妝佞侫妣妲姆姨姜妍姙姚娥娟娑娜娉娚婀婬婉娵娶婢婪媚媼媾嫋嫂媽嫣嫗嫦嫩嫖嫺嫻嬌嬋嬖嬲嫐嬪嬶嬾孃孅孀孑孕孚孛孥孩孰孳孵學斈孺宀它宦宸寃寇寉寔寐寤實寢寞寥寫寰寶寳尅將專對尓尠尢尨尸尹屁屆屎屓"],["d6a1","屐屏孱屬屮乢屶屹岌岑岔妛岫岻岶岼岷峅岾峇峙峩峽峺峭嶌峪崋崕崗嵜崟崛崑崔崢崚崙崘嵌嵒嵎嵋嵬嵳嵶嶇嶄嶂嶢嶝嶬嶮嶽嶐嶷嶼巉巍巓巒巖巛巫已巵帋帚帙帑帛帶帷幄幃幀幎幗幔幟幢幤幇幵并幺麼广庠廁廂廈廐廏"],["d7a1","廖廣廝廚廛廢廡廨廩廬廱廳廰廴廸廾弃弉彝彜弋弑弖弩弭弸彁彈彌彎弯彑彖彗彙彡彭彳彷徃徂彿徊很徑徇從徙徘徠徨徭徼忖忻忤忸忱忝悳忿怡恠怙怐怩怎怱怛怕怫怦怏怺恚恁恪恷恟恊恆恍恣恃恤恂恬恫恙悁悍惧悃悚"],["d8a1","悄悛悖悗悒悧悋惡悸惠惓悴忰悽惆悵惘慍愕愆惶惷愀惴惺愃愡惻惱愍愎慇愾愨愧慊愿愼愬愴愽慂慄慳慷慘慙慚慫慴慯慥慱慟慝慓慵憙憖憇憬憔憚憊憑憫憮懌懊應懷懈懃懆憺懋罹懍懦懣懶懺懴懿懽懼懾戀戈戉戍戌戔戛"],["d9a1","戞戡截戮戰戲戳扁扎扞扣扛扠扨扼抂抉找抒抓抖拔抃抔拗拑抻拏拿拆擔拈拜拌拊拂拇抛拉挌拮拱挧挂挈拯拵捐挾捍搜捏掖掎掀掫捶掣掏掉掟掵捫捩掾揩揀揆揣揉插揶揄搖搴搆搓搦搶攝搗搨搏摧摯摶摎攪撕撓撥撩撈撼"],["daa1","據擒擅擇撻擘擂擱擧舉擠擡抬擣擯攬擶擴擲擺攀擽攘攜攅攤攣攫攴攵攷收攸畋效敖敕敍敘敞敝敲數斂斃變斛斟斫斷旃旆旁旄旌旒旛旙无旡旱杲昊昃旻杳昵昶昴昜晏晄晉晁晞晝晤晧晨晟晢晰暃暈暎暉暄暘暝曁暹曉暾暼"],["dba1","曄暸曖曚曠昿曦曩曰曵曷朏朖朞朦朧霸朮朿朶杁朸朷杆杞杠杙杣杤枉杰枩杼杪枌枋枦枡枅枷柯枴柬枳柩枸柤柞柝柢柮枹柎柆柧檜栞框栩桀桍栲桎梳栫桙档桷桿梟梏梭梔條梛梃檮梹桴梵梠梺椏梍桾椁棊椈棘椢椦棡椌棍"],["dca1","棔棧棕椶椒椄棗棣椥棹棠棯椨椪椚椣椡棆楹楷楜楸楫楔楾楮椹楴椽楙椰楡楞楝榁楪榲榮槐榿槁槓榾槎寨槊槝榻槃榧樮榑榠榜榕榴槞槨樂樛槿權槹槲槧樅榱樞槭樔槫樊樒櫁樣樓橄樌橲樶橸橇橢橙橦橈樸樢檐檍檠檄檢檣"],["dda1","檗蘗檻櫃櫂檸檳檬櫞櫑櫟檪櫚櫪櫻欅蘖櫺欒欖鬱欟欸欷盜欹飮歇歃歉歐歙歔歛歟歡歸歹歿殀殄殃殍殘殕殞殤殪殫殯殲殱殳殷殼毆毋毓毟毬毫毳毯麾氈氓气氛氤氣汞汕汢汪沂沍沚沁沛汾汨汳沒沐泄泱泓沽泗泅泝沮沱沾"],["dea1","沺泛泯泙泪洟衍洶洫洽洸洙洵洳洒洌浣涓浤浚浹浙涎涕濤涅淹渕渊涵淇淦涸淆淬淞淌淨淒淅淺淙淤淕淪淮渭湮渮渙湲湟渾渣湫渫湶湍渟湃渺湎渤滿渝游溂溪溘滉溷滓溽溯滄溲滔滕溏溥滂溟潁漑灌滬滸滾漿滲漱滯漲滌"],["dfa1","漾漓滷澆潺潸澁澀潯潛濳潭澂潼潘澎澑濂潦澳澣澡澤澹濆澪濟濕濬濔濘濱濮濛瀉瀋濺瀑瀁瀏濾瀛瀚潴瀝瀘瀟瀰瀾瀲灑灣炙炒炯烱炬炸炳炮烟烋烝烙焉烽焜焙煥煕熈煦煢煌煖煬熏燻熄熕熨熬燗熹熾燒燉燔燎燠燬燧燵燼"],["e0a1","燹燿爍爐爛爨爭爬爰爲爻爼爿牀牆牋牘牴牾犂犁犇犒犖犢犧犹犲狃狆狄狎狒狢狠狡狹狷倏猗猊猜猖猝猴猯猩猥猾獎獏默獗獪獨獰獸獵獻獺珈玳珎玻珀珥珮珞璢琅瑯琥珸琲琺瑕琿瑟瑙瑁瑜瑩瑰瑣瑪瑶瑾璋璞璧瓊瓏瓔珱"],["e1a1","瓠瓣瓧瓩瓮瓲瓰瓱瓸瓷甄甃甅甌甎甍甕甓甞甦甬甼畄畍畊畉畛畆畚畩畤畧畫畭畸當疆疇畴疊疉疂疔疚疝疥疣痂疳痃疵疽疸疼疱痍痊痒痙痣痞痾痿痼瘁痰痺痲痳瘋瘍瘉瘟瘧瘠瘡瘢瘤瘴瘰瘻癇癈癆癜癘癡癢癨癩癪癧癬癰"],["e2a1","癲癶癸發皀皃皈皋皎皖皓皙皚皰皴皸皹皺盂盍盖盒盞盡盥盧盪蘯盻眈眇眄眩眤眞眥眦眛眷眸睇睚睨睫睛睥睿睾睹瞎瞋瞑瞠瞞瞰瞶瞹瞿瞼瞽瞻矇矍矗矚矜矣矮矼砌砒礦砠礪硅碎硴碆硼碚碌碣碵碪碯磑磆磋磔碾碼磅磊磬"],["e3a1","磧磚磽磴礇礒礑礙礬礫祀祠祗祟祚祕祓祺祿禊禝禧齋禪禮禳禹禺秉秕秧秬秡秣稈稍稘稙稠稟禀稱稻稾稷穃穗穉穡穢穩龝穰穹穽窈窗窕窘窖窩竈窰窶竅竄窿邃竇竊竍竏竕竓站竚竝竡竢竦竭竰笂笏笊笆笳笘笙笞笵笨笶筐"],["e4a1","筺笄筍笋筌筅筵筥筴筧筰筱筬筮箝箘箟箍箜箚箋箒箏筝箙篋篁篌篏箴篆篝篩簑簔篦篥籠簀簇簓篳篷簗簍篶簣簧簪簟簷簫簽籌籃籔籏籀籐籘籟籤籖籥籬籵粃粐粤粭粢粫粡粨粳粲粱粮粹粽糀糅糂糘糒糜糢鬻糯糲糴糶糺紆"],["e5a1","紂紜紕紊絅絋紮紲紿紵絆絳絖絎絲絨絮絏絣經綉絛綏絽綛綺綮綣綵緇綽綫總綢綯緜綸綟綰緘緝緤緞緻緲緡縅縊縣縡縒縱縟縉縋縢繆繦縻縵縹繃縷縲縺繧繝繖繞繙繚繹繪繩繼繻纃緕繽辮繿纈纉續纒纐纓纔纖纎纛纜缸缺"],["e6a1","罅罌罍罎罐网罕罔罘罟罠罨罩罧罸羂羆羃羈羇羌羔羞羝羚羣羯羲羹羮羶羸譱翅翆翊翕翔翡翦翩翳翹飜耆耄耋耒耘耙耜耡耨耿耻聊聆聒聘聚聟聢聨聳聲聰聶聹聽聿肄肆肅肛肓肚肭冐肬胛胥胙胝胄胚胖脉胯胱脛脩脣脯腋"],["e7a1","隋腆脾腓腑胼腱腮腥腦腴膃膈膊膀膂膠膕膤膣腟膓膩膰膵膾膸膽臀臂膺臉臍臑臙臘臈臚臟臠臧臺臻臾舁舂舅與舊舍舐舖舩舫舸舳艀艙艘艝艚艟艤艢艨艪艫舮艱艷艸艾芍芒芫芟芻芬苡苣苟苒苴苳苺莓范苻苹苞茆苜茉苙"],["e8a1","茵茴茖茲茱荀茹荐荅茯茫茗茘莅莚莪莟莢莖茣莎莇莊荼莵荳荵莠莉莨菴萓菫菎菽萃菘萋菁菷萇菠菲萍萢萠莽萸蔆菻葭萪萼蕚蒄葷葫蒭葮蒂葩葆萬葯葹萵蓊葢蒹蒿蒟蓙蓍蒻蓚蓐蓁蓆蓖蒡蔡蓿蓴蔗蔘蔬蔟蔕蔔蓼蕀蕣蕘蕈"],["e9a1","蕁蘂蕋蕕薀薤薈薑薊薨蕭薔薛藪薇薜蕷蕾薐藉薺藏薹藐藕藝藥藜藹蘊蘓蘋藾藺蘆蘢蘚蘰蘿虍乕虔號虧虱蚓蚣蚩蚪蚋蚌蚶蚯蛄蛆蚰蛉蠣蚫蛔蛞蛩蛬蛟蛛蛯蜒蜆蜈蜀蜃蛻蜑蜉蜍蛹蜊蜴蜿蜷蜻蜥蜩蜚蝠蝟蝸蝌蝎蝴蝗蝨蝮蝙"],["eaa1","蝓蝣蝪蠅螢螟螂螯蟋螽蟀蟐雖螫蟄螳蟇蟆螻蟯蟲蟠蠏蠍蟾蟶蟷蠎蟒蠑蠖蠕蠢蠡蠱蠶蠹蠧蠻衄衂衒衙衞衢衫袁衾袞衵衽袵衲袂袗袒袮袙袢袍袤袰袿袱裃裄裔裘裙裝裹褂裼裴裨裲褄褌褊褓襃褞褥褪褫襁襄褻褶褸襌褝襠襞"],["eba1","襦襤襭襪襯襴襷襾覃覈覊覓覘覡覩覦覬覯覲覺覽覿觀觚觜觝觧觴觸訃訖訐訌訛訝訥訶詁詛詒詆詈詼詭詬詢誅誂誄誨誡誑誥誦誚誣諄諍諂諚諫諳諧諤諱謔諠諢諷諞諛謌謇謚諡謖謐謗謠謳鞫謦謫謾謨譁譌譏譎證譖譛譚譫"],["eca1","譟譬譯譴譽讀讌讎讒讓讖讙讚谺豁谿豈豌豎豐豕豢豬豸豺貂貉貅貊貍貎貔豼貘戝貭貪貽貲貳貮貶賈賁賤賣賚賽賺賻贄贅贊贇贏贍贐齎贓賍贔贖赧赭赱赳趁趙跂趾趺跏跚跖跌跛跋跪跫跟跣跼踈踉跿踝踞踐踟蹂踵踰踴蹊"],["eda1","蹇蹉蹌蹐蹈蹙蹤蹠踪蹣蹕蹶蹲蹼躁躇躅躄躋躊躓躑躔躙躪躡躬躰軆躱躾軅軈軋軛軣軼軻軫軾輊輅輕輒輙輓輜輟輛輌輦輳輻輹轅轂輾轌轉轆轎轗轜轢轣轤辜辟辣辭辯辷迚迥迢迪迯邇迴逅迹迺逑逕逡逍逞逖逋逧逶逵逹迸"],["eea1","遏遐遑遒逎遉逾遖遘遞遨遯遶隨遲邂遽邁邀邊邉邏邨邯邱邵郢郤扈郛鄂鄒鄙鄲鄰酊酖酘酣酥酩酳酲醋醉醂醢醫醯醪醵醴醺釀釁釉釋釐釖釟釡釛釼釵釶鈞釿鈔鈬鈕鈑鉞鉗鉅鉉鉤鉈銕鈿鉋鉐銜銖銓銛鉚鋏銹銷鋩錏鋺鍄錮"],["efa1","錙錢錚錣錺錵錻鍜鍠鍼鍮鍖鎰鎬鎭鎔鎹鏖鏗鏨鏥鏘鏃鏝鏐鏈鏤鐚鐔鐓鐃鐇鐐鐶鐫鐵鐡鐺鑁鑒鑄鑛鑠鑢鑞鑪鈩鑰鑵鑷鑽鑚鑼鑾钁鑿閂閇閊閔閖閘閙閠閨閧閭閼閻閹閾闊濶闃闍闌闕闔闖關闡闥闢阡阨阮阯陂陌陏陋陷陜陞"],["f0a1","陝陟陦陲陬隍隘隕隗險隧隱隲隰隴隶隸隹雎雋雉雍襍雜霍雕雹霄霆霈霓霎霑霏霖霙霤霪霰霹霽霾靄靆靈靂靉靜靠靤靦靨勒靫靱靹鞅靼鞁靺鞆鞋鞏鞐鞜鞨鞦鞣鞳鞴韃韆韈韋韜韭齏韲竟韶韵頏頌頸頤頡頷頽顆顏顋顫顯顰"],["f1a1","顱顴顳颪颯颱颶飄飃飆飩飫餃餉餒餔餘餡餝餞餤餠餬餮餽餾饂饉饅饐饋饑饒饌饕馗馘馥馭馮馼駟駛駝駘駑駭駮駱駲駻駸騁騏騅駢騙騫騷驅驂驀驃騾驕驍驛驗驟驢驥驤驩驫驪骭骰骼髀髏髑髓體髞髟髢髣髦髯髫髮髴髱髷"],["f2a1","髻鬆鬘鬚鬟鬢鬣鬥鬧鬨鬩鬪鬮鬯鬲魄魃魏魍魎魑魘魴鮓鮃鮑鮖鮗鮟鮠鮨鮴鯀鯊鮹鯆鯏鯑鯒鯣鯢鯤鯔鯡鰺鯲鯱鯰鰕鰔鰉鰓鰌鰆鰈鰒鰊鰄鰮鰛鰥鰤鰡鰰鱇鰲鱆鰾鱚鱠鱧鱶鱸鳧鳬鳰鴉鴈鳫鴃鴆鴪鴦鶯鴣鴟鵄鴕鴒鵁鴿鴾鵆鵈"],["f3a1","鵝鵞鵤鵑鵐鵙鵲鶉鶇鶫鵯鵺鶚鶤鶩鶲鷄鷁鶻鶸鶺鷆鷏鷂鷙鷓鷸鷦鷭鷯鷽鸚鸛鸞鹵鹹鹽麁麈麋麌麒麕麑麝麥麩麸麪麭靡黌黎黏黐黔黜點黝黠黥黨黯黴黶黷黹黻黼黽鼇鼈皷鼕鼡鼬鼾齊齒齔齣齟齠齡齦齧齬齪齷齲齶龕龜龠"],["f4a1","堯槇遙瑤凜熙"],["f9a1","纊褜鍈銈蓜俉炻昱棈鋹曻彅丨仡仼伀伃伹佖侒侊侚侔俍偀倢俿倞偆偰偂傔僴僘兊兤冝冾凬刕劜劦勀勛匀匇匤卲厓厲叝﨎咜咊咩哿喆坙坥垬埈埇﨏塚增墲夋奓奛奝奣妤妺孖寀甯寘寬尞岦岺峵崧嵓﨑嵂嵭嶸嶹巐弡弴彧德"],["faa1","忞恝悅悊惞惕愠惲愑愷愰憘戓抦揵摠撝擎敎昀昕昻昉昮昞昤晥晗晙晴晳暙暠暲暿曺朎朗杦枻桒柀栁桄棏﨓楨﨔榘槢樰橫橆橳橾櫢櫤毖氿汜沆汯泚洄涇浯涖涬淏淸淲淼渹湜渧渼溿澈澵濵瀅瀇瀨炅炫焏焄煜煆煇凞燁燾犱"],["fba1","犾猤猪獷玽珉珖珣珒琇珵琦琪琩琮瑢璉璟甁畯皂皜皞皛皦益睆劯砡硎硤硺礰礼神祥禔福禛竑竧靖竫箞精絈絜綷綠緖繒罇羡羽茁荢荿菇菶葈蒴蕓蕙蕫﨟薰蘒﨡蠇裵訒訷詹誧誾諟諸諶譓譿賰賴贒赶﨣軏﨤逸遧郞都鄕鄧釚"],["fca1","釗釞釭釮釤釥鈆鈐鈊鈺鉀鈼鉎鉙鉑鈹鉧銧鉷鉸鋧鋗鋙鋐﨧鋕鋠鋓錥錡鋻﨨錞鋿錝錂鍰鍗鎤鏆鏞鏸鐱鑅鑈閒隆﨩隝隯霳霻靃靍靏靑靕顗顥飯飼餧館馞驎髙髜魵魲鮏鮱鮻鰀鵰鵫鶴鸙黑"],["fcf1","ⅰ",9,"￢￤＇＂"],["8fa2af","˘ˇ¸˙˝¯˛˚～΄΅"],["8fa2c2","¡¦¿"],["8fa2eb","ºª©®™¤№"],["8fa6e1","ΆΈΉΊΪ"],["8fa6e7","Ό"],["8fa6e9","ΎΫ"],["8fa6ec","Ώ"],["8fa6f1","άέήίϊΐόςύϋΰώ"],["8fa7c2","Ђ",10,"ЎЏ"],["8fa7f2","ђ",10,"ўџ"],["8fa9a1","ÆĐ"],["8fa9a4","Ħ"],["8fa9a6","Ĳ"],["8fa9a8","ŁĿ"],["8fa9ab","ŊØŒ"],["8fa9af","ŦÞ"],["8fa9c1","æđðħıĳĸłŀŉŋøœßŧþ"],["8faaa1","ÁÀÄÂĂǍĀĄÅÃĆĈČÇĊĎÉÈËÊĚĖĒĘ"],["8faaba","ĜĞĢĠĤÍÌÏÎǏİĪĮĨĴĶĹĽĻŃŇŅÑÓÒÖÔǑŐŌÕŔŘŖŚŜŠŞŤŢÚÙÜÛŬǓŰŪŲŮŨǗǛǙǕŴÝŸŶŹŽŻ"],["8faba1","áàäâăǎāąåãćĉčçċďéèëêěėēęǵĝğ"],["8fabbd","ġĥíìïîǐ"],["8fabc5","īįĩĵķĺľļńňņñóòöôǒőōõŕřŗśŝšşťţúùüûŭǔűūųůũǘǜǚǖŵýÿŷźžż"],["8fb0a1","丂丄丅丌丒丟丣两丨丫丮丯丰丵乀乁乄乇乑乚乜乣乨乩乴乵乹乿亍亖亗亝亯亹仃仐仚仛仠仡仢仨仯仱仳仵份仾仿伀伂伃伈伋伌伒伕伖众伙伮伱你伳伵伷伹伻伾佀佂佈佉佋佌佒佔佖佘佟佣佪佬佮佱佷佸佹佺佽佾侁侂侄"],["8fb1a1","侅侉侊侌侎侐侒侓侔侗侙侚侞侟侲侷侹侻侼侽侾俀俁俅俆俈俉俋俌俍俏俒俜俠俢俰俲俼俽俿倀倁倄倇倊倌倎倐倓倗倘倛倜倝倞倢倧倮倰倲倳倵偀偁偂偅偆偊偌偎偑偒偓偗偙偟偠偢偣偦偧偪偭偰偱倻傁傃傄傆傊傎傏傐"],["8fb2a1","傒傓傔傖傛傜傞",4,"傪傯傰傹傺傽僀僃僄僇僌僎僐僓僔僘僜僝僟僢僤僦僨僩僯僱僶僺僾儃儆儇儈儋儌儍儎僲儐儗儙儛儜儝儞儣儧儨儬儭儯儱儳儴儵儸儹兂兊兏兓兕兗兘兟兤兦兾冃冄冋冎冘冝冡冣冭冸冺冼冾冿凂"],["8fb3a1","凈减凑凒凓凕凘凞凢凥凮凲凳凴凷刁刂刅划刓刕刖刘刢刨刱刲刵刼剅剉剕剗剘剚剜剟剠剡剦剮剷剸剹劀劂劅劊劌劓劕劖劗劘劚劜劤劥劦劧劯劰劶劷劸劺劻劽勀勄勆勈勌勏勑勔勖勛勜勡勥勨勩勪勬勰勱勴勶勷匀匃匊匋"],["8fb4a1","匌匑匓匘匛匜匞匟匥匧匨匩匫匬匭匰匲匵匼匽匾卂卌卋卙卛卡卣卥卬卭卲卹卾厃厇厈厎厓厔厙厝厡厤厪厫厯厲厴厵厷厸厺厽叀叅叏叒叓叕叚叝叞叠另叧叵吂吓吚吡吧吨吪启吱吴吵呃呄呇呍呏呞呢呤呦呧呩呫呭呮呴呿"],["8fb5a1","咁咃咅咈咉咍咑咕咖咜咟咡咦咧咩咪咭咮咱咷咹咺咻咿哆哊响哎哠哪哬哯哶哼哾哿唀唁唅唈唉唌唍唎唕唪唫唲唵唶唻唼唽啁啇啉啊啍啐啑啘啚啛啞啠啡啤啦啿喁喂喆喈喎喏喑喒喓喔喗喣喤喭喲喿嗁嗃嗆嗉嗋嗌嗎嗑嗒"],["8fb6a1","嗓嗗嗘嗛嗞嗢嗩嗶嗿嘅嘈嘊嘍",5,"嘙嘬嘰嘳嘵嘷嘹嘻嘼嘽嘿噀噁噃噄噆噉噋噍噏噔噞噠噡噢噣噦噩噭噯噱噲噵嚄嚅嚈嚋嚌嚕嚙嚚嚝嚞嚟嚦嚧嚨嚩嚫嚬嚭嚱嚳嚷嚾囅囉囊囋囏囐囌囍囙囜囝囟囡囤",4,"囱囫园"],["8fb7a1","囶囷圁圂圇圊圌圑圕圚圛圝圠圢圣圤圥圩圪圬圮圯圳圴圽圾圿坅坆坌坍坒坢坥坧坨坫坭",4,"坳坴坵坷坹坺坻坼坾垁垃垌垔垗垙垚垜垝垞垟垡垕垧垨垩垬垸垽埇埈埌埏埕埝埞埤埦埧埩埭埰埵埶埸埽埾埿堃堄堈堉埡"],["8fb8a1","堌堍堛堞堟堠堦堧堭堲堹堿塉塌塍塏塐塕塟塡塤塧塨塸塼塿墀墁墇墈墉墊墌墍墏墐墔墖墝墠墡墢墦墩墱墲壄墼壂壈壍壎壐壒壔壖壚壝壡壢壩壳夅夆夋夌夒夓夔虁夝夡夣夤夨夯夰夳夵夶夿奃奆奒奓奙奛奝奞奟奡奣奫奭"],["8fb9a1","奯奲奵奶她奻奼妋妌妎妒妕妗妟妤妧妭妮妯妰妳妷妺妼姁姃姄姈姊姍姒姝姞姟姣姤姧姮姯姱姲姴姷娀娄娌娍娎娒娓娞娣娤娧娨娪娭娰婄婅婇婈婌婐婕婞婣婥婧婭婷婺婻婾媋媐媓媖媙媜媞媟媠媢媧媬媱媲媳媵媸媺媻媿"],["8fbaa1","嫄嫆嫈嫏嫚嫜嫠嫥嫪嫮嫵嫶嫽嬀嬁嬈嬗嬴嬙嬛嬝嬡嬥嬭嬸孁孋孌孒孖孞孨孮孯孼孽孾孿宁宄宆宊宎宐宑宓宔宖宨宩宬宭宯宱宲宷宺宼寀寁寍寏寖",4,"寠寯寱寴寽尌尗尞尟尣尦尩尫尬尮尰尲尵尶屙屚屜屢屣屧屨屩"],["8fbba1","屭屰屴屵屺屻屼屽岇岈岊岏岒岝岟岠岢岣岦岪岲岴岵岺峉峋峒峝峗峮峱峲峴崁崆崍崒崫崣崤崦崧崱崴崹崽崿嵂嵃嵆嵈嵕嵑嵙嵊嵟嵠嵡嵢嵤嵪嵭嵰嵹嵺嵾嵿嶁嶃嶈嶊嶒嶓嶔嶕嶙嶛嶟嶠嶧嶫嶰嶴嶸嶹巃巇巋巐巎巘巙巠巤"],["8fbca1","巩巸巹帀帇帍帒帔帕帘帟帠帮帨帲帵帾幋幐幉幑幖幘幛幜幞幨幪",4,"幰庀庋庎庢庤庥庨庪庬庱庳庽庾庿廆廌廋廎廑廒廔廕廜廞廥廫异弆弇弈弎弙弜弝弡弢弣弤弨弫弬弮弰弴弶弻弽弿彀彄彅彇彍彐彔彘彛彠彣彤彧"],["8fbda1","彯彲彴彵彸彺彽彾徉徍徏徖徜徝徢徧徫徤徬徯徰徱徸忄忇忈忉忋忐",4,"忞忡忢忨忩忪忬忭忮忯忲忳忶忺忼怇怊怍怓怔怗怘怚怟怤怭怳怵恀恇恈恉恌恑恔恖恗恝恡恧恱恾恿悂悆悈悊悎悑悓悕悘悝悞悢悤悥您悰悱悷"],["8fbea1","悻悾惂惄惈惉惊惋惎惏惔惕惙惛惝惞惢惥惲惵惸惼惽愂愇愊愌愐",4,"愖愗愙愜愞愢愪愫愰愱愵愶愷愹慁慅慆慉慞慠慬慲慸慻慼慿憀憁憃憄憋憍憒憓憗憘憜憝憟憠憥憨憪憭憸憹憼懀懁懂懎懏懕懜懝懞懟懡懢懧懩懥"],["8fbfa1","懬懭懯戁戃戄戇戓戕戜戠戢戣戧戩戫戹戽扂扃扄扆扌扐扑扒扔扖扚扜扤扭扯扳扺扽抍抎抏抐抦抨抳抶抷抺抾抿拄拎拕拖拚拪拲拴拼拽挃挄挊挋挍挐挓挖挘挩挪挭挵挶挹挼捁捂捃捄捆捊捋捎捒捓捔捘捛捥捦捬捭捱捴捵"],["8fc0a1","捸捼捽捿掂掄掇掊掐掔掕掙掚掞掤掦掭掮掯掽揁揅揈揎揑揓揔揕揜揠揥揪揬揲揳揵揸揹搉搊搐搒搔搘搞搠搢搤搥搩搪搯搰搵搽搿摋摏摑摒摓摔摚摛摜摝摟摠摡摣摭摳摴摻摽撅撇撏撐撑撘撙撛撝撟撡撣撦撨撬撳撽撾撿"],["8fc1a1","擄擉擊擋擌擎擐擑擕擗擤擥擩擪擭擰擵擷擻擿攁攄攈攉攊攏攓攔攖攙攛攞攟攢攦攩攮攱攺攼攽敃敇敉敐敒敔敟敠敧敫敺敽斁斅斊斒斕斘斝斠斣斦斮斲斳斴斿旂旈旉旎旐旔旖旘旟旰旲旴旵旹旾旿昀昄昈昉昍昑昒昕昖昝"],["8fc2a1","昞昡昢昣昤昦昩昪昫昬昮昰昱昳昹昷晀晅晆晊晌晑晎晗晘晙晛晜晠晡曻晪晫晬晾晳晵晿晷晸晹晻暀晼暋暌暍暐暒暙暚暛暜暟暠暤暭暱暲暵暻暿曀曂曃曈曌曎曏曔曛曟曨曫曬曮曺朅朇朎朓朙朜朠朢朳朾杅杇杈杌杔杕杝"],["8fc3a1","杦杬杮杴杶杻极构枎枏枑枓枖枘枙枛枰枱枲枵枻枼枽柹柀柂柃柅柈柉柒柗柙柜柡柦柰柲柶柷桒栔栙栝栟栨栧栬栭栯栰栱栳栻栿桄桅桊桌桕桗桘桛桫桮",4,"桵桹桺桻桼梂梄梆梈梖梘梚梜梡梣梥梩梪梮梲梻棅棈棌棏"],["8fc4a1","棐棑棓棖棙棜棝棥棨棪棫棬棭棰棱棵棶棻棼棽椆椉椊椐椑椓椖椗椱椳椵椸椻楂楅楉楎楗楛楣楤楥楦楨楩楬楰楱楲楺楻楿榀榍榒榖榘榡榥榦榨榫榭榯榷榸榺榼槅槈槑槖槗槢槥槮槯槱槳槵槾樀樁樃樏樑樕樚樝樠樤樨樰樲"],["8fc5a1","樴樷樻樾樿橅橆橉橊橎橐橑橒橕橖橛橤橧橪橱橳橾檁檃檆檇檉檋檑檛檝檞檟檥檫檯檰檱檴檽檾檿櫆櫉櫈櫌櫐櫔櫕櫖櫜櫝櫤櫧櫬櫰櫱櫲櫼櫽欂欃欆欇欉欏欐欑欗欛欞欤欨欫欬欯欵欶欻欿歆歊歍歒歖歘歝歠歧歫歮歰歵歽"],["8fc6a1","歾殂殅殗殛殟殠殢殣殨殩殬殭殮殰殸殹殽殾毃毄毉毌毖毚毡毣毦毧毮毱毷毹毿氂氄氅氉氍氎氐氒氙氟氦氧氨氬氮氳氵氶氺氻氿汊汋汍汏汒汔汙汛汜汫汭汯汴汶汸汹汻沅沆沇沉沔沕沗沘沜沟沰沲沴泂泆泍泏泐泑泒泔泖"],["8fc7a1","泚泜泠泧泩泫泬泮泲泴洄洇洊洎洏洑洓洚洦洧洨汧洮洯洱洹洼洿浗浞浟浡浥浧浯浰浼涂涇涑涒涔涖涗涘涪涬涴涷涹涽涿淄淈淊淎淏淖淛淝淟淠淢淥淩淯淰淴淶淼渀渄渞渢渧渲渶渹渻渼湄湅湈湉湋湏湑湒湓湔湗湜湝湞"],["8fc8a1","湢湣湨湳湻湽溍溓溙溠溧溭溮溱溳溻溿滀滁滃滇滈滊滍滎滏滫滭滮滹滻滽漄漈漊漌漍漖漘漚漛漦漩漪漯漰漳漶漻漼漭潏潑潒潓潗潙潚潝潞潡潢潨潬潽潾澃澇澈澋澌澍澐澒澓澔澖澚澟澠澥澦澧澨澮澯澰澵澶澼濅濇濈濊"],["8fc9a1","濚濞濨濩濰濵濹濼濽瀀瀅瀆瀇瀍瀗瀠瀣瀯瀴瀷瀹瀼灃灄灈灉灊灋灔灕灝灞灎灤灥灬灮灵灶灾炁炅炆炔",4,"炛炤炫炰炱炴炷烊烑烓烔烕烖烘烜烤烺焃",4,"焋焌焏焞焠焫焭焯焰焱焸煁煅煆煇煊煋煐煒煗煚煜煞煠"],["8fcaa1","煨煹熀熅熇熌熒熚熛熠熢熯熰熲熳熺熿燀燁燄燋燌燓燖燙燚燜燸燾爀爇爈爉爓爗爚爝爟爤爫爯爴爸爹牁牂牃牅牎牏牐牓牕牖牚牜牞牠牣牨牫牮牯牱牷牸牻牼牿犄犉犍犎犓犛犨犭犮犱犴犾狁狇狉狌狕狖狘狟狥狳狴狺狻"],["8fcba1","狾猂猄猅猇猋猍猒猓猘猙猞猢猤猧猨猬猱猲猵猺猻猽獃獍獐獒獖獘獝獞獟獠獦獧獩獫獬獮獯獱獷獹獼玀玁玃玅玆玎玐玓玕玗玘玜玞玟玠玢玥玦玪玫玭玵玷玹玼玽玿珅珆珉珋珌珏珒珓珖珙珝珡珣珦珧珩珴珵珷珹珺珻珽"],["8fcca1","珿琀琁琄琇琊琑琚琛琤琦琨",9,"琹瑀瑃瑄瑆瑇瑋瑍瑑瑒瑗瑝瑢瑦瑧瑨瑫瑭瑮瑱瑲璀璁璅璆璇璉璏璐璑璒璘璙璚璜璟璠璡璣璦璨璩璪璫璮璯璱璲璵璹璻璿瓈瓉瓌瓐瓓瓘瓚瓛瓞瓟瓤瓨瓪瓫瓯瓴瓺瓻瓼瓿甆"],["8fcda1","甒甖甗甠甡甤甧甩甪甯甶甹甽甾甿畀畃畇畈畎畐畒畗畞畟畡畯畱畹",5,"疁疅疐疒疓疕疙疜疢疤疴疺疿痀痁痄痆痌痎痏痗痜痟痠痡痤痧痬痮痯痱痹瘀瘂瘃瘄瘇瘈瘊瘌瘏瘒瘓瘕瘖瘙瘛瘜瘝瘞瘣瘥瘦瘩瘭瘲瘳瘵瘸瘹"],["8fcea1","瘺瘼癊癀癁癃癄癅癉癋癕癙癟癤癥癭癮癯癱癴皁皅皌皍皕皛皜皝皟皠皢",6,"皪皭皽盁盅盉盋盌盎盔盙盠盦盨盬盰盱盶盹盼眀眆眊眎眒眔眕眗眙眚眜眢眨眭眮眯眴眵眶眹眽眾睂睅睆睊睍睎睏睒睖睗睜睞睟睠睢"],["8fcfa1","睤睧睪睬睰睲睳睴睺睽瞀瞄瞌瞍瞔瞕瞖瞚瞟瞢瞧瞪瞮瞯瞱瞵瞾矃矉矑矒矕矙矞矟矠矤矦矪矬矰矱矴矸矻砅砆砉砍砎砑砝砡砢砣砭砮砰砵砷硃硄硇硈硌硎硒硜硞硠硡硣硤硨硪确硺硾碊碏碔碘碡碝碞碟碤碨碬碭碰碱碲碳"],["8fd0a1","碻碽碿磇磈磉磌磎磒磓磕磖磤磛磟磠磡磦磪磲磳礀磶磷磺磻磿礆礌礐礚礜礞礟礠礥礧礩礭礱礴礵礻礽礿祄祅祆祊祋祏祑祔祘祛祜祧祩祫祲祹祻祼祾禋禌禑禓禔禕禖禘禛禜禡禨禩禫禯禱禴禸离秂秄秇秈秊秏秔秖秚秝秞"],["8fd1a1","秠秢秥秪秫秭秱秸秼稂稃稇稉稊稌稑稕稛稞稡稧稫稭稯稰稴稵稸稹稺穄穅穇穈穌穕穖穙穜穝穟穠穥穧穪穭穵穸穾窀窂窅窆窊窋窐窑窔窞窠窣窬窳窵窹窻窼竆竉竌竎竑竛竨竩竫竬竱竴竻竽竾笇笔笟笣笧笩笪笫笭笮笯笰"],["8fd2a1","笱笴笽笿筀筁筇筎筕筠筤筦筩筪筭筯筲筳筷箄箉箎箐箑箖箛箞箠箥箬箯箰箲箵箶箺箻箼箽篂篅篈篊篔篖篗篙篚篛篨篪篲篴篵篸篹篺篼篾簁簂簃簄簆簉簋簌簎簏簙簛簠簥簦簨簬簱簳簴簶簹簺籆籊籕籑籒籓籙",5],["8fd3a1","籡籣籧籩籭籮籰籲籹籼籽粆粇粏粔粞粠粦粰粶粷粺粻粼粿糄糇糈糉糍糏糓糔糕糗糙糚糝糦糩糫糵紃紇紈紉紏紑紒紓紖紝紞紣紦紪紭紱紼紽紾絀絁絇絈絍絑絓絗絙絚絜絝絥絧絪絰絸絺絻絿綁綂綃綅綆綈綋綌綍綑綖綗綝"],["8fd4a1","綞綦綧綪綳綶綷綹緂",4,"緌緍緎緗緙縀緢緥緦緪緫緭緱緵緶緹緺縈縐縑縕縗縜縝縠縧縨縬縭縯縳縶縿繄繅繇繎繐繒繘繟繡繢繥繫繮繯繳繸繾纁纆纇纊纍纑纕纘纚纝纞缼缻缽缾缿罃罄罇罏罒罓罛罜罝罡罣罤罥罦罭"],["8fd5a1","罱罽罾罿羀羋羍羏羐羑羖羗羜羡羢羦羪羭羴羼羿翀翃翈翎翏翛翟翣翥翨翬翮翯翲翺翽翾翿耇耈耊耍耎耏耑耓耔耖耝耞耟耠耤耦耬耮耰耴耵耷耹耺耼耾聀聄聠聤聦聭聱聵肁肈肎肜肞肦肧肫肸肹胈胍胏胒胔胕胗胘胠胭胮"],["8fd6a1","胰胲胳胶胹胺胾脃脋脖脗脘脜脞脠脤脧脬脰脵脺脼腅腇腊腌腒腗腠腡腧腨腩腭腯腷膁膐膄膅膆膋膎膖膘膛膞膢膮膲膴膻臋臃臅臊臎臏臕臗臛臝臞臡臤臫臬臰臱臲臵臶臸臹臽臿舀舃舏舓舔舙舚舝舡舢舨舲舴舺艃艄艅艆"],["8fd7a1","艋艎艏艑艖艜艠艣艧艭艴艻艽艿芀芁芃芄芇芉芊芎芑芔芖芘芚芛芠芡芣芤芧芨芩芪芮芰芲芴芷芺芼芾芿苆苐苕苚苠苢苤苨苪苭苯苶苷苽苾茀茁茇茈茊茋荔茛茝茞茟茡茢茬茭茮茰茳茷茺茼茽荂荃荄荇荍荎荑荕荖荗荰荸"],["8fd8a1","荽荿莀莂莄莆莍莒莔莕莘莙莛莜莝莦莧莩莬莾莿菀菇菉菏菐菑菔菝荓菨菪菶菸菹菼萁萆萊萏萑萕萙莭萯萹葅葇葈葊葍葏葑葒葖葘葙葚葜葠葤葥葧葪葰葳葴葶葸葼葽蒁蒅蒒蒓蒕蒞蒦蒨蒩蒪蒯蒱蒴蒺蒽蒾蓀蓂蓇蓈蓌蓏蓓"],["8fd9a1","蓜蓧蓪蓯蓰蓱蓲蓷蔲蓺蓻蓽蔂蔃蔇蔌蔎蔐蔜蔞蔢蔣蔤蔥蔧蔪蔫蔯蔳蔴蔶蔿蕆蕏",4,"蕖蕙蕜",6,"蕤蕫蕯蕹蕺蕻蕽蕿薁薅薆薉薋薌薏薓薘薝薟薠薢薥薧薴薶薷薸薼薽薾薿藂藇藊藋藎薭藘藚藟藠藦藨藭藳藶藼"],["8fdaa1","藿蘀蘄蘅蘍蘎蘐蘑蘒蘘蘙蘛蘞蘡蘧蘩蘶蘸蘺蘼蘽虀虂虆虒虓虖虗虘虙虝虠",4,"虩虬虯虵虶虷虺蚍蚑蚖蚘蚚蚜蚡蚦蚧蚨蚭蚱蚳蚴蚵蚷蚸蚹蚿蛀蛁蛃蛅蛑蛒蛕蛗蛚蛜蛠蛣蛥蛧蚈蛺蛼蛽蜄蜅蜇蜋蜎蜏蜐蜓蜔蜙蜞蜟蜡蜣"],["8fdba1","蜨蜮蜯蜱蜲蜹蜺蜼蜽蜾蝀蝃蝅蝍蝘蝝蝡蝤蝥蝯蝱蝲蝻螃",6,"螋螌螐螓螕螗螘螙螞螠螣螧螬螭螮螱螵螾螿蟁蟈蟉蟊蟎蟕蟖蟙蟚蟜蟟蟢蟣蟤蟪蟫蟭蟱蟳蟸蟺蟿蠁蠃蠆蠉蠊蠋蠐蠙蠒蠓蠔蠘蠚蠛蠜蠞蠟蠨蠭蠮蠰蠲蠵"],["8fdca1","蠺蠼衁衃衅衈衉衊衋衎衑衕衖衘衚衜衟衠衤衩衱衹衻袀袘袚袛袜袟袠袨袪袺袽袾裀裊",4,"裑裒裓裛裞裧裯裰裱裵裷褁褆褍褎褏褕褖褘褙褚褜褠褦褧褨褰褱褲褵褹褺褾襀襂襅襆襉襏襒襗襚襛襜襡襢襣襫襮襰襳襵襺"],["8fdda1","襻襼襽覉覍覐覔覕覛覜覟覠覥覰覴覵覶覷覼觔",4,"觥觩觫觭觱觳觶觹觽觿訄訅訇訏訑訒訔訕訞訠訢訤訦訫訬訯訵訷訽訾詀詃詅詇詉詍詎詓詖詗詘詜詝詡詥詧詵詶詷詹詺詻詾詿誀誃誆誋誏誐誒誖誗誙誟誧誩誮誯誳"],["8fdea1","誶誷誻誾諃諆諈諉諊諑諓諔諕諗諝諟諬諰諴諵諶諼諿謅謆謋謑謜謞謟謊謭謰謷謼譂",4,"譈譒譓譔譙譍譞譣譭譶譸譹譼譾讁讄讅讋讍讏讔讕讜讞讟谸谹谽谾豅豇豉豋豏豑豓豔豗豘豛豝豙豣豤豦豨豩豭豳豵豶豻豾貆"],["8fdfa1","貇貋貐貒貓貙貛貜貤貹貺賅賆賉賋賏賖賕賙賝賡賨賬賯賰賲賵賷賸賾賿贁贃贉贒贗贛赥赩赬赮赿趂趄趈趍趐趑趕趞趟趠趦趫趬趯趲趵趷趹趻跀跅跆跇跈跊跎跑跔跕跗跙跤跥跧跬跰趼跱跲跴跽踁踄踅踆踋踑踔踖踠踡踢"],["8fe0a1","踣踦踧踱踳踶踷踸踹踽蹀蹁蹋蹍蹎蹏蹔蹛蹜蹝蹞蹡蹢蹩蹬蹭蹯蹰蹱蹹蹺蹻躂躃躉躐躒躕躚躛躝躞躢躧躩躭躮躳躵躺躻軀軁軃軄軇軏軑軔軜軨軮軰軱軷軹軺軭輀輂輇輈輏輐輖輗輘輞輠輡輣輥輧輨輬輭輮輴輵輶輷輺轀轁"],["8fe1a1","轃轇轏轑",4,"轘轝轞轥辝辠辡辤辥辦辵辶辸达迀迁迆迊迋迍运迒迓迕迠迣迤迨迮迱迵迶迻迾适逄逈逌逘逛逨逩逯逪逬逭逳逴逷逿遃遄遌遛遝遢遦遧遬遰遴遹邅邈邋邌邎邐邕邗邘邙邛邠邡邢邥邰邲邳邴邶邽郌邾郃"],["8fe2a1","郄郅郇郈郕郗郘郙郜郝郟郥郒郶郫郯郰郴郾郿鄀鄄鄅鄆鄈鄍鄐鄔鄖鄗鄘鄚鄜鄞鄠鄥鄢鄣鄧鄩鄮鄯鄱鄴鄶鄷鄹鄺鄼鄽酃酇酈酏酓酗酙酚酛酡酤酧酭酴酹酺酻醁醃醅醆醊醎醑醓醔醕醘醞醡醦醨醬醭醮醰醱醲醳醶醻醼醽醿"],["8fe3a1","釂釃釅釓釔釗釙釚釞釤釥釩釪釬",5,"釷釹釻釽鈀鈁鈄鈅鈆鈇鈉鈊鈌鈐鈒鈓鈖鈘鈜鈝鈣鈤鈥鈦鈨鈮鈯鈰鈳鈵鈶鈸鈹鈺鈼鈾鉀鉂鉃鉆鉇鉊鉍鉎鉏鉑鉘鉙鉜鉝鉠鉡鉥鉧鉨鉩鉮鉯鉰鉵",4,"鉻鉼鉽鉿銈銉銊銍銎銒銗"],["8fe4a1","銙銟銠銤銥銧銨銫銯銲銶銸銺銻銼銽銿",4,"鋅鋆鋇鋈鋋鋌鋍鋎鋐鋓鋕鋗鋘鋙鋜鋝鋟鋠鋡鋣鋥鋧鋨鋬鋮鋰鋹鋻鋿錀錂錈錍錑錔錕錜錝錞錟錡錤錥錧錩錪錳錴錶錷鍇鍈鍉鍐鍑鍒鍕鍗鍘鍚鍞鍤鍥鍧鍩鍪鍭鍯鍰鍱鍳鍴鍶"],["8fe5a1","鍺鍽鍿鎀鎁鎂鎈鎊鎋鎍鎏鎒鎕鎘鎛鎞鎡鎣鎤鎦鎨鎫鎴鎵鎶鎺鎩鏁鏄鏅鏆鏇鏉",4,"鏓鏙鏜鏞鏟鏢鏦鏧鏹鏷鏸鏺鏻鏽鐁鐂鐄鐈鐉鐍鐎鐏鐕鐖鐗鐟鐮鐯鐱鐲鐳鐴鐻鐿鐽鑃鑅鑈鑊鑌鑕鑙鑜鑟鑡鑣鑨鑫鑭鑮鑯鑱鑲钄钃镸镹"],["8fe6a1","镾閄閈閌閍閎閝閞閟閡閦閩閫閬閴閶閺閽閿闆闈闉闋闐闑闒闓闙闚闝闞闟闠闤闦阝阞阢阤阥阦阬阱阳阷阸阹阺阼阽陁陒陔陖陗陘陡陮陴陻陼陾陿隁隂隃隄隉隑隖隚隝隟隤隥隦隩隮隯隳隺雊雒嶲雘雚雝雞雟雩雯雱雺霂"],["8fe7a1","霃霅霉霚霛霝霡霢霣霨霱霳靁靃靊靎靏靕靗靘靚靛靣靧靪靮靳靶靷靸靻靽靿鞀鞉鞕鞖鞗鞙鞚鞞鞟鞢鞬鞮鞱鞲鞵鞶鞸鞹鞺鞼鞾鞿韁韄韅韇韉韊韌韍韎韐韑韔韗韘韙韝韞韠韛韡韤韯韱韴韷韸韺頇頊頙頍頎頔頖頜頞頠頣頦"],["8fe8a1","頫頮頯頰頲頳頵頥頾顄顇顊顑顒顓顖顗顙顚顢顣顥顦顪顬颫颭颮颰颴颷颸颺颻颿飂飅飈飌飡飣飥飦飧飪飳飶餂餇餈餑餕餖餗餚餛餜餟餢餦餧餫餱",4,"餹餺餻餼饀饁饆饇饈饍饎饔饘饙饛饜饞饟饠馛馝馟馦馰馱馲馵"],["8fe9a1","馹馺馽馿駃駉駓駔駙駚駜駞駧駪駫駬駰駴駵駹駽駾騂騃騄騋騌騐騑騖騞騠騢騣騤騧騭騮騳騵騶騸驇驁驄驊驋驌驎驑驔驖驝骪骬骮骯骲骴骵骶骹骻骾骿髁髃髆髈髎髐髒髕髖髗髛髜髠髤髥髧髩髬髲髳髵髹髺髽髿",4],["8feaa1","鬄鬅鬈鬉鬋鬌鬍鬎鬐鬒鬖鬙鬛鬜鬠鬦鬫鬭鬳鬴鬵鬷鬹鬺鬽魈魋魌魕魖魗魛魞魡魣魥魦魨魪",4,"魳魵魷魸魹魿鮀鮄鮅鮆鮇鮉鮊鮋鮍鮏鮐鮔鮚鮝鮞鮦鮧鮩鮬鮰鮱鮲鮷鮸鮻鮼鮾鮿鯁鯇鯈鯎鯐鯗鯘鯝鯟鯥鯧鯪鯫鯯鯳鯷鯸"],["8feba1","鯹鯺鯽鯿鰀鰂鰋鰏鰑鰖鰘鰙鰚鰜鰞鰢鰣鰦",4,"鰱鰵鰶鰷鰽鱁鱃鱄鱅鱉鱊鱎鱏鱐鱓鱔鱖鱘鱛鱝鱞鱟鱣鱩鱪鱜鱫鱨鱮鱰鱲鱵鱷鱻鳦鳲鳷鳹鴋鴂鴑鴗鴘鴜鴝鴞鴯鴰鴲鴳鴴鴺鴼鵅鴽鵂鵃鵇鵊鵓鵔鵟鵣鵢鵥鵩鵪鵫鵰鵶鵷鵻"],["8feca1","鵼鵾鶃鶄鶆鶊鶍鶎鶒鶓鶕鶖鶗鶘鶡鶪鶬鶮鶱鶵鶹鶼鶿鷃鷇鷉鷊鷔鷕鷖鷗鷚鷞鷟鷠鷥鷧鷩鷫鷮鷰鷳鷴鷾鸊鸂鸇鸎鸐鸑鸒鸕鸖鸙鸜鸝鹺鹻鹼麀麂麃麄麅麇麎麏麖麘麛麞麤麨麬麮麯麰麳麴麵黆黈黋黕黟黤黧黬黭黮黰黱黲黵"],["8feda1","黸黿鼂鼃鼉鼏鼐鼑鼒鼔鼖鼗鼙鼚鼛鼟鼢鼦鼪鼫鼯鼱鼲鼴鼷鼹鼺鼼鼽鼿齁齃",4,"齓齕齖齗齘齚齝齞齨齩齭",4,"齳齵齺齽龏龐龑龒龔龖龗龞龡龢龣龥"]]');

/***/ }),

/***/ 129:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"uChars":[128,165,169,178,184,216,226,235,238,244,248,251,253,258,276,284,300,325,329,334,364,463,465,467,469,471,473,475,477,506,594,610,712,716,730,930,938,962,970,1026,1104,1106,8209,8215,8218,8222,8231,8241,8244,8246,8252,8365,8452,8454,8458,8471,8482,8556,8570,8596,8602,8713,8720,8722,8726,8731,8737,8740,8742,8748,8751,8760,8766,8777,8781,8787,8802,8808,8816,8854,8858,8870,8896,8979,9322,9372,9548,9588,9616,9622,9634,9652,9662,9672,9676,9680,9702,9735,9738,9793,9795,11906,11909,11913,11917,11928,11944,11947,11951,11956,11960,11964,11979,12284,12292,12312,12319,12330,12351,12436,12447,12535,12543,12586,12842,12850,12964,13200,13215,13218,13253,13263,13267,13270,13384,13428,13727,13839,13851,14617,14703,14801,14816,14964,15183,15471,15585,16471,16736,17208,17325,17330,17374,17623,17997,18018,18212,18218,18301,18318,18760,18811,18814,18820,18823,18844,18848,18872,19576,19620,19738,19887,40870,59244,59336,59367,59413,59417,59423,59431,59437,59443,59452,59460,59478,59493,63789,63866,63894,63976,63986,64016,64018,64021,64025,64034,64037,64042,65074,65093,65107,65112,65127,65132,65375,65510,65536],"gbChars":[0,36,38,45,50,81,89,95,96,100,103,104,105,109,126,133,148,172,175,179,208,306,307,308,309,310,311,312,313,341,428,443,544,545,558,741,742,749,750,805,819,820,7922,7924,7925,7927,7934,7943,7944,7945,7950,8062,8148,8149,8152,8164,8174,8236,8240,8262,8264,8374,8380,8381,8384,8388,8390,8392,8393,8394,8396,8401,8406,8416,8419,8424,8437,8439,8445,8482,8485,8496,8521,8603,8936,8946,9046,9050,9063,9066,9076,9092,9100,9108,9111,9113,9131,9162,9164,9218,9219,11329,11331,11334,11336,11346,11361,11363,11366,11370,11372,11375,11389,11682,11686,11687,11692,11694,11714,11716,11723,11725,11730,11736,11982,11989,12102,12336,12348,12350,12384,12393,12395,12397,12510,12553,12851,12962,12973,13738,13823,13919,13933,14080,14298,14585,14698,15583,15847,16318,16434,16438,16481,16729,17102,17122,17315,17320,17402,17418,17859,17909,17911,17915,17916,17936,17939,17961,18664,18703,18814,18962,19043,33469,33470,33471,33484,33485,33490,33497,33501,33505,33513,33520,33536,33550,37845,37921,37948,38029,38038,38064,38065,38066,38069,38075,38076,38078,39108,39109,39113,39114,39115,39116,39265,39394,189000]}');

/***/ }),

/***/ 914:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["a140","",62],["a180","",32],["a240","",62],["a280","",32],["a2ab","",5],["a2e3","€"],["a2ef",""],["a2fd",""],["a340","",62],["a380","",31,"　"],["a440","",62],["a480","",32],["a4f4","",10],["a540","",62],["a580","",32],["a5f7","",7],["a640","",62],["a680","",32],["a6b9","",7],["a6d9","",6],["a6ec",""],["a6f3",""],["a6f6","",8],["a740","",62],["a780","",32],["a7c2","",14],["a7f2","",12],["a896","",10],["a8bc","ḿ"],["a8bf","ǹ"],["a8c1",""],["a8ea","",20],["a958",""],["a95b",""],["a95d",""],["a989","〾⿰",11],["a997","",12],["a9f0","",14],["aaa1","",93],["aba1","",93],["aca1","",93],["ada1","",93],["aea1","",93],["afa1","",93],["d7fa","",4],["f8a1","",93],["f9a1","",93],["faa1","",93],["fba1","",93],["fca1","",93],["fda1","",93],["fe50","⺁⺄㑳㑇⺈⺋㖞㘚㘎⺌⺗㥮㤘㧏㧟㩳㧐㭎㱮㳠⺧⺪䁖䅟⺮䌷⺳⺶⺷䎱䎬⺻䏝䓖䙡䙌"],["fe80","䜣䜩䝼䞍⻊䥇䥺䥽䦂䦃䦅䦆䦟䦛䦷䦶䲣䲟䲠䲡䱷䲢䴓",6,"䶮",93],["8135f437",""]]');

/***/ }),

/***/ 679:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",128],["a1","｡",62],["8140","　、。，．・：；？！゛゜´｀¨＾￣＿ヽヾゝゞ〃仝々〆〇ー―‐／＼～∥｜…‥‘’“”（）〔〕［］｛｝〈",9,"＋－±×"],["8180","÷＝≠＜＞≦≧∞∴♂♀°′″℃￥＄￠￡％＃＆＊＠§☆★○●◎◇◆□■△▲▽▼※〒→←↑↓〓"],["81b8","∈∋⊆⊇⊂⊃∪∩"],["81c8","∧∨￢⇒⇔∀∃"],["81da","∠⊥⌒∂∇≡≒≪≫√∽∝∵∫∬"],["81f0","Å‰♯♭♪†‡¶"],["81fc","◯"],["824f","０",9],["8260","Ａ",25],["8281","ａ",25],["829f","ぁ",82],["8340","ァ",62],["8380","ム",22],["839f","Α",16,"Σ",6],["83bf","α",16,"σ",6],["8440","А",5,"ЁЖ",25],["8470","а",5,"ёж",7],["8480","о",17],["849f","─│┌┐┘└├┬┤┴┼━┃┏┓┛┗┣┳┫┻╋┠┯┨┷┿┝┰┥┸╂"],["8740","①",19,"Ⅰ",9],["875f","㍉㌔㌢㍍㌘㌧㌃㌶㍑㍗㌍㌦㌣㌫㍊㌻㎜㎝㎞㎎㎏㏄㎡"],["877e","㍻"],["8780","〝〟№㏍℡㊤",4,"㈱㈲㈹㍾㍽㍼≒≡∫∮∑√⊥∠∟⊿∵∩∪"],["889f","亜唖娃阿哀愛挨姶逢葵茜穐悪握渥旭葦芦鯵梓圧斡扱宛姐虻飴絢綾鮎或粟袷安庵按暗案闇鞍杏以伊位依偉囲夷委威尉惟意慰易椅為畏異移維緯胃萎衣謂違遺医井亥域育郁磯一壱溢逸稲茨芋鰯允印咽員因姻引飲淫胤蔭"],["8940","院陰隠韻吋右宇烏羽迂雨卯鵜窺丑碓臼渦嘘唄欝蔚鰻姥厩浦瓜閏噂云運雲荏餌叡営嬰影映曳栄永泳洩瑛盈穎頴英衛詠鋭液疫益駅悦謁越閲榎厭円"],["8980","園堰奄宴延怨掩援沿演炎焔煙燕猿縁艶苑薗遠鉛鴛塩於汚甥凹央奥往応押旺横欧殴王翁襖鴬鴎黄岡沖荻億屋憶臆桶牡乙俺卸恩温穏音下化仮何伽価佳加可嘉夏嫁家寡科暇果架歌河火珂禍禾稼箇花苛茄荷華菓蝦課嘩貨迦過霞蚊俄峨我牙画臥芽蛾賀雅餓駕介会解回塊壊廻快怪悔恢懐戒拐改"],["8a40","魁晦械海灰界皆絵芥蟹開階貝凱劾外咳害崖慨概涯碍蓋街該鎧骸浬馨蛙垣柿蛎鈎劃嚇各廓拡撹格核殻獲確穫覚角赫較郭閣隔革学岳楽額顎掛笠樫"],["8a80","橿梶鰍潟割喝恰括活渇滑葛褐轄且鰹叶椛樺鞄株兜竃蒲釜鎌噛鴨栢茅萱粥刈苅瓦乾侃冠寒刊勘勧巻喚堪姦完官寛干幹患感慣憾換敢柑桓棺款歓汗漢澗潅環甘監看竿管簡緩缶翰肝艦莞観諌貫還鑑間閑関陥韓館舘丸含岸巌玩癌眼岩翫贋雁頑顔願企伎危喜器基奇嬉寄岐希幾忌揮机旗既期棋棄"],["8b40","機帰毅気汽畿祈季稀紀徽規記貴起軌輝飢騎鬼亀偽儀妓宜戯技擬欺犠疑祇義蟻誼議掬菊鞠吉吃喫桔橘詰砧杵黍却客脚虐逆丘久仇休及吸宮弓急救"],["8b80","朽求汲泣灸球究窮笈級糾給旧牛去居巨拒拠挙渠虚許距鋸漁禦魚亨享京供侠僑兇競共凶協匡卿叫喬境峡強彊怯恐恭挟教橋況狂狭矯胸脅興蕎郷鏡響饗驚仰凝尭暁業局曲極玉桐粁僅勤均巾錦斤欣欽琴禁禽筋緊芹菌衿襟謹近金吟銀九倶句区狗玖矩苦躯駆駈駒具愚虞喰空偶寓遇隅串櫛釧屑屈"],["8c40","掘窟沓靴轡窪熊隈粂栗繰桑鍬勲君薫訓群軍郡卦袈祁係傾刑兄啓圭珪型契形径恵慶慧憩掲携敬景桂渓畦稽系経継繋罫茎荊蛍計詣警軽頚鶏芸迎鯨"],["8c80","劇戟撃激隙桁傑欠決潔穴結血訣月件倹倦健兼券剣喧圏堅嫌建憲懸拳捲検権牽犬献研硯絹県肩見謙賢軒遣鍵険顕験鹸元原厳幻弦減源玄現絃舷言諺限乎個古呼固姑孤己庫弧戸故枯湖狐糊袴股胡菰虎誇跨鈷雇顧鼓五互伍午呉吾娯後御悟梧檎瑚碁語誤護醐乞鯉交佼侯候倖光公功効勾厚口向"],["8d40","后喉坑垢好孔孝宏工巧巷幸広庚康弘恒慌抗拘控攻昂晃更杭校梗構江洪浩港溝甲皇硬稿糠紅紘絞綱耕考肯肱腔膏航荒行衡講貢購郊酵鉱砿鋼閤降"],["8d80","項香高鴻剛劫号合壕拷濠豪轟麹克刻告国穀酷鵠黒獄漉腰甑忽惚骨狛込此頃今困坤墾婚恨懇昏昆根梱混痕紺艮魂些佐叉唆嵯左差査沙瑳砂詐鎖裟坐座挫債催再最哉塞妻宰彩才採栽歳済災采犀砕砦祭斎細菜裁載際剤在材罪財冴坂阪堺榊肴咲崎埼碕鷺作削咋搾昨朔柵窄策索錯桜鮭笹匙冊刷"],["8e40","察拶撮擦札殺薩雑皐鯖捌錆鮫皿晒三傘参山惨撒散桟燦珊産算纂蚕讃賛酸餐斬暫残仕仔伺使刺司史嗣四士始姉姿子屍市師志思指支孜斯施旨枝止"],["8e80","死氏獅祉私糸紙紫肢脂至視詞詩試誌諮資賜雌飼歯事似侍児字寺慈持時次滋治爾璽痔磁示而耳自蒔辞汐鹿式識鴫竺軸宍雫七叱執失嫉室悉湿漆疾質実蔀篠偲柴芝屡蕊縞舎写射捨赦斜煮社紗者謝車遮蛇邪借勺尺杓灼爵酌釈錫若寂弱惹主取守手朱殊狩珠種腫趣酒首儒受呪寿授樹綬需囚収周"],["8f40","宗就州修愁拾洲秀秋終繍習臭舟蒐衆襲讐蹴輯週酋酬集醜什住充十従戎柔汁渋獣縦重銃叔夙宿淑祝縮粛塾熟出術述俊峻春瞬竣舜駿准循旬楯殉淳"],["8f80","準潤盾純巡遵醇順処初所暑曙渚庶緒署書薯藷諸助叙女序徐恕鋤除傷償勝匠升召哨商唱嘗奨妾娼宵将小少尚庄床廠彰承抄招掌捷昇昌昭晶松梢樟樵沼消渉湘焼焦照症省硝礁祥称章笑粧紹肖菖蒋蕉衝裳訟証詔詳象賞醤鉦鍾鐘障鞘上丈丞乗冗剰城場壌嬢常情擾条杖浄状畳穣蒸譲醸錠嘱埴飾"],["9040","拭植殖燭織職色触食蝕辱尻伸信侵唇娠寝審心慎振新晋森榛浸深申疹真神秦紳臣芯薪親診身辛進針震人仁刃塵壬尋甚尽腎訊迅陣靭笥諏須酢図厨"],["9080","逗吹垂帥推水炊睡粋翠衰遂酔錐錘随瑞髄崇嵩数枢趨雛据杉椙菅頗雀裾澄摺寸世瀬畝是凄制勢姓征性成政整星晴棲栖正清牲生盛精聖声製西誠誓請逝醒青静斉税脆隻席惜戚斥昔析石積籍績脊責赤跡蹟碩切拙接摂折設窃節説雪絶舌蝉仙先千占宣専尖川戦扇撰栓栴泉浅洗染潜煎煽旋穿箭線"],["9140","繊羨腺舛船薦詮賎践選遷銭銑閃鮮前善漸然全禅繕膳糎噌塑岨措曾曽楚狙疏疎礎祖租粗素組蘇訴阻遡鼠僧創双叢倉喪壮奏爽宋層匝惣想捜掃挿掻"],["9180","操早曹巣槍槽漕燥争痩相窓糟総綜聡草荘葬蒼藻装走送遭鎗霜騒像増憎臓蔵贈造促側則即息捉束測足速俗属賊族続卒袖其揃存孫尊損村遜他多太汰詑唾堕妥惰打柁舵楕陀駄騨体堆対耐岱帯待怠態戴替泰滞胎腿苔袋貸退逮隊黛鯛代台大第醍題鷹滝瀧卓啄宅托択拓沢濯琢託鐸濁諾茸凧蛸只"],["9240","叩但達辰奪脱巽竪辿棚谷狸鱈樽誰丹単嘆坦担探旦歎淡湛炭短端箪綻耽胆蛋誕鍛団壇弾断暖檀段男談値知地弛恥智池痴稚置致蜘遅馳築畜竹筑蓄"],["9280","逐秩窒茶嫡着中仲宙忠抽昼柱注虫衷註酎鋳駐樗瀦猪苧著貯丁兆凋喋寵帖帳庁弔張彫徴懲挑暢朝潮牒町眺聴脹腸蝶調諜超跳銚長頂鳥勅捗直朕沈珍賃鎮陳津墜椎槌追鎚痛通塚栂掴槻佃漬柘辻蔦綴鍔椿潰坪壷嬬紬爪吊釣鶴亭低停偵剃貞呈堤定帝底庭廷弟悌抵挺提梯汀碇禎程締艇訂諦蹄逓"],["9340","邸鄭釘鼎泥摘擢敵滴的笛適鏑溺哲徹撤轍迭鉄典填天展店添纏甜貼転顛点伝殿澱田電兎吐堵塗妬屠徒斗杜渡登菟賭途都鍍砥砺努度土奴怒倒党冬"],["9380","凍刀唐塔塘套宕島嶋悼投搭東桃梼棟盗淘湯涛灯燈当痘祷等答筒糖統到董蕩藤討謄豆踏逃透鐙陶頭騰闘働動同堂導憧撞洞瞳童胴萄道銅峠鴇匿得徳涜特督禿篤毒独読栃橡凸突椴届鳶苫寅酉瀞噸屯惇敦沌豚遁頓呑曇鈍奈那内乍凪薙謎灘捺鍋楢馴縄畷南楠軟難汝二尼弐迩匂賑肉虹廿日乳入"],["9440","如尿韮任妊忍認濡禰祢寧葱猫熱年念捻撚燃粘乃廼之埜嚢悩濃納能脳膿農覗蚤巴把播覇杷波派琶破婆罵芭馬俳廃拝排敗杯盃牌背肺輩配倍培媒梅"],["9480","楳煤狽買売賠陪這蝿秤矧萩伯剥博拍柏泊白箔粕舶薄迫曝漠爆縛莫駁麦函箱硲箸肇筈櫨幡肌畑畠八鉢溌発醗髪伐罰抜筏閥鳩噺塙蛤隼伴判半反叛帆搬斑板氾汎版犯班畔繁般藩販範釆煩頒飯挽晩番盤磐蕃蛮匪卑否妃庇彼悲扉批披斐比泌疲皮碑秘緋罷肥被誹費避非飛樋簸備尾微枇毘琵眉美"],["9540","鼻柊稗匹疋髭彦膝菱肘弼必畢筆逼桧姫媛紐百謬俵彪標氷漂瓢票表評豹廟描病秒苗錨鋲蒜蛭鰭品彬斌浜瀕貧賓頻敏瓶不付埠夫婦富冨布府怖扶敷"],["9580","斧普浮父符腐膚芙譜負賦赴阜附侮撫武舞葡蕪部封楓風葺蕗伏副復幅服福腹複覆淵弗払沸仏物鮒分吻噴墳憤扮焚奮粉糞紛雰文聞丙併兵塀幣平弊柄並蔽閉陛米頁僻壁癖碧別瞥蔑箆偏変片篇編辺返遍便勉娩弁鞭保舗鋪圃捕歩甫補輔穂募墓慕戊暮母簿菩倣俸包呆報奉宝峰峯崩庖抱捧放方朋"],["9640","法泡烹砲縫胞芳萌蓬蜂褒訪豊邦鋒飽鳳鵬乏亡傍剖坊妨帽忘忙房暴望某棒冒紡肪膨謀貌貿鉾防吠頬北僕卜墨撲朴牧睦穆釦勃没殆堀幌奔本翻凡盆"],["9680","摩磨魔麻埋妹昧枚毎哩槙幕膜枕鮪柾鱒桝亦俣又抹末沫迄侭繭麿万慢満漫蔓味未魅巳箕岬密蜜湊蓑稔脈妙粍民眠務夢無牟矛霧鵡椋婿娘冥名命明盟迷銘鳴姪牝滅免棉綿緬面麺摸模茂妄孟毛猛盲網耗蒙儲木黙目杢勿餅尤戻籾貰問悶紋門匁也冶夜爺耶野弥矢厄役約薬訳躍靖柳薮鑓愉愈油癒"],["9740","諭輸唯佑優勇友宥幽悠憂揖有柚湧涌猶猷由祐裕誘遊邑郵雄融夕予余与誉輿預傭幼妖容庸揚揺擁曜楊様洋溶熔用窯羊耀葉蓉要謡踊遥陽養慾抑欲"],["9780","沃浴翌翼淀羅螺裸来莱頼雷洛絡落酪乱卵嵐欄濫藍蘭覧利吏履李梨理璃痢裏裡里離陸律率立葎掠略劉流溜琉留硫粒隆竜龍侶慮旅虜了亮僚両凌寮料梁涼猟療瞭稜糧良諒遼量陵領力緑倫厘林淋燐琳臨輪隣鱗麟瑠塁涙累類令伶例冷励嶺怜玲礼苓鈴隷零霊麗齢暦歴列劣烈裂廉恋憐漣煉簾練聯"],["9840","蓮連錬呂魯櫓炉賂路露労婁廊弄朗楼榔浪漏牢狼篭老聾蝋郎六麓禄肋録論倭和話歪賄脇惑枠鷲亙亘鰐詫藁蕨椀湾碗腕"],["989f","弌丐丕个丱丶丼丿乂乖乘亂亅豫亊舒弍于亞亟亠亢亰亳亶从仍仄仆仂仗仞仭仟价伉佚估佛佝佗佇佶侈侏侘佻佩佰侑佯來侖儘俔俟俎俘俛俑俚俐俤俥倚倨倔倪倥倅伜俶倡倩倬俾俯們倆偃假會偕偐偈做偖偬偸傀傚傅傴傲"],["9940","僉僊傳僂僖僞僥僭僣僮價僵儉儁儂儖儕儔儚儡儺儷儼儻儿兀兒兌兔兢竸兩兪兮冀冂囘册冉冏冑冓冕冖冤冦冢冩冪冫决冱冲冰况冽凅凉凛几處凩凭"],["9980","凰凵凾刄刋刔刎刧刪刮刳刹剏剄剋剌剞剔剪剴剩剳剿剽劍劔劒剱劈劑辨辧劬劭劼劵勁勍勗勞勣勦飭勠勳勵勸勹匆匈甸匍匐匏匕匚匣匯匱匳匸區卆卅丗卉卍凖卞卩卮夘卻卷厂厖厠厦厥厮厰厶參簒雙叟曼燮叮叨叭叺吁吽呀听吭吼吮吶吩吝呎咏呵咎呟呱呷呰咒呻咀呶咄咐咆哇咢咸咥咬哄哈咨"],["9a40","咫哂咤咾咼哘哥哦唏唔哽哮哭哺哢唹啀啣啌售啜啅啖啗唸唳啝喙喀咯喊喟啻啾喘喞單啼喃喩喇喨嗚嗅嗟嗄嗜嗤嗔嘔嗷嘖嗾嗽嘛嗹噎噐營嘴嘶嘲嘸"],["9a80","噫噤嘯噬噪嚆嚀嚊嚠嚔嚏嚥嚮嚶嚴囂嚼囁囃囀囈囎囑囓囗囮囹圀囿圄圉圈國圍圓團圖嗇圜圦圷圸坎圻址坏坩埀垈坡坿垉垓垠垳垤垪垰埃埆埔埒埓堊埖埣堋堙堝塲堡塢塋塰毀塒堽塹墅墹墟墫墺壞墻墸墮壅壓壑壗壙壘壥壜壤壟壯壺壹壻壼壽夂夊夐夛梦夥夬夭夲夸夾竒奕奐奎奚奘奢奠奧奬奩"],["9b40","奸妁妝佞侫妣妲姆姨姜妍姙姚娥娟娑娜娉娚婀婬婉娵娶婢婪媚媼媾嫋嫂媽嫣嫗嫦嫩嫖嫺嫻嬌嬋嬖嬲嫐嬪嬶嬾孃孅孀孑孕孚孛孥孩孰孳孵學斈孺宀"],["9b80","它宦宸寃寇寉寔寐寤實寢寞寥寫寰寶寳尅將專對尓尠尢尨尸尹屁屆屎屓屐屏孱屬屮乢屶屹岌岑岔妛岫岻岶岼岷峅岾峇峙峩峽峺峭嶌峪崋崕崗嵜崟崛崑崔崢崚崙崘嵌嵒嵎嵋嵬嵳嵶嶇嶄嶂嶢嶝嶬嶮嶽嶐嶷嶼巉巍巓巒巖巛巫已巵帋帚帙帑帛帶帷幄幃幀幎幗幔幟幢幤幇幵并幺麼广庠廁廂廈廐廏"],["9c40","廖廣廝廚廛廢廡廨廩廬廱廳廰廴廸廾弃弉彝彜弋弑弖弩弭弸彁彈彌彎弯彑彖彗彙彡彭彳彷徃徂彿徊很徑徇從徙徘徠徨徭徼忖忻忤忸忱忝悳忿怡恠"],["9c80","怙怐怩怎怱怛怕怫怦怏怺恚恁恪恷恟恊恆恍恣恃恤恂恬恫恙悁悍惧悃悚悄悛悖悗悒悧悋惡悸惠惓悴忰悽惆悵惘慍愕愆惶惷愀惴惺愃愡惻惱愍愎慇愾愨愧慊愿愼愬愴愽慂慄慳慷慘慙慚慫慴慯慥慱慟慝慓慵憙憖憇憬憔憚憊憑憫憮懌懊應懷懈懃懆憺懋罹懍懦懣懶懺懴懿懽懼懾戀戈戉戍戌戔戛"],["9d40","戞戡截戮戰戲戳扁扎扞扣扛扠扨扼抂抉找抒抓抖拔抃抔拗拑抻拏拿拆擔拈拜拌拊拂拇抛拉挌拮拱挧挂挈拯拵捐挾捍搜捏掖掎掀掫捶掣掏掉掟掵捫"],["9d80","捩掾揩揀揆揣揉插揶揄搖搴搆搓搦搶攝搗搨搏摧摯摶摎攪撕撓撥撩撈撼據擒擅擇撻擘擂擱擧舉擠擡抬擣擯攬擶擴擲擺攀擽攘攜攅攤攣攫攴攵攷收攸畋效敖敕敍敘敞敝敲數斂斃變斛斟斫斷旃旆旁旄旌旒旛旙无旡旱杲昊昃旻杳昵昶昴昜晏晄晉晁晞晝晤晧晨晟晢晰暃暈暎暉暄暘暝曁暹曉暾暼"],["9e40","曄暸曖曚曠昿曦曩曰曵曷朏朖朞朦朧霸朮朿朶杁朸朷杆杞杠杙杣杤枉杰枩杼杪枌枋枦枡枅枷柯枴柬枳柩枸柤柞柝柢柮枹柎柆柧檜栞框栩桀桍栲桎"],["9e80","梳栫桙档桷桿梟梏梭梔條梛梃檮梹桴梵梠梺椏梍桾椁棊椈棘椢椦棡椌棍棔棧棕椶椒椄棗棣椥棹棠棯椨椪椚椣椡棆楹楷楜楸楫楔楾楮椹楴椽楙椰楡楞楝榁楪榲榮槐榿槁槓榾槎寨槊槝榻槃榧樮榑榠榜榕榴槞槨樂樛槿權槹槲槧樅榱樞槭樔槫樊樒櫁樣樓橄樌橲樶橸橇橢橙橦橈樸樢檐檍檠檄檢檣"],["9f40","檗蘗檻櫃櫂檸檳檬櫞櫑櫟檪櫚櫪櫻欅蘖櫺欒欖鬱欟欸欷盜欹飮歇歃歉歐歙歔歛歟歡歸歹歿殀殄殃殍殘殕殞殤殪殫殯殲殱殳殷殼毆毋毓毟毬毫毳毯"],["9f80","麾氈氓气氛氤氣汞汕汢汪沂沍沚沁沛汾汨汳沒沐泄泱泓沽泗泅泝沮沱沾沺泛泯泙泪洟衍洶洫洽洸洙洵洳洒洌浣涓浤浚浹浙涎涕濤涅淹渕渊涵淇淦涸淆淬淞淌淨淒淅淺淙淤淕淪淮渭湮渮渙湲湟渾渣湫渫湶湍渟湃渺湎渤滿渝游溂溪溘滉溷滓溽溯滄溲滔滕溏溥滂溟潁漑灌滬滸滾漿滲漱滯漲滌"],["e040","漾漓滷澆潺潸澁澀潯潛濳潭澂潼潘澎澑濂潦澳澣澡澤澹濆澪濟濕濬濔濘濱濮濛瀉瀋濺瀑瀁瀏濾瀛瀚潴瀝瀘瀟瀰瀾瀲灑灣炙炒炯烱炬炸炳炮烟烋烝"],["e080","烙焉烽焜焙煥煕熈煦煢煌煖煬熏燻熄熕熨熬燗熹熾燒燉燔燎燠燬燧燵燼燹燿爍爐爛爨爭爬爰爲爻爼爿牀牆牋牘牴牾犂犁犇犒犖犢犧犹犲狃狆狄狎狒狢狠狡狹狷倏猗猊猜猖猝猴猯猩猥猾獎獏默獗獪獨獰獸獵獻獺珈玳珎玻珀珥珮珞璢琅瑯琥珸琲琺瑕琿瑟瑙瑁瑜瑩瑰瑣瑪瑶瑾璋璞璧瓊瓏瓔珱"],["e140","瓠瓣瓧瓩瓮瓲瓰瓱瓸瓷甄甃甅甌甎甍甕甓甞甦甬甼畄畍畊畉畛畆畚畩畤畧畫畭畸當疆疇畴疊疉疂疔疚疝疥疣痂疳痃疵疽疸疼疱痍痊痒痙痣痞痾痿"],["e180","痼瘁痰痺痲痳瘋瘍瘉瘟瘧瘠瘡瘢瘤瘴瘰瘻癇癈癆癜癘癡癢癨癩癪癧癬癰癲癶癸發皀皃皈皋皎皖皓皙皚皰皴皸皹皺盂盍盖盒盞盡盥盧盪蘯盻眈眇眄眩眤眞眥眦眛眷眸睇睚睨睫睛睥睿睾睹瞎瞋瞑瞠瞞瞰瞶瞹瞿瞼瞽瞻矇矍矗矚矜矣矮矼砌砒礦砠礪硅碎硴碆硼碚碌碣碵碪碯磑磆磋磔碾碼磅磊磬"],["e240","磧磚磽磴礇礒礑礙礬礫祀祠祗祟祚祕祓祺祿禊禝禧齋禪禮禳禹禺秉秕秧秬秡秣稈稍稘稙稠稟禀稱稻稾稷穃穗穉穡穢穩龝穰穹穽窈窗窕窘窖窩竈窰"],["e280","窶竅竄窿邃竇竊竍竏竕竓站竚竝竡竢竦竭竰笂笏笊笆笳笘笙笞笵笨笶筐筺笄筍笋筌筅筵筥筴筧筰筱筬筮箝箘箟箍箜箚箋箒箏筝箙篋篁篌篏箴篆篝篩簑簔篦篥籠簀簇簓篳篷簗簍篶簣簧簪簟簷簫簽籌籃籔籏籀籐籘籟籤籖籥籬籵粃粐粤粭粢粫粡粨粳粲粱粮粹粽糀糅糂糘糒糜糢鬻糯糲糴糶糺紆"],["e340","紂紜紕紊絅絋紮紲紿紵絆絳絖絎絲絨絮絏絣經綉絛綏絽綛綺綮綣綵緇綽綫總綢綯緜綸綟綰緘緝緤緞緻緲緡縅縊縣縡縒縱縟縉縋縢繆繦縻縵縹繃縷"],["e380","縲縺繧繝繖繞繙繚繹繪繩繼繻纃緕繽辮繿纈纉續纒纐纓纔纖纎纛纜缸缺罅罌罍罎罐网罕罔罘罟罠罨罩罧罸羂羆羃羈羇羌羔羞羝羚羣羯羲羹羮羶羸譱翅翆翊翕翔翡翦翩翳翹飜耆耄耋耒耘耙耜耡耨耿耻聊聆聒聘聚聟聢聨聳聲聰聶聹聽聿肄肆肅肛肓肚肭冐肬胛胥胙胝胄胚胖脉胯胱脛脩脣脯腋"],["e440","隋腆脾腓腑胼腱腮腥腦腴膃膈膊膀膂膠膕膤膣腟膓膩膰膵膾膸膽臀臂膺臉臍臑臙臘臈臚臟臠臧臺臻臾舁舂舅與舊舍舐舖舩舫舸舳艀艙艘艝艚艟艤"],["e480","艢艨艪艫舮艱艷艸艾芍芒芫芟芻芬苡苣苟苒苴苳苺莓范苻苹苞茆苜茉苙茵茴茖茲茱荀茹荐荅茯茫茗茘莅莚莪莟莢莖茣莎莇莊荼莵荳荵莠莉莨菴萓菫菎菽萃菘萋菁菷萇菠菲萍萢萠莽萸蔆菻葭萪萼蕚蒄葷葫蒭葮蒂葩葆萬葯葹萵蓊葢蒹蒿蒟蓙蓍蒻蓚蓐蓁蓆蓖蒡蔡蓿蓴蔗蔘蔬蔟蔕蔔蓼蕀蕣蕘蕈"],["e540","蕁蘂蕋蕕薀薤薈薑薊薨蕭薔薛藪薇薜蕷蕾薐藉薺藏薹藐藕藝藥藜藹蘊蘓蘋藾藺蘆蘢蘚蘰蘿虍乕虔號虧虱蚓蚣蚩蚪蚋蚌蚶蚯蛄蛆蚰蛉蠣蚫蛔蛞蛩蛬"],["e580","蛟蛛蛯蜒蜆蜈蜀蜃蛻蜑蜉蜍蛹蜊蜴蜿蜷蜻蜥蜩蜚蝠蝟蝸蝌蝎蝴蝗蝨蝮蝙蝓蝣蝪蠅螢螟螂螯蟋螽蟀蟐雖螫蟄螳蟇蟆螻蟯蟲蟠蠏蠍蟾蟶蟷蠎蟒蠑蠖蠕蠢蠡蠱蠶蠹蠧蠻衄衂衒衙衞衢衫袁衾袞衵衽袵衲袂袗袒袮袙袢袍袤袰袿袱裃裄裔裘裙裝裹褂裼裴裨裲褄褌褊褓襃褞褥褪褫襁襄褻褶褸襌褝襠襞"],["e640","襦襤襭襪襯襴襷襾覃覈覊覓覘覡覩覦覬覯覲覺覽覿觀觚觜觝觧觴觸訃訖訐訌訛訝訥訶詁詛詒詆詈詼詭詬詢誅誂誄誨誡誑誥誦誚誣諄諍諂諚諫諳諧"],["e680","諤諱謔諠諢諷諞諛謌謇謚諡謖謐謗謠謳鞫謦謫謾謨譁譌譏譎證譖譛譚譫譟譬譯譴譽讀讌讎讒讓讖讙讚谺豁谿豈豌豎豐豕豢豬豸豺貂貉貅貊貍貎貔豼貘戝貭貪貽貲貳貮貶賈賁賤賣賚賽賺賻贄贅贊贇贏贍贐齎贓賍贔贖赧赭赱赳趁趙跂趾趺跏跚跖跌跛跋跪跫跟跣跼踈踉跿踝踞踐踟蹂踵踰踴蹊"],["e740","蹇蹉蹌蹐蹈蹙蹤蹠踪蹣蹕蹶蹲蹼躁躇躅躄躋躊躓躑躔躙躪躡躬躰軆躱躾軅軈軋軛軣軼軻軫軾輊輅輕輒輙輓輜輟輛輌輦輳輻輹轅轂輾轌轉轆轎轗轜"],["e780","轢轣轤辜辟辣辭辯辷迚迥迢迪迯邇迴逅迹迺逑逕逡逍逞逖逋逧逶逵逹迸遏遐遑遒逎遉逾遖遘遞遨遯遶隨遲邂遽邁邀邊邉邏邨邯邱邵郢郤扈郛鄂鄒鄙鄲鄰酊酖酘酣酥酩酳酲醋醉醂醢醫醯醪醵醴醺釀釁釉釋釐釖釟釡釛釼釵釶鈞釿鈔鈬鈕鈑鉞鉗鉅鉉鉤鉈銕鈿鉋鉐銜銖銓銛鉚鋏銹銷鋩錏鋺鍄錮"],["e840","錙錢錚錣錺錵錻鍜鍠鍼鍮鍖鎰鎬鎭鎔鎹鏖鏗鏨鏥鏘鏃鏝鏐鏈鏤鐚鐔鐓鐃鐇鐐鐶鐫鐵鐡鐺鑁鑒鑄鑛鑠鑢鑞鑪鈩鑰鑵鑷鑽鑚鑼鑾钁鑿閂閇閊閔閖閘閙"],["e880","閠閨閧閭閼閻閹閾闊濶闃闍闌闕闔闖關闡闥闢阡阨阮阯陂陌陏陋陷陜陞陝陟陦陲陬隍隘隕隗險隧隱隲隰隴隶隸隹雎雋雉雍襍雜霍雕雹霄霆霈霓霎霑霏霖霙霤霪霰霹霽霾靄靆靈靂靉靜靠靤靦靨勒靫靱靹鞅靼鞁靺鞆鞋鞏鞐鞜鞨鞦鞣鞳鞴韃韆韈韋韜韭齏韲竟韶韵頏頌頸頤頡頷頽顆顏顋顫顯顰"],["e940","顱顴顳颪颯颱颶飄飃飆飩飫餃餉餒餔餘餡餝餞餤餠餬餮餽餾饂饉饅饐饋饑饒饌饕馗馘馥馭馮馼駟駛駝駘駑駭駮駱駲駻駸騁騏騅駢騙騫騷驅驂驀驃"],["e980","騾驕驍驛驗驟驢驥驤驩驫驪骭骰骼髀髏髑髓體髞髟髢髣髦髯髫髮髴髱髷髻鬆鬘鬚鬟鬢鬣鬥鬧鬨鬩鬪鬮鬯鬲魄魃魏魍魎魑魘魴鮓鮃鮑鮖鮗鮟鮠鮨鮴鯀鯊鮹鯆鯏鯑鯒鯣鯢鯤鯔鯡鰺鯲鯱鯰鰕鰔鰉鰓鰌鰆鰈鰒鰊鰄鰮鰛鰥鰤鰡鰰鱇鰲鱆鰾鱚鱠鱧鱶鱸鳧鳬鳰鴉鴈鳫鴃鴆鴪鴦鶯鴣鴟鵄鴕鴒鵁鴿鴾鵆鵈"],["ea40","鵝鵞鵤鵑鵐鵙鵲鶉鶇鶫鵯鵺鶚鶤鶩鶲鷄鷁鶻鶸鶺鷆鷏鷂鷙鷓鷸鷦鷭鷯鷽鸚鸛鸞鹵鹹鹽麁麈麋麌麒麕麑麝麥麩麸麪麭靡黌黎黏黐黔黜點黝黠黥黨黯"],["ea80","黴黶黷黹黻黼黽鼇鼈皷鼕鼡鼬鼾齊齒齔齣齟齠齡齦齧齬齪齷齲齶龕龜龠堯槇遙瑤凜熙"],["ed40","纊褜鍈銈蓜俉炻昱棈鋹曻彅丨仡仼伀伃伹佖侒侊侚侔俍偀倢俿倞偆偰偂傔僴僘兊兤冝冾凬刕劜劦勀勛匀匇匤卲厓厲叝﨎咜咊咩哿喆坙坥垬埈埇﨏"],["ed80","塚增墲夋奓奛奝奣妤妺孖寀甯寘寬尞岦岺峵崧嵓﨑嵂嵭嶸嶹巐弡弴彧德忞恝悅悊惞惕愠惲愑愷愰憘戓抦揵摠撝擎敎昀昕昻昉昮昞昤晥晗晙晴晳暙暠暲暿曺朎朗杦枻桒柀栁桄棏﨓楨﨔榘槢樰橫橆橳橾櫢櫤毖氿汜沆汯泚洄涇浯涖涬淏淸淲淼渹湜渧渼溿澈澵濵瀅瀇瀨炅炫焏焄煜煆煇凞燁燾犱"],["ee40","犾猤猪獷玽珉珖珣珒琇珵琦琪琩琮瑢璉璟甁畯皂皜皞皛皦益睆劯砡硎硤硺礰礼神祥禔福禛竑竧靖竫箞精絈絜綷綠緖繒罇羡羽茁荢荿菇菶葈蒴蕓蕙"],["ee80","蕫﨟薰蘒﨡蠇裵訒訷詹誧誾諟諸諶譓譿賰賴贒赶﨣軏﨤逸遧郞都鄕鄧釚釗釞釭釮釤釥鈆鈐鈊鈺鉀鈼鉎鉙鉑鈹鉧銧鉷鉸鋧鋗鋙鋐﨧鋕鋠鋓錥錡鋻﨨錞鋿錝錂鍰鍗鎤鏆鏞鏸鐱鑅鑈閒隆﨩隝隯霳霻靃靍靏靑靕顗顥飯飼餧館馞驎髙髜魵魲鮏鮱鮻鰀鵰鵫鶴鸙黑"],["eeef","ⅰ",9,"￢￤＇＂"],["f040","",62],["f080","",124],["f140","",62],["f180","",124],["f240","",62],["f280","",124],["f340","",62],["f380","",124],["f440","",62],["f480","",124],["f540","",62],["f580","",124],["f640","",62],["f680","",124],["f740","",62],["f780","",124],["f840","",62],["f880","",124],["f940",""],["fa40","ⅰ",9,"Ⅰ",9,"￢￤＇＂㈱№℡∵纊褜鍈銈蓜俉炻昱棈鋹曻彅丨仡仼伀伃伹佖侒侊侚侔俍偀倢俿倞偆偰偂傔僴僘兊"],["fa80","兤冝冾凬刕劜劦勀勛匀匇匤卲厓厲叝﨎咜咊咩哿喆坙坥垬埈埇﨏塚增墲夋奓奛奝奣妤妺孖寀甯寘寬尞岦岺峵崧嵓﨑嵂嵭嶸嶹巐弡弴彧德忞恝悅悊惞惕愠惲愑愷愰憘戓抦揵摠撝擎敎昀昕昻昉昮昞昤晥晗晙晴晳暙暠暲暿曺朎朗杦枻桒柀栁桄棏﨓楨﨔榘槢樰橫橆橳橾櫢櫤毖氿汜沆汯泚洄涇浯"],["fb40","涖涬淏淸淲淼渹湜渧渼溿澈澵濵瀅瀇瀨炅炫焏焄煜煆煇凞燁燾犱犾猤猪獷玽珉珖珣珒琇珵琦琪琩琮瑢璉璟甁畯皂皜皞皛皦益睆劯砡硎硤硺礰礼神"],["fb80","祥禔福禛竑竧靖竫箞精絈絜綷綠緖繒罇羡羽茁荢荿菇菶葈蒴蕓蕙蕫﨟薰蘒﨡蠇裵訒訷詹誧誾諟諸諶譓譿賰賴贒赶﨣軏﨤逸遧郞都鄕鄧釚釗釞釭釮釤釥鈆鈐鈊鈺鉀鈼鉎鉙鉑鈹鉧銧鉷鉸鋧鋗鋙鋐﨧鋕鋠鋓錥錡鋻﨨錞鋿錝錂鍰鍗鎤鏆鏞鏸鐱鑅鑈閒隆﨩隝隯霳霻靃靍靏靑靕顗顥飯飼餧館馞驎髙"],["fc40","髜魵魲鮏鮱鮻鰀鵰鵫鶴鸙黑"]]');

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
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./src/common/failure.ts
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

;// CONCATENATED MODULE: ./src/findings/offer.ts
const safe = (...edits) => ({ grade: 'safe', edits });
const offer_likely = (...edits) => ({ grade: 'likely', edits });
const choice = (...edits) => ({ grade: 'choice', edits });
const offer_safeIf = (isCertain) => (isCertain ? 'safe' : 'likely');
const saying = (says, remedy) => remedy && { ...remedy, says };
/** For a sentence that is good advice with or without the edits. */
const offer_advising = (advice, remedy) => ({ advice, offers: [saying(advice, remedy)] });
/** A further way to mend a finding. It is always a choice. */
const otherwise = (alternative, says, edits) => edits?.length && edits.every((edit) => edit !== undefined)
    ? { grade: 'choice', alternative, says, edits: [...edits] }
    : undefined;
const TAKE_BACK = 'take-back';
/** The choice to take back what the change did. */
const takingBack = (says, edits) => otherwise(TAKE_BACK, says, edits);
const isFix = ({ grade }) => grade !== 'choice';
const isSafe = (remedy) => remedy?.grade === 'safe';
/** Every answer to "Why is there no fix?" */
const REASONS = {
    waits: 'Its row or file has to be put into shape first.',
    garbled: 'It would copy letters from a file that is not UTF-8.',
    'renames-route': 'It would rename a route that is on the site.',
    'undoes-change': 'It would undo what this change set out to do.',
    'no-effect': 'It would not mend the finding.',
    'brings-problem': 'It would bring another problem.',
    clashes: 'It clashes with another fix.',
    'not-plain-file': 'It would edit a link, or take the place of another file.',
    'leaves-system': 'It would edit files outside its system, which is not switched on.',
    untried: 'It was not tried.',
};
const explainObjection = ({ reason, problem }) => [REASONS[reason], problem].filter(Boolean).join(' ');
/** The one way in which a finding loses an offer, so that the reason is always on record. */
function withhold(finding, objectionTo) {
    const withheld = finding.offers.flatMap((offer) => {
        const objection = objectionTo(offer);
        return objection ? { ...objection, offer } : [];
    });
    if (!withheld.length)
        return finding;
    const offers = finding.offers.filter((offer) => !withheld.some((own) => own.offer === offer));
    return { ...finding, offers, withheld: [...(finding.withheld ?? []), ...withheld] };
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
            fix: this.certainty === 'none' ? undefined : { grade: offer_safeIf(this.certainty === 'safe'), edits },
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
;// CONCATENATED MODULE: ./src/common/words.ts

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
/** A full stop within quotation marks ends no sentence. */
const sentencesIn = (text) => text.match(/(?:“[^”]*”|[^.]|\.(?! ))+\.?/g)?.map((sentence) => sentence.trim()) ?? [];

;// CONCATENATED MODULE: ./src/common/limits.ts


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
;// CONCATENATED MODULE: ./src/common/collections.ts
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
/** The items that `others` lacks, repeats counted. What both start and end with is passed over, as most edits are small. */
function onlyIn(items, others, keyOf = (item) => item) {
    const isSame = (at) => keyOf(items.at(at)) === keyOf(others.at(at));
    const shorter = Math.min(items.length, others.length);
    let [start, end] = [0, 0];
    while (start < shorter && isSame(start))
        start++;
    while (start + end < shorter && isSame(-1 - end))
        end++;
    const present = new collections_Bag(others.slice(start, others.length - end).map(keyOf));
    return items.slice(start, items.length - end).filter((item) => !present.take(keyOf(item)));
}
/** A map that forgets what has not been asked for in some rounds, so that it does not grow with their number. */
class RecentMap extends (/* unused pure expression or super */ null && (Map)) {
    lastUse = new Map();
    round = 0;
    get(key) {
        if (this.has(key))
            this.lastUse.set(key, this.round);
        return super.get(key);
    }
    set(key, value) {
        this.lastUse.set(key, this.round);
        return super.set(key, value);
    }
    /** Starts a new round, and keeps what the latest so many have used. */
    nextRound(kept) {
        this.round++;
        for (const [key, round] of this.lastUse)
            if (round < this.round - kept)
                this.delete(key) && this.lastUse.delete(key);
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
/** What `git cat-file` prints for some ids, from the one that is kept open if there is one. */
async function git_catFile(repository, mode, ids) {
    if (!ids.length)
        return Buffer.alloc(0);
    return (repository.ask?.(['cat-file', mode], ids) ??
        gitBytes(repository, ['cat-file', mode, '--buffer'], `${ids.join('\n')}\n`));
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
/** A working tree can be checked without git. */
const hasGit = once(() => !(0,external_node_child_process_namespaceObject.spawnSync)('git', ['--version']).error);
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
const isNoData = (path) => !isDataPath(path) && !isStray(path);
/**
 * Gives the content of any of `entries` by its id. git is asked for them all in one go. Bytes from the disk are only
 * valid until the next read.
 */
const readerOf = (store, entries) => readerWith(store, store.kind === 'git' ? fetchBlobs(store, entries()) : undefined);
/** The same, through the git that stays open if there is one. */
async function awaitReader(store, entries) {
    if (store.kind === 'disk')
        return readerWith(store, undefined);
    const wanted = lacking(store, entries);
    return readerWith(store, objectsIn(await catFile(store, '--batch', [...wanted.keys()]), wanted));
}
function readerWith(store, blobs) {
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
/** The paths of those of the objects that are not in memory, by id. */
const lacking = (store, entries) => new Map(entries.filter(([, id]) => !store.inMemory.has(id)).map(([path, id]) => [id, path]));
function fetchBlobs(store, entries) {
    const wanted = lacking(store, entries);
    if (!wanted.size)
        return new Map();
    return objectsIn(gitBytes(store, ['cat-file', '--batch', '--buffer'], `${[...wanted.keys()].join('\n')}\n`), wanted);
}
/** Cuts the output of `git cat-file --batch` into its objects. */
function objectsIn(output, wanted) {
    const blobs = new Map();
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
        const read = await awaitReader(store, entries);
        const kept = (bytes) => (bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes);
        const contents = new Map(entries.map(([, id]) => [id, kept(read(id))]));
        const converted = same[0]?.[0].asCommitted?.(contents);
        for (const [id, bytes] of contents)
            store.inMemory.set(id, converted?.get(id) ?? bytes);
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

;// CONCATENATED MODULE: ./src/read/batch.ts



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
                message: `The City is blank, but the Abbreviation is ${words_quote(route.abbrev)}.`,
                ...offer_advising(`Enter the place that it stands for${name ? `; the connected row says ${words_quote(name)}` : ''}.`, name ? offer_likely(setRoute(route, { [CHOPPED.city]: name })) : undefined),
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
    offers: ['choice'],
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
            // Where the connected row has it as a Banner too, it may well be one.
            report({
                ...onRoute(route, CHOPPED.banner),
                logged: loggedRow(route),
                message: `The Banner ${words_quote(banner)} is the start of the City ${words_quote(city)}, and the Abbreviation is blank.`,
                ...offer_advising('If it is the abbreviation, move it one field to the right.', Buffer.byteLength(banner) <= 3
                    ? (route.listing?.owner.banner === banner ? choice : offer_likely)(moved, ...rename(route, 'banner', '').slice(1))
                    : undefined),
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
const distanceInWords = (a, b) => metresInWords(geometry_metres(a, b));
function metresInWords(apart) {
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
    connected;
    connectedRoutes;
    firstListings;
    /** What `perSystem` has worked out. */
    known = new Map();
    constructor(system, chopped) {
        this.chopped = chopped;
        const { byRoot } = system;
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
    rooted;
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
        this.parsed = this.rooted = undefined;
    }
    get chopped() {
        return this.rows.chopped;
    }
    get connected() {
        return this.rows.connected;
    }
    /** The first route with each root. */
    get byRoot() {
        if (this.rooted)
            return this.rooted;
        this.rooted = new Map();
        for (const route of this.routes)
            if (route.root && !this.rooted.has(route.root))
                this.rooted.set(route.root, route);
        return this.rooted;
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
    offers: ['safe'],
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
                offers: [
                    saying(right ? `Write ${words_quote(right)}.` : 'Leave it blank.', {
                        grade: offer_safeIf(flaws.every((found) => found?.safe ?? true)),
                        edits: [setRoute(route, { [CHOPPED.altNames]: right })],
                    }),
                ],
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
                offers: [saying(`Write ${words_quote(right)}.`, offer_likely(...rename(route, 'route', right)))],
                group: `${code} ${problem}`,
            });
        };
        let marked = false;
        for (const route of routes) {
            if (!route.route)
                report({
                    ...onRoute(route, CHOPPED.route),
                    message: "The Route may not be blank. Enter the route's name, such as US34.",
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
    offers: ['safe'],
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
                offers: [
                    saying(`Write ${words_quote(right ?? '')}.`, right
                        ? {
                            grade: offer_safeIf(right.toLowerCase() === route.banner.toLowerCase()),
                            edits: rename(route, 'banner', right),
                        }
                        : undefined),
                ],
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
                    offers: [
                        saying(`Its connected row calls it ${words_quote(name ?? '')}.`, name ? offer_likely(setRoute(route, { [CHOPPED.city]: name })) : undefined),
                    ],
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
                    offers: [
                        saying(`Write ${words_quote(plain)}.`, isAscii(plain) && column !== CHOPPED.altNames ? offer_likely(...edits(route, column, plain)) : undefined),
                    ],
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/root-case.ts







const rootCase = {
    id: 'root-case',
    offers: ['safe'],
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
                offers: [saying(`Write ${words_quote(words_lower(value))}.`, safe(setCells(table, row, { [column]: words_lower(value) })))],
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
                    ...offer_advising(remedy, hasFix ? offer_likely(...reroot(route, expected)) : undefined),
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
                    offers: [
                        saying(tidy ? `Write ${words_quote(tidy)}.` : 'Leave nothing between the semicolons.', safe(setCells(table, row, { [at]: tidy }))),
                    ],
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
        return offer_likely(setRoute(route, { [CHOPPED[field]]: owner[field] }));
    const unanimous = owner.pieces.every((piece) => piece[field] === route[field]);
    return unanimous &&
        formula.rootOf(route) === route.root &&
        formula.rootOf({ ...route, [field]: owner[field] }) !== route.root
        ? offer_likely(setConnected(owner, { [CONNECTED[field]]: route[field] }))
        : undefined;
}
function disagreement(route, owner, field, info) {
    const isBlank = field === 'route' && !(owner.route && route.route);
    return {
        ...onConnected(owner, CONNECTED[field]),
        root: route.root,
        logged: [{ root: route.root, info }],
        message: `The ${words_capitalised(field)} is ${quoteOrBlank(owner[field])} here, but ${quoteOrBlank(route[field])} in the chopped row of ${words_quote(route.root)}.${isBlank ? ' A Route may not be blank.' : ''}`,
        related: [{ ...route.at(CHOPPED[field]), note: 'its chopped row' }],
        ...offer_advising('Make them the same.', settle(route, owner, field)),
        group: `${route.system.code} ${owner.index}`,
    };
}
const conRouteMismatch = {
    id: 'con-route-mismatch',
    offers: ['likely'],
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
    offers: ['likely'],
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
                offers: [
                    saying(route.banner ? `Write ${words_quote(route.banner)}.` : 'Leave the Banner blank.', unanimous && !minor ? offer_likely(setConnected(owner, { [CONNECTED.banner]: route.banner })) : undefined),
                ],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/con-banner-mismatch.ts



const conBannerMismatch = {
    id: 'con-banner-mismatch',
    offers: ['likely'],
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
                collections_append(this.systemFolders, system, name);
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
        return root.includes('/') ? external_node_path_namespaceObject.posix.normalize(path) : path;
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
        this.byStem ??= collections_groupBy(this.files.paths(), file_tree_stemOf);
        return this.byStem.get(stem)?.sort() ?? [];
    }
}
/** Every trial of a change has the same base, and so shares its tree. */
const fileTreeOf = memoized((files) => new FileTree(files));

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
    /** Whether systems.csv has a line for a system, which may be switched off. */
    knows(code) {
        return this.declared.has(code) || this.table('systems.csv')?.switchedOff.has(code) === true;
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
        if (this.typedCodesIn(file).has(code) || (file === 'systems.csv' && this.declared.has(code)))
            return false;
        const table = this.table(file);
        return table !== undefined && !table.unreadable && (code !== BUILT_IN_CODE || file === 'systems.csv');
    }
    /** A root names its region before a dot. */
    regionOfRoot(root) {
        return root.includes('.') ? this.regionsByPrefix.get(lower(root.slice(0, root.indexOf('.')))) : undefined;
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
/** What a route runs on. */
const wayIn = ({ tree }) => (tree.isRailway ? 'line' : 'road');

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
    offers: ['choice'],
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
                offers: [
                    saying(`Call it ${words_quote(name ?? '')}.`, name ? offer_likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined),
                ],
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
    offers: ['choice'],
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
                offers: [saying(`Write ${words_quote(name)}.`, offer_likely(setConnected(owner, { [CONNECTED.name]: name })))],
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
                offers: [
                    saying(`Write ${words_quote(name)}.`, words_squash(name) === words_squash(owner.name) ? offer_likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined),
                ],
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

;// CONCATENATED MODULE: ./src/common/days.ts
/** In milliseconds. */
const DAY = 24 * 60 * 60 * 1000;
const daysBetween = (earlier, later) => (Date.parse(later) - Date.parse(earlier)) / DAY;

;// CONCATENATED MODULE: ./src/findings/finding.ts


const SEVERITIES = (/* unused pure expression or super */ null && (['error', 'warning', 'notice']));
const placeOf = ({ file, line }) => `${file}:${line}`;
const offersIn = ({ offers }) => offers?.filter((offer) => offer !== undefined) ?? NO_OFFERS;
const NO_OFFERS = [];
/** Whether a finding is an error or a warning, or would be one in another system. */
const isGrave = ({ severity, isLowered }) => severity !== 'notice' || isLowered === true;
const fixOf = ({ offers }) => offers.find(isFix);
const offersOf = ({ fix, choices }) => (fix ? [fix, ...choices] : choices);
/** The paperwork that `add` commits for a finding. That of a folded one is the paperwork of all its parts. */
function draftOf(finding) {
    const drafts = (finding.parts ?? [finding]).flatMap((part) => offersOf(part).find(({ draft }) => draft) ?? []);
    return drafts[0] && { ...drafts[0], edits: drafts.flatMap(({ edits }) => edits) };
}
/** The offer whose sentence is part of the finding's message. */
const leadingOffer = (offers) => offers.find(isFix) ?? (collections_only(offers)?.alternative ? undefined : collections_only(offers));
/** All that a reader is told of a finding: what is wrong, and then what its fix or its only choice says, or else its advice. */
const finding_wholeMessage = ({ message, advice, offers, outlook }) => [message, leadingOffer(offers)?.says ?? advice, outlook].filter(Boolean).join(' ');
const isError = ({ severity }) => severity === 'error';
/** Whether a line in datacheckfps.csv or nmpfps.log can say that the data is right as it is. */
const isAcceptable = ({ falsePositive, nearMisses }) => Boolean(falsePositive ?? nearMisses);
function tally(findings) {
    const counts = { error: 0, warning: 0, notice: 0 };
    for (const finding of findings)
        counts[finding.severity]++;
    return counts;
}

;// CONCATENATED MODULE: ./src/rules/fields/spreadsheet-dates.ts
/* Restores the dates that a spreadsheet has rewritten in its own way, in updates.csv and systemupdates.csv. */








const DATED_FILES = ['updates.csv', 'systemupdates.csv'];
const REWRITTEN = /^(\d{1,2})[-./](\d{1,2})[-./](\d{4}|\d{2})$/;
/** A spreadsheet keeps a date as the number of days since this one. Five digits reach from 1927 to 2173. */
const [SERIAL, DAY_ZERO] = [/^\d{5}$/, Date.UTC(1899, 11, 30)];
const MONTHS = 12;
const typedIn = (row) => rows_cell(row, UPDATE.date).trim();
const partsOf = (row) => REWRITTEN.exec(typedIn(row))?.slice(1).map(Number);
const restOf = ({ cells }) => cells.slice(1).join(';');
/** A date read with the day first, and with the month first. A serial number has only one reading. */
function readingsOf(row) {
    const [a = 0, b = 0, year = 0] = partsOf(row) ?? [];
    const iso = (month, day) => SERIAL.test(typedIn(row))
        ? new Date(DAY_ZERO + Number(typedIn(row)) * DAY).toISOString().slice(0, 10)
        : [year < 100 ? year + 2000 : year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
    return { dayFirst: iso(b, a), monthFirst: iso(a, b) };
}
/** A day past the 12th shows the order, as long as no row shows the other. */
function orderIn(dates) {
    const [dayFirst, monthFirst] = [0, 1].map((at) => dates.some((parts) => parts[at] > MONTHS));
    return dayFirst === monthFirst ? undefined : dayFirst ? 'dayFirst' : 'monthFirst';
}
function restoredIn(file, findings, model, change) {
    const isBadDate = (finding) => finding.file === file && finding.column === 1;
    const table = findings.some(isBadDate) ? model.table(file) : undefined;
    if (!table)
        return findings;
    const isSerial = (row) => SERIAL.test(typedIn(row));
    const rewritten = table.rows.filter((row) => partsOf(row) ?? isSerial(row));
    const isWholeFile = rewritten.length > 1 && collections_isMost(rewritten.length, table.rows.length);
    const order = orderIn(rewritten.map((row) => partsOf(row) ?? []));
    const earlier = collections_groupBy((rewritten.length && change?.base.model.rowsOf(file)) || [], restOf);
    const dateOf = (row) => {
        const readings = readingsOf(row);
        const had = earlier.get(restOf(row))?.map((old) => rows_cell(old, UPDATE.date)) ?? [];
        const possible = [...new Set(Object.values(readings))];
        return collections_only(possible.filter((date) => had.includes(date))) ?? (order ? readings[order] : collections_only(possible));
    };
    const byLine = new Map(rewritten.filter((row) => isWholeFile || isSerial(row)).map((row) => [row.line, row]));
    return findings.map((finding) => {
        const row = isBadDate(finding) ? byLine.get(finding.line ?? 0) : undefined;
        if (!row)
            return finding;
        const date = dateOf(row);
        // A lone number may be a date that was typed with digits missing.
        const remedy = date
            ? { grade: offer_safeIf(isWholeFile), edits: [setCells(table, row, { [UPDATE.date]: date })] }
            : undefined;
        return {
            ...finding,
            message: `${finding.message} A spreadsheet has rewritten ${isWholeFile ? 'the dates of this file' : 'this date'}, so edit it as plain text in future.`,
            group: isWholeFile ? file : finding.group,
            offers: offersIn({ offers: [saying(`Write ${words_quote(date ?? '')}.`, remedy)] }),
        };
    });
}
const withRestoredDates = (findings, { model }, change) => DATED_FILES.reduce((some, file) => restoredIn(file, some, model, change), findings);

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
    const value = readings[reading];
    return { grade: offer_safeIf(reading < 3), edits: [setCells(table, row, { [at]: value })], says: `Write ${words_quote(value)}.` };
}
const badValue = {
    id: 'bad-value',
    offers: ['safe'],
    severity: 'error',
    summary: 'A field of a top-level file does not have the form that it needs.',
    explanation: 'In systems.csv the tier is a whole number from 1, the level is active, preview or devel, and no double quote is allowed. An entry in updates.csv needs a YYYY-MM-DD date and a route name. In graphs/, coordinates are numbers and a radius is above 0.',
    example: rowsIn('systems.csv', 'tach;TAK;Takoma H Routes;TMblue;1;Active', 'tach;TAK;Takoma H Routes;TMblue;1;active'),
    completions: [withRestoredDates],
    table(table, report) {
        for (const [at, { name, form }] of table.schema.columns.entries()) {
            for (const row of form ? table.rows : []) {
                if (form?.test(rows_cell(row, at)))
                    continue;
                report({
                    ...onCell(table, row, at),
                    message: `The ${name} is ${quoteOrBlank(rows_cell(row, at))}, but has to be ${form?.wanted}.`,
                    offers: [repair(table, row, at)],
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
                message: `${words_quote(rows_cell(row, at))} holds a double quote, which systems.csv does not allow.`,
                ...offer_advising('Use single quotes.', table.schema.prose === at ? offer_likely(table_replaceRow(table, row, row.text.replaceAll('"', "'"))) : undefined),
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
    return { grade: offer_safeIf(safe), edits: [{ kind: 'lines', file: file.file, line: entry.line, removed: [line], added }] };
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
    offers: ['likely'],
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
                    offers: [
                        saying(`Write ${words_quote(found.without)}.`, renamesFile ? undefined : offer_likely(setCells(table, row, { [at]: found.without }))),
                    ],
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
                offers: [
                    saying(`Write ${words_quote(without)}.`, editLine(file, entry, false, (line) => line.replace(label, () => without))),
                ],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/control-character.ts






/** A carriage return at the end of a line is a Windows line end, and blanks are stray-space's. */
const CONTROL = /[\0-\x08\x0e-\x1f\x7f]|(?<=\S)[\t-\r](?=\S)/g;
const controlCharacter = {
    id: 'control-character',
    offers: ['likely'],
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
                    offers: [saying(`Write ${quoteOrBlank(tidy)}.`, offer_likely(setCells(table, row, { [at]: tidy })))],
                });
            }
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
function routesOf(systems) {
    const byCode = new Map(systems.map((system) => [system.code, system]));
    return {
        all: systems.flatMap(({ byRoot }) => [...byRoot.values()]),
        namesakeOf: ({ system, root }) => byCode.get(system.code)?.byRoot.get(root),
    };
}
/** Gives each row that comes or goes a name for its position: the nearest row above it that stays, and the regions of the rows between. */
function slotsOf(routes) {
    const slots = new Map();
    for (const route of routes) {
        const above = route.system.routes[route.index - 1];
        slots.set(route, `${(above && slots.get(above)) ?? `${route.system.code} ${above?.root}`} ${route.region}`);
    }
    return slots;
}
/** Which routes have a point at each place that their other version lacks. They hold the ends that such points join on to as well. */
function placesOnlyIn(routes, others, isEdited) {
    const places = new Map();
    for (const route of routes.all) {
        const other = others.namesakeOf(route);
        if (other?.region === route.region && !isEdited(route))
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
const hasSameName = (a, b) => a.listName === b.listName || lower(a.listName) === lower(b.listName);
function carriedOn(before, after, kind) {
    const moved = before.region !== after.region || before.system.code !== after.system.code;
    const renamed = before.root !== after.root || !hasSameName(before, after);
    const points = pairPoints(pointsOf(before), pointsOf(after));
    return { kind: kind ?? (moved ? 'moved' : renamed ? 'renamed' : 'edited'), before, after, points };
}
/** Pairs the base's routes with the head's, by their names and by the points that they share. */
function routes_pairRoutes(before, after, changed) {
    const [old, current] = [routesOf(before), routesOf(after)];
    // Its root shows that nearly every route is not edited, without the cost of building its path.
    const changedNames = new Set([...changed].map((file) => posix.basename(file, '.wpt')));
    const isEdited = (route) => (changedNames.has(route.root) || route.root.includes('/')) && changed.has(route.file);
    const changes = [];
    const added = new Set();
    for (const route of current.all) {
        const former = old.namesakeOf(route);
        if (!former)
            added.add(route);
        else if (isEdited(route) || (former !== route && !hasSameName(former, route)))
            changes.push(carriedOn(former, route));
    }
    const gone = old.all.filter((route) => !current.namesakeOf(route));
    if (!gone.length && !added.size)
        return changes;
    const byName = new Map((gone.length ? current.all : []).flatMap((r) => [r.name, ...r.altNames].map((name) => [lower(r.listNameOf(name)), r])));
    const byRoot = groupBy(added, ({ root }) => root);
    const [gained, lost] = [placesOnlyIn(current, old, isEdited), placesOnlyIn(old, current, isEdited)];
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




const rowsNotIn = memoized((ours) => memoized((theirs) => onlyIn(ours, theirs, (row) => row.text)));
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
function describeChange(base, head, files, resaved, { days, others = [] } = {}) {
    const day = days?.last ?? head.model.today;
    const isDeleted = ({ system: { code }, root }) => head.model.declared.has(code) && !isInHeader(head.model.system(code)?.chopped, root);
    const routes = pairRoutes(base.systems, head.systems, files).filter(({ kind, before }) => kind !== 'removed' || isDeleted(before));
    const formerly = new Map(routes.flatMap(({ kind, before, after }) => (kind === 'renamed' || kind === 'moved' ? [[after, before]] : [])));
    const systems = pairSystems(base.model, head.model).map((system) => withHeir(system, routes, base.model));
    const movedFiles = pairFiles(base.model, head.model, files);
    const byOldRoot = groupBy(routes, ({ before }) => before?.root ?? '');
    return {
        base,
        head,
        files,
        resaved,
        others,
        firstDay: days?.first ?? day,
        day,
        systems,
        routes,
        byOldRoot,
        formerly,
        movedFiles,
    };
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
/** The numbers that a title may spell: each run of digits, alone and with those that follow it, as in 1-2. */
function numbersIn(title) {
    const runs = title.match(/\d+/g) ?? [];
    return runs.flatMap((_, start) => runs.slice(start).map((_, more) => withoutPadding(runs.slice(start, start + more + 1).join(''))));
}
const indexOf = memoized((entries) => {
    const byNumber = new Map();
    for (const entry of entries)
        for (const number of new Set(numbersIn(rows_cell(entry, UPDATE.route))))
            collections_append(byNumber, number, entry);
    return { byNumber, byRoot: collections_groupBy(entries, (entry) => words_lower(rows_cell(entry, UPDATE.root)).trim()) };
});
const withRoot = (entries, root) => indexOf(entries).byRoot.get(root) ?? [];
/** Those of some entries that are about a route. Only the ones with its root or its number are looked at. */
function thoseAbout(entries, route, part) {
    const number = withoutPadding(route.route.replace(/\D/g, ''));
    const named = number ? (indexOf(entries).byNumber.get(number) ?? []) : entries;
    return [...new Set([...withRoot(entries, route.root), ...named])].filter((entry) => isAbout(entry, route, part));
}
/** The entries of a change about a route, under its old name or its new one. */
function entriesAbout(route, change) {
    const forms = [
        route,
        change.formerly.get(route),
        ...(change.byOldRoot.get(route.root) ?? []).map(({ kind, after }) => (kind === 'split' ? undefined : after)),
    ];
    return [...new Set(forms.flatMap((form) => (form ? thoseAbout(newEntries(change), form, change.head) : [])))];
}
const isAnnounced = (route, change) => entriesAbout(route, change).length > 0;
/** How long before a change its entry may be dated. */
const NEWS_DAYS = 42;
/** The entries that the base got in the weeks before a change, or since. */
const recentEntries = memoized(({ base, firstDay }) => base.model.rowsOf('updates.csv').filter((entry) => daysBetween(rows_cell(entry, UPDATE.date), firstDay) <= NEWS_DAYS));
/** An entry is often merged just ahead of the change that it tells of. */
const DAYS_AHEAD = 3;
const latestEntries = memoized((change) => recentEntries(change).filter((entry) => daysBetween(rows_cell(entry, UPDATE.date), change.firstDay) <= DAYS_AHEAD));
/** Whether an entry of the change, or one from the days before it, tells travellers of a route. */
const isKnownToTravellers = (route, change) => isAnnounced(route, change) || thoseAbout(latestEntries(change), route, change.head).length > 0;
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
    const fields = fromBytes(line)
        .replace(/(?:^|[ \t])#.*/s, '')
        .split(/[ \t]+/)
        .filter(Boolean);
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
/** The length of the longer version's tail, up to the other version's end. */
const milesBeyond = (longer, end) => milesAlong([...longer.slice(0, -1), end]);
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
            growth: milesBeyond(gained > lost ? added : gone, gained > lost ? from : to),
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
/** Whether a file has a line for a point that the site update cannot read. Such a line is a slip, and its mending no news. */
function hasUnreadLine({ label }, { file }, { model }) {
    const { text, skipped } = parseWaypoints(file, model.source.bytes(file) ?? Buffer.alloc(0));
    return skipped.some(({ start, end }) => text.slice(start, end).includes(label));
}
/** What is new of a route that was active before and still is. */
function newsOfCourse(edit, before, route, change) {
    const isSlip = ({ kind, from, to }) => kind === 'extended'
        ? hasUnreadLine(to, before, change.base)
        : kind === 'truncated' && hasUnreadLine(from, route, change.head);
    const found = deviations(edit).filter((deviation) => !isSlip(deviation));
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








/** The routes of the head that a change touches, each with what was done to it. */
const touchedBy = memoized(({ routes }) => collections_groupBy(routes.filter(({ after }) => after), ({ after }) => after));
/** Whether the change touches a route, and has no other entry for it. */
const wants = (route, entry, change) => touchedBy(change).has(route) && entriesAbout(route, change).every((other) => other === entry);
/** A root that no route has is meant for the touched route that the entry names, or else for the one spelt nearly so. */
function deadRoot(entry, root, change) {
    const { base, head } = change;
    const isKnownDead = head.names.prefixes?.has(prefixOf(root)) !== false && head.systems.every(({ isWhole }) => isWhole);
    // A route that is gone had this root, and one that has only its file is about to get it.
    if (!isKnownDead || base.names.withRoot(root) || head.model.filesFor(root).length)
        return undefined;
    const open = [...touchedBy(change).keys()].filter((route) => wants(route, entry, change));
    const named = collections_only(open.filter((route) => isAbout(entry, route, head)));
    const spelt = words_slipFor(root, open.map((route) => route.root));
    return {
        entry,
        meant: named ?? open.find((route) => route.root === spelt && namesRoute(rows_cell(entry, UPDATE.route), route)),
    };
}
const tellsOfLoss = (entry) => /delet|remov|decommis|merg|renam|renumb/i.test(rows_cell(entry, UPDATE.description));
/** Whether a route is gone, or has passed its number on. Its entry then rightly links to the route that is there now. */
function hasSuccessor(entry, named, change) {
    return tellsOfLoss(entry) && (!named.hasFile || touchedBy(change).has(named));
}
/** Whether a title is a slip of the hand for that of a route which the change touches, and not a name that it has gone by. */
function isMistyped(entry, rooted, change) {
    const title = rows_cell(entry, UPDATE.route);
    const [typed = '', own] = [title.match(/\d+/g)?.join(), rooted.route.match(/\d+/g)?.join() ?? ''];
    const isKnown = withRoot(change.base.model.rowsOf('updates.csv'), rooted.root).some((old) => rows_cell(old, UPDATE.route) === title);
    return (!isKnown &&
        !tellsOfLoss(entry) &&
        (0,mod/* distance */.Io)(typed, own) === 1 &&
        namesRoute(title.replace(typed, own), rooted) &&
        wants(rooted, entry, change));
}
/** A blank root is right for a route that is gone. Otherwise the entry is for the route with news that it names. */
function blankRoot(entry, change) {
    const named = new Set(newsIn(change).flatMap(({ route }) => (isAbout(entry, route, change.head) ? route : [])));
    const meant = tellsOfLoss(entry) ? undefined : collections_only([...named]);
    return meant && wants(meant, entry, change) ? { entry, meant } : undefined;
}
function otherRoot(entry, rooted, change) {
    const title = rows_cell(entry, UPDATE.route);
    if (!/\d/.test(title))
        return undefined;
    const others = (routes) => routes.filter((other) => other !== rooted && other.region === rooted.region && namesRoute(title, other));
    // An entry may name the route as it was, or one that it has taken in.
    const forms = touchedBy(change)
        .get(rooted)
        ?.flatMap(({ before }) => before ?? []) ?? [];
    if ([rooted, ...forms].some((form) => namesRoute(title, form))) {
        // Its title fits every piece with that number, so only the piece that has news can show that another was meant.
        const withNews = new Set(newsIn(change).flatMap(({ route }) => (route.system === rooted.system ? route : [])));
        const named = touchedBy(change).has(rooted)
            ? undefined
            : collections_only(others([...withNews]).filter((other) => wants(other, entry, change)));
        return named && { entry, rooted, named, meant: named };
    }
    const rivals = others(rooted.system.routes).filter((other) => other.route !== rooted.route);
    const named = rivals.find((other) => touchedBy(change).has(other)) ?? rivals[0];
    if (!named)
        return isMistyped(entry, rooted, change) ? { entry, rooted, meant: rooted } : undefined;
    if (hasSuccessor(entry, named, change))
        return undefined;
    return { entry, rooted, named, meant: collections_only([rooted, named].filter((route) => wants(route, entry, change))) };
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

;// CONCATENATED MODULE: ./src/rules/fields/entry-roots.ts







/* Completes the fixes for rows of updates.csv with what only the change shows. */
/** An entry that lacks a field gets the root of the route that it is about, where the row alone would leave that blank. */
const withEntryRoots = (findings, _, change) => findings.map((finding) => {
    const edit = change && finding.file === 'updates.csv' ? collections_only(fixOf(finding)?.edits ?? []) : undefined;
    if (!change || edit?.kind !== 'lines' || edit.added.length !== 1)
        return finding;
    const { entry, meant } = entrySlips(change).find((slip) => slip.entry.line === finding.line) ?? {};
    if (!entry || !meant || rows_cell(entry, UPDATE.root))
        return finding;
    const row = entry.cells.with(UPDATE.root, meant.root).join(';');
    return {
        ...finding,
        offers: [{ ...offer_likely({ ...edit, added: [row] }), says: `It should probably read ${words_quote(row)}.` }],
    };
});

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
    offers: ['safe'],
    severity: 'error',
    reshapes: 'row',
    summary: 'A row has too many or too few semicolons.',
    explanation: 'Every row has a fixed number of fields, empty ones included: 8 in a chopped file and 5 in a connected file. A chopped row therefore ends with a semicolon unless it has alternate names, and a connected row never does. No field can hold a semicolon of its own.',
    example: choppedRows('tach;NT;H1;;;nt.h001;', H1_ROW),
    completions: [withEntryRoots],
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
                    ? `This line looks empty, but holds blanks or a Windows line end, which ${words_quote(table.name)} does not allow.`
                    : `${rest && row.cells.length === width ? 'The next line' : 'This row'} has ${words_count((rest && row.cells.length === width ? rest : row).cells.length, 'field')}, but needs ${width}.`,
                advice: blank ? 'Delete it.' : edit ? fieldsOf(table) : remedy,
                related: [
                    ...(rest ? [{ file: table.file, line: rest.line, note: 'the rest of the row' }] : []),
                    ...(table.system ? counterparts(table, misfit, model.system(table.system)) : []),
                ],
                offers: [
                    edit && {
                        grade: offer_safeIf(blank || Boolean(meant?.certain)),
                        edits: [edit],
                        says: blank ? 'Delete it.' : remedy,
                    },
                ],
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
    offers: ['safe'],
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
    offers: ['safe'],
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
                offers: [
                    saying(`Write ${words_quote(code)}.`, switchedOff ? undefined : { grade: offer_safeIf(!livesThere), edits: [setCells(table, row, { 0: code })] }),
                ],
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
    offers: ['safe'],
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
                    ? `${file} still holds the markers of a merge conflict.`
                    : `${words_quote(entry)} is not one line of nearmisspoints.log, so it accepts nothing.`,
                ...offer_advising(isMarker ? 'Delete the <<<<<<<, ======= and >>>>>>> lines.' : 'Copy it again from there.', added && safe({ kind: 'lines', file, line: at + 1, removed: typed.slice(at, at + 1), added })),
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
            message: `${words_quote(name)} ${listed(format.causes)}, ${outcome}.`,
            related: more.length ? more.map((other) => ({ file, line: other })) : undefined,
            ...offer_advising(`${format.remedies.join('. ')}.`, format.fix),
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
    offers: ['safe'],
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
    offers: ['safe'],
    severity: 'warning',
    suppressesAdvice: true,
    summary: 'The site update accepts a file, but does not read all of it as meant.',
    explanation: 'The causes are those of file-format, in a place where they stop nothing: quotation marks around a City are shown on the site, a waypoint line with a tab for its space is dropped, and an updates.csv with CR line ends has no entries.',
    example: choppedRows('tach;NT;H1;Bus;Ely;"Ely, NT";nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely, NT;nt.h001busely;'),
    ...formatHooks(false, 'so the site update will not read it as you meant'),
};

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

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
const findPartings = memoized(partingsIn);
function partingsIn(change) {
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
const ROAD = 15;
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
    if (distance >= ELSEWHERE || isNudged(point, other))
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
        return { rule: 'point', sure: distance < (shared.length ? JUNCTION : ROAD) };
    // An end that slides a long way along the other route is a route that was extended or cut back.
    const staysOnRoad = !isEnd(point) && metresOff(point, point_pointsOf(other.route)) < ROAD;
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
    // A hidden point on the straight line shapes nothing. It is how a false concurrency is broken.
    if (!gone.length && added.every(({ hidden }) => hidden) && off < ROAD)
        return undefined;
    return { rule: 'stretch', sure: !isTold };
}
/** Points that both routes gain were meant to be the same if each lies within a junction of its like. */
function judgeDivergence({ after, left }) {
    const gaps = after.map((point, at) => isNudged(point, left[at]) ? Number.POSITIVE_INFINITY : geometry_metres(point, left[at]));
    return gaps.every((gap) => gap < JUNCTION) ? { rule: 'stretch', sure: true } : undefined;
}
const parting_verdicts_hasTravellers = ({ after, left }) => [after[0], left[0]].every((point) => point?.route.system.declaration.level !== 'devel');
const JUDGES = { moved: judgeMove, reshaped: judgeStretch, diverged: judgeDivergence };
const judgedPartings = memoized((change) => findPartings(change).flatMap((parting) => {
    const { kind, after, left } = parting;
    const routes = [after[0], left[0]].map((point) => point.route);
    const fresh = kind === 'moved' ? after : inner(after);
    // A point that lands on the other route has been joined to it there.
    if (fresh.some((point) => change.head.places.at(point)?.some(({ route }) => route === routes[1])))
        return [];
    const verdict = JUDGES[kind](parting, change);
    return verdict ? [{ ...parting, ...verdict, sure: verdict.sure && parting_verdicts_hasTravellers(parting) }] : [];
}));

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
const ADDRESS = /\S+(?=\s*$)/;
/** The URL of a point, as it is written. */
const addressOf = (point, model) => ADDRESS.exec(lineOf(point, model) ?? '')?.[0];
const moveTo = (point, model, address) => address ? editPoint(point, model, (line) => line.replace(ADDRESS, () => address)) : undefined;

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
/** The text of a connected row, with the Route and Banner of one of its pieces. */
const connectedRow = ({ system, route, banner }, name, roots) => [system.code, route, banner, name, roots.join()].join(';');
/** Puts roots into a connected row, before the one that is at `position`. */
function extendedRow(owner, position, pieces) {
    const roots = owner.listings
        .map(({ text }) => text)
        .toSpliced(position, 0, ...pieces.map(({ root }) => root))
        .join();
    return { roots, edit: setCells(owner.system.connected, owner.row, { [CONNECTED.roots]: roots }) };
}
/** For each chopped row, the line of the connected file above which a row for it belongs. */
const connectedSlots = perSystem((system) => {
    let slot = system.connectedRoutes[0]?.row.line ?? 2;
    return system.routes.map(({ listing }) => {
        const before = slot;
        if (listing)
            slot = listing.owner.row.line + 1;
        return before;
    });
});
/** A connected row for a route that has its chopped row, in the same order as that. */
function newConnectedRow(route, name, roots) {
    const [{ system }, text] = [route, connectedRow(route, name, roots)];
    return { text, edit: insertAbove(system.connected, connectedSlots(system)[route.index], text) };
}

;// CONCATENATED MODULE: ./src/drafts/take-back.ts
/* Edits that put back what the base had. */






/** Past this many differing lines, the whole file is written again instead. */
const MAX_EDIT_LENGTH = 2000;
function linesIn({ source }, file) {
    const bytes = source.bytes(file);
    return bytes && (0,external_node_buffer_namespaceObject.isUtf8)(bytes) && !bytes.includes(0)
        ? bytes
            .toString()
            .replace(/\r?\n$/, '')
            .split(/\r?\n/)
        : undefined;
}
/** Makes a file of the head hold the lines that `source` has in the base. Undefined where either is no plain text. */
function restoreFile({ base, head }, file, source = file) {
    const [old, now] = [linesIn(base.model, source), linesIn(head.model, file)];
    if (!old)
        return undefined;
    const edit = { kind: 'lines', file, line: 1, removed: [], added: old };
    if (!head.model.tree.has(file))
        return [{ ...edit, creates: true }];
    if (!now)
        return undefined;
    const parts = diffArrays(now, old, { maxEditLength: MAX_EDIT_LENGTH });
    if (!parts)
        return [{ ...edit, removed: now }];
    const edits = [];
    let line = 1;
    for (const [at, { value, added, removed }] of parts.entries()) {
        if (added && parts[at - 1]?.removed)
            edits.push({ ...edits.pop(), added: value });
        else if (added || removed)
            edits.push({ ...edit, line, removed: removed ? value : [], added: added ? value : [] });
        if (!added)
            line += value.length;
    }
    return edits;
}
/** Puts a row of the base back into a table of the head, below the nearest row above it that is still there. */
function restoreRow(row, old, table) {
    const lines = new Map(table.rows.map(({ text, line }) => [text, line]));
    const above = old.rows.findLast((other) => other.line < row.line && lines.has(other.text));
    return table_insertAbove(table, (lines.get(above?.text ?? '') ?? 1) + 1, row.text);
}
/** Puts back those of a route's two rows that the head lacks. A piece goes back into its place in a longer route. */
function restoreRows(old, { head }) {
    const system = head.model.system(old.system.code);
    if (!system?.chopped || !system.connected || !old.listing)
        return undefined;
    const { owner, index } = old.listing;
    const chopped = system.byRoot.has(old.root) ? [] : [restoreRow(old.row, old.system.chopped, system.chopped)];
    if (system.listings.some(({ root }) => root === old.root))
        return chopped;
    const [before, after] = [-1, 1].map((step) => system.byRoot.get(owner.listings[index + step]?.root ?? '')?.listing);
    const beside = before ?? after;
    if (beside)
        return [...chopped, extendedRow(beside.owner, beside.index + (before ? 1 : 0), [old]).edit];
    return [...chopped, restoreRow(owner.row, old.system.connected, system.connected)];
}
/** Puts back a whole route: its rows, and its file if that is gone. */
function restoreRoute(old, change) {
    const rows = restoreRows(old, change);
    const file = change.head.model.tree.has(old.file) ? [] : restoreFile(change, old.file);
    return rows && file && [...rows, ...file];
}
/** Gives each edited route its old points between the ends of a parting. A moved point keeps its new label. */
function restorePoints(partings, { base, head }) {
    const distinct = new Map(partings.map((parting) => [`${parting.kind} ${parting.after.map(({ id }) => id)}`, parting]));
    return [...distinct.values()].flatMap(({ kind, before, after }) => {
        const [first, last] = [after[0], after.at(-1)];
        if (kind === 'moved')
            return [moveTo(first, head.model, addressOf(before[0], base.model))];
        const old = (first.index < last.index ? inner(before) : inner(before).reverse()).map((point) => lineOf(point, base.model));
        const deletions = inner(after).map((point) => editPoint(point, head.model, () => []));
        if (!old.length)
            return deletions;
        const added = old.filter((line) => line !== undefined);
        const line = Math.max(first.line, last.line);
        return [
            ...deletions,
            added.length === old.length ? { kind: 'lines', file: first.route.file, line, removed: [], added } : undefined,
        ];
    });
}
/** Puts back a system's line in systems.csv, and those of its files that are gone. */
function restoreSystem(code, change) {
    const [base, head] = [change.base.model, change.head.model];
    const [row, old, table] = [base.declared.get(code)?.row, base.table('systems.csv'), head.table('systems.csv')];
    const gone = [...change.files].filter((file) => base.tree.systemOf(file) === code && !head.tree.has(file));
    return [
        row && old && table && restoreRow(row, old, table),
        ...gone.flatMap((file) => restoreFile(change, file) ?? [undefined]),
    ];
}

;// CONCATENATED MODULE: ./src/rules/files/connected-file.ts
/* Offers the whole of a connected file that is missing or empty. */








/** The rows that the base had stay as they were written, as long as all their routes are still there. */
function rowsFor(system, model, before) {
    const kept = (before?.connectedRoutes ?? []).flatMap(({ row, listings }) => {
        const pieces = listings.map(({ root }) => system.byRoot.get(root));
        return pieces.every((piece) => piece !== undefined) ? { text: row.text, pieces } : [];
    });
    const listed = new Set(kept.flatMap(({ pieces }) => pieces));
    const found = connectedPieces([...system.byRoot.values()].filter((route) => !listed.has(route)));
    const namesakes = collections_groupBy([...kept.map(({ pieces }) => pieces), ...found], ([first]) => designation(first));
    const drafted = found.map((pieces) => {
        const first = pieces[0];
        const rivals = (namesakes.get(designation(first)) ?? [])
            .slice(0, MAX_NAMESAKES)
            .filter((other) => other !== pieces);
        return connectedRow(first, nameByManual(pieces, rivals, model), pieces.map(({ root }) => root));
    });
    return [...kept.map(({ text }) => text), ...drafted];
}
function withRows(finding, model, change) {
    const system = model.system(finding.system ?? '');
    const file = model.tree.connectedFile(finding.system ?? '');
    if (!system?.isWhole || ![finding, ...(finding.related ?? [])].some((place) => place.file === file))
        return finding;
    // Without its points, nothing shows which route a piece continues.
    if (!borderCrossers(system).every(endsOf))
        return finding;
    const before = change?.base.model.system(system.code);
    const rows = rowsFor(system, model, before);
    const hasHeader = Boolean(system.connected?.header.trim());
    const added = hasHeader ? rows : [schema_connected.header, ...rows];
    const edit = { kind: 'lines', file, line: hasHeader ? 2 : 1, removed: [], added };
    const origin = before?.connectedRoutes.length
        ? 'as they were before this change'
        : `from ${words_quote(`${system.code}.csv`)} and the ends of its routes. Please look over the Names`;
    return {
        ...finding,
        message: finding_wholeMessage(finding),
        advice: undefined,
        group: undefined,
        offers: [
            {
                ...offer_likely(system.connected ? edit : { ...edit, creates: true }),
                says: `The fix writes its ${words_count(rows.length, 'row')} ${origin}.`,
            },
        ],
    };
}
const withConnectedFiles = (findings, { model }, change) => findings.map((finding) => (fixOf(finding) ? finding : withRows(finding, model, change)));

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
    const observation = usual(descriptionsIn(route, base).filter((text) => /^(route added|added route)\.?$/i.test(text)));
    const added = observation ?? 'Route added';
    return words_capitalised(added.replace(/added/i, deed));
}
/** "Extended", or "Route extended" where the region's entries start so. */
function verbFor(deed, route, base) {
    const leads = descriptionsIn(route, base).flatMap((text) => /^(Route |)(?:extended|truncated)\b/i.exec(text)?.[1] ?? []);
    return words_capitalised((usual(leads) ?? '') + deed);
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
function root_reading_readingsOf(root, system, evidence) {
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
        const { edit } = extendedRow(listing.owner, listing.index + offset, inOrder);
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
    const text = connectedRow(first, name, chain.map(({ root }) => root));
    const { line, edit } = joining(chain, system, part) ?? {
        line: (above?.row.line ?? 1) + 1,
        edit: insertion(tree.connectedFile(code), (above?.listing?.owner.row.line ?? 1) + 1, text),
    };
    return chain.map((route) => ({
        file: route.file,
        route,
        first,
        pieces: chain.length,
        lacksCity: lacksCity(route),
        edits: [insertion(tree.choppedFile(code), line, route.row.text), ...(route === first ? [edit] : [])],
    }));
}
/** Whether a file has a name and a place that a row could give it, and a root that no route has. */
function canHaveRows(file, { model, names }) {
    const [root, region] = [external_node_path_namespaceObject.posix.basename(file, '.wpt'), model.tree.regionOf(file)];
    return (isUsableRoot(root) &&
        // The site update looks for a route's file in lower case, whatever the row says.
        root === words_lower(root) &&
        file === model.tree.waypointFile(region, model.tree.systemOf(file) ?? '', root) &&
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
        const choices = root_reading_readingsOf(root, system, { region, labels: labelsOf(file), title: titleOf(root) });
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
const entryFor = (root, change) => change && (withRoot(newEntries(change), root)[0] ?? withRoot(recentEntries(change), root)[0]);
/** The rows for the files of a system that a change brings or announces, or for all if it has no rows yet. */
function new_routes_rowsIn(system, part, change) {
    const moved = new Set(change?.movedFiles.values());
    const listed = new Set(system.listings.map(({ root }) => root));
    const isConcerned = (file) => isRowless(system) ||
        (change && (!change.base.model.tree.has(file) || withRoot(newEntries(change), file_tree_stemOf(file)).length > 0));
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
const inWords = ({ route, banner, abbrev }) => `the Route ${listed([words_quote(route), banner && `the Banner ${words_quote(banner)}`, abbrev && `the Abbreviation ${words_quote(abbrev)}`].filter(Boolean))}`;
/** Rows for a file, as a draft in which a person's words stand for the City. */
const rowsDraft = (grade, says, edits) => ({
    grade,
    says,
    edits,
    draft: { asksFor: 'City' },
});
/** The draft for one file, or else the ways in which its name can be read. */
function offerOf(rows) {
    if (!rows?.route) {
        const choices = rows?.choices.map(inWords) ?? [];
        return choices.length
            ? { advice: `Its name may stand for ${choices.join(', or for ')}. Add the rows that you mean.` }
            : {};
    }
    const ask = rows.lacksCity ? ' It still needs its City, which only you know.' : '';
    const advice = `Its chopped row would be ${words_quote(rows.route.row.text)}.${ask}`;
    return { advice, offers: [rowsDraft('choice', advice, rows.edits)] };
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
        whole(tree.choppedFile(code), schema_chopped, system.chopped),
        whole(tree.connectedFile(code), schema_connected, system.connected),
    ];
    const systems = part.model.table('systems.csv');
    if (systems && declaration.isDormant && !systems.switchedOff.has(code))
        edits.push(table_insertAbove(systems, (systems.rows.at(-1)?.line ?? 1) + 1, `#${code};${declaration.country};;;;devel`));
    return edits;
}

;// CONCATENATED MODULE: ./src/rules/files/new-system.ts
/* Drafts both CSV files of a system that has only its .wpt files. */





/** Nothing reads a system that is not switched on, so there its missing rows are only a notice. */
function withBothFiles(lacks, system, part, change) {
    const [first] = lacks;
    const { code, declaration, tree } = system;
    const files = unlistedFiles(system).filter((file) => file.endsWith('.wpt'));
    const edits = draftOfSystem(system, part, change);
    if (!first || lacks.some(fixOf) || !(edits || (declaration.isDormant && files.length)))
        return lacks;
    const drafted = [...newRows(system, part, change).values()].filter((rows) => rows.route);
    const [unread, nameless] = [
        files.length - drafted.length,
        drafted.filter((rows) => rows.route && rows.lacksCity).length,
    ];
    const left = [
        unread && `add the rows of ${words_count(unread, 'file')} whose name is not clear`,
        nameless && `enter the City of ${words_count(nameless, 'route')}`,
        edits?.[2] && 'fill in its line in systems.csv',
    ];
    const todo = left.filter((task) => typeof task === 'string');
    const says = `routecheck has drafted both CSV files from their names${todo.length ? `, and leaves it to you to ${listed(todo)}` : ''}.`;
    const whole = {
        ...first,
        keys: lacks.flatMap(({ keys }) => keys),
        message: `${words_quote(code)} has ${words_count(files.length, '.wpt file')}, but no rows that list them.`,
        advice: `Write ${words_quote(`${code}.csv`)} when it is ready.`,
        related: [tree.choppedFile(code), tree.connectedFile(code)].map((file) => ({ file })),
        group: undefined,
        offers: edits ? [{ grade: declaration.isDormant ? 'choice' : 'likely', edits, says, draft: {} }] : [],
    };
    return [
        declaration.isDormant
            ? { ...whole, file: files[0], line: undefined, severity: 'notice', minor: true }
            : whole,
    ];
}
const withNewSystems = (findings, part, change) => [...collections_groupBy(findings, ({ system = '' }) => part.model.system(system))].flatMap(([system, lacks]) => system && isRowless(system) ? withBothFiles(lacks, system, part, change) : lacks);

;// CONCATENATED MODULE: ./src/rules/files/missing-file.ts











const REQUIRED = ['systems.csv', 'regions.csv', 'countries.csv', 'continents.csv'];
/** The same file in another folder or case, or a file of no known system whose name is a slip for it. Its rows have to agree. */
function misplaced(file, system, model) {
    const { tree } = model;
    const strays = tree.filesIn(tree.csvFolder).filter((path) => !model.knows(tree.systemOf(path) ?? ''));
    const near = words_slipFor(external_node_path_namespaceObject.posix.basename(file), strays.map((path) => external_node_path_namespaceObject.posix.basename(path)));
    const alike = strays.find((path) => external_node_path_namespaceObject.posix.basename(path) === near);
    return tree.named(file_tree_stemOf(file))[0] ?? (alike && model.systemNamedIn(alike) === system ? alike : undefined);
}
/** A file that the change deletes can be put back. */
const withTakeBack = (findings, _, change) => findings.map((finding) => {
    const file = finding.related?.[0]?.file ?? finding.file;
    const isDeleted = change?.files.has(file) && !change.head.model.tree.has(file) && !fixOf(finding);
    const offer = change && isDeleted
        ? takingBack(`Put ${words_quote(external_node_path_namespaceObject.posix.basename(file))} back.`, restoreFile(change, file))
        : undefined;
    return offer ? { ...finding, offers: [...finding.offers, offer] } : finding;
});
const missingFile = {
    id: 'missing-file',
    offers: ['likely'],
    severity: 'error',
    summary: 'A CSV file that the site update needs is not there.',
    explanation: 'Every system that systems.csv switches on needs CODE.csv and CODE_con.csv in the _systems folder. The top of the repository needs systems.csv, regions.csv, countries.csv and continents.csv.',
    example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': null }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
    completions: [withNewSystems, withConnectedFiles, withTakeBack],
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
                offers: [
                    saying(`If that is the one you mean, write ${words_quote(code)}.`, offer_likely(setCells(table, declaration.row, { 0: code }))),
                ],
            });
        const [files, { isDormant }] = [[tree.choppedFile(code), tree.connectedFile(code)], declaration];
        for (const file of files.filter((own) => !tree.has(own))) {
            const found = /^[\w-]+$/.test(code) ? misplaced(file, code, model) : undefined;
            const fix = found ? offer_likely({ kind: 'move', file: found, to: file }) : undefined;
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
                offers: [saying(`${words_quote(found ?? '')} looks like it: give it that name.`, fix)],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/files/missing-header.ts





/** Puts a header above a file's first line. In a change, it has the words that it had. */
function headerFor(table, change) {
    const { model } = change?.base ?? {};
    const old = table.system
        ? model?.system(table.system)?.tables.find(({ file }) => file === table.file)
        : model?.table(table.file);
    return table_insertAbove(table, 1, old && !routeInHeader(old) ? old.header.replace(BOM, '') : table.schema.header);
}
/** A hook sees one side only, so the old words of a header are put in afterwards. */
const withOldHeaders = (findings, { model }, change) => findings.map((finding) => {
    const { system, file } = finding;
    const table = system
        ? model.system(system)?.tables.find((own) => own.file === file)
        : model.table(file);
    if (!table || !routeInHeader(table))
        return finding;
    return { ...finding, offers: finding.offers.map((offer) => ({ ...offer, edits: [headerFor(table, change)] })) };
});
const missingHeader = {
    id: 'missing-header',
    offers: ['likely'],
    severity: 'warning',
    harms: 'travellers',
    summary: 'The first line of a CSV file is a row, not a header.',
    explanation: 'The site update skips the first line whatever it holds, so a row in that place is lost without a word. The wording of a header does not matter.',
    example: {
        bad: { 'tach.csv': `${H1_ROW}\n${H2_ROW}\n`, 'tach_con.csv': 'tach;H1;;;nt.h001\ntach;H2;;;nt.h002\n' },
        good: { 'tach.csv': [H1_ROW, H2_ROW], 'tach_con.csv': ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'] },
    },
    completions: [withOldHeaders],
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
            message: `The first line is always skipped as the header, so the row ${words_quote(table.header)} never reaches the site.`,
            // The row comes into force, and with it whatever is wrong with it.
            ...offer_advising('Add a header above it.', offer_likely(headerFor(table))),
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/files/no-rows.ts








const noRows = {
    id: 'no-rows',
    offers: ['likely'],
    severity: 'error',
    summary: "A system's CSV file has no rows.",
    explanation: 'The site update stops when the chopped or the connected file of a system has nothing below its first line.',
    example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': [] }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
    completions: [withNewSystems, withConnectedFiles, withOldHeaders],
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
            message: `${words_quote(table.name)} has no rows below its first line.`,
            ...offer_advising(remedy, headless ? safe(headerFor(table)) : undefined),
        });
    },
};

// EXTERNAL MODULE: ./node_modules/iconv-lite/lib/index.js
var lib = __nccwpck_require__(748);
var lib_default = /*#__PURE__*/__nccwpck_require__.n(lib);
;// CONCATENATED MODULE: ./src/rules/files/code-page.ts






/** The code pages that spreadsheets and editors save in. */
const CODE_PAGES = [
    ...[1252, 1250, 1251, 1253, 1254, 1257].map((number) => `Windows-${number}`),
    ...['Shift-JIS', 'GBK', 'Big5', 'EUC-KR', 'MacRoman', 'CP850', 'CP852', 'CP437', 'ISO-8859-2'],
];
const code_page_linesOf = (model, file) => (model?.source.bytes(file)?.toString('latin1').split(/\r?\n/) ?? []).map((line) => Buffer.from(line, 'latin1'));
const foreignWords = (line) => (line.normalize().match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !isAscii(word));
/** The code pages in which most of a file's legacy lines spell words that its system, or the base, has in UTF-8. */
function witnessedCodePages(file, model, base) {
    const code = model.tree.systemOf(file);
    const files = code ? [model.tree.choppedFile(code), model.tree.connectedFile(code)] : [file];
    const sound = [model, base]
        .flatMap((side) => files.flatMap((other) => code_page_linesOf(side, other)))
        .filter((line) => (0,external_node_buffer_namespaceObject.isUtf8)(line));
    const known = new Set(sound.flatMap((line) => foreignWords(line.toString())));
    const legacy = code_page_linesOf(model, file).filter((line) => !(0,external_node_buffer_namespaceObject.isUtf8)(line));
    const scores = CODE_PAGES.map((page) => legacy
        .flatMap((line) => foreignWords(lib_default().decode(line, page)))
        .filter((word) => word.length > 1 && known.has(word)).length);
    return CODE_PAGES.filter((_, at) => scores[at] && scores[at] === Math.max(...scores));
}
/** Gives each line that is not UTF-8 its fix, where the code pages that have witnesses all read it the same. */
function withCodePages(findings, { model }, change) {
    const fixed = new Map();
    for (const [file, inFile] of collections_groupBy(findings, (finding) => finding.file)) {
        const lines = code_page_linesOf(model, file);
        const pages = witnessedCodePages(file, model, change?.base.model);
        for (const finding of inFile) {
            const { line = 1 } = finding;
            const bytes = lines[line - 1];
            const text = bytes && !(0,external_node_buffer_namespaceObject.isUtf8)(bytes) && collections_only([...new Set(pages.map((page) => lib_default().decode(bytes, page)))]);
            if (!text || /[\ufffd\x80-\x9f]/.test(text))
                continue;
            const edit = {
                kind: 'lines',
                file,
                line,
                removed: [fromBytes(bytes.toString('latin1'))],
                added: [text],
                recode: true,
            };
            const says = `It is in ${pages[0]}, and says ${words_quote(text.split(';').find((value) => !isAscii(value)) ?? '')}.`;
            fixed.set(finding, { ...finding, offers: [{ ...offer_likely(edit), says }] });
        }
    }
    return findings.map((finding) => fixed.get(finding) ?? finding);
}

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
            offers: [saying(`Type ${words_quote(repaired[twice] ?? '')}.`, safe(setCells(table, row, repaired)))],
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
    offers: ['safe'],
    severity: 'error',
    summary: 'Text is not in UTF-8, or was encoded twice.',
    explanation: 'The site update lets such text through, and the site then shows strange symbols in place of the letters. A fix is offered where the base or the other file of the system shows which code page was used.',
    example: {
        bad: { 'tach.csv': ['tach;NT;H1;Bus;Kol;KÃ¶ln;nt.h001buskol;'] },
        good: { 'tach.csv': ['tach;NT;H1;Bus;Kol;Köln;nt.h001buskol;'] },
    },
    completions: [withCodePages],
    table(table, report) {
        const suspicious = table.legacyLines.size ? /[^\x00-\x7f]/ : /[\xc2-\xf4][^\x00-\x7f]|\ufffd/;
        for (const row of rowsWith(table, suspicious)) {
            const found = damage(table, row);
            if (!found)
                continue;
            const { kind, column, message, offers } = found;
            report({ ...onCell(table, row, column), message, offers, group: `${table.system ?? table.file} ${kind}` });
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

;// CONCATENATED MODULE: ./src/rules/geometry/sharp-angle.ts





const MAX_DEGREES = 135;
const isSharp = (from, via, to) => mayTurnBack(from, via, to) && turn(from, via, to) > MAX_DEGREES;
const sharpAngle = {
    id: 'sharp-angle',
    usualOnRailways: true,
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

;// CONCATENATED MODULE: ./src/rules/geometry/misplaced-point.ts









/** In its right place a point makes the route at most this share longer than where it stands. */
const MAX_SHARE = 0.25;
/** More new points than this in one file are a route that is drawn anew. */
const MAX_NEW_POINTS = 50;
/** How much longer the way from `from` to `to` is through a point. At an end of the route there is only one of them. */
const detour = (through, from, to) => (from ? miles(from, through) : 0) + (to ? miles(through, to) : 0) - (from && to ? miles(from, to) : 0);
const turnsBack = (via) => via?.previous && via.next && isSharp(via.previous, via, via.next);
/** The point that it belongs below, if the route doubles back for it and it lies along another segment. */
function placeFor(stray) {
    const { previous, next } = stray;
    if (![previous, stray, next].some(turnsBack))
        return undefined;
    const others = point_pointsOf(stray.route).filter(({ index, next: below }) => below && index !== stray.index && below.index !== stray.index);
    const above = collections_best(others, (other) => -detour(stray, other, other.next));
    if (!above?.next || detour(stray, above, above.next) > detour(stray, previous, next) * MAX_SHARE)
        return undefined;
    return turn(above, stray, above.next) < 90 ? above : undefined;
}
const misplaced_point_ROAD = [point('MainSt', 40.01), point('ElmSt', 40.02), point('OakAve', 40.04), point('BayDr', 40.05)];
const misplacedPoint = {
    id: 'misplaced-point',
    offers: ['likely'],
    severity: 'warning',
    summary: 'A new point is on the wrong line of its file.',
    explanation: 'Points stand in the order of the route. One that is put a line too high or too low makes the route run ahead and double back, which adds miles and breaks concurrencies.',
    example: {
        before: { [H1]: misplaced_point_ROAD },
        bad: { [H1]: misplaced_point_ROAD.toSpliced(1, 0, point('AshRd', 40.03)) },
        good: { [H1]: misplaced_point_ROAD.toSpliced(2, 0, point('AshRd', 40.03)) },
    },
    explains: [
        'sharp-angle',
        'long-segment',
        'visible-distance',
        'hidden-junction',
        'parted-stretch',
        'parted-point',
        'missing-update',
    ],
    change({ routes, head: { model } }, report) {
        const excused = new Set(model
            .rowsOf('datacheckfps.csv')
            .flatMap(({ cells: [root, , via, , code] }) => (code === 'SHARP_ANGLE' ? `${root}@${via}` : [])));
        for (const { points } of routes.filter(({ before, after }) => before && after)) {
            const fresh = points.flatMap(({ before, after }) => (after && !before ? after : []));
            // Several new points in a row are a new stretch, which may well bend back.
            const isAlone = ({ neighbours }) => !neighbours.some(({ index }) => fresh.some((other) => other.index === index));
            for (const stray of fresh.length > MAX_NEW_POINTS ? [] : fresh.filter(isAlone)) {
                const above = [stray, ...stray.neighbours].some(({ id }) => excused.has(id)) ? undefined : placeFor(stray);
                const [below, text] = [above?.next, lineOf(stray, model)];
                if (!above || !below)
                    continue;
                const { file } = stray.route;
                const edits = text
                    ? [
                        editPoint(stray, model, () => []),
                        { kind: 'lines', file, line: above.line + 1, removed: [], added: [text] },
                    ]
                    : [];
                report({
                    ...onPoint(stray),
                    subject: stray.id,
                    message: `${words_quote(stray.label)} lies between ${words_quote(above.label)} and ${words_quote(below.label)}, but is on another line, so the route doubles back for it.`,
                    ...offer_advising('Move its line there, or correct its coordinates.', text ? offer_likely(...edits) : undefined),
                    related: [...new Map([above, below, ...stray.neighbours].map((near) => [near.line, near.at()])).values()],
                    minor: stray.route.system.declaration.level === 'devel',
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/out-of-bounds.ts





const outOfBounds = {
    id: 'out-of-bounds',
    offers: ['likely'],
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
                message: `The point ${words_quote(label)} is at ${loggedCoordinates(entry)}, outside the map.`,
                ...offer_advising('Latitudes end at 90 and longitudes at 180: correct its coordinates.', Math.abs(lat) <= 90
                    ? editLine(file, entry, false, (line) => line.replace(/lon=[-\d.]+/, `lon=${wrapped}`))
                    : undefined),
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
    rules: [badAngle, longSegment, outOfBounds, misplacedPoint, sharpAngle, visibleDistance],
};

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
    change(change, report) {
        const { base, head, systems, routes } = change;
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
                offers: [takingBack('Put its line and its files back.', restoreSystem(code, change))],
            });
        }
    },
};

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
        const { base, head, files } = change;
        for (const entry of files.has('systemupdates.csv') ? rowsOnlyIn(head.model, base.model, 'systemupdates.csv') : []) {
            const [table, code] = [head.model.table('systemupdates.csv'), rows_cell(entry, SYSTEM)];
            const levels = [base, head].map(({ model }) => model.declared.get(code)?.level ?? 'devel');
            const wasAnnounced = base.model.rowsOf('systemupdates.csv').some((old) => rows_cell(old, SYSTEM) === code);
            if (rows_cell(entry, STATUS) !== 'devel' || wasAnnounced || levels.some((level) => level !== 'devel'))
                continue;
            report({
                ...onCell(table, entry, STATUS),
                system: code,
                message: `This entry announces ${words_quote(code)} as devel, but travellers cannot see a system until it is in preview.`,
                ...offer_advising('Take the entry out until then.', choice(table_deleteRow(table, entry))),
            });
        }
        for (const { entry, level, meant } of unfoundedEntries(change)) {
            const [table, code] = [change.head.model.table('systemupdates.csv'), rows_cell(entry, SYSTEM)];
            const disagreement = `This entry announces ${words_quote(code)} as ${rows_cell(entry, STATUS)}, but ${level ? `systems.csv has it as ${words_quote(level)}` : 'it is not switched on in systems.csv'}.`;
            report({
                ...onCell(table, entry, SYSTEM),
                system: meant?.code ?? code,
                message: meant
                    ? `This entry has the code ${words_quote(code)}, but the name of ${words_quote(meant.code)}, which this change makes ${meant.level}.`
                    : `${disagreement} Change it there, or correct the entry.`,
                offers: [
                    meant && saying(`Write ${words_quote(meant.code)}.`, offer_likely(setCells(table, entry, { [SYSTEM]: meant.code }))),
                ],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/missing-system-update.ts








const [REGION, missing_system_update_SYSTEM, missing_system_update_STATUS, LEVEL] = [1, 2, 4, 5];
const missing_system_update_PREVIEW = '2026-01-15;Takoma;tach;Takoma H Routes;preview';
/** A system's country, unless it is named after a territory that is a region of its own, as "(France) Martinique". */
function missing_system_update_placeOf({ code, country }, model) {
    const named = code.slice(0, country.length).toUpperCase();
    const isTerritory = named !== country && model.system(code)?.routes[0]?.region === named;
    return isTerritory ? regionLabel(named, model) : (countryName(country, model) ?? country);
}
const missingSystemUpdate = {
    id: 'missing-system-update',
    offers: ['likely'],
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
            const region = latest?.cells[REGION] ?? missing_system_update_placeOf(after, head);
            const entry = [head.today, region, code, name, level].join(';');
            report({
                ...table_locate(head.table('systems.csv'), row, LEVEL),
                system: code,
                subject: code,
                message: `${before ? `The level of ${words_quote(code)} becomes` : `The system ${words_quote(code)} comes in at the level`} ${level}, but systemupdates.csv has no entry for that.`,
                minor,
                offers: [saying(`Add ${words_quote(entry)}.`, offer_likely(table_insertAbove(table, 2, entry)))],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/drafts/deletion.ts




/**
 * A route whose rows are gone while its file stays may have been deleted, or lost with an old copy of the CSV files.
 * Nothing in the data tells which, so announcing it becomes one of two choices.
 */
function doubtAboutDeletion(route, entry, change) {
    if (!change.head.model.tree.has(route.file))
        return undefined;
    return {
        advice: `Its file ${words_quote(external_node_path_namespaceObject.posix.basename(route.file))} is still there, so its rows may only have been lost with an old copy of the CSV files.`,
        offers: [
            { ...entry, grade: 'choice', says: 'If the route is gone, tell travellers in updates.csv.' },
            takingBack('If it is not, put its rows back.', restoreRows(route, change)),
        ],
        group: 'rows gone',
    };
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
function entries_inWords(from, to, base) {
    const [first, second] = [from, to].map((point) => pointTitle(junctionOf(point), point.route, base));
    return first === second ? [from.label, to.label] : [first, second];
}
function sentenceFor({ kind, from, to, oldEnd }, base) {
    const [start, end] = entries_inWords(from, to, base);
    if (kind === 'relocated' && !oldEnd)
        return `Relocated between ${start} and ${end}`;
    const atEnd = `at ${sideOf(to)} end`;
    if (!oldEnd) {
        const where = start === end ? `, which is still at ${end}` : ` from ${start} to ${end}`;
        return `${verbFor(kind, to.route, base)} ${atEnd}${where}`;
    }
    if (oldEnd.label === to.label)
        return `Relocated ${atEnd} between ${start} and ${end}`;
    return `Relocated ${atEnd}: truncated from ${entries_inWords(oldEnd, from, base)[0]} to ${start}, and extended from there to ${end}`;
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
    const edits = [table_insertAbove(table, line, text)];
    const offer = (grade, says) => ({ grade, says, edits, draft: { asksFor: 'description' } });
    return { text, at: { file: table.file, line: Math.min(line, last) }, edits, offer };
}
const firstLines = memoized(({ rows }) => new Map(rows.toReversed().map((row) => [rows_cell(row, UPDATE.region), row.line])));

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
    return thoseAbout(recentEntries(change), route, change.head).some((entry) => kinds.some((kind) => tells(entry, kind)) || !Object.keys(TELLS_OF).some((kind) => tells(entry, kind)));
}
function problemOf(news, way) {
    const name = words_quote(news.route.listName);
    if (news.kind === 'relabelled')
        return `${name} has labels that now mark other points. If travellers need to know`;
    if (news.kind === 'relocated')
        return `${name} takes another course between ${words_quote(news.stretch.from.label)} and ${words_quote(news.stretch.to.label)}. If the ${way} itself has moved`;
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
    offers: ['likely'],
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
            const offer = plain
                ? entry.offer('likely', `Add ${words_quote(entry.text)}.`)
                : entry.offer('choice', `Here is a draft: ${words_quote(entry.text)}.`);
            report({
                ...(kind === 'deleted' ? entry.at : whereIs(news)),
                system: route.system.code,
                root: route.root,
                subject: kind === 'relocated' ? `${route.root} ${news.stretch.from.label}` : route.root,
                message: plain
                    ? `${problemOf(news, wayIn(change.head.model))}, but updates.csv has no entry to tell travellers.`
                    : `${problemOf(news, wayIn(change.head.model))}, say so in updates.csv.`,
                offers: [offer],
                group: kind === 'added' || kind === 'deleted' ? kind : undefined,
                ...(kind === 'deleted' && doubtAboutDeletion(route, offer, change)),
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
        const keepsName = after && signedName(after) === signedName(before);
        if (keepsName && points.every((point) => point.after && !point.moved))
            return [];
        const paths = (current.get(signedName(before)) ?? []).map(point_pointsOf);
        // A route whose file is missing has not left anything.
        if (paths.some(({ length }) => length < 2))
            return [];
        const places = new Set(paths.flat().map(({ place }) => place));
        const isAlone = (point) => (head.places.at(point)?.length ?? 0) < 2;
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

;// CONCATENATED MODULE: ./src/rules/history/stale-label.ts












const CROSSING = (label) => [point('ElmSt', 40.02, -100.01), point(label, 40.02)];
const stale_label_ROAD = northward('MainSt', 'H2', 'OakAve');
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
    offers: ['choice'],
    severity: 'notice',
    summary: 'Labels still name a route that has left their junction.',
    explanation: 'When a route is renumbered, deleted or moved, the routes that cross it still call the point by its name. Where another route took over, the fix writes its name and keeps any suffix. The old label stays as an alternate if a list uses it, or if there are no lists to tell. With no successor, the point needs the name of the road, which only you can know.',
    example: {
        before: { ...stale_label_PREVIEW, 'tach.csv': [H1_ROW, H2_ROW], [H1]: stale_label_ROAD, [H2]: CROSSING('H1') },
        bad: { 'tach.csv': [H2_ROW, 'tach;NT;H3;;;;nt.h003;H1'], [H1]: null, 'NT/tach/nt.h003.wpt': stale_label_ROAD },
        good: { [H2]: CROSSING('H3 +H1') },
    },
    change(change, report, { lists }) {
        const all = staleLabels(change);
        if (!all.length)
            return;
        const [isUsed, way] = [usage(all, lists), wayIn(change.head.model)];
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
            const naming = `Name each after the ${way} that is there now, and keep the old label after a + if travellers use it.`;
            report({
                ...onPoint(first.point),
                subject: first.left.root,
                message: problem,
                advice: naming,
                related: others.map(({ point: own }) => ({ ...own.at(), note: `the label ${words_quote(own.label)}` })),
                relabels: stale.map(({ point: own, label }) => ({ file: own.route.file, from: own.label, to: label })),
                offers: [
                    edits.length
                        ? saying(`Write ${listed(offers, 3)}.${edits.length < stale.length ? ` Name the others after the ${way} that is there now.` : ''}`, offer_likely(...edits))
                        : undefined,
                ],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/runner.ts



const runner_codeOf = (rule) => rule.id.toUpperCase().replaceAll('-', '_');
function runner_findingOf(rule, observation) {
    const { file, line, column, endColumn, message, system, root, related, group, about, against } = observation;
    const keys = observation.logged
        ? observation.logged.map(({ root, labels = [] }) => [root, labels[0], labels[1], labels[2], runner_codeOf(rule)].join(';'))
        : [`${rule.id} ${observation.subject}`];
    const datachecks = observation.logged?.map(({ info = '' }, at) => `${keys[at]};${info}`);
    const falsePositive = rule.datacheck === 'excusable' ? datachecks?.[0] : undefined;
    const severity = observation.minor ? 'notice' : rule.severity;
    return {
        rule: rule.id,
        severity,
        minor: observation.minor,
        keys,
        file,
        line,
        column,
        endColumn,
        message,
        system,
        root,
        related,
        offers: offersIn(observation),
        group,
        about,
        against,
        advice: observation.advice,
        within: observation.within,
        breaks: observation.breaks,
        relabels: observation.relabels,
        nearMisses: observation.nearMisses,
        position: observation.position,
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
        return (observation) => void this.findings.push(runner_findingOf(rule, observation));
    }
    /** Advice never costs the verdict. If the step throws, that is recorded and `instead` takes the place of its result. */
    advise(step, work, instead) {
        try {
            return work();
        }
        catch (error) {
            this.crashed({ id: step, severity: 'notice' }, error);
            return instead;
        }
    }
    crashed({ id, severity }, error) {
        if (error instanceof NotLoaded || (error instanceof failure_CannotRun && severity === 'error'))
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
const rootsSwitchedOff = memoized((model) => new Set([...(model.table('systems.csv')?.switchedOff ?? [])]
    .flatMap((code) => (model.declared.has(code) ? [] : (model.tree.systemFolders.get(code) ?? [])))
    .flatMap((folder) => model.tree.namesIn(folder).map((name) => name.replace(/\.wpt$/, '')))));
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
function withUnmatched(findings, rows, rules, { model, names, places }, change) {
    const table = model.table('datacheckfps.csv');
    const leftOver = [];
    const report = (observation) => leftOver.push(findingOf(unmatchedFalsePositive, observation));
    const open = findings.filter(({ falsePositive }) => falsePositive);
    const lookups = [INFO, LABELS, ROOT].map((columns) => groupBy(open, ({ falsePositive = '' }) => without(falsePositive.split(';'), columns)));
    const codes = new Set(rules.filter(({ datacheck }) => datacheck === 'excusable').map(codeOf));
    // A route whose file is missing or unreadable has that finding, and nothing can be said of its entries.
    const broken = new Set(findings.flatMap(({ severity, root }) => (severity === 'error' ? root : [])));
    const neighbours = new Set(names.prefixes ? places.routes.map(({ root }) => root) : []);
    const rewritten = new Map();
    for (const row of rows) {
        const [root, code, entry] = [cell(row, 0), cell(row, 4), row.cells.join(';')];
        const isLive = neighbours.has(root) || names.withRoot(root) !== undefined;
        if (broken.has(root) || (!isLive && rootsSwitchedOff(model).has(root)))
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
                ? `The false positive ${quote(entry)} matches no datacheck.`
                : `${quote(code)} is not a datacheck that can be marked as a false positive, so this entry does nothing.`,
            ...advising(codes.has(code) ? 'Delete it, or correct it.' : 'Delete it.', routeIsGone ? likely(deleteRow(table, row)) : undefined),
            group: root,
        });
    }
    return [...findings.map((finding) => rewritten.get(finding) ?? finding), ...leftOver];
}
/** A datacheck and the entry that was meant for it are one finding. It is safe to follow a rename that changes no figure. */
function rewriting(finding, table, row, change) {
    const { related = [], falsePositive = '' } = finding;
    const safe = change?.byOldRoot.has(cell(row, 0)) === true && falsePositive.endsWith(`;${cell(row, 5)}`);
    return {
        message: `${wholeMessage({ ...finding, offers: [] })} datacheckfps.csv has an entry for this that no longer matches.`,
        advice: undefined,
        related: [{ ...locate(table, row), note: 'its entry' }, ...related],
        offers: [
            {
                grade: safeIf(safe),
                edits: [replaceRow(table, row, falsePositive)],
                says: `If it is still a false positive, change its entry to ${quote(falsePositive)}.`,
            },
        ],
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
    completions: [withRestoredDates],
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
                    offers: [
                        saying(`Write ${words_quote(meant)}.`, isOwn ? offer_likely(setCells(table, row, { [UPDATE.date]: meant })) : undefined),
                    ],
                    group: `${table.name} ${date}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/update-entry.ts











/** No sentence ends with one of these words. */
const UNFINISHED = /(?:^|,|\b(?:from|to|and|between|at|of|onto|the|with|via|along|near))\s*$/;
/** An entry that was copied from another piece's has that piece's City as well as its root. */
function relinked(entry, table, rooted, meant) {
    const title = rows_cell(entry, UPDATE.route);
    const own = rooted.city && meant.city ? title.replace(rooted.city, () => meant.city) : title;
    const says = `Write ${words_quote(meant.root)} as the root${own === title ? '' : `, and ${words_quote(own)} as the route`}.`;
    return { ...offer_likely(setCells(table, entry, { [UPDATE.route]: own, [UPDATE.root]: meant.root })), says };
}
function aboutSlip({ entry, rooted, named, meant }, table, { base }) {
    const [title, root] = [words_quote(rows_cell(entry, UPDATE.route)), words_quote(rows_cell(entry, UPDATE.root))];
    const rewritten = (column, value, as = '') => saying(`Write ${words_quote(value)}${as}.`, offer_likely(setCells(table, entry, { [column]: value })));
    if (!rooted)
        return {
            message: rows_cell(entry, UPDATE.root)
                ? `No route has the root ${root}, so this new entry links nowhere.`
                : 'This new entry has no root, so it links nowhere.',
            advice: 'Correct it, or leave it blank if the route is gone.',
            offers: [meant && rewritten(UPDATE.root, meant.root)],
        };
    const other = meant === named ? named : undefined;
    const changing = other ? `, and it is ${words_quote(other.listName)} that changes` : '';
    return {
        message: `This entry names the route ${title}, but its root ${root} is that of ${words_quote(rooted.listName)}${changing}.`,
        advice: 'Correct the route or the root.',
        offers: [
            other
                ? relinked(entry, table, rooted, other)
                : meant && rewritten(UPDATE.route, routeTitle(rooted, base), ' as the route'),
        ],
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
                    message: `The region is ${quoteOrBlank(region)} here, but ${words_quote(usual)} in its other entries.`,
                    // Where the old entries are respelt too, the new spelling is meant.
                    ...offer_advising('Write it the same way.', respells ? undefined : offer_likely(setCells(table, entry, { [UPDATE.region]: usual }))),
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
/** Whether a root may be in rows that cannot be read. A system with no rows at all can have only the roots of its files. */
function mayHave(system, root) {
    const { code, tree, routes, chopped } = system;
    if (routes.length || chopped?.misfits.length)
        return isUnread(system, root);
    return tree.systemFolders.get(code)?.some((folder) => tree.has(`${folder}/${root}.wpt`)) === true;
}
const updateRoot = {
    id: 'update-root',
    offers: ['choice'],
    severity: 'notice',
    isBygone: true,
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
            if (unread.some((system) => mayHave(system, root)))
                continue;
            const meant = meantRoot(row, data);
            report({
                ...onCell(table, row, UPDATE.root),
                message: `No route has the root ${words_quote(root)}, so this entry links nowhere.`,
                advice: 'Correct it, or leave it blank if the route is gone.',
                offers: [
                    saying(`Write ${words_quote(meant ?? '')}.`, meant ? offer_likely(setCells(table, row, { [UPDATE.root]: meant })) : undefined),
                ],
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
    offers: ['likely'],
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
                    message: `This change deletes ${file} and all its entries.`,
                    advice: 'Put it back unless you mean to.',
                    offers: [takingBack('Put it back.', restoreFile(change, file))],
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
                    message: `This change removes the row ${words_quote(row.text)}. That happens when an old copy of the file is uploaded.`,
                    ...offer_advising('Put it back unless you mean to remove it.', (isStale ? offer_likely : choice)(table_insertAbove(table, above + 1, row.text))),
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
                    offers: [saying(`Write ${words_quote(right ?? '')}.`, fix)],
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
    offers: ['likely'],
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
    offers: ['likely'],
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
    offers: ['likely'],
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
    offers: ['likely'],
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
    offers: ['safe'],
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
    offers: ['likely'],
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
    offers: ['safe'],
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
    offers: ['likely'],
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
    offers: ['likely'],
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
    offers: ['safe'],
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
    offers: ['safe'],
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
    offers: ['safe'],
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
    offers: ['safe'],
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
    offers: ['safe'],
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
    offers: ['safe'],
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
    offers: ['likely'],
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
    offers: ['safe'],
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
                    message: `There is already a graph named ${words_quote(name)}.`,
                    related: first && [{ ...first.place, note: 'the other graph' }],
                    ...offer_advising('Give this one another title.', first?.text === row.text ? safe(table_deleteRow(table, row)) : undefined),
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
                    message: `The system ${words_quote(code)} has two lines.`,
                    related: first && [{ ...table_locate(table, first, 0), note: 'its other line' }],
                    ...offer_advising('Keep one and delete the other.', row.text === first?.text ? safe(table_deleteRow(table, row)) : undefined),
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
    offers: ['likely'],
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
            offers: [
                saying(`They are all in ${words_quote(right)}: write that.`, offer_likely(setCells(model.table(file), row, { 1: right }))),
            ],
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
    offers: ['safe'],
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
                        offers: [
                            saying(`Did you mean ${words_quote(usable ?? '')}?`, usable
                                ? {
                                    grade: offer_safeIf(usable.toLowerCase() === code.trim().toLowerCase()),
                                    edits: [setCells(table, row, { [at]: corrected })],
                                }
                                : undefined),
                        ],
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
    offers: ['safe'],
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
                offers: [
                    meant
                        ? {
                            grade: offer_safeIf(words_lower(meant) === words_lower(typed.trim())),
                            edits: [setCells(table, row, { [COLOR]: meant })],
                            says: `Write ${words_quote(meant)}.`,
                        }
                        : undefined,
                ],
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
    return offer_likely(table_deleteRow(table, item.row), table_insertAbove(table, anchor.row.line + (side === 'after' ? 1 : 0), item.row.text));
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
    return offer_likely(...chopped.edits, ...move(system.connected, { item: own, side, anchor: target }).edits);
}
const rowOrder = {
    id: 'row-order',
    offers: ['choice'],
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
                message: `${words_quote(item.route.listName)} is out of order: it belongs ${side} ${words_quote(anchor.route.listName)}.`,
                related: [{ ...anchor.route.at(), note: `move it ${side} this row` }],
                ...offer_advising(principle(item, neighbour && ranked(neighbour)), moveRows(stray, system, misplaced)),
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
    offers: ['choice'],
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
                message: `${words_quote(connectedTitle(item.owner))} is not in the order of the chopped file, where it comes ${side} ${words_quote(connectedTitle(anchor.owner))}.`,
                related: [{ ...anchor.owner.at(), note: `move it ${side} this row` }],
                ...offer_advising('Move the row in one of the two files.', move(system.connected, stray)),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/order/index.ts


const order = { title: 'Row order', rules: [connectedOrder, rowOrder] };

;// CONCATENATED MODULE: ./src/drafts/shared-points.ts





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
function editsFor({ kind, after, left }, model, taken, hasLists) {
    const urlOf = (point) => addressOf(point, model);
    const [first, last] = [left[0], left.at(-1)];
    if (kind === 'moved')
        return [moveTo(first, model, urlOf(after[0]))];
    // Any but a shaping point may be in a traveller's list. Only with the lists can the trial tell.
    const deletions = inner(left).map((point) => hasLists || /^\+X\d*$/i.test(point.labels.join(' ')) ? editPoint(point, model, () => []) : undefined);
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
function carry(partings, model, taken, hasLists) {
    const places = new Map(partings.map((parting) => [
        `${parting.kind} ${parting.left.map(({ route, index }) => `${route.root} ${index}`).sort()}`,
        parting,
    ]));
    const edits = [...places.values()].flatMap((parting) => editsFor(parting, model, taken, hasLists));
    return edits.every((edit) => edit !== undefined) ? edits : undefined;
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
    // A stretch that is lost is mended as a whole, with the points that were moved along it.
    const groups = together(judgedPartings(change));
    const hasLostStretch = (group) => group.some(({ rule, sure }) => rule === 'stretch' && sure);
    const all = groups.flatMap((group) => hasLostStretch(group) ? group.map((parting) => ({ ...parting, sure: parting_verdicts_hasTravellers(parting) })) : group);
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
    return `The routes no longer count as one ${wayIn(head.model)} for ${length < 0.1 ? 'a short way' : `${length.toFixed(1)} miles`}.`;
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
function takeBackOf(group, change) {
    if (!group[0]?.sure || group.some(isTwoSided))
        return undefined;
    const says = group.some(({ linesLost }) => linesLost)
        ? 'Put the lines back.'
        : `Take the edit back in ${report_namesOf(group.map(edited), 3)}.`;
    return takingBack(says, restorePoints(group, change));
}
/** The hook of the rule for one kind of parting. A place with several kinds goes by its first. */
const reportPartings = (kind) => (change, report, { lists }) => {
    for (const group of groupsOf(change)) {
        const [first] = group;
        if (first?.rule !== kind)
            continue;
        const [movers, left] = [group.map(edited), group.map((parting) => parting.left[0])];
        const edits = first.sure && group.every(canBeCopied)
            ? carry(group, change.head.model, labelsTaken(change), lists !== undefined)
            : undefined;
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
            related: distinct(places, placeOf).filter((place) => placeOf(place) !== placeOf(edited(first).at())),
            offers: [edits && saying(remedyFor(group), offer_likely(...edits)), takeBackOf(group, change)],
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
    offers: ['likely', 'choice'],
    ...COMMON,
    summary: 'A point that routes share is moved in only some of them.',
    explanation: 'Routes meet, and travel on one counts for another, only where their coordinates are exactly the same. It is a warning while the point keeps its label and still marks the same junction: within 100 m, or 15 m if it leaves a crossing for a third route, or anywhere along the road of the other route. Otherwise, or where a system is in devel, it is a notice. There is no fix where both points have moved. A move of 500 m, or onto a point of the other route, is taken as meant.',
    example: { before: SHARED, bad: { [H1]: MOVED }, good: { [H2]: MOVED } },
    change: reportPartings('point'),
};
const partedStretch = {
    id: 'parted-stretch',
    offers: ['likely', 'choice'],
    ...COMMON,
    summary: 'A point is added to or removed from a shared stretch in only some of its routes.',
    explanation: 'Routes count as one only between points that follow one another in both. It is a warning for a new junction on the shared road, for a single point that is all that changes, and where both routes gain points within 100 m of each other. It is a notice where a visible point goes, where several points or an entry in updates.csv draw a course over 100 m away, or where a system is in devel. A course that lies 500 m from the old one is taken as meant, unless lines are only lost. So is a hidden point on the straight line. The fix deletes no point but a shaping point.',
    example: { before: SHARED, bad: { [H1]: ADDED }, good: { [H2]: ADDED } },
    change: reportPartings('stretch'),
};
const partedBorder = {
    id: 'parted-border',
    offers: ['likely', 'choice'],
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
    usualOnRailways: true,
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
            message: `${listed(routes)} ${routes.length > 1 ? 'share' : 'has'} the hidden point ${words_quote(first.label)}, but not the same points on both sides of it. If it is one ${wayIn(model)} there, give them the same points. At a real junction, make the point visible.`,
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
    return memoized((place) => {
        const others = near.get(place) ?? [];
        const rest = byId(others.length > 1 ? others.flat() : others[0])
            .map(written)
            .join(' ');
        return place.map((point) => `${written(point)} NMP ${rest}`);
    });
}
/** An entry without its roots and labels. */
function coordinatesIn(entry) {
    const [own, ...others] = entry.split(' ').filter((word) => /^\([-\d.e]+,[-\d.e]+\)$/.test(word));
    return [own, ...others.sort()].join();
}
/** The entries of nmpfps.log as a set, and their positions by the coordinates of their first point. */
const near_miss_indexOf = memoized((entries) => ({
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
        const free = (near_miss_indexOf(entries).byPlace().get(firstPlaceIn(line)) ?? []).filter((at) => isFree(at) && coordinatesIn(entries[at]) === coordinatesIn(line));
        const at = free.find((other) => entries[other]?.startsWith(line.slice(0, line.indexOf(' ') + 1))) ?? free[0];
        if (at === undefined)
            return undefined;
        taken.add(at);
        return { kind: 'lines', file: NEAR_MISS_FILE, line: at + 1, removed: typed().slice(at, at + 1), added: [line] };
    };
}
const nearMiss = {
    id: 'near-miss',
    usualOnRailways: true,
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
        const [{ accepted }, rewrite] = [near_miss_indexOf(entries), rewriter(bytes, entries)];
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
                    ? `nmpfps.log accepts the near miss of ${pointName(here)} and ${pointName(there)} under other names.`
                    : `${pointName(here)} is ${distanceInWords(here, there)} from ${pointName(there)}. If they are one place, give both “lat=${there.lat}&lon=${there.lon}”.`,
                related: [...pair[1], ...pair[0].slice(1)].map((other) => ({ file: other.route.file, line: other.line })),
                ...(follows && offer_advising('Bring its entries up to date.', safe(...edits))),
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
        ? { grade: offer_safeIf(safe && mended === breaks.length), edits }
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
    const entry = isKnownToTravellers(route, change) ? undefined : draftEntry({ kind: 'deleted', route }, change);
    return {
        key: `route ${route.root}`,
        at: { file, line: Math.min(route.row.line, rows.at(-1)?.line ?? 1) },
        tell() {
            const offer = entry?.offer('likely', `Tell them in updates.csv: ${words_quote(entry.text)}.`);
            const what = `${words_quote(route.listName)}, which this change deletes.`;
            return { what, offers: [offer], ...(offer && doubtAboutDeletion(route, offer, change)) };
        },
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
                    offers: [
                        saying('The route now ends a short way from there: keep the old label as an alternate on its new end.', fix),
                    ],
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
                    ...offer_advising('Take the space out.', fix),
                };
            const moved = `The point has moved ${distanceInWords(end.before, successor)}, so the old label would change their travels.`;
            return {
                what,
                offers: [saying('Keep it as an alternate label.', fix)],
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
    offers: ['safe'],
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
            const { what, offers, advice } = cause.tell(breaks);
            const problem = `${travellers(breaks, 'uses', 'use')} ${what}`;
            const { route } = end.before;
            report({
                system: route.system.code,
                root: cause.announced === undefined ? route.root : undefined,
                ...cause.at,
                subject,
                message: problem,
                advice,
                offers,
                breaks: placesOf(breaks),
                // A break that could be avoided is a warning, announced or not.
                minor: !offers?.some(Boolean) &&
                    (cause.announced ??
                        [route, change.head.names.named(end.name) ?? route].some((own) => isKnownToTravellers(own, change))),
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
            offers: [saying('Keep it in Alt Route Names.', fix)],
            breaks: placesOf(breaks),
            minor: !fix && [from, to].some((route) => isKnownToTravellers(route, change)),
        });
    }
}
const missingAltName = {
    id: 'missing-alt-name',
    offers: ['likely'],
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
                offers: [
                    saying(`Add ${words_quote(altName)} to Alt Route Names, unless nobody does.`, offer_likely(addAltNames(to, [altName], from.root))),
                ],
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
            const [was, announced] = [formerPlace(first.before), isKnownToTravellers(route, change)];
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
    offers: ['likely'],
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
                offers: [
                    edits.length === points.length
                        ? saying(`Remove ${labels.length > 1 ? 'them' : 'it'}.`, offer_likely(...edits))
                        : undefined,
                ],
            });
        }
    },
};
const unusedAltName = {
    id: 'unused-alt-name',
    offers: ['likely'],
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
                offers: [
                    saying(`Remove ${unused.length > 1 ? 'them' : 'it'}.`, offer_likely(setRoute(route, { [CHOPPED.altNames]: kept.join() }))),
                ],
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
    return offer_likely(setConnected(first.owner, { [CONNECTED.roots]: roots.join(',') }), table_deleteRow(table, second.owner.row));
}
const MAX_MEETING = 20;
const combineConRoutes = {
    id: 'combine-con-routes',
    offers: ['likely'],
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
                        message: `${words_quote(here.route.root)} meets ${words_quote(there.route.root)} at ${words_quote(here.label)}, but they are in different connected routes.`,
                        related: [{ ...second.owner.at(CONNECTED.roots), note: 'the other row' }],
                        ...offer_advising('If they are one route, join the two rows.', meeting.length === 2 ? merge(first, second) : undefined),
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
                message: `The new route ${words_quote(route.listName)} has exactly the points of ${words_quote(original.listName)}. Unless they are one ${wayIn(head.model)} from end to end, upload its own file.`,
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
            grade: 'likely',
            edits: [setConnected(owner, { [CONNECTED.roots]: roots })],
            says: `They join up as ${words_quote(roots)}.`,
        };
        return {
            message: `${a} does not meet ${b}, because the roots are out of order.`,
            offers: [fix],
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
                const { message, offers, ends } = explain(owner, gap, order);
                report({
                    ...onListing(to.route.listing),
                    logged: [
                        { root: from.route.root, labels: [from.label], info: to.id },
                        { root: to.route.root, labels: [to.label], info: from.id },
                    ],
                    message,
                    related: ends.map((end) => ({ ...end.at(), note: `the end of ${words_quote(end.route.root)}` })),
                    offers,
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
    offers: ['likely'],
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
        const { base, head: { model }, files, resaved, } = change;
        for (const file of files) {
            if (resaved.has(file))
                continue;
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
                offers: [
                    saying('Put this file in its place.', mayReplace ? offer_likely({ kind: 'move', file, to: live, replaces: true }) : undefined),
                ],
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/missing-rows.ts








const missing_rows_ENTRY = '2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added';
const missingRows = {
    id: 'missing-rows',
    offers: ['likely'],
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
            const line = withRoot(head.model.rowsOf('updates.csv'), file_tree_stemOf(file)).find(({ text }) => text === entry.text)?.line;
            const fix = rows.route && !rows.lacksCity
                ? rowsDraft('likely', `Add the row ${words_quote(rows.route.row.text)}, and its connected row.`, rows.edits)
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
                ...(fix ? { advice: 'Add its chopped and its connected row.', offers: [fix] } : offerOf(rows)),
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
    offers: ['choice'],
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
                offers: [takingBack('Put its own points back.', restoreFile(change, after.file))],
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
        if (!model.rowsOf('systems.csv').length)
            return;
        const isUnknown = (code) => code !== undefined && !model.knows(code);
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
    const edits = [...rows.edits, ...(entry?.edits ?? [])];
    if (!rows.lacksCity)
        return { offers: [rowsDraft('likely', 'The fix adds them.', edits)] };
    const { advice = '' } = offerOf(rows);
    return { advice, offers: [rowsDraft('choice', advice, edits)] };
}
const WHOLE = northward('MainSt', 'ElmSt', 'OakAve');
const unlistedSplit = {
    id: 'unlisted-split',
    offers: ['likely'],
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









/** More new files than this in one folder are one upload, and share a draft unless each needs its City. */
const MAX_APART = 5;
/** A file that a change brings gets a draft of its rows. The pieces of one connected route share theirs. */
const unlisted_wpt_withRows = (findings, part, change) => findings.map((finding) => {
    const system = change && !finding.older ? part.model.system(finding.system ?? '') : undefined;
    const all = system && newRows(system, part, change);
    const rows = all?.get(finding.file);
    const { advice, offers } = offerOf(rows);
    if (!all || !rows || !advice)
        return finding;
    const isOneOfMany = rows.route && !rows.lacksCity && all.size > MAX_APART;
    const group = isOneOfMany ? `${system.code} drafted` : rows.route && rows.pieces > 1 ? rows.first.root : undefined;
    return { ...finding, message: finding_wholeMessage(finding), advice, offers: offersIn({ offers }), group };
});
function withEnding(file, tree) {
    const to = `${external_node_path_namespaceObject.posix.dirname(file)}/${file_tree_stemOf(file)}.wpt`;
    return tree.has(to)
        ? undefined
        : saying(`Rename it to ${words_quote(external_node_path_namespaceObject.posix.basename(to))}.`, offer_likely({ kind: 'move', file, to }));
}
const unlistedWpt = {
    id: 'unlisted-wpt',
    severity: 'notice',
    summary: 'A .wpt file is in no chopped row, so the site does not show it.',
    explanation: 'This is normal for work in progress. Otherwise the rows are missing, the file was left behind by a deletion or a rename, or it is in the wrong folder or has the wrong extension. The files of one folder are reported together. Systems that are switched off are not looked at.',
    example: {
        bad: { 'tach.csv': [H1_ROW], [H2]: northward('MainSt', 'OakAve') },
        good: { 'tach.csv': [H1_ROW, H2_ROW] },
    },
    completions: [unlisted_wpt_withRows],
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
                    : `${words_quote(name)} is named like a route, but does not end in .wpt, so the site cannot use it.`,
                advice: isWpt ? undefined : 'Rename or delete it.',
                offers: [isWpt ? undefined : withEnding(file, tree)],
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
                message: `The label ${words_quote(label)} is used twice in this route, so travellers cannot name either point.`,
                related: first === entry ? undefined : [{ file: file.file, line: first.line, note: 'its first use' }],
                ...offer_advising('Rename or remove one.', removal(file, entry, first, label)),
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
    offers: ['likely'],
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
                    offers: [
                        saying(`Write ${words_quote(plain)}.`, usable ? editLine(file, entry, false, (line) => line.replace(label, () => plain)) : undefined),
                    ],
                    group: `${file.file} ${character}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/hidden-terminus.ts





const hiddenTerminus = {
    id: 'hidden-terminus',
    offers: ['likely'],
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
                message: `The route ${entry === points[0] ? 'starts' : 'ends'} at the hidden point ${words_quote(entry.label)}, so travellers cannot claim all of it.`,
                ...offer_advising('Give that point a label without the +.', fix && offer_likely(...fix.edits)),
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
    offers: ['likely'],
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
                        ? 'This line has something after its URL, so the URL is taken for a label.'
                        : `The label ${words_quote(label)} holds a character that labels do not use.`,
                    ...(isUrl
                        ? offer_advising('Put each waypoint on a line of its own, with the URL last.', splitLines(file, entry))
                        : offer_advising('Keep to letters, digits and ( ) - . / _', at === 0 ? relabel(file, entry, plain, false) : undefined)),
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
    offers: ['likely'],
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
                message: `This line ends with ${words_quote(fromBytes(url))}, which is not a URL with lat= and lon=, so the point is left out.`,
                ...offer_advising('Copy the line again from the waypoint editor.', MAP_LINK.test(url)
                    ? editLine(file, entry, false, (line) => line.replace(MAP_LINK, 'http://www.openstreetmap.org/?lat=$1&lon=$2'))
                    : undefined),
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
        offers: ['likely'],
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
                    message: `The ${name} is ${quoteOrBlank(value)}, which is not a number, so this point is left out.`,
                    ...offer_advising('Write it like 40.123456.', number
                        ? editLine(file, entry, false, (line) => line.replace(`${axis}=${value}`, `${axis}=${number[1]}.${number[2]}`))
                        : undefined),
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
    offers: ['likely'],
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
                message: `The ${length} lines from ${words_quote(first.label)} to ${words_quote(rest.at(-1)?.label ?? '')} are in this file twice.`,
                related: [
                    { file: file.file, line: file.points[from]?.line, note: 'the first set' },
                    ...rest.map(({ line }) => ({ file: file.file, line })),
                ],
                // Elsewhere than right after the first set, either may be the one in the right place.
                ...offer_advising('Delete one of the two sets.', from + length === at && edits.length === length ? { grade: 'likely', edits } : undefined),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/single-field-line.ts





const singleFieldLine = {
    id: 'single-field-line',
    offers: ['safe'],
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
                message: `This line does not have both a label and a URL, so it is left out.`,
                ...offer_advising(remedy, separable ? editLine(file, entry, true, (line) => line.replace(/https?:\/\//, ' $&')) : undefined),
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

