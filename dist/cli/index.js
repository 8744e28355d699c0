#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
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
exports.kp = closest;


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 7349:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var resolveBlockMap = __nccwpck_require__(7103);
var resolveBlockSeq = __nccwpck_require__(334);
var resolveFlowCollection = __nccwpck_require__(3142);

function resolveCollection(CN, ctx, token, onError, tagName, tag) {
    const coll = token.type === 'block-map'
        ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag)
        : token.type === 'block-seq'
            ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag)
            : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
    const Coll = coll.constructor;
    // If we got a tagName matching the class, or the tag name is '!',
    // then use the tagName from the node class used to create it.
    if (tagName === '!' || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
    }
    if (tagName)
        coll.tag = tagName;
    return coll;
}
function composeCollection(CN, ctx, token, props, onError) {
    const tagToken = props.tag;
    const tagName = !tagToken
        ? null
        : ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg));
    if (token.type === 'block-seq') {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken
            ? anchor.offset > tagToken.offset
                ? anchor
                : tagToken
            : (anchor ?? tagToken);
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
            const message = 'Missing newline after block sequence props';
            onError(lastProp, 'MISSING_CHAR', message);
        }
    }
    const expType = token.type === 'block-map'
        ? 'map'
        : token.type === 'block-seq'
            ? 'seq'
            : token.start.source === '{'
                ? 'map'
                : 'seq';
    // shortcut: check if it's a generic YAMLMap or YAMLSeq
    // before jumping into the custom tag logic.
    if (!tagToken ||
        !tagName ||
        tagName === '!' ||
        (tagName === YAMLMap.YAMLMap.tagName && expType === 'map') ||
        (tagName === YAMLSeq.YAMLSeq.tagName && expType === 'seq')) {
        return resolveCollection(CN, ctx, token, onError, tagName);
    }
    let tag = ctx.schema.tags.find(t => t.tag === tagName && t.collection === expType);
    if (!tag) {
        const kt = ctx.schema.knownTags[tagName];
        if (kt?.collection === expType) {
            ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
            tag = kt;
        }
        else {
            if (kt) {
                onError(tagToken, 'BAD_COLLECTION_TYPE', `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? 'scalar'}`, true);
            }
            else {
                onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, true);
            }
            return resolveCollection(CN, ctx, token, onError, tagName);
        }
    }
    const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
    const res = tag.resolve?.(coll, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg), ctx.options) ?? coll;
    const node = identity.isNode(res)
        ? res
        : new Scalar.Scalar(res);
    node.range = coll.range;
    node.tag = tagName;
    if (tag?.format)
        node.format = tag.format;
    return node;
}

exports.composeCollection = composeCollection;


/***/ }),

/***/ 3683:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Document = __nccwpck_require__(3021);
var composeNode = __nccwpck_require__(5937);
var resolveEnd = __nccwpck_require__(7788);
var resolveProps = __nccwpck_require__(4631);

function composeDoc(options, directives, { offset, start, value, end }, onError) {
    const opts = Object.assign({ _directives: directives }, options);
    const doc = new Document.Document(undefined, opts);
    const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
    };
    const props = resolveProps.resolveProps(start, {
        indicator: 'doc-start',
        next: value ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
    });
    if (props.found) {
        doc.directives.docStart = true;
        if (value &&
            (value.type === 'block-map' || value.type === 'block-seq') &&
            !props.hasNewline)
            onError(props.end, 'MISSING_CHAR', 'Block collection cannot start on same line with directives-end marker');
    }
    // @ts-expect-error If Contents is set, let's trust the user
    doc.contents = value
        ? composeNode.composeNode(ctx, value, props, onError)
        : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
    const contentEnd = doc.contents.range[2];
    const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
    if (re.comment)
        doc.comment = re.comment;
    doc.range = [offset, contentEnd, re.offset];
    return doc;
}

exports.composeDoc = composeDoc;


/***/ }),

/***/ 5937:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var composeCollection = __nccwpck_require__(7349);
var composeScalar = __nccwpck_require__(5413);
var resolveEnd = __nccwpck_require__(7788);
var utilEmptyScalarPosition = __nccwpck_require__(2599);

const CN = { composeNode, composeEmptyNode };
function composeNode(ctx, token, props, onError) {
    const atKey = ctx.atKey;
    const { spaceBefore, comment, anchor, tag } = props;
    let node;
    let isSrcToken = true;
    switch (token.type) {
        case 'alias':
            node = composeAlias(ctx, token, onError);
            if (anchor || tag)
                onError(token, 'ALIAS_PROPS', 'An alias node must not specify any properties');
            break;
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'block-scalar':
            node = composeScalar.composeScalar(ctx, token, tag, onError);
            if (anchor)
                node.anchor = anchor.source.substring(1);
            break;
        case 'block-map':
        case 'block-seq':
        case 'flow-collection':
            try {
                node = composeCollection.composeCollection(CN, ctx, token, props, onError);
                if (anchor)
                    node.anchor = anchor.source.substring(1);
            }
            catch (error) {
                // Almost certainly here due to a stack overflow
                const message = error instanceof Error ? error.message : String(error);
                onError(token, 'RESOURCE_EXHAUSTION', message);
            }
            break;
        default: {
            const message = token.type === 'error'
                ? token.message
                : `Unsupported token (type: ${token.type})`;
            onError(token, 'UNEXPECTED_TOKEN', message);
            isSrcToken = false;
        }
    }
    node ?? (node = composeEmptyNode(ctx, token.offset, undefined, null, props, onError));
    if (anchor && node.anchor === '')
        onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    if (atKey &&
        ctx.options.stringKeys &&
        (!identity.isScalar(node) ||
            typeof node.value !== 'string' ||
            (node.tag && node.tag !== 'tag:yaml.org,2002:str'))) {
        const msg = 'With stringKeys, all keys must be strings';
        onError(tag ?? token, 'NON_STRING_KEY', msg);
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        if (token.type === 'scalar' && token.source === '')
            node.comment = comment;
        else
            node.commentBefore = comment;
    }
    // @ts-expect-error Type checking misses meaning of isSrcToken
    if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
    return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
    const token = {
        type: 'scalar',
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ''
    };
    const node = composeScalar.composeScalar(ctx, token, tag, onError);
    if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === '')
            onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        node.comment = comment;
        node.range[2] = end;
    }
    return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
    const alias = new Alias.Alias(source.substring(1));
    if (alias.source === '')
        onError(offset, 'BAD_ALIAS', 'Alias cannot be an empty string');
    if (alias.source.endsWith(':'))
        onError(offset + source.length - 1, 'BAD_ALIAS', 'Alias ending in : is ambiguous', true);
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
    alias.range = [offset, valueEnd, re.offset];
    if (re.comment)
        alias.comment = re.comment;
    return alias;
}

exports.composeEmptyNode = composeEmptyNode;
exports.composeNode = composeNode;


/***/ }),

/***/ 5413:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var resolveBlockScalar = __nccwpck_require__(8913);
var resolveFlowScalar = __nccwpck_require__(6842);

function composeScalar(ctx, token, tagToken, onError) {
    const { value, type, comment, range } = token.type === 'block-scalar'
        ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError)
        : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
    const tagName = tagToken
        ? ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg))
        : null;
    let tag;
    if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
    }
    else if (tagName)
        tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
    else if (token.type === 'scalar')
        tag = findScalarTagByTest(ctx, value, token, onError);
    else
        tag = ctx.schema[identity.SCALAR];
    let scalar;
    try {
        const res = tag.resolve(value, msg => onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg), ctx.options);
        scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
    }
    catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg);
        scalar = new Scalar.Scalar(value);
    }
    scalar.range = range;
    scalar.source = value;
    if (type)
        scalar.type = type;
    if (tagName)
        scalar.tag = tagName;
    if (tag.format)
        scalar.format = tag.format;
    if (comment)
        scalar.comment = comment;
    return scalar;
}
function findScalarTagByName(schema, value, tagName, tagToken, onError) {
    if (tagName === '!')
        return schema[identity.SCALAR]; // non-specific tag
    const matchWithTest = [];
    for (const tag of schema.tags) {
        if (!tag.collection && tag.tag === tagName) {
            if (tag.default && tag.test)
                matchWithTest.push(tag);
            else
                return tag;
        }
    }
    for (const tag of matchWithTest)
        if (tag.test?.test(value))
            return tag;
    const kt = schema.knownTags[tagName];
    if (kt && !kt.collection) {
        // Ensure that the known tag is available for stringifying,
        // but does not get used by default.
        schema.tags.push(Object.assign({}, kt, { default: false, test: undefined }));
        return kt;
    }
    onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, tagName !== 'tag:yaml.org,2002:str');
    return schema[identity.SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
    const tag = schema.tags.find(tag => (tag.default === true || (atKey && tag.default === 'key')) &&
        tag.test?.test(value)) || schema[identity.SCALAR];
    if (schema.compat) {
        const compat = schema.compat.find(tag => tag.default && tag.test?.test(value)) ??
            schema[identity.SCALAR];
        if (tag.tag !== compat.tag) {
            const ts = directives.tagString(tag.tag);
            const cs = directives.tagString(compat.tag);
            const msg = `Value may be parsed as either ${ts} or ${cs}`;
            onError(token, 'TAG_RESOLVE_FAILED', msg, true);
        }
    }
    return tag;
}

exports.composeScalar = composeScalar;


/***/ }),

/***/ 9984:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);
var directives = __nccwpck_require__(1342);
var Document = __nccwpck_require__(3021);
var errors = __nccwpck_require__(1464);
var identity = __nccwpck_require__(1127);
var composeDoc = __nccwpck_require__(3683);
var resolveEnd = __nccwpck_require__(7788);

function getErrorPos(src) {
    if (typeof src === 'number')
        return [src, src + 1];
    if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
    const { offset, source } = src;
    return [offset, offset + (typeof source === 'string' ? source.length : 1)];
}
function parsePrelude(prelude) {
    let comment = '';
    let atComment = false;
    let afterEmptyLine = false;
    for (let i = 0; i < prelude.length; ++i) {
        const source = prelude[i];
        switch (source[0]) {
            case '#':
                comment +=
                    (comment === '' ? '' : afterEmptyLine ? '\n\n' : '\n') +
                        (source.substring(1) || ' ');
                atComment = true;
                afterEmptyLine = false;
                break;
            case '%':
                if (prelude[i + 1]?.[0] !== '#')
                    i += 1;
                atComment = false;
                break;
            default:
                // This may be wrong after doc-end, but in that case it doesn't matter
                if (!atComment)
                    afterEmptyLine = true;
                atComment = false;
        }
    }
    return { comment, afterEmptyLine };
}
/**
 * Compose a stream of CST nodes into a stream of YAML Documents.
 *
 * ```ts
 * import { Composer, Parser } from 'yaml'
 *
 * const src: string = ...
 * const tokens = new Parser().parse(src)
 * const docs = new Composer().compose(tokens)
 * ```
 */
class Composer {
    constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
            const pos = getErrorPos(source);
            if (warning)
                this.warnings.push(new errors.YAMLWarning(pos, code, message));
            else
                this.errors.push(new errors.YAMLParseError(pos, code, message));
        };
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        this.directives = new directives.Directives({ version: options.version || '1.2' });
        this.options = options;
    }
    decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        //console.log({ dc: doc.comment, prelude, comment })
        if (comment) {
            const dc = doc.contents;
            if (afterDoc) {
                doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
            }
            else if (afterEmptyLine || doc.directives.docStart || !dc) {
                doc.commentBefore = comment;
            }
            else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
                let it = dc.items[0];
                if (identity.isPair(it))
                    it = it.key;
                const cb = it.commentBefore;
                it.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
            else {
                const cb = dc.commentBefore;
                dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
        }
        if (afterDoc) {
            for (let i = 0; i < this.errors.length; ++i)
                doc.errors.push(this.errors[i]);
            for (let i = 0; i < this.warnings.length; ++i)
                doc.warnings.push(this.warnings[i]);
        }
        else {
            doc.errors = this.errors;
            doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
    }
    /**
     * Current stream status information.
     *
     * Mostly useful at the end of input for an empty stream.
     */
    streamInfo() {
        return {
            comment: parsePrelude(this.prelude).comment,
            directives: this.directives,
            errors: this.errors,
            warnings: this.warnings
        };
    }
    /**
     * Compose tokens into documents.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
            yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
    }
    /** Advance the composer by one CST token. */
    *next(token) {
        if (node_process.env.LOG_STREAM)
            console.dir(token, { depth: null });
        switch (token.type) {
            case 'directive':
                this.directives.add(token.source, (offset, message, warning) => {
                    const pos = getErrorPos(token);
                    pos[0] += offset;
                    this.onError(pos, 'BAD_DIRECTIVE', message, warning);
                });
                this.prelude.push(token.source);
                this.atDirectives = true;
                break;
            case 'document': {
                const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
                if (this.atDirectives && !doc.directives.docStart)
                    this.onError(token, 'MISSING_CHAR', 'Missing directives-end/doc-start indicator line');
                this.decorate(doc, false);
                if (this.doc)
                    yield this.doc;
                this.doc = doc;
                this.atDirectives = false;
                break;
            }
            case 'byte-order-mark':
            case 'space':
                break;
            case 'comment':
            case 'newline':
                this.prelude.push(token.source);
                break;
            case 'error': {
                const msg = token.source
                    ? `${token.message}: ${JSON.stringify(token.source)}`
                    : token.message;
                const error = new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg);
                if (this.atDirectives || !this.doc)
                    this.errors.push(error);
                else
                    this.doc.errors.push(error);
                break;
            }
            case 'doc-end': {
                if (!this.doc) {
                    const msg = 'Unexpected doc-end without preceding document';
                    this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg));
                    break;
                }
                this.doc.directives.docEnd = true;
                const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
                this.decorate(this.doc, true);
                if (end.comment) {
                    const dc = this.doc.comment;
                    this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
                }
                this.doc.range[2] = end.offset;
                break;
            }
            default:
                this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', `Unsupported token ${token.type}`));
        }
    }
    /**
     * Call at end of input to yield any remaining document.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
            this.decorate(this.doc, true);
            yield this.doc;
            this.doc = null;
        }
        else if (forceDoc) {
            const opts = Object.assign({ _directives: this.directives }, this.options);
            const doc = new Document.Document(undefined, opts);
            if (this.atDirectives)
                this.onError(endOffset, 'MISSING_CHAR', 'Missing directives-end indicator line');
            doc.range = [0, endOffset, endOffset];
            this.decorate(doc, false);
            yield doc;
        }
    }
}

exports.Composer = Composer;


/***/ }),

/***/ 7103:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);
var resolveProps = __nccwpck_require__(4631);
var utilContainsNewline = __nccwpck_require__(9499);
var utilFlowIndentCheck = __nccwpck_require__(4051);
var utilMapIncludes = __nccwpck_require__(1187);

const startColMsg = 'All mapping items must start at the same column';
function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
    const map = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    let offset = bm.offset;
    let commentEnd = null;
    for (const collItem of bm.items) {
        const { start, key, sep, value } = collItem;
        // key properties
        const keyProps = resolveProps.resolveProps(start, {
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: bm.indent,
            startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
            if (key) {
                if (key.type === 'block-seq')
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'A block sequence may not be used as an implicit map key');
                else if ('indent' in key && key.indent !== bm.indent)
                    onError(offset, 'BAD_INDENT', startColMsg);
            }
            if (!keyProps.anchor && !keyProps.tag && !sep) {
                commentEnd = keyProps.end;
                if (keyProps.comment) {
                    if (map.comment)
                        map.comment += '\n' + keyProps.comment;
                    else
                        map.comment = keyProps.comment;
                }
                continue;
            }
            if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
                onError(key ?? start[start.length - 1], 'MULTILINE_IMPLICIT_KEY', 'Implicit keys need to be on a single line');
            }
        }
        else if (keyProps.found?.indent !== bm.indent) {
            onError(offset, 'BAD_INDENT', startColMsg);
        }
        // key value
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key
            ? composeNode(ctx, key, keyProps, onError)
            : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
            onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
        // value properties
        const valueProps = resolveProps.resolveProps(sep ?? [], {
            indicator: 'map-value-ind',
            next: value,
            offset: keyNode.range[2],
            onError,
            parentIndent: bm.indent,
            startOnNewline: !key || key.type === 'block-scalar'
        });
        offset = valueProps.end;
        if (valueProps.found) {
            if (implicitKey) {
                if (value?.type === 'block-map' && !valueProps.hasNewline)
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'Nested mappings are not allowed in compact mappings');
                if (ctx.options.strict &&
                    keyProps.start < valueProps.found.offset - 1024)
                    onError(keyNode.range, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit block mapping key');
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
            if (ctx.schema.compat)
                utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
            offset = valueNode.range[2];
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
        else {
            // key with no value
            if (implicitKey)
                onError(keyNode.range, 'MISSING_CHAR', 'Implicit map keys need to be followed by map values');
            if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
    }
    if (commentEnd && commentEnd < offset)
        onError(commentEnd, 'IMPOSSIBLE', 'Map comment with trailing content');
    map.range = [bm.offset, offset, commentEnd ?? offset];
    return map;
}

exports.resolveBlockMap = resolveBlockMap;


/***/ }),

/***/ 8913:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

function resolveBlockScalar(ctx, scalar, onError) {
    const start = scalar.offset;
    const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
    if (!header)
        return { value: '', type: null, comment: '', range: [start, start, start] };
    const type = header.mode === '>' ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
    const lines = scalar.source ? splitLines(scalar.source) : [];
    // determine the end of content & start of chomping
    let chompStart = lines.length;
    for (let i = lines.length - 1; i >= 0; --i) {
        const content = lines[i][1];
        if (content === '' || content === '\r')
            chompStart = i;
        else
            break;
    }
    // shortcut for empty contents
    if (chompStart === 0) {
        const value = header.chomp === '+' && lines.length > 0
            ? '\n'.repeat(Math.max(1, lines.length - 1))
            : '';
        let end = start + header.length;
        if (scalar.source)
            end += scalar.source.length;
        return { value, type, comment: header.comment, range: [start, end, end] };
    }
    // find the indentation level to trim from start
    let trimIndent = scalar.indent + header.indent;
    let offset = scalar.offset + header.length;
    let contentStart = 0;
    for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines[i];
        if (content === '' || content === '\r') {
            if (header.indent === 0 && indent.length > trimIndent)
                trimIndent = indent.length;
        }
        else {
            if (indent.length < trimIndent) {
                const message = 'Block scalars with more-indented leading empty lines must use an explicit indentation indicator';
                onError(offset + indent.length, 'MISSING_CHAR', message);
            }
            if (header.indent === 0)
                trimIndent = indent.length;
            contentStart = i;
            if (trimIndent === 0 && !ctx.atRoot) {
                const message = 'Block scalar values in collections must be indented';
                onError(offset, 'BAD_INDENT', message);
            }
            break;
        }
        offset += indent.length + content.length + 1;
    }
    // include trailing more-indented empty lines in content
    for (let i = lines.length - 1; i >= chompStart; --i) {
        if (lines[i][0].length > trimIndent)
            chompStart = i + 1;
    }
    let value = '';
    let sep = '';
    let prevMoreIndented = false;
    // leading whitespace is kept intact
    for (let i = 0; i < contentStart; ++i)
        value += lines[i][0].slice(trimIndent) + '\n';
    for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === '\r';
        if (crlf)
            content = content.slice(0, -1);
        /* istanbul ignore if already caught in lexer */
        if (content && indent.length < trimIndent) {
            const src = header.indent
                ? 'explicit indentation indicator'
                : 'first line';
            const message = `Block scalar lines must not be less indented than their ${src}`;
            onError(offset - content.length - (crlf ? 2 : 1), 'BAD_INDENT', message);
            indent = '';
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
        }
        else if (indent.length > trimIndent || content[0] === '\t') {
            // more-indented content within a folded block
            if (sep === ' ')
                sep = '\n';
            else if (!prevMoreIndented && sep === '\n')
                sep = '\n\n';
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
            prevMoreIndented = true;
        }
        else if (content === '') {
            // empty line
            if (sep === '\n')
                value += '\n';
            else
                sep = '\n';
        }
        else {
            value += sep + content;
            sep = ' ';
            prevMoreIndented = false;
        }
    }
    switch (header.chomp) {
        case '-':
            break;
        case '+':
            for (let i = chompStart; i < lines.length; ++i)
                value += '\n' + lines[i][0].slice(trimIndent);
            if (value[value.length - 1] !== '\n')
                value += '\n';
            break;
        default:
            value += '\n';
    }
    const end = start + header.length + scalar.source.length;
    return { value, type, comment: header.comment, range: [start, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
    /* istanbul ignore if should not happen */
    if (props[0].type !== 'block-scalar-header') {
        onError(props[0], 'IMPOSSIBLE', 'Block scalar header not found');
        return null;
    }
    const { source } = props[0];
    const mode = source[0];
    let indent = 0;
    let chomp = '';
    let error = -1;
    for (let i = 1; i < source.length; ++i) {
        const ch = source[i];
        if (!chomp && (ch === '-' || ch === '+'))
            chomp = ch;
        else {
            const n = Number(ch);
            if (!indent && n)
                indent = n;
            else if (error === -1)
                error = offset + i;
        }
    }
    if (error !== -1)
        onError(error, 'UNEXPECTED_TOKEN', `Block scalar header includes extra characters: ${source}`);
    let hasSpace = false;
    let comment = '';
    let length = source.length;
    for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
            case 'space':
                hasSpace = true;
            // fallthrough
            case 'newline':
                length += token.source.length;
                break;
            case 'comment':
                if (strict && !hasSpace) {
                    const message = 'Comments must be separated from other tokens by white space characters';
                    onError(token, 'MISSING_CHAR', message);
                }
                length += token.source.length;
                comment = token.source.substring(1);
                break;
            case 'error':
                onError(token, 'UNEXPECTED_TOKEN', token.message);
                length += token.source.length;
                break;
            /* istanbul ignore next should not happen */
            default: {
                const message = `Unexpected token in block scalar header: ${token.type}`;
                onError(token, 'UNEXPECTED_TOKEN', message);
                const ts = token.source;
                if (ts && typeof ts === 'string')
                    length += ts.length;
            }
        }
    }
    return { mode, indent, chomp, comment, length };
}
/** @returns Array of lines split up as `[indent, content]` */
function splitLines(source) {
    const split = source.split(/\n( *)/);
    const first = split[0];
    const m = first.match(/^( *)/);
    const line0 = m?.[1]
        ? [m[1], first.slice(m[1].length)]
        : ['', first];
    const lines = [line0];
    for (let i = 1; i < split.length; i += 2)
        lines.push([split[i], split[i + 1]]);
    return lines;
}

exports.resolveBlockScalar = resolveBlockScalar;


/***/ }),

/***/ 334:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var YAMLSeq = __nccwpck_require__(2223);
var resolveProps = __nccwpck_require__(4631);
var utilFlowIndentCheck = __nccwpck_require__(4051);

function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
    const seq = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = bs.offset;
    let commentEnd = null;
    for (const { start, value } of bs.items) {
        const props = resolveProps.resolveProps(start, {
            indicator: 'seq-item-ind',
            next: value,
            offset,
            onError,
            parentIndent: bs.indent,
            startOnNewline: true
        });
        if (!props.found) {
            if (props.anchor || props.tag || value) {
                if (value?.type === 'block-seq')
                    onError(props.end, 'BAD_INDENT', 'All sequence items must start at the same column');
                else
                    onError(offset, 'MISSING_CHAR', 'Sequence item without - indicator');
            }
            else {
                commentEnd = props.end;
                if (props.comment)
                    seq.comment = props.comment;
                continue;
            }
        }
        const node = value
            ? composeNode(ctx, value, props, onError)
            : composeEmptyNode(ctx, props.end, start, null, props, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
        offset = node.range[2];
        seq.items.push(node);
    }
    seq.range = [bs.offset, offset, commentEnd ?? offset];
    return seq;
}

exports.resolveBlockSeq = resolveBlockSeq;


/***/ }),

/***/ 7788:
/***/ ((__unused_webpack_module, exports) => {



function resolveEnd(end, offset, reqSpace, onError) {
    let comment = '';
    if (end) {
        let hasSpace = false;
        let sep = '';
        for (const token of end) {
            const { source, type } = token;
            switch (type) {
                case 'space':
                    hasSpace = true;
                    break;
                case 'comment': {
                    if (reqSpace && !hasSpace)
                        onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                    const cb = source.substring(1) || ' ';
                    if (!comment)
                        comment = cb;
                    else
                        comment += sep + cb;
                    sep = '';
                    break;
                }
                case 'newline':
                    if (comment)
                        sep += source;
                    hasSpace = true;
                    break;
                default:
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${type} at node end`);
            }
            offset += source.length;
        }
    }
    return { comment, offset };
}

exports.resolveEnd = resolveEnd;


/***/ }),

/***/ 3142:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var resolveEnd = __nccwpck_require__(7788);
var resolveProps = __nccwpck_require__(4631);
var utilContainsNewline = __nccwpck_require__(9499);
var utilMapIncludes = __nccwpck_require__(1187);

const blockMsg = 'Block collections are not allowed within flow collections';
const isBlock = (token) => token && (token.type === 'block-map' || token.type === 'block-seq');
function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
    const isMap = fc.start.source === '{';
    const fcName = isMap ? 'flow map' : 'flow sequence';
    const NodeClass = (tag?.nodeClass ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq));
    const coll = new NodeClass(ctx.schema);
    coll.flow = true;
    const atRoot = ctx.atRoot;
    if (atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = fc.offset + fc.start.source.length;
    for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start, key, sep, value } = collItem;
        const props = resolveProps.resolveProps(start, {
            flow: fcName,
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
        });
        if (!props.found) {
            if (!props.anchor && !props.tag && !sep && !value) {
                if (i === 0 && props.comma)
                    onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
                else if (i < fc.items.length - 1)
                    onError(props.start, 'UNEXPECTED_TOKEN', `Unexpected empty item in ${fcName}`);
                if (props.comment) {
                    if (coll.comment)
                        coll.comment += '\n' + props.comment;
                    else
                        coll.comment = props.comment;
                }
                offset = props.end;
                continue;
            }
            if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key))
                onError(key, // checked by containsNewline()
                'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
        }
        if (i === 0) {
            if (props.comma)
                onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
        }
        else {
            if (!props.comma)
                onError(props.start, 'MISSING_CHAR', `Missing , between ${fcName} items`);
            if (props.comment) {
                let prevItemComment = '';
                loop: for (const st of start) {
                    switch (st.type) {
                        case 'comma':
                        case 'space':
                            break;
                        case 'comment':
                            prevItemComment = st.source.substring(1);
                            break loop;
                        default:
                            break loop;
                    }
                }
                if (prevItemComment) {
                    let prev = coll.items[coll.items.length - 1];
                    if (identity.isPair(prev))
                        prev = prev.value ?? prev.key;
                    if (prev.comment)
                        prev.comment += '\n' + prevItemComment;
                    else
                        prev.comment = prevItemComment;
                    props.comment = props.comment.substring(prevItemComment.length + 1);
                }
            }
        }
        if (!isMap && !sep && !props.found) {
            // item is a value in a seq
            // → key & sep are empty, start does not include ? or :
            const valueNode = value
                ? composeNode(ctx, value, props, onError)
                : composeEmptyNode(ctx, props.end, sep, null, props, onError);
            coll.items.push(valueNode);
            offset = valueNode.range[2];
            if (isBlock(value))
                onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
        }
        else {
            // item is a key+value pair
            // key value
            ctx.atKey = true;
            const keyStart = props.end;
            const keyNode = key
                ? composeNode(ctx, key, props, onError)
                : composeEmptyNode(ctx, keyStart, start, null, props, onError);
            if (isBlock(key))
                onError(keyNode.range, 'BLOCK_IN_FLOW', blockMsg);
            ctx.atKey = false;
            // value properties
            const valueProps = resolveProps.resolveProps(sep ?? [], {
                flow: fcName,
                indicator: 'map-value-ind',
                next: value,
                offset: keyNode.range[2],
                onError,
                parentIndent: fc.indent,
                startOnNewline: false
            });
            if (valueProps.found) {
                if (!isMap && !props.found && ctx.options.strict) {
                    if (sep)
                        for (const st of sep) {
                            if (st === valueProps.found)
                                break;
                            if (st.type === 'newline') {
                                onError(st, 'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
                                break;
                            }
                        }
                    if (props.start < valueProps.found.offset - 1024)
                        onError(valueProps.found, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit flow sequence key');
                }
            }
            else if (value) {
                if ('source' in value && value.source?.[0] === ':')
                    onError(value, 'MISSING_CHAR', `Missing space after : in ${fcName}`);
                else
                    onError(valueProps.start, 'MISSING_CHAR', `Missing , or : between ${fcName} items`);
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : valueProps.found
                    ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError)
                    : null;
            if (valueNode) {
                if (isBlock(value))
                    onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
            }
            else if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            if (isMap) {
                const map = coll;
                if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
                    onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
                map.items.push(pair);
            }
            else {
                const map = new YAMLMap.YAMLMap(ctx.schema);
                map.flow = true;
                map.items.push(pair);
                const endRange = (valueNode ?? keyNode).range;
                map.range = [keyNode.range[0], endRange[1], endRange[2]];
                coll.items.push(map);
            }
            offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
    }
    const expectedEnd = isMap ? '}' : ']';
    const [ce, ...ee] = fc.end;
    let cePos = offset;
    if (ce?.source === expectedEnd)
        cePos = ce.offset + ce.source.length;
    else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot
            ? `${name} must end with a ${expectedEnd}`
            : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? 'MISSING_CHAR' : 'BAD_INDENT', msg);
        if (ce && ce.source.length !== 1)
            ee.unshift(ce);
    }
    if (ee.length > 0) {
        const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
        if (end.comment) {
            if (coll.comment)
                coll.comment += '\n' + end.comment;
            else
                coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
    }
    else {
        coll.range = [fc.offset, cePos, cePos];
    }
    return coll;
}

exports.resolveFlowCollection = resolveFlowCollection;


/***/ }),

/***/ 6842:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var resolveEnd = __nccwpck_require__(7788);

function resolveFlowScalar(scalar, strict, onError) {
    const { offset, type, source, end } = scalar;
    let _type;
    let value;
    const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
    switch (type) {
        case 'scalar':
            _type = Scalar.Scalar.PLAIN;
            value = plainValue(source, _onError);
            break;
        case 'single-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_SINGLE;
            value = singleQuotedValue(source, _onError);
            break;
        case 'double-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_DOUBLE;
            value = doubleQuotedValue(source, _onError);
            break;
        /* istanbul ignore next should not happen */
        default:
            onError(scalar, 'UNEXPECTED_TOKEN', `Expected a flow scalar value, but found: ${type}`);
            return {
                value: '',
                type: null,
                comment: '',
                range: [offset, offset + source.length, offset + source.length]
            };
    }
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
    return {
        value,
        type: _type,
        comment: re.comment,
        range: [offset, valueEnd, re.offset]
    };
}
function plainValue(source, onError) {
    let badChar = '';
    switch (source[0]) {
        /* istanbul ignore next should not happen */
        case '\t':
            badChar = 'a tab character';
            break;
        case ',':
            badChar = 'flow indicator character ,';
            break;
        case '%':
            badChar = 'directive indicator character %';
            break;
        case '|':
        case '>': {
            badChar = `block scalar indicator ${source[0]}`;
            break;
        }
        case '@':
        case '`': {
            badChar = `reserved character ${source[0]}`;
            break;
        }
    }
    if (badChar)
        onError(0, 'BAD_SCALAR_START', `Plain value cannot start with ${badChar}`);
    return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
    if (source[source.length - 1] !== "'" || source.length === 1)
        onError(source.length, 'MISSING_CHAR', "Missing closing 'quote");
    return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
    const line = /(.*?)\r?\n/sy;
    let match = line.exec(source);
    if (!match)
        return source;
    /**
     * The negative lookbehinds in these RegExps are to
     * prevent causing a polynomial search time in certain cases.
     *
     * The try-catch is for Safari < 16.4 and other old browsers:
     * https://caniuse.com/js-regexp-lookbehind
     */
    let trimEnd, trimBoth;
    try {
        trimEnd = new RegExp('(?<![ \t])[ \t]+$');
        trimBoth = new RegExp('^[ \t]+|(?<![ \t])[ \t]+$', 'g');
    }
    catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
    }
    let res = match[1].replace(trimEnd, '');
    let sep = ' ';
    let pos = line.lastIndex;
    while ((match = line.exec(source))) {
        const lm = match[1].replace(trimBoth, '');
        if (lm === '') {
            if (sep === '\n')
                res += sep;
            else
                sep = '\n';
        }
        else {
            res += sep + lm;
            sep = ' ';
        }
        pos = line.lastIndex;
    }
    const last = /[ \t]*(.*)/sy;
    last.lastIndex = pos;
    match = last.exec(source);
    return res + sep + (match?.[1] ?? '');
}
function doubleQuotedValue(source, onError) {
    let res = '';
    for (let i = 1; i < source.length - 1; ++i) {
        const ch = source[i];
        if (ch === '\r' && source[i + 1] === '\n')
            continue;
        if (ch === '\n') {
            const { fold, offset } = foldNewline(source, i);
            res += fold;
            i = offset;
        }
        else if (ch === '\\') {
            let next = source[++i];
            const cc = escapeCodes[next];
            if (cc)
                res += cc;
            else if (next === '\n') {
                // skip escaped newlines, but still trim the following line
                next = source[i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === '\r' && source[i + 1] === '\n') {
                // skip escaped CRLF newlines, but still trim the following line
                next = source[++i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === 'x' || next === 'u' || next === 'U') {
                const length = next === 'x' ? 2 : next === 'u' ? 4 : 8;
                res += parseCharCode(source, i + 1, length, onError);
                i += length;
            }
            else {
                const raw = source.substr(i - 1, 2);
                onError(i - 1, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
                res += raw;
            }
        }
        else if (ch === ' ' || ch === '\t') {
            // trim trailing whitespace
            const wsStart = i;
            let next = source[i + 1];
            while (next === ' ' || next === '\t')
                next = source[++i + 1];
            if (next !== '\n' && !(next === '\r' && source[i + 2] === '\n'))
                res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
        }
        else {
            res += ch;
        }
    }
    if (source[source.length - 1] !== '"' || source.length === 1)
        onError(source.length, 'MISSING_CHAR', 'Missing closing "quote');
    return res;
}
/**
 * Fold a single newline into a space, multiple newlines to N - 1 newlines.
 * Presumes `source[offset] === '\n'`
 */
function foldNewline(source, offset) {
    let fold = '';
    let ch = source[offset + 1];
    while (ch === ' ' || ch === '\t' || ch === '\n' || ch === '\r') {
        if (ch === '\r' && source[offset + 2] !== '\n')
            break;
        if (ch === '\n')
            fold += '\n';
        offset += 1;
        ch = source[offset + 1];
    }
    if (!fold)
        fold = ' ';
    return { fold, offset };
}
const escapeCodes = {
    '0': '\0', // null character
    a: '\x07', // bell character
    b: '\b', // backspace
    e: '\x1b', // escape character
    f: '\f', // form feed
    n: '\n', // line feed
    r: '\r', // carriage return
    t: '\t', // horizontal tab
    v: '\v', // vertical tab
    N: '\u0085', // Unicode next line
    _: '\u00a0', // Unicode non-breaking space
    L: '\u2028', // Unicode line separator
    P: '\u2029', // Unicode paragraph separator
    ' ': ' ',
    '"': '"',
    '/': '/',
    '\\': '\\',
    '\t': '\t'
};
function parseCharCode(source, offset, length, onError) {
    const cc = source.substr(offset, length);
    const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
    const code = ok ? parseInt(cc, 16) : NaN;
    try {
        return String.fromCodePoint(code);
    }
    catch {
        const raw = source.substr(offset - 2, length + 2);
        onError(offset - 2, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
        return raw;
    }
}

exports.resolveFlowScalar = resolveFlowScalar;


/***/ }),

/***/ 4631:
/***/ ((__unused_webpack_module, exports) => {



function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
    let spaceBefore = false;
    let atNewline = startOnNewline;
    let hasSpace = startOnNewline;
    let comment = '';
    let commentSep = '';
    let hasNewline = false;
    let reqSpace = false;
    let tab = null;
    let anchor = null;
    let tag = null;
    let newlineAfterProp = null;
    let comma = null;
    let found = null;
    let start = null;
    for (const token of tokens) {
        if (reqSpace) {
            if (token.type !== 'space' &&
                token.type !== 'newline' &&
                token.type !== 'comma')
                onError(token.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
            reqSpace = false;
        }
        if (tab) {
            if (atNewline && token.type !== 'comment' && token.type !== 'newline') {
                onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
            }
            tab = null;
        }
        switch (token.type) {
            case 'space':
                // At the doc level, tabs at line start may be parsed
                // as leading white space rather than indentation.
                // In a flow collection, only the parser handles indent.
                if (!flow &&
                    (indicator !== 'doc-start' || next?.type !== 'flow-collection') &&
                    token.source.includes('\t')) {
                    tab = token;
                }
                hasSpace = true;
                break;
            case 'comment': {
                if (!hasSpace)
                    onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                const cb = token.source.substring(1) || ' ';
                if (!comment)
                    comment = cb;
                else
                    comment += commentSep + cb;
                commentSep = '';
                atNewline = false;
                break;
            }
            case 'newline':
                if (atNewline) {
                    if (comment)
                        comment += token.source;
                    else if (!found || indicator !== 'seq-item-ind')
                        spaceBefore = true;
                }
                else
                    commentSep += token.source;
                atNewline = true;
                hasNewline = true;
                if (anchor || tag)
                    newlineAfterProp = token;
                hasSpace = true;
                break;
            case 'anchor':
                if (anchor)
                    onError(token, 'MULTIPLE_ANCHORS', 'A node can have at most one anchor');
                if (token.source.endsWith(':'))
                    onError(token.offset + token.source.length - 1, 'BAD_ALIAS', 'Anchor ending in : is ambiguous', true);
                anchor = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            case 'tag': {
                if (tag)
                    onError(token, 'MULTIPLE_TAGS', 'A node can have at most one tag');
                tag = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            }
            case indicator:
                // Could here handle preceding comments differently
                if (anchor || tag)
                    onError(token, 'BAD_PROP_ORDER', `Anchors and tags must be after the ${token.source} indicator`);
                if (found)
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.source} in ${flow ?? 'collection'}`);
                found = token;
                atNewline =
                    indicator === 'seq-item-ind' || indicator === 'explicit-key-ind';
                hasSpace = false;
                break;
            case 'comma':
                if (flow) {
                    if (comma)
                        onError(token, 'UNEXPECTED_TOKEN', `Unexpected , in ${flow}`);
                    comma = token;
                    atNewline = false;
                    hasSpace = false;
                    break;
                }
            // else fallthrough
            default:
                onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.type} token`);
                atNewline = false;
                hasSpace = false;
        }
    }
    const last = tokens[tokens.length - 1];
    const end = last ? last.offset + last.source.length : offset;
    if (reqSpace &&
        next &&
        next.type !== 'space' &&
        next.type !== 'newline' &&
        next.type !== 'comma' &&
        (next.type !== 'scalar' || next.source !== '')) {
        onError(next.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
    }
    if (tab &&
        ((atNewline && tab.indent <= parentIndent) ||
            next?.type === 'block-map' ||
            next?.type === 'block-seq'))
        onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
    return {
        comma,
        found,
        spaceBefore,
        comment,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start ?? end
    };
}

exports.resolveProps = resolveProps;


/***/ }),

/***/ 9499:
/***/ ((__unused_webpack_module, exports) => {



function containsNewline(key) {
    if (!key)
        return null;
    switch (key.type) {
        case 'alias':
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            if (key.source.includes('\n'))
                return true;
            if (key.end)
                for (const st of key.end)
                    if (st.type === 'newline')
                        return true;
            return false;
        case 'flow-collection':
            for (const it of key.items) {
                for (const st of it.start)
                    if (st.type === 'newline')
                        return true;
                if (it.sep)
                    for (const st of it.sep)
                        if (st.type === 'newline')
                            return true;
                if (containsNewline(it.key) || containsNewline(it.value))
                    return true;
            }
            return false;
        default:
            return true;
    }
}

exports.containsNewline = containsNewline;


/***/ }),

/***/ 2599:
/***/ ((__unused_webpack_module, exports) => {



function emptyScalarPosition(offset, before, pos) {
    if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
            let st = before[i];
            switch (st.type) {
                case 'space':
                case 'comment':
                case 'newline':
                    offset -= st.source.length;
                    continue;
            }
            // Technically, an empty scalar is immediately after the last non-empty
            // node, but it's more useful to place it after any whitespace.
            st = before[++i];
            while (st?.type === 'space') {
                offset += st.source.length;
                st = before[++i];
            }
            break;
        }
    }
    return offset;
}

exports.emptyScalarPosition = emptyScalarPosition;


/***/ }),

/***/ 4051:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var utilContainsNewline = __nccwpck_require__(9499);

function flowIndentCheck(indent, fc, onError) {
    if (fc?.type === 'flow-collection') {
        const end = fc.end[0];
        if (end.indent === indent &&
            (end.source === ']' || end.source === '}') &&
            utilContainsNewline.containsNewline(fc)) {
            const msg = 'Flow end indicator should be more indented than parent';
            onError(end, 'BAD_INDENT', msg, true);
        }
    }
}

exports.flowIndentCheck = flowIndentCheck;


/***/ }),

/***/ 1187:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

function mapIncludes(ctx, items, search) {
    const { uniqueKeys } = ctx.options;
    if (uniqueKeys === false)
        return false;
    const isEqual = typeof uniqueKeys === 'function'
        ? uniqueKeys
        : (a, b) => a === b || (identity.isScalar(a) && identity.isScalar(b) && a.value === b.value);
    return items.some(pair => isEqual(pair.key, search));
}

exports.mapIncludes = mapIncludes;


/***/ }),

/***/ 3021:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var toJS = __nccwpck_require__(4043);
var Schema = __nccwpck_require__(5840);
var stringifyDocument = __nccwpck_require__(6829);
var anchors = __nccwpck_require__(1596);
var applyReviver = __nccwpck_require__(3661);
var createNode = __nccwpck_require__(2404);
var directives = __nccwpck_require__(1342);

class Document {
    constructor(value, replacer, options) {
        /** A comment before this Document */
        this.commentBefore = null;
        /** A comment immediately after this Document */
        this.comment = null;
        /** Errors encountered during parsing. */
        this.errors = [];
        /** Warnings encountered during parsing. */
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === 'function' || Array.isArray(replacer)) {
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const opt = Object.assign({
            intAsBigInt: false,
            keepSourceTokens: false,
            logLevel: 'warn',
            prettyErrors: true,
            strict: true,
            stringKeys: false,
            uniqueKeys: true,
            version: '1.2'
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
            this.directives = options._directives.atDocument();
            if (this.directives.yaml.explicit)
                version = this.directives.yaml.version;
        }
        else
            this.directives = new directives.Directives({ version });
        this.setSchema(version, options);
        // @ts-expect-error We can't really know that this matches Contents.
        this.contents =
            value === undefined ? null : this.createNode(value, _replacer, options);
    }
    /**
     * Create a deep copy of this Document and its contents.
     *
     * Custom Node values that inherit from `Object` still refer to their original instances.
     */
    clone() {
        const copy = Object.create(Document.prototype, {
            [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
            copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        // @ts-expect-error We can't really know that this matches Contents.
        copy.contents = identity.isNode(this.contents)
            ? this.contents.clone(copy.schema)
            : this.contents;
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** Adds a value to the document. */
    add(value) {
        if (assertCollection(this.contents))
            this.contents.add(value);
    }
    /** Adds a value to the document. */
    addIn(path, value) {
        if (assertCollection(this.contents))
            this.contents.addIn(path, value);
    }
    /**
     * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
     *
     * If `node` already has an anchor, `name` is ignored.
     * Otherwise, the `node.anchor` value will be set to `name`,
     * or if an anchor with that name is already present in the document,
     * `name` will be used as a prefix for a new unique anchor.
     * If `name` is undefined, the generated anchor will use 'a' as a prefix.
     */
    createAlias(node, name) {
        if (!node.anchor) {
            const prev = anchors.anchorNames(this);
            node.anchor =
                // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
                !name || prev.has(name) ? anchors.findNewAnchor(name || 'a', prev) : name;
        }
        return new Alias.Alias(node.anchor);
    }
    createNode(value, replacer, options) {
        let _replacer = undefined;
        if (typeof replacer === 'function') {
            value = replacer.call({ '': value }, '', value);
            _replacer = replacer;
        }
        else if (Array.isArray(replacer)) {
            const keyToStr = (v) => typeof v === 'number' || v instanceof String || v instanceof Number;
            const asStr = replacer.filter(keyToStr).map(String);
            if (asStr.length > 0)
                replacer = replacer.concat(asStr);
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, 
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        anchorPrefix || 'a');
        const ctx = {
            aliasDuplicateObjects: aliasDuplicateObjects ?? true,
            keepUndefined: keepUndefined ?? false,
            onAnchor,
            onTagObj,
            replacer: _replacer,
            schema: this.schema,
            sourceObjects
        };
        const node = createNode.createNode(value, tag, ctx);
        if (flow && identity.isCollection(node))
            node.flow = true;
        setAnchors();
        return node;
    }
    /**
     * Convert a key and a value into a `Pair` using the current schema,
     * recursively wrapping all values as `Scalar` or `Collection` nodes.
     */
    createPair(key, value, options = {}) {
        const k = this.createNode(key, null, options);
        const v = this.createNode(value, null, options);
        return new Pair.Pair(k, v);
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        if (Collection.isEmptyPath(path)) {
            if (this.contents == null)
                return false;
            // @ts-expect-error Presumed impossible if Strict extends false
            this.contents = null;
            return true;
        }
        return assertCollection(this.contents)
            ? this.contents.deleteIn(path)
            : false;
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    get(key, keepScalar) {
        return identity.isCollection(this.contents)
            ? this.contents.get(key, keepScalar)
            : undefined;
    }
    /**
     * Returns item at `path`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        if (Collection.isEmptyPath(path))
            return !keepScalar && identity.isScalar(this.contents)
                ? this.contents.value
                : this.contents;
        return identity.isCollection(this.contents)
            ? this.contents.getIn(path, keepScalar)
            : undefined;
    }
    /**
     * Checks if the document includes a value with the key `key`.
     */
    has(key) {
        return identity.isCollection(this.contents) ? this.contents.has(key) : false;
    }
    /**
     * Checks if the document includes a value at `path`.
     */
    hasIn(path) {
        if (Collection.isEmptyPath(path))
            return this.contents !== undefined;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    set(key, value) {
        if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, [key], value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.set(key, value);
        }
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        if (Collection.isEmptyPath(path)) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = value;
        }
        else if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.setIn(path, value);
        }
    }
    /**
     * Change the YAML version and schema used by the document.
     * A `null` version disables support for directives, explicit tags, anchors, and aliases.
     * It also requires the `schema` option to be given as a `Schema` instance value.
     *
     * Overrides all previously set schema options.
     */
    setSchema(version, options = {}) {
        if (typeof version === 'number')
            version = String(version);
        let opt;
        switch (version) {
            case '1.1':
                if (this.directives)
                    this.directives.yaml.version = '1.1';
                else
                    this.directives = new directives.Directives({ version: '1.1' });
                opt = { resolveKnownTags: false, schema: 'yaml-1.1' };
                break;
            case '1.2':
            case 'next':
                if (this.directives)
                    this.directives.yaml.version = version;
                else
                    this.directives = new directives.Directives({ version });
                opt = { resolveKnownTags: true, schema: 'core' };
                break;
            case null:
                if (this.directives)
                    delete this.directives;
                opt = null;
                break;
            default: {
                const sv = JSON.stringify(version);
                throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
            }
        }
        // Not using `instanceof Schema` to allow for duck typing
        if (options.schema instanceof Object)
            this.schema = options.schema;
        else if (opt)
            this.schema = new Schema.Schema(Object.assign(opt, options));
        else
            throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
    }
    // json & jsonArg are only used from toJSON()
    toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
            anchors: new Map(),
            doc: this,
            keep: !json,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
    /**
     * A JSON representation of the document `contents`.
     *
     * @param jsonArg Used by `JSON.stringify` to indicate the array index or
     *   property name.
     */
    toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
    }
    /** A YAML representation of the document. */
    toString(options = {}) {
        if (this.errors.length > 0)
            throw new Error('Document with errors cannot be stringified');
        if ('indent' in options &&
            (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
            const s = JSON.stringify(options.indent);
            throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
    }
}
function assertCollection(contents) {
    if (identity.isCollection(contents))
        return true;
    throw new Error('Expected a YAML collection as document contents');
}

exports.Document = Document;


/***/ }),

/***/ 1596:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var visit = __nccwpck_require__(204);

/**
 * Verify that the input string is a valid anchor.
 *
 * Will throw on errors.
 */
function anchorIsValid(anchor) {
    if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
    }
    return true;
}
function anchorNames(root) {
    const anchors = new Set();
    visit.visit(root, {
        Value(_key, node) {
            if (node.anchor)
                anchors.add(node.anchor);
        }
    });
    return anchors;
}
/** Find a new anchor name with the given `prefix` and a one-indexed suffix. */
function findNewAnchor(prefix, exclude) {
    for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
            return name;
    }
}
function createNodeAnchors(doc, prefix) {
    const aliasObjects = [];
    const sourceObjects = new Map();
    let prevAnchors = null;
    return {
        onAnchor: (source) => {
            aliasObjects.push(source);
            prevAnchors ?? (prevAnchors = anchorNames(doc));
            const anchor = findNewAnchor(prefix, prevAnchors);
            prevAnchors.add(anchor);
            return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
            for (const source of aliasObjects) {
                const ref = sourceObjects.get(source);
                if (typeof ref === 'object' &&
                    ref.anchor &&
                    (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
                    ref.node.anchor = ref.anchor;
                }
                else {
                    const error = new Error('Failed to resolve repeated object (this should not happen)');
                    error.source = source;
                    throw error;
                }
            }
        },
        sourceObjects
    };
}

exports.anchorIsValid = anchorIsValid;
exports.anchorNames = anchorNames;
exports.createNodeAnchors = createNodeAnchors;
exports.findNewAnchor = findNewAnchor;


/***/ }),

/***/ 3661:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Applies the JSON.parse reviver algorithm as defined in the ECMA-262 spec,
 * in section 24.5.1.1 "Runtime Semantics: InternalizeJSONProperty" of the
 * 2021 edition: https://tc39.es/ecma262/#sec-json.parse
 *
 * Includes extensions for handling Map and Set objects.
 */
function applyReviver(reviver, obj, key, val) {
    if (val && typeof val === 'object') {
        if (Array.isArray(val)) {
            for (let i = 0, len = val.length; i < len; ++i) {
                const v0 = val[i];
                const v1 = applyReviver(reviver, val, String(i), v0);
                // eslint-disable-next-line @typescript-eslint/no-array-delete
                if (v1 === undefined)
                    delete val[i];
                else if (v1 !== v0)
                    val[i] = v1;
            }
        }
        else if (val instanceof Map) {
            for (const k of Array.from(val.keys())) {
                const v0 = val.get(k);
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    val.delete(k);
                else if (v1 !== v0)
                    val.set(k, v1);
            }
        }
        else if (val instanceof Set) {
            for (const v0 of Array.from(val)) {
                const v1 = applyReviver(reviver, val, v0, v0);
                if (v1 === undefined)
                    val.delete(v0);
                else if (v1 !== v0) {
                    val.delete(v0);
                    val.add(v1);
                }
            }
        }
        else {
            for (const [k, v0] of Object.entries(val)) {
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    delete val[k];
                else if (v1 !== v0)
                    val[k] = v1;
            }
        }
    }
    return reviver.call(obj, key, val);
}

exports.applyReviver = applyReviver;


/***/ }),

/***/ 2404:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);

const defaultTagPrefix = 'tag:yaml.org,2002:';
function findTagObject(value, tagName, tags) {
    if (tagName) {
        const match = tags.filter(t => t.tag === tagName);
        const tagObj = match.find(t => !t.format) ?? match[0];
        if (!tagObj)
            throw new Error(`Tag ${tagName} not found`);
        return tagObj;
    }
    return tags.find(t => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
    if (identity.isDocument(value))
        value = value.contents;
    if (identity.isNode(value))
        return value;
    if (identity.isPair(value)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value);
        return map;
    }
    if (value instanceof String ||
        value instanceof Number ||
        value instanceof Boolean ||
        (typeof BigInt !== 'undefined' && value instanceof BigInt) // not supported everywhere
    ) {
        // https://tc39.es/ecma262/#sec-serializejsonproperty
        value = value.valueOf();
    }
    const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
    // Detect duplicate references to the same object & use Alias nodes for all
    // after first. The `ref` wrapper allows for circular references to resolve.
    let ref = undefined;
    if (aliasDuplicateObjects && value && typeof value === 'object') {
        ref = sourceObjects.get(value);
        if (ref) {
            ref.anchor ?? (ref.anchor = onAnchor(value));
            return new Alias.Alias(ref.anchor);
        }
        else {
            ref = { anchor: null, node: null };
            sourceObjects.set(value, ref);
        }
    }
    if (tagName?.startsWith('!!'))
        tagName = defaultTagPrefix + tagName.slice(2);
    let tagObj = findTagObject(value, tagName, schema.tags);
    if (!tagObj) {
        if (value && typeof value.toJSON === 'function') {
            // eslint-disable-next-line @typescript-eslint/no-unsafe-call
            value = value.toJSON();
        }
        if (!value || typeof value !== 'object') {
            const node = new Scalar.Scalar(value);
            if (ref)
                ref.node = node;
            return node;
        }
        tagObj =
            value instanceof Map
                ? schema[identity.MAP]
                : Symbol.iterator in Object(value)
                    ? schema[identity.SEQ]
                    : schema[identity.MAP];
    }
    if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
    }
    const node = tagObj?.createNode
        ? tagObj.createNode(ctx.schema, value, ctx)
        : typeof tagObj?.nodeClass?.from === 'function'
            ? tagObj.nodeClass.from(ctx.schema, value, ctx)
            : new Scalar.Scalar(value);
    if (tagName)
        node.tag = tagName;
    else if (!tagObj.default)
        node.tag = tagObj.tag;
    if (ref)
        ref.node = node;
    return node;
}

exports.createNode = createNode;


/***/ }),

/***/ 1342:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var visit = __nccwpck_require__(204);

const escapeChars = {
    '!': '%21',
    ',': '%2C',
    '[': '%5B',
    ']': '%5D',
    '{': '%7B',
    '}': '%7D'
};
const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, ch => escapeChars[ch]);
class Directives {
    constructor(yaml, tags) {
        /**
         * The directives-end/doc-start marker `---`. If `null`, a marker may still be
         * included in the document's stringified representation.
         */
        this.docStart = null;
        /** The doc-end marker `...`.  */
        this.docEnd = false;
        this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, Directives.defaultTags, tags);
    }
    clone() {
        const copy = new Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
    }
    /**
     * During parsing, get a Directives instance for the current document and
     * update the stream state according to the current version's spec.
     */
    atDocument() {
        const res = new Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
            case '1.1':
                this.atNextDocument = true;
                break;
            case '1.2':
                this.atNextDocument = false;
                this.yaml = {
                    explicit: Directives.defaultYaml.explicit,
                    version: '1.2'
                };
                this.tags = Object.assign({}, Directives.defaultTags);
                break;
        }
        return res;
    }
    /**
     * @param onError - May be called even if the action was successful
     * @returns `true` on success
     */
    add(line, onError) {
        if (this.atNextDocument) {
            this.yaml = { explicit: Directives.defaultYaml.explicit, version: '1.1' };
            this.tags = Object.assign({}, Directives.defaultTags);
            this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
            case '%TAG': {
                if (parts.length !== 2) {
                    onError(0, '%TAG directive should contain exactly two parts');
                    if (parts.length < 2)
                        return false;
                }
                const [handle, prefix] = parts;
                this.tags[handle] = prefix;
                return true;
            }
            case '%YAML': {
                this.yaml.explicit = true;
                if (parts.length !== 1) {
                    onError(0, '%YAML directive should contain exactly one part');
                    return false;
                }
                const [version] = parts;
                if (version === '1.1' || version === '1.2') {
                    this.yaml.version = version;
                    return true;
                }
                else {
                    const isValid = /^\d+\.\d+$/.test(version);
                    onError(6, `Unsupported YAML version ${version}`, isValid);
                    return false;
                }
            }
            default:
                onError(0, `Unknown directive ${name}`, true);
                return false;
        }
    }
    /**
     * Resolves a tag, matching handles to those defined in %TAG directives.
     *
     * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
     *   `'!local'` tag, or `null` if unresolvable.
     */
    tagName(source, onError) {
        if (source === '!')
            return '!'; // non-specific tag
        if (source[0] !== '!') {
            onError(`Not a valid tag: ${source}`);
            return null;
        }
        if (source[1] === '<') {
            const verbatim = source.slice(2, -1);
            if (verbatim === '!' || verbatim === '!!') {
                onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
                return null;
            }
            if (source[source.length - 1] !== '>')
                onError('Verbatim tags must end with a >');
            return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
            onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
            try {
                return prefix + decodeURIComponent(suffix);
            }
            catch (error) {
                onError(String(error));
                return null;
            }
        }
        if (handle === '!')
            return source; // local tag
        onError(`Could not resolve tag: ${source}`);
        return null;
    }
    /**
     * Given a fully resolved tag, returns its printable string form,
     * taking into account current tag prefixes and defaults.
     */
    tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
            if (tag.startsWith(prefix))
                return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === '!' ? tag : `!<${tag}>`;
    }
    toString(doc) {
        const lines = this.yaml.explicit
            ? [`%YAML ${this.yaml.version || '1.2'}`]
            : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
            const tags = {};
            visit.visit(doc.contents, (_key, node) => {
                if (identity.isNode(node) && node.tag)
                    tags[node.tag] = true;
            });
            tagNames = Object.keys(tags);
        }
        else
            tagNames = [];
        for (const [handle, prefix] of tagEntries) {
            if (handle === '!!' && prefix === 'tag:yaml.org,2002:')
                continue;
            if (!doc || tagNames.some(tn => tn.startsWith(prefix)))
                lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join('\n');
    }
}
Directives.defaultYaml = { explicit: false, version: '1.2' };
Directives.defaultTags = { '!!': 'tag:yaml.org,2002:' };

exports.Directives = Directives;


/***/ }),

/***/ 1464:
/***/ ((__unused_webpack_module, exports) => {



class YAMLError extends Error {
    constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
    }
}
class YAMLParseError extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLParseError', pos, code, message);
    }
}
class YAMLWarning extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLWarning', pos, code, message);
    }
}
const prettifyError = (src, lc) => (error) => {
    if (error.pos[0] === -1)
        return;
    error.linePos = error.pos.map(pos => lc.linePos(pos));
    const { line, col } = error.linePos[0];
    error.message += ` at line ${line}, column ${col}`;
    let ci = col - 1;
    let lineStr = src
        .substring(lc.lineStarts[line - 1], lc.lineStarts[line])
        .replace(/[\n\r]+$/, '');
    // Trim to max 80 chars, keeping col position near the middle
    if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = '…' + lineStr.substring(trimStart);
        ci -= trimStart - 1;
    }
    if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + '…';
    // Include previous line in context if pointing at line start
    if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        // Regexp won't match if start is trimmed
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
            prev = prev.substring(0, 79) + '…\n';
        lineStr = prev + lineStr;
    }
    if (/[^ ]/.test(lineStr)) {
        let count = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
            count = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = ' '.repeat(ci) + '^'.repeat(count);
        error.message += `:\n\n${lineStr}\n${pointer}\n`;
    }
};

exports.YAMLError = YAMLError;
exports.YAMLParseError = YAMLParseError;
exports.YAMLWarning = YAMLWarning;
exports.prettifyError = prettifyError;


/***/ }),

/***/ 8815:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var __webpack_unused_export__;


var composer = __nccwpck_require__(9984);
var Document = __nccwpck_require__(3021);
var Schema = __nccwpck_require__(5840);
var errors = __nccwpck_require__(1464);
var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var cst = __nccwpck_require__(3461);
var lexer = __nccwpck_require__(361);
var lineCounter = __nccwpck_require__(6628);
var parser = __nccwpck_require__(3456);
var publicApi = __nccwpck_require__(4047);
var visit = __nccwpck_require__(204);



__webpack_unused_export__ = composer.Composer;
__webpack_unused_export__ = Document.Document;
__webpack_unused_export__ = Schema.Schema;
__webpack_unused_export__ = errors.YAMLError;
__webpack_unused_export__ = errors.YAMLParseError;
__webpack_unused_export__ = errors.YAMLWarning;
__webpack_unused_export__ = Alias.Alias;
__webpack_unused_export__ = identity.isAlias;
__webpack_unused_export__ = identity.isCollection;
__webpack_unused_export__ = identity.isDocument;
__webpack_unused_export__ = identity.isMap;
__webpack_unused_export__ = identity.isNode;
__webpack_unused_export__ = identity.isPair;
__webpack_unused_export__ = identity.isScalar;
__webpack_unused_export__ = identity.isSeq;
__webpack_unused_export__ = Pair.Pair;
__webpack_unused_export__ = Scalar.Scalar;
__webpack_unused_export__ = YAMLMap.YAMLMap;
__webpack_unused_export__ = YAMLSeq.YAMLSeq;
__webpack_unused_export__ = cst;
__webpack_unused_export__ = lexer.Lexer;
__webpack_unused_export__ = lineCounter.LineCounter;
__webpack_unused_export__ = parser.Parser;
__webpack_unused_export__ = publicApi.parse;
__webpack_unused_export__ = publicApi.parseAllDocuments;
exports.Tp = publicApi.parseDocument;
__webpack_unused_export__ = publicApi.stringify;
__webpack_unused_export__ = visit.visit;
__webpack_unused_export__ = visit.visitAsync;


/***/ }),

/***/ 7249:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);

function debug(logLevel, ...messages) {
    if (logLevel === 'debug')
        console.log(...messages);
}
function warn(logLevel, warning) {
    if (logLevel === 'debug' || logLevel === 'warn') {
        if (typeof node_process.emitWarning === 'function')
            node_process.emitWarning(warning);
        else
            console.warn(warning);
    }
}

exports.debug = debug;
exports.warn = warn;


/***/ }),

/***/ 4065:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var anchors = __nccwpck_require__(1596);
var visit = __nccwpck_require__(204);
var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);
var toJS = __nccwpck_require__(4043);

class Alias extends Node.NodeBase {
    constructor(source) {
        super(identity.ALIAS);
        this.source = source;
        Object.defineProperty(this, 'tag', {
            set() {
                throw new Error('Alias nodes cannot have tags');
            }
        });
    }
    /**
     * Resolve the value of this alias within `doc`, finding the last
     * instance of the `source` anchor before this node.
     */
    resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
            throw new ReferenceError('Alias resolution is disabled');
        let nodes;
        if (ctx?.aliasResolveCache) {
            nodes = ctx.aliasResolveCache;
        }
        else {
            nodes = [];
            visit.visit(doc, {
                Node: (_key, node) => {
                    if (identity.isAlias(node) || identity.hasAnchor(node))
                        nodes.push(node);
                }
            });
            if (ctx)
                ctx.aliasResolveCache = nodes;
        }
        let found = undefined;
        for (const node of nodes) {
            if (node === this)
                break;
            if (node.anchor === this.source)
                found = node;
        }
        if (found && ctx) {
            const { anchors, doc, maxAliasCount } = ctx;
            let data = anchors.get(found);
            if (!data) {
                // Resolve anchors for Node.prototype.toJS()
                toJS.toJS(found, null, ctx);
                data = anchors.get(found);
            }
            /* istanbul ignore if */
            if (data?.res === undefined) {
                const msg = 'This should not happen: Alias anchor was not resolved?';
                throw new ReferenceError(msg);
            }
            if (maxAliasCount >= 0) {
                data.count += 1;
                if (data.aliasCount === 0)
                    data.aliasCount = getAliasCount(doc, found, anchors);
                if (data.count * data.aliasCount > maxAliasCount) {
                    const msg = 'Excessive alias count indicates a resource exhaustion attack';
                    throw new ReferenceError(msg);
                }
            }
        }
        return found;
    }
    toJSON(_arg, ctx) {
        if (!ctx)
            return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
    }
    toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
            anchors.anchorIsValid(this.source);
            if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
                const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
                throw new Error(msg);
            }
            if (ctx.implicitKey)
                return `${src} `;
        }
        return src;
    }
}
function getAliasCount(doc, node, anchors) {
    if (identity.isAlias(node)) {
        const source = node.resolve(doc);
        const anchor = anchors && source && anchors.get(source);
        return anchor ? anchor.count * anchor.aliasCount : 0;
    }
    else if (identity.isCollection(node)) {
        let count = 0;
        for (const item of node.items) {
            const c = getAliasCount(doc, item, anchors);
            if (c > count)
                count = c;
        }
        return count;
    }
    else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors);
        const vc = getAliasCount(doc, node.value, anchors);
        return Math.max(kc, vc);
    }
    return 1;
}

exports.Alias = Alias;


/***/ }),

/***/ 101:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);

function collectionFromPath(schema, path, value) {
    let v = value;
    for (let i = path.length - 1; i >= 0; --i) {
        const k = path[i];
        if (typeof k === 'number' && Number.isInteger(k) && k >= 0) {
            const a = [];
            a[k] = v;
            v = a;
        }
        else {
            v = new Map([[k, v]]);
        }
    }
    return createNode.createNode(v, undefined, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
            throw new Error('This should not happen, please report a bug.');
        },
        schema,
        sourceObjects: new Map()
    });
}
// Type guard is intentionally a little wrong so as to be more useful,
// as it does not cover untypable empty non-string iterables (e.g. []).
const isEmptyPath = (path) => path == null ||
    (typeof path === 'object' && !!path[Symbol.iterator]().next().done);
class Collection extends Node.NodeBase {
    constructor(type, schema) {
        super(type);
        Object.defineProperty(this, 'schema', {
            value: schema,
            configurable: true,
            enumerable: false,
            writable: true
        });
    }
    /**
     * Create a copy of this collection.
     *
     * @param schema - If defined, overwrites the original's schema
     */
    clone(schema) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema)
            copy.schema = schema;
        copy.items = copy.items.map(it => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /**
     * Adds a value to the collection. For `!!map` and `!!omap` the value must
     * be a Pair instance or a `{ key, value }` object, which may not have a key
     * that already exists in the map.
     */
    addIn(path, value) {
        if (isEmptyPath(path))
            this.add(value);
        else {
            const [key, ...rest] = path;
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.addIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
    /**
     * Removes a value from the collection.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.delete(key);
        const node = this.get(key, true);
        if (identity.isCollection(node))
            return node.deleteIn(rest);
        else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        const [key, ...rest] = path;
        const node = this.get(key, true);
        if (rest.length === 0)
            return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
            return identity.isCollection(node) ? node.getIn(rest, keepScalar) : undefined;
    }
    hasAllNullValues(allowScalar) {
        return this.items.every(node => {
            if (!identity.isPair(node))
                return false;
            const n = node.value;
            return (n == null ||
                (allowScalar &&
                    identity.isScalar(n) &&
                    n.value == null &&
                    !n.commentBefore &&
                    !n.comment &&
                    !n.tag));
        });
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     */
    hasIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.has(key);
        const node = this.get(key, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        const [key, ...rest] = path;
        if (rest.length === 0) {
            this.set(key, value);
        }
        else {
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.setIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
}

exports.Collection = Collection;
exports.collectionFromPath = collectionFromPath;
exports.isEmptyPath = isEmptyPath;


/***/ }),

/***/ 6673:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var applyReviver = __nccwpck_require__(3661);
var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);

class NodeBase {
    constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
    }
    /** Create a copy of this node.  */
    clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** A plain JavaScript representation of this node. */
    toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
            throw new TypeError('A document argument is required');
        const ctx = {
            anchors: new Map(),
            doc,
            keep: true,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
}

exports.NodeBase = NodeBase;


/***/ }),

/***/ 7165:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var stringifyPair = __nccwpck_require__(9748);
var addPairToJSMap = __nccwpck_require__(7104);
var identity = __nccwpck_require__(1127);

function createPair(key, value, ctx) {
    const k = createNode.createNode(key, undefined, ctx);
    const v = createNode.createNode(value, undefined, ctx);
    return new Pair(k, v);
}
class Pair {
    constructor(key, value = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key;
        this.value = value;
    }
    clone(schema) {
        let { key, value } = this;
        if (identity.isNode(key))
            key = key.clone(schema);
        if (identity.isNode(value))
            value = value.clone(schema);
        return new Pair(key, value);
    }
    toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
    }
    toString(ctx, onComment, onChompKeep) {
        return ctx?.doc
            ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep)
            : JSON.stringify(this);
    }
}

exports.Pair = Pair;
exports.createPair = createPair;


/***/ }),

/***/ 3301:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);
var toJS = __nccwpck_require__(4043);

const isScalarValue = (value) => !value || (typeof value !== 'function' && typeof value !== 'object');
class Scalar extends Node.NodeBase {
    constructor(value) {
        super(identity.SCALAR);
        this.value = value;
    }
    toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
    }
    toString() {
        return String(this.value);
    }
}
Scalar.BLOCK_FOLDED = 'BLOCK_FOLDED';
Scalar.BLOCK_LITERAL = 'BLOCK_LITERAL';
Scalar.PLAIN = 'PLAIN';
Scalar.QUOTE_DOUBLE = 'QUOTE_DOUBLE';
Scalar.QUOTE_SINGLE = 'QUOTE_SINGLE';

exports.Scalar = Scalar;
exports.isScalarValue = isScalarValue;


/***/ }),

/***/ 4454:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyCollection = __nccwpck_require__(1212);
var addPairToJSMap = __nccwpck_require__(7104);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);

function findPair(items, key) {
    const k = identity.isScalar(key) ? key.value : key;
    for (const it of items) {
        if (identity.isPair(it)) {
            if (it.key === key || it.key === k)
                return it;
            if (identity.isScalar(it.key) && it.key.value === k)
                return it;
        }
    }
    return undefined;
}
class YAMLMap extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:map';
    }
    constructor(schema) {
        super(identity.MAP, schema);
        this.items = [];
    }
    /**
     * A generic collection parsing method that can be extended
     * to other node classes that inherit from YAMLMap
     */
    static from(schema, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema);
        const add = (key, value) => {
            if (typeof replacer === 'function')
                value = replacer.call(obj, key, value);
            else if (Array.isArray(replacer) && !replacer.includes(key))
                return;
            if (value !== undefined || keepUndefined)
                map.items.push(Pair.createPair(key, value, ctx));
        };
        if (obj instanceof Map) {
            for (const [key, value] of obj)
                add(key, value);
        }
        else if (obj && typeof obj === 'object') {
            for (const key of Object.keys(obj))
                add(key, obj[key]);
        }
        if (typeof schema.sortMapEntries === 'function') {
            map.items.sort(schema.sortMapEntries);
        }
        return map;
    }
    /**
     * Adds a value to the collection.
     *
     * @param overwrite - If not set `true`, using a key that is already in the
     *   collection will throw. Otherwise, overwrites the previous value.
     */
    add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
            _pair = pair;
        else if (!pair || typeof pair !== 'object' || !('key' in pair)) {
            // In TypeScript, this never happens.
            _pair = new Pair.Pair(pair, pair?.value);
        }
        else
            _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
            if (!overwrite)
                throw new Error(`Key ${_pair.key} already set`);
            // For scalars, keep the old node & its comments and anchors
            if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
                prev.value.value = _pair.value;
            else
                prev.value = _pair.value;
        }
        else if (sortEntries) {
            const i = this.items.findIndex(item => sortEntries(_pair, item) < 0);
            if (i === -1)
                this.items.push(_pair);
            else
                this.items.splice(i, 0, _pair);
        }
        else {
            this.items.push(_pair);
        }
    }
    delete(key) {
        const it = findPair(this.items, key);
        if (!it)
            return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? undefined;
    }
    has(key) {
        return !!findPair(this.items, key);
    }
    set(key, value) {
        this.add(new Pair.Pair(key, value), true);
    }
    /**
     * @param ctx - Conversion context, originally set in Document#toJS()
     * @param {Class} Type - If set, forces the returned collection type
     * @returns Instance of Type, Map, or Object
     */
    toJSON(_, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const item of this.items)
            addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        for (const item of this.items) {
            if (!identity.isPair(item))
                throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
            ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '',
            flowChars: { start: '{', end: '}' },
            itemIndent: ctx.indent || '',
            onChompKeep,
            onComment
        });
    }
}

exports.YAMLMap = YAMLMap;
exports.findPair = findPair;


/***/ }),

/***/ 2223:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var stringifyCollection = __nccwpck_require__(1212);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var toJS = __nccwpck_require__(4043);

class YAMLSeq extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:seq';
    }
    constructor(schema) {
        super(identity.SEQ, schema);
        this.items = [];
    }
    add(value) {
        this.items.push(value);
    }
    /**
     * Removes a value from the collection.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     *
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return undefined;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     */
    has(key) {
        const idx = asItemIndex(key);
        return typeof idx === 'number' && idx < this.items.length;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     *
     * If `key` does not contain a representation of an integer, this will throw.
     * It may be wrapped in a `Scalar`.
     */
    set(key, value) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value))
            prev.value = value;
        else
            this.items[idx] = value;
    }
    toJSON(_, ctx) {
        const seq = [];
        if (ctx?.onCreate)
            ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
            seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '- ',
            flowChars: { start: '[', end: ']' },
            itemIndent: (ctx.indent || '') + '  ',
            onChompKeep,
            onComment
        });
    }
    static from(schema, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema);
        if (obj && Symbol.iterator in Object(obj)) {
            let i = 0;
            for (let it of obj) {
                if (typeof replacer === 'function') {
                    const key = obj instanceof Set ? it : String(i++);
                    it = replacer.call(obj, key, it);
                }
                seq.items.push(createNode.createNode(it, undefined, ctx));
            }
        }
        return seq;
    }
}
function asItemIndex(key) {
    let idx = identity.isScalar(key) ? key.value : key;
    if (idx && typeof idx === 'string')
        idx = Number(idx);
    return typeof idx === 'number' && Number.isInteger(idx) && idx >= 0
        ? idx
        : null;
}

exports.YAMLSeq = YAMLSeq;


/***/ }),

/***/ 7104:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var log = __nccwpck_require__(7249);
var merge = __nccwpck_require__(452);
var stringify = __nccwpck_require__(2148);
var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);

function addPairToJSMap(ctx, map, { key, value }) {
    if (identity.isNode(key) && key.addToJSMap)
        key.addToJSMap(ctx, map, value);
    // TODO: Should drop this special case for bare << handling
    else if (merge.isMergeKey(ctx, key))
        merge.addMergeToJSMap(ctx, map, value);
    else {
        const jsKey = toJS.toJS(key, '', ctx);
        if (map instanceof Map) {
            map.set(jsKey, toJS.toJS(value, jsKey, ctx));
        }
        else if (map instanceof Set) {
            map.add(jsKey);
        }
        else {
            const stringKey = stringifyKey(key, jsKey, ctx);
            const jsValue = toJS.toJS(value, stringKey, ctx);
            if (stringKey in map)
                Object.defineProperty(map, stringKey, {
                    value: jsValue,
                    writable: true,
                    enumerable: true,
                    configurable: true
                });
            else
                map[stringKey] = jsValue;
        }
    }
    return map;
}
function stringifyKey(key, jsKey, ctx) {
    if (jsKey === null)
        return '';
    // eslint-disable-next-line @typescript-eslint/no-base-to-string
    if (typeof jsKey !== 'object')
        return String(jsKey);
    if (identity.isNode(key) && ctx?.doc) {
        const strCtx = stringify.createStringifyContext(ctx.doc, {});
        strCtx.anchors = new Set();
        for (const node of ctx.anchors.keys())
            strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key.toString(strCtx);
        if (!ctx.mapKeyWarned) {
            let jsonStr = JSON.stringify(strKey);
            if (jsonStr.length > 40)
                jsonStr = jsonStr.substring(0, 36) + '..."';
            log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
            ctx.mapKeyWarned = true;
        }
        return strKey;
    }
    return JSON.stringify(jsKey);
}

exports.addPairToJSMap = addPairToJSMap;


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack_module, exports) => {



const ALIAS = Symbol.for('yaml.alias');
const DOC = Symbol.for('yaml.document');
const MAP = Symbol.for('yaml.map');
const PAIR = Symbol.for('yaml.pair');
const SCALAR = Symbol.for('yaml.scalar');
const SEQ = Symbol.for('yaml.seq');
const NODE_TYPE = Symbol.for('yaml.node.type');
const isAlias = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === ALIAS;
const isDocument = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === DOC;
const isMap = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === MAP;
const isPair = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === PAIR;
const isScalar = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SCALAR;
const isSeq = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SEQ;
function isCollection(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case MAP:
            case SEQ:
                return true;
        }
    return false;
}
function isNode(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case ALIAS:
            case MAP:
            case SCALAR:
            case SEQ:
                return true;
        }
    return false;
}
const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;

exports.ALIAS = ALIAS;
exports.DOC = DOC;
exports.MAP = MAP;
exports.NODE_TYPE = NODE_TYPE;
exports.PAIR = PAIR;
exports.SCALAR = SCALAR;
exports.SEQ = SEQ;
exports.hasAnchor = hasAnchor;
exports.isAlias = isAlias;
exports.isCollection = isCollection;
exports.isDocument = isDocument;
exports.isMap = isMap;
exports.isNode = isNode;
exports.isPair = isPair;
exports.isScalar = isScalar;
exports.isSeq = isSeq;


/***/ }),

/***/ 4043:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

/**
 * Recursively convert any node or its contents to native JavaScript
 *
 * @param value - The input value
 * @param arg - If `value` defines a `toJSON()` method, use this
 *   as its first argument
 * @param ctx - Conversion context, originally set in Document#toJS(). If
 *   `{ keep: true }` is not set, output should be suitable for JSON
 *   stringification.
 */
function toJS(value, arg, ctx) {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return
    if (Array.isArray(value))
        return value.map((v, i) => toJS(v, String(i), ctx));
    if (value && typeof value.toJSON === 'function') {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-call
        if (!ctx || !identity.hasAnchor(value))
            return value.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: undefined };
        ctx.anchors.set(value, data);
        ctx.onCreate = res => {
            data.res = res;
            delete ctx.onCreate;
        };
        const res = value.toJSON(arg, ctx);
        if (ctx.onCreate)
            ctx.onCreate(res);
        return res;
    }
    if (typeof value === 'bigint' && !ctx?.keep)
        return Number(value);
    return value;
}

exports.toJS = toJS;


/***/ }),

/***/ 110:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var resolveBlockScalar = __nccwpck_require__(8913);
var resolveFlowScalar = __nccwpck_require__(6842);
var errors = __nccwpck_require__(1464);
var stringifyString = __nccwpck_require__(3069);

function resolveAsScalar(token, strict = true, onError) {
    if (token) {
        const _onError = (pos, code, message) => {
            const offset = typeof pos === 'number' ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
            if (onError)
                onError(offset, code, message);
            else
                throw new errors.YAMLParseError([offset, offset + 1], code, message);
        };
        switch (token.type) {
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
            case 'block-scalar':
                return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
    }
    return null;
}
/**
 * Create a new scalar token with `value`
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.end Comments and whitespace after the end of the value, or after the block scalar header. If undefined, a newline will be added.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.indent The indent level of the token.
 * @param context.inFlow Is this scalar within a flow collection? This may affect the resolved type of the token's value.
 * @param context.offset The offset position of the token.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function createScalarToken(value, context) {
    const { implicitKey = false, indent, inFlow = false, offset = -1, type = 'PLAIN' } = context;
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey,
        indent: indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    const end = context.end ?? [
        { type: 'newline', offset: -1, indent, source: '\n' }
    ];
    switch (source[0]) {
        case '|':
        case '>': {
            const he = source.indexOf('\n');
            const head = source.substring(0, he);
            const body = source.substring(he + 1) + '\n';
            const props = [
                { type: 'block-scalar-header', offset, indent, source: head }
            ];
            if (!addEndtoBlockProps(props, end))
                props.push({ type: 'newline', offset: -1, indent, source: '\n' });
            return { type: 'block-scalar', offset, indent, props, source: body };
        }
        case '"':
            return { type: 'double-quoted-scalar', offset, indent, source, end };
        case "'":
            return { type: 'single-quoted-scalar', offset, indent, source, end };
        default:
            return { type: 'scalar', offset, indent, source, end };
    }
}
/**
 * Set the value of `token` to the given string `value`, overwriting any previous contents and type that it may have.
 *
 * Best efforts are made to retain any comments previously associated with the `token`,
 * though all contents within a collection's `items` will be overwritten.
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param token Any token. If it does not include an `indent` value, the value will be stringified as if it were an implicit key.
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.afterKey In most cases, values after a key should have an additional level of indentation.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.inFlow Being within a flow collection may affect the resolved type of the token's value.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function setScalarValue(token, value, context = {}) {
    let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
    let indent = 'indent' in token ? token.indent : null;
    if (afterKey && typeof indent === 'number')
        indent += 2;
    if (!type)
        switch (token.type) {
            case 'single-quoted-scalar':
                type = 'QUOTE_SINGLE';
                break;
            case 'double-quoted-scalar':
                type = 'QUOTE_DOUBLE';
                break;
            case 'block-scalar': {
                const header = token.props[0];
                if (header.type !== 'block-scalar-header')
                    throw new Error('Invalid block scalar header');
                type = header.source[0] === '>' ? 'BLOCK_FOLDED' : 'BLOCK_LITERAL';
                break;
            }
            default:
                type = 'PLAIN';
        }
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    switch (source[0]) {
        case '|':
        case '>':
            setBlockScalarValue(token, source);
            break;
        case '"':
            setFlowScalarValue(token, source, 'double-quoted-scalar');
            break;
        case "'":
            setFlowScalarValue(token, source, 'single-quoted-scalar');
            break;
        default:
            setFlowScalarValue(token, source, 'scalar');
    }
}
function setBlockScalarValue(token, source) {
    const he = source.indexOf('\n');
    const head = source.substring(0, he);
    const body = source.substring(he + 1) + '\n';
    if (token.type === 'block-scalar') {
        const header = token.props[0];
        if (header.type !== 'block-scalar-header')
            throw new Error('Invalid block scalar header');
        header.source = head;
        token.source = body;
    }
    else {
        const { offset } = token;
        const indent = 'indent' in token ? token.indent : -1;
        const props = [
            { type: 'block-scalar-header', offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, 'end' in token ? token.end : undefined))
            props.push({ type: 'newline', offset: -1, indent, source: '\n' });
        for (const key of Object.keys(token))
            if (key !== 'type' && key !== 'offset')
                delete token[key];
        Object.assign(token, { type: 'block-scalar', indent, props, source: body });
    }
}
/** @returns `true` if last token is a newline */
function addEndtoBlockProps(props, end) {
    if (end)
        for (const st of end)
            switch (st.type) {
                case 'space':
                case 'comment':
                    props.push(st);
                    break;
                case 'newline':
                    props.push(st);
                    return true;
            }
    return false;
}
function setFlowScalarValue(token, source, type) {
    switch (token.type) {
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            token.type = type;
            token.source = source;
            break;
        case 'block-scalar': {
            const end = token.props.slice(1);
            let oa = source.length;
            if (token.props[0].type === 'block-scalar-header')
                oa -= token.props[0].source.length;
            for (const tok of end)
                tok.offset += oa;
            delete token.props;
            Object.assign(token, { type, source, end });
            break;
        }
        case 'block-map':
        case 'block-seq': {
            const offset = token.offset + source.length;
            const nl = { type: 'newline', offset, indent: token.indent, source: '\n' };
            delete token.items;
            Object.assign(token, { type, source, end: [nl] });
            break;
        }
        default: {
            const indent = 'indent' in token ? token.indent : -1;
            const end = 'end' in token && Array.isArray(token.end)
                ? token.end.filter(st => st.type === 'space' ||
                    st.type === 'comment' ||
                    st.type === 'newline')
                : [];
            for (const key of Object.keys(token))
                if (key !== 'type' && key !== 'offset')
                    delete token[key];
            Object.assign(token, { type, indent, source, end });
        }
    }
}

exports.createScalarToken = createScalarToken;
exports.resolveAsScalar = resolveAsScalar;
exports.setScalarValue = setScalarValue;


/***/ }),

/***/ 1733:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringify a CST document, token, or collection item
 *
 * Fair warning: This applies no validation whatsoever, and
 * simply concatenates the sources in their logical order.
 */
const stringify = (cst) => 'type' in cst ? stringifyToken(cst) : stringifyItem(cst);
function stringifyToken(token) {
    switch (token.type) {
        case 'block-scalar': {
            let res = '';
            for (const tok of token.props)
                res += stringifyToken(tok);
            return res + token.source;
        }
        case 'block-map':
        case 'block-seq': {
            let res = '';
            for (const item of token.items)
                res += stringifyItem(item);
            return res;
        }
        case 'flow-collection': {
            let res = token.start.source;
            for (const item of token.items)
                res += stringifyItem(item);
            for (const st of token.end)
                res += st.source;
            return res;
        }
        case 'document': {
            let res = stringifyItem(token);
            if (token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
        default: {
            let res = token.source;
            if ('end' in token && token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
    }
}
function stringifyItem({ start, key, sep, value }) {
    let res = '';
    for (const st of start)
        res += st.source;
    if (key)
        res += stringifyToken(key);
    if (sep)
        for (const st of sep)
            res += st.source;
    if (value)
        res += stringifyToken(value);
    return res;
}

exports.stringify = stringify;


/***/ }),

/***/ 7715:
/***/ ((__unused_webpack_module, exports) => {



const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove item');
/**
 * Apply a visitor to a CST document or item.
 *
 * Walks through the tree (depth-first) starting from the root, calling a
 * `visitor` function with two arguments when entering each item:
 *   - `item`: The current item, which included the following members:
 *     - `start: SourceToken[]` – Source tokens before the key or value,
 *       possibly including its anchor or tag.
 *     - `key?: Token | null` – Set for pair values. May then be `null`, if
 *       the key before the `:` separator is empty.
 *     - `sep?: SourceToken[]` – Source tokens between the key and the value,
 *       which should include the `:` map value indicator if `value` is set.
 *     - `value?: Token` – The value of a sequence item, or of a map pair.
 *   - `path`: The steps from the root to the current node, as an array of
 *     `['key' | 'value', number]` tuples.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this token, continue with
 *      next sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current item, then continue with the next one
 *   - `number`: Set the index of the next step. This is useful especially if
 *     the index of the current token has changed.
 *   - `function`: Define the next visitor for this item. After the original
 *     visitor is called on item entry, next visitors are called after handling
 *     a non-empty `key` and when exiting the item.
 */
function visit(cst, visitor) {
    if ('type' in cst && cst.type === 'document')
        cst = { start: cst.start, value: cst.value };
    _visit(Object.freeze([]), cst, visitor);
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current item */
visit.SKIP = SKIP;
/** Remove the current item */
visit.REMOVE = REMOVE;
/** Find the item at `path` from `cst` as the root */
visit.itemAtPath = (cst, path) => {
    let item = cst;
    for (const [field, index] of path) {
        const tok = item?.[field];
        if (tok && 'items' in tok) {
            item = tok.items[index];
        }
        else
            return undefined;
    }
    return item;
};
/**
 * Get the immediate parent collection of the item at `path` from `cst` as the root.
 *
 * Throws an error if the collection is not found, which should never happen if the item itself exists.
 */
visit.parentCollection = (cst, path) => {
    const parent = visit.itemAtPath(cst, path.slice(0, -1));
    const field = path[path.length - 1][0];
    const coll = parent?.[field];
    if (coll && 'items' in coll)
        return coll;
    throw new Error('Parent collection not found');
};
function _visit(path, item, visitor) {
    let ctrl = visitor(item, path);
    if (typeof ctrl === 'symbol')
        return ctrl;
    for (const field of ['key', 'value']) {
        const token = item[field];
        if (token && 'items' in token) {
            for (let i = 0; i < token.items.length; ++i) {
                const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    token.items.splice(i, 1);
                    i -= 1;
                }
            }
            if (typeof ctrl === 'function' && field === 'key')
                ctrl = ctrl(item, path);
        }
    }
    return typeof ctrl === 'function' ? ctrl(item, path) : ctrl;
}

exports.visit = visit;


/***/ }),

/***/ 3461:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var cstScalar = __nccwpck_require__(110);
var cstStringify = __nccwpck_require__(1733);
var cstVisit = __nccwpck_require__(7715);

/** The byte order mark */
const BOM = '\u{FEFF}';
/** Start of doc-mode */
const DOCUMENT = '\x02'; // C0: Start of Text
/** Unexpected end of flow-mode */
const FLOW_END = '\x18'; // C0: Cancel
/** Next token is a scalar value */
const SCALAR = '\x1f'; // C0: Unit Separator
/** @returns `true` if `token` is a flow or block collection */
const isCollection = (token) => !!token && 'items' in token;
/** @returns `true` if `token` is a flow or block scalar; not an alias */
const isScalar = (token) => !!token &&
    (token.type === 'scalar' ||
        token.type === 'single-quoted-scalar' ||
        token.type === 'double-quoted-scalar' ||
        token.type === 'block-scalar');
/* istanbul ignore next */
/** Get a printable representation of a lexer token */
function prettyToken(token) {
    switch (token) {
        case BOM:
            return '<BOM>';
        case DOCUMENT:
            return '<DOC>';
        case FLOW_END:
            return '<FLOW_END>';
        case SCALAR:
            return '<SCALAR>';
        default:
            return JSON.stringify(token);
    }
}
/** Identify the type of a lexer token. May return `null` for unknown tokens. */
function tokenType(source) {
    switch (source) {
        case BOM:
            return 'byte-order-mark';
        case DOCUMENT:
            return 'doc-mode';
        case FLOW_END:
            return 'flow-error-end';
        case SCALAR:
            return 'scalar';
        case '---':
            return 'doc-start';
        case '...':
            return 'doc-end';
        case '':
        case '\n':
        case '\r\n':
            return 'newline';
        case '-':
            return 'seq-item-ind';
        case '?':
            return 'explicit-key-ind';
        case ':':
            return 'map-value-ind';
        case '{':
            return 'flow-map-start';
        case '}':
            return 'flow-map-end';
        case '[':
            return 'flow-seq-start';
        case ']':
            return 'flow-seq-end';
        case ',':
            return 'comma';
    }
    switch (source[0]) {
        case ' ':
        case '\t':
            return 'space';
        case '#':
            return 'comment';
        case '%':
            return 'directive-line';
        case '*':
            return 'alias';
        case '&':
            return 'anchor';
        case '!':
            return 'tag';
        case "'":
            return 'single-quoted-scalar';
        case '"':
            return 'double-quoted-scalar';
        case '|':
        case '>':
            return 'block-scalar-header';
    }
    return null;
}

exports.createScalarToken = cstScalar.createScalarToken;
exports.resolveAsScalar = cstScalar.resolveAsScalar;
exports.setScalarValue = cstScalar.setScalarValue;
exports.stringify = cstStringify.stringify;
exports.visit = cstVisit.visit;
exports.BOM = BOM;
exports.DOCUMENT = DOCUMENT;
exports.FLOW_END = FLOW_END;
exports.SCALAR = SCALAR;
exports.isCollection = isCollection;
exports.isScalar = isScalar;
exports.prettyToken = prettyToken;
exports.tokenType = tokenType;


/***/ }),

/***/ 361:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var cst = __nccwpck_require__(3461);

/*
START -> stream

stream
  directive -> line-end -> stream
  indent + line-end -> stream
  [else] -> line-start

line-end
  comment -> line-end
  newline -> .
  input-end -> END

line-start
  doc-start -> doc
  doc-end -> stream
  [else] -> indent -> block-start

block-start
  seq-item-start -> block-start
  explicit-key-start -> block-start
  map-value-start -> block-start
  [else] -> doc

doc
  line-end -> line-start
  spaces -> doc
  anchor -> doc
  tag -> doc
  flow-start -> flow -> doc
  flow-end -> error -> doc
  seq-item-start -> error -> doc
  explicit-key-start -> error -> doc
  map-value-start -> doc
  alias -> doc
  quote-start -> quoted-scalar -> doc
  block-scalar-header -> line-end -> block-scalar(min) -> line-start
  [else] -> plain-scalar(false, min) -> doc

flow
  line-end -> flow
  spaces -> flow
  anchor -> flow
  tag -> flow
  flow-start -> flow -> flow
  flow-end -> .
  seq-item-start -> error -> flow
  explicit-key-start -> flow
  map-value-start -> flow
  alias -> flow
  quote-start -> quoted-scalar -> flow
  comma -> flow
  [else] -> plain-scalar(true, 0) -> flow

quoted-scalar
  quote-end -> .
  [else] -> quoted-scalar

block-scalar(min)
  newline + peek(indent < min) -> .
  [else] -> block-scalar(min)

plain-scalar(is-flow, min)
  scalar-end(is-flow) -> .
  peek(newline + (indent < min)) -> .
  [else] -> plain-scalar(min)
*/
function isEmpty(ch) {
    switch (ch) {
        case undefined:
        case ' ':
        case '\n':
        case '\r':
        case '\t':
            return true;
        default:
            return false;
    }
}
const hexDigits = new Set('0123456789ABCDEFabcdef');
const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
const flowIndicatorChars = new Set(',[]{}');
const invalidAnchorChars = new Set(' ,[]{}\n\r\t');
const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
/**
 * Splits an input string into lexical tokens, i.e. smaller strings that are
 * easily identifiable by `tokens.tokenType()`.
 *
 * Lexing starts always in a "stream" context. Incomplete input may be buffered
 * until a complete token can be emitted.
 *
 * In addition to slices of the original input, the following control characters
 * may also be emitted:
 *
 * - `\x02` (Start of Text): A document starts with the next token
 * - `\x18` (Cancel): Unexpected end of flow-mode (indicates an error)
 * - `\x1f` (Unit Separator): Next token is a scalar value
 * - `\u{FEFF}` (Byte order mark): Emitted separately outside documents
 */
class Lexer {
    constructor() {
        /**
         * Flag indicating whether the end of the current buffer marks the end of
         * all input
         */
        this.atEnd = false;
        /**
         * Explicit indent set in block scalar header, as an offset from the current
         * minimum indent, so e.g. set to 1 from a header `|2+`. Set to -1 if not
         * explicitly set.
         */
        this.blockScalarIndent = -1;
        /**
         * Block scalars that include a + (keep) chomping indicator in their header
         * include trailing empty lines, which are otherwise excluded from the
         * scalar's contents.
         */
        this.blockScalarKeep = false;
        /** Current input */
        this.buffer = '';
        /**
         * Flag noting whether the map value indicator : can immediately follow this
         * node within a flow context.
         */
        this.flowKey = false;
        /** Count of surrounding flow collection levels. */
        this.flowLevel = 0;
        /**
         * Minimum level of indentation required for next lines to be parsed as a
         * part of the current scalar value.
         */
        this.indentNext = 0;
        /** Indentation level of the current line. */
        this.indentValue = 0;
        /** Position of the next \n character. */
        this.lineEndPos = null;
        /** Stores the state of the lexer if reaching the end of incpomplete input */
        this.next = null;
        /** A pointer to `buffer`; the current position of the lexer. */
        this.pos = 0;
    }
    /**
     * Generate YAML tokens from the `source` string. If `incomplete`,
     * a part of the last line may be left as a buffer for the next call.
     *
     * @returns A generator of lexical tokens
     */
    *lex(source, incomplete = false) {
        if (source) {
            if (typeof source !== 'string')
                throw TypeError('source is not a string');
            this.buffer = this.buffer ? this.buffer + source : source;
            this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? 'stream';
        while (next && (incomplete || this.hasChars(1)))
            next = yield* this.parseNext(next);
    }
    atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === ' ' || ch === '\t')
            ch = this.buffer[++i];
        if (!ch || ch === '#' || ch === '\n')
            return true;
        if (ch === '\r')
            return this.buffer[i + 1] === '\n';
        return false;
    }
    charAt(n) {
        return this.buffer[this.pos + n];
    }
    continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
            let indent = 0;
            while (ch === ' ')
                ch = this.buffer[++indent + offset];
            if (ch === '\r') {
                const next = this.buffer[indent + offset + 1];
                if (next === '\n' || (!next && !this.atEnd))
                    return offset + indent + 1;
            }
            return ch === '\n' || indent >= this.indentNext || (!ch && !this.atEnd)
                ? offset + indent
                : -1;
        }
        if (ch === '-' || ch === '.') {
            const dt = this.buffer.substr(offset, 3);
            if ((dt === '---' || dt === '...') && isEmpty(this.buffer[offset + 3]))
                return -1;
        }
        return offset;
    }
    getLine() {
        let end = this.lineEndPos;
        if (typeof end !== 'number' || (end !== -1 && end < this.pos)) {
            end = this.buffer.indexOf('\n', this.pos);
            this.lineEndPos = end;
        }
        if (end === -1)
            return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === '\r')
            end -= 1;
        return this.buffer.substring(this.pos, end);
    }
    hasChars(n) {
        return this.pos + n <= this.buffer.length;
    }
    setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
    }
    peek(n) {
        return this.buffer.substr(this.pos, n);
    }
    *parseNext(next) {
        switch (next) {
            case 'stream':
                return yield* this.parseStream();
            case 'line-start':
                return yield* this.parseLineStart();
            case 'block-start':
                return yield* this.parseBlockStart();
            case 'doc':
                return yield* this.parseDocument();
            case 'flow':
                return yield* this.parseFlowCollection();
            case 'quoted-scalar':
                return yield* this.parseQuotedScalar();
            case 'block-scalar':
                return yield* this.parseBlockScalar();
            case 'plain-scalar':
                return yield* this.parsePlainScalar();
        }
    }
    *parseStream() {
        let line = this.getLine();
        if (line === null)
            return this.setNext('stream');
        if (line[0] === cst.BOM) {
            yield* this.pushCount(1);
            line = line.substring(1);
        }
        if (line[0] === '%') {
            let dirEnd = line.length;
            let cs = line.indexOf('#');
            while (cs !== -1) {
                const ch = line[cs - 1];
                if (ch === ' ' || ch === '\t') {
                    dirEnd = cs - 1;
                    break;
                }
                else {
                    cs = line.indexOf('#', cs + 1);
                }
            }
            while (true) {
                const ch = line[dirEnd - 1];
                if (ch === ' ' || ch === '\t')
                    dirEnd -= 1;
                else
                    break;
            }
            const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
            yield* this.pushCount(line.length - n); // possible comment
            this.pushNewline();
            return 'stream';
        }
        if (this.atLineEnd()) {
            const sp = yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - sp);
            yield* this.pushNewline();
            return 'stream';
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
    }
    *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
            return this.setNext('line-start');
        if (ch === '-' || ch === '.') {
            if (!this.atEnd && !this.hasChars(4))
                return this.setNext('line-start');
            const s = this.peek(3);
            if ((s === '---' || s === '...') && isEmpty(this.charAt(3))) {
                yield* this.pushCount(3);
                this.indentValue = 0;
                this.indentNext = 0;
                return s === '---' ? 'doc' : 'stream';
            }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
            this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
    }
    *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
            return this.setNext('block-start');
        if ((ch0 === '-' || ch0 === '?' || ch0 === ':') && isEmpty(ch1)) {
            const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
            this.indentNext = this.indentValue + 1;
            this.indentValue += n;
            return 'block-start';
        }
        return 'doc';
    }
    *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
            return this.setNext('doc');
        let n = yield* this.pushIndicators();
        switch (line[n]) {
            case '#':
                yield* this.pushCount(line.length - n);
            // fallthrough
            case undefined:
                yield* this.pushNewline();
                return yield* this.parseLineStart();
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel = 1;
                return 'flow';
            case '}':
            case ']':
                // this is an error
                yield* this.pushCount(1);
                return 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'doc';
            case '"':
            case "'":
                return yield* this.parseQuotedScalar();
            case '|':
            case '>':
                n += yield* this.parseBlockScalarHeader();
                n += yield* this.pushSpaces(true);
                yield* this.pushCount(line.length - n);
                yield* this.pushNewline();
                return yield* this.parseBlockScalar();
            default:
                return yield* this.parsePlainScalar();
        }
    }
    *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
            nl = yield* this.pushNewline();
            if (nl > 0) {
                sp = yield* this.pushSpaces(false);
                this.indentValue = indent = sp;
            }
            else {
                sp = 0;
            }
            sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
            return this.setNext('flow');
        if ((indent !== -1 && indent < this.indentNext && line[0] !== '#') ||
            (indent === 0 &&
                (line.startsWith('---') || line.startsWith('...')) &&
                isEmpty(line[3]))) {
            // Allowing for the terminal ] or } at the same (rather than greater)
            // indent level as the initial [ or { is technically invalid, but
            // failing here would be surprising to users.
            const atFlowEndMarker = indent === this.indentNext - 1 &&
                this.flowLevel === 1 &&
                (line[0] === ']' || line[0] === '}');
            if (!atFlowEndMarker) {
                // this is an error
                this.flowLevel = 0;
                yield cst.FLOW_END;
                return yield* this.parseLineStart();
            }
        }
        let n = 0;
        while (line[n] === ',') {
            n += yield* this.pushCount(1);
            n += yield* this.pushSpaces(true);
            this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
            case undefined:
                return 'flow';
            case '#':
                yield* this.pushCount(line.length - n);
                return 'flow';
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel += 1;
                return 'flow';
            case '}':
            case ']':
                yield* this.pushCount(1);
                this.flowKey = true;
                this.flowLevel -= 1;
                return this.flowLevel ? 'flow' : 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'flow';
            case '"':
            case "'":
                this.flowKey = true;
                return yield* this.parseQuotedScalar();
            case ':': {
                const next = this.charAt(1);
                if (this.flowKey || isEmpty(next) || next === ',') {
                    this.flowKey = false;
                    yield* this.pushCount(1);
                    yield* this.pushSpaces(true);
                    return 'flow';
                }
            }
            // fallthrough
            default:
                this.flowKey = false;
                return yield* this.parsePlainScalar();
        }
    }
    *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
            while (end !== -1 && this.buffer[end + 1] === "'")
                end = this.buffer.indexOf("'", end + 2);
        }
        else {
            // double-quote
            while (end !== -1) {
                let n = 0;
                while (this.buffer[end - 1 - n] === '\\')
                    n += 1;
                if (n % 2 === 0)
                    break;
                end = this.buffer.indexOf('"', end + 1);
            }
        }
        // Only looking for newlines within the quotes
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf('\n', this.pos);
        if (nl !== -1) {
            while (nl !== -1) {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = qb.indexOf('\n', cs);
            }
            if (nl !== -1) {
                // this is an error caused by an unexpected unindent
                end = nl - (qb[nl - 1] === '\r' ? 2 : 1);
            }
        }
        if (end === -1) {
            if (!this.atEnd)
                return this.setNext('quoted-scalar');
            end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? 'flow' : 'doc';
    }
    *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
            const ch = this.buffer[++i];
            if (ch === '+')
                this.blockScalarKeep = true;
            else if (ch > '0' && ch <= '9')
                this.blockScalarIndent = Number(ch) - 1;
            else if (ch !== '-')
                break;
        }
        return yield* this.pushUntil(ch => isEmpty(ch) || ch === '#');
    }
    *parseBlockScalar() {
        let nl = this.pos - 1; // may be -1 if this.pos === 0
        let indent = 0;
        let ch;
        loop: for (let i = this.pos; (ch = this.buffer[i]); ++i) {
            switch (ch) {
                case ' ':
                    indent += 1;
                    break;
                case '\n':
                    nl = i;
                    indent = 0;
                    break;
                case '\r': {
                    const next = this.buffer[i + 1];
                    if (!next && !this.atEnd)
                        return this.setNext('block-scalar');
                    if (next === '\n')
                        break;
                } // fallthrough
                default:
                    break loop;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('block-scalar');
        if (indent >= this.indentNext) {
            if (this.blockScalarIndent === -1)
                this.indentNext = indent;
            else {
                this.indentNext =
                    this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
            }
            do {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = this.buffer.indexOf('\n', cs);
            } while (nl !== -1);
            if (nl === -1) {
                if (!this.atEnd)
                    return this.setNext('block-scalar');
                nl = this.buffer.length;
            }
        }
        // Trailing insufficiently indented tabs are invalid.
        // To catch that during parsing, we include them in the block scalar value.
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === ' ')
            ch = this.buffer[++i];
        if (ch === '\t') {
            while (ch === '\t' || ch === ' ' || ch === '\r' || ch === '\n')
                ch = this.buffer[++i];
            nl = i - 1;
        }
        else if (!this.blockScalarKeep) {
            do {
                let i = nl - 1;
                let ch = this.buffer[i];
                if (ch === '\r')
                    ch = this.buffer[--i];
                const lastChar = i; // Drop the line if last char not more indented
                while (ch === ' ')
                    ch = this.buffer[--i];
                if (ch === '\n' && i >= this.pos && i + 1 + indent > lastChar)
                    nl = i;
                else
                    break;
            } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
    }
    *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while ((ch = this.buffer[++i])) {
            if (ch === ':') {
                const next = this.buffer[i + 1];
                if (isEmpty(next) || (inFlow && flowIndicatorChars.has(next)))
                    break;
                end = i;
            }
            else if (isEmpty(ch)) {
                let next = this.buffer[i + 1];
                if (ch === '\r') {
                    if (next === '\n') {
                        i += 1;
                        ch = '\n';
                        next = this.buffer[i + 1];
                    }
                    else
                        end = i;
                }
                if (next === '#' || (inFlow && flowIndicatorChars.has(next)))
                    break;
                if (ch === '\n') {
                    const cs = this.continueScalar(i + 1);
                    if (cs === -1)
                        break;
                    i = Math.max(i, cs - 2); // to advance, but still account for ' #'
                }
            }
            else {
                if (inFlow && flowIndicatorChars.has(ch))
                    break;
                end = i;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('plain-scalar');
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? 'flow' : 'doc';
    }
    *pushCount(n) {
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos += n;
            return n;
        }
        return 0;
    }
    *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
            yield s;
            this.pos += s.length;
            return s.length;
        }
        else if (allowEmpty)
            yield '';
        return 0;
    }
    *pushIndicators() {
        let n = 0;
        loop: while (true) {
            switch (this.charAt(0)) {
                case '!':
                    n += yield* this.pushTag();
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '&':
                    n += yield* this.pushUntil(isNotAnchorChar);
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '-': // this is an error
                case '?': // this is an error outside flow collections
                case ':': {
                    const inFlow = this.flowLevel > 0;
                    const ch1 = this.charAt(1);
                    if (isEmpty(ch1) || (inFlow && flowIndicatorChars.has(ch1))) {
                        if (!inFlow)
                            this.indentNext = this.indentValue + 1;
                        else if (this.flowKey)
                            this.flowKey = false;
                        n += yield* this.pushCount(1);
                        n += yield* this.pushSpaces(true);
                        continue loop;
                    }
                }
            }
            break loop;
        }
        return n;
    }
    *pushTag() {
        if (this.charAt(1) === '<') {
            let i = this.pos + 2;
            let ch = this.buffer[i];
            while (!isEmpty(ch) && ch !== '>')
                ch = this.buffer[++i];
            return yield* this.pushToIndex(ch === '>' ? i + 1 : i, false);
        }
        else {
            let i = this.pos + 1;
            let ch = this.buffer[i];
            while (ch) {
                if (tagChars.has(ch))
                    ch = this.buffer[++i];
                else if (ch === '%' &&
                    hexDigits.has(this.buffer[i + 1]) &&
                    hexDigits.has(this.buffer[i + 2])) {
                    ch = this.buffer[(i += 3)];
                }
                else
                    break;
            }
            return yield* this.pushToIndex(i, false);
        }
    }
    *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === '\n')
            return yield* this.pushCount(1);
        else if (ch === '\r' && this.charAt(1) === '\n')
            return yield* this.pushCount(2);
        else
            return 0;
    }
    *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
            ch = this.buffer[++i];
        } while (ch === ' ' || (allowTabs && ch === '\t'));
        const n = i - this.pos;
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos = i;
        }
        return n;
    }
    *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
            ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
    }
}

exports.Lexer = Lexer;


/***/ }),

/***/ 6628:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Tracks newlines during parsing in order to provide an efficient API for
 * determining the one-indexed `{ line, col }` position for any offset
 * within the input.
 */
class LineCounter {
    constructor() {
        this.lineStarts = [];
        /**
         * Should be called in ascending order. Otherwise, call
         * `lineCounter.lineStarts.sort()` before calling `linePos()`.
         */
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        /**
         * Performs a binary search and returns the 1-indexed { line, col }
         * position of `offset`. If `line === 0`, `addNewLine` has never been
         * called or `offset` is before the first known newline.
         */
        this.linePos = (offset) => {
            let low = 0;
            let high = this.lineStarts.length;
            while (low < high) {
                const mid = (low + high) >> 1; // Math.floor((low + high) / 2)
                if (this.lineStarts[mid] < offset)
                    low = mid + 1;
                else
                    high = mid;
            }
            if (this.lineStarts[low] === offset)
                return { line: low + 1, col: 1 };
            if (low === 0)
                return { line: 0, col: offset };
            const start = this.lineStarts[low - 1];
            return { line: low, col: offset - start + 1 };
        };
    }
}

exports.LineCounter = LineCounter;


/***/ }),

/***/ 3456:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);
var cst = __nccwpck_require__(3461);
var lexer = __nccwpck_require__(361);

function includesToken(list, type) {
    for (let i = 0; i < list.length; ++i)
        if (list[i].type === type)
            return true;
    return false;
}
function findNonEmptyIndex(list) {
    for (let i = 0; i < list.length; ++i) {
        switch (list[i].type) {
            case 'space':
            case 'comment':
            case 'newline':
                break;
            default:
                return i;
        }
    }
    return -1;
}
function isFlowToken(token) {
    switch (token?.type) {
        case 'alias':
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'flow-collection':
            return true;
        default:
            return false;
    }
}
function getPrevProps(parent) {
    switch (parent.type) {
        case 'document':
            return parent.start;
        case 'block-map': {
            const it = parent.items[parent.items.length - 1];
            return it.sep ?? it.start;
        }
        case 'block-seq':
            return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
            return [];
    }
}
/** Note: May modify input array */
function getFirstKeyStartProps(prev) {
    if (prev.length === 0)
        return [];
    let i = prev.length;
    loop: while (--i >= 0) {
        switch (prev[i].type) {
            case 'doc-start':
            case 'explicit-key-ind':
            case 'map-value-ind':
            case 'seq-item-ind':
            case 'newline':
                break loop;
        }
    }
    while (prev[++i]?.type === 'space') {
        /* loop */
    }
    return prev.splice(i, prev.length);
}
function arrayPushArray(target, source) {
    // May exhaust call stack with large `source` array
    if (source.length < 1e5)
        Array.prototype.push.apply(target, source);
    else
        for (let i = 0; i < source.length; ++i)
            target.push(source[i]);
}
function fixFlowSeqItems(fc) {
    if (fc.start.type === 'flow-seq-start') {
        for (const it of fc.items) {
            if (it.sep &&
                !it.value &&
                !includesToken(it.start, 'explicit-key-ind') &&
                !includesToken(it.sep, 'map-value-ind')) {
                if (it.key)
                    it.value = it.key;
                delete it.key;
                if (isFlowToken(it.value)) {
                    if (it.value.end)
                        arrayPushArray(it.value.end, it.sep);
                    else
                        it.value.end = it.sep;
                }
                else
                    arrayPushArray(it.start, it.sep);
                delete it.sep;
            }
        }
    }
}
/**
 * A YAML concrete syntax tree (CST) parser
 *
 * ```ts
 * const src: string = ...
 * for (const token of new Parser().parse(src)) {
 *   // token: Token
 * }
 * ```
 *
 * To use the parser with a user-provided lexer:
 *
 * ```ts
 * function* parse(source: string, lexer: Lexer) {
 *   const parser = new Parser()
 *   for (const lexeme of lexer.lex(source))
 *     yield* parser.next(lexeme)
 *   yield* parser.end()
 * }
 *
 * const src: string = ...
 * const lexer = new Lexer()
 * for (const token of parse(src, lexer)) {
 *   // token: Token
 * }
 * ```
 */
class Parser {
    /**
     * @param onNewLine - If defined, called separately with the start position of
     *   each new line (in `parse()`, including the start of input).
     */
    constructor(onNewLine) {
        /** If true, space and sequence indicators count as indentation */
        this.atNewLine = true;
        /** If true, next token is a scalar value */
        this.atScalar = false;
        /** Current indentation level */
        this.indent = 0;
        /** Current offset since the start of parsing */
        this.offset = 0;
        /** On the same line with a block map key */
        this.onKeyLine = false;
        /** Top indicates the node that's currently being built */
        this.stack = [];
        /** The source of the current token, set in parse() */
        this.source = '';
        /** The type of the current token, set in parse() */
        this.type = '';
        // Must be defined after `next()`
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
    }
    /**
     * Parse `source` as a YAML stream.
     * If `incomplete`, a part of the last line may be left as a buffer for the next call.
     *
     * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
     *
     * @returns A generator of tokens representing each directive, document, and other structure.
     */
    *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
            this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
            yield* this.next(lexeme);
        if (!incomplete)
            yield* this.end();
    }
    /**
     * Advance the parser by the `source` of one lexical token.
     */
    *next(source) {
        this.source = source;
        if (node_process.env.LOG_TOKENS)
            console.log('|', cst.prettyToken(source));
        if (this.atScalar) {
            this.atScalar = false;
            yield* this.step();
            this.offset += source.length;
            return;
        }
        const type = cst.tokenType(source);
        if (!type) {
            const message = `Not a YAML token: ${source}`;
            yield* this.pop({ type: 'error', offset: this.offset, message, source });
            this.offset += source.length;
        }
        else if (type === 'scalar') {
            this.atNewLine = false;
            this.atScalar = true;
            this.type = 'scalar';
        }
        else {
            this.type = type;
            yield* this.step();
            switch (type) {
                case 'newline':
                    this.atNewLine = true;
                    this.indent = 0;
                    if (this.onNewLine)
                        this.onNewLine(this.offset + source.length);
                    break;
                case 'space':
                    if (this.atNewLine && source[0] === ' ')
                        this.indent += source.length;
                    break;
                case 'explicit-key-ind':
                case 'map-value-ind':
                case 'seq-item-ind':
                    if (this.atNewLine)
                        this.indent += source.length;
                    break;
                case 'doc-mode':
                case 'flow-error-end':
                    return;
                default:
                    this.atNewLine = false;
            }
            this.offset += source.length;
        }
    }
    /** Call at end of input to push out any remaining constructions */
    *end() {
        while (this.stack.length > 0)
            yield* this.pop();
    }
    get sourceToken() {
        const st = {
            type: this.type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
        return st;
    }
    *step() {
        const top = this.peek(1);
        if (this.type === 'doc-end' && top?.type !== 'doc-end') {
            while (this.stack.length > 0)
                yield* this.pop();
            this.stack.push({
                type: 'doc-end',
                offset: this.offset,
                source: this.source
            });
            return;
        }
        if (!top)
            return yield* this.stream();
        switch (top.type) {
            case 'document':
                return yield* this.document(top);
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return yield* this.scalar(top);
            case 'block-scalar':
                return yield* this.blockScalar(top);
            case 'block-map':
                return yield* this.blockMap(top);
            case 'block-seq':
                return yield* this.blockSequence(top);
            case 'flow-collection':
                return yield* this.flowCollection(top);
            case 'doc-end':
                return yield* this.documentEnd(top);
        }
        /* istanbul ignore next should not happen */
        yield* this.pop();
    }
    peek(n) {
        return this.stack[this.stack.length - n];
    }
    *pop(error) {
        const token = error ?? this.stack.pop();
        /* istanbul ignore if should not happen */
        if (!token) {
            const message = 'Tried to pop an empty stack';
            yield { type: 'error', offset: this.offset, source: '', message };
        }
        else if (this.stack.length === 0) {
            yield token;
        }
        else {
            const top = this.peek(1);
            if (token.type === 'block-scalar') {
                // Block scalars use their parent rather than header indent
                token.indent = 'indent' in top ? top.indent : 0;
            }
            else if (token.type === 'flow-collection' && top.type === 'document') {
                // Ignore all indent for top-level flow collections
                token.indent = 0;
            }
            if (token.type === 'flow-collection')
                fixFlowSeqItems(token);
            switch (top.type) {
                case 'document':
                    top.value = token;
                    break;
                case 'block-scalar':
                    top.props.push(token); // error
                    break;
                case 'block-map': {
                    const it = top.items[top.items.length - 1];
                    if (it.value) {
                        top.items.push({ start: [], key: token, sep: [] });
                        this.onKeyLine = true;
                        return;
                    }
                    else if (it.sep) {
                        it.value = token;
                    }
                    else {
                        Object.assign(it, { key: token, sep: [] });
                        this.onKeyLine = !it.explicitKey;
                        return;
                    }
                    break;
                }
                case 'block-seq': {
                    const it = top.items[top.items.length - 1];
                    if (it.value)
                        top.items.push({ start: [], value: token });
                    else
                        it.value = token;
                    break;
                }
                case 'flow-collection': {
                    const it = top.items[top.items.length - 1];
                    if (!it || it.value)
                        top.items.push({ start: [], key: token, sep: [] });
                    else if (it.sep)
                        it.value = token;
                    else
                        Object.assign(it, { key: token, sep: [] });
                    return;
                }
                /* istanbul ignore next should not happen */
                default:
                    yield* this.pop();
                    yield* this.pop(token);
            }
            if ((top.type === 'document' ||
                top.type === 'block-map' ||
                top.type === 'block-seq') &&
                (token.type === 'block-map' || token.type === 'block-seq')) {
                const last = token.items[token.items.length - 1];
                if (last &&
                    !last.sep &&
                    !last.value &&
                    last.start.length > 0 &&
                    findNonEmptyIndex(last.start) === -1 &&
                    (token.indent === 0 ||
                        last.start.every(st => st.type !== 'comment' || st.indent < token.indent))) {
                    if (top.type === 'document')
                        top.end = last.start;
                    else
                        top.items.push({ start: last.start });
                    token.items.splice(-1, 1);
                }
            }
        }
    }
    *stream() {
        switch (this.type) {
            case 'directive-line':
                yield { type: 'directive', offset: this.offset, source: this.source };
                return;
            case 'byte-order-mark':
            case 'space':
            case 'comment':
            case 'newline':
                yield this.sourceToken;
                return;
            case 'doc-mode':
            case 'doc-start': {
                const doc = {
                    type: 'document',
                    offset: this.offset,
                    start: []
                };
                if (this.type === 'doc-start')
                    doc.start.push(this.sourceToken);
                this.stack.push(doc);
                return;
            }
        }
        yield {
            type: 'error',
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML stream`,
            source: this.source
        };
    }
    *document(doc) {
        if (doc.value)
            return yield* this.lineEnd(doc);
        switch (this.type) {
            case 'doc-start': {
                if (findNonEmptyIndex(doc.start) !== -1) {
                    yield* this.pop();
                    yield* this.step();
                }
                else
                    doc.start.push(this.sourceToken);
                return;
            }
            case 'anchor':
            case 'tag':
            case 'space':
            case 'comment':
            case 'newline':
                doc.start.push(this.sourceToken);
                return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
            this.stack.push(bv);
        else {
            yield {
                type: 'error',
                offset: this.offset,
                message: `Unexpected ${this.type} token in YAML document`,
                source: this.source
            };
        }
    }
    *scalar(scalar) {
        if (this.type === 'map-value-ind') {
            const prev = getPrevProps(this.peek(2));
            const start = getFirstKeyStartProps(prev);
            let sep;
            if (scalar.end) {
                sep = scalar.end;
                sep.push(this.sourceToken);
                delete scalar.end;
            }
            else
                sep = [this.sourceToken];
            const map = {
                type: 'block-map',
                offset: scalar.offset,
                indent: scalar.indent,
                items: [{ start, key: scalar, sep }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
        }
        else
            yield* this.lineEnd(scalar);
    }
    *blockScalar(scalar) {
        switch (this.type) {
            case 'space':
            case 'comment':
            case 'newline':
                scalar.props.push(this.sourceToken);
                return;
            case 'scalar':
                scalar.source = this.source;
                // block-scalar source includes trailing newline
                this.atNewLine = true;
                this.indent = 0;
                if (this.onNewLine) {
                    let nl = this.source.indexOf('\n') + 1;
                    while (nl !== 0) {
                        this.onNewLine(this.offset + nl);
                        nl = this.source.indexOf('\n', nl) + 1;
                    }
                }
                yield* this.pop();
                break;
            /* istanbul ignore next should not happen */
            default:
                yield* this.pop();
                yield* this.step();
        }
    }
    *blockMap(map) {
        const it = map.items[map.items.length - 1];
        // it.sep is true-ish if pair already has key or : separator
        switch (this.type) {
            case 'newline':
                this.onKeyLine = false;
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    it.start.push(this.sourceToken);
                }
                return;
            case 'space':
            case 'comment':
                if (it.value) {
                    map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    if (this.atIndentedComment(it.start, map.indent)) {
                        const prev = map.items[map.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            map.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
        }
        if (this.indent >= map.indent) {
            const atMapIndent = !this.onKeyLine && this.indent === map.indent;
            const atNextItem = atMapIndent &&
                (it.sep || it.explicitKey) &&
                this.type !== 'seq-item-ind';
            // For empty nodes, assign newline-separated not indented empty tokens to following node
            let start = [];
            if (atNextItem && it.sep && !it.value) {
                const nl = [];
                for (let i = 0; i < it.sep.length; ++i) {
                    const st = it.sep[i];
                    switch (st.type) {
                        case 'newline':
                            nl.push(i);
                            break;
                        case 'space':
                            break;
                        case 'comment':
                            if (st.indent > map.indent)
                                nl.length = 0;
                            break;
                        default:
                            nl.length = 0;
                    }
                }
                if (nl.length >= 2)
                    start = it.sep.splice(nl[1]);
            }
            switch (this.type) {
                case 'anchor':
                case 'tag':
                    if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        it.sep.push(this.sourceToken);
                    }
                    else {
                        it.start.push(this.sourceToken);
                    }
                    return;
                case 'explicit-key-ind':
                    if (!it.sep && !it.explicitKey) {
                        it.start.push(this.sourceToken);
                        it.explicitKey = true;
                    }
                    else if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start, explicitKey: true });
                    }
                    else {
                        this.stack.push({
                            type: 'block-map',
                            offset: this.offset,
                            indent: this.indent,
                            items: [{ start: [this.sourceToken], explicitKey: true }]
                        });
                    }
                    this.onKeyLine = true;
                    return;
                case 'map-value-ind':
                    if (it.explicitKey) {
                        if (!it.sep) {
                            if (includesToken(it.start, 'newline')) {
                                Object.assign(it, { key: null, sep: [this.sourceToken] });
                            }
                            else {
                                const start = getFirstKeyStartProps(it.start);
                                this.stack.push({
                                    type: 'block-map',
                                    offset: this.offset,
                                    indent: this.indent,
                                    items: [{ start, key: null, sep: [this.sourceToken] }]
                                });
                            }
                        }
                        else if (it.value) {
                            map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else if (isFlowToken(it.key) &&
                            !includesToken(it.sep, 'newline')) {
                            const start = getFirstKeyStartProps(it.start);
                            const key = it.key;
                            const sep = it.sep;
                            sep.push(this.sourceToken);
                            // @ts-expect-error type guard is wrong here
                            delete it.key;
                            // @ts-expect-error type guard is wrong here
                            delete it.sep;
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key, sep }]
                            });
                        }
                        else if (start.length > 0) {
                            // Not actually at next item
                            it.sep = it.sep.concat(start, this.sourceToken);
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    else {
                        if (!it.sep) {
                            Object.assign(it, { key: null, sep: [this.sourceToken] });
                        }
                        else if (it.value || atNextItem) {
                            map.items.push({ start, key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start: [], key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    this.onKeyLine = true;
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (atNextItem || it.value) {
                        map.items.push({ start, key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        this.stack.push(fs);
                    }
                    else {
                        Object.assign(it, { key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    return;
                }
                default: {
                    const bv = this.startBlockValue(map);
                    if (bv) {
                        if (bv.type === 'block-seq') {
                            if (!it.explicitKey &&
                                it.sep &&
                                !includesToken(it.sep, 'newline')) {
                                yield* this.pop({
                                    type: 'error',
                                    offset: this.offset,
                                    message: 'Unexpected block-seq-ind on same line with key',
                                    source: this.source
                                });
                                return;
                            }
                        }
                        else if (atMapIndent) {
                            map.items.push({ start });
                        }
                        this.stack.push(bv);
                        return;
                    }
                }
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
            case 'newline':
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        seq.items.push({ start: [this.sourceToken] });
                }
                else
                    it.start.push(this.sourceToken);
                return;
            case 'space':
            case 'comment':
                if (it.value)
                    seq.items.push({ start: [this.sourceToken] });
                else {
                    if (this.atIndentedComment(it.start, seq.indent)) {
                        const prev = seq.items[seq.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            seq.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
            case 'anchor':
            case 'tag':
                if (it.value || this.indent <= seq.indent)
                    break;
                it.start.push(this.sourceToken);
                return;
            case 'seq-item-ind':
                if (this.indent !== seq.indent)
                    break;
                if (it.value || includesToken(it.start, 'seq-item-ind'))
                    seq.items.push({ start: [this.sourceToken] });
                else
                    it.start.push(this.sourceToken);
                return;
        }
        if (this.indent > seq.indent) {
            const bv = this.startBlockValue(seq);
            if (bv) {
                this.stack.push(bv);
                return;
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === 'flow-error-end') {
            let top;
            do {
                yield* this.pop();
                top = this.peek(1);
            } while (top?.type === 'flow-collection');
        }
        else if (fc.end.length === 0) {
            switch (this.type) {
                case 'comma':
                case 'explicit-key-ind':
                    if (!it || it.sep)
                        fc.items.push({ start: [this.sourceToken] });
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'map-value-ind':
                    if (!it || it.value)
                        fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        Object.assign(it, { key: null, sep: [this.sourceToken] });
                    return;
                case 'space':
                case 'comment':
                case 'newline':
                case 'anchor':
                case 'tag':
                    if (!it || it.value)
                        fc.items.push({ start: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (!it || it.value)
                        fc.items.push({ start: [], key: fs, sep: [] });
                    else if (it.sep)
                        this.stack.push(fs);
                    else
                        Object.assign(it, { key: fs, sep: [] });
                    return;
                }
                case 'flow-map-end':
                case 'flow-seq-end':
                    fc.end.push(this.sourceToken);
                    return;
            }
            const bv = this.startBlockValue(fc);
            /* istanbul ignore else should not happen */
            if (bv)
                this.stack.push(bv);
            else {
                yield* this.pop();
                yield* this.step();
            }
        }
        else {
            const parent = this.peek(2);
            if (parent.type === 'block-map' &&
                ((this.type === 'map-value-ind' && parent.indent === fc.indent) ||
                    (this.type === 'newline' &&
                        !parent.items[parent.items.length - 1].sep))) {
                yield* this.pop();
                yield* this.step();
            }
            else if (this.type === 'map-value-ind' &&
                parent.type !== 'flow-collection') {
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                fixFlowSeqItems(fc);
                const sep = fc.end.splice(1, fc.end.length);
                sep.push(this.sourceToken);
                const map = {
                    type: 'block-map',
                    offset: fc.offset,
                    indent: fc.indent,
                    items: [{ start, key: fc, sep }]
                };
                this.onKeyLine = true;
                this.stack[this.stack.length - 1] = map;
            }
            else {
                yield* this.lineEnd(fc);
            }
        }
    }
    flowScalar(type) {
        if (this.onNewLine) {
            let nl = this.source.indexOf('\n') + 1;
            while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf('\n', nl) + 1;
            }
        }
        return {
            type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
    }
    startBlockValue(parent) {
        switch (this.type) {
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return this.flowScalar(this.type);
            case 'block-scalar-header':
                return {
                    type: 'block-scalar',
                    offset: this.offset,
                    indent: this.indent,
                    props: [this.sourceToken],
                    source: ''
                };
            case 'flow-map-start':
            case 'flow-seq-start':
                return {
                    type: 'flow-collection',
                    offset: this.offset,
                    indent: this.indent,
                    start: this.sourceToken,
                    items: [],
                    end: []
                };
            case 'seq-item-ind':
                return {
                    type: 'block-seq',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [this.sourceToken] }]
                };
            case 'explicit-key-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                start.push(this.sourceToken);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, explicitKey: true }]
                };
            }
            case 'map-value-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                };
            }
        }
        return null;
    }
    atIndentedComment(start, indent) {
        if (this.type !== 'comment')
            return false;
        if (this.indent <= indent)
            return false;
        return start.every(st => st.type === 'newline' || st.type === 'space');
    }
    *documentEnd(docEnd) {
        if (this.type !== 'doc-mode') {
            if (docEnd.end)
                docEnd.end.push(this.sourceToken);
            else
                docEnd.end = [this.sourceToken];
            if (this.type === 'newline')
                yield* this.pop();
        }
    }
    *lineEnd(token) {
        switch (this.type) {
            case 'comma':
            case 'doc-start':
            case 'doc-end':
            case 'flow-seq-end':
            case 'flow-map-end':
            case 'map-value-ind':
                yield* this.pop();
                yield* this.step();
                break;
            case 'newline':
                this.onKeyLine = false;
            // fallthrough
            case 'space':
            case 'comment':
            default:
                // all other values are errors
                if (token.end)
                    token.end.push(this.sourceToken);
                else
                    token.end = [this.sourceToken];
                if (this.type === 'newline')
                    yield* this.pop();
        }
    }
}

exports.Parser = Parser;


/***/ }),

/***/ 4047:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var composer = __nccwpck_require__(9984);
var Document = __nccwpck_require__(3021);
var errors = __nccwpck_require__(1464);
var log = __nccwpck_require__(7249);
var identity = __nccwpck_require__(1127);
var lineCounter = __nccwpck_require__(6628);
var parser = __nccwpck_require__(3456);

function parseOptions(options) {
    const prettyErrors = options.prettyErrors !== false;
    const lineCounter$1 = options.lineCounter || (prettyErrors && new lineCounter.LineCounter()) || null;
    return { lineCounter: lineCounter$1, prettyErrors };
}
/**
 * Parse the input as a stream of YAML documents.
 *
 * Documents should be separated from each other by `...` or `---` marker lines.
 *
 * @returns If an empty `docs` array is returned, it will be of type
 *   EmptyStream and contain additional stream information. In
 *   TypeScript, you should use `'empty' in docs` as a type guard for it.
 */
function parseAllDocuments(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    const docs = Array.from(composer$1.compose(parser$1.parse(source)));
    if (prettyErrors && lineCounter)
        for (const doc of docs) {
            doc.errors.forEach(errors.prettifyError(source, lineCounter));
            doc.warnings.forEach(errors.prettifyError(source, lineCounter));
        }
    if (docs.length > 0)
        return docs;
    return Object.assign([], { empty: true }, composer$1.streamInfo());
}
/** Parse an input string into a single YAML.Document */
function parseDocument(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    // `doc` is always set by compose.end(true) at the very latest
    let doc = null;
    for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
        if (!doc)
            doc = _doc;
        else if (doc.options.logLevel !== 'silent') {
            doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), 'MULTIPLE_DOCS', 'Source contains multiple documents; please use YAML.parseAllDocuments()'));
            break;
        }
    }
    if (prettyErrors && lineCounter) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter));
    }
    return doc;
}
function parse(src, reviver, options) {
    let _reviver = undefined;
    if (typeof reviver === 'function') {
        _reviver = reviver;
    }
    else if (options === undefined && reviver && typeof reviver === 'object') {
        options = reviver;
    }
    const doc = parseDocument(src, options);
    if (!doc)
        return null;
    doc.warnings.forEach(warning => log.warn(doc.options.logLevel, warning));
    if (doc.errors.length > 0) {
        if (doc.options.logLevel !== 'silent')
            throw doc.errors[0];
        else
            doc.errors = [];
    }
    return doc.toJS(Object.assign({ reviver: _reviver }, options));
}
function stringify(value, replacer, options) {
    let _replacer = null;
    if (typeof replacer === 'function' || Array.isArray(replacer)) {
        _replacer = replacer;
    }
    else if (options === undefined && replacer) {
        options = replacer;
    }
    if (typeof options === 'string')
        options = options.length;
    if (typeof options === 'number') {
        const indent = Math.round(options);
        options = indent < 1 ? undefined : indent > 8 ? { indent: 8 } : { indent };
    }
    if (value === undefined) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
            return undefined;
    }
    if (identity.isDocument(value) && !_replacer)
        return value.toString(options);
    return new Document.Document(value, _replacer, options).toString(options);
}

exports.parse = parse;
exports.parseAllDocuments = parseAllDocuments;
exports.parseDocument = parseDocument;
exports.stringify = stringify;


/***/ }),

/***/ 5840:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var map = __nccwpck_require__(7451);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var tags = __nccwpck_require__(18);

const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
class Schema {
    constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat)
            ? tags.getTags(compat, 'compat')
            : compat
                ? tags.getTags(null, compat)
                : null;
        this.name = (typeof schema === 'string' && schema) || 'core';
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        // Used by createMap()
        this.sortMapEntries =
            typeof sortMapEntries === 'function'
                ? sortMapEntries
                : sortMapEntries === true
                    ? sortMapEntriesByKey
                    : null;
    }
    clone() {
        const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
    }
}

exports.Schema = Schema;


/***/ }),

/***/ 7451:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var YAMLMap = __nccwpck_require__(4454);

const map = {
    collection: 'map',
    default: true,
    nodeClass: YAMLMap.YAMLMap,
    tag: 'tag:yaml.org,2002:map',
    resolve(map, onError) {
        if (!identity.isMap(map))
            onError('Expected a mapping for this tag');
        return map;
    },
    createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
};

exports.map = map;


/***/ }),

/***/ 3632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

const nullTag = {
    identify: value => value == null,
    createNode: () => new Scalar.Scalar(null),
    default: true,
    tag: 'tag:yaml.org,2002:null',
    test: /^(?:~|[Nn]ull|NULL)?$/,
    resolve: () => new Scalar.Scalar(null),
    stringify: ({ source }, ctx) => typeof source === 'string' && nullTag.test.test(source)
        ? source
        : ctx.options.nullStr
};

exports.nullTag = nullTag;


/***/ }),

/***/ 1706:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var YAMLSeq = __nccwpck_require__(2223);

const seq = {
    collection: 'seq',
    default: true,
    nodeClass: YAMLSeq.YAMLSeq,
    tag: 'tag:yaml.org,2002:seq',
    resolve(seq, onError) {
        if (!identity.isSeq(seq))
            onError('Expected a sequence for this tag');
        return seq;
    },
    createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
};

exports.seq = seq;


/***/ }),

/***/ 6464:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyString = __nccwpck_require__(3069);

const string = {
    identify: value => typeof value === 'string',
    default: true,
    tag: 'tag:yaml.org,2002:str',
    resolve: str => str,
    stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
    }
};

exports.string = string;


/***/ }),

/***/ 3959:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

const boolTag = {
    identify: value => typeof value === 'boolean',
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
    resolve: str => new Scalar.Scalar(str[0] === 't' || str[0] === 'T'),
    stringify({ source, value }, ctx) {
        if (source && boolTag.test.test(source)) {
            const sv = source[0] === 't' || source[0] === 'T';
            if (value === sv)
                return source;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
    }
};

exports.boolTag = boolTag;


/***/ }),

/***/ 8405:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var stringifyNumber = __nccwpck_require__(8689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: str => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
    resolve: str => parseFloat(str),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf('.');
        if (dot !== -1 && str[str.length - 1] === '0')
            node.minFractionDigits = str.length - dot - 1;
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 9874:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
const intResolve = (str, offset, radix, { intAsBigInt }) => (intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix));
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value) && value >= 0)
        return prefix + value.toString(radix);
    return stringifyNumber.stringifyNumber(node);
}
const intOct = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^0o[0-7]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
    stringify: node => intStringify(node, 8, '0o')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^0x[0-9a-fA-F]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 896:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var bool = __nccwpck_require__(3959);
var float = __nccwpck_require__(8405);
var int = __nccwpck_require__(9874);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.boolTag,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float
];

exports.schema = schema;


/***/ }),

/***/ 3559:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var map = __nccwpck_require__(7451);
var seq = __nccwpck_require__(1706);

function intIdentify(value) {
    return typeof value === 'bigint' || Number.isInteger(value);
}
const stringifyJSON = ({ value }) => JSON.stringify(value);
const jsonScalars = [
    {
        identify: value => typeof value === 'string',
        default: true,
        tag: 'tag:yaml.org,2002:str',
        resolve: str => str,
        stringify: stringifyJSON
    },
    {
        identify: value => value == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: 'tag:yaml.org,2002:null',
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
    },
    {
        identify: value => typeof value === 'boolean',
        default: true,
        tag: 'tag:yaml.org,2002:bool',
        test: /^true$|^false$/,
        resolve: str => str === 'true',
        stringify: stringifyJSON
    },
    {
        identify: intIdentify,
        default: true,
        tag: 'tag:yaml.org,2002:int',
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
    },
    {
        identify: value => typeof value === 'number',
        default: true,
        tag: 'tag:yaml.org,2002:float',
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: str => parseFloat(str),
        stringify: stringifyJSON
    }
];
const jsonError = {
    default: true,
    tag: '',
    test: /^/,
    resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
    }
};
const schema = [map.map, seq.seq].concat(jsonScalars, jsonError);

exports.schema = schema;


/***/ }),

/***/ 18:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var bool = __nccwpck_require__(3959);
var float = __nccwpck_require__(8405);
var int = __nccwpck_require__(9874);
var schema = __nccwpck_require__(896);
var schema$1 = __nccwpck_require__(3559);
var binary = __nccwpck_require__(6083);
var merge = __nccwpck_require__(452);
var omap = __nccwpck_require__(303);
var pairs = __nccwpck_require__(8385);
var schema$2 = __nccwpck_require__(5913);
var set = __nccwpck_require__(1528);
var timestamp = __nccwpck_require__(6752);

const schemas = new Map([
    ['core', schema.schema],
    ['failsafe', [map.map, seq.seq, string.string]],
    ['json', schema$1.schema],
    ['yaml11', schema$2.schema],
    ['yaml-1.1', schema$2.schema]
]);
const tagsByName = {
    binary: binary.binary,
    bool: bool.boolTag,
    float: float.float,
    floatExp: float.floatExp,
    floatNaN: float.floatNaN,
    floatTime: timestamp.floatTime,
    int: int.int,
    intHex: int.intHex,
    intOct: int.intOct,
    intTime: timestamp.intTime,
    map: map.map,
    merge: merge.merge,
    null: _null.nullTag,
    omap: omap.omap,
    pairs: pairs.pairs,
    seq: seq.seq,
    set: set.set,
    timestamp: timestamp.timestamp
};
const coreKnownTags = {
    'tag:yaml.org,2002:binary': binary.binary,
    'tag:yaml.org,2002:merge': merge.merge,
    'tag:yaml.org,2002:omap': omap.omap,
    'tag:yaml.org,2002:pairs': pairs.pairs,
    'tag:yaml.org,2002:set': set.set,
    'tag:yaml.org,2002:timestamp': timestamp.timestamp
};
function getTags(customTags, schemaName, addMergeTag) {
    const schemaTags = schemas.get(schemaName);
    if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge.merge)
            ? schemaTags.concat(merge.merge)
            : schemaTags.slice();
    }
    let tags = schemaTags;
    if (!tags) {
        if (Array.isArray(customTags))
            tags = [];
        else {
            const keys = Array.from(schemas.keys())
                .filter(key => key !== 'yaml11')
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
    }
    if (Array.isArray(customTags)) {
        for (const tag of customTags)
            tags = tags.concat(tag);
    }
    else if (typeof customTags === 'function') {
        tags = customTags(tags.slice());
    }
    if (addMergeTag)
        tags = tags.concat(merge.merge);
    return tags.reduce((tags, tag) => {
        const tagObj = typeof tag === 'string' ? tagsByName[tag] : tag;
        if (!tagObj) {
            const tagName = JSON.stringify(tag);
            const keys = Object.keys(tagsByName)
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags.includes(tagObj))
            tags.push(tagObj);
        return tags;
    }, []);
}

exports.coreKnownTags = coreKnownTags;
exports.getTags = getTags;


/***/ }),

/***/ 6083:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_buffer = __nccwpck_require__(181);
var Scalar = __nccwpck_require__(3301);
var stringifyString = __nccwpck_require__(3069);

const binary = {
    identify: value => value instanceof Uint8Array, // Buffer inherits from Uint8Array
    default: false,
    tag: 'tag:yaml.org,2002:binary',
    /**
     * Returns a Buffer in node and an Uint8Array in browsers
     *
     * To use the resulting buffer as an image, you'll want to do something like:
     *
     *   const blob = new Blob([buffer], { type: 'image/jpeg' })
     *   document.querySelector('#photo').src = URL.createObjectURL(blob)
     */
    resolve(src, onError) {
        if (typeof node_buffer.Buffer === 'function') {
            return node_buffer.Buffer.from(src, 'base64');
        }
        else if (typeof atob === 'function') {
            // On IE 11, atob() can't handle newlines
            const str = atob(src.replace(/[\n\r]/g, ''));
            const buffer = new Uint8Array(str.length);
            for (let i = 0; i < str.length; ++i)
                buffer[i] = str.charCodeAt(i);
            return buffer;
        }
        else {
            onError('This environment does not support reading binary tags; either Buffer or atob is required');
            return src;
        }
    },
    stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
            return '';
        const buf = value; // checked earlier by binary.identify()
        let str;
        if (typeof node_buffer.Buffer === 'function') {
            str =
                buf instanceof node_buffer.Buffer
                    ? buf.toString('base64')
                    : node_buffer.Buffer.from(buf.buffer).toString('base64');
        }
        else if (typeof btoa === 'function') {
            let s = '';
            for (let i = 0; i < buf.length; ++i)
                s += String.fromCharCode(buf[i]);
            str = btoa(s);
        }
        else {
            throw new Error('This environment does not support writing binary tags; either Buffer or btoa is required');
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
            const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
            const n = Math.ceil(str.length / lineWidth);
            const lines = new Array(n);
            for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
                lines[i] = str.substr(o, lineWidth);
            }
            str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? '\n' : ' ');
        }
        return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
    }
};

exports.binary = binary;


/***/ }),

/***/ 8398:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

function boolStringify({ value, source }, ctx) {
    const boolObj = value ? trueTag : falseTag;
    if (source && boolObj.test.test(source))
        return source;
    return value ? ctx.options.trueStr : ctx.options.falseStr;
}
const trueTag = {
    identify: value => value === true,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
    resolve: () => new Scalar.Scalar(true),
    stringify: boolStringify
};
const falseTag = {
    identify: value => value === false,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
    resolve: () => new Scalar.Scalar(false),
    stringify: boolStringify
};

exports.falseTag = falseTag;
exports.trueTag = trueTag;


/***/ }),

/***/ 5782:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var stringifyNumber = __nccwpck_require__(8689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: (str) => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
    resolve: (str) => parseFloat(str.replace(/_/g, '')),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, '')));
        const dot = str.indexOf('.');
        if (dot !== -1) {
            const f = str.substring(dot + 1).replace(/_/g, '');
            if (f[f.length - 1] === '0')
                node.minFractionDigits = f.length;
        }
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 873:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
function intResolve(str, offset, radix, { intAsBigInt }) {
    const sign = str[0];
    if (sign === '-' || sign === '+')
        offset += 1;
    str = str.substring(offset).replace(/_/g, '');
    if (intAsBigInt) {
        switch (radix) {
            case 2:
                str = `0b${str}`;
                break;
            case 8:
                str = `0o${str}`;
                break;
            case 16:
                str = `0x${str}`;
                break;
        }
        const n = BigInt(str);
        return sign === '-' ? BigInt(-1) * n : n;
    }
    const n = parseInt(str, radix);
    return sign === '-' ? -1 * n : n;
}
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value)) {
        const str = value.toString(radix);
        return value < 0 ? '-' + prefix + str.substr(1) : prefix + str;
    }
    return stringifyNumber.stringifyNumber(node);
}
const intBin = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'BIN',
    test: /^[-+]?0b[0-1_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
    stringify: node => intStringify(node, 2, '0b')
};
const intOct = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^[-+]?0[0-7_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
    stringify: node => intStringify(node, 8, '0')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9][0-9_]*$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^[-+]?0x[0-9a-fA-F_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intBin = intBin;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 452:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);

// If the value associated with a merge key is a single mapping node, each of
// its key/value pairs is inserted into the current mapping, unless the key
// already exists in it. If the value associated with the merge key is a
// sequence, then this sequence is expected to contain mapping nodes and each
// of these nodes is merged in turn according to its order in the sequence.
// Keys in mapping nodes earlier in the sequence override keys specified in
// later mapping nodes. -- http://yaml.org/type/merge.html
const MERGE_KEY = '<<';
const merge = {
    identify: value => value === MERGE_KEY ||
        (typeof value === 'symbol' && value.description === MERGE_KEY),
    default: 'key',
    tag: 'tag:yaml.org,2002:merge',
    test: /^<<$/,
    resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
    }),
    stringify: () => MERGE_KEY
};
const isMergeKey = (ctx, key) => (merge.identify(key) ||
    (identity.isScalar(key) &&
        (!key.type || key.type === Scalar.Scalar.PLAIN) &&
        merge.identify(key.value))) &&
    ctx?.doc.schema.tags.some(tag => tag.tag === merge.tag && tag.default);
function addMergeToJSMap(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (identity.isSeq(source))
        for (const it of source.items)
            mergeValue(ctx, map, it);
    else if (Array.isArray(source))
        for (const it of source)
            mergeValue(ctx, map, it);
    else
        mergeValue(ctx, map, source);
}
function mergeValue(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (!identity.isMap(source))
        throw new Error('Merge sources must be maps or map aliases');
    const srcMap = source.toJSON(null, ctx, Map);
    for (const [key, value] of srcMap) {
        if (map instanceof Map) {
            if (!map.has(key))
                map.set(key, value);
        }
        else if (map instanceof Set) {
            map.add(key);
        }
        else if (!Object.prototype.hasOwnProperty.call(map, key)) {
            Object.defineProperty(map, key, {
                value,
                writable: true,
                enumerable: true,
                configurable: true
            });
        }
    }
    return map;
}
function resolveAliasValue(ctx, value) {
    return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}

exports.addMergeToJSMap = addMergeToJSMap;
exports.isMergeKey = isMergeKey;
exports.merge = merge;


/***/ }),

/***/ 303:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var pairs = __nccwpck_require__(8385);

class YAMLOMap extends YAMLSeq.YAMLSeq {
    constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = YAMLOMap.tag;
    }
    /**
     * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
     * but TypeScript won't allow widening the signature of a child method.
     */
    toJSON(_, ctx) {
        if (!ctx)
            return super.toJSON(_);
        const map = new Map();
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const pair of this.items) {
            let key, value;
            if (identity.isPair(pair)) {
                key = toJS.toJS(pair.key, '', ctx);
                value = toJS.toJS(pair.value, key, ctx);
            }
            else {
                key = toJS.toJS(pair, '', ctx);
            }
            if (map.has(key))
                throw new Error('Ordered maps must not include duplicate keys');
            map.set(key, value);
        }
        return map;
    }
    static from(schema, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema, iterable, ctx);
        const omap = new this();
        omap.items = pairs$1.items;
        return omap;
    }
}
YAMLOMap.tag = 'tag:yaml.org,2002:omap';
const omap = {
    collection: 'seq',
    identify: value => value instanceof Map,
    nodeClass: YAMLOMap,
    default: false,
    tag: 'tag:yaml.org,2002:omap',
    resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key } of pairs$1.items) {
            if (identity.isScalar(key)) {
                if (seenKeys.includes(key.value)) {
                    onError(`Ordered maps must not include duplicate keys: ${key.value}`);
                }
                else {
                    seenKeys.push(key.value);
                }
            }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
    },
    createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
};

exports.YAMLOMap = YAMLOMap;
exports.omap = omap;


/***/ }),

/***/ 8385:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);
var YAMLSeq = __nccwpck_require__(2223);

function resolvePairs(seq, onError) {
    if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
            let item = seq.items[i];
            if (identity.isPair(item))
                continue;
            else if (identity.isMap(item)) {
                if (item.items.length > 1)
                    onError('Each pair must have its own sequence indicator');
                const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
                if (item.commentBefore)
                    pair.key.commentBefore = pair.key.commentBefore
                        ? `${item.commentBefore}\n${pair.key.commentBefore}`
                        : item.commentBefore;
                if (item.comment) {
                    const cn = pair.value ?? pair.key;
                    cn.comment = cn.comment
                        ? `${item.comment}\n${cn.comment}`
                        : item.comment;
                }
                item = pair;
            }
            seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
    }
    else
        onError('Expected a sequence for this tag');
    return seq;
}
function createPairs(schema, iterable, ctx) {
    const { replacer } = ctx;
    const pairs = new YAMLSeq.YAMLSeq(schema);
    pairs.tag = 'tag:yaml.org,2002:pairs';
    let i = 0;
    if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
            if (typeof replacer === 'function')
                it = replacer.call(iterable, String(i++), it);
            let key, value;
            if (Array.isArray(it)) {
                if (it.length === 2) {
                    key = it[0];
                    value = it[1];
                }
                else
                    throw new TypeError(`Expected [key, value] tuple: ${it}`);
            }
            else if (it && it instanceof Object) {
                const keys = Object.keys(it);
                if (keys.length === 1) {
                    key = keys[0];
                    value = it[key];
                }
                else {
                    throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
                }
            }
            else {
                key = it;
            }
            pairs.items.push(Pair.createPair(key, value, ctx));
        }
    return pairs;
}
const pairs = {
    collection: 'seq',
    default: false,
    tag: 'tag:yaml.org,2002:pairs',
    resolve: resolvePairs,
    createNode: createPairs
};

exports.createPairs = createPairs;
exports.pairs = pairs;
exports.resolvePairs = resolvePairs;


/***/ }),

/***/ 5913:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var binary = __nccwpck_require__(6083);
var bool = __nccwpck_require__(8398);
var float = __nccwpck_require__(5782);
var int = __nccwpck_require__(873);
var merge = __nccwpck_require__(452);
var omap = __nccwpck_require__(303);
var pairs = __nccwpck_require__(8385);
var set = __nccwpck_require__(1528);
var timestamp = __nccwpck_require__(6752);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.trueTag,
    bool.falseTag,
    int.intBin,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float,
    binary.binary,
    merge.merge,
    omap.omap,
    pairs.pairs,
    set.set,
    timestamp.intTime,
    timestamp.floatTime,
    timestamp.timestamp
];

exports.schema = schema;


/***/ }),

/***/ 1528:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);

class YAMLSet extends YAMLMap.YAMLMap {
    constructor(schema) {
        super(schema);
        this.tag = YAMLSet.tag;
    }
    add(key) {
        let pair;
        if (identity.isPair(key))
            pair = key;
        else if (key &&
            typeof key === 'object' &&
            'key' in key &&
            'value' in key &&
            key.value === null)
            pair = new Pair.Pair(key.key, null);
        else
            pair = new Pair.Pair(key, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
            this.items.push(pair);
    }
    /**
     * If `keepPair` is `true`, returns the Pair matching `key`.
     * Otherwise, returns the value of that Pair's key.
     */
    get(key, keepPair) {
        const pair = YAMLMap.findPair(this.items, key);
        return !keepPair && identity.isPair(pair)
            ? identity.isScalar(pair.key)
                ? pair.key.value
                : pair.key
            : pair;
    }
    set(key, value) {
        if (typeof value !== 'boolean')
            throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = YAMLMap.findPair(this.items, key);
        if (prev && !value) {
            this.items.splice(this.items.indexOf(prev), 1);
        }
        else if (!prev && value) {
            this.items.push(new Pair.Pair(key));
        }
    }
    toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        if (this.hasAllNullValues(true))
            return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
            throw new Error('Set items must all have null values');
    }
    static from(schema, iterable, ctx) {
        const { replacer } = ctx;
        const set = new this(schema);
        if (iterable && Symbol.iterator in Object(iterable))
            for (let value of iterable) {
                if (typeof replacer === 'function')
                    value = replacer.call(iterable, value, value);
                set.items.push(Pair.createPair(value, null, ctx));
            }
        return set;
    }
}
YAMLSet.tag = 'tag:yaml.org,2002:set';
const set = {
    collection: 'map',
    identify: value => value instanceof Set,
    nodeClass: YAMLSet,
    default: false,
    tag: 'tag:yaml.org,2002:set',
    createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
    resolve(map, onError) {
        if (identity.isMap(map)) {
            if (map.hasAllNullValues(true))
                return Object.assign(new YAMLSet(), map);
            else
                onError('Set items must all have null values');
        }
        else
            onError('Expected a mapping for this tag');
        return map;
    }
};

exports.YAMLSet = YAMLSet;
exports.set = set;


/***/ }),

/***/ 6752:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

/** Internal types handle bigint as number, because TS can't figure it out. */
function parseSexagesimal(str, asBigInt) {
    const sign = str[0];
    const parts = sign === '-' || sign === '+' ? str.substring(1) : str;
    const num = (n) => asBigInt ? BigInt(n) : Number(n);
    const res = parts
        .replace(/_/g, '')
        .split(':')
        .reduce((res, p) => res * num(60) + num(p), num(0));
    return (sign === '-' ? num(-1) * res : res);
}
/**
 * hhhh:mm:ss.sss
 *
 * Internal types handle bigint as number, because TS can't figure it out.
 */
function stringifySexagesimal(node) {
    let { value } = node;
    let num = (n) => n;
    if (typeof value === 'bigint')
        num = n => BigInt(n);
    else if (isNaN(value) || !isFinite(value))
        return stringifyNumber.stringifyNumber(node);
    let sign = '';
    if (value < 0) {
        sign = '-';
        value *= num(-1);
    }
    const _60 = num(60);
    const parts = [value % _60]; // seconds, including ms
    if (value < 60) {
        parts.unshift(0); // at least one : is required
    }
    else {
        value = (value - parts[0]) / _60;
        parts.unshift(value % _60); // minutes
        if (value >= 60) {
            value = (value - parts[0]) / _60;
            parts.unshift(value); // hours
        }
    }
    return (sign +
        parts
            .map(n => String(n).padStart(2, '0'))
            .join(':')
            .replace(/000000\d*$/, '') // % 60 may introduce error
    );
}
const intTime = {
    identify: value => typeof value === 'bigint' || Number.isInteger(value),
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
    resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
    stringify: stringifySexagesimal
};
const floatTime = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
    resolve: str => parseSexagesimal(str, false),
    stringify: stringifySexagesimal
};
const timestamp = {
    identify: value => value instanceof Date,
    default: true,
    tag: 'tag:yaml.org,2002:timestamp',
    // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
    // may be omitted altogether, resulting in a date format. In such a case, the time part is
    // assumed to be 00:00:00Z (start of day, UTC).
    test: RegExp('^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})' + // YYYY-Mm-Dd
        '(?:' + // time is optional
        '(?:t|T|[ \\t]+)' + // t | T | whitespace
        '([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)' + // Hh:Mm:Ss(.ss)?
        '(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?' + // Z | +5 | -03:30
        ')?$'),
    resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
            throw new Error('!!timestamp expects a date, starting with yyyy-mm-dd');
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + '00').substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== 'Z') {
            let d = parseSexagesimal(tz, false);
            if (Math.abs(d) < 30)
                d *= 60;
            date -= 60000 * d;
        }
        return new Date(date);
    },
    stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, '') ?? ''
};

exports.floatTime = floatTime;
exports.intTime = intTime;
exports.timestamp = timestamp;


/***/ }),

/***/ 4475:
/***/ ((__unused_webpack_module, exports) => {



const FOLD_FLOW = 'flow';
const FOLD_BLOCK = 'block';
const FOLD_QUOTED = 'quoted';
/**
 * Tries to keep input at up to `lineWidth` characters, splitting only on spaces
 * not followed by newlines or spaces unless `mode` is `'quoted'`. Lines are
 * terminated with `\n` and started with `indent`.
 */
function foldFlowLines(text, indent, mode = 'flow', { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
    if (!lineWidth || lineWidth < 0)
        return text;
    if (lineWidth < minContentWidth)
        minContentWidth = 0;
    const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
    if (text.length <= endStep)
        return text;
    const folds = [];
    const escapedFolds = {};
    let end = lineWidth - indent.length;
    if (typeof indentAtStart === 'number') {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
            folds.push(0);
        else
            end = lineWidth - indentAtStart;
    }
    let split = undefined;
    let prev = undefined;
    let overflow = false;
    let i = -1;
    let escStart = -1;
    let escEnd = -1;
    if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text, i, indent.length);
        if (i !== -1)
            end = i + endStep;
    }
    for (let ch; (ch = text[(i += 1)]);) {
        if (mode === FOLD_QUOTED && ch === '\\') {
            escStart = i;
            switch (text[i + 1]) {
                case 'x':
                    i += 3;
                    break;
                case 'u':
                    i += 5;
                    break;
                case 'U':
                    i += 9;
                    break;
                default:
                    i += 1;
            }
            escEnd = i;
        }
        if (ch === '\n') {
            if (mode === FOLD_BLOCK)
                i = consumeMoreIndentedLines(text, i, indent.length);
            end = i + indent.length + endStep;
            split = undefined;
        }
        else {
            if (ch === ' ' &&
                prev &&
                prev !== ' ' &&
                prev !== '\n' &&
                prev !== '\t') {
                // space surrounded by non-space can be replaced with newline + indent
                const next = text[i + 1];
                if (next && next !== ' ' && next !== '\n' && next !== '\t')
                    split = i;
            }
            if (i >= end) {
                if (split) {
                    folds.push(split);
                    end = split + endStep;
                    split = undefined;
                }
                else if (mode === FOLD_QUOTED) {
                    // white-space collected at end may stretch past lineWidth
                    while (prev === ' ' || prev === '\t') {
                        prev = ch;
                        ch = text[(i += 1)];
                        overflow = true;
                    }
                    // Account for newline escape, but don't break preceding escape
                    const j = i > escEnd + 1 ? i - 2 : escStart - 1;
                    // Bail out if lineWidth & minContentWidth are shorter than an escape string
                    if (escapedFolds[j])
                        return text;
                    folds.push(j);
                    escapedFolds[j] = true;
                    end = j + endStep;
                    split = undefined;
                }
                else {
                    overflow = true;
                }
            }
        }
        prev = ch;
    }
    if (overflow && onOverflow)
        onOverflow();
    if (folds.length === 0)
        return text;
    if (onFold)
        onFold();
    let res = text.slice(0, folds[0]);
    for (let i = 0; i < folds.length; ++i) {
        const fold = folds[i];
        const end = folds[i + 1] || text.length;
        if (fold === 0)
            res = `\n${indent}${text.slice(0, end)}`;
        else {
            if (mode === FOLD_QUOTED && escapedFolds[fold])
                res += `${text[fold]}\\`;
            res += `\n${indent}${text.slice(fold + 1, end)}`;
        }
    }
    return res;
}
/**
 * Presumes `i + 1` is at the start of a line
 * @returns index of last newline in more-indented block
 */
function consumeMoreIndentedLines(text, i, indent) {
    let end = i;
    let start = i + 1;
    let ch = text[start];
    while (ch === ' ' || ch === '\t') {
        if (i < start + indent) {
            ch = text[++i];
        }
        else {
            do {
                ch = text[++i];
            } while (ch && ch !== '\n');
            end = i;
            start = i + 1;
            ch = text[start];
        }
    }
    return end;
}

exports.FOLD_BLOCK = FOLD_BLOCK;
exports.FOLD_FLOW = FOLD_FLOW;
exports.FOLD_QUOTED = FOLD_QUOTED;
exports.foldFlowLines = foldFlowLines;


/***/ }),

/***/ 2148:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var anchors = __nccwpck_require__(1596);
var identity = __nccwpck_require__(1127);
var stringifyComment = __nccwpck_require__(9799);
var stringifyString = __nccwpck_require__(3069);

function createStringifyContext(doc, options) {
    const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: 'PLAIN',
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: 'false',
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: 'null',
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: 'true',
        verifyAliasOrder: true
    }, doc.schema.toStringOptions, options);
    let inFlow;
    switch (opt.collectionStyle) {
        case 'block':
            inFlow = false;
            break;
        case 'flow':
            inFlow = true;
            break;
        default:
            inFlow = null;
    }
    return {
        anchors: new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? ' ' : '',
        indent: '',
        indentStep: typeof opt.indent === 'number' ? ' '.repeat(opt.indent) : '  ',
        inFlow,
        options: opt
    };
}
function getTagObject(tags, item) {
    if (item.tag) {
        const match = tags.filter(t => t.tag === item.tag);
        if (match.length > 0)
            return match.find(t => t.format === item.format) ?? match[0];
    }
    let tagObj = undefined;
    let obj;
    if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter(t => t.identify?.(obj));
        if (match.length > 1) {
            const testMatch = match.filter(t => t.test);
            if (testMatch.length > 0)
                match = testMatch;
        }
        tagObj =
            match.find(t => t.format === item.format) ?? match.find(t => !t.format);
    }
    else {
        obj = item;
        tagObj = tags.find(t => t.nodeClass && obj instanceof t.nodeClass);
    }
    if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? 'null' : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
    }
    return tagObj;
}
// needs to be called before value stringifier to allow for circular anchor refs
function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
    if (!doc.directives)
        return '';
    const props = [];
    const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
    if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
    }
    const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
    if (tag)
        props.push(doc.directives.tagString(tag));
    return props.join(' ');
}
function stringify(item, ctx, onComment, onChompKeep) {
    if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
    if (identity.isAlias(item)) {
        if (ctx.doc.directives)
            return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
            throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        }
        else {
            if (ctx.resolvedAliases)
                ctx.resolvedAliases.add(item);
            else
                ctx.resolvedAliases = new Set([item]);
            item = item.resolve(ctx.doc);
        }
    }
    let tagObj = undefined;
    const node = identity.isNode(item)
        ? item
        : ctx.doc.createNode(item, { onTagObj: o => (tagObj = o) });
    tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
    const props = stringifyProps(node, tagObj, ctx);
    if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
    const str = typeof tagObj.stringify === 'function'
        ? tagObj.stringify(node, ctx, onComment, onChompKeep)
        : identity.isScalar(node)
            ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep)
            : node.toString(ctx, onComment, onChompKeep);
    if (!props)
        return str;
    return identity.isScalar(node) || str[0] === '{' || str[0] === '['
        ? `${props} ${str}`
        : `${props}\n${ctx.indent}${str}`;
}

exports.createStringifyContext = createStringifyContext;
exports.stringify = stringify;


/***/ }),

/***/ 1212:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyCollection(collection, ctx, options) {
    const flow = ctx.inFlow ?? collection.flow;
    const stringify = flow ? stringifyFlowCollection : stringifyBlockCollection;
    return stringify(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
    const { indent, options: { commentString } } = ctx;
    const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
    let chompKeep = false; // flag for the preceding node's status
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (!chompKeep && item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (!chompKeep && ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
            }
        }
        chompKeep = false;
        let str = stringify.stringify(item, itemCtx, () => (comment = null), () => (chompKeep = true));
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        if (chompKeep && comment)
            chompKeep = false;
        lines.push(blockItemPrefix + str);
    }
    let str;
    if (lines.length === 0) {
        str = flowChars.start + flowChars.end;
    }
    else {
        str = lines[0];
        for (let i = 1; i < lines.length; ++i) {
            const line = lines[i];
            str += line ? `\n${indent}${line}` : '\n';
        }
    }
    if (comment) {
        str += '\n' + stringifyComment.indentComment(commentString(comment), indent);
        if (onComment)
            onComment();
    }
    else if (chompKeep && onChompKeep)
        onChompKeep();
    return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
    const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
    itemIndent += indentStep;
    const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
    });
    let reqNewline = false;
    let linesAtValue = 0;
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, false);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, false);
                if (ik.comment)
                    reqNewline = true;
            }
            const iv = identity.isNode(item.value) ? item.value : null;
            if (iv) {
                if (iv.comment)
                    comment = iv.comment;
                if (iv.commentBefore)
                    reqNewline = true;
            }
            else if (item.value == null && ik?.comment) {
                comment = ik.comment;
            }
        }
        if (comment)
            reqNewline = true;
        let str = stringify.stringify(item, itemCtx, () => (comment = null));
        reqNewline || (reqNewline = lines.length > linesAtValue || str.includes('\n'));
        if (i < items.length - 1) {
            str += ',';
        }
        else if (ctx.options.trailingComma) {
            if (ctx.options.lineWidth > 0) {
                reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) +
                    (str.length + 2) >
                    ctx.options.lineWidth);
            }
            if (reqNewline) {
                str += ',';
            }
        }
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        lines.push(str);
        linesAtValue = lines.length;
    }
    const { start, end } = flowChars;
    if (lines.length === 0) {
        return start + end;
    }
    else {
        if (!reqNewline) {
            const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
            reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
            let str = start;
            for (const line of lines)
                str += line ? `\n${indentStep}${indent}${line}` : '\n';
            return `${str}\n${indent}${end}`;
        }
        else {
            return `${start}${fcPadding}${lines.join(' ')}${fcPadding}${end}`;
        }
    }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
    if (comment && chompKeep)
        comment = comment.replace(/^\n+/, '');
    if (comment) {
        const ic = stringifyComment.indentComment(commentString(comment), indent);
        lines.push(ic.trimStart()); // Avoid double indent on first line
    }
}

exports.stringifyCollection = stringifyCollection;


/***/ }),

/***/ 9799:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringifies a comment.
 *
 * Empty comment lines are left empty,
 * lines consisting of a single space are replaced by `#`,
 * and all other lines are prefixed with a `#`.
 */
const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, '#');
function indentComment(comment, indent) {
    if (/^\n+$/.test(comment))
        return comment.substring(1);
    return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
const lineComment = (str, indent, comment) => str.endsWith('\n')
    ? indentComment(comment, indent)
    : comment.includes('\n')
        ? '\n' + indentComment(comment, indent)
        : (str.endsWith(' ') ? '' : ' ') + comment;

exports.indentComment = indentComment;
exports.lineComment = lineComment;
exports.stringifyComment = stringifyComment;


/***/ }),

/***/ 6829:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyDocument(doc, options) {
    const lines = [];
    let hasDirectives = options.directives === true;
    if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
            lines.push(dir);
            hasDirectives = true;
        }
        else if (doc.directives.docStart)
            hasDirectives = true;
    }
    if (hasDirectives)
        lines.push('---');
    const ctx = stringify.createStringifyContext(doc, options);
    const { commentString } = ctx.options;
    if (doc.commentBefore) {
        if (lines.length !== 1)
            lines.unshift('');
        const cs = commentString(doc.commentBefore);
        lines.unshift(stringifyComment.indentComment(cs, ''));
    }
    let chompKeep = false;
    let contentComment = null;
    if (doc.contents) {
        if (identity.isNode(doc.contents)) {
            if (doc.contents.spaceBefore && hasDirectives)
                lines.push('');
            if (doc.contents.commentBefore) {
                const cs = commentString(doc.contents.commentBefore);
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            // top-level block scalars need to be indented if followed by a comment
            ctx.forceBlockIndent = !!doc.comment;
            contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? undefined : () => (chompKeep = true);
        let body = stringify.stringify(doc.contents, ctx, () => (contentComment = null), onChompKeep);
        if (contentComment)
            body += stringifyComment.lineComment(body, '', commentString(contentComment));
        if ((body[0] === '|' || body[0] === '>') &&
            lines[lines.length - 1] === '---') {
            // Top-level block scalars with a preceding doc marker ought to use the
            // same line for their header.
            lines[lines.length - 1] = `--- ${body}`;
        }
        else
            lines.push(body);
    }
    else {
        lines.push(stringify.stringify(doc.contents, ctx));
    }
    if (doc.directives?.docEnd) {
        if (doc.comment) {
            const cs = commentString(doc.comment);
            if (cs.includes('\n')) {
                lines.push('...');
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            else {
                lines.push(`... ${cs}`);
            }
        }
        else {
            lines.push('...');
        }
    }
    else {
        let dc = doc.comment;
        if (dc && chompKeep)
            dc = dc.replace(/^\n+/, '');
        if (dc) {
            if ((!chompKeep || contentComment) && lines[lines.length - 1] !== '')
                lines.push('');
            lines.push(stringifyComment.indentComment(commentString(dc), ''));
        }
    }
    return lines.join('\n') + '\n';
}

exports.stringifyDocument = stringifyDocument;


/***/ }),

/***/ 8689:
/***/ ((__unused_webpack_module, exports) => {



function stringifyNumber({ format, minFractionDigits, tag, value }) {
    if (typeof value === 'bigint')
        return String(value);
    const num = typeof value === 'number' ? value : Number(value);
    if (!isFinite(num))
        return isNaN(num) ? '.nan' : num < 0 ? '-.inf' : '.inf';
    let n = Object.is(value, -0) ? '-0' : JSON.stringify(value);
    if (!format &&
        minFractionDigits &&
        (!tag || tag === 'tag:yaml.org,2002:float') &&
        /^-?\d/.test(n) &&
        !n.includes('e')) {
        let i = n.indexOf('.');
        if (i < 0) {
            i = n.length;
            n += '.';
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
            n += '0';
    }
    return n;
}

exports.stringifyNumber = stringifyNumber;


/***/ }),

/***/ 9748:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
    const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
    let keyComment = (identity.isNode(key) && key.comment) || null;
    if (simpleKeys) {
        if (keyComment) {
            throw new Error('With simple keys, key nodes cannot have comments');
        }
        if (identity.isCollection(key) || (!identity.isNode(key) && typeof key === 'object')) {
            const msg = 'With simple keys, collection cannot be used as a key value';
            throw new Error(msg);
        }
    }
    let explicitKey = !simpleKeys &&
        (!key ||
            (keyComment && value == null && !ctx.inFlow) ||
            identity.isCollection(key) ||
            (identity.isScalar(key)
                ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL
                : typeof key === 'object'));
    ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
    });
    let keyCommentDone = false;
    let chompKeep = false;
    let str = stringify.stringify(key, ctx, () => (keyCommentDone = true), () => (chompKeep = true));
    if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
            throw new Error('With simple keys, single line scalar must not span more than 1024 characters');
        explicitKey = true;
    }
    if (ctx.inFlow) {
        if (allNullValues || value == null) {
            if (keyCommentDone && onComment)
                onComment();
            return str === '' ? '?' : explicitKey ? `? ${str}` : str;
        }
    }
    else if ((allNullValues && !simpleKeys) || (value == null && explicitKey)) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        }
        else if (chompKeep && onChompKeep)
            onChompKeep();
        return str;
    }
    if (keyCommentDone)
        keyComment = null;
    if (explicitKey) {
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}\n${indent}:`;
    }
    else {
        str = `${str}:`;
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
    }
    let vsb, vcb, valueComment;
    if (identity.isNode(value)) {
        vsb = !!value.spaceBefore;
        vcb = value.commentBefore;
        valueComment = value.comment;
    }
    else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value && typeof value === 'object')
            value = doc.createNode(value);
    }
    ctx.implicitKey = false;
    if (!explicitKey && !keyComment && identity.isScalar(value))
        ctx.indentAtStart = str.length + 1;
    chompKeep = false;
    if (!indentSeq &&
        indentStep.length >= 2 &&
        !ctx.inFlow &&
        !explicitKey &&
        identity.isSeq(value) &&
        !value.flow &&
        !value.tag &&
        !value.anchor) {
        // If indentSeq === false, consider '- ' as part of indentation where possible
        ctx.indent = ctx.indent.substring(2);
    }
    let valueCommentDone = false;
    const valueStr = stringify.stringify(value, ctx, () => (valueCommentDone = true), () => (chompKeep = true));
    let ws = ' ';
    if (keyComment || vsb || vcb) {
        ws = vsb ? '\n' : '';
        if (vcb) {
            const cs = commentString(vcb);
            ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
        }
        if (valueStr === '' && !ctx.inFlow) {
            if (ws === '\n' && valueComment)
                ws = '\n\n';
        }
        else {
            ws += `\n${ctx.indent}`;
        }
    }
    else if (!explicitKey && identity.isCollection(value)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf('\n');
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
        if (hasNewline || !flow) {
            let hasPropsLine = false;
            if (hasNewline && (vs0 === '&' || vs0 === '!')) {
                let sp0 = valueStr.indexOf(' ');
                if (vs0 === '&' &&
                    sp0 !== -1 &&
                    sp0 < nl0 &&
                    valueStr[sp0 + 1] === '!') {
                    sp0 = valueStr.indexOf(' ', sp0 + 1);
                }
                if (sp0 === -1 || nl0 < sp0)
                    hasPropsLine = true;
            }
            if (!hasPropsLine)
                ws = `\n${ctx.indent}`;
        }
    }
    else if (valueStr === '' || valueStr[0] === '\n') {
        ws = '';
    }
    str += ws + valueStr;
    if (ctx.inFlow) {
        if (valueCommentDone && onComment)
            onComment();
    }
    else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
    }
    else if (chompKeep && onChompKeep) {
        onChompKeep();
    }
    return str;
}

exports.stringifyPair = stringifyPair;


/***/ }),

/***/ 3069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var foldFlowLines = __nccwpck_require__(4475);

const getFoldOptions = (ctx, isBlock) => ({
    indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
    lineWidth: ctx.options.lineWidth,
    minContentWidth: ctx.options.minContentWidth
});
// Also checks for lines starting with %, as parsing the output as YAML 1.1 will
// presume that's starting a new document.
const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
function lineLengthOverLimit(str, lineWidth, indentLength) {
    if (!lineWidth || lineWidth < 0)
        return false;
    const limit = lineWidth - indentLength;
    const strLen = str.length;
    if (strLen <= limit)
        return false;
    for (let i = 0, start = 0; i < strLen; ++i) {
        if (str[i] === '\n') {
            if (i - start > limit)
                return true;
            start = i + 1;
            if (strLen - start <= limit)
                return false;
        }
    }
    return true;
}
function doubleQuotedString(value, ctx) {
    const json = JSON.stringify(value);
    if (ctx.options.doubleQuotedAsJSON)
        return json;
    const { implicitKey } = ctx;
    const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    let str = '';
    let start = 0;
    for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === ' ' && json[i + 1] === '\\' && json[i + 2] === 'n') {
            // space before newline needs to be escaped to not be folded
            str += json.slice(start, i) + '\\ ';
            i += 1;
            start = i;
            ch = '\\';
        }
        if (ch === '\\')
            switch (json[i + 1]) {
                case 'u':
                    {
                        str += json.slice(start, i);
                        const code = json.substr(i + 2, 4);
                        switch (code) {
                            case '0000':
                                str += '\\0';
                                break;
                            case '0007':
                                str += '\\a';
                                break;
                            case '000b':
                                str += '\\v';
                                break;
                            case '001b':
                                str += '\\e';
                                break;
                            case '0085':
                                str += '\\N';
                                break;
                            case '00a0':
                                str += '\\_';
                                break;
                            case '2028':
                                str += '\\L';
                                break;
                            case '2029':
                                str += '\\P';
                                break;
                            default:
                                if (code.substr(0, 2) === '00')
                                    str += '\\x' + code.substr(2);
                                else
                                    str += json.substr(i, 6);
                        }
                        i += 5;
                        start = i + 1;
                    }
                    break;
                case 'n':
                    if (implicitKey ||
                        json[i + 2] === '"' ||
                        json.length < minMultiLineLength) {
                        i += 1;
                    }
                    else {
                        // folding will eat first newline
                        str += json.slice(start, i) + '\n\n';
                        while (json[i + 2] === '\\' &&
                            json[i + 3] === 'n' &&
                            json[i + 4] !== '"') {
                            str += '\n';
                            i += 2;
                        }
                        str += indent;
                        // space after newline needs to be escaped to not be folded
                        if (json[i + 2] === ' ')
                            str += '\\';
                        i += 1;
                        start = i + 1;
                    }
                    break;
                default:
                    i += 1;
            }
    }
    str = start ? str + json.slice(start) : json;
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
    if (ctx.options.singleQuote === false ||
        (ctx.implicitKey && value.includes('\n')) ||
        /[ \t]\n|\n[ \t]/.test(value) // single quoted string can't have leading or trailing whitespace around newline
    )
        return doubleQuotedString(value, ctx);
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
    return ctx.implicitKey
        ? res
        : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
    const { singleQuote } = ctx.options;
    let qs;
    if (singleQuote === false)
        qs = doubleQuotedString;
    else {
        const hasDouble = value.includes('"');
        const hasSingle = value.includes("'");
        if (hasDouble && !hasSingle)
            qs = singleQuotedString;
        else if (hasSingle && !hasDouble)
            qs = doubleQuotedString;
        else
            qs = singleQuote ? singleQuotedString : doubleQuotedString;
    }
    return qs(value, ctx);
}
// The negative lookbehind avoids a polynomial search,
// but isn't supported yet on Safari: https://caniuse.com/js-regexp-lookbehind
let blockEndNewlines;
try {
    blockEndNewlines = new RegExp('(^|(?<!\n))\n+(?!\n|$)', 'g');
}
catch {
    blockEndNewlines = /\n+(?!\n|$)/g;
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
    const { blockQuote, commentString, lineWidth } = ctx.options;
    // 1. Block can't end in whitespace unless the last line is non-empty.
    // 2. Strings consisting of only whitespace are best rendered explicitly.
    if (!blockQuote || /\n[\t ]+$/.test(value)) {
        return quotedString(value, ctx);
    }
    const indent = ctx.indent ||
        (ctx.forceBlockIndent || containsDocumentMarker(value) ? '  ' : '');
    const literal = blockQuote === 'literal'
        ? true
        : blockQuote === 'folded' || type === Scalar.Scalar.BLOCK_FOLDED
            ? false
            : type === Scalar.Scalar.BLOCK_LITERAL
                ? true
                : !lineLengthOverLimit(value, lineWidth, indent.length);
    if (!value)
        return literal ? '|\n' : '>\n';
    // determine chomping from whitespace at value end
    let chomp;
    let endStart;
    for (endStart = value.length; endStart > 0; --endStart) {
        const ch = value[endStart - 1];
        if (ch !== '\n' && ch !== '\t' && ch !== ' ')
            break;
    }
    let end = value.substring(endStart);
    const endNlPos = end.indexOf('\n');
    if (endNlPos === -1) {
        chomp = '-'; // strip
    }
    else if (value === end || endNlPos !== end.length - 1) {
        chomp = '+'; // keep
        if (onChompKeep)
            onChompKeep();
    }
    else {
        chomp = ''; // clip
    }
    if (end) {
        value = value.slice(0, -end.length);
        if (end[end.length - 1] === '\n')
            end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
    }
    // determine indent indicator from whitespace at value start
    let startWithSpace = false;
    let startEnd;
    let startNlPos = -1;
    for (startEnd = 0; startEnd < value.length; ++startEnd) {
        const ch = value[startEnd];
        if (ch === ' ')
            startWithSpace = true;
        else if (ch === '\n')
            startNlPos = startEnd;
        else
            break;
    }
    let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
    if (start) {
        value = value.substring(start.length);
        start = start.replace(/\n+/g, `$&${indent}`);
    }
    const indentSize = indent ? '2' : '1'; // root is at -1
    // Leading | or > is added later
    let header = (startWithSpace ? indentSize : '') + chomp;
    if (comment) {
        header += ' ' + commentString(comment.replace(/ ?[\r\n]+/g, ' '));
        if (onComment)
            onComment();
    }
    if (!literal) {
        const foldedValue = value
            .replace(/\n+/g, '\n$&')
            .replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, '$1$2') // more-indented lines aren't folded
            //                ^ more-ind. ^ empty     ^ capture next empty lines only at end of indent
            .replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== 'folded' && type !== Scalar.Scalar.BLOCK_FOLDED) {
            foldOptions.onOverflow = () => {
                literalFallback = true;
            };
        }
        const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
            return `>${header}\n${indent}${body}`;
    }
    value = value.replace(/\n+/g, `$&${indent}`);
    return `|${header}\n${indent}${start}${value}${end}`;
}
function plainString(item, ctx, onComment, onChompKeep) {
    const { type, value } = item;
    const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
    if ((implicitKey && value.includes('\n')) ||
        (inFlow && /[[\]{},]/.test(value))) {
        return quotedString(value, ctx);
    }
    if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
        // not allowed:
        // - '-' or '?'
        // - start with an indicator character (except [?:-]) or /[?-] /
        // - '\n ', ': ' or ' \n' anywhere
        // - '#' not preceded by a non-space char
        // - end with ' ' or ':'
        return implicitKey || inFlow || !value.includes('\n')
            ? quotedString(value, ctx)
            : blockString(item, ctx, onComment, onChompKeep);
    }
    if (!implicitKey &&
        !inFlow &&
        type !== Scalar.Scalar.PLAIN &&
        value.includes('\n')) {
        // Where allowed & type not set explicitly, prefer block style for multiline strings
        return blockString(item, ctx, onComment, onChompKeep);
    }
    if (containsDocumentMarker(value)) {
        if (indent === '') {
            ctx.forceBlockIndent = true;
            return blockString(item, ctx, onComment, onChompKeep);
        }
        else if (implicitKey && indent === indentStep) {
            return quotedString(value, ctx);
        }
    }
    const str = value.replace(/\n+/g, `$&\n${indent}`);
    // Verify that output will be parsed as a string, as e.g. plain numbers and
    // booleans get parsed with those types in v1.2 (e.g. '42', 'true' & '0.9e-3'),
    // and others in v1.1.
    if (actualString) {
        const test = (tag) => tag.default && tag.tag !== 'tag:yaml.org,2002:str' && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
            return quotedString(value, ctx);
    }
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
    const { implicitKey, inFlow } = ctx;
    const ss = typeof item.value === 'string'
        ? item
        : Object.assign({}, item, { value: String(item.value) });
    let { type } = item;
    if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        // force double quotes on control characters & unpaired surrogates
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
            type = Scalar.Scalar.QUOTE_DOUBLE;
    }
    const _stringify = (_type) => {
        switch (_type) {
            case Scalar.Scalar.BLOCK_FOLDED:
            case Scalar.Scalar.BLOCK_LITERAL:
                return implicitKey || inFlow
                    ? quotedString(ss.value, ctx) // blocks are not valid inside flow containers
                    : blockString(ss, ctx, onComment, onChompKeep);
            case Scalar.Scalar.QUOTE_DOUBLE:
                return doubleQuotedString(ss.value, ctx);
            case Scalar.Scalar.QUOTE_SINGLE:
                return singleQuotedString(ss.value, ctx);
            case Scalar.Scalar.PLAIN:
                return plainString(ss, ctx, onComment, onChompKeep);
            default:
                return null;
        }
    };
    let res = _stringify(type);
    if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t = (implicitKey && defaultKeyType) || defaultStringType;
        res = _stringify(t);
        if (res === null)
            throw new Error(`Unsupported default string type ${t}`);
    }
    return res;
}

exports.stringifyString = stringifyString;


/***/ }),

/***/ 204:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove node');
/**
 * Apply a visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
function visit(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        visit_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current node */
visit.SKIP = SKIP;
/** Remove the current node */
visit.REMOVE = REMOVE;
function visit_(key, node, visitor, path) {
    const ctrl = callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visit_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = visit_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = visit_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = visit_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
/**
 * Apply an async visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `Promise`: Must resolve to one of the following values
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
async function visitAsync(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visitAsync.BREAK = BREAK;
/** Do not visit the children of the current node */
visitAsync.SKIP = SKIP;
/** Remove the current node */
visitAsync.REMOVE = REMOVE;
async function visitAsync_(key, node, visitor, path) {
    const ctrl = await callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visitAsync_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = await visitAsync_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = await visitAsync_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = await visitAsync_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
function initVisitor(visitor) {
    if (typeof visitor === 'object' &&
        (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
            Alias: visitor.Node,
            Map: visitor.Node,
            Scalar: visitor.Node,
            Seq: visitor.Node
        }, visitor.Value && {
            Map: visitor.Value,
            Scalar: visitor.Value,
            Seq: visitor.Value
        }, visitor.Collection && {
            Map: visitor.Collection,
            Seq: visitor.Collection
        }, visitor);
    }
    return visitor;
}
function callVisitor(key, node, visitor, path) {
    if (typeof visitor === 'function')
        return visitor(key, node, path);
    if (identity.isMap(node))
        return visitor.Map?.(key, node, path);
    if (identity.isSeq(node))
        return visitor.Seq?.(key, node, path);
    if (identity.isPair(node))
        return visitor.Pair?.(key, node, path);
    if (identity.isScalar(node))
        return visitor.Scalar?.(key, node, path);
    if (identity.isAlias(node))
        return visitor.Alias?.(key, node, path);
    return undefined;
}
function replaceNode(key, path, node) {
    const parent = path[path.length - 1];
    if (identity.isCollection(parent)) {
        parent.items[key] = node;
    }
    else if (identity.isPair(parent)) {
        if (key === 'key')
            parent.key = node;
        else
            parent.value = node;
    }
    else if (identity.isDocument(parent)) {
        parent.contents = node;
    }
    else {
        const pt = identity.isAlias(parent) ? 'alias' : 'scalar';
        throw new Error(`Cannot replace node with ${pt} parent`);
    }
}

exports.visit = visit;
exports.visitAsync = visitAsync;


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

;// CONCATENATED MODULE: ./src/failure.ts
/** The check could not be carried out. The message is one line that says why, and what to do. */
class CannotRun extends Error {
}
const reasonOf = (error) => (error instanceof Error ? error.message : String(error));
/** The line to show for anything thrown. */
const explainFailure = (error) => error instanceof CannotRun
    ? error.message
    : `This is a fault in routecheck, not in your data. Please report it: ${reasonOf(error)}`;

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: ./src/parallel/engine.ts

/** A later Node may not know one of the flags, and would say so on standard error. */
const LATEST_TRIED = 24;
/**
 * Sets V8 up for a run of a few seconds that has its own use for every core.
 * Measured on an audit, the defaults spend a third of the processor time on compiling and collecting.
 */
function tuneEngine() {
    const node = Number.parseInt(process.versions.node, 10);
    if (node > LATEST_TRIED)
        return;
    const flags = [
        '--heap-growing-percent=900',
        '--no-parallel-scavenge',
        '--no-allocation-site-pretenuring',
        '--no-turbo-inline-array-builtins',
        '--no-turbo-loop-peeling',
        '--no-turbo-splitting',
        '--no-turbo-store-elimination',
        '--no-turbo-move-optimization',
        '--max-inlined-bytecode-size-cumulative=100',
    ];
    // Node 20 has no middle tier, and hands code to its slow optimiser too soon.
    if (node === 20)
        flags.push('--interrupt-budget=300000');
    for (const flag of flags)
        (0,external_node_v8_namespaceObject.setFlagsFromString)(flag);
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./src/parse/schema.ts
/** How the site update reads each CSV file. The routine rules are derived from these declarations. */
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
const chopped = {
    columns: [
        reference('System'),
        reference('Region'),
        code('Route', 16),
        code('Banner', 6),
        code('Abbreviation', 3),
        schema_text('City', 100),
        { ...code('Root', 32), reference: true },
        { name: 'Alt Route Names' },
    ],
    key: [CHOPPED.root],
    prose: CHOPPED.city,
    strips: 'end',
    header: 'System;Region;Route;Banner;Abbrev;City;Root;AltRouteNames',
    headerShape: /^\W*system ?[a-z]*\W+region\b/i,
};
const connected = {
    columns: [reference('System'), code('Route', 16), code('Banner', 6), schema_text('Name', 100), reference('Roots')],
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
const TOP_LEVEL = {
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
            code('Root', 32),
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
const TOP_LEVEL_FILES = Object.keys(TOP_LEVEL);
const fitsColumn = (column, value) => column.bytes === undefined || value.length * 3 <= column.bytes || Buffer.byteLength(value) <= column.bytes;
/** A filename root has a region, a dot and a name. */
const looksLikeRoot = (value) => /^\s*[a-z][a-z-]+\.[^\s,.][^\s,]*\s*$/.test(value);

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./src/words.ts

const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\u00a0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/gu;
/** Spells out the characters that a reader could not see and a terminal might obey. */
function printable(text) {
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
const quote = (value) => `“${shorten(printable(value), 200)}”`;
const quoteOrBlank = (value) => (value ? quote(value) : 'blank');
function count(n, one, many = `${one}s`) {
    return `${String(n).replace(/\B(?=(\d{3})+$)/g, ',')} ${n === 1 ? one : many}`;
}
/** "a, b and c", or "a, b and 5 more" past `most` items. */
function listed(items, most = 5, joiner = 'and') {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}
/** The choice that is spelled most like `word`. */
const nearest = (word, choices) => (0,mod/* closest */.kp)(word, choices);
/** The one choice that `word` is a slip for, if a single one is that close. */
function slipFor(word, choices) {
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
const isAscii = (text) => !/[^\x00-\x7f]/.test(text);
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** Köln becomes Koln. Letters of other scripts stay. */
function withoutAccents(text) {
    if (isAscii(text))
        return text;
    return text
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/[^\x00-\x7f]/g, (char) => {
        const plain = LETTERS[char.toLowerCase()];
        if (plain === undefined)
            return char;
        return char === char.toLowerCase() ? plain : capitalised(plain);
    })
        .normalize('NFC');
}
/** The site update changes the case of ASCII letters only. */
const lower = (text) => /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text;
const upper = (text) => isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());
/** A field as it appears in a root: lower-case letters and digits only. */
function squash(text) {
    if (text === '')
        return text;
    if (/^-\d+$/.test(text))
        return text.slice(1);
    const small = text.toLowerCase();
    return /[^a-z\d]/.test(small) ? withoutAccents(small).replace(/[^a-z\d]/g, '') : small;
}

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

;// CONCATENATED MODULE: ./src/collections.ts
function append(map, key, value) {
    const list = map.get(key);
    if (list)
        list.push(value);
    else
        map.set(key, [value]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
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
class Bag {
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
function best(items, score) {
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
const only = (items) => (items.length === 1 ? items[0] : undefined);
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
function realignChopped(cells, hints) {
    const parts = splitAtRoots(cells, hints.isRegion(cells[1] ?? '') ? cells[1] : '');
    if (!parts)
        return undefined;
    const [root = '', ...glued] = parts.roots.split(',');
    const after = hints.extraColumn ? parts.after.slice(0, 1) : parts.after;
    const altNames = [...glued, ...after].filter(Boolean).join(',');
    const complete = parts.after.slice(after.length).every((value) => !value);
    if (parts.before.length === 6)
        return { cells: [...parts.before, root, altNames], certain: complete };
    const fields = parts.before.flatMap((value, at) => (at < 2 ? value.split(/[:,]/) : value));
    const takeNext = () => fields.splice(0, fields.findIndex(Boolean) + 1).at(-1) ?? '';
    const system = takeNext();
    const typed = hints.isRegion(fields.find(Boolean) ?? '');
    const region = typed ? takeNext() : hints.regionOfRoot(root);
    const route = takeNext();
    if (!region || !route)
        return undefined;
    const middle = dealMiddle(fields, root);
    const rootAgrees = squash(root).includes(squash(route).replace(/^\D*0*/, ''));
    return {
        cells: [system, region, route, ...middle.cells, root, altNames],
        certain: complete && typed && rootAgrees && middle.certain,
    };
}
function realignConnected(cells, hints) {
    const parts = splitAtRoots(cells);
    if (!parts)
        return undefined;
    const { before, after } = parts;
    const roots = [parts.roots];
    while (before.length > 2 && looksLikeRoot(before.at(-1)?.split(',', 1).join('') ?? ''))
        roots.unshift(before.pop());
    const complete = after.every((value) => !value);
    if (before.length === 4)
        return { cells: [...before, roots.join(',')], certain: complete };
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
        certain: complete && known?.banner === banner && values.length < 2,
    };
}
function realignOther(cells, schema) {
    const width = schema.columns.length;
    const surplus = cells.length - width;
    if (surplus > 0 && cells.slice(width).every((value) => !value.trim()))
        return { cells: cells.slice(0, width), certain: true };
    if (schema === TOP_LEVEL['datacheckfps.csv']) {
        const code = cells.findIndex((value) => /^[A-Z]+(_[A-Z]+)+$/.test(value));
        const labels = cells.slice(1, code).filter(Boolean);
        if (code < 1 || labels.length > 3)
            return undefined;
        const [first = '', second = '', third = ''] = labels;
        const info = cells.slice(code + 1).join('');
        return { cells: [cells[0], first, second, third, cells[code], info], certain: true };
    }
    if (schema === TOP_LEVEL['updates.csv'] && surplus === -1) {
        const last = cells[3];
        return { cells: [...cells.slice(0, 3), ...(looksLikeRoot(last) ? [last, ''] : ['', last])], certain: false };
    }
    if (surplus < 0 || width === 1)
        return undefined;
    const filled = cells.filter(Boolean);
    if (filled.length === width)
        return { cells: filled, certain: false };
    const end = schema.prose + surplus + 1;
    const prose = rejoin(cells.slice(schema.prose, end).filter(Boolean));
    return { cells: [...cells.slice(0, schema.prose), prose, ...cells.slice(end)], certain: false };
}
function realign(cells, schema, hints) {
    if (schema === chopped)
        return realignChopped(cells, hints);
    if (schema === connected)
        return realignConnected(cells, hints);
    const guess = realignOther(cells, schema);
    const sound = schema.columns.every((column, at) => column.form?.test(guess?.cells[at] ?? '') !== false);
    return sound ? guess : undefined;
}

;// CONCATENATED MODULE: ./src/parse/rows.ts
class Row {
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
            rows.push(new Row(index + 1, withoutCr(line), cells));
    }
    return rows;
}
const cell = (row, column) => row.cells[column] ?? '';
const keyOf = (cells, schema) => schema.key.map((column) => cells[column] ?? '').join(';');

;// CONCATENATED MODULE: ./src/model/table.ts


const NO_HINTS = { isRegion: () => false, regionOfRoot: () => undefined, choppedRow: () => undefined };
function fitRows(parsed, system, hints = NO_HINTS) {
    const { schema, file } = parsed;
    const width = schema.columns.length;
    const table = { ...parsed, name: file.slice(file.lastIndexOf('/') + 1), system, misfits: [] };
    if (parsed.rows.every((row) => row.cells.length === width))
        return table;
    const extraColumn = Boolean(parsed.header.split(';')[width]);
    table.rows = parsed.rows.flatMap((row) => {
        if (row.cells.length === width)
            return [row];
        const meant = realign(row.cells, schema, { ...hints, extraColumn });
        table.misfits.push({ row, meant });
        return meant ? [new Row(row.line, row.text, meant.cells)] : [];
    });
    return table;
}
/** The rows whose text matches. A rule that starts with this costs next to nothing on the other rows. */
const rowsWith = (table, pattern) => table.rows.filter((row) => pattern.test(row.text));
/** The rows of which nothing can be told. */
const lostRows = (table) => table.misfits.flatMap(({ row, meant }) => (meant ? [] : [row]));
/** Where a row is, or one of its fields, or `length` characters at `offset` within that field. */
function locate(table, row, column, offset = 0, length) {
    const place = { file: table.file, line: row.line };
    if (column === undefined || !row.text.startsWith(row.cells.join(';')))
        return place;
    const start = row.cells.slice(0, column).reduce((sum, value) => sum + value.length + 1, offset + 1);
    const first = Math.min(start, row.text.length);
    return { ...place, column: first, endColumn: Math.max(first, start + (length ?? cell(row, column).length) - 1) };
}
function replaceRow(table, row, ...added) {
    return { kind: 'lines', file: table.file, line: row.line, removed: [row.text], added };
}
const deleteRow = (table, row) => replaceRow(table, row);
/** Changes fields by column and keeps the rest of the line, blanks at its end included. */
function setCells(table, row, values) {
    const joined = row.cells.join(';');
    const tail = row.text.startsWith(joined) ? row.text.slice(joined.length).replaceAll(';', '') : '';
    return replaceRow(table, row, row.cells.map((value, column) => values[column] ?? value).join(';') + tail);
}
function insertAbove(table, line, ...added) {
    return { kind: 'lines', file: table.file, line, removed: [], added };
}

;// CONCATENATED MODULE: ./src/rules/subjects.ts




/* The opening of a draft: where the finding is, whose it is and what identifies it. */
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
    return column < 0 ? undefined : lower(cell(row, column).split(',', 1).join(''));
}
const onCell = (table, row, column) => ({
    ...locate(table, row, column),
    system: table.system ?? (table.name === 'systems.csv' ? cell(row, CHOPPED.system) : undefined),
    root: rootIn(table, row),
    subject: `${table.name} ${column} ${cell(row, column)}`,
});
const isSystemTable = (table) => table.schema === chopped || table.schema === connected;
const safe = (...edits) => ({ safe: true, edits });
const likely = (...edits) => ({ safe: false, edits });
const setRoute = (route, values) => setCells(route.system.chopped, route.row, values);
const setConnected = (owner, values) => setCells(owner.system.connected, owner.row, values);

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
        for (const route of routes) {
            if (!route.abbrev || route.city)
                continue;
            const owner = route.listing?.owner;
            const name = owner?.listings.length === 1 ? owner.name : '';
            report({
                ...onRoute(route, CHOPPED.city),
                logged: loggedRow(route),
                message: `The City is blank, but the Abbreviation is ${quote(route.abbrev)}. Enter the place that it stands for${name ? `; the connected row says ${quote(name)}` : ''}.`,
                fix: name ? likely(setRoute(route, { [CHOPPED.city]: name })) : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/chopped/renaming.ts



/** Changes the Route or Banner of a chopped row, and of its connected row where that says the same. */
function rename(route, field, value) {
    const owner = route.listing?.owner;
    const follows = owner && owner[field] === cell(route.row, CHOPPED[field]);
    return [
        setRoute(route, { [CHOPPED[field]]: value }),
        ...(follows ? [setConnected(owner, { [CONNECTED[field]]: value })] : []),
    ];
}
/** Gives a route another root in all three places. */
function reroot(route, root, fields = {}) {
    const { listing, system, region, file } = route;
    const edits = [setRoute(route, { ...fields, [CHOPPED.root]: root })];
    if (listing) {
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
                message: `The Banner ${quote(banner)} is the start of the City ${quote(city)}, and the Abbreviation is blank. If it is the abbreviation, move it one field to the right.`,
                fix: Buffer.byteLength(banner) <= 3 ? likely(moved, ...rename(route, 'banner', '').slice(1)) : undefined,
            });
        }
    },
};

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
    constructor(system, row, 
    /** Its position among the system's chopped rows. */
    index) {
        this.system = system;
        this.index = index;
        this.region = cell(row, CHOPPED.region);
        this.route = cell(row, CHOPPED.route);
        this.banner = cell(row, CHOPPED.banner);
        this.abbrev = cell(row, CHOPPED.abbrev);
        this.city = cell(row, CHOPPED.city);
        this.root = lower(cell(row, CHOPPED.root));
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
        const field = cell(this.row, CHOPPED.altNames);
        return field ? field.replace(/,$/, '').split(',') : [];
    }
    at(column) {
        return locate(this.system.chopped, this.row, column);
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
        this.route = byRoot.get(text) ?? byRoot.get(lower(text));
        this.root = this.route?.root ?? lower(text);
    }
    at() {
        const { system, row, listings } = this.owner;
        const offset = listings.slice(0, this.index).reduce((sum, { text }) => sum + text.length + 1, 0);
        return locate(system.connected, row, CONNECTED.roots, offset, this.text.length);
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
        const roots = cell(row, CONNECTED.roots);
        this.listings = (roots.includes(',') ? roots.split(',') : [roots]).map((text, at) => new Listing(this, text, at, byRoot));
        this.route = cell(row, CONNECTED.route);
        this.banner = cell(row, CONNECTED.banner);
        this.name = cell(row, CONNECTED.name);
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
        return locate(this.system.connected, this.row, column);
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
class System {
    declaration;
    tree;
    source;
    code;
    routes;
    /** The chopped file has rows, and each has the right number of fields. */
    isWhole;
    parsed;
    constructor(declaration, tree, source) {
        this.declaration = declaration;
        this.tree = tree;
        this.source = source;
        const chopped = source.chopped();
        this.code = declaration.code;
        this.routes = (chopped?.rows ?? []).map((row, index) => new Route(this, row, index));
        this.isWhole = this.routes.length > 0 && !chopped?.misfits.length;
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
const prefixOf = (root) => lower(root.slice(0, root.indexOf('.') + 1 || undefined)).trim();
/** The rest of a root. */
const bodyOf = (root) => root.slice(root.indexOf('.') + 1);
const designation = (route) => route.banner ? `${route.route};${route.banner}` : route.route;
/** The chopped rows that share a Route and Banner. */
const namesakes = perSystem((system) => groupBy(system.routes, designation));
const spansRegions = (routes) => routes.some(({ region }) => region !== routes[0]?.region);
/** The chopped rows whose Route and Banner also occur in another region. */
const borderCrossers = (system) => spansRegions(system.routes) ? [...namesakes(system).values()].filter(spansRegions).flat() : [];
const connectedNamesakes = perSystem((system) => groupBy(system.connectedRoutes, designation));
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

;// CONCATENATED MODULE: ./src/model/root-formula.ts




const MANUAL_DIGITS = 3;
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
    const width = body.length - written.prefix.length - squash(suffix + route.banner + route.abbrev).length;
    const agrees = number !== '' && width > 0 && unpadded(written.number.slice(0, width)) === digits;
    return agrees ? { letters: written.prefix, needed: number.length, width } : undefined;
}
/** The padding that explains most rows, if enough rows speak against the fallback to make a habit. */
function paddingOf(seen, fallback) {
    const explains = (digits) => seen.reduce((sum, { needed, width }) => sum + +(Math.max(needed, digits) === width), 0);
    const usual = explains(fallback);
    if (usual === seen.length)
        return fallback;
    const winner = best([fallback, ...PADDINGS], explains);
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
        const groups = [...groupBy(system.routes, ({ route }) => route.slice(0, numberStart(route)))].map(([prefix, routes]) => ({
            prefix,
            seen: routes.map(observe).filter((observation) => observation !== undefined),
        }));
        this.digits = paddingOf(joined(groups.map(({ seen }) => seen)), MANUAL_DIGITS);
        for (const { prefix, seen } of groups) {
            const spellings = new Bag(seen.map(({ letters }) => letters));
            const [common, rows] = best(spellings.counts, ([, uses]) => uses) ?? ['', 0];
            const letters = rows >= HABIT_ROWS || (rows >= UNANIMOUS_ROWS && rows === seen.length) ? common : squash(prefix);
            this.styles.set(prefix, { letters, digits: paddingOf(seen, this.digits) });
        }
    }
    rootOf({ region, route, banner, abbrev }) {
        const { prefix, number, suffix } = splitRoute(route);
        const style = this.styles.get(prefix) ?? { letters: squash(prefix), digits: this.digits };
        if (region !== this.latest.region)
            this.latest = { region, start: `${squash(region)}.` };
        const name = number ? style.letters + number.padStart(style.digits, '0') : squash(prefix);
        return this.latest.start + name + squash(suffix + banner + abbrev);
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
        const name = splitRoute(between(`${squash(region)}.`, squash(banner + abbrev)) ?? '');
        if (name.number && name.suffix.length <= Math.max(2, suffix.length)) {
            const letters = /[a-z]/.test(suffix) ? name.suffix : name.suffix.toUpperCase();
            for (const start of [prefix, name.prefix.toUpperCase()])
                guesses.push({ route: start + unpadded(name.number) + letters });
        }
        const middle = between(this.rootOf({ region, route, banner: '', abbrev: '' }), squash(abbrev));
        if (middle !== undefined && /^([a-z]{3}){0,2}$/.test(middle))
            guesses.push({ banner: middle.replace(/.{3}/g, capitalised) });
        return guesses.find((guess) => this.rootOf({ region, route, banner, abbrev, ...guess }) === root);
    }
}
/** Capitalises an abbreviation after the words of its city: `stl` for St Louis is StL. */
function spelledAs(abbrev, city) {
    const letters = withoutAccents(city).replace(/[^A-Za-z]/g, '');
    return letters.toLowerCase().startsWith(abbrev) ? capitalised(letters.slice(0, abbrev.length)) : capitalised(abbrev);
}
const formulaOf = perSystem((system) => new RootFormula(system));
/** The abbreviation that the manual would give a city. */
function abbreviate(city) {
    const letters = withoutAccents(/\(([^)]+)\)/.exec(city)?.[1] ?? city).replace(/[^A-Za-z]/g, '');
    return letters.length >= 3 ? capitalised(letters.slice(0, 3)) : undefined;
}

;// CONCATENATED MODULE: ./src/rules/chopped/abbrev-form.ts






const abbrevForm = {
    id: 'abbrev-form',
    severity: 'notice',
    summary: 'An Abbreviation does not have three letters.',
    explanation: "The Abbreviation is three letters of the City, like Pit for Pittsburgh. A City with a shorter name may stand as it is. No fix is offered, because the Abbreviation is part of the root and of the name in travellers' lists.",
    example: choppedRows('tach;NT;H1;Bus;Sp;Springfield;nt.h001bussp;', 'tach;NT;H1;Bus;Spr;Springfield;nt.h001busspr;'),
    system({ routes }, report) {
        const abbreviated = routes.filter(({ abbrev }) => abbrev && abbrev.trim() === abbrev && isAscii(abbrev));
        for (const route of exceptions(abbreviated, ({ abbrev }) => !/^[A-Za-z\d]{3,}$/.test(abbrev))) {
            const better = abbreviate(route.city);
            if (route.city && !better)
                continue;
            report({
                ...onRoute(route, CHOPPED.abbrev),
                message: `The Abbreviation ${quote(route.abbrev)} is not three letters. Use three letters of the City${better ? `, such as ${quote(better)}` : ''}, here and in the root.`,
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
                message: `The bannered route ${quote(route.listName)} has no Abbreviation. Add one for ${quote(route.city)}, such as ${quote(abbrev)}, here and at the end of the root.`,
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
    const prefix = `${squash(route.region)}.`;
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
            const field = cell(route.row, CHOPPED.altNames);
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
                message: `Alt Route Names ${quote(field)} ${first.problem}. ${right ? `Write ${quote(right)}.` : 'Leave it blank.'}`,
                fix: {
                    safe: flaws.every((found) => found?.safe ?? true),
                    edits: [setRoute(route, { [CHOPPED.altNames]: right })],
                },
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
                message: `The Route ${quote(route.route)} ${problem}. Write ${quote(right)}.`,
                fix: likely(...rename(route, 'route', right)),
                group: `${code} ${problem}`,
            });
        };
        let marked = false;
        for (const route of routes) {
            if (!route.route)
                report({
                    ...onRoute(route, CHOPPED.route),
                    message: "The Route is blank. Enter the highway's name, such as US34.",
                });
            else if (/\S\s+\S/.test(route.route))
                complain(route, "holds a space, so travellers' lists cannot name it");
            else
                marked ||= /[-/]/.test(route.route);
        }
        if (!marked)
            return;
        const numbered = routes.filter(({ route }) => !/\s/.test(route));
        for (const kin of groupBy(numbered, ({ route }) => /\d/.test(route) ? squash(splitRoute(route).prefix) : '').values()) {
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
    const codes = Object.hasOwn(SPELLED_OUT, letters) ? SPELLED_OUT[letters] : letters.replace(/lp|.{3}/g, capitalised);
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
        const uses = new Bag(bannered.map(({ banner }) => banner));
        const departs = (route) => !ONE_OR_TWO_CODES.test(route.banner) &&
            uses.count(route.banner) < HABIT_ROWS &&
            !(isInterstate(route) && /^B[LS]$/.test(route.banner));
        for (const route of exceptions(bannered, departs)) {
            const right = corrected(route.banner);
            report({
                ...onRoute(route, CHOPPED.banner),
                message: `The Banner ${quote(route.banner)} is not a three-letter code such as Bus, Alt or Spr, nor two of them such as AltBus. ${right ? `Write ${quote(right)}.` : 'Use such a code, or make it part of the Route.'}`,
                fix: right
                    ? { safe: right.toLowerCase() === route.banner.toLowerCase(), edits: rename(route, 'banner', right) }
                    : undefined,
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
                    message: `${quote(route.listName)} ${reason}, but has no City. ${name ? `Its connected row calls it ${quote(name)}.` : 'Enter the place that it serves.'}`,
                    fix: name ? likely(setRoute(route, { [CHOPPED.city]: name })) : undefined,
                });
            }
        };
        complain(system.routes.filter((route) => isBannered(route) && isWhole(route)), 'is bannered');
        const mainPieces = [...namesakes(system).values()]
            .filter((group) => group.length > 1 && !isBannered(group[0]))
            .flatMap((group) => [...groupBy(group, ({ region }) => region).values()])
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
                const value = cell(route.row, column).trim();
                if (isAscii(value))
                    continue;
                const plain = withoutAccents(value);
                report({
                    ...onRoute(route, column),
                    subject: `${route.system.code} ${route.root} ${column}`,
                    message: `The ${chopped.columns[column]?.name} ${quote(value)} holds an international character, which only City and Name may. ${isAscii(plain) ? `Write ${quote(plain)}.` : 'Use the letters A to Z.'}`,
                    // An alternate name has to stay as travellers typed it.
                    fix: isAscii(plain) && column !== CHOPPED.altNames ? likely(...edits(route, column, plain)) : undefined,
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
        const column = table.schema === chopped ? CHOPPED.root : CONNECTED.roots;
        for (const row of isSystemTable(table) ? table.rows.filter((other) => /[A-Z]/.test(cell(other, column))) : []) {
            const value = cell(row, column);
            report({
                ...onCell(table, row, column),
                message: `${quote(value)} has capital letters, but roots are in lower case. Write ${quote(lower(value))}.`,
                fix: safe(setCells(table, row, { [column]: lower(value) })),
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
const rootFormula = {
    id: 'root-formula',
    severity: 'notice',
    summary: 'A root does not follow from the rest of its row.',
    explanation: 'A root is the Region without hyphens, a dot, the Route with its number padded to three digits, the Banner and the Abbreviation, all in lower case. A system may have its own padding or prefix, which is learned from its rows. Where many routes of one prefix follow no formula, none is flagged.',
    example: choppedRows('tach;NT;H1;;;;nt.h01;', H1_ROW),
    system(system, report) {
        const formula = formulaOf(system);
        const departing = system.routes.filter((route) => {
            const expected = formula.rootOf(route);
            return (route.root !== expected &&
                route.root &&
                route.route &&
                isAscii(route.root + route.route) &&
                !differsInMarksOnly(route, expected));
        });
        if (!departing.length || isHabit(departing.length, system.routes.length))
            return;
        const kinds = groupBy(system.routes, kindOf);
        for (const [kind, routes] of groupBy(departing, kindOf)) {
            for (const route of isHabit(routes.length, kinds.get(kind)?.length ?? 0) ? [] : routes) {
                const expected = formula.rootOf(route);
                const [field, value] = Object.entries(formula.fieldsFor(route, route.root) ?? {})[0] ?? [];
                const alternative = field ? `, or change the ${capitalised(field)} to ${quoteOrBlank(value ?? '')}` : '';
                const free = !system.byRoot.has(expected) &&
                    !system.tree.has(system.tree.waypointFile(route.region, system.code, expected));
                report({
                    ...onRoute(route, CHOPPED.root),
                    message: `The root of ${quote(route.listName)} is ${quote(route.root)}, but its row gives ${quote(expected)}. Change the root in both CSV files and rename the .wpt file${alternative}.`,
                    fix: free && withoutPadding(expected) === withoutPadding(route.root)
                        ? likely(...reroot(route, expected))
                        : undefined,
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
    summary: 'A field starts or ends with a space, or holds nothing else.',
    explanation: "The site update keeps such spaces. A field that only looks blank counts as filled in, and a space in Route, Banner or Abbreviation becomes part of the name in travellers' lists.",
    example: choppedRows('tach;NT;H1; ;;;nt.h001;', H1_ROW),
    table(table, report) {
        for (const row of isSystemTable(table) ? rowsWith(table, /\s[;\s]|;\s/) : []) {
            for (const [at, { name, reference }] of table.schema.columns.entries()) {
                const value = cell(row, at);
                const tidy = value.trim().replace(/ {2,}/g, ' ');
                if (reference || tidy === value)
                    continue;
                report({
                    ...onCell(table, row, at),
                    message: tidy
                        ? `The ${name} ${quote(value)} has a stray space. Write ${quote(tidy)}.`
                        : `The ${name} looks blank, but holds a space. Leave nothing between the semicolons.`,
                    fix: safe(setCells(table, row, { [at]: tidy })),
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
        return likely(setRoute(route, { [CHOPPED[field]]: owner[field] }));
    const unanimous = owner.pieces.every((piece) => piece[field] === route[field]);
    return unanimous ? likely(setConnected(owner, { [CONNECTED[field]]: route[field] })) : undefined;
}
function disagreement(route, owner, field, info) {
    return {
        ...onConnected(owner, CONNECTED[field]),
        root: route.root,
        logged: [{ root: route.root, info }],
        message: `The ${capitalised(field)} is ${quoteOrBlank(owner[field])} here, but ${quoteOrBlank(route[field])} in the chopped row of ${quote(route.root)}. Make them the same.`,
        related: [{ ...route.at(CHOPPED[field]), note: 'its chopped row' }],
        fix: settle(route, owner, field),
        group: `${route.system.code} ${owner.index}`,
    };
}
const conRouteMismatch = {
    id: 'con-route-mismatch',
    severity: 'warning',
    datacheck: 'always',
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
        for (const route of routes) {
            const owner = route.listing?.owner;
            if (!owner || !hasAbbrevAsBanner(route, owner))
                continue;
            const unanimous = owner.pieces.every(({ banner }) => banner === route.banner);
            report({
                ...disagreement(route, owner, 'banner', `${code},${route.index + 2},${owner.index + 2}`),
                message: `The Banner ${quote(owner.banner)} is the Abbreviation of ${quote(route.root)}, which does not belong in the connected file. ${route.banner ? `Write ${quote(route.banner)}.` : 'Leave the Banner blank.'}`,
                fix: unanimous ? likely(setConnected(owner, { [CONNECTED.banner]: route.banner })) : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/con-banner-mismatch.ts



const conBannerMismatch = {
    id: 'con-banner-mismatch',
    severity: 'warning',
    datacheck: 'always',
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

;// CONCATENATED MODULE: ./src/rules/connected/names.ts


const connectedTitle = ({ route, banner, name }) => `${route}${banner}${name && ` (${name})`}`;
/** The connected rows with the same Route and Banner, this one included. */
const namesakesOf = (owner) => connectedNamesakes(owner.system).get(designation(owner)) ?? [];
const regionName = (code, model) => model.regions.get(code)?.name ?? code;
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
    const name = only([...new Set(pieces.map(({ city }) => city))]) || byRegions;
    return others.some((other) => other.name === name) ? undefined : name;
}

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
            const [name, place] = [owner.name.trim(), city.trim()];
            const isIslandOrSpan = /, [A-Z]{3}$| - /.test(name);
            return (!adds(name, name.includes('(') ? place : withoutRemarks(place) || place) &&
                !adds(place, name) &&
                !name.includes(regionName(region, model)) &&
                !isIslandOrSpan &&
                ![name, place].includes('(Main)'));
        };
        for (const owner of exceptions(concerned, departs)) {
            const piece = pieceOf(owner);
            const regionSuffix = piece.city.includes(',') ? '' : (/, [A-Z]{2,4}$/.exec(owner.name)?.[0] ?? '');
            report({
                ...onConnected(owner, CONNECTED.name),
                message: `The Name is ${quote(owner.name)}, but the City of its chopped row is ${quote(piece.city)}. Correct whichever is wrong.`,
                related: [{ ...piece.at(CHOPPED.city), note: 'its chopped row' }],
                fix: likely(setConnected(owner, { [CONNECTED.name]: piece.city + regionSuffix })),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/connected/name-missing.ts







const isBlank = ({ name }) => name === '';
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
                message: `${quote(connectedTitle(owner))} ${reason}, but has no Name. ${name ? `Call it ${quote(name)}.` : `Enter the place that it serves${isBannered(owner) ? '' : ', or (Main) for the longest piece'}.`}`,
                fix: name ? likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined,
            });
        };
        for (const owner of exceptions(system.connectedRoutes.filter(isBannered), isBlank))
            complain(owner, 'is bannered');
        const repeated = [...connectedNamesakes(system).values()].filter((group) => group.length > 1 && !group.some(isBannered));
        for (const owner of exceptions(repeated, (group) => group.some(isBlank))
            .flat()
            .filter(isBlank))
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
                message: `There is only one ${quote(owner.route + owner.banner)} in this system, so it needs no Name. Remove ${quote(owner.name)}.`,
                fix: likely(setConnected(owner, { [CONNECTED.name]: '' })),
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
                message: `The Name ${quote(owner.name)} uses a region's code. Write ${quote(name)}.`,
                fix: likely(setConnected(owner, { [CONNECTED.name]: name })),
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
                message: `The Name ${quote(owner.name)} does not give the first and the last region in the order of the roots. Write ${quote(name)}.`,
                fix: likely(setConnected(owner, { [CONNECTED.name]: name })),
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
                const shared = [owner.name, ...regions].find((part) => firstUse.has(part));
                const other = shared === undefined ? undefined : firstUse.get(shared);
                for (const part of [owner.name, ...regions])
                    if (!firstUse.has(part))
                        firstUse.set(part, owner);
                if (!other || !shared)
                    continue;
                const same = other.name === owner.name;
                const name = same ? derivedName(owner, model) : undefined;
                const title = quote(owner.route + owner.banner);
                report({
                    ...onConnected(owner, CONNECTED.name),
                    message: same
                        ? `Two routes ${title} have the Name ${quote(owner.name)}. ${name ? `Call this one ${quote(name)}.` : 'Give each its own, with another place or a direction.'}`
                        : `${quote(shared)} is in the Names of two routes ${title}. Add a direction to it in each, such as W. and E.`,
                    related: [{ ...other.at(CONNECTED.name), note: 'the other route' }],
                    fix: name ? likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined,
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
    const trimmed = cell(row, at).trim();
    const readings = [
        trimmed,
        trimmed.toLowerCase(),
        isoDate(trimmed),
        trimmed.replace(',', '.'),
        slipFor(trimmed, form?.choices ?? []),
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
                if (form?.test(cell(row, at)))
                    continue;
                report({
                    ...onCell(table, row, at),
                    message: `The ${name} is ${quoteOrBlank(cell(row, at))}, but has to be ${form?.wanted}.`,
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
                message: `${quote(cell(row, at))} holds a double quote, which systems.csv does not allow. Use single quotes.`,
                fix: table.schema.prose === at ? likely(replaceRow(table, row, row.text.replaceAll('"', "'"))) : undefined,
            });
        }
    },
};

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
    explanation: "The site update's own check passes, but the SQL that it writes is then quoted wrongly. An apostrophe is not allowed in Route, Banner, Abbreviation, a root or a code; it is fine in City, Name and descriptions. No field may end with a backslash, or have one before an apostrophe.",
    example: choppedRows("tach;NT;O'Hare;;;;nt.ohare;", 'tach;NT;OHare;;;;nt.ohare;'),
    table(table, report) {
        for (const row of rowsWith(table, /\\|'/)) {
            for (const [at, column] of table.schema.columns.entries()) {
                const found = hazard(cell(row, at), column);
                if (!found)
                    continue;
                const renamesFile = column.reference;
                report({
                    ...onCell(table, row, at),
                    message: `The ${column.name} ${quote(cell(row, at))} ${found.what}, which would break the loading of the site's database. Write ${quote(found.without)}${renamesFile ? ' here, in the connected file and in the name of the .wpt file' : ''}.`,
                    fix: renamesFile ? undefined : likely(setCells(table, row, { [at]: found.without })),
                    group: `${table.system ?? table.file} ${cell(row, at)}`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/field-count.ts






/** The rows of the system's other file that the site update would complain of as well. */
function counterparts(table, { row, meant }, system) {
    const words = lower((meant?.cells ?? row.cells).join(';')).split(/[;,:\s]+/);
    const inChopped = table.schema === chopped;
    return words.flatMap((word) => {
        const route = system?.byRoot.get(word);
        const place = inChopped ? route?.listing?.at() : route?.at(CHOPPED.root);
        return place ? [{ ...place, note: inChopped ? 'its connected row' : 'its chopped row' }] : [];
    });
}
/** What to do, and the kind of slip, by which a repeated one is recognised. */
function advice(table, { row, meant }) {
    const names = table.schema.columns.map(({ name }) => name);
    const [typed, wanted] = [row.cells.join(';'), meant?.cells.join(';')];
    const everyRow = table.misfits.length > 1 && table.misfits.length >= table.rows.length;
    if (wanted === undefined)
        return { kind: 'lost', remedy: `The fields are ${listed(names, 8)}, with a semicolon between them.` };
    if (wanted === `${typed};`) {
        const remedy = `Add a semicolon at the end, for the empty ${names.at(-1)} field.`;
        return {
            kind: 'short',
            remedy: everyRow ? `The file has only the old ${names.length - 1} columns. ${remedy}` : remedy,
        };
    }
    if (typed.startsWith(`${wanted};`)) {
        const surplus = typed.slice(wanted.length);
        const remedy = `Remove the ${surplus === ';' ? 'semicolon' : quote(surplus)} at the end.`;
        return { kind: 'long', remedy: everyRow ? `The file has an extra column. ${remedy}` : remedy };
    }
    return { kind: 'moved', remedy: `It should ${meant?.certain ? '' : 'probably '}read ${quote(wanted)}.` };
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
            const { row, meant } = misfit;
            const blank = withoutCr(row.text).trim() === '';
            const { kind, remedy } = advice(table, misfit);
            const root = meant && rootIn(table, new Row(row.line, row.text, meant.cells));
            const edit = blank ? replaceRow(table, row) : meant && replaceRow(table, row, meant.cells.join(';'));
            report({
                file: table.file,
                line: row.line,
                system: table.system,
                root,
                subject: `${table.name} ${(table.system && root) || row.text}`,
                message: blank
                    ? `This line looks empty, but holds blanks or a Windows line end, which ${quote(table.name)} does not allow. Delete it.`
                    : `This row has ${count(row.cells.length, 'field')}, but needs ${width}. ${remedy}`,
                related: table.system ? counterparts(table, misfit, model.system(table.system)) : undefined,
                fix: edit && { safe: blank || Boolean(meant?.certain), edits: [edit] },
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
    if (table.schema !== TOP_LEVEL['graphs/areagraphs.csv'])
        return declared && declared - spare;
    const limit = AREA_LIMITS[at];
    return limit && limit - cell(row, AREA_RADIUS).length - spare - leading.length - (after.at(-1)?.length ?? 0);
}
const tooLong = ({ rows }, column, at) => rows.filter((row) => !fitsColumn(column, cell(row, at)));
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
                const value = cell(row, at);
                if (fitsColumn(column, value))
                    continue;
                const size = `${Buffer.byteLength(value)} ${isAscii(value) ? 'characters long' : 'bytes long (an accented letter counts as two or more)'}`;
                const system = table.system === undefined ? undefined : model.system(table.system);
                report({
                    ...onCell(table, row, at),
                    message: `The ${column.name} ${quote(value)} is ${size}, but at most ${column.bytes} fit. Shorten it.`,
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
            const typed = cell(row, 0);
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
                    ? `A # switches a line off only in systems.csv. Here it is read as the System ${quote(typed)}. Remove the #, or delete the row.`
                    : `The System is ${quoteOrBlank(typed)}, but this file belongs to ${quote(code)}. Write ${quote(code)}.`,
                fix: switchedOff ? undefined : { safe: !livesThere, edits: [setCells(table, row, { 0: code })] },
                group: `${code} ${typed}`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/fields/index.ts





const fields = { title: 'Fields', rules: [badValue, breaksSql, fieldCount, fieldTooLong, wrongSystem] };

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./src/limits.ts


const LIMITS = { fileBytes: 32 * 1024 * 1024, lineLength: 100_000, files: 2_000_000 };
function checkFileSize(file, bytes) {
    if (bytes <= LIMITS.fileBytes)
        return;
    throw new CannotRun(`${quote(file)} is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB. Check that it is the right file.`);
}
function checkLineLength(file, line, length) {
    if (length <= LIMITS.lineLength)
        return;
    throw new CannotRun(`Line ${line} of ${quote(file)} is longer than the limit of ${count(LIMITS.lineLength, 'character')}. Check that it is the right file.`);
}
function checkFileCount(files) {
    if (files <= LIMITS.files)
        return;
    throw new CannotRun(`The data holds more than the limit of ${count(LIMITS.files, 'file')}. Check that this is the right folder.`);
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/snapshot/git.ts


class GitFailure extends CannotRun {
}
const MAX_OUTPUT = 1024 * 1024 * 1024;
const optionsFor = (repository) => ({
    cwd: repository.dir,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...repository.env },
    maxBuffer: MAX_OUTPUT,
});
function gitBytes(repository, args, input, timeout) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)('git', args, { ...optionsFor(repository), input, timeout });
    const code = error?.code;
    if (code === 'ENOENT')
        throw new CannotRun('git was not found. Install git and make sure that it is on the PATH.');
    if (code === 'ENOBUFS')
        throw new CannotRun('The files are too large to read. Check that they are the right ones.');
    if (code === 'ETIMEDOUT')
        throw new GitFailure(`git ${args[0]} timed out`);
    if (status === 0)
        return stdout;
    const lines = String(stderr ?? '')
        .split('\n')
        .filter(Boolean);
    const reason = lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0] ?? error?.message ?? `exit ${status}`;
    throw new GitFailure(`git ${args[0]} failed: ${reason}`);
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





const SETTINGS_FILE = '.github/routecheck.yml';
const isDataPath = (path) => /^(?:(?:hwy_data|data|graphs)(?:\/|$)|[^/]+\.csv$)/.test(path) || path === SETTINGS_FILE;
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
        throw error instanceof CannotRun ? error : new CannotRun(`${quote(path)} could not be read: ${reasonOf(error)}`);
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
            throw new CannotRun(`git has no content for ${quote(path)}. Fetch the repository again.`);
        if (type === 'blob')
            checkFileSize(path, Number(size));
        at = start + Number(size) + 1;
        blobs.set(id, output.subarray(start, at - 1));
    }
    return blobs;
}
/** The contents of blobs or trees given as path and id. */
function readBlobs(repository, objects) {
    const ids = objects.map(([, id]) => id);
    repository.download?.(ids);
    const blobs = fetchBlobs({ kind: 'git', dir: repository.dir, env: repository.env, inMemory: new Map() }, objects);
    return ids.map((id) => blobs.get(id));
}
/**
 * Brings the files of commits into memory with one fetch and one process. Starting a process gets slower as the heap
 * grows, so what is small and likely to be needed is best read at once.
 */
function preload(...requests) {
    const wanted = requests.flatMap(([{ files, store }, paths]) => [...paths].flatMap((path) => {
        const id = store.kind === 'git' ? files.get(path) : undefined;
        return id && !store.inMemory.has(id) ? [{ store, entry: [path, id] }] : [];
    }));
    const commit = requests.find(([{ store }]) => store.kind === 'git')?.[0];
    if (!commit || !wanted.length)
        return;
    const contents = readBlobs({ ...commit.store, download: commit.download }, wanted.map(({ entry }) => entry));
    for (const [at, { store, entry }] of wanted.entries())
        store.inMemory.set(entry[1], contents[at]);
}
/** The ids of listed paths, with their content made available. */
function idsToRead({ files, store, download }, paths) {
    const ids = paths.map((path) => files.get(path));
    download?.(ids.filter((id) => !store.inMemory.has(id)));
    return ids;
}
/** The content of each of `paths` that exists. */
function readFiles(snapshot, paths) {
    const present = [...new Set(paths)].filter((path) => snapshot.files.has(path));
    const entries = idsToRead(snapshot, present).map((id, at) => [present[at], id]);
    const read = readerOf(snapshot.store, () => entries);
    const lasting = (bytes) => (bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes);
    return new Map(entries.map(([path, id]) => [path, lasting(read(id))]));
}

;// CONCATENATED MODULE: ./src/rules/files/bad-settings.ts

const badSettings = {
    id: 'bad-settings',
    severity: 'warning',
    summary: "A change brings a mistake into routecheck's settings.",
    explanation: "A change's own settings do not apply to it, but a mistake in them would stop every check after the merge.",
    example: { before: {}, bad: { [SETTINGS_FILE]: 'rule: {}\n' }, good: { [SETTINGS_FILE]: 'rules: {}\n' } },
    change(_, report, { settingsProblem }) {
        const message = `${settingsProblem} Once this is merged, no check can run until it is corrected.`;
        if (settingsProblem)
            report({ file: SETTINGS_FILE, subject: '', message });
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
            message: `${quote(name)} ${listed(format.causes)}, ${outcome}. ${format.remedies.join('. ')}.`,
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

;// CONCATENATED MODULE: ./src/model/file-tree.ts


/** A file's name without folder, case or the endings that a save or an upload may have given it. */
function stemOf(path) {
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
        return path.split('/')[1] ?? '';
    }
    /** The files with this stem, wherever they are. */
    named(stem) {
        this.byStem ??= groupBy(this.files.paths(), stemOf);
        return this.byStem.get(stem)?.sort() ?? [];
    }
}

;// CONCATENATED MODULE: ./src/rules/files/missing-file.ts






const REQUIRED = ['systems.csv', 'regions.csv', 'countries.csv', 'continents.csv'];
/** The same file in another folder or case, or a file of no known system whose name is a slip for it. */
function misplaced(file, model) {
    const { tree, declared } = model;
    const known = (path) => {
        const code = tree.systemOf(path) ?? '';
        return declared.has(code) || model.table('systems.csv')?.switchedOff.has(code);
    };
    const strays = tree.filesIn(tree.csvFolder).filter((path) => !known(path));
    const near = slipFor(external_node_path_namespaceObject.posix.basename(file), strays.map((path) => external_node_path_namespaceObject.posix.basename(path)));
    return tree.named(stemOf(file))[0] ?? strays.find((path) => external_node_path_namespaceObject.posix.basename(path) === near);
}
const missingFile = {
    id: 'missing-file',
    severity: 'error',
    summary: 'A CSV file that the site update needs is not there.',
    explanation: 'Every system that systems.csv switches on needs CODE.csv and CODE_con.csv in the _systems folder. The top of the repository needs systems.csv, regions.csv, countries.csv and continents.csv.',
    example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': null }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
    repository({ model }, report) {
        for (const file of REQUIRED.filter((name) => !model.table(name))) {
            report({ file, subject: file, message: `${quote(file)} is missing, and the site update needs it. Put it back.` });
        }
    },
    system({ code, tree, declaration }, report, model) {
        const missing = [tree.choppedFile(code), tree.connectedFile(code)].filter((file) => !tree.has(file));
        for (const file of missing) {
            const found = /^[\w-]+$/.test(code) ? misplaced(file, model) : undefined;
            const fix = found ? likely({ kind: 'move', file: found, to: file }) : undefined;
            const remedy = found
                ? `${quote(found)} looks like it: give it that name.`
                : 'Add the file, or put a # at the start of this line until the system is ready.';
            report({
                ...locate(model.table('systems.csv'), declaration.row, 0),
                system: code,
                subject: external_node_path_namespaceObject.posix.basename(file),
                message: `The system ${quote(code)} is switched on, but ${quote(file)} does not exist. ${remedy}`,
                related: [{ file, note: 'the missing file' }],
                group: fix ? undefined : code,
                fix,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/files/missing-header.ts




/** Whether the line that the site update skips holds a root, a date or a level, as only a real row does. */
function routeInHeader({ header, schema, rows }) {
    const cells = header.trimEnd().split(';');
    const isData = (value) => looksLikeRoot(value.split(',', 1).join('')) || /^(\d{4}-\d\d-\d\d|active|preview|devel)$/.test(value);
    return (cells.length === schema.columns.length &&
        cells.some(isData) &&
        !header.startsWith('#') &&
        !rows.some((row) => row.text === header));
}
const addHeader = (table) => ({ safe: true, edits: [insertAbove(table, 1, table.schema.header)] });
const missingHeader = {
    id: 'missing-header',
    severity: 'warning',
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
            message: `The first line is always skipped as the header, so the row ${quote(table.header)} never reaches the site. Add a header above it.`,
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
            message: `${quote(table.name)} has no rows below its first line. ${remedy}`,
            fix: headless ? addHeader(table) : undefined,
        });
    },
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
function displayLines(bytes) {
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

;// CONCATENATED MODULE: ./src/rules/files/not-utf8.ts




function damage(table, row) {
    const { cells } = row;
    if (table.legacyLines.has(row.line)) {
        const column = Math.max(0, cells.findIndex((value) => !isAscii(value)));
        return {
            kind: 'legacy',
            column,
            message: `This line is not saved as UTF-8, so the site would show garbled letters. Read as Windows-1252 it says ${quote(cells[column] ?? '')}. Save the file as UTF-8.`,
            fix: likely({ ...replaceRow(table, row, row.text), recode: true }),
        };
    }
    const repaired = cells.map((value) => undoDoubleEncoding(value) ?? value);
    const twice = repaired.findIndex((value, at) => value !== cells[at]);
    if (twice >= 0) {
        const message = `${quote(cells[twice] ?? '')} was converted to UTF-8 twice, and the site would show it like that. Type ${quote(repaired[twice] ?? '')}.`;
        return { kind: 'twice', column: twice, message, fix: safe(setCells(table, row, repaired)) };
    }
    const lost = cells.findIndex((value) => value.includes('\ufffd'));
    if (lost < 0)
        return undefined;
    const message = `${quote(cells[lost] ?? '')} lost a letter when the file was opened in the wrong encoding. Type it again and save the file as UTF-8.`;
    return { kind: 'lost', column: lost, message };
}
const notUtf8 = {
    id: 'not-utf8',
    severity: 'error',
    summary: 'Text is not in UTF-8, or was encoded twice.',
    explanation: 'The site update lets such text through, and the site then shows strange symbols in place of the letters. The fix for bytes that are not UTF-8 assumes Windows-1252, so check the letters that it gives.',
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
    rules: [badSettings, fileFormat, misreadFile, missingFile, missingHeader, noRows, notUtf8],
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
/** Never less than `miles`, and free of trigonometry: most segments are too short to need the real figure. */
const milesAtMost = (a, b) => (Math.abs(b.lat - a.lat) + Math.abs(b.lon - a.lon)) * 70.7;
const metres = (a, b) => straightMiles(a, b) * 1609.344;
function distanceInWords(a, b) {
    const apart = metres(a, b);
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
const waypoints_isBlank = (byte) => byte === SPACE || byte === TAB;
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
        while (from < end && waypoints_isBlank(bytes[from]))
            from++;
        while (end > from && waypoints_isBlank(bytes[end - 1]))
            end--;
        if (from < end) {
            const entry = readLine(bytes, text.slice(from, end), line, from);
            (isUsable(entry) ? parsed.points : parsed.skipped).push(entry);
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
const canonical = (label) => (label.charCodeAt(0) < 44 ? label.replace(/^[+*]+/, '') : label).toUpperCase();
/** The character that stops the site update in a label, if there is one. */
function fatalCharacter(label, primary) {
    if (primary && /^[+*]\*?$/.test(label))
        return label;
    return (primary ? /[^(-[\]-~]/ : /[^!-[\]-~]/).exec(label)?.[0];
}
const hasFatalLabel = (entry) => fatalCharacter(entry.label, true) !== undefined || entry.altLabels.some((label) => fatalCharacter(label, false));

;// CONCATENATED MODULE: ./src/rules/waypoints/lines.ts


function lineStart({ text }, entry) {
    let start = entry.start;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r')
        start--;
    return start;
}
const urlOf = (file, entry) => file.text.slice(entry.urlStart, entry.end);
/** The opening of a draft that points at a part of the line: by default, its label. */
function onLine(file, entry, part = entry.label, from = entry.start) {
    const column = fromBytes(file.text.slice(lineStart(file, entry), file.text.indexOf(part, from))).length + 1;
    const endColumn = column + Math.max(0, fromBytes(part).length - 1);
    return { file: file.file, line: entry.line, column, endColumn, system: file.system, root: file.root };
}
/** A fix that rewrites one line or, when `change` gives nothing, deletes it. */
function editLine(file, entry, safe, change) {
    const [start, lf] = [lineStart(file, entry), file.text.indexOf('\n', entry.end)];
    const line = fromBytes(file.text.slice(start, lf < 0 ? undefined : lf)).replace(/\r$/, '');
    if (line.includes('\r') || file.text[start - 1] === '\r')
        return undefined;
    const added = [change(line)].filter(Boolean);
    return { safe, edits: [{ kind: 'lines', file: file.file, line: entry.line, removed: [line], added }] };
}
/** An old label that lists would no longer match is kept as a hidden alternate. */
function relabel(file, entry, label, keepOld = true) {
    const same = canonical(label) === canonical(entry.label);
    const taken = file.points.some((other) => other !== entry && [other.label, ...other.altLabels].some((used) => canonical(used) === canonical(label)));
    if (taken || !/[A-Za-z\d]/.test(label))
        return undefined;
    const kept = keepOld && !same && file.level !== 'devel' ? ` +${entry.label.replace(/^\*/, '')}` : '';
    return editLine(file, entry, same && label[0] !== '+', (line) => line.replace(fromBytes(entry.label), () => label + kept));
}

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
                message: `${quote(second.label)} has the same coordinates as ${quote(first.label)} just before it. Correct one, or make them one line with both labels.`,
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
                message: `It is ${info} miles in a straight line from ${quote(from.label)} to ${quote(to.label)}, more than the usual ${MAX_MILES}. Check both coordinates, or add points between them.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/logged-label.ts

/** The site update cuts what does not fit its database, and datacheck lines have to match its own. */
const KEPT = MAX_LABEL - 3;
const MAX_INFO = 59;
const startOfLabel = (label) => (label.length > MAX_LABEL ? label.slice(0, KEPT) : label);
const endOfLabel = (label) => (label.length > MAX_LABEL ? `...${label.slice(-KEPT)}` : label);
const startOfInfo = (info) => info.length > MAX_INFO ? `${info.slice(0, MAX_INFO - 3)}...` : info;
const isBareUrl = (label) => label.length > MAX_LABEL && label.startsWith('http');
/** C's %.15g. */
function figure(value) {
    const rounded = Number(value.toPrecision(15));
    const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e15);
    return plain ? String(rounded) : rounded.toExponential().replace(/(e[-+])(\d)$/, '$10$2');
}
const loggedCoordinates = ({ lat, lon }) => `(${figure(lat)},${figure(lon)})`;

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
                message: `The point ${quote(label)} is at ${loggedCoordinates(entry)}, outside the map. Latitudes end at 90 and longitudes at 180: correct its coordinates.`,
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
                message: `The route turns back by ${info} degrees at ${quote(via.label)}, between ${quote(from.label)} and ${quote(to.label)}. Check the order and the coordinates of these points.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/visible-distance.ts





const visible_distance_MAX_MILES = 10;
const visibleDistance = {
    id: 'visible-distance',
    severity: 'warning',
    datacheck: 'excusable',
    summary: `A route runs more than ${visible_distance_MAX_MILES} miles without a visible point.`,
    explanation: 'Travellers need points where they may have joined or left the road. This is not checked in active systems.',
    example: {
        bad: {
            'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'],
            [H1]: [point('MainSt', 40), point('+X1', 40.1), point('OakAve', 40.2)],
        },
        good: { [H1]: [point('MainSt', 40), point('ElmSt', 40.1), point('OakAve', 40.2)] },
    },
    waypoints(file, report) {
        const { points } = file;
        if (file.level === 'active')
            return;
        let from = points[0];
        let distance = 0;
        for (let at = 1; at < points.length; at++) {
            const to = points[at];
            distance += miles(points[at - 1], to);
            if (isHidden(to.label) && at < points.length - 1)
                continue;
            if (distance > visible_distance_MAX_MILES) {
                const info = distance.toFixed(2);
                report({
                    ...onLine(file, to),
                    logged: [{ root: file.root, labels: [from.label, to.label], info }],
                    message: `There is no visible point for ${info} miles between ${quote(from.label)} and ${quote(to.label)}. Add one at a junction, if there is any.`,
                });
            }
            from = to;
            distance = 0;
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/geometry/index.ts





const geometry = {
    title: "A route's shape",
    rules: [badAngle, longSegment, outOfBounds, sharpAngle, visibleDistance],
};

;// CONCATENATED MODULE: ./src/rules/history/missing-alt-name.ts




const POINTS = northward('MainSt', 'ElmSt', 'OakAve');
const missingAltName = {
    id: 'missing-alt-name',
    severity: 'warning',
    summary: "A route is renamed, merged or moved, and its old name no longer works in travellers' lists.",
    explanation: 'In an active or preview system, the old Route, Banner and Abbreviation go into Alt Route Names of the route that carries on, with the old region in front if that changes. A rename is recognised by the root or by the points. If nobody uses the old name, it may be left out.',
    example: {
        before: { 'tach.csv': [H1_ROW], [H1]: POINTS },
        bad: { 'tach.csv': [H2_ROW], [H1]: null, [H2]: POINTS },
        good: { 'tach.csv': [`${H2_ROW}H1`] },
    },
    change({ head, routes }, report) {
        for (const { kind, before: from, after: to } of routes) {
            if (kind !== 'renamed' && kind !== 'moved' && kind !== 'merged')
                continue;
            if (from.system.declaration.level === 'devel' || head.names.named(from.listName) || /\s/.test(from.name))
                continue;
            const altName = from.region === to.region ? from.name : from.listName;
            report({
                ...onRoute(to, CHOPPED.altNames),
                subject: from.listName,
                message: `${quote(from.listName)} ${kind === 'merged' ? 'is now part of' : 'becomes'} ${quote(to.listName)}, which breaks the lists of travellers who use the old name. Add ${quote(altName)} to Alt Route Names, unless nobody does.`,
                fix: likely(setRoute(to, { [CHOPPED.altNames]: [...to.altNames, altName].join(',') })),
                group: to.system.code,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/model/point.ts

/** A waypoint of a route whose file has been read. */
class Point {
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
        return this.index > 0 ? new Point(this.route, this.track, this.index - 1) : undefined;
    }
    get next() {
        return this.index + 1 < this.track.length ? new Point(this.route, this.track, this.index + 1) : undefined;
    }
    meets(other) {
        return this.lat === other.lat && this.lon === other.lon;
    }
    at() {
        return {
            file: this.route.file,
            line: this.track.line(this.index),
            column: 1,
            endColumn: fromBytes(this.label).length,
        };
    }
}
function pointsOf(route) {
    const { track } = route;
    return track ? Array.from({ length: track.length }, (_, index) => new Point(route, track, index)) : [];
}
/** Undefined unless the route has been read and has two points. */
function endsOf(route) {
    const { track } = route;
    return track && track.length > 1
        ? [new Point(route, track, 0), new Point(route, track, track.length - 1)]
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
function pairPoints(before, after) {
    const [older, newer] = [new Set(before), new Set(after)];
    const origins = new Map();
    const pair = (old, point) => {
        if (point && older.has(old) && newer.delete(point) && older.delete(old))
            origins.set(point, old);
    };
    const byKey = (keyOf, fits = () => true) => {
        const candidates = groupBy(newer, keyOf);
        for (const old of older)
            pair(old, candidates.get(keyOf(old))?.find((point) => newer.has(point) && fits(old, point)));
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
    byDistance(SAME_SPOT, (old, point) => old.hidden === point.hidden || metres(old, point) < SAME_JUNCTION);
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




const identity = (route) => `${route.system.code} ${route.root}`;
/** Where a row stands: between which roots. */
const slotOf = ({ system, index, region }) => [system.code, region, system.routes[index - 1]?.root, system.routes[index + 1]?.root].join(' ');
/** For each place, the routes that have a point there which their other version lacks. Ends count as lacking. */
function placesOnlyIn(routes, others) {
    const places = new Map();
    for (const [id, route] of routes) {
        const other = others.get(id);
        if (other && other.track === route.track)
            continue;
        const shared = new Set((other ? pointsOf(other).slice(1, -1) : []).map(({ place }) => place));
        for (const place of new Set(pointsOf(route).map((point) => point.place)))
            if (!shared.has(place))
                append(places, place, route);
    }
    return places;
}
/** The route that has more than half of the points of `route`, and more than a shared end or two. */
function holderOfPoints(route, holders) {
    const points = pointsOf(route);
    const shares = new Bag(points.flatMap((point) => holders.get(point.place)?.slice(0, 20) ?? []));
    const [holder, share = 0] = best(shares.counts, ([other, n]) => n + (other.system.code === route.system.code ? 0.5 : 0)) ?? [];
    return share * 2 > points.length && share >= 2 ? holder : undefined;
}
function carriedOn(before, after, kind) {
    const moved = before.region !== after.region || before.system.code !== after.system.code;
    const renamed = before.root !== after.root || lower(before.listName) !== lower(after.listName);
    const points = pairPoints(pointsOf(before), pointsOf(after));
    return { kind: kind ?? (moved ? 'moved' : renamed ? 'renamed' : 'edited'), before, after, points };
}
/** Pairs the base's routes with the head's, by their names and by the points that they share. */
function pairRoutes(before, after, changed) {
    const [old, current] = [new Map(before.map((r) => [identity(r), r])), new Map(after.map((r) => [identity(r), r]))];
    const changes = [];
    const added = new Set();
    for (const [id, route] of current) {
        const former = old.get(id);
        if (!former)
            added.add(route);
        else if (lower(former.listName) !== lower(route.listName) || changed.has(route.file))
            changes.push(carriedOn(former, route));
    }
    const gone = [...old.values()].filter((route) => !current.has(identity(route)));
    if (!gone.length && !added.size)
        return changes;
    const byName = new Map(after.flatMap((r) => [r.name, ...r.altNames].map((name) => [lower(r.listNameOf(name)), r])));
    const byRoot = groupBy(added, ({ root }) => root);
    const [gained, lost] = [placesOnlyIn(current, old), placesOnlyIn(old, current)];
    // Without a .wpt file to go by, a row that took another's place is taken for its new form.
    const bySlot = groupBy([...added].filter((route) => !route.hasFile), slotOf);
    for (const route of gone) {
        const heir = byName.get(lower(route.listName)) ??
            byRoot.get(route.root)?.[0] ??
            holderOfPoints(route, gained) ??
            bySlot.get(slotOf(route))?.[0];
        if (heir)
            changes.push(carriedOn(route, heir, added.delete(heir) ? undefined : 'merged'));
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


/** The rows that `model` has in a file and `other` has not. */
function rowsOnlyIn(model, other, file) {
    const [ours, theirs] = [model.rowsOf(file), other.rowsOf(file)];
    if (ours === theirs)
        return [];
    const present = new Bag(theirs.map((row) => row.text));
    return ours.filter((row) => !present.take(row.text));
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
        if (to && shared * 2 > places.length)
            moves.set(file, to);
    }
    return moves;
}
function describeChange(base, head, files) {
    const routesOf = ({ systems }) => systems.filter(({ code }) => head.model.declared.has(code)).flatMap((system) => [...system.byRoot.values()]);
    const routes = pairRoutes(routesOf(base), routesOf(head), files);
    const formerly = new Map(routes.flatMap(({ kind, before, after }) => (kind === 'renamed' || kind === 'moved' ? [[after, before]] : [])));
    const [systems, movedFiles] = [pairSystems(base.model, head.model), pairFiles(base.model, head.model, files)];
    return { base, head, files, systems, routes, formerly, movedFiles };
}

;// CONCATENATED MODULE: ./src/rules/history/missing-system-update.ts





const [REGION, SYSTEM, STATUS, LEVEL] = [1, 2, 4, 5];
const PREVIEW = '2026-01-15;Takoma;tach;Takoma H Routes;preview';
const missingSystemUpdate = {
    id: 'missing-system-update',
    severity: 'warning',
    summary: "A system's level changes with no entry in systemupdates.csv.",
    explanation: 'The updates page lists every system that goes into preview or becomes active. New entries go at the top.',
    example: {
        before: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'], 'systemupdates.csv': [PREVIEW] },
        bad: { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active'] },
        good: { 'systemupdates.csv': ['2026-03-02;Takoma;tach;Takoma H Routes;active', PREVIEW] },
    },
    change({ base: { model: base }, head: { model: head }, systems }, report) {
        const table = head.table('systemupdates.csv');
        if (!table || table.unreadable)
            return;
        const announced = new Set(rowsOnlyIn(head, base, 'systemupdates.csv').map((row) => cell(row, SYSTEM)));
        for (const { before, after } of systems) {
            if (!after)
                continue;
            const { code, level, name, country, row } = after;
            if ((before?.level ?? 'devel') === level || announced.has(code) || !/^(active|preview|devel)$/.test(level))
                continue;
            const latest = table.rows.find((entry) => cell(entry, SYSTEM) === code);
            if (latest && cell(latest, STATUS) === level)
                continue;
            const region = latest?.cells[REGION] ??
                head.rowsOf('countries.csv').find((entry) => cell(entry, 0) === country)?.cells[1] ??
                country;
            const entry = [head.today, region, code, name, level].join(';');
            report({
                ...locate(head.table('systems.csv'), row, LEVEL),
                system: code,
                subject: code,
                message: `The level of ${quote(code)} becomes ${level}, but systemupdates.csv has no entry for that. Add ${quote(entry)}.`,
                fix: likely(insertAbove(table, 2, entry)),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/missing-update.ts









const entriesByPrefix = memoized((model) => groupBy(model.rowsOf('updates.csv'), (row) => prefixOf(cell(row, UPDATE.root))));
const entriesByRegion = memoized((model) => groupBy(model.rowsOf('updates.csv'), (row) => cell(row, UPDATE.region)));
/** The region as its other entries write it, or else as "Country" or "(Country) Region". */
function regionLabel(code, model) {
    const earlier = entriesByPrefix(model).get(`${squash(code)}.`)?.[0];
    if (earlier)
        return cell(earlier, UPDATE.region);
    const { name = code, country = code } = model.regions.get(code) ?? {};
    const countryName = model.rowsOf('countries.csv').find((row) => cell(row, 0) === country)?.cells[1];
    return country === code || !countryName ? name : `(${countryName}) ${name}`;
}
const ENTRY = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';
const missingUpdate = {
    id: 'missing-update',
    severity: 'warning',
    summary: 'A route is added to or deleted from an active system with no entry in updates.csv.',
    explanation: "Travellers learn of such changes from the updates page. An entry goes first in its region's block, and has no root if the route is deleted. Preview and devel systems need no entries. The entry may also come in a pull request of its own.",
    example: {
        before: { 'tach.csv': [H1_ROW], 'updates.csv': [ENTRY] },
        bad: { 'tach.csv': [H1_ROW, H2_ROW] },
        good: { 'updates.csv': ['2026-03-02;(Takoma) North Takoma;H2;nt.h002;Route added', ENTRY] },
    },
    change({ base: { model: base }, head: { model: head }, routes }, report) {
        const table = routes.some(({ kind }) => kind !== 'edited') ? head.table('updates.csv') : undefined;
        if (!table || table.unreadable)
            return;
        const staysActive = ({ system }) => [base, head].every((side) => side.declared.get(system.code)?.level === 'active');
        const fresh = rowsOnlyIn(head, base, 'updates.csv');
        const roots = new Set(table.rows.map((row) => cell(row, UPDATE.root).toLowerCase()));
        const freshRoots = new Set(fresh.map((row) => cell(row, UPDATE.root).toLowerCase()));
        const wording = fresh.map((row) => squash(`${cell(row, UPDATE.route)} ${cell(row, UPDATE.description)}`)).join(' ');
        const isNamed = ({ route, city }) => new RegExp(`${squash(route)}(?!\\d)`).test(wording) ||
            (!/\d/.test(route) && squash(city) !== '' && wording.includes(squash(city)));
        const complain = (route, added) => {
            const region = regionLabel(route.region, head);
            const title = /\d/.test(route.route)
                ? `${route.route}${route.banner}${route.city && ` (${route.city})`}`
                : route.city || route.route;
            const entry = [head.today, region, title, added ? route.root : '', added ? 'Route added' : 'Route deleted'].join(';');
            const line = entriesByRegion(head).get(region)?.[0]?.line ?? (table.rows.at(-1)?.line ?? 1) + 1;
            report({
                ...(added
                    ? onRoute(route, CHOPPED.route)
                    : { file: table.file, line: Math.min(line, table.rows.at(-1)?.line ?? 1) }),
                system: route.system.code,
                root: route.root,
                subject: route.root,
                message: `${quote(route.listName)} is ${added ? 'added to' : 'deleted from'} an active system, but updates.csv has no entry to tell travellers. Add ${quote(entry)}.`,
                fix: likely(insertAbove(table, line, entry)),
                group: `${route.system.code} ${added}`,
            });
        };
        for (const { kind, before, after } of routes) {
            const route = kind === 'removed' ? before : kind === 'added' || kind === 'split' ? after : undefined;
            if (route && staysActive(route) && !(after ? roots : freshRoots).has(route.root) && !isNamed(route))
                complain(route, after !== undefined);
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/runner.ts

const codeOf = (rule) => rule.id.toUpperCase().replaceAll('-', '_');
function observation(rule, draft) {
    const { file, line, column, endColumn, message, system, root, related, fix, group, about, against } = draft;
    const keys = draft.logged
        ? draft.logged.map(({ root, labels = [] }) => [root, labels[0], labels[1], labels[2], codeOf(rule)].join(';'))
        : [`${rule.id} ${draft.subject}`];
    const datachecks = draft.logged?.map(({ info = '' }, at) => `${keys[at]};${info}`);
    const falsePositive = rule.datacheck === 'excusable' ? datachecks?.[0] : undefined;
    const { id, severity } = rule;
    return {
        rule: id,
        severity,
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
        return (draft) => void this.findings.push(observation(rule, draft));
    }
    crashed({ id, severity }, error) {
        if (error instanceof CannotRun)
            throw error;
        if (!this.crashes.has(id))
            this.crashes.set(id, { rule: id, decisive: severity === 'error', reason: reasonOf(error) });
    }
}

;// CONCATENATED MODULE: ./src/rules/history/unmatched-false-positive.ts






const unmatchedFalsePositive = {
    id: 'unmatched-false-positive',
    severity: 'notice',
    summary: 'An entry in datacheckfps.csv excuses nothing.',
    explanation: 'An entry has to match a datacheck in all six fields. When a point is moved, the distance or angle changes and the entry needs the new figure. When the cause is gone, so can the entry be. Only 12 of the 39 datachecks can be marked as false positives.',
    example: {
        bad: {
            [H1]: [point('MainSt', 40), point('OakAve', 41)],
            'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;68.20'],
        },
        good: { 'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;70.63'] },
    },
};
const withoutRoot = (line) => line.slice(line.indexOf(';'));
const withoutInfo = (line) => line.slice(0, line.lastIndexOf(';'));
/** This rule looks at what the others have found, so it is given the entries that none of that matches. */
function reportUnmatched(rows, runner, { model, names }) {
    const [table, report] = [model.table('datacheckfps.csv'), runner.reportFor(unmatchedFalsePositive)];
    const lines = runner.findings.flatMap(({ falsePositive }) => falsePositive ?? []);
    const byFigure = new Map(lines.map((line) => [withoutInfo(line), line]));
    const byRoot = new Map(lines.map((line) => [withoutRoot(line), line]));
    const codes = new Set(runner.rules.filter(({ datacheck }) => datacheck === 'excusable').map(codeOf));
    // A route whose file is missing or unreadable has that finding, and nothing can be said of its entries.
    const broken = new Set(runner.findings.flatMap(({ severity, root }) => (severity === 'error' ? root : [])));
    for (const row of rows) {
        const [root, code, entry] = [cell(row, 0), cell(row, 4), row.cells.join(';')];
        if (broken.has(root))
            continue;
        const successor = byFigure.get(withoutInfo(entry)) ?? (names.withRoot(root) ? undefined : byRoot.get(withoutRoot(entry)));
        const problem = codes.has(code)
            ? `The false positive ${quote(entry)} matches no datacheck`
            : `${quote(code)} is not a datacheck that can be marked as a false positive, so this entry does nothing`;
        report({
            ...locate(table, row),
            root,
            subject: entry,
            message: successor
                ? `${problem}, but nearly does. If it still holds, change it to ${quote(successor)}.`
                : `${problem}. Delete it.`,
            fix: likely(successor ? replaceRow(table, row, successor) : deleteRow(table, row)),
            group: successor ? undefined : root,
        });
    }
}

;// CONCATENATED MODULE: ./src/rules/history/update-date.ts





const DAY = 24 * 60 * 60 * 1000;
function exists(date) {
    if (/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(date))
        return true;
    const time = Date.parse(date);
    return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === date;
}
const updateDate = {
    id: 'update-date',
    severity: 'warning',
    summary: 'An entry in updates.csv or systemupdates.csv has an impossible or future date.',
    explanation: 'An entry is dated the day that the data changes, as YYYY-MM-DD. The updates page sorts by date, so a future entry stays on top. Tomorrow is accepted, for the sake of time zones.',
    example: rowsIn('updates.csv', '2026-02-30;Takoma;H1;nt.h001;Route added', '2026-02-28;Takoma;H1;nt.h001;Route added'),
    table(table, report, model) {
        if (table.system || !table.name.endsWith('updates.csv'))
            return;
        const tomorrow = new Date(Date.parse(model.today) + DAY).toISOString().slice(0, 10);
        for (const row of table.rows) {
            const date = cell(row, UPDATE.date);
            if (date <= tomorrow && exists(date))
                continue;
            report({
                ...onCell(table, row, UPDATE.date),
                message: `The date is ${quoteOrBlank(date)}, which ${exists(date) ? 'is in the future' : 'does not exist'}. Write the day of the change as year, month and day.`,
                group: `${table.name} ${date}`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/links/unread.ts



const lostWords = memoized((table) => new Set(lostRows(table).flatMap((row) => lower(row.text).split(/[;,:\s"]+/))));
/** Whether a root may well be in a part of the file that could not be read. That part has its own finding. */
function mayHold(table, root) {
    return !table || (!table.rows.length && !table.misfits.length) || lostWords(table).has(root);
}

;// CONCATENATED MODULE: ./src/rules/history/update-root.ts









/** The live root that an entry means: the route that has the dead root's name as its own or as an alternate one. */
function meantRoot(row, { model, names }) {
    const root = lower(cell(row, UPDATE.root))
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
        const unread = systems.filter(({ isWhole }) => !isWhole);
        for (const row of table?.rows ?? []) {
            const root = cell(row, UPDATE.root);
            if (!table || !root || names.prefixes?.has(prefixOf(root)) === false || names.withRoot(lower(root)))
                continue;
            if (unread.some(({ chopped }) => mayHold(chopped, root)))
                continue;
            const meant = meantRoot(row, data);
            report({
                ...onCell(table, row, UPDATE.root),
                message: `No route has the root ${quote(root)}, so this entry links nowhere. ${meant ? `Write ${quote(meant)}.` : 'Correct it, or leave it blank if the route is gone.'}`,
                fix: meant ? likely(setCells(table, row, { [UPDATE.root]: meant })) : undefined,
                group: root,
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/history/vanished-rows.ts





/** An edited row still shares one of these: all fields but one, or its root and its date or description. */
function traits({ cells }) {
    const [date, , , root, description] = cells;
    const allButOne = cells.map((_, skipped) => cells.map((value, at) => (at === skipped ? '*' : value.trim())).join(';'));
    return root ? [...allButOne, `${root} ${date}`, `${root} ${description}`] : allButOne;
}
function vanished({ base: { model: base }, head: { model: head } }, table, file) {
    const gone = rowsOnlyIn(base, head, file);
    if (!gone.length)
        return [];
    const edits = new Set(rowsOnlyIn(head, base, file).flatMap(traits));
    const present = new Set(table.rows.map((row) => row.text));
    // A system that is switched off, or whose files go with it, is not lost by accident.
    const isMeant = (code) => head.declared.has(code) ||
        table.switchedOff.has(code) ||
        (base.tree.has(base.tree.choppedFile(code)) && !head.tree.has(head.tree.choppedFile(code)) && !edits.size);
    return gone.filter((row) => !present.has(row.text) &&
        !traits(row).some((trait) => edits.has(trait)) &&
        !(file === 'systems.csv' && isMeant(cell(row, 0))));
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
    explanation: 'Uploading an old copy of a shared file silently deletes what others have added since. A row that is edited or moved, and a system that is switched off with #, do not count.',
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
            if (!table || table.format || lostRows(table).length)
                continue;
            const lost = new Set(vanished(change, table, file));
            const lineOf = new Map(lost.size ? table.rows.map((row) => [row.text, row.line]) : []);
            let above = 1;
            for (const row of lost.size ? before : []) {
                above = lineOf.get(row.text) ?? above;
                if (!lost.has(row))
                    continue;
                report({
                    file,
                    line: above,
                    subject: `${file} ${row.text}`,
                    message: `This change removes the row ${quote(row.text)}. That happens when an old copy of the file is uploaded. Put it back unless you mean to remove it.`,
                    fix: likely(insertAbove(table, above + 1, row.text)),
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
        missingAltName,
        missingSystemUpdate,
        missingUpdate,
        unmatchedFalsePositive,
        updateDate,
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
                    message: `The label ${quote(label)} ${problem}. ${right && fix ? `Write ${quote(right)}.` : (remedy ?? 'Choose another label.')}`,
                    fix,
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

const labelLowercase = labelRule({
    id: 'label-lowercase',
    datacheck: 'always',
    summary: 'A label starts with a lower-case letter.',
    explanation: "Labels start with a capital or a digit. Travellers' lists ignore case, so the correction breaks none.",
    pattern: /^\*?[a-z]/,
    problem: 'starts with a lower-case letter',
    corrected: (label) => label.replace(/[a-z]/, (letter) => letter.toUpperCase()),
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
const role = ({ route, altName }) => `${altName === undefined ? 'the name' : 'an alternate name'} of ${quote(route.root)}`;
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
                    message: `${quote(route.listNameOf(altName ?? route.name))} is ${role(use)} and also ${role(first)}, so travellers' lists could not tell them apart. ${remedy}`,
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
                    message: `The root ${quote(root)} is used for ${quote(route.listName)} in ${quote(route.system.code)} and for ${quote(first.listName)} in ${quote(first.system.code)}. Give one of them a root and a .wpt file of its own, or delete its row.`,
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
                message: `The row for ${quote(route.listName)} has no Root. Put the name of its .wpt file, without the extension, in the seventh field.`,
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
                message: `${quote(route.listName)} has no waypoint file. Add ${quote(route.file)}.`,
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
                    message: `The root ${quote(listing.text)} is listed twice, but can be part of only one connected route. Remove or correct one of the two.`,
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
                message: `The root ${quote(route.root)} is in no row of ${quote(`${code}_con.csv`)}. Add a row for it there.`,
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
                    ? `The root ${quote(listing.text)} belongs to the system ${quote(elsewhere)}, and a connected route can only hold routes of its own system. Remove it here.`
                    : `No row of ${quote(`${code}.csv`)} has the root ${quote(listing.text)}. Correct the root, add its chopped row and .wpt file, or remove it here.`;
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
                if (table && !form.test(cell(row, 0)))
                    report({
                        ...onCell(table, row, 0),
                        message: `The code ${quote(cell(row, 0))} is not in the usual form. ${wanted}`,
                    });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/duplicate-graph.ts





const title = (row) => cell(row, 1);
const NAMES = [
    ['graphs/multisystem.csv', title],
    ['graphs/systemgraphs.csv', (row) => `${cell(row, 0)}-system`],
    ['graphs/multiregion.csv', title],
    ['graphs/fullcustom.csv', title],
    ['graphs/areagraphs.csv', (row) => `${cell(row, 1)}${cell(row, 4)}-area`],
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
                const [name, place] = [nameOf(row), locate(table, row, Math.min(1, row.cells.length - 1))];
                const first = seen.get(name);
                if (!first)
                    seen.set(name, { place, text: row.text });
                if (!first && !isAutomatic(name, model))
                    continue;
                report({
                    ...place,
                    subject: name,
                    message: `There is already a graph named ${quote(name)}. Give this one another title.`,
                    related: first && [{ ...first.place, note: 'the other graph' }],
                    fix: first?.text === row.text ? safe(deleteRow(table, row)) : undefined,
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
        for (const [code, [first, ...repeats]] of groupBy(table.rows, (row) => cell(row, 0))) {
            for (const row of repeats) {
                report({
                    ...onCell(table, row, 0),
                    message: `The system ${quote(code)} has two lines. Keep one and delete the other.`,
                    related: first && [{ ...locate(table, first, 0), note: 'its other line' }],
                    fix: row.text === first?.text ? safe(deleteRow(table, row)) : undefined,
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
        for (const row of table.schema === TOP_LEVEL['graphs/fullcustom.csv'] ? table.rows : []) {
            const filled = row.cells.slice(2, 5).filter(Boolean).length;
            if (filled === 3 || (filled === 0 && row.cells.slice(5).some(Boolean)))
                continue;
            report({
                ...locate(table, row),
                subject: cell(row, 1),
                message: filled
                    ? 'Only part of the area is given. Fill in latitude, longitude and radius, or leave all three blank.'
                    : 'This graph would hold everything, as the master graph does. Give it an area, regions or systems.',
            });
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
        ? `The system ${quote(code)} is at the level devel, and a graph can only show active and preview systems.`
        : undefined;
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
                const parts = name.endsWith('s') ? cell(row, at).split(',').filter(Boolean) : [cell(row, at)];
                for (const code of parts) {
                    const problem = complaint(code, source, model);
                    if (!problem)
                        continue;
                    const meant = model.lacks(source, code) ? slipFor(code, model.codesIn(source)) : undefined;
                    const usable = meant && !complaint(meant, source, model) ? meant : undefined;
                    const corrected = parts.map((part) => (part === code ? usable : part)).join(',');
                    report({
                        ...onCell(table, row, at),
                        subject: `${table.name} ${at} ${code}`,
                        message: `${problem} ${usable ? `Did you mean ${quote(usable)}?` : `Correct it here or in ${source}.`}`,
                        fix: usable
                            ? {
                                safe: usable.toLowerCase() === code.trim().toLowerCase(),
                                edits: [setCells(table, row, { [at]: corrected })],
                            }
                            : undefined,
                        group: `${source} ${code}`,
                    });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/listings/index.ts





const listings = {
    title: 'Top-level listings and graphs',
    rules: [codeForm, duplicateGraph, duplicateSystem, incompleteGraph, unknownCode],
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
    return likely(deleteRow(table, item.row), insertAbove(table, anchor.row.line + (side === 'after' ? 1 : 0), item.row.text));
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
    const regions = [...groupBy(rows, ({ route }) => route.region).values()].map((part) => ({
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
    return [...groupBy(rows, ({ prefix }) => prefix).values()].flatMap(slipsOfPrefix);
});
function principle(item, neighbour) {
    if (item.number !== neighbour?.number)
        return 'Route numbers ascend.';
    return item.suffix === neighbour.suffix
        ? 'The plain route comes first, then its banners in alphabetical order.'
        : 'A number and its bannered routes come before that number with a suffix, and suffixes ascend.';
}
const rowOrder = {
    id: 'row-order',
    severity: 'notice',
    summary: 'A chopped row is out of order.',
    explanation: 'The site shows routes in the order of the file. Numbers ascend. Within a number come the plain route, its bannered routes by banner, each doubly bannered route after its single banner, and then the suffixed routes. Pieces of one route go by geography and are not judged. Each prefix is judged on its own, and each region too if the file goes by region. A system may put different banners or suffixes in the order of the road, or a branch after the number that it extends. The fewest rows that explain a disorder are flagged.',
    example: choppedRows([H2_ROW, 'tach;NT;H3;;;;nt.h003;', H1_ROW], [H1_ROW, H2_ROW, 'tach;NT;H3;;;;nt.h003;']),
    system(system, report) {
        for (const stray of misplacedRoutes(system).toSorted((a, b) => compare(a.item, b.item))) {
            const { item, side, anchor } = stray;
            const neighbour = system.routes[item.index + (anchor.index < item.index ? -1 : 1)];
            report({
                ...onRoute(item.route, CHOPPED.route),
                message: `${quote(item.route.listName)} is out of order: it belongs ${side} ${quote(anchor.route.listName)}. ${principle(item, neighbour && ranked(neighbour))}`,
                related: [{ ...anchor.route.at(), note: `move it ${side} this row` }],
                fix: move(system.chopped, stray),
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
                message: `${quote(connectedTitle(item.owner))} is not in the order of the chopped file, where it comes ${side} ${quote(connectedTitle(anchor.owner))}. Move the row in one of the two files.`,
                related: [{ ...anchor.owner.at(), note: `move it ${side} this row` }],
                fix: move(system.connected, stray),
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/order/index.ts


const order = { title: 'Row order', rules: [connectedOrder, rowOrder] };

;// CONCATENATED MODULE: ./src/rules/places/points.ts

/** The opening of a draft that points at a waypoint's label. */
const onPoint = (point) => ({ ...point.at(), system: point.route.system.code, root: point.route.root });
const seeAlso = (point, note) => [{ ...point.at(), note }];
const pointName = (point) => `${quote(point.label)} of ${quote(point.route.listName)}`;

;// CONCATENATED MODULE: ./src/rules/places/duplicate-coords.ts




/** The site update logs every pair. A file that repeats one point thousands of times would give millions. */
const MAX_PARTNERS = 20;
const duplicateCoords = {
    id: 'duplicate-coords',
    severity: 'warning',
    datacheck: 'excusable',
    summary: 'A route has two points at the same coordinates.',
    explanation: 'Usually a URL was pasted twice. A ring road, or a route that crosses itself, is a false positive.',
    example: rowsIn(H1, [...northward('MainSt', 'ElmSt'), point('OakAve', 40.01)], northward('MainSt', 'ElmSt', 'OakAve')),
    place(place, report) {
        for (let at = 1; at < place.length; at++) {
            const later = place[at];
            for (let back = 1; back <= Math.min(at, MAX_PARTNERS) && place[at - back]?.route === later.route; back++) {
                const earlier = place[at - back];
                report({
                    ...onPoint(later),
                    logged: [{ root: later.route.root, labels: [earlier.label, later.label], info: loggedCoordinates(later) }],
                    message: `${quote(later.label)} has the same coordinates as ${quote(earlier.label)}. Unless the route really comes back to this spot, correct one of them.`,
                    related: seeAlso(earlier, 'the other point'),
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/model/places.ts


/** The order in which the site update keeps the points of a place. */
const byId = (place) => place.toSorted((a, b) => byText(a.id, b.id));
const inOrder = ({ route: a, index: i }, { route: b, index: j }) => a.system.declaration.row.line - b.system.declaration.row.line || a.index - b.index || i - j;
/** A cell is about 400 m high and holds a place or two. Within it, a position is one of 1,024 steps each way. */
const stepOf = (degrees) => Math.floor(degrees * 256 * 1024) | 0;
const digestOf = (row, column) => Math.imul(Math.imul(row, 0x9e3779b1) ^ column, 0x85ebca6b);
const sketchOf = (digest, y, x) => (digest << 20) | ((y & 1023) << 10) | (x & 1023);
const ahead = new Int32Array(1024);
/**
 * Finds the points that share their coordinates. It is a hash table of map cells in typed arrays, because a Map of 1.5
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
            slots[slot + 1] = id;
            if (!other)
                continue;
            earlier[id] = other;
            if (track.hidden(index) || this.standsOut(other, route))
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
        [this.routes, this.tracks, this.firstOf, this.size, this.notable] = [[], [], [], 0, new Set()];
        for (const route of routes)
            this.add(route);
    }
}

;// CONCATENATED MODULE: ./src/rules/places/segments.ts

/** The stretches of road that leave a place, each with the segments of all routes that share it. */
function stretchesFrom(place) {
    const segments = place.flatMap((here) => here.neighbours.filter((there) => there.index > here.index || !there.meets(here)).map((there) => ({ here, there })));
    return [...groupBy(segments, ({ there }) => there.place).values()];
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
    explanation: 'Routes that share a road need the same points all along it. When they part at a hidden point, either one of them lacks a point or has a moved one, or the place is a real junction and should be visible.',
    example: {
        bad: { 'tach.csv': [H1_ROW, H2_ROW], [H1]: northward('MainSt', '+X1', 'OakAve'), [H2]: branch('+X1') },
        good: { [H1]: northward('MainSt', 'H2', 'OakAve'), [H2]: branch('H1') },
    },
    place(place, report) {
        if (!place.every((member) => member.hidden) || runsThrough(place))
            return;
        const stretches = stretchesFrom(place).map((segments) => segments
            .map(({ here }) => here.route.root)
            .sort()
            .join(' '));
        if (stretches.length < 2 || (stretches.length === 2 && stretches[0] === stretches[1]))
            return;
        const [first, ...others] = byId(place);
        const routes = [...new Set(place.map(({ route }) => quote(route.listName)))];
        report({
            ...onPoint(first),
            logged: [{ root: first.route.root, labels: [first.label], info: String(stretches.length) }],
            message: `At the hidden point ${quote(first.label)}, ${listed(routes)} do not run on together: the road leads off in ${count(stretches.length, 'direction')}. Give them the same points on either side or, at a real junction, make the point visible.`,
            related: others.map((other) => ({ ...other.at(), note: 'the same point' })),
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/places/label-selfref.ts





const REMEDIES = {
    NO_COLOC: 'but no other part of that route has a point here. Name the road that it meets, or give both the same coordinates.',
    NO_SUFFIX: 'where the route meets itself. Add a suffix, such as _N or _S.',
    NO_ABBREV: "where it meets another piece of that route. Add that piece's abbreviation.",
    TRUE_ERROR: 'with its own abbreviation. Name the road that it meets here.',
    FULL_MATCH: 'with its own abbreviation at the start. Name the road that it meets here.',
};
const isDistrict = ({ banner }) => banner.startsWith('-');
const signedName = (route) => (isDistrict(route) ? route.route : route.route + route.banner);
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
        .map((at) => new Point(route, track, at))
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
        message: `The label ${quote(typed)} names its own route ${quote(own)}, ${REMEDIES[kind]}`,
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
    summary: 'Routes of different regions share a stretch of road.',
    explanation: 'A stretch of road is counted for one region. Routes are chopped at the border, where they share one point and no more.',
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
                    message: `From ${quote(first.here.label)} to ${quote(first.there.label)}, ${quote(ours.listName)} runs on the same road as ${quote(theirs.listName)} of another region. Chop both at the border, so that the stretch is in one region.`,
                    related: seeAlso(multi_region_overlap_inOrder(other)[0], 'the other route'),
                    group: `${ours.root} ${theirs.root}`,
                });
            }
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
    explanation: 'Where routes share a point, travellers should be able to use it on all of them or on none.',
    example: {
        bad: {
            'tach.csv': [H1_ROW, H2_ROW],
            [H1]: northward('MainSt', '+X1', 'OakAve'),
            [H2]: [point('H1', 40.02), point('ElmSt', 40.02, -100.01)],
        },
        good: { [H1]: northward('MainSt', 'H2', 'OakAve') },
    },
    place(place, report) {
        if (!place.some(visible_hidden_coloc_isHidden) || !place.some(isVisible))
            return;
        const sorted = byId(place);
        const [visible, hidden] = [sorted.find(isVisible), sorted.find(visible_hidden_coloc_isHidden)];
        report({
            ...onPoint(visible),
            logged: [{ root: visible.route.root, labels: [visible.label], info: hidden.id }],
            message: `The visible point ${pointName(visible)} is at the same place as the hidden point ${pointName(hidden)}. Show or hide both.`,
            related: seeAlso(hidden, 'the hidden point'),
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/places/index.ts





const places = {
    title: 'Points that routes share',
    rules: [duplicateCoords, hiddenJunction, labelSelfref, multiRegionOverlap, visibleHiddenColoc],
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
            for (const same of groupBy(paths, (path) => path.toLowerCase()).values()) {
                const [kept = '', ...others] = same.length > 1 ? same.sort().reverse() : [];
                for (const path of others) {
                    report({
                        file: fileFor(path),
                        system: tree.systemOf(fileFor(path)),
                        subject: path.toLowerCase().slice(tree.dataDir.length),
                        message: `${quote(path)} and ${quote(kept)} differ only in case, and Windows and macOS cannot hold both. Keep one.`,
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
    const meeting = groupBy(pieces.flatMap((piece) => endsOf(piece) ?? []), (point) => point.place);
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
    return likely(setConnected(first.owner, { [CONNECTED.roots]: roots.join(',') }), deleteRow(table, second.owner.row));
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
    system(system, report) {
        const owners = new Set(borderCrossers(system).flatMap(({ listing }) => listing?.owner ?? []));
        const ends = [...owners].sort((a, b) => a.index - b.index).flatMap(termini);
        for (const meeting of groupBy(ends, ({ point: end }) => `${end.place} ${designation(end.route)}`).values()) {
            meeting.slice(0, MAX_MEETING).forEach((first, at) => {
                for (const second of meeting.slice(at + 1, MAX_MEETING)) {
                    const [here, there] = [first.point, second.point];
                    if (first.owner === second.owner || here.route.region === there.route.region)
                        continue;
                    report({
                        ...onConnected(first.owner, CONNECTED.roots),
                        root: here.route.root,
                        logged: [{ root: here.route.root, labels: [here.label], info: there.id }],
                        message: `${quote(here.route.root)} meets ${quote(there.route.root)} at ${quote(here.label)}, but they are in different connected routes. If they are one route, join the two rows.`,
                        related: [{ ...second.owner.at(CONNECTED.roots), note: 'the other row' }],
                        fix: meeting.length === 2 ? merge(first, second) : undefined,
                    });
                }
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
    const [a, b] = [quote(from.route.root), quote(to.route.root)];
    if (order) {
        const roots = order.map(({ root }) => root).join(',');
        const fix = { safe: false, edits: [setConnected(owner, { [CONNECTED.roots]: roots })] };
        return {
            message: `${a} does not meet ${b}, because the roots are out of order. They join up as ${quote(roots)}.`,
            fix,
            ends: [],
        };
    }
    const pairs = (endsOf(from.route) ?? []).flatMap((end) => (endsOf(to.route) ?? []).map((other) => [end, other]));
    const [near, far] = best(pairs, ([end, other]) => -miles(end, other)) ?? [from, to];
    const message = near.meets(far)
        ? `${b} meets ${a} at the end where the route has already come in. A connected route cannot branch: give one branch a row of its own.`
        : `${a} does not meet ${b}: ${pointName(near)} and ${pointName(far)} are ${distanceInWords(near, far)} apart. ${miles(near, far) < 1 ? 'Give both the same coordinates.' : 'Add the missing piece, or make them separate connected routes.'}`;
    return { message, ends: [near, far] };
}
const disconnectedRoute = {
    id: 'disconnected-route',
    severity: 'warning',
    datacheck: 'always',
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
    system({ code, connectedRoutes }, report) {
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
                    related: ends.map((end) => ({ ...end.at(), note: `the end of ${quote(end.route.root)}` })),
                    fix,
                    group: order && `${code} ${owner.index}`,
                });
            }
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
                guesses.set(system, slipFor(system, declared.keys()));
            const guess = guesses.get(system) ?? '';
            // Codes of different countries are often one letter apart.
            const isAtHome = file.endsWith('.csv') ||
                tree.systemFolders.get(guess)?.some((folder) => tree.regionOf(folder) === tree.regionOf(file));
            const meant = isAtHome ? guess : undefined;
            report({
                file,
                system,
                subject: file.slice(tree.dataDir.length),
                message: `systems.csv has no system ${quote(system)}, so this file is not read. Add the system when it is ready${meant ? `, unless you meant ${quote(meant)}` : ''}.`,
                group: system,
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
            if (mayHold(system.chopped, name.slice(0, -4)))
                continue;
            if (!isWpt && !name.toLowerCase().startsWith(`${squash(tree.regionOf(file))}.`))
                continue;
            report({
                file,
                system: code,
                root: isWpt ? name.slice(0, -4) : undefined,
                subject: file.slice(tree.dataDir.length),
                message: isWpt
                    ? `No row of ${quote(`${code}.csv`)} lists ${quote(name)}, so the site does not show it. Add its rows when it is ready, or delete it if it is left over.`
                    : `${quote(name)} is named like a route, but does not end in .wpt, so the site cannot use it. Rename or delete it.`,
                group: external_node_path_namespaceObject.posix.dirname(file),
            });
        }
    },
    repository({ model: { tree }, folders }, report) {
        for (const folder of folders) {
            const inData = `${folder}/`.startsWith(`${tree.dataDir}/`) && !folder.includes('/_boundaries');
            if (!inData || tree.systemOf(`${folder}/`) !== undefined)
                continue;
            for (const file of tree.filesIn(folder).filter((path) => path.endsWith('.wpt'))) {
                report({
                    file,
                    subject: file.slice(tree.dataDir.length),
                    message: `${quote(external_node_path_namespaceObject.posix.basename(file))} is not in a folder of the form REGION/SYSTEM, so no row can list it. Move it when it is ready.`,
                    group: folder,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/tree/index.ts





const tree = {
    title: 'The waypoint tree',
    rules: [caseClash, combineConRoutes, disconnectedRoute, unknownSystemFiles, unlistedWpt],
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
    round++;
    return points.some(({ label, altLabels }) => seenBefore(label) || (altLabels.length > 0 && altLabels.some(seenBefore)));
}
const duplicateLabel = {
    id: 'duplicate-label',
    severity: 'warning',
    datacheck: 'always',
    summary: 'A route uses a label twice.',
    explanation: "Travellers' lists name points by label, ignoring case and a leading + or *. Within a route every label, alternate ones included, has to be unique. Tell two junctions with one road apart by suffixes such as _N and _S.",
    example: middleLabel('MainSt', 'MainSt_N'),
    waypoints(file, report) {
        if (!mayRepeat(file.points))
            return;
        const firstUse = new Map();
        const check = (entry, label, primary) => {
            const name = canonical(label);
            const first = firstUse.get(name);
            if (!first) {
                firstUse.set(name, entry);
                return;
            }
            const loggedAs = primary ? label : canonical(first.label) === name ? first.label : name;
            report({
                ...onLine(file, entry, label, primary ? entry.start : entry.start + entry.label.length),
                logged: [{ root: file.root, labels: [loggedAs] }],
                message: `The label ${quote(label)} is used twice in this route, so travellers cannot name either point. Rename or remove one.`,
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
                const plain = withoutAccents(label)
                    .replace(/\s/g, ' ')
                    .replace(/[^ (-[\]-~]/g, '');
                const usable = /^[+*]*[A-Za-z\d]/.test(plain) && (plain.includes(' ') || plain.length <= MAX_LABEL);
                const problem = character === label ? 'has no name' : `holds ${quote(character)}`;
                report({
                    ...onLine(file, entry, bytes),
                    subject: `${file.root} ${bytes}`,
                    message: `The label ${quote(label)} ${problem}, which stops the site update. ${usable ? `Write ${quote(plain)}.` : 'Use plain letters and digits.'}`,
                    fix: usable ? editLine(file, entry, false, (line) => line.replace(label, () => plain)) : undefined,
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
                message: `The route ${entry === points[0] ? 'starts' : 'ends'} at the hidden point ${quote(entry.label)}, so travellers cannot claim all of it. Give that point a label without the +.`,
                fix: fix && { ...fix, safe: false },
            });
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/waypoints/label-invalid-char.ts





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
                        : `The label ${quote(label)} holds a character that labels do not use. Keep to letters, digits and ( ) - . / _`,
                    fix: at === 0 && !isUrl ? relabel(file, entry, plain, false) : undefined,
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
                message: `The label ${quote(fromBytes(label))} is longer than ${MAX_LABEL} characters, so this point is left out. Shorten it.`,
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
                message: `This line ends with ${quote(fromBytes(url))}, which is not a URL with lat= and lon=, so the point is left out. Copy the line again from the waypoint editor.`,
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
            message: `This file has ${count(points.length, 'readable point')}, but a route needs at least 2. ${remedy}`,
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
    waypoints,
    labels,
    geometry,
    places,
];
const RULES = FAMILIES.flatMap((family) => family.rules);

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
        const { code: system, level = '', country = '' } = files.system ?? {};
        const counts = entriesOf(files).map(([file, id], at) => {
            const parsed = parseWaypointFile(file, read(id));
            const { text, points, skipped, oddLines, format, unreadable } = parsed;
            const root = files.names[at]?.slice(0, -'.wpt'.length) ?? '';
            if (system !== undefined)
                runner.run('waypoints', {
                    file,
                    root,
                    system,
                    level,
                    country,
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

;// CONCATENATED MODULE: ./src/parallel/threads.ts









/** More threads gain nothing: by then the main thread's own work takes longest. */
const MAX_THREADS = 4;
/** A thread takes about as long to start as reading this many files does. */
const FILES_PER_THREAD = 3000;
/** The options that let a bundle in dist/ use the worker bundle beside it. */
function threadOptions(bundleUrl, threads = Math.min(MAX_THREADS, (0,external_node_os_namespaceObject.availableParallelism)())) {
    return { threads, workerFile: (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.dirname)((0,external_node_url_namespaceObject.fileURLToPath)(bundleUrl))), 'worker', 'index.js') };
}
/** Starts threads on the batches, and gives a way to wait for one. Meanwhile the calling thread takes batches itself. */
function startThreads(batches, files, { workerFile, threads = 1, rules = RULES }) {
    const [ready, runner] = [new Map(), new Runner(rules)];
    const helpers = workerFile && rules === RULES ? Math.min(threads - 1, Math.floor(files / FILES_PER_THREAD)) : 0;
    let failure;
    let wake = () => { };
    const receive = (message) => {
        if (typeof message === 'string')
            failure = new CannotRun(message);
        else if ('index' in message)
            ready.set(message.index, message);
        else
            failure = message;
        wake();
    };
    const options = { workerData: batches, trackUnmanagedFds: false, resourceLimits: { maxYoungGenerationSizeMb: 24 } };
    for (let n = 0; n < helpers; n++)
        new external_node_worker_threads_namespaceObject.Worker(workerFile, options).on('message', receive).on('error', receive);
    return async (index) => {
        for (;;) {
            if (helpers && !ready.has(index))
                await (0,promises_namespaceObject.setImmediate)();
            if (failure)
                throw failure;
            const wanted = ready.get(index);
            if (wanted && ready.delete(index))
                return wanted;
            const other = takeBatch(batches, runner);
            if (other)
                ready.set(other.index, other);
            else
                await new Promise((resolve) => (wake = resolve));
        }
    };
}

;// CONCATENATED MODULE: ./src/version.ts
/** The same as in package.json, which a test makes sure of. */
const VERSION = '0.1.0';

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/choice.ts


/** An option's value, which has to be one of the choices. The first is the default. */
function choice(what, value, choices) {
    const chosen = value === undefined ? choices[0] : choices.find((known) => known === value);
    if (chosen !== undefined)
        return chosen;
    throw new CannotRun(`${what} is ${quote(value ?? '')}, but has to be ${listed(choices, 8, 'or')}.`);
}

;// CONCATENATED MODULE: ./src/cli/arguments.ts




const HELP = `routecheck checks Travel Mapping's highway data before the site update does.

Usage:
  routecheck check [DIR] [--base REF] [--head REF] [--format FORMAT] [--fail-on LEVEL]
  routecheck fix   [DIR] [--base REF] [--unsafe] [--diff]
  routecheck rules [RULE] [--format text|json|markdown]

DIR is the folder that holds systems.csv. The default is the current folder.

Options:
  --base REF       Only what is new since the merge base with REF, such as origin/master.
  --head REF       Check this commit instead of the files in DIR.
  --format FORMAT  text (the default), json, markdown, sarif or datacheck.
  --fail-on LEVEL  error (the default), warning, notice or never.
  --systems LIST   Only these systems, with commas between them.
  --unsafe         Apply the likely fixes as well as the safe ones.
  --diff           Change nothing, and print a patch for "git apply".
  --threads N      Use N threads. The default is one for each core, up to 4.
  --no-cache       Neither read nor keep the index that makes --base quick.
  -h, --help       Show this help.
  -v, --version    Show the version.

Exit codes: 0 passed; 1 findings at or above --fail-on (for fix: errors remain); 2 could not run.
`;
const arguments_text = { type: 'string' };
const OPTIONS = {
    base: arguments_text,
    head: arguments_text,
    format: arguments_text,
    'fail-on': arguments_text,
    systems: arguments_text,
    threads: arguments_text,
    'no-cache': { type: 'boolean' },
    unsafe: { type: 'boolean' },
    diff: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
};
const TAKES = {
    check: ['base', 'head', 'format', 'fail-on', 'systems', 'threads', 'no-cache'],
    fix: ['base', 'unsafe', 'diff', 'systems', 'threads', 'no-cache'],
    rules: ['format'],
};
function readArguments(args) {
    const { tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: OPTIONS, allowPositionals: true, strict: false, tokens: true });
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        if (!Object.hasOwn(OPTIONS, token.name))
            throw new CannotRun(`There is no option ${quote(token.rawName)}. Did you mean --${nearest(token.name, Object.keys(OPTIONS))}?`);
        const needsValue = OPTIONS[token.name].type === 'string';
        if (needsValue ? !token.value || (!token.inlineValue && token.value.startsWith('-')) : token.value !== undefined)
            throw new CannotRun(`${token.rawName} ${needsValue ? 'needs a' : 'takes no'} value. See "routecheck --help".`);
    }
    const { values, positionals } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: OPTIONS, allowPositionals: true });
    if (values.help || values.version || !positionals.length)
        return { ...values, command: undefined, operand: undefined };
    const command = choice('The command', positionals[0], ['check', 'fix', 'rules']);
    const foreign = Object.keys(values).find((name) => !TAKES[command].includes(name));
    if (foreign)
        throw new CannotRun(`"routecheck ${command}" does not take --${foreign}. See "routecheck --help".`);
    if (positionals[2] !== undefined)
        throw new CannotRun(`${quote(positionals[2])} is one argument too many. See "routecheck --help".`);
    if (values.threads !== undefined && !/^[1-9]\d?$/.test(values.threads))
        throw new CannotRun('--threads takes a whole number from 1 to 99.');
    return { ...values, command, operand: positionals[1] };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./src/scope/point-index.ts

const FORMAT = 'routecheck points 1';
/** A cell is about 3 km high: few routes pass through one, and the whole index stays small. */
const CELLS_PER_DEGREE = 32;
const COLUMNS = 360 * CELLS_PER_DEGREE + 1;
/** Points outside the map fall into the cells at its edge. */
const step = (degrees, limit) => Math.floor((Math.min(limit, Math.max(-limit, degrees)) + limit) * CELLS_PER_DEGREE);
/** The cells that hold everything within so many degrees of the points, sorted. */
function cellsAround(points, degrees) {
    const cells = new Set();
    for (const { lat, lon } of points)
        for (let row = step(lat - degrees, 90); row <= step(lat + degrees, 90); row++)
            for (let column = step(lon - degrees, 180); column <= step(lon + degrees, 180); column++)
                cells.add(row * COLUMNS + column);
    return [...cells].sort((a, b) => a - b);
}
/** A file is known by the first 64 bits of its blob id. */
const fileKey = (blob) => blob.slice(0, 16);
const hex = (word = 0) => (word >>> 0).toString(16).padStart(8, '0');
/**
 * In which cells the points of each .wpt file lie. All of it is keyed by git object id, so an old index knows less but
 * is never wrong.
 */
class PointIndex {
    /** How many files it has been told of since it was read. */
    learnt = 0;
    folders = new Map();
    /** Bytes that are damaged, or of another format, give an empty index. gzip's checksum shows damage. */
    constructor(saved) {
        try {
            const bytes = (0,external_node_zlib_namespaceObject.gunzipSync)(saved ?? Buffer.alloc(0));
            const end = bytes.indexOf(10);
            const [format, list] = JSON.parse(bytes.toString('utf8', 0, end));
            const words = new Int32Array(new Uint8Array(bytes.subarray(end + 1)).buffer);
            if (format !== FORMAT || list.reduce((sum, [, , length]) => sum + length, 0) !== words.length)
                return;
            let at = 0;
            for (const [folder, tree, length] of list) {
                this.folders.set(folder, { tree: tree ?? undefined, words: words.subarray(at, at + length) });
                at += length;
            }
        }
        catch {
            this.folders.clear();
        }
    }
    toBytes() {
        const folders = [...this.folders];
        const list = folders.map(([folder, { tree, words }]) => [folder, tree, words.length]);
        const body = folders.map(([, { words }]) => new Uint8Array(words.buffer, words.byteOffset, words.byteLength));
        return (0,external_node_zlib_namespaceObject.gzipSync)(Buffer.concat([Buffer.from(`${JSON.stringify([FORMAT, list])}\n`), ...body]), { level: 4 });
    }
    /** Whether it knows every file of a folder that is this tree. */
    knows(folder, tree) {
        return tree !== undefined && this.folders.get(folder)?.tree === tree;
    }
    /** The cells of the files that a folder held when it was last seen, by key. Given `wanted`, of those that touch it. */
    filesIn(folder, wanted) {
        const files = new Map();
        const words = this.folders.get(folder)?.words ?? new Int32Array(0);
        for (let at = 0, end = 0; at < words.length; at = end) {
            end = at + 3 + Math.max(0, words[at + 2]);
            let touches = !wanted;
            for (let next = at + 3, cell = 0; next < end && !touches; next++) {
                cell += words[next];
                touches = wanted?.has(cell) === true;
            }
            if (!touches)
                continue;
            const cells = [...words.subarray(at + 3, end)];
            for (let next = 1; next < cells.length; next++)
                cells[next] = cells[next - 1] + cells[next];
            files.set(hex(words[at]) + hex(words[at + 1]), cells);
        }
        return files;
    }
    remember(folder, tree, files) {
        const words = [];
        for (const [key, cells] of files) {
            words.push(Number.parseInt(key.slice(0, 8), 16), Number.parseInt(key.slice(8), 16), cells.length);
            for (const [at, cell] of cells.entries())
                words.push(cell - (cells[at - 1] ?? 0));
        }
        this.folders.set(folder, { tree, words: Int32Array.from(words) });
    }
    keepOnly(folders) {
        for (const folder of this.folders.keys())
            if (!folders.has(folder))
                this.folders.delete(folder);
    }
}

;// CONCATENATED MODULE: ./src/scope/index-file.ts



/** A file that cannot be read gives an empty index: the check is then slower, and no different. */
function readIndex(file) {
    try {
        return new PointIndex((0,external_node_fs_namespaceObject.readFileSync)(file));
    }
    catch {
        return new PointIndex();
    }
}
/** Replaces the file in one step, since another run may be reading it. */
function writeIndex(file, index) {
    const temporary = `${file}.${process.pid}`;
    (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)(file), { recursive: true });
    (0,external_node_fs_namespaceObject.writeFileSync)(temporary, index.toBytes());
    (0,external_node_fs_namespaceObject.renameSync)(temporary, file);
}

;// CONCATENATED MODULE: ./src/cli/cache.ts




/** Reading fewer files again is quicker than saving the index. */
const WORTH_SAVING = 500;
function cacheFolder() {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    if (XDG_CACHE_HOME)
        return XDG_CACHE_HOME;
    if (process.platform === 'win32' && LOCALAPPDATA)
        return LOCALAPPDATA;
    return (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
/** Lends `work` the index that the user's cache folder has for a repository, and keeps what it adds. */
async function withIndex(dir, work) {
    const name = (0,external_node_crypto_namespaceObject.createHash)('sha256').update((0,external_node_path_namespaceObject.resolve)(dir)).digest('hex').slice(0, 16);
    const file = (0,external_node_path_namespaceObject.join)(cacheFolder(), 'routecheck', `points-${name}.gz`);
    const index = readIndex(file);
    const result = await work(index);
    try {
        if (index.learnt >= WORTH_SAVING)
            writeIndex(file, index);
    }
    catch {
        // Without a cache folder the next check is slower, and no different.
    }
    return result;
}

;// CONCATENATED MODULE: ./src/fix/apply.ts


const BOM_BYTES = toBytes(BOM);
/** What an edit needs to have to itself. Insertions need nothing: at one line they go in one after another. */
function claimsOf(edit) {
    if (edit.kind === 'lines')
        return edit.removed.map((_, offset) => `${edit.file}:${edit.line + offset}`);
    return edit.kind === 'move' ? [edit.file, edit.to] : [edit.file];
}
/** The items whose fixes can be applied together, the earlier ones first. The others have to wait for another pass. */
function compatible(items, fixOf) {
    const [claimed, edited] = [new Set(), new Set()];
    return items.filter((item) => {
        const { edits } = fixOf(item);
        const clashes = (edit) => claimed.has(edit.file) || claimsOf(edit).some((claim) => claimed.has(claim) || edited.has(claim));
        if (edits.some(clashes))
            return false;
        for (const edit of edits) {
            edited.add(edit.file);
            for (const claim of claimsOf(edit))
                claimed.add(claim);
        }
        return true;
    });
}
/**
 * Applies line edits and keeps every other byte: the byte order mark, each line's own end, a missing final newline,
 * and the encoding of any field that an edit merely carries over.
 */
function applyLineEdits(content, edits) {
    const whole = content.toString('latin1');
    const dropsMark = edits.some(({ line, removed }) => line === 1 && removed[0]?.startsWith(BOM));
    const mark = whole.startsWith(BOM_BYTES) ? BOM_BYTES : '';
    const lines = linesWithEnds(whole.slice(mark.length));
    const endOf = (line = '') => /\r?\n$/.exec(line)?.[0];
    const unterminated = lines.length > 0 && !endOf(lines.at(-1));
    if (unterminated)
        lines[lines.length - 1] += endOf(lines.at(-2)) ?? '\n';
    const asSaved = new Map();
    for (const { line, removed, recode } of edits) {
        const fields = recode
            ? []
            : lines.slice(line - 1, line - 1 + removed.length).flatMap((text) => text.replace(/\r?\n$/, '').split(';'));
        for (const field of fields)
            asSaved.set(fromBytes(field), field);
    }
    const encode = ({ added, line, recode }) => {
        const end = endOf(lines[line - 1] ?? lines.at(-1)) ?? '\n';
        return added.map((text) => text
            .split(';')
            .map((field) => (!recode && asSaved.get(field)) || toBytes(field))
            .join(';') + end);
    };
    const byLine = groupBy(edits, ({ line }) => Math.min(line, lines.length + 1));
    const output = [];
    for (let line = 1; line <= lines.length + 1;) {
        const here = byLine.get(line) ?? [];
        const replacement = here.find(({ removed }) => removed.length);
        for (const edit of here)
            if (!edit.removed.length)
                output.push(...encode(edit));
        output.push(...(replacement ? encode(replacement) : lines.slice(line - 1, line)));
        line += replacement?.removed.length ?? 1;
    }
    const text = output.join('');
    return Buffer.from((dropsMark ? '' : mark) + (unterminated ? text.replace(/\r?\n$/, '') : text), 'latin1');
}

;// CONCATENATED MODULE: ./src/finding.ts
const SEVERITIES = ['error', 'warning', 'notice'];
const placeOf = ({ file, line }) => `${file}:${line}`;
const FAIL_ON = [...SEVERITIES, 'never'];
function tally(findings) {
    const counts = { error: 0, warning: 0, notice: 0 };
    for (const finding of findings)
        counts[finding.severity]++;
    return counts;
}
function verdictOf(result, failOn) {
    const threshold = failOn === 'never' ? -1 : SEVERITIES.indexOf(failOn);
    if (result.findings.some((finding) => SEVERITIES.indexOf(finding.severity) <= threshold))
        return 'failed';
    return result.crashes.some((crash) => crash.decisive) ? 'could-not-run' : 'passed';
}

;// CONCATENATED MODULE: ./src/rules/knock-ons.ts


const knock_ons_byId = new Map(RULES.map((rule) => [rule.id, rule]));
const reshapes = ({ rule }) => knock_ons_byId.get(rule)?.reshapes;
const isError = ({ severity }) => severity === 'error';
const isBasic = (finding) => isError(finding) || knock_ons_byId.get(finding.rule)?.suppressesAdvice;
const placesOf = (finding) => [finding, ...(finding.related ?? [])].map(placeOf);
/**
 * Leaves out advice that rests on a line that has a graver or more basic finding, and fixes that would edit a line or
 * file which has to be put into shape first. Both come back, if they still hold, once the first problem is fixed.
 */
function withoutKnockOns(findings, older = []) {
    const [errors, basic] = [isError, isBasic].map((test) => new Set(findings.filter(test).flatMap(placesOf)));
    const brokenRoots = new Set(findings.filter(isError).flatMap(({ root, roots }) => roots ?? root ?? []));
    const isKnockOn = (finding) => placesOf(finding)
        .slice(0, 2)
        .some((place) => (isBasic(finding) ? errors : basic)?.has(place)) ||
        (finding.severity === 'notice' && brokenRoots.has(finding.root ?? ''));
    const reshaping = [...findings, ...older].filter(reshapes);
    const misshapen = new Set(reshaping.map((finding) => (reshapes(finding) === 'file' ? finding.file : placeOf(finding))));
    const mustWait = (finding) => reshapes(finding) !== 'file' &&
        finding.fix?.edits.some((edit) => misshapen.has(edit.file) ||
            (!reshapes(finding) && edit.kind === 'lines' && edit.removed.length > 0 && misshapen.has(placeOf(edit))));
    return findings
        .filter((finding) => !basic?.size || isError(finding) || !isKnockOn(finding))
        .map((finding) => (mustWait(finding) ? { ...finding, fix: undefined } : finding));
}

;// CONCATENATED MODULE: ./src/snapshot/file-index.ts
/** The top folder is "". */
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const file_index_nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
/** Stands in a folder for an id that is the file's own path. */
const OWN_PATH = '';
/**
 * Paths, each with the id of its content, kept by folder. A folder is only filled in when it is asked about, and
 * copies share the folders that neither has changed: a change looks into a few of some thousands.
 */
class FileIndex {
    contents;
    own = new Set();
    constructor(contents = new Map()) {
        this.contents = contents;
    }
    /** Adds a folder whose ids by name `list` will give when they are first needed. The top folder is "". */
    addFolder(folder, list, known) {
        let listed;
        this.contents.set(folder, { ids: () => (listed ??= list()), ...known });
    }
    /** Adds a folder of files whose ids are their paths. */
    addDiskFolder(folder, names) {
        this.addFolder(folder, () => new Map(names.map((name) => [name, OWN_PATH])), { names });
    }
    /** The folders that hold files. */
    folders() {
        return [...this.contents.keys()];
    }
    treeOf(folder) {
        return this.contents.get(folder)?.tree;
    }
    /** The same order each time, but no particular one. */
    namesIn(folder) {
        return this.contents.get(folder)?.names ?? [...(this.in(folder)?.keys() ?? [])];
    }
    /** The ids of some of a folder's files. One that is empty or missing is the file's own path. */
    idsIn(folder, names) {
        if (this.contents.get(folder)?.names)
            return [];
        const ids = this.in(folder);
        return names.map((name) => ids?.get(name));
    }
    in(folder) {
        return this.contents.get(folder)?.ids();
    }
    get(path) {
        const id = this.in(folderOf(path))?.get(file_index_nameOf(path));
        return id === OWN_PATH ? path : id;
    }
    has(path) {
        return this.get(path) !== undefined;
    }
    paths() {
        return this.folders().flatMap((folder) => this.namesIn(folder).map((name) => (folder ? `${folder}/${name}` : name)));
    }
    /** Sets a path's id or, without one, removes the path. */
    set(path, id) {
        const folder = folderOf(path);
        const names = this.own.has(folder) ? this.in(folder) : new Map(this.in(folder));
        if (id === undefined)
            names.delete(file_index_nameOf(path));
        else
            names.set(file_index_nameOf(path), id);
        if (names.size) {
            this.contents.set(folder, { ids: () => names });
            this.own.add(folder);
        }
        else {
            this.contents.delete(folder);
            this.own.delete(folder);
        }
    }
    copy() {
        this.own.clear();
        return new FileIndex(new Map(this.contents));
    }
}

;// CONCATENATED MODULE: ./src/snapshot/links.ts


const MAX_DEPTH = 4;
/**
 * Lists what symbolic links lead to under their own names, as the site update would see it, and returns those names.
 * Targets are only looked up in `files`, so a link that leaves the data leads nowhere.
 * A top-level `data` link is left alone: findings name the real folder.
 */
function followLinks(files, targets) {
    const linked = new Set();
    const pending = new Map();
    for (const [link, target] of targets) {
        if (link === 'data' || external_node_path_namespaceObject.posix.isAbsolute(target))
            continue;
        const real = external_node_path_namespaceObject.posix.join(external_node_path_namespaceObject.posix.dirname(link), target).replace(/\/$/, '');
        if (!link.startsWith(`${real}/`))
            pending.set(real, [...(pending.get(real) ?? []), link]);
    }
    let fresh = pending.size ? files.paths() : [];
    for (let depth = 0; depth < MAX_DEPTH && fresh.length; depth++) {
        const found = [];
        for (const path of fresh) {
            for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
                for (const link of pending.get(path.slice(0, end)) ?? []) {
                    const alias = link + path.slice(end);
                    files.set(alias, files.get(path));
                    linked.add(alias);
                    found.push(alias);
                }
            }
            checkFileCount(linked.size);
        }
        fresh = found;
    }
    return linked;
}

;// CONCATENATED MODULE: ./src/snapshot/commit.ts





const LINK = '120000';
const isFile = (mode) => mode.startsWith('100');
/** The entries of a tree object: a mode, a space, a name, NUL and a binary id each. */
function commit_entriesOf(tree, idBytes) {
    const entries = [];
    for (let at = 0; at < tree.length;) {
        const space = tree.indexOf(32, at);
        const end = tree.indexOf(0, space);
        const id = tree.toString('hex', end + 1, end + 1 + idBytes);
        entries.push({ mode: tree.toString('latin1', at, space), name: tree.toString('utf8', space + 1, end), id });
        at = end + 1 + idBytes;
    }
    return entries;
}
/** Reads the tree objects and leaves most of them unparsed, which is several times quicker than a full listing. */
function listCommit(repository, commit) {
    const below = [...git(repository, 'ls-tree', '-r', '-d', '-z', commit).matchAll(/040000 tree (\w+)\t([^\0]*)\0/g)]
        .map(([, id = '', folder = '']) => [folder, id])
        .filter(([folder]) => isDataPath(`${folder}/`) || folder === '.github');
    const folders = [['', `${commit}:${repository.prefix ?? ''}`], ...below];
    const trees = readBlobs({ ...repository, download: undefined }, folders);
    const idBytes = commit.length / 2;
    const bytes = trees.reduce((sum, tree) => sum + tree.length, 0);
    if (bytes > LIMITS.files * idBytes)
        checkFileCount(trees.reduce((sum, tree) => sum + commit_entriesOf(tree, idBytes).length, 0));
    const listing = { files: new FileIndex(), links: new Map() };
    folders.forEach(([folder, treeId], at) => {
        const tree = trees[at];
        if (isDataPath(`${folder}/`) && tree.includes('100644 ') && !tree.includes(`${LINK} `)) {
            const files = () => commit_entriesOf(tree, idBytes).filter(({ mode }) => isFile(mode));
            listing.files.addFolder(folder, () => new Map(files().map(({ name, id }) => [name, id])), { tree: treeId });
            return;
        }
        for (const { mode, name, id } of commit_entriesOf(tree, idBytes)) {
            const path = folder ? `${folder}/${name}` : name;
            if (isDataPath(path) && (isFile(mode) || mode === LINK))
                enter(listing, path, mode, id);
        }
    });
    return listing;
}
function enter({ files, links }, path, mode, id) {
    files.set(path, isFile(mode) ? id : undefined);
    if (mode === LINK)
        links.set(path, id);
    else
        links.delete(path);
}
/** The data paths that differ between two commits. */
function differences(repository, older, newer) {
    const output = git(repository, 'diff-tree', '-r', '-z', '--no-renames', '--relative', older, newer);
    return [...output.matchAll(/:(\d+) (\d+) (\w+) (\w+) [^\0]*\0([^\0]*)\0/g)]
        .map(([, mode = '', newMode = '', id = '', newId = '', path = '']) => ({
        path,
        older: { mode, id },
        newer: { mode: newMode, id: newId },
    }))
        .filter(({ path }) => isDataPath(path));
}
/** The listing after some changes, without asking git for all of it again. */
function withChanges(listing, changes) {
    const changed = { files: listing.files.copy(), links: new Map(listing.links) };
    for (const { path, newer } of changes)
        enter(changed, path, newer.mode, newer.id);
    return changed;
}
function snapshotOf(repository, { files, links }) {
    const inner = [...links].filter(([path]) => path !== 'data');
    const targets = readBlobs(repository, inner);
    const linked = followLinks(files, new Map(inner.map(([path], at) => [path, String(targets[at])])));
    return {
        files,
        linked,
        store: { kind: 'git', dir: repository.dir, env: repository.env, inMemory: new Map() },
        download: repository.download,
    };
}
const commitSnapshot = (repository, commit) => snapshotOf(repository, listCommit(repository, commit));

;// CONCATENATED MODULE: ./src/snapshot/working-tree.ts







function requireFolder(dir) {
    if ((0,external_node_fs_namespaceObject.statSync)(dir, { throwIfNoEntry: false })?.isDirectory())
        return;
    throw new CannotRun(`${quote(dir)} is not a folder. Name the folder that holds systems.csv.`);
}
function working_tree_entriesOf(folder) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        throw new CannotRun(`${quote(folder)} could not be listed: ${reasonOf(error)}`);
    }
}
function workingTree(dir) {
    const files = new FileIndex();
    const links = new Map();
    let count = 0;
    const walk = (prefix, allData) => {
        const names = [];
        for (const entry of working_tree_entriesOf(`${dir}/${prefix}`)) {
            const path = prefix + entry.name;
            if (!allData && !isDataPath(path)) {
                if (path === '.github' && entry.isDirectory())
                    walk('.github/', false);
            }
            else if (entry.isFile())
                names.push(entry.name);
            else if (entry.isDirectory() && entry.name !== '.git')
                walk(`${path}/`, true);
            else if (entry.isSymbolicLink())
                links.set(path, (0,external_node_fs_namespaceObject.readlinkSync)(`${dir}/${path}`));
        }
        if (names.length)
            files.addDiskFolder(prefix.slice(0, -1), names);
        count += names.length;
        checkFileCount(count);
    };
    walk('', false);
    return { files, linked: followLinks(files, links), store: { kind: 'disk', dir, inMemory: new Map() } };
}

;// CONCATENATED MODULE: ./src/snapshot/comparison.ts



const comparison_compare = (base, head, paths) => ({
    base,
    head,
    changed: new Set([...paths, ...base.linked, ...head.linked]),
});
/** A commit beside itself with some changes. Undefined if there are none. */
function compareWith(repository, base, changes) {
    if (!changes.length)
        return undefined;
    const listing = listCommit(repository, base);
    const head = snapshotOf(repository, withChanges(listing, changes));
    return comparison_compare(snapshotOf(repository, listing), head, changes.map(({ path }) => path));
}
function compareWorkingTree(repository, base) {
    const [before, after] = [commitSnapshot(repository, base), workingTree(repository.dir)];
    const modified = git(repository, 'diff', '--name-only', '-z', '--no-renames', '--relative', base, '--')
        .split('\0')
        .filter((path) => before.files.has(path));
    const added = after.files.paths().filter((path) => !before.files.has(path));
    const deleted = before.files.paths().filter((path) => !after.files.has(path));
    return comparison_compare(before, after, [...modified, ...added, ...deleted]);
}

;// CONCATENATED MODULE: ./src/snapshot/refs.ts





function openRepository(dir) {
    // Where safe.bareRepository is explicit, git does not find a bare repository by itself.
    if (['HEAD', 'objects', 'refs'].every((name) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(dir, name))))
        return { dir, env: { GIT_DIR: (0,external_node_path_namespaceObject.resolve)(dir) } };
    try {
        return { dir, prefix: git({ dir }, 'rev-parse', '--show-prefix').replace(/\n$/, '') };
    }
    catch (error) {
        if (!(error instanceof GitFailure && error.message.includes('not a git repository')))
            throw error;
        throw new CannotRun(`${quote(dir)} is not a git repository. Leave out --base and --head, or name a clone.`);
    }
}
const isShallow = (repository) => gitOrNothing(repository, 'rev-parse', '--is-shallow-repository') === 'true';
const UNSHALLOW = 'This is a shallow clone: run "git fetch --unshallow" and try again.';
function resolveCommit(repository, ref) {
    const commit = gitOrNothing(repository, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    if (commit && /^[0-9a-f]+$/.test(commit))
        return commit;
    const remedy = isShallow(repository) ? UNSHALLOW : 'Check the spelling, or run "git fetch" first.';
    throw new CannotRun(`There is no branch, tag or commit named ${quote(ref)}. ${remedy}`);
}
function mergeBase(repository, base, head) {
    const commit = gitOrNothing(repository, 'merge-base', resolveCommit(repository, base), head);
    if (commit)
        return commit;
    const remedy = isShallow(repository) ? UNSHALLOW : 'Name the branch that the change started from.';
    throw new CannotRun(`${quote(base)} shares no history with what is being checked. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/fix/blame.ts


/** How well a connected row describes a chopped row, its root aside. */
function affinity(route, { owner }) {
    const sameRoute = owner.route === route.route;
    const samePlace = route.city ? +owner.name.includes(route.city) * 2 : +(owner.name === '') / 2;
    return +sameRoute * 2 + +(sameRoute && owner.banner === route.banner) + samePlace;
}
/** How sound a row is: it has its file, the change left it alone, and its root follows from its fields. */
function standing(route, change) {
    const untouched = change?.base.model.system(route.system.code)?.byRoot.get(route.root)?.row.text === route.row.text;
    return (+route.hasFile * 8 +
        +(formulaOf(route.system).rootOf(route) === route.root) * 4 +
        +untouched * 2 +
        +(route.city !== ''));
}
/**
 * A rule reports a duplicate at its second use, but the first may be the one at fault, as when a row is copied upwards.
 * This moves each such symptom to the use with the weaker claim.
 */
function assignBlame(symptoms, names, change) {
    const holders = new Map();
    const holderOf = (root) => holders.get(`duplicate-root ${root}`)?.against ?? names.withRoot(root);
    const claim = (subject) => {
        if (subject instanceof Route)
            return standing(subject, change);
        const route = holderOf(subject.root);
        const { owner } = subject;
        const untouched = change?.base.model.system(owner.system.code)?.byRoot.get(subject.root)?.listing?.owner.row.text ===
            owner.row.text;
        return (route instanceof Route ? affinity(route, subject) : 0) + +untouched + +(owner.listings.length > 1) * 0.75;
    };
    for (const kind of [Route, Listing]) {
        for (const symptom of symptoms) {
            const { about, keys, related } = symptom;
            if (!(about instanceof kind) || !symptom.against)
                continue;
            // With three or more uses, each one is held against the strongest so far.
            const earlier = holders.get(keys[0]);
            const holder = earlier?.against ?? symptom.against;
            const holderPlace = earlier?.related?.[0] ?? related?.[0];
            Object.assign(symptom, { against: holder, related: [holderPlace] });
            holders.set(keys[0], symptom);
            if (!holderPlace || claim(about) <= claim(holder))
                continue;
            const { file, line, column, endColumn } = symptom;
            const { note, ...place } = holderPlace;
            const system = (holder instanceof Route ? holder.system : holder.owner.system).code;
            Object.assign(symptom, { column: undefined, endColumn: undefined }, place, { system, root: holder.root });
            Object.assign(symptom, { about: holder, against: about, related: [{ file, line, column, endColumn, note }] });
        }
    }
}

;// CONCATENATED MODULE: ./src/fix/diagnosis.ts




/** The rules whose findings can be symptoms of one cause. The first that a cause shows gives it its id. */
const SYMPTOMS = [
    'unknown-region',
    'field-too-long',
    'empty-root',
    'duplicate-root',
    'duplicate-list-name',
    'unknown-root',
    'root-listed-twice',
    'unconnected-route',
    'missing-wpt',
];
const LINK_SYMPTOMS = SYMPTOMS.slice(2);
const rank = ({ rule }) => SYMPTOMS.indexOf(rule);
/** One system's symptoms that have no cause yet, and the evidence to weigh them with. */
class Diagnosis {
    system;
    change;
    model;
    names;
    formula;
    /** The system as the base has it. */
    before;
    closed = [];
    open = new Map();
    settled = new Set();
    ownListings = new Map();
    spare;
    reserved = new Set();
    constructor(system, { model, names }, symptoms, change) {
        this.system = system;
        this.change = change;
        this.model = model;
        this.names = names;
        this.formula = formulaOf(system);
        this.before = change?.base.model.system(system.code);
        this.spare = new Set(unlistedFiles(system));
        for (const symptom of symptoms)
            append(this.open, symptom.about, symptom);
        for (const listing of system.listings)
            if (!this.open.has(listing))
                this.ownListings.set(listing.root, listing);
    }
    symptom(subject, rule) {
        return this.open.get(subject)?.find((symptom) => symptom.rule === rule);
    }
    shows(subject, ...rules) {
        return rules.some((rule) => this.symptom(subject, rule));
    }
    /** Whether a cause has been found for it in this round, so that its row may be about to change. */
    isSettled(subject) {
        return this.settled.has(subject);
    }
    showing(rules) {
        return [...this.open.keys()].filter((subject) => !this.settled.has(subject) && this.shows(subject, ...rules));
    }
    routesWith(...rules) {
        return this.showing(rules)
            .filter((subject) => subject instanceof Route)
            .sort((a, b) => a.index - b.index);
    }
    listingsWith(...rules) {
        return this.showing(rules)
            .filter((subject) => subject instanceof Listing)
            .sort((a, b) => a.owner.index - b.owner.index || a.index - b.index);
    }
    /** Where the connected file lists this very row, rather than another row with the same root. */
    listingOf(route) {
        return this.hasTwin(route) ? undefined : this.ownListings.get(route.root);
    }
    /** Another row of this system has the better claim to its root. */
    hasTwin(route) {
        return this.symptom(route, 'duplicate-root')?.against?.system === this.system;
    }
    /** The files in the system's folders that no row lists and no fix has claimed. */
    get spareFiles() {
        return this.spare;
    }
    pathFor(region, root) {
        return this.system.tree.waypointFile(region, this.system.code, root);
    }
    /** Whether no row lists this file, in this or any other system. */
    isUnused(file) {
        const owner = this.system.tree.systemOf(file);
        if (owner === this.system.code)
            return this.spare.has(file);
        return !this.reserved.has(file) && !this.model.routeOf(file);
    }
    isNew(file) {
        return this.change !== undefined && !this.change.base.model.tree.has(file);
    }
    /** Whether no row has this root or list name, and no fix has claimed it. */
    isFree(key) {
        const user = key.includes(' ') ? this.names.named(key) : this.names.withRoot(key.toLowerCase());
        return !user && !this.reserved.has(key.toLowerCase());
    }
    /** Keeps files, roots and list names from being offered to a second row. */
    claim(...keys) {
        for (const key of keys)
            if (key !== undefined && !this.spare.delete(key))
                this.reserved.add(key.includes('/') ? key : key.toLowerCase());
    }
    /** Replaces the symptoms of these rows and roots with the one finding that explains them. */
    explain(subjects, { at, message, fix, group, related = [], explains = LINK_SYMPTOMS }) {
        const symptoms = [];
        for (const subject of subjects) {
            if (!subject)
                continue;
            const all = this.open.get(subject) ?? [];
            const explained = (symptom) => explains.includes(symptom.rule);
            symptoms.push(...all.filter(explained));
            this.open.set(subject, all.filter((symptom) => !explained(symptom)));
            this.settled.add(subject);
        }
        const [lead] = symptoms.sort((a, b) => rank(a) - rank(b));
        if (!lead)
            return;
        const seen = new Set([placeOf(at)]);
        const places = [...related, ...symptoms.flatMap((symptom) => [symptom, ...(symptom.related ?? [])])]
            .filter((place) => !seen.has(placeOf(place)) && seen.add(placeOf(place)))
            .map(({ file, line, column, endColumn, note }) => ({ file, line, column, endColumn, note }));
        const { rule, severity, system, root } = lead;
        const keys = symptoms.flatMap((symptom) => symptom.keys);
        const roots = symptoms.flatMap((symptom) => symptom.root ?? []);
        const fresh = symptoms.some((symptom) => symptom.fresh);
        this.closed.push({ rule, severity, system, root, ...at, message, keys, fresh, roots, related: places, fix, group });
    }
    /** Every symptom, with its cause where one was found. Those left on one row are told as one. */
    finish() {
        for (const [subject, symptoms] of [...this.open]) {
            const linked = symptoms.filter((symptom) => rank(symptom) >= 2).sort((a, b) => rank(a) - rank(b));
            const [lead] = linked;
            if (!lead || linked.length < 2)
                continue;
            const told = linked.filter(({ rule }) => !(rule === 'duplicate-list-name' && lead.rule === 'duplicate-root'));
            const { file, line, column, endColumn } = lead;
            this.explain([subject], {
                at: { file, line, column, endColumn },
                message: told.map(({ message }) => message).join(' '),
            });
        }
        return [...this.closed, ...[...this.open.values()].flat()];
    }
}
/** A root that can safely be written into a row and used as a file name. */
const isUsableRoot = (root) => root.length <= 32 && /^[a-z\d][\w-]*\.[\w-]+(?:\.[\w-]+)*$/.test(root) && !root.endsWith('.wpt');

;// CONCATENATED MODULE: ./src/fix/rows.ts




const choppedName = ({ code }) => `${code}.csv`;
const connectedName = ({ code }) => `${code}_con.csv`;
/** The Roots field with one of its roots replaced by any number of others. */
const rootsWith = (listing, ...roots) => listing.owner.listings.flatMap((other) => (other === listing ? roots : other.text)).join(',');
/** Takes a root out of its connected row, and the row out of the file if it has no other. */
function unlist(listing) {
    const { owner } = listing;
    const roots = rootsWith(listing);
    return roots
        ? setConnected(owner, { [CONNECTED.roots]: roots })
        : deleteRow(owner.system.connected, owner.row);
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
function newConnectedRow(route, name, roots) {
    const { system } = route;
    const text = [system.code, route.route, route.banner, name, roots].join(';');
    return { text, edit: insertAbove(system.connected, connectedSlots(system)[route.index], text) };
}

;// CONCATENATED MODULE: ./src/fix/causes/exact-duplicates.ts






/** A row that repeats another to the letter, and is not a copy that was meant to become a new route. */
function exactDuplicates(diagnosis) {
    const { system } = diagnosis;
    const textOf = ({ row }) => row.cells.join(';');
    const repeats = (rows) => [...groupBy(rows, textOf).values()].flatMap((same) => same.slice(1));
    const isRepeat = (owner) => owner.listings.every((listing) => !diagnosis.isSettled(listing) && diagnosis.shows(listing, 'root-listed-twice', 'unknown-root'));
    const owners = groupBy(repeats(system.connectedRoutes).filter(isRepeat), ({ firstRoot }) => firstRoot);
    const deleteConnected = (owner) => deleteRow(system.connected, owner.row);
    for (const route of diagnosis.routesWith('duplicate-root').length ? repeats(system.routes) : []) {
        if (!diagnosis.shows(route, 'duplicate-root'))
            continue;
        const owner = owners.get(route.root)?.pop();
        diagnosis.explain([route, ...(owner?.listings ?? [])], {
            at: route.at(),
            message: `The row for ${quote(route.listName)} is in ${owner ? 'both files twice. Delete the repeats' : 'the file twice. Delete this one'}.`,
            fix: safe(deleteRow(system.chopped, route.row), ...(owner ? [deleteConnected(owner)] : [])),
            group: `${system.code} exact`,
            explains: SYMPTOMS,
        });
    }
    for (const owner of [...owners.values()].flat()) {
        diagnosis.explain(owner.listings, {
            at: owner.at(),
            message: `The row for ${quote(owner.route + owner.banner)} is in ${quote(connectedName(system))} twice. Delete this one.`,
            fix: safe(deleteConnected(owner)),
            group: `${system.code} exact`,
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/leftovers.ts





/** Rows that a deletion left behind. Only the base can show one, and finishing it is never safe. */
function leftovers(diagnosis) {
    const { before, system } = diagnosis;
    if (!before)
        return;
    const fileOf = (old) => diagnosis.pathFor(old.region, old.root);
    const deletedFile = (old) => before.tree.has(old.file) && !system.tree.has(fileOf(old));
    for (const route of diagnosis.routesWith('missing-wpt', 'unconnected-route')) {
        const old = before.byRoot.get(route.root);
        const listing = diagnosis.listingOf(route);
        if (!old || old.region !== route.region || diagnosis.hasTwin(route))
            continue;
        // A piece that is taken out of a longer route still exists: it wants a row of its own.
        const deletedRow = !listing &&
            old.listing !== undefined &&
            old.listing.owner.pieces.every(({ root }) => !system.byRoot.get(root)?.listing);
        const gone = [deletedFile(old) && 'its .wpt file', deletedRow && 'its connected row'].filter((part) => part !== false);
        if (!gone.length)
            continue;
        diagnosis.explain([route], {
            at: route.at(CHOPPED.root),
            message: `This change deletes ${listed(gone)}, but ${quote(route.root)} is still in ${listed([choppedName(system), ...(listing ? [connectedName(system)] : [])].map(quote))}. If the route is gone, delete what is left of it. If not, put back ${deletedFile(old) ? quote(route.file) : quote(old.listing?.owner.row.text ?? '')}.`,
            fix: system.routes.length > 1
                ? likely(deleteRow(system.chopped, route.row), ...(listing ? [unlist(listing)] : []))
                : undefined,
            related: [
                ...(listing ? [{ ...listing.at(), note: 'its connected row' }] : []),
                ...(deletedFile(old) ? [] : [{ file: route.file, note: 'its .wpt file' }]),
            ],
            group: `${system.code} left ${gone.join()}`,
        });
    }
    for (const listing of diagnosis.listingsWith('unknown-root')) {
        const old = before.byRoot.get(listing.root);
        if (!old)
            continue;
        diagnosis.explain([listing], {
            at: listing.at(),
            message: `This change deletes the chopped row of ${quote(listing.root)}${deletedFile(old) ? ' and its .wpt file' : ''}, but the root is still listed here. If the route is gone, remove it here too. If not, put back ${quote(old.row.text)}.`,
            fix: likely(unlist(listing)),
            related: deletedFile(old) ? [] : [{ file: fileOf(old), note: 'its .wpt file' }],
            group: `${system.code} left listing`,
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/long-fields.ts





const fits = (value, bytes) => Buffer.byteLength(value) <= bytes;
function longAbbreviation(diagnosis, route) {
    const { banner, abbrev, city, root } = route;
    const inRoot = diagnosis.formula.fieldsFor({ ...route, abbrev: '', city: city || abbrev }, root);
    const short = inRoot && !('route' in inRoot || 'banner' in inRoot) ? (inRoot.abbrev ?? '') : undefined;
    const set = (safe, values) => ({
        safe,
        edits: [setRoute(route, { [CHOPPED.banner]: values[0], [CHOPPED.abbrev]: values[1], [CHOPPED.city]: values[2] })],
    });
    if (!city && banner.length === 3 && squash(abbrev).includes(squash(banner)) && root.endsWith(squash(banner)))
        return {
            advice: 'The abbreviation and the city are each one field too early: move both to the right.',
            fix: set(true, ['', banner, abbrev]),
        };
    if (!city && !root.endsWith(squash(abbrev)))
        return {
            advice: 'It looks like the City, which is the next field. Move it there.',
            fix: set(short !== undefined, [banner, short ?? '', abbrev]),
        };
    if (city && fits(city, 3) && root.endsWith(squash(city)))
        return { advice: 'It has changed places with the City. Swap them.', fix: set(true, [banner, city, abbrev]) };
    if (short !== undefined)
        return {
            advice: short ? `The root has ${quote(short)}: write that.` : 'The root has none: leave it blank.',
            fix: set(short !== '', [banner, short, city]),
        };
    const cut = withoutAccents(abbrev)
        .replace(/[^A-Za-z\d]/g, '')
        .slice(0, 3);
    const newRoot = root.endsWith(squash(abbrev)) ? root.slice(0, -squash(abbrev).length) + squash(cut) : root;
    const names = [`${route.region} ${route.route}${banner}${cut}`, ...(newRoot === root ? [] : [newRoot])];
    if (!cut || !isUsableRoot(newRoot) || !names.every((name) => diagnosis.isFree(name)))
        return undefined;
    diagnosis.claim(...names);
    return {
        advice: `Shorten it to ${quote(cut)}${newRoot === root ? '' : `, and make the root and the .wpt file ${quote(newRoot)}`}.`,
        fix: likely(...reroot(route, newRoot, { [CHOPPED.abbrev]: cut })),
    };
}
/** An Abbreviation or Banner that is too long: often a City in the wrong field, or a word that the root has in short. */
function longFields(diagnosis) {
    for (const route of diagnosis.routesWith('field-too-long')) {
        const explains = ['field-too-long'];
        if (!fits(route.route, 16) ||
            !fits(route.city, 100) ||
            !fits(route.root, 32) ||
            fits(route.banner, 6) === fits(route.abbrev, 3))
            continue;
        if (fits(route.banner, 6)) {
            const found = longAbbreviation(diagnosis, route);
            const message = `The Abbreviation ${quote(route.abbrev)} is too long: only three plain letters fit. ${found?.advice}`;
            if (found)
                diagnosis.explain([route], { at: route.at(CHOPPED.abbrev), message, fix: found.fix, explains });
            continue;
        }
        const { banner } = diagnosis.formula.fieldsFor(route, route.root) ?? {};
        if (!banner)
            continue;
        diagnosis.explain([route], {
            at: route.at(CHOPPED.banner),
            message: `The Banner ${quote(route.banner)} is too long: only six letters fit. The root has ${quote(banner)}: write that in both files.`,
            fix: likely(...rename(route, 'banner', banner)),
            group: diagnosis.symptom(route, 'field-too-long')?.group,
            explains,
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/lost-header.ts


/** One file has lost its header, so its first route is skipped and the other file misses it. */
function lostHeader(diagnosis) {
    const examine = (table, orphans) => {
        if (!table || !routeInHeader(table))
            return;
        const skipped = lower(table.header).trimEnd().split(/[;,]/);
        diagnosis.explain(orphans.filter(({ root }) => skipped.includes(root)), {
            at: { file: table.file, line: 1 },
            message: `${quote(table.name)} has no header. Its first line is always skipped, so the row ${quote(table.header)} is missed. Add a header above it.`,
            fix: addHeader(table),
            explains: ['unknown-root', 'unconnected-route'],
        });
    };
    examine(diagnosis.system.chopped, diagnosis.listingsWith('unknown-root'));
    examine(diagnosis.system.connected, diagnosis.routesWith('unconnected-route'));
}

;// CONCATENATED MODULE: ./src/fix/causes/missing-chopped-row.ts






/** A root that is listed and has its .wpt file, and only lacks its chopped row. */
function missingChoppedRow(diagnosis) {
    const { system, model } = diagnosis;
    const loose = new Set(diagnosis.listingsWith('unknown-root'));
    if (!loose.size)
        return;
    const files = groupBy(diagnosis.spareFiles, stemOf);
    let slot = system.routes[0]?.row.line ?? 2;
    const offer = (listing) => {
        const { owner, root } = listing;
        const file = only(files.get(root) ?? []);
        const region = file && system.tree.regionOf(file);
        if (!region || file !== diagnosis.pathFor(region, root) || !model.regions.has(region) || !diagnosis.isFree(root))
            return;
        const parts = { region, route: owner.route, banner: owner.banner, abbrev: '', city: owner.name };
        const fields = diagnosis.formula.fieldsFor(parts, root);
        const { route, banner, abbrev } = { ...parts, ...fields };
        const name = `${region} ${route}${banner}${abbrev}`;
        if (!diagnosis.isFree(name))
            return;
        const city = owner.listings.length === 1 &&
            (abbrev || banner || !splitRoute(route).number || owner.name !== model.regions.get(region)?.name)
            ? owner.name
            : '';
        const text = [system.code, region, route, banner, abbrev, city, root, ''].join(';');
        diagnosis.claim(root, name, file);
        diagnosis.explain([listing], {
            at: listing.at(),
            message: `${quote(root)} is listed here and has a .wpt file, but no row in ${quote(choppedName(system))}. Add the row ${quote(text)}.`,
            fix: {
                safe: fields !== undefined && route === owner.route && banner === owner.banner,
                edits: [insertAbove(system.chopped, slot, text)],
            },
            related: [{ file, note: 'its .wpt file' }],
            group: `${system.code} new chopped`,
        });
    };
    for (const listing of system.listings) {
        if (listing.route)
            slot = listing.route.row.line + 1;
        else if (loose.has(listing))
            offer(listing);
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/missing-connected-row.ts








function openingsOf(owner) {
    const { start, end, gaps } = follow(owner.pieces);
    const indexOf = (point) => owner.listings.findIndex(({ route }) => route === point.route);
    return [
        ...gaps.flatMap(({ from, to }) => [
            { end: from, onward: true },
            { end: to, onward: false },
        ]),
        ...(end ? [{ end, onward: true }] : []),
        ...(start ? [{ end: start, onward: false }] : []),
    ].map((opening) => ({ ...opening, owner, position: indexOf(opening.end) + +opening.onward }));
}
function missing_connected_row_joined(chain, openings) {
    const { start, end } = follow(chain);
    const offers = [start, end].flatMap((point, atEnd) => (openings.get(point?.place ?? '') ?? [])
        .filter((opening) => opening.end.route.region !== point?.route.region)
        .map((opening) => ({ ...opening, order: opening.onward === !atEnd ? chain : chain.toReversed() })));
    const [offer] = offers;
    if (!offer)
        return undefined;
    const { owner, position, order } = offer;
    const roots = owner.listings
        .map(({ text }) => text)
        .toSpliced(position, 0, ...order.map(({ root }) => root))
        .join(',');
    return {
        message: `It meets ${quote(offer.end.route.root)}, so add it to the Roots of that row: ${quote(roots)}.`,
        fix: {
            safe: offers.every((other) => other.owner === owner && other.position === position),
            edits: [setConnected(owner, { [CONNECTED.roots]: roots })],
        },
        related: [{ ...owner.at(CONNECTED.roots), note: 'the route that it continues' }],
    };
}
/** The Name of a new row, by the manual and by what the system's other rows do with their City. */
function nameFor(diagnosis, chain, repeated, keepsCity) {
    const [first, last] = [chain[0], chain.at(-1)];
    if (!repeated && !isBannered(first) && /\d/.test(first.route) && !keepsCity)
        return '';
    if (chain.every(({ city }) => city && city === first.city))
        return first.city;
    return repeated
        ? [...new Set([first, last].map(({ region }) => regionName(region, diagnosis.model)))].join(' - ')
        : '';
}
/** Chopped rows that need a connected row, or a place in the row of the route that they continue. */
function missingConnectedRow(diagnosis) {
    const { system } = diagnosis;
    const orphans = diagnosis
        .routesWith('unconnected-route')
        .filter((route) => !diagnosis.shows(route, 'missing-wpt', 'duplicate-root'));
    if (!orphans.length)
        return;
    const withCity = system.routes.filter(({ city, listing }) => city && listing);
    const keepsCity = withCity.length >= 5 && withCity.every(({ listing }, at) => at % 10 === 9 || listing?.owner.name !== '');
    const doubtful = diagnosis.listingsWith('unknown-root', 'root-listed-twice').length > 0;
    for (const [name, pieces] of groupBy(orphans, designation)) {
        const rivals = connectedNamesakes(system).get(name) ?? [];
        const openings = groupBy(rivals.flatMap(openingsOf), ({ end }) => end.place);
        const found = chains(pieces, (a, b) => a.region !== b.region);
        for (const chain of found) {
            const first = chain.reduce((a, b) => (a.index < b.index ? a : b));
            const roots = chain.map(({ root }) => root);
            const problem = `${listed(roots.map(quote))} ${roots.length > 1 ? 'are' : 'is'} in no row of ${quote(connectedName(system))}.`;
            const join = missing_connected_row_joined(chain, openings);
            const repeated = rivals.length + found.length > 1;
            const { text, edit } = newConnectedRow(first, nameFor(diagnosis, chain, repeated, keepsCity), roots.join(','));
            // Beside a namesake in another region, it may be a piece of that route whose border point is off.
            const mayContinue = found.length > 1 ||
                rivals.length > 20 ||
                rivals.some((owner) => owner.pieces.some(({ region }) => region !== first.region));
            diagnosis.explain(chain, {
                at: first.at(CHOPPED.root),
                message: `${problem} ${join?.message ?? `Add the row ${quote(text)}.`}`,
                fix: join?.fix ?? { safe: !doubtful && !mayContinue, edits: [edit] },
                related: join?.related,
                group: join ? undefined : `${system.code} new connected`,
                explains: ['unconnected-route'],
            });
        }
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/repeated-route.ts





/** The same route entered twice, in rows that differ in some detail. What is left after every other reading. */
function repeatedRoute(diagnosis) {
    const repeats = new Map();
    for (const listing of diagnosis.listingsWith('root-listed-twice'))
        repeats.set(listing.root, [listing, ...(repeats.get(listing.root)?.slice(0, 20) ?? [])]);
    for (const route of diagnosis.routesWith('duplicate-root')) {
        const symptom = diagnosis.symptom(route, 'duplicate-root');
        const rival = symptom?.against;
        const listing = diagnosis.hasTwin(route) ? repeats.get(route.root)?.shift() : undefined;
        // Two cities are two pieces, and the second needs its own root and file.
        const isSame = diagnosis.hasTwin(route) &&
            lower(rival.listName) === lower(route.listName) &&
            (!route.city || !rival.city || route.city === rival.city);
        const piece = diagnosis.formula.rootOf(route);
        const remedy = piece === route.root
            ? 'If it is a second piece, give it an Abbreviation, a root that ends with it, and a .wpt file.'
            : `Write ${quote(piece)} in both files and add ${quote(diagnosis.pathFor(route.region, piece))}.`;
        diagnosis.explain([route, listing], {
            at: route.at(CHOPPED.root),
            message: isSame
                ? `${quote(route.listName)} has two rows with the root ${quote(route.root)}. Keep one. ${remedy}`
                : `${quote(route.listName)} has the root ${quote(route.root)}, which belongs to ${quote(rival.listName)}${rival.system === route.system ? '' : ` in the system ${quote(rival.system.code)}`}. ${remedy} If it is the same route, delete one of the rows.`,
            fix: isSame && !route.altNames.length
                ? likely(deleteRow(diagnosis.system.chopped, route.row), ...(listing ? [unlist(listing)] : []))
                : undefined,
        });
    }
    for (const listing of diagnosis.listingsWith('root-listed-twice')) {
        const { owner, route } = listing;
        const other = diagnosis.symptom(listing, 'root-listed-twice')?.against;
        if (other.owner === owner) {
            const isBeside = Math.abs(other.index - listing.index) === 1;
            diagnosis.explain([listing], {
                at: listing.at(),
                message: `This row lists ${quote(listing.text)} twice. Remove one, or correct it.`,
                fix: { safe: isBeside && !diagnosis.names.isShared(listing.root), edits: [unlist(listing)] },
            });
            continue;
        }
        if (!route || owner.route !== route.route)
            continue;
        // Of a route's own row and a longer row that has taken it in, the longer one stays.
        const spare = other.owner.listings.length === 1 && owner.listings.length > 1 ? other : listing;
        diagnosis.explain([listing], {
            at: spare.at(),
            message: `The root ${quote(listing.text)} is in two connected rows, but can be part of only one. Remove it from one of them, or correct it.`,
            fix: likely(unlist(spare)),
            group: `${diagnosis.system.code} listed twice`,
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/shared-name.ts





const FIELD_NAMES = { route: 'Route', banner: 'Banner', abbrev: 'Abbreviation' };
function dropAltName(use, rival) {
    const { route, altName } = use;
    const kept = route.altNames.toSpliced(route.altNames.lastIndexOf(altName), 1);
    const problem = rival === route
        ? 'is a name that this route has already'
        : `is also a name of ${quote(rival.root)}, and travellers' lists could mean only one`;
    return {
        at: route.at(CHOPPED.altNames),
        message: `The alternate name ${quote(altName)} of ${quote(route.root)} ${problem}. Remove it${rival === route ? '' : ', or rename the other route'}.`,
        fix: { safe: rival === route, edits: [setRoute(route, { [CHOPPED.altNames]: kept.join(',') })] },
    };
}
/** The row's root says which field was not updated. */
function followRoot(diagnosis, route, rival) {
    const fields = diagnosis.formula.fieldsFor(route, route.root) ?? {};
    const field = ['route', 'banner', 'abbrev'].find((name) => name in fields);
    const meant = { ...route, ...fields };
    const name = `${route.region} ${meant.route}${meant.banner}${meant.abbrev}`;
    if (!field || route.system !== diagnosis.system || !diagnosis.isFree(name))
        return undefined;
    diagnosis.claim(name);
    const edits = field === 'abbrev' ? [setRoute(route, { [CHOPPED.abbrev]: meant.abbrev })] : rename(route, field, meant[field]);
    return {
        at: route.at(CHOPPED[field]),
        message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}, so travellers' lists could not tell them apart. Going by the root, the ${FIELD_NAMES[field]} here should be ${quoteOrBlank(meant[field])}.`,
        fix: { safe: true, edits },
    };
}
function addAbbreviation(diagnosis, route, rival) {
    const abbrev = route.abbrev || route.system !== diagnosis.system ? undefined : abbreviate(route.city);
    if (!abbrev || !diagnosis.isFree(route.listName + abbrev))
        return undefined;
    diagnosis.claim(route.listName + abbrev);
    return {
        at: route.at(CHOPPED.abbrev),
        message: `${quote(route.root)} and ${quote(rival.root)} are both named ${quote(route.listName)}. A second piece needs an Abbreviation, such as ${quote(abbrev)} for ${quote(route.city)}.`,
        fix: likely(setRoute(route, { [CHOPPED.abbrev]: abbrev })),
    };
}
/** Two routes with roots of their own but one list name. */
function sharedName(diagnosis) {
    for (const route of diagnosis.routesWith('duplicate-list-name')) {
        const rival = diagnosis.symptom(route, 'duplicate-list-name')?.against;
        if (diagnosis.shows(route, 'duplicate-root', 'empty-root'))
            continue;
        const namesOf = (user) => [user.name, ...user.altNames].map((name) => lower(user.listNameOf(name)));
        const altUse = (user, other) => {
            const altName = user.altNames.find((name, at) => namesOf(other).some((taken, its) => taken === lower(user.listNameOf(name)) && (user !== other || its !== at + 1)));
            return altName === undefined ? undefined : dropAltName({ route: user, altName }, other);
        };
        const cause = rival !== route && lower(rival.listName) === lower(route.listName)
            ? (followRoot(diagnosis, route, rival) ??
                followRoot(diagnosis, rival, route) ??
                addAbbreviation(diagnosis, route, rival) ??
                addAbbreviation(diagnosis, rival, route))
            : (altUse(route, rival) ?? altUse(rival, route));
        if (cause)
            diagnosis.explain([route], { ...cause, explains: ['duplicate-list-name'] });
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/untidy-roots.ts




/** Spaces or stray commas in a Roots field whose roots are otherwise right. */
function untidyRoots(diagnosis) {
    const { system } = diagnosis;
    for (const owner of new Set(diagnosis.listingsWith('unknown-root').map((listing) => listing.owner))) {
        const field = cell(owner.row, CONNECTED.roots);
        const parts = (text) => (system.byRoot.has(lower(text)) ? [text] : text.split(/\s+/).filter(Boolean));
        const readings = owner.listings.map(({ text }) => {
            const closedUp = text.replace(/\s/g, '');
            return system.byRoot.has(lower(closedUp)) ? [closedUp] : parts(text);
        });
        const roots = readings.flat();
        const tidy = roots.join(',');
        if (!tidy || tidy === field)
            continue;
        const mended = owner.listings.filter((listing, at) => !listing.route && readings[at]?.every((root) => system.byRoot.has(lower(root))));
        const found = roots
            .map((root) => system.byRoot.get(lower(root)))
            .filter((route) => route && diagnosis.shows(route, 'unconnected-route'));
        const culprit = mended.find((listing) => diagnosis.shows(listing, 'unknown-root'));
        if (!culprit)
            continue;
        const slip = /\s/.test(field) ? 'a space' : 'a stray comma';
        diagnosis.explain([...mended, ...found], {
            at: culprit.at(),
            message: `Roots has ${slip}. It takes the roots with one comma and nothing else between them: ${quote(tidy)}.`,
            fix: safe(setConnected(owner, { [CONNECTED.roots]: tidy })),
            group: `${system.code} ${slip}`,
            explains: ['unknown-root', 'unconnected-route'],
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/causes/wrong-region.ts









/** A Region that is unknown, or that is not the one that both the root and the file's folder name. */
function wrongRegion(diagnosis) {
    const { model, system } = diagnosis;
    const { tree } = system;
    const suspects = diagnosis.routesWith('unknown-region', 'missing-wpt');
    if (!suspects.length)
        return;
    const usable = [...diagnosis.spareFiles].filter((file) => file.endsWith('.wpt') && model.regions.has(tree.regionOf(file)));
    const spareByBody = groupBy(usable, (file) => bodyOf(stemOf(file)));
    const looseByRoot = groupBy(diagnosis.listingsWith('unknown-root'), (listing) => listing.root);
    const slips = new Map();
    const reading = (route) => {
        const { root } = route;
        const byRoot = model.regionOfRoot(root);
        const unknown = diagnosis.shows(route, 'unknown-region');
        if (byRoot && diagnosis.spareFiles.has(diagnosis.pathFor(byRoot, root)))
            return { region: byRoot, root, safe: true };
        if (!unknown)
            return undefined;
        const twin = best(spareByBody.get(bodyOf(root))?.filter((file) => diagnosis.spareFiles.has(file)) ?? [], (file) => -(0,mod/* distance */.Io)(tree.regionOf(file), route.region));
        if (twin && (stemOf(twin) === root || (0,mod/* distance */.Io)(tree.regionOf(twin), route.region) <= 2))
            return { region: tree.regionOf(twin), root: stemOf(twin), safe: false };
        // A region that the change takes out of regions.csv can only have become one that it puts in.
        const former = diagnosis.change?.base.model.regions;
        const choices = () => [...model.regions.keys()].filter((code) => !former?.has(route.region) || !former.has(code));
        if (!slips.has(route.region))
            slips.set(route.region, slipFor(route.region, choices()));
        const region = byRoot ?? slips.get(route.region);
        if (!region)
            return undefined;
        return {
            region,
            root: byRoot ? root : `${squash(region)}.${bodyOf(root)}`,
            file: route.hasFile ? route.file : undefined,
            safe: false,
        };
    };
    for (const route of suspects) {
        const found = reading(route);
        if (!found || (found.root !== route.root && !(isUsableRoot(found.root) && diagnosis.isFree(found.root))))
            continue;
        const { region, root, file } = found;
        const [to, listing] = [diagnosis.pathFor(region, root), diagnosis.listingOf(route)];
        const renamed = root !== route.root;
        const edits = [setRoute(route, { [CHOPPED.region]: region, [CHOPPED.root]: root })];
        if (renamed && listing)
            edits.push(setConnected(listing.owner, { [CONNECTED.roots]: rootsWith(listing, root) }));
        if (file && !tree.has(to))
            edits.push({ kind: 'move', file, to });
        const problem = diagnosis.shows(route, 'unknown-region')
            ? 'which is not in regions.csv'
            : `but the root ${quote(route.root)} and the folder of its .wpt file say otherwise`;
        const more = [
            renamed && `, with the root ${quote(root)}`,
            !tree.has(to) && `, and put the .wpt file at ${quote(to)}`,
        ]
            .filter(Boolean)
            .join('');
        diagnosis.claim(to, root);
        diagnosis.explain([route, ...(looseByRoot.get(root) ?? [])], {
            at: route.at(CHOPPED.region),
            message: `The Region is ${quoteOrBlank(route.region)}, ${problem}. Write ${quote(region)}${more}.`,
            fix: { safe: found.safe && diagnosis.isFree(`${region} ${route.name}`), edits },
            related: [{ file: file ?? to, note: 'its .wpt file' }],
            group: `${route.region} ${region}`,
            explains: SYMPTOMS.filter((rule) => rule !== 'field-too-long' && (renamed || rule !== 'unconnected-route')),
        });
    }
    for (const route of diagnosis.routesWith('unknown-region')) {
        const { message, group } = diagnosis.symptom(route, 'unknown-region') ?? { message: '' };
        diagnosis.explain([route], {
            at: route.at(CHOPPED.region),
            message,
            group,
            explains: ['unknown-region', 'missing-wpt'],
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/witnesses/vote.ts
const CLEAR_MARGIN = 1.5;
/** The root that the connected row's own Route and Banner would give. */
const rootByListing = (diagnosis, route, { owner }) => diagnosis.formula.rootOf({ ...route, route: owner.route, banner: owner.banner });
/** Each witness names a root, and is believed so much. */
function ballots(diagnosis, { route, listing, found }, leads) {
    const named = [route.root, listing?.root, found?.root];
    const spelled = [diagnosis.formula.rootOf(route), listing && rootByListing(diagnosis, route, listing)];
    const wasRoot = (root) => root !== undefined && diagnosis.before?.byRoot.has(root) === true;
    const renamedTo = named.some(wasRoot) ? spelled.filter((root) => named.includes(root) && !wasRoot(root)) : [];
    return [
        [route.root, 1],
        [listing?.root, 1],
        // A file counts a little more than a row, because renaming it is the greater step.
        [found?.root, leads ? 4.1 : 1.1],
        // The fields of each row spell out a root, by the system's formula.
        [spelled[0], 0.75],
        [named.includes(spelled[1]) || spelled[1] === spelled[0] ? spelled[1] : undefined, 0.75],
        // A new root that a row spells out, beside one from the base, is a rename that is half done.
        ...[...new Set(renamedTo)].map((root) => [root, 1.25]),
    ];
}
/** The root with the most weight, among those that the route may have. A tie has no winner. */
function vote(diagnosis, witnesses, mayHave) {
    const { route, found } = witnesses;
    const leads = found?.leads === true && diagnosis.formula.fieldsFor(route, found.root) !== undefined;
    const totals = new Map();
    for (const [root, weight] of ballots(diagnosis, witnesses, leads))
        if (root && mayHave(root))
            totals.set(root, (totals.get(root) ?? 0) + weight);
    const [[root, weight] = [], [, rival = 0] = []] = [...totals].sort((a, b) => b[1] - a[1]);
    return root && weight && weight > rival ? { root, clear: !leads && weight - rival >= CLEAR_MARGIN } : undefined;
}

;// CONCATENATED MODULE: ./src/fix/root-edits.ts







const MAX_CHAIN = 20;
/** Rows filled in one line off hold each other's roots. This gives the holder of `root` its own, and so on down. */
function vacate(diagnosis, root, depth = 0) {
    const holder = diagnosis.system.byRoot.get(root);
    if (!holder || depth > MAX_CHAIN || diagnosis.isSettled(holder) || diagnosis.names.isShared(root))
        return undefined;
    const own = diagnosis.formula.rootOf(holder);
    if (own === root)
        return undefined;
    const rest = diagnosis.isFree(own) && diagnosis.spareFiles.has(diagnosis.pathFor(holder.region, own))
        ? []
        : vacate(diagnosis, own, depth + 1);
    const { listing } = holder;
    const follows = listing?.owner.route === holder.route
        ? [setConnected(listing.owner, { [CONNECTED.roots]: rootsWith(listing, own) })]
        : [];
    return rest && [setRoute(holder, { [CHOPPED.root]: own }), ...follows, ...rest];
}
/** The fields that have to change with the root. */
function fieldsFor(diagnosis, { route, listing, found }, root) {
    if (root === route.root || diagnosis.formula.rootOf(route) === root)
        return {};
    if (listing && rootByListing(diagnosis, route, listing) === root)
        return { route: listing.owner.route, banner: listing.owner.banner };
    const follows = found?.leads || diagnosis.shows(route, 'duplicate-list-name');
    return (follows && diagnosis.formula.fieldsFor(route, root)) || {};
}
function relist(diagnosis, route, listing, root, meant) {
    const { owner } = listing;
    const values = { [CONNECTED.roots]: rootsWith(listing, root) };
    if (owner.listings.length === 1 &&
        rootByListing(diagnosis, route, listing) !== root &&
        diagnosis.formula.rootOf(meant) === root) {
        Object.assign(values, { [CONNECTED.route]: meant.route, [CONNECTED.banner]: meant.banner });
        if (diagnosis.change?.formerly.get(route)?.city === owner.name)
            values[CONNECTED.name] = route.city;
    }
    return setConnected(owner, values);
}
/** The steps that bring every witness round to a root, and the list name if that changes too. Undefined if none will do. */
function stepsTo(diagnosis, witnesses, root) {
    const { route, listing, found } = witnesses;
    const meant = { ...route, ...fieldsFor(diagnosis, witnesses, root) };
    const newName = `${route.region} ${meant.route}${meant.banner}${meant.abbrev}`;
    const to = diagnosis.pathFor(route.region, root);
    const moves = found !== undefined && found.file !== to && !diagnosis.system.tree.has(to);
    const renames = newName !== route.listName;
    if ((renames && !diagnosis.isFree(newName)) ||
        (moves && !(isUsableRoot(root) && diagnosis.model.regions.has(route.region))))
        return undefined;
    const steps = [];
    if (root !== route.root) {
        const values = {
            [CHOPPED.route]: meant.route,
            [CHOPPED.banner]: meant.banner,
            [CHOPPED.abbrev]: meant.abbrev,
            [CHOPPED.root]: root,
        };
        const told = `write ${quote(root)} in the chopped row${renames ? ` (which makes it ${quote(newName)})` : ''}`;
        steps.push({ edit: setRoute(route, values), at: route.at(CHOPPED.root), told });
    }
    if (listing && listing.root !== root)
        steps.push({
            edit: relist(diagnosis, route, listing, root, meant),
            at: listing.at(),
            told: `write ${quote(root)} in the connected row`,
        });
    if (moves)
        steps.push({
            edit: { kind: 'move', file: found.file, to },
            at: route.at(CHOPPED.root),
            told: `rename the file to ${quote(external_node_path_namespaceObject.posix.dirname(found.file) === external_node_path_namespaceObject.posix.dirname(to) ? external_node_path_namespaceObject.posix.basename(to) : to)}`,
        });
    if (!steps[0])
        return undefined;
    if (!listing && diagnosis.system.connected?.rows.length) {
        const { text, edit } = newConnectedRow({ ...route, ...meant }, route.city, root);
        steps.push({ edit, at: route.at(), told: `add the connected row ${quote(text)}` });
    }
    return { steps: steps, to, moves, newName: renames ? newName : undefined };
}

;// CONCATENATED MODULE: ./src/fix/nearby.ts

const REACH = 8;
const backwards = (text) => [...text].reverse().join('');
/**
 * Finds the items whose names may be like a given one, without comparing each with all. A name with one slip keeps its
 * start or its end, so it sorts next to the right one either forwards or backwards.
 */
class Nearby {
    items;
    orders;
    constructor(items, nameOf) {
        this.items = items;
        this.orders = (items.length > REACH * 4 ? [(name) => name, backwards] : []).map((spell) => ({
            spell,
            entries: items.map((item) => ({ key: spell(nameOf(item)), item })).sort((a, b) => byText(a.key, b.key)),
        }));
    }
    to(name) {
        if (!this.orders.length)
            return this.items;
        return this.orders.flatMap(({ spell, entries }) => {
            const key = spell(name);
            const low = firstWhere(entries.length, (at) => (entries[at]?.key ?? '') >= key);
            return entries.slice(Math.max(0, low - REACH), low + REACH).map(({ item }) => item);
        });
    }
}

;// CONCATENATED MODULE: ./src/fix/witnesses/file-search.ts







const numberIn = (root) => /[1-9]\d*/.exec(bodyOf(root))?.[0] ?? '';
function abbreviates(short, long) {
    let at = 0;
    for (const char of long)
        if (char === short[at])
            at++;
    return at === short.length && short.length * 2 >= long.length && short[0] === long[0];
}
/** Looks for the .wpt file that a row means, among the files that no row lists. */
class FileSearch {
    diagnosis;
    nearby;
    constructor(diagnosis) {
        this.diagnosis = diagnosis;
        this.nearby = new Nearby([...diagnosis.spareFiles], stemOf);
    }
    /** `names` are the roots that the witnesses give, the likeliest first. */
    find(route, names) {
        const { diagnosis } = this;
        const { tree } = diagnosis.system;
        const isOwn = (file) => file === route.file && tree.has(file) && !diagnosis.hasTwin(route);
        for (const root of names) {
            const file = diagnosis.pathFor(route.region, root);
            if (isOwn(file) || diagnosis.spareFiles.has(file))
                return { file, root, certain: true };
        }
        // Where the change deleted the file, an old one with a like name is not that file.
        const deleted = diagnosis.change?.base.model.tree.has(route.file) && !route.hasFile;
        const mayBeIt = (file) => diagnosis.isUnused(file) && (!deleted || diagnosis.isNew(file));
        for (const root of names) {
            const files = tree.named(root).filter((file) => file.startsWith(`${tree.dataDir}/`) && mayBeIt(file));
            const file = best(files, (path) => +diagnosis.isNew(path) * 2 + +diagnosis.spareFiles.has(path));
            if (file)
                return { file, root, certain: files.length === 1 && (diagnosis.isNew(file) || diagnosis.spareFiles.has(file)) };
        }
        const moved = diagnosis.change?.movedFiles.get(route.file);
        if (moved && diagnosis.isUnused(moved))
            return { file: moved, root: stemOf(moved), certain: false, leads: diagnosis.spareFiles.has(moved) };
        const former = diagnosis.change?.formerly.get(route)?.file;
        if (former && tree.has(former) && diagnosis.isUnused(former))
            return { file: former, root: stemOf(former), certain: false };
        return deleted ? undefined : this.alike(route, names[0] ?? route.root);
    }
    alike(route, root) {
        const { diagnosis } = this;
        const scored = [...new Set(this.nearby.to(root))]
            .filter((file) => diagnosis.spareFiles.has(file) && diagnosis.system.tree.regionOf(file) === route.region)
            .flatMap((file) => this.resemblance(route, root, file) ?? []);
        const fewest = Math.min(...scored.map(({ edits }) => edits));
        return only(scored.filter(({ edits }) => edits === fewest));
    }
    resemblance(route, root, file) {
        const { diagnosis } = this;
        const stem = stemOf(file);
        const [ours, theirs] = [bodyOf(root), bodyOf(stem)];
        const fields = diagnosis.formula.fieldsFor(route, stem);
        const spellsCity = (abbrev = '') => abbrev !== '' && squash(route.city).includes(squash(abbrev));
        const edits = (0,mod/* distance */.Io)(ours, theirs);
        const found = (leads) => ({
            file,
            root: stem,
            certain: false,
            leads,
            edits: edits - +spellsCity(fields?.abbrev),
        });
        const ownNumber = Number(splitRoute(fields?.route ?? route.route).number) === Number(splitRoute(route.route).number);
        // A row that is a copy of another stands for a further piece or suffix of its number, if there is such a file.
        if (diagnosis.hasTwin(route) && ownNumber && (fields || [...ours].sort().join() === [...theirs].sort().join()))
            return found(true);
        // Another number is another road: the file cannot be renamed to it, but the rows may have the wrong one.
        if (fields?.route !== undefined) {
            const isAlone = diagnosis.spareFiles.size === 1 && diagnosis.routesWith('missing-wpt').length === 1;
            return edits === 1 && diagnosis.isNew(file) && (isAlone || this.fitsPlace(route, fields.route))
                ? found(true)
                : undefined;
        }
        const close = edits <= 1 + +diagnosis.isNew(file) || abbreviates(ours, theirs) || abbreviates(theirs, ours);
        if (!close || (numberIn(stem) !== numberIn(root) && edits > 1))
            return undefined;
        // The only piece of a route goes without an Abbreviation, and an Abbreviation comes from the City.
        const isOnlyPiece = fields?.abbrev === '' && !isBannered(route) && diagnosis.isFree(`${route.region} ${route.route}${route.banner}`);
        return found(route.abbrev !== '' && (isOnlyPiece || (spellsCity(fields?.abbrev) && !spellsCity(route.abbrev))));
    }
    /** Whether a Route could stand where this row does. */
    fitsPlace({ system, index }, name) {
        const number = (text, otherwise) => Number(splitRoute(text ?? '').number || otherwise);
        const own = number(name, 0);
        const [above, below] = [
            number(system.routes[index - 1]?.route, 0),
            number(system.routes[index + 1]?.route, Number.POSITIVE_INFINITY),
        ];
        return above <= own && own <= below;
    }
}

;// CONCATENATED MODULE: ./src/fix/witnesses/listing-search.ts





function likeness(diagnosis, route, listing) {
    const { root } = listing;
    const renamed = diagnosis.change?.formerly.get(route)?.root === root;
    const expected = diagnosis.formula.rootOf(route) === root;
    const shared = route.root === root;
    // A root with a file of its own, beside a row with a file of its own, is a second route that lacks its row.
    const ownFile = diagnosis.spareFiles.has(diagnosis.pathFor(diagnosis.model.regionOfRoot(root) ?? route.region, root));
    const complete = ownFile && route.hasFile && !diagnosis.hasTwin(route);
    if (complete && !renamed && !expected)
        return 0;
    const edits = (0,mod/* distance */.Io)(route.root, root);
    const elsewhere = prefixOf(root) !== prefixOf(route.root) &&
        diagnosis.model.regionOfRoot(root) !== undefined &&
        diagnosis.model.regionOfRoot(root) !== route.region;
    const spelling = edits <= 2 ? 2 : +(edits <= root.length / 3);
    return (affinity(route, listing) +
        +renamed * 4 +
        +expected * 4 +
        (shared ? 1 : spelling) -
        (elsewhere ? (ownFile ? 4 : 1.5) : 0));
}
/** Pairs the chopped rows that no connected row lists with the listed roots that have no chopped row of their own. */
function matchListings(diagnosis, routes) {
    const loose = diagnosis.listingsWith('unknown-root', 'root-listed-twice');
    const byRoot = new Nearby(loose, ({ root }) => root);
    const byDesignation = groupBy(loose, ({ owner }) => designation(owner));
    const threshold = loose.length === 1 && routes.length === 1 ? 2 : 3;
    const offers = routes.flatMap((route) => {
        const names = new Set([
            route.root,
            diagnosis.formula.rootOf(route),
            diagnosis.change?.formerly.get(route)?.root ?? route.root,
        ]);
        const candidates = new Set([
            ...(byDesignation.get(designation(route))?.slice(0, 32) ?? []),
            ...[...names].flatMap((name) => byRoot.to(name)),
        ]);
        const scored = [...candidates]
            .map((listing) => ({ route, listing, score: likeness(diagnosis, route, listing) }))
            .filter(({ score }) => score >= threshold)
            .sort((a, b) => b.score - a.score);
        return scored
            .slice(0, 4)
            .map((offer, at) => ({ ...offer, clear: at === 0 && offer.score >= 4 && offer.score > (scored[1]?.score ?? 0) }));
    });
    const matches = new Map();
    const taken = new Set();
    for (const { route, listing, clear } of offers.sort((a, b) => b.score - a.score)) {
        if (matches.has(route) || taken.has(listing))
            continue;
        matches.set(route, { listing, clear });
        taken.add(listing);
    }
    return matches;
}

;// CONCATENATED MODULE: ./src/fix/causes/wrong-root.ts









function wrong_root_disagreement(diagnosis, { route, listing, found }) {
    const rival = diagnosis.symptom(route, 'duplicate-root')?.against;
    if (rival?.listName === route.listName)
        return `Two rows have the root ${quote(route.root)}${found ? `, and no row lists ${quote(external_node_path_namespaceObject.posix.basename(found.file))}` : ''}.`;
    if (rival)
        return `${quote(route.listName)} has the root ${quote(route.root)}, which belongs to ${quote(rival.listName)}.`;
    if (found && (listing?.root ?? route.root) === route.root) {
        const sameFolder = external_node_path_namespaceObject.posix.dirname(found.file) === external_node_path_namespaceObject.posix.dirname(route.file);
        return `${quote(route.file)} does not exist, but there is an unused ${quote(sameFolder ? external_node_path_namespaceObject.posix.basename(found.file) : found.file)}.`;
    }
    const says = [
        `${quoteOrBlank(route.root)} in ${quote(choppedName(diagnosis.system))}`,
        listing && `${quoteOrBlank(listing.text)} in ${quote(connectedName(diagnosis.system))}`,
    ];
    return `The root of ${quote(route.listName)} is ${says.filter(Boolean).join(' but ')}${found ? `, and its file is ${quote(external_node_path_namespaceObject.posix.basename(found.file))}` : ''}.`;
}
function wrong_root_settle(diagnosis, search, route, match) {
    // 1. The roots that it may have: its own unless another row has that, a free one, or one that others can vacate.
    const isTaken = diagnosis.shows(route, 'duplicate-root');
    const expected = diagnosis.formula.rootOf(route);
    const vacating = isTaken ? vacate(diagnosis, expected) : undefined;
    const mayHave = (root) => root === route.root
        ? !isTaken && !root.includes('/')
        : isUsableRoot(root) && (diagnosis.isFree(root) || (root === expected && vacating !== undefined));
    // 2. The witnesses: its chopped row, its connected row and its file. Of two files, that of the formula is its own.
    const listing = match?.listing ?? diagnosis.listingOf(route);
    const first = isTaken || expected === listing?.root ? expected : route.root;
    const names = [...new Set([first, route.root, listing?.root ?? '', expected])].filter((root) => root && mayHave(root));
    const found = vacating
        ? { file: diagnosis.pathFor(route.region, expected), root: expected, certain: false }
        : search.find(route, names);
    if (!found && (!match || (isTaken && listing?.root === route.root)))
        return;
    const witnesses = { route, listing, found };
    // 3. The vote, and the edits that bring the losers round.
    const winner = vote(diagnosis, witnesses, mayHave);
    const repair = winner && stepsTo(diagnosis, witnesses, winner.root);
    if (!winner || !repair)
        return;
    const [{ root }, { steps, to, moves, newName }] = [winner, repair];
    // 4. The fix is safe if the vote is clear, the witnesses surely speak of this route, and no name changes.
    const sameRoute = found?.certain === true && (match?.clear ?? listing !== undefined);
    const safe = winner.clear && sameRoute && !newName && (!moves || found?.root === root);
    const advice = listed([...steps.map(({ told }) => told), ...(found ? [] : [`add the missing file ${quote(to)}`])]);
    const problem = wrong_root_disagreement(diagnosis, witnesses);
    const doubt = found && !found.certain && !isTaken && !match
        ? `If that is this route, ${advice}. If not, add the missing file.`
        : `To put it right, ${advice}.`;
    diagnosis.claim(root, found?.file, to, newName);
    diagnosis.explain([route, match?.listing], {
        at: steps[0].at,
        message: `${problem} ${doubt}${vacating ? ' The rows before it hold the wrong roots too.' : ''}`,
        fix: { safe, edits: [...steps.map(({ edit }) => edit), ...(root === expected ? (vacating ?? []) : [])] },
        related: [
            { ...route.at(CHOPPED.root), note: 'its chopped row' },
            ...(listing ? [{ ...listing.at(), note: 'its connected row' }] : []),
            ...(found ? [{ file: found.file, note: 'its .wpt file' }] : []),
        ],
        group: `${diagnosis.system.code} ${steps.map(({ edit }) => edit.kind + (edit.kind === 'move' ? '' : edit.file)).join()}`,
        explains: LINK_SYMPTOMS.filter((rule) => newName || rule !== 'duplicate-list-name'),
    });
}
/** A root that is mistyped or stale in the chopped row, the connected row or the name of the .wpt file. */
function wrongRoot(diagnosis) {
    const suspects = diagnosis.routesWith('empty-root', 'duplicate-root', 'unconnected-route', 'missing-wpt');
    if (!suspects.length)
        return;
    const matches = matchListings(diagnosis, suspects.filter((route) => !diagnosis.listingOf(route)));
    const search = new FileSearch(diagnosis);
    // Rows that the connected file or the formula vouches for choose their files first.
    const vouched = (route) => +matches.has(route) + +diagnosis.spareFiles.has(diagnosis.pathFor(route.region, diagnosis.formula.rootOf(route)));
    for (const route of suspects.toSorted((a, b) => vouched(b) - vouched(a)))
        wrong_root_settle(diagnosis, search, route, matches.get(route));
}

;// CONCATENATED MODULE: ./src/fix/diagnose.ts















/** Each closes the symptoms that it can explain. The narrow explanations come first, and those that delete rows late. */
const CAUSES = [
    lostHeader,
    untidyRoots,
    wrongRegion,
    longFields,
    wrongRoot,
    exactDuplicates,
    leftovers,
    sharedName,
    missingConnectedRow,
    missingChoppedRow,
    repeatedRoute,
];
/** Turns the symptoms among the findings into one finding for each cause, with its fix. */
function diagnose(runner, data, change) {
    const { findings } = runner;
    const symptoms = findings.filter(({ about }) => about);
    assignBlame(symptoms, data.names, change);
    const bySystem = new Map();
    for (const symptom of symptoms) {
        const { about } = symptom;
        if (about)
            append(bySystem, about instanceof Route ? about.system : about.owner.system, symptom);
    }
    const causes = [...bySystem].flatMap(([system, shown]) => {
        try {
            const diagnosis = new Diagnosis(system, data, shown, change);
            for (const explain of CAUSES)
                explain(diagnosis);
            return diagnosis.finish();
        }
        catch (error) {
            runner.crashed({ id: 'diagnosis', severity: 'warning' }, error);
            return shown;
        }
    });
    return [...findings.filter(({ about }) => !about), ...causes.map(({ about, against, ...finding }) => finding)];
}

;// CONCATENATED MODULE: ./src/model/route-names.ts


/** Adds text to a digest, whatever the case of its ASCII letters. */
function route_names_digestOf(text, start = 0) {
    let digest = start;
    for (let at = 0; at < text.length; at++)
        digest = Math.imul(digest ^ (text.charCodeAt(at) | 32), 0x9e3779b1) >> 2;
    return digest;
}
const POSITIONS = 2 ** 23;
/** Who uses which key. Sorted digests stand in for a Map, which would build and hold a string for every route. */
class Uses {
    keyOf;
    routes = [];
    altNames = new Map();
    /** Each use's digest, followed by its position. */
    entries = [];
    sorted = new Float64Array(0);
    constructor(keyOf) {
        this.keyOf = keyOf;
    }
    add(digest, route, altName) {
        if (altName !== undefined)
            this.altNames.set(this.routes.length, altName);
        this.entries.push(digest * POSITIONS + this.routes.length);
        this.routes.push(route);
    }
    digestAt(at) {
        if (this.sorted.length < this.entries.length)
            this.sorted = new Float64Array(this.entries).sort();
        return Math.floor(this.sorted[at] / POSITIONS);
    }
    with(digest) {
        const uses = [];
        for (let at = firstWhere(this.entries.length, (n) => this.digestAt(n) >= digest); this.digestAt(at) === digest; at++) {
            const position = this.sorted[at] - digest * POSITIONS;
            uses.push({ route: this.routes[position], altName: this.altNames.get(position) });
        }
        return uses;
    }
    of(key) {
        return this.with(route_names_digestOf(key)).filter((use) => this.keyOf(use) === key);
    }
    /** Each key that has several uses. */
    get shared() {
        const digests = new Set();
        for (let at = 1; at < this.entries.length; at++)
            if (this.digestAt(at) === this.digestAt(at - 1))
                digests.add(this.digestAt(at));
        return [...digests]
            .flatMap((digest) => [...groupBy(this.with(digest), this.keyOf)])
            .filter(([, uses]) => uses.length > 1);
    }
}
/** The roots and list names of some systems, which have to be unique across them all. List names are in capitals. */
class RouteNames {
    prefixes;
    roots = new Uses(({ route }) => route.root);
    listNames = new Uses(({ route, altName }) => upper(altName === undefined ? route.listName : route.listNameOf(altName)));
    /** If not all systems are added, `prefixes` are the starts of the roots whose systems are. */
    constructor(prefixes) {
        this.prefixes = prefixes;
    }
    /** Systems are added in the order of systems.csv. */
    add({ routes }) {
        for (const route of routes) {
            if (route.root)
                this.roots.add(route_names_digestOf(route.root), route);
            const region = route_names_digestOf(' ', route_names_digestOf(route.region));
            this.listNames.add(route_names_digestOf(route.abbrev, route_names_digestOf(route.banner, route_names_digestOf(route.route, region))), route);
            for (const altName of route.altNames)
                this.listNames.add(route_names_digestOf(route.listNameOf(altName)), route, altName);
        }
    }
    withRoot(root) {
        return this.roots.of(root)[0]?.route;
    }
    isShared(root) {
        return this.roots.of(root).length > 1;
    }
    named(listName) {
        return this.listNames.of(upper(listName))[0]?.route;
    }
}

;// CONCATENATED MODULE: ./src/parallel/read.ts




const BATCH_FILES = { disk: 300, git: 4000 };
function filesOf({ files }, folder, names, declared) {
    const system = declared && { code: declared.code, level: declared.level, country: declared.country };
    return { folder, names, ids: files.idsIn(folder, names), system };
}
/** Starts to read folders. The function returned waits for the next one, and gives a way to hand its points and findings to the files' routes. */
function readAhead({ snapshot, model, tracks, runner }, folders, options) {
    const { store } = snapshot;
    snapshot.download?.(folders.flatMap(({ ids }) => ids).filter((id) => !store.inMemory.has(id)));
    const batches = [];
    let [total, full] = [0, 0];
    for (const files of folders) {
        if (total >= full) {
            batches.push([]);
            full = total + BATCH_FILES[store.kind];
        }
        batches.at(-1)?.push(files);
        total += files.names.length;
    }
    const resultOf = startThreads({ store, batches, next: new Int32Array(new SharedArrayBuffer(4)) }, total, options);
    let batch;
    let [start, done] = [0, 0];
    return async ({ folder, names }) => {
        if (!batch?.folders.length)
            [batch, start] = [await resultOf((batch?.index ?? -1) + 1), 0];
        const { counts, findings } = batch.folders.shift();
        const { points, crashes } = batch;
        const own = counts.map((length) => {
            start += length;
            return new Track(points, start - length, length);
        });
        for (const crash of crashes)
            runner.crashes.set(crash.rule, crash);
        done += names.length;
        options.progress?.(done / total, total);
        return (routeOf) => {
            const region = model.tree.regionOf(folder);
            own.forEach((track, at) => {
                const route = routeOf(names[at], region);
                if (route)
                    tracks.set(route, track);
            });
            for (const finding of findings)
                if (routeOf(finding.file.slice(folder.length + 1), region))
                    runner.findings.push(finding);
        };
    };
}
/** Reads those of the routes' files that exist and have not been read, with or without running the rules on them. */
async function readRoutes(version, routes, withRules, options) {
    const unread = routes.filter((route) => !route.track && route.hasFile);
    const folders = [...groupBy(unread, ({ file }) => external_node_path_namespaceObject.posix.dirname(file))].map(([folder, inFolder]) => {
        const byName = new Map(inFolder.map((route) => [external_node_path_namespaceObject.posix.basename(route.file), route]));
        const declared = withRules ? inFolder[0]?.system.declaration : undefined;
        return { ...filesOf(version.snapshot, folder, [...byName.keys()], declared), byName };
    });
    const take = readAhead(version, folders.map(({ byName, ...files }) => files), options);
    for (const files of folders)
        (await take(files))((name) => files.byName.get(name));
}
/**
 * Every system in turn, with its .wpt files read and checked. Threads start on the files at once. The rows of a system
 * without errors are unloaded when the next is asked for: collecting garbage among them all takes longer than the rules.
 */
function readAllSystems(version, options) {
    const { snapshot, model, runner } = version;
    const { tree } = model;
    const waypointsIn = (folder) => tree.namesIn(folder).filter((name) => name.endsWith('.wpt'));
    const plan = [...model.declared].map(([code, declared]) => ({
        code,
        folders: (tree.systemFolders.get(code) ?? []).map((folder) => filesOf(snapshot, folder, waypointsIn(folder), declared)),
    }));
    const take = readAhead(version, plan.flatMap(({ folders }) => folders), options);
    return (async function* () {
        for (const { code, folders } of plan) {
            const arrived = [];
            for (const files of folders)
                arrived.push(await take(files));
            const system = model.system(code);
            for (const handOut of arrived)
                handOut((name, region) => system.routeOfFile(region, name));
            // A slash in a root or region leads out of the system's folders.
            await readRoutes(version, system.routes.filter(({ root, region }) => root.includes('/') || region.includes('/')), true, {});
            const before = runner.findings.length;
            yield system;
            if (runner.findings.slice(before).every(({ severity }) => severity !== 'error'))
                system.unload();
        }
    })();
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __nccwpck_require__(8815);
;// CONCATENATED MODULE: ./src/settings/settings.ts






const settings_VERSION = 1;
const settings_LEVELS = [...SEVERITIES, 'off'];
const RULE_IDS = RULES.map(({ id }) => id);
function fail(problem) {
    throw new CannotRun(`${SETTINGS_FILE}: ${problem}`);
}
function oneOf(value, choices, what, where) {
    const text = String(value);
    return (choices.find((choice) => choice === text) ??
        fail(`${quote(text)} ${where} is not a ${what}. The nearest is ${quote(nearest(text, choices))}.`));
}
function mapping(value, where, keys, what = 'setting') {
    if (value === null || value === undefined)
        return new Map();
    if (!(value instanceof Map))
        return fail(`what stands ${where} has to be lines of the form "key: value".`);
    return new Map([...value].map(([key, entry]) => [oneOf(key, keys, what, where), entry]));
}
function names(value, where) {
    if (value === undefined)
        return undefined;
    const list = [value].flat();
    return list.length && list.every((name) => typeof name === 'string')
        ? list
        : fail(`${where} has to be a name or a list of names.`);
}
function exception(value, at) {
    const where = `in exception ${at + 1}`;
    const entry = mapping(value, where, ['rules', 'systems', 'roots', 'reason']);
    const [rules, systems, roots] = ['rules', 'systems', 'roots'].map((key) => names(entry.get(key), `"${key}" ${where}`));
    if (!systems && !roots)
        fail(`exception ${at + 1} needs "systems" or "roots". To switch a rule off everywhere, use "rules" at the top.`);
    return {
        rules: rules?.map((id) => oneOf(id, RULE_IDS, 'rule', where)),
        systems,
        roots: roots?.map((root) => root.toLowerCase()),
    };
}
function parseSettings(text) {
    const document = (0,dist/* parseDocument */.Tp)(text);
    const [error] = document.errors;
    if (error)
        fail(`this is not valid YAML. ${error.message.split('\n', 1).join('').replace(/:$/, '.')}`);
    const top = mapping(document.toJS({ mapAsMap: true }), 'at the top', ['version', 'rules', 'exceptions']);
    const version = top.get('version') ?? settings_VERSION;
    if (version !== settings_VERSION)
        fail(`"version" is ${quote(String(version))}, but this routecheck reads version ${settings_VERSION}. Update routecheck.`);
    const levels = [...mapping(top.get('rules'), 'under "rules"', RULE_IDS, 'rule')];
    const exceptions = top.get('exceptions') ?? [];
    return {
        rules: new Map(levels.map(([id, level]) => [id, oneOf(level, settings_LEVELS, 'severity', `for "${id}"`)])),
        exceptions: Array.isArray(exceptions)
            ? exceptions.map(exception)
            : fail('"exceptions" has to be a list, with a dash before each one.'),
    };
}
const DEFAULTS = { rules: new Map(), exceptions: [] };
function readSettings(snapshot) {
    const bytes = readFiles(snapshot, [SETTINGS_FILE]).get(SETTINGS_FILE);
    return bytes ? parseSettings(bytes.toString()) : DEFAULTS;
}
/** The base's settings. A change that repairs them is checked with the defaults, or it could never pass. */
function settingsFor({ base, head, changed }) {
    try {
        return readSettings(base);
    }
    catch (error) {
        if (!(error instanceof CannotRun) || !changed.has(SETTINGS_FILE))
            throw error;
        readSettings(head);
        return DEFAULTS;
    }
}
/** Why the settings that a change brings cannot be read. */
function settingsProblem({ head, changed }) {
    try {
        if (changed.has(SETTINGS_FILE))
            readSettings(head);
        return undefined;
    }
    catch (error) {
        if (error instanceof CannotRun)
            return error.message;
        throw error;
    }
}
function applySettings(findings, { rules, exceptions }, only) {
    const admits = (list, value = '') => !list || list.includes(value);
    return findings.flatMap((finding) => {
        const severity = rules.get(finding.rule) ?? finding.severity;
        const excepted = exceptions.some((entry) => admits(entry.rules, finding.rule) && admits(entry.systems, finding.system) && admits(entry.roots, finding.root));
        if (severity === 'off' || excepted || !admits(only, finding.system))
            return [];
        return [severity === finding.severity ? finding : { ...finding, severity }];
    });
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
    today) {
        this.tree = tree;
        this.source = source;
        this.today = today;
        for (const { cells } of this.rowsOf('regions.csv')) {
            const [code = '', name = '', country = '', continent = ''] = cells;
            this.regions.set(code, { code, name, country, continent });
            this.regionsByPrefix.set(squash(code), code);
        }
        for (const row of this.rowsAndLostRows('systems.csv')) {
            const [code = '', country = '', name = ''] = row.cells;
            const known = row.cells.length === 6 || tree.has(tree.choppedFile(code));
            if (known && !this.declared.has(code))
                this.declared.set(code, { code, country, name, level: row.cells.at(-1) ?? '', row });
        }
    }
    table(file) {
        if (!this.tables.has(file)) {
            const parsed = this.source.table(file, TOP_LEVEL[file]);
            this.tables.set(file, parsed && fitRows(parsed));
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
    /** The codes that a file lists in its first column. */
    codesIn(file) {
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
            this.loaded.set(code, this.build(declaration));
        return this.loaded.get(code);
    }
    /** The route that lists a file. */
    routeOf(file) {
        const route = this.system(this.tree.systemOf(file) ?? '')?.byRoot.get(stemOf(file));
        return route?.file === file ? route : undefined;
    }
    /** The system that has a chopped row and a .wpt file for this root. */
    ownerOf(root) {
        const codes = this.tree.named(root).map((file) => this.tree.systemOf(file) ?? '');
        return codes.find((code) => this.system(code)?.byRoot.has(root));
    }
    build(declaration) {
        const { code } = declaration;
        const fit = (file, schema, byRoot) => {
            const table = this.source.table(file, schema);
            return (table &&
                fitRows(table, code, {
                    isRegion: (region) => this.regions.has(region),
                    regionOfRoot: (root) => this.regionOfRoot(root),
                    choppedRow: (root) => byRoot?.get(lower(root)),
                }));
        };
        return new System(declaration, this.tree, {
            chopped: () => fit(this.tree.choppedFile(code), chopped),
            connected: (byRoot) => fit(this.tree.connectedFile(code), connected, byRoot),
            tracks: this.source.tracks,
        });
    }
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
    const listsRoots = schema === chopped || schema === connected;
    const proseEnd = listsRoots
        ? cells.findIndex((value, index) => index > schema.prose && looksLikeRoot(value))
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
    for (const [delimiter, name] of width > 1 ? Object.entries(DELIMITERS) : []) {
        recovery.mend(`separates its fields with ${name}`, 'Use semicolons between the fields', (line) => {
            if (schema.skips?.(line) || line.split(';').length > Math.max(1, width / 2))
                return line;
            const cells = parseLine(line, delimiter);
            if (!cells || cells.length < (schema === chopped ? CHOPPED.altNames : width))
                return line;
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
        !looksLikeRoot(firstRow.split(';')[order[root]]?.split(',')[0] ?? ''))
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
    const isSystemFile = schema === chopped || schema === connected;
    if (!rows.length)
        return isSystemFile;
    const hasReferences = schema.columns.some((column) => column.reference);
    // A row that the format leaves as it was meant may be wrong as well, but that is a finding of its own.
    const unharmed = new Set(meant.map(({ cells }) => cells.join(';')));
    return rows
        .filter(({ cells }) => !unharmed.has(cells.join(';')))
        .some(({ text, cells }) => (isSystemFile && !file.endsWith(`/${cells[0]}${schema === chopped ? '' : '_con'}.csv`)) ||
        cells.length !== schema.columns.length ||
        (schema === TOP_LEVEL['systems.csv'] && text.includes('"')) ||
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
        return cells ? [new Row(index + 1, recovery.original[index], cells)] : [];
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
        recovery.doubt();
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

;// CONCATENATED MODULE: ./src/check/open.ts









const SYSTEM_FOLDERS = ['hwy_data/_systems', 'data/_systems'];
const allSystemFiles = ({ files }) => SYSTEM_FOLDERS.flatMap((folder) => files.namesIn(folder).map((name) => `${folder}/${name}`));
/** The CSV files of the systems in whose folders these files are. */
const systemFilesOf = (paths) => [...new Set([...paths].map((path) => path.split('/')[2]))].flatMap((code) => SYSTEM_FOLDERS.flatMap((folder) => [`${folder}/${code}.csv`, `${folder}/${code}_con.csv`]));
/** A system's file that has not been read ahead brings all the others with it, so that none is fetched on its own. */
function open_readerOf(snapshot) {
    const bytes = (file) => {
        const id = snapshot.files.get(file);
        if (id && snapshot.store.kind === 'git' && !snapshot.store.inMemory.has(id) && file.includes('/_systems/'))
            preload([snapshot, allSystemFiles(snapshot)]);
        return readFiles(snapshot, [file]).get(file);
    };
    return {
        bytes,
        table(file, schema) {
            const content = bytes(file);
            return content && parseTable(file, content, schema);
        },
    };
}
function open_open(snapshot, reader, { today, rules = RULES }) {
    const tracks = new Map();
    const model = new Model(new FileTree(snapshot.files), { ...reader, tracks }, today ?? new Date().toISOString().slice(0, 10));
    return { snapshot, model, tracks, runner: new Runner(rules) };
}
const noData = () => new CannotRun('There is no Travel Mapping data here. Name the folder that holds systems.csv, such as a clone of HighwayData.');
/** The last version is the head. */
function requireData({ systems = [] }, ...versions) {
    const trees = versions.map(({ model }) => model.tree);
    if (!trees.some((tree) => tree.has('systems.csv') || tree.folders.includes(tree.csvFolder)))
        throw noData();
    const known = [...(versions.at(-1)?.model.declared.keys() ?? [])];
    const unknown = systems.find((code) => !known.includes(code));
    if (unknown === undefined)
        return;
    const hint = known.length ? ` The nearest is ${quote(nearest(unknown, known))}.` : '';
    throw new CannotRun(`No system ${quote(unknown)} is switched on in systems.csv.${hint}`);
}
function openWhole(snapshot, options) {
    preload([snapshot, [...TOP_LEVEL_FILES, SETTINGS_FILE, ...allSystemFiles(snapshot)]]);
    const version = open_open(snapshot, open_readerOf(snapshot), options);
    requireData(options, version);
    return version;
}
/** Both sides of a change. A file that it leaves alone is read and parsed once, from the head. */
function openBoth({ base, head, changed }, options) {
    const rowsChange = [...changed].some((path) => path.endsWith('.csv'));
    const systemFiles = rowsChange ? allSystemFiles(head) : systemFilesOf(changed);
    preload([head, [...TOP_LEVEL_FILES, ...systemFiles, ...changed]], [base, [SETTINGS_FILE, ...changed]]);
    const [older, newer] = [open_readerOf(base), open_readerOf(head)];
    const tables = new Map();
    const shared = (file, schema) => {
        if (!tables.has(file))
            tables.set(file, newer.table(file, schema));
        return tables.get(file);
    };
    const baseReader = {
        bytes: (file) => (changed.has(file) ? older : newer).bytes(file),
        table: (file, schema) => (changed.has(file) ? older.table : shared)(file, schema),
    };
    const versions = [
        open_open(base, baseReader, options),
        open_open(head, { ...newer, table: shared }, options),
    ];
    requireData(options, ...versions);
    return versions;
}

;// CONCATENATED MODULE: ./src/rules/false-positives.ts



/** Drops the findings that datacheckfps.csv marks as false positives, one per entry, and reports the entries left over. */
function applyFalsePositives(runner, data) {
    const rows = data.model.rowsOf('datacheckfps.csv').filter((row) => data.covers(cell(row, 0)));
    const entries = new Bag(rows.map((row) => row.cells.join(';')));
    runner.findings = runner.findings.filter(({ falsePositive }) => !falsePositive || !entries.take(falsePositive));
    try {
        reportUnmatched(rows.toReversed().filter((row) => entries.take(row.cells.join(';'))), runner, data);
    }
    catch (error) {
        runner.crashed(unmatchedFalsePositive, error);
    }
}

;// CONCATENATED MODULE: ./src/check/run-rules.ts


/** Given `changed`, it passes over a file that neither changes nor refers to others. */
function checkTopLevel({ model, runner }, changed) {
    for (const file of TOP_LEVEL_FILES) {
        const refers = TOP_LEVEL[file].columns.some(({ reference }) => reference);
        const table = !changed || changed.has(file) || refers ? model.table(file) : undefined;
        if (table)
            runner.run('table', table, model);
    }
}
function checkSystem({ model, runner }, system) {
    for (const table of system.tables)
        runner.run('table', table, model);
    runner.run('system', system, model);
}
/** The rules that compare one system with another, and then the false positives. */
function checkAcross({ runner }, data) {
    runner.run('repository', data);
    for (const place of data.places.notablePlaces())
        runner.run('place', place);
    applyFalsePositives(runner, data);
}

;// CONCATENATED MODULE: ./src/check/audit.ts







/** About the average of real data. */
const POINTS_PER_FILE = 14;
/** Checks everything in one state of the data. */
async function audit(snapshot, options) {
    const version = openWhole(snapshot, options);
    const { model, runner } = version;
    const { folders } = model.tree;
    const settings = readSettings(snapshot);
    const systems = readAllSystems(version, options);
    const files = folders.reduce((sum, folder) => sum + model.tree.namesIn(folder).length, 0);
    const [names, places] = [new RouteNames(), new PlaceIndex(files * POINTS_PER_FILE)];
    checkTopLevel(version);
    for await (const system of systems) {
        names.add(system);
        for (const route of system.routes)
            places.add(route);
        checkSystem(version, system);
    }
    const data = { model, systems: model.systems(model.declared.keys()), folders, names, places, covers: () => true };
    checkAcross(version, data);
    const findings = applySettings(diagnose(runner, data), settings, options.systems);
    return { scope: 'audit', findings, older: [], changes: [], crashes: [...runner.crashes.values()] };
}

;// CONCATENATED MODULE: ./src/change/summary.ts

/** What a change does, by system and in plain data. */
function summarise({ routes, files }) {
    const bySystem = groupBy(routes, ({ before, after }) => (after ?? before).system.code);
    const summaries = [...bySystem].map(([system, changes]) => {
        const summary = { system, added: [], removed: [], renamed: [], edited: 0 };
        for (const { kind, before, after } of changes) {
            const from = before?.system.code === system ? before.listName : `${before?.listName} (${before?.system.code})`;
            if (kind === 'removed')
                summary.removed.push(from);
            else if (kind === 'added' || kind === 'split')
                summary.added.push(after.listName);
            else if (kind !== 'edited' && from !== after.listName)
                summary.renamed.push({ from, to: after.listName });
            else if (files.has(after.file))
                summary.edited++;
        }
        return summary;
    });
    return summaries.sort((a, b) => byText(a.system, b.system));
}

;// CONCATENATED MODULE: ./src/scope/scope.ts







function tokensOf(system, tokens) {
    for (const route of system.routes) {
        tokens.add(prefixOf(route.root)).add(`${lower(route.region)} `);
        for (const name of route.altNames)
            if (name.includes(' '))
                tokens.add(lower(name.slice(0, name.indexOf(' ') + 1)));
    }
    for (const { root } of system.listings)
        tokens.add(prefixOf(root));
}
/** The systems whose chopped file has a field that starts with one of the tokens. A search is far quicker than a parse. */
function mentioning(tokens, model) {
    const codes = [...model.declared.keys()];
    const escaped = [...tokens]
        .filter((token) => token.trim())
        .map((token) => toBytes(token)
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replace(/ $/, '\\W'));
    if (!escaped.length)
        return [];
    if (escaped.length > 500)
        return codes;
    // A file in UTF-16 cannot be searched, so a NUL counts as a mention.
    const pattern = new RegExp(`[;,:"|\\t ](?:${escaped.join('|')})|\\0`, 'i');
    return codes.filter((code) => pattern.test(model.source.bytes(model.tree.choppedFile(code))?.toString('latin1') ?? ''));
}
function scopeOf(base, head, changed) {
    const changedCells = (file, column) => (changed.has(file) ? [...rowsOnlyIn(base, head, file), ...rowsOnlyIn(head, base, file)] : []).map((row) => cell(row, column));
    const everyCode = [...base.declared.keys(), ...head.declared.keys()];
    const isSound = (model) => model.table('regions.csv')?.misfits.length === 0 && model.regions.size > 0;
    const regionsUpset = changed.has('regions.csv') && !(isSound(base) && isSound(head));
    const redeclared = everyCode.filter((code) => regionsUpset || base.declared.get(code)?.row.text !== head.declared.get(code)?.row.text);
    const [examined, rowsChanged] = [new Set(redeclared), new Set(redeclared)];
    for (const path of changed) {
        const code = head.tree.systemOf(path) ?? base.tree.systemOf(path);
        if (code === undefined)
            continue;
        examined.add(code);
        if (path.includes('/_systems/'))
            rowsChanged.add(code);
    }
    const falsePositives = new Set(changedCells('datacheckfps.csv', 0));
    const regions = changedCells('regions.csv', 0).map((code) => `${lower(code)} `);
    for (const code of mentioning(new Set(regions), head))
        examined.add(code);
    for (const code of mentioning(falsePositives, head))
        examined.add(code);
    const tokens = new Set([...changedCells('updates.csv', UPDATE.root), ...falsePositives].map(prefixOf));
    for (const model of [base, head])
        for (const system of model.systems(rowsChanged))
            tokensOf(system, tokens);
    const indexed = new Set([...examined, ...mentioning(tokens, head)]);
    const folders = changed.has('systems.csv') ? undefined : [...new Set([...changed].map(folderOf))];
    return { examined, rowsChanged, folders, indexed, falsePositives, prefixes: tokens };
}
/** All that the waypoint rules use of a route, its points aside. */
const scope_traits = ({ route, banner, abbrev, system: { declaration } }) => [route, banner, abbrev, declaration.level, declaration.country].join(';');
/** Whether a route's waypoints can have other findings on the other side. */
function differs(route, other, changed, scope) {
    if (changed.has(route.file) || scope.falsePositives.has(route.root))
        return true;
    const twin = other.system(route.system.code)?.byRoot.get(route.root);
    if (!twin || twin.region !== route.region || other.tree.dataDir !== route.system.tree.dataDir)
        return true;
    return scope_traits(twin) !== scope_traits(route);
}
/** The routes whose ends the rules on how routes join up look at. With the rows as they were, only around `affected`. */
function joiningRoutes(system, scope, affected) {
    const long = system.connectedRoutes.filter(({ listings }) => listings.length > 1).flatMap(({ pieces }) => pieces);
    const all = [...new Set([...borderCrossers(system), ...long])];
    if (scope.rowsChanged.has(system.code))
        return all;
    const withPieces = (routes) => [...new Set(routes.map((route) => route.listing?.owner))].flatMap((owner) => owner?.pieces ?? []);
    const names = new Set(withPieces(affected.filter((route) => route.system === system)).map(designation));
    return withPieces(all.filter((route) => names.has(designation(route))));
}

;// CONCATENATED MODULE: ./src/scope/neighbours.ts






const FILES_PER_READ = 10_000;
const routeFolders = ({ files }) => files.folders().filter((folder) => /^(hwy_)?data\/[^_/][^/]*\/[^/]+$/.test(folder));
const waypointFiles = ({ files }, folder) => files
    .namesIn(folder)
    .filter((name) => name.endsWith('.wpt'))
    .map((name) => [`${folder}/${name}`, files.get(`${folder}/${name}`)]);
/** A file that is past the limits stops an audit, but not the check of a change elsewhere. */
function pointsIn(file, bytes) {
    try {
        return parseWaypointFile(file, bytes).points;
    }
    catch (error) {
        if (error instanceof CannotRun)
            return [];
        throw error;
    }
}
/** Reads the files of a commit that the index does not know. The blobs `alongside` come with the same download. */
function updateIndex(index, commit, alongside = []) {
    const folders = routeFolders(commit);
    const stale = folders
        .map((folder) => ({ folder, tree: commit.files.treeOf(folder) }))
        .filter(({ folder, tree }) => !index.knows(folder, tree))
        .map(({ folder, tree }) => {
        const [files, known] = [waypointFiles(commit, folder), index.filesIn(folder)];
        return { folder, tree, files, known, unknown: files.filter(([, id]) => !known.has(fileKey(id))) };
    });
    const idsOf = (files) => files.map(([, id]) => id);
    const unknown = stale.flatMap((folder) => folder.unknown);
    const whole = stale.flatMap(({ tree, files, known }) => (tree && !known.size ? [[tree, idsOf(files)]] : []));
    commit.download?.([...alongside, ...idsOf(unknown)], new Map(whole));
    const cells = new Map();
    for (let from = 0; from < unknown.length; from += FILES_PER_READ) {
        const batch = unknown.slice(from, from + FILES_PER_READ);
        const read = readerOf(commit.store, () => batch);
        for (const [file, id] of batch)
            cells.set(id, cellsAround(pointsIn(file, read(id)), 0));
    }
    for (const { folder, tree, files, known } of stale)
        index.remember(folder, tree, new Map(files.map(([, id]) => [fileKey(id), cells.get(id) ?? known.get(fileKey(id)) ?? []])));
    index.keepOnly(new Set(folders));
    index.learnt += unknown.length;
}
/**
 * The points of a commit that lie within so many degrees of any of `points`, by file. It takes one download, which
 * also brings the files that go `alongside` those to be read.
 */
function pointsNear(index, commit, points, degrees, alongside = () => []) {
    if (!points.length)
        return new Map();
    const byCell = new Map();
    for (const { lat, lon } of points)
        for (const cell of cellsAround([{ lat, lon }], degrees))
            append(byCell, cell, { lat, lon });
    const wanted = new Set(byCell.keys());
    const candidates = () => routeFolders(commit).flatMap((folder) => {
        const touching = index.filesIn(folder, wanted);
        return touching.size ? waypointFiles(commit, folder).filter(([, id]) => touching.has(fileKey(id))) : [];
    });
    const known = commit.download ? candidates().map(([file]) => file) : [];
    updateIndex(index, commit, [...known, ...alongside(known)].flatMap((file) => commit.files.get(file) ?? []));
    const isNear = (point) => byCell.get(cellsAround([point], 0)[0])?.some((other) => isWithin(point, other, degrees));
    const found = [
        ...readFiles(commit, candidates().map(([file]) => file)),
    ].map(([file, bytes]) => [file, pointsIn(file, bytes).filter(isNear)]);
    return new Map(found.filter(([, near]) => near.length));
}

;// CONCATENATED MODULE: ./src/check/part.ts









/**
 * Reads the part of the base and the head that a scope covers: the affected routes, whose files are checked, and for
 * their points alone the routes that meet or continue them.
 */
async function readPart([base, head], scope, isAffected, options) {
    const parts = [head, base].map((version) => {
        const systems = version.model.systems(scope.examined);
        const affected = systems
            .flatMap(({ byRoot }) => [...byRoot.values()])
            .filter((route) => isAffected(route, version));
        return { version, systems, affected, joining: systems.flatMap((system) => joiningRoutes(system, scope, affected)) };
    });
    for (const { version, affected } of parts)
        await readRoutes(version, affected, true, options);
    const affected = parts.flatMap((part) => part.affected);
    const points = affected.flatMap(pointsOf);
    const joining = parts.flatMap((part) => part.joining.map(({ file }) => file));
    const near = pointsNear(options.index ?? new PointIndex(), base.snapshot, points, 0, (files) => [
        ...joining,
        ...systemFilesOf(files),
    ]);
    preload([head.snapshot, systemFilesOf(near.keys())]);
    const files = new Set([...near.keys(), ...affected.map(({ file }) => file)]);
    const wholePlaces = new Set(points.map(({ place }) => place));
    const roots = new Set([...scope.falsePositives, ...affected.map(({ root }) => root)]);
    const data = [];
    for (const { version, systems, joining } of parts) {
        const { model } = version;
        const nearby = [...files].flatMap((file) => model.routeOf(file) ?? []);
        const others = [...nearby, ...joining];
        for (const route of others) {
            roots.add(route.root);
            // Its file is the same on both sides, and is parsed once.
            const track = route.track ?? head.model.routeOf(route.file)?.track;
            if (track)
                version.tracks.set(route, track);
        }
        await readRoutes(version, others, false, options);
        const size = nearby.reduce((sum, { track }) => sum + (track?.length ?? 0), 0);
        const [names, places] = [
            new RouteNames(scope.prefixes),
            new PlaceIndex(size, ({ place }) => wholePlaces.has(place)),
        ];
        for (const system of model.systems(scope.indexed))
            names.add(system);
        for (const route of nearby)
            places.add(route);
        data.unshift({
            model,
            systems,
            folders: scope.folders ?? model.tree.folders,
            names,
            places,
            covers: (root) => roots.has(root),
        });
    }
    return data;
}

;// CONCATENATED MODULE: ./src/check/change.ts









/** Marks the head's findings that the base does not have, by their keys. */
function markFresh(base, head) {
    const known = new Bag(base.findings.flatMap(({ keys }) => keys));
    for (const finding of head.findings) {
        const isNew = finding.keys.map((key) => !known.take(key));
        // A rule that crashed on the base has no old findings to subtract, and must not blame the change for them.
        finding.fresh = isNew.includes(true) && !base.crashes.has(finding.rule);
        if (finding.fresh)
            finding.datachecks = finding.datachecks?.filter((_, at) => isNew[at]);
    }
}
/** Checks what a change can affect on both sides, and tells the head's new findings from those that the base has too. */
async function examineChange(comparison, options) {
    const { changed } = comparison;
    const [base, head] = openBoth(comparison, options);
    const settings = settingsFor(comparison);
    const scope = scopeOf(base.model, head.model, changed);
    const [before, after] = await readPart([base, head], scope, (route, version) => differs(route, (version === base ? head : base).model, changed, scope), options);
    const change = describeChange(before, after, changed);
    for (const [version, data] of [
        [base, before],
        [head, after],
    ]) {
        for (const system of data.systems)
            checkSystem(version, system);
        checkTopLevel(version, changed);
        checkAcross(version, data);
    }
    head.runner.run('change', change, { settingsProblem: settingsProblem(comparison) });
    markFresh(base.runner, head.runner);
    const findings = applySettings(diagnose(head.runner, after, change), settings, options.systems);
    return {
        scope: 'change',
        findings: findings.filter(({ fresh }) => fresh),
        older: findings.filter(({ fresh, severity }) => !fresh && severity !== 'notice'),
        changes: summarise(change),
        crashes: [...new Map([...base.runner.crashes, ...head.runner.crashes]).values()],
    };
}

;// CONCATENATED MODULE: ./src/check/result.ts







const NOTHING_CHANGED = { scope: 'change', findings: [], older: [], changes: [], crashes: [] };
const result_inOrder = (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    byText(a.file, b.file) ||
    (a.line ?? 0) - (b.line ?? 0) ||
    byText(a.rule, b.rule) ||
    byText(a.message, b.message);
/** One finding for a mistake that is repeated. */
function folded(parts) {
    if (parts.length === 1)
        return parts[0];
    const [first, ...rest] = parts;
    const fixable = compatible(parts.filter(({ fix }) => fix), ({ fix }) => fix);
    const seen = new Set([placeOf(first)]);
    const related = [
        ...rest.map(({ file, line, column, endColumn, message }) => ({
            file,
            line,
            column,
            endColumn,
            note: message === first.message ? undefined : message,
        })),
        ...parts.flatMap((part) => part.related ?? []),
    ].filter((place) => !seen.has(placeOf(place)) && seen.add(placeOf(place)));
    const roots = [...new Set(rest.flatMap(({ root }) => (root && root !== first.root ? quote(root) : [])))];
    const others = count(rest.length, `more ${first.line ? 'place' : 'file'}`);
    return {
        ...first,
        message: `${first.message} The same goes for ${others}${roots.length ? `: ${listed(roots, 3)}` : ''}.`,
        keys: parts.flatMap(({ keys }) => keys),
        related,
        fix: fixable.length
            ? { safe: parts.every(({ fix }) => fix?.safe), edits: fixable.flatMap(({ fix }) => fix?.edits ?? []) }
            : undefined,
        parts,
    };
}
const fold = (findings) => [
    ...groupBy(findings.toSorted(result_inOrder), (finding) => finding.group === undefined ? finding : `${finding.rule} ${finding.severity} ${finding.group}`).values(),
].map(folded);
function present({ scope, findings, older, changes, crashes }) {
    return {
        scope,
        findings: fold(withoutKnockOns(findings, older)),
        datachecks: findings.flatMap(({ datachecks }) => datachecks ?? []).sort(byText),
        older: fold(withoutKnockOns(older)).length,
        changes,
        crashes,
        notes: [],
    };
}
/** Adds the text of its line to each finding. */
function addExcerpts(findings, snapshot) {
    const byFile = groupBy(findings.filter(({ line }) => line), ({ file }) => file);
    for (const [file, bytes] of readFiles(snapshot, byFile.keys())) {
        const lines = displayLines(bytes);
        for (const finding of byFile.get(file) ?? [])
            finding.excerpt = lines[finding.line - 1];
    }
}

;// CONCATENATED MODULE: ./src/check/target.ts









/** The target that a folder and the command line's refs name. */
function localTarget(dir, base, head) {
    requireFolder(dir);
    if (base === undefined && head === undefined)
        return { head: workingTree(dir) };
    const repository = openRepository(dir);
    const tip = resolveCommit(repository, head ?? 'HEAD');
    const start = base === undefined ? undefined : mergeBase(repository, base, tip);
    if (head === undefined)
        return compareWorkingTree(repository, start);
    if (start === undefined)
        return { head: commitSnapshot(repository, tip) };
    const target = compareWith(repository, start, differences(repository, start, tip));
    if (!target && !git(repository, 'ls-tree', tip, 'systems.csv'))
        throw noData();
    return target;
}
async function target_examine(target, options = {}) {
    if (!target)
        return NOTHING_CHANGED;
    return target.base ? examineChange(target, options) : audit(target.head, options);
}

;// CONCATENATED MODULE: ./src/check/repair.ts





/** Far more passes than any real repair takes. It only ends a cycle between two fixes. */
const MAX_PASSES = 25;
/** A working tree with edits in memory. Each file keeps as its id the path that it has on disk. */
function withEdits(snapshot, edits) {
    const [files, edited] = [snapshot.files.copy(), new Map(snapshot.store.inMemory)];
    const lineEdits = groupBy(edits.filter((edit) => edit.kind === 'lines'), ({ file }) => file);
    for (const [file, bytes] of readFiles(snapshot, lineEdits.keys()))
        edited.set(files.get(file), applyLineEdits(bytes, lineEdits.get(file) ?? []));
    for (const edit of edits) {
        const id = files.get(edit.file);
        if (edit.kind === 'write')
            edited.set(id, Buffer.from(edit.text));
        if (edit.kind !== 'move')
            continue;
        files.set(edit.file, undefined);
        files.set(edit.to, id);
    }
    return { ...snapshot, files, store: { ...snapshot.store, inMemory: edited } };
}
function changesIn(original, repaired) {
    const touched = repaired.files
        .paths()
        .map((path) => [path, repaired.files.get(path)])
        .filter(([path, id]) => !repaired.linked.has(path) && (path !== id || repaired.store.inMemory.has(id)));
    const [before, after] = [
        readFiles(original, touched.map(([, id]) => id)),
        readFiles(repaired, touched.map(([path]) => path)),
    ];
    return touched
        .map(([to, from]) => ({ from, to, before: before.get(from), after: after.get(to) }))
        .filter((change) => change.from !== change.to || !change.before.equals(change.after));
}
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const repair_identity = ({ keys, fix }) => JSON.stringify([keys, fix?.edits.map((edit) => (edit.kind === 'lines' ? edit.added : edit))]);
/**
 * Applies fixes in memory and checks again, until nothing changes. Errors go first. A fix for lesser findings that
 * turns out to bring an error is taken back.
 */
async function repair_repair(start, unsafe, options) {
    let target = start;
    let remaining = await target_examine(target, options);
    const applied = [];
    const tried = new Set();
    for (let pass = 0; pass < MAX_PASSES; pass++) {
        const { head } = target;
        const mayTouch = (edit) => head.files.has(edit.file) && !head.linked.has(edit.file) && !(edit.kind === 'move' && head.files.has(edit.to));
        const offered = withoutKnockOns(remaining.findings, remaining.older).filter((finding) => finding.fix &&
            (unsafe || finding.fix.safe) &&
            finding.fix.edits.every(mayTouch) &&
            !tried.has(repair_identity(finding)));
        const urgent = offered.filter(({ severity }) => severity === 'error');
        const chosen = compatible(urgent.length ? urgent : offered, ({ fix }) => fix);
        if (!chosen.length)
            break;
        const edits = chosen.flatMap(({ fix }) => fix?.edits ?? []);
        const paths = edits.flatMap((edit) => (edit.kind === 'move' ? [edit.file, edit.to] : edit.file));
        const next = {
            ...target,
            head: withEdits(head, edits),
            ...(target.base && { changed: new Set([...target.changed, ...paths]) }),
        };
        const outcome = await target_examine(next, options);
        const known = new Set(errorsIn(remaining).flatMap(({ keys }) => keys));
        const brought = urgent.length ? [] : errorsIn(outcome).filter(({ keys }) => keys.some((key) => !known.has(key)));
        const suspects = chosen.filter(({ root }) => brought.some((error) => error.root === root));
        if (brought.length) {
            for (const finding of suspects.length ? suspects : chosen)
                tried.add(repair_identity(finding));
            continue;
        }
        for (const finding of chosen)
            applied.push(finding);
        [target, remaining] = [next, outcome];
    }
    return { applied, changes: changesIn(start.head, target.head), remaining, snapshot: target.head };
}

;// CONCATENATED MODULE: ./src/report/datacheck.ts

/** The site update's datacheck.log without its heading. */
const datacheck = (result) => result.datachecks.map((line) => `${logLine(line)}\n`).join('');

;// CONCATENATED MODULE: ./src/report/json.ts


/** A short digest that stays the same from one commit to the next. */
const digest = (text) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(text).digest('hex').slice(0, 16);
function published(finding) {
    const { rule, severity, file, line, column, endColumn, message, system, root, related, fix, falsePositive } = finding;
    return {
        rule,
        severity,
        file,
        line,
        column,
        endColumn,
        message,
        system,
        root,
        related: related?.length ? related : undefined,
        fix,
        falsePositive,
    };
}
const FINDINGS_PER_PART = 200;
/** JSON may be printed in a workflow's log, where a runner would obey "##[" anywhere in a line. */
const stringify = (value) => JSON.stringify(value).replaceAll('##[', '#\\u0023[');
/** The report in small pieces, which can be written without ever holding all of it. */
function* jsonParts({ scope, findings, older, changes, crashes, notes }) {
    const opening = stringify({ version: 1, scope, counts: tally(findings), older, changes, crashes, notes });
    yield `${opening.slice(0, -1)},"findings":[`;
    for (let at = 0; at < findings.length; at += FINDINGS_PER_PART)
        yield (at ? ',' : '') + stringify(findings.slice(at, at + FINDINGS_PER_PART).map(published)).slice(1, -1);
    yield ']}\n';
}
const json = (result) => [...jsonParts(result)].join('');

;// CONCATENATED MODULE: ./src/report/markdown-text.ts

/* Text from the data goes into Markdown only through these, where it can neither mention, link nor format. */
const fenceFor = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
function markdown_text_code(value) {
    const text = printable(value) || ' ';
    const [fence, padding] = [fenceFor(text, 1), /^[` ]|[` ]$/.test(text) && text.trim() ? ' ' : ''];
    return fence + padding + text + padding + fence;
}
function codeBlock(lines, language = '') {
    const text = lines.map((line) => shorten(printable(line), 400)).join('\n');
    const fence = fenceFor(text, 3);
    return `${fence}${language}\n${text}\n${fence}`;
}
/** Escapes formatting, and breaks mentions, references, emoji and bare links with a zero-width space. */
const escaped = (text) => printable(text)
    .replace(/[\\`*_[\]<>&|~$!]/g, '\\$&')
    .replace(/[@#:](?=\S)|www(?=\.)|GH(?=-\d)/gi, '$&\u200b')
    .replace(/^(\s*)([-+=#])/, '$1\\$2');
/** A message, with each quoted value as a code span. */
const markdown_text_prose = (message) => message
    .split(/“([^”]*)”/)
    .map((part, at, parts) => (at % 2 ? markdown_text_code(part) : escaped(part) || (at > 0 && at < parts.length - 1 ? ' ' : '')))
    .join('');
const urlPath = (path) => path
    .split('/')
    .map((part) => encodeURIComponent(part.toWellFormed()).replace(/[()'*!~]/g, (char) => `%${char.charCodeAt(0).toString(16)}`))
    .join('/');

;// CONCATENATED MODULE: ./src/report/wording.ts


/* The sentences that all reports share. */
function counted(result) {
    const counts = tally(result.findings);
    return listed(SEVERITIES.filter((severity) => counts[severity]).map((severity) => count(counts[severity], severity)));
}
const olderProblems = ({ older }) => `${count(older, 'older problem')} near this change ${older === 1 ? 'is' : 'are'} not listed: the change did not cause ${older === 1 ? 'it' : 'them'}.`;
const crashNotice = ({ rule, reason }) => `The rule ${rule} crashed and may have missed something. This is a fault in routecheck, not in your data: please report it with ${quote(reason)}.`;
const wholeFileStep = (edit) => edit.kind === 'move'
    ? `Rename ${quote(edit.file)} to ${quote(edit.to)}.`
    : `Rewrite ${quote(edit.file)} in plain form, as "routecheck fix" does.`;
/** The first edits of a fix, and how many more there are. */
function fixSteps({ edits }, most) {
    const steps = edits.slice(0, most).map((edit) => ({
        edit,
        diff: edit.kind === 'lines' ? [...edit.removed.map((line) => `-${line}`), ...edit.added.map((line) => `+${line}`)] : [],
    }));
    return { steps, more: edits.length - steps.length };
}

;// CONCATENATED MODULE: ./src/report/markdown-finding.ts





const markdown_finding_ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MAX_RELATED = 5;
const MAX_EDITS = 8;
function placeLink(place, links) {
    const label = `${markdown_text_code(shorten(external_node_path_namespaceObject.posix.basename(place.file), 80))}${place.line ? ` line ${place.line}` : ''}`;
    // GitHub reads "]" in a code span inside a link as text, but not every renderer does.
    return links && !/[[\]]/.test(place.file) ? `[${label}](${links.view(place)})` : label;
}
function fixBlocks(fix, links) {
    const { steps, more } = fixSteps(fix, MAX_EDITS);
    const blocks = [...groupBy(steps, ({ edit }) => edit.file).values()].flatMap((inFile, at) => {
        const edit = inFile[0]?.edit;
        if (!edit)
            return [];
        const lead = at ? 'And' : fix.safe ? '**Fix**' : '**Likely fix** (please check it)';
        const url = links?.edit?.(edit);
        const editLink = url ? ` · [edit the file](${url})` : '';
        if (edit.kind !== 'lines')
            return [`${lead}: ${markdown_text_prose(wholeFileStep(edit))}${editLink}`];
        const where = `${edit.removed.length ? 'at' : 'as a new'} line ${edit.line}`;
        return [
            `${lead} in ${markdown_text_code(shorten(external_node_path_namespaceObject.posix.basename(edit.file), 80))}, ${where}${editLink}`,
            codeBlock(inFile.flatMap(({ diff }) => diff), 'diff'),
        ];
    });
    return more
        ? [
            ...blocks,
            `And ${count(more, 'more edit')}, which ${markdown_text_code(`routecheck fix${fix.safe ? '' : ' --unsafe'}`)} makes.`,
        ]
        : blocks;
}
/** One list item. */
function findingItem(finding, links) {
    const { severity, rule, message, related = [], fix, falsePositive } = finding;
    const others = related.slice(0, MAX_RELATED).map((place) => placeLink(place, links));
    if (related.length > MAX_RELATED)
        others.push(`${related.length - MAX_RELATED} more`);
    const blocks = [
        `${markdown_finding_ICONS[severity]} **${placeLink(finding, links)}**: ${markdown_text_prose(shorten(message, 1500))} <sub>${rule}${others.length ? ` · see also ${others.join(', ')}` : ''}</sub>`,
        ...(fix ? fixBlocks(fix, links) : []),
        ...(falsePositive
            ? ['If this is as it should be, add this line to `datacheckfps.csv`:', codeBlock([falsePositive])]
            : []),
    ];
    return `- ${blocks.join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}

;// CONCATENATED MODULE: ./src/report/markdown.ts






const MAX_SYSTEMS = 15;
const systemName = (system) => (system === undefined ? 'Other files' : markdown_text_code(shorten(system, 40)));
function headline(result, { failOn, hadProblems, mergedInto }) {
    const { error, warning } = tally(result.findings);
    const subject = result.scope === 'change' ? 'This change' : 'The data';
    const verdict = verdictOf(result, failOn);
    if (error && mergedInto)
        return [
            `## ${markdown_finding_ICONS.error} This change was merged, and breaks the site update`,
            `routecheck found ${counted(result)}. ${markdown_text_code(mergedInto)} is now affected, unless it has been corrected since. Open a new pull request with the fixes below, or revert this one, before the next site update.`,
        ];
    if (error) {
        const remedy = result.scope === 'change' ? ' Correct the files on this branch, and the check runs again by itself.' : '';
        return [
            `## ${markdown_finding_ICONS.error} ${subject} would break the site update`,
            `routecheck found ${counted(result)}. Only errors stop or damage the update.${remedy}`,
        ];
    }
    if (verdict === 'could-not-run')
        return [`## ${markdown_finding_ICONS.warning} routecheck could not finish`];
    if (verdict === 'failed')
        return [
            `## ${markdown_finding_ICONS.error} ${subject} does not pass`,
            `routecheck found ${counted(result)}. None would stop the site update, but this repository fails the check on a ${failOn}.`,
        ];
    if (warning)
        return [
            `## ✅ ${subject} is safe for the site update`,
            `routecheck found no errors, and ${counted(result)} worth a look.`,
        ];
    return [
        `## ✅ ${hadProblems ? 'All fixed: this change' : subject} is safe for the site update`,
        'routecheck found no errors and no warnings.',
    ];
}
function whatItDoes(changes) {
    const names = (verb, items) => (items.length ? [`${verb} ${listed(items, 6)}`] : []);
    const name = (text) => markdown_text_code(shorten(text, 40));
    const lines = changes.slice(0, MAX_SYSTEMS).map(({ system, added, removed, renamed, edited }) => {
        const parts = [
            ...names('adds', added.map(name)),
            ...names('removes', removed.map(name)),
            ...names('renames', renamed.map(({ from, to }) => `${name(from)} to ${name(to)}`)),
            ...(edited ? [`edits the waypoints of ${count(edited, 'route')}`] : []),
        ];
        return `- ${systemName(system)}: ${parts.join('; ')}`;
    });
    if (changes.length > MAX_SYSTEMS)
        lines.push(`- and ${count(changes.length - MAX_SYSTEMS, 'more system')}`);
    return lines.length ? ['### What this change does', lines.join('\n')] : [];
}
function overview(findings) {
    const rows = [...groupBy(findings, ({ severity, rule }) => `${markdown_finding_ICONS[severity]} ${rule}`)].map(([rule, same]) => {
        const systems = [...new Bag(same.map(({ system }) => system)).counts].sort((a, b) => b[1] - a[1]);
        const cells = systems.map(([system, n]) => `${systemName(system).replaceAll('|', '\\|')} ${n}`);
        return `| ${rule} | ${same.length} | ${listed(cells, 5)} |`;
    });
    return rows.length ? [['| Rule | Findings | By system |', '|---|--:|---|', ...rows].join('\n')] : [];
}
/** A change is told by system; an audit by rule, and within a rule by system. */
function sections(findings, result, item, level) {
    const headingOf = ({ system, rule }) => result.scope === 'audit' ? `${rule}: ${systemName(system)}` : systemName(system);
    const firstOfRule = groupBy(findings, ({ rule }) => rule);
    const ordered = result.scope === 'audit'
        ? [...firstOfRule.values()].flatMap((same) => same.toSorted((a, b) => byText(a.system ?? '', b.system ?? '')))
        : findings;
    return [...groupBy(ordered, headingOf)].flatMap(([heading, same]) => [`${level} ${heading}`, ...same.map(item)]);
}
function markdown(result, options) {
    const { links, budget = Number.POSITIVE_INFINITY, rest = '' } = options;
    const remarks = [...result.notes, ...result.crashes.slice(0, 10).map(crashNotice)].map((note) => `> ${markdown_text_prose(note)}`);
    const top = [
        ...headline(result, options),
        ...remarks,
        ...(result.scope === 'audit' ? overview(result.findings) : []),
    ];
    const bottom = [...whatItDoes(result.changes), ...(result.older ? [`<sub>${olderProblems(result)}</sub>`] : [])];
    // Findings are taken in order of severity until the budget is spent; each is charged for a heading of its own.
    let room = budget - Buffer.byteLength([...top, ...bottom, rest].join('\n\n')) - 500;
    const items = new Map();
    for (const finding of result.findings) {
        const item = findingItem(finding, links);
        room -= Buffer.byteLength(item + finding.rule + systemName(finding.system)) + 12;
        if (room < 0)
            break;
        items.set(finding, item);
    }
    const item = (finding) => items.get(finding);
    const shown = [...items.keys()];
    const notices = shown.filter(({ severity }) => severity === 'notice');
    const leftOut = counted({ ...result, findings: result.findings.slice(shown.length) });
    return `${[
        ...top,
        ...sections(shown.slice(0, shown.length - notices.length), result, item, '###'),
        ...(notices.length
            ? [
                `<details><summary>${count(notices.length, 'notice')} on the manual's conventions</summary>`,
                ...sections(notices, result, item, '####'),
                '</details>',
            ]
            : []),
        ...(leftOut ? [`**There is no room here for a further ${leftOut}.** ${rest}`.trim()] : []),
        ...bottom,
    ].join('\n\n')}\n`;
}
const couldNotRun = (reason) => `## ${ICONS.warning} routecheck could not run\n\n${prose(reason)}\n\nThis says nothing about the data, which has not been checked.\n`;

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

;// CONCATENATED MODULE: ./src/report/patch.ts




const CONTEXT = 3;
/** Past this many differing lines, finding the shortest diff costs more than it gives. */
const MAX_EDIT_LENGTH = 2000;
const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
/* All text here has one character per byte, so that a patch carries any encoding unchanged. */
function pathText(path) {
    const bytes = Buffer.from(path).toString('latin1');
    const escaped = bytes.replace(/[^!#-[\]-~]/g, (char) => char === ' ' ? char : `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);
    return /[^!#-[\]-~]/.test(bytes) ? `"${escaped}"` : bytes;
}
function hunks(before, after) {
    const [old, current] = [linesWithEnds(before.toString('latin1')), linesWithEnds(after.toString('latin1'))];
    const parts = diffArrays(old, current, { maxEditLength: MAX_EDIT_LENGTH }) ?? [
        { value: old, removed: true, added: false },
        { value: current, removed: false, added: true },
    ];
    const lines = parts.flatMap(({ value, added, removed }) => value.map((line) => (added ? '+' : removed ? '-' : ' ') + line));
    const inHunk = lines.map((_, at) => lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => line[0] !== ' '));
    let [output, oldLine, newLine] = ['', 0, 0];
    for (let start = 0, end = 0; start < lines.length; start = end) {
        while (end < lines.length && inHunk[end] === inHunk[start])
            end++;
        const run = lines.slice(start, end);
        const [removed, added] = ['+', '-'].map((sign) => run.filter((line) => line[0] !== sign).length);
        const body = run.map((line) => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
        if (inHunk[start])
            output += `@@ -${oldLine + +(removed > 0)},${removed} +${newLine + +(added > 0)},${added} @@\n${body}`;
        oldLine += removed;
        newLine += added;
    }
    return output;
}
/** Git's form for a file that is not text, as UTF-16 is not. */
function binary(before, after) {
    const id = (bytes) => (0,external_node_crypto_namespaceObject.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    const packed = (0,external_node_zlib_namespaceObject.deflateSync)(after);
    let body = '';
    for (let at = 0; at < packed.length; at += 52) {
        const size = Math.min(52, packed.length - at);
        const chunk = Buffer.concat([packed.subarray(at, at + size)], Math.ceil(size / 4) * 4);
        body += String.fromCharCode(size <= 26 ? 64 + size : 70 + size);
        for (let word = 0; word < chunk.length; word += 4)
            body += [4, 3, 2, 1, 0].map((power) => BASE85[Math.floor(chunk.readUInt32BE(word) / 85 ** power) % 85]).join('');
        body += '\n';
    }
    return `index ${id(before)}..${id(after)}\nGIT binary patch\nliteral ${after.length}\n${body}\n`;
}
/** A patch for `git apply`. */
function patch(changes) {
    const text = changes.map(({ from, to, before, after }) => {
        const [a, b] = [pathText(`a/${from}`), pathText(`b/${to}`)];
        const heading = `diff --git ${a} ${b}\n${from === to ? '' : `rename from ${pathText(from)}\nrename to ${pathText(to)}\n`}`;
        if (before.equals(after))
            return heading;
        return heading + (before.includes(0) ? binary(before, after) : `--- ${a}\n+++ ${b}\n${hunks(before, after)}`);
    });
    return Buffer.from(text.join(''), 'latin1');
}

;// CONCATENATED MODULE: ./src/report/rules.ts


function listing(files) {
    return Object.entries(files).flatMap(([name, content]) => {
        if (content === null)
            return [`${name} does not exist`];
        const lines = typeof content === 'string' ? content.trimEnd().split('\n') : content;
        return [
            `${name}${typeof content === 'string' ? ', from its first line' : ''}:`,
            ...(lines.length ? lines : ['(no rows)']).map((line) => `  ${line}`),
        ];
    });
}
function examples({ example: { before, bad, good } }) {
    const parts = [
        ['Before the change', before],
        ['Wrong', bad],
        ['Right', good],
    ];
    return parts.flatMap(([title, files]) => (files ? [[title, listing(files)]] : []));
}
function kind({ severity, datacheck }) {
    if (!datacheck)
        return severity;
    return `${severity}; a datacheck of the site update that ${datacheck === 'excusable' ? 'can' : 'cannot'} be marked as a false positive`;
}
function rulesText(rule) {
    if (rule) {
        const shown = examples(rule).map(([title, lines]) => [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n'));
        return `${[`${rule.id} (${kind(rule)})`, rule.summary, rule.explanation, ...shown].join('\n\n')}\n`;
    }
    const width = Math.max(...RULES.map(({ id }) => id.length));
    const row = ({ id, severity, summary }) => `  ${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`;
    return `${FAMILIES.map(({ title, rules }) => [title, ...rules.map(row)].join('\n')).join('\n\n')}\n\n"routecheck rules RULE" explains one rule.\n`;
}
const readable = (text) => markdown_text_prose(text).replaceAll('\u200b', '');
function ruleSection(rule) {
    const shown = examples(rule).flatMap(([title, lines]) => [`${title}:`, codeBlock(lines, 'text')]);
    return [`### ${rule.id}`, `${readable(rule.summary)} (${kind(rule)})`, readable(rule.explanation), ...shown];
}
function rulesMarkdown(rule) {
    if (rule)
        return `${ruleSection(rule).join('\n\n')}\n`;
    const index = RULES.map(({ id, severity, summary }) => `| [${id}](#${id}) | ${severity} | ${readable(summary)} |`);
    return `${[
        '# Rules',
        '<!-- Generated from src/rules by "npm run docs". -->',
        'An error means that the site update would abort or load damaged data. Warnings are the datachecks and the firm rules of the manual, and notices its softer conventions. Each example runs as a test, in a repository with the system `tach` and the regions NT, CT and ST; headers and files that play no part are left out.',
        ['| Rule | Severity | Finds |', '|---|---|---|', ...index].join('\n'),
        ...FAMILIES.flatMap(({ title, rules }) => [`## ${title}`, ...rules.flatMap(ruleSection)]),
    ].join('\n\n')}\n`;
}
function rulesJson(rule) {
    const rules = (rule ? [rule] : RULES).map(({ id, severity, summary, explanation, datacheck }) => ({
        id,
        severity,
        summary,
        explanation,
        datacheck,
    }));
    return `${JSON.stringify({ version: 1, rules })}\n`;
}

;// CONCATENATED MODULE: ./src/report/sarif.ts






/** GitHub's limits on one upload. */
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;
const sarif_MAX_RELATED = 100;
const sarif_LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** Square brackets make a link in a SARIF message, and braces a placeholder. */
const plain = (text) => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });
const physicalLocation = ({ file, line = 1, column, endColumn }) => ({
    artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
    region: { startLine: line, startColumn: column, endColumn: endColumn && endColumn + 1 },
});
function sarif_document(result, findings) {
    const seen = new Bag();
    const leftOut = result.findings.length - findings.length;
    const notices = [
        ...(leftOut
            ? [
                `${count(leftOut, 'finding')} of the lowest severity did not fit GitHub's limits. The JSON report has them all.`,
            ]
            : []),
        ...result.crashes.map(({ rule, reason }) => `The rule ${rule} crashed: ${reason}`),
    ];
    const rules = RULES.map(({ id, severity, summary, explanation }) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: shorten(explanation, 1024) },
        help: { text: explanation },
        defaultConfiguration: { level: sarif_LEVELS[severity] },
    }));
    const results = findings.map((finding) => {
        const key = finding.keys[0] ?? '';
        seen.add(key);
        const fingerprint = `${digest(key)}:${seen.count(key)}`;
        return {
            ruleId: finding.rule,
            level: sarif_LEVELS[finding.severity],
            message: plain(finding.message),
            locations: [{ physicalLocation: physicalLocation(finding) }],
            relatedLocations: finding.related?.slice(0, sarif_MAX_RELATED).map((place, id) => ({
                id,
                physicalLocation: physicalLocation(place),
                message: place.note ? plain(place.note) : undefined,
            })),
            // GitHub matches results by the first key alone.
            partialFingerprints: { primaryLocationLineHash: fingerprint, 'routecheck/v1': fingerprint },
        };
    });
    const invocation = {
        executionSuccessful: !result.crashes.length,
        toolExecutionNotifications: notices.map((text) => ({ level: 'warning', message: plain(text) })),
    };
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'routecheck', version: VERSION, rules } },
                invocations: [invocation],
                columnKind: 'utf16CodeUnits',
                results,
            },
        ],
    };
}
function sarif(result) {
    for (let room = MAX_RESULTS;; room >>= 1) {
        const text = `${JSON.stringify(sarif_document(result, result.findings.slice(0, room))).replaceAll('##[', '#\\u0023[')}\n`;
        if (text.length < MAX_GZIPPED_BYTES / 3 || (0,external_node_zlib_namespaceObject.gzipSync)(text).length <= MAX_GZIPPED_BYTES)
            return text;
    }
}

;// CONCATENATED MODULE: ./src/report/text.ts


const CODES = { error: 31, warning: 33, notice: 36, added: 32, bold: 1, dim: 2 };
const MAX_WIDTH = 240;
const text_MAX_RELATED = 5;
const text_MAX_EDITS = 6;
const text_placeOf = ({ file, line, column }) => [file, line, column].filter(Boolean).join(':');
const indented = (text) => `    ${logLine(text)}`;
/** The line, cut down to the part around the field if it is long, and a marker below the field. */
function excerpt({ excerpt: text, line, column, endColumn, severity }, paint) {
    if (text === undefined || /[\0-\x08]/.test(text))
        return [];
    const gutter = (label) => paint('dim', `  ${label.padStart(5)} | `);
    if (!column || !endColumn)
        return [gutter(String(line)) + logLine(shorten(text, MAX_WIDTH))];
    const before = logLine((column > MAX_WIDTH ? '…' : '') + text.slice(column > MAX_WIDTH ? column - 60 : 0, column - 1));
    const field = logLine(shorten(text.slice(column - 1, endColumn), MAX_WIDTH));
    const whole = logLine(before + field + shorten(text.slice(endColumn), MAX_WIDTH));
    return [
        gutter(String(line)) + whole,
        gutter('') + ' '.repeat(before.length) + paint(severity, '^'.repeat(Math.max(1, field.length))),
    ];
}
function fixLines(fix, shownFile, paint) {
    const { steps, more } = fixSteps(fix, text_MAX_EDITS);
    let file = shownFile;
    const lines = steps.flatMap(({ edit, diff }) => {
        if (edit.kind !== 'lines')
            return [indented(wholeFileStep(edit))];
        const heading = edit.file === file ? [] : [paint('dim', indented(`in ${edit.file}:${edit.line}`))];
        file = edit.file;
        return [
            ...heading,
            ...diff.map((line) => paint(line[0] === '+' ? 'added' : 'error', indented(shorten(`${line[0]} ${line.slice(1)}`, MAX_WIDTH)))),
        ];
    });
    return [
        `  ${fix.safe ? 'Fix' : 'Likely fix'}:`,
        ...lines,
        ...(more ? [indented(`and ${count(more, 'more edit')}`)] : []),
    ];
}
function findingLines(finding, paint) {
    const { severity, rule, message, related = [], fix, falsePositive } = finding;
    const others = related
        .slice(0, text_MAX_RELATED)
        .map((place) => paint('dim', `  ${logLine(`See ${text_placeOf(place)}${place.note ? `: ${place.note}` : ''}`)}`));
    return [
        `${paint('bold', logLine(text_placeOf(finding)))}: ${paint(severity, severity)} ${paint('dim', `[${rule}]`)}`,
        `  ${logLine(message)}`,
        ...excerpt(finding, paint),
        ...others,
        ...(related.length > text_MAX_RELATED
            ? [paint('dim', `  and ${count(related.length - text_MAX_RELATED, 'more place')} (--format json lists them all)`)]
            : []),
        ...(fix ? fixLines(fix, finding.file, paint) : []),
        ...(falsePositive
            ? ['  If this is as it should be, add this line to datacheckfps.csv:', indented(falsePositive)]
            : []),
        '',
    ];
}
function verdict(result) {
    const subject = result.scope === 'change' ? 'in this change' : 'found';
    if (!result.findings.length)
        return result.crashes.length ? 'The check is incomplete.' : `No problems ${subject}.`;
    const fixes = result.findings.flatMap(({ parts, ...finding }) => parts ?? finding).flatMap(({ fix }) => fix ?? []);
    const safe = fixes.filter((fix) => fix.safe).length;
    const offers = [
        safe && `"routecheck fix" applies ${count(safe, 'safe fix', 'safe fixes')}.`,
        fixes.length > safe &&
            `"routecheck fix --unsafe" ${safe ? 'also ' : ''}applies ${count(fixes.length - safe, 'likely fix', 'likely fixes')}.`,
    ];
    return [`${counted(result)} ${subject}.`, ...offers.filter(Boolean)].join(' ');
}
/** `shown` are the findings to print in full; the closing line counts them all. */
function text_text(result, colour, shown = result.findings) {
    const paint = (style, part) => (colour ? `\x1b[${CODES[style]}m${part}\x1b[0m` : part);
    const closing = [
        ...result.notes,
        ...result.crashes.map(crashNotice),
        ...(result.older ? [olderProblems(result)] : []),
    ].map(logLine);
    return `${[...shown.flatMap((finding) => findingLines(finding, paint)), ...closing, paint('bold', printable(verdict(result)))].join('\n')}\n`;
}

;// CONCATENATED MODULE: ./src/snapshot/write.ts





const entryAt = (path) => (0,external_node_fs_namespaceObject.lstatSync)(path, { throwIfNoEntry: false });
function requireInside(dir, path) {
    let current = dir;
    for (const part of path.split('/')) {
        current = (0,external_node_path_namespaceObject.join)(current, part);
        if (/^\.{0,2}$|^\.git$|\\/i.test(part) || entryAt(current)?.isSymbolicLink())
            throw new CannotRun(`Nothing was changed, because ${quote(path)} leads through a link or out of the folder.`);
    }
}
function requireUnchanged(dir, { from, to, before }) {
    const [source, destination] = [(0,external_node_path_namespaceObject.join)(dir, from), (0,external_node_path_namespaceObject.join)(dir, to)];
    if (!(0,external_node_fs_namespaceObject.readFileSync)(source).equals(before))
        throw new CannotRun(`Nothing was changed, because ${quote(from)} was edited during the check. Run it again.`);
    // Where the file system ignores case, the new name of a file can seem to be taken by the file itself.
    const isItself = from.toLowerCase() === to.toLowerCase() &&
        entryAt(destination)?.ino === entryAt(source)?.ino &&
        ((0,external_node_path_namespaceObject.basename)(from) === (0,external_node_path_namespaceObject.basename)(to) || !(0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.dirname)(destination)).includes((0,external_node_path_namespaceObject.basename)(to)));
    if (from !== to && entryAt(destination) && !isItself)
        throw new CannotRun(`Nothing was changed, because ${quote(to)} exists already and would be overwritten.`);
}
/** Checks every path and writes every new content beside its file first, so that each file then changes in one rename. */
function writeChanges(dir, changes) {
    const staged = new Map();
    try {
        for (const change of changes) {
            requireInside(dir, change.from);
            requireInside(dir, change.to);
            requireUnchanged(dir, change);
        }
        for (const { from, to, before, after } of changes) {
            (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.join)(dir, to)), { recursive: true });
            if (before.equals(after))
                continue;
            const [file, temporary] = [(0,external_node_path_namespaceObject.join)(dir, from), (0,external_node_path_namespaceObject.join)(dir, (0,external_node_path_namespaceObject.dirname)(from), `.routecheck-${(0,external_node_crypto_namespaceObject.randomUUID)()}`)];
            staged.set(temporary, file);
            (0,external_node_fs_namespaceObject.writeFileSync)(temporary, after, { flag: 'wx' });
            (0,external_node_fs_namespaceObject.chmodSync)(temporary, (0,external_node_fs_namespaceObject.statSync)(file).mode);
        }
        for (const [temporary, file] of staged)
            (0,external_node_fs_namespaceObject.renameSync)(temporary, file);
        for (const { from, to } of changes)
            if (from !== to)
                (0,external_node_fs_namespaceObject.renameSync)((0,external_node_path_namespaceObject.join)(dir, from), (0,external_node_path_namespaceObject.join)(dir, to));
    }
    catch (error) {
        throw error instanceof CannotRun ? error : new CannotRun(`The fixes could not be written: ${reasonOf(error)}`);
    }
    finally {
        for (const temporary of staged.keys())
            (0,external_node_fs_namespaceObject.rmSync)(temporary, { force: true });
    }
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts

function usesColour(stream, env = process.env) {
    if (env.NO_COLOR)
        return false;
    if (env.FORCE_COLOR !== undefined)
        return !['0', 'false'].includes(env.FORCE_COLOR);
    return stream.isTTY === true && env.TERM !== 'dumb';
}
const QUIET_MILLISECONDS = 500;
/** One line on standard error that counts files, once a run has taken long enough to need it. */
function progressLine(stream) {
    const started = Date.now();
    let shown = false;
    return {
        update(share, total) {
            if (!stream.isTTY || Date.now() - started < QUIET_MILLISECONDS)
                return;
            shown = true;
            stream.write(`\r\x1b[KChecking waypoints: ${Math.round(100 * share)}% of ${count(total, 'file')}`);
        },
        clear() {
            if (shown)
                stream.write('\r\x1b[K');
            shown = false;
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/commands.ts


















const EXIT_CODES = { passed: 0, failed: 1, 'could-not-run': 2 };
const outcome = (result, failOn, output) => ({
    output,
    remarks: result.crashes.map(crashNotice),
    code: EXIT_CODES[verdictOf(result, failOn)],
});
async function check(args, options) {
    const format = choice('--format', args.format, ['text', 'json', 'markdown', 'sarif', 'datacheck']);
    const failOn = choice('--fail-on', args['fail-on'], FAIL_ON);
    const target = localTarget(args.operand ?? '.', args.base, args.head);
    const result = present(await target_examine(target, options));
    if (format === 'text' && target)
        addExcerpts(result.findings, target.head);
    const formats = {
        json: jsonParts,
        sarif: sarif,
        datacheck: datacheck,
        text: () => text_text(result, usesColour(process.stdout)),
        markdown: () => markdown(result, { failOn }),
    };
    return outcome(result, failOn, formats[format](result));
}
async function fix(args, options) {
    const dir = args.operand ?? '.';
    const { applied, changes, remaining, snapshot } = await repair_repair(localTarget(dir, args.base), args.unsafe === true, options);
    const result = present(remaining);
    if (args.diff)
        return outcome(result, 'error', patch(changes));
    const errors = result.findings.filter(({ severity }) => severity === 'error');
    addExcerpts(errors, snapshot);
    writeChanges(dir, changes);
    const done = [
        ...present({ ...remaining, findings: applied, older: [] }).findings.map(({ file, line, message }) => `Fixed ${file}${line ? `:${line}` : ''}: ${message}`),
        changes.length
            ? `Applied ${count(applied.length, 'fix', 'fixes')} to ${count(changes.length, 'file')}.`
            : 'Nothing was changed.',
    ];
    return outcome(result, 'error', `${done.map(logLine).join('\n')}\n\n${text_text(result, usesColour(process.stdout), errors)}`);
}
function rules(args) {
    const format = choice('--format', args.format, ['text', 'json', 'markdown']);
    const id = args.operand?.toLowerCase().replaceAll('_', '-');
    const rule = RULES.find((known) => known.id === id);
    if (id !== undefined && !rule)
        throw new CannotRun(`There is no rule ${quote(id)}. Did you mean ${nearest(id, RULES.map((known) => known.id))}?`);
    return { output: { text: rulesText, json: rulesJson, markdown: rulesMarkdown }[format](rule), code: 0 };
}

;// CONCATENATED MODULE: ./src/cli/main.ts









tuneEngine();
const progress = progressLine(process.stderr);
async function run() {
    const args = readArguments(process.argv.slice(2));
    if (args.version)
        return { output: `${VERSION}\n`, code: 0 };
    if (args.help)
        return { output: HELP, code: 0 };
    if (!args.command)
        return { output: '', remarks: ['Name a command: check, fix or rules. See "routecheck --help".'], code: 2 };
    const options = {
        ...threadOptions(import.meta.url, args.threads ? Number(args.threads) : undefined),
        systems: args.systems?.split(',').map((code) => code.trim()),
        progress: progress.update,
    };
    const command = { check: check, fix: fix, rules: rules }[args.command];
    if (args.base === undefined || args['no-cache'])
        return command(args, options);
    return withIndex(args.operand ?? '.', async (index) => command(args, { ...options, index }));
}
function finish({ output, remarks = [], code }) {
    progress.clear();
    for (const remark of remarks)
        process.stderr.write(`routecheck: ${logLine(remark)}\n`);
    process.exitCode = code;
    // A reader such as `head` may close the pipe early, which is no failure of the check.
    process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? code : 2));
    if (typeof output === 'string' || Buffer.isBuffer(output))
        process.stdout.write(output);
    else
        for (const part of output)
            process.stdout.write(part);
    // Ending as soon as all is written spares the time of taking a large heap apart.
    process.stdout.write('', (error) => error || process.stderr.write('', () => process.exit()));
}
void run()
    .catch((error) => ({ output: '', remarks: [explainFailure(error)], code: 2 }))
    .then(finish);

