// Runs inside the sandbox, before the script: builds the mesh API on the one function that the host lends it.
// biome-ignore lint/correctness/noUnusedVariables: the sandbox evaluates this file, and calls this
function setUp(host, setup) {
  const SHOWN_ITEMS = 24;
  const references = new WeakMap();
  const makers = new Map();

  /** There is one object for each element, so that === compares elements. It counts as its number in arithmetic. */
  function defineKind(name, prefix, describe) {
    const known = new Map();
    const prototype = {
      valueOf() {
        return this.id;
      },
      toString() {
        return prefix + this.id;
      },
    };
    const make = (id) => {
      if (id < 0) return null;
      if (!known.has(id)) {
        const element = Object.freeze(Object.create(prototype, { id: { value: id } }));
        references.set(element, describe(id));
        known.set(id, element);
      }
      return known.get(id);
    };
    makers.set(name, { make, prototype });
    return make;
  }
  const property = (kind, name, get, set) =>
    Object.defineProperty(makers.get(kind).prototype, name, { get, set, configurable: true });
  const [vertex, face, travel] = ['vertex', 'face', 'travel'].map((kind) =>
    defineKind(kind, kind[0], (id) => ({ kind, id })),
  );
  const ask = (...question) => JSON.parse(host('ask', ...question));

  const answers = {
    next: travel,
    prev: travel,
    sym: travel,
    rot: travel,
    rotInv: travel,
    origin: vertex,
    target: vertex,
    face,
  };
  for (const [name, make] of Object.entries(answers)) {
    property('travel', name, function () {
      return make(host('walk', name, this.id));
    });
  }
  property('vertex', 'travel', function () {
    return travel(host('walk', 'travelFrom', this.id));
  });
  property('vertex', 'fanStarts', function () {
    return ask('fanStarts', this.id).map(travel);
  });
  property('vertex', 'position', function () {
    return ask('position', this.id);
  });
  property('face', 'travel', function () {
    return travel(host('walk', 'travelOf', this.id));
  });

  function indexed(name, length, get, set) {
    const place = (key) => {
      if (Number.isInteger(Number(key)) && key >= 0 && key < length) return Number(key);
      throw new RangeError(`${name}[${key}] does not exist: the places are 0 to ${length - 1}.`);
    };
    return new Proxy([], {
      has: (_, key) => key >= 0 && key < length,
      get(array, key) {
        if (key === 'length') return length;
        if (key in array) return array[key];
        return typeof key === 'symbol' ? undefined : get(place(String(key).replace(/^[a-z]+(?=\d+$)/, '')));
      },
      set(_, key, value) {
        if (!set) throw new TypeError(`Rows of ${name} cannot be replaced. Set one of their fields.`);
        set(place(key), value);
        return true;
      },
    });
  }

  // The rows of a table of vertices or faces are those vertices or faces.
  const kindOf = {};
  for (const { name, prefix, stands } of setup.tables) {
    kindOf[name] = stands === 'vertex' || stands === 'face' ? stands : `table ${name}`;
    if (!makers.has(kindOf[name])) defineKind(kindOf[name], prefix, (row) => ({ table: name, row }));
  }
  const record = (table, row) => makers.get(kindOf[table] ?? 'face').make(row);
  const tables = {};
  for (const { name: table, rows, fields } of setup.tables) {
    tables[table] = indexed(table, rows, (row) => record(table, row));
    for (const { name, width, refers } of fields) {
      const read = (index) => {
        const value = host('read', table, name, index);
        return refers && value >= 0 ? record(refers, value) : value;
      };
      const write = (index, value) => host('write', table, name, index, value === null ? -1 : Number(value));
      property(
        kindOf[table],
        name,
        function () {
          if (width === 1) return read(this.id);
          const first = width * this.id;
          return indexed(
            name,
            width,
            (i) => read(first + i),
            (i, value) => write(first + i, value),
          );
        },
        width === 1
          ? function (value) {
              write(this.id, value);
            }
          : undefined,
      );
    }
  }

  function referenceTo(value, ...kinds) {
    const reference = references.get(value);
    if (reference && (!kinds.length || kinds.includes(reference.kind))) return reference;
    throw new TypeError(`Expected a ${kinds.join(' or ') || 'record'}, but got ${String(value)}.`);
  }
  const [allVertices, allFaces] = [
    indexed('mesh.vertices', setup.vertices, vertex),
    indexed('mesh.faces', setup.faces, face),
  ];
  const mesh = {
    vertices: allVertices,
    faces: allFaces,
    recordOf(element) {
      const { kind, id } = referenceTo(element, 'vertex', 'face', 'travel');
      const found = ask('recordOf', kind, id);
      return found && record(found.table, found.row);
    },
    travelOf(row) {
      const reference = referenceTo(row);
      return travel(ask('travelOf', reference.table, reference.row));
    },
  };
  const KINDS = { V: 'vertex', E: 'travel', F: 'face' };
  for (const name of setup.queries) {
    mesh[name] = (element) =>
      ask(name, referenceTo(element, KINDS[name[0]]).id).map(makers.get(KINDS[name[1]]).make);
  }

  function show(value, depth, into) {
    const items = (open, list, size, close, each) => {
      into.push(open);
      let count = 0;
      for (const item of depth < 2 ? list : []) {
        if (count === SHOWN_ITEMS) break;
        if (count++) into.push(', ');
        each(item);
      }
      into.push(count < size ? `${count ? ', ' : ''}… ${size} in all${close}` : close);
    };
    const inner = (item) => show(item, depth + 1, into);
    const pair = ([key, item]) => {
      if (typeof key === 'string') into.push(key.slice(0, 40));
      else inner(key);
      into.push(': ');
      inner(item);
    };
    if (references.has(value)) into.push(references.get(value));
    else if (typeof value === 'string')
      into.push(depth ? JSON.stringify(value.slice(0, 80)) : value.slice(0, 2000));
    else if (typeof value === 'function') into.push('function');
    else if (typeof value !== 'object' || value === null) into.push(String(value));
    // Looking into a field of the mesh would count as reading it.
    else if (Array.isArray(value) && value.length && !Object.hasOwn(value, 0))
      into.push(`[${value.length} places]`);
    else if (Array.isArray(value) || ArrayBuffer.isView(value)) items('[', value, value.length, ']', inner);
    else if (value instanceof Set) items('{', value, value.size, '}', inner);
    else if (value instanceof Map) items('{', value, value.size, '}', pair);
    else
      items('{', Object.keys(value), Object.keys(value).length, '}', (key) =>
        pair([key, Object.getOwnPropertyDescriptor(value, key).value]),
      );
    return into;
  }

  const isTable = new Set(Object.values(tables));
  function variablesFrom(names, read) {
    const variables = [];
    for (const [i, name] of (names ? names.split(',') : []).entries()) {
      try {
        const value = read(i);
        if (typeof value !== 'function' && !isTable.has(value)) variables.push([name, show(value, 0, [])]);
      } catch {
        // Declared further up, but not run yet.
      }
    }
    return JSON.stringify(variables);
  }

  const output = (...values) =>
    host('output', JSON.stringify(values.flatMap((value, i) => show(value, 0, i ? [' '] : []))));
  const api = {
    mesh,
    tables,
    output,
    console: { log: output },
    start: Object.freeze({
      vertex: vertex(setup.start.vertex),
      face: face(setup.start.face),
      travel: travel(setup.start.travel),
    }),
    __enter: (loop) => host('enter', loop),
    __step(line, loop, names, read) {
      if (host('step', line, loop)) host('moment', line, variablesFrom(names, read));
    },
  };
  Object.assign(globalThis, api);
}
